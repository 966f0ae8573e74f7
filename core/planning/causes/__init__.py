"""Explain barriers: the known line, slope or edge of land cover that runs along each found line.

Start at `explaining`. `transects` lays a short transect across the lines every few metres. `known`,
`terrain` and `cover` each score those, and `evidence` tests the scores against moved copies.
"""
