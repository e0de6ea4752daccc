"""Absurd jobs are refused at once with their lines."""

import gzip
import os
import subprocess

from support.program import PROGRAM, FolderTest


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

    def test_a_list_that_is_too_long_is_refused_at_the_first_item_beyond_its_limit(self):
        for start, item, end, limit in (
            ("guides: [", "stalks", "]", 1000),
            ("warp: [", "{affine: {rotate: 1}}", "]", 1000),
            ("tables: [", "stars", "]", 1000),
            ("tables: [{stars: {columns: [", "mag", "]}}]", 1000),
            ("routes: [", "{from: Sun, to: Sirius}", "]", 10_000),
            ("routes: [{from: Sun, to: Sirius, via: [", "Wolf 359", "]}]", 10_000),
            ("regions: [", "{within: 2pc}", "]", 10_000),
            ("style: {rules: [", "{where: mag < 1}", "]}", 10_000),
        ):
            items = f"      {item},\n" * (limit + 5)
            self.assertRegex(self.refusal_of(f"plates:\n  - {start}\n{items}    {end}\n"),
                             rf"job.yaml:{limit + 3}:.* {limit + 5:,} items, and the limit is {limit:,}")

    def test_a_list_at_its_limit_is_taken(self):
        self.folder.write("job.yaml", {"plates": [{"stars": {"within": "2pc"}, "guides": ["axes"] * 1000}]})
        self.assertEqual(self.folder.report("check", "job.yaml")["pages"], 1)

    def test_too_many_editions_pages_or_pixels_are_refused_with_a_line(self):
        plate = "plates: [{stars: {within: 2pc}}]\n"
        for keys, message in (
            ("editions:\n" + "".join(f"  e{n}: {{}}\n" for n in range(1001)), "1003:.*is 1,000 editions"),
            (f"front: [{'how_to_view, ' * 6000}]\n", "2:.*limit is 5,000 pages"),
            ("output: job.png\ndpi: 9000\n", "3:.*pixels cannot be written"),
            ("output: job.png\npaper: [4000mm, 4000mm]\n", "3:.*pixels cannot be written"),
        ):
            self.assertRegex(self.refusal_of(plate + keys), "job.yaml:" + message)

    def test_a_catalog_too_large_for_the_memory_is_named_with_its_rows(self):
        rows = gzip.compress(b"1,2,3,a star with a rather long name to keep\n" * 500_000)
        (self.folder.path / "huge.csv.gz").write_bytes(gzip.compress(b"x,y,z,name\n") + rows * 200)
        result = self.run_in_500_mebibytes("stars", "huge.csv.gz")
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
