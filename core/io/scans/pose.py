"""Points in a scanner's own coordinates, put in their place."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial.transform import Rotation

from .source import Block


@dataclass(frozen=True, eq=False)
class Pose:
    rotation: np.ndarray  # (3, 3), for points as columns
    translation: Sequence[float]

    @classmethod
    def of(cls, quaternion: Sequence[float], translation: Sequence[float]) -> Pose:
        """`quaternion` is x, y, z, w. Some writers put four zeros for no rotation."""
        largest = max(map(abs, quaternion), default=0)
        return cls(
            Rotation.from_quat(np.divide(quaternion, largest)).as_matrix() if largest else np.eye(3), translation
        )

    def placed(self, block: Block) -> Block:
        """A pulse with no return is NaN, or lies in the scanner itself, whether or not it is marked."""
        with np.errstate(all="ignore"):
            x, y, z = (np.asarray(axis, np.float64) for axis in block.axes)
            invalid = ((x == 0) & (y == 0) & (z == 0)) | np.isnan(x + y + z)
            axes = [row[0] * x + row[1] * y + row[2] * z for row in self.rotation]
        if block.invalid is not None:
            invalid |= block.invalid
        return replace(block, axes=axes, offsets=self.translation, invalid=invalid)
