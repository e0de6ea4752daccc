"""Labels, colors, marks and layers of sky charts, read from the SVG and checked against the catalog."""

import cmath
import colorsys
import csv
import math
import re
import subprocess
import unittest

from astropy.coordinates import SkyCoord, get_constellation

from support.program import Folder, FolderTest
from support.svg_page import box_of, layers_of


def drawn(folder, plate, **job):
    folder.write("job.yaml", job | {"plates": [{"layout": "flat"} | plate]})
    folder.output_of("build", "job.yaml", "-o", "page.svg", "--strict")
    return layers_of(folder.path / "page.svg")


def border_of(layers):
    return box_of([point for line in layers["Border"].lines for point in line])


def words_of(layer):
    return [word.text for word in layer.words]


class Hemisphere:
    """A stereographic hemisphere whose stars are labeled with their HIP numbers, as long as names."""

    def __init__(self, pole, labels):
        sign = 1 if pole == "north" else -1
        with Folder() as folder:
            self.layers = drawn(folder, {"stars": {"where": "mag <= 6.5"}, "sky": pole,
                                         "labels": {"text": "#{hip}"} | labels})
            rows = csv.DictReader(folder.output_of("stars", "job.yaml", "--plate", "1").splitlines())
        corner, opposite = border_of(self.layers)
        center, radius = (corner + opposite) / 2, (opposite - corner).real / 2
        self.places, self.magnitudes = {}, {}
        for row in rows:
            if not row["x"] or not row["hip"]:
                continue
            x, y, z, far = (float(row[name]) for name in ("x", "y", "z", "dist"))
            turn = cmath.exp(1j * sign * (math.atan2(y, x) + math.pi / 2))
            out = radius * math.tan(math.acos(sign * z / far) / 2)
            self.places["#" + row["hip"]] = center + out * turn
            self.magnitudes["#" + row["hip"]] = float(row["mag"])
        self.labels = [word for word in self.layers["Labels"].words if word.text in self.places]

    def has_leader(self, word):
        return any(abs(start - self.places[word.text]) < 3.5 and word.distance_to(end) < 1.3
                   for start, end in self.layers["Labels"].lines)


class Labels(unittest.TestCase):
    def test_a_label_is_nearest_its_own_star_or_has_a_leader_and_is_on_no_bright_disc(self):
        for pole, labels in (("south", {}), ("north", {"max": 2000})):
            chart = Hemisphere(pole, labels)
            self.assertGreater(len(chart.labels), 100)
            discs = [(center, radius) for center, radius, color in chart.layers["Stars"].dots
                     if radius > 0.5 and color != "#ffffff" and color < "#b"]
            for word in chart.labels:
                own = word.distance_to(chart.places[word.text])
                rivals = [other.text for other in chart.labels
                          if word.distance_to(chart.places[other.text]) < own]
                self.assertTrue(not rivals or chart.has_leader(word), f"{word.text} lies nearer {rivals}")
            for word in chart.layers["Labels"].words:
                covered = [center for center, radius in discs if word.distance_to(center) < radius - 0.2]
                self.assertFalse(covered, word.text)

    def test_most_bright_southern_stars_are_named(self):
        chart = Hemisphere("south", {})
        self.assertGreaterEqual(sum(chart.magnitudes[word.text] < 3.5 for word in chart.labels), 55)


