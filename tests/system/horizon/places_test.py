"""Altitudes, azimuths and the almanac, against Astropy's figures and PyEphem."""

import csv
import itertools
import math
import random
import re
import unittest
from datetime import datetime, timedelta

import ephem

from sky_jobs import SkyTest, apart, observer
from support.program import ROOT

PLANETS = ["Sun", "Moon", "Mercury", "Venus", "Mars", "Jupiter", "Saturn", "Uranus", "Neptune"]
BERLIN = {"site": "Berlin", "time": "2027-01-15 22:00"}


def seen(name, site):
    body = getattr(ephem, name)(site) if name in PLANETS else ephem.star(name, site)
    return math.degrees(body.alt), math.degrees(body.az)


class Places(SkyTest):
    def test_the_reference_values_hold_and_only_what_is_up_is_listed(self):
        with open(ROOT / "tests/reference/horizon.csv", encoding="utf-8") as file:
            cases = itertools.groupby(csv.DictReader(file), lambda row: (row["lat"], row["lon"], row["time"]))
            for (lat, lon, time), expected in cases:
                self.job({"sky": {"site": [float(lat), float(lon)], "time": time}})
                rows = self.rows()
                for body in expected:
                    with self.subTest(time=time, name=body["name"]):
                        self.assertEqual(body["name"] in rows, float(body["alt"]) > 0)
                        if row := rows.get(body["name"]):
                            self.assertLess(apart((row["alt"], row["az"]), (body["alt"], body["az"])), 0.003)

    def test_places_hold_over_the_stated_years_from_pole_to_pole(self):
        dice = random.Random(1)
        met = set()
        for year, lat in zip(range(1900, 2101, 25), [90, -67, 45, -23, 0, 23, -45, 67, -90]):
            when = datetime(year, 1, 1) + timedelta(minutes=dice.randrange(500000))
            lon = dice.uniform(-180, 180)
            self.job({"sky": {"site": [lat, lon], "time": f"{when.isoformat()}Z"}})
            rows = self.rows()
            for name in {*PLANETS, "Arcturus", "Sirius"} & rows.keys():
                met.add(name)
                with self.subTest(when=when, name=name):
                    self.assertLess(apart((rows[name]["alt"], rows[name]["az"]),
                                          seen(name, observer(lat, lon, when))), 0.03)
        self.assertEqual(len(met), len(PLANETS) + 2)

    def test_other_years_get_a_warning(self):
        self.job({"sky": {"site": "Padua", "time": "1610-01-07 19:00"}})
        self.assertRegex(self.messages(), "warning: the year 1610 is outside 1900 to 2100")

    def test_refraction_lifts_low_stars(self):
        self.job({"sky": BERLIN}, {"sky": BERLIN | {"refraction": True}})
        plain, lifted = self.rows(1), self.rows(2)
        site = observer(52.524, 13.411, datetime(2027, 1, 15, 21))
        site.pressure, site.temp = 1010, 10
        for name in "Saturn", "Vega", "Sirius", "Capella":
            self.assertLess(apart((lifted[name]["alt"], lifted[name]["az"]), seen(name, site)), 0.015, name)
        self.assertGreater(float(lifted["Saturn"]["alt"]) - float(plain["Saturn"]["alt"]), 0.07)


