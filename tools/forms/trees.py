"""Trees of many habits, from seedlings to the lower part of old ones. Each comes with the path of its leader."""

from __future__ import annotations

from typing import Callable

import numpy as np

from .shoots import Rng, Shoots, bearing, joined, scatter, spread, waves

Tree = tuple[np.ndarray, np.ndarray]  # points, and the knots of the leader


def leader(rng: Rng, height_m: float, radius_m: float, crooked: float) -> Shoots:
    """Upright, leaning, swept at the foot by creeping snow, or arching over."""
    habit = rng.random()
    lean_deg, bend = abs(rng.normal(0, 5)), 0.2
    if habit < 0.2:
        lean_deg, bend = rng.uniform(10, 45), rng.uniform(1.5, 5)
    elif habit < 0.3:
        lean_deg, bend = rng.uniform(6, 22), rng.uniform(-0.5, 0.2)
    elif habit < 0.34:
        lean_deg, bend = rng.uniform(10, 28), rng.uniform(-0.85, -0.4)
    heading = bearing(rng.uniform(0, 7), lean_deg)
    return Shoots.grown(rng, np.zeros(3), heading, height_m, radius_m, bend, crooked * rng.random())


def outline(rng: Rng, radius_m: float, pointed: bool) -> Callable[[np.ndarray, np.ndarray], np.ndarray]:
    """The length of the branches up a crown."""
    widest = rng.uniform(0, 0.3) if pointed else rng.uniform(0.05, 0.8)
    power, tip = (rng.uniform(0.6, 1.2), 0.08) if pointed else (rng.uniform(0.3, 0.9), rng.uniform(0.15, 0.5))
    foot = rng.uniform(0.4, 1)
    return lambda _, share: radius_m * np.interp(share, [0, widest + 1e-3, 1], [foot, 1, tip ** (1 / power)]) ** power


def foliage(rng: Rng, shoots: list[Shoots], conifer: bool, lush: float = 1.0) -> list[np.ndarray]:
    if rng.random() < 0.25:
        radius_m, first, flat = spread(rng, 0.05, 0.2), rng.uniform(0.3, 0.8), spread(rng, 0.15, 0.8)
        per_m, fill = spread(rng, 0.2, 0.8) / radius_m, lush * spread(rng, 0.3, 1.2)
        return [own.tufts(rng, radius_m, per_m, first, flat, fill) for own in shoots[: rng.integers(1, 3)]]
    if conifer:
        reach_m, first = spread(rng, 0.012, 0.08), rng.choice([0.05, 0.2, 0.6])
        per_m, hang_m = (
            lush * spread(rng, 30, 120) * (1 + 25 * reach_m),
            spread(rng, 0.02, 0.25) * (rng.random() < 0.25),
        )
        return [own.needles(rng, reach_m, per_m, first, hang_m) for own in shoots]
    size_m, first, tilt = spread(rng, 0.03, 0.15), rng.uniform(0.1, 0.7), spread(rng, 0.15, 1.2)
    per_m = lush * spread(rng, 0.6, 3.2) / size_m
    return [own.leaves(rng, size_m, per_m, first, tilt) for own in shoots]


