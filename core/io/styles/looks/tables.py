"""Tables that hold codes."""

from __future__ import annotations

from ....model.layers.regeneration import PLOTS, STEMS
from ....model.layers.runs import DONE, FAILED
from ....model.translation import tr
from ..look import TABLES, Look
from ..words import Words


def _summary_words() -> Words:
    return {"figure": {column.name: tr(column.label) for column in PLOTS.columns if column.kind is float}}


def _run_words() -> Words:
    return {"status": {DONE: tr("Done"), FAILED: tr("Failed")}}


def _correction_words() -> Words:
    columns = {column.name: tr(column.label) for column in STEMS.columns}
    what = {name: columns[name] for name in ("form", "class", "height_m", "dbh_cm", "species")}
    what.update(position=tr("Moved (m)"), added=tr("Added"), deleted=tr("Deleted"), merged=tr("Merged into"))
    return {"what": {**what, "confirmed": tr("Confirmed")}}


LOOKS = (
    Look("summary", TABLES, words=_summary_words),
    Look("corrections", TABLES + 80, words=_correction_words),
    Look("runs", TABLES + 90, words=_run_words),
)
