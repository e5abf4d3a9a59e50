"""Newton's method for one point of a phase envelope, from a guess, with the envelope's direction there."""

from collections.abc import Callable
from typing import NamedTuple

import sympy as sp

from gassol_derive import EACH, Expr, Maximum, State, Variable, Where, define, iterate, positive, total
from gassol_derive.notebooks.fluids import eos_cg_2021 as model
from gassol_derive.notebooks.fluids.support.phases import Phase, Q, clipped, is_outermost, phase_at
from gassol_derive.notebooks.fluids.support.stream_ranges import feed, fractions
from gassol_derive.notebooks.foundations.species import T


class Linear(NamedTuple):
    """now + by_density * d ln(delta) + by_T * d ln(T), where delta is the feed's."""

    now: Expr
    by_density: Expr
    by_T: Expr

    def along(self, density: Expr, temperature: Expr) -> Expr:
        return self.by_density * density + self.by_T * temperature

    def after(self, density: Expr, temperature: Expr) -> Expr:
        return self.now + self.along(density, temperature)

    def weighted(self, label: str, weights: Expr) -> "Linear":
        return Linear(
            *(total(f"{label}_{name}", weights * own) for name, own in zip(self._fields, self, strict=True))
        )


GUESS = (
    positive(Variable("delta", "1", "a guess at the stream's reduced density")),
    positive(Variable("delta_new", "1", "a guess at the new phase's")),
    Variable("x_new", "1", "a guess at the new phase's mole fractions", EACH),
    Variable("separation", "1", "the separation to hold; with 0, the stream's density is held"),
)


def corrected(equations: Callable[[Phase, Phase], tuple[Linear, Linear]]) -> dict[str, tuple[Expr, str]]:
    """`equations` gives the new phase's step in amounts, and the excess of its Z over the feed's pressure."""
    first_delta, first_new, first_x, wanted = GUESS
    kelvin, delta, delta_new, x = State("T"), State("delta"), State("delta_new"), State("x", indices=EACH)
    own, new = phase_at(feed, delta, kelvin), phase_at(x, delta_new, kelvin)
    amounts, excess = equations(own, new)
    apart = define("apart", new.likeness - own.likeness)
    change = amounts.weighted("likeness", new.likeness_slope)
    separation = Linear(apart + change.now, change.by_density - 1, change.by_T)

    by_separation = (separation.now - wanted, *separation[1:])
    held = Linear(
        *(
            define("held", Where(sp.Ne(wanted, 0), a, b))
            for a, b in zip(by_separation, (0, 1, 0), strict=True)
        )
    )
    determinant = define("determinant", excess.by_density * held.by_T - excess.by_T * held.by_density)
    move = (
        define("density_step", (excess.by_T * held.now - excess.now * held.by_T) / determinant),
        define("T_step", (excess.now * held.by_density - excess.by_density * held.now) / determinant),
    )
    step = define("step", amounts.after(*move))
    size = define("size", sp.sqrt(total("length", step**2 / x) + move[0] ** 2 + 25 * move[1] ** 2))
    share = define("share", 1 / Maximum(3 * size, 1))

    # The direction keeps the excess at 0. It has length 1 in ln(delta) and the separation.
    length = define("norm", sp.sqrt(excess.by_T**2 + separation.along(-excess.by_T, excess.by_density) ** 2))
    way = define("density_way", -excess.by_T / length), define("T_way", excess.by_density / length)
    amounts_way = define("amounts_way", amounts.along(*way))
    scale = define("ideal_pressure", model.R * kelvin / own.V)
    pressure = Linear(scale * own.Z, scale * own.stiffness, scale * (own.Z + own.Z_warming))
    valid = sp.And(is_outermost(own), is_outermost(new))

    unknowns = {
        kelvin: (T, kelvin * sp.exp(share * move[1])),
        delta: (first_delta, delta * sp.exp(share * move[0])),
        delta_new: (first_new, delta_new * sp.exp(share * total("new_step", new.delta_slope * step))),
        x: (
            fractions("x_first", Maximum(first_x, Q(1, 10**60))),
            fractions("x_next", x * sp.exp(clipped(share * step / x, 5))),
        ),
    }
    results = {
        "P": pressure.after(*move),
        "separation_found": separation.after(*move),
        "ln_T_slope": way[1],
        "ln_delta_slope": way[0],
        "ln_delta_new_slope": total("new_way", new.delta_slope * amounts_way),
        "ln_x_slope": amounts_way / x - total("growth", amounts_way),
        "P_slope": pressure.along(*way),
        "separation_slope": separation.along(*way),
    }
    loop = unknowns | {
        State(name, indices=EACH if name == "ln_x_slope" else frozenset()): (0, value)
        for name, value in results.items()
    }
    loop[kelvin] = (T, Where(valid, unknowns[kelvin][1], sp.nan))
    # The step that ends it is taken too, and leaves an error near the square of its size.
    balanced = total("imbalance", (own.mu - new.mu) ** 2) + excess.now**2 < Q(1, 10**28)
    done = sp.Or(size < abs(apart) / (1 + abs(apart)) / 10**5, sp.And(balanced, abs(held.now) < Q(1, 10**5)))
    last = iterate(loop, sp.And(valid, size >= 0, sp.Not(done)), limit=10)
    names = ["T_found", "delta_found", "delta_new_found", "x_found", *results]
    return {
        name: (value, {"T_found": "K", "P": "Pa", "P_slope": "Pa"}.get(name, "1"))
        for name, value in zip(names, last, strict=True)
    }
