"""Write provider/models/*.model3. Run it on the oldest QGIS supported, whose files the newer ones can read."""

from __future__ import annotations

import tempfile
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
)
from qgis.core import QgsProcessingModelChildParameterSource as Source
from qgis.PyQt.QtCore import QPointF

from ..algorithms.common.algorithm import Flag
from ..provider.shipped_model import MODEL_FOLDER
from .headless import start_qgis

# A step's parameter comes from the model's input of that name, or from (step, output).
Wiring = dict[str, "str | tuple[str, str]"]

_ROW_PX = 110  # in the model designer


def full_chain() -> QgsProcessingModelAlgorithm:
    model = _model("All stages", "Runs the five stages in turn. The result is that of “Map regeneration”.")
    _step(model, "preparecloud", {name: name for name in ("INPUT", "PLOTS", "SIZE_M", "PRESET", "PROTOCOL")})
    _step(model, "detectstems", {"INPUT": ("preparecloud", "OUTPUT")}, {"OUTPUT_CLOUD": "Cloud with stems"})
    _later_steps(model, ("detectstems", "OUTPUT_CLOUD"), ("detectstems", "STEMS_LAYER"))
    return model


def from_edited_stems() -> QgsProcessingModelAlgorithm:
    help = "Measures, segments and maps again, after you have added, moved or deleted stems, or typed in a DBH."
    model = _model("Re-run from edited stems", help)
    _later_steps(model, "INPUT", "STEMS")
    return model


def _later_steps(
    model: QgsProcessingModelAlgorithm, cloud: str | tuple[str, str], stems: str | tuple[str, str]
) -> None:
    _step(model, "estimatedbh", {"INPUT": cloud, "STEMS": stems})
    _step(model, "segmenttrees", {"INPUT": cloud, "STEMS": ("estimatedbh", "STEMS_LAYER")})
    wiring: Wiring = {"INPUT": ("segmenttrees", "OUTPUT_CLOUD"), "STEMS": ("segmenttrees", "STEMS_LAYER")}
    _step(model, "estimatecover", wiring, {"OUTPUT": "Regeneration map"})


def _model(title: str, help: str) -> QgsProcessingModelAlgorithm:
    model = QgsProcessingModelAlgorithm(title, "RegenScan")
    model.setHelpContent({"ALG_DESC": help})
    return model


def _step(model: QgsProcessingModelAlgorithm, name: str, wiring: Wiring, kept: dict[str, str] | None = None) -> None:
    """Add the algorithm `name`. `kept` are the outputs that the model offers, with their labels."""
    algorithm = QgsApplication.processingRegistry().algorithmById(f"regenscan:{name}")
    y = _ROW_PX * (len(model.childAlgorithms()) + 2)
    child = QgsProcessingModelChildAlgorithm(algorithm.id())
    child.setChildId(name)
    child.setDescription(algorithm.displayName())
    child.setPosition(QPointF(400, y))
    for parameter, source in wiring.items():
        if isinstance(source, str) and model.parameterDefinition(source) is None:
            component = QgsProcessingModelParameter(source)
            component.setPosition(QPointF(130 + 230 * len(model.parameterComponents()), 60))
            model.addModelParameter(algorithm.parameterDefinition(parameter).clone(), component)
            model.setHelpContent({**model.helpContent(), source: algorithm.parameterDefinition(parameter).help()})
        made = Source.fromModelParameter(source) if isinstance(source, str) else Source.fromChildOutput(*source)
        child.addParameterSources(parameter, [made])
    if algorithm.parameterDefinition("LOAD_LAYERS") is not None:
        child.addParameterSources("LOAD_LAYERS", [Source.fromStaticValue(name == "estimatecover")])
    for unset in algorithm.parameterDefinitions():  # the designer paints a step red if it leaves these to QGIS
        required = not (unset.isDestination() or unset.flags() & Flag.FlagOptional)
        if required and unset.name() not in child.parameterSources():
            child.addParameterSources(unset.name(), [Source.fromStaticValue(unset.defaultValue())])
    outputs = {}
    for parameter, label in (kept or {}).items():
        outputs[parameter] = output = QgsProcessingModelOutput(parameter, label)
        output.setChildId(name)
        output.setChildOutputName(parameter)
        output.setPosition(QPointF(680, y + 40))
    child.setModelOutputs(outputs)
    model.addChildAlgorithm(child)
    model.setParameterOrder(
        list(dict.fromkeys(p.name() for p in model.parameterDefinitions() if not p.isDestination()))
    )
    model.updateDestinationParameters()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as profile:
        running = start_qgis(Path(profile))
        full_chain().toFile(str(MODEL_FOLDER / "allstages.model3"))
        from_edited_stems().toFile(str(MODEL_FOLDER / "rerunfromstems.model3"))
