"""The settings of sweeps, goal seeks and comparisons."""

from wdne_gui.model.studies.shapes import FLAG, MODEL, SCENARIO, SUBJECT, TEXT, VALUE, VARIED

SWEEP = {**SUBJECT, "vary": VARIED, "heat_map": FLAG}
SEEK = {**SUBJECT, "vary": VARIED, "target": VALUE}
COMPARE = {"measure": TEXT, "time": VALUE, "cases": [{"model": MODEL, "scenario": SCENARIO}]}
