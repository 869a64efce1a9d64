"""Scans placed by a field stem map, from the files to the layers."""

import json
import sqlite3
from contextlib import closing
from dataclasses import replace

import laspy
import numpy as np
import pytest
from jobs.surveys import forest
from regenscan import core
from regenscan.cli import main
from regenscan.core.io.geopackage import read_layer
from regenscan.core.io.plots.crs import reproject
from regenscan.core.io.stage_clouds.file import read_stage_cloud
from regenscan.core.io.write.blobs import add_index_functions
from regenscan.core.jobs.sample import write_scan
from regenscan.core.model.alignment import Motion
from shapely.geometry import Point

EAST, NORTH = forest.CENTRE


@pytest.fixture(scope="module")
def scan(tmp_path_factory):
    return forest.write(tmp_path_factory.mktemp("scans") / "local.las", 1, forest.LOCAL, placed=False)


@pytest.fixture
def crew(tmp_path):
    return forest.table(tmp_path / "crew.csv", [*forest.polar_rows(), "A,felled,150,2.5,30"])


def off_m(layer, crs=forest.CRS):
    """How far each partner lies from the true trunk."""
    rows = [row for row in layer.rows if row["has_partner"]]
    found = [reproject(row["geometry"], layer.crs, crs).coords[0] for row in rows]
    found = np.add(found, [(row["residual_east_m"], row["residual_north_m"]) for row in rows]) - forest.CENTRE
    return np.hypot(*(found - np.array(forest.TRUNKS)[:, :2]).T)


def test_a_scan_with_no_place_is_mapped_on_its_plot(scan, crew, tmp_path):
    before, out, cloud = scan.read_bytes(), tmp_path / "r.gpkg", tmp_path / "r.laz"
    core.map_regeneration(scan, out, forest.PLOTS, align_to=crew, cloud=cloud)
    stems = read_layer(out, "stems")
    places = np.array([row["geometry"].coords[0][:2] for row in stems.rows if row["class"] == "mature"]) - forest.CENTRE
    assert max(np.hypot(*(places - trunk[:2]).T).min() for trunk in forest.TRUNKS) < 0.06
    assert "2056" in stems.crs
    (row,) = read_layer(out, "alignment").rows
    assert (row["partners"], row["reference_stems"]) == (8, 9)
    assert row["turn_deg"] == pytest.approx(-117, abs=0.4)
    assert (row["shift_east_m"], row["shift_north_m"]) == pytest.approx((EAST - 31, NORTH + 12), abs=0.05)
    assert [row["field_id"] for row in read_layer(out, "alignment_stems").rows if not row["has_partner"]] == ["felled"]
    recorded = json.loads(read_layer(out, "runs").rows[0]["alignment"])
    assert (recorded["turn_deg"], len(recorded["residuals_m"])) == (row["turn_deg"], 8)
    assert len(read_stage_cloud(cloud).alignment.links) == 9
    assert scan.read_bytes() == before

    with closing(sqlite3.connect(out)) as database, database:
        add_index_functions(database)
        database.execute("UPDATE stems SET form = 'shrub' WHERE class = 'unestablished'")
    core.update_map(out)
    assert len(read_layer(out, "stems").rows) < len(stems.rows)
    assert read_layer(out, "alignment").rows == [row]
    assert json.loads(read_layer(out, "runs").rows[0]["alignment"]) == recorded


def test_a_protocols_subplots_beyond_the_plot_are_kept(scan, crew, tmp_path):
    plots, settings = [replace(forest.PLOTS[0], size_m=2)], core.Settings(protocol="us_fia", buffer_m=0)
    core.align_scan(scan, crew, tmp_path / "a.gpkg", plots, settings, aligned=tmp_path / "a.las")
    assert laspy.read(tmp_path / "a.las").header.maxs[0] > EAST + 7


def test_the_aligned_copy_lies_on_the_true_points(scan, crew, tmp_path):
    core.align_scan(scan, crew, tmp_path / "a.gpkg", forest.PLOTS, aligned=tmp_path / "a.las")
    copy = laspy.read(tmp_path / "a.las")
    assert copy.header.parse_crs().to_epsg() == 2056
    assert np.abs(copy.xyz - forest.points(1) - (EAST, NORTH, 700)).max() < 0.1


