"""Readable names for the short field names of the outputs.

Each topic has `aliases()`, which hold for a field of that name in any output. Where a name means
something else in one place, the topic also has `overrides()`: aliases by "algorithm" or by
"algorithm/OUTPUT".
"""

from __future__ import annotations

import re

from . import detection, encounters, permeability, planning, tracks

_TOPICS = (tracks, detection, permeability, encounters, planning)


def field_aliases(output: str = "") -> dict[str, str]:
    """The aliases by field name: in general, or for an "algorithm" or an "algorithm/OUTPUT"."""
    aliases = {name: alias for topic in _TOPICS for name, alias in topic.aliases().items()}
    for place in (output.partition("/")[0], output):
        for topic in _TOPICS:
            if hasattr(topic, "overrides"):
                aliases.update(topic.overrides().get(place, {}))
    return aliases


def with_headings(text: str, algorithm: str) -> str:
    """Help in which each quoted field also has the heading that the attribute table gives it.

    >>> with_headings("See 'n_obs' and 'animal'.", "permeability")
    "See “Crossings seen” [n_obs] and 'animal'."
    """

    def both(quoted: re.Match[str]) -> str:
        name = quoted[1]
        heading = field_aliases(algorithm).get(name, name)
        return quoted[0] if heading.lower().split(" (")[0] == name else f"“{heading}” [{name}]"

    return re.sub(r"['«](\w+)['»]", both, text)
