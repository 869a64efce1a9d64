"""Poses worth a closer look: those that lay two stems of one pattern on two of the other, and some more besides.

A pose takes the reference to the scan: z → turn · z + shift.
"""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from .pattern import Pattern

ANCHORS, WITNESSES = 14, 30  # stems that propose poses, and stems that vote on them
SLACK_M = 0.8  # between the length of a pair and that of its partners
MOST_PER_PAIR = 1500
SHORTEST_M = 1.0
VOTE_ERROR_M, CELL_M = 0.35, 0.2
KEPT = 200


def likely_poses(reference: Pattern, scan: Pattern, alike: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Distinct turns and shifts, best first. `alike` is [reference stem, scan stem]."""
    if reference.radius_m <= 1.3 * scan.radius_m:
        return _search(reference, scan, alike)
    turn, shift = _search(scan, reference, alike.T)  # the anchors must lie where both patterns have stems
    return 1 / turn, -shift / turn


def _search(small: Pattern, large: Pattern, alike: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    turn, shift = _proposals(small, large, alike)
    low = complex(large.at.real.min() - 2, large.at.imag.min() - 2)
    cells = (large.at - low) / CELL_M
    empty = np.ones((int(cells.real.max()) + 10, int(cells.imag.max()) + 10), bool)
    number = np.zeros(empty.shape, np.intp)
    for stem in large.by_size()[::-1]:
        cell = int(cells[stem].real), int(cells[stem].imag)
        empty[cell], number[cell] = False, stem
    nearest = number[tuple(ndimage.distance_transform_edt(empty, return_distances=False, return_indices=True))]

    votes = np.zeros(len(turn))
    for stem in _chosen(small, WITNESSES):
        places = turn * small.at[stem] + shift
        cells = (places - low) / CELL_M
        i, j = (np.clip(axis, 0, size - 1).astype(np.intp) for axis, size in zip((cells.real, cells.imag), empty.shape))
        partner = nearest[i, j]
        close = np.exp(-0.5 * (np.abs(large.at[partner] - places) / VOTE_ERROR_M) ** 2) / (2 * np.pi * VOTE_ERROR_M**2)
        votes += np.log1p(2 * alike[stem, partner] * close)

    best = np.argsort(-votes, kind="stable")[: 50 * KEPT]
    middle = turn[best] * small.at.mean() + shift[best]
    boxes = np.column_stack([middle.real, middle.imag, np.angle(turn[best]) * small.radius_m / 1.5]).round()
    best = best[np.sort(np.unique(boxes, axis=0, return_index=True)[1])[:KEPT]] if len(best) else best
    return turn[best], shift[best]


def _proposals(small: Pattern, large: Pattern, alike: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    starts, ends = np.nonzero(~np.eye(len(large), dtype=bool))
    lengths = np.abs(large.at[ends] - large.at[starts])
    order = np.argsort(lengths, kind="stable")
    starts, ends, lengths = starts[order], ends[order], lengths[order]
    anchors = _chosen(small, ANCHORS)
    turns, shifts = [np.zeros(0, complex)], [np.zeros(0, complex)]
    for first, second in anchors[np.column_stack(np.triu_indices(len(anchors), 1))]:
        side = small.at[second] - small.at[first]
        if abs(side) < SHORTEST_M:
            continue
        fitting = slice(*np.searchsorted(lengths, [abs(side) - SLACK_M, abs(side) + SLACK_M]))
        start, end = starts[fitting], ends[fitting]
        best = np.argsort(-alike[first, start] * alike[second, end], kind="stable")[:MOST_PER_PAIR]
        start, end = large.at[start[best]], large.at[end[best]]
        turns.append(np.exp(1j * np.angle((end - start) / side)))
        shifts.append((start + end - turns[-1] * (small.at[first] + small.at[second])) / 2)
    return np.concatenate(turns), np.concatenate(shifts)


def _chosen(pattern: Pattern, count: int) -> np.ndarray:
    """Half from the thickest stems, which a scan finds best, and half from the rest, in case those were felled."""
    order = pattern.by_size()
    if len(order) <= count:
        return order
    rest = np.linspace(count // 2, min(len(order), 4 * count) - 1, count - count // 2).astype(int)
    return order[np.append(np.arange(count // 2), rest)]
