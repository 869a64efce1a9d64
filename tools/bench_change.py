"""Measures change on simulated second visits and on halves of real scans.

python -m regenscan.tools.bench_change FOLDER [--seeds 1 2 3] [--real SCAN ...] [--wild NAME ...]

Maps are kept in FOLDER and used again, so give an empty one after any change to the mapping.
"""

from __future__ import annotations

import argparse
import csv
import json
import math
import sys
from collections import Counter
from dataclasses import asdict
from importlib import import_module
from pathlib import Path
from typing import Any

import laspy
import numpy as np
from shapely.geometry import Point

from ..core import Plot, RegenScanError, compare_surveys, map_regeneration
from ..core.field.assessment.matching import match
from ..core.io.geopackage import read_layer
from ..core.jobs.sample import Visit, simulate_plot, write_scan
from ..core.model.alignment import Motion
from ..core.model.layers.change import HIDDEN, LOST, NEW, OUTSIDE, SURVIVOR
from ..core.model.layers.regeneration import ESTABLISHED, REGENERATION_TYPES
from .bench import BENCH
from .stem_maps import errors

MATCH_M, EDGE_M = 0.5, 0.3
Rows = list[dict[str, Any]]


def surveyed(folder: Path, seed: int, name: str, visit: Visit | None) -> tuple[Path, dict[str, Any]]:
    """A map and its truth. A second visit is turned at random and lies a metre or two off."""
    path, truth = folder / f"{seed}_{name}.gpkg", folder / f"{seed}_{name}.json"
    if not truth.exists():
        sample, rng = simulate_plot(seed, visit=visit), np.random.default_rng([seed, len(name)])
        motion = Motion() if visit is None else Motion(rng.uniform(-10, 10), *rng.normal(0, 1, 2))
        xy = motion.apply(sample.points[:, :2] - sample.centre) + sample.centre
        write_scan(scan := path.with_suffix(".las"), np.column_stack([xy, sample.points[:, 2]]), sample.crs)
        map_regeneration(scan, path, [Plot("1", Point(sample.centre), sample.crs)])
        scan.unlink()
        trees = [asdict(tree) for tree in sample.trees]
        truth.write_text(json.dumps({"trees": trees, "motion": asdict(motion)}))
    return path, json.loads(truth.read_text())


def compared(older: Path, newer: Path) -> tuple[Rows, Rows]:
    output = newer.with_suffix(".change.gpkg")
    for warning in compare_surveys(older, newer, output).warnings:
        print(f"  {output.name}: {warning}")
    return read_layer(output, "stem_changes").rows, read_layer(output, "cover_changes").rows


def fates(rows: Rows, before: Rows, after: Rows, motion: Motion, centre: Any) -> Counter[tuple[str, str, str]]:
    """By class, true fate and given fate, for the true trees in both plots. A tree in neither map is "missed"."""
    then, now = ({tree["tree_id"]: tree for tree in trees} for trees in (before, after))
    trees = list({**then, **now}.values())
    places = np.array([(tree["x"], tree["y"]) for tree in trees])
    given = dict(match(places, np.array([row["geometry"].coords[0] for row in rows]), MATCH_M))
    inside = np.maximum(np.abs(places - centre), np.abs(motion.apply(places - centre))).max(axis=1) < 12.5 - EDGE_M
    tally: Counter[tuple[str, str, str]] = Counter()
    for number in np.flatnonzero(inside).tolist():
        tree_id = trees[number]["tree_id"]
        true = NEW if tree_id not in then else SURVIVOR if tree_id in now else LOST
        tally[trees[number]["tree_class"], true, rows[given[number]]["fate"] if number in given else "missed"] += 1
    return tally


def unchanged(stems: Rows, quadrants: Rows) -> Counter[str]:
    """What a comparison says of a plot in which nothing changed."""
    tally = Counter(row["fate"] for row in stems if row["reason"] != OUTSIDE)
    tally["other class"] = sum(row["fate"] == SURVIVOR and row["old_class"] != row["new_class"] for row in stems)
    for row in quadrants:
        for kind in REGENERATION_TYPES:
            if row[f"{kind}_change_pct"] is not None:
                tally["covers"] += 1
                tally["points"] += abs(row[f"{kind}_change_pct"])
                tally["holds 0"] += row[f"{kind}_change_low_pct"] <= 0 <= row[f"{kind}_change_high_pct"]
    return tally


def unchanged_text(tally: Counter[str]) -> str:
    trees, false = sum(tally[fate] for fate in (SURVIVOR, NEW, LOST, HIDDEN)), tally[NEW] + tally[LOST]
    return (
        f"{trees} trees: {false} new or lost and {tally['other class']} of another class "
        f"({100 * (false + tally['other class']) / trees:.1f} % in all), {tally[HIDDEN]} hidden. Cover changes by "
        f"{tally['points'] / tally['covers']:.2f} points on average; "
        f"{tally['holds 0']} of {tally['covers']} ranges hold 0."
    )


