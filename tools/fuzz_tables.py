"""Feed damaged tables to the readers of plots, field cover and field stems, under a memory cap. Linux only.

    python tools/fuzz_tables.py FOLDER [--minutes 10] [--seed 1]

Anything but a result or an InputError is a finding, and its file stays in FOLDER. A hang or a crash ends the run with
a traceback, and leaves the file that caused it there as `case.*`.
"""

from __future__ import annotations

import argparse
import csv
import faulthandler
import io
import json
import random
import resource
import time
import traceback
import zipfile
from collections import Counter
from pathlib import Path
from typing import Any, Callable

import numpy as np
from openpyxl import Workbook
from pyogrio import raw
from regenscan.core.field.assessment import assess_cover, assess_stems, field_stems
from regenscan.core.io.plots import Plot, place_plots, plot_layers, read_plots
from regenscan.core.model.errors import InputError
from regenscan.core.model.layers.definition import Layer
from regenscan.core.model.layers.regeneration import QUADRANTS, STEMS
from regenscan.core.model.settings import Settings
from shapely.geometry import Point

MEMORY_BYTES = 2 * 2**30
HANG_SECONDS = 60
CRS, CENTRE = "EPSG:2056", Point(2765400, 1180000)

COMMON = [
    ["plot_id", "quadrant", "established", "unestablished_pct", "tree_id", "dbh_cm", "size_m", "rotation_deg"],
    ["007", "Q1", "6–15 %", "2", "1", "30.5", "25", "30"],
    ["Süd", "NE", "≤5%", "12,5", "2", "", "12", "0"],
]
POSITIONS = (
    [["x", "y", "azimuth_gon", "distance_m"], ["2'765'400", "1180000.5", "10", "1"], ["2765401", "1180002", "5", "2"]],
    [["azimuth", "distance_dm"], ["390", "12"], ["7.125", "80"]],
    [["lon", "lat"], ["9.603545", "46.750657"], ["9,604", "46,751"]],
    [
        ["wkt"],
        ["POINT (2765400 1180000)"],
        ["POLYGON ((2765400 1180000,2765420 1180000,2765410 1180020,2765400 1180000))"],
    ],
)
ODD_CELLS = (
    "", " ", "0", "-1", "1e308", "1e-320", "nan", "²", "٣", "9" * 5000, '"', "1.234", "≥", "?", "5-", "90",
    "total", "cm", "x", "POINT EMPTY", "POINT (nan 1)", "GEOMETRYCOLLECTION (POINT (1 2))", "\0",
)  # fmt: skip


def readers() -> dict[str, Callable[[Path], Any]]:
    """Each reader with the work that follows it, since a value that slips through fails only there."""
    quadrants = Layer(
        QUADRANTS, [{"plot_id": "007", "quadrant": "Q1", "established_class": 2, "unestablished_class": 1}]
    )
    stems = Layer(STEMS, [{"plot_id": "007", "geometry": CENTRE, "dbh_cm": 30.0}], CRS)
    centres = [Plot("007", CENTRE, CRS)]
    outlines = plot_layers(centres, Settings())["plots"]

    def plots(path: Path) -> None:
        found = read_plots(path, CRS)
        place_plots(found, CRS, 1.0, Settings())
        plot_layers(found, Settings())

    def stem_map(path: Path) -> None:
        field_stems(path, centres)
        json.dumps(assess_stems(stems, path, plots=outlines).as_dict(), allow_nan=False)

    return {"plots": plots, "cover": lambda path: assess_cover(quadrants, path).as_text(), "stems": stem_map}


def damaged(data: bytes, dice: random.Random) -> bytes:
    for _ in range(dice.choice((0, 1, 1, 2, 8))):
        at, length = dice.randrange(len(data) + 1), dice.choice((1, 1, 2, 4, 30))
        filling = dice.choice(
            (dice.randbytes(length), b"\xff" * length, b"9" * length, b"", data[at : at + length] * 50)
        )
        data = data[:at] if dice.random() < 0.05 else data[:at] + filling + data[at + length :]
    return data


def write_case(folder: Path, dice: random.Random) -> Path:
    rows = [common + position for common, position in zip(COMMON, dice.choice(POSITIONS))]
    path = folder / f"case.{dice.choice(('csv', 'csv', 'csv', 'xlsx', 'gpkg', 'shp'))}"
    if path.suffix == ".csv":
        for _ in range(dice.randrange(3)):
            dice.choice(rows)[dice.randrange(len(rows[0]))] = dice.choice(ODD_CELLS)
        text = io.StringIO()
        csv.writer(text, delimiter=dice.choice(";,\t"), escapechar="\\").writerows(rows)
        path.write_bytes(damaged(text.getvalue().encode(dice.choice(("utf-8", "utf-16", "cp1252")), "replace"), dice))
    elif path.suffix == ".xlsx":
        book, whole = Workbook(), io.BytesIO()
        for row in rows:
            book.active.append(row)
        book.save(whole)
        with zipfile.ZipFile(whole) as source, zipfile.ZipFile(path, "w") as target:
            victim = dice.choice([*source.namelist(), *["xl/worksheets/sheet1.xml"] * 6])
            for name in source.namelist():
                target.writestr(name, damaged(source.read(name), dice) if name == victim else source.read(name))
    else:
        columns = [np.array(column, object) for column in zip(*rows[1:])]
        names = [name[:10] if path.suffix == ".shp" else name for name in rows[0]]
        points = np.array([CENTRE.wkb, Point(CENTRE.x + 3, CENTRE.y).wkb], object)
        raw.write(str(path), points, columns, np.array(names, object), geometry_type="Point", crs=CRS)
        part = dice.choice(sorted(folder.glob("case.*")))
        part.write_bytes(damaged(part.read_bytes(), dice))
    return path


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--minutes", type=float, default=10)
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    options.folder.mkdir(parents=True, exist_ok=True)
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY_BYTES, MEMORY_BYTES))
    faulthandler.enable()
    dice, end = random.Random(options.seed), time.monotonic() + 60 * options.minutes  # nosec B311: test data
    outcomes: Counter[str] = Counter()
    findings: set[str] = set()
    chosen = readers()
    while time.monotonic() < end:
        faulthandler.dump_traceback_later(HANG_SECONDS, exit=True)
        path = write_case(options.folder, dice)
        outcomes["files"] += 1
        for name, read in chosen.items():
            try:
                read(path)
                outcomes[f"{name} read"] += 1
            except InputError:
                outcomes[f"{name} refused"] += 1
            except Exception as error:
                place = f"{type(error).__name__} at {traceback.extract_tb(error.__traceback__)[-1]}"
                if place not in findings:
                    findings.add(place)
                    traceback.print_exc()
                    for part in options.folder.glob("case.*"):
                        part.with_stem(f"finding_{len(findings)}").write_bytes(part.read_bytes())
        for part in options.folder.glob("case.*"):
            part.unlink()
    print(dict(sorted(outcomes.items())), f"{len(findings)} findings, {time.process_time():.0f} s of CPU")
    return bool(findings)


if __name__ == "__main__":
    raise SystemExit(main())
