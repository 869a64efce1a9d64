import shutil

import pytest
from jobs.workflow import scene
from regenscan import core


@pytest.fixture(scope="session")
def first_map(tmp_path_factory):
    folder = tmp_path_factory.mktemp("review")
    result = core.map_regeneration(scene.write(folder / "plot.laz"), folder / "r.gpkg", scene.PLOTS, scene.SETTINGS)
    return result.path


@pytest.fixture
def path(first_map, tmp_path):
    """The map alone, in another folder and under another name."""
    return shutil.copy(first_map, tmp_path / "Süd ö.gpkg")
