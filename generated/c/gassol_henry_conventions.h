/* Generated from derivations/henry/henry_conventions.py by templates/c/module.h.j2. Do not edit; run: python build.py henry_conventions */
/*
 * Henry's constant in each usual convention, and back.
 * A result that is not wanted may be NULL. A mixture has n components; a pair matrix is n by n, flat.
 */
#ifndef GASSOL_HENRY_CONVENTIONS_H
#define GASSOL_HENRY_CONVENTIONS_H

#include "gassol_common.h"

/* An argument's name may be a macro where this is included, as B0 is after <termios.h>. */
#pragma push_macro("solvent")
#undef solvent
#pragma push_macro("T")
#undef T
#pragma push_macro("k")
#undef k
#pragma push_macro("value")
#undef value

#ifdef __cplusplus
extern "C" {
#endif

/*
 * From f/x to the convention xp.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   T [K]: temperature
 *   k [Pa]: Henry's constant, fugacity over mole fraction
 *   value_out [1/Pa]
 * Range: any
 * Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)
 */
int gassol_henry_conventions_to_xp(int solvent, double T, double k, double *value_out);

/*
 * From the convention xp, in 1/Pa, to f/x.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   T [K]: temperature
 *   value [the convention's unit]: Henry's constant in this convention
 *   henry_out [Pa]
 * Range: any
 * Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)
 */
int gassol_henry_conventions_from_xp(int solvent, double T, double value, double *henry_out);

/*
 * From f/x to the convention cp.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   T [K]: temperature
 *   k [Pa]: Henry's constant, fugacity over mole fraction
 *   value_out [mol/(m3 Pa)]
 * Range: the solvent's triple point to its critical point
 * Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)
 */
int gassol_henry_conventions_to_cp(int solvent, double T, double k, double *value_out);

/*
 * From the convention cp, in mol/(m3 Pa), to f/x.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   T [K]: temperature
 *   value [the convention's unit]: Henry's constant in this convention
 *   henry_out [Pa]
 * Range: the solvent's triple point to its critical point
 * Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)
 */
int gassol_henry_conventions_from_cp(int solvent, double T, double value, double *henry_out);

/*
 * From f/x to the convention bp.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   T [K]: temperature
 *   k [Pa]: Henry's constant, fugacity over mole fraction
 *   value_out [mol/(kg Pa)]
 * Range: any
 * Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)
 */
int gassol_henry_conventions_to_bp(int solvent, double T, double k, double *value_out);

/*
 * From the convention bp, in mol/(kg Pa), to f/x.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   T [K]: temperature
 *   value [the convention's unit]: Henry's constant in this convention
 *   henry_out [Pa]
 * Range: any
 * Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)
 */
int gassol_henry_conventions_from_bp(int solvent, double T, double value, double *henry_out);

/*
 * From f/x to the convention cc.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   T [K]: temperature
 *   k [Pa]: Henry's constant, fugacity over mole fraction
 *   value_out [1]
 * Range: the solvent's triple point to its critical point
 * Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)
 */
int gassol_henry_conventions_to_cc(int solvent, double T, double k, double *value_out);

/*
 * From the convention cc, in 1, to f/x.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   T [K]: temperature
 *   value [the convention's unit]: Henry's constant in this convention
 *   henry_out [Pa]
 * Range: the solvent's triple point to its critical point
 * Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)
 */
int gassol_henry_conventions_from_cc(int solvent, double T, double value, double *henry_out);

/*
 * From f/x to the convention px.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   T [K]: temperature
 *   k [Pa]: Henry's constant, fugacity over mole fraction
 *   value_out [Pa]
 * Range: any
 * Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)
 */
int gassol_henry_conventions_to_px(int solvent, double T, double k, double *value_out);

/*
 * From the convention px, in Pa, to f/x.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   T [K]: temperature
 *   value [the convention's unit]: Henry's constant in this convention
 *   henry_out [Pa]
 * Range: any
 * Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)
 */
int gassol_henry_conventions_from_px(int solvent, double T, double value, double *henry_out);

/*
 * From f/x to the convention pc.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   T [K]: temperature
 *   k [Pa]: Henry's constant, fugacity over mole fraction
 *   value_out [Pa m3/mol]
 * Range: the solvent's triple point to its critical point
 * Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)
 */
int gassol_henry_conventions_to_pc(int solvent, double T, double k, double *value_out);

/*
 * From the convention pc, in Pa m3/mol, to f/x.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   T [K]: temperature
 *   value [the convention's unit]: Henry's constant in this convention
 *   henry_out [Pa]
 * Range: the solvent's triple point to its critical point
 * Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)
 */
int gassol_henry_conventions_from_pc(int solvent, double T, double value, double *henry_out);

/*
 * From f/x to the convention pb.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   T [K]: temperature
 *   k [Pa]: Henry's constant, fugacity over mole fraction
 *   value_out [Pa kg/mol]
 * Range: any
 * Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)
 */
int gassol_henry_conventions_to_pb(int solvent, double T, double k, double *value_out);

/*
 * From the convention pb, in Pa kg/mol, to f/x.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   T [K]: temperature
 *   value [the convention's unit]: Henry's constant in this convention
 *   henry_out [Pa]
 * Range: any
 * Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)
 */
int gassol_henry_conventions_from_pb(int solvent, double T, double value, double *henry_out);

/*
 * From f/x to the convention cc_volatility.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   T [K]: temperature
 *   k [Pa]: Henry's constant, fugacity over mole fraction
 *   value_out [1]
 * Range: the solvent's triple point to its critical point
 * Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)
 */
int gassol_henry_conventions_to_cc_volatility(int solvent, double T, double k, double *value_out);

/*
 * From the convention cc_volatility, in 1, to f/x.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   T [K]: temperature
 *   value [the convention's unit]: Henry's constant in this convention
 *   henry_out [Pa]
 * Range: the solvent's triple point to its critical point
 * Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)
 */
int gassol_henry_conventions_from_cc_volatility(int solvent, double T, double value, double *henry_out);

/*
 * From f/x to the convention bunsen.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   T [K]: temperature
 *   k [Pa]: Henry's constant, fugacity over mole fraction
 *   value_out [1]
 * Range: the solvent's triple point to its critical point
 * Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)
 */
int gassol_henry_conventions_to_bunsen(int solvent, double T, double k, double *value_out);

/*
 * From the convention bunsen, in 1, to f/x.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   T [K]: temperature
 *   value [the convention's unit]: Henry's constant in this convention
 *   henry_out [Pa]
 * Range: the solvent's triple point to its critical point
 * Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)
 */
int gassol_henry_conventions_from_bunsen(int solvent, double T, double value, double *henry_out);

/*
 * From f/x to the convention kuenen.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   T [K]: temperature
 *   k [Pa]: Henry's constant, fugacity over mole fraction
 *   value_out [m3/kg]
 * Range: any
 * Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)
 */
int gassol_henry_conventions_to_kuenen(int solvent, double T, double k, double *value_out);

/*
 * From the convention kuenen, in m3/kg, to f/x.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   T [K]: temperature
 *   value [the convention's unit]: Henry's constant in this convention
 *   henry_out [Pa]
 * Range: any
 * Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)
 */
int gassol_henry_conventions_from_kuenen(int solvent, double T, double value, double *henry_out);

#ifdef __cplusplus
}
#endif

#pragma pop_macro("solvent")
#pragma pop_macro("T")
#pragma pop_macro("k")
#pragma pop_macro("value")

#endif
