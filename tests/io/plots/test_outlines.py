import pytest
from regenscan.core.io.plots import Plot, grid_plots, place_plots, plot_layers, read_plots
from regenscan.core.io.plots.crs import reproject
from regenscan.core.io.write import write_geopackage
from regenscan.core.model.errors import InputError
from regenscan.core.model.settings import Settings
from shapely.affinity import rotate, translate
from shapely.geometry import Point, box

LV95, WGS84, MERCATOR, UTM = "EPSG:2056", "EPSG:4326", "EPSG:3857", "EPSG:25832"
CENTRE = Point(2765400, 1180000)


def farthest_apart(first, second):
    return max(a.outline.hausdorff_distance(b.outline) for a, b in zip(first.quadrants, second.quadrants))


@pytest.mark.parametrize(
    ("given", "drawn"),
    [
        (LV95, None),
        ("EPSG:21781", None),
        (WGS84, None),
        (MERCATOR, None),
        (UTM, None),
        (WGS84, LV95),
        (UTM, LV95),
        (LV95, WGS84),
    ],
)
def test_a_plot_is_the_same_given_directly_or_as_its_outline(tmp_path, given, drawn):
    centre = reproject(CENTRE, LV95, given)
    plots = [
        Plot("007", centre, given),
        Plot("b", centre, given, 12.0, 200.0, "circle"),
        Plot("c", centre, given, 100.0, 45.0),
    ]
    settings = Settings(size_m=20, rotation_deg=60)
    write_geopackage(tmp_path / "plots.gpkg", plot_layers(plots, settings, drawn))
    again = place_plots(read_plots(tmp_path / "plots.gpkg"), LV95, 1.0, Settings())
    direct = place_plots(plots, LV95, 1.0, settings)
    assert [plot.plot_id for plot in again] == ["007", "b", "c"]
    assert all(farthest_apart(*pair) < 0.006 for pair in zip(direct, again))


@pytest.mark.parametrize("crs", [LV95, WGS84, MERCATOR])
def test_outlines_have_their_size_on_the_ground(crs):
    layers = plot_layers([Plot("a", reproject(CENTRE, LV95, crs), crs)], Settings())
    areas = [reproject(row["geometry"], crs, LV95).area for layer in layers.values() for row in layer.rows]
    assert areas == pytest.approx([625, *[156.25] * 4, 200, 500], rel=1e-3)
    assert [(row["radius_m"], row["min_dbh_cm"]) for row in layers["circles"].rows] == [(7.98, 12), (12.62, 36)]


def test_outlines_in_feet():
    (row,) = plot_layers([Plot("a", Point(6_500_000, 1_900_000), "EPSG:2229")], Settings())["plots"].rows
    assert (row["geometry"].length / 4, row["area_m2"]) == pytest.approx((82.0208, 625))


def test_an_outline_that_was_moved_and_turned_by_hand_is_followed():
    layer = plot_layers([Plot("a", CENTRE, LV95)], Settings())["plots"]
    layer.rows[0]["geometry"] = translate(rotate(layer.rows[0]["geometry"], -10), 3, 0)
    (plot,) = place_plots(read_plots(layer), LV95, 1.0, Settings())
    assert (*plot.centre, plot.rotation_deg) == pytest.approx((CENTRE.x + 3, CENTRE.y, 10), abs=1e-4)


def test_a_users_polygon_keeps_its_outline():
    outline = reproject(rotate(box(CENTRE.x, CENTRE.y, CENTRE.x + 40, CENTRE.y + 10), -30), LV95, WGS84)
    plots = [Plot("a", outline, WGS84)]
    layer = plot_layers(plots, Settings())["plots"]
    assert (layer.rows[0]["shape"], layer.rows[0]["area_m2"]) == ("polygon", pytest.approx(400, abs=0.1))
    assert farthest_apart(*(place_plots(side, LV95, 1.0, Settings())[0] for side in (plots, read_plots(layer)))) < 0.001


def test_a_regular_grid_includes_its_edges():
    plots = grid_plots((0, 0, 250, 110), 100, None, origin=(1050, 10))
    assert [plot.plot_id for plot in plots] == ["50_10", "150_10", "250_10", "50_110", "150_110", "250_110"]
    assert len(grid_plots((0, 0, 250, 110), 100, None, origin=(50, 10), within=box(0, 0, 100, 200))) == 2


def test_the_swiss_grid_has_neighbours_at_1414_m():
    plots = grid_plots((2600000, 1200000, 2604000, 1202000), 2000, LV95, row_spacing_m=1000, staggered=True)
    nearest = [min(a.geometry.distance(b.geometry) for b in plots if b is not a) for a in plots]
    assert nearest == pytest.approx([1414.2136] * 8)
    assert plots[3].plot_id == "2601000_1201000"


def test_grid_spacing_is_metres_in_a_crs_of_feet():
    first, second = grid_plots((6.5e6, 1.9e6, 6.5e6 + 400, 1.9e6), 100, "EPSG:2229", origin=(6.5e6, 1.9e6))
    assert first.geometry.distance(second.geometry) == pytest.approx(328.0833)


@pytest.mark.parametrize(
    ("extent", "spacing_m", "crs", "message"),
    [
        ((7, 46, 8, 47), 1000, WGS84, "ground distances"),
        ((9e5, 59e5, 91e4, 591e4), 1000, MERCATOR, "ground distances"),
        ((0, 0, 1e6, 1e6), 1, None, "more than 200000"),
        ((0, 0, 9, 9), 0, None, "at least 1 m"),
        ((1, 1, 9, 9), 10, None, "No point"),
    ],
)
def test_unusable_grids_are_refused(extent, spacing_m, crs, message):
    with pytest.raises(InputError, match=message):
        grid_plots(extent, spacing_m, crs)
