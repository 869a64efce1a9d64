"""The settings of a later stage, which must agree with those that made its cloud."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import asdict
from typing import Any

from ...io.stage_clouds.file import stored_settings
from ...io.write import FilePath
from ...model.errors import InputError
from ...model.settings import Settings, TreeSettings, settings_of
from ...model.translation import tr


def stage_settings(cloud: FilePath, preset: str | None = None, **values: Any) -> Settings:
    """The settings stored in a stage cloud, changed by `values`, and by `preset` where presets differ."""
    stored = stored_settings(cloud)
    if preset is not None:
        usual = Settings(preset)
        differing = (entry.name for entry in settings_of(Settings) if entry.published is not None)
        stored.update({name: getattr(usual, name) for name in differing})
    return Settings(**{**stored, **values})


def reconciled(
    cloud: FilePath, stored: Settings, given: Settings | None, spent: Iterable[type]
) -> tuple[Settings, list[str]]:
    """`given`, but with the stored values for the groups of settings that earlier stages have `spent`."""
    if given is None:
        return stored, []
    values, warnings = {**asdict(given), "protocol": given.protocol or stored.protocol}, []
    shared = settings_of(TreeSettings)
    for entry in (*shared, *(entry for group in spent for entry in settings_of(group))):
        earlier, now = getattr(stored, entry.name), values[entry.name]
        values[entry.name] = earlier
        words = {"path": cloud, "label": tr(entry.label), "name": entry.name, "earlier": earlier, "now": now}
        if now != earlier and entry in shared:
            message = tr(
                "{path} was made with “{label}” ({name}) = {earlier}, but this stage was given {now}. "
                "Use the same value, or start again from “1. Prepare cloud” (preparecloud)."
            )
            raise InputError(message.format(**words))
        if now not in (earlier, entry.default):
            note = tr("“{label}” ({name}) = {now} has no effect at this stage: {path} was made with {earlier}.")
            warnings.append(note.format(**words))
    return Settings(**values), warnings
