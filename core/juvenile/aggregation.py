"""Joining fragments into stems by A = E · S · G (Brolly, Király and Czimber 2013, section 2.5)."""

from __future__ import annotations

import heapq
import math
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..progress import SILENT, Progress

# G falls to zero at this gap. So only fragments whose ends lie this close are ever compared.
LONGEST_GAP_M = 1.0
# Across a gap a stem moves sideways by no more than this, plus a share of the rise (35° of lean).
SIDESTEP_M, STEEPEST_LEAN = 0.1, 0.7
# The voxels at a fragment's end that give its direction
END_VOXELS = 10
# How far a stem may miss the line of the fragment before it: at no gap, and for each metre of gap
MISS_M, MISS_PER_M = 0.04, 0.08


@dataclass(frozen=True)
class _Chain:
    fragments: tuple[int, ...]  # from the bottom up
    voxels: int
    length_m: float  # along the axis, gaps included


def aggregate(
    axes: list[np.ndarray], band_voxels: float, threshold: float, by_direction: bool, progress: Progress = SILENT
) -> list[tuple[int, ...]]:
    """Chains of indices into `axes`, which are (k, 3) points from the bottom up, one a level.

    E is the pair's share of the band's levels, S its chord over its length, and G falls with the gap between them.
    The best pair is joined first, and the pairs at the ends of the new chain are then valued again.
    """
    if not axes:
        return []
    bottoms, tops = (np.array([axis[end] for axis in axes]) for end in (0, -1))
    gaps = _gaps(axes, bottoms, tops, by_direction)
    upward: list[list[int]] = [[] for _ in axes]
    downward: list[list[int]] = [[] for _ in axes]
    for number, (lower, upper, _, _) in enumerate(gaps):
        upward[lower].append(number)
        downward[upper].append(number)
    by_top = {k: _Chain((k,), len(axis), _length_m(axis)) for k, axis in enumerate(axes)}
    by_bottom = dict(by_top)
    feet, heads = bottoms.tolist(), tops.tolist()

    def value(number: int) -> float:
        lower, upper, gap_m, gap_factor = gaps[number]
        if lower not in by_top or upper not in by_bottom:
            return 0.0
        low, high = by_top[lower], by_bottom[upper]
        extent = min((low.voxels + high.voxels) / band_voxels, 1.0)
        chord_m = math.dist(feet[low.fragments[0]], heads[high.fragments[-1]])
        return extent * chord_m / (low.length_m + gap_m + high.length_m) * gap_factor

    queue = [(-factor, number) for number in range(len(gaps)) if (factor := value(number)) > threshold]
    heapq.heapify(queue)
    while queue:
        negated, number = heapq.heappop(queue)
        if value(number) != -negated:
            continue
        lower, upper, gap_m, _ = gaps[number]
        low, high = by_top.pop(lower), by_bottom.pop(upper)
        chain = _Chain(low.fragments + high.fragments, low.voxels + high.voxels, low.length_m + gap_m + high.length_m)
        by_bottom[chain.fragments[0]] = by_top[chain.fragments[-1]] = chain
        for other in downward[chain.fragments[0]] + upward[chain.fragments[-1]]:
            if (factor := value(other)) > threshold:
                heapq.heappush(queue, (-factor, other))
        if len(by_top) % 1000 == 0:
            progress(1 - len(by_top) / len(axes))
    return sorted(chain.fragments for chain in by_top.values())


def _gaps(
    axes: list[np.ndarray], bottoms: np.ndarray, tops: np.ndarray, by_direction: bool
) -> list[tuple[int, int, float, float]]:
    """The lower fragment, the upper one, the distance and G of each gap that a stem could bridge."""
    near = cKDTree(tops).sparse_distance_matrix(cKDTree(bottoms), LONGEST_GAP_M, output_type="ndarray")
    near = near[bottoms[near["j"], 2] > tops[near["i"], 2]]
    near = near[np.lexsort((near["j"], near["i"]))]
    lower, upper, gap_m = near["i"], near["j"], near["v"]
    step = bottoms[upper] - tops[lower]
    rise = step[:, 2:]
    factor = (1 - gap_m / LONGEST_GAP_M) * (np.hypot(*step[:, :2].T) <= SIDESTEP_M + STEEPEST_LEAN * rise[:, 0])
    if by_direction:
        up = np.array([_lean(axis[-END_VOXELS:]) for axis in axes])[lower]
        down = np.array([_lean(axis[:END_VOXELS]) for axis in axes])[upper]
        miss_m2 = sum(((step[:, :2] - lean * rise) ** 2).sum(axis=1) for lean in (up, down)) / 2
        factor *= np.exp(-miss_m2 / (2 * (MISS_M + MISS_PER_M * rise[:, 0]) ** 2))
    return list(zip(*(column[factor > 1e-3].tolist() for column in (lower, upper, gap_m, factor))))


def _lean(points: np.ndarray) -> np.ndarray:
    """The shift in x and y per metre of rise."""
    return (points[-1, :2] - points[0, :2]) / max(points[-1, 2] - points[0, 2], 0.1)


def _length_m(points: np.ndarray) -> float:
    return float(np.linalg.norm(np.diff(points, axis=0), axis=1).sum())
