"""What a short review does to the cover error, and what learning from two reviews does on a third plot.

    python -m regenscan.tools.bench_review PLOTS WORK [--only NAME ...] [--learn NAME NAME NAME]

PLOTS holds plots with their truth, as the benchmark's wild.py composes them. Each is mapped into WORK, unless it is
there. A script then answers the first questions of the review from the truth. It adds no missed trees, and gives
each thing the form and class of the true plant that holds most of its points.
"""

from __future__ import annotations

import argparse
import json
import shutil
from pathlib import Path

import numpy as np
from scipy.spatial import cKDTree
from shapely.geometry import Point

from .. import core
from ..core.io.geopackage import read_layer
from ..core.model.layers.regeneration import REGENERATION_TYPES

QUESTIONS = 30
NEAR_M = 0.15  # the truth has one labelled point per 10 cm cube
FORMS = {"shrub": "shrub", "herb": "herb", "deadwood": "deadwood", "rock": "rock", "gear": "artefact", "floor": "herb"}


def mapped(plots: Path, name: str, output: Path, forms: Path | None = None) -> Path:
    if not output.exists():
        truth = json.loads((plots / f"{name}.truth.json").read_text())
        settings = core.Settings(size_m=truth["side"], forms=forms)
        core.map_regeneration(plots / f"{name}.laz", output, [core.Plot(name, Point(truth["centre"]))], settings)
    return output


def errors_pct(plots: Path, name: str, result: Path) -> np.ndarray:
    """The mean absolute error of the quadrants' cover, for each type."""
    truth, errors = np.load(plots / f"{name}.truth.npz"), []
    for row in read_layer(result, "quadrants").rows:
        halves = (np.split(truth[kind], 2, axis=0)["E" in row["compass"]] for kind in REGENERATION_TYPES)
        true = [100 * np.split(half, 2, axis=1)["N" in row["compass"]].mean() for half in halves]
        errors.append(np.abs(np.subtract([row[f"{kind}_pct"] for kind in REGENERATION_TYPES], true)))
    return np.mean(errors, axis=0)


def reviewed(plots: Path, name: str, result: Path, questions: int) -> tuple[Path, int, int]:
    """A corrected copy of the map, how many questions were answered, and how many answers changed something."""
    review = core.Review(shutil.copy(result, result.with_suffix(".reviewed.gpkg")))
    truth, cloud = np.load(plots / f"{name}.truth.npz"), review.stage.cloud
    kinds, labelled = truth["classes"], np.flatnonzero(review.stage.tree_id)
    nearest = cKDTree(cloud.frame.to_local(truth["xyz"])).query(cloud.xyz[labelled], distance_upper_bound=NEAR_M)[1]
    plant, changed = np.append(truth["tree_id"], -1)[nearest], 0
    while review.answered < questions and (waiting := review.questions()):
        asked, labels = waiting[0], np.take(review.stage.tree_id, labelled)
        own = plant[(labels == asked.tree_id) & (plant >= 0)]
        if not len(own):
            review.delete(asked.tree_id)
            changed += 1
            continue
        true_id = np.bincount(own).argmax()
        kind, holder = str(kinds[true_id]), int(np.bincount(labels[plant == true_id]).argmax())
        if kind in FORMS:
            review.set_form(asked.tree_id, FORMS[kind])
        elif kind == asked.tree_class:
            review.confirm(asked.tree_id)
        elif holder in asked.neighbours and review.question(holder).tree_class == kind:
            review.merge(asked.tree_id, holder)
        else:
            review.set_class(asked.tree_id, kind)
        changed += FORMS.get(kind, kind) != (asked.tree_class or asked.form)
    review.save()
    return review.path, review.answered, changed


def line(label: str, before: np.ndarray, after: np.ndarray, note: str = "") -> str:
    pairs = "".join(f"{first:9.2f}{second:7.2f}" for first, second in zip(before, after))
    return f"{label:14}{pairs}{after.sum() / before.sum():9.0%}  {note}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("plots", type=Path, metavar="PLOTS")
    parser.add_argument("work", type=Path, metavar="WORK")
    parser.add_argument("--only", nargs="+", metavar="NAME")
    parser.add_argument("--questions", type=int, default=QUESTIONS)
    parser.add_argument("--learn", nargs=3, metavar="NAME", help="learn from the first two, and map the third")
    arguments = parser.parse_args()
    plots, work = arguments.plots, arguments.work
    work.mkdir(parents=True, exist_ok=True)
    names = arguments.learn or arguments.only or sorted(path.stem for path in plots.glob("*.laz"))
    maps = {name: mapped(plots, name, work / f"{name}.gpkg") for name in names}

    print(f"{'Error, points':14}{'established':>16}{'unestablished':>16}{'left':>9}")
    corrected, figures = [], []
    for name in names[:2] if arguments.learn else names:
        path, answered, changed = reviewed(plots, name, maps[name], arguments.questions)
        corrected.append(path)
        before, after = (errors_pct(plots, name, result) for result in (maps[name], path))
        figures.append((before, after))
        print(line(name, before, after, f"{answered} answers, of which {changed} corrections"), flush=True)
    print(line("mean", *np.mean(figures, axis=0)))
    if arguments.learn:
        learnt, third = core.learn_forms(corrected, work / "forms.json"), names[2]
        print("\n".join([learnt.as_text(), *learnt.warnings]))
        (work / f"{third}.learnt.gpkg").unlink(missing_ok=True)
        result = mapped(plots, third, work / f"{third}.learnt.gpkg", learnt.path)
        print(
            line(
                third, errors_pct(plots, third, maps[third]), errors_pct(plots, third, result), "with the learnt forms"
            )
        )


if __name__ == "__main__":
    main()
