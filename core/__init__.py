"""The science and the file readers. Nothing here imports QGIS or Qt."""
