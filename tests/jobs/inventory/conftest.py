import shutil

import pytest
from jobs.inventory.forest import plot_table
from jobs.workflow import scene
from regenscan import core


@pytest.fixture(scope="session")
def forest(tmp_path_factory):
    """Three scans 100 m apart, the last with no trees, and a table with a plot in each."""
    folder = tmp_path_factory.mktemp("forest")
    (folder / "scans" / "north").mkdir(parents=True)
    for step, name in enumerate(["a.laz", "north/b.LAZ", "c.las"]):
        scene.write(folder / "scans" / name, scene.CENTRE + (100 * step, 0, 0), trees=step < 2)
    plot_table(
        folder / "plots.csv", [("007", 0, "a", "beech"), ("../x", 101, "b.laz", "beech"), ("=1+1", 200, "c", "")]
    )
    return folder


@pytest.fixture(scope="session")
def serial(forest):
    output = forest / "r.gpkg"
    return core.map_inventory(forest / "scans", forest / "plots.csv", output, scene.SETTINGS, stratum_field="type")


@pytest.fixture
def finished(serial, forest, tmp_path):
    """A copy of the forest after its run, to be changed."""
    return shutil.copytree(forest, tmp_path / "copy")
