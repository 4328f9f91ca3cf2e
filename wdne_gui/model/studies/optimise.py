"""The settings of an optimisation."""

from wdne_gui.model.studies.shapes import FLAG, SUBJECT, TEXT, VALUE, VARIED, Shape

SHAPE: Shape = {
    **SUBJECT,
    "minimise": FLAG,
    "vary": VARIED,
    "cost": VALUE,
    "cheapest": FLAG,  # true: the cheapest design that reaches the target; false: the best within the budget
    "budget": VALUE,
    "target": VALUE,
    "note": TEXT,
}
