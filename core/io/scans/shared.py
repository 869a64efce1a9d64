"""Scans that serve several plots, each decoded once for all of them."""

from __future__ import annotations

import threading
from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Callable

import numpy as np

from ...model.errors import InputError, OutputError
from ...model.plot import Plot
from ...model.progress import Progress
from .decoding import Batch, decoded
from .points import Conversion
from .source import Source
from .tiles import Tiles
from .windows import Windows

_MOST_OPEN = 64  # temporary files; macOS allows a program 256 open files
_POLL_S = 0.2


@dataclass
class _Scan:
    plots: dict[str, Plot] = field(default_factory=dict)  # those that have yet to read it
    lock: threading.Lock = field(default_factory=threading.Lock)
    # By the way it was read, which the other scans of a plot can change. None if there was no room for it.
    decoded: dict[Hashable, Tiles | InputError | None] = field(default_factory=dict)


class SharedScans:
    """Given to `read_scans` plot by plot, from any thread. Whoever needs a scan first decodes it for all."""

    def __init__(self, uses: Iterable[tuple[Plot, Iterable[Path]]]) -> None:
        scans: dict[Path, _Scan] = defaultdict(_Scan)
        self._of_plot: dict[str, list[_Scan]] = defaultdict(list)
        for plot, paths in uses:
            for path in paths:
                scans[path].plots[plot.plot_id] = plot
                self._of_plot[plot.plot_id].append(scans[path])
        self._scans = dict(scans)
        self._open: set[Tiles] = set()
        self._lock = threading.Lock()

    def batches(
        self,
        source: Source,
        conversion: Conversion,
        windows: Windows,
        crs: Hashable,
        windows_of: Callable[[Plot], Windows],
        progress: Progress,
    ) -> Iterator[Batch]:
        """As `decoded`. `windows_of` places any plot as this one was placed, in `crs`."""
        scan, tiles = self._scans.get(source.path), None
        has_index = source.blocks_near is not None and conversion.keeps_axes
        if scan is not None and not has_index and conversion.bearing_deg is None:
            while not scan.lock.acquire(timeout=_POLL_S):
                progress(0)
            try:
                with self._lock:
                    plots = list(scan.plots.values())
                if (conversion, crs) not in scan.decoded and len(plots) > 1 and len(self._open) < _MOST_OPEN:
                    scan.decoded[conversion, crs] = self._tiled(source, conversion, _boxes(plots, windows_of), progress)
                tiles = scan.decoded.get((conversion, crs))
            finally:
                scan.lock.release()
        if isinstance(tiles, InputError):
            raise InputError(str(tiles))
        return decoded(source, conversion, windows) if tiles is None else tiles.within(windows)

    def release(self, plot: Plot) -> None:
        """The plot is done. Scans that no other needs give their room back."""
        with self._lock:
            for scan in self._of_plot.pop(plot.plot_id, ()):
                scan.plots.pop(plot.plot_id, None)
                while scan.decoded and not scan.plots:
                    _, tiles = scan.decoded.popitem()
                    if isinstance(tiles, Tiles):
                        self._open.remove(tiles)
                        tiles.close()

    def close(self) -> None:
        while self._open:
            self._open.pop().close()

    def _tiled(
        self, source: Source, conversion: Conversion, boxes: np.ndarray, progress: Progress
    ) -> Tiles | InputError | None:
        tiles = Tiles(boxes)
        self._open.add(tiles)
        try:
            tiles.fill(decoded(source, conversion, tiles), progress)
        except (InputError, OutputError) as error:
            self._open.remove(tiles)
            tiles.close()
            return InputError(str(error)) if isinstance(error, InputError) else None
        return tiles


def _boxes(plots: Sequence[Plot], windows_of: Callable[[Plot], Windows]) -> np.ndarray:
    boxes = []
    for plot in plots:
        with suppress(InputError):  # a plot that cannot be placed fails when its own turn comes
            boxes.append(windows_of(plot).boxes)
    return np.concatenate(boxes)
