"""A small square of understory, with the truth about every point. Its z is the height above the ground."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...core.stages.forms.kinds import ARTEFACT, DEADWOOD, HERB, OLD, ROCK, SHRUB, YOUNG
from . import lifeless, trees, undergrowth
from .shoots import Rng, scatter, spread, turned, waves

SIDE_M = 9.6
YOUNG_TREES = (
    trees.young_conifer,
    trees.young_broadleaf,
    trees.hazy_tree,
    trees.dwarfed_tree,
    trees.round_tree,
    trees.whip,
    trees.ragged_tree,
)
SHRUBS = (
    undergrowth.stool,
    undergrowth.creeper,
    undergrowth.heath,
    undergrowth.bramble,
    undergrowth.dome,
    undergrowth.scrub,
    undergrowth.mound,
)
HERBS = (undergrowth.ferns, undergrowth.bracken, undergrowth.forbs, undergrowth.parasols, undergrowth.grass)
DEBRIS = (lifeless.fallen_tree, lifeless.dead_pole, lifeless.brash)
GEAR = (lifeless.tripod, lifeless.target, lifeless.person, lifeless.post, lifeless.fence, lifeless.wall)


@dataclass(frozen=True)
class Thing:
    kind: int
    points: np.ndarray
    leader: np.ndarray | None = None  # the knots of a tree's stem


def things_of(rng: Rng, walked: bool, top_m: float, windthrow: bool) -> list[Thing]:
    slope = np.tan(np.radians(40 * rng.random() ** 1.5))
    taken: list[tuple[np.ndarray, float]] = []
    groups = rng.uniform(-4, 4, (rng.integers(1, 4), 2))
    grouped, group_m = rng.random(), spread(rng, 0.7, 1.8)
    things = [Thing(HERB, undergrowth.litter(rng, SIDE_M))]
    for thing, room_m, upright in _drawn(rng, walked, top_m, windthrow):
        reach_m = SIDE_M / 2 + (1.5 if thing.kind == OLD else 0)
        for _ in range(20):
            foot = rng.uniform(-reach_m, reach_m, 2)
            if thing.kind == YOUNG and rng.random() < grouped:
                foot = rng.normal(groups[rng.integers(len(groups))], group_m)
            if all(np.hypot(*(foot - other)) > room_m + other_m for other, other_m in taken):
                break
        taken.append((foot, room_m))
        if thing.kind in (OLD, DEADWOOD, SHRUB, HERB) and len(thing.points) > 15_000 and rng.random() < 0.18:
            groups[rng.integers(len(groups))] = foot.clip(-4, 4)  # young trees also crowd into other plants
        # Seen as heights above a slope, whatever stands upright is sheared.
        matrix = turned(np.eye(3, dtype=np.float32), rng.uniform(0, 7))
        matrix[:, 2] -= matrix[:, 0] * slope * upright
        shift = np.append(foot, 0).astype(np.float32)
        leader = None if thing.leader is None else thing.leader @ matrix + shift
        things.append(Thing(thing.kind, _worn(rng, thing) @ matrix + shift, leader))
    return things + (_even_aged(rng, top_m, slope) if rng.random() < 0.2 else [])


def _even_aged(rng: Rng, top_m: float, slope: float) -> list[Thing]:
    """A dense patch of thin trees of like height, as beech, ash and maple come up after a mast year."""
    height_m, bare = spread(rng, 1.2, 1.2 * top_m), rng.random() < 0.55
    per_m2 = spread(rng, 4, 30) / max(height_m / 2, 1) ** 0.7
    feet, _ = undergrowth.patch(rng, spread(rng, 1.2, 3.5), per_m2, 260)
    feet[:, :2] += rng.uniform(-3, 3, 2)
    shares = rng.dirichlet([0.3, 1.5, 0.01, 0.6, 0.6, 2, 0.6])
    models = []
    for habit in rng.choice(len(YOUNG_TREES), 10, p=shares):
        points, leader = YOUNG_TREES[habit](rng, height_m * rng.uniform(0.55, 1.2), bare)
        # Crowding prunes a crown: it keeps the branches of a few sides only.
        out = points[:, :2] - np.column_stack([np.interp(points[:, 2], leader[:, 2], leader[:, k]) for k in (0, 1)])
        sides = np.arctan2(*out.T) * rng.integers(2, 6) / (2 * np.pi) % 1 < min(
            1, spread(rng, 300, 4000) * height_m / len(points)
        )
        models.append((points[sides | (np.hypot(*out.T) < 0.06)], leader))
    narrowing, things = rng.uniform(0.45, 1), []
    for foot in feet.astype(np.float32):
        points, leader = models[rng.integers(len(models))]
        matrix = turned(
            np.diag(np.float32([narrowing, narrowing, 1]) * np.float32(rng.uniform(0.85, 1.15))),
            rng.uniform(0, 7),
            rng.normal(0, 3),
        )
        matrix[:, 2] -= matrix[:, 0] * slope
        things.append(Thing(YOUNG, points @ matrix + foot, leader @ matrix + foot))
    return things


def _worn(rng: Rng, thing: Thing) -> np.ndarray:
    """Some plants are thin, patchy or blurred, so that none of this tells one kind from another."""
    points = thing.points
    if thing.kind in (ROCK, ARTEFACT):
        return points
    if rng.random() < 0.2:
        points = points[rng.random(len(points)) < spread(rng, 0.15, 0.8)]
    if rng.random() < 0.2:
        points = points[waves(rng, points, spread(rng, 0.3, 1.2)) > rng.uniform(-1.3, -0.2)]
    if rng.random() < 0.12 and thing.kind != OLD:
        points = points + scatter(rng, len(points)) * np.float32(spread(rng, 0.008, 0.03))
    return points


def _drawn(rng: Rng, walked: bool, top_m: float, windthrow: bool) -> Iterator[tuple[Thing, float, bool]]:
    """Each thing, the room that its foot needs, and whether it stands upright rather than follows the slope."""

    def some(chance: float, most: float) -> range:
        return range(round(spread(rng, 0.8, most)) if rng.random() < chance else 0)

    bare = rng.random() < 0.25
    if windthrow:
        yield Thing(DEADWOOD, lifeless.windthrown(rng)), 0.3, False
    for _ in some(0.3, 4):
        yield Thing(ROCK, lifeless.boulder(rng)), 0.9, False
    for _ in some(0.9, 5):
        lowest_m = rng.uniform(0.3, 2.5) if rng.random() < 0.48 else rng.uniform(3, 18)
        yield Thing(OLD, *trees.old_tree(rng, lowest_m, top_m + 2)), 0.4, True
    for _ in some(0.08, 1):
        yield Thing(OLD, *trees.snag(rng)), 0.4, True
    for _ in some(0.7, 3.5):
        yield Thing(DEADWOOD, DEBRIS[rng.choice(3, p=[0.6, 0.2, 0.2])](rng)), 0.3, False
    for _ in some(0.6, 3):
        yield Thing(DEADWOOD, (lifeless.log, lifeless.stump)[rng.integers(2)](rng)), 0.3, False
    for _ in some(0.55, 5):
        yield Thing(ARTEFACT, GEAR[rng.choice(6, p=[0.27, 0.2, 0.2, 0.09, 0.15, 0.09])](rng)), 0.4, True
    if walked and rng.random() < 0.5:
        yield Thing(ARTEFACT, lifeless.ghost(rng)), 0, False
    for _ in some(0.75, 5.5):
        habit = rng.choice(7, p=[0.45, 0.08, 0.07, 0.07, 0.04, 0.09, 0.2])
        yield Thing(SHRUB, SHRUBS[habit](rng, bare)), 0.45, habit == 0
    for _ in some(0.35, 9):
        yield Thing(SHRUB, undergrowth.bushlet(rng, bare)), 0.2, False
    for _ in some(0.25 if bare else 0.65, 4):
        yield Thing(HERB, HERBS[rng.choice(5, p=[0.22, 0.26, 0.26, 0.08, 0.18])](rng)), 0, False
    yield from _young_trees(rng, bare, top_m)


def _young_trees(rng: Rng, bare: bool, top_m: float) -> Iterator[tuple[Thing, float, bool]]:
    stand = rng.random()
    thicket = stand < 0.14
    if thicket:
        mix, count, short, skew = [0.4, 0.6, 0.1, 0.1, 0.1, 2, 2.5], spread(rng, 25, 70), 0.15, 1.2
    elif stand < 0.29:  # a crowd of dense crowns, with seedlings under them
        mix, count, short, skew = [1, 0.2, 0.8, 1.6, 0.2, 0.05, 0.15], spread(rng, 30, 70), rng.uniform(0.5, 0.75), 2.2
    else:
        mix, short, skew = [1.1, 1.4, 0.4, 0.65, 0.3, 0.15, 0.55], rng.uniform(0.3, 0.8), 2.8
        count = spread(rng, 6, 40) * (rng.random() < 0.9)
    shares = rng.dirichlet(mix)
    for _ in range(round(count)):
        height_m = rng.uniform(0.5, 1.35) if rng.random() < short else 1.3 + (1.6 * top_m - 1.3) * rng.random() ** skew
        habit = rng.choice(len(mix), p=shares)
        tree = YOUNG_TREES[habit](rng, height_m, bare and (habit == 1 or (habit > 1 and rng.random() < 0.6)))
        yield Thing(YOUNG, *tree), 0.13 if height_m < 1.3 or thicket else 0.18, True
