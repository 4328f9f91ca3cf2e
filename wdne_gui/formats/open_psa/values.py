"""Reads the parameters of a model, and the expressions that use them."""

import math
import operator
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import partial, reduce

from wdne_gui import late_networkx as nx
from wdne_gui.formats.open_psa import amounts, built_ins, units
from wdne_gui.formats.open_psa.amounts import CLOCK, MISSION_TIME, NUMBER, Amount, Life, UnclearUnits
from wdne_gui.formats.open_psa.definitions import Definition, Definitions, content_of
from wdne_gui.formats.open_psa.deviates import DEVIATES, distribution_of, mean_of
from wdne_gui.formats.open_psa.remarks import COMPUTED_ONCE, IN_YEARS, MEANS, UNCERTAIN, UNUSED, Remarks
from wdne_gui.formats.safe_xml import Element
from wdne_gui.model.edits.names import free_symbol, subscript_for
from wdne_gui.model.expressions import RESERVED_NAMES, Value, from_text, is_name
from wdne_gui.model.problems import InputError, refusal
from wdne_gui.model.progress import checkpoint
from wdne_gui.model.project import Project
from wdne_gui.model.scope import Scope
from wdne_gui.model.uncertain import Distribution
from wdne_gui.text.translation import tr

_OPERATORS = {"sub": amounts.subtract, "mul": amounts.multiply, "div": amounts.divide}
_FUNCTIONS = {"exp": "exp", "log": "ln", "log10": "log10", "sqrt": "sqrt"}
# A project's expressions lack these, so they are worked out while the file is read.
_COMPUTED: dict[str, Callable[..., float]] = {
    **{name: getattr(math, name) for name in ("sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh")},
    "ceil": math.ceil,
    "floor": math.floor,
    "mod": math.fmod,
    "abs": abs,
    "min": lambda *numbers: min(numbers),
    "max": lambda *numbers: max(numbers),
    "not": operator.not_,
    "and": lambda *numbers: all(numbers),
    "or": lambda *numbers: any(numbers),
    "eq": operator.eq,
    "df": operator.ne,
    "lt": operator.lt,
    "gt": operator.gt,
    "leq": operator.le,
    "geq": operator.ge,
}


def truth_of(element: Element) -> bool:
    text = element.attribute("value").lower()
    if text not in ("true", "false", "1", "0"):
        raise element.error(tr("“{text}” is neither true nor false.", text=text))
    return text in ("true", "1")


