"""Right answers by methods that share nothing with the solvers: plain formulas at 260 digits."""

from collections import Counter
from fractions import Fraction
from itertools import combinations, product

import mpmath

mp = mpmath.mp.clone()
mp.dps = 260


def generator(size, arrows, absorbing=()):
    matrix = mp.zeros(size)
    for source, target, rate in arrows:
        if source not in absorbing:
            matrix[source, target] += mp.mpf(rate)
            matrix[source, source] -= mp.mpf(rate)
    return matrix


def state_probabilities(matrix, initial, time):
    return list(mp.matrix([initial]) * mp.expm(matrix * time))


def time_spent(matrix, initial, time):
    """∫p du, which is the last row of the exponential of [[Q, 0], [p(0), 0]]."""
    size = matrix.rows
    bordered = mp.zeros(size + 1)
    bordered[:size, :size], bordered[size, :size] = matrix, mp.matrix([initial])
    return list(mp.expm(bordered * time)[size, :size])


def laplace(matrix, initial, s):
    """p*(s), from (sI − Q)ᵀ p* = p(0)."""
    return list(mp.lu_solve((s * mp.eye(matrix.rows) - matrix).T, mp.matrix(initial)))


def long_run(matrix, initial):
    s = mp.mpf(10) ** -190
    return [s * value for value in laplace(matrix, initial, s)]


def mean_time_up(absorbing_matrix, initial, up):
    """∫R dt is the transform of R at s → 0, which grows as 1/s if the system may never fail."""
    near, nearer = (
        sum(laplace(absorbing_matrix, initial, mp.mpf(10) ** -power)[state] for state in up) for power in (170, 190)
    )
    return mp.inf if nearer > 2 * near else near


def works(node, alive):
    if isinstance(node, str):
        return alive[node]
    if "network" in node:
        live = {"in", "out", *(key for key, block in node["network"].items() if works(block, alive))}
        reached = {"in"}
        for _ in live:
            reached |= {target for source, target in node["links"] if source in reached and target in live}
        return "out" in reached
    members = node.get("series") or node.get("parallel") or node["of"]
    need = len(members) if "series" in node else node.get("k", 1)
    return sum(works(member, alive) for member in members) >= need


class Enumeration:
    """A diagram by listing all its states. A function of time is held exactly, as {a: c} for the sum of c·e^(−a·t)."""

    def __init__(self, structure, rates, fixed):
        self.structure, self.rates = structure, {name: Fraction(rate) for name, rate in rates.items()}
        self.odds = {name: {rate: Fraction(1)} for name, rate in self.rates.items()}
        self.odds |= {name: {Fraction(0): Fraction(reliability)} for name, reliability in fixed.items()}

    def probability(self, event, leaving_out=None):
        names = [name for name in self.odds if name != leaving_out]
        total = Counter()
        for pattern in product((True, False), repeat=len(names)):
            alive = dict(zip(names, pattern, strict=True))
            if event(alive):
                terms = {Fraction(0): Fraction(1)}
                for name in names:
                    ((rate, size),) = self.odds[name].items()
                    factor = [(rate, size)] if alive[name] else [(0, 1), (rate, -size)]
                    terms, old = Counter(), terms
                    for (a, c), (b, d) in product(old.items(), factor):
                        terms[a + b] += c * d
                total.update(terms)
        return {a: c for a, c in total.items() if c}

    def reliability(self, outcome=True):
        return self.probability(lambda alive: works(self.structure, alive) == outcome)

    def birnbaum(self, name):
        def decides(alive):
            return works(self.structure, {**alive, name: True}) and not works(self.structure, {**alive, name: False})

        return self.probability(decides, leaving_out=name)

    def minimal_sets(self, outcome):
        """Cut sets for the outcome False, and path sets for True."""
        subsets = [set(chosen) for size in range(len(self.odds) + 1) for chosen in combinations(self.odds, size)]
        enough = [s for s in subsets if works(self.structure, {n: (n in s) == outcome for n in self.odds}) == outcome]
        return [one for one in enough if not any(other < one for other in enough)]

    def times_density(self, terms, name):
        rate = self.rates.get(name, 0)
        return {a + rate: c * rate for a, c in terms.items() if rate}


def _real(fraction):
    return mp.mpf(fraction.numerator) / fraction.denominator


def value_at(terms, time):
    if not time:
        return _real(sum(terms.values(), Fraction(0)))
    return mp.fsum(_real(c) * mp.exp(-_real(a) * time) for a, c in terms.items())


def ratio_at(top, bottom, time):
    """At t = 0 it is the limit, from the first terms of the two Taylor series."""
    if time:
        above, below = value_at(top, time), value_at(bottom, time)
        return above / below if below else mp.inf if above else None
    for power in range(12):
        above, below = (sum(c * (-a) ** power for a, c in terms.items()) for terms in (top, bottom))
        if above or below:
            return _real(Fraction(above) / below) if below else mp.inf
    return None


def integral(terms, time=mp.inf):
    return mp.fsum(_real(c / a) * -mp.expm1(-_real(a) * time) if a else _real(c) * time for a, c in terms.items())
