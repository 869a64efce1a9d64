"""Real QGIS, started once in each test process, and one small mapped plot."""

import os

import pytest
from plugin.support import run
from qgis.core import QgsProject
from regenscan.core import write_sample
from regenscan.tools.headless import start_qgis

_running = []


@pytest.fixture(scope="session", autouse=True)
def qgis(tmp_path_factory):
    _running.append(start_qgis(tmp_path_factory.mktemp("profile")))
    del os.environ["QGIS_CUSTOM_CONFIG_PATH"]
    application, plugin = _running[0]
    yield application
    plugin.unload()
    application.exitQgis()


@pytest.fixture
def project():
    yield QgsProject.instance()
    QgsProject.instance().clear()


@pytest.fixture(scope="session")
def sample(tmp_path_factory):
    return write_sample(tmp_path_factory.mktemp("sample"), size_m=10, spacing_m=0.035)


@pytest.fixture(scope="session")
def inputs(sample):
    return {"INPUT": str(sample.scan), "PLOTS": str(sample.plots)}


@pytest.fixture(scope="session")
def mapped(qgis, inputs, tmp_path_factory):
    """The outputs of mapregeneration, which every other way must equal."""
    folder = tmp_path_factory.mktemp("mapped")
    return run("mapregeneration", **inputs, OUTPUT=folder / "map.gpkg", OUTPUT_CLOUD=folder / "trees.laz")
