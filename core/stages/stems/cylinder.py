"""A short piece of stem as a leaning cylinder, and its fit to points."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

# Bark shows in most of this many slabs of a section, and foliage in few.
SLABS = 3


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

    def arc(self, points: np.ndarray, sector_m: float) -> float:
        """The share of the circumference that the longest unbroken wall of points covers.

        Several thin stems or tufts can lie on one circle, but they leave gaps between them, and bark does not.
        """
        if len(points) < 3:
            return 0.0
        sectors = int(np.clip(2 * np.pi * self.radius_m / sector_m, 8, 48))
        sector = (np.arctan2(*self.offsets(points).T) / (2 * np.pi) % 1 * sectors).astype(int) % sectors
        rise = points[:, 2] - points[:, 2].min()
        seen = np.zeros((sectors, SLABS), bool)
        seen[sector, (rise * (SLABS - 1e-6) / max(rise.max(), 1e-3)).astype(int)] = True
        counts = np.bincount(sector, minlength=sectors)
        wall = (seen.sum(1) > SLABS / 2) & (counts > np.percentile(counts, 85) / 10)
        gaps = np.flatnonzero(~wall)
        return float(np.diff(gaps, append=gaps[0] + sectors).max() - 1) / sectors if len(gaps) else 1.0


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
