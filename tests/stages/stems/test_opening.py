import numpy as np
import pytest
from pytest import approx
from regenscan.core import Settings
from regenscan.core.jobs.sample import bare_stem
from regenscan.core.stages.stems import find_stems
from regenscan.core.stages.stems.opening import line_elements, opened
from scenes import prepared, scan_file
from scipy import ndimage

BINARY = Settings(opening="binary", seed_clumps=False)


def test_there_are_17_different_lines_of_21_voxels():
    lines = line_elements(21)
    assert lines.shape == (17, 21, 3)
    assert len({line.tobytes() for line in lines}) == 17


@pytest.mark.parametrize("length, share", [(21, 0.82), (9, 0.6), (10, 0.65)])
def test_the_opening_agrees_with_scipy(length, share):
    filled = np.random.default_rng(length).random((14, 12, 30)) < share
    expected = np.zeros_like(filled)
    for line in line_elements(length):
        element = np.zeros(2 * np.abs(line).max(0) + 1, bool)
        element[tuple((line + np.abs(line).max(0)).T)] = True
        expected |= ndimage.binary_opening(filled, element)
    assert 0.1 < expected[filled].mean() < 0.98
    assert np.array_equal(opened(np.argwhere(filled) - 5, length), expected[filled])


@pytest.mark.parametrize("settings", [BINARY, Settings()], ids=["binary", "graded"])
def test_a_leaning_stem_with_a_hidden_stretch_is_one_stem(tmp_path, settings):
    stem = bare_stem(9, 30, lean_deg=8, taper=False)
    cloud, _ = prepared(scan_file(tmp_path, stem[np.abs(stem[:, 2] - 4) > 0.6]))
    (found,), stem_id = find_stems(cloud, settings)
    assert (found.x, found.y) == approx((1.3 * np.tan(np.radians(8)), 0), abs=0.06)
    assert cloud.height[stem_id == found.tree_id].max() > 8


def test_the_binary_opening_drops_a_block_of_foliage_and_a_short_stem(tmp_path):
    block = np.random.default_rng(0).uniform([1, 1, 0.5], [3.5, 3.5, 4], (90_000, 3))
    cloud, _ = prepared(scan_file(tmp_path, block, bare_stem(2.3, 20) + [-2, 0, 0], bare_stem(5, 20)))
    assert [round(stem.x) for stem in find_stems(cloud, BINARY)[0]] == [0]
