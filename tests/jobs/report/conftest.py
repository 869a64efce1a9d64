from html.parser import HTMLParser

import pytest
from regenscan import core


class Page(HTMLParser):
    """A report as a browser would parse it."""

    def __init__(self, path):
        super().__init__()
        self.tags, self.rows, self.text, self._in_cell = [], [], "", False
        self.feed(path.read_text(encoding="utf-8"))
        self.images = {own["alt"]: own["src"] for name, own in self.tags if name == "img"}

    def handle_starttag(self, tag, attrs):
        self.tags.append((tag, dict(attrs)))
        if tag == "tr":
            self.rows.append([])
        elif tag in ("td", "th"):
            self.rows[-1].append("")
            self._in_cell = True

    def handle_endtag(self, tag):
        self._in_cell &= tag not in ("td", "th")

    def handle_data(self, data):
        self.text += data
        if self._in_cell:
            self.rows[-1][-1] += data

    def row(self, *first):
        return next(row[len(first) :] for row in self.rows if tuple(row[: len(first)]) == first)

    def image(self, words):
        return next(source for caption, source in self.images.items() if words in caption)


@pytest.fixture
def report(tmp_path):
    return lambda result, **more: Page(core.create_report(result, tmp_path / "report.html", **more))
