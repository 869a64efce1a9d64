"""An export from end to end: choose the trees, label their scans' points, and write a file for each."""

from __future__ import annotations

import os
from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ...io.geopackage import read_layer
from ...io.write import FilePath
from ...io.write.files import cannot_write, scratch_beside
from ...model.errors import InputError, OutputError
from ...model.layers.regeneration import CLASSES, STEMS
from ...model.progress import Progress, ProgressCallback
from ...model.stage_cloud import StageCloud
from ...model.translation import tr
from ...model.voxel_grid import members
from ...stages.corrections.transfer import Transfer
from ..review.opening import opened_map, store_number, stored_map
from ..review.table_edits import find_edits
from ..workflow.chain import Scans, scan_paths
from .files import INDEX_NAME, STEM_COLUMNS, file_name, write_index, write_tree
from .rereading import points_again, scans_of

_LEAST_MET_SHARE = 0.95

Rows = list[dict[str, Any]]


@dataclass(frozen=True)
class ExportResult:
    index: Path  # the table of the files
    files: list[Path]
    warnings: list[str]


def export_trees(
    path: FilePath,
    folder: FilePath,
    *,
    plot_id: str | None = None,
    tree_ids: Collection[int] = (),
    classes: Collection[str] = (),
    scans: Scans = (),
    progress: ProgressCallback | None = None,
) -> ExportResult:
    """Write a LAZ with all the scan's points of each tree in the map `path`, and the index `trees.csv`.

    `plot_id`, `tree_ids` and `classes` narrow the choice. `scans` are the scans or their folder, if they have moved.
    """
    path, folder, whole = Path(path), Path(folder), Progress(progress)
    plots = _chosen(path, plot_id, tree_ids, classes)
    _check_folder(folder, [file_name(row["plot_id"], row["tree_id"]) for rows in plots.values() for row in rows])
    index: Rows = []
    with scratch_beside(folder / INDEX_NAME) as draft:
        for number, (name, rows) in enumerate(plots.items()):
            share = whole.part(number / len(plots), (number + 1) / len(plots), tr("Exporting trees"))
            stage = stored_map(path, name).stage
            own = scans_of(stage, path, scan_paths(scans) if scans else [])
            index += _export(stage, rows, own, path, draft.parent, share)
        write_index(draft, index)
        for row in index:
            os.replace(draft.with_name(row["file"]), folder / row["file"])
        os.replace(draft, folder / INDEX_NAME)
    lacking = sum(map(len, plots.values())) - len(index)
    warnings = [tr("Trees left out, as the scan shows nothing of them: {count}.").format(count=lacking)]
    return ExportResult(folder / INDEX_NAME, [folder / row["file"] for row in index], warnings if lacking else [])


def _chosen(path: Path, plot_id: str | None, tree_ids: Collection[int], classes: Collection[str]) -> dict[str, Rows]:
    if unknown := set(classes) - set(CLASSES):
        message = tr("There is no class “{name}”. Choose among: {classes}.")
        raise InputError(message.format(name=min(unknown), classes=", ".join(CLASSES)))
    with opened_map(path) as (database, stores):
        numbers = set(stores.values()) if plot_id is None else {store_number(stores, plot_id, path)}
        if find_edits(database, stores, sorted(numbers)):
            raise InputError(tr("{path} has new edits. Run “Update map” (updatemap) first.").format(path=path))
    rows = [row for row in read_layer(path, STEMS.name).rows if plot_id in (None, row["plot_id"])]
    if absent := set(tree_ids) - {row["tree_id"] for row in rows}:
        message = tr("{path} has no tree {tree_id}. Choose numbers from the column tree_id of its stems.")
        raise InputError(message.format(path=path, tree_id=min(absent)))
    plots = defaultdict(list)
    for row in rows:
        if (not tree_ids or row["tree_id"] in tree_ids) and (not classes or row["class"] in classes):
            plots[row["plot_id"]].append(row)
    if not plots:
        raise InputError(tr("{path} has no tree of the chosen kind. Widen the choice.").format(path=path))
    return plots


def _check_folder(folder: Path, names: Sequence[str]) -> None:
    """Clouds from an earlier export may have been cleaned by hand since."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise cannot_write(folder, error.strerror or str(error)) from error
    if taken := next((name for name in (INDEX_NAME, *names) if (folder / name).exists()), None):
        message = tr("{folder} already holds {name}, which would be lost. Choose an empty folder.")
        raise OutputError(message.format(folder=folder, name=taken))


def _export(
    stage: StageCloud, rows: Rows, scans: Sequence[Path], path: Path, scratch: Path, progress: Progress
) -> Rows:
    """Each tree's points gather in a file, so that memory holds one chunk or one tree at a time."""
    seen = set(np.unique(stage.tree_id).tolist())
    by_id = {row["tree_id"]: row for row in rows if row["tree_id"] in seen}
    if not by_id:
        return []
    stems = {stem.tree_id: stem for stem in stage.segmented if stem.tree_id in by_id}
    transfer = Transfer(stage, list(stems.values()))
    for xyz in points_again(stage, scans, transfer.box, progress.part(0, 0.8)):
        ids, labels = np.unique(transfer.labels(xyz), return_inverse=True)
        for tree_id, own in zip(ids.tolist(), members(labels)):
            if tree_id:
                with (scratch / f"{tree_id}.points").open("ab") as file:
                    file.write(np.rint(1000 * xyz[own]).astype(np.int32).tobytes())
    if transfer.met_share < _LEAST_MET_SHARE:
        message = tr("{scan} does not hold the points that {path} was made from. Give all the scans of that run.")
        raise InputError(message.format(scan=", ".join(scan.name for scan in scans), path=path))
    index = []
    for tree_id in progress.part(0.8, 1).over([key for key in by_id if (scratch / f"{key}.points").exists()]):
        row, stem, gathered = by_id[tree_id], stems[tree_id], scratch / f"{tree_id}.points"
        xyz_mm, name = np.frombuffer(gathered.read_bytes(), np.int32).reshape(-1, 3), file_name(row["plot_id"], tree_id)
        gathered.unlink()
        write_tree(scratch / name, xyz_mm, stage)
        place = dict(zip("xyz", stage.cloud.frame.to_scan(np.array([stem.x, stem.y, stem.z])).round(3).tolist()))
        index.append({**{column: row[column] for column in STEM_COLUMNS}, **place, "file": name, "points": len(xyz_mm)})
    return index
