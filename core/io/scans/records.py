"""Points as binary records of one length, as in PLY and PCD."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from .limits import refuse_single_precision
from .source import BLOCK_BYTES, BLOCK_POINTS, Block, cut_short


def record_blocks(
    path: Path, offset: int, count: int, kind: np.dtype, columns: Sequence[int | None]
) -> Iterator[Block]:
    """`columns` are the positions in `kind` of x, y, z, the classes and the heights."""
    step = max(min(BLOCK_POINTS, BLOCK_BYTES // kind.itemsize), 1)
    with path.open("rb") as file:
        file.seek(offset)
        for first in range(0, count, step):
            wanted = min(step, count - first)
            data = file.read(wanted * kind.itemsize)
            if len(data) < wanted * kind.itemsize:
                raise cut_short(path)
            records = np.frombuffer(data, kind)
            yield block_of(
                path, [None if k is None else records[kind.names[k]] for k in columns], (first + wanted) / count
            )


def block_of(path: Path, fields: Sequence[np.ndarray | None], share: float) -> Block:
    """From x, y, z, the classes and the heights."""
    axes = [axis for axis in fields[:3] if axis is not None]
    for axis in axes:
        refuse_single_precision(path, axis)
    return Block(axes, share, classes=fields[3], heights=fields[4])
