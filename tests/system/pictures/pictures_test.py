"""Every page of jobs.yaml looks as it did when its picture was stored."""

import shutil
import unittest

import pictures
from support.program import ROOT

DIFFERENCES = ROOT / "build/picture-differences"
REMEDY = "If the change is meant, run tools/renew-pictures."


class StoredPictures(unittest.TestCase):
    @unittest.skipIf(pictures.other_poppler(), pictures.other_poppler())
    def test_pages_look_as_stored(self):
        shutil.rmtree(DIFFERENCES, ignore_errors=True)
        for name, job in pictures.all_jobs().items():
            with self.subTest(name):
                pages = pictures.draw(job)
                self.assertEqual(len(pages), len(list(pictures.STORED.glob(f"{name}-*.png"))),
                                 f"The numbers of drawn and stored pages differ. {REMEDY}")
                for page, drawn in enumerate(pages, 1):
                    with self.subTest(page=page):
                        self.compare(pictures.stored_path(name, page), drawn)

    def compare(self, path, drawn):
        stored = pictures.load(path)
        if found := pictures.difference(stored, drawn):
            DIFFERENCES.mkdir(parents=True, exist_ok=True)
            pictures.picture_of_difference(stored, drawn).save(DIFFERENCES / path.name)
            self.fail(f"{path.name}: {found}. See {DIFFERENCES / path.name}. {REMEDY}")

    def test_each_picture_has_its_job(self):
        stored = {path.stem.rpartition("-")[0] for path in pictures.STORED.iterdir()}
        self.assertEqual(stored, set(pictures.all_jobs()), REMEDY)


class Tolerance(unittest.TestCase):
    """Each change is to one label, one link or one star of a page."""

    @staticmethod
    def page(side="right", text="Oak", size="2mm", **link):
        return pictures.draw({"plates": [{
            "layout": "flat", "furniture": "none", "guides": "none",
            "labels": {"where": 'name == "Oak"', "stars": {"Oak": {"side": side, "text": text}}},
            "style": {"rules": {"where": 'name == "Elm"', "size": size}},
            "links": {"pairs": {"from": "Home", "to": "Yew", "width": "0.25mm", "color": "#406080", **link}},
        }]})[0]

    def test_small_changes_are_noticed(self):
        stored = pictures.rounded(self.page())
        self.assertIsNone(pictures.difference(stored, self.page()))
        for change in ({"side": "above_right"}, {"text": "Oek"}, {"size": "2.2mm"}, {"width": "0.35mm"},
                       {"dashed": True}, {"color": "#806080"}):
            with self.subTest(change):
                self.assertIsNotNone(pictures.difference(stored, self.page(**change)))

    def test_a_slightly_different_shading_passes(self):
        drawn = self.page()
        self.assertIsNone(pictures.difference(pictures.rounded(drawn), drawn.point(lambda level: level - 10)))

    def test_the_picture_of_a_difference_marks_it_alone(self):
        stored, drawn = self.page(), self.page()
        drawn.paste("black", (10, 10, 14, 14))
        sheet = pictures.picture_of_difference(stored, drawn)
        marked = sheet.crop((2 * drawn.width, 0, sheet.width, sheet.height))
        self.assertEqual(marked.getpixel((12, 12)), (255, 0, 0))
        self.assertIn((6 * 6, (255, 0, 0)), marked.getcolors(1 << 16))
