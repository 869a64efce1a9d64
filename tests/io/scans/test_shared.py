"""One scan for many plots."""

import tempfile

import numpy as np
import pytest
from regenscan.core.io.scans import SharedScans, las, read_scans, tiles
from regenscan.core.model.errors import InputError
from regenscan.core.model.settings import Settings
from regenscan.tools.fuzz_scan_files import write_las
from scan_files import CENTRE, CRS, cloud, plot

POINTS = ((cloud(120_000, 20) - CENTRE) * [1, 0.5, 0.1] + CENTRE).round(3)
PLOTS = [plot(-14, 3, "a", size_m=6), plot(-9, 0, "b", rotation_deg=30, size_m=8), plot(16, -5, "c", size_m=4)]
SETTINGS = Settings(buffer_m=1, ground="heights")


@pytest.fixture
def path(tmp_path, monkeypatch):
    monkeypatch.setattr(las, "BLOCK_POINTS", 9000)
    monkeypatch.setattr(tiles, "_SORTED_POINTS", 20_000)
    return write_las(tmp_path / "a.las", POINTS, CRS, hag=np.arange(len(POINTS), dtype="f4"))


def outcome(path, own, shared=None):
    try:
        with read_scans([path], [own], SETTINGS, shared=shared) as scan:
            rows = np.vstack([np.column_stack([chunk.xyz_mm, chunk.height_m]) for chunk in scan.chunks])
            return {**vars(scan), "chunks": rows[rows[:, 3].argsort()].tolist()}
    except InputError as error:
        return str(error)


def test_each_plot_gets_what_it_would_alone_from_one_decoding(path):
    plots = [*PLOTS, plot(90, plot_id="off"), plot(plot_id="wrong", crs="no such CRS")]
    alone = [outcome(path, own) for own in plots]
    shared = SharedScans((own, [path]) for own in plots)
    assert outcome(path, plots[0], shared) == alone[0]
    data = path.read_bytes()
    path.write_bytes(data[:2000] + bytes(len(data) - 7000) + data[-5000:])  # the header and the end still pass
    assert outcome(path, plots[1]) != alone[1]
    for own, expected in zip(plots, alone):
        assert outcome(path, own, shared) == expected
        shared.release(own)
    assert "misses plot off" in alone[3]
    assert outcome(path, plots[1], shared) != alone[1]  # nothing is kept after the last plot


def test_without_room_each_plot_decodes_for_itself(path, tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "gone"))
    shared = SharedScans((own, [path]) for own in PLOTS)
    assert [outcome(path, own, shared) for own in PLOTS[:2]] == [outcome(path, own) for own in PLOTS[:2]]
