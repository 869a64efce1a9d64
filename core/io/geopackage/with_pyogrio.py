"""GDAL through pyogrio's array interface, which needs no pandas."""

from __future__ import annotations

import os
import re
import shutil
import warnings
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np
import pyogrio
from pyogrio import raw
from pyproj import CRS

from ...model.layers.definition import Column, Layer, LayerSpec
from .features import from_wkb, key_column, to_wkb

_KINDS = {"int": int, "uin": int, "flo": float, "boo": bool}  # by the first letters of a dtype
_DTYPES: dict[type, Any] = {int: np.int64, float: np.float64, bool: np.bool_, str: object}
_MISREAD = re.compile("[!;?]")  # pyogrio parses a path as a URL, unless it starts with a drive letter
_COMPANIONS = (".gpkg-wal", ".shx", ".dbf", ".prj", ".cpg", ".xsd", ".dat", ".map", ".id")


def layer_names(path: Path) -> list[str]:
    with _session(path, {}) as source:
        return [str(name) for name, _ in pyogrio.list_layers(source)]


def read(path: Path, name: str, options: Mapping[str, str]) -> Layer:
    with _session(path, options) as source:
        meta, fids, shapes, arrays = raw.read(source, layer=name, return_fids=True, datetime_as_string=True)
        info = pyogrio.read_info(source, layer=name)
    # An array of whole numbers with a NULL in it comes as floats, so go by the declared types.
    dtypes = dict(zip(info["fields"], info["dtypes"]))
    columns = tuple(
        Column(str(field), _KINDS.get(str(dtypes.get(field))[:3], str), str(field), "") for field in meta["fields"]
    )
    if key := key_column(info.get("fid_column"), columns):
        columns, arrays = key + columns, [fids, *arrays]
    values = {
        column.name: [None if value is None or value != value else column.kind(value) for value in array.tolist()]
        for column, array in zip(columns, arrays)
    }
    for field in values:
        if str(dtypes.get(field)).startswith("datetime"):  # older pyogrio gives 2020/01/02
            values[field] = [day and day.replace("/", "-") for day in values[field]]
    if shapes is not None:
        values["geometry"] = [from_wkb(shape) for shape in shapes]
    rows = [dict(zip(values, row)) for row in zip(*values.values())]
    crs = CRS(meta["crs"]).to_wkt() if meta["crs"] else None
    return Layer(LayerSpec(name, meta["geometry_type"], name, "", columns), rows, crs)


def write(path: Path, layer: Layer, append: bool) -> None:
    spec = layer.spec
    arrays, nulls = [], []
    for column in spec.columns:
        values = [row.get(column.name) for row in layer.rows]
        null = [value is None or value != value for value in values]
        filled = [column.kind() if missing else column.kind(value) for value, missing in zip(values, null)]
        arrays.append(np.array(filled, _DTYPES[column.kind]))
        nulls.append(np.array(null, bool))
    shapes = np.array([to_wkb(row.get("geometry"), spec.geometry) for row in layer.rows], object)
    with _session(path, {}, writes=True) as target:
        raw.write(
            target,
            shapes if spec.geometry else None,
            arrays,
            np.array([column.name for column in spec.columns], object),
            field_mask=nulls,
            layer=spec.name,
            driver="GPKG",
            geometry_type=spec.geometry,
            crs=layer.crs if spec.geometry else None,
            append=append,
            dataset_options={"VERSION": "1.2"},  # the GDAL of older QGIS warns of any later version
        )


@contextmanager
def _session(path: Path, options: Mapping[str, str], writes: bool = False) -> Iterator[str]:
    """GDAL silent and set to `options`; yields the name by which pyogrio finds `path`."""
    with ExitStack() as stack:
        stack.enter_context(warnings.catch_warnings())
        warnings.simplefilter("ignore")
        earlier = {key: pyogrio.get_gdal_config_option(key) for key in options}
        stack.callback(pyogrio.set_gdal_config_options, earlier)
        pyogrio.set_gdal_config_options(dict(options))
        if not _MISREAD.search(str(path)) or re.fullmatch("[A-Za-z]:", path.drive):
            yield str(path)
        elif os.name == "nt":  # where links need an administrator's rights
            yield str(stack.enter_context(_copied(path, writes)))
        else:
            yield str(_linked(path, Path(stack.enter_context(TemporaryDirectory()))))


@contextmanager
def _copied(path: Path, writes: bool) -> Iterator[Path]:
    """`path` and the files that belong to it, on the local drive."""
    with TemporaryDirectory() as scratch:
        copy = Path(scratch, path.name)
        try:
            for sibling in path.parent.iterdir():
                if sibling.stem.lower() == path.stem.lower() and sibling.suffix.lower() in (
                    path.suffix.lower(),
                    *_COMPANIONS,
                ):
                    (shutil.copytree if sibling.is_dir() else shutil.copyfile)(sibling, copy.with_name(sibling.name))
            yield copy
            if writes:
                shutil.copyfile(copy, path)
        except OSError as error:
            raise RuntimeError(error.strerror or str(error)) from error


def _linked(path: Path, scratch: Path) -> Path:
    """Another way to `path`, which pyogrio does not misread."""
    if not _MISREAD.search(path.name):
        (scratch / "folder").symlink_to(path.parent)
        return scratch / "folder" / path.name
    for sibling in path.parent.iterdir():
        if sibling.stem == path.stem:  # a shapefile is several files
            (scratch / _MISREAD.sub("_", sibling.name)).symlink_to(sibling)
    return scratch / _MISREAD.sub("_", path.name)
