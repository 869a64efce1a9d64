import struct

import laspy
import numpy as np
import pyproj
import pytest
from hypothesis import given
from hypothesis import strategies as st
from laspy.vlrs.vlrlist import VLRList
from regenscan.core.io.scans import las, laz, scan_extent
from regenscan.core.model.errors import InputError
from regenscan.core.model.settings import Settings
from regenscan.tools.fuzz_scan_files import wkt_record, write_las, write_uneven_laz
from scan_files import CENTRE, CRS, cloud, in_mm, read

POINTS = cloud(half_m=0.9)
KINDS = [("1.1", 0), ("1.1", 1), ("1.2", 2), ("1.2", 3), ("1.3", 4), ("1.3", 5), *(("1.4", k) for k in range(11))]
BOUNDS_AT, COUNT_AT, OLD_COUNT_AT = 179, 247, 107  # in the header


def patch(path, position, form, *values):
    data = bytearray(path.read_bytes())
    struct.pack_into(form, data, position, *values)
    path.write_bytes(data)
    return path


@pytest.mark.parametrize("suffix", [".las", ".LAZ"])
@pytest.mark.parametrize(("version", "point_format"), KINDS)
def test_every_version_and_format_without_withheld_and_noise(tmp_path, version, point_format, suffix):
    classes, withheld = np.resize([1, 2, 7, 18, 5], len(POINTS)), np.arange(len(POINTS)) % 7 == 0
    flags = {"classification": classes, "withheld": withheld, "synthetic": np.ones(len(POINTS), bool)}
    path = write_las(tmp_path / f"a{suffix}", POINTS, version=version, point_format=point_format, **flags)
    scan = read(path, ground="class2")
    assert scan.mm == in_mm(POINTS[~withheld & np.isin(classes, [1, 2, 5])])
    assert in_mm(scan.points[scan.chunks[0].is_ground]) == in_mm(POINTS[~withheld & (classes == 2)])


def test_las_1_0_with_its_signature_before_the_points(tmp_path):
    path = write_las(tmp_path / "a.las", POINTS, version="1.1", point_format=1)
    data = path.read_bytes()
    path.write_bytes(data[:227] + b"\xdd\xcc" + data[227:])
    assert read(patch(patch(path, 25, "B", 0), 96, "<I", 229)).mm == in_mm(POINTS)


def test_chunks_of_uneven_size_as_in_copc(tmp_path, monkeypatch):
    monkeypatch.setattr(las, "BLOCK_POINTS", 400)
    scan = read(write_uneven_laz(tmp_path / "a.copc.laz", POINTS, chunks=7))
    assert scan.mm == in_mm(POINTS)
    assert len(scan.chunks) == 4


@pytest.mark.parametrize("point_format", [1, 6])
@pytest.mark.parametrize("count", [50_000, 50_001])
def test_a_last_chunk_that_is_full_or_holds_one_point(tmp_path, point_format, count):
    assert read(write_las(tmp_path / "a.laz", cloud(count), point_format=point_format)).point_count == count


@pytest.mark.parametrize("point_format", [1, 6])
def test_chunks_too_large_for_memory_are_streamed(tmp_path, monkeypatch, point_format):
    monkeypatch.setattr(laz, "_LARGEST_CHUNK", 1000)
    monkeypatch.setattr(las, "BLOCK_POINTS", 400)
    scan = read(write_las(tmp_path / "a.laz", POINTS, point_format=point_format))
    assert (scan.mm, len(scan.chunks)) == (in_mm(POINTS), 4)


@pytest.mark.parametrize("suffix", [".las", ".laz"])
def test_heights_beside_a_duplicate_dimension(tmp_path, suffix):
    heights, other = (POINTS[:, 2] - 1448).astype("f4"), np.ones(len(POINTS), "u2")
    path = write_las(tmp_path / f"a{suffix}", POINTS, deviation=other, deviatioX=other, HeightAboveGround=heights)
    path.write_bytes(path.read_bytes().replace(b"deviatioX", b"deviation"))
    scan = read(path, ground="heights")
    assert scan.mm == in_mm(POINTS)
    assert scan.chunks[0].height_m.tolist() == heights.tolist()
    assert read(path).chunks[0].height_m is None


def test_scaled_heights_in_feet(tmp_path):
    scan = laspy.read(write_las(tmp_path / "a.las", POINTS))
    scan.add_extra_dim(laspy.ExtraBytesParams("hag", "i2", scales=np.array([0.01]), offsets=np.array([5.0])))
    scan.hag = np.full(len(POINTS), 10.0)
    scan.write(tmp_path / "b.las")
    assert read(tmp_path / "b.las", ground="heights", z_unit="ft").chunks[0].height_m == pytest.approx(3.048)


def test_heights_that_are_not_there(tmp_path):
    with pytest.raises(InputError, match="a.las has no heights above the ground"):
        read(write_las(tmp_path / "a.las", POINTS), ground="heights")


@pytest.mark.parametrize("suffix", [".las", ".laz"])
def test_crs_after_the_points_and_its_loss(tmp_path, suffix):
    scan, path = laspy.read(write_las(tmp_path / "a.las", POINTS)), tmp_path / f"b{suffix}"
    scan.evlrs = VLRList([laspy.VLR("other", 1, "", bytes(9000)), wkt_record(pyproj.CRS(CRS).to_wkt())])
    scan.write(path)
    assert pyproj.CRS(read(path).frame.crs).to_epsg() == 2056
    path.write_bytes(path.read_bytes()[:-10])
    with pytest.raises(InputError, match="cut short"):
        read(path)


