"""Diameters at breast height."""

from .measuring import measure_dbh

__all__ = ["measure_dbh"]
