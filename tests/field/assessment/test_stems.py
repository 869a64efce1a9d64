import math
from itertools import permutations

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pyproj import CRS
from regenscan.core.field.assessment import assess_stems, field_stems
from regenscan.core.field.assessment.matching import match
from regenscan.core.io.geopackage import read_layer
from regenscan.core.io.plots import Plot
from regenscan.core.io.plots.crs import reproject
from regenscan.core.io.write import write_geopackage
from regenscan.core.model.errors import InputError
from regenscan.core.model.layers.definition import Layer
from regenscan.core.model.layers.regeneration import PLOTS, STEMS
from regenscan.core.model.settings.assessment import FieldMapSettings, StemMatchSettings
from shapely.geometry import Point, box

X, Y, LV95 = 2765400, 1180000, "EPSG:2056"
TREES = [(0, 10, 31.0), (10, 0, 19.0), (-6, -8, 42.0), (5, 5, 15.0)]  # east, north, DBH


def result(trees=TREES, crs=LV95, **columns):
    """Stems of plot 007, and a second plot that no crew visited."""
    outlines = {"007": box(X - 12.5, Y - 12.5, X + 12.5, Y + 12.5), "8": box(X + 90, Y, X + 115, Y + 25)}
    stems = [
        {
            "geometry": Point(*reproject(Point(X + east, Y + north), LV95, crs).coords[0], 900),
            "plot_id": "007" if east < 50 else "8",
            "tree_id": number,
            "dbh_cm": dbh_cm,
            "azimuth_deg": math.degrees(math.atan2(east, north)) % 360,
            **columns,
        }
        for number, (east, north, dbh_cm) in enumerate([*trees, (100, 10, 30.0)], 1)
    ]
    plots = [{"plot_id": name, "geometry": reproject(outline, LV95, crs)} for name, outline in outlines.items()]
    return Layer(STEMS, stems, CRS(crs).to_wkt()), Layer(PLOTS, plots, CRS(crs).to_wkt())


@pytest.fixture
def table(tmp_path):
    def write(*lines):
        (tmp_path / "field.csv").write_text("\n".join(lines), "utf-8")
        return tmp_path / "field.csv"

    return write


def coordinates(trees):
    return ["x,y,dbh", *(f"{X + east},{Y + north},{dbh_cm}" for east, north, dbh_cm in trees)]


def counts(found):
    return found.found, found.omitted, found.false


GON = (
    "plot_id;tree;azimuth_gon;distance_m;dbh_cm",
    "007;1;0;10;30",
    "007;2;100;10,1;22",
    "007;3;240,9666;10;41",
    "007;4;300;3;25",
)


@pytest.mark.parametrize("crs", [LV95, "EPSG:4326", "EPSG:3857"])
@pytest.mark.parametrize(
    "lines",
    [
        GON,
        ("Plot,Azimut (°),Distanz (dm),BHD [mm]", "7,0,100,300", "7,90,101,220", "7,216.87,100,410", "7,270,30,250"),
        (f"x;y;{GON[0]}", *(f"{X};{Y};{line}" for line in GON[1:])),
        coordinates([(0, 10, 30), (10.1, 0, 22), (-6, -8, 41), (-3, 0, 25)]),
    ],
    ids=["gon", "degrees", "centre on each row", "coordinates"],
)
def test_found_omitted_false_and_dbh_errors(tmp_path, table, lines, crs):
    write_geopackage(tmp_path / "result.gpkg", result(crs=crs))
    found = assess_stems(tmp_path / "result.gpkg", table(*lines), crs=LV95)
    assert (*counts(found), found.recall, found.precision) == (3, 1, 1, 0.75, 0.75)
    assert (found.dbh_bias_cm, found.dbh_rmse_cm) == pytest.approx((-1 / 3, math.sqrt(11 / 3)))
    assert found.position_rmse_m == pytest.approx(0.1 / math.sqrt(3), abs=0.002)
    assert found.as_dict()["unmatched"] == [{"plot_id": "8", "field_id": "", "reason": "not in the field records"}]


def test_the_layers_and_the_text(tmp_path, table):
    stems, plots = result()
    found = assess_stems(stems, table(*GON, "9;1;5;5;20"), plots=plots)
    write_geopackage(tmp_path / "out.gpkg", found.layers())
    rows = read_layer(tmp_path / "out.gpkg", "stem_matches").rows
    assert [(row["status"], row["field_id"], row["tree_id"]) for row in rows] == [
        ("found", "1", 1), ("found", "2", 2), ("found", "3", 3), ("omitted", "4", None), ("false", None, 4),
        ("not_assessed", "1", None),
    ]  # fmt: skip
    assert ["Recall", "0.75"] in [line.split() for line in found.as_text().splitlines()]
    assert "9 1: not in the result" in found.as_text()


def test_the_azimuth_unit_is_never_guessed(table):
    stems, plots = result()
    records = table("plot_id,azimuth,distance", "007,100,10")
    with pytest.raises(InputError, match="gon or degrees"):
        assess_stems(stems, records, plots=plots)
    settings = [
        {"azimuth_unit": "gon"},
        {"azimuth_unit": "degrees"},
        {"azimuth_unit": "degrees", "north_offset_deg": -10},
    ]
    found = [assess_stems(stems, records, StemMatchSettings(**values), plots=plots) for values in settings]
    assert [one.found for one in found] == [1, 0, 1]
    assert "Most stems have no partner" in found[1].warnings[-1]
    with pytest.raises(InputError, match="no column “azimuth_deg”"):
        assess_stems(stems, table(*GON), StemMatchSettings(azimuth_unit="degrees"), plots=plots)


