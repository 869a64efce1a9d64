"""Work on many stems at once gives what work on each alone would."""

import numpy as np
from pytest import approx
from regenscan.core.model.box_index import BoxIndex
from regenscan.core.model.groups import Groups
from regenscan.core.stages.stems.cylinders import Cylinders
from regenscan.core.stages.stems.sleeves import Sleeves


def test_empty_groups_take_nothing_from_their_neighbours():
    groups, values = Groups(np.array([0, 2, 0, 0, 3, 0])), np.array([1.0, 2, 3, 4, 5])
    assert groups.sum(values).tolist() == [0, 3, 0, 0, 12, 0]
    assert groups.max(values, -1.0).tolist() == [-1, 2, -1, -1, 5, -1]
    assert groups.each(np.arange(6)).tolist() == [1, 1, 4, 4, 4]
    assert groups.among(np.array([1, 2, 4])).counts.tolist() == [0, 1, 0, 0, 2, 0]
    assert groups.sample(2).tolist() == [0, 1, 2, 3]


def test_a_sleeve_holds_exactly_the_points_around_its_leaning_axis():
    rng = np.random.default_rng(0)
    xyz = rng.uniform(-2, 2, (30_000, 3)).astype(np.float32)
    axes = Cylinders(rng.uniform(-3, 3, (40, 3)), rng.uniform(-1.3, 1.3, (40, 2)), np.zeros(40))
    reach_m, half_m = rng.uniform(0.05, 0.7, (2, 40))
    sleeves = Sleeves.of(BoxIndex(xyz), axes, reach_m, half_m)
    assert 0 in sleeves.groups.counts and sleeves.groups.counts.max() > 200
    for k, (found, radial) in enumerate(zip(*map(sleeves.groups.split, (sleeves.points, sleeves.radial())))):
        offsets = xyz - axes.centres[k]
        true = np.linalg.norm(np.cross(offsets, np.append(axes.leans[k], 1)), axis=1) / axes.secants[k]
        assert sorted(found) == np.flatnonzero((true < reach_m[k]) & (np.abs(offsets[:, 2]) < half_m[k])).tolist()
        assert radial == approx(true[found], abs=1e-5)
