import json
from dataclasses import asdict

import laspy
import numpy as np
import pytest
from jobs.workflow import scene
from jobs.workflow.scene import CENTRE, PLOTS, SETTINGS, cover, figures, stem_at
from pyproj import CRS, Transformer
from regenscan import core
from regenscan.core import CancelledError, Plot, RegenScanError, Settings
from regenscan.core.io.geopackage import layer_names, read_layer
from regenscan.core.jobs.sample import write_scan
from regenscan.core.model.errors import InputError, OutputError
from shapely.geometry import Point
from shapely.ops import unary_union


def test_each_tree_is_found_and_classed(mapped):
    stems = read_layer(mapped.path, "stems")
    places = (scene.OLD, scene.YOUNG, scene.POLE, scene.SEEDLING)
    assert [(stem_at(stems, place)["class"], stem_at(stems, place)["quadrant"]) for place in places] == [
        ("mature", "Q4"),
        ("established", "Q1"),
        ("established", "Q2"),
        ("unestablished", "Q3"),
    ]
    assert stem_at(stems, scene.OUTSIDE) is None
    assert stem_at(stems, scene.OLD)["geometry"].z == pytest.approx(800 + 2 * np.tan(np.radians(10)), abs=0.05)
    assert cover(mapped, "Q4") == 0 < cover(mapped, "Q1")


def test_the_geopackage_has_its_layers_and_records_the_run(mapped, scan):
    assert set(layer_names(mapped.path)) >= {"crowns", "others", "plots", "quadrants", "regeneration", "runs", "stems"}
    for name in layer_names(mapped.path):
        layer = read_layer(mapped.path, name)
        assert {row["plot_id"] for row in layer.rows} == (set() if name == "others" else {"007"})
        assert name == "runs" or CRS(layer.crs).to_epsg() == 2056
    (run,) = read_layer(mapped.path, "runs").rows
    assert (json.loads(run["inputs"]), json.loads(run["settings"])) == ([str(scan)], asdict(SETTINGS))
    assert list(json.loads(run["seconds"])) == ["read", "prepare", "stems", "dbh", "trees", "cover"]


def test_the_labelled_cloud_lies_on_the_scan_and_carries_the_layers_ids(mapped, scan):
    cloud, old = laspy.read(scan.with_name("r.trees.laz")), stem_at(mapped.layers["stems"], scene.OLD)
    on_stem = (np.hypot(*(cloud.xyz[:, :2] - old["geometry"].coords[0][:2]).T) < 0.2) & (abs(cloud.height - 2) < 1)
    assert set(cloud.tree_id[on_stem]) == {old["tree_id"]}
    assert cloud.header.parse_crs().to_epsg() == 2056


@pytest.mark.parametrize(("shape", "rotation_deg"), [("square", 0), ("square", 30), ("circle", 0), ("circle", -75)])
def test_footprints_lie_in_their_quadrant_and_give_its_cover(chain, tmp_path, shape, rotation_deg):
    plot = Plot("1", scene.at((0.33, 1.87)), size_m=7.3, shape=shape, rotation_deg=rotation_deg)
    core.estimate_cover(chain.segmented, chain.stems, tmp_path / "r.gpkg", [plot])
    footprints = read_layer(tmp_path / "r.gpkg", "regeneration").rows
    assert footprints
    for quadrant in read_layer(tmp_path / "r.gpkg", "quadrants").rows:
        for kind in ("established", "unestablished"):
            own = [row for row in footprints if (row["quadrant"], row["type"]) == (quadrant["quadrant"], kind)]
            footprint = unary_union([row["geometry"] for row in own])
            assert footprint.difference(quadrant["geometry"]).area < 1e-6
            share_pct = 100 * footprint.area / quadrant["geometry"].area
            assert share_pct == pytest.approx(quadrant[f"{kind}_pct"], abs=1e-4)


def test_shuffling_moving_and_splitting_a_scan_change_nothing(mapped, tmp_path):
    centre = np.array([-1234567.891, 8765432.109, -55.5])
    points = np.random.default_rng(1).permutation(scene.points()) + centre
    halves = [tmp_path / "a.laz", tmp_path / "b.las"]
    for path, half in zip(halves, np.array_split(points, 2)):
        write_scan(path, half)
    moved = core.map_regeneration(halves, tmp_path / "r.gpkg", [Plot("007", Point(centre[:2]))], SETTINGS)
    assert figures(moved.layers) == figures(mapped.layers)
    here, there = ([row["geometry"].coords[0] for row in result.layers["stems"].rows] for result in (mapped, moved))
    assert np.array(there) - centre == pytest.approx(np.array(here) - CENTRE, abs=1e-6)


def test_a_plot_with_no_trees_is_a_valid_result(tmp_path):
    bare = scene.write(tmp_path / "bare.laz", trees=False)
    core.map_regeneration(bare, tmp_path / "r.gpkg", cloud=tmp_path / "r.laz", juvenile=True)
    assert [row["established_pct"] for row in read_layer(tmp_path / "r.gpkg", "quadrants").rows] == [0] * 4
    assert [read_layer(tmp_path / "r.gpkg", name).rows for name in ("stems", "crowns", "patches")] == [[]] * 3


@pytest.mark.parametrize("crs", ["EPSG:21781", "EPSG:4326"])
def test_layers_are_in_the_plots_crs(chain, tmp_path, crs):
    convert = Transformer.from_crs(scene.CRS, crs, always_xy=True).transform
    plot = Plot("1", Point(convert(*CENTRE[:2])), crs)
    core.estimate_cover(chain.segmented, chain.stems, tmp_path / "r.gpkg", [plot])
    stems = read_layer(tmp_path / "r.gpkg", "stems")
    old, expected = next(row for row in stems.rows if row["class"] == "mature"), stem_at(chain.stems, scene.OLD)
    assert CRS(stems.crs) == CRS(crs)
    assert old["geometry"].coords[0][:2] == pytest.approx(convert(*expected["geometry"].coords[0][:2]), abs=1e-8)


