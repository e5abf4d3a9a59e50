/* Generated from derivations/henry/henry_forms.py by templates/c/module.h.j2. Do not edit; run: python build.py henry_forms */
/*
 * Correlations for Henry's constant with free parameters, and their Jacobians.
 * A result that is not wanted may be NULL. A mixture has n components; a pair matrix is n by n, flat.
 */
#ifndef GASSOL_HENRY_FORMS_H
#define GASSOL_HENRY_FORMS_H

#include "gassol_common.h"

/* An argument's name may be a macro where this is included, as B0 is after <termios.h>. */
#pragma push_macro("solvent")
#undef solvent
#pragma push_macro("B")
#undef B
#pragma push_macro("gas")
#undef gas
#pragma push_macro("T")
#undef T
#pragma push_macro("A1")
#undef A1
#pragma push_macro("A2")
#undef A2
#pragma push_macro("A3")
#undef A3
#pragma push_macro("A4")
#undef A4
#pragma push_macro("A5")
#undef A5
#pragma push_macro("A6")
#undef A6
#pragma push_macro("A7")
#undef A7
#pragma push_macro("B0")
#undef B0
#pragma push_macro("B1")
#undef B1
#pragma push_macro("B2")
#undef B2
#pragma push_macro("B3")
#undef B3
#pragma push_macro("B4")
#undef B4
#pragma push_macro("B5")
#undef B5
#pragma push_macro("B6")
#undef B6
#pragma push_macro("B7")
#undef B7
#pragma push_macro("A0")
#undef A0
#pragma push_macro("b")
#undef b
#pragma push_macro("B_T")
#undef B_T
#pragma push_macro("A")
#undef A
#pragma push_macro("C")
#undef C
#pragma push_macro("A_Kr")
#undef A_Kr
#pragma push_macro("G")
#undef G
#pragma push_macro("H")
#undef H
#pragma push_macro("Cp")
#undef Cp
#pragma push_macro("dCp_dT")
#undef dCp_dT

