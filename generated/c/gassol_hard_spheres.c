/* Generated from derivations/reduction/hard_spheres.py by templates/c/module.c.j2. Do not edit; run: python build.py hard_spheres */
#include "gassol_hard_spheres.h"

#include <math.h>

/* The mask has a bit for each species that the function has parameters for. */
static int known(int species, unsigned long mask)
{
    return species >= 0 && species < GASSOL_SPECIES_COUNT && (mask >> species & 1UL);
}

static const double STRENGTH_OF[] = {1590.8916883790005, 3316.3821203080333, 8118.011738507915,
    11868.89921212253, 16166.123671041825, 4491.4213268662115, 4491.4213268662115, 8020.75950756448,
    8369.324530312138, 8639.979698150482, 14165.263386676626, 15164.27803297526, 11356.82278049944,
    18564.012137617046, 24847.388888190406, NAN, NAN};
static const double C_OF[] = {4.4777, 5.43774, 10.52779, 11.29963, 15.60999, 6.06066, 6.06066, 11.70585,
    11.42005, 12.01421, 9.52345, 4.42126, 12.12986, 20.62567, 20.3544, NAN, NAN};
static const double B_OF[] = {7.12983, 5.31448, 4.29587, 3.61508, 4.00041, 6.08954, 6.08954, 4.72162,
    4.43822, 5.13259, 4.01195, 5.23538, 4.66491, 4.51222, 2.15289, NAN, NAN};
static const double A_OF[] = {-3.52839, -3.18301, -8.40954, -8.97358, -14.21635, -4.73284, -4.73284,
    -9.67578, -9.44833, -10.52862, -8.55445, -4.51499, -10.44708, -19.67563, -16.56118, NAN, NAN};

