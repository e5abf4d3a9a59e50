/* Generated from derivations/reduction/hard_spheres.py by templates/c/module.c.j2. Do not edit; run: python build.py hard_spheres */
#include "gassol_hard_spheres.h"

#include <math.h>

/* The mask has a bit for each species that the function has parameters for. */
static int known(int species, unsigned long mask)
{
    return species >= 0 && species < GASSOL_SPECIES_COUNT && (mask >> species & 1UL);
}

static const double STRENGTH_OF[] = {1.5908916883790005e-27, 3.316382120308033e-27, 8.118011738507915e-27,
    1.186889921212253e-26, 1.6166123671041824e-26, 4.491421326866212e-27, 4.491421326866212e-27,
    8.02075950756448e-27, 8.36932453031214e-27, 8.639979698150482e-27, 1.4165263386676626e-26,
    1.516427803297526e-26, 1.135682278049944e-26, 1.8564012137617048e-26, 2.4847388888190403e-26, NAN, NAN};
static const double C_OF[] = {4.4777, 5.43774, 10.52779, 11.29963, 15.60999, 6.06066, 6.06066, 11.70585,
    11.42005, 12.01421, 9.52345, 4.42126, 12.12986, 20.62567, 20.3544, NAN, NAN};
static const double B_OF[] = {7.12983, 5.31448, 4.29587, 3.61508, 4.00041, 6.08954, 6.08954, 4.72162,
    4.43822, 5.13259, 4.01195, 5.23538, 4.66491, 4.51222, 2.15289, NAN, NAN};
static const double A_OF[] = {-3.52839, -3.18301, -8.40954, -8.97358, -14.21635, -4.73284, -4.73284,
    -9.67578, -9.44833, -10.52862, -8.55445, -4.51499, -10.44708, -19.67563, -16.56118, NAN, NAN};

/* The saturated liquid's molar density. */
static double saturated_liquid_h2o(double T)
{
    double rho_liquid;

    const double Tc = 647.096;
    const double t = (Tc - T)/Tc;
    const double t_pow0p3333 = exp(0.3333333333333333*log(t));
    const double t_pow0p6667 = t_pow0p3333*t_pow0p3333;
    const double t_pow2 = t*t;
    const double t_pow4 = t_pow2*t_pow2;
    const double t_pow3 = t*t_pow2;
    const double t_pow7 = t_pow3*t_pow3*t;
    const double t_pow9 = t_pow4*t_pow4*t;
    const double t_pow18 = t_pow9*t_pow9;
    const double density_excess = 1.99274064*t_pow0p3333 - 0.510839303*t*t_pow0p6667 -
        1.75493479*t*t_pow4*t_pow0p3333 - 45.5170352*t_pow7*t_pow7*t_pow0p3333 -
        674694.45*t_pow18*t_pow18*t_pow0p6667 + 1.09965342*t_pow0p6667;
    const double rho_c = 17873.727995609;
    rho_liquid = (1.0 + density_excess)*rho_c;
    return rho_liquid;
}

/* The solvent's vapour pressure in Pa. */
static double saturation_pressure_h2o(double T)
{
    double ln_P_sat;

    const double Tc = 647.096;
    const double inverse_Tc = 1.0/Tc;
    const double Tr = inverse_Tc*T;
    const double t = (Tc - T)*inverse_Tc;
    const double t_pow2 = t*t;
    const double t_pow3 = t*t_pow2;
    const double sqrt_t = sqrt(t);
    const double wagner_sum = 1.80122502*t_pow3*t_pow3*t*sqrt_t - 7.85951783*t - 15.9618719*t_pow2*t_pow2 -
        11.7866497*t_pow3 + 1.84408259*sqrt_t*t + 22.6807411*sqrt_t*t_pow3;
    const double ln_Pr_sat = wagner_sum/Tr;
    const double Pc = 22064000.0;
    ln_P_sat = ln_Pr_sat + log(Pc);
    return ln_P_sat;
}

