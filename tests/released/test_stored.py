"""Files of format 1, from a simulated scene. Never make them anew: they stand for what users have stored."""

import shutil
from pathlib import Path

import pytest
from regenscan.core import assess_cover, create_report, estimate_cover
from regenscan.core.io.geopackage import read_layer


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
