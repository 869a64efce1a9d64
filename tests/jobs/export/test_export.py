import csv
import shutil
import sqlite3
from contextlib import closing

import laspy
import numpy as np
import pytest
from jobs.workflow import scene
from regenscan.cli import main
from regenscan.core import Plot, RegenScanError, export_trees, map_regeneration, write_sample
from regenscan.core.jobs.export.files import file_name
from regenscan.core.jobs.sample import write_scan
from regenscan.core.model.alignment import Motion
from shapely.geometry import Point

PLOT_ID = "=Süd/7"


@pytest.fixture(scope="module")
def mapped(tmp_path_factory):
    folder = tmp_path_factory.mktemp("run")
    (folder / "scans").mkdir()
    plots = [Plot(PLOT_ID, Point(scene.CENTRE[:2]))]
    return map_regeneration(scene.write(folder / "scans" / "plot.laz"), folder / "map.gpkg", plots, scene.SETTINGS)


def index_of(folder):
    with (folder / "trees.csv").open(encoding="utf-8-sig") as file:
        return list(csv.DictReader(file))


def test_each_tree_gets_its_own_points_at_full_density_down_to_its_foot(mapped, tmp_path):
    result = export_trees(mapped.path, tmp_path / "trees")
    rows = {int(row["tree_id"]): row for row in index_of(tmp_path / "trees")}
    assert len(result.files) == len(rows) == 4
    plants = scene.points()[len(scene.points(trees=False)) :]
    for place in (scene.OLD, scene.YOUNG, scene.POLE, scene.SEEDLING):
        row = rows[scene.stem_at(mapped.layers["stems"], place)["tree_id"]]
        tree = laspy.read(tmp_path / "trees" / row["file"])
        assert np.hypot(*(tree.xyz[:, :2] - scene.CENTRE[:2] - place).T).max() < 1.7
        own = plants[np.hypot(*(plants[:, :2] - place).T) < 1.7]
        lowest_z = tree.z.max() - float(row["height_m"]) + 0.7
        assert (tree.z > lowest_z).sum() == pytest.approx((own[:, 2] + 800 > lowest_z).sum(), rel=0.02)
        assert (tree.height.min() < 0.15, tree.header.parse_crs().to_epsg()) == (True, 2056)
        assert (row["plot_id"], int(row["points"])) == (f"'{PLOT_ID}", len(tree.points))


def test_the_command_exports_a_choice_and_overwrites_nothing(mapped, tmp_path, capsys):
    command = ["export", str(mapped.path), str(tmp_path), "--classes", "mature"]
    assert main(command) == 0
    assert [row["class"] for row in index_of(tmp_path)] == ["mature"]
    assert main(command) == 2
    assert "Choose an empty folder" in capsys.readouterr().err


def test_scans_are_found_after_a_move_and_others_are_refused(tmp_path):
    (tmp_path / "a" / "scans").mkdir(parents=True)
    map_regeneration(scene.write(tmp_path / "a/scans/plot.laz"), tmp_path / "a/map.gpkg", scene.PLOTS, scene.SETTINGS)
    moved = (tmp_path / "a").rename(tmp_path / "b") / "map.gpkg"
    assert len(export_trees(moved, tmp_path / "one", classes=["unestablished"]).files) == 1
    write_scan(tmp_path / "b/scans/plot.laz", scene.points() + scene.CENTRE + [0.2, 0, 0], scene.CRS)
    with pytest.raises(RegenScanError, match="plot.laz does not hold the points"):
        export_trees(moved, tmp_path / "two")
    assert list((tmp_path / "two").iterdir()) == []
    (tmp_path / "b/scans/plot.laz").unlink()
    with pytest.raises(RegenScanError, match="no longer there"):
        export_trees(moved, tmp_path / "two")


def test_an_unknown_tree_and_edits_that_await_an_update_are_refused(mapped, tmp_path):
    with pytest.raises(RegenScanError, match="no tree 99"):
        export_trees(mapped.path, tmp_path, tree_ids=[99])
    edited = shutil.copy(mapped.path, tmp_path / "edited.gpkg")
    with closing(sqlite3.connect(edited)) as database, database:
        database.execute("DELETE FROM stems WHERE class = 'mature'")
    with pytest.raises(RegenScanError, match="Update map"):
        export_trees(edited, tmp_path)


def test_file_names_are_safe_and_differ_even_without_capitals():
    ids = ["007", "a", "A", "../a", "..\\a", "CON", "a:b", "a*b", "ü" * 300, "ö" * 300, "a_tree_0001"]
    names = [file_name(plot_id, 1) for plot_id in ids]
    assert names[0] == "plot_007_tree_0001.laz"
    assert len({name.lower() for name in names}) == len(ids)
    assert all(len(name) < 80 and set(name[:-4]) <= set("abcdefghijklmnopqrstuvwxyz0123456789_-") for name in names)


def test_the_trees_of_an_aligned_scan_come_out_on_the_plot(tmp_path):
    files = write_sample(tmp_path, size_m=16, spacing_m=0.05)
    points = files.sample.points - [*files.sample.centre, 0]
    write_scan(tmp_path / "loose.laz", np.column_stack([Motion(70, 3, -2).apply(points[:, :2]), points[:, 2]]))
    made = map_regeneration(tmp_path / "loose.laz", tmp_path / "map.gpkg", files.plots, align_to=files.field_stems)
    stem = max(made.layers["stems"].rows, key=lambda row: row["dbh_cm"] or 0)
    tree = laspy.read(export_trees(made.path, tmp_path / "trees", tree_ids=[stem["tree_id"]]).files[0])
    bark = tree.xyz[np.abs(tree.height - 1.3) < 0.1, :2] - stem["geometry"].coords[0][:2]
    assert np.median(np.hypot(*bark.T)) == pytest.approx(stem["dbh_cm"] / 200, abs=0.02)