@pytest.mark.parametrize("suffix", [".las", ".laz"])
@pytest.mark.parametrize(
    "bounds", [(0,) * 6, (1e9, -1e9) * 3, (np.nan,) * 6, (2765401, 2765400, 1190201, 1190200, 1451, 1450)]
)
def test_wrong_bounds_in_the_header_change_nothing(tmp_path, bounds, suffix):
    path = patch(write_las(tmp_path / f"a{suffix}", POINTS, CRS), BOUNDS_AT, "<6d", *bounds)
    assert read(path).mm == in_mm(POINTS)
    extent = scan_extent(path, Settings())
    assert extent.bounds == pytest.approx([*POINTS.min(0)[:2], *POINTS.max(0)[:2]], abs=1e-6)
    assert pyproj.CRS(extent.crs).to_epsg() == 2056


def test_a_plausible_header_gives_the_extent(tmp_path):
    path = patch(write_las(tmp_path / "a.laz", POINTS), BOUNDS_AT, "<4d", 2765410, 2765390, 1190210, 1190190)
    assert scan_extent(path, Settings()).bounds == (2765390, 1190190, 2765410, 1190210)


@pytest.mark.parametrize("suffix", [".las", ".laz"])
@pytest.mark.parametrize(
    ("count", "complaint"),
    [(0, "more points than"), (1499, "more points than"), (1501, "cut short"), (2**62, "cut short")],
)
def test_a_header_that_lies_about_the_count(tmp_path, count, complaint, suffix):
    with pytest.raises(InputError, match=complaint):
        read(patch(write_las(tmp_path / f"a{suffix}", POINTS), COUNT_AT, "<Q", count))


@pytest.mark.parametrize("count", [10, 1400, 1600, 2**32 - 1])
def test_an_old_laz_that_lies_about_the_count(tmp_path, count):
    path = write_las(tmp_path / "a.laz", POINTS, version="1.2", point_format=0)
    with pytest.raises(InputError, match="cut short|damaged|more points than"):
        read(patch(path, OLD_COUNT_AT, "<I", count))


@pytest.mark.parametrize(("position", "form", "value"), [(100, "<I", 2**32 - 1), (131, "<d", 0), (155, "<d", np.nan)])
def test_an_impossible_header(tmp_path, position, form, value):
    with pytest.raises(InputError, match="a.las is damaged"):
        read(patch(write_las(tmp_path / "a.las", POINTS), position, form, value))


def test_a_chunk_table_that_asks_for_all_memory(tmp_path):
    path = write_las(tmp_path / "a.laz", POINTS)
    (table,) = struct.unpack_from("<q", path.read_bytes(), laspy.read(path).header.offset_to_point_data)
    with pytest.raises(InputError, match="damaged"):
        read(patch(path, table + 4, "<I", 2**31 - 1))


@pytest.mark.parametrize("point_format", [0, 6])
def test_damage_within_compressed_points(tmp_path, point_format):
    whole = write_las(tmp_path / "a.laz", cloud(60_000), point_format=point_format).read_bytes()
    for position in range(5000, 200_000, 15_000):
        (tmp_path / "b.laz").write_bytes(whole[:position] + bytes(512) + whole[position + 512 :])
        with pytest.raises(InputError, match="b.laz is damaged"):
            read(tmp_path / "b.laz")


@pytest.mark.parametrize("suffix", [".las", ".laz"])
def test_an_interrupted_copy_that_ends_in_zeros(tmp_path, suffix):
    path = write_las(tmp_path / f"a{suffix}", POINTS)
    data = path.read_bytes()
    path.write_bytes(data[: len(data) // 2].ljust(len(data), b"\0"))
    with pytest.raises(InputError, match="cut short"):
        read(path)


@given(
    kind=st.sampled_from(KINDS),
    scale=st.sampled_from([0.01, 0.001, 0.00025, 0.0001, 1e-7]),
    suffix=st.sampled_from([".las", ".laz"]),
    shift=st.tuples(*[st.integers(-5_000_000, 30_000_000)] * 2),
)
def test_any_scale_and_place_gives_the_points_back(tmp_path_factory, kind, scale, suffix, shift):
    points = (POINTS - CENTRE + [*shift, -80]).round(2)
    path = tmp_path_factory.mktemp("las") / f"a{suffix}"
    assert read(write_las(path, points, version=kind[0], point_format=kind[1], scale=scale)).mm == in_mm(points)


@pytest.mark.parametrize("name", ["a.las", "a.laz"])
@pytest.mark.parametrize(
    ("kind", "declared", "no_data", "scale"),
    [("u2", "<Q", 65535, 0.01), ("i2", "<q", -999, 0.01), ("u1", "<Q", 255, None), ("f4", "<d", -99.9, None)],
)
def test_the_declared_value_for_no_data_is_no_height(tmp_path, name, kind, declared, no_data, scale):
    points = cloud(600, 0.9)
    stored = np.resize([no_data, 0, 7], len(points)).astype(kind)
    path = write_las(tmp_path / name, points, other=np.zeros(len(points), "u1"), hag=stored)
    data = bytearray(path.read_bytes())
    record = data.index(b"hag\0") - 4
    data[record + 3] = 1 if scale is None else 1 | 8 | 16  # which of no data, scale and offset are stated
    struct.pack_into(declared, data, record + 40, no_data)
    struct.pack_into("<d16xd", data, record + 112, scale or 0, 0)
    path.write_bytes(data)
    heights = read(path, ground="heights").chunks[0].height_m
    assert heights == pytest.approx(np.resize([np.nan, 0, 7 * (scale or 1)], len(points)), nan_ok=True)
