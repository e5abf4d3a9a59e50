/* Generated from derivations/henry/martynov_2022.py by templates/c/module.h.j2. Do not edit; run: python build.py martynov_2022 */
/*
 * Henry's constant and KD of N2, H2, O2, Ar, CO and CH4 in liquid CO2.
 * A result that is not wanted may be NULL. A mixture has n components; a pair matrix is n by n, flat.
 */
#ifndef GASSOL_MARTYNOV_2022_H
#define GASSOL_MARTYNOV_2022_H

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
 * Henry's constant in CO2, by martynov_2022_trinh.
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   henry_out [Pa]
 * Range: N2 216.592 to 304.128 K (data: 218.15 to 303.16 K); H2 216.592 to 304.128 K (data: 218.16 to 303.14
 *   K); O2 216.592 to 304.128 K (data: 218.15 to 298.14 K); Ar 216.592 to 304.128 K (data: 223.15 to 299.22
 *   K); CO 216.592 to 304.128 K (data: 218.15 to 302.94 K); CH4 216.592 to 304.128 K (data: 219.26 to 303.14
 *   K)
 * Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eq. 13
 */
int gassol_martynov_2022_henry_trinh(int gas, double T, double *henry_out);

/*
 * ln k in CO2, by martynov_2022_trinh, its derivatives along the saturation curve, and the energies of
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
 * Range: N2 216.592 to 304.128 K (data: 218.15 to 303.16 K); H2 216.592 to 304.128 K (data: 218.16 to 303.14
 *   K); O2 216.592 to 304.128 K (data: 218.15 to 298.14 K); Ar 216.592 to 304.128 K (data: 223.15 to 299.22
 *   K); CO 216.592 to 304.128 K (data: 218.15 to 302.94 K); CH4 216.592 to 304.128 K (data: 219.26 to 303.14
 *   K)
 * Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eq. 13
 */
int gassol_martynov_2022_dissolution_trinh(int gas, double T, double *ln_k_out, double *dlnk_dT_out, double
    *d2lnk_dT2_out, double *gibbs_out, double *enthalpy_out, double *entropy_out, double *heat_capacity_out);

/*
 * Henry's constant in CO2, by martynov_2022_krichevskii.
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   henry_out [Pa]
 * Range: N2 216.592 to 304.128 K (data: 218.15 to 303.16 K); H2 216.592 to 304.128 K (data: 218.16 to 303.14
 *   K); O2 216.592 to 304.128 K (data: 218.15 to 298.14 K); Ar 216.592 to 304.128 K (data: 223.15 to 299.22
 *   K); CO 216.592 to 304.128 K (data: 218.15 to 302.94 K); CH4 216.592 to 304.128 K (data: 219.26 to 303.14
 *   K)
 * Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eqs. 7 and 8
 */
int gassol_martynov_2022_henry_krichevskii(int gas, double T, double *henry_out);

/*
 * ln k in CO2, by martynov_2022_krichevskii, its derivatives along the saturation curve, and the energies of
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
 * Range: N2 216.592 to 304.128 K (data: 218.15 to 303.16 K); H2 216.592 to 304.128 K (data: 218.16 to 303.14
 *   K); O2 216.592 to 304.128 K (data: 218.15 to 298.14 K); Ar 216.592 to 304.128 K (data: 223.15 to 299.22
 *   K); CO 216.592 to 304.128 K (data: 218.15 to 302.94 K); CH4 216.592 to 304.128 K (data: 219.26 to 303.14
 *   K)
 * Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eqs. 7 and 8
 */
int gassol_martynov_2022_dissolution_krichevskii(int gas, double T, double *ln_k_out, double *dlnk_dT_out,
    double *d2lnk_dT2_out, double *gibbs_out, double *enthalpy_out, double *entropy_out, double
    *heat_capacity_out);

/*
 * The distribution coefficient y/x in CO2, by martynov_2022_krichevskii.
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   distribution_out [1]
 * Range: N2 216.592 to 304.128 K (data: 218.15 to 303.16 K); H2 216.592 to 304.128 K (data: 218.16 to 303.14
 *   K); O2 216.592 to 304.128 K (data: 218.15 to 298.14 K); Ar 216.592 to 304.128 K (data: 223.15 to 299.22
 *   K); CO 216.592 to 304.128 K (data: 218.15 to 302.94 K); CH4 216.592 to 304.128 K (data: 219.26 to 303.14
 *   K)
 * Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eqs. 7 and 8
 */
