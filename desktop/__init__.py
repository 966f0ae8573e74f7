"""What only desktop QGIS has: the menu, the toolbar and what their actions do."""
