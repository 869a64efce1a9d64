"""Stems that are not straight, upright and single."""

import numpy as np
from regenscan.core import Settings
from regenscan.core.jobs.sample import limbs
from regenscan.core.stages.diameter import measure_dbh
from regenscan.core.stages.stems import find_stems
from scenes import SLOPE, prepared, scan_file


def tipped(points, lean_deg, bearing_deg=0.0):
    """Tipped over about the foot, towards a bearing that is counted from +x to +y."""
    (c, s), (u, v) = ((np.cos(turn), np.sin(turn)) for turn in np.radians([lean_deg, bearing_deg]))
    return points @ np.array([[c, 0, -s], [0, 1, 0], [s, 0, c]]) @ np.array([[u, v, 0], [-v, u, 0], [0, 0, 1]])


def buttressed(dbh_cm, ribs, top_m, flare, spacing_m=0.02):
    """A 9 m trunk whose ribs stand out by `flare` radii at the ground."""
    rng = np.random.default_rng(0)
    count = int(np.pi * dbh_cm / 100 * 9 / spacing_m**2)
    turn, z = rng.uniform(0, 2 * np.pi, count), rng.uniform(0, 9, count)
    out = dbh_cm / 200 * (1 + flare * np.clip(1 - z / top_m, 0, 1) * np.cos(ribs / 2 * turn) ** 8)
    return np.column_stack([out * np.cos(turn), out * np.sin(turn), z])


def forked(fork_m, first_cm, second_cm, spread=0.3):
    """Two limbs that part by `spread` metres a metre up to 2.5 m above the fork, and then rise side by side."""
    fork, parts = (
        np.array([0, 0, fork_m]),
        [limbs([0, 0, 0], [0, 0, fork_m], np.hypot(first_cm, second_cm) / 200, 0.012)],
    )
    for side, cm in ((-1, first_cm), (1, second_cm)):
        start = fork + (side * cm / 500, 0, 0)
        bend = start + (side * spread * 1.25, 0, 2.5)
        parts.append(limbs([start, bend], [bend, bend + (0, 0, 3)], cm / 200, 0.012))
    return np.vstack(parts)


def stems_of(folder, *parts, ground=SLOPE, **settings):
    """Those of `parts` that lie above the ground, found and measured."""
    points = np.vstack(parts)
    points = points[points[:, 2] > ground.at(points[:, 0], points[:, 1])]
    cloud, _ = prepared(scan_file(folder, points, ground=ground, size_m=7))
    return measure_dbh(cloud, find_stems(cloud, Settings(**settings))[0], Settings(**settings))
