/* Generated from derivations/fluids/eos_cg_2021.py by templates/c/module.h.j2. Do not edit; run: python build.py eos_cg_2021 */
/*
 * EOS-CG-2021, the multi-fluid model of CO2 with N2, O2, Ar, H2, CH4, CO and H2S.
 * A result that is not wanted may be NULL. A mixture has n components; a pair matrix is n by n, flat.
 */
#ifndef GASSOL_EOS_CG_2021_H
#define GASSOL_EOS_CG_2021_H

#include "gassol_common.h"

/* An argument's name may be a macro where this is included, as B0 is after <termios.h>. */
#pragma push_macro("gases")
#undef gases
#pragma push_macro("y")
#undef y
#pragma push_macro("T")
#undef T
#pragma push_macro("density")
#undef density
#pragma push_macro("n")
#undef n

#ifdef __cplusplus
extern "C" {
#endif

/*
 * The properties of one phase at a temperature and density, whether it is stable or not. They are molar.
 *   gases [a species, such as GASSOL_CO2]: the components; one a component
 *   y [1]: mole fraction; one a component
 *   T [K]: temperature
 *   density [kg/m3]: density
 *   pressure_out [Pa]
 *   Z_out [1]
 *   expansivity_out [1/K]
 *   compressibility_out [1/Pa]
 *   cv_out [J/(mol K)]
 *   cp_out [J/(mol K)]
 *   speed_of_sound_out [m/s]
 *   enthalpy_out [J/mol]
 *   entropy_out [J/(mol K)]
 *   joule_thomson_out [K/Pa]
 *   fugacity_out [Pa]
 * Range: up to 700 K and 100 MPa; from 216.592 K if half or more is CO2, and else from the mean of the triple
 *   points
 * Source: Neumann, Herrig, Bell, Beckmüller, Lemmon, Thol and Span, Int. J. Thermophys. 44 (2023),
 *   doi:10.1007/s10765-023-03263-6
 */
int gassol_eos_cg_2021_properties(int n, const int gases[], const double y[], double T, double density,
    double *pressure_out, double *Z_out, double *expansivity_out, double *compressibility_out, double
    *cv_out, double *cp_out, double *speed_of_sound_out, double *enthalpy_out, double *entropy_out, double
    *joule_thomson_out, double fugacity_out[]);

#ifdef __cplusplus
}
#endif

#pragma pop_macro("gases")
#pragma pop_macro("y")
#pragma pop_macro("T")
#pragma pop_macro("density")
#pragma pop_macro("n")

#endif
