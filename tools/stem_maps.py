"""Simulated stem maps: a stand as a crew once mapped it, and as a scan in any pose finds it now."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..core.field.alignment import Pattern
from ..core.model.alignment import Motion

SCAN_SIDE_M, PLOT_RADIUS_M = 35.0, 12.62
LAYOUTS = ("random", "clumped", "rows")


@dataclass(frozen=True, eq=False)
class Maps:
    field: Pattern
    scan: Pattern
    motion: Motion  # the true one, from the scan to the field map
    pairs: np.ndarray  # (k, 2): the common trees' places in the two


def stand(rng: np.random.Generator, layout: str, per_ha: float) -> tuple[np.ndarray, np.ndarray]:
    """Positions around the origin, and diameters. Rows are 3 m apart, planted to 10 cm, and thinned at random."""
    count = rng.poisson(per_ha * SCAN_SIDE_M**2 / 1e4)
    xy = rng.uniform(-0.5, 0.5, (count, 2)) * SCAN_SIDE_M
    if layout == "clumped" and count:
        xy = xy[rng.integers(count // 4 + 1, size=count) % count] + rng.normal(0, 1.5, (count, 2))
    if layout == "rows":
        grid = np.mgrid[-6:6, -6:6].reshape(2, -1).T * 3.0 + rng.uniform(0, 3, 2)
        xy = rng.permutation(grid)[:count]
        xy = xy + rng.normal(0, 0.1, xy.shape)
    spaced = [k for k in range(len(xy)) if np.hypot(*(xy[:k] - xy[k]).T).min(initial=9) > 0.7]
    even_aged = layout == "rows" or rng.random() < 0.4
    dbh_cm = rng.normal(32, 5, len(spaced)).clip(12) if even_aged else 12 + rng.gamma(1.5, 13, len(spaced))
    return xy[spaced], dbh_cm


def maps(rng: np.random.Generator, layout: str, per_ha: float, *, with_dbh: bool = True, axis: bool = False) -> Maps:
    """The crew is 20 to 30 cm off: as a root mean square distance or, with `axis`, along each axis.

    Since then the trees have grown by up to 6 cm, up to a quarter were felled, and others have grown in. The scan
    misses up to a fifth, finds some that are none, and measures to 3 cm in position and 1 cm and 5 % in DBH.
    """
    xy, dbh_cm = stand(rng, layout, per_ha)
    recorded = np.flatnonzero((np.hypot(*xy.T) < PLOT_RADIUS_M) & (rng.random(len(xy)) > 0.05))
    error_m = rng.uniform(0.2, 0.3) / (1 if axis else np.sqrt(2))
    field_xy = xy[recorded] + rng.normal(0, error_m, (len(recorded), 2))
    field = Pattern.of(field_xy, dbh_cm[recorded] if with_dbh else np.full(len(recorded), np.nan))

    found = np.flatnonzero(rng.random(len(xy)) < rng.uniform(0.75, 1) * rng.uniform(0.8, 1))
    grown = dbh_cm[found] + rng.uniform(0, 6) * rng.gamma(5, 0.2, len(found))
    young, false = rng.poisson(rng.uniform(0, 0.6) * len(xy)), rng.poisson(0.05 * len(xy))
    sizes = np.concatenate([grown, rng.uniform(5, 15, young), rng.uniform(10, 50, false)])
    sizes = (sizes * rng.normal(1, 0.05, len(sizes)) + rng.normal(0, 1, len(sizes))).clip(2)
    places = np.vstack([xy[found], rng.uniform(-0.5, 0.5, (young + false, 2)) * SCAN_SIDE_M])
    motion = Motion(rng.uniform(-180, 180), *rng.uniform(-100, 100, 2))
    scan = Pattern.of(motion.inverse().apply(places + rng.normal(0, 0.03, places.shape)), sizes)
    return Maps(field, scan, motion, np.column_stack(np.intersect1d(recorded, found, return_indices=True)[1:]))


def maps_with(rng: np.random.Generator, common: range, layout: str, **options: bool) -> Maps:
    """Stands of 100 to 900 trees per hectare, drawn until the two maps have so many trees in common."""
    while True:
        drawn = maps(rng, layout, float(np.exp(rng.uniform(np.log(100), np.log(900)))), **options)
        if len(drawn.pairs) in common:
            return drawn


def errors(found: Motion, true: Motion) -> tuple[float, float]:
    """How far off the plot's centre is in metres, and its north in degrees."""
    centre = found.apply(true.inverse().apply([0.0, 0.0]))
    return float(np.hypot(*centre)), abs((found.turn_deg - true.turn_deg + 180) % 360 - 180)
