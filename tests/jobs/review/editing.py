"""Editing a map through GDAL, as QGIS does, and reading it back."""

from contextlib import contextmanager

import pytest
from jobs.workflow import scene
from regenscan.core.io.geopackage import layer_names, read_layer


@contextmanager
def table(path, name):
    source = pytest.importorskip("osgeo.ogr").Open(str(path), 1)
    yield source.GetLayerByName(name)
    source.Destroy()


def _point(place):
    x, y = scene.at(place).coords[0]
    return pytest.importorskip("osgeo.ogr").CreateGeometryFromWkt(f"POINT Z ({x} {y} 0)")


def _fill(feature, place, values):
    if place is not None:
        feature.SetGeometry(_point(place))
    for column, value in values.items():
        feature.SetFieldNull(column) if value is None else feature.SetField(column, value)
    return feature


def _feature(layer, number, plot=None):
    return next(row for row in layer if row["tree_id"] == number and plot in (None, row["plot_id"]))


def edit(path, number, values=(), *, name="stems", to=None, plot=None):
    with table(path, name) as layer:
        layer.SetFeature(_fill(_feature(layer, number, plot), to, dict(values)))


def add(path, place, values=(), *, copy_of=None):
    with table(path, "stems") as layer:
        ogr = pytest.importorskip("osgeo.ogr")
        feature = _feature(layer, copy_of).Clone() if copy_of else ogr.Feature(layer.GetLayerDefn())
        feature.SetFID(-1)
        layer.CreateFeature(_fill(feature, place, dict(values)))


def delete(path, number, name="stems"):
    with table(path, name) as layer:
        layer.DeleteFeature(_feature(layer, number).GetFID())


def stem(path, place):
    return scene.stem_at(read_layer(path, "stems"), place)


def id_at(path, place):
    return stem(path, place)["tree_id"]


def cover(path, quadrant, kind="established"):
    return next(row[f"{kind}_pct"] for row in read_layer(path, "quadrants").rows if row["quadrant"] == quadrant)


def contents(path):
    """Every row of every layer, in no particular order."""
    return {
        name: sorted(repr({**row, "geometry": row.get("geometry") and row["geometry"].wkt}) for row in rows)
        for name in layer_names(path)
        if (rows := read_layer(path, name).rows)
    }
