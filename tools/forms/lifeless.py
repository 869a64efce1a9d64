"""Dead wood, rock, and what people bring into a forest. Each function gives points around the origin."""

from __future__ import annotations

import numpy as np

from .shoots import STEP_M, UP, Rng, Shoots, bearing, joined, scatter, spread, turned, unit, waves
from .trees import crown, young_broadleaf, young_conifer


def lump(rng: Rng, radii_m: tuple[float, float, float], rough: float = 0.0, facets: int = 0) -> np.ndarray:
    a, b, c = radii_m
    out = unit(scatter(rng, int(min(5 * (a * b + b * c + a * c) / STEP_M**2, 60_000))))
    reach = 1 + rough * (waves(rng, out, 2) + 0.3 * waves(rng, out, 0.5))
    if facets:
        reach = np.minimum(1.3 * reach, 0.8 / (out @ unit(scatter(rng, facets)).T).max(1).clip(0.1))
    return out * reach[:, None] * radii_m


def rod(rng: Rng, start: np.ndarray, end: np.ndarray, radius_m: float) -> np.ndarray:
    way = np.subtract(end, start, dtype=float)
    return Shoots.grown(rng, start, unit(way[None]), float(np.linalg.norm(way)), radius_m, 0, 0).bark(rng, 0)


def fallen_tree(rng: Rng) -> np.ndarray:
    """A trunk that lies on the ground or on its own boughs, which stand out all round."""
    length_m, radius_m = rng.uniform(9, 16), spread(rng, 0.05, 0.25)
    start = np.array([-length_m / 2, 0, radius_m + rng.uniform(-0.1, 0.5)])
    trunk = Shoots.grown(rng, start, bearing(0, 90 - rng.normal(0.5, 2.5)), length_m, radius_m, 0, 0.012)
    if rng.random() < 0.85:
        limbs = crown(rng, trunk, 0.4 * rng.random() ** 2, rng.uniform(0.1, 0.85))
        pressed = np.float32([1, *spread(rng, 0.3, 1.15) * np.array([1, rng.uniform(0.55, 1)])])
        limbs = (limbs - start * UP) * pressed + start * UP
    else:
        reach_m = spread(rng, 0.5, 2.5)
        boughs = trunk.branches(
            rng, spread(rng, 1, 10), rng.uniform(0.02, 0.4), rng.uniform(45, 105),
            lambda _, share: reach_m * (1 - 0.6 * share), rng.uniform(-0.4, 0.2), rng.uniform(0.04, 0.15),
        )  # fmt: skip
        limbs = joined(boughs.bark(rng), boughs.twigs(rng, spread(rng, 1, 6), rng.uniform(0.2, 0.45)).bark(rng))
    bark = trunk.bark(rng, rng.uniform(0.3, 0.9))
    parts = [bark[rng.random(len(bark)) < (spread(rng, 0.02, 0.5) if rng.random() < 0.5 else 1)], limbs]
    if rng.random() < 0.5:
        parts.append(root_plate(rng) + [start[0], 0, 0])
    return joined(*parts) + np.float32([rng.uniform(-3, 3), 0, 0])


def windthrown(rng: Rng) -> np.ndarray:
    """Any stretch of a tall tree that fell in full foliage, and whose trunk hardly shows in it."""
    length_m, radius_m = rng.uniform(9, 20), spread(rng, 0.04, 0.16)
    trunk = Shoots.grown(rng, np.zeros(3), bearing(0, 90 - rng.normal(1, 1.5)), length_m, radius_m, 0, 0.01)
    first, narrowing = 0.5 * rng.random() ** 2, rng.uniform(0.3, 0.9)
    limbs = joined(*(crown(rng, trunk, first, narrowing) for _ in range(rng.integers(2, 5))))
    reach_m = np.percentile(np.abs(limbs[::9, 1]), 98) + 0.1
    limbs *= np.float32([1, *min(spread(rng, 0.9, 3.3) / reach_m, 1.3) * np.array([1, rng.uniform(0.6, 1)])])
    bark = trunk.bark(rng, 0.85)
    points = joined(bark[rng.random(len(bark)) < spread(rng, 0.03, 0.8)], limbs)
    return points + np.float32([-length_m * rng.uniform(0.15, 0.85), 0, rng.uniform(0.2, 0.6)])


