"""Many small sets of points in one array, so that one array operation serves them all."""

from __future__ import annotations

import numpy as np


class Groups:
    """Runs of `counts` items that follow each other. A run may be empty."""

    def __init__(self, counts: np.ndarray) -> None:
        self.counts = counts.astype(np.intp)
        self.starts = self.counts.cumsum() - self.counts
        self._filled = self.counts.nonzero()[0]
        self._owners: np.ndarray | None = None

    def __len__(self) -> int:
        return len(self.counts)

    def each(self, values: np.ndarray) -> np.ndarray:
        """For each item, its group's value. Real numbers become float32."""
        # `repeat` takes three times as long, and holds the interpreter's lock.
        return (values.astype(np.float32) if values.dtype.kind == "f" else values).take(self.owners(), axis=-1)

    def owners(self) -> np.ndarray:
        """For each item, its group."""
        if self._owners is None:
            total = int(self.counts.sum())
            ended = np.bincount(self.starts[1:], minlength=total + 1)[:total]
            self._owners = np.cumsum(ended, out=ended)
        return self._owners

    def counted_from(self, firsts: np.ndarray | int = 0) -> np.ndarray:
        """For each item, its place in its group, counted from the group's value in `firsts`."""
        places = self.each(firsts - self.starts)
        return places + np.arange(len(places))

    def sum(self, values: np.ndarray) -> np.ndarray:
        """Along the last axis. Flags are counted."""
        return self._reduced(np.add, values.astype(np.int32) if values.dtype == bool else values, 0)

    def min(self, values: np.ndarray, empty: float = np.inf) -> np.ndarray:
        return self._reduced(np.minimum, values, empty)

    def max(self, values: np.ndarray, empty: float = -np.inf) -> np.ndarray:
        return self._reduced(np.maximum, values, empty)

    def histogram(self, bins: np.ndarray, size: int, weights: np.ndarray | None = None) -> np.ndarray:
        """(groups, size): the weight of each group's items in each of the `bins` from 0 to size - 1."""
        cells = self.each(np.arange(len(self)) * size) + bins
        return np.bincount(cells, weights, len(self) * size).reshape(len(self), size)

    def among(self, items: np.ndarray) -> Groups:
        """The same groups, with only the items at these rising places."""
        return Groups(items.searchsorted(self.starts + self.counts) - items.searchsorted(self.starts))

    def sample(self, most: int) -> np.ndarray:
        """The places of at most so many items of each group, evenly spread over it."""
        kept = Groups(np.minimum(self.counts, most))
        return kept.each(self.starts) + kept.counted_from() * kept.each(self.counts) // kept.each(kept.counts)

    def split(self, values: np.ndarray) -> list[np.ndarray]:
        return [values[start : start + count] for start, count in zip(self.starts.tolist(), self.counts.tolist())]

    def _reduced(self, function: np.ufunc, values: np.ndarray, empty: float) -> np.ndarray:
        reduced = np.empty((*values.shape[:-1], len(self.counts)), type(empty) if values.dtype.kind == "i" else float)
        reduced.fill(empty)
        if len(self._filled):
            reduced[..., self._filled] = function.reduceat(values, self.starts[self._filled], -1, values.dtype)
        return reduced
