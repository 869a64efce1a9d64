import numpy as np
from regenscan.core.model.progress import SILENT, Progress
from regenscan.core.stages.segmentation import paths
from regenscan.core.stages.segmentation.links import Links


def test_tiles_give_the_labels_of_one_search(monkeypatch):
    rng = np.random.default_rng(0)
    xyz = (rng.random((40_000, 3)) * (80, 55, 1)).astype(np.float32)
    links = Links.of(xyz, SILENT)
    costs = links.matrix(links.across2 + links.up2)
    stems = np.append(np.arange(1, 401), np.zeros(len(xyz) - 400, int))
    monkeypatch.setattr(paths, "TILE_NODES", 1000)
    tiles = []
    labels = paths.spread_by_tile(xyz, costs, stems, Progress(lambda share, _: tiles.append(share)))
    assert len(tiles) == 6
    assert np.array_equal(labels, paths.spread(costs, stems))
