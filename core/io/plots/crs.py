"""Coordinate systems, as far as plots need them: x is always east or longitude."""

from __future__ import annotations

import math
from contextlib import suppress
from functools import lru_cache

import numpy as np
import shapely.ops
from pyproj import CRS, Geod, Transformer
from pyproj.exceptions import ProjError
from shapely.affinity import affine_transform, translate
from shapely.geometry import Point
from shapely.geometry.base import BaseGeometry

from ...model.errors import InputError
from ...model.translation import tr

# Surveying grids keep within 0.3 % of ground lengths. Web Mercator is 46 % off in the Alps.
GRID_TOLERANCE = 0.01
_STEP_M = 10.0  # over which directions and scales are measured


@lru_cache(maxsize=64)
def horizontal(crs: str | None) -> CRS | None:
    """The horizontal part of a CRS; None if it has no place on the Earth."""
    if not crs:
        return None
    try:
        found = CRS.from_user_input(crs)
    except ProjError as error:
        message = tr("“{crs}” is not a known coordinate system. Give a code such as EPSG:2056.")
        raise InputError(message.format(crs=str(crs)[:60])) from error
    found = found.sub_crs_list[0] if found.is_compound else found
    return found if found.is_projected or found.is_geographic else None


def in_degrees(crs: str | None) -> bool:
    found = horizontal(crs)
    return found is not None and found.is_geographic


def unit_m(crs: str | None) -> float:
    """Metres per unit of a projected CRS."""
    found = horizontal(crs)
    return float(found.axis_info[0].unit_conversion_factor) if found else 1.0


@lru_cache(maxsize=64)
def transformer(source: str | None, target: str | None) -> Transformer | None:
    """None where coordinates stay as they are."""
    start, end = horizontal(source), horizontal(target)
    if start is None or end is None or start.equals(end, ignore_axis_order=True):
        return None
    try:
        return Transformer.from_crs(start, end, always_xy=True)
    except ProjError as error:
        raise _not_convertible(source, target) from error


def reproject(geometry: BaseGeometry, source: str | None, target: str | None) -> BaseGeometry:
    """`geometry` in the target CRS, without z."""
    converter = transformer(source, target)

    def convert(x: np.ndarray, y: np.ndarray, z: np.ndarray | None = None) -> tuple[np.ndarray, np.ndarray]:
        # As lists: older pyproj takes an array of one element for a number, which numpy is retiring.
        x, y = converter.transform(list(x), list(y)) if converter else (x, y)
        if not np.isfinite([x, y]).all():
            raise _not_convertible(source, target)
        return x, y

    if hasattr(shapely, "transform"):  # from shapely 2, which is retiring the other
        return shapely.transform(geometry, lambda xy: np.column_stack(convert(*xy.T)))
    return shapely.ops.transform(convert, geometry)


def conversion_error_m(source: str | None, target: str | None, point: Point) -> float:
    """PROJ's own rating of the conversion at `point`: infinite if it ignores the datums, and 0 if there is none."""
    converter = transformer(source, target)
    if converter is None:
        return 0.0
    converter.transform(point.x, point.y)  # where there are several ways, PROJ chooses by the place
    with suppress(AttributeError, NotImplementedError, ProjError):  # PROJ tells its choice from version 9.1
        converter = converter.get_last_used_operation()
    return math.inf if "ballpark geographic" in converter.description.lower() else max(converter.accuracy, 0.0)


def units_per_metre(crs: str | None, x: float, y: float) -> np.ndarray:
    """The 2 × 2 matrix that turns metres near (x, y) into the CRS's units. North is the CRS's y axis.

    A surveying grid's metres are taken as they are, as a scan's are. Elsewhere they are metres on the ground.
    """
    ground = _ground_per_unit(crs, x, y)
    return np.eye(2) / unit_m(crs) if ground is None else np.linalg.inv(ground)


def in_metres(geometry: BaseGeometry, crs: str | None, centre: Point) -> BaseGeometry:
    """`geometry` in metres from `centre`, along the axes of its CRS."""
    matrix = np.linalg.inv(units_per_metre(crs, centre.x, centre.y))
    return affine_transform(translate(geometry, -centre.x, -centre.y), [*matrix.ravel(), 0, 0])


def is_grid(crs: str | None, x: float, y: float) -> bool:
    """Whether lengths near (x, y) can be read off the coordinates, unlike in degrees or Web Mercator."""
    return _ground_per_unit(crs, x, y) is None


@lru_cache(maxsize=16)
def _ground_per_unit(crs: str | None, x: float, y: float) -> np.ndarray | None:
    found = horizontal(crs)
    if found is None:
        return None
    step = _STEP_M / (111_000 if found.is_geographic else unit_m(crs))
    lon, lat = _to_degrees(crs).transform([x, x + step, x], [y, y, y + step])
    azimuths, _, lengths = Geod(ellps="WGS84").inv([lon[0]] * 2, [lat[0]] * 2, lon[1:], lat[1:])
    if not (np.isfinite(lengths).all() and min(lengths) > 0):
        raise _not_convertible(crs, "EPSG:4326")
    if found.is_projected and all(abs(length / _STEP_M - 1) < GRID_TOLERANCE for length in lengths):
        return None
    between = math.radians(azimuths[0] - azimuths[1])
    return np.array([[lengths[0] * math.sin(between), 0], [lengths[0] * math.cos(between), lengths[1]]]) / step


@lru_cache(maxsize=64)
def _to_degrees(crs: str) -> Transformer:
    try:
        return Transformer.from_crs(horizontal(crs), "EPSG:4326", always_xy=True)
    except ProjError as error:
        raise _not_convertible(crs, "EPSG:4326") from error


def crs_name(crs: str | None) -> str:
    found = horizontal(crs)
    return str(found.name) if found else "–"


def _not_convertible(source: str | None, target: str | None) -> InputError:
    message = tr("Coordinates cannot be converted from {source} to {target}. Check the CRS, and the order of x and y.")
    return InputError(message.format(source=crs_name(source), target=crs_name(target)))