#ifdef __cplusplus
extern "C" {
#endif

/*
 * The critical coefficients of DEN*2 and T*(1/3) that go with the B of a KD fit.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   B [K L/mol]: a coefficient
 *   den2_out [K L/mol]
 *   t13_out [K]
 * Range: H2O and D2O
 * Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eqs. 6, 7, 11 and 12
 */
int gassol_henry_forms_held_at_kd_slope(int solvent, double B, double *den2_out, double *t13_out);

/*
 * ln(k/GPa) as a polynomial in 1000 K/T.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   A1 [1]: a coefficient
 *   A2 [1]: a coefficient
 *   A3 [1]: a coefficient
 *   A4 [1]: a coefficient
 *   A5 [1]: a coefficient
 *   A6 [1]: a coefficient
 *   A7 [1]: a coefficient
 *   ln_k_out [ln(Pa)]
 *   dlnk_dT_out [1/K]
 *   d2lnk_dT2_out [1/K2]
 *   gibbs_out [J/mol]
 *   enthalpy_out [J/mol]
 *   entropy_out [J/(mol K)]
 *   heat_capacity_out [J/(mol K)]
 * Range: that of the data it is fitted to
 * Source: Fernández Prini and Crovetto, J. Phys. Chem. Ref. Data 18, 1231 (1989), Eq. 5
 */
int gassol_henry_forms_polynomial(int solvent, int gas, double T, double A1, double A2, double A3, double A4,
    double A5, double A6, double A7, double *ln_k_out, double *dlnk_dT_out, double *d2lnk_dT2_out, double
    *gibbs_out, double *enthalpy_out, double *entropy_out, double *heat_capacity_out);

/*
 * The derivative of each result of polynomial by each parameter.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   A1 [1]: a coefficient
 *   A2 [1]: a coefficient
 *   A3 [1]: a coefficient
 *   A4 [1]: a coefficient
 *   A5 [1]: a coefficient
 *   A6 [1]: a coefficient
 *   A7 [1]: a coefficient
 *   d_ln_k_d_A1_out [ln(Pa) per 1]
 *   d_ln_k_d_A2_out [ln(Pa) per 1]
 *   d_ln_k_d_A3_out [ln(Pa) per 1]
 *   d_ln_k_d_A4_out [ln(Pa) per 1]
 *   d_ln_k_d_A5_out [ln(Pa) per 1]
 *   d_ln_k_d_A6_out [ln(Pa) per 1]
 *   d_ln_k_d_A7_out [ln(Pa) per 1]
 *   d_dlnk_dT_d_A1_out [1/K per 1]
 *   d_dlnk_dT_d_A2_out [1/K per 1]
 *   d_dlnk_dT_d_A3_out [1/K per 1]
 *   d_dlnk_dT_d_A4_out [1/K per 1]
 *   d_dlnk_dT_d_A5_out [1/K per 1]
 *   d_dlnk_dT_d_A6_out [1/K per 1]
 *   d_dlnk_dT_d_A7_out [1/K per 1]
 *   d_d2lnk_dT2_d_A1_out [1/K2 per 1]
 *   d_d2lnk_dT2_d_A2_out [1/K2 per 1]
 *   d_d2lnk_dT2_d_A3_out [1/K2 per 1]
 *   d_d2lnk_dT2_d_A4_out [1/K2 per 1]
 *   d_d2lnk_dT2_d_A5_out [1/K2 per 1]
 *   d_d2lnk_dT2_d_A6_out [1/K2 per 1]
 *   d_d2lnk_dT2_d_A7_out [1/K2 per 1]
 *   d_gibbs_d_A1_out [J/mol per 1]
 *   d_gibbs_d_A2_out [J/mol per 1]
 *   d_gibbs_d_A3_out [J/mol per 1]
 *   d_gibbs_d_A4_out [J/mol per 1]
 *   d_gibbs_d_A5_out [J/mol per 1]
 *   d_gibbs_d_A6_out [J/mol per 1]
 *   d_gibbs_d_A7_out [J/mol per 1]
 *   d_enthalpy_d_A1_out [J/mol per 1]
 *   d_enthalpy_d_A2_out [J/mol per 1]
 *   d_enthalpy_d_A3_out [J/mol per 1]
 *   d_enthalpy_d_A4_out [J/mol per 1]
 *   d_enthalpy_d_A5_out [J/mol per 1]
 *   d_enthalpy_d_A6_out [J/mol per 1]
 *   d_enthalpy_d_A7_out [J/mol per 1]
 *   d_entropy_d_A1_out [J/(mol K) per 1]
 *   d_entropy_d_A2_out [J/(mol K) per 1]
 *   d_entropy_d_A3_out [J/(mol K) per 1]
 *   d_entropy_d_A4_out [J/(mol K) per 1]
 *   d_entropy_d_A5_out [J/(mol K) per 1]
 *   d_entropy_d_A6_out [J/(mol K) per 1]
 *   d_entropy_d_A7_out [J/(mol K) per 1]
 *   d_heat_capacity_d_A1_out [J/(mol K) per 1]
 *   d_heat_capacity_d_A2_out [J/(mol K) per 1]
 *   d_heat_capacity_d_A3_out [J/(mol K) per 1]
 *   d_heat_capacity_d_A4_out [J/(mol K) per 1]
 *   d_heat_capacity_d_A5_out [J/(mol K) per 1]
 *   d_heat_capacity_d_A6_out [J/(mol K) per 1]
 *   d_heat_capacity_d_A7_out [J/(mol K) per 1]
 * Range: that of the data it is fitted to
 * Source: Fernández Prini and Crovetto, J. Phys. Chem. Ref. Data 18, 1231 (1989), Eq. 5
 */
int gassol_henry_forms_polynomial_jacobian(int solvent, int gas, double T, double A1, double A2, double A3,
    double A4, double A5, double A6, double A7, double *d_ln_k_d_A1_out, double *d_ln_k_d_A2_out, double
    *d_ln_k_d_A3_out, double *d_ln_k_d_A4_out, double *d_ln_k_d_A5_out, double *d_ln_k_d_A6_out, double
    *d_ln_k_d_A7_out, double *d_dlnk_dT_d_A1_out, double *d_dlnk_dT_d_A2_out, double *d_dlnk_dT_d_A3_out,
    double *d_dlnk_dT_d_A4_out, double *d_dlnk_dT_d_A5_out, double *d_dlnk_dT_d_A6_out, double
    *d_dlnk_dT_d_A7_out, double *d_d2lnk_dT2_d_A1_out, double *d_d2lnk_dT2_d_A2_out, double
    *d_d2lnk_dT2_d_A3_out, double *d_d2lnk_dT2_d_A4_out, double *d_d2lnk_dT2_d_A5_out, double
    *d_d2lnk_dT2_d_A6_out, double *d_d2lnk_dT2_d_A7_out, double *d_gibbs_d_A1_out, double *d_gibbs_d_A2_out,
    double *d_gibbs_d_A3_out, double *d_gibbs_d_A4_out, double *d_gibbs_d_A5_out, double *d_gibbs_d_A6_out,
    double *d_gibbs_d_A7_out, double *d_enthalpy_d_A1_out, double *d_enthalpy_d_A2_out, double
    *d_enthalpy_d_A3_out, double *d_enthalpy_d_A4_out, double *d_enthalpy_d_A5_out, double
    *d_enthalpy_d_A6_out, double *d_enthalpy_d_A7_out, double *d_entropy_d_A1_out, double
    *d_entropy_d_A2_out, double *d_entropy_d_A3_out, double *d_entropy_d_A4_out, double *d_entropy_d_A5_out,
    double *d_entropy_d_A6_out, double *d_entropy_d_A7_out, double *d_heat_capacity_d_A1_out, double
    *d_heat_capacity_d_A2_out, double *d_heat_capacity_d_A3_out, double *d_heat_capacity_d_A4_out, double
    *d_heat_capacity_d_A5_out, double *d_heat_capacity_d_A6_out, double *d_heat_capacity_d_A7_out);

/*
 * ln(k/GPa) as a polynomial in 1000 K/T, plus a term whose slope diverges at Tc.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   B0 [1]: a coefficient
 *   B1 [1]: a coefficient
 *   B2 [1]: a coefficient
 *   B3 [1]: a coefficient
 *   B4 [1]: a coefficient
 *   B5 [1]: a coefficient
 *   B6 [1]: a coefficient
 *   B7 [1]: a coefficient
 *   ln_k_out [ln(Pa)]
 *   dlnk_dT_out [1/K]
 *   d2lnk_dT2_out [1/K2]
 *   gibbs_out [J/mol]
 *   enthalpy_out [J/mol]
 *   entropy_out [J/(mol K)]
 *   heat_capacity_out [J/(mol K)]
 * Range: that of the data it is fitted to
 * Source: Fernández Prini and Crovetto, J. Phys. Chem. Ref. Data 18, 1231 (1989), Eq. 6
 */
int gassol_henry_forms_prini(int solvent, int gas, double T, double B0, double B1, double B2, double B3,
    double B4, double B5, double B6, double B7, double *ln_k_out, double *dlnk_dT_out, double *d2lnk_dT2_out,
    double *gibbs_out, double *enthalpy_out, double *entropy_out, double *heat_capacity_out);

/*
 * The derivative of each result of prini by each parameter.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   B0 [1]: a coefficient
 *   B1 [1]: a coefficient
 *   B2 [1]: a coefficient
 *   B3 [1]: a coefficient
 *   B4 [1]: a coefficient
 *   B5 [1]: a coefficient
 *   B6 [1]: a coefficient
 *   B7 [1]: a coefficient
 *   d_ln_k_d_B0_out [ln(Pa) per 1]
 *   d_ln_k_d_B1_out [ln(Pa) per 1]
 *   d_ln_k_d_B2_out [ln(Pa) per 1]
 *   d_ln_k_d_B3_out [ln(Pa) per 1]
 *   d_ln_k_d_B4_out [ln(Pa) per 1]
 *   d_ln_k_d_B5_out [ln(Pa) per 1]
 *   d_ln_k_d_B6_out [ln(Pa) per 1]
 *   d_ln_k_d_B7_out [ln(Pa) per 1]
 *   d_dlnk_dT_d_B0_out [1/K per 1]
 *   d_dlnk_dT_d_B1_out [1/K per 1]
 *   d_dlnk_dT_d_B2_out [1/K per 1]
 *   d_dlnk_dT_d_B3_out [1/K per 1]
 *   d_dlnk_dT_d_B4_out [1/K per 1]
 *   d_dlnk_dT_d_B5_out [1/K per 1]
 *   d_dlnk_dT_d_B6_out [1/K per 1]
 *   d_dlnk_dT_d_B7_out [1/K per 1]
 *   d_d2lnk_dT2_d_B0_out [1/K2 per 1]
 *   d_d2lnk_dT2_d_B1_out [1/K2 per 1]
 *   d_d2lnk_dT2_d_B2_out [1/K2 per 1]
 *   d_d2lnk_dT2_d_B3_out [1/K2 per 1]
 *   d_d2lnk_dT2_d_B4_out [1/K2 per 1]
 *   d_d2lnk_dT2_d_B5_out [1/K2 per 1]
 *   d_d2lnk_dT2_d_B6_out [1/K2 per 1]
 *   d_d2lnk_dT2_d_B7_out [1/K2 per 1]
 *   d_gibbs_d_B0_out [J/mol per 1]
 *   d_gibbs_d_B1_out [J/mol per 1]
 *   d_gibbs_d_B2_out [J/mol per 1]
 *   d_gibbs_d_B3_out [J/mol per 1]
 *   d_gibbs_d_B4_out [J/mol per 1]
 *   d_gibbs_d_B5_out [J/mol per 1]
 *   d_gibbs_d_B6_out [J/mol per 1]
 *   d_gibbs_d_B7_out [J/mol per 1]
 *   d_enthalpy_d_B0_out [J/mol per 1]
 *   d_enthalpy_d_B1_out [J/mol per 1]
 *   d_enthalpy_d_B2_out [J/mol per 1]
 *   d_enthalpy_d_B3_out [J/mol per 1]
 *   d_enthalpy_d_B4_out [J/mol per 1]
 *   d_enthalpy_d_B5_out [J/mol per 1]
 *   d_enthalpy_d_B6_out [J/mol per 1]
 *   d_enthalpy_d_B7_out [J/mol per 1]
 *   d_entropy_d_B0_out [J/(mol K) per 1]
 *   d_entropy_d_B1_out [J/(mol K) per 1]
 *   d_entropy_d_B2_out [J/(mol K) per 1]
 *   d_entropy_d_B3_out [J/(mol K) per 1]
 *   d_entropy_d_B4_out [J/(mol K) per 1]
 *   d_entropy_d_B5_out [J/(mol K) per 1]
 *   d_entropy_d_B6_out [J/(mol K) per 1]
 *   d_entropy_d_B7_out [J/(mol K) per 1]
 *   d_heat_capacity_d_B0_out [J/(mol K) per 1]
 *   d_heat_capacity_d_B1_out [J/(mol K) per 1]
 *   d_heat_capacity_d_B2_out [J/(mol K) per 1]
 *   d_heat_capacity_d_B3_out [J/(mol K) per 1]
 *   d_heat_capacity_d_B4_out [J/(mol K) per 1]
 *   d_heat_capacity_d_B5_out [J/(mol K) per 1]
 *   d_heat_capacity_d_B6_out [J/(mol K) per 1]
 *   d_heat_capacity_d_B7_out [J/(mol K) per 1]
 * Range: that of the data it is fitted to
 * Source: Fernández Prini and Crovetto, J. Phys. Chem. Ref. Data 18, 1231 (1989), Eq. 6
 */
int gassol_henry_forms_prini_jacobian(int solvent, int gas, double T, double B0, double B1, double B2, double
    B3, double B4, double B5, double B6, double B7, double *d_ln_k_d_B0_out, double *d_ln_k_d_B1_out, double
    *d_ln_k_d_B2_out, double *d_ln_k_d_B3_out, double *d_ln_k_d_B4_out, double *d_ln_k_d_B5_out, double
    *d_ln_k_d_B6_out, double *d_ln_k_d_B7_out, double *d_dlnk_dT_d_B0_out, double *d_dlnk_dT_d_B1_out, double
    *d_dlnk_dT_d_B2_out, double *d_dlnk_dT_d_B3_out, double *d_dlnk_dT_d_B4_out, double *d_dlnk_dT_d_B5_out,
    double *d_dlnk_dT_d_B6_out, double *d_dlnk_dT_d_B7_out, double *d_d2lnk_dT2_d_B0_out, double
    *d_d2lnk_dT2_d_B1_out, double *d_d2lnk_dT2_d_B2_out, double *d_d2lnk_dT2_d_B3_out, double
    *d_d2lnk_dT2_d_B4_out, double *d_d2lnk_dT2_d_B5_out, double *d_d2lnk_dT2_d_B6_out, double
    *d_d2lnk_dT2_d_B7_out, double *d_gibbs_d_B0_out, double *d_gibbs_d_B1_out, double *d_gibbs_d_B2_out,
    double *d_gibbs_d_B3_out, double *d_gibbs_d_B4_out, double *d_gibbs_d_B5_out, double *d_gibbs_d_B6_out,
    double *d_gibbs_d_B7_out, double *d_enthalpy_d_B0_out, double *d_enthalpy_d_B1_out, double
    *d_enthalpy_d_B2_out, double *d_enthalpy_d_B3_out, double *d_enthalpy_d_B4_out, double
    *d_enthalpy_d_B5_out, double *d_enthalpy_d_B6_out, double *d_enthalpy_d_B7_out, double
    *d_entropy_d_B0_out, double *d_entropy_d_B1_out, double *d_entropy_d_B2_out, double *d_entropy_d_B3_out,
    double *d_entropy_d_B4_out, double *d_entropy_d_B5_out, double *d_entropy_d_B6_out, double
    *d_entropy_d_B7_out, double *d_heat_capacity_d_B0_out, double *d_heat_capacity_d_B1_out, double
    *d_heat_capacity_d_B2_out, double *d_heat_capacity_d_B3_out, double *d_heat_capacity_d_B4_out, double
    *d_heat_capacity_d_B5_out, double *d_heat_capacity_d_B6_out, double *d_heat_capacity_d_B7_out);

/*
 * ln(k/bar) in three powers of 1/T.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   A0 [1]: a coefficient
 *   A1 [K]: a coefficient
 *   A2 [K2]: a coefficient
 *   ln_k_out [ln(Pa)]
 *   dlnk_dT_out [1/K]
 *   d2lnk_dT2_out [1/K2]
 *   gibbs_out [J/mol]
 *   enthalpy_out [J/mol]
 *   entropy_out [J/(mol K)]
 *   heat_capacity_out [J/(mol K)]
 * Range: that of the data it is fitted to
 * Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 8
 */
int gassol_henry_forms_p3(int solvent, int gas, double T, double A0, double A1, double A2, double *ln_k_out,
    double *dlnk_dT_out, double *d2lnk_dT2_out, double *gibbs_out, double *enthalpy_out, double *entropy_out,
    double *heat_capacity_out);

/*
 * The derivative of each result of p3 by each parameter.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   A0 [1]: a coefficient
 *   A1 [K]: a coefficient
 *   A2 [K2]: a coefficient
 *   d_ln_k_d_A0_out [ln(Pa) per 1]
 *   d_ln_k_d_A1_out [ln(Pa) per K]
 *   d_ln_k_d_A2_out [ln(Pa) per K2]
 *   d_dlnk_dT_d_A0_out [1/K per 1]
 *   d_dlnk_dT_d_A1_out [1/K per K]
 *   d_dlnk_dT_d_A2_out [1/K per K2]
 *   d_d2lnk_dT2_d_A0_out [1/K2 per 1]
 *   d_d2lnk_dT2_d_A1_out [1/K2 per K]
 *   d_d2lnk_dT2_d_A2_out [1/K2 per K2]
 *   d_gibbs_d_A0_out [J/mol per 1]
 *   d_gibbs_d_A1_out [J/mol per K]
 *   d_gibbs_d_A2_out [J/mol per K2]
 *   d_enthalpy_d_A0_out [J/mol per 1]
 *   d_enthalpy_d_A1_out [J/mol per K]
 *   d_enthalpy_d_A2_out [J/mol per K2]
 *   d_entropy_d_A0_out [J/(mol K) per 1]
 *   d_entropy_d_A1_out [J/(mol K) per K]
 *   d_entropy_d_A2_out [J/(mol K) per K2]
 *   d_heat_capacity_d_A0_out [J/(mol K) per 1]
 *   d_heat_capacity_d_A1_out [J/(mol K) per K]
 *   d_heat_capacity_d_A2_out [J/(mol K) per K2]
 * Range: that of the data it is fitted to
 * Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 8
 */
int gassol_henry_forms_p3_jacobian(int solvent, int gas, double T, double A0, double A1, double A2, double
    *d_ln_k_d_A0_out, double *d_ln_k_d_A1_out, double *d_ln_k_d_A2_out, double *d_dlnk_dT_d_A0_out, double
    *d_dlnk_dT_d_A1_out, double *d_dlnk_dT_d_A2_out, double *d_d2lnk_dT2_d_A0_out, double
    *d_d2lnk_dT2_d_A1_out, double *d_d2lnk_dT2_d_A2_out, double *d_gibbs_d_A0_out, double *d_gibbs_d_A1_out,
    double *d_gibbs_d_A2_out, double *d_enthalpy_d_A0_out, double *d_enthalpy_d_A1_out, double
    *d_enthalpy_d_A2_out, double *d_entropy_d_A0_out, double *d_entropy_d_A1_out, double *d_entropy_d_A2_out,
    double *d_heat_capacity_d_A0_out, double *d_heat_capacity_d_A1_out, double *d_heat_capacity_d_A2_out);

/*
 * P3 plus a term whose slope diverges at Tc.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   b [1]: a coefficient
 *   A0 [1]: a coefficient
 *   A1 [K]: a coefficient
 *   A2 [K2]: a coefficient
 *   ln_k_out [ln(Pa)]
 *   dlnk_dT_out [1/K]
 *   d2lnk_dT2_out [1/K2]
 *   gibbs_out [J/mol]
 *   enthalpy_out [J/mol]
 *   entropy_out [J/(mol K)]
 *   heat_capacity_out [J/(mol K)]
 * Range: that of the data it is fitted to
 * Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 9
 */
int gassol_henry_forms_p3b(int solvent, int gas, double T, double b, double A0, double A1, double A2, double
    *ln_k_out, double *dlnk_dT_out, double *d2lnk_dT2_out, double *gibbs_out, double *enthalpy_out, double
    *entropy_out, double *heat_capacity_out);

/*
 * The derivative of each result of p3b by each parameter.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   b [1]: a coefficient
 *   A0 [1]: a coefficient
 *   A1 [K]: a coefficient
 *   A2 [K2]: a coefficient
 *   d_ln_k_d_b_out [ln(Pa) per 1]
 *   d_ln_k_d_A0_out [ln(Pa) per 1]
 *   d_ln_k_d_A1_out [ln(Pa) per K]
 *   d_ln_k_d_A2_out [ln(Pa) per K2]
 *   d_dlnk_dT_d_b_out [1/K per 1]
 *   d_dlnk_dT_d_A0_out [1/K per 1]
 *   d_dlnk_dT_d_A1_out [1/K per K]
 *   d_dlnk_dT_d_A2_out [1/K per K2]
 *   d_d2lnk_dT2_d_b_out [1/K2 per 1]
 *   d_d2lnk_dT2_d_A0_out [1/K2 per 1]
 *   d_d2lnk_dT2_d_A1_out [1/K2 per K]
 *   d_d2lnk_dT2_d_A2_out [1/K2 per K2]
 *   d_gibbs_d_b_out [J/mol per 1]
 *   d_gibbs_d_A0_out [J/mol per 1]
 *   d_gibbs_d_A1_out [J/mol per K]
 *   d_gibbs_d_A2_out [J/mol per K2]
 *   d_enthalpy_d_b_out [J/mol per 1]
 *   d_enthalpy_d_A0_out [J/mol per 1]
 *   d_enthalpy_d_A1_out [J/mol per K]
 *   d_enthalpy_d_A2_out [J/mol per K2]
 *   d_entropy_d_b_out [J/(mol K) per 1]
 *   d_entropy_d_A0_out [J/(mol K) per 1]
 *   d_entropy_d_A1_out [J/(mol K) per K]
 *   d_entropy_d_A2_out [J/(mol K) per K2]
 *   d_heat_capacity_d_b_out [J/(mol K) per 1]
 *   d_heat_capacity_d_A0_out [J/(mol K) per 1]
 *   d_heat_capacity_d_A1_out [J/(mol K) per K]
 *   d_heat_capacity_d_A2_out [J/(mol K) per K2]
 * Range: that of the data it is fitted to
 * Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 9
 */
int gassol_henry_forms_p3b_jacobian(int solvent, int gas, double T, double b, double A0, double A1, double
    A2, double *d_ln_k_d_b_out, double *d_ln_k_d_A0_out, double *d_ln_k_d_A1_out, double *d_ln_k_d_A2_out,
    double *d_dlnk_dT_d_b_out, double *d_dlnk_dT_d_A0_out, double *d_dlnk_dT_d_A1_out, double
    *d_dlnk_dT_d_A2_out, double *d_d2lnk_dT2_d_b_out, double *d_d2lnk_dT2_d_A0_out, double
    *d_d2lnk_dT2_d_A1_out, double *d_d2lnk_dT2_d_A2_out, double *d_gibbs_d_b_out, double *d_gibbs_d_A0_out,
    double *d_gibbs_d_A1_out, double *d_gibbs_d_A2_out, double *d_enthalpy_d_b_out, double
    *d_enthalpy_d_A0_out, double *d_enthalpy_d_A1_out, double *d_enthalpy_d_A2_out, double
    *d_entropy_d_b_out, double *d_entropy_d_A0_out, double *d_entropy_d_A1_out, double *d_entropy_d_A2_out,
    double *d_heat_capacity_d_b_out, double *d_heat_capacity_d_A0_out, double *d_heat_capacity_d_A1_out,
    double *d_heat_capacity_d_A2_out);

/*
 * P3 plus the asymptotic term in (1 - T/Tc)^(1/3).
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   B_T [K]: a coefficient
 *   A0 [1]: a coefficient
 *   A1 [K]: a coefficient
 *   A2 [K2]: a coefficient
 *   ln_k_out [ln(Pa)]
 *   dlnk_dT_out [1/K]
 *   d2lnk_dT2_out [1/K2]
 *   gibbs_out [J/mol]
 *   enthalpy_out [J/mol]
 *   entropy_out [J/(mol K)]
 *   heat_capacity_out [J/(mol K)]
 * Range: that of the data it is fitted to
 * Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 12
 */
int gassol_henry_forms_t13(int solvent, int gas, double T, double B_T, double A0, double A1, double A2,
    double *ln_k_out, double *dlnk_dT_out, double *d2lnk_dT2_out, double *gibbs_out, double *enthalpy_out,
    double *entropy_out, double *heat_capacity_out);

/*
 * The derivative of each result of t13 by each parameter.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   B_T [K]: a coefficient
 *   A0 [1]: a coefficient
 *   A1 [K]: a coefficient
 *   A2 [K2]: a coefficient
 *   d_ln_k_d_B_T_out [ln(Pa) per K]
 *   d_ln_k_d_A0_out [ln(Pa) per 1]
 *   d_ln_k_d_A1_out [ln(Pa) per K]
 *   d_ln_k_d_A2_out [ln(Pa) per K2]
 *   d_dlnk_dT_d_B_T_out [1/K per K]
 *   d_dlnk_dT_d_A0_out [1/K per 1]
 *   d_dlnk_dT_d_A1_out [1/K per K]
 *   d_dlnk_dT_d_A2_out [1/K per K2]
 *   d_d2lnk_dT2_d_B_T_out [1/K2 per K]
 *   d_d2lnk_dT2_d_A0_out [1/K2 per 1]
 *   d_d2lnk_dT2_d_A1_out [1/K2 per K]
 *   d_d2lnk_dT2_d_A2_out [1/K2 per K2]
 *   d_gibbs_d_B_T_out [J/mol per K]
 *   d_gibbs_d_A0_out [J/mol per 1]
 *   d_gibbs_d_A1_out [J/mol per K]
 *   d_gibbs_d_A2_out [J/mol per K2]
 *   d_enthalpy_d_B_T_out [J/mol per K]
 *   d_enthalpy_d_A0_out [J/mol per 1]
 *   d_enthalpy_d_A1_out [J/mol per K]
 *   d_enthalpy_d_A2_out [J/mol per K2]
 *   d_entropy_d_B_T_out [J/(mol K) per K]
 *   d_entropy_d_A0_out [J/(mol K) per 1]
 *   d_entropy_d_A1_out [J/(mol K) per K]
 *   d_entropy_d_A2_out [J/(mol K) per K2]
 *   d_heat_capacity_d_B_T_out [J/(mol K) per K]
 *   d_heat_capacity_d_A0_out [J/(mol K) per 1]
 *   d_heat_capacity_d_A1_out [J/(mol K) per K]
 *   d_heat_capacity_d_A2_out [J/(mol K) per K2]
 * Range: that of the data it is fitted to
 * Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 12
 */
int gassol_henry_forms_t13_jacobian(int solvent, int gas, double T, double B_T, double A0, double A1, double
    A2, double *d_ln_k_d_B_T_out, double *d_ln_k_d_A0_out, double *d_ln_k_d_A1_out, double *d_ln_k_d_A2_out,
    double *d_dlnk_dT_d_B_T_out, double *d_dlnk_dT_d_A0_out, double *d_dlnk_dT_d_A1_out, double
    *d_dlnk_dT_d_A2_out, double *d_d2lnk_dT2_d_B_T_out, double *d_d2lnk_dT2_d_A0_out, double
    *d_d2lnk_dT2_d_A1_out, double *d_d2lnk_dT2_d_A2_out, double *d_gibbs_d_B_T_out, double *d_gibbs_d_A0_out,
    double *d_gibbs_d_A1_out, double *d_gibbs_d_A2_out, double *d_enthalpy_d_B_T_out, double
    *d_enthalpy_d_A0_out, double *d_enthalpy_d_A1_out, double *d_enthalpy_d_A2_out, double
    *d_entropy_d_B_T_out, double *d_entropy_d_A0_out, double *d_entropy_d_A1_out, double *d_entropy_d_A2_out,
    double *d_heat_capacity_d_B_T_out, double *d_heat_capacity_d_A0_out, double *d_heat_capacity_d_A1_out,
    double *d_heat_capacity_d_A2_out);

/*
 * T ln KD linear in the solvent's density; k from KD by Peng-Robinson.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   B [K L/mol]: a coefficient
 *   ln_k_out [ln(Pa)]
 *   dlnk_dT_out [1/K]
 *   d2lnk_dT2_out [1/K2]
 *   gibbs_out [J/mol]
 *   enthalpy_out [J/mol]
 *   entropy_out [J/(mol K)]
 *   heat_capacity_out [J/(mol K)]
 * Range: that of the data it is fitted to
 * Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eqs. 5 and 7
 */
int gassol_henry_forms_kd(int solvent, int gas, double T, double B, double *ln_k_out, double *dlnk_dT_out,
    double *d2lnk_dT2_out, double *gibbs_out, double *enthalpy_out, double *entropy_out, double
    *heat_capacity_out);

/*
 * The derivative of each result of kd by each parameter.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   B [K L/mol]: a coefficient
 *   d_ln_k_d_B_out [ln(Pa) per K L/mol]
 *   d_dlnk_dT_d_B_out [1/K per K L/mol]
 *   d_d2lnk_dT2_d_B_out [1/K2 per K L/mol]
 *   d_gibbs_d_B_out [J/mol per K L/mol]
 *   d_enthalpy_d_B_out [J/mol per K L/mol]
 *   d_entropy_d_B_out [J/(mol K) per K L/mol]
 *   d_heat_capacity_d_B_out [J/(mol K) per K L/mol]
 * Range: that of the data it is fitted to
 * Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eqs. 5 and 7
 */
int gassol_henry_forms_kd_jacobian(int solvent, int gas, double T, double B, double *d_ln_k_d_B_out, double
    *d_dlnk_dT_d_B_out, double *d_d2lnk_dT2_d_B_out, double *d_gibbs_d_B_out, double *d_enthalpy_d_B_out,
    double *d_entropy_d_B_out, double *d_heat_capacity_d_B_out);

/*
 * T ln(k/f) quadratic in the solvent's density.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   A [K]: a coefficient
 *   B [K L/mol]: a coefficient
 *   B1 [K L2/mol2]: a coefficient
 *   C [L/mol]: a coefficient
 *   ln_k_out [ln(Pa)]
 *   dlnk_dT_out [1/K]
 *   d2lnk_dT2_out [1/K2]
 *   gibbs_out [J/mol]
 *   enthalpy_out [J/mol]
 *   entropy_out [J/(mol K)]
 *   heat_capacity_out [J/(mol K)]
 * Range: that of the data it is fitted to
 * Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 10
 */
int gassol_henry_forms_den2(int solvent, int gas, double T, double A, double B, double B1, double C, double
    *ln_k_out, double *dlnk_dT_out, double *d2lnk_dT2_out, double *gibbs_out, double *enthalpy_out, double
    *entropy_out, double *heat_capacity_out);

/*
 * The derivative of each result of den2 by each parameter.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   A [K]: a coefficient
 *   B [K L/mol]: a coefficient
 *   B1 [K L2/mol2]: a coefficient
 *   C [L/mol]: a coefficient
 *   d_ln_k_d_A_out [ln(Pa) per K]
 *   d_ln_k_d_B_out [ln(Pa) per K L/mol]
 *   d_ln_k_d_B1_out [ln(Pa) per K L2/mol2]
 *   d_ln_k_d_C_out [ln(Pa) per L/mol]
 *   d_dlnk_dT_d_A_out [1/K per K]
 *   d_dlnk_dT_d_B_out [1/K per K L/mol]
 *   d_dlnk_dT_d_B1_out [1/K per K L2/mol2]
 *   d_dlnk_dT_d_C_out [1/K per L/mol]
 *   d_d2lnk_dT2_d_A_out [1/K2 per K]
 *   d_d2lnk_dT2_d_B_out [1/K2 per K L/mol]
 *   d_d2lnk_dT2_d_B1_out [1/K2 per K L2/mol2]
 *   d_d2lnk_dT2_d_C_out [1/K2 per L/mol]
 *   d_gibbs_d_A_out [J/mol per K]
 *   d_gibbs_d_B_out [J/mol per K L/mol]
 *   d_gibbs_d_B1_out [J/mol per K L2/mol2]
 *   d_gibbs_d_C_out [J/mol per L/mol]
 *   d_enthalpy_d_A_out [J/mol per K]
 *   d_enthalpy_d_B_out [J/mol per K L/mol]
 *   d_enthalpy_d_B1_out [J/mol per K L2/mol2]
 *   d_enthalpy_d_C_out [J/mol per L/mol]
 *   d_entropy_d_A_out [J/(mol K) per K]
 *   d_entropy_d_B_out [J/(mol K) per K L/mol]
 *   d_entropy_d_B1_out [J/(mol K) per K L2/mol2]
 *   d_entropy_d_C_out [J/(mol K) per L/mol]
 *   d_heat_capacity_d_A_out [J/(mol K) per K]
 *   d_heat_capacity_d_B_out [J/(mol K) per K L/mol]
 *   d_heat_capacity_d_B1_out [J/(mol K) per K L2/mol2]
 *   d_heat_capacity_d_C_out [J/(mol K) per L/mol]
 * Range: that of the data it is fitted to
 * Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 10
 */
int gassol_henry_forms_den2_jacobian(int solvent, int gas, double T, double A, double B, double B1, double C,
    double *d_ln_k_d_A_out, double *d_ln_k_d_B_out, double *d_ln_k_d_B1_out, double *d_ln_k_d_C_out, double
    *d_dlnk_dT_d_A_out, double *d_dlnk_dT_d_B_out, double *d_dlnk_dT_d_B1_out, double *d_dlnk_dT_d_C_out,
    double *d_d2lnk_dT2_d_A_out, double *d_d2lnk_dT2_d_B_out, double *d_d2lnk_dT2_d_B1_out, double
    *d_d2lnk_dT2_d_C_out, double *d_gibbs_d_A_out, double *d_gibbs_d_B_out, double *d_gibbs_d_B1_out, double
    *d_gibbs_d_C_out, double *d_enthalpy_d_A_out, double *d_enthalpy_d_B_out, double *d_enthalpy_d_B1_out,
    double *d_enthalpy_d_C_out, double *d_entropy_d_A_out, double *d_entropy_d_B_out, double
    *d_entropy_d_B1_out, double *d_entropy_d_C_out, double *d_heat_capacity_d_A_out, double
    *d_heat_capacity_d_B_out, double *d_heat_capacity_d_B1_out, double *d_heat_capacity_d_C_out);

/*
 * ln(k/P_sat) in Harvey's three terms.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   A [1]: a coefficient
 *   B [1]: a coefficient
 *   C [1]: a coefficient
 *   ln_k_out [ln(Pa)]
 *   dlnk_dT_out [1/K]
 *   d2lnk_dT2_out [1/K2]
 *   gibbs_out [J/mol]
 *   enthalpy_out [J/mol]
 *   entropy_out [J/(mol K)]
 *   heat_capacity_out [J/(mol K)]
 * Range: that of the data it is fitted to
 * Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eq. 12
 */
int gassol_henry_forms_harvey(int solvent, int gas, double T, double A, double B, double C, double *ln_k_out,
    double *dlnk_dT_out, double *d2lnk_dT2_out, double *gibbs_out, double *enthalpy_out, double *entropy_out,
    double *heat_capacity_out);

/*
 * The derivative of each result of harvey by each parameter.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   A [1]: a coefficient
 *   B [1]: a coefficient
 *   C [1]: a coefficient
 *   d_ln_k_d_A_out [ln(Pa) per 1]
 *   d_ln_k_d_B_out [ln(Pa) per 1]
 *   d_ln_k_d_C_out [ln(Pa) per 1]
 *   d_dlnk_dT_d_A_out [1/K per 1]
 *   d_dlnk_dT_d_B_out [1/K per 1]
 *   d_dlnk_dT_d_C_out [1/K per 1]
 *   d_d2lnk_dT2_d_A_out [1/K2 per 1]
 *   d_d2lnk_dT2_d_B_out [1/K2 per 1]
 *   d_d2lnk_dT2_d_C_out [1/K2 per 1]
 *   d_gibbs_d_A_out [J/mol per 1]
 *   d_gibbs_d_B_out [J/mol per 1]
 *   d_gibbs_d_C_out [J/mol per 1]
 *   d_enthalpy_d_A_out [J/mol per 1]
 *   d_enthalpy_d_B_out [J/mol per 1]
 *   d_enthalpy_d_C_out [J/mol per 1]
 *   d_entropy_d_A_out [J/(mol K) per 1]
 *   d_entropy_d_B_out [J/(mol K) per 1]
 *   d_entropy_d_C_out [J/(mol K) per 1]
 *   d_heat_capacity_d_A_out [J/(mol K) per 1]
 *   d_heat_capacity_d_B_out [J/(mol K) per 1]
 *   d_heat_capacity_d_C_out [J/(mol K) per 1]
 * Range: that of the data it is fitted to
 * Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eq. 12
 */
int gassol_henry_forms_harvey_jacobian(int solvent, int gas, double T, double A, double B, double C, double
    *d_ln_k_d_A_out, double *d_ln_k_d_B_out, double *d_ln_k_d_C_out, double *d_dlnk_dT_d_A_out, double
    *d_dlnk_dT_d_B_out, double *d_dlnk_dT_d_C_out, double *d_d2lnk_dT2_d_A_out, double *d_d2lnk_dT2_d_B_out,
    double *d_d2lnk_dT2_d_C_out, double *d_gibbs_d_A_out, double *d_gibbs_d_B_out, double *d_gibbs_d_C_out,
    double *d_enthalpy_d_A_out, double *d_enthalpy_d_B_out, double *d_enthalpy_d_C_out, double
    *d_entropy_d_A_out, double *d_entropy_d_B_out, double *d_entropy_d_C_out, double
    *d_heat_capacity_d_A_out, double *d_heat_capacity_d_B_out, double *d_heat_capacity_d_C_out);

/*
 * Harvey's form with a last term that vanishes at Tc.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   A [1]: a coefficient
 *   B [1]: a coefficient
 *   C [1]: a coefficient
 *   ln_k_out [ln(Pa)]
 *   dlnk_dT_out [1/K]
 *   d2lnk_dT2_out [1/K2]
 *   gibbs_out [J/mol]
 *   enthalpy_out [J/mol]
 *   entropy_out [J/(mol K)]
 *   heat_capacity_out [J/(mol K)]
 * Range: that of the data it is fitted to
 * Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eq. 13
 */
int gassol_henry_forms_trinh(int solvent, int gas, double T, double A, double B, double C, double *ln_k_out,
    double *dlnk_dT_out, double *d2lnk_dT2_out, double *gibbs_out, double *enthalpy_out, double *entropy_out,
    double *heat_capacity_out);

/*
 * The derivative of each result of trinh by each parameter.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   A [1]: a coefficient
 *   B [1]: a coefficient
 *   C [1]: a coefficient
 *   d_ln_k_d_A_out [ln(Pa) per 1]
 *   d_ln_k_d_B_out [ln(Pa) per 1]
 *   d_ln_k_d_C_out [ln(Pa) per 1]
 *   d_dlnk_dT_d_A_out [1/K per 1]
 *   d_dlnk_dT_d_B_out [1/K per 1]
 *   d_dlnk_dT_d_C_out [1/K per 1]
 *   d_d2lnk_dT2_d_A_out [1/K2 per 1]
 *   d_d2lnk_dT2_d_B_out [1/K2 per 1]
 *   d_d2lnk_dT2_d_C_out [1/K2 per 1]
 *   d_gibbs_d_A_out [J/mol per 1]
 *   d_gibbs_d_B_out [J/mol per 1]
 *   d_gibbs_d_C_out [J/mol per 1]
 *   d_enthalpy_d_A_out [J/mol per 1]
 *   d_enthalpy_d_B_out [J/mol per 1]
 *   d_enthalpy_d_C_out [J/mol per 1]
 *   d_entropy_d_A_out [J/(mol K) per 1]
 *   d_entropy_d_B_out [J/(mol K) per 1]
 *   d_entropy_d_C_out [J/(mol K) per 1]
 *   d_heat_capacity_d_A_out [J/(mol K) per 1]
 *   d_heat_capacity_d_B_out [J/(mol K) per 1]
 *   d_heat_capacity_d_C_out [J/(mol K) per 1]
 * Range: that of the data it is fitted to
 * Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eq. 13
 */
int gassol_henry_forms_trinh_jacobian(int solvent, int gas, double T, double A, double B, double C, double
    *d_ln_k_d_A_out, double *d_ln_k_d_B_out, double *d_ln_k_d_C_out, double *d_dlnk_dT_d_A_out, double
    *d_dlnk_dT_d_B_out, double *d_dlnk_dT_d_C_out, double *d_d2lnk_dT2_d_A_out, double *d_d2lnk_dT2_d_B_out,
    double *d_d2lnk_dT2_d_C_out, double *d_gibbs_d_A_out, double *d_gibbs_d_B_out, double *d_gibbs_d_C_out,
    double *d_enthalpy_d_A_out, double *d_enthalpy_d_B_out, double *d_enthalpy_d_C_out, double
    *d_entropy_d_A_out, double *d_entropy_d_B_out, double *d_entropy_d_C_out, double
    *d_heat_capacity_d_A_out, double *d_heat_capacity_d_B_out, double *d_heat_capacity_d_C_out);

/*
 * ln(k/MPa) in thirds of a power of 1 - T/Tc.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   A [1]: a coefficient
 *   B [1]: a coefficient
 *   C [1]: a coefficient
 *   ln_k_out [ln(Pa)]
 *   dlnk_dT_out [1/K]
 *   d2lnk_dT2_out [1/K2]
 *   gibbs_out [J/mol]
 *   enthalpy_out [J/mol]
 *   entropy_out [J/(mol K)]
 *   heat_capacity_out [J/(mol K)]
 * Range: that of the data it is fitted to
 * Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eq. 9
 */
int gassol_henry_forms_krause_benson(int solvent, int gas, double T, double A, double B, double C, double
    *ln_k_out, double *dlnk_dT_out, double *d2lnk_dT2_out, double *gibbs_out, double *enthalpy_out, double
    *entropy_out, double *heat_capacity_out);

/*
 * The derivative of each result of krause_benson by each parameter.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   A [1]: a coefficient
 *   B [1]: a coefficient
 *   C [1]: a coefficient
 *   d_ln_k_d_A_out [ln(Pa) per 1]
 *   d_ln_k_d_B_out [ln(Pa) per 1]
 *   d_ln_k_d_C_out [ln(Pa) per 1]
 *   d_dlnk_dT_d_A_out [1/K per 1]
 *   d_dlnk_dT_d_B_out [1/K per 1]
 *   d_dlnk_dT_d_C_out [1/K per 1]
 *   d_d2lnk_dT2_d_A_out [1/K2 per 1]
 *   d_d2lnk_dT2_d_B_out [1/K2 per 1]
 *   d_d2lnk_dT2_d_C_out [1/K2 per 1]
 *   d_gibbs_d_A_out [J/mol per 1]
 *   d_gibbs_d_B_out [J/mol per 1]
 *   d_gibbs_d_C_out [J/mol per 1]
 *   d_enthalpy_d_A_out [J/mol per 1]
 *   d_enthalpy_d_B_out [J/mol per 1]
 *   d_enthalpy_d_C_out [J/mol per 1]
 *   d_entropy_d_A_out [J/(mol K) per 1]
 *   d_entropy_d_B_out [J/(mol K) per 1]
 *   d_entropy_d_C_out [J/(mol K) per 1]
 *   d_heat_capacity_d_A_out [J/(mol K) per 1]
 *   d_heat_capacity_d_B_out [J/(mol K) per 1]
 *   d_heat_capacity_d_C_out [J/(mol K) per 1]
 * Range: that of the data it is fitted to
 * Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eq. 9
 */
int gassol_henry_forms_krause_benson_jacobian(int solvent, int gas, double T, double A, double B, double C,
    double *d_ln_k_d_A_out, double *d_ln_k_d_B_out, double *d_ln_k_d_C_out, double *d_dlnk_dT_d_A_out, double
    *d_dlnk_dT_d_B_out, double *d_dlnk_dT_d_C_out, double *d_d2lnk_dT2_d_A_out, double *d_d2lnk_dT2_d_B_out,
    double *d_d2lnk_dT2_d_C_out, double *d_gibbs_d_A_out, double *d_gibbs_d_B_out, double *d_gibbs_d_C_out,
    double *d_enthalpy_d_A_out, double *d_enthalpy_d_B_out, double *d_enthalpy_d_C_out, double
    *d_entropy_d_A_out, double *d_entropy_d_B_out, double *d_entropy_d_C_out, double
    *d_heat_capacity_d_A_out, double *d_heat_capacity_d_B_out, double *d_heat_capacity_d_C_out);

/*
 * T ln KD linear in the solvent's density, with the Krichevskii parameter as its slope.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   A_Kr [MPa]: a coefficient
 *   ln_k_out [ln(Pa)]
 *   dlnk_dT_out [1/K]
 *   d2lnk_dT2_out [1/K2]
 *   gibbs_out [J/mol]
 *   enthalpy_out [J/mol]
 *   entropy_out [J/(mol K)]
 *   heat_capacity_out [J/(mol K)]
 * Range: that of the data it is fitted to
 * Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eqs. 7 and 8
 */
int gassol_henry_forms_krichevskii(int solvent, int gas, double T, double A_Kr, double *ln_k_out, double
    *dlnk_dT_out, double *d2lnk_dT2_out, double *gibbs_out, double *enthalpy_out, double *entropy_out, double
    *heat_capacity_out);

/*
 * The derivative of each result of krichevskii by each parameter.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   A_Kr [MPa]: a coefficient
 *   d_ln_k_d_A_Kr_out [ln(Pa) per MPa]
 *   d_dlnk_dT_d_A_Kr_out [1/K per MPa]
 *   d_d2lnk_dT2_d_A_Kr_out [1/K2 per MPa]
 *   d_gibbs_d_A_Kr_out [J/mol per MPa]
 *   d_enthalpy_d_A_Kr_out [J/mol per MPa]
 *   d_entropy_d_A_Kr_out [J/(mol K) per MPa]
 *   d_heat_capacity_d_A_Kr_out [J/(mol K) per MPa]
 * Range: that of the data it is fitted to
 * Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eqs. 7 and 8
 */
int gassol_henry_forms_krichevskii_jacobian(int solvent, int gas, double T, double A_Kr, double
    *d_ln_k_d_A_Kr_out, double *d_dlnk_dT_d_A_Kr_out, double *d_d2lnk_dT2_d_A_Kr_out, double
    *d_gibbs_d_A_Kr_out, double *d_enthalpy_d_A_Kr_out, double *d_entropy_d_A_Kr_out, double
    *d_heat_capacity_d_A_Kr_out);

/*
 * The Gibbs energy, enthalpy and heat capacity of dissolution at 298.15 K.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   G [J/mol]: a coefficient
 *   H [J/mol]: a coefficient
 *   Cp [J/(mol K)]: a coefficient
 *   dCp_dT [J/(mol K2)]: a coefficient
 *   ln_k_out [ln(Pa)]
 *   dlnk_dT_out [1/K]
 *   d2lnk_dT2_out [1/K2]
 *   gibbs_out [J/mol]
 *   enthalpy_out [J/mol]
 *   entropy_out [J/(mol K)]
 *   heat_capacity_out [J/(mol K)]
 * Range: that of the data it is fitted to
 * Source: Clarke and Glew, Trans. Faraday Soc. 62, 539 (1966)
 */
int gassol_henry_forms_clarke_glew(int solvent, int gas, double T, double G, double H, double Cp, double
    dCp_dT, double *ln_k_out, double *dlnk_dT_out, double *d2lnk_dT2_out, double *gibbs_out, double
    *enthalpy_out, double *entropy_out, double *heat_capacity_out);

/*
 * The derivative of each result of clarke_glew by each parameter.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   G [J/mol]: a coefficient
 *   H [J/mol]: a coefficient
 *   Cp [J/(mol K)]: a coefficient
 *   dCp_dT [J/(mol K2)]: a coefficient
 *   d_ln_k_d_G_out [ln(Pa) per J/mol]
 *   d_ln_k_d_H_out [ln(Pa) per J/mol]
 *   d_ln_k_d_Cp_out [ln(Pa) per J/(mol K)]
 *   d_ln_k_d_dCp_dT_out [ln(Pa) per J/(mol K2)]
 *   d_dlnk_dT_d_G_out [1/K per J/mol]
 *   d_dlnk_dT_d_H_out [1/K per J/mol]
 *   d_dlnk_dT_d_Cp_out [1/K per J/(mol K)]
 *   d_dlnk_dT_d_dCp_dT_out [1/K per J/(mol K2)]
 *   d_d2lnk_dT2_d_G_out [1/K2 per J/mol]
 *   d_d2lnk_dT2_d_H_out [1/K2 per J/mol]
 *   d_d2lnk_dT2_d_Cp_out [1/K2 per J/(mol K)]
 *   d_d2lnk_dT2_d_dCp_dT_out [1/K2 per J/(mol K2)]
 *   d_gibbs_d_G_out [J/mol per J/mol]
 *   d_gibbs_d_H_out [J/mol per J/mol]
 *   d_gibbs_d_Cp_out [J/mol per J/(mol K)]
 *   d_gibbs_d_dCp_dT_out [J/mol per J/(mol K2)]
 *   d_enthalpy_d_G_out [J/mol per J/mol]
 *   d_enthalpy_d_H_out [J/mol per J/mol]
 *   d_enthalpy_d_Cp_out [J/mol per J/(mol K)]
 *   d_enthalpy_d_dCp_dT_out [J/mol per J/(mol K2)]
 *   d_entropy_d_G_out [J/(mol K) per J/mol]
 *   d_entropy_d_H_out [J/(mol K) per J/mol]
 *   d_entropy_d_Cp_out [J/(mol K) per J/(mol K)]
 *   d_entropy_d_dCp_dT_out [J/(mol K) per J/(mol K2)]
 *   d_heat_capacity_d_G_out [J/(mol K) per J/mol]
 *   d_heat_capacity_d_H_out [J/(mol K) per J/mol]
 *   d_heat_capacity_d_Cp_out [J/(mol K) per J/(mol K)]
 *   d_heat_capacity_d_dCp_dT_out [J/(mol K) per J/(mol K2)]
 * Range: that of the data it is fitted to
 * Source: Clarke and Glew, Trans. Faraday Soc. 62, 539 (1966)
 */
int gassol_henry_forms_clarke_glew_jacobian(int solvent, int gas, double T, double G, double H, double Cp,
    double dCp_dT, double *d_ln_k_d_G_out, double *d_ln_k_d_H_out, double *d_ln_k_d_Cp_out, double
    *d_ln_k_d_dCp_dT_out, double *d_dlnk_dT_d_G_out, double *d_dlnk_dT_d_H_out, double *d_dlnk_dT_d_Cp_out,
    double *d_dlnk_dT_d_dCp_dT_out, double *d_d2lnk_dT2_d_G_out, double *d_d2lnk_dT2_d_H_out, double
    *d_d2lnk_dT2_d_Cp_out, double *d_d2lnk_dT2_d_dCp_dT_out, double *d_gibbs_d_G_out, double
    *d_gibbs_d_H_out, double *d_gibbs_d_Cp_out, double *d_gibbs_d_dCp_dT_out, double *d_enthalpy_d_G_out,
    double *d_enthalpy_d_H_out, double *d_enthalpy_d_Cp_out, double *d_enthalpy_d_dCp_dT_out, double
    *d_entropy_d_G_out, double *d_entropy_d_H_out, double *d_entropy_d_Cp_out, double
    *d_entropy_d_dCp_dT_out, double *d_heat_capacity_d_G_out, double *d_heat_capacity_d_H_out, double
    *d_heat_capacity_d_Cp_out, double *d_heat_capacity_d_dCp_dT_out);

/*
 * A constant enthalpy of dissolution; G and H at 298.15 K.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   G [J/mol]: a coefficient
 *   H [J/mol]: a coefficient
 *   ln_k_out [ln(Pa)]
 *   dlnk_dT_out [1/K]
 *   d2lnk_dT2_out [1/K2]
 *   gibbs_out [J/mol]
 *   enthalpy_out [J/mol]
 *   entropy_out [J/(mol K)]
 *   heat_capacity_out [J/(mol K)]
 * Range: that of the data it is fitted to
 * Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), section 2.2
 */
int gassol_henry_forms_vant_hoff(int solvent, int gas, double T, double G, double H, double *ln_k_out, double
    *dlnk_dT_out, double *d2lnk_dT2_out, double *gibbs_out, double *enthalpy_out, double *entropy_out, double
    *heat_capacity_out);

/*
 * The derivative of each result of vant_hoff by each parameter.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   G [J/mol]: a coefficient
 *   H [J/mol]: a coefficient
 *   d_ln_k_d_G_out [ln(Pa) per J/mol]
 *   d_ln_k_d_H_out [ln(Pa) per J/mol]
 *   d_dlnk_dT_d_G_out [1/K per J/mol]
 *   d_dlnk_dT_d_H_out [1/K per J/mol]
 *   d_d2lnk_dT2_d_G_out [1/K2 per J/mol]
 *   d_d2lnk_dT2_d_H_out [1/K2 per J/mol]
 *   d_gibbs_d_G_out [J/mol per J/mol]
 *   d_gibbs_d_H_out [J/mol per J/mol]
 *   d_enthalpy_d_G_out [J/mol per J/mol]
 *   d_enthalpy_d_H_out [J/mol per J/mol]
 *   d_entropy_d_G_out [J/(mol K) per J/mol]
 *   d_entropy_d_H_out [J/(mol K) per J/mol]
 *   d_heat_capacity_d_G_out [J/(mol K) per J/mol]
 *   d_heat_capacity_d_H_out [J/(mol K) per J/mol]
 * Range: that of the data it is fitted to
 * Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), section 2.2
 */
int gassol_henry_forms_vant_hoff_jacobian(int solvent, int gas, double T, double G, double H, double
    *d_ln_k_d_G_out, double *d_ln_k_d_H_out, double *d_dlnk_dT_d_G_out, double *d_dlnk_dT_d_H_out, double
    *d_d2lnk_dT2_d_G_out, double *d_d2lnk_dT2_d_H_out, double *d_gibbs_d_G_out, double *d_gibbs_d_H_out,
    double *d_enthalpy_d_G_out, double *d_enthalpy_d_H_out, double *d_entropy_d_G_out, double
    *d_entropy_d_H_out, double *d_heat_capacity_d_G_out, double *d_heat_capacity_d_H_out);

#ifdef __cplusplus
}
#endif

#pragma pop_macro("solvent")
#pragma pop_macro("B")
#pragma pop_macro("gas")
#pragma pop_macro("T")
#pragma pop_macro("A1")
#pragma pop_macro("A2")
#pragma pop_macro("A3")
#pragma pop_macro("A4")
#pragma pop_macro("A5")
#pragma pop_macro("A6")
#pragma pop_macro("A7")
#pragma pop_macro("B0")
#pragma pop_macro("B1")
#pragma pop_macro("B2")
#pragma pop_macro("B3")
#pragma pop_macro("B4")
#pragma pop_macro("B5")
#pragma pop_macro("B6")
#pragma pop_macro("B7")
#pragma pop_macro("A0")
#pragma pop_macro("b")
#pragma pop_macro("B_T")
#pragma pop_macro("A")
#pragma pop_macro("C")
#pragma pop_macro("A_Kr")
#pragma pop_macro("G")
#pragma pop_macro("H")
#pragma pop_macro("Cp")
#pragma pop_macro("dCp_dT")

#endif
