"""Counts by size class against a crew's."""

from __future__ import annotations

import math
import statistics
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from ...io.geopackage import file_and_layer, read_layer
from ...io.tables import Source
from ...io.write import FilePath
from ...model.errors import InputError
from ...model.layers.assessment import COUNT_ERRORS, COUNT_PAIRS
from ...model.layers.counts import COUNTS, PARTIAL, PLOT_COUNTS
from ...model.layers.definition import Layer
from ...model.translation import tr
from .field_counts import read_field_counts
from .partners import Unmatched, same_plots
from .results import has_layer
from .text import figures_text, notes_text

CLOSE_SHARE = 0.15


def is_close(stems: int, reference: int) -> bool:
    """Within 15 % or one stem."""
    return abs(stems - reference) <= max(1, CLOSE_SHARE * reference + 1e-9)


@dataclass(frozen=True)
class CountErrors:
    """The figures are described in the layer `count_errors`."""

    n: int
    n_partial: int
    field_stems: int
    scan_stems: int
    bias_stems: float
    bias_se_stems: float | None
    mae_stems: float
    close_pct: float


@dataclass(frozen=True)
class CountAssessment:
    classes: dict[str, CountErrors]  # by size class
    pairs: Layer  # with the counts that have no partner
    warnings: tuple[str, ...]

    @property
    def unmatched(self) -> list[Unmatched]:
        return [
            Unmatched(row["plot_id"], " ".join(filter(None, (row["subplot"], row["size_class"]))), row["reason"])
            for row in self.pairs.rows
            if row["reason"]
        ]

    def as_dict(self) -> dict[str, Any]:
        """Plain values, ready for JSON."""
        classes = {name: vars(errors) for name, errors in self.classes.items()}
        return {"classes": classes, "pairs": self.pairs.rows, "warnings": list(self.warnings)}

    def as_text(self) -> str:
        return "\n\n".join([figures_text(COUNT_ERRORS, self.classes), *notes_text(self.unmatched, self.warnings)])

    def layers(self) -> dict[str, Layer]:
        errors = [{"size_class": name, **vars(figures)} for name, figures in self.classes.items()]
        return {COUNT_ERRORS.name: Layer(COUNT_ERRORS, errors), COUNT_PAIRS.name: self.pairs}


def assess_counts(result: FilePath, field_table: Source) -> CountAssessment:
    """Compare the counts in a GeoPackage that was mapped with a protocol with a crew's, by subplot or by plot."""
    path = file_and_layer(result)[0]
    if not (has_layer(path, COUNTS.name) and has_layer(path, PLOT_COUNTS.name)):
        raise InputError(tr("{path} has no counts. Map the plots with an inventory protocol.").format(path=path))
    rows = [row for spec in (COUNTS, PLOT_COUNTS) for row in read_layer(path, spec.name).rows]
    mapped = {(row["plot_id"], row.get("subplot"), row["size_class"]): row for row in rows}
    classes = list(dict.fromkeys(name for _, _, name in mapped))
    table, records = read_field_counts(field_table, classes)
    plot_ids, warnings = same_plots((record.plot_id for record in records), (key[0] for key in mapped))
    subplots = {subplot.casefold(): subplot for _, subplot, _ in mapped if subplot}
    field = {
        (
            plot_ids[one.plot_id],
            one.subplot and subplots.get(one.subplot.casefold(), one.subplot),
            one.size_class,
        ): one.stems
        for one in records
    }
    # A table with a column for each class has empty cells where a class is not counted.
    pairs = [_pair(key, stems, mapped.get(key)) for key, stems in field.items() if key in mapped or stems is not None]
    by_subplot = {(plot_id, name) for plot_id, subplot, name in field if subplot}
    lacking = (key for key in mapped if key not in field and bool(key[1]) == ((key[0], key[2]) in by_subplot))
    pairs += [_pair(key, None, mapped[key]) for key in lacking]
    compared = {name: [pair for pair in pairs if pair["size_class"] == name and not pair["reason"]] for name in classes}
    if not any(compared.values()):
        message = tr(
            "No row of {table} has a count from the scan to compare with. Check the plot ids, and the names of the "
            "subplots and classes in the layer counts."
        )
        raise InputError(message.format(table=table.name))
    errors = {name: _errors(own) for name, own in compared.items() if own}
    if partial := [name for name, figures in errors.items() if figures.n_partial]:
        note = tr("The scan counted these classes only in part, so expect it to give fewer stems: {names}.")
        warnings.append(note.format(names=", ".join(partial)))
    return CountAssessment(errors, Layer(COUNT_PAIRS, pairs), tuple(warnings))


def _pair(key: tuple, field_stems: int | None, scan: dict[str, Any] | None) -> dict[str, Any]:
    stems, reason = scan and scan["stems"], None
    if scan is None:
        reason = tr("not in the result")
    elif field_stems is None:
        reason = tr("not in the field records")
    elif stems is None:
        reason = tr("not counted by the scan")
    return {
        **dict(zip(("plot_id", "subplot", "size_class"), key)),
        "field_stems": field_stems,
        "scan_stems": stems,
        "difference": stems - field_stems if isinstance(stems, int) and field_stems is not None else None,
        "status": scan and scan["status"],
        "reason": reason,
    }


def _errors(pairs: Sequence[dict[str, Any]]) -> CountErrors:
    differences = [pair["difference"] for pair in pairs]
    return CountErrors(
        n=len(pairs),
        n_partial=sum(pair["status"] == PARTIAL for pair in pairs),
        field_stems=sum(pair["field_stems"] for pair in pairs),
        scan_stems=sum(pair["scan_stems"] for pair in pairs),
        bias_stems=statistics.fmean(differences),
        bias_se_stems=_standard_error(pairs),
        mae_stems=statistics.fmean(map(abs, differences)),
        close_pct=100 * statistics.fmean(is_close(pair["scan_stems"], pair["field_stems"]) for pair in pairs),
    )


def _standard_error(pairs: Sequence[dict[str, Any]]) -> float | None:
    """Of the mean difference. The subplots of a plot share its forest and its scan, so only plots are independent."""
    mean = statistics.fmean(pair["difference"] for pair in pairs)
    by_plot: dict[str, float] = {}
    for pair in pairs:
        by_plot[pair["plot_id"]] = by_plot.get(pair["plot_id"], 0.0) + pair["difference"] - mean
    plots = len(by_plot)
    return (
        math.sqrt(plots / (plots - 1) * sum(total**2 for total in by_plot.values())) / len(pairs) if plots > 1 else None
    )
