"""For each node of a graph, the label that is cheapest to reach.

scipy's Dijkstra search takes over twice as long, and holds the interpreter's lock all the while, so that no other
stage can run beside it and Cancel goes unheard. This one moves a whole front of nodes at a time.
"""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...model.groups import Groups
from ...model.progress import SILENT, Progress

# A node's best offer is one integer: the cost in steps of this size, and in its lowest bits the label. The least
# offer is then the same in whatever order they come.
COST_STEP, LABEL_BITS = 1e-7, 20
_NO_OFFER = np.iinfo(np.int64).max
# So many of the cheapest nodes, or this share of all that wait, pass their offer on together. More would often have
# to do it again.
_FRONT, _FRONT_SHARE = 2000, 0.15


def spread(costs: sparse.csr_matrix, labels: np.ndarray, progress: Progress = SILENT) -> np.ndarray:
    """`labels`, with each 0 replaced by the label that is cheapest to reach. It stays 0 where no path leads.

    A link can be gone both ways. Of equally cheap labels, the lowest wins.
    """
    count, back = len(labels), costs.tocsc()
    starts = np.append(costs.indptr[:-1], back.indptr + costs.nnz)
    ends = np.append(costs.indices, back.indices)
    tolls = np.empty(len(ends), np.int64)
    np.multiply(costs.data, 1 / COST_STEP, out=tolls[: costs.nnz], casting="unsafe")
    np.multiply(back.data, 1 / COST_STEP, out=tolls[costs.nnz :], casting="unsafe")
    tolls += 1
    tolls <<= LABEL_BITS
    del back

    best = np.where(labels > 0, labels.astype(np.int64), _NO_OFFER)
    waiting, queued, done = np.flatnonzero(labels), labels > 0, 0
    while len(waiting):
        progress(done / (1.5 * count))
        front, waiting = _front(waiting, best)
        queued[front], done = False, done + len(front)
        rows = np.append(front, front + count)
        links = Groups(starts[rows + 1] - starts[rows])
        link = links.counted_from(starts[rows])
        bettered = _take_offers(best, ends.take(link), links.each(np.tile(best[front], 2)) + tolls.take(link))
        bettered = bettered[~queued[bettered]]
        queued[bettered] = True
        waiting = np.append(waiting, bettered)
    return np.where(best == _NO_OFFER, 0, best & (1 << LABEL_BITS) - 1).astype(labels.dtype)


def _front(waiting: np.ndarray, best: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Those that go next, and the rest."""
    size = max(_FRONT, int(_FRONT_SHARE * len(waiting)))
    if len(waiting) <= size:
        return waiting, waiting[:0]
    offers = best[waiting]
    sample = np.sort(offers[:: len(offers) // 200])
    cheap = offers <= sample[len(sample) * size // len(offers)]
    return waiting[cheap], waiting[~cheap]


def _take_offers(best: np.ndarray, nodes: np.ndarray, offers: np.ndarray) -> np.ndarray:
    """Lower `best` to the least of the offers. Returns, once each, the nodes for which it fell."""
    better = np.flatnonzero(offers < best.take(nodes))
    nodes, offers = nodes[better].astype(np.intp), offers[better]
    bettered = np.sort(nodes)
    # Of several offers to one node any may land, so the lower ones are made again. `minimum.at` is slow on older numpy.
    while len(nodes):
        best[nodes] = offers
        better = np.flatnonzero(offers < best[nodes])
        nodes, offers = nodes[better], offers[better]
    return bettered[np.diff(bettered, prepend=-1) > 0]
