"""A map or an inventory, read plot by plot: its crowns and scanned areas may be more than memory holds."""

from __future__ import annotations

import json
import sqlite3
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from shapely.errors import ShapelyError

from ...io.geopackage import file_and_layer, layer_names, read_layer
from ...io.plots.crs import in_metres, reproject
from ...io.write import FilePath
from ...io.write.blobs import from_blob
from ...io.write.database import connected, quoted
from ...model.errors import InputError
from ...model.settings.stored import settings_of_format_1
from ...model.translation import tr
from ...model.version import FORMAT_VERSION
from .survey import Row, Survey

_NEEDED = ("plots", "quadrants", "regeneration", "stems", "runs")
_READ = (*_NEEDED, "crowns", "scanned", "plot_counts")


class MapFile:
    def __init__(self, source: FilePath) -> None:
        self.path = file_and_layer(source)[0]
        present = {name.lower() for name in layer_names(self.path)}
        for name in _NEEDED:
            if name not in present:
                message = tr("{path} has no layer “{name}”. Give the GeoPackage that “Map regeneration” wrote.")
                raise InputError(message.format(path=self.path, name=name))
        plots = read_layer(self.path, "plots")
        self.crs = plots.crs
        self.strata = {str(row.get("plot_id")): row.get("stratum") for row in plots.rows if row.get("geometry")}
        self._keys: dict[tuple[str, str], list[int]] = defaultdict(list)
        with self._opened() as database:
            self._shapes = dict(database.execute("SELECT lower(table_name), column_name FROM gpkg_geometry_columns"))
            for name in present.intersection(_READ):
                for key, plot_id in database.execute(f"SELECT rowid, plot_id FROM {quoted(name)}"):  # nosec B608
                    self._keys[name, plot_id].append(key)
            if (database.execute("SELECT max(format_version) FROM runs").fetchone()[0] or 0) > FORMAT_VERSION:
                message = tr("{path} was made by a newer RegenScan. Update the program.")
                raise InputError(message.format(path=self.path))

    @property
    def plot_ids(self) -> list[str]:
        return list(self.strata)

    def survey(self, plot_id: str) -> Survey:
        with self._opened() as database:
            database.row_factory = sqlite3.Row
            layers = {name: [self._row(database, name, key) for key in self._keys[name, plot_id]] for name in _READ}
        centre = layers["plots"][0]["geometry"].centroid
        for row in (row for rows in layers.values() for row in rows if row["geometry"]):
            row["geometry"] = in_metres(reproject(row["geometry"], None, None), self.crs, centre)
        run = next((run for run in layers.pop("runs") if "quadrants" in _decoded(run, "layers", list)), {})
        settings = _decoded(run, "settings", dict)
        if run.get("format_version") == 1:
            settings = settings_of_format_1(settings, segmented=True)
        return Survey(self.path.name, plot_id, self.crs, centre, layers, run, settings)

    def _row(self, database: sqlite3.Connection, name: str, key: int) -> Row:
        row = dict(database.execute(f"SELECT * FROM {quoted(name)} WHERE rowid = ?", (key,)).fetchone())  # nosec B608
        shape = from_blob(row.pop(self._shapes.get(name, ""), None))
        return {**row, "geometry": None if shape is None or shape.is_empty else shape}

    @contextmanager
    def _opened(self) -> Iterator[sqlite3.Connection]:
        try:
            with connected(self.path) as database:
                yield database
        except (sqlite3.Error, ShapelyError) as error:
            message = tr("{path} cannot be read as a layer or table. It may be damaged, locked, or of another format.")
            raise InputError(message.format(path=self.path)) from error


def _decoded(run: Row, column: str, kind: type) -> Any:
    """A cell that was spoilt by hand counts as empty."""
    try:
        found = json.loads(run[column])
    except (KeyError, TypeError, ValueError):
        found = None
    return found if isinstance(found, kind) else kind()
