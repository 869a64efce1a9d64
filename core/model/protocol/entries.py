"""The entries of one section of a protocol file. Every quantity carries its unit, so none is ever guessed."""

from __future__ import annotations

import difflib
import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from ..errors import InputError
from ..translation import tr
from .design import Measure


class Quantity(NamedTuple):
    units: Mapping[str, float]  # the factor from each to `unit`
    unit: str
    low: float
    high: float

    def converted(self, number: float, unit: str) -> float | None:
        """None if it is out of bounds. Rounded, so that 5 in is 12.7 cm exactly."""
        value = round(number * self.units[unit], 6)
        return value if self.low <= value <= self.high else None

    def bounds(self) -> str:
        return tr("It must be from {low} to {high}. Check the value and its unit.").format(
            low=f"{self.low:g}", high=f"{self.high:g} {self.unit}"
        )


_METRES = {"m": 1.0, "dm": 0.1, "cm": 0.01, "mm": 0.001, "ft": 0.3048, "in": 0.0254}
_DEGREES = {"deg": 1.0, "°": 1.0, "gon": 0.9}
RADIUS, SIDE, OFFSET = (Quantity(_METRES, "m", *bounds) for bounds in ((0.2, 100), (0.4, 200), (0, 200)))
HEIGHT, BREAST_HEIGHT = Quantity(_METRES, "m", 0, 150), Quantity(_METRES, "m", 1, 2)
DIAMETER = Quantity({unit: 100 * factor for unit, factor in _METRES.items()}, "cm", 0, 2000)
AREA = Quantity({"m2": 1.0, "ha": 10_000.0, "ft2": 0.09290304, "acre": 4046.8564224}, "m2", 0.2, 30_000)
AZIMUTH, TURN = Quantity(_DEGREES, "deg", 0, 360), Quantity(_DEGREES, "deg", -180, 180)
FACTOR = Quantity({"m2/ha": 1.0, "ft2/acre": 0.09290304 / 0.40468564224}, "m2/ha", 0.1, 50)

_YES, _NO = ("yes", "true", "on", "ja", "oui", "si", "sì"), ("no", "false", "off", "nein", "non")


def amount(text: str) -> tuple[float, str] | None:
    """A number, with a point or a comma for decimals, and the unit after it. “1,000” could mean two things."""
    plain = unicodedata.normalize("NFKC", text).replace("−", "-").lower().strip()
    found = re.fullmatch(r"([+-]?(?:\d{1,9}(?:[.,]\d{0,20})?|[.,]\d{1,20}))\s*([^\d\s.,].*)?", plain, re.ASCII)
    if found is None or re.fullmatch(r"[+-]?[1-9]\d{0,2},\d{3}", found[1]):
        return None
    return float(found[1].replace(",", ".")), found[2] or ""


class Entries:
    def __init__(self, source: str, title: str, values: Mapping[str, str], known: Sequence[str]) -> None:
        self.source, self.title = source, title
        self._values = {key: _unquoted(value) for key, value in values.items()}
        for key in self._values:
            if key not in known:
                raise self.fault(key, unknown(key, known))

    def fault(self, key: str, problem: str) -> InputError:
        entry = f"{key} = {self._values[key][:60]}" if self._values.get(key) else key
        return InputError(f"{self.source}, [{self.title}], “{entry}”: {problem}")

    def missing(self, key: str) -> InputError:
        return self.fault(key, tr("This entry is needed. Add it."))

    def text(self, key: str) -> str | None:
        return self._values.get(key) or None

    def names(self, key: str) -> list[str]:
        return [_unquoted(name.strip()) for name in re.split("[,;]", self.text(key) or "") if name.strip()]

    def choice(self, key: str, choices: Sequence[str]) -> str:
        """The first of `choices` is the default."""
        word = (self.text(key) or choices[0]).lower()
        if word not in choices:
            raise self.fault(key, unknown(word, choices))
        return word

    def flag(self, key: str) -> bool | None:
        word = (self.text(key) or "").lower()
        if word and word not in (*_YES, *_NO):
            raise self.fault(key, tr("Write yes or no."))
        return word in _YES if word else None

    def one_of(self, *keys: str) -> str | None:
        given = [key for key in keys if self.text(key)]
        if len(given) > 1:
            raise self.fault(given[1], tr("“{other}” says this already. Keep one of the two.").format(other=given[0]))
        return next(iter(given), None)

    def number(self, key: str, quantity: Quantity) -> float | None:
        return self.measure(key, quantity).value

    def measure(self, key: str, quantity: Quantity) -> Measure:
        """The entry `key`, and the column that the entry `key_column` names."""
        text, column = self.text(key), self.text(f"{key}_column")
        if text is None:
            return Measure(None, column)
        found = amount(text)
        if found is None or found[1] not in quantity.units:
            problem = tr("Write a number, with a point for decimals, and one of these units: {units}.")
            raise self.fault(key, problem.format(units=", ".join(quantity.units)))
        value = quantity.converted(*found)
        if value is None:
            raise self.fault(key, quantity.bounds())
        return Measure(value, column, found[1])


def unknown(word: str, known: Iterable[str]) -> str:
    """The nearest of the `known` words, or else all of them."""
    listed = list(known)
    near = difflib.get_close_matches(word, listed, 1, 0.75)
    if near:
        return tr("“{word}” is not known. Did you mean “{near}”?").format(word=word[:60], near=near[0])
    return tr("“{word}” is not known. Choose one of: {known}.").format(word=word[:60], known=", ".join(listed) or "–")


def _unquoted(text: str) -> str:
    found = re.fullmatch(r"""["“„']([^"“”']*)["”“']""", text)
    return found[1].strip() if found else text
