"""What other programs read: CSV columns, report fields, exit statuses and the kinds of output."""

import json

from release import STARS, SmallJobTest, for_each_release

TYPES = {"text": str, "whole": int, "number": (int, float), "flag": bool, "list": list}


class Formats(SmallJobTest):
    @for_each_release
    def test_csv_columns_keep_their_names_and_places(self, release):
        for line, columns in release.load("columns.yaml").items():
            with self.subTest(line):
                header = self.output(line).splitlines()[0].split(",")
                self.assertEqual(header[:columns.count(",") + 1], columns.split(","))

    def test_a_files_own_columns_follow(self):
        self.folder.write("own.csv", "name,x,y,z,owner\nAsh,1,2,2,League\n")
        row = self.rows("stars own.csv")[0]
        self.assertEqual((row["owner"], float(row["dist"])), ("League", 3))

    def test_diff_names_each_kind_of_change(self):
        self.folder.write("new.csv", STARS.replace("Ash", "Elm").replace("Birch,1,2", "Birch,1,3")
                          .replace("Far,6,2,3", "New,-6,2,3"))
        changes = {row["change"]: row["name"] for row in self.rows("diff stars.csv new.csv")}
        self.assertEqual(changes, {"renamed": "Elm", "moved": "Birch", "added": "New", "removed": "Far"})
        self.assertNotIn("Birch", self.output("diff stars.csv new.csv --tolerance 2pc"))

    def assert_has(self, value, shape, path):
        if isinstance(shape, dict):
            for field, inner in shape.items():
                self.assertIn(field, value, path)
                self.assert_has(value[field], inner, f"{path}.{field}")
        elif isinstance(shape, list):
            self.assert_has(value[0], shape[0], path)
        else:
            self.assertIsInstance(value, TYPES[shape], path)

    @for_each_release
    def test_report_fields(self, release):
        frozen = release.load("report.yaml")
        report = self.folder.report("build", "job.yaml", *frozen["arguments"])
        self.assert_has(report, frozen["fields"], "job")
        plate = report["plates"][0]
        self.assertEqual([plate[field] for field in ("title", "page", "stars", "links")], ["Inner", 1, 3, 2])
        self.assertEqual([frame["eye"] for frame in plate["frames"]], ["left", "right"])
        self.assertEqual(self.folder.report("check", "job.yaml")["status"], "checked")

    def test_failures(self):
        failed = self.folder.run("build", "missing.yaml", "--report", "-")
        report = json.loads(failed.stdout)["jobs"][0]
        self.assertEqual((failed.returncode, report["status"]), (1, "failed"))
        self.assertIn("missing.yaml", report["error"])
        self.assertEqual(self.folder.run("build", "job.yaml", "--no-such-flag").returncode, 2)

    def test_the_ending_picks_the_kind_of_output(self):
        for ending, mark in ("pdf", b"%PDF"), ("svg", b"<svg"), ("png", b"PNG"), ("html", b"<html"):
            with self.subTest(ending):
                report = self.folder.report("build", "job.yaml", "-o", f"out.{ending}", "--set", "dpi=30")
                self.assertIn(mark, (self.folder.path / report["files"][0]).read_bytes()[:200])
