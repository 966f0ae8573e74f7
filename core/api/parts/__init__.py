"""What the Python functions share: their inputs, their log and their kinds of result."""
