"""What `barriermap` is made of: basemaps, the map's own layers, and the print layout."""
