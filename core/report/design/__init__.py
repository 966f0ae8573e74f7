"""The report of Plan a study. Start at `page`."""

from .page import design_html

__all__ = ["design_html"]
