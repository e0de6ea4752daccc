#!/usr/bin/python3
"""Runs clang-tidy for tools/lint. Usage: tools/tidy.py CACHE FOLDER...

Most of clang-tidy's time goes into library headers, so each CMake target is read as one translation unit.
A unit that passed is not read again until its sources, its headers, its flags or the checks change.
"""

import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
TIDY = "clang-tidy-16"


@dataclass
class Unit:
    file: Path
    compiler: str
    flags: list[str]

    def sources(self) -> list[Path]:
        if self.file.suffix != ".cxx":
            return [self.file]
        return [Path(name) for name in re.findall(r'#include "(.*)"', self.file.read_text())]


def output_of(*command: str) -> str:
    return subprocess.run(command, check=True, text=True, stdout=subprocess.PIPE).stdout


def configure_units(build: Path) -> list[Unit]:
    output_of("cmake", "-S", str(ROOT), "-B", str(build), "-G", "Ninja",
              "-DCMAKE_UNITY_BUILD=ON", "-DCMAKE_UNITY_BUILD_BATCH_SIZE=0")
    units = []
    for entry in json.loads((build / "compile_commands.json").read_text()):
        compiler, *words = shlex.split(entry["command"])
        units.append(Unit(Path(entry["file"]), compiler, words[:words.index("-o")]))
    return units


def fingerprint(unit: Unit, build: Path) -> str:
    """Covers all that decides the findings, and no absolute path, so that clones share the cache."""
    rule = output_of(unit.compiler, *unit.flags, "-MM", str(unit.file)).replace("\\\n", " ")
    inputs = [Path(name) for name in shlex.split(rule)[1:]] + sorted(ROOT.glob("*/.clang-tidy"))
    parts = [output_of(TIDY, "--version"), *unit.flags, (ROOT / ".clang-tidy").read_text()]
    parts += [path.read_text(errors="replace") for path in inputs]
    text = "\0".join(parts).replace(str(build), "").replace(str(ROOT), "")
    return hashlib.sha256(text.encode()).hexdigest()


def passes(unit: Unit, build: Path, cache: Path, folders: list[Path]) -> bool:
    # Findings count in the unit's own folders, so that one in a shared header is reported once.
    owned = {source.parent for source in unit.sources()}
    if not any(mine.is_relative_to(folder) or folder.is_relative_to(mine)
               for mine in owned for folder in folders):
        return True
    stamp = cache / fingerprint(unit, build)
    if stamp.exists():
        return True
    header_filter = "|".join(re.escape(f"{folder}/") for folder in owned)
    result = subprocess.run(
        [TIDY, "--quiet", f"--config-file={ROOT}/.clang-tidy", f"--header-filter={header_filter}",
         str(unit.file), "--", *unit.flags, "-Wno-unknown-warning-option"],
        text=True, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    if result.returncode == 0:
        stamp.touch()
    else:
        print(result.stdout, end="", flush=True)
    return result.returncode == 0


def main() -> int:
    cache = Path(sys.argv[1])
    cache.mkdir(parents=True, exist_ok=True)
    folders = [Path(name).resolve() for name in sys.argv[2:]]
    with tempfile.TemporaryDirectory() as name, ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        build = Path(name)
        results = list(pool.map(lambda unit: passes(unit, build, cache, folders), configure_units(build)))
    return 0 if all(results) else 1


if __name__ == "__main__":
    try:
        sys.exit(main())
    except subprocess.CalledProcessError as error:
        sys.exit(f"tools/tidy.py: {error.cmd[0]} failed")
