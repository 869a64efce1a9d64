"""What a map keeps in order to be updated without its scan."""

from __future__ import annotations

import json
import zlib
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ...io.stage_clouds.packed import pack_stage
from ...io.write.stores import Store
from ...model.layers.definition import Layer, LayerSpec
from ...model.layers.regeneration import OTHERS, STEMS
from ...model.progress import SILENT, Progress
from ...model.stage_cloud import StageCloud
from ...model.stem import FIELD
from ...model.version import FORMAT_VERSION
from ...stages.corrections import essential_points

STORE_KEY = "store"  # among the layers of an inventory's part
Packed = tuple[bytes, bytes]  # a cloud's record and its points


def packed_points(stage: StageCloud, progress: Progress = SILENT) -> Packed:
    """They need no layers, so they can be packed while those are made."""
    if stage.tree_id is None:
        raise ValueError("the cloud is not segmented")
    kept = essential_points(stage.cloud, stage.tree_id, stage.plots, stage.settings, progress)
    cloud = replace(stage.cloud, xyz=stage.cloud.xyz.take(kept, axis=0), height=stage.cloud.height[kept])
    return pack_stage(replace(stage, cloud=cloud, tree_id=stage.tree_id[kept]))


def store_of(stage: StageCloud, layers: Mapping[str, Layer], packed: Packed) -> Store:
    """`layers` are those that `chain.cover_layers` made of `stage`."""
    record, points = packed
    typed = [row for row in layers[STEMS.name].rows if row["dbh_source"] == FIELD]
    # By `run`, an open review sees that its map was made anew.
    state = {"run": zlib.crc32(record), "scan_dbh": [[row["tree_id"], row["dbh_scan_cm"]] for row in typed]}
    plot_ids = tuple(plot.plot_id for plot in stage.plots)
    return Store(plot_ids, FORMAT_VERSION, shown_text(layers), as_json(state), record, points)


def store_layer(stage: StageCloud, layers: Mapping[str, Layer]) -> Layer:
    """The store in a form that travels with an inventory's layers."""
    return Layer(LayerSpec(STORE_KEY, None, "", "", ()), [store_of(stage, layers, packed_points(stage)).as_text()])


def shown_text(layers: Mapping[str, Layer]) -> str:
    """The rows against which an update finds the user's edits. A stem's geometry is its x and y."""
    stems = [{**_as_stored(row, STEMS), "geometry": row["geometry"].coords[0][:2]} for row in layers[STEMS.name].rows]
    others = [{**_as_stored(row, OTHERS), "geometry": None} for row in layers[OTHERS.name].rows]
    return as_json({STEMS.name: stems, OTHERS.name: others})


def _as_stored(row: Mapping[str, Any], spec: LayerSpec) -> dict[str, Any]:
    """Our own columns, as they come back from the file."""
    values = ((column, row.get(column.name)) for column in spec.columns)
    return {column.name: None if value is None or value != value else column.kind(value) for column, value in values}


def as_json(value: Any) -> str:
    return json.dumps(value, default=lambda number: number.item())
