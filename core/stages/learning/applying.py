"""Learnt forms, applied to the things of another plot."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...model.cloud import Cloud
from ...model.forms import FORMS, OTHER_FORMS, TREE
from ...model.learnt_forms import LearntForms
from ...model.stem import USER, Stem
from .shapes import default_of, shapes_of

OWN_FORM_SHARE = 0.8  # of the chance that a thing is no tree, this goes to the form that the default gave it
# A form changes only where what was learnt shifts the odds by this natural logarithm or more.
LEAST_SHIFT = 0.5


def apply_forms(learnt: LearntForms, cloud: Cloud, things: Sequence[Stem], labels: np.ndarray) -> list[Stem]:
    """`things`, with other forms and chances where the learnt plants speak for them. The user's own stay."""
    if not len(learnt.plants):
        return list(things)
    free = [thing for thing in things if thing.source != USER and "form" not in thing.edited]
    free, shapes = shapes_of(cloud, free, labels)
    defaults = [default_of(thing) for thing in free]
    forms, chances, heard = judged(learnt, shapes, defaults)
    changed = {
        thing.tree_id: replace(
            thing,
            form=FORMS[form],
            form_confidence=round(float(chance[form]), 2),
            tree_chance=round(float(chance[0]), 2),
            default_form=thing.form,
            default_chance=thing.tree_chance,
        )
        for thing, form, chance, is_heard in zip(free, forms, chances, heard)
        if is_heard
    }
    return [changed.get(thing.tree_id, thing) for thing in things]


def judged(
    learnt: LearntForms, shapes: np.ndarray, defaults: Sequence[tuple[str, float]]
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Each thing's place in FORMS, its chances of each, and whether what was learnt has a say in it."""
    votes = learnt.likeness(shapes) @ learnt.votes
    chances = softmax(default_log_odds(defaults) + votes)
    best = np.where(chances[:, 0] >= 0.5, 0, 1 + chances[:, 1:].argmax(axis=1))
    default = np.array([FORMS.index(form) for form, _ in defaults], int)
    every = np.arange(len(default))
    overturned = votes[every, best] - votes[every, default] >= LEAST_SHIFT
    heard = overturned | ((best == default) & (np.ptp(votes, axis=1) >= LEAST_SHIFT))
    return np.where(overturned, best, default), chances, heard


def default_log_odds(defaults: Sequence[tuple[str, float]]) -> np.ndarray:
    """(things, FORMS)."""
    chances = np.empty((len(defaults), len(FORMS)))
    for row, (form, chance) in zip(chances, defaults):
        own = 0.0 if form == TREE else OWN_FORM_SHARE
        row[:] = (1 - chance) * (1 - own) / len(OTHER_FORMS)
        row[FORMS.index(form)] += (1 - chance) * own
        row[0] = chance
    return np.log(chances)


def softmax(log_odds: np.ndarray) -> np.ndarray:
    odds = np.exp(log_odds - log_odds.max(axis=1, keepdims=True))
    return odds / odds.sum(axis=1, keepdims=True)
