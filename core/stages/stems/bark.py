"""How near a cylinder its bark lies, and how clear that is of foliage."""

from __future__ import annotations

import numpy as np

from ...model.cloud import Cloud
from ...model.groups import Groups


def bark_tolerance(cloud: Cloud) -> float:
    """How far from the bark its points lie. Coarse scans are mostly mobile ones, and noisy."""
    return float(np.clip(0.4 * cloud.spacing_m, 0.012, 0.03))


def shell(radii_m: np.ndarray, tolerance_m: float) -> np.ndarray:
    """How far in and out of a cylinder its bark reaches. Thick stems are oval and furrowed."""
    return 2 * tolerance_m + 0.15 * np.maximum(radii_m - 0.08, 0.0)


def clearness(
    groups: Groups, miss: np.ndarray, fill: np.ndarray, radii_m: np.ndarray, bark_m: np.ndarray
) -> np.ndarray:
    """1 if marks, `miss` metres outside the bark, lie on it alone; 0 if they are as dense in and around it."""
    shells = np.abs(miss) / groups.each(bark_m)
    on = groups.sum(fill * (shells < 1))
    beside = groups.sum(fill * (shells < 3)) - on
    on_area, all_area = ((radii_m + half) ** 2 - np.maximum(radii_m - half, 0) ** 2 for half in (bark_m, 3 * bark_m))
    return np.maximum(1 - beside / (all_area - on_area) * on_area / np.maximum(on, 1e-9), 0.0) * (on > 0)
