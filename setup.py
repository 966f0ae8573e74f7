"""Packs the Python functions and the core. The rest of the repository is the QGIS plugin."""

from __future__ import annotations

from setuptools import find_packages, setup
from setuptools.command.build_py import build_py


class WithoutPlugin(build_py):
    """Of the modules at the top, takes only `__init__.py`."""

    def find_package_modules(self, package: str, package_dir: str) -> list[tuple[str, str, str]]:
        modules = super().find_package_modules(package, package_dir)
        return [module for module in modules if "." in package or module[1] == "__init__"]


setup(
    cmdclass={"build_py": WithoutPlugin},
    package_dir={"trackbarriers": "."},
    packages=["trackbarriers"]
    + [f"trackbarriers.{name}" for name in find_packages(include=["core", "core.*"])],
)
