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

    def test_the_headings_of_the_notes_tables_stand_apart_in_another_language(self):
        self.build(language="es", paper={"orientation": "landscape"},
                   plates=[{"sky": {"site": "Tromsø", "time": "2027-01-10 20:00"}, "layout": "cross",
                            "stars": {"where": "mag < 2"}, "guides": "none"}])
        headings = [word for word in self.words(1) if word[0].isupper() and len(word[0]) > 3]
        self.assertLessEqual({"ORTO", "OCASO", "LUGAR", "NOTABLES", "TIPO"}, {word[0] for word in headings})
        self.assert_apart(headings)

    def test_the_columns_of_the_index_stand_apart_for_distances_of_many_digits(self):
        self.build(plates=[{"stars": {"from": "deep_sky", "within": "22Mpc", "where": "dist > 500000"},
                            "layout": "flat", "unit": "ly", "labels": {"max": 60}}], back=["index"])
        words = self.words(2)
        distances = [word[0] for word in words if re.search(r"\d{7}", word[0])]
        self.assertGreater(len(distances), 20)
        self.assertEqual([one for one in distances if not re.fullmatch(r"\d{7,8}", one)], [])
        self.assert_apart(words)

    def test_a_long_word_in_a_title_is_set_smaller_and_not_broken(self):
        self.build(title="Stereoskopischer Himmelsatlas", paper="a5", front=["cover"],
                   plates=[{"title": "Sonnenumgebungsstereoskopiehimmelsübersichtskartenblatt",
                            "stars": {"nearest": 5}, "layout": "flat"}])
        self.assertIn("Stereoskopischer", self.text(1).split())
        self.assertIn("Sonnenumgebungsstereoskopiehimmelsübersichtskartenblatt", self.text(2).split())

    def test_the_back_of_a_card_has_the_whole_credit(self):
        plate = {"sky": "Ori", "stars": {"where": "mag < 3"},
                 "guides": [{"figures": {"set": "rey"}}, "milky_way", "deep_sky"]}
        self.build(plates=[plate | {"layout": {"preset": "holmes", "card": {"backs": True}}}],
                   back=["credits"])
        credits = re.search(r"Data\n(.*)This book", self.text(3), re.DOTALL)[1]
        self.assertIn("Rey", credits)
        self.assertLessEqual(set(credits.split()) - {"•"}, set(self.text(2).split()))
