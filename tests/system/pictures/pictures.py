"""Draws the jobs of jobs.yaml, and compares pictures. Run as a program, it renews the stored ones."""

import math
import re
import shutil
import subprocess
import sys
from pathlib import Path

import yaml
from PIL import Image, ImageChops, ImageFilter

from support.program import ROOT, Folder, render

HERE = Path(__file__).resolve().parent
STORED = HERE / "stored"
PIXELS_PER_PAGE = 400_000  # so that a small page, with its small type, is seen from closer
LEVEL_STEP = 17  # stored colors are rounded to this, which more than halves the files
LEVEL_TOLERANCE = 20  # of 255, in any channel
PIXEL_TOLERANCE = 4  # this many pixels may pass LEVEL_TOLERANCE
STORED_POPPLER = "22.12.0"  # Debian 12's; others shade thousands of pixels differently

LISTED = yaml.safe_load((HERE / "jobs.yaml").read_text(encoding="utf-8"))


def other_poppler():
    """Why this computer cannot draw as the pictures were stored, or None if it can."""
    said = subprocess.check_output(["pdftoppm", "-v"], stderr=subprocess.STDOUT, text=True)
    version = re.search(r"pdftoppm version (\S+)", said)[1]
    if version != STORED_POPPLER:
        return f"The pictures were stored with Poppler {STORED_POPPLER}, and this is {version}."
    return None


def all_jobs():
    jobs = dict(LISTED["jobs"])
    for name, plate in LISTED["plates"].items():
        jobs[name] = {"defaults": {"layout": "flat"}, "plates": [plate]}
    for preset in sorted(path.stem for path in (ROOT / "layouts/presets").glob("*.yaml")):
        jobs[f"preset_{preset}"] = {"include": ["common.yaml", "preset.yaml"],
                                    "plates": [{"layout": {"preset": preset}}],
                                    **LISTED["presets"].get(preset, {})}
    return jobs


def draw(job):
    """A picture of each page."""
    with Folder() as folder:
        shutil.copy(HERE / "stars.csv", folder.path)
        folder.write("common.yaml", LISTED["common"])
        folder.write("preset.yaml", {"defaults": LISTED["preset_plate"]})
        folder.write("job.yaml", {"include": "common.yaml", **job})
        files = [folder.path / name for name in folder.report("build", "job.yaml")["files"]]
        if files[0].suffix == ".png":
            return [load(file) for file in files]
        facts = subprocess.check_output(["pdfinfo", "-l", "9999", files[0]], text=True)
        sizes = re.findall(r"^Page +(\d+) size: +([\d.]+) x ([\d.]+)", facts, re.MULTILINE)
        return [render(files[0], page, round(72 * math.sqrt(PIXELS_PER_PAGE / float(width) / float(height))))
                for page, width, height in sizes]


def load(path):
    with Image.open(path) as picture:
        return picture.convert("RGB")


def rounded(picture):
    return picture.point(lambda level: round(level / LEVEL_STEP) * LEVEL_STEP)


def stored_path(name, page):
    return STORED / f"{name}-{page}.png"


def changed_pixels(stored, drawn):
    """A mask of two pictures of one size, white where they differ."""
    red, green, blue = ImageChops.difference(stored, drawn).split()
    largest = ImageChops.lighter(ImageChops.lighter(red, green), blue)
    return largest.point(lambda level: 255 * (level > LEVEL_TOLERANCE))


def difference(stored, drawn):
    """What differs, in words, or None if the pictures agree."""
    if stored.size != drawn.size:
        return f"the size was {stored.size} and is {drawn.size}"
    mask = changed_pixels(stored, drawn)
    count = mask.histogram()[255]
    return f"{count} pixels differ, within {mask.getbbox()}" if count > PIXEL_TOLERANCE else None


def picture_of_difference(stored, drawn):
    """From left to right: the stored page, the new one, and a pale copy with the changes in red."""
    marked = Image.blend(drawn, Image.new("RGB", drawn.size, "white"), 0.8)
    if stored.size == drawn.size:
        marked.paste("red", mask=changed_pixels(stored, drawn).filter(ImageFilter.MaxFilter(3)))
    sheet = Image.new("RGB", (stored.width + 2 * drawn.width, max(stored.height, drawn.height)), "gray")
    for picture, left in (stored, 0), (drawn, stored.width), (marked, stored.width + drawn.width):
        sheet.paste(picture, (left, 0))
    return sheet


def store(picture, path):
    picture = rounded(picture)
    if picture.getcolors(256):
        picture = picture.quantize(256, dither=Image.Dither.NONE)
    picture.save(path, optimize=True)


def renew(names):
    """Leaves alone each picture that still agrees, so that a commit holds only what changed."""
    if reason := other_poppler():
        sys.exit(reason)
    jobs = all_jobs()
    if unknown := set(names) - set(jobs):
        sys.exit(f"There is no job {', '.join(sorted(unknown))}. The jobs are {', '.join(jobs)}.")
    stale = {path for name in names or ["*"] for path in STORED.glob(f"{name}-*.png")}
    for name in names or jobs:
        for page, drawn in enumerate(draw(jobs[name]), 1):
            path = stored_path(name, page)
            stale.discard(path)
            if not path.exists() or difference(load(path), drawn):
                store(drawn, path)
                print("renewed", path.relative_to(ROOT))
    for path in stale:
        path.unlink()
        print("removed", path.relative_to(ROOT))


if __name__ == "__main__":
    renew(sys.argv[1:])
