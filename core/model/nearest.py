"""A search for nearest neighbours on all cores."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from .threads import in_threads

_BLOCK_POINTS = 50_000


def nearest_in(tree: cKDTree, points: np.ndarray, **options: float) -> tuple[np.ndarray, np.ndarray]:
    """As `tree.query`, whose own argument for threads has had two names."""
    blocks = np.array_split(points, len(points) // _BLOCK_POINTS + 1)
    distances, indices = zip(*in_threads(lambda block: tree.query(block, **options), blocks))
    return np.concatenate(distances), np.concatenate(indices)
