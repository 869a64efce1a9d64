"""Inventory protocols: where a crew counts which trees, and how it measures them."""

from .design import Protocol, SizeClass, SubplotDesign
from .files import PRESET_NAMES, RULES, portable, protocol_of, protocol_text

__all__ = [
    "PRESET_NAMES",
    "RULES",
    "Protocol",
    "SizeClass",
    "SubplotDesign",
    "portable",
    "protocol_of",
    "protocol_text",
]
