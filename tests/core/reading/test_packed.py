"""Cells kept as bytes give what the same cells give as strings."""

import random

import numpy as np
import pytest

from trackbarriers.core.progress import SILENT
from trackbarriers.core.reading.attributes import Attribute
from trackbarriers.core.reading.cells import distinct_cells, numbers
from trackbarriers.core.reading.formats.regular_lines import regular_columns


def packed(cells):
    return regular_columns("".join(f"x;{cell}\n" for cell in cells), ";", 2, [1])[1]


def test_numbers_are_the_same_to_the_last_bit():
    draw = random.Random(0)
    cells = [
        f"{draw.uniform(-1, 1) * 10 ** draw.randint(0, 9):.{draw.randint(0, 12)}f}"
        for _ in range(5000)
    ]
    cells += ["".join(draw.choices("0019.,-+e xÅ", k=draw.randint(0, 5))) for _ in range(5000)]
    np.testing.assert_array_equal(numbers(packed(cells)), numbers(cells))


def test_distinct_cells_give_the_cells_back():
    cells = random.Random(0).choices(
        ["", "a", "Åse", "a long name, no. 1", "a long name, no. 2"], k=99
    )
    codes, distinct = distinct_cells(packed(cells))
    assert len(distinct) == 5 and [distinct[code] for code in codes] == cells


@pytest.mark.parametrize(
    "odd", ["3", "", "NA", "007", "-0", "1.5", "1.", ".5", "1,5", "1,200", "1e+5", "x", "9" * 16]
)
def test_a_column_gets_the_same_type(odd):
    columns = []
    for form in (list, packed):
        attribute = Attribute()
        attribute.add(form(["1", "-20", "0"]))
        attribute.add(form(["4", odd]))
        columns.append(attribute.typed(SILENT))
    assert repr(columns[0]) == repr(columns[1])
