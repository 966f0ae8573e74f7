"""Every example in a docstring runs, and the Python functions explain themselves."""

import doctest
import importlib
import inspect
import re
from pathlib import Path

import pytest

import trackbarriers as tb

CORE = Path(tb.__file__).parent / "core"
WITH_EXAMPLES = sorted(
    ".".join(("trackbarriers.core", *path.relative_to(CORE).with_suffix("").parts))
    for path in CORE.rglob("*.py")
    if ">>> " in path.read_text(encoding="utf-8")
)
FUNCTIONS = [name for name in tb.__all__ if name != "InputError"]


@pytest.mark.parametrize("module", WITH_EXAMPLES)
def test_the_examples_give_what_they_show(module):
    failed, tried = doctest.testmod(importlib.import_module(module))
    assert tried and not failed


@pytest.mark.parametrize("name", FUNCTIONS)
def test_help_shows_every_setting_with_its_type_and_an_example(name):
    function = getattr(tb, name)
    signature, words = inspect.signature(function), inspect.getdoc(function)
    assert ">>> " in words and not re.search(r"\bAny\b|\*\*", str(signature))
    for parameter in signature.parameters.values():
        assert parameter.annotation is not parameter.empty
        if parameter.kind is parameter.KEYWORD_ONLY:
            assert re.search(rf"\b{parameter.name}\b", words), parameter.name


def test_a_misspelt_setting_or_choice_gets_the_right_one():
    with pytest.raises(tb.InputError, match="Did you mean segment_length"):
        tb.measure_permeability("fixes.csv", "roads.gpkg", segment_lenght=500)
    with pytest.raises(tb.InputError, match="one of: ours, baba"):
        tb.classify_encounters("fixes.csv", "roads.gpkg", rules="theirs")
