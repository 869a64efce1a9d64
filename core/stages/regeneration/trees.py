"""Mature, established or unestablished, and whether that is in doubt."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...model.blocks import spans
from ...model.cloud import Cloud
from ...model.forms import SURELY_OTHER, SURELY_TREE, TREE
from ...model.layers.regeneration import ESTABLISHED, MATURE, UNESTABLISHED
from ...model.settings import Settings
from ...model.stem import FIELD, HEIGHT_RULE, USER, Stem
from ...model.voxel_grid import members
from .dbh_guess import TRUSTED_QUALITY, DbhLaw, law_of, with_checked_dbh

# How far a tree's measured height may be from its true one: a leader is easily missed, or a twig added.
HEIGHT_MARGIN_M = 0.15


@dataclass(frozen=True, eq=False)
class Tree:
    """A tree or, if its stem has another form, another thing. Only trees have a class."""

    stem: Stem  # with the DBH that its class rests on
    height_m: float | None
    tree_class: str | None
    points: np.ndarray  # its indices in the cloud
    other_class: str | None = None  # what it may be instead
    doubt: str | None = None

    def shared_columns(self) -> dict[str, Any]:
        """The columns that the layers `stems` and `others` have in common."""
        return {
            "tree_id": self.stem.tree_id,
            "form": self.stem.form,
            "form_confidence": self.stem.form_confidence,
            "height_m": self.height_m,
            "doubtful": self.doubt is not None,
            "doubt": self.doubt,
            "edited": ", ".join(self.stem.edited) or None,
        }


def fit_dbh_law(cloud: Cloud, stems: Sequence[Stem], tree_id: np.ndarray, settings: Settings) -> DbhLaw:
    """The law by which `class_trees` would guess diameters. Handing it back keeps an edit from moving the guesses."""
    points = _points_of(tree_id, [stem.tree_id for stem in stems])
    heights_m = [_height_m(cloud, stem, own, settings) if len(own) else 0.0 for stem, own in zip(stems, points)]
    return law_of(stems, heights_m, settings)


def class_trees(
    cloud: Cloud, stems: Sequence[Stem], tree_id: np.ndarray, settings: Settings, dbh_law: DbhLaw | None = None
) -> list[Tree]:
    """All things by rising id. A detected stem without points is dropped; the user's own is kept, and flagged."""
    stems = sorted(stems, key=lambda stem: stem.tree_id)
    points = dict(zip((stem.tree_id for stem in stems), _points_of(tree_id, [stem.tree_id for stem in stems])))
    seen = [stem for stem in stems if len(points[stem.tree_id])]
    heights_m = [_height_m(cloud, stem, points[stem.tree_id], settings) for stem in seen]
    things = [
        _with_form(_classed(checked, _ring_cm(stem), height_m, points[stem.tree_id], settings))
        for stem, checked, height_m in zip(seen, with_checked_dbh(seen, heights_m, settings, dbh_law), heights_m)
    ]
    for stem in stems:
        own = stem.source == USER or stem.dbh_source == FIELD
        if own and stem.form == TREE and not len(points[stem.tree_id]):
            tree_class = stem.set_class or (None if stem.dbh_cm is None else _by_dbh(stem.dbh_cm, settings))
            things.append(Tree(stem, stem.set_height_m, tree_class, points[stem.tree_id], doubt="no_points"))
    return sorted(things, key=lambda thing: thing.stem.tree_id)


def _height_m(cloud: Cloud, stem: Stem, points: np.ndarray, settings: Settings) -> float:
    if stem.set_height_m is not None:
        return stem.set_height_m
    # A mat of ferns or a fallen tree has no one foot.
    if settings.flatten or stem.form != TREE:
        return round(float(cloud.height[points].max()), 2)
    return round(float(cloud.xyz[points, 2].max()) - stem.z, 2)


def _ring_cm(stem: Stem) -> float | None:
    return stem.dbh_cm if (stem.dbh_quality or 0.0) >= TRUSTED_QUALITY else None


def _with_form(thing: Tree) -> Tree:
    """From a thing that was classed as if it were surely a tree."""
    chance = None if "form" in thing.stem.edited else thing.stem.tree_chance
    if thing.stem.form == TREE:
        return replace(thing, doubt="form") if chance is not None and chance < SURELY_TREE else thing
    if chance is not None and chance > SURELY_OTHER:
        return replace(thing, tree_class=None, other_class=thing.tree_class, doubt="form")
    return replace(thing, tree_class=None, other_class=None, doubt=None)


def _points_of(tree_id: np.ndarray, ids: list[int]) -> list[np.ndarray]:
    number = np.full(max([int(tree_id.max(initial=0)), *ids]) + 1, -1, np.int32)
    number[ids] = np.arange(len(ids))
    pieces: list[list[np.ndarray]] = [[np.zeros(0, np.int32)] for _ in ids]
    for span in spans(len(tree_id)):
        for found, own in zip(pieces, members(number.take(tree_id[span]), len(ids))):
            if len(own):
                found.append((own + span.start).astype(np.int32))
    return [np.concatenate(pieces.pop(0)) for _ in ids]


def _by_dbh(dbh_cm: float, settings: Settings) -> str:
    return MATURE if dbh_cm >= settings.dbh_threshold_cm else ESTABLISHED


def _classed(stem: Stem, ring_cm: float | None, height_m: float, points: np.ndarray, settings: Settings) -> Tree:
    if stem.set_class is not None:
        return Tree(stem, height_m, stem.set_class, points)
    # A crew that put a tape round the stem has shown that it passes breast height, whatever the scan saw.
    taped = stem.dbh_source == FIELD and settings.established_height_m <= settings.breast_height_m
    dbh_cm = stem.dbh_cm or 0.0
    tall_class = _by_dbh(dbh_cm, settings)
    if tall_class == ESTABLISHED and not taped:
        short = height_m <= settings.established_height_m
        if stem.set_height_m is None and abs(height_m - settings.established_height_m) <= HEIGHT_MARGIN_M:
            own, other = (UNESTABLISHED, ESTABLISHED) if short else (ESTABLISHED, UNESTABLISHED)
            return Tree(stem, height_m, own, points, other, "height_near_threshold")
        if short:
            return Tree(stem, height_m, UNESTABLISHED, points)

    weak = stem.dbh_source == HEIGHT_RULE or (stem.dbh_quality or 0.0) < TRUSTED_QUALITY
    # A weak DBH may be out by the paper's own factor of two; a good ring by bark and ovality.
    factor = 1.0 if stem.dbh_source == FIELD else 2.0 if weak else 1.12
    if {_by_dbh(cm, settings) for cm in (dbh_cm / factor, dbh_cm * factor, ring_cm or dbh_cm)} == {tall_class}:
        return Tree(stem, height_m, tall_class, points)
    other = ESTABLISHED if tall_class == MATURE else MATURE
    return Tree(stem, height_m, tall_class, points, other, "weak_dbh" if weak else "dbh_near_threshold")
