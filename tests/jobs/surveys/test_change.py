"""Two surveys compared."""

import json
import re
import shutil
import sqlite3
import statistics
from contextlib import closing
from pathlib import Path

import numpy as np
import pytest
from jobs.surveys import forest
from regenscan import core
from regenscan.cli import main
from regenscan.core.io.geopackage import read_layer
from regenscan.core.io.write.blobs import add_index_functions
from regenscan.core.jobs.sample import Ground, Visit, broadleaf, simulate_plot, write_scan
from shapely.geometry import Point

FORMAT_1 = Path(__file__).parents[2] / "released" / "format_1"
PLOT_LAYERS = ("plots", "quadrants", "regeneration", "stems", "crowns", "scanned", "runs")


@pytest.fixture(scope="module")
def maps(tmp_path_factory):
    folder = tmp_path_factory.mktemp("surveys")
    scans = [forest.write(folder / "old.las", 0), forest.write(folder / "new.las", 1, forest.MISPLACED.inverse())]
    return [core.map_regeneration(scan, scan.with_suffix(".gpkg"), forest.PLOTS).path for scan in scans]


@pytest.fixture(scope="module")
def compared(maps):
    return core.compare_surveys(*maps, maps[0].with_name("change.gpkg"), report=maps[0].with_name("change.html"))


def saplings(path):
    rows = read_layer(path, "stem_changes").rows
    places = {name: Point(forest.CENTRE[0] + x, forest.CENTRE[1] + y) for name, (x, y, *_) in forest.SAPLINGS.items()}
    return {name: row for name, place in places.items() for row in rows if row["geometry"].distance(place) < 0.2}


def changed(path, copy, *statements):
    shutil.copy(path, copy)
    with closing(sqlite3.connect(copy)) as database, database:
        add_index_functions(database)
        for statement in statements:
            database.execute(statement)
    return copy


def with_plot_b(path, copy, *statements):
    """The map with its plot a second time, as B."""
    doubling = []
    with closing(sqlite3.connect(path)) as database:
        for name in PLOT_LAYERS:
            columns = ", ".join(f'"{row[1]}"' for row in database.execute(f"PRAGMA table_info({name})") if not row[5])
            values = columns.replace('"plot_id"', "'B'")
            doubling.append(f"INSERT INTO {name} ({columns}) SELECT {values} FROM {name}")
    return changed(path, copy, *doubling, *statements)


def test_each_tree_gets_its_fate(compared):
    assert {name: (row["fate"], row["reason"]) for name, row in saplings(compared.path).items()} == {
        "grows": ("survivor", None),
        "rises": ("survivor", None),
        "dies": ("lost", None),
        "comes": ("new", None),
        "shaded later": ("hidden", "shadow"),
        "shaded before": ("hidden", "shadow"),
        "in the strip": ("hidden", "outside"),
    }
    assert compared.warnings == []


def test_survivors_have_their_growth_and_classes(compared):
    found = saplings(compared.path)
    assert found["grows"]["height_growth_m"] == pytest.approx(0.6, abs=0.15)
    assert (found["rises"]["old_class"], found["rises"]["new_class"]) == ("unestablished", "established")
    assert found["rises"]["dbh_growth_cm"] is found["dies"]["height_growth_m"] is None
    trunks = [row for row in read_layer(compared.path, "stem_changes").rows if row["new_class"] == "mature"]
    assert [row["dbh_growth_cm"] for row in trunks] == pytest.approx([forest.GROWTH_CM] * 8, abs=0.5)
    (plot,) = compared.plots
    assert (plot["turn_deg"], plot["shift_east_m"]) == pytest.approx((3, 1.2), abs=0.1)


def test_counts_and_cover_conclude_nothing_from_shadows(compared):
    names = ("old_stems", "new_stems", "change_low_stems", "change_high_stems")
    counts = {row["size_class"]: tuple(map(row.get, names)) for row in read_layer(compared.path, "count_changes").rows}
    assert counts == {"mature": (8, 8, 0, 0), "established": (2, 2, -1, 1), "unestablished": (1, 1, 0, 0)}
    cover = {row["quadrant"]: row for row in read_layer(compared.path, "cover_changes").rows}
    assert cover["Q2"]["established_change_high_pct"] < 0 < cover["Q4"]["established_change_low_pct"]
    assert cover["Q3"]["established_change_pct"] == 0  # its one sapling stands in the newer scan's shadow
    assert cover["Q3"]["compared_pct"] < 95


def test_the_report_shows_the_change(compared):
    page = compared.path.with_suffix(".html").read_text(encoding="utf-8")
    assert all(part in page for part in ("Change of cover", "Fates of trees", "<img"))


def test_a_tree_that_the_newer_map_overlooked_is_not_lost(maps, compared, tmp_path):
    overlooked = f"DELETE FROM stems WHERE tree_id = {saplings(compared.path)['grows']['new_tree_id']}"
    result = core.compare_surveys(maps[0], changed(maps[1], tmp_path / "n.gpkg", overlooked), tmp_path / "c.gpkg")
    assert saplings(result.path)["grows"]["reason"] == "vegetation"


