"""Shoots that branch, and the bark, leaves and needles on them. All plants are built from these."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable, Union

import numpy as np
from numpy.random import Generator as Rng

STEP_M = 0.02  # between the points of a surface
KNOTS = 8
UP = np.array([0.0, 0.0, 1.0])
# Drawn once, as drawing them anew would take a tenth of the time.
_NORMAL = np.random.default_rng(0).standard_normal(6_000_000, np.float32)

Values = Union[float, np.ndarray]


def spread(rng: Rng, low: float, high: float) -> float:
    """A size between two bounds, every ratio being as likely as another."""
    return float(low * (high / low) ** rng.random())


def unit(vectors: np.ndarray) -> np.ndarray:
    return vectors / (np.sqrt(np.einsum("...i,...i", vectors, vectors))[..., None] + 1e-9)


def bearing(azimuth: Values, from_vertical_deg: Values) -> np.ndarray:
    tilt = np.radians(from_vertical_deg)
    parts = np.broadcast_arrays(np.sin(tilt) * np.cos(azimuth), np.sin(tilt) * np.sin(azimuth), np.cos(tilt))
    return np.stack(parts, -1).reshape(-1, 3)


def turned(points: np.ndarray, azimuth: float, tip_deg: float = 0.0) -> np.ndarray:
    cos, sin, level, steep = np.cos(azimuth), np.sin(azimuth), np.cos(np.radians(tip_deg)), np.sin(np.radians(tip_deg))
    turn = np.array([[level * cos, level * sin, -steep], [-sin, cos, 0], [steep * cos, steep * sin, level]])
    return points @ turn.astype(points.dtype)


def waves(rng: Rng, points: np.ndarray, length_m: float) -> np.ndarray:
    """A smooth random field, of deviation 1, at points in two or three dimensions."""
    numbers = rng.normal(0, 4 / length_m, (points.shape[1], 5)).astype(np.float32)
    phases = points.astype(np.float32) @ numbers + rng.uniform(0, 7, 5).astype(np.float32)
    return np.sin(phases) @ np.full(5, 0.63, np.float32)


def scatter(rng: Rng, count: int) -> np.ndarray:
    """(count, 3) offsets of deviation 1."""
    if count > len(_NORMAL) // 12:
        return rng.standard_normal((count, 3), np.float32)
    start = rng.integers(len(_NORMAL) - 3 * count)
    return _NORMAL[start : start + 3 * count].reshape(-1, 3)


@dataclass(frozen=True)
class Shoots:
    path: np.ndarray  # (n, KNOTS, 3)
    length: np.ndarray
    radius: np.ndarray  # at the base

    @classmethod
    def grown(
        cls,
        rng: Rng,
        start: np.ndarray,
        heading: np.ndarray,
        length: Values,
        radius: Values,
        bend: Values = 0.0,
        wobble: float = 0.05,
    ) -> Shoots:
        """`bend` turns a shoot up along its length, or down if negative."""
        count = len(heading)
        lengths, radii, bends = (np.zeros(count) + value for value in (length, radius, bend))
        steps = heading[:, None] + rng.normal(0, wobble, (count, KNOTS - 1, 3)).cumsum(1)
        steps[:, :, 2] += bends[:, None] * np.linspace(0, 1, KNOTS - 1) ** 1.3
        path = np.zeros((count, KNOTS, 3), np.float32)
        path[:, 1:] = (unit(steps) * (lengths / (KNOTS - 1))[:, None, None]).cumsum(1)
        return cls(path + np.reshape(start, (-1, 1, 3)).astype(np.float32), lengths, radii)

    def at(self, which: np.ndarray, along: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Positions and headings, at shares of the length."""
        place = along.astype(np.float32) * np.float32(KNOTS - 1.001)
        knot, knots = which * KNOTS + place.astype(int), self.path.reshape(-1, 3)
        start = knots.take(knot, axis=0)
        step = knots.take(knot + 1, axis=0) - start
        return start + step * (place % 1)[:, None], unit(step)

    def only(self, kept: np.ndarray) -> Shoots:
        return Shoots(self.path[kept], self.length[kept], self.radius[kept])

    def spots(self, rng: Rng, per_m: Values, first: float = 0.0, most: int = 40_000) -> tuple[np.ndarray, np.ndarray]:
        """Random places beyond the share `first`, as arguments for `at`."""
        wanted = self.length * per_m * (1 - first)
        counts = wanted * min(1, most / (wanted.sum() + 1e-9)) + rng.random(len(wanted))
        which = np.repeat(np.arange(len(wanted)), counts.astype(int))
        return which, rng.uniform(first, 1, len(which))

    def branches(
        self,
        rng: Rng,
        per_m: float,
        first: float,
        angle_deg: float,
        length: Callable[[np.ndarray, np.ndarray], np.ndarray],
        bend: float = 0.0,
        wobble: float = 0.08,
        flat: float = 0.0,
        whorl_m: float = 0.0,
        steeper_deg: float = 0.0,
    ) -> Shoots:
        """`length` takes the parent's length and the share of its branched part. `flat` presses them into sprays."""
        which, along = self.spots(rng, per_m, first, 2500)
        if whorl_m:
            whorls = self.length[which] / whorl_m
            along = (np.floor(along * whorls + 0.5) / whorls).clip(first, 0.97)
        start, ahead = self.at(which, along)
        share = (along - first) / (1 - first)
        aside = unit(
            np.cross(ahead, scatter(rng, len(which)) * (1 - flat) + flat * UP * rng.choice([-1, 1], (len(which), 1)))
        )
        angle = np.radians(angle_deg - steeper_deg * share + rng.normal(0, 8, len(which)))[:, None]
        lengths = length(self.length[which], share) * rng.uniform(0.6, 1.2, len(which))
        radii = np.minimum(0.6 * self.radius[which], 0.001 + lengths * rng.uniform(0.003, 0.011))
        return Shoots.grown(rng, start, ahead * np.cos(angle) + aside * np.sin(angle), lengths, radii, bend, wobble)

    def twigs(self, rng: Rng, per_m: float, ratio: float, flat: float = 0.0, bend: float = 0.0) -> Shoots:
        first, angle_deg = rng.uniform(0.1, 0.45), rng.uniform(30, 65)
        return self.branches(
            rng, per_m, first, angle_deg, lambda parent, share: ratio * parent * (1 - 0.65 * share), bend, flat=flat
        )

    def bark(self, rng: Rng, taper: float = 0.8) -> np.ndarray:
        which, along = self.spots(rng, 1.2 / STEP_M * (1 + 5 * self.radius / STEP_M))
        middle, ahead = self.at(which, along)
        out = scatter(rng, len(which))
        out = unit(out - ahead * np.einsum("ij,ij->i", out, ahead)[:, None])
        return middle + out * (self.radius[which] * (1 - taper * along)).astype(np.float32)[:, None]

    def needles(self, rng: Rng, reach_m: float, per_m: float, first: float = 0.1, hang_m: float = 0.0) -> np.ndarray:
        points = self.at(*self.spots(rng, per_m, first))[0]
        points[:, 2] -= hang_m * rng.random(len(points)) ** 2
        return points + scatter(rng, len(points)) * np.float32(reach_m / 2)

    def leaves(self, rng: Rng, size_m: float, per_m: float, first: float = 0.2, tilt: float = 0.5) -> np.ndarray:
        each = max(1, round(0.6 * (size_m / STEP_M) ** 2))
        stalks = self.at(*self.spots(rng, per_m, first, 30_000 // each))[0]
        return blades(rng, stalks + scatter(rng, len(stalks)) * np.float32(0.5 * size_m), size_m, each, tilt)

    def tufts(self, rng: Rng, radius_m: float, per_m: float, first: float, flat: float, fill: float) -> np.ndarray:
        """Foliage in separate sprays, each `flat` times as thick as it is wide."""
        each = max(3, round(fill * 3 * (radius_m / STEP_M) ** 2))
        middles = np.repeat(self.at(*self.spots(rng, per_m, first, 40_000 // each))[0], each, axis=0)
        return middles + scatter(rng, len(middles)).clip(-1.8, 1.8) * np.float32([0.55, 0.55, 0.55 * flat]) * radius_m

    def ribbons(self, rng: Rng, width_m: float, first: float, fill: float = 1.0, ribs: int = 0) -> np.ndarray:
        """A frond on each shoot, level across and pointed at the tip."""
        which, along = self.spots(rng, fill * width_m / STEP_M**2, first)
        if ribs:
            along = np.maximum(np.floor(along * ribs) / ribs, first)
        middle, ahead = self.at(which, along)
        width = width_m * np.sin(np.pi * (0.15 + 0.85 * (along - first) / (1 - first)))
        across = rng.uniform(-0.5, 0.5, len(which)) * width
        sag = np.abs(across)[:, None] * UP * rng.uniform(-0.1, 0.4)
        return middle + unit(np.cross(ahead, UP)) * across[:, None] - sag


def blades(rng: Rng, middles: np.ndarray, size_m: float, each: int, tilt: float) -> np.ndarray:
    """A flat oval of `each` points at every middle."""
    normal = unit(scatter(rng, len(middles)) * tilt + UP)
    long = unit(np.cross(normal, scatter(rng, len(middles))))
    axes = np.stack([long * 0.5, np.cross(normal, long) * 0.36], 1).astype(np.float32) * np.float32(size_m)
    turn, out = 2.4 * np.arange(each), np.sqrt((np.arange(each) + 0.5) / each)
    oval = np.column_stack([out * np.cos(turn), out * np.sin(turn)]).astype(np.float32)
    return (middles[:, None] + oval @ axes).reshape(-1, 3)


def joined(*parts: np.ndarray) -> np.ndarray:
    return np.concatenate(parts).astype(np.float32)
