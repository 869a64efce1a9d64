"""What a protocol says, in metres, centimetres of DBH and degrees."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

CIRCLE, SQUARE = "circle", "square"


@dataclass(frozen=True)
class Measure:
    """A length or an angle, which a column of the plots may give plot by plot."""

    value: float | None = None  # for a plot that has none of its own
    column: str | None = None
    unit: str | None = None  # as the file writes `value`: that of a column whose name has no unit


@dataclass(frozen=True)
class SubplotDesign:
    name: str
    shape: str
    radius: Measure  # half the side of a square. An angle count ends here.
    offset: Measure
    azimuth: Measure
    start: str | None = None  # the subplot from whose centre the offset runs; None for the plot's centre
    basal_area_factor: float | None = None  # m²/ha; makes it an angle count
    assumed: str | None = field(default=None, compare=False)


@dataclass(frozen=True)
class SizeClass:
    """Lower limits belong to the class, and upper limits do not. A tree below breast height has the DBH 0."""

    name: str
    subplots: tuple[str, ...]
    height_m: tuple[float, float] = (0.0, math.inf)
    dbh_cm: tuple[float, float] = (0.0, math.inf)
    scores: tuple[int, ...] = ()  # the least number of stems for each score, where crews score and do not count
    assumed: str | None = field(default=None, compare=False)

    @property
    def label(self) -> str:
        """The limits, in symbols that need no translation."""
        return ", ".join(filter(None, (_limits("h", self.height_m, "m"), _limits("d", self.dbh_cm, "cm"))))

    def score(self, stems: int) -> str | None:
        if not self.scores:
            return None
        low = max((least for least in self.scores if least <= stems), default=0)
        above = min((least for least in self.scores if least > stems), default=None)
        return f"≥ {low}" if above is None else str(low) if above == low + 1 else f"{low}–{above - 1}"


@dataclass(frozen=True)
class Protocol:
    name: str = field(compare=False)
    subplots: tuple[SubplotDesign, ...]  # each after the one that it starts from
    classes: tuple[SizeClass, ...]  # no two of them overlap
    rules: tuple[tuple[str, float | bool], ...]  # the settings that it chooses
    breast_height_m: float
    north_offset: Measure  # from grid north, clockwise, to the north of its azimuths
    tally_dbh_cm: float  # the classes from this DBH make the plot's totals
    per_acre: bool = False
    assumed: str | None = field(default=None, compare=False)

    def size_class(self, height_m: float | None, dbh_cm: float | None) -> SizeClass | None:
        if dbh_cm:  # a diameter shows that the tree reaches breast height, whatever the scan saw of its top
            height_m = max(height_m or 0.0, self.breast_height_m)
        if height_m is None:
            return None
        fitting = (
            size
            for size in self.classes
            if size.height_m[0] <= height_m < size.height_m[1] and size.dbh_cm[0] <= (dbh_cm or 0.0) < size.dbh_cm[1]
        )
        return next(fitting, None)

    def heights_m(self, size: SizeClass) -> tuple[float, float]:
        """The heights that trees of a class can have, given that only those above breast height have a DBH."""
        return max(size.height_m[0], self.breast_height_m if size.dbh_cm[0] else 0.0), size.height_m[1]

    def tally_classes(self) -> list[SizeClass]:
        return [size for size in self.classes if size.dbh_cm[0] > 0 and size.dbh_cm[0] >= self.tally_dbh_cm]

    def assumptions(self) -> list[str]:
        notes = [self.assumed, *(part.assumed for part in self.subplots), *(size.assumed for size in self.classes)]
        return list(dict.fromkeys(filter(None, notes)))


def _limits(symbol: str, limits: tuple[float, float], unit: str) -> str:
    low, high = (f"{round(limit, 2):g} {unit}" for limit in limits)
    if limits[1] == math.inf:
        return f"{symbol} ≥ {low}" if limits[0] else ""
    return f"{low} ≤ {symbol} < {high}" if limits[0] else f"{symbol} < {high}"
