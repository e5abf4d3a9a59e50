/* Generated from derivations/reduction/hard_spheres.py by templates/kernels/module.c.j2. Do not edit; run: python build.py hard_spheres */
#include "lanes.h"

enum { MOST = 1 }; /* components */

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

static real saturated_liquid_h2o(mask active, real T)
{
    const double Tc = 647.096;
    const real t = (Tc - T)/Tc;
    const real t_pow0p3333 = lane_exp(0.3333333333333333*lane_log(t));
    const real t_pow0p6667 = t_pow0p3333*t_pow0p3333;
    const real t_pow2 = t*t;
    const real t_pow4 = t_pow2*t_pow2;
    const real t_pow3 = t*t_pow2;
    const real t_pow7 = t_pow3*t_pow3*t;
    const real t_pow9 = t_pow4*t_pow4*t;
    const real t_pow18 = t_pow9*t_pow9;
    const real density_excess = 1.99274064*t_pow0p3333 - 0.510839303*t*t_pow0p6667 -
        1.75493479*t*t_pow4*t_pow0p3333 - 45.5170352*t_pow7*t_pow7*t_pow0p3333 -
        674694.45*t_pow18*t_pow18*t_pow0p6667 + 1.09965342*t_pow0p6667;
    const double rho_c = 17873.727995609;
    const real rho_liquid = (1.0 + density_excess)*rho_c;
    return rho_liquid;
}

static real saturation_pressure_h2o(mask active, real T)
{
    const double Tc = 647.096;
    const double inverse_Tc = 1.0/Tc;
    const real Tr = inverse_Tc*T;
    const real t = (Tc - T)*inverse_Tc;
    const real t_pow2 = t*t;
    const real t_pow3 = t*t_pow2;
    const real sqrt_t = lane_sqrt(t);
    const real wagner_sum = 1.80122502*t_pow3*t_pow3*t*sqrt_t - 7.85951783*t - 15.9618719*t_pow2*t_pow2 -
        11.7866497*t_pow3 + 1.84408259*sqrt_t*t + 22.6807411*sqrt_t*t_pow3;
    const real ln_Pr_sat = wagner_sum/Tr;
    const double Pc = 22064000.0;
    const real ln_P_sat = ln_Pr_sat + log(Pc);
    return ln_P_sat;
}

