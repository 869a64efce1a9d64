"""Telling young trees from all else in the understory."""

from .sorting import sort_forms

__all__ = ["sort_forms"]
