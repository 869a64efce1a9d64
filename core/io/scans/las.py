"""LAS, LAZ and COPC. laspy reads the header; of each point only the fields in use are looked at."""

from __future__ import annotations

import struct
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import BinaryIO

import laspy
import numpy as np

from ...model.translation import tr
from .copc import Octree
from .las_crs import las_reference
from .las_heights import Heights
from .laz import Compressed
from .source import BLOCK_BYTES, BLOCK_POINTS, Block, Source, cut_short, damaged, miscounted

_SHORTEST_HEADER, _VLR_HEADER, _EVLR_HEADER = 227, 54, 60  # bytes
_LONGEST_HEADER = 2**26  # with all its records; real ones have a few kilobytes
_PROJECTION = "LASF_Projection"
_PADDING = 4096  # bytes that a writer may leave after the points
_TRUSTED_ACROSS = 2000  # a header with wider bounds has been stretched by strays, or never filled in


@dataclass(frozen=True)
class _Plain:
    """The records of an uncompressed file."""

    path: Path
    start: int
    count: int
    size: int

    def batches(self, points: int) -> Iterator[np.ndarray]:
        for first in range(0, self.count, points):
            yield self._read(first, min(points, self.count - first))

    def samples(self) -> list[np.ndarray]:
        firsts = np.linspace(0, max(self.count - 1000, 0), 16).astype(np.int64)
        return [self._read(int(first), min(1000, self.count)) for first in firsts]

    def check(self, end: int) -> None:
        surplus = end - self.start - self.count * self.size
        if surplus < 0:
            raise cut_short(self.path)
        if surplus > _PADDING or (surplus and surplus % self.size == 0):
            raise miscounted(self.path)
        # An interrupted copy can have its full length, and end in zeros.
        last = _PADDING // self.size + 1
        if self.count > last and not self._read(self.count - last, last).any():
            raise cut_short(self.path)

    def _read(self, first: int, count: int) -> np.ndarray:
        data = np.empty(count * self.size, np.uint8)
        with self.path.open("rb") as file:
            file.seek(self.start + first * self.size)
            if file.readinto(data.data) < len(data):
                raise cut_short(self.path)
        return data


def open_las(path: Path, with_heights: bool) -> Source:
    size = path.stat().st_size
    with path.open("rb") as file:
        header = _header(path, file, size)
        projection = {vlr.record_id: vlr.record_data_bytes() for vlr in header.vlrs if vlr.user_id == _PROJECTION}
        projection.update(_extended_projection(path, file, header, size))

    start, count, record = header.offset_to_point_data, header.point_count, header.point_format.size
    height = Heights.of(header) if with_heights else None
    records: _Plain | Compressed
    octree = None
    if header.are_points_compressed:
        records = Compressed.of(path, header, with_extra_bytes=height is not None)
        octree = Octree.of(path, header, records)
        if octree is None:  # else only the chunks that are read are looked at
            records.check()
    else:
        records = _Plain(path, start, count, record)
        end = header.start_of_first_evlr if header.number_of_evlrs else size
        waveforms = header.start_of_waveform_data_packet_record  # often left at any value
        records.check(waveforms if start + count * record <= waveforms < end else end)

    def blocks(boxes: np.ndarray | None = None) -> Iterator[Block]:
        part, done = records if octree is None or boxes is None else octree.near(boxes), 0
        for data in part.batches(min(BLOCK_POINTS, BLOCK_BYTES // record)):
            done += len(data) // record
            yield _block(data, header, height, done / part.count)

    return Source(
        path,
        blocks,
        las_reference(projection, bool(header.global_encoding.wkt)),
        count,
        has_classes=True,
        has_heights=height is not None,
        heights_in_metres=any(vlr.user_id.lower() == "regenscan" for vlr in header.vlrs),
        bounds=partial(_bounds, header, records, _TRUSTED_ACROSS if octree is None else np.inf),
        blocks_near=None if octree is None else blocks,
    )


def _header(path: Path, file: BinaryIO, size: int) -> laspy.LasHeader:
    """laspy believes the header's counts, and would loop or allocate by them."""
    if size < _SHORTEST_HEADER:
        raise cut_short(path)
    start, vlr_count = struct.unpack_from("<II", file.read(_SHORTEST_HEADER), 96)
    if start > size:
        raise cut_short(path)
    if not _SHORTEST_HEADER + vlr_count * _VLR_HEADER <= start <= _LONGEST_HEADER:
        raise damaged(path, tr("its header is impossible"))
    file.seek(0)
    try:
        header = laspy.LasHeader.read_from(file)
    except Exception as error:  # of many kinds, from its parsers of records
        raise damaged(path, error) from error
    if not (np.isfinite([header.scales, header.offsets]).all() and header.scales.all()):
        raise damaged(path, tr("its header is impossible"))
    return header


def _extended_projection(path: Path, file: BinaryIO, header: laspy.LasHeader, size: int) -> dict[int, bytes]:
    """The CRS records that follow the points. The others can hold gigabytes of waveforms, and are stepped over."""
    found, position = {}, header.start_of_first_evlr
    if header.number_of_evlrs * _EVLR_HEADER > _LONGEST_HEADER:
        raise damaged(path, tr("its header is impossible"))
    for _ in range(header.number_of_evlrs):
        if position + _EVLR_HEADER > size:
            raise cut_short(path)
        file.seek(position)
        user, record_id, length = struct.unpack("<2x16sHQ32x", file.read(_EVLR_HEADER))
        position += _EVLR_HEADER + length
        if position > size:
            raise cut_short(path)
        if user.split(b"\0")[0] == _PROJECTION.encode():
            found[record_id] = file.read(min(length, _LONGEST_HEADER))
    return found


def _block(data: np.ndarray, header: laspy.LasHeader, height: Heights | None, share: float) -> Block:
    """Fields are taken by position: laspy's own record type fails where two dimensions share a name."""
    record = header.point_format.size

    def field(kind: np.dtype | str, offset: int) -> np.ndarray:
        return np.ndarray(len(data) // record, kind, data.data, offset, (record,))

    flags = field("u1", 15).copy()
    if header.point_format.id >= 6:
        withheld, classes = flags & 4, field("u1", 16).copy()
    else:
        withheld, classes = flags & 128, flags & 31
    heights = None if height is None else height.scaled(field(height.dimension.dtype, height.offset))
    axes = [field("<i4", offset) for offset in (0, 4, 8)]
    return Block(axes, share, header.scales.tolist(), header.offsets.tolist(), withheld != 0, classes, heights)


def _bounds(
    header: laspy.LasHeader, records: _Plain | Compressed, widest: float
) -> tuple[float, float, float, float] | None:
    """The header's bounds, if points from all through the file lie within them."""
    (west, south), (east, north) = header.mins[:2].tolist(), header.maxs[:2].tolist()
    if not (header.point_count and 0 < east - west < widest and 0 < north - south < widest):
        return None
    samples = [_block(data, header, None, 0) for data in records.samples()]
    for block in samples:
        for axis, scale, offset, low, high in zip(block.axes, block.scales, block.offsets, header.mins, (east, north)):
            ends = (int(end) * scale + offset for end in (axis.min(), axis.max()))
            if not all(low - abs(scale) <= end <= high + abs(scale) for end in ends):
                return None
    return (west, south, east, north) if samples else None
