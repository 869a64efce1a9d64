"""Stems as a layer between stages, and the points of such a layer as they come back."""

from __future__ import annotations

import math
import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Union

import numpy as np
from shapely.geometry import Point

from ...io.geopackage import file_and_layer, layer_names, read_layer
from ...io.write import FilePath
from ...model.errors import InputError
from ...model.layers.definition import Layer
from ...model.layers.regeneration import MAPPED_AS
from ...model.layers.stages import IN_PLOT, STAGE_STEMS
from ...model.stage_cloud import StageCloud
from ...model.stem import FIELD, Stem
from ...model.subplots import holds
from ...model.translation import tr
from . import mapped_as
from .georeference import localised, placed
from .typed import checked, number

Stems = Union[Layer, FilePath]

_LARGEST_ID = 9_999_999  # the stages keep tables that are indexed by id
_CLOUD_MARGIN_M = 2.0  # the centre of a thick or leaning stem can lie outside the points


@dataclass(frozen=True)
class Mark:
    """A point of a stems layer in the local frame, with its attributes as the user left them."""

    x: float
    y: float
    tree_id: int | None
    source: str | None
    dbh_cm: float | None
    dbh_source: str | None
    dbh_quality: float | None
    dbh_scan_cm: float | None
    species: str | None = None
    plot_id: str | None = None
    is_sorted: bool = False  # the program has given it a form
    stamp: str | None = None  # of the cloud that the program took the row from
    changed: Mapping[str, Any] = field(default_factory=dict)  # form, class and height_m, where the user has typed them
    kept: Mapping[str, Any] = field(default_factory=dict)  # where the user had set them before the row was written


def plot_of(stem: Stem, stage: StageCloud) -> str | None:
    return next((plot.plot_id for plot in stage.plots if holds(plot, stage.settings, stem.x, stem.y)), None)


def stems_layer(stems: Sequence[Stem], stage: StageCloud, scan_dbh: Mapping[int, float]) -> Layer:
    """In the scan's CRS. `scan_dbh` is what field values have replaced, by tree id."""
    rows = []
    for stem in stems:
        plot_id = plot_of(stem, stage)
        rows.append(
            {
                "plot_id": plot_id,
                "tree_id": stem.tree_id,
                "dbh_cm": stem.dbh_cm,
                "dbh_source": stem.dbh_source,
                "dbh_quality": stem.dbh_quality,
                "dbh_scan_cm": scan_dbh.get(stem.tree_id) if stem.dbh_source == FIELD else stem.dbh_cm,
                "stem_source": stem.source,
                "in_plot": plot_id is not None,
                "form": stem.form,
                "form_confidence": stem.form_confidence,
                "class": stem.set_class,
                "height_m": stem.set_height_m,
                "species": stem.species,
                "edited": ", ".join(stem.edited) or None,
                "geometry": Point(stem.x, stem.y, stem.z),
            }
        )
    mapped_as.stamp_rows(rows, stage)
    return placed(Layer(STAGE_STEMS, rows), stage.cloud.frame, stage.scan_crs)


def opened(stems: Stems) -> Layer:
    """A file's layer `stems`, or its only layer."""
    if not isinstance(stems, (str, os.PathLike)):
        return stems
    path, name = file_and_layer(stems)
    return read_layer(path, name or (None if len(layer_names(path)) == 1 else STAGE_STEMS.name))


def covers_buffer(layer: Layer) -> bool:
    """Only a layer from a stage is sure to hold the buffer's stems; a final layer or a field map stops at the plot."""
    return any(column.name.lower() == IN_PLOT.name for column in layer.spec.columns)


def in_cloud(xy: np.ndarray, stage: StageCloud) -> np.ndarray:
    low, high = np.reshape(stage.bounds, (2, 2))
    return ((xy >= low - _CLOUD_MARGIN_M) & (xy <= high + _CLOUD_MARGIN_M)).all(axis=1)


def read_marks(layer: Layer, stage: StageCloud) -> tuple[list[Mark], list[str]]:
    """The layer's points that lie in the cloud, and warnings of those that do not."""
    rows = [{name.lower(): value for name, value in row.items()} for row in layer.rows]
    xy = np.array([_position(row.get("geometry")) for row in rows]).reshape(-1, 2)
    xy = localised(xy, layer.crs, stage.cloud.frame, stage.scan_crs)
    inside = in_cloud(xy, stage)
    if rows and not inside.any():
        raise InputError(
            tr("None of the stems lies in the cloud. Check their CRS. A field table goes through “importstems”.")
        )

    kept = [row for row, keep in zip(rows, inside) if keep]
    columns = {name for row in rows for name in row}
    ours = MAPPED_AS.name in columns
    marks = [_mark(row, x, y, ours) for row, (x, y) in zip(kept, xy[inside].tolist())]
    warnings = []
    if not ours and {"class", "height_m", "dbh_source"} <= columns and marks:
        warnings.append(
            tr(
                "These stems lack the column mapped_as, as those of older maps do. So class and height_m are taken "
                "from the scan, and any edits of them do not count. Make those edits in the new map."
            )
        )
    if len(marks) < len(rows):
        note = tr("Stems left out, as they lie outside the cloud or have no position: {count}.")
        warnings.append(note.format(count=len(rows) - len(marks)))
    if rows and not any("dbh_cm" in row for row in rows):
        warnings.append(tr("The stems have no column dbh_cm, so every diameter comes from the scan."))
    odd = sum(mark.tree_id is None and row.get("tree_id") not in (None, "", 0) for mark, row in zip(marks, kept))
    if odd:
        note = tr("Stems renumbered, as their tree_id is not a whole number from 1 to {largest}: {count}.")
        warnings.append(note.format(count=odd, largest=_LARGEST_ID))
    return marks, warnings


def _position(geometry: Any) -> tuple[float, float]:
    if geometry is None or geometry.is_empty:
        return math.nan, math.nan
    if geometry.geom_type == "MultiPoint" and len(geometry.geoms) == 1:
        geometry = geometry.geoms[0]
    if geometry.geom_type != "Point":
        message = tr("The stems must be single points, but the layer holds a {kind}. Choose the stems layer.")
        raise InputError(message.format(kind=geometry.geom_type))
    return geometry.x, geometry.y


def _mark(row: dict[str, Any], x: float, y: float, ours: bool) -> Mark:
    """In a layer that is not `ours`, a column called class or form may mean anything."""

    def value(name: str) -> Any:
        return row.get(name, row.get(name[:10]))  # a shapefile cuts names to ten letters

    tree_id = number(value("tree_id"))
    stamp, written = mapped_as.parsed(value(MAPPED_AS.name)) or (None, None)
    typed = {name: checked(name, value(name), value("tree_id")) for name in mapped_as.WATCHED if ours}
    typed = {name: given for name, given in typed.items() if given is not None}
    edited = str(value("edited") or "").replace(",", " ").split()
    return Mark(
        round(x, 3),
        round(y, 3),
        int(tree_id) if tree_id is not None and tree_id.is_integer() and 1 <= tree_id <= _LARGEST_ID else None,
        value("stem_source"),
        checked("dbh_cm", value("dbh_cm"), value("tree_id")),
        value("dbh_source"),
        number(value("dbh_quality")),
        number(value("dbh_scan_cm")),
        checked("species", value("species"), None),
        value("plot_id") if ours else None,
        ours and value("form_confidence") is not None and "form" not in edited,
        stamp,
        {name: given for name, given in typed.items() if written is None or mapped_as.differs(written, name, given)},
        {name: given for name, given in typed.items() if name in edited},
    )
