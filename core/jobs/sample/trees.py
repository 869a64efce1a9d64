"""Point clouds of whole trees, as float64 (n, 3) metres with the foot at the origin and the top at `height_m`."""

from __future__ import annotations

import numpy as np

from .shapes import Seed, bare_stem, limbs, spacing_at

GOLDEN_ANGLE = np.pi * (3 - np.sqrt(5))


def conifer(
    height_m: float,
    dbh_cm: float,
    *,
    crown_radius_m: float | None = None,
    crown_base_m: float | None = None,
    spacing_m: float = 0.02,
    seed: Seed = 0,
) -> np.ndarray:
    """A spruce: whorls of sagging branches, each with a flat spray of needled twigs."""
    rng = np.random.default_rng(seed)
    radius_m = 0.36 * height_m**0.62 if crown_radius_m is None else crown_radius_m
    base_m = height_m * (0.12 if height_m < 8 else 0.35) if crown_base_m is None else crown_base_m
    shoot_m = min(0.14 * height_m**0.55, height_m - base_m)
    z = np.repeat(np.arange(base_m, height_m - 0.4 * shoot_m, shoot_m), 6)
    z = z + rng.uniform(0, 0.25 * shoot_m, len(z))
    depth = (height_m - z) / (height_m - base_m)
    reach = radius_m * depth**0.85 * rng.uniform(0.75, 1, len(z))
    outward = _level(GOLDEN_ANGLE * np.arange(len(z)) + rng.uniform(0, 2 * np.pi))
    starts = _up(z)
    # Young branches near the top rise and old ones sag, but none into the ground.
    tips = starts + outward * reach[:, None] + _up(np.maximum(reach * (0.4 - 0.65 * depth), -0.5 * z))

    gap = 3.5 * spacing_at(z, spacing_m)
    branch, share = _along(2 * reach / gap, 0.2, rng)
    forks = starts[branch] + (tips - starts)[branch] * share[:, None]
    sideways = np.cross(outward[branch], [0, 0, 1]) * rng.choice([-1, 1], (len(branch), 1))
    twig_m = (reach[branch] * (0.42 - 0.34 * share))[:, None]
    twig_tips = forks + twig_m * (sideways + 0.4 * outward[branch] - _up(rng.uniform(0, 0.7, len(branch))))
    twigs = limbs(forks, twig_tips, 0.3 * spacing_at(forks[:, 2], spacing_m), spacing_m, rng)
    needles = twigs + rng.normal(0, 0.4, twigs.shape) * spacing_at(twigs[:, 2:], spacing_m)
    stem = bare_stem(height_m, dbh_cm, spacing_m=spacing_m, seed=rng)
    return _between(np.vstack([stem, limbs(starts, tips, 0.008 * reach, spacing_m, rng), needles]), height_m)


def broadleaf(
    height_m: float,
    dbh_cm: float,
    *,
    crown_radius_m: float | None = None,
    crown_base_m: float | None = None,
    leaves: bool = True,
    spacing_m: float = 0.02,
    seed: Seed = 0,
) -> np.ndarray:
    """A beech: rising branches that fill an egg-shaped crown, with twigs, and leaves in tufts along them."""
    rng = np.random.default_rng(seed)
    radius_m = 0.34 * height_m**0.75 if crown_radius_m is None else crown_radius_m
    base_m = 0.38 * height_m if crown_base_m is None else crown_base_m
    count = int(9 + 1.6 * height_m)
    level = (np.arange(count) + rng.random(count)) / count
    starts = _up(base_m + 0.8 * level * (height_m - base_m))
    tip_level = 0.2 + 0.76 * level
    reach = 0.8 * radius_m * np.sqrt(1 - (2 * tip_level**1.15 - 1) ** 2) * rng.uniform(0.65, 1, count)
    outward = _level(GOLDEN_ANGLE * np.arange(count) + rng.uniform(0, 2 * np.pi))
    tips = outward * reach[:, None] + _up(base_m + tip_level * (height_m - base_m))
    elbows = starts + (tips - starts) * [0.6, 0.6, 0.4]
    thickness = dbh_cm / 200 * (0.3 - 0.2 * level)

    branch, share = _along(np.full(count, (3 if leaves else 1) + height_m / 3), 0.0, rng)
    forks = elbows[branch] + (tips - elbows)[branch] * share[:, None]
    twig_tips = forks + radius_m * (rng.uniform(-0.28, 0.28, forks.shape) + [0, 0, 0.08])
    parts = [
        bare_stem(height_m, dbh_cm, spacing_m=spacing_m, seed=rng),
        limbs(starts, elbows, thickness, spacing_m, rng),
        limbs(elbows, tips, thickness / 2, spacing_m, rng),
        limbs(forks, twig_tips, 0.003, spacing_m, rng),
    ]
    if leaves:
        tuft_m = 0.03 + 0.055 * radius_m
        twig, share = _along(14 * (tuft_m / spacing_at(forks[:, 2], spacing_m)) ** 1.5, 0.3, rng)
        stalks = forks[twig] + (twig_tips - forks)[twig] * share[:, None]
        parts.append(stalks + tuft_m * rng.normal(size=stalks.shape).clip(-2, 2) * [1, 1, 0.5])
    return _between(np.vstack(parts), height_m)


def _along(counts: np.ndarray, first_share: float, rng: np.random.Generator) -> tuple[np.ndarray, np.ndarray]:
    """Random places on limbs: the limb of each, and how far along it lies."""
    limb = np.repeat(np.arange(len(counts)), np.ceil(counts).astype(int))
    return limb, rng.uniform(first_share, 1, len(limb))


def _level(angles: np.ndarray) -> np.ndarray:
    return np.column_stack([np.cos(angles), np.sin(angles), np.zeros(len(angles))])


def _up(heights_m: np.ndarray) -> np.ndarray:
    return np.outer(heights_m, [0, 0, 1])


def _between(points: np.ndarray, height_m: float) -> np.ndarray:
    return points[(points[:, 2] >= 0) & (points[:, 2] <= height_m)]
