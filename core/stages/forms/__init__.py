"""Telling young trees from all else in the understory."""

from .sorting import read_ahead, sort_forms

__all__ = ["read_ahead", "sort_forms"]
