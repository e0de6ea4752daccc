"""Plates and lists of very many stars."""

import math
import random
import re
import subprocess

from support.program import FolderTest, render


class Crowds(FolderTest):
    def test_links_prints_more_than_two_million_pairs(self):
        count = 2100
        rows = "".join(f"{n},{n % 50},{n // 50},1\n" for n in range(count))
        self.folder.write("own.csv", "name,x,y,z\n" + rows)
        listing = self.folder.output_of("links", "own.csv", "--within", "1kpc")
        self.assertEqual(listing.count("\n") - 1, count * (count - 1) // 2)

    def disc_of(self, count, **keys):
        """Builds a flat disc that is densest at its center, and returns the plate's report."""
        chance = random.Random(4)
        places = ((chance.expovariate(1) % 5, chance.uniform(0, math.tau)) for _ in range(count))
        self.folder.write("own.csv", "x,y,z\n" + "".join(
            f"{far * math.cos(turn):.4f},{far * math.sin(turn):.4f},0\n" for far, turn in places))
        self.folder.write("job.yaml", {"catalogs": {"own": "own.csv"}, "plates": [{
            "layout": "flat", "guides": "none", "camera": {"rotate": {"z": 0}}, "furniture": ["legend"],
            **keys}]})
        return self.folder.report("build", "job.yaml")["plates"][0]

    def shades_of(self, plate, steps):
        """At these numbers of steps of 2 mm from the frame's center."""
        page = render(self.folder.path / "job.pdf", 1, 25.4 * 8).convert("L").reduce(16)
        x, y = (round(plate["frames"][0][axis] / 2) for axis in "xy")
        return [page.getpixel((x + step, page.height - y)) for step in steps]

    def test_a_crowd_shows_its_structure_and_is_counted_whole(self):
        plate = self.disc_of(520_000)
        self.assertEqual(plate["stars"], 520_000)
        text = subprocess.check_output(["pdftotext", "job.pdf", "-"], cwd=self.folder.path, text=True)
        self.assertLess(int(re.search(r"A sample of ([\d,]+)", text)[1].replace(",", "")), 170_000)
        shades = self.shades_of(plate, (2, 8, 20, 36))
        self.assertEqual(shades, sorted(set(shades)))
        self.assertGreater(shades[0], 60)

    def test_a_core_that_is_drawn_whole_darkens_inward_and_is_no_blot(self):
        specks = {"star_size": "0.3mm"}
        shades = self.shades_of(self.disc_of(150_000, style=specks), (1, 3, 6, 20))
        self.assertGreater(min(outer - inner for inner, outer in zip(shades, shades[1:])), 10, shades)
        self.assertGreater(shades[1], 60)
        stated = self.disc_of(150_000, style=specks | {"star_color": "black"})
        self.assertLess(self.shades_of(stated, [3])[0], 20)

    def test_a_generous_max_gives_about_as_many_labels_as_any(self):
        for scene in ({"sky": "north", "stars": {"where": "mag < 8"}, "layout": "flat"},
                      {"stars": {"within": "50pc"}, "layout": "parallel"},
                      {"stars": {"within": "10kpc"}, "layout": "anaglyph"}):
            self.folder.write("job.yaml", {
                "defaults": scene, "plates": [{"labels": {"max": most}} for most in (300, 1000, 1_000_000)]})
            plates = self.folder.report("check", "job.yaml")["plates"]
            placed = [plate["labels"]["placed"] for plate in plates]
            self.assertGreater(placed[-1], 0.9 * max(placed), (scene, placed))

    def test_thousands_of_stars_in_one_place_become_one_system_in_little_memory(self):
        self.folder.write("own.csv", "name,x,y,z,mag\nLone,5,5,5,1\nChief,1,2,3,0\n" +
                          "".join(f"HD {n},1,2,3,9\n" for n in range(1, 8000)))
        self.folder.write("job.yaml", {"catalogs": {"own": "own.csv"},
                                       "plates": [{"layout": "flat", "furniture": "none"}]})
        result = self.run_in_500_mebibytes("build", "job.yaml")
        self.assertEqual(result.returncode, 0, result.stderr)
        text = subprocess.check_output(["pdftotext", "job.pdf", "-"], cwd=self.folder.path, text=True)
        self.assertIn("Chief", text)
        self.assertNotIn("HD", text)
