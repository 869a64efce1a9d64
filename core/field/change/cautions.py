"""What makes two surveys hard to compare. A map holds no date, so the season is judged from the plants."""

from __future__ import annotations

import statistics
from collections.abc import Sequence

from ...model.layers.change import HIDDEN, SURVIVOR
from ...model.layers.regeneration import ESTABLISHED, REGENERATION_TYPES
from ...model.layers.scanned import REACHED
from ...model.settings import JuvenileSettings, PlotSettings, ScanSettings, Settings, settings_of
from ...model.translation import tr
from ...stages.regeneration.cover import POORLY_SCANNED_PCT
from .fates import Fate
from .pairing import measured_dbh
from .survey import Row, Survey

FEWEST_TREES = 5
# Leaves widen a sapling's crown by more than this factor in area; growth, which also adds height, does not.
LEAF_FACTOR = 1.3
HERB_FACTOR, HERB_POINTS = 2.0, 5.0
SPACING_FACTOR = 2.0
SHRUNK_CM, SHRUNK_M, SHRUNK_SHARE = 0.3, 0.1, 0.8
HIDDEN_SHARE = 0.3
_HARMLESS = ("cover_classes", "class_breaks", "stocking_spacing_m", "stocking_height_m", "stem_sections")


def cautions(old: Survey, new: Survey, fates: Sequence[Fate], compared_pct: float) -> list[str]:
    survivors = [(fate.before, fate.after) for fate in fates if fate.fate == SURVIVOR and fate.before and fate.after]
    notes = [*_method(old, new), *_season(old, new, survivors)]
    if _shrunk(survivors):
        notes.append(tr("Most trees are smaller in the newer survey. Check that the older one was given first."))
    if compared_pct < POORLY_SCANNED_PCT:
        note = tr("Only {share} % of the plot was seen in both surveys. The changes hold for that part alone.")
        notes.append(note.format(share=int(compared_pct)))
    inside = [fate for fate in fates if fate.in_both_plots]
    if (hidden := sum(fate.fate == HIDDEN for fate in inside)) > max(HIDDEN_SHARE * len(inside), FEWEST_TREES):
        note = tr("The fate of {hidden} of {count} trees is hidden, so counts may have changed more than is shown.")
        notes.append(note.format(hidden=hidden, count=len(inside)))
    return notes


def _method(old: Survey, new: Survey) -> list[str]:
    note = tr(
        "{path} does not say where its scan saw, so trees that it lacks count as hidden unless their quadrant was "
        "scanned whole. Map its scan again, with its ground points, to do better."
    )
    notes = [note.format(path=survey.name) for survey in (old, new) if REACHED not in survey.parts]
    placing = (entry.name for group in (PlotSettings, ScanSettings, JuvenileSettings) for entry in settings_of(group))
    harmless = {*_HARMLESS, *placing} - {"buffer_m"}
    differing = [
        f"“{tr(entry.label)}” ({entry.name})"
        for entry in settings_of(Settings)
        if entry.name in (old.settings.keys() & new.settings.keys()) - harmless
        and old.settings[entry.name] != new.settings[entry.name]
    ]
    if differing:
        note = tr("The surveys were mapped with different settings, which can pass for change: {settings}.")
        notes.append(note.format(settings=", ".join(differing)))
    if len({(survey.run.get("program_version"), survey.run.get("format_version")) for survey in (old, new)}) > 1:
        notes.append(tr("The surveys were mapped by different versions of RegenScan, which can pass for change."))
    spacings = [row["spacing_cm"] for survey in (old, new) for row in survey.layers["scanned"][:1]]
    if len(spacings) == 2 and all(spacings) and max(spacings) > SPACING_FACTOR * min(spacings):
        note = tr("The points lie {old} cm apart in the older scan and {new} cm in the newer. The finer shows more.")
        notes.append(note.format(old=spacings[0], new=spacings[1]))
    return notes


def _season(old: Survey, new: Survey, survivors: Sequence[tuple[Row, Row]]) -> list[str]:
    def fullness(survey: Survey, tree: Row) -> float:
        crown = survey.crowns.get(tree["tree_id"], {})
        return float(crown.get("area_m2") or 0) / (tree.get("height_m") or 1) ** 1.5

    saplings = [(before, after) for before, after in survivors if before["class"] == after["class"] == ESTABLISHED]
    ratios = [fullness(new, after) / full for before, after in saplings if (full := fullness(old, before))]
    leaves = len(ratios) >= FEWEST_TREES and not 1 / LEAF_FACTOR < statistics.median(ratios) < LEAF_FACTOR
    herbs = [survey.plot["herb_pct"] for survey in (old, new) if survey.plot.get("herb_pct") is not None]
    few, many = sorted(herbs) if len(herbs) == 2 else (0, 0)
    note = tr(
        "The crowns of the same saplings, or the herbs, are much fuller in one survey. The scans may be from "
        "different seasons, and leaves can pass for a change of cover."
    )
    return [note] if leaves or many > max(HERB_FACTOR * few, few + HERB_POINTS) else []


def _shrunk(survivors: Sequence[tuple[Row, Row]]) -> bool:
    rings = [(measured_dbh(before), measured_dbh(after)) for before, after in survivors]
    young = [
        (before["height_m"], after["height_m"]) for before, after in survivors if after["class"] in REGENERATION_TYPES
    ]
    for sizes, least in ((rings, SHRUNK_CM), (young, SHRUNK_M)):
        growth = [after - before for before, after in sizes if before and after]
        if len(growth) >= FEWEST_TREES and sum(own < -least for own in growth) >= SHRUNK_SHARE * len(growth):
            return True
    return False
