"""Which column is the position and which the animal. Start with `layout`."""
