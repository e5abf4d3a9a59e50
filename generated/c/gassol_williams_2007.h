/* Generated from derivations/hansen/williams_2007.py by templates/c/module.h.j2. Do not edit; run: python build.py williams_2007 */
/*
 * Hansen parameters and their derivatives, and the ideal solubility of CO2.
 * A result that is not wanted may be NULL. A mixture has n components; a pair matrix is n by n, flat.
 */
#ifndef GASSOL_WILLIAMS_2007_H
#define GASSOL_WILLIAMS_2007_H

#include "gassol_common.h"

/* An argument's name may be a macro where this is included, as B0 is after <termios.h>. */
#pragma push_macro("T")
#undef T
#pragma push_macro("V")
#undef V
#pragma push_macro("expansivity")
#undef expansivity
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
#pragma push_macro("d")
#undef d
#pragma push_macro("p")
#undef p
#pragma push_macro("h")
#undef h
#pragma push_macro("dT")
#undef dT
#pragma push_macro("dP")
#undef dP
#pragma push_macro("P")
#undef P

#ifdef __cplusplus
extern "C" {
#endif

/*
 * Any liquid's Hansen parameters and their derivatives, from those at a reference state.
 *   T [K]: temperature
 *   V [m3/mol]: molar volume
 *   expansivity [1/K]: isobaric expansivity
 *   compressibility [1/Pa]: isothermal compressibility
 *   d_ref [MPa^0.5]: Hansen parameter at the reference state
 *   p_ref [MPa^0.5]: Hansen parameter at the reference state
 *   h_ref [MPa^0.5]: Hansen parameter at the reference state
 *   T_ref [K]: the reference temperature
 *   V_ref [m3/mol]: molar volume at the reference state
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
 * Range: positive T and V
 * Source: Williams, chapter 10 of Hansen Solubility Parameters: A User's Handbook (2007), Tables 10.4 and
 *   10.5
 */
int gassol_williams_2007_scale(double T, double V, double expansivity, double compressibility, double d_ref,
    double p_ref, double h_ref, double T_ref, double V_ref, double *d_out, double *p_out, double *h_out,
    double *total_out, double *dd_dT_out, double *dp_dT_out, double *dh_dT_out, double *dtotal_dT_out, double
    *dd_dP_out, double *dp_dP_out, double *dh_dP_out, double *dtotal_dP_out);

/*
 * Any liquid's Hansen parameters after a small step in T and P.
 *   d [MPa^0.5]: Hansen parameter before the step
 *   p [MPa^0.5]: Hansen parameter before the step
 *   h [MPa^0.5]: Hansen parameter before the step
 *   expansivity [1/K]: isobaric expansivity
 *   compressibility [1/Pa]: isothermal compressibility
 *   dT [K]: the step in temperature
 *   dP [Pa]: the step in pressure
 *   d_out [MPa^0.5]
 *   p_out [MPa^0.5]
 *   h_out [MPa^0.5]
 *   total_out [MPa^0.5]
 * Range: steps that change the volume by a few per cent
 * Source: Williams, chapter 10 of Hansen Solubility Parameters: A User's Handbook (2007), Eq. 10.37
 */
int gassol_williams_2007_increment(double d, double p, double h, double expansivity, double compressibility,
    double dT, double dP, double *d_out, double *p_out, double *h_out, double *total_out);

/*
 * The Hansen parameters of CO2 and their derivatives: scale, with Span-Wagner's volume.
 *   T [K]: temperature
 *   P [Pa]: pressure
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
 * Range: that of Span-Wagner
 * Source: Williams, chapter 10 of Hansen Solubility Parameters: A User's Handbook (2007), Eq. 10.38
 */
int gassol_williams_2007_carbon_dioxide(double T, double P, double *d_out, double *p_out, double *h_out,
    double *total_out, double *dd_dT_out, double *dp_dT_out, double *dh_dT_out, double *dtotal_dT_out, double
    *dd_dP_out, double *dp_dP_out, double *dh_dP_out, double *dtotal_dP_out);

/*
 * The mole fraction of CO2 in an ideal solution, under a partial pressure P.
 *   T [K]: temperature
 *   P [Pa]: pressure
 *   fugacity_out [1]
 *   raoult_out [1]
 * Range: the triple point to the critical point, up to the vapour pressure
 * Source: Williams, chapter 10 of Hansen Solubility Parameters: A User's Handbook (2007), Eqs. 10.A.1 and
 *   10.A.2
 */
int gassol_williams_2007_ideal_solubility(double T, double P, double *fugacity_out, double *raoult_out);

#ifdef __cplusplus
}
#endif

#pragma pop_macro("T")
#pragma pop_macro("V")
#pragma pop_macro("expansivity")
#pragma pop_macro("compressibility")
#pragma pop_macro("d_ref")
#pragma pop_macro("p_ref")
#pragma pop_macro("h_ref")
#pragma pop_macro("T_ref")
#pragma pop_macro("V_ref")
#pragma pop_macro("d")
#pragma pop_macro("p")
#pragma pop_macro("h")
#pragma pop_macro("dT")
#pragma pop_macro("dP")
#pragma pop_macro("P")

#endif
