"""Freed memory, handed back to the system.

On Linux, the C library keeps what a thread has freed for that thread alone. As every stage has threads of its own,
a quarter of a run's peak would be memory that nothing uses. Windows and macOS return large blocks by themselves.
"""

from __future__ import annotations

import ctypes
import sys

_ARENA_MAX = -8  # M_ARENA_MAX in glibc's malloc.h


def give_back() -> None:
    """Between stages."""
    _call("malloc_trim", ctypes.c_size_t(0))


def share_one_heap() -> None:
    """For a process that is ours alone, before it starts any thread."""
    _call("mallopt", ctypes.c_int(_ARENA_MAX), ctypes.c_int(1))


def _call(name: str, *arguments: object) -> None:
    function = getattr(ctypes.CDLL(None), name, None) if sys.platform == "linux" else None
    if function is not None:
        function(*arguments)
