"""The segmentation stage."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..progress import SILENT, Progress
from ..settings import Settings
from ..stems.stem import Stem
from ..voxels.cloud import Cloud
from .nodes import Nodes
from .paths import label_by_paths, neighbour_graph
from .priors import stem_marks


def segment_trees(
    cloud: Cloud, stems: Sequence[Stem], stem_id: np.ndarray | None, settings: Settings, progress: Progress = SILENT
) -> np.ndarray:
    """Each point's tree id; 0 for the ground, for anything below the floor, and for what belongs to no stem."""
    sketch = cloud.sketch
    stems = sorted(stems, key=lambda stem: (stem.x, stem.y, stem.tree_id))
    on_stem = stem_marks(cloud, stems, stem_id, settings, progress.part(0, 0.1))
    wanted = (sketch.height > settings.floor_m - 0.03) & (~sketch.solid | (on_stem > 0))
    nodes = Nodes.of(sketch, wanted, settings.voxel_m)
    prior = np.zeros(len(nodes), np.int32)
    own = np.flatnonzero(wanted & (on_stem > 0))
    prior[nodes.of_mark[own]] = on_stem[own]
    if not prior.any():
        return np.zeros(len(cloud.xyz), np.int32)
    labels = label_by_paths(neighbour_graph(nodes, progress.part(0.2, 0.6)), prior)
    tree_ids = np.array([0, *(stem.tree_id for stem in stems)])
    return sketch.to_points(tree_ids[np.append(labels, 0)[nodes.of_mark]]) * (cloud.height >= settings.floor_m)
