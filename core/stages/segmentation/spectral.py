"""The stem-constrained spectral embedding: equation 5 of Heinzel and Ginzler (2019), without eigenvectors.

For one stem's indicator s, the unit vector x that minimises xᵀLx, is orthogonal to u = D^½1 and has xᵀs = κ is
proportional to (L − λI)⁻¹ applied to s with u projected out, where λ is the multiplier that belongs to κ. All stems
share one λ here, so one sparse factorisation serves them all and κ differs a little from stem to stem.
"""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from ...model.progress import Progress
from ...model.voxel_grid import VoxelGrid, connected
from .links import Links
from .mrf import Choices
from .nodes import Nodes

# A forest's graph falls into pieces, so its second eigenvalue is 0 and λ must be negative.
MULTIPLIER = -0.02
GROUP_M = 0.3
LABELS_PER_NODE = 3
_BLOCK = 16


class Embedding:
    def __init__(self, weights: sparse.spmatrix, multiplier: float) -> None:
        """`weights` is symmetric, and every node has some."""
        root_degree = np.sqrt(np.asarray(weights.sum(1)).ravel())
        scale = sparse.diags(1 / root_degree)
        shifted = (1 - multiplier) * sparse.identity(len(root_degree)) - scale @ weights @ scale
        self._factors = splu(shifted.tocsc(), "MMD_AT_PLUS_A", 0.0, options={"SymmetricMode": True})
        self._trivial = root_degree / np.linalg.norm(root_degree)
        self._multiplier = multiplier

    def columns(self, priors: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """For (n, m) stem indicators: the columns of X, and how far each lies above its level far from the stem.

        The second is X plus a multiple of u. It is what tells trees apart, and far from any stem it is too small
        to be recovered from X in floating point.
        """
        rise = self._factors.solve(np.asarray(priors, float))
        x = rise + np.outer(self._trivial, self._trivial @ priors / self._multiplier)
        length = np.maximum(np.linalg.norm(x, axis=0), 1e-30)
        return x / length, rise / length


def spectral_choices(nodes: Nodes, links: Links, weights: np.ndarray, prior: np.ndarray, progress: Progress) -> Choices:
    """Each node's likeliest trees. The embedding is solved on groups of connected voxels, 30 cm across."""
    cube = VoxelGrid.of(nodes.xyz, GROUP_M).of_point
    first, second = links.first, links.second
    together = (cube[first] == cube[second]) & (prior[first] == prior[second]) & (weights > 0)
    group = connected(len(nodes), first[together], second[together])
    count = int(group.max()) + 1
    joined = sparse.coo_matrix((weights, (group[first], group[second])), shape=(count, count)).tocsr()
    joined.eliminate_zeros()
    progress(0.1)
    embedding = Embedding(joined + joined.T + 1e-6 * sparse.identity(count), MULTIPLIER)

    on_stem = np.flatnonzero(prior)
    stems = sparse.coo_matrix((np.ones(len(on_stem)), (group[on_stem], prior[on_stem]))).tocsc().sqrt()
    stems.resize(count, stems.shape[1])
    best, labels = np.zeros((count, LABELS_PER_NODE)), np.zeros((count, LABELS_PER_NODE), np.int32)
    present = np.unique(prior[on_stem])
    for block in progress.part(0.3, 1).over(np.array_split(present, len(present) // _BLOCK + 1)):
        for label, rise in zip(block, embedding.columns(stems[:, block].toarray())[1].T):
            weakest = best.argmin(1)
            better = np.flatnonzero(rise > best[np.arange(count), weakest])
            best[better, weakest[better]], labels[better, weakest[better]] = rise[better], label
    tiny = np.finfo(float).tiny
    costs = np.log(np.maximum(best.max(1, keepdims=True), tiny)) - np.log(np.maximum(best, tiny))
    return Choices(labels[group], costs[group]).pinned(prior)
