"""Decodes Stellarium's star files (format 0v0), whose zones are the faces of a divided icosahedron."""

import math
import struct
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

Vector = tuple[float, float, float]
Triangle = tuple[Vector, Vector, Vector]

MAGIC = 0x835F040A
FACES = (
    (1, 0, 10), (0, 1, 9), (0, 9, 6), (9, 8, 6), (0, 7, 10), (6, 7, 0), (7, 6, 3), (6, 8, 3), (11, 10, 7),
    (7, 3, 11), (3, 2, 11), (2, 3, 8), (10, 11, 4), (2, 4, 11), (5, 4, 2), (2, 8, 5), (4, 1, 10), (4, 5, 1),
    (5, 9, 1), (8, 9, 5),
)  # fmt: skip


@dataclass
class Star:
    hip: int
    component: int
    direction: Vector
    mag: float
    color_index: float
    spect_line: int
    parallax: float  # milliarcseconds


def dot(a: Vector, b: Vector) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


def cross(a: Vector, b: Vector) -> Vector:
    return (a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0])


def along(start: Vector, step: Vector, times: float = 1) -> Vector:
    return (start[0] + step[0] * times, start[1] + step[1] * times, start[2] + step[2] * times)


def unit(a: Vector) -> Vector:
    return along((0, 0, 0), a, 1 / math.sqrt(dot(a, a)))


def sky_axes(direction: Vector) -> tuple[Vector, Vector]:
    """East and north."""
    east = unit(cross((0, 0, 1), direction))
    return east, cross(direction, east)


def zones(level: int) -> list[Triangle]:
    golden = (1 + math.sqrt(5)) / 2
    b = 1 / math.hypot(1, golden)
    a = golden * b
    corners: list[Vector] = [
        (a, -b, 0), (a, b, 0), (-a, b, 0), (-a, -b, 0), (0, a, -b), (0, a, b),
        (0, -a, b), (0, -a, -b), (-b, 0, a), (b, 0, a), (b, 0, -a), (-b, 0, -a),
    ]  # fmt: skip
    triangles = [(corners[i], corners[j], corners[k]) for i, j, k in FACES]
    for _ in range(level):
        divided: list[Triangle] = []
        for c0, c1, c2 in triangles:
            e0, e1, e2 = unit(along(c1, c2)), unit(along(c2, c0)), unit(along(c0, c1))
            divided += [(c0, e2, e1), (e2, c1, e0), (e1, e0, c2), (e0, e1, e2)]
        triangles = divided
    return triangles


def read_stars(path: Path) -> Iterator[Star]:
    """The stars of one file that have a HIP number."""
    data = path.read_bytes()
    magic, _, _, _, level, mag_min, mag_range, mag_steps = struct.unpack_from("<I7i", data)
    if magic != MAGIC:
        raise ValueError(f"{path} is not a Stellarium star file")
    triangles = zones(level)
    centers = [unit(along(along(c0, c1), c2)) for c0, c1, c2 in triangles]
    scale = max(
        abs(dot(corner, axis) / dot(corner, center))
        for triangle, center in zip(triangles, centers)
        for corner in triangle
        for axis in sky_axes(center)
    ) / (2**31 - 1)
    counts = struct.unpack_from(f"<{len(triangles)}I", data, 32)
    start = 32 + 4 * len(triangles)
    records = struct.iter_unpack("<IiiBBHiii", data[start:])
    for center, count in zip(centers, counts):
        east, north = sky_axes(center)
        for _ in range(count):
            number, x0, x1, color, mag, spect_line, _, _, parallax = next(records)
            if number & 0xFFFFFF:
                yield Star(
                    hip=number & 0xFFFFFF,
                    component=number >> 24,
                    direction=unit(along(along(center, east, x0 * scale), north, x1 * scale)),
                    mag=(mag_min + mag * mag_range / mag_steps) / 1000,
                    color_index=color * 4 / 127 - 0.5,
                    spect_line=spect_line,
                    parallax=parallax / 100,
                )
