"""What a known line is and what it is called, from its fields and any OpenStreetMap tags."""

from __future__ import annotations

import re
from typing import NamedTuple

from ...geometry.numbering import as_text
from ...geometry.shapes import Shapes
from ...messages import tr

# `fclass` is Geofabrik's field for the first three.
_KEYS = ("highway", "waterway", "railway", "barrier", "fclass")
_PAIR = re.compile(r'"((?:[^"\\]|\\.)*)"=>"((?:[^"\\]|\\.)*)"')
_MAJOR = {
    *("motorway", "trunk", "primary", "secondary", "river", "canal", "riverbank", "rail"),
    *("fence", "wall", "retaining_wall", "city_wall", "coastline"),
}
_MINOR = {
    *("track", "service", "residential", "living_street", "path", "footway", "cycleway"),
    *("bridleway", "steps", "pedestrian", "stream", "ditch", "drain", "kerb"),
}
_NOT_THERE = {"proposed", "planned", "razed", "dismantled", "subway", "no"}
_BURIED = {"yes", "t", "true", "culvert", "flooded"}
# A layer with no more names than this holds kinds, such as "river" and "road".
_MOST_KINDS = 4


class Label(NamedTuple):
    """One feature.

    cause, words  its name, and its kind and name together
    rank          0 for a motorway, river, fence or the like, 2 for a path or ditch, otherwise 1
    kind          features of one rank and kind are tested together
    there         false for a tunnel, or a road that is only planned
    """

    cause: str
    words: str
    rank: int
    kind: str
    there: bool


def labels(layer: Shapes, layer_name: str, name_field: str) -> list[Label]:
    """A label for each feature. One with no name is called by its kind, or else by its layer."""
    wanted = (*_KEYS, "name", "ref", "tunnel", "natural", "other_tags", name_field.lower())
    columns = {key: layer.column(key) for key in wanted if key and layer.has(key)}
    features = []
    for row in range(layer.count):
        tags = {key: as_text(values[row]) for key, values in columns.items()}
        packed = _PAIR.findall(tags.pop("other_tags", ""))
        packed = [(key, re.sub(r"\\(.)", r"\1", value)) for key, value in packed]
        features.append({**dict(packed), **{key: text for key, text in tags.items() if text}})
    field = name_field.lower() if name_field and layer.has(name_field) else "name"
    few = len({tags.get(field) for tags in features}) <= _MOST_KINDS
    return [_label(tags, tags.get(field, ""), layer_name, few) for tags in features]


def _label(tags: dict[str, str], name: str, layer_name: str, few_names: bool) -> Label:
    key = next((key for key in (*_KEYS, "natural") if key in tags), "")
    value = re.sub(r"_link$|_grade\d$", "", tags.get(key, name).lower())
    rank = 0 if value in _MAJOR else 2 if value in _MINOR else 1
    if not key:
        return Label(name or layer_name, name or layer_name, rank, name * few_names, True)
    kind = _kind(key, value)
    short = " ".join(filter(None, [kind, tags.get("ref", "").replace(";", "/")]))
    words = short if name in ("", kind, tags.get("ref")) else f"{short} {name}"
    there = value not in _NOT_THERE and tags.get("tunnel", "").lower() not in _BURIED
    return Label(name or short, words, rank, "", there)


def _kind(key: str, value: str) -> str:
    if key == "railway" or value == "rail":
        return tr("railway")
    everyday = {
        "motorway": tr("motorway"),
        **dict.fromkeys(("trunk", "primary"), tr("main road")),
        **dict.fromkeys(("secondary", "tertiary", "unclassified", "road"), tr("road")),
        **dict.fromkeys(("residential", "living_street"), tr("street")),
        "service": tr("service road"),
        "river": tr("river"),
        "stream": tr("stream"),
        "fence": tr("fence"),
        "yes": key,
    }
    return everyday.get(value, value.replace("_", " "))