@pytest.mark.parametrize("origin", [forest.CENTRE, (0, 0)])
def test_x_and_y_may_be_the_grids_or_count_from_the_centre(scan, origin, tmp_path):
    rows = [f"{x + origin[0]},{y + origin[1]}" for x, y, _ in forest.TRUNKS]
    result = core.align_scan(scan, forest.table(tmp_path / "t.csv", rows, "x,y"), tmp_path / "a.gpkg", forest.PLOTS)
    assert off_m(result.layers["alignment_stems"]).max() < 0.03
    assert any("east and north of the plot's centre" in warning for warning in result.warnings) == (origin == (0, 0))


def test_a_plot_in_degrees_gets_a_grid(scan, crew, tmp_path):
    centre = reproject(Point(forest.CENTRE), forest.CRS, "EPSG:4326")
    result = core.align_scan(scan, crew, tmp_path / "a.gpkg", [core.Plot("A", centre, "EPSG:4326")])
    (row,) = result.layers["alignment"].rows
    assert row["partners"] == 8
    assert row["geometry"].distance(centre) < 1e-7


@pytest.mark.parametrize("origin", [forest.CENTRE, (0, 0)])
def test_of_a_wide_scan_only_the_surroundings_are_read(origin, crew, tmp_path):
    near = forest.points(1)
    near[:, :2] = Motion(20, 2, -1).apply(near[:, :2])
    write_scan(tmp_path / "wide.las", np.vstack([near, near + (900, 0, 0)]) + (*origin, 0))
    result = core.align_scan(tmp_path / "wide.las", crew, tmp_path / "a.gpkg", forest.PLOTS)
    assert off_m(result.layers["alignment_stems"]).max() < 0.06


OTHER_TRUNKS = np.random.default_rng(3).uniform((-6, -6, 15), (6, 6, 45), (12, 3)).round(1).tolist()


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        (forest.polar_rows()[:3], "too few trees"),
        (forest.polar_rows(trunks=OTHER_TRUNKS), "another plot"),
        (forest.polar_rows(circle=360), "in degrees, not gon"),
        (forest.polar_rows(trunks=[(-x, y, dbh_cm) for x, y, dbh_cm in forest.TRUNKS]), "mirrored"),
        (forest.polar_rows("B") + forest.polar_rows("C"), "no stems of the plot A"),
    ],
)
def test_a_refusal_has_status_2_and_says_why(scan, rows, words, tmp_path, capsys):
    table, out = forest.table(tmp_path / "crew.csv", rows), tmp_path / "r.gpkg"
    plot = ["--centre", str(EAST), str(NORTH), "--plot-id", "A"]
    assert main(["run", str(scan), "--out", str(out), *plot, "--align-to", str(table)]) == 2
    assert words in capsys.readouterr().err
    assert not out.exists()


def test_in_an_inventory_a_refused_plot_fails_alone_until_its_map_is_mended(scan, tmp_path):
    lines = [f"{name},{EAST + east},{NORTH},{forest.SIZE_M},local" for name, east in (("A", 0), ("B", 500))]
    plots = forest.table(tmp_path / "plots.csv", lines, "plot_id,x,y,size_m,scan")

    def mapped(trunks_of_b):
        crew = forest.table(tmp_path / "crew.csv", forest.polar_rows() + forest.polar_rows("B", trunks=trunks_of_b))
        return core.map_inventory(scan.parent, plots, tmp_path / "i.gpkg", scan_field="scan", align_to=crew)

    assert "no stems of the plot B" in mapped([]).failed["B"]
    assert list(mapped(OTHER_TRUNKS).failed) == ["B"]
    again = mapped(forest.TRUNKS)
    assert (again.reused, again.mapped, again.failed) == (1, 1, {})
    shifts = [row["shift_east_m"] for row in read_layer(again.path, "alignment").rows]
    assert shifts == pytest.approx([EAST - 31, EAST + 469], abs=0.05)
