"""Layers and files to the core's arrays."""
