"""The stages chained by the shipped models and by the manual's script, with and without edits."""

import re
import shutil
from pathlib import Path

import pytest
from plugin.support import layer, refusal, rows, run, stems_and_cover
from qgis.core import QgsFeature, QgsGeometry, QgsPoint, QgsRasterLayer
from regenscan.core.jobs.sample import write_scan
from regenscan.tools.plugin_zip import ROOT


@pytest.fixture(scope="module")
def scripted(sample, tmp_path_factory):
    """The variables of the script in docs/stages.md, which is given our folder and otherwise runs as printed."""
    folder = tmp_path_factory.mktemp("script")
    shutil.copy(sample.scan, folder)
    shutil.copy(sample.plots, folder)
    (script,) = re.findall(r"```python\n(.*?)```", (ROOT / "docs" / "stages.md").read_text(encoding="utf-8"), re.S)
    script, replaced = re.subn(r'(?m)^folder = ".*"', lambda _: f"folder = {str(folder)!r}", script)
    assert replaced == 1
    variables = {}
    exec(script, variables)
    return variables


def test_the_manuals_script_equals_mapregeneration(scripted, mapped):
    assert stems_and_cover(scripted["cover"]["OUTPUT"]) == stems_and_cover(mapped["OUTPUT"])


def test_the_terrain_lies_under_the_stems(scripted, mapped):
    terrain = QgsRasterLayer(scripted["prepared"]["TERRAIN"])
    assert terrain.crs().authid() == "EPSG:2056"
    for stem in layer(mapped["OUTPUT"], "stems").getFeatures():
        ground, found = terrain.dataProvider().sample(stem.geometry().asPoint(), 1)
        assert found
        assert ground == pytest.approx(stem.geometry().constGet().z(), abs=0.25)


def test_the_shipped_model_equals_mapregeneration_and_loads_only_the_map(inputs, mapped, project, tmp_path):
    outputs = {"estimatecover:OUTPUT": tmp_path / "model.gpkg", "detectstems:OUTPUT_CLOUD": "TEMPORARY_OUTPUT"}
    result = run("allstages", load=True, **inputs, **outputs)
    assert stems_and_cover(result["estimatecover:OUTPUT"]) == stems_and_cover(mapped["OUTPUT"])
    assert {Path(loaded.source().split("|")[0]).name for loaded in project.mapLayers().values()} == {
        "model.gpkg",
        "slice_1.tif",
        "understory_1.tif",
    }


def test_unsaved_edits_are_honoured_and_ids_stay(scripted, mapped, tmp_path):
    before = {row["tree_id"]: row for row in rows(mapped["OUTPUT"], "stems")}
    typed = next(key for key, row in before.items() if row["class"] == "established")
    deleted, moved = [key for key in before if key != typed][:2]
    stems = layer(scripted["measured"]["OUTPUT"], "stems")
    features = {feature["tree_id"]: feature for feature in stems.getFeatures()}
    stems.startEditing()
    stems.changeAttributeValue(features[typed].id(), stems.fields().indexOf("dbh_cm"), 14.5)
    stems.deleteFeature(features[deleted].id())
    stems.translateFeature(features[moved].id(), 0.05, 0)
    added, place = QgsFeature(stems.fields()), features[deleted].geometry().asPoint()
    added.setGeometry(QgsGeometry(QgsPoint(place.x(), place.y() + 0.02, 0)))
    stems.addFeature(added)

    values = {
        "INPUT": scripted["detected"]["OUTPUT_CLOUD"],
        "STEMS": stems,
        "estimatecover:OUTPUT": tmp_path / "e.gpkg",
    }
    run("rerunfromstems", **values)
    stems.rollBack()

    after = {row["tree_id"]: row for row in rows(tmp_path / "e.gpkg", "stems")}
    (new,) = set(after) - set(before)
    assert set(before) - set(after) == {deleted}
    assert after[new]["stem_source"] == "user"
    assert (after[typed]["dbh_cm"], after[typed]["dbh_source"], after[typed]["class"]) == (14.5, "field", "mature")
    shift = QgsGeometry.fromWkt(after[moved]["wkt"]).distance(QgsGeometry.fromWkt(before[moved]["wkt"]))
    assert shift == pytest.approx(0.05, abs=0.002)


