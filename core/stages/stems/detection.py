"""The stem stage."""

from __future__ import annotations

import numpy as np

from ...model.cloud import Cloud
from ...model.progress import SILENT, Progress
from ...model.settings import Settings
from ...model.stem import OPENING, ROOTED, Stem
from .clumps import find_clumps
from .layers import Layers
from .leader import with_leader
from .uprights import TOP_M, find_uprights
from .visible import visible_stems


def find_stems(cloud: Cloud, settings: Settings, progress: Progress = SILENT) -> tuple[list[Stem], np.ndarray]:
    """The stems, numbered from west to east, and for each point the stem it lies on (0: none)."""
    layers = Layers(cloud.sketch, TOP_M)
    if settings.opening == "binary":
        from .fragments import opened_stems

        axes = opened_stems(cloud, settings, progress.part(0.2, 0.85))
    else:
        uprights = find_uprights(cloud, layers, progress.part(0.2, 0.4))
        axes = visible_stems(cloud, uprights, progress.part(0.4, 0.85))
    found = [(axis, OPENING) for axis in axes]
    if settings.seed_clumps:
        found += [
            (axis, ROOTED) for axis in find_clumps(cloud, layers, axes, settings.floor_m, progress.part(0.85, 0.95))
        ]

    places = []
    taken = np.zeros(len(cloud.sketch.xyz), bool)
    for axis, _ in found:
        ground = axis.foot(cloud)[2]
        places.append([round(float(value), 3) for value in (*axis.at(ground + settings.breast_height_m), ground)])
        taken[axis.marks] = True
    stems: list[Stem] = []
    stem_id = np.zeros(len(taken), np.int32)
    for k in progress.part(0.95, 1).over(sorted(range(len(found)), key=places.__getitem__)):
        (x, y, z), (axis, source) = places[k], found[k]
        if settings.seed_clumps:
            axis = with_leader(cloud, axis, taken)
        stems.append(Stem(len(stems) + 1, x, y, z, source))
        stem_id[axis.marks], taken[axis.marks] = len(stems), True
    return stems, cloud.sketch.to_points(stem_id)
