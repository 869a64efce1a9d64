"""A small U-Net on sparse voxels, evaluated with numpy. `tools/forms/train.py` makes its weights."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

import numpy as np

from .lattice import coarser, neighbours

WEIGHTS = Path(__file__).with_name("weights.npz")
# For voxels of 0.1, 0.2, 0.4, 0.8 and 1.6 m: the channels that are carried along, those that neighbours exchange,
# and how often they do on the way down and on the way up.
WIDTHS = (32, 48, 64, 64, 64)
EXCHANGED = (16, 16, 32, 32, 32)
BLOCKS_DOWN = (1, 2, 2, 1, 1)
BLOCKS_UP = (1, 2, 2, 1, 0)
_ROWS = 1024  # gathered at a time, so that they stay in the processor's cache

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
        return {name: stored[name].astype(np.float32) * stored.get(f"{name}.scale", 1) for name in stored.files}


def evaluate(weights: Weights, inputs: np.ndarray, levels: list[Level]) -> np.ndarray:
    """The raw outputs, a row for each voxel."""

    def dense(name: str, values: np.ndarray) -> np.ndarray:
        result = values @ weights[f"{name}.weight"]
        result += weights[f"{name}.bias"]
        return result

    def block(name: str, values: np.ndarray, level: Level) -> np.ndarray:
        offered = _positive(dense(f"{name}.offer", _normalised(values)))
        values += dense(f"{name}.take", _positive(_gathered(offered, level.around, weights[f"{name}.mix"])))
        return values

    def descend(depth: int, values: np.ndarray) -> np.ndarray:
        level = levels[depth]
        for number in range(BLOCKS_DOWN[depth]):
            values = block(f"down{depth}{number}", values, level)
        if depth + 1 < len(levels):
            wider = descend(depth + 1, _gathered(values, level.children, weights[f"pool{depth}"]))
            values += dense(f"spread{depth}", _normalised(wider)).reshape(-1, WIDTHS[depth]).take(level.slots, axis=0)
        for number in range(BLOCKS_UP[depth]):
            values = block(f"up{depth}{number}", values, level)
        return values

    values = descend(0, dense("enter1", _positive(dense("enter0", inputs))))
    return dense("leave1", _positive(dense("leave0", _normalised(values))))


def _positive(values: np.ndarray) -> np.ndarray:
    return np.maximum(values, 0, out=values)


def _normalised(values: np.ndarray) -> np.ndarray:
    return values / np.sqrt(np.einsum("ij,ij->i", values, values) / values.shape[1] + 1e-4)[:, None]


def _gathered(values: np.ndarray, table: np.ndarray, matrix: np.ndarray) -> np.ndarray:
    """For each row of `table`, the values of its voxels side by side, times `matrix`."""
    padded = np.vstack([values, np.zeros_like(values[:1])])
    result = np.empty((len(table), matrix.shape[1]), np.float32)
    for start in range(0, len(table), _ROWS):
        rows = table[start : start + _ROWS]
        np.matmul(padded.take(rows, axis=0).reshape(len(rows), -1), matrix, out=result[start : start + _ROWS])
    return result
