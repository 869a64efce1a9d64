"""A dense scan, brought down to the sampling of the paper."""

import numpy as np
import pytest
from regenscan.core.jobs.sample import bare_stem, limbs
from regenscan.core.stages.juvenile.sampling import coarsely_seen
from regenscan.core.stages.voxels import VoxelGrid

PLACES = np.mgrid[-1:1.1:0.5, -1:1.1:0.5].reshape(2, -1).T


def seen_share(points):
    grid = VoxelGrid.of(points, 0.05)
    return coarsely_seen(grid, np.ones(len(grid), bool)).mean()


def test_a_scan_that_is_coarse_already_loses_nothing():
    assert seen_share(bare_stem(4, 10, spacing_m=0.06)) == 1


def test_four_times_the_points_are_brought_to_the_same_state():
    stems = [np.vstack([bare_stem(4, 3, spacing_m=step) + [*xy, 0] for xy in PLACES]) for step in (0.01, 0.005)]
    voxels = [len(VoxelGrid.of(points, 0.05)) * seen_share(points) for points in stems]
    assert voxels[0] == pytest.approx(voxels[1], rel=0.1)
    assert seen_share(stems[1]) < 0.7


def test_twigs_no_longer_tie_a_thicket_into_one_stem(count):
    forks = np.array([[0, 0, 1.8], [0, 0, 2.4]])
    twigs = limbs(forks, forks + [[0.5, 0, 0.2], [0, 0.5, 0.2]], 0.002, 0.012)
    sapling = np.vstack([bare_stem(4, 3, spacing_m=0.008), twigs])
    found = count(*((sapling, *xy) for xy in PLACES + 0.02), preset="published")
    assert 22 <= len(found.stems) <= 25
