"""Turn a generated NumPy function into one LLVM loop, by running it once on `Lanes`.

Generated code branches and iterates only through `_branch` and `_iterate`, so replacing those two is
enough to capture its control flow. A mask tells which lanes a piece of code is run for.
"""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import numpy as np
from llvmlite import ir
from numba.core import cgutils

from ..scalars import leaves, rebuilt, with_helpers
from .lanes import FLAGS, INT32, REALS, WIDTH, Lanes
from .routines import Routines

POINTWISE = "pointwise"  # in a template of arguments: a number that is read from memory for each point


class _Tracer:
    def __init__(self, builder: ir.IRBuilder) -> None:
        self.builder = builder
        self.active: Any = Lanes(builder, ir.Constant(FLAGS, [1] * WIDTH))
        self.routines = Routines()
        self._tables: dict[int, ir.Value] = {}

    def _slot(self, value: Any) -> ir.Value:
        """A variable that keeps its value across branches."""
        return cgutils.alloca_once_value(self.builder, self.active.like(value).value)

    def _load(self, slot: ir.Value) -> Any:
        return self.active.like(self.builder.load(slot))

    def _store(self, slots: Any, values: Any, mask: Any = None) -> None:
        for slot, value in zip(leaves(slots), leaves(values), strict=True):
            value = value if mask is None else np.where(mask, value, self._load(slot))
            self.builder.store(self.active.like(value).value, slot)

    @contextmanager
    def _only(self, mask: Any) -> Iterator[None]:
        outer, self.active = self.active, mask
        yield
        self.active = outer

    def branch(
        self, condition: Any, chosen: Any, chosen_inputs: Any, otherwise: Any, other_inputs: Any
    ) -> Any:
        if not isinstance(condition, Lanes):
            return chosen(*chosen_inputs) if condition else otherwise(*other_inputs)
        taken, others = self.active & condition, self.active & np.logical_not(condition)
        with self.builder.if_then(taken.any()), self._only(taken):
            values = chosen(*chosen_inputs)
            slots = rebuilt(values, lambda _: cgutils.alloca_once(self.builder, REALS))
            self._store(slots, values)
        with self.builder.if_then(others.any()), self._only(others):
            self._store(slots, otherwise(*other_inputs), others)
        return rebuilt(slots, self._load)

    def iterate(self, step: Any, starts: Any, constants: Any, limit: int) -> Any:
        states, results = rebuilt(starts, self._slot), rebuilt(starts, lambda _: self._slot(np.nan))
        running = self._slot(self.active)
        with cgutils.for_range(self.builder, INT32(limit)) as loop, self._only(self._load(running)):
            *updates, again = step(*rebuilt(states, self._load), *constants)
            self._store(states, updates)
            self._store(results, updates, self.active & np.logical_not(again))
            unfinished = self.active & again
            self._store(running, unfinished)
            with self.builder.if_then(self.builder.not_(unfinished.any())):
                loop.do_break()
        return rebuilt(results, self._load)

    def outlined(self, function: Callable[..., Any]) -> Callable[..., Any]:
        def body(builder: ir.IRBuilder, arguments: list[Any]) -> Any:
            outer, self.builder = self.builder, builder
            with self._only(arguments[0]):
                results = function(*arguments[1:])
            self.builder = outer
            return results

        return lambda *arguments: self.routines.call(
            self.builder, function.__name__, body, [self.active, *arguments]
        )

    def entry(self, table: Any, position: Any) -> Any:
        if not isinstance(position, Lanes):
            return table.item(int(position))
        if id(table) not in self._tables:
            values = ir.Constant(ir.ArrayType(ir.DoubleType(), table.size), table.tolist())
            self._tables[id(table)] = cgutils.global_constant(
                self.builder, f"table{len(self._tables)}", values
            )
        lanes: Any = position  # idle ones hold anything
        inside = np.where((lanes >= 0) & (lanes < table.size), lanes, 0.0)
        whole = self.active.like(
            self.builder.fptosi(self.active.like(inside).value, ir.VectorType(INT32, WIDTH))
        )
        start = self._tables[id(table)]
        return whole.by_lane(
            lambda index: self.builder.load(self.builder.gep(start, [INT32(0), index])), whole
        )


def write_loop(
    builder: ir.IRBuilder, bare: Any, template: Sequence[Any], addresses: ir.Value, count: ir.Value
) -> None:
    """Emit `bare` for `count` groups of WIDTH points.

    `addresses` points to pairs of integers, an address and the bytes from one group to the next: one
    pair for each pointwise argument in turn, then one for each result.
    """
    tracer = _Tracer(builder)
    helpers = {"_branch": tracer.branch, "_iterate": tracer.iterate, "_entry": tracer.entry}
    function = with_helpers(bare, helpers, tracer.outlined)
    positions = iter(range(0, 2**20, 2))

    with cgutils.for_range(builder, count) as loop, np.errstate(all="ignore"):

        def next_address() -> ir.Value:
            first = next(positions)
            start, stride = (builder.load(builder.gep(addresses, [INT32(first + k)])) for k in (0, 1))
            return builder.inttoptr(builder.add(start, builder.mul(stride, loop.index)), REALS.as_pointer())

        def argument(leaf: str) -> Any:
            return Lanes(builder, builder.load(next_address(), align=8)) if leaf == POINTWISE else leaf

        for result in leaves(function(*rebuilt(template, argument))):
            builder.store(tracer.active.like(result).value, next_address(), align=8)
    tracer.routines.finish()
