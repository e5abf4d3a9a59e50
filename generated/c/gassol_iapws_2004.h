/* Generated from derivations/henry/iapws_2004.py by templates/c/module.h.j2. Do not edit; run: python build.py iapws_2004 */
/*
 * Henry's constant and KD of 14 gases in H2O and 7 in D2O, by IAPWS G7-04.
 * A result that is not wanted may be NULL. A mixture has n components; a pair matrix is n by n, flat.
 */
#ifndef GASSOL_IAPWS_2004_H
#define GASSOL_IAPWS_2004_H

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
 * Henry's constant in H2O, by iapws_2004.
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   henry_out [Pa]
 * Range: He 273.21 to 553.18 K; Ne 273.2 to 543.36 K; Ar 273.19 to 568.36 K; Kr 273.19 to 525.56 K; Xe 273.22
 *   to 574.85 K; H2 273.15 to 636.09 K; N2 278.12 to 636.46 K; O2 274.15 to 616.52 K; CO 278.15 to 588.67 K;
 *   CO2 274.19 to 642.66 K; H2S 273.15 to 533.09 K; CH4 275.46 to 633.11 K; C2H6 275.44 to 473.46 K; SF6
 *   283.14 to 505.55 K
 * Source: IAPWS G7-04; Fernández-Prini, Alvarez and Harvey, J. Phys. Chem. Ref. Data 32, 903 (2003)
 */
int gassol_iapws_2004_henry_h2o(int gas, double T, double *henry_out);

/*
 * ln k in H2O, by iapws_2004, its derivatives along the saturation curve, and the energies of dissolution.
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   ln_k_out [ln(Pa)]
 *   dlnk_dT_out [1/K]
 *   d2lnk_dT2_out [1/K2]
 *   gibbs_out [J/mol]
 *   enthalpy_out [J/mol]
 *   entropy_out [J/(mol K)]
 *   heat_capacity_out [J/(mol K)]
 * Range: He 273.21 to 553.18 K; Ne 273.2 to 543.36 K; Ar 273.19 to 568.36 K; Kr 273.19 to 525.56 K; Xe 273.22
 *   to 574.85 K; H2 273.15 to 636.09 K; N2 278.12 to 636.46 K; O2 274.15 to 616.52 K; CO 278.15 to 588.67 K;
 *   CO2 274.19 to 642.66 K; H2S 273.15 to 533.09 K; CH4 275.46 to 633.11 K; C2H6 275.44 to 473.46 K; SF6
 *   283.14 to 505.55 K
 * Source: IAPWS G7-04; Fernández-Prini, Alvarez and Harvey, J. Phys. Chem. Ref. Data 32, 903 (2003)
 */
int gassol_iapws_2004_dissolution_h2o(int gas, double T, double *ln_k_out, double *dlnk_dT_out, double
    *d2lnk_dT2_out, double *gibbs_out, double *enthalpy_out, double *entropy_out, double *heat_capacity_out);

/*
 * The distribution coefficient y/x in H2O, by iapws_2004.
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   distribution_out [1]
 * Range: He 273.21 to 553.18 K; Ne 273.2 to 543.36 K; Ar 273.19 to 568.36 K; Kr 273.19 to 525.56 K; Xe 273.22
 *   to 574.85 K; H2 273.15 to 636.09 K; N2 278.12 to 636.46 K; O2 274.15 to 616.52 K; CO 278.15 to 588.67 K;
 *   CO2 274.19 to 642.66 K; H2S 273.15 to 533.09 K; CH4 275.46 to 633.11 K; C2H6 275.44 to 473.46 K; SF6
 *   283.14 to 505.55 K
 * Source: IAPWS G7-04; Fernández-Prini, Alvarez and Harvey, J. Phys. Chem. Ref. Data 32, 903 (2003)
 */
int gassol_iapws_2004_distribution_h2o(int gas, double T, double *distribution_out);

/*
 * Henry's constant in D2O, by iapws_2004.
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   henry_out [Pa]
 * Range: He 288.15 to 553.18 K; Ne 288.18 to 549.96 K; Ar 288.3 to 583.76 K; Kr 288.19 to 523.06 K; Xe 295.39
 *   to 574.85 K; D2 288.17 to 581 K; CH4 288.16 to 517.46 K
 * Source: IAPWS G7-04; Fernández-Prini, Alvarez and Harvey, J. Phys. Chem. Ref. Data 32, 903 (2003)
 */
int gassol_iapws_2004_henry_d2o(int gas, double T, double *henry_out);

/*
 * ln k in D2O, by iapws_2004, its derivatives along the saturation curve, and the energies of dissolution.
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   ln_k_out [ln(Pa)]
 *   dlnk_dT_out [1/K]
 *   d2lnk_dT2_out [1/K2]
 *   gibbs_out [J/mol]
 *   enthalpy_out [J/mol]
 *   entropy_out [J/(mol K)]
 *   heat_capacity_out [J/(mol K)]
 * Range: He 288.15 to 553.18 K; Ne 288.18 to 549.96 K; Ar 288.3 to 583.76 K; Kr 288.19 to 523.06 K; Xe 295.39
 *   to 574.85 K; D2 288.17 to 581 K; CH4 288.16 to 517.46 K
 * Source: IAPWS G7-04; Fernández-Prini, Alvarez and Harvey, J. Phys. Chem. Ref. Data 32, 903 (2003)
 */
int gassol_iapws_2004_dissolution_d2o(int gas, double T, double *ln_k_out, double *dlnk_dT_out, double
    *d2lnk_dT2_out, double *gibbs_out, double *enthalpy_out, double *entropy_out, double *heat_capacity_out);

/*
 * The distribution coefficient y/x in D2O, by iapws_2004.
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   distribution_out [1]
 * Range: He 288.15 to 553.18 K; Ne 288.18 to 549.96 K; Ar 288.3 to 583.76 K; Kr 288.19 to 523.06 K; Xe 295.39
 *   to 574.85 K; D2 288.17 to 581 K; CH4 288.16 to 517.46 K
 * Source: IAPWS G7-04; Fernández-Prini, Alvarez and Harvey, J. Phys. Chem. Ref. Data 32, 903 (2003)
 */
int gassol_iapws_2004_distribution_d2o(int gas, double T, double *distribution_out);

#ifdef __cplusplus
}
#endif

#pragma pop_macro("gas")
#pragma pop_macro("T")

#endif
