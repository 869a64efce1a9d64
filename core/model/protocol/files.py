"""Protocols as text: the presets, and users' own files.

Settings hold a preset by its name, and any other protocol as its whole text. So a stage cloud, a map or a worker on
another machine never needs the user's file.
"""

from __future__ import annotations

import codecs
import configparser
import os
import re
from functools import lru_cache
from pathlib import Path

from ..errors import InputError
from ..translation import tr
from .design import Protocol
from .sections import RULES, protocol_from

__all__ = ["PRESET_NAMES", "RULES", "portable", "protocol_of", "protocol_text"]

PRESET_NAMES = ("swiss_nfi", "german_bwi", "us_fia", "spanish_ifn", "french_ifn")
_LARGEST_BYTES = 100_000


def portable(given: str | os.PathLike[str]) -> str:
    """What settings hold for a preset's name, a file, or the text of one. Any mistake in it is raised here."""
    given = os.fspath(given)
    if given.strip().lower() in PRESET_NAMES:
        return given.strip().lower()
    text, source = protocol_text(given), tr("Protocol") if "\n" in given else given
    protocol = _parsed(source, text)
    lines = [line for line in _lines(text) if line]
    if protocol.name == "–" and "\n" not in given:
        lines = [line for line in lines if not re.match(r"(?i)name\s*[=:]", line)]
        head = next(at for at, line in enumerate(lines) if re.fullmatch(r"(?i)\[\s*protocol\s*\]", line))
        lines.insert(head + 1, f"name = {Path(given).stem}")
    return "\n".join(lines)


@lru_cache(maxsize=16)
def protocol_of(held: str | None) -> Protocol | None:
    """From the value of the setting `protocol`."""
    return _parsed(tr("Protocol"), protocol_text(held)) if held else None


def protocol_text(given: str) -> str:
    """With its comments, to be copied."""
    if "\n" in given:
        return given
    name = given.strip().lower()
    path = Path(__file__).with_name("presets") / f"{name}.ini" if name in PRESET_NAMES else Path(given)
    try:
        with path.open("rb") as file:
            data = file.read(_LARGEST_BYTES + 1)
    except (OSError, ValueError) as error:
        message = tr("The protocol “{name}” is no preset, and no file that can be read. The presets are: {presets}.")
        raise InputError(message.format(name=given, presets=", ".join(PRESET_NAMES))) from error
    text = _decoded(data)
    if len(data) > _LARGEST_BYTES or "\0" in text:
        raise InputError(tr("{path} is not a protocol. Start from a copy of a preset.").format(path=given))
    return text


def _decoded(data: bytes) -> str:
    """As Notepad and PowerShell write text."""
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return data.decode("utf-16", errors="replace")
    try:
        return data.decode("utf-8-sig")
    except UnicodeError:
        return data.decode("cp1252", errors="replace")


def _lines(text: str) -> list[str]:
    """Without comments and indents. To configparser, an indented entry would be part of the one above."""
    lines = re.split(r"\r\n?|\n", text.replace("\ufeff", "").rstrip("\x1a"))
    return [" ".join(re.sub(r"^\s*[#;].*|\s#.*", "", line).split()) for line in lines]


def _parsed(source: str, text: str) -> Protocol:
    lines = _lines(text)
    parser = configparser.ConfigParser(interpolation=None, default_section="\n")
    parser.SECTCRE = re.compile(r"\[(?P<header>[^]]+)\]$")  # it would pass over whatever follows the bracket
    try:
        parser.read_string("\n".join(lines))
    except configparser.Error as error:
        number = getattr(error, "lineno", None) or getattr(error, "errors", [(1, "")])[0][0]
        if isinstance(error, (configparser.DuplicateOptionError, configparser.DuplicateSectionError)):
            problem = tr("It is there twice. Keep one.")
        else:
            problem = tr("Write a [section], an entry = value below one, or a # comment.")
        message = tr("{path}, line {number}, “{line}”: {problem}")
        raise InputError(
            message.format(path=source, number=number, line=lines[number - 1][:60], problem=problem)
        ) from error
    return protocol_from(source, {title: dict(parser[title]) for title in parser.sections()})
