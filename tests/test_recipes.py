"""Today's recipes run, and so do the recipes and models of the first release."""

import json
import re
import shutil
import subprocess

import matplotlib
import pytest
from qgis.core import QgsProcessingModelAlgorithm

from benchmarks.harness import PLUGINS, PROGRAM, ROOT, clean_profile

matplotlib.use("Agg")
RELEASE = "941cfc0"


def released(path):
    done = subprocess.run(["git", "-C", ROOT, "show", f"{RELEASE}:{path}"], capture_output=True)
    if done.returncode:
        pytest.skip("the first release is not in this checkout's history")
    return done.stdout.decode()


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", page, re.DOTALL)


def call(command, folder):
    new_profile = {**clean_profile(PLUGINS), "HOME": str(folder)}
    done = subprocess.run(command, env=new_profile, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout[-2000:] + done.stderr
    return done.stdout + done.stderr


@pytest.fixture
def follow(provider, tmp_path, monkeypatch):
    """Run a page's shell and Python recipes in order, and return Python's variables."""
    shutil.copytree(ROOT / "resources" / "demo", tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)

    def follow(page):
        script = "".join(blocks(page, "sh")).replace("\\\n", "").replace("qgis_process", PROGRAM)
        maps = [line for line in script.splitlines() if re.search(r"trackbarriers:\w*map", line)]
        assert all("BASEMAP=0" in line for line in maps), "a recipe would contact a tile server"
        assert "basemap could not" not in call(["sh", "-ec", script], tmp_path)
        for name in re.findall(r"=(\w+\.[a-z]+)", script):
            assert (tmp_path / name).stat().st_size, name
        assert json.loads((tmp_path / "scores.json").read_text())["results"]["RECALL"] > 0.7

        variables = {}
        for block in blocks(page, "python"):
            exec(block, variables)
        assert set(variables["found"].lines["kind"]) == {"impermeable", "semipermeable"}
        assert len(variables["rough"].points)
        return variables

    return follow


def test_the_recipes_run(follow, tmp_path):
    page = (ROOT / "docs/recipes.md").read_text(encoding="utf-8")
    assert set(follow(page)["measured"].lines["effect"]) == {"barrier"}
    if shutil.which("Rscript"):
        packaged, plain = blocks(page, "r")
        scripts = [plain.replace("qgis_process", PROGRAM)]
        if "TRUE" in call(["Rscript", "-e", "cat(require(qgisprocess))"], tmp_path):
            scripts.append(f"options(qgisprocess.path = '{PROGRAM}')\n{packaged}")
        for script in scripts:
            (tmp_path / "recipe.R").write_text(script)
            assert re.search(r"perm_hi\n1 .* barrier ", call(["Rscript", "recipe.R"], tmp_path))


def test_the_released_recipes_run(follow):
    variables = follow(released("docs/recipes.md"))
    assert set(variables["measured"].lines.fields["effect"]) == {"barrier"}


@pytest.mark.parametrize("name", ["collar_to_map", "kernel_then_refine", "simulate_find_compare"])
def test_a_released_model_opens_whole(provider, tmp_path, name):
    path, model = tmp_path / "saved.model3", QgsProcessingModelAlgorithm()
    path.write_text(released(f"resources/models/{name}.model3"), encoding="utf-8")
    assert model.fromFile(str(path)) and model.validate() == (True, [])
    for step in model.childAlgorithms().values():
        known = {parameter.name() for parameter in step.algorithm().parameterDefinitions()}
        assert set(step.parameterSources()) <= known
