"""Translation of visible text, and the errors that carry a message for the user."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from decimal import Decimal
from typing import Callable

_translate: Callable[[str], str] = str
_labels: ContextVar[Mapping[str, str] | None] = ContextVar("labels", default=None)
# A setting such as TRACK_CRS, or one of its choices, such as RULES=1.
_SETTING = re.compile(r"\b([A-Z][A-Z_]+)(=\d\b)?")


def tr(text: str) -> str:
    """Translate a string literal. Fill values in afterwards: `tr("{n} fixes").format(n=n)`.

    Write a setting by its name, as in "Set TRACK_CRS". In a dialog it is given its label.
    """
    return named(_translate(text))


def named(text: str) -> str:
    """A text of our own, never the user's, with each setting called what the user sees."""
    labels = _labels.get()
    if not labels:
        return text
    return _SETTING.sub(
        lambda found: labels.get(found[0]) or labels.get(found[1], found[1]) + (found[2] or ""),
        text,
    )


@contextmanager
def labelled(labels: Mapping[str, str]) -> Iterator[None]:
    """Within the block, and on this thread only, messages call settings by these `labels`."""
    token = _labels.set(labels)
    try:
        yield
    finally:
        _labels.reset(token)


def significant(value: float, digits: int) -> str:
    """A number rounded to some significant digits, and never with an exponent.

    >>> significant(141.4, 2), significant(0.000012345, 3), significant(2.0, 2)
    ('140', '0.0000123', '2')
    """
    return f"{Decimal(f'{value:.{digits}g}'):f}"


def set_translator(translate: Callable[[str], str] = str) -> None:
    """Send every later `tr` through `translate`; with no argument, go back to English."""
    global _translate
    _translate = translate


class InputError(ValueError):
    """The data or a setting cannot be used. The message names the cause and the cure."""


class Cancelled(Exception):
    """The user stopped the run."""
