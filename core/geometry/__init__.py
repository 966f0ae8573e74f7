"""Lines, nearness, projection and framing. Start at `paths`; `segments` queries many of them."""
