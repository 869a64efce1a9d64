from dataclasses import replace

import pytest
from jobs.workflow import scene
from jobs.workflow.scene import OLD, OUTSIDE, POLE, SEEDLING, YOUNG, at, cover, stem_at
from pyproj import CRS, Transformer
from regenscan import core
from regenscan.core.io.geopackage import read_layer
from regenscan.core.io.stage_clouds.file import read_stage_cloud
from regenscan.core.io.write import write_geopackage
from regenscan.core.jobs.workflow.edits import follow, stem_points
from regenscan.core.model.errors import InputError
from regenscan.core.model.layers.definition import Layer, LayerSpec
from regenscan.core.model.layers.regeneration import DBH, TREE_ID
from shapely.geometry import Point

FIELD_MAP = LayerSpec("trees", "Point", "", "", (TREE_ID, DBH))
GAP = (0.0, -0.5)


@pytest.fixture(scope="module")
def stage(chain):
    return read_stage_cloud(chain.detected)


def edited(layer, place, **changes):
    target = stem_at(layer, place)
    return replace(layer, rows=[{**row, **changes} if row is target else row for row in layer.rows])


def without(layer, place):
    return replace(layer, rows=[row for row in layer.rows if row is not stem_at(layer, place)])


def plus(layer, *rows):
    return replace(layer, rows=[*rows, *layer.rows])


def rerun(cloud, stems, folder):
    core.segment_trees(cloud, stems, folder / "trees.laz")
    return core.estimate_cover(folder / "trees.laz", stems, folder / "r.gpkg")


def test_a_typed_dbh_decides_the_class_and_survives_measuring(chain, tmp_path):
    before = stem_at(chain.stems, POLE)
    stems = core.estimate_dbh(chain.detected, edited(chain.stems, POLE, dbh_cm=14.0)).layers["stems"]
    write_geopackage(tmp_path / "stems.gpkg", [stems])
    result = core.estimate_cover(chain.segmented, tmp_path / "stems.gpkg", tmp_path / "r.gpkg")
    pole = stem_at(read_layer(result.path, "stems"), POLE)
    assert (pole["class"], pole["dbh_cm"], pole["dbh_source"]) == ("mature", 14.0, "field")
    assert (pole["tree_id"], pole["dbh_scan_cm"]) == (before["tree_id"], before["dbh_cm"])


def test_a_cleared_dbh_is_measured_again(chain, tmp_path):
    stems = edited(chain.stems, OLD, dbh_cm=None, dbh_source="field")
    result = core.estimate_cover(chain.segmented, stems, tmp_path / "r.gpkg")
    assert stem_at(result.layers["stems"], OLD)["dbh_cm"] == stem_at(chain.stems, OLD)["dbh_cm"]


def test_a_deleted_stem_loses_its_cover_and_an_added_one_regains_it(chain, mapped, tmp_path):
    fewer = without(chain.stems, SEEDLING)
    result = rerun(chain.detected, fewer, tmp_path)
    assert (stem_at(result.layers["stems"], SEEDLING), cover(result, "Q3", "unestablished")) == (None, 0)

    result = rerun(chain.detected, plus(fewer, {"geometry": at(SEEDLING)}), tmp_path)
    added = stem_at(result.layers["stems"], SEEDLING)
    assert (added["tree_id"], added["stem_source"]) == (max(row["tree_id"] for row in chain.stems.rows) + 1, "user")
    assert added["geometry"].z == pytest.approx(799.65, abs=0.05)
    assert cover(result, "Q3", "unestablished") == pytest.approx(cover(mapped, "Q3", "unestablished"), rel=0.1)
    for place in (OLD, YOUNG, POLE):
        assert stem_at(result.layers["stems"], place)["tree_id"] == stem_at(chain.stems, place)["tree_id"]


def test_a_new_stem_never_takes_the_id_of_a_deleted_one(chain, stage):
    *rows, last = chain.stems.rows
    stems = follow(replace(chain.stems, rows=[*rows, {"geometry": at(GAP)}]), stage).stems
    assert stems[-1].tree_id == last["tree_id"] + 1
    assert last["tree_id"] not in stem_points(stems, stage)


