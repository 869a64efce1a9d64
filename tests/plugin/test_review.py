"""The dock “Review” in the real QGIS desktop, driven by key presses and clicks."""

import json
import math
import os
import shutil
import site
import subprocess
from pathlib import Path

import pytest
from plugin.support import layer, rows
from regenscan.tools.plugin_zip import write_zip
from regenscan.tools.user_profile import new_profile


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("review")


@pytest.fixture(scope="module")
def seen(mapped, folder):
    if not shutil.which("xvfb-run"):  # offscreen, the desktop crashes for want of a clipboard
        pytest.skip("needs a virtual screen: make xvfb")
    parameters = {"INPUT": mapped["OUTPUT_CLOUD"], "STEMS": mapped["STEMS_LAYER"], "SIZE_M": 6}  # one warning
    (folder / "parameters.json").write_text(json.dumps(parameters))
    environment = new_profile(folder, write_zip(folder))
    environment.update(QT_QPA_PLATFORM="xcb", PYTHONPATH=os.pathsep.join(site.getsitepackages()[:1]))
    command = ["xvfb-run", "-a", "-s", "-screen 0 1300x950x24", "qgis", "--nologo", "--noversioncheck"]
    command += ["--profiles-path", folder, "--code", Path(__file__).with_name("review_in_desktop.py")]
    subprocess.run(command, env=environment, cwd=folder, check=True, timeout=600)
    return json.loads((folder / "seen.json").read_text())


@pytest.fixture(scope="module")
def stems(seen, folder):
    return {row["tree_id"]: row for row in rows(folder / "map.gpkg", "stems")}


@pytest.fixture(scope="module")
def corrections(seen, folder):
    return {(row["tree_id"], row["what"]): row["after"] for row in rows(folder / "map.gpkg", "corrections")}


def test_a_batch_loads_layers_only_if_its_box_is_ticked(seen):
    assert seen["unticked"] == 0
    assert seen["ticked"] > 5


def test_one_bar_sums_up_the_warnings_of_both_runs(seen):
    (bar,) = seen["bars"]
    assert bar.startswith("Warnings: 2.")
    assert "unseen: " in bar


def test_the_menu_leads_from_the_map_to_the_help(seen):
    wanted = [f"regenscan_{name}" for name in ("mapregeneration", "review", "createsample", "help")]
    assert [name for name in seen["menu"] if name in wanted] == wanted


def test_it_opens_on_the_first_question_and_zooms_there(seen):
    assert seen["opened_on"] == seen["order"][0]
    assert seen["title"].startswith(f"Tree {seen['shrub']}")
    assert seen["zoomed"]


def test_one_key_gives_another_form_and_the_cover_follows(seen, stems):
    assert seen["after_back"] == f"Shrub {seen['shrub']}"
    assert "<b>+" not in seen["cover_before"]
    assert f">{seen['live_cover']:.1f}<" in seen["cover_after"]
    assert "<b>+" in seen["cover_after"]
    assert seen["saved_in_a_pause"] == "shrub"
    assert seen["shrub"] not in stems
    assert not seen["snapping"]


def test_undo_goes_back_to_the_plant_and_enter_confirms_it(seen, stems, corrections):
    assert seen["after_undo"] == seen["undone"]
    assert (seen["undone"], "confirmed") in corrections
    assert stems[seen["undone"]]["form"] == "tree"


def test_a_skipped_plant_is_passed_over(seen):
    assert seen["taped"] != seen["skipped"]


def test_a_typed_dbh_takes_a_decimal_comma_and_its_keys_answer_nothing_else(seen, stems):
    assert "Type a number" in seen["refusal"]
    assert [stems[seen["taped"]][name] for name in ("dbh_cm", "dbh_source", "class")] == [13.5, "field", "mature"]
    assert seen["answered_after_dbh"] == 3
    assert seen["shown_dbh"] == 13.5


def test_a_click_picks_a_plant_and_the_keys_still_work(seen, stems, corrections):
    assert seen["merged"] == seen["picked"]
    assert corrections[seen["merged"], "merged"] == str(seen["into"])
    assert stems[seen["classed"]]["class"] == "unestablished"
    assert not {seen["merged"], seen["deleted"]} & set(stems)


def test_a_click_adds_a_tree_there_whatever_the_projects_crs(seen, stems, folder):
    (added,) = layer(folder / "map.gpkg", "stems").getFeatures(f"tree_id = {seen['added']}")
    assert added["stem_source"] == "user"
    assert math.dist(added.geometry().asPoint(), seen["clicked_at"]) < 0.05


def test_the_review_goes_on_in_a_copy_and_closing_the_dock_saves(seen, folder):
    assert {"kept.gpkg"} == {name for name in seen["files"] if not name.endswith(".tif")}
    assert seen["folders"] == ["kept.rasters", folder.name]
    kept = {row["tree_id"]: row["class"] for row in rows(folder / "kept.gpkg", "stems")}
    assert kept[seen["classed"]] == "mature"
    assert seen["added"] in kept


def test_it_leaves_nothing_behind(seen):
    assert seen["tool_left"]
    assert seen["docks_left"] == 0
