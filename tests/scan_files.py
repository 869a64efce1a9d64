"""A small cloud in Swiss coordinates, and what reading makes of files."""

from types import SimpleNamespace

import numpy as np
from regenscan.core.io.plots import Plot
from regenscan.core.io.scans import read_scans
from regenscan.core.model.settings import Settings
from shapely.geometry import Point

CENTRE = np.array([2765400.0, 1190200.0, 1450.0])
CRS = "EPSG:2056"
US_FOOT = 1200 / 3937


def cloud(count=1500, half_m=1.5, seed=0, centre=CENTRE):
    """Points on whole millimetres, filling a cube."""
    return (np.random.default_rng(seed).uniform(-half_m, half_m, (count, 3)) + centre).round(3)


def plot(dx=0.0, dy=0.0, plot_id="1", crs=CRS, size_m=2, **details):
    return Plot(plot_id, Point(CENTRE[0] + dx, CENTRE[1] + dy), crs, size_m, **details)


def in_mm(points):
    """Sorted whole millimetres, to compare exactly."""
    mm = np.rint(np.asarray(points) * 1000).astype(np.int64)
    return mm[np.lexsort(mm.T)].tolist()


def read(paths, plots=(), **settings):
    """The Scan's fields, its points in the local frame (`local`) and in metres of the scan (`mm`), both sorted."""
    with read_scans(paths if isinstance(paths, list) else [paths], plots, Settings(**settings)) as scan:
        chunks = list(scan.chunks)
    local = np.concatenate([chunk.xyz_mm for chunk in chunks])
    assert local.dtype == np.int32
    assert (len(local), tuple(local.min(0)), tuple(local.max(0))) == (scan.point_count, scan.low_mm, scan.high_mm)
    points = local / 1000 + scan.frame.origin_m
    found = {"chunks": chunks, "points": points, "local": in_mm(local / 1000), "mm": in_mm(points)}
    return SimpleNamespace(**{**vars(scan), **found})
