"""The order of a dialog's advanced parameters: what foresters change first, and then stage by stage."""

from __future__ import annotations

from functools import cache

from qgis.core import QgsProcessingAlgorithm, QgsProcessingParameterDefinition

from ...core.model.settings import Settings
from ...core.model.translation import tr

# QGIS has no headings between parameters, so in a list longer than this each label names its stage.
SHORT_LIST = 12

# A setting goes with the group that defines it, unless it is named here. Those named come first in their stage.
_BY_NAME = {
    "counting": "PROTOCOL PROTOCOL_FILE DBH_THRESHOLD_CM ESTABLISHED_HEIGHT_M FLOOR_M COVER_CLASSES "
    "CLASS_BREAKS BREAST_HEIGHT_M BREAST_HEIGHT_UPHILL BREAST_HEIGHT_ALONG_STEM SPLIT_FORKS",
    "plot": "ID_FIELD SHAPE",
    "scan": "MORE_SCANS CRS",
    "alignment": "ALIGN_TO",
    "dbh": "TRUST_RINGS FIT_DBH_GUESS STEM_SECTIONS",
    "forms": "SORT_FORMS FORMS",
    "juvenile": "JUVENILE",
    "run": "WORKERS SCHEDULER RASTERS LOAD_LAYERS",
}
_BY_GROUP = {
    "PlotSettings": "plot",
    "ScanSettings": "scan",
    "CloudSettings": "cloud",
    "TreeSettings": "cloud",
    "StemSettings": "stems",
    "DiameterSettings": "dbh",
    "SegmentationSettings": "crowns",
    "FormSettings": "forms",
    "JuvenileSettings": "juvenile",
}


def _titles() -> dict[str, str]:
    return {
        "counting": tr("Counting"),
        "plot": tr("Plot"),
        "scan": tr("Scan"),
        "alignment": tr("Alignment"),
        "cloud": tr("Point cloud"),
        "stems": tr("Stems"),
        "dbh": tr("DBH"),
        "crowns": tr("Crowns"),
        "forms": tr("Forms"),
        "juvenile": tr("Juvenile stems"),
        "run": tr("Run"),
    }


def order_by_stage(algorithm: QgsProcessingAlgorithm) -> None:
    """Sort and relabel its advanced parameters, if there are many."""
    titles, named, stage = _titles(), " ".join(_BY_NAME.values()).split(), "scan"
    staged: list[tuple[int, int, int, str, str]] = []
    for parameter in algorithm.parameterDefinitions():
        name = parameter.name()
        stage = _stages().get(name, stage)  # any other parameter goes with the one before it
        advanced = parameter.flags() & QgsProcessingParameterDefinition.Flag.FlagAdvanced
        if advanced and not parameter.isDestination() and name != "PRESET":  # that sets all stages, and stays on top
            place = named.index(name) if name in named else len(named)
            staged.append((list(titles).index(stage), place, len(staged), titles[stage], name))
    for *_, title, name in sorted(staged) if len(staged) > SHORT_LIST else ():
        moved = algorithm.parameterDefinition(name).clone()
        moved.setDescription(f"{title} › {moved.description()}")
        algorithm.removeParameter(name)
        algorithm.addParameter(moved)


@cache
def _stages() -> dict[str, str]:
    """Groups that are not listed, such as the cover's, say how an inventory counts."""
    stages = {
        name.upper(): _BY_GROUP.get(group.__name__, "counting")
        for group in Settings.__mro__
        for name in vars(group).get("__annotations__", ())
    }
    return {**stages, **{name: stage for stage, names in _BY_NAME.items() for name in names.split()}}
