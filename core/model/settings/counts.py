"""Settings for counting trees as an inventory or a forest manager does."""

from __future__ import annotations

import os
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from ..protocol import portable, protocol_of
from .definition import setting


@dataclass(frozen=True)
class ProtocolSettings:
    protocol: str | None = setting(
        None,
        "Inventory protocol",
        "Also counts trees by size class in an inventory's subplots: swiss_nfi, german_bwi, us_fia, spanish_ifn, "
        "french_ifn, or a file of your own. It chooses breast height and how it is taken, unless you set these.",
        kind=str,
        advanced=False,
    )


@dataclass(frozen=True)
class StockingSettings:
    stocking_spacing_m: float | None = setting(
        None,
        "Stocking: minimum distance",
        "Also counts the young trees that stand at least this far apart, and maps the gaps that have none.",
        kind=float,
        unit="m",
        bounds=(0.2, 10),
    )
    stocking_height_m: float = setting(
        0.5, "Stocking: minimum height", "Shorter trees do not count as stocking.", unit="m", bounds=(0.1, 10)
    )


def with_protocol(values: Mapping[str, Any]) -> dict[str, Any]:
    """`values` over the settings that their protocol chooses, and with that protocol in a form that needs no file."""
    given = values.get("protocol")
    if not isinstance(given, (str, os.PathLike)):
        return dict(values)
    held = portable(given) if given else None
    protocol = protocol_of(held)
    return {**dict(protocol.rules if protocol else ()), **values, "protocol": held}
