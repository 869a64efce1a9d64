"""One run of an algorithm: its parameters as plain values, and its feedback."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from qgis.core import (
    NULL,
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
)


def crs_text(crs: QgsCoordinateReferenceSystem) -> str | None:
    """`crs` in a form that pyproj reads, or None if it is not set."""
    if not crs.isValid() or crs.description().startswith("Undefined"):  # a GeoPackage's word for none
        return None
    if crs.authid().startswith("EPSG:"):
        return crs.authid()
    return crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED)


def paths(**outputs: Path | None) -> dict[str, str]:
    """The files among `outputs` that were written, as an algorithm returns them."""
    return {name: str(path) for name, path in outputs.items() if path is not None}


@dataclass
class Call:
    algorithm: QgsProcessingAlgorithm
    parameters: dict[str, Any]
    context: QgsProcessingContext
    feedback: QgsProcessingFeedback
    warnings: list[str] = field(default_factory=list)
    may_load: bool = True  # False in a batch that is not to load its results
    shown: tuple[Path, str] | None = None  # the file and title of a result that is meant for the user's eyes
    _step: str = ""

    def given(self, name: str) -> bool:
        """Whether the user set this parameter. QGIS itself reads an empty number or choice as 0."""
        value = self.parameters.get(name)
        return not (value is None or value == NULL or (isinstance(value, (str, list)) and not value))

    def read(self, kind: str, name: str) -> Any:
        """The parameter through QGIS's own conversion: `read("Double", name)` is parameterAsDouble."""
        return getattr(self.algorithm, f"parameterAs{kind}")(self.parameters, name, self.context)

    def optional(self, kind: str, name: str) -> Any:
        return self.read(kind, name) if self.given(name) else None

    def file(self, name: str) -> Path:
        return Path(self.read("File", name))

    def optional_file(self, name: str) -> Path | None:
        return self.file(name) if self.given(name) else None

    def input_files(self) -> list[Path]:
        """What the file parameters name, which no output may replace."""
        names = [entry.name() for entry in self.algorithm.parameterDefinitions() if entry.type() == "file"]
        return [self.file(name) for name in names if self.given(name)]

    def output(self, name: str) -> Path:
        """Ask once only: a temporary output gets a new path each time.

        The path is absolute, or a saved project would lose the layers of a file that was typed in as a bare name.
        """
        return Path(self.read("FileOutput", name)).absolute()

    def optional_output(self, name: str) -> Path | None:
        return self.output(name) if self.given(name) else None

    def progress(self, share: float, step: str) -> bool:
        """The ProgressCallback for `core`."""
        if step != self._step:
            self._step = step
            self.feedback.setProgressText(step)
        self.feedback.setProgress(100 * share)
        return self.feedback.isCanceled()

    def warn(self, warnings: Iterable[str]) -> None:
        for warning in warnings:
            self.warnings.append(warning)
            self.feedback.pushWarning(warning)
