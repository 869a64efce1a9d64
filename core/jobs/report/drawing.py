"""Figures, without pyplot or any global setting: the report is made in a worker thread of QGIS."""

from __future__ import annotations

import base64
import io
from collections.abc import Iterable
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Patch, PathPatch
from matplotlib.path import Path
from shapely.geometry import Polygon
from shapely.geometry.polygon import orient

from ...io.styles import CLASS_COLOURS, DOUBT_COLOUR, FORM_COLOURS, INK, JUVENILE_COLOUR, class_label, form_label
from ...model.stem import HEIGHT_RULE
from .markup import Html, Rows, tag

__all__ = ["CLASS_COLOURS", "DOUBT_COLOUR", "FORM_COLOURS", "INK", "JUVENILE_COLOUR", "class_label", "form_label"]

WIDTH_IN, DPI, PAGE_DPI = 10, 160, 96


def new_figure(height_in: float, columns: int = 1, width_in: float = WIDTH_IN) -> tuple[Figure, list[Axes]]:
    figure = Figure(figsize=(width_in, height_in), constrained_layout=True)
    panels = [figure.add_subplot(1, columns, number + 1) for number in range(columns)]
    for panel in panels:
        for side in ("top", "right"):
            panel.spines[side].set_visible(False)
        panel.tick_params(labelsize=9)
    return figure, panels


def embedded(figure: Figure, caption: str) -> Html:
    image = io.BytesIO()
    figure.savefig(image, format="png", dpi=DPI, facecolor="white", bbox_inches="tight", pad_inches=0.2)
    # Bytes 16 to 19 of a PNG hold its width in pixels.
    width = int.from_bytes(image.getvalue()[16:20], "big") * PAGE_DPI // DPI
    source = "data:image/png;base64," + base64.b64encode(image.getvalue()).decode("ascii")
    return tag("figure", tag("img", src=source, alt=caption, width=str(width)), tag("figcaption", caption))


def draw_areas(panel: Axes, rows: Rows, **style: Any) -> None:
    """The polygons of these rows, with their holes."""
    for row in rows:
        parts = [
            orient(part) for part in getattr(row["geometry"], "geoms", [row["geometry"]]) if isinstance(part, Polygon)
        ]
        rings = [
            Path(np.array(ring.coords)[:, :2], closed=True)
            for part in parts
            for ring in (part.exterior, *part.interiors)
        ]
        if rings:
            panel.add_artist(PathPatch(Path.make_compound_path(*rings), **style)).set_in_layout(False)


def class_key(classes: Iterable[str]) -> list[Patch]:
    return [Patch(color=CLASS_COLOURS[name], label=class_label(name)) for name in classes]


def legend_beside(panel: Axes, handles: list[Any]) -> None:
    if handles:
        panel.legend(handles=handles, loc="upper left", bbox_to_anchor=(1.02, 1), frameon=False, fontsize=9)


def values_of(rows: Rows, column: str) -> np.ndarray:
    """With NaN for NULL."""
    return np.array([row.get(column) for row in rows], float)


def is_guess(stem: dict[str, Any]) -> bool:
    """A DBH that was guessed from the height is never drawn as a measurement."""
    return stem.get("dbh_source") == HEIGHT_RULE


def places_of(rows: Rows) -> np.ndarray:
    return np.array([row["geometry"].centroid.coords[0][:2] for row in rows]).reshape(-1, 2)
