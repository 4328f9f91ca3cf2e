"""State graphs as source for Graphviz and for TikZ. The outline tells the class, so both print in black and white."""

import math
import unicodedata

from wdne_gui.formats.workbook import NOT_XML
from wdne_gui.model.expressions import as_text
from wdne_gui.model.graph import StateGraph

_DOT_STYLES = {"degraded": ", style=dashed", "failed": ", peripheries=2"}
_TIKZ_STYLES = {"degraded": ", dashed", "failed": ", double"}
_GREEK = (
    "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi o pi rho varsigma sigma tau upsilon "
    "varphi chi psi omega"
)
_TEX = {
    **{letter: f"\\{letter}" for letter in "#$%&_{}"},
    **{letter: f"{{\\char{ord(letter)}}}" for letter in '\\^~<>|"`'},
    **{chr(0x3B1 + n): "o" if name == "o" else f"$\\{name}$" for n, name in enumerate(_GREEK.split())},
    "-": "-{}",
}
_POINTS_PER_CM = 55


def write_dot(name: str, graph: StateGraph) -> bytes:
    def quoted(text: str) -> str:
        return '"' + _one_line(text).replace("\\", "\\\\").replace('"', '\\"').replace("&", "&amp;") + '"'

    lines = [f"digraph {quoted(name)} {{", "  rankdir=LR;"]
    for label, state in graph.states.items():
        lines.append(f"  {quoted(label)} [label={quoted(label)}{_DOT_STYLES.get(state.fitness, '')}];")
    for arrow in graph.transitions:
        lines.append(f"  {quoted(arrow.source)} -> {quoted(arrow.target)} [label={quoted(as_text(arrow.rate))}];")
    return "\n".join([*lines, "}", ""]).encode()


def write_tikz(graph: StateGraph) -> bytes:
    """A whole document. Unless every state has a position, the states stand in a ring."""
    lines = [
        r"\documentclass[tikz, border=4pt]{standalone}",
        r"\usepackage[T1]{fontenc}",
        r"\begin{document}",
        r"\begin{tikzpicture}[>=stealth, state/.style={draw, circle, minimum size=11mm}]",
    ]
    places = {name: place for place, name in enumerate(graph.states)}
    placed = all(state.position for state in graph.states.values())
    for name, state in graph.states.items():
        angle, radius = 2 * math.pi * places[name] / len(places), max(2.5, 0.6 * len(places))
        x, y = -radius * math.cos(angle), radius * math.sin(angle)
        if placed and state.position:
            x, y = state.position[0] / _POINTS_PER_CM, -state.position[1] / _POINTS_PER_CM
        style = _TIKZ_STYLES.get(state.fitness, "")
        lines.append(rf"  \node[state{style}] (s{places[name]}) at ({x:.2f}, {y:.2f}) {{{_tex(name)}}};")
    rates: dict[tuple[int, int], list[str]] = {}
    for arrow in graph.transitions:
        if arrow.source in places and arrow.target in places:
            rates.setdefault((places[arrow.source], places[arrow.target]), []).append(as_text(arrow.rate))
    for (source, target), terms in rates.items():
        bend = "loop above" if source == target else "bend left=15"
        label = rf"node[auto, font=\small] {{{_tex(' + '.join(terms))}}}"
        lines.append(rf"  \path[->] (s{source}) edge[{bend}] {label} (s{target});")
    return "\n".join([*lines, r"\end{tikzpicture}", r"\end{document}", ""]).encode()


def _one_line(text: str) -> str:
    return " ".join(NOT_XML.sub(" ", text).splitlines())


def _tex(text: str) -> str:
    return unicodedata.normalize("NFC", _one_line(text)).translate(str.maketrans(_TEX))