class Values:
    def __init__(self, definitions: Definitions, remarks: Remarks) -> None:
        self._definitions = definitions
        self._remarks = remarks
        self._parameters = {parameter.name: parameter for parameter in definitions.of_kind("parameter")}
        self._symbols = _symbols_for(list(self._parameters))
        self._units = self._gather_units()
        self._values: dict[str, Value] = {}  # by symbol, each in its own unit
        self._amounts: dict[str, Amount] = {}  # by name, as a reference gives it
        self._errors: dict[str, InputError] = {}  # They matter only if the parameter is used.
        self.uncertain: dict[str, Distribution] = {}  # by symbol
        self._of_deviates: dict[str, None] = {}  # the symbols made for deviates that have no name of their own
        self._taken = set(self._symbols.values())
        for name in self._order_parameters():
            checkpoint()
            try:
                self._read_parameter(self._parameters[name])
            except InputError as error:
                self._errors[name] = error
                remarks.add(UNUSED, name)

    def parameters(self) -> dict[str, Value]:
        """The parameters that do not depend on time, in the order of the file."""
        symbols = [self._symbols[name] for name in self._parameters]
        symbols += self._of_deviates
        return {symbol: self._values[symbol] for symbol in symbols if symbol in self._values}

    def probability(self, body: Element, event: Definition) -> Amount:
        with _naming_unclear_units(event):
            return self._as_pure(self._read(body, event), event)

    def _gather_units(self) -> dict[str, units.Unit]:
        """A parameter's unit may be given where it is defined, or where it is used."""
        found = {name: units.unit_of(parameter.element) for name, parameter in self._parameters.items()}
        for owner in [*self._parameters.values(), *self._definitions.of_kind("basic-event")]:
            for reference in owner.references(("parameter",)):
                unit = units.unit_of(reference)
                parameter = self._definitions.find(reference, owner)
                if not parameter or unit == units.NO_UNIT:
                    continue
                if found[parameter.name] not in (units.NO_UNIT, unit):
                    raise reference.error(tr("“{name}” is given in two different units.", name=parameter.name))
                found[parameter.name] = unit
        return found

    def _order_parameters(self) -> list[str]:
        """Each after those that it uses."""
        if not self._parameters:  # Then networkx need not be loaded.
            return []
        uses = nx.DiGraph()
        uses.add_nodes_from(self._parameters)
        for parameter in self._parameters.values():
            for reference in parameter.references(("parameter",)):
                used = self._definitions.find(reference, parameter)
                if used:
                    uses.add_edge(parameter.name, used.name)
        if not nx.is_directed_acyclic_graph(uses):
            names = [source for source, _ in nx.find_cycle(uses)]
            circle = " → ".join([*names, names[0]])
            raise refusal(tr("Parameters refer to each other in a circle: {circle}.", circle=circle))
        return list(nx.topological_sort(uses))[::-1]

    def _read_parameter(self, parameter: Definition) -> None:
        if not parameter.body:
            raise parameter.element.error(tr("The parameter “{name}” has no value.", name=parameter.name))
        unit = self._units[parameter.name]
        with _naming_unclear_units(parameter):
            amount = self._read(parameter.body, parameter)
            if amount.timed:  # A project's parameters are constant, so it is written out wherever it is used.
                if unit.needs_converting and (unit != units.YEARS or amount.power != 1 or amount.has_factor):
                    raise UnclearUnits
                self._amounts[parameter.name] = replace(amount, counts_years=amount.counts_years or unit == units.YEARS)
                return
            amount = units.in_unit(amount, unit)
            symbol = self._symbols[parameter.name]
            self._values[symbol] = amount.value
            if isinstance(amount.value, str) and amount.value in self._of_deviates:  # The deviate is all of it.
                del self._of_deviates[amount.value]
                self._values[symbol] = self._values.pop(amount.value)
                self.uncertain[symbol] = self.uncertain.pop(amount.value)
            self._amounts[parameter.name] = units.to_hours(replace(amount, value=symbol, form=None), unit)

    def _read(self, element: Element, owner: Definition) -> Amount:
        match element.tag:
            case "float" | "int":
                return units.to_hours(_read_number(element, owner), units.unit_of(element))
            case "bool":
                return Amount(int(truth_of(element)))
            case "pi":
                return Amount(math.pi)
            case "system-mission-time" | "mission-time":
                if units.unit_of(element).power == -1:
                    raise UnclearUnits
                return replace(CLOCK, counts_years=units.unit_of(element) == units.YEARS)
            case "parameter":
                name = self._definitions.meant_by(element, owner).name
                if name in self._errors:
                    raise InputError(self._errors[name].problems)
                return self._amounts[name]
        arguments = [self._read(argument, owner) for argument in _arguments_of(element)]
        is_choice = element.tag in ("ite", "switch")
        if not is_choice and any(isinstance(one.form, Life) and one.form.is_tested for one in arguments):
            message = tr("“{name}” uses “periodic-test” inside a formula. It is read only by itself.", name=owner.name)
            raise element.error(message)
        result = self._apply(element, arguments, owner)
        if result is None:
            message = tr("“{name}” uses “{tag}” in a way that WDNE does not read.", name=owner.name, tag=element.tag)
            raise element.error(message)
        return result

    def _apply(self, element: Element, arguments: list[Amount], owner: Definition) -> Amount | None:
        """The result of an operation, or None if it is not known or has the wrong number of arguments."""
        remark = partial(self._remarks.add, name=owner.name)
        match element.tag, arguments:
            case "add", [_, *_]:
                return amounts.add(*arguments)
            case tag, [_, *_] if tag in _OPERATORS:
                return reduce(_OPERATORS[tag], arguments)
            case "mean", [_, *_]:
                return amounts.divide(amounts.add(*arguments), Amount(len(arguments)))
            case "neg", [argument]:
                return amounts.negate(argument)
            case "pow", [base, exponent]:
                return amounts.raise_to(self._as_pure(base, owner), exponent)
            case tag, [argument] if tag in _FUNCTIONS:
                return amounts.call(_FUNCTIONS[tag], self._as_pure(argument, owner))
            case "exponential", [rate, time]:
                return built_ins.exponential(rate, time, remark)
            case "GLM", [on_demand, rate, repair, time]:
                return built_ins.glm(on_demand, rate, repair, time, remark)
            case "periodic-test", [rate, interval, first_test, time]:
                return built_ins.periodic_test([rate], [interval, first_test], time, remark)
            case "periodic-test", [rate, repair, interval, first_test, time]:
                if not repair.timed and not self._evaluate(repair):  # A repair that never ends makes tests idle.
                    return built_ins.exponential(rate, time, remark)
                return built_ins.periodic_test([rate, repair], [interval, first_test], time, remark)
            case "periodic-test", _:
                message = tr(
                    "“{name}” uses “periodic-test” with {count} arguments. Only the forms with 4 and 5 are read, "
                    "in which a test takes no time and does no harm.",
                    name=owner.name,
                    count=len(arguments),
                )
                raise element.error(message)
            case "Weibull", [scale, shape, shift, time]:
                if shift.timed or self._evaluate(shift):
                    raise element.error(tr("“{name}”: a Weibull law is read only with no shift.", name=owner.name))
                return built_ins.weibull(scale, shape, time, remark)
            case tag, _ if tag in DEVIATES:
                return self._deviate(tag, arguments, owner)
            case "ite" | "switch", _:
                remark(COMPUTED_ONCE)
                return self._choose(arguments)
            case tag, _ if tag in _COMPUTED:
                remark(COMPUTED_ONCE)
                return self._compute(tag, arguments)
        return None

    def _deviate(self, tag: str, arguments: list[Amount], owner: Definition) -> Amount | None:
        """An uncertain parameter whose value is the deviate's mean, or else just that mean."""
        mean = mean_of(tag, arguments)
        distribution = distribution_of(tag, arguments, self._evaluate)
        if mean is None or distribution is None:
            self._remarks.add(MEANS, owner.name)
            return mean
        self._remarks.add(UNCERTAIN, owner.name)
        symbol = free_symbol(f"x_{subscript_for(owner.name)}", self._taken)
        self._taken.add(symbol)
        self._of_deviates[symbol] = None
        self._values[symbol] = mean.value
        self.uncertain[symbol] = distribution
        return replace(mean, value=symbol, form=None)

    def _as_pure(self, amount: Amount, owner: Definition) -> Amount:
        if amount.counts_years and amount.power:
            self._remarks.add(IN_YEARS, owner.name)
        return amounts.as_pure(amount)

    def _choose(self, arguments: list[Amount]) -> Amount | None:
        """The value that a choice gives.

        Conditions and values take turns, and the last value is for when no condition holds.
        """
        conditions = arguments[:-1:2]
        if len(arguments) % 2 == 0 or any(condition.timed for condition in conditions):
            return None
        for condition, value in zip(conditions, arguments[1::2], strict=True):
            if self._evaluate(condition):
                return value
        return arguments[-1]

    def _compute(self, function: str, arguments: list[Amount]) -> Amount | None:
        if any(argument.timed for argument in arguments):
            return None
        power = None
        if function in ("abs", "min", "max"):
            power = amounts.common_power(*arguments)
        else:
            arguments = [amounts.as_pure(argument) for argument in arguments]
        numbers = [self._evaluate(argument) for argument in arguments]
        try:
            result = float(_COMPUTED[function](*numbers))
        except (TypeError, ValueError, OverflowError):
            return None
        return replace(amounts.derived(from_text(repr(result)), *arguments), power=power)

    def _evaluate(self, amount: Amount) -> float:
        if not isinstance(amount.value, str):
            return amount.value
        return Scope(Project(parameters=self._values)).number(amount.value)


