"""Stages that run on the tiles of a large cloud, joined so that no seam shows."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Callable, Optional

import numpy as np

from ..model.blocks import blocks, looked_up
from ..model.cloud import Cloud
from ..model.memory import give_back
from ..model.progress import Progress
from ..model.stem import Stem
from ..model.voxel_grid import connected
from .tiles import Sight, Tile, is_whole, parts_of

# A stem is told from the branches of its neighbours, and measured low down, or above its buttresses. Trees are
# separated with as wide a margin as a plot has by default, so that no crown loses its stem.
FOR_STEMS, FOR_DIAMETERS, FOR_TREES = Sight(3.5), Sight(2.5, 7.0), Sight(5.0, ahead=False)
# This near to a seam both tiles see enough, and what they label alike there is one thing.
SEAM_M = 1.5

# From a cloud, its tile, its known stems and their points, to the stems and other things and each point's id
Labelling = Callable[[Cloud, Tile, Sequence[Stem], Optional[np.ndarray], Progress], tuple[list[Stem], np.ndarray]]
Measuring = Callable[[Cloud, Sequence[Stem], Progress], list[Stem]]


def measured_in_tiles(work: Measuring, cloud: Cloud, stems: Sequence[Stem], progress: Progress) -> list[Stem]:
    """What `work` gives for the whole."""
    if is_whole(cloud):
        return work(cloud, stems, progress)
    done: dict[Stem, Stem] = {}
    for part, share in parts_of(cloud, FOR_DIAMETERS, progress):
        own = [stem for stem in stems if part.tile.holds(stem.x, stem.y)]
        done.update(zip(own, work(part.cloud, own, share)))
    return [done.get(stem, stem) for stem in stems]


def labelled_in_tiles(
    work: Labelling, sight: Sight, cloud: Cloud, stems: Sequence[Stem], stem_id: np.ndarray | None, progress: Progress
) -> tuple[list[Stem], np.ndarray]:
    """What `work` gives for the whole. Known stems keep their ids, and new things follow from west to east."""
    if is_whole(cloud):
        return work(cloud, Tile(), stems, stem_id, progress)
    things = {stem.tree_id: stem for stem in stems}
    first_new = next_id = max(things, default=0) + 1
    labels, seams = np.zeros(len(cloud.xyz), np.int32), []
    at_home: set[int] = set()
    for (tile, part, places), share in parts_of(cloud, sight, progress):
        near = [stem for stem in stems if tile.holds(stem.x, stem.y, sight.margin_m)]
        found, own = work(part, tile, near, None if stem_id is None else _only(stem_id.take(places), near), share)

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
        own, inner = looked_up(ids, own), tile.holds(*part.xyz.T[:2])
        labels[places[inner]] = own[inner]
        beyond = tile.holds(part.xyz[:, 0], part.xyz[:, 1], SEAM_M) & ~inner
        seams.append((places[beyond], own[beyond]))
        del part, places, own
        give_back()

    group = _same_things([(own, labels[points]) for points, own in seams], first_new, next_id)
    used = np.zeros(next_id, bool)
    for block in blocks(labels):
        used[block] = True
    # Of the versions of one thing, that of the tile in which it stands counts.
    wanted = sorted((k for k in range(first_new, next_id) if used[k] or k in at_home), key=at_home.__contains__)
    chosen = {group[k]: things[k] for k in wanted}
    order = sorted(chosen, key=lambda k: (chosen[k].x, chosen[k].y, chosen[k].z))
    final = np.zeros(next_id, np.int32)
    final[order] = first_new + np.arange(len(order))
    ids = np.append(np.arange(first_new), final[group[first_new:]]).astype(np.int32)
    added = [replace(chosen[k], tree_id=int(final[k])) for k in order]
    return [*(things[stem.tree_id] for stem in stems), *added], looked_up(ids, labels, labels)


def _only(stem_id: np.ndarray, stems: Sequence[Stem]) -> np.ndarray:
    on_stems = np.flatnonzero(stem_id)
    stem_id[on_stems] *= np.isin(stem_id[on_stems], [stem.tree_id for stem in stems])
    return stem_id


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
