"""Crowns shrunk to lines. Once each voxel is moved to the stem that it points at, crowns that touch come apart."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.spatial import cKDTree

from ...model.voxel_grid import VoxelGrid
from .kinds import YOUNG
from .reading import Reading

# A metre of height, and a factor of e in the tree's expected height, count as this much across.
PER_HEIGHT, PER_TOP_M = 0.3, 0.35
KNOT_M, LINKS, LONGEST_LINK_M = 0.06, 8, 0.6
SURE_ERROR_M = 0.15
CROWN_VOTE = 0.05  # what a voxel off the leader says about where a stem is, beside one on it
# Seeds are sought between these heights: at the foot, and then higher up for trees whose foot is hidden.
BANDS_M, APART_M = ((0.2, 0.9), (0.9, 1.7), (1.7, 2.7)), (0.2, 0.3, 0.5)
SEED_RADIUS_M, LEAST_VOTES = 0.1, 0.6


@dataclass(frozen=True, eq=False)
class Lines:
    knots: np.ndarray  # (n, 4): x, y, and the scaled height and expected height
    of_voxel: np.ndarray
    votes: np.ndarray  # for each voxel, how surely it marks a young tree's stem
    costs: sparse.csr_matrix  # of the links between knots

    @classmethod
    def of(cls, reading: Reading, voxels: np.ndarray) -> Lines:
        moved = np.column_stack([reading.axis[voxels], PER_HEIGHT * reading.xyh[voxels, 2]])
        grid = VoxelGrid.of(moved, KNOT_M)
        knots = np.column_stack([grid.mean(moved), PER_TOP_M * grid.mean(np.log(reading.top_m[voxels]))])
        apart, other = cKDTree(knots).query(knots, LINKS + 1, distance_upper_bound=LONGEST_LINK_M)
        real = np.isfinite(apart) & (apart > 0)
        costs = sparse.csr_matrix((apart[real] ** 2, (np.nonzero(real)[0], other[real])), shape=(len(knots),) * 2)
        sure = reading.chances[voxels, YOUNG] / (1 + (reading.axis_error_m[voxels] / SURE_ERROR_M) ** 2)
        return cls(knots, grid.of_point, sure * (CROWN_VOTE + reading.leader[voxels]), costs)

    def seeds(self, fixed: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """For each knot its seed or 0, and each seed's x, y and radius. The `fixed` ones come first."""
        xy, height = self.knots[:, :2], self.knots[:, 2] / PER_HEIGHT
        seeds, places, votes = np.zeros(len(xy), np.int32), fixed, np.bincount(self.of_voxel, self.votes)
        low = np.flatnonzero(height < BANDS_M[-1][1])
        if len(fixed) and len(low):
            away_m, nearest = cKDTree(fixed[:, :2]).query(xy[low])
            on_stem = away_m < fixed[nearest, 2] + 1.5 * SEED_RADIUS_M
            seeds[low[on_stem]] = nearest[on_stem] + 1
        for (from_m, to_m), apart_m in zip(BANDS_M, APART_M):
            band = np.flatnonzero((height >= from_m) & (height < to_m))
            if not len(band):
                continue
            near = cKDTree(xy[band])
            pairs = near.sparse_distance_matrix(near, 1.5 * SEED_RADIUS_M, output_type="ndarray")
            pile = np.bincount(pairs["i"], votes[band[pairs["j"]]] * np.exp(-((pairs["v"] / SEED_RADIUS_M) ** 2)))
            free = pile > LEAST_VOTES
            for x, y, radius_m in places:
                free[near.query_ball_point((x, y), apart_m + radius_m)] = False
            found = []
            for knot in np.flatnonzero(free)[np.argsort(-pile[free], kind="stable")]:
                if free[knot]:
                    found.append((*xy[band[knot]], 0.0))
                    free[near.query_ball_point(found[-1][:2], apart_m)] = False
                    seeds[band[near.query_ball_point(found[-1][:2], 0.7 * SEED_RADIUS_M)]] = len(places) + len(found)
            places = np.vstack([places, np.reshape(found, (-1, 3))])
        return seeds, places

    def contacts(self, labels: np.ndarray, count: int) -> np.ndarray:
        """For each pair of labels from 0 to `count`, how closely their knots are linked."""
        links = self.costs.tocoo()
        first, second = labels[links.row], labels[links.col]
        across = first != second
        closeness = np.exp(-np.sqrt(links.data[across]) / SEED_RADIUS_M)
        touching = sparse.coo_matrix((closeness, (first[across], second[across])), shape=(count + 1,) * 2)
        return (touching + touching.T).tocsr()
