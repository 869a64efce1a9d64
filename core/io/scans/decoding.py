"""One file's points within the windows, batch by batch."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass
from typing import Protocol

import numpy as np

from ...model.threads import in_threads
from .points import Conversion, Points
from .source import Block, Source

_SAMPLE_POINTS = 1000  # of each block


class Region(Protocol):
    boxes: np.ndarray  # (n, 4) millimetres that enclose it

    def hold(self, mm: np.ndarray) -> np.ndarray: ...


@dataclass(frozen=True, eq=False)
class Batch:
    points: Points  # those in the region
    station: str
    share: float  # of the file, up to here
    seen: int  # usable points, in the region or not
    sample_mm: np.ndarray  # (n, 2), from all that were seen
    gaps: int = 0  # points that lack a coordinate


def decoded(source: Source, conversion: Conversion, region: Region | None) -> Iterator[Batch]:
    """With no region, all points."""

    def batch(block: Block) -> Batch:
        points = conversion.points(block)
        seen, sample_mm = len(points), points.mm[:2, :: len(points) // _SAMPLE_POINTS + 1].T.copy()
        gaps = block.count_gaps() if seen < len(block.axes[0]) else 0
        kept = points if region is None else points.where(region.hold(points.mm))
        return Batch(kept, block.station, block.share, seen, sample_mm, gaps)

    if region is not None and source.blocks_near is not None and conversion.keeps_axes:
        blocks = source.blocks_near((region.boxes + np.array([-1, -1, 1, 1])) / (1000 * conversion.xy_unit_m))
    else:
        blocks = source.blocks()
    with closing(blocks):  # type: ignore[type-var]
        yield from in_threads(batch, blocks)
