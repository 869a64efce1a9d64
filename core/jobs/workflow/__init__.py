"""The stages chained together: files in, files out."""

from .maps import map_juvenile_stems, map_regeneration
from .outputs import Result, check_output
from .stage_settings import stage_settings
from .stages import detect_stems, estimate_cover, estimate_dbh, prepare_cloud, segment_trees

__all__ = [
    "Result",
    "check_output",
    "detect_stems",
    "estimate_cover",
    "estimate_dbh",
    "map_juvenile_stems",
    "map_regeneration",
    "prepare_cloud",
    "segment_trees",
    "stage_settings",
]
