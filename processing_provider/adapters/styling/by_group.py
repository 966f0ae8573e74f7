"""Gives each group of a result a box in the legend, so that one can be shown at a time."""

from __future__ import annotations

from collections import Counter

from qgis.core import QgsExpression, QgsFeatureRequest, QgsRuleBasedRenderer, QgsVectorLayer

from ....core.messages import tr

_FIELD, _MOST_GROUPS = "grp", 30
# In these styles, every group has a row on the very same line.
_OVERLAID = ("permeability", "ranking")
_GROUPED = (*_OVERLAID, "crossings", "encounters", "encounter_paths")


def fold_by_group(layer: QgsVectorLayer, style: str) -> None:
    """Repeat the layer's rules under each group.

    Where groups would hide each other, only that with most barriers is ticked.
    """
    index = layer.fields().indexOf(_FIELD)
    if index < 0 or style not in _GROUPED:
        return
    values = [value or None for value in layer.uniqueValues(index, _MOST_GROUPS + 1)]
    if not 2 <= len(values) <= _MOST_GROUPS:
        return
    values.sort(key=lambda value: (value is None, str(value)))
    shown = [_most_hindered(layer, values)] if style in _OVERLAID else values
    root = layer.renderer().rootRule()
    rules = [root.takeChildAt(0) for _ in root.children()]
    for value in values:
        test = QgsExpression.createFieldEqualityExpression(_FIELD, value)
        label = tr("(blank)") if value is None else str(value)
        group = QgsRuleBasedRenderer.Rule(None, filterExp=test, label=label)
        for rule in rules:
            group.appendChild(rule.clone())
        group.setActive(value in shown)
        root.appendChild(group)


def _most_hindered(layer: QgsVectorLayer, values: list[object]) -> object:
    request = QgsFeatureRequest().setFilterExpression("effect = 'barrier'")
    barriers = Counter(feature[_FIELD] or None for feature in layer.getFeatures(request))
    return max(values, key=barriers.__getitem__)
