"""The viewing lesson and the cover follow the way in which the plates are viewed."""

import re
import subprocess

from support.program import FolderTest

WAYS = {"cross": "cross-eyed viewing", "parallel": "parallel viewing", "anaglyph": "colored glasses"}
WORD = re.compile(r'xMin="([\d.]+)" yMin="([\d.]+)" xMax="([\d.]+)" yMax="([\d.]+)">(.*?)<')


class Lesson(FolderTest):
    def build(self, *layouts, paper="a4", cover="cover"):
        self.folder.write("job.yaml", {"title": "Stars", "paper": paper, "front": [cover, "how_to_view"],
                                       "plates": [{"stars": {"nearest": 5}, "layout": layout}
                                                  for layout in layouts]})
        return self.folder.report("build", "job.yaml", "--strict")

    def text(self, page, *options):
        return subprocess.check_output(["pdftotext", *options, "-f", str(page), "-l", str(page),
                                        self.folder.path / "job.pdf", "-"], encoding="utf-8")

    def parallax(self, word, layout):
        """From a lettered star's two copies, which are level with each other. Farther is larger."""
        rows = {}
        for x, top, _, _, text in WORD.findall(self.text(2, "-bbox", "-raw")):
            if text == word:
                rows.setdefault(top, []).append(float(x))
        [(first, second)] = [row for row in rows.values() if len(row) > 1]
        return first - second if layout == "cross" else second - first

    def test_one_way_fills_one_page_and_its_answer_is_true(self):
        for paper, height in (("a4", 842), ("letter", 792)):
            for layout, name in WAYS.items():
                with self.subTest(paper=paper, layout=layout):
                    self.assertEqual(self.build(layout, "flat", paper=paper)["plates"][0]["page"], 3)
                    text = self.text(2).lower()
                    self.assertEqual([way for way in WAYS.values() if way.replace(" ", "") in
                                      text.replace(" ", "")], [name])
                    self.assertGreater(self.last_line(), 0.9 * height)
                    answer = re.search(r"nearest first: ([a-d, ]+)", text)[1].upper().split(", ")
                    self.assertEqual(sorted("ABCD", key=lambda star: self.parallax(star, layout)), answer)

    def last_line(self):
        """Where the lowest line above the footer ends."""
        bottoms = sorted({float(word[3]) for word in WORD.findall(self.text(2, "-bbox"))})
        return max(bottom for bottom in bottoms if bottom < bottoms[-1] - 5)

    def test_mixed_ways_and_small_pages_get_short_lessons(self):
        self.build("cross", "anaglyph")
        self.assertEqual([way for way in WAYS.values() if way in self.text(2).lower()],
                         ["cross-eyed viewing", "colored glasses"])
        self.assertNotIn("EDITION", self.text(1).replace(" ", ""))
        self.assertEqual(self.build("parallel", paper="a5")["plates"][0]["page"], 3)
        self.assertIn("NEAR", self.text(2))

    def test_the_cover_fits_the_edition(self):
        def cover():
            return self.text(1, "-raw").replace(" ", "")

        self.build({"preset": "anaglyph", "glasses": "green-magenta"})
        self.assertIn("GREENANDMAGENTAGLASSES", cover())
        self.build("cross")
        self.assertIn("CROSS-EYED", cover())
        self.assertEqual(cover().count("Sun"), 2)
        self.build("cross", cover={"cover": {"stereo": False, "edition": "none"}})
        self.assertNotIn("CROSS-EYED", cover())
        self.assertEqual(cover().count("Sun"), 1)
