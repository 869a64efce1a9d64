"""What a stems layer means once the user has added, moved and deleted points, and typed in values."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import count

import numpy as np
from scipy.spatial import cKDTree

from ...model.errors import InputError
from ...model.forms import TREE
from ...model.layers.definition import Layer
from ...model.stage_cloud import StageCloud
from ...model.stem import FIELD, HEIGHT_RULE, OPENING, ROOTED, UNMOVED_M, USER, Stem
from ...model.translation import tr
from .mapped_as import same_run, stamp_of
from .stems_layer import Mark, covers_buffer, plot_of, read_marks
from .typed import noting

SAME_TREE_M = 0.5  # further apart than this, two points are two trees
_SAME_CROWN_M = 1.5  # a point that was moved no further is taken to be still under its own crown
_SAME_DBH_CM = 0.001  # formats round; nobody types so small a change


@dataclass(frozen=True)
class Edits:
    stems: list[Stem]  # by rising id
    scan_dbh: dict[int, float]  # by tree id: the scan's DBH where a field value has replaced it
    unmeasured: set[int]  # stems with no DBH that the scan has not yet been asked for
    warnings: list[str]
    has_forms: bool = False  # the layer was made after the forms were sorted


def follow(layer: Layer, stage: StageCloud) -> Edits:
    marks, warnings = read_marks(layer, stage)
    marks = _once_each(marks)
    known = {stem.tree_id: stem for stem in (*stage.detected, *stage.segmented)}
    _refuse_another_run(marks, known, stage)
    # Above every id that the cloud carries, so that no new stem inherits the points of a deleted one.
    new_ids = count(max([0, *known, *(mark.tree_id or 0 for mark in marks)]) + 1)
    owners = _owners(marks, known)
    added = [mark for mark in marks if owners.get(mark.tree_id) is not mark]
    free = [stem for stem in stage.segmented if stem.tree_id not in owners and stem.source == USER]
    numbered = [*owners.values(), *_numbered(added, free, new_ids)]

    stems = [_with_values(_stem(mark, known, stage), mark) for mark in numbered]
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
    has_forms = any(mark.is_sorted for mark in marks)
    return Edits(sorted(stems, key=lambda stem: stem.tree_id), scan_dbh, unmeasured, warnings, has_forms)


def stem_points(stems: Sequence[Stem], stage: StageCloud) -> np.ndarray | None:
    """The cloud's `stem_id`, less the stems that were deleted, moved to another tree, or whose id a field map uses."""
    if stage.stem_id is None:
        return None
    detected = {stem.tree_id: stem for stem in stage.detected}
    kept = [
        stem.tree_id
        for stem in stems
        if stem.source != USER and stem.tree_id in detected and _apart(stem, detected[stem.tree_id]) <= SAME_TREE_M
    ]
    return np.where(np.isin(stage.stem_id, kept), stage.stem_id, np.int32(0))


def deleted_stems(stems: Sequence[Stem], stage: StageCloud) -> list[Stem]:
    """The cloud's stems that are not among `stems`, and in whose place the user has put no other.

    Each must still take its own points when the trees are separated, or the nearest tree would get them all.
    """
    found = {stem.tree_id: stem for stem in stage.detected}
    found.update({stem.tree_id: stem for stem in stage.segmented if stem.tree_id in found or _is_found_tree(stem)})
    by_id = {stem.tree_id: stem for stem in stems}
    known = {stem.tree_id: stem for stem in (*stage.detected, *stage.segmented) if stem.source != USER}
    placed = [
        stem
        for stem in stems
        if stem.source == USER or stem.tree_id not in known or _apart(stem, known[stem.tree_id]) > UNMOVED_M
    ]
    new_ids = count(max([0, *by_id, *found, *(stem.tree_id for stem in stage.segmented)]) + 1)
    deleted = []
    for stem in found.values():
        namesake = by_id.get(stem.tree_id)
        if namesake and namesake.source != USER and _apart(namesake, stem) <= _SAME_CROWN_M:
            continue
        if all(_apart(other, stem) > SAME_TREE_M + (stem.dbh_cm or 0) / 200 for other in placed):
            deleted.append(replace(stem, tree_id=next(new_ids)) if namesake else stem)
    return deleted


def all_things(edits: Edits, stage: StageCloud) -> list[Stem] | None:
    """The stems, and the cloud's things that no layer need list. None if the cloud has other trees than these."""
    stems = edits.stems
    now = {stem.tree_id: stem for stem in stems}
    then = {stem.tree_id: stem for stem in stage.segmented}
    if any(tree_id not in then or _apart(stem, then[tree_id]) for tree_id, stem in now.items()):
        return None
    absent = [stem for stem in then.values() if stem.tree_id not in now]
    # Stems from before the forms were sorted cannot list the trees that were found only then.
    newer = {stem.tree_id for stem in absent if _is_found_tree(stem) and not edits.has_forms}
    newer -= {stem.tree_id for stem in stage.detected}
    deleted = [stem.tree_id for stem in absent if stem.form == TREE and stem.tree_id not in newer]
    if stage.tree_id is None or np.isin(stage.tree_id, deleted).any():  # one without points is in no final layer
        return None
    return sorted([*stems, *(stem for stem in absent if stem.tree_id not in deleted)], key=lambda stem: stem.tree_id)


