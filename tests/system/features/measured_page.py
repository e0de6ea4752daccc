"""A job's one plate as Poppler sees it. Places are in millimeters from the page's upper left corner."""

import math
import re
import subprocess
from dataclasses import dataclass

from PIL import Image, ImageChops

from support.program import Folder, render

PIXELS_PER_MM = 10
MM_PER_POINT = 25.4 / 72
BARE = {"layout": "flat", "furniture": "none", "guides": "none", "labels": "none"}
# From far up the z axis, so that x runs right and y up at one scale, and a greater z is nearer.
FROM_ABOVE = {"from": [0, 0, 50], "at": [0, 0, 0], "projection": "orthographic"}


@dataclass
class Word:
    text: str
    center: tuple


def between(a, b, share=0.5):
    return tuple(start + share * (end - start) for start, end in zip(a, b))


class Page:
    def __init__(self, stars, **plate):
        with Folder() as folder:
            folder.write("stars.csv", stars)
            folder.write("job.yaml", {"paper": {"size": ["130mm", "130mm"]}, "catalogs": {"own": "stars.csv"},
                                      "plates": [BARE | plate]})
            folder.output_of("build", "job.yaml")
            self.picture = render(folder.path / "job.pdf", 1, 25.4 * PIXELS_PER_MM)
            boxes = subprocess.run(["pdftotext", "-bbox", folder.path / "job.pdf", "-"], encoding="utf-8",
                                   check=True, capture_output=True).stdout
        self.words = []
        for *edges, text in re.findall(r'xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)<', boxes):
            edges = [float(edge) * MM_PER_POINT for edge in edges]
            self.words.append(Word(text, between(edges[:2], edges[2:])))

    def color_at(self, place):
        return self.picture.getpixel(tuple(int(PIXELS_PER_MM * value) for value in place))

    def ink_at(self, place):
        """From 0 on white paper to 1 where a channel is quite dark."""
        return 1 - min(self.color_at(place)) / 255

    def inks_along(self, start, end):
        """The ink at each pixel's step from one place to another."""
        steps = round(math.dist(start, end) * PIXELS_PER_MM)
        return [self.ink_at(between(start, end, (step + 0.5) / steps)) for step in range(steps)]

    def has_ink_near(self, place, reach=0.2):
        x, y = place
        return max(self.inks_along((x - reach, y), (x + reach, y))
                   + self.inks_along((x, y - reach), (x, y + reach))) > 0.2

    def center_of(self, color):
        """The middle of the box around all that has this color."""
        off = ImageChops.difference(self.picture, Image.new("RGB", self.picture.size, color))
        any_channel_off = off.point(lambda level: 255 * (level > 2)).convert("L")
        box = any_channel_off.point(lambda level: 255 * (level == 0)).getbbox()
        assert box, f"nothing is {color}"
        return tuple(value / PIXELS_PER_MM for value in between(box[:2], box[2:]))


def star_places(stars, **plate):
    """Where the plate puts each star, found by drawing them all in colors of their own."""
    names = [row.partition(",")[0] for row in stars.splitlines()[1:]]
    colors = {name: f"#ff{20 * number:02x}00" for number, name in enumerate(names)}
    rules = [{"where": f'name == "{name}"', "color": color, "size": "2mm"} for name, color in colors.items()]
    page = Page(stars, **plate, style={"rules": rules})
    return {name: page.center_of(color) for name, color in colors.items()}
