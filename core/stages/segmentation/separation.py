"""The segmentation stage (Heinzel and Ginzler 2019, section 3.4)."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...model.cloud import Cloud
from ...model.progress import SILENT, Progress
from ...model.settings import Settings
from ...model.stem import Stem
from ..stems.stemless import whole_pieces
from .cheapest import spread
from .links import Links
from .mrf import choices_near_borders, minimise
from .nodes import Nodes
from .paths import link_costs, log_density
from .priors import stem_marks
from .repair import adopt_islands, rejoin_fragments, rejoin_tops
from .similarity import similarities
from .spectral import spectral_choices
from .strays import shed_strays
from .trimming import trim_crowns

# A mark whose mean lies this far under the floor may still hold points above it.
FLOOR_SLACK_M = 0.03


def segment_trees(
    cloud: Cloud, stems: Sequence[Stem], stem_id: np.ndarray | None, settings: Settings, progress: Progress = SILENT
) -> np.ndarray:
    """Each point's tree id; 0 for anything below the floor, for dead wood, and for what belongs to no stem."""
    sketch = cloud.sketch
    # Labels count the stems by position, so that renumbering them changes no crown.
    stems = sorted(stems, key=lambda stem: (stem.x, stem.y, stem.tree_id))
    on_stem = stem_marks(cloud, stems, stem_id, settings, progress.part(0, 0.1))
    wanted = sketch.height > settings.floor_m - FLOOR_SLACK_M
    if settings.remove_deadwood:
        wanted &= ~sketch.solid | (on_stem > 0)
    whole = whole_pieces(stems, on_stem, settings)
    wanted &= whole == 0
    nodes = Nodes.of(sketch, wanted, settings)
    prior = np.zeros(len(nodes), np.int32)
    own = np.flatnonzero(wanted & (on_stem > 0))
    prior[nodes.of_mark[own]] = on_stem[own]
    small = np.array([False, *((stem.dbh_cm or 0) < settings.dbh_threshold_cm for stem in stems)])
    labels = _labels(nodes, prior, small, settings, progress.part(0.15, 0.97)) if prior.any() else prior
    tree_ids = np.array([0, *(stem.tree_id for stem in stems)], np.int32)
    return sketch.to_points(tree_ids[np.append(labels, 0)[nodes.of_mark] + whole]) * (cloud.height >= settings.floor_m)


def _labels(nodes: Nodes, prior: np.ndarray, small: np.ndarray, settings: Settings, progress: Progress) -> np.ndarray:
    links = Links.of(nodes.xyz, progress.part(0, 0.35))
    density = log_density(nodes, links)
    costs = link_costs(nodes, links, density if settings.weigh_paths else None)
    progress(0.4)
    spectral = settings.labelling == "spectral"
    if spectral or settings.smooth_labels:
        weights = similarities(nodes, links, prior)
        if spectral:
            choices = spectral_choices(nodes, links, weights, prior, progress.part(0.45, 0.65))
        else:
            nearest = spread(links.matrix(costs), prior, progress.part(0.45, 0.65))
            choices = choices_near_borders(links, nearest).pinned(prior)
        smoothing = progress.part(0.65, 0.8)
        labels = minimise(choices, links, weights, smoothing) if settings.smooth_labels else choices.cheapest()
        labels = rejoin_fragments(links, costs, labels, prior)
    else:
        labels = spread(links.matrix(costs), prior, progress.part(0.45, 0.8))

    adopting = np.arange(len(small)) > 0
    if settings.trim_crowns:
        labels = trim_crowns(nodes, links, costs, density, labels, prior, small, progress.part(0.8, 0.9))
        labels = shed_strays(nodes, links, costs, labels, prior, small)
        adopting &= ~small
        labels = rejoin_tops(nodes, links, labels, adopting)
    progress(0.95)
    return adopt_islands(nodes, labels, adopting)
