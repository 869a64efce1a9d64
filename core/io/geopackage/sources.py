"""Layers from any source that GDAL reads, and layers into a GeoPackage."""

from __future__ import annotations

import os
import re
from collections.abc import Mapping
from dataclasses import replace
from functools import cache
from importlib import import_module
from pathlib import Path
from types import ModuleType

from ...model.errors import InputError, MissingPackageError
from ...model.layers.definition import Layer
from ...model.translation import tr

# GeoPackage's own entry for plain x and y. Given no CRS at all, older GDAL declares the coordinates to be degrees.
_NO_CRS = 'LOCAL_CS["Undefined Cartesian SRS",UNIT["metre",1]]'
_UNDEFINED = re.compile(r'\w+\["Undefined (Cartesian |geographic )?SRS"', re.IGNORECASE)


@cache
def back_end() -> ModuleType:
    """A module with `layer_names`, `read` and `write`, which raise RuntimeError for whatever GDAL refuses."""
    for name in (".with_osgeo", ".with_pyogrio"):
        try:
            return import_module(name, __package__)
        except ImportError:
            continue
    raise MissingPackageError(tr("Reading and writing layers needs GDAL. Install it with: pip install pyogrio"))


def file_and_layer(source: str | os.PathLike[str]) -> tuple[Path, str | None]:
    """The file and the layer in a path, or in QGIS's notation `file.gpkg|layername=plots`."""
    if "|" not in str(source) or os.path.exists(source):
        return Path(source), None
    file, *parts = str(source).split("|")
    return Path(file), next((part.partition("=")[2] for part in parts if part.startswith("layername=")), None)


def layer_names(path: str | os.PathLike[str]) -> list[str]:
    """The layers, tables or sheets in a file, without QGIS's table of styles."""
    try:
        return [name for name in back_end().layer_names(_existing(path)) if name != "layer_styles"]
    except RuntimeError as error:
        raise _unreadable(path) from error


def read_layer(
    path: str | os.PathLike[str], name: str | None = None, options: Mapping[str, str] | None = None
) -> Layer:
    """The layer called `name`, in any letter case, or else the first.

    Dates come as ISO text. A primary key with a name of its own, such as plot_id, comes as the first column.
    `options` are GDAL configuration options for this one call, such as OGR_XLSX_HEADERS.
    """
    names = layer_names(path)
    matches = [found for found in names if name is None or found.lower() == name.lower()]
    if not matches:
        message = tr("{path} has no layer “{name}”. Its layers are: {names}.")
        raise InputError(message.format(path=path, name=name or "", names=", ".join(names) or "–"))
    try:
        layer = back_end().read(_existing(path), name if name in matches else matches[0], options or {})
    except (RuntimeError, UnicodeError, UnboundLocalError) as error:  # the last from pyogrio, on a Latin-1 .prj
        raise _unreadable(path) from error
    return replace(layer, crs=None) if layer.crs and _UNDEFINED.match(layer.crs) else layer


def add_layer(path: Path, layer: Layer, append: bool = False) -> None:
    """Write straight into a new or existing GeoPackage, or raise OSError. Outputs go through `write_geopackage`."""
    try:
        back_end().write(path.absolute(), replace(layer, crs=layer.crs or _NO_CRS), append)
    except RuntimeError as error:
        raise OSError(str(error)) from error


def _existing(path: str | os.PathLike[str]) -> Path:
    """Only what is on disk: GDAL would also take the text for a web address or a database."""
    if not Path(path).exists():
        raise InputError(tr("{path} does not exist. Check the name and the folder.").format(path=path))
    return Path(path).absolute()


def _unreadable(path: str | os.PathLike[str]) -> InputError:
    message = tr("{path} cannot be read as a layer or table. It may be damaged, locked, or of another format.")
    return InputError(message.format(path=path))
