"""Errors of cover classes, after Heinzel and Ginzler 2019, section 3.6 and Tables 2 to 4."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from .scheme import Scheme


@dataclass(frozen=True)
class CoverErrors:
    """Errors are predicted minus reference; None if there is no pair. Matrices have a row per predicted class."""

    n: int
    confusion: list[list[int]]  # Table 2
    weighted_pct: list[list[float]]  # Table 3b, c: the difference between the class centres, times the count
    error_share_pct: list[list[float]]  # Table 3d, e: the same, scaled so that its absolute values sum to 100
    mbe_classes: float | None = None
    mae_classes: float | None = None
    mbe_pct: float | None = None
    mae_pct: float | None = None
    constant_class: int | None = None  # the best that can be done with no scan at all
    constant_mae_classes: float | None = None
    constant_mae_pct: float | None = None


def cover_errors(pairs: Sequence[tuple[int, int]], scheme: Scheme) -> CoverErrors:
    """`pairs` are (predicted, reference) classes."""
    size, n = len(scheme.ranges), len(pairs)
    confusion = np.zeros((size, size), int)
    for predicted, reference in pairs:
        confusion[predicted - 1, reference - 1] += 1
    steps, differences = np.subtract.outer(range(size), range(size)), np.array(scheme.differences_pct)
    weighted = confusion * differences + 0.0  # turns -0.0 into 0.0
    total = float(np.abs(weighted).sum())
    matrices = confusion.tolist(), weighted.tolist(), (weighted * 100 / (total or 1)).tolist()
    if not n:
        return CoverErrors(0, *matrices)
    references = confusion.sum(axis=0)
    constant_errors = np.abs(steps) @ references
    constant = int(constant_errors.argmin())  # the median class, which is therefore the best in per cent too
    return CoverErrors(
        n,
        *matrices,
        mbe_classes=float((confusion * steps).sum()) / n,
        mae_classes=float((confusion * np.abs(steps)).sum()) / n,
        mbe_pct=float(weighted.sum()) / n,
        mae_pct=total / n,
        constant_class=constant + 1,
        constant_mae_classes=float(constant_errors[constant]) / n,
        constant_mae_pct=float(np.abs(differences[constant]) @ references) / n,
    )
