"""The reports of Measure permeability and Test for a change. Save them as UTF-8."""

from .change import change_html
from .measured import permeability_html

__all__ = ["change_html", "permeability_html"]
