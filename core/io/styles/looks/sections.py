"""The cuts through each stem, which from above only crowd its dot."""

from __future__ import annotations

from ..look import POINTS, Look, value
from ..palette import INK
from ..qml import rgba, single, true_circle

_DIAMETER_M = f"coalesce({value('diameter_cm')}, 0) / 100"

LOOKS = (Look("stem_sections", POINTS + 80, lambda: [single(true_circle(rgba(INK, 0.3), _DIAMETER_M))], ticked=False),)
