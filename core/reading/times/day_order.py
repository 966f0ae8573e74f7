"""Settles once, for a whole column, whether the day or the month comes first."""

from __future__ import annotations

import re

import numpy as np

from ...messages import InputError, tr
from ..table import Chunk
from .date_shapes import ANY_ORDER

ORDERS = ("day", "month", "year")
_HINTS = {"day": "d+\\W?m+\\W?y", "month": "m+\\W?d+\\W?y", "year": "y+\\W?m+\\W?d"}


class AmbiguousDates(InputError):
    """Day first and month first both fit every date."""


class DayOrder:
    """Gathers, chunk by chunk, the evidence for and against each order."""

    def __init__(self, heading: str, units: str) -> None:
        self._heading = heading
        label = f"{heading} {units}".lower()
        self._hints = [order for order, hint in _HINTS.items() if re.search(rf"\b{hint}", label)]
        self._against: dict[str, tuple[str, int]] = {}
        self._differing: tuple[str, int] | None = None
        self._example = ""
        self._extent = dict.fromkeys(ORDERS, (np.inf, -np.inf))

    def add(self, days: dict[str, np.ndarray], chunk: Chunk, column: int) -> None:
        if not set(days) - {ANY_ORDER}:
            return

        def first(rows: np.ndarray) -> tuple[str, int]:
            row = int(rows.argmax())
            return chunk.cells[column][row].strip(), chunk.lines[row]

        read = {order: days.get(order, np.full(len(chunk.lines), np.nan)) for order in ORDERS}
        fits = {order: np.isfinite(values) for order, values in read.items()}
        is_date = fits["day"] | fits["month"] | fits["year"]
        if is_date.any():
            self._example = self._example or first(is_date)[0]
        for order in ORDERS:
            if (is_date & ~fits[order]).any():
                self._against.setdefault(order, first(is_date & ~fits[order]))
            low, high = self._extent[order]
            values = read[order][fits[order]]
            self._extent[order] = values.min(initial=low), values.max(initial=high)
        differs = fits["day"] & fits["month"] & (read["day"] != read["month"])
        if differs.any():
            self._differing = self._differing or first(differs)

    def settle(self, given: str, warnings: list[str]) -> str:
        """The order, or `ANY_ORDER` if no date depends on one. `given` is the user's choice."""
        if not self._example:
            return ANY_ORDER
        fitting = [order for order in ORDERS if order not in self._against]
        if given in fitting:
            return given
        if not fitting:
            (day, day_line), (month, month_line) = self._against["month"], self._against["day"]
            raise InputError(
                tr(
                    "Column '{column}' mixes dates with the day first ('{day}' on line {day_line}) "
                    "and the month first ('{month}' on line {month_line}), so no DATE_ORDER fits. "
                    "Export the file again, without opening it in a spreadsheet."
                ).format(
                    column=self._heading,
                    day=day,
                    day_line=day_line,
                    month=month,
                    month_line=month_line,
                )
            )
        if given:
            value, line = self._against[given]
            raise InputError(
                tr(
                    "'{value}' on line {line} is not a date in the DATE_ORDER that you chose. "
                    "Choose another order, or leave it to be recognised."
                ).format(value=value, line=line)
            )
        hinted = [order for order in self._hints if order in fitting]
        return hinted[0] if hinted else self._by_evidence(fitting, warnings)

    def _by_evidence(self, fitting: list[str], warnings: list[str]) -> str:
        if self._differing and "day" in fitting and "month" in fitting:
            value, line = self._differing
            raise AmbiguousDates(
                tr(
                    "The dates in column '{column}' are ambiguous: '{value}' on line {line} could "
                    "have the day or the month first, and no other date settles it. Set "
                    "DATE_ORDER to day first (1) or month first (2)."
                ).format(column=self._heading, value=value, line=line)
            )
        if len(fitting) > 1 and "year" in fitting:
            # With days and two-digit years exchanged, a week of fixes would span seven years.
            span = {order: high - low for order, (low, high) in self._extent.items()}
            if span["year"] <= span[fitting[0]]:
                order = "year" if span["year"] < span[fitting[0]] else fitting[0]
                warnings.append(_year_note(order).format(value=self._example))
                return order
        return fitting[0]


def _year_note(order: str) -> str:
    if order == "year":
        return tr("Dates like '{value}' were read with the year first. If wrong, set DATE_ORDER.")
    return tr("Dates like '{value}' were read with the year last. If wrong, set DATE_ORDER.")
