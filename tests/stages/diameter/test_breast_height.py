"""Where the tape goes. The stems narrow by 1 cm in 10 cm, so that the diameter tells the place."""

import numpy as np
import pytest
from crooked import stems_of, tipped
from pytest import approx
from regenscan.core.jobs.sample import Ground, limbs

STEEP = Ground(35)


def cone(foot_cm):
    """From 1 m below its foot to 3.5 m along."""
    ends = np.outer(np.linspace(-1, 3.5, 91), [0, 0, 1])
    return limbs(ends[:-1], ends[1:], (foot_cm - 5 * (ends[:-1, 2] + ends[1:, 2])) / 200, 0.015)


def rise_around(ground, radius_m):
    turns = np.linspace(0, 7, 100)
    return ground.at(radius_m * np.cos(turns), radius_m * np.sin(turns)).max() - ground.at(0, 0)


@pytest.mark.parametrize("preset", ["refined", "published"])
@pytest.mark.parametrize("uphill", [False, True])
def test_on_a_slope_breast_height_counts_from_the_middle_or_from_uphill(tmp_path, uphill, preset):
    rise_m = rise_around(STEEP, 0.39)
    assert rise_m > 0.25
    settings = {"breast_height_uphill": uphill, "refine_circles": preset == "refined"}
    (found,) = stems_of(tmp_path, STEEP.plant(cone(80), 0, 0), ground=STEEP, **settings)
    assert found.dbh_cm == approx(80 - 10 * (1.3 + uphill * rise_m), abs=1.3)


@pytest.mark.parametrize("along", [False, True])
def test_on_a_leaning_stem_breast_height_is_plumb_or_along_the_stem(tmp_path, along):
    stem = STEEP.plant(tipped(cone(50), 35, 200), 0, 0)
    (found,) = stems_of(tmp_path, stem, ground=STEEP, breast_height_along_stem=along)
    assert found.dbh_cm == approx(50 - 13 / (1 if along else np.cos(np.radians(35))), abs=1)
