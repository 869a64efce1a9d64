"""What a GeoPackage holds, read as far as the report needs it."""

from __future__ import annotations

import json
from dataclasses import dataclass, field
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
    result: Result
    _read: dict[str, Rows] = field(default_factory=dict)

    def rows(self, spec: LayerSpec) -> Rows:
        """Of any layer or table. Rows that lack their geometry are left out."""
        if spec.name not in self._read:
            terms = [*self.to_metres.ravel(), *(-self.to_metres @ self.middle)]
            self._read[spec.name] = [
                {**row, "geometry": affine_transform(row["geometry"], terms)} if spec.geometry else row
                for row in self.result.rows_of_plot(spec, self.plot_id)
            ]
        return self._read[spec.name]

    def standing(self) -> Rows:
        """The stems, less those that a protocol's subplots add beyond the plot."""
        return [row for row in self.rows(STEMS) if row.get("quadrant") or row.get("tallied") is None]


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

    def rows_of_plot(self, spec: LayerSpec, plot_id: str | None) -> Rows:
        own = (row for row in self.rows(spec) if row.get("plot_id") == plot_id)
        return [row for row in own if not spec.geometry or has_shape(row)]

    def view(self, plot_id: str | None) -> PlotView:
        for spec in _DRAWN:
            if shapes := [row["geometry"] for row in self.rows_of_plot(spec, plot_id)]:
                crs, middle = self.layer(spec).crs, np.reshape(GeometryCollection(shapes).bounds, (2, 2)).mean(axis=0)
                return PlotView(plot_id, crs, middle, np.linalg.inv(units_per_metre(crs, *middle)), self)
        return PlotView(plot_id, None, np.zeros(2), np.eye(2), self)


def has_shape(row: dict[str, Any]) -> bool:
    return row.get("geometry") is not None and not row["geometry"].is_empty


def decoded(run: dict[str, Any], column: str, kind: type) -> Any:
    """A JSON column of `runs` as a list or dict, which is empty if the cell was emptied or spoilt by hand."""
    try:
        value = json.loads(run.get(column) or "null")
    except (ValueError, TypeError):
        return kind()
    return value if isinstance(value, kind) else kind()
