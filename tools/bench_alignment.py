"""Measures alignment on simulated stem maps: python -m regenscan.tools.bench_alignment [--seed N] [--time SCAN]"""

from __future__ import annotations

import argparse
import json
import math
import tempfile
import time
from collections import Counter
from pathlib import Path

import numpy as np
from shapely.geometry import Point

from ..core import Plot, Settings, align_scan
from ..core.field.alignment import ACCEPTED, fit_stems
from ..core.io.scans import read_scans
from ..core.model.alignment import Motion
from .stem_maps import PLOT_RADIUS_M, Maps, errors, maps_with

MANY, FEW = range(8, 1000), range(4, 8)
NATURAL = ("random", "clumped")
CASES = {
    "8 or more": (MANY, NATURAL, {}),
    "4 to 7": (FEW, NATURAL, {}),
    "8 or more, no DBH": (MANY, NATURAL, {"with_dbh": False}),
    "8 or more, errors along each axis": (MANY, NATURAL, {"axis": True}),
    "8 or more, in rows": (MANY, ("rows",), {}),
    "4 to 7, placed": (FEW, NATURAL, {}),
    "8 or more, no DBH, placed": (MANY, NATURAL, {"with_dbh": False}),
    "8 or more, in rows, placed": (MANY, ("rows",), {}),
    "12 or more": (range(12, 1000), NATURAL, {}),
}
CLOSE_M, CLOSE_DEG, WRONG_M, WRONG_DEG = 0.15, 1.0, 1.0, 5.0


def best_possible(maps: Maps) -> Motion:
    """Least squares on the true pairs, which no search can beat."""
    field, scan = maps.field.at[maps.pairs[:, 0]], maps.scan.at[maps.pairs[:, 1]]
    turn = np.exp(1j * np.angle(((field - field.mean()) * np.conj(scan - scan.mean())).sum()))
    return Motion.of(turn, field.mean() - turn * scan.mean())


def roughly(true: Motion, rng: np.random.Generator) -> Motion:
    """As satellites and a compass place a scan: 1.5 m off along each axis, and 4°."""
    error = Motion(rng.normal(0, 4), *rng.normal(0, 1.5, 2))
    return Motion(true.turn_deg + error.turn_deg, *error.apply([true.east_m, true.north_m]))


def added_time(scan: Path) -> str:
    """For a composed plot, aligned to its true mature trees: the time beyond that of reading it."""
    truth = json.loads(scan.with_suffix(".truth.json").read_text())
    plots = [Plot("1", Point(truth["centre"]))]
    trees = [tree for tree in truth["trees"] if tree["class"] == "mature"]
    near = [tree for tree in trees if math.dist((tree["x"], tree["y"]), truth["centre"]) < PLOT_RADIUS_M]
    with tempfile.TemporaryDirectory() as folder:
        table = Path(folder, "stems.csv")
        table.write_text("\n".join(["x,y,dbh_cm", *(f"{t['x']},{t['y']},{t['dbh_cm'] or ''}" for t in near)]))
        started = time.process_time()
        with read_scans([scan], plots, Settings()):
            read = time.process_time()
        seconds = align_scan(scan, table, Path(folder, "aligned.gpkg"), plots).seconds["align"]
    return f"{scan.name}: aligning adds {seconds:.1f} s, and {time.process_time() - 2 * read + started:.1f} s of CPU."


def measure(name: str, seed: int, count: int) -> Counter[str]:
    common, layouts, options = CASES[name]
    tally: Counter[str] = Counter()
    for number in range(count):
        rng = np.random.default_rng([seed, list(CASES).index(name), number])
        own, other = (maps_with(rng, common, layouts[number % len(layouts)], **options) for _ in range(2))
        claimed = roughly(own.motion, rng) if name.endswith("placed") else None
        fit = fit_stems(own.field, own.scan, claimed)
        off_m, off_deg = errors(fit.motion, own.motion)
        if fit.verdict != ACCEPTED:
            tally["refused"] += 1
        elif off_m > WRONG_M or off_deg > WRONG_DEG:
            tally["wrong"] += 1
        else:
            tally["close" if off_m <= CLOSE_M and off_deg <= CLOSE_DEG else "less close"] += 1
        off_m, off_deg = errors(best_possible(own), own.motion)
        tally["close with the true pairs"] += off_m <= CLOSE_M and off_deg <= CLOSE_DEG
        tally["other plots accepted"] += fit_stems(other.field, own.scan, claimed).verdict == ACCEPTED
    return tally


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, default=5)
    parser.add_argument("--maps", type=int, default=200)
    parser.add_argument("--time", type=Path, nargs="+", metavar="SCAN", help="Time these composed plots instead.")
    arguments = parser.parse_args()
    if arguments.time:
        print("\n".join(map(added_time, arguments.time)))
        return
    columns = ("close", "less close", "refused", "wrong", "close with the true pairs", "other plots accepted")
    print(f"Of {arguments.maps} maps each. Close: within 15 cm and 1°. Wrong: accepted, but over 1 m or 5° off.")
    print(" | ".join(["Common trees", *columns, "CPU s per fit"]))
    for name in CASES:
        started = time.process_time()
        tally = measure(name, arguments.seed, arguments.maps)
        seconds = (time.process_time() - started) / arguments.maps / 2
        print(" | ".join([name, *(str(tally[column]) for column in columns), f"{seconds:.3f}"]), flush=True)


if __name__ == "__main__":
    main()
