"""Who gets a deleted stem's foliage, and what the map keeps of a cloud."""

import numpy as np
import pytest
from regenscan.core.io.stage_clouds.packed import pack_columns, unpack_columns
from regenscan.core.jobs.sample import broadleaf, conifer
from regenscan.core.model.cloud import Cloud
from regenscan.core.model.frame import Frame
from regenscan.core.model.settings import Settings
from regenscan.core.model.stem import Stem
from regenscan.core.model.terrain import Terrain
from regenscan.core.stages.corrections import claimed_points, host_of

FLOOR_M = 0.5


def cloud_of(*plants):
    """The cloud above the floor, and labels from 1."""
    plants = [points[points[:, 2] >= FLOOR_M] for points in plants]
    xyz = np.vstack(plants).astype(np.float32)
    labels = np.repeat(np.arange(1, len(plants) + 1, dtype=np.int32), [len(points) for points in plants])
    return Cloud(xyz, xyz[:, 2], Terrain(np.zeros((2, 2), np.float32), (0, 0), 1), Frame(), 0.03), labels


def spruce(height_m, x, radius_m):
    return np.asarray(conifer(height_m, 1.4 * height_m, crown_radius_m=radius_m, spacing_m=0.03)) + (x, 0, 0)


def bough(start_m, end_m, height_m):
    return np.random.default_rng(1).uniform((start_m, -0.1, height_m), (end_m, 0.1, height_m + 0.3), (600, 3))


def host(neighbour, deleted):
    cloud, labels = cloud_of(neighbour, deleted)
    return host_of(cloud, labels, 2, {1: Stem(1, 0, 0, 0)}, FLOOR_M)


def test_a_bough_and_a_trees_own_double_go_to_that_tree():
    tree = spruce(4, 0, 1)
    assert host(tree, bough(0.2, 1.8, 1.5)) == 1
    assert host(tree[tree[:, 0] < 0.05], tree[tree[:, 0] >= 0.05]) == 1


def test_a_plant_beside_or_under_a_tree_and_one_that_overtops_it_go_to_none():
    assert host(spruce(4, 0, 1), spruce(2, 1.2, 0.7)) == 0
    assert (
        host(np.asarray(broadleaf(9, 20, crown_radius_m=2, crown_base_m=5, spacing_m=0.04)), spruce(2, 0.5, 0.7)) == 0
    )
    assert host(spruce(0.9, 0, 0.5), spruce(3.6, 0.3, 1)) == 0
    assert host(spruce(4, 0, 1), bough(2, 3, 1.5)) == 0


def test_an_added_tree_takes_its_own_crown_out_of_a_mat_of_herbs():
    mat = np.random.default_rng(2).uniform((-3, -3, 0.5), (3, 3, 0.7), (12_000, 3))
    cloud, truth = cloud_of(spruce(2.5, 0, 0.7), mat)
    herb = Stem(2, 1, 1, 0, form="herb")
    claimed = claimed_points(cloud, np.full_like(truth, 2), Stem(3, 0.15, 0.1, 0), [herb], Settings())
    assert np.count_nonzero(truth[claimed] == 1) > 0.85 * np.count_nonzero(truth == 1)
    assert np.hypot(*cloud.xyz[claimed, :2].T).max() < 1.3


@pytest.mark.parametrize("count", [0, 1, 1000])
def test_any_numbers_survive_packing(count):
    columns = np.random.default_rng(count).integers(-(2**31), 2**31, (3, count), dtype=np.int64).astype(np.int32)
    assert np.array_equal(unpack_columns(pack_columns(columns), 3), columns)
