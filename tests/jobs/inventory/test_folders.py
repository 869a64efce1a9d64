"""What else lies on a drive, and scans that only seem to belong together."""

import os
import subprocess

import numpy as np
import pytest
from jobs.workflow import scene
from regenscan import core
from regenscan.core import Plot, Settings
from regenscan.core.jobs.inventory.extents import match_by_extent
from regenscan.core.jobs.inventory.folder import list_scans
from regenscan.core.jobs.inventory.parts import Parts
from regenscan.core.jobs.sample import write_scan
from regenscan.core.model.progress import SILENT
from shapely.geometry import Point

PLOTS = [Plot("p", Point(0, 0))]


def touch(folder, *names):
    for name in names:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).touch()


def test_bins_and_snapshots_are_passed_over(tmp_path):
    bins = [
        "$RECYCLE.BIN/S-1-5-21",
        "$Recycle.Bin",
        "RECYCLER",
        "System Volume Information",
        ".Trash-1000",
        "a/#recycle",
    ]
    touch(tmp_path, "a/1.laz", "Recycled paper/2.laz", "~$plots.csv", *(f"{name}/$R1.laz" for name in bins))
    assert [scan.name for scan in list_scans(tmp_path)] == ["Recycled paper/2.laz", "a/1.laz"]


@pytest.mark.skipif(os.name != "nt", reason="only Windows has this mark")
def test_folders_that_windows_hides_are_passed_over(tmp_path):
    touch(tmp_path, "1.laz", "old/1.laz")
    subprocess.run(["attrib", "+h", str(tmp_path / "old")], check=True)
    assert [scan.name for scan in list_scans(tmp_path)] == ["1.laz"]


def test_a_folder_that_cannot_be_read_is_listed_and_the_rest_go_on(finished, monkeypatch):
    touch(finished, "scans/locked/d.laz")
    scandir = os.scandir

    def refusing(path):  # rights would not stop an administrator
        if str(path).endswith("locked"):
            raise PermissionError(13, "Access is denied", path)
        return scandir(path)

    monkeypatch.setattr(os, "scandir", refusing)
    result = core.map_inventory(finished / "scans", finished / "plots.csv", finished / "r.gpkg", scene.SETTINGS)
    assert (result.reused, list(result.unreadable)) == (3, [str(finished / "scans" / "locked")])
    assert "locked cannot be read (Access is denied)" in result.warnings[0]


def stand(seed):
    """Level ground and twelve stems, around a scanner."""
    chance = np.random.default_rng(seed)
    feet, turn = np.repeat(chance.uniform(-5, 5, (12, 2)), 2500, axis=0), chance.uniform(0, 2 * np.pi, 30_000)
    stems = np.column_stack([feet + 0.12 * np.column_stack([np.cos(turn), np.sin(turn)]), chance.uniform(0, 8, 30_000)])
    return np.vstack([stems, chance.uniform(-6, 6, (10_000, 3)) * [1, 1, 0]]) - [0, 0, 1.4]


def matched(folder, parts, plots=PLOTS):
    for number, points in enumerate(parts):
        write_scan(folder / f"{number}.las", points)
    return match_by_extent(plots, list_scans(folder), Settings(), Parts(folder / "r.gpkg"), SILENT)


@pytest.mark.parametrize("shift", [(0, 0, 0), (3, -2, 450)])
def test_unrelated_scans_in_local_coordinates_are_not_merged(tmp_path, shift):
    matches = matched(tmp_path, [stand(1)[::2], stand(1)[1::2], stand(2) + shift])
    assert not matches.scans
    assert matches.failed["p"].startswith("2.las and 0.las, 1.las overlap, but show different trees")
    assert "--scan-field" in matches.failed["p"]


def test_stations_tiles_and_classes_of_one_stand_are_merged(tmp_path):
    points = stand(1)
    west = points[:, 0] < 0
    parts = [points[:30_000:2], points[30_000:], points[west][1::2], points[~west][1::2], stand(2) + [12, 0, 0]]
    assert len(matched(tmp_path, parts).scans["p"]) == 5
