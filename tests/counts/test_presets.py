"""Each preset against a tally that was worked out on paper from the inventory's description.

A line gives a circle's centre, distances just inside and just outside it, a height and a DBH, and the class in which
the inner tree is tallied. The outer tree never is.
"""

import pytest
from counts.stand import Planted, at, by, counted

MIDDLE = (0, 0)


def tallied(protocol, lines, half_m):
    trees, classes = [], []
    for number, (centre, inside_m, outside_m, height_m, dbh_cm, name) in enumerate(lines):
        trees += [Planted(*at(centre, far_m, 37 * number), height_m, dbh_cm) for far_m in (inside_m, outside_m)]
        classes += [name, None]
    layers, _ = counted(trees, half_m, protocol=protocol, floor_m=0.1)
    stems = {row["tree_id"]: row["size_class"] for row in layers["stems"] if row["tallied"]}
    assert [stems.get(number + 1) for number in range(len(trees))] == classes
    for name, stems_ha in by(layers["plot_counts"], "size_class", "stems_ha").items():
        stand_for = sum(row["stems_ha"] or 0 for row in layers["stems"] if row["size_class"] == name)
        assert stand_for == pytest.approx(stems_ha or 0, abs=0.01)
    return layers


def assert_tally(layers, expected, stems_ha, basal_area_m2_ha):
    """`expected` has the stems and the stems per hectare of each class."""
    found = by(layers["plot_counts"], "size_class", "stems", "stems_ha")
    assert found == {name: pytest.approx(figures, abs=0.06) for name, figures in expected.items()}
    (plot,) = layers["plots"]
    assert plot["tally_status"] == "complete"
    assert plot["tally_stems_ha"] == pytest.approx(stems_ha, abs=0.06)
    assert plot["tally_basal_area_m2_ha"] == pytest.approx(basal_area_m2_ha, abs=0.011)


def test_swiss_nfi():
    west = (-10, 0)
    lines = [
        (west, 0.88, 0.90, 0.09, None, None),
        (west, 0.88, 0.90, 0.10, None, "height_10_40"),
        (west, 0.88, 0.90, 0.39, None, "height_10_40"),
        (west, 1.49, 1.51, 0.40, None, "height_40_130"),
        (west, 1.49, 1.51, 1.29, None, "height_40_130"),
        (west, 2.49, 2.51, 1.30, None, "dbh_0_4"),
        (west, 2.49, 2.51, 4, 3.9, "dbh_0_4"),
        (west, 3.99, 4.01, 4, 4.0, "dbh_4_12"),
        (west, 3.99, 4.01, 10, 11.9, "dbh_4_12"),
        (MIDDLE, 7.97, 7.99, 10, 12.0, "dbh_12_36"),
        (MIDDLE, 7.97, 7.99, 25, 35.9, "dbh_12_36"),
        (MIDDLE, 12.61, 12.63, 25, 36.0, "dbh_36_up"),
    ]
    expected = {
        "height_10_40": (2, 8000),
        "height_40_130": (2, 2816.9),
        "dbh_0_4": (2, 1020.4),
        "dbh_4_12": (2, 397.6),
        "dbh_12_36": (2, 100),
        "dbh_36_up": (1, 20),
    }
    layers = tallied("swiss_nfi", lines, 16)
    # 50 × (0.01131 + 0.10122) + 20 × 0.10179
    assert_tally(layers, expected, 120, 7.66)
    assert [row["status"] for row in layers["counts"]] == ["partial"] + 5 * ["complete"]


def test_german_bwi():
    north = (0, 5)
    lines = [
        (north, 0.99, 1.01, 0.19, None, None),
        (north, 0.99, 1.01, 0.20, None, "height_20_50"),
        (north, 0.99, 1.01, 0.49, None, "height_20_50"),
        (north, 1.99, 2.01, 0.50, None, "height_50_130"),
        (north, 1.99, 2.01, 1.29, None, "height_50_130"),
        (north, 1.99, 2.01, 1.30, None, "dbh_0_5"),
        (north, 1.99, 2.01, 5, 4.9, "dbh_0_5"),
        (north, 1.99, 2.01, 5, 5.0, "dbh_5_6"),
        (north, 1.99, 2.01, 5, 5.9, "dbh_5_6"),
        (north, 1.99, 2.01, 6, 6.0, "dbh_6_7"),
        (north, 1.99, 2.01, 6, 6.9, "dbh_6_7"),
        (MIDDLE, 1.74, 1.76, 7, 7.0, "dbh_7_up"),
        (MIDDLE, 9.99, 10.01, 30, 40.0, "dbh_7_up"),
        (MIDDLE, 19.99, 20.01, 35, 80.0, "dbh_7_up"),
    ]
    two_in_2_m = (2, 1591.55)
    expected = {"height_20_50": (2, 6366.2), **dict.fromkeys(("height_50_130", "dbh_0_5", "dbh_5_6"), two_in_2_m)}
    # Each tree stands for 4 m²/ha: 4 / 0.0038485 + 4 / 0.125664 + 4 / 0.502655 stems
    expected.update(dbh_6_7=two_in_2_m, dbh_7_up=(3, 1079.17))
    assert_tally(tallied("german_bwi", lines, 22), expected, 1079.17, 12)


