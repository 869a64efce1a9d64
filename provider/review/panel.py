"""Stepping through one plot's questions."""

from __future__ import annotations

from typing import Callable

from qgis.PyQt.QtGui import QKeyEvent
from qgis.PyQt.QtWidgets import QLineEdit, QVBoxLayout, QWidget

from ...core.jobs.review import Question, Review
from ...core.model.errors import RegenScanError
from ...core.model.translation import tr
from .card import Card, plain_label
from .commands import commands_of
from .cover_table import CoverTable
from .keypad import Key, Keypad
from .on_map import OnMap
from .open_map import OpenMap
from .pictures import Subject

_WITHOUT_A_PLANT = ("back", "skip", "undo", "add")


class _NumberBox(QLineEdit):
    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Qt would pass Enter on to the dock, where it would confirm the next plant."""
        super().keyPressEvent(event)
        event.setAccepted(event.key() != Key.Key_Escape)


class Panel(QWidget):
    def __init__(self, opened: OpenMap, on_map: OnMap, next_plot: Callable[[], None] | None) -> None:
        super().__init__()
        self._next_plot = next_plot
        self.opened, self._review, self._on_map = opened, opened.review, on_map
        self.question: Question | None = None
        self._trail: list[int] = []  # the things shown before this one
        self._skipped: set[int] = set()
        self._partner_number, self._adding = 0, False
        self._cover, self.keypad = CoverTable(), Keypad(commands_of(self))
        self._card = Card(self._cover)
        self._status, self.dbh = plain_label("status", 2), _NumberBox()
        self.dbh.setPlaceholderText(tr("DBH in cm, then Enter"))
        self.dbh.returnPressed.connect(self._set_dbh)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for widget in (self._card, self.dbh, self.keypad, self._status):
            layout.addWidget(widget, int(widget is self._card))
        self.dbh.hide()
        opened.saved.connect(self._after_saving)
        on_map.clicked.connect(self._clicked)
        self._next()
        self.say(" ".join(self._review.warnings) or tr("Answer with a key or a button. Click any plant to see it."))

    def say(self, text: str, is_error: bool = False) -> None:
        self._status.setText(text)
        self._status.setStyleSheet("color: #d7191c" if is_error else "")

    def cancel(self) -> None:
        """Stop typing a DBH or adding a tree."""
        if self.dbh.hasFocus():
            self.parentWidget().setFocus()
        self.dbh.hide()
        self._adding = False
        self._on_map.set_adding(False)
        self._mark()

    def answer(self, change: Callable[..., None], *values: object) -> None:
        if (asked := self.question) is None:
            return
        try:
            change(self._review, asked.tree_id, *values)
        except RegenScanError as error:
            self.say(str(error), is_error=True)
            self._mark()
            return
        after = self._find(asked.tree_id)
        if after is None:
            self.say(tr("{plant}: taken off the map.").format(plant=asked.title))
        else:
            self.say(f"✓ {after.title}" if after.title == asked.title else f"{asked.title} → {after.title}")
        self._next()
        self.opened.save_soon(at_once=self.question is None)  # the user is about to look over the whole map

    def merge(self) -> None:
        self.answer(Review.merge, self._partner())

    def ask_dbh(self) -> None:
        self.cancel()
        self.dbh.clear()
        self.dbh.show()
        self.dbh.setFocus()
        self._mark()

    def _set_dbh(self) -> None:
        try:
            dbh_cm = float(self.dbh.text().replace(",", "."))
        except ValueError:
            self.say(tr("Type a number, such as 12.5, or press Esc."), is_error=True)
        else:
            self.answer(Review.set_dbh, dbh_cm)

    def start_adding(self) -> None:
        adding = not self._adding
        self.cancel()
        self._adding = adding
        self._on_map.canvas().setMapTool(self._on_map)
        self._on_map.set_adding(adding)
        self.say(tr("Click the missed tree on the map.") if adding else "")
        self._mark()

    def _clicked(self, x: float, y: float) -> None:
        try:
            tree_id = self._review.add_tree(x, y) if self._adding else self._review.thing_at(x, y)
        except RegenScanError as error:
            self.say(str(error), is_error=True)
            return
        if self._adding:
            self.opened.save_soon()
        if (found := self._find(tree_id)) is None:
            self.say(tr("Nothing is mapped there. Press + to add a tree."))
        else:
            self.say(f"+ {found.title}" if self._adding else "")
            self._go_to(found, zoom=False)

    def undo(self) -> None:
        found = self._find(self._review.undo())
        self.say(tr("The last answer is taken back."))
        self.opened.save_soon()
        if found is None:
            self._next()
        else:
            self._go_to(found)

    def skip(self) -> None:
        """After the last question, the skipped ones come round again, or else the next plot follows."""
        if self.question is None and self._next_plot is not None and not self._review.questions():
            self._next_plot()
            return
        self._skipped = set() if self.question is None else {*self._skipped, self.question.tree_id}
        self._next()

    def back(self) -> None:
        found = None
        while self._trail and found is None:
            found = self._find(self._trail.pop())
        self._skipped.discard(found.tree_id if found else 0)
        self._show(found or self.question)

    def turn(self) -> None:
        self._partner_number += 1
        self._show(self.question, zoom=False)

    def _next(self) -> None:
        self._go_to(next((one for one in self._review.questions() if one.tree_id not in self._skipped), None))

    def _go_to(self, question: Question | None, zoom: bool = True) -> None:
        if self.question is not None and (question is None or question.tree_id != self.question.tree_id):
            self._trail.append(self.question.tree_id)
        self._partner_number = 0
        self._show(question, zoom)

    def _after_saving(self, warnings: list[str]) -> None:
        """Edits from the tables may have come in."""
        if warnings:
            self.say(" ".join(warnings), is_error=True)
        if self.question is not None and (found := self._find(self.question.tree_id)) is not None:
            self.question = found
            self._draw()
        elif self.question is not None:
            self._next()
        else:
            self._draw()

    def _show(self, question: Question | None, zoom: bool = True) -> None:
        self.question = question
        self.cancel()
        self._draw()
        if zoom:
            self._on_map.canvas().setMapTool(self._on_map)
            self._on_map.zoom(*((question.bounds,) if question else (self.opened.bounds(), 1.3)))

    def _draw(self) -> None:
        review, question, partner = self._review, self.question, self._partner()
        left = len(review.questions())
        self._card.show_progress(review.answered, left)
        self._cover.show_cover(review, question.quadrant if question else None)
        if question is None:
            self._on_map.outline(None)
            self._card.show_words(*self._last_words(left))
        else:
            self._on_map.outline(review.outline(question.tree_id), review.outline(partner) if partner else None)
            self._card.show_subject(Subject(question, review.views(question.tree_id), partner))
        self._mark()

    def _last_words(self, left: int) -> tuple[str, str]:
        if left:
            return tr("That was the last one"), tr("Press → for those that you skipped.")
        words = tr("No question is left. Look over the map: click any plant to see it, or add a tree that is missing.")
        return tr("This plot is checked"), words + (" " + tr("Press → for the next plot.") if self._next_plot else "")

    def _mark(self) -> None:
        question, buttons = self.question, self.keypad.buttons
        modes = ["add"] * self._adding + ["dbh"] * (not self.dbh.isHidden())
        self.keypad.mark([*modes, *((question.form, question.tree_class) if question else ())])
        neighbours = len(question.neighbours) if question else 0
        able = {
            "undo": self._review.can_undo,
            "back": bool(self._trail),
            "merge": neighbours,
            "partner": neighbours > 1,
        }
        for name, button in buttons.items():
            button.setEnabled(bool(able.get(name, question is not None or name in _WITHOUT_A_PLANT)))

    def _partner(self) -> int | None:
        neighbours = self.question.neighbours if self.question else ()
        return neighbours[self._partner_number % len(neighbours)] if neighbours else None

    def _find(self, tree_id: int | None) -> Question | None:
        """None for a thing that is gone."""
        try:
            return None if tree_id is None else self._review.question(tree_id)
        except RegenScanError:
            return None
