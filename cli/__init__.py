"""The command line: one more thin caller of `core`."""

from .program import main

__all__ = ["main"]
