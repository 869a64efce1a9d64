"""The points around many cylinders, each seen along its own axis, and what they say about it."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...model.box_index import BoxIndex
from ...model.groups import Groups
from .cylinders import Cylinders

# Bark shows in most of this many slabs of a section, and foliage in few.
SLABS = 3
FEWEST_SECTORS, MOST_SECTORS = 8, 48


@dataclass(frozen=True, eq=False)
class Sleeves:
    """One group of points for each cylinder."""

    cylinders: Cylinders
    groups: Groups
    points: np.ndarray  # indices of what was searched
    across: np.ndarray  # float32 (2, n): x and y from the axis, if it were stood upright
    along: np.ndarray  # from the centre

    @classmethod
    def of(cls, index: BoxIndex, cylinders: Cylinders, reach_m: np.ndarray, half_height_m: np.ndarray) -> Sleeves:
        """The points within `reach_m` of each axis, and within `half_height_m` of its centre's elevation."""
        groups, points, (x, y, z) = index.around(cylinders.centres, cylinders.leans, reach_m, half_height_m)
        secants = cylinders.secants
        # The turn that stands an axis upright, about the level line at right angles to its lean
        sines = groups.each(cylinders.leans.T / secants)
        along = sines[0] * x + sines[1] * y + groups.each(1 / secants) * z
        sines *= (along + z) * groups.each(secants / (1 + secants))
        x -= sines[0]
        y -= sines[1]
        kept = np.flatnonzero((x * x + y * y < groups.each(reach_m**2)) & (np.abs(z) < groups.each(half_height_m)))
        return cls(cylinders, groups.among(kept), points[kept], np.array([x[kept], y[kept]]), along[kept])

    def __getitem__(self, which: np.ndarray) -> Sleeves:
        """Those of the cylinders at the indices `which`."""
        groups = Groups(self.groups.counts[which])
        return replace(
            self._of(groups, groups.counted_from(self.groups.starts[which])), cylinders=self.cylinders[which]
        )

    def where(self, flags: np.ndarray) -> Sleeves:
        kept = np.flatnonzero(flags)
        return self._of(self.groups.among(kept), kept)

    def sample(self, most: int) -> Sleeves:
        return self._of(Groups(np.minimum(self.groups.counts, most)), self.groups.sample(most))

    def moved(self, shift: np.ndarray, tilt: np.ndarray | None, radii_m: np.ndarray) -> Sleeves:
        """The same points around the cylinders moved so."""
        across = self.across - self.groups.each(shift)
        if tilt is not None:
            across -= self.groups.each(tilt) * self.along
        return Sleeves(self.cylinders.moved(shift, tilt, radii_m), self.groups, self.points, across, self.along)

    def radial(self) -> np.ndarray:
        return lengths(self.across)

    def miss(self) -> np.ndarray:
        """How far outside the bark each point lies; negative within."""
        return self.radial() - self.groups.each(self.cylinders.radii_m)

    def fitted(self, tolerances_m: list[np.ndarray], band_m: np.ndarray, most: int, held: int = 0) -> Sleeves:
        """Around the best cylinders nearby, by Gauss-Newton on at most so many points within `band_m` of the bark.

        There is a round for each of `tolerances_m`. Points further than that from the bark hardly count. The
        radii are `held` for so many rounds.
        """
        near = self.where(np.abs(self.miss()) < self.groups.each(band_m)).sample(most)
        groups = near.groups
        state = np.zeros((5, len(groups)))  # shift, tilt, radius
        state[4] = self.cylinders.radii_m
        for done, tolerance_m in enumerate(tolerances_m):
            slopes = groups.each(state)
            outward = near.across - slopes[:2] - slopes[2:4] * near.along
            radial = lengths(outward) + np.float32(1e-6)
            miss = radial - slopes[4]
            slopes[:2], slopes[4] = outward / radial, 1
            slopes[2:4] = slopes[:2] * near.along
            weighted = slopes * bell(miss, groups, tolerance_m)
            normal = np.zeros((len(groups), 5, 5))
            for k in range(5):
                normal[:, k, k:] = normal[:, k:, k] = groups.sum(weighted[k:] * slopes[k]).T
            # The damping holds still what the points say little about, such as the lean of a thin slice.
            damping = (0.1 + 0.002 * normal[:, 4:, 4:]) * np.diag([1, 1, 0.3, 0.3, 1e9 if done < held else 1])
            state += np.linalg.solve(normal + damping, groups.sum(weighted * miss).T[..., None])[..., 0].T
            state[4] = np.maximum(state[4], 0.002)
        return self.moved(state[:2], state[2:4], state[4])

    def arcs(self, sector_m: float) -> np.ndarray:
        """The share of each circumference that the longest unbroken wall of the points covers.

        Several thin stems or tufts can lie on one circle, but they leave gaps between them, and bark does not.
        """
        groups = self.groups
        sectors = np.clip(2 * np.pi * self.cylinders.radii_m / sector_m, FEWEST_SECTORS, MOST_SECTORS).astype(int)
        turn = np.arctan2(*self.across) / np.float32(2 * np.pi + 1e-4) + np.float32(0.5)
        rise = self.along - groups.each(groups.min(self.along, 0.0))
        slab = (rise * groups.each((SLABS - 1e-3) / np.maximum(groups.max(rise), 1e-3))).astype(int)
        cells = (turn * groups.each(sectors)).astype(int) * SLABS + slab
        seen = groups.histogram(cells, MOST_SECTORS * SLABS).reshape(len(groups), MOST_SECTORS, SLABS)
        counts = seen.sum(2)
        usual = np.take_along_axis(np.sort(counts, axis=1), MOST_SECTORS - 1 - (sectors[:, None] * 3) // 20, 1)
        wall = ((seen > 0).sum(2) > SLABS / 2) & (counts > usual / 10)
        twice = np.arange(2 * MOST_SECTORS)
        last_gap = np.where(np.take_along_axis(wall, twice % sectors[:, None], 1), -1, twice)
        return np.minimum((twice - np.maximum.accumulate(last_gap, axis=1)).max(1) / sectors, 1.0)

    def _of(self, groups: Groups, kept: np.ndarray) -> Sleeves:
        return Sleeves(self.cylinders, groups, self.points[kept], self.across.take(kept, axis=1), self.along[kept])


def lengths(offsets: np.ndarray) -> np.ndarray:
    """Of (2, n) offsets; several times faster than `hypot`."""
    return np.sqrt(offsets[0] * offsets[0] + offsets[1] * offsets[1])


def bell(miss: np.ndarray, groups: Groups, width_m: np.ndarray | float) -> np.ndarray:
    """Weights that fall off like a Gaussian's, and are zero from three widths on."""
    scale = 1 / (3 * width_m) ** 2
    weight = np.maximum(1 - miss * miss * (groups.each(scale) if isinstance(scale, np.ndarray) else float(scale)), 0)
    weight *= weight
    return weight * weight
