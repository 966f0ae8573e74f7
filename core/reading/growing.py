"""An array that is gathered chunk by chunk, in no more memory than it ends up needing."""

from __future__ import annotations

from typing import Any

import numpy as np


class Growing:
    """A list of chunks would be held twice when joined, and the system never gets them back."""

    def __init__(self, dtype: Any) -> None:
        self._dtype, self._bytes = np.dtype(dtype), bytearray()

    def __len__(self) -> int:
        return len(self._bytes) // self._dtype.itemsize

    def add(self, values: np.ndarray) -> None:
        self._bytes += np.ascontiguousarray(values, self._dtype).data

    def array(self) -> np.ndarray:
        """All the values, flat and not copied. Nothing can be added afterwards."""
        return np.frombuffer(self._bytes, self._dtype)
