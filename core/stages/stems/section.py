"""What stands at an upright: a thin line, or a ring of bark."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...model.cloud import Cloud
from ...model.threads import in_threads
from .bark import bark_tolerance, clearness, shell
from .cylinders import Cylinders
from .sleeves import Sleeves
from .votes import REACH_M, VOTERS, rings_through, sharpest

THIN_RADII_M = (0.015, 0.035)
# A line this clear has no wall beside it.
BARE = 0.9
# What a ring needs: so much clearness, and an unbroken wall along this share of its circumference
RING_CLEARNESS, RING_ARC = 0.72, 0.28
# So many are fitted at a time: enough to keep a thread in numpy, and few enough to stay in the processor's cache.
BATCH = 48


@dataclass(frozen=True, eq=False)
class Sections:
    cylinders: Cylinders
    clearness: np.ndarray  # 1 if the bark has nothing in or around it, 0 if it is no denser than its surroundings
    marks: np.ndarray  # how many lie on the bark

    def replaced(self, which: np.ndarray, others: Sections, chosen: np.ndarray) -> Sections:
        """These, with the `chosen` of the `others` in their places among `which`."""
        clear, marks = self.clearness.copy(), self.marks.copy()
        clear[which[chosen]], marks[which[chosen]] = others.clearness[chosen], others.marks[chosen]
        return Sections(self.cylinders.replaced(which[chosen], others.cylinders[chosen]), clear, marks)


def fit_sections(cloud: Cloud, lines: Cylinders, half_heights_m: np.ndarray) -> Sections:
    """The best section at each of one or more `lines`, from the marks up to so far above and below its centre."""
    batches = np.array_split(np.arange(len(lines)), len(lines) // BATCH + 1)
    parts = list(in_threads(lambda batch: _fitted(cloud, lines[batch], half_heights_m[batch]), batches))
    return Sections(
        Cylinders.joined([part.cylinders for part in parts]),
        np.concatenate([part.clearness for part in parts]),
        np.concatenate([part.marks for part in parts]),
    )


def _fitted(cloud: Cloud, starts: Cylinders, half_heights_m: np.ndarray) -> Sections:
    sketch, tolerance_m, all_lines = cloud.sketch, bark_tolerance(cloud), np.arange(len(starts))
    lines = sharpest(Sleeves.of(sketch.index, starts, np.full(len(starts), REACH_M), half_heights_m), sketch.fill)
    close = lines.where(lines.radial() < THIN_RADII_M[-1] + 6 * tolerance_m)
    thin, stout = (_judged(cloud, close, np.full(len(starts), radius_m)) for radius_m in THIN_RADII_M)
    thin = thin.replaced(all_lines, stout, stout.clearness > thin.clearness)

    crowded = np.flatnonzero((thin.clearness <= BARE) & (thin.marks > 0))
    won, centres, radii_m = rings_through(lines[crowded], sketch.fill, tolerance_m)
    which = crowded[won]
    bark_m = shell(radii_m, tolerance_m)
    guesses = lines.cylinders[which].moved(centres, None, radii_m)
    rings = Sleeves.of(sketch.index, guesses, 1.1 * radii_m + 3 * bark_m + 0.06, half_heights_m[which])
    rings = rings.fitted([bark_m] * 3 + [bark_m / 2] * 3, np.full(len(which), 0.1), VOTERS)
    radii_m = rings.cylinders.radii_m
    thick = _judged(cloud, rings, radii_m)
    # A wide circle through a thin stem catches a few of its branches too, but a wall has far more than the line.
    better = thick.marks > np.where(radii_m > 0.06, 1.8, 1.0) * thin.marks[which]
    better &= thick.clearness >= np.maximum(thin.clearness[which] - 0.05, RING_CLEARNESS)
    bark = rings.where(np.abs(rings.miss()) < rings.groups.each(shell(radii_m, tolerance_m) * better))
    return thin.replaced(which, thick, better & (bark.arcs(4 * tolerance_m) >= RING_ARC))


def _judged(cloud: Cloud, sleeves: Sleeves, radii_m: np.ndarray) -> Sections:
    groups, bark_m = sleeves.groups, shell(radii_m, bark_tolerance(cloud))
    miss = sleeves.radial() - groups.each(radii_m)
    return Sections(
        Cylinders(sleeves.cylinders.centres, sleeves.cylinders.leans, radii_m),
        clearness(groups, miss, cloud.sketch.fill[sleeves.points], radii_m, bark_m),
        groups.sum(np.abs(miss) < groups.each(bark_m)),
    )
