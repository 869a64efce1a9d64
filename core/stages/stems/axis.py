"""The visible course of a stem."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...model.cloud import Cloud

# Below its lowest centre a stem may come down a slope nearly as steeply as it leans, and never meet it.
_LONGEST_DROP_M = 1.5


@dataclass(frozen=True, eq=False)
class Axis:
    centres: np.ndarray  # (k, 3), rising
    radii_m: np.ndarray
    marks: np.ndarray  # those of the cloud's sketch that lie on the stem
    lean: np.ndarray  # by which the axis goes on below its lowest centre

    def at(self, z: np.ndarray | float) -> np.ndarray:
        """x, y at the elevations `z`."""
        xy = np.stack([np.interp(z, self.centres[:, 2], self.centres[:, k]) for k in (0, 1)], -1)
        return xy + np.minimum(np.asarray(z) - self.centres[0, 2], 0)[..., None] * self.lean

    def radius_at(self, z: float) -> float:
        return float(np.interp(z, self.centres[:, 2], self.radii_m))

    def foot(self, cloud: Cloud) -> np.ndarray:
        """Where the axis meets the ground."""
        return feet(cloud, [self])[0]


def feet(cloud: Cloud, axes: list[Axis]) -> np.ndarray:
    """(n, 3): where each axis meets the ground."""
    lowest = np.reshape([axis.centres[0] for axis in axes], (-1, 3))
    leans = np.reshape([axis.lean for axis in axes], (-1, 2))
    xy = lowest[:, :2]
    beneath = z = cloud.terrain.at(xy).astype(float)
    for _ in range(3):
        xy = lowest[:, :2] + np.minimum(np.maximum(z, beneath - _LONGEST_DROP_M) - lowest[:, 2], 0)[:, None] * leans
        z = cloud.terrain.at(xy).astype(float)
    return np.column_stack([xy, z])
