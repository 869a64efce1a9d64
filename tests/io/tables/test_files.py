import datetime
import os
import shutil
import tempfile
from pathlib import Path

import pytest
from pyproj import CRS
from regenscan.core.field.assessment.field_cover import read_field_cover
from regenscan.core.field.assessment.scheme import Scheme
from regenscan.core.io.plots import plot_values, plots_from_rows, read_plots
from regenscan.core.io.write import write_geopackage
from regenscan.core.model.errors import InputError
from regenscan.core.model.layers.definition import Column, Layer, LayerSpec
from regenscan.core.model.settings import Settings
from shapely.geometry import Point

PAPER = Scheme(Settings().cover_breaks())
CENTRES = [["Plot ID", "X", "Y"], ["007", 2765400.5, "1'180'000"], [], [12, 765.432, 180.125]]


def workbook(path, **sheets):
    book = pytest.importorskip("openpyxl").Workbook()
    book.active.title = "empty"
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(path)
    return path


def shapefile(path, encoding="UTF-8", **columns):
    np, raw = pytest.importorskip("numpy"), pytest.importorskip("pyogrio.raw")
    arrays = [np.array(values, object if isinstance(values[0], str) else None) for values in columns.values()]
    points = np.array([Point(2765400 + index, 1180000).wkb for index in range(len(arrays[0]))], object)
    names = np.array([name[:10] for name in columns], object)
    raw.write(str(path), points, arrays, names, encoding=encoding, geometry_type="Point", crs="EPSG:2056")
    return path


def points(name, ids):
    spec = LayerSpec(name, "Point", name, "", (Column("plot_id", str, "", ""),))
    return Layer(spec, [{"plot_id": plot_id, "geometry": Point(9.6, 46.7)} for plot_id in ids], CRS(4326).to_wkt())


def test_a_workbook_with_a_title_and_other_sheets(tmp_path):
    path = workbook(tmp_path / "a.XLSX", notes=[["Crew", "Day"], ["A", 1]], centres=[["Inventory"], [], *CENTRES])
    found = [(plot.plot_id, *plot.geometry.coords[0]) for plot in read_plots(path)]
    assert found == [("007", 2765400.5, 1180000), ("12", 765.432, 180.125)]


def test_a_message_gives_the_spreadsheets_own_row(tmp_path):
    with pytest.raises(InputError, match=r"\(centres\), row 8, column “Y”"):
        read_plots(workbook(tmp_path / "a.xlsx", centres=[[], ["Inventory"], [], *CENTRES, ["c", 1, "?"]]))


def test_of_two_sheets_that_fit_one_must_be_named(tmp_path):
    path = workbook(tmp_path / "a.xlsx", y2023=CENTRES, y2024=CENTRES[:2])
    with pytest.raises(InputError, match="y2023, y2024"):
        read_plots(path)
    assert len(read_plots(f"{path}|layername=y2024")) == 1


def test_a_label_that_became_a_date(tmp_path):
    rows = [["plot_id", "quadrant", "established"], [1, 1, datetime.date(2024, 5, 1)]]
    with pytest.raises(InputError, match="into a date"):
        read_field_cover(workbook(tmp_path / "a.xlsx", field=rows), PAPER)


def test_a_shapefile_with_its_shortened_names(tmp_path):
    path = shapefile(
        tmp_path / "a.shp",
        PLOT_ID=["007", "Süd"],
        rotation_deg=[30.0, 0.0],
        quadrant=[1, 2],
        established=[3, 4],
        unestablished=["≤5%", "0"],
    )
    plots = read_plots(path, crs="EPSG:21781")
    assert [(plot.plot_id, plot.rotation_deg) for plot in plots] == [("007", 30), ("Süd", 0)]
    assert CRS(plots[0].crs).to_epsg() == 2056
    assert read_field_cover(path, PAPER)[1][0].classes == {"established": 3, "unestablished": 2}


@pytest.mark.parametrize("encoding", ["UTF-8", "cp1252"])
def test_a_shapefile_that_lost_a_part(tmp_path, encoding):
    path = shapefile(tmp_path / "a.shp", encoding, nr=[5], Fläche=["Süd–1"])
    path.with_suffix(".cpg").unlink()
    assert read_plots(path)[0].plot_id == "Süd–1"
    path.with_suffix(".dbf").unlink()
    with pytest.raises(InputError, match="lacks its .dbf"):
        read_plots(path)