def test_without_a_scanned_area_only_whole_quadrants_show_new_trees(maps, tmp_path):
    older = changed(maps[0], tmp_path / "o.gpkg", "DELETE FROM scanned")
    result = core.compare_surveys(older, maps[1], tmp_path / "c.gpkg")
    found = saplings(result.path)
    assert [found[name]["fate"] for name in ("comes", "shaded before", "dies")] == ["new", "hidden", "lost"]
    assert "o.gpkg does not say where its scan saw" in result.warnings[0]


@pytest.mark.parametrize("name", ["map.gpkg", "inventory.gpkg"])
def test_a_map_of_format_1_compares(name, tmp_path):
    older = shutil.copy(FORMAT_1 / name, tmp_path / name)
    with pytest.raises(core.RegenScanError, match="too few trees.*--no-align"):
        core.compare_surveys(older, older, tmp_path / "c.gpkg")
    assert not (tmp_path / "c.gpkg").exists()
    result = core.compare_surveys(older, older, tmp_path / "c.gpkg", align=False)
    assert sum(plot["survivor_stems"] for plot in result.plots) == len(read_layer(older, "stems").rows)
    assert {plot["established_change_pct"] for plot in result.plots} == {0}


@pytest.mark.parametrize(
    ("statement", "words"),
    [
        ("UPDATE runs SET settings = json_set(settings, '$.floor_m', 0.3)", "different settings.*floor_m"),
        ("UPDATE plots SET herb_pct = 30", "different seasons"),
        ("UPDATE scanned SET spacing_cm = 6", "6.0 cm in the newer"),
        ("UPDATE stems SET form = 'shrub' WHERE class = 'unestablished'", "n.gpkg has edits"),
        ("UPDATE stems SET dbh_cm = dbh_cm - 4", "older one was given first"),
    ],
)
def test_what_is_hard_to_compare_gets_a_warning(maps, statement, words, tmp_path):
    result = core.compare_surveys(maps[0], changed(maps[1], tmp_path / "n.gpkg", statement), tmp_path / "c.gpkg")
    assert re.search(words, "\n".join(result.warnings))


def test_leaves_on_the_same_saplings_are_taken_for_a_season(tmp_path):
    ground = Ground(10)
    for name, leaves in (("winter", False), ("summer", True)):
        trees = [broadleaf(2.2 + 0.2 * k, 3, leaves=leaves, seed=k) for k in range(9)]
        planted = [ground.plant(tree, 3 * (k % 3 - 1), 3 * (k // 3 - 1)) for k, tree in enumerate(trees)]
        write_scan(tmp_path / "scan.las", np.vstack([ground.points(10), *planted]))
        core.map_regeneration(tmp_path / "scan.las", tmp_path / f"{name}.gpkg")
    result = core.compare_surveys(tmp_path / "winter.gpkg", tmp_path / "summer.gpkg", tmp_path / "c.gpkg", align=False)
    assert any("different seasons" in warning for warning in result.warnings)


def test_the_mean_change_has_the_error_of_paired_plots(maps, tmp_path):
    older = with_plot_b(maps[0], tmp_path / "o.gpkg", "DELETE FROM regeneration WHERE plot_id = 'B'")
    result = core.compare_surveys(older, with_plot_b(maps[1], tmp_path / "n.gpkg"), tmp_path / "c.gpkg")
    first, second = (plot["established_change_pct"] for plot in result.plots)
    mean = read_layer(result.path, "change_summary").rows[0]
    assert second > first + 0.5
    assert mean["figure"] == "established_change_pct"
    assert (mean["mean"], mean["standard_error"]) == pytest.approx(((first + second) / 2, (second - first) / 2))


def test_a_plot_of_one_survey_fails_and_the_rest_go_on(maps, tmp_path, capsys):
    older, out = with_plot_b(maps[0], tmp_path / "o.gpkg"), tmp_path / "c.gpkg"
    assert main(["compare", str(older), str(maps[1]), "--out", str(out)]) == 1
    assert "new.gpkg has no map of the plot B" in capsys.readouterr().out
    done, failed = read_layer(out, "runs").rows
    assert (done["status"], failed["status"]) == ("done", "failed")
    assert json.loads(done["alignment"])["partners"] >= 8


def test_neither_survey_can_be_overwritten(maps):
    with pytest.raises(core.RegenScanError, match="input"):
        core.compare_surveys(*maps, maps[0])


def test_a_second_visit_has_growth_deaths_and_seedlings():
    first, later, same = (
        {tree.tree_id: tree for tree in simulate_plot(size_m=10, buffer_m=1, spacing_m=0.1, visit=visit).trees}
        for visit in (None, Visit(10), Visit(0))
    )
    assert same == first
    assert first.keys() - later.keys()
    assert later.keys() - first.keys()
    assert all((later[k].x, later[k].y) == (first[k].x, first[k].y) for k in first.keys() & later.keys())
    assert statistics.median(later[k].height_m - first[k].height_m for k in first.keys() & later.keys()) > 0.5
