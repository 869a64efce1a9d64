"""Progress and cancelling, through one callback."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Callable, Optional, TypeVar

from .errors import CancelledError

T = TypeVar("T")

# Receives the share done (0 to 1) and the current step's name. Returning True cancels the run.
ProgressCallback = Callable[[float, str], Optional[bool]]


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

    def _overall(self, share: float) -> float:
        return self.start + min(max(share, 0.0), 1.0) * (self.end - self.start)


SILENT = Progress()
