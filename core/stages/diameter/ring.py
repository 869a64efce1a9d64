"""Cylinders fitted to the points of short pieces of stem, and how far to trust each."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...model.box_index import BoxIndex
from ..stems.bark import clearness
from ..stems.cylinders import Cylinders
from ..stems.sleeves import Sleeves

MOST_POINTS = 400
# A stem whose bark strays from a circle by up to this share of its radius is oval, if it is seen nearly all round.
OVALITY, WHOLE_ARC = 0.2, 0.85
# Scatter up to this share of the radius is the bark's own.
ROUGHNESS = 0.12
# Blur adds its variance to the squared radius. Only points near the bark count as scatter, which understates it.
BLUR = 2.0
THICK_M = 0.08
# A ring this good needs no second look.
SURE_QUALITY = 0.7
# And one this good is no oval.
ROUND_QUALITY = 0.95


@dataclass(frozen=True, eq=False)
class Rings:
    cylinders: Cylinders
    quality: np.ndarray
    scatter_m: np.ndarray  # of the points on the bark

    def replaced(self, which: np.ndarray, others: Rings, chosen: np.ndarray) -> Rings:
        """These, with the `chosen` of the `others` in their places among `which`."""
        quality, scatter_m = self.quality.copy(), self.scatter_m.copy()
        quality[which[chosen]], scatter_m[which[chosen]] = others.quality[chosen], others.scatter_m[chosen]
        return Rings(self.cylinders.replaced(which[chosen], others.cylinders[chosen]), quality, scatter_m)

    @property
    def diameters_cm(self) -> np.ndarray:
        """Noise, wind and scans that disagree blur a thin stem outwards; the blur shows in the scatter."""
        radii_m = self.cylinders.radii_m
        blur_m2 = np.maximum(self.scatter_m**2 - (ROUGHNESS * radii_m) ** 2, 0)
        return 200 * np.sqrt(np.maximum(radii_m**2 - BLUR * blur_m2, (radii_m / 3) ** 2))


def fit_rings(index: BoxIndex, starts: Cylinders, half_heights_m: np.ndarray, noise_m: float) -> Rings:
    """The best cylinder near each start."""
    sleeves = Sleeves.of(index, starts, 1.5 * starts.radii_m + 5 * noise_m + 0.07, half_heights_m)
    rough_m = noise_m + 0.04 * starts.radii_m  # thick stems are less round
    tight = sleeves.fitted([slack * rough_m for slack in (3, 2, 1.5, 1, 1, 1)], 0.03 + 5 * rough_m, MOST_POINTS)
    rings = judged(tight, noise_m)

    # A start that is a little off a thin stem grows into a ring of twigs. So look for a line there as well.
    thin = np.flatnonzero((starts.radii_m < THICK_M) & (rings.quality < SURE_QUALITY))
    if len(thin):
        lines = _lines(sleeves[thin], noise_m)
        rings = rings.replaced(thin, lines, lines.quality > rings.quality[thin])
    thick = np.flatnonzero((tight.cylinders.radii_m > THICK_M) & (starts.radii_m > THICK_M / 2))
    thick = thick[rings.quality[thick] < ROUND_QUALITY]
    return rings.replaced(thick, *_ovals(tight[thick].sample(2 * MOST_POINTS), noise_m)) if len(thick) else rings


def _lines(sleeves: Sleeves, noise_m: float) -> Rings:
    """The thinnest of cylinders, drawn onto the densest line nearby and only then allowed to grow."""
    ones = np.ones(len(sleeves.groups))
    tolerances_m = [(wide_m + noise_m) * ones for wide_m in (0.035, 0.025, 0.015, 0.01, 0.005, 0, 0, 0)]
    thinnest = sleeves.moved(np.zeros((2, len(ones))), None, noise_m * ones)
    return judged(thinnest.fitted(tolerances_m, ones, MOST_POINTS, held=4), noise_m)


def _ovals(tight: Sleeves, noise_m: float) -> tuple[Rings, np.ndarray]:
    """The cylinders through the middle of the bark, and which of them are of oval or furrowed stems.

    A tight fit settles on one side of an oval, and then gives that side's curvature, not the girth.
    """
    groups, radii_m = tight.groups, tight.cylinders.radii_m
    loose = tight.fitted([0.25 * radii_m] * 4, radii_m, MOST_POINTS)
    band_m = OVALITY * loose.cylinders.radii_m
    bands = np.abs(loose.miss()) / groups.each(band_m)
    oval = (groups.sum(bands < 1) > 0.85 * groups.sum(bands < 2.5)) & (_arcs(loose, band_m, noise_m) >= WHOLE_ARC)
    rings = judged(loose, noise_m)
    return replace(rings, quality=np.maximum(rings.quality, 0.5)), oval


def judged(sleeves: Sleeves, noise_m: float) -> Rings:
    """Quality is the product of three shares: of the arc needed, of the points needed, and of points on the bark."""
    groups, radii_m, miss = sleeves.groups, sleeves.cylinders.radii_m, sleeves.miss()
    shell_m = 1.5 * noise_m + 0.1 * radii_m
    count = groups.sum(np.abs(miss) < groups.each(shell_m))
    clean = clearness(groups, miss, np.ones_like(miss), radii_m, shell_m)
    quality = clean**2 * np.minimum(_arcs(sleeves, shell_m, noise_m) / 0.5, 1) * np.minimum(count / 30, 1)
    near = np.abs(miss) < groups.each(2 * shell_m)
    scatter_m = np.sqrt(groups.sum(miss * miss * near) / np.maximum(groups.sum(near), 1))
    return Rings(sleeves.cylinders, quality * (count >= 5), scatter_m)


def _arcs(sleeves: Sleeves, shell_m: np.ndarray, noise_m: float) -> np.ndarray:
    return sleeves.where(np.abs(sleeves.miss()) < sleeves.groups.each(shell_m)).arcs(max(0.04, 5 * noise_m))
