"""Users' tables: CSV, spreadsheets, vector files, and layers in memory."""

from .numbers import numbers, required_numbers
from .positions import positions
from .sources import Source, read_table, require_rows
from .table import Row, Table

__all__ = [
    "Row",
    "Source",
    "Table",
    "numbers",
    "positions",
    "read_table",
    "require_rows",
    "required_numbers",
]
