import numpy as np
import pytest
from regenscan.core.jobs.sample import bare_stem, conifer
from regenscan.core.model.errors import CancelledError
from regenscan.core.model.progress import Progress


def group(x, y, shape=None):
    shape = bare_stem(4, 3) if shape is None else shape
    return [(shape, x + dx, y + dy) for dx in (-0.4, 0, 0.4) for dy in (-0.4, 0, 0.4)]


def test_groups_apart_are_patches_that_hold_their_stems(count):
    found = count(*group(-2, -2), *group(2, 2)[:6], size_m=8)
    assert [(patch["quadrant"], patch["stems"]) for patch in found.patches] == [("Q3", 9), ("Q1", 6)]
    for stem in found.stems:
        assert found.patches[stem["patch_id"] - 1]["geometry"].contains(stem["geometry"])
    assert found.per_ha == pytest.approx({"Q1": 6e4 / 16, "Q2": 0, "Q3": 9e4 / 16, "Q4": 0, None: 15e4 / 64})


def test_a_patch_is_cut_at_the_edge_of_the_plot(count):
    found = count(*group(1.8, 0.9))
    (patch,) = found.patches
    assert (patch["stems"], patch["geometry"].bounds[2]) == (6, 2)


def test_foliage_gets_no_count_and_spoils_only_its_own_quadrant(count):
    spruces = [(conifer(3, 3, seed=k), 1.6 + 0.7 * k, 2) for k in range(3)]
    found = count(*spruces, *group(-2, -2), size_m=8)
    statuses = {
        patch["quadrant"]: (patch["status"], patch["stems"], patch["stems_ha"] is None) for patch in found.patches
    }
    assert statuses == {"Q1": ("solid_foliage", None, True), "Q3": ("counted", 9, False)}
    assert {stem["quadrant"] for stem in found.stems} == {"Q3"}
    assert (found.per_ha["Q1"], found.per_ha[None], found.per_ha["Q3"]) == (None, None, pytest.approx(9e4 / 16))
    assert "foliage" in found.warnings[0]


def test_a_coarse_scan_gets_no_count(count):
    found = count(*group(1, 1, bare_stem(4, 3, spacing_m=0.09)))
    assert [(patch["status"], patch["stems"]) for patch in found.patches] == [("too_coarse", None)]
    assert (found.stems, found.per_ha["Q1"]) == ([], None)
    assert "too coarse" in found.warnings[0]
    assert found.per_ha["Q3"] is None


@pytest.mark.parametrize(("hidden_m", "status"), [(0.45, "counted"), (0.85, "hidden")])
def test_hidden_stems_are_pointed_out(count, hidden_m, status):
    stem = bare_stem(4, 3)
    found = count(*group(1, 1, stem[stem[:, 2] > 0.5 + hidden_m]))
    assert [patch["status"] for patch in found.patches] == [status]
    assert len(found.warnings) == 1
    if status == "counted":
        assert found.patches[0]["visible_pct"] == pytest.approx(72, abs=4)


def test_gaps_in_the_stems_above_shaded_ground_mean_that_others_are_hidden(count):
    def shaded(points):
        on_ground = points[:, 2] - points[:, 1] * np.tan(np.radians(10)) < 0.3
        return points[~on_ground | (points[:, 0] % 0.8 < 0.35)]

    stem = bare_stem(4, 3)
    gapped = stem[np.abs(stem[:, 2] - 1.7) > 0.17]
    statuses = [count(*group(1, 1, gapped), cut=cut).patches[0]["status"] for cut in (None, shaded)]
    assert statuses == ["counted", "hidden"]


def test_the_low_branches_of_an_old_spruce_are_no_patch(count):
    found = count((conifer(20, 40, crown_base_m=0.8), 0, 0), size_m=6)
    assert (found.patches, found.per_ha[None]) == ([], 0)


def test_a_quadrant_that_the_scan_misses_has_no_figure(count):
    found = count(*group(-1, 1), cut=lambda points: points[points[:, 0] < 1])
    assert found.per_ha == pytest.approx({"Q1": None, "Q2": None, "Q3": 0, "Q4": 9e4 / 4, None: None})
    assert "Q1, Q2" in found.warnings[0]


def test_the_order_of_the_points_changes_nothing(count):
    plain, shuffled = (count(*group(0.1, 0.1), cut=cut) for cut in (None, np.random.default_rng(1).permutation))
    assert len(plain.axes) == 9
    assert (plain.axes, plain.patches) == (shuffled.axes, shuffled.patches)


def test_progress_rises_and_cancel_stops(count):
    shares = []
    count(*group(0, 0), progress=Progress(lambda share, _: shares.append(share)))
    assert np.diff(shares).min() > -1e-9
    assert shares[-1] > 0.9
    with pytest.raises(CancelledError):
        count(*group(0, 0), progress=Progress(lambda share, _: share > 0.8))


def test_a_patch_across_the_seams_of_a_large_plot_is_counted_once(count):
    found = count(*group(0, 0), size_m=30, ground_m=5)
    assert [(patch["status"], patch["stems"]) for patch in found.patches] == [("counted", 9)]


def test_foliage_outside_the_plot_does_not_spoil_its_count(count):
    row = [(bare_stem(4, 3), x, 1) for x in np.arange(0.3, 3.6, 0.4)]
    found = count(*row, (conifer(3, 3), 3.9, 1), ground_m=10)
    assert [(patch["status"], patch["stems"]) for patch in found.patches] == [("counted", 5)]
