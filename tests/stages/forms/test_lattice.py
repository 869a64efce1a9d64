"""The sparse lattice under the network, against plain dense arithmetic."""

import itertools

import numpy as np
import pytest
from regenscan.core.jobs.sample import conifer
from regenscan.core.stages.forms import kinds, reading
from regenscan.core.stages.forms.lattice import Lattice, coarser, neighbours
from regenscan.tools.forms.examples import example
from regenscan.tools.forms.mirrors import mirror, mirrored
from scenes import SLOPE, prepared, scan_file

POINTS = (np.random.default_rng(0).integers([-400, -400, 200], [400, 400, 900], (300, 3)) / 1000 + 0.0002).astype("f")


def test_neighbours_are_those_of_a_dictionary():
    cells = Lattice.of(POINTS)[0].cells
    number = {tuple(cell): k for k, cell in enumerate(cells.tolist())}
    steps = list(itertools.product((-1, 0, 1), repeat=3))
    expected = [[number.get(tuple(cell + step), len(cells)) for step in steps] for cell in cells]
    assert neighbours(cells).tolist() == expected


def test_each_cell_has_a_slot_of_its_own_in_its_parent():
    cells = Lattice.of(POINTS)[0].cells
    parents, slots = coarser(cells)
    assert np.array_equal(parents[slots // 8], cells // 2)
    assert len(set(slots)) == len(cells)


@pytest.mark.parametrize("way", range(8))
def test_a_mirrored_lattice_is_the_lattice_of_the_mirrored_points(way):
    points = np.floor(POINTS * 40) / 40 + 0.0125
    turned, _ = mirrored(Lattice.of(points)[0], way)
    expected, _ = Lattice.of(np.column_stack([points[:, :2] @ mirror(way), points[:, 2]]))
    assert np.array_equal(turned.cells, expected.cells)
    assert np.array_equal(turned.filling, expected.filling)


def test_tiles_read_as_the_whole_does(tmp_path, monkeypatch):
    cloud, _ = prepared(scan_file(tmp_path, *(SLOPE.plant(conifer(2, 2.2), x, x / 2) for x in (-3, 0, 3))))
    whole = reading.read_understory(cloud)
    monkeypatch.setattr(reading, "TILE", 40)
    tiled = reading.read_understory(cloud)
    assert np.allclose(tiled.chances.sum(1), 1, atol=1e-4)
    assert np.abs(tiled.chances - whole.chances).mean() < 0.005


def test_a_simulated_scene_follows_from_its_seed():
    first, second = example(1), example(1)
    assert all(np.array_equal(first[name], second[name]) for name in first)
    assert {kinds.YOUNG, kinds.HERB} <= set(first["kind"])
