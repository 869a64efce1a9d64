"""A stage cloud as an ordinary LAS or LAZ file in the scan's coordinates, from which it is restored exactly."""

from __future__ import annotations

import struct
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import laspy
import numpy as np
from laspy.vlrs.known import WktCoordinateSystemVlr
from laspy.vlrs.vlrlist import VLRList
from pyproj import CRS
from pyproj.exceptions import CRSError

from ...model.cloud import to_metres
from ...model.errors import InputError
from ...model.forms import TREE
from ...model.frame import Frame
from ...model.progress import SILENT, Progress
from ...model.stage_cloud import StageCloud
from ...model.translation import tr
from ...model.version import FORMAT_VERSION, VERSION
from ..write import FilePath
from .record import pack, restore, unpack

CLOUD_ENDINGS = (".laz", ".las")

_USER_ID = "RegenScan"
_VERSION_RECORD, _STAGE_RECORD = 1, 2
_CHUNK_POINTS = 1_000_000
_DIMENSIONS = {
    "height": "Metres above the ground",
    "stem_id": "Stem, 0 for none",
    "tree_id": "Tree, 0 for none",
    "other_id": "Other thing, 0 for none",
}
_TYPES = {"height": np.float32, "stem_id": np.int32, "tree_id": np.int32, "other_id": np.int32}
# What laspy, lazrs, zlib and json raise on a damaged file
_DAMAGE = (laspy.LaspyException, RuntimeError, ValueError, LookupError, TypeError, ArithmeticError, MemoryError)


def write_stage_cloud(path: Path, stage: StageCloud, progress: Progress = SILENT) -> None:
    """Write straight to `path`, or raise OSError."""
    per_point = {"height": stage.cloud.height, "stem_id": stage.stem_id, "tree_id": stage.tree_id}
    others = [thing.tree_id for thing in stage.segmented if thing.form != TREE]
    if stage.tree_id is not None and (others or stage.settings.sort_forms):
        other_id = stage.tree_id * np.isin(stage.tree_id, others)
        per_point.update(tree_id=stage.tree_id - other_id, other_id=other_id)
    dimensions = {name: values for name, values in per_point.items() if values is not None}
    header, checksum = header_for(stage, list(dimensions)), 0
    header.vlrs.append(laspy.VLR(_USER_ID, _VERSION_RECORD, "Format version", str(FORMAT_VERSION).encode("ascii")))
    try:
        with (
            path.open("wb+") as file,
            laspy.open(file, "w", header=header, do_compress=path.suffix == ".laz") as writer,
        ):
            for start in progress.over(range(0, len(stage.cloud.xyz), _CHUNK_POINTS)):
                part = slice(start, start + _CHUNK_POINTS)
                xyz_mm = np.rint(stage.cloud.xyz[part].astype(np.float64) * 1000).astype("<i4", order="C")
                checksum = zlib.crc32(xyz_mm.data, checksum)
                points = laspy.ScaleAwarePointRecord.zeros(len(xyz_mm), header=header)
                points.array["X"], points.array["Y"], points.array["Z"] = xyz_mm.T
                points.array["bit_fields"] = 0x11  # the first of one return
                for name, values in dimensions.items():
                    points.array[name] = values[part]
                writer.write_points(points)
            writer.write_evlrs(VLRList([laspy.VLR(_USER_ID, _STAGE_RECORD, "Stage", pack(stage, checksum))]))
    except RuntimeError as error:  # how lazrs reports a full disk
        raise OSError(str(error)) from error


def read_stage_cloud(path: FilePath, progress: Progress = SILENT) -> StageCloud:
    with _opened(path) as (reader, record):
        carried = {"height": True, "stem_id": record["detected"], "tree_id": record["segmented"]}
        carried["other_id"] = True if "other_id" in reader.header.point_format.extra_dimension_names else None
        count, checksum, done = record["points"], 0, 0
        xyz = np.empty((count, 3), np.float32)
        dimensions = {name: np.empty(count, _TYPES[name]) for name in _TYPES if carried[name] is not None}
        for points in reader.chunk_iterator(_CHUNK_POINTS):
            part = slice(done, done + len(points))
            xyz_mm = np.column_stack([points.array[axis] for axis in "XYZ"]).astype("<i4", order="C")
            checksum = zlib.crc32(xyz_mm.data, checksum)
            xyz[part] = to_metres(xyz_mm)
            for name, values in dimensions.items():
                values[part] = points.array[name]
            done += len(points)
            progress(done / count)
        if (done, checksum) != (count, record["checksum"]):
            raise ValueError("the points have changed")
        if "other_id" in dimensions:
            dimensions["tree_id"] += dimensions.pop("other_id")
        return restore(record, xyz, dimensions)


