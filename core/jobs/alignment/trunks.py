"""The stems of a scan, found quickly: the usual stages, on only the slab around breast height."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...field.alignment import Pattern
from ...model.cloud import Cloud, to_metres
from ...model.progress import Progress
from ...model.scan import Chunk, Scan
from ...model.settings import Settings
from ...model.threads import in_threads
from ...stages import diameter, stems
from ...stages.terrain import Ground, find_ground
from ...stages.voxels.noise import point_spacing

SLAB_MM = (550, 2000)
CELL_MM, COLUMN_MM = 25, 200


def trunks(scan: Scan, settings: Settings, progress: Progress) -> Pattern:
    """Those with a ring of bark, in the scan's local frame. The preset does not matter."""
    ground = find_ground(scan, settings, progress.part(0, 0.25))
    xyz = to_metres(_slab(scan, ground, progress.part(0.25, 0.35)))
    if not len(xyz):
        return Pattern.of([], [])
    cloud = Cloud(xyz, xyz[:, 2] - ground.terrain.at(xyz), ground.terrain, scan.frame, point_spacing(xyz))
    own = replace(Settings(), seed_clumps=False, floor_m=SLAB_MM[0] / 1000)
    found, _ = stems.find_stems(cloud, own, progress.part(0.35, 0.85))
    ringed = [stem for stem in diameter.measure_dbh(cloud, found, own, progress.part(0.85, 1)) if stem.dbh_cm]
    return Pattern.of([(stem.x, stem.y) for stem in ringed], [stem.dbh_cm for stem in ringed])


def _slab(scan: Scan, ground: Ground, progress: Progress) -> np.ndarray:
    """One point for each cell, whatever the order of the points, as millimetres with z from the ground's datum."""
    low = np.array(scan.low_mm, np.int32)
    shape = (np.array(scan.high_mm[:2]) - low[:2]) // COLUMN_MM + 1
    columns = (np.indices(tuple(shape)).reshape(2, -1).T + 0.5) * COLUMN_MM + low[:2]
    ground_mm = np.rint(1000 * ground.terrain.at(columns / 1000)).astype(np.int32) + np.int32(ground.datum_mm)
    cells = tuple((np.array(scan.high_mm) - low) // CELL_MM + 1)

    def coded(chunk: Chunk) -> tuple[int, np.ndarray]:
        x, y, z = chunk.xyz_mm.T
        height_mm = z - ground_mm[(x - low[0]) // COLUMN_MM * np.int32(shape[1]) + (y - low[1]) // COLUMN_MM]
        own = np.flatnonzero((height_mm > SLAB_MM[0]) & (height_mm < SLAB_MM[1]))
        cell, place = np.divmod(np.array([x[own], y[own], z[own]], np.int64) - low[:, None], CELL_MM)
        key = (cell[0] * cells[1] + cell[1]) * cells[2] + cell[2]
        # The lowest point of a cell wins, so that no side of a stem is favoured.
        return len(x), _firsts(((key * CELL_MM + place[2]) * CELL_MM + place[1]) * CELL_MM + place[0])

    kept, done = [np.zeros(0, np.int64)], 0
    for count, codes in in_threads(coded, scan.chunks):
        kept = [*kept, codes] if len(kept) < 32 else [_firsts(np.concatenate([*kept, codes]))]
        done += count
        progress(done / scan.point_count)
    key, place = np.divmod(_firsts(np.concatenate(kept)), CELL_MM**3)
    column, level = np.divmod(key, cells[2])
    cell = np.column_stack([*np.divmod(column, cells[1]), level])
    return cell * CELL_MM + place[:, None] // CELL_MM ** np.arange(3) % CELL_MM + low - [0, 0, ground.datum_mm]


def _firsts(codes: np.ndarray) -> np.ndarray:
    codes = np.sort(codes)
    return codes[np.diff(codes // CELL_MM**3, prepend=-1) != 0]
