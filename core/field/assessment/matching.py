"""One-to-one matching of two sets of positions."""

from __future__ import annotations

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import min_weight_full_bipartite_matching
from scipy.spatial import cKDTree

_ROUNDING_M = 1e-6


def match(first: np.ndarray, second: np.ndarray, reach_m: float) -> list[tuple[int, int]]:
    """As many pairs within reach as there can be, and among those choices the one with the least total distance.

    Taking the nearest pair first would lose pairs in a clump. Both arrays are (n, 2).
    """
    count, others = len(first), len(second)
    if not count or not others:
        return []
    near = cKDTree(first).sparse_distance_matrix(cKDTree(second), reach_m + _ROUNDING_M, output_type="ndarray")
    # Each of `first` also gets a stand-in partner, dearer than all real pairs together. Costs are whole micrometres
    # from 1, because a cost of 0 means no edge and the solver can cycle on rounding errors.
    costs = np.round(near["v"] / _ROUNDING_M) + 1
    stand_in = np.full(count, (costs.max(initial=0) + 1) * min(count, others))
    own = np.arange(count)
    edges = (
        np.concatenate([near["i"], own]).astype(np.int32),
        np.concatenate([near["j"], others + own]).astype(np.int32),
    )
    graph = csr_matrix((np.concatenate([costs, stand_in]), edges), shape=(count, others + count))
    return [
        (int(row), int(column)) for row, column in zip(*min_weight_full_bipartite_matching(graph)) if column < others
    ]
