"""The record of how a GeoPackage was made."""

from __future__ import annotations

from .definition import PLOT_ID, Column, LayerSpec

DONE, FAILED = "done", "failed"

RUNS = LayerSpec(
    "runs",
    None,
    "Runs",
    "How each plot's figures were made, or why it has none.",
    (
        PLOT_ID,
        Column("status", str, "Status", "done or failed."),
        Column("error", str, "Error", "Why the plot failed."),
        Column("algorithm", str, "Algorithm", "The Processing algorithm, or the one that matches the command."),
        Column("format_version", int, "Format version", "The version of this file's layout."),
        Column("program_version", str, "Program version", "The version of RegenScan."),
        Column("finished", str, "Finished", "The date and time, in UTC."),
        Column("inputs", str, "Inputs", "The files that were read, as a JSON list."),
        Column("settings", str, "Settings", "Every setting, as a JSON object."),
        Column("warnings", str, "Warnings", "The run's warnings, as a JSON list."),
        Column("seconds", str, "Time per stage (s)", "A JSON object. Plots that were mapped together share it."),
        Column("layers", str, "Layers", "The layers that hold this run's results, as a JSON list."),
        Column("alignment", str, "Alignment", "The turn, the shift and the residuals as a JSON object, if aligned."),
    ),
)
