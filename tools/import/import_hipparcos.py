#!/usr/bin/env python3
"""Derives the files of catalogs/ from Debian's stellarium-data 0.22.2. catalogs/README.md describes them.

    apt-get download stellarium-data && dpkg-deb -x stellarium-data_*.deb unpacked
    tools/import/import_hipparcos.py unpacked/usr/share/stellarium catalogs
"""

import argparse
import csv
import math
import re
import struct
from collections import defaultdict
from pathlib import Path

from sky_regions import Regions, write_boundaries, write_figures
from stellarium_stars import Star, along, read_stars, sky_axes, unit

HERE = Path(__file__).parent
RADIANS_PER_MAS = math.pi / 648e6
YEARS_BEHIND = 8.3  # the median lag of the stars in old_epoch.txt
# Stellarium's numbers for the IAU's lists and Kunitzsch's dictionary. A name found in none is only an alias.
IAU_SOURCES = {"12"}
TRUSTED_SOURCES = {"1", "4", "6", "36"}
SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


def read_rows(path: Path, separator: str) -> list[list[str]]:
    lines = path.read_text(encoding="utf-8").splitlines()
    return [line.split(separator) for line in lines if line.strip() and not line.startswith("#")]


def by_hip(path: Path, separator: str) -> dict[int, list[list[str]]]:
    rows: dict[int, list[list[str]]] = defaultdict(list)
    for row in read_rows(path, separator):
        rows[int(row[0])].append(row[1:])
    return rows


def read_systems(folder: Path) -> list[Star]:
    """One star for each HIP number: the brightest component, with the light of all."""
    components: dict[int, list[Star]] = defaultdict(list)
    for level in range(3):
        for star in read_stars(folder / f"stars_{level}_0v0_8.cat"):
            components[star.hip].append(star)
    systems = []
    for hip in sorted(components):
        primary = min(components[hip], key=lambda star: star.mag)
        primary.mag = -2.5 * math.log10(sum(10 ** (-0.4 * star.mag) for star in components[hip]))
        systems.append(primary)
    return systems


def names_from(rows: list[list[str]], sources: set[str] | None = None) -> list[str]:
    parts = [row[0].split('"') for row in rows]
    return [part[1] for part in parts if sources is None or sources & set(re.findall(r"\d+", part[2]))]


def proper_names(rows: list[list[str]], official: set[str]) -> tuple[str, list[str]]:
    """The name to print, if any, and all the names but those that the IAU gave to another star."""
    own = names_from(rows, IAU_SOURCES)
    chosen = own + [name for name in names_from(rows, TRUSTED_SOURCES) if name not in official]
    return (chosen[0] if chosen else ""), own + [name for name in names_from(rows) if name not in official]


def designations(rows: list[list[str]], con: str) -> tuple[str, str, list[str]]:
    """Bayer, Flamsteed, and all of them, which may count the star to a neighboring constellation."""
    names = []
    for row in rows:
        first, *rest = row[0].strip().split("_")
        names.append(" ".join([first if first.isdigit() else first.translate(SUPERSCRIPTS), *rest]))
    own = [name for name in names if name.split()[1] == con]
    bayer = [name for name in own if name[0] not in "0123456789"]
    flamsteed = [name for name in own if name[0] in "0123456789"]
    return (bayer[0] if bayer else ""), (flamsteed[0] if flamsteed else ""), names


def write_names(source: Path, cons: dict[int, str], nearby: dict[int, dict[str, str]], path: Path) -> None:
    common = by_hip(source / "skycultures/western/star_names.fab", "|")
    lettered = by_hip(source / "stars/default/name.fab", "|")
    variable = by_hip(source / "stars/default/gcvs_hip_part.dat", "\t")
    official = {name for rows in common.values() for name in names_from(rows, IAU_SOURCES)}
    lines = ["hip\tkind\tname\tproper\tbayer\tflamsteed\tgliese\trv\taliases"]
    for hip, con in cons.items():
        known = nearby.get(hip, defaultdict(str))
        proper, aliases = proper_names(common[hip], official)
        proper = known["name"] or proper
        bayer, flamsteed, others = designations(lettered[hip], con)
        later = re.match(r"\d{4}", known["gliese"])
        gliese = known["gliese"] and ("GJ " if later else "Gliese ") + known["gliese"]
        variables = [row[0].strip() for row in variable[hip]]
        # A Flamsteed number is better known than a Latin letter: 70 Oph, not p Oph.
        greek = "" if flamsteed and bayer[:1].isascii() else bayer
        ranked = [proper, greek, flamsteed, gliese, *variables[:1]]
        kind = next((kind for kind, name in enumerate(ranked) if name), 4)
        name = ranked[kind] if kind < len(ranked) else ""
        filed = [*ranked[:4], bayer, name]
        rest = dict.fromkeys(one for one in aliases + others + variables if one not in filed)
        if name or rest or known["rv"]:
            cells = [str(hip), str(kind), name, proper, bayer, flamsteed, gliese, known["rv"], "|".join(rest)]
            lines.append("\t".join(cells))
    path.write_text("\n".join(lines) + "\n", encoding="utf-8")


