"""What the network makes of each voxel of the understory."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.special import expit

from ...model.cloud import Cloud
from ...model.progress import SILENT, Progress
from ...model.threads import in_threads
from . import kinds
from .inputs import voxel_inputs
from .lattice import CEILING_M, LOWEST_M, Lattice, turn
from .network import evaluate, levels_of, stored_weights

# The network looks at these mirror images, each on another coarse lattice. Their mean errs less than any one.
WAYS = (0,)
# A larger scan is read in tiles of this many voxels a side, each with a margin for the network to see into.
TILE, MARGIN = 400, 32


@dataclass(frozen=True, eq=False)
class Reading:
    cells: np.ndarray  # int32 (n, 3), as in a `Lattice`
    xyh: np.ndarray  # the middles: x, y and the height above the ground
    of_point: np.ndarray  # each cloud point's voxel; -1 on the ground and above the ceiling
    chances: np.ndarray  # (n, KINDS)
    axis: np.ndarray  # (n, 2): if it is of a tree, where the stem passes the voxel's height
    axis_error_m: np.ndarray
    top_m: np.ndarray  # if it is of a young tree, that tree's height
    leader: np.ndarray  # and the chance that it lies on the stem
    stray: np.ndarray  # the chance that it lies outside its plant, in the halo that grazing beams and wind leave

    def __len__(self) -> int:
        return len(self.cells)


def read_understory(cloud: Cloud, progress: Progress = SILENT) -> Reading:
    within = np.flatnonzero((cloud.height > LOWEST_M) & (cloud.height < CEILING_M - 0.001))
    xyh = cloud.xyz.take(within, axis=0)
    xyh[:, 2] = cloud.height[within]
    lattice, voxel = Lattice.of(xyh)
    of_point = np.full(len(cloud.xyz), -1, np.int32)
    of_point[within] = voxel
    del within, xyh, voxel

    def look(task: tuple[np.ndarray, np.ndarray, int]) -> tuple[np.ndarray, np.ndarray]:
        near, own, way = task
        return near[own], _outputs(Lattice(lattice.cells[near], lattice.filling[near]), way)[own]

    outputs = np.zeros((len(lattice), kinds.OUTPUTS), np.float32)
    tasks = [(near, own, way) for near, own in _tiles(lattice.cells) for way in WAYS]
    for voxels, own in in_threads(look, progress.over(tasks)):
        outputs[voxels] += own / len(WAYS)
    middles = lattice.middles()
    return Reading(
        lattice.cells,
        middles,
        of_point,
        outputs[:, : kinds.KINDS],
        middles[:, :2] + outputs[:, kinds.TO_AXIS],
        np.exp(outputs[:, kinds.AXIS_ERROR].clip(-3.2, 2)),
        np.exp(outputs[:, kinds.TOP].clip(-2, 3)),
        expit(outputs[:, kinds.LEADER]),
        expit(outputs[:, kinds.STRAY]),
    )


def _outputs(lattice: Lattice, way: int) -> np.ndarray:
    """With chances in place of the kinds' scores."""
    turned, order = lattice.turned(way)
    outputs = np.empty((len(lattice), kinds.OUTPUTS), np.float32)
    shift = np.array([way, 3 * way, 0], np.int32)
    outputs[order] = evaluate(stored_weights(), voxel_inputs(turned), levels_of(turned.cells + shift))
    outputs[:, kinds.TO_AXIS] = outputs[:, kinds.TO_AXIS] @ turn(way).T
    odds = np.exp(outputs[:, : kinds.KINDS].clip(-40, 40))
    outputs[:, : kinds.KINDS] = odds / odds.sum(1, keepdims=True)
    return outputs


def _tiles(cells: np.ndarray) -> list[tuple[np.ndarray, np.ndarray]]:
    """For each tile that holds any, the voxels in and around it, and which of those are its own."""
    if not len(cells):
        return []
    xy = cells[:, :2] - cells[:, :2].min(0)
    extent = xy.max(0) + 1
    size = -(-extent // -(-extent // TILE))
    tile = xy[:, 0] // size[0] * 2**15 + xy[:, 1] // size[1]
    tiles = []
    for number in np.unique(tile):
        x, y = (xy - np.array(divmod(number, 2**15)) * size).T
        near = np.flatnonzero((x >= -MARGIN) & (x < size[0] + MARGIN) & (y >= -MARGIN) & (y < size[1] + MARGIN))
        tiles.append((near, tile[near] == number))
    return tiles
