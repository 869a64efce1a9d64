import json
import subprocess
import sys
from dataclasses import asdict, fields, replace

import laspy
import numpy as np
import pytest
from jobs.workflow import scene
from regenscan import core
from regenscan.core import Plot, Settings
from regenscan.core.io.stage_clouds import file as stage_file
from regenscan.core.jobs.workflow import chain as steps
from regenscan.core.jobs.workflow import stage_settings
from regenscan.core.jobs.workflow.clock import Clock
from regenscan.core.model.errors import InputError, OutputError


def shapes(result):
    return {name: [row.get("geometry") for row in layer.rows] for name, layer in result.layers.items()}


def test_the_stages_give_what_one_run_gives(chain, mapped, tmp_path):
    result = core.estimate_cover(chain.segmented, chain.stems, tmp_path / "r.gpkg")
    assert scene.figures(result.layers) == scene.figures(mapped.layers)
    assert (shapes(result), result.warnings) == (shapes(mapped), mapped.warnings)
    assert json.loads(result.layers["runs"].rows[0]["settings"]) == asdict(scene.SETTINGS)


def test_stems_that_skipped_the_diameters_are_measured_all_the_same(chain, mapped, tmp_path):
    core.segment_trees(chain.detected, chain.found, tmp_path / "trees.laz")
    result = core.estimate_cover(tmp_path / "trees.laz", chain.found, tmp_path / "r.gpkg")
    assert scene.figures(result.layers) == scene.figures(mapped.layers)


def test_a_stage_file_restores_every_field_of_the_cloud(chain, scan):
    def same(made, restored):
        if hasattr(made, "__dataclass_fields__"):
            return all(same(getattr(made, field.name), getattr(restored, field.name)) for field in fields(made))
        if isinstance(made, np.ndarray):
            return made.dtype == restored.dtype and np.array_equal(made, restored)
        return made == restored

    made = steps.prepared([scan], scene.PLOTS, scene.SETTINGS, Clock(None, *steps.PREPARE_STEPS))
    assert same(made, stage_file.read_stage_cloud(chain.prepared))


def test_each_stage_adds_a_dimension(chain):
    clouds = (chain.prepared, chain.detected, chain.segmented)
    assert [list(laspy.read(path).point_format.extra_dimension_names) for path in clouds] == [
        ["height"],
        ["height", "stem_id"],
        ["height", "stem_id", "tree_id", "other_id"],
    ]
    assert chain.prepared.with_name("ground.tif").read_bytes()[:2] == b"II"


def test_a_file_from_the_wrong_stage_names_the_algorithm_to_run(chain, scan, mapped, tmp_path):
    for not_prepared in (scan, mapped.path):
        with pytest.raises(InputError, match="Run “1. Prepare cloud” .preparecloud. first"):
            core.detect_stems(not_prepared, tmp_path / "stems.laz")
    for not_segmented in (chain.prepared, chain.detected):
        with pytest.raises(InputError, match="Run “4. Segment trees” .segmenttrees. first"):
            core.estimate_cover(not_segmented, chain.stems, tmp_path / "r.gpkg")
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("change", ["truncate", "drop points", "move a point", "shift"])
def test_a_damaged_or_altered_cloud_is_refused(chain, tmp_path, change):
    path, cloud = tmp_path / "altered.laz", laspy.read(chain.prepared)
    if change == "drop points":
        cloud.points = cloud.points[:-1]
    elif change == "move a point":
        cloud.X[5] += 1
    elif change == "shift":
        cloud.header.offsets = cloud.points.offsets = cloud.header.offsets + 100
    cloud.write(path)
    if change == "truncate":
        path.write_bytes(path.read_bytes()[:-9000])
    with pytest.raises(InputError, match="altered.laz is damaged"):
        core.detect_stems(path, tmp_path / "stems.laz")


def test_a_cloud_of_a_newer_format_is_refused(chain, tmp_path):
    cloud = laspy.read(chain.prepared)
    cloud.vlrs.get_by_id("RegenScan")[0].record_data = b"99"
    cloud.write(tmp_path / "newer.laz")
    with pytest.raises(InputError, match="newer RegenScan"):
        core.detect_stems(tmp_path / "newer.laz", tmp_path / "stems.laz")


@pytest.mark.parametrize("name", ["stems.laz", "stems.las"])
def test_a_full_disk_leaves_the_earlier_cloud(chain, tmp_path, name):
    pytest.importorskip("resource")
    (tmp_path / name).write_text("earlier")
    command = (
        "import resource, sys; from regenscan.core import detect_stems;"
        "resource.setrlimit(resource.RLIMIT_FSIZE, (50_000, 50_000)); detect_stems(*sys.argv[1:])"
    )
    child = subprocess.run(
        [sys.executable, "-B", "-c", command, chain.prepared, tmp_path / name],
        capture_output=True,
        text=True,
    )
    assert f"OutputError: {tmp_path / name} cannot be written" in child.stderr.splitlines()[-1]
    assert [path.read_text() for path in tmp_path.iterdir()] == ["earlier"]


def test_a_stage_does_not_overwrite_its_cloud(chain):
    with pytest.raises(OutputError, match="overwrite an input"):
        core.segment_trees(chain.detected, chain.stems, chain.detected)


def test_a_shared_setting_that_contradicts_the_cloud_is_refused(chain):
    with pytest.raises(InputError, match=r"\(breast_height_m\) = 1.3, but this stage was given 1.37"):
        core.estimate_dbh(chain.detected, chain.found, Settings(breast_height_m=1.37))


def test_a_setting_of_an_earlier_stage_is_said_to_have_no_effect(chain, tmp_path):
    settings = Settings(size_m=6, dbh_threshold_cm=40)
    result = core.estimate_cover(chain.segmented, chain.stems, tmp_path / "r.gpkg", settings=settings)
    assert sum("has no effect" in warning for warning in result.warnings) == 1
    assert scene.stem_at(result.layers["stems"], scene.OLD)["class"] == "established"
    recorded = json.loads(result.layers["runs"].rows[0]["settings"])
    assert recorded == asdict(stage_settings(chain.segmented, dbh_threshold_cm=40))
    assert recorded["size_m"] == 8


def test_plots_outside_the_cloud_are_not_given_figures(chain, tmp_path):
    far = Plot("far", scene.at((500, 0)))
    result = core.estimate_cover(chain.segmented, chain.stems, tmp_path / "r.gpkg", [*scene.PLOTS, far])
    assert [row["plot_id"] for row in result.layers["plots"].rows] == ["007"]
    assert "Plots left out, as they lie outside the cloud: 1." in result.warnings
    with pytest.raises(InputError, match="None of the plots"):
        core.estimate_cover(chain.segmented, chain.stems, tmp_path / "r.gpkg", [replace(far, plot_id="007")])
