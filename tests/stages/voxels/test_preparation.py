import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from regenscan.core.jobs.sample import bare_stem, write_scan
from regenscan.core.model.box_index import BoxIndex
from regenscan.core.model.errors import InputError
from regenscan.core.stages.voxels import VoxelGrid, codes, noise, thinning
from scenes import ORIGIN, SLOPE, prepared, scan_file
from scipy import ndimage

STEM = bare_stem(6, 30, taper=False, spacing_m=0.004)


def test_thinning_keeps_real_points_and_most_around_breast_height(tmp_path):
    points = np.vstack([SLOPE.points(6), STEM]).round(3)
    write_scan(tmp_path / "stem.las", points + ORIGIN)
    cloud, _ = prepared(tmp_path / "stem.las")
    kept = np.rint((cloud.frame.to_scan(cloud.xyz) - ORIGIN) * 1000) @ [1e10, 1e5, 1]
    assert np.isin(kept, np.rint(points * 1000) @ [1e10, 1e5, 1]).all()
    breast, understory, canopy = (np.count_nonzero(np.abs(cloud.height - z) < 0.2) for z in (1.3, 3, 5))
    assert breast > 3 * understory > 12 * canopy > 0


def test_order_and_repeats_of_points_change_nothing(tmp_path):
    points = np.vstack([SLOPE.points(6), STEM]) + ORIGIN
    write_scan(tmp_path / "once.las", points)
    write_scan(tmp_path / "twice.las", np.random.default_rng(0).permutation(np.vstack([points, points])))
    once, twice = (prepared(tmp_path / name)[0] for name in ("once.las", "twice.las"))
    assert np.array_equal(once.xyz, twice.xyz) and np.array_equal(once.height, twice.height)


@pytest.mark.parametrize("remove_noise, left", [(True, 0), (False, 2)])
def test_points_alone_in_the_air_are_noise(tmp_path, remove_noise, left):
    scan = scan_file(tmp_path, bare_stem(4, 10), [[2, 0, 2], [-2, 1, 3]])
    cloud, _ = prepared(scan, remove_noise=remove_noise)
    assert np.count_nonzero((cloud.height > 1) & (np.abs(cloud.xyz[:, 0]) > 1)) == left


def test_a_coarse_scan_is_warned_of(tmp_path):
    assert "cm apart" in prepared(scan_file(tmp_path, bare_stem(4, 60, spacing_m=0.14)))[1][0]


def test_too_many_cells_are_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(thinning, "MAX_THINNED_POINTS", 1000)
    with pytest.raises(InputError, match=r"scene\.las fills more than"):
        prepared(scan_file(tmp_path, STEM))


@given(st.integers(0, 10**6))
def test_components_agree_with_scipy(seed):
    filled = np.random.default_rng(seed).random((7, 6, 8)) < 0.12
    grid = VoxelGrid.of((np.argwhere(filled) - 2.5) * 0.1, 0.1)
    theirs, count = ndimage.label(filled, np.ones((3, 3, 3)))
    ours = grid.components(np.arange(len(grid)))[grid.of_point]
    assert len(set(zip(ours, theirs[filled]))) == len(set(ours)) == count


@given(st.floats(-2, 2), st.floats(-2, 2), st.floats(0.01, 2), st.floats(-3, 2))
def test_a_box_holds_just_the_points_inside_it(x, y, reach, bottom):
    points = np.random.default_rng(0).uniform(-2, 2, (3000, 3))
    inside = (np.abs(points[:, :2] - (x, y)).max(1) <= reach) & (points[:, 2] >= bottom) & (points[:, 2] < bottom + 1)
    found, xyz = BoxIndex(points).box(np.array([x, y]), reach, bottom, bottom + 1)
    assert sorted(found) == list(np.flatnonzero(inside))
    assert np.array_equal(xyz, points[found])


@pytest.mark.parametrize("number", [float, np.float64])
def test_a_point_on_the_bottom_of_a_box_is_in_it_with_any_numpy(number):
    found, _ = BoxIndex(np.array([[0, 0, 1.3]], np.float32)).box(np.zeros(2), 1, number(1.3), number(1.5))
    assert found.tolist() == [0]


@given(st.integers(0, 10**6), st.integers(0, 2))
def test_codes_keep_one_real_point_of_each_cell(seed, grade):
    xyz = np.random.default_rng(seed).integers(0, 160, (3, 2000), np.int32) + np.int32([[599_800], [0], [1_000_000]])
    coding = codes.Codes((600_000, 600_000, 1_120_000))
    first, second = np.split(coding.of(list(xyz), grade), 2)
    kept = coding.points(codes.merged(codes.merged(first[:0], first), second))
    assert set(map(tuple, kept.T)) <= set(map(tuple, xyz.T))
    assert sorted(map(tuple, kept.T // codes.CELLS_MM[grade])) == sorted(
        set(map(tuple, xyz.T // codes.CELLS_MM[grade]))
    )


@given(st.integers(0, 10**6))
def test_floating_points_agree_with_a_dense_count(seed):
    counts = np.random.default_rng(seed).choice(4, (7, 6, 8), p=[0.9, 0.06, 0.03, 0.01])
    grid = VoxelGrid.of((np.argwhere(counts) + 0.5) * 0.1, 0.1)
    company = ndimage.correlate(counts, np.ones((3, 3, 3)), mode="constant")[counts > 0]
    found = noise.Occupancy(grid.keys, counts[counts > 0].astype(np.int32), tuple(grid.strides)).floating()
    assert found.tolist() == np.flatnonzero(np.repeat(company < 3, counts[counts > 0])).tolist()
