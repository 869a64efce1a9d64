"""The definitions of the report's terms, with the limits that the run used."""

from __future__ import annotations

from ...io.styles import class_label
from ...model.layers.regeneration import ESTABLISHED, MATURE, OTHERS, QUADRANTS, UNESTABLISHED
from ...model.layers.runs import RUNS
from ...model.translation import tr
from .chapters import chapters_of
from .markup import Html, tag
from .record import shared_setting
from .result import Result


def terms_section(result: Result) -> Html:
    terms = _cover_terms(result) if result.has(QUADRANTS) else {}
    for chapter in chapters_of(result):
        terms.update(chapter.terms())
    entries = [part for term, meaning in terms.items() for part in (tag("dt", term), tag("dd", meaning))]
    return tag("section", tag("h2", tr("Terms")), tag("dl", *entries)) if entries else Html()


def _cover_terms(result: Result) -> dict[str, str]:
    def limit(name: str, unit: str) -> str:
        value = shared_setting(result.rows(RUNS), name)
        return f"{value:g} {unit}" if isinstance(value, (int, float)) else tr("the limit in the settings")

    limits = {
        "dbh": limit("dbh_threshold_cm", "cm"),
        "height": limit("established_height_m", "m"),
        "floor": limit("floor_m", "m"),
        "breast_height": limit("breast_height_m", "m"),
    }
    terms = {
        class_label(MATURE): tr("A tree whose DBH is at least {dbh}."),
        class_label(ESTABLISHED): tr("A young tree that is taller than {height}, with a DBH under {dbh}."),
        class_label(UNESTABLISHED): tr("A young tree whose height is between {floor} and {height}."),
        tr("Cover"): tr(
            "The share of the horizontal area that lies under such plants, seen from above. Where plants of two kinds "
            "overlap, the area counts for both."
        ),
        tr("Low–high"): tr("The range that the scan leaves open for the cover. It is no confidence interval."),
        tr("Doubtful"): tr("The scan does not settle the plant's form or class. It counts as it is mapped."),
        tr("Scanned (%)"): tr("The share of the understory that the scan reached. Where it is low, cover may be too."),
        tr("DBH"): tr(
            "The stem's diameter at breast height, {breast_height}. Where the scan shows too little bark, it is "
            "guessed from the tree's height."
        ),
        tr("Basal area (m²/ha)"): tr("The sum of the stems' cross-sections at breast height, guessed ones included."),
    }
    if any(row.get("shrub_pct") is not None for row in result.rows(QUADRANTS)):
        terms[tr(OTHERS.label)] = tr("Shrubs, herbs, dead wood, rock and artefacts that are taller than {floor}.")
    if any(row.get("undecided_pct") is not None for row in result.rows(QUADRANTS)):
        terms[tr("Undecided")] = tr("The cover of plants of which the scan cannot tell whether they are young trees.")
    return {term: meaning.format(**limits) for term, meaning in terms.items()}
