"""Stems as a pattern of points, and how much it would mean if two of them lay on each other."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from shapely.geometry import MultiPoint

# How much a 30 cm tree may have grown since the map was made: not at all, for some years, for decades
GROWTHS_CM = (0.0, 2.5, 6.0)
# Two measurements of one DBH differ by about this much and this share, but some are simply wrong.
DBH_ERROR_CM, DBH_ERROR_SHARE, WRONG_DBH_SHARE = 1.0, 0.07, 0.15
SIZE_BANDWIDTH = 0.25  # in log DBH
RIM_M = 1.5  # a stand goes on this far beyond its outermost stems
CLUMP_RADII_M = (1.0, 3.0)  # of a coppice stool, and of a group


@dataclass(frozen=True, eq=False)
class Pattern:
    at: np.ndarray  # complex: east + i · north, in metres
    dbh_cm: np.ndarray  # NaN where unknown

    @classmethod
    def of(cls, xy: Sequence[Sequence[float]] | np.ndarray, dbh_cm: Sequence[float | None] | np.ndarray) -> Pattern:
        sizes = np.array([value or np.nan for value in dbh_cm], float)
        return cls(np.reshape(np.asarray(xy, float), (-1, 2)) @ np.array([1, 1j]), sizes)

    def __len__(self) -> int:
        return len(self.at)

    def take(self, chosen: np.ndarray) -> Pattern:
        return Pattern(self.at[chosen], self.dbh_cm[chosen])

    def by_size(self) -> np.ndarray:
        """Indices, thickest first."""
        return np.lexsort((self.at.imag, self.at.real, -np.nan_to_num(self.dbh_cm)))

    @property
    def radius_m(self) -> float:
        return float(np.abs(self.at - self.at.mean()).max())

    @cached_property
    def area_m2(self) -> float:
        return float(MultiPoint(as_xy(self.at).tolist()).convex_hull.buffer(RIM_M).area)

    def surrounds(self, places: np.ndarray) -> np.ndarray:
        """Which places lie among the stems, or within the rim around them."""
        inside = np.ones(places.shape, bool)
        for side in np.exp(2j * np.pi * np.arange(12) / 12):
            inside &= (places * side).real <= (self.at * side).real.max() + RIM_M
        return inside


def as_xy(places: np.ndarray) -> np.ndarray:
    return np.stack([places.real, places.imag], axis=-1)


def likeness(reference: Pattern, scan: Pattern) -> np.ndarray:
    """[growth, reference stem, scan stem], in m²: the likelihood of the scan stem's DBH if the two are one tree,
    over the density at which such stems stand there anyway. A rare size or a lone stem counts for much."""
    sizes = np.log(scan.dbh_cm)
    known, ratio = np.isfinite(sizes), np.ones((len(GROWTHS_CM), len(reference), len(scan)))
    if known.any():
        usual = _normal(sizes[known, None] - sizes[known], SIZE_BANDWIDTH).mean(axis=1)
        before = reference.dbh_cm[:, None]
        for own, growth_cm in zip(ratio, GROWTHS_CM):
            grown = growth_cm * (0.5 + before / 60)
            spread = np.sqrt(DBH_ERROR_CM**2 + (DBH_ERROR_SHARE * before) ** 2 + (grown / 2) ** 2) / (before + grown)
            alike = _normal(sizes[known] - np.log(before + grown), spread) / usual
            # Where the crew gave no DBH, all we know is that crews record the larger trees.
            alike = np.where(np.isnan(before), scan.dbh_cm[known] / scan.dbh_cm[known].mean(), alike)
            own[:, known] = WRONG_DBH_SHARE + (1 - WRONG_DBH_SHARE) * alike
    return ratio * scan.area_m2 / len(scan) / _crowding(scan)


def _crowding(scan: Pattern) -> np.ndarray:
    """How many times denser than on average stems of its own size stand around each stem; at least 1."""
    sizes = np.log(np.nan_to_num(scan.dbh_cm, nan=1.0))
    similar = (np.abs(sizes[:, None] - sizes) < 2 * SIZE_BANDWIDTH) & ~np.eye(len(scan), dtype=bool)
    apart_m, crowding = np.abs(scan.at[:, None] - scan.at), np.ones(len(scan))
    for radius_m in CLUMP_RADII_M:
        expected = similar.sum(axis=1) * np.pi * radius_m**2 / scan.area_m2
        doubt = radius_m / 3  # one neighbour is often there by chance
        crowding = np.maximum(crowding, ((similar & (apart_m < radius_m)).sum(axis=1) + doubt) / (expected + doubt))
    return crowding


def _normal(offset: np.ndarray, spread: np.ndarray | float) -> np.ndarray:
    return np.exp(-0.5 * (offset / spread) ** 2) / (np.sqrt(2 * np.pi) * spread)
