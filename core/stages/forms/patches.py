"""What is no tree, in patches of one form."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...model.voxel_grid import connected, members
from .kinds import FORM_OF_KIND, SHRUB, YOUNG
from .lattice import coarser, neighbours
from .reading import Reading

# Plants of one form stand together, so each block of 20 cm takes the mean of its neighbours this many times.
SMOOTHINGS = 3
FEWEST_VOXELS = 5


@dataclass(frozen=True, eq=False)
class Patch:
    voxels: np.ndarray
    form: str
    confidence: float
    tree_chance: float


def find_patches(reading: Reading, voxels: np.ndarray) -> list[Patch]:
    if not len(voxels):
        return []
    blocks, slots = coarser(reading.cells[voxels])
    block, around = slots // 8, neighbours(blocks)
    votes = np.array(
        [np.bincount(block, own, len(blocks) + 1) for own in reading.chances[voxels, SHRUB:].T], np.float32
    )
    for _ in range(SMOOTHINGS):
        votes[:, :-1] = sum(votes.take(beside, axis=1) for beside in around.T) / 27
    kind = np.append(votes[:, :-1].argmax(0), -1)
    first, step = np.nonzero(kind[around[:, :13]] == kind[:-1, None])
    piece = connected(len(blocks), first, around[first, step])
    return [patch_of(reading, voxels[own]) for own in members(piece[block]) if len(own) >= FEWEST_VOXELS]


def patch_of(reading: Reading, voxels: np.ndarray) -> Patch:
    """The voxels as the likeliest thing that is no tree."""
    chances = reading.chances[voxels].mean(0)
    kind = SHRUB + int(chances[SHRUB:].argmax())
    return Patch(voxels, FORM_OF_KIND[kind], float(chances[kind]), float(chances[YOUNG]))
