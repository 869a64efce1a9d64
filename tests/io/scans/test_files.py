"""What holds for every format."""

import random

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from regenscan.core.io.scans import read_scans, scan_extent
from regenscan.core.io.scans.formats import open_source
from regenscan.core.model.errors import InputError
from regenscan.core.model.settings import Settings
from regenscan.tools.fuzz_scan_files import cartesian, write_e57, write_las, write_ply, write_text, write_uneven_laz
from regenscan.tools.fuzz_scan_writers import write_pcd
from scan_files import cloud, in_mm, read

POINTS = cloud(400, 0.9)
WRITERS = {
    ".las": write_las,
    ".laz": write_las,
    ".old.laz": lambda path, points: write_las(path, points, version="1.2", point_format=3),
    ".copc.laz": write_uneven_laz,
    ".e57": lambda path, points: write_e57(path, [cartesian(points)]),
    ".ply": write_ply,
    ".pcd": lambda path, points: write_pcd(path, points, "binary_compressed", kind="f8"),
    ".pts": lambda path, points: write_text(path, points, head=f"{len(points)}\n"),
}
NEEDS = {".e57": "pye57", ".ply": "plyfile"}


@pytest.fixture(scope="module", params=WRITERS)
def whole(request, tmp_path_factory):
    pytest.importorskip(NEEDS.get(request.param, "laspy"))
    folder = tmp_path_factory.mktemp("files") / "Fläche 7, l'été [1] #%20"
    folder.mkdir()
    return WRITERS[request.param](folder / f"Süd {{a}}, ‘林’ 'b'{request.param.upper()}", POINTS)


def test_odd_paths_and_capitals(whole):
    scan = read(whole)
    assert (scan.mm, scan.name) == (in_mm(POINTS), whole.name)
    assert scan_extent(whole, Settings()).bounds == pytest.approx([*POINTS.min(0)[:2], *POINTS.max(0)[:2]], abs=1e-6)


@given(share=st.floats(0, 1))
def test_a_cut_anywhere_is_an_error(whole, share):
    data, path = whole.read_bytes(), whole.with_name(f"cut{whole.suffix}")
    path.write_bytes(data[: int(share * (len(data) - 5))])
    with pytest.raises(InputError, match=r"cut\.\w+ (is|has)"):
        read(path)


@pytest.mark.parametrize("reader", ["las", "text", "ply", "e57", "pcd", "ptx"])
def test_damaged_files_are_read_or_refused(tmp_path, reader):
    pytest.importorskip(NEEDS.get(f".{reader}", "laspy"))
    fuzz = pytest.importorskip("regenscan.tools.fuzz_scans", reason="the fuzzer needs Linux")
    chance, seeds, outcomes = random.Random(0), fuzz.seeds(reader, tmp_path), set()
    for _ in range(60):
        seed = chance.choice(seeds)
        path = tmp_path / f"case{seed.suffix}"
        path.write_bytes(fuzz.mutated(seed.read_bytes(), chance))
        outcomes.add(fuzz.outcome(path, chance))
    assert outcomes == {"read", "refused"}


@pytest.mark.parametrize(
    ("name", "content", "complaint"),
    [
        ("a.laz", None, "cannot be opened"),
        ("a.laz", b"", "is empty"),
        ("a.laz", b"<html>Not found</html>", "is not a scan in a known format"),
        ("a.fls", b"1 2 3", "is not a scan in a known format"),
        ("a.txt", bytes(range(256)) * 9, "has no lines with x, y and z"),
    ],
)
def test_what_is_no_scan(tmp_path, name, content, complaint):
    if content is not None:
        (tmp_path / name).write_bytes(content)
    with pytest.raises(InputError, match=f"{name} {complaint}"):
        read(tmp_path / name)


def test_a_folder_an_empty_scan_and_no_scan(tmp_path):
    with pytest.raises(InputError, match="cannot be opened"):
        read(tmp_path)
    for name in ("empty.las", "empty.laz"):
        with pytest.raises(InputError, match=f"{name} has no points"):
            read([write_las(tmp_path / "a.las", POINTS), write_las(tmp_path / name, POINTS[:0])])
    with pytest.raises(InputError, match="No scan was given"):
        read([])


def test_a_wrong_ending_does_no_harm(tmp_path):
    assert read(write_las(tmp_path / "a.laz", POINTS).rename(tmp_path / "a.txt")).mm == in_mm(POINTS)


@pytest.mark.parametrize(
    ("name", "count", "units"),
    [
        ("simple1_1.las", 1065, (None, None)),
        ("extrabytes.las", 1065, (None, None)),
        ("1_4_w_evlr.laz", 1000, (1200 / 3937, None)),
        ("simple.copc.laz", 1065, (1, 1200 / 3937)),
        ("slice_buttress.las", 12219, (None, None)),
        ("las14_prf6.laz", 135, (None, None)),
        ("pc_tree.ply", 30826, (None, None)),
        ("cloud.txt", 14667, (None, None)),
        ("bunnyInt32.e57", 30571, (None, None)),
    ],
)
def test_other_peoples_files(shared, name, count, units):
    pytest.importorskip(NEEDS.get(name[-4:], "laspy"))
    source = open_source(shared / "data" / "formats" / name)
    assert sum(np.isfinite(block.axes[0]).sum() for block in source.blocks()) == count
    assert (source.reference.xy_unit_m, source.reference.z_unit_m) == pytest.approx(units)


def test_real_plots_are_read_whole(shared):
    counts = {path.stem: read_count(path) for path in (shared / "data" / "plots").glob("*.laz")}
    assert counts["sparse_ground_tls"] == 316_485
    assert counts == {name: open_source(shared / "data" / "plots" / f"{name}.laz").point_count for name in counts}


def read_count(path):
    with read_scans([path], [], Settings()) as scan:
        return scan.point_count
