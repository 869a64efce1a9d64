"""Comparisons with field data, and the report."""

import pytest
from plugin.support import layer, refusal, rows, run


def test_cover_errors_come_back_as_numbers(mapped, tmp_path):
    quadrants = rows(mapped["OUTPUT"], "quadrants")
    lines = [f"1;{row['quadrant']};{row['established_class'] + 1};{row['unestablished_class']}" for row in quadrants]
    table = tmp_path / "crew.csv"
    table.write_text("\n".join(["plot_id;quadrant;established;unestablished", *lines, "<b>;Q1;1;1"]))
    outputs = {"OUTPUT": tmp_path / "a.gpkg", "SUMMARY": tmp_path / "a.html"}
    result = run("assesscover", INPUT=mapped["STEMS_LAYER"], FIELD_TABLE=table, **outputs)
    page = outputs["SUMMARY"].read_text(encoding="utf-8")
    assert "&lt;b&gt;" in page
    assert "<b>" not in page
    assert all(part in page for part in ("<style>", 'class="matrices"', "<img", "Share of the error"))
    assert (result["ESTABLISHED_N"], result["ESTABLISHED_MAE_CLASSES"], result["UNESTABLISHED_MAE_CLASSES"]) == (
        4,
        1,
        0,
    )
    assert result["UNMATCHED_COUNT"] == len(rows(result["OUTPUT"], "cover_unmatched")) == 1


def test_the_tables_of_a_comparison_load_with_the_errors_first(mapped, sample, project):
    run("assesscover", load=True, INPUT=mapped["OUTPUT"], FIELD_TABLE=sample.field_cover, OUTPUT="TEMPORARY_OUTPUT")
    (group,) = project.layerTreeRoot().children()
    names = [node.name() for node in group.children()]
    assert names == ["Cover errors", "Cover by quadrant", "Confusion matrices", "Not assessed"]


def test_stem_errors_come_back_as_numbers(mapped, tmp_path):
    stems = list(layer(mapped["OUTPUT"], "stems").getFeatures("dbh_cm > 2"))
    places = [(stem.geometry().asPoint(), stem["dbh_cm"] - 1) for stem in stems]
    table = tmp_path / "crew.csv"
    table.write_text("plot_id,x,y,dbh_cm\n" + "".join(f"1,{at.x():.3f},{at.y():.3f},{dbh:.2f}\n" for at, dbh in places))
    table.write_text(table.read_text() + "elsewhere,2600000,1100000,20\n")
    outputs = {"OUTPUT": tmp_path / "a.gpkg", "SUMMARY": tmp_path / "a.html"}
    result = run("assessstems", INPUT=mapped["OUTPUT"], FIELD_STEMS=table, **outputs)
    page = outputs["SUMMARY"].read_text(encoding="utf-8")
    assert all(f"<td>{cell}</td>" in page for cell in ("Recall", "elsewhere"))
    assert (result["FOUND"], result["OMITTED"]) == (len(stems), 0)
    assert result["DBH_BIAS_CM"] == pytest.approx(1, abs=0.01)


def test_a_report_is_made_from_any_layer_of_the_map(mapped, sample, tmp_path):
    extras = {"CLOUD": mapped["OUTPUT_CLOUD"], "FIELD_TABLE": sample.field_cover}
    run("createreport", INPUT=layer(mapped["OUTPUT"], "crowns"), **extras, OUTPUT=tmp_path / "r.html")
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert all(f"{row['established_pct']:.1f}" in page for row in rows(mapped["OUTPUT"], "quadrants"))


def test_unsaved_edits_are_not_passed_over(mapped, tmp_path):
    stems = layer(mapped["OUTPUT"], "stems")
    stems.startEditing()
    stems.deleteFeature(1)
    assert "unsaved" in refusal("createreport", INPUT=stems, OUTPUT=tmp_path / "r.html")
    stems.rollBack()
