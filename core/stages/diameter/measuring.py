"""The DBH stage."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...model.box_index import BoxIndex
from ...model.cloud import Cloud
from ...model.progress import SILENT, Progress
from ...model.settings import Settings
from ...model.stem import CIRCLE, FIELD, ROOTED, USER, Stem
from ...model.threads import in_threads
from ..stems.cylinders import Cylinders
from ..stems.sleeves import Sleeves
from .along import BELOW, GOOD_QUALITY, POOREST_QUALITY, STEP_M, measure_along
from .breast import by_rule
from .hough import PUBLISHED_RADII, SLICE_M, hough_circles
from .pose import poses
from .ring import SURE_QUALITY, THICK_M, judged
from .trunks import above_buttresses

# How far from the stem's centre a user's point may lie, and the middle of the voxels that the binary opening kept
USER_SLACK_M, OPENING_SLACK_M = 0.25, 0.1
THINNEST_CM = 0.3
# The second look at a thin stem: how far off its position may be, and how many radii are tried
THIN_SLACK_M, THIN_RADII = 0.04, 6
BATCH = 64


def measure_dbh(cloud: Cloud, stems: Sequence[Stem], settings: Settings, progress: Progress = SILENT) -> list[Stem]:
    """The stems with their DBH, or None where the scan shows no ring. Positions and field values are left alone."""
    measured = [
        stem if stem.dbh_source == FIELD else replace(stem, dbh_cm=None, dbh_source=None, dbh_quality=None)
        for stem in stems
    ]
    wanted = np.flatnonzero([stem.dbh_source != FIELD and stem.source != ROOTED for stem in stems])
    if not len(wanted):
        return measured
    centres = np.array([(stems[k].x, stems[k].y, stems[k].z + settings.breast_height_m) for k in wanted])
    users = np.array([stems[k].source == USER for k in wanted])
    slack_m = np.where(users, USER_SLACK_M, OPENING_SLACK_M)
    if settings.refine_circles:
        dbh_cm, quality = _refined(
            cloud, centres, slack_m * (users | (settings.opening == "binary")), settings, progress
        )
    else:
        dbh_cm, quality = _published(cloud, centres, slack_m, settings, progress)
    for k, cm, share in zip(wanted, dbh_cm.tolist(), quality.tolist()):
        if cm > 0:
            measured[k] = replace(measured[k], dbh_cm=round(cm, 1), dbh_source=CIRCLE, dbh_quality=round(share, 2))
    return measured


def _published(
    cloud: Cloud, centres: np.ndarray, slack_m: np.ndarray, settings: Settings, progress: Progress
) -> tuple[np.ndarray, np.ndarray]:
    """The best of 50 radii in a level slice."""
    if settings.breast_height_uphill or settings.breast_height_along_stem:
        centres = by_rule(cloud, poses(cloud, centres), settings).centres
    index = _points_near(cloud, _upright(centres), 1.0, SLICE_M)
    circles = hough_circles(index, centres, slack_m, PUBLISHED_RADII, False, progress)
    sleeves = Sleeves.of(index, circles, 1.5 * circles.radii_m + 0.15, np.full(len(centres), SLICE_M / 2))
    return 200 * circles.radii_m, judged(sleeves, _noise(cloud)).quality


def _refined(
    cloud: Cloud, centres: np.ndarray, slack_m: np.ndarray, settings: Settings, progress: Progress
) -> tuple[np.ndarray, np.ndarray]:
    """Diameters in cm, 0 for none, and their qualities. Where there is `slack_m`, the centre is sought first."""
    loose, centres = np.flatnonzero(slack_m), centres.copy()
    if len(loose):
        index = _points_near(cloud, _upright(centres[loose]), 1.0, SLICE_M)
        circles = hough_circles(index, centres[loose], slack_m[loose], PUBLISHED_RADII, True, progress.part(0, 0.2))
        centres[loose] = circles.centres
    batches = np.array_split(centres, len(centres) // BATCH + 1)
    starts = Cylinders.joined(list(in_threads(lambda own: poses(cloud, own), progress.part(0.2, 0.4).over(batches))))
    seen = np.flatnonzero(starts.radii_m)
    starts = by_rule(cloud, starts[seen], settings)
    index = _points_near(cloud, starts, 1.5 * starts.radii_m + 0.25, (BELOW + 1) * STEP_M)

    def as_thin_and_upright(poor: Cylinders) -> tuple[np.ndarray, np.ndarray]:
        """In dense foliage the pose itself may be chance."""
        circles = hough_circles(index, poor.centres, np.full(len(poor), THIN_SLACK_M), THIN_RADII, True)
        return measure_along(index, circles, _noise(cloud))

    def measure(batch: np.ndarray) -> np.ndarray:
        found = np.array(measure_along(index, starts[batch], _noise(cloud)))
        for second_look in (as_thin_and_upright, lambda poor: above_buttresses(cloud, poor, _noise(cloud))):
            poor = np.flatnonzero(found[1] < np.where(found[0] > 200 * THICK_M, GOOD_QUALITY, SURE_QUALITY))
            if len(poor):
                again = np.array(second_look(starts[batch[poor]]))
                found[:, poor] = np.where(again[1] > found[1, poor], again, found[:, poor])
        return found

    dbh_cm, quality = np.zeros((2, len(centres)))
    batches = np.array_split(np.arange(len(seen)), len(seen) // BATCH + 1)
    dbh_cm[seen], quality[seen] = np.hstack(list(in_threads(measure, progress.part(0.5, 1).over(batches))))
    return np.maximum(dbh_cm, THINNEST_CM) * (quality >= POOREST_QUALITY), quality


def _noise(cloud: Cloud) -> float:
    return float(np.clip(0.35 * cloud.spacing_m, 0.005, 0.025))


def _upright(centres: np.ndarray) -> Cylinders:
    return Cylinders(centres, np.zeros((len(centres), 2)), np.zeros(len(centres)))


def _points_near(cloud: Cloud, axes: Cylinders, reach_m: np.ndarray | float, half_height_m: float) -> BoxIndex:
    """An index of the points around the axes alone, which is made far sooner than one of the cloud."""
    ones, near = np.ones(len(axes)), np.zeros(len(cloud.sketch.xyz) + 1, bool)
    near[cloud.sketch.index.around(axes.centres, axes.leans, reach_m * ones, half_height_m * ones)[1]] = True
    return BoxIndex(cloud.xyz.take(np.flatnonzero(near[cloud.sketch.of_point]), axis=0))
