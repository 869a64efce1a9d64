import numpy as np
import pytest
from regenscan.core.io.scans import text_lines
from regenscan.core.model.errors import InputError
from regenscan.tools.fuzz_scan_writers import ptx_text
from scan_files import CENTRE, cloud, in_mm, read
from scipy.spatial.transform import Rotation

POINTS = cloud(400, 0.9)
STATIONS = [
    (POINTS[:250], Rotation.from_euler("zx", [130, 2], degrees=True), CENTRE + [7, -3, 1]),
    (POINTS[250:], Rotation.from_euler("zy", [-40, 5], degrees=True), CENTRE + [-4, 6, 0]),
]
TEXT = ptx_text(STATIONS)
LINES = TEXT.splitlines(keepends=True)


def saved(folder, text, name="a.PTX", encoding="utf-8"):
    (folder / name).write_bytes("".join(text).encode(encoding))
    return folder / name


@pytest.mark.parametrize(
    ("text", "name", "encoding"),
    [
        (TEXT, "a.ptx", "utf-8"),
        (ptx_text(STATIONS, " 0.25 12 200 7").replace("\n", "\r\n"), "a.PTX", "utf-8-sig"),
        (TEXT.replace(".", ",").replace("\n", " \n\n"), "a.ptx", "utf-16"),
        (TEXT.replace(" ", ",").rstrip(), "a.txt", "utf-8"),
    ],
    ids=["plain", "coloured", "decimal commas", "renamed"],
)
def test_scans_meet_through_their_poses(tmp_path, monkeypatch, text, name, encoding):
    monkeypatch.setattr(text_lines, "_BLOCK_CHARACTERS", 3000)
    scan = read(saved(tmp_path, text, name, encoding))
    assert (scan.mm, scan.warnings, scan.sources) == (in_mm(POINTS), (), (f"{name} (1)", f"{name} (2)"))
    assert sum(len(chunk.xyz_mm) for chunk in scan.chunks if chunk.source == 1) == 150


@pytest.mark.parametrize(
    "matrix", ["0 1 0 0\n-1 0 0 0\n0 0 1 0\n10 20 30 1\n", "0 -1 0 10\n1 0 0 20\n0 0 1 30\n0 0 0 1\n"]
)
def test_the_matrix_counts_and_not_the_scanners_place(tmp_path, matrix):
    local = (POINTS - CENTRE).round(3)
    lines = [f"{x} {y} {z} 0.5\n" for x, y, z in local]
    scan = read(saved(tmp_path, ["20\n20\n5 5 5\n1 0 0\n0 1 0\n0 0 1\n", matrix, *lines]))
    assert scan.mm == in_mm(np.column_stack([10 - local[:, 1], 20 + local[:, 0], 30 + local[:, 2]]))


@pytest.mark.parametrize(
    ("lines", "complaint"),
    [
        (LINES[:5], "cut short"),
        (LINES[:-1], "cut short"),
        (LINES[:515], "cut short"),
        ([*LINES[:100], *LINES[101:]], "cut short"),
        ([*LINES, LINES[-2]], "more points than"),
        (LINES[10:], "header is impossible"),
        ([*LINES[:6], "0 0 0 0\n", *LINES[7:]], "header is impossible"),
        ([*LINES[:30], "1.5 two 3 0.5\n", *LINES[31:]], "Line 31 of"),
    ],
)
def test_refusals(tmp_path, lines, complaint):
    with pytest.raises(InputError, match=complaint):
        read(saved(tmp_path, lines))
