"""createplots, from points and from a grid."""

import math

import pytest
from plugin.support import layer, points, refusal, rows, run
from qgis.core import QgsGeometry


def test_centres_keep_their_ids_and_take_size_and_rotation_from_fields(tmp_path):
    centres = points(
        "EPSG:21781", [(700_000, 200_000), (700_100, 200_000)], nr=["007", "b"], side=[20, 10], turn=[30, 0]
    )
    fields = {"ID_FIELD": "nr", "SIZE_FIELD": "side", "ROTATION_FIELD": "turn"}
    result = run("createplots", PLOTS=centres, **fields, PLOT_CRS="EPSG:2056", OUTPUT=tmp_path / "p.gpkg")

    plots = {row["plot_id"]: row.geometry() for row in layer(result["OUTPUT"], "plots").getFeatures()}
    assert {key: outline.area() for key, outline in plots.items()} == pytest.approx({"007": 400, "b": 100}, rel=1e-3)
    assert plots["007"].centroid().distance(QgsGeometry.fromWkt("POINT(2700000 1200000)")) < 2
    turned = math.radians(30)
    assert plots["007"].boundingBox().width() == pytest.approx(20 * (math.cos(turned) + math.sin(turned)), abs=0.01)
    assert len(rows(result["OUTPUT"], "quadrants")) == 8
    circles = [row.geometry().area() for row in layer(result["OUTPUT"], "circles").getFeatures()]
    assert sorted(circles) == pytest.approx([200, 200, 500, 500], rel=0.005)


def test_a_staggered_grid_has_neighbours_at_1410_m(tmp_path):
    grid = {"SPACING_M": 2000, "ROW_SPACING_M": 1000, "STAGGERED": True, "ORIGIN": "2600500,1200000 [EPSG:2056]"}
    result = run(
        "createplots", EXTENT="2600000,2604000,1200000,1201500 [EPSG:2056]", **grid, OUTPUT=tmp_path / "g.gpkg"
    )
    ids = [row["plot_id"] for row in rows(result["OUTPUT"], "plots")]
    assert ids == ["2600500_1200000", "2602500_1200000", "2601500_1201000", "2603500_1201000"]
    assert result["PLOT_COUNT"] == 4


def test_its_output_gives_the_same_cover_as_the_centres(inputs, mapped, tmp_path):
    plots = run("createplots", PLOTS=inputs["PLOTS"], OUTPUT=tmp_path / "p.gpkg")
    values = {"INPUT": mapped["OUTPUT_CLOUD"], "STEMS": mapped["OUTPUT"], "PLOTS": plots["OUTPUT"]}
    cover = run("estimatecover", **values, OUTPUT=tmp_path / "c.gpkg")
    assert rows(cover["OUTPUT"], "quadrants") == rows(mapped["OUTPUT"], "quadrants")


def test_it_needs_either_centres_or_an_extent(tmp_path):
    assert "either" in refusal("createplots", OUTPUT=tmp_path / "p.gpkg")