class Charts(FolderTest):
    def test_constellations_are_named_inside_their_borders(self):
        layers = drawn(self.folder, {"stars": {"where": "mag <= 5"}, "sky": {"projection": "equirectangular"},
                                     "guides": ["boundaries", "constellation_names"]})
        corner, opposite = border_of(layers)
        names = [word for word in layers["Labels"].words if re.fullmatch("[A-ZÖ ]{3,}", word.text)]
        self.assertGreater(len(names), 75)
        size = opposite - corner
        places = SkyCoord([180 - 360 * (word.middle - corner).real / size.real for word in names],
                          [90 - 180 * (word.middle - corner).imag / size.imag for word in names], unit="deg")
        for word, long, short in zip(names, get_constellation(places), get_constellation(places, True)):
            # Astropy spells a few of them in its own way, such as Chamaleon.
            self.assertTrue(word.text == short.upper() or word.text[:4] == long.upper().strip()[:4],
                            f"{word.text} lies in {long}")

    def test_both_parts_of_serpens_are_named_and_either_can_be_the_subject(self):
        stars = {"where": "mag <= 5"}
        whole = words_of(drawn(self.folder, {"stars": stars, "sky": "Serpens"})["Labels"])
        self.assertLessEqual({"SERPENS CAPUT", "SERPENS CAUDA", "Unukalhai", "Alya"}, set(whole))
        tail = words_of(drawn(self.folder, {"stars": stars, "sky": "Serpens Cauda"})["Labels"])
        self.assertIn("Alya", tail)
        self.assertNotIn("Unukalhai", tail)

    def test_a_designation_can_lose_its_constellation(self):
        plate = {"stars": {"where": "mag <= 4"}, "sky": "Orion", "labels": {"text": "{bayer:short}"}}
        self.assertLessEqual({"α", "β", "π³"}, set(words_of(drawn(self.folder, plate)["Labels"])))

    def test_the_ladder_has_round_distances_in_the_unit_of_the_job(self):
        for sky, unit, where in (("Orion", "ly", "mag <= 6"), ("Pleiades", "pc", "abs(dist - 135) < 10")):
            plate = {"stars": {"where": where}, "sky": sky, "unit": unit, "layout": "cross"}
            layers = drawn(self.folder, plate)
            rungs = [float(text.strip("≤≥ " + unit)) for text in words_of(layers["Left eye"])]
            self.assertGreaterEqual(len(rungs), 3)
            self.assertEqual(rungs, sorted(set(rungs)))
            for rung in rungs:
                self.assertRegex(f"{rung:g}", "^[125]0*$" if sky == "Orion" else r"^1[2-4]\d$")

    def test_no_star_is_green_and_each_has_a_dark_edge(self):
        layers = drawn(self.folder, {"stars": {"where": "mag <= 4"}, "sky": "north", "guides": "none"})
        edges = {}
        for center, _, color in layers["Stars"].dots:
            red, green, blue = (level / 255 for level in bytes.fromhex(color[1:]))
            self.assertFalse(70 < 360 * colorsys.rgb_to_hsv(red, green, blue)[0] < 190, color)
            edges[center] = min(edges.get(center, 1), 0.3 * red + 0.59 * green + 0.11 * blue)
        self.assertGreater(len({color for _, _, color in layers["Stars"].dots}), 10)
        self.assertLess(max(edges.values()), 0.4)

    def test_variable_and_double_stars_are_marked_where_the_data_says_so(self):
        def marks(layers):
            lines = layers["Stars"].lines
            return sum(len(line) > 2 for line in lines), sum(len(line) == 2 for line in lines)

        builtin = {"stars": {"where": "hip in [14576, 9640, 15863]"}, "sky": "north", "guides": "none"}
        self.assertEqual(marks(drawn(self.folder, builtin)), (1, 1))  # Algol, Almach and Mirfak
        self.assertEqual(marks(drawn(self.folder, builtin | {"style": {"mark_variable": False}})), (0, 1))
        self.folder.write("own.csv", "name,ra,dec,dist,mag,VarFlag,double\n"
                          "A,30,40,5,1,3,no\nB,90,40,6,1,1,0\nC,150,40,7,1,,yes\nD,200,40,8,1,,\n")
        own = drawn(self.folder, {"sky": "north", "guides": "none"}, catalogs={"own": "own.csv"})
        self.assertEqual(marks(own), (2, 1))

    def test_a_chart_with_coordinates_has_grid_letters_only_if_the_job_asks(self):
        for furniture, letters in (({}, 0), ({"grid_squares": True}, 2)):
            self.folder.write("job.yaml", {"back": ["index"], "plates": [
                {"stars": {"where": "mag <= 2"}, "sky": "north", "layout": "flat", "furniture": furniture}]})
            self.folder.output_of("build", "job.yaml")
            text = subprocess.check_output(["pdftotext", "-l", "1", "job.pdf", "-"], cwd=self.folder.path)
            self.assertEqual(text.split().count(b"C"), letters)

    def test_a_reel_shows_a_constellation_by_its_figure_alone(self):
        self.folder.write("job.yaml", {"plates": [
            {"series": {"constellations": ["Ari", "Tau"]}, "layout": "viewmaster"}]})
        self.folder.output_of("build", "job.yaml", "-o", "reel.svg")
        names = {name.split(": ")[-1] for path in self.folder.path.glob("reel*.svg")
                 for name in layers_of(path)}
        self.assertIn("Figures", names)
        self.assertNotIn("Guides", names)


class Layers(FolderTest):
    def test_each_part_of_each_picture_has_a_layer(self):
        layers = drawn(self.folder, {"stars": {"within": "5pc"}, "links": "2pc", "layout": "parallel"})
        for picture in ("Left eye", "Right eye", "Key chart"):
            self.assertIn("Sun", words_of(layers[f"{picture}: Labels"]))
            self.assertGreater(len(layers[f"{picture}: Stars"].dots), 50)
            self.assertGreater(len(layers[f"{picture}: Links"].lines), 30)
            self.assertFalse([radius for _, radius, _ in layers[f"{picture}: Links"].dots if radius > 0.15])
        self.assertEqual(words_of(layers["Title"]), ["Within 5 pc"])

    def test_cut_lines_with_nothing_to_cut_draw_a_warning(self):
        for layout, warnings in (("cross", 1), ("holmes", 0)):
            plate = {"stars": {"within": "3pc"}, "layout": layout}
            self.folder.write("job.yaml", {"cut_lines": True, "plates": [plate]})
            said = self.folder.run("check", "job.yaml").stderr
            self.assertEqual(len(re.findall(r"job.yaml:1:.*'cut_lines' writes nothing", said)), warnings)
