"""Large chains with made-up rates, each hard in its own way. They start in state 0."""

import numpy as np
from scipy import sparse

from wdne_gui.model.chain import Chain
from wdne_gui.model.graph import CLASSES


def chain_from(rates):
    """The last hundredth of the states are the failed ones."""
    arrows = sparse.coo_array(rates)
    size = arrows.shape[0]
    moves = (arrows.row != arrows.col) & (arrows.data > 0)
    classes = np.full(size, CLASSES.index("full"))
    classes[-max(1, size // 100) :] = CLASSES.index("failed")
    names = tuple(map(str, range(size)))
    return Chain(names, classes, np.eye(1, size)[0], arrows.row[moves], arrows.col[moves], arrows.data[moves])


def side_by_side(*parts):
    """The rates of independent chains, taken as one. The first is the most significant in a state's number."""
    rates = sparse.csr_array((1, 1))
    for part in parts:
        rates = sparse.kronsum(sparse.csr_array(part), rates, format="csr")
    return rates


def part(failing, mending):
    return np.array([[0, failing], [mending, 0]])


def line(size, forwards, backwards):
    return sparse.diags_array([forwards, backwards], offsets=[1, -1], shape=(size, size), dtype=float)


def ring(size, rate):
    """Its probabilities go round and round, and take many laps to even out."""
    states = np.arange(size)
    return sparse.csr_array((np.full(size, float(rate)), (states, (states + 1) % size)))


def slow_parts(slow, quick):
    """Some parts are repaired in years, and the others in minutes."""
    slow_ones = [part(1e-5 * (place + 1), 1e-5 * (place + 2)) for place in range(slow)]
    quick_ones = [part(1e-4 * (place + 1), 60 / (place + 1)) for place in range(quick)]
    return side_by_side(*slow_ones, *quick_ones)


def time_scales(count):
    """Each part is down a third of the time, and is slower than the one before."""
    return side_by_side(*[part(rate, 2 * rate) for rate in np.geomspace(1e-7, 1e3, count)])


def tangle(size):
    """Each state leads to the next and to three others, at rates from 1e-9 to 1e3. Elimination fills it in."""
    dice = np.random.default_rng(0)
    states = np.arange(size)
    targets = np.concatenate([(states + 1) % size, dice.integers(size, size=3 * size)])
    return sparse.csr_array((10 ** dice.uniform(-9, 3, 4 * size), (np.tile(states, 4), targets)))


def clusters(count, size):
    """Quick transitions join the states of each cluster at random, and rare ones join the clusters."""
    dice = np.random.default_rng(0)
    states = np.arange(count * size)
    firsts = states - states % size
    within = [firsts + (states + 1) % size, *(firsts + dice.integers(size, size=len(states)) for _ in range(3))]
    targets = np.concatenate([*within, dice.integers(len(states), size=len(states))])
    rates = np.concatenate([dice.uniform(10, 100, 4 * len(states)), dice.uniform(1e-6, 1e-5, len(states))])
    return sparse.csr_array((rates, (np.tile(states, 5), targets)))