def young_conifer(rng: Rng, height_m: float, bare: bool = False) -> Tree:
    stem = leader(rng, height_m, min(0.003 + height_m * spread(rng, 0.004, 0.014), 0.06), 0.05)
    radius_m = min((0.17 + 0.18 * height_m) * spread(rng, 0.65, 1.7), rng.uniform(1.1, 2))
    whorl_m = spread(rng, 0.08, 0.3) * max(height_m, 0.8) ** 0.45 * (rng.random() < 0.7)
    first = 0.03 + 0.6 * rng.random() ** 2.5
    per_m = spread(rng, 18, 70) / max(height_m, 0.7) ** 0.6
    boughs = stem.branches(
        rng, per_m, first, rng.uniform(65, 112), outline(rng, radius_m, rng.random() < 0.8), rng.uniform(-0.5, 0.7),
        whorl_m=whorl_m, steeper_deg=rng.uniform(0, 45),
    )  # fmt: skip
    sprays = boughs.twigs(rng, spread(rng, 4, 20) / max(radius_m, 0.5), rng.uniform(0.2, 0.5), rng.uniform(0.5, 1))
    parts = [stem.bark(rng), boughs.bark(rng)]
    if first > 0.2 and rng.random() < 0.5:
        parts.append(stem.branches(rng, per_m / 3, 0.05, 95, lambda _, share: 0.5 * radius_m * (1 - share)).bark(rng))
    if bare or rng.random() < 0.08:
        return joined(*parts, sprays.bark(rng)), stem.path[0]
    green = foliage(rng, [boughs, sprays], True, 1 + rng.random() / height_m)
    return joined(*parts, stem.needles(rng, 0.03, 100, 0.7), *green), stem.path[0]


def young_broadleaf(rng: Rng, height_m: float, bare: bool = False) -> Tree:
    stem = leader(rng, height_m, min(0.002 + height_m * spread(rng, 0.003, 0.01), 0.055), 0.11)
    radius_m = min((0.2 + 0.2 * height_m) * spread(rng, 0.55, 1.7), rng.uniform(1.3, 2.4))
    layered, first = rng.random() < 0.45, rng.uniform(0.12, 0.7)
    angle_deg, bend = (rng.uniform(50, 85), rng.uniform(-0.6, 0.1)) if layered else (rng.uniform(25, 65), rng.random())
    per_m = spread(rng, 6, 45) / max(height_m, 0.7) ** 0.6
    limbs = [stem.branches(rng, per_m, first, angle_deg, outline(rng, radius_m, False), bend, rng.uniform(0.04, 0.16))]
    parts = [stem.bark(rng)]
    if rng.random() < 0.25:
        along = rng.uniform(0.2, 0.65, 1)
        heading, length_m = (
            bearing(rng.uniform(0, 7), rng.uniform(15, 45)),
            height_m * (1 - along) * rng.uniform(0.7, 1),
        )
        fork = Shoots.grown(rng, stem.at(np.zeros(1, int), along)[0], heading, length_m, 0.6 * stem.radius, 1.0)
        parts.append(fork.bark(rng))
        limbs.append(fork.branches(rng, per_m, 0.3, angle_deg, outline(rng, 0.7 * radius_m, False), bend))
    ratio, flat = rng.uniform(0.3, 0.55), 0.85 * layered
    limbs += [own.twigs(rng, spread(rng, 2.5, 10) / max(radius_m, 0.5) ** 0.5, ratio, flat) for own in limbs]
    if height_m > 2 and rng.random() < 0.5:
        limbs.append(limbs[-1].twigs(rng, spread(rng, 3, 8), 0.5, flat))
    parts += [own.bark(rng) for own in limbs]
    if not bare:
        parts += [*foliage(rng, limbs, False), stem.leaves(rng, 0.06, 15, 0.8)]
    return joined(*parts), stem.path[0]


def round_tree(rng: Rng, height_m: float, bare: bool = False) -> Tree:
    """Grown in the open: a short bole, from which many limbs rise into a full crown."""
    stem = leader(rng, height_m, min(height_m * spread(rng, 0.005, 0.012), 0.055), 0.04)
    length_m = min((0.2 + 0.3 * height_m) * spread(rng, 0.7, 1.3), 2.8)
    limbs = [
        stem.branches(
            rng, spread(rng, 15, 70) / height_m, rng.uniform(0.15, 0.45), rng.uniform(40, 85),
            lambda _, share: length_m * (1 - 0.75 * share**1.5), rng.uniform(0.3, 2), steeper_deg=rng.uniform(10, 40),
        )
    ]  # fmt: skip
    limbs.append(limbs[0].twigs(rng, spread(rng, 3, 10) / length_m, rng.uniform(0.3, 0.5), 0, rng.random()))
    limbs.append(limbs[1].twigs(rng, spread(rng, 1, 8) / length_m, 0.5))
    green = [] if bare or rng.random() < 0.35 else foliage(rng, limbs[1:], False)
    return joined(stem.bark(rng), *(own.bark(rng) for own in limbs), *green), stem.path[0]


