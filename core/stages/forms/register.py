"""The things that have been found so far, and the voxels of each."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import replace
from itertools import count

import numpy as np
from scipy.spatial import cKDTree

from ...model.cloud import Cloud
from ...model.forms import TREE
from ...model.stem import ROOTED, Stem
from ...model.voxel_grid import members
from .patches import Patch
from .saplings import Sapling

SAME_STEM_M = 0.25


class Register:
    def __init__(self, cloud: Cloud, stems: Sequence[Stem], users: Collection[int], voxels: int) -> None:
        self.stems, self.users = stems, users
        self.labels = np.zeros(voxels, np.int32)
        self._terrain = cloud.terrain
        self._things = {stem.tree_id: stem for stem in stems}
        self._ids = count(max(self._things, default=0) + 1)

    def new(self, xy: np.ndarray) -> Stem:
        x, y, z = (round(float(value), 3) for value in (*xy, self._terrain.at(xy[None])[0]))
        return Stem(next(self._ids), x, y, z, ROOTED)

    def tree(self, stem: Stem, chance: float, voxels: np.ndarray | None = None) -> None:
        if stem.tree_id not in self.users:
            chance = round(chance, 2)
            self._things[stem.tree_id] = replace(stem, form=TREE, form_confidence=chance, tree_chance=chance)
        if voxels is not None:
            self.labels[voxels] = stem.tree_id

    def other(self, stem: Stem, patch: Patch) -> None:
        confidence, chance = round(patch.confidence, 2), round(patch.tree_chance, 2)
        self._things[stem.tree_id] = replace(stem, form=patch.form, form_confidence=confidence, tree_chance=chance)
        self.labels[patch.voxels] = stem.tree_id

    def with_voxels(self) -> list[int]:
        """The ids of the things that have any."""
        return (np.flatnonzero(np.bincount(self.labels)[1:]) + 1).tolist()

    def close(self, before: np.ndarray) -> None:
        """A stem that is left without voxels takes the form of the thing that got most of them."""
        successors, used = successors_of(before, self.labels), set(self.with_voxels())
        for stem in self.stems:
            heir = self._things.get(successors.get(stem.tree_id, 0))
            if heir and stem.tree_id not in used and stem.tree_id not in self.users:
                self._things[stem.tree_id] = replace(
                    stem, form=heir.form, form_confidence=heir.form_confidence, tree_chance=heir.tree_chance
                )

    def things(self) -> list[Stem]:
        return [self._things[number] for number in sorted(self._things)]


def successors_of(before: np.ndarray, after: np.ndarray) -> dict[int, int]:
    """For each label in `before`, the label in `after` that most of its voxels have."""
    both = np.flatnonzero((before > 0) & (after > 0))
    groups, after = members(before[both]), after[both]
    return {number: int(np.bincount(after[own]).argmax()) for number, own in enumerate(groups) if len(own)}


def matched(saplings: Sequence[Sapling], stems: Sequence[Stem]) -> list[Stem | None]:
    """For each sapling the stem that was found at its place, if any. The closest pairs go first."""
    matches: list[Stem | None] = [None] * len(saplings)
    if saplings and stems:
        found, given = cKDTree([sapling.xy for sapling in saplings]), cKDTree([(stem.x, stem.y) for stem in stems])
        pairs = found.sparse_distance_matrix(given, SAME_STEM_M, output_type="ndarray")
        taken = set()
        for own, other, _ in np.sort(pairs, order=["v", "i", "j"]).tolist():
            if matches[own] is None and other not in taken and saplings[own].fixed < 0:
                matches[own] = stems[other]
                taken.add(other)
    return matches
