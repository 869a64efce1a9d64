"""Finished plots, a file each in a folder beside the GeoPackage, from which a later run resumes."""

from __future__ import annotations

import hashlib
import json
import os
import zlib
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from shapely import wkb

from ...io.geopackage import hex_wkb
from ...io.write.files import cannot_write
from ...model.layers.definition import Layer


def encode(layers: Mapping[str, Layer]) -> bytes:
    """zlib around JSON, with geometries as hexadecimal WKB."""
    content = {
        "crs": next(layer.crs for layer in layers.values()),
        "rows": {name: layer.rows for name, layer in layers.items()},
    }
    return pack(content)


def decode_rows(content: Mapping[str, Any], name: str) -> list[dict[str, Any]]:
    return [
        {**row, "geometry": wkb.loads(row["geometry"], hex=True)} if row.get("geometry") else row
        for row in content["rows"].get(name, ())
    ]


def pack(content: Any) -> bytes:
    text = json.dumps(content, default=lambda value: hex_wkb(value) if hasattr(value, "geom_type") else value.item())
    return zlib.compress(text.encode("ascii"))


class Parts:
    """Files are named by a hash, as a plot's id may be any text. Each starts with the fingerprint of its inputs."""

    def __init__(self, output: Path) -> None:
        self.folder = output.with_name(output.name + ".parts")

    def save(self, key: str, fingerprint: str, packed: bytes) -> None:
        path = self._path(key)
        try:
            self.folder.mkdir(exist_ok=True)
            path.with_suffix(".draft").write_bytes(fingerprint.encode("ascii") + b"\n" + packed)
            os.replace(path.with_suffix(".draft"), path)
        except OSError as error:
            raise cannot_write(self.folder, error.strerror or str(error)) from error

    def load(self, key: str, fingerprint: str) -> Any:
        """None if the part is missing, outdated, or fails zlib's checksum, as it may after a power cut."""
        try:
            stored, _, packed = self._path(key).read_bytes().partition(b"\n")
            return json.loads(zlib.decompress(packed)) if stored == fingerprint.encode("ascii") else None
        except (OSError, ValueError, zlib.error):
            return None

    def _path(self, key: str) -> Path:
        return self.folder / (hashlib.sha256(key.encode("utf-8", "surrogatepass")).hexdigest()[:24] + ".part")
