"""Help that needs no network: a page for each algorithm in the user's language, and the manual, as HTML files."""

from __future__ import annotations

import html
import re
import shutil
from functools import cache
from pathlib import Path

from qgis.core import QgsProcessingAlgorithm, QgsProcessingParameterDefinition, QgsProcessingUtils
from qgis.PyQt.QtGui import QTextDocument

from ...core.model.translation import tr

_ROOT = Path(__file__).parents[2]
_STYLE = """
body { margin: 0 auto; padding: 1rem; max-width: 56rem; font: 15px/1.45 system-ui, sans-serif; color: #1a1a1a; }
table { border-collapse: collapse; } td, th { padding: 0.3rem 0.7rem; border-bottom: 1px solid #ddd; text-align: left; }
td { vertical-align: top; } td p { margin: 0; } thead td { font-weight: 600; } img { max-width: 100%; }
pre { margin: 0; padding: 0 0.7rem; background: #f3f3f1; overflow-x: auto; }
nav { padding-bottom: 0.5rem; border-bottom: 1px solid #ddd; } nav a { margin-right: 1.5rem; }
"""


def algorithm_page(algorithm: QgsProcessingAlgorithm) -> str:
    """The address of the page, which is written now."""
    hidden = QgsProcessingParameterDefinition.Flag.FlagHidden
    rows = "".join(
        f"<tr><th>{html.escape(entry.description())}<td>{html.escape(entry.help())}<td><code>{entry.name()}</code>"
        for entry in algorithm.parameterDefinitions()
        if not entry.flags() & hidden
    )
    body = f"<h1>{html.escape(algorithm.displayName())}</h1>{algorithm.shortHelpString()}<table>{rows}</table>"
    return _write(manual_page().parent / "algorithms" / f"{algorithm.name()}.html", body, "../").as_uri()


@cache
def manual_page() -> Path:
    """The first page of the manual, which is turned into HTML once in a session of QGIS."""
    folder = Path(QgsProcessingUtils.tempFolder()) / "regenscan-help"
    (folder / "docs" / "images").mkdir(parents=True, exist_ok=True)
    for image in (_ROOT / "docs" / "images").glob("*.png"):
        shutil.copyfile(image, folder / "docs" / "images" / image.name)
    for source in (_ROOT / "docs").glob("*.md"):
        _write(folder / "docs" / f"{source.stem}.html", _html_of(source), "../")
    return _write(folder / "README.html", _html_of(_ROOT / "README.md"), "")


def _html_of(source: Path) -> str:
    """By Qt's own reader of Markdown, without its fixed fonts and margins."""
    document = QTextDocument()
    document.setMarkdown(source.read_text(encoding="utf-8"))
    body = document.toHtml().partition("<body")[2].partition(">")[2].rpartition("</body>")[0]
    body = re.sub(r"<(p|h\d|ul|ol|li|pre|table|td)\s[^>]*>", r"<\1>", body)
    body = re.sub(r" font-size:[^;]*;", "", body)
    body = re.sub(r"font-family:[^;]*;", "font-family:monospace;", body)
    body = re.sub(r'^<p><span style=" ?font-family:monospace;">([^<]*)</span></p>$', r"<pre>\1</pre>", body, flags=re.M)
    body = re.sub(r'(href="[^":#]*)\.md(?=["#])', r"\1.html", body)
    return re.sub(r"<(h\d)>(.*?)</h\d>", _anchored, body)


def _anchored(heading: re.Match[str]) -> str:
    words = html.unescape(re.sub("<[^>]*>", "", heading[2])).lower()
    anchor = re.sub(r"[^\w -]", "", words).replace(" ", "-")
    return f'<{heading[1]} id="{anchor}">{heading[2]}</{heading[1]}>'


def _write(path: Path, body: str, to_root: str) -> Path:
    links = {"README.html": tr("Manual (in English)"), "docs/tutorial.html": tr("Tutorial (in English)")}
    menu = "".join(f'<a href="{to_root}{page}">{html.escape(label)}</a>' for page, label in links.items())
    head = f'<!DOCTYPE html><meta charset="utf-8"><title>RegenScan</title><style>{_STYLE}</style>'
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(f"{head}<nav>{menu}</nav>{body}\n", encoding="utf-8")
    return path
