"""Long arrays, a block at a time."""

from __future__ import annotations

import numpy as np

# The working arrays of so few points stay in the processor's cache. With fewer, threads would mostly wait for each
# other at the interpreter's lock.
BLOCK_POINTS = 2**19


def spans(count: int, size: int | None = None) -> list[slice]:
    """At least one, so that there is always something to join."""
    size = size or BLOCK_POINTS
    return [slice(start, min(start + size, count)) for start in range(0, max(count, 1), size)]


def blocks(rows: np.ndarray) -> list[np.ndarray]:
    return [rows[span] for span in spans(len(rows))]


def looked_up(table: np.ndarray, places: np.ndarray, out: np.ndarray | None = None) -> np.ndarray:
    """`table[places]`, which would first copy all the places into 64 bits. `out` may be `places` itself."""
    out = np.empty(len(places), table.dtype) if out is None else out
    for span in spans(len(places)):
        out[span] = table.take(places[span])
    return out
