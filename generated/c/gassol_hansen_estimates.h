/* Generated from derivations/hansen/hansen_estimates.py by templates/c/module.h.j2. Do not edit; run: python build.py hansen_estimates */
/*
 * Hansen parameters from a dipole moment, and from hydrogen-bonding groups.
 * A result that is not wanted may be NULL. A mixture has n components; a pair matrix is n by n, flat.
 */
#ifndef GASSOL_HANSEN_ESTIMATES_H
#define GASSOL_HANSEN_ESTIMATES_H

#include "gassol_common.h"

/* An argument's name may be a macro where this is included, as B0 is after <termios.h>. */
#pragma push_macro("dipole")
#undef dipole
#pragma push_macro("V")
#undef V
#pragma push_macro("permittivity")
#undef permittivity
#pragma push_macro("refractive_index")
#undef refractive_index
#pragma push_macro("T")
#undef T
#pragma push_macro("expansivity")
#undef expansivity
#pragma push_macro("n_OH")
#undef n_OH
#pragma push_macro("n_NH2")
#undef n_NH2
#pragma push_macro("n_CN")
#undef n_CN
#pragma push_macro("n_COOH")
#undef n_COOH
#pragma push_macro("compressibility")
#undef compressibility
#pragma push_macro("d_ref")
#undef d_ref
#pragma push_macro("p_ref")
#undef p_ref
#pragma push_macro("h_ref")
#undef h_ref
#pragma push_macro("T_ref")
#undef T_ref
#pragma push_macro("V_ref")
#undef V_ref

#ifdef __cplusplus
extern "C" {
#endif

/*
 * The polar parameter from the dipole moment and the molar volume.
 *   dipole [C m]: the dipole moment
 *   V [m3/mol]: molar volume
 *   p_out [MPa^0.5]
 * Range: liquids
 * Source: Williams, chapter 10 of Hansen Solubility Parameters: A User's Handbook (2007), Eq. 10.26
 */
int gassol_hansen_estimates_polar_beerbower(double dipole, double V, double *p_out);

/*
 * The polar parameter from the dipole moment, the molar volume, the permittivity and the refractive index.
 *   dipole [C m]: the dipole moment
 *   V [m3/mol]: molar volume
 *   permittivity [1]: the liquid's relative permittivity
 *   refractive_index [1]: the liquid's refractive index
 *   p_out [MPa^0.5]
 * Range: liquids
 * Source: Williams, chapter 10 of Hansen Solubility Parameters: A User's Handbook (2007), Eq. 10.25
 */
int gassol_hansen_estimates_polar_boettcher(double dipole, double V, double permittivity, double
    refractive_index, double *p_out);

/*
 * The hydrogen-bonding parameter and its slope along an isobar, from a molecule's groups.
 *   T [K]: temperature
 *   V [m3/mol]: molar volume
 *   expansivity [1/K]: isobaric expansivity
 *   n_OH [1]: the number of OH groups
 *   n_NH2 [1]: the number of NH2 groups
 *   n_CN [1]: the number of CN groups
 *   n_COOH [1]: the number of COOH groups
 *   h_out [MPa^0.5]
 *   dh_dT_out [MPa^0.5/K]
 *   energy_out [J/mol]
 *   weakening_out [1/K]
 * Range: while the bond energy is positive
 * Source: Williams, chapter 10 of Hansen Solubility Parameters: A User's Handbook (2007), Eqs. 10.29 and
 *   10.32, and Table 10.3
 */
int gassol_hansen_estimates_bonding(double T, double V, double expansivity, double n_OH, double n_NH2, double
    n_CN, double n_COOH, double *h_out, double *dh_dT_out, double *energy_out, double *weakening_out);

/*
 * A liquid's Hansen parameters and their derivatives, with the bond energy of its own groups.
 *   T [K]: temperature
 *   V [m3/mol]: molar volume
 *   expansivity [1/K]: isobaric expansivity
 *   compressibility [1/Pa]: isothermal compressibility
 *   d_ref [MPa^0.5]: Hansen parameter at the reference state
 *   p_ref [MPa^0.5]: Hansen parameter at the reference state
 *   h_ref [MPa^0.5]: Hansen parameter at the reference state
 *   T_ref [K]: the reference temperature
 *   V_ref [m3/mol]: molar volume at the reference state
 *   n_OH [1]: the number of OH groups
 *   n_NH2 [1]: the number of NH2 groups
 *   n_CN [1]: the number of CN groups
 *   n_COOH [1]: the number of COOH groups
 *   d_out [MPa^0.5]
 *   p_out [MPa^0.5]
 *   h_out [MPa^0.5]
 *   total_out [MPa^0.5]
 *   dd_dT_out [MPa^0.5/K]
 *   dp_dT_out [MPa^0.5/K]
 *   dh_dT_out [MPa^0.5/K]
 *   dtotal_dT_out [MPa^0.5/K]
 *   dd_dP_out [MPa^0.5/Pa]
 *   dp_dP_out [MPa^0.5/Pa]
 *   dh_dP_out [MPa^0.5/Pa]
 *   dtotal_dP_out [MPa^0.5/Pa]
 * Range: while the bond energy is positive
 * Source: Williams, chapter 10 of Hansen Solubility Parameters: A User's Handbook (2007), Eq. 10.32, and
 *   Tables 10.3 to 10.5
 */
int gassol_hansen_estimates_scale(double T, double V, double expansivity, double compressibility, double
    d_ref, double p_ref, double h_ref, double T_ref, double V_ref, double n_OH, double n_NH2, double n_CN,
    double n_COOH, double *d_out, double *p_out, double *h_out, double *total_out, double *dd_dT_out, double
    *dp_dT_out, double *dh_dT_out, double *dtotal_dT_out, double *dd_dP_out, double *dp_dP_out, double
    *dh_dP_out, double *dtotal_dP_out);

#ifdef __cplusplus
}
#endif

#pragma pop_macro("dipole")
#pragma pop_macro("V")
#pragma pop_macro("permittivity")
#pragma pop_macro("refractive_index")
#pragma pop_macro("T")
#pragma pop_macro("expansivity")
#pragma pop_macro("n_OH")
#pragma pop_macro("n_NH2")
#pragma pop_macro("n_CN")
#pragma pop_macro("n_COOH")
#pragma pop_macro("compressibility")
#pragma pop_macro("d_ref")
#pragma pop_macro("p_ref")
#pragma pop_macro("h_ref")
#pragma pop_macro("T_ref")
#pragma pop_macro("V_ref")

#endif
