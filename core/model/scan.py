"""What reading hands on: the points around the plots, to be gone through as often as needed."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from .frame import Frame
from .plot import LocalPlot


@dataclass(frozen=True, eq=False)
class Chunk:
    """About a million points at most."""

    xyz_mm: np.ndarray  # int32 (n, 3), whole millimetres in the local frame
    is_ground: np.ndarray | None = None  # bool (n,): class 2; present if the setting `ground` is "class2"
    height_m: np.ndarray | None = None  # float32 (n,): the file's own heights; present if `ground` is "heights"
    source: int = 0  # all its points come from this one of `Scan.sources`


@dataclass(frozen=True, eq=False)
class Scan:
    """Scans merged and clipped to their plots and the buffer, in no particular order."""

    name: str  # the files, as messages should name them
    chunks: Iterable[Chunk]  # may be iterated many times, and never decodes a file again
    point_count: int
    low_mm: tuple[int, int, int]  # the true bounds of the chunks' points
    high_mm: tuple[int, int, int]
    frame: Frame  # x, y start at the first plot's centre, rounded to a millimetre; z at the scan's own zero
    plots: tuple[LocalPlot, ...]  # those the scans reach; their extent, if no plot was given
    warnings: tuple[str, ...] = ()
    sources: tuple[str, ...] = ()  # the names of the files, or of each scan in a file that holds several
