"""The stems as they pass from stage to stage, and through the user's hands."""

from __future__ import annotations

from .definition import PLOT_ID, Column, LayerSpec
from .regeneration import (
    DBH,
    DBH_QUALITY,
    DBH_SCAN,
    DBH_SOURCE,
    EDITED,
    FORM,
    FORM_CONFIDENCE,
    MAPPED_AS,
    SPECIES,
    STEM_SOURCE,
    TREE_ID,
)

IN_PLOT = Column("in_plot", bool, "In a plot", "False for stems in the buffer, whose crowns may reach into a plot.")
SET_CLASS = Column("class", str, "Class", "Empty, unless you set it: mature, established or unestablished.")
SET_HEIGHT = Column("height_m", float, "Height (m)", "Empty, unless you set it.")

STAGE_STEMS = LayerSpec(
    "stems",
    "Point Z",
    "Stems between stages",
    "Every stem in the cloud, the buffer's too. Add, move or delete points, or type a field value into dbh_cm.",
    (
        PLOT_ID,
        TREE_ID,
        DBH,
        DBH_SOURCE,
        DBH_QUALITY,
        DBH_SCAN,
        STEM_SOURCE,
        IN_PLOT,
        FORM,
        FORM_CONFIDENCE,
        SET_CLASS,
        SET_HEIGHT,
        SPECIES,
        EDITED,
        MAPPED_AS,
    ),
)
