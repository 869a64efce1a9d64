"""From arguments to an exit status."""

from __future__ import annotations

import io
import os
import sys
from collections.abc import Sequence

from ..core.model.errors import CancelledError, RegenScanError
from ..core.model.memory import share_one_heap
from .arguments import parser
from .terminal import progress_line

BAD_INPUT, INTERRUPTED = 2, 130


def main(argv: Sequence[str] | None = None) -> int:
    share_one_heap()
    # The stages have threads of their own, and those of the linear algebra library would only spin beside them.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # a Windows pipe may lack "≥" or a letter of a file's name
            stream.reconfigure(errors="replace")
    try:
        arguments = parser().parse_args(argv)
        with progress_line() as progress:
            outcome = arguments.command(arguments, progress)
    except RegenScanError as error:
        print(f"regenscan: {error}", file=sys.stderr)
        return BAD_INPUT
    except MemoryError:
        print("regenscan: The memory ran out. Map a smaller area, or close other programs.", file=sys.stderr)
        return BAD_INPUT
    except (CancelledError, KeyboardInterrupt):
        print("regenscan: Cancelled.", file=sys.stderr)
        return INTERRUPTED
    for warning in outcome.warnings:
        print(f"Warning: {warning}", file=sys.stderr)
    print(outcome.text)
    return outcome.status
