"""Parameters for aligning a scan to a field stem map."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING

from qgis.core import QgsProcessingParameterCrs, QgsProcessingParameterFile

from ... import core
from ...core.model.layers.alignment import ALIGNMENT
from ...core.model.layers.definition import Layer
from ...core.model.settings import settings_of
from ...core.model.settings.assessment import FieldMapSettings
from ...core.model.translation import tr
from .algorithm import Algorithm, Flag
from .call import Call
from .scans import file_filter
from .settings import add_settings, given_values, read_crs

if TYPE_CHECKING:
    from ...core.field.alignment.stem_map import StemMap


def add_alignment(algorithm: Algorithm, *, optional: bool = True) -> None:
    tables = file_filter(tr("Tables"), ".csv", ".txt", ".xlsx", ".ods", ".gpkg", ".shp")
    algorithm.add(
        QgsProcessingParameterFile("ALIGN_TO", tr("Field stem map to align to"), fileFilter=tables),
        tr(
            "The scan is turned and shifted until its stems lie on these, wherever it lay before. "
            "A row for each tree: x and y, or plot_id, azimuth and distance; and dbh_cm where it was measured."
        ),
        optional=optional,
        advanced=optional,
    )
    crs = QgsProcessingParameterCrs("FIELD_CRS", tr("CRS of the field coordinates"))
    algorithm.add(crs, tr("Left empty, it is that of the plots."), optional=True, advanced=True)
    add_settings(algorithm, FieldMapSettings)
    for entry in settings_of(FieldMapSettings):
        parameter = algorithm.parameterDefinition(entry.name.upper())
        parameter.setFlags(parameter.flags() | Flag.FlagAdvanced)


def read_alignment(call: Call) -> StemMap | None:
    if not call.given("ALIGN_TO"):
        return None
    settings = FieldMapSettings(**given_values(call, FieldMapSettings))
    return core.read_stem_map(call.file("ALIGN_TO"), settings, read_crs(call, "FIELD_CRS"))


def log_alignment(call: Call, layers: Mapping[str, Layer]) -> None:
    from ...core.field.alignment.record import described

    for row in layers[ALIGNMENT.name].rows if ALIGNMENT.name in layers else ():
        call.feedback.pushInfo(described(row))
