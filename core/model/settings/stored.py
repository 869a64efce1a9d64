"""Settings as an earlier release stored them."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import asdict
from typing import Any

from . import Settings, settings_of


def settings_of_format_1(stored: Mapping[str, Any], segmented: bool) -> dict[str, Any]:
    """All of today's settings. The newer ones follow the preset that most of the stored ones follow."""
    differing = [entry for entry in settings_of(Settings) if entry.published is not None and entry.name in stored]
    published = 2 * sum(stored[entry.name] == entry.published for entry in differing) > len(differing)
    values = {**asdict(Settings("published" if published else "refined")), **stored}
    # Its trees were neither told from other things nor measured up the stem: those figures must stay empty.
    return {**values, "sort_forms": False, "stem_sections": False} if segmented else values