def test_us_fia():
    centres = [(0, 0), (0, 36.576), (31.676, -18.288), (-31.676, -18.288)]
    micro = [(x + 3.658, y) for x, y in centres]
    lines = [
        (micro[0], 2.06, 2.08, 0.15, None, None),
        (micro[0], 2.06, 2.08, 0.16, None, "seedling"),
        (micro[1], 2.06, 2.08, 3, 2.5, "seedling"),
        (micro[2], 2.06, 2.08, 3, 2.54, "sapling"),
        (micro[3], 2.06, 2.08, 10, 12.6, "sapling"),
        (micro[3], 2.06, 2.08, 10, 8.0, "sapling"),
        (centres[0], 7.31, 7.32, 10, 12.7, "tree"),
        *((centre, 7.31, 7.32, 20, 30.0, "tree") for centre in centres[1:]),
    ]
    layers = tallied("us_fia", lines, 45)
    # FIA's own factors: 74.965 saplings and 6.018 trees per acre
    assert_tally(layers, {"seedling": (2, 370.49), "sapling": (3, 555.73), "tree": (4, 59.48)}, 59.48, 3.34)
    per_acre = by(layers["plot_counts"], "size_class", "stems_acre")
    assert per_acre == pytest.approx({"seedling": 149.93, "sapling": 224.9, "tree": 24.07}, abs=0.011)
    stems = {(row["subplot"], row["size_class"]): row["stems"] for row in layers["counts"]}
    assert [stems[f"micro_{number}", "seedling"] for number in "1234"] == [1, 1, 0, 0]
    assert [stems[f"micro_{number}", "sapling"] for number in "1234"] == [0, 0, 1, 2]
    assert [stems[number, "tree"] for number in "1234"] == [1, 1, 1, 1]
    # The 25 m square holds only the two trees at the edge of subplot 1.
    assert (
        by(layers["plot_counts"], "size_class", "plot_stems_ha")["tree"] == 32 == layers["plots"][0]["mature_stems_ha"]
    )


def test_spanish_ifn():
    lines = [
        (MIDDLE, 4.99, 5.01, 0.29, None, "height_0_30"),
        (MIDDLE, 4.99, 5.01, 0.30, None, "height_30_130"),
        (MIDDLE, 4.99, 5.01, 1.29, None, "height_30_130"),
        (MIDDLE, 4.99, 5.01, 1.30, None, "dbh_0_2.5"),
        (MIDDLE, 4.99, 5.01, 2, 2.4, "dbh_0_2.5"),
        (MIDDLE, 4.99, 5.01, 3, 2.5, "dbh_2.5_7.5"),
        (MIDDLE, 4.99, 5.01, 6, 7.4, "dbh_2.5_7.5"),
        (MIDDLE, 4.99, 5.01, 6, 7.5, "dbh_7.5_12.5"),
        (MIDDLE, 4.99, 5.01, 9, 12.4, "dbh_7.5_12.5"),
        (MIDDLE, 9.99, 10.01, 9, 12.5, "dbh_12.5_22.5"),
        (MIDDLE, 9.99, 10.01, 15, 22.4, "dbh_12.5_22.5"),
        (MIDDLE, 14.99, 15.01, 15, 22.5, "dbh_22.5_42.5"),
        (MIDDLE, 14.99, 15.01, 20, 42.4, "dbh_22.5_42.5"),
        (MIDDLE, 24.99, 25.01, 20, 42.5, "dbh_42.5_up"),
    ]
    expected = {
        "height_0_30": (None, None),  # no scan finds these
        **dict.fromkeys(("height_30_130", "dbh_0_2.5", "dbh_2.5_7.5", "dbh_7.5_12.5"), (2, 254.65)),
        "dbh_12.5_22.5": (2, 63.66),
        "dbh_22.5_42.5": (2, 28.29),
        "dbh_42.5_up": (1, 5.09),
    }
    layers = tallied("spanish_ifn", lines, 26)
    # A tree gives (DBH in cm / 2 r)²: 0.5625 + 1.5376 + 0.3906 + 1.2544 + 0.5625 + 1.9975 + 0.7225
    assert_tally(layers, expected, 351.7, 7.03)
    counts = by(layers["counts"], "size_class", "score", "mean_height_m", "status")
    assert counts["dbh_0_2.5"] == ("1–4", 1.65, "complete")
    assert counts["dbh_2.5_7.5"] == (None, 4.5, "complete")


def test_french_ifn():
    lines = [  # girths of 23.5, 70.5 and 117.5 cm are diameters of 7.48, 22.44 and 37.40 cm
        (MIDDLE, 5.99, 6.01, 7, 7.4, None),
        (MIDDLE, 5.99, 6.01, 7, 7.5, "small"),
        (MIDDLE, 5.99, 6.01, 15, 22.4, "small"),
        (MIDDLE, 8.99, 9.01, 15, 22.5, "medium"),
        (MIDDLE, 8.99, 9.01, 20, 37.4, "medium"),
        (MIDDLE, 14.99, 15.01, 20, 37.5, "large"),
    ]
    expected = {"small": (2, 176.84), "medium": (2, 78.6), "large": (1, 14.15)}
    # 0.3906 + 3.4844 + 1.5625 + 4.3172 + 1.5625
    assert_tally(tallied("french_ifn", lines, 16), expected, 269.58, 11.32)
