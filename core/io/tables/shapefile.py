"""The text in a shapefile that does not state its encoding."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from .code_pages import guess_code_page

_UNSTATED = (0, 0x57)  # as the header's mark of language: none, or “whatever this Windows uses”
# GDAL's bindings read such text as Latin-1 or as Windows' western page. This leads from both back to the bytes.
_TO_LATIN_1 = {ord(letter): code for code in range(128, 160) for letter in bytes([code]).decode("cp1252", "ignore")}


def recoded(path: Path, rows: Sequence[Mapping[str, Any]]) -> tuple[list[dict[str, Any]], frozenset[str]]:
    """The rows with their true letters, and the words in them that may yet be garbled."""
    texts = {text for row in rows for pair in row.items() for text in pair if isinstance(text, str)}
    stored = {text: data for text in sorted(texts) if not text.isascii() and (data := _bytes(text))}
    encoding, doubtful = "utf-8", frozenset[str]()
    if stored and _has_unknown_code_page(path):
        guess = guess_code_page(b" ".join(stored.values()))
        encoding, doubtful = guess.encoding, guess.doubtful

    def mended(value: Any) -> Any:
        try:
            return stored[value].decode(encoding) if isinstance(value, str) and value in stored else value
        except UnicodeError:  # it was read rightly
            return value

    return [{mended(heading): mended(value) for heading, value in row.items()} for row in rows], doubtful


def _bytes(text: str) -> bytes | None:
    try:
        return text.translate(_TO_LATIN_1).encode("latin-1", errors="surrogateescape")
    except UnicodeError:
        return None


def _has_unknown_code_page(path: Path) -> bool:
    """Neither stated, nor UTF-8."""
    if any(path.with_suffix(ending).exists() for ending in (".cpg", ".CPG")):
        return False
    table = next((own for own in map(path.with_suffix, (".dbf", ".DBF")) if own.exists()), path)
    data = table.read_bytes()
    start = int.from_bytes(data[8:10], "little")
    names = b" ".join(data[at : at + 11] for at in range(32, start - 1, 32))
    return len(data) > 32 and data[29] in _UNSTATED and "\ufffd" in (names + data[start:]).decode("utf-8", "replace")
