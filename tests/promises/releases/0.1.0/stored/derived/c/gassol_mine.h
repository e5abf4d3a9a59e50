/* Generated from model.py by templates/c/module.h.j2. Do not edit; run: gassol derive model.py --out DIR */
/*
 * The correlation mine for Henry's constant.
 * A result that is not wanted may be NULL. A mixture has n components; a pair matrix is n by n, flat.
 */
#ifndef GASSOL_MINE_H
#define GASSOL_MINE_H

#include "gassol_common.h"

#ifdef __cplusplus
extern "C" {
#endif

/*
 * The correlation mine for Henry's constant.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   A [1]: a coefficient
 *   B [1]: a coefficient
 *   ln_k_out [ln(Pa)]
 *   dlnk_dT_out [1/K]
 *   d2lnk_dT2_out [1/K2]
 *   gibbs_out [J/mol]
 *   enthalpy_out [J/mol]
 *   entropy_out [J/(mol K)]
 *   heat_capacity_out [J/(mol K)]
 * Range: that of the data it is fitted to
 * Source: the user's own
 */
int gassol_mine_form(int solvent, int gas, double T, double A, double B, double *ln_k_out, double
    *dlnk_dT_out, double *d2lnk_dT2_out, double *gibbs_out, double *enthalpy_out, double *entropy_out, double
    *heat_capacity_out);

/*
 * The derivative of each result of form by each parameter.
 *   solvent [a species, such as GASSOL_CO2]: the solvent
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   A [1]: a coefficient
 *   B [1]: a coefficient
 *   d_ln_k_d_A_out [ln(Pa) per 1]
 *   d_ln_k_d_B_out [ln(Pa) per 1]
 *   d_dlnk_dT_d_A_out [1/K per 1]
 *   d_dlnk_dT_d_B_out [1/K per 1]
 *   d_d2lnk_dT2_d_A_out [1/K2 per 1]
 *   d_d2lnk_dT2_d_B_out [1/K2 per 1]
 *   d_gibbs_d_A_out [J/mol per 1]
 *   d_gibbs_d_B_out [J/mol per 1]
 *   d_enthalpy_d_A_out [J/mol per 1]
 *   d_enthalpy_d_B_out [J/mol per 1]
 *   d_entropy_d_A_out [J/(mol K) per 1]
 *   d_entropy_d_B_out [J/(mol K) per 1]
 *   d_heat_capacity_d_A_out [J/(mol K) per 1]
 *   d_heat_capacity_d_B_out [J/(mol K) per 1]
 * Range: that of the data it is fitted to
 * Source: the user's own
 */
int gassol_mine_form_jacobian(int solvent, int gas, double T, double A, double B, double *d_ln_k_d_A_out,
    double *d_ln_k_d_B_out, double *d_dlnk_dT_d_A_out, double *d_dlnk_dT_d_B_out, double
    *d_d2lnk_dT2_d_A_out, double *d_d2lnk_dT2_d_B_out, double *d_gibbs_d_A_out, double *d_gibbs_d_B_out,
    double *d_enthalpy_d_A_out, double *d_enthalpy_d_B_out, double *d_entropy_d_A_out, double
    *d_entropy_d_B_out, double *d_heat_capacity_d_A_out, double *d_heat_capacity_d_B_out);

/*
 * Henry's constant in H2O, by mine.
 *   T [K]: temperature
 *   henry_out [Pa]
 * Range: from 275 to 370 K
 * Source: the user's own
 */
int gassol_mine_henry(double T, double *henry_out);

/*
 * ln k in H2O, by mine, its derivatives along the saturation curve, and the energies of dissolution.
 *   T [K]: temperature
 *   ln_k_out [ln(Pa)]
 *   dlnk_dT_out [1/K]
 *   d2lnk_dT2_out [1/K2]
 *   gibbs_out [J/mol]
 *   enthalpy_out [J/mol]
 *   entropy_out [J/(mol K)]
 *   heat_capacity_out [J/(mol K)]
 * Range: from 275 to 370 K
 * Source: the user's own
 */
int gassol_mine_dissolution(double T, double *ln_k_out, double *dlnk_dT_out, double *d2lnk_dT2_out, double
    *gibbs_out, double *enthalpy_out, double *entropy_out, double *heat_capacity_out);

#ifdef __cplusplus
}
#endif

#endif
