"""Separating the trees of stems that a user may have edited."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import replace

import numpy as np

from ...model.forms import TREE
from ...model.progress import Progress
from ...model.stage_cloud import StageCloud
from ...model.stem import USER, Stem
from ...stages import corrections, diameter
from . import chain
from .clock import Clock
from .edits import Edits, deleted_stems, stem_points


def separated_again(stage: StageCloud, edits: Edits, clock: Clock) -> tuple[list[Stem], np.ndarray]:
    """As `chain.separated`. A deleted stem's foliage goes to the tree that it hangs on, or else to none."""
    deleted = {stem.tree_id: stem for stem in deleted_stems(edits.stems, stage)}
    seeds = [_unsorted(stem) for stem in (*edits.stems, *deleted.values()) if _is_seed(stem, stage)]
    seeds.sort(key=lambda stem: stem.tree_id)
    seeds = clock.run("dbh", completed, seeds, edits.unmeasured | set(deleted), stage)
    things, tree_id = chain.separated(stage, seeds, stem_points(seeds, stage), clock)
    # What turns out to be no tree stays: a map's stems never listed it.
    kept = {stem.tree_id: stem for stem in things if stem.tree_id not in deleted or stem.form != TREE}
    for gone in sorted(deleted.keys() - kept.keys()):
        tree_id[tree_id == gone] = corrections.host_of(stage.cloud, tree_id, gone, kept, stage.settings.floor_m)
    return list(kept.values()), tree_id


def completed(stems: Sequence[Stem], unmeasured: Collection[int], stage: StageCloud, progress: Progress) -> list[Stem]:
    """Measure the stems that skipped `estimate_dbh`: with no DBH, an old tree could pass for regeneration."""
    if not unmeasured:
        return list(stems)
    measured = {stem.tree_id: stem for stem in diameter.measure_dbh(stage.cloud, stems, stage.settings, progress)}
    return [measured[stem.tree_id] if stem.tree_id in unmeasured else stem for stem in stems]


def _is_seed(stem: Stem, stage: StageCloud) -> bool:
    """Dead wood and the like, which had no stem, are found again as they were found before."""
    found_later = stage.detected and all(stem.tree_id != other.tree_id for other in stage.detected)
    return not found_later or stem.form == TREE or stem.source == USER or bool(stem.edited)


def _unsorted(stem: Stem) -> Stem:
    if "form" in stem.edited:
        return stem
    return replace(stem, form=TREE, form_confidence=None, tree_chance=None, default_form=None, default_chance=None)
