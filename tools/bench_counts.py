"""Counts per quadrant against the truth of benchmark plots, and what the vegetation floor does to seedlings.

    python -m regenscan.tools.bench_counts PLOTS [NAME ...] [--floors 0.5 0.3 0.2] [--results FOLDER]

PLOTS holds NAME.laz and NAME.truth.json, as the benchmark's wild.py writes them. Maps in --results are used again.
"""

from __future__ import annotations

import argparse
import json
import tempfile
from collections import defaultdict
from pathlib import Path
from typing import Any

import numpy as np
from shapely.geometry import Point

from .. import core
from ..core.field.assessment.counts import is_close
from ..core.field.assessment.matching import match
from ..core.io.geopackage import read_layer

SEEDLINGS, THIN, POLES = CLASSES = ("0.5 to 1.3 m", "DBH under 4 cm", "DBH 4 to 12 cm")
SHORTER = "under 0.5 m"
MATCH_M = 0.3  # as the benchmark's scorer has it for young trees

Tree = dict[str, Any]


def size_class(tree: Tree) -> str | None:
    """The few young trees whose true DBH is unknown have no class, so each can cost its quadrant one stem."""
    if tree["class"] == "unestablished":
        return SEEDLINGS if tree["height_m"] >= 0.5 else SHORTER
    if tree["class"] != "established" or tree["dbh_cm"] is None:
        return None
    return THIN if tree["dbh_cm"] < 4 else POLES


def mapped_trees(scan: Path, truth: dict[str, Any], floor_m: float, results: Path) -> list[Tree]:
    result = results / f"{scan.stem}_{floor_m:g}.gpkg"
    if not result.exists():
        settings = core.Settings(size_m=truth["side"], floor_m=floor_m, stem_sections=False)
        core.map_regeneration(scan, result, [core.Plot("1", Point(truth["centre"]))], settings)
    return [{**row, "x": row["geometry"].x, "y": row["geometry"].y} for row in read_layer(result, "stems").rows]


def quadrant(tree: Tree, truth: dict[str, Any]) -> int | None:
    east, north = tree["x"] - truth["centre"][0], tree["y"] - truth["centre"][1]
    return 2 * (east >= 0) + (north >= 0) if max(abs(east), abs(north)) < truth["side"] / 2 else None


def counts(found: list[Tree], truth: dict[str, Any]) -> dict[str, list[tuple[int, int]]]:
    """The mapped and the true count of each class in each quadrant."""
    pairs = defaultdict(list)
    for number in range(4):
        own, true = ([tree for tree in trees if quadrant(tree, truth) == number] for trees in (found, truth["trees"]))
        for name in CLASSES:
            mapped, real = (sum(size_class(tree) == name for tree in trees) for trees in (own, true))
            pairs[name].append((mapped, real))
    return pairs


def detection(found: list[Tree], truth: dict[str, Any]) -> dict[str, list[bool]]:
    """Whether each true young tree was found, and whether each mapped one is a tree."""
    true = truth["trees"]
    true_xy, found_xy = (np.array([(tree["x"], tree["y"]) for tree in trees]).reshape(-1, 2) for trees in (true, found))
    pairs = dict(match(true_xy, found_xy, MATCH_M))
    seen = defaultdict(list)
    for title, trees, paired in (("recall", true, set(pairs)), ("precision", found, set(pairs.values()))):
        for index, tree in enumerate(trees):
            if quadrant(tree, truth) is not None and tree["class"] != "mature":
                group = size_class(tree) if tree["class"] == "unestablished" else "over 1.3 m"
                seen[f"{title}, {group}"].append(index in paired)
    return seen


def report(plots: Path, names: list[str], floor_m: float, results: Path) -> None:
    pairs: dict[str, list[tuple[int, int]]] = defaultdict(list)
    seen: dict[str, list[bool]] = defaultdict(list)
    print(f"\nFloor {floor_m:g} m. Mapped/true by quadrant: {'; '.join(CLASSES)}")
    for name in names:
        truth = json.loads((plots / f"{name}.truth.json").read_text())
        found = mapped_trees(plots / f"{name}.laz", truth, floor_m, results)
        own = counts(found, truth)
        print(f"{name:14}" + " |".join("".join(f"{f'{a}/{b}':>7}" for a, b in own[size]) for size in CLASSES))
        for size in CLASSES:
            pairs[size] += own[size]
        for title, hits in detection(found, truth).items():
            seen[title] += hits
    pairs["all three"] = [pair for size in CLASSES for pair in pairs[size]]
    for size, listed in pairs.items():
        close, (mapped, real) = sum(is_close(*pair) for pair in listed), np.sum(listed, axis=0)
        print(
            f"{size:26}{close / len(listed):5.0%} within 15 % or one stem ({close} of {len(listed)}); {mapped}/{real}"
        )
    for title, hits in sorted(seen.items()):
        print(f"{title:26}{np.mean(hits):5.2f} ({sum(hits)} of {len(hits)})")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("plots", type=Path)
    parser.add_argument("names", nargs="*")
    parser.add_argument("--floors", nargs="+", type=float, default=[0.5, 0.3, 0.2])
    parser.add_argument("--results", type=Path)
    arguments = parser.parse_args()
    names = arguments.names or sorted(path.name.split(".")[0] for path in arguments.plots.glob("*.truth.json"))
    with tempfile.TemporaryDirectory() as scratch:
        results = arguments.results or Path(scratch)
        results.mkdir(parents=True, exist_ok=True)
        for floor_m in arguments.floors:
            report(arguments.plots, names, floor_m, results)


if __name__ == "__main__":
    main()
