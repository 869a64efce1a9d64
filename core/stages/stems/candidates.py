"""The courses of whatever may be a stem."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ...model.cloud import Cloud
from ...model.progress import Progress
from .section import Sections, fit_sections
from .sleeves import Sleeves
from .standing import STUMP_RADIUS_M, stands
from .uprights import Uprights
from .votes import RING_RADIUS_M
from .walk import Course, follow

# What contrast and clearness must add up to. Chance makes a long thin line more rarely than a short one or a ring.
CONVINCING, CONVINCING_LINE = 1.12, 0.85
# There are many more leaning lines for chance to choose from.
LEANING_TOLL = 0.1
FEWEST_MARKS = 10
# Most uprights this near an earlier one are on the same stem, and need no work once that has been followed.
SAME_STEM_M = 0.6


@dataclass(frozen=True, eq=False)
class Candidate:
    course: Course
    radius_m: float
    leaning: bool  # found by a leaning line
    lowest: np.ndarray  # its lowest centre


def find_candidates(cloud: Cloud, uprights: Uprights, progress: Progress) -> list[Candidate]:
    """Those that would pass as stems if each stood alone. Several may run along one stem."""
    seen = np.zeros(len(cloud.sketch.xyz), bool)
    candidates: list[Candidate] = []
    first = _foremost(uprights.centres[:, :2], SAME_STEM_M)
    for wave in progress.over([uprights[first], uprights[~first]]):
        wave = wave[~_is_known(cloud, wave, seen)]
        sections = fit_sections(cloud, wave.lines, wave.half_heights_m)
        chosen = np.flatnonzero(_convinces(wave, sections))
        # The uprights all round one wall give the same ring.
        rings = chosen[sections.cylinders.radii_m[chosen] > STUMP_RADIUS_M]
        chosen = np.setdiff1d(chosen, rings[~_foremost(sections.cylinders.centres[rings], RING_RADIUS_M)])
        for k, course in zip(chosen, follow(cloud, sections.cylinders[chosen])):
            axis, radius_m, leaning = course.axis(), float(sections.cylinders.radii_m[k]), bool(wave.leaning[k])
            if axis is not None and stands(cloud, axis, radius_m, leaning):
                candidates.append(Candidate(course, radius_m, leaning, axis.centres[0]))
                seen[axis.marks] = True
    return candidates


def _foremost(places: np.ndarray, apart_m: float) -> np.ndarray:
    """Which places have no earlier one so near."""
    foremost = np.ones(len(places), bool)
    if len(places):
        foremost[cKDTree(places).query_pairs(apart_m, output_type="ndarray")[:, 1]] = False
    return foremost


def _is_known(cloud: Cloud, uprights: Uprights, seen: np.ndarray) -> np.ndarray:
    reach_m = np.where(uprights.leaning & uprights.long, 0.12, 0.08)
    near = Sleeves.of(cloud.sketch.index, uprights.lines, reach_m, np.full(len(uprights), 0.3))
    return near.groups.sum(seen[near.points]) > 0.35 * near.groups.counts


def _convinces(uprights: Uprights, sections: Sections) -> np.ndarray:
    radii_m = sections.cylinders.radii_m
    line = radii_m < RING_RADIUS_M
    needed = np.where(line & uprights.long, CONVINCING_LINE, CONVINCING)
    needed += LEANING_TOLL * (line & uprights.leaning)
    enough = (sections.marks >= FEWEST_MARKS + 150 * radii_m) & ~(uprights.needs_ring & (radii_m < 2 * RING_RADIUS_M))
    return enough & (uprights.contrast + sections.clearness >= needed)
