"""Show a Henry correlation and what follows from it as a textbook would: one factored term a coefficient.

The general tidying treats T, Tr and t = 1 - Tr as unrelated, and so misses what cancels between their powers.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence

import sympy as sp

from gassol_derive import Expr, Formula, Module, define
from gassol_derive.display.steps import Writer
from gassol_derive.display.tidy import is_coefficient, require_equal, size
from gassol_derive.graph import reachable
from gassol_derive.lesson import Shown
from gassol_derive.notebooks.foundations.species import BAR, GPA, MPA, R, T
from gassol_derive.notebooks.henry.dissolution import derived_from

_UNITS = {"GPa": GPA, "MPa": MPA, "bar": BAR}
_t, _Tr = sp.symbols("t Tr", positive=True, cls=sp.Dummy)


def equation(module: Module, ln_k: Expr | Formula, unit: str = "", **options: bool) -> Shown:
    """The correlation itself, with k in the paper's unit."""
    value, left = _outputs(ln_k)["ln_k"], module.signs.latex("ln_k")
    if unit:
        value, left = (
            value - sp.log(_UNITS[unit]),
            rf"\ln\frac{{{module.signs.latex('k')}}}{{\mathrm{{{unit}}}}}",
        )
    return factored(module, [(left, value, 1)], **options)


def derivatives(
    module: Module, ln_k: Expr | Formula, fronts: Sequence[Expr] = (-1 / T, R, R), **options: bool
) -> Shown:
    """The slope, the enthalpy and the heat capacity, each with one of `fronts` before its bracket."""
    outputs, names = _outputs(ln_k), ("dlnk_dT", "enthalpy", "heat_capacity")
    rows = [
        (module.signs.latex(name), outputs[name], front) for name, front in zip(names, fronts, strict=True)
    ]
    return factored(module, rows, **options)


def part_of(formula: Formula, label: str) -> Expr:
    """The named part of a model's ln k, with that model's coefficients in it."""
    (node,) = (node for node in reachable([_outputs(formula)["ln_k"]]) if node.label == label)
    return node


def _outputs(ln_k: Expr | Formula) -> dict[str, Expr]:
    outputs = ln_k.outputs if isinstance(ln_k, Formula) else derived_from(define("ln_k", ln_k))
    return {name: value for name, (value, _) in outputs.items()}


def factored(module: Module, rows: Sequence[tuple[str, Expr, Expr]], **options: bool) -> Shown:
    """Each row is (left side, value, front factor).

    `abbreviate=False` writes t out, and `with_Tr=True` brings Tr into a form that has only t.
    """

    def markdown() -> str:
        writer = Writer(module.signs, expand=["ln_k", "ln_K_D"])
        items = [(left, _arranged(writer.opened(value), front, **options)) for left, value, front in rows]
        symbols = set().union(*(value.free_symbols for _, value in items))
        return module.show(*items, keep=symbols, tidy=False).markdown()

    return Shown(markdown)


def _arranged(written: Expr, front: Expr, abbreviate: bool = True, with_Tr: bool = False) -> Expr:
    near = reachable([written], lambda node: [node.definition] if node.label in ("t", "Tr") else [])
    known: dict[str, Expr] = {node.label: node for node in near}
    t, Tr, Tc, theta = (known.get(label) for label in ("t", "Tr", "Tc", "thousand_over_T"))
    if with_Tr:
        Tr = Tr or define("Tr", T / Tc)
    opened = {node: node.definition for node in (t, Tr, theta) if node is not None}
    reduced = {T: _Tr * Tc, t: _t, Tr: _Tr} if t is not None else {}
    back = {_Tr: Tr or T / Tc, _t: t if abbreviate else 1 - Tr if Tr else opened[t]} if reduced else {}

    # A term is a coefficient, a rest, and a sum of whole powers that can be factored.
    sums: dict[Expr, dict[Expr, Expr]] = defaultdict(lambda: defaultdict(lambda: sp.S.Zero))
    in_T = written.xreplace({theta: theta.definition} if theta else {})
    for term in _terms(in_T / front):
        coefficient, rest, fraction = _parted(term, reduced)
        sums[coefficient][rest] += fraction

    inside, outside = [], []  # the solvent's own terms have no coefficient, and stand outside the bracket
    for coefficient, inner in sums.items():
        terms = [rest * _factor(fraction, rest) for rest, fraction in inner.items()]
        shortest = [_shortest(term.xreplace(back), Tr, Tc, theta) for term in terms]
        if not abbreviate and t is not None:
            shortest = [term.xreplace({t: back[_t]}) for term in shortest]
        if coefficient == 1:
            outside = [front * term for term in shortest]
        else:
            inside.append(_gathered(coefficient, shortest))
    result = sp.Add(*outside, sp.Add(*inside) if front == 1 else _gathered(front, inside))
    require_equal(*(_in_range(side.xreplace(opened), Tc if reduced else None) for side in (written, result)))
    return result


