"""Absurd jobs are refused at once with their lines, and large ones work."""

import gzip
import math
import os
import random
import re
import resource
import subprocess

from support.program import PROGRAM, FolderTest, render


class Refusals(FolderTest):
    def refusal_of(self, job):
        self.folder.write("job.yaml", job)
        result = self.folder.run("build", "job.yaml")
        self.assertEqual(result.returncode, 1, result.stderr)
        self.assertLess(len(result.stderr), 1200)
        return result.stderr

    def test_a_text_that_is_too_long_is_refused_with_its_line_and_limit(self):
        for keys in (f"title: {'a' * 1_000_000}", f"caption: {'word ' * 200_000}",
                     f"labels: {{text: {'é' * 10_001}}}"):
            said = self.refusal_of(f"plates:\n  - stars: {{within: 3pc}}\n    {keys}\n")
            self.assertRegex(said, r"job.yaml:3:.* letters, and the limit is 10,000 letters")

    def test_a_title_that_leaves_no_room_is_named(self):
        said = self.refusal_of(f"plates:\n  - title: {'Far away ' * 300}\n    stars: {{within: 3pc}}\n")
        self.assertRegex(said, r"job.yaml:2:.*the title 'Far away .*…' is so long")

    def test_a_refusal_quotes_only_the_start_of_a_value(self):
        for keys in (f"frame: {'x' * 50_000}", f"epoch: {'x' * 50_000}", f"{'x' * 900}: 1"):
            self.assertIn("xxx…", self.refusal_of(f"plates:\n  - {keys}\n"))

    def test_a_table_of_too_many_distances_is_refused_and_a_generous_max_is_not(self):
        job = "plates:\n  - stars: {{within: {}}}\n    tables: [distances: {{max: 20000}}]\n"
        self.assertRegex(self.refusal_of(job.format("40pc")), r"job.yaml:3:.*the limit is 3,500 stars")
        self.folder.write("job.yaml", job.format("3pc"))
        self.folder.output_of("check", "job.yaml")

    def test_a_catalog_too_large_for_the_memory_is_named_with_its_rows(self):
        if b"__asan_init" in PROGRAM.read_bytes():
            self.skipTest("the address sanitizer cannot start under a limit on memory")
        rows = gzip.compress(b"1,2,3,a star with a rather long name to keep\n" * 500_000)
        (self.folder.path / "huge.csv.gz").write_bytes(gzip.compress(b"x,y,z,name\n") + rows * 200)
        result = subprocess.run(
            [PROGRAM, "stars", "huge.csv.gz", "--threads", "1"], cwd=self.folder.path, text=True,
            capture_output=True, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (500 << 20,) * 2))
        self.assertEqual(result.returncode, 1, result.stderr)
        self.assertRegex(result.stderr,
                         r"huge.csv.gz: error: .*not enough memory.* [\d,]{7,} rows.*\n.*'where'")


class Depfiles(FolderTest):
    def test_make_and_ninja_follow_inputs_with_odd_names(self):
        names = ["a;b.csv", "a|b.csv", "a%b.csv", "year=2024/p.csv", "it's.csv", "a&b.csv"]
        (self.folder.path / "year=2024").mkdir()
        self.folder.write("job.yaml", {"catalogs": {"own": {"path": names}}, "plates": [{"layout": "flat"}]})
        build = f"{PROGRAM} build job.yaml -q -o job.pdf --depfile job.d && touch job.pdf && echo BUILT"
        self.folder.write("Makefile", f"job.pdf: job.yaml\n\t@{build}\n-include job.d\n")
        self.folder.write("build.ninja", f"rule atlas\n  command = {build}\n  description = atlas\n"
                          "  depfile = job.d\nbuild job.pdf: atlas job.yaml\n")
        for number, name in enumerate(names):
            self.folder.write(name, f"name,x,y,z\nS{number},{number},1,2\n")

        def builds(tool):
            environment = os.environ | {"XDG_CACHE_HOME": str(self.folder.path / ".cache")}
            return b"BUILT" in subprocess.check_output([tool], cwd=self.folder.path, env=environment)

        for tool in ("make", "ninja"):
            self.assertTrue(builds(tool))
            for name in names:
                self.assertFalse(builds(tool), (tool, name))
                (self.folder.path / name).touch()
                older = (self.folder.path / name).stat().st_mtime_ns - 1
                os.utime(self.folder.path / "job.pdf", ns=(older, older))
                self.assertTrue(builds(tool), (tool, name))

    def test_an_output_that_make_would_misread_is_refused_by_name(self):
        self.folder.write("job.yaml", {"plates": [{"stars": {"within": "2pc"}}]})
        result = self.folder.run("build", "job.yaml", "-o", "a;b.pdf", "--depfile", "job.d")
        self.assertEqual(result.returncode, 1)
        self.assertIn("cannot name the output 'a;b.pdf'", result.stderr)


class Crowds(FolderTest):
    def test_links_prints_more_than_two_million_pairs(self):
        count = 2100
        rows = "".join(f"{n},{n % 50},{n // 50},1\n" for n in range(count))
        self.folder.write("own.csv", "name,x,y,z\n" + rows)
        listing = self.folder.output_of("links", "own.csv", "--within", "1kpc")
        self.assertEqual(listing.count("\n") - 1, count * (count - 1) // 2)

    def test_a_crowd_shows_its_structure_and_is_counted_whole(self):
        chance = random.Random(4)
        count = 520_000
        places = ((chance.expovariate(1) % 5, chance.uniform(0, math.tau)) for _ in range(count))
        self.folder.write("own.csv", "x,y,z\n" + "".join(
            f"{far * math.cos(turn):.4f},{far * math.sin(turn):.4f},0\n" for far, turn in places))
        self.folder.write("job.yaml", {"catalogs": {"own": "own.csv"}, "plates": [{
            "layout": "flat", "guides": "none", "camera": {"rotate": {"z": 0}}, "furniture": ["legend"]}]})
        plate = self.folder.report("build", "job.yaml")["plates"][0]
        self.assertEqual(plate["stars"], count)
        text = subprocess.check_output(["pdftotext", "job.pdf", "-"], cwd=self.folder.path, text=True)
        self.assertLess(int(re.search(r"A sample of ([\d,]+)", text)[1].replace(",", "")), 170_000)
        page = render(self.folder.path / "job.pdf", 1, 25.4 * 8).convert("L").reduce(16)
        x, y = (round(plate["frames"][0][axis] / 2) for axis in "xy")
        shades = [page.getpixel((x + step, page.height - y)) for step in (2, 8, 20, 36)]
        self.assertEqual(shades, sorted(set(shades)))
        self.assertGreater(shades[0], 60)
