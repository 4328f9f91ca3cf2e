"""A check of any small structure against the enumeration of its parts' states."""

from tests.solvers import oracles
from tests.support import assert_digits, diagram_project
from wdne_gui import solve


def assert_agrees_with_enumeration(structure, names, dice):
    odds = {name: dice.choice(["1e-12", "0.125", "0.5", "0.999999", "0.999999999999999"]) for name in names}
    laws = {name: {"law": "fixed", "reliability": float(odds[name])} for name in names}
    measures = ["reliability", "unreliability", "birnbaum", "cut_sets", "path_sets"]
    got = solve(diagram_project(structure, laws), measures=measures)

    exact = oracles.Enumeration(structure, {}, odds)
    assert_digits(got["reliability"], oracles.value_at(exact.reliability(), 0))
    assert_digits(got["unreliability"], oracles.value_at(exact.reliability(False), 0))
    for name, value in got["birnbaum"].items():
        assert_digits(value, oracles.value_at(exact.birnbaum(name), 0))
    assert sorted(map(sorted, got["cut_sets"])) == sorted(map(sorted, exact.minimal_sets(False)))
    assert sorted(map(sorted, got["path_sets"])) == sorted(map(sorted, exact.minimal_sets(True)))
