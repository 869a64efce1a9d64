"""What users should know before they set counts beside a crew's."""

from __future__ import annotations

from collections.abc import Sequence

from ....model.layers.counts import BELOW_FLOOR, HIDDEN, OUTSIDE_SCAN
from ....model.plot import LocalPlot
from ....model.protocol import Protocol
from ....model.settings import Settings, settings_of
from ....model.translation import tr
from .scanned import Sight
from .tallying import ClassTally, shortest_found_m


def rule_warnings(protocol: Protocol, settings: Settings) -> list[str]:
    """The user's own value wins over the protocol's, as does that of a stage that ran without it."""
    labels = {entry.name: tr(entry.label) for entry in settings_of(Settings)}
    note = tr("The protocol asks for “{label}” ({name}) = {asked}, but the trees were measured with {used}.")
    return [
        note.format(label=labels[name], name=name, asked=asked, used=getattr(settings, name))
        for name, asked in protocol.rules
        if getattr(settings, name) != asked
    ]


def count_warnings(plot: LocalPlot, tallies: Sequence[ClassTally], settings: Settings) -> list[str]:
    counts = [count for tally in tallies for count in tally.counts]
    notes = {
        tr(
            "Plot {plot_id}: trees under {floor} m are not found with this “Vegetation floor”, so these classes are "
            "counted in part or not at all: {names}."
        ): [tally.size.name for tally in tallies if BELOW_FLOOR in tally.own_sight.reasons],
        tr(
            "Plot {plot_id}: these subplots reach beyond the scan, so they are counted in part or not at all: {names}."
        ): [count.subplot.name for count in counts if OUTSIDE_SCAN in count.sight.reasons],
        tr("Plot {plot_id}: much of these subplots is hidden, so they are counted in part or not at all: {names}."): [
            count.subplot.name for count in counts if HIDDEN in count.sight.reasons
        ],
    }
    return [
        note.format(
            plot_id=plot.plot_id, floor=f"{shortest_found_m(settings):g}", names=", ".join(dict.fromkeys(names))
        )
        for note, names in notes.items()
        if names
    ]


def stocking_warnings(sight: Sight, settings: Settings) -> list[str]:
    note = tr(
        "Trees as short as the minimum height for stocking, {height} m, are not found with these settings. "
        "Stocking is too low, and the gaps are too large."
    )
    return [note.format(height=f"{settings.stocking_height_m:g}")] if sight.reasons else []
