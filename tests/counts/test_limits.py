"""What the scan cannot count is NULL with its reason, and what it counts in part says so."""

import numpy as np
import pytest
from counts.stand import Planted, by, counted

STATE = ("stems", "status", "reason")


def test_classes_under_the_floor_are_null_and_those_across_it_partial():
    layers, warnings = counted([Planted(-10, 1, 0.8)], protocol="swiss_nfi")
    counts = by(layers["counts"], "size_class", *STATE)
    assert counts["height_10_40"] == (None, "not_counted", "below_floor")
    assert counts["height_40_130"] == (1, "partial", "below_floor")
    assert counts["dbh_0_4"] == (0, "complete", None)
    assert by(layers["plot_counts"], "size_class", "stems_ha", "plot_stems_ha")["height_10_40"] == (None, None)
    (warning,) = warnings
    assert "0.5 m" in warning and "height_10_40, height_40_130" in warning


def test_without_seed_clumps_seedlings_are_not_counted():
    layers, _ = counted([Planted(0, 0, 20, 30)], protocol="german_bwi", seed_clumps=False)
    counts = by(layers["counts"], "size_class", *STATE)
    assert counts["height_50_130"] == (None, "not_counted", "no_seedlings")
    assert counts["dbh_0_5"] == (0, "complete", None)


def test_a_shadow_hides_the_small_circles_and_part_of_the_large_one():
    trees = [Planted(-10, 1, 3, 3), Planted(-10, 3.5, 6, 8)]
    layers, warnings = counted(trees, seen=lambda x, y: np.hypot(x + 10, y) > 2.9, protocol="swiss_nfi")
    counts = by(layers["counts"], "size_class", *STATE)
    assert counts["dbh_0_4"] == (None, "not_counted", "hidden")
    assert counts["dbh_4_12"] == (1, "partial", "hidden")
    assert counts["dbh_12_36"] == (0, "complete", None)
    assert by(layers["stems"], "tree_id", "tallied", "stems_ha") == {1: (True, None), 2: (True, 198.807)}
    assert any("hidden" in warning and "young_4" in warning for warning in warnings)


def test_subplots_outside_the_scan_leave_the_plots_estimate_to_the_others():
    layers, warnings = counted([Planted(1, 1, 20, 30)], protocol="us_fia")
    trees = by([row for row in layers["counts"] if row["size_class"] == "tree"], "subplot", *STATE)
    assert trees == {"1": (1, "complete", None), **dict.fromkeys("234", (None, "not_counted", "outside_scan"))}
    assert by(layers["subplots"], "subplot", "scanned_pct")["2"] == 0
    (plot,) = layers["plots"]
    assert (plot["tally_stems_ha"], plot["tally_status"]) == (59.5, "partial")
    assert any("beyond the scan" in warning for warning in warnings)


def test_a_tally_class_that_cannot_be_counted_leaves_the_plot_without_totals():
    layers, _ = counted([Planted(1, 1, 20, 30)], half_m=14, protocol="spanish_ifn")
    counts = by(layers["counts"], "size_class", *STATE)
    assert counts["dbh_22.5_42.5"] == (1, "partial", "outside_scan")
    assert counts["dbh_42.5_up"] == (None, "not_counted", "outside_scan")
    assert (layers["plots"][0]["tally_stems_ha"], layers["plots"][0]["tally_status"]) == (None, "not_counted")


@pytest.mark.parametrize(("dbh_cm", "status"), [(60, "complete"), (75, "partial")])
def test_an_angle_count_needs_the_scan_as_far_as_the_thickest_tree_counts(dbh_cm, status):
    layers, _ = counted([Planted(3, 3, 30, dbh_cm)], protocol="german_bwi")
    assert by(layers["counts"], "size_class", "basal_area_m2_ha", "status")["dbh_7_up"] == (4, status)


def test_a_rule_that_the_user_overrides_is_named():
    _, warnings = counted([], protocol="french_ifn", split_forks=False)
    assert ["split_forks" in warning for warning in warnings] == [True]


def test_without_a_protocol_the_map_has_no_more_layers_or_values():
    layers, _ = counted([Planted(1, 1, 20, 30)])
    assert not {"subplots", "counts", "plot_counts", "gaps", "species_cover"} & set(layers)
    assert [layers["stems"][0][name] for name in ("tallied", "stems_ha", "well_spaced")] == [None] * 3