def whip(rng: Rng, height_m: float, bare: bool = False) -> Tree:
    """Drawn up in a thicket: a slender stem with a few thin branches, or with none."""
    stem = leader(rng, height_m, min(0.003 + height_m * spread(rng, 0.002, 0.007), 0.05), 0.07)
    reach_m = spread(rng, 0.3, 1.3) * min(height_m / 3, 1)
    per_m = spread(rng, 1.5, 10) * (height_m < 2.5 or rng.random() < 0.88)
    limbs = stem.branches(
        rng,
        per_m,
        rng.uniform(0.08, 0.6),
        rng.uniform(35, 95),
        outline(rng, reach_m, False),
        rng.uniform(-0.5, 0.6),
        0.15,
    )
    twigs = limbs.twigs(rng, spread(rng, 2, 8), 0.45, rng.random())
    green = [] if bare else foliage(rng, [limbs, twigs], rng.random() < 0.4, 0.5)
    return joined(stem.bark(rng), limbs.bark(rng), twigs.bark(rng), *green), stem.path[0]


def ragged_tree(rng: Rng, height_m: float, bare: bool = False) -> Tree:
    """One whose life shows in tiers: a bush from years of browsing, dead twigs, a bare stretch, a one-sided top."""
    stem = leader(rng, height_m, min(0.003 + height_m * spread(rng, 0.002, 0.007), 0.05), 0.09)
    parts, conifer = [stem.bark(rng, rng.uniform(0.4, 0.8))], rng.random() < 0.45
    edges = np.sort([rng.uniform(0.03, 0.4), *rng.uniform(0.25, 0.9, rng.integers(1, 4)), 1.0])
    for low, high in zip(edges, edges[1:]):
        if rng.random() < (0.2 if high < 1 else 0.05):
            continue
        dense = rng.random() < 0.45
        reach_m = min(spread(rng, 0.5, 1.3 if dense else 2), 0.2 + 0.3 * height_m)
        limbs = stem.branches(
            rng, spread(rng, 15, 70) if dense else spread(rng, 2, 12), low, rng.uniform(35, 115),
            outline(rng, reach_m, False), rng.uniform(-1.2, 0.6), rng.uniform(0.06, 0.22),
        )  # fmt: skip
        kept = limbs.path[:, 0, 2] <= stem.at(np.zeros(1, int), np.array([high]))[0][0, 2]
        if rng.random() < 0.35:
            kept &= (limbs.path[:, -1] - limbs.path[:, 0]) @ bearing(rng.uniform(0, 7), 90)[0] > -0.2 * reach_m
        limbs = limbs.only(kept)
        twigs = limbs.twigs(rng, spread(rng, 3, 14), rng.uniform(0.3, 0.6), rng.random(), rng.uniform(-1.2, 0.4))
        parts += [limbs.bark(rng), twigs.bark(rng)]
        if not bare and rng.random() < 0.3 + 0.6 * high:
            parts += foliage(rng, [limbs, twigs], conifer, 0.7)
    return joined(*parts), stem.path[0]


def snag(rng: Rng) -> Tree:
    """A trunk that has broken off, which inventories still tally as a tree."""
    heading = bearing(rng.uniform(0, 7), abs(rng.normal(0, 5)))
    trunk = Shoots.grown(rng, np.zeros(3), heading, rng.uniform(1.7, 5), spread(rng, 0.09, 0.3), 0, 0.01)
    return joined(trunk.bark(rng, rng.uniform(0, 0.3))), trunk.path[0]


