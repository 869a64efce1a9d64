"""What a user has typed into a row of `stems` or `others`, checked."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ...model.errors import InputError
from ...model.forms import FORMS
from ...model.layers.regeneration import ESTABLISHED, MATURE, UNESTABLISHED
from ...model.stem import Stem
from ...model.translation import tr

CLASSES = (MATURE, ESTABLISHED, UNESTABLISHED)
# The columns whose edits count, in the order in which `Stem.edited` lists them
EDITABLE = ("form", "class", "height_m", "dbh_cm", "species")
_LARGEST_DBH_CM = 500.0  # beyond this, the column is in millimetres
_LARGEST_HEIGHT_M = 120.0


def checked(column: str, value: Any, tree_id: object) -> Any:
    """The value of an EDITABLE column as a Stem holds it. None means that the scan is to decide."""
    if value is None or value != value or not str(value).strip():
        return None
    if column == "species":
        return str(value).strip()
    if column in ("form", "class"):
        return _choice(column, value, FORMS if column == "form" else CLASSES, tree_id)
    found, largest = number(value), _LARGEST_DBH_CM if column == "dbh_cm" else _LARGEST_HEIGHT_M
    if found is not None and 0 <= found <= largest:
        return found or None  # crews write 0 for what they did not measure
    if column == "dbh_cm":
        message = tr("The stem {tree_id} has the DBH “{value}”. Give centimetres from 0 to {largest}, or no value.")
    else:
        message = tr("The stem {tree_id} has the height “{value}”. Give metres from 0 to {largest}, or no value.")
    raise InputError(message.format(tree_id=tree_id or "–", value=value, largest=f"{largest:g}"))


def number(value: Any) -> float | None:
    try:
        found = float(value.replace(",", ".") if isinstance(value, str) else value)
    except (TypeError, ValueError):
        return None
    return found if math.isfinite(found) else None


def noting(stem: Stem, column: str, is_set: bool = True) -> Stem:
    """The stem with the note that the user has set this column, or without it."""
    edited = {*stem.edited, column} if is_set else set(stem.edited) - {column}
    return replace(stem, edited=tuple(name for name in EDITABLE if name in edited))


def _choice(column: str, value: Any, choices: Sequence[str], tree_id: object) -> str:
    word = "".join(str(value).lower().split()).replace("artifact", "artefact")
    if word not in choices:
        message = tr("Number {tree_id} has “{value}” in the column {column}. Give one of these: {choices}.")
        raise InputError(message.format(tree_id=tree_id or "–", value=value, column=column, choices=", ".join(choices)))
    return word
