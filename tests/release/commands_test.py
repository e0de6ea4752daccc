"""The releases' commands and flags still do what they did."""

import subprocess

from release import JOB, SmallJobTest, for_each_release
from support.program import PROGRAM

VALUES = {"--set": "title=T", "--where": "mag<9", "--threads": "1", "--pages": "1", "--report": "r.json",
          "--log": "log", "--depfile": "job.d", "-o": "o.pdf", "--output": "o.pdf", "--plate": "1",
          "--frame": "galactic", "--input-frame": "ecliptic", "--columns": "name=name", "--unit": "pc",
          "--units": "x=pc", "--equinox": "B1950", "--epoch": "2010", "--table": "1", "--readme": "ReadMe",
          "--within": "3pc", "--nearest": "1", "--via": "Ash", "--minimize": "jumps", "--tolerance": "1pc",
          "--edition": "small"}
OPERANDS = {"build": "job.yaml", "check": "job.yaml", "stars": "stars.csv", "links": "stars.csv --tree",
            "route": "stars.csv --from Home --to Birch --max-jump 9pc", "inspect": "stars.csv",
            "diff": "stars.csv stars.csv", "init": "calibration", "phrases": "de"}
CATALOG_FOR = {"--readme": "stars.dat", "--table": "stars.vot"}
README = """File Summary:
--------------------------------------------------------------------------------
 FileName  Lrecl  Records   Explanations
--------------------------------------------------------------------------------
stars.dat     20        3   Invented stars
--------------------------------------------------------------------------------

Byte-by-byte Description of file: stars.dat
--------------------------------------------------------------------------------
   Bytes Format Units   Label     Explanations
--------------------------------------------------------------------------------
   1-  5  A5    ---     Name      Name
   6- 10  F5.1  pc      X         X
  11- 15  F5.1  pc      Y         Y
  16- 20  F5.1  pc      Z         Z
--------------------------------------------------------------------------------
"""
VOTABLE = """<?xml version="1.0"?>
<VOTABLE><RESOURCE><TABLE name="stars">
<FIELD name="name" datatype="char" arraysize="*"/>
<FIELD name="x" datatype="double"/><FIELD name="y" datatype="double"/><FIELD name="z" datatype="double"/>
<DATA><TABLEDATA>
<TR><TD>Home</TD><TD>0</TD><TD>0</TD><TD>0.5</TD></TR>
<TR><TD>Birch</TD><TD>1</TD><TD>2</TD><TD>0.5</TD></TR>
</TABLEDATA></DATA></TABLE></RESOURCE></VOTABLE>
"""


class Flags(SmallJobTest):
    @for_each_release
    def test_each_command_takes_each_of_its_flags(self, release):
        self.folder.write("editions.yaml", JOB + "editions: {small: {paper: a5}}")
        self.folder.write("stars.dat", "Home   0.0  0.0  0.5\nAsh    1.0  0.0  0.5\nBirch  1.0  2.0  0.5\n")
        self.folder.write("ReadMe", README)
        self.folder.write("stars.vot", VOTABLE)
        for command, flags in release.listed("commands.txt").items():
            for flag in sorted(set(flags) - {"--watch"}):  # that one never ends, and has a test of its own
                line = f"{command} {OPERANDS.get(command, '')}"
                if flag in ("--plate", "--set", "--edition") and command not in ("build", "check"):
                    line = line.replace("stars.csv", "job.yaml --plate 1").replace(" --tree", "")
                if flag == "--edition":
                    line = line.replace("job.yaml", "editions.yaml")
                line = line.replace("stars.csv", CATALOG_FOR.get(flag, "stars.csv"))
                if flag not in line.split():
                    line += f" {flag} {VALUES.get(flag, '')}"
                with self.subTest(line):
                    for made in "calibration.yaml", "o.pdf":
                        (self.folder.path / made).unlink(missing_ok=True)
                    self.output(line)

    @for_each_release
    def test_the_programs_own_flags(self, release):
        self.assertRegex(self.output("--version"), r"\d+\.\d+\.\d+")
        for flag in "-h", "--help":
            self.assertLessEqual(set(release.listed("commands.txt")), set(self.output(flag).split()))


