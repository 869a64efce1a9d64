import math

import numpy as np
import pytest
from regenscan.core import Plot, Settings, map_regeneration
from regenscan.core.jobs.sample import Ground, write_scan
from regenscan.core.jobs.sample.tapered import TaperedStem
from regenscan.core.model.stem import Section
from regenscan.core.stages.sections import stem_volume
from regenscan.core.stages.sections.vetting import vetted
from regenscan.tools.bench_sections import errors
from shapely.geometry import Point


def upright(diameters_cm):
    return [Section(height_m, 0, 0, height_m, cm, 1) for height_m, cm in diameters_cm.items()]


def mapped(folder, points, **values):
    write_scan(folder / "s.las", np.vstack([Ground(0).points(10, 0.08), points]), None)
    settings = Settings(size_m=8, **values)
    return map_regeneration(folder / "s.las", folder / "s.gpkg", [Plot("1", Point(0, 0))], settings).layers


def test_stems_with_branches_and_shadows_get_their_diameters_and_volume(tmp_path):
    found = errors(7, tmp_path, side=2)
    assert len(found["section_cm"]) > 80
    assert np.sqrt(np.mean(found["section_cm"] ** 2)) < 1
    assert np.abs(found["volume_pct"]).max() < 5


def test_a_hidden_stretch_has_no_sections_and_no_upper_diameter(tmp_path):
    stem = TaperedStem(16, 30, lean_deg=8)
    points = stem.points(crown_share=0.2, shadows=0)
    layers = mapped(tmp_path, points[np.abs(points[:, 2] - 7) > 1.3])
    heights_m = [row["height_m"] for row in layers["stem_sections"].rows]
    assert [height_m for height_m in heights_m if 5 <= height_m <= 9] == [5, 5.5, 8.5, 9]
    row = max(layers["stems"].rows, key=lambda row: row["dbh_cm"] or 0)
    assert (row["d7_cm"], row["lean_deg"]) == (None, pytest.approx(8, abs=0.5))
    assert layers["plots"].rows[0]["volume_m3_ha"] == pytest.approx(stem.volume_m3 * 10_000 / 64, rel=0.05)


def test_without_sections_volumes_are_empty_and_not_zero(tmp_path):
    layers = mapped(tmp_path, TaperedStem(8, 20).points(), stem_sections=False)
    assert layers["stem_sections"].rows == []
    assert [row["volume_m3"] for row in layers["stems"].rows if row["class"] == "mature"] == [None]
    assert layers["plots"].rows[0]["volume_m3_ha"] is None


def test_a_cone_seen_to_half_its_height_has_an_eighth_in_its_top():
    found = stem_volume(upright({step / 2: 40 - step for step in range(21)}), 20, 37.4, 1.3)
    assert found.volume_m3 == pytest.approx(math.pi * 0.2**2 * 20 / 3, rel=0.01)
    assert (found.extrapolated_pct, found.upper_diameter_cm) == (pytest.approx(12.5, abs=0.3), 26)


def test_a_volume_from_the_dbh_alone_is_wholly_extrapolated():
    found = stem_volume([], 20, 30, 1.3)
    assert (found.extrapolated_pct, found.lean_deg, found.upper_diameter_cm) == (100, None, None)
    assert found.volume_m3 == pytest.approx(math.pi * 0.15**2 * (1.3 + 18.7 / 2.4), abs=1e-4)


def test_a_whorl_and_a_lonely_circle_are_left_out_but_the_butt_stays():
    sections = upright({0.5: 38, 1: 31, 1.5: 30, 2: 29.5, 2.5: 34, 3: 28.6, 3.5: 28, 4: 27.5, 7: 25})
    assert [section.height_m for section in vetted(sections)] == [0.5, 1, 1.5, 2, 3, 3.5, 4]
