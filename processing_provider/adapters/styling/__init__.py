"""How outputs look, and where they sit in the layer tree."""
