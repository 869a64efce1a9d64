"""What users read in place of the codes that the files hold."""

from __future__ import annotations

from itertools import combinations

from ...model.forms import ARTEFACT, DEADWOOD, HERB, ROCK, SHRUB, TREE
from ...model.layers.regeneration import ESTABLISHED, MATURE, REGENERATION_TYPES, STEMS, UNESTABLISHED
from ...model.stem import CIRCLE, FIELD, HEIGHT_RULE, OPENING, ROOTED, USER
from ...model.translation import tr

# The columns of a stem whose edits count
EDITABLE = ("form", "class", "height_m", "dbh_cm", "species")

# For each column, the word for each of its codes
Words = dict[str, dict[str, str]]


def class_label(tree_class: str) -> str:
    return {MATURE: tr("Mature"), ESTABLISHED: tr("Established"), UNESTABLISHED: tr("Unestablished")}[tree_class]


def form_label(form: str) -> str:
    return common_words()["form"][form]


def common_words() -> Words:
    """For the columns that mean the same in every layer."""
    return {
        "class": {name: class_label(name) for name in (MATURE, *REGENERATION_TYPES)},
        "type": {name: class_label(name) for name in REGENERATION_TYPES},
        "form": {
            TREE: tr("Tree"),
            SHRUB: tr("Shrub"),
            HERB: tr("Herb"),
            DEADWOOD: tr("Dead wood"),
            ROCK: tr("Rock"),
            ARTEFACT: tr("Artefact"),
        },
        "dbh_source": {CIRCLE: tr("Measured"), HEIGHT_RULE: tr("Guessed from height"), FIELD: tr("Typed in")},
        "stem_source": {OPENING: tr("Visible stem"), ROOTED: tr("Rooted foliage"), USER: tr("User")},
        "edited": _edited_words(),
        "doubt": {
            "form": tr("Tree or not"),
            "weak_dbh": tr("Weak DBH"),
            "dbh_near_threshold": tr("DBH near the threshold"),
            "height_near_threshold": tr("Height near the threshold"),
            "no_points": tr("No points"),
        },
    }


def _edited_words() -> dict[str, str]:
    """The column lists the names of other columns, always in one order."""
    labels = {column.name: tr(column.label) for column in STEMS.columns if column.name in EDITABLE}
    sets = (names for count in range(len(EDITABLE)) for names in combinations(EDITABLE, count + 1))
    return {", ".join(names): ", ".join(labels[name] for name in names) for names in sets}


def decimals_of(column: str) -> int:
    """As many as the measurement can bear, by the unit in the column's name."""
    if column.endswith(("stems_ha", "stems_acre")):
        return 0
    if column.endswith("_m3"):
        return 3
    return 1 if column.endswith(("_pct", "_cm", "_deg", "_gon", "_ha")) else 2
