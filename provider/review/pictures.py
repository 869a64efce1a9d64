"""The plant under review: from the side, in section, and its stem's diameters."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QPainter, QPaintEvent, QPen, QPolygonF, QTransform
from qgis.PyQt.QtWidgets import QSizePolicy, QWidget

from ...core.io.styles import CLASS_COLOURS, FORM_COLOURS, INK
from ...core.jobs.review import Question, Views
from ...core.model.translation import tr

PARTNER_COLOUR = "#a64dff"
_PAPER, _FAINT, _AROUND, _SOIL, _NOTE = "#fcfcfa", "#e4e4de", "#9da19a", "#e6dcc8", "#666660"
_MARGIN_PX, _CAPTION_PX = 6, 20
_STEPS = (0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50, 100)
_Align = Qt.AlignmentFlag


@dataclass(frozen=True)
class Subject:
    question: Question
    views: Views
    partner: int | None  # the neighbour that it would be merged into

    @property
    def colour(self) -> str:
        return CLASS_COLOURS.get(self.question.tree_class or "") or FORM_COLOURS.get(self.question.form, INK)


class Picture(QWidget):
    """A subclass gives `caption` and `draw` and, if it does not suit every plant, `suits`."""

    def __init__(self) -> None:
        super().__init__()
        self._subject: Subject | None = None
        self._to_pixels = QTransform()
        self.setMinimumSize(110, 110)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)

    def suits(self, subject: Subject) -> bool:
        return True

    def caption(self, subject: Subject) -> str:
        raise NotImplementedError

    def draw(self, painter: QPainter, subject: Subject) -> None:
        raise NotImplementedError

    def show_subject(self, subject: Subject | None) -> None:
        self._subject = subject
        self.setVisible(subject is not None and self.suits(subject))
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.fillRect(self.rect(), QColor(_PAPER))
            font = painter.font()
            font.setPointSizeF(max(0.85 * font.pointSizeF(), 7))
            painter.setFont(font)
            if self._subject is not None:
                painter.setClipRect(self.rect().adjusted(0, _CAPTION_PX, 0, 0))
                self.draw(painter, self._subject)
                painter.setClipping(False)
                self.write(painter, self.caption(self._subject), _Align.AlignTop | _Align.AlignHCenter)
            painter.setPen(QColor(_AROUND))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawRect(QRectF(self.rect()).adjusted(0.5, 0.5, -0.5, -0.5))

    def fit(self, low: Sequence[float], high: Sequence[float], true_shape: bool = True) -> float:
        """Show the box from `low` to `high`. Returns the pixels per unit upwards."""
        area = QRectF(self.rect()).adjusted(_MARGIN_PX, _CAPTION_PX + _MARGIN_PX, -_MARGIN_PX, -_MARGIN_PX)
        across, up = area.width() / (high[0] - low[0]), area.height() / (high[1] - low[1])
        if true_shape:
            across = up = min(across, up)
        left = area.center().x() - across * (low[0] + high[0]) / 2
        self._to_pixels = QTransform(across, 0, 0, -up, left, area.bottom() + up * low[1])
        return float(up)

    def pixels(self, points: np.ndarray) -> QPolygonF:
        return self._to_pixels.map(QPolygonF([QPointF(x, y) for x, y in np.asarray(points, float).tolist()]))

    def dots(self, painter: QPainter, points: np.ndarray, colour: str, size_px: float, opacity: float = 1) -> None:
        ink = QColor(colour)
        ink.setAlphaF(opacity)
        cap = Qt.PenCapStyle.RoundCap if size_px > 2 else Qt.PenCapStyle.SquareCap
        painter.setPen(QPen(ink, size_px, Qt.PenStyle.SolidLine, cap))
        painter.drawPoints(self.pixels(points))

    def level(self, painter: QPainter, height_m: float, marked: bool = False) -> None:
        """A line across, with its height on the left or, if it is `marked`, on the right."""
        y = self.pixels(np.array([[0, height_m]]))[0].y()
        style = Qt.PenStyle.DashLine if marked else Qt.PenStyle.SolidLine
        painter.setPen(QPen(QColor(_NOTE if marked else _FAINT), 1, style))
        painter.drawLine(QPointF(0, y), QPointF(self.width(), y))
        painter.setPen(QColor(_NOTE))
        side = _Align.AlignRight if marked else _Align.AlignLeft
        painter.drawText(QRectF(4, y - 30, self.width() - 8, 29), side | _Align.AlignBottom, f"{height_m:g} m")

    def levels(self, painter: QPainter, pixels_per_m: float) -> None:
        step = next((step for step in _STEPS[3:] if step * pixels_per_m >= 38), _STEPS[-1])
        for number in range(1, int((self.height() - 2 * _CAPTION_PX) / pixels_per_m / step) + 1):
            self.level(painter, number * step)

    def write(self, painter: QPainter, text: str, where: Qt.AlignmentFlag) -> None:
        painter.setPen(QColor(_NOTE))
        painter.drawText(QRectF(self.rect()).adjusted(4, 3, -4, -3), where | Qt.TextFlag.TextWordWrap, text)


class SideView(Picture):
    """Both sides have one scale, so that they can be compared."""

    def __init__(self, number: int) -> None:
        super().__init__()
        self._number = number
        self.setMinimumHeight(150)

    def caption(self, subject: Subject) -> str:
        return subject.views.sides[self._number].label

    def draw(self, painter: QPainter, subject: Subject) -> None:
        views = subject.views
        side, least = views.sides[self._number], [[0, 0], [0, views.established_height_m]]
        boxes = [np.vstack([one.own, least]) for one in views.sides]
        own = boxes[self._number]
        middle, half = (own[:, 0].min() + own[:, 0].max()) / 2, max(np.ptp(box[:, 0]) for box in boxes) / 2 + 0.25
        scale = self.fit((middle - half, own[:, 1].min() - 0.15), (middle + half, 1.15 * own[:, 1].max()))

        self.levels(painter, scale)
        (west, west_z), (east, east_z) = side.ground[0], side.ground[-1]
        around = [[east + 99, east_z], [east + 99, -99], [west - 99, -99], [west - 99, west_z]]
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(_SOIL))
        painter.drawPolygon(self.pixels(np.vstack([side.ground, around])))
        size_px = float(np.clip(0.4 * scale * (np.ptp(own, axis=0).prod() / len(own)) ** 0.5, 1.7, 4))
        partner = side.other_ids == (subject.partner or -1)
        self.dots(painter, side.others[~partner], _AROUND, 0.8 * size_px, 0.7)
        self.dots(painter, side.others[partner], PARTNER_COLOUR, 0.9 * size_px, 0.45)
        self.dots(painter, side.own, subject.colour, size_px, 0.85)
        self.level(painter, views.established_height_m, marked=True)


class SectionView(Picture):
    def caption(self, subject: Subject) -> str:
        return tr("Section at {height:g} m").format(height=subject.views.breast_height_m)

    def draw(self, painter: QPainter, subject: Subject) -> None:
        views = subject.views
        if not len(views.section_own) and views.circle is None:
            self.write(painter, tr("It has no points here."), _Align.AlignCenter)
            return
        east, north, radius_m = views.circle or (0, 0, 0)
        half = 1.4 * radius_m + 0.03 if radius_m else 0.25
        scale = self.fit((east - half, north - half), (east + half, north + half))
        size_px = 2 if len(views.section_own) > 150 else 4
        self.dots(painter, views.section_others, _AROUND, size_px)
        self.dots(painter, views.section_own, subject.colour, size_px)
        painter.setPen(QPen(QColor("#c2185b"), 1.5))
        if radius_m:
            painter.drawEllipse(self.pixels(np.array([[east, north]]))[0], radius_m * scale, radius_m * scale)
        bar_m = max(step for step in (0.02, *_STEPS) if step <= max(half * 0.7, 0.02))
        painter.setPen(QPen(QColor(_NOTE), 2))
        painter.drawLine(QPointF(5, self.height() - 19), QPointF(5 + bar_m * scale, self.height() - 19))
        self.write(painter, f"{100 * bar_m:g} cm", _Align.AlignBottom | _Align.AlignLeft)


class StemCurve(Picture):
    def suits(self, subject: Subject) -> bool:
        return len(subject.views.sections) > 1

    def caption(self, subject: Subject) -> str:
        return tr("Stem curve")

    def draw(self, painter: QPainter, subject: Subject) -> None:
        curve = np.array([(cut.diameter_cm, cut.height_m) for cut in subject.views.sections])
        widest_cm, top_m = curve.max(axis=0)
        below_m = top_m * 14 / max(self.height() - 50, 50)  # room for a line of figures
        self.levels(painter, self.fit((0, -below_m), (1.2 * widest_cm, 1.1 * top_m), true_shape=False))
        step = next((step for step in _STEPS if step >= widest_cm / 3), _STEPS[-1])
        for diameter_cm in step * np.arange(1, 1.1 * widest_cm // step + 1):
            foot, top = self.pixels(np.array([[diameter_cm, 0], [diameter_cm, 1.1 * top_m]]))
            painter.setPen(QColor(_FAINT))
            painter.drawLine(foot, top)
            painter.setPen(QColor(_NOTE))
            painter.drawText(QRectF(foot.x() - 20, foot.y(), 40, 20), _Align.AlignHCenter, f"{diameter_cm:g}")
        self.write(painter, "cm", _Align.AlignBottom | _Align.AlignLeft)
        painter.setPen(QPen(QColor(subject.colour), 1))
        painter.drawPolyline(self.pixels(curve))
        self.dots(painter, curve, subject.colour, 4)
