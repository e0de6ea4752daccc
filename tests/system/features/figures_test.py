"""Figure sets, asterisms, users' own figures, and deep-sky objects as places."""

import csv
import random
import subprocess

from measured_page import FROM_ABOVE, Page, between, star_places
from support.program import FolderTest

CORNERS = "name,x,y,z\nAsh,-2,2,0\nBD-5 1,2,2,0\nCedar,2,-2,0\nElm,-2,-2,0\n"
LYRA = {"plates": [{"sky": "Lyra", "guides": [{"figures": {"file": "mine.csv"}}]}]}


class OwnFigures(FolderTest):
    def page(self, table, **keys):
        self.folder.write("mine.csv", table)
        guide = {"file": str(self.folder.path / "mine.csv"), "color": "black", **keys}
        return Page(CORNERS, camera=FROM_ABOVE, guides=[{"figures": guide}])

    def sides_drawn(self, page):
        places = list(star_places(CORNERS, camera=FROM_ABOVE).values())
        return [page.has_ink_near(between(places[side], places[(side + 1) % 4])) for side in range(4)]

    def error_of(self, table):
        self.folder.write("mine.csv", table)
        self.folder.write("job.yaml", LYRA)
        result = self.folder.run("check", "job.yaml")
        self.assertNotEqual(result.returncode, 0)
        return result.stderr

    def test_a_chain_joins_its_stars_in_order(self):
        page = self.page("figure,stars\nHook,Ash - BD-5 1\n,BD-5 1 > Cedar\n")
        self.assertEqual(self.sides_drawn(page), [True, True, False, False])

    def test_pairs_are_lines(self):
        page = self.page("From;To\nAsh;Elm\nBD-5 1;Cedar\n")
        self.assertEqual(self.sides_drawn(page), [False, True, False, True])

    def test_a_mistake_is_reported_with_its_line(self):
        unknown = self.error_of("figure,stars\nA,Vega - Deneb\nB,Vega - Altiar\n")
        self.assertRegex(unknown, r"mine.csv:3.*'Altiar'(.|\n)*Altair")
        self.assertRegex(self.error_of("figure,stars\nA,Vega-Deneb\n"), r"mine.csv:2.*each end")
        self.assertIn("figure,stars", self.error_of("Vega,Deneb\n"))

    def test_a_changed_file_is_built_again(self):
        self.folder.write("job.yaml", LYRA)
        for name in ("Harp", "Vulture"):
            self.folder.write("mine.csv", f"figure,stars\n{name},Vega - Sheliak - Sulafat - Vega\n")
            self.folder.output_of("build", "job.yaml")
            text = subprocess.check_output(["pdftotext", self.folder.path / "job.pdf", "-"], encoding="utf-8")
            self.assertIn(name.lower(), "".join(text.lower().split()))

    def test_a_filtered_read_keeps_the_stars(self):
        chance = random.Random(1)
        crowd = "".join(f"S{row},{chance.uniform(0, 360):.6f},{chance.uniform(-80, 80):.6f},50,12\n"
                        for row in range(40000))
        self.folder.write("big.csv", "name,ra,dec,dist,mag\nAsh,10,10,5,1\nElm,14,10,5,11\n" + crowd)
        self.folder.write("mine.csv", "from,to\nAsh,Elm\n")
        self.folder.write("job.yaml", {"catalogs": {"own": "big.csv"}, "plates": [
            {"sky": "Ash", "stars": {"where": "mag < 5"}, "guides": [{"figures": {"file": "mine.csv"}}]}]})
        self.folder.output_of("build", "job.yaml")


class BuiltInFigures(FolderTest):
    def svg(self, guides):
        self.folder.write("job.yaml", {"plates": [{"sky": "Ursa Major", "layout": "flat", "guides": guides}]})
        self.folder.output_of("build", "job.yaml", "-o", "page.svg")
        return (self.folder.path / "page.svg").read_bytes()

    def test_each_set_is_drawn_its_own_way(self):
        usual = self.svg(["figures"])
        self.assertEqual(self.svg([{"figures": {"set": "stellarium"}}]), usual)
        others = [self.svg([{"figures": {"set": name}}]) for name in ("iau", "rey")]
        self.assertEqual(len({usual, *others}), 3)

    def test_an_asterism_is_drawn_by_any_of_its_names(self):
        dipper = self.svg([{"asterisms": "Big Dipper"}])
        self.assertEqual(self.svg([{"asterisms": "the Plough"}]), dipper)
        self.assertNotEqual(self.svg([{"asterisms": "Teapot"}]), dipper)


class ObjectsAsPlaces(FolderTest):
    def names(self, *arguments):
        rows = csv.DictReader(self.folder.output_of("stars", *arguments).splitlines())
        return [row["name"] for row in rows]

    def test_the_stars_near_a_cluster_are_its_members(self):
        near = self.names("hipparcos", "--where", 'distance_to("the Pleiades") < 0.000015Mpc and mag < 4.5')
        self.assertGreaterEqual(len(near), 3)
        self.assertLessEqual(set(near), {"Alcyone", "Atlas", "Electra", "Maia", "Merope", "Taygeta"})

    def test_a_star_of_the_same_name_comes_first(self):
        self.folder.write("own.csv", "name,x,y,z\nM45,1,0,0\nAsh,1,1,0\n")
        self.assertEqual(self.names("own.csv", "--where", 'distance_to("M45") < 2'), ["M45", "Ash"])

    def test_a_misspelt_object_is_suggested(self):
        result = self.folder.run("stars", "hipparcos", "--where", 'distance_to("Praesepa") < 5')
        self.assertIn("Did you mean 'Praesepe'?", result.stderr)
