"""The base of every algorithm."""

from __future__ import annotations

import html
from pathlib import Path
from typing import Any

from qgis import utils
from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingParameterDefinition,
)
from qgis.PyQt.QtGui import QIcon

from ...core.model.errors import CancelledError, MissingPackageError, RegenScanError
from ...core.model.translation import tr
from ..packages.isolation import import_isolated
from ..packages.required import activate_packages, missing_message
from .call import Call
from .help_pages import algorithm_page
from .open_edits import save_edits_in_outputs
from .order import order_by_stage
from .window import WARNING_BAR, batch_forbids_loading

Flag = QgsProcessingParameterDefinition.Flag


def group_name(group_id: str) -> str:
    return {
        "mapping": tr("Mapping"),
        "stages": tr("Stages"),
        "models": tr("Models"),
        "results": tr("Reports and field checks"),
        "start": tr("Getting started"),
    }[group_id]


def paragraphs(text: str) -> str:
    """Plain text as the HTML of a help panel, a paragraph to a line."""
    return "".join(f"<p>{html.escape(line)}</p>" for line in text.splitlines())


class Algorithm(QgsProcessingAlgorithm):
    """A subclass gives NAME and GROUP, then displayName, explain, define and compute."""

    NAME: str
    GROUP: str

    _may_load = True
    _warnings: tuple[Path, str, list[str]] | None = None

    def explain(self) -> str:
        """The help, as plain text."""
        raise NotImplementedError

    def define(self) -> None:
        """Add the parameters and outputs."""
        raise NotImplementedError

    def begin(self, call: Call) -> None:
        """What must be done in the main thread before the work."""
        save_edits_in_outputs(call)

    def compute(self, call: Call) -> dict[str, Any]:
        """Do the work, in a worker thread, and return the outputs."""
        raise NotImplementedError

    def add(
        self, parameter: QgsProcessingParameterDefinition, help: str, *, optional: bool = False, advanced: bool = False
    ) -> None:
        parameter.setHelp(help)
        for flag, wanted in ((Flag.FlagOptional, optional), (Flag.FlagAdvanced, advanced)):
            if wanted:
                parameter.setFlags(parameter.flags() | flag)
        self.addParameter(parameter)

    def name(self) -> str:
        return self.NAME

    def groupId(self) -> str:
        return self.GROUP

    def group(self) -> str:
        return group_name(self.GROUP)

    def icon(self) -> QIcon:
        return self.provider().icon() if self.provider() else super().icon()

    def svgIconPath(self) -> str:
        return self.provider().svgIconPath() if self.provider() else super().svgIconPath()

    def shortDescription(self) -> str:
        return self.explain().splitlines()[0]

    def shortHelpString(self) -> str:
        return paragraphs(self.explain())

    def helpUrl(self) -> str:
        return algorithm_page(self)

    def createInstance(self) -> Algorithm:
        return type(self)()

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        self.define()
        order_by_stage(self)

    def canExecute(self) -> tuple[bool, str]:
        message = missing_message()
        return not message, message

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        activate_packages()  # they may have been installed by hand since QGIS started
        import_isolated()
        self._may_load = not batch_forbids_loading()
        if self.canExecute()[0]:
            try:
                self.begin(Call(self, parameters, context, feedback or QgsProcessingFeedback()))
            except RegenScanError as error:
                raise QgsProcessingException(str(error)) from error
        return True

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> dict[str, Any]:
        ready, message = self.canExecute()  # scripts do not ask
        if ready:
            try:
                call = Call(self, parameters, context, feedback or QgsProcessingFeedback(), may_load=self._may_load)
                outputs = self.compute(call)
                # A step in the middle of a model hands its warnings on to the last one.
                is_step = self.GROUP == "stages" or self.parameterDefinition("LOAD_LAYERS") is not None
                shown = call.shown or (None if is_step else (Path(self.NAME), self.displayName()))
                self._warnings = None if shown is None else (shown[0], shown[1], call.warnings)
                return outputs
            except CancelledError:
                return {}
            except (RegenScanError, OSError) as error:
                message = str(error)
                if isinstance(error, MissingPackageError) and self.GROUP != "start":
                    message += " " + tr("In QGIS, run “Install missing packages” and tick it under “Also install”.")
            except MemoryError:
                message = tr("The computer ran out of memory. Close other programs, or map a smaller plot.")
        raise QgsProcessingException(message)

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> dict[str, Any]:
        if self._warnings and utils.iface is not None:
            WARNING_BAR.posted.emit(*self._warnings)
        return {}
