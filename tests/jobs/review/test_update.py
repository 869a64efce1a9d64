import json
import shutil
import sqlite3
from contextlib import closing
from dataclasses import astuple
from pathlib import Path

import pytest
from jobs.review.editing import add, contents, cover, delete, edit, id_at, stem, table
from jobs.workflow import scene
from jobs.workflow.scene import OLD, POLE, SEEDLING, YOUNG
from regenscan import core
from regenscan.core.io.geopackage import layer_names, read_layer
from regenscan.core.jobs.review import corrections, reviewable_plots
from regenscan.core.model.errors import CancelledError, InputError

GAP = (0.0, -0.5)


def noted(path):
    return [astuple(correction)[1:] for correction in corrections(path)]


def rows_but(path, tree_id):
    return [[row for row in read_layer(path, name).rows if row["tree_id"] != tree_id] for name in ("stems", "crowns")]


def test_a_map_without_edits_is_not_written(path):
    before = path.read_bytes()
    result = core.update_map(path)
    assert (result.updated, result.warnings, path.read_bytes() == before) == ((), [], True)
    assert len(result.layers["quadrants"].rows) == 4
    assert not [name for name in layer_names(path) if name.startswith("regenscan")]


def test_the_stored_points_give_the_very_same_map(path):
    before = contents(path)
    core.Review(path).save()
    assert contents(path) == before


def test_counts_and_stocking_follow_an_edit_and_all_else_stays(first_map, tmp_path):
    settings = core.Settings(
        size_m=7, buffer_m=2, shape="circle", rotation_deg=20, protocol="french_ifn", stocking_spacing_m=1
    )
    plots = [core.Plot("1", scene.at((0.13, 0.27))), core.Plot("2", scene.at((1.0, 1.0)))]
    path = core.map_regeneration(first_map.with_name("plot.laz"), tmp_path / "r.gpkg", plots, settings).path
    before = contents(path)
    assert {"counts", "gaps", "subplots"} <= set(before)
    review = core.Review(path, "2")
    review.save()
    assert contents(path) == before

    pole = id_at(path, POLE)
    review.set_dbh(pole, 9.5)
    review.set_species(id_at(path, YOUNG), "Picea abies")
    review.delete(id_at(path, OLD))
    review.save()
    changed = {name for name, rows in contents(path).items() if rows != before.get(name)}
    assert {"counts", "species_cover"} <= changed
    assert not changed & {"scanned", "subplots"}
    assert [row["dbh_cm"] for row in read_layer(path, "stems").rows if row["tree_id"] == pole] == [9.5, 9.5]
    while review.can_undo:
        review.undo()
    review.save()
    assert contents(path) == {**before, "runs": contents(path)["runs"]}


def test_a_tree_becomes_a_shrub_and_a_tree_again(path, first_map):
    young = id_at(path, YOUNG)
    edit(path, young, {"form": " Shrub"})
    assert core.update_map(path).updated == ("007",)
    assert (stem(path, YOUNG), cover(path, "Q1", "shrub")) == (None, cover(first_map, "Q1") - cover(path, "Q1"))
    assert cover(path, "Q1", "shrub") > 5
    assert [(row["tree_id"], row["edited"]) for row in read_layer(path, "others").rows] == [(young, "form")]
    assert rows_but(path, young) == rows_but(first_map, young)
    assert noted(path) == [(young, "form", "tree", "shrub")]

    once = path.read_bytes()
    assert (core.update_map(path).updated, path.read_bytes() == once) == ((), True)

    edit(path, young, {"form": "tree"}, name="others")
    core.update_map(path)
    assert contents(path)["regeneration"] == contents(first_map)["regeneration"]
    assert stem(path, YOUNG)["height_m"] == stem(first_map, YOUNG)["height_m"]