int gassol_martynov_2022_distribution_krichevskii(int gas, double T, double *distribution_out);

/*
 * Henry's constant in CO2, by martynov_2022_harvey.
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   henry_out [Pa]
 * Range: N2 216.592 to 304.128 K (data: 218.15 to 303.16 K); H2 216.592 to 304.128 K (data: 218.16 to 303.14
 *   K); O2 216.592 to 304.128 K (data: 218.15 to 298.14 K); Ar 216.592 to 304.128 K (data: 223.15 to 299.22
 *   K); CO 216.592 to 304.128 K (data: 218.15 to 302.94 K); CH4 216.592 to 304.128 K (data: 219.26 to 303.14
 *   K)
 * Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eq. 12
 */
int gassol_martynov_2022_henry_harvey(int gas, double T, double *henry_out);

/*
 * ln k in CO2, by martynov_2022_harvey, its derivatives along the saturation curve, and the energies of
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
 * Range: N2 216.592 to 304.128 K (data: 218.15 to 303.16 K); H2 216.592 to 304.128 K (data: 218.16 to 303.14
 *   K); O2 216.592 to 304.128 K (data: 218.15 to 298.14 K); Ar 216.592 to 304.128 K (data: 223.15 to 299.22
 *   K); CO 216.592 to 304.128 K (data: 218.15 to 302.94 K); CH4 216.592 to 304.128 K (data: 219.26 to 303.14
 *   K)
 * Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eq. 12
 */
int gassol_martynov_2022_dissolution_harvey(int gas, double T, double *ln_k_out, double *dlnk_dT_out, double
    *d2lnk_dT2_out, double *gibbs_out, double *enthalpy_out, double *entropy_out, double *heat_capacity_out);

/*
 * Not a model: Eq. 12 with the digits that Table 2 rounds away.
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   henry_out [Pa]
 * Range: that of Table 1
 * Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Table 2
 */
int gassol_martynov_2022_harvey_unrounded(int gas, double T, double *henry_out);

/*
 * Not a model: Table 2's coefficients for Eq. 9, read as giving H/MPa.
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   henry_out [Pa]
 * Range: that of Table 1
 * Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Table 2
 */
int gassol_martynov_2022_eq9_read_as_henry(int gas, double T, double *henry_out);

/*
 * Henry's constant in CO2, by martynov_2022_krause_benson.
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   henry_out [Pa]
 * Range: N2 216.592 to 304.128 K (data: 218.15 to 303.16 K); H2 216.592 to 304.128 K (data: 218.16 to 303.14
 *   K); O2 216.592 to 304.128 K (data: 218.15 to 298.14 K); Ar 216.592 to 304.128 K (data: 223.15 to 299.22
 *   K); CO 216.592 to 304.128 K (data: 218.15 to 302.94 K); CH4 216.592 to 304.128 K (data: 219.26 to 303.14
 *   K)
 * Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eq. 9
 */
int gassol_martynov_2022_henry_krause_benson(int gas, double T, double *henry_out);

/*
 * ln k in CO2, by martynov_2022_krause_benson, its derivatives along the saturation curve, and the energies
 * of dissolution.
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   ln_k_out [ln(Pa)]
 *   dlnk_dT_out [1/K]
 *   d2lnk_dT2_out [1/K2]
 *   gibbs_out [J/mol]
 *   enthalpy_out [J/mol]
 *   entropy_out [J/(mol K)]
 *   heat_capacity_out [J/(mol K)]
 * Range: N2 216.592 to 304.128 K (data: 218.15 to 303.16 K); H2 216.592 to 304.128 K (data: 218.16 to 303.14
 *   K); O2 216.592 to 304.128 K (data: 218.15 to 298.14 K); Ar 216.592 to 304.128 K (data: 223.15 to 299.22
 *   K); CO 216.592 to 304.128 K (data: 218.15 to 302.94 K); CH4 216.592 to 304.128 K (data: 219.26 to 303.14
 *   K)
 * Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eq. 9
 */
int gassol_martynov_2022_dissolution_krause_benson(int gas, double T, double *ln_k_out, double *dlnk_dT_out,
    double *d2lnk_dT2_out, double *gibbs_out, double *enthalpy_out, double *entropy_out, double
    *heat_capacity_out);

#ifdef __cplusplus
}
#endif

#pragma pop_macro("gas")
#pragma pop_macro("T")

#endif
