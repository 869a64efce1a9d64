"""Scans in any supported format, as whole millimetres around their plots."""

from ...model.scan import Chunk, Scan
from .extent import ScanExtent, scan_extent
from .formats import SCAN_SUFFIXES
from .reading import read_scans
from .shared import SharedScans

__all__ = ["SCAN_SUFFIXES", "Chunk", "Scan", "ScanExtent", "SharedScans", "read_scans", "scan_extent"]
