"""How jobs and commands name the built-in catalogs, and how users' own tables meet them."""

import gzip
import os
import shutil
import tempfile
import unittest
from pathlib import Path

from sky_files import SHARED, needs_shared, rows_of, run


class Choosing(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def plate(self, selection, catalogs="", **options):
        (self.folder / "job.yaml").write_text(f"{catalogs}\nplates: [{{stars: {selection}}}]\n", "utf-8")
        return run("stars", "job.yaml", "--plate", "1", cwd=self.folder, **options)

    def names(self, selection, catalogs=""):
        return [row["name"] for row in rows_of(self.plate(selection, catalogs))]

    def test_the_default_is_standard(self):
        self.assertIn("Wolf 359", self.names("{within: 3pc}"))
        self.assertNotIn("Wolf 359", self.names("{from: hipparcos, within: 3pc}"))

    def test_a_jobs_catalog_and_a_file_win_over_a_built_in_name(self):
        own = "catalogs: {standard: [{name: Haven, at: [1, 0, 0]}]}"
        self.assertEqual(self.names("{from: standard, within: 3pc}", own), ["Haven"])
        (self.folder / "exoplanets").write_text("name,x,y,z\nRelay,1,2,3\n", encoding="utf-8")
        (star,) = rows_of(run("stars", "exoplanets", cwd=self.folder))
        self.assertEqual(star["name"], "Relay")

    def test_an_unknown_name_is_met_with_the_nearest(self):
        self.assertIn("gaia_bright", self.plate("{from: gaia_brigt}").stderr)

    def test_the_commands_take_them(self):
        for catalog in ("exoplanets", "deep_sky"):
            self.assertIn(f"from: {catalog}", run("inspect", catalog).stdout)
            self.assertTrue(rows_of(run("links", catalog, "--where", "dist < 200", "--nearest", "1")))
            self.assertEqual(rows_of(run("diff", catalog, catalog)), [])
        legs = rows_of(run("route", "exoplanets", "--from", "Sun", "--to", "TRAPPIST-1", "--max-jump", "7pc"))
        self.assertEqual(legs[-1]["to"], "TRAPPIST-1")

    def test_two_of_them_merge_with_no_star_twice(self):
        merged = self.names("{from: [standard, exoplanets], within: 24pc}")
        self.assertEqual(merged, self.names("{within: 24pc}"))

    def test_a_star_is_not_taken_for_the_nebula_around_it(self):
        (nebula,) = rows_of(run("stars", "deep_sky", "--where", 'name == "M57"'))
        own = "catalogs: {own: [{name: Core, at: [%s, %s, %s]}]}" % tuple(nebula[axis] for axis in "xyz")
        self.assertEqual(len(self.names("{from: [own, deep_sky], around: Core, within: 1pc}", own)), 2)

    def test_a_users_name_wins_over_the_familiar_and_the_iau_name(self):
        (self.folder / "notes.csv").write_text("name,new_name\nRan,Haven\n", encoding="utf-8")
        (self.folder / "own.csv").write_text("name,ra,dec,dist\nHaven,53.2327,-9.4583,3.22\n", "utf-8")
        for file, order in (("notes.csv", "[standard, own]"), ("own.csv", "[own, standard]")):
            selection = f"{{from: {order}, where: 'name == \"Epsilon Eridani\"'}}"
            (star,) = rows_of(self.plate(selection, f"catalogs: {{own: {file}}}"))
            self.assertEqual((star["name"], star["familiar"], star["iau"]), ("Haven", "", ""))

    def test_a_users_columns_win(self):
        (self.folder / "notes.csv").write_text("name,planets,familiar\nRan,12,Home\n", encoding="utf-8")
        (star,) = rows_of(self.plate("{where: planets > 0}", "catalogs: {own: notes.csv}"))
        self.assertEqual((star["name"], star["planets"], star["familiar"]), ("Ran", "12", "Home"))

    @unittest.skipIf(Path("/usr/share/stardata/gliese").exists(), "the package gliese is installed")
    def test_gliese_says_how_to_get_it(self):
        outcome = self.plate("{from: gliese}")
        self.assertEqual(outcome.returncode, 1)
        self.assertRegex(outcome.stderr, r"(?s)job.yaml:2.*package gliese")

    @needs_shared
    def test_gliese_is_found_where_debian_puts_it(self):
        for folder in ("stardata/gliese", "doc/gliese"):
            (self.folder / folder).mkdir(parents=True)
        shutil.copy(SHARED / "gliese3/catalog", self.folder / "stardata/gliese/catalog.dat")
        readme = gzip.compress((SHARED / "gliese3/ReadMe").read_bytes())
        (self.folder / "doc/gliese/ReadMe.gz").write_bytes(readme)
        environment = os.environ | {"XDG_DATA_DIRS": str(self.folder)}
        self.assertEqual(len(rows_of(self.plate("{from: gliese, where: dist <= 5pc}", env=environment))), 61)
