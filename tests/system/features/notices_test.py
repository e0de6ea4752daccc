"""The notices of other people's work, in an installed copy and in print."""

import re
import subprocess
from fnmatch import fnmatchcase

from support.program import PROGRAM, ROOT, FolderTest


def paragraphs_of(text):
    """Each maps a field of Debian's copyright format to its lines."""
    return [dict(re.findall(r"^([\w-]+): *(.*(?:\n[ \t].*)*)", paragraph, re.M))
            for paragraph in text.split("\n\n")]


class Notices(FolderTest):
    def setUp(self):
        super().setUp()
        self.text = (ROOT / "copyright").read_text(encoding="utf-8")
        self.header, *rest = paragraphs_of(self.text)
        self.files = [one for one in rest if "Files" in one]
        self.licenses = dict(one["License"].split("\n", 1) for one in rest if "Files" not in one)

    def test_each_license_that_is_named_has_its_text(self):
        self.assertIn("copyright-format/1.0", self.header["Format"])
        self.assertNotRegex(self.text, r"(?m)^(?![\w-]+:|[ \t]+\S|$)")
        self.assertTrue(all(one["Copyright"] for one in self.files))
        self.assertEqual({name for one in self.files for name in one["License"].split(" and ")},
                         set(self.licenses))
        for name, words in (("GPL-2", "END OF TERMS AND CONDITIONS"), ("CC-BY-SA-4.0", "Section 8"),
                            ("CC-BY-SA-2.0", "8. Miscellaneous"), ("Expat", "Permission is hereby granted")):
            self.assertIn(words, self.licenses[name])

    def test_an_installed_copy_has_a_notice_for_each_file_of_data(self):
        prefix = self.folder.path
        subprocess.run(["cmake", "--install", PROGRAM.parent, "--prefix", prefix], check=True,
                       capture_output=True)
        self.assertEqual((prefix / "share/doc/stereoatlas/copyright").read_text(encoding="utf-8"), self.text)
        data = [str(path.relative_to(prefix)) for folder in ("catalogs", "fonts", "color")
                for path in (prefix / "share/stereoatlas" / folder).rglob("*")
                if path.is_file() and path.suffix not in (".md", ".copyright")]
        patterns = [pattern for one in self.files for pattern in one["Files"].split()]
        self.assertEqual([name for name in data if not any(fnmatchcase(name, one) for one in patterns)], [])
        self.assertEqual([one for one in patterns if not any(prefix.glob(one))], [])

    def test_the_printed_credits_give_the_terms_of_openngc(self):
        self.folder.write("job.yaml", {"plates": [{"sky": "Andromeda", "stars": {"where": "mag < 3"}}],
                                       "back": ["credits"]})
        self.folder.output_of("build", "job.yaml")
        text = subprocess.check_output(["pdftotext", "job.pdf", "-"], cwd=self.folder.path, encoding="utf-8")
        self.assertRegex(text, r"OpenNGC: Mattia Verga \(CC BY-SA 4\.0\)")
