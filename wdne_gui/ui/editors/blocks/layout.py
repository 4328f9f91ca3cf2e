"""Where blocks, frames and wires go. The layout follows from the structure, so a diagram cannot be mis-wired."""

import math
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from PySide6.QtCore import QLineF, QPointF, QRectF

from wdne_gui.model.blocks import EMPTY, IN, OUT, Node, NodePath
from wdne_gui.ui.editors.blocks.network_layout import Grid, PlacedNetwork, Route
from wdne_gui.ui.editors.blocks.titles import BLOCK_HEIGHT, BLOCK_WIDTH, BlockSize

_WIRE = 22  # between blocks in series
_ROW_GAP = 18  # between branches in parallel: room for a block's selection ring and the badges of the one below
_RAIL = 16  # from the upright wire of a parallel group to its widest branch
_BADGE = 28  # room above a group for its title
_MARGIN_OF_ROWS = 2 * _RAIL  # on each side of a folded series, for the wires from row to row
_STACK = 10  # a margin inside a group's frame


class Medium(NamedTuple):
    """What a diagram is laid out for. It decides where a long series is folded into rows."""

    longest_row: float  # A series up to this long is never folded.
    shape: float  # the width over the height that a folded one aims at


SCREEN = Medium(longest_row=7 * (BLOCK_WIDTH + _WIRE), shape=2.6)
PAPER = Medium(longest_row=6 * (BLOCK_WIDTH + _WIRE), shape=0.85)  # Such a row has type of 7 points on A4.


def is_block(node: Node) -> bool:
    """Whether a node is drawn as one box."""
    return node.collapsed or (not node.children and node.kind != "network")


@dataclass
class Layout:
    """The places of everything in a diagram, by the path of its node."""

    block_size: BlockSize = field(default_factory=BlockSize)
    blocks: dict[NodePath, QRectF] = field(default_factory=dict)
    frames: dict[NodePath, QRectF] = field(default_factory=dict)
    wires: list[QLineF] = field(default_factory=list)
    networks: dict[NodePath, PlacedNetwork] = field(default_factory=dict)
    links: dict[NodePath, Route] = field(default_factory=dict)
    terminals: list[QPointF] = field(default_factory=list)
    leads: dict[NodePath, list[QLineF]] = field(default_factory=dict)  # what is lit when a path runs through a node

    @property
    def bounds(self) -> QRectF:
        if not self.terminals:
            return QRectF()
        whole = self.frames.get(()) or self.blocks[()]
        return whole.adjusted(-36, -2, 36, 2)

    def add_wires(self, path: NodePath, *lines: QLineF) -> None:
        self.wires += lines
        self.leads.setdefault(path, []).extend(lines)


@dataclass(frozen=True)
class _Size:
    """The room that a node needs. Heights are measured from the wire that enters and leaves it."""

    width: float
    above: float
    below: float
    members: tuple["_Size", ...] = ()
    grid: Grid | None = None
    rows: tuple["_Size", ...] = ()  # of a series that is folded

    @property
    def height(self) -> float:
        return self.above + self.below


def layout_of(root: Node, medium: Medium = SCREEN) -> Layout:
    if root == EMPTY:
        return Layout()
    layout = Layout(BlockSize.for_names(_block_names(root)))
    size = _measure(root, layout.block_size, medium)
    if size.rows:  # Nothing follows, so the wire need not climb back from the last row.
        end = _place_rows(layout, root, size, (), 0, 0)
        layout.frames[()] = QRectF(0, -size.above, size.width - 2 * _MARGIN_OF_ROWS, size.height)
    else:
        _place(layout, root, size, (), 0, 0)
        end = QPointF(size.width, 0)
    layout.terminals = [QPointF(-_WIRE - 6, 0), end + QPointF(_WIRE + 6, 0)]
    layout.add_wires((), QLineF(layout.terminals[0], QPointF()), QLineF(end, layout.terminals[1]))
    return layout


def _block_names(root: Node) -> list[str]:
    names = []
    pending = [root]
    while pending:
        node = pending.pop()
        if is_block(node):
            names.append(node.label)
        else:
            pending += node.children
    return names


def _measure(node: Node, block_size: BlockSize, medium: Medium) -> _Size:
    if is_block(node):
        height = block_size.height_for(node.label)
        return _Size(block_size.width, height / 2, height / 2)
    members = tuple([_measure(child, block_size, medium) for child in node.children])
    if node.kind == "series":
        return _folded(_row(members), medium)
    if node.kind == "network":
        tallest = max([BLOCK_HEIGHT, *(member.height for member in members)])
        grid = Grid(node, [member.width for member in members], tallest)
        return _Size(grid.width, grid.height / 2, grid.height / 2, members, grid)
    width = max(member.width for member in members) + 2 * _RAIL
    if node.kind == "copies":
        return _Size(width, members[0].above + _BADGE, members[0].below + _STACK, members)
    height = sum(member.height for member in members) + _ROW_GAP * (len(members) - 1)
    middle = (members[0].above + height - members[-1].below) / 2
    if node.kind == "k_of_n":
        return _Size(width + 2 * _STACK, middle + _BADGE, height - middle + _STACK, members)
    return _Size(width, middle, height - middle, members)


def _row(members: tuple[_Size, ...]) -> _Size:
    width = sum(member.width for member in members) + _WIRE * (len(members) - 1)
    return _Size(width, max(member.above for member in members), max(member.below for member in members), members)


