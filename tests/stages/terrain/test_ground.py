import laspy
import numpy as np
import pytest
from regenscan.core.jobs.sample import Ground, bare_stem, conifer, write_scan
from regenscan.core.model.errors import InputError
from scenes import ORIGIN, prepared, scan_file

NODES = np.mgrid[-4:4:0.5, -4:4:0.5].reshape(2, -1).T
STEMS = [(-3, -3), (3, -2), (0, 0.5), (-2, 3), (3, 3)]


def worst_error(cloud, ground, origin=ORIGIN):
    found = cloud.frame.to_scan(np.column_stack([NODES, cloud.terrain.at(NODES)]))[:, 2] - origin[2]
    return np.abs(found - ground.at(*NODES.T)).max()


def test_a_steep_slope_with_a_thicket_and_points_underground(tmp_path):
    ground, rng = Ground(35, hummocks_m=0.3), np.random.default_rng(0)
    soil = ground.points(10, 0.05)
    in_shadow = np.hypot(soil[:, 0] - 1, soil[:, 1]) < 1.2
    thicket = soil[in_shadow] + rng.uniform(0.5, 2, (in_shadow.sum(), 1)) * [0, 0, 1]
    strays = soil[::80] - rng.uniform(0.2, 3, (len(soil[::80]), 1)) * [0, 0, 1]
    mirror_image = soil[np.hypot(soil[:, 0] + 2, soil[:, 1] + 2) < 0.25] - [0, 0, 1.5]
    cloud, _ = prepared(scan_file(tmp_path, soil[~in_shadow], thicket, strays, mirror_image, ground=None))
    assert worst_error(cloud, ground) < 0.1
    assert cloud.height.min() > -0.4


def test_crowns_that_overhang_the_scanned_ground_are_not_ground(tmp_path):
    ground = Ground(20)
    cloud, _ = prepared(scan_file(tmp_path, ground.lay(Ground().points(16, 0.1) + [0, 0, 9], 0, 0), ground=ground))
    assert worst_error(cloud, ground) < 0.05


def test_ground_below_sea_level(tmp_path):
    origin = ORIGIN * [1, 1, 0] - [0, 0, 400]
    write_scan(tmp_path / "low.las", Ground(10).points(10) + origin)
    assert worst_error(prepared(tmp_path / "low.las")[0], Ground(10), origin) < 0.02


def test_a_scan_without_ground_is_refused(tmp_path):
    trees = [Ground(20).plant(conifer(9, 25, crown_radius_m=2, spacing_m=0.04), *xy) for xy in STEMS]
    with pytest.raises(InputError, match=r"No ground was found in .*scene\.las.*normalised"):
        prepared(scan_file(tmp_path, *trees, ground=None))


@pytest.mark.parametrize("cut_m", [-1, 0.0, 0.5])
def test_a_normalised_scan_is_recognised_with_or_without_its_ground(tmp_path, cut_m):
    points = np.vstack([conifer(9, 25, crown_radius_m=2, spacing_m=0.04) + [*xy, 0] for xy in STEMS])
    points = np.vstack([points, Ground().points(10)])
    write_scan(tmp_path / "flat.las", points[points[:, 2] > cut_m] + ORIGIN * [1, 1, 0])
    cloud, warnings = prepared(tmp_path / "flat.las")
    assert "already normalised" in warnings[0]
    assert cloud.height.max() == pytest.approx(9, abs=0.2)


@pytest.mark.parametrize("source", ["class2", "heights"])
def test_the_files_own_ground_is_used_when_asked(tmp_path, source):
    """The file says that the ground is a deck 1 m above the lowest points."""
    ground = Ground(10)
    soil = ground.points(10, 0.07)
    points = np.vstack([soil, soil + [0, 0, 1], bare_stem(4, 20)])
    las = laspy.read(scan_file(tmp_path, points, ground=None))
    las.classification[len(soil) : 2 * len(soil)] = 2
    las.add_extra_dim(laspy.ExtraBytesParams("height", "f4"))
    las.height = points[:, 2] - ground.at(points[:, 0], points[:, 1]) - 1
    las.write(tmp_path / "own.las")
    assert worst_error(prepared(tmp_path / "own.las", ground=source)[0], ground, ORIGIN + [0, 0, 1]) < 0.02
    assert worst_error(prepared(tmp_path / "own.las")[0], ground) < 0.02
