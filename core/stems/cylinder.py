"""A short piece of stem as a leaning cylinder, and its fit to points."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

SECTORS = 16


@dataclass(frozen=True)
class Cylinder:
    centre: np.ndarray  # x, y, z of a point on the axis
    lean: np.ndarray  # metres in x and y per metre of height
    radius_m: float

    def offsets(self, points: np.ndarray) -> np.ndarray:
        """(n, 2): where the points lie around the axis, seen along it."""
        level = points[:, :2] - self.centre[:2] - (points[:, 2:] - self.centre[2]) * self.lean
        # A level cut through a leaning stem is an ellipse. Shortening it along the lean gives the circle back.
        secant = np.sqrt(1 + self.lean @ self.lean)
        return level - (level @ self.lean)[:, None] * (self.lean / (secant * (1 + secant)))

    def distances(self, points: np.ndarray) -> np.ndarray:
        """How far outside the bark each point lies; negative within."""
        return np.hypot(*self.offsets(points).T) - self.radius_m

    def at(self, z: float) -> Cylinder:
        """The same cylinder, with its centre at another elevation."""
        return Cylinder(np.append(self.centre[:2] + (z - self.centre[2]) * self.lean, z), self.lean, self.radius_m)

    def arc(self, points: np.ndarray) -> float:
        """The share of the circumference along which the points lie, leaving out sectors that are all but empty."""
        sector = (np.arctan2(*self.offsets(points).T) / (2 * np.pi) % 1 * SECTORS).astype(int) % SECTORS
        return float(np.mean(np.bincount(sector, minlength=SECTORS) > len(points) / (5 * SECTORS)))


def fit_cylinder(points: np.ndarray, start: Cylinder, tolerance_m: float, rounds: int = 6) -> Cylinder:
    """Gauss-Newton from `start`. Points further than about `tolerance_m` from the bark hardly count."""
    cylinder = start
    rise = points[:, 2:] - start.centre[2]
    for _ in range(rounds):
        offsets = cylinder.offsets(points)
        radial = np.maximum(np.hypot(*offsets.T), 1e-6)
        miss = radial - cylinder.radius_m
        weight = np.exp(-0.5 * (miss / tolerance_m) ** 2)
        outward = offsets / radial[:, None]
        slopes = np.column_stack([outward, outward * rise, np.ones(len(points))])
        weighted = slopes.T * weight
        # The damping holds still what the points say little about, such as the lean of a thin slice.
        step = np.linalg.solve(weighted @ slopes + np.eye(5) * (0.1 + 0.002 * weight.sum()), weighted @ miss)
        centre = cylinder.centre + (step[0], step[1], 0)
        cylinder = Cylinder(centre, cylinder.lean + step[2:4], max(cylinder.radius_m + step[4], 0.002))
        if np.abs(step).max() < 3e-4:
            break
    return cylinder
