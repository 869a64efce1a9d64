import numpy as np
import pyproj
import pytest
from pyproj import Transformer
from regenscan.core.io.plots import Plot
from regenscan.core.model.errors import InputError
from regenscan.tools.fuzz_scan_files import key_record, wkt_record, write_las, write_text
from scan_files import CENTRE, CRS, US_FOOT, cloud, in_mm, plot, read
from shapely.geometry import Point

POINTS = cloud()
AMERICAN = cloud(centre=[516_000, 553_000, 1700])  # in New Mexico's central zone: 2903 in feet, 2826 in metres
LOCAL = POINTS - CENTRE


def epsg(scan):
    return scan.frame.crs and pyproj.CRS(scan.frame.crs).to_epsg()


def with_keys(path, points, keys):
    return write_las(path, points, version="1.2", point_format=0, scale=1e-4, records=[key_record(keys)])


@pytest.mark.parametrize(
    ("records", "code", "warned"),
    [
        ([], None, False),
        ([wkt_record("")], None, False),
        ([wkt_record("''")], None, False),
        ([wkt_record('PROJCS["cut off')], None, True),
        ([wkt_record('LOCAL_CS["scanner",UNIT["metre",1]]')], None, False),
        ([wkt_record(pyproj.CRS("EPSG:2056+5728").to_wkt())], 2056, False),
        ([wkt_record(pyproj.CRS(CRS).to_wkt("WKT1_ESRI"))], 2056, False),
        ([key_record({})], None, False),
        ([key_record({1024: 1, 3072: 2056})], 2056, False),
        ([key_record({1024: 1, 3072: 2056}), wkt_record("nonsense")], 2056, False),
        ([key_record({1024: 1, 2048: 4150, 3072: 32767, 3076: 9001})], None, True),
    ],
)
def test_crs_records(tmp_path, records, code, warned):
    scan = read(write_las(tmp_path / "a.las", POINTS, records=records))
    assert (scan.mm, epsg(scan)) == (in_mm(POINTS), code)
    assert ["a.las is not usable" in warning for warning in scan.warnings] == [True] * warned


def test_a_user_defined_projection_is_kept(tmp_path):
    own = "+proj=tmerc +lon_0=9.5 +x_0=2765000 +y_0=-4000000 +ellps=GRS80 +towgs84=1,2,3"
    centre = Transformer.from_crs(own, "EPSG:4326", always_xy=True).transform(*CENTRE[:2])
    scan = read(write_las(tmp_path / "a.las", POINTS, own), [Plot("1", Point(centre), "EPSG:4326")])
    assert scan.frame.origin_m[:2] == pytest.approx(CENTRE[:2], abs=0.002)


@pytest.mark.parametrize("wrong", ["EPSG:4326", "EPSG:2903+6360", "EPSG:21781", None])
def test_the_users_crs_overrides(tmp_path, wrong):
    scan = read(write_las(tmp_path / "a.las", POINTS, wrong), crs=CRS)
    assert (scan.mm, epsg(scan)) == (in_mm(POINTS), 2056)


def test_a_scan_with_no_crs_takes_the_plots(tmp_path):
    scan = read(write_text(tmp_path / "a.xyz", AMERICAN / US_FOOT, "{} {} {}\n"), [american_plot()])
    assert (scan.mm, epsg(scan)) == (in_mm(AMERICAN), 2903)
    assert "unit of z" in scan.warnings[0]


def american_plot():
    return Plot("1", Point(516_000 / US_FOOT, 553_000 / US_FOOT), "EPSG:2903")


@pytest.mark.parametrize(
    ("stated", "units", "settings"),
    [
        ("EPSG:2903+6360", (US_FOOT, US_FOOT), {}),
        ("EPSG:2903+5703", (US_FOOT, 1), {}),
        ("EPSG:2826+6360", (1, US_FOOT), {}),
        ("EPSG:2826+6360", (1, US_FOOT), {"crs": "EPSG:2826"}),
        ("EPSG:2903", (US_FOOT, US_FOOT), {}),
        ("EPSG:2903", (US_FOOT, 1), {"z_unit": "m"}),
        ("EPSG:2826", (US_FOOT, US_FOOT), {"xy_unit": "us-ft"}),
        (None, (0.3048, 0.3048), {"xy_unit": "ft"}),
        (None, (0.01, 1), {"xy_unit": "cm", "z_unit": "m"}),
        ("EPSG:2903", (US_FOOT, US_FOOT), {"xy_unit": "ft"}),
        ({3072: 2903, 3076: 9002}, (US_FOOT, US_FOOT), {}),
        ({3072: 32767, 3076: 9003}, (US_FOOT, US_FOOT), {"crs": "EPSG:2826"}),
        ({3072: 2903, 4099: 9001}, (US_FOOT, 1), {}),
        ({3072: 2826, 3076: 9003, 4096: 5703, 4099: 9003}, (US_FOOT, US_FOOT), {}),
        ({3072: 2826, 4096: 6360}, (1, US_FOOT), {}),
        ({3072: 32767, 3076: 9003}, (US_FOOT, US_FOOT), {}),
    ],
)
def test_feet_are_converted_and_come_back(tmp_path, stated, units, settings):
    own, path = AMERICAN / [units[0], *units], tmp_path / "a.las"
    with_keys(path, own, stated) if isinstance(stated, dict) else write_las(path, own, stated, scale=1e-4)
    scan = read(path, [american_plot()] if stated else [], **settings)
    assert scan.mm == in_mm(AMERICAN)
    assert scan.frame.to_scan(scan.chunks[0].xyz_mm / 1000) == pytest.approx(own, abs=1e-3, rel=0)