def hazy_tree(rng: Rng, height_m: float, bare: bool = False) -> Tree:
    """A crown as wind, a wide beam or a coarse scan leave it: a patchy volume, with little or nothing of its stem."""
    stem = leader(rng, height_m, min(0.003 + 0.006 * height_m, 0.05), 0.05)
    radius_m = min((0.15 + 0.17 * height_m) * spread(rng, 0.65, 1.5), 1.7)
    pointed = rng.random() < 0.65
    first = rng.uniform(0.02, 0.3) if pointed else rng.uniform(0.2, 0.7)
    count = int(min(spread(rng, 3000, 25_000) * height_m * radius_m, 40_000) * (0.3 if bare else 1))
    share, turn = rng.random(count), rng.uniform(0, 2 * np.pi, count)
    width = outline(rng, radius_m, pointed)(share, share)
    points = stem.at(np.zeros(count, int), first + (1 - first) * share)[0]
    out = width * rng.random(count) ** rng.uniform(0.3, 0.8) * (1 + 0.15 * waves(rng, points, 0.3))
    points += np.column_stack([out * np.cos(turn), out * np.sin(turn), out * rng.uniform(-0.3, 0.3)])
    kept = (waves(rng, points * [1, 1, 2], spread(rng, 0.2, 0.7)) > rng.uniform(-1, 0.8)) & (
        rng.random(count) < width / radius_m + 0.15
    )
    return joined(stem.bark(rng), points[kept] + scatter(rng, kept.sum()) * 0.02), stem.path[0]


def dwarfed_tree(rng: Rng, height_m: float, bare: bool = False) -> Tree:
    """A suppressed tree, with the fine and dense branching of a far taller one."""
    tall_m = max(height_m, rng.uniform(4, 12))
    if rng.random() < 0.3:
        tall_m = max(height_m, 9.0)
        points, path = old_tree(rng, rng.uniform(0.3, 5), tall_m, True)
    else:
        points, path = (young_conifer, young_broadleaf, round_tree)[rng.integers(3)](rng, tall_m, bare)
    radius_m = min((0.18 + 0.17 * height_m) * spread(rng, 0.7, 1.4), 1.6)
    middle = np.column_stack([np.interp(points[:, 2], path[:, 2], path[:, k]) for k in (0, 1)] + [points[:, 2]])
    out = points - middle
    wider = min(radius_m / max(np.percentile(np.hypot(out[::9, 0], out[::9, 1]), 97), 0.3), 1.0)
    kept = rng.random(len(points)) < spread(rng, 3, 25) * height_m / tall_m * wider
    return joined((middle * height_m / tall_m + out * wider)[kept]), path * height_m / tall_m


def old_tree(rng: Rng, lowest_m: float, top_m: float, pointed: bool = False) -> Tree:
    """The trunk and the boughs from `lowest_m` to `top_m`, where the crown is cut off unless it is `pointed`."""
    lean_deg = min(abs(rng.normal(0, 16 if rng.random() < 0.2 and not pointed else 3)), 42)
    radius_m = spread(rng, 0.04, 0.1) if pointed else spread(rng, 0.06, 0.4 if lowest_m > 3 else 0.3)
    trunk = Shoots.grown(rng, np.zeros(3), bearing(rng.uniform(0, 7), lean_deg), top_m, radius_m, 0, 0.015)
    bark = trunk.bark(rng, 0.8 if pointed else rng.uniform(0.1, 0.4))
    bark[:, :2] *= 1 + rng.uniform(0, 0.6) * np.exp(-bark[:, 2:].clip(0) / rng.uniform(0.2, 0.7))
    if rng.random() < (0.5 if lowest_m < 3 else 0.15):
        bark = bark[(rng.random(len(bark)) < spread(rng, 0.03, 0.6)) & (waves(rng, bark, 0.6) > rng.uniform(-2, 0))]
    parts = [bark]
    if rng.random() < 0.5:
        stub_m = spread(rng, 0.15, 1.5)
        stubs = trunk.branches(rng, spread(rng, 1, 10), 0.08, 95, lambda _, share: stub_m + 0 * share, -0.3)
        parts.append(stubs.bark(rng))
    if lowest_m < 0.9 * top_m:
        parts.append(crown(rng, trunk, lowest_m / top_m, 0.85 if pointed else rng.uniform(0, 0.8)))
    return joined(*parts), trunk.path[0]


