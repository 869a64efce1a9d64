"""One plot under review: the questions, the answers, undo, and saving. A window needs no logic of its own."""

from __future__ import annotations

import json
import sqlite3
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from shapely.geometry.base import BaseGeometry

from ...io.write import FilePath
from ...io.write.rows import read_rows
from ...io.write.stores import read_texts
from ...model.errors import InputError
from ...model.forms import COVER_FORMS, TREE
from ...model.layers.regeneration import QUADRANTS, REGENERATION_TYPES
from ...model.progress import ProgressCallback
from ...model.stage_cloud import StageCloud
from ...model.translation import tr
from ..workflow.clock import Clock
from ..workflow.outputs import Result
from . import places
from .coverage import Coverage
from .draft import Draft, rebased
from .opening import opened_map, read_draft, store_number
from .questions import Question, is_open, questions_of, stakes
from .saving import save
from .summary import refresh_summary
from .table_edits import TableEdits, apply_edits, find_edits
from .views import Views, views_of


class Review:
    """Answers stay in memory until `save`. Coordinates are in the map's CRS.

    Edits that wait in the plot's tables are applied to the file on opening.
    """

    def __init__(self, path: FilePath, plot_id: str | None = None) -> None:
        self.path = Path(path)
        with opened_map(self.path) as (database, plots):
            self.plot_id = next(iter(plots)) if plot_id is None else plot_id
            number = store_number(plots, self.plot_id, self.path)
            self._draft = self._saved = read_draft(database, number, self.path)
            self._state = read_texts(database, number)[1]
            waiting = find_edits(database, plots, [number])
            rows = read_rows(database, QUADRANTS.name, [self.plot_id])
        stage = self._draft.first
        self._plot = next(plot for plot in stage.plots if plot.plot_id == self.plot_id)
        self.crs = stage.plots_crs
        self.quadrants = [quadrant.name for quadrant in self._plot.quadrants]
        self._unreached = {row.get("quadrant") for row in rows if row.get("established_pct", 0) is None}
        self._coverage = Coverage(stage.cloud, self._plot)
        self._history: list[tuple[Draft, int]] = []  # the draft before each answer, and the thing concerned
        self.warnings = self.save().warnings if waiting else []
        self._opened = self._draft

    @property
    def stage(self) -> StageCloud:
        """The points that the map keeps, with the things as they are now."""
        return self._draft.stage

    def questions(self) -> list[Question]:
        """The open ones, those first whose answers are likely to correct most cover."""
        draft = self._draft
        found = stakes(draft, self._coverage)
        asked = [
            tree_id
            for tree_id, stake in sorted(found.items(), key=lambda entry: -entry[1].expected_pct)
            if is_open(draft.things[tree_id], stake)
            and (stake.quadrant is not None or places.stands_in(draft, tree_id, self._plot))
        ]
        return questions_of(draft, self._plot, {tree_id: found[tree_id] for tree_id in asked})

    def question(self, tree_id: int) -> Question:
        self._draft.thing(tree_id)
        return questions_of(self._draft, self._plot, {tree_id: stakes(self._draft, self._coverage)[tree_id]})[0]

    def thing_at(self, x: float, y: float) -> int | None:
        return places.thing_at(self._draft, *places.local(self._draft, x, y))

    def outline(self, tree_id: int) -> BaseGeometry:
        return places.outline_of(self._draft, tree_id)

    def views(self, tree_id: int) -> Views:
        return views_of(self._draft, tree_id)

    def cover(self, quadrant: str | None = None) -> dict[str, float | None]:
        """Per cent by type and form, of a quadrant or the plot. On a curved edge it may differ a little when saved."""
        return self._cover(self._draft, quadrant)

    def first_cover(self, quadrant: str | None = None) -> dict[str, float | None]:
        """The cover when the review was opened."""
        return self._cover(self._opened, quadrant)

    def confirm(self, tree_id: int) -> None:
        self._answer(tree_id, self._draft.confirm(tree_id))

    def set_form(self, tree_id: int, form: str) -> None:
        self._set(tree_id, "form", form)

    def set_class(self, tree_id: int, tree_class: str | None) -> None:
        self._set(tree_id, "class", tree_class, form=TREE)

    def set_dbh(self, tree_id: int, dbh_cm: float | None) -> None:
        self._set(tree_id, "dbh_cm", dbh_cm, form=TREE)

    def set_height(self, tree_id: int, height_m: float | None) -> None:
        self._set(tree_id, "height_m", height_m, form=self._draft.thing(tree_id).stem.form)

    def set_species(self, tree_id: int, species: str | None) -> None:
        self._set(tree_id, "species", species, form=self._draft.thing(tree_id).stem.form)

    def merge(self, tree_id: int, into: int | None = None) -> None:
        """Without `into`, into the likeliest neighbour."""
        self._draft.thing(tree_id)
        into = next(iter(places.neighbours(self._draft, tree_id)), None) if into is None else into
        if into is None or into == tree_id:
            raise InputError(tr("Choose a neighbour to merge number {tree_id} into.").format(tree_id=tree_id))
        self._draft.thing(into)
        self._answer(tree_id, self._draft.merge(tree_id, into))

    def delete(self, tree_id: int) -> None:
        self._draft.thing(tree_id)
        self._answer(tree_id, self._draft.delete(tree_id))

    def add_tree(self, x: float, y: float) -> int:
        tree_id = self._draft.next_id
        self._answer(tree_id, self._draft.add(*places.local(self._draft, x, y)))
        return tree_id

    @property
    def answered(self) -> int:
        return len({tree_id for _, tree_id in self._history})

    @property
    def can_undo(self) -> bool:
        return bool(self._history)

    @property
    def unsaved(self) -> bool:
        return self._draft is not self._saved

    def undo(self) -> int | None:
        """Take back the last answer, even a saved one. Returns its thing, unless that is now gone."""
        if not self._history:
            return None
        self._draft, tree_id = self._history.pop()
        return tree_id if tree_id in self._draft.things else None

    def save(self, progress: ProgressCallback | None = None) -> Result:
        """Update the map in place. What was edited in its tables meanwhile, or by an update, is kept too."""
        clock = Clock(progress, "cover")
        with opened_map(self.path, writing=True) as (database, plots):
            number = store_number(plots, self.plot_id, self.path)
            if read_texts(database, number)[1] != self._state:
                self._follow(database, number)
            applied = apply_edits(self._draft, find_edits(database, plots, [number]).get(number, TableEdits()))
            layers, warnings = save(database, number, applied, clock)
            refresh_summary(database)
            state = read_texts(database, number)[1]
        self._rebase(self._draft, applied.draft)
        self._draft, self._saved, self._state = applied.draft, applied.draft, state
        return Result(self.path, layers, warnings, clock.finish())

    def _follow(self, database: sqlite3.Connection, number: int) -> None:
        """Take in what another program has saved."""
        mine, base, theirs = self._draft, self._saved, read_draft(database, number, self.path)
        state = read_texts(database, number)[1]
        same_run = json.loads(state)["run"] == json.loads(self._state)["run"]
        if not same_run or (mine.stems.keys() & theirs.stems.keys()) - base.stems.keys():
            message = tr("{path} was mapped again or has got new trees since the review began. Open it anew.")
            raise InputError(message.format(path=self.path))
        self._saved, self._state = replace(theirs, first=base.first), state
        self._rebase(base, theirs)
        self._draft = rebased(mine, base, theirs)

    def _rebase(self, base: Draft, theirs: Draft) -> None:
        """Undo must not take back what was done elsewhere."""
        if theirs is not base:
            onto = partial(rebased, base=base, theirs=theirs)
            self._history = [(onto(draft), tree_id) for draft, tree_id in self._history]

    def _set(self, tree_id: int, column: str, value: Any, form: str | None = None) -> None:
        self._draft.thing(tree_id)
        draft = self._draft if form is None else self._draft.set(tree_id, "form", form)
        self._answer(tree_id, draft.set(tree_id, column, value))

    def _answer(self, tree_id: int, draft: Draft) -> None:
        if self._draft is not self._opened:
            self._draft.forget()
        self._history.append((self._draft, tree_id))
        self._draft = draft

    def _cover(self, draft: Draft, quadrant: str | None) -> dict[str, float | None]:
        areas = [part.outline.area * (quadrant in (None, part.name)) for part in self._plot.quadrants]
        if not any(areas) or self._unreached & {quadrant} or (self._unreached and quadrant is None):
            return dict.fromkeys([*REGENERATION_TYPES, *COVER_FORMS])
        cover: dict[str, float | None] = dict.fromkeys([*REGENERATION_TYPES, *COVER_FORMS])
        for name in cover if draft.first.settings.sort_forms else REGENERATION_TYPES:
            ids = [k for k, thing in draft.things.items() if name in (thing.tree_class, thing.stem.form)]
            by_quadrant = (self._coverage.layers(draft.labels, ids) > 0) @ self._coverage.worth_pct
            cover[name] = round(float(by_quadrant @ areas) / sum(areas), 6)
        return cover
