"""The points from which each tree grows, for stems that were detected, moved, or placed by the user."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...model.cloud import Cloud
from ...model.progress import Progress
from ...model.settings import Settings
from ...model.stem import Stem
from ...model.voxel_grid import members
from ..stems.placed import axis_at

# A stem further than this from its detected points has been moved, and is sought anew where it now stands.
MOVED_M = 0.4


def stem_marks(
    cloud: Cloud, stems: Sequence[Stem], stem_id: np.ndarray | None, settings: Settings, progress: Progress
) -> np.ndarray:
    """For each mark of the sketch, the position in `stems`, from 1, of the stem it lies on; 0 for none."""
    sketch = cloud.sketch
    on_stem = np.zeros(len(sketch.xyz), np.int32)
    detected = _detected_marks(cloud, stem_id)
    unplaced = []
    for number, stem in enumerate(stems, 1):
        marks = detected.get(stem.tree_id)
        if marks is not None and _stands_at(cloud, marks, stem, settings):
            on_stem[marks] = number
        else:
            unplaced.append((number, stem))
    taken = on_stem > 0
    # Thick stems first, so that a sapling placed beside one does not take it.
    for number, stem in progress.over(sorted(unplaced, key=lambda entry: -(entry[1].dbh_cm or 0))):
        marks = axis_at(cloud, stem, settings, taken)
        on_stem[marks], taken[marks] = number, True
    return on_stem


def _detected_marks(cloud: Cloud, stem_id: np.ndarray | None) -> dict[int, np.ndarray]:
    if stem_id is None:
        return {}
    points = np.flatnonzero((stem_id > 0) & (cloud.sketch.of_point >= 0))
    marks, first = np.unique(cloud.sketch.of_point[points], return_index=True)
    ids, group = np.unique(stem_id[points[first]], return_inverse=True)
    return {int(tree_id): marks[own] for tree_id, own in zip(ids, members(group))}


def _stands_at(cloud: Cloud, marks: np.ndarray, stem: Stem, settings: Settings) -> bool:
    offsets = cloud.sketch.xyz[marks] - (stem.x, stem.y, stem.z + settings.breast_height_m)
    # Where breast height itself is hidden, a leaning stem's nearest points lie some way to the side.
    beside = np.hypot(offsets[:, 0], offsets[:, 1]) - 0.1 * np.abs(offsets[:, 2])
    return bool(beside.min() < MOVED_M + (stem.dbh_cm or 0) / 200)
