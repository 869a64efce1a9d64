"""The rasters beside a map."""

from dataclasses import replace

import numpy as np
import pytest
import tifffile
from jobs.workflow import scene
from pyproj import CRS
from regenscan.core.io.plots.crs import reproject
from regenscan.core.io.stage_clouds.file import read_stage_cloud
from regenscan.core.jobs.workflow.rasters import raster_layer, write_rasters
from regenscan.core.model.errors import OutputError
from regenscan.core.model.raster_files import SLICE, UNDERSTORY, raster_files, raster_folder, raster_path
from shapely.geometry import MultiPoint


@pytest.fixture(scope="module")
def stage(mapped):
    return read_stage_cloud(mapped.path.with_name("r.trees.laz"))


def cells(map_path, kind, crs=scene.CRS):
    """The cells that have data, as x and y from the plot's centre, and their values."""
    with tifffile.TiffFile(raster_path(map_path, kind, "007")) as file:
        page = file.pages[0]
        values, tags = page.asarray(), {tag.name: tag.value for tag in page.tags}
    (width, height, _), (*_, west, north, _) = tags["ModelPixelScaleTag"], tags["ModelTiepointTag"]
    assert CRS(crs).to_epsg() in tags["GeoKeyDirectoryTag"]
    rows, columns = np.nonzero(values > 0)
    places = MultiPoint(np.column_stack([west + (columns + 0.5) * width, north - (rows + 0.5) * height]).tolist())
    xy = np.array([point.coords[0] for point in reproject(places, crs, scene.CRS).geoms])
    return xy - scene.CENTRE[:2], values[rows, columns]


def test_the_understory_has_the_young_trees_heights_but_no_old_crown(mapped):
    xy, height_m = cells(mapped.path, UNDERSTORY)

    def tallest(place, within_m):
        return height_m[np.hypot(*(xy - place).T) < within_m].max(initial=0)

    assert tallest(scene.YOUNG, 0.3) == pytest.approx(3, abs=0.15)
    assert tallest(scene.SEEDLING, 0.3) == pytest.approx(1, abs=0.15)
    assert tallest(np.add(scene.OLD, (0, 0.8)), 0.3) < 0.1


@pytest.mark.parametrize("crs", [scene.CRS, "EPSG:4326", "EPSG:32632"])
def test_the_slice_lies_on_the_bark_in_the_maps_own_crs(stage, crs, tmp_path):
    write_rasters(tmp_path / "r.gpkg", raster_layer(replace(stage, plots_crs=CRS(crs).to_wkt())).rows)
    from_stem = cells(tmp_path / "r.gpkg", SLICE, crs)[0] - scene.OLD
    bark = from_stem[np.hypot(*from_stem.T) < 0.5]
    assert len(bark) > 30
    assert np.abs(np.hypot(*bark.T) - 0.15).max() < 0.025


def test_a_new_run_takes_away_the_earlier_rasters_and_nothing_else(stage, tmp_path):
    path = tmp_path / "r.gpkg"
    ids = ["a", "A", "../a", "Süd/1", "nul", ""]
    write_rasters(path, [{**row, "plot_id": name} for row in raster_layer(stage).rows for name in ids])
    assert len({file.name.lower() for file in raster_files(path)}) == 4 * len(ids)
    (raster_folder(path) / "slice notes.txt").touch()
    write_rasters(path, raster_layer(replace(stage, settings=replace(stage.settings, rasters=False))).rows)
    assert [file.name for file in raster_folder(path).iterdir()] == ["slice notes.txt"]


def test_a_file_in_the_folders_place_is_kept_and_named(stage, tmp_path):
    (tmp_path / "r.rasters").write_text("mine")
    with pytest.raises(OutputError, match=r"r\.rasters"):
        write_rasters(tmp_path / "r.gpkg", raster_layer(stage).rows)
    assert (tmp_path / "r.rasters").read_text() == "mine"
