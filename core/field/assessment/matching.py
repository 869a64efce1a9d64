"""One-to-one matching of two sets of positions."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ...model.voxel_grid import connected, members

_ROUNDING_M = 1e-6


def match(first: np.ndarray, second: np.ndarray, reach_m: float) -> list[tuple[int, int]]:
    """As many pairs within reach as there can be, and among those choices the one with the least total distance.

    Taking the nearest pair first would lose pairs in a clump. Both arrays are (n, 2).
    """
    from scipy.optimize import linear_sum_assignment  # slow to load, and most runs match nothing

    count, others = len(first), len(second)
    if not count or not others:
        return []
    near = cKDTree(first).sparse_distance_matrix(cKDTree(second), reach_m + _ROUNDING_M, output_type="ndarray")
    group = connected(count + others, near["i"], count + near["j"])[near["i"]]
    pairs: list[tuple[int, int]] = []
    for own in (near[links] for links in members(group) if len(links)):
        (rows, row), (columns, column) = (np.unique(own[side], return_inverse=True) for side in "ij")
        # A pair out of reach is dearer than all real pairs together.
        out_of_reach = (own["v"].max() + 1) * min(len(rows), len(columns))
        costs = np.full((len(rows), len(columns)), out_of_reach)
        costs[row, column] = own["v"]
        chosen = zip(*linear_sum_assignment(costs))
        pairs += [(int(rows[i]), int(columns[j])) for i, j in chosen if costs[i, j] < out_of_reach]
    return sorted(pairs)
