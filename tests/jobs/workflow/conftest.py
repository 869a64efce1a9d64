from types import SimpleNamespace

import pytest
from jobs.workflow import scene
from regenscan import core


@pytest.fixture(scope="session")
def scan(tmp_path_factory):
    return scene.write(tmp_path_factory.mktemp("scan") / "plot.laz")


@pytest.fixture(scope="session")
def mapped(scan):
    output, cloud = scan.with_name("r.gpkg"), scan.with_name("r.trees.laz")
    return core.map_regeneration(scan, output, scene.PLOTS, scene.SETTINGS, cloud=cloud)


@pytest.fixture(scope="session")
def chain(scan):
    """The clouds and stems layers of the stages, run with no edits."""
    prepared, detected, segmented = (scan.with_name(name) for name in ("1.laz", "2.las", "3.laz"))
    core.prepare_cloud(scan, prepared, scene.PLOTS, scene.SETTINGS, terrain=scan.with_name("ground.tif"))
    found = core.detect_stems(prepared, detected).layers["stems"]
    stems = core.estimate_dbh(detected, found).layers["stems"]
    core.segment_trees(detected, stems, segmented)
    return SimpleNamespace(prepared=prepared, detected=detected, segmented=segmented, found=found, stems=stems)
