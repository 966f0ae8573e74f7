"""The report on encounters: which stretch to open first, and what the animals did."""

from .page import encounters_html

__all__ = ["encounters_html"]
