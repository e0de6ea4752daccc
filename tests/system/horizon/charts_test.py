"""The dome and the view toward one direction, as they are printed."""

import math
import unittest
from datetime import date

import ephem

from sky_jobs import PIXELS_PER_MM, SkyTest, center_of, colored, mask_of, turn_between
from support.program import ROOT

BERLIN = {"site": "Berlin", "time": "2027-01-15 22:00"}
CAPE = {"site": "Cape Town", "time": "2027-01-15 22:00"}
STARS = ["Sirius", "Capella", "Procyon", "Aldebaran", "Rigel"]


def direction(start, end):
    return math.degrees(math.atan2(end[1] - start[1], end[0] - start[0]))


def pixels_of(picture, color):
    """With y upward."""
    mask = mask_of(picture, color)
    left, top, right, bottom = mask.getbbox()
    return [(x, -y) for x in range(left, right) for y in range(top, bottom) if mask.getpixel((x, y))]


def middle_of(pixels):
    return [sum(part) / len(part) for part in zip(*pixels)]


class Charts(SkyTest):
    def compass(self):
        return {words.text: words.center for words in self.words()}

    def test_the_dome_has_each_star_toward_its_azimuth_and_the_equator_s_side_down(self):
        for sky, north in (BERLIN, 90), (CAPE, -90):
            colors, style = colored(STARS)
            self.job({"sky": sky, "style": style, "furniture": "none", "frame": "galactic"})
            center = self.build()[0]
            picture, rows, compass = self.picture(), self.rows(), self.compass()
            for letter, az in ("N", 0), ("E", 90), ("SW", 225):
                self.assertLess(abs(turn_between(direction(center, compass[letter]), north + az)), 1.5)
            horizon = math.dist(center, compass["E"]) - 4.3
            for name, color in colors.items():
                place, row = center_of(picture, color), rows[name]
                self.assertLess(abs(turn_between(direction(center, place), north + float(row["az"]))), 0.4)
                share = math.tan(math.radians(90 - float(row["alt"])) / 2)
                self.assertAlmostEqual(math.dist(center, place), horizon * share, delta=0.3)

    def test_a_view_has_a_level_horizon_below_and_east_left_of_south(self):
        colors, style = colored(STARS[2:])
        self.job({"sky": BERLIN | {"facing": "south"}, "style": style, "furniture": "none"})
        self.build()
        picture, rows, compass = self.picture(), self.rows(), self.compass()
        self.assertAlmostEqual(compass["SE"][1], compass["SW"][1], delta=0.01)
        scale = (compass["SW"][0] - compass["S"][0]) / math.tan(math.radians(22.5))
        horizons = []
        for name, color in colors.items():
            alt, az = math.radians(float(rows[name]["alt"])), math.radians(float(rows[name]["az"]) - 180)
            x, y = center_of(picture, color)
            shrink = scale / (1 + math.cos(alt) * math.cos(az))
            self.assertAlmostEqual(x, compass["S"][0] + shrink * math.cos(alt) * math.sin(az), delta=0.3)
            horizons.append(y - shrink * math.sin(alt))
        self.assertLess(max(horizons) - min(horizons), 0.4)
        self.assertTrue(2 < horizons[0] - compass["S"][1] < 7)
        self.assertNotIn("Vega", rows)

    def test_the_moon_is_lit_toward_the_sun(self):
        # Both are up, so the Sun's own place on the chart tells. On a gnomonic map the way to it is straight.
        for sky in [{"site": "Berlin", "time": "2027-02-11 14:00", "facing": 180},
                    {"site": "Cape Town", "time": "2027-06-09 14:30", "facing": 0},
                    {"site": "Berlin", "time": "2027-02-02 10:00", "facing": 170, "east": "right"}]:
            rules = [{"where": "mag > -5", "size": "0.2mm"}, {"where": 'name == "Sun"', "color": "#ff00fe"},
                     {"where": 'name == "Moon"', "size": "12mm", "color": "#0000ff"}]
            self.job({"sky": sky | {"projection": "gnomonic", "radius": 62}, "furniture": "none",
                      "stars": {"brightest": 1}, "style": {"rules": rules}})
            self.build()
            picture = self.picture()
            lit, dark = (pixels_of(picture, color) for color in ("#fff3c4", "#4747ff"))
            toward_sun = direction(center_of(picture, "#4747ff"), center_of(picture, "#ff00fe"))
            self.assertLess(abs(turn_between(direction(middle_of(dark), middle_of(lit)), toward_sun)), 4)
            phase = ephem.Moon(sky["time"].replace("-", "/")).moon_phase
            self.assertAlmostEqual(len(lit) / (len(lit) + len(dark)), phase, delta=0.05)

    def test_planets_are_at_the_front_of_the_depth_range(self):
        colors, style = colored(["Jupiter", "Rigel"])
        self.job({"sky": BERLIN, "style": style, "furniture": "none", "layout": "cross"})
        right, left = self.build()
        picture = self.picture()
        middle = picture.width // 2
        halves = picture.crop((0, 0, middle, picture.height)), picture.crop((middle, 0, *picture.size))
        parallax = {name: center_of(halves[0], color)[0] - right[0]
                    - (center_of(halves[1], color)[0] + middle / PIXELS_PER_MM - left[0])
                    for name, color in colors.items()}
        self.assertAlmostEqual(parallax["Jupiter"], 0, delta=0.15)
        self.assertGreater(parallax["Rigel"], 3)

    def test_the_calendar_has_each_day_under_its_weekday(self):
        self.job({"sky": {"site": "Berlin", "time": "2028-02-15 22:00"}, "furniture": ["calendar"]})
        self.build()
        places = {words.text: words.center[0] for words in self.words()}
        for day in range(1, 30):
            self.assertAlmostEqual(places[str(day)], places[f"{date(2028, 2, day):%a}"], delta=0.1)
        self.assertNotIn("30", places)

    def test_every_layout_takes_both_views(self):
        presets = [path.stem for path in (ROOT / "layouts/presets").glob("*.yaml")]
        self.job(*({"sky": BERLIN | facing, "layout": preset}
                   for preset in presets if preset not in ("phantogram", "mirror")
                   for facing in ({}, {"facing": "east"})),
                 defaults={"stars": {"brightest": 60}}, paper="a3")
        for plate in self.folder.report("check", "job.yaml")["plates"]:
            self.assertGreater(plate["stars"], 4, plate)

    def test_the_web_map_has_the_planets_and_the_compass(self):
        self.job({"sky": BERLIN}, defaults={"stars": {"brightest": 60}})
        self.folder.output_of("build", "job.yaml", "-o", "map.html")
        page = (self.folder.path / "map.html").read_text(encoding="utf-8")
        for word in '"Jupiter"', '"SW"', '"zenith"':
            self.assertIn(word, page)


if __name__ == "__main__":
    unittest.main()
