"""What the functions' signatures and help have in common: the inputs, and the settings for reading.

A function takes those settings as `**reading`. `documented` spells them out for `help()`.
"""

from __future__ import annotations

import difflib
import functools
import inspect
import os
from typing import Any, Callable, Protocol, TypedDict, TypeVar, Union, cast

import pandas as pd

from ...messages import InputError, tr
from ...reading.table import Options
from .results import Result

Function = TypeVar("Function", bound=Callable[..., Any])


class Trajectories(Protocol):
    """A Trajectory or TrajectoryCollection of MovingPandas."""

    def to_point_gdf(self) -> pd.DataFrame: ...


Fixes = Union[str, os.PathLike[str], pd.DataFrame, Trajectories]
Layer = Union[str, os.PathLike[str], pd.DataFrame, Result]


class Reading(TypedDict, total=False):
    """The settings for reading fixes. Their defaults are those of `Options`."""

    period: str | list[str]
    id_field: str
    time_field: str
    x_field: str
    y_field: str
    track_crs: str | int
    date_order: str | int
    time_zone: str
    encoding: str
    sheet: str
    keep_doubtful: bool


_FIXES = """`fixes` is the path of a collar export, GIS file, archive or folder; a DataFrame or
GeoDataFrame; or a MovingPandas collection. It may be in any CRS.

period         keeps only "night", "day", a part of every year such as "12-01/02-28", or dates
               such as "2019-05-01/2020-04-30". Join several by ";"

Give the rest only where an error or the log shows that something was not recognised.

id_field, time_field, x_field, y_field  the columns of the animal, the time and the position
track_crs      of projected coordinates in a table, such as "EPSG:32633"
date_order     "day", "month" or "year": which comes first in a date such as 01/02/2024
time_zone      of a local clock, such as "Europe/Oslo" or "UTC+2"; by default UTC
encoding       of text in a Windows code page, such as "cp1250"
sheet          the only sheet of a workbook to read
keep_doubtful  keeps the fixes that were judged not to be the animal's"""
_LAYER = "A `Layer` is a path, a GeoDataFrame or an earlier result with `lines`, in any CRS."
_PROGRESS = """`progress` is True or False for a bar; by default a long call shows one where someone
watches. Data or a setting that cannot be used raises `InputError`, which names the cure."""


def documented(function: Function) -> Function:
    """Gives a function's signature each setting for reading, and its help the shared paragraphs.

    A misspelt setting raises `InputError`, with the likeliest right one.
    """
    own = inspect.signature(function)
    named = [each for each in own.parameters.values() if each.kind is not each.VAR_KEYWORD]
    reads = len(named) < len(own.parameters)
    if reads:
        named += [
            inspect.Parameter(
                name,
                inspect.Parameter.KEYWORD_ONLY,
                default=getattr(Options, name),
                annotation=kind.__forward_arg__,
            )
            for name, kind in Reading.__annotations__.items()
        ]
    known = [each.name for each in named]

    @functools.wraps(function)
    def checked(*inputs: Any, **settings: Any) -> Any:
        for name in settings:
            if name not in known:
                raise InputError(_misspelt(name, known))
        return function(*inputs, **settings)

    layers = any("Layer" in str(each.annotation) for each in named)
    shared = [_FIXES] * reads + [_LAYER] * layers + [_PROGRESS] * ("progress" in known)
    words, mark, example = inspect.cleandoc(function.__doc__ or "").partition(">>>")
    checked.__doc__ = "\n\n".join([words.rstrip(), *shared, mark + example])
    checked.__signature__ = own.replace(parameters=named)  # type: ignore[attr-defined]
    checked.__annotations__ = {each.name: each.annotation for each in named}
    checked.__annotations__["return"] = own.return_annotation
    return cast(Function, checked)


def choice(name: str, value: str | int, words: tuple[str, ...]) -> int:
    """The toolbox's number for a choice that is given as one of its `words`, or as that number."""
    if isinstance(value, str) and value.strip().lower() in words:
        return words.index(value.strip().lower())
    if not isinstance(value, str):
        return value
    raise InputError(
        tr("{name} is '{value}'. It must be one of: {words}.").format(
            name=name, value=value, words=", ".join(words)
        )
    )


def _misspelt(name: str, known: list[str]) -> str:
    close = difflib.get_close_matches(name.lower(), known, 1)
    text = tr("There is no setting called {name}. Check its spelling in help().").format(name=name)
    return f"{text} {tr('Did you mean {name}?').format(name=close[0])}" if close else text
