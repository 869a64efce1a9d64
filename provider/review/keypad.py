"""The answers as buttons, each with its key written on it."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from typing import Callable, NamedTuple

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor, QIcon, QKeyEvent, QKeySequence, QPainter, QPixmap
from qgis.PyQt.QtWidgets import QHBoxLayout, QPushButton, QSizePolicy, QVBoxLayout, QWidget

Key = Qt.Key

_KEY_FACES = {Key.Key_Return: "↵", Key.Key_Left: "←", Key.Key_Right: "→", Key.Key_Delete: "⌫"}
_SAME_KEYS = {Key.Key_Enter: Key.Key_Return, Key.Key_Backspace: Key.Key_Delete, Key.Key_Equal: Key.Key_Plus}
_CAP_PX = 36  # drawn larger than it is shown, for dense screens


class Command(NamedTuple):
    name: str
    key: Qt.Key
    label: str
    hint: str
    run: Callable[[], None]
    colour: str = "#6b6b6b"


class Keypad(QWidget):
    """Its buttons take no focus, so that the keys go on working after a click."""

    def __init__(self, rows: Sequence[Sequence[Command]]) -> None:
        super().__init__()
        self.buttons: dict[str, QPushButton] = {}
        self._by_key: dict[int, QPushButton] = {}
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(3)
        for row in rows:
            layout.addLayout(line := QHBoxLayout())
            for command in row:
                line.addWidget(self._button(command), 1)

    def button_for(self, event: QKeyEvent) -> QPushButton | None:
        """Shift is ignored, as some keyboards need it for digits. Of the keys with Ctrl, only Ctrl+Z is taken."""
        key, held = _SAME_KEYS.get(event.key(), event.key()), event.modifiers()
        others = Qt.KeyboardModifier.AltModifier | Qt.KeyboardModifier.MetaModifier
        if held & others or (held & Qt.KeyboardModifier.ControlModifier and key != Key.Key_Z):
            return None
        return self._by_key.get(key)

    def mark(self, names: Collection[str | None]) -> None:
        """Show these buttons as pressed."""
        for name, button in self.buttons.items():
            button.setChecked(name in names)

    def _button(self, command: Command) -> QPushButton:
        face = _KEY_FACES.get(command.key) or QKeySequence(command.key).toString()
        button = QPushButton(_key_cap(face, command.colour), command.label)
        button.setObjectName(command.name)
        key_name = QKeySequence(command.key).toString(QKeySequence.SequenceFormat.NativeText)
        button.setToolTip(f"{command.hint} ({key_name})")
        button.setCheckable(True)
        button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        button.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        button.clicked.connect(lambda: command.run())
        self.buttons[command.name] = self._by_key[command.key] = button
        return button


def _key_cap(face: str, colour: str) -> QIcon:
    cap = QPixmap(_CAP_PX, _CAP_PX)
    cap.fill(Qt.GlobalColor.transparent)
    with QPainter(cap) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(colour))
        painter.drawRoundedRect(cap.rect(), 7, 7)
        font = painter.font()
        font.setPixelSize(_CAP_PX * 3 // 4)
        font.setBold(True)
        painter.setFont(font)
        painter.setPen(QColor("black" if QColor(colour).lightness() > 150 else "white"))
        painter.drawText(cap.rect(), Qt.AlignmentFlag.AlignCenter, face)
    return QIcon(cap)
