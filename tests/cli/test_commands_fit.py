"""Every command's help and result fit the screen, and nothing is lost to that."""

import os
import re
import shlex
from inspect import getdoc

import pytest
import typer.main

import gassol_runtime as gs
from gassol_runtime import cli, verification

COMMANDS = typer.main.get_command(cli.app).commands
EIGHT = "CO2=90%,N2=3%,Ar=1%,O2=1%,H2=1%,CH4=2%,CO=1%,H2S=1%"
BRINES = "--brine Na=32000,K=500,Mg=1200,Ca=4700,SO4=300,Cl=61000mg/L --brine TDS=85g/L"
WIDEST = [
    "examples",
    "models",
    "henry N2 --solvent CO2",
    "fluid CO2 --T 20,50C --density 660",
    f"fluid {EIGHT} --T 270K --P 50,100bar",
    "throttle CO2=95%,N2=5% --T 15.125C --P 120bar --P-out 30bar",
    f"fugacity {EIGHT} --T 350.12345K --P 50,100bar",
    f"bubble-pressure {EIGHT} --T 250,270K",
    "hansen CO2 --T 40C --P 100:300:100bar --derivatives",
    "solubility air --T 10C --P 1atm --seawater 35 --derivatives",
    f"solubility CO2=90%,CH4=10% --T 5:80:1C --P 200bar --derivatives {BRINES}",
    f"saturation-pressure CO2=0.5mol/kg,CH4=0.02mol/kg --T 90C {BRINES}",
    f"dew-point CO2 --P 40,100bar --water 3000ppm {BRINES}",
    f"hydrate CO2 --P 20,100bar {BRINES}",
    "table CO2 --conditions synthetic_formation_waters.csv --out wells.csv",
    "reduce synthetic_ch4_solubility.csv --compare --nacl 1",
    "fit synthetic_n2_in_water.xlsx --reject 2 --offsets --save n2.toml",
    "verify --all",
    "show iapws_2004 heat_capacity --gas N2",
]
MODEL = """
from gassol_derive.user import HenryCorrelation, T, parameter

ln_k = parameter("A", 15.7) + parameter("B", -1500, "K") / T
model = HenryCorrelation("valentiner", ln_k, unit="bar", gas="O2", T_range=(275, 320))
"""
NUMBER_OR_WORD = re.compile(r"-?\d[\d.]*(?:e[-+]\d+)?|\w+")


def examples_of(name):
    return re.findall(r"(?m)^\s+gassol (.*)", getdoc(cli._COMMANDS[name]))


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    path = tmp_path_factory.mktemp("examples")
    gs.write_examples(path)
    (path / "valentiner.py").write_text(MODEL)
    return path


@pytest.fixture(scope="module")
def answers():
    return {}


@pytest.fixture
def gassol(run_cli, folder, answers, monkeypatch):
    """Runs a line on a screen of some width. What takes seconds is worked out once for all widths."""

    def once(function):
        def remembering(*arguments, **keywords):
            if (key := (function, arguments)) not in answers:
                answers[key] = function(*arguments, **keywords)
            return answers[key]

        return remembering

    monkeypatch.chdir(folder)
    monkeypatch.setattr(verification, "verify", once(verification.verify))
    monkeypatch.setattr(cli.show, "run_toolkit", once(cli.show.run_toolkit))

    def run(line, columns=""):
        monkeypatch.setenv("COLUMNS", str(columns))
        # In a pipe, show keeps an equation to one line.
        monkeypatch.setattr("sys.stdout.isatty", lambda: line.startswith("show"), raising=False)
        return run_cli(*shlex.split(line))

    return run


def widest(text):
    return max(map(len, text.splitlines()))


@pytest.mark.parametrize("columns", ["", 80, 100])
def test_the_help_has_each_command_under_a_job_with_its_whole_summary(gassol, columns):
    page = gassol("--help", columns).out
    sections = dict(re.findall(r"(?m)^(\S.*):\n((?:  .*\n)+)", page))
    del sections["Options"]
    listed = [line.split(maxsplit=1) for lines in sections.values() for line in lines.splitlines()]
    assert list(sections) == list(cli._JOBS)
    assert listed == [[name, getdoc(each.callback).splitlines()[0]] for name, each in COMMANDS.items()]
    assert all(re.fullmatch(r"[A-Z].*\w\.", summary) for _, summary in listed)
    assert widest(page) <= 80


@pytest.mark.parametrize("name", COMMANDS)
def test_a_commands_help_has_its_examples_and_all_its_options(gassol, name):
    page = gassol(f"{name} --help", 80).out
    assert widest(page) <= 80
    assert examples_of(name)
    assert all(line.split()[0] == name and f"  gassol {line}\n" in page for line in examples_of(name))
    for parameter in COMMANDS[name].params:
        assert "".join(parameter.help.split()) in "".join(page.split())


@pytest.mark.parametrize("line", [line for name in COMMANDS for line in examples_of(name)])
def test_each_example_runs_and_fits_100_columns(gassol, line):
    result = gassol(line)
    assert result.code == 0, result.err
    assert widest(result.out) <= 100


@pytest.mark.parametrize("line", WIDEST)
def test_a_wide_result_fits_and_keeps_every_number_and_word(gassol, line):
    unlimited = gassol(line, 10_000)
    assert unlimited.code == 0, unlimited.err
    for columns in ("", 80):
        fitted = gassol(line, columns).out
        assert widest(fitted) <= (columns or 100)
        assert set(NUMBER_OR_WORD.findall(fitted)) >= set(NUMBER_OR_WORD.findall(unlimited.out))


def test_a_failing_verification_fits(gassol):
    gassol("fit synthetic_n2_in_water.xlsx --form p3b --fix b=3 --save wrong.toml")
    result = gassol("verify wrong.toml", 80)
    assert (result.code, "failed" in result.out) == (1, True)
    assert widest(result.out) <= 80


@pytest.mark.parametrize("form", ["--json", "--csv"])
def test_what_a_program_reads_does_not_depend_on_the_screen(gassol, form):
    line = f"solubility air --T 10C --P 1atm {BRINES} {form}"
    assert gassol(line, 40) == gassol(line, 10_000)


def test_a_path_stays_whole(gassol):
    name = "the solubility of carbon dioxide, as the simulator wants it.csv"
    assert name in gassol(f"table CO2 --T 300 --P 1e6 --out='./{name}'", 40).out


def test_an_error_is_one_line_for_a_program_and_wraps_on_a_terminal(gassol, monkeypatch):
    pty, termios = pytest.importorskip("pty"), pytest.importorskip("termios")
    line = "solubility CO2 --T 500C --P 100bar"
    (message,) = gassol(line, 60).err.splitlines()
    screen, device = pty.openpty()
    termios.tcsetwinsize(device, (24, 60))
    with open(device, "w") as terminal, monkeypatch.context() as patch:
        patch.setattr("sys.stderr", terminal)
        gassol(line)
        print("END", file=terminal, flush=True)
        shown = ""
        while "END" not in shown:
            shown += os.read(screen, 4096).decode()
    os.close(screen)
    assert widest(shown) <= 60 < len(message)
    assert shown.split()[:-1] == message.split()
