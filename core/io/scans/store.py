"""Decoded points, in memory while they are few and in a temporary file after that."""

from __future__ import annotations

import tempfile
import threading
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import IO, Callable

import numpy as np

from ...model.errors import OutputError
from ...model.progress import Progress
from ...model.scan import Chunk
from ...model.translation import tr
from .points import Points

MEMORY_BYTES = 32 * 2**20  # 5 million points. The system keeps the file in memory too, as long as it has some to spare


@dataclass(frozen=True, eq=False)
class Piece:
    """Points counted from `origin`: in two bytes if they lie within 65 m, as around a plot, and else in more."""

    points: Points
    origin: np.ndarray  # int64 (3,), like the bounds: millimetres in the scan's coordinates
    low: np.ndarray
    high: np.ndarray
    source: int = 0

    @classmethod
    def of(cls, points: Points, source: int = 0) -> Piece:
        low, high = points.mm.min(axis=1), points.mm.max(axis=1)
        origin = low // 1000 * 1000
        reach = (high - origin).max()
        mm = np.empty(points.mm.shape, np.uint16 if reach < 2**16 else np.int32 if reach < 2**31 else np.int64)
        np.subtract(points.mm, origin[:, None], out=mm, casting="unsafe")
        return cls(replace(points, mm=mm), origin, low, high, source)


@dataclass(frozen=True, eq=False)
class _Entry:
    piece: Piece  # without its points if they are in the file
    count: int
    position: int | None = None  # in the file


class Store:
    def __init__(self, in_memory: bool = True) -> None:
        self._entries: list[_Entry] = []
        self._free_bytes = MEMORY_BYTES if in_memory else 0
        self._count = 0
        self._file: IO[bytes] | None = None
        self._lock = threading.Lock()
        self._origin = np.zeros(3, np.int64)

    def __len__(self) -> int:
        return self._count

    def __iter__(self) -> Iterator[Chunk]:
        """The points, counted from the origin given to `count_from`."""
        if not self._entries:
            raise ValueError("the scan is closed")
        for entry in self._entries:
            points = self._loaded(entry)
            mm = points.mm.astype(np.int32)
            mm += (entry.piece.origin - self._origin).astype(np.int32)[:, None]
            yield Chunk(mm.T, points.is_ground, points.height_m, entry.piece.source)

    def bounds(self) -> tuple[np.ndarray, np.ndarray]:
        pieces = [entry.piece for entry in self._entries]
        return np.min([piece.low for piece in pieces], axis=0), np.max([piece.high for piece in pieces], axis=0)

    def add(self, piece: Piece) -> int:
        """Returns the number by which `points` finds the piece again."""
        size = sum(array.nbytes for array in _arrays(piece.points))
        if size <= self._free_bytes:
            self._free_bytes -= size
            self._entries.append(_Entry(piece, len(piece.points)))
        else:
            self._entries.append(self._written(piece, None))
        self._count += len(piece.points)
        return len(self._entries) - 1

    def points(self, number: int) -> Points:
        """A piece as int64 millimetres in the scan's coordinates."""
        entry = self._entries[number]
        points = self._loaded(entry)
        return replace(points, mm=points.mm + entry.piece.origin[:, None])

    def keep(self, wanted: Callable[[np.ndarray], np.ndarray], progress: Progress) -> None:
        """Drop all points but those `wanted`, which is given (3, n) millimetres in the scan's coordinates."""
        entries = []
        for number in progress.over(range(len(self._entries))):
            entry, points = self._entries[number], self.points(number)
            kept = points.where(wanted(points.mm))
            if kept is points:
                entries.append(entry)
            elif len(kept):
                piece = Piece.of(kept, entry.piece.source)
                entries.append(
                    _Entry(piece, len(kept)) if entry.position is None else self._written(piece, entry.position)
                )
        self._entries, self._count = entries, sum(entry.count for entry in entries)

    def count_from(self, origin: np.ndarray) -> None:
        """All points must lie within 2,000 km of `origin`."""
        self._origin = origin

    def close(self) -> None:
        self._entries = []
        if self._file is not None:
            self._file.close()

    def _written(self, piece: Piece, position: int | None) -> _Entry:
        try:
            if self._file is None:
                self._file = tempfile.TemporaryFile(prefix="regenscan-", buffering=0)  # noqa: SIM115
            position = self._file.seek(0, 2) if position is None else self._file.seek(position)
            for array in _arrays(piece.points):
                left = array.data.cast("B")
                while left:
                    left = left[self._file.write(left) :]
        except OSError as error:
            message = tr(
                "The scan does not fit in the temporary folder {folder} ({cause}). "
                "Free 12 GB there per billion points, or set TMPDIR to another folder."
            )
            raise OutputError(message.format(folder=tempfile.gettempdir(), cause=error.strerror)) from error
        emptied = piece.points.where(np.zeros(len(piece.points), bool))
        return _Entry(replace(piece, points=emptied), len(piece.points), position)

    def _loaded(self, entry: _Entry) -> Points:
        kinds = entry.piece.points
        if entry.position is None or self._file is None:
            return kinds

        def read(kind: np.ndarray) -> np.ndarray:
            shape = (*kind.shape[:-1], entry.count)
            array = np.empty(shape, kind.dtype)
            left = array.data.cast("B")
            while left and (count := self._file.readinto(left)):  # type: ignore[union-attr]
                left = left[count:]
            return array

        with self._lock:
            self._file.seek(entry.position)
            mm = read(kinds.mm)
            return Points(mm, *(None if kind is None else read(kind) for kind in (kinds.is_ground, kinds.height_m)))


def _arrays(points: Points) -> list[np.ndarray]:
    return [array for array in (points.mm, points.is_ground, points.height_m) if array is not None]
