"""Small scans in every format: the fuzzer's seeds, and the tests' files."""

from __future__ import annotations

import io
import struct
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import laspy
import lazrs
import numpy as np
from laspy.vlrs.known import WktCoordinateSystemVlr
from pyproj import CRS


def write_las(
    path: Path,
    points: np.ndarray,
    crs: str | None = None,
    *,
    version: str = "1.4",
    point_format: int = 6,
    scale: float = 0.001,
    records: Sequence[laspy.VLR] = (),
    **fields: np.ndarray,
) -> Path:
    """`fields` that the point format lacks become extra dimensions."""
    header = laspy.LasHeader(version=version, point_format=point_format)
    header.scales, header.offsets = [scale] * 3, np.floor(points[0]) if len(points) else np.zeros(3)
    for name, values in fields.items():
        if name not in header.point_format.dimension_names:
            header.add_extra_dim(laspy.ExtraBytesParams(name, values.dtype))
    header.vlrs.extend([*records, *([wkt_record(CRS(crs).to_wkt("WKT1_GDAL"))] if crs else [])])
    scan = laspy.LasData(header, laspy.ScaleAwarePointRecord.zeros(len(points), header=header))
    scan.x, scan.y, scan.z = points.T
    for name, values in fields.items():
        scan[name] = values
    with path.open("w+b") as file:
        scan.write(file, do_compress=path.suffix.lower() == ".laz")
    return path


def wkt_record(text: str) -> laspy.VLR:
    return WktCoordinateSystemVlr(text)


def key_record(keys: Mapping[int, int]) -> laspy.VLR:
    """GeoTIFF's keys, as LAS before 1.4 holds a CRS."""
    entries = [(1, 1, 0, len(keys)), *((key, 0, 1, value) for key, value in sorted(keys.items()))]
    return laspy.VLR("LASF_Projection", 34735, "", b"".join(struct.pack("<4H", *entry) for entry in entries))


def write_uneven_laz(path: Path, points: np.ndarray, crs: str | None = None, chunks: int = 3) -> Path:
    """Chunks that each state their size, as in COPC."""
    plain = laspy.read(write_las(path, points, crs))
    even, uneven = (lazrs.LazVlr.new_for_compression(6, 0, variable) for variable in (False, True))
    start = path.read_bytes()[: plain.header.offset_to_point_data]
    file = io.BytesIO()
    file.write(start.replace(even.record_data(), uneven.record_data()))
    compressor = lazrs.LasZipCompressor(file, uneven)
    compressor.compress_chunks([part.tobytes() for part in np.array_split(plain.points.array, chunks)])
    compressor.done()
    path.write_bytes(file.getvalue())
    return path


def write_text(path: Path, points: np.ndarray, line: str = "{:.3f} {:.3f} {:.3f}\n", head: str = "") -> Path:
    path.write_bytes((head + "".join(line.format(*point) for point in points.tolist())).encode())
    return path


def write_ply(
    path: Path, points: np.ndarray, form: str = "<", kind: str = "f8", faces: int = 0, **fields: np.ndarray
) -> Path:
    """`form` is <, > or ascii."""
    from plyfile import PlyData, PlyElement

    columns = {**dict(zip("xyz", points.astype(kind).T)), **fields}
    vertices = np.rec.fromarrays(list(columns.values()), [(name, each.dtype) for name, each in columns.items()])
    elements = [PlyElement.describe(vertices, "vertex")]
    if faces:
        corners = np.array([([0, 1, 2],)] * faces, [("vertex_indices", "i4", 3)])
        elements.append(PlyElement.describe(corners, "face"))
    with path.open("wb") as file:
        PlyData(elements, text=form == "ascii", byte_order="=" if form == "ascii" else form).write(file)
    return path


def cartesian(points: np.ndarray) -> dict[str, np.ndarray]:
    return {f"cartesian{name}": axis for name, axis in zip("XYZ", points.T)}


def spherical(points: np.ndarray) -> dict[str, np.ndarray]:
    x, y, z = points.T
    return {
        "sphericalRange": np.linalg.norm(points, axis=1),
        "sphericalAzimuth": np.arctan2(y, x),
        "sphericalElevation": np.arctan2(z, np.hypot(x, y)),
    }


def write_e57(path: Path, scans: Sequence[Mapping[str, Any]], crs: str = "") -> Path:
    """A scan is its fields by name, and perhaps a `rotation` (w, x, y, z) and a `translation`."""
    from pye57 import libe57

    image = libe57.ImageFile(str(path), "w")
    image.extensionsAdd("", libe57.E57_V1_0_URI)
    image.root().set("coordinateMetadata", libe57.StringNode(image, crs))
    data3d = libe57.VectorNode(image, True)
    image.root().set("data3D", data3d)
    for scan in scans:
        node, pose, prototype = (libe57.StructureNode(image) for _ in range(3))
        for part, names in (("rotation", "wxyz"), ("translation", "xyz")):
            if part in scan:
                values = libe57.StructureNode(image)
                for name, value in zip(names, scan[part]):
                    values.set(name, libe57.FloatNode(image, float(value)))
                pose.set(part, values)
        node.set("pose", pose)
        fields = {name: np.array(values) for name, values in scan.items() if name not in ("rotation", "translation")}
        buffers = libe57.VectorSourceDestBuffer()
        for name, array in fields.items():
            precision = libe57.E57_SINGLE if array.dtype == np.float32 else libe57.E57_DOUBLE
            limit, is_state = float(np.finfo(np.float32).max), array.dtype == np.int8
            kind = (
                libe57.IntegerNode(image, 0, 0, 2)
                if is_state
                else libe57.FloatNode(image, 0.0, precision, -limit, limit)
            )
            prototype.set(name, kind)
            buffers.append(libe57.SourceDestBuffer(image, name, array, len(array), True, True))
        points = libe57.CompressedVectorNode(image, prototype, libe57.VectorNode(image, True))
        node.set("points", points)
        data3d.append(node)
        writer = points.writer(buffers)
        writer.write(len(array))
        writer.close()
    image.close()
    return path
