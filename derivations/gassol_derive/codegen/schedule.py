"""Order a graph into statements. What a loop does not change is computed before it."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache

from ..graph import define, reachable, symbols_in
from ..nodes import Expr, Labelled, Lazy, Named, Output, Result, Series, State, Variable


@dataclass
class Block:
    """Statements, and the values that they lead to."""

    statements: list["Statement"]
    results: Sequence[Expr]

    def inputs(self) -> list[Labelled]:
        """The symbols that the block takes from outside."""
        used = [symbol for statement in self.statements for symbol in reads(statement)]
        made = {node for statement in self.statements for node in writes(statement)}
        used += [symbol for result in self.results for symbol in symbols_in(result)]
        return [s for s in dict.fromkeys(used) if isinstance(s, Named | Variable | State) and s not in made]


@dataclass
class Branch:
    targets: list[Named]
    condition: Expr
    chosen: Block
    otherwise: Block

    def cases(self, chains: Callable[[Expr], bool] = lambda _: True) -> list[tuple[Expr, Block]]:
        """A chain of choices as if, else if and else. The last has None for a condition."""
        first, rest = (self.condition, self.chosen), self.otherwise
        inner = rest.statements[0] if len(rest.statements) == 1 else None
        if not isinstance(inner, Branch) or not chains(inner.condition):
            return [first, (None, rest)]
        if any(r not in inner.targets and set(symbols_in(r)) & set(inner.targets) for r in rest.results):
            return [first, (None, rest)]
        cases = [first]
        for condition, arm in inner.cases(chains):
            values = dict(zip(inner.targets, arm.results, strict=True))
            cases.append((condition, Block(arm.statements, [values.get(r, r) for r in rest.results])))
        return cases


@dataclass
class Iteration:
    """The body's results are the updates of the states, then the condition for going on."""

    targets: dict[Named, int]
    states: Sequence[State]
    starts: Sequence[Expr]
    body: Block
    limit: int

    def constants(self) -> list[Labelled]:
        return [symbol for symbol in self.body.inputs() if symbol not in self.states]


@dataclass
class Summation:
    """The body's results are a term of each target. `span` is the first row, and the one after the last."""

    targets: list[Named]
    row: State
    span: Sequence[Expr]
    body: Block


@dataclass
class Invocation:
    """A call, with a target for each of its results."""

    targets: list[Named]
    routine: Expr
    arguments: Sequence[Expr]


Statement = Named | Branch | Iteration | Summation | Invocation


def reads(statement: Statement) -> list[Expr]:
    if isinstance(statement, Invocation):
        return [symbol for argument in statement.arguments for symbol in symbols_in(argument)]
    if isinstance(statement, Branch):
        return [*symbols_in(statement.condition), *statement.chosen.inputs(), *statement.otherwise.inputs()]
    if isinstance(statement, Iteration):
        return [
            *(symbol for start in statement.starts for symbol in symbols_in(start)),
            *statement.constants(),
        ]
    if isinstance(statement, Summation):
        constants = [symbol for symbol in statement.body.inputs() if symbol != statement.row]
        return [*(symbol for end in statement.span for symbol in symbols_in(end)), *constants]
    return list(symbols_in(statement.definition))


def writes(statement: Statement) -> list[Named]:
    return [statement] if isinstance(statement, Named) else list(statement.targets)


def schedule(results: Sequence[Expr]) -> Block:
    returned = {node.definition: node for node in reachable(results) if isinstance(node.definition, Output)}
    return _schedule(results, (), returned)


def _schedule(results: Sequence[Expr], known: Iterable[Named], returned: Mapping[Expr, Named]) -> Block:
    done = set(known)
    wanted = reachable(results, lambda node: () if node in done else always_needed(node))
    statements: list[Statement] = []

    def visit_wanted(expressions: Iterable[Expr]) -> None:
        under = set(reachable(expressions))
        for node in wanted:
            if node in under:
                visit(node)

    def visit(node: Named) -> None:
        if node in done:
            return
        definition = node.definition
        if isinstance(definition, Lazy):
            group = _alongside(node, [other for other in wanted if other not in done], slice(1))
            visit_wanted(member.definition for member in group)
            arms = [
                _schedule([member.definition.args[k] for member in group], done, returned) for k in (1, 2)
            ]
            statements.append(Branch(group, definition.args[0], *arms))
            done.update(group)
        elif isinstance(definition, Series):
            group = _alongside(node, [other for other in wanted if other not in done], slice(1, None))
            visit_wanted(member.definition for member in group)
            body = _schedule([member.definition.args[0] for member in group], done, returned)
            statements.append(Summation(group, definition.args[1], definition.args[2:], body))
            done.update(group)
        elif isinstance(definition, Result):
            loop = definition.args[0]
            states, starts, updates, repeat_while, limit = loop.args
            visit_wanted([loop])
            targets = {
                other: int(other.definition.args[1])
                for other in wanted
                if isinstance(other.definition, Result) and other.definition.args[0] == loop
            }
            body = _schedule([*updates, repeat_while], done, returned)
            statements.append(Iteration(targets, list(states), list(starts), body, int(limit)))
            done.update(targets)
        else:
            for symbol in symbols_in(definition):
                if isinstance(symbol, Named):
                    visit(symbol)
            statements.append(_invocation(node, returned) if isinstance(definition, Output) else node)
            done.update(writes(statements[-1]))

    for node in wanted:
        visit(node)
    return Block(statements, results)


def _invocation(node: Named, returned: Mapping[Expr, Named]) -> Invocation:
    call = node.definition.args[0]
    routine, *arguments = call.args
    targets = [
        returned.get(Output(call, k)) or define(output.label, Output(call, k))
        for k, output in enumerate(routine.outputs)
    ]
    return Invocation(targets, routine, arguments)


@cache
def always_needed(node: Named) -> Sequence[Expr]:
    """What must be known before a node is started on, whichever branches it then takes."""
    definition = node.definition
    if isinstance(definition, Lazy):
        return [definition.args[0]]
    if isinstance(definition, Result):
        states, starts, updates, repeat_while, _ = definition.args[0].args
        body = reachable([*updates, repeat_while], always_needed)
        return [*starts, *(inner for inner in body if inner.leaves.isdisjoint(states))]
    if isinstance(definition, Series):
        summand, row, *span = definition.args
        return [*span, *(inner for inner in reachable([summand], always_needed) if row not in inner.leaves)]
    return [definition]


def _alongside(node: Named, candidates: Sequence[Named], shared: slice) -> list[Named]:
    """The lazy choices that can share one test of the node's condition, or the sums that can share its loop."""
    kind, head = type(node.definition), node.definition.args[shared]
    alike = [c for c in candidates if isinstance(c.definition, kind) and c.definition.args[shared] == head]
    free = [c for c in alike if set(alike).isdisjoint(reachable([c.definition]))]
    return free if node in free else [node]
