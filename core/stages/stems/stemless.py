"""Trees that are too short or too bushy for the opening's line.

Heinzel and Ginzler (2019) divide the whole vegetation into trees, and map many under 1.3 m, into which no line of 2.1 m
fits. They do not say how. Our reading: a piece of the vegetation that reaches no stem is a tree of its own.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...model.cloud import Cloud
from ...model.settings import Settings
from ...model.stem import ROOTED, Stem
from ...model.voxel_grid import FORWARD, connected, members
from .axis import Axis
from .fragments import vegetation_image

# Smaller pieces are the tip of a herb, or a twig.
FEWEST_VOXELS = 3
# Voxels that meet only at a corner hold points up to 35 cm apart, which is no touch.
_FACES_AND_EDGES = FORWARD[np.abs(FORWARD).sum(axis=1) <= 2]


def stemless_pieces(cloud: Cloud, stems: list[Axis], settings: Settings) -> list[Axis]:
    """An upright axis for each piece. Those that hang above the floor are left to the repair of the crowns."""
    sketch = cloud.sketch
    marks, grid = vegetation_image(cloud, settings)
    if not len(marks):
        return []
    beside = np.array([grid.beside(step) for step in _FACES_AND_EDGES])
    of_voxel = connected(len(grid), np.nonzero(beside >= 0)[1], beside[beside >= 0])
    piece = of_voxel[grid.of_point]
    on_stem = np.zeros(len(sketch.xyz), bool)
    for stem in stems:
        on_stem[stem.marks] = True
    is_low = sketch.height[marks] < settings.floor_m + settings.voxel_m
    is_tree = (np.bincount(piece, is_low) > 0) & (np.bincount(piece, on_stem[marks]) == 0)
    is_tree &= np.bincount(of_voxel) >= FEWEST_VOXELS
    axes = []
    for own in members(np.where(is_tree, np.cumsum(is_tree) - 1, -1)[piece]):
        points = sketch.xyz[marks[own]].astype(float)
        x, y, _ = points[is_low[own]].mean(axis=0)
        centres = np.array([(x, y, points[:, 2].min()), (x, y, points[:, 2].max() + 0.001)])
        axes.append(Axis(centres, np.zeros(2), marks[own], np.zeros(2)))
    return axes


def whole_pieces(stems: Sequence[Stem], on_stem: np.ndarray, settings: Settings) -> np.ndarray:
    """`on_stem`, which counts `stems` from 1, for the pieces alone: they are whole trees, and take in no more."""
    are_pieces = settings.stemless_trees and not settings.seed_clumps
    return on_stem * np.array([False, *(are_pieces and stem.source == ROOTED for stem in stems)])[on_stem]
