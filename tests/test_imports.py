"""Imports flow one way. Those inside a function or under TYPE_CHECKING count."""

import ast
from graphlib import CycleError, TopologicalSorter

import pytest

from benchmarks.harness import ROOT

PACKAGES = ("core", "processing_provider", "desktop")


def import_graph(root):
    """For each module, as the parts of its name, the project's modules that it imports."""
    files = [path for package in PACKAGES for path in (root / package).rglob("*.py")]
    modules = {
        tuple(
            part for part in path.relative_to(root).with_suffix("").parts if part != "__init__"
        ): path
        for path in files
    }
    graph = {module: set() for module in modules}
    for module, path in modules.items():
        folder = path.parent.relative_to(root).parts
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.ImportFrom) and node.level:
                base = folder[: len(folder) + 1 - node.level]
                base += tuple(node.module.split(".")) if node.module else ()
                named = [(*base, one.name) for one in node.names]
                graph[module] |= {one if one in modules else base for one in named} - {module}
    return graph


def between_folders(graph):
    """The imports between folders that lie side by side, each with all that it holds."""
    folders = {module[:depth] for module in graph for depth in range(len(module))}
    merged = {}
    for module, imported in graph.items():
        for other in imported:
            depth = next((n for n, (a, b) in enumerate(zip(module, other), 1) if a != b), 0)
            if depth and {module[:depth], other[:depth]} <= folders:
                merged.setdefault(module[:depth], set()).add(other[:depth])
    return merged


def circle(graph):
    try:
        TopologicalSorter(graph).prepare()
    except CycleError as error:
        return " -> ".join(".".join(module) for module in reversed(error.args[1]))
    return ""


def test_no_modules_import_each_other():
    assert not circle(import_graph(ROOT))


def test_no_folders_import_each_other():
    assert not circle(between_folders(import_graph(ROOT)))


@pytest.mark.parametrize(("back", "between_modules"), [("one", True), ("other", False)])
def test_the_check_sees_a_hidden_circle(tmp_path, back, between_modules):
    for name, source in {
        "a/one": "if TYPE_CHECKING:\n    from ..b.two import Two",
        "a/other": "",
        "b/two": f"def late():\n    from ..a import {back}",
    }.items():
        path = tmp_path / "core" / f"{name}.py"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(source)
    graph = import_graph(tmp_path)
    assert bool(circle(graph)) == between_modules
    assert "core.a -> core.b" in circle(between_folders(graph))
