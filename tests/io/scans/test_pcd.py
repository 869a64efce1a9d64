import io

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from regenscan.core.io.scans import lzf, pcd, records
from regenscan.core.model.errors import InputError
from regenscan.tools.fuzz_scan_writers import lzf_packed, write_pcd
from scan_files import CENTRE, cloud, in_mm, read
from scipy.spatial.transform import Rotation

POINTS = cloud(400, 0.9)
LOCAL = (POINTS - CENTRE).round(3)
TURN, PLACE = Rotation.from_euler("zx", [130, 20], degrees=True), CENTRE + [7, -3, 1]
STORAGES = ["ascii", "binary", "binary_compressed"]


@pytest.mark.parametrize("storage", STORAGES)
def test_points_are_moved_by_the_viewpoint(tmp_path, monkeypatch, storage):
    for module in (pcd, records):
        monkeypatch.setattr(module, "BLOCK_POINTS", 90)
    seen = np.vstack([np.full((100, 3), np.nan), TURN.inv().apply(POINTS - PLACE), np.zeros((5, 3))])
    classes = np.resize([2, 1], len(seen)).astype("u1")
    fields = {"normal": np.ones((len(seen), 3), "f4"), "_": np.zeros((len(seen), 4), "u1"), "classification": classes}
    scan = read(write_pcd(tmp_path / "a.pcd", seen, storage, TURN, PLACE, **fields), ground="class2")
    assert (scan.mm, scan.warnings) == (in_mm(POINTS), ())
    assert in_mm(scan.points[np.concatenate([chunk.is_ground for chunk in scan.chunks])]) == in_mm(POINTS[::2])


def test_points_that_already_lie_around_a_far_viewpoint_stay(tmp_path):
    assert read(write_pcd(tmp_path / "a.pcd", POINTS, "binary", TURN, PLACE, "f8")).mm == in_mm(POINTS)


def test_an_early_header_and_padding(tmp_path):
    header = b"FIELDS x y z\r\nSIZE 4 4 4\r\nTYPE F F F\r\nWIDTH 20\r\nHEIGHT 20\r\nDATA binary\r\n"
    (tmp_path / "a.PCD").write_bytes(header + LOCAL.astype("<f4").tobytes() + bytes(3000))
    assert read(tmp_path / "a.PCD").mm == in_mm(LOCAL)


@pytest.mark.parametrize("storage", STORAGES)
@pytest.mark.parametrize(
    ("old", "new", "complaint"),
    [
        (b"POINTS 400", b"POINTS 401", "cut short"),
        (b"POINTS 400", b"POINTS 399", "more points than"),
        (b"SIZE 4 4 4", b"SIZE 4 4", "header is impossible"),
        (b"FIELDS x y z", b"FIELDS r g b", "with x, y and z"),
    ],
)
def test_refusals(tmp_path, storage, old, new, complaint):
    path = write_pcd(tmp_path / "a.pcd", LOCAL, storage)
    path.write_bytes(path.read_bytes().replace(old, new))
    with pytest.raises(InputError, match=complaint):
        read(path)


def test_grid_coordinates_in_single_precision(tmp_path):
    with pytest.raises(InputError, match="rounded to steps of 0.25 m"):
        read(write_pcd(tmp_path / "a.pcd", POINTS, "binary_compressed"))


def expanded(packed):
    return b"".join(lzf.expanded(io.BytesIO(packed), len(packed)))


def test_lzf_by_hand():
    assert expanded(b"\x02abc\x20\x02\xe0\x01\x00") == b"abcabc" + b"c" * 10
    for wrong in (b"\x05abc", b"\x00a\x20\x01", b"\x00a\xe0"):
        with pytest.raises(ValueError):
            expanded(wrong)


@given(st.lists(st.tuples(st.binary(min_size=1, max_size=50), st.integers(1, 60)), max_size=12))
def test_lzf_across_its_reads(parts):
    data = b"".join(part * times for part, times in parts) * 2
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(lzf, "_READ_BYTES", 40)
        assert expanded(lzf_packed(data)) == data
