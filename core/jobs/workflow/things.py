"""From stems to things: the points, the form and the sections of each."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, nullcontext
from dataclasses import replace
from functools import partial
from typing import Callable, Optional

import numpy as np

from ...io.forms_file import read_forms
from ...model.cloud import Cloud
from ...model.learnt_forms import LearntForms
from ...model.progress import Progress
from ...model.settings import Settings
from ...model.stage_cloud import StageCloud
from ...model.stem import FIELD, ROOTED, UNMOVED_M, USER, Stem
from ...model.threads import alongside
from ...stages import forms, learning, sections, segmentation
from ...stages.forms.reading import Reading
from ...stages.seams import FOR_TREES, labelled_in_tiles
from ...stages.tiles import Tile, is_whole
from .clock import Clock

Read = Callable[[], Optional[Reading]]  # waits for what the network makes of a cloud


def learnt_forms(settings: Settings) -> LearntForms | None:
    return read_forms(settings.forms, learning.SHAPE_NAMES) if settings.forms else None


@contextmanager
def reading_ahead(stage: StageCloud) -> Iterator[Read | None]:
    """The network at work beside the stem search, which keeps only one core busy. Tiles are read one by one."""
    with alongside(forms.read_ahead, stage.cloud, stage.settings) if is_whole(stage.cloud) else nullcontext() as read:
        yield read


def separated(
    stage: StageCloud, found: Sequence[Stem], stem_id: np.ndarray | None, clock: Clock, read: Read | None = None
) -> tuple[list[Stem], np.ndarray]:
    """The trees and the other things, and each point's thing."""
    learnt = learnt_forms(stage.settings)
    known = {stem.tree_id: stem for stem in (*stage.segmented, *stage.detected)}
    users = {stem.tree_id for stem in found if _is_users(stem, known.get(stem.tree_id, stem))}
    # Trees that an earlier run of the form stage added seed no segment, so that it finds them again as they were.
    added = {stem.tree_id for stem in stage.segmented if stage.detected and stem.source == ROOTED}
    added -= users | {stem.tree_id for stem in stage.detected}
    work = partial(_things, stage.settings, users, added if stage.settings.sort_forms else set(), read)
    things, tree_id = clock.run("trees", labelled_in_tiles, work, FOR_TREES, stage.cloud, found, stem_id)
    if learnt is not None:
        things = learning.apply_forms(learnt, stage.cloud, things, tree_id)
    return things, tree_id


def _is_users(stem: Stem, earlier: Stem) -> bool:
    moved = math.hypot(stem.x - earlier.x, stem.y - earlier.y) > UNMOVED_M
    return moved or stem.source == USER or stem.dbh_source == FIELD or bool(stem.edited)


def _things(
    settings: Settings,
    users: set[int],
    added: set[int],
    read: Read | None,
    cloud: Cloud,
    tile: Tile,
    found: Sequence[Stem],
    stem_id: np.ndarray | None,
    progress: Progress,
) -> tuple[list[Stem], np.ndarray]:
    seeds = [stem for stem in found if stem.tree_id not in added]
    share = (0.7 if read else 0.4) if settings.sort_forms else 1.0
    own = [stem for stem in seeds if settings.stem_sections and tile.holds(stem.x, stem.y)]
    with alongside(sections.measure_sections, cloud.sketched(), own, settings) as measured:
        tree_id = segmentation.segment_trees(cloud, seeds, stem_id, settings, progress.part(0, share))
        if settings.sort_forms:
            sorting, reading = progress.part(share, 1), read() if read else None
            found, tree_id = forms.sort_forms(cloud, found, tree_id, settings, sorting, users, stem_id, reading)
        cuts = measured()
    return [replace(thing, sections=cuts.get(thing.tree_id, ())) for thing in found], tree_id
