"""The scan's figures against the field crew's."""

from __future__ import annotations

from collections import Counter
from typing import Callable

from ...field.assessment.scheme import Scheme
from ...model.layers.assessment import (
    COUNT_ERRORS,
    COUNT_PAIRS,
    COVER_CONFUSION,
    COVER_ERRORS,
    COVER_PAIRS,
    COVER_UNMATCHED,
    STEM_ERRORS,
)
from ...model.layers.definition import LayerSpec
from ...model.layers.regeneration import REGENERATION_TYPES
from ...model.translation import tr
from .drawing import CLASS_COLOURS, class_label, embedded, new_figure
from .markup import Html, Rows, layer_table, note, shown, table, tag


def comparison_section(rows_of: Callable[[LayerSpec], Rows], scheme: Scheme | None) -> Html:
    """From the layers of an assessment, if there are any."""
    parts = []
    if pairs := [row for row in rows_of(COVER_PAIRS) if row.get("predicted_class") and row.get("reference_class")]:
        count = max(max(row["predicted_class"], row["reference_class"]) for row in (*pairs, *rows_of(COVER_CONFUSION)))
        labels = scheme.labels if scheme and len(scheme.labels) == count else [str(k + 1) for k in range(count)]
        tallies = {
            kind: Counter((row["predicted_class"], row["reference_class"]) for row in pairs if row.get("type") == kind)
            for kind in REGENERATION_TYPES
        }
        errors = [row for row in rows_of(COVER_ERRORS) if row.get("type") in REGENERATION_TYPES]
        listed = [{**row, "type": class_label(row["type"])} for row in pairs if row.get("type") in REGENERATION_TYPES]
        parts += [
            _figures(COVER_ERRORS, errors, [class_label(row["type"]) for row in errors]),
            note(
                tr("Errors are predicted minus reference. The scan adds knowledge only if it beats the constant guess.")
            ),
            tag("div", *(_matrix(kind, tally, labels) for kind, tally in tallies.items()), class_="matrices"),
            note(tr("Rows are predicted classes, columns are reference classes.")),
            _scatter(tallies, labels),
            tag("h3", tr(COVER_PAIRS.label)),
            layer_table(COVER_PAIRS, listed, [column.name for column in COVER_PAIRS.columns], text_columns=3),
        ]
    if unmatched := rows_of(COVER_UNMATCHED):
        parts += [tag("h3", tr(COVER_UNMATCHED.label))]
        parts += [layer_table(COVER_UNMATCHED, unmatched, ("plot_id", "quadrant", "reason"), text_columns=3)]
    if stem_errors := rows_of(STEM_ERRORS):
        parts += [tag("h3", tr(STEM_ERRORS.label)), _figures(STEM_ERRORS, stem_errors[:1], [tr("All plots")])]
    if count_errors := rows_of(COUNT_ERRORS):
        classes = [shown(row.get("size_class")) for row in count_errors]
        names = ("plot_id", "subplot", "size_class", "status", "reason", "field_stems", "scan_stems", "difference")
        parts += [tag("h3", tr(COUNT_ERRORS.label)), _figures(COUNT_ERRORS, count_errors, classes)]
        parts += [tag("h3", tr(COUNT_PAIRS.label)), layer_table(COUNT_PAIRS, rows_of(COUNT_PAIRS), names, 5)]
    return tag("section", tag("h2", tr("Comparison with field records")), *parts) if parts else Html()


def _figures(spec: LayerSpec, rows: Rows, titles: list[str]) -> Html:
    """A line for each of the layer's numbers, and a column for each row."""
    numbers = [column for column in spec.columns if column.kind is not str]
    return table(
        ["", *titles], ([tr(column.label), *(shown(row.get(column.name), 2) for row in rows)] for column in numbers)
    )


def _matrix(kind: str, tally: Counter[tuple[int, int]], labels: list[str]) -> Html:
    def cell(predicted: int, reference: int) -> Html:
        count = tally[predicted, reference]
        return tag("td", str(count), class_=" ".join(["agree"] * (predicted == reference) + ["none"] * (not count)))

    header = tag("tr", tag("th"), *(tag("th", label) for label in labels))
    lines = (
        tag("tr", tag("th", label), *(cell(predicted, k + 1) for k in range(len(labels))))
        for predicted, label in enumerate(labels, 1)
    )
    matrix = tag("table", tag("thead", header), tag("tbody", *lines))
    return tag("div", tag("h3", class_label(kind)), matrix, class_="scroll")


def _scatter(tallies: dict[str, Counter[tuple[int, int]]], labels: list[str]) -> Html:
    figure, panels = new_figure(4.4, columns=2)
    most = max(max(tally.values(), default=1) for tally in tallies.values())
    classes, limits = range(1, len(labels) + 1), (0.4, len(labels) + 0.6)
    for panel, (kind, tally) in zip(panels, tallies.items()):
        panel.plot(limits, limits, color="#bbbbbb", linewidth=0.8, zorder=0)
        for (predicted, reference), count in tally.items():
            panel.scatter(reference, predicted, 150 + 550 * count / most, CLASS_COLOURS[kind], alpha=0.5, linewidths=0)
            panel.text(reference, predicted, str(count), ha="center", va="center", fontsize=9)
        for axis in (panel.xaxis, panel.yaxis):
            axis.set_ticks(classes)
            axis.set_ticklabels(labels)
        panel.set(xlim=limits, ylim=limits, aspect="equal", title=class_label(kind))
        panel.set(xlabel=tr("Reference class"), ylabel=tr("Predicted class"))
    return embedded(
        figure, tr("Quadrants by predicted and reference class. Above the line, the scan gives more cover.")
    )