def stored_settings(path: FilePath) -> dict[str, Any]:
    with _opened(path) as (_, record):
        return record["settings"]


@contextmanager
def _opened(path: FilePath) -> Iterator[tuple[laspy.LasReader, dict[str, Any]]]:
    ours = False
    try:
        with Path(path).open("rb") as file, laspy.open(file, read_evlrs=False) as reader:
            version = int(_record(reader.header.vlrs, _VERSION_RECORD))
            if version > FORMAT_VERSION:
                raise InputError(tr("{path} was made by a newer RegenScan. Update the program.").format(path=path))
            ours = True
            reader.read_evlrs()
            record = unpack(_record(reader.header.evlrs, _STAGE_RECORD), version)
            stored = (reader.header.point_count, reader.header.scales.tolist(), reader.header.offsets.tolist())
            if stored != (record["points"], *_scaling(Frame(**record["frame"]))):
                raise ValueError("the points have changed")
            yield reader, record
    except OSError as error:
        message = tr("{path} cannot be read ({reason}). Check the name and the folder.")
        raise InputError(message.format(path=path, reason=error.strerror)) from error
    except (*_DAMAGE, zlib.error, struct.error) as error:
        if ours:
            message = tr(
                "{path} is damaged, or another program has changed it. Run “1. Prepare cloud” (preparecloud) again."
            )
        else:
            message = tr(
                "{path} is not a prepared cloud. Run “1. Prepare cloud” (preparecloud) first, and use its output."
            )
        raise InputError(message.format(path=path)) from error


def _record(records: VLRList | None, record_id: int) -> bytes:
    return {(record.user_id, record.record_id): record for record in records or ()}[_USER_ID, record_id].record_data


def _scaling(frame: Frame) -> tuple[list[float], list[float]]:
    """Scales and offsets by which the stored whole numbers are the local frame's millimetres, whatever the unit."""
    units_m = np.array([frame.xy_unit_m, frame.xy_unit_m, frame.z_unit_m])
    return (0.001 / units_m).tolist(), (np.array(frame.origin_m) / units_m).tolist()


def header_for(stage: StageCloud, dimensions: list[str]) -> laspy.LasHeader:
    """For points in the scan's coordinates, which are stored as the millimetres of the stage's frame."""
    frame = stage.cloud.frame
    header = laspy.LasHeader(version="1.4", point_format=6)
    header.generating_software = f"RegenScan {VERSION}"
    header.scales, header.offsets = map(np.array, _scaling(frame))
    header.add_extra_dims([laspy.ExtraBytesParams(name, _TYPES[name], _DIMENSIONS[name]) for name in dimensions])
    header.global_encoding.wkt = True
    if stage.scan_crs:
        header.vlrs.append(WktCoordinateSystemVlr(_wkt(stage.scan_crs, frame.xy_unit_m, frame.z_unit_m)))
    return header


def _wkt(crs: str, xy_unit_m: float, z_unit_m: float) -> str:
    """WKT 1, which LAS prescribes, where it can express the CRS; with z's unit where that differs from x's."""
    try:
        horizontal = CRS.from_user_input(crs).to_wkt("WKT1_GDAL")
    except CRSError:
        horizontal = None
    if horizontal is None or z_unit_m == xy_unit_m:
        return horizontal or crs
    vertical = f'VERT_CS["unknown",VERT_DATUM["unknown",2005],UNIT["unknown",{z_unit_m!r}],AXIS["Up",UP]]'
    return f'COMPD_CS["unknown",{horizontal},{vertical}]'
