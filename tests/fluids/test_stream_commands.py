"""gassol bubble-pressure, dew-pressure and envelope, and the envelope's plot."""

import json

import pytest

import gassol_runtime as gs

STREAM = {"CO2": 0.95, "N2": 0.05}
EIGHT = "CO2=99.93%,N2=0.01%,O2=0.01%,Ar=0.01%,H2=0.01%,CH4=0.01%,CO=0.01%,H2S=0.01%"


@pytest.mark.parametrize(("kind", "letter"), [("bubble", "y"), ("dew", "x")])
def test_a_boundary(kind, letter, run_cli):
    command = (f"{kind}-pressure", "CO2=95%,N2=5%", "--T", "0:40:40C")
    refused = run_cli(*command)
    assert (refused.code, f"no {kind} point" in refused.err) == (2, True)
    cold, hot = json.loads(run_cli(*command, "--out-of-range", "nan", "--json").out)["rows"]
    P, first, liquid, _ = getattr(gs, f"{kind}_pressure")(STREAM, 273.15)
    assert [1e5 * cold["P"], cold[f"{letter}_N2"], cold["liquid_density"]] == pytest.approx(
        [P, first["N2"], liquid]
    )
    assert hot["P"] is None


@pytest.mark.parametrize("gases", [EIGHT, "CO2=99.997%,N2=0.001%,H2=0.001%,Ar=0.001%"])
def test_many_gases_fit_the_screen(gases, run_cli):
    lines = run_cli("dew-pressure", gases, "--T", "250.12345").out.splitlines()
    assert 0 < max(len(line) for line in lines if line.startswith(("─", "--"))) <= 100
    assert " ".join(lines).count(" x_") == gases.count("=")


def test_the_envelope(run_cli, tmp_path):
    found, answer = gs.envelope(STREAM), json.loads(run_cli("envelope", "CO2=95%", "N2=5%", "--json").out)
    assert [row["T"] for row in answer["rows"]] == pytest.approx(found.T)
    assert answer["cricondenbar"] == pytest.approx(
        {"T": found.cricondenbar.T, "P": found.cricondenbar.P / 1e5}
    )
    assert [row["mark"] for row in answer["rows"] if row["mark"]] == [
        "cricondentherm",
        "critical",
        "cricondenbar",
    ]
    assert (answer["rows"][0]["kind"], answer["rows"][-1]["kind"]) == ("dew", "bubble")
    printed = run_cli("envelope", "CO2=95%,N2=5%", "--plot", tmp_path / "envelope.png").out
    assert f"{found.critical.P / 1e5:.5g}" in printed
    assert (tmp_path / "envelope.png").read_bytes().startswith(b"\x89PNG")


def test_a_gas_with_no_envelope(run_cli, tmp_path):
    plot = tmp_path / "none.png"
    assert run_cli("envelope", "N2=99%,CO2=1%").code == 2
    assert "no envelope" in run_cli("envelope", "N2=99%,CO2=1%", "--plot", plot, "--out-of-range", "nan").err
    assert not plot.exists()
    assert "one phase at every pressure" in run_cli("envelope", "N2=99%,CO2=1%", "--out-of-range", "nan").out


@pytest.mark.parametrize(
    ("stream", "shown", "absent"),
    [
        (STREAM, {"bubble line", "critical point", "cricondenbar", "pure CO2"}, {"end of the range"}),
        ({"CO2": 0.8, "H2": 0.2}, {"end of the range", "critical point"}, {"cricondenbar"}),
        ({"CO2": 0.3, "N2": 0.7}, {"dew line", "cricondentherm"}, {"bubble line", "critical point"}),
    ],
)
def test_the_plot_shows_what_there_is(stream, shown, absent):
    labels = {text.get_text().split("\n")[0] for text in gs.plot_envelope(stream).legends[0].get_texts()}
    assert (shown - labels, absent & labels) == (set(), set())


def test_fugacity_says_which_equation_it_used(run_cli):
    assert "by eos_cg_2021" in run_cli("fugacity", "CO2=0.95,N2=0.05", "--T", 300, "--P", "50bar").out
