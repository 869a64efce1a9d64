"""Edits in layers that are open in the project."""

import shutil

import pytest
from plugin.support import Log, layer, refusal, rows, run


@pytest.fixture
def path(mapped, tmp_path):
    return shutil.copy(mapped["OUTPUT"], tmp_path / "map.gpkg")


def shrub_unsaved(path, project):
    """The tallest established tree's form is changed in the open layer. Returns that layer, and the tree's id."""
    stems = project.addMapLayer(layer(path, "stems"))
    tree = max((row for row in stems.getFeatures() if row["class"] == "established"), key=lambda row: row["height_m"])
    assert stems.startEditing()
    assert stems.changeAttributeValue(tree.id(), stems.fields().indexOf("form"), "shrub")
    return stems, tree["tree_id"]


def test_an_update_saves_the_open_edits_and_refreshes_the_layers(path, mapped, project):
    stems, tree_id = shrub_unsaved(path, project)
    others, plots = (project.addMapLayer(layer(path, name)) for name in ("others", "plots"))
    counts = stems.featureCount(), others.featureCount()
    outputs = run("updatemap", INPUT=plots)
    assert outputs["ESTABLISHED_PCT"] < mapped["ESTABLISHED_PCT"]
    assert next(plots.getFeatures())["established_pct"] == outputs["ESTABLISHED_PCT"]
    assert (stems.featureCount(), others.featureCount()) == (counts[0] - 1, counts[1] + 1)
    assert tree_id in [row["tree_id"] for row in others.getFeatures(plots.extent())]
    log = Log()
    assert run("updatemap", log, INPUT=path) == outputs
    assert "The map has no new edits, and is left as it is." in log.lines


def test_a_new_run_keeps_unsaved_edits_in_a_copy(path, mapped, project):
    _, tree_id = shrub_unsaved(path, project)
    log, copy = Log(), path.with_name("map.edited.gpkg")
    run("estimatecover", log, INPUT=mapped["OUTPUT_CLOUD"], STEMS=mapped["STEMS_LAYER"], OUTPUT=path)
    assert sum(str(copy) in warning for warning in log.warnings) == 1
    assert [row["tree_id"] for row in rows(copy, "stems") if row["form"] == "shrub"] == [tree_id]
    assert rows(path, "stems") == rows(mapped["OUTPUT"], "stems")


def test_a_layer_that_is_no_map_is_refused(sample):
    assert "is no regeneration map" in refusal("updatemap", INPUT=sample.plots)


def test_forms_are_learnt_from_open_edits(path, project, tmp_path):
    stems, _ = shrub_unsaved(path, project)
    log = Log()
    outputs = run("learnforms", log, INPUT=[stems], OUTPUT=tmp_path / "forms.json")
    assert (outputs["CHECKED"], outputs["WRONG_BY_DEFAULT"], outputs["GAIN"], len(log.warnings)) == (1, 1, False, 1)
