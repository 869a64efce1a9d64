"""What the network makes of each voxel of the understory."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.special import expit, softmax

from ...model.cloud import Cloud
from ...model.progress import SILENT, Progress
from . import kinds
from .inputs import voxel_inputs
from .lattice import CEILING_M, LOWEST_M, Lattice
from .network import evaluate, levels_of, stored_weights

# A larger scan is read in tiles of this many voxels a side, each with a margin for the network to see into.
TILE, MARGIN = 480, 32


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

    def of_labels(self, labels: np.ndarray) -> np.ndarray:
        """For each voxel, the label of one of its points that have one; else 0."""
        own, labelled = np.zeros(len(self) + 1, np.int32), np.flatnonzero(labels)
        own[self.of_point[labelled]] = labels[labelled]
        return own[:-1]


def read_understory(cloud: Cloud, progress: Progress = SILENT) -> Reading:
    within = (cloud.height > LOWEST_M) & (cloud.height < CEILING_M - 0.001)
    xyh = cloud.xyz.compress(within, axis=0)
    xyh[:, 2] = cloud.height[within]
    lattice, voxel = Lattice.of(xyh)
    of_point = np.full(len(cloud.xyz), -1, np.int32)
    of_point[within] = voxel
    del within, xyh, voxel

    outputs = np.zeros((len(lattice), kinds.OUTPUTS), np.float32)
    for near, own in progress.over(_tiles(lattice.cells)):
        tile = Lattice(lattice.cells[near], lattice.filling[near])
        outputs[near[own]] = evaluate(stored_weights(), voxel_inputs(tile), levels_of(tile.cells))[own]
    middles = lattice.middles()
    return Reading(
        lattice.cells,
        middles,
        of_point,
        softmax(outputs[:, : kinds.KINDS], axis=1),
        middles[:, :2] + outputs[:, kinds.TO_AXIS],
        np.exp(outputs[:, kinds.AXIS_ERROR].clip(-3.2, 2)),
        np.exp(outputs[:, kinds.TOP].clip(-2, 3)),
        expit(outputs[:, kinds.LEADER]),
        expit(outputs[:, kinds.STRAY]),
    )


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
