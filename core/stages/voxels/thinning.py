"""Thinning a scan of any size, chunk by chunk, to the detail that each height needs."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...model.blocks import blocks
from ...model.cloud import to_metres
from ...model.errors import InputError
from ...model.progress import Progress
from ...model.scan import Chunk, Scan
from ...model.settings import Settings
from ...model.threads import in_threads
from ...model.translation import tr
from ..terrain import Ground
from ..terrain.columns import Columns
from .codes import CELLS_MM, VOXEL_MM, VOXEL_SHIFT, Codes, merged
from .noise import Occupancy

UNDERSTORY_TOP_M = 4.0
# Deeper points are reflections, and higher ones birds or mist: no tree reaches 120 m.
DEEPEST_M, HIGHEST_M = -0.3, 120.0
# Past this the later stages need more than about 20 GB. A hectare of dense forest has 25 million.
MAX_THINNED_POINTS = 120_000_000
STRIP_POINTS = 2**18  # which are sorted within the processor's cache
WAITING_POINTS = 5_000_000
_Parted = tuple[np.ndarray, list[int]]  # codes by strip, and where each strip begins


@dataclass(frozen=True, eq=False)
class Thinned:
    """One of the scan's points per cell, in the order of their 10 cm voxels."""

    xyz: np.ndarray  # float32 (n, 3), with z from the ground's datum
    height: np.ndarray
    voxels: Occupancy


def thin(scan: Scan, ground: Ground, settings: Settings, progress: Progress) -> Thinned:
    columns = Columns.of(scan)
    ground_mm = columns.ground_mm(ground.terrain)
    grade_of_cm = _grades(settings)
    deepest_mm = round(DEEPEST_M * 1000) - 10
    low = [VOXEL_MM * index for index in (*columns.first, (int(ground_mm.min()) + deepest_mm) // VOXEL_MM)]
    top_mm = int(ground_mm.max()) + round(HIGHEST_M * 1000) + VOXEL_MM
    coding = Codes((columns.shape[0] * VOXEL_MM, columns.shape[1] * VOXEL_MM, top_mm - low[2]))
    strips = _Strips(columns.shape[0], coding.strides[0], scan.point_count)
    floor_mm, starts = ground_mm + np.int32(ground.datum_mm + deepest_mm), (*low[:2], low[2] + ground.datum_mm)

    def coded(block: np.ndarray) -> _Parted:
        x, y, z = block.T
        grades = grade_of_cm.take((z - floor_mm.take(columns.under(x, y))) // 10, mode="clip")
        codes = []
        for grade in range(len(CELLS_MM)):
            own = np.flatnonzero(grades == grade)
            codes.append(coding.of([axis.take(own) - start for axis, start in zip(block.T, starts)], grade))
        return strips.parted(np.concatenate(codes))

    def all_coded(chunk: Chunk) -> tuple[int, list[_Parted]]:
        return len(chunk.xyz_mm), [coded(block) for block in blocks(chunk.xyz_mm)]

    done = 0
    for count, parts in in_threads(all_coded, scan.chunks):
        done += count
        strips.add(parts)
        _refuse_too_many(scan, strips.count)
        progress(0.7 * done / scan.point_count)
    strips.merge()
    _refuse_too_many(scan, strips.count)
    return _decoded(strips.kept, coding, np.array(low, np.int32), ground, progress.part(0.7, 1))


def _refuse_too_many(scan: Scan, count: int) -> None:
    if count > MAX_THINNED_POINTS:
        message = tr(
            "{scan} fills more than {limit} million cells after thinning, too many for one run. "
            "Use smaller plots, or map them one by one with “Map an inventory”."
        )
        raise InputError(message.format(scan=scan.name, limit=MAX_THINNED_POINTS // 10**6))


def _grades(settings: Settings) -> np.ndarray:
    """The index into CELLS_MM for each centimetre of height from just below DEEPEST_M; -1 drops the point."""
    height = DEEPEST_M + np.arange(-0.5, (HIGHEST_M - DEEPEST_M) * 100 + 1) / 100
    grade = np.full(len(height), 2, np.int8)
    if settings.thinning == "uniform":
        grade[height > settings.floor_m - 0.1] = 0
    else:
        grade[(height > min(0.2, settings.floor_m)) & (height < UNDERSTORY_TOP_M)] = 1
        grade[np.abs(height - settings.breast_height_m) < 0.3] = 0
    grade[[0, -1]] = -1
    return grade


class _Strips:
    """The codes that have won so far, in strips from west to east, which threads sort each on their own."""

    def __init__(self, rows: int, row_voxels: int, point_count: int) -> None:
        strip_rows = min(max(rows * STRIP_POINTS // max(point_count, 1), 1), rows)
        self.strip_codes = strip_rows * row_voxels << VOXEL_SHIFT
        self.kept = [np.zeros(0, np.int64)] * -(-rows // strip_rows)
        self.count = 0
        self._waiting: list[_Parted] = []

    def parted(self, codes: np.ndarray) -> _Parted:
        strip = (codes // self.strip_codes).astype(np.uint8 if len(self.kept) < 256 else np.uint16)
        order = np.argsort(strip, kind="stable")
        starts = np.searchsorted(strip, np.arange(len(self.kept) + 1, dtype=strip.dtype), sorter=order)
        return codes.take(order), starts.tolist()

    def add(self, parts: list[_Parted]) -> None:
        self._waiting += parts
        if sum(len(codes) for codes, _ in self._waiting) > max(WAITING_POINTS, self.count // 2):
            self.merge()

    def merge(self) -> None:
        self.count = sum(in_threads(self._merge_strip, range(len(self.kept))))
        self._waiting = []

    def _merge_strip(self, strip: int) -> int:
        new = [codes[at[strip] : at[strip + 1]] for codes, at in self._waiting if at[strip] < at[strip + 1]]
        if new:
            self.kept[strip] = merged(self.kept[strip], np.concatenate(new))
        return len(self.kept[strip])


def _decoded(
    strips: list[np.ndarray], coding: Codes, low_mm: np.ndarray, ground: Ground, progress: Progress
) -> Thinned:
    """Empties the strips as it goes."""
    ends = np.cumsum([0, *map(len, strips)], dtype=np.int64)
    xyz, height = np.empty((ends[-1], 3), np.float32), np.empty(ends[-1], np.float32)

    def decode(strip: int) -> tuple[np.ndarray, np.ndarray]:
        codes, strips[strip] = strips[strip], np.zeros(0, np.int64)
        points, own = to_metres(coding.points(codes) + low_mm[:, None]), slice(ends[strip], ends[strip + 1])
        for axis in range(3):
            xyz[own, axis] = points[axis]
        height[own] = points[2] - ground.terrain.at(points.T)
        voxel = codes >> VOXEL_SHIFT
        starts = np.flatnonzero(np.diff(voxel, prepend=-1) != 0)
        return voxel.take(starts), np.diff(starts, append=len(voxel)).astype(np.int32)

    keys, counts = zip(*in_threads(decode, progress.over(range(len(strips)))))
    return Thinned(xyz, height, Occupancy(np.concatenate(keys), np.concatenate(counts), coding.strides))
