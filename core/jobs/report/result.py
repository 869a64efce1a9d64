"""What a GeoPackage holds, read as far as the report needs it."""

from __future__ import annotations

import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from shapely.affinity import affine_transform
from shapely.geometry import GeometryCollection

from ...io.geopackage import layer_names, read_layer
from ...io.plots.crs import units_per_metre
from ...model.layers.definition import Layer, LayerSpec
from ...model.layers.juvenile import JUVENILE_STEMS, PATCHES
from ...model.layers.regeneration import CROWNS, PLOTS, QUADRANTS, REGENERATION, STEMS
from .markup import Rows

_DRAWN = (PLOTS, QUADRANTS, REGENERATION, STEMS, CROWNS, PATCHES, JUVENILE_STEMS)


@dataclass(frozen=True, eq=False)
class PlotView:
    """One plot's rows, with geometry in metres from its middle, whatever the CRS."""

    plot_id: str | None
    crs: str | None
    middle: np.ndarray
    to_metres: np.ndarray  # 2 × 2
    layers: dict[str, Rows]

    def rows(self, spec: LayerSpec) -> Rows:
        return self.layers[spec.name]


class Result:
    """Layers are read when first asked for, so that an inventory's stems and crowns stay on disk."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._names = set(layer_names(path))
        self._layers: dict[str, Layer] = {}

    def has(self, spec: LayerSpec) -> bool:
        return spec.name in self._names or spec.name in self._layers

    def add(self, layers: dict[str, Layer]) -> None:
        self._layers.update(layers)

    def layer(self, spec: LayerSpec) -> Layer:
        """Empty if the file lacks it."""
        if spec.name not in self._layers and self.has(spec):
            self._layers[spec.name] = read_layer(self.path, spec.name)
        return self._layers.get(spec.name, Layer(spec))

    def rows(self, spec: LayerSpec) -> Rows:
        return self.layer(spec).rows

    def view(self, plot_id: str | None) -> PlotView:
        own = {spec.name: [row for row in self.rows(spec) if row.get("plot_id") == plot_id] for spec in _DRAWN}
        own = {name: [row for row in rows if has_shape(row)] for name, rows in own.items()}
        spec = next((spec for spec in _DRAWN if own[spec.name]), None)
        if spec is None:
            return PlotView(plot_id, None, np.zeros(2), np.eye(2), dict(own))
        crs = self.layer(spec).crs
        middle = np.reshape(GeometryCollection([row["geometry"] for row in own[spec.name]]).bounds, (2, 2)).mean(axis=0)
        matrix = np.linalg.inv(units_per_metre(crs, *middle))
        terms = [*matrix.ravel(), *(-matrix @ middle)]
        layers: dict[str, Rows] = {
            name: [{**row, "geometry": affine_transform(row["geometry"], terms)} for row in rows]
            for name, rows in own.items()
        }
        return PlotView(plot_id, crs, middle, matrix, layers)


def has_shape(row: dict[str, Any]) -> bool:
    return row.get("geometry") is not None and not row["geometry"].is_empty


def decoded(run: dict[str, Any], column: str, kind: type) -> Any:
    """A JSON column of `runs` as a list or dict, which is empty if the cell was emptied or spoilt by hand."""
    try:
        value = json.loads(run.get(column) or "null")
    except (ValueError, TypeError):
        return kind()
    return value if isinstance(value, kind) else kind()
