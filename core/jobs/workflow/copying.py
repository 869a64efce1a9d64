"""A whole map into another file. Exporting its layers would leave its points and rasters behind."""

from __future__ import annotations

import shutil
from pathlib import Path

from ...io.write.database import connected
from ...io.write.files import check_ending, replacing
from ...model.errors import OutputError
from ...model.raster_files import raster_files, raster_folder
from ...model.translation import tr


def copy_map(path: Path, target: Path) -> None:
    """Through SQLite, as part of an open GeoPackage is in its journal."""
    check_ending(target, (".gpkg",))
    if target.exists():
        raise OutputError(tr("{path} exists already. Choose a new name.").format(path=target))
    with replacing(target) as draft:
        with connected(path) as source, connected(draft) as copy:
            source.backup(copy)
            copy.execute("PRAGMA journal_mode = DELETE")
        for file in raster_files(path):
            raster_folder(target).mkdir(exist_ok=True)
            shutil.copyfile(file, raster_folder(target) / file.name)
