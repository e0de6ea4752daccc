"""For tests in Python: runs the built program in a folder of its own, and renders what it writes."""

import json
import os
import resource
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

import yaml
from PIL import Image

ROOT = Path(__file__).resolve().parents[2]
PROGRAM = Path(os.environ.get("STEREOATLAS_PROGRAM", ROOT / "build/stereoatlas")).resolve()
IN_CONDA = (Path(sys.prefix) / "conda-meta").is_dir()


class Folder:
    """A user's folder, which is removed at the end of a `with`."""

    def __enter__(self):
        self._temporary = tempfile.TemporaryDirectory(prefix="stereoatlas-test-")
        self.path = Path(self._temporary.name)
        return self

    def __exit__(self, *_):
        self._temporary.cleanup()

    def write(self, name, content):
        """Takes text, or values to write as YAML."""
        text = content if isinstance(content, str) else yaml.safe_dump(content, sort_keys=False)
        (self.path / name).write_text(text, encoding="utf-8")

    def run(self, *arguments):
        return subprocess.run([PROGRAM, *arguments], cwd=self.path, encoding="utf-8", capture_output=True,
                              stdin=subprocess.DEVNULL,
                              env=os.environ | {"XDG_CACHE_HOME": str(self.path / ".cache")})

    def output_of(self, *arguments):
        """Standard output of a run that must succeed."""
        result = self.run(*arguments)
        if result.returncode != 0:
            raise AssertionError(f"{' '.join(arguments)} ended with {result.returncode}:\n{result.stderr}")
        return result.stdout

    def report(self, *arguments):
        """The first job's entry in the report of a `build` or a `check` that must succeed."""
        return json.loads(self.output_of(*arguments, "--report", "-"))["jobs"][0]


class FolderTest(unittest.TestCase):
    def setUp(self):
        self.folder = self.enterContext(Folder())

    def run_in_500_mebibytes(self, *arguments):
        if b"__asan_init" in PROGRAM.read_bytes():
            self.skipTest("the address sanitizer cannot start under a limit on memory")
        return subprocess.run(
            [PROGRAM, *arguments, "--threads", "1"], cwd=self.folder.path, text=True, capture_output=True,
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (500 << 20,) * 2))


def render(pdf, page, dpi):
    """Poppler's Cairo back end shades a pixel by its cover, where pdftoppm rounds lines to whole pixels."""
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run(["pdftocairo", "-tiff", "-singlefile", "-r", str(dpi), "-f", str(page), "-l",
                        str(page), pdf, f"{folder}/page"], check=True)
        with Image.open(f"{folder}/page.tif") as picture:
            return picture.convert("RGB")