class Rows(SkyTest):
    def test_planets_are_rows_whatever_where_says(self):
        stars = {"where": "alt > 40 and mag < 2"}
        self.job({"sky": BERLIN, "stars": stars}, {"sky": BERLIN | {"planets": False}, "stars": stars})
        rows, bare = self.rows(1), self.rows(2)
        self.assertEqual(rows.keys() - bare.keys(), set(PLANETS) - {"Sun", "Mercury", "Venus"})
        self.assertIn("Capella", bare)
        self.assertGreater(min(float(row["alt"]) for row in bare.values()), 40)
        self.assertAlmostEqual(float(rows["Jupiter"]["mag"]), ephem.Jupiter("2027/1/15").mag, delta=0.2)

    def test_planets_can_be_named_whether_up_or_not_and_are_shown_without_any_star(self):
        self.job({"sky": BERLIN, "stars": {"where": 'angle_to("Jupiter") < 10', "brightest": 1},
                  "style": {"highlight": ["Venus"]}}, {"sky": BERLIN, "stars": {"where": "mag < -30"}})
        self.assertEqual(self.rows(1).keys() - self.rows(2).keys(), {"Regulus"})
        self.assertIn("warning: no star is selected", self.messages())

    def test_a_plate_that_does_not_choose_has_the_naked_eye_stars(self):
        self.job({"sky": BERLIN}, defaults={"layout": "flat"})
        self.assertAlmostEqual(max(float(row["mag"]) for row in self.rows().values() if row["hip"]), 5.2)

    def test_a_large_catalog_is_filtered_by_the_plate_s_altitude_and_not_its_own(self):
        dice = random.Random(2)
        stars = [(f"S{number}", dice.uniform(0, 360), dice.uniform(-90, 90), dice.uniform(1, 12))
                 for number in range(20000)]
        self.folder.write("big.csv", "name,ra,dec,dist,mag,alt\n"
                          + "".join(f"{name},{ra},{dec},50,{mag},-5\n" for name, ra, dec, mag in stars))
        self.assertGreater((self.folder.path / "big.csv").stat().st_size, 1 << 20)
        self.job({"sky": BERLIN | {"planets": False}, "stars": {"where": "mag < 3 and alt > 60",
                                                                "brightest": 25}},
                 catalogs={"big": "big.csv"})
        site = observer(52.524, 13.411, datetime(2027, 1, 15, 21))

        def is_high(ra, dec):
            star = ephem.FixedBody()
            star._ra, star._dec = math.radians(ra), math.radians(dec)
            star.compute(site)
            return math.degrees(star.alt) > 60
        high = sorted((mag, name) for name, ra, dec, mag in stars if mag < 3 and is_high(ra, dec))
        self.assertEqual(self.rows().keys(), {name for _, name in high[:25]})

    def test_a_book_s_index_and_tables_take_a_plate_with_planets(self):
        self.job({"sky": BERLIN, "labels": {"max": 20}, "tables": [{"stars": {"columns": ["name", "alt"]}}]},
                 back=["index"])
        self.build()
        self.assertIn("Jupiter", [words.text for words in self.words(2)])
        self.assertIn("Sirius", " ".join(words.text for words in self.words(3)))


class Almanac(SkyTest):
    def table(self):
        """The words to the right of each planet's name."""
        words = self.words()
        rows = {}
        for name in PLANETS:
            x, y = next(one.center for one in words if one.text == name)
            rows[name] = [one.text for one in words if abs(one.center[1] - y) < 0.1
                          and x < one.center[0] < x + 42]
        return rows

    def test_rising_and_setting_are_right_to_a_minute(self):
        for lat, lon, offset in (52.5, 13.4, 1), (-41.3, 174.8, 13), (64.8, -147.7, -9):
            self.job({"sky": {"site": [lat, lon], "time": f"2027-02-20T22:00{offset:+03}:00"}})
            self.build()
            site = observer(lat, lon, datetime(2027, 2, 20, 12) - timedelta(hours=offset))
            site.horizon = "-0:34"
            for name, cells in self.table().items():
                for cell, event in zip(cells, (site.next_rising, site.next_setting)):
                    with self.subTest(lat=lat, name=name, cell=cell):
                        if cell == "always up":
                            self.assertRaises(ephem.AlwaysUpError, event, getattr(ephem, name)())
                            break
                        due = event(getattr(ephem, name)()).datetime() + timedelta(hours=offset)
                        self.assertEqual(cell.startswith("+"), due.day == 21)
                        hours, minutes = map(int, re.fullmatch(r"\+?(\d\d):(\d\d)", cell).groups())
                        self.assertLess(abs(due - due.replace(hour=hours, minute=minutes, second=0)),
                                        timedelta(seconds=60))

    def test_near_a_pole_some_never_rise_or_set(self):
        self.job({"sky": {"site": "Longyearbyen", "time": "2026-12-24 20:00"}})
        self.build()
        table = self.table()
        self.assertEqual((table["Sun"][0], table["Moon"][0]), ("never up", "always up"))


if __name__ == "__main__":
    unittest.main()
