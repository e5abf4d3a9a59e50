"""A small seeded sample of `make mutations`, and the verdicts that it rests on."""

import random
import re
from pathlib import Path

import pytest

from benchmarks.mutations import trials
from benchmarks.mutations.changes import Change, sample

CODE = "generated/gassol_generated"


@pytest.fixture(scope="module")
def scratch(tmp_path_factory):
    trials.copy_project(folder := tmp_path_factory.mktemp("mutations"))
    return folder


def change(root, kind, path, pattern, new):
    """Of the pattern's group, at its first match."""
    for number, line in enumerate((root / path).read_text(encoding="utf-8").split("\n"), 1):
        if found := re.search(pattern, line):
            return Change(kind, Path(path), number, found.start(1), found[1], new)
    raise AssertionError(f"{pattern} is not in {path}")


def test_no_change_of_a_seeded_sample_survives(root, scratch):
    changes = sample(root, random.Random(1), code=8, records=2, parameters=0)
    # A change that is not caught rebuilds every notebook that reads its file. This file has one reader.
    changes += sample(root, random.Random(1), code=0, records=0, parameters=3, only="huang")
    verdicts = [trials.trial(each, scratch) for each in changes]
    assert [verdict for verdict in verdicts if verdict.fate == trials.SURVIVED] == []
    assert {verdict.change.kind for verdict in verdicts if verdict.fate == trials.CAUGHT} >= {
        "parameter of a species",
        "number in a function",
        "sign",
        "record",
        "parameter",
    }


@pytest.mark.parametrize(
    ("kind", "path", "pattern", "new"),
    [
        ("parameter of a species", f"{CODE}/peng_robinson.py", r'"O2": (0\.3869\d+)', "0.42561"),
        ("record", f"{CODE}/records/peng_robinson.json", r'\["Kr", "D2O"\], "value": ([\d.]+)', "0.5123"),
        ("record", f"{CODE}/records/williams_2007.json", r'"V_ref": ([\d.e-]+)', "3.931e-05"),
        ("parameter", "derivations/parameters/iapws_2004.toml", r"(-8\.55445)", "-8.54545"),
        ("parameter", "derivations/parameters/crovetto_1991.toml", r"^p3b_w .* (2999\.98)", "9299.98"),
        ("parameter", "derivations/parameters/crovetto_1991.toml", r"^t13_all .* (3\.982)", "3.892"),
    ],
)
def test_a_wrong_number_is_caught(root, scratch, kind, path, pattern, new):
    assert trials.trial(change(root, kind, path, pattern, new), scratch).fate == trials.CAUGHT


def test_a_change_that_no_check_sees_is_listed_if_it_moves_a_result(root, scratch, monkeypatch):
    wrong = change(root, "number in a function", f"{CODE}/saturation.py", r"(7\.85951783)", "7.9")
    monkeypatch.setattr(trials, "_checks", lambda: {"saturation": []})
    monkeypatch.setattr(trials, "_by_command", lambda *_: (trials.SURVIVED,))
    verdict = trials.trial(wrong, scratch)
    assert (verdict.fate, "moves by" in verdict.detail) == (trials.SURVIVED, True)
    assert (
        trials.trial(change(root, wrong.kind, wrong.path, r"(7\.85951783)", "7.859517830001"), scratch).fate
        == trials.HARMLESS
    )
