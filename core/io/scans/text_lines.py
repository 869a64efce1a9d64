"""The lines of a text scan, whatever its encoding."""

from __future__ import annotations

import codecs
import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO

from ...model.translation import tr
from .source import damaged

_BLOCK_CHARACTERS = 2**21  # half a second's work where every line must be looked at singly
_LONGEST_LINE = 2**16
_FIRST_LINES = 500  # from which the layout is told
_SAMPLES, _SAMPLE_BYTES = 24, 2**12


class Lines:
    """A place in a file's lines."""

    def __init__(self, path: Path, file: IO[str]) -> None:
        self.number = 1  # of the next line
        self.share = 0.0  # of the file, read so far
        self.unfinished = False  # the last line taken ends the file with no line break
        self._path, self._file, self._size = path, file, path.stat().st_size
        self._held: list[str] = []
        self._next, self._rest = 0, ""

    def take(self, most: int | None = None) -> list[str]:
        """The next lines, as many as are at hand. None at all only at the end of the file."""
        while self._next == len(self._held):
            text = self._file.read(_BLOCK_CHARACTERS)
            if not (text or self._rest):
                return []
            self._held, self._next = (self._rest + text).split("\n"), 0
            self._rest, self.unfinished = self._held.pop() if text else "", not text
            self.share = os.lseek(self._file.fileno(), 0, os.SEEK_CUR) / self._size
            if len(self._rest) > _LONGEST_LINE:
                raise damaged(self._path, tr("a line is too long"))
        taken = self._held[self._next : None if most is None else self._next + most]
        self._next += len(taken)
        self.number += len(taken)
        return taken


@contextmanager
def lines_of(path: Path, skipped: int = 0) -> Iterator[Lines]:
    with _opened(path) as file:
        lines = Lines(path, file)
        while lines.number <= skipped and lines.take(skipped + 1 - lines.number):
            pass
        yield lines


def first_lines(path: Path) -> list[str]:
    with _opened(path) as file:
        text = file.read(4 * _LONGEST_LINE)
    lines = text.split("\n")
    return [line[:_LONGEST_LINE] for line in lines[: -1 if len(text) == 4 * _LONGEST_LINE else None][:_FIRST_LINES]]


def sampled_lines(path: Path) -> list[list[str]]:
    """Runs of lines from all through the file, in order. A small file is one run."""
    encoding, size = _encoding(path), path.stat().st_size
    with path.open("rb") as file:
        if size <= _SAMPLES * _SAMPLE_BYTES:
            return [file.read().decode(encoding, "replace").splitlines()]
        runs = []
        for number in range(_SAMPLES):
            file.seek((size - _SAMPLE_BYTES) * number // (_SAMPLES - 1) // 4 * 4)  # no character is cut in two
            runs.append(file.read(_SAMPLE_BYTES).decode(encoding, "replace").splitlines()[1:-1])
    return runs


def _opened(path: Path) -> IO[str]:
    file = path.open(encoding=_encoding(path), errors="replace")
    if file.read(1) != "\ufeff":
        file.seek(0)
    return file


def _encoding(path: Path) -> str:
    """Digits are the same in every code page. The Western one serves for the marks between thousands."""
    with path.open("rb") as file:
        start = file.read(4 * _LONGEST_LINE)
    for encoding in ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be"):
        if start.startswith("\ufeff".encode(encoding)):
            return encoding
    unmarked = {(False, True): "utf-16-le", (True, False): "utf-16-be"}.get((start[:1] == b"\0", start[1:2] == b"\0"))
    is_utf8 = start.startswith(codecs.BOM_UTF8) or "\ufffd" not in start.decode("utf-8", "replace")[:-1]
    return unmarked or ("utf-8" if is_utf8 else "cp1252")
