"""Fixes to sorted tracks, without those that no animal made."""