def root_plate(rng: Rng) -> np.ndarray:
    radius_m, count = rng.uniform(0.5, 1.5), rng.integers(5, 50)
    heading = unit(scatter(rng, count) * [0.25, 1, 1])
    roots = Shoots.grown(rng, np.zeros(3), heading, radius_m * rng.uniform(0.9, 1.5, count), 0.025, 0, 0.15)
    soil = lump(rng, (rng.uniform(0.08, 0.35), radius_m * rng.uniform(0.8, 1.2), radius_m), 0.1)
    plate = joined(soil + scatter(rng, len(soil)) * spread(rng, 0.005, 0.06), roots.bark(rng))
    return turned(plate, 0, rng.uniform(-20, 20)) + UP * radius_m * rng.uniform(0.2, 0.8)


def dead_pole(rng: Rng) -> np.ndarray:
    """A small tree that has died and tipped far over."""
    points = (young_broadleaf if rng.random() < 0.6 else young_conifer)(rng, rng.uniform(2.5, 9), True)[0]
    return turned(turned(points, rng.uniform(0, 7)), 0, rng.uniform(52, 88)) - np.float32([1.5, 0, 0])


def brash(rng: Rng) -> np.ndarray:
    """A heap of cut or broken branches."""
    count, radius_m, height_m = round(spread(rng, 10, 160)), spread(rng, 0.4, 1.5), spread(rng, 0.4, 1.4)
    heading = bearing(rng.normal(0, spread(rng, 0.5, 5), count), rng.normal(88, rng.uniform(8, 28), count))
    lengths, middles = spread(rng, 1, 3) * rng.uniform(0.5, 1.2, count), scatter(rng, count) * radius_m * 0.6
    middles[:, 2] = height_m * rng.random(count) * np.exp(-(middles[:, :2] ** 2).sum(1) / (2 * radius_m**2))
    radii = spread(rng, 0.005, 0.03) * rng.uniform(0.4, 1.4, count)
    sticks = Shoots.grown(
        rng, middles - heading * lengths[:, None] / 2, heading, lengths, radii, -0.1, rng.uniform(0, 0.12)
    )
    twigs = sticks.twigs(rng, spread(rng, 0.5, 6), rng.uniform(0.2, 0.5), rng.random())
    return joined(sticks.bark(rng), twigs.bark(rng))


def log(rng: Rng) -> np.ndarray:
    radius_m, half_m = rng.uniform(0.1, 0.4), rng.uniform(1, 5)
    raised_m = rng.uniform(0, 2.5) * (rng.random() < 0.25)
    return joined(rod(rng, np.array([-half_m, 0, radius_m]), np.array([half_m, 0, radius_m + raised_m]), radius_m))


def stump(rng: Rng) -> np.ndarray:
    radius_m, height_m = spread(rng, 0.1, 0.45), spread(rng, 0.3, 1.2)
    side = rod(rng, np.zeros(3), UP * height_m, radius_m)
    side[:, 2] *= 1 + rng.choice([0, 0.15]) * waves(rng, side[:, :2], 0.3)
    return joined(side, lump(rng, (radius_m, radius_m, 0.005)) + UP * height_m)


def boulder(rng: Rng) -> np.ndarray:
    size_m = spread(rng, 0.4, 2)
    radii_m = (size_m, size_m * rng.uniform(0.6, 1), size_m * rng.uniform(0.5, 1.2))
    points = lump(rng, radii_m, rng.uniform(0.02, 0.14), rng.integers(8, 25) * (rng.random() < 0.6))
    points = turned(points, 0, rng.uniform(0, 30)) + UP * radii_m[2] * rng.uniform(-0.3, 0.6)
    if rng.random() < 0.4:  # the terrain model climbs part of the way up it
        width_m = size_m * rng.uniform(0.5, 1.2)
        away2 = ((points[:, :2] - rng.normal(0, 0.4 * size_m, 2)) ** 2).sum(1)
        points[:, 2] -= rng.uniform(0.3, 0.9) * points[:, 2].max() * np.exp(-away2 / (2 * width_m**2))
    return joined(points)


def _head(rng: Rng, height_m: float) -> np.ndarray:
    """A sphere, a target plate or an instrument."""
    size_m = rng.uniform(0.06, 0.14)
    shapes = [(size_m, size_m, size_m), (0.005, 1.4 * size_m, 1.4 * size_m), (0.08, 0.12, 0.16)]
    return lump(rng, shapes[rng.choice(3, p=[0.55, 0.25, 0.2])]) + UP * (height_m + size_m)


