"""What a site of a work plan is called, and what its own fields say of it."""

from __future__ import annotations

from ...geometry.numbering import as_text
from ...messages import tr
from ...planning.work.planning import ACT, Plan

_KEYS = ("src_fid", "src_ogc_fid")


def tier_text(tier: str) -> str:
    return tr("To open") if tier == ACT else tr("To inspect")


def stretch_text(plan: Plan, index: int) -> str:
    """Its number in the ranking, and its name if it has one."""
    text = tr("stretch {number}").format(number=plan.lines.fields["stretch"][index])
    return f"{text}, {name}" if (name := plan.sites[index].name) else text


def own_values(plan: Plan, index: int) -> list[tuple[str, str]]:
    """The user's fields that are filled in, such as owner and fence type."""
    columns, names = plan.ranking.shapes.columns, plan.ranking.own_fields()
    values = ((name, as_text(columns[name][plan.feature[index]])) for name in names)
    return [(name, text) for name, text in values if text and name.lower() not in _KEYS]
