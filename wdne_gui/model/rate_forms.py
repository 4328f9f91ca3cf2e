"""The ways in which people know a rate. A form is recognised from the expression, so a file stores nothing extra."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from decimal import Decimal

from wdne_gui.model.expressions import Value, as_text, is_name, parse
from wdne_gui.model.problems import InputError, refusal
from wdne_gui.text.numbers import typed_text
from wdne_gui.text.translation import tr, translatable


@dataclass(frozen=True)
class Input:
    letter: str  # stands for the input in the template, and starts the name of its parameter
    title: str
    is_time: bool = False


@dataclass(frozen=True)
class Form:
    title: str
    template: str
    inputs: tuple[Input, ...]


DIRECT = Form(translatable("Rate"), "x", (Input("x", translatable("Value")),))
MTBF = Form(translatable("MTBF"), "1/MTBF", (Input("MTBF", translatable("MTBF"), True),))
RELIABILITY = Form(
    translatable("R over a time"),
    "-ln(R)/T",
    (Input("R", translatable("Reliability")), Input("T", translatable("Over time"), True)),
)
TESTED = Form(
    translatable("Failed of tested"),
    "-ln(1 - m/n)/T",
    (
        Input("m", translatable("Failed")),
        Input("n", translatable("Tested")),
        Input("T", translatable("Test time"), True),
    ),
)
FIT = Form(translatable("FIT"), "FIT*1e-9", (Input("FIT", translatable("FIT")),))
REPAIR_TIME = Form(translatable("Repair time"), "1/MTTR", (Input("MTTR", translatable("Repair time"), True),))
FORMS = (DIRECT, MTBF, RELIABILITY, TESTED, FIT, REPAIR_TIME)


@dataclass(frozen=True)
class Rate:
    """A rate taken apart. `symbol` is the parameter that it is, or empty; each operand is a name or a number."""

    symbol: str
    definition: Value
    form: Form
    operands: tuple[str, ...]


def read_rate(value: Value, definitions: Mapping[str, Value], repair: bool = False, hours: bool = True) -> Rate:
    """`repair` settles whether 1/x is a repair time or an MTBF, where the name of x does not. FIT is per hour."""
    symbol = text if is_name(text := as_text(value).strip()) else ""
    definition = definitions.get(symbol, "") if symbol else value
    for form in (MTBF, RELIABILITY, TESTED, *([FIT] if hours else [])):
        if operands := _operands(definition, form):
            hint = operands[0].upper()
            if form is MTBF and (hint.startswith("MTTR") or (repair and not hint.startswith(("MTBF", "MTTF")))):
                return Rate(symbol, definition, REPAIR_TIME, operands)
            return Rate(symbol, definition, form, operands)
    return Rate(symbol, definition, DIRECT, (as_text(definition),))


def _operands(definition: Value, form: Form) -> tuple[str, ...]:
    try:
        steps, pattern = parse(definition).steps, parse(form.template).steps
    except InputError:
        return ()
    if len(steps) != len(pattern):
        return ()
    operands = []
    for step, wanted in zip(steps, pattern, strict=True):
        if wanted.kind == "name" and step.kind in ("name", "number") and len(step.text) < 100:
            operands.append(step.text)
        elif step.text.lower() != wanted.text:
            return ()
    return tuple(operands)


def check_inputs(rate: Rate, number: Callable[[Value], float]) -> None:
    """Say what is wrong with a rate in terms of what was typed, rather than of the formula made from it."""
    if rate.form is DIRECT:
        return
    values = [number(operand) for operand in rate.operands]
    for given, value in zip(rate.form.inputs, values, strict=True):
        if value < 0 or (not value and given.letter not in ("m", "FIT")):
            raise refusal(
                tr("“{input}” is {value}, but it must be above zero.", input=tr(given.title), value=typed_text(value))
            )
    if rate.form is RELIABILITY and values[0] > 1:
        raise refusal(tr("The reliability is {value}, but it cannot be above 1.", value=typed_text(values[0])))
    if rate.form is TESTED and values[0] > values[1]:
        failed, tested = map(typed_text, values[:2])
        raise refusal(tr("More units failed ({failed}) than were tested ({tested}).", failed=failed, tested=tested))
    if rate.form is TESTED and values[0] == values[1]:
        raise refusal(tr("Every unit failed, so the test gives only a lower bound on the rate."))


def inputs_for(form: Form, rate: float, mission_time: float) -> tuple[float | None, ...]:
    """Inputs that give `rate` in another form; None where the rate does not settle one."""
    if form is RELIABILITY and 1e-6 < rate * mission_time < 100:
        return float(Decimal(-rate * mission_time).exp()), mission_time
    if form in (RELIABILITY, TESTED):
        return (*[None] * (len(form.inputs) - 1), mission_time)
    if form in (MTBF, REPAIR_TIME):
        return (1 / rate if rate else None,)
    return (rate * 1e9 if form is FIT else rate,)
