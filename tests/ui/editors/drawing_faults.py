"""Counts what is wrong with a drawn graph, by Qt's geometry and not by the code that drew it."""

import random
from collections import Counter
from itertools import combinations, pairwise

from PySide6.QtCore import QLineF, QPointF
from PySide6.QtGui import QPainterPath

from wdne_gui.model.graph import State, StateGraph, Transition
from wdne_gui.model.project import Project

FAULTS = ("crossings", "overlaps", "arrows through states", "labels on other arrows", "labels in doubt", "leaders")
RATES = {"lambda_1": 1e-5, "lambda_ZB2": 2.5e-4, "mu": 0.125, "mu_PZ": 0.04, "p": 0.3}


def random_project(seed):
    """A connected graph of 4 to 12 states and up to 24 transitions. Some are repairs, repeats or loops."""
    chance = random.Random(seed)
    count = chance.randint(4, 12)
    names = [f"Standby mode {number}" if chance.random() < 0.2 else f"S_{number}" for number in range(count)]
    states = {name: State("degraded") for name in names}
    states[names[0]] = State("full")
    states[names[-1]] = State("failed")
    ends = [(chance.choice(names[:number]), names[number]) for number in range(1, count)]
    wanted = chance.randint(count, min(24, 3 * count))
    while len(ends) < wanted:
        if chance.random() < 0.4:
            ends.append(chance.choice(ends)[::-1])
        else:
            ends.append((chance.choice(names), chance.choice(names)))
    arrows = [Transition(*pair, chance.choice([*RATES, "p*lambda_1", 0.002])) for pair in ends]
    return Project(parameters=RATES, models={"random": StateGraph(states, tuple(arrows))})


def count_faults(canvas):
    found = Counter(dict.fromkeys(FAULTS, 0))
    arrows = list(canvas.arrows.values())
    outlines = []
    for state in canvas.states.values():
        outline = QPainterPath()
        outline.addRoundedRect(state.box, state.box.height() / 2, state.box.height() / 2)
        outlines.append(outline)
    points = {arrow: [QPointF(point.real, point.imag) for point in arrow.route.points] for arrow in arrows}
    for one, other in combinations(arrows, 2):
        found["overlaps"] += one.box.intersects(other.box)
        found["crossings"] += _cross(points[one], points[other])
    for arrow in arrows:
        found["overlaps"] += sum(outline.intersects(arrow.box) for outline in outlines)
        found["arrows through states"] += sum(any(map(outline.contains, points[arrow])) for outline in outlines)
        own = _gap(arrow.box, points[arrow])
        nearest = min((_gap(arrow.box, points[other]) for other in arrows if other is not arrow), default=1e9)
        has_leader = not arrow.leader.isNull()
        found["leaders"] += has_leader
        found["labels on other arrows"] += nearest == 0
        found["labels in doubt"] += not has_leader and own > 0 and nearest < own + 4
    return found


def _cross(one, other):
    bounded = QLineF.IntersectionType.BoundedIntersection
    pieces = [QLineF(*ends) for ends in pairwise(one[::8])]
    other_pieces = [QLineF(*ends) for ends in pairwise(other[::8])]
    return any(piece.intersects(other_piece)[0] == bounded for piece in pieces for other_piece in other_pieces)


def _gap(box, points):
    def distance(point):
        across = max(box.left() - point.x(), 0, point.x() - box.right())
        down = max(box.top() - point.y(), 0, point.y() - box.bottom())
        return abs(complex(across, down))

    return min(map(distance, points))
