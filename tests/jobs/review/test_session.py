import numpy as np
import pytest
from jobs.review.editing import add, contents, cover, edit, id_at, stem
from jobs.workflow import scene
from jobs.workflow.scene import OLD, POLE, SEEDLING, YOUNG
from regenscan import core
from regenscan.core.io.geopackage import read_layer
from regenscan.core.jobs.review import corrections
from regenscan.core.model.errors import InputError


@pytest.fixture
def review(path):
    return core.Review(path)


def at(review, place):
    return review.thing_at(*scene.at(place).coords[0])


def test_what_covers_most_is_asked_first_and_only_once(review, path):
    asked = [question.tree_id for question in review.questions()]
    assert asked.index(at(review, YOUNG)) < asked.index(at(review, SEEDLING))
    assert at(review, OLD) not in asked
    young = review.question(at(review, YOUNG))
    assert (young.tree_id, young.quadrant, young.title) == (
        id_at(path, YOUNG),
        "Q1",
        f"Tree {young.tree_id}, established",
    )
    assert scene.at(YOUNG).distance(scene.Point(young.x, young.y)) < 0.1
    assert review.outline(young.tree_id).contains(scene.at(YOUNG))
    assert young.bounds == pytest.approx(review.outline(young.tree_id).bounds, abs=0.2)
    review.set_form(young.tree_id, "herb")
    assert review.first_cover("Q1")["established"] - review.cover("Q1")["established"] == pytest.approx(
        young.effect_pct, abs=0.01
    )
    for _ in asked[1:]:
        review.confirm(review.questions()[0].tree_id)
    assert (review.questions(), review.answered) == ([], len(asked))


def test_the_cover_shown_is_the_cover_saved(review, path):
    review.set_form(at(review, YOUNG), "shrub")
    review.set_class(at(review, SEEDLING), "established")
    review.set_dbh(at(review, POLE), "13,5")
    review.delete(at(review, (3.9, 0)))  # it stands outside, and reaches in
    assert review.unsaved
    review.save()
    assert not review.unsaved
    for kind, pct in review.cover().items():
        assert pct == pytest.approx(read_layer(path, "plots").rows[0][f"{kind}_pct"], abs=1e-4)
        for quadrant in review.quadrants:
            assert review.cover(quadrant)[kind] == pytest.approx(cover(path, quadrant, kind), abs=1e-4)
    assert review.cover("Q2")["established"] == 0
    assert core.Review(path).cover() == review.cover()


def test_undo_goes_back_past_a_save(review, path, first_map):
    young, pole = at(review, YOUNG), at(review, POLE)
    review.merge(young, pole)
    added = review.add_tree(*scene.at((0, -0.5)).coords[0])
    review.save()
    assert [(entry.what, entry.after) for entry in corrections(path)] == [("merged", str(pole)), ("added", "tree")]
    assert (cover(path, "Q1"), id_at(path, (0, -0.5))) == (cover(first_map, "Q1"), added)
    assert [review.undo(), review.undo(), review.can_undo, review.unsaved] == [None, young, False, True]
    review.save()
    assert contents(path) == {**contents(first_map), "runs": contents(path)["runs"]}


def test_a_tree_is_added_out_of_a_neighbours_points_and_leaves_it_the_rest(review):
    seedling, young = at(review, SEEDLING), at(review, YOUNG)
    review.merge(seedling, young)
    assert review.cover("Q3")["unestablished"] == 0
    review.add_tree(*scene.at((SEEDLING[0], SEEDLING[1] + 0.2)).coords[0])
    assert review.cover("Q3")["unestablished"] == pytest.approx(review.first_cover("Q3")["unestablished"], rel=0.1)
    assert review.cover("Q1") == review.first_cover("Q1")


def test_edits_made_elsewhere_are_kept_and_are_not_undone(review, path):
    review.set_form(at(review, YOUNG), "shrub")
    edit(path, id_at(path, POLE), {"species": "Fagus"})
    core.update_map(path)
    edit(path, id_at(path, SEEDLING), {"height_m": 1.5})
    add(path, (0, -0.5))
    review.save()
    assert stem(path, YOUNG) is None
    review.undo()
    review.save()
    assert (stem(path, POLE)["species"], stem(path, SEEDLING)["height_m"]) == ("Fagus", 1.5)
    assert [stem(path, place)["stem_source"] != "user" for place in (YOUNG, (0, -0.5))] == [True, False]


def test_waiting_edits_are_applied_once_on_opening(path):
    add(path, (0, -0.5))
    core.Review(path).save()
    assert [entry.what for entry in corrections(path)] == ["added"]


def test_a_map_that_was_made_anew_is_not_overwritten(review, path, first_map):
    review.confirm(at(review, YOUNG))
    core.map_regeneration(first_map.with_name("plot.laz"), path, scene.PLOTS, core.Settings(size_m=5, buffer_m=1))
    with pytest.raises(InputError, match="mapped again"):
        review.save()


def test_the_views_show_the_plant_and_the_circle_lies_on_its_bark(review):
    old = review.views(at(review, OLD))
    east, north, radius_m = old.circle
    assert np.median(np.hypot(*(old.section_own - (east, north)).T)) == pytest.approx(radius_m, abs=0.015)
    assert radius_m == pytest.approx(0.15, abs=0.015)
    young = review.views(at(review, YOUNG))
    for side in young.sides:
        assert side.own[:, 1].max() == pytest.approx(3, abs=0.15)
        assert (len(side.others) == len(side.other_ids) > 0, np.interp(0, *side.ground.T)) == (
            True,
            pytest.approx(0, abs=0.03),
        )
    assert review.views(at(review, SEEDLING)).circle is None


def test_a_refused_answer_is_no_step_to_undo(review):
    young = at(review, YOUNG)
    for answer in (
        lambda: review.set_form(young, "bush"),
        lambda: review.set_dbh(young, "thick"),
        lambda: review.confirm(999),
        lambda: review.merge(young, young),
        lambda: review.merge(at(review, SEEDLING)),
        lambda: review.add_tree(0, 0),
    ):
        with pytest.raises(InputError):
            answer()
    assert (review.can_undo, review.unsaved, at(review, (0, -0.5))) == (False, False, None)
