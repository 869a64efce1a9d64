"""Small simulated scenes, written to a real LAS file and taken through the stages."""

from dataclasses import dataclass

import numpy as np
from regenscan.core import Plot, Settings, map_regeneration
from regenscan.core.io.scans import read_scans
from regenscan.core.jobs.sample import Ground, write_scan
from regenscan.core.model.progress import SILENT
from regenscan.core.stages.voxels import prepare
from shapely.geometry import Point

ORIGIN = np.array([2765400.0, 1190200.0, 900.0])
PLOTS = [Plot("1", Point(ORIGIN[:2]))]
SLOPE = Ground(15)


def scan_file(folder, *parts, ground=SLOPE, size_m=9):
    """`parts` on bare ground, with 2 mm of ranging noise."""
    points = np.vstack([*([ground.points(size_m, 0.06)] if ground else []), *parts])
    write_scan(folder / "scene.las", points + np.random.default_rng(0).normal(0, 0.002, points.shape) + ORIGIN)
    return folder / "scene.las"


def prepared(path, **settings):
    settings = Settings(**settings)
    with read_scans([path], PLOTS, settings, SILENT) as scan:
        return prepare(scan, settings)


@dataclass
class Mapped:
    layers: dict
    warnings: list

    @property
    def stems(self):
        return self.layers["stems"].rows

    @property
    def plot(self):
        return self.layers["plots"].rows[0]

    def stem_at(self, x, y):
        (row,) = [row for row in self.stems if row["geometry"].distance(Point(ORIGIN[:2] + (x, y))) < 0.2]
        return row

    def area_m2(self, kind):
        return sum(row["area_m2"] for row in self.layers["regeneration"].rows if row["type"] == kind)


def mapped(folder, *parts, ground=SLOPE, preset="refined", **settings):
    """The result for a 6 m plot."""
    scan = scan_file(folder, *parts, ground=ground)
    result = map_regeneration(scan, folder / "scene.gpkg", PLOTS, Settings(preset, size_m=6, **settings))
    return Mapped(result.layers, result.warnings)


def true_area_m2(tree, ground=SLOPE):
    """The 10 cm cells of the 6 m plot over which a planted tree has a point above the floor."""
    counted = (tree[:, 2] - ground.at(tree[:, 0], tree[:, 1]) >= 0.5) & (np.abs(tree[:, :2]).max(1) < 3)
    return len(np.unique(np.floor(tree[counted, :2] * 10), axis=0)) / 100
