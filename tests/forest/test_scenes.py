"""One scene for each kind of thing that is easily mistaken for regeneration, or that hides it."""

import numpy as np
import pytest
from pytest import approx
from regenscan.core.jobs.sample import Ground, bare_stem, broadleaf, conifer, herb, limbs, log, stump
from scenes import SLOPE, mapped, true_area_m2

plant = SLOPE.plant


def no_cover(result):
    return result.plot["established_pct"] == result.plot["unestablished_pct"] == 0


def test_a_sapling_is_not_given_the_canopy_above_it(tmp_path):
    sapling = plant(conifer(2.5, 3), 1.2, 0)
    old = plant(conifer(12, 28, crown_radius_m=2.6, crown_base_m=3.2, spacing_m=0.03), -0.4, 0)
    result = mapped(tmp_path, sapling, old)
    assert result.stem_at(1.2, 0)["height_m"] == approx(2.5, abs=0.2)
    assert result.area_m2("established") == approx(true_area_m2(sapling), rel=0.15)


def test_a_seedling_among_low_branches_stays_unestablished(tmp_path):
    seedling = plant(conifer(0.95, 1, crown_radius_m=0.45, spacing_m=0.012), 1.5, 0)
    old = plant(conifer(10, 26, crown_radius_m=2.4, crown_base_m=1.6, spacing_m=0.04), 0, 0)
    result = mapped(tmp_path, seedling, old)
    assert result.stem_at(1.5, 0)["class"] == "unestablished"
    assert result.plot["established_pct"] == 0
    assert result.area_m2("unestablished") == approx(true_area_m2(seedling), rel=0.3)


def test_a_sapling_against_an_old_stem_is_a_tree_of_its_own(tmp_path):
    sapling = plant(conifer(2.2, 2.5), 0.5, 0)
    sapling = sapling[np.hypot(*sapling[:, :2].T) > 0.28]
    result = mapped(tmp_path, sapling, plant(bare_stem(12, 45), 0, 0))
    assert result.stem_at(0, 0)["dbh_cm"] == approx(45, abs=1.5)
    assert result.stem_at(0.5, 0)["height_m"] == approx(2.2, abs=0.25)
    assert result.area_m2("established") == approx(true_area_m2(sapling), rel=0.2)


@pytest.mark.parametrize("aside_m, height_m", [(0, 16), (3.5, 6.5)])
def test_a_crown_above_a_hidden_stretch_of_stem_is_that_stems_unless_it_stands_aside(tmp_path, aside_m, height_m):
    tree = conifer(16, 25, crown_radius_m=1.2, crown_base_m=10, spacing_m=0.03)
    result = mapped(tmp_path, plant(tree[tree[:, 2] < 6.5], -1, 0), plant(tree[tree[:, 2] > 9], aside_m - 1, 0))
    assert result.stem_at(-1, 0)["height_m"] == approx(height_m, abs=0.5)


@pytest.mark.parametrize("slope_deg", [0, 35])
def test_low_branches_are_no_regeneration_even_where_they_touch_herbs(tmp_path, slope_deg):
    ground = Ground(slope_deg)
    old = ground.plant(conifer(11, 30, crown_radius_m=2.3, crown_base_m=0.9, spacing_m=0.03), 0, 0)
    places = np.random.default_rng(1).uniform(-2.5, 2.5, (25, 2))
    result = mapped(
        tmp_path, old, *(ground.plant(herb(0.4, seed=k), *xy) for k, xy in enumerate(places)), ground=ground
    )
    assert [row["class"] for row in result.stems] == ["mature"]
    assert no_cover(result)


@pytest.mark.parametrize(
    "height_m, dbh_cm, refined, published", [(3, 40, "mature", "established"), (10, 6, "established", "mature")]
)
def test_a_snag_and_a_slender_pole_keep_their_measured_dbh(tmp_path, height_m, dbh_cm, refined, published):
    stem = plant(bare_stem(height_m, dbh_cm, taper=False), 0.05, 0.05)
    row = mapped(tmp_path, stem).stem_at(0, 0)
    assert (row["class"], row["dbh_source"], row["dbh_cm"]) == (refined, "circle", approx(dbh_cm, abs=0.5))
    row = mapped(tmp_path, stem, preset="published").stem_at(0, 0)
    assert (row["class"], row["dbh_source"]) == (published, "height")
    assert row["dbh_cm"] == approx(1.4 * height_m, abs=0.2)


