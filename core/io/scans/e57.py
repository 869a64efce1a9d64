"""E57 files, through pye57's binding of libE57Format: pye57's own reader would load a whole scan at once."""

from __future__ import annotations

import struct
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from ...model.translation import tr
from .limits import refuse_single_precision
from .pose import Pose
from .reference import Reference, reference_from
from .source import BLOCK_POINTS, Block, Source, cut_short, damaged, needs_package

_HEADER = struct.Struct("<16xQ24x")  # with the length of the file
_CARTESIAN = ("cartesianX", "cartesianY", "cartesianZ", "cartesianInvalidState")
_SPHERICAL = ("sphericalRange", "sphericalAzimuth", "sphericalElevation", "sphericalInvalidState")


@dataclass(frozen=True, eq=False)
class _Station:
    """One scan of the file, and its pose."""

    index: int
    name: str
    count: int
    fields: tuple[str, ...]  # three coordinates, then their invalid state if the scan has one
    kinds: str  # their types, as numpy's letters
    pose: Pose


def open_e57(path: Path, with_heights: bool) -> Source:
    try:
        from pye57 import libe57
    except ImportError as error:
        raise needs_package(path, "pye57") from error

    with path.open("rb") as file:
        header = file.read(_HEADER.size)
    if len(header) < _HEADER.size or _HEADER.unpack(header)[0] > path.stat().st_size:
        raise cut_short(path)
    with _image(libe57, path) as image:
        root = image.root()
        scans = root["data3D"] if root.isDefined("data3D") else ()
        stations = [_station(libe57, path, index, scans[index]) for index in range(len(scans))]
        crs = str(root["coordinateMetadata"].value()) if root.isDefined("coordinateMetadata") else ""
    stations = [station for station in stations if station.count]
    total = sum(station.count for station in stations)

    def blocks() -> Iterator[Block]:
        done = 0
        with _image(libe57, path) as image:
            for station in stations:
                with closing(_records(libe57, path, image, station)) as records:  # type: ignore[type-var]
                    for columns in records:
                        done += len(columns[0])
                        yield _block(station, columns, done / total)

    return Source(path, blocks, _reference(crs), total)


@contextmanager
def _image(libe57: Any, path: Path) -> Iterator[Any]:
    try:
        with closing(libe57.ImageFile(str(path), "r")) as image:
            yield image
    except (libe57.E57Exception, AttributeError, TypeError, ValueError, RuntimeError, MemoryError) as error:
        # The built-in ones come from the binding, for a node of the wrong type or an impossible length.
        raise damaged(path, str(error).strip().partition("\n")[0]) from error


def _reference(crs: str) -> Reference:
    reference = reference_from(crs)
    # The standard has metres only, and writers differ on whether a CRS in feet changes that.
    return replace(reference, hints_at_feet=True) if reference.xy_unit_m not in (None, 1) else reference


def _station(libe57: Any, path: Path, index: int, scan: Any) -> _Station:
    points = scan["points"]
    prototype = libe57.StructureNode(points.prototype())
    present = [tuple(filter(prototype.isDefined, names)) for names in (_CARTESIAN, _SPHERICAL)]
    fields = next((own for own, names in zip(present, (_CARTESIAN, _SPHERICAL)) if own[:3] == names[:3]), ())
    if not fields and points.childCount():
        raise damaged(path, tr("a scan has no coordinates"))

    def pose(part: str, names: str) -> list[float]:
        nodes = [scan["pose"][part][name] for name in names] if scan.isDefined(f"pose/{part}") else []
        return [float(node.scaledValue() if hasattr(node, "scaledValue") else node.value()) for node in nodes]

    quaternion, translation = pose("rotation", "xyzw"), pose("translation", "xyz") or [0.0] * 3
    if not np.isfinite([*quaternion, *translation]).all():
        raise damaged(path, tr("its header is impossible"))
    singles = [
        hasattr(node, "precision") and node.precision() == libe57.E57_SINGLE
        for node in map(prototype.__getitem__, fields[:3])
    ]
    kinds = "".join("f" if single else "d" for single in singles) + "b"
    title = " ".join(str(scan["name"].value()).split())[:40] if scan.isDefined("name") else ""
    name = f"{index + 1}: {title}" if title else str(index + 1)
    return _Station(index, name, points.childCount(), fields, kinds, Pose.of(quaternion, translation))


def _records(libe57: Any, path: Path, image: Any, station: _Station) -> Iterator[list[np.ndarray]]:
    capacity = min(max(station.count, 1), BLOCK_POINTS)
    arrays = [np.empty(capacity, kind) for kind in station.kinds[: len(station.fields)]]
    buffers = libe57.VectorSourceDestBuffer()
    for name, array in zip(station.fields, arrays):
        buffers.append(libe57.SourceDestBuffer(image, name, array, capacity, True, True))
    left = station.count
    with closing(image.root()["data3D"][station.index]["points"].reader(buffers)) as reader:
        while left > 0 and (count := reader.read()):
            left -= count
            for array in arrays:
                refuse_single_precision(path, array[:count])
            yield [array[:count] for array in arrays]
    if left:
        raise cut_short(path)


def _block(station: _Station, columns: list[np.ndarray], share: float) -> Block:
    with np.errstate(all="ignore"):
        x, y, z = (np.asarray(column, np.float64) for column in columns[:3])
        if station.fields[0] == _SPHERICAL[0]:
            distance, azimuth, elevation = x, y, z
            level = distance * np.cos(elevation)
            x, y, z = level * np.cos(azimuth), level * np.sin(azimuth), distance * np.sin(elevation)
    invalid = columns[3] != 0 if len(columns) > 3 else None
    return station.pose.placed(Block((x, y, z), share, invalid=invalid, station=station.name))
