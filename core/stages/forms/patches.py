"""What is no tree, in patches of one form."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...model.voxel_grid import connected, members
from .kinds import DEADWOOD, FORM_OF_KIND, KINDS, SHRUB, YOUNG
from .lattice import coarser, neighbours
from .reading import Reading

# Plants of one form stand together, so each block of 40 cm takes the mean of its neighbours this many times.
# That mean then counts this much beside what the block itself says.
SMOOTHINGS, AROUND_WEIGHT = 3, 0.7
AMID_TREE_SHARE = 0.7  # where less of that mean looks like a tree, a loose bough or leader is none
# Stretches of a fallen crown pass for shrubs and herbs more often than the reverse, so dead wood counts this much more.
_FAVOUR = np.where(np.arange(SHRUB, KINDS) == DEADWOOD, np.float32(1.5), np.float32(1))
FEWEST_VOXELS = 5
GROUNDED_M = 1.2  # what does not come down this far hangs in a crown


@dataclass(frozen=True, eq=False)
class Patch:
    voxels: np.ndarray
    form: str
    confidence: float
    tree_chance: float


def hanging(reading: Reading, voxels: np.ndarray) -> np.ndarray:
    """Those of the voxels that have no way down through the others."""
    block, around = _blocks(reading, voxels)
    piece = _pieces(around, np.zeros(len(around), int))[block]
    return voxels[~np.isin(piece, piece[reading.xyh[voxels, 2] < GROUNDED_M])]


def amid_others(reading: Reading, voxels: np.ndarray) -> np.ndarray:
    """Which of the voxels that no tree has taken are no tree themselves or lie amid such, as fallen boughs do."""
    tree = reading.chances[voxels, :SHRUB].sum(1)
    block, around = _blocks(reading, voxels)
    return (tree < 0.5) | (_shares(block, around, np.array([tree, 1 - tree]))[1][0, block] < AMID_TREE_SHARE)


def find_patches(reading: Reading, voxels: np.ndarray) -> list[Patch]:
    block, around = _blocks(reading, voxels)
    own, wide = _shares(block, around, (reading.chances[voxels, SHRUB:] * _FAVOUR).T + 1e-6)
    kind = ((1 - AROUND_WEIGHT) * own + AROUND_WEIGHT * wide).argmax(0)
    return [
        patch_of(reading, voxels[own], SHRUB + int(kind[block[own[0]]]))
        for own in members(_pieces(around, kind)[block])
        if len(own) >= FEWEST_VOXELS
    ]


def patch_of(reading: Reading, voxels: np.ndarray, kind: int | None = None) -> Patch:
    """The voxels as a thing of that kind, or of the likeliest that is no tree."""
    chances = reading.chances[voxels].mean(0)
    kind = SHRUB + int(chances[SHRUB:].argmax()) if kind is None else kind
    return Patch(voxels, FORM_OF_KIND[kind], float(chances[kind]), float(chances[YOUNG]))


def _shares(block: np.ndarray, around: np.ndarray, chances: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """From (kinds, voxels), each kind's share of each block, and of its surroundings."""
    own = np.array([np.bincount(block, chance, len(around) + 1) for chance in chances], np.float32)
    wide = own.copy()
    for _ in range(SMOOTHINGS):
        wide[:, :-1] = sum(wide.take(beside, axis=1) for beside in around.T) / 27
    return own[:, :-1] / own[:, :-1].sum(0), wide[:, :-1] / wide[:, :-1].sum(0)


def _blocks(reading: Reading, voxels: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Each voxel's block, and each block's neighbours."""
    blocks, slots = coarser(reading.cells[voxels] >> 1)
    return slots // 8, neighbours(blocks)


def _pieces(around: np.ndarray, kind: np.ndarray) -> np.ndarray:
    """A label that touching blocks of one kind share."""
    if not len(around):
        return kind
    first, step = np.nonzero(np.append(kind, -1)[around[:, :13]] == kind[:, None])
    return connected(len(around), first, around[first, step])
