"""Between QGIS and the core: layers to arrays, results to layers, styles and layouts."""
