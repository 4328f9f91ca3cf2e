"""GraphML, DOT and TikZ. All figures are made up."""

import io

import networkx as nx
import pytest

from tests.support import project_of
from wdne_gui import InputError, solve
from wdne_gui.formats.files import graph_file
from wdne_gui.formats.graphml_reader import read_graphml
from wdne_gui.model.scope import Scope

NAMES = ["S_PZ", "=1+1", "<b>x</b>", r"\input{x}", 'Żółć & "Ω" 5%']
STATES = {
    name: {"class": fitness, "position": [200.5 * n, -40], "description": "two\nlines"}
    for n, (name, fitness) in enumerate(zip(NAMES, ["full", "full", "degraded", "degraded", "failed"], strict=True))
}
STATES["=1+1"]["initial"] = 1
RATES = ["lambda_ZB1", 0.1 + 0.2, "2*μ", 1e-7]
ARROWS = [{"from": a, "to": b, "rate": rate} for a, b, rate in zip(NAMES, NAMES[1:], RATES, strict=False)]
PROJECT = project_of(
    time_unit="km",
    mission_time=100,
    parameters={"lambda_ZB1": "-ln(0.99)/8760", "μ": 0.25},
    models={"m": {"type": "graph", "states": STATES, "transitions": ARROWS}},
)


def written(suffix):
    return graph_file(PROJECT, "m", Scope(PROJECT), suffix)


def from_networkx(network, **options):
    nx.write_graphml(network, file := io.BytesIO(), **options)
    return read_graphml(file.getvalue(), "m")


def test_graphml_opens_again_as_it_was():
    back = read_graphml(written(".graphml"), "")
    assert (back.models, back.parameters) == (PROJECT.models, PROJECT.parameters)
    assert (back.time_unit, back.mission_time) == ("km", 100)


def test_a_rate_changed_in_networkx_replaces_its_expression():
    network = nx.read_graphml(io.BytesIO(written(".graphml")))
    assert network["<b>x</b>"][r"\input{x}"]["rate"] == 0.5
    network["<b>x</b>"][r"\input{x}"]["rate"] = 0.75
    assert [one.rate for one in from_networkx(network).models["m"].transitions] == [*RATES[:2], 0.75, 1e-7]


@pytest.mark.parametrize("named", [False, True])
def test_a_graph_made_in_networkx(named):
    network = nx.MultiDiGraph()
    network.add_nodes_from([(0, {"class": "failed"}), (1, {"initial": True})])
    network.add_edges_from([(1, 0, {"rate": 1}), (1, 0, {"rate": 0.25}), (1, 0, {"rate": "0,75"})])
    assert solve(from_networkx(network, named_key_ids=named), measures=["mttf"])["mttf"] == pytest.approx(0.5)


YED = """<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:y="http://www.yworks.com/xml/graphml">
  <key attr.name="class" attr.type="string" for="node" id="d3"><default xml:space="preserve">full</default></key>
  <key for="node" id="d6" yfiles.type="nodegraphics"/><key for="edge" id="d10" yfiles.type="edgegraphics"/>
  <key for="graphml" id="d7" yfiles.type="resources"/>
  <graph edgedefault="directed" id="G">
    <node id="n0"><data key="d6"><y:ShapeNode><y:Geometry height="30.0" width="40.0" x="-20.0" y="5.0"/>
      <y:NodeLabel>Sprawny<y:LabelModel><y:SmartNodeLabelModel/></y:LabelModel></y:NodeLabel></y:ShapeNode></data></node>
    <node id="n1"><data key="d3"><![CDATA[failed]]></data><data key="d6"><y:GenericNode>
      <y:Geometry height="30.0" width="40.0" x="130.0" y="5.0"/><y:NodeLabel>Awaria</y:NodeLabel></y:GenericNode></data>
    </node>
    <edge id="e0" source="n0" target="n1">
      <data key="d10"><y:PolyLineEdge><y:EdgeLabel>1,25E-05</y:EdgeLabel></y:PolyLineEdge></data></edge>
  </graph>
  <data key="d7"><y:Resources/></data>
</graphml>"""


def test_a_drawing_in_the_style_of_yed():
    project = read_graphml(YED.encode(), "drawn")
    states = project.models["drawn"].states
    assert {name: state.position for name, state in states.items()} == {"Sprawny": (0, 40), "Awaria": (300, 40)}
    assert solve(project, measures=["mttf"])["mttf"] == pytest.approx(80000)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"directed"', '"undirected"', "Line 12.*no direction"),
        ('target="n1"', 'target="n9"', "“n9”, which is not a node"),
        ('id="n1"', 'id="n0"', "Line 9.*twice"),
        ("[failed]", "[broken]", "Line 9.*“broken”"),
        ('<node id="n1">', '<node id="n1"><graph/>', "nested"),
        ("<graphml ", '<!DOCTYPE a [<!ENTITY b "c">]><graphml ', "entity"),
        ("1,25E-05", "61,300", "two readings"),
        ("1,25E-05", "", "No value"),
        pytest.param("1,25E-05", "1+" * 5001, "10,000", id="expression"),
        pytest.param("Awaria", "<a>" * 201, "200", id="nesting"),
        pytest.param("</graph>", '<node id="a"/>' * 250_000, "250,000", id="states"),
    ],
)
def test_doubtful_graphml_is_refused(old, new, message):
    with pytest.raises(InputError, match=message):
        solve(read_graphml(YED.replace(old, new).encode(), "drawn"), measures=["mttf"])


def test_names_are_not_markup_in_dot():
    dot = written(".dot").decode()
    assert r'"<b>x</b>" -> "\\input{x}" [label="2*μ"]' in dot
    assert r'[label="Żółć &amp; \"Ω\" 5%", peripheries=2]' in dot


def test_names_are_not_commands_in_tikz():
    tex = written(".tex").decode()
    assert r"{{\char92}input\{x\}}" in tex
    assert r"{Żółć \& {\char34}\ensuremath{\Omega}{\char34} 5\%}" in tex
    assert r"{$\lambda_{\text{ZB1}}$}" in tex
    assert r"{$1\cdot 10^{-7}$}" in tex
