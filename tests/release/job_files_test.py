"""The releases' job files, presets and language files still open, and their keys are still known."""

import gzip
import json
import re
import shutil
import sys
from pathlib import Path

from release import STARS, for_each_release, load
from schema_keys import keys_of
from support.program import IN_CONDA, PROGRAM, ROOT, FolderTest

PRESS = Path(sys.prefix if IN_CONDA else "/usr") / "share/color/icc/ghostscript/default_cmyk.icc"


class Keys(FolderTest):
    @for_each_release
    def test_each_key_and_word_is_in_the_schema(self, release):
        known = keys_of(json.loads(self.folder.output_of("schema")))
        for path, words in release.listed("keys.txt").items():
            for alike in {path, re.sub(r"^plates\.", "defaults.", path), re.sub(r"^front\.", "back.", path)}:
                with self.subTest(alike):
                    self.assertTrue(alike in known, "the key is gone")
                    self.assertEqual(set(words) - known[alike], set())

    @for_each_release
    def test_each_word_makes_a_plate(self, release):
        shutil.copy(ROOT / "tests/system/pictures/stars.csv", self.folder.path)
        plates = release.load("words.yaml")
        self.folder.write("job.yaml", {"catalogs": {"own": "stars.csv"}, "plates": plates})
        self.assertGreaterEqual(len(self.folder.report("check", "job.yaml")["plates"]), len(plates))

    @for_each_release
    def test_each_paper_size_is_known(self, release):
        self.folder.write("stars.csv", STARS)
        self.folder.write("job.yaml", "catalogs: {own: stars.csv}\nplates: [layout: flat]")
        named = release.listed("keys.txt")["paper.size"]
        for size in {*named, *(series + number for series in "ab" for number in "123456")}:
            with self.subTest(size):
                self.folder.output_of("check", "job.yaml", "--set", f"paper={size}")


class StatedSizes(FolderTest):
    def test_the_tallest_frames_that_the_release_took_still_fit(self):
        self.folder.write("stars.csv", STARS)
        for paper, preset, per_page, height in (
                ("a5", "anaglyph", 1, 168), ("a4", "cross", 1, 246), ("a3", "anaglyph", 1, 369),
                ("a3", "flat", 2, 176), ("a1", "anaglyph", 1, 790), ("a1", "cross", 1, 786),
                ("a1", "flat", 2, 382)):
            with self.subTest(paper=paper, preset=preset):
                layout = {"preset": preset, "per_page": per_page, "height": f"{height}mm"}
                self.folder.write("job.yaml", {"paper": paper, "catalogs": {"own": "stars.csv"},
                                               "plates": per_page * [{"title": "Big", "layout": layout}]})
                plates = self.folder.report("check", "job.yaml")["plates"]
                self.assertEqual([plate["frames"][0]["height"] for plate in plates], per_page * [height])


def millimeters(length):
    return float(length.removesuffix("mm"))


class Presets(FolderTest):
    def frames(self, layout):
        plate = {"layout": layout} | ({"sky": {"site": "Berlin"}} if "planisphere" in layout else {})
        self.folder.write("job.yaml", {"paper": {"size": "a3", "orientation": "landscape"},
                                       "catalogs": {"own": "stars.csv"}, "plates": [plate]})
        return self.folder.report("check", "job.yaml")["plates"][0]["frames"]

    @for_each_release
    def test_each_name_works_and_each_file_is_obeyed(self, release):
        self.folder.write("stars.csv", STARS)
        presets = release.files("layouts/presets/*.yaml")
        self.assertEqual(len(presets), release.presets)
        for path in presets:
            with self.subTest(path.stem):
                self.assertTrue(self.frames(path.stem))
                frames, stated = self.frames(str(path)), load(path)
                for key in {"width", "height"} & set(stated):
                    self.assertAlmostEqual(frames[0][key], millimeters(stated[key]), places=2)
                if "pitch" in stated:
                    apart = complex(frames[1]["x"] - frames[0]["x"], frames[1]["y"] - frames[0]["y"])
                    self.assertAlmostEqual(abs(apart), millimeters(stated["pitch"]), places=1)
                if len(stated.get("frames", [])) > 1:
                    self.assertEqual([frame["eye"] for frame in frames][:len(stated["frames"])],
                                     stated["frames"])


