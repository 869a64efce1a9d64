"""Small scans as PTX, PCD and COPC, which none of our libraries writes."""

from __future__ import annotations

import io
import struct
from collections.abc import Sequence
from pathlib import Path

import laspy
import lazrs
import numpy as np
from scipy.spatial.transform import Rotation

from .fuzz_scan_files import write_las

_ORIGIN = (0.0, 0.0, 0.0)
Station = tuple[np.ndarray, Rotation, Sequence[float]]  # registered points, and the scanner's turn and place


def ptx_text(stations: Sequence[Station], extras: str = " 0.5") -> str:
    """Each scan has two rows. The second is of pulses with no return."""
    lines = []
    for points, turn, place in stations:
        axes = [" ".join(f"{value:.12f}" for value in row) for row in (*turn.as_matrix().T, place)]
        lines += [str(len(points)), "2", axes[3], *axes[:3], *(f"{axis} 0" for axis in axes[:3]), f"{axes[3]} 1"]
        for x, y, z in turn.inv().apply(points - place):
            lines += [f"{x:.6f} {y:.6f} {z:.6f}{extras}", "0 0 0 0.500000"]
    return "\n".join(lines) + "\n"


def write_pcd(
    path: Path,
    points: np.ndarray,
    storage: str = "binary",
    turn: Rotation | None = None,
    place: Sequence[float] = _ORIGIN,
    kind: str = "f4",
    **fields: np.ndarray,
) -> Path:
    """`points` are written as they are, after the other `fields`, which may have several values each."""
    columns = {**fields, **dict(zip("xyz", points.astype(kind).T))}
    x, y, z, w = (Rotation.identity() if turn is None else turn).as_quat()
    header: dict[str, Sequence[object]] = {
        "VERSION": [0.7],
        "FIELDS": list(columns),
        "SIZE": [each.itemsize for each in columns.values()],
        "TYPE": [each.dtype.kind.upper() for each in columns.values()],
        "COUNT": [int(np.prod(each.shape[1:])) for each in columns.values()],
        "WIDTH": [len(points)],
        "HEIGHT": [1],
        "VIEWPOINT": [*place, w, x, y, z],
        "POINTS": [len(points)],
        "DATA": [storage],
    }
    if storage == "ascii":
        rows = np.column_stack(list(columns.values()))
        data = "".join(" ".join(f"{value:.6f}" for value in row) + "\n" for row in rows).encode()
    elif storage == "binary":
        data = b"".join(each[k : k + 1].tobytes() for k in range(len(points)) for each in columns.values())
    else:
        plain = b"".join(each.tobytes() for name, each in columns.items() if name != "_")
        packed = lzf_packed(plain)
        data = struct.pack("<2I", len(packed), len(plain)) + packed
    text = "".join(f"{key} {' '.join(map(str, values))}\n" for key, values in header.items())
    path.write_bytes(f"# .PCD v0.7 - Point Cloud Data file format\n{text}".encode() + data)
    return path


def lzf_packed(data: bytes) -> bytes:
    out, literals, at = bytearray(), bytearray(), 0
    last: dict[bytes, int] = {}

    def flush() -> None:
        if literals:
            out.extend(bytes([len(literals) - 1]) + literals)
            literals.clear()

    while at < len(data):
        earlier, count = last.get(data[at : at + 3], -(2**14)), 0
        last[data[at : at + 3]] = at
        while at - earlier <= 2**13 and count < min(264, len(data) - at) and data[earlier + count] == data[at + count]:
            count += 1
        if count < 3:
            literals.append(data[at])
        if count >= 3 or len(literals) == 32:
            flush()
        if count >= 3:
            high, low = divmod(at - earlier - 1, 256)
            out.extend([(count - 2) << 5 | high, low] if count < 9 else [7 << 5 | high, count - 9, low])
        at += count if count >= 3 else 1
    flush()
    return bytes(out)


def write_copc(path: Path, points: np.ndarray, crs: str | None = None, depth: int = 3) -> Path:
    """Every twentieth point is in the root, and the rest at `depth`, in a page of their own."""
    plain = laspy.read(write_las(path, points, crs, records=[laspy.VLR("CoPC", 1, "", bytes(160))]))
    low, side = points.min(axis=0), np.ptp(points, axis=0).max() + 0.002
    keys = np.column_stack([np.full(len(points), depth), ((points - low) / side * 2**depth).astype(int)])
    keys[::20] = 0
    nodes, node_of = np.unique(keys, axis=0, return_inverse=True)
    even, uneven = (lazrs.LazVlr.new_for_compression(6, 0, variable) for variable in (False, True))
    start = plain.header.offset_to_point_data
    file = io.BytesIO()
    file.write(path.read_bytes()[:start].replace(even.record_data(), uneven.record_data()).replace(b"CoPC", b"copc"))
    compressor = lazrs.LasZipCompressor(file, uneven)
    compressor.compress_chunks([plain.points.array[node_of.ravel() == k].tobytes() for k in range(len(nodes))])
    compressor.done()
    file.seek(start)
    entries, at = [], start + 8
    for node, (count, length) in zip(nodes, lazrs.read_chunk_table(file, uneven)):
        entries.append(struct.pack("<4iQ2i", *node, at, length, count))
        at += length
    end, leaves = file.seek(0, 2), b"".join(entries[1:])
    pages = entries[0] + struct.pack("<4iQ2i", 1, 0, 0, 0, end + 60 + 64, len(leaves), -1) + leaves
    data = bytearray(file.getvalue() + struct.pack("<2x16sHQ32x", b"copc", 1000, len(pages)) + pages)
    struct.pack_into("<QI", data, 235, end, 1)
    struct.pack_into("<5d2Q", data, 375 + 54, *(low + side / 2), side / 2, 1.0, end + 60, 64)
    path.write_bytes(data)
    return path