int gassol_hard_spheres_volume(int gas, double T, double rho, double kappa, double *V2_out)
{
    int status = GASSOL_OK;
    if (!known(gas, 0x7fffUL)) status = GASSOL_BAD_SPECIES;
    if (status != GASSOL_OK) {
        if (V2_out) *V2_out = NAN;
        return status;
    }
    double R, inverse_T, strength, dattraction_dP, dpacking_dP, packing, terms, inverse, packing_pow2, log_2,
        packing_pow3, base, inverse_base, base_powm2, base_powm3, Tc, inverse_Tc, t, ln_t, t_pow0p3333,
        t_pow0p6667, t_pow1p667, t_pow2, t_pow4, t_pow5, t_pow5p333, t_pow3, t_pow6, t_pow7, t_pow14,
        t_pow14p33, t_pow8, t_pow9, t_pow18, t_pow36, t_pow36p67, density_excess, rho_c, rho_liquid,
        packing_2, base_2, inverse_2, inverse_base_2, base_powm2_2, base_powm3_2, packing_pow2_2,
        packing_pow3_2, log_3, terms_2, terms_3, C, Tr, ln_Tr, Tr_pow0p59, inverse_Tr, Tr_powm0p41, B,
        t_pow0p355, A, sqrt_t, t_pow7p5, t_pow1p5, t_pow3p5, wagner_sum, ln_Pr_sat, Pc, ln_P_sat,
        near_critical, ln_k, attraction, ratio, ratio_last, ratio_pow2, dcavity_dratio, ratio_pow3, cavity,
        ln_k_spheres, misfit, step_2, ratio_next, ratio_last_pow2, ratio_last_pow3, base_powm4, dcavity_dP,
        dln_k_spheres_dP, V2_2, V2, in_range;

    R = 8.31446261815324;
    inverse_T = 1.0/T;
    strength = STRENGTH_OF[gas];
    dattraction_dP = -6.726795793955433e-06*inverse_T*strength*kappa*rho;
    dpacking_dP = 6.92187287198014e-06*kappa*rho;
    packing = 6.92187287198014e-06*rho;
    terms = 1.0 - packing;
    inverse = 1.0/terms;
    packing_pow2 = packing*packing;
    log_2 = log(terms);
    packing_pow3 = packing*packing_pow2;
    base = packing - 1.0;
    inverse_base = 1.0/base;
    base_powm2 = inverse_base*inverse_base;
    base_powm3 = base_powm2*inverse_base;
    Tc = 647.096;
    inverse_Tc = 1.0/Tc;
    t = (Tc - T)*inverse_Tc;
    ln_t = log(t);
    t_pow0p3333 = exp(0.3333333333333333*ln_t);
    t_pow0p6667 = t_pow0p3333*t_pow0p3333;
    t_pow1p667 = t*t_pow0p6667;
    t_pow2 = t*t;
    t_pow4 = t_pow2*t_pow2;
    t_pow5 = t*t_pow4;
    t_pow5p333 = t_pow0p3333*t_pow5;
    t_pow3 = t*t_pow2;
    t_pow6 = t_pow3*t_pow3;
    t_pow7 = t*t_pow6;
    t_pow14 = t_pow7*t_pow7;
    t_pow14p33 = t_pow0p3333*t_pow14;
    t_pow8 = t_pow4*t_pow4;
    t_pow9 = t*t_pow8;
    t_pow18 = t_pow9*t_pow9;
    t_pow36 = t_pow18*t_pow18;
    t_pow36p67 = t_pow0p6667*t_pow36;
    density_excess = 1.99274064*t_pow0p3333 - 0.510839303*t_pow1p667 - 1.75493479*t_pow5p333 -
        45.5170352*t_pow14p33 - 674694.45*t_pow36p67 + 1.09965342*t_pow0p6667;
    rho_c = 17873.727995609;
    rho_liquid = (1.0 + density_excess)*rho_c;
    packing_2 = 6.92187287198014e-06*rho_liquid;
    base_2 = packing_2 - 1.0;
    inverse_2 = 1.0/base_2;
    inverse_base_2 = 1.0/base_2;
    base_powm2_2 = inverse_base_2*inverse_base_2;
    base_powm3_2 = base_powm2_2*inverse_base_2;
    packing_pow2_2 = packing_2*packing_2;
    packing_pow3_2 = packing_2*packing_pow2_2;
    log_3 = log(1.0 - packing_2);
    terms_2 = 6.0*packing_pow2_2 - packing_2 - 3.0*packing_pow3_2 - 2.0*log_3 - 6.0*log_3*packing_pow2_2 +
        2.0*log_3*packing_pow3_2 + 6.0*log_3*packing_2;
    terms_3 = 2.0*packing_2 - packing_pow2_2 + log_3*packing_pow2_2 - 2.0*log_3*packing_2 + log_3;
    C = C_OF[gas];
    Tr = inverse_Tc*T;
    ln_Tr = log(Tr);
    Tr_pow0p59 = exp(0.59*ln_Tr);
    inverse_Tr = 1.0/Tr;
    Tr_powm0p41 = Tr_pow0p59*inverse_Tr;
    B = B_OF[gas];
    t_pow0p355 = exp(0.355*ln_t);
    A = A_OF[gas];
    sqrt_t = sqrt(t);
    t_pow7p5 = sqrt_t*t_pow7;
    t_pow1p5 = sqrt_t*t;
    t_pow3p5 = sqrt_t*t_pow3;
    wagner_sum = 1.80122502*t_pow7p5 - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3 +
        1.84408259*t_pow1p5 + 22.6807411*t_pow3p5;
    ln_Pr_sat = inverse_Tr*wagner_sum;
    Pc = 22064000.0;
    ln_P_sat = ln_Pr_sat + log(Pc);
    near_critical = (B*t_pow0p355 + A)*inverse_Tr + ln_P_sat;
    ln_k = C*Tr_powm0p41*exp(t) + near_critical;
    attraction = -6.726795793955433e-06*inverse_T*rho_liquid*strength;
    ratio = 2.0;
    ratio_last = NAN;
    for (int step = 0; step < 30; step++) {
        ratio_pow2 = ratio*ratio;
        dcavity_dratio = 6.0*base_powm2_2*terms_3*ratio - 3.0*inverse_2*packing_2 -
            3.0*base_powm3_2*ratio_pow2*terms_2;
        ratio_pow3 = ratio_pow2*ratio;
        cavity = 3.0*base_powm2_2*ratio_pow2*terms_3 - log_3 - base_powm3_2*ratio_pow3*terms_2 -
            3.0*inverse_2*packing_2*ratio;
        ln_k_spheres = attraction + cavity + log(R*rho_liquid*T);
        misfit = ln_k_spheres - ln_k;
        step_2 = misfit/dcavity_dratio;
        ratio_next = ratio - step_2;
        if (!(fabs(step_2) > 1e-14)) {
            ratio_last = ratio_next;
            break;
        }
        ratio = ratio_next;
    }
    ratio_last_pow2 = ratio_last*ratio_last;
    ratio_last_pow3 = ratio_last*ratio_last_pow2;
    base_powm4 = base_powm2*base_powm2;
    dcavity_dP = dpacking_dP*inverse - (2.0*dpacking_dP*inverse - dpacking_dP - 9.0*dpacking_dP*packing_pow2
        + 6.0*dpacking_dP*log_2 + 12.0*dpacking_dP*packing - 12.0*dpacking_dP*log_2*packing -
        6.0*dpacking_dP*inverse*packing - 2.0*dpacking_dP*inverse*packing_pow3 +
        6.0*dpacking_dP*inverse*packing_pow2 + 6.0*dpacking_dP*log_2*packing_pow2)*base_powm3*ratio_last_pow3
        - 3.0*dpacking_dP*ratio_last/base + 3.0*(2.0*dpacking_dP - dpacking_dP*inverse -
        2.0*dpacking_dP*log_2 - 2.0*dpacking_dP*packing - dpacking_dP*inverse*packing_pow2 +
        2.0*dpacking_dP*inverse*packing + 2.0*dpacking_dP*log_2*packing)*base_powm2*ratio_last_pow2 -
        6.0*(2.0*packing - packing_pow2 + log_2*packing_pow2 - 2.0*log_2*packing +
        log_2)*base_powm3*dpacking_dP*ratio_last_pow2 + 3.0*(6.0*packing_pow2 - packing - 3.0*packing_pow3 -
        2.0*log_2 - 6.0*log_2*packing_pow2 + 2.0*log_2*packing_pow3 +
        6.0*log_2*packing)*base_powm4*dpacking_dP*ratio_last_pow3 +
        3.0*base_powm2*dpacking_dP*packing*ratio_last;
    dln_k_spheres_dP = dattraction_dP + dcavity_dP + kappa;
    V2_2 = R*dln_k_spheres_dP*T;
    V2 = V2_2;
    in_range = 1.0;

    if (V2_out) *V2_out = V2;
    if (in_range < 1.0 || !(T > 0.0) || !(rho > 0.0) || isnan(kappa)) return GASSOL_OUT_OF_RANGE;
    return isnan(V2) ? GASSOL_NOT_CONVERGED : GASSOL_OK;
}
