"""A user's file of phrases."""

import yaml

from pages_test import text_of
from support.program import FolderTest


class OwnLanguage(FolderTest):
    def build(self, text, count=9, **job):
        self.folder.write("own.yaml", text)
        self.folder.write("job.yaml", {"language": "own.yaml", "plates": [{"stars": {"nearest": count}}],
                                       **job})
        return self.folder.run("build", "job.yaml")

    def printed(self):
        return text_of(self.folder.path / "job.pdf")

    def test_a_template_builds_as_it_is_and_keeps_what_is_filled_in(self):
        template = self.folder.output_of("phrases", "it")
        total = len(yaml.safe_load(template)["phrases"])
        self.assertIn(f"lacks {total} phrases", self.build(template).stderr)
        filled = template.replace('"This plate": ""', '"This plate": "Questa tavola"')
        filled = filled.replace("names:", "names:\n  Sun: Sole")
        result = self.build(filled)
        self.assertIn(f"lacks {total - 1} phrases", result.stderr)
        self.assertRegex(self.printed(), r"(?s)Sole.*HOW ?TO VIEW.*QUESTA ?TAVOLA")
        self.assertEqual(yaml.safe_load(self.folder.output_of("phrases", "own.yaml")), yaml.safe_load(filled))

    def test_a_file_lies_over_the_built_in_language_of_its_code(self):
        result = self.build('code: de-CH\ndecimal: "."\nthousands: "’"\nphrases: {Marks: Symbole}', 1200)
        self.assertNotIn("warning", result.stderr)
        self.assertRegex(self.printed(), r"(?s)Die 1’200 sonnennächsten Sterne.*, 1\.3\spc.*SYMBOLE")

    def test_the_plural_forms_are_the_languages(self):
        language = ('code: ru\nphrases:\n  "The {n} stars nearest the Sun":\n'
                    '    {one: "{n} звезда", few: "{n} звезды", many: "{n} звёзд", other: "{n} звезды"}')
        for count, title in ((21, "21 звезда"), (3, "3 звезды"), (12, "12 звёзд")):
            self.build(language, count)
            self.assertRegex(self.printed(), f"(?s){title}\n.*Солнце")

    def test_a_changed_file_is_built_again(self):
        self.build("code: it\nnames: {Sun: Sole}")
        self.assertIn("unchanged", self.build("code: it\nnames: {Sun: Sole}").stderr)
        self.build("code: it\nnames: {Sun: Elio}")
        self.assertIn("Elio", self.printed())

    def test_mistakes_name_their_line(self):
        for text, words in {
            'phrases:\n  "Around {star}": "Attorno a {stella}"': r"own.yaml:3:.*no field \{stella\}",
            'phrases:\n  "Around {star}": "Attorno"': r"own.yaml:3:.*lacks the field \{star\}",
            'phrases:\n  "Around {star}": "Attorno a {star"': r"own.yaml:3:.*brace",
            'phrases:\n  "Around {star}": {star}': r"own.yaml:3:(?s:.*)in quotes",
            'phrases:\n  "{n} stars": {few: "{n} x"}': r"own.yaml:3:(?s:.*)forms are: one, other",
            'phrases:\n  "{n} stars": {one: "{n} x"}': r"own.yaml:3:.*'other'",
            'phrases: [a, b]': r"own.yaml:2:",
            'decimal: ","': r"own.yaml:2:.*both mark the decimals",
            'frases: {}': r"own.yaml:2:(?s:.*)phrases",
        }.items():
            with self.subTest(text):
                result = self.build("code: it\n" + text)
                self.assertEqual(result.returncode, 1)
                self.assertRegex(result.stderr, words)
        self.assertIn("not a language's code", self.build("code: Italian").stderr)

    def test_a_misspelled_phrase_is_a_warning(self):
        result = self.build("code: de\nphrases: {This plat: Tafel}")
        self.assertEqual(result.returncode, 0)
        self.assertRegex(result.stderr, r"(?s)own.yaml:2:.*warning.*Did you mean 'This plate'")

    def test_an_unknown_language_lists_the_known_ones(self):
        self.assertRegex(self.build("", language="it").stderr, r"de \(German\).*stereoatlas phrases it")
        self.assertEqual(self.build("", language="French").returncode, 0)
        self.assertIn("Soleil", self.printed())

    def test_a_missing_font_is_named_with_its_package(self):
        result = self.build("code: ko\nfont: {file: fonts/truetype/absent/Absent.ttf, package: fonts-absent}")
        self.assertEqual(result.returncode, 1)
        self.assertRegex(result.stderr, r"(?s)job.yaml:1:.*Absent.ttf.*package fonts-absent")
        result = self.build("code: ko\nnames: {Sun: 태양}")
        self.assertRegex(result.stderr, r"(?s)no font has '태양'.*fonts-nanum")
