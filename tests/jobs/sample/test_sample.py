import csv

import laspy
import numpy as np
import pytest
from regenscan.core.io.plots import read_plots
from regenscan.core.jobs.sample import Ground, bare_stem, broadleaf, conifer, seen_from, simulate_plot, write_sample
from regenscan.core.model.errors import OutputError

SMALL = {"size_m": 10, "spacing_m": 0.03}


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    return write_sample(tmp_path_factory.mktemp("sample") / "Übung, 1", 2, **SMALL)


def test_the_seed_decides_the_plot(files):
    assert np.array_equal(simulate_plot(2, **SMALL).points, files.sample.points)
    assert simulate_plot(3, **SMALL).trees != files.sample.trees


def test_the_truth_describes_the_points(files):
    sample = files.sample
    inside = [tree for tree in sample.trees if tree.quadrant]
    assert {tree.tree_class for tree in inside} == {"mature", "established", "unestablished"}
    for tree in inside:
        points = sample.points[sample.tree_id == tree.tree_id] - (tree.x, tree.y, tree.z)
        assert 0.85 * tree.height_m < points[:, 2].max() < tree.height_m + 0.02
        assert (tree.height_m <= 1.3) == (tree.tree_class == "unestablished")
        if tree.tree_class == "mature":
            ring = points[np.abs(points[:, 2] - 1.3) < 0.1]
            assert 200 * np.hypot(ring[:, 0], ring[:, 1]).mean() == pytest.approx(tree.dbh_cm, abs=0.5)


def test_true_cover_is_a_little_more_than_the_scanners_saw(files):
    sample = files.sample
    x, y, z = (sample.points - (*sample.centre, 900)).T
    saplings = np.isin(sample.tree_id, [tree.tree_id for tree in sample.trees if tree.tree_class == "established"])
    saplings &= z - Ground(15, 0.15).at(x, y) >= 0.5
    assert max(cover["established"] for cover in sample.cover_pct.values()) > 5
    for name, (west, south) in {"Q1": (0, 0), "Q2": (0, -5), "Q3": (-5, -5), "Q4": (-5, 0)}.items():
        seen = np.histogram2d(x[saplings], y[saplings], 50, [(west, west + 5), (south, south + 5)])[0] > 0
        assert 100 * seen.mean() == pytest.approx(sample.cover_pct[name]["established"], rel=0.15, abs=0.1)


def test_the_files_hold_the_sample(files):
    scan = laspy.read(files.scan)
    assert np.abs(scan.xyz - files.sample.points).max() < 1e-6
    assert scan.header.parse_crs().to_epsg() == 2056
    (plot,) = read_plots(files.plots)
    assert (plot.geometry.coords[0], plot.size_m) == (files.sample.centre, 10)
    cover, stems = (
        list(csv.DictReader(path.read_text().splitlines())) for path in (files.field_cover, files.field_stems)
    )
    assert [row["quadrant"] for row in cover] == ["Q1", "Q2", "Q3", "Q4"]
    assert [float(row["x"]) for row in stems] == [tree.x for tree in files.sample.trees if tree.quadrant]


def test_a_file_in_place_of_the_folder_is_refused(files):
    with pytest.raises(OutputError, match="sample.laz"):
        write_sample(files.scan)


@pytest.mark.parametrize("grow", [conifer, broadleaf])
def test_a_tree_has_the_size_asked_for(grow):
    points = grow(6, 8, crown_radius_m=1.5, crown_base_m=2.5)
    reach = np.hypot(points[:, 0], points[:, 1])
    assert points[:, 2].max() == pytest.approx(6, abs=0.05)
    assert reach.max() == pytest.approx(1.5, rel=0.3)
    assert reach[points[:, 2] < 1.5].max() < 0.06


def test_a_bole_casts_a_shadow():
    sapling = bare_stem(3, 3)
    points = np.vstack([sapling + [6, 0, 0], sapling + [0, 6, 0], bare_stem(4, 50) + [3, 0, 0]])
    seen = seen_from(np.array([[0, 0, 1.5]]), points, np.full(len(points), 0.02**2))
    behind, beside = seen[: 2 * len(sapling)].reshape(2, -1).mean(axis=1)
    assert behind < 0.25
    assert beside > 0.9