def _folded(series: _Size, medium: Medium) -> _Size:
    """A long series runs on like lines of text. A short one is returned as it is."""
    if series.width <= medium.longest_row:
        return series
    rows_for_shape = math.sqrt(series.width / ((series.height + 2 * _ROW_GAP) * medium.shape))
    row_count = min(round(rows_for_shape), len(_rows_within(series, medium.longest_row)))
    if row_count <= 1:
        return series
    # The narrowest room that needs no more rows makes them about equally long.
    room = series.width / row_count - _WIRE
    while len(_rows_within(series, room)) > row_count:
        room += BLOCK_WIDTH / 4
    rows = _rows_within(series, room)
    width = max(row.width for row in rows) + 2 * _MARGIN_OF_ROWS
    height = sum(row.height for row in rows) + 2 * _ROW_GAP * (len(rows) - 1)
    return _Size(width, rows[0].above, height - rows[0].above, series.members, rows=rows)


def _rows_within(series: _Size, room: float) -> tuple[_Size, ...]:
    lines: list[list[_Size]] = [[]]
    used = 0.0
    for member in series.members:
        if lines[-1] and used + member.width > room:
            lines.append([])
            used = 0.0
        lines[-1].append(member)
        used += member.width + _WIRE
    return tuple(_row(tuple(line)) for line in lines)


def _place(layout: Layout, node: Node, size: _Size, path: NodePath, x: float, y: float) -> None:
    """Add a node and all inside it to the layout. (x, y) is where the wire enters."""
    box = QRectF(x, y - size.above, size.width, size.height)
    if is_block(node):
        layout.blocks[path] = box
        return
    layout.frames[path] = box
    if size.rows:
        end = _place_rows(layout, node, size, path, x + _MARGIN_OF_ROWS, y)
        rail = box.right() - _RAIL / 4
        layout.add_wires(path, QLineF(x, y, x + _MARGIN_OF_ROWS, y))
        layout.add_wires(path, *_wire_through((end.x(), end.y()), (rail, end.y()), (rail, y), (box.right(), y)))
        return
    if node.kind == "series":
        _place_row(layout, node, size, path, 0, x, y)
        return
    if size.grid:
        _place_network(layout, node, size, path, PlacedNetwork(size.grid, QPointF(x, y)))
        return
    inset = _STACK if node.kind == "k_of_n" else 0
    left = box.left() + inset
    right = box.right() - inset
    top = box.top() + (0 if node.kind == "parallel" else _BADGE)
    levels = []
    for index, (child, member) in enumerate(zip(node.children, size.members, strict=True)):
        start = box.center().x() - member.width / 2
        level = top + member.above
        _place(layout, child, member, (*path, index), start, level)
        layout.add_wires((*path, index), QLineF(left, level, start, level))
        layout.add_wires((*path, index), QLineF(start + member.width, level, right, level))
        layout.leads[(*path, index)] += [QLineF(rail, y, rail, level) for rail in (left, right)]
        levels.append(level)
        top += member.height + _ROW_GAP
    for rail, edge in ((left, box.left()), (right, box.right())):
        layout.wires.append(QLineF(rail, levels[0], rail, levels[-1]))
        layout.add_wires(path, QLineF(edge, y, rail, y))


def _place_network(layout: Layout, node: Node, size: _Size, path: NodePath, placed: PlacedNetwork) -> None:
    for index, (name, member, cell) in enumerate(zip(node.ids, size.members, placed.grid.cells, strict=True)):
        box = QRectF(0, 0, member.width, member.height)
        box.moveCenter(placed.grid.box(cell).center() + placed.origin)
        level = box.top() + member.above
        _place(layout, node.children[index], member, (*path, index), box.left(), level)
        placed.boxes[name] = box
        placed.inlets[name] = QPointF(box.left(), level)
        placed.outlets[name] = QPointF(box.right(), level)
    placed.outlets[IN] = placed.origin
    placed.inlets[OUT] = placed.origin + QPointF(size.width, 0)
    layout.networks[path] = placed
    layout.links |= {(*path, index): route for index, route in placed.routes(node.links).items()}


def _place_row(layout: Layout, series: Node, row: _Size, path: NodePath, first: int, x: float, y: float) -> None:
    for index, member in enumerate(row.members, first):
        if index > first:
            layout.add_wires(path, QLineF(x - _WIRE, y, x, y))
        _place(layout, series.children[index], member, (*path, index), x, y)
        x += member.width + _WIRE


def _place_rows(layout: Layout, series: Node, size: _Size, path: NodePath, x: float, y: float) -> QPointF:
    """Place a folded series, whose first row starts at (x, y). Returns where its last row ends."""
    first = 0
    for row, following in zip(size.rows, [*size.rows[1:], None], strict=True):
        _place_row(layout, series, row, path, first, x, y)
        first += len(row.members)
        if following:
            end = x + row.width
            between = y + row.below + _ROW_GAP
            onward = between + _ROW_GAP + following.above
            way_back = [(end + _RAIL, y), (end + _RAIL, between), (x - _RAIL, between), (x - _RAIL, onward)]
            layout.add_wires(path, *_wire_through((end, y), *way_back, (x, onward)))
            y = onward
    return QPointF(x + size.rows[-1].width, y)


def _wire_through(*corners: tuple[float, float]) -> list[QLineF]:
    return [QLineF(*start, *end) for start, end in pairwise(corners)]
