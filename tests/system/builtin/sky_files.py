"""The built-in catalogs as the program lists them, and other people's catalogs to compare them with."""

import csv
import functools
import io
import math
import os
import subprocess
import unittest
from pathlib import Path

SHARED = Path(__file__).parents[4] / "shared/catalogs"
needs_shared = unittest.skipUnless(SHARED.is_dir(), "../shared/catalogs is absent")


def run(*arguments, **options):
    command = [os.environ["STEREOATLAS_PROGRAM"], *arguments]
    return subprocess.run(command, capture_output=True, text=True, check=False, **options)


def rows_of(outcome):
    if outcome.returncode != 0:
        raise AssertionError(outcome.stderr)
    return list(csv.DictReader(io.StringIO(outcome.stdout)))


@functools.cache
def stars(catalog, where):
    return rows_of(run("stars", catalog, "--where", where))


def direction(star):
    return [float(star[axis]) / float(star["dist"]) for axis in "xyz"]


def direction_in_2000(ra, dec, pmra, pmdec, epoch):
    years = (2000 - float(epoch)) / 3.6e6
    dec_then = math.radians(float(dec))
    ra = math.radians(float(ra) + float(pmra or 0) * years / math.cos(dec_then))
    dec = math.radians(float(dec) + float(pmdec or 0) * years)
    return [math.cos(dec) * math.cos(ra), math.cos(dec) * math.sin(ra), math.sin(dec)]


def arcseconds(one, other):
    return math.degrees(math.dist(one, other)) * 3600


@functools.cache
def census():
    """The stars and brown dwarfs of Reylé et al. 2021. Systems from 1000 on may lie just beyond 10 pc."""
    with (SHARED / "nearby/The10pcSample.csv").open(encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file) if row["OBJ_CAT"] != "Planet"]
    for row in rows:
        row["direction"] = direction_in_2000(*(row[key] for key in ("RA", "DEC", "PMRA", "PMDEC", "EPOCH")))
    return rows


def in_census(star):
    """The nearest entry on the sky, and its distance in arcseconds."""
    here = direction(star)
    entry = min(census(), key=lambda row: math.dist(here, row["direction"]))
    return entry, arcseconds(here, entry["direction"])
