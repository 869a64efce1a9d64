"""A small plot at two visits, in which each fate occurs."""

import math

import numpy as np
from regenscan.core import Plot
from regenscan.core.jobs.sample import Ground, bare_stem, conifer, write_scan
from regenscan.core.model.alignment import Motion
from shapely.geometry import Point

CENTRE, CRS, SIZE_M = (2_600_000.0, 1_150_000.0), "EPSG:2056", 12
PLOTS = [Plot("A", Point(CENTRE), CRS, size_m=SIZE_M)]
# East, north and DBH
TRUNKS = [
    (-4.0, 4.1, 22),
    (-0.8, 4.8, 35),
    (4.0, 4.4, 17),
    (4.6, -0.6, 28),
    (0.4, 0.7, 41),
    (-4.1, -1.4, 19),
    (-1.9, -4.6, 31),
    (3.9, -4.7, 24),
]
# East, north, and the height at each visit
SAPLINGS = {
    "grows": (2.2, 2.6, 2.0, 2.6),
    "rises": (-2.4, 2.4, 1.0, 1.8),
    "dies": (2.0, -2.0, 2.2, None),
    "comes": (-3.9, -3.8, None, 1.0),
    "shaded later": (-1.6, -1.8, 2.0, 2.4),
    "shaded before": (1.0, -4.4, 1.8, 2.2),
    "in the strip": (-5.4, 1.4, 1.9, 2.3),
}
SHADED = ("shaded before", "shaded later")
GROWTH_CM = 2
MISPLACED = Motion(3.0, 1.2, 0.2)  # the newer scan must be moved so; its plot thus lacks the western strip
LOCAL = Motion(117.0, 31.0, -12.0)


def points(visit):
    """In metres from the centre."""
    ground = Ground(10)
    parts = [ground.points(16, 0.05, visit)]
    for x, y, dbh_cm in TRUNKS:
        parts.append(
            ground.plant(bare_stem(5, dbh_cm + visit * GROWTH_CM, taper=False, spacing_m=0.03, seed=visit), x, y)
        )
    for x, y, *heights in SAPLINGS.values():
        if heights[visit]:
            parts.append(ground.plant(conifer(heights[visit], 1.4 * heights[visit], seed=visit), x, y))
    xyz = np.vstack(parts)
    return xyz[np.hypot(*(xyz[:, :2] - SAPLINGS[SHADED[visit]][:2]).T) > 0.9]


def write(path, visit, motion=None, placed=True):
    xyz = points(visit)
    xyz[:, :2] = (motion or Motion()).apply(xyz[:, :2]) + (CENTRE if placed else (0, 0))
    write_scan(path, xyz + (0, 0, 700), CRS if placed else None)
    return path


def polar_rows(plot_id="A", circle=400, trunks=TRUNKS):
    return [
        f"{plot_id},{number},{math.atan2(x, y) / math.tau % 1 * circle:.0f},{math.hypot(x, y):.1f},{dbh_cm}"
        for number, (x, y, dbh_cm) in enumerate(trunks, 1)
    ]


def table(path, rows, header="plot_id,tree,azimuth_gon,distance_m,dbh_cm"):
    path.write_text("\n".join([header, *rows]), encoding="utf-8")
    return path
