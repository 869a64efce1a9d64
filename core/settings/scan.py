"""Settings for reading scans."""

from __future__ import annotations

from dataclasses import dataclass

from .definition import setting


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
