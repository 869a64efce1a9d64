"""Which points a few scanners would see."""

from __future__ import annotations

import numpy as np

from .shapes import Seed

# Cells around a scanner. A stem's shadow is narrow and tall, and so are they.
AZIMUTHS, ELEVATIONS, SHELL_M = 480, 45, 0.25
FARTHEST_M = 30.0


def seen_from(scanners: np.ndarray, points: np.ndarray, shade_m2: np.ndarray, seed: Seed = 0) -> np.ndarray:
    """Which points are hit from any of the (k, 3) scanners, if each point blocks `shade_m2` of the beams.

    Beams fade by the Beer–Lambert law, so foliage thins out what lies behind it and a thick stem hides it.
    """
    rng = np.random.default_rng(seed)
    missed = np.ones(len(points), np.float32)
    for scanner in scanners:
        x, y, z = (points - scanner).astype(np.float32).T
        level = np.hypot(x, y) + np.float32(0.01)
        distance = np.hypot(level, z)
        azimuth = ((np.arctan2(y, x) / (2 * np.pi) + 0.5) * AZIMUTHS).astype(np.int32) % AZIMUTHS
        elevation = ((np.arctan2(z, level) / np.pi + 0.5) * ELEVATIONS).astype(np.int32)
        shell = (np.minimum(distance, FARTHEST_M) / SHELL_M).astype(np.int32)
        beams = AZIMUTHS * ELEVATIONS
        cell = shell * beams + azimuth * ELEVATIONS + elevation
        cell_m2 = level * distance * (2 * np.pi**2 / beams)
        # Each point shades from the next shell on.
        depth = np.bincount(cell + beams, shade_m2 / cell_m2, (shell.max() + 2) * beams).reshape(-1, beams)
        missed *= 1 - np.exp(-np.cumsum(depth, axis=0, out=depth).ravel()[cell])
    return rng.random(len(points)) >= missed
