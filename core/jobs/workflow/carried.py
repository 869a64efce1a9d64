"""The user's own columns of a stems layer, carried on to the layer that a stage makes from it."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from ...model.layers.catalogue import layer_specs
from ...model.layers.definition import Layer
from ...model.layers.regeneration import STEMS
from ...model.stage_cloud import StageCloud
from .georeference import localised

_SAME_PLACE_M = 0.01  # ids change when points are added or copied, but places do not
_SHAPEFILE_NAME_LENGTH = 10


def with_own_columns(made: Layer, given: Layer, stage: StageCloud) -> Layer:
    ours = {column.name for spec in layer_specs() if spec.name == STEMS.name for column in spec.columns}
    ours |= {name[:_SHAPEFILE_NAME_LENGTH] for name in ours} | {"fid", "geom", "geometry"}
    own = [column for column in given.spec.columns if column.name.lower() not in ours]
    sources = [row for row in given.rows if row.get("geometry") is not None and not row["geometry"].is_empty]
    if not (own and sources):
        return made

    def places(rows: list[dict], crs: str | None) -> np.ndarray:
        xy = np.array([row["geometry"].centroid.coords[0][:2] for row in rows]).reshape(-1, 2)
        return np.nan_to_num(localised(xy, crs, stage.cloud.frame, stage.scan_crs), nan=1e9, posinf=1e9, neginf=1e9)

    near = cKDTree(places(sources, given.crs)).query_ball_point(places(made.rows, made.crs), _SAME_PLACE_M)
    rows = []
    for row, indices in zip(made.rows, near):
        # The stems of a fork can share a place.
        found = sorted(
            (sources[index] for index in sorted(indices)), key=lambda one: one.get("tree_id") != row["tree_id"]
        )
        rows.append({**row, **{column.name: found[0].get(column.name) if found else None for column in own}})
    return replace(made, spec=replace(made.spec, columns=(*made.spec.columns, *own)), rows=rows)
