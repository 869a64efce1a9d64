"""The octree of a COPC file, which says where the points of each chunk lie."""

from __future__ import annotations

import struct
from dataclasses import dataclass
from pathlib import Path

import laspy
import numpy as np

from .laz import Compressed

_INFO_AT = 375  # the record that describes the octree is the first after the header
_INFO = struct.Struct("<2x16sH34x2d8xd8x2Q")  # whose it is, its id, the cube's middle and half size, and the first page
_ENTRY = np.dtype([("level", "<i4"), ("xyz", "<i4", 3), ("start", "<u8"), ("length", "<i4"), ("points", "<i4")])
_PAGE = -1  # in place of the points: the entry leads to another page
_DEEPEST = 32
_SLACK = 1e-3  # of a node's side: writers round


@dataclass(frozen=True, eq=False)
class Octree:
    records: Compressed
    low: np.ndarray  # (chunks, 2): the corners of each chunk's node, in the file's coordinates
    high: np.ndarray
    scales: np.ndarray
    offsets: np.ndarray

    @classmethod
    def of(cls, path: Path, header: laspy.LasHeader, records: Compressed) -> Octree | None:
        """None unless the file has an index that lists all its chunks. Without one it is read as any LAZ file."""
        with path.open("rb") as file:
            file.seek(_INFO_AT)
            owner, number, x, y, half, *root = _INFO.unpack(file.read(_INFO.size).ljust(_INFO.size, b"\0"))
        if owner.rstrip(b"\0") != b"copc" or number != 1 or not (records.chunks and 0 < half < 1e12):
            return None
        nodes = _nodes(path, *root)
        starts = [chunk.start for chunk in records.chunks]
        if nodes["start"].tolist() != starts or not ((nodes["level"] >= 0) & (nodes["level"] <= _DEEPEST)).all():
            return None
        side = (2 * half / 2.0 ** nodes["level"])[:, None]
        low = np.array([x - half, y - half]) + side * nodes["xyz"][:, :2]
        slack = side * _SLACK + np.abs(header.scales[:2])
        return cls(records, low - slack, low + side + slack, header.scales[:2], header.offsets[:2])

    def near(self, boxes: np.ndarray) -> Compressed:
        """The chunks that may have points in the (n, 4) rectangles, and the root, which shows where the scan lies.

        All chunks, if a look at some of them does not bear the index out.
        """
        sides = self.high[:, 0] - self.low[:, 0]
        chosen = sides == sides.max()
        for box in boxes:
            chosen |= ((self.low <= box[2:]) & (self.high >= box[:2])).all(axis=1)
        return self.records.only(np.flatnonzero(chosen)) if self._holds() else self.records

    def _holds(self) -> bool:
        """Whether the smallest chunks of the deepest levels lie where they should."""
        points = [chunk.points for chunk in self.records.chunks]
        for index in np.lexsort([points, np.round(np.log2(self.high[:, 0] - self.low[:, 0]))])[:4]:
            data = next(self.records.only([index]).batches(1))
            stored: np.ndarray = np.ndarray((points[index], 2), "<i4", data.data, 0, (self.records.size, 4))
            xy = stored * self.scales + self.offsets
            if not ((xy >= self.low[index]) & (xy <= self.high[index])).all():
                return False
        return True


def _nodes(path: Path, start: int, length: int) -> np.ndarray:
    """The entries that hold points, in the order of the file. Pages that are impossible are passed over."""
    found, pages, left = [np.zeros(0, _ENTRY)], [(start, length)], path.stat().st_size
    size = left
    with path.open("rb") as file:
        while pages:
            start, length = pages.pop()
            if 0 < length <= min(left, size - start) and length % _ENTRY.itemsize == 0:
                left -= max(length, 256)  # pages that lead in a circle come to an end
                file.seek(start)
                entries = np.frombuffer(file.read(length), _ENTRY)
                found.append(entries[entries["points"] > 0])
                pages += entries[entries["points"] == _PAGE][["start", "length"]].tolist()
    nodes = np.concatenate(found)
    return nodes[np.argsort(nodes["start"])]
