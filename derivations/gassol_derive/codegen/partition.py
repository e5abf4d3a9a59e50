"""Decide what one function computes itself, and what it leaves to the functions of the parts in it.

A part's function starts from the part's inputs. It is also handed whatever else would be costly to compute again:
what its caller has anyway, a part that a second part needs too, and what a loop around the call does not change.
"""

from collections.abc import Callable, Collection, Hashable, Iterable, Sequence
from functools import cache

from ..graph import leaves, reachable, symbols_in
from ..nodes import Expr, Labelled, Named, Part, SpeciesVariable, State
from ..parts import Use, Uses
from .routines import operations
from .schedule import always_needed

# In operations:
_CHEAP_IN_LOOP = 3  # done again at every step sooner than passed
_CHEAP = 8  # done a second time sooner than passed
_SMALLEST = 8  # worth a call


class Partition:
    """Of the graph between `given` and `results`, which is the body of the part `inside`, or of a formula."""

    def __init__(
        self, results: Sequence[Expr], given: Collection[Expr], inside: Part | None, uses: Uses
    ) -> None:
        self._results, self._given, self._inside, self._uses = results, set(given), inside, uses
        self._outer_states = frozenset().union(*map(leaves, results))
        self._keys: dict[Expr, Hashable] = {}
        self._always = self._with_keys(_under(results, self._given, always_needed))
        self._own: set[Hashable] = set()  # the nodes, and the keys of calls, whose values it has
        self._written_out: set[Hashable] = set()  # keys that are not worth a call
        self._needs: dict[Named, list[Labelled]] = {}
        while self._improve():
            pass

    def calls(self) -> list[tuple[Use, list[Named], list[Labelled]]]:
        """Each call with its results and what it reads. One use takes two if it feeds its own derivative."""
        group_of: dict[Named, list[Named]] = {}
        groups: dict[Hashable, list[list[Named]]] = {}

        def follow(node: Named) -> list[Expr]:
            return [needed for member in group_of.get(node, [node]) for needed in self._follow(member)]

        for root in filter(self._is_call, self._nodes()):
            earlier = groups.setdefault(self._key(root), [])
            before = set(reachable(self._follow(root), follow)) if earlier else set()
            group = next((group for group in earlier if before.isdisjoint(group)), None)
            if group is None:
                earlier.append(group := [])
            group.append(root)
            group_of[root] = group
        calls = []
        for group in (group for alike in groups.values() for group in alike):
            stops = {symbol for root in group for symbol in self._needs[root]}
            calls.append((self._use(group[0]), group, _boundary(group, stops.__contains__)))
        return calls

    def _improve(self) -> bool:
        """Take one step towards the partition; False once there is none left to take."""
        self._needs = {}
        nodes = self._nodes()
        interiors: dict[Hashable, set[Named]] = {}
        for root in filter(self._is_call, nodes):
            interiors.setdefault(self._key(root), set()).update(_under([root], self._needs[root]))
        passed = (self._key(symbol) for needs in self._needs.values() for symbol in needs)
        if new := {*nodes, *interiors, *filter(None, passed)} - self._own:
            self._own |= new
            return True
        is_wrapper = len(interiors) == 1 and _cost(n for n in nodes if not self._is_call(n)) < _SMALLEST
        if self._inside and is_wrapper:
            self._written_out |= set(interiors)
            return True
        if small := {key for key, inside in interiors.items() if _cost(inside) < _SMALLEST}:
            self._written_out |= small
            return True
        shared = self._shared(filter(self._is_call, nodes)) - self._own
        # The outermost part first: what lies within it may then have only that one user.
        parts = [key for key in map(self._key, _under(self._results, self._given)) if key in shared]
        self._own.update(parts[-1:] or shared)
        return bool(shared)

    def _shared(self, roots: Iterable[Named]) -> set[Hashable]:
        """The parts and nodes that more than one call would compute."""
        users: dict[Hashable, set[Hashable]] = {}
        for root in (root for root in roots if not self._use(root).part.is_sealed):
            always = self._with_keys(_under([root], self._needs[root], always_needed))
            for node in _under([root], self._needs[root]):
                token = self._key(node) or node
                is_certain = token in always or token in self._always
                if is_certain and token != self._key(root) and self._states(node) <= self._states(root):
                    users.setdefault(token, set()).add(self._key(root))
        return {token for token, callers in users.items() if len(callers) > 1}

    def _nodes(self) -> list[Named]:
        return [node for node in reachable(self._results, self._follow) if node not in self._given]

    def _follow(self, node: Named) -> Sequence[Expr]:
        if node in self._given:
            return []
        if not self._is_call(node):
            return [node.definition]
        if node not in self._needs:
            self._needs[node] = self._reads(node)
        return self._needs[node]

    def _reads(self, root: Named) -> list[Labelled]:
        """What a call must be given in order to compute this result."""
        declared = (symbol for value in self._use(root).given for symbol in symbols_in(value))
        inputs = {*filter(leaves, declared)}
        if self._use(root).part.is_sealed:
            return _boundary([root], inputs.__contains__)
        inputs |= self._given
        always = self._with_keys(_under([root], inputs, always_needed))
        in_loop = self._states(root)
        is_frequent = bool(in_loop) or root in self._always

        def is_handed_over(node: Named) -> bool:
            if node in inputs:
                return True
            key = self._key(node)
            if key == self._key(root) or not _varies(node) or not self._states(node) <= in_loop:
                return False
            token = key or node
            if in_loop and not self._states(node) and token in always:
                return key is not None or own_cost(node) > _CHEAP_IN_LOOP
            at_hand = token in self._own and (token in always or token in self._always)
            return at_hand and (key is not None or (is_frequent and own_cost(node) > _CHEAP))

        def own_cost(node: Named) -> int:
            """Apart from the parts under it."""
            under = reachable([node], lambda n: () if n in inputs or self._key(n) else [n.definition])
            return _cost(n for n in under if n not in inputs and not self._key(n))

        return _boundary([root], is_handed_over)

    def _use(self, node: Named) -> Use:
        use = self._uses[node]
        assert use is not None
        return use

    def _key(self, node: Expr) -> Hashable:
        """What the results of one call have in common; None for a node that is no part's result."""
        if node not in self._keys:
            self._keys[node] = self._find_key(node)
        return None if self._keys[node] in self._written_out else self._keys[node]

    def _find_key(self, node: Expr) -> Hashable:
        use = self._uses[node] if isinstance(node, Named) and node not in self._given else None
        if use is None or use.part == self._inside or not _varies(node):
            return None
        if any(node in symbols_in(value) for value in use.given) or (use.part.is_list and node.indices):
            return None
        return use.part, use.inputs, None if use.part.is_sealed else self._states(node)

    def _is_call(self, node: Named) -> bool:
        key = self._key(node)
        return key is not None and (key in self._own or not self._use(node).part.is_list)

    def _states(self, node: Named) -> frozenset[Labelled]:
        """Those of this function's loops that change the node."""
        return _states_under(node) - self._outer_states

    def _with_keys(self, nodes: Sequence[Named]) -> set[Hashable]:
        uses = ((self._uses[node], node) for node in nodes)
        return {*nodes, *((use.part, use.inputs, self._states(node)) for use, node in uses if use)}