def crown(rng: Rng, trunk: Shoots, first: float, narrowing: float) -> np.ndarray:
    """Boughs that are bare, or heavy with foliage, or only the haze of specks that a distant scanner gets."""
    if rng.random() < 0.35:
        return _shreds(rng, trunk, first, narrowing)
    conifer, reach_m, look = rng.random() < 0.75, spread(rng, 1.2, 4.2), rng.random()
    angle_deg, per_m = (
        (rng.uniform(70, 120), spread(rng, 5, 24)) if conifer else (rng.uniform(40, 90), spread(rng, 1, 5))
    )
    boughs = trunk.branches(
        rng, per_m / (2 if look < 0.3 else 1), first, angle_deg, lambda _, share: reach_m * (1 - narrowing * share),
        rng.uniform(-0.9, 0.5), rng.uniform(0.04, 0.15), whorl_m=rng.uniform(0.3, 0.7) * (rng.random() < 0.5),
    )  # fmt: skip
    sprays = boughs.twigs(rng, spread(rng, 2, 8), rng.uniform(0.15, 0.4), rng.random(), -spread(rng, 0.05, 2.5))
    if look < 0.3:
        plumes = boughs.tufts(rng, spread(rng, 0.12, 0.3), 9, rng.uniform(0.2, 0.6), spread(rng, 0.3, 0.9), 0.5)
        hanging = sprays.needles(rng, spread(rng, 0.04, 0.1), 300, 0.1, rng.uniform(0, 0.3))
        return joined(boughs.bark(rng), plumes, hanging)
    points = joined(
        boughs.bark(rng), sprays.bark(rng), *(foliage(rng, [sprays], conifer) if rng.random() < 0.7 else [])
    )
    if look < 0.55:
        return points
    patchy = waves(rng, points, spread(rng, 0.2, 0.7)) > rng.uniform(-1.5, 0.6)
    kept = patchy & (rng.random(len(points)) < spread(rng, 0.06, 0.7))
    return points[kept] + scatter(rng, kept.sum()) * np.float32(spread(rng, 0.005, 0.04))


def _shreds(rng: Rng, trunk: Shoots, first: float, narrowing: float) -> np.ndarray:
    """A full crown of which the scanner got only shreds: bits of bough and tufts, with gaps between."""
    reach_m, angle_deg, per_m = spread(rng, 1.1, 3.2), rng.uniform(60, 115), spread(rng, 14, 50)
    boughs = trunk.branches(
        rng, per_m, first, angle_deg, lambda _, share: reach_m * (1 - narrowing * share**2), rng.uniform(-0.3, 0.3), 0.1
    )
    twigs = boughs.twigs(rng, spread(rng, 1.5, 5), rng.uniform(0.15, 0.35))
    radius_m, fill = spread(rng, 0.025, 0.1), spread(rng, 0.4, 1.5)
    tufts = [own.tufts(rng, radius_m, spread(rng, 0.1, 0.4) / radius_m, 0.25, 0.8, fill) for own in (boughs, twigs)]
    wood = joined(boughs.bark(rng), twigs.bark(rng))
    wood = wood[waves(rng, wood, spread(rng, 0.15, 0.5)) > rng.uniform(-0.5, 1.2)]
    points = joined(wood + scatter(rng, len(wood)) * np.float32(spread(rng, 0.003, 0.02)), *tufts)
    return points[waves(rng, points, spread(rng, 0.3, 1)) > rng.uniform(-2, 0)]
