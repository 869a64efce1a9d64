"""What tripod and mobile scanners, near and far, make of a scene."""

from __future__ import annotations

import numpy as np

from ...core.stages.voxels.thinning import UNDERSTORY_TOP_M
from .shoots import STEP_M, Rng, scatter, spread, waves


def scanned(rng: Rng, points: np.ndarray, slight: np.ndarray, walked: bool) -> tuple[np.ndarray, np.ndarray]:
    """The scan, and the point that each of its own came from. `slight` points sway, and let some light through."""
    count = rng.integers(4, 10) if walked else rng.choice([1, 2, 3, 4, 5], p=[0.18, 0.1, 0.2, 0.28, 0.24])
    noise_m = spread(rng, 0.008, 0.03) if walked else spread(rng, 0.002, 0.007)
    beam = spread(rng, 0.002, 0.007) if walked else spread(rng, 0.0005, 0.003)
    misfit_m, wind, mixing = noise_m * rng.uniform(0.3, 1.3), spread(rng, 0.0005, 0.007), spread(rng, 0.003, 0.1)
    if rng.random() < 0.25:  # a still day, and a scan that its maker's software has filtered
        misfit_m, wind, mixing = 0.3 * misfit_m, 0.0, 0.001
    opaque = ~slight | (rng.random(len(points)) < spread(rng, 0.25, 1))
    parts, sources = [], []
    for _ in range(count):
        turn, away_m = rng.uniform(0, 7), rng.uniform(1, 9) if walked else rng.uniform(2, 17)
        eye = np.float32([away_m * np.cos(turn), away_m * np.sin(turn), 1.6 + away_m * rng.normal(0, 0.03)])
        ray = points - eye
        distance = np.sqrt(np.einsum("ij,ij->i", ray, ray)) + np.float32(1e-3)
        hit = np.flatnonzero(_in_sight(rng, ray, distance, opaque, away_m))
        hit = hit[rng.random(len(hit)) * (beam * distance[hit]) ** 2 < STEP_M**2]
        grazing = rng.random(len(hit)) < mixing * np.where(slight[hit], 1, 0.1)
        beyond = rng.normal(0, noise_m, len(hit)) + grazing * rng.exponential(spread(rng, 0.05, 0.25), len(hit))
        seen = points.take(hit, axis=0) + ray.take(hit, axis=0) * (beyond / distance[hit]).astype(np.float32)[:, None]
        seen += scatter(rng, len(hit)) * np.float32(0.004 + 0.4 * noise_m * walked) + scatter(rng, 1) * misfit_m
        seen[:, :2] += (slight[hit] * seen[:, 2].clip(0, 4) ** 1.5)[:, None] * rng.normal(0, wind, 2).astype(np.float32)
        parts.append(seen)
        sources.append(hit)
    scan, source = np.concatenate(parts), np.concatenate(sources)
    kept = _unshaded(rng, scan)
    kept = kept[_thinned(rng, scan[kept])]
    scan = scan[kept]
    scan[:, 2] += spread(rng, 0.005, 0.07) * waves(rng, scan[:, :2], 3)  # the terrain model's error
    return scan, source[kept]


def _in_sight(rng: Rng, ray: np.ndarray, distance: np.ndarray, opaque: np.ndarray, away_m: float) -> np.ndarray:
    pixel_rad = np.float32(max(rng.uniform(0.9, 1.4) * STEP_M / max(away_m, 6), 0.0013))
    column = ((np.arctan2(ray[:, 1], ray[:, 0]) + np.float32(np.pi)) / pixel_rad).astype(np.int32)
    row = (np.arccos(ray[:, 2] / distance) / pixel_rad).astype(np.int32)
    rows = int(np.pi / pixel_rad) + 2
    pixel = (column - column.min()) * (np.ptp(row) + 1) + row - row.min()
    nearest = np.full(pixel.max() + 1, np.inf, np.float32)
    np.minimum.at(nearest, pixel[opaque], distance[opaque])
    seen = distance < nearest[pixel] + 0.06
    # Trunks and bushes outside the scene cast shadows too.
    hidden = rng.uniform(0, 0.035) * away_m
    strips = np.repeat(rng.random(rows // 8 + 1) < hidden, 16)
    blots = rng.random((rows // 16 + 1, rows // 16 + 1)) < hidden
    return seen & ~strips[column] & ~blots[column >> 5, row >> 4]


def _unshaded(rng: Rng, scan: np.ndarray) -> np.ndarray:
    """Undergrowth and swells between the scanner and the scene hide the feet of plants, and crowns hide blots."""
    shaded = np.zeros(len(scan), bool)
    if rng.random() < 0.2:
        shaded |= scan[:, 2] < spread(rng, 0.4, 1.3) * (1 + 0.7 * waves(rng, scan[:, :2], spread(rng, 1.5, 6)))
    if rng.random() < 0.15:
        shaded |= waves(rng, scan, spread(rng, 0.8, 3)) > rng.uniform(0, 1)
    return np.flatnonzero(~shaded | (rng.random(len(scan)) < spread(rng, 0.01, 0.25)))


def _thinned(rng: Rng, scan: np.ndarray) -> np.ndarray:
    """As the scan's owner may have thinned it, and as the product thins what is above the understory."""
    cell_m = rng.choice([0, 0.02, 0.03, 0.05, 0.08], p=[0.45, 0.23, 0.12, 0.08, 0.12])
    order = np.flatnonzero(rng.random(len(scan)) < (spread(rng, 0.03, 0.4) if rng.random() < 0.18 else 1))
    high = scan[order, 2] > UNDERSTORY_TOP_M
    kept = []
    for own, size_m in ((order[~high], cell_m), (order[high], max(cell_m, 0.05))):
        if size_m:
            cells = np.floor(scan.take(own, axis=0) / size_m + rng.random(3)).astype(np.int64)
            own = own[np.unique(cells @ [2**40, 2**20, 1], return_index=True)[1]]
        kept.append(own)
    return np.concatenate(kept)
