"""Words that are longer than usual stay whole, and clear of each other."""

import itertools
import re
import subprocess

from support.program import FolderTest

WORD = re.compile(r'xMin="([\d.]+)" yMin="([\d.]+)" xMax="([\d.]+)" yMax="([\d.]+)">(.*?)<')


class Typesetting(FolderTest):
    def build(self, **job):
        self.folder.write("job.yaml", job)
        return self.folder.report("build", "job.yaml", "--force")

    def text(self, page, *options):
        return subprocess.check_output(["pdftotext", *options, "-f", str(page), "-l", str(page),
                                        self.folder.path / "job.pdf", "-"], encoding="utf-8")

    def words(self, page):
        """Each with its left, top, right and bottom in points."""
        return [(word, *map(float, edges)) for *edges, word in WORD.findall(self.text(page, "-bbox", "-raw"))]

    def assert_apart(self, words):
        for one, other in itertools.combinations(words, 2):
            if abs(one[4] - other[4]) < 2:
                self.assertTrue(one[3] <= other[1] or other[3] <= one[1], (one, other))

    def test_the_headings_of_the_almanac_stand_apart_in_any_language(self):
        for language, orientation in (("es", "landscape"), ("de", "portrait"), ("fr", "landscape")):
            self.build(language=language, paper={"orientation": orientation},
                       plates=[{"sky": {"site": "Tromsø", "time": "2027-01-10 20:00"}, "layout": "cross",
                                "stars": {"where": "mag < 2"}, "guides": "none"}])
            words = self.words(1)
            _, left, _, _, line = next(word for word in words if word[0].startswith("PLAN"))
            table = [word for word in words if left <= word[1] < left + 135 and -1 < word[4] - line < 85]
            self.assertGreater(len(table), 20)
            self.assert_apart(table)

    def test_the_columns_of_the_index_stand_apart_for_distances_of_many_digits(self):
        self.folder.write("own.csv", "name,x,y,z\nThe Great Spiral in the Hunting Dogs,21000000,0,0\n"
                                     "Ash,0,7000000,0\nElm,0,0,-15000000\n")
        self.build(catalogs={"own": "own.csv"}, plates=[{"layout": "flat", "unit": "ly"}], back=["index"])
        self.assertRegex(self.text(2, "-layout"), r"Hunting Dogs +68,?500,?000 +1")
        self.assert_apart(self.words(2))

    def test_a_long_word_in_a_title_is_set_smaller_and_not_broken(self):
        self.build(title="Stereoskopischer Himmelsatlas", paper="a5", front=["cover"],
                   plates=[{"title": "Sonnenumgebungsstereoskopiehimmelsübersichtskartenblatt",
                            "stars": {"nearest": 5}, "layout": "flat"}])
        self.assertIn("Stereoskopischer", self.text(1).split())
        self.assertIn("Sonnenumgebungsstereoskopiehimmelsübersichtskartenblatt", self.text(2).split())

    def test_the_back_of_a_card_has_the_whole_credit(self):
        plate = {"sky": "Ori", "stars": {"where": "mag < 3"}, "guides": [{"figures": "rey"}, "milky_way"]}
        self.build(plates=[plate | {"layout": {"preset": "holmes", "card": {"backs": True}}}],
                   back=["credits"])
        credits = re.search(r"Data\n(.*)This book", self.text(3), re.DOTALL)[1]
        self.assertIn("Rey", credits)
        self.assertLessEqual(set(credits.split()) - {"•"}, set(self.text(2).split()))
