"""The parts of a scan that are kept: around each plot, a rectangle along the plot's own axes."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from shapely.affinity import rotate, translate

from ...model.plot import LocalPlot


class Windows:
    """Plots in metres of the scan's coordinates; points in millimetres of the same."""

    def __init__(self, plots: Sequence[LocalPlot], buffer_m: float) -> None:
        self._centres = [centre_mm(plot) for plot in plots]
        self._turns = [math.radians(plot.rotation_deg % 90) for plot in plots]
        self._sides, boxes = [], []
        for plot, (x, y), turn in zip(plots, self._centres, self._turns):
            upright = rotate(translate(plot.outline, -x / 1000, -y / 1000), turn, (0, 0), use_radians=True)
            sides = np.rint(1000 * (np.array(upright.bounds) + np.array([-1, -1, 1, 1]) * buffer_m))
            east, north = _turned(sides[[0, 0, 2, 2]], sides[[1, 3, 1, 3]], -turn)
            self._sides.append(sides)
            boxes.append([east.min() + x, north.min() + y, east.max() + x, north.max() + y])
        self.boxes = np.rint(boxes).astype(np.int64)  # west, south, east and north around each window

    def hold(self, mm: np.ndarray) -> np.ndarray:
        """Which of the (3, n) points lie in a window."""
        x, y = mm[:2]
        held = np.zeros(len(x), bool)
        if not len(x):
            return held
        meets = (self.boxes[:, :2] <= (x.max(), y.max())) & (self.boxes[:, 2:] >= (x.min(), y.min()))
        for index in np.flatnonzero(meets.all(axis=1)):
            inside = _within(x, y, self.boxes[index])
            if self._turns[index]:
                near, (centre_x, centre_y) = np.flatnonzero(inside), self._centres[index]
                along = _turned(x[near] - centre_x, y[near] - centre_y, self._turns[index])
                inside[near] = _within(*along, self._sides[index])
            held |= inside
        return held


def centre_mm(plot: LocalPlot) -> tuple[int, int]:
    x, y = (math.floor(round(1000 * value, 3) + 0.5) for value in plot.centre)
    return x, y


def _turned(x: np.ndarray, y: np.ndarray, turn: float) -> tuple[np.ndarray, np.ndarray]:
    """Anticlockwise."""
    return x * math.cos(turn) - y * math.sin(turn), x * math.sin(turn) + y * math.cos(turn)


def _within(x: np.ndarray, y: np.ndarray, box: np.ndarray) -> np.ndarray:
    return (x >= box[0]) & (x <= box[2]) & (y >= box[1]) & (y <= box[3])
