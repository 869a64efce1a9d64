"""How a scan was turned and shifted onto a stem map."""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass
from typing import Any

import numpy as np


@dataclass(frozen=True)
class Motion:
    """A turn about the origin, clockwise seen from above, and then a shift."""

    turn_deg: float = 0.0
    east_m: float = 0.0
    north_m: float = 0.0

    @classmethod
    def of(cls, turn: complex, shift: complex) -> Motion:
        """From the map z → turn · z + shift of the complex plane."""
        return cls(-math.degrees(cmath.phase(turn)), float(shift.real), float(shift.imag))

    @property
    def matrix(self) -> list[float]:
        """As shapely's `affine_transform` takes it."""
        cos, sin = math.cos(math.radians(self.turn_deg)), math.sin(math.radians(self.turn_deg))
        return [cos, sin, -sin, cos, self.east_m, self.north_m]

    def apply(self, xy: Any) -> np.ndarray:
        """(..., 2) points, moved."""
        return np.asarray(xy, float) @ np.reshape(self.matrix[:4], (2, 2)).T + self.matrix[4:]

    def inverse(self) -> Motion:
        return Motion(-self.turn_deg, *Motion(-self.turn_deg).apply([-self.east_m, -self.north_m]).tolist())


@dataclass(frozen=True)
class Link:
    """A stem of the map and its partner in the scan, if it has one. Positions are in the local frame, once aligned."""

    name: str | None
    x: float
    y: float
    dbh_cm: float | None
    scan_x: float | None = None
    scan_y: float | None = None
    scan_dbh_cm: float | None = None

    @property
    def residual_m(self) -> float | None:
        if self.scan_x is None or self.scan_y is None:
            return None
        return round(math.hypot(self.scan_x - self.x, self.scan_y - self.y), 3)


@dataclass(frozen=True)
class Alignment:
    """The scan's point `pivot_m` went to the origin of the local frame, and the scan was turned about it."""

    reference: str  # the stem map's name
    turn_deg: float
    pivot_m: tuple[float, float]  # in the scan's own coordinates, converted to metres
    chance: float  # that another stand would fit so well
    turn_error_deg: float  # standard errors
    shift_error_m: float
    links: tuple[Link, ...]

    @classmethod
    def restored(cls, record: dict[str, Any]) -> Alignment:
        """The inverse of `dataclasses.asdict`, after a trip through JSON."""
        links = tuple(Link(**link) for link in record["links"])
        return cls(**{**record, "pivot_m": tuple(record["pivot_m"]), "links": links})
