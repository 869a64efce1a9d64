"""Whether the scan saw enough of an area, and of a size class, to count in it."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from shapely.affinity import rotate
from shapely.geometry import box
from shapely.geometry.base import BaseGeometry

from ....model.cloud import Cloud
from ....model.layers.counts import COMPLETE, HIDDEN, NOT_COUNTED, OUTSIDE_SCAN, PARTIAL
from ....model.plot import LocalPlot
from ..reach import reached_area

COUNTABLE_SHARE = 0.5  # a count in less than half of an area says more about the scan than about the forest
HIDDEN_SHARE = 0.2  # as for cover. The shadows of stems alone hide some of any area.
OUTSIDE_SHARE = 0.02  # the scan's edge is known only to a cell
_AROUND_M = 3  # scanned ground this far beyond a shadow shows that it is one, and not the scan's edge


@dataclass(frozen=True)
class Sight:
    """How well something can be counted."""

    countable: bool = True
    reasons: tuple[str, ...] = ()

    @property
    def status(self) -> str:
        return NOT_COUNTED if not self.countable else PARTIAL if self.reasons else COMPLETE

    def __and__(self, other: Sight) -> Sight:
        return Sight(self.countable and other.countable, reasons_of([self, other]))


def reasons_of(sights: Iterable[Sight]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(reason for sight in sights for reason in sight.reasons))


@dataclass(frozen=True)
class Scanned:
    reached: BaseGeometry  # where a beam got down to the understory
    has_ground: bool = True  # if not, `reached` is merely the scan's extent

    @cached_property
    def extent(self) -> BaseGeometry:
        return self.reached.convex_hull

    def share(self, outline: BaseGeometry) -> float:
        return self.reached.intersection(outline).area / outline.area

    def sight(self, outline: BaseGeometry) -> Sight:
        seen, inside = self.share(outline), self.extent.intersection(outline).area / outline.area
        lacking = {OUTSIDE_SCAN: 1 - inside > OUTSIDE_SHARE, HIDDEN: inside - seen > HIDDEN_SHARE}
        return Sight(seen >= COUNTABLE_SHARE, tuple(reason for reason, applies in lacking.items() if applies))


def scanned_around(cloud: Cloud, plot: LocalPlot, outlines: Sequence[BaseGeometry]) -> Scanned:
    """On the plot's own raster, grown by whole metres, so that a subplot and a quadrant agree on what was reached."""
    own, *others = (rotate(shape, plot.rotation_deg, (0, 0)).bounds for shape in (plot.outline, *outlines))
    beyond = [
        math.ceil(max([0, *((bounds[k] - own[k]) * (1 if k > 1 else -1) for bounds in others)])) for k in range(4)
    ]
    grown = box(*(own[k] + (beyond[k] + _AROUND_M) * (1 if k > 1 else -1) for k in range(4)))
    return Scanned(*reached_area(cloud, replace(plot, outline=rotate(grown, -plot.rotation_deg, (0, 0)))))
