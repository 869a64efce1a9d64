import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from regenscan.core.io.plots import Plot, locate, place_plots, placement_warnings, rectangle_plot
from regenscan.core.io.plots.crs import reproject
from regenscan.core.model.errors import InputError
from regenscan.core.model.settings import Settings
from shapely.affinity import rotate
from shapely.geometry import LineString, MultiPoint, MultiPolygon, Point, Polygon, box
from shapely.ops import unary_union

LV95, CENTRE = "EPSG:2056", Point(2765400, 1180000)


def place(geometry, crs=None, scan_crs=None, unit_m=1.0, **settings):
    return place_plots([Plot("a", geometry, crs)], scan_crs, unit_m, Settings(**settings))[0]


@pytest.mark.parametrize("crs", ["EPSG:21781", "EPSG:4326", "EPSG:3857", "EPSG:2056+5728"])
@pytest.mark.parametrize("rotation_deg", [0, 30])
def test_a_centre_gives_the_same_plot_in_any_of_these(crs, rotation_deg):
    plot = place(reproject(CENTRE, LV95, crs), crs, LV95, rotation_deg=rotation_deg)
    corner = rotate(box(CENTRE.x, CENTRE.y, CENTRE.x + 12.5, CENTRE.y + 12.5), -rotation_deg, CENTRE)
    assert plot.quadrants[0].outline.hausdorff_distance(corner) < 0.005


@pytest.mark.parametrize(("crs", "x", "y"), [("EPSG:21781", 600000, 200000), ("EPSG:4326", 7.438632, 46.951083)])
def test_the_origin_in_bern(crs, x, y):
    assert place(Point(x, y), crs, LV95).centre == pytest.approx((2600000, 1200000), abs=0.2)


def test_a_plot_in_another_grid_keeps_that_grids_north():
    centre = reproject(CENTRE, LV95, "EPSG:25832")
    square = box(centre.x - 12.5, centre.y - 12.5, centre.x + 12.5, centre.y + 12.5)
    plot = place(centre, "EPSG:25832", LV95)
    assert plot.rotation_deg == pytest.approx(-1.14, abs=0.01)
    assert plot.outline.hausdorff_distance(reproject(square, "EPSG:25832", LV95)) < 0.01


@pytest.mark.parametrize("scan_crs", ["EPSG:2229", None])
def test_sizes_are_metres_where_the_scan_is_in_feet(scan_crs):
    plot = place(Point(6_500_000, 1_900_000), "EPSG:2229", scan_crs, 1200 / 3937)
    assert plot.centre == pytest.approx((1981203.962, 579121.158), abs=0.001)
    assert plot.outline.area == pytest.approx(625)


@given(st.sampled_from(["square", "circle"]), st.floats(1, 500), st.floats(-360, 360))
def test_quadrants_tile_the_plot(shape, size_m, rotation_deg):
    plot = place(Point(0, 0), shape=shape, size_m=size_m, rotation_deg=rotation_deg)
    area = size_m**2 * (math.pi / 4 if shape == "circle" else 1)
    assert [part.outline.area for part in plot.quadrants] == pytest.approx([area / 4] * 4, rel=2e-4)
    assert unary_union([part.outline for part in plot.quadrants]).area == pytest.approx(plot.outline.area)
    assert [locate(plot, *part.outline.centroid.coords[0]) for part in plot.quadrants] == list(plot.quadrants)


def test_rotation_is_clockwise_and_numbering_a_setting():
    assert locate(place(Point(0, 0), rotation_deg=30), 1, 5).compass == "NW"
    plot = place(Point(0, 0), first_quadrant="NW", quadrant_order="anticlockwise")
    assert [(part.name, part.compass) for part in plot.quadrants] == [
        ("Q1", "NW"),
        ("Q2", "SW"),
        ("Q3", "SE"),
        ("Q4", "NE"),
    ]


