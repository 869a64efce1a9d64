"""How an output layer is defined. Files, field aliases and the reference page are made from these definitions."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any


@dataclass(frozen=True)
class Column:
    name: str
    kind: type  # int, float, str or bool
    label: str  # the field alias, with its unit
    help: str


@dataclass(frozen=True)
class LayerSpec:
    name: str
    geometry: str | None  # "Point", "Point Z", "LineString Z", "Polygon", "MultiPolygon", or None for a table
    label: str
    help: str
    columns: tuple[Column, ...]


@dataclass(frozen=True)
class Layer:
    """Each row maps column names to plain Python values (None is NULL), and "geometry" to a shapely geometry."""

    spec: LayerSpec
    rows: list[dict[str, Any]] = field(default_factory=list)
    crs: str | None = None  # WKT; None in the local frame, and for a scan without a CRS


PLOT_ID = Column("plot_id", str, "Plot", "The plot's id, as text.")
QUADRANT = Column("quadrant", str, "Quadrant", "Q1 to Q4.")