class Effects(SmallJobTest):
    def names(self, line):
        return [row["name"] for row in self.rows(line)]

    def pairs(self, line):
        return {"-".join(sorted([row["from"], row["to"]])) for row in self.rows(line)}

    def ash(self, flags):
        row = self.rows(f"stars stars.csv {flags}")[1]
        return [round(float(row[axis]), 3) for axis in "xyz"]

    def test_selecting_stars(self):
        self.assertEqual(self.names("stars stars.csv --where mag>2"), ["Birch"])
        self.assertEqual(len(self.names("stars job.yaml --plate 1")), 3)
        self.assertEqual(self.names("stars job.yaml --plate 1 --set plates.1.stars.within=1"), ["Home"])
        self.assertEqual(self.names("stars hipparcos --where hip==32349"), ["Sirius"])

    def test_reading_a_catalog(self):
        self.assertEqual(self.ash("--columns x=z,z=x"), [0.5, 0, 1])
        self.assertEqual(self.ash("--unit kpc"), [1000, 0, 500])
        self.assertEqual(self.ash("--input-frame galactic --frame galactic"), [1, 0, 0.5])
        self.assertEqual(self.ash("--frame ecliptic"), [1, 0.199, 0.459])  # turned by 23.44° about x
        self.assertEqual(float(self.rows("stars stars.csv --left-handed")[2]["y"]), -2)
        self.folder.write("sky.csv", "name,ra,dec,dist,pmra,pmdec\nA,6,0,1,0,36000\n")
        sky = "stars sky.csv --units ra=hours"
        self.assertAlmostEqual(float(self.rows(sky)[0]["y"]), 1)
        # 36″ a year for 100 years is a degree.
        self.assertAlmostEqual(float(self.rows(f"{sky} --epoch 1900")[0]["z"]), 0.01745, places=4)
        self.assertNotEqual(self.rows(f"{sky} --equinox B1950"), self.rows(sky))

    def test_links_and_routes(self):
        self.assertEqual(self.pairs("links stars.csv --within 1.5pc"), {"Ash-Home"})
        for flag in "--tree", "--nearest 1":
            self.assertEqual(self.pairs(f"links stars.csv {flag}"), {"Ash-Home", "Ash-Birch", "Birch-Far"})
        route = "route stars.csv --from Home --to Birch"
        self.assertEqual(self.pairs(f"{route} --max-jump 3pc --minimize distance"), {"Birch-Home"})
        for flags in "--max-jump 2.1pc", "--max-jump 3pc --via Ash":
            self.assertEqual(self.pairs(f"{route} {flags}"), {"Ash-Home", "Ash-Birch"})

    def test_building(self):
        def report(line):
            return self.folder.report("build", "job.yaml", *line.split())

        self.assertEqual([report(flags)["status"] for flags in ("", "", "--force")],
                         ["built", "unchanged", "built"])
        part = report("--pages 2 -o part.pdf --set plates.2.title=Wide --depfile job.d --log log")
        self.assertEqual((part["pages"], part["files"]), (1, ["part.pdf"]))
        self.assertEqual(part["plates"][-1]["title"], "Wide")
        self.assertRegex((self.folder.path / "job.d").read_text(), r"(?s)part\.pdf:.*stars\.csv")
        self.assertIn("part.pdf", (self.folder.path / "log").read_text())

    def test_watching(self):
        with subprocess.Popen([PROGRAM, "build", "job.yaml", "--watch"], cwd=self.folder.path, text=True,
                              stderr=subprocess.PIPE, env={"XDG_CACHE_HOME": self.folder.path}) as process:
            watches = any("Watching" in line for line in process.stderr)
            process.terminate()
        self.assertTrue(watches and (self.folder.path / "job.pdf").exists())

    def test_quiet_verbose_and_strict(self):
        quiet, usual, verbose = (len(self.folder.run("build", "job.yaml", "--force", *flags).stderr)
                                 for flags in (["-q"], [], ["-v"]))
        self.assertTrue(0 == quiet < usual < verbose)
        too_wide = ["check", "job.yaml", "--set", "defaults.layout={preset: parallel, pitch: 80mm}"]
        self.assertTrue(self.folder.report(*too_wide)["warnings"])
        self.assertEqual(self.folder.run(*too_wide, "--strict").returncode, 1)

    @for_each_release
    def test_templates(self, release):
        for template in (path.stem for path in release.files("layouts/templates/*.yaml")):
            self.assertIn(template, self.output("init --list"))
            self.output(f"init {template} -o job.yaml --force")
            self.assertNotEqual(self.folder.report("check", "job.yaml")["plates"][0]["title"], "Inner")

    def test_manuals(self):
        self.assertIn("| `plates` |", self.output("schema --markdown"))
        self.assertIn(".TH", self.output("manual"))
        self.assertIn("complete ", self.output("completion"))
