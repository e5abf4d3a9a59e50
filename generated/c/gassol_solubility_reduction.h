/* Generated from derivations/reduction/solubility_reduction.py by templates/c/module.h.j2. Do not edit; run: python build.py solubility_reduction */
/*
 * Henry's constant, y and KD from a solubility in H2O or D2O.
 * A result that is not wanted may be NULL. A mixture has n components; a pair matrix is n by n, flat.
 */
#ifndef GASSOL_SOLUBILITY_REDUCTION_H
#define GASSOL_SOLUBILITY_REDUCTION_H

#include "gassol_common.h"

/* An argument's name may be a macro where this is included, as B0 is after <termios.h>. */
#pragma push_macro("solvent")
#undef solvent
#pragma push_macro("T")
#undef T
#pragma push_macro("value")
#undef value
#pragma push_macro("V_standard")
#undef V_standard
#pragma push_macro("gas")
#undef gas
#pragma push_macro("k12")
#undef k12
#pragma push_macro("pressure")
#undef pressure
#pragma push_macro("partial")
#undef partial
#pragma push_macro("amount")
#undef amount
#pragma push_macro("per_pressure")
#undef per_pressure
#pragma push_macro("per_density")
#undef per_density
#pragma push_macro("P")
#undef P
#pragma push_macro("x")
#undef x
#pragma push_macro("y")
#undef y
#pragma push_macro("phi")
#undef phi
#pragma push_macro("V2")
#undef V2
#pragma push_macro("slope")
#undef slope

