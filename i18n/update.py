"""Bring the translation sources up to date with the code, the styles and the models.

    python i18n/update.py                  every language; prints what is untranslated, as JSON
    python i18n/update.py nb               one language, which is started if it is new
    python i18n/update.py nb filled.json   the same, taking translations from that JSON, filled in

The plugin reads the .ts files as they are, so there is nothing to compile. Keep each {placeholder}
and its format; only a comma for thousands may be dropped, so that {count:,} becomes {count}.
"""

from __future__ import annotations

import ast
import json
import sys
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[1]
PACKAGES = ("core", "desktop", "processing_provider")
STYLE_TAGS = ("rule", "trackbarriers")
MODEL_TEXTS = ("model_name", "description", "help", "ALG_DESC")


def source_files() -> list[Path]:
    return [path for package in PACKAGES for path in sorted((ROOT / package).rglob("*.py"))]


def visible_strings() -> dict[str, str]:
    """Each string to translate, with the first file that holds it."""
    strings: dict[str, str] = {}
    for path in source_files() + sorted((ROOT / "resources").glob("*/*")):
        for text in filter(None, _strings_in(path)):
            strings.setdefault(text, path.relative_to(ROOT).as_posix())
    return strings


def _strings_in(path: Path) -> Iterator[str]:
    if path.suffix == ".py":
        calls = [
            node.args[0]
            for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "tr"
        ]
        for argument in sorted(calls, key=lambda node: node.lineno):
            if isinstance(argument, ast.Constant):
                yield str(argument.value)
    elif path.suffix == ".qml":
        parts = ElementTree.parse(path).iter()
        yield from (part.get("label", "") for part in parts if part.tag in STYLE_TAGS)
    elif path.suffix == ".model3":
        model = ElementTree.parse(path)
        for name in MODEL_TEXTS:
            yield from (item.get("value", "") for item in model.iterfind(f".//*[@name='{name}']"))
        for item in model.iterfind(".//*[@name='options']/*"):
            yield item.get("value", "")


def update(language: str, filled: dict[str, str]) -> list[str]:
    """Rewrite a language's file with today's strings, and return those that lack a translation."""
    path = ROOT / "i18n" / f"trackbarriers_{language}.ts"
    root = ElementTree.Element("TS", version="2.1", language=language, sourcelanguage="en")
    if path.is_file():
        root = ElementTree.parse(path).getroot()
    known = {message.findtext("source"): message for message in root.iter("message")}
    for context in root.findall("context"):
        root.remove(context)
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "trackbarriers"

    missing = []
    for text, filename in visible_strings().items():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "location", filename=f"../{filename}")
        ElementTree.SubElement(message, "source").text = text
        translation = known[text].find("translation") if text in known else None
        if translation is None or filled.get(text):
            translation = ElementTree.Element("translation")
            translation.text = filled.get(text)
        if not translation.text or translation.get("type"):
            translation.set("type", "unfinished")
            missing.append(text)
        message.append(translation)
    ElementTree.indent(root)
    header = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    path.write_bytes(f"{header}{ElementTree.tostring(root, 'unicode')}\n".encode())
    return missing


def languages() -> list[str]:
    return sorted(path.stem.split("_", 1)[1] for path in (ROOT / "i18n").glob("*.ts"))


def main(language: str = "", filled_file: str = "") -> None:
    filled = json.loads(Path(filled_file).read_text(encoding="utf-8")) if filled_file else {}
    for code in [language] if language else languages():
        missing = update(code, filled)
        print(f"{code}: {len(missing)} untranslated", file=sys.stderr)
        if missing:
            print(json.dumps(dict.fromkeys(missing, ""), indent=0, ensure_ascii=False))


if __name__ == "__main__":
    main(*sys.argv[1:])
