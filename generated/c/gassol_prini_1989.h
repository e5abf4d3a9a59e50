/* Generated from derivations/henry/prini_1989.py by templates/c/module.h.j2. Do not edit; run: python build.py prini_1989 */
/*
 * Henry's constant of apolar gases in H2O and D2O, by Eqs. 5 and 6 of the 1989 paper.
 * A result that is not wanted may be NULL. A mixture has n components; a pair matrix is n by n, flat.
 */
#ifndef GASSOL_PRINI_1989_H
#define GASSOL_PRINI_1989_H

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
 * Henry's constant in H2O, by prini_1989.
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   henry_out [Pa]
 * Range: He 273.15 to 635 K (data: 278.2 to 588.7 K); Ne 273.15 to 635 K (data: 278.2 to 543.4 K); Ar 273.15
 *   to 635 K (data: 278.2 to 568.4 K); Kr 273.15 to 635 K (data: 278.2 to 525.6 K); Xe 273.15 to 635 K (data:
 *   278.2 to 574.8 K); O2 273.15 to 635 K (data: 278.2 to 616 K); CH4 273.15 to 635 K (data: 278.2 to 633 K);
 *   C2H6 273.15 to 635 K (data: 278.2 to 473 K); H2 273.15 to 635 K (data: 278.2 to 636 K); N2 273.15 to 635
 *   K (data: 278.2 to 636 K)
 * Source: Fernández Prini and Crovetto, J. Phys. Chem. Ref. Data 18, 1231 (1989), Eq. 6
 */
int gassol_prini_1989_henry_eq6_h2o(int gas, double T, double *henry_out);

/*
 * ln k in H2O, by prini_1989, its derivatives along the saturation curve, and the energies of dissolution.
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   ln_k_out [ln(Pa)]
 *   dlnk_dT_out [1/K]
 *   d2lnk_dT2_out [1/K2]
 *   gibbs_out [J/mol]
 *   enthalpy_out [J/mol]
 *   entropy_out [J/(mol K)]
 *   heat_capacity_out [J/(mol K)]
 * Range: He 273.15 to 635 K (data: 278.2 to 588.7 K); Ne 273.15 to 635 K (data: 278.2 to 543.4 K); Ar 273.15
 *   to 635 K (data: 278.2 to 568.4 K); Kr 273.15 to 635 K (data: 278.2 to 525.6 K); Xe 273.15 to 635 K (data:
 *   278.2 to 574.8 K); O2 273.15 to 635 K (data: 278.2 to 616 K); CH4 273.15 to 635 K (data: 278.2 to 633 K);
 *   C2H6 273.15 to 635 K (data: 278.2 to 473 K); H2 273.15 to 635 K (data: 278.2 to 636 K); N2 273.15 to 635
 *   K (data: 278.2 to 636 K)
 * Source: Fernández Prini and Crovetto, J. Phys. Chem. Ref. Data 18, 1231 (1989), Eq. 6
 */
int gassol_prini_1989_dissolution_eq6_h2o(int gas, double T, double *ln_k_out, double *dlnk_dT_out, double
    *d2lnk_dT2_out, double *gibbs_out, double *enthalpy_out, double *entropy_out, double *heat_capacity_out);

/*
 * Henry's constant in H2O, by prini_1989_poly.
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   henry_out [Pa]
 * Range: He 273.15 to 573.15 K (data: 278.2 to 588.7 K); Ne 273.15 to 543.4 K (data: 278.2 to 543.4 K); Ar
 *   273.15 to 568.4 K (data: 278.2 to 568.4 K); Kr 273.15 to 525.6 K (data: 278.2 to 525.6 K); Xe 273.15 to
 *   573.15 K (data: 278.2 to 574.8 K); O2 273.15 to 573.15 K (data: 278.2 to 616 K); CH4 273.15 to 573.15 K
 *   (data: 278.2 to 633 K); C2H6 273.15 to 473 K (data: 278.2 to 473 K); H2 273.15 to 573.15 K (data: 278.2
 *   to 636 K); N2 273.15 to 573.15 K (data: 278.2 to 636 K)
 * Source: Fernández Prini and Crovetto, J. Phys. Chem. Ref. Data 18, 1231 (1989), Eq. 5
 */
int gassol_prini_1989_henry_eq5_h2o(int gas, double T, double *henry_out);

/*
 * ln k in H2O, by prini_1989_poly, its derivatives along the saturation curve, and the energies of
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
 * Range: He 273.15 to 573.15 K (data: 278.2 to 588.7 K); Ne 273.15 to 543.4 K (data: 278.2 to 543.4 K); Ar
 *   273.15 to 568.4 K (data: 278.2 to 568.4 K); Kr 273.15 to 525.6 K (data: 278.2 to 525.6 K); Xe 273.15 to
 *   573.15 K (data: 278.2 to 574.8 K); O2 273.15 to 573.15 K (data: 278.2 to 616 K); CH4 273.15 to 573.15 K
 *   (data: 278.2 to 633 K); C2H6 273.15 to 473 K (data: 278.2 to 473 K); H2 273.15 to 573.15 K (data: 278.2
 *   to 636 K); N2 273.15 to 573.15 K (data: 278.2 to 636 K)
 * Source: Fernández Prini and Crovetto, J. Phys. Chem. Ref. Data 18, 1231 (1989), Eq. 5
 */
