"""Basic events as components, and parameters as parameters."""

import re

from wdne_gui.formats.open_psa.definitions import Definition, Definitions, content_of, label_of
from wdne_gui.formats.safe_xml import Element
from wdne_gui.model.blocks import Component
from wdne_gui.model.edits.names import free_symbol
from wdne_gui.model.expressions import RESERVED_NAMES, Value, as_text, from_typing, is_name
from wdne_gui.model.problems import InputError
from wdne_gui.text.translation import tr

_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?", re.ASCII)
_OPERATORS = {"add": "+", "sub": "-", "mul": "*", "div": "/"}
_TEMPLATES = {"neg": "-{}", "exp": "exp({})", "log": "ln({})", "log10": "log10({})", "sqrt": "sqrt({})", "pow": "{}^{}"}
_IN_HOURS = {"years": "*8760", "years-1": "/8760", "fit": "*1e-9"}
_CLOCK = "system-mission-time"


class Events:
    def __init__(self, definitions: Definitions) -> None:
        self._definitions, self._symbols, taken = definitions, dict[str, str](), set(RESERVED_NAMES)
        self._parameters = [definition for definition in definitions.all if definition.kind == "parameter"]
        # Names that need no change are served first, so that they keep their spelling.
        for parameter in sorted(self._parameters, key=lambda parameter: not is_name(parameter.name)):
            letters = "".join(letter if f"a{letter}".isidentifier() else "_" for letter in parameter.name)
            self._symbols[parameter.name] = free_symbol(letters if letters.isidentifier() else f"p_{letters}", taken)
            taken.add(self._symbols[parameter.name])

    def parameters(self) -> dict[str, Value]:
        wanted = [
            parameter
            for parameter in self._parameters
            if self._followed(self._body(parameter), parameter).tag not in (_CLOCK, "exponential", "Weibull")
        ]
        return {self._symbols[parameter.name]: self._value(self._body(parameter), parameter) for parameter in wanted}

    def component(self, event: Definition) -> Component:
        """An event without a probability is a block without one yet."""
        if not event.body:
            return Component("fixed", description=label_of(event.element))
        law, values = self._law(event.body, event)
        return Component(law, values, description=label_of(event.element))

    def _law(self, body: Element, event: Definition) -> tuple[str, dict[str, Value]]:
        if self._followed(body, event).tag in ("exponential", "Weibull"):
            while body.tag == "parameter":
                event = self._definitions.meant_by(body, event)
                body = self._body(event)
        arguments = content_of(body)
        if body.tag == "exponential" and len(arguments) == 2:
            rate = self._in_hours(arguments[0], event)
            if self._followed(arguments[1], event).tag == _CLOCK:
                return "exponential", {"rate": rate}
            return "fixed", {"reliability": f"exp(-{_tight(rate)}*{_tight(self._in_hours(arguments[1], event))})"}
        if body.tag == "Weibull" and len(arguments) == 4:
            if self._value(arguments[2], event) or self._followed(arguments[3], event).tag != _CLOCK:
                raise body.error(
                    tr("“{name}”: a Weibull law is read only with no shift, over the mission time.", name=event.name)
                )
            return "weibull", {"scale": self._in_hours(arguments[0], event), "shape": self._value(arguments[1], event)}
        return "fixed", {"unreliability": self._value(body, event)}

    def _body(self, parameter: Definition) -> Element:
        if not parameter.body:
            raise parameter.element.error(tr("The parameter “{name}” has no value.", name=parameter.name))
        return parameter.body

    def _followed(self, element: Element, owner: Definition) -> Element:
        """What a chain of bare parameters comes to. A circle is left for the ordinary checks to name."""
        seen: set[str] = set()
        while element.tag == "parameter" and (owner := self._definitions.meant_by(element, owner)).name not in seen:
            seen.add(owner.name)
            element = self._body(owner)
        return element

    def _in_hours(self, element: Element, owner: Definition) -> Value:
        if element.tag == "parameter":
            parameter = self._definitions.meant_by(element, owner)
            if factor := _IN_HOURS.get(parameter.element.attributes.get("unit", "")):
                return self._symbols[parameter.name] + factor
        return self._value(element, owner)

    def _value(self, element: Element, owner: Definition) -> Value:
        tag, arguments = element.tag, content_of(element)
        if tag in ("float", "int"):
            if not _NUMBER.fullmatch(text := element.attribute("value")):
                raise element.error(
                    tr("“{name}” has the value “{text}”, which is not a number.", name=owner.name, text=text)
                )
            return from_typing(text)
        if tag == "bool":
            return int(truth_of(element))
        if tag == "parameter":
            parameter = self._definitions.meant_by(element, owner)
            if (unit := parameter.element.attributes.get("unit", "")) in _IN_HOURS:
                message = tr(
                    "“{name}” is in {unit}, and whether “{owner}” converts it is unclear. Give it in hours.",
                    name=parameter.name,
                    unit=unit,
                    owner=owner.name,
                )
                raise element.error(message)
            if (meant := self._followed(element, owner)).tag in (_CLOCK, "exponential", "Weibull"):
                raise _unread(meant, owner)
            return self._symbols[parameter.name]
        if tag in _OPERATORS and arguments:
            return _OPERATORS[tag].join([_tight(self._value(argument, owner)) for argument in arguments])
        if tag in _TEMPLATES and len(arguments) == _TEMPLATES[tag].count("{}"):
            return _TEMPLATES[tag].format(*[_tight(self._value(argument, owner)) for argument in arguments])
        raise _unread(element, owner)


def truth_of(element: Element) -> bool:
    if (text := element.attribute("value").lower()) not in ("true", "false", "1", "0"):
        raise element.error(tr("“{text}” is neither true nor false.", text=text))
    return text in ("true", "1")


def _unread(element: Element, owner: Definition) -> InputError:
    message = tr(
        "“{name}” uses “{tag}” in a way that is not read. Events may be constant, exponential or Weibull.",
        name=owner.name,
        tag=element.tag,
    )
    return element.error(message)


def _tight(value: Value) -> str:
    text = as_text(value)
    return text if is_name(text) or (_NUMBER.fullmatch(text) and text[0] not in "+-") else f"({text})"
