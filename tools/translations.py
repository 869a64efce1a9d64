"""Collect every text that users see into i18n/regenscan_*.ts, keeping the translations that are there."""

from __future__ import annotations

import ast
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

from ..core.model.layers.catalogue import layer_specs
from ..core.model.settings import Settings, settings_of
from ..core.model.settings.assessment import StemMatchSettings
from .plugin_zip import ROOT

LANGUAGES = ("de", "fr", "it")
NOTICE = " Model-translated: no forester or native speaker has checked these texts. "


def source_texts() -> dict[str, str]:
    """Each text, and the first place that has it."""
    texts: dict[str, str] = {}
    for text, place in (*_literals(), *_definitions(), *_model_texts()):
        if text:
            texts.setdefault(text, place)
    return texts


def ts_path(language: str) -> Path:
    return ROOT / "i18n" / f"regenscan_{language}.ts"


def read_translations(path: Path) -> dict[str, str]:
    """The translation of each text in a .ts file; empty where there is none."""
    messages = ElementTree.parse(path).iter("message") if path.exists() else ()
    return {message.findtext("source", ""): message.findtext("translation", "") for message in messages}


def write_translations(path: Path, language: str, translations: dict[str, str]) -> list[str]:
    """Write today's texts with those of `translations` that still apply, and return the texts that have none."""
    root = ElementTree.Element("TS", version="2.1", language=language, sourcelanguage="en")
    root.append(ElementTree.Comment(NOTICE))  # type: ignore[arg-type, unused-ignore]
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "@default"
    texts = source_texts()
    for text, place in texts.items():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "location", filename=f"../{place}")
        ElementTree.SubElement(message, "source").text = text
        state = {} if translations.get(text) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = translations.get(text)
    ElementTree.indent(root)
    header = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    path.write_bytes(f"{header}{ElementTree.tostring(root, encoding='unicode')}\n".encode())
    return [text for text in texts if not translations.get(text)]


def _literals() -> Iterator[tuple[str, str]]:
    for path in sorted(path for folder in ("algorithms", "core", "provider") for path in (ROOT / folder).rglob("*.py")):
        calls = [node for node in ast.walk(ast.parse(path.read_bytes())) if isinstance(node, ast.Call)]
        for call in sorted(calls, key=lambda node: (node.lineno, node.col_offset)):
            if isinstance(call.func, ast.Name) and call.func.id == "tr":
                text = call.args[0]
                if isinstance(text, ast.Constant):
                    yield str(text.value), path.relative_to(ROOT).as_posix()
                elif isinstance(text, (ast.JoinedStr, ast.BinOp, ast.IfExp)):
                    raise ValueError(f"{path}:{call.lineno}: tr needs one literal, or the text is never translated")


def _definitions() -> Iterator[tuple[str, str]]:
    """Texts that are defined plain and translated where they are shown. The help of layers is only in the docs."""
    for entry in (*settings_of(Settings), *settings_of(StemMatchSettings)):
        unit = entry.unit if len(entry.unit) > 3 else ""  # a word, not a symbol
        yield from ((text, "core/model/settings") for text in (entry.label, entry.help, unit, *entry.choices))
    for spec in layer_specs():
        yield from ((text, "core/model/layers") for text in (spec.label, *(column.label for column in spec.columns)))


def _model_texts() -> Iterator[tuple[str, str]]:
    shown = ("[@name='model_name']", "[@name='help']/*", "[@name='parameterDefinitions']/*/*[@name='description']")
    for path in sorted((ROOT / "provider" / "models").glob("*.model3")):
        model = ElementTree.parse(path).getroot()
        options = [option for query in shown for option in model.findall(f"./*{query}")]
        yield from sorted((option.get("value", ""), path.relative_to(ROOT).as_posix()) for option in options)


if __name__ == "__main__":
    for code in LANGUAGES:
        lacking = write_translations(ts_path(code), code, read_translations(ts_path(code)))
        print(f"{ts_path(code).relative_to(ROOT)}: {len(lacking)} texts to translate")
