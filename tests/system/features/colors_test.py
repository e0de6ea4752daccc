"""Color ramps, highlights and ChromaDepth, measured on the rendered page."""

import colorsys
import itertools
import math
import unittest

from measured_page import FROM_ABOVE, Page, between, star_places

# Neither heat nor depth follows the order of the rows, or the other.
STARS = "name,x,y,z,heat\nA,-2,-2,0,10\nB,2,-2,4,5\nC,0,0,-4,0\nD,-2,2,-2,7.5\nE,2,2,2,2.5\n"
COLD_TO_HOT = "CEBDA"
NEAR_TO_FAR = "BEADC"
RED, GREEN, BLUE = (255, 0, 0), (0, 255, 0), (0, 0, 255)


def hue(color):
    """In degrees: 0 is red, 120 green and 240 blue."""
    return (360 * colorsys.rgb_to_hsv(*color)[0] + 30) % 360 - 30


class Colors(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.places = star_places(STARS, camera=FROM_ABOVE)

    def page(self, style, **plate):
        return Page(STARS, camera=FROM_ABOVE, style={"star_size": "2mm", **style}, **plate)

    def colors(self, page, names):
        return [page.color_at(self.places[name]) for name in names]

    def ramp(self, *ramp, **keys):
        ramp = ["#{:02x}{:02x}{:02x}".format(*color) for color in ramp]
        return self.colors(self.page({"star_color": {"by": "heat", "ramp": ramp, **keys}}), COLD_TO_HOT)

    def test_a_ramp_runs_from_the_lowest_number_to_the_highest(self):
        colors = self.ramp(BLUE, RED)
        self.assertEqual((colors[0], colors[-1]), (BLUE, RED))
        for colder, hotter in itertools.pairwise(colors):
            self.assertTrue(colder[0] < hotter[0] and colder[2] > hotter[2], colors)

    def test_a_ramps_colors_are_evenly_spaced(self):
        for color, stop in zip(self.ramp(BLUE, GREEN, RED)[::2], (BLUE, GREEN, RED)):
            self.assertLess(math.dist(color, stop), 25)

    def test_numbers_beyond_the_range_take_the_ramps_ends(self):
        colors = self.ramp(BLUE, RED, range=[2.5, 7.5])
        self.assertEqual(colors[:2] + colors[3:], [BLUE, BLUE, RED, RED])
        self.assertNotIn(colors[2], (BLUE, RED))

    def ring_radii(self, page, name):
        """In each of twelve directions, how far out the first ink beyond the star's dot lies."""
        x, y = self.places[name]
        radii = []
        for angle in (math.tau * step / 12 for step in range(12)):
            reach = (hundredths / 100 for hundredths in range(115, 500, 5))
            right, down = math.cos(angle), math.sin(angle)
            inked = (radius for radius in reach if page.ink_at((x + radius * right, y + radius * down)) > 0.3)
            radii.append(next(inked, None))
        return radii

    def test_highlight_rings_the_named_stars_and_no_others(self):
        page = self.page({"highlight": ["C", "E"]})
        for name in "CE":
            radii = self.ring_radii(page, name)
            self.assertNotIn(None, radii)
            self.assertLess(max(radii) - min(radii), 0.35)
            self.assertGreater(min(radii), 1.15)  # paper shows between the dot and the ring
        for name in "ABD":
            self.assertEqual(self.ring_radii(page, name), [None] * 12)

    def test_chromadepth_runs_from_red_in_front_to_blue_behind_on_black(self):
        page = self.page({}, layout="chromadepth")
        self.assertEqual(page.color_at(between(self.places["A"], self.places["B"])), (0, 0, 0))
        hues = [hue(color) for color in self.colors(page, NEAR_TO_FAR)]
        self.assertLess(abs(hues[0]), 20)
        self.assertLess(abs(hues[-1] - 240), 30)
        for nearer, farther in itertools.pairwise(hues):
            self.assertGreater(farther, nearer + 10, hues)

    def test_chromadepth_colors_a_link_by_the_depth_of_each_part(self):
        page = self.page({}, layout="chromadepth", links={"pairs": [["B", "C"]], "width": "0.8mm"})
        hues = [hue(page.color_at(between(self.places["B"], self.places["C"], share)))
                for share in (0.15, 0.5, 0.85)]
        for nearer, farther in itertools.pairwise(hues):
            self.assertGreater(farther, nearer + 30, hues)
