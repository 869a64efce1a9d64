"""Mutate small scans and read them, with memory capped. Linux only.

    python -m regenscan.tools.fuzz_scans {las,text,ply,e57,pcd,ptx} FOLDER [--minutes 10] [--seed 1]

A file that raises anything but a RegenScanError, or a warning, is kept in FOLDER as `finding-*`. One that hangs or
kills the process is left there as `case.*`.
"""

from __future__ import annotations

import argparse
import faulthandler
import random
import re
import resource
import struct
import sys
import time
import traceback
import warnings
from collections import Counter
from pathlib import Path

import numpy as np
from scipy.spatial.transform import Rotation
from shapely.geometry import Point

from ..core.io.plots import Plot
from ..core.io.scans import read_scans, scan_extent
from ..core.model.errors import RegenScanError
from ..core.model.settings import Settings
from . import fuzz_scan_files as files
from . import fuzz_scan_writers as writers

CAP_BYTES = 1_500_000_000
PATIENCE_S = 60
CENTRE = (2765400.0, 1190200.0, 1450.0)
_NUMBERS = (0, 1, -1, 2, 255, 2**15, 2**16 - 1, 2**24, 2**31 - 1, 2**31, 2**32 - 2, 2**40, 2**63 - 1)
_REALS = (0.0, -1.0, 1e-320, 1e-9, 1e9, 1e300, float("inf"), float("nan"))
_WORDS = (
    *("", "0", "-1", "nan", "inf", "1e999", "1e11", "9" * 19, "9" * 400, "list", "float", "char", "Integer", "String"),
    *'²٣",;.e#x\0\n\r\t\ufeff',
)
_PAGE = 1024  # bytes of an E57 page, of which the last four are its checksum


def seeds(reader: str, folder: Path) -> list[Path]:
    local = np.random.default_rng(0).uniform(-1, 1, (500, 3)).round(3)
    points, heights, classes = local + CENTRE, local[:, 2].astype("f4"), np.full(len(local), 2, "u1")
    if reader == "las":
        keys = [files.key_record({1024: 1, 3072: 2056, 3076: 9001, 4096: 5728, 4099: 9001})]
        return [
            files.write_uneven_laz(folder / "uneven.laz", points),
            writers.write_copc(folder / "copc.laz", points, depth=1),
            *(
                path
                for end in ("las", "laz")
                for path in (
                    files.write_las(folder / f"old.{end}", points, version="1.2", point_format=3, records=keys),
                    files.write_las(folder / f"new.{end}", points, "EPSG:2056+5728", point_format=8, height=heights),
                    files.write_las(folder / f"wave.{end}", points, version="1.3", point_format=5, height=heights),
                )
            ),
        ]
    if reader == "text":
        german = files.write_text(folder / "excel.csv", points, "{:.3f};{:.3f};{:.3f};2;1\r\n", "X;Y;Z;Class;hag\r\n")
        german.write_bytes(german.read_bytes().replace(b".", b",").decode().encode("utf-16"))
        return [
            german,
            files.write_text(folder / "plain.xyz", points),
            files.write_text(folder / "counted.pts", points, "{:.3f} {:.3f} {:.3f} -20 1 2 3\n", f"{len(points)}\n"),
            files.write_text(folder / "quoted.csv", points, '"7",{:.3f},{:.3f},"{:.3f}"\n', '"","X [m]","Y","Z"\n'),
            files.write_text(folder / "grouped.txt", points, "{:,.3f}\t{:,.3f}\t{:,.3f}\n", "Plot 1\n//X Y Z\n"),
        ]
    if reader == "ply":
        return [
            files.write_ply(folder / "little.ply", points, height=heights, classification=classes),
            files.write_ply(folder / "big.ply", local, ">", "f4", faces=3),
            files.write_ply(folder / "ascii.ply", points, "ascii", faces=3, height=heights),
            files.write_ply(folder / "bare.ply", local, "ascii", "f4"),
        ]
    turn = Rotation.from_rotvec([0, 0, np.pi / 2])
    if reader == "pcd":
        return [
            writers.write_pcd(folder / f"{storage}.pcd", local, storage, turn, CENTRE, height=heights, normal=local)
            for storage in ("ascii", "binary", "binary_compressed")
        ]
    if reader == "ptx":
        (folder / "two.ptx").write_text(writers.ptx_text([(part, turn, CENTRE) for part in np.split(points, 2)]))
        return [folder / "two.ptx"]
    posed = {"rotation": (0.6, 0, 0, 0.8), "translation": CENTRE, "sphericalInvalidState": np.zeros(len(local), "i1")}
    return [
        files.write_e57(folder / "plain.e57", [files.cartesian(local.astype("f4"))]),
        files.write_e57(
            folder / "two.e57", [files.cartesian(points), {**files.spherical(local), **posed}], "EPSG:2056"
        ),
    ]


