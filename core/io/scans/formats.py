"""Which reader a file needs."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any, Callable

from ...model.errors import InputError
from ...model.translation import tr
from .e57 import open_e57
from .las import open_las
from .pcd import open_pcd
from .ply import open_ply
from .ptx import open_ptx
from .source import Block, Source
from .text import open_text

_BY_NAME = {".pcd": open_pcd, ".ptx": open_ptx, **dict.fromkeys((".xyz", ".txt", ".csv", ".asc", ".pts"), open_text)}
SCAN_SUFFIXES = (".laz", ".las", ".e57", ".ply", *_BY_NAME)
_SIGNATURES = ((b"LASF", open_las), (b"ASTM-E57", open_e57), ((b"ply\n", b"ply\r"), open_ply), (b"# .PCD", open_pcd))


def open_source(path: Path, with_heights: bool = False) -> Source:
    """A file's first bytes say what it is. Only formats that need no signature go by their names."""
    with _reading(path):
        with path.open("rb") as file:
            start = file.read(8)
        if not start:
            raise InputError(tr("{path} is empty. Copy or export the scan again.").format(path=path))
        by_name = _BY_NAME.get(path.suffix.lower())
        reader = next((reader for signature, reader in _SIGNATURES if start.startswith(signature)), by_name)
        if reader is None:
            message = tr(
                "{path} is not a scan in a known format. Export it as LAS, LAZ, E57, PLY, PTX, PCD or text (x y z)."
            )
            raise InputError(message.format(path=path))
        source = reader(path, with_heights)

    def guarded(blocks: Callable[..., Iterator[Block]], *arguments: Any) -> Iterator[Block]:
        with _reading(path):
            yield from blocks(*arguments)

    near = source.blocks_near and partial(guarded, source.blocks_near)
    return replace(
        source, blocks=partial(guarded, source.blocks), blocks_near=near, bounds=_reading(path)(source.bounds)
    )


@contextmanager
def _reading(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        message = tr("{path} cannot be opened ({cause}). Check the name, and close it in other programs.")
        raise InputError(message.format(path=path, cause=error.strerror or error)) from error
