import sys

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from regenscan.core.io.scans import records
from regenscan.core.model.errors import InputError, MissingPackageError
from regenscan.tools.fuzz_scan_files import write_ply
from scan_files import CENTRE, cloud, in_mm, read

pytest.importorskip("plyfile")
POINTS = cloud(300, 0.9)
FORMS = ["<", ">", "ascii"]


@given(
    form=st.sampled_from(FORMS),
    kind=st.sampled_from(["f4", "f8"]),
    faces=st.integers(0, 3),
    extras=st.lists(st.sampled_from(["u1", "i2", "u4", "f4", "f8"]), max_size=3),
)
def test_any_layout(tmp_path_factory, form, kind, faces, extras):
    points = POINTS - CENTRE if kind == "f4" else POINTS
    fields = {f"field{k}": np.ones(len(points), each) for k, each in enumerate(extras)}
    path = write_ply(tmp_path_factory.mktemp("ply") / "a.PLY", points, form, kind, faces, **fields)
    assert read(path).mm == in_mm(points)


@pytest.mark.parametrize("form", FORMS)
def test_cloudcompare_fields_nan_and_an_umlaut(tmp_path, monkeypatch, form):
    monkeypatch.setattr(records, "BLOCK_POINTS", 70)
    points, classes = np.vstack([[np.nan, 0, 0], POINTS]), np.resize([2, 5, 7], 301).astype("f4")
    path = write_ply(tmp_path / "a.ply", points, form, scalar_Classification=classes)
    path.write_bytes(path.read_bytes().replace(b"element", "comment Fläche 7\nelement".encode(), 1))
    scan = read(path, ground="class2")
    assert scan.mm == in_mm(POINTS[classes[1:] != 7])
    assert in_mm(scan.points[np.concatenate([c.is_ground for c in scan.chunks])]) == in_mm(POINTS[classes[1:] == 2])


def test_ascii_from_windows(tmp_path):
    path = write_ply(tmp_path / "a.ply", POINTS, "ascii", faces=2)
    path.write_bytes(path.read_bytes().replace(b"\n", b"\r\n"))
    assert read(path).mm == in_mm(POINTS)


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize(
    ("old", "new", "complaint"),
    [
        (b"vertex 300", b"vertex 301", "cut short"),
        (b"vertex 300", b"vertex 999999999999999", "cut short|billion points"),
        (b"vertex 300", b"vertex 200", "more points than"),
        (b"vertex 300", b"vertex -1", "damaged"),
        (b"double z", b"double w", "no plain list of vertices"),
    ],
)
def test_a_header_that_lies(tmp_path, form, old, new, complaint):
    path = write_ply(tmp_path / "a.ply", POINTS, form)
    path.write_bytes(path.read_bytes().replace(old, new))
    with pytest.raises(InputError, match=complaint):
        read(path)


def test_grid_coordinates_in_single_precision(tmp_path):
    with pytest.raises(InputError, match="rounded to steps of 0.062 m"):
        read(write_ply(tmp_path / "a.ply", POINTS - [2e6, 1e6, 0], kind="f4"))


def test_without_plyfile(tmp_path, monkeypatch):
    path = write_ply(tmp_path / "a.ply", POINTS)
    monkeypatch.setitem(sys.modules, "plyfile", None)
    with pytest.raises(MissingPackageError, match="a.ply needs the Python package plyfile"):
        read(path)
