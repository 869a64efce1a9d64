"""What is known of the scans while they are read."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from ...model.progress import Progress
from ...model.translation import tr
from . import limits
from .census import Census
from .decoding import Batch
from .source import no_points
from .store import Piece, Store


@dataclass
class Intake:
    name: str
    declared: int  # points, by the headers
    with_plots: bool
    store: Store
    seen: int = 0
    samples: list[np.ndarray] = field(default_factory=list)  # (n, 2) mm, from before clipping
    warnings: list[str] = field(default_factory=list)
    parts: list[Census] = field(default_factory=list)
    next_review: int = 0  # points kept
    stations: dict[tuple[Path, str], int] = field(default_factory=dict)  # those with points kept, numbered

    def take(self, path: Path, batches: Iterator[Batch], progress: Progress) -> int:
        """Read one file; returns the number of points kept of it."""
        seen, kept, gaps = self.seen, len(self.store), 0
        with closing(batches):  # type: ignore[type-var]
            for batch in batches:
                self.seen, gaps = self.seen + batch.seen, gaps + batch.gaps
                limits.refuse_count(self.name, self.seen)
                self.samples.append(batch.sample_mm)
                if len(batch.points):
                    self._add(
                        Piece.of(batch.points, self.stations.setdefault((path, batch.station), len(self.stations)))
                    )
                progress(batch.share)
        if self.seen == seen:
            raise no_points(path)
        if gaps:
            note = tr("Points of {scan} whose x, y or z is NaN or missing were left out: {count} of {total}.")
            self.warnings.append(note.format(scan=path.name, count=gaps, total=gaps + self.seen - seen))
        return len(self.store) - kept

    def census(self) -> Census:
        self.parts = [Census.joined(self.parts)]
        return self.parts[0]

    def source_names(self) -> tuple[str, ...]:
        """As short as tells them apart."""
        scans = Counter(path for path, _ in self.stations)
        namesakes = Counter(path.name for path in scans)
        files = {path: path.name if namesakes[path.name] == 1 else str(path) for path in scans}
        return tuple(
            f"{files[path]} ({station})" if scans[path] > 1 else files[path] for path, station in self.stations
        )

    def _add(self, piece: Piece) -> None:
        self.store.add(piece)
        self.parts.append(Census.of(piece))
        pending = sum(len(part.counts) for part in self.parts[1:])
        if len(self.store) >= self.next_review or pending > max(300_000, len(self.parts[0].counts)):
            self.next_review = 3 * len(self.store)
            self._review()

    def _review(self) -> None:
        """Refuse now what would be refused at the end."""
        census = self.census()
        if np.ptp(census.cubes[:, :2], axis=0).max() <= limits.MAX_ACROSS_M:
            return
        area_m2 = len(census.columns()[1])
        certain = census if area_m2 > limits.MAX_ACROSS_M**2 else census.beyond_doubt()
        if len(certain.counts) and (span_m := np.ptp(certain.cubes, axis=0) - 1)[:2].max() > limits.MAX_ACROSS_M:
            if self.declared / area_m2 < 100 * limits.MIN_DENSITY:  # else the rest may yet fill it in
                limits.refuse_sparse(self.name, census.density())
            limits.refuse_wide(self.name, span_m, self.with_plots)
