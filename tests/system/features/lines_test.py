"""Links' lengths and weights, and the graticule, measured on the rendered page."""

import itertools
import math
import re
import unittest

from measured_page import FROM_ABOVE, PIXELS_PER_MM, Page, between, star_places

# Three level links. The last also runs 4 pc deep, so it is 5 pc long and looks as long as the second.
RUNGS = "name,x,y,z\nA,-2,2,0\nB,-1,2,0\nC,-2,0,0\nD,1,0,0\nE,-2,-2,-2\nF,1,-2,2\n"
PAIRS = [["A", "B"], ["C", "D"], ["E", "F"]]
LENGTHS = [1, 3, 5]
LIGHT_YEARS_PER_PARSEC = 3.26156


class Links(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        places = star_places(RUNGS, camera=FROM_ABOVE)
        cls.ends = [(places[start], places[end]) for start, end in PAIRS]

    def page(self, unit="pc", **links):
        return Page(RUNGS, camera=FROM_ABOVE, unit=unit, links={"pairs": PAIRS, "color": "black", **links})

    def widths(self, page):
        middles = [between(*ends) for ends in self.ends]
        return [sum(page.inks_along((x, y - 2), (x, y + 2))) / PIXELS_PER_MM for x, y in middles]

    def inked_shares(self, page):
        rows = [page.inks_along(between(*ends, 0.25), between(*ends, 0.75)) for ends in self.ends]
        return [sum(ink > 0.5 for ink in row) / len(row) for row in rows]

    def test_plain_links_are_whole_and_alike_and_unlabeled(self):
        page = self.page(width="0.4mm")
        for width in self.widths(page):
            self.assertAlmostEqual(width, 0.4, delta=0.04)
        self.assertEqual(self.inked_shares(page), [1, 1, 1])
        self.assertEqual(page.words, [])

    def test_show_length_writes_the_length_in_space_beside_each_link(self):
        for unit, factor in ("pc", 1), ("ly", LIGHT_YEARS_PER_PARSEC):
            numbers = [word for word in self.page(unit, show_length=True).words if word.text[0].isdigit()]
            self.assertEqual(len(numbers), 3)
            for (start, end), length in zip(self.ends, LENGTHS):
                with self.subTest(unit=unit, length=length):
                    word = min(numbers, key=lambda word: math.dist(word.center, between(start, end)))
                    self.assertAlmostEqual(float(word.text), length * factor, delta=0.02 * length * factor)
                    self.assertLess(abs(word.center[1] - start[1]), 4)
                    self.assertTrue(start[0] < word.center[0] < end[0])

    def test_vary_weight_makes_short_links_heavy(self):
        page = self.page(vary="weight", width="0.4mm")
        for shorter, longer in itertools.pairwise(self.widths(page)):
            self.assertGreater(shorter, 1.3 * longer)
        self.assertGreater(self.widths(page)[-1], 0.1)

    def test_vary_dash_breaks_long_links(self):
        short, middling, long = self.inked_shares(self.page(vary="dash", width="0.3mm"))
        self.assertEqual(short, 1)
        self.assertTrue(0.1 < long < middling - 0.1 < 0.85, (middling, long))


# The stars that fix the chart's pole, scale and turn.
MARKERS = "name,ra,dec,dist\nPole,0,90,10\nZero,0,40,10\nSix,90,40,10\n"
POLAR = {"center": "north", "radius": 70, "projection": "stereographic"}
NORTH_GALACTIC_POLE = 192.85948, 27.12825  # ICRS, from the Hipparcos catalogue's introduction


def direction(lon, lat):
    lon, lat = math.radians(lon), math.radians(lat)
    return math.cos(lat) * math.cos(lon), math.cos(lat) * math.sin(lon), math.sin(lat)


class Graticule(unittest.TestCase):
    def chart(self, **graticule):
        """Also finds the markers, as the chart shrinks to make room for the graticule's numbers."""
        plate = {"sky": POLAR, "guides": {"graticule": {"color": "black", **graticule}}}
        self.markers = {name: complex(*place) for name, place in star_places(MARKERS, **plate).items()}
        return Page(MARKERS, **plate)

    def place(self, ra, dec):
        """By the stereographic projection's own formula."""
        pole, zero, six = (self.markers[name] for name in ("Pole", "Zero", "Six"))
        out = math.tan(math.radians(90 - dec) / 2) / math.tan(math.radians(90 - 40) / 2)
        x, y, _ = direction(ra, 0)
        place = pole + out * (x * (zero - pole) + y * (six - pole))
        return place.real, place.imag

    def inked_share(self, page, points):
        return sum(page.has_ink_near(self.place(*point)) for point in points) / len(points)

    def test_lines_lie_at_each_step_and_not_between(self):
        for step in 15, 30:
            page = self.chart(step=step)
            for dec in range(30, 90, step):
                with self.subTest(step=step, dec=dec):
                    around = [ra + 7.5 for ra in range(0, 360, 15)]
                    self.assertGreater(self.inked_share(page, [(ra, dec) for ra in around]), 0.85)
                    self.assertLess(self.inked_share(page, [(ra, dec - step / 3) for ra in around]), 0.15)
            for ra in range(0, 360, 30):
                with self.subTest(step=step, ra=ra):
                    self.assertEqual(self.inked_share(page, [(ra, dec) for dec in (35, 50, 55)]), 1)
                    self.assertEqual(self.inked_share(page, [(ra + 10, dec) for dec in (35, 50, 55)]), 0)

    def test_hours_stand_on_their_meridians(self):
        page = self.chart(step=30)
        hours = [word for word in page.words if re.fullmatch(r"\d+ʰ?", word.text)]
        self.assertGreaterEqual(len(hours), 6, page.words)
        for word in hours:
            meridian = [self.place(15 * int(word.text.rstrip("ʰ")), dec) for dec in range(10, 80)]
            self.assertLess(min(math.dist(word.center, place) for place in meridian), 4, word)

    def test_a_galactic_graticule_circles_the_galactic_pole(self):
        page = self.chart(step=30, frame="galactic")
        pole = direction(*NORTH_GALACTIC_POLE)

        def at_latitude(latitude):
            """The points of the chart that have this galactic latitude, by search."""
            grid = ((ra, dec / 20) for ra in range(0, 360, 6) for dec in range(25 * 20, 85 * 20))
            return [point for point in grid if abs(math.degrees(math.asin(
                sum(a * b for a, b in zip(direction(*point), pole)))) - latitude) < 0.02]

        for latitude in 0, 60:
            self.assertGreater(self.inked_share(page, at_latitude(latitude)), 0.85)
        self.assertLess(self.inked_share(page, at_latitude(15)), 0.3)
