"""Fitting learnt forms to examples, and measuring what they gain on examples that they have not seen."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ...model.forms import FORMS
from ...model.learnt_forms import LearntForms
from ...model.progress import SILENT, Progress
from .applying import default_log_odds, judged, softmax
from .shapes import SHAPE_NAMES

MOST_PLANTS = 60
LIKENESS_SD = 0.9  # two plants are alike up to about this many standard deviations apart, averaged over the features
VOTE_SD = 4.0  # how far the odds may be expected to shift, as a natural logarithm
LEAST_RELEVANCE = 0.02  # so that no feature is quite ignored, and a strange plant is known as such
ROUNDS, FOLDS = 150, 8


@dataclass(frozen=True, eq=False)
class Examples:
    """A row for each thing of the corrected maps."""

    shapes: np.ndarray
    default_form: np.ndarray  # places in FORMS
    default_chance: np.ndarray
    form: np.ndarray  # as the corrected map has it
    checked: np.ndarray  # the user has set or confirmed it
    trust: np.ndarray  # 1 for those; less for what the user has merely left alone
    group: np.ndarray  # those that stand together are left out together

    def among(self, chosen: np.ndarray) -> Examples:
        return Examples(*(values[chosen] for values in vars(self).values()))

    @property
    def defaults(self) -> list[tuple[str, float]]:
        return [(FORMS[form], chance) for form, chance in zip(self.default_form, self.default_chance)]


@dataclass(frozen=True)
class Gain:
    """Counts of things, each judged by forms that were learnt without it and its group."""

    checked: int
    wrong_by_default: int
    wrong_by_learnt: int
    unchecked: int
    unchecked_changed: int
    is_real: bool  # more are put right than wrong, by more than chance would give


def fit_forms(examples: Examples) -> LearntForms:
    """Multinomial logistic regression on the likeness to typical plants, on top of the default's odds."""
    blank = LearntForms(SHAPE_NAMES, np.zeros(len(SHAPE_NAMES)), examples.shapes[:0], np.zeros((0, len(FORMS))))
    if not (examples.checked & (examples.form != examples.default_form)).any():
        return blank
    learnt = replace(blank, scale=_scale(examples))
    learnt = replace(learnt, plants=_typical(examples, learnt.scale))
    likeness, trust = learnt.likeness(examples.shapes), examples.trust[:, None]
    penalty = (learnt.likeness(learnt.plants) + 1e-3 * np.eye(len(learnt.plants))) / VOTE_SD**2
    # Böhning's (1992) bound on the curvature makes every step a safe one.
    step = np.linalg.inv(likeness.T @ (trust * likeness) / 2 + penalty)
    offsets, wanted = default_log_odds(examples.defaults), np.eye(len(FORMS))[examples.form]
    votes = np.zeros((len(learnt.plants), len(FORMS)))
    for _ in range(ROUNDS):
        votes += step @ (likeness.T @ (trust * (wanted - softmax(offsets + likeness @ votes))) - penalty @ votes)
    return replace(learnt, votes=votes)


def cross_validated(examples: Examples, progress: Progress = SILENT) -> Gain:
    fold = np.unique(examples.group, return_inverse=True)[1] % FOLDS
    learnt = examples.default_form.copy()
    for left_out in progress.over([fold == number for number in np.unique(fold)]):
        unseen = examples.among(left_out)
        learnt[left_out] = judged(fit_forms(examples.among(~left_out)), unseen.shapes, unseen.defaults)[0]
    before, after, checked = examples.default_form != examples.form, learnt != examples.form, examples.checked
    righted, wronged = (float(examples.trust[chosen].sum()) for chosen in (before & ~after, after & ~before))
    counts = (checked, before & checked, after & checked, ~checked, after & ~checked)
    things, by_default, by_learnt, unchecked, changed = (int(np.count_nonzero(chosen)) for chosen in counts)
    is_real = by_learnt < by_default and righted - wronged > math.sqrt(righted + wronged)
    return Gain(things, by_default, by_learnt, unchecked, changed, is_real)


def _scale(examples: Examples) -> np.ndarray:
    """A feature counts by the share of its variance that lies between the forms."""
    shapes, trust = examples.shapes, examples.trust
    centred = shapes - np.average(shapes, axis=0, weights=trust)
    variance = np.average(centred**2, axis=0, weights=trust) + 1e-3
    between = sum(
        trust[own].sum() * np.average(centred[own], axis=0, weights=trust[own]) ** 2
        for own in (examples.form == form for form in np.unique(examples.form))
    )
    relevance = between / trust.sum() / variance + LEAST_RELEVANCE
    return np.sqrt(relevance / relevance.sum() / variance) / LIKENESS_SD


def _typical(examples: Examples, scale: np.ndarray) -> np.ndarray:
    """Examples that are spread over all the others, the trusted ones first."""
    placed = examples.shapes * scale
    chosen = [int(np.argmax(examples.checked & (examples.form != examples.default_form)))]
    apart = np.full(len(placed), np.inf)
    while len(chosen) < MOST_PLANTS:
        apart = np.minimum(apart, ((placed - placed[chosen[-1]]) ** 2).sum(axis=1))
        if not apart.any():
            break
        chosen.append(int(np.argmax(apart * examples.trust)))
    return examples.shapes[chosen]