@pytest.mark.parametrize("deadwood", [SLOPE.lay(log(5, 65), 0, 0), plant(stump(0.9, 50), 0, 0)], ids=["log", "stump"])
def test_dead_wood_is_no_tree_and_joins_none(tmp_path, deadwood):
    assert no_cover(mapped(tmp_path, deadwood))
    seedling = plant(conifer(1.0, 1, crown_radius_m=0.4, spacing_m=0.012), 0, -0.7)
    result = mapped(tmp_path, deadwood, seedling)
    assert len(result.stems) == 1
    assert result.area_m2("unestablished") == approx(true_area_m2(seedling), rel=0.3)


def test_crowns_reaching_in_count_by_their_own_stems(tmp_path):
    young = plant(conifer(3.5, 5, crown_radius_m=1.2), 3.4, 0)
    old = plant(conifer(10, 25, crown_radius_m=2.2, crown_base_m=1.0, spacing_m=0.03), -3.7, 0)
    result = mapped(tmp_path, young, old)
    assert result.stems == []
    assert result.area_m2("established") == approx(true_area_m2(young), rel=0.1)
    assert sorted(row["class"] for row in result.layers["crowns"].rows) == ["established", "mature"]


def test_a_crown_whose_stem_is_outside_the_scan_goes_to_no_sapling(tmp_path):
    sapling = plant(conifer(2, 2.5), 2, 0)
    stemless = plant(broadleaf(9, 25, crown_radius_m=3, crown_base_m=4, spacing_m=0.03), 4.6, 0)
    result = mapped(tmp_path, sapling, stemless[stemless[:, 0] < 4])
    assert result.area_m2("established") == approx(true_area_m2(sapling), rel=0.1)


def test_thin_stems_that_stand_in_a_circle_are_no_old_tree(tmp_path):
    places = [(0.4 * i, 0.4 * j) for i in (-1, 0, 1) for j in (-1, 0, 1)]
    result = mapped(tmp_path, *(plant(bare_stem(4, 3, seed=k), *xy) for k, xy in enumerate(places)))
    assert [result.stem_at(*xy)["dbh_cm"] for xy in places] == approx([3] * 9, abs=0.7)
    assert len(result.stems) == 9


def test_an_oval_trunk_is_one_tree(tmp_path):
    result = mapped(tmp_path, plant(bare_stem(10, 60) * [1.15, 0.85, 1], 0, 0))
    assert [(row["class"], row["dbh_cm"]) for row in result.stems] == [("mature", approx(60, abs=8))]


def test_a_seedling_on_a_bare_stalk_is_found(tmp_path):
    seedling = plant(broadleaf(1.1, 0.6, crown_radius_m=0.4, crown_base_m=0.55, spacing_m=0.012), 1, 1)
    assert mapped(tmp_path, seedling).area_m2("unestablished") == approx(true_area_m2(seedling), rel=0.1)


def test_a_tall_tree_that_hides_its_stem_keeps_its_top(tmp_path):
    rng = np.random.default_rng(0)
    z, turn = 0.3 + 11 * (1 - np.sqrt(rng.random(30_000))), rng.uniform(0, 7, 30_000)
    out = rng.random(30_000) * (0.2 + 0.11 * (11.3 - z))
    thicket_tree = plant(np.column_stack([out * np.cos(turn), out * np.sin(turn), z]), 0, 0)
    branches = limbs([[0, 0, z] for z in (7, 8, 9)], [[-2, 0, z] for z in (7, 8, 9)], 0.02)
    result = mapped(tmp_path, thicket_tree, plant(np.vstack([bare_stem(16, 35), branches]), 2.2, 0))
    assert result.stem_at(0, 0)["height_m"] > 10
    assert result.plot["established_pct"] == 0


@pytest.mark.parametrize("labelling", ["paths", "spectral"])
@pytest.mark.parametrize("smooth_labels", [False, True])
def test_every_labelling_parts_two_touching_crowns(tmp_path, labelling, smooth_labels):
    young, old = plant(conifer(3.5, 5), 1.7, 0), plant(conifer(7, 20, crown_base_m=1.5, spacing_m=0.03), 0, 0)
    result = mapped(tmp_path, young, old, labelling=labelling, smooth_labels=smooth_labels, trim_crowns=False)
    assert result.area_m2("established") == approx(true_area_m2(young), rel=0.2)


def test_settings_that_cannot_find_seedlings_say_so(tmp_path):
    seedling = plant(conifer(1.0, 1, crown_radius_m=0.4, spacing_m=0.012), 1, 1)
    assert mapped(tmp_path, seedling).warnings == []
    blind = mapped(tmp_path, seedling, preset="published", stemless_trees=False)
    assert blind.plot["unestablished_pct"] == 0
    assert ["unestablished cover is far too low" in warning for warning in blind.warnings] == [True]
