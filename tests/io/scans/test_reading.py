import tempfile
from types import SimpleNamespace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pyproj import Transformer
from regenscan.core.io.plots import Plot
from regenscan.core.io.scans import las, limits, read_scans, scan_extent, store
from regenscan.core.model.errors import CancelledError, InputError, OutputError
from regenscan.core.model.progress import Progress
from regenscan.core.model.settings import Settings
from regenscan.tools.fuzz_scan_files import write_las, write_text
from scan_files import CENTRE, CRS, cloud, in_mm, plot, read
from shapely.geometry import Point

POINTS = cloud(20_000, 5)
LOCAL = (POINTS - CENTRE).round(3)
FULL = "{!r} {!r} {!r}\n"


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    return write_las(tmp_path_factory.mktemp("scan") / "a.laz", POINTS, CRS)


def test_with_no_plot_the_plot_is_the_extent(path):
    scan = read(path)
    (only,) = scan.plots
    assert (only.plot_id, len(only.quadrants), scan.warnings) == ("1", 4, ())
    corners = scan.frame.to_scan(np.reshape(only.outline.bounds, (2, 2)))
    assert corners == pytest.approx(np.array([POINTS.min(0), POINTS.max(0)])[:, :2], abs=1e-6, rel=0)


def test_clipping_to_plot_and_buffer(path):
    scan = read(path, [plot(1, -1)], buffer_m=0.5)
    assert scan.mm == in_mm(POINTS[(np.abs((LOCAL[:, :2] - [1, -1]).round(3)) <= 1.5).all(axis=1)])
    assert scan.frame.origin_m == (CENTRE[0] + 1, CENTRE[1] - 1, 0)
    assert scan.plots[0].outline.bounds == (-1, -1, 1, 1)


@pytest.mark.parametrize("rotation_deg", [30, 120, -60])
def test_clipping_follows_a_turned_plot(path, rotation_deg):
    cos, sin = np.cos(np.radians(30)), np.sin(np.radians(30))
    along = LOCAL[:, :2] @ [[cos, sin], [-sin, cos]]
    scan = read(path, [plot(size_m=4, rotation_deg=rotation_deg)], buffer_m=1)
    assert scan.mm == in_mm(POINTS[(np.abs(along) <= 3).all(axis=1)])


def test_plots_and_files_that_do_not_meet_are_named(path, tmp_path):
    elsewhere = write_las(tmp_path / "far.las", POINTS + [9000, 0, 0], CRS)
    plots = [plot(3e5, plot_id="far"), plot(-3, plot_id="a"), plot(6.6, plot_id="beside"), plot(1, plot_id="b")]
    scan = read([path, elsewhere], plots, buffer_m=1)
    assert [(each.plot_id, each.centre) for each in scan.plots] == [("a", (0, 0)), ("b", (4, 0))]
    assert scan.mm == in_mm(POINTS[(np.abs(LOCAL[:, 1]) <= 2) & (LOCAL[:, 0] <= 3)])
    assert "far.las has no points in or near a plot" in scan.warnings[0]
    assert scan.warnings[1].endswith("left out: far, beside.")


def test_a_plot_in_the_thin_fringe_is_left_out(tmp_path):
    path = write_las(tmp_path / "a.las", np.vstack([POINTS, POINTS[:300] + [10, 0, 0]]), CRS)
    scan = read(path, [plot(), plot(10, plot_id="fringe", size_m=8)])
    assert [each.plot_id for each in scan.plots] == ["1"]
    assert scan.warnings[0].endswith("left out: fringe.")


def test_a_file_named_twice_counts_once(path):
    assert read([path, path.parent / "." / path.name, str(path)]).point_count == len(POINTS)


@given(
    shift=st.tuples(st.integers(-9 * 10**9, 9 * 10**9), st.integers(-9 * 10**9, 9 * 10**9)),
    seed=st.integers(0, 99),
    with_plot=st.booleans(),
)
def test_place_order_and_format_change_nothing_even_at_halves(tmp_path_factory, shift, seed, with_plot):
    folder, shift = tmp_path_factory.mktemp("moved"), np.array([*shift, 0]) / 1000
    halves = cloud(800, 0.9, centre=0) + 0.0005
    moved = np.random.default_rng(seed).permutation(halves) + shift
    plots = [[Plot("1", Point(at[:2]), size_m=1)] if with_plot else [] for at in (np.zeros(3), shift)]
    home = read(write_las(folder / "a.las", halves, scale=1e-4), plots[0], buffer_m=0.2)
    parts = [
        write_las(folder / "b.las", moved[:200], scale=1e-4),
        write_text(folder / "b.xyz", moved[200:].round(4), FULL),
    ]
    assert read(parts, plots[1], buffer_m=0.2).local == home.local


@pytest.mark.parametrize(
    "strays",
    [
        [CENTRE + [40, 0, 0]],
        [CENTRE + [0, 0, 300], CENTRE - [0, 0, 9000]],
        [[3e7, -3e7, 1e8], [-1e7, 9e8, 0]],
        np.zeros((50_000, 3)),
        cloud(300, 50_000, seed=1),
    ],
    ids=["near", "above and below", "beyond int32", "a heap at zero", "mist"],
)
def test_far_strays_are_dropped(path, tmp_path, strays):
    untidy = write_text(tmp_path / "a.xyz", np.vstack([strays, POINTS]))
    scan, clean = read(untidy), read(path)
    assert (scan.local, scan.frame.origin_m) == (clean.local, clean.frame.origin_m)
    assert scan.warnings == (f"Stray points far from the rest of a.xyz were left out: {len(strays)}.",)
    assert read(untidy, [plot()]).local == read(path, [plot()]).local
    assert scan_extent(untidy, Settings()).bounds == pytest.approx(scan_extent(path, Settings()).bounds, abs=1, rel=0)


