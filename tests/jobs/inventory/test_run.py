import json
import os
from dataclasses import asdict

import numpy as np
import pytest
from jobs.inventory.forest import content, plot_table
from jobs.workflow import scene
from regenscan import core
from regenscan.core import CancelledError, Plot, Settings
from regenscan.core.io.geopackage import layer_names, read_layer
from regenscan.core.jobs.inventory import merging
from regenscan.core.jobs.sample import write_scan
from regenscan.core.model.errors import InputError


def again(folder, settings=scene.SETTINGS, **options):
    files = (folder / "scans", folder / "plots.csv", folder / "r.gpkg")
    return core.map_inventory(*files, settings, **{"stratum_field": "type", **options})


def test_each_plot_is_as_a_run_of_its_own_gives_it(serial, forest, tmp_path):
    alone = core.map_regeneration(forest / "scans" / "a.laz", tmp_path / "r.gpkg", scene.PLOTS, scene.SETTINGS)
    merged = content(serial.path)
    for name in ("quadrants", "regeneration", "stems", "crowns"):
        assert [row for row in merged[name] if row["plot_id"] == "007"] == read_layer(alone.path, name).rows
    assert [(row["plot_id"], row["stratum"]) for row in merged["plots"]] == [
        ("007", "beech"),
        ("../x", "beech"),
        ("=1+1", None),
    ]
    assert (serial.mapped, serial.reused, serial.failed) == (3, 0, {})
    assert sorted(path.name for path in forest.iterdir()) == [
        "plots.csv",
        "r.gpkg",
        "r.gpkg.parts",
        "r.rasters",
        "scans",
    ]


def test_the_summary_has_means_and_standard_errors_by_stratum(serial):
    covers = [row["established_pct"] for row in read_layer(serial.path, "plots").rows]
    rows = {
        row["stratum"]: row for row in read_layer(serial.path, "summary").rows if row["figure"] == "established_pct"
    }
    assert len(set(covers)) == 3
    assert (rows[None]["mean"], rows[None]["standard_error"]) == pytest.approx(
        (np.mean(covers), np.std(covers, ddof=1) / 3**0.5)
    )
    assert (rows["beech"]["plots"], rows["beech"]["standard_error"]) == (
        2,
        pytest.approx(abs(covers[0] - covers[1]) / 2),
    )
    assert (rows["(none)"]["mean"], rows["(none)"]["standard_error"]) == (0, None)


def test_a_second_run_maps_nothing_and_writes_the_same_in_any_batches(finished, serial, monkeypatch):
    monkeypatch.setattr(merging, "_BATCH_ROWS", 1)
    result = again(finished, report=finished / "r.html")
    assert (result.mapped, result.reused) == (0, 3)
    assert content(result.path) == content(serial.path)
    assert "=1+1" in (finished / "r.html").read_text(encoding="utf-8")


def test_only_plots_whose_scan_or_place_changed_are_mapped_again(finished):
    os.utime(finished / "scans" / "c.las", (1, 1))
    plot_table(finished / "plots.csv", [("007", 0, "", "oak"), ("../x", 100, "", "oak"), ("=1+1", 200, "", "")])
    result = again(finished)
    assert (result.mapped, result.reused) == (2, 1)
    assert read_layer(result.path, "plots").rows[0]["stratum"] == "oak"


def test_a_changed_setting_or_a_torn_part_is_mapped_again_and_a_dropped_plot_goes(finished):
    plot_table(finished / "plots.csv", [("=1+1", 200, "", "")])
    settings = Settings(**{**asdict(scene.SETTINGS), "dbh_threshold_cm": 7})
    assert again(finished, settings).mapped == 1
    for part in (finished / "r.gpkg.parts").iterdir():
        part.write_bytes(part.read_bytes()[:-5])
    result = again(finished, settings)
    assert (result.mapped, [row["plot_id"] for row in read_layer(result.path, "plots").rows]) == (1, ["=1+1"])
    assert "Scans that belong to no plot: 2, such as a.laz." in result.warnings


