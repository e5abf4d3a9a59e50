"""Print steps as LaTeX or as text. No two symbols of one derivation look alike."""

import re
from collections import Counter
from collections.abc import Sequence
from typing import Any

import sympy as sp
from sympy.printing.latex import LatexPrinter
from sympy.printing.str import StrPrinter

from ..nodes import Diagonal, Expr, Labelled, Linear, Named, Other, Species, SpeciesVariable, Where
from .notation import Notation
from .steps import Step
from .tidy import COEFFICIENT, is_coefficient, is_constant, size

_LINE = 42  # in `size`: where a sum goes on to the next line
_BRACKET = 4  # see _place


def decimal(number: Expr) -> str | None:
    """None for a whole number or a simple fraction, which are printed as they are."""
    if number.is_Rational and (number.q == 1 or (number.q in (2, 3, 4, 6, 8, 9, 27) and abs(number.p) < 130)):
        return None if abs(number) < 10**12 else f"{float(number):.10g}"
    return f"{float(number):.10g}"


class _Distinct:
    """Numbers the second and later symbols that would be written the same way."""

    def __init__(self) -> None:
        self._owners: dict[str, list[Expr]] = {}

    def position(self, written: str, symbol: Expr) -> int:
        owners = self._owners.setdefault(written, [])
        if symbol not in owners:
            owners.append(symbol)
        return owners.index(symbol) + 1


class OrderedSum(sp.Add):
    """A sum that is printed in the order of its terms."""


def _ordered_terms(expression: Expr) -> list[Expr]:
    """A number first, then by coefficient or by power; but unless it is a series, a positive term leads."""

    def key(term: Expr) -> tuple[Any, ...]:
        coefficients = sorted(s.label for s in term.free_symbols if is_coefficient(s))
        powers = [float(p.exp) for p in sp.Mul.make_args(term) if p.is_Pow and p.exp.is_Number]
        return (
            not term.is_number,
            coefficients,
            not is_constant(term),
            size(term) // 4,
            abs(sum(powers)) or 1,
            str(term),
        )

    if isinstance(expression, OrderedSum):
        return list(expression.args)
    terms = sorted(expression.args, key=key)
    first = next((term for term in terms if not term.could_extract_minus_sign()), terms[0])
    series = len(terms) > 3 and (len(expression.free_symbols) < 3 or any(key(term)[1] for term in terms))
    return terms if series else [first, *(term for term in terms if term is not first)]


