"""A Markov random field over the voxels, minimised by α-expansion (Boykov, Veksler and Zabih 2001).

The energy is the cost of each node's label plus, for each link between two labels, the link's weight.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import breadth_first_order, maximum_flow

from ...model.progress import SILENT, Progress
from ...model.voxel_grid import members
from .links import Links

# scipy's maximum flow takes whole numbers. Energies are counted in these steps throughout, so every move is exact.
STEP = 0.02
# A label that costs this much more than a node's best is not worth trying there.
HOPELESS = 3.0
SWEEPS = 2


@dataclass(frozen=True, eq=False)
class Choices:
    """The few labels that each node may take, and what they cost. Label 0 marks an unused place."""

    labels: np.ndarray  # (n, k)
    costs: np.ndarray

    def cheapest(self) -> np.ndarray:
        return np.take_along_axis(self.labels, self.costs.argmin(1)[:, None], 1)[:, 0]

    def pinned(self, prior: np.ndarray) -> Choices:
        """With no choice left to the nodes that have a `prior`."""
        on_stem = prior[:, None] > 0
        only = prior[:, None] * (np.arange(self.labels.shape[1]) == 0)
        return Choices(
            np.where(on_stem, only, self.labels), np.where(on_stem, HOPELESS * 2.0 * (only == 0), self.costs)
        )


def minimise(choices: Choices, links: Links, weights: np.ndarray, progress: Progress = SILENT) -> np.ndarray:
    """Labels that no single expansion improves, or those after SWEEPS rounds. Each label expands only where offered."""
    place = choices.costs.argmin(1)
    rows = np.arange(links.count)
    costs = np.rint(choices.costs / STEP).astype(np.int64)
    labels, paid = choices.labels[rows, place], costs[rows, place]
    upper = links.matrix(np.rint(weights / STEP).astype(np.int64))
    graph = (upper + upper.T).tocsr()

    offered = (choices.labels > 0) & (choices.costs <= choices.costs[rows, place][:, None] + HOPELESS)
    node, place = np.nonzero(offered & (offered.sum(1) > 1)[:, None])
    offers = [(label, own) for label, own in enumerate(members(choices.labels[node, place])) if len(own)]
    for label, own in progress.over(offers * SWEEPS):
        own = own[labels[node[own]] != label]
        free, price = node[own], costs[node[own], place[own]]
        if len(free):
            moved = _expansion(graph, labels, free, price - paid[free], label)
            labels[free[moved]], paid[free[moved]] = label, price[moved]
    return labels


def _expansion(
    graph: sparse.csr_matrix, labels: np.ndarray, free: np.ndarray, extra: np.ndarray, label: int
) -> np.ndarray:
    """Which of the rising `free` nodes should take `label`, at an `extra` cost each: one minimum cut."""
    count = len(free)
    around = graph[free].tocoo()
    own, weight, theirs = around.row, around.data, labels[around.col]
    other = np.minimum(np.searchsorted(free, around.col), count - 1)
    inner = free[other] == around.col
    differ = labels[free[own]] != theirs

    # A link to a fixed node only changes the price of moving. One between free nodes costs w if they differ now and
    # both stay, nothing if both move, and w if one moves: that is a price for each, plus an edge that a cut pays.
    pair = inner & (own < other)
    change = np.where(inner, 0, weight * ((theirs != label).astype(int) - differ))
    change[pair] = weight[pair] * ~differ[pair]
    extra = extra + np.bincount(own, change, count) - np.bincount(other[pair], weight[pair], count)
    extra = extra.astype(np.int64)

    # Nodes on the source's side stay, and those on the sink's move.
    source, sink, nodes = count, count + 1, np.arange(count)
    starts = np.concatenate([own[pair], np.where(extra > 0, source, nodes)])
    ends = np.concatenate([other[pair], np.where(extra > 0, nodes, sink)])
    capacity = np.concatenate([weight[pair] * (2 - differ[pair]), np.abs(extra)]).astype(np.int32)
    network = sparse.csr_matrix((capacity, (starts.astype(np.int32), ends.astype(np.int32))), shape=(count + 2,) * 2)
    found = maximum_flow(network, source, sink)
    spare = (network - (found.flow if hasattr(found, "flow") else found.residual)) > 0  # its name before scipy 1.8
    # Only the nodes that must move do: those from which the sink can still be reached.
    moved = np.zeros(count + 2, bool)
    moved[breadth_first_order(spare.T.tocsr(), sink, return_predecessors=False)] = True
    return moved[:count]


def choices_near_borders(links: Links, labels: np.ndarray, depth: int = 4) -> Choices:
    """For a labelling without costs: a node may take a label found up to `depth` links away, the dearer the further."""
    rival, costs = np.zeros_like(labels), np.full(len(labels), 2 * HOPELESS)
    own, other = np.append(links.first, links.second), np.append(links.second, links.first)
    for step in range(depth):
        heard = labels[other] if step == 0 else rival[other]
        news = (rival[own] == 0) & (heard > 0) & (heard != labels[own])
        rival[own[news]], costs[own[news]] = heard[news], 0.1 * (step + 1)
    return Choices(np.column_stack([labels, rival]), np.column_stack([np.zeros(len(labels)), costs]))
