"""What a user finds in the project after a run: rasters, readable tables, labels, and the project's CRS."""

import shutil
from pathlib import Path

import numpy as np
import pytest
from plugin.support import layer, points, run
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.gui import QgsAttributeForm, QgsGui
from qgis.PyQt.QtCore import QSize
from regenscan.algorithms.common.map_group import group_of, load_map, show_rasters
from regenscan.core.jobs.sample import Ground, conifer, write_scan
from regenscan.core.jobs.workflow.typed import EDITABLE


def shown(opened, row, name):
    """The text in the attribute table."""
    index = opened.fields().indexOf(name)
    setup = opened.editorWidgetSetup(index)
    formatter = QgsApplication.fieldFormatterRegistry().fieldFormatter(setup.type())
    return formatter.representValue(opened, index, setup.config(), None, row[name])


def test_tables_show_words_and_few_decimals(mapped):
    stems, quadrants = layer(mapped["OUTPUT"], "stems"), layer(mapped["OUTPUT"], "quadrants")
    old = next(stems.getFeatures("class = 'mature'"))
    old["edited"] = ", ".join(EDITABLE)
    words = [shown(stems, old, name) for name in ("class", "form", "dbh_source", "doubtful", "edited")]
    assert words == ["Mature", "Tree", "Measured", "no", "Form, Class, Height (m), DBH (cm), Species"]
    row = max(quadrants.getFeatures(), key=lambda row: row["established_pct"])
    assert shown(quadrants, row, "established_pct") == f"{row['established_pct']:.1f}"


@pytest.mark.parametrize(("name", "editable"), [("stems", EDITABLE), ("others", ("form",)), ("quadrants", ())])
def test_only_the_columns_whose_edits_count_can_be_edited(mapped, name, editable):
    opened = layer(mapped["OUTPUT"], name)
    names = opened.fields().names()
    assert {field for field in names[1:] if not opened.editFormConfig().readOnly(names.index(field))} == set(editable)


def test_saving_a_stems_form_changes_only_what_was_typed(mapped, tmp_path):
    QgsGui.editorWidgetRegistry().initEditors()
    stems = layer(shutil.copy(mapped["OUTPUT"], tmp_path), "stems")  # editing changes a file's journal for all readers
    stems.startEditing()
    for row in stems.getFeatures():
        form = QgsAttributeForm(stems, row)
        form.changeAttribute("species", "Abies")
        form.save()
    changed = stems.editBuffer().changedAttributeValues()
    stems.rollBack()
    assert len(changed) == stems.featureCount()
    assert {index for values in changed.values() for index in values} == {stems.fields().indexOf("species")}


def test_the_quadrants_labels_stand_clear_of_the_plot(mapped, tmp_path):
    quadrants, settings = layer(shutil.copy(mapped["OUTPUT"], tmp_path), "quadrants"), QgsMapSettings()
    settings.setLayers([quadrants])
    settings.setDestinationCrs(quadrants.crs())
    settings.setOutputSize(QSize(700, 700))
    settings.setExtent(quadrants.extent().buffered(2.5))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    results = job.takeLabelingResults()
    labels = results.labelsWithinRect(settings.visibleExtent())
    assert len(labels) == 4
    for label in labels:
        own = quadrants.getFeature(label.featureId).geometry().boundingBox()
        assert not label.labelRect.intersects(quadrants.extent())
        assert label.labelRect.intersects(own.buffered(1))


def test_the_rasters_lie_under_the_map_and_are_found_after_a_move(mapped, project, tmp_path):
    first, second = tmp_path / "first", tmp_path / "second"
    first.mkdir()
    shutil.copy(mapped["OUTPUT"], first)
    shutil.copytree(mapped["OUTPUT"].replace(".gpkg", ".rasters"), first / "map.rasters")
    plots = layer(shutil.copy(mapped["OUTPUT"], tmp_path / "own.gpkg"), "plots")  # other tests hold the shared one open
    plot_ids, extent = [row["plot_id"] for row in plots.getFeatures()], plots.extent()
    load_map(project, first / "map.gpkg", ["regeneration", "stems"])
    show_rasters(project, first / "map.gpkg", plot_ids, plots.crs())
    project.write(str(first / "forest.qgs"))
    project.clear()
    first.rename(second)

    project.read(str(second / "forest.qgs"))
    show_rasters(project, second / "map.gpkg", plot_ids, plots.crs())
    layers = [node.layer() for node in group_of(project, second / "map.gpkg").children()]
    assert [type(one) for one in layers] == [QgsVectorLayer] * 2 + [QgsRasterLayer] * 2
    for raster in layers[2:]:
        assert raster.isValid()
        assert raster.renderer().type() == "singlebandpseudocolor"
        assert raster.extent().contains(extent)
        assert QgsRasterLayer(raster.source()).crs().authid() == "EPSG:2056"


@pytest.fixture(scope="module")
def local_scans(tmp_path_factory):
    """A folder with one small scan that has no CRS."""
    folder, ground = tmp_path_factory.mktemp("local"), Ground(5)
    places = [*ground.points(5, 0.05), *ground.plant(conifer(2, 3, spacing_m=0.03), 0, 0)]
    write_scan(folder / "a.laz", np.array(places), None)
    return folder


def test_a_map_without_a_crs_takes_the_project_out_of_degrees_unless_it_has_other_layers(local_scans, project):
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    result = run("mapregeneration", load=True, INPUT=local_scans / "a.laz", OUTPUT="TEMPORARY_OUTPUT", REPORT=None)
    assert not project.crs().isValid()

    project.clear()
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    project.addMapLayer(QgsVectorLayer("Point?crs=EPSG:4326", "towns", "memory"))
    load_map(project, Path(result["OUTPUT"]), ["stems"])
    assert project.crs().authid() == "EPSG:4326"


def test_an_inventory_loads_the_runs_to_which_its_warnings_point(local_scans, project):
    plots = points("", [(0, 0)], plot_id=["a"])
    run("mapinventory", load=True, INPUT=local_scans, PLOTS=plots, SIZE_M=4, OUTPUT="TEMPORARY_OUTPUT")
    assert {"Runs", "Summary", "Understory height"} <= {one.name() for one in project.mapLayers().values()}
