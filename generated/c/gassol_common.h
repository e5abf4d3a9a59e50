/* Generated from derivations/ by templates/c/common.h.j2. Do not edit; run: python build.py */
/* What every gassol module shares. The code is C99, needs only libm, and keeps no state. */
#ifndef GASSOL_COMMON_H
#define GASSOL_COMMON_H

/* Every function returns one of these. */
enum gassol_status {
    GASSOL_OK = 0,
    GASSOL_OUT_OF_RANGE = 1,  /* the results are extrapolated, or NaN */
    GASSOL_NOT_CONVERGED = 2, /* or there is no such phase; the first result is NaN */
    GASSOL_BAD_SPECIES = 3    /* no parameters, a wrong count, or no array; the results are NaN */
};

/* The length of the work arrays, which are on the stack. Define it when compiling, to have another. */
#ifndef GASSOL_MAX_COMPONENTS
#define GASSOL_MAX_COMPONENTS 32
#endif

enum gassol_species {
    GASSOL_HE = 0,
    GASSOL_NE = 1,
    GASSOL_AR = 2,
    GASSOL_KR = 3,
    GASSOL_XE = 4,
    GASSOL_H2 = 5,
    GASSOL_D2 = 6,
    GASSOL_N2 = 7,
    GASSOL_O2 = 8,
    GASSOL_CO = 9,
    GASSOL_CO2 = 10,
    GASSOL_H2S = 11,
    GASSOL_CH4 = 12,
    GASSOL_C2H6 = 13,
    GASSOL_SF6 = 14,
    GASSOL_H2O = 15,
    GASSOL_D2O = 16,
    GASSOL_SPECIES_COUNT = 17
};

#endif
