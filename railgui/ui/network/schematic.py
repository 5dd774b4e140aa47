"""Lay a network out from nothing but which stations are joined. One unit is one section; y runs down."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations, pairwise

import numpy as np

Graph = Mapping[str, Sequence[str]]  # each station's neighbours
Places = dict[str, complex]

_PER_ROW = 10
_ROW_GAP = 0.75
_ROUNDS = 60
_WAYS = [complex(x, y) * (0.75 if x and y else 1) for x in (1, -1, 0) for y in (0, 1, -1) if x or y]
_MOST_STRAIGHTENED = 400  # stations
_MOST_JOINTS = 1200  # the work grows with the cube


def lay_out(graph: Graph, compass: Mapping[str, complex]) -> Places:
    """Connected parts below one another, the largest first. `compass` holds map positions, where known."""
    places: Places = {}
    parts = sorted(connected_parts(graph), key=len, reverse=True)
    alone = [part[0] for part in parts if len(part) == 1]
    layouts = [_part(graph, part, compass) for part in parts if len(part) > 1]
    if alone:
        layouts.append(
            {code: complex(at % _PER_ROW, at // _PER_ROW * _ROW_GAP) for at, code in enumerate(alone)}
        )
    left = top = bottom = width = 0.0
    for layout in layouts:
        corner, size = bounds(layout)
        width = width or max(size.real, _PER_ROW - 1)
        if left and left + size.real > width:
            left, top = 0.0, bottom + 1
        places |= {code: point - corner + complex(left, top) for code, point in layout.items()}
        left, bottom = left + size.real + 2, max(bottom, top + size.imag)
    return places


def bounds(places: Mapping[str, complex]) -> tuple[complex, complex]:
    """The upper left corner and the size."""
    xs, ys = [point.real for point in places.values()], [point.imag for point in places.values()]
    corner = complex(min(xs), min(ys))
    return corner, complex(max(xs), max(ys)) - corner


def connected_parts(graph: Graph) -> Iterator[list[str]]:
    seen: set[str] = set()
    for root in graph:
        if root not in seen:
            seen.add(root)
            part = [root]
            for code in part:
                part += (fresh := [other for other in graph[code] if other not in seen])
                seen.update(fresh)
            yield part


def _part(graph: Graph, part: list[str], compass: Mapping[str, complex]) -> Places:
    joints = [code for code in part if len(graph[code]) != 2]
    if len(joints) == 2 and all(len(graph[code]) == 1 for code in joints):
        first = next(code for code in graph if code in joints)
        return _winding(_follow(graph, first, graph[first][0], joints))
    chains = _chains(graph, joints or part[:1])
    ends = list(dict.fromkeys(code for chain in chains for code in (chain[0], chain[-1])))
    if len(ends) > _MOST_JOINTS:
        return _winding(part)
    placed = _stressed(ends, chains, compass)
    if len(chains) == len(ends) - 1 and len(part) <= _MOST_STRAIGHTENED:  # branches, and no loop
        straight = _spread(chains, _straightened(chains, placed))
        if all(abs(a - b) > 0.72 for a, b in combinations(straight.values(), 2)):
            return straight
    return _spread(chains, placed)


def _straightened(chains: list[list[str]], placed: Places) -> Places:
    """Turn the longest branch level, and every other to the nearest free level or diagonal direction."""
    longest = max(chains, key=len)
    level = placed[longest[-1]] - placed[longest[0]]
    turn = abs(level) / level * (1 if level.real >= 0 else -1)
    straight, used = {longest[0]: 0j}, set()
    waiting = sorted(chains, key=len, reverse=True)
    while waiting:
        chain = next(chain for chain in waiting if chain[0] in straight or chain[-1] in straight)
        waiting.remove(chain)
        start, end = (chain[0], chain[-1]) if chain[0] in straight else (chain[-1], chain[0])
        wanted = (placed[end] - placed[start]) * turn
        free = [way for way in _WAYS if (start, way) not in used] or _WAYS
        way = max(free, key=lambda way: (wanted / way).real * abs(way) * (0.6 if not way.real else 1))
        straight[end] = straight[start] + way * (len(chain) - 1)
        used |= {(start, way), (end, -way)}
    return straight


def _spread(chains: list[list[str]], placed: Places) -> Places:
    return {
        code: placed[chain[0]] + (placed[chain[-1]] - placed[chain[0]]) * at / (len(chain) - 1)
        for chain in chains
        for at, code in enumerate(chain)
    }


def _winding(line: Sequence[str]) -> Places:
    """Back and forth in rows, so that a long line fills the view and every name has room."""
    per_row = _PER_ROW * (1 + int((len(line) / 80) ** 0.5))
    rows = (divmod(at, per_row) for at in range(len(line)))
    return {
        code: complex(per_row - 1 - step if row % 2 else step, row * _ROW_GAP)
        for code, (row, step) in zip(line, rows, strict=True)
    }


def _follow(graph: Graph, start: str, towards: str, joints: Sequence[str] | set[str]) -> list[str]:
    chain = [start, towards]
    while chain[-1] not in joints:
        chain.append(next(code for code in graph[chain[-1]] if code != chain[-2]))
    return chain


def _chains(graph: Graph, joints: list[str]) -> list[list[str]]:
    """The plain stretches between joints. Loops, and stretches with the same ends, are cut so that they can bend."""
    chains, walked, stops = [], set(), set(joints)
    for joint in joints:
        for towards in graph[joint]:
            if (joint, towards) not in walked:
                chains.append(chain := _follow(graph, joint, towards, stops))
                walked.add((chain[-1], chain[-2]))
    counts = Counter(frozenset((chain[0], chain[-1])) for chain in chains)
    pieces = []
    for chain in chains:
        ends = frozenset((chain[0], chain[-1]))
        parts = 8 if len(ends) == 1 else 3 if counts[ends] > 1 else 1
        cuts = sorted({round(at * (len(chain) - 1) / parts) for at in range(parts + 1)})
        pieces += [chain[first : last + 1] for first, last in pairwise(cuts)]
    return pieces


def _stressed(codes: list[str], chains: list[list[str]], compass: Mapping[str, complex]) -> Places:
    """Stress majorisation: distances on the page follow the number of sections between stations."""
    count, index = len(codes), {code: at for at, code in enumerate(codes)}
    hops = np.full((count, count), np.inf, np.float32)
    for chain in chains:
        a, b = index[chain[0]], index[chain[-1]]
        hops[a, b] = hops[b, a] = min(hops[a, b], len(chain) - 1)
    np.fill_diagonal(hops, 0)
    for via in range(count):
        np.minimum(hops, hops[:, via, None] + hops[via], out=hops)

    by_compass = all(code in compass for code in codes) and len({compass[code] for code in codes}) > 2
    if by_compass:
        points = np.array([compass[code] for code in codes])
        points *= hops.mean() / abs(points[:, None] - points).mean()
    else:
        squares = hops.astype(float) ** 2
        values, vectors = np.linalg.eigh(
            squares.mean(0) + squares.mean(1)[:, None] - squares.mean() - squares
        )
        axes = vectors[:, -2:] * np.sqrt(np.maximum(values[-2:], 0) / 2)
        points = axes[:, 1] + 1j * axes[:, 0]
    # Stations that start on one spot would stay there.
    points = (points + 0.1 * np.exp(2.4j * np.arange(count))).astype(np.complex64)
    weights = np.divide(1, hops**2, out=np.zeros_like(hops), where=hops > 0)
    laplacian = np.diag(weights.sum(1)) - weights
    inverse = np.linalg.inv(laplacian + 1 / count).astype(np.complex64)
    for _ in range(_ROUNDS):
        apart = points[:, None] - points
        points = inverse @ (apart * (weights * hops / np.maximum(abs(apart), 1e-6))).sum(1)
    if not by_compass:  # the long axis across, and the first station on the left
        points = points * np.exp(-0.5j * np.angle((points**2).sum()))
        points = -points if points[0].real > 0 else points
    return {code: complex(point) for code, point in zip(codes, points, strict=True)}
