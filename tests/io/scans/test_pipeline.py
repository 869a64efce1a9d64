"""A simulated plot gives the same layers from every format, however untidy the file."""

import laspy
import numpy as np
import pytest
from regenscan.core import map_regeneration
from regenscan.core.io.plots import Plot
from regenscan.core.jobs.sample import simulate_plot
from regenscan.tools import fuzz_scan_files as files
from scan_files import read
from shapely.geometry import Point

LAYERS = ("plots", "quadrants", "regeneration", "stems", "crowns")


@pytest.fixture(scope="module")
def sample():
    return simulate_plot(size_m=8, buffer_m=1, spacing_m=0.04)


@pytest.fixture(scope="module")
def points(sample):
    return sample.points.round(3)


def mapped(scans, sample, folder, **more):
    plots = [Plot("1", Point(sample.centre[:2]), sample.crs, sample.size_m)]
    layers = map_regeneration(scans, folder / "r.gpkg", plots, **more).layers
    return {name: [{**row, "geometry": row["geometry"].wkb} for row in layers[name].rows] for name in LAYERS}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("clean")


@pytest.fixture(scope="module")
def clean(sample, points, folder):
    layers = mapped([files.write_las(folder / "a.laz", points, sample.crs)], sample, folder, cloud=folder / "trees.laz")
    assert all(layers.values())
    return layers


def old_las_with_noise(folder, points):
    mist = points[::50] + [0, 0, 0.4]
    classes = np.repeat([1, 7], [len(points), len(mist)])
    untidy = np.vstack([points, mist])
    return [
        files.write_las(folder / "a.las", untidy, version="1.2", point_format=1, scale=1e-4, classification=classes)
    ]


def copc_chunks_in_two_files(folder, points):
    return [files.write_uneven_laz(folder / f"{k}.copc.laz", points[k::2]) for k in range(2)]


def e57_from_two_stations(folder, points):
    pytest.importorskip("pye57")
    station = points.mean(axis=0)
    turned = {"rotation": (0, 0, 0, 1), "translation": station}
    second = {**files.spherical((points[1::2] - station) * [-1, -1, 1]), **turned}
    return [files.write_e57(folder / "a.e57", [files.cartesian(points[::2]), second])]


def ply_with_strays(folder, points):
    pytest.importorskip("plyfile")
    strays = [[np.nan] * 3, [0, 0, 0], points[0] + [0, 0, 500], points[0] - [0, 0, 500]]
    return [files.write_ply(folder / "a.ply", np.vstack([strays, points[::-1]]))]


def csv_with_decimal_commas(folder, points):
    path = files.write_text(folder / "a.CSV", points, "{:.3f};{:.3f};{:.3f}\r\n", "\ufeffX;Y;Z\r\n")
    path.write_bytes(path.read_bytes().replace(b".", b","))
    return [path]


@pytest.mark.parametrize(
    "write",
    [old_las_with_noise, copc_chunks_in_two_files, e57_from_two_stations, ply_with_strays, csv_with_decimal_commas],
)
def test_every_format_gives_the_same_layers(tmp_path, sample, points, clean, write):
    assert mapped(write(tmp_path, points), sample, tmp_path) == clean


def test_our_own_cloud_is_a_scan(tmp_path, sample, clean, folder):
    own = laspy.read(folder / "trees.laz")
    scan = read(folder / "trees.laz", ground="heights")
    assert np.concatenate([chunk.height_m for chunk in scan.chunks]).tolist() == own.height.tolist()
    assert scan.points == pytest.approx(own.xyz, abs=1e-3, rel=0)
    (again,), (first,) = mapped([folder / "trees.laz"], sample, tmp_path)["plots"], clean["plots"]
    for column in ("established_pct", "unestablished_pct"):
        assert again[column] == pytest.approx(first[column], abs=2)
