"""Stem maps laid on each other, and the fits that must be refused."""

import numpy as np
import pytest
from regenscan.core.field.alignment import Pattern, fit_stems
from regenscan.core.field.alignment.pattern import as_xy
from regenscan.core.field.alignment.verdicts import misreading
from regenscan.core.model.alignment import Motion
from regenscan.tools.stem_maps import errors, maps_with

MOTION = Motion(-123.0, 40.0, -7.0)


def drawn(seed, layout="random", **options):
    return maps_with(np.random.default_rng(seed), range(12, 30), layout, **options)


def scanned(xy, dbh_cm):
    return Pattern.of(MOTION.inverse().apply(xy), dbh_cm)


def test_a_motion_turns_clockwise():
    assert Motion(90, 1, 0).apply([0, 2]) == pytest.approx([3, 0])
    assert MOTION.inverse().apply(MOTION.apply([3, 4])) == pytest.approx([3, 4])


@pytest.mark.parametrize("with_dbh", [True, False])
@pytest.mark.parametrize("seed", range(3))
def test_an_old_rough_map_is_found_from_any_start(seed, with_dbh):
    maps = drawn(seed, with_dbh=with_dbh)
    fit = fit_stems(maps.field, maps.scan)
    off_m, off_deg = errors(fit.motion, maps.motion)
    assert fit.verdict == "accepted"
    assert off_m < min(0.2, 3 * fit.shift_error_m)
    assert off_deg < min(1.2, 3 * fit.turn_error_deg)
    assert len(set(fit.pairs) & set(map(tuple, maps.pairs.tolist()))) >= 0.9 * len(maps.pairs)


@pytest.mark.parametrize("layout", ["random", "clumped", "rows"])
def test_another_plots_map_is_refused(layout):
    verdicts = {fit_stems(drawn(seed, layout).field, drawn(seed + 50, layout).scan).verdict for seed in range(5)}
    assert verdicts <= {"no_match", "ambiguous"}


def test_a_planted_grid_is_ambiguous_unless_diameters_tell():
    rng = np.random.default_rng(1)
    xy = np.mgrid[-4:5, -4:5].reshape(2, -1).T * 3.0
    near = np.hypot(*xy.T) < 9
    field_xy, varied = xy[near] + rng.normal(0, 0.15, (near.sum(), 2)), rng.uniform(12, 60, len(xy))
    assert fit_stems(Pattern.of(field_xy, [25] * near.sum()), scanned(xy, [25] * len(xy))).verdict == "ambiguous"
    fit = fit_stems(Pattern.of(field_xy, varied[near]), scanned(xy, varied))
    assert fit.verdict == "accepted"
    assert errors(fit.motion, MOTION)[0] < 0.15


@pytest.mark.parametrize("count", [0, 1, 3])
def test_a_few_trees_are_too_few_however_well_they_fit(count):
    xy, dbh_cm = np.array([(0, 0), (7, 1), (2, 9)])[:count], [20, 35, 50][:count]
    assert fit_stems(Pattern.of(xy, dbh_cm), scanned(xy, dbh_cm)).verdict == "too_few"


def test_a_scan_that_lies_nearly_right_has_more_evidence():
    maps = drawn(6, with_dbh=False)
    few, true = maps.field.take(maps.pairs[:6, 0]), maps.motion
    fit = fit_stems(few, maps.scan, Motion(true.turn_deg, true.east_m + 1.5, true.north_m - 1))
    assert fit.evidence > fit_stems(few, maps.scan).evidence + 3
    assert errors(fit.motion, true)[0] < 0.3
    assert fit_stems(maps.field, maps.scan, Motion(true.turn_deg + 90, 0, 0)).verdict == "accepted"


def test_one_clump_does_not_fix_north():
    maps = maps_with(np.random.default_rng([5, 1, 167]), range(4, 8), "clumped")
    fit = fit_stems(maps.field, maps.scan)
    assert fit.chance < 1e-5
    assert fit.verdict == "too_few"


def test_stems_that_all_stand_in_one_place_fit_nothing():
    assert fit_stems(Pattern.of([(1, 1)] * 9, [30] * 9), drawn(0).scan).verdict == "no_match"


def test_a_small_scan_is_found_in_the_map_of_a_hectare():
    rng = np.random.default_rng(2)
    xy, dbh_cm = rng.uniform(-50, 50, (600, 2)), 12 + rng.gamma(1.5, 13, 600)
    seen = np.abs(xy - (30, -20)).max(axis=1) < 12
    fit = fit_stems(Pattern.of(xy + rng.normal(0, 0.15, xy.shape), dbh_cm), scanned(xy[seen], dbh_cm[seen]))
    assert fit.verdict == "accepted"
    assert np.hypot(*(fit.motion.apply(MOTION.inverse().apply([30, -20])) - (30, -20))) < 0.15


def test_the_order_of_the_stems_does_not_matter():
    maps = drawn(4)
    turned = fit_stems(maps.field.take(np.arange(len(maps.field))[::-1]), maps.scan)
    assert turned.motion == fit_stems(maps.field, maps.scan).motion


@pytest.mark.parametrize(
    ("factor", "words"), [(1, None), (-1, "mirrored"), (400 / 360, "in gon, not"), (360 / 400, "in degrees, not")]
)
def test_misread_azimuths_are_named(factor, words):
    maps = drawn(5)
    azimuths_deg = np.degrees(np.arctan2(*as_xy(maps.field.at).T)) % 360 * factor
    field = Pattern(np.abs(maps.field.at) * 1j * np.exp(-1j * np.radians(azimuths_deg)), maps.field.dbh_cm)
    found = misreading(field, azimuths_deg, maps.scan, fit_stems(field, maps.scan))
    assert found is None if words is None else words in found
