"""Measures alignment on simulated stem maps: python -m regenscan.tools.bench_alignment [--seed N] [--maps N]"""

from __future__ import annotations

import argparse
import time
from collections import Counter

import numpy as np

from ..core.field.alignment import ACCEPTED, fit_stems
from ..core.model.alignment import Motion
from .stem_maps import Maps, errors, maps_with

MANY, FEW = range(8, 1000), range(4, 8)
NATURAL = ("random", "clumped")
CASES = {
    "8 or more": (MANY, NATURAL, {}),
    "4 to 7": (FEW, NATURAL, {}),
    "8 or more, no DBH": (MANY, NATURAL, {"with_dbh": False}),
    "8 or more, errors along each axis": (MANY, NATURAL, {"axis": True}),
    "8 or more, in rows": (MANY, ("rows",), {}),
}
CLOSE_M, CLOSE_DEG, WRONG_M, WRONG_DEG = 0.15, 1.0, 1.0, 5.0


def best_possible(maps: Maps) -> Motion:
    """Least squares on the true pairs, which no search can beat."""
    field, scan = maps.field.at[maps.pairs[:, 0]], maps.scan.at[maps.pairs[:, 1]]
    turn = np.exp(1j * np.angle(((field - field.mean()) * np.conj(scan - scan.mean())).sum()))
    return Motion.of(turn, field.mean() - turn * scan.mean())


def measure(name: str, seed: int, count: int) -> Counter[str]:
    common, layouts, options = CASES[name]
    tally: Counter[str] = Counter()
    for number in range(count):
        rng = np.random.default_rng([seed, list(CASES).index(name), number])
        own, other = (maps_with(rng, common, layouts[number % len(layouts)], **options) for _ in range(2))
        fit = fit_stems(own.field, own.scan)
        off_m, off_deg = errors(fit.motion, own.motion)
        if fit.verdict != ACCEPTED:
            tally["refused"] += 1
        elif off_m > WRONG_M or off_deg > WRONG_DEG:
            tally["wrong"] += 1
        else:
            tally["close" if off_m <= CLOSE_M and off_deg <= CLOSE_DEG else "less close"] += 1
        off_m, off_deg = errors(best_possible(own), own.motion)
        tally["close with the true pairs"] += off_m <= CLOSE_M and off_deg <= CLOSE_DEG
        tally["other plots accepted"] += fit_stems(other.field, own.scan).verdict == ACCEPTED
    return tally


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--maps", type=int, default=200)
    parser.add_argument("--cases", type=int, default=len(CASES), help="Measure only the first N cases.")
    arguments = parser.parse_args()
    columns = ("close", "less close", "refused", "wrong", "close with the true pairs", "other plots accepted")
    print(f"Of {arguments.maps} maps each. Close: within 15 cm and 1°. Wrong: accepted, but over 1 m or 5° off.")
    print(" | ".join(["Common trees", *columns, "CPU s per fit"]))
    for name in list(CASES)[: arguments.cases]:
        started = time.process_time()
        tally = measure(name, arguments.seed, arguments.maps)
        seconds = (time.process_time() - started) / arguments.maps / 2
        print(" | ".join([name, *(str(tally[column]) for column in columns), f"{seconds:.3f}"]), flush=True)


if __name__ == "__main__":
    main()
