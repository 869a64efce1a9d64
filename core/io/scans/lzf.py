"""LZF, the compression of PCD files. None of the libraries that QGIS brings can expand it."""

from __future__ import annotations

from collections.abc import Iterator
from typing import BinaryIO

_READ_BYTES = 2**18
_LONGEST_ITEM = 33  # a control byte and the longest run of literals
_WINDOW = 2**13  # the furthest that a reference reaches back


def expanded(file: BinaryIO, length: int) -> Iterator[bytes]:
    """What the next `length` bytes of `file` stand for, piece by piece. Raises ValueError if they are not LZF."""
    packed, out = b"", bytearray()
    while length:
        more = file.read(min(length, _READ_BYTES))
        if not more:
            raise ValueError
        length -= len(more)
        packed, old = packed + more, len(out)
        try:
            used = _expand(packed, len(packed) - (_LONGEST_ITEM if length else 0), out)
        except IndexError as error:
            raise ValueError from error
        if used > len(packed):
            raise ValueError
        yield bytes(out[old:])
        packed, out = packed[used:], out[-_WINDOW:]


def _expand(packed: bytes, stop: int, out: bytearray) -> int:
    """Append the items that begin before `stop`. Returns where the next one begins."""
    at = 0
    while at < stop:
        control = packed[at]
        if control < 32:
            end = at + control + 2
            out += packed[at + 1 : end]
            at = end
            continue
        count = (control >> 5) + 2
        if count == 9:
            at += 1
            count += packed[at]
        back = ((control & 31) << 8) + packed[at + 1] + 1
        at += 2
        if back > len(out):
            raise ValueError
        # A reference may run on into what it is writing, which repeats it.
        out += out[-back : count - back] if count < back else (out[-back:] * (count // back + 1))[:count]
    return at