def test_a_stopped_run_resumes_in_threads(forest, serial, tmp_path):
    files = (forest / "scans", forest / "plots.csv", tmp_path / "r.gpkg", scene.SETTINGS)

    def stop_after_one(share, step):
        return len(list(tmp_path.glob("*/*.part"))) > 3  # three are the scans' extents

    with pytest.raises(CancelledError):
        core.map_inventory(*files, progress=stop_after_one)
    assert not (tmp_path / "r.gpkg").exists()
    result = core.map_inventory(*files, stratum_field="type", workers=2)
    assert (result.mapped, result.reused) == (2, 1)
    assert content(result.path) == content(serial.path)


def test_failures_are_recorded_and_the_rest_go_on(finished):
    (finished / "scans" / "a2.laz").write_bytes((finished / "scans" / "a.laz").read_bytes()[:50_000])
    (finished / "scans" / "notes.txt").write_text("Rain on the second day.")
    (finished / "scans" / "junk.laz").write_text("no points")
    plot_table(finished / "plots.csv", [("007", 0, "", ""), ("../x", 101, "", ""), ("far", 900, "", "")])
    result = again(finished)
    runs = {row["plot_id"]: row for row in read_layer(result.path, "runs").rows}
    assert [runs[plot_id]["status"] for plot_id in ("007", "../x", "far", None)] == [
        "failed",
        "done",
        "failed",
        "failed",
    ]
    assert list(result.failed) == ["007", "far"]
    assert "No readable scan reaches" in runs["far"]["error"]
    assert "a2.laz" in result.failed["007"]  # and the plot does not pass on a.laz alone
    assert {"junk.laz"} == {os.path.basename(path) for path in result.unreadable} - {"a2.laz"}
    assert {(row["plots"], row["plots_missing"]) for row in result.summary.rows} == {(1, 2)}


def test_a_run_that_maps_nothing_leaves_the_earlier_file(finished):
    before = (finished / "r.gpkg").read_bytes()
    plot_table(finished / "plots.csv", [("far", 900, "", "")])
    with pytest.raises(InputError, match="No plot could be mapped"):
        again(finished)
    assert (finished / "r.gpkg").read_bytes() == before
    (finished / "r.gpkg").unlink()
    assert [row["status"] for row in read_layer(again(finished).path, "runs").rows] == ["failed"]


def test_a_scan_field_matches_as_extents_do(finished):
    result = again(finished, scan_field="scan")
    assert (result.mapped, result.reused) == (0, 3)


def test_one_plot_has_many_scans_and_one_scan_many_plots(tmp_path):
    points = scene.points() + scene.CENTRE
    west = points[:, 0] < scene.CENTRE[0] + 1
    (tmp_path / "scans").mkdir()
    write_scan(tmp_path / "scans" / "west.laz", points[west], scene.CRS)
    write_scan(tmp_path / "scans" / "east.laz", points[~west], scene.CRS)
    plots = [Plot("old", scene.at((-2.5, 2))), Plot("young", scene.at(scene.YOUNG))]
    settings = Settings(size_m=3, buffer_m=1)
    core.map_inventory(tmp_path / "scans", plots, tmp_path / "r.gpkg", settings, juvenile=True)
    runs = read_layer(tmp_path / "r.gpkg", "runs").rows
    assert [[os.path.basename(path) for path in json.loads(run["inputs"])] for run in runs] == [
        ["west.laz"],
        ["east.laz", "west.laz"],
    ]
    assert [row["class"] for row in read_layer(tmp_path / "r.gpkg", "stems").rows] == ["mature", "established"]
    assert "patches" in layer_names(tmp_path / "r.gpkg")


def test_plots_without_a_crs_do_not_mix_scans_of_two(finished):
    scene.write(
        finished / "scans" / "c.las",
        scene.CENTRE + (200, 0, 0),
        "+proj=tmerc +lon_0=8 +x_0=2765000 +ellps=GRS80",
        trees=False,
    )
    assert "Give the plots a CRS" in again(finished).failed["=1+1"]
