"""Settings for counting thin stems in dense patches."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class JuvenileSettings:
    pass
