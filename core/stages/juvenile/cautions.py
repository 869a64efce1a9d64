"""What the user must know about a plot's juvenile count."""

from __future__ import annotations

from typing import Any

from ...model.layers.juvenile import COUNTED, HIDDEN, SOLID_FOLIAGE, TOO_COARSE
from ...model.plot import LocalPlot
from ...model.settings import Settings
from ...model.translation import tr
from .survey import Patch

# Below this, composed patches seen from one or two sides lost a tenth of their stems or more.
WELL_VISIBLE_PCT = 95
# Counts by the two sets of rules that differ by more than this share do not bear each other out.
DISAGREEMENT = 0.1


def cautions(
    plot: LocalPlot, rows: list[dict[str, Any]], patches: list[Patch], reached: set[str], settings: Settings
) -> list[str]:
    """`rows` are the plot's patches as they are written."""
    reasons = {
        TOO_COARSE: tr("Plot {plot}: no juvenile stems were counted on {area} m², where the scan is too coarse."),
        SOLID_FOLIAGE: tr("Plot {plot}: no juvenile stems were counted on {area} m², where foliage hides them."),
        HIDDEN: tr("Plot {plot}: no juvenile stems were counted on {area} m², where the scanner saw too little."),
    }
    notes = [
        reason.format(plot=plot.plot_id, area=f"{area_m2:.1f}")
        for status, reason in reasons.items()
        if (area_m2 := sum(row["area_m2"] for row in rows if row["status"] == status))
    ]
    if missed := [part.name for part in plot.quadrants if part.name not in reached]:
        note = tr("Plot {plot}: the scan misses part of {quadrants}, so juvenile stems per hectare are left empty.")
        notes.append(note.format(plot=plot.plot_id, quadrants=", ".join(missed)))
    counted = [row for row in rows if row["stems"]]
    if sum(row["stems"] * (row["visible_pct"] - WELL_VISIBLE_PCT) for row in counted) < 0:
        note = tr("Plot {plot}: the juvenile stems are partly hidden, so their count is likely too low.")
        notes.append(note.format(plot=plot.plot_id))
    if settings.juvenile_rules != "rooted":
        found = sum(len(patch.stems) for patch in patches if patch.verdict.status == COUNTED)
        rooted = sum(patch.rooted_count for patch in patches if patch.verdict.status == COUNTED)
        if abs(found - rooted) > DISAGREEMENT * rooted:
            note = tr(
                "Plot {plot}: the published rules find {share} % as many juvenile stems as the default ones. "
                "They merge stems that touch and count steep branches."
            )
            notes.append(note.format(plot=plot.plot_id, share=round(100 * found / rooted)))
    return notes
