import math
import random

import numpy as np
import pytest

from tests.solvers import oracles
from tests.solvers.oracles import mp
from tests.support import CASES, assert_digits, diagram_project, project_of
from wdne_gui import InputError, load, solve
from wdne_gui.solvers.measures import measures_for


def random_structure(dice, names):
    if len(names) == 1:
        return names[0]
    cuts = sorted(dice.sample(range(1, len(names)), dice.randint(1, len(names) - 1)))
    members = [random_structure(dice, names[a:b]) for a, b in zip([0, *cuts], [*cuts, len(names)], strict=True)]
    return dice.choice(
        [{"series": members}, {"parallel": members}, {"k": dice.randint(1, len(members)), "of": members}]
    )


def solve_all(project, times):
    return solve(project, measures=[measure.name for measure in measures_for(project.models["m"])], times=times)


def shares(values):
    total = sum(values)
    return [None if total in (0, mp.inf) else value / total for value in values]


@pytest.mark.parametrize("seed", range(60))
def test_every_measure_agrees_with_enumeration(seed):
    dice = random.Random(seed)
    names = list("ABCDEF"[: dice.randint(1, 6)])
    fixed = {name: dice.choice((0, 1, 0.5, 0.875, 1 - 2**-12)) for name in names if dice.random() < 0.15}
    rates = {name: 10 ** dice.uniform(-9, dice.choice((-3, -3, -1))) for name in names if name not in fixed}
    structure = random_structure(dice, names)
    times = [0, 10 ** dice.uniform(-3, 2), 10 ** dice.uniform(2, 6), 1e6]
    laws = {name: {"law": "fixed", "reliability": reliability} for name, reliability in fixed.items()}
    got = solve_all(diagram_project(structure, rates | laws), times)

    exact = oracles.Enumeration(structure, rates, fixed)
    assert_digits(got["reliability"], [oracles.value_at(exact.reliability(), time) for time in times])
    assert_digits(got["unreliability"], [oracles.value_at(exact.reliability(False), time) for time in times])
    assert_digits(got["mttf"], oracles.integral(exact.reliability()))
    birnbaum = [exact.birnbaum(name) for name in names]
    causes = [exact.times_density(terms, name) for terms, name in zip(birnbaum, names, strict=True)]

    def check(measure, wanted, column=()):
        for key, values in ((measure, wanted), (f"{measure}_share", shares(wanted))):
            assert_digits([np.asarray(got[key][name])[column] for name in names], values)

    check("birnbaum_integral", [oracles.integral(terms) for terms in birnbaum])
    check("barlow_proschan", [oracles.integral(terms) for terms in causes])
    for column, time in enumerate(times):
        check("birnbaum", [oracles.value_at(terms, time) for terms in birnbaum], column)
        check("barlow_proschan_rate", [oracles.value_at(terms, time) for terms in causes], column)
        check("barlow_proschan_until", [oracles.integral(terms, time) for terms in causes], column)


def test_shares_stay_right_when_every_term_underflows():
    series = solve_all(diagram_project({"series": ["A", "B"]}, {"A": 1e3, "B": 3e3}), [1e6])
    assert_digits(series["barlow_proschan_rate_share"]["A"], [0.25])
    many = {f"E{n}": 1e-9 * (n + 1) for n in range(60)}
    parallel = solve_all(diagram_project({"parallel": list(many)}, many), [1e-6])
    assert_digits(parallel["barlow_proschan_until_share"]["E7"], [1 / 60])
    assert_digits(parallel["birnbaum_share"]["E0"], [1 / sum(1 / n for n in range(1, 61))])


@pytest.mark.parametrize(("need", "count"), [(1, 1), (1, 4), (3, 4), (4, 4), (17, 40)])
def test_copies_equal_the_same_blocks_drawn_one_by_one(need, count):
    times = [0, 1e-4, 3000, 1e6, 1e8]
    copies = {"copies": count, "need": need, "each": {"series": ["A0", "B0"]}}
    drawn = {"k": need, "of": [{"series": [f"A{n}", f"B{n}"]} for n in range(count)]}
    rates = {"P": 1e-6} | {f"{name}{n}": rate for n in range(count) for name, rate in (("A", 1e-4), ("B", 3e-5))}
    got, wanted = (solve_all(diagram_project({"series": ["P", group]}, rates), times) for group in (copies, drawn))
    for measure, value in got.items():
        for name in value if isinstance(value, dict) else ():
            assert_digits(value[name], [None if math.isnan(x) else x for x in np.ravel(wanted[measure][name])])
    assert_digits([*got["unreliability"], got["mttf"]], [*wanted["unreliability"], wanted["mttf"]])


def test_a_narrow_peak_is_not_missed():
    count, need = 20_000, 9_000
    got = solve(diagram_project({"copies": count, "need": need, "each": "A"}, {"A": 1e-4}))
    assert_digits(got["mttf"], math.fsum(1e4 / n for n in range(need, count + 1)))
    assert_digits(got["barlow_proschan"]["A"], 1 / count)


def test_nesting_to_the_limit():
    structure, exact = "E0", mp.exp(-1)
    for level in range(1, 201):
        structure = {"series" if level % 2 else "parallel": [structure, f"E{level}"]}
        exact = exact * mp.exp(-1) if level % 2 else 1 - (1 - exact) * (1 - mp.exp(-1))
    got = solve(diagram_project(structure, {f"E{level}": 1 for level in range(201)}), times=1)
    assert_digits([got["reliability"][0], sum(got["barlow_proschan"].values())], [exact, 1])


def test_a_fixed_reliability_near_one_keeps_its_decimal_digits():
    project = diagram_project("A", {"A": {"law": "fixed", "reliability": 0.999999999999}})
    assert_digits(solve(project)["unreliability"], [1e-12])


def test_a_sub_diagram_is_solved_in_place():
    project = project_of(
        components={name: {"law": "exponential", "rate": 1} for name in "ABC"},
        models={
            "top": {"type": "blocks", "structure": {"series": ["A", {"model": "pair"}]}},
            "pair": {"type": "blocks", "structure": {"parallel": ["B", "C"]}},
        },
    )
    assert_digits(solve(project)["mttf"], 2 / 2 - 1 / 3)


@pytest.mark.parametrize(
    ("file", "word"), [("shared-part", "“P”"), ("bridge", "network"), ("laws", "weibull"), ("warm-spare", "standby")]
)
def test_what_cannot_be_solved_is_refused_by_name(file, word):
    with pytest.raises(InputError, match=word):
        solve(load(CASES / f"{file}.wdne"))
