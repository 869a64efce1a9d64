import json
import shutil

import numpy as np
import pytest
from jobs.review.editing import cover, edit, id_at, stem
from jobs.workflow import scene
from jobs.workflow.scene import POLE, SEEDLING, YOUNG
from regenscan import core
from regenscan.core.io.forms_file import read_forms
from regenscan.core.io.geopackage import read_layer
from regenscan.core.io.stage_clouds.file import read_stage_cloud
from regenscan.core.jobs.review import stored_map
from regenscan.core.model.errors import InputError, OutputError
from regenscan.core.stages.learning import SHAPE_NAMES, Examples, cross_validated, fit_forms, shapes_of
from regenscan.core.stages.learning.applying import judged


def examples(shapes, form):
    """All were checked, and the default took all for trees."""
    count = len(form)
    ones = np.ones(count)
    return Examples(shapes, np.zeros(count, int), 0.9 * ones, form, ones > 0, ones, np.arange(count) % 4)


def test_a_kind_of_plant_is_learnt_and_a_strange_plant_is_left_to_the_default():
    shapes, form = np.random.default_rng(0).normal(size=(60, len(SHAPE_NAMES))), np.arange(60) // 40
    shapes[form == 1, :3] += 2.5
    gain = cross_validated(examples(shapes, form))
    assert (gain.wrong_by_default, gain.wrong_by_learnt <= 4, gain.is_real) == (20, True, True)
    strange = shapes[-1:] + 30
    assert judged(fit_forms(examples(shapes, form)), strange, [("tree", 0.9)])[0].tolist() == [0]


def test_answers_that_no_shape_explains_seldom_pass_for_a_gain():
    gains = []
    for rng in map(np.random.default_rng, range(20)):
        form = (rng.random(60) < 0.3).astype(int)
        gains.append(cross_validated(examples(rng.normal(size=(60, len(SHAPE_NAMES))), form)).is_real)
    assert sum(gains) <= 1


@pytest.fixture(scope="module")
def learnt(first_map, tmp_path_factory):
    """From three maps in whose tables the seedling is called a herb."""
    folder = tmp_path_factory.mktemp("learnt")
    maps = [shutil.copy(first_map, folder / f"{number}.gpkg") for number in range(4)]
    for path in maps[:3]:
        edit(path, id_at(path, SEEDLING), {"form": "herb"})
    core.update_map(maps[0])
    return core.learn_forms(maps, folder / "forms.json")


def test_learnt_forms_change_that_plant_in_the_next_run_and_no_other(learnt, first_map, tmp_path):
    assert (learnt.plots, learnt.gain.wrong_by_default, learnt.gain.wrong_by_learnt) == (3, 3, 0)
    assert ["3.gpkg has no corrected" in warning for warning in learnt.warnings] == [True]
    settings = core.Settings(size_m=8, buffer_m=2, forms=learnt.path)
    scan, cloud = first_map.with_name("plot.laz"), tmp_path / "r.laz"
    path = core.map_regeneration(scan, tmp_path / "r.gpkg", scene.PLOTS, settings, cloud=cloud).path
    assert [(row["form"], row["edited"]) for row in read_layer(path, "others").rows] == [("herb", None)]
    assert cover(path, "Q3", "herb") == cover(first_map, "Q3", "unestablished")
    assert [stem(path, place)["class"] for place in (YOUNG, POLE)] == ["established"] * 2

    # What is learnt from the map's few points must hold for the whole cloud, and not build on itself.
    stages = (read_stage_cloud(cloud), stored_map(path, "007").first, stored_map(first_map, "007").first)
    ids = [id_at(first_map, place) for place in (YOUNG, POLE, SEEDLING)]
    whole, *kept = (
        shapes_of(stage.cloud, [thing for thing in stage.segmented if thing.tree_id in ids], stage.tree_id)[1]
        for stage in stages
    )
    assert (len(whole), np.abs(np.array(kept) - whole).max() < 0.05) == (3, True)


def test_without_a_gain_the_file_changes_nothing_and_a_warning_says_so(path, tmp_path):
    edit(path, id_at(path, SEEDLING), {"form": "herb"})
    result = core.learn_forms([path, path], tmp_path / "forms")
    assert (result.plots, result.gain.is_real, "no better than the default" in result.warnings[0]) == (1, False, True)
    assert not len(read_forms(result.path, SHAPE_NAMES).plants)


def test_what_cannot_be_learnt_from_or_written_to_is_refused(first_map, path, tmp_path):
    with pytest.raises(InputError, match="Review a plot first"):
        core.learn_forms(first_map, tmp_path / "forms.json")
    with pytest.raises(InputError, match="cannot go to the GeoPackage"):
        core.learn_forms(first_map, path)
    with pytest.raises(OutputError, match="overwrite an input"):
        core.learn_forms(path, path)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"kind": "other"}, "not a sound file"),
        ({"votes": [[1]]}, "not a sound file"),
        ({"scale": [float("nan")] * len(SHAPE_NAMES)}, "not a sound file"),
        ({"features": ["height"]}, "another version"),
    ],
)
def test_a_bad_file_is_refused_before_the_scan_is_read(learnt, tmp_path, change, cause):
    (tmp_path / "forms.json").write_text(json.dumps({**json.loads(learnt.path.read_text()), **change}))
    with pytest.raises(InputError, match=cause):
        core.map_regeneration(
            tmp_path / "none.laz", tmp_path / "r.gpkg", None, core.Settings(forms=tmp_path / "forms.json")
        )
