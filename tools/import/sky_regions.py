"""The constellations: which one holds a direction, their figures and their boundaries."""

import math
from pathlib import Path

from stellarium_stars import Vector


def sexagesimal(text: str) -> float:
    size = sum(abs(int(part)) / math.pow(60, place) for place, part in enumerate(text.split(":")))
    return -size if text.startswith("-") else size


def in_1875(direction: Vector) -> tuple[float, float]:
    """Hours and degrees for the equinox in which the boundaries are drawn (IAU 1976 precession)."""
    t = -1.24999
    arcsecond = math.pi / 648000
    zeta = (2306.2181 + (0.30188 + 0.017998 * t) * t) * t * arcsecond
    z = (2306.2181 + (1.09468 + 0.018203 * t) * t) * t * arcsecond
    theta = (2004.3109 - (0.42665 + 0.041833 * t) * t) * t * arcsecond
    x = direction[0] * math.cos(zeta) - direction[1] * math.sin(zeta)
    y = direction[0] * math.sin(zeta) + direction[1] * math.cos(zeta)
    ra = math.atan2(y, x * math.cos(theta) - direction[2] * math.sin(theta)) + z
    dec = math.asin(x * math.sin(theta) + direction[2] * math.cos(theta))
    return math.degrees(ra) / 15 % 24, math.degrees(dec)


class Regions:
    """Roman's (1987) table: the first span whose southern edge lies below a point holds it."""

    def __init__(self, path: Path) -> None:
        rows = [line.split() for line in path.read_text(encoding="utf-8").splitlines() if line.strip()]
        self.spans = [(sexagesimal(a), sexagesimal(b), sexagesimal(dec), name) for a, b, dec, name in rows]

    def find(self, direction: Vector) -> str:
        ra, dec = in_1875(direction)
        return next(name for first, last, south, name in self.spans if dec >= south and first <= ra < last)


def write_figures(source: Path, path: Path) -> None:
    rows = [line.split() for line in source.read_text(encoding="utf-8").splitlines()]
    lines = [" ".join([row[0], *row[2:]]) for row in rows if row and not row[0].startswith("#")]
    path.write_text("\n".join(sorted(lines)) + "\n", encoding="utf-8")


def write_boundaries(source: Path, path: Path) -> None:
    words = iter(source.read_text(encoding="utf-8").split())
    lines = []
    for count in words:
        points = [f"{float(next(words)) * 15:.4f} {float(next(words)):.4f}" for _ in range(int(count))]
        # Serpens is in two parts, SER1 and SER2.
        sides = [next(words)[:3] for _ in range(int(next(words)))]
        lines.append(" ".join(sides + points))
    path.write_text("\n".join(lines) + "\n", encoding="utf-8")
