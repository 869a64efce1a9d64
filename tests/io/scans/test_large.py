"""Sizes beyond the 32 bits that numpy 1 gives an integer on Windows."""

import pytest
from regenscan.core.io.scans import read_scans
from regenscan.core.model.progress import Progress
from regenscan.core.model.settings import Settings
from regenscan.tools.fuzz_scan_files import write_ply
from scan_files import cloud


def test_files_of_more_than_two_gigabytes_together(tmp_path):
    pytest.importorskip("plyfile")
    paths, shares = [write_ply(tmp_path / f"{k}.ply", cloud(seed=k), faces=1) for k in range(2)], []
    for path in paths:
        with path.open("r+b") as file:
            file.seek(1_100_000_000)  # as if with many faces, which are not read
            file.write(b"\0")
    with read_scans(paths, [], Settings(), Progress(lambda share, _: shares.append(share))) as scan:
        assert (scan.point_count, shares) == (3000, sorted(shares))
    assert any(0.45 < share < 0.5 for share in shares)
    for path in paths:
        path.unlink()
