"""Finds the phrases that the program prints, in its sources and its presets."""

import re

import yaml

from support.program import ROOT

LITERAL = r'(?:"(?:[^"\\\n]|\\.)*"\s*)+'
SAID = re.compile(rf"\b(?:say|phrase)\(\s*({LITERAL})[,)]")
COUNTED = re.compile(rf'\bcounted\([^";]*{LITERAL},\s*({LITERAL})')


def phrases_in_code(text):
    text = re.sub(r"^\s*//.*", "", text, flags=re.M)
    found = sorted([*SAID.finditer(text), *COUNTED.finditer(text)], key=lambda match: match.start())
    return ["".join(re.findall(r'"((?:[^"\\\n]|\\.)*)"', match[1])) for match in found]


def source_phrases():
    """Each phrase, with the first file that has it."""
    found = {}

    def add(path, phrases):
        for phrase in phrases:
            found.setdefault(phrase, str(path.relative_to(ROOT)))

    for path in sorted((ROOT / "src").rglob("*")):
        if path.suffix in (".cpp", ".h"):
            add(path, phrases_in_code(path.read_text(encoding="utf-8")))
    for path in sorted((ROOT / "src/projection/maps").glob("*.cpp")):
        add(path, [path.stem.capitalize().replace("_", " ") + " projection"])
    for path in sorted((ROOT / "layouts/presets").glob("*.yaml")):
        preset = yaml.safe_load(path.read_text(encoding="utf-8"))
        add(path, [preset[key] for key in ("how_to_view", "description") if preset.get(key)])
    page = ROOT / "src/web/page/map.html"
    add(page, re.findall(r"\{\{say:(.*?)\}\}(?!\})", page.read_text(encoding="utf-8")))
    return found
