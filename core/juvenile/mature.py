"""The mature trees, which are taken out before juvenile stems are looked for."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from .. import diameter, regeneration, segmentation, stems
from ..layers.regeneration import MATURE
from ..progress import Progress
from ..settings import Settings
from ..stems.stem import Stem
from ..voxels import Cloud
from .patches import HIGHEST_M

# Rough bark and the misfit between scans leave points this far from those of the bole itself.
BARK_M = 0.06


@dataclass(frozen=True, eq=False)
class MatureTrees:
    """Two masks over a cloud. Only boles are cut from the stem band: a crown's label may spill on to a sapling."""

    is_tree: np.ndarray
    is_bole: np.ndarray

    @classmethod
    def of(
        cls, cloud: Cloud, found: list[Stem], stem_id: np.ndarray, tree_id: np.ndarray, settings: Settings
    ) -> MatureTrees:
        trees = regeneration.class_trees(cloud, found, tree_id, settings)
        ids = [tree.stem.tree_id for tree in trees if tree.tree_class == MATURE]
        is_tree, is_bole = np.isin(tree_id, ids), np.isin(stem_id, ids)
        low = np.flatnonzero(is_tree & (cloud.height < HIGHEST_M))
        if is_bole[low].any():
            bark, rest = cKDTree(cloud.xyz[low[is_bole[low]]], balanced_tree=False), low[~is_bole[low]]
            is_bole[rest] = np.isfinite(bark.query(cloud.xyz[rest], distance_upper_bound=BARK_M)[0])
        return cls(is_tree, is_bole)


def find_mature_trees(cloud: Cloud, settings: Settings, progress: Progress) -> MatureTrees:
    found, stem_id = stems.find_stems(cloud, settings, progress.part(0, 0.4))
    found = diameter.measure_dbh(cloud, found, settings, progress.part(0.4, 0.6))
    tree_id = segmentation.segment_trees(cloud, found, stem_id, settings, progress.part(0.6, 0.95))
    return MatureTrees.of(cloud, found, stem_id, tree_id, settings)
