"""Parameters for a finished map, and for the field records that it is compared with."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterCrs,
    QgsProcessingParameterFile,
    QgsProcessingParameterVectorLayer,
    QgsProviderRegistry,
)

from ...core.model.errors import InputError
from ...core.model.translation import tr
from .algorithm import Algorithm
from .call import Call, paths
from .features import unopened
from .scans import add_file_output, file_filter

if TYPE_CHECKING:
    from ...core.field.assessment.counts import CountAssessment
    from ...core.field.assessment.cover import CoverAssessment
    from ...core.field.assessment.stems import StemAssessment


def add_result(algorithm: Algorithm, name: str = "INPUT", label: str = "") -> None:
    result = QgsProcessingParameterVectorLayer(
        name, label or tr("Regeneration map"), [QgsProcessing.SourceType.TypeVector]
    )
    algorithm.add(result, tr("The GeoPackage of a run, or any one of its layers."))


def read_result(call: Call, name: str = "INPUT") -> Path:
    path, layer = result_path(call, name), call.read("VectorLayer", name)
    if layer.isModified():
        raise InputError(tr("The layer “{name}” has unsaved edits. Save them first.").format(name=layer.name()))
    return path


def result_path(call: Call, name: str = "INPUT") -> Path:
    layer = call.read("VectorLayer", name)
    if layer is None:
        raise unopened(call, name)
    return Path(
        QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("path") or layer.name()
    )


def add_field_table(algorithm: Algorithm, *, optional: bool = False, help: str = "") -> None:
    help = help or tr(
        "With the columns plot_id, quadrant, established and unestablished: classes, or labels such as 6–15 %."
    )
    algorithm.add(_table("FIELD_TABLE", tr("Field table")), help, optional=optional)


def add_field_map(algorithm: Algorithm) -> None:
    help = tr("A row for each tree: x and y, or plot_id, azimuth and distance; and dbh_cm where it was measured.")
    algorithm.add(_table("FIELD_STEMS", tr("Field stem map")), help)
    crs = QgsProcessingParameterCrs("FIELD_CRS", tr("CRS of the field coordinates"))
    algorithm.add(crs, tr("Left empty, it is that of the plots."), optional=True, advanced=True)


def add_summary(algorithm: Algorithm) -> None:
    help = tr("The comparison's tables, on a page for the results viewer.")
    add_file_output(algorithm, "SUMMARY", tr("Summary"), "html", help, optional=True)


def summary_output(call: Call, assessment: CoverAssessment | StemAssessment | CountAssessment) -> dict[str, str]:
    from ...core.io.write import replacing
    from ...core.jobs.report.summary import summary_page

    path = call.optional_output("SUMMARY")
    if path is not None:
        with replacing(path, call.input_files()) as draft:
            draft.write_bytes(summary_page(call.algorithm.displayName(), read_result(call), assessment))
    return paths(SUMMARY=path)


def _table(name: str, label: str) -> QgsProcessingParameterFile:
    """A file, not a layer: `core` reads the title rows and decimal commas of a crew's table, and QGIS does not."""
    tables = file_filter(tr("Tables"), ".csv", ".txt", ".xlsx", ".ods", ".gpkg", ".shp")
    return QgsProcessingParameterFile(name, label, fileFilter=tables)
