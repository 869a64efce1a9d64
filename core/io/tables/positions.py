"""Where a table's rows lie: their own geometry, or columns of coordinates."""

from __future__ import annotations

from shapely import wkt
from shapely.errors import ShapelyError
from shapely.geometry import Point
from shapely.geometry.base import BaseGeometry

from ...model.translation import tr
from . import headings
from .numbers import required_numbers
from .table import Table

MAX_COORDINATE = 1e9  # the Earth's girth is 1.3e8 feet


def positions(table: Table) -> tuple[list[BaseGeometry | None], bool] | None:
    """Each row's geometry, and whether it came from longitude and latitude. None if the table gives no positions."""
    if any(row.geometry is not None for row in table.rows):
        return [row.geometry for row in table.rows], False
    outline = table.find(headings.OUTLINE)
    if outline is not None:
        return _outlines(table, outline), False
    for names, limits, degrees in (
        ((headings.EAST, headings.NORTH), (MAX_COORDINATE, MAX_COORDINATE), False),
        ((headings.LONGITUDE, headings.LATITUDE), (180, 90), True),
    ):
        x, y = map(table.find, names)
        if x is not None and y is not None:
            axes = (
                required_numbers(table, column, -limit, limit, "°" if degrees else "m")
                for column, limit in zip((x, y), limits)
            )
            return [Point(*point) for point in zip(*axes)], degrees
    return None


def on_earth(geometry: BaseGeometry) -> bool:
    """False if it is empty or holds “no position”, which some programs store as NaN or as the largest number."""
    return not geometry.is_empty and all(abs(edge) <= MAX_COORDINATE for edge in geometry.bounds)


def _outlines(table: Table, column: int) -> list[BaseGeometry | None]:
    found = []
    for row, text in zip(table.rows, table.filled(column)):
        try:
            found.append(wkt.loads(text))
        except (ShapelyError, NotImplementedError) as error:
            raise table.fault(row, column, tr("It needs one centre point or a polygon.")) from error
    return found
