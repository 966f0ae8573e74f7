"""The report of a search for barriers: one HTML page that needs no other file and no network."""

from .page import report_html

__all__ = ["report_html"]
