"""Well-spaced trees and gaps."""

import itertools
import math

import numpy as np
import pytest
from counts.stand import Planted, by, counted
from regenscan.core.model.stem import Stem
from regenscan.core.stages.regeneration import Tree
from regenscan.core.stages.regeneration.counts.stocking import well_spaced
from shapely.geometry import Point

PLOT = {"half_m": 8, "size_m": 10, "stocking_spacing_m": 2}


def test_the_two_outer_trees_of_three_count_and_short_old_and_outlying_ones_do_not():
    row = [Planted(-1, 0, 0.8), Planted(0, 0, 3, 3), Planted(1, 0, 0.8)]
    others = [Planted(0, 4, 0.79), Planted(0, -4, 20, 30), Planted(5.5, 0, 1)]
    layers, warnings = counted(row + others, **PLOT, stocking_height_m=0.8)
    assert by(layers["stems"], "tree_id", "well_spaced") == {1: True, 2: False, 3: True, 4: False, 5: False}
    assert layers["plots"][0]["well_spaced_stems_ha"] == 200
    assert not warnings


def test_gaps_leave_out_the_ground_near_trees_even_those_beyond_the_plot():
    layers, _ = counted([Planted(0, 0, 1), Planted(5.001, 0, 1), Planted(-5, -5, 20, 30)], **PLOT)
    area_m2 = 100 - (1 + 1 / 2 + 1 / 4) * 4 * math.pi
    assert sum(gap["area_m2"] for gap in layers["gaps"]) == pytest.approx(area_m2, abs=0.05)
    assert layers["plots"][0]["gap_pct"] == pytest.approx(area_m2, abs=0.1)


def test_ground_that_the_scan_did_not_see_is_no_gap():
    layers, _ = counted([], **PLOT, seen=lambda x, y: (abs(x) > 2) | (abs(y) > 2))
    (gap,) = layers["gaps"]
    assert gap["area_m2"] == pytest.approx(84) and not gap["geometry"].contains(Point(0, 0))
    assert layers["plots"][0]["well_spaced_stems_ha"] == 0


def test_an_unscanned_quadrant_leaves_the_plot_without_stocking():
    layers, _ = counted([Planted(-3, -3, 1)], **PLOT, seen=lambda x, y: (x < 0) | (y < 0))
    assert (layers["plots"][0]["well_spaced_stems_ha"], layers["plots"][0]["gap_pct"]) == (None, None)


def test_a_minimum_height_under_the_floor_is_warned_of():
    (warning,) = counted([], **PLOT, stocking_height_m=0.3)[1]
    assert "0.3 m" in warning


def test_the_choice_is_well_spaced_and_next_to_never_smaller_than_the_largest():
    def spaced(trees):
        pairs = itertools.combinations(trees, 2)
        return all(math.hypot(a.stem.x - b.stem.x, a.stem.y - b.stem.y) >= 2 for a, b in pairs)

    rng, beaten = np.random.default_rng(3), 0
    for _ in range(100):
        places = rng.uniform(0, 6, (12, 2)).tolist()
        trees = [Tree(Stem(1, x, y, 0), 1.0, "unestablished", np.arange(0)) for x, y in places]
        chosen = well_spaced(trees, 2)
        assert spaced(chosen)
        beaten += any(map(spaced, itertools.combinations(trees, len(chosen) + 1)))
    assert beaten <= 2
