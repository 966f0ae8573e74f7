"""A column of cells kept as bytes, so that millions are read without a string for each."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache, cached_property
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

# A float holds this many digits exactly, and so the one division below is rounded correctly.
EXACT_DIGITS = 15
_POWERS = 10.0 ** np.arange(256)
_MIXER = np.uint64(0x9E3779B97F4A7C15)


class Decimals(NamedTuple):
    """`values` is right where `is_read`: in empty cells, as NaN, and in cells such as -12.5.

    Those that are also `is_plain` would be written the same way again, unlike 007 and 1,5.
    """

    values: np.ndarray
    is_read: np.ndarray
    is_plain: np.ndarray
    has_point: np.ndarray


class Packed(Sequence[str]):
    """`letters` has a row of UTF-8 for each cell, filled up with zeros to a multiple of eight."""

    def __init__(self, letters: np.ndarray) -> None:
        self.letters = letters

    @classmethod
    def cut(cls, data: np.ndarray, starts: np.ndarray, lengths: np.ndarray) -> Packed:
        """Pieces of `data`, which goes on for longer than any piece after the last of them."""
        width = max(-(-int(lengths.max()) // 8) * 8, 8)
        windows: np.ndarray = np.ndarray(
            len(data) - width + 1, f"V{width}", data.data, strides=(1,)
        )
        letters = windows[starts].view(np.uint8)
        letters &= _masks(width).take(lengths).view(np.uint8)
        return cls(letters.reshape(-1, width))

    def __len__(self) -> int:
        return len(self.letters)

    def __getitem__(self, index: Any) -> Any:
        if isinstance(index, slice):
            return Packed(self.letters[index])
        return self.letters[index].tobytes().rstrip(b"\0").decode()

    def __iter__(self) -> Iterator[str]:
        cells = self.letters.view(f"S{self.letters.shape[1]}").ravel().tolist()
        return iter(b"\n".join(cells).decode().split("\n") if cells else ())

    def take(self, rows: np.ndarray) -> Packed:
        return Packed(self.letters.take(rows, axis=0))

    def distinct(self) -> tuple[np.ndarray, Packed]:
        """The place of each cell among the different ones, and those in the order first met."""
        words = self.letters.view(np.uint64)
        if self.letters[1:].tobytes() == self.letters[:-1].tobytes():
            return np.zeros(len(self), np.intp), Packed(self.letters[:1].copy())
        digest = words[:, 0]
        for word in words.T[1:]:
            digest = (digest ^ digest >> np.uint64(29)) * _MIXER + word
        codes, digests = pd.factorize(digest)
        if len(digests) == len(self):
            return codes, self
        example = np.empty(len(digests), np.intp)
        example[codes] = np.arange(len(self))
        found = self.take(example)
        if not np.array_equal(found.letters.view(np.uint64).take(codes, axis=0), words):
            return np.arange(len(self)), self  # Two cells share a digest, and repeats do no harm.
        return codes, found

    def may_hold(self, texts: frozenset[str]) -> bool:
        """Whether any cell begins with the same eight bytes as one of `texts`."""
        starts = np.array([text.encode()[:8] for text in texts], "S8").view(np.uint64)
        return bool(np.isin(self.letters.view(np.uint64)[:, 0], starts).any())

    @cached_property
    def decimals(self) -> Decimals:
        letters = np.ascontiguousarray(self.letters.T)
        length = _count(letters != 0)
        letters = letters[: max(length.max(initial=0), 3)]
        digits = letters - np.uint8(ord("0"))
        is_digit, is_comma = digits < 10, letters == ord(",")
        is_point, is_minus = is_comma | (letters == ord(".")), letters[0] == ord("-")
        figures, points = _count(is_digit), _count(is_point)
        is_read = (figures + points + is_minus == length) & (points <= 1)
        is_read &= (figures > 0) & (figures <= EXACT_DIGITS)

        values = np.zeros(len(self))
        shifts = is_digit * np.uint8(9) + np.uint8(1)
        for shift, digit in zip(shifts[: EXACT_DIGITS + 2], digits * is_digit):
            values *= shift
            values += digit
        before = _count(is_point * np.arange(len(letters), dtype=np.uint8)[:, None])
        places = (length - before - np.uint8(1)) * (points == 1)
        values /= _POWERS.take(places)
        np.negative(values, out=values, where=is_minus)
        is_empty = length == 0
        values[is_empty] = np.nan

        first = np.where(is_minus, digits[1], digits[0])
        is_padded = (first == 0) & np.where(is_minus, is_digit[2], is_digit[1])
        is_plain = is_read & (first < 10) & ~is_padded & ~is_comma.any(axis=0)
        is_plain &= np.where(points, places > 0, ~is_minus | (first > 0))
        return Decimals(values, is_read | is_empty, is_plain | is_empty, is_plain & (points > 0))


@cache
def _masks(width: int) -> np.ndarray:
    """For each length, the bytes that keep so many letters of a cell."""
    return (np.tri(width + 1, width, -1, np.uint8) * np.uint8(255)).view(f"V{width}").ravel()


def _count(marks: np.ndarray) -> np.ndarray:
    return marks.view(np.uint8).sum(axis=0, dtype=np.uint8)
