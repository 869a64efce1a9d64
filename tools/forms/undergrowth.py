"""Shrubs and herbs. Each function gives the points of one plant or one patch around the origin."""

from __future__ import annotations

import numpy as np

from .shoots import STEP_M, Rng, Shoots, bearing, blades, joined, scatter, spread, waves
from .trees import foliage


def patch(rng: Rng, radius_m: float, per_m2: float, most: int) -> tuple[np.ndarray, np.ndarray]:
    """Feet over a ragged patch, and how well each grows, which is less at the rim."""
    count = int(np.clip(np.pi * radius_m**2 * per_m2, 2, most))
    out, turn = rng.random(count) ** rng.uniform(0.45, 0.7), rng.uniform(0, 2 * np.pi, count)
    rim = radius_m * (1 + 0.25 * np.sin(2 * turn + rng.uniform(0, 7)) + 0.15 * np.sin(3 * turn + rng.uniform(0, 7)))
    feet = np.column_stack([out * rim * np.cos(turn), out * rim * np.sin(turn), np.zeros(count)])
    vigour = (1 - 0.5 * rng.random() ** 2 * out**2) * (1 + rng.uniform(0.01, 0.14) * waves(rng, feet, 1.5))
    return feet, vigour * rng.uniform(rng.uniform(0.6, 1), 1.1, count)


def _any_way(rng: Rng, count: int, least_deg: float, most_deg: float) -> np.ndarray:
    return bearing(rng.uniform(0, 2 * np.pi, count), rng.uniform(least_deg, most_deg, count))


def _clothed(rng: Rng, rods: Shoots, bare: bool, per_m: float, ratio: float, conifer: bool = False) -> np.ndarray:
    limbs = [rods.twigs(rng, per_m, ratio, rng.uniform(0, 0.8), rng.uniform(-0.9, 0.7))]
    if rng.random() < 0.7:
        limbs.append(limbs[0].twigs(rng, spread(rng, 2.5, 12), 0.5, rng.random()))
    green = [] if bare else foliage(rng, limbs, conifer, spread(rng, 1, 2.5))
    return joined(rods.bark(rng), *(own.bark(rng) for own in limbs), *green)


def stool(rng: Rng, bare: bool) -> np.ndarray:
    """Hazel, elder or willow: rods that fan out from one base."""
    count, height_m, fan_deg = round(spread(rng, 4, 24)), spread(rng, 1.4, 6), rng.uniform(16, 55)
    heading = _any_way(rng, count, 4, fan_deg)
    feet = (heading * rng.uniform(0, 0.5) + scatter(rng, count) * spread(rng, 0.02, 0.18)) * [1, 1, 0]
    lengths = height_m * rng.uniform(rng.uniform(0.3, 0.8), 1.1, count)
    radii = 0.002 + lengths * spread(rng, 0.0025, 0.008)
    rods = Shoots.grown(rng, feet, heading, lengths, radii, rng.uniform(-0.7, 0.6), rng.uniform(0.02, 0.11))
    return _clothed(rng, rods, bare, spread(rng, 2.5, 12) / height_m**0.6, rng.uniform(0.12, 0.4))


def creeper(rng: Rng, bare: bool) -> np.ndarray:
    """Green alder, mountain pine or juniper: stems that lie, mostly downhill, and then rise."""
    count, length_m = round(spread(rng, 5, 20)), spread(rng, 1.1, 4.5)
    heading = bearing(rng.normal(0, spread(rng, 0.5, 3), count), rng.uniform(50, 88, count))
    lengths, feet = length_m * rng.uniform(0.5, 1.1, count), scatter(rng, count) * [0.15, 0.15, 0]
    rods = Shoots.grown(rng, feet, heading, lengths, lengths * 0.008, spread(rng, 0.5, 2.5), 0.08)
    conifer = rng.random() < 0.45
    return _clothed(rng, rods, bare and not conifer, spread(rng, 5, 14) / length_m**0.5, rng.uniform(0.2, 0.4), conifer)


