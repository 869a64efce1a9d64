"""Joining fragments into stems by A = E · S · G (Brolly, Király and Czimber 2013, section 2.5)."""

from __future__ import annotations

import heapq
import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ...model.progress import SILENT, Progress

# G falls to zero at this gap. So only fragments whose ends lie this close are ever compared.
LONGEST_GAP_M = 1.0
# Across a gap a stem moves sideways by no more than this, plus a share of the rise (35° of lean).
SIDESTEP_M, STEEPEST_LEAN = 0.1, 0.7
# The voxels at a fragment's end that give its direction
END_VOXELS = 10
# How far a stem may miss the line of the fragment before it: at no gap, and for each metre of gap
MISS_M, MISS_PER_M = 0.04, 0.08
# Fragments whose neighbours are listed at one time: in foliage each has hundreds.
BATCH = 2000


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
    gaps = list(_gaps(axes, threshold, by_direction, progress.part(0, 0.4)))
    upward: list[list[int]] = [[] for _ in axes]
    downward: list[list[int]] = [[] for _ in axes]
    for number, (lower, upper, _, _) in enumerate(gaps):
        upward[lower].append(number)
        downward[upper].append(number)
    by_top = {k: _Chain((k,), len(axis), _length_m(axis)) for k, axis in enumerate(axes)}
    by_bottom = dict(by_top)
    feet, heads = ([axis[end].tolist() for axis in axes] for end in (0, -1))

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
            progress(1 - 0.6 * len(by_top) / len(axes))
    return sorted(chain.fragments for chain in by_top.values())


def _gaps(
    axes: list[np.ndarray], threshold: float, by_direction: bool, progress: Progress
) -> Iterator[tuple[int, int, float, float]]:
    """The lower fragment, the upper one, the distance and G of each gap that a stem could bridge."""
    bottoms, tops = (np.array([axis[end] for axis in axes]) for end in (0, -1))
    leans_down = np.array([_lean(axis[:END_VOXELS]) for axis in axes])
    leans_up = np.array([_lean(axis[-END_VOXELS:]) for axis in axes])
    index = cKDTree(bottoms)
    for batch in progress.over(np.array_split(np.arange(len(axes)), len(axes) // BATCH + 1)):
        near = cKDTree(tops[batch]).sparse_distance_matrix(index, LONGEST_GAP_M, output_type="ndarray")
        lower, upper, gap_m = batch[near["i"]], near["j"], near["v"]
        step = bottoms[upper] - tops[lower]
        possible = (step[:, 2] > 0) & (np.hypot(step[:, 0], step[:, 1]) <= SIDESTEP_M + STEEPEST_LEAN * step[:, 2])
        lower, upper, gap_m, step = lower[possible], upper[possible], gap_m[possible], step[possible]
        factor = 1 - gap_m / LONGEST_GAP_M
        if by_direction:
            misses = [step[:, :2] - lean * step[:, 2:] for lean in (leans_up[lower], leans_down[upper])]
            miss_m2 = np.square(misses).sum(axis=2).mean(axis=0)
            factor *= np.exp(-miss_m2 / (2 * (MISS_M + MISS_PER_M * step[:, 2]) ** 2))
        yield from sorted(zip(*(column[factor > threshold].tolist() for column in (lower, upper, gap_m, factor))))


def _lean(points: np.ndarray) -> np.ndarray:
    """The shift in x and y per metre of rise."""
    return (points[-1, :2] - points[0, :2]) / max(points[-1, 2] - points[0, 2], 0.1)


def _length_m(points: np.ndarray) -> float:
    return float(np.linalg.norm(np.diff(points, axis=0), axis=1).sum())
