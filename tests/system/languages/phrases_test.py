"""The phrases of the sources, the list of them and the shipped languages agree."""

import re
import unittest

import yaml

from source_phrases import phrases_in_code, source_phrases
from support.program import ROOT, FolderTest

WHOLE_LANGUAGES = ("de", "fr", "es")


def language_file(name):
    return yaml.load((ROOT / f"languages/{name}.yaml").read_text(encoding="utf-8"), yaml.BaseLoader)


class Phrases(FolderTest):
    maxDiff = None

    def test_the_list_is_that_of_the_sources(self):
        listed = {phrase for section in language_file("phrases").values() for phrase in section}
        found = source_phrases()
        self.assertEqual({phrase: path for phrase, path in found.items() if phrase not in listed}, {},
                         "add these to languages/phrases.yaml")
        self.assertEqual(listed - set(found), set(), "no source has these any more")

    def test_each_language_has_every_phrase_and_no_other(self):
        for code in WHOLE_LANGUAGES:
            with self.subTest(code):
                translated = {phrase for phrase, own in language_file(code)["phrases"].items() if own}
                self.assertEqual(set(source_phrases()), translated)

    def test_each_passes_the_checks_of_a_users_file_and_prints_the_same_from_it(self):
        for code in WHOLE_LANGUAGES:
            with self.subTest(code):
                self.folder.write("own.yaml", self.folder.output_of("phrases", code))
                self.folder.write("job.yaml", {"plates": [{"stars": {"nearest": 9}}]})
                for name, language in (("a.pdf", code), ("b.pdf", "own.yaml")):
                    self.folder.output_of("build", "job.yaml", "--strict", "-o", name, "--set",
                                          f"language={language}")
                self.assertEqual(*((self.folder.path / name).read_bytes() for name in ("a.pdf", "b.pdf")))

    def test_no_words_go_to_a_pen_untranslated(self):
        direct = re.compile(
            r'(?:\.line|\.fitted)\(\s*"[A-Za-z]{3}|(?:headed_block|add_paragraph)\([^;"()]*"[A-Z]')
        self.assertEqual([f"{path}: {match[0]}" for path in (ROOT / "src").rglob("*.cpp")
                          for match in direct.finditer(path.read_text(encoding="utf-8"))], [])


class Finder(unittest.TestCase):
    def test_it_finds_each_way_to_write_a_phrase(self):
        code = '''a.say("One " \n "line {x}", {f("no")}); phrase("Two");
                  b.counted(c.size(), "{n} star", "{n} stars"); // say("Three")
                  // say("A comment")'''
        self.assertEqual(phrases_in_code(code), ["One line {x}", "Two", "{n} stars", "Three"])
