"""Which reader a file needs."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from ...model.errors import InputError
from ...model.translation import tr
from .e57 import open_e57
from .las import open_las
from .ply import open_ply
from .source import Block, Source
from .text import open_text

_SIGNED = (".laz", ".las", ".e57", ".ply")
_TEXT = (".xyz", ".txt", ".csv", ".asc", ".pts")
SCAN_SUFFIXES = (*_SIGNED, *_TEXT)
_SIGNATURES = ((b"LASF", open_las), (b"ASTM-E57", open_e57), ((b"ply\n", b"ply\r"), open_ply))


def open_source(path: Path, with_heights: bool = False) -> Source:
    """A file's first bytes say what it is. Only text, which has no signature, goes by its name."""
    with _reading(path):
        with path.open("rb") as file:
            start = file.read(8)
        if not start:
            raise InputError(tr("{path} is empty. Copy or export the scan again.").format(path=path))
        by_name = open_text if path.suffix.lower() in _TEXT else None
        reader = next((reader for signature, reader in _SIGNATURES if start.startswith(signature)), by_name)
        if reader is None:
            message = tr("{path} is not a scan in a known format. Export it as LAS, LAZ, E57, PLY or text (x y z).")
            raise InputError(message.format(path=path))
        source = reader(path, with_heights)

    def blocks() -> Iterator[Block]:
        with _reading(path):
            yield from source.blocks()

    return replace(source, blocks=blocks, bounds=_reading(path)(source.bounds))


@contextmanager
def _reading(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        message = tr("{path} cannot be opened ({cause}). Check the name, and close it in other programs.")
        raise InputError(message.format(path=path, cause=error.strerror or error)) from error
