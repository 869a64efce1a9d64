import struct

import laspy
import numpy as np
import pytest
from regenscan.core.io.scans import scan_extent
from regenscan.core.io.scans.formats import open_source
from regenscan.core.model.errors import InputError
from regenscan.core.model.settings import Settings
from regenscan.tools.fuzz_scan_files import write_las
from regenscan.tools.fuzz_scan_writers import write_copc
from scan_files import CENTRE, CRS, cloud, plot, read

POINTS = ((cloud(30_000, 8) - CENTRE) * [1, 1, 0.1] + CENTRE).round(3)
PLOTS = [plot(-5, 4, rotation_deg=20)]


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    return write_copc(tmp_path_factory.mktemp("copc") / "a.copc.laz", POINTS, CRS)


@pytest.fixture(scope="module")
def expected(path):
    return read(write_las(path.with_name("a.las"), POINTS, CRS), PLOTS, buffer_m=0.5).mm


def test_chunks_away_from_the_plot_are_not_looked_at(path, expected, tmp_path):
    data = bytearray(path.read_bytes())
    start, length = struct.unpack_from("<Qi", data, len(data) - 16)  # the last node, in the north-east
    data[start : start + length] = bytes(length)
    (tmp_path / "a.laz").write_bytes(data)
    assert read(tmp_path / "a.laz", PLOTS, buffer_m=0.5).mm == expected
    with pytest.raises(InputError, match="damaged"):
        read(tmp_path / "a.laz")


@pytest.mark.parametrize(
    ("at", "value"), [(429, CENTRE[0] + 6), (453, 30.0), (469, 1e9)], ids=["middle", "size", "page"]
)
def test_a_wrong_index_loses_no_point(path, expected, tmp_path, at, value):
    data = bytearray(path.read_bytes())
    struct.pack_into("<d", data, at, value)
    (tmp_path / "a.laz").write_bytes(data)
    assert read(tmp_path / "a.laz", PLOTS, buffer_m=0.5).mm == expected


def test_a_plot_outside_is_told_where_the_scan_lies(path):
    with pytest.raises(InputError, match="misses plot 1 by about 9[12] m"):
        read(path, [plot(100)])


def test_a_wide_scan_is_placed_by_its_header(tmp_path):
    path = write_copc(tmp_path / "a.laz", np.vstack([POINTS[:500], POINTS[:500] + [5000, 0, 0]]))
    assert open_source(path).bounds() == scan_extent(path, Settings()).bounds


def test_the_index_of_another_writer(shared):
    path = shared / "data" / "formats" / "simple.copc.laz"
    whole = laspy.read(path).xyz[:, :2]
    box = np.append(whole.min(axis=0), np.percentile(whole, 30, axis=0))
    blocks = list(open_source(path).blocks_near(box[None]))
    found = np.vstack([np.column_stack(block.axes) * block.scales + block.offsets for block in blocks])[:, :2]
    assert (found <= box[2:]).all(axis=1).sum() == (whole <= box[2:]).all(axis=1).sum() > 50
    assert len(found) < len(whole) / 2
