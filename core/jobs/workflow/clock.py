"""The steps of a run: their share of the progress bar, and the time that each took."""

from __future__ import annotations

import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import partial
from typing import Callable, TypeVar

from ...model.errors import CancelledError
from ...model.memory import give_back
from ...model.progress import Progress, ProgressCallback
from ...model.translation import tr

T = TypeVar("T")


def _steps() -> dict[str, tuple[float, str]]:
    """Each step's rough share of the time, and its name for the user."""
    return {
        "read": (2, tr("Reading the scan")),
        "load": (1, tr("Reading the cloud")),
        "prepare": (3, tr("Finding the ground and thinning")),
        "stems": (4, tr("Detecting stems")),
        "dbh": (1, tr("Measuring diameters")),
        "trees": (3, tr("Separating trees")),
        "cover": (1, tr("Mapping cover")),
        "juvenile": (8, tr("Counting juvenile stems")),
        "write": (1, tr("Writing the results")),
    }


class Clock:
    def __init__(self, callback: ProgressCallback | None, *steps: str) -> None:
        self.seconds: dict[str, float] = {}
        self._progress = Progress(callback)
        self._steps = {name: _steps()[name] for name in steps}

    @contextmanager
    def step(self, name: str) -> Iterator[Progress]:
        shares = [share for share, _ in self._steps.values()]
        before = sum(shares[: list(self._steps).index(name)])
        share, label = self._steps[name]
        started = time.perf_counter()
        yield self._progress.part(before / sum(shares), (before + share) / sum(shares), label)
        give_back()
        self.seconds[name] = round(time.perf_counter() - started, 3)

    def run(self, name: str, stage: Callable[..., T], *arguments: object) -> T:
        """A step that only computes: `stage(*arguments, progress)`."""
        with self.step(name) as progress:
            return progress.watch(partial(stage, *arguments))

    def finish(self) -> dict[str, float]:
        """Fill the bar, and return the seconds per step."""
        with suppress(CancelledError):  # the outputs are in place: too late to cancel
            self._progress.part(1, 1, tr("Done"))
        return self.seconds


def relayed(progress: Progress) -> ProgressCallback:
    """A callback through which a whole run reports as one stretch of a larger one."""
    return lambda share, step: progress(share)