def test_a_central_european_shapefile_that_does_not_say_so(tmp_path):
    path = shapefile(tmp_path / "a.shp", "cp1250", plot_id=["Třeboň", "Šťavnica", "Łódź"])
    path.with_suffix(".cpg").unlink()
    assert [plot.plot_id for plot in read_plots(path)] == ["Třeboň", "Šťavnica", "Łódź"]


@pytest.mark.skipif("REGENSCAN_TEST_SHARE" not in os.environ, reason=r"REGENSCAN_TEST_SHARE names no \\server\share")
@pytest.mark.parametrize("name", ["neu!", "50% #1; a&b"])
def test_odd_names_on_a_network_share(tmp_path, name):
    with tempfile.TemporaryDirectory(name, dir=os.environ["REGENSCAN_TEST_SHARE"]) as folder:
        for layer in ("plots", "other"):
            write_geopackage(Path(folder, f"{name}.gpkg"), [points(layer, [layer])])
        for part in shapefile(tmp_path / "a.shp", plot_id=["plots"]).parent.iterdir():
            shutil.copyfile(part, Path(folder, name + part.suffix))
        for ending in (".gpkg", ".shp"):
            assert [plot.plot_id for plot in read_plots(Path(folder, name + ending))] == ["plots"]


def test_a_geopackage_gives_its_plots_layer_or_the_one_named(tmp_path):
    write_geopackage(tmp_path / "a.gpkg", [points("visited", ["1"]), points("plots", ["007", "=1+1"])])
    assert [plot.plot_id for plot in read_plots(tmp_path / "a.gpkg")] == ["007", "=1+1"]
    assert [plot.plot_id for plot in read_plots(f"{tmp_path / 'a.gpkg'}|layername=visited")] == ["1"]


def plots_of(*rows, crs=None, **fields):
    return plots_from_rows([{"geometry": Point(0, 0), **row} for row in rows], crs, "centres", **fields)


@pytest.mark.parametrize(
    ("rows", "ids"),
    [
        ([{"id": 1, "Plot_ID": "007"}, {"id": 2, "Plot_ID": "7"}], ["007", "7"]),
        ([{"NR": 7.0}, {"NR": 12.0}], ["7", "12"]),
        ([{"plot": "1.0"}, {"plot": "10.0"}], ["1", "10"]),
        ([{"plot": "1.0"}, {"plot": "1.10"}], ["1.0", "1.10"]),
        ([{"fid": 1, "slope": 2.5, "site": "A"}, {"fid": 2, "slope": 3.0, "site": "B"}], ["A", "B"]),
        ([{"id": None, "day": "2024-05-03"}, {"id": None, "day": "2024-05-04"}], ["1", "2"]),
    ],
)
def test_where_ids_come_from(rows, ids):
    assert [plot.plot_id for plot in plots_of(*rows)] == ids


def test_size_rotation_and_other_values_from_fields():
    rows = [{"key": "a", "Seite": "12,5 m", "Drehung_gon": 100, "scan": "a.laz"}, {"key": "b"}]
    plots = plots_of(*rows, id_field="KEY", size_field="seite", rotation_field="Drehung_gon")
    assert [(plot.size_m, plot.rotation_deg) for plot in plots] == [(12.5, 90), (None, None)]
    assert plot_values(Layer(points("a", []).spec, rows), "Scan", "key") == {"a": "a.laz", "b": None}


def test_longitude_and_latitude_are_not_taken_for_the_scans_grid():
    assert plots_from_rows([{"lat": 46.7, "lon": 9.6}], None, "gps")[0].crs == "EPSG:4326"
    (plot,) = read_plots(Layer(points("a", []).spec, [{"lat": 46.7, "lon": 9.6}]), crs="EPSG:2056")
    assert (plot.crs, plot.geometry.x) == ("EPSG:4326", 9.6)


@pytest.mark.parametrize(
    ("rows", "fields", "message"),
    [
        ([{"plot_id": "a"}, {"plot_id": "a "}], {}, "2 plots have the id “a”"),
        ([{"plot_id": "a"}, {"plot_id": None}], {}, "row 2.*value is needed"),
        ([{"plot_id": "a"}, {"plot_id": "b", "geometry": None}], {}, "“b”: It needs one centre point"),
        ([{"plot_id": "a"}], {"size_field": "side"}, "no column “side”"),
        ([{"size_m": 2500}], {}, "from 1 to 500"),
        ([{"shape": "circle"}, {"shape": "round"}], {}, "square or circle"),
    ],
)
def test_unusable_rows_are_refused(rows, fields, message):
    with pytest.raises(InputError, match=f"centres.*{message}"):
        plots_of(*rows, **fields)
