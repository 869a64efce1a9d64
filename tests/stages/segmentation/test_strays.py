import numpy as np
from pytest import approx
from regenscan.core.jobs.sample import conifer
from scenes import SLOPE, mapped, true_area_m2


def test_a_sapling_takes_no_tufts_from_a_tree_outside_the_scan(tmp_path):
    rng = np.random.default_rng(0)
    sapling = SLOPE.plant(conifer(4, 5, crown_radius_m=0.7, spacing_m=0.012), 0, 0)
    tufts = rng.uniform((0.8, -1.2, 2.2), (2.9, 1.2, 3.8), (110, 1, 3)) + rng.normal(0, 0.015, (110, 6, 3))
    result = mapped(tmp_path, sapling, tufts.reshape(-1, 3))
    assert result.area_m2("established") == approx(true_area_m2(sapling), rel=0.2)
