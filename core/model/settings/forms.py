"""Settings for telling trees from all else in the understory."""

from __future__ import annotations

from dataclasses import dataclass

from .definition import setting


@dataclass(frozen=True)
class FormSettings:
    sort_forms: bool = setting(
        True,
        "Tell trees from other things",
        "Keeps shrubs, herbs, dead wood, rock and gear out of the regeneration, and maps them in a layer of their own.",
        published=False,
    )
    forms: str | None = setting(
        None, "Learnt forms", "A file from “Learn forms”, which knows the plants of your forest.", kind=str
    )
