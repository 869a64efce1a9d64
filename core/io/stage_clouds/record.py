"""Everything about a stage cloud but its points, as bytes: zlib around a line of JSON and the terrain's elevations."""

from __future__ import annotations

import json
import zlib
from dataclasses import asdict
from typing import Any

import numpy as np
from shapely import wkb

from ...model.alignment import Alignment
from ...model.cloud import Cloud
from ...model.frame import Frame
from ...model.plot import LocalPlot, Quadrant
from ...model.settings import Settings
from ...model.settings.stored import settings_of_format_1
from ...model.stage_cloud import StageCloud
from ...model.stem import Section, Stem
from ...model.terrain import Terrain
from ..geopackage import hex_wkb


def pack(stage: StageCloud, checksum: int) -> bytes:
    """`checksum` is that of the points' coordinates."""
    cloud, terrain = stage.cloud, stage.cloud.terrain
    record = {
        "points": len(cloud.xyz),
        "checksum": checksum,
        "frame": asdict(cloud.frame),
        "spacing_m": cloud.spacing_m,
        "terrain": {
            "shape": terrain.z.shape,
            "first_node": terrain.first_node,
            "cell_m": terrain.cell_m,
            "measured": terrain.measured,
        },
        "plots": [_plot_record(plot) for plot in stage.plots],
        "plots_crs": stage.plots_crs,
        "settings": asdict(stage.settings),
        "scans": stage.scans,
        "warnings": stage.warnings,
        "alignment": None if stage.alignment is None else asdict(stage.alignment),
        "detected": None if stage.stem_id is None else [asdict(stem) for stem in stage.detected],
        "segmented": None if stage.tree_id is None else [asdict(stem) for stem in stage.segmented],
    }
    text = json.dumps(record, default=lambda number: number.item())
    return zlib.compress(text.encode("ascii") + b"\n" + terrain.z.astype("<f4").tobytes())


def unpack(data: bytes, format_version: int) -> dict[str, Any]:
    text, _, elevations = zlib.decompress(data).partition(b"\n")
    record = json.loads(text)
    record["terrain"]["z"] = np.frombuffer(elevations, "<f4").reshape(record["terrain"].pop("shape")).copy()
    if format_version == 1:
        record["settings"] = settings_of_format_1(record["settings"], segmented=record["segmented"] is not None)
    return record


def restore(record: dict[str, Any], xyz: np.ndarray, dimensions: dict[str, np.ndarray]) -> StageCloud:
    terrain = Terrain(**{**record["terrain"], "first_node": tuple(record["terrain"]["first_node"])})
    frame = Frame(**{**record["frame"], "origin_m": tuple(record["frame"]["origin_m"])})
    return StageCloud(
        Cloud(xyz, dimensions["height"], terrain, frame, record["spacing_m"]),
        tuple(_plot(plot) for plot in record["plots"]),
        record["plots_crs"],
        Settings(**record["settings"]),
        tuple(record["scans"]),
        tuple(record["warnings"]),
        dimensions.get("stem_id"),
        tuple(map(stem_of, record["detected"] or ())),
        dimensions.get("tree_id"),
        tuple(map(stem_of, record["segmented"] or ())),
        alignment=Alignment.restored(record["alignment"]) if record.get("alignment") else None,
    )


def stem_of(record: dict[str, Any]) -> Stem:
    """JSON has lists for tuples."""
    sections = tuple(Section(*values) for values in record.get("sections", ()))
    return Stem(**{**record, "edited": tuple(record.get("edited", ())), "sections": sections})


def _plot_record(plot: LocalPlot) -> dict[str, Any]:
    return {
        "plot_id": plot.plot_id,
        "outline": hex_wkb(plot.outline),
        "centre": plot.centre,
        "rotation_deg": plot.rotation_deg,
        "quadrants": [[quadrant.name, quadrant.compass, hex_wkb(quadrant.outline)] for quadrant in plot.quadrants],
        "north_deg": plot.north_deg,
        "attributes": plot.attributes,
    }


def _plot(record: dict[str, Any]) -> LocalPlot:
    quadrants = (Quadrant(name, compass, wkb.loads(shape, hex=True)) for name, compass, shape in record["quadrants"])
    outline = wkb.loads(record["outline"], hex=True)
    layout = record.get("north_deg", 0.0), tuple(map(tuple, record.get("attributes", ())))
    return LocalPlot(
        record["plot_id"], outline, tuple(record["centre"]), record["rotation_deg"], (*quadrants,), *layout
    )
