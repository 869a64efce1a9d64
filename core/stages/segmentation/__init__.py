"""Sharing the vegetation out among the stems."""

from .separation import segment_trees

__all__ = ["segment_trees"]