def _under(
    results: Iterable[Expr],
    stops: Collection[Expr],
    follow: Callable[[Named], Sequence[Expr]] = lambda node: [node.definition],
) -> list[Named]:
    stops = set(stops)
    found = reachable(results, lambda node: () if node in stops else follow(node))
    return [node for node in found if node not in stops]


def _boundary(roots: Sequence[Named], is_outside: Callable[[Named], bool]) -> list[Labelled]:
    """The symbols from which the roots are computed."""
    is_outside = cache(is_outside)
    nodes = reachable(roots, lambda node: () if is_outside(node) else [node.definition])
    inside = [node for node in nodes if not is_outside(node)]
    free = frozenset().union(*(root.leaves for root in roots))
    symbols = dict.fromkeys(symbol for node in inside for symbol in symbols_in(node.definition))
    return [s for s in symbols if s in free or (isinstance(s, Named) and is_outside(s))]


@cache
def _states_under(node: Named) -> frozenset[Labelled]:
    return frozenset(leaf for leaf in node.leaves if isinstance(leaf, State))


@cache
def _varies(node: Named) -> bool:
    """Whether it is more than a constant or a species' parameter."""
    return not all(isinstance(leaf, SpeciesVariable) for leaf in node.leaves)


def _cost(nodes: Iterable[Named]) -> int:
    return sum(operations(node.definition) * (2 if node.indices else 1) for node in nodes if _varies(node))
