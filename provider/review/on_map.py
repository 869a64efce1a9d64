"""The review's hand on the map: it shows the plant at hand, and reports clicks. Dragging pans, as ever."""

from __future__ import annotations

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsGeometry,
    QgsPointXY,
    QgsProject,
    QgsRectangle,
    QgsWkbTypes,
)
from qgis.gui import QgsMapCanvas, QgsMapMouseEvent, QgsMapTool, QgsRubberBand
from qgis.PyQt.QtCore import QPoint, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QApplication
from shapely.geometry.base import BaseGeometry

from .pictures import PARTNER_COLOUR

_VIEW_IN_PLANTS = 2.5


class OnMap(QgsMapTool):
    """Coordinates that go in and come out are in `crs`, that of the regeneration map."""

    clicked = pyqtSignal(float, float)

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self.crs = QgsCoordinateReferenceSystem()
        self._pressed_at: QPoint | None = None
        self._panning = False
        self._partner = self._band(PARTNER_COLOUR, 2)
        self._partner.setLineStyle(Qt.PenStyle.DotLine)
        self._own = [self._band("#1a1a1a", 5), self._band("#ffee00", 3)]
        self.set_adding(False)

    def set_adding(self, adding: bool) -> None:
        self.setCursor(Qt.CursorShape.CrossCursor if adding else Qt.CursorShape.PointingHandCursor)

    def outline(self, own: BaseGeometry | None, partner: BaseGeometry | None = None) -> None:
        for band, shape in ((self._partner, partner), *((band, own) for band in self._own)):
            band.reset(QgsWkbTypes.GeometryType.PolygonGeometry)
            if shape is not None and not shape.is_empty:
                band.addGeometry(QgsGeometry.fromWkt(shape.wkt), self.crs)

    def zoom(self, bounds: tuple[float, float, float, float], scale: float = _VIEW_IN_PLANTS) -> None:
        try:
            extent = self._transform().transformBoundingBox(QgsRectangle(*bounds))
        except QgsCsException:  # the project's CRS does not reach the plot
            return
        extent.scale(scale)
        self.canvas().setExtent(extent)
        self.canvas().refresh()

    def remove(self) -> None:
        self.canvas().unsetMapTool(self)
        for band in (self._partner, *self._own):
            self.canvas().scene().removeItem(band)

    def canvasPressEvent(self, event: QgsMapMouseEvent) -> None:
        self._pressed_at = event.pos() if event.button() == Qt.MouseButton.LeftButton else None

    def canvasMoveEvent(self, event: QgsMapMouseEvent) -> None:
        if self._pressed_at is not None:
            self._panning |= (event.pos() - self._pressed_at).manhattanLength() > QApplication.startDragDistance()
        if self._panning:
            self.canvas().panAction(event)

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        pressed, panned = self._pressed_at is not None, self._panning
        self._pressed_at, self._panning = None, False
        if panned:
            self.canvas().panActionEnd(event.pos())
        elif pressed:
            self._report(event.mapPoint())

    def _report(self, point: QgsPointXY) -> None:
        try:
            point = self._transform(back=True).transform(point)
        except QgsCsException:
            return
        self.clicked.emit(point.x(), point.y())

    def _transform(self, back: bool = False) -> QgsCoordinateTransform:
        ends = (self.crs, self.canvas().mapSettings().destinationCrs())
        return QgsCoordinateTransform(*(ends[::-1] if back else ends), QgsProject.instance())

    def _band(self, colour: str, width_px: int) -> QgsRubberBand:
        band = QgsRubberBand(self.canvas(), QgsWkbTypes.GeometryType.PolygonGeometry)
        band.setStrokeColor(QColor(colour))
        band.setFillColor(QColor(Qt.GlobalColor.transparent))
        band.setWidth(width_px)
        return band
