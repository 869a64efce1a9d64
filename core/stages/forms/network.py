"""A small U-Net on sparse voxels, evaluated with numpy. `tools/forms/train.py` makes its weights."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

import numpy as np

from ...model.blocks import spans
from ...model.threads import for_each
from .lattice import coarser, neighbours

WEIGHTS = Path(__file__).with_name("weights.npz")
# For voxels of 0.1, 0.2, 0.4, 0.8 and 1.6 m: the channels that are carried along, those that neighbours exchange,
# and how often they do on the way down and on the way up.
WIDTHS = (32, 48, 64, 64, 64)
EXCHANGED = (16, 16, 32, 32, 32)
BLOCKS_DOWN = (1, 2, 2, 1, 1)
BLOCKS_UP = (1, 2, 2, 1, 0)
_ROWS = 8192  # worked at a time, so that they stay in the processor's cache

Weights = Mapping[str, np.ndarray]


@dataclass(frozen=True, eq=False)
class Level:
    around: np.ndarray  # (n, 27), from `neighbours`
    slots: np.ndarray  # each voxel's place in the next level, from `coarser`
    children: np.ndarray  # (parents, 8): the voxel in each slot; n where there is none


def levels_of(cells: np.ndarray) -> list[Level]:
    levels = []
    for _ in WIDTHS:
        parents, slots = coarser(cells)
        children = np.full(8 * len(parents), len(cells), np.int32)
        children[slots] = np.arange(len(cells))
        levels.append(Level(neighbours(cells), slots, children.reshape(-1, 8)))
        cells = parents
    return levels


@lru_cache(maxsize=1)
def stored_weights() -> Weights:
    """Matrices are stored as bytes, with a scale for each column."""
    with np.load(WEIGHTS, allow_pickle=False) as stored:
        arrays = dict(stored)
    return {name: values.astype(np.float32) * arrays.get(f"{name}.scale", 1) for name, values in arrays.items()}


def evaluate(weights: Weights, inputs: np.ndarray, levels: list[Level]) -> np.ndarray:
    """The raw outputs, a row for each voxel."""

    def dense(name: str, values: np.ndarray) -> np.ndarray:
        result = values @ weights[f"{name}.weight"]
        result += weights[f"{name}.bias"]
        return result

    def block(name: str, values: np.ndarray, level: Level) -> None:
        offered = _by_rows(lambda own: _positive(dense(f"{name}.offer", _normalised(own))), values, spare=1)

        def mix(rows: slice) -> None:
            mixed = _gathered(offered, level.around[rows]) @ weights[f"{name}.mix"]
            values[rows] += dense(f"{name}.take", _positive(mixed))

        for_each(mix, spans(len(values), _ROWS))

    def descend(depth: int, values: np.ndarray) -> np.ndarray:
        """`values` has a spare row of zeros, which stands for every empty voxel."""
        level = levels[depth]
        for number in range(BLOCKS_DOWN[depth]):
            block(f"down{depth}{number}", values[:-1], level)
        if depth + 1 < len(levels):
            pooled = _by_rows(lambda own: _gathered(values, own) @ weights[f"pool{depth}"], level.children, spare=1)
            wider = descend(depth + 1, pooled)
            for rows in spans(len(wider), _ROWS):
                children = level.children[rows].ravel()
                real = np.flatnonzero(children < len(level.around))
                spread = dense(f"spread{depth}", _normalised(wider[rows])).reshape(len(children), -1)
                values[children[real]] += spread.take(real, axis=0)
        for number in range(BLOCKS_UP[depth]):
            block(f"up{depth}{number}", values[:-1], level)
        return values[:-1]

    values = _by_rows(lambda own: dense("enter1", _positive(dense("enter0", own))), inputs, spare=1)
    del inputs
    values = descend(0, values)
    return _by_rows(lambda own: dense("leave1", _positive(dense("leave0", _normalised(own)))), values)


def _by_rows(layer: Callable[[np.ndarray], np.ndarray], values: np.ndarray, spare: int = 0) -> np.ndarray:
    result = np.zeros((len(values) + spare, layer(values[:1]).shape[1]), np.float32)
    for_each(lambda rows: np.copyto(result[rows], layer(values[rows])), spans(len(values), _ROWS))
    return result


def _positive(values: np.ndarray) -> np.ndarray:
    return np.maximum(values, 0, out=values)


def _normalised(values: np.ndarray) -> np.ndarray:
    return values / np.sqrt(np.einsum("ij,ij->i", values, values) / values.shape[1] + 1e-4)[:, None]


def _gathered(values: np.ndarray, table: np.ndarray) -> np.ndarray:
    """For each row of `table`, the values of its voxels side by side."""
    return values.take(table, axis=0).reshape(len(table), -1)