def tripod(rng: Rng) -> np.ndarray:
    hub_m, radius_m = rng.uniform(0.6, 1.6), spread(rng, 0.008, 0.025)
    feet = bearing(np.arange(3) * 2.094, 90) * hub_m * rng.uniform(0.2, 0.55)
    top_m = hub_m + rng.uniform(0.02, 0.5) * rng.random()
    legs = [rod(rng, foot, UP * hub_m, radius_m) for foot in (*feet, UP * top_m)]
    return joined(*legs, _head(rng, top_m))


def target(rng: Rng) -> np.ndarray:
    height_m = rng.uniform(0.6, 2.1)
    return joined(rod(rng, np.zeros(3), UP * height_m, spread(rng, 0.008, 0.025)), _head(rng, height_m))


def post(rng: Rng) -> np.ndarray:
    return joined(
        rod(rng, np.zeros(3), np.append(rng.normal(0, 0.03, 2), rng.uniform(0.7, 2.4)), spread(rng, 0.025, 0.08))
    )


def person(rng: Rng) -> np.ndarray:
    stride_m, girth = rng.uniform(0, 0.3), rng.uniform(0.85, 1.25)
    parts = [lump(rng, (0.14 * girth, 0.21 * girth, 0.38), 0.04) + UP * 1.17, lump(rng, (0.1, 0.09, 0.12)) + UP * 1.65]
    for side in (-1, 1):
        parts.append(
            rod(rng, np.array([side * stride_m, side * 0.12, 0]), np.array([0, side * 0.09, 0.9]), 0.075 * girth)
        )
        if rng.random() < 0.8:
            hand = np.array([rng.uniform(-0.1, 0.4), side * 0.3, rng.uniform(0.8, 1.1)])
            parts.append(rod(rng, np.array([0, side * 0.23, 1.42]), hand, 0.045))
    return joined(*parts) * np.float32(rng.uniform(0.88, 1.1))


def ghost(rng: Rng) -> np.ndarray:
    """The trail that whoever carries a mobile scanner leaves in its scan."""
    count, low_m = round(spread(rng, 300, 4000)), rng.uniform(0.4, 1.1)
    along = rng.uniform(-7, 7, count)
    across = rng.normal(0, rng.uniform(0.07, 0.22), count) + rng.uniform(0, 0.8) * np.sin(along / 2)
    return joined(np.column_stack([along, across, rng.uniform(low_m, rng.uniform(1.5, 2), count)]))


def fence(rng: Rng) -> np.ndarray:
    """Mesh, strands, rails or pales, with or without posts."""
    height_m, half_m, kind = rng.uniform(0.8, 2.4), rng.uniform(2.5, 7), rng.integers(4)
    levels = np.arange(height_m, 0.1, -(spread(rng, 0.06, 0.25) if kind < 2 else rng.uniform(0.3, 0.7)))
    wires = Shoots.grown(
        rng, levels[:, None] * UP - [half_m, 0, 0], bearing(np.zeros(len(levels)), 90), 2 * half_m,
        0.002 if kind < 2 else spread(rng, 0.002, 0.05), 0, 0.001,
    )  # fmt: skip
    parts = [wires.bark(rng, 0)]
    uprights = [(spread(rng, 0.06, 0.3), 0.002 if kind < 2 else spread(rng, 0.008, 0.03))] if kind < 3 else []
    if kind == 3 or rng.random() < 0.7:
        uprights.append((rng.uniform(1.5, 4), rng.uniform(0.02, 0.07)))
    for apart_m, radius_m in uprights:
        feet = np.arange(-half_m, half_m, apart_m)[:, None] * [1, 0, 0]
        parts.append(Shoots.grown(rng, feet, np.tile(UP, (len(feet), 1)), height_m, radius_m, 0, 0.002).bark(rng, 0))
    return joined(*parts)


def wall(rng: Rng) -> np.ndarray:
    """One face of a wall, or the sides of a box or a hut."""
    height_m, half_m = spread(rng, 0.7, 3.5), spread(rng, 0.4, 7)
    count = int(min(2 * half_m * height_m / STEP_M**2, 60_000))
    face = rng.random((count, 3)) * [2 * half_m, 0, height_m] - [half_m, 0, 0]
    face[:, 1] += spread(rng, 0.001, 0.02) * waves(rng, face, 0.4)
    if half_m > 1.5:
        return joined(face)
    return joined(*(turned(face + [0, half_m, 0], side * np.pi / 2) for side in range(4)))
