"""Point clouds of simple things in a forest. Each is float64 (n, 3) in metres, with its foot at the origin."""

from __future__ import annotations

from typing import Union

import numpy as np

Seed = Union[int, np.random.Generator]

BREAST_HEIGHT_M = 1.3
# Above the understory a scanner's points lie this many times further apart.
UNDERSTORY_TOP_M, CANOPY_COARSENING = 4.0, 2.5


def spacing_at(height_m: np.ndarray, spacing_m: float) -> np.ndarray:
    return np.where(height_m > UNDERSTORY_TOP_M, CANOPY_COARSENING * spacing_m, spacing_m)


def limbs(
    starts: np.ndarray, ends: np.ndarray, radii_m: np.ndarray | float, spacing_m: float = 0.02, seed: Seed = 0
) -> np.ndarray:
    """The bark of straight limbs from (k, 3) `starts` to `ends`. Even the thinnest gives a row of points."""
    rng = np.random.default_rng(seed)
    starts, ends = np.atleast_2d(starts), np.atleast_2d(ends)
    radii = np.broadcast_to(radii_m, len(starts))
    length = np.linalg.norm(ends - starts, axis=1)
    step = spacing_at((starts[:, 2] + ends[:, 2]) / 2, spacing_m)
    counts = np.ceil(length / step * np.maximum(2 * np.pi * radii / step, 1)).astype(int)
    limb = np.repeat(np.arange(len(starts)), counts)
    share = (np.arange(len(limb)) - (np.cumsum(counts) - counts)[limb] + rng.random(len(limb))) / counts[limb]
    along = ((ends - starts) / np.maximum(length, 1e-9)[:, None])[limb]
    outward = np.cross(along, rng.normal(size=along.shape))
    outward *= (radii[limb] / np.linalg.norm(outward, axis=1))[:, None]
    return starts[limb] + along * (share * length[limb])[:, None] + outward


def bare_stem(
    height_m: float,
    dbh_cm: float,
    *,
    lean_deg: float = 0.0,
    taper: bool = True,
    spacing_m: float = 0.02,
    seed: Seed = 0,
) -> np.ndarray:
    """A stem that leans towards +x, as a cylinder or tapering to its tip.

    A stem too short for a DBH has the given diameter half-way up.
    """
    z = np.linspace(0, height_m, int(height_m / 0.1) + 2)
    gauge_m = BREAST_HEIGHT_M if height_m > 1.5 * BREAST_HEIGHT_M else height_m / 2
    form = ((height_m - (z[1:] + z[:-1]) / 2) / (height_m - gauge_m)) ** 0.7 if taper else 1.0
    axis = np.column_stack([z * np.tan(np.radians(lean_deg)), np.zeros(len(z)), z])
    return limbs(axis[:-1], axis[1:], form * dbh_cm / 200, spacing_m, seed)


def stump(height_m: float, diameter_cm: float, *, spacing_m: float = 0.02, seed: Seed = 0) -> np.ndarray:
    rng = np.random.default_rng(seed)
    radius_m = diameter_cm / 200
    face = rng.uniform(-radius_m, radius_m, (int((2 * radius_m / spacing_m) ** 2), 2))
    face = face[np.hypot(*face.T) < radius_m]
    bark = bare_stem(height_m, diameter_cm, taper=False, spacing_m=spacing_m, seed=rng)
    return np.vstack([bark, np.column_stack([face, np.full(len(face), height_m)])])


def log(
    length_m: float, diameter_cm: float, *, bearing_deg: float = 90.0, spacing_m: float = 0.02, seed: Seed = 0
) -> np.ndarray:
    """A fallen stem with its middle over the origin."""
    half = length_m / 2 * np.array([np.sin(np.radians(bearing_deg)), np.cos(np.radians(bearing_deg)), 0])
    lift = np.array([0, 0, diameter_cm / 200])
    return limbs(lift - half, lift + half, diameter_cm / 200, spacing_m, seed)


def herb(height_m: float, *, spacing_m: float = 0.02, seed: Seed = 0) -> np.ndarray:
    """A tuft of blades."""
    rng = np.random.default_rng(seed)
    tips = height_m * np.column_stack([rng.normal(0, 0.35, (14, 2)), rng.uniform(0.5, 1, 14)])
    return limbs(tips * [0.15, 0.15, 0], tips, 0.003, spacing_m, rng)