def test_a_point_on_a_line_is_in_one_quadrant():
    plot = place(Point(0, 0)).moved(100, 200)
    points = [(100, 200), (100, 195), (95, 200), (112.5, 212.5)]
    assert [locate(plot, *point).compass for point in points] == ["NE", "SE", "NW", "NE"]
    assert locate(plot, 112.6, 200) is None


@pytest.mark.parametrize(
    ("turned", "setting", "expected"), [(30, 0, 30), (60, 0, -30), (60, 50, 60), (45, 0, 45), (0, 0, 0)]
)
def test_a_rectangle_is_divided_along_its_sides(turned, setting, expected):
    outline = rotate(box(CENTRE.x, CENTRE.y, CENTRE.x + 40, CENTRE.y + 10), -turned)
    plot = place(outline, rotation_deg=setting)
    assert plot.rotation_deg == pytest.approx(expected)
    assert [part.outline.area for part in plot.quadrants] == pytest.approx([100] * 4)


def test_odd_outlines_keep_their_area_and_have_no_empty_quadrant():
    plot = place(MultiPolygon([box(0, 0, 4, 4), box(6, 6, 10, 10)]))
    assert [(part.name, part.outline.area) for part in plot.quadrants] == [("Q1", 16), ("Q3", 16)]
    ring = place(box(0, 0, 10, 10).difference(box(3, 3, 7, 7)))
    assert [part.outline.area for part in ring.quadrants] == [21] * 4
    assert locate(ring, 5, 5) is None


def test_a_scans_extent_as_a_plot():
    plot = rectangle_plot("1", (0, 0, 8, 2), Settings())
    assert (plot.centre, plot.quadrants[0].outline.bounds) == ((4, 1), (4, 1, 8, 2))


def test_a_multipoint_of_one_point_with_a_height_is_a_centre():
    plot = place(MultiPoint([(3, 4, 900)]))
    assert (plot.centre, plot.outline.has_z) == ((3, 4), False)


@pytest.mark.parametrize(
    ("plots", "scan_crs", "message"),
    [
        ([Plot("a", CENTRE), Plot("a", Point(0, 0))], None, "2 plots have the id “a”"),
        ([Plot(" ", CENTRE)], None, "no id"),
        ([Plot("a", LineString([(0, 0), (1, 1)]))], None, "centre point or a polygon"),
        ([Plot("a", Polygon([(0, 0), (9, 9), (9, 0), (0, 9)]))], None, "not valid"),
        ([Plot("a", Polygon([(0, 0), (1e30, 0), (9, 9)]))], None, "not valid"),
        ([Plot("a", CENTRE, size_m=-5)], None, "Plot size"),
        ([Plot("a", Point(9.6, 46.7), "EPSG:4326")], None, "scan has no CRS"),
        ([Plot("a", CENTRE, "EPSG:4326")], LV95, "“a”: Coordinates cannot be converted"),
        ([Plot("a", CENTRE, "LV96")], LV95, "not a known coordinate system"),
        ([Plot("a", box(9.6, 46.7, 9.6003, 46.7002), LV95)], LV95, "Check the layer's CRS"),
    ],
)
def test_unusable_plots_are_refused(plots, scan_crs, message):
    with pytest.raises(InputError, match=message):
        place_plots(plots, scan_crs, 1.0, Settings())


def test_a_conversion_that_ignores_the_datum_is_reported():
    without_datum = "+proj=utm +zone=32 +ellps=intl"
    assert "approximate" in placement_warnings([Plot("a", Point(546000, 5177000), without_datum)], LV95)[0]
    assert placement_warnings([Plot("a", Point(9.6, 46.7), "EPSG:4326"), Plot("b", CENTRE, LV95)], LV95) == []


def test_lv03_is_either_corrected_by_its_grid_or_reported():
    plots = [Plot("a", Point(720000, 80000), "EPSG:21781")]  # in Ticino, where the two frames differ by a metre
    corrected = math.dist(place_plots(plots, LV95, 1.0, Settings())[0].centre, (2720000, 1080000)) > 0.1
    assert len(placement_warnings(plots, LV95)) == (0 if corrected else 1)
