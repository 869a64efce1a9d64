"""Where on a stem a crew would put its tape."""

from __future__ import annotations

import numpy as np

from ...model.cloud import Cloud
from ...model.settings import Settings
from ..stems.axis import Axis
from ..stems.cylinders import Cylinders
from ..stems.walk import follow

_AROUND = np.array([(np.cos(turn), np.sin(turn)) for turn in np.arange(16) * np.pi / 8])
_STEP_M = 0.05


def by_rule(cloud: Cloud, stems: Cylinders, settings: Settings) -> Cylinders:
    """`stems`, whose centres lie at breast height above the middle of their feet, moved to where the rules say."""
    if not (settings.breast_height_uphill or settings.breast_height_along_stem):
        return stems
    centres = stems.centres.copy()
    for k, course in enumerate(follow(cloud, stems)):
        axis = course.axis()
        if axis is not None:
            z = _breast(cloud, axis, centres[k, 2] - settings.breast_height_m, settings)
            centres[k] = *(centres[k, :2] + axis.at(z) - axis.at(centres[k, 2])), z
    return Cylinders(centres, stems.leans, stems.radii_m)


def _breast(cloud: Cloud, axis: Axis, ground: float, settings: Settings) -> float:
    if settings.breast_height_uphill:
        foot = axis.at(ground)
        ground += float(np.max(cloud.terrain.at(foot + axis.radii_m[0] * _AROUND) - cloud.terrain.at(foot[None])))
    if not settings.breast_height_along_stem:
        return ground + settings.breast_height_m
    z = ground + np.arange(0, settings.breast_height_m + 2 * _STEP_M, _STEP_M)
    steps_m = np.hypot(np.hypot(*np.diff(axis.at(z), axis=0).T), _STEP_M)
    return float(np.interp(settings.breast_height_m, np.append(0, np.cumsum(steps_m)), z))
