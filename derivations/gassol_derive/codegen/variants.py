"""Let one variant of a part serve for another that returns fewer results, where that wastes little."""

from collections.abc import Hashable, Sequence
from functools import cache

from ..graph import reachable, rewriter
from ..nodes import Call, Expr, Lazy, Named, Output
from .routines import Routine, called_by, operations, routine_for
from .schedule import always_needed

_TOLERATED = 0.5  # of the work that is needed at every point; within a loop nothing is wasted


def merge_variants(graphs: Sequence[Sequence[Expr]]) -> list[list[Expr]]:
    routines = called_by(expression for graph in graphs for expression in graph)
    by_size = sorted(routines, key=lambda routine: -len(routine.results))
    stand_in: dict[Routine, Routine] = {}
    for position, routine in enumerate(by_size):
        kept = (other for other in by_size[:position] if stand_in[other] == other)
        stand_in[routine] = min((o for o in kept if _serves(o, routine)), key=_work, default=routine)

    @cache
    def redirected(old: Routine) -> Routine:
        results = tuple(map(rewrite, old.results))
        return routine_for(old.part, tuple(old.parameters), results, old.case)

    def redirect(node: Expr) -> Expr:
        if not isinstance(node, Output):
            return node
        (old, *arguments), k = node.args[0].args, int(node.args[1])
        position = [_meaning(result) for result in stand_in[old].results].index(_meaning(old.results[k]))
        return Output(Call(redirected(stand_in[old]), *arguments), 0 if old.part.is_list else position)

    rewrite = rewriter(rule=redirect)
    return [[rewrite(expression) for expression in graph] for graph in graphs]


def _serves(larger: Routine, routine: Routine) -> bool:
    if (larger.part, larger.parameters) != (routine.part, routine.parameters) or routine.part.is_list:
        return False
    covers = set(map(_meaning, routine.results)) <= set(map(_meaning, larger.results))
    tolerated = 0 if routine.in_loop else _TOLERATED * _work(routine, certain=True)
    return covers and _work(larger) - _work(routine) <= tolerated


@cache
def _work(routine: Routine, certain: bool = False) -> int:
    """In operations. With `certain`, without those in the arms of branches."""
    definitions = [node.definition for node in reachable(routine.results, always_needed if certain else None)]
    calls = {definition.args[0] for definition in definitions if isinstance(definition, Output)}
    own = sum(
        operations(definition) for definition in definitions if not isinstance(definition, Output | Lazy)
    )
    arms = 0 if certain else sum(operations(d) for d in definitions if isinstance(d, Lazy))
    return own + arms + sum(_work(call.args[0], certain) for call in calls)


_numbers: dict[Hashable, int] = {}


@cache
def _meaning(node: Expr) -> int:
    """The same number for the same value, whichever variants of its parts compute it."""
    key: Hashable = node
    if isinstance(node, Named):
        return _meaning(node.definition)
    if isinstance(node, Output):
        routine, *arguments = node.args[0].args
        results = routine.results if routine.part.is_list else [routine.results[int(node.args[1])]]
        key = (*map(_meaning, results), *zip(routine.parameters, map(_meaning, arguments), strict=True))
    elif node.args:
        parts = map(_meaning, node.args)
        key = (node.func, *(sorted(parts) if node.is_Add or node.is_Mul else parts))
    return _numbers.setdefault(key, len(_numbers))
