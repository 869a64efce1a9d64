"""Which packages are needed, and where the plugin keeps those it installed."""

from __future__ import annotations

import importlib
import re
import sys
from collections.abc import Iterable
from importlib import metadata
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

import numpy
from qgis.core import QgsApplication

from ...core.model.translation import tr


class Package(NamedTuple):
    name: str
    module: str
    oldest: str

    @property
    def requirement(self) -> str:
        return f"{self.name}>={self.oldest}"


REQUIRED = (
    Package("laspy", "laspy", "2.5"),
    Package("lazrs", "lazrs", "0.5"),
    Package("scikit-image", "skimage", "0.19"),
    # QGIS brings the rest on Windows and macOS, but not on every Linux. These versions are the older macOS bundle's.
    Package("matplotlib", "matplotlib", "3.3"),
    Package("pyproj", "pyproj", "3.2"),
    Package("scipy", "scipy", "1.5"),
    Package("shapely", "shapely", "1.7"),
)

# Saved models hold a choice by its position: add new ones at the end.
OPTIONAL = {
    "E57": Package("pye57", "pye57", "0.4"),
    "PLY": Package("plyfile", "plyfile", "0.9"),
    "Dask": Package("distributed", "distributed", "2023.5"),
}


def missing(packages: Iterable[Package] = REQUIRED) -> list[Package]:
    return [package for package in packages if find_spec(package.module) is None]


def missing_message() -> str:
    """What is missing and what to do about it; empty if nothing is."""
    if names := ", ".join(package.name for package in missing()):
        message = tr("RegenScan needs these Python packages: {names}. Run its algorithm “Install missing packages”.")
        return message.format(names=names)
    # A package that is too old belongs to QGIS or to another plugin, and is not ours to replace.
    for package in REQUIRED:
        found = next(iter(metadata.distributions(name=package.name)), None)
        if found is not None and (0, 0) < _release(found.version or "") < _release(package.oldest):
            message = tr(
                "RegenScan needs {name} {oldest} or later. Update QGIS, or update {name} {version} in {folder}."
            )
            return message.format(**package._asdict(), version=found.version, folder=found.locate_file(""))
    return ""


def _release(version: str) -> tuple[int, ...]:
    return tuple(map(int, re.findall(r"\d+", version)[:2]))


def package_folder() -> Path:
    """Compiled packages fit one Python and one major numpy, and a profile outlives both."""
    built_for = f"python{sys.version_info.major}.{sys.version_info.minor}-numpy{numpy.__version__.split('.')[0]}"
    return Path(QgsApplication.qgisSettingsDirPath()).absolute() / "regenscan" / built_for


def activate_packages() -> None:
    """Make every installation in the package folder importable, after QGIS's own packages so as to hide none."""
    # Where pip puts packages under a prefix: on Windows, on macOS and Linux, and on Debian
    for layout in ("*/Lib/site-packages", "*/lib*/python*/*-packages", "*/local/lib/python*/*-packages"):
        for folder in sorted(package_folder().glob(layout)):
            if str(folder) not in sys.path:
                sys.path.append(str(folder))
    importlib.invalidate_caches()
