"""Protocols and species through whole runs, stages, updates and inventories."""

import json
import shutil

import numpy as np
import pytest
from counts.stand import by
from jobs.workflow import scene
from regenscan import core
from regenscan.cli import main
from regenscan.core.field.assessment import field_stems
from regenscan.core.io.geopackage import layer_names, read_layer
from regenscan.core.jobs.sample import write_scan
from regenscan.core.jobs.workflow import stage_settings

# A conifer of the scene stands in `far`, beyond the plot and its buffer.
PROTOCOL = """\
[protocol]
name = Two <circles>
[subplot near]
radius = 3.5 m
[subplot far]
radius = 0.9 m
offset = 4.5 m
azimuth = 90 deg
[class seedling]
subplots = near
height_from = 0.5 m
height_below = 1.3 m
[class sapling]
subplots = near, far
height_from = 1.3 m
dbh_below = 12 cm
[class tree]
subplots = near
dbh_from = 12 cm
"""
VALUES = {"size_m": 7, "buffer_m": 0.5, "stocking_spacing_m": 2, "sort_forms": False}
TRUE_STEMS = {("near", "seedling"): 1, ("near", "sapling"): 2, ("far", "sapling"): 1, ("near", "tree"): 1}


def rows(path, name):
    return read_layer(path, name).rows


def stems_counted(path):
    return {(row["subplot"], row["size_class"]): row["stems"] for row in rows(path, "counts")}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """A scan and its map, whose protocol file is gone."""
    folder = tmp_path_factory.mktemp("counted")
    (folder / "scans").mkdir()
    (folder / "own.ini").write_text(PROTOCOL)
    settings = core.Settings(protocol=folder / "own.ini", **VALUES)
    scan = scene.write(folder / "scans" / "a.laz")
    core.map_regeneration(scan, folder / "r.gpkg", scene.PLOTS, settings, cloud=folder / "r.laz")
    (folder / "own.ini").unlink()
    return folder


@pytest.fixture
def result(folder, tmp_path):
    return shutil.copy(folder / "r.gpkg", tmp_path / "r.gpkg")


@pytest.fixture
def crew(tmp_path):
    trees = [(scene.OLD, "31;Beech;007;2"), (scene.YOUNG, "4;spruce;012;1,5"), (scene.OUTSIDE, "5;Spruce ;;")]
    trees.append(((-2.3, -2.1), "45;Oak;;"))  # a felled one, beside the seedling
    lines = [f"{x + scene.CENTRE[0]};{y + scene.CENTRE[1]};{rest}" for (x, y), rest in trees]
    (tmp_path / "crew.csv").write_text("\n".join(["x;y;BHD;Baumart;Schaden;Height (m)", *lines]))
    return tmp_path / "crew.csv"


def test_the_protocol_sets_the_area_that_is_read(folder):
    assert stems_counted(folder / "r.gpkg") == TRUE_STEMS
    beyond = scene.stem_at(read_layer(folder / "r.gpkg", "stems"), scene.OUTSIDE)
    assert (beyond["quadrant"], beyond["subplot"], beyond["tallied"]) == (None, "far", True)
    assert rows(folder / "r.gpkg", "plots")[0]["established_stems_ha"] == round(2 / 49 * 10_000, 1)


def test_a_plot_whose_trees_all_stand_in_outlying_subplots_has_a_report(folder, tmp_path):
    settings = core.Settings(protocol=PROTOCOL, **{**VALUES, "size_m": 1})
    done = core.map_regeneration(
        folder / "scans" / "a.laz", tmp_path / "r.gpkg", scene.PLOTS, settings, report=tmp_path / "r.html"
    )
    assert not done.unwritten and stems_counted(done.path) == TRUE_STEMS


def test_the_last_stage_counts_alike_or_by_another_protocol_and_old_counts_go(folder, result, tmp_path):
    cloud, again = folder / "r.laz", tmp_path / "again.gpkg"
    core.estimate_cover(cloud, result, again)
    for name in ("subplots", "counts", "plot_counts", "gaps"):
        assert rows(again, name) == rows(result, name)
    core.estimate_cover(cloud, result, again, settings=stage_settings(cloud, protocol="french_ifn"))
    assert {row["size_class"] for row in rows(again, "counts")} == {"small", "medium", "large"}
    core.estimate_cover(cloud, result, again, settings=stage_settings(cloud, stocking_spacing_m=None))
    assert "gaps" not in layer_names(again)


def test_species_reach_a_finished_map_and_divide_its_figures(result, crew, tmp_path):
    before = rows(result, "plot_counts")
    done = core.add_species(result, crew)
    assert (done.paired, done.unpaired) == (3, 1)
    stems = read_layer(result, "stems")
    young, seedling = scene.stem_at(stems, scene.YOUNG), scene.stem_at(stems, scene.SEEDLING)
    assert [young[name] for name in ("species", "field_schaden", "field_height_m")] == ["spruce", "012", 1.5]
    assert young["height_m"] == pytest.approx(3, abs=0.2) and young["dbh_source"] != "field"
    assert seedling["species"] is None
    assert rows(result, "plot_counts") == before

    saplings = [row for row in rows(result, "species_counts") if row["size_class"] == "sapling"]
    shares = [((row["species"] or "").lower(), row["stems"], row["share_pct"]) for row in saplings]
    assert shares == [("spruce", 2, 66.7), ("", 1, 33.3)]
    (plot,), (beech, spruce, unknown) = rows(result, "plots"), rows(result, "species_cover")
    assert (beech["established_pct"], beech["mature_stems_ha"]) == (0, plot["mature_stems_ha"])
    assert spruce["established_pct"] + unknown["established_pct"] == pytest.approx(plot["established_pct"])
    assert (spruce["unestablished_pct"], unknown["unestablished_pct"]) == (0, pytest.approx(plot["unestablished_pct"]))
    page = core.create_report(result, tmp_path / "r.html").read_text(encoding="utf-8")
    assert all(words in page for words in ("Two &lt;circles&gt;", "Beech", "Unknown", "Well-spaced stems"))


