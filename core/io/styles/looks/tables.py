"""Tables that hold codes."""

from __future__ import annotations

from ....model.layers.regeneration import PLOTS
from ....model.layers.runs import DONE, FAILED
from ....model.translation import tr
from ..look import TABLES, Look
from ..words import Words


def _summary_words() -> Words:
    return {"figure": {column.name: tr(column.label) for column in PLOTS.columns if column.kind is float}}


def _run_words() -> Words:
    return {"status": {DONE: tr("Done"), FAILED: tr("Failed")}}


LOOKS = (Look("summary", TABLES, words=_summary_words), Look("runs", TABLES + 90, words=_run_words))
