"""Results as a few lines of text."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

from ..core.model.layers.definition import Layer
from ..core.model.layers.regeneration import REGENERATION_TYPES

if TYPE_CHECKING:
    from ..core.jobs.inventory import InventoryResult

_FAILURES_SHOWN = 20


def cover_text(layers: Mapping[str, Layer], truth: Mapping[str, Mapping[str, float]] | None = None) -> str:
    """`truth` is the true cover by quadrant and type, where that is known."""
    lines: list[list[Any]] = [["Plot", "Quadrant", "Established %", "Unestablished %", "Scanned %"]]
    if truth:
        lines[0] += ["True established %", "True unestablished %"]
    for row in layers["quadrants"].rows:
        cover = [row.get(f"{name}_pct") for name in (*REGENERATION_TYPES, "scanned")]
        true = [float(truth[row["quadrant"]][name]) for name in REGENERATION_TYPES] if truth else []
        lines.append([row["plot_id"], row["quadrant"], *cover, *true])
    return table(lines)


def counts_text(layers: Mapping[str, Layer]) -> str:
    """Paragraphs to follow the cover: the protocol's counts and the stocking, where they were asked for."""
    tables = {
        "plot_counts": {"size_class": "Size class", "stems": "Stems", "stems_ha": "Per ha", "status": "Status"},
        "gaps": {"well_spaced_stems_ha": "Well spaced per ha", "gap_pct": "Gaps %"},
    }
    text = ""
    for name in (name for name in tables if name in layers):
        columns, rows = {"plot_id": "Plot", **tables[name]}, layers["plots" if name == "gaps" else name].rows
        text += "\n\n" + table([list(columns.values()), *([row[column] for column in columns] for row in rows)])
    return text


def patches_text(layers: Mapping[str, Layer]) -> str:
    return f"Patches: {len(layers['patches'].rows)}. Juvenile stems: {len(layers['juvenile_stems'].rows)}."


def inventory_text(result: InventoryResult) -> str:
    lines: list[list[Any]] = [["Stratum", "Figure", "Plots", "Mean", "Standard error"]]
    for row in result.summary.rows:
        lines.append([row["stratum"] or "all", row["figure"], row["plots"], row["mean"], row["standard_error"]])
    notes = [f"Plots mapped: {result.mapped}. Kept from before: {result.reused}. Failed: {len(result.failed)}."]
    notes += [f"Plot {plot_id} failed: {reason}" for plot_id, reason in result.failed.items()][:_FAILURES_SHOWN]
    if len(result.failed) > _FAILURES_SHOWN:
        notes.append("The layer “runs” lists the other failures.")
    return "\n".join([table(lines), "", *notes])


def table(lines: Sequence[Sequence[Any]]) -> str:
    """Two columns of names, then numbers."""
    cells = [[_cell(value) for value in line] for line in lines]
    widths = [max(map(len, column)) for column in zip(*cells)]
    return "\n".join(
        "  ".join(
            cell.ljust(width) if at < 2 else cell.rjust(width) for at, (cell, width) in enumerate(zip(line, widths))
        )
        for line in cells
    )


def _cell(value: Any) -> str:
    if value is None:
        return "-"
    return f"{value:.1f}" if isinstance(value, float) else str(value)
