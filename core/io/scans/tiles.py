"""A decoded scan in a temporary file, sorted into tiles so that each plot reads only its own."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from contextlib import closing

import numpy as np

from ...model.progress import Progress
from .decoding import Batch
from .points import Points
from .source import BLOCK_POINTS
from .store import Piece, Store
from .windows import Windows

_SHIFT = 14  # a tile's side is 2¹⁴ mm, or 16 m
_SORTED_POINTS = 2_000_000  # at a time: the more, the fewer pieces a tile has
_NO_SAMPLE = np.zeros((0, 2), np.int64)


class Tiles:
    """The tiles that meet `boxes`, which are (n, 4) millimetres."""

    def __init__(self, boxes: np.ndarray) -> None:
        self.boxes = boxes
        self._keys = _keys_in(boxes)
        self._store = Store(in_memory=False)
        self._pieces: dict[int, list[tuple[int, str]]] = defaultdict(list)  # by tile: its number there, and station
        self._seen, self._gaps, self._sample_mm = 0, 0, _NO_SAMPLE

    def hold(self, mm: np.ndarray) -> np.ndarray:
        return self._tile_of(mm) >= 0

    def fill(self, batches: Iterator[Batch], progress: Progress) -> None:
        samples = [_NO_SAMPLE]

        def counted() -> Iterator[tuple[str, Points]]:
            for batch in batches:
                self._seen, self._gaps = self._seen + batch.seen, self._gaps + batch.gaps
                samples.append(batch.sample_mm)
                progress(batch.share)
                yield batch.station, batch.points

        with closing(batches):  # type: ignore[type-var]
            for station, points in _joined(counted(), _SORTED_POINTS):
                tile = self._tile_of(points.mm).astype(np.min_scalar_type(len(self._keys)))  # two bytes sort fastest
                order = np.argsort(tile, kind="stable")
                for own in np.split(order, np.flatnonzero(np.diff(tile[order])) + 1):
                    number = self._store.add(Piece.of(points.at(own)))
                    self._pieces[int(self._keys[tile[own[0]]])].append((number, station))
        self._sample_mm = np.concatenate(samples)

    def within(self, windows: Windows) -> Iterator[Batch]:
        """What `decoded` would give for windows among the boxes."""
        pieces = sorted(piece for key in _keys_in(windows.boxes).tolist() for piece in self._pieces.get(key, ()))
        loaded = ((station, self._store.points(number)) for number, station in pieces)
        held = ((station, points.where(windows.hold(points.mm))) for station, points in loaded)
        yield Batch(Points(np.zeros((3, 0), np.int64)), "", 0, self._seen, self._sample_mm, self._gaps)
        for station, points in _joined(held, BLOCK_POINTS):
            for first in range(0, len(points), 2 * BLOCK_POINTS):
                yield Batch(points.at(slice(first, first + 2 * BLOCK_POINTS)), station, 1, 0, _NO_SAMPLE)

    def close(self) -> None:
        self._store.close()

    def _tile_of(self, mm: np.ndarray) -> np.ndarray:
        """Each point's position among the tiles, or -1."""
        keys = _key(mm[0] >> _SHIFT, mm[1] >> _SHIFT)
        position = np.searchsorted(self._keys, keys)
        return np.where(self._keys.take(position, mode="clip") == keys, position, -1)


def _key(column: np.ndarray, row: np.ndarray) -> np.ndarray:
    return (column << 32) + row


def _keys_in(boxes: np.ndarray) -> np.ndarray:
    keys = [
        _key(np.arange(west, east + 1, dtype=np.int64)[:, None], np.arange(south, north + 1, dtype=np.int64)).ravel()
        for west, south, east, north in (boxes >> _SHIFT).tolist()
    ]
    return np.unique(np.concatenate(keys))


def _joined(parts: Iterator[tuple[str, Points]], count: int) -> Iterator[tuple[str, Points]]:
    """Parts of one station together, until they have `count` points."""
    waiting: list[Points] = []
    current, total = "", 0
    for station, points in parts:
        if total and (station != current or total >= count):
            yield current, Points.joined(waiting)
            waiting, total = [], 0
        if len(points):
            waiting.append(points)
            current, total = station, total + len(points)
    if total:
        yield current, Points.joined(waiting)
