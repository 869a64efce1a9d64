"""A point cloud for each tree of a map."""

from .run import ExportResult, export_trees

__all__ = ["ExportResult", "export_trees"]
