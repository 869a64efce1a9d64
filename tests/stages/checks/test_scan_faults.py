"""Scans with the wrong axis up, with parts that do not match, or with rounded coordinates."""

import re

import numpy as np
import pytest
from regenscan.core import Settings
from regenscan.core.io.scans import read_scans
from regenscan.core.jobs.sample import Ground, bare_stem, conifer, log, write_scan
from regenscan.core.model.errors import InputError
from regenscan.core.model.frame import Frame
from regenscan.core.model.scan import Chunk, Scan
from regenscan.core.stages.checks import refuse_wrong_axis, upside_down_warnings
from regenscan.core.stages.checks.axes import upward
from regenscan.core.stages.voxels import prepare

GROUND = Ground(20, hummocks_m=0.1)
PLACES = [(-3.6, -3.1), (3.2, -2.4), (0.3, 0.5), (-2.2, 3.4), (3.5, 3.0), (-3.8, 0.4), (0.6, -3.7), (1.1, 3.8)]
SOIL = GROUND.points(10, 0.06)
STEMS = [GROUND.plant(bare_stem(7, 16 + 3 * k, spacing_m=0.025, seed=k), *xy) for k, xy in enumerate(PLACES)]
SAPLINGS = [GROUND.plant(conifer(2.5, 3, crown_radius_m=0.6, spacing_m=0.03), *xy) for xy in [(-1.5, -1.5), (2, 0.8)]]
STAND = np.random.default_rng(0).permutation(np.vstack([SOIL, *STEMS, *SAPLINGS]))


def prepared(folder, *scans, **settings):
    paths = [folder / f"{name}.las" for name in "abc"[: len(scans)]]
    for path, points in zip(paths, scans):
        write_scan(path, points)
    with read_scans(paths, [], Settings(**settings)) as scan:
        return prepare(scan, Settings(**settings))


def warnings_of(folder, *scans):
    return [warning for warning in prepared(folder, *scans)[1] if "cm apart" not in warning]


def offsets(warning):
    return [float(number) for number in re.findall(r"\d+\.\d+", warning)]


def seen_from(x, y):
    """The soil, and the side of each stem that faces the scanner."""
    fronts = [stem[(stem[:, :2] - xy) @ (np.array([x, y]) - xy) > 0] for stem, xy in zip(STEMS, PLACES)]
    return np.vstack([GROUND.points(10, 0.07, seed=abs(x + 2 * y)), *fronts])


@pytest.mark.parametrize(
    "axis, order, signs",
    [("y", [0, 2, 1], [1, 1, -1]), ("-x", [2, 1, 0], [-1, 1, 1]), ("-z", [0, 1, 2], [1, -1, -1])],
)
def test_a_wrong_axis_is_refused_with_the_setting_that_mends_it(tmp_path, axis, order, signs):
    turned = STAND[:, order] * signs
    for given in ("z", "-y"):
        with pytest.raises(InputError, match=f"a.las lies on its side.* not {given}. Set “Up axis” to {axis}\\.$"):
            prepared(tmp_path, turned, up_axis=given)
    assert prepared(tmp_path, turned, up_axis=axis)[0].height.max() == pytest.approx(7, abs=0.1)


def test_without_a_floor_bare_stems_show_that_a_scan_is_upside_down(tmp_path):
    trees = [conifer(9, 25, crown_radius_m=1.5, crown_base_m=5, spacing_m=0.04) + [*xy, 0] for xy in PLACES]
    for sign, count in ((1, 0), (-1, 1)):
        write_scan(tmp_path / "a.las", np.vstack(trees) * [1, sign, sign])
        with read_scans([tmp_path / "a.las"], [], Settings()) as scan:
            assert len(upside_down_warnings(scan)) == count


def test_plots_far_apart_are_checked_too():
    clusters = [STAND[::3] + [x, y, 0] for x, y in [(0, 100), (100, 0), (200, 200)]]
    mm = np.rint(1000 * np.vstack(clusters) * [1, -1, -1]).astype(np.int32)
    with pytest.raises(InputError, match="to -z"):
        refuse_wrong_axis(Scan("far", [Chunk(mm)], len(mm), mm.min(0), mm.max(0), Frame(), ()), Settings())


@pytest.mark.parametrize("slope_deg", [0, 5, 10, 50])
@pytest.mark.parametrize("plants", [[], [bare_stem(2, 3, lean_deg=45)], [log(9, 30) + [0, 0, 1.5]]])
def test_a_clear_cut_is_upright(slope_deg, plants):
    ground = Ground(slope_deg)
    assert upward(np.vstack([ground.points(12, 0.08), *(ground.lay(plant, 0, 0) for plant in plants)])) == (2, 1)