def simulated(folder: Path, seeds: list[int]) -> None:
    tally: Counter[tuple[str, str, str]] = Counter()
    same: Counter[str] = Counter()
    for seed in seeds:
        first, before = surveyed(folder, seed, "first", None)
        later, after = surveyed(folder, seed, "five_years", Visit(5))
        centre = read_layer(first, "plots").rows[0]["geometry"].centroid.coords[0]
        tally += fates(compared(first, later)[0], before["trees"], after["trees"], Motion(**after["motion"]), centre)
        same.update(unchanged(*compared(first, surveyed(folder, seed, "same", Visit(0))[0])))
    for name in sorted({key[0] for key in tally}, key=lambda name: name != ESTABLISHED):
        own = {key[1:]: count for key, count in sorted(tally.items()) if key[0] == name}
        right = sum(count for (true, given), count in own.items() if true == given)
        listed = ", ".join(f"{true} as {given}: {count}" for (true, given), count in own.items())
        print(f"{name}: {right} of {sum(own.values())} right ({100 * right / sum(own.values()):.1f} %). {listed}")
    print(f"Unchanged, {unchanged_text(same)}")


def halves(folder: Path, scan: Path) -> None:
    """One random half is mapped. The other is turned, shifted, aligned to the first one's stems, and compared."""
    cloud = laspy.read(scan)
    points = np.column_stack([cloud.x, cloud.y, cloud.z])
    chosen, middle = np.random.default_rng(1).random(len(points)) < 0.5, points[:, :2].mean(axis=0).round()
    first, second, table = (folder / f"{scan.stem}_{name}" for name in ("a.las", "b.las", "stems.csv"))
    motion = Motion(137.0, 41.0, -23.0)
    write_scan(first, points[chosen])
    write_scan(second, np.column_stack([motion.apply(points[~chosen, :2] - middle), points[~chosen, 2]]))
    plots = [Plot("1", Point(middle), size_m=math.floor(np.ptp(points[:, :2], axis=0).min()))]
    stems = map_regeneration(first, older := first.with_suffix(".gpkg"), plots).layers["stems"].rows
    with table.open("w", newline="") as file:
        rows = [(row["geometry"].x, row["geometry"].y, row["dbh_cm"]) for row in stems if row["dbh_source"] == "circle"]
        csv.writer(file).writerows([("x", "y", "dbh_cm"), *rows])
    try:
        result = map_regeneration(second, newer := second.with_suffix(".gpkg"), plots, align_to=table)
        found = json.loads(result.layers["runs"].rows[0]["alignment"])
        off_m, off_deg = errors(Motion(-found["turn_deg"], *found["pivot_m"]).inverse(), motion.inverse())
        text = f"{found['partners']} of {len(rows)} stems, {100 * off_m:.1f} cm and {off_deg:.3f}° off"
        print(f"{scan.name}: {text}. {unchanged_text(unchanged(*compared(older, newer)))}")
    except RegenScanError as error:
        print(f"{scan.name}: {error}")


def rescanned(folder: Path, name: str) -> None:
    """A wild plot of the benchmark, made of real trees, scanned again from between the first positions."""
    sys.path.insert(0, str(BENCH))
    wild: Any = import_module("wild")
    stations, scan = wild.stations, wild.scan

    def from_elsewhere(*arguments: Any) -> Any:
        wild.stations = lambda stand: stations(stand) @ [[0.5, 0.5], [-0.5, 0.5]] * 1.3 + (-1.5, 1.0)
        return scan(*arguments)

    maps = []
    for visit, scanning in (("first", scan), ("again", from_elsewhere)):
        maps.append(path := folder / visit / f"{name}.gpkg")
        if not path.with_suffix(".laz").exists():
            wild.scan, sys.argv = scanning, ["wild.py", str(path.parent), name]
            wild.main()
            wild.stations, wild.scan = stations, scan
        if not path.exists():
            map_regeneration(path.with_suffix(".laz"), path, [Plot("1", Point(wild.ORIGIN[:2]))])
    print(f"{name}, {unchanged_text(unchanged(*compared(*maps)))}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--seeds", type=int, nargs="*", default=[1, 2, 3])
    parser.add_argument("--real", type=Path, nargs="*", default=[])
    parser.add_argument("--wild", nargs="*", default=[])
    arguments = parser.parse_args()
    arguments.folder.mkdir(parents=True, exist_ok=True)
    if arguments.seeds:
        simulated(arguments.folder, arguments.seeds)
    for scan in arguments.real:
        halves(arguments.folder, scan)
    for name in arguments.wild:
        rescanned(arguments.folder, name)


if __name__ == "__main__":
    main()
