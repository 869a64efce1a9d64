"""Which candidates are stems of their own."""

from __future__ import annotations

import numpy as np

from ...model.cloud import Cloud
from ...model.progress import Progress
from ...model.settings import Settings
from .axis import Axis
from .buttresses import REACH_M, with_buttresses
from .candidates import Candidate
from .forks import as_fork, branches_from
from .standing import STUMP_RADIUS_M, stands

# Axes whose lowest centres lie further apart than this are not compared.
NEIGHBOURS_M = 3.0
# A thin leaning line this near another stem, at either end, is a rod from its stool or a bough that droops from it.
LEANER_APART_M = 0.3


def visible_stems(cloud: Cloud, candidates: list[Candidate], settings: Settings, progress: Progress) -> list[Axis]:
    """Where candidates share marks, the larger has them. Rings go first, as a strip of wall looks thin."""
    taken = np.zeros(len(cloud.sketch.xyz), bool)
    axes: list[Axis] = []
    lowest = np.full((2, len(candidates)), np.inf)
    starts = np.reshape([candidate.lowest[:2] for candidate in candidates], (-1, 2))

    for thick in progress.over([True, False]):
        own = [candidate for candidate in candidates if (candidate.radius_m > STUMP_RADIUS_M) == thick]
        for candidate in sorted(own, key=lambda candidate: -candidate.course.size(taken)):
            axis = candidate.course.axis(taken)
            if axis is None:
                continue
            near = np.abs(lowest - axis.centres[0, :2, None]).max(0) < NEIGHBOURS_M
            axis = _admitted(cloud, candidate, axis, [axes[k] for k in np.flatnonzero(near)], settings)
            if axis is None:
                continue
            taken[axis.marks] = True
            if thick:
                beside = np.hypot(*(starts - axis.centres[0, :2]).T) < axis.radii_m[0] + REACH_M
                ridges = (candidates[k].course.axis(taken) for k in np.flatnonzero(beside))
                axis = with_buttresses(cloud, axis, filter(None, ridges), taken)
                taken[axis.marks] = True
            lowest[:, len(axes)] = axis.centres[0, :2]
            axes.append(axis)
    return axes


def _admitted(cloud: Cloud, candidate: Candidate, axis: Axis, others: list[Axis], settings: Settings) -> Axis | None:
    parent = next((other for other in others if branches_from(axis, other)), None)
    if parent is not None:
        return as_fork(cloud, axis, parent, others, settings) if settings.split_forks else None
    if candidate.leaning and candidate.radius_m <= STUMP_RADIUS_M and any(_touches(axis, other) for other in others):
        return None
    return axis if stands(cloud, axis, candidate.radius_m, candidate.leaning) else None


def _touches(axis: Axis, other: Axis) -> bool:
    ends = axis.centres[[0, -1]]
    gaps_m = np.hypot(*(other.at(ends[:, 2]) - ends[:, :2]).T) - other.radii_m[0]
    return bool((gaps_m < LEANER_APART_M)[ends[:, 2] < other.centres[-1, 2] + LEANER_APART_M].any())
