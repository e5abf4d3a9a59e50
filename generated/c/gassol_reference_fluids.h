/* Generated from derivations/fluids/reference_fluids.py by templates/c/module.h.j2. Do not edit; run: python build.py reference_fluids */
/*
 * The reference equations of state of the gases other than CO2.
 * A result that is not wanted may be NULL. A mixture has n components; a pair matrix is n by n, flat.
 */
#ifndef GASSOL_REFERENCE_FLUIDS_H
#define GASSOL_REFERENCE_FLUIDS_H

#include "gassol_common.h"

/* An argument's name may be a macro where this is included, as B0 is after <termios.h>. */
#pragma push_macro("fluid")
#undef fluid
#pragma push_macro("T")
#undef T
#pragma push_macro("P")
#undef P
#pragma push_macro("phase")
#undef phase
#pragma push_macro("density")
#undef density

#ifdef __cplusplus
extern "C" {
#endif

/*
 * The density at a temperature and pressure; NaN if the phase asked for does not exist there.
 *   fluid [a species, such as GASSOL_CO2]: the fluid
 *   T [K]: temperature
 *   P [Pa]: pressure
 *   phase [1]: 0 for the stable phase, 1 for the liquid, -1 for the vapour
 *   density_out [kg/m3]
 * Range: each equation's own, where the fluid is not solid
 * Source: He: Ortiz-Vega, Hall, Holste, Harvey and Lemmon, NIST IR 8474 (2023). Ne: Thol, Beckmüller, Weiss,
 *   Harvey, Lemmon, Jacobsen and Span, manuscript (2019), as CoolProp 8.1 has it. Ar: Tegeler, Span and
 *   Wagner, J. Phys. Chem. Ref. Data 28, 779 (1999). Kr, Xe, CO, H2S: Lemmon and Span, J. Chem. Eng. Data 51,
 *   785 (2006). H2: Leachman, Jacobsen, Penoncello and Lemmon, J. Phys. Chem. Ref. Data 38, 721 (2009). D2:
 *   Richardson, Leachman and Lemmon, J. Phys. Chem. Ref. Data 43, 013103 (2014). N2: Span, Lemmon, Jacobsen,
 *   Wagner and Yokozeki, J. Phys. Chem. Ref. Data 29, 1361 (2000). O2: Schmidt and Wagner, Fluid Phase
 *   Equilib. 19, 175 (1985). CH4: Setzmann and Wagner, J. Phys. Chem. Ref. Data 20, 1061 (1991). C2H6: Bücker
 *   and Wagner, J. Phys. Chem. Ref. Data 35, 205 (2006). SF6: Guder and Wagner, J. Phys. Chem. Ref. Data 38,
 *   33 (2009)
 */
int gassol_reference_fluids_density(int fluid, double T, double P, double phase, double *density_out);

/*
 * The properties at a temperature and density. Heat capacities are molar.
 *   fluid [a species, such as GASSOL_CO2]: the fluid
 *   T [K]: temperature
 *   density [kg/m3]: density
 *   pressure_out [Pa]
 *   Z_out [1]
 *   molar_volume_out [m3/mol]
 *   fugacity_out [Pa]
 *   expansivity_out [1/K]
 *   compressibility_out [1/Pa]
 *   cv_out [J/(mol K)]
 *   cp_out [J/(mol K)]
 *   speed_of_sound_out [m/s]
 *   internal_pressure_out [Pa]
 *   hildebrand_out [MPa^0.5]
 * Range: each equation's own, where the fluid is not solid
 * Source: He: Ortiz-Vega, Hall, Holste, Harvey and Lemmon, NIST IR 8474 (2023). Ne: Thol, Beckmüller, Weiss,
 *   Harvey, Lemmon, Jacobsen and Span, manuscript (2019), as CoolProp 8.1 has it. Ar: Tegeler, Span and
 *   Wagner, J. Phys. Chem. Ref. Data 28, 779 (1999). Kr, Xe, CO, H2S: Lemmon and Span, J. Chem. Eng. Data 51,
 *   785 (2006). H2: Leachman, Jacobsen, Penoncello and Lemmon, J. Phys. Chem. Ref. Data 38, 721 (2009). D2:
 *   Richardson, Leachman and Lemmon, J. Phys. Chem. Ref. Data 43, 013103 (2014). N2: Span, Lemmon, Jacobsen,
 *   Wagner and Yokozeki, J. Phys. Chem. Ref. Data 29, 1361 (2000). O2: Schmidt and Wagner, Fluid Phase
 *   Equilib. 19, 175 (1985). CH4: Setzmann and Wagner, J. Phys. Chem. Ref. Data 20, 1061 (1991). C2H6: Bücker
 *   and Wagner, J. Phys. Chem. Ref. Data 35, 205 (2006). SF6: Guder and Wagner, J. Phys. Chem. Ref. Data 38,
 *   33 (2009)
 */
int gassol_reference_fluids_properties(int fluid, double T, double density, double *pressure_out, double
    *Z_out, double *molar_volume_out, double *fugacity_out, double *expansivity_out, double
    *compressibility_out, double *cv_out, double *cp_out, double *speed_of_sound_out, double
    *internal_pressure_out, double *hildebrand_out);

/*
 * The molar enthalpy and entropy and the Joule-Thomson coefficient, at a temperature and density.
 *   fluid [a species, such as GASSOL_CO2]: the fluid
 *   T [K]: temperature
 *   density [kg/m3]: density
 *   enthalpy_out [J/mol]
 *   entropy_out [J/(mol K)]
 *   joule_thomson_out [K/Pa]
 *   pressure_out [Pa]
 *   Z_out [1]
 *   compressibility_out [1/Pa]
 * Range: each equation's own, where the fluid is not solid
 * Source: He: Ortiz-Vega, Hall, Holste, Harvey and Lemmon, NIST IR 8474 (2023). Ne: Thol, Beckmüller, Weiss,
 *   Harvey, Lemmon, Jacobsen and Span, manuscript (2019), as CoolProp 8.1 has it. Ar: Tegeler, Span and
 *   Wagner, J. Phys. Chem. Ref. Data 28, 779 (1999). Kr, Xe, CO, H2S: Lemmon and Span, J. Chem. Eng. Data 51,
 *   785 (2006). H2: Leachman, Jacobsen, Penoncello and Lemmon, J. Phys. Chem. Ref. Data 38, 721 (2009). D2:
 *   Richardson, Leachman and Lemmon, J. Phys. Chem. Ref. Data 43, 013103 (2014). N2: Span, Lemmon, Jacobsen,
 *   Wagner and Yokozeki, J. Phys. Chem. Ref. Data 29, 1361 (2000). O2: Schmidt and Wagner, Fluid Phase
 *   Equilib. 19, 175 (1985). CH4: Setzmann and Wagner, J. Phys. Chem. Ref. Data 20, 1061 (1991). C2H6: Bücker
 *   and Wagner, J. Phys. Chem. Ref. Data 35, 205 (2006). SF6: Guder and Wagner, J. Phys. Chem. Ref. Data 38,
 *   33 (2009)
 */
int gassol_reference_fluids_caloric(int fluid, double T, double density, double *enthalpy_out, double
    *entropy_out, double *joule_thomson_out, double *pressure_out, double *Z_out, double *compressibility_out);

/*
 * The second and third virial coefficients.
 *   fluid [a species, such as GASSOL_CO2]: the fluid
 *   T [K]: temperature
 *   B_out [m3/mol]
 *   C_out [m6/mol2]
 * Range: each equation's own, where the fluid is not solid
 * Source: He: Ortiz-Vega, Hall, Holste, Harvey and Lemmon, NIST IR 8474 (2023). Ne: Thol, Beckmüller, Weiss,
 *   Harvey, Lemmon, Jacobsen and Span, manuscript (2019), as CoolProp 8.1 has it. Ar: Tegeler, Span and
 *   Wagner, J. Phys. Chem. Ref. Data 28, 779 (1999). Kr, Xe, CO, H2S: Lemmon and Span, J. Chem. Eng. Data 51,
 *   785 (2006). H2: Leachman, Jacobsen, Penoncello and Lemmon, J. Phys. Chem. Ref. Data 38, 721 (2009). D2:
 *   Richardson, Leachman and Lemmon, J. Phys. Chem. Ref. Data 43, 013103 (2014). N2: Span, Lemmon, Jacobsen,
 *   Wagner and Yokozeki, J. Phys. Chem. Ref. Data 29, 1361 (2000). O2: Schmidt and Wagner, Fluid Phase
 *   Equilib. 19, 175 (1985). CH4: Setzmann and Wagner, J. Phys. Chem. Ref. Data 20, 1061 (1991). C2H6: Bücker
 *   and Wagner, J. Phys. Chem. Ref. Data 35, 205 (2006). SF6: Guder and Wagner, J. Phys. Chem. Ref. Data 38,
 *   33 (2009)
 */
int gassol_reference_fluids_virial_coefficients(int fluid, double T, double *B_out, double *C_out);

/*
 * The pressures between which the equation holds and no solid forms, and that at which one does.
 *   fluid [a species, such as GASSOL_CO2]: the fluid
 *   T [K]: temperature
 *   P_low_out [Pa]
 *   P_high_out [Pa]
 *   P_solid_out [Pa]
 * Range: each equation's own, where the fluid is not solid
 * Source: He: Mills and Grilly, Phys. Rev. 99, 480 (1955). Ne: Bell's melting line of neon, in CoolProp 8.1
 *   (2026). Ar: Tegeler, Span and Wagner, J. Phys. Chem. Ref. Data 28, 779 (1999). Kr, Xe: Michels and Prins,
 *   Physica 28, 101 (1962). H2, O2: Younglove, Thermophysical Properties of Fluids I (1982). D2: Diatschenko,
 *   Chu, Liebenberg, Young, Ross and Mills, Phys. Rev. B 32, 381 (1985). N2: Span, Lemmon, Jacobsen, Wagner
 *   and Yokozeki, J. Phys. Chem. Ref. Data 29, 1361 (2000). CO: Barreiros, Calado and Nunes da Ponte, J.
 *   Chem. Thermodyn. 14, 1197 (1982). CH4: Abramson, High Press. Res. 31, 549 (2011). C2H6: Bücker and
 *   Wagner, J. Phys. Chem. Ref. Data 35, 205 (2006). SF6: Harvey, J. Phys. Chem. Ref. Data 46, 043102 (2017)
 */
int gassol_reference_fluids_pressure_limits(int fluid, double T, double *P_low_out, double *P_high_out,
    double *P_solid_out);

/*
 * The vapour pressure, and the density and fugacity of each saturated phase.
 *   fluid [a species, such as GASSOL_CO2]: the fluid
 *   T [K]: temperature
 *   pressure_out [Pa]
 *   liquid_density_out [kg/m3]
 *   vapor_density_out [kg/m3]
 *   liquid_fugacity_out [Pa]
 *   vapor_fugacity_out [Pa]
 * Range: each equation's own, where the fluid is not solid
 * Source: He: Ortiz-Vega, Hall, Holste, Harvey and Lemmon, NIST IR 8474 (2023). Ne: Thol, Beckmüller, Weiss,
 *   Harvey, Lemmon, Jacobsen and Span, manuscript (2019), as CoolProp 8.1 has it. Ar: Tegeler, Span and
 *   Wagner, J. Phys. Chem. Ref. Data 28, 779 (1999). Kr, Xe, CO, H2S: Lemmon and Span, J. Chem. Eng. Data 51,
 *   785 (2006). H2: Leachman, Jacobsen, Penoncello and Lemmon, J. Phys. Chem. Ref. Data 38, 721 (2009). D2:
 *   Richardson, Leachman and Lemmon, J. Phys. Chem. Ref. Data 43, 013103 (2014). N2: Span, Lemmon, Jacobsen,
 *   Wagner and Yokozeki, J. Phys. Chem. Ref. Data 29, 1361 (2000). O2: Schmidt and Wagner, Fluid Phase
 *   Equilib. 19, 175 (1985). CH4: Setzmann and Wagner, J. Phys. Chem. Ref. Data 20, 1061 (1991). C2H6: Bücker
 *   and Wagner, J. Phys. Chem. Ref. Data 35, 205 (2006). SF6: Guder and Wagner, J. Phys. Chem. Ref. Data 38,
 *   33 (2009)
 */
int gassol_reference_fluids_saturation(int fluid, double T, double *pressure_out, double *liquid_density_out,
    double *vapor_density_out, double *liquid_fugacity_out, double *vapor_fugacity_out);

#ifdef __cplusplus
}
#endif

#pragma pop_macro("fluid")
#pragma pop_macro("T")
#pragma pop_macro("P")
#pragma pop_macro("phase")
#pragma pop_macro("density")

#endif
