#!/usr/bin/env python3
"""Derives catalogs/towns from Debian's stellarium-data 26.3, libtimezonemap-data 0.4.6 and tzdata 2025b.
Its README.md describes it.

    dpkg-deb -x stellarium-data_26.3-1_all.deb stellarium
    dpkg-deb -x libtimezonemap-data_0.4.6-7_all.deb geonames
    tools/import/import_towns.py stellarium geonames /usr/share/zoneinfo catalogs/towns
"""

import argparse
import gzip
import io
import math
import re
import struct
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from tables import own_table

UMLAUT = re.compile("(?<![aeq])([aou])e", re.IGNORECASE)
ZONES_WITH_UMLAUTS = {"Ashgabat", "Baku", "Berlin", "Budapest", "Helsinki", "Istanbul", "Reykjavik",
                      "Stockholm", "Tallinn", "Ulaanbaatar", "Vienna", "Zurich"}


@dataclass
class Town:
    names: list[str]
    region: str
    zone: str
    lat: float
    lon: float
    population: int = 0


def stellarium_towns(path: Path) -> Iterator[Town]:
    """The file is a Qt stream: big-endian, with texts in UTF-16 after their lengths in bytes."""
    stream = io.BytesIO(gzip.decompress(path.read_bytes()))

    def text() -> str:
        size = int.from_bytes(stream.read(4), "big", signed=True)
        return stream.read(max(size, 0)).decode("utf-16-be")

    for _ in range(int.from_bytes(stream.read(4), "big")):
        _, name, region, _ = text(), text(), text(), text()
        _, population, lat, lon, _, _ = struct.unpack(">Hiddii", stream.read(30))
        zone, planet, _, _ = text(), text(), text(), stream.read(1)
        if planet == "Earth" and "/" in zone:
            yield Town([re.sub(r" \(.*\)$", "", name).replace(",", "")], region, zone, lat, lon, population)


def rows_of(path: Path) -> list[list[str]]:
    return [line.split("\t") for line in path.read_text(encoding="utf-8").splitlines() if line[:1] != "#"]


def angle_of(text: str, degree_digits: int) -> float:
    """From ISO 6709, such as +5230 or -0740023."""
    rest = text[1 + degree_digits:]
    size = int(text[1:1 + degree_digits]) + int(rest[:2]) / 60 + int(rest[2:] or 0) / 3600
    return -size if text[0] == "-" else size


def add_towns_of_zones(towns: list[Town], zones: list[list[str]]) -> None:
    """They reach the islands and the polar stations, which have no town large enough for the other list."""
    known = {town.zone for town in towns if town.population}
    taken = {town.names[0] for town in towns}
    for _, place, zone, *_ in zones:
        lat, lon = re.findall(r"[+-]\d+", place)
        name = zone.rpartition("/")[2].replace("_", " ")
        if zone not in known and name not in taken:
            towns.append(Town([name], "", zone, angle_of(lat, 2), angle_of(lon, 3)))


def km_between(one: Town, other: Town) -> float:
    return 111.2 * math.hypot(one.lat - other.lat, (one.lon - other.lon) * math.cos(math.radians(one.lat)))


def without_districts(towns: list[Town]) -> list[Town]:
    """A district may have its town's name. The towns are in the order of their sizes."""
    kept: dict[tuple[str, str, str], list[Town]] = {}
    whole = []
    for town in towns:
        larger = kept.setdefault((town.names[0], town.region, town.zone), [])
        if all(km_between(town, one) > 15 for one in larger):
            larger.append(town)
            whole.append(town)
    return whole


def in_ascii(name: str) -> str:
    """As Stellarium's list has it, but in small letters."""
    letters = {"ä": "ae", "ö": "oe", "ü": "ue", "ø": "o", "æ": "ae", "ß": "ss", "ı": "i"}
    plain = "".join(letters.get(letter, letter) for letter in name.lower())
    return unicodedata.normalize("NFD", plain).encode("ascii", "ignore").decode()


def restore_letters(towns: list[Town], geonames: list[list[str]]) -> None:
    """Only GeoNames can tell that the "ue" of Tuebingen is ü, and that of Puebla is not."""
    spellings: dict[str, list[Town]] = {}
    for _, name, _, _, lat, lon, *_ in geonames:
        if re.search("[äöüøå]", name.lower()):
            spellings.setdefault(in_ascii(name), []).append(Town([name], "", "", float(lat), float(lon)))
    for town in towns:
        for other in spellings.get(town.names[0].lower(), []):
            if km_between(town, other) < 30:
                town.names[0] = other.names[0]


def add_plain_spellings(towns: list[Town]) -> None:
    """For the towns that GeoNames' list lacks, where the language has umlauts: "Fussen" finds "Fuessen"."""
    taken = {town.names[0] for town in towns}
    for town in towns:
        if re.match("[AOU]E[a-z]", town.names[0]):
            town.names[0] = unicodedata.normalize("NFC", UMLAUT.sub("\\1\u0308", town.names[0]))
        elif town.zone.rpartition("/")[2] in ZONES_WITH_UMLAUTS:
            plain = [UMLAUT.sub(r"\1", name) for name in town.names]
            town.names += [name for name in plain if name not in town.names and name not in taken]


def add_other_names(towns: list[Town], others: dict[str, list[str]]) -> None:
    """The towns are in the order of their sizes, and the largest of a name gets its other names."""
    taken = {town.names[0] for town in towns}
    for town in towns:
        name = town.names[0]
        town.names += others.pop(name, [])
        if short := re.match(r"(.*?) (am|an der|im|upon) ", name):
            town.names.append(short[1])
        if (short := re.fullmatch(r"(.*) Observatory", name)) and short[1] not in taken:
            town.names.append(short[1])
    if others:
        raise SystemExit(f"place_names.csv names unknown towns: {', '.join(others)}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    for name in "stellarium", "geonames", "zoneinfo", "output":
        parser.add_argument(name, type=Path)
    given = parser.parse_args()

    others: dict[str, dict[str, list[str]]] = {"town": {}, "region": {}, "country": {}}
    for row in own_table("place_names.csv"):
        others[row["kind"]][row["name"]] = row["others"].split("|")

    zones = rows_of(given.zoneinfo / "zone.tab")
    towns = list(stellarium_towns(given.stellarium / "usr/share/stellarium/data/base_locations.bin.gz"))
    add_towns_of_zones(towns, zones)
    towns.sort(key=lambda town: (-town.population, town.names, town.lat))
    towns = without_districts(towns)
    restore_letters(towns, rows_of(given.geonames / "usr/share/libtimezonemap/ui/cities15000.txt"))
    add_other_names(towns, others["town"])
    add_plain_spellings(towns)

    lines = ["names\tregion\tzone\tlat\tlon"]
    for town in towns:
        region = "|".join([town.region.replace(",", ""), *others["region"].get(town.region, [])])
        lines.append(f"{'|'.join(town.names)}\t{region}\t{town.zone}\t{town.lat:.3f}\t{town.lon:.3f}")
    given.output.mkdir(exist_ok=True)
    (given.output / "towns.tsv").write_text("\n".join(lines) + "\n", encoding="utf-8")

    countries = {code: name for code, name in rows_of(given.zoneinfo / "iso3166.tab")}
    lines = ["zone\tcountry"]
    for code, _, zone, *_ in sorted(zones, key=lambda row: row[2]):
        names = others["country"].get(code, [countries[code].replace(" & ", " and ")])
        lines.append(f"{zone}\t{'|'.join([*names, code])}")
    (given.output / "zones.tsv").write_text("\n".join(lines) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
