"""The text of time columns to UTC seconds. Start with `reader`."""