static mask volume_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int gas = *species++;
    const real T = *in++;
    const real rho = *in++;
    const real kappa = *in++;
    const double R = 8.31446261815324;
    const double N_A = 6.02214076e+23;
    const real inverse_T = 1.0/T;
    const double strength = STRENGTH_OF[gas];
    const double d1 = 2.8e-10;
    const double d1_pow3 = d1*d1*d1;
    const real rho_liquid = saturated_liquid_h2o(active, T);
    const real saturated_packing = 0.5235987755982989*N_A*d1_pow3*rho_liquid;
    const real one_minus_saturated_packing = 1.0 - saturated_packing;
    const real ln_one_minus_saturated_packing = lane_log(one_minus_saturated_packing);
    const real inverse_saturated_packing_minus_one = 1.0/(saturated_packing - 1.0);
    const real saturated_packing_minus_one_powm2 = inverse_saturated_packing_minus_one*
        inverse_saturated_packing_minus_one;
    const real saturated_work2 = 3.0*ln_one_minus_saturated_packing - 3.0*(saturated_packing -
        2.0)*saturated_packing*saturated_packing_minus_one_powm2;
    const real saturated_work3 = (1.0 - 6.0*saturated_packing + 3.0*saturated_packing*saturated_packing)*
        inverse_saturated_packing_minus_one*saturated_packing_minus_one_powm2*saturated_packing -
        2.0*ln_one_minus_saturated_packing;
    const real saturated_work1 = 3.0*saturated_packing/one_minus_saturated_packing;
    const double Tc = 647.096;
    const double inverse_Tc = 1.0/Tc;
    const real Tr = inverse_Tc*T;
    const real inverse_Tr = 1.0/Tr;
    const double C = C_OF[gas];
    const real t = (Tc - T)*inverse_Tc;
    const double B = B_OF[gas];
    const double A = A_OF[gas];
    const real ln_P_sat = saturation_pressure_h2o(active, T);
    const real near_critical = (lane_exp(0.355*lane_log(t))*B + A)*inverse_Tr + ln_P_sat;
    const real ln_k_iapws = lane_exp(0.59*lane_log(Tr))*inverse_Tr*C*lane_exp(t) + near_critical;
    const real saturated_attraction = -11.170107212763709*N_A*inverse_T*rho_liquid*strength;
    const real saturated_work0 = -ln_one_minus_saturated_packing;
    real ratio_last = spread(NAN);
    {
        real ratio = spread(2.0);
        mask running = active;
        for (int iteration = 0; iteration < 30 && any(running); iteration++) {
            const mask active = running;
            const real ratio_pow2 = ratio*ratio;
            const real saturated_cavity = ratio_pow2*ratio*saturated_work3 + ratio_pow2*saturated_work2 +
                saturated_work1*ratio + saturated_work0;
            const real saturated_ln_k_spheres = saturated_attraction + saturated_cavity +
                lane_log(R*rho_liquid*T);
            const real misfit = saturated_ln_k_spheres - ln_k_iapws;
            const real step = misfit/(2.0*saturated_work2*ratio + 3.0*ratio_pow2*saturated_work3 +
                saturated_work1);
            const real ratio_next = ratio - step;
            const mask again = greater(lane_abs(step), spread(1e-14));
            ratio_last = where(active & ~again, ratio_next, ratio_last);
            ratio = ratio_next;
            running = active & again;
        }
    }
    const real ratio_last_pow2 = ratio_last*ratio_last;
    const real dpacking_dP = 0.5235987755982989*N_A*d1_pow3*kappa*rho;
    const real packing = 0.5235987755982989*N_A*d1_pow3*rho;
    const real inverse_one_minus_packing = 1.0/(1.0 - packing);
    const real inverse_packing_minus_one = 1.0/(packing - 1.0);
    const real packing_minus_one_powm2 = inverse_packing_minus_one*inverse_packing_minus_one;
    const real packing_minus_one_powm3 = inverse_packing_minus_one*packing_minus_one_powm2;
    const real work3_sum = 1.0 - 6.0*packing + 3.0*packing*packing;
    const real dwork3_dP = 2.0*dpacking_dP*inverse_one_minus_packing + (6.0*dpacking_dP*packing -
        6.0*dpacking_dP)*packing*packing_minus_one_powm3 + dpacking_dP*packing_minus_one_powm3*work3_sum -
        3.0*packing_minus_one_powm2*packing_minus_one_powm2*dpacking_dP*packing*work3_sum;
    const real dwork1_dP = 3.0*dpacking_dP*inverse_one_minus_packing + 3.0*inverse_one_minus_packing*
        inverse_one_minus_packing*dpacking_dP*packing;
    const real packing_minus_two = packing - 2.0;
    const real dwork2_dP = 6.0*dpacking_dP*packing*packing_minus_one_powm3*packing_minus_two -
        3.0*dpacking_dP*inverse_one_minus_packing - 3.0*dpacking_dP*packing*packing_minus_one_powm2 -
        3.0*dpacking_dP*packing_minus_one_powm2*packing_minus_two;
    const real dcavity_dP = ratio_last*ratio_last_pow2*dwork3_dP + dwork1_dP*ratio_last +
        dwork2_dP*ratio_last_pow2 + dpacking_dP*inverse_one_minus_packing;
    const real dln_k_spheres_dP = (-11.170107212763709*N_A*inverse_T*strength*kappa*rho) + dcavity_dP + kappa;
    const real V2 = R*dln_k_spheres_dP*T;
    *out++ = V2;
    return greater(where((greater(T, spread(647.096))) | (less(T, spread(273.15))), spread(1.0),
        spread(0.0)), spread(0.0)) | greater(where(greater(T, spread(647.096)), spread(1.0), spread(0.0)),
        spread(0.0));
}

static const struct kernel kernels[] = {
    {"volume", (void (*)(void))volume_kernel, MOST, 0,
        4, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}, {POSITIVE, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){32767}},
};

const struct module FOR_THIS_PROCESSOR(hard_spheres) = {"hard_spheres", 2933527586UL, 1, kernels};
