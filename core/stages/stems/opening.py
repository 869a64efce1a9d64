"""Morphological opening with upright and tilted lines (Heinzel and Ginzler 2019, section 3.2)."""

from __future__ import annotations

import numpy as np

from ...model.progress import SILENT, Progress

# The paper gives 17 lines but not their tilts: these are the upright one, and eight bearings at each tilt.
TILTS_DEG = (7.0, 14.0)
BEARINGS = 8


def line_leans() -> np.ndarray:
    """(17, 2): how far each line moves in x and y per unit of height."""
    bearings = np.arange(BEARINGS) * 2 * np.pi / BEARINGS
    leans = [np.tan(np.radians(tilt)) * np.array([np.cos(b), np.sin(b)]) for tilt in TILTS_DEG for b in bearings]
    return np.array([np.zeros(2), *leans])


def line_elements(length: int) -> np.ndarray:
    """(17, length, 3) steps in x, y, z from each line's middle voxel."""
    directions = np.pad(line_leans(), ((0, 0), (0, 1)), constant_values=1)
    return np.rint(directions[:, None] * (np.arange(length) - length // 2)[:, None]).astype(int)


def opened(cells: np.ndarray, length: int, progress: Progress = SILENT) -> np.ndarray:
    """Which of the occupied (n, 3) `cells` lie on a line that fits wholly into the occupied space."""
    if not len(cells):
        return np.zeros(0, bool)
    # One bit a voxel, so that even a hectare's full box is small, and a look-up is one read.
    cells = cells.astype(np.int64) - cells.min(0) + length
    size = cells.max(0) + length + 1
    strides = np.array([size[1] * size[2], size[2], 1])
    keys = (cells * strides).sum(1)
    occupied = _bits(keys, int(size.prod()))
    on_line = []
    for line in progress.over(list(line_elements(length))):
        steps, fits = line @ strides, keys
        for step in steps[np.argsort(-np.abs(line[:, 2]), kind="stable")]:  # the ends rule out the most
            fits = fits[_is_set(occupied, fits + step)]
        on_line.append((fits[:, None] + steps).ravel())
    return _is_set(_bits(np.concatenate(on_line), int(size.prod())), keys)


def _bits(keys: np.ndarray, count: int) -> np.ndarray:
    bits = np.zeros(count // 8 + 1, np.uint8)
    for bit in range(8):
        bits[keys[keys & 7 == bit] >> 3] |= 1 << bit
    return bits


def _is_set(bits: np.ndarray, keys: np.ndarray) -> np.ndarray:
    return (bits[keys >> 3] >> (keys & 7).astype(np.uint8) & 1).view(bool)