def test_a_field_stem_map_carries_its_columns_through_the_stages(folder, crew, tmp_path):
    stems = core.estimate_dbh(folder / "r.laz", field_stems(crew, crs=scene.CRS)).layers["stems"]
    stems = core.segment_trees(folder / "r.laz", stems, tmp_path / "t.las").layers["stems"]
    final = core.estimate_cover(tmp_path / "t.las", stems, tmp_path / "c.gpkg")
    old = scene.stem_at(read_layer(final.path, "stems"), scene.OLD)
    assert [old[name] for name in ("species", "dbh_cm", "field_schaden", "field_height_m")] == ["Beech", 31, "007", 2]
    assert by(rows(final.path, "species_counts"), "species", "size_class")["Beech"] == "tree"


@pytest.mark.parametrize(
    "table",
    [
        "plot_id;subplot;size_class;species;stems\n7;near;Sapling;a;3\n7;near;sapling;b;2\n7;FAR;sapling;;1\n8;near;tree;;4",
        "plot,subplot,seedling,sapling,tree\n7,near,,5,\n7,far,,1,\n8,near,,,4",
    ],
)
def test_counts_are_compared_by_subplot_from_a_long_or_a_wide_table(table, folder, tmp_path, capsys):
    (tmp_path / "field.csv").write_text(table)
    assert main(["assess", str(folder / "r.gpkg"), str(tmp_path / "field.csv"), "--counts", "--json"]) == 0
    printed = json.loads(capsys.readouterr().out)
    figures = {"n": 2, "field_stems": 6, "scan_stems": 3, "bias_stems": -1.5, "mae_stems": 1.5, "close_pct": 50}
    assert printed["classes"] == {"sapling": {**figures, "n_partial": 0, "bias_se_stems": None}}
    reasons = sorted(pair["reason"] for pair in printed["pairs"] if pair["reason"])
    assert reasons == ["not in the field records", "not in the field records", "not in the result"]


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        ("7;pole;1", "row 2.*seedling, sapling, tree"),
        ("7;tree;2,5", "whole number"),
        ("7;tree;1\n7;tree;1", "rows 2 and 3"),
    ],
)
def test_a_fault_in_the_crews_counts_is_named(lines, words, folder, tmp_path):
    (tmp_path / "field.csv").write_text(f"plot_id;size_class;stems\n{lines}")
    with pytest.raises(core.RegenScanError, match=words):
        core.assess_counts(folder / "r.gpkg", tmp_path / "field.csv")


def test_a_species_without_its_count_leaves_the_class_without_one(folder, tmp_path):
    (tmp_path / "field.csv").write_text("plot;class;species;n\n7;tree;a;\n7;tree;b;2\n7;sapling;a;3")
    assert list(core.assess_counts(folder / "r.gpkg", tmp_path / "field.csv").classes) == ["sapling"]


def test_an_inventory_gives_counts_with_standard_errors(folder, crew, tmp_path):
    scans = shutil.copytree(folder / "scans", tmp_path / "scans")
    write_scan(scans / "b.las", scene.points(False) + scene.CENTRE + (100, 0, 0), scene.CRS)
    x, y = scene.CENTRE[:2]
    plots, output = tmp_path / "plots.csv", tmp_path / "i.gpkg"
    plots.write_text(f"plot_id,x,y,note\na,{x},{y},\nb,{x + 100},{y},\nlost,{x + 900},{y},")
    settings = core.Settings(protocol=PROTOCOL, **VALUES)
    done = core.map_inventory(scans, plots, output, settings, report=tmp_path / "i.html")
    per_ha = 3 / (np.pi * (3.5**2 + 0.9**2)) * 10_000
    means = by(done.summary.rows, "figure", "mean", "standard_error", "plots", "plots_missing", "plots_partial")
    assert means["count_sapling_stems_ha"] == pytest.approx((per_ha / 2, per_ha / 2, 2, 1, 0), abs=0.01)
    assert {"tally_stems_ha", "well_spaced_stems_ha"} <= set(means)
    assert "12 cm" in (tmp_path / "i.html").read_text(encoding="utf-8").split("Counts by the protocol")[1]

    (tmp_path / "field.csv").write_text("plot_id,sapling\na,4\nb,3")
    errors = core.assess_counts(output, tmp_path / "field.csv").classes["sapling"]
    assert (errors.bias_stems, errors.bias_se_stems) == (-2, 1)

    plots.write_text(plots.read_text().replace(",\n", ",steep\n"))
    assert core.map_inventory(scans, plots, output, settings).mapped == 0
    core.add_species(output, crew)
    assert by(rows(output, "summary"), "figure", "mean") == by(done.summary.rows, "figure", "mean")
