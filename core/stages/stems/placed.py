"""Finding in the scan a stem whose position the user gave."""

from __future__ import annotations

import numpy as np

from ...model.cloud import Cloud
from ...model.settings import Settings
from ...model.stem import Stem
from .cylinders import Cylinders
from .section import fit_sections
from .votes import RING_RADIUS_M
from .walk import follow

# How far a crew's stem map, or a click, may be off.
SEARCH_M = 0.3
CLEAR_ENOUGH = 0.7


def axis_at(cloud: Cloud, stem: Stem, settings: Settings, taken: np.ndarray) -> np.ndarray:
    """The marks of the stem near that position or, if none shows, of the vegetation right there. Possibly none."""
    sketch, xy = cloud.sketch, np.array([stem.x, stem.y])
    reach_m = SEARCH_M + (stem.dbh_cm or 0) / 200
    top_m = settings.breast_height_m + 0.7
    marks, points = sketch.index.box(xy, reach_m + 0.3, stem.z + settings.floor_m, stem.z + top_m)
    free = ~taken[marks] & (sketch.height[marks] > settings.floor_m)
    marks, points = marks[free], points[free]
    if not len(marks):
        return marks

    # Seen from above, bark piles up. The nearer a pile, the lower it may be.
    apart_m = np.hypot(*(points[:, :2] - xy).T)
    pixel = np.unique(np.floor(points[:, :2] / 0.05) @ (1e6, 1), return_inverse=True)[1]
    pile = np.bincount(pixel, sketch.fill[marks])[pixel] * np.exp(-0.5 * (apart_m / reach_m) ** 2)
    middle = np.append(points[np.argmax(pile), :2], stem.z + (settings.floor_m + top_m) / 2)
    line = Cylinders(middle[None], np.zeros((1, 2)), np.zeros(1))
    section = fit_sections(cloud, line, np.array([top_m - settings.floor_m]) / 2)
    found = section.cylinders
    near = np.hypot(*(found.centres[0, :2] - xy)) < SEARCH_M + max(found.radii_m[0], RING_RADIUS_M)
    axis = follow(cloud, found)[0].axis(taken) if near and section.clearness[0] >= CLEAR_ENOUGH else None
    if axis is not None:
        return axis.marks
    within = apart_m < min(apart_m.min() + 0.12, reach_m)
    lowest = points[within, 2].min(initial=np.inf)
    return marks[within & (points[:, 2] < lowest + 0.3)]