def test_an_even_mat_of_ferns_is_no_ground_seen_from_below():
    fronds = GROUND.points(10, 0.04, seed=1) + [0, 0, 1]
    assert upward(np.vstack([SOIL, fronds, GROUND.points(10, 0.04, seed=2) + [0, 0, 0.9]])) == (2, 1)


def test_the_cut_side_of_a_thicket_that_hides_its_ground_is_no_floor():
    rng = np.random.default_rng(0)
    twigs = rng.random((150_000, 3)) * [5, 5, 7]
    twigs = twigs[rng.random(len(twigs)) < 0.25 + 0.75 * np.exp(-twigs[:, 0] / 0.25)]  # seen from the west
    assert upward(twigs) == (2, 1)


def test_young_trees_with_no_bare_stem_still_show_which_way_is_up():
    young = [GROUND.plant(conifer(3.5, 4, crown_radius_m=0.9, spacing_m=0.05), *xy) for xy in PLACES]
    assert upward(np.vstack([SOIL, *young])[:, [0, 2, 1]] * [1, 1, -1]) == (1, 1)


def test_a_mountainside_is_not_taken_to_lie_on_its_side(tmp_path):
    steep = Ground(52)
    trees = [steep.plant(conifer(2.5, 3, crown_radius_m=0.7, spacing_m=0.04), *xy) for xy in PLACES]
    assert not warnings_of(tmp_path, np.vstack([steep.points(10, 0.06), *trees]))


@pytest.mark.parametrize("shift, expected", [((0.3, -0.4, 0), [0.5]), ((0, 0, 0.2), [0.2]), ((0.1, 0, -2), [0.1, 2])])
def test_the_scan_that_does_not_match_is_named_with_its_offset(tmp_path, shift, expected):
    (warning,) = warnings_of(tmp_path, STAND[::2], STAND[1::4], STAND[3::4][1000:] + shift)
    assert warning.startswith("c.las and a.las, b.las are not registered")
    assert offsets(warning) == pytest.approx(expected, abs=0.03)


def test_scans_of_different_sides_are_compared_too(tmp_path):
    (warning,) = warnings_of(tmp_path, seen_from(20, 0), seen_from(0, 20) + [0.4, 0, 0])
    assert offsets(warning) == pytest.approx([0.4], abs=0.04)


def test_a_turned_scan_is_named(tmp_path):
    cos, sin = np.cos(np.radians(30)), np.sin(np.radians(30))
    (warning,) = warnings_of(tmp_path, STAND[::2], STAND[1::2] @ [[cos, sin, 0], [-sin, cos, 0], [0, 0, 1]])
    assert "turned by about 30°" in warning


@pytest.mark.parametrize("shift, what", [((0.4, 0, 0), "stems"), ((0, 0.16, 0), "stems"), ((0, 0, 0.6), "ground")])
def test_a_mismatch_inside_one_file_is_noticed(tmp_path, shift, what):
    (warning,) = warnings_of(tmp_path, np.vstack([STAND[::2], STAND[1::2] + shift]))
    assert warning.startswith(f"The {what} in a.las appear")
    assert offsets(warning) == pytest.approx([np.linalg.norm(shift)], abs=0.04)


MATCHING = {
    "opposite sides": lambda: [seen_from(20, 0), seen_from(-20, 0)],
    "tiles": lambda: [STAND[STAND[:, 0] < 0], STAND[STAND[:, 0] >= 0]],
    "a twin stem": lambda: [np.vstack([STAND, STEMS[2] + [0.5, 0, 0]])],
    "a row of posts": lambda: [np.vstack([SOIL, *(bare_stem(2, 10) + [x, 0, 0] for x in np.arange(-4.8, 5, 0.6))])],
}


@pytest.mark.parametrize("name", MATCHING)
def test_scans_that_match_get_no_warning(tmp_path, name):
    assert not warnings_of(tmp_path, *MATCHING[name]())


@pytest.mark.parametrize("steps_m, named", [(0.1, "10"), (0.05, "5"), ((0.001, 0.001, 0.1), "10"), (0.01, None)])
def test_rounded_coordinates_are_named(tmp_path, steps_m, named):
    warnings = prepared(tmp_path, np.round(STAND / steps_m) * steps_m)[1]
    expected = [f"The coordinates in a.las are rounded to steps of {named} cm"] if named else []
    assert [warning.split(". ")[0] for warning in warnings] == expected
