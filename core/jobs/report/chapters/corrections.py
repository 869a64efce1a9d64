"""What the user has corrected."""

from __future__ import annotations

from collections import Counter
from typing import Any

from ....io.styles import words_for
from ....model.layers.corrections import CORRECTIONS
from ....model.translation import tr
from ..chapter import Chapter
from ..markup import Html, joined, layer_table, tag
from ..result import Result

_CONFIRMED = "confirmed"


def corrections(result: Result) -> Html:
    rows = result.rows(CORRECTIONS)
    if not rows:
        return Html()
    counts = Counter(what for what, *_ in {(row["what"] == _CONFIRMED, row["plot_id"], row["tree_id"]) for row in rows})
    summary = tr("Plants corrected by the user: {corrected}. Confirmed as they were: {confirmed}.")
    parts = [tag("h2", tr("Corrections")), tag("p", summary.format(corrected=counts[False], confirmed=counts[True]))]
    if changed := [_worded(row) for row in rows if row["what"] != _CONFIRMED]:
        parts.append(layer_table(CORRECTIONS, changed, [column.name for column in CORRECTIONS.columns], text_columns=5))
    return tag("section", joined(parts))


def _worded(row: dict[str, Any]) -> dict[str, Any]:
    """A species that happens to read like a code stays as it was typed."""
    words = {} if row["what"] == "species" else {**words_for("stems")["form"], **words_for("stems")["class"]}
    return {**row, **{end: words.get(row[end], row[end]) for end in ("before", "after") if row[end]}}


CHAPTERS = (Chapter(10, CORRECTIONS, of_file=corrections),)
