import json
import re
import shutil
import subprocess

import pytest

from benchmarks.harness import PLUGINS, PROGRAM, ROOT, clean_profile
from trackbarriers.processing_provider.adapters.styling.aliases import field_aliases

DOCS = ROOT / "docs"
REFERENCE = (DOCS / "algorithms.md").read_text(encoding="utf-8")
RECIPES = (DOCS / "recipes.md").read_text(encoding="utf-8")


def section(heading):
    return REFERENCE.split(f"\n## {heading}\n")[1].split("\n## ")[0]


def quoted(text):
    return set(re.findall(r"`([^`]+)`", text))


def blocks(language):
    return re.findall(rf"```{language}\n(.*?)```", RECIPES, re.DOTALL)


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


def test_the_recipes_run(provider, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "resources" / "demo", tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    script = "".join(blocks("sh")).replace("\\\n", "").replace("qgis_process", PROGRAM)
    maps = [line for line in script.splitlines() if re.search(r"trackbarriers:\w*map", line)]
    assert all("BASEMAP=0" in line for line in maps), "a recipe would contact a real tile server"
    new_profile = {**clean_profile(PLUGINS), "HOME": str(tmp_path)}
    done = subprocess.run(["sh", "-ec", script], env=new_profile, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout[-2000:] + done.stderr
    assert "basemap could not" not in done.stdout + done.stderr
    for name in re.findall(r"=(\w+\.[a-z]+)", script):
        assert (tmp_path / name).stat().st_size, name
    scores = (tmp_path / "scores.json").read_text()
    assert json.loads(scores)["results"]["RECALL"] > 0.7

    variables = {}
    for block in blocks("python"):
        exec(block, variables)
    assert set(variables["found"].lines["kind"]) == {"impermeable", "semipermeable"}
    assert set(variables["measured"].lines.fields["effect"]) == {"barrier"}
    assert len(variables["rough"].points)
