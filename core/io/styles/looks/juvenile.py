"""Dense patches, and the thin stems in them."""

from __future__ import annotations

from xml.etree.ElementTree import Element  # nosec B405 - writes XML, parses none

from ....model.layers.juvenile import COUNTED, HIDDEN, SOLID_FOLIAGE, TOO_COARSE
from ....model.translation import tr
from ..look import OUTLINES, POINTS, Look
from ..palette import JUVENILE_COLOUR, WHITE
from ..qml import fill, line, marker, rgba, single
from ..words import Words


def _stems() -> list[Element]:
    return [single(marker(rgba(JUVENILE_COLOUR), rgba(WHITE), 1.3, width_mm=0.1))]


def _patches() -> list[Element]:
    return [single(fill(rgba(JUVENILE_COLOUR, 0.08), rgba(JUVENILE_COLOUR), 0.35, dashed=True))]


def _patch_words() -> Words:
    statuses = {
        COUNTED: tr("Counted"),
        TOO_COARSE: tr("Scan too coarse"),
        SOLID_FOLIAGE: tr("Solid foliage"),
        HIDDEN: tr("Stems hidden"),
    }
    return {"status": statuses}


LOOKS = (
    Look("juvenile_stems", POINTS + 30, _stems),
    Look("juvenile_axes", POINTS + 40, lambda: [single(line(rgba(JUVENILE_COLOUR, 0.7), 0.25))]),
    Look("patches", OUTLINES + 90, _patches, _patch_words),
)
