/* Generated from derivations/henry/crovetto_1991.py by templates/c/module.h.j2. Do not edit; run: python build.py crovetto_1991 */
/*
 * Henry's constant of CO2 in water, by every coefficient set of the 1991 paper.
 * A result that is not wanted may be NULL. A mixture has n components; a pair matrix is n by n, flat.
 */
#ifndef GASSOL_CROVETTO_1991_H
#define GASSOL_CROVETTO_1991_H

#include "gassol_common.h"

/* An argument's name may be a macro where this is included, as B0 is after <termios.h>. */
#pragma push_macro("gas")
#undef gas
#pragma push_macro("T")
#undef T

#ifdef __cplusplus
extern "C" {
#endif

/*
 * Henry's constant in H2O, by crovetto_1991_p3.
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   henry_out [Pa]
 * Range: CO2 273.15 to 353.15 K
 * Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 8
 */
int gassol_crovetto_1991_henry_p3(int gas, double T, double *henry_out);

/*
 * ln k in H2O, by crovetto_1991_p3, its derivatives along the saturation curve, and the energies of
 * dissolution.
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   ln_k_out [ln(Pa)]
 *   dlnk_dT_out [1/K]
 *   d2lnk_dT2_out [1/K2]
 *   gibbs_out [J/mol]
 *   enthalpy_out [J/mol]
 *   entropy_out [J/(mol K)]
 *   heat_capacity_out [J/(mol K)]
 * Range: CO2 273.15 to 353.15 K
 * Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 8
 */
int gassol_crovetto_1991_dissolution_p3(int gas, double T, double *ln_k_out, double *dlnk_dT_out, double
    *d2lnk_dT2_out, double *gibbs_out, double *enthalpy_out, double *entropy_out, double *heat_capacity_out);

/*
 * Henry's constant in H2O, by crovetto_1991_p3b.
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   henry_out [Pa]
 * Range: CO2 273.15 to 642 K
 * Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 9
 */
int gassol_crovetto_1991_henry_p3b(int gas, double T, double *henry_out);

/*
 * ln k in H2O, by crovetto_1991_p3b, its derivatives along the saturation curve, and the energies of
 * dissolution.
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   ln_k_out [ln(Pa)]
 *   dlnk_dT_out [1/K]
 *   d2lnk_dT2_out [1/K2]
 *   gibbs_out [J/mol]
 *   enthalpy_out [J/mol]
 *   entropy_out [J/(mol K)]
 *   heat_capacity_out [J/(mol K)]
 * Range: CO2 273.15 to 642 K
 * Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 9
 */
int gassol_crovetto_1991_dissolution_p3b(int gas, double T, double *ln_k_out, double *dlnk_dT_out, double
    *d2lnk_dT2_out, double *gibbs_out, double *enthalpy_out, double *entropy_out, double *heat_capacity_out);

/*
 * Henry's constant in H2O, by crovetto_1991_p3b_w.
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   henry_out [Pa]
 * Range: CO2 273.15 to 642 K
 * Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 9
 */
int gassol_crovetto_1991_henry_p3b_w(int gas, double T, double *henry_out);

/*
 * ln k in H2O, by crovetto_1991_p3b_w, its derivatives along the saturation curve, and the energies of
 * dissolution.
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   ln_k_out [ln(Pa)]
 *   dlnk_dT_out [1/K]
 *   d2lnk_dT2_out [1/K2]
 *   gibbs_out [J/mol]
 *   enthalpy_out [J/mol]
 *   entropy_out [J/(mol K)]
 *   heat_capacity_out [J/(mol K)]
 * Range: CO2 273.15 to 642 K
 * Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 9
 */
int gassol_crovetto_1991_dissolution_p3b_w(int gas, double T, double *ln_k_out, double *dlnk_dT_out, double
    *d2lnk_dT2_out, double *gibbs_out, double *enthalpy_out, double *entropy_out, double *heat_capacity_out);

/*
 * Henry's constant in H2O, by crovetto_1991_t13.
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   henry_out [Pa]
 * Range: CO2 273.15 to 647.126 K (data: 273.15 to 642 K)
 * Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 12
 */
int gassol_crovetto_1991_henry_t13(int gas, double T, double *henry_out);

/*
 * ln k in H2O, by crovetto_1991_t13, its derivatives along the saturation curve, and the energies of
 * dissolution.
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   ln_k_out [ln(Pa)]
 *   dlnk_dT_out [1/K]
 *   d2lnk_dT2_out [1/K2]
 *   gibbs_out [J/mol]
 *   enthalpy_out [J/mol]
 *   entropy_out [J/(mol K)]
 *   heat_capacity_out [J/(mol K)]
 * Range: CO2 273.15 to 647.126 K (data: 273.15 to 642 K)
 * Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 12
 */
int gassol_crovetto_1991_dissolution_t13(int gas, double T, double *ln_k_out, double *dlnk_dT_out, double
    *d2lnk_dT2_out, double *gibbs_out, double *enthalpy_out, double *entropy_out, double *heat_capacity_out);

/*
 * Henry's constant in H2O, by crovetto_1991_t13_w.
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   henry_out [Pa]
 * Range: CO2 273.15 to 647.126 K (data: 273.15 to 642 K)
 * Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 12
 */
int gassol_crovetto_1991_henry_t13_w(int gas, double T, double *henry_out);

/*
 * ln k in H2O, by crovetto_1991_t13_w, its derivatives along the saturation curve, and the energies of
 * dissolution.
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   ln_k_out [ln(Pa)]
 *   dlnk_dT_out [1/K]
 *   d2lnk_dT2_out [1/K2]
 *   gibbs_out [J/mol]
 *   enthalpy_out [J/mol]
 *   entropy_out [J/(mol K)]
 *   heat_capacity_out [J/(mol K)]
 * Range: CO2 273.15 to 647.126 K (data: 273.15 to 642 K)
 * Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 12
 */
int gassol_crovetto_1991_dissolution_t13_w(int gas, double T, double *ln_k_out, double *dlnk_dT_out, double
    *d2lnk_dT2_out, double *gibbs_out, double *enthalpy_out, double *entropy_out, double *heat_capacity_out);

/*
 * Henry's constant in H2O, by crovetto_1991_t13_all.
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   henry_out [Pa]
 * Range: CO2 273.15 to 647.126 K (data: 273.15 to 642 K)
 * Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 12
 */
int gassol_crovetto_1991_henry_t13_all(int gas, double T, double *henry_out);

/*
 * ln k in H2O, by crovetto_1991_t13_all, its derivatives along the saturation curve, and the energies of
 * dissolution.
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   ln_k_out [ln(Pa)]
 *   dlnk_dT_out [1/K]
 *   d2lnk_dT2_out [1/K2]
 *   gibbs_out [J/mol]
 *   enthalpy_out [J/mol]
 *   entropy_out [J/(mol K)]
 *   heat_capacity_out [J/(mol K)]
 * Range: CO2 273.15 to 647.126 K (data: 273.15 to 642 K)
 * Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 12
 */
int gassol_crovetto_1991_dissolution_t13_all(int gas, double T, double *ln_k_out, double *dlnk_dT_out, double
    *d2lnk_dT2_out, double *gibbs_out, double *enthalpy_out, double *entropy_out, double *heat_capacity_out);

/*
 * Henry's constant in H2O, by crovetto_1991_den2.
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   henry_out [Pa]
 * Range: CO2 273.15 to 647.096 K (data: 273.15 to 642 K)
 * Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 10
 */
int gassol_crovetto_1991_henry_den2(int gas, double T, double *henry_out);

/*
 * ln k in H2O, by crovetto_1991_den2, its derivatives along the saturation curve, and the energies of
 * dissolution.
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   ln_k_out [ln(Pa)]
 *   dlnk_dT_out [1/K]
 *   d2lnk_dT2_out [1/K2]
 *   gibbs_out [J/mol]
 *   enthalpy_out [J/mol]
 *   entropy_out [J/(mol K)]
 *   heat_capacity_out [J/(mol K)]
 * Range: CO2 273.15 to 647.096 K (data: 273.15 to 642 K)
 * Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 10
 */
int gassol_crovetto_1991_dissolution_den2(int gas, double T, double *ln_k_out, double *dlnk_dT_out, double
    *d2lnk_dT2_out, double *gibbs_out, double *enthalpy_out, double *entropy_out, double *heat_capacity_out);

/*
 * Henry's constant in H2O, by crovetto_1991_kd.
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   henry_out [Pa]
 * Range: CO2 373.15 to 647.096 K (data: 373.15 to 642 K)
 * Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eqs. 5 and 7
 */
int gassol_crovetto_1991_henry_kd(int gas, double T, double *henry_out);

/*
 * ln k in H2O, by crovetto_1991_kd, its derivatives along the saturation curve, and the energies of
 * dissolution.
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   ln_k_out [ln(Pa)]
 *   dlnk_dT_out [1/K]
 *   d2lnk_dT2_out [1/K2]
 *   gibbs_out [J/mol]
 *   enthalpy_out [J/mol]
 *   entropy_out [J/(mol K)]
 *   heat_capacity_out [J/(mol K)]
 * Range: CO2 373.15 to 647.096 K (data: 373.15 to 642 K)
 * Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eqs. 5 and 7
 */
int gassol_crovetto_1991_dissolution_kd(int gas, double T, double *ln_k_out, double *dlnk_dT_out, double
    *d2lnk_dT2_out, double *gibbs_out, double *enthalpy_out, double *entropy_out, double *heat_capacity_out);

/*
 * The distribution coefficient y/x in H2O, by crovetto_1991_kd.
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   distribution_out [1]
 * Range: CO2 373.15 to 647.096 K (data: 373.15 to 642 K)
 * Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eqs. 5 and 7
 */
int gassol_crovetto_1991_distribution_kd(int gas, double T, double *distribution_out);

/*
 * Henry's constant in H2O, by crovetto_1991_den2_w.
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   henry_out [Pa]
 * Range: CO2 273.15 to 647.096 K (data: 273.15 to 642 K)
 * Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 10
 */
int gassol_crovetto_1991_henry_den2_w(int gas, double T, double *henry_out);

/*
 * ln k in H2O, by crovetto_1991_den2_w, its derivatives along the saturation curve, and the energies of
 * dissolution.
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   ln_k_out [ln(Pa)]
 *   dlnk_dT_out [1/K]
 *   d2lnk_dT2_out [1/K2]
 *   gibbs_out [J/mol]
 *   enthalpy_out [J/mol]
 *   entropy_out [J/(mol K)]
 *   heat_capacity_out [J/(mol K)]
 * Range: CO2 273.15 to 647.096 K (data: 273.15 to 642 K)
 * Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 10
 */
int gassol_crovetto_1991_dissolution_den2_w(int gas, double T, double *ln_k_out, double *dlnk_dT_out, double
    *d2lnk_dT2_out, double *gibbs_out, double *enthalpy_out, double *entropy_out, double *heat_capacity_out);

/*
 * The distribution coefficient y/x in H2O, by crovetto_1991_kd_w.
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   distribution_out [1]
 * Range: CO2 373.15 to 647.096 K (data: 373.15 to 642 K)
 * Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eqs. 5 and 7
 */
int gassol_crovetto_1991_distribution_kd_w(int gas, double T, double *distribution_out);

#ifdef __cplusplus
}
#endif

#pragma pop_macro("gas")
#pragma pop_macro("T")

#endif
