"""Write a formula for mixtures of any size out for given components, with no arrays left."""

from collections.abc import Callable, Mapping, Sequence
from functools import cache
from typing import Any

import sympy as sp

from .graph import define, descend, indices, leaves
from .nodes import Descent, Expr, Named, Other, PairSum, State, Total


def unroller(components: Mapping[Expr, Sequence[Any]]) -> Callable[..., Expr]:
    """A function of (expression, i=0). `components` gives each per-component variable a list, or a matrix."""
    count = len(next(iter(components.values())))

    def at(node: Expr, i: int = 0, j: int = 0) -> Expr:
        free = indices(node)
        return written(node, i if "i" in free else 0, j if "j" in free else 0)

    def each(node: Expr) -> list[Expr]:
        return list(dict.fromkeys(at(node, i, j) for i in range(count) for j in range(count)))

    @cache
    def written(node: Expr, i: int, j: int) -> Expr:
        if node in components:
            return sp.sympify(components[node][i][j] if "j" in node.indices else components[node][i])
        if isinstance(node, State) and node.indices:
            raise ValueError("an iteration on per-component states cannot be unrolled")
        if not any(leaf.indices for leaf in leaves(node)):
            return node
        if isinstance(node, Named):
            label = node.label + (str(i + 1) if node.indices else "")
            new = define(label, at(node.definition, i), node.unit)
            if isinstance(new, Named) and new.label == node.label:
                new.stem = node.stem
            return descend(new, Descent(node, each))
        if isinstance(node, Total):
            return sp.Add(*(at(node.args[0], k) for k in range(count)))
        if isinstance(node, PairSum):
            return sp.Add(*(at(node.args[0], i, k) for k in range(count)))
        if isinstance(node, Other):
            return at(node.args[0], j)
        return node.func(*(at(arg, i, j) for arg in node.args))

    return at
