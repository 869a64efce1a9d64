"""The stem stage."""

from __future__ import annotations

import numpy as np

from ...model.cloud import Cloud
from ...model.progress import SILENT, Progress
from ...model.settings import Settings
from ...model.stem import OPENING, ROOTED, Stem
from .axis import Axis, feet
from .candidates import find_candidates
from .clumps import find_clumps
from .cylinders import Cylinders
from .layers import Layers
from .leader import add_leaders
from .sleeves import Sleeves
from .stemless import stemless_pieces
from .uprights import TOP_M, find_uprights
from .visible import visible_stems

# A stem that is lost below breast height belongs to a taller plant if anything lies this near its course there.
TIP_M = 0.25


def find_stems(cloud: Cloud, settings: Settings, progress: Progress = SILENT) -> tuple[list[Stem], np.ndarray]:
    """The stems, numbered from west to east, and for each point the stem it lies on (0: none)."""
    layers = Layers(cloud.sketch, TOP_M)
    if settings.opening == "binary":
        from .fragments import opened_stems

        axes = opened_stems(cloud, settings, progress.part(0.2, 0.85))
    else:
        uprights = find_uprights(cloud, layers, progress.part(0.2, 0.4))
        candidates = find_candidates(cloud, uprights, progress.part(0.4, 0.75))
        axes = visible_stems(cloud, candidates, settings, progress.part(0.75, 0.85))
    found = [(axis, OPENING) for axis in axes]
    if settings.seed_clumps:
        found += [
            (axis, ROOTED) for axis in find_clumps(cloud, layers, axes, settings.floor_m, progress.part(0.85, 0.95))
        ]
    elif settings.stemless_trees:
        found += [(axis, ROOTED) for axis in stemless_pieces(cloud, axes, settings)]

    axes = [axis for axis, _ in found]
    stem_id = np.zeros(len(cloud.sketch.xyz), np.int32)
    for number, axis in enumerate(axes, 1):
        stem_id[axis.marks] = number
    if settings.seed_clumps:
        add_leaders(cloud, axes, stem_id)
    progress(0.98)
    places = [[round(value, 3) for value in place] for place in _places(cloud, axes, settings).tolist()]
    order = sorted(range(len(found)), key=places.__getitem__)
    stems = [Stem(number, places[k][0], places[k][1], places[k][2], found[k][1]) for number, k in enumerate(order, 1)]
    return stems, cloud.sketch.to_points(np.append(0, np.argsort(order) + 1).astype(np.int32)[stem_id])


def _places(cloud: Cloud, axes: list[Axis], settings: Settings) -> np.ndarray:
    """(n, 3): x and y at breast height, or at the foot of a plant that ends lower; and the ground at the foot."""
    foot = feet(cloud, axes)
    breast = foot + (0, 0, settings.breast_height_m)
    breast[:, :2] = np.reshape([axis.at(z) for axis, z in zip(axes, breast[:, 2])], (-1, 2))
    ones = np.ones(len(axes))
    above = Cylinders(breast + (0, 0, TIP_M / 2), np.zeros((len(axes), 2)), ones)
    tall = Sleeves.of(cloud.sketch.index, above, TIP_M * ones, TIP_M / 2 * ones).groups.counts > 0
    tall |= np.array([axis.centres[-1, 2] for axis in axes]) > breast[:, 2]
    return np.column_stack([np.where(tall[:, None], breast[:, :2], foot[:, :2]), foot[:, 2]])
