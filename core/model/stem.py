"""What is known of a tree, or of another thing in the understory, apart from its points."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from .forms import SURELY_OTHER, TREE

# Values of `Stem.source`
OPENING, ROOTED, USER = "opening", "rooted", "user"

# Values of `Stem.dbh_source`
CIRCLE, HEIGHT_RULE, FIELD = "circle", "height", "field"

SECTION_STEP_M = 0.5
UNMOVED_M = 0.005  # a trip through another CRS shifts a stem by a millimetre or two


class Section(NamedTuple):
    """A cut through a stem, at the centre x, y, z."""

    height_m: float  # above the stem's foot
    x: float
    y: float
    z: float
    diameter_cm: float
    quality: float  # 0 to 1, a full and clean ring


@dataclass(frozen=True)
class Stem:
    """A stem in the local frame. Coordinates are whole millimetres, so that they survive a trip through a layer."""

    tree_id: int  # from 1
    x: float  # the centre at breast height; the foot, if the tree is shorter
    y: float
    z: float  # the ground at the foot
    source: str = USER
    dbh_cm: float | None = None
    dbh_source: str | None = None
    dbh_quality: float | None = None  # 0 (a guess) to 1 (a full, clean ring)
    form: str = TREE
    form_confidence: float | None = None  # 0 to 1; None while forms are not sorted
    tree_chance: float | None = None  # 0 to 1, whatever the form
    species: str | None = None
    set_class: str | None = None  # the user's word, which overrides what is measured
    set_height_m: float | None = None
    edited: tuple[str, ...] = ()  # the columns that the user has set or confirmed
    default_form: str | None = None  # and its tree_chance, where the user or learnt forms have replaced them
    default_chance: float | None = None
    sections: tuple[Section, ...] = ()  # rising; measured when the trees are separated

    @property
    def is_surely_other(self) -> bool:
        """No tree, by the user's word or beyond doubt."""
        return self.form != TREE and ("form" in self.edited or (self.tree_chance or 0.0) <= SURELY_OTHER)