def _in_range(expression: Expr, Tc: Expr) -> Expr:
    """The check draws each symbol from 0 to 1, and the roots are real only below Tc."""
    return expression.xreplace({Tc: T + Tc}) if Tc else expression


def _terms(expression: Expr) -> list[Expr]:
    """Products are multiplied out, but not inside a power or a function."""
    if expression.is_Add:
        return [term for part in expression.args for term in _terms(part)]
    if expression.is_Mul:
        first, rest = expression.as_two_terms()
        return [a * b for a in _terms(first) for b in _terms(rest)]
    return [expression]


def _parted(term: Expr, reduced: Mapping[Expr, Expr]) -> tuple[Expr, Expr, Expr]:
    coefficient = rest = fraction = sp.S.One
    outside = {function: function for function in term.atoms(sp.Function)}
    for factor in sp.Mul.make_args(sp.expand_power_base(term.xreplace({**reduced, **outside}))):
        base, power = factor.as_base_exp()
        if is_coefficient(base):
            coefficient *= factor
        elif factor.atoms(sp.Function) or getattr(base, "stem", None) or str(base).startswith("ln_"):
            rest *= factor
        else:
            rest *= base ** (power % 1)
            fraction *= base ** sp.floor(power)
    return coefficient, rest, fraction


def _factor(fraction: Expr, rest: Expr) -> Expr:
    """With t = 1 - Tr. Beside a decimal exponent, the polynomial has decimals too."""
    factors = []
    for factor in sp.Mul.make_args(sp.factor(fraction.xreplace({_t: 1 - _Tr}))):
        base, power = factor.as_base_exp()
        factors.append((-_t) ** power if base == _Tr - 1 else factor)
    number, product = sp.Mul(*factors).as_coeff_Mul()
    brackets = [factor for factor in sp.Mul.make_args(product) if factor.is_Add]
    if len(brackets) != 1:
        return number * product
    (bracket,) = brackets
    inside = abs(number) if any(power.exp.q > 3 for power in rest.atoms(sp.Pow)) else sp.S.One
    inside *= -1 if bracket.as_coeff_Add()[0] < 0 else 1
    return sp.Mul(number / inside, product / bracket, sp.expand(inside * bracket))


def _shortest(term: Expr, Tr: Expr, Tc: Expr, theta: Expr) -> Expr:
    forms = [term]
    if Tr:
        forms += [term * (T / (Tr * Tc)) ** power for power in (1, -1, 2, -2)]
    if theta and not term.has(sp.Function):
        forms.append(term.xreplace({T: sp.solve(theta.definition - theta, T)[0]}))
    return min(forms, key=lambda form: (size(form), form.has(T)))


def _gathered(before: Expr, terms: Sequence[Expr]) -> Expr:
    """`before` times the sum, with the factors that all its terms share taken out."""
    whole = sp.Add(*terms)
    if not whole.is_Add:
        return before * whole
    numbers, rests = zip(*(term.as_coeff_Mul() for term in whole.args), strict=True)
    number = sp.gcd_list(numbers) if all(n.is_Integer for n in numbers) else 1
    number *= -1 if max(numbers) < 0 else 1
    shared = sp.Mul(number, *set.intersection(*({*sp.Mul.make_args(rest)} for rest in rests)))
    return sp.Mul(before, shared, sp.Add(*(term / shared for term in whole.args)))