def test_typed_values_hold_through_later_updates_until_they_are_cleared(path, first_map):
    young, pole, seedling = (id_at(path, place) for place in (YOUNG, POLE, SEEDLING))
    edit(path, young, {"class": "mature", "species": "Picea abies"})
    edit(path, seedling, {"height_m": 1.6})
    core.update_map(path)
    edit(path, pole, {"dbh_cm": 14})
    core.update_map(path)
    assert [(stem(path, place)["class"], stem(path, place)["edited"]) for place in (YOUNG, POLE, SEEDLING)] == [
        ("mature", "class, species"),
        ("mature", "dbh_cm"),
        ("established", "height_m"),
    ]
    assert (cover(path, "Q3"), cover(path, "Q3", "unestablished")) == (cover(first_map, "Q3", "unestablished"), 0)
    assert (stem(path, POLE)["dbh_source"], stem(path, POLE)["dbh_scan_cm"]) == (
        "field",
        stem(first_map, POLE)["dbh_cm"],
    )
    assert (young, "species", None, "Picea abies") in noted(path)

    edit(path, young, {"class": None, "species": ""})
    edit(path, seedling, {"height_m": None})
    edit(path, pole, {"dbh_cm": None})
    core.update_map(path)
    assert contents(path) == {**contents(first_map), "runs": contents(path)["runs"]}


def test_a_deleted_tree_leaves_the_cover_and_an_added_one_enters_it(path, first_map):
    young = id_at(path, YOUNG)
    delete(path, young)
    core.update_map(path)
    assert rows_but(path, young) == rows_but(first_map, young)
    assert cover(path, "Q1") < cover(first_map, "Q1") - 5

    add(path, (YOUNG[0] + 0.2, YOUNG[1]), {"species": "Abies alba"})
    core.update_map(path)
    added = stem(path, YOUNG)
    assert (added["stem_source"], added["species"], added["class"]) == ("user", "Abies alba", "established")
    assert added["height_m"] == pytest.approx(stem(first_map, YOUNG)["height_m"], abs=0.15)
    assert cover(path, "Q1") == pytest.approx(cover(first_map, "Q1"), rel=0.1)
    assert [entry[:2] for entry in noted(path)] == [
        (young, "deleted"),
        *((added["tree_id"], what) for what in ("added", "species")),
    ]


def test_a_moved_stem_keeps_its_crown_and_a_copy_takes_nothing_along(path, first_map):
    old = id_at(path, OLD)
    edit(path, id_at(path, YOUNG), to=(2.1, 2.0))
    add(path, GAP, copy_of=old)
    core.update_map(path)
    assert stem(path, YOUNG)["geometry"].distance(scene.at((2.1, 2.0))) < 0.001
    assert stem(path, YOUNG)["geometry"].z == pytest.approx(stem(first_map, YOUNG)["geometry"].z, abs=0.05)
    assert (cover(path, "Q1"), stem(path, OLD)) == (cover(first_map, "Q1"), stem(first_map, OLD))
    copy = stem(path, GAP)
    assert (copy["tree_id"] > old, copy["dbh_cm"], copy["class"], copy["doubt"]) == (True, None, None, "no_points")
    with table(path, "stems") as layer:
        layer.SetSpatialFilterRect(*scene.at(GAP).buffer(0.1).bounds)
        assert [row["tree_id"] for row in layer] == [copy["tree_id"]]


def test_the_users_own_columns_survive_even_a_stay_among_the_others(path):
    young = id_at(path, YOUNG)
    with table(path, "stems") as layer:
        layer.CreateField(pytest.importorskip("osgeo.ogr").FieldDefn("Note"))
    edit(path, young, {"Note": "browsed", "form": "herb"})
    add(path, GAP, {"Note": "planted"})
    core.update_map(path)
    edit(path, young, {"form": "tree"}, name="others")
    core.update_map(path)
    assert [stem(path, place)["Note"] for place in (YOUNG, GAP, OLD)] == ["browsed", "planted", None]


def test_an_edit_of_a_computed_column_is_not_dropped_in_silence(path, first_map):
    edit(path, id_at(path, POLE), {"tree_id": 77, "quadrant": "Q9"})
    assert "do not count: quadrant, tree_id." in core.update_map(path).warnings[0]
    assert stem(path, POLE) == stem(first_map, POLE)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"values": {"form": "bush"}}, "“bush” in the column form. Give one of these: tree, shrub"),
        ({"values": {"class": "old"}}, "“old” in the column class"),
        ({"values": {"height_m": 250}}, "height “250.0”"),
        ({"values": {"dbh_cm": -3}}, "DBH “-3.0”"),
        ({"to": (900, 0)}, "outside the scanned area"),
    ],
)
def test_a_bad_edit_is_refused_and_nothing_changes(path, change, cause):
    edit(path, id_at(path, SEEDLING), {"form": "herb"})
    edit(path, id_at(path, POLE), **change)
    before = contents(path)
    with pytest.raises(InputError, match=cause):
        core.update_map(path)
    assert contents(path) == before


