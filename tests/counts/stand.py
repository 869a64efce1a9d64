"""Level ground with trees of exactly known place and size, ready for the cover stage."""

import math
from typing import NamedTuple

import numpy as np
from regenscan.core import Plot, Settings
from regenscan.core.io.plots import place_plots
from regenscan.core.model.cloud import Cloud
from regenscan.core.model.frame import Frame
from regenscan.core.model.stem import FIELD, OPENING, Stem
from regenscan.core.model.terrain import Terrain
from regenscan.core.stages.regeneration import map_cover
from shapely.geometry import Point


class Planted(NamedTuple):
    x: float
    y: float
    height_m: float
    dbh_cm: float = None
    species: str = None


def at(centre, distance_m, azimuth_deg):
    turn = math.radians(azimuth_deg)
    return round(centre[0] + distance_m * math.sin(turn), 3), round(centre[1] + distance_m * math.cos(turn), 3)


def counted(trees, half_m=16, seen=None, plot=None, **values):
    """The rows of each layer, and the warnings. Trees are numbered from 1; `seen` tells which ground has points."""
    settings = Settings(sort_forms=False, stem_sections=False, **values)
    x, y = (axis.ravel() for axis in np.meshgrid(*[np.arange(-half_m + 0.125, half_m, 0.25)] * 2))
    ground = np.column_stack([x, y, 0 * x])[slice(None) if seen is None else seen(x, y)]
    xyz = np.vstack([ground, np.reshape([tree[:3] for tree in trees], (-1, 3))]).astype(np.float32)
    tree_id = np.concatenate([np.zeros(len(ground)), 1 + np.arange(len(trees))]).astype(np.int32)
    stems = [
        Stem(number, tree.x, tree.y, 0.0, OPENING, tree.dbh_cm, tree.dbh_cm and FIELD, species=tree.species)
        for number, tree in enumerate(trees, 1)
    ]
    cloud = Cloud(xyz, xyz[:, 2], Terrain(np.zeros((2, 2), np.float32), (0, 0), 1.0), Frame(), 0.02)
    plots = place_plots([plot or Plot("1", Point(0, 0))], None, 1.0, settings)
    layers, warnings = map_cover(cloud, stems, tree_id, plots, settings)
    return {name: layer.rows for name, layer in layers.items()}, warnings


def by(rows, key, *columns):
    return {row[key]: row[columns[0]] if len(columns) == 1 else tuple(row[name] for name in columns) for row in rows}
