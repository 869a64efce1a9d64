import numpy as np
import pytest
from crooked import buttressed, forked, stems_of, tipped
from pytest import approx
from regenscan.core import Settings
from regenscan.core.jobs.sample import bare_stem, broadleaf, conifer, limbs
from regenscan.core.stages.regeneration.dbh_guess import with_checked_dbh
from scenes import SLOPE

plant = SLOPE.plant


def at_breast_height(lean_deg, bearing_deg):
    return (
        1.3
        * np.tan(np.radians(lean_deg))
        * np.array([np.cos(np.radians(bearing_deg)), np.sin(np.radians(bearing_deg))])
    )


@pytest.mark.parametrize(
    "dbh_cm, lean_deg, bearing_deg, spacing_m",
    [(20, 40, 90, 0.02), (20, 50, 201, 0.04), (13, 50, 335, 0.02), (60, 28, 176, 0.03), (8, 45, 17, 0.015)],
)
def test_a_leaning_stem_is_one_stem_with_its_true_dbh(tmp_path, dbh_cm, lean_deg, bearing_deg, spacing_m):
    stem = tipped(bare_stem(4, dbh_cm, taper=False, spacing_m=spacing_m), lean_deg, bearing_deg)
    (found,) = stems_of(tmp_path, plant(stem, 0, 0))
    assert (found.x, found.y) == approx(at_breast_height(lean_deg, bearing_deg), abs=0.06)
    assert (found.z, found.dbh_cm) == (approx(0, abs=0.06), approx(dbh_cm, abs=0.4))


@pytest.mark.parametrize("dbh_cm, bearing_deg", [(8, 0), (8, 90), (8, 180), (8, 270), (30, 45)])
def test_a_pole_that_has_fallen_is_no_standing_stem(tmp_path, dbh_cm, bearing_deg):
    pole = tipped(bare_stem(4, dbh_cm), 59, bearing_deg)
    assert stems_of(tmp_path, plant(pole, 0, 0), seed_clumps=False) == []


@pytest.mark.parametrize("kind, lean_deg, bearing_deg", [(broadleaf, 42, 240), (conifer, 33, 60)])
def test_a_sapling_that_snow_has_bent_is_placed_on_its_stem(tmp_path, kind, lean_deg, bearing_deg):
    (found,) = stems_of(tmp_path, plant(tipped(kind(2.8, 2.8, spacing_m=0.012), lean_deg, bearing_deg), 0, 0))
    assert (found.x, found.y) == approx(at_breast_height(lean_deg, bearing_deg), abs=0.1)


@pytest.mark.parametrize("kind, lean_deg", [(broadleaf, 30), (conifer, 45)])
def test_a_seedling_that_snow_has_bent_is_found(tmp_path, kind, lean_deg):
    (found,) = stems_of(tmp_path, plant(tipped(kind(1.2, 1, spacing_m=0.012), lean_deg, 240), 0, 0))
    assert np.hypot(found.x, found.y) < 0.6


def test_a_bough_that_droops_to_the_ground_is_no_leaning_stem(tmp_path):
    tree = np.vstack([bare_stem(6, 30), limbs([0, 0, 2.2], [1.8, 0, 0], 0.02, 0.012)])
    assert len(stems_of(tmp_path, plant(tree, 0, 0), seed_clumps=False)) == 1


@pytest.mark.parametrize(
    "dbh_cm, ribs, top_m, flare", [(60, 5, 2.5, 1.6), (30, 5, 2, 1.6), (60, 8, 4, 1), (40, 3, 1.5, 2)]
)
def test_a_buttressed_trunk_is_one_stem(tmp_path, dbh_cm, ribs, top_m, flare):
    (found,) = stems_of(tmp_path, plant(buttressed(dbh_cm, ribs, top_m, flare), 0, 0))
    assert (found.x, found.y) == approx((0, 0), abs=0.05)
    assert found.dbh_cm == approx(dbh_cm, rel=0.12)
    assert with_checked_dbh([found], [9.0], Settings()) == [found]


@pytest.mark.parametrize("neighbour", [conifer(1.8, 2, spacing_m=0.012), bare_stem(4, 14)], ids=["sapling", "pole"])
def test_a_tree_right_beside_a_trunk_is_no_buttress(tmp_path, neighbour):
    neighbour = plant(neighbour, 0.45, 0)
    found = stems_of(tmp_path, plant(bare_stem(7, 50), 0, 0), neighbour[np.hypot(*neighbour[:, :2].T) > 0.29])
    assert [stem.x for stem in found] == approx([0, 0.45], abs=0.08)


@pytest.mark.parametrize("limbs_cm", [(20, 14), (5, 4)])
def test_a_fork_below_breast_height_is_one_tree_or_two_as_the_rule_says(tmp_path, limbs_cm):
    tree = plant(forked(0.6, *limbs_cm), 0, 0)
    assert [stem.dbh_cm for stem in stems_of(tmp_path, tree)] == approx(limbs_cm[:1], abs=0.4)
    first, second = stems_of(tmp_path, tree, split_forks=True)
    assert (first.dbh_cm, second.dbh_cm) == approx(limbs_cm, abs=0.4)
    assert first.z == approx(second.z, abs=0.01)


@pytest.mark.parametrize("tree", [forked(1.6, 20, 14), forked(0.6, 30, 5, 0.8)], ids=["high fork", "low branch"])
def test_the_rule_on_forks_splits_nothing_else(tmp_path, tree):
    assert len(stems_of(tmp_path, plant(tree, 0, 0), split_forks=True)) == 1
