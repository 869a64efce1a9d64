import numpy as np
import pytest
from pytest import approx
from regenscan.core import Settings
from regenscan.core.jobs.sample import bare_stem
from regenscan.core.stages.diameter import measure_dbh
from regenscan.core.stages.stems import Stem, find_stems
from scenes import prepared, scan_file


def measured(folder, points, preset="refined"):
    cloud, _ = prepared(scan_file(folder, points, size_m=5))
    (stem,) = measure_dbh(cloud, find_stems(cloud, Settings())[0], Settings(preset))
    return stem


@pytest.mark.parametrize("dbh_cm, lean_deg", [(3, 0), (11.3, 0), (11.3, 20), (35, 15), (150, 0)])
def test_the_dbh_is_measured_across_the_axis(tmp_path, dbh_cm, lean_deg):
    stem = measured(tmp_path, bare_stem(5, dbh_cm, lean_deg=lean_deg, taper=False, spacing_m=0.012))
    assert stem.dbh_cm == approx(dbh_cm, abs=0.3)
    assert stem.dbh_source == "circle" and stem.dbh_quality > 0.8


def test_the_published_circle_comes_in_steps_of_two_centimetres(tmp_path):
    assert measured(tmp_path, bare_stem(5, 23.6, taper=False), "published").dbh_cm == 24


def test_a_third_of_a_ring_gives_the_dbh_with_a_lower_quality(tmp_path):
    whole = bare_stem(5, 40, taper=False, spacing_m=0.012)
    stem = measured(tmp_path, whole[whole[:, 0] > 0.1])
    assert stem.dbh_cm == approx(40, abs=1)
    assert 0.4 < stem.dbh_quality < 0.85


def test_a_stem_hidden_at_breast_height_is_measured_beside_it(tmp_path):
    whole = bare_stem(5, 30, taper=False)
    assert measured(tmp_path, whole[np.abs(whole[:, 2] - 1.3) > 0.25]).dbh_cm == approx(30, abs=0.5)


def test_the_users_stems_stay_where_they_are_and_keep_a_field_dbh(tmp_path):
    cloud, _ = prepared(scan_file(tmp_path, bare_stem(5, 30, taper=False), size_m=5))
    taped = Stem(3, 0.0, 0.0, 0.0, dbh_cm=33.0, dbh_source="field", dbh_quality=1.0)
    off, nowhere, kept = measure_dbh(cloud, [Stem(1, 0.15, -0.1, 0.0), Stem(2, 2.0, 2.0, 0.5), taped], Settings())
    assert (off.x, off.y, off.dbh_cm) == (0.15, -0.1, approx(30, abs=0.5))
    assert nowhere.dbh_cm is None
    assert kept == taped
