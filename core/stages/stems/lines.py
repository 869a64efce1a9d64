"""How far each pixel of a layer stands out, and the straight lines through a stack of layers that do so most."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

# Lines are summed over so many pixels at a time, which then stay in the processor's cache.
_BLOCK = 2**16
_PEAK_REACH = 2


@dataclass(frozen=True, eq=False)
class Lines:
    """Strongest first."""

    pixels: np.ndarray  # (n, 2), half-way up
    which: np.ndarray  # the index of each one's lean
    contrast: np.ndarray  # the mean along it


def contrast(points: np.ndarray, chance: float) -> np.ndarray:
    """In per cent: how much fuller each pixel's 3 × 3 neighbourhood is than the 9 × 9 around it.

    `chance` is added to both, which keeps a lone point in nearly empty air from standing out.
    """
    width = points.shape[1]
    # As one long row, each shift is a plain slice. The image's empty border keeps the rows apart.
    flat, result = np.pad(points.ravel(), 4 * width + 4), np.empty(points.size, np.int8)
    for start in range(0, points.size, 2 * _BLOCK):
        around = flat[start : start + 2 * _BLOCK + 8 * width + 8]
        near = around[3 * width + 3 : -3 * width - 3]
        for step in (1, 1, width, width):
            near = near[step:] + near[:-step]
        for step in (1, 3, width, 3 * width):
            around = around[2 * step :] + around[step:-step] + around[: -2 * step]
        near, around = near * np.float32(1 / 16), around * np.float32(1 / 81)
        result[start : start + 2 * _BLOCK] = 100 * (near - around) / (near + around + np.float32(chance))
    return result.reshape(points.shape)


def best_lines(stack: list[np.ndarray], leans: np.ndarray, least: float) -> Lines:
    """The places where a line with one of the `leans`, in pixels a layer, has more contrast than any nearby."""
    width, size = stack[0].shape[1], stack[0].size
    rises = np.arange(len(stack)) - (len(stack) - 1) / 2
    steps = np.rint(leans[:, None] * rises[:, None]).astype(int) @ (width, 1)
    margin = int(np.abs(steps).max()) + _PEAK_REACH * (width + 1)
    flat = np.zeros((len(stack), size + 2 * margin), np.int8)
    flat[:, margin:-margin] = [image.ravel() for image in stack]
    best = np.zeros(size + 2 * margin, np.int16)
    for start in range(0, size, _BLOCK):
        count = min(_BLOCK, size - start)
        block, total = list(flat[:, start : start + count + 2 * margin].astype(np.int16)), np.empty(count, np.int16)
        own = best[start + margin : start + margin + count]
        for line in (steps + margin).tolist():
            total[:] = 0
            for layer, step in zip(block, line):
                total += layer[step : step + count]
            np.maximum(own, total, out=own)

    peaks = np.flatnonzero(best >= 100 * len(stack) * least)
    for step in np.mgrid[-_PEAK_REACH : _PEAK_REACH + 1, -_PEAK_REACH : _PEAK_REACH + 1].reshape(2, -1).T @ (width, 1):
        peaks = peaks[best[peaks] >= best[peaks + step]]
    peaks = peaks[np.argsort(-best[peaks], kind="stable")]
    totals = sum(layer[peaks[:, None] + step].astype(np.int16) for layer, step in zip(flat, steps.T))
    pixels = np.column_stack(np.divmod(peaks - margin, width))
    return Lines(pixels, np.argmax(totals, axis=1), best[peaks] / (100 * len(stack)))
