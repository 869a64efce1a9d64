"""Which protocol a result was counted by, and what that assumes."""

from __future__ import annotations

from contextlib import suppress

from ...model.errors import InputError
from ...model.layers.runs import RUNS
from ...model.protocol import PRESET_NAMES, protocol_of
from ...model.translation import tr
from .markup import Html, joined, note
from .result import Result, decoded


def protocol_note(result: Result) -> Html:
    stored = (decoded(run, "settings", dict).get("protocol") for run in result.rows(RUNS))
    notes = []
    for held in dict.fromkeys(held for held in stored if isinstance(held, str)):
        with suppress(InputError):  # a record that was edited by hand
            if (held in PRESET_NAMES or "\n" in held) and (protocol := protocol_of(held)):
                sentences = [tr("Protocol: {name}.").format(name=protocol.name)]
                if held in PRESET_NAMES:
                    sentences.append(tr("It follows published descriptions, and is not endorsed by the inventory."))
                if assumptions := protocol.assumptions():
                    sentences.append(tr("Assumed: {notes}").format(notes=" ".join(assumptions)))
                notes.append(note(" ".join(sentences)))
    return joined(notes)
