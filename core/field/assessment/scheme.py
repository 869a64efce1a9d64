"""A scheme of cover classes, and the ways a field crew writes them down."""

from __future__ import annotations

import re
from dataclasses import dataclass

from ...model.settings.cover import CoverClassSettings

_NUMBER = r"(\d{1,3}(?:[.,]\d{1,20})?)"
_RANGE = re.compile(rf"(>?){_NUMBER}%?(?:[-‐‑‒–—−]+|\.\.|to|bis|à|a)(<?){_NUMBER}%?", re.ASCII)
_BOUND = re.compile(rf"(<=|=<|≤|<|>=|=>|≥|>|\?|=|){_NUMBER}%?", re.ASCII)


@dataclass(frozen=True)
class Scheme:
    """Classes are counted from 1, and hold whole per cents."""

    breaks: tuple[int, ...]  # the lowest per cent of each class from the second on

    @property
    def ranges(self) -> list[tuple[int, int]]:
        return list(zip((0, *self.breaks), (*(low - 1 for low in self.breaks), 100)))

    @property
    def labels(self) -> list[str]:
        return [str(low) if low == high else f"{low}–{high}" for low, high in self.ranges]

    @property
    def centres_pct(self) -> list[float]:
        """Midway between a class's top and the top of the class below: the rule behind the paper's 0, 2.5, 10, 20."""
        return [(max(low - 1, 0) + high) / 2 for low, high in self.ranges]

    @property
    def differences_pct(self) -> list[list[float]]:
        """Predicted (rows) minus reference (columns), at the class centres: Table 3a of Heinzel and Ginzler 2019."""
        return [[predicted - reference for reference in self.centres_pct] for predicted in self.centres_pct]

    def __str__(self) -> str:
        return ", ".join(self.labels) + " %"

    def class_of_cover(self, cover_pct: float) -> int:
        return CoverClassSettings(class_breaks=" ".join(map(str, self.breaks))).cover_class(cover_pct)

    def class_of_label(self, label: str) -> int | None:
        """The class that holds all that “6–15 %”, “≤5%” or “12 %” stands for; None if there is no such class."""
        text = "".join(label.casefold().split())
        if between := _RANGE.fullmatch(text):
            low, high = _value(between[2]), _value(between[4])
            return self._holding(low + bool(between[1]), high - bool(between[3]))
        bound = _BOUND.fullmatch(text)
        if not bound or _value(bound[2]) > 100:
            return None
        sign, value = bound[1], _value(bound[2])
        if sign == "?":  # what Excel leaves of ≤ and ≥ in a plain CSV
            return self.class_of_label(f"≤{value:g}") or self.class_of_label(f"≥{value:g}")
        if sign in ("", "="):
            return self.class_of_cover(value)
        strict = sign in "<>"
        if "<" in sign or sign == "≤":
            top = max(value - strict, 0)
            return self._holding(min(top, 1), top)  # no cover at all is written “0”
        return self._holding(value + strict, 100)

    def _holding(self, low: float, high: float) -> int | None:
        for number, (bottom, top) in enumerate(self.ranges, 1):
            shares_bound = (low, high) == (bottom - 1, top)  # “5–15” for 6–15, as in the paper's own Table 1
            if bottom <= low <= high <= top or shares_bound:
                return number
        return None


def _value(text: str) -> float:
    return float(text.replace(",", "."))
