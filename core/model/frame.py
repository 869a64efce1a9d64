"""The local frame in which all 3D work is done."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np


@dataclass(frozen=True)
class Frame:
    """Metres from an origin in the plot, along the scan's own axes.

    Single precision steps by 0.25 m in Swiss coordinates, but by micrometres in this frame.
    """

    crs: str | None = None  # the scan's horizontal CRS as WKT; None if it has none
    origin_m: tuple[float, float, float] = (0.0, 0.0, 0.0)  # in the scan's coordinates, converted to metres
    xy_unit_m: float = 1.0  # metres per unit of the scan's x and y
    z_unit_m: float = 1.0

    def to_scan(self, local: np.ndarray) -> np.ndarray:
        """Local (..., 2) or (..., 3) coordinates in the scan's own coordinates and units."""
        origin, unit = self._origin_and_unit(local)
        return (np.asarray(local, np.float64) + origin) / unit

    def to_local(self, scan: np.ndarray) -> np.ndarray:
        """The inverse of `to_scan`."""
        origin, unit = self._origin_and_unit(scan)
        return np.asarray(scan, np.float64) * unit - origin

    def _origin_and_unit(self, coordinates: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        axes = np.shape(coordinates)[-1]
        return np.array(self.origin_m[:axes]), np.array([self.xy_unit_m, self.xy_unit_m, self.z_unit_m][:axes])
