"""Files of a simulated scene, as commit 777bd3b wrote them. Never make them anew: they stand for what users have."""

import shutil
from pathlib import Path

import pytest
from regenscan.core import (
    Settings,
    assess_cover,
    create_report,
    detect_stems,
    estimate_cover,
    map_inventory,
    segment_trees,
)
from regenscan.core.io.geopackage import layer_names, read_layer
from regenscan.core.jobs.workflow import stage_settings


@pytest.fixture
def stored(tmp_path):
    return shutil.copytree(Path(__file__).with_name("format_1"), tmp_path / "stored")


def test_a_stored_cloud_and_its_stems_are_mapped_again_with_every_column(stored):
    again = stored / "again.gpkg"
    layers = estimate_cover(stored / "trees.laz", f"{stored / 'map.gpkg'}|layername=stems", again).layers
    assert [(row["tree_id"], row["class"], row["dbh_cm"]) for row in layers["stems"].rows] == [
        (1, "unestablished", None),
        (2, "mature", 20.0),
        (3, "established", 3.0),
    ]
    assert [row["established_pct"] for row in layers["quadrants"].rows] == pytest.approx([11.5, 0, 0, 0])
    for name in ("plots", "quadrants", "regeneration", "stems", "crowns", "runs"):
        assert read_layer(stored / "map.gpkg", name).rows[0].keys() <= read_layer(again, name).rows[0].keys()


def test_a_stored_map_is_assessed_and_reported(stored):
    field = stored / "field.csv"
    field.write_text("plot_id,quadrant,established,unestablished\n007,Q1,3,1\n007,Q4,1,3\n")
    errors = assess_cover(stored / "map.gpkg", field).as_dict()
    assert (errors["established"]["mae_classes"], errors["unestablished"]["mae_classes"]) == (0, 0.5)
    page = create_report(stored / "map.gpkg", stored / "map.html", stored / "trees.laz")
    assert "11.5" in page.read_text(encoding="utf-8")


def test_a_stored_segmented_cloud_gives_no_cover_of_forms_that_it_never_sorted(stored):
    layers = estimate_cover(stored / "trees.laz", f"{stored / 'map.gpkg'}|layername=stems", stored / "new.gpkg").layers
    assert [row["shrub_pct"] for row in layers["quadrants"].rows] == [None] * 4


@pytest.mark.parametrize("first", ["prepared.laz", "detected.laz"])
def test_the_stages_go_on_from_a_stored_cloud(stored, first):
    cloud, stems = stored / "detected.laz", stored / "stems.gpkg"
    if first == "prepared.laz":
        cloud = stored / "new.laz"
        stems = detect_stems(stored / first, cloud).layers["stems"]
    stems = segment_trees(cloud, stems, stored / "segmented.laz").layers["stems"]
    layers = estimate_cover(stored / "segmented.laz", stems, stored / "new.gpkg").layers
    assert sorted(row["class"] for row in layers["stems"].rows) == ["established", "mature", "unestablished"]
    assert [row["established_pct"] for row in layers["quadrants"].rows] == pytest.approx([11.5, 0, 0, 0], abs=0.6)


@pytest.mark.parametrize(("cloud", "preset"), [("prepared.laz", "refined"), ("prepared_published.laz", "published")])
def test_newer_settings_follow_the_preset_of_a_stored_cloud(stored, cloud, preset):
    assert stage_settings(stored / cloud) == Settings(preset, size_m=4)


def test_a_stored_inventory_is_reported_and_mapped_anew_with_every_column(stored):
    path = stored / "inventory.gpkg"
    page = create_report(path, stored / "inventory.html").read_text(encoding="utf-8")
    assert "spruce" in page
    before = {name: read_layer(path, name) for name in layer_names(path)}
    options = {"plots_crs": "EPSG:2056", "stratum_field": "type", "juvenile": True}
    result = map_inventory(stored / "scans", stored / "plots.csv", path, Settings(size_m=4), **options)
    assert (result.mapped, list(result.failed)) == (2, ["009"])
    for name, layer in before.items():
        columns = [{column.name for column in found.spec.columns} for found in (layer, read_layer(path, name))]
        assert columns[0] <= columns[1]