def mutated(original: bytes, chance: random.Random) -> bytes:
    """Most changes go to the two ends, where headers and tables lie."""
    data = bytearray(original)
    for _ in range(chance.choice((1, 1, 1, 2, 3, 8))):
        size = max(len(data), 1)
        reach = min(size, chance.choice((120, 400, 2500, size)))
        at = chance.randrange(reach) if chance.random() < 0.7 else size - 1 - chance.randrange(reach)
        kind = chance.randrange(8)
        if kind <= 1:
            data[at : at + 1] = chance.randbytes(1)
        elif kind <= 3:
            width = chance.choice((1, 2, 4, 8))
            data[at : at + width] = (chance.choice(_NUMBERS) % 256**width).to_bytes(width, "little")
        elif kind == 4:
            data[at : at + 8] = struct.pack("<d", chance.choice(_REALS))
        elif kind == 5:
            data[at : at + chance.choice((1, 30, size))] = chance.choice((b"", data[at : at + 40] * 2))
        elif word := re.compile(rb"[\w.]+").search(data, at):
            new = chance.choice(_WORDS).encode()
            length = word.end() - word.start()
            data[word.start() : word.end()] = new if kind == 6 else new[:length].rjust(length, b"0")
    if original.startswith(b"ASTM-E57") and chance.random() < 0.9:
        _mend_checksums(data, original)
    return bytes(data)


def _mend_checksums(data: bytearray, original: bytes) -> None:
    """Else nearly every change would stop at the page's CRC-32C."""
    for start in range(0, len(data) - _PAGE + 1, _PAGE):
        if data[start : start + _PAGE] != original[start : start + _PAGE]:
            crc = 0xFFFFFFFF
            for byte in data[start : start + _PAGE - 4]:
                crc = _CRC_OF_BYTE[(crc ^ byte) & 255] ^ (crc >> 8)
            data[start + _PAGE - 4 : start + _PAGE] = (crc ^ 0xFFFFFFFF).to_bytes(4, "big")


def _crc_of_byte(crc: int) -> int:
    for _ in range(8):
        crc = (crc >> 1) ^ (0x82F63B78 if crc & 1 else 0)
    return crc


_CRC_OF_BYTE = [_crc_of_byte(byte) for byte in range(256)]


def outcome(path: Path, chance: random.Random) -> str:
    """Whether the file was read or refused. Anything else is raised."""
    plots = [Plot("1", Point(CENTRE[:2]))] if chance.random() < 0.3 else []
    settings = Settings(ground=chance.choice(["auto"] * 6 + ["class2", "heights"]))
    try:
        if chance.random() < 0.2:
            scan_extent(path, settings)
        with read_scans([path], plots, settings) as scan:
            if sum(len(chunk.xyz_mm) for chunk in scan.chunks) != scan.point_count:
                raise ValueError("the chunks do not add up to the count")
    except RegenScanError:
        return "refused"
    return "read"


def _cap_memory() -> None:
    """Counted from what is in use now, since libE57Format keeps about 100 kB for each damaged file."""
    used = int(Path("/proc/self/statm").read_text().split()[0]) * resource.getpagesize()
    resource.setrlimit(resource.RLIMIT_AS, (used + CAP_BYTES, resource.getrlimit(resource.RLIMIT_AS)[1]))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("reader", choices=("las", "text", "ply", "e57", "pcd", "ptx"))
    parser.add_argument("folder", type=Path)
    parser.add_argument("--minutes", type=float, default=10)
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    options.folder.mkdir(parents=True, exist_ok=True)
    originals = [(path.suffix, path.read_bytes()) for path in seeds(options.reader, options.folder)]
    faulthandler.enable()
    warnings.simplefilter("error", RuntimeWarning)
    warnings.simplefilter("error", UserWarning)

    tally: Counter[str] = Counter()
    chance, end = random.Random(options.seed), time.monotonic() + 60 * options.minutes
    while time.monotonic() < end:
        suffix, original = chance.choice(originals)
        case = options.folder / f"case{suffix}"
        case.write_bytes(mutated(original, chance))
        _cap_memory()
        faulthandler.dump_traceback_later(PATIENCE_S, exit=True)
        try:
            tally[outcome(case, chance)] += 1
        except Exception as error:
            place = traceback.extract_tb(error.__traceback__)[-1]
            finding = f"finding-{type(error).__name__}-{Path(place.filename).stem}-{place.lineno}"
            if finding not in tally:
                traceback.print_exc()
                (options.folder / f"{finding}{suffix}").write_bytes(case.read_bytes())
            tally[finding] += 1
        case.unlink()
    faulthandler.cancel_dump_traceback_later()
    print(f"{options.reader}: {dict(tally)} in {time.process_time():.0f} s of CPU")
    return int(bool(set(tally) - {"read", "refused"}))


if __name__ == "__main__":
    sys.exit(main())