int gassol_hard_spheres_volume(int gas, double T, double rho, double kappa, double *V2_out)
{
    int status = GASSOL_OK;
    if (status == GASSOL_OK && (!known(gas, 0x7fffUL))) status = GASSOL_BAD_SPECIES;
    if (status == GASSOL_OK && (T <= 0.0 || isinf(T) || rho <= 0.0 || isinf(rho) || kappa <= 0.0 ||
        isinf(kappa))) status = GASSOL_OUT_OF_RANGE;
    if (status != GASSOL_OK) {
        if (V2_out) *V2_out = NAN;
        return status;
    }
    double ratio_last, ratio, ratio_next, V2, outside, refused;

    const double R = 8.31446261815324;
    const double N_A = 6.02214076e+23;
    const double inverse_T = 1.0/T;
    const double strength = STRENGTH_OF[gas];
    const double d1 = 2.8e-10;
    const double d1_pow3 = d1*d1*d1;
    const double rho_liquid = saturated_liquid_h2o(T);
    const double saturated_packing = 0.5235987755982989*N_A*d1_pow3*rho_liquid;
    const double one_minus_saturated_packing = 1.0 - saturated_packing;
    const double ln_one_minus_saturated_packing = log(one_minus_saturated_packing);
    const double inverse_saturated_packing_minus_one = 1.0/(saturated_packing - 1.0);
    const double saturated_packing_minus_one_powm2 = inverse_saturated_packing_minus_one*
        inverse_saturated_packing_minus_one;
    const double saturated_work2 = 3.0*ln_one_minus_saturated_packing - 3.0*(saturated_packing -
        2.0)*saturated_packing*saturated_packing_minus_one_powm2;
    const double saturated_work3 = (1.0 - 6.0*saturated_packing + 3.0*saturated_packing*saturated_packing)*
        inverse_saturated_packing_minus_one*saturated_packing_minus_one_powm2*saturated_packing -
        2.0*ln_one_minus_saturated_packing;
    const double saturated_work1 = 3.0*saturated_packing/one_minus_saturated_packing;
    const double Tc = 647.096;
    const double inverse_Tc = 1.0/Tc;
    const double Tr = inverse_Tc*T;
    const double inverse_Tr = 1.0/Tr;
    const double C = C_OF[gas];
    const double t = (Tc - T)*inverse_Tc;
    const double B = B_OF[gas];
    const double A = A_OF[gas];
    const double ln_P_sat = saturation_pressure_h2o(T);
    const double near_critical = (exp(0.355*log(t))*B + A)*inverse_Tr + ln_P_sat;
    const double ln_k_iapws = exp(0.59*log(Tr))*inverse_Tr*C*exp(t) + near_critical;
    const double saturated_attraction = -11.170107212763709*N_A*inverse_T*rho_liquid*strength;
    const double saturated_work0 = -ln_one_minus_saturated_packing;
    ratio_last = NAN;
    ratio = 2.0;
    for (int iteration = 0; iteration < 30; iteration++) {
        const double ratio_pow2 = ratio*ratio;
        const double saturated_cavity = ratio_pow2*ratio*saturated_work3 + ratio_pow2*saturated_work2 +
            saturated_work1*ratio + saturated_work0;
        const double saturated_ln_k_spheres = saturated_attraction + saturated_cavity + log(R*rho_liquid*T);
        const double misfit = saturated_ln_k_spheres - ln_k_iapws;
        const double step = misfit/(2.0*saturated_work2*ratio + 3.0*ratio_pow2*saturated_work3 +
            saturated_work1);
        ratio_next = ratio - step;
        if (!(fabs(step) > 1e-14)) {
            ratio_last = ratio_next;
            break;
        }
        ratio = ratio_next;
    }
    const double ratio_last_pow2 = ratio_last*ratio_last;
    const double dpacking_dP = 0.5235987755982989*N_A*d1_pow3*kappa*rho;
    const double packing = 0.5235987755982989*N_A*d1_pow3*rho;
    const double inverse_one_minus_packing = 1.0/(1.0 - packing);
    const double inverse_packing_minus_one = 1.0/(packing - 1.0);
    const double packing_minus_one_powm2 = inverse_packing_minus_one*inverse_packing_minus_one;
    const double packing_minus_one_powm3 = inverse_packing_minus_one*packing_minus_one_powm2;
    const double work3_sum = 1.0 - 6.0*packing + 3.0*packing*packing;
    const double dwork3_dP = 2.0*dpacking_dP*inverse_one_minus_packing + (6.0*dpacking_dP*packing -
        6.0*dpacking_dP)*packing*packing_minus_one_powm3 + dpacking_dP*packing_minus_one_powm3*work3_sum -
        3.0*packing_minus_one_powm2*packing_minus_one_powm2*dpacking_dP*packing*work3_sum;
    const double dwork1_dP = 3.0*dpacking_dP*inverse_one_minus_packing + 3.0*inverse_one_minus_packing*
        inverse_one_minus_packing*dpacking_dP*packing;
    const double packing_minus_two = packing - 2.0;
    const double dwork2_dP = 6.0*dpacking_dP*packing*packing_minus_one_powm3*packing_minus_two -
        3.0*dpacking_dP*inverse_one_minus_packing - 3.0*dpacking_dP*packing*packing_minus_one_powm2 -
        3.0*dpacking_dP*packing_minus_one_powm2*packing_minus_two;
    const double dcavity_dP = ratio_last*ratio_last_pow2*dwork3_dP + dwork1_dP*ratio_last +
        dwork2_dP*ratio_last_pow2 + dpacking_dP*inverse_one_minus_packing;
    const double dln_k_spheres_dP = (-11.170107212763709*N_A*inverse_T*strength*kappa*rho) + dcavity_dP +
        kappa;
    V2 = R*dln_k_spheres_dP*T;
    outside = ((T > 647.096) || (T < 273.15) ? 1.0 : 0.0);
    refused = (T > 647.096 ? 1.0 : 0.0);

    if (isnan(V2)) status = GASSOL_NOT_CONVERGED;
    if (outside > 0.0 || refused > 0.0 || isnan(T) || isnan(rho) || isnan(kappa) || isinf(V2)) status =
        GASSOL_OUT_OF_RANGE;
    const double kept = refused > 0.0 ? NAN : 1.0;
    if (V2_out) *V2_out = kept*V2;
    return status;
}
