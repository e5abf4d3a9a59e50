"""What is typeset has the value of the graph that it came from."""

import random
import re

import pytest
import sympy as sp
from sympy.parsing.sympy_parser import implicit_multiplication, parse_expr, standard_transformations

from gassol_derive import (
    EACH,
    Module,
    State,
    Variable,
    constant,
    define,
    diff,
    implicit,
    iterate,
    other,
    points,
    substitute,
    total,
)
from gassol_derive.display.notation import Notation
from gassol_derive.display.reference import Page
from gassol_derive.display.steps import Step
from gassol_derive.display.tidy import tidied
from gassol_derive.display.typeset import Latex, Text

x, y, z = VARIABLES = [Variable(name, "1", positive=True) for name in "xyz"]
VALUES = {"x": 0.37, "y": 1.9, "z": 0.61}
NUMBERS = [
    sp.Rational(text) for text in ("-1", "2", "-3/2", "1/3", "0.355", "-1.41", "100000", "1/50", "1.32e-7")
]


def random_expression(generator, depth):
    if depth == 0:
        return generator.choice([*VARIABLES, *VARIABLES, *NUMBERS])
    a, b = (random_expression(generator, depth - 1) for _ in "ab")
    positive = generator.choice(VARIABLES) + generator.choice([0, 1, y])
    power = generator.choice(NUMBERS[:6])
    functions = [a * sp.log(positive), sp.log(x / y) * positive - a, b * sp.exp(-positive / 3)]
    return generator.choice([a + b, a - b, a * b, a / positive + b, a * positive**power - b, *functions])


def from_latex(latex):
    """Enough of LaTeX to read the printer's output, independently of it."""
    text = latex.split("&=")[1].removesuffix(r"\end{aligned}")
    for old, new in {
        r"\\ &\qquad": "",
        r"\Biggl[": "(",
        r"\Biggr]": ")",
        r"\left": "",
        r"\right": "",
        r"\,": " ",
        r"\times": "*",
        "e^": r"\exp",
    }.items():
        text = text.replace(old, new)
    while "{" in text:
        text = re.sub(r"\\frac\{([^{}]*)\}\{([^{}]*)\}", r"((\1)/(\2))", text)
        text = re.sub(r"(?<!\\frac)(?<!\})\{([^{}]*)\}", r"(\1)", text)
    text = text.replace(r"\ln ", r"\ln").replace(r"\ln", " log").replace("\\", " ").replace("^", "**")
    return parse_expr(text.strip(), transformations=(*standard_transformations, implicit_multiplication))


@pytest.mark.parametrize("seed", range(40))
def test_tidying_and_printing_keep_the_value(seed):
    expression = sp.diff(random_expression(random.Random(seed), 4) * x, x)
    expected = float(expression.subs({variable: VALUES[variable.label] for variable in VARIABLES}))
    for form in (expression, tidied(expression)):
        text = sp.sympify(Text().doprint(form))
        latex = from_latex(Latex(Notation()).steps([Step("f", form)]))
        assert [float(text.subs(VALUES)), float(latex.subs(VALUES))] == pytest.approx(
            [expected] * 2, rel=1e-7
        )


@pytest.fixture
def module():
    module = Module("example", "")
    module.notation(example_root=("r", "a root"), example_part=("u", "a part"))
    return module


def page(module, outputs):
    outputs = {name: (value, "1") for name, value in outputs.items()}
    formula = module.formula("f", "", [x, y], outputs, source="[none]", range="", samples=points(1, x=1, y=2))
    return Page([formula], module.signs)


def test_a_derivative_is_shown_in_closed_form(module):
    hidden = define("hidden", constant("A", 2, "1") / x)
    shown = module.show(("s", diff(define("whole", hidden + y), x)))._repr_markdown_()
    assert r"s &= - \frac{{A}}{{x}^{2}}" in shown


def test_a_rearrangement_that_changes_the_value_is_refused(module):
    assert "s &=" in module.show(("s", x * y + x), tidy=sp.factor)._repr_markdown_()
    with pytest.raises(ValueError, match="not a rearrangement"):
        module.show(("s", x * y + x), tidy=lambda _: x * y)._repr_markdown_()
    with pytest.raises(ValueError, match="is not"):
        module.show(("s", x * y), using={x: y})._repr_markdown_()


def test_two_nodes_under_one_label_look_different(module):
    part = define("example_part", sp.exp(x) + x**2)
    (section,) = page(module, {"ratio": part / substitute(part, {x: y})}).sections
    assert set(re.findall(r"(?m)^(.*) &=", section.equations)[1:]) == {"{u}", "{{u}^{(2)}}"}


def test_a_root_is_shown_by_its_equation_and_not_its_solver(module):
    guess = State("best_guess")
    (last,) = iterate({guess: (x, (guess + x / guess) / 2)}, abs(guess**2 - x) > 1e-12, 50)
    found = page(module, {"twice": 2 * implicit("example_root", last, z**2 - x, z), "raw": last + 1})
    equations = found.sections[0].equations
    assert r"{r} &: \text{the root of}\; {r}^{2} - {x} = 0" in equations
    assert "guess" not in equations
    assert found.symbols["r"] == ("a root", "")


def test_a_partner_keeps_its_index_when_it_is_written_out(module):
    a, n = (Variable(name, "1", indices=EACH) for name in "an")
    shown = module.show(("s", total("pairs", n * other(define("unsigned", a * n)))))._repr_markdown_()
    assert r"\sum_j {a_j} \, {n_j}" in shown
