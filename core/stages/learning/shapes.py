"""A plant's shape as a row of numbers.

They are taken from the 10 cm cubes that it fills. So they depend little on the scanner, and come out alike from the
whole cloud and from the points that a map keeps.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...model.cloud import Cloud
from ...model.forms import TREE
from ...model.stem import Stem
from ...model.voxel_grid import VoxelGrid, members

CUBE_M = 0.1
TALLEST_M = 8.0  # nobody takes anything taller for a shrub
UNSORTED_CHANCE, SUREST = 0.8, 0.9  # the default is never so sure that corrections cannot overturn it

SHAPE_NAMES = (
    "log_height",
    "log_area",
    "log_width_to_height",
    "elongation",
    "foot_height",
    "mean_level",
    "level_spread",
    "foot_width",
    "top_width",
    "flatness",
    "top_falls_outward",
    "bottom_rises_outward",
    "top_off_centre",
    "lean",
    "log_depth",
    "fullest_column",
    "hollowness",
    "upright_contacts",
    "level_contacts",
    "foreign_contacts",
    "ring_quality",
    "default_tree_odds",
)


def shapes_of(cloud: Cloud, things: Sequence[Stem], labels: np.ndarray) -> tuple[list[Stem], np.ndarray]:
    """The things that have points and are low enough, and a row of SHAPE_NAMES for each."""
    number = np.full(max([int(labels.max(initial=0)), *(thing.tree_id for thing in things)]) + 1, -1, np.int32)
    number[[thing.tree_id for thing in things]] = np.arange(len(things))
    number[np.unique(labels[cloud.height > TALLEST_M])] = -1
    low = np.flatnonzero((labels > 0) & (cloud.height <= TALLEST_M))
    grid = VoxelGrid.of(cloud.xyz.take(low, axis=0), CUBE_M)
    owner = np.zeros(len(grid) + 1, np.int32)
    owner[grid.of_point] = labels[low]
    centres = (grid.cells + 0.5) * CUBE_M
    heights = centres[:, 2] - cloud.terrain.at(centres)

    def contacts(*steps: tuple[int, int, int]) -> tuple[np.ndarray, np.ndarray]:
        beside = owner[np.array([grid.beside(step) for step in steps])]
        return (beside == owner[:-1]).mean(axis=0), ((beside != owner[:-1]) & (beside > 0)).mean(axis=0)

    upright, _ = contacts((0, 0, 1), (0, 0, -1))
    level, foreign = contacts((1, 0, 0), (-1, 0, 0), (0, 1, 0), (0, -1, 0))
    kept, rows = [], []
    for thing, own in zip(things, members(number[owner[:-1]], len(things))):
        if len(own):
            chance = default_of(thing)[1]
            touch = [upright[own].mean(), level[own].mean(), np.sqrt(foreign[own].mean())]
            outline = _outline(grid.cells[own, :2], centres[own, :2], np.maximum(heights[own], CUBE_M))
            rows.append([*outline, *touch, thing.dbh_quality or 0.0, np.log(chance / (1 - chance))])
            kept.append(thing)
    return kept, np.array(rows, float).reshape(-1, len(SHAPE_NAMES))


def default_of(thing: Stem) -> tuple[str, float]:
    """The form and the chance of a tree, before anything was learnt or set."""
    form, chance = (thing.default_form, thing.default_chance) if thing.default_form else (thing.form, thing.tree_chance)
    if chance is None:
        chance = UNSORTED_CHANCE if form == TREE else 1 - UNSORTED_CHANCE
    return form, min(max(chance, 1 - SUREST), SUREST)


def _outline(cells: np.ndarray, xy: np.ndarray, heights: np.ndarray) -> list[float]:
    """The cubes come sorted by column, and rising within each."""
    starts = np.flatnonzero(np.append(True, (cells[1:] != cells[:-1]).any(axis=1)))
    depths = np.diff(starts, append=len(cells))
    columns, bottoms, tops = xy[starts], heights[starts], heights[starts + depths - 1]
    top_m, foot_m = tops.max(), bottoms.min()
    span_m = top_m - foot_m + CUBE_M
    level = (heights - foot_m + CUBE_M / 2) / span_m
    middle = columns.mean(axis=0)
    outward = np.hypot(*(columns - middle).T)
    width_m = _width_m(columns)
    narrow, wide = np.linalg.eigvalsh(np.cov(columns.T, bias=True).reshape(2, 2) + np.eye(2) * CUBE_M**2 / 12)
    foot, top = xy[level <= max(0.2, level.min())], xy[level >= min(0.8, level.max())]
    core = outward <= max(width_m / 2, outward.min())
    return [
        np.log(top_m),
        np.log(len(starts) * CUBE_M**2),
        np.log(width_m / top_m),
        np.log(wide / narrow) / 2,
        np.log(foot_m),
        level.mean(),
        level.std(),
        np.log(_width_m(foot) / width_m),
        np.log(_width_m(top) / width_m),
        (tops.mean() - foot_m + CUBE_M) / span_m,
        -_trend(outward / width_m, tops / span_m),
        _trend(outward / width_m, bottoms / span_m),
        np.hypot(*(top.mean(axis=0) - middle)) / width_m,
        np.arctan2(np.hypot(*(top.mean(axis=0) - foot.mean(axis=0))), span_m),
        np.log(depths.mean()),
        depths.max() * CUBE_M / span_m,
        np.log(depths.mean() / depths[core].mean()),
    ]


def _width_m(xy: np.ndarray) -> float:
    """The radius of gyration, with that of a cube."""
    return float(np.sqrt(xy.var(axis=0).sum() + CUBE_M**2 / 6))


def _trend(x: np.ndarray, y: np.ndarray) -> float:
    """The slope of y on x, damped where x hardly varies."""
    return float(np.mean((x - x.mean()) * (y - y.mean())) / (x.var() + 0.02))
