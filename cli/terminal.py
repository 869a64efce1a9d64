"""A progress line, and Ctrl-C as a clean cancel."""

from __future__ import annotations

import shutil
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager

from ..core.model.progress import ProgressCallback


class _Line:
    def __init__(self) -> None:
        self.cancelled = False
        self._shown = ""

    def report(self, share: float, step: str) -> bool:
        self.show(f"{int(100 * share):3d} %  {step}")
        return self.cancelled

    def show(self, text: str) -> None:
        text = text[: shutil.get_terminal_size().columns - 1]
        if text != self._shown and sys.stderr.isatty():
            print(f"\r{text.ljust(len(self._shown))}\r", end="", file=sys.stderr, flush=True)
            self._shown = text

    def interrupt(self, *_: object) -> None:
        """The first signal stops the run at its next report; a second one stops it at once."""
        if self.cancelled:
            raise KeyboardInterrupt
        self.cancelled = True


@contextmanager
def progress_line() -> Iterator[ProgressCallback]:
    line = _Line()
    signals = (signal.SIGINT, signal.SIGTERM) if threading.current_thread() is threading.main_thread() else ()
    earlier = {number: signal.signal(number, line.interrupt) for number in signals}
    try:
        yield line.report
    finally:
        line.show("")
        for number, handler in earlier.items():
            signal.signal(number, handler)
