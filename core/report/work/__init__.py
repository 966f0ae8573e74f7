"""A work plan on paper and for a GPS: `page` is the report, and `gpx` the waypoints and tracks."""

from .gpx import plan_gpx
from .page import plan_html

__all__ = ["plan_gpx", "plan_html"]
