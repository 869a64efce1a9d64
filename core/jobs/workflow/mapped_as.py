"""The column `mapped_as`, by which a row of stems tells which cloud it came from and which values are the user's."""

from __future__ import annotations

import zlib
from collections.abc import Iterable, Mapping
from typing import Any

from ...model.layers.regeneration import MAPPED_AS
from ...model.stage_cloud import StageCloud

WATCHED = ("form", "class", "height_m")
_NULL = "-"


def stamp_rows(rows: Iterable[dict[str, Any]], stage: StageCloud) -> None:
    stamp = stamp_of(stage)
    for row in rows:
        row[MAPPED_AS.name] = " ".join([stamp, *(_word(row.get(name)) for name in WATCHED)])


def stamp_of(stage: StageCloud) -> str:
    """A checksum of the ground and the thinning and, once there are any, another of the detected stems."""
    cloud = zlib.crc32(stage.cloud.terrain.z.astype("<f4").tobytes() + f"{stage.cloud.spacing_m:.6f}".encode())
    stems = zlib.crc32(" ".join(f"{stem.tree_id} {stem.x:.3f} {stem.y:.3f}" for stem in stage.detected).encode())
    return f"{cloud:08x}{stems:08x}" if stage.detected else f"{cloud:08x}"


def same_run(first: str, second: str) -> bool:
    return first.startswith(second) or second.startswith(first)


def parsed(text: Any) -> tuple[str, dict[str, str]] | None:
    """The stamp, and the WATCHED values as they were written. None for a row that the program did not write."""
    stamp, *words = str(text or "").split() or [""]
    return (stamp, dict(zip(WATCHED, words))) if len(words) == len(WATCHED) else None


def differs(written: Mapping[str, str], name: str, value: Any) -> bool:
    return written[name] != _word(value)


def _word(value: Any) -> str:
    if value is None:
        return _NULL
    return value if isinstance(value, str) else f"{value:.3f}"
