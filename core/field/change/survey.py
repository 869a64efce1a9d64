"""One plot of one survey, as its map holds it."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from shapely.affinity import affine_transform
from shapely.geometry import Point
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ...model.alignment import Motion
from ...model.forms import TREE
from ...model.layers.scanned import REACHED
from ...stages.regeneration.cover import POORLY_SCANNED_PCT
from ...stages.regeneration.raster import polygons_of

Row = dict[str, Any]


@dataclass(frozen=True, eq=False)
class Survey:
    """Geometry is in metres from `centre`, until the survey is `moved`."""

    name: str
    plot_id: str
    crs: str | None
    centre: Point
    layers: dict[str, list[Row]]  # this plot's rows; a layer that the map lacks is empty
    run: Row
    settings: dict[str, Any]

    def moved(self, motion: Motion) -> Survey:
        def move(row: Row) -> Row:
            return {**row, "geometry": affine_transform(row["geometry"], motion.matrix)} if row.get("geometry") else row

        return replace(self, layers={name: [move(row) for row in rows] for name, rows in self.layers.items()})

    @property
    def plot(self) -> Row:
        return self.layers["plots"][0]

    @property
    def quadrants(self) -> list[Row]:
        return [row for row in self.layers["quadrants"] if row["geometry"]]

    @cached_property
    def trees(self) -> list[Row]:
        trees = (row for row in self.layers["stems"] if row["geometry"] and (row.get("form") or TREE) == TREE)
        return sorted(trees, key=lambda row: row.get("tree_id") or 0)

    @cached_property
    def places(self) -> np.ndarray:
        return np.array([row["geometry"].centroid.coords[0][:2] for row in self.trees]).reshape(-1, 2)

    @cached_property
    def crowns(self) -> dict[int, Row]:
        return {row["tree_id"]: row for row in self.layers["crowns"] if row["geometry"]}

    @cached_property
    def parts(self) -> dict[str, BaseGeometry]:
        """Those of the layer `scanned`, which maps of format 1 lack."""
        return {row["part"]: union([row]) for row in self.layers["scanned"]}

    @cached_property
    def footprints(self) -> dict[str, BaseGeometry]:
        rows = self.layers["regeneration"]
        return {kind: union(row for row in rows if row["type"] == kind) for kind in ("established", "unestablished")}

    @cached_property
    def seen(self) -> BaseGeometry:
        """Where the map can speak for cover. Without a scanned area, that is each quadrant that was scanned well."""
        mapped = [row for row in self.quadrants if row.get("established_pct") is not None]
        if REACHED not in self.parts:
            return union(row for row in mapped if (row.get("scanned_pct") or 100) >= POORLY_SCANNED_PCT)
        # A crown that shades the ground under it was still seen.
        return polygons_of(unary_union([self.parts[REACHED], *self.footprints.values()]) & union(mapped))


def union(rows: Iterable[Row]) -> BaseGeometry:
    """Widened by a hair, since cells that touched may no longer do so exactly once they are moved."""
    return polygons_of(unary_union([row["geometry"].buffer(1e-5, 1, join_style=2) for row in rows if row["geometry"]]))
