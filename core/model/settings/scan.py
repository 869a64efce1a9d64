"""Settings for reading scans."""

from __future__ import annotations

from dataclasses import dataclass

from .definition import setting

UNITS_M = {"m": 1.0, "ft": 0.3048, "us-ft": 1200 / 3937, "cm": 0.01, "mm": 0.001}


@dataclass(frozen=True)
class ScanSettings:
    crs: str | None = setting(
        None, "Scan CRS", "The scan's coordinate system, such as EPSG:2056. Overrides the one in the file.", kind=str
    )
    buffer_m: float = setting(
        5.0,
        "Buffer",
        "How far around the plot the scan is read, so that crowns reaching in keep their stems.",
        unit="m",
        bounds=(0, 50),
        published=0.0,
    )
    ground: str = setting(
        "auto",
        "Ground",
        "auto finds the ground, and recognises a normalised scan. class2 takes the points of class 2. "
        "heights takes the file's dimension of heights above ground. normalised takes z as the height.",
        choices=("auto", "class2", "heights", "normalised"),
    )
    xy_unit: str = setting(
        "auto",
        "Unit of x and y",
        "The unit of the scan's x and y. auto takes the unit of its CRS, or else metres.",
        choices=("auto", *UNITS_M),
    )
    z_unit: str = setting(
        "auto",
        "Unit of z",
        "The unit of the scan's z. auto takes the unit of its vertical CRS, or else that of x and y.",
        choices=("auto", *UNITS_M),
    )
    scanner_bearing_deg: float | None = setting(
        None,
        "Scanner bearing",
        "Places a scan in scanner coordinates: its origin goes to the plot centre, and its y axis points this way, "
        "clockwise from grid north. Leave it empty for a georeferenced scan.",
        kind=float,
        unit="°",
        bounds=(-360, 360),
    )
    up_axis: str = setting(
        "z",
        "Up axis",
        "The axis of the scan that points to the sky. Phones often save y. The scan is turned upright as it is read.",
        choices=("z", "y", "x", "-z", "-y", "-x"),
    )
