"""The published method's trees that no line of the opening fits."""

import numpy as np
from pytest import approx
from regenscan.core.jobs.sample import bare_stem, conifer, limbs
from scenes import SLOPE, mapped, true_area_m2

SEEDLING = SLOPE.plant(conifer(1.0, 1, crown_radius_m=0.4, spacing_m=0.012), 1.5, 1.5)
SAPLING = SLOPE.plant(conifer(1.9, 2, crown_radius_m=0.5, spacing_m=0.012), -1.5, 1.5)
OLD_STEM = SLOPE.plant(bare_stem(18, 25, spacing_m=0.03), 0, -1.5)


def test_vegetation_that_reaches_no_stem_is_a_tree(tmp_path):
    result = mapped(tmp_path, SEEDLING, SAPLING, OLD_STEM, preset="published")
    classes = [result.stem_at(*xy)["class"] for xy in [(1.5, 1.5), (-1.5, 1.5), (0, -1.5)]]
    assert classes == ["unestablished", "established", "mature"]
    assert result.area_m2("unestablished") == approx(true_area_m2(SEEDLING), rel=0.15)
    assert result.area_m2("established") == approx(true_area_m2(SAPLING), rel=0.15)
    assert not [warning for warning in result.warnings if "seedlings" in warning]


def test_a_seedling_does_not_take_in_the_twig_that_hangs_over_it(tmp_path):
    twig = SLOPE.plant(limbs(np.array([-0.3, 0, 1.6]), np.array([0.3, 0, 1.7]), 0.01, 0.01), 1.5, 1.5)
    assert mapped(tmp_path, SEEDLING, twig, preset="published").stem_at(1.5, 1.5)["class"] == "unestablished"


def test_a_drooping_bough_and_a_loose_twig_are_no_trees(tmp_path):
    bough = limbs(np.array([0, 0, 2.0]), np.array([1.8, 0, 0.3]), 0.02, 0.01)
    twig = limbs(np.array([-1.0, 0, 1.0]), np.array([-1.5, 0, 1.1]), 0.01, 0.01)
    result = mapped(tmp_path, OLD_STEM, SLOPE.plant(np.vstack([bough, twig]), 0, -1.5), preset="published")
    assert [stem["class"] for stem in result.stems] == ["mature"]
