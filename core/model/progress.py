"""Progress and cancelling, through one callback."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass, replace
from queue import Empty, SimpleQueue
from threading import Event
from typing import Callable, Optional, TypeVar

from .errors import CancelledError

T = TypeVar("T")

# Receives the share done (0 to 1) and the current step's name. Returning True cancels the run.
ProgressCallback = Callable[[float, str], Optional[bool]]
_ASK_EVERY_S = 0.25


@dataclass(frozen=True)
class Progress:
    """One stretch of a run. A stage reports from 0 to 1 and need not know where in the run it lies."""

    callback: ProgressCallback | None = None
    start: float = 0.0
    end: float = 1.0
    step: str = ""

    def __call__(self, share: float) -> None:
        """Report `share` of this stretch as done; raises CancelledError if the user wants to stop."""
        if self.callback is not None and self.callback(self._overall(share), self.step):
            raise CancelledError

    def part(self, start: float, end: float, step: str | None = None) -> Progress:
        """The stretch from `start` to `end` of this one, which is reported as begun."""
        part = replace(self, start=self._overall(start), end=self._overall(end), step=step or self.step)
        part(0.0)
        return part

    def over(self, items: Sequence[T]) -> Iterator[T]:
        """Yield `items`, reporting before each."""
        for done, item in enumerate(items):
            self(done / len(items))
            yield item

    def watch(self, work: Callable[[Progress], T]) -> T:
        """The result of `work`, with Cancel heard even while it is deep in one long array operation.

        The work runs in another thread, and the callback in this one. After a cancel, the work is left to stop at
        its next report, so it must write no files.
        """
        if self.callback is None:
            return work(self)
        reports: SimpleQueue[tuple[float, str] | None] = SimpleQueue()
        abandoned = Event()

        def report(share: float, step: str) -> bool:
            reports.put((share, step))
            return abandoned.is_set()

        pool = ThreadPoolExecutor(1)
        try:
            result = pool.submit(work, replace(self, callback=report))
            result.add_done_callback(lambda _: reports.put(None))
            latest: tuple[float, str] | None = (self.start, self.step)
            while latest is not None:
                if self.callback(*latest):
                    raise CancelledError
                with suppress(Empty):
                    latest = reports.get(timeout=_ASK_EVERY_S)
            return result.result()
        finally:
            abandoned.set()
            pool.shutdown(wait=False)

    def _overall(self, share: float) -> float:
        return self.start + min(max(share, 0.0), 1.0) * (self.end - self.start)


SILENT = Progress()
