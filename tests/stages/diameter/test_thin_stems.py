import numpy as np
import pytest
from crooked import stems_of
from pytest import approx
from regenscan.core import Settings
from regenscan.core.jobs.sample import bare_stem, conifer, limbs
from regenscan.core.model.stem import Stem
from regenscan.core.stages.regeneration.dbh_guess import DbhLaw, law_of, with_checked_dbh


@pytest.mark.parametrize("dbh_cm", [2.5, 5])
def test_noise_does_not_thicken_a_thin_stem(tmp_path, dbh_cm):
    stem = bare_stem(3.5, dbh_cm, spacing_m=0.01)
    (found,) = stems_of(tmp_path, stem + np.random.default_rng(0).normal(0, 0.007, stem.shape))
    assert found.dbh_cm == approx(dbh_cm, abs=0.45)


def test_a_sapling_whose_needles_hide_breast_height_is_measured_lower_down(tmp_path):
    tree = conifer(3.5, 4, spacing_m=0.01)
    (found,) = stems_of(tmp_path, tree[(np.hypot(*tree[:, :2].T) > 0.04) | (tree[:, 2] < 0.9)])
    assert (found.dbh_cm, found.dbh_source) == (approx(4, abs=0.5), "circle")


def test_a_cage_of_twigs_at_breast_height_is_not_taken_for_the_bark(tmp_path):
    cage = limbs([0, 0, 1.1], [0, 0, 1.5], 0.05, 0.012)
    (found,) = stems_of(tmp_path, bare_stem(3, 3, spacing_m=0.008), cage)
    assert found.dbh_cm == approx(3, abs=0.4)


def stand(count, **fields):
    """Slender trees of 0.8 cm for each metre above breast height, and last a 4.3 m one with no ring."""
    heights_m = np.linspace(2, 8, count).tolist()
    ring = {"dbh_source": "circle", "dbh_quality": 0.9, **fields}
    stems = [Stem(k + 1, k, 0, 0, dbh_cm=0.3 + 0.8 * (height_m - 1.3), **ring) for k, height_m in enumerate(heights_m)]
    return [*stems, Stem(count + 1, -1, 0, 0)], [*heights_m, 4.3]


def test_the_guess_follows_the_scans_own_trees_and_is_labelled_a_guess():
    guessed = with_checked_dbh(*stand(24), Settings())[-1]
    assert (guessed.dbh_cm, guessed.dbh_source, guessed.dbh_quality) == (approx(2.7), "height", 0)


@pytest.mark.parametrize(
    "trees, preset",
    [
        (stand(24), "published"),
        (stand(7), "refined"),
        (stand(24, dbh_quality=0.3), "refined"),
        (stand(24, form="shrub"), "refined"),
        (stand(24, dbh_source="field"), "refined"),
    ],
    ids=["published", "too few", "poor rings", "no trees", "typed in"],
)
def test_else_the_guess_is_the_papers(trees, preset):
    assert with_checked_dbh(*trees, Settings(preset))[-1].dbh_cm == 6.0


def test_no_tall_tree_is_as_thin_as_a_strip_of_its_bark():
    strip, pole = (Stem(1, 0, 0, 0, dbh_cm=cm, dbh_source="circle", dbh_quality=0.8) for cm in (4.0, 9.0))
    assert [stem.dbh_cm for stem in with_checked_dbh([strip, pole], [15, 15], Settings())] == [21, 9]


def test_a_given_law_is_kept_and_goes_on_past_its_tallest_tree():
    law = law_of(*stand(24), Settings())
    assert with_checked_dbh(*stand(2), Settings(), law)[-1].dbh_cm == approx(2.7)
    assert law.at(20) - law.at(10) == approx(14) == DbhLaw().at(10)


@pytest.mark.parametrize(
    "height_m, ring_cm, source",
    [(1.55, 2.8, "height"), (1.55, 1.2, "circle"), (2.0, 2.8, "circle"), (1.55, 9, "circle")],
)
def test_a_ring_under_the_tip_is_a_whorl_unless_it_is_thin_or_the_stem_is_broken(height_m, ring_cm, source):
    stem = Stem(1, 0, 0, 0, dbh_cm=ring_cm, dbh_source="circle", dbh_quality=0.8)
    assert with_checked_dbh([stem], [height_m], Settings())[0].dbh_source == source
