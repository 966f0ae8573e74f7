import re

import pytest

from benchmarks.harness import ROOT
from trackbarriers.processing_provider.adapters.styling.aliases import field_aliases

DOCS = ROOT / "docs"
REFERENCE = (DOCS / "algorithms.md").read_text(encoding="utf-8")


def section(heading):
    return REFERENCE.split(f"\n## {heading}\n")[1].split("\n## ")[0]


def quoted(text):
    return set(re.findall(r"`([^`]+)`", text))


def public_names(algorithm):
    parameters = [p for p in algorithm.parameterDefinitions() if not p.flags() & p.Flag.FlagHidden]
    return {item.name() for item in (*parameters, *algorithm.outputDefinitions())}


def test_the_reference_names_every_parameter_and_output(provider):
    common = quoted(section("Common to all").split("###")[0])
    for algorithm in provider.algorithms():
        if algorithm.groupId() == "models":
            named = quoted(section("Models").split(f"| `{algorithm.name()}` |")[1].split("\n")[0])
        else:
            named = quoted(section(algorithm.name())) | common
        assert public_names(algorithm) - named == set(), algorithm.name()


def test_the_reference_names_no_parameter_that_is_gone(provider):
    names = set().union(*map(public_names, provider.algorithms()))
    assert {name for name in quoted(REFERENCE) if re.fullmatch("[A-Z_]+", name)} <= names


def test_the_reference_names_every_field():
    assert set(field_aliases()) <= quoted(REFERENCE)


@pytest.mark.parametrize("page", sorted(path.name for path in DOCS.glob("*.md")))
def test_links_lead_somewhere(page):
    for file, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", (DOCS / page).read_text("utf-8")):
        target = DOCS / (file or page)
        assert target.is_file()
        if target.suffix == ".md" or anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.MULTILINE)
            assert anchor in ["", *(heading.lower().replace(" ", "-") for heading in headings)]
