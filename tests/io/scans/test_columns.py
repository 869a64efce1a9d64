"""Text scans that do not name their columns."""

import numpy as np
import pytest
from regenscan.core.model.errors import InputError
from scan_files import CENTRE, cloud, in_mm, read

LOCAL = cloud(2500, 2.5, centre=np.array([3, 3, 2]))
COUNT, CHANCE = len(LOCAL), np.random.default_rng(1)
INDEX = np.arange(COUNT)
OTHERS = {
    "row": (INDEX % 400, "%d"),
    "column": (INDEX // 400, "%d"),
    "row_with_gaps": (np.cumsum(CHANCE.integers(1, 4, COUNT)) % 900, "%.3f"),
    "scan": (np.full(COUNT, 3), "%d"),
    "unix": (1.6e9 + INDEX / 1000, "%.3f"),
    "unix_shuffled": (1.6e9 + CHANCE.uniform(0, 5, COUNT), "%.6f"),
    "nanoseconds": (1.6e18 + INDEX * 1e6, "%d"),
    "week": (345_600 + np.cumsum(CHANCE.uniform(0, 0.02, COUNT)), "%.6f"),
    "clock": (INDEX / 200, "%.3f"),
    "uneven_clock": (np.cumsum(CHANCE.uniform(0, 0.02, COUNT)), "%.3f"),
    "intensity": (CHANCE.uniform(0, 1, COUNT), "%.3f"),
    "decibels": (CHANCE.uniform(-20, 0, COUNT), "%.2f"),
    "empty": (np.full(COUNT, np.nan), "%f"),
    **{name: (CHANCE.integers(0, 256, COUNT), "%d") for name in "rgb"},
    **{f"n{name}": (axis / np.linalg.norm(LOCAL - 2, axis=1), "%.4f") for name, axis in zip("xyz", (LOCAL - 2).T)},
}


def saved(folder, columns, points, form="%.3f"):
    known = {**OTHERS, **{name: (axis, form) for name, axis in zip("xyz", points.T)}}
    values, forms = zip(*(known[name] for name in columns.split()))
    np.savetxt(folder / "a.txt", np.column_stack(values), " ".join(forms))
    return folder / "a.txt"


@pytest.mark.parametrize("place", [0, CENTRE], ids=["local", "grid"])
@pytest.mark.parametrize(
    "columns",
    [
        "row column x y z r g b",
        "column row x y z intensity",
        "scan row_with_gaps column x y z",
        "r g b x y z",
        "unix x y z",
        "unix_shuffled x y z decibels",
        "nanoseconds x y z",
        "week x y z r",
        "clock x y z",
        "intensity x y z",
        "empty x y z",
        "row unix intensity x y z",
    ],
)
def test_what_comes_first_is_passed_over_and_that_is_said(tmp_path, columns, place):
    scan, x = read(saved(tmp_path, columns, LOCAL + place)), columns.split().index("x") + 1
    assert scan.mm == in_mm(LOCAL + place)
    assert [note.endswith(f"columns {x}, {x + 1} and {x + 2} were taken for them.") for note in scan.warnings] == [True]


@pytest.mark.parametrize("points", [LOCAL, np.unique(LOCAL, axis=0), LOCAL[LOCAL[:, 0].argsort()] + CENTRE])
@pytest.mark.parametrize("rest", ["intensity", "decibels clock unix", "nx ny nz", "r g b", "empty decibels"])
def test_coordinates_that_come_first_stay(tmp_path, points, rest):
    scan = read(saved(tmp_path, f"x y z {rest}", points))
    assert (scan.mm, scan.warnings) == (in_mm(points), ())


@pytest.mark.parametrize(
    "columns", ["x y z r g b", "x y z nx ny nz", "row column x y z r", "column row x y z", "unix x y z"]
)
def test_whole_millimetres(tmp_path, columns):
    assert read(saved(tmp_path, columns, LOCAL * 1000, "%.0f"), xy_unit="mm").mm == in_mm(LOCAL)


def test_a_clock_that_could_be_a_sorted_x_is_asked_about(tmp_path):
    path = saved(tmp_path, "uneven_clock x y z", LOCAL)
    with pytest.raises(InputError, match="which columns of .*a.txt are x, y and z. Name all its columns"):
        read(path)
    path.write_text("time x y z\n" + path.read_text())
    assert (read(path).mm, read(path).warnings) == (in_mm(LOCAL), ())
