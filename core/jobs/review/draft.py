"""A map's things with the user's corrections. Each correction gives a new draft, so undo is keeping the last."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np

from ...model.errors import InputError
from ...model.stage_cloud import StageCloud
from ...model.stem import FIELD, USER, Stem
from ...model.translation import tr
from ...stages import corrections, diameter, regeneration
from ...stages.regeneration import Tree
from ...stages.regeneration.dbh_guess import DbhLaw
from ..workflow.edits import SAME_TREE_M, with_form
from ..workflow.stems_layer import in_cloud
from ..workflow.typed import checked, noting

_SAME_PLACE_M = 0.15  # a tree that is added this near to a deleted one is that one again
_UNDER_CROWN_M = 0.2
_FORM_FIELDS = ("form", "form_confidence", "tree_chance", "default_form", "default_chance")


@dataclass(frozen=True, eq=False)
class Draft:
    first: StageCloud  # as the run left it
    dbh_law: DbhLaw  # the run's, so that correcting one tree moves no other's guess
    stems: Mapping[int, Stem]
    labels: np.ndarray  # each point's thing
    gone: Mapping[int, int] = field(default_factory=dict)  # by id: the thing that it was merged into, 0 if deleted
    scan_dbh: Mapping[int, float] = field(default_factory=dict)  # what a typed DBH has replaced
    confirmed: frozenset[int] = frozenset()  # trees whose class holds only until the user types a measurement

    @classmethod
    def of(cls, first: StageCloud) -> Draft:
        law = regeneration.fit_dbh_law(first.cloud, first.segmented, first.tree_id, first.settings)
        return cls(first, law, {stem.tree_id: stem for stem in first.segmented}, first.tree_id)

    @property
    def uncorrected(self) -> Draft:
        return Draft(
            self.first, self.dbh_law, {stem.tree_id: stem for stem in self.first.segmented}, self.first.tree_id
        )

    @property
    def stage(self) -> StageCloud:
        return replace(self.first, tree_id=self.labels, segmented=tuple(self.stems[k] for k in sorted(self.stems)))

    @cached_property
    def things(self) -> dict[int, Tree]:
        """Classed, as the map shows them."""
        classed = regeneration.class_trees(
            self.first.cloud, list(self.stems.values()), self.labels, self.first.settings, self.dbh_law
        )
        return {thing.stem.tree_id: thing for thing in classed}

    def forget(self) -> None:
        """Free the memory of `things`, in a draft that is kept only for undo."""
        vars(self).pop("things", None)

    def thing(self, tree_id: int) -> Tree:
        if tree_id not in self.things:
            raise InputError(
                tr("The map has no tree or other thing with the number {tree_id}.").format(tree_id=tree_id)
            )
        return self.things[tree_id]

    def set(self, tree_id: int, column: str, value: Any) -> Draft:
        """An empty value gives the column back to the scan."""
        stem, value, draft = self.stems[tree_id], checked(column, value, tree_id), self
        if column == "form":
            scanned = self._scanned(stem)
            as_scanned = {name: getattr(scanned, name) for name in _FORM_FIELDS}
            stem = with_form(stem, value) if value else replace(stem, **as_scanned)
        elif column == "dbh_cm":
            draft, stem = self._with_dbh(stem, value)
        else:
            stem = replace(stem, **{"species" if column == "species" else f"set_{column}": value})
        if column in ("class", "height_m", "dbh_cm") and tree_id in self.confirmed:
            stem = stem if column == "class" else noting(replace(stem, set_class=None), "class", False)
            draft = replace(draft, confirmed=self.confirmed - {tree_id})
        return draft._with(noting(stem, column, value is not None))

    def confirm(self, tree_id: int) -> Draft:
        thing = self.thing(tree_id)
        draft = self.set(tree_id, "form", thing.stem.form)
        if thing.tree_class is None or thing.other_class is None:
            return draft
        return replace(draft.set(tree_id, "class", thing.tree_class), confirmed=self.confirmed | {tree_id})

    def merge(self, tree_id: int, into: int) -> Draft:
        """`into` takes the points; 0 leaves them to none."""
        stems = {other: stem for other, stem in self.stems.items() if other != tree_id}
        labels = np.where(self.labels == tree_id, np.int32(into), self.labels)
        return replace(self, stems=stems, labels=labels, gone={**self.gone, tree_id: into})

    def delete(self, tree_id: int) -> Draft:
        return replace(self.merge(tree_id, self._host(tree_id)), gone={**self.gone, tree_id: 0})

    @property
    def next_id(self) -> int:
        return max([0, *self.stems, *self.gone, *(stem.tree_id for stem in self.first.detected)]) + 1

    def add(self, x: float, y: float) -> Draft:
        """A tree with the id `next_id`, at a place in the local frame."""
        stem = with_form(self._placed(Stem(self.next_id, x, y, 0.0, USER), x, y), "tree")
        for earlier in self.first.segmented:
            if earlier.tree_id in self.gone and math.hypot(earlier.x - x, earlier.y - y) <= _SAME_PLACE_M:
                free = np.isin(self.labels, (0, self.gone[earlier.tree_id], self.uncorrected._host(earlier.tree_id)))
                labels = np.where((self.first.tree_id == earlier.tree_id) & free, np.int32(stem.tree_id), self.labels)
                return replace(self, labels=labels)._with(self._measured(stem))
        return self._grown(self._measured(stem))

    def move(self, tree_id: int, x: float, y: float) -> Draft:
        """A stem that stays under its crown keeps that. One that leaves it is deleted here and added there."""
        before = self.stems[tree_id]
        stem = self._placed(before, x, y)
        if math.hypot(before.x - x, before.y - y) <= SAME_TREE_M:
            return self._with(stem)
        stem = self._measured(replace(stem, sections=()))
        own = self.first.cloud.xyz[self.labels == tree_id]
        if (np.hypot(own[:, 0] - x, own[:, 1] - y) <= _UNDER_CROWN_M).any():
            return self._with(stem)
        return replace(self.delete(tree_id), gone=self.gone)._grown(stem)

    def _with(self, stem: Stem) -> Draft:
        return replace(self, stems={**self.stems, stem.tree_id: stem})

    def _host(self, tree_id: int) -> int:
        return corrections.host_of(self.first.cloud, self.labels, tree_id, self.stems, self.first.settings.floor_m)

    def _scanned(self, stem: Stem) -> Stem:
        """The thing before any correction."""
        bare = Stem(stem.tree_id, stem.x, stem.y, stem.z)
        return next((first for first in self.first.segmented if first.tree_id == stem.tree_id), bare)

    def _with_dbh(self, stem: Stem, dbh_cm: float | None) -> tuple[Draft, Stem]:
        if dbh_cm is not None:
            shown = self.things.get(stem.tree_id)
            shown_cm = shown.stem.dbh_cm if shown else None
            replaced = {} if stem.dbh_source == FIELD or shown_cm is None else {stem.tree_id: shown_cm}
            draft = replace(self, scan_dbh={**self.scan_dbh, **replaced})
            return draft, replace(stem, dbh_cm=dbh_cm, dbh_source=FIELD, dbh_quality=1.0)
        scanned = self._scanned(stem)
        stem = replace(stem, dbh_cm=scanned.dbh_cm, dbh_source=scanned.dbh_source, dbh_quality=scanned.dbh_quality)
        moved = math.hypot(scanned.x - stem.x, scanned.y - stem.y) > SAME_TREE_M
        if moved or scanned.dbh_source == FIELD or scanned.source == USER:
            stem = self._measured(replace(stem, dbh_source=None))
        return self, stem

    def _placed(self, stem: Stem, x: float, y: float) -> Stem:
        xy = np.array([[x, y]])
        if not in_cloud(xy, self.first)[0]:
            raise InputError(tr("A stem was placed outside the scanned area. Move it into its plot, or delete it."))
        return replace(stem, x=round(x, 3), y=round(y, 3), z=round(float(self.first.cloud.terrain.at(xy)[0]), 3))

    def _measured(self, stem: Stem) -> Stem:
        measured = diameter.measure_dbh(self.first.cloud, [replace(stem, source=USER)], self.first.settings)[0]
        return replace(measured, source=stem.source)

    def _grown(self, stem: Stem) -> Draft:
        labels, cloud = self.labels.copy(), self.first.cloud
        labels[corrections.claimed_points(cloud, labels, stem, self.stems.values(), self.first.settings)] = stem.tree_id
        # Only the user's own stem stays in the map without points.
        return replace(self, labels=labels)._with(replace(stem, source=USER))


def rebased(mine: Draft, base: Draft, theirs: Draft) -> Draft:
    """`mine`, with what `theirs` has changed in `base`. Where both have changed a thing, `theirs` holds."""

    def joined(name: str) -> dict[int, Any]:
        own, old, new = (getattr(draft, name) for draft in (mine, base, theirs))
        changed = {key for key in {*old, *new} if (key in old, old.get(key)) != (key in new, new.get(key))}
        return {**{k: v for k, v in own.items() if k not in changed}, **{k: new[k] for k in changed if k in new}}

    stems = joined("stems")
    labels = mine.labels
    if theirs.labels is not base.labels:
        labels = np.where(theirs.labels != base.labels, theirs.labels, mine.labels)
        labels = labels * np.isin(labels, list(stems))
    gone = {tree_id: into for tree_id, into in joined("gone").items() if tree_id not in stems}
    confirmed = mine.confirmed - (base.confirmed - theirs.confirmed) | theirs.confirmed - base.confirmed
    return replace(mine, stems=stems, labels=labels, gone=gone, scan_dbh=joined("scan_dbh"), confirmed=confirmed)
