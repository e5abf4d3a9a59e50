"""A stand-in for a NumPy array that writes LLVM vector instructions for whatever is done to it."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np
from llvmlite import ir
from numba.core import cgutils

WIDTH = 8  # points at a time; LLVM splits them over the processor's registers
REALS, BITS, FLAGS = (ir.VectorType(kind, WIDTH) for kind in (ir.DoubleType(), ir.IntType(64), ir.IntType(1)))
INT32 = ir.IntType(32)

_ARITHMETIC = {"add": "fadd", "subtract": "fsub", "multiply": "fmul", "divide": "fdiv"}
_COMPARISONS = {"less": "<", "less_equal": "<=", "greater": ">", "greater_equal": ">=", "equal": "=="}
_LOGIC = {"bitwise_and": "and_", "bitwise_or": "or_"}
_INTRINSICS = {"sqrt": "sqrt", "absolute": "fabs", "floor": "floor"}
_LIBM = {"power": "pow", "arcsin": "asin", "arccos": "acos", "arctan": "atan"}


class Lanes(np.lib.mixins.NDArrayOperatorsMixin):
    """The values, or the truth values, of WIDTH points."""

    def __init__(self, builder: ir.IRBuilder, value: ir.Value) -> None:
        self.builder, self.value = builder, value

    def like(self, other: Any) -> "Lanes":
        """Another value, or a constant in every lane."""
        if isinstance(other, Lanes):
            return other
        if isinstance(other, ir.Value):
            return Lanes(self.builder, other)
        other = np.asarray(other).item()
        kind, constant = (FLAGS, int(other)) if isinstance(other, bool) else (REALS, float(other))
        return Lanes(self.builder, ir.Constant(kind, [constant] * WIDTH))

    def __array_ufunc__(self, ufunc: np.ufunc, _method: str, *inputs: Any) -> "Lanes":
        name, builder = ufunc.__name__, self.builder
        if name == "add" and type(inputs[0]) is int and inputs[0] == 0:  # how sum() starts
            return inputs[1]
        operands = [self.like(each) for each in inputs]
        values = [operand.value for operand in operands]
        if name in _COMPOSED:
            return _COMPOSED[name](*operands)
        if name in _ARITHMETIC:
            return self.like(getattr(builder, _ARITHMETIC[name])(*values, flags=["contract"]))
        if name in _COMPARISONS:
            return self.like(builder.fcmp_ordered(_COMPARISONS[name], *values))
        if name in _LOGIC:
            return self.like(getattr(builder, _LOGIC[name])(*values))
        if name in _INTRINSICS:
            return self.like(self._call(f"llvm.{_INTRINSICS[name]}.v{WIDTH}f64", values))
        return self.by_lane(lambda *scalars: self._call(_LIBM.get(name, name), scalars), *operands)

    def __iadd__(self, other: Any) -> "Lanes":
        return self + other

    def __array_function__(self, function: Any, _types: Any, arguments: Any, _keywords: Any) -> Any:
        if function is not np.where:
            return NotImplemented
        return self.like(self.builder.select(*(self.like(each).value for each in arguments)))

    def _call(self, name: str, values: Any) -> ir.Value:
        signature = ir.FunctionType(values[0].type, [value.type for value in values])
        return self.builder.call(cgutils.get_or_insert_function(self.builder.module, signature, name), values)

    def by_lane(self, scalar_function: Callable[..., ir.Value], *operands: "Lanes") -> "Lanes":
        result = ir.Constant(REALS, ir.Undefined)
        for lane in map(INT32, range(WIDTH)):
            scalars = [self.builder.extract_element(operand.value, lane) for operand in operands]
            result = self.builder.insert_element(result, scalar_function(*scalars), lane)
        return self.like(result)

    def any(self) -> ir.Value:
        packed = self.builder.bitcast(self.value, ir.IntType(WIDTH))
        return self.builder.icmp_unsigned("!=", packed, packed.type(0))

    def with_bits(self, *steps: tuple[str, int]) -> "Lanes":
        """Integer operations, in turn, on the doubles' bit patterns."""
        bits = self.builder.bitcast(self.value, BITS)
        for operation, constant in steps:
            bits = getattr(self.builder, operation)(bits, ir.Constant(BITS, [constant] * WIDTH))
        return self.like(self.builder.bitcast(bits, REALS))


# The C library computes one exp or log at a time. These take whole vectors, to within two units in the last place.

_ROUNDER = 1.5 * 2.0**52  # adding it leaves a whole number in the low bits
_LN2_HIGH = math.ldexp(round(math.ldexp(math.log(2), 32)), -32)  # a multiple of it is exact
_LN2_LOW = -4.2009150726810846e-11  # ln 2 - _LN2_HIGH
_ONE_BITS, _MANTISSA = 1023 << 52, (1 << 52) - 1


def _polynomial(x: Any, coefficients: list[float]) -> Any:
    """By Estrin's scheme, whose steps do not wait for one another."""
    terms: list[Any] = coefficients
    while len(terms) > 1:
        terms = [
            terms[k] + terms[k + 1] * x if k + 1 < len(terms) else terms[k] for k in range(0, len(terms), 2)
        ]
        x = x * x
    return terms[0]


def _exp(x: Any) -> Any:
    """Results below 1e-307 are flushed to 0."""
    shifted = x * (1 / math.log(2)) + (_ROUNDER - 1)
    k = shifted - (_ROUNDER - 1)
    rest = x - k * _LN2_HIGH - k * _LN2_LOW
    twice = 2 + rest * _polynomial(rest, [2 / math.factorial(n) for n in range(1, 14)])
    value = twice * shifted.with_bits(("shl", 52), ("add", _ONE_BITS))  # 2^(k - 1), so that k may be 1024
    return np.where(x < -707, 0.0, np.where(x > 709.79, np.inf, value))


def _log(x: Any) -> Any:
    tiny = x < 2.0**-1022
    root_half = int(np.float64(math.sqrt(0.5)).view(np.int64))
    moved = np.where(tiny, x * 2.0**54, x).with_bits(("add", _ONE_BITS - root_half))  # type: ignore[attr-defined]
    k = moved.with_bits(("lshr", 52), ("or_", (1023 + 52) << 52)) - np.where(
        tiny, 2.0**52 + 1023 + 54, 2.0**52 + 1023
    )
    f = moved.with_bits(("and_", _MANTISSA), ("add", root_half)) - 1  # x = 2^k (1 + f), with |f| below 0.42
    s = f / (2 + f)
    tail = (
        s * s * _polynomial(s * s, [2 / n for n in range(3, 23, 2)])
    )  # ln(1 + f) = 2 atanh(s) = f - s (f - tail)
    value = k * _LN2_HIGH + (f - (s * (f - tail) - k * _LN2_LOW))
    return np.where((x > 0) & (x < np.inf), value, np.where(x == 0, -np.inf, np.where(x > 0, x, np.nan)))


def _sign(x: Any) -> Any:
    return np.where(x > 0, 1.0, np.where(x < 0, -1.0, x))


_COMPOSED: dict[str, Callable[..., Any]] = {
    "exp": _exp,
    "log": _log,
    "sign": _sign,
    "cbrt": lambda x: _sign(x) * _exp(_log(abs(x)) * (1 / 3)),
    "negative": lambda x: x.like(x.builder.fneg(x.value)),
    "logical_not": lambda x: x.like(x.builder.not_(x.value)),
    "not_equal": lambda a, b: np.logical_not(a == b),
    "maximum": lambda a, b: np.where((a < b) | (b != b), b, a),
    "minimum": lambda a, b: np.where((a > b) | (b != b), b, a),
}
