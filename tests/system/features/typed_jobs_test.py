"""Jobs as word processors and chat windows leave them print the same page as the plain job."""

import unittest

from support.program import FolderTest

PLAIN = """title: Home
date: 2026-12-24
paper: letter
catalogs: {own: own.csv}
plates:
  - title: "Near: and far"
    stars: {from: standard, around: Sirius, within: 3.5pc}
    links: {within: 2 pc, color: gray}
    camera: {orbit: {azimuth: -40}}
    style: {highlight: [Sun, alpha Cen, epsilon Eri], star_color: {by: color_index}}
    plane: center
    layout: flat
    tables: [neighbors]
"""
SAME = [
    ("2 pc", "2\u00a0pc"), ("2 pc", "2\u202fpc"), ("3.5pc", "3,5pc"), ("3.5pc", "“3.5 pc”"), ("-40", "–40"),
    ("Sirius", "“Sirius”"), ("Sirius", "‘Sirius’"), ("Sirius", "„Sirius“"), ("Sirius", "Sirius\u200b"),
    ('"Near: and far"', "“Near: and far”"), ("flat", "“flat”"), ("own.csv", "“own.csv”"),
    ("  - title", "  – title"), ("  - title", "  •\ttitle"), ("    plane", "\u2003\u2003\u2003\u2003plane"),
    ("color: gray", "colour: grey"), ("star_color", "star_colour"), ("plane: center", "plane: centre"),
    ("neighbors", "neighbours"), ("catalogs", "catalogues"), ("letter", "US Letter"),
    ("[Sun", "[the sun"), ("alpha Cen", "HIP-71683"), ("epsilon Eri", "ϵ Eri"), ("epsilon Eri", "“ε Eri”"),
    ("2026-12-24", "24 December 2026"), ("2026-12-24", "December 24th, 2026"), ("2026-12-24", "24/12/2026"),
    ("2026-12-24", "12/24/2026"), ("2026-12-24", "24.12.2026"),
]


class TypedJobs(FolderTest):
    def setUp(self):
        super().setUp()
        self.folder.write("own.csv", "name,x,y,z\nOutpost,0,1,0\n")

    def printed(self, text):
        self.folder.write("job.yaml", text)
        self.folder.output_of("build", "job.yaml", "--force", "--strict")
        return (self.folder.path / "job.pdf").read_bytes()

    def complaint(self, text):
        self.folder.write("job.yaml", text)
        result = self.folder.run("check", "job.yaml", "--strict")
        self.assertNotEqual(result.returncode, 0)
        return result.stderr

    def test_each_form_prints_the_same_page(self):
        plain = self.printed(PLAIN)
        self.assertNotEqual(self.printed(PLAIN.replace("3.5pc", "3pc")), plain)
        texts = [PLAIN.replace(old, new) for old, new in SAME]
        texts += [f"```yaml\n{PLAIN}```\n", f"{PLAIN}```",
                  f"Here it is:\n\n```\n{PLAIN}```\nThen run:\n```sh\nstereoatlas build job.yaml\n```\n",
                  "".join(f"> {line}\n" for line in PLAIN.splitlines())]
        for text in texts:
            with self.subTest(set(text.splitlines()) - set(PLAIN.splitlines())):
                self.assertNotEqual(text, PLAIN)
                self.assertTrue(self.printed(text) == plain)

    def test_printed_words_keep_their_quotes_and_dashes(self):
        text = ("title: “Home”\nfront:\n  - text: |\n      Two:\n      – one: “a: b”\n"
                "plates: [{title: “Near”, stars: {nearest: 3}}]\n")
        self.folder.write("job.yaml", text)
        self.folder.output_of("build", "job.yaml", "-o", "p.svg")
        pages = "".join(path.read_text() for path in sorted(self.folder.path.glob("p*.svg")))
        for words in ("“Home”", "“Near”", "– one: “a: b”"):
            self.assertIn(words, pages)

    def test_a_doubt_is_named(self):
        self.assertIn("could be 1500 or 1.500", self.complaint(PLAIN.replace("3.5pc", "1,500pc")))
        self.assertIn("could be 2026-04-03 or 2026-03-04",
                      self.complaint(PLAIN.replace("2026-12-24", "03/04/2026")))
        self.assertIn("is not a date", self.complaint(PLAIN.replace("2026-12-24", "24/12/26")))
        self.assertIn("several fenced blocks", self.complaint(f"```\n{PLAIN}```\n```\n{PLAIN}```\n"))

    def test_a_title_cut_by_a_comment_is_a_warning(self):
        self.assertRegex(self.complaint(PLAIN.replace("Home", "Sector #7")),
                         "job.yaml:1:15: warning: '#' begins a comment here, so the value is only 'Sector'")
        self.printed(PLAIN.replace("Home", "Sector # seven").replace("flat", "flat #for now"))


if __name__ == "__main__":
    unittest.main()