int gassol_prini_1989_dissolution_eq5_h2o(int gas, double T, double *ln_k_out, double *dlnk_dT_out, double
    *d2lnk_dT2_out, double *gibbs_out, double *enthalpy_out, double *entropy_out, double *heat_capacity_out);

/*
 * Henry's constant in D2O, by prini_1989.
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   henry_out [Pa]
 * Range: He 276.969 to 635 K (data: 323 to 553 K); Ne 276.969 to 635 K (data: 293 to 550 K); Ar 276.969 to
 *   635 K (data: 278.2 to 583 K); Kr 276.969 to 635 K (data: 293 to 523 K); Xe 276.969 to 635 K (data: 295 to
 *   574 K); CH4 276.969 to 635 K (data: 278.2 to 517 K); D2 276.969 to 635 K (data: 436 to 575 K)
 * Source: Fernández Prini and Crovetto, J. Phys. Chem. Ref. Data 18, 1231 (1989), Eq. 6
 */
int gassol_prini_1989_henry_eq6_d2o(int gas, double T, double *henry_out);

/*
 * ln k in D2O, by prini_1989, its derivatives along the saturation curve, and the energies of dissolution.
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   ln_k_out [ln(Pa)]
 *   dlnk_dT_out [1/K]
 *   d2lnk_dT2_out [1/K2]
 *   gibbs_out [J/mol]
 *   enthalpy_out [J/mol]
 *   entropy_out [J/(mol K)]
 *   heat_capacity_out [J/(mol K)]
 * Range: He 276.969 to 635 K (data: 323 to 553 K); Ne 276.969 to 635 K (data: 293 to 550 K); Ar 276.969 to
 *   635 K (data: 278.2 to 583 K); Kr 276.969 to 635 K (data: 293 to 523 K); Xe 276.969 to 635 K (data: 295 to
 *   574 K); CH4 276.969 to 635 K (data: 278.2 to 517 K); D2 276.969 to 635 K (data: 436 to 575 K)
 * Source: Fernández Prini and Crovetto, J. Phys. Chem. Ref. Data 18, 1231 (1989), Eq. 6
 */
int gassol_prini_1989_dissolution_eq6_d2o(int gas, double T, double *ln_k_out, double *dlnk_dT_out, double
    *d2lnk_dT2_out, double *gibbs_out, double *enthalpy_out, double *entropy_out, double *heat_capacity_out);

/*
 * Henry's constant in D2O, by prini_1989_poly.
 *   gas [a species, such as GASSOL_CO2]: the dissolved gas
 *   T [K]: temperature
 *   henry_out [Pa]
 * Range: He 276.969 to 553 K (data: 323 to 553 K); Ne 276.969 to 550 K (data: 293 to 550 K); Ar 276.969 to
 *   573.15 K (data: 278.2 to 583 K); Kr 276.969 to 523 K (data: 293 to 523 K); Xe 276.969 to 573.15 K (data:
 *   295 to 574 K); CH4 276.969 to 517 K (data: 278.2 to 517 K); D2 276.969 to 573.15 K (data: 436 to 575 K)
 * Source: Fernández Prini and Crovetto, J. Phys. Chem. Ref. Data 18, 1231 (1989), Eq. 5
 */
int gassol_prini_1989_henry_eq5_d2o(int gas, double T, double *henry_out);

/*
 * ln k in D2O, by prini_1989_poly, its derivatives along the saturation curve, and the energies of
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
 * Range: He 276.969 to 553 K (data: 323 to 553 K); Ne 276.969 to 550 K (data: 293 to 550 K); Ar 276.969 to
 *   573.15 K (data: 278.2 to 583 K); Kr 276.969 to 523 K (data: 293 to 523 K); Xe 276.969 to 573.15 K (data:
 *   295 to 574 K); CH4 276.969 to 517 K (data: 278.2 to 517 K); D2 276.969 to 573.15 K (data: 436 to 575 K)
 * Source: Fernández Prini and Crovetto, J. Phys. Chem. Ref. Data 18, 1231 (1989), Eq. 5
 */
int gassol_prini_1989_dissolution_eq5_d2o(int gas, double T, double *ln_k_out, double *dlnk_dT_out, double
    *d2lnk_dT2_out, double *gibbs_out, double *enthalpy_out, double *entropy_out, double *heat_capacity_out);

#ifdef __cplusplus
}
#endif

#pragma pop_macro("gas")
#pragma pop_macro("T")

#endif
