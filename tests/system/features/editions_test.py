"""One job, several books."""

import json
import subprocess
import time

from support.program import PROGRAM, FolderTest

JOB = """
output: out/book.pdf
defaults: {layout: cross}
editions:
  cross: {output: out/book.pdf}
  parallel: {defaults: {layout: parallel}}
  glasses: {defaults.layout: anaglyph, plates.1.title: In two inks}
plates:
  - {title: Home, stars: {nearest: 8}}
"""
EYES = {"cross": ["right", "left"], "parallel": ["left", "right"], "glasses": ["both"]}


def eyes(entry):
    return [frame["eye"] for frame in entry["plates"][0]["frames"]]


class Editions(FolderTest):
    def setUp(self):
        super().setUp()
        self.folder.write("job.yaml", JOB)

    def entries(self, *arguments, command="build"):
        return json.loads(self.folder.output_of(command, "job.yaml", *arguments, "--report", "-"))["jobs"]

    def written(self):
        return sorted(str(path.relative_to(self.folder.path)) for path in self.folder.path.rglob("*.pdf"))

    def test_one_build_writes_each(self):
        entries = self.entries("--depfile", "deps")
        self.assertEqual({entry["edition"]: eyes(entry) for entry in entries}, EYES)
        self.assertEqual([entry["plates"][0]["title"] for entry in entries], ["Home", "Home", "In two inks"])
        self.assertEqual(self.written(), ["out/book-glasses.pdf", "out/book-parallel.pdf", "out/book.pdf"])
        for name in self.written():
            self.assertIn(f"{name}: \\\n  job.yaml", (self.folder.path / "deps").read_text())

    def test_an_edition_is_the_book_that_set_makes(self):
        self.entries("--edition", "parallel")
        self.assertEqual(self.written(), ["out/book-parallel.pdf"])
        [entry] = self.entries("--set", "editions=null", "--set", "defaults.layout=parallel")
        self.assertNotIn("edition", entry)
        self.assertEqual(*[(self.folder.path / name).read_bytes() for name in self.written()])

    def test_each_is_fresh_by_itself(self):
        self.entries()
        (self.folder.path / "out/book-parallel.pdf").unlink()
        self.assertEqual([entry["status"] for entry in self.entries()], ["unchanged", "built", "unchanged"])

    def test_a_named_output_takes_one_book(self):
        for arguments, edition in [(["-o", "x.pdf"], "cross"), (["--set", "output=x.pdf"], "cross"),
                                   (["-o", "x.pdf", "--edition", "glasses"], "glasses"),
                                   (["-o", "x.pdf", "--edition", "parallel"], "parallel"),
                                   (["-o", "x.pdf", "--edition", "glasses", "--set", "defaults.layout=cross"],
                                    "cross")]:
            [entry] = self.entries(*arguments)
            self.assertEqual((eyes(entry), entry["status"]), (EYES[edition], "built"), arguments)
            self.assertEqual(self.written(), ["x.pdf"])

    def test_check_and_lists(self):
        self.assertEqual([entry["status"] for entry in self.entries(command="check")], ["checked"] * 3)
        self.assertEqual(self.written(), [])
        few = ["--set", "editions.glasses.plates=[stars: {nearest: 3}]"]
        first, third = (self.folder.output_of("stars", "job.yaml", "--plate", "1", *few, *more).count("\n")
                        for more in ([], ["--edition", "glasses"]))
        self.assertEqual(first - third, 5)

    def test_one_that_fails_leaves_the_others(self):
        self.folder.write("job.yaml", JOB.replace("layout: parallel", "layout: paralel"))
        result = self.folder.run("build", "job.yaml")
        self.assertEqual(result.returncode, 1)
        self.assertIn("job.yaml:6:33", result.stderr)
        self.assertIn("job.yaml (parallel): failed", result.stderr)
        self.assertEqual(self.written(), ["out/book-glasses.pdf", "out/book.pdf"])

    def test_a_shared_mistake_is_told_once(self):
        self.folder.write("job.yaml", JOB.replace("nearest", "nerest"))
        self.assertEqual(self.folder.run("build", "job.yaml").stderr.count("unknown key 'nerest'"), 1)

    def test_mistakes(self):
        for editions, words in [("[a, b]", "a map from each edition's name"),
                                ("{a: cross}", "the edition 'a' is not a map"),
                                ("{../a: {}}", "cannot be the name of an edition"),
                                ("{a: {editions: {b: {}}}}", "an edition cannot have 'editions'"),
                                ("{a: {layout: cross}}", "unknown key 'layout'"),
                                ("{a: {plates.2.title: x}}", "'2' is not an item"),
                                ("{a: {output: x.pdf}, b: {output: x.pdf}}", "the output of job.yaml (a)")]:
            self.folder.write("job.yaml", f"editions: {editions}\nplates: [stars: {{nearest: 3}}]")
            result = self.folder.run("check", "job.yaml")
            self.assertEqual(result.returncode, 1, editions)
            self.assertIn(words, result.stderr)
            self.assertIn("job.yaml:1:", result.stderr)
        self.folder.write("job.yaml", JOB)
        self.assertIn("mean 'parallel'?", self.folder.run("build", "job.yaml", "--edition", "paralel").stderr)

    def test_watch_builds_an_edition_that_is_added(self):
        def wait_for(name):
            for _ in range(1200):
                if name in self.written():
                    break
                time.sleep(0.05)
            self.assertIn(name, self.written())

        with subprocess.Popen([PROGRAM, "build", "job.yaml", "--watch", "-q"], cwd=self.folder.path,
                              env={"XDG_CACHE_HOME": str(self.folder.path / ".cache")}) as process:
            try:
                wait_for("out/book-glasses.pdf")
                self.folder.write("job.yaml", JOB.replace("editions:", "editions:\n  small: {paper: a5}"))
                wait_for("out/book-small.pdf")
            finally:
                process.kill()