def test_a_detached_canopy_and_a_second_stand_are_no_strays(tmp_path):
    points = np.vstack([POINTS, POINTS[:200] + [0, 0, 45], POINTS[:8000] + [60, 0, 0]])
    assert read(write_las(tmp_path / "a.las", points)).mm == in_mm(points)


@pytest.mark.parametrize("ground", ["class2", "heights"])
def test_points_beyond_memory_go_through_a_file(tmp_path, monkeypatch, ground):
    points = np.vstack([POINTS[:15_000], CENTRE + 900, POINTS[15_000:]])
    fields = {"classification": np.resize([2, 1, 1], len(points)), "height": points[:, 2].astype("f4")}
    path = write_las(tmp_path / "a.las", points, **fields)
    monkeypatch.setattr(las, "BLOCK_POINTS", 3000)
    held = read(path, ground=ground)
    monkeypatch.setattr(store, "MEMORY_BYTES", 100_000)
    with read_scans([path], [], Settings(ground=ground)) as scan:
        path.unlink()
        for _ in range(2):
            chunks = list(scan.chunks)
            assert len(chunks) == len(held.chunks) == 7
            for chunk, same in zip(chunks, held.chunks):
                assert all(np.array_equal(value, vars(same)[name]) for name, value in vars(chunk).items())


def test_no_room_for_the_temporary_file(path, tmp_path, monkeypatch):
    monkeypatch.setattr(store, "MEMORY_BYTES", 0)
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "gone"))
    with pytest.raises(OutputError, match="temporary folder .*gone"):
        read(path)


def test_progress_rises_and_cancel_stops(tmp_path, monkeypatch):
    monkeypatch.setattr(las, "BLOCK_POINTS", 1000)
    paths, shares = [write_las(tmp_path / f"{k}.las", POINTS[k::2]) for k in range(2)], []
    with read_scans(paths, [], Settings(), Progress(lambda share, _: shares.append(share))):
        assert shares == sorted(shares)
        assert (shares[-1], max(np.diff(shares)) < 0.06) == (1, True)
    with pytest.raises(CancelledError), read_scans(paths, [], Settings(), Progress(lambda share, _: share > 0.3)):
        pytest.fail("the scan was read")


@pytest.mark.parametrize(
    ("points", "missed", "complaint"),
    [
        (POINTS, plot(46), "by about 40 m: .* Check the plot's position"),
        (
            POINTS,
            plot(-2e6, -1e6, crs=None),
            "by about 2236.1 km: the scan lies at 2765400 / 1190200, the plot at 765400 / 190200. .* CRS of both",
        ),
        (POINTS[:, [1, 0, 2]], plot(), "swapped"),
        (
            POINTS,
            Plot("1", Point(Transformer.from_crs(CRS, "EPSG:4326").transform(*CENTRE[:2])), "EPSG:4326"),
            "swapped",
        ),
        (LOCAL, plot(), "scanner coordinates. Set “Scanner bearing”"),
    ],
)
def test_a_scan_that_misses_its_plot(tmp_path, points, missed, complaint):
    with pytest.raises(InputError, match=f"a.las misses plot 1 .*{complaint}"):
        read(write_las(tmp_path / "a.las", points, CRS), [missed])


@pytest.mark.parametrize(
    ("points", "plots", "density"),
    [(POINTS[:1200], [], "12"), (POINTS[:1200], [plot(size_m=10)], "12"), (cloud(1000, 2000), [], "1")],
)
def test_an_airborne_scan_is_too_sparse(tmp_path, points, plots, density):
    with pytest.raises(InputError, match=f"a.las is too sparse: {density} points per m², .* At least 50 are needed"):
        read(write_las(tmp_path / "a.las", points), plots)


@pytest.mark.parametrize(
    ("second", "plots", "complaint"),
    [
        ([700, 0, 0], [], "more than 600 m across. Give a plot"),
        ([700, 0, 0], [plot(), plot(700, plot_id="2")], "spread over more than 600 m"),
        ([0, 0, 1200], [], "z in a.las runs from 1445 to 2655 m"),
    ],
)
def test_limits_on_extent(tmp_path, second, plots, complaint):
    with pytest.raises(InputError, match=complaint):
        read(write_las(tmp_path / "a.las", np.vstack([POINTS, POINTS + second])), plots)


def test_a_wide_scan_is_refused_long_before_its_end(tmp_path, monkeypatch):
    monkeypatch.setattr(las, "BLOCK_POINTS", 50_000)
    road = np.random.default_rng(0).uniform(0, [900, 2, 1], (1_000_000, 3))
    seen = SimpleNamespace(share=0)
    progress = Progress(lambda share, _: setattr(seen, "share", share))
    with pytest.raises(InputError, match="more than 600 m across"):
        read_scans([write_las(tmp_path / "a.las", road, point_format=0)], [], Settings(), progress).__enter__()
    assert seen.share < 0.6


def test_the_limit_on_points_holds_where_no_header_counts_them(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "MAX_POINTS", 1000)
    with pytest.raises(InputError, match="billion points"):
        read(write_text(tmp_path / "a.xyz", POINTS[:1001]))
