"""The files of an export: their names, the clouds and the index."""

from __future__ import annotations

import csv
import hashlib
import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import laspy
import numpy as np

from ...io.stage_clouds.file import header_for
from ...model.stage_cloud import StageCloud

INDEX_NAME = "trees.csv"
STEM_COLUMNS = ("plot_id", "tree_id", "class", "height_m", "dbh_cm", "dbh_source", "volume_m3", "species")
_LONGEST_ID = 40


def file_name(plot_id: str, tree_id: int) -> str:
    """Safe on any disk, and different for different plots even where capitals do not count."""
    safe = re.sub(r"[^a-z0-9-]+", "-", plot_id.lower())[:_LONGEST_ID]
    if safe != plot_id:
        safe += "_" + hashlib.sha256(plot_id.encode("utf-8", "surrogatepass")).hexdigest()[:8]
    return f"plot_{safe}_tree_{tree_id:04}.laz"


def write_tree(path: Path, xyz_mm: np.ndarray, stage: StageCloud) -> None:
    """In the coordinates of a stage cloud, with `height`, from (n, 3) millimetres in the stage's frame."""
    tree = laspy.LasData(header_for(stage, ["height"]))
    tree.X, tree.Y, tree.Z = xyz_mm.T
    tree.return_number = tree.number_of_returns = np.ones(len(xyz_mm), np.uint8)
    tree.height = xyz_mm[:, 2] / 1000 - stage.cloud.terrain.at(xyz_mm / 1000)
    try:
        tree.write(path)
    except RuntimeError as error:  # how lazrs reports a full disk
        raise OSError(str(error)) from error


def write_index(path: Path, rows: Sequence[Mapping[str, Any]]) -> None:
    """With the byte-order mark by which Excel knows UTF-8."""
    names = ("file", *STEM_COLUMNS, "x", "y", "z", "points")
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        csv.writer(file).writerows([names, *([_as_text(row[name]) for name in names] for row in rows)])


def _as_text(value: Any) -> Any:
    """A spreadsheet would run text that begins like a formula."""
    return f"'{value}" if isinstance(value, str) and value.lstrip().startswith(("=", "+", "-", "@")) else value
