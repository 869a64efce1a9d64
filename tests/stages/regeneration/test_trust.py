"""What the result says about its own reliability."""

import numpy as np
import pytest
from pytest import approx
from regenscan.core import Settings
from regenscan.core.jobs.sample import Ground, bare_stem, broadleaf, conifer, limbs
from regenscan.core.stages.diameter import measure_dbh
from regenscan.core.stages.regeneration.trees import class_trees
from regenscan.core.stages.stems import Stem
from scenes import SLOPE, mapped, prepared, scan_file, true_area_m2


def quadrants(result):
    return {row["compass"]: row for row in result.layers["quadrants"].rows}


def test_trees_near_a_threshold_are_flagged_and_span_the_range(tmp_path):
    sure = SLOPE.plant(conifer(2.5, 3), -1.5, -1.5)
    nearly_mature = SLOPE.plant(broadleaf(6, 11.6, crown_radius_m=1, spacing_m=0.025), 1.5, 1.5)
    barely_established = SLOPE.plant(conifer(1.4, 1.5, crown_radius_m=0.6, spacing_m=0.012), 1.5, -1.5)
    result = mapped(tmp_path, sure, nearly_mature, barely_established)
    doubts = [result.stem_at(*xy)["doubt"] for xy in [(-1.5, -1.5), (1.5, 1.5), (1.5, -1.5)]]
    assert doubts == [None, "dbh_near_threshold", "height_near_threshold"]
    assert sum(row["doubtful"] for row in result.stems) == 2
    by_compass = quadrants(result)
    low, cover, high = (by_compass["SW"][f"established{end}_pct"] for end in ("_low", "", "_high"))
    assert 0.8 * cover < low < cover < high < 1.3 * cover
    assert by_compass["NE"]["established_low_pct"] == 0 < by_compass["NE"]["established_pct"]
    assert by_compass["SE"]["unestablished_pct"] == 0
    assert by_compass["SE"]["unestablished_high_pct"] == approx(true_area_m2(barely_established) / 9 * 100, rel=0.2)


def test_a_shadow_is_warned_of_and_an_unreached_quadrant_has_no_figure(tmp_path):
    soil = SLOPE.points(9)
    x, y = soil[:, :2].T
    result = mapped(tmp_path, soil[~((x > 0) & (y > 0)) & ~((x < -1.5) & (y < 0))], ground=None)
    by_compass = quadrants(result)
    assert {name: round(row["scanned_pct"], -1) for name, row in by_compass.items()} == {
        "NE": 0,
        "SE": 100,
        "SW": 50,
        "NW": 100,
    }
    assert [by_compass[name]["established_pct"] for name in ("NE", "SW")] == [None, 0]
    assert result.plot["established_pct"] is result.plot["mature_stems_ha"] is None
    assert [text for text in result.warnings if "Q1" in text and "did not reach" in text]
    assert [text for text in result.warnings if "Q3" in text and "only" in text]


@pytest.mark.parametrize("bearing_deg", [45, 200])
def test_a_stem_is_listed_as_a_crew_would_list_it(tmp_path, bearing_deg):
    x, y = 2 * np.sin(np.radians(bearing_deg)), 2 * np.cos(np.radians(bearing_deg))
    result = mapped(tmp_path, SLOPE.plant(bare_stem(8, 20, taper=False), x, y))
    (row,) = result.stems
    assert (row["azimuth_deg"], row["azimuth_gon"]) == approx((bearing_deg, bearing_deg / 0.9), abs=0.5)
    assert (row["distance_m"], row["nfi_tally"]) == (approx(2, abs=0.02), True)
    assert result.plot["mature_stems_ha"] == approx(10_000 / 36, abs=0.1)
    assert result.plot["basal_area_m2_ha"] == approx(np.pi * 0.1**2 * 10_000 / 36, rel=0.03)


def half_stem(height_m, dbh_cm):
    """Seen from one side only, which gives a ring of middling quality."""
    whole = bare_stem(height_m, dbh_cm, taper=False, spacing_m=0.012)
    return whole[whole[:, 0] > 0.28 * dbh_cm / 100]


def test_a_half_seen_snag_is_borne_out_by_its_foot(tmp_path):
    row = mapped(tmp_path, SLOPE.plant(half_stem(2.2, 20), 0, 0), sort_forms=False).stem_at(0, 0)
    assert (row["class"], row["dbh_source"], row["dbh_cm"]) == ("mature", "circle", approx(20, abs=1))


def test_a_ring_with_no_stem_under_it_makes_no_snag_but_is_flagged(tmp_path):
    fork = half_stem(1.7, 20)
    stalk = bare_stem(1.05, 1.5, taper=False, spacing_m=0.006)
    sapling = np.vstack([stalk, fork[fork[:, 2] > 1], limbs([[0, 0, 1]], [[0.1, 0, 1.05]], 0.005)])
    scan = scan_file(tmp_path, sapling, ground=Ground(0))
    cloud, _ = prepared(scan)
    (stem,) = measure_dbh(cloud, [Stem(1, 0.0, 0.0, 0.0, "opening")], Settings())
    assert stem.dbh_cm == approx(20, abs=1) and 0.45 < stem.dbh_quality < 0.7
    (tree,) = class_trees(cloud, [stem], (cloud.height > 0.5).astype(int), Settings())
    assert (tree.tree_class, tree.other_class, tree.doubt) == ("established", "mature", "weak_dbh")
    assert tree.stem.dbh_source == "height"
