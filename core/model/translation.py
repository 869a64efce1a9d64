"""The hook through which a host program translates the texts of `core`."""

from __future__ import annotations

from typing import Callable

_translate: Callable[[str], str] = str


def tr(text: str) -> str:
    """`text` in the user's language. Pass a literal and fill it afterwards: `tr("{path} is empty.").format(...)`."""
    return _translate(text)


def set_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate
