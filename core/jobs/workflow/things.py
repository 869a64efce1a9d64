"""From stems to things: the points, the form and the sections of each."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from ...io.forms_file import read_forms
from ...model.cloud import Cloud
from ...model.learnt_forms import LearntForms
from ...model.progress import Progress
from ...model.settings import Settings
from ...model.stage_cloud import StageCloud
from ...model.stem import Stem
from ...model.threads import alongside
from ...stages import learning, sections, segmentation
from ...stages.tiles import in_tiles
from .clock import Clock


def learnt_forms(settings: Settings) -> LearntForms | None:
    return read_forms(settings.forms, learning.SHAPE_NAMES) if settings.forms else None


def separated(
    stage: StageCloud, found: Sequence[Stem], stem_id: np.ndarray | None, clock: Clock
) -> tuple[list[Stem], np.ndarray]:
    """The trees and the other things, and each point's thing."""
    learnt = learnt_forms(stage.settings)
    things, tree_id = clock.run("trees", in_tiles, partial(_things, stage.settings), stage.cloud, found, stem_id)
    if learnt is not None:
        things = learning.apply_forms(learnt, stage.cloud, things, tree_id)
    return things, tree_id


def _things(
    settings: Settings, cloud: Cloud, found: Sequence[Stem], stem_id: np.ndarray | None, progress: Progress
) -> tuple[list[Stem], np.ndarray]:
    with alongside(sections.measure_sections, cloud, found if settings.stem_sections else (), settings) as measured:
        tree_id = segmentation.segment_trees(cloud, found, stem_id, settings, progress)
        cuts = measured()
    return [replace(thing, sections=cuts.get(thing.tree_id, ())) for thing in found], tree_id
