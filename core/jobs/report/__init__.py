"""A result as one self-contained HTML page."""

from .page import create_report

__all__ = ["create_report"]