def test_an_unusable_crs_that_speaks_of_feet(tmp_path):
    path = write_las(tmp_path / "a.las", LOCAL / 0.3048, scale=1e-4, records=[wkt_record('PROJCS[UNIT["Foot"')])
    with pytest.raises(InputError, match="feet. Set “Scan CRS” or “Unit of x and y”"):
        read(path)
    assert read(path, xy_unit="ft").mm == in_mm(LOCAL)


DEGREES = LOCAL / [76_000, 111_000, 1] + [9.6, 46.8, 1450]


@pytest.mark.parametrize("plots", [[], [plot()]])
@pytest.mark.parametrize("stated", ["EPSG:4326", "EPSG:4326+5773", "EPSG:4978", {1024: 2, 2048: 4326}, None])
def test_degrees_are_refused(tmp_path, stated, plots):
    path = tmp_path / "a.las"
    with_keys(path, DEGREES, stated) if isinstance(stated, dict) else write_las(path, DEGREES, stated, scale=1e-6)
    with pytest.raises(InputError, match="in degrees.* the national grid or UTM"):
        read(path, plots)


@pytest.mark.parametrize(("crs", "complaint"), [("EPSG:4326", "in degrees"), ("LV 95!", "not a known")])
def test_a_crs_setting_of_no_use(tmp_path, crs, complaint):
    with pytest.raises(InputError, match=complaint):
        read(write_las(tmp_path / "a.las", POINTS), crs=crs)


def test_web_mercator_is_refused(tmp_path):
    with pytest.raises(InputError, match="Pseudo-Mercator distorts lengths"):
        read(write_las(tmp_path / "a.las", LOCAL + [1_069_000, 5_909_000, 0], "EPSG:3857"))


@pytest.mark.parametrize("crs", ["EPSG:32612", CRS])
def test_local_coordinates_under_a_grids_tag(tmp_path, crs):
    assert read(write_las(tmp_path / "a.las", LOCAL, crs)).mm == in_mm(LOCAL)


@pytest.mark.parametrize("other", ["EPSG:21781", "EPSG:2056+5729"])
def test_different_crs_are_not_merged(tmp_path, other):
    paths = [
        write_las(tmp_path / "a.las", POINTS[::2], "EPSG:2056+5728"),
        write_las(tmp_path / "b.las", POINTS[1::2], other),
    ]
    with pytest.raises(InputError, match=r"a.las \(CH1903\+ / LV95.*b.las .* different coordinate systems"):
        read(paths)
    assert read(paths, crs=CRS).mm == in_mm(POINTS)


def test_one_crs_in_three_spellings_and_a_file_without(tmp_path):
    paths = [
        write_text(tmp_path / "a.xyz", POINTS[::4]),
        write_las(tmp_path / "b.las", POINTS[1::4], CRS),
        with_keys(tmp_path / "c.las", POINTS[2::4], {3072: 2056}),
        write_las(tmp_path / "d.las", POINTS[3::4], records=[wkt_record(pyproj.CRS(CRS).to_wkt("WKT1_ESRI"))]),
    ]
    scan = read(paths)
    assert (scan.mm, epsg(scan), scan.name) == (in_mm(POINTS), 2056, "a.xyz, b.las, c.las, …")
    assert ["a.xyz has no CRS" in warning for warning in scan.warnings] == [True]


def test_each_file_keeps_its_unit_of_z(tmp_path):
    feet = write_las(tmp_path / "a.las", AMERICAN[::2] / [1, 1, US_FOOT], "EPSG:2826+6360")
    assert read([feet, write_las(tmp_path / "b.las", AMERICAN[1::2], "EPSG:2826+5703")]).mm == in_mm(AMERICAN)


def test_a_bearing_places_scanner_coordinates(tmp_path):
    # The scanner's y axis points east, so its x axis points south.
    path = write_las(tmp_path / "a.las", np.column_stack([-LOCAL[:, 1], LOCAL[:, 0], POINTS[:, 2]]), "EPSG:32612")
    scan = read(path, [plot()], scanner_bearing_deg=90)
    assert (scan.mm, epsg(scan)) == (in_mm(POINTS), 2056)
    with pytest.raises(InputError, match="one plot, but several"):
        read(path, [plot(), plot(50, plot_id="2")], scanner_bearing_deg=90)


def test_a_scan_in_metres_placed_on_a_plot_in_feet(tmp_path):
    scan = read(write_las(tmp_path / "a.las", LOCAL + [0, 0, 1700]), [american_plot()], scanner_bearing_deg=0)
    assert (scan.mm, scan.frame.z_unit_m) == (in_mm(AMERICAN), 1)
    assert scan.frame.to_scan(np.zeros(2)) == pytest.approx(american_plot().geometry.coords[0], abs=1e-6)
