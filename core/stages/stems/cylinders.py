"""Short pieces of stems as leaning cylinders, many at a time."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

# A fit that tips further than this has lost its stem, and its lean would grow without bound.
_LEAST_RISE = 0.3


@dataclass(frozen=True, eq=False)
class Cylinders:
    centres: np.ndarray  # (k, 3): a point on each axis
    leans: np.ndarray  # (k, 2): metres in x and y per metre of height
    radii_m: np.ndarray

    @classmethod
    def joined(cls, parts: Sequence[Cylinders]) -> Cylinders:
        return cls(
            np.concatenate([np.zeros((0, 3)), *(part.centres for part in parts)]),
            np.concatenate([np.zeros((0, 2)), *(part.leans for part in parts)]),
            np.concatenate([np.zeros(0), *(part.radii_m for part in parts)]),
        )

    def __len__(self) -> int:
        return len(self.radii_m)

    def __getitem__(self, which: np.ndarray | slice | list[int]) -> Cylinders:
        return Cylinders(self.centres[which], self.leans[which], self.radii_m[which])

    def replaced(self, which: np.ndarray, others: Cylinders) -> Cylinders:
        centres, leans, radii_m = self.centres.copy(), self.leans.copy(), self.radii_m.copy()
        centres[which], leans[which], radii_m[which] = others.centres, others.leans, others.radii_m
        return Cylinders(centres, leans, radii_m)

    @property
    def secants(self) -> np.ndarray:
        """Metres of stem per metre of height."""
        return np.sqrt(1 + self.leans[:, 0] ** 2 + self.leans[:, 1] ** 2)

    def at(self, z: np.ndarray) -> Cylinders:
        """The same cylinders, with their centres at other elevations."""
        xy = self.centres[:, :2] + (z - self.centres[:, 2])[:, None] * self.leans
        return Cylinders(np.column_stack([xy, z]), self.leans, self.radii_m)

    def moved(self, shift: np.ndarray, tilt: np.ndarray | None, radii_m: np.ndarray) -> Cylinders:
        """Shifted and tilted by (2, k) amounts across their own axes. The centres keep their elevations."""
        centres, leans = self.centres + self._across(shift), self.leans
        if tilt is not None:
            axes = np.column_stack([leans, np.ones(len(self))]) / self.secants[:, None] + self._across(tilt)
            leans = axes[:, :2] / np.maximum(axes[:, 2:], _LEAST_RISE)
        return Cylinders(centres, leans, radii_m).at(self.centres[:, 2])

    def _across(self, steps: np.ndarray) -> np.ndarray:
        """(k, 3): steps in the level plane, tipped with each axis."""
        sinking = (steps.T * self.leans).sum(1) / self.secants
        return np.column_stack([steps.T - self.leans * (sinking / (1 + self.secants))[:, None], -sinking])
