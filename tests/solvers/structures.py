"""Diagrams for tests and benchmarks, as they are written in a file."""

from itertools import product


def random_structure(dice, names, networks=False):
    if len(names) == 1:
        return names[0]
    cuts = sorted(dice.sample(range(1, len(names)), dice.randint(1, len(names) - 1)))
    members = [
        random_structure(dice, names[a:b], networks) for a, b in zip([0, *cuts], [*cuts, len(names)], strict=True)
    ]
    if networks and dice.random() < 0.4:
        blocks = {f"b{place}": member for place, member in enumerate(members)}
        chances = {link: 0.04 if link == ("in", "out") else 0.45 for link in product(["in", *blocks], [*blocks, "out"])}
        return {"network": blocks, "links": [list(link) for link, chance in chances.items() if dice.random() < chance]}
    return dice.choice(
        [{"series": members}, {"parallel": members}, {"k": dice.randint(1, len(members)), "of": members}]
    )


def random_diagram(dice, entangled):
    """A structure and its parts. An entangled one may have networks and parts drawn more than once."""
    names = list("ABCDEF"[: dice.randint(3 if entangled else 1, 6)])
    drawn = names + dice.choices(names, k=dice.randint(0, 5) * entangled)
    dice.shuffle(drawn)
    return random_structure(dice, drawn, entangled), names


def replacing(node, change):
    if isinstance(node, str):
        return change(node)
    if "network" in node:
        return node | {"network": {key: replacing(block, change) for key, block in node["network"].items()}}
    return {
        key: value if key == "k" else [replacing(member, change) for member in value] for key, value in node.items()
    }


def unequal_rates(names):
    return {name: 1e-5 * (1 + place * 7 % 23 / 10 + place / 10_000) for place, name in enumerate(names)}


def network(names, links):
    return {"network": {name: name for name in names}, "links": [list(link) for link in links]}


def bridge(suffix=""):
    a, b, c, d, e = names = [letter + suffix for letter in "ABCDE"]
    return network(
        names, [("in", a), ("in", b), (a, d), (b, e), (a, c), (b, c), (c, d), (c, e), (d, "out"), (e, "out")]
    )


def grid(side, both_ways):
    """From the left column to the right one, through links to the next column and between neighbours in a column."""
    names = {(row, column): f"G{row}_{column}" for column in range(side) for row in range(side)}
    links = [(name, names[to]) for (r, c), name in names.items() for to in ((r, c + 1), (r + 1, c)) if to in names]
    links += [link[::-1] for link in links if both_ways]
    links += [link for row in range(side) for link in (("in", names[row, 0]), (names[row, side - 1], "out"))]
    return network(names.values(), links), unequal_rates(names.values())


def random_tangle(dice, names, gate_count, networks=False):
    """Many small gates over few parts, so that both parts and gates are used again and again."""
    pieces = list(names)
    for _ in range(gate_count):
        members = dice.sample(names, dice.randint(1, 3)) + dice.sample(pieces[-5:], dice.randint(1, 2))
        dice.shuffle(members)
        if dice.random() < 0.1:
            pieces.append(random_structure(dice, members, networks))
        else:
            pieces.append({dice.choice(["series", "parallel"]): members})
    return {dice.choice(["series", "parallel"]): pieces[-3:]}
