import numpy as np
import pytest
from regenscan.core.jobs.sample import bare_stem, broadleaf, limbs, log, stump
from scipy.spatial import cKDTree

both_presets = pytest.mark.parametrize("preset", ["refined", "published"])
SAPLING = bare_stem(4, 3)


def without(shape, *spans):
    return shape[~np.any([(low < shape[:, 2]) & (shape[:, 2] < high) for low, high in spans], axis=0)]


@both_presets
def test_three_fragments_are_one_stem(count, preset):
    found = count((without(SAPLING, (1.15, 1.45), (2.2, 2.5)), 0.5, 0.7), preset=preset)
    assert found.xy == pytest.approx(np.array([[0.5, 0.7]]), abs=0.02)
    assert (found.stems[0]["fragments"], found.stems[0]["quadrant"]) == (3, "Q1")
    z = np.array(found.axes[0]["geometry"].coords)[:, 2] - found.stems[0]["geometry"].z
    assert (z[0], z[-1]) == pytest.approx((0.5, 3.5), abs=0.08)
    assert len(z) == found.stems[0]["voxels"] == pytest.approx(50, abs=3)


@both_presets
@pytest.mark.parametrize("apart", [(0.15, 0), (0.106, 0.106)])
def test_two_stems_15_cm_apart(count, preset, apart):
    places = np.array([(0.32, 0.32), np.add(0.32, apart)])
    found = count(*((SAPLING, *place) for place in places), preset=preset)
    assert found.xy == pytest.approx(places, abs=0.02)


@pytest.mark.parametrize(("preset", "stems"), [("refined", 2), ("published", 1)])
def test_only_the_default_separates_stems_that_a_twig_joins(count, preset, stems):
    twig = limbs(np.array([0, 0, 2.0]), np.array([0.3, 0, 2.3]), 0.004)
    found = count((np.vstack([SAPLING, twig]), 0.3, 0.3), (SAPLING, 0.6, 0.3), preset=preset)
    assert len(found.stems) == stems
    assert any("published rules find 50 %" in warning for warning in found.warnings) == (stems == 1)


@both_presets
@pytest.mark.parametrize("lean_deg", [10, 25])
def test_a_leaning_stem_is_placed_at_breast_height(count, preset, lean_deg):
    found = count((bare_stem(4, 3, lean_deg=lean_deg), -1, 0.5), preset=preset)
    assert found.xy == pytest.approx(np.array([[-1 + 1.3 * np.tan(np.radians(lean_deg)), 0.5]]), abs=0.03)
    assert found.stems[0]["lean_deg"] == pytest.approx(lean_deg, abs=2)


@pytest.mark.parametrize("fork_m", [0.75, 1.0, 1.5])
@pytest.mark.parametrize("hidden_m", [0, 0.4])
def test_a_steep_side_branch_is_no_stem(count, fork_m, hidden_m):
    branch = bare_stem(2.2, 1.5, lean_deg=20) + [0, 0, fork_m]
    found = count((np.vstack([SAPLING, without(branch, (fork_m, fork_m + hidden_m))]), 0.3, 0.3))
    assert found.xy == pytest.approx(np.array([[0.3, 0.3]]), abs=0.03)


def test_a_stem_whose_foot_is_hidden_counts(count):
    found = count((without(SAPLING, (0, 1.4)), 0.3, 0.3), *((SAPLING, x, 0.8) for x in (0, 0.4, 0.8)))
    assert len(found.stems) == 4


@pytest.mark.parametrize("dbh_cm", [7, 10])
def test_a_pole_counts_once(count, dbh_cm):
    found = count((bare_stem(8, dbh_cm), 0.51, -0.68))
    assert found.xy == pytest.approx(np.array([[0.51, -0.68]]), abs=0.04)


@both_presets
def test_an_old_tree_is_not_counted_but_the_sapling_beside_it_is(count, preset):
    found = count((broadleaf(18, 40), 0, 0), (SAPLING, 0.55, 0), preset=preset)
    assert found.xy == pytest.approx(np.array([[0.55, 0]]), abs=0.03)


def test_an_old_bole_seen_in_strips_is_not_counted(count):
    old = broadleaf(18, 45)
    strips = old[(old[:, 2] > 5) | (np.degrees(np.arctan2(old[:, 1], old[:, 0])) % 60 < 20)]
    found = count((strips, 0.2, 0.2))
    assert not found.stems


def test_dead_wood_is_not_counted(count):
    found = count((stump(1.0, 40), 1, 1), (log(3, 30), 0, -1))
    assert (found.stems, found.patches, found.per_ha[None]) == ([], [], 0)


@pytest.mark.parametrize("slope_deg", [0, 35])
def test_a_thicket_of_bare_saplings(count, slope_deg):
    rng = np.random.default_rng(5)
    places = np.mgrid[-1.6:1.7:0.4, -1.6:1.7:0.4].reshape(2, -1).T + rng.uniform(-0.11, 0.11, (81, 2))
    shapes = (broadleaf(rng.uniform(3, 5), 3, crown_radius_m=0.5, leaves=False, seed=rng) for _ in places)
    found = count(*((shape, *place) for shape, place in zip(shapes, places)), slope_deg=slope_deg)
    assert len(found.stems) == 81
    assert cKDTree(found.xy).query(places)[0].max() < 0.05
    (patch,) = found.patches
    assert (patch["status"], patch["stems"]) == ("counted", 81)
    assert patch["stems_ha"] == pytest.approx(81e4 / patch["geometry"].area)
    assert found.per_ha[None] == pytest.approx(81e4 / 16)
    assert found.per_ha["Q2"] == pytest.approx(1e4 * ((found.xy[:, 0] >= 0) & (found.xy[:, 1] < 0)).sum() / 4)
    assert not found.warnings


def test_the_slice_of_a_bole_at_the_edge_of_the_scan_is_not_counted(count):
    found = count((bare_stem(6, 30, taper=False), 2.14, 0.5), ground_m=4, cut=lambda points: points[points[:, 0] < 2])
    assert not found.stems
