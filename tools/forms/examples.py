"""Scanned scenes as the network sees them, with the right answers."""

from __future__ import annotations

import numpy as np

from ...core.stages.forms.kinds import ARTEFACT, DEADWOOD, HERB, OLD, ROCK, SHRUB, YOUNG
from ...core.stages.forms.lattice import CEILING_M, LOWEST_M, VOXEL_M, Lattice
from .scanner import scanned
from .scene import SIDE_M, things_of

COLUMNS = round(SIDE_M / VOXEL_M) + 4
# Cover is counted from above and stems one by one, so a voxel of a small plant matters more than one of a large one.
KIND_WEIGHTS = {YOUNG: 1.0, OLD: 1.2, SHRUB: 1.4, HERB: 1.1, DEADWOOD: 1.5, ROCK: 1.2, ARTEFACT: 1.5}
# Fallen crowns look like a little of everything else, so they come in once the rest has been learnt.
WINDTHROW_FROM = 2100


def example(seed: int) -> dict[str, np.ndarray]:
    rng = np.random.default_rng(seed)
    walked = rng.random() < 0.3
    # Most of what is hard lies low, so half the scenes are cut short.
    ceiling_m = CEILING_M if rng.random() < 0.45 else rng.uniform(2.6, 4.2)
    things = things_of(rng, walked, ceiling_m, seed >= WINDTHROW_FROM and seed % 3 == 0)
    points = np.concatenate([thing.points for thing in things])
    owner = np.repeat(np.arange(len(things)), [len(thing.points) for thing in things])
    inside = np.maximum(np.abs(points[:, 0]), np.abs(points[:, 1])) < SIDE_M / 2
    inside &= (points[:, 2] > 0.1) & (points[:, 2] < ceiling_m + 0.1)
    points, owner = points[inside], owner[inside]
    kinds = np.array([thing.kind for thing in things])
    scan, source = scanned(rng, points, np.isin(kinds, (YOUNG, SHRUB, HERB))[owner], walked)
    wanted = (scan[:, 2] > LOWEST_M) & (scan[:, 2] < ceiling_m - 0.001)
    lattice, of_point = Lattice.of(scan[wanted])
    source = source[wanted]

    # Any one of a voxel's points speaks for it.
    speaker = np.zeros(len(lattice), np.int64)
    shuffled = rng.permutation(len(source))
    speaker[of_point[shuffled]] = source[shuffled]
    thing_of, middles = owner[speaker], lattice.middles()
    to_axis, top_m = np.zeros((len(lattice), 2)), np.ones(len(lattice))
    for number, thing in enumerate(things):
        if thing.leader is not None and len(thing.points):
            own = thing_of == number
            rising = np.maximum.accumulate(thing.leader[:, 2])
            for k in (0, 1):
                to_axis[own, k] = np.interp(middles[own, 2], rising, thing.leader[:, k]) - middles[own, k]
            top_m[own] = max(thing.points[:, 2].max(), 0.3)

    # A voxel is stray if its plant has no point in its column, or none so high.
    tops = np.zeros((len(things), COLUMNS, COLUMNS), np.float32)
    i, j = (np.floor(points[:, :2] / VOXEL_M).astype(int) + COLUMNS // 2).T
    np.maximum.at(tops, (owner, i, j), points[:, 2])
    i, j = (lattice.cells[:, :2] + COLUMNS // 2).clip(0, COLUMNS - 1).T
    stray = (tops[thing_of, i, j] == 0) | (tops.max((1, 2))[thing_of] < middles[:, 2] - VOXEL_M / 2)

    column = np.unique(
        (lattice.cells[:, :2] @ [4096, 1]) * len(things) + thing_of, return_inverse=True, return_counts=True
    )
    weight = column[2][column[1]] ** -0.5 * np.array([KIND_WEIGHTS[kind] for kind in kinds])[thing_of]
    weight *= (np.bincount(thing_of)[thing_of] / 1000).clip(0.05, 3) ** -0.25 * np.where(middles[:, 2] < 0.45, 0.5, 1)
    return {
        "cells": lattice.cells.astype(np.int16),
        "filling": lattice.filling,
        "kind": kinds[thing_of].astype(np.int8),
        "to_axis": to_axis.astype(np.float16),
        "top_m": top_m.astype(np.float16),
        "stray": stray,
        "weight": weight.astype(np.float16),
    }