def scrub(rng: Rng, bare: bool) -> np.ndarray:
    """Honeysuckle, alpenrose or dwarf willow: many low, sprawling bushes that have grown together."""
    each = rng.integers(2, 9)
    feet, vigour = patch(rng, spread(rng, 0.7, 2.6), spread(rng, 7, 30) / each, 240 // each)
    heading = _any_way(rng, each * len(feet), 15, rng.uniform(50, 85))
    lengths = spread(rng, 0.7, 1.7) * np.repeat(vigour, each) * rng.uniform(0.6, 1.15, len(heading))
    rods = Shoots.grown(rng, np.repeat(feet, each, 0), heading, lengths, 0.006, rng.uniform(-0.7, 1), 0.12)
    return _clothed(rng, rods, bare, spread(rng, 2.5, 8), rng.uniform(0.25, 0.5))


def heath(rng: Rng, bare: bool) -> np.ndarray:
    """Bilberry, heather or broom: a twiggy mat."""
    feet, vigour = patch(rng, spread(rng, 0.6, 2.8), spread(rng, 8, 60), 600)
    height_m = spread(rng, 0.55, 1.4)
    heading = _any_way(rng, len(feet), 0, rng.uniform(20, 65))
    rods = Shoots.grown(rng, feet, heading, height_m * vigour, 0.004, rng.uniform(-0.4, 0.8), 0.13)
    twigs = rods.twigs(rng, spread(rng, 3, 10), rng.uniform(0.25, 0.5), 0, 0.4)
    size_m, first = spread(rng, 0.02, 0.06), rng.uniform(0.2, 0.6)
    green = [] if bare else [own.leaves(rng, size_m, spread(rng, 15, 50), first, 0.8) for own in (rods, twigs)]
    return joined(rods.bark(rng), twigs.bark(rng), *green)


def bramble(rng: Rng, bare: bool) -> np.ndarray:
    """Canes that arch over and tangle."""
    feet, vigour = patch(rng, spread(rng, 0.5, 2.8), spread(rng, 4, 25), 350)
    heading = _any_way(rng, len(feet), 10, rng.uniform(30, 65))
    canes = Shoots.grown(rng, feet, heading, spread(rng, 1, 2.6) * vigour, 0.004, -rng.uniform(0.8, 2.2), 0.1)
    size_m = spread(rng, 0.04, 0.1)
    green = [canes.leaves(rng, size_m, 0.1 / size_m)] if bare else foliage(rng, [canes], False)
    return joined(canes.bark(rng), *green)


def mound(rng: Rng, bare: bool) -> np.ndarray:
    """Juniper, rose or snowberry: branched shoots that root all over a patch, and nod outwards."""
    feet, vigour = patch(rng, spread(rng, 0.6, 2.6), spread(rng, 4, 22), 220)
    heading = _any_way(rng, len(feet), rng.uniform(5, 25), rng.uniform(35, 60))
    lengths = spread(rng, 0.9, 2.3) * vigour * rng.uniform(0.6, 1, len(feet))
    shoots = Shoots.grown(rng, feet, heading, lengths, 0.005, -rng.uniform(0.3, 1.5), rng.uniform(0.04, 0.12))
    sides = shoots.twigs(rng, spread(rng, 2.5, 9), rng.uniform(0.2, 0.5), rng.uniform(0.3, 1), rng.uniform(-0.5, 0.2))
    if rng.random() < 0.4:
        reach_m, per_m = spread(rng, 0.012, 0.05), spread(rng, 40, 140)
        green = [own.needles(rng, reach_m, per_m) for own in (shoots, sides)]
    else:
        size_m = spread(rng, 0.03, 0.08)
        per_m = spread(rng, 0.4, 2) / size_m * (0.1 if bare else 1)
        green = [own.leaves(rng, size_m, per_m, 0.25, 0.5) for own in (shoots, sides)]
    return joined(shoots.bark(rng), sides.bark(rng), *green)


def dome(rng: Rng, bare: bool) -> np.ndarray:
    """A bush so dense that only its lumpy outside shows. It is wider than high."""
    height_m = spread(rng, 0.55, 2.2)
    radius_m = height_m * rng.uniform(0.7, 1.8)
    count = int(min(spread(rng, 3000, 12_000) * radius_m * height_m, 40_000) * (0.4 if bare else 1))
    out = bearing(rng.uniform(0, 2 * np.pi, count), np.degrees(np.arccos(rng.random(count))))
    depth = rng.random(count) ** spread(rng, 0.08, 0.4) * (1 + rng.uniform(0.04, 0.16) * waves(rng, out, 0.8))
    points = out * depth[:, None] * [radius_m, radius_m * rng.uniform(0.6, 1), height_m]
    return joined(points[waves(rng, points, spread(rng, 0.15, 0.5)) > rng.uniform(-1.2, 0.5)])


def ferns(rng: Rng) -> np.ndarray:
    """Shuttlecocks of arching fronds."""
    feet, vigour = patch(rng, spread(rng, 0.4, 3.2), spread(rng, 0.8, 5), 70)
    each, length_m = rng.integers(5, 13), spread(rng, 0.8, 1.8)
    heading = _any_way(rng, each * len(feet), 8, rng.uniform(22, 50))
    lengths = length_m * np.repeat(vigour, each) * rng.uniform(0.8, 1.1, len(heading))
    fronds = Shoots.grown(rng, np.repeat(feet, each, 0), heading, lengths, 0.003, -rng.uniform(0.4, 1.6), 0.03)
    ribs = rng.integers(12, 30) * (rng.random() < 0.5)
    green = fronds.ribbons(rng, length_m * spread(rng, 0.08, 0.28), rng.uniform(0.12, 0.4), rng.uniform(0.3, 0.8), ribs)
    return joined(fronds.bark(rng), green)


def bracken(rng: Rng) -> np.ndarray:
    """Bare stalks under a level roof of fronds."""
    feet, vigour = patch(rng, spread(rng, 0.8, 3.2), spread(rng, 3, 18), 250)
    height_m = spread(rng, 0.65, 1.7)
    stalks = Shoots.grown(rng, feet, _any_way(rng, len(feet), 0, 16), height_m * vigour, 0.004, -rng.uniform(0, 0.9))
    reach_m = rng.uniform(0.25, 0.55)
    each = int(spread(rng, 1, 6))
    starts = stalks.at(np.repeat(np.arange(len(feet)), each), rng.uniform(rng.uniform(0.7, 1), 1, each * len(feet)))[0]
    heading = _any_way(rng, len(starts), rng.uniform(45, 85), rng.uniform(85, 95))
    fronds = Shoots.grown(rng, starts, heading, reach_m * (0.8 + 0.8 / each), 0.002, -rng.uniform(0, 1), 0.03)
    if rng.random() < 0.5:
        pinnae = fronds.twigs(rng, spread(rng, 8, 25), rng.uniform(0.3, 0.6), 0.9)
        reach_m, per_m = spread(rng, 0.015, 0.04), spread(rng, 80, 220)
        return joined(stalks.bark(rng), *(own.needles(rng, reach_m, per_m) for own in (fronds, pinnae)))
    return joined(stalks.bark(rng), fronds.ribbons(rng, reach_m * rng.uniform(0.25, 0.6), 0.1, rng.uniform(0.4, 1)))


def forbs(rng: Rng) -> np.ndarray:
    """Nettles, willowherb or balsam: a stand of leafy, unbranched stalks, some with a head of flowers."""
    feet, vigour = patch(rng, spread(rng, 0.5, 3), spread(rng, 7, 70), 800)
    heading = _any_way(rng, len(feet), 0, rng.uniform(6, 25))
    stalks = Shoots.grown(rng, feet, heading, spread(rng, 0.6, 1.9) * vigour, 0.004, -rng.uniform(0, 0.6), 0.04)
    size_m = spread(rng, 0.04, 0.16)
    parts = [stalks.bark(rng), stalks.leaves(rng, size_m, spread(rng, 0.3, 1.8) / size_m, rng.uniform(0.15, 0.7))]
    if rng.random() < 0.35:
        parts.append(blades(rng, stalks.path[:, -1], spread(rng, 0.06, 0.2), 20, 0.2))
    return joined(*parts)


def parasols(rng: Rng) -> np.ndarray:
    """Butterbur or adenostyles: one large level leaf on each stalk."""
    size_m = spread(rng, 0.14, 0.5)
    feet, vigour = patch(rng, spread(rng, 0.6, 3), spread(rng, 0.4, 1.6) / size_m**2, 500)
    stalks = Shoots.grown(rng, feet, _any_way(rng, len(feet), 0, 22), spread(rng, 0.55, 1.3) * vigour, 0.005)
    each = round(0.55 * (size_m / STEP_M) ** 2)
    return joined(stalks.bark(rng), blades(rng, stalks.path[:, -1], size_m, each, rng.uniform(0.1, 0.4)))


def grass(rng: Rng) -> np.ndarray:
    """Tussocks, or a sward of tall blades."""
    each = round(spread(rng, 3, 70))
    feet, vigour = patch(rng, spread(rng, 0.4, 2.8), spread(rng, 50, 250) / each, 2000 // each)
    heading = _any_way(rng, each * len(feet), 0, rng.uniform(12, 40))
    lengths = spread(rng, 0.6, 1.7) * np.repeat(vigour, each) * rng.uniform(0.6, 1.1, len(heading))
    starts = np.repeat(feet, each, 0) + scatter(rng, len(heading)) * [0.04, 0.04, 0]
    return joined(Shoots.grown(rng, starts, heading, lengths, 0.002, -rng.uniform(0.1, 1.4), 0.03).bark(rng))


def bushlet(rng: Rng, bare: bool) -> np.ndarray:
    """A lone knee-high bush, as wide as it is high or wider, with no leader."""
    count, length_m = rng.integers(6, 30), spread(rng, 0.5, 1.1)
    heading = _any_way(rng, count, 5, rng.uniform(45, 80))
    lengths, feet = length_m * rng.uniform(0.6, 1.1, count), scatter(rng, count) * [0.08, 0.08, 0]
    rods = Shoots.grown(rng, feet, heading, lengths, 0.004, rng.uniform(-0.3, 0.8), 0.1)
    return _clothed(rng, rods, bare, spread(rng, 4, 12), rng.uniform(0.25, 0.45))


def litter(rng: Rng, side_m: float) -> np.ndarray:
    """The low plants that cover any forest floor, in tufts."""
    count, each = int(side_m**2 * spread(rng, 0.15, 2.5)), round(spread(rng, 80, 500))
    feet = np.column_stack([rng.uniform(-side_m / 2, side_m / 2, (count, 2)), np.zeros(count)])
    up = np.repeat(rng.uniform(0.15, 0.35 + 0.45 * rng.random() ** 2, count), each) * rng.uniform(0.3, 1, count * each)
    points = np.repeat(feet, each, 0) + scatter(rng, len(up)) * (spread(rng, 0.2, 0.8) * (0.1 + up))[:, None]
    points[:, 2] = up
    return joined(points)