def test_a_scan_in_feet_gives_layers_and_a_cloud_in_feet(tmp_path):
    foot_m, centre = 1200 / 3937, np.array([1_000_000.0, 200_000.0, 100.0])
    write_scan(tmp_path / "feet.laz", scene.points() / foot_m + centre, "EPSG:2263")
    plots, cloud = [Plot("1", Point(centre[:2]))], tmp_path / "r.laz"
    result = core.map_regeneration(tmp_path / "feet.laz", tmp_path / "r.gpkg", plots, SETTINGS, cloud=cloud)
    old = next(row for row in result.layers["stems"].rows if row["class"] == "mature")
    assert old["geometry"].coords[0] == pytest.approx(centre + np.array([*scene.OLD, 0.353]) / foot_m, abs=0.3)
    assert old["dbh_cm"] == pytest.approx(30, abs=2)
    assert result.layers["plots"].rows[0]["geometry"].area == pytest.approx((8 / foot_m) ** 2)
    assert laspy.read(cloud).header.mins[:2] == pytest.approx(centre[:2] - 6 / foot_m, abs=0.3)


def test_progress_rises_to_the_end_and_juvenile_stems_join_the_map(scan, tmp_path):
    seen = []
    result = core.map_regeneration(
        scan,
        tmp_path / "r.gpkg",
        PLOTS,
        SETTINGS,
        juvenile=True,
        report=tmp_path / "r.html",
        progress=lambda share, step: seen.append((share, step)),
    )
    shares = [round(share, 9) for share, _ in seen]
    assert shares == sorted(shares)
    assert (shares[0], shares[-1], len({step for _, step in seen}) >= 8) == (0, 1, True)
    assert {"juvenile_stems", "juvenile_axes", "patches"} < set(layer_names(result.path))
    assert any(row["juvenile_stems_ha"] is not None for row in read_layer(result.path, "quadrants").rows)
    assert "007" in (tmp_path / "r.html").read_text(encoding="utf-8")
    assert sorted(path.name for path in tmp_path.iterdir()) == ["r.gpkg", "r.html", "r.rasters"]


@pytest.mark.parametrize("when", [0.0, 0.3, 0.6, 0.99])
def test_a_cancel_leaves_the_earlier_outputs(mapped, scan, tmp_path, when):
    earlier = {tmp_path / "r.gpkg": mapped.path.read_bytes(), tmp_path / "r.laz": b"earlier"}
    for path, content in earlier.items():
        path.write_bytes(content)
    output, cloud = earlier
    with pytest.raises(CancelledError):
        core.map_regeneration(scan, output, PLOTS, SETTINGS, cloud=cloud, progress=lambda share, step: share >= when)
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == earlier


@pytest.mark.parametrize("keep", [0, 100, 50_000])
def test_an_unreadable_scan_leaves_no_output(scan, tmp_path, keep):
    broken = tmp_path / "broken.laz"
    broken.write_bytes(scan.read_bytes()[:keep])
    with pytest.raises(RegenScanError, match="broken.laz"):
        core.map_regeneration(broken, tmp_path / "r.gpkg", cloud=tmp_path / "r.laz", report=tmp_path / "r.html")
    assert list(tmp_path.iterdir()) == [broken]


@pytest.mark.parametrize(
    ("outputs", "cause"),
    [
        ({"output": "absent/r.gpkg"}, "folder does not exist"),
        ({"output": "r.shp"}, "must end in .gpkg"),
        ({"output": "plot.laz"}, "overwrite an input"),
        ({"output": "new.gpkg", "cloud": "plot.laz"}, "overwrite an input"),
        ({"output": "new.gpkg", "cloud": "r.ply"}, "must end in .laz"),
        ({"output": "new.gpkg", "report": "absent/r.html"}, "folder does not exist"),
        ({"output": "r.gpkg", "plots": "r.gpkg"}, "overwrite an input"),
    ],
)
def test_outputs_are_checked_before_any_work(mapped, scan, outputs, cause):
    paths = {name: scan.parent / path for name, path in outputs.items()}
    with pytest.raises(OutputError, match=cause):
        core.map_regeneration(scan, **paths, progress=lambda share, step: pytest.fail("the work began"))


def test_an_empty_list_of_plots_is_not_taken_for_the_whole_scan(scan, tmp_path):
    with pytest.raises(InputError, match="empty"):
        core.map_regeneration(scan, tmp_path / "r.gpkg", [], Settings())


@pytest.mark.parametrize(("lesser", "name"), [("cloud", "r.laz"), ("report", "r.html")])
def test_a_cloud_or_report_that_fails_does_not_cost_the_map(scan, mapped, tmp_path, lesser, name):
    folder = tmp_path / "unplugged"
    folder.mkdir()

    def unplug(share, step):
        if share > 0.5 and folder.exists():
            folder.rmdir()

    result = core.map_regeneration(
        scan, tmp_path / "r.gpkg", PLOTS, SETTINGS, progress=unplug, **{lesser: folder / name}
    )
    assert result.unwritten == (folder / name,)
    assert f"{name} was not written" in result.warnings[-1]
    assert len(read_layer(tmp_path / "r.gpkg", "stems").rows) == len(mapped.layers["stems"].rows) > 0
