"""What the dock shows of one question."""

from __future__ import annotations

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QHBoxLayout, QLabel, QProgressBar, QSizePolicy, QVBoxLayout, QWidget

from ...core.jobs.review import Question
from ...core.model.stem import HEIGHT_RULE
from ...core.model.translation import tr
from .pictures import SectionView, SideView, StemCurve, Subject


def plain_label(name: str, lines: int = 1) -> QLabel:
    """Users' text stays text, and neither its length nor its lines move the buttons."""
    label = QLabel()
    label.setObjectName(name)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(lines > 1)
    label.setAlignment(Qt.AlignmentFlag.AlignTop)
    label.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Minimum)
    label.setMinimumHeight(lines * label.fontMetrics().lineSpacing())
    return label


class Card(QWidget):
    """All pictures but the last are in one row. That one has the widget `beside` next to it."""

    def __init__(self, beside: QWidget) -> None:
        super().__init__()
        self._title, self._facts, self._reason = plain_label("title"), plain_label("facts"), plain_label("reason", 2)
        font = self._title.font()
        font.setBold(True)
        font.setPointSizeF(1.25 * font.pointSizeF())
        self._title.setFont(font)
        self._bar, self._count = QProgressBar(), QLabel()
        self._bar.setTextVisible(False)
        self._bar.setFixedHeight(7)
        self._pictures = (SideView(0), SideView(1), StemCurve(), SectionView())
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(3)
        layout.addWidget(self._bar)
        layout.addLayout(heading := QHBoxLayout())
        heading.addWidget(self._title, 1)
        heading.addWidget(self._count)
        layout.addWidget(self._facts)
        layout.addWidget(self._reason)
        layout.addLayout(upper := QHBoxLayout(), 5)
        layout.addLayout(lower := QHBoxLayout(), 1)
        for picture in self._pictures[:-1]:
            upper.addWidget(picture)
        lower.addWidget(self._pictures[-1], 1)
        lower.addWidget(beside, 0, Qt.AlignmentFlag.AlignVCenter)

    def show_progress(self, answered: int, left: int) -> None:
        self._bar.setRange(0, 100)
        self._bar.setValue(100 * answered // (answered + left) if left else 100)
        self._count.setText(tr("{left} to go").format(left=left) if left else "")

    def show_subject(self, subject: Subject) -> None:
        question = subject.question
        reason = question.reason
        if question.effect_pct >= 0.05 and question.quadrant:
            stake = tr("At stake: {cover:.1f} % of {quadrant}.")
            reason += " " + stake.format(cover=question.effect_pct, quadrant=question.quadrant)
        self._show(question.title, _facts(question), reason, subject)

    def show_words(self, title: str, text: str) -> None:
        self._show(title, "", text, None)

    def _show(self, title: str, facts: str, reason: str, subject: Subject | None) -> None:
        for label, text in ((self._title, title), (self._facts, facts), (self._reason, reason)):
            label.setText(text)
        for picture in self._pictures:
            picture.show_subject(subject)


def _facts(question: Question) -> str:
    facts = [question.species] if question.species else []
    if question.height_m is not None:
        facts.append(tr("{height:.2f} m tall").format(height=question.height_m))
    if question.dbh_cm is not None:
        guessed = question.dbh_source == HEIGHT_RULE
        words = tr("DBH guessed at {dbh:.0f} cm") if guessed else tr("DBH {dbh:.1f} cm")
        facts.append(words.format(dbh=question.dbh_cm))
    return " · ".join(facts)
