"""Rewrite a graph so that it calls its parts. Equal bodies become one routine, wherever they are used."""

from collections import Counter
from collections.abc import Mapping, Sequence
from functools import cache

import sympy as sp

from ..graph import define
from ..nodes import Call, Expr, Labelled, Named, Output, Part, Species, SpeciesVariable, State, Variable
from ..parts import Use, Uses
from .partition import Partition
from .routines import Array, Item, redefined, routine_for, size_of


def outline(expressions: Sequence[Expr]) -> list[Expr]:
    return _body(expressions, {}, None, Uses())


def _body(results: Sequence[Expr], given: Mapping[Expr, Expr], inside: Part | None, uses: Uses) -> list[Expr]:
    """`given` says what each symbol from outside is called in this function."""
    calls = Partition(results, given, inside, uses).calls()
    call_of = {root: call for call in calls for root in call[1]}
    memo = dict(given)

    def rebuild(node: Expr) -> Expr:
        if node in memo:
            return memo[node]
        if node in call_of:
            use, roots, needs = call_of[node]
            memo.update(_call(use, roots, {symbol: rebuild(symbol) for symbol in needs}, uses))
        elif isinstance(node, Named):
            memo[node] = redefined(node, rebuild(node.definition))
        else:
            args = tuple(map(rebuild, node.args))
            memo[node] = node if args == node.args else node.func(*args)
        return memo[node]

    return [rebuild(result) for result in results]


def _call(use: Use, roots: Sequence[Named], needs: Mapping[Expr, Expr], uses: Uses) -> dict[Expr, Expr]:
    """What stands for each root in the caller. `needs` has the caller's value of each symbol that is read."""
    parameters = _parameters(use, needs, uses)
    given = {symbol: value.xreplace(parameters) for symbol, value in needs.items()}
    roots = sorted(roots, key=lambda root: _rank(root, uses))
    results = tuple(_body(roots, given, use.part, uses))
    routine = routine_for(use.part, tuple(parameters.values()), results, _case(use))
    routine.in_loop |= any(isinstance(leaf, State) for root in roots for leaf in root.leaves)
    call = Call(routine, *parameters)
    if use.part.is_list:
        array = define(routine.outputs[0].label, Output(call, 0))
        return {root: Item(array, k) for k, root in enumerate(roots)}
    return {root: redefined(root, Output(call, k)) for k, root in enumerate(roots)}


def _parameters(use: Use, needs: Mapping[Expr, Expr], uses: Uses) -> dict[Expr, Variable]:
    """By the caller's argument. The part's own inputs come first, under the labels that it gave them."""
    inputs = zip(use.part.inputs, use.inputs, strict=True)
    declared = {values[0]: symbol.label for symbol, values in inputs if len(values) == 1}
    order = {value: position for position, value in enumerate(use.given) if value not in use.rates}
    labels = Counter(symbol.label for symbol in needs)
    parameters: dict[Expr, Variable] = {}
    for symbol in sorted(needs, key=lambda symbol: (order.get(symbol, len(order)), _rank(symbol, uses))):
        argument = needs[symbol].args[0] if isinstance(needs[symbol], Item) else needs[symbol]
        label = argument.label if size_of(argument) else declared.get(symbol, symbol.label)
        if labels[label] > 1 and isinstance(symbol, Named) and (source := uses[symbol]):
            label += "_" + source.part.name.partition("_")[0]
        if argument not in parameters:
            count = sum(parameter.label == label for parameter in parameters.values())
            is_species = isinstance(argument, SpeciesVariable)
            parameters[argument] = _parameter(label, count, argument.indices, is_species, size_of(argument))
    return parameters


def _rank(symbol: Labelled, uses: Uses) -> tuple[object, ...]:
    """The results of a part as they were declared, each before its derivatives."""
    label, variables = getattr(symbol, "stem", None) or (symbol.label, ())
    use = uses[symbol] if isinstance(symbol, Named) else None
    return (use.part.name, use.position) if use else ("", 0), label, len(variables), symbol.label


def _case(use: Use) -> str:
    words = []
    for symbol, (value, *others) in zip(use.part.inputs, use.inputs, strict=True):
        if isinstance(value, Species) and not others:
            words.append(value.name.lower())
        elif symbol.is_positive and not others and value == sp.S.Zero:
            words.append(f"at_zero_{symbol.label}")
    return "_".join(words)


@cache
def _parameter(label: str, _count: int, indices: frozenset[str], is_species: bool, size: int) -> Variable:
    """The same symbol for every function, so that equal bodies are one and the same graph."""
    symbol = (Array if size else SpeciesVariable if is_species else Variable)(label, indices=indices)
    if size:
        symbol.size = size
    return symbol
