"""Which way is up, and which scan a point came from."""

import numpy as np
import pytest
from regenscan.core.io.scans import scan_extent, store
from regenscan.core.model.settings import Settings
from regenscan.tools.fuzz_scan_files import cartesian, write_e57, write_las
from scan_files import CENTRE, CRS, cloud, in_mm, plot, read
from scipy.spatial.transform import Rotation

POINTS = cloud()
LOCAL = (cloud(centre=0) * [1, 2, 3] + [4, 5, 6]).round(3)


@pytest.mark.parametrize(
    ("up_axis", "about", "degrees"),
    [("y", "x", -90), ("-y", "x", 90), ("-z", "x", 180), ("x", "y", 90), ("-x", "y", -90)],
)
def test_a_scan_on_its_side_is_turned_upright(tmp_path, up_axis, about, degrees):
    turn = Rotation.from_euler(about, degrees, degrees=True)
    assert turn.apply([0, 0, 1])["xyz".index(up_axis[-1])] == pytest.approx(-1 if "-" in up_axis else 1)
    path = write_las(tmp_path / "a.laz", turn.apply(LOCAL).round(3))
    assert read(path, up_axis=up_axis).mm == in_mm(LOCAL)
    assert scan_extent(path, Settings(up_axis=up_axis)).bounds == pytest.approx((2.5, 2, 5.5, 8), abs=0.02)


def _by_source(scan):
    return {
        name: in_mm(np.vstack([each.xyz_mm for each in scan.chunks if each.source == k]) / 1000 + scan.frame.origin_m)
        for k, name in enumerate(scan.sources)
    }


@pytest.mark.parametrize("memory_bytes", [0, 2**20])
def test_chunks_name_their_files(tmp_path, monkeypatch, memory_bytes):
    monkeypatch.setattr(store, "MEMORY_BYTES", memory_bytes)
    parts = {
        "far.las": POINTS + [900, 0, 0],
        "a.las": np.vstack([POINTS[:700], CENTRE + [0, 0, 900]]),
        "b.laz": POINTS[700:],
    }
    scan = read([write_las(tmp_path / name, points, CRS) for name, points in parts.items()], [plot()])
    assert _by_source(scan) == {"a.las": in_mm(POINTS[:700]), "b.laz": in_mm(POINTS[700:])}


def test_chunks_name_the_scans_within_a_file(tmp_path):
    pytest.importorskip("pye57")
    scan = read(write_e57(tmp_path / "a.e57", [cartesian(POINTS[:700]), cartesian(POINTS[700:])]))
    assert _by_source(scan) == {"a.e57 (1)": in_mm(POINTS[:700]), "a.e57 (2)": in_mm(POINTS[700:])}
