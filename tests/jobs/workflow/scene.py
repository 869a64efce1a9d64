"""A simulated 8 m plot with one tree of each kind, small enough to map many times."""

from functools import cache

import numpy as np
from regenscan.core import Plot, Settings
from regenscan.core.jobs.sample import Ground, broadleaf, conifer, write_scan
from shapely.geometry import Point

CRS = "EPSG:2056"
CENTRE = np.array([2765400.0, 1190200.0, 800.0])
SETTINGS = Settings(size_m=8, buffer_m=2)
PLOTS = [Plot("007", Point(CENTRE[:2]))]

OLD, YOUNG, POLE, SEEDLING, OUTSIDE = (-2.0, 2.0), (2.0, 2.0), (2.0, -2.2), (-2.2, -2.0), (4.5, 0.0)


@cache
def points(trees=True):
    """Around the origin, in whole millimetres."""
    ground, spacing = Ground(10), {"spacing_m": 0.025}
    shapes = {
        OLD: broadleaf(9, 30, crown_radius_m=1.3, crown_base_m=6, **spacing),
        YOUNG: conifer(3, 4, **spacing),
        POLE: broadleaf(5, 8, crown_radius_m=0.9, crown_base_m=2.5, **spacing),
        SEEDLING: conifer(1.0, 1, crown_radius_m=0.5, **spacing),
        OUTSIDE: conifer(3.5, 5, crown_radius_m=1.0, **spacing),
    }
    planted = [ground.plant(shape, *place) for place, shape in shapes.items()] if trees else []
    return np.vstack([ground.points(12, 0.05), *planted]).round(3)


def write(path, centre=CENTRE, crs=CRS, trees=True):
    write_scan(path, points(trees) + centre, crs)
    return path


def at(place):
    return Point(CENTRE[:2] + place)


def stem_at(layer, place):
    """The row within 30 cm of a place in the scene, or None."""
    return next((row for row in layer.rows if row["geometry"].distance(at(place)) < 0.3), None)


def figures(layers):
    """Every attribute of every row, without the geometries and the record of the run."""
    return {
        name: [{column: value for column, value in row.items() if column != "geometry"} for row in layer.rows]
        for name, layer in layers.items()
        if name != "runs"
    }


def cover(result, quadrant, kind="established"):
    return next(row[f"{kind}_pct"] for row in result.layers["quadrants"].rows if row["quadrant"] == quadrant)
