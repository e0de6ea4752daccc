"""The choice of names, and multiple stars as one place."""

import unittest

from measured_page import FROM_ABOVE, Page, between, star_places
from support.program import FolderTest

PAIR = "name,x,y,z,absmag\nHome,-4,0,0,5\nTwin A,4,0,0,4\nTwin B,4,0.05,0,6\nFar,0,4,0,5\n"
NO_PAIR = PAIR.replace("Twin B,4,0.05,0,6\n", "")
LINKED = {"camera": FROM_ABOVE | {"fov": 14}, "links": {"within": 9, "color": "black"},
          "style": {"star_size": "2mm", "star_color": "black"}}


class MultipleStars(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.places = star_places(NO_PAIR, camera=LINKED["camera"])

    def ink_across_the_link(self, page):
        x, y = between(self.places["Home"], self.places["Twin A"], 0.9)
        return sum(page.inks_along((x, y - 1.2), (x, y + 1.2)))

    def test_a_pair_has_one_name_one_line_and_a_bar(self):
        single, pair = (Page(stars, **LINKED, labels={}) for stars in (NO_PAIR, PAIR))
        self.assertEqual(sorted(word.text for word in pair.words), ["Far", "Home", "Twin"])
        single, pair = (Page(stars, **LINKED) for stars in (NO_PAIR, PAIR))
        self.assertAlmostEqual(self.ink_across_the_link(pair), self.ink_across_the_link(single), delta=0.2)
        x, y = self.places["Twin A"]
        self.assertGreater(pair.ink_at((x + 1.3, y)), 0.5)
        self.assertLess(single.ink_at((x + 1.3, y)), 0.1)

    def test_a_close_view_parts_them(self):
        camera = FROM_ABOVE | {"from": [4, 0, 50], "at": [4, 0, 0], "fov": 0.3}
        words = [word.text for word in Page(PAIR, camera=camera, labels={}).words]
        self.assertEqual(sorted(words), ["A", "B", "Twin", "Twin"])

    def test_stars_that_only_lie_behind_one_another_are_no_system(self):
        page = Page(PAIR.replace("4,0.05,0", "4,0.05,2"), **LINKED | {"links": "none"})
        x, y = self.places["Twin A"]
        self.assertLess(page.ink_at((x + 1.3, y)), 0.1)

    def test_a_companion_that_a_rule_styles_keeps_its_symbol(self):
        rule = {"where": 'name == "Twin B"', "color": "#ff0000", "size": "1mm"}
        page = Page(PAIR, **LINKED | {"style": {"rules": [rule]}})
        self.assertAlmostEqual(page.center_of("#ff0000")[0], self.places["Twin A"][0], delta=0.2)


class Names(FolderTest):
    def svg_of(self, **plate):
        neighbors = {"stars": {"within": "4pc"}, "links": "2pc", "layout": "flat"}
        self.folder.write("job.yaml", {"plates": [neighbors | plate]})
        self.folder.output_of("build", "job.yaml", "-o", "page.svg")
        return (self.folder.path / "page.svg").read_text()

    def test_each_naming_prints_its_own(self):
        names = {"familiar": "Epsilon Eridani", "iau": "Ran", "bayer": "ε Eri", "catalog": "HIP 16537"}
        for naming in names:
            svg = self.svg_of(naming=naming)
            self.assertEqual([name for name in names.values() if f">{name}<" in svg], [names[naming]])

    def test_alpha_centauri_is_one_name_and_links_lists_every_pair(self):
        svg = self.svg_of()
        self.assertIn(">Alpha Centauri<", svg)
        self.assertNotIn("Toliman", svg)
        pairs = self.folder.output_of("links", "job.yaml", "--plate", "1").splitlines()
        for name in ("Rigil Kentaurus", "Toliman", "Proxima"):
            self.assertTrue(any("Sun" in pair and name in pair for pair in pairs), name)


if __name__ == "__main__":
    unittest.main()
