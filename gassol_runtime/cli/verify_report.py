"""Print what the checks found."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import asdict

import typer

from ..engine import backend
from ..files.columns import Column
from ..verification import KINDS, Outcome
from .output import print_table

_MOST_FAILURES = 25  # listed without --all
_LISTED = ("kind", "module", "name", "status", "deviation", "tolerance", "source", "why")
_COUNTED = {  # the key in JSON, and the two lines of its heading
    "outside": ("against", "outside"),
    "known miss": ("known", "misses"),
    "own": ("only against", "gassol"),
    "proved": ("at build:", "proved"),
    "numerical": ("at build:", "numerical"),
    "failed": ("failed", ""),
}


def listing(outcomes: Sequence[Outcome], fields: Sequence[str]) -> list[Column]:
    return [
        Column(field, "", [getattr(outcome, field) for outcome in outcomes], digits=3) for field in fields
    ]


def counts_by_kind(outcomes: Sequence[Outcome], meanings: Mapping[str, str] = KINDS) -> list[Column]:
    counts = Counter((outcome.kind, outcome.passed) for outcome in outcomes if outcome.status != "known miss")
    return [
        Column("kind", "", list(meanings)),
        Column("what", "", list(meanings.values())),
        Column("passed", "", [counts[kind, True] for kind in meanings]),
        Column("failed", "", [counts[kind, False] for kind in meanings]),
    ]


def report(
    outcomes: Sequence[Outcome], every: bool = False, as_json: bool = False, as_csv: bool = False
) -> None:
    failed = [outcome for outcome in outcomes if not outcome.passed]
    listed = outcomes if every or as_csv else failed[:_MOST_FAILURES]
    if listed and not as_json:
        print_table(listing(listed, _LISTED), title="Checks" if every else "Failed checks", as_csv=as_csv)
    if not as_csv:
        _summary(outcomes, as_json)
    if failed or not outcomes:
        raise typer.Exit(1)


def _counted_as(outcome: Outcome) -> str:
    if outcome.status != "passed":
        return outcome.status
    return "outside" if outcome.kind == "table" else "own"


def _summary(outcomes: Sequence[Outcome], as_json: bool) -> None:
    counts = Counter((outcome.model or outcome.module, _counted_as(outcome)) for outcome in outcomes)
    models = sorted({model for model, _ in counts})
    notes = _notes(outcomes)
    if not as_json:
        columns = [
            Column(*heading, [counts[m, key] or None for m in models]) for key, heading in _COUNTED.items()
        ]
        print_table([Column("model", "", models), *columns], title="gassol verify", notes=notes)
        return
    extra = {
        "ok": bool(outcomes) and all(outcome.passed for outcome in outcomes),
        "models": [
            {"model": model} | {key.replace(" ", "_"): counts[model, key] for key in _COUNTED}
            for model in models
        ],
        "checks": [asdict(o) | {"passed": o.passed} for o in outcomes],
    }
    print_table(counts_by_kind(outcomes), title="gassol verify", notes=notes, as_json=True, extra=extra)


def _notes(outcomes: Sequence[Outcome]) -> list[str]:
    total = Counter(map(_counted_as, outcomes))
    notes = []
    if finite := list(dict.fromkeys(outcome.finite_model for outcome in outcomes if outcome.finite_model)):
        notes.append(
            f"d ln k/dT and the heat capacity diverge at Tc in theory, but stay finite in: {', '.join(finite)}."
        )
    if total["proved"] or total["numerical"]:
        notes.append(
            f"Not run now: of the identities, {total['proved']} are proved and {total['numerical']} numerical (50 digits)."
        )
    if total["known miss"]:
        notes.append(
            f"{total['known miss']} comparisons with outside values miss their tolerance, as the manual says. --all gives each cause."
        )
    return [
        *notes,
        f"Back end: {backend.in_words()}.",
        f"{total['outside'] + total['own']} checks passed and {total['failed']} failed. "
        f"{total['outside']} of those that passed are against outside values.",
    ]
