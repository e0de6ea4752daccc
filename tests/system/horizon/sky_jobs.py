"""Jobs with a site, and what their pages hold. Places are in millimeters from the lower left corner."""

import csv
import io
import math
import os
import subprocess
from dataclasses import dataclass
from unittest import mock
from xml.etree import ElementTree

import ephem
from PIL import Image, ImageChops

from support.program import FolderTest, render

MM_PER_POINT = 25.4 / 72
PIXELS_PER_MM = 8
BARE = {"layout": "flat", "guides": "none", "labels": "none"}


@dataclass
class Words:
    text: str
    center: tuple
    color: str


def turn_between(first, second):
    """In degrees, from -180 to 180."""
    return (first - second + 180) % 360 - 180


def apart(first, second):
    """The angle between two places that are given as (altitude, azimuth), in degrees."""
    def vector(alt, az):
        alt, az = math.radians(float(alt)), math.radians(float(az))
        return math.cos(alt) * math.cos(az), math.cos(alt) * math.sin(az), math.sin(alt)
    return math.degrees(2 * math.asin(math.dist(vector(*first), vector(*second)) / 2))


def observer(lat, lon, when):
    site = ephem.Observer()
    site.lat, site.lon, site.date, site.pressure = math.radians(lat), math.radians(lon), when, 0
    return site


def clock_at(instant):
    return mock.patch.dict(os.environ, {"SOURCE_DATE_EPOCH": str(round(instant.timestamp()))})


class SkyTest(FolderTest):
    def job(self, *plates, **keys):
        defaults = BARE | {"stars": {"brightest": 60}}
        self.folder.write("job.yaml", {"defaults": defaults, "plates": list(plates)} | keys)

    def rows(self, plate=1):
        text = self.folder.output_of("stars", "job.yaml", "--plate", str(plate))
        return {row["name"]: row for row in csv.DictReader(io.StringIO(text))}

    def titles(self):
        return [plate["title"] for plate in self.folder.report("check", "job.yaml")["plates"]]

    def messages(self, status=0):
        result = self.folder.run("check", "job.yaml")
        self.assertEqual(result.returncode, status, result.stderr)
        return result.stderr

    def build(self):
        """Returns the centers of the first plate's frames."""
        frames = self.folder.report("build", "job.yaml")["plates"][0]["frames"]
        return [(frame["x"], frame["y"]) for frame in frames]

    def words(self, page=1):
        """Each line of type, as MuPDF reads it. Its center is that of its baseline."""
        tree = ElementTree.fromstring(subprocess.run(
            ["mutool", "draw", "-q", "-F", "trace", self.folder.path / "job.pdf", str(page)],
            check=True, capture_output=True).stdout)
        found = []
        for text in tree.iter("fill_text"):
            a, b, c, d, e, f = map(float, text.get("transform").split())
            height = float(next(tree.iter("page")).get("mediabox").split()[3])
            for span in text:
                across = [float(part) for part in span.get("trm").split()[:2]]
                run, end = [], None
                for glyph in list(span) + [None]:
                    start = None if glyph is None else (float(glyph.get("x")), float(glyph.get("y")))
                    if run and (start is None or math.dist(start, end) > 0.3 * math.hypot(*across)):
                        x, y = (run[0][1][0] + end[0]) / 2, (run[0][1][1] + end[1]) / 2
                        center = (a * x + c * y + e, height - (b * x + d * y + f))
                        found.append(Words("".join(letter for letter, _ in run),
                                           tuple(part * MM_PER_POINT for part in center), text.get("color")))
                        run = []
                    if glyph is not None:
                        run.append((glyph.get("unicode"), start))
                        end = tuple(at + float(glyph.get("adv", 0)) * step for at, step in zip(start, across))
        return found

    def picture(self, page=1):
        return render(self.folder.path / "job.pdf", page, 25.4 * PIXELS_PER_MM)


def colored(names):
    """A color for each star, and the style that gives it."""
    colors = {name: f"#{255 - 8 * number:02x}00fe" for number, name in enumerate(names)}
    rules = [{"where": f'name == "{name}"', "color": color, "size": "1.5mm"}
             for name, color in colors.items()]
    return colors, {"rules": rules}


def mask_of(picture, color):
    off = ImageChops.difference(picture, Image.new("RGB", picture.size, color))
    return off.point(lambda level: 255 * (level > 2)).convert("L").point(lambda level: 255 * (level == 0))


def center_of(picture, color):
    """Of all that has this color, or None."""
    box = mask_of(picture, color).getbbox()
    return box and ((box[0] + box[2]) / 2 / PIXELS_PER_MM,
                    (picture.height - (box[1] + box[3]) / 2) / PIXELS_PER_MM)
