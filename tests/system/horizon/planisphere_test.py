"""The planisphere, put together from its printed sheets."""

import cmath
import math
import re
import unittest
from datetime import datetime, timedelta

from PIL import ImageDraw

from sky_jobs import PIXELS_PER_MM, SkyTest, center_of, colored, turn_between

STARS = ["Sirius", "Canopus", "Arcturus", "Vega", "Capella", "Rigel", "Procyon", "Achernar", "Betelgeuse",
         "Altair", "Aldebaran", "Spica", "Antares", "Pollux", "Fomalhaut", "Deneb", "Regulus", "Mimosa",
         "Dubhe", "Alpheratz", "Peacock", "Alphard"]
WINDOW = (1, 2, 3)


def center_of_circle(a, b, c):
    ratio = (c - a) / (b - a)
    return a + (b - a) * (ratio - abs(ratio) ** 2) / (2j * ratio.imag)


class Assembled:
    """Places are complex numbers, from each piece's own pole."""

    def __init__(self, test, site):
        colors, style = colored(STARS)
        test.job({"sky": {"site": site}, "layout": "planisphere", "style": style})
        pole = complex(*test.build()[0])
        wheel = test.picture(1)
        places = {name: center_of(wheel, color) for name, color in colors.items()}
        self.stars = {name: complex(*place) - pole for name, place in places.items() if place}
        # Each month's name is set letter by letter, and then its days.
        self.dates, name = {}, ""
        ring = [words for words in test.words(1) if 78 < abs(complex(*words.center) - pole) < 91]
        for before, words in zip(ring, ring[1:] + ring[:1]):
            name = (name if name.isalpha() else "") + before.text if before.text.isalpha() else name
            if before.text.isdigit():
                self.dates[name.rstrip(".").title(), int(before.text)] = complex(*before.center) - pole
                name += "" if words.text.isdigit() else "."

        lines = test.words(2)
        hours = [(words.text, complex(*words.center)) for words in lines
                 if re.fullmatch(r"\d\d:\d\d", words.text)]
        step = len(hours) // 17
        self.pole = center_of_circle(*(hours[step * at][1] for at in (0, 8, 16)))
        self.standard, self.summer = ({text: place - self.pole for text, place in hours[row::step]}
                                      for row in (0, step - 1))
        self.compass = {words.text: complex(*words.center) - self.pole for words in lines}
        # The window is the white that can be reached from just beside the note in it.
        self.cover = test.picture(2).resize((840, 1188), 0)
        note = next(words for words in lines if "window" in words.text and words.text.startswith("Cut"))
        ImageDraw.floodfill(self.cover, self.pixel(complex(*note.center) - 3j), WINDOW)
        self.note = complex(*note.center)

    def pixel(self, place):
        return round(place.real * PIXELS_PER_MM / 2), round((297 - place.imag) * PIXELS_PER_MM / 2)

    def shown(self, evening, hour):
        """The stars in the window, with the date set against the hour."""
        turn = cmath.rect(1, cmath.phase(hour / self.dates[evening.strftime("%B"), evening.day]))
        places = {name: self.pole + place * turn for name, place in self.stars.items()}
        return {name: place - self.pole for name, place in places.items()
                if self.cover.getpixel(self.pixel(place)) == WINDOW or abs(place - self.note) < 14}


class Planisphere(SkyTest):
    def test_a_date_set_against_an_hour_shows_the_stars_of_the_horizon_chart(self):
        # Madrid's clocks are far from its Sun, and Sydney's summer is in January.
        for site, lat, summer in ("Madrid", 40.4, 7), ("Sydney", -33.9, 1), ("Tromsø", 69.6, 7), \
                ("Singapore", 1.3, 7):
            parts = Assembled(self, site)
            for month, day, hour in (1, 15, 22), (7, 5, 27), (11, 25, 19):
                evening = datetime(2027, month, day)
                when = evening + timedelta(hours=hour)
                is_summer = month == summer or (summer == 1 and month == 11)
                shown = parts.shown(evening, (parts.summer if is_summer else parts.standard)[f"{when:%H:%M}"])
                self.job({"sky": {"site": site, "time": f"{when:%Y-%m-%d %H:%M}"},
                          "stars": {"where": "mag < 2.1"}})
                rows = self.rows()
                with self.subTest(site=site, when=when):
                    self.assertLessEqual(shown.keys(), rows.keys())
                    risen = {name for name in rows.keys() & STARS if float(rows[name]["alt"]) > 1}
                    self.assertLessEqual(risen, shown.keys())
                    self.assertGreater(len(risen), 4)
                    for name, place in shown.items():
                        # A star's place is read to half a pixel, which near the pole is a tenth of a degree.
                        most = 0.7 + math.degrees(0.5 / PIXELS_PER_MM / abs(place))
                        self.assertLess(abs(turn_between(self.hour_angle(rows[name], lat),
                                                         math.copysign(1, lat) * math.degrees(
                                                             cmath.phase(place * 1j)))), most, name)
            # Whoever faces the equator has the rising stars on the left in the north.
            self.assertEqual(parts.compass["EAST"].real < 0, lat > 0)

    @staticmethod
    def hour_angle(row, lat):
        alt, az, lat = (math.radians(float(value)) for value in (row["alt"], row["az"], lat))
        return math.degrees(math.atan2(-math.sin(az) * math.cos(alt), math.cos(lat) * math.sin(alt)
                                       - math.sin(lat) * math.cos(alt) * math.cos(az)))

    def test_the_wheel_has_all_that_ever_rises_and_no_planets(self):
        self.job({"sky": {"site": "Berlin"}, "layout": "planisphere_chromadepth"}, paper="letter")
        rows = self.rows()
        self.assertLessEqual({"Fomalhaut", "Shaula", "Vega"}, rows.keys())
        self.assertFalse({"Canopus", "Achernar", "Sun", "Jupiter"} & rows.keys())

    def test_both_pieces_have_cut_lines(self):
        self.job({"sky": {"site": "Berlin"}, "layout": "planisphere"}, cut_lines=True)
        files = self.folder.report("build", "job.yaml")["files"]
        self.assertTrue(any("cuts" in name for name in files), files)

    def test_what_cannot_be_a_planisphere_is_refused(self):
        for plate, message in [
            ({"sky": {"site": "Berlin"}, "layout": {"preset": "planisphere", "glasses": "red-cyan"}},
             "cannot carry left and right"),
            ({"sky": {"site": "Berlin"},
              "layout": {"preset": "planisphere", "planisphere": {"diameter": 250}}},
             "has room for 180 mm"),
            ({"layout": "planisphere"}, "has no 'site'"),
        ]:
            self.job(plate)
            self.assertIn(message, self.messages(1))


if __name__ == "__main__":
    unittest.main()