def _width(expression: Expr) -> int:
    digits = (decimal(node) or "" for node in sp.preorder_traversal(expression) if node.is_Rational)
    return size(expression) + sum(len(text) // 4 for text in digits)


def _is_derivative(factor: Expr) -> bool:
    base = factor.as_base_exp()[0]
    return isinstance(base, sp.Derivative) or bool(getattr(base, "stem", None))


def _place(factor: Expr) -> tuple[int, str]:
    """In a product: numbers, coefficients, constants, symbols, brackets, functions, logarithms, derivatives."""
    base = factor.base if factor.is_Pow else factor
    if _is_derivative(factor):
        return _BRACKET + 3, str(factor)
    if factor.is_number and not factor.is_Add and not factor.atoms(sp.Function):
        return 0, str(factor)
    if not base.is_Symbol:
        return _BRACKET + isinstance(base, sp.Function), str(factor)
    if str(base).startswith("ln_"):
        return _BRACKET + 2, str(factor)
    return 1 if is_coefficient(base) else 2 if is_constant(base) else 3, str(factor)


def _fraction(product: Expr) -> tuple[bool, list[Expr], list[Expr]]:
    """Whether it is negative, and its factors above and below the line."""
    number, rest = product.as_coeff_Mul()
    above, below = [], []
    for factor in sorted(sp.Mul.make_args(rest), key=_place):
        if factor.is_Pow and factor.exp.is_Number and factor.exp < 0:
            below.append(factor.base**-factor.exp)
        else:
            above.append(factor)
    top, bottom = abs(number), sp.S.One
    if top.is_Rational and (decimal(top) is None or (top.p == 1 and below)):
        top, bottom = sp.fraction(top)
    return bool(number < 0), [top] * (top != 1) + above, [bottom] * (bottom != 1) + below


class Latex(LatexPrinter):
    def __init__(self, notation: Notation) -> None:
        super().__init__(
            {"ln_notation": True, "root_notation": False, "inv_trig_style": "full", "order": "none"}
        )
        self.notation, self.distinct = notation, _Distinct()

    def steps(self, steps: Sequence[Step]) -> str:
        return "\\begin{aligned}\n" + " \\\\[0.6em]\n".join(map(self._step, steps)) + "\n\\end{aligned}"

    def _step(self, step: Step) -> str:
        left = step.left if isinstance(step.left, str) else self.doprint(step.left)
        if not step.words:
            return f"{left} &= {self._lines(step.right)}"
        condition = "" if step.right is None else rf"\; {self._lines(step.right)} = 0"
        return rf"{left} &: \text{{{step.words}}}{condition}"

    def _lines(self, expression: Expr) -> str:
        """A long sum is broken between terms, also behind a common factor."""
        *_, longest = sorted(sp.Mul.make_args(expression), key=size)
        if not longest.is_Add or _width(longest) <= _LINE:
            return self.doprint(expression)
        lines: list[list[Expr]] = [[]]
        for term in _ordered_terms(longest):
            if lines[-1] and sum(_width(each) + 1 for each in (*lines[-1], term)) > _LINE:
                lines.append([])
            lines[-1].append(term)
        text = r" \\ &\qquad ".join(self._sum(line, continued=k > 0) for k, line in enumerate(lines))
        factor = sp.Mul(*(f for f in sp.Mul.make_args(expression) if f is not longest))
        if factor == 1:
            return text
        return rf"{'-' if factor == -1 else self._within_product(factor)} \Biggl[{text}\Biggr]"

    def _within_product(self, factor: Expr) -> str:
        return rf"\left({self._print(factor)}\right)" if factor.is_Add else self._print(factor)

    def _sum(self, terms: Sequence[Expr], continued: bool = False) -> str:
        text = ""
        for term in terms:
            negative = term.could_extract_minus_sign()
            sign = " - " if negative else " + " if text or continued else ""
            text += sign + self._within_product(-term if negative else term)
        return text.strip()

    def _print(self, expr: Expr, **kwargs: Any) -> str:
        if isinstance(expr, Labelled):
            return "{" + self.symbol(expr) + "}"
        if isinstance(expr, Species):
            return r"\mathrm{" + re.sub(r"(\d)", r"_\1", expr.name) + "}"
        if isinstance(expr, Other) and "_i" in (own := self._print(expr.args[0])):
            return own.replace("_i", "_j")
        if isinstance(expr, Diagonal):
            return rf"\left[i = j\right] {self._within_product(expr.args[0])}"
        if isinstance(expr, OrderedSum):
            return self._print_Add(expr)
        if isinstance(expr, Linear):
            summand = expr.args[0]
            bare = not summand.is_Add and not summand.could_extract_minus_sign()
            text = self._print(summand) if bare else rf"\left({self._print(summand)}\right)"
            return rf"\sum_{expr.index} {text}"
        if isinstance(expr, Where) and not kwargs:
            return self._cases(expr)
        if isinstance(expr, sp.Rational | sp.Float):
            return self._number(expr)
        return super()._print(expr, **kwargs)

    def symbol(self, node: Labelled) -> str:
        written = self._derivative(node) if getattr(node, "stem", None) else self.notation.latex(node.label)
        if node.indices and node.label not in self.notation and "_" not in written:
            written += "_{ij}" if len(node.indices) > 1 else "_i"
        position = self.distinct.position(written, node)
        return written if position == 1 else f"{{{written}}}^{{({position})}}"

    def _derivative(self, node: Named) -> str:
        assert node.stem
        label, variables = node.stem
        free = {
            v.label for v in node.leaves if not isinstance(v, SpeciesVariable) and v.meaning != COEFFICIENT
        }
        return self._quotient(
            self.notation.latex(label), [*map(self.notation.latex, variables)], free == {*variables} == {"T"}
        )

    def _quotient(self, above: str, variables: Sequence[str], ordinary: bool) -> str:
        d = "d" if ordinary else r"\partial"
        order = f"^{len(variables)}" if len(variables) > 1 else ""
        below = r"\,".join(f"{d} {{{v}}}" + (f"^{n}" if n > 1 else "") for v, n in Counter(variables).items())
        return rf"\frac{{{d}{order} {above}}}{{{below}}}"

    def _print_Derivative(self, expr: Expr) -> str:
        variables = [self._print(variable) for variable in expr.variables]
        return self._quotient(self._within_product(expr.expr), variables, len(expr.expr.free_symbols) == 1)

    def _print_Function(self, expr: Expr, exp: str | None = None) -> str:
        if isinstance(expr, sp.core.function.AppliedUndef):  # its arguments are stated once, in words
            return "{" + self.notation.latex(expr.name) + "}" + (f"^{{{exp}}}" if exp else "")
        if (name := type(expr).__name__) in ("Maximum", "Minimum", "CubeRoot"):
            inner = ", ".join(map(self._print, expr.args))
            text = (
                rf"\sqrt[3]{{{inner}}}" if name == "CubeRoot" else rf"\{name[:3].lower()}\left({inner}\right)"
            )
            return rf"\left({text}\right)^{{{exp}}}" if exp else text
        return super()._print_Function(expr, exp)

    def _print_log(self, expr: Expr, exp: str | None = None) -> str:
        (inner,) = expr.args
        bare = inner.is_Atom or (inner.is_Mul and sp.fraction(inner)[1] != 1)
        text = rf"\ln {self._print(inner)}" if bare else rf"\ln\left({self._print(inner)}\right)"
        return rf"\left({text}\right)^{{{exp}}}" if exp else text

    def _print_ExpBase(self, expr: Expr, exp: str | None = None) -> str:
        if size(expr.args[0]) <= 2:
            return super()._print_ExpBase(expr, exp)
        return rf"\exp\left({self._print(expr.args[0])}\right)" + (f"^{{{exp}}}" if exp else "")

    def _cases(self, choice: Expr) -> str:
        rows = []
        while isinstance(choice, Where):
            condition, chosen, choice = choice.args
            rows.append(f"{self._print(chosen)} & {self._print(condition)}")
        if choice is not sp.nan:
            rows.append(rf"{self._print(choice)} & \text{{otherwise}}")
        return r"\begin{cases} " + r" \\ ".join(rows) + r" \end{cases}"

    def _number(self, number: Expr) -> str:
        if number.is_Integer and re.fullmatch("10{4,}", str(number)):
            return f"10^{{{len(str(number)) - 1}}}"
        if (text := decimal(number)) is None:
            return super()._print(number)
        digits, _, exponent = text.partition("e")
        return rf"{digits} \times 10^{{{int(exponent)}}}".removeprefix(r"1 \times ") if exponent else digits

    def _print_Add(self, expr: Expr, order: Any = None) -> str:
        return self._sum(_ordered_terms(expr))

    def _print_Mul(self, expr: Expr) -> str:
        """Numbers and symbols as one fraction; then brackets, functions and derivatives."""
        negative, above, below = _fraction(expr)
        after = [factor for factor in above if _place(factor)[0] >= _BRACKET]
        above = [factor for factor in above if _place(factor)[0] < _BRACKET]
        if below and not above and after and not _is_derivative(after[0]) and size(after[0]) < 16:
            above.append(after.pop(0))
        if below:
            top, bottom = (
                self._print(p[0]) if len(p) == 1 else self._product(p) or "1" for p in (above, below)
            )
            text = rf"\frac{{{top}}}{{{bottom}}} {self._product(after)}"
        else:
            text = self._product(above + after)
        return ("- " if negative else "") + text.strip()

    def _product(self, factors: Sequence[Expr]) -> str:
        texts = [self._within_product(factor) for factor in factors]
        for k, text in enumerate(texts[:-1]):  # a logarithm or a sum would seem to take in what follows it
            if re.match(r"\{?\\(ln|sum)", text) and not (text.endswith(r"\right)") and "sum" not in text[:5]):
                texts[k] = rf"\left({text}\right)"
        return r" \, ".join(texts)

    def _print_Pow(self, expr: Expr) -> str:
        base, power = expr.args
        if power.is_Number and power < 0:
            return rf"\frac{{1}}{{{self._print(base**-power)}}}"
        if power is sp.S.Half:
            return rf"\sqrt{{{self._print(base)}}}"
        text = self._print(base)
        if power == 2 and base.is_Symbol and (root := re.fullmatch(r"\{\\sqrt(\{.*\})\}", text)):
            return root[1]
        if not (base.is_Symbol or base.is_Integer or isinstance(base, Other)) or re.search(
            r"\\ln|\\frac|\\sqrt|\^", text
        ):
            text = rf"\left({text}\right)"
        simple = power.is_Rational and decimal(power) is None
        return f"{text}^{{{str(power) if simple else self._print(power)}}}"


class Text(StrPrinter):
    """Python's notation, with the labels that the generated code uses."""

    def __init__(self) -> None:
        super().__init__({"order": "none"})
        self.distinct = _Distinct()

    def step(self, step: Step) -> str:
        left = self.doprint(step.left)
        if not step.words:
            return f"{left} = {self.doprint(step.right)}"
        return f"{left}: {step.words}" + ("" if step.right is None else f" {self.doprint(step.right)} = 0")

    def _print(self, expr: Expr, **kwargs: Any) -> str:
        if isinstance(expr, Labelled):
            position = self.distinct.position(expr.label, expr)
            index = f"[{', '.join(sorted(expr.indices))}]" if expr.indices else ""
            return expr.label + (f"_{position}" if position > 1 else "") + index
        if isinstance(expr, Other):
            return self._print(expr.args[0]).replace("[i]", "[j]")
        if isinstance(expr, Linear):
            return f"sum_{expr.index}({self._print(expr.args[0])})"
        if isinstance(expr, sp.UnevaluatedExpr):
            return f"({self._print(expr.args[0])})"
        if isinstance(expr, sp.Rational | sp.Float) and (text := decimal(expr)):
            return text
        return super()._print(expr, **kwargs)

    def _as_ordered_terms(self, expr: Expr, order: Any = None) -> list[Expr]:
        return _ordered_terms(expr)

    def _operand(self, factor: Expr) -> str:
        fraction = factor.is_Rational and not factor.is_Integer and decimal(factor) is None
        return (
            f"({self._print(factor)})" if factor.is_Add or factor.is_Mul or fraction else self._print(factor)
        )

    def _print_Mul(self, expr: Expr) -> str:
        negative, above, below = _fraction(expr)
        top, bottom = ("*".join(map(self._operand, part)) for part in (above, below))
        return (
            "-" * negative
            + (top or "1")
            + (f"/({bottom})" if len(below) > 1 else f"/{bottom}" if below else "")
        )

    def _print_Pow(self, expr: Expr, rational: bool = False) -> str:
        if expr.exp.is_Number and expr.exp < 0:
            return self._print_Mul(expr)
        if expr.exp is sp.S.Half:
            return f"sqrt({self._print(expr.base)})"
        base = f"({self._print(expr.base)})" if expr.base.is_Pow else self._operand(expr.base)
        return f"{base}**{self._operand(expr.exp)}"

    def _print_Where(self, expr: Expr) -> str:
        condition, chosen, otherwise = map(self._print, expr.args)
        return f"({chosen} if {condition} else {otherwise})"

    def _print_Equality(self, expr: Expr) -> str:
        return f"{self._print(expr.lhs)} == {self._print(expr.rhs)}"

    def _print_Function(self, expr: Expr) -> str:
        return self._print_Where(expr) if isinstance(expr, Where) else super()._print_Function(expr)