def test_a_cancelled_update_changes_nothing(path):
    edit(path, id_at(path, YOUNG), {"form": "herb"})
    before = contents(path)
    with pytest.raises(CancelledError):
        core.update_map(path, progress=lambda share, step: share > 0.3)
    assert contents(path) == before


def test_what_cannot_be_updated_says_why(path, first_map, tmp_path):
    released = Path(__file__).parents[2] / "released" / "format_1"
    old = next(shutil.copy(file, tmp_path) for file in released.glob("*.gpkg") if "quadrants" in layer_names(file))
    with closing(sqlite3.connect(path, isolation_level=None)) as database:
        database.execute("UPDATE regenscan_points SET points = substr(points, 1, 99)")
    edit(path, id_at(path, YOUNG), {"form": "herb"})
    for file, cause in [
        (old, "older RegenScan"),
        (path, "damaged"),
        (tmp_path / "none.gpkg", "does not exist"),
        (first_map.with_name("plot.laz"), "cannot be read as a layer"),
    ]:
        with pytest.raises(InputError, match=cause):
            core.update_map(file)
    assert (reviewable_plots(old), reviewable_plots(first_map)) == ([], ["007"])
    with pytest.raises(InputError, match="no map of the plot “7”. Its plots are: 007"):
        core.update_map(first_map, plot_id="7")


def test_a_new_run_keeps_a_copy_of_a_corrected_map(path, first_map):
    edit(path, id_at(path, YOUNG), {"form": "herb"})
    core.update_map(path)
    corrected, copy = contents(path), path.with_name("Süd ö.edited.gpkg")
    result = core.map_regeneration(first_map.with_name("plot.laz"), path, scene.PLOTS, scene.SETTINGS)
    assert [str(copy) in warning for warning in result.warnings if "held edits" in warning] == [True]
    assert (contents(copy), reviewable_plots(copy)) == (corrected, ["007"])
    assert contents(path) == {**contents(first_map), "runs": contents(path)["runs"]}
    assert core.update_map(path).updated == ()


def test_one_plot_of_an_inventory_is_updated_with_its_summary(first_map, tmp_path):
    (tmp_path / "scans").mkdir()
    shutil.copy(first_map.with_name("plot.laz"), tmp_path / "scans")
    x, y, _ = scene.CENTRE
    (tmp_path / "plots.csv").write_text(f"plot_id,x,y,zone\nW,{x - 2},{y},a\nE,{x + 2},{y},b\nfar,{x + 900},{y},b\n")
    options = {"plots_crs": scene.CRS, "stratum_field": "zone"}
    settings = core.Settings(size_m=5, buffer_m=1.5)
    core.map_inventory(tmp_path / "scans", tmp_path / "plots.csv", tmp_path / "all.gpkg", settings, **options)
    path = shutil.move(tmp_path / "all.gpkg", tmp_path / "scans" / "moved.gpkg")
    before = {name: read_layer(path, name).rows for name in ("plots", "summary")}

    edit(path, id_at(path, YOUNG), {"form": "shrub"}, plot="E")
    add(path, (-3.0, 0.0), {"dbh_cm": 20})
    assert core.update_map(path, plot_id="E").updated == ("E",)
    west, east = read_layer(path, "plots").rows
    assert (west, east["stratum"]) == (before["plots"][0], "b")
    assert east["established_pct"] < before["plots"][1]["established_pct"] - 2
    summary = read_layer(path, "summary").rows
    assert [
        (row["stratum"], row["plots_missing"], row["mean"]) for row in summary if row["figure"] == "established_pct"
    ] == [
        (None, 1, pytest.approx((west["established_pct"] + east["established_pct"]) / 2)),
        ("a", 0, west["established_pct"]),
        ("b", 1, east["established_pct"]),
    ]
    assert len(summary) == len(before["summary"])

    assert core.update_map(path).updated == ("W",)
    assert (stem(path, (-3.0, 0.0))["plot_id"], stem(path, (-3.0, 0.0))["class"]) == ("W", "mature")
    assert all("corrections" in json.loads(run["layers"]) for run in read_layer(path, "runs").rows[:2])
