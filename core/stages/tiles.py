"""A stage that labels points, run on one tile of a large cloud at a time, so that memory follows the tile."""

from __future__ import annotations

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Callable, Optional

import numpy as np

from ..model.cloud import Cloud
from ..model.progress import Progress
from ..model.stem import Stem
from ..model.voxel_grid import connected

# A cloud with no more points than this is worked whole. A 25 m plot with its buffer has about three million.
WHOLE_POINTS = 12_000_000
TILE_M = 55.0
# Each tile sees as far beyond its edge as a plot does by default, so that no crown loses its stem.
MARGIN_M = 5.0
# This near to a seam both tiles see enough, and what they label alike there is one thing.
SEAM_M = 1.5

# From a cloud, its known stems and their points, to the stems and other things and each point's id
Labelling = Callable[[Cloud, Sequence[Stem], Optional[np.ndarray], Progress], tuple[list[Stem], np.ndarray]]


@dataclass(frozen=True)
class _Tile:
    west: float
    east: float
    south: float
    north: float

    def holds(self, x: np.ndarray | float, y: np.ndarray | float, margin_m: float = 0.0) -> np.ndarray:
        across = (x >= self.west - margin_m) & (x < self.east + margin_m)
        return across & (y >= self.south - margin_m) & (y < self.north + margin_m)


def in_tiles(
    work: Labelling, cloud: Cloud, stems: Sequence[Stem], stem_id: np.ndarray | None, progress: Progress
) -> tuple[list[Stem], np.ndarray]:
    """What `work` gives for the whole. Known stems keep their ids, and new things follow from west to east."""
    tiles = _tiles(cloud)
    if len(tiles) == 1:
        return work(cloud, stems, stem_id, progress)
    known = {stem.tree_id for stem in stems}
    first_new = next_id = max(known, default=0) + 1
    labels, seams = np.zeros(len(cloud.xyz), np.int32), []
    things = {stem.tree_id: stem for stem in stems}
    at_home: set[int] = set()
    for number, tile in enumerate(tiles):
        within = np.flatnonzero(tile.holds(cloud.xyz[:, 0], cloud.xyz[:, 1], MARGIN_M)).astype(np.int32)
        part = replace(cloud, xyz=cloud.xyz.take(within, axis=0), height=cloud.height[within])
        x, y = part.xyz[:, 0], part.xyz[:, 1]
        inner = tile.holds(x, y)
        if not inner.any():
            continue
        near = [stem for stem in stems if tile.holds(stem.x, stem.y, MARGIN_M)]
        seeds = None if stem_id is None else stem_id[within] * np.isin(stem_id[within], [s.tree_id for s in near])
        found, own = work(part, near, seeds, progress.part(number / len(tiles), (number + 1) / len(tiles)))

        ids = np.zeros(max((thing.tree_id for thing in found), default=0) + 1, np.int32)
        given = {stem.tree_id for stem in near}
        for thing in found:
            new = thing.tree_id not in given
            ids[thing.tree_id] = tree_id = next_id if new else thing.tree_id
            next_id += new
            if tile.holds(thing.x, thing.y):
                at_home.add(tree_id)
            if new or tile.holds(thing.x, thing.y):
                things[tree_id] = thing
        own = ids[own]
        labels[within[inner]] = own[inner]
        beyond = tile.holds(x, y, SEAM_M) & ~inner
        seams.append((within[beyond], own[beyond]))

    group = _same_things([(own, labels[points]) for points, own in seams], first_new, next_id)
    used = np.zeros(next_id, bool)
    used[labels] = True
    # Of the versions of one thing, that of the tile in which it stands counts.
    wanted = sorted((k for k in range(first_new, next_id) if used[k] or k in at_home), key=at_home.__contains__)
    chosen = {group[k]: things[k] for k in wanted}
    order = sorted(chosen, key=lambda k: (chosen[k].x, chosen[k].y, chosen[k].z))
    final = np.zeros(next_id, np.int32)
    final[order] = first_new + np.arange(len(order))
    ids = np.append(np.arange(first_new), final[group[first_new:]]).astype(np.int32)
    added = [replace(chosen[k], tree_id=int(final[k])) for k in order]
    return [*(things[stem.tree_id] for stem in stems), *added], ids[labels]


def _tiles(cloud: Cloud) -> list[_Tile]:
    edges = []
    for axis in cloud.xyz.T[:2]:
        low, high = float(axis.min()), float(axis.max())
        count = math.ceil((high - low) / TILE_M) if len(axis) > WHOLE_POINTS else 1
        cuts = [-math.inf, *(round(low + (high - low) * k / count) for k in range(1, count)), math.inf]
        edges.append(list(zip(cuts, cuts[1:])))
    return [_Tile(*across, *along) for across, along in itertools.product(*edges)]


def _same_things(seams: Sequence[tuple[np.ndarray, np.ndarray]], first_new: int, count: int) -> np.ndarray:
    """A group for each id. Each seam has one tile's labels and its neighbours' for the same points."""
    pairs = [np.zeros((2, 0), np.int64)]
    for own, theirs in seams:
        new = (own >= first_new) & (theirs >= first_new)
        keys, shared = np.unique(own[new].astype(np.int64) * count + theirs[new], return_counts=True)
        first, second = keys // count, keys % count
        sizes = np.bincount(own, minlength=count)[first], np.bincount(theirs, minlength=count)[second]
        pairs.append(np.array([first, second])[:, 2 * shared > np.maximum(*sizes)])
    return connected(count, *np.concatenate(pairs, axis=1))
