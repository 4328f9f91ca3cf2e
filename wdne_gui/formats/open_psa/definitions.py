"""Finds what a file defines, and what each reference means."""

from typing import NamedTuple

from wdne_gui.formats.safe_xml import Element
from wdne_gui.model.problems import InputError, with_suggestion
from wdne_gui.text.translation import tr

EVENTS = ("gate", "basic-event", "house-event")
_CONTAINERS = ("define-fault-tree", "define-component", "model-data")
_REMARKS = ("label", "attributes")


class Definition(NamedTuple):
    kind: str  # one of EVENTS, or "parameter"
    name: str  # with the names of its containers in front, if it is private
    element: Element
    scope: tuple[str, ...]

    @property
    def body(self) -> Element | None:
        content = content_of(self.element)
        if len(content) > 1:
            raise content[1].error(tr("“{name}” is defined by more than one formula.", name=self.name))
        return content[0] if content else None


def content_of(element: Element) -> list[Element]:
    return [child for child in element.children if child.tag not in _REMARKS]


def label_of(element: Element) -> str:
    return next((child.text for child in element.children if child.tag == "label"), "")


def inexpressible(element: Element, owner: str) -> InputError:
    return element.error(tr("“{name}” uses “{tag}”, which no block diagram can express.", name=owner, tag=element.tag))


class Definitions:
    def __init__(self, root: Element) -> None:
        self.all: list[Definition] = []
        self._known: dict[tuple[bool, str], Definition] = {}
        self._gather(root, (), private=False)

    def _gather(self, container: Element, scope: tuple[str, ...], private: bool) -> None:
        for element in content_of(container):
            kind = element.tag.removeprefix("define-")
            hidden = element.attributes.get("role", "private" if private else "public") == "private"
            if element.tag in _CONTAINERS:
                self._gather(element, scope if kind == "model-data" else (*scope, element.attribute("name")), hidden)
            elif kind != element.tag and kind in (*EVENTS, "parameter"):
                full = ".".join([*scope, element.attribute("name")])
                definition = Definition(kind, full if hidden else element.attribute("name"), element, scope)
                for name in {full, definition.name}:
                    if self._known.setdefault((kind in EVENTS, name), definition) is not definition:
                        raise element.error(tr("“{name}” is defined twice.", name=name))
                self.all.append(definition)
            else:
                raise inexpressible(
                    element, element.attributes.get("name") or element.attributes.get("file", "opsa-mef")
                )

    def meant_by(self, reference: Element, owner: Definition) -> Definition:
        name, kind = reference.attribute("name"), reference.attributes.get("type", reference.tag)
        for depth in range(len(owner.scope), -1, -1):
            found = self._known.get((kind != "parameter", ".".join([*owner.scope[:depth], name])))
            if found and kind in (found.kind, "event"):
                return found
        message = tr(
            "“{owner}” uses the {kind} “{name}”, which is not defined.", owner=owner.name, kind=kind, name=name
        )
        raise reference.error(with_suggestion(message, name, [known.name for known in self.all]))
