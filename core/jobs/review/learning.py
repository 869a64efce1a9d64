"""Learning a forest's shrubs, herbs and young trees from the maps that a user has corrected."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ...io.forms_file import write_forms
from ...io.write import FilePath, check_writable, replacing
from ...io.write.files import same_file
from ...io.write.stores import read_texts
from ...model.errors import InputError
from ...model.forms import FORMS
from ...model.plot import locate
from ...model.progress import Progress, ProgressCallback
from ...model.stem import USER
from ...model.translation import tr
from ...stages.learning import Examples, Gain, cross_validated, fit_forms, shapes_of
from ...stages.learning.shapes import default_of
from .draft import Draft
from .opening import has_checked_forms, opened_map, read_draft
from .table_edits import TableEdits, apply_edits, find_edits

# What the user left alone is mostly right if they went over the map and changed only what was wrong. If they also
# confirmed things, they went by the questions, and the rest is merely unseen.
LOOKED_OVER_TRUST, UNSEEN_TRUST = 0.6, 0.05
FEWEST_PLOTS_LEFT_OUT = 3  # with fewer, quadrants are left out in turn, or too little would remain to learn from


@dataclass(frozen=True)
class LearningResult:
    path: Path
    plots: int  # that had corrected or confirmed forms
    gain: Gain
    warnings: list[str]

    def as_text(self) -> str:
        text = tr(
            "Corrected plots: {plots}. Things that you checked: {checked}. The default gives {wrong_by_default} of "
            "them a wrong form, and the learnt forms {wrong_by_learnt}, each time learnt without the plot or quadrant "
            "in question. They would also change {unchecked_changed} of the {unchecked} that you did not check."
        )
        return text.format(plots=self.plots, **asdict(self.gain))


def learn_forms(
    maps: FilePath | Sequence[FilePath], output: FilePath, *, progress: ProgressCallback | None = None
) -> LearningResult:
    """Learn from the forms that were set or confirmed in maps or inventories, into a file for `Settings(forms=…)`.

    Without a gain over the default in cross-validation, a warning says so, and the file changes nothing.
    """
    given = [Path(maps)] if isinstance(maps, (str, os.PathLike)) else [Path(path) for path in maps]
    paths = [path for k, path in enumerate(given) if not any(same_file(path, other) for other in given[:k])]
    check_writable([output], paths)
    if Path(output).suffix.lower() == ".gpkg":  # a map that was meant as one more input
        raise InputError(
            tr("The learnt forms cannot go to the GeoPackage {path}. Name a .json file.").format(path=output)
        )
    whole, rows, warnings = Progress(progress), [], []
    for number, path in enumerate(whole.part(0, 0.8, tr("Reading the corrected maps")).over(paths)):
        found = [row for draft in _corrected(path) for row in _rows(draft, number)]
        rows += found
        if not found:
            warnings.append(tr("{path} has no corrected or confirmed forms, and was left out.").format(path=path))
    if not rows:
        raise InputError(tr("None of the maps has a corrected or confirmed form. Review a plot first."))

    plots, quadrants, *columns = zip(*rows)
    places = plots if len(set(plots)) >= FEWEST_PLOTS_LEFT_OUT else list(zip(plots, quadrants))
    numbers = {place: number for number, place in enumerate(dict.fromkeys(places))}
    examples = Examples(*map(np.array, [*columns, [numbers[place] for place in places]]))
    gain = cross_validated(examples, whole.part(0.8, 0.98, tr("Learning")))
    if not gain.is_real:
        note = tr(
            "The learnt forms do no better than the default on things that they were not learnt from, so {path} "
            "changes nothing. Correct more plots, or do without it."
        )
        warnings.append(note.format(path=output))
    learnt = fit_forms(examples if gain.is_real else examples.among(np.arange(0)))
    with replacing(output) as draft_file:
        write_forms(draft_file, learnt, {"maps": [path.name for path in paths], **asdict(gain)})
    return LearningResult(Path(output), len(set(plots)), gain, warnings)


def _corrected(path: Path) -> Iterator[Draft]:
    """With the edits that wait in the tables. The map itself is not changed."""
    with opened_map(path) as (database, plots):
        numbers = sorted(set(plots.values()))
        edits = find_edits(database, plots, numbers)
        for number in numbers:
            if number in edits or has_checked_forms(*read_texts(database, number)):
                yield apply_edits(read_draft(database, number, path), edits.get(number, TableEdits())).draft


def _rows(draft: Draft, map_number: int) -> Iterator[tuple[Any, ...]]:
    """The plot, the quadrant, and the fields of Examples. Shapes are as the run saw them, before any merge."""
    first = draft.first
    kept = [stem for stem in first.segmented if stem.tree_id in draft.stems and stem.source != USER]
    stems, shapes = shapes_of(first.cloud, kept, first.tree_id)
    seen: set[int] = set()
    for plot in first.plots:
        own = [(stem, shape, locate(plot, stem.x, stem.y)) for stem, shape in zip(stems, shapes)]
        own = [entry for entry in own if entry[2] and entry[0].tree_id not in seen]
        seen.update(stem.tree_id for stem, _, _ in own)
        checked = {stem.tree_id: stem for stem, _, _ in own if "form" in draft.stems[stem.tree_id].edited}
        confirms = any(draft.stems[tree_id].form == default_of(stem)[0] for tree_id, stem in checked.items())
        for stem, shape, quadrant in own if checked else ():
            default, chance = default_of(stem)
            form, is_checked = draft.stems[stem.tree_id].form, stem.tree_id in checked
            trust = 1.0 if is_checked else UNSEEN_TRUST if confirms else LOOKED_OVER_TRUST
            place = (map_number, plot.plot_id), quadrant and quadrant.name
            yield (*place, shape, FORMS.index(default), chance, FORMS.index(form), is_checked, trust)
