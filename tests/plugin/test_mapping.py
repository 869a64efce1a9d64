"""Whole runs through Processing."""

import shutil
from pathlib import Path

import laspy
import pytest
from plugin.support import Log, layer, points, refusal, rows, run, stems_and_cover
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsPointCloudLayer,
    QgsPointXY,
    QgsProcessingFeatureSourceDefinition,
)
from regenscan import core


def test_it_equals_the_python_api_and_returns_its_figures(mapped, sample, tmp_path):
    result = core.map_regeneration(sample.scan, tmp_path / "api.gpkg", sample.plots)
    assert stems_and_cover(mapped["OUTPUT"]) == stems_and_cover(result.path)
    (plot,) = rows(mapped["OUTPUT"], "plots")
    assert mapped["ESTABLISHED_PCT"] == plot["established_pct"]
    assert mapped["STEM_COUNT"] == len(rows(mapped["OUTPUT"], "stems"))
    assert mapped["QUADRANTS_LAYER"] == mapped["OUTPUT"] + "|layername=quadrants"


def test_a_file_a_further_scan_and_a_layer_are_merged(mapped, sample, inputs, tmp_path):
    scan, parts = laspy.read(sample.scan), [str(tmp_path / f"Teil {number}, ä.las") for number in range(3)]
    for number, path in enumerate(parts):
        laspy.LasData(scan.header, scan.points[number::3].copy()).write(path)
    loaded = QgsPointCloudLayer(parts[2], "scan", "pdal")  # invalid where QGIS has no PDAL, but it knows its file
    log = Log()
    more = {"INPUT": parts[0], "MORE_SCANS": [parts[1]], "SCAN_LAYERS": [loaded]}
    result = run("mapregeneration", log, **{**inputs, **more}, OUTPUT=tmp_path / "merged.gpkg")
    assert stems_and_cover(result["OUTPUT"]) == stems_and_cover(mapped["OUTPUT"])
    assert len(set(log.percentages)) > 10
    assert log.percentages == sorted(log.percentages)


@pytest.mark.parametrize("crs", ["EPSG:21781", "EPSG:4326"])
def test_a_selected_plot_in_another_crs_lines_up(crs, mapped, sample, project, tmp_path):
    there, swiss = QgsCoordinateReferenceSystem(crs), QgsCoordinateReferenceSystem("EPSG:2056")
    transform = QgsCoordinateTransform(swiss, there, project)
    centre = transform.transform(QgsPointXY(*sample.sample.centre))
    plots = points(crs, [(centre.x(), centre.y())] * 2, name=["007", "other"])
    project.addMapLayer(plots).selectByExpression("name = '007'")
    selected = QgsProcessingFeatureSourceDefinition(plots.id(), selectedFeaturesOnly=True)
    result = run(
        "mapregeneration", INPUT=sample.scan, PLOTS=selected, ID_FIELD="name", SIZE_M=10, OUTPUT=tmp_path / "r.gpkg"
    )

    assert [row["plot_id"] for row in rows(result["OUTPUT"], "plots")] == ["007"]
    assert layer(result["OUTPUT"], "stems").crs() == there
    assert result["ESTABLISHED_PCT"] == pytest.approx(mapped["ESTABLISHED_PCT"], abs=0.5)
    mature = "class = 'mature'"
    found = [row.geometry().asPoint() for row in layer(result["OUTPUT"], "stems").getFeatures(mature)]
    back = [QgsCoordinateTransform(there, swiss, project).transform(place) for place in found]
    wanted = [row.geometry().asPoint() for row in layer(mapped["OUTPUT"], "stems").getFeatures(mature)]
    assert len(back) == len(wanted) > 0
    assert all(min(place.distance(other) for other in back) < 0.02 for place in wanted)


def test_cancel_stops_the_run_and_leaves_nothing(inputs, tmp_path):
    log = Log(cancel_at_pct=15)
    assert run("mapregeneration", log, **inputs, OUTPUT=tmp_path / "r.gpkg", REPORT=tmp_path / "r.html") == {}
    assert max(log.percentages) < 60
    assert not list(tmp_path.iterdir())


def test_an_unreadable_scan_gives_a_plain_message_and_no_output(tmp_path):
    scan = tmp_path / "broken.laz"
    scan.write_bytes(b"LASF" + bytes(100))
    assert "broken.laz" in refusal("mapregeneration", INPUT=scan, OUTPUT=tmp_path / "r.gpkg")
    assert list(tmp_path.iterdir()) == [scan]


def test_the_output_may_not_replace_the_plots_that_it_was_given(mapped, sample, tmp_path):
    copy = Path(shutil.copy(mapped["OUTPUT"], tmp_path))
    assert "overwrite an input" in refusal("mapregeneration", INPUT=sample.scan, PLOTS=copy, OUTPUT=copy)
    assert stems_and_cover(copy) == stems_and_cover(mapped["OUTPUT"])


def test_juvenile_stems_are_counted(inputs, tmp_path):
    result = run("mapjuvenilestems", **inputs, OUTPUT=tmp_path / "j.gpkg")
    assert result["PATCH_COUNT"] == len(rows(result["OUTPUT"], "patches")) > 0
    assert result["STEM_COUNT"] == len(rows(result["OUTPUT"], "juvenile_stems"))


def test_an_inventory_goes_on_past_a_plot_without_a_scan(mapped, sample, tmp_path):
    (tmp_path / "scans").mkdir()
    shutil.copy(sample.scan, tmp_path / "scans")
    x, y = sample.sample.centre
    plots = points("EPSG:2056", [(x, y), (x + 1000, y)], plot_id=["1", "far"], region=["Alps", "Jura"])
    log, values = Log(), {"PLOTS": plots, "SIZE_M": 10, "STRATUM_FIELD": "region", "OUTPUT": tmp_path / "i.gpkg"}
    result = run("mapinventory", log, INPUT=tmp_path / "scans", **values)
    assert (result["PLOT_COUNT"], result["FAILED_COUNT"]) == (1, 1)
    assert any(line.startswith("Plot far failed") for line in log.warnings)
    assert result["ESTABLISHED_PCT"] == pytest.approx(mapped["ESTABLISHED_PCT"])
    assert {row["stratum"] for row in rows(result["OUTPUT"], "summary")} == {None, "Alps", "Jura"}


def test_the_sample_has_the_files_that_the_other_algorithms_ask_for(tmp_path):
    result = run("createsample", SIZE_M=8, OUTPUT=tmp_path / "new")
    assert laspy.read(result["SCAN"]).header.point_count > 100_000
    assert [row["size_m"] for row in rows(result["PLOTS"].split("|")[0], "centres")] == [8]
    assert all(Path(result[name]).read_text().startswith("plot_id") for name in ("FIELD_TABLE", "FIELD_STEMS"))