def test_a_copy_gets_a_new_id_and_not_the_originals_dbh(chain, stage):
    old = stem_at(chain.stems, OLD)
    edits = follow(plus(chain.stems, {**old, "geometry": at(GAP)}), stage)
    original, copy = next(stem for stem in edits.stems if stem.tree_id == old["tree_id"]), edits.stems[-1]
    assert (original.x, original.dbh_cm) == (pytest.approx(OLD[0], abs=0.1), old["dbh_cm"])
    assert (copy.x, copy.y, copy.dbh_cm, copy.source, edits.unmeasured) == (*GAP, None, "user", {copy.tree_id})


def test_a_stem_moved_to_another_tree_keeps_its_id_but_not_its_points_or_dbh(chain, stage):
    tree_id = stem_at(chain.stems, OLD)["tree_id"]
    edits = follow(edited(chain.stems, OLD, geometry=Point(*at(GAP).coords[0], 0)), stage)
    moved = next(stem for stem in edits.stems if stem.tree_id == tree_id)
    assert (moved.x, moved.y, moved.dbh_cm, edits.unmeasured) == (*GAP, None, {tree_id})
    assert moved.z + stage.cloud.frame.origin_m[2] == pytest.approx(799.91, abs=0.05)
    assert tree_id in stage.stem_id
    assert tree_id not in stem_points(edits.stems, stage)


@pytest.mark.parametrize("crs", ["EPSG:21781", "EPSG:4326"])
def test_flat_points_in_another_crs_are_the_same_stems(chain, stage, crs):
    convert = Transformer.from_crs(scene.CRS, crs, always_xy=True).transform
    rows = [{**row, "geometry": Point(convert(row["geometry"].x, row["geometry"].y))} for row in chain.stems.rows]
    assert follow(Layer(chain.stems.spec, rows[::-1], CRS(crs).to_wkt()), stage) == follow(chain.stems, stage)


def test_a_shapefiles_short_names_are_understood(chain, stage):
    rows = [{name[:10].upper(): value for name, value in row.items()} for row in chain.stems.rows]
    assert follow(replace(chain.stems, rows=rows), stage) == follow(chain.stems, stage)


def test_stems_that_no_longer_match_the_trees_must_be_segmented_again(chain, tmp_path):
    moved = edited(chain.stems, YOUNG, geometry=at((2.2, 2.0)))
    for stems in (moved, without(chain.stems, YOUNG), plus(chain.stems, {"geometry": at(GAP)})):
        with pytest.raises(InputError, match="Run “4. Segment trees” .segmenttrees. again"):
            core.estimate_cover(chain.segmented, stems, tmp_path / "r.gpkg")


def test_a_final_stems_layer_gets_the_buffers_stems_back(mapped, scan, tmp_path):
    result = rerun(scan.with_name("r.trees.laz"), mapped.path, tmp_path)
    assert scene.figures(result.layers) == scene.figures(mapped.layers)


def test_a_deleted_buffer_stem_stays_deleted(chain, stage):
    assert stem_at(chain.stems, OUTSIDE)["in_plot"] is False
    assert len(follow(without(chain.stems, OUTSIDE), stage).stems) == len(chain.stems.rows) - 1


def field_map(ids):
    diameters = {OLD: 31, YOUNG: "4,5", POLE: None, SEEDLING: 0}
    rows = [{"tree_id": n, "dbh_cm": dbh, "geometry": at(place)} for n, (place, dbh) in zip(ids, diameters.items())]
    return Layer(FIELD_MAP, rows)


def test_a_field_map_stands_in_for_detection(chain, mapped, tmp_path):
    result = rerun(chain.prepared, field_map([40, 30, 20, 10]), tmp_path)
    stems = [stem_at(result.layers["stems"], place) for place in (OLD, YOUNG, POLE, SEEDLING)]
    assert [row["tree_id"] for row in stems] == [40, 30, 20, 10]
    assert [row["class"] for row in stems] == ["mature", "established", "established", "unestablished"]
    assert [row["dbh_cm"] for row in stems] == [31, 4.5, pytest.approx(8, abs=2), None]
    assert sum("No stem stands outside the plot" in warning for warning in result.warnings) == 1


