"""A layer of points, lines or polygons to `Shapes`, the same way in QGIS and in Python.

`features` is the way in. `choosing` finds the layer that a path means, and `drawings` reads KML
and GPX files. What makes clean barriers of the shapes is in `reading/barriers/`.
"""