def test_stems_below_the_calliper_limit_neither_count_nor_steal_a_partner(table):
    stems, plots = result([(0, 0, 3.0), (0.3, 0, 40.0), (5, 0, 11.5), (8, 0, 12.5), (0, 8, 4.0)])
    records = table(*coordinates([(0, 0, 40), (5, 0, 12), (8, 0, 11), (0, -8, 5)]))
    found = assess_stems(stems, records, StemMatchSettings(min_dbh_cm=12), plots=plots)
    assert (*counts(found), found.dbh_bias_cm) == (2, 0, 0, -0.25)


def test_only_the_surveyed_ground_counts(table):
    stems, plots = result()
    records = table(*coordinates([(5, 5, 15), (0, 12.6, 30), (0, -9, 30)]))
    assert counts(assess_stems(stems, records, plots=plots)) == (1, 1, 3)
    assert counts(assess_stems(stems, records, StemMatchSettings(survey_radius_m=7.98), plots=plots)) == (1, 0, 0)
    assert counts(assess_stems(stems, records)) == (1, 2, 4)


def test_a_typed_dbh_is_not_compared_with_itself(table):
    records = table(*coordinates(TREES[:1]))
    assert assess_stems(result(dbh_source="field")[0], records).dbh_rmse_cm is None
    assert assess_stems(result(dbh_source="field", dbh_scan_cm=29.0)[0], records).dbh_bias_cm == -2


def test_a_result_without_stems_omits_them_all(table):
    stems, plots = result()
    found = assess_stems(Layer(STEMS, [], stems.crs), table(*GON), plots=plots)
    assert (*counts(found), found.precision) == (0, 4, 0, None)


def test_a_map_that_misses_the_plots_is_refused(table):
    stems, plots = result()
    with pytest.raises(InputError, match="order of x and y"):
        assess_stems(stems, table("x,y", f"{Y},{X}"), plots=plots)


def test_a_tree_entered_twice_is_reported(table):
    stems, plots = result()
    found = assess_stems(stems, table(*GON, GON[1]), plots=plots)
    assert found.omitted == 2
    assert "“007 1” more than once" in found.warnings[0]


def test_a_row_of_units_belongs_to_the_header(table):
    (row,) = field_stems(table("tree;x;y;dbh", "-;[m];[m];[mm]", "4.0;1;2;305", "Total;1;2;305")).rows
    assert (row["tree_id"], row["dbh_cm"]) == (4, 30.5)
    (row,) = field_stems(table("azimuth;distance_m", "gon;m", "0;8"), [Plot("a", Point(0, 0))]).rows
    assert row["geometry"].y == 8
    for contradiction in ("m;m;mm", "m;m;m"):
        with pytest.raises(InputError, match="not a number"):
            field_stems(table("x;y;dbh_cm", contradiction, "1;2;305"))


def test_settings_are_checked():
    with pytest.raises(InputError, match="Matching distance"):
        StemMatchSettings(match_distance_m=-1)


spots = st.lists(st.tuples(st.integers(0, 12), st.integers(0, 12)), min_size=1, max_size=5)


@given(spots, spots)
def test_matching_agrees_with_brute_force(first, second):
    first, second = (np.array(side) / 10 for side in sorted([first, second], key=len, reverse=True))
    distances = np.linalg.norm(first[:, None] - second, axis=2)

    def score(pairs):
        near = [distances[pair] for pair in pairs if distances[pair] <= 0.55]
        return -len(near), sum(near)

    best = min(score(zip(order, range(len(second)))) for order in permutations(range(len(first)), len(second)))
    pairs = match(first, second, 0.55)
    assert len({one for one, _ in pairs}) == len({other for _, other in pairs}) == -best[0]
    assert score(pairs) == pytest.approx(best, abs=1e-5)


@pytest.mark.parametrize("crs", [LV95, "EPSG:21781", "EPSG:4326"])
def test_a_polar_map_becomes_points_in_the_scans_crs(table, crs):
    plots = [Plot("007", reproject(Point(X, Y), LV95, crs), crs, rotation_deg=30)]
    layer = field_stems(table(*GON, "9;1;5;5;20"), plots, scan_crs=LV95)
    assert [(row["tree_id"], row["dbh_cm"]) for row in layer.rows] == [(1, 30), (2, 22), (3, 41), (4, 25)]
    assert layer.rows[1]["geometry"].distance(Point(X + 10.1, Y)) < 0.005
    assert CRS(layer.crs) == CRS(LV95)


def test_distances_are_metres_in_a_crs_of_feet(table):
    plots = [Plot("a", Point(6_500_000, 1_900_000), "EPSG:2229")]
    (row,) = field_stems(table("azimuth,distance", "90,3.048"), plots, FieldMapSettings("degrees")).rows
    assert row["geometry"].coords[0] == pytest.approx((6_500_010, 1_900_000), abs=0.001)


def test_field_ids_that_cannot_be_tree_ids_are_kept_beside_them(table):
    rows = field_stems(table("tree_id,x,y", "12a,1,1", "12b,2,2")).rows
    assert [(row["tree_id"], row["field_id"]) for row in rows] == [(1, "12a"), (2, "12b")]
    assert [row["tree_id"] for row in field_stems(table("tree_id,x,y", "40,1,1", "007,2,2")).rows] == [40, 7]


def test_a_polar_map_needs_plots(table):
    with pytest.raises(InputError, match="need the plots"):
        field_stems(table(*GON))


@pytest.mark.parametrize("x", [-1.7e308, 1e200, math.inf, math.nan])
def test_a_stem_with_an_impossible_position_is_named(x):
    stems, plots = result()
    field = result()[0]
    field.rows[1]["geometry"] = Point(x, Y)
    with pytest.raises(InputError, match="row 2 is not one point"):
        assess_stems(stems, field, plots=plots)
