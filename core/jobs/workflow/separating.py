"""Separating the trees of stems that a user may have edited."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from itertools import count

import numpy as np
from scipy.spatial.distance import cdist

from ...model.forms import TREE
from ...model.progress import Progress
from ...model.stage_cloud import StageCloud
from ...model.stem import USER, Stem
from ...stages import corrections
from . import chain
from .clock import Clock
from .edits import Edits, deleted_stems, stem_points

_FOUND_AGAIN_M = 0.25


def separated_again(stage: StageCloud, edits: Edits, clock: Clock) -> tuple[list[Stem], np.ndarray]:
    """As `chain.separated`. A deleted stem's foliage goes to the tree that it hangs on, or else to none."""
    deleted = {stem.tree_id: stem for stem in deleted_stems(edits.stems, stage)}
    given = sorted([*edits.stems, *deleted.values()], key=lambda stem: stem.tree_id)
    later = _found_later(given, stage)
    seeds = [_unsorted(stem) for stem in given if stem.tree_id not in later]
    seeds = clock.run("dbh", completed, seeds, edits.unmeasured | set(deleted), stage)
    things, tree_id = chain.separated(stage, seeds, stem_points(seeds, stage), clock)
    things, tree_id = _numbered_as_before(things, tree_id, {stem.tree_id for stem in seeds}, later)
    # What turns out to be no tree stays: a map's stems never listed it.
    kept = {stem.tree_id: stem for stem in things if stem.tree_id not in deleted or stem.form != TREE}
    for gone in sorted(deleted.keys() - kept.keys()):
        tree_id[tree_id == gone] = corrections.host_of(stage.cloud, tree_id, gone, kept, stage.settings.floor_m)
    return list(kept.values()), tree_id


def completed(stems: Sequence[Stem], unmeasured: Collection[int], stage: StageCloud, progress: Progress) -> list[Stem]:
    """Measure the stems that skipped `estimate_dbh`: with no DBH, an old tree could pass for regeneration."""
    if not unmeasured:
        return list(stems)
    measured = {stem.tree_id: stem for stem in chain.measured(stage, stems, progress)}
    return [measured[stem.tree_id] if stem.tree_id in unmeasured else stem for stem in stems]


def _found_later(given: Sequence[Stem], stage: StageCloud) -> dict[int, Stem]:
    """The things that sorting the forms added, and that the user has left alone. They are found again, as before."""
    detected, by_id = {stem.tree_id for stem in stage.detected}, {stem.tree_id: stem for stem in given}
    later = {}
    for earlier in stage.segmented:
        stem = by_id.get(earlier.tree_id, earlier)
        untouched = stem.source != USER and not stem.edited and (stem.x, stem.y) == (earlier.x, earlier.y)
        # Without detection in the cloud, a tree may as well have come from a layer.
        if untouched and stem.tree_id not in detected and (detected or stem.form != TREE):
            later[stem.tree_id] = stem
    return later


def _numbered_as_before(
    things: Sequence[Stem], tree_id: np.ndarray, seeds: Collection[int], later: Mapping[int, Stem]
) -> tuple[list[Stem], np.ndarray]:
    """What is found again keeps its id and its place. What is not stays on, with no points."""
    if not later:
        return list(things), tree_id
    new, old = [thing for thing in things if thing.tree_id not in seeds], list(later.values())
    apart_m = cdist(*(np.reshape([(stem.x, stem.y) for stem in stems], (-1, 2)) for stems in (new, old)))
    pairs = np.argwhere(apart_m <= _FOUND_AGAIN_M)
    free, renamed = dict(later), {}
    for own, other in pairs[np.argsort(apart_m[tuple(pairs.T)], kind="stable")].tolist():
        if new[own].tree_id not in renamed and (earlier := free.pop(old[other].tree_id, None)):
            place = {name: getattr(earlier, name) for name in ("tree_id", "x", "y", "z")}
            renamed[new[own].tree_id] = replace(new[own], **place)
    new_ids = count(max([*seeds, *later]) + 1)
    number = np.arange(max([0, *(thing.tree_id for thing in things)]) + 1, dtype=np.int32)
    for thing in new:
        if thing.tree_id not in renamed:
            renamed[thing.tree_id] = replace(thing, tree_id=next(new_ids))
        number[thing.tree_id] = renamed[thing.tree_id].tree_id
    things = [*(renamed.get(thing.tree_id, thing) for thing in things), *free.values()]
    return sorted(things, key=lambda thing: thing.tree_id), number[tree_id]


def _unsorted(stem: Stem) -> Stem:
    if "form" in stem.edited:
        return stem
    return replace(stem, form=TREE, form_confidence=None, tree_chance=None, default_form=None, default_chance=None)
