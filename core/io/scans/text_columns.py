"""Which columns are x, y and z, where a text scan does not name them.

They follow each other, but row numbers, the scanner's rows and columns, a time or an intensity may come first.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from .reference import LOCAL_WITHIN_M

_FEWEST_ROWS = 10
_MOST = 0.8  # of the steps from row to row, for a column to count or to tick
_BEYOND_GRIDS = 1e8  # Unix time and adjusted GPS time are; a Gauss-Krüger easting with its zone stays below
_HIGHEST = 30_000  # the top of any forest, in feet too
_BYTE = 255  # colours go up to this
_NARROWEST = 50  # times longer than wide: more than any transect


@dataclass(frozen=True, eq=False)
class _Column:
    values: np.ndarray
    steps: np.ndarray  # between rows that follow each other in the file

    @property
    def span(self) -> float:
        return float(np.ptp(self.values))

    @property
    def size(self) -> float:
        return float(np.median(np.abs(self.values)))

    @property
    def is_whole(self) -> bool:
        return bool((self.values % 1 == 0).all())

    @property
    def is_fraction(self) -> bool:
        return bool(self.values.min() >= 0 and self.values.max() <= 1)

    @property
    def is_small(self) -> bool:
        return bool(np.abs(self.values).max() <= 1)

    @property
    def counts(self) -> bool:
        return self.is_whole and np.mean(np.abs(self.steps) == 1) >= _MOST

    @property
    def rises(self) -> bool:
        return bool((np.diff(self.values) >= 0).all())

    @property
    def ticks(self) -> bool:
        step = np.median(self.steps)
        return bool(step > 0 and np.mean(np.abs(self.steps - step) < 0.1 * step) >= _MOST)


def axes_among(runs: Sequence[np.ndarray]) -> list[int] | None:
    """Where x, y and z are among the columns of `runs`, each (rows, columns). None if the numbers leave it open."""
    filled = np.count_nonzero(~np.isnan(np.concatenate(runs)), axis=0)
    known = np.flatnonzero(filled > 0.1 * filled.max())  # an empty column is no axis
    runs = [run[(np.abs(run[:, known]) < 1e30).all(axis=1)][:, known] for run in runs]
    values, steps = np.concatenate(runs), np.concatenate([np.diff(run, axis=0) for run in runs])
    if len(steps) < _FEWEST_ROWS - 1 or len(known) < 3:
        return [0, 1, 2]
    columns = [_Column(*each) for each in zip(values.T, steps.T)]
    first = 0
    while first + 3 < len(columns) and (skipped := _leading(columns[first:])) != 0:
        if skipped is None:
            return None
        first += skipped
    return known[first : first + 3].tolist()


def _leading(columns: Sequence[_Column]) -> int | None:
    """How many of four or more columns are certainly no coordinates."""
    first, second = columns[:2]
    if first.is_whole:
        return _whole_numbers(columns)
    later = next((k for k in range(1, len(columns) - 2) if _are_axes(*columns[k : k + 3])), None)
    if later is None:  # such as a time before whole millimetres
        return int(first.rises and all(each.is_whole and each.span > _BYTE for each in columns[1:4]))
    if not _are_axes(*columns[:3]):
        is_time_or_intensity = first.rises or first.size > _BEYOND_GRIDS or first.is_small
        return later if later == 1 or is_time_or_intensity else None
    if later > 1 or second.size > LOCAL_WITHIN_M:
        return 0
    if first.size > LOCAL_WITHIN_M:  # seconds of the week before local coordinates, or an easting at the equator
        return 1 if first.rises else None
    if not first.rises:
        return 0
    # A clock, or points that are sorted by x. Those mostly have y in order wherever x repeats.
    tied = second.steps[first.steps == 0]
    if len(tied) >= _FEWEST_ROWS and (tied >= 0).all():
        return 0
    return 1 if first.ticks else None


def _whole_numbers(columns: Sequence[_Column]) -> int | None:
    whole = next((k for k, column in enumerate(columns) if not column.is_whole), len(columns))
    counter = next((k for k in range(min(whole, 3, len(columns) - 3)) if columns[k].counts), None)
    rest = columns[whole:]
    if any(_are_axes(*rest[k : k + 3]) for k in range(min(2, len(rest) - 2))):
        might_be_millimetres = whole >= 3 and counter is None and all(each.span > _BYTE for each in columns[:3])
        return None if might_be_millimetres else whole
    if counter is not None:
        return counter + 1
    # The scanner's row beside its column, or the number of the scan: it hardly ever changes.
    idle = np.mean(columns[0].steps == 0) > 0.95 and columns[0].span < columns[1].span / _NARROWEST
    return int(idle or columns[0].size > _BEYOND_GRIDS > _NARROWEST * columns[1].size)


def _are_axes(x: _Column, y: _Column, z: _Column) -> bool:
    unit = 1000 if min(x.span, y.span) > LOCAL_WITHIN_M / 10 else 1  # so wide a scan is in millimetres
    if x.is_whole or y.is_whole or z.is_whole or max(x.size, y.size) > _BEYOND_GRIDS * unit or z.size > _HIGHEST * unit:
        return False
    spans = sorted((x.span, y.span, z.span))
    are_normals = np.allclose(np.sqrt(x.values**2 + y.values**2 + z.values**2), 1, atol=0.05)
    are_colours = x.is_fraction and y.is_fraction and z.is_fraction
    has_fraction = any(each.is_small for each in (x, y, z)) and spans[2] > 3
    return not (are_normals or are_colours or has_fraction or max(x.span, y.span) > _NARROWEST * min(x.span, y.span))
