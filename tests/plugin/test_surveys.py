"""Alignment and the comparison of surveys, as Processing runs them."""

import pytest
from jobs.surveys import forest
from plugin.support import Log, points, refusal, rows, run


def test_a_scan_is_aligned_and_its_map_compared(tmp_path, project):
    plots = points(forest.CRS, [forest.CENTRE], plot_id=["A"], size_m=[forest.SIZE_M])
    crew = forest.table(tmp_path / "crew.csv", forest.polar_rows(circle=360), "plot_id,tree,azimuth,distance_m,dbh_cm")
    local = {
        "INPUT": forest.write(tmp_path / "new.las", 1, forest.LOCAL, placed=False),
        "PLOTS": plots,
        "ALIGN_TO": crew,
    }
    assert "degrees, not gon" in refusal("alignscan", **local, AZIMUTH_UNIT=1, OUTPUT="TEMPORARY_OUTPUT")
    log = Log()
    aligned = run(
        "alignscan", log, **local, AZIMUTH_UNIT=2, OUTPUT=tmp_path / "a.gpkg", OUTPUT_CLOUD=tmp_path / "a.laz"
    )
    assert (aligned["PARTNERS"], aligned["TURN_DEG"]) == pytest.approx((8, -117), abs=0.4)
    assert any("8 of 8 stems" in line for line in log.lines)

    older = run("mapregeneration", INPUT=forest.write(tmp_path / "old.las", 0), PLOTS=plots, OUTPUT=tmp_path / "o.gpkg")
    newer = run("mapregeneration", **local, AZIMUTH_UNIT=2, OUTPUT=tmp_path / "n.gpkg")
    assert rows(newer["OUTPUT"], "alignment") == rows(aligned["OUTPUT"], "alignment")
    maps = {"OLDER": older["OUTPUT"], "NEWER": newer["STEMS_LAYER"]}
    result = run("comparesurveys", load=True, **maps, OUTPUT=tmp_path / "c.gpkg")
    assert [result[f"{fate}_STEMS"] for fate in ("SURVIVOR", "NEW", "LOST", "HIDDEN")] == [11, 1, 1, 2]
    (fates,) = project.mapLayersByName("Fates of trees")
    assert {rule.label() for rule in fates.renderer().rootRule().children()} == {"Survivor", "New", "Lost", "Hidden"}
