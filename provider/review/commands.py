"""What the user can do in the dock, with which key, and where its button is."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from ...core.io.styles import CLASS_COLOURS, FORM_COLOURS, INK, class_label, form_label
from ...core.jobs.review import Review
from ...core.model.forms import ARTEFACT, DEADWOOD, HERB, ROCK, SHRUB, TREE
from ...core.model.layers.regeneration import ESTABLISHED, MATURE, UNESTABLISHED
from ...core.model.translation import tr
from .keypad import Command, Key
from .pictures import PARTNER_COLOUR

if TYPE_CHECKING:
    from .panel import Panel

_FORM_KEYS = {
    TREE: Key.Key_T,
    SHRUB: Key.Key_S,
    HERB: Key.Key_H,
    DEADWOOD: Key.Key_W,
    ROCK: Key.Key_R,
    ARTEFACT: Key.Key_A,
}
_CLASS_KEYS = {UNESTABLISHED: Key.Key_1, ESTABLISHED: Key.Key_2, MATURE: Key.Key_3}


def commands_of(panel: Panel) -> list[list[Command]]:
    """Row by row."""
    set_form, set_class, confirm, delete = (
        partial(panel.answer, change) for change in (Review.set_form, Review.set_class, Review.confirm, Review.delete)
    )
    forms = [
        Command(form, key, form_label(form), tr("Set its form"), partial(set_form, form), FORM_COLOURS.get(form, INK))
        for form, key in _FORM_KEYS.items()
    ]
    classing = tr("Make it a tree of this class")
    merging = tr("It is part of the neighbour that is drawn in purple")
    return [
        [
            Command("back", Key.Key_Left, tr("Back"), tr("The plant before"), panel.back),
            Command("confirm", Key.Key_Return, tr("Confirm"), tr("The map is right"), confirm),
            Command("skip", Key.Key_Right, tr("Skip"), tr("Leave it open"), panel.skip),
        ],
        forms[:3],
        forms[3:],
        [
            Command(name, key, class_label(name), classing, partial(set_class, name), CLASS_COLOURS[name])
            for name, key in _CLASS_KEYS.items()
        ],
        [
            Command("dbh", Key.Key_D, tr("DBH") + "…", tr("Type a DBH from the field"), panel.ask_dbh),
            Command("merge", Key.Key_M, tr("Merge"), merging, panel.merge, PARTNER_COLOUR),
            Command("partner", Key.Key_N, tr("Neighbour"), tr("Choose another neighbour"), panel.turn, PARTNER_COLOUR),
        ],
        [
            Command("add", Key.Key_Plus, tr("Add tree"), tr("Add a tree that was missed"), panel.start_adding),
            Command("delete", Key.Key_Delete, tr("Delete"), tr("There is nothing here"), delete),
            Command("undo", Key.Key_Z, tr("Undo"), tr("Take back the last answer"), panel.undo),
        ],
    ]
