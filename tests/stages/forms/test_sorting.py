"""Plants and things of another construction than those from which the network learnt."""

import numpy as np
import pytest
from pytest import approx
from regenscan.core import Settings
from regenscan.core.jobs.sample import bare_stem, broadleaf, conifer, limbs
from regenscan.core.model.stem import Stem
from regenscan.core.stages.forms import sort_forms
from regenscan.core.stages.segmentation import segment_trees
from scenes import SLOPE, mapped, prepared, scan_file, true_area_m2

plant = SLOPE.plant


def draped(points):
    return points + np.outer(SLOPE.at(points[:, 0], points[:, 1]), [0, 0, 1])


def outward(rng, count, least_deg, most_deg):
    turn, tilt = rng.uniform(0, 7, count), np.radians(rng.uniform(least_deg, most_deg, count))
    return np.column_stack([np.sin(tilt) * np.cos(turn), np.sin(tilt) * np.sin(turn), np.cos(tilt)])


def hazel():
    rng = np.random.default_rng(0)
    tips = outward(rng, 14, 8, 35) * rng.uniform(2, 3, (14, 1))
    forks = np.repeat(tips, 6, axis=0) * rng.uniform(0.45, 1, (84, 1))
    ends = forks + 0.4 * outward(rng, 84, 20, 80)
    leaves = np.repeat(ends, 60, axis=0) + rng.normal(0, [0.07, 0.07, 0.03], (5040, 3))
    return np.vstack([limbs(tips * [0.08, 0.08, 0], tips, 0.012), limbs(forks, ends, 0.004), leaves])


def ferns(x, y):
    rng = np.random.default_rng(1)
    feet = np.repeat(rng.uniform(-1.3, 1.3, (22, 3)) * [1, 1, 0] + [x, y, 0], 8, axis=0)
    out = outward(rng, len(feet), 90, 90)[:, None]
    along, across = rng.random((2, len(feet), 300, 1))
    fronds = feet[:, None] + 0.7 * along**1.6 * out + 0.9 * np.sin(1.9 * along) * [0, 0, 1]
    return draped((fronds + np.cross(out, [0, 0, 1]) * (across - 0.5) * 0.8 * along * (1 - along)).reshape(-1, 3))


def fallen_tree():
    rng = np.random.default_rng(2)
    starts = np.outer(rng.uniform(-3.5, 3.5, 70), [1, 0, 0]) + [0, 0, 0.4]
    ends = starts + outward(rng, 70, 0, 95) * [0.3, 1, 1] * rng.uniform(0.8, 1.6, (70, 1))
    return draped(np.vstack([limbs([[-4, 0, 0.4]], [[4, 0, 0.4]], 0.15), limbs(starts, ends, 0.015)]))


def tripod():
    legs = limbs(0.5 * np.array([[1, 0, 0], [-0.5, 0.87, 0], [-0.5, -0.87, 0]]), [[0, 0, 1.4]] * 3, 0.015)
    return plant(np.vstack([legs, 0.1 * outward(np.random.default_rng(3), 900, 0, 180) + [0, 0, 1.5]]), 0, 0)


def wall():
    return draped(np.random.default_rng(4).random((30_000, 3)) * [0, 8, 2] - [0, 4, 0])


def fence():
    points = np.random.default_rng(5).random((16_000, 3)) * [0, 8, 1.8] - [0, 4, 0]
    points[::2, 1], points[1::2, 2] = (np.round(own / 0.15) * 0.15 for own in (points[::2, 1], points[1::2, 2]))
    return draped(points)


def thinned(points, cell_m):
    return points[np.unique(np.floor(points / cell_m), axis=0, return_index=True)[1]]


def main_form(result):
    return max(result.layers["others"].rows, key=lambda row: row["area_m2"])["form"]


@pytest.mark.parametrize(
    "thing, form",
    [
        (lambda: plant(hazel(), 0, 0), "shrub"),
        (lambda: ferns(-0.6, -0.6), "herb"),
        (fallen_tree, "deadwood"),
        (tripod, "artefact"),
        (wall, "artefact"),
        (fence, "artefact"),
    ],
    ids=["hazel", "ferns", "fallen tree", "tripod", "wall", "fence"],
)
def test_only_the_tree_is_regeneration(tmp_path, thing, form):
    sapling = plant(conifer(2.2, 2.5), 2.2, 2.2)
    result = mapped(tmp_path, thing(), sapling, plant(bare_stem(9, 25), -3.8, 3.8))
    assert result.stems == [result.stem_at(2.2, 2.2)]
    assert result.area_m2("established") == approx(true_area_m2(sapling), rel=0.15)
    assert main_form(result) == form


def test_with_the_setting_off_a_shrub_is_regeneration(tmp_path):
    result = mapped(tmp_path, plant(hazel(), 0, 0), sort_forms=False)
    assert result.plot["established_pct"] > 5
    assert result.plot["shrub_pct"] is result.plot["undecided_pct"] is None