def int24(value: float | None) -> bytes:
    return (-(2**23) if value is None else round(value)).to_bytes(3, "little", signed=True)


def first_number(rows: list[list[str]], column: int) -> float | None:
    return next((float(row[column]) for row in rows if len(row) > column and row[column].strip()), None)


def write_stars(source: Path, nearby: dict[int, dict[str, str]], folder: Path) -> dict[int, str]:
    """Returns each star's constellation."""
    data = source / "stars/default"
    motions = by_hip(data / "hip_pm.dat", "\t")
    errors = by_hip(data / "hip_plx_err.dat", "\t")
    cross_ids = by_hip(data / "cross-id.dat", "\t")
    spectra = (data / "stars_hip_sp_0v0_4.cat").read_text(encoding="utf-8").splitlines()
    old_epoch = {int(hip) for row in read_rows(HERE / "old_epoch.txt", " ") for hip in row}
    regions = Regions(source / "data/constellations_spans.dat")
    words: dict[str, int] = {}
    cons = {}
    records = bytearray()
    for star in read_systems(data):
        known = nearby.get(star.hip, defaultdict(str))
        pmra, pmdec = first_number(motions[star.hip], 0), first_number(motions[star.hip], 1)
        if star.hip in old_epoch and pmra is not None and pmdec is not None:
            east, north = sky_axes(star.direction)
            step = YEARS_BEHIND * RADIANS_PER_MAS
            star.direction = unit(along(along(star.direction, east, pmra * step), north, pmdec * step))
        error = first_number(errors[star.hip], 0)
        if known["parallax"]:
            star.parallax, error = (0 if known["parallax"] == "none" else float(known["parallax"])), None
        cons[star.hip] = regions.find(star.direction)
        x, y, z = star.direction
        records += int24(star.hip)
        ra, dec = (round(angle / math.tau * 2**32) for angle in (math.atan2(y, x), math.asin(z)))
        records += struct.pack("<Ii", ra % 2**32, dec)
        for value in (star.parallax if star.parallax > 0 else None, pmra, pmdec):
            records += int24(None if value is None else value * 100)
        records += int24(first_number(cross_ids[star.hip], 2))
        records += struct.pack(
            "<HHhhHH",
            round(first_number(cross_ids[star.hip], 3) or 0),
            0 if error is None else max(1, round(error * 1000)),
            round(float(known["mag"] or star.mag) * 100),
            round(star.color_index * 100),
            words.setdefault(spectra[star.spect_line].replace("_", " ").strip(), len(words)),
            words.setdefault(cons[star.hip], len(words)),
        )
    (folder / "stars.bin").write_bytes(records)
    (folder / "words.txt").write_text("\n".join(words) + "\n", encoding="utf-8")
    return cons


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("stellarium", type=Path, help="the package's usr/share/stellarium")
    parser.add_argument("catalogs", type=Path, help="the folder to write")
    arguments = parser.parse_args()
    stars, sky = arguments.catalogs / "hipparcos", arguments.catalogs / "constellations"
    stars.mkdir(parents=True, exist_ok=True)
    sky.mkdir(exist_ok=True)
    with (HERE / "nearby.csv").open(encoding="utf-8") as file:
        nearby = {int(row["hip"]): row for row in csv.DictReader(file)}
    cons = write_stars(arguments.stellarium, nearby, stars)
    write_names(arguments.stellarium, cons, nearby, stars / "names.tsv")
    write_figures(arguments.stellarium / "skycultures/western/constellationship.fab", sky / "figures.txt")
    write_boundaries(arguments.stellarium / "data/constellation_boundaries.dat", sky / "boundaries.txt")


if __name__ == "__main__":
    main()
