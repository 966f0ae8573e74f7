"""Variances, intervals and tests on plain arrays. Nothing here knows of animals or lines."""