@contextmanager
def _naming_unclear_units(owner: Definition) -> Iterator[None]:
    try:
        yield
    except UnclearUnits:
        message = tr(
            "“{name}” uses a value in years or FIT, and it is unclear whether its formula converts the unit. "
            "Give the value in hours.",
            name=owner.name,
        )
        raise owner.element.error(message) from None


def _arguments_of(element: Element) -> list[Element]:
    """The bins of a histogram and the cases of a switch each give their two values."""
    arguments = []
    for child in content_of(element):
        arguments += content_of(child) if child.tag in ("bin", "case") else [child]
    return arguments


def _read_number(element: Element, owner: Definition) -> Amount:
    text = element.attribute("value")
    if not NUMBER.fullmatch(text):
        raise element.error(tr("“{name}” has the value “{text}”, which is not a number.", name=owner.name, text=text))
    digits = text.lstrip("+-")
    # However 0 and 1 are written, the laws must know them.
    if re.fullmatch(r"[0.]+([eE].*)?", digits):
        return Amount(0)
    if re.fullmatch(r"1(\.0*)?([eE][-+]?0+)?", digits):
        digits = "1"
    size = Amount(from_text(digits), has_factor=units.is_factor(float(digits)))
    return amounts.negate(size) if text.startswith("-") else size


def _symbols_for(names: list[str]) -> dict[str, str]:
    """A name for each parameter that an expression can hold."""
    symbols = {}
    taken = {*RESERVED_NAMES, MISSION_TIME}
    # Names that need no change are served first, so that they keep their spelling.
    for name in sorted(names, key=lambda name: not is_name(name)):
        letters = "".join(letter if f"a{letter}".isidentifier() else "_" for letter in name)
        symbols[name] = free_symbol(letters if letters.isidentifier() else f"p_{letters}", taken)
        taken.add(symbols[name])
    return symbols
