"""The cover of the quadrant at hand and of the plot, and how the answers have changed it."""

from __future__ import annotations

from html import escape

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QLabel

from ...core.io.styles import CLASS_COLOURS, FORM_COLOURS, class_label, form_label
from ...core.jobs.review import Review
from ...core.model.translation import tr


class CoverTable(QLabel):
    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("cover")
        self.setTextFormat(Qt.TextFormat.RichText)

    def show_cover(self, review: Review, quadrant: str | None) -> None:
        areas = [quadrant, None] if quadrant else [None]
        covers = [(review.first_cover(area), review.cover(area)) for area in areas]
        head = "".join(f"<th colspan=2>{escape(area or tr('Plot'))}</th>" for area in areas)
        lines = [f"<tr><th align=left>{escape(tr('Cover'))} (%)</th>{head}</tr>"]
        for kind in covers[0][1]:
            if kind in CLASS_COLOURS or any(first[kind] or now[kind] for first, now in covers):
                label = escape(class_label(kind) if kind in CLASS_COLOURS else form_label(kind))
                swatch = f"<span style='color: {CLASS_COLOURS.get(kind) or FORM_COLOURS[kind]}'>■</span>"
                cells = "".join(_cells(first[kind], now[kind]) for first, now in covers)
                lines.append(f"<tr><td>{swatch} {label}</td>{cells}</tr>")
        self.setText(f"<table cellspacing=0 style='white-space: nowrap'>{''.join(lines)}</table>")


def _cells(first_pct: float | None, now_pct: float | None) -> str:
    if first_pct is None or now_pct is None:
        return "<td align=right width=38>–</td><td width=38></td>"
    change = round(round(now_pct, 1) - round(first_pct, 1), 1)
    shown = f"{change:+.1f}".replace("-", "−") if change else ""
    return f"<td align=right width=38>{now_pct:.1f}</td><td align=right width=38><b>{shown}</b></td>"
