"""A scan that has been read, turned, shifted and clipped anew, without decoding it again."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...io.scans.points import Points
from ...io.scans.store import Piece, Store
from ...io.scans.windows import Windows
from ...model.alignment import Motion
from ...model.plot import LocalPlot
from ...model.progress import Progress
from ...model.scan import Chunk, Scan
from ...model.threads import in_threads


def moved_scan(
    scan: Scan, motion: Motion, areas: Sequence[LocalPlot], buffer_m: float, store: Store, progress: Progress
) -> Scan | None:
    """The moved points around `areas`, or all if there are none, held in `store`. None if no point is left."""
    windows = Windows(areas, buffer_m) if areas else None
    xx, xy, yx, yy, east_m, north_m = motion.matrix

    def moved(chunk: Chunk) -> tuple[int, Piece | None]:
        mm = np.array(chunk.xyz_mm.T, order="C")
        if motion != Motion():
            x, y = mm[0].astype(float), mm[1].astype(float)
            mm[0], mm[1] = np.rint(xx * x + xy * y + 1000 * east_m), np.rint(yx * x + yy * y + 1000 * north_m)
        points = Points(mm, chunk.is_ground, chunk.height_m)
        points = points if windows is None else points.where(windows.hold(mm))
        return mm.shape[1], Piece.of(points, chunk.source) if len(points) else None

    done = 0
    for count, piece in in_threads(moved, scan.chunks):
        if piece is not None:
            store.add(piece)
        done += count
        progress(done / scan.point_count)
    if not len(store):
        return None
    low, high = (tuple(corner.tolist()) for corner in store.bounds())
    store.count_from(np.zeros(3, np.int64))
    return replace(scan, chunks=store, point_count=len(store), low_mm=low, high_mm=high, plots=())