def _is_found_tree(stem: Stem) -> bool:
    return stem.source != USER and stem.form == TREE


def _once_each(marks: Sequence[Mark]) -> list[Mark]:
    """Plots that overlap each list the trees that they share. Of those rows, the one that was edited counts."""
    first: dict[tuple, Mark] = {}
    repeated = set()
    for mark in sorted(marks, key=lambda mark: not (mark.changed or mark.species or _is_typed(mark))):
        if mark.plot_id != first.setdefault((mark.tree_id, mark.x, mark.y), mark).plot_id:
            repeated.add(id(mark))
    return [mark for mark in marks if id(mark) not in repeated]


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
        earlier = next((stem for stem in free if _apart(mark, stem) <= UNMOVED_M), None)
        if earlier is not None:
            free.remove(earlier)
        typed = mark.dbh_cm if _is_typed(mark) else None  # a copy brings along the scan's DBH of another tree
        tree_id = earlier.tree_id if earlier else next(new_ids)
        yield Mark(mark.x, mark.y, tree_id, USER, typed, None, None, None, mark.species, changed=mark.changed)


def _is_typed(mark: Mark) -> bool:
    if mark.dbh_cm is None:
        return False
    return mark.dbh_source in (None, "", FIELD) or abs(mark.dbh_cm - (mark.dbh_scan_cm or 0)) > _SAME_DBH_CM


def _stem(mark: Mark, known: dict[int, Stem], stage: StageCloud) -> Stem:
    """A layer's z is never read: QGIS gives a new point 0, and a moved point the z of its old place."""
    tree_id, source = mark.tree_id or 0, mark.source if mark.source in (OPENING, ROOTED) else USER
    earlier = known.get(tree_id)
    if earlier is not None and _apart(mark, earlier) <= UNMOVED_M:
        source = earlier.source if mark.source == earlier.source else source
        stem = replace(earlier, source=source, dbh_cm=None, dbh_source=None, dbh_quality=None)
    else:
        ground = float(stage.cloud.terrain.at(np.array([[mark.x, mark.y]]))[0])
        stem = Stem(tree_id, mark.x, mark.y, round(ground, 3), source)
    if _is_typed(mark):
        return replace(stem, dbh_cm=mark.dbh_cm, dbh_source=FIELD, dbh_quality=1.0)
    # The scan's value belongs to the old place, and the height rule's to the old crown.
    moved = earlier is not None and _apart(mark, earlier) > SAME_TREE_M
    if mark.dbh_cm is None or moved or mark.dbh_source == HEIGHT_RULE:
        return stem
    return replace(stem, dbh_cm=mark.dbh_cm, dbh_source=mark.dbh_source, dbh_quality=mark.dbh_quality)


def _with_values(stem: Stem, mark: Mark) -> Stem:
    """With what the user has set. A form that was not set stays as the cloud has it."""
    values = {**mark.kept, **mark.changed}
    stem = replace(stem, set_class=values.get("class"), set_height_m=values.get("height_m"), species=mark.species)
    if "form" in values:
        stem = with_form(stem, values["form"])
    for name, is_set in [
        ("class", stem.set_class),
        ("height_m", stem.set_height_m),
        ("dbh_cm", stem.dbh_source == FIELD),
        ("species", stem.species),
    ]:
        stem = noting(stem, name, bool(is_set))
    return stem


def with_form(stem: Stem, form: str) -> Stem:
    if stem.default_form is None:
        stem = replace(stem, default_form=stem.form, default_chance=stem.tree_chance)
    return noting(replace(stem, form=form, form_confidence=1.0, tree_chance=float(form == TREE)), "form")


def _refuse_another_run(marks: Sequence[Mark], known: dict[int, Stem], stage: StageCloud) -> None:
    """Ids mean other trees in another run. A few points that were pasted in from one do no harm."""
    stamp = stamp_of(stage)
    fitting = [same_run(mark.stamp, stamp) for mark in marks if mark.stamp]
    if not fitting and stage.detected:  # stems of format 1, most of which stand where they were found
        found = [(mark, known.get(mark.tree_id or 0)) for mark in marks if mark.source in (OPENING, ROOTED)]
        fitting = [stem is not None and _apart(mark, stem) <= UNMOVED_M for mark, stem in found if len(found) > 2]
    if 2 * sum(fitting) < len(fitting):
        raise InputError(
            tr(
                "The stems and the cloud come from different runs, so their numbers mean different trees. Choose the "
                "cloud that was written together with these stems, or edit the map and run “Update map” (updatemap)."
            )
        )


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
        if stage.tree_id is None and theirs.query((stem.x, stem.y))[0] <= SAME_TREE_M:
            continue
        restored.append(replace(stem, tree_id=next(new_ids)) if namesake else stem)
    return restored


def _apart(first: Mark | Stem, second: Stem) -> float:
    return math.hypot(first.x - second.x, first.y - second.y)
