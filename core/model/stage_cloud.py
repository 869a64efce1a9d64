"""All that one stage hands to the next."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .alignment import Alignment
from .cloud import Cloud
from .plot import LocalPlot
from .settings import Settings
from .stem import Stem


@dataclass(frozen=True, eq=False)
class StageCloud:
    cloud: Cloud
    plots: tuple[LocalPlot, ...]
    plots_crs: str | None  # of the final layers, as WKT
    settings: Settings
    scans: tuple[str, ...]
    warnings: tuple[str, ...]
    stem_id: np.ndarray | None = None  # per point, from `detected`
    detected: tuple[Stem, ...] = ()
    tree_id: np.ndarray | None = None  # per point, from `segmented`
    segmented: tuple[Stem, ...] = ()  # the trees and the other things
    alignment: Alignment | None = None  # a record only: the cloud and its frame already lie right

    @property
    def scan_crs(self) -> str | None:
        """A scan without a CRS is taken to be in the plots'."""
        return self.cloud.frame.crs or self.plots_crs

    @property
    def bounds(self) -> tuple[float, float, float, float]:
        """West, south, east and north in the local frame."""
        x, y = self.cloud.xyz[:, 0], self.cloud.xyz[:, 1]
        return float(x.min()), float(y.min()), float(x.max()), float(y.max())
