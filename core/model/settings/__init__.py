"""Every setting of a run, in one frozen object. Each stage's group has its own module."""

from __future__ import annotations

import os
from dataclasses import dataclass
from typing import Any

from ..errors import InputError
from ..translation import tr
from .cloud import CloudSettings
from .counts import ProtocolSettings, StockingSettings, with_protocol
from .cover import CoverSettings
from .definition import Setting, settings_of
from .forms import FormSettings
from .juvenile import JuvenileSettings
from .plot import PlotSettings
from .scan import ScanSettings
from .trees import DiameterSettings, SegmentationSettings, StemSettings, TreeSettings

__all__ = [
    "PRESETS",
    "CloudSettings",
    "CoverSettings",
    "DiameterSettings",
    "FormSettings",
    "JuvenileSettings",
    "PlotSettings",
    "ProtocolSettings",
    "ScanSettings",
    "SegmentationSettings",
    "Setting",
    "Settings",
    "StemSettings",
    "StockingSettings",
    "TreeSettings",
    "settings_of",
]

PRESETS = ("refined", "published")


@dataclass(frozen=True, init=False)
class Settings(
    JuvenileSettings,
    StockingSettings,
    CoverSettings,
    FormSettings,
    SegmentationSettings,
    DiameterSettings,
    StemSettings,
    TreeSettings,
    CloudSettings,
    ScanSettings,
    ProtocolSettings,
    PlotSettings,
):
    """A preset, and the values that differ from it: `Settings("published", dbh_threshold_cm=7.5)`."""

    def __init__(self, preset: str = "refined", **values: Any) -> None:
        if preset not in PRESETS:
            message = tr("There is no preset “{preset}”. Choose one of: {presets}.")
            raise InputError(message.format(preset=preset, presets=", ".join(PRESETS)))
        values = with_protocol(values)
        if isinstance(values.get("forms"), (str, os.PathLike)):  # a later stage may run in another folder
            values["forms"] = os.path.abspath(values["forms"]) if os.fspath(values["forms"]) else None
        for entry in settings_of(Settings):
            usual = entry.published if preset == "published" and entry.published is not None else entry.default
            object.__setattr__(self, entry.name, entry.checked(values.pop(entry.name, usual)))
        if values:
            message = tr("There is no setting “{name}”. The reference page lists them all.")
            raise InputError(message.format(name=next(iter(values))))
        self.cover_breaks()
