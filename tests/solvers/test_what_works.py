"""Trying failures, against a structure written out in full and searched path by path."""

import json
import random
from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.solvers.structures import bridge, network, random_diagram, random_structure
from wdne_gui.formats.project_reader import read_project
from wdne_gui.model.problems import InputError
from wdne_gui.model.scope import Scope
from wdne_gui.solvers.diagrams.what_works import Unit, WhatWorks


def project_of(structure, **inner):
    models = {name: {"type": "blocks", "structure": node} for name, node in {"top": structure, **inner}.items()}
    parts = {name: {"law": "exponential", "rate": 1e-4} for name in "ABCDEFPQRXY"}
    return read_project(json.dumps({"format": "wdne", "version": 1, "components": parts, "models": models}).encode())


def tried(project, failed, model="top"):
    failures = {Unit("part", name): frozenset(n for other, n in failed if other == name) for name, _ in failed}
    return WhatWorks(project, model, Scope(project), failures)


def simple_paths(links, way=("in",)):
    if way[-1] == "out":
        yield way[1:-1]
    for source, target in links if way[-1] != "out" else ():
        if source == way[-1] and target not in way:
            yield from simple_paths(links, (*way, target))


def path_sets(node, inner, copy=0):
    """Every set of (part, copy) that is a way through, by trying each choice at each node."""
    if isinstance(node, str):
        return {frozenset({(node, copy)})}
    if "model" in node:
        return path_sets(inner[node["model"]], inner, copy)
    if "network" in node:
        ways = [[path_sets(node["network"][n], inner, copy) for n in way] for way in simple_paths(node["links"])]
    else:
        if "copies" in node:
            members = [path_sets(node["each"], inner, copy * node["copies"] + n) for n in range(node["copies"])]
        else:
            members = [path_sets(m, inner, copy) for m in node.get("series") or node.get("parallel") or node["of"]]
        need = 1 if "parallel" in node else node.get("k", node.get("need", len(members)))
        picks = [pick for pick in product((0, 1), repeat=len(members)) if sum(pick) == need]
        ways = [[member for member, on in zip(members, pick, strict=True) if on] for pick in picks]
    return {frozenset().union(*chosen) for way in ways for chosen in product(*way)}


def lit_parts(outcome):
    parts = [(path, node.name) for path, node in outcome.root.walk() if node.kind == "part"]
    return {(name, copy) for path, name in parts for copy, live in enumerate(outcome.live[path]) if live}


@settings(max_examples=150, deadline=None)
@given(st.integers(0, 10**9))
def test_a_path_is_left_exactly_when_an_enumerated_one_is_whole(seed):
    dice = random.Random(seed)
    plain, names = random_diagram(dice, entangled=True)
    nested = {"copies": 2, "need": dice.randint(1, 2), "each": "R"}
    each = random_structure(dice, ["P", {"model": "unit"}, nested], networks=True)
    copies = {"copies": 3, "need": dice.randint(1, 3), "each": each}
    inner = {"unit": "Q", "shared": random_structure(dice, ["X", "A", "Y"], networks=True)}
    top = random_structure(dice, [plain, {"model": "shared"}, copies, {"model": "shared"}], networks=True)
    project, ways = project_of(top, **inner), path_sets(top, inner)
    every = [(name, copy) for name in [*names, *"XYPQR"] for copy in range({"P": 3, "Q": 3, "R": 6}.get(name, 1))]
    for chance in (0, 0.1, 0.2, 0.3, 0.5, 0.7):
        failed = {one for one in every if dice.random() < chance}
        outcome, whole = tried(project, failed), [way for way in ways if not way & failed]
        lit = lit_parts(outcome)
        assert outcome.has_path == bool(whole)
        assert not lit & failed
        assert {one for way in whole for one in way if one[0] in "BCDEFPR"} <= lit
        assert whole or not lit


@settings(max_examples=100, deadline=None)
@given(st.integers(0, 10**9), st.booleans())
def test_in_a_network_nothing_is_lit_off_the_paths(seed, two_way):
    dice, names = random.Random(seed), "ABCDEF"
    links = [(a, b) for a, b in product(names, repeat=2) if a < b and dice.random() < 0.35]
    links += [link[::-1] for link in links if two_way]
    links += [link for name in names for link in (("in", name), (name, "out")) if dice.random() < 0.3]
    failed = {(name, 0) for name in names if dice.random() < 0.2}
    whole = [way for way in path_sets(network(names, links), {}) if not way & failed]
    assert lit_parts(tried(project_of(network(names, links)), failed)) == set().union(*whole)


def test_the_links_of_a_bridge_that_carry_the_path():
    outcome = tried(project_of(bridge()), {("B", 0), ("D", 0)})
    assert outcome.live_links[()] == {("in", "A"), ("A", "C"), ("C", "E"), ("E", "out")}


def test_the_next_failure_goes_to_a_copy_that_still_works():
    project = project_of({"copies": 3, "need": 1, "each": {"series": ["A", "B"]}})
    assert tried(project, {("A", 0)}).next_to_fail((0, 1)) == 1
    assert tried(project, {("A", 0), ("A", 1), ("A", 2), ("B", 0)}).next_to_fail((0, 1)) == 1
    assert tried(project, {("A", 0), ("A", 1), ("A", 2)}).next_to_fail((0, 0)) is None


def test_a_sub_diagram_fails_as_a_whole_wherever_it_is_drawn_and_leaves_its_parts_working():
    project = project_of({"parallel": [{"model": "unit"}, {"series": ["B", {"model": "unit"}]}, "A"]}, unit="A")
    outcome = WhatWorks(project, "top", Scope(project), {Unit("model", "unit"): frozenset({0})})
    assert [bool(outcome.works[n,][0]) for n in range(3)] == [False, False, True]


def test_a_faulty_diagram_is_refused():
    with pytest.raises(InputError, match="circle"):
        tried(project_of({"series": ["A", {"model": "top"}]}), set())