#ifdef __cplusplus
extern "C" {
#endif

/*
 * From the measure mole_fraction, in 1, to the argument amount of the equilibrium.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   T [K]: temperature
 *   value [the measure's unit]: the solubility as it was reported
 *   V_standard [m3/mol]: the gas's molar volume at 0 C and 1 atm
 *   amount_out [1]
 * Range: any
 * Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Appendix I
 */
int gassol_solubility_reduction_from_mole_fraction(int solvent, double T, double value, double V_standard,
    double *amount_out);

/*
 * From the measure molality, in mol/kg, to the argument amount of the equilibrium.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   T [K]: temperature
 *   value [the measure's unit]: the solubility as it was reported
 *   V_standard [m3/mol]: the gas's molar volume at 0 C and 1 atm
 *   amount_out [1]
 * Range: any
 * Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Appendix I
 */
int gassol_solubility_reduction_from_molality(int solvent, double T, double value, double V_standard, double
    *amount_out);

/*
 * From the measure absorbed_volume, in m3/kg, to the argument amount of the equilibrium.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   T [K]: temperature
 *   value [the measure's unit]: the solubility as it was reported
 *   V_standard [m3/mol]: the gas's molar volume at 0 C and 1 atm
 *   amount_out [1]
 * Range: any
 * Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Appendix I
 */
int gassol_solubility_reduction_from_absorbed_volume(int solvent, double T, double value, double V_standard,
    double *amount_out);

/*
 * From the measure bunsen, in 1, to the argument per_pressure of the equilibrium.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   T [K]: temperature
 *   value [the measure's unit]: the solubility as it was reported
 *   V_standard [m3/mol]: the gas's molar volume at 0 C and 1 atm
 *   per_pressure_out [1/Pa]
 * Range: the solvent's triple point to its critical point
 * Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Appendix I
 */
int gassol_solubility_reduction_from_bunsen(int solvent, double T, double value, double V_standard, double
    *per_pressure_out);

/*
 * From the measure kuenen, in m3/kg, to the argument per_pressure of the equilibrium.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   T [K]: temperature
 *   value [the measure's unit]: the solubility as it was reported
 *   V_standard [m3/mol]: the gas's molar volume at 0 C and 1 atm
 *   per_pressure_out [1/Pa]
 * Range: any
 * Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Appendix I
 */
int gassol_solubility_reduction_from_kuenen(int solvent, double T, double value, double V_standard, double
    *per_pressure_out);

/*
 * From the measure ostwald, in 1, to the argument per_density of the equilibrium.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   T [K]: temperature
 *   value [the measure's unit]: the solubility as it was reported
 *   V_standard [m3/mol]: the gas's molar volume at 0 C and 1 atm
 *   per_density_out [m3/mol]
 * Range: the solvent's triple point to its critical point
 * Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Appendix I
 */
int gassol_solubility_reduction_from_ostwald(int solvent, double T, double value, double V_standard, double
    *per_density_out);

/*
 * The total pressure, both compositions and the gas's fugacity coefficient; vapour: peng_robinson. As
 * equilibrium_ideal, with that equation's phi and Z in the balance.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   k12 [1]: the equation's interaction parameter for the gas with the solvent
 *   T [K]: temperature
 *   pressure [Pa]: the reported pressure
 *   partial [1]: 1 if that is the gas's partial pressure yP, 0 if it is the total
 *   amount [1]: moles of gas in a mole of solvent, where that is known outright
 *   per_pressure [1/Pa]: the same for each Pa of partial pressure
 *   per_density [m3/mol]: the same for each mol/m3 of gas in the vapour
 *   P_out [Pa]
 *   x_out [1]
 *   y_out [1]
 *   phi_out [1]
 * Range: the solvent's triple point to its critical point
 * Source: Fernández Prini and Crovetto, J. Phys. Chem. Ref. Data 18, 1231 (1989), Eqs. 3 and 4
 */
int gassol_solubility_reduction_equilibrium_peng_robinson(int solvent, int gas, double k12, double T, double
    pressure, double partial, double amount, double per_pressure, double per_density, double *P_out, double
    *x_out, double *y_out, double *phi_out);

/*
 * The gas's fugacity coefficient at infinite dilution in the saturated vapour; vapour: peng_robinson.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   k12 [1]: the equation's interaction parameter for the gas with the solvent
 *   T [K]: temperature
 *   phi_out [1]
 * Range: the solvent's triple point to its critical point
 * Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 5
 */
int gassol_solubility_reduction_dilute_peng_robinson(int solvent, int gas, double k12, double T, double
    *phi_out);

/*
 * The total pressure, both compositions and the gas's fugacity coefficient; vapour: gibbons_laughton. As
 * equilibrium_ideal, with that equation's phi and Z in the balance.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   k12 [1]: the equation's interaction parameter for the gas with the solvent
 *   T [K]: temperature
 *   pressure [Pa]: the reported pressure
 *   partial [1]: 1 if that is the gas's partial pressure yP, 0 if it is the total
 *   amount [1]: moles of gas in a mole of solvent, where that is known outright
 *   per_pressure [1/Pa]: the same for each Pa of partial pressure
 *   per_density [m3/mol]: the same for each mol/m3 of gas in the vapour
 *   P_out [Pa]
 *   x_out [1]
 *   y_out [1]
 *   phi_out [1]
 * Range: the solvent's triple point to its critical point
 * Source: Fernández Prini and Crovetto, J. Phys. Chem. Ref. Data 18, 1231 (1989), Eqs. 3 and 4
 */
int gassol_solubility_reduction_equilibrium_gibbons_laughton(int solvent, int gas, double k12, double T,
    double pressure, double partial, double amount, double per_pressure, double per_density, double *P_out,
    double *x_out, double *y_out, double *phi_out);

/*
 * The gas's fugacity coefficient at infinite dilution in the saturated vapour; vapour: gibbons_laughton.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   k12 [1]: the equation's interaction parameter for the gas with the solvent
 *   T [K]: temperature
 *   phi_out [1]
 * Range: the solvent's triple point to its critical point
 * Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 5
 */
int gassol_solubility_reduction_dilute_gibbons_laughton(int solvent, int gas, double k12, double T, double
    *phi_out);

/*
 * The total pressure, both compositions and the gas's fugacity coefficient; vapour: virial. As
 * equilibrium_ideal, with that equation's phi and Z in the balance.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   k12 [1]: the equation's interaction parameter for the gas with the solvent
 *   T [K]: temperature
 *   pressure [Pa]: the reported pressure
 *   partial [1]: 1 if that is the gas's partial pressure yP, 0 if it is the total
 *   amount [1]: moles of gas in a mole of solvent, where that is known outright
 *   per_pressure [1/Pa]: the same for each Pa of partial pressure
 *   per_density [m3/mol]: the same for each mol/m3 of gas in the vapour
 *   P_out [Pa]
 *   x_out [1]
 *   y_out [1]
 *   phi_out [1]
 * Range: the solvent's triple point to its critical point
 * Source: Fernández Prini and Crovetto, J. Phys. Chem. Ref. Data 18, 1231 (1989), Eqs. 3 and 4
 */
int gassol_solubility_reduction_equilibrium_virial(int solvent, int gas, double k12, double T, double
    pressure, double partial, double amount, double per_pressure, double per_density, double *P_out, double
    *x_out, double *y_out, double *phi_out);

/*
 * The gas's fugacity coefficient at infinite dilution in the saturated vapour; vapour: virial.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   k12 [1]: the equation's interaction parameter for the gas with the solvent
 *   T [K]: temperature
 *   phi_out [1]
 * Range: the solvent's triple point to its critical point
 * Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 5
 */
int gassol_solubility_reduction_dilute_virial(int solvent, int gas, double k12, double T, double *phi_out);

/*
 * The total pressure, both compositions and the gas's fugacity coefficient; vapour: ideal.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   k12 [1]: the equation's interaction parameter for the gas with the solvent
 *   T [K]: temperature
 *   pressure [Pa]: the reported pressure
 *   partial [1]: 1 if that is the gas's partial pressure yP, 0 if it is the total
 *   amount [1]: moles of gas in a mole of solvent, where that is known outright
 *   per_pressure [1/Pa]: the same for each Pa of partial pressure
 *   per_density [m3/mol]: the same for each mol/m3 of gas in the vapour
 *   P_out [Pa]
 *   x_out [1]
 *   y_out [1]
 *   phi_out [1]
 * Range: the solvent's triple point to its critical point
 * Source: Fernández Prini and Crovetto, J. Phys. Chem. Ref. Data 18, 1231 (1989), Eqs. 3 and 4
 */
int gassol_solubility_reduction_equilibrium_ideal(int solvent, int gas, double k12, double T, double
    pressure, double partial, double amount, double per_pressure, double per_density, double *P_out, double
    *x_out, double *y_out, double *phi_out);

/*
 * The gas's fugacity coefficient at infinite dilution in the saturated vapour; vapour: ideal.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   k12 [1]: the equation's interaction parameter for the gas with the solvent
 *   T [K]: temperature
 *   phi_out [1]
 * Range: the solvent's triple point to its critical point
 * Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 5
 */
int gassol_solubility_reduction_dilute_ideal(int solvent, int gas, double k12, double T, double *phi_out);

/*
 * Henry's constant, and the Poynting factor that f/x was divided by.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   T [K]: temperature
 *   P [Pa]: pressure
 *   x [1]: mole fraction in the liquid
 *   y [1]: mole fraction in the vapour
 *   phi [1]: the gas's fugacity coefficient
 *   V2 [m3/mol]: the gas's mean partial molar volume
 *   henry_out [Pa]
 *   poynting_out [1]
 * Range: the solvent's triple point to its critical point
 * Source: Fernández Prini and Crovetto, J. Phys. Chem. Ref. Data 18, 1231 (1989), Eqs. 3 and 4
 */
int gassol_solubility_reduction_henry(int solvent, double T, double P, double x, double y, double phi, double
    V2, double *henry_out, double *poynting_out);

/*
 * V2 from the slope of an isotherm.
 *   T [K]: temperature
 *   slope [1/Pa]: the derivative of ln(f/x) by pressure along an isotherm
 *   V2_out [m3/mol]
 * Range: any
 * Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Appendix I
 */
int gassol_solubility_reduction_apparent_volume(double T, double slope, double *V2_out);

#ifdef __cplusplus
}
#endif

#pragma pop_macro("solvent")
#pragma pop_macro("T")
#pragma pop_macro("value")
#pragma pop_macro("V_standard")
#pragma pop_macro("gas")
#pragma pop_macro("k12")
#pragma pop_macro("pressure")
#pragma pop_macro("partial")
#pragma pop_macro("amount")
#pragma pop_macro("per_pressure")
#pragma pop_macro("per_density")
#pragma pop_macro("P")
#pragma pop_macro("x")
#pragma pop_macro("y")
#pragma pop_macro("phi")
#pragma pop_macro("V2")
#pragma pop_macro("slope")

#endif