def test_a_field_map_gets_the_buffers_stems_even_if_it_uses_their_ids(chain, mapped, tmp_path):
    taken = stem_at(chain.stems, OUTSIDE)["tree_id"]
    result = rerun(chain.detected, field_map([taken, 30, 20, 10]), tmp_path)
    assert stem_at(result.layers["stems"], OLD)["tree_id"] == taken
    for quadrant in ("Q1", "Q2", "Q4"):
        assert cover(result, quadrant) == pytest.approx(cover(mapped, quadrant), abs=0.5)


def test_unusable_stems_are_reported(chain, stage):
    extra = [{"geometry": None}, {"geometry": at((900, 0))}, {"tree_id": "A1", "geometry": at(GAP)}]
    left_out, renumbered = follow(plus(chain.stems, *extra), stage).warnings
    assert (left_out[-2:], renumbered[-2:]) == ("2.", "1.")
    for row, cause in [
        ({"geometry": Point(8, 47)}, "None of the stems lies in the cloud"),
        ({"geometry": at(GAP).buffer(1)}, "holds a Polygon"),
        ({"geometry": at(GAP), "dbh_cm": -3}, "DBH “-3”"),
        ({"geometry": at(GAP), "dbh_cm": "thick"}, "DBH “thick”"),
    ]:
        with pytest.raises(InputError, match=cause):
            follow(Layer(FIELD_MAP, [row]), stage)


def test_a_deleted_trees_crown_does_not_go_to_another_tree(chain, mapped, tmp_path):
    for place, quadrant in ((YOUNG, "Q1"), (POLE, "Q2")):
        result = rerun(chain.detected, without(chain.stems, place), tmp_path)
        gone = stem_at(mapped.layers["stems"], place)["tree_id"]
        for name in ("stems", "crowns"):
            kept = [row for row in scene.figures(mapped.layers)[name] if row["tree_id"] != gone]
            assert scene.figures(result.layers)[name] == kept
        assert cover(result, quadrant) < cover(mapped, quadrant) - 5


def test_a_class_height_form_and_species_typed_into_a_map_hold_through_the_stages(mapped, scan, tmp_path):
    stems = read_layer(mapped.path, "stems")
    stems = edited(edited(stems, YOUNG, **{"class": "mature"}), SEEDLING, height_m=1.6, species="Abies alba")
    cloud = scan.with_name("r.trees.laz")
    stems = core.estimate_dbh(cloud, edited(stems, POLE, form="shrub")).layers["stems"]
    stems = core.segment_trees(cloud, stems, tmp_path / "trees.laz").layers["stems"]
    result = core.estimate_cover(tmp_path / "trees.laz", stems, tmp_path / "r.gpkg")
    again = core.estimate_cover(tmp_path / "trees.laz", result.path, tmp_path / "again.gpkg")
    assert scene.figures(again.layers) == scene.figures(result.layers)
    rows = [stem_at(result.layers["stems"], place) for place in (OLD, YOUNG, SEEDLING)]
    assert [(row["class"], row["edited"]) for row in rows] == [
        ("mature", None),
        ("mature", "class"),
        ("established", "height_m, species"),
    ]
    assert (rows[2]["height_m"], rows[2]["species"], stem_at(result.layers["stems"], POLE)) == (1.6, "Abies alba", None)
    assert [(row["form"], row["edited"]) for row in result.layers["others"].rows] == [("shrub", "form")]


def test_a_crews_own_columns_called_class_and_form_are_not_ours(chain, stage):
    rows = [{**row, "class": "dominant", "form": 3, "height_m": 2} for row in field_map([4, 3, 2, 1]).rows]
    assert follow(Layer(FIELD_MAP, rows), stage) == follow(field_map([4, 3, 2, 1]), stage)


@pytest.mark.parametrize("stamped", [True, False])
def test_the_cloud_of_another_run_is_refused(mapped, scan, tmp_path, stamped):
    other = [core.Plot("008", at((1.5, 1.5)))]
    core.map_regeneration(
        scan, tmp_path / "r.gpkg", other, core.Settings(size_m=3, buffer_m=3), cloud=tmp_path / "c.laz"
    )
    stems = mapped.layers["stems"]
    if not stamped:
        rows = [{name: value for name, value in row.items() if name != "mapped_as"} for row in stems.rows]
        stems = replace(stems, rows=[{**row, "tree_id": row["tree_id"] % 5 + 1} for row in rows])
    with pytest.raises(InputError, match="different runs"):
        core.estimate_dbh(tmp_path / "c.laz", stems)
