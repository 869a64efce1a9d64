"""Leaning cylinders fitted to one slice of many stems at once. Stem by stem, Python would take most of the time."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

MOST_POINTS = 240
SECTORS = 16
# Columns of a cylinder: its axis at the slice's middle, metres of lean per metre of height, and its radius
X, Y, LEAN_X, LEAN_Y, RADIUS = range(5)
CENTRE, LEAN = slice(X, Y + 1), slice(LEAN_X, LEAN_Y + 1)

_FAR_M = 1e3  # where the padding lies


@dataclass(frozen=True)
class Bark:
    """What each slice says of its fitted cylinder."""

    count: np.ndarray  # points on it
    arc: np.ndarray  # the share of the circumference that they cover
    clean: np.ndarray  # 1 if nothing lies within or just around it; 0 if as much does as on it
    error_m: np.ndarray  # the standard error of its diameter


def stacked(slices: Sequence[np.ndarray]) -> np.ndarray:
    """(stems, points, 3), from slices whose z counts from their middle."""
    picked = [points[:: len(points) // MOST_POINTS + 1] for points in slices]
    stack = np.tile([_FAR_M, _FAR_M, 0.0], (len(picked), max(1, *map(len, picked)), 1))
    for row, points in zip(stack, picked):
        row[: len(points)] = points
    return stack


def offsets(points: np.ndarray, cylinders: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Where (stems, points, 3) lie around their axes, seen along them."""
    x, y, lean_x, lean_y = (cylinders[:, [column]] for column in (X, Y, LEAN_X, LEAN_Y))
    east, north = points[..., 0] - x - points[..., 2] * lean_x, points[..., 1] - y - points[..., 2] * lean_y
    secant = np.sqrt(1 + lean_x**2 + lean_y**2)
    stretch = (east * lean_x + north * lean_y) / (secant * (1 + secant))
    return east - stretch * lean_x, north - stretch * lean_y


def fit(points: np.ndarray, expected: np.ndarray, slack_m: np.ndarray, noise_m: np.ndarray) -> tuple[np.ndarray, Bark]:
    """Gauss-Newton, with a tolerance that narrows from `slack_m` to the roughness of bark.

    The radius is held until the centre has settled, so that the circle does not swell into branches.
    """
    cylinders = expected.copy()
    roughness_m = noise_m + 0.04 * expected[:, RADIUS]
    for share, radius_held in ((1, True), (0.5, True), (0.25, False), (0.1, False), (0, False), (0, False)):
        normal, pull, _ = _equations(points, cylinders, roughness_m + share * slack_m)
        damping = np.array([0.1, 0.1, 0.3, 0.3, 1e4 if radius_held else 0.1])
        cylinders += np.linalg.solve(normal + np.diag(damping), pull[..., None])[..., 0]
        cylinders[:, RADIUS] = cylinders[:, RADIUS].clip(0.01)
    return cylinders, _judged(points, cylinders, roughness_m, noise_m)


def _equations(
    points: np.ndarray, cylinders: np.ndarray, tolerance_m: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    east, north = offsets(points, cylinders)
    radial = np.sqrt(east**2 + north**2) + 1e-9
    miss = radial - cylinders[:, [RADIUS]]
    weight = (1 - (miss / (2.5 * tolerance_m[:, None])) ** 2).clip(0) ** 2
    east, north, rise = east / radial, north / radial, points[..., 2]
    slopes = np.stack([east, north, east * rise, north * rise, np.ones_like(rise)], axis=1)
    weighted = slopes * weight[:, None]
    return weighted @ slopes.transpose(0, 2, 1), (weighted * miss[:, None]).sum(axis=2), miss


def _judged(points: np.ndarray, cylinders: np.ndarray, roughness_m: np.ndarray, noise_m: np.ndarray) -> Bark:
    normal, _, miss = _equations(points, cylinders, roughness_m)
    shell, radius = 1.5 * roughness_m, cylinders[:, RADIUS]
    on = np.abs(miss) < shell[:, None]
    count = on.sum(axis=1)
    sector = (np.arctan2(*offsets(points, cylinders)) / (2 * np.pi) % 1 * SECTORS).astype(int) % SECTORS
    seen = np.zeros((len(points), SECTORS + 1), bool)
    seen[np.arange(len(points))[:, None], np.where(on, sector, SECTORS)] = True
    # Wood is opaque, so a point within it counts for more than a twig beside it.
    astray = 2 * (miss <= -shell[:, None]).sum(axis=1) + ((miss >= shell[:, None]) & (miss < 3 * shell[:, None])).sum(1)
    # No stem is quite round, however smooth its visible side.
    scatter_m = np.sqrt((miss**2 * on).sum(axis=1) / count.clip(1) + (0.3 * noise_m) ** 2 + (0.015 * radius) ** 2)
    error_m = 2 * scatter_m * np.sqrt(np.linalg.inv(normal + 1e-3 * np.eye(5))[:, RADIUS, RADIUS])
    return Bark(count, seen[:, :SECTORS].mean(axis=1), (1 - astray / count.clip(1)).clip(0), error_m)
