"""What a stems layer means once the user has added, moved and deleted points, and typed in diameters."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import count

import numpy as np
from scipy.spatial import cKDTree

from ...model.layers.definition import Layer
from ...model.stage_cloud import StageCloud
from ...model.stem import FIELD, HEIGHT_RULE, OPENING, ROOTED, USER, Stem
from ...model.translation import tr
from .stems_layer import Mark, covers_buffer, plot_of, read_marks

_UNMOVED_M = 0.005  # a trip through another CRS shifts a point by a millimetre or two
_SAME_TREE_M = 0.5  # further apart than this, two points are two trees
_SAME_DBH_CM = 0.001  # formats round; nobody types so small a change


@dataclass(frozen=True)
class Edits:
    stems: list[Stem]  # by rising id
    scan_dbh: dict[int, float]  # by tree id: the scan's DBH where a field value has replaced it
    unmeasured: set[int]  # stems with no DBH that the scan has not yet been asked for
    warnings: list[str]


def follow(layer: Layer, stage: StageCloud) -> Edits:
    marks, warnings = read_marks(layer, stage)
    known = {stem.tree_id: stem for stem in (*stage.detected, *stage.segmented)}
    # Above every id that the cloud carries, so that no new stem inherits the points of a deleted one.
    new_ids = count(max([0, *known, *(mark.tree_id or 0 for mark in marks)]) + 1)
    owners = _owners(marks, known)
    added = [mark for mark in marks if owners.get(mark.tree_id) is not mark]
    free = [stem for stem in stage.segmented if stem.tree_id not in owners and stem.source == USER]
    numbered = [*owners.values(), *_numbered(added, free, new_ids)]

    stems = [_stem(mark, known, stage) for mark in numbered]
    never_measured = not any(mark.dbh_scan_cm for mark in marks)
    unmeasured = {
        stem.tree_id
        for stem, mark in zip(stems, numbered)
        if stem.dbh_cm is None and (never_measured or mark.dbh_source or stem.source == USER)
    }
    if not covers_buffer(layer):
        restored = _buffer_stems(stems, stage, new_ids)
        unmeasured.update(stem.tree_id for stem in restored if stage.tree_id is None)
        stems += restored
        if stage.stem_id is None and not restored and stage.settings.buffer_m and all(plot_of(s, stage) for s in stems):
            warnings.append(
                tr(
                    "No stem stands outside the plot, so crowns that reach in may be given to the wrong tree. "
                    "Use the cloud from “2. Detect stems” (detectstems), which adds the buffer's stems."
                )
            )
    scan_dbh = {stem.tree_id: mark.dbh_scan_cm for stem, mark in zip(stems, numbered) if mark.dbh_scan_cm}
    return Edits(sorted(stems, key=lambda stem: stem.tree_id), scan_dbh, unmeasured, warnings)


def stem_points(stems: Sequence[Stem], stage: StageCloud) -> np.ndarray | None:
    """The cloud's `stem_id`, less the stems that were deleted, moved to another tree, or whose id a field map uses."""
    if stage.stem_id is None:
        return None
    detected = {stem.tree_id: stem for stem in stage.detected}
    kept = [
        stem.tree_id
        for stem in stems
        if stem.source != USER and stem.tree_id in detected and _apart(stem, detected[stem.tree_id]) <= _SAME_TREE_M
    ]
    return np.where(np.isin(stage.stem_id, kept), stage.stem_id, np.int32(0))


def fits_trees(stems: Sequence[Stem], stage: StageCloud) -> bool:
    """Whether the cloud was segmented from these stems. One that got no points may be gone, as in a final layer."""
    now, then = ({(stem.tree_id, stem.x, stem.y) for stem in listed} for listed in (stems, stage.segmented))
    gone = [tree_id for tree_id, _, _ in then - now]
    return stage.tree_id is not None and now <= then and not np.isin(stage.tree_id, gone).any()


def _owners(marks: Sequence[Mark], known: dict[int, Stem]) -> dict[int | None, Mark]:
    """Each id's rightful point: of copies, the one that stands where the stem did, or else the first."""
    owners: dict[int | None, Mark] = {}
    for mark in marks:
        if mark.tree_id is None:
            continue
        rival, stem = owners.setdefault(mark.tree_id, mark), known.get(mark.tree_id)
        if stem is not None and _apart(mark, stem) < _apart(rival, stem):
            owners[mark.tree_id] = mark
    return owners


def _numbered(added: Sequence[Mark], free: list[Stem], new_ids: Iterator[int]) -> Iterator[Mark]:
    """Added points with ids. One that was added before the cloud was segmented gets the id that it got then."""
    for mark in sorted(added, key=lambda mark: (mark.x, mark.y)):
        earlier = next((stem for stem in free if _apart(mark, stem) <= _UNMOVED_M), None)
        if earlier is not None:
            free.remove(earlier)
        typed = mark.dbh_cm if _is_typed(mark) else None  # a copy brings along the scan's DBH of another tree
        yield Mark(mark.x, mark.y, earlier.tree_id if earlier else next(new_ids), USER, typed, None, None, None)


def _is_typed(mark: Mark) -> bool:
    if mark.dbh_cm is None:
        return False
    return mark.dbh_source in (None, "", FIELD) or abs(mark.dbh_cm - (mark.dbh_scan_cm or 0)) > _SAME_DBH_CM


def _stem(mark: Mark, known: dict[int, Stem], stage: StageCloud) -> Stem:
    """A layer's z is never read: QGIS gives a new point 0, and a moved point the z of its old place."""
    tree_id, source = mark.tree_id or 0, mark.source if mark.source in (OPENING, ROOTED) else USER
    earlier = known.get(tree_id)
    if earlier is not None and _apart(mark, earlier) <= _UNMOVED_M:
        stem = Stem(tree_id, earlier.x, earlier.y, earlier.z, source)
    else:
        ground = float(stage.cloud.terrain.at(np.array([[mark.x, mark.y]]))[0])
        stem = Stem(tree_id, mark.x, mark.y, round(ground, 3), source)
    if _is_typed(mark):
        return replace(stem, dbh_cm=mark.dbh_cm, dbh_source=FIELD, dbh_quality=1.0)
    # The scan's value belongs to the old place, and the height rule's to the old crown.
    moved = earlier is not None and _apart(mark, earlier) > _SAME_TREE_M
    if mark.dbh_cm is None or moved or mark.dbh_source == HEIGHT_RULE:
        return stem
    return replace(stem, dbh_cm=mark.dbh_cm, dbh_source=mark.dbh_source, dbh_quality=mark.dbh_quality)


def _buffer_stems(stems: Sequence[Stem], stage: StageCloud, new_ids: Iterator[int]) -> list[Stem]:
    """The cloud's own stems outside the plots, but for those that the layer has."""
    by_id = {stem.tree_id: stem for stem in stems}
    # A field map may hold a tree that detection puts just across the edge.
    theirs = cKDTree(np.array([(stem.x, stem.y) for stem in stems if stem.source == USER]).reshape(-1, 2))
    restored = []
    for stem in stage.detected if stage.tree_id is None else stage.segmented:
        namesake = by_id.get(stem.tree_id)
        if plot_of(stem, stage) or (namesake and (namesake.source != USER or stem.source == USER)):
            continue
        if stage.tree_id is None and theirs.query((stem.x, stem.y))[0] <= _SAME_TREE_M:
            continue
        restored.append(replace(stem, tree_id=next(new_ids)) if namesake else stem)
    return restored


def _apart(first: Mark | Stem, second: Stem) -> float:
    return math.hypot(first.x - second.x, first.y - second.y)
