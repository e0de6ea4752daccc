"""What the tests of the releases' promises share."""

import csv
import io
from dataclasses import dataclass
from functools import wraps
from pathlib import Path

import yaml

from support.program import FolderTest

HERE = Path(__file__).resolve().parent
STARS = "name,x,y,z,mag\nHome,0,0,0.5,1\nAsh,1,0,0.5,2\nBirch,1,2,0.5,3\nFar,6,2,3,2\n"
JOB = """catalogs: {own: stars.csv}
plates:
  - {title: Inner, stars: {within: 3pc}, links: {within: 2.1pc}}
  - {title: Outer}
"""


@dataclass
class Release:
    """The counts of its files show that none was lost."""
    commit: str
    presets: int
    jobs: int
    examples: int
    languages: int

    @property
    def path(self):
        return HERE / self.commit

    def files(self, pattern):
        return sorted(self.path.glob(pattern))

    def load(self, name):
        return load(self.path / name)

    def listed(self, name):
        """Maps the first word of each line of a list to the rest."""
        lines = (self.path / name).read_text().splitlines()
        return {first: rest for first, *rest in (line.split() for line in lines if not line.startswith("#"))}


RELEASES = [Release("b4c8ccc", presets=25, jobs=11, examples=44, languages=0),
            Release("12e71cf", presets=27, jobs=13, examples=87, languages=8)]


def load(path):
    return yaml.safe_load(path.read_text(encoding="utf-8"))


def for_each_release(test):
    """Runs a test once for each release, each time in a new folder."""
    @wraps(test)
    def run(self):
        for release in RELEASES:
            with self.subTest(release.commit):
                self.setUp()
                test(self, release)
    return run


class SmallJobTest(FolderTest):
    def setUp(self):
        super().setUp()
        self.folder.write("stars.csv", STARS)
        self.folder.write("job.yaml", JOB)

    def output(self, line):
        return self.folder.output_of(*line.split())

    def rows(self, line):
        return list(csv.DictReader(io.StringIO(self.output(line))))
