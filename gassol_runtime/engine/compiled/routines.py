"""Give a generated private function an LLVM function of its own, so that a long one is compiled once however often it is called."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import count
from typing import Any

from llvmlite import ir
from numba.core import cgutils

from ..scalars import leaves, rebuilt
from .lanes import INT32, REALS, Lanes

_LONG = 3000  # instructions; a shorter function is written into each caller
Body = Callable[[ir.IRBuilder, list[Any]], Any]  # traces the function with that builder, on those arguments


@dataclass
class _Routine:
    function: ir.Function
    results: Any  # as it returned them: a constant, or lanes, which it stores in turn


class Routines:
    def __init__(self) -> None:
        self._made: dict[str, _Routine] = {}

    def call(self, builder: ir.IRBuilder, name: str, body: Body, arguments: Sequence[Any]) -> Any:
        """There is one function for each choice of the arguments that are the same at every point."""
        passed = [leaf.value for leaf in leaves(arguments) if isinstance(leaf, Lanes)]
        key = repr(
            (name, rebuilt(arguments, lambda leaf: str(leaf.value.type) if isinstance(leaf, Lanes) else leaf))
        )
        if key not in self._made:
            self._made[key] = _written(builder.module, name, body, arguments, passed)
        routine = self._made[key]
        size = sum(isinstance(leaf, Lanes) for leaf in leaves(routine.results))
        slots, places = cgutils.alloca_once(builder, REALS, size=max(size, 1)), count()
        builder.call(routine.function, [slots, *passed])

        def loaded(leaf: Any) -> Any:
            is_stored = isinstance(leaf, Lanes)
            return (
                Lanes(builder, builder.load(builder.gep(slots, [INT32(next(places))]))) if is_stored else leaf
            )

        return rebuilt(routine.results, loaded)

    def finish(self) -> None:
        for routine in self._made.values():
            length = sum(len(block.instructions) for block in routine.function.blocks)
            routine.function.attributes.add("noinline" if length > _LONG else "alwaysinline")


def _written(
    module: ir.Module, name: str, body: Body, arguments: Sequence[Any], passed: Sequence[Any]
) -> _Routine:
    signature = ir.FunctionType(ir.VoidType(), [REALS.as_pointer(), *(value.type for value in passed)])
    function = ir.Function(module, signature, module.get_unique_name(name))
    function.linkage = "internal"
    builder, (slots, *own) = ir.IRBuilder(function.append_basic_block()), function.args
    slots.add_attribute("noalias")
    supply = iter(own)
    results = body(
        builder,
        rebuilt(
            list(arguments), lambda leaf: Lanes(builder, next(supply)) if isinstance(leaf, Lanes) else leaf
        ),
    )
    for place, result in enumerate(leaf for leaf in leaves(results) if isinstance(leaf, Lanes)):
        builder.store(result.value, builder.gep(slots, [INT32(place)]))
    builder.ret_void()
    return _Routine(function, results)
