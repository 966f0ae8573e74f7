"""Translation of visible text, and the errors that carry a message for the user."""

from __future__ import annotations

from typing import Callable

_translate: Callable[[str], str] = str


def tr(text: str) -> str:
    """Translate a string literal. Fill values in afterwards: `tr("{n} fixes").format(n=n)`."""
    return _translate(text)


def set_translator(translate: Callable[[str], str] = str) -> None:
    """Send every later `tr` through `translate`; with no argument, go back to English."""
    global _translate
    _translate = translate


class InputError(ValueError):
    """The data or a setting cannot be used. The message names the cause and the cure."""


class Cancelled(Exception):
    """The user stopped the run."""