def test_a_dbh_typed_into_a_finished_map_lowers_its_cover(mapped, tmp_path):
    stems = layer(shutil.copy(mapped["OUTPUT"], tmp_path), "stems")
    stems.startEditing()
    for stem in stems.getFeatures("class = 'established'"):
        stems.changeAttributeValue(stem.id(), stems.fields().indexOf("dbh_cm"), 13)
    assert stems.commitChanges()
    result = run("estimatecover", INPUT=mapped["OUTPUT_CLOUD"], STEMS=stems, OUTPUT=tmp_path / "typed.gpkg")
    assert result["ESTABLISHED_STEMS_HA"] == 0
    assert result["ESTABLISHED_PCT"] < mapped["ESTABLISHED_PCT"] / 2


def test_a_rerun_keeps_the_settings_of_the_first_run(inputs, mapped, tmp_path):
    own = {"DBH_THRESHOLD_CM": 2, "CLASS_BREAKS": "1, 2, 3", "ESTABLISHED_HEIGHT_M": 1, "WEIGH_PATHS": False}
    first = run("mapregeneration", **inputs, **own, OUTPUT=tmp_path / "a.gpkg", OUTPUT_CLOUD=tmp_path / "a.laz")
    values = {"INPUT": first["OUTPUT_CLOUD"], "STEMS": first["STEMS_LAYER"]}
    run("rerunfromstems", **values, **{"estimatecover:OUTPUT": tmp_path / "b.gpkg"})
    assert first["MATURE_STEMS_HA"] > mapped["MATURE_STEMS_HA"]
    assert rows(tmp_path / "b.gpkg", "runs")[0]["settings"] == rows(first["OUTPUT"], "runs")[0]["settings"]
    changed = run("estimatecover", **values, DBH_THRESHOLD_CM=12, OUTPUT=tmp_path / "c.gpkg")
    assert changed["MATURE_STEMS_HA"] == mapped["MATURE_STEMS_HA"]


def test_a_field_stem_map_stands_in_for_detection(scripted, sample, inputs, tmp_path):
    field = run("importstems", FIELD_STEMS=sample.field_stems, PLOTS=inputs["PLOTS"], OUTPUT=tmp_path / "field.gpkg")
    cloud, trees = (
        scripted["detected"]["OUTPUT_CLOUD"],
        {"OUTPUT": tmp_path / "t.gpkg", "OUTPUT_CLOUD": tmp_path / "t.laz"},
    )
    trees = run("segmenttrees", INPUT=cloud, STEMS=field["OUTPUT"], **trees)
    # A bare GeoPackage of stems and crowns means its stems.
    cover = run("estimatecover", INPUT=trees["OUTPUT_CLOUD"], STEMS=trees["OUTPUT"], OUTPUT=tmp_path / "c.gpkg")
    truth = [tree for tree in sample.sample.trees if tree.quadrant]
    assert cover["STEM_COUNT"] == len(truth)
    taped = sorted(row["dbh_cm"] for row in rows(cover["OUTPUT"], "stems") if row["dbh_source"] == "field")
    assert taped == pytest.approx(sorted(tree.dbh_cm for tree in truth if tree.dbh_cm), abs=0.05)


def test_a_scan_without_a_crs_goes_through_the_stages_and_loads_without_one(sample, project, tmp_path):
    points = sample.sample.points
    write_scan(tmp_path / "bare.laz", points[(abs(points[:, :2] - sample.sample.centre) < 3).all(axis=1)])
    outputs = {"estimatecover:OUTPUT": tmp_path / "bare.gpkg", "detectstems:OUTPUT_CLOUD": tmp_path / "stems.laz"}
    run("allstages", load=True, INPUT=tmp_path / "bare.laz", **outputs)
    (stems,) = project.mapLayersByName("Stems")
    assert not stems.crs().isValid()
    assert stems.extent().center().distance(*sample.sample.centre) < 3


def test_a_file_from_the_wrong_stage_names_the_stage_to_run(scripted, sample, tmp_path):
    outputs = {"OUTPUT": tmp_path / "r.gpkg", "OUTPUT_CLOUD": tmp_path / "r.laz"}
    stems = scripted["measured"]["OUTPUT"]
    for name in ("detectstems", "estimatedbh", "segmenttrees", "estimatecover"):
        assert "preparecloud" in refusal(name, INPUT=sample.scan, STEMS=stems, **outputs)
    assert "segmenttrees" in refusal("estimatecover", INPUT=scripted["prepared"]["OUTPUT"], STEMS=stems, **outputs)
    assert not list(tmp_path.iterdir())
