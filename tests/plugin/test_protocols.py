"""Protocols, counts and species through Processing."""

from pathlib import Path

from plugin.support import refusal, rows, run
from qgis.core import QgsApplication


def test_createplots_draws_a_preset_and_writes_a_copy_that_draws_the_same(inputs, tmp_path):
    values = {"PLOTS": inputs["PLOTS"], "OUTPUT": tmp_path / "p.gpkg"}
    preset = run("createplots", **values, PROTOCOL="us_fia", PROTOCOL_COPY=tmp_path / "mine.ini")
    drawn = rows(preset["OUTPUT"], "subplots")
    assert [row["azimuth_deg"] for row in drawn[1:4]] == [0, 120, 240]
    assert not rows(preset["OUTPUT"], "circles")
    assert rows(run("createplots", **values, PROTOCOL_FILE=preset["PROTOCOL_COPY"])["OUTPUT"], "subplots") == drawn
    assert "not both" in refusal("createplots", **values, PROTOCOL="us_fia", PROTOCOL_FILE=preset["PROTOCOL_COPY"])


def test_a_dialogs_defaults_do_not_overrule_the_protocol(inputs, tmp_path):
    algorithm = QgsApplication.processingRegistry().algorithmById("regenscan:mapregeneration")
    defaults = {entry.name(): entry.defaultValue() for entry in algorithm.parameterDefinitions()}
    values = {**defaults, **inputs, "PROTOCOL": "us_fia", "OUTPUT": tmp_path / "r.gpkg", "LOAD_LAYERS": False}
    result = run("mapregeneration", **{name: value for name, value in values.items() if value is not None})
    settings = rows(result["OUTPUT"], "runs")[0]["settings"]
    assert '"breast_height_m": 1.3716' in settings and '"split_forks": true' in settings

    trees = [row for row in rows(result["OUTPUT"], "stems") if row["class"] == "mature"]
    (tmp_path / "counts.csv").write_text(f"plot_id,subplot,tree\n1,1,{len(trees) + 2}\n1,2,3")
    values = {"INPUT": result["COUNTS_LAYER"], "FIELD_TABLE": tmp_path / "counts.csv", "SUMMARY": tmp_path / "s.html"}
    compared = run("assesscounts", **values, OUTPUT=tmp_path / "c.gpkg")
    assert [row["bias_stems"] for row in rows(compared["OUTPUT"], "count_errors")] == [-2]
    assert "not counted by the scan" in Path(compared["SUMMARY"]).read_text(encoding="utf-8")

    line = "{azimuth_deg},{distance_m},{dbh_cm},Fir".format(**trees[0])
    (tmp_path / "crew.csv").write_text(f"azimuth_deg,distance_m,dbh_cm,species\n{line}")
    assert run("addspecies", INPUT=result["OUTPUT"], FIELD_STEMS=tmp_path / "crew.csv")["FOUND"] == 1
    assert [row["species"] for row in rows(result["OUTPUT"], "species_cover")] == ["Fir", None]