def test_a_sapling_comes_free_of_the_ferns_that_it_stands_in(tmp_path):
    sapling = plant(conifer(2, 2.2), 0, 0)
    result = mapped(tmp_path, ferns(0, 0), sapling)
    assert result.stem_at(0, 0)["height_m"] == approx(2, abs=0.2)
    assert 0.6 < result.area_m2("established") / true_area_m2(sapling) < 1.2  # its lowest branches are among fronds
    assert result.plot["herb_pct"] > 10


@pytest.mark.parametrize("cell_m, one_side", [(0.01, False), (0.03, True), (0.08, False)])
def test_young_trees_stay_trees_in_poor_scans(tmp_path, cell_m, one_side):
    places = [(-1.5, -1.5), (1.5, -1.5), (0, 1.5)]
    trees = [conifer(2.5, 3), broadleaf(3.5, 3, crown_radius_m=0.9), conifer(1.0, 1, crown_radius_m=0.45)]
    trees = [plant(tree[(tree[:, 0] < 0.1) | (not one_side)], *xy) for tree, xy in zip(trees, places)]
    points = np.vstack(trees)
    result = mapped(tmp_path, thinned(points + np.random.default_rng(0).normal(0, 0.01, points.shape), cell_m))
    assert [result.stem_at(*xy)["class"] for xy in places] == ["established", "established", "unestablished"]
    assert result.plot["shrub_pct"] + result.plot["herb_pct"] + result.plot["deadwood_pct"] < 0.5


def test_a_dense_thicket_of_thin_stems_is_no_herb(tmp_path):
    rng = np.random.default_rng(6)
    models = [broadleaf(height_m, 1.5, crown_radius_m=0.3, spacing_m=0.04) for height_m in (2.6, 3, 3.4)]
    places = np.indices((9, 9)).reshape(2, -1).T * 0.35 - 1.4 + rng.uniform(-0.1, 0.1, (81, 2))
    thicket = np.vstack([plant(models[k % 3], *xy) for k, xy in enumerate(places)])
    result = mapped(tmp_path, thicket)
    assert result.area_m2("established") == approx(true_area_m2(thicket), rel=0.15)


def test_a_pole_does_not_take_the_crown_of_a_tree_outside_the_scan(tmp_path):
    pole = plant(broadleaf(6.6, 4.5, crown_radius_m=0.9), 0, 0)
    foliage = np.random.default_rng(7).random((60_000, 3))
    bough = foliage[:8000] * [3.5, 1.5, 1.5] + [0.8, -0.75, 6.2]
    roof = foliage[8000:] * [8, 8, 4] + [-4, -4, 7.9]
    result = mapped(tmp_path, pole, draped(np.vstack([bough, roof])))
    found = result.stem_at(0, 0)
    assert (found["class"], found["height_m"]) == ("established", approx(6.6, abs=0.7))
    assert result.area_m2("established") < 2.5 * true_area_m2(pole)


def test_a_scan_coarser_than_any_tested_keeps_its_trees_in_doubt(tmp_path):
    sapling = plant(conifer(4, 5, crown_radius_m=1.3), 0, 0)
    result = mapped(tmp_path, np.unique(np.round(sapling / 0.13), axis=0) * 0.13)
    assert {row["doubt"] for row in result.stems} == {"form"}
    assert result.plot["undecided_pct"] == result.plot["established_pct"] > result.plot["established_low_pct"] == 0
    assert [text for text in result.warnings if "may or may not be young trees" in text]


def test_the_users_word_stands_and_every_stem_comes_back(tmp_path):
    cloud, _ = prepared(scan_file(tmp_path, plant(hazel(), -1.5, 0), plant(conifer(2, 2.2), 2, 0)))
    east, north = np.array([2765400, 1190200]) - cloud.frame.origin_m[:2]
    ground = cloud.terrain.at(np.array([[east - 1.5, north], [east + 2, north]])).tolist()
    stems = [Stem(4, east - 1.5, north, ground[0]), Stem(9, east + 2, north, ground[1], form="shrub", edited=("form",))]
    settings = Settings()
    things, tree_id = sort_forms(cloud, stems, segment_trees(cloud, stems, None, settings), settings, users={4, 9})
    assert things[:2] == stems
    assert np.mean(np.isin(tree_id[cloud.height > 0.6], (4, 9))) > 0.9
    assert set(np.unique(tree_id)) <= {0, *(thing.tree_id for thing in things)}


@pytest.mark.parametrize("parts", [[], [plant(bare_stem(9, 30), 0, 0)]], ids=["bare ground", "a trunk"])
def test_an_empty_understory_has_no_things_and_no_range(tmp_path, parts):
    result = mapped(tmp_path, *parts)
    assert len(result.stems) == len(parts)
    assert result.layers["others"].rows == []
    assert result.plot["established_high_pct"] == result.plot["undecided_pct"] == 0
