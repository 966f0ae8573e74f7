"""The shipped source avoids what would fail on a QGIS other than the one running the tests."""

import ast
import enum
import importlib
import re

import pytest
from qgis.PyQt.QtCore import Qt

from benchmarks.harness import ROOT

PACKAGES = ("core", "desktop", "processing_provider")
FILES = [ROOT / "plugin.py", *(path for name in PACKAGES for path in (ROOT / name).rglob("*.py"))]
GONE_IN_QT6 = re.compile(
    r"\b(PyQt5|exec_|print_|QRegExp\w*|QDesktopWidget|QTextCodec|QMatrix|QtWebKit\w*|QtXmlPatterns"
    r"|setCodec|toTime_t|fromTime_t|setMargin|qRegisterResourceData|QVariant\.(?!Type\b)[A-Z]\w+)\b"
)


def imports(tree):
    """Each absolute import, as its module, the name taken from it, and the name it gets."""
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            yield from ((one.name, "", one.asname or one.name) for one in node.names)
        elif isinstance(node, ast.ImportFrom) and not node.level:
            yield from ((node.module, one.name, one.asname or one.name) for one in node.names)


def unscoped_enums(source):
    """Names such as Qt.red, which Qt 6 knows only with their enum, as Qt.GlobalColor.red."""
    tree = ast.parse(source)
    classes = {
        alias: getattr(importlib.import_module(module), name, None)
        for module, name, alias in imports(tree)
        if module.startswith("qgis.") and name.startswith("Q")
    }
    found = []
    for node in ast.walk(tree):
        if isinstance(node, ast.Attribute) and getattr(node.value, "id", "") in classes:
            value = getattr(classes[node.value.id], node.attr, None)
            if isinstance(value, enum.Enum) or type(type(value)).__name__ == "enumtype":
                found.append(ast.unparse(node))
    return found


def offenders(find, files=FILES):
    found = {path.relative_to(ROOT).as_posix(): find(path.read_text("utf-8")) for path in files}
    return {name: faults for name, faults in found.items() if faults}


def test_the_check_tells_the_two_spellings_of_an_enum_apart():
    source = "from qgis.PyQt.QtCore import Qt\nQt.GlobalColor.red, Qt.red"
    assert unscoped_enums(source) == (["Qt.red"] if hasattr(Qt, "red") else [])


def test_enums_are_scoped():
    assert offenders(unscoped_enums) == {}


def test_nothing_that_qt6_removed_is_named():
    assert offenders(GONE_IN_QT6.findall) == {}


@pytest.mark.parametrize(
    ("folder", "barred"),
    [
        ("core", {"qgis", "PyQt5", "PyQt6", "processing", "multiprocessing"}),
        ("desktop", {"pyproj", "geopandas", "PyQt6", "multiprocessing"}),
        ("processing_provider", {"pyproj", "geopandas", "PyQt6", "multiprocessing"}),
    ],
)
def test_barred_packages_are_not_imported(folder, barred):
    def used(source):
        return barred & {module.split(".")[0] for module, _, _ in imports(ast.parse(source))}

    assert offenders(used, (ROOT / folder).rglob("*.py")) == {}
