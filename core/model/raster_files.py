"""Where a map's rasters are: in a folder beside it and named after it, so that they move with it."""

from __future__ import annotations

import hashlib
import re
from pathlib import Path

SLICE, UNDERSTORY = "slice", "understory"
RASTER_KINDS = (SLICE, UNDERSTORY)  # from the top of the legend


def raster_folder(map_path: Path) -> Path:
    return map_path.with_suffix(".rasters")


def raster_path(map_path: Path, kind: str, plot_id: str) -> Path:
    """An id may be any text, and some disks ignore case. A digest keeps apart those that a file name would not."""
    name = re.sub("[^0-9a-z-]+", "-", plot_id.lower())[:40]
    if name != plot_id:
        name += "_" + hashlib.sha256(plot_id.encode("utf-8", "surrogatepass")).hexdigest()[:8]
    return raster_folder(map_path) / f"{kind}_{name}.tif"


def raster_files(map_path: Path) -> list[Path]:
    """The rasters that are there, of all plots, and the files that go with them. Not the user's own files."""
    ours = re.compile(rf"({'|'.join(RASTER_KINDS)})_[0-9a-z-]*(_[0-9a-f]{{8}})?\.(tif|qml|tif\.aux\.xml)")
    return sorted(path for path in raster_folder(map_path).glob("*") if ours.fullmatch(path.name))
