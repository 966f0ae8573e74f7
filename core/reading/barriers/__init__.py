"""`Shapes` to clean barriers: each one there once, as a line along its middle.

`cleaning` is the way in. It takes the `lines` through these stages:

polygons  narrow polygons become centre lines
copies    what several lines or outlines share is kept once
doubling  a line that doubles back along itself becomes one line

`strips` says which ground between two lines is part of the barrier, and `neighbours` finds the
lines that stay side by side, to warn of them.
"""
