import math
import sys

import numpy as np
import pyproj
import pytest
from hypothesis import given
from hypothesis import strategies as st
from regenscan.core.io.scans import e57
from regenscan.core.model.errors import InputError, MissingPackageError
from regenscan.tools.fuzz_scan_files import cartesian, spherical, write_e57
from scan_files import CENTRE, CRS, cloud, in_mm, read

pytest.importorskip("pye57")
POINTS = cloud(600, 0.9)


@given(st.lists(st.tuples(st.floats(0, 6.28), st.floats(-20, 20), st.booleans()), min_size=1, max_size=4))
def test_scans_meet_through_their_poses(tmp_path_factory, stations):
    scans = []
    for (turn, away, is_spherical), part in zip(stations, np.array_split(POINTS, len(stations))):
        position = CENTRE + [away, 3, 1.5]
        east, north, up = (part - position).T
        cos, sin = math.cos(turn), math.sin(turn)
        seen = np.column_stack([cos * east + sin * north, cos * north - sin * east, up])
        pose = {"rotation": (math.cos(turn / 2), 0, 0, math.sin(turn / 2)), "translation": position}
        scans.append({**(spherical if is_spherical else cartesian)(seen), **pose})
    assert read(write_e57(tmp_path_factory.mktemp("e57") / "a.E57", scans)).mm == in_mm(POINTS)


@pytest.mark.parametrize(("fields", "state"), [(cartesian, "cartesian"), (spherical, "spherical")])
def test_invalid_points_and_a_pose_with_no_rotation(tmp_path, monkeypatch, fields, state):
    monkeypatch.setattr(e57, "BLOCK_POINTS", 250)
    local, states = np.vstack([POINTS - CENTRE, np.zeros((4, 3))]), np.resize([0, 0, 1, 2], 604).astype("i1")
    scan = {**fields(local), f"{state}InvalidState": states, "translation": CENTRE}
    found = read(write_e57(tmp_path / "a.e57", [scan], CRS))
    assert found.mm == in_mm(POINTS[states[:600] == 0])
    assert (len(found.chunks), pyproj.CRS(found.frame.crs).to_epsg()) == (3, 2056)


def test_a_crs_in_feet_leaves_the_unit_open(tmp_path):
    path = write_e57(tmp_path / "a.e57", [cartesian(POINTS - CENTRE)], "EPSG:2903")
    with pytest.raises(InputError, match="feet"):
        read(path)
    assert read(path, xy_unit="m").mm == in_mm(POINTS - CENTRE)


def test_grid_coordinates_in_single_precision(tmp_path):
    with pytest.raises(InputError, match="rounded to steps of 0.25 m"):
        read(write_e57(tmp_path / "a.e57", [cartesian(POINTS.astype("f4"))]))


def test_one_wrong_byte_is_noticed_and_the_file_stays(tmp_path):
    path = write_e57(tmp_path / "a.e57", [cartesian(POINTS)])
    data = bytearray(path.read_bytes())
    data[5000] ^= 1
    path.write_bytes(data)
    with pytest.raises(InputError, match="a.e57 is damaged"):
        read(path)
    assert path.read_bytes() == data


def test_no_scans(tmp_path):
    with pytest.raises(InputError, match="has no points"):
        read(write_e57(tmp_path / "a.e57", []))


def test_without_pye57(tmp_path, monkeypatch):
    path = write_e57(tmp_path / "a.e57", [cartesian(POINTS)])
    monkeypatch.setitem(sys.modules, "pye57", None)
    with pytest.raises(MissingPackageError, match="a.e57 needs the Python package pye57"):
        read(path)