class Jobs(FolderTest):
    def assert_opens_whole(self, job, stated):
        """Each plate that is listed with a plain title is there."""
        report = self.folder.report("check", str(job))
        plates = stated.get("plates", []) if isinstance(stated, dict) else stated
        self.assertGreaterEqual(len(report["plates"]), max(len(plates), 1))
        titles = {plate["title"] for plate in plates if "title" in plate and "series" not in plate}
        self.assertLessEqual(titles, {plate["title"] for plate in report["plates"]})

    @for_each_release
    def test_ready_books_and_templates(self, release):
        jobs = release.files("layouts/*.yaml") + release.files("layouts/templates/*.yaml")
        self.assertEqual(len(jobs), release.jobs)
        for path in jobs:
            with self.subTest(path.name):
                self.assert_opens_whole(path, load(path))

    def write_the_users_files(self):
        """Stand-ins for the catalogs, fonts and color profiles that the examples name."""
        for name in "downloads", "gliese3", "near", "fonts":
            (self.folder.path / name).mkdir()
        for name in "gliese3/catalog", "near/1.csv":
            self.folder.write(name, STARS)
        (self.folder.path / "downloads/gaia-1.csv.gz").write_bytes(gzip.compress(STARS.encode()))
        self.folder.write("colonies.csv", "System,East,North,Up\nPort,1,2,3\n")
        self.folder.write("survey.csv", "x,y,z,mag\n" + "".join(f"{n},1,{n % 7},5\n" for n in range(5000)))
        font = min(PROGRAM.parent.glob("share/stereoatlas/fonts/*.ttf"))
        for name in "Inter-Regular.otf", "NotoSansCJK-Regular.ttc":
            (self.folder.path / "fonts" / name).symlink_to(font)
        for name in "shop.icc", "PSOcoated_v3.icc":
            (self.folder.path / name).symlink_to(PRESS)

    @for_each_release
    def test_examples_of_the_manual(self, release):
        shutil.copytree(release.path / "examples", self.folder.path, dirs_exist_ok=True)
        examples = sorted(self.folder.path.glob("*.yaml"))
        self.assertEqual(len(examples), release.examples)
        self.write_the_users_files()
        for path in examples:
            with self.subTest(path.name):
                stated = load(path)
                self.folder.write("around.yaml", job_around(path.name, stated, release.listed("keys.txt")))
                self.assert_opens_whole("around.yaml", stated)


class Languages(FolderTest):
    def title(self, language):
        self.folder.write("job.yaml", {"language": language, "plates": [{"stars": {"nearest": 5}}]})
        return self.folder.report("check", "job.yaml")["plates"][0]["title"]

    @for_each_release
    def test_each_code_works_and_each_file_is_obeyed(self, release):
        languages = release.files("languages/*.yaml")
        self.assertEqual(len(languages), release.languages)
        for path in languages:
            with self.subTest(path.name):
                self.assertTrue(self.title(path.stem))
                title = self.title(str(path))
                if phrases := load(path).get("phrases"):
                    self.assertEqual(title, phrases["The {n} stars nearest the Sun"]["other"].format(n=5))


def job_around(name, stated, keys):
    """An example is a job, some keys of a job or of a plate, a list of plates, or a preset."""
    few_stars = {"stars": {"nearest": 20}}
    if isinstance(stated, list):
        return {"plates": [{"include": name}]}
    if "plates" in stated:
        return {"include": name}
    if all(key in keys for key in stated):
        return {"include": name, "plates": [few_stars]}
    if all(f"plates.{key}" in keys for key in stated):
        return {"defaults": {} if "stars" in stated else few_stars, "plates": [{"include": name}]}
    return {"plates": [few_stars | {"layout": name}]}
