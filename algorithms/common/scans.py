"""Parameters for scans, and for the clouds that travel between stages."""

from __future__ import annotations

from pathlib import Path

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMultipleLayers,
    QgsProviderRegistry,
)

from ...core.model.errors import InputError
from ...core.model.translation import tr
from .algorithm import Algorithm, Flag
from .call import Call

# core.io.scans.SCAN_SUFFIXES, which cannot be imported while laspy is missing
SCAN_SUFFIXES = (".laz", ".las", ".e57", ".ply", ".pcd", ".ptx", ".xyz", ".txt", ".csv", ".asc", ".pts")


def file_filter(label: str, *suffixes: str) -> str:
    patterns = " ".join(f"*{suffix} *{suffix.upper()}" for suffix in suffixes)
    return f"{label} ({patterns});;{tr('All files')} (*)"


def add_scans(algorithm: Algorithm) -> None:
    """INPUT, MORE_SCANS and SCAN_LAYERS. The last shows only in a QGIS that can load LAZ files."""
    loads_scans = bool({"pdal", "copc"} & set(QgsProviderRegistry.instance().providerList()))
    algorithm.add(
        QgsProcessingParameterFile("INPUT", tr("Scan"), fileFilter=file_filter(tr("Scans"), *SCAN_SUFFIXES)),
        tr("A terrestrial or mobile laser scan: LAS, LAZ, E57, PLY, PTX, PCD or text."),
        optional=loads_scans,
    )
    kinds = QgsProcessing.SourceType
    layers = QgsProcessingParameterMultipleLayers("SCAN_LAYERS", tr("Loaded scans"), kinds.TypePointCloud)
    if not loads_scans:
        layers.setFlags(layers.flags() | Flag.FlagHidden)
    algorithm.add(layers, tr("Point cloud layers of the project. Their files are read as they are."), optional=True)
    algorithm.add(
        QgsProcessingParameterMultipleLayers("MORE_SCANS", tr("More scans"), kinds.TypeFile),
        tr("Further scans of the same plot, registered in the same coordinates. All are merged."),
        optional=True,
        advanced=True,
    )


def read_scans(call: Call) -> list[Path]:
    paths = [call.optional("File", "INPUT"), *(call.optional("FileList", "MORE_SCANS") or [])]
    paths += [layer.source() for layer in call.optional("LayerList", "SCAN_LAYERS") or []]
    if not any(paths):
        raise InputError(tr("Choose a scan."))
    return [Path(path) for path in dict.fromkeys(paths) if path]


def add_cloud_input(algorithm: Algorithm, help: str, name: str = "INPUT", *, optional: bool = False) -> None:
    clouds = file_filter(tr("Point cloud"), ".laz", ".las")
    algorithm.add(QgsProcessingParameterFile(name, tr("Point cloud"), fileFilter=clouds), help, optional=optional)


def add_file_output(
    algorithm: Algorithm, name: str, label: str, suffix: str, help: str, *, optional: bool = False, made: bool = True
) -> None:
    """A file that the algorithm writes. An optional one is skipped unless asked for, or `made` by default."""
    wanted = f"{suffix.upper()} (*.{suffix})"
    algorithm.add(QgsProcessingParameterFileDestination(name, label, wanted, None, optional, made), help)
