"""A GeoPackage as an algorithm's output: its layers, and the figures that a model can use."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingOutputNumber,
    QgsProcessingOutputVectorLayer,
    QgsProcessingParameterBoolean,
)

from ...core.model.layers.alignment import ALIGNMENT_SPECS
from ...core.model.layers.counts import OPTIONAL_SPECS
from ...core.model.layers.definition import Layer, LayerSpec
from ...core.model.layers.map import COVER_SPECS, JUVENILE_SPECS
from ...core.model.layers.regeneration import PLOTS, STEMS
from ...core.model.translation import tr
from .algorithm import Algorithm
from .call import Call
from .features import layer_sources
from .legend import load_when_done
from .scans import add_file_output
from .settings import read_settings

if TYPE_CHECKING:
    from ...core.jobs.workflow import Result

_FIGURES = [column for column in PLOTS.columns if column.kind is float and column.name != "area_m2"]


def add_geopackage(algorithm: Algorithm, label: str, *specs: LayerSpec) -> None:
    """OUTPUT, LOAD_LAYERS, and an output such as STEMS_LAYER for each layer."""
    algorithm.add(
        QgsProcessingParameterBoolean("LOAD_LAYERS", tr("Add the layers to the project"), True),
        tr("Untick this for a step in the middle of a model."),
        advanced=True,
    )
    help = tr("A GeoPackage. Layers of your own in an existing one are kept.")
    add_file_output(algorithm, "OUTPUT", label, "gpkg", help)
    for spec in specs:
        algorithm.addOutput(QgsProcessingOutputVectorLayer(f"{spec.name.upper()}_LAYER", tr(spec.label)))


def add_map(algorithm: Algorithm, *more_specs: LayerSpec) -> None:
    """The outputs of a whole run: the GeoPackage, with juvenile stems if asked for, and the report."""
    juvenile = QgsProcessingParameterBoolean("JUVENILE", tr("Also count juvenile stems"), False)
    algorithm.add(juvenile, tr("Adds the dense patches and the thin stems in them."), advanced=True)
    specs = (*COVER_SPECS, *JUVENILE_SPECS, *OPTIONAL_SPECS, *ALIGNMENT_SPECS, *more_specs)
    add_geopackage(algorithm, tr("Regeneration map"), *specs)
    help = tr("One page with the map, the figures and the warnings.")
    add_file_output(algorithm, "REPORT", tr("Report"), "html", help, optional=True)


def map_layer_names(call: Call) -> list[str]:
    from ...core.jobs.workflow.outputs import result_layers

    juvenile, aligned = call.read("Boolean", "JUVENILE"), bool(call.given("ALIGN_TO"))
    return ["runs", *result_layers(juvenile=juvenile, settings=read_settings(call), aligned=aligned)]


def geopackage_outputs(call: Call, path: Path, names: Collection[str]) -> dict[str, Any]:
    """The outputs for the layers `names` in `path`, which are loaded when the algorithm is done."""
    sources = {name: f"{path}|layername={name}" for name in names if name != "runs"}
    if call.read("Boolean", "LOAD_LAYERS"):
        load_when_done(call, path, sources)
    return {"OUTPUT": str(path), **{f"{name.upper()}_LAYER": source for name, source in sources.items()}}


def written_outputs(call: Call, path: Path, layers: Mapping[str, Layer]) -> dict[str, Any]:
    """As `geopackage_outputs`, for layers that are yet to be written."""
    from ...core.io.write import write_geopackage

    call.warn(write_geopackage(path, layers))
    return geopackage_outputs(call, path, layers)


def stage_outputs(call: Call, path: Path, result: Result) -> dict[str, Any]:
    call.warn(result.warnings)
    return {**written_outputs(call, path, result.layers), "STEM_COUNT": len(result.layers[STEMS.name].rows)}


def checked_output(call: Call, *names: str) -> Path:
    """OUTPUT, once it is clear that it can take the layers `names` and that none of them is an input."""
    from ...core.io.write import check_geopackage

    path = call.output("OUTPUT")
    check_geopackage(path, names, [*layer_sources(call), *call.input_files()])
    return path


def add_stem_count(algorithm: Algorithm) -> None:
    algorithm.addOutput(QgsProcessingOutputNumber("STEM_COUNT", tr("Number of stems")))


def add_plot_figures(algorithm: Algorithm) -> None:
    for column in _FIGURES:
        algorithm.addOutput(QgsProcessingOutputNumber(column.name.upper(), tr(column.label)))


def cover_figures(call: Call, layers: Mapping[str, Layer]) -> dict[str, Any]:
    """Each figure of the layer `plots`, as the mean over the plots that have it. Each plot's cover is logged."""
    plots = layers[PLOTS.name].rows
    for plot in plots:
        if plot["established_pct"] is not None:
            message = tr(
                "Plot {plot_id}: {established_pct:.1f} % established and {unestablished_pct:.1f} % unestablished "
                "regeneration."
            )
            call.feedback.pushInfo(message.format(**plot))
    figures: dict[str, Any] = {"STEM_COUNT": len(layers[STEMS.name].rows)}
    for column in _FIGURES:
        values = [plot[column.name] for plot in plots if plot.get(column.name) is not None]
        figures[column.name.upper()] = sum(values) / len(values) if values else None
    return figures
