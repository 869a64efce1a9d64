import json
import sqlite3
from contextlib import closing

import numpy as np
import pytest
from pyproj import CRS
from regenscan.core.io.geopackage import layer_names, read_layer
from regenscan.core.io.write import write_geopackage
from regenscan.core.model.errors import InputError
from regenscan.core.model.layers.definition import PLOT_ID, Column, Layer, LayerSpec
from shapely.geometry import MultiPolygon, Point, box

pytestmark = pytest.mark.usefixtures("binding")

COLUMNS = (PLOT_ID, Column("count", int, "", ""), Column("dbh_cm", float, "", ""), Column("dead", bool, "", ""))
POINTS = LayerSpec("points", "Point Z", "", "", COLUMNS)
SWISS = CRS(2056).to_wkt()


def test_values_nulls_and_crs_come_back(tmp_path):
    rows = [
        {"plot_id": "007", "count": 2**40, "dbh_cm": 12.3, "dead": True, "geometry": Point(2765400.001, 1190200, 3)},
        {"plot_id": "", "count": 0, "dbh_cm": 0.0, "dead": False, "geometry": Point(0, 0, 0)},
        dict.fromkeys(["plot_id", "count", "dbh_cm", "dead", "geometry"]),
    ]
    write_geopackage(tmp_path / "r.gpkg", [Layer(POINTS, rows, SWISS)])
    layer = read_layer(tmp_path / "r.gpkg", "POINTS")
    assert layer.rows == rows
    assert [type(value) for value in layer.rows[0].values()] == [str, int, float, bool, Point]
    assert (layer.spec.geometry, CRS(layer.crs).to_epsg()) == ("Point Z", 2056)


def test_numpy_values_are_stored_and_nan_is_null(tmp_path):
    row = {"plot_id": np.str_("a"), "count": np.int32(3), "dbh_cm": np.float32("nan"), "dead": np.True_}
    write_geopackage(tmp_path / "r.gpkg", [Layer(POINTS, [row])])
    assert list(read_layer(tmp_path / "r.gpkg").rows[0].values()) == ["a", 3, None, True, None]


def test_a_polygon_joins_a_multipolygon_layer(tmp_path):
    spec = LayerSpec("crowns", "MultiPolygon", "", "", (PLOT_ID,))
    write_geopackage(tmp_path / "r.gpkg", [Layer(spec, [{"geometry": box(0, 0, 1, 1)}], SWISS)])
    assert read_layer(tmp_path / "r.gpkg").rows[0]["geometry"] == MultiPolygon([box(0, 0, 1, 1)])


def test_a_layer_without_crs_is_not_declared_to_be_in_degrees(tmp_path):
    write_geopackage(tmp_path / "r.gpkg", [Layer(POINTS)])
    with closing(sqlite3.connect(tmp_path / "r.gpkg")) as database:
        assert database.execute("SELECT srs_id FROM gpkg_geometry_columns").fetchall() == [(-1,)]
    assert read_layer(tmp_path / "r.gpkg").crs is None


@pytest.mark.parametrize("text", ["../x", "<b>", "=1+1", "'; DROP TABLE points; --", "007", "Höhe 森"])
def test_a_plot_id_stays_text(tmp_path, text):
    write_geopackage(tmp_path / "r.gpkg", [Layer(POINTS, [{"plot_id": text}])])
    assert read_layer(tmp_path / "r.gpkg").rows[0]["plot_id"] == text


@pytest.mark.parametrize("name", ["Wald Süd, 'alt' (2)", "50% #1; a&b", "neu!", "[x] $HOME"])
def test_odd_folders_and_names(tmp_path, name):
    path = tmp_path / name / f"{name}.GPKG"
    path.parent.mkdir()
    for plot_id in "ab":
        write_geopackage(path, [Layer(POINTS, [{"plot_id": plot_id}])])
    assert [row["plot_id"] for row in read_layer(path).rows] == ["b"]
    assert list(path.parent.iterdir()) == [path]


def test_a_primary_key_with_its_own_name_is_a_column(tmp_path):
    write_geopackage(tmp_path / "r.gpkg", [Layer(POINTS)])
    with closing(sqlite3.connect(tmp_path / "r.gpkg", isolation_level=None)) as database:
        database.executescript("""
            CREATE TABLE crew (plot INTEGER PRIMARY KEY, note TEXT);
            INSERT INTO crew VALUES (4711, 'steep');
            INSERT INTO gpkg_contents (table_name, data_type) VALUES ('crew', 'attributes');""")
    assert read_layer(tmp_path / "r.gpkg", "crew").rows == [{"plot": 4711, "note": "steep"}]


def test_other_formats_are_read(tmp_path):
    feature = {"properties": {"id": 7, "day": "2020-01-02"}, "geometry": {"type": "Point", "coordinates": [8, 47]}}
    content = {"type": "FeatureCollection", "features": [{"type": "Feature", **feature}]}
    (tmp_path / "plots.geojson").write_text(json.dumps(content))
    assert read_layer(tmp_path / "plots.geojson").rows == [{"id": 7, "day": "2020-01-02", "geometry": Point(8, 47)}]


def shapefile(path, crs_name):
    """One point, with its text in Windows' code page and no .cpg to say so."""
    from pyogrio import raw

    shapes, names = np.array([Point(1, 2).wkb], object), np.array(["Süd"], object)
    raw.write(str(path), shapes, [names], ["Fläche"], geometry_type="Point", crs="EPSG:2056", encoding="cp1252")
    path.with_suffix(".cpg").unlink(missing_ok=True)
    wkt = CRS("+proj=tmerc +lon_0=8 +ellps=GRS80").to_wkt("WKT1_ESRI").replace("unknown", crs_name, 1)
    path.with_suffix(".prj").write_bytes(wkt.encode("cp1252"))
    return path


def test_a_shapefile_in_a_windows_code_page(tmp_path, binding):
    assert read_layer(shapefile(tmp_path / "a.shp", "Grid")).rows == [{"Fläche": "Süd", "geometry": Point(1, 2)}]
    try:
        assert "seau" in read_layer(shapefile(tmp_path / "b.shp", "Réseau")).crs
    except InputError:
        assert binding == "pyogrio"  # which cannot decode such a .prj


def test_options_hold_for_one_call(tmp_path):
    book = pytest.importorskip("openpyxl").Workbook()
    book.active.append(["plot", "cover"])
    book.active.append(["007", 5])
    book.save(tmp_path / "field.xlsx")
    assert len(read_layer(tmp_path / "field.xlsx", options={"OGR_XLSX_HEADERS": "DISABLE"}).rows) == 2
    assert read_layer(tmp_path / "field.xlsx").rows == [{"plot": "007", "cover": 5}]


def test_what_cannot_be_read_is_named(tmp_path):
    path = tmp_path / "r.gpkg"
    with pytest.raises(InputError, match="r.gpkg does not exist"):
        layer_names(path)
    write_geopackage(path, [Layer(POINTS, [{"plot_id": "x" * 50}] * 2000)])
    with pytest.raises(InputError, match="no layer “stems”. Its layers are: points"):
        read_layer(path, "stems")
    path.write_bytes(path.read_bytes()[: path.stat().st_size * 3 // 4])
    with pytest.raises(InputError, match="r.gpkg"):
        read_layer(path, "points")
