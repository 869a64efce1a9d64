"""What to ask the user, and in which order."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import numpy as np
from shapely.geometry import Point

from ...model import forms
from ...model.layers.regeneration import ESTABLISHED, MATURE, REGENERATION_TYPES, UNESTABLISHED
from ...model.plot import LocalPlot, locate
from ...model.translation import tr
from ...stages.regeneration import Tree
from . import places
from .coverage import Coverage
from .draft import Draft

# The chances that a form is wrong although the scan seems sure of it, and that a class in doubt is wrong
SURE_BUT_WRONG, CLASS_WRONG = 0.05, 0.3
UNSORTED_WRONG = 0.2  # where trees were not told from other things
# A thing that is not in doubt is asked about only if this many points of cover are to be gained on average.
WORTH_ASKING_PCT = 0.04


@dataclass(frozen=True)
class Question:
    """Coordinates are in the map's CRS."""

    tree_id: int
    x: float
    y: float
    bounds: tuple[float, float, float, float]  # west, south, east, north
    quadrant: str | None
    form: str
    tree_class: str | None
    height_m: float | None
    dbh_cm: float | None
    dbh_source: str | None
    species: str | None
    tree_chance: float | None
    title: str
    reason: str
    effect_pct: float  # the points of its quadrant's cover that rest on it alone
    edited: tuple[str, ...]
    _draft: Draft = field(repr=False, compare=False)

    @cached_property
    def neighbours(self) -> tuple[int, ...]:
        """The things that it could be merged into, the likeliest first."""
        return places.neighbours(self._draft, self.tree_id)


class Stake(NamedTuple):
    expected_pct: float  # the cover that an answer corrects on average, in all quadrants together
    effect_pct: float
    quadrant: int | None  # the one in which it covers most


def stakes(draft: Draft, coverage: Coverage) -> dict[int, Stake]:
    """For each thing, what its being or not being regeneration does to the cover."""
    cells, things = coverage.cells(draft.labels), draft.things
    shared: dict[str | None, np.ndarray] = {}
    alone, gained = dict(shared), dict(shared)
    for kind in REGENERATION_TYPES:
        layers = coverage.layers(draft.labels, (k for k, thing in things.items() if thing.tree_class == kind))
        # In a thicket of false trees none covers much alone, so the order goes by each one's share.
        for sums, weight in ((shared, 1 / np.maximum(layers, 1)), (alone, layers == 1), (gained, layers == 0)):
            sums[kind] = cells @ (coverage.worth_pct * weight[:, None])
    whole = cells @ coverage.worth_pct
    found = {}
    for tree_id, thing in things.items():
        if tree_id >= len(whole) or not whole[tree_id].any():
            found[tree_id] = Stake(0.0, 0.0, None)
            continue
        nothing = np.zeros(whole.shape[1])
        own, other = thing.tree_class, thing.other_class or _class_as_tree(thing, draft)
        lost, share = (sums[own][tree_id] if own in sums else nothing for sums in (alone, shared))
        won = gained[other][tree_id] if other in gained else nothing
        if thing.stem.form == forms.TREE:
            expected = _form_wrong(thing) * share + (CLASS_WRONG * (share + won) if other else 0)
        else:
            expected = _form_wrong(thing) * won
        quadrant = int(np.argmax(whole[tree_id]))
        found[tree_id] = Stake(float(expected.sum()), float(max(lost[quadrant], won[quadrant])), quadrant)
    return found


def is_open(thing: Tree, stake: Stake) -> bool:
    """Every answer settles the form."""
    return "form" not in thing.stem.edited and (thing.doubt is not None or stake.expected_pct >= WORTH_ASKING_PCT)


def questions_of(draft: Draft, plot: LocalPlot, asked: Mapping[int, Stake]) -> list[Question]:
    things = [draft.things[tree_id] for tree_id in asked]
    points = places.on_map(draft, [Point(thing.stem.x, thing.stem.y) for thing in things])
    extents = places.on_map(draft, [places.extent_of(draft, tree_id) for tree_id in asked])
    questions = []
    for thing, stake, point, extent in zip(things, asked.values(), points, extents):
        stem = thing.stem
        quadrant = locate(plot, stem.x, stem.y) if stake.quadrant is None else plot.quadrants[stake.quadrant]
        questions.append(
            Question(
                stem.tree_id,
                point.x,
                point.y,
                extent.bounds,
                quadrant.name if quadrant else None,
                stem.form,
                thing.tree_class,
                thing.height_m,
                *((stem.dbh_cm, stem.dbh_source) if stem.form == forms.TREE else (None, None)),
                stem.species,
                stem.tree_chance,
                _title(thing),
                _reason(thing, stake),
                round(stake.effect_pct, 2),
                stem.edited,
                draft,
            )
        )
    return questions


def _title(thing: Tree) -> str:
    words = {
        forms.TREE: tr("Tree {tree_id}"),
        forms.SHRUB: tr("Shrub {tree_id}"),
        forms.HERB: tr("Herb {tree_id}"),
        forms.DEADWOOD: tr("Dead wood {tree_id}"),
        forms.ROCK: tr("Rock {tree_id}"),
        forms.ARTEFACT: tr("Artefact {tree_id}"),
        MATURE: tr("Tree {tree_id}, mature"),
        ESTABLISHED: tr("Tree {tree_id}, established"),
        UNESTABLISHED: tr("Tree {tree_id}, unestablished"),
    }
    return words[thing.tree_class or thing.stem.form].format(tree_id=thing.stem.tree_id)


def _reason(thing: Tree, stake: Stake) -> str:
    if thing.doubt == "no_points":
        return tr("The scan shows no plant here.")
    if "form" in thing.stem.edited:
        return tr("You have checked this one.")
    reasons = {
        "form": tr("It may be no tree.") if thing.stem.form == forms.TREE else tr("It may be a young tree."),
        "weak_dbh": tr("Its stem is hard to measure, and its class rests on the DBH."),
        "dbh_near_threshold": tr("Its DBH is close to the limit of mature trees."),
        "height_near_threshold": tr("Its height is close to the limit of established regeneration."),
    }
    if thing.doubt is not None:
        return reasons.get(thing.doubt, tr("The scan leaves it in doubt."))
    return tr("Much cover rests on it.") if is_open(thing, stake) else tr("The scan leaves little doubt.")


def _form_wrong(thing: Tree) -> float:
    chance = thing.stem.tree_chance
    if chance is None:
        return UNSORTED_WRONG
    return max(1 - chance if thing.stem.form == forms.TREE else chance, SURE_BUT_WRONG)


def _class_as_tree(thing: Tree, draft: Draft) -> str | None:
    if thing.stem.form == forms.TREE:
        return None
    return ESTABLISHED if (thing.height_m or 0) > draft.first.settings.established_height_m else UNESTABLISHED
