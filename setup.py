"""Packs the Python functions and the core. The rest of the repository is the QGIS plugin."""

from setuptools import find_packages, setup

setup(
    package_dir={"trackbarriers": "."},
    packages=["trackbarriers"]
    + [f"trackbarriers.{name}" for name in find_packages(include=["core", "core.*"])],
)
