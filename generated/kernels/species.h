/* Generated from derivations/ by templates/kernels/species.h.j2. Do not edit; run: python build.py */
enum { GASSOL_HE, GASSOL_NE, GASSOL_AR, GASSOL_KR, GASSOL_XE, GASSOL_H2, GASSOL_D2, GASSOL_N2, GASSOL_O2,
    GASSOL_CO, GASSOL_CO2, GASSOL_H2S, GASSOL_CH4, GASSOL_C2H6, GASSOL_SF6, GASSOL_H2O, GASSOL_D2O };

#define SPECIES_NAMES "He", "Ne", "Ar", "Kr", "Xe", "H2", "D2", "N2", "O2", "CO", "CO2", "H2S", "CH4", \
    "C2H6", "SF6", "H2O", "D2O"
