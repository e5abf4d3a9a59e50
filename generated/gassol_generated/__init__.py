# Generated from derivations/ by templates/python/package.py.j2. Do not edit; run: python build.py
"""Numeric modules that import only NumPy. Any one of them can be copied into another project.

They do not check ranges; `gassol_runtime` does.

analyses: The molalities of six ions from a water analysis, or from practical salinity.
aqueous: Properties of water or brine with gases dissolved in it.
brine: Water activity, density, freezing point and halite saturation of gas-free brine.
brine_reduction: A solubility in brine, reduced and corrected to fresh water.
cold_water: Henry's constants in H2O that follow the precise fits in cold water.
compressed_water: The molar density and compressibility of H2O and D2O.
contents: Molalities and mole fractions from contents by mass and by volume.
crovetto_1991: Henry's constant of CO2 in water, by every coefficient set of the 1991 paper.
density_regression: The form of Hebach's density correlation, and its Jacobian.
dissolution: Energies of dissolution, and the step from the saturation curve to the isobar.
envelopes: The bubble and dew points of a CO2 stream by EOS-CG-2021, and its phase envelope.
eos_cg_2021: EOS-CG-2021, the multi-fluid model of CO2 with N2, O2, Ar, H2, CH4, CO and H2S.
gibbons_laughton: The Gibbons-Laughton equation of state.
hansen_estimates: Hansen parameters from a dipole moment, and from hydrogen-bonding groups.
hansen_sphere: Distances and weighted means of Hansen solubility parameters.
hard_spheres: The partial molar volume of a gas in water, by a hard-sphere perturbation.
hebach_2004: The density of water saturated with CO2.
henry_conventions: Henry's constant in each usual convention, and back.
henry_forms: Correlations for Henry's constant with free parameters, and their Jacobians.
huang: The Huang equation of state for CO2, with recalled constants.
hydrate: The temperature at which CO2 hydrate melts in water or brine.
iapws_2004: Henry's constant and KD of 14 gases in H2O and 7 in D2O, by IAPWS G7-04.
iapws_2017: The IAPWS 2017 equation of state for heavy water.
iapws_95: The IAPWS-95 equation of state for water.
impure_co2: Bubble pressure and vapour composition of liquid CO2 with dilute impurities.
infinite_dilution: A solute's fugacity coefficient in saturated vapour, and KD from Henry's constant.
martynov_2022: Henry's constant and KD of N2, H2, O2, Ar, CO and CH4 in liquid CO2.
mole_fractions: A gas's mole fraction in any solvent, from a coefficient of solubility.
partial_volumes: The partial molar volume of a gas at infinite dilution in H2O or D2O.
peng_robinson: The Peng-Robinson equation of state.
prini_1989: Henry's constant of apolar gases in H2O and D2O, by Eqs. 5 and 6 of the 1989 paper.
pxy_reduction: The ordinate of Martynov's extrapolation, and its uncertainty budget.
reference_fluids: The reference equations of state of the gases other than CO2.
saturation: Vapour pressure and saturated liquid density of H2O, D2O and CO2.
solubility: Equilibrium between gases and water or brine.
solubility_reduction: Henry's constant, y and KD from a solubility in H2O or D2O.
span_wagner: The Span-Wagner equation of state for CO2.
streams: The flash of a CO2 stream by EOS-CG-2021: one phase or two, and what they are.
throttling: The lever rule, and the sublimation curves of CO2 and the waters.
uncertainty: The standard uncertainty of the solubility model.
virial: The virial equation of state for gases and their mixtures.
wet_gas: Fugacity coefficients in the gas-rich phase of the solubility model.
williams_2007: Hansen parameters and their derivatives, and the ideal solubility of CO2.
"""
