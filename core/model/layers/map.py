"""Which layers a mapping run writes."""

from __future__ import annotations

from .juvenile import JUVENILE_AXES, JUVENILE_STEMS, PATCHES
from .regeneration import CROWNS, OTHERS, PLOTS, QUADRANTS, REGENERATION, STEMS
from .scanned import SCANNED
from .sections import STEM_SECTIONS

COVER_SPECS = (PLOTS, QUADRANTS, REGENERATION, STEMS, CROWNS, OTHERS, STEM_SECTIONS, SCANNED)
JUVENILE_SPECS = (JUVENILE_STEMS, JUVENILE_AXES, PATCHES)
