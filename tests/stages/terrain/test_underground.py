"""Noise under the ground."""

import numpy as np
import pytest
from regenscan.core.jobs.sample import Ground, bare_stem, conifer
from scenes import ORIGIN, prepared, scan_file

GROUND = Ground(25, hummocks_m=0.2)
NODES = np.mgrid[-4:4:0.5, -4:4:0.5].reshape(2, -1).T
PLACES = [(-3, -3), (3, -2), (0, 0.5), (-2, 3), (3, 3), (-4, 0), (0, -4)]
STEMS = np.vstack([GROUND.plant(bare_stem(4, 25, spacing_m=0.03), *xy) for xy in PLACES])


def noise(per_m2, deepest_m, size_m=10):
    points = GROUND.points(size_m, per_m2**-0.5, seed=5)
    points[:, 2] -= np.random.default_rng(6).uniform(0.2, deepest_m, len(points))
    return points


def errors(cloud):
    found = cloud.frame.to_scan(np.column_stack([NODES, cloud.terrain.at(NODES)]))[:, 2] - ORIGIN[2]
    return np.abs(found - GROUND.at(*NODES.T))


@pytest.mark.parametrize(
    "per_m2, deepest_m, size_m", [(10, 1, 10), (20, 5, 10), (100, 1, 10), (30, 12, 10), (40, 2, 5)]
)
def test_the_ground_is_the_dense_surface_over_the_noise(tmp_path, per_m2, deepest_m, size_m):
    scan = scan_file(tmp_path, GROUND.points(10), STEMS, noise(per_m2, deepest_m, size_m), ground=None)
    cloud, warnings = prepared(scan)
    assert errors(cloud).max() < 0.04
    assert not warnings


def test_noise_as_dense_as_the_ground_is_warned_of(tmp_path):
    soil = GROUND.points(10, 0.3)
    herbs = GROUND.points(10, 0.2, seed=1)
    herbs[:, 2] += np.random.default_rng(2).uniform(0, 0.6, len(herbs))
    cloud, warnings = prepared(scan_file(tmp_path, soil, herbs, STEMS, noise(20, 4), ground=None))
    assert errors(cloud).mean() < 0.25
    assert "noise under the ground" in warnings[0]


def test_ground_glimpsed_through_dense_plants_is_no_noise(tmp_path):
    ferns = GROUND.points(10, 0.03, seed=1)
    ferns[:, 2] += np.random.default_rng(2).triangular(0.1, 0.7, 0.9, len(ferns))
    sapling = GROUND.plant(conifer(2.5, 3, crown_radius_m=0.8), 1, 2)
    cloud, warnings = prepared(scan_file(tmp_path, GROUND.points(10, 0.15), ferns, sapling, ground=None))
    assert errors(cloud).mean() < 0.05
    assert not [warning for warning in warnings if "noise" in warning]
