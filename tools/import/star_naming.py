"""The names of the built-in stars: the printed one, the one that readers look for, and the IAU's."""

import gzip
import json
import re
from pathlib import Path

from star_record import Star
from tables import by_star, file_by_star, own_table_by_hip

# Stellarium's numbers for its sources. A name found in none of the IAU's lists, nor in Kunitzsch and Smart's
# dictionary, is only an alias.
IAU_SOURCES = {"12"}
TRUSTED_SOURCES = {"1", "4", "6", "36"}
DICTIONARY = {"1"}
HANDBOOKS = {"2", "18", "23"}  # Allen, Burnham, Klepešta and Rükl
SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
GREEK = dict(
    zip(
        "αβγδεζηθικλμνξοπρστυφχψω",
        """Alpha Beta Gamma Delta Epsilon Zeta Eta Theta Iota Kappa Lambda Mu Nu Xi Omicron Pi Rho Sigma Tau
        Upsilon Phi Chi Psi Omega""".split(),
    )
)
CONSTELLATION_NAMES = Path(__file__).parents[2] / "src/table/names/constellation_names.cpp"
GENITIVES = dict(re.findall(r'\{"(\w{3})", "[^"]+", "([^"]+)"', CONSTELLATION_NAMES.read_text("utf-8")))
PROPER, BAYER, FLAMSTEED, GLIESE, CATALOG_NUMBER = "0", "1", "2", "3", "4"


def spelled_out(name: str) -> str:
    """Epsilon Eridani for ε Eri. Other kinds of name stay as they are."""
    first, *rest = name.split(" ")
    if not rest or rest[0] not in GENITIVES:
        return name
    return " ".join([GREEK.get(first[0], first[0]) + first[1:], GENITIVES[rest[0]], *rest[1:]])


def gliese_name(number: str) -> str:
    return number and ("GJ " if re.match(r"\d{4}", number) else "Gliese ") + number


def set_familiar(star: Star, name: str) -> None:
    star.names["familiar"] = "" if name == (star.names.get("name") or f"HIP {star.hip}") else name


def familiar_name(star: Star) -> str:
    return star.names.get("familiar") or star.names.get("name") or ""


def give_name(star: Star, name: str) -> None:
    """For a star that is not in Hipparcos. Its kind is told from its form."""
    first, *rest = name.split(" ")
    column, kind = "", CATALOG_NUMBER
    if first in ("Gliese", "GJ"):
        column, kind = "gliese", GLIESE
    elif rest and rest[0] in GENITIVES:
        if first.isdigit():
            column, kind = "flamsteed", FLAMSTEED
        elif first[0] in GREEK or first.islower():
            column, kind = "bayer", BAYER
    elif re.match(r"[A-Z][a-z]{2}", first) and not re.match(r"(Kepler|Gaia|Qatar)\b", first):
        column, kind = "proper", PROPER
    if star.names.get("name"):
        star.aliases.append(star.names["name"])
    star.names |= {"name": name, "kind": kind} | ({column: name} if column else {})
    set_familiar(star, spelled_out(name))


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
    own = [name for name in names if name.split()[1:2] == [con]]
    bayer = [name for name in own if name[0] not in "0123456789"]
    flamsteed = [name for name in own if name[0] in "0123456789"]
    return (bayer[0] if bayer else ""), (flamsteed[0] if flamsteed else ""), names


def is_well_known(star: Star, name: str, rows: list[list[str]]) -> bool:
    """Whether a proper name is in wider use than the star's designation."""
    if star.is_within(10) and star.mag > 3:
        return False
    if name in names_from(rows, DICTIONARY):
        return True
    return name in names_from(rows, IAU_SOURCES) and star.mag < 4.3 and name in names_from(rows, HANDBOOKS)


def name_hipparcos(stars: list[Star], older: Path) -> None:
    """From stellarium-data 0.22.2, so that a star's name stays what users' jobs and scripts know."""
    common = file_by_star(older / "skycultures/western/star_names.fab", "|")
    lettered = file_by_star(older / "stars/default/name.fab", "|")
    variable = file_by_star(older / "stars/default/gcvs_hip_part.dat", "\t")
    official = {name for rows in common.values() for name in names_from(rows, IAU_SOURCES)}
    nearby, exceptions = own_table_by_hip("nearby.csv"), own_table_by_hip("familiar.csv")
    for star in stars:
        known, exception = nearby[star.hip], exceptions[star.hip]
        proper, aliases = proper_names(common[star.hip], official)
        proper = known["name"] or proper
        bayer, flamsteed, others = designations(lettered[star.hip], star.con)
        gliese = gliese_name(known["gliese"])
        variables = [row[0].strip() for row in variable[star.hip]]
        # A Flamsteed number is better known than a Latin letter: 70 Oph, not p Oph.
        greek = "" if flamsteed and bayer[:1].isascii() else bayer
        ranked = [proper, greek, flamsteed, gliese, *variables[:1]]
        kind = next((kind for kind, name in enumerate(ranked) if name), 4)
        name = ranked[kind] if kind < len(ranked) else ""
        filed = [*ranked[:4], bayer, name]
        star.aliases = [one for one in aliases + others + variables if one not in filed]
        star.names = {"name": name, "kind": str(kind), "proper": proper, "bayer": bayer}
        star.names |= {"flamsteed": flamsteed, "gliese": gliese}

        later_gliese = gliese_name(exception["gliese"])
        star.aliases += [alias for alias in (later_gliese, exception["alias"]) if alias]
        keeps_proper = known["name"] or is_well_known(star, proper, common[star.hip])
        choices = [exception["familiar"], proper if keeps_proper else "", *ranked[1:4], later_gliese]
        choices += [*variables[:1], f"HD {star.hd}" if proper and star.hd else "", name]
        set_familiar(star, spelled_out(next((choice for choice in choices if choice), "")))
        if any(choices[:5]):
            star.names["settled"] = "well known" if keeps_proper and not known["name"] else "designation"


def name_others(stars: list[Star], stellarium: Path) -> None:
    """The Bayer, Flamsteed and variable-star names of the stars that Hipparcos lacks."""
    folder = stellarium / "stars/hip_gaia3"
    lettered = file_by_star(folder / "name.fab", "|")
    variable = by_star(gzip.decompress((folder / "gcvs.cat").read_bytes()).decode(), "\t")
    for star in stars:
        if star.gaia not in lettered and star.gaia not in variable:
            continue
        bayer, flamsteed, others = designations(lettered[star.gaia], star.con)
        variables = [" ".join(row[0].split()) for row in variable[star.gaia]]
        first = flamsteed if bayer[:1].isascii() else bayer
        names = [name for name in [first, bayer, flamsteed, *variables, *others] if name]
        give_name(star, names[0])
        star.aliases += names[1:]


def add_iau_names(stars: list[Star], stellarium: Path) -> None:
    culture = json.loads((stellarium / "skycultures/modern_iau/index.json").read_text(encoding="utf-8"))
    approved = {}
    for key, names in culture["common_names"].items():
        found = re.match(r"(?:HIP|Gaia DR3) (\d+)", key)
        listed = [name["english"].strip() for name in names if 2 in name.get("references", [])]
        if found and listed:
            approved[int(found[1])] = listed[0]
    for star in stars:
        if (star.hip or star.gaia) in approved:
            star.names["iau"] = approved[star.hip or star.gaia]
