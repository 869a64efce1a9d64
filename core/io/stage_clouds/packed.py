"""A small stage cloud as a few strings of bytes, for a table in a GeoPackage."""

from __future__ import annotations

import zlib
from collections.abc import Iterable
from itertools import chain

import numpy as np

from ...model.cloud import to_metres
from ...model.stage_cloud import StageCloud
from ...model.terrain import Terrain
from .record import pack, restore, unpack

_COLUMNS = 5  # x, y, z, the label, and what the terrain does not explain of the height


def pack_stage(stage: StageCloud) -> tuple[bytes, bytes]:
    """The record, and the points of a segmented cloud. Their `stem_id` is left out."""
    cloud = stage.cloud
    rest = (cloud.height - _heights(cloud.xyz, cloud.terrain)).astype(np.float32)
    xyz_mm = (np.rint(axis.astype(np.float64) * 1000) for axis in cloud.xyz.T)
    return pack(stage, 0), pack_columns(chain(xyz_mm, [np.asarray(stage.tree_id), rest.view(np.int32)]))


def unpack_stage(record: bytes, points: bytes, format_version: int) -> StageCloud:
    columns = unpack_columns(points, _COLUMNS)
    xyz, height = to_metres(np.ascontiguousarray(columns[:3].T)), columns[4].view(np.float32)
    stage = restore(unpack(record, format_version), xyz, {"height": height, "tree_id": columns[3]})
    height += _heights(xyz, stage.cloud.terrain)
    return stage


def pack_columns(columns: Iterable[np.ndarray]) -> bytes:
    """Rows of 32-bit numbers. Steps between neighbours are small, and their high bytes, set apart, are all zero."""
    packer, packed = zlib.compressobj(1, strategy=zlib.Z_RLE), []
    for column in columns:
        steps = np.diff(column.astype(np.int32), prepend=np.int32(0))
        planes = ((steps << 1) ^ (steps >> 31)).astype("<i4").view(np.uint8).reshape(-1, 4).T
        packed.append(packer.compress(np.ascontiguousarray(planes).ravel().data))
    return b"".join([*packed, packer.flush()])


def unpack_columns(data: bytes, count: int) -> np.ndarray:
    planes = np.frombuffer(zlib.decompress(data), np.uint8)
    planes = planes.reshape(count, 4, len(planes) // (4 * count))
    folded = np.ascontiguousarray(planes.transpose(0, 2, 1)).view("<u4")[:, :, 0]
    return np.cumsum((folded >> 1).astype(np.int32) ^ -(folded & 1).astype(np.int32), axis=1, dtype=np.int32)


def _heights(xyz: np.ndarray, terrain: Terrain) -> np.ndarray:
    return xyz[:, 2] - terrain.at(xyz)
