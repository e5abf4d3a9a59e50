"""What one check found."""

from dataclasses import dataclass

from ..engine.results import Result

KINDS = {
    "symbolic": "identities, settled at build time",
    "code": "code and public calls against gassol's own expressions, at 50 digits",
    "table": "against outside values: papers, standards, peers and measurements",
    "physics": "limits and thermodynamic consistency",
}


@dataclass(frozen=True)
class Outcome(Result[float]):
    """`status` is passed or failed; for an identity, proved or numerical.

    A "known miss" exceeds its tolerance by no more than the manual admits. It is reported, and fails nothing.
    """

    kind: str
    module: str
    name: str
    status: str
    deviation: float | None = None
    tolerance: float | None = None
    source: str = ""
    finite_model: str = ""  # set where a model's slope is found to stay finite at the critical point
    model: str = ""  # what the report counts it under; the module if empty
    why: str = ""  # where the tolerance comes from

    _units = {"deviation": "1", "tolerance": "1"}

    @property
    def passed(self) -> bool:
        return self.status in ("passed", "proved", "numerical", "known miss")
