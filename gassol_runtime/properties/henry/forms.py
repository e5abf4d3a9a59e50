"""The generated forms of ln k(T), with their Jacobians."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...core.choices import choose
from ...core.guards import CHUNK, Array
from ...engine.catalog import BUILT_IN, Catalog, Record, named_records
from ...engine.derived import derived_at
from ...errors import DataError


def form_names() -> list[str]:
    return list(named_records("form"))


def find_form(form: Any) -> tuple[Record, Catalog]:
    """`form` is a name, or a user's own form: its folder, or an object with its `record` and `catalog`."""
    form = derived_at(form) or form
    if hasattr(form, "catalog"):
        return form.record, form.catalog
    name = choose("form", form, form_names())
    return named_records("form")[name], BUILT_IN


def vapor_gases(record: Record, solvent: str) -> list[str] | None:
    """The gases that a form has a fugacity coefficient for, or None if it needs none."""
    if solvent not in record["gases"]:
        raise DataError(f"The form {record['name']} is for {' and '.join(record['gases'])}, not {solvent}.")
    return record["gases"][solvent]


@dataclass(frozen=True)
class Curve:
    """A form in one solvent. `gas` matters only to forms that hold a fugacity coefficient."""

    record: Record
    catalog: Catalog
    solvent: str
    gas: str | None

    def __post_init__(self) -> None:
        known = vapor_gases(self.record, self.solvent)
        if known is not None and self.gas not in known:
            raise DataError(
                f"The form {self.record['name']} needs the gas's fugacity coefficient in {self.solvent} "
                f"vapour. Give one of these as the gas: {', '.join(known)}."
            )

    @property
    def units(self) -> dict[str, str]:
        return {parameter["name"]: parameter["unit"] for parameter in self.record["parameters"]}

    @property
    def function(self) -> str:
        return self.record.get("function") or self.record["name"]

    @property
    def species(self) -> dict[str, Any]:
        """The generated function's first two arguments. A form that ignores the gas is given the solvent."""
        return {
            "solvent": self.solvent,
            "gas": self.gas if vapor_gases(self.record, self.solvent) else self.solvent,
        }

    def _call(self, suffix: str, T: Any, parameters: Mapping[str, float]) -> dict[str, Any]:
        generated = self.catalog.formula(self.record["module"], self.function + suffix)
        return generated.named(*self.species.values(), T, *(parameters.get(name, 0.0) for name in self.units))

    def values(self, T: Any, parameters: Mapping[str, float]) -> dict[str, Any]:
        """ln(k/Pa) and what follows from it. A parameter that is left out is 0."""
        # An output that does not depend on T, such as van 't Hoff's enthalpy, must still pass NaN on.
        return {name: value + 0 * T for name, value in self._call("", T, parameters).items()}

    def jacobian(self, quantity: str, T: Any, parameters: Mapping[str, float], by: Sequence[str]) -> Array:
        """The derivatives of a quantity by the parameters in `by`, along a new last axis."""
        kelvin, result = np.ravel(T), np.empty((np.size(T), len(by)))
        for start in range(0, kelvin.size, CHUNK):  # the formula gives those of every quantity at once
            rows = slice(start, start + CHUNK)
            slopes = self._call("_jacobian", kelvin[rows] if np.ndim(T) else T, parameters)
            for index, name in enumerate(by):
                result[rows, index] = slopes[f"d_{quantity}_d_{name}"]
        return result.reshape(*np.shape(T), len(by))
