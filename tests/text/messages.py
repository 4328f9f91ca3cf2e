"""Finds the program's messages. `python -m tests.text.messages` brings the catalogue up to date with them."""

import ast
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree
from xml.etree.ElementTree import Element, SubElement

import wdne_gui
from wdne_gui.text.catalogue import MEANING_MARK, PLURAL_FORMS, catalogue, catalogue_file

PACKAGE = Path(wdne_gui.__file__).parent


@dataclass(frozen=True)
class Message:
    module: str
    singular: str | None = None
    """Of a message that has plural forms."""


def calls() -> Iterator[tuple[str, ast.Module, ast.Call]]:
    """Each call of `tr`, `tr_count` or `translatable`, with its module's name and tree."""
    for name in sorted(path.relative_to(PACKAGE).as_posix() for path in PACKAGE.rglob("*.py")):
        module = ast.parse((PACKAGE / name).read_bytes())
        found = [
            node
            for node in ast.walk(module)
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("tr", "tr_count", "translatable")
        ]
        for call in sorted(found, key=lambda call: (call.lineno, call.col_offset)):
            yield name.removesuffix(".py"), module, call


def messages() -> dict[str, Message]:
    """By their English. A message belongs to the first module that uses it."""
    found = {}
    for name, _, call in calls():
        texts = call.args[: 2 if call.func.id == "tr_count" else 1]
        if all(isinstance(text, ast.Constant) for text in texts):
            found.setdefault(texts[-1].value, Message(name, texts[0].value if texts[1:] else None))
    return found


def catalogue_text(code: str, translations: Mapping[str, tuple[str, ...]]) -> str:
    """Without line numbers, so that the file changes only when a message does."""
    root, contexts = Element("TS", version="2.1", language=code, sourcelanguage="en"), {}
    for key, message in messages().items():
        if message.module not in contexts:
            contexts[message.module] = SubElement(root, "context")
            SubElement(contexts[message.module], "name").text = message.module
        contexts[message.module].append(_element(key, message, translations.get(key, ())))
    ElementTree.indent(root, "    ")
    body = ElementTree.tostring(root, encoding="unicode", short_empty_elements=False)
    return f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n'


def _element(key: str, message: Message, forms: tuple[str, ...]) -> Element:
    element = Element("message", {"numerus": "yes"} if message.singular else {})
    source, _, meaning = key.partition(MEANING_MARK)
    for tag, text in (("source", source), ("comment", meaning), ("extracomment", message.singular)):
        if text:
            SubElement(element, tag).text = text
    wanted = PLURAL_FORMS if message.singular else 1
    is_finished = len(forms) == wanted and all(forms)
    translation = SubElement(element, "translation", {} if is_finished else {"type": "unfinished"})
    for text in (*forms, *[""] * wanted)[:wanted]:
        (SubElement(translation, "numerusform") if message.singular else translation).text = text
    return element


if __name__ == "__main__":
    updated = catalogue_text("pl", catalogue("pl"))
    catalogue_file("pl").write_text(updated, encoding="utf-8", newline="\n")
    print(updated.count('type="unfinished"'), "of", updated.count("<source>"), "messages are left to translate.")
