"""Another substance is not a misspelling."""

import pytest

import gassol_runtime as gs

OTHERS = (
    "N2O, n2o, NO2, NO, CS2, COS, C3H8, C2H4, C2H2, CF4, NH3, SO2, O3, H2O2, H2Se, HD, HDO, T2O, HCl, HCN, Rn, Cl2, SF4, "
    "CH3OH, He-3, helium-3, propane, ethene, ethyne, ethylene, methanol, ethanol, methanal, menthane, methyl, ether, "
    "hexane, radon, ozone, freon, xylene, tritium, ammonia, air, seawater, salt water, hard water, nitrous oxide, "
    "nitrogen dioxide, nitrogen oxide, sulfur dioxide, carbon disulfide, carbon suboxide, carbon trioxide, "
    "hydrogen cyanide, hydrogen selenide, hydrogen fluoride, hydrogen peroxide, hydrogen sulfite, hydrogen disulfide, "
    "sulfur tetrafluoride, selenium hexafluoride, uranium hexafluoride, tritium oxide, deuterium sulfide, "
    "chlorine dioxide, carbonate, halogen, cyanogen, nitromethane, deuteromethane, 10024-97-2, 74-85-1"
)
SLIPS = {
    "C02": "CO2",
    "H20": "H2O",
    "02": "O2",
    "CO-2": "CO2",
    "nitrogn": "N2",
    "oxigen": "O2",
    "metane": "CH4",
}
SLIPS |= {"hydorgen": "H2", "carbon dioxid": "CO2", "carbon-dioxide": "CO2", "argonn": "Ar", "watr": "H2O"}
SLIPS |= {"heluim": "He", "kripton": "Kr", "hydrogen sulfid": "H2S", "methan": "CH4", "carbon monoxyde": "CO"}


@pytest.mark.parametrize("name", OTHERS.split(", "))
def test_no_hint_for_another_substance(name):
    for call in (lambda: gs.henry(name, 300), lambda: gs.vapor_pressure(name, 300)):
        with pytest.raises(gs.UnknownSpeciesError, match="Known: He, ") as caught:
            call()
        assert "Did you mean" not in str(caught.value)


@pytest.mark.parametrize(("name", "meant"), SLIPS.items())
def test_a_hint_for_a_misspelling(name, meant):
    with pytest.raises(gs.UnknownSpeciesError, match=f"Did you mean '{meant}'"):
        gs.henry(name, 300)


@pytest.mark.parametrize(("group", "hint"), [("SH", False), ("NH", False), ("COO", False), ("C00H", True)])
def test_another_group_is_no_misspelling_either(group, hint):
    with pytest.raises(gs.DataError, match="No group") as caught:
        gs.hansen_bonding(group, 4e-5)
    assert ("Did you mean" in str(caught.value)) == hint
