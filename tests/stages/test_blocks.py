"""A large cloud is gone through in many blocks, and a small one in a single block. Both must give one map."""

from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from regenscan.core import Settings, write_sample
from regenscan.core.jobs.workflow import chain
from regenscan.core.jobs.workflow.clock import Clock
from regenscan.core.jobs.workflow.rasters import raster_layer
from regenscan.core.model import blocks, voxel_grid
from regenscan.core.stages.corrections import essential_points


@pytest.fixture
def small_blocks(monkeypatch):
    monkeypatch.setattr(blocks, "BLOCK_POINTS", 9000)
    monkeypatch.setattr(voxel_grid, "_RUN", 3000)


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    return write_sample(tmp_path_factory.mktemp("blocks"), size_m=8, spacing_m=0.04)


def segmented(files):
    clock = Clock(None, *chain.COVER_STEPS)
    return chain.segmented(chain.prepared([Path(files.scan)], chain.given_plots(files.plots), Settings(), clock), clock)


def rows_of(stage):
    layers = chain.cover_layers(stage, Clock(None, "cover"))[0]
    return {name: layer.rows for name, layer in layers.items()}


@pytest.fixture(scope="module")
def usual(files):
    stage = segmented(files)
    return stage, rows_of(stage), raster_layer(stage).rows


def test_the_size_of_the_blocks_changes_nothing(files, usual, small_blocks):
    stage = segmented(files)
    assert len(stage.cloud.xyz) > 10 * blocks.BLOCK_POINTS
    assert np.array_equal(stage.tree_id, usual[0].tree_id)
    assert (rows_of(stage), raster_layer(stage).rows) == usual[1:]


def test_the_points_that_a_map_keeps_of_each_block_give_the_same_map(usual, small_blocks):
    stage, rows, _ = usual
    kept = essential_points(stage.cloud, stage.tree_id, stage.plots, stage.settings)
    cloud = replace(stage.cloud, xyz=stage.cloud.xyz[kept], height=stage.cloud.height[kept])
    again = rows_of(replace(stage, cloud=cloud, tree_id=stage.tree_id[kept]))
    assert len(kept) < 0.7 * len(stage.tree_id)
    assert all(again[name] == rows[name] for name in ("quadrants", "regeneration", "stems", "others", "crowns"))


@pytest.mark.parametrize("disorder_m", [0, 0.1, 50])
def test_a_grid_of_many_runs_is_sorted_as_a_whole(small_blocks, disorder_m):
    rng = np.random.default_rng(0)
    xyz = (rng.integers(0, 4000, (40_001, 3)) / 1000).astype(np.float32)
    xyz = xyz[np.argsort(np.floor(xyz[:, 0] * 10 + 0.005) / 10 + disorder_m * rng.random(len(xyz)) ** 2, kind="stable")]
    grid = voxel_grid.VoxelGrid.of(xyz, 0.05)
    cells, of_point = np.unique(np.rint(xyz * 1000).astype(int) // 50, axis=0, return_inverse=True)
    assert np.array_equal(grid.cells, cells)
    assert np.array_equal(grid.of_point, of_point.ravel())
    assert np.allclose(grid.mean(xyz)[:, 2], np.bincount(grid.of_point, xyz[:, 2]) / grid.counts)
    assert (len(grid.runs) > 5) == (disorder_m < 1)
