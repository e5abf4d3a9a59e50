/* Generated from derivations/waters/aqueous.py by templates/kernels/module.c.j2. Do not edit; run: python build.py aqueous */
#include "lanes.h"

enum { MOST = 17 }; /* components */

static const double M_OF[] = {0.004002602, 0.020179, 0.039948, 0.083798, 0.131293, 0.00201588, 0.0040282,
    0.02801348, 0.0319988, 0.0280101, 0.0440098, 0.03408088, 0.0160428, 0.03006904, 0.1460554192,
    0.018015268, 0.020027508};
static const double M_OF_2[] = {0.004002602, 0.020179, 0.039948, 0.083798, 0.131293, 0.00201588, 0.0040282,
    0.02801348, 0.0319988, 0.0280101, 0.0440098, 0.03408088, 0.0160428, 0.03006904, 0.1460554192,
    0.018015268, 0.020027508};
static const double ATTRACTION_A_RHO_OF[] = {0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 10.0312, 0.0,
    0.0, 0.0, 0.0, NAN, NAN};
static const double TAIT_C3_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, 0.00251879, 0.00354454};
static const double TAIT_C2_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, 0.00374181, 0.00574934};
static const double TAIT_C1_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, -0.0244562, -0.0266255};
static const double TAIT_C0_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, 0.118965, 0.117771};
static const double TAIT_B5_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, -0.00560391, 0.021697};
static const double TAIT_B4_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, -0.219717, -0.218736};
static const double TAIT_B3_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, 0.00130675, -0.0181825};
static const double TAIT_B2_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, -0.466744, -0.491326};
static const double TAIT_B1_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, -1.08075, -1.10305};
static const double TAIT_B0_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, 5.25768, 5.23555};
static const double PC_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    22064000.0, 21671000.0};
static const double TC_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    647.096, 643.847};
static const double RHO_C_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    17873.727995609, 17775.55};
static const double SIZE_OF[] = {-0.97866, -0.69012, -0.24951, -0.17932, 0.1963579733664459, -0.683381,
    -0.683381, -0.127699, -0.342827, -0.0831145988155498, 0.0, 0.0, 0.0, 0.51083, 1.045286423765058, NAN,
    NAN};
static const double VOLUME_XI_OF[] = {0.00197636, 0.00197636, 0.00197636, 0.00197636, 0.00197636, 0.00197636,
    0.00197636, 0.00197636, 0.00197636, 0.00197636, -0.795755, -0.750119, 0.00197636, 0.00197636, 0.00197636,
    NAN, NAN};
static const double VOLUME_B_OF[] = {109.42, 109.42, 109.42, 109.42, 109.42, 109.42, 109.42, 109.42, 109.42,
    109.42, 27.602, 54.9539, 109.42, 109.42, 109.42, NAN, NAN};
static const double VOLUME_C_OF[] = {-29.474, -29.474, -29.474, -29.474, -29.474, -29.474, -29.474, -29.474,
    -29.474, -29.474, -11.0766, -18.1325, -29.474, -29.474, -29.474, NAN, NAN};
static const double VOLUME_A_OF[] = {-83.5941, -83.5941, -83.5941, -83.5941, -83.5941, -83.5941, -83.5941,
    -83.5941, -83.5941, -83.5941, -11.1065, -35.8745, -83.5941, -83.5941, -83.5941, NAN, NAN};
static const double P_GAS_MAX_OF[] = {100000000.0, 100000000.0, 100000000.0, 100000000.0, 100000000.0,
    105000000.0, 100000000.0, 110000000.0, 100000000.0, 100000000.0, 150000000.0, 100000000.0, 125000000.0,
    100000000.0, 100000000.0, NAN, NAN};
static const double T_MAX_H2O_OF[] = {553.18, 543.36, 568.36, 525.56, 573.15, 573.15, 0.0, 589.15, 573.15,
    573.15, 573.15, 594.15, 573.15, 473.46, 505.55, NAN, NAN};
static const double T_MAX_D2O_OF[] = {553.18, 549.96, 573.15, 523.06, 573.15, 0.0, 573.15, 0.0, 0.0, 0.0,
    0.0, 0.0, 517.46, 0.0, 0.0, NAN, NAN};
static const double T_BRINE_H2O_OF[] = {423.15, 423.15, 423.15, 423.15, 423.15, 573.15, 0.0, 573.15, 423.15,
    0.0, 573.15, 594.15, 573.15, 423.15, 0.0, NAN, NAN};
static const double T_BRINE_D2O_OF[] = {0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
    0.0, NAN, NAN};
static const double T_MIN_H2O_OF[] = {273.15, 273.15, 273.15, 273.15, 273.15, 273.15, 0.0, 273.15, 273.15,
    273.15, 273.15, 273.15, 273.15, 273.15, 273.15, NAN, NAN};
static const double T_MIN_D2O_OF[] = {288.15, 288.18, 288.3, 288.19, 295.39, 0.0, 288.17, 0.0, 0.0, 0.0, 0.0,
    0.0, 288.16, 0.0, 0.0, NAN, NAN};
static const double COVOLUME_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, 1.8970393160040243e-05, 1.9225604323447688e-05};
static const double SQRT_A_C_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, 0.7745166539819625, 0.7777492040261654};
static const double INVERSE_SQRT_TC_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, NAN, 0.03931114036971462, 0.039410202081438805};
static const double KAPPA_PR_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, 0.873629565141328, 0.900555373428672};
static const double T_JOIN_OF[] = {473.15, 473.15, 398.15, 423.15, 423.15, 548.15, NAN, 398.15, 398.15,
    270.15, 423.15, 270.15, 448.15, 270.15, 270.15, NAN, NAN};
static const double JOIN_C3_OF[] = {-0.0062452082, -0.0072668771, 0.037770288, 0.024338333, 0.014874672,
    0.0030394374, NAN, 0.087004736, -0.023391125, 0.0, 0.012317965, 0.0, 0.010692751, 0.0, 0.0, NAN, NAN};
static const double JOIN_C2_OF[] = {0.040916471, 0.019360418, -0.1304404, -0.091295888, -0.12085718,
    -0.028932158, NAN, -0.30117239, 0.10314628, 0.0, -0.041102534, 0.0, -0.059769849, 0.0, 0.0, NAN, NAN};
static const double JOIN_C1_OF[] = {-0.094987179, -0.00047115359, 0.091282528, 0.062607702, 0.22604378,
    0.088475801, NAN, 0.27750948, -0.1930775, 0.0, 0.011956698, 0.0, 0.082922554, 0.0, 0.0, NAN, NAN};
static const double JOIN_C0_OF[] = {0.074913942, -0.019429603, 0.004524315, 0.02106185, -0.1246745,
    -0.087506848, NAN, -0.059761608, 0.12076869, 0.0, 0.023297864, 0.0, -0.025520028, 0.0, 0.0, NAN, NAN};
static const double C_OF[] = {4.4777, 5.43774, 10.52779, 11.29963, 15.60999, 6.06066, NAN, 11.70585,
    11.42005, 12.01421, 9.52345, 4.42126, 12.12986, 20.62567, 20.3544, NAN, NAN};
static const double B_OF[] = {7.12983, 5.31448, 4.29587, 3.61508, 4.00041, 6.08954, NAN, 4.72162, 4.43822,
    5.13259, 4.01195, 5.23538, 4.66491, 4.51222, 2.15289, NAN, NAN};
static const double A_OF[] = {-3.52839, -3.18301, -8.40954, -8.97358, -14.21635, -4.73284, NAN, -9.67578,
    -9.44833, -10.52862, -8.55445, -4.51499, -10.44708, -19.67563, -16.56118, NAN, NAN};
static const double C_OF_2[] = {2.04433, 3.17247, 9.31509, 10.69433, 15.60919, NAN, 6.53046, NAN, NAN, NAN,
    NAN, NAN, 11.75711, NAN, NAN, NAN, NAN};
static const double B_OF_2[] = {7.02134, 5.65327, 4.48177, 3.9158, 4.4233, NAN, 6.15723, NAN, NAN, NAN, NAN,
    NAN, 4.73368, NAN, NAN, NAN, NAN};
static const double A_OF_2[] = {-0.72643, -0.91999, -7.17725, -8.47059, -14.46485, NAN, -5.33843, NAN, NAN,
    NAN, NAN, NAN, -10.01915, NAN, NAN, NAN, NAN};
static const double ATTRACTION_A1_OF[] = {10.0584, 10.0584, 10.0584, 10.0584, 10.0584, 10.0584, 10.0584,
    10.0584, 10.0584, 10.0584, 10.0584, 12.6381, 10.0584, 10.0584, 10.0584, NAN, NAN};
static const double ATTRACTION_A0_OF[] = {0.123588, 0.123588, 0.123588, 0.123588, 0.123588, 0.123588,
    0.123588, 0.123588, 0.123588, 0.123588, 0.123588, 0.945141, 0.123588, 0.123588, 0.123588, NAN, NAN};
static const double IONS_SIGMA1_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, 0.149284, 0.0};
static const double SALTING_SIGMA_OF[] = {0.0228522, 0.0228559, 0.0228516, 0.0228543, 0.0228556, 0.0222284,
    0.0, 0.0197549, 0.0221052, 0.0, 0.0274941, 0.0314734, 0.0140557, 0.0228529, 0.0, NAN, NAN};
static const double SALTING_S2_OF[] = {0.798036, 0.867766, 0.879726, 0.809815, 0.928246, 0.818753, 0.0,
    1.17917, 0.964803, 0.0, 0.565544, 0.649135, 0.913642, 0.852239, 0.0, NAN, NAN};
static const double SALTING_S1_OF[] = {-0.254333, -0.319077, -0.32454, -0.348284, -0.388308, -0.316178, 0.0,
    -0.352993, -0.350222, 0.0, -0.224336, -0.204252, -0.206443, -0.298997, 0.0, NAN, NAN};
static const double SALTING_NA_OF[] = {0.234987, 0.258703, 0.313328, 0.330361, 0.351644, 0.230689, 0.0,
    0.348146, 0.313344, 0.0, 0.229324, 0.206679, 0.305857, 0.387576, 0.0, NAN, NAN};
static const double T_MAX_H2O_OF_2[] = {553.18, 543.36, 568.36, 525.56, 573.15, 573.15, 0.0, 589.15, 573.15,
    573.15, 573.15, 594.15, 573.15, 473.46, 505.55, NAN, NAN};
static const double T_MAX_D2O_OF_2[] = {553.18, 549.96, 573.15, 523.06, 573.15, 0.0, 573.15, 0.0, 0.0, 0.0,
    0.0, 0.0, 517.46, 0.0, 0.0, NAN, NAN};
static const double T_BRINE_H2O_OF_2[] = {423.15, 423.15, 423.15, 423.15, 423.15, 573.15, 0.0, 573.15,
    423.15, 0.0, 573.15, 594.15, 573.15, 423.15, 0.0, NAN, NAN};
static const double T_BRINE_D2O_OF_2[] = {0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0,
    0.0, 0.0, NAN, NAN};
static const double T_MIN_H2O_OF_2[] = {273.15, 273.15, 273.15, 273.15, 273.15, 273.15, 0.0, 273.15, 273.15,
    273.15, 273.15, 273.15, 273.15, 273.15, 273.15, NAN, NAN};
static const double T_MIN_D2O_OF_2[] = {288.15, 288.18, 288.3, 288.19, 295.39, 0.0, 288.17, 0.0, 0.0, 0.0,
    0.0, 0.0, 288.16, 0.0, 0.0, NAN, NAN};
static const double IONS_CA_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, 0.182893, 0.0};
static const double IONS_K_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    0.202008, 0.0};
static const double IONS_MG_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, 0.085305, 0.0};
static const double IONS_SO4_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, -0.538556, 0.0};
static const double SALTING_CA_OF[] = {0.303373, 0.411016, 0.488791, 0.56945, 0.584711, 0.380782, 0.0,
    0.501286, 0.558657, 0.0, 0.439937, 0.319547, 0.517014, 0.627737, 0.0, NAN, NAN};
static const double SALTING_K_OF[] = {0.105858, 0.179258, 0.230668, 0.2857, 0.295329, 0.159968, 0.0,
    0.235866, 0.274058, 0.0, 0.120133, 0.118677, 0.256548, 0.323522, 0.0, NAN, NAN};
static const double SALTING_MG_OF[] = {0.334133, 0.421133, 0.500165, 0.565037, 0.585102, 0.383879, 0.0,
    0.544027, 0.524024, 0.0, 0.453691, 0.322564, 0.460777, 0.631288, 0.0, NAN, NAN};
static const double SALTING_SO4_OF[] = {0.102873, 0.154282, 0.123343, 0.163203, 0.137947, 0.17685, 0.0,
    0.0784261, 0.167844, 0.0, 0.241622, 0.256134, 0.162181, 0.110457, 0.0, NAN, NAN};

static real saturated_liquid(mask active, int solvent, real T)
{
    real density_excess;
    if (solvent == GASSOL_H2O) {
        const double Tc = TC_OF[solvent];
        const real t = (Tc - T)/Tc;
        const real ln_t = lane_log(t);
        const real t_pow0p3333 = lane_exp(0.3333333333333333*ln_t);
        const real t_pow0p6667 = t_pow0p3333*t_pow0p3333;
        const real t_pow1p667 = t*t_pow0p6667;
        const real t_pow2 = t*t;
        const real t_pow4 = t_pow2*t_pow2;
        const real t_pow5p333 = t*t_pow4*t_pow0p3333;
        const real t_pow3 = t*t_pow2;
        const real t_pow6 = t_pow3*t_pow3;
        const real t_pow7 = t*t_pow6;
        const real t_pow14p33 = t_pow7*t_pow7*t_pow0p3333;
        const real t_pow9 = t_pow4*t_pow4*t;
        const real t_pow18 = t_pow9*t_pow9;
        const real t_pow36p67 = t_pow18*t_pow18*t_pow0p6667;
        density_excess = 1.99274064*t_pow0p3333 - 0.510839303*t_pow1p667 - 1.75493479*t_pow5p333 -
            45.5170352*t_pow14p33 - 674694.45*t_pow36p67 + 1.09965342*t_pow0p6667;
    } else if (solvent == GASSOL_D2O) {
        const double Tc = TC_OF[solvent];
        const real t = (Tc - T)/Tc;
        const real t_pow2 = t*t;
        const real t_pow3 = t*t_pow2;
        const real t_pow6 = t_pow3*t_pow3;
        const real ln_t = lane_log(t);
        const real t_pow12p3 = t_pow6*t_pow6*lane_exp(0.3*ln_t);
        const real t_pow2p6 = lane_exp(0.6*ln_t)*t_pow2;
        const real t_pow0p374 = lane_exp(0.374*ln_t);
        const real t_pow1p45 = lane_exp(0.45*ln_t)*t;
        density_excess = 2.7072*t_pow0p374 - 45.663*t_pow12p3 - 1.3069*t_pow2p6 + 0.58662*t_pow1p45;
    } else if (solvent == GASSOL_CO2) {
        const double Tc = TC_OF[solvent];
        const real t = (Tc - T)/Tc;
        const real ln_t = lane_log(t);
        const real t_pow0p3333 = lane_exp(0.3333333333333333*ln_t);
        const real t_pow0p6667 = t_pow0p3333*t_pow0p3333;
        const real t_pow1p667 = t*t_pow0p6667;
        const real t_pow0p34 = lane_exp(0.34*ln_t);
        const real t_pow1p833 = lane_sqrt(t_pow0p3333)*t_pow0p6667*t;
        density_excess = lane_exp(1.9245108*t_pow0p34 - 0.32731127*t_pow1p667 - 0.62385555*lane_sqrt(t) +
            0.39245142*t_pow1p833) - 1.0;
    } else {
        density_excess = spread(NAN);
    }
    const double rho_c = RHO_C_OF[solvent];
    const real rho_liquid = (1.0 + density_excess)*rho_c;
    return rho_liquid;
}

static real saturation_pressure(mask active, int solvent, real T)
{
    const double Pc = PC_OF[solvent];
    const double Tc = TC_OF[solvent];
    const double inverse_Tc = 1.0/Tc;
    const real Tr = inverse_Tc*T;
    real wagner_sum;
    if (solvent == GASSOL_H2O) {
        const real t = (Tc - T)*inverse_Tc;
        const real t_pow2 = t*t;
        const real t_pow4 = t_pow2*t_pow2;
        const real t_pow3 = t*t_pow2;
        const real sqrt_t = lane_sqrt(t);
        const real t_pow7p5 = t_pow3*t_pow3*t*sqrt_t;
        const real t_pow1p5 = sqrt_t*t;
        const real t_pow3p5 = sqrt_t*t_pow3;
        wagner_sum = 1.80122502*t_pow7p5 - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3 +
            1.84408259*t_pow1p5 + 22.6807411*t_pow3p5;
    } else if (solvent == GASSOL_D2O) {
        const real t = (Tc - T)*inverse_Tc;
        const real ln_t = lane_log(t);
        const real t_pow2 = t*t;
        const real t_pow3 = t*t_pow2;
        const real t_pow3p6 = lane_exp(0.6*ln_t)*t_pow3;
        const real t_pow1p89 = lane_exp(0.89*ln_t)*t;
        wagner_sum = 24.73308*t_pow1p89 - 9.220083*t_pow3p6 - 7.896657*t - 27.81128*t_pow2 + 9.355913*t_pow3;
    } else if (solvent == GASSOL_CO2) {
        const real t = (Tc - T)*inverse_Tc;
        const real t_pow2 = t*t;
        const real t_pow4 = t_pow2*t_pow2;
        const real sqrt_t = lane_sqrt(t);
        const real t_pow1p5 = sqrt_t*t;
        wagner_sum = 1.9391218*t_pow1p5 - 7.0602087*t - 3.2995634*t_pow4 - 1.6463597*t_pow2;
    } else {
        wagner_sum = spread(NAN);
    }
    const real ln_Pr_sat = wagner_sum/Tr;
    const real P_sat = Pc*lane_exp(ln_Pr_sat);
    return P_sat;
}

static void compressed_liquid_dP(mask active, int solvent, real P, real T, real tait_B, real rho_liquid, real
    P_sat, real *restrict rho_water_out, real *restrict drho_water_dP_out, real *restrict dpoynting_dP_out)
{
    const real T_scaled = 0.006666666666666667*T - 2.821;
    const double tait_C3 = TAIT_C3_OF[solvent];
    const double tait_C2 = TAIT_C2_OF[solvent];
    const double tait_C1 = TAIT_C1_OF[solvent];
    const double tait_C0 = TAIT_C0_OF[solvent];
    const real tait_C = ((T_scaled*tait_C3 + tait_C2)*T_scaled + tait_C1)*T_scaled + tait_C0;
    const real inverse_tait_B = 1.0/tait_B;
    const real overpressure = P - P_sat;
    const real tait_log_sum = 1.0 + inverse_tait_B*overpressure;
    const real tait_log = lane_log(tait_log_sum);
    const real compression_product = -tait_C*tait_log;
    const real compression = 1.0 + compression_product;
    const real inverse_compression = 1.0/compression;
    const real rho_water = inverse_compression*rho_liquid;
    const real dtait_log_dP = inverse_tait_B/tait_log_sum;
    const real drho_water_dP = inverse_compression*inverse_compression*dtait_log_dP*tait_C*rho_liquid;
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real dpoynting_dP = (1.0 - (overpressure + tait_B)*dtait_log_dP*tait_C + compression_product +
        tait_C)/(RT*rho_liquid);
    *rho_water_out = rho_water;
    *drho_water_dP_out = drho_water_dP;
    *dpoynting_dP_out = dpoynting_dP;
}

static void solute_parameters_dP(mask active, int n, const int *restrict gases, real T, real rho_water, real
    drho_water_dP, real dpoynting_dP, real *restrict dln_k_density_dP_out, real *restrict dA_liquid_dP_out)
{
    const real inverse_T = 1000.0/T;
    const double to_grams = 1.8015268e-05;
    const real ddensified_dP = to_grams*drho_water_dP;
    double size_each[MOST], volume_xi[MOST], solute_xi[MOST], volume_b[MOST], solute_b[MOST], volume_c[MOST],
        volume_a[MOST], solute_a[MOST], attraction_A_rho[MOST];
    real density_slope[MOST], dln_k_density_dP[MOST], dA_liquid_dP[MOST];
    for (int i = 0; i < n; i++) {
        size_each[i] = SIZE_OF[gases[i]];
        volume_xi[i] = VOLUME_XI_OF[gases[i]];
        solute_xi[i] = volume_xi[i] - 0.9181*size_each[i];
        volume_b[i] = VOLUME_B_OF[gases[i]];
        solute_b[i] = 9.2327*size_each[i] + volume_b[i];
        volume_c[i] = VOLUME_C_OF[gases[i]];
        volume_a[i] = VOLUME_A_OF[gases[i]];
        solute_a[i] = volume_a[i] - 7.8886*size_each[i];
        density_slope[i] = lane_sqrt(inverse_T)*solute_b[i] + inverse_T*volume_c[i] + solute_a[i];
        dln_k_density_dP[i] = (1.0 - solute_xi[i])*dpoynting_dP + solute_xi[i]*drho_water_dP/rho_water +
            density_slope[i]*to_grams*drho_water_dP;
        attraction_A_rho[i] = ATTRACTION_A_RHO_OF[gases[i]];
        dA_liquid_dP[i] = attraction_A_rho[i]*ddensified_dP;
    }
    for (int i = 0; i < n; i++) {
        dln_k_density_dP_out[i] = dln_k_density_dP[i];
        dA_liquid_dP_out[i] = dA_liquid_dP[i];
    }
}

static void nacl_parameter_rises_dP(mask active, real P, real B_term0, real B_term1, real B_term2, real
    two_C_term0, real *restrict dintegral_B_dP_out, real *restrict dintegral_two_C_dP_out)
{
    const real gauge = 1e-05*P - 1.01325;
    const real dintegral_B_dP = 1e-05*B_term0 + 1e-05*gauge*gauge*B_term2 + 1e-05*gauge*B_term1;
    const real dintegral_two_C_dP = 1e-05*two_C_term0;
    *dintegral_B_dP_out = dintegral_B_dP;
    *dintegral_two_C_dP_out = dintegral_two_C_dP;
}

static real debye_hueckel_slope_dP(mask active, real P, real T, real rho_water, real drho_water_dP)
{
    const double M_water = 0.018015268;
    const double avogadro = 6.02214076e+23;
    const double elementary_charge = 1.602176634e-19;
    const double elementary_charge_pow2 = elementary_charge*elementary_charge;
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real inverse_RT = 1.0/RT;
    const real permittivity_sum = 3115.9/(T - 182.89) - 2.0525;
    const real permittivity_shift = 4214200.0/T - 8032.5 + 2.1417*T;
    const real permittivity_sum_2 = 1e-05*P + permittivity_shift;
    const real permittivity = 342.79*lane_exp((9.469e-07*T - 0.0050866)*T) +
        permittivity_sum*lane_log(permittivity_sum_2/(1000.0 + permittivity_shift));
    const real inverse_permittivity = 1.0/permittivity;
    const double vacuum_permittivity = 8.8541878128e-12;
    const double inverse_vacuum_permittivity = 1.0/vacuum_permittivity;
    const real bjerrum_length = 0.07957747154594767*avogadro*elementary_charge_pow2*inverse_RT*
        inverse_permittivity*inverse_vacuum_permittivity;
    const real A_phi_product = M_water*avogadro*bjerrum_length*rho_water;
    const real dbjerrum_length_dP = -7.957747154594767e-07*inverse_permittivity*inverse_permittivity*
        permittivity_sum*avogadro*elementary_charge_pow2*inverse_RT*inverse_vacuum_permittivity/
        permittivity_sum_2;
    const real dA_phi_dP = 0.8355427582103335*lane_sqrt(A_phi_product)*dbjerrum_length_dP +
        0.41777137910516676*(M_water*avogadro*bjerrum_length*drho_water_dP + M_water*avogadro*
        dbjerrum_length_dP*rho_water)*lane_sqrt(A_phi_product)*bjerrum_length/A_phi_product;
    return dA_phi_dP;
}

static void screening_dwater(mask active, real sqrt_I, real dsqrt_I_dwater, real *restrict
    dshielding_dwater_out, real *restrict fade_beta1_out, real *restrict dfade_beta1_dwater_out)
{
    const double pitzer_b = 1.2;
    const real dshielding_dwater = dsqrt_I_dwater/(1.0 + pitzer_b*sqrt_I);
    const double pitzer_alpha = 2.0;
    const real screening_beta1 = pitzer_alpha*sqrt_I;
    const real fade_beta1_exp = lane_exp(-screening_beta1);
    const real one_plus_screening_beta1 = 1.0 + screening_beta1;
    const double inverse_pitzer_alpha = 1.0/pitzer_alpha;
    const double pitzer_alpha_powm2 = inverse_pitzer_alpha*inverse_pitzer_alpha;
    const real fade_beta1 = 4.0*(1.0 - fade_beta1_exp*one_plus_screening_beta1)*pitzer_alpha_powm2;
    const real dscreening_beta1_dwater = pitzer_alpha*dsqrt_I_dwater;
    const real dfade_beta1_dwater = 4.0*(dscreening_beta1_dwater*fade_beta1_exp*one_plus_screening_beta1 -
        dscreening_beta1_dwater*fade_beta1_exp)*pitzer_alpha_powm2;
    *dshielding_dwater_out = dshielding_dwater;
    *fade_beta1_out = fade_beta1;
    *dfade_beta1_dwater_out = dfade_beta1_dwater;
}

static real saturation_pressure_h2o(mask active, real T)
{
    const double Pc = 22064000.0;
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
    const real P_sat = Pc*lane_exp(ln_Pr_sat);
    return P_sat;
}

static void nacl_parameter_rises_h2o(mask active, real T, real P_sat, real *restrict integral_B_out, real
    *restrict integral_two_C_out)
{
    const real B_term0_divisor = 1.0/(680.0 - T);
    const real B_term0_divisor_2 = 1.0/(T - 227.0);
    const real B_term0 = 5.3699517e-05 - 0.02682931*B_term0_divisor + 0.0022020163*B_term0_divisor_2 +
        (8.6255554e-10*T - 2.6538013e-07)*T;
    const real gauge_saturated = 1e-05*P_sat - 1.01325;
    const real gauge_span = -gauge_saturated;
    const real B_term1 = 3.066994e-05*B_term0_divisor - 1.1173488e-07 - 2.6249802e-07*B_term0_divisor_2 +
        (3.49265e-10 - 8.3571924e-13*T)*T;
    const real gauge_saturated_pow2 = gauge_saturated*gauge_saturated;
    const real gauge_span_2 = -0.5*gauge_saturated_pow2;
    const real B_term2 = 1.9767979e-11 - 9.6461948e-09*B_term0_divisor - 1.9144105e-10*B_term0_divisor_2 +
        3.1387857e-14*T;
    const real gauge_span_3 = -0.3333333333333333*gauge_saturated*gauge_saturated_pow2;
    const real integral_B = B_term0*gauge_span + B_term1*gauge_span_2 + B_term2*gauge_span_3;
    const real two_C_term0 = 2.2902837e-05 - 0.00043314252*B_term0_divisor_2 + 0.00051904777*B_term0_divisor
        + (8.69266e-11*T - 9.0550901e-08)*T;
    const real integral_two_C = gauge_span*two_C_term0;
    *integral_B_out = integral_B;
    *integral_two_C_out = integral_two_C;
}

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

static real compressed_liquid_h2o(mask active, real T, real P_sat)
{
    const real T_scaled = 0.006666666666666667*T - 2.821;
    const real tait_C = 0.118965 + ((0.00374181 + 0.00251879*T_scaled)*T_scaled - 0.0244562)*T_scaled;
    const real tait_B = 1000000.0*lane_exp(5.25768 + (((0.00130675 + (-0.219717 -
        0.00560391*T_scaled)*T_scaled)*T_scaled - 0.466744)*T_scaled - 1.08075)*T_scaled);
    const real overpressure = 101325.0 - P_sat;
    const real tait_log = lane_log(1.0 + overpressure/tait_B);
    const real compression = 1.0 - tait_C*tait_log;
    const real rho_liquid = saturated_liquid_h2o(active, T);
    const real rho_water = rho_liquid/compression;
    return rho_water;
}

static real debye_hueckel_slope_h2o(mask active, real T, real P_sat)
{
    const double M_water = 0.018015268;
    const double avogadro = 6.02214076e+23;
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real permittivity_shift = 4214200.0/T - 8032.5 + 2.1417*T;
    const real permittivity = 342.79*lane_exp((9.469e-07*T - 0.0050866)*T) + (3115.9/(T - 182.89) -
        2.0525)*lane_log((1.01325 + permittivity_shift)/(1000.0 + permittivity_shift));
    const double vacuum_permittivity = 8.8541878128e-12;
    const double elementary_charge = 1.602176634e-19;
    const real bjerrum_length = 0.07957747154594767*elementary_charge*elementary_charge*avogadro/(RT*
        permittivity*vacuum_permittivity);
    const real rho_water = compressed_liquid_h2o(active, T, P_sat);
    const real A_phi = 0.8355427582103335*lane_sqrt(M_water*avogadro*bjerrum_length*rho_water)*bjerrum_length;
    return A_phi;
}

static void ion_interactions(mask active, real T, real n_Cl, real n_Na, real *restrict lasting_pairs_out,
    real *restrict sum_beta1_out, real *restrict triples_out)
{
    const real ln_T = lane_log(T);
    const real beta0_saturated_divisor = 1.0/(T - 227.0);
    const real inverse_T = 1.0/T;
    const real beta0_saturated_divisor_2 = 1.0/(680.0 - T);
    const real beta0_saturated = 14.3783204 - 2.51226677*ln_T - 1.70502337*beta0_saturated_divisor -
        422.185236*inverse_T + 4.43854508*beta0_saturated_divisor_2 + (0.00560767406 - 2.61718135e-06*T)*T;
    const real lasting_pairs = beta0_saturated*n_Cl*n_Na;
    const real beta1_saturated = 119.311989*inverse_T - 0.483060685 - 4.23433299*beta0_saturated_divisor +
        0.00140677479*T;
    const real sum_beta1 = beta1_saturated*n_Cl*n_Na;
    const real C_phi_saturated = 0.0124880954*ln_T - 0.100588714 + 0.0683040995*beta0_saturated_divisor_2 +
        0.293922611*beta0_saturated_divisor + 8.61185543*inverse_T + (3.41172108e-08*T - 1.80529413e-05)*T;
    const real salt_triples = C_phi_saturated*n_Cl*n_Na;
    const real triples = salt_triples*n_Na;
    *lasting_pairs_out = lasting_pairs;
    *sum_beta1_out = sum_beta1;
    *triples_out = triples;
}

static real range_bottom(mask active, real dshielding_dwater, real fade_beta1, real dfade_beta1_dwater, real
    m_Na)
{
    const double ice_point = 273.15;
    const double fusion_heat_capacity = 38.24;
    const double fusion_heat = 6006.7;
    const double R = 8.31446261815324;
    const double inverse_R = 1.0/R;
    const double M_water = 0.018015268;
    const real amount_Cl = M_water*m_Na;
    const real all_ions = 2.0*amount_Cl;
    const double inverse_M_water = 1.0/M_water;
    const real paired_molality = amount_Cl*inverse_M_water;
    const real dpaired_molality_dwater = -amount_Cl*inverse_M_water;
    const real ionic_strength = 1e-30 + amount_Cl*inverse_M_water;
    const real inverse_ionic_strength = 1.0/ionic_strength;
    const real dionic_strength_dwater = -amount_Cl*inverse_M_water;
    const real ionic_strength_powm2 = inverse_ionic_strength*inverse_ionic_strength;
    real freezing_point = spread(NAN);
    {
        real T_trial = spread(273.15);
        mask running = active;
        for (int iteration = 0; iteration < 60 && any(running); iteration++) {
            const mask active = running;
            const real inverse_T_trial = 1.0/T_trial;
            const real T_trial_powm2 = inverse_T_trial*inverse_T_trial;
            const real dln_ice_activity_dT = ((inverse_T_trial -
                T_trial_powm2*ice_point)*fusion_heat_capacity + T_trial_powm2*fusion_heat)*inverse_R;
            const real ln_ice_activity = ((1.0/ice_point - inverse_T_trial)*fusion_heat +
                (ice_point*inverse_T_trial - 1.0 - log(ice_point) +
                lane_log(T_trial))*fusion_heat_capacity)*inverse_R;
            const real P_sat = saturation_pressure_h2o(active, T_trial);
            const real A_phi = debye_hueckel_slope_h2o(active, T_trial, P_sat);
            real integral_B, integral_two_C;
            nacl_parameter_rises_h2o(active, T_trial, P_sat, &integral_B, &integral_two_C);
            const real dcompressed_nacl_dwater = (2.0*integral_B + integral_two_C*paired_molality)*amount_Cl*
                dpaired_molality_dwater + amount_Cl*dpaired_molality_dwater*integral_two_C*paired_molality;
            real lasting_pairs, sum_beta1, triples;
            ion_interactions(active, T_trial, amount_Cl, amount_Cl, &lasting_pairs, &sum_beta1, &triples);
            const real screened_pairs = sum_beta1*fade_beta1;
            const real dshort_range_dwater = (sum_beta1*dfade_beta1_dwater*inverse_ionic_strength -
                inverse_M_water*triples - dionic_strength_dwater*ionic_strength_powm2*screened_pairs)*
                inverse_M_water - (2.0*lasting_pairs + inverse_M_water*triples +
                inverse_ionic_strength*screened_pairs)*inverse_M_water;
            const real dG_ions_dwater = (-4.0*A_phi*amount_Cl*dshielding_dwater) - all_ions +
                dcompressed_nacl_dwater + dshort_range_dwater;
            const real T_next = lane_maximum((dG_ions_dwater - ln_ice_activity)/dln_ice_activity_dT +
                T_trial, spread(250.0));
            const real T_trial_next = T_next;
            const mask again = greater(lane_abs(T_next - T_trial), spread(1e-10));
            freezing_point = where(active & ~again, T_trial_next, freezing_point);
            T_trial = T_trial_next;
            running = active & again;
        }
    }
    const real T_lowest = lane_maximum(1.03*freezing_point - 8.1945, spread(270.15));
    return T_lowest;
}

static void compressed_liquid_dP_for_brine_boiling(mask active, real P, real T, real tait_B, real tait_C,
    real rho_liquid, real P_sat, real *restrict rho_water_out, real *restrict drho_water_dP_out, real
    *restrict poynting_out, real *restrict dpoynting_dP_out)
{
    const real inverse_tait_B = 1.0/tait_B;
    const real overpressure = P - P_sat;
    const real tait_log_sum = 1.0 + inverse_tait_B*overpressure;
    const real tait_log = lane_log(tait_log_sum);
    const real compression_product = -tait_log*tait_C;
    const real compression = 1.0 + compression_product;
    const real inverse_compression = 1.0/compression;
    const real rho_water = inverse_compression*rho_liquid;
    const real dtait_log_dP = inverse_tait_B/tait_log_sum;
    const real drho_water_dP = inverse_compression*inverse_compression*dtait_log_dP*tait_C*rho_liquid;
    const real overpressure_plus_tait_B = overpressure + tait_B;
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real inverse_RT = 1.0/RT;
    const real inverse_rho_liquid = 1.0/rho_liquid;
    const real poynting = ((1.0 + tait_C)*overpressure - overpressure_plus_tait_B*tait_log*tait_C)*inverse_RT*
        inverse_rho_liquid;
    const real dpoynting_dP = (1.0 - dtait_log_dP*overpressure_plus_tait_B*tait_C + compression_product +
        tait_C)*inverse_RT*inverse_rho_liquid;
    *rho_water_out = rho_water;
    *drho_water_dP_out = drho_water_dP;
    *poynting_out = poynting;
    *dpoynting_dP_out = dpoynting_dP;
}

static void nacl_parameter_rises_dP_for_ions_ln_activity(mask active, real P, real B_term0, real B_term1,
    real B_term2, real two_C_term0, real P_sat, real *restrict integral_B_out, real *restrict
    dintegral_B_dP_out, real *restrict integral_two_C_out)
{
    const real gauge_saturated = 1e-05*P_sat - 1.01325;
    const real gauge = 1e-05*P - 1.01325;
    const real gauge_span = gauge - gauge_saturated;
    const real gauge_pow2 = gauge*gauge;
    const real gauge_saturated_pow2 = gauge_saturated*gauge_saturated;
    const real gauge_span_2 = 0.5*gauge_pow2 - 0.5*gauge_saturated_pow2;
    const real gauge_span_3 = 0.3333333333333333*gauge*gauge_pow2 -
        0.3333333333333333*gauge_saturated*gauge_saturated_pow2;
    const real integral_B = gauge_span*B_term0 + gauge_span_2*B_term1 + gauge_span_3*B_term2;
    const real dintegral_B_dP = 1e-05*B_term0 + 1e-05*gauge*B_term1 + 1e-05*gauge_pow2*B_term2;
    const real integral_two_C = gauge_span*two_C_term0;
    *integral_B_out = integral_B;
    *dintegral_B_dP_out = dintegral_B_dP;
    *integral_two_C_out = integral_two_C;
}

static void debye_hueckel_slope_dP_for_ions_ln_activity(mask active, real P, real T, real permittivity_shift,
    real rho_water, real drho_water_dP, real *restrict A_phi_out, real *restrict dA_phi_dP_out)
{
    const double avogadro = 6.02214076e+23;
    const double elementary_charge = 1.602176634e-19;
    const double elementary_charge_pow2 = elementary_charge*elementary_charge;
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real inverse_RT = 1.0/RT;
    const real permittivity_sum = 3115.9/(T - 182.89) - 2.0525;
    const real permittivity_sum_2 = 1e-05*P + permittivity_shift;
    const real permittivity = 342.79*lane_exp((9.469e-07*T - 0.0050866)*T) +
        permittivity_sum*lane_log(permittivity_sum_2/(1000.0 + permittivity_shift));
    const real inverse_permittivity = 1.0/permittivity;
    const double vacuum_permittivity = 8.8541878128e-12;
    const double inverse_vacuum_permittivity = 1.0/vacuum_permittivity;
    const real bjerrum_length = 0.07957747154594767*avogadro*elementary_charge_pow2*inverse_RT*
        inverse_permittivity*inverse_vacuum_permittivity;
    const double M_water = 0.018015268;
    const real A_phi_product = M_water*avogadro*bjerrum_length*rho_water;
    const real sqrt_A_phi_product = lane_sqrt(A_phi_product);
    const real A_phi = 0.8355427582103335*bjerrum_length*sqrt_A_phi_product;
    const real dbjerrum_length_dP = -7.957747154594767e-07*inverse_permittivity*inverse_permittivity*
        permittivity_sum*avogadro*elementary_charge_pow2*inverse_RT*inverse_vacuum_permittivity/
        permittivity_sum_2;
    const real dA_phi_dP = 0.8355427582103335*dbjerrum_length_dP*sqrt_A_phi_product + 0.41777137910516676*
        (M_water*avogadro*bjerrum_length*drho_water_dP + M_water*avogadro*dbjerrum_length_dP*rho_water)*
        sqrt_A_phi_product*bjerrum_length/A_phi_product;
    *A_phi_out = A_phi;
    *dA_phi_dP_out = dA_phi_dP;
}

static void ions_ln_activity_dP_dwater(mask active, real P, real T, real B_term0, real B_term1, real B_term2,
    real ionic_amount, real dpaired_molality_dwater, real permittivity_shift, real dshort_range_dwater, real
    two_C_term0, real rho_water, real drho_water_dP, real dintegral_two_C_dP, real P_sat, real
    dshielding_dwater, real m_Na, real *restrict dG_ions_dwater_out, real *restrict d2G_ions_dwater_dP_out)
{
    const double M_water = 0.018015268;
    const real amount_Cl = M_water*m_Na;
    const real all_ions = 2.0*amount_Cl;
    real A_phi, dA_phi_dP;
    debye_hueckel_slope_dP_for_ions_ln_activity(active, P, T, permittivity_shift, rho_water, drho_water_dP,
        &A_phi, &dA_phi_dP);
    real integral_B, dintegral_B_dP, integral_two_C;
    nacl_parameter_rises_dP_for_ions_ln_activity(active, P, B_term0, B_term1, B_term2, two_C_term0, P_sat,
        &integral_B, &dintegral_B_dP, &integral_two_C);
    const real paired_molality = amount_Cl/M_water;
    const real dcompressed_nacl_dwater = (2.0*integral_B + integral_two_C*paired_molality)*amount_Cl*
        dpaired_molality_dwater + amount_Cl*integral_two_C*paired_molality*dpaired_molality_dwater;
    const real dG_ions_dwater = (-4.0*A_phi*dshielding_dwater*ionic_amount) - all_ions +
        dcompressed_nacl_dwater + dshort_range_dwater;
    const real d2compressed_nacl_dwater_dP = (2.0*dintegral_B_dP + paired_molality*dintegral_two_C_dP)*
        amount_Cl*dpaired_molality_dwater + amount_Cl*paired_molality*dintegral_two_C_dP*
        dpaired_molality_dwater;
    const real d2G_ions_dwater_dP = (-4.0*dA_phi_dP*dshielding_dwater*ionic_amount) +
        d2compressed_nacl_dwater_dP;
    *dG_ions_dwater_out = dG_ions_dwater;
    *d2G_ions_dwater_dP_out = d2G_ions_dwater_dP;
}

static void water_parameters_dP(mask active, int solvent, real P, real T, real sqrt_a, real *restrict
    sqrt_A_water_out, real *restrict dsqrt_A_water_dP_out, real *restrict B_water_out)
{
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real inverse_RT = 1.0/RT;
    const real sqrt_P = lane_sqrt(P);
    const real root_scale = inverse_RT*sqrt_P;
    const real sqrt_A_water = root_scale*sqrt_a;
    const real dsqrt_A_water_dP = 0.5*sqrt_P*inverse_RT*sqrt_a/P;
    const double covolume = COVOLUME_OF[solvent];
    const real ideal_density = inverse_RT*P;
    const real B_water = covolume*ideal_density;
    *sqrt_A_water_out = sqrt_A_water;
    *dsqrt_A_water_dP_out = dsqrt_A_water_dP;
    *B_water_out = B_water;
}

static real largest_cubic_root(mask active, real c2, real c1, real c0)
{
    const real c2_pow2 = c2*c2;
    const real q = 0.16666666666666666*c1*c2 - 0.5*c0 - 0.037037037037037035*c2_pow2*c2;
    const real p = 0.3333333333333333*c1 - 0.1111111111111111*c2_pow2;
    const real discriminant = q*q + p*p*p;
    const mask if_depressed_root = less(discriminant, spread(0.0));
    real depressed_root = spread(0.0);
    const mask taken = active & if_depressed_root;
    if (any(taken)) {
        const mask active = taken;
        const real radius = lane_sqrt(-p);
        depressed_root = where(active, 2.0*radius*lane_cos(0.3333333333333333*
            lane_acos(lane_maximum(lane_minimum(-q/(p*radius), spread(1.0)), spread(-1.0)))), depressed_root);
    }
    const mask taken_2 = active & ~if_depressed_root;
    if (any(taken_2)) {
        const mask active = taken_2;
        const real u = lane_cbrt(lane_sqrt(discriminant)*where(less(q, spread(0.0)), spread(-1.0),
            spread(1.0)) + q);
        depressed_root = where(active, where(equal(u, spread(0.0)), spread(0.0), u - p/u), depressed_root);
    }
    const real Z_rough = depressed_root - 0.3333333333333333*c2;
    const real cubic_product = (Z_rough + c2)*Z_rough;
    const real dcubic_dZ = (2.0*Z_rough + c2)*Z_rough + cubic_product + c1;
    const real cubic = (cubic_product + c1)*Z_rough + c0;
    const real Z_largest = Z_rough - where(greater(dcubic_dZ, spread(1e-08)), cubic/dcubic_dZ, spread(0.0));
    return Z_largest;
}

static void steam_ln_fugacity(mask active, int solvent, real P, real T, real sqrt_a, real *restrict
    ln_f_steam_out, real *restrict dln_f_steam_dP_out)
{
    real sqrt_A_water, dsqrt_A_water_dP, B_water;
    water_parameters_dP(active, solvent, P, T, sqrt_a, &sqrt_A_water, &dsqrt_A_water_dP, &B_water);
    const real c2 = B_water - 1.0;
    const real c1_sum = -2.0 - 3.0*B_water;
    const real B_water_times_c1_sum = B_water*c1_sum;
    const real sqrt_A_water_pow2 = sqrt_A_water*sqrt_A_water;
    const real c1 = B_water_times_c1_sum + sqrt_A_water_pow2;
    const real one_plus_B_water = 1.0 + B_water;
    const real c0_sum = B_water*one_plus_B_water - sqrt_A_water_pow2;
    const real c0 = B_water*c0_sum;
    const real Z_largest = largest_cubic_root(active, c2, c1, c0);
    const real inverse_Z_largest = 1.0/Z_largest;
    const real packing_fraction = B_water*inverse_Z_largest;
    const real attraction_term_sum = 1.0 + 2.414213562373095*packing_fraction;
    const real attraction_term_sum_2 = 1.0 - 0.41421356237309503*packing_fraction;
    const real inverse_attraction_term_sum = 1.0/attraction_term_sum_2;
    const real attraction_term = 0.3535533905932738*lane_log(attraction_term_sum*inverse_attraction_term_sum);
    const real inverse_B_water = 1.0/B_water;
    const real dA_wet_dy_water = 2.0*sqrt_A_water_pow2;
    const real attraction_term_sum_powm2 = inverse_attraction_term_sum*inverse_attraction_term_sum;
    const real attraction_term_sum_3 = 2.414213562373095*inverse_attraction_term_sum*packing_fraction +
        0.41421356237309503*attraction_term_sum*attraction_term_sum_powm2*packing_fraction;
    const real inverse_attraction_term_sum_2 = 1.0/attraction_term_sum;
    const real dattraction_term_dy_water = 0.3535533905932738*attraction_term_sum_2*attraction_term_sum_3*
        inverse_attraction_term_sum_2;
    const real one_minus_packing_fraction = 1.0 - packing_fraction;
    const real inverse_one_minus_packing_fraction = 1.0/one_minus_packing_fraction;
    const real repulsion_term = -lane_log(one_minus_packing_fraction);
    const real dF_cubic_dy_water = attraction_term*inverse_B_water*sqrt_A_water_pow2 -
        attraction_term*dA_wet_dy_water*inverse_B_water -
        dattraction_term_dy_water*inverse_B_water*sqrt_A_water_pow2 +
        inverse_one_minus_packing_fraction*packing_fraction + repulsion_term;
    const real ln_phi_water = dF_cubic_dy_water - lane_log(Z_largest);
    const real ln_f_steam = ln_phi_water + lane_log(P);
    const real dA_wet_dP = 2.0*dsqrt_A_water_dP*sqrt_A_water;
    const double R = 8.31446261815324;
    const real RT = R*T;
    const double covolume = COVOLUME_OF[solvent];
    const real dB_water_dP = covolume/RT;
    const real dZ_dP = (-(B_water*dB_water_dP - dA_wet_dP + dB_water_dP*one_plus_B_water)*B_water -
        (Z_largest*dB_water_dP + c1_sum*dB_water_dP - 3.0*B_water*dB_water_dP + dA_wet_dP)*Z_largest -
        c0_sum*dB_water_dP)/((2.0*Z_largest - 1.0 + B_water)*Z_largest + (B_water - 1.0 +
        Z_largest)*Z_largest + B_water_times_c1_sum + sqrt_A_water_pow2);
    const real dpacking_fraction_dP = dB_water_dP*inverse_Z_largest -
        inverse_Z_largest*inverse_Z_largest*B_water*dZ_dP;
    const real dattraction_term_dP = 0.3535533905932738*(2.414213562373095*dpacking_fraction_dP*
        inverse_attraction_term_sum + 0.41421356237309503*attraction_term_sum*attraction_term_sum_powm2*
        dpacking_fraction_dP)*attraction_term_sum_2*inverse_attraction_term_sum_2;
    const real d2attraction_term_dy_water_dP = 0.3535533905932738*(2.414213562373095*dpacking_fraction_dP*
        inverse_attraction_term_sum + 0.41421356237309503*attraction_term_sum*attraction_term_sum_powm2*
        dpacking_fraction_dP + 2.0*attraction_term_sum_powm2*dpacking_fraction_dP*packing_fraction +
        0.3431457505076198*attraction_term_sum_powm2*inverse_attraction_term_sum*attraction_term_sum*
        dpacking_fraction_dP*packing_fraction)*attraction_term_sum_2*inverse_attraction_term_sum_2 -
        0.14644660940672624*attraction_term_sum_3*dpacking_fraction_dP*inverse_attraction_term_sum_2 -
        0.8535533905932737*inverse_attraction_term_sum_2*inverse_attraction_term_sum_2*attraction_term_sum_2*
        attraction_term_sum_3*dpacking_fraction_dP;
    const real B_water_powm2 = inverse_B_water*inverse_B_water;
    const real d2F_cubic_dy_water_dP = attraction_term*dA_wet_dP*inverse_B_water +
        dattraction_term_dP*inverse_B_water*sqrt_A_water_pow2 - 4.0*dsqrt_A_water_dP*sqrt_A_water*
        attraction_term*inverse_B_water - d2attraction_term_dy_water_dP*inverse_B_water*sqrt_A_water_pow2 -
        dA_wet_dP*dattraction_term_dy_water*inverse_B_water -
        dA_wet_dy_water*dattraction_term_dP*inverse_B_water +
        B_water_powm2*attraction_term*dA_wet_dy_water*dB_water_dP + B_water_powm2*dB_water_dP*
        dattraction_term_dy_water*sqrt_A_water_pow2 -
        B_water_powm2*attraction_term*dB_water_dP*sqrt_A_water_pow2 +
        dpacking_fraction_dP*inverse_one_minus_packing_fraction +
        (dpacking_fraction_dP*inverse_one_minus_packing_fraction + inverse_one_minus_packing_fraction*
        inverse_one_minus_packing_fraction*dpacking_fraction_dP*packing_fraction);
    const real dln_f_steam_dP = 1.0/P + (d2F_cubic_dy_water_dP - dZ_dP*inverse_Z_largest);
    *ln_f_steam_out = ln_f_steam;
    *dln_f_steam_dP_out = dln_f_steam_dP;
}

static void water_parameters(mask active, int solvent, real P, real T, real sqrt_a, real *restrict
    sqrt_A_water_out, real *restrict B_water_out)
{
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real inverse_RT = 1.0/RT;
    const real root_scale = lane_sqrt(P)*inverse_RT;
    const real sqrt_A_water = root_scale*sqrt_a;
    const double covolume = COVOLUME_OF[solvent];
    const real ideal_density = inverse_RT*P;
    const real B_water = covolume*ideal_density;
    *sqrt_A_water_out = sqrt_A_water;
    *B_water_out = B_water;
}

static real wet_gas_ln_phi(mask active, int solvent, real P, real T, real sqrt_a)
{
    real sqrt_A_water, B_water;
    water_parameters(active, solvent, P, T, sqrt_a, &sqrt_A_water, &B_water);
    const real c2 = B_water - 1.0;
    const real sqrt_A_water_pow2 = sqrt_A_water*sqrt_A_water;
    const real c1 = (-2.0 - 3.0*B_water)*B_water + sqrt_A_water_pow2;
    const real c0 = ((1.0 + B_water)*B_water - sqrt_A_water_pow2)*B_water;
    const real Z_largest = largest_cubic_root(active, c2, c1, c0);
    const real packing_fraction = B_water/Z_largest;
    const real attraction_term_sum = 1.0 + 2.414213562373095*packing_fraction;
    const real attraction_term_sum_2 = 1.0 - 0.41421356237309503*packing_fraction;
    const real inverse_attraction_term_sum = 1.0/attraction_term_sum_2;
    const real attraction_term = 0.3535533905932738*lane_log(attraction_term_sum*inverse_attraction_term_sum);
    const real inverse_B_water = 1.0/B_water;
    const real dattraction_term_dy_water = 0.3535533905932738*(2.414213562373095*inverse_attraction_term_sum*
        packing_fraction + 0.41421356237309503*inverse_attraction_term_sum*inverse_attraction_term_sum*
        attraction_term_sum*packing_fraction)*attraction_term_sum_2/attraction_term_sum;
    const real one_minus_packing_fraction = 1.0 - packing_fraction;
    const real repulsion_term = -lane_log(one_minus_packing_fraction);
    const real dF_cubic_dy_water = attraction_term*inverse_B_water*sqrt_A_water_pow2 -
        2.0*sqrt_A_water_pow2*attraction_term*inverse_B_water -
        dattraction_term_dy_water*inverse_B_water*sqrt_A_water_pow2 +
        packing_fraction/one_minus_packing_fraction + repulsion_term;
    const real ln_phi_water = dF_cubic_dy_water - lane_log(Z_largest);
    return ln_phi_water;
}

static real brine_boiling(mask active, int solvent, real T, real dintegral_two_C_dP, real rho_liquid, real
    P_sat, real dshielding_dwater, real fade_beta1, real dfade_beta1_dwater, real m_Na)
{
    const real B_term0_divisor = 1.0/(680.0 - T);
    const real B_term0_divisor_2 = 1.0/(T - 227.0);
    const real B_term0 = 5.3699517e-05 - 0.02682931*B_term0_divisor + 0.0022020163*B_term0_divisor_2 +
        (8.6255554e-10*T - 2.6538013e-07)*T;
    const real B_term1 = 3.066994e-05*B_term0_divisor - 1.1173488e-07 - 2.6249802e-07*B_term0_divisor_2 +
        (3.49265e-10 - 8.3571924e-13*T)*T;
    const real B_term2 = 1.9767979e-11 - 9.6461948e-09*B_term0_divisor - 1.9144105e-10*B_term0_divisor_2 +
        3.1387857e-14*T;
    const double M_water = 0.018015268;
    const real amount_Cl = M_water*m_Na;
    const double inverse_M_water = 1.0/M_water;
    const real dpaired_molality_dwater = -amount_Cl*inverse_M_water;
    const real permittivity_shift = 4214200.0/T - 8032.5 + 2.1417*T;
    real lasting_pairs, sum_beta1, triples;
    ion_interactions(active, T, amount_Cl, amount_Cl, &lasting_pairs, &sum_beta1, &triples);
    const real ionic_strength = 1e-30 + amount_Cl*inverse_M_water;
    const real inverse_ionic_strength = 1.0/ionic_strength;
    const real screened_pairs = sum_beta1*fade_beta1;
    const real dshort_range_dwater = (sum_beta1*dfade_beta1_dwater*inverse_ionic_strength -
        inverse_M_water*triples + inverse_ionic_strength*inverse_ionic_strength*amount_Cl*inverse_M_water*
        screened_pairs)*inverse_M_water - (2.0*lasting_pairs + inverse_M_water*triples +
        inverse_ionic_strength*screened_pairs)*inverse_M_water;
    const real two_C_term0 = 2.2902837e-05 - 0.00043314252*B_term0_divisor_2 + 0.00051904777*B_term0_divisor
        + (8.69266e-11*T - 9.0550901e-08)*T;
    const real T_scaled = 0.006666666666666667*T - 2.821;
    const double tait_B5 = TAIT_B5_OF[solvent];
    const double tait_B4 = TAIT_B4_OF[solvent];
    const double tait_B3 = TAIT_B3_OF[solvent];
    const double tait_B2 = TAIT_B2_OF[solvent];
    const double tait_B1 = TAIT_B1_OF[solvent];
    const double tait_B0 = TAIT_B0_OF[solvent];
    const real tait_B = 1000000.0*lane_exp(((((T_scaled*tait_B5 + tait_B4)*T_scaled + tait_B3)*T_scaled +
        tait_B2)*T_scaled + tait_B1)*T_scaled + tait_B0);
    const double tait_C3 = TAIT_C3_OF[solvent];
    const double tait_C2 = TAIT_C2_OF[solvent];
    const double tait_C1 = TAIT_C1_OF[solvent];
    const double tait_C0 = TAIT_C0_OF[solvent];
    const real tait_C = ((T_scaled*tait_C3 + tait_C2)*T_scaled + tait_C1)*T_scaled + tait_C0;
    const double sqrt_a_c = SQRT_A_C_OF[solvent];
    const double inverse_sqrt_Tc = INVERSE_SQRT_TC_OF[solvent];
    const real sqrt_Tr = lane_sqrt(T)*inverse_sqrt_Tc;
    const double kappa_pr = KAPPA_PR_OF[solvent];
    const real sqrt_alpha = lane_abs((sqrt_Tr - 1.0)*kappa_pr - 1.0);
    const real sqrt_a = sqrt_a_c*sqrt_alpha;
    const real ln_phi_water = wet_gas_ln_phi(active, solvent, P_sat, T, sqrt_a);
    const real ln_f_saturated = ln_phi_water + lane_log(P_sat);
    real P_trial_last = spread(NAN);
    {
        real P_trial = P_sat;
        mask running = active;
        for (int iteration = 0; iteration < 20 && any(running); iteration++) {
            const mask active = running;
            real rho_water, drho_water_dP, poynting, dpoynting_dP;
            compressed_liquid_dP_for_brine_boiling(active, P_trial, T, tait_B, tait_C, rho_liquid, P_sat,
                &rho_water, &drho_water_dP, &poynting, &dpoynting_dP);
            real dG_ions_dwater, d2G_ions_dwater_dP;
            ions_ln_activity_dP_dwater(active, P_trial, T, B_term0, B_term1, B_term2, amount_Cl,
                dpaired_molality_dwater, permittivity_shift, dshort_range_dwater, two_C_term0, rho_water,
                drho_water_dP, dintegral_two_C_dP, P_sat, dshielding_dwater, m_Na, &dG_ions_dwater,
                &d2G_ions_dwater_dP);
            const real ln_f_pure = ln_f_saturated + poynting;
            const real ln_f_gas_free = dG_ions_dwater + ln_f_pure;
            real ln_f_steam, dln_f_steam_dP;
            steam_ln_fugacity(active, solvent, P_trial, T, sqrt_a, &ln_f_steam, &dln_f_steam_dP);
            const real imbalance = ln_f_steam - ln_f_gas_free;
            const real inverse_P_trial = 1.0/P_trial;
            const real inverse_dimbalance_dP = 1.0/(dln_f_steam_dP - (d2G_ions_dwater_dP + dpoynting_dP));
            const real P_trial_next = P_trial*lane_exp(-imbalance*inverse_P_trial*inverse_dimbalance_dP);
            const mask again = greater(100.0*lane_abs(imbalance*inverse_P_trial*inverse_dimbalance_dP),
                spread(1e-05));
            P_trial_last = where(active & ~again, P_trial_next, P_trial_last);
            P_trial = P_trial_next;
            running = active & again;
        }
    }
    return P_trial_last;
}

static void saturated_liquid_dT(mask active, int solvent, real T, real *restrict rho_liquid_out, real
    *restrict drho_liquid_dT_out)
{
    real density_excess, ddensity_excess_dT;
    if (solvent == GASSOL_H2O) {
        const double Tc = TC_OF[solvent];
        const double inverse_Tc = 1.0/Tc;
        const real t = (Tc - T)*inverse_Tc;
        const real ln_t = lane_log(t);
        const real t_pow0p3333 = lane_exp(0.3333333333333333*ln_t);
        const real t_pow0p6667 = t_pow0p3333*t_pow0p3333;
        const real t_pow1p667 = t*t_pow0p6667;
        const real t_pow2 = t*t;
        const real t_pow4 = t_pow2*t_pow2;
        const real t_pow5 = t*t_pow4;
        const real t_pow5p333 = t_pow0p3333*t_pow5;
        const real t_pow3 = t*t_pow2;
        const real t_pow6 = t_pow3*t_pow3;
        const real t_pow7 = t*t_pow6;
        const real t_pow14p33 = t_pow7*t_pow7*t_pow0p3333;
        const real t_pow8 = t_pow4*t_pow4;
        const real t_pow9 = t*t_pow8;
        const real t_pow18 = t_pow9*t_pow9;
        const real t_pow36p67 = t_pow18*t_pow18*t_pow0p6667;
        const double dt_dT = -inverse_Tc;
        const real t_pow12 = t_pow6*t_pow6;
        const real t_pow13p33 = t*t_pow12*t_pow0p3333;
        const real t_pow4p333 = t_pow0p3333*t_pow4;
        const real t_pow17 = t_pow8*t_pow8*t;
        const real t_pow35p67 = t_pow17*t_pow17*t*t_pow0p6667;
        const real inverse_t = 1.0/t;
        const real t_powm0p6667 = inverse_t*t_pow0p3333;
        const real t_powm0p3333 = inverse_t*t_pow0p6667;
        density_excess = 1.99274064*t_pow0p3333 - 0.510839303*t_pow1p667 - 1.75493479*t_pow5p333 -
            45.5170352*t_pow14p33 - 674694.45*t_pow36p67 + 1.09965342*t_pow0p6667;
        ddensity_excess_dT = 0.66424688*dt_dT*t_powm0p6667 - 652.4108378666666*dt_dT*t_pow13p33 -
            0.8513988383333333*dt_dT*t_pow0p6667 - 9.359652213333334*dt_dT*t_pow4p333 -
            24738796.5*dt_dT*t_pow35p67 + 0.73310228*dt_dT*t_powm0p3333;
    } else if (solvent == GASSOL_D2O) {
        const double Tc = TC_OF[solvent];
        const double inverse_Tc = 1.0/Tc;
        const real t = (Tc - T)*inverse_Tc;
        const real ln_t = lane_log(t);
        const real t_pow0p3 = lane_exp(0.3*ln_t);
        const real t_pow2 = t*t;
        const real t_pow3 = t*t_pow2;
        const real t_pow6 = t_pow3*t_pow3;
        const real t_pow12 = t_pow6*t_pow6;
        const real t_pow12p3 = t_pow0p3*t_pow12;
        const real t_pow0p6 = lane_exp(0.6*ln_t);
        const real t_pow2p6 = t_pow0p6*t_pow2;
        const real t_pow0p374 = lane_exp(0.374*ln_t);
        const real t_pow0p45 = lane_exp(0.45*ln_t);
        const real t_pow1p45 = t*t_pow0p45;
        const double dt_dT = -inverse_Tc;
        const real t_pow4 = t_pow2*t_pow2;
        const real t_pow5 = t*t_pow4;
        const real t_pow11p3 = t_pow5*t_pow5*t*t_pow0p3;
        const real t_pow1p6 = t*t_pow0p6;
        const real inverse_t = 1.0/t;
        const real t_powm0p626 = inverse_t*t_pow0p374;
        density_excess = 2.7072*t_pow0p374 - 45.663*t_pow12p3 - 1.3069*t_pow2p6 + 0.58662*t_pow1p45;
        ddensity_excess_dT = 1.0124928*dt_dT*t_powm0p626 - 561.6549*dt_dT*t_pow11p3 - 3.39794*dt_dT*t_pow1p6
            + 0.850599*dt_dT*t_pow0p45;
    } else if (solvent == GASSOL_CO2) {
        const double Tc = TC_OF[solvent];
        const double inverse_Tc = 1.0/Tc;
        const real t = (Tc - T)*inverse_Tc;
        const real ln_t = lane_log(t);
        const real t_pow0p3333 = lane_exp(0.3333333333333333*ln_t);
        const real t_pow0p6667 = t_pow0p3333*t_pow0p3333;
        const real t_pow1p667 = t*t_pow0p6667;
        const real sqrt_t = lane_sqrt(t);
        const real t_pow0p34 = lane_exp(0.34*ln_t);
        const real t_pow0p8333 = lane_sqrt(t_pow0p3333)*t_pow0p6667;
        const real density_excess_exp = lane_exp(1.9245108*t_pow0p34 - 0.32731127*t_pow1p667 -
            0.62385555*sqrt_t + 0.39245142*t*t_pow0p8333);
        const double dt_dT = -inverse_Tc;
        const real inverse_t = 1.0/t;
        const real t_powm0p5 = inverse_t*sqrt_t;
        const real t_powm0p66 = inverse_t*t_pow0p34;
        density_excess = density_excess_exp - 1.0;
        ddensity_excess_dT = (0.71949427*dt_dT*t_pow0p8333 - 0.5455187833333334*dt_dT*t_pow0p6667 -
            0.311927775*dt_dT*t_powm0p5 + 0.654333672*dt_dT*t_powm0p66)*density_excess_exp;
    } else {
        density_excess = spread(NAN);
        ddensity_excess_dT = spread(0.0);
    }
    const double rho_c = RHO_C_OF[solvent];
    const real rho_liquid = (1.0 + density_excess)*rho_c;
    const real drho_liquid_dT = ddensity_excess_dT*rho_c;
    *rho_liquid_out = rho_liquid;
    *drho_liquid_dT_out = drho_liquid_dT;
}

static void saturation_pressure_dT(mask active, int solvent, real T, real *restrict P_sat_out, real *restrict
    dP_sat_dT_out)
{
    const double Pc = PC_OF[solvent];
    const double Tc = TC_OF[solvent];
    const double dTr_dT = 1.0/Tc;
    const real Tr = dTr_dT*T;
    const real inverse_Tr = 1.0/Tr;
    real wagner_sum, dwagner_sum_dT;
    if (solvent == GASSOL_H2O) {
        const real t = (Tc - T)*dTr_dT;
        const real t_pow2 = t*t;
        const real t_pow4 = t_pow2*t_pow2;
        const real t_pow3 = t*t_pow2;
        const real t_pow6 = t_pow3*t_pow3;
        const real sqrt_t = lane_sqrt(t);
        const real t_pow7p5 = t*t_pow6*sqrt_t;
        const real t_pow1p5 = sqrt_t*t;
        const real t_pow3p5 = sqrt_t*t_pow3;
        const double dt_dT = -dTr_dT;
        const real t_pow6p5 = sqrt_t*t_pow6;
        const real t_pow2p5 = sqrt_t*t_pow2;
        wagner_sum = 1.80122502*t_pow7p5 - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3 +
            1.84408259*t_pow1p5 + 22.6807411*t_pow3p5;
        dwagner_sum_dT = 13.50918765*dt_dT*t_pow6p5 - 7.85951783*dt_dT - 35.3599491*dt_dT*t_pow2 -
            63.8474876*dt_dT*t_pow3 + 2.766123885*dt_dT*sqrt_t + 79.38259385*dt_dT*t_pow2p5;
    } else if (solvent == GASSOL_D2O) {
        const real t = (Tc - T)*dTr_dT;
        const real ln_t = lane_log(t);
        const real t_pow0p6 = lane_exp(0.6*ln_t);
        const real t_pow2 = t*t;
        const real t_pow3 = t*t_pow2;
        const real t_pow3p6 = t_pow0p6*t_pow3;
        const real t_pow0p89 = lane_exp(0.89*ln_t);
        const real t_pow1p89 = t*t_pow0p89;
        const double dt_dT = -dTr_dT;
        const real t_pow2p6 = t_pow0p6*t_pow2;
        wagner_sum = 24.73308*t_pow1p89 - 9.220083*t_pow3p6 - 7.896657*t - 27.81128*t_pow2 + 9.355913*t_pow3;
        dwagner_sum_dT = 28.067739*dt_dT*t_pow2 - 7.896657*dt_dT - 33.1922988*dt_dT*t_pow2p6 -
            55.62256*dt_dT*t + 46.7455212*dt_dT*t_pow0p89;
    } else if (solvent == GASSOL_CO2) {
        const real t = (Tc - T)*dTr_dT;
        const real t_pow2 = t*t;
        const real t_pow4 = t_pow2*t_pow2;
        const real sqrt_t = lane_sqrt(t);
        const real t_pow1p5 = sqrt_t*t;
        const double dt_dT = -dTr_dT;
        const real t_pow3 = t*t_pow2;
        wagner_sum = 1.9391218*t_pow1p5 - 7.0602087*t - 3.2995634*t_pow4 - 1.6463597*t_pow2;
        dwagner_sum_dT = 2.9086827*dt_dT*sqrt_t - 7.0602087*dt_dT - 13.1982536*dt_dT*t_pow3 -
            3.2927194*dt_dT*t;
    } else {
        wagner_sum = spread(NAN);
        dwagner_sum_dT = spread(0.0);
    }
    const real ln_Pr_sat = inverse_Tr*wagner_sum;
    const real exp_ln_Pr_sat = lane_exp(ln_Pr_sat);
    const real P_sat = Pc*exp_ln_Pr_sat;
    const real dP_sat_dT = (dwagner_sum_dT*inverse_Tr -
        inverse_Tr*inverse_Tr*dTr_dT*wagner_sum)*Pc*exp_ln_Pr_sat;
    *P_sat_out = P_sat;
    *dP_sat_dT_out = dP_sat_dT;
}

static void compressed_liquid_dP_dT(mask active, int solvent, real P, real T, real tait_B, real rho_liquid,
    real drho_liquid_dT, real P_sat, real dP_sat_dT, real *restrict rho_water_out, real *restrict
    drho_water_dP_out, real *restrict drho_water_dT_out, real *restrict poynting_out, real *restrict
    dpoynting_dP_out, real *restrict dpoynting_dT_out)
{
    const real T_scaled = 0.006666666666666667*T - 2.821;
    const double tait_C3 = TAIT_C3_OF[solvent];
    const double tait_C2 = TAIT_C2_OF[solvent];
    const real tait_C_sum = T_scaled*tait_C3 + tait_C2;
    const double tait_C1 = TAIT_C1_OF[solvent];
    const double tait_C0 = TAIT_C0_OF[solvent];
    const real tait_C = (T_scaled*tait_C_sum + tait_C1)*T_scaled + tait_C0;
    const real inverse_tait_B = 1.0/tait_B;
    const real overpressure = P - P_sat;
    const real tait_log_sum = 1.0 + inverse_tait_B*overpressure;
    const real tait_log = lane_log(tait_log_sum);
    const real compression_product = -tait_C*tait_log;
    const real compression = 1.0 + compression_product;
    const real inverse_compression = 1.0/compression;
    const real rho_water = inverse_compression*rho_liquid;
    const real inverse_tait_log_sum = 1.0/tait_log_sum;
    const real dtait_log_dP = inverse_tait_B*inverse_tait_log_sum;
    const real compression_powm2 = inverse_compression*inverse_compression;
    const real drho_water_dP = dtait_log_dP*tait_C*compression_powm2*rho_liquid;
    const real dtait_C_dT = 0.006666666666666667*tait_C1 + (0.006666666666666667*tait_C2 +
        0.013333333333333334*T_scaled*tait_C3)*T_scaled + 0.006666666666666667*T_scaled*tait_C_sum;
    const real doverpressure_dT = -dP_sat_dT;
    const double tait_B1 = TAIT_B1_OF[solvent];
    const double tait_B2 = TAIT_B2_OF[solvent];
    const double tait_B3 = TAIT_B3_OF[solvent];
    const double tait_B4 = TAIT_B4_OF[solvent];
    const double tait_B5 = TAIT_B5_OF[solvent];
    const real tait_B_sum = T_scaled*tait_B5 + tait_B4;
    const real tait_B_sum_2 = T_scaled*tait_B_sum + tait_B3;
    const real tait_B_sum_3 = T_scaled*tait_B_sum_2 + tait_B2;
    const double tait_B0 = TAIT_B0_OF[solvent];
    const real dtait_B_dT = 1000000.0*(0.006666666666666667*tait_B1 + (0.006666666666666667*tait_B2 +
        (0.006666666666666667*tait_B3 + (0.006666666666666667*tait_B4 +
        0.013333333333333334*T_scaled*tait_B5)*T_scaled + 0.006666666666666667*T_scaled*tait_B_sum)*T_scaled
        + 0.006666666666666667*T_scaled*tait_B_sum_2)*T_scaled + 0.006666666666666667*T_scaled*tait_B_sum_3)*
        lane_exp((T_scaled*tait_B_sum_3 + tait_B1)*T_scaled + tait_B0);
    const real dtait_log_dT = (doverpressure_dT*inverse_tait_B - inverse_tait_B*inverse_tait_B*dtait_B_dT*
        overpressure)*inverse_tait_log_sum;
    const real drho_water_dT = inverse_compression*drho_liquid_dT - (-dtait_C_dT*tait_log -
        dtait_log_dT*tait_C)*compression_powm2*rho_liquid;
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real inverse_RT = 1.0/RT;
    const real inverse_rho_liquid = 1.0/rho_liquid;
    const real one_plus_tait_C = 1.0 + tait_C;
    const real overpressure_plus_tait_B = overpressure + tait_B;
    const real poynting_sum = one_plus_tait_C*overpressure - overpressure_plus_tait_B*tait_C*tait_log;
    const real poynting = inverse_RT*inverse_rho_liquid*poynting_sum;
    const real dpoynting_dP = (1.0 - dtait_log_dP*overpressure_plus_tait_B*tait_C + compression_product +
        tait_C)*inverse_RT*inverse_rho_liquid;
    const real dpoynting_dT = (doverpressure_dT*one_plus_tait_C + dtait_C_dT*overpressure - (doverpressure_dT
        + dtait_B_dT)*tait_C*tait_log - dtait_C_dT*overpressure_plus_tait_B*tait_log - dtait_log_dT*
        overpressure_plus_tait_B*tait_C)*inverse_RT*inverse_rho_liquid -
        inverse_RT*inverse_RT*R*inverse_rho_liquid*poynting_sum - inverse_rho_liquid*inverse_rho_liquid*
        inverse_RT*poynting_sum*drho_liquid_dT;
    *rho_water_out = rho_water;
    *drho_water_dP_out = drho_water_dP;
    *drho_water_dT_out = drho_water_dT;
    *poynting_out = poynting;
    *dpoynting_dP_out = dpoynting_dP;
    *dpoynting_dT_out = dpoynting_dT;
}

static void saturation_pressure_h2o_dT(mask active, real T, real *restrict ln_P_sat_out, real *restrict
    dln_Pr_sat_dT_out)
{
    const double Tc = 647.096;
    const double dTr_dT = 1.0/Tc;
    const real Tr = dTr_dT*T;
    const real inverse_Tr = 1.0/Tr;
    const real t = (Tc - T)*dTr_dT;
    const real t_pow2 = t*t;
    const real t_pow3 = t*t_pow2;
    const real t_pow6 = t_pow3*t_pow3;
    const real sqrt_t = lane_sqrt(t);
    const real wagner_sum = 1.80122502*t*t_pow6*sqrt_t - 7.85951783*t - 15.9618719*t_pow2*t_pow2 -
        11.7866497*t_pow3 + 1.84408259*sqrt_t*t + 22.6807411*sqrt_t*t_pow3;
    const real ln_Pr_sat = inverse_Tr*wagner_sum;
    const double Pc = 22064000.0;
    const real ln_P_sat = ln_Pr_sat + log(Pc);
    const double dt_dT = -dTr_dT;
    const real dwagner_sum_dT = 13.50918765*sqrt_t*t_pow6*dt_dT - 7.85951783*dt_dT - 35.3599491*dt_dT*t_pow2
        - 63.8474876*dt_dT*t_pow3 + 2.766123885*dt_dT*sqrt_t + 79.38259385*sqrt_t*t_pow2*dt_dT;
    const real dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - inverse_Tr*inverse_Tr*dTr_dT*wagner_sum;
    *ln_P_sat_out = ln_P_sat;
    *dln_Pr_sat_dT_out = dln_Pr_sat_dT;
}

static void saturation_pressure_d2o(mask active, real T, real *restrict ln_P_sat_out, real *restrict
    dln_Pr_sat_dT_out)
{
    const double Tc = 643.847;
    const double dTr_dT = 1.0/Tc;
    const real Tr = dTr_dT*T;
    const real inverse_Tr = 1.0/Tr;
    const real t = (Tc - T)*dTr_dT;
    const real ln_t = lane_log(t);
    const real t_pow0p6 = lane_exp(0.6*ln_t);
    const real t_pow2 = t*t;
    const real t_pow3 = t*t_pow2;
    const real t_pow0p89 = lane_exp(0.89*ln_t);
    const real wagner_sum = 24.73308*t*t_pow0p89 - 9.220083*t_pow0p6*t_pow3 - 7.896657*t - 27.81128*t_pow2 +
        9.355913*t_pow3;
    const real ln_Pr_sat = inverse_Tr*wagner_sum;
    const double Pc = 21671000.0;
    const real ln_P_sat = ln_Pr_sat + log(Pc);
    const double dt_dT = -dTr_dT;
    const real dwagner_sum_dT = 28.067739*dt_dT*t_pow2 - 7.896657*dt_dT - 33.1922988*t_pow0p6*t_pow2*dt_dT -
        55.62256*dt_dT*t + 46.7455212*dt_dT*t_pow0p89;
    const real dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - inverse_Tr*inverse_Tr*dTr_dT*wagner_sum;
    *ln_P_sat_out = ln_P_sat;
    *dln_Pr_sat_dT_out = dln_Pr_sat_dT;
}

static void ln_henry_saturated(mask active, int n, const int *restrict gases, int solvent, real T, real
    *restrict ln_henry_out, real *restrict dln_henry_dT_out)
{
    real ln_henry[MOST], dln_henry_dT[MOST];
    if (solvent == GASSOL_H2O) {
        const double Tc = 647.096;
        const double dTr_dT = 1.0/Tc;
        const real Tr = dTr_dT*T;
        const real Tr_pow0p59 = lane_exp(0.59*lane_log(Tr));
        const real inverse_Tr = 1.0/Tr;
        const real Tr_powm0p41 = Tr_pow0p59*inverse_Tr;
        const real t = (Tc - T)*dTr_dT;
        const real exp_t = lane_exp(t);
        const real t_pow0p355 = lane_exp(0.355*lane_log(t));
        double T_join[MOST], join_c3[MOST], join_c2[MOST], join_c1[MOST], join_c0[MOST], C[MOST], B[MOST],
            A[MOST];
        real T_join_minus_T[MOST], below_join[MOST], below_join_pow2[MOST], below_join_pow4[MOST],
            cold_correction_sum[MOST], cold_correction_sum_2[MOST], cold_correction_sum_3[MOST],
            cold_correction[MOST], near_critical_sum[MOST];
        for (int i = 0; i < n; i++) {
            T_join[i] = T_JOIN_OF[gases[i]];
            T_join_minus_T[i] = T_join[i] - T;
            below_join[i] = 0.01*lane_maximum(T_join_minus_T[i], spread(0.0));
            below_join_pow2[i] = below_join[i]*below_join[i];
            below_join_pow4[i] = below_join_pow2[i]*below_join_pow2[i];
            join_c3[i] = JOIN_C3_OF[gases[i]];
            join_c2[i] = JOIN_C2_OF[gases[i]];
            cold_correction_sum[i] = below_join[i]*join_c3[i] + join_c2[i];
            join_c1[i] = JOIN_C1_OF[gases[i]];
            cold_correction_sum_2[i] = below_join[i]*cold_correction_sum[i] + join_c1[i];
            join_c0[i] = JOIN_C0_OF[gases[i]];
            cold_correction_sum_3[i] = below_join[i]*cold_correction_sum_2[i] + join_c0[i];
            cold_correction[i] = below_join_pow4[i]*cold_correction_sum_3[i];
            C[i] = C_OF[gases[i]];
            B[i] = B_OF[gases[i]];
            A[i] = A_OF[gases[i]];
            near_critical_sum[i] = B[i]*t_pow0p355 + A[i];
        }
        real ln_P_sat, dln_Pr_sat_dT;
        saturation_pressure_h2o_dT(active, T, &ln_P_sat, &dln_Pr_sat_dT);
        const double dt_dT = -dTr_dT;
        const real Tr_powm2 = inverse_Tr*inverse_Tr;
        const real Tr_powm1p41 = Tr_pow0p59*Tr_powm2;
        const real t_powm0p645 = t_pow0p355/t;
        real near_critical[MOST], ln_k_iapws[MOST], ln_k[MOST], dbelow_join_dT[MOST],
            dcold_correction_dT[MOST], dnear_critical_dT[MOST], dln_k_iapws_dT[MOST], dln_k_dT[MOST];
        for (int i = 0; i < n; i++) {
            near_critical[i] = inverse_Tr*near_critical_sum[i] + ln_P_sat;
            ln_k_iapws[i] = C[i]*Tr_powm0p41*exp_t + near_critical[i];
            ln_k[i] = cold_correction[i] + ln_k_iapws[i];
            dbelow_join_dT[i] = 0.01*where(at_least(T_join_minus_T[i], spread(0.0)), spread(-1.0),
                spread(0.0));
            dcold_correction_dT[i] = ((cold_correction_sum[i]*dbelow_join_dT[i] +
                below_join[i]*dbelow_join_dT[i]*join_c3[i])*below_join[i] + cold_correction_sum_2[i]*
                dbelow_join_dT[i])*below_join_pow4[i] + 4.0*below_join[i]*below_join_pow2[i]*
                cold_correction_sum_3[i]*dbelow_join_dT[i];
            dnear_critical_dT[i] = 0.355*B[i]*dt_dT*inverse_Tr*t_powm0p645 -
                Tr_powm2*dTr_dT*near_critical_sum[i] + dln_Pr_sat_dT;
            dln_k_iapws_dT[i] = C[i]*Tr_powm0p41*dt_dT*exp_t - 0.41*C[i]*Tr_powm1p41*dTr_dT*exp_t +
                dnear_critical_dT[i];
            dln_k_dT[i] = dcold_correction_dT[i] + dln_k_iapws_dT[i];
        }
        for (int i = 0; i < n; i++) {
            ln_henry[i] = ln_k[i];
            dln_henry_dT[i] = dln_k_dT[i];
        }
    } else if (solvent == GASSOL_D2O) {
        const double Tc = 643.847;
        const double dTr_dT = 1.0/Tc;
        const real Tr = dTr_dT*T;
        const real Tr_pow0p59 = lane_exp(0.59*lane_log(Tr));
        const real inverse_Tr = 1.0/Tr;
        const real Tr_powm0p41 = Tr_pow0p59*inverse_Tr;
        const real t = (Tc - T)*dTr_dT;
        const real exp_t = lane_exp(t);
        const real t_pow0p355 = lane_exp(0.355*lane_log(t));
        double C[MOST], B[MOST], A[MOST];
        real near_critical_sum[MOST];
        for (int i = 0; i < n; i++) {
            C[i] = C_OF_2[gases[i]];
            B[i] = B_OF_2[gases[i]];
            A[i] = A_OF_2[gases[i]];
            near_critical_sum[i] = B[i]*t_pow0p355 + A[i];
        }
        real ln_P_sat, dln_Pr_sat_dT;
        saturation_pressure_d2o(active, T, &ln_P_sat, &dln_Pr_sat_dT);
        const double dt_dT = -dTr_dT;
        const real Tr_powm2 = inverse_Tr*inverse_Tr;
        const real Tr_powm1p41 = Tr_pow0p59*Tr_powm2;
        const real t_powm0p645 = t_pow0p355/t;
        real near_critical[MOST], ln_k[MOST], dnear_critical_dT[MOST], dln_k_dT[MOST];
        for (int i = 0; i < n; i++) {
            near_critical[i] = inverse_Tr*near_critical_sum[i] + ln_P_sat;
            ln_k[i] = C[i]*Tr_powm0p41*exp_t + near_critical[i];
            dnear_critical_dT[i] = 0.355*B[i]*dt_dT*inverse_Tr*t_powm0p645 -
                Tr_powm2*dTr_dT*near_critical_sum[i] + dln_Pr_sat_dT;
            dln_k_dT[i] = C[i]*Tr_powm0p41*dt_dT*exp_t - 0.41*C[i]*Tr_powm1p41*dTr_dT*exp_t +
                dnear_critical_dT[i];
        }
        for (int i = 0; i < n; i++) {
            ln_henry[i] = ln_k[i];
            dln_henry_dT[i] = dln_k_dT[i];
        }
    } else {
        for (int i = 0; i < n; i++) {
            ln_henry[i] = spread(NAN);
            dln_henry_dT[i] = spread(0.0);
        }
    }
    for (int i = 0; i < n; i++) {
        ln_henry_out[i] = ln_henry[i];
        dln_henry_dT_out[i] = dln_henry_dT[i];
    }
}

static void solute_parameters_dP_dT(mask active, int n, const int *restrict gases, int solvent, real T, real
    rho_water, real drho_water_dP, real drho_water_dT, real poynting, real dpoynting_dP, real dpoynting_dT,
    real rho_liquid, real drho_liquid_dT, real *restrict ln_k_out, real *restrict dln_k_dT_out, real
    *restrict dln_k_density_dP_out, real *restrict A_liquid_out, real *restrict dA_liquid_dP_out, real
    *restrict dA_liquid_dT_out)
{
    const real inverse_T = 1.0/T;
    const real inverse_T_2 = 1000.0*inverse_T;
    const real sqrt_inverse_T = lane_sqrt(inverse_T_2);
    const double to_grams = 1.8015268e-05;
    double size_each[MOST], volume_xi[MOST], solute_xi[MOST], volume_c[MOST], volume_b[MOST], solute_b[MOST],
        volume_a[MOST], solute_a[MOST];
    real density_slope[MOST], ln_k_density_saturated[MOST];
    for (int i = 0; i < n; i++) {
        size_each[i] = SIZE_OF[gases[i]];
        volume_xi[i] = VOLUME_XI_OF[gases[i]];
        solute_xi[i] = volume_xi[i] - 0.9181*size_each[i];
        volume_c[i] = VOLUME_C_OF[gases[i]];
        volume_b[i] = VOLUME_B_OF[gases[i]];
        solute_b[i] = 9.2327*size_each[i] + volume_b[i];
        volume_a[i] = VOLUME_A_OF[gases[i]];
        solute_a[i] = volume_a[i] - 7.8886*size_each[i];
        density_slope[i] = inverse_T_2*volume_c[i] + solute_b[i]*sqrt_inverse_T + solute_a[i];
        ln_k_density_saturated[i] = solute_xi[i]*lane_log(rho_liquid) + density_slope[i]*to_grams*rho_liquid;
    }
    real ln_henry[MOST], dln_henry_dT[MOST];
    ln_henry_saturated(active, n, gases, solvent, T, ln_henry, dln_henry_dT);
    const real T_powm2 = inverse_T*inverse_T;
    const real dinverse_T_dT = -1000.0*T_powm2;
    const real inverse_T_powm0p5 = sqrt_inverse_T/inverse_T_2;
    const real inverse_rho_water = 1.0/rho_water;
    const real warmth = 1.0 - 298.15*inverse_T;
    const real densified = (rho_water - rho_liquid)*to_grams;
    const real ddensified_dP = to_grams*drho_water_dP;
    const real dwarmth_dT = 298.15*T_powm2;
    const real ddensified_dT = (drho_water_dT - drho_liquid_dT)*to_grams;
    double one_minus_solute_xi[MOST], attraction_A1[MOST], attraction_A_rho[MOST], attraction_A0[MOST];
    real ln_k_density[MOST], ln_k[MOST], ddensity_slope_dT[MOST], dln_k_density_saturated_dT[MOST],
        dln_k_density_dT[MOST], dln_k_dT[MOST], dln_k_density_dP[MOST], A_liquid[MOST], dA_liquid_dP[MOST],
        dA_liquid_dT[MOST];
    for (int i = 0; i < n; i++) {
        one_minus_solute_xi[i] = 1.0 - solute_xi[i];
        ln_k_density[i] = one_minus_solute_xi[i]*poynting + solute_xi[i]*lane_log(rho_water) +
            density_slope[i]*to_grams*rho_water;
        ln_k[i] = ln_henry[i] - ln_k_density_saturated[i] + ln_k_density[i];
        ddensity_slope_dT[i] = dinverse_T_dT*volume_c[i] + 0.5*dinverse_T_dT*inverse_T_powm0p5*solute_b[i];
        dln_k_density_saturated_dT[i] = solute_xi[i]*drho_liquid_dT/rho_liquid +
            ddensity_slope_dT[i]*to_grams*rho_liquid + density_slope[i]*to_grams*drho_liquid_dT;
        dln_k_density_dT[i] = one_minus_solute_xi[i]*dpoynting_dT + ddensity_slope_dT[i]*to_grams*rho_water +
            density_slope[i]*to_grams*drho_water_dT + inverse_rho_water*solute_xi[i]*drho_water_dT;
        dln_k_dT[i] = dln_henry_dT[i] - dln_k_density_saturated_dT[i] + dln_k_density_dT[i];
        dln_k_density_dP[i] = one_minus_solute_xi[i]*dpoynting_dP + density_slope[i]*to_grams*drho_water_dP +
            inverse_rho_water*solute_xi[i]*drho_water_dP;
        attraction_A1[i] = ATTRACTION_A1_OF[gases[i]];
        attraction_A_rho[i] = ATTRACTION_A_RHO_OF[gases[i]];
        attraction_A0[i] = ATTRACTION_A0_OF[gases[i]];
        A_liquid[i] = attraction_A1[i]*warmth + attraction_A_rho[i]*densified + attraction_A0[i];
        dA_liquid_dP[i] = attraction_A_rho[i]*ddensified_dP;
        dA_liquid_dT[i] = attraction_A1[i]*dwarmth_dT + attraction_A_rho[i]*ddensified_dT;
    }
    for (int i = 0; i < n; i++) {
        ln_k_out[i] = ln_k[i];
        dln_k_dT_out[i] = dln_k_dT[i];
        dln_k_density_dP_out[i] = dln_k_density_dP[i];
        A_liquid_out[i] = A_liquid[i];
        dA_liquid_dP_out[i] = dA_liquid_dP[i];
        dA_liquid_dT_out[i] = dA_liquid_dT[i];
    }
}

static void salting_out_dT_dwater(mask active, int n, const int *restrict gases, int solvent, real T, real
    n_Cl, real n_Na, real nacl, real *restrict salting_out, real *restrict dsalting_dT_out, real *restrict
    dsalting_dwater_out)
{
    const double ions_sigma1 = IONS_SIGMA1_OF[solvent];
    const real inverse_T = 1.0/T;
    const real warmth = 1.0 - 298.15*inverse_T;
    const real ion_molality = 2.0*nacl;
    const real dwarmth_dT = 298.15*inverse_T*inverse_T;
    const double M_water = 0.018015268;
    const double inverse_M_water = 1.0/M_water;
    const real dmolality_Na_dwater = -inverse_M_water*n_Na;
    const real dion_molality_dwater = (-inverse_M_water*n_Cl) + dmolality_Na_dwater;
    double salting_sigma[MOST], salting_s2[MOST], salting_s1[MOST], salting_Na[MOST];
    real curvature[MOST], inverse_salting_sum[MOST], warming_sum[MOST], warming[MOST], sechenov[MOST],
        salting[MOST], salting_sum_powm2[MOST], dsalting_dT[MOST], dsalting_dwater[MOST];
    for (int i = 0; i < n; i++) {
        salting_sigma[i] = SALTING_SIGMA_OF[gases[i]];
        curvature[i] = (1.0 + ions_sigma1*warmth)*salting_sigma[i];
        inverse_salting_sum[i] = 1.0/(1.0 + curvature[i]*ion_molality);
        salting_s2[i] = SALTING_S2_OF[gases[i]];
        salting_s1[i] = SALTING_S1_OF[gases[i]];
        warming_sum[i] = salting_s2[i]*warmth + salting_s1[i];
        warming[i] = warming_sum[i]*warmth;
        salting_Na[i] = SALTING_NA_OF[gases[i]];
        sechenov[i] = ion_molality*warming[i] + salting_Na[i]*nacl;
        salting[i] = inverse_salting_sum[i]*sechenov[i];
        salting_sum_powm2[i] = inverse_salting_sum[i]*inverse_salting_sum[i];
        dsalting_dT[i] = (dwarmth_dT*warming_sum[i] + dwarmth_dT*salting_s2[i]*warmth)*ion_molality*
            inverse_salting_sum[i] - dwarmth_dT*ions_sigma1*salting_sigma[i]*ion_molality*
            salting_sum_powm2[i]*sechenov[i];
        dsalting_dwater[i] = (dion_molality_dwater*warming[i] +
            dmolality_Na_dwater*salting_Na[i])*inverse_salting_sum[i] - curvature[i]*dion_molality_dwater*
            salting_sum_powm2[i]*sechenov[i];
    }
    for (int i = 0; i < n; i++) {
        salting_out[i] = salting[i];
        dsalting_dT_out[i] = dsalting_dT[i];
        dsalting_dwater_out[i] = dsalting_dwater[i];
    }
}

static void nacl_parameter_rises_dP_for_activities(mask active, real P, real B_term0, real B_term1, real
    B_term2, real two_C_term0, real P_sat, real *restrict integral_B_out, real *restrict integral_two_C_out,
    real *restrict dintegral_two_C_dP_out)
{
    const real gauge_saturated = 1e-05*P_sat - 1.01325;
    const real gauge = 1e-05*P - 1.01325;
    const real gauge_span = gauge - gauge_saturated;
    const real gauge_pow2 = gauge*gauge;
    const real gauge_saturated_pow2 = gauge_saturated*gauge_saturated;
    const real gauge_span_2 = 0.5*gauge_pow2 - 0.5*gauge_saturated_pow2;
    const real gauge_span_3 = 0.3333333333333333*gauge*gauge_pow2 -
        0.3333333333333333*gauge_saturated*gauge_saturated_pow2;
    const real integral_B = gauge_span*B_term0 + gauge_span_2*B_term1 + gauge_span_3*B_term2;
    const real integral_two_C = gauge_span*two_C_term0;
    const real dintegral_two_C_dP = 1e-05*two_C_term0;
    *integral_B_out = integral_B;
    *integral_two_C_out = integral_two_C;
    *dintegral_two_C_dP_out = dintegral_two_C_dP;
}

static void nacl_parameters(mask active, real T, real *restrict beta0_saturated_out, real *restrict
    beta1_saturated_out, real *restrict C_phi_saturated_out)
{
    const real ln_T = lane_log(T);
    const real beta0_saturated_divisor = 1.0/(T - 227.0);
    const real inverse_T = 1.0/T;
    const real beta0_saturated_divisor_2 = 1.0/(680.0 - T);
    const real beta0_saturated = 14.3783204 - 2.51226677*ln_T - 1.70502337*beta0_saturated_divisor -
        422.185236*inverse_T + 4.43854508*beta0_saturated_divisor_2 + (0.00560767406 - 2.61718135e-06*T)*T;
    const real beta1_saturated = 119.311989*inverse_T - 0.483060685 - 4.23433299*beta0_saturated_divisor +
        0.00140677479*T;
    const real C_phi_saturated = 0.0124880954*ln_T - 0.100588714 + 0.0683040995*beta0_saturated_divisor_2 +
        0.293922611*beta0_saturated_divisor + 8.61185543*inverse_T + (3.41172108e-08*T - 1.80529413e-05)*T;
    *beta0_saturated_out = beta0_saturated;
    *beta1_saturated_out = beta1_saturated;
    *C_phi_saturated_out = C_phi_saturated;
}

static real debye_hueckel_slope(mask active, real P, real T, real rho_water)
{
    const double M_water = 0.018015268;
    const double avogadro = 6.02214076e+23;
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real permittivity_shift = 4214200.0/T - 8032.5 + 2.1417*T;
    const real permittivity = 342.79*lane_exp((9.469e-07*T - 0.0050866)*T) + (3115.9/(T - 182.89) -
        2.0525)*lane_log((1e-05*P + permittivity_shift)/(1000.0 + permittivity_shift));
    const double vacuum_permittivity = 8.8541878128e-12;
    const double elementary_charge = 1.602176634e-19;
    const real bjerrum_length = 0.07957747154594767*elementary_charge*elementary_charge*avogadro/(RT*
        permittivity*vacuum_permittivity);
    const real A_phi = 0.8355427582103335*lane_sqrt(M_water*avogadro*bjerrum_length*rho_water)*bjerrum_length;
    return A_phi;
}

static real nacl_ln_activity(mask active, real P, real T, real nacl, real rho_water, real integral_B, real
    integral_two_C, real beta0_saturated, real beta1_saturated, real C_phi_saturated)
{
    const real beta0 = beta0_saturated + integral_B;
    const real C_phi = C_phi_saturated + integral_two_C;
    const double M_water = 0.018015268;
    const real salt_amount = M_water*nacl;
    const real dsalt_molality_dwater = -salt_amount/M_water;
    const double pitzer_b = 1.2;
    const real sqrt_m_sum = 1e-30 + nacl;
    const real sqrt_m = lane_sqrt(sqrt_m_sum);
    const real A_phi = debye_hueckel_slope(active, P, T, rho_water);
    const real dsqrt_m_dwater = 0.5*lane_sqrt(sqrt_m_sum)*dsalt_molality_dwater/sqrt_m_sum;
    const double pitzer_alpha = 2.0;
    const real excess_exp = lane_exp(-pitzer_alpha*sqrt_m);
    const double inverse_pitzer_alpha = 1.0/pitzer_alpha;
    const real dexcess_dwater = (2.0*beta0 + C_phi*nacl)*dsalt_molality_dwater +
        C_phi*dsalt_molality_dwater*nacl - 4.0*A_phi*dsqrt_m_dwater/(1.0 + pitzer_b*sqrt_m) + 4.0*((1.0 +
        pitzer_alpha*sqrt_m)*dsqrt_m_dwater*excess_exp*pitzer_alpha - dsqrt_m_dwater*excess_exp*pitzer_alpha)*
        inverse_pitzer_alpha*inverse_pitzer_alpha*beta1_saturated;
    const real dG_salt_dwater = (dexcess_dwater - 2.0)*salt_amount;
    return dG_salt_dwater;
}

static real brine_boiling_for_activities(mask active, int solvent, real T, real dintegral_two_C_dP, real
    beta0_saturated, real beta1_saturated, real C_phi_saturated, real rho_liquid, real P_sat, real
    dshielding_dwater, real fade_beta1, real dfade_beta1_dwater, real m_Na)
{
    const real B_term0_divisor = 1.0/(680.0 - T);
    const real B_term0_divisor_2 = 1.0/(T - 227.0);
    const real B_term0 = 5.3699517e-05 - 0.02682931*B_term0_divisor + 0.0022020163*B_term0_divisor_2 +
        (8.6255554e-10*T - 2.6538013e-07)*T;
    const real B_term1 = 3.066994e-05*B_term0_divisor - 1.1173488e-07 - 2.6249802e-07*B_term0_divisor_2 +
        (3.49265e-10 - 8.3571924e-13*T)*T;
    const real B_term2 = 1.9767979e-11 - 9.6461948e-09*B_term0_divisor - 1.9144105e-10*B_term0_divisor_2 +
        3.1387857e-14*T;
    const double M_water = 0.018015268;
    const real amount_Cl = M_water*m_Na;
    const double inverse_M_water = 1.0/M_water;
    const real dpaired_molality_dwater = -amount_Cl*inverse_M_water;
    const real permittivity_shift = 4214200.0/T - 8032.5 + 2.1417*T;
    const real sum_beta1 = amount_Cl*amount_Cl*beta1_saturated;
    const real ionic_strength = 1e-30 + amount_Cl*inverse_M_water;
    const real inverse_ionic_strength = 1.0/ionic_strength;
    const real salt_triples = amount_Cl*amount_Cl*C_phi_saturated;
    const real triples = amount_Cl*salt_triples;
    const real screened_pairs = sum_beta1*fade_beta1;
    const real lasting_pairs = amount_Cl*amount_Cl*beta0_saturated;
    const real dshort_range_dwater = (sum_beta1*dfade_beta1_dwater*inverse_ionic_strength -
        inverse_M_water*triples + inverse_ionic_strength*inverse_ionic_strength*amount_Cl*inverse_M_water*
        screened_pairs)*inverse_M_water - (2.0*lasting_pairs + inverse_M_water*triples +
        inverse_ionic_strength*screened_pairs)*inverse_M_water;
    const real two_C_term0 = 2.2902837e-05 - 0.00043314252*B_term0_divisor_2 + 0.00051904777*B_term0_divisor
        + (8.69266e-11*T - 9.0550901e-08)*T;
    const real T_scaled = 0.006666666666666667*T - 2.821;
    const double tait_B5 = TAIT_B5_OF[solvent];
    const double tait_B4 = TAIT_B4_OF[solvent];
    const double tait_B3 = TAIT_B3_OF[solvent];
    const double tait_B2 = TAIT_B2_OF[solvent];
    const double tait_B1 = TAIT_B1_OF[solvent];
    const double tait_B0 = TAIT_B0_OF[solvent];
    const real tait_B = 1000000.0*lane_exp(((((T_scaled*tait_B5 + tait_B4)*T_scaled + tait_B3)*T_scaled +
        tait_B2)*T_scaled + tait_B1)*T_scaled + tait_B0);
    const double tait_C3 = TAIT_C3_OF[solvent];
    const double tait_C2 = TAIT_C2_OF[solvent];
    const double tait_C1 = TAIT_C1_OF[solvent];
    const double tait_C0 = TAIT_C0_OF[solvent];
    const real tait_C = ((T_scaled*tait_C3 + tait_C2)*T_scaled + tait_C1)*T_scaled + tait_C0;
    const double sqrt_a_c = SQRT_A_C_OF[solvent];
    const double inverse_sqrt_Tc = INVERSE_SQRT_TC_OF[solvent];
    const real sqrt_Tr = lane_sqrt(T)*inverse_sqrt_Tc;
    const double kappa_pr = KAPPA_PR_OF[solvent];
    const real sqrt_alpha = lane_abs((sqrt_Tr - 1.0)*kappa_pr - 1.0);
    const real sqrt_a = sqrt_a_c*sqrt_alpha;
    const real ln_phi_water = wet_gas_ln_phi(active, solvent, P_sat, T, sqrt_a);
    const real ln_f_saturated = ln_phi_water + lane_log(P_sat);
    real P_trial_last = spread(NAN);
    {
        real P_trial = P_sat;
        mask running = active;
        for (int iteration = 0; iteration < 20 && any(running); iteration++) {
            const mask active = running;
            real rho_water, drho_water_dP, poynting, dpoynting_dP;
            compressed_liquid_dP_for_brine_boiling(active, P_trial, T, tait_B, tait_C, rho_liquid, P_sat,
                &rho_water, &drho_water_dP, &poynting, &dpoynting_dP);
            real dG_ions_dwater, d2G_ions_dwater_dP;
            ions_ln_activity_dP_dwater(active, P_trial, T, B_term0, B_term1, B_term2, amount_Cl,
                dpaired_molality_dwater, permittivity_shift, dshort_range_dwater, two_C_term0, rho_water,
                drho_water_dP, dintegral_two_C_dP, P_sat, dshielding_dwater, m_Na, &dG_ions_dwater,
                &d2G_ions_dwater_dP);
            const real ln_f_pure = ln_f_saturated + poynting;
            const real ln_f_gas_free = dG_ions_dwater + ln_f_pure;
            real ln_f_steam, dln_f_steam_dP;
            steam_ln_fugacity(active, solvent, P_trial, T, sqrt_a, &ln_f_steam, &dln_f_steam_dP);
            const real imbalance = ln_f_steam - ln_f_gas_free;
            const real inverse_P_trial = 1.0/P_trial;
            const real inverse_dimbalance_dP = 1.0/(dln_f_steam_dP - (d2G_ions_dwater_dP + dpoynting_dP));
            const real P_trial_next = P_trial*lane_exp(-imbalance*inverse_P_trial*inverse_dimbalance_dP);
            const mask again = greater(100.0*lane_abs(imbalance*inverse_P_trial*inverse_dimbalance_dP),
                spread(1e-05));
            P_trial_last = where(active & ~again, P_trial_next, P_trial_last);
            P_trial = P_trial_next;
            running = active & again;
        }
    }
    return P_trial_last;
}

static real debye_hueckel_slope_dP_for_density_in_brine(mask active, real T, real permittivity, real
    dpermittivity_dP, real rho_water, real drho_water_dP)
{
    const double M_water = 0.018015268;
    const double avogadro = 6.02214076e+23;
    const double elementary_charge = 1.602176634e-19;
    const double elementary_charge_pow2 = elementary_charge*elementary_charge;
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real inverse_RT = 1.0/RT;
    const real inverse_permittivity = 1.0/permittivity;
    const double vacuum_permittivity = 8.8541878128e-12;
    const double inverse_vacuum_permittivity = 1.0/vacuum_permittivity;
    const real bjerrum_length = 0.07957747154594767*avogadro*elementary_charge_pow2*inverse_RT*
        inverse_permittivity*inverse_vacuum_permittivity;
    const real A_phi_product = M_water*avogadro*bjerrum_length*rho_water;
    const real dbjerrum_length_dP = -0.07957747154594767*inverse_permittivity*inverse_permittivity*avogadro*
        elementary_charge_pow2*inverse_RT*inverse_vacuum_permittivity*dpermittivity_dP;
    const real dA_phi_dP = 0.8355427582103335*lane_sqrt(A_phi_product)*dbjerrum_length_dP +
        0.41777137910516676*(M_water*avogadro*bjerrum_length*drho_water_dP + M_water*avogadro*
        dbjerrum_length_dP*rho_water)*lane_sqrt(A_phi_product)*bjerrum_length/A_phi_product;
    return dA_phi_dP;
}

static void screening_dwater_for_density_in_brine(mask active, real sqrt_I, real dsqrt_I_dwater, real
    *restrict shielding_out, real *restrict dshielding_dwater_out, real *restrict fade_beta1_out, real
    *restrict dfade_beta1_dwater_out, real *restrict fade_divalent_out, real *restrict
    dfade_divalent_dwater_out, real *restrict fade_beta2_out, real *restrict dfade_beta2_dwater_out)
{
    const double pitzer_b = 1.2;
    const real shielding_sum = 1.0 + pitzer_b*sqrt_I;
    const real shielding = lane_log(shielding_sum)/pitzer_b;
    const real dshielding_dwater = dsqrt_I_dwater/shielding_sum;
    const double pitzer_alpha = 2.0;
    const real screening_beta1 = pitzer_alpha*sqrt_I;
    const real fade_beta1_exp = lane_exp(-screening_beta1);
    const real one_plus_screening_beta1 = 1.0 + screening_beta1;
    const double inverse_pitzer_alpha = 1.0/pitzer_alpha;
    const double pitzer_alpha_powm2 = inverse_pitzer_alpha*inverse_pitzer_alpha;
    const real fade_beta1 = 4.0*(1.0 - fade_beta1_exp*one_plus_screening_beta1)*pitzer_alpha_powm2;
    const real dscreening_beta1_dwater = pitzer_alpha*dsqrt_I_dwater;
    const real dfade_beta1_dwater = 4.0*(dscreening_beta1_dwater*fade_beta1_exp*one_plus_screening_beta1 -
        dscreening_beta1_dwater*fade_beta1_exp)*pitzer_alpha_powm2;
    const double alpha_divalent = 1.4;
    const real screening_divalent = alpha_divalent*sqrt_I;
    const real fade_divalent_exp = lane_exp(-screening_divalent);
    const real one_plus_screening_divalent = 1.0 + screening_divalent;
    const double inverse_alpha_divalent = 1.0/alpha_divalent;
    const double alpha_divalent_powm2 = inverse_alpha_divalent*inverse_alpha_divalent;
    const real fade_divalent = 4.0*(1.0 - fade_divalent_exp*one_plus_screening_divalent)*alpha_divalent_powm2;
    const real dscreening_divalent_dwater = alpha_divalent*dsqrt_I_dwater;
    const real dfade_divalent_dwater = 4.0*(dscreening_divalent_dwater*fade_divalent_exp*
        one_plus_screening_divalent - dscreening_divalent_dwater*fade_divalent_exp)*alpha_divalent_powm2;
    const double alpha_pairing = 12.0;
    const real screening_beta2 = alpha_pairing*sqrt_I;
    const real fade_beta2_exp = lane_exp(-screening_beta2);
    const real one_plus_screening_beta2 = 1.0 + screening_beta2;
    const double inverse_alpha_pairing = 1.0/alpha_pairing;
    const double alpha_pairing_powm2 = inverse_alpha_pairing*inverse_alpha_pairing;
    const real fade_beta2 = 4.0*(1.0 - fade_beta2_exp*one_plus_screening_beta2)*alpha_pairing_powm2;
    const real dscreening_beta2_dwater = alpha_pairing*dsqrt_I_dwater;
    const real dfade_beta2_dwater = 4.0*(dscreening_beta2_dwater*fade_beta2_exp*one_plus_screening_beta2 -
        dscreening_beta2_dwater*fade_beta2_exp)*alpha_pairing_powm2;
    *shielding_out = shielding;
    *dshielding_dwater_out = dshielding_dwater;
    *fade_beta1_out = fade_beta1;
    *dfade_beta1_dwater_out = dfade_beta1_dwater;
    *fade_divalent_out = fade_divalent;
    *dfade_divalent_dwater_out = dfade_divalent_dwater;
    *fade_beta2_out = fade_beta2;
    *dfade_beta2_dwater_out = dfade_beta2_dwater;
}

static real ion_standard_states(mask active, real P, real T, real n_Ca, real n_K, real n_Mg, real n_SO4, real
    permittivity, real dpermittivity_dP, real P_sat)
{
    const real inverse_permittivity = 1.0/permittivity;
    const real dborn_dP = -inverse_permittivity*inverse_permittivity*dpermittivity_dP;
    const real T_above_singular = T - 228.0;
    const real inverse_T_above_singular = 1.0/T_above_singular;
    const real ln_pressure_rise_divisor = 1.0/(2600.0 + 1e-05*P_sat);
    const real overpressure = P - P_sat;
    const real pressure_rise = 1e-05*overpressure;
    const real dln_pressure_rise_dP = 1e-05*ln_pressure_rise_divisor/(1.0 +
        ln_pressure_rise_divisor*pressure_rise);
    const real dwork_Cl_dP = 4.465e-06 + 174800.0*dborn_dP + 4.325e-05*inverse_T_above_singular + (480.1 -
        28470.0*inverse_T_above_singular)*dln_pressure_rise_dP;
    const real dwork_SO4_dP = 379400.0*dborn_dP - 7.77e-06 + 0.001411*inverse_T_above_singular + (4317.0 -
        424500.0*inverse_T_above_singular)*dln_pressure_rise_dP;
    const real dwork_Ca_dP = 123900.0*dborn_dP - 3.456e-07 + 6.149e-05*inverse_T_above_singular + (-725.2 -
        24790.0*inverse_T_above_singular)*dln_pressure_rise_dP;
    const real two_times_dwork_Cl_dP = 2.0*dwork_Cl_dP;
    const real dwork_K_dP = 3.322e-06 + 9060.0*dborn_dP + 6.534e-05*inverse_T_above_singular + (-147.3 -
        27120.0*inverse_T_above_singular)*dln_pressure_rise_dP;
    const real dwork_Mg_dP = 133200.0*dborn_dP - 1.41e-06 + 0.0001113*inverse_T_above_singular + (-860.0 -
        23900.0*inverse_T_above_singular)*dln_pressure_rise_dP;
    const real dwork_of_others_dP = (dwork_SO4_dP - 2.0*dwork_Cl_dP)*n_SO4 + (dwork_Ca_dP +
        two_times_dwork_Cl_dP)*n_Ca + (dwork_Cl_dP + dwork_K_dP)*n_K + (dwork_Mg_dP +
        two_times_dwork_Cl_dP)*n_Mg;
    return dwork_of_others_dP;
}

static void ion_excess_volumes_dwater(mask active, real T, real n_Ca, real n_Cl, real n_K, real n_Mg, real
    n_Na, real n_SO4, real A_phi_saturated, real Cl_apart, real Na_apart, real bjerrum_saturated, real
    ionic_strength, real ln_ionic_strength, real sqrt_I, real unsized_ions, real shielding, real
    dshielding_dwater, real *restrict electric_volume_out, real *restrict delectric_volume_dwater_out, real
    *restrict crowded_ions_out, real *restrict dcrowded_ions_dwater_out)
{
    const real debye_B = 6e-10*A_phi_saturated/bjerrum_saturated;
    const real debye_reach = debye_B*sqrt_I;
    const real sized_ions = 4.0*n_SO4 + Na_apart/(1.0 + 4.0*debye_reach) + n_K/(1.0 + 3.5*debye_reach) +
        4.0*n_Ca/(1.0 + 5.0*debye_reach) + 4.0*n_Mg/(1.0 + 5.5*debye_reach) + Cl_apart;
    const real electric_volume = sized_ions*sqrt_I - shielding*unsized_ions;
    const real inverse_sized_ions_sum = 1.0/(1.0 + 5.5*debye_reach);
    const real inverse_ionic_strength = 1.0/ionic_strength;
    const double M_water = 0.018015268;
    const real ionic_amount = 0.5*n_Cl + 0.5*n_K + 0.5*n_Na + 2.0*n_Ca + 2.0*n_Mg + 2.0*n_SO4;
    const real dionic_strength_dwater = -ionic_amount/M_water;
    const real dsqrt_I_dwater = 0.5*lane_sqrt(ionic_strength)*inverse_ionic_strength*dionic_strength_dwater;
    const real ddebye_reach_dwater = debye_B*dsqrt_I_dwater;
    const real inverse_sized_ions_sum_2 = 1.0/(1.0 + 5.0*debye_reach);
    const real inverse_sized_ions_sum_3 = 1.0/(1.0 + 4.0*debye_reach);
    const real inverse_sized_ions_sum_4 = 1.0/(1.0 + 3.5*debye_reach);
    const real dsized_ions_dwater = -22.0*inverse_sized_ions_sum*inverse_sized_ions_sum*ddebye_reach_dwater*
        n_Mg - 20.0*inverse_sized_ions_sum_2*inverse_sized_ions_sum_2*ddebye_reach_dwater*n_Ca - 4.0*
        inverse_sized_ions_sum_3*inverse_sized_ions_sum_3*ddebye_reach_dwater*Na_apart - 3.5*
        inverse_sized_ions_sum_4*inverse_sized_ions_sum_4*ddebye_reach_dwater*n_K;
    const real delectric_volume_dwater = dsized_ions_dwater*sqrt_I + dsqrt_I_dwater*sized_ions -
        dshielding_dwater*unsized_ions;
    const real T_above_singular = T - 228.0;
    const real inverse_T_above_singular = 1.0/T_above_singular;
    const real volume_slope_Na = 0.3 + 52.0*inverse_T_above_singular - 0.00333*T_above_singular;
    const real crowding_slope = volume_slope_Na*Na_apart;
    const real power_of_I = lane_exp(0.566*ln_ionic_strength);
    const real volume_slope_Ca = 1.6 - 57.1*inverse_T_above_singular - 0.00612*T_above_singular;
    const real volume_slope_Cl = 20.16*inverse_T_above_singular - 0.331;
    const real volume_slope_K = 29.7*inverse_T_above_singular;
    const real volume_slope_Mg = 1.29 - 32.9*inverse_T_above_singular - 0.00586*T_above_singular;
    const real crowding_slope_2 = volume_slope_Ca*n_Ca + volume_slope_Cl*Cl_apart + volume_slope_K*n_K +
        volume_slope_Mg*n_Mg;
    const real volume_slope_SO4 = 4.97 - 0.0577*T_above_singular + 26.5*inverse_T_above_singular;
    const real crowding_slope_3 = volume_slope_SO4*n_SO4;
    const real power_of_I_2 = lane_exp(0.45*ln_ionic_strength);
    const real crowded_ions = crowding_slope*power_of_I + crowding_slope_2*ionic_strength +
        crowding_slope_3*power_of_I_2;
    const real dln_ionic_strength_dwater = dionic_strength_dwater*inverse_ionic_strength;
    const real dcrowded_ions_dwater = 0.45*dln_ionic_strength_dwater*power_of_I_2*crowding_slope_3 +
        0.566*dln_ionic_strength_dwater*power_of_I*crowding_slope + crowding_slope_2*dionic_strength_dwater;
    *electric_volume_out = electric_volume;
    *delectric_volume_dwater_out = delectric_volume_dwater;
    *crowded_ions_out = crowded_ions;
    *dcrowded_ions_dwater_out = dcrowded_ions_dwater;
}

static real compressed_liquid_h2o_for_debye_hueckel_slope(mask active, real T, real rho_liquid, real P_sat)
{
    const real T_scaled = 0.006666666666666667*T - 2.821;
    const real tait_C = 0.118965 + ((0.00374181 + 0.00251879*T_scaled)*T_scaled - 0.0244562)*T_scaled;
    const real tait_B = 1000000.0*lane_exp(5.25768 + (((0.00130675 + (-0.219717 -
        0.00560391*T_scaled)*T_scaled)*T_scaled - 0.466744)*T_scaled - 1.08075)*T_scaled);
    const real overpressure = 101325.0 - P_sat;
    const real tait_log = lane_log(1.0 + overpressure/tait_B);
    const real compression = 1.0 - tait_C*tait_log;
    const real rho_water = rho_liquid/compression;
    return rho_water;
}

static real debye_hueckel_slope_h2o_for_range_bottom(mask active, real T, real rho_liquid, real P_sat)
{
    const double M_water = 0.018015268;
    const double avogadro = 6.02214076e+23;
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real permittivity_shift = 4214200.0/T - 8032.5 + 2.1417*T;
    const real permittivity = 342.79*lane_exp((9.469e-07*T - 0.0050866)*T) + (3115.9/(T - 182.89) -
        2.0525)*lane_log((1.01325 + permittivity_shift)/(1000.0 + permittivity_shift));
    const double vacuum_permittivity = 8.8541878128e-12;
    const double elementary_charge = 1.602176634e-19;
    const real bjerrum_length = 0.07957747154594767*elementary_charge*elementary_charge*avogadro/(RT*
        permittivity*vacuum_permittivity);
    const real rho_water = compressed_liquid_h2o_for_debye_hueckel_slope(active, T, rho_liquid, P_sat);
    const real A_phi = 0.8355427582103335*lane_sqrt(M_water*avogadro*bjerrum_length*rho_water)*bjerrum_length;
    return A_phi;
}

static real ion_excess_volumes_h2o(mask active, real n_Ca, real n_K, real n_Mg, real n_SO4, real
    A_phi_saturated, real Cl_apart, real Na_apart, real bjerrum_saturated, real sqrt_I, real dsqrt_I_dwater,
    real unsized_ions, real dshielding_dwater)
{
    const real debye_B = 6e-10*A_phi_saturated/bjerrum_saturated;
    const real debye_reach = debye_B*sqrt_I;
    const real inverse_sized_ions_sum = 1.0/(1.0 + 5.5*debye_reach);
    const real ddebye_reach_dwater = debye_B*dsqrt_I_dwater;
    const real inverse_sized_ions_sum_2 = 1.0/(1.0 + 5.0*debye_reach);
    const real inverse_sized_ions_sum_3 = 1.0/(1.0 + 4.0*debye_reach);
    const real inverse_sized_ions_sum_4 = 1.0/(1.0 + 3.5*debye_reach);
    const real dsized_ions_dwater = -22.0*inverse_sized_ions_sum*inverse_sized_ions_sum*ddebye_reach_dwater*
        n_Mg - 20.0*inverse_sized_ions_sum_2*inverse_sized_ions_sum_2*ddebye_reach_dwater*n_Ca - 4.0*
        inverse_sized_ions_sum_3*inverse_sized_ions_sum_3*ddebye_reach_dwater*Na_apart - 3.5*
        inverse_sized_ions_sum_4*inverse_sized_ions_sum_4*ddebye_reach_dwater*n_K;
    const real sized_ions = 4.0*n_SO4 + Na_apart/(1.0 + 4.0*debye_reach) + n_K/(1.0 + 3.5*debye_reach) +
        4.0*n_Ca/(1.0 + 5.0*debye_reach) + 4.0*n_Mg/(1.0 + 5.5*debye_reach) + Cl_apart;
    const real delectric_volume_dwater = dsized_ions_dwater*sqrt_I + sized_ions*dsqrt_I_dwater -
        dshielding_dwater*unsized_ions;
    return delectric_volume_dwater;
}

static real ion_excess_volumes_dwater_for_range_bottom(mask active, real T, real n_Ca, real n_K, real n_Mg,
    real n_SO4, real Cl_apart, real Na_apart, real dionic_strength_dwater, real dpower_of_I_dwater, real
    dpower_of_I_dwater_2)
{
    const real T_above_singular = T - 228.0;
    const real inverse_T_above_singular = 1.0/T_above_singular;
    const real volume_slope_Na = 0.3 + 52.0*inverse_T_above_singular - 0.00333*T_above_singular;
    const real crowding_slope = volume_slope_Na*Na_apart;
    const real volume_slope_Ca = 1.6 - 57.1*inverse_T_above_singular - 0.00612*T_above_singular;
    const real volume_slope_Cl = 20.16*inverse_T_above_singular - 0.331;
    const real volume_slope_K = 29.7*inverse_T_above_singular;
    const real volume_slope_Mg = 1.29 - 32.9*inverse_T_above_singular - 0.00586*T_above_singular;
    const real crowding_slope_2 = volume_slope_Ca*n_Ca + volume_slope_Cl*Cl_apart + volume_slope_K*n_K +
        volume_slope_Mg*n_Mg;
    const real volume_slope_SO4 = 4.97 - 0.0577*T_above_singular + 26.5*inverse_T_above_singular;
    const real crowding_slope_3 = volume_slope_SO4*n_SO4;
    const real dcrowded_ions_dwater = crowding_slope*dpower_of_I_dwater +
        crowding_slope_2*dionic_strength_dwater + crowding_slope_3*dpower_of_I_dwater_2;
    return dcrowded_ions_dwater;
}

static void ion_interactions_for_range_bottom(mask active, real T, real n_Ca, real n_Cl, real n_K, real n_Mg,
    real n_Na, real n_SO4, real charges, real *restrict lasting_pairs_out, real *restrict like_pairs_out,
    real *restrict sum_beta1_out, real *restrict sum_divalent_out, real *restrict sum_beta2_out, real
    *restrict triples_out)
{
    const real T_rise = T - 298.15;
    const real beta0_K_SO4 = 0.0317 + 0.000928*T_rise;
    const real inverse_T = 1.0/T;
    const real inverse_T_rise = inverse_T - 0.00335401643468053;
    const real T_squared_rise = T*T - 88893.4225;
    const real beta0_Mg_SO4 = 0.2135 - 951.0*inverse_T_rise - 0.0234*T_rise + 2.28e-05*T_squared_rise;
    const real inverse_T_squared_rise = inverse_T*inverse_T - 1.1249426244107093e-05;
    const real ln_T_rise = lane_log(0.00335401643468053*T);
    const real beta0_Na_SO4 = 0.0273 - 156300.0*inverse_T_squared_rise - 5.8*ln_T_rise + 0.00989*T_rise;
    const real beta0_Ca_Cl = 0.3159 - 0.000327*T_rise + 1.4e-07*T_squared_rise;
    const real beta0_K_Cl = 0.04808 - 3.7599e-06*T_squared_rise - 4.7062*ln_T_rise - 758.48*inverse_T_rise +
        0.010072*T_rise;
    const real beta0_Mg_Cl = 0.351 - 0.000932*T_rise + 5.94e-07*T_squared_rise;
    real beta0_saturated, beta1_saturated, C_phi_saturated;
    nacl_parameters(active, T, &beta0_saturated, &beta1_saturated, &C_phi_saturated);
    const real lasting_pairs = (beta0_K_SO4*n_K + beta0_Mg_SO4*n_Mg + beta0_Na_SO4*n_Na)*n_SO4 +
        (beta0_Ca_Cl*n_Ca + beta0_K_Cl*n_K + beta0_Mg_Cl*n_Mg + beta0_saturated*n_Na)*n_Cl;
    const real theta_K_Ca = 0.000308*T_rise - 0.00535;
    const real theta_Na_Ca = 0.0922 - 0.000429*T_rise + 1.21e-06*T_squared_rise;
    const real like_pairs = (0.07*n_Na + 0.007*n_Ca)*n_Mg + (theta_K_Ca*n_K + theta_Na_Ca*n_Na)*n_Ca -
        0.012*n_K*n_Na + 0.03*n_Cl*n_SO4;
    const real beta1_K_SO4 = 0.756 - 15140.0*inverse_T_rise - 80.3*ln_T_rise + 0.1091*T_rise;
    const real beta1_Na_SO4 = 0.956 - 319400.0*inverse_T_squared_rise + 2663.0*inverse_T_rise +
        0.01158*T_rise;
    const real beta1_Ca_Cl = 1.614 - 8.19e-07*T_squared_rise + 0.00763*T_rise;
    const real beta1_K_Cl = 0.2168 - 100000.0*inverse_T_squared_rise - 9.293e-06*T_squared_rise -
        6.895*ln_T_rise + 0.02262*T_rise;
    const real beta1_Mg_Cl = 1.65 - 0.0109*T_rise + 2.6e-05*T_squared_rise;
    const real sum_beta1 = (beta1_K_SO4*n_K + beta1_Na_SO4*n_Na)*n_SO4 + (beta1_Ca_Cl*n_Ca + beta1_K_Cl*n_K +
        beta1_Mg_Cl*n_Mg + beta1_saturated*n_Na)*n_Cl;
    const real beta1_Ca_SO4 = 3.546 + 0.00577*T_rise;
    const real beta1_Mg_SO4 = 3.367 - 5780.0*inverse_T_rise - 0.148*T_rise + 0.0001576*T_squared_rise;
    const real sum_divalent = (beta1_Ca_SO4*n_Ca + beta1_Mg_SO4*n_Mg)*n_SO4;
    const real beta2_Ca_SO4 = -59.3 - 0.443*T_rise - 3.96e-06*T_squared_rise;
    const real beta2_Mg_SO4 = 21.812*T_rise - 32.45 - 3236.0*ln_T_rise - 0.018859*T_squared_rise;
    const real beta2_Ca_Cl = -1.13 - 0.0476*T_rise;
    const real sum_beta2 = (beta2_Ca_SO4*n_Ca + beta2_Mg_SO4*n_Mg)*n_SO4 + beta2_Ca_Cl*n_Ca*n_Cl;
    const real C_phi_Mg_SO4 = 0.02875 - 8.228e-06*T_squared_rise - 2.084*ln_T_rise + 0.011428*T_rise;
    const real C_phi_K_SO4 = 0.00818 - 625.0*inverse_T_rise - 3.3*ln_T_rise + 0.00406*T_rise;
    const real C_phi_Na_SO4 = 0.003418 - 384.0*inverse_T_rise + 51770.0*inverse_T_squared_rise -
        0.0008451*T_rise;
    const real C_phi_K_Cl = 91.27*inverse_T_rise - 0.000788 - 0.001298*T_rise + 4.9567e-07*T_squared_rise +
        0.58643*ln_T_rise;
    const real C_phi_Ca_Cl = 0.00014 - 57.0*inverse_T_rise - 0.000783*T_rise - 0.098*ln_T_rise +
        7.18e-07*T_squared_rise;
    const real C_phi_Mg_Cl = 0.00651 - 0.00025*T_rise + 2.418e-07*T_squared_rise;
    const real salt_triples = (0.057*n_Ca + 0.5*C_phi_Mg_SO4*n_Mg + 0.7071067811865476*C_phi_K_SO4*n_K +
        0.7071067811865476*C_phi_Na_SO4*n_Na)*n_SO4 + (C_phi_K_Cl*n_K + C_phi_saturated*n_Na +
        0.7071067811865476*C_phi_Ca_Cl*n_Ca + 0.7071067811865476*C_phi_Mg_Cl*n_Mg)*n_Cl;
    const real psi_Na_Ca_Cl = -0.0148 - 5.2e-06*T_rise;
    const real psi_K_Mg_Cl = -0.022 - 14.27*inverse_T_rise;
    const real psi_Na_Mg_Cl = -0.012 - 9.51*inverse_T_rise;
    const real psi_Na_K_Cl = 1.8e-05*T_rise - 0.0015;
    const real psi_Na_Ca_SO4 = 17.2*inverse_T_rise - 0.055;
    const real psi_Mg_Cl_SO4 = 32.63*inverse_T_rise - 0.008;
    const real mixed_triples = ((psi_Na_Ca_Cl*n_Na - 0.025*n_K)*n_Ca + (psi_K_Mg_Cl*n_K - 0.012*n_Ca +
        psi_Na_Mg_Cl*n_Na)*n_Mg + psi_Na_K_Cl*n_K*n_Na)*n_Cl + ((psi_Na_Ca_SO4*n_Na - 0.0365*n_K)*n_Ca +
        (psi_Mg_Cl_SO4*n_Mg - 0.122*n_Ca - 0.001*n_K)*n_Cl + (0.024*n_Ca - 0.048*n_K - 0.015*n_Na)*n_Mg -
        0.01*n_K*n_Na)*n_SO4;
    const real triples = salt_triples*charges + mixed_triples;
    *lasting_pairs_out = lasting_pairs;
    *like_pairs_out = like_pairs;
    *sum_beta1_out = sum_beta1;
    *sum_divalent_out = sum_divalent;
    *sum_beta2_out = sum_beta2;
    *triples_out = triples;
}

static void unequal_mixing(mask active, real mixing_x, real dmixing_x_dwater, real *restrict J_excess_out,
    real *restrict dJ_excess_dwater_out)
{
    const real ln_mixing_x = lane_log(mixing_x);
    const real stretched_x = lane_exp(0.528*ln_mixing_x);
    const real damping_exponent_1_product = -0.7237*ln_mixing_x;
    const real damping_exponent_1 = damping_exponent_1_product - 0.012*stretched_x;
    const real exp_damping_exponent_1 = lane_exp(damping_exponent_1);
    const real damping_1 = 4.581*exp_damping_exponent_1;
    const real inverse_J_1_sum = 1.0/(4.0 + damping_1);
    const real J_1 = inverse_J_1_sum*mixing_x;
    const real damping_exponent_4 = damping_exponent_1_product - 0.02494990644420669*stretched_x;
    const real exp_damping_exponent_4 = lane_exp(damping_exponent_4);
    const real damping_4 = 1.679768667071437*exp_damping_exponent_4;
    const real inverse_J_4_sum = 1.0/(4.0 + damping_4);
    const real J_4 = 4.0*inverse_J_4_sum*mixing_x;
    const real damping_exponent_2 = damping_exponent_1_product - 0.0173031464575227*stretched_x;
    const real exp_damping_exponent_2 = lane_exp(damping_exponent_2);
    const real damping_2 = 2.773989953812784*exp_damping_exponent_2;
    const real inverse_J_2_sum = 1.0/(4.0 + damping_2);
    const real J_2 = 2.0*inverse_J_2_sum*mixing_x;
    const real J_excess = J_2 - 0.5*J_1 - 0.5*J_4;
    const real dln_mixing_x_dwater = dmixing_x_dwater/mixing_x;
    const real dstretched_x_dwater = 0.528*dln_mixing_x_dwater*stretched_x;
    const real damping_exponent_1_product_2 = -0.7237*dln_mixing_x_dwater;
    const real dJ_1_dwater = inverse_J_1_sum*dmixing_x_dwater - 4.581*inverse_J_1_sum*inverse_J_1_sum*
        (damping_exponent_1_product_2 - 0.012*dstretched_x_dwater)*exp_damping_exponent_1*mixing_x;
    const real ddamping_4_dwater = 1.679768667071437*(damping_exponent_1_product_2 - 0.02494990644420669*
        dstretched_x_dwater)*exp_damping_exponent_4;
    const real dJ_4_dwater = 4.0*inverse_J_4_sum*dmixing_x_dwater - 4.0*inverse_J_4_sum*inverse_J_4_sum*
        ddamping_4_dwater*mixing_x;
    const real ddamping_2_dwater = 2.773989953812784*(damping_exponent_1_product_2 - 0.0173031464575227*
        dstretched_x_dwater)*exp_damping_exponent_2;
    const real dJ_2_dwater = 2.0*inverse_J_2_sum*dmixing_x_dwater - 2.0*inverse_J_2_sum*inverse_J_2_sum*
        ddamping_2_dwater*mixing_x;
    const real dJ_excess_dwater = dJ_2_dwater - 0.5*dJ_1_dwater - 0.5*dJ_4_dwater;
    *J_excess_out = J_excess;
    *dJ_excess_dwater_out = dJ_excess_dwater;
}

static real range_bottom_for_density_in_brine(mask active, real m_Ca, real m_Cl, real m_K, real m_Mg, real
    m_Na, real m_SO4, real dshielding_dwater, real fade_beta1, real dfade_beta1_dwater, real fade_divalent,
    real dfade_divalent_dwater, real fade_beta2, real dfade_beta2_dwater)
{
    const double ice_point = 273.15;
    const double fusion_heat_capacity = 38.24;
    const double fusion_heat = 6006.7;
    const double R = 8.31446261815324;
    const double inverse_R = 1.0/R;
    const double M_water = 0.018015268;
    const real amount_Ca = M_water*m_Ca;
    const real amount_Cl = M_water*m_Cl;
    const real amount_K = M_water*m_K;
    const real amount_Mg = M_water*m_Mg;
    const real amount_Na = M_water*m_Na;
    const real amount_SO4 = M_water*m_SO4;
    const real all_ions = amount_Ca + amount_Cl + amount_K + amount_Mg + amount_Na + amount_SO4;
    const real two_times_amount_Ca = 2.0*amount_Ca;
    const real two_times_amount_Mg = 2.0*amount_Mg;
    const real ionic_amount = 0.5*amount_Cl + 0.5*amount_K + 0.5*amount_Na + 2.0*amount_SO4 +
        two_times_amount_Ca + two_times_amount_Mg;
    const double avogadro = 6.02214076e+23;
    const double vacuum_permittivity = 8.8541878128e-12;
    const double elementary_charge = 1.602176634e-19;
    const double elementary_charge_pow2 = elementary_charge*elementary_charge;
    const real other_cations = amount_K + two_times_amount_Ca + two_times_amount_Mg;
    const real charges = amount_Na + other_cations;
    const real per_charge = 1.0/(1e-30 + charges);
    const real chloride_share = 1.0 - 2.0*amount_SO4*per_charge;
    const real sodium_share = 1.0 - other_cations*per_charge;
    const real nacl_share = chloride_share*sodium_share;
    const real Cl_apart = (1.0 - nacl_share*sodium_share)*amount_Cl;
    const real Na_apart = (1.0 - chloride_share*nacl_share)*amount_Na;
    const double inverse_M_water = 1.0/M_water;
    const real ionic_strength = 1e-30 + inverse_M_water*ionic_amount;
    const real sqrt_I = lane_sqrt(ionic_strength);
    const real inverse_ionic_strength = 1.0/ionic_strength;
    const real dionic_strength_dwater = -inverse_M_water*ionic_amount;
    const real dsqrt_I_dwater = 0.5*inverse_ionic_strength*sqrt_I*dionic_strength_dwater;
    const real unsized_ions = 4.0*amount_Ca + 4.0*amount_Mg + 4.0*amount_SO4 + Cl_apart + Na_apart + amount_K;
    const real dln_ionic_strength_dwater = dionic_strength_dwater*inverse_ionic_strength;
    const real ln_ionic_strength = lane_log(ionic_strength);
    const real dpower_of_I_dwater = 0.566*dln_ionic_strength_dwater*lane_exp(0.566*ln_ionic_strength);
    const real dpower_of_I_dwater_2 = 0.45*dln_ionic_strength_dwater*lane_exp(0.45*ln_ionic_strength);
    const real paired_nacl = amount_Na*chloride_share;
    const real paired_molality = inverse_M_water*paired_nacl;
    const real dpaired_molality_dwater = -inverse_M_water*paired_nacl;
    const real unequal_pairs = (amount_Ca + amount_Mg)*(amount_K + amount_Na) + amount_Cl*amount_SO4;
    const real ionic_strength_powm2 = inverse_ionic_strength*inverse_ionic_strength;
    real freezing_point = spread(NAN);
    {
        real T_trial = spread(273.15);
        mask running = active;
        for (int iteration = 0; iteration < 60 && any(running); iteration++) {
            const mask active = running;
            const real inverse_T_trial = 1.0/T_trial;
            const real T_trial_powm2 = inverse_T_trial*inverse_T_trial;
            const real dln_ice_activity_dT = ((inverse_T_trial -
                T_trial_powm2*ice_point)*fusion_heat_capacity + T_trial_powm2*fusion_heat)*inverse_R;
            const real ln_ice_activity = ((1.0/ice_point - inverse_T_trial)*fusion_heat +
                (ice_point*inverse_T_trial - 1.0 - log(ice_point) +
                lane_log(T_trial))*fusion_heat_capacity)*inverse_R;
            const real rho_liquid = saturated_liquid_h2o(active, T_trial);
            const real P_sat = saturation_pressure_h2o(active, T_trial);
            const real A_phi = debye_hueckel_slope_h2o_for_range_bottom(active, T_trial, rho_liquid, P_sat);
            const real permittivity_shift = 4214200.0*inverse_T_trial - 8032.5 + 2.1417*T_trial;
            const real permittivity_saturated = 342.79*lane_exp((9.469e-07*T_trial - 0.0050866)*T_trial) +
                (3115.9/(T_trial - 182.89) - 2.0525)*lane_log((1e-05*P_sat + permittivity_shift)/(1000.0 +
                permittivity_shift));
            const real RT = R*T_trial;
            const real inverse_RT = 1.0/RT;
            const real bjerrum_saturated = 0.07957747154594767*avogadro*elementary_charge_pow2*inverse_RT/
                (permittivity_saturated*vacuum_permittivity);
            const real A_phi_saturated = 0.8355427582103335*lane_sqrt(M_water*avogadro*bjerrum_saturated*
                rho_liquid)*bjerrum_saturated;
            const real delectric_volume_dwater = ion_excess_volumes_h2o(active, amount_Ca, amount_K,
                amount_Mg, amount_SO4, A_phi_saturated, Cl_apart, Na_apart, bjerrum_saturated, sqrt_I,
                dsqrt_I_dwater, unsized_ions, dshielding_dwater);
            const real dcrowded_ions_dwater = ion_excess_volumes_dwater_for_range_bottom(active, T_trial,
                amount_Ca, amount_K, amount_Mg, amount_SO4, Cl_apart, Na_apart, dionic_strength_dwater,
                dpower_of_I_dwater, dpower_of_I_dwater_2);
            const real overpressure = 101325.0 - P_sat;
            const real pressure_rise = 1e-05*overpressure;
            const real dcompressed_ions_dwater = (2.0*A_phi_saturated - 2.0*A_phi)*delectric_volume_dwater +
                0.1*dcrowded_ions_dwater*inverse_RT*pressure_rise;
            real integral_B, integral_two_C;
            nacl_parameter_rises_h2o(active, T_trial, P_sat, &integral_B, &integral_two_C);
            const real dcompressed_nacl_dwater = (2.0*integral_B + integral_two_C*paired_molality)*
                dpaired_molality_dwater*paired_nacl + dpaired_molality_dwater*integral_two_C*paired_molality*
                paired_nacl;
            const real mixing_x = 6.0*A_phi_saturated*sqrt_I;
            const real dmixing_x_dwater = 6.0*A_phi_saturated*dsqrt_I_dwater;
            real J_excess, dJ_excess_dwater;
            unequal_mixing(active, mixing_x, dmixing_x_dwater, &J_excess, &dJ_excess_dwater);
            real lasting_pairs, like_pairs, sum_beta1, sum_divalent, sum_beta2, triples;
            ion_interactions_for_range_bottom(active, T_trial, amount_Ca, amount_Cl, amount_K, amount_Mg,
                amount_Na, amount_SO4, charges, &lasting_pairs, &like_pairs, &sum_beta1, &sum_divalent,
                &sum_beta2, &triples);
            const real dfading_pairs_dwater = dJ_excess_dwater*unequal_pairs + (sum_beta1*dfade_beta1_dwater
                + sum_beta2*dfade_beta2_dwater + sum_divalent*dfade_divalent_dwater);
            const real screened_pairs = sum_beta1*fade_beta1 + sum_beta2*fade_beta2 +
                sum_divalent*fade_divalent;
            const real unequal_mixing_2 = J_excess*unequal_pairs;
            const real fading_pairs = screened_pairs + unequal_mixing_2;
            const real dshort_range_dwater = (dfading_pairs_dwater*inverse_ionic_strength -
                inverse_M_water*triples - dionic_strength_dwater*fading_pairs*ionic_strength_powm2)*
                inverse_M_water - (2.0*lasting_pairs + 2.0*like_pairs + fading_pairs*inverse_ionic_strength +
                inverse_M_water*triples)*inverse_M_water;
            const real dG_ions_dwater = (-4.0*A_phi*ionic_amount*dshielding_dwater) - all_ions +
                dcompressed_ions_dwater + dcompressed_nacl_dwater + dshort_range_dwater;
            const real T_next = lane_maximum((dG_ions_dwater - ln_ice_activity)/dln_ice_activity_dT +
                T_trial, spread(250.0));
            const real T_trial_next = T_next;
            const mask again = greater(lane_abs(T_next - T_trial), spread(1e-10));
            freezing_point = where(active & ~again, T_trial_next, freezing_point);
            T_trial = T_trial_next;
            running = active & again;
        }
    }
    const real T_lowest = lane_maximum(1.03*freezing_point - 8.1945, spread(270.15));
    return T_lowest;
}

static void ion_interactions_for_brine_boiling(mask active, real T, real n_Ca, real n_Cl, real n_K, real
    n_Mg, real n_Na, real n_SO4, real *restrict lasting_pairs_out, real *restrict like_pairs_out, real
    *restrict sum_beta1_out, real *restrict sum_divalent_out, real *restrict sum_beta2_out, real *restrict
    triples_out)
{
    const real T_rise = T - 298.15;
    const real beta0_K_SO4 = 0.0317 + 0.000928*T_rise;
    const real inverse_T = 1.0/T;
    const real inverse_T_rise = inverse_T - 0.00335401643468053;
    const real T_squared_rise = T*T - 88893.4225;
    const real beta0_Mg_SO4 = 0.2135 - 951.0*inverse_T_rise - 0.0234*T_rise + 2.28e-05*T_squared_rise;
    const real inverse_T_squared_rise = inverse_T*inverse_T - 1.1249426244107093e-05;
    const real ln_T_rise = lane_log(0.00335401643468053*T);
    const real beta0_Na_SO4 = 0.0273 - 156300.0*inverse_T_squared_rise - 5.8*ln_T_rise + 0.00989*T_rise;
    const real beta0_Ca_Cl = 0.3159 - 0.000327*T_rise + 1.4e-07*T_squared_rise;
    const real beta0_K_Cl = 0.04808 - 3.7599e-06*T_squared_rise - 4.7062*ln_T_rise - 758.48*inverse_T_rise +
        0.010072*T_rise;
    const real beta0_Mg_Cl = 0.351 - 0.000932*T_rise + 5.94e-07*T_squared_rise;
    real beta0_saturated, beta1_saturated, C_phi_saturated;
    nacl_parameters(active, T, &beta0_saturated, &beta1_saturated, &C_phi_saturated);
    const real lasting_pairs = (beta0_K_SO4*n_K + beta0_Mg_SO4*n_Mg + beta0_Na_SO4*n_Na)*n_SO4 +
        (beta0_Ca_Cl*n_Ca + beta0_K_Cl*n_K + beta0_Mg_Cl*n_Mg + beta0_saturated*n_Na)*n_Cl;
    const real theta_K_Ca = 0.000308*T_rise - 0.00535;
    const real theta_Na_Ca = 0.0922 - 0.000429*T_rise + 1.21e-06*T_squared_rise;
    const real like_pairs = (0.07*n_Na + 0.007*n_Ca)*n_Mg + (theta_K_Ca*n_K + theta_Na_Ca*n_Na)*n_Ca -
        0.012*n_K*n_Na + 0.03*n_Cl*n_SO4;
    const real beta1_K_SO4 = 0.756 - 15140.0*inverse_T_rise - 80.3*ln_T_rise + 0.1091*T_rise;
    const real beta1_Na_SO4 = 0.956 - 319400.0*inverse_T_squared_rise + 2663.0*inverse_T_rise +
        0.01158*T_rise;
    const real beta1_Ca_Cl = 1.614 - 8.19e-07*T_squared_rise + 0.00763*T_rise;
    const real beta1_K_Cl = 0.2168 - 100000.0*inverse_T_squared_rise - 9.293e-06*T_squared_rise -
        6.895*ln_T_rise + 0.02262*T_rise;
    const real beta1_Mg_Cl = 1.65 - 0.0109*T_rise + 2.6e-05*T_squared_rise;
    const real sum_beta1 = (beta1_K_SO4*n_K + beta1_Na_SO4*n_Na)*n_SO4 + (beta1_Ca_Cl*n_Ca + beta1_K_Cl*n_K +
        beta1_Mg_Cl*n_Mg + beta1_saturated*n_Na)*n_Cl;
    const real beta1_Ca_SO4 = 3.546 + 0.00577*T_rise;
    const real beta1_Mg_SO4 = 3.367 - 5780.0*inverse_T_rise - 0.148*T_rise + 0.0001576*T_squared_rise;
    const real sum_divalent = (beta1_Ca_SO4*n_Ca + beta1_Mg_SO4*n_Mg)*n_SO4;
    const real beta2_Ca_SO4 = -59.3 - 0.443*T_rise - 3.96e-06*T_squared_rise;
    const real beta2_Mg_SO4 = 21.812*T_rise - 32.45 - 3236.0*ln_T_rise - 0.018859*T_squared_rise;
    const real beta2_Ca_Cl = -1.13 - 0.0476*T_rise;
    const real sum_beta2 = (beta2_Ca_SO4*n_Ca + beta2_Mg_SO4*n_Mg)*n_SO4 + beta2_Ca_Cl*n_Ca*n_Cl;
    const real other_cations = 2.0*n_Ca + 2.0*n_Mg + n_K;
    const real charges = other_cations + n_Na;
    const real C_phi_Mg_SO4 = 0.02875 - 8.228e-06*T_squared_rise - 2.084*ln_T_rise + 0.011428*T_rise;
    const real C_phi_K_SO4 = 0.00818 - 625.0*inverse_T_rise - 3.3*ln_T_rise + 0.00406*T_rise;
    const real C_phi_Na_SO4 = 0.003418 - 384.0*inverse_T_rise + 51770.0*inverse_T_squared_rise -
        0.0008451*T_rise;
    const real C_phi_K_Cl = 91.27*inverse_T_rise - 0.000788 - 0.001298*T_rise + 4.9567e-07*T_squared_rise +
        0.58643*ln_T_rise;
    const real C_phi_Ca_Cl = 0.00014 - 57.0*inverse_T_rise - 0.000783*T_rise - 0.098*ln_T_rise +
        7.18e-07*T_squared_rise;
    const real C_phi_Mg_Cl = 0.00651 - 0.00025*T_rise + 2.418e-07*T_squared_rise;
    const real salt_triples = (0.057*n_Ca + 0.5*C_phi_Mg_SO4*n_Mg + 0.7071067811865476*C_phi_K_SO4*n_K +
        0.7071067811865476*C_phi_Na_SO4*n_Na)*n_SO4 + (C_phi_K_Cl*n_K + C_phi_saturated*n_Na +
        0.7071067811865476*C_phi_Ca_Cl*n_Ca + 0.7071067811865476*C_phi_Mg_Cl*n_Mg)*n_Cl;
    const real psi_Na_Ca_Cl = -0.0148 - 5.2e-06*T_rise;
    const real psi_K_Mg_Cl = -0.022 - 14.27*inverse_T_rise;
    const real psi_Na_Mg_Cl = -0.012 - 9.51*inverse_T_rise;
    const real psi_Na_K_Cl = 1.8e-05*T_rise - 0.0015;
    const real psi_Na_Ca_SO4 = 17.2*inverse_T_rise - 0.055;
    const real psi_Mg_Cl_SO4 = 32.63*inverse_T_rise - 0.008;
    const real mixed_triples = ((psi_Na_Ca_Cl*n_Na - 0.025*n_K)*n_Ca + (psi_K_Mg_Cl*n_K - 0.012*n_Ca +
        psi_Na_Mg_Cl*n_Na)*n_Mg + psi_Na_K_Cl*n_K*n_Na)*n_Cl + ((psi_Na_Ca_SO4*n_Na - 0.0365*n_K)*n_Ca +
        (psi_Mg_Cl_SO4*n_Mg - 0.122*n_Ca - 0.001*n_K)*n_Cl + (0.024*n_Ca - 0.048*n_K - 0.015*n_Na)*n_Mg -
        0.01*n_K*n_Na)*n_SO4;
    const real triples = charges*salt_triples + mixed_triples;
    *lasting_pairs_out = lasting_pairs;
    *like_pairs_out = like_pairs;
    *sum_beta1_out = sum_beta1;
    *sum_divalent_out = sum_divalent;
    *sum_beta2_out = sum_beta2;
    *triples_out = triples;
}

static void ions_ln_activity_dP_dwater_for_brine_boiling(mask active, real P, real T, real A_phi_saturated,
    real B_term0, real B_term1, real B_term2, real all_ions, real ionic_amount, real paired_molality, real
    dpaired_molality_dwater, real paired_nacl, real permittivity_shift, real dshort_range_dwater, real
    two_C_term0, real rho_water, real drho_water_dP, real delectric_volume_dwater, real dcrowded_ions_dwater,
    real dintegral_two_C_dP, real P_sat, real dshielding_dwater, real *restrict dG_ions_dwater_out, real
    *restrict d2G_ions_dwater_dP_out)
{
    real A_phi, dA_phi_dP;
    debye_hueckel_slope_dP_for_ions_ln_activity(active, P, T, permittivity_shift, rho_water, drho_water_dP,
        &A_phi, &dA_phi_dP);
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real inverse_RT = 1.0/RT;
    const real overpressure = P - P_sat;
    const real pressure_rise = 1e-05*overpressure;
    const real dcompressed_ions_dwater = (2.0*A_phi_saturated - 2.0*A_phi)*delectric_volume_dwater +
        0.1*inverse_RT*pressure_rise*dcrowded_ions_dwater;
    real integral_B, dintegral_B_dP, integral_two_C;
    nacl_parameter_rises_dP_for_ions_ln_activity(active, P, B_term0, B_term1, B_term2, two_C_term0, P_sat,
        &integral_B, &dintegral_B_dP, &integral_two_C);
    const real dcompressed_nacl_dwater = (2.0*integral_B + integral_two_C*paired_molality)*
        dpaired_molality_dwater*paired_nacl + integral_two_C*dpaired_molality_dwater*paired_molality*
        paired_nacl;
    const real dG_ions_dwater = (-4.0*A_phi*dshielding_dwater*ionic_amount) - all_ions +
        dcompressed_ions_dwater + dcompressed_nacl_dwater + dshort_range_dwater;
    const real d2compressed_nacl_dwater_dP = (2.0*dintegral_B_dP + dintegral_two_C_dP*paired_molality)*
        dpaired_molality_dwater*paired_nacl + dintegral_two_C_dP*dpaired_molality_dwater*paired_molality*
        paired_nacl;
    const real d2G_ions_dwater_dP = (-4.0*dA_phi_dP*dshielding_dwater*ionic_amount) +
        (1e-06*inverse_RT*dcrowded_ions_dwater - 2.0*dA_phi_dP*delectric_volume_dwater) +
        d2compressed_nacl_dwater_dP;
    *dG_ions_dwater_out = dG_ions_dwater;
    *d2G_ions_dwater_dP_out = d2G_ions_dwater_dP;
}

static real brine_boiling_for_density_in_brine(mask active, int solvent, real T, real m_Ca, real m_Cl, real
    m_K, real m_Mg, real m_Na, real m_SO4, real delectric_volume_dwater, real dcrowded_ions_dwater, real
    dintegral_two_C_dP, real rho_liquid, real P_sat, real dshielding_dwater, real fade_beta1, real
    dfade_beta1_dwater, real fade_divalent, real dfade_divalent_dwater, real fade_beta2, real
    dfade_beta2_dwater)
{
    const double M_water = 0.018015268;
    const double avogadro = 6.02214076e+23;
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real permittivity_shift = 4214200.0/T - 8032.5 + 2.1417*T;
    const real permittivity_saturated = 342.79*lane_exp((9.469e-07*T - 0.0050866)*T) + (3115.9/(T - 182.89) -
        2.0525)*lane_log((1e-05*P_sat + permittivity_shift)/(1000.0 + permittivity_shift));
    const double vacuum_permittivity = 8.8541878128e-12;
    const double elementary_charge = 1.602176634e-19;
    const real bjerrum_saturated = 0.07957747154594767*elementary_charge*elementary_charge*avogadro/(RT*
        permittivity_saturated*vacuum_permittivity);
    const real A_phi_saturated = 0.8355427582103335*lane_sqrt(M_water*avogadro*bjerrum_saturated*rho_liquid)*
        bjerrum_saturated;
    const real B_term0_divisor = 1.0/(680.0 - T);
    const real B_term0_divisor_2 = 1.0/(T - 227.0);
    const real B_term0 = 5.3699517e-05 - 0.02682931*B_term0_divisor + 0.0022020163*B_term0_divisor_2 +
        (8.6255554e-10*T - 2.6538013e-07)*T;
    const real B_term1 = 3.066994e-05*B_term0_divisor - 1.1173488e-07 - 2.6249802e-07*B_term0_divisor_2 +
        (3.49265e-10 - 8.3571924e-13*T)*T;
    const real B_term2 = 1.9767979e-11 - 9.6461948e-09*B_term0_divisor - 1.9144105e-10*B_term0_divisor_2 +
        3.1387857e-14*T;
    const real amount_Ca = M_water*m_Ca;
    const real amount_Cl = M_water*m_Cl;
    const real amount_K = M_water*m_K;
    const real amount_Mg = M_water*m_Mg;
    const real amount_Na = M_water*m_Na;
    const real amount_SO4 = M_water*m_SO4;
    const real all_ions = amount_Ca + amount_Cl + amount_K + amount_Mg + amount_Na + amount_SO4;
    const real two_times_amount_Ca = 2.0*amount_Ca;
    const real two_times_amount_Mg = 2.0*amount_Mg;
    const real ionic_amount = 0.5*amount_Cl + 0.5*amount_K + 0.5*amount_Na + 2.0*amount_SO4 +
        two_times_amount_Ca + two_times_amount_Mg;
    const double inverse_M_water = 1.0/M_water;
    const real other_cations = amount_K + two_times_amount_Ca + two_times_amount_Mg;
    const real charges = amount_Na + other_cations;
    const real per_charge = 1.0/(1e-30 + charges);
    const real chloride_share = 1.0 - 2.0*amount_SO4*per_charge;
    const real paired_nacl = amount_Na*chloride_share;
    const real paired_molality = inverse_M_water*paired_nacl;
    const real dpaired_molality_dwater = -inverse_M_water*paired_nacl;
    const real ionic_strength = 1e-30 + inverse_M_water*ionic_amount;
    const real sqrt_I = lane_sqrt(ionic_strength);
    const real mixing_x = 6.0*A_phi_saturated*sqrt_I;
    const real inverse_ionic_strength = 1.0/ionic_strength;
    const real dionic_strength_dwater = -inverse_M_water*ionic_amount;
    const real dmixing_x_dwater = 3.0*inverse_ionic_strength*sqrt_I*dionic_strength_dwater*A_phi_saturated;
    real J_excess, dJ_excess_dwater;
    unequal_mixing(active, mixing_x, dmixing_x_dwater, &J_excess, &dJ_excess_dwater);
    const real unequal_pairs = (amount_Ca + amount_Mg)*(amount_K + amount_Na) + amount_Cl*amount_SO4;
    real lasting_pairs, like_pairs, sum_beta1, sum_divalent, sum_beta2, triples;
    ion_interactions_for_brine_boiling(active, T, amount_Ca, amount_Cl, amount_K, amount_Mg, amount_Na,
        amount_SO4, &lasting_pairs, &like_pairs, &sum_beta1, &sum_divalent, &sum_beta2, &triples);
    const real dfading_pairs_dwater = dJ_excess_dwater*unequal_pairs + (sum_beta1*dfade_beta1_dwater +
        sum_beta2*dfade_beta2_dwater + sum_divalent*dfade_divalent_dwater);
    const real screened_pairs = sum_beta1*fade_beta1 + sum_beta2*fade_beta2 + sum_divalent*fade_divalent;
    const real unequal_mixing_2 = J_excess*unequal_pairs;
    const real fading_pairs = screened_pairs + unequal_mixing_2;
    const real dshort_range_dwater = (dfading_pairs_dwater*inverse_ionic_strength - inverse_M_water*triples -
        inverse_ionic_strength*inverse_ionic_strength*dionic_strength_dwater*fading_pairs)*inverse_M_water -
        (2.0*lasting_pairs + 2.0*like_pairs + fading_pairs*inverse_ionic_strength +
        inverse_M_water*triples)*inverse_M_water;
    const real two_C_term0 = 2.2902837e-05 - 0.00043314252*B_term0_divisor_2 + 0.00051904777*B_term0_divisor
        + (8.69266e-11*T - 9.0550901e-08)*T;
    const real T_scaled = 0.006666666666666667*T - 2.821;
    const double tait_B5 = TAIT_B5_OF[solvent];
    const double tait_B4 = TAIT_B4_OF[solvent];
    const double tait_B3 = TAIT_B3_OF[solvent];
    const double tait_B2 = TAIT_B2_OF[solvent];
    const double tait_B1 = TAIT_B1_OF[solvent];
    const double tait_B0 = TAIT_B0_OF[solvent];
    const real tait_B = 1000000.0*lane_exp(((((T_scaled*tait_B5 + tait_B4)*T_scaled + tait_B3)*T_scaled +
        tait_B2)*T_scaled + tait_B1)*T_scaled + tait_B0);
    const double tait_C3 = TAIT_C3_OF[solvent];
    const double tait_C2 = TAIT_C2_OF[solvent];
    const double tait_C1 = TAIT_C1_OF[solvent];
    const double tait_C0 = TAIT_C0_OF[solvent];
    const real tait_C = ((T_scaled*tait_C3 + tait_C2)*T_scaled + tait_C1)*T_scaled + tait_C0;
    const double sqrt_a_c = SQRT_A_C_OF[solvent];
    const double inverse_sqrt_Tc = INVERSE_SQRT_TC_OF[solvent];
    const real sqrt_Tr = lane_sqrt(T)*inverse_sqrt_Tc;
    const double kappa_pr = KAPPA_PR_OF[solvent];
    const real sqrt_alpha = lane_abs((sqrt_Tr - 1.0)*kappa_pr - 1.0);
    const real sqrt_a = sqrt_a_c*sqrt_alpha;
    const real ln_phi_water = wet_gas_ln_phi(active, solvent, P_sat, T, sqrt_a);
    const real ln_f_saturated = ln_phi_water + lane_log(P_sat);
    real P_trial_last = spread(NAN);
    {
        real P_trial = P_sat;
        mask running = active;
        for (int iteration = 0; iteration < 20 && any(running); iteration++) {
            const mask active = running;
            real rho_water, drho_water_dP, poynting, dpoynting_dP;
            compressed_liquid_dP_for_brine_boiling(active, P_trial, T, tait_B, tait_C, rho_liquid, P_sat,
                &rho_water, &drho_water_dP, &poynting, &dpoynting_dP);
            real dG_ions_dwater, d2G_ions_dwater_dP;
            ions_ln_activity_dP_dwater_for_brine_boiling(active, P_trial, T, A_phi_saturated, B_term0,
                B_term1, B_term2, all_ions, ionic_amount, paired_molality, dpaired_molality_dwater,
                paired_nacl, permittivity_shift, dshort_range_dwater, two_C_term0, rho_water, drho_water_dP,
                delectric_volume_dwater, dcrowded_ions_dwater, dintegral_two_C_dP, P_sat, dshielding_dwater,
                &dG_ions_dwater, &d2G_ions_dwater_dP);
            const real ln_f_pure = ln_f_saturated + poynting;
            const real ln_f_gas_free = dG_ions_dwater + ln_f_pure;
            real ln_f_steam, dln_f_steam_dP;
            steam_ln_fugacity(active, solvent, P_trial, T, sqrt_a, &ln_f_steam, &dln_f_steam_dP);
            const real imbalance = ln_f_steam - ln_f_gas_free;
            const real inverse_P_trial = 1.0/P_trial;
            const real inverse_dimbalance_dP = 1.0/(dln_f_steam_dP - (d2G_ions_dwater_dP + dpoynting_dP));
            const real P_trial_next = P_trial*lane_exp(-imbalance*inverse_P_trial*inverse_dimbalance_dP);
            const mask again = greater(100.0*lane_abs(imbalance*inverse_P_trial*inverse_dimbalance_dP),
                spread(1e-05));
            P_trial_last = where(active & ~again, P_trial_next, P_trial_last);
            P_trial = P_trial_next;
            running = active & again;
        }
    }
    return P_trial_last;
}

static void salting_out_dT_dwater_for_activities_in_brine(mask active, int n, const int *restrict gases, int
    solvent, real T, real n_Ca, real n_Cl, real n_K, real n_Mg, real n_Na, real n_SO4, real m_Ca, real m_Cl,
    real m_K, real m_Mg, real m_Na, real m_SO4, real *restrict salting_out, real *restrict dsalting_dT_out,
    real *restrict dsalting_dwater_out)
{
    const double ions_sigma1 = IONS_SIGMA1_OF[solvent];
    const real inverse_T = 1.0/T;
    const real warmth = 1.0 - 298.15*inverse_T;
    const real ion_molality = m_Ca + m_Cl + m_K + m_Mg + m_Na + m_SO4;
    const double ions_Ca = IONS_CA_OF[solvent];
    const double ions_K = IONS_K_OF[solvent];
    const double ions_Mg = IONS_MG_OF[solvent];
    const double ions_SO4 = IONS_SO4_OF[solvent];
    const real ion_warming = ions_Ca*m_Ca + ions_K*m_K + ions_Mg*m_Mg + ions_SO4*m_SO4;
    const real dwarmth_dT = 298.15*inverse_T*inverse_T;
    const double M_water = 0.018015268;
    const double inverse_M_water = 1.0/M_water;
    const real dmolality_Ca_dwater = -inverse_M_water*n_Ca;
    const real dmolality_K_dwater = -inverse_M_water*n_K;
    const real dmolality_Mg_dwater = -inverse_M_water*n_Mg;
    const real dmolality_Na_dwater = -inverse_M_water*n_Na;
    const real dmolality_SO4_dwater = -inverse_M_water*n_SO4;
    const real dion_molality_dwater = (-inverse_M_water*n_Cl) + dmolality_Ca_dwater + dmolality_K_dwater +
        dmolality_Mg_dwater + dmolality_Na_dwater + dmolality_SO4_dwater;
    const real dion_warming_dwater = dmolality_Ca_dwater*ions_Ca + dmolality_K_dwater*ions_K +
        dmolality_Mg_dwater*ions_Mg + dmolality_SO4_dwater*ions_SO4;
    double salting_sigma[MOST], salting_s2[MOST], salting_s1[MOST], salting_Ca[MOST], salting_K[MOST],
        salting_Mg[MOST], salting_Na[MOST], salting_SO4[MOST];
    real curvature[MOST], inverse_salting_sum[MOST], warming_sum[MOST], warming[MOST], sechenov[MOST],
        salting[MOST], dsechenov_dT[MOST], salting_sum_powm2[MOST], dsalting_dT[MOST],
        dsechenov_dwater[MOST], dsalting_dwater[MOST];
    for (int i = 0; i < n; i++) {
        salting_sigma[i] = SALTING_SIGMA_OF[gases[i]];
        curvature[i] = (1.0 + ions_sigma1*warmth)*salting_sigma[i];
        inverse_salting_sum[i] = 1.0/(1.0 + curvature[i]*ion_molality);
        salting_s2[i] = SALTING_S2_OF[gases[i]];
        salting_s1[i] = SALTING_S1_OF[gases[i]];
        warming_sum[i] = salting_s2[i]*warmth + salting_s1[i];
        warming[i] = warming_sum[i]*warmth;
        salting_Ca[i] = SALTING_CA_OF[gases[i]];
        salting_K[i] = SALTING_K_OF[gases[i]];
        salting_Mg[i] = SALTING_MG_OF[gases[i]];
        salting_Na[i] = SALTING_NA_OF[gases[i]];
        salting_SO4[i] = SALTING_SO4_OF[gases[i]];
        sechenov[i] = ion_molality*warming[i] + ion_warming*warmth + salting_Ca[i]*m_Ca + salting_K[i]*m_K +
            salting_Mg[i]*m_Mg + salting_Na[i]*m_Na + salting_SO4[i]*m_SO4;
        salting[i] = inverse_salting_sum[i]*sechenov[i];
        dsechenov_dT[i] = (dwarmth_dT*warming_sum[i] + dwarmth_dT*salting_s2[i]*warmth)*ion_molality +
            dwarmth_dT*ion_warming;
        salting_sum_powm2[i] = inverse_salting_sum[i]*inverse_salting_sum[i];
        dsalting_dT[i] = dsechenov_dT[i]*inverse_salting_sum[i] - dwarmth_dT*ions_sigma1*salting_sigma[i]*
            ion_molality*salting_sum_powm2[i]*sechenov[i];
        dsechenov_dwater[i] = dion_molality_dwater*warming[i] + dion_warming_dwater*warmth +
            dmolality_Ca_dwater*salting_Ca[i] + dmolality_K_dwater*salting_K[i] +
            dmolality_Mg_dwater*salting_Mg[i] + dmolality_Na_dwater*salting_Na[i] +
            dmolality_SO4_dwater*salting_SO4[i];
        dsalting_dwater[i] = dsechenov_dwater[i]*inverse_salting_sum[i] - curvature[i]*dion_molality_dwater*
            salting_sum_powm2[i]*sechenov[i];
    }
    for (int i = 0; i < n; i++) {
        salting_out[i] = salting[i];
        dsalting_dT_out[i] = dsalting_dT[i];
        dsalting_dwater_out[i] = dsalting_dwater[i];
    }
}

static void ion_excess_volumes_dwater_for_activities_in_brine(mask active, real T, real n_Ca, real n_K, real
    n_Mg, real n_SO4, real A_phi_saturated, real Cl_apart, real Na_apart, real bjerrum_saturated, real
    dionic_strength_dwater, real dpower_of_I_dwater, real dpower_of_I_dwater_2, real sqrt_I, real
    dsqrt_I_dwater, real unsized_ions, real dshielding_dwater, real *restrict delectric_volume_dwater_out,
    real *restrict dcrowded_ions_dwater_out)
{
    const real debye_B = 6e-10*A_phi_saturated/bjerrum_saturated;
    const real debye_reach = debye_B*sqrt_I;
    const real inverse_sized_ions_sum = 1.0/(1.0 + 5.5*debye_reach);
    const real ddebye_reach_dwater = debye_B*dsqrt_I_dwater;
    const real inverse_sized_ions_sum_2 = 1.0/(1.0 + 5.0*debye_reach);
    const real inverse_sized_ions_sum_3 = 1.0/(1.0 + 4.0*debye_reach);
    const real inverse_sized_ions_sum_4 = 1.0/(1.0 + 3.5*debye_reach);
    const real dsized_ions_dwater = -22.0*inverse_sized_ions_sum*inverse_sized_ions_sum*ddebye_reach_dwater*
        n_Mg - 20.0*inverse_sized_ions_sum_2*inverse_sized_ions_sum_2*ddebye_reach_dwater*n_Ca - 4.0*
        inverse_sized_ions_sum_3*inverse_sized_ions_sum_3*ddebye_reach_dwater*Na_apart - 3.5*
        inverse_sized_ions_sum_4*inverse_sized_ions_sum_4*ddebye_reach_dwater*n_K;
    const real sized_ions = 4.0*n_SO4 + Na_apart/(1.0 + 4.0*debye_reach) + n_K/(1.0 + 3.5*debye_reach) +
        4.0*n_Ca/(1.0 + 5.0*debye_reach) + 4.0*n_Mg/(1.0 + 5.5*debye_reach) + Cl_apart;
    const real delectric_volume_dwater = dsized_ions_dwater*sqrt_I + sized_ions*dsqrt_I_dwater -
        dshielding_dwater*unsized_ions;
    const real T_above_singular = T - 228.0;
    const real inverse_T_above_singular = 1.0/T_above_singular;
    const real volume_slope_Na = 0.3 + 52.0*inverse_T_above_singular - 0.00333*T_above_singular;
    const real crowding_slope = volume_slope_Na*Na_apart;
    const real volume_slope_Ca = 1.6 - 57.1*inverse_T_above_singular - 0.00612*T_above_singular;
    const real volume_slope_Cl = 20.16*inverse_T_above_singular - 0.331;
    const real volume_slope_K = 29.7*inverse_T_above_singular;
    const real volume_slope_Mg = 1.29 - 32.9*inverse_T_above_singular - 0.00586*T_above_singular;
    const real crowding_slope_2 = volume_slope_Ca*n_Ca + volume_slope_Cl*Cl_apart + volume_slope_K*n_K +
        volume_slope_Mg*n_Mg;
    const real volume_slope_SO4 = 4.97 - 0.0577*T_above_singular + 26.5*inverse_T_above_singular;
    const real crowding_slope_3 = volume_slope_SO4*n_SO4;
    const real dcrowded_ions_dwater = crowding_slope*dpower_of_I_dwater +
        crowding_slope_2*dionic_strength_dwater + crowding_slope_3*dpower_of_I_dwater_2;
    *delectric_volume_dwater_out = delectric_volume_dwater;
    *dcrowded_ions_dwater_out = dcrowded_ions_dwater;
}

static real ions_ln_activity_dwater(mask active, real P, real T, real A_phi_saturated, real all_ions, real
    ionic_amount, real paired_molality, real dpaired_molality_dwater, real paired_nacl, real
    dshort_range_dwater, real rho_water, real delectric_volume_dwater, real dcrowded_ions_dwater, real
    integral_B, real integral_two_C, real P_sat, real dshielding_dwater)
{
    const real A_phi = debye_hueckel_slope(active, P, T, rho_water);
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real overpressure = P - P_sat;
    const real pressure_rise = 1e-05*overpressure;
    const real dcompressed_ions_dwater = (2.0*A_phi_saturated - 2.0*A_phi)*delectric_volume_dwater +
        0.1*pressure_rise*dcrowded_ions_dwater/RT;
    const real dcompressed_nacl_dwater = (2.0*integral_B + integral_two_C*paired_molality)*
        dpaired_molality_dwater*paired_nacl + dpaired_molality_dwater*integral_two_C*paired_molality*
        paired_nacl;
    const real dG_ions_dwater = (-4.0*A_phi*dshielding_dwater*ionic_amount) - all_ions +
        dcompressed_ions_dwater + dcompressed_nacl_dwater + dshort_range_dwater;
    return dG_ions_dwater;
}

static real brine_boiling_for_activities_in_brine(mask active, int solvent, real T, real m_Ca, real m_Cl,
    real m_K, real m_Mg, real m_Na, real m_SO4, real delectric_volume_dwater, real dcrowded_ions_dwater, real
    lasting_pairs, real like_pairs, real sum_beta1, real sum_divalent, real sum_beta2, real triples, real
    dintegral_two_C_dP, real rho_liquid, real P_sat, real dshielding_dwater, real fade_beta1, real
    dfade_beta1_dwater, real fade_divalent, real dfade_divalent_dwater, real fade_beta2, real
    dfade_beta2_dwater, real J_excess, real dJ_excess_dwater)
{
    const double M_water = 0.018015268;
    const double avogadro = 6.02214076e+23;
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real permittivity_shift = 4214200.0/T - 8032.5 + 2.1417*T;
    const real permittivity_saturated = 342.79*lane_exp((9.469e-07*T - 0.0050866)*T) + (3115.9/(T - 182.89) -
        2.0525)*lane_log((1e-05*P_sat + permittivity_shift)/(1000.0 + permittivity_shift));
    const double vacuum_permittivity = 8.8541878128e-12;
    const double elementary_charge = 1.602176634e-19;
    const real bjerrum_saturated = 0.07957747154594767*elementary_charge*elementary_charge*avogadro/(RT*
        permittivity_saturated*vacuum_permittivity);
    const real A_phi_saturated = 0.8355427582103335*lane_sqrt(M_water*avogadro*bjerrum_saturated*rho_liquid)*
        bjerrum_saturated;
    const real B_term0_divisor = 1.0/(680.0 - T);
    const real B_term0_divisor_2 = 1.0/(T - 227.0);
    const real B_term0 = 5.3699517e-05 - 0.02682931*B_term0_divisor + 0.0022020163*B_term0_divisor_2 +
        (8.6255554e-10*T - 2.6538013e-07)*T;
    const real B_term1 = 3.066994e-05*B_term0_divisor - 1.1173488e-07 - 2.6249802e-07*B_term0_divisor_2 +
        (3.49265e-10 - 8.3571924e-13*T)*T;
    const real B_term2 = 1.9767979e-11 - 9.6461948e-09*B_term0_divisor - 1.9144105e-10*B_term0_divisor_2 +
        3.1387857e-14*T;
    const real amount_Ca = M_water*m_Ca;
    const real amount_Cl = M_water*m_Cl;
    const real amount_K = M_water*m_K;
    const real amount_Mg = M_water*m_Mg;
    const real amount_Na = M_water*m_Na;
    const real amount_SO4 = M_water*m_SO4;
    const real all_ions = amount_Ca + amount_Cl + amount_K + amount_Mg + amount_Na + amount_SO4;
    const real two_times_amount_Ca = 2.0*amount_Ca;
    const real two_times_amount_Mg = 2.0*amount_Mg;
    const real ionic_amount = 0.5*amount_Cl + 0.5*amount_K + 0.5*amount_Na + 2.0*amount_SO4 +
        two_times_amount_Ca + two_times_amount_Mg;
    const double inverse_M_water = 1.0/M_water;
    const real other_cations = amount_K + two_times_amount_Ca + two_times_amount_Mg;
    const real charges = amount_Na + other_cations;
    const real per_charge = 1.0/(1e-30 + charges);
    const real chloride_share = 1.0 - 2.0*amount_SO4*per_charge;
    const real paired_nacl = amount_Na*chloride_share;
    const real paired_molality = inverse_M_water*paired_nacl;
    const real dpaired_molality_dwater = -inverse_M_water*paired_nacl;
    const real unequal_pairs = (amount_Ca + amount_Mg)*(amount_K + amount_Na) + amount_Cl*amount_SO4;
    const real dfading_pairs_dwater = unequal_pairs*dJ_excess_dwater + (dfade_beta1_dwater*sum_beta1 +
        dfade_beta2_dwater*sum_beta2 + dfade_divalent_dwater*sum_divalent);
    const real ionic_strength = 1e-30 + inverse_M_water*ionic_amount;
    const real inverse_ionic_strength = 1.0/ionic_strength;
    const real screened_pairs = fade_beta1*sum_beta1 + fade_beta2*sum_beta2 + fade_divalent*sum_divalent;
    const real unequal_mixing_2 = unequal_pairs*J_excess;
    const real fading_pairs = screened_pairs + unequal_mixing_2;
    const real dshort_range_dwater = (dfading_pairs_dwater*inverse_ionic_strength - inverse_M_water*triples +
        inverse_ionic_strength*inverse_ionic_strength*inverse_M_water*ionic_amount*fading_pairs)*
        inverse_M_water - (2.0*lasting_pairs + 2.0*like_pairs + fading_pairs*inverse_ionic_strength +
        inverse_M_water*triples)*inverse_M_water;
    const real two_C_term0 = 2.2902837e-05 - 0.00043314252*B_term0_divisor_2 + 0.00051904777*B_term0_divisor
        + (8.69266e-11*T - 9.0550901e-08)*T;
    const real T_scaled = 0.006666666666666667*T - 2.821;
    const double tait_B5 = TAIT_B5_OF[solvent];
    const double tait_B4 = TAIT_B4_OF[solvent];
    const double tait_B3 = TAIT_B3_OF[solvent];
    const double tait_B2 = TAIT_B2_OF[solvent];
    const double tait_B1 = TAIT_B1_OF[solvent];
    const double tait_B0 = TAIT_B0_OF[solvent];
    const real tait_B = 1000000.0*lane_exp(((((T_scaled*tait_B5 + tait_B4)*T_scaled + tait_B3)*T_scaled +
        tait_B2)*T_scaled + tait_B1)*T_scaled + tait_B0);
    const double tait_C3 = TAIT_C3_OF[solvent];
    const double tait_C2 = TAIT_C2_OF[solvent];
    const double tait_C1 = TAIT_C1_OF[solvent];
    const double tait_C0 = TAIT_C0_OF[solvent];
    const real tait_C = ((T_scaled*tait_C3 + tait_C2)*T_scaled + tait_C1)*T_scaled + tait_C0;
    const double sqrt_a_c = SQRT_A_C_OF[solvent];
    const double inverse_sqrt_Tc = INVERSE_SQRT_TC_OF[solvent];
    const real sqrt_Tr = lane_sqrt(T)*inverse_sqrt_Tc;
    const double kappa_pr = KAPPA_PR_OF[solvent];
    const real sqrt_alpha = lane_abs((sqrt_Tr - 1.0)*kappa_pr - 1.0);
    const real sqrt_a = sqrt_a_c*sqrt_alpha;
    const real ln_phi_water = wet_gas_ln_phi(active, solvent, P_sat, T, sqrt_a);
    const real ln_f_saturated = ln_phi_water + lane_log(P_sat);
    real P_trial_last = spread(NAN);
    {
        real P_trial = P_sat;
        mask running = active;
        for (int iteration = 0; iteration < 20 && any(running); iteration++) {
            const mask active = running;
            real rho_water, drho_water_dP, poynting, dpoynting_dP;
            compressed_liquid_dP_for_brine_boiling(active, P_trial, T, tait_B, tait_C, rho_liquid, P_sat,
                &rho_water, &drho_water_dP, &poynting, &dpoynting_dP);
            real dG_ions_dwater, d2G_ions_dwater_dP;
            ions_ln_activity_dP_dwater_for_brine_boiling(active, P_trial, T, A_phi_saturated, B_term0,
                B_term1, B_term2, all_ions, ionic_amount, paired_molality, dpaired_molality_dwater,
                paired_nacl, permittivity_shift, dshort_range_dwater, two_C_term0, rho_water, drho_water_dP,
                delectric_volume_dwater, dcrowded_ions_dwater, dintegral_two_C_dP, P_sat, dshielding_dwater,
                &dG_ions_dwater, &d2G_ions_dwater_dP);
            const real ln_f_pure = ln_f_saturated + poynting;
            const real ln_f_gas_free = dG_ions_dwater + ln_f_pure;
            real ln_f_steam, dln_f_steam_dP;
            steam_ln_fugacity(active, solvent, P_trial, T, sqrt_a, &ln_f_steam, &dln_f_steam_dP);
            const real imbalance = ln_f_steam - ln_f_gas_free;
            const real inverse_P_trial = 1.0/P_trial;
            const real inverse_dimbalance_dP = 1.0/(dln_f_steam_dP - (d2G_ions_dwater_dP + dpoynting_dP));
            const real P_trial_next = P_trial*lane_exp(-imbalance*inverse_P_trial*inverse_dimbalance_dP);
            const mask again = greater(100.0*lane_abs(imbalance*inverse_P_trial*inverse_dimbalance_dP),
                spread(1e-05));
            P_trial_last = where(active & ~again, P_trial_next, P_trial_last);
            P_trial = P_trial_next;
            running = active & again;
        }
    }
    return P_trial_last;
}

static real range_bottom_for_guard_T_4(mask active, real m_Na)
{
    const double ice_point = 273.15;
    const double fusion_heat_capacity = 38.24;
    const double fusion_heat = 6006.7;
    const double R = 8.31446261815324;
    const double inverse_R = 1.0/R;
    const double M_water = 0.018015268;
    const real amount_Cl = M_water*m_Na;
    const real all_ions = 2.0*amount_Cl;
    const double inverse_M_water = 1.0/M_water;
    const real ionic_strength = 1e-30 + amount_Cl*inverse_M_water;
    const real sqrt_I = lane_sqrt(ionic_strength);
    const real inverse_ionic_strength = 1.0/ionic_strength;
    const real dionic_strength_dwater = -amount_Cl*inverse_M_water;
    const real dsqrt_I_dwater = 0.5*inverse_ionic_strength*sqrt_I*dionic_strength_dwater;
    real dshielding_dwater, fade_beta1, dfade_beta1_dwater;
    screening_dwater(active, sqrt_I, dsqrt_I_dwater, &dshielding_dwater, &fade_beta1, &dfade_beta1_dwater);
    const real paired_molality = amount_Cl*inverse_M_water;
    const real dpaired_molality_dwater = -amount_Cl*inverse_M_water;
    const real ionic_strength_powm2 = inverse_ionic_strength*inverse_ionic_strength;
    real freezing_point = spread(NAN);
    {
        real T_trial = spread(273.15);
        mask running = active;
        for (int iteration = 0; iteration < 60 && any(running); iteration++) {
            const mask active = running;
            const real inverse_T_trial = 1.0/T_trial;
            const real T_trial_powm2 = inverse_T_trial*inverse_T_trial;
            const real dln_ice_activity_dT = ((inverse_T_trial -
                T_trial_powm2*ice_point)*fusion_heat_capacity + T_trial_powm2*fusion_heat)*inverse_R;
            const real ln_ice_activity = ((1.0/ice_point - inverse_T_trial)*fusion_heat +
                (ice_point*inverse_T_trial - 1.0 - log(ice_point) +
                lane_log(T_trial))*fusion_heat_capacity)*inverse_R;
            const real P_sat = saturation_pressure_h2o(active, T_trial);
            const real A_phi = debye_hueckel_slope_h2o(active, T_trial, P_sat);
            real integral_B, integral_two_C;
            nacl_parameter_rises_h2o(active, T_trial, P_sat, &integral_B, &integral_two_C);
            const real dcompressed_nacl_dwater = (2.0*integral_B + integral_two_C*paired_molality)*amount_Cl*
                dpaired_molality_dwater + amount_Cl*dpaired_molality_dwater*integral_two_C*paired_molality;
            real lasting_pairs, sum_beta1, triples;
            ion_interactions(active, T_trial, amount_Cl, amount_Cl, &lasting_pairs, &sum_beta1, &triples);
            const real screened_pairs = fade_beta1*sum_beta1;
            const real dshort_range_dwater = (dfade_beta1_dwater*sum_beta1*inverse_ionic_strength -
                inverse_M_water*triples - dionic_strength_dwater*ionic_strength_powm2*screened_pairs)*
                inverse_M_water - (2.0*lasting_pairs + inverse_M_water*triples +
                inverse_ionic_strength*screened_pairs)*inverse_M_water;
            const real dG_ions_dwater = (-4.0*A_phi*amount_Cl*dshielding_dwater) - all_ions +
                dcompressed_nacl_dwater + dshort_range_dwater;
            const real T_next = lane_maximum((dG_ions_dwater - ln_ice_activity)/dln_ice_activity_dT +
                T_trial, spread(250.0));
            const real T_trial_next = T_next;
            const mask again = greater(lane_abs(T_next - T_trial), spread(1e-10));
            freezing_point = where(active & ~again, T_trial_next, freezing_point);
            T_trial = T_trial_next;
            running = active & again;
        }
    }
    const real T_lowest = lane_maximum(1.03*freezing_point - 8.1945, spread(270.15));
    return T_lowest;
}

static real brine_boiling_for_guard_P_2(mask active, int solvent, real T, real P_sat, real m_Na)
{
    const real B_term0_divisor = 1.0/(680.0 - T);
    const real B_term0_divisor_2 = 1.0/(T - 227.0);
    const real B_term0 = 5.3699517e-05 - 0.02682931*B_term0_divisor + 0.0022020163*B_term0_divisor_2 +
        (8.6255554e-10*T - 2.6538013e-07)*T;
    const real B_term1 = 3.066994e-05*B_term0_divisor - 1.1173488e-07 - 2.6249802e-07*B_term0_divisor_2 +
        (3.49265e-10 - 8.3571924e-13*T)*T;
    const real B_term2 = 1.9767979e-11 - 9.6461948e-09*B_term0_divisor - 1.9144105e-10*B_term0_divisor_2 +
        3.1387857e-14*T;
    const double M_water = 0.018015268;
    const real amount_Cl = M_water*m_Na;
    const double inverse_M_water = 1.0/M_water;
    const real dpaired_molality_dwater = -amount_Cl*inverse_M_water;
    const real permittivity_shift = 4214200.0/T - 8032.5 + 2.1417*T;
    const real ionic_strength = 1e-30 + amount_Cl*inverse_M_water;
    const real sqrt_I = lane_sqrt(ionic_strength);
    const real inverse_ionic_strength = 1.0/ionic_strength;
    const real dionic_strength_dwater = -amount_Cl*inverse_M_water;
    const real dsqrt_I_dwater = 0.5*inverse_ionic_strength*sqrt_I*dionic_strength_dwater;
    real dshielding_dwater, fade_beta1, dfade_beta1_dwater;
    screening_dwater(active, sqrt_I, dsqrt_I_dwater, &dshielding_dwater, &fade_beta1, &dfade_beta1_dwater);
    real lasting_pairs, sum_beta1, triples;
    ion_interactions(active, T, amount_Cl, amount_Cl, &lasting_pairs, &sum_beta1, &triples);
    const real screened_pairs = fade_beta1*sum_beta1;
    const real dshort_range_dwater = (dfade_beta1_dwater*sum_beta1*inverse_ionic_strength -
        inverse_M_water*triples - inverse_ionic_strength*inverse_ionic_strength*dionic_strength_dwater*
        screened_pairs)*inverse_M_water - (2.0*lasting_pairs + inverse_M_water*triples +
        inverse_ionic_strength*screened_pairs)*inverse_M_water;
    const real two_C_term0 = 2.2902837e-05 - 0.00043314252*B_term0_divisor_2 + 0.00051904777*B_term0_divisor
        + (8.69266e-11*T - 9.0550901e-08)*T;
    const real T_scaled = 0.006666666666666667*T - 2.821;
    const double tait_B5 = TAIT_B5_OF[solvent];
    const double tait_B4 = TAIT_B4_OF[solvent];
    const double tait_B3 = TAIT_B3_OF[solvent];
    const double tait_B2 = TAIT_B2_OF[solvent];
    const double tait_B1 = TAIT_B1_OF[solvent];
    const double tait_B0 = TAIT_B0_OF[solvent];
    const real tait_B = 1000000.0*lane_exp(((((T_scaled*tait_B5 + tait_B4)*T_scaled + tait_B3)*T_scaled +
        tait_B2)*T_scaled + tait_B1)*T_scaled + tait_B0);
    const double tait_C3 = TAIT_C3_OF[solvent];
    const double tait_C2 = TAIT_C2_OF[solvent];
    const double tait_C1 = TAIT_C1_OF[solvent];
    const double tait_C0 = TAIT_C0_OF[solvent];
    const real tait_C = ((T_scaled*tait_C3 + tait_C2)*T_scaled + tait_C1)*T_scaled + tait_C0;
    const real rho_liquid = saturated_liquid(active, solvent, T);
    const real dintegral_two_C_dP = 1e-05*two_C_term0;
    const double sqrt_a_c = SQRT_A_C_OF[solvent];
    const double inverse_sqrt_Tc = INVERSE_SQRT_TC_OF[solvent];
    const real sqrt_Tr = lane_sqrt(T)*inverse_sqrt_Tc;
    const double kappa_pr = KAPPA_PR_OF[solvent];
    const real sqrt_alpha = lane_abs((sqrt_Tr - 1.0)*kappa_pr - 1.0);
    const real sqrt_a = sqrt_a_c*sqrt_alpha;
    const real ln_phi_water = wet_gas_ln_phi(active, solvent, P_sat, T, sqrt_a);
    const real ln_f_saturated = ln_phi_water + lane_log(P_sat);
    real P_trial_last = spread(NAN);
    {
        real P_trial = P_sat;
        mask running = active;
        for (int iteration = 0; iteration < 20 && any(running); iteration++) {
            const mask active = running;
            real rho_water, drho_water_dP, poynting, dpoynting_dP;
            compressed_liquid_dP_for_brine_boiling(active, P_trial, T, tait_B, tait_C, rho_liquid, P_sat,
                &rho_water, &drho_water_dP, &poynting, &dpoynting_dP);
            real dG_ions_dwater, d2G_ions_dwater_dP;
            ions_ln_activity_dP_dwater(active, P_trial, T, B_term0, B_term1, B_term2, amount_Cl,
                dpaired_molality_dwater, permittivity_shift, dshort_range_dwater, two_C_term0, rho_water,
                drho_water_dP, dintegral_two_C_dP, P_sat, dshielding_dwater, m_Na, &dG_ions_dwater,
                &d2G_ions_dwater_dP);
            const real ln_f_pure = ln_f_saturated + poynting;
            const real ln_f_gas_free = dG_ions_dwater + ln_f_pure;
            real ln_f_steam, dln_f_steam_dP;
            steam_ln_fugacity(active, solvent, P_trial, T, sqrt_a, &ln_f_steam, &dln_f_steam_dP);
            const real imbalance = ln_f_steam - ln_f_gas_free;
            const real inverse_P_trial = 1.0/P_trial;
            const real inverse_dimbalance_dP = 1.0/(dln_f_steam_dP - (d2G_ions_dwater_dP + dpoynting_dP));
            const real P_trial_next = P_trial*lane_exp(-imbalance*inverse_P_trial*inverse_dimbalance_dP);
            const mask again = greater(100.0*lane_abs(imbalance*inverse_P_trial*inverse_dimbalance_dP),
                spread(1e-05));
            P_trial_last = where(active & ~again, P_trial_next, P_trial_last);
            P_trial = P_trial_next;
            running = active & again;
        }
    }
    return P_trial_last;
}

static real range_bottom_for_guard_T_8(mask active, real m_Ca, real m_Cl, real m_K, real m_Mg, real m_Na,
    real m_SO4)
{
    const double ice_point = 273.15;
    const double fusion_heat_capacity = 38.24;
    const double fusion_heat = 6006.7;
    const double R = 8.31446261815324;
    const double inverse_R = 1.0/R;
    const double M_water = 0.018015268;
    const real amount_Ca = M_water*m_Ca;
    const real amount_Cl = M_water*m_Cl;
    const real amount_K = M_water*m_K;
    const real amount_Mg = M_water*m_Mg;
    const real amount_Na = M_water*m_Na;
    const real amount_SO4 = M_water*m_SO4;
    const real all_ions = amount_Ca + amount_Cl + amount_K + amount_Mg + amount_Na + amount_SO4;
    const double inverse_M_water = 1.0/M_water;
    const real two_times_amount_Ca = 2.0*amount_Ca;
    const real two_times_amount_Mg = 2.0*amount_Mg;
    const real ionic_amount = 0.5*amount_Cl + 0.5*amount_K + 0.5*amount_Na + 2.0*amount_SO4 +
        two_times_amount_Ca + two_times_amount_Mg;
    const real ionic_strength = 1e-30 + inverse_M_water*ionic_amount;
    const real sqrt_I = lane_sqrt(ionic_strength);
    const real inverse_ionic_strength = 1.0/ionic_strength;
    const real dionic_strength_dwater = -inverse_M_water*ionic_amount;
    const real dsqrt_I_dwater = 0.5*inverse_ionic_strength*sqrt_I*dionic_strength_dwater;
    real shielding, dshielding_dwater, fade_beta1, dfade_beta1_dwater, fade_divalent, dfade_divalent_dwater,
        fade_beta2, dfade_beta2_dwater;
    screening_dwater_for_density_in_brine(active, sqrt_I, dsqrt_I_dwater, &shielding, &dshielding_dwater,
        &fade_beta1, &dfade_beta1_dwater, &fade_divalent, &dfade_divalent_dwater, &fade_beta2,
        &dfade_beta2_dwater);
    const double avogadro = 6.02214076e+23;
    const double vacuum_permittivity = 8.8541878128e-12;
    const double elementary_charge = 1.602176634e-19;
    const double elementary_charge_pow2 = elementary_charge*elementary_charge;
    const real other_cations = amount_K + two_times_amount_Ca + two_times_amount_Mg;
    const real charges = amount_Na + other_cations;
    const real per_charge = 1.0/(1e-30 + charges);
    const real chloride_share = 1.0 - 2.0*amount_SO4*per_charge;
    const real sodium_share = 1.0 - other_cations*per_charge;
    const real nacl_share = chloride_share*sodium_share;
    const real Cl_apart = (1.0 - nacl_share*sodium_share)*amount_Cl;
    const real Na_apart = (1.0 - chloride_share*nacl_share)*amount_Na;
    const real unsized_ions = 4.0*amount_Ca + 4.0*amount_Mg + 4.0*amount_SO4 + Cl_apart + Na_apart + amount_K;
    const real dln_ionic_strength_dwater = dionic_strength_dwater*inverse_ionic_strength;
    const real ln_ionic_strength = lane_log(ionic_strength);
    const real dpower_of_I_dwater = 0.566*dln_ionic_strength_dwater*lane_exp(0.566*ln_ionic_strength);
    const real dpower_of_I_dwater_2 = 0.45*dln_ionic_strength_dwater*lane_exp(0.45*ln_ionic_strength);
    const real paired_nacl = amount_Na*chloride_share;
    const real paired_molality = inverse_M_water*paired_nacl;
    const real dpaired_molality_dwater = -inverse_M_water*paired_nacl;
    const real unequal_pairs = (amount_Ca + amount_Mg)*(amount_K + amount_Na) + amount_Cl*amount_SO4;
    const real ionic_strength_powm2 = inverse_ionic_strength*inverse_ionic_strength;
    real freezing_point = spread(NAN);
    {
        real T_trial = spread(273.15);
        mask running = active;
        for (int iteration = 0; iteration < 60 && any(running); iteration++) {
            const mask active = running;
            const real inverse_T_trial = 1.0/T_trial;
            const real T_trial_powm2 = inverse_T_trial*inverse_T_trial;
            const real dln_ice_activity_dT = ((inverse_T_trial -
                T_trial_powm2*ice_point)*fusion_heat_capacity + T_trial_powm2*fusion_heat)*inverse_R;
            const real ln_ice_activity = ((1.0/ice_point - inverse_T_trial)*fusion_heat +
                (ice_point*inverse_T_trial - 1.0 - log(ice_point) +
                lane_log(T_trial))*fusion_heat_capacity)*inverse_R;
            const real rho_liquid = saturated_liquid_h2o(active, T_trial);
            const real P_sat = saturation_pressure_h2o(active, T_trial);
            const real A_phi = debye_hueckel_slope_h2o_for_range_bottom(active, T_trial, rho_liquid, P_sat);
            const real permittivity_shift = 4214200.0*inverse_T_trial - 8032.5 + 2.1417*T_trial;
            const real permittivity_saturated = 342.79*lane_exp((9.469e-07*T_trial - 0.0050866)*T_trial) +
                (3115.9/(T_trial - 182.89) - 2.0525)*lane_log((1e-05*P_sat + permittivity_shift)/(1000.0 +
                permittivity_shift));
            const real RT = R*T_trial;
            const real inverse_RT = 1.0/RT;
            const real bjerrum_saturated = 0.07957747154594767*avogadro*elementary_charge_pow2*inverse_RT/
                (permittivity_saturated*vacuum_permittivity);
            const real A_phi_saturated = 0.8355427582103335*lane_sqrt(M_water*avogadro*bjerrum_saturated*
                rho_liquid)*bjerrum_saturated;
            const real delectric_volume_dwater = ion_excess_volumes_h2o(active, amount_Ca, amount_K,
                amount_Mg, amount_SO4, A_phi_saturated, Cl_apart, Na_apart, bjerrum_saturated, sqrt_I,
                dsqrt_I_dwater, unsized_ions, dshielding_dwater);
            const real dcrowded_ions_dwater = ion_excess_volumes_dwater_for_range_bottom(active, T_trial,
                amount_Ca, amount_K, amount_Mg, amount_SO4, Cl_apart, Na_apart, dionic_strength_dwater,
                dpower_of_I_dwater, dpower_of_I_dwater_2);
            const real overpressure = 101325.0 - P_sat;
            const real pressure_rise = 1e-05*overpressure;
            const real dcompressed_ions_dwater = (2.0*A_phi_saturated - 2.0*A_phi)*delectric_volume_dwater +
                0.1*dcrowded_ions_dwater*inverse_RT*pressure_rise;
            real integral_B, integral_two_C;
            nacl_parameter_rises_h2o(active, T_trial, P_sat, &integral_B, &integral_two_C);
            const real dcompressed_nacl_dwater = (2.0*integral_B + integral_two_C*paired_molality)*
                dpaired_molality_dwater*paired_nacl + dpaired_molality_dwater*integral_two_C*paired_molality*
                paired_nacl;
            const real mixing_x = 6.0*A_phi_saturated*sqrt_I;
            const real dmixing_x_dwater = 6.0*A_phi_saturated*dsqrt_I_dwater;
            real J_excess, dJ_excess_dwater;
            unequal_mixing(active, mixing_x, dmixing_x_dwater, &J_excess, &dJ_excess_dwater);
            real lasting_pairs, like_pairs, sum_beta1, sum_divalent, sum_beta2, triples;
            ion_interactions_for_range_bottom(active, T_trial, amount_Ca, amount_Cl, amount_K, amount_Mg,
                amount_Na, amount_SO4, charges, &lasting_pairs, &like_pairs, &sum_beta1, &sum_divalent,
                &sum_beta2, &triples);
            const real dfading_pairs_dwater = dJ_excess_dwater*unequal_pairs + (dfade_beta1_dwater*sum_beta1
                + dfade_beta2_dwater*sum_beta2 + dfade_divalent_dwater*sum_divalent);
            const real screened_pairs = fade_beta1*sum_beta1 + fade_beta2*sum_beta2 +
                fade_divalent*sum_divalent;
            const real unequal_mixing_2 = J_excess*unequal_pairs;
            const real fading_pairs = screened_pairs + unequal_mixing_2;
            const real dshort_range_dwater = (dfading_pairs_dwater*inverse_ionic_strength -
                inverse_M_water*triples - dionic_strength_dwater*fading_pairs*ionic_strength_powm2)*
                inverse_M_water - (2.0*lasting_pairs + 2.0*like_pairs + fading_pairs*inverse_ionic_strength +
                inverse_M_water*triples)*inverse_M_water;
            const real dG_ions_dwater = (-4.0*A_phi*dshielding_dwater*ionic_amount) - all_ions +
                dcompressed_ions_dwater + dcompressed_nacl_dwater + dshort_range_dwater;
            const real T_next = lane_maximum((dG_ions_dwater - ln_ice_activity)/dln_ice_activity_dT +
                T_trial, spread(250.0));
            const real T_trial_next = T_next;
            const mask again = greater(lane_abs(T_next - T_trial), spread(1e-10));
            freezing_point = where(active & ~again, T_trial_next, freezing_point);
            T_trial = T_trial_next;
            running = active & again;
        }
    }
    const real T_lowest = lane_maximum(1.03*freezing_point - 8.1945, spread(270.15));
    return T_lowest;
}

static void ion_excess_volumes_dwater_for_brine_boiling(mask active, real T, real n_Ca, real n_Cl, real n_K,
    real n_Mg, real n_Na, real n_SO4, real A_phi_saturated, real bjerrum_saturated, real chloride_share, real
    ionic_strength, real dionic_strength_dwater, real sqrt_I, real dsqrt_I_dwater, real dshielding_dwater,
    real *restrict delectric_volume_dwater_out, real *restrict dcrowded_ions_dwater_out)
{
    const real debye_B = 6e-10*A_phi_saturated/bjerrum_saturated;
    const real debye_reach = debye_B*sqrt_I;
    const real inverse_sized_ions_sum = 1.0/(1.0 + 5.5*debye_reach);
    const real ddebye_reach_dwater = debye_B*dsqrt_I_dwater;
    const real inverse_sized_ions_sum_2 = 1.0/(1.0 + 5.0*debye_reach);
    const real inverse_sized_ions_sum_3 = 1.0/(1.0 + 4.0*debye_reach);
    const real other_cations = 2.0*n_Ca + 2.0*n_Mg + n_K;
    const real charges = other_cations + n_Na;
    const real per_charge = 1.0/(1e-30 + charges);
    const real sodium_share = 1.0 - other_cations*per_charge;
    const real nacl_share = sodium_share*chloride_share;
    const real Na_apart = (1.0 - nacl_share*chloride_share)*n_Na;
    const real inverse_sized_ions_sum_4 = 1.0/(1.0 + 3.5*debye_reach);
    const real dsized_ions_dwater = -22.0*inverse_sized_ions_sum*inverse_sized_ions_sum*ddebye_reach_dwater*
        n_Mg - 20.0*inverse_sized_ions_sum_2*inverse_sized_ions_sum_2*ddebye_reach_dwater*n_Ca - 4.0*
        inverse_sized_ions_sum_3*inverse_sized_ions_sum_3*Na_apart*ddebye_reach_dwater - 3.5*
        inverse_sized_ions_sum_4*inverse_sized_ions_sum_4*ddebye_reach_dwater*n_K;
    const real Cl_apart = (1.0 - nacl_share*sodium_share)*n_Cl;
    const real sized_ions_product = 4.0*n_SO4;
    const real sized_ions = Na_apart/(1.0 + 4.0*debye_reach) + n_K/(1.0 + 3.5*debye_reach) + 4.0*n_Ca/(1.0 +
        5.0*debye_reach) + 4.0*n_Mg/(1.0 + 5.5*debye_reach) + Cl_apart + sized_ions_product;
    const real unsized_ions = 4.0*n_Ca + 4.0*n_Mg + Cl_apart + Na_apart + sized_ions_product + n_K;
    const real delectric_volume_dwater = dsized_ions_dwater*sqrt_I + sized_ions*dsqrt_I_dwater -
        unsized_ions*dshielding_dwater;
    const real dln_ionic_strength_dwater = dionic_strength_dwater/ionic_strength;
    const real ln_ionic_strength = lane_log(ionic_strength);
    const real T_above_singular = T - 228.0;
    const real inverse_T_above_singular = 1.0/T_above_singular;
    const real volume_slope_SO4 = 4.97 - 0.0577*T_above_singular + 26.5*inverse_T_above_singular;
    const real crowding_slope = volume_slope_SO4*n_SO4;
    const real volume_slope_Na = 0.3 + 52.0*inverse_T_above_singular - 0.00333*T_above_singular;
    const real crowding_slope_2 = Na_apart*volume_slope_Na;
    const real volume_slope_Cl = 20.16*inverse_T_above_singular - 0.331;
    const real volume_slope_Ca = 1.6 - 57.1*inverse_T_above_singular - 0.00612*T_above_singular;
    const real volume_slope_K = 29.7*inverse_T_above_singular;
    const real volume_slope_Mg = 1.29 - 32.9*inverse_T_above_singular - 0.00586*T_above_singular;
    const real crowding_slope_3 = Cl_apart*volume_slope_Cl + volume_slope_Ca*n_Ca + volume_slope_K*n_K +
        volume_slope_Mg*n_Mg;
    const real dcrowded_ions_dwater = 0.45*dln_ionic_strength_dwater*lane_exp(0.45*ln_ionic_strength)*
        crowding_slope + 0.566*dln_ionic_strength_dwater*lane_exp(0.566*ln_ionic_strength)*crowding_slope_2 +
        crowding_slope_3*dionic_strength_dwater;
    *delectric_volume_dwater_out = delectric_volume_dwater;
    *dcrowded_ions_dwater_out = dcrowded_ions_dwater;
}

static real brine_boiling_for_guard_P_3(mask active, int solvent, real T, real m_Ca, real m_Cl, real m_K,
    real m_Mg, real m_Na, real m_SO4, real P_sat)
{
    const double M_water = 0.018015268;
    const double avogadro = 6.02214076e+23;
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real permittivity_shift = 4214200.0/T - 8032.5 + 2.1417*T;
    const real permittivity_saturated = 342.79*lane_exp((9.469e-07*T - 0.0050866)*T) + (3115.9/(T - 182.89) -
        2.0525)*lane_log((1e-05*P_sat + permittivity_shift)/(1000.0 + permittivity_shift));
    const double vacuum_permittivity = 8.8541878128e-12;
    const double elementary_charge = 1.602176634e-19;
    const real bjerrum_saturated = 0.07957747154594767*elementary_charge*elementary_charge*avogadro/(RT*
        permittivity_saturated*vacuum_permittivity);
    const real rho_liquid = saturated_liquid(active, solvent, T);
    const real A_phi_saturated = 0.8355427582103335*lane_sqrt(M_water*avogadro*bjerrum_saturated*rho_liquid)*
        bjerrum_saturated;
    const real B_term0_divisor = 1.0/(680.0 - T);
    const real B_term0_divisor_2 = 1.0/(T - 227.0);
    const real B_term0 = 5.3699517e-05 - 0.02682931*B_term0_divisor + 0.0022020163*B_term0_divisor_2 +
        (8.6255554e-10*T - 2.6538013e-07)*T;
    const real B_term1 = 3.066994e-05*B_term0_divisor - 1.1173488e-07 - 2.6249802e-07*B_term0_divisor_2 +
        (3.49265e-10 - 8.3571924e-13*T)*T;
    const real B_term2 = 1.9767979e-11 - 9.6461948e-09*B_term0_divisor - 1.9144105e-10*B_term0_divisor_2 +
        3.1387857e-14*T;
    const real amount_Ca = M_water*m_Ca;
    const real amount_Cl = M_water*m_Cl;
    const real amount_K = M_water*m_K;
    const real amount_Mg = M_water*m_Mg;
    const real amount_Na = M_water*m_Na;
    const real amount_SO4 = M_water*m_SO4;
    const real all_ions = amount_Ca + amount_Cl + amount_K + amount_Mg + amount_Na + amount_SO4;
    const real two_times_amount_Ca = 2.0*amount_Ca;
    const real two_times_amount_Mg = 2.0*amount_Mg;
    const real ionic_amount = 0.5*amount_Cl + 0.5*amount_K + 0.5*amount_Na + 2.0*amount_SO4 +
        two_times_amount_Ca + two_times_amount_Mg;
    const double inverse_M_water = 1.0/M_water;
    const real other_cations = amount_K + two_times_amount_Ca + two_times_amount_Mg;
    const real charges = amount_Na + other_cations;
    const real per_charge = 1.0/(1e-30 + charges);
    const real chloride_share = 1.0 - 2.0*amount_SO4*per_charge;
    const real paired_nacl = amount_Na*chloride_share;
    const real paired_molality = inverse_M_water*paired_nacl;
    const real dpaired_molality_dwater = -inverse_M_water*paired_nacl;
    const real ionic_strength = 1e-30 + inverse_M_water*ionic_amount;
    const real sqrt_I = lane_sqrt(ionic_strength);
    const real mixing_x = 6.0*A_phi_saturated*sqrt_I;
    const real inverse_ionic_strength = 1.0/ionic_strength;
    const real dionic_strength_dwater = -inverse_M_water*ionic_amount;
    const real dsqrt_I_dwater = 0.5*inverse_ionic_strength*sqrt_I*dionic_strength_dwater;
    const real dmixing_x_dwater = 6.0*A_phi_saturated*dsqrt_I_dwater;
    real J_excess, dJ_excess_dwater;
    unequal_mixing(active, mixing_x, dmixing_x_dwater, &J_excess, &dJ_excess_dwater);
    const real unequal_pairs = (amount_Ca + amount_Mg)*(amount_K + amount_Na) + amount_Cl*amount_SO4;
    real shielding, dshielding_dwater, fade_beta1, dfade_beta1_dwater, fade_divalent, dfade_divalent_dwater,
        fade_beta2, dfade_beta2_dwater;
    screening_dwater_for_density_in_brine(active, sqrt_I, dsqrt_I_dwater, &shielding, &dshielding_dwater,
        &fade_beta1, &dfade_beta1_dwater, &fade_divalent, &dfade_divalent_dwater, &fade_beta2,
        &dfade_beta2_dwater);
    real lasting_pairs, like_pairs, sum_beta1, sum_divalent, sum_beta2, triples;
    ion_interactions_for_brine_boiling(active, T, amount_Ca, amount_Cl, amount_K, amount_Mg, amount_Na,
        amount_SO4, &lasting_pairs, &like_pairs, &sum_beta1, &sum_divalent, &sum_beta2, &triples);
    const real dfading_pairs_dwater = dJ_excess_dwater*unequal_pairs + (dfade_beta1_dwater*sum_beta1 +
        dfade_beta2_dwater*sum_beta2 + dfade_divalent_dwater*sum_divalent);
    const real screened_pairs = fade_beta1*sum_beta1 + fade_beta2*sum_beta2 + fade_divalent*sum_divalent;
    const real unequal_mixing_2 = J_excess*unequal_pairs;
    const real fading_pairs = screened_pairs + unequal_mixing_2;
    const real dshort_range_dwater = (dfading_pairs_dwater*inverse_ionic_strength - inverse_M_water*triples -
        inverse_ionic_strength*inverse_ionic_strength*dionic_strength_dwater*fading_pairs)*inverse_M_water -
        (2.0*lasting_pairs + 2.0*like_pairs + fading_pairs*inverse_ionic_strength +
        inverse_M_water*triples)*inverse_M_water;
    const real two_C_term0 = 2.2902837e-05 - 0.00043314252*B_term0_divisor_2 + 0.00051904777*B_term0_divisor
        + (8.69266e-11*T - 9.0550901e-08)*T;
    const real T_scaled = 0.006666666666666667*T - 2.821;
    const double tait_B5 = TAIT_B5_OF[solvent];
    const double tait_B4 = TAIT_B4_OF[solvent];
    const double tait_B3 = TAIT_B3_OF[solvent];
    const double tait_B2 = TAIT_B2_OF[solvent];
    const double tait_B1 = TAIT_B1_OF[solvent];
    const double tait_B0 = TAIT_B0_OF[solvent];
    const real tait_B = 1000000.0*lane_exp(((((T_scaled*tait_B5 + tait_B4)*T_scaled + tait_B3)*T_scaled +
        tait_B2)*T_scaled + tait_B1)*T_scaled + tait_B0);
    const double tait_C3 = TAIT_C3_OF[solvent];
    const double tait_C2 = TAIT_C2_OF[solvent];
    const double tait_C1 = TAIT_C1_OF[solvent];
    const double tait_C0 = TAIT_C0_OF[solvent];
    const real tait_C = ((T_scaled*tait_C3 + tait_C2)*T_scaled + tait_C1)*T_scaled + tait_C0;
    real delectric_volume_dwater, dcrowded_ions_dwater;
    ion_excess_volumes_dwater_for_brine_boiling(active, T, amount_Ca, amount_Cl, amount_K, amount_Mg,
        amount_Na, amount_SO4, A_phi_saturated, bjerrum_saturated, chloride_share, ionic_strength,
        dionic_strength_dwater, sqrt_I, dsqrt_I_dwater, dshielding_dwater, &delectric_volume_dwater,
        &dcrowded_ions_dwater);
    const real dintegral_two_C_dP = 1e-05*two_C_term0;
    const double sqrt_a_c = SQRT_A_C_OF[solvent];
    const double inverse_sqrt_Tc = INVERSE_SQRT_TC_OF[solvent];
    const real sqrt_Tr = lane_sqrt(T)*inverse_sqrt_Tc;
    const double kappa_pr = KAPPA_PR_OF[solvent];
    const real sqrt_alpha = lane_abs((sqrt_Tr - 1.0)*kappa_pr - 1.0);
    const real sqrt_a = sqrt_a_c*sqrt_alpha;
    const real ln_phi_water = wet_gas_ln_phi(active, solvent, P_sat, T, sqrt_a);
    const real ln_f_saturated = ln_phi_water + lane_log(P_sat);
    real P_trial_last = spread(NAN);
    {
        real P_trial = P_sat;
        mask running = active;
        for (int iteration = 0; iteration < 20 && any(running); iteration++) {
            const mask active = running;
            real rho_water, drho_water_dP, poynting, dpoynting_dP;
            compressed_liquid_dP_for_brine_boiling(active, P_trial, T, tait_B, tait_C, rho_liquid, P_sat,
                &rho_water, &drho_water_dP, &poynting, &dpoynting_dP);
            real dG_ions_dwater, d2G_ions_dwater_dP;
            ions_ln_activity_dP_dwater_for_brine_boiling(active, P_trial, T, A_phi_saturated, B_term0,
                B_term1, B_term2, all_ions, ionic_amount, paired_molality, dpaired_molality_dwater,
                paired_nacl, permittivity_shift, dshort_range_dwater, two_C_term0, rho_water, drho_water_dP,
                delectric_volume_dwater, dcrowded_ions_dwater, dintegral_two_C_dP, P_sat, dshielding_dwater,
                &dG_ions_dwater, &d2G_ions_dwater_dP);
            const real ln_f_pure = ln_f_saturated + poynting;
            const real ln_f_gas_free = dG_ions_dwater + ln_f_pure;
            real ln_f_steam, dln_f_steam_dP;
            steam_ln_fugacity(active, solvent, P_trial, T, sqrt_a, &ln_f_steam, &dln_f_steam_dP);
            const real imbalance = ln_f_steam - ln_f_gas_free;
            const real inverse_P_trial = 1.0/P_trial;
            const real inverse_dimbalance_dP = 1.0/(dln_f_steam_dP - (d2G_ions_dwater_dP + dpoynting_dP));
            const real P_trial_next = P_trial*lane_exp(-imbalance*inverse_P_trial*inverse_dimbalance_dP);
            const mask again = greater(100.0*lane_abs(imbalance*inverse_P_trial*inverse_dimbalance_dP),
                spread(1e-05));
            P_trial_last = where(active & ~again, P_trial_next, P_trial_last);
            P_trial = P_trial_next;
            running = active & again;
        }
    }
    return P_trial_last;
}

static mask amounts_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const real *x = in;
    in += n;
    const double M = M_OF[solvent];
    real x_total = spread(0.0);
    for (int i = 0; i < n; i++) {
        x_total += x[i];
    }
    const double R = 8.31446261815324;
    real n_each[MOST], gas_molality[MOST];
    for (int i = 0; i < n; i++) {
        n_each[i] = x[i]/(1.0 - x_total);
        gas_molality[i] = n_each[i]/M;
    }
    for (int i = 0; i < n; i++) {
        *out++ = gas_molality[i];
    }
    for (int i = 0; i < n; i++) {
        *out++ = 0.002695780903034789*R*gas_molality[i];
    }
    return greater(where(at_least(x_total, spread(1.0)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask amounts_in_solution_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const int *gases = species;
    species += n;
    const real *x = in;
    in += n;
    const real m_Na = *in++;
    const real m_K = *in++;
    const real m_Ca = *in++;
    const real m_Mg = *in++;
    const real m_Cl = *in++;
    const real m_SO4 = *in++;
    const double M_salt = 0.0584428;
    const real other_salts_mass = 0.110984*m_Ca + 0.095211*m_Mg + 0.0251566*m_SO4 + 0.0745513*m_K;
    const double M = M_OF[solvent];
    double M_gas[MOST];
    for (int i = 0; i < n; i++) {
        M_gas[i] = M_OF_2[gases[i]];
    }
    real x_total = spread(0.0);
    for (int i = 0; i < n; i++) {
        x_total += x[i];
    }
    real n_each[MOST];
    for (int i = 0; i < n; i++) {
        n_each[i] = x[i]/(1.0 - x_total);
    }
    real gas_mass = spread(0.0);
    for (int i = 0; i < n; i++) {
        gas_mass += M_gas[i]*n_each[i];
    }
    const real mass = (1.0 + M_salt*m_Na + other_salts_mass)*M + gas_mass;
    const real two_times_m_Ca = 2.0*m_Ca;
    const real two_times_m_Mg = 2.0*m_Mg;
    real per_kg_solution[MOST];
    for (int i = 0; i < n; i++) {
        per_kg_solution[i] = n_each[i]/mass;
    }
    for (int i = 0; i < n; i++) {
        *out++ = per_kg_solution[i];
    }
    return greater(where((at_least(x_total, spread(1.0))) | (greater(lane_abs(two_times_m_Ca - m_Cl -
        2.0*m_SO4 + two_times_m_Mg + m_K + m_Na), 0.001*lane_abs(2.0*m_SO4 + two_times_m_Ca + two_times_m_Mg
        + m_Cl + m_K + m_Na))), spread(1.0), spread(0.0)), spread(0.0));
}

static mask mole_fractions_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const real *molality = in;
    in += n;
    const double M = M_OF[solvent];
    real molality_total = spread(0.0);
    for (int i = 0; i < n; i++) {
        molality_total += molality[i];
    }
    real x[MOST];
    for (int i = 0; i < n; i++) {
        x[i] = molality[i]/(1.0/M + molality_total);
    }
    for (int i = 0; i < n; i++) {
        *out++ = x[i];
    }
    return every(0);
}

static mask density_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const int *gases = species;
    species += n;
    const real *x = in;
    in += n;
    const real T = *in++;
    const real P = *in++;
    const real nacl = *in++;
    const double R = 8.31446261815324;
    const real RT = R*T;
    real x_total = spread(0.0);
    for (int i = 0; i < n; i++) {
        x_total += x[i];
    }
    real n_each[MOST];
    for (int i = 0; i < n; i++) {
        n_each[i] = x[i]/(1.0 - x_total);
    }
    real dissolved = spread(0.0);
    for (int i = 0; i < n; i++) {
        dissolved += n_each[i];
    }
    const real room = 1.0 + 3.0*dissolved;
    const real T_scaled = 0.006666666666666667*T - 2.821;
    const double tait_B5 = TAIT_B5_OF[solvent];
    const double tait_B4 = TAIT_B4_OF[solvent];
    const double tait_B3 = TAIT_B3_OF[solvent];
    const double tait_B2 = TAIT_B2_OF[solvent];
    const double tait_B1 = TAIT_B1_OF[solvent];
    const double tait_B0 = TAIT_B0_OF[solvent];
    const real tait_B = 1000000.0*lane_exp(((((T_scaled*tait_B5 + tait_B4)*T_scaled + tait_B3)*T_scaled +
        tait_B2)*T_scaled + tait_B1)*T_scaled + tait_B0);
    const real rho_liquid = saturated_liquid(active, solvent, T);
    const real P_sat = saturation_pressure(active, solvent, T);
    real rho_water, drho_water_dP, dpoynting_dP;
    compressed_liquid_dP(active, solvent, P, T, tait_B, rho_liquid, P_sat, &rho_water, &drho_water_dP,
        &dpoynting_dP);
    real dln_k_density_dP[MOST], dA_liquid_dP[MOST];
    solute_parameters_dP(active, n, gases, T, rho_water, drho_water_dP, dpoynting_dP, dln_k_density_dP,
        dA_liquid_dP);
    real dattracted_dP = spread(0.0);
    for (int i = 0; i < n; i++) {
        dattracted_dP += dA_liquid_dP[i]*n_each[i];
    }
    const real B_term0_divisor = 1.0/(680.0 - T);
    const real B_term0_divisor_2 = 1.0/(T - 227.0);
    const real B_term0 = 5.3699517e-05 - 0.02682931*B_term0_divisor + 0.0022020163*B_term0_divisor_2 +
        (8.6255554e-10*T - 2.6538013e-07)*T;
    const real B_term1 = 3.066994e-05*B_term0_divisor - 1.1173488e-07 - 2.6249802e-07*B_term0_divisor_2 +
        (3.49265e-10 - 8.3571924e-13*T)*T;
    const real B_term2 = 1.9767979e-11 - 9.6461948e-09*B_term0_divisor - 1.9144105e-10*B_term0_divisor_2 +
        3.1387857e-14*T;
    const real two_C_term0 = 2.2902837e-05 - 0.00043314252*B_term0_divisor_2 + 0.00051904777*B_term0_divisor
        + (8.69266e-11*T - 9.0550901e-08)*T;
    real dintegral_B_dP, dintegral_two_C_dP;
    nacl_parameter_rises_dP(active, P, B_term0, B_term1, B_term2, two_C_term0, &dintegral_B_dP,
        &dintegral_two_C_dP);
    const real two_times_dintegral_B_dP = 2.0*dintegral_B_dP;
    const real dA_phi_dP = debye_hueckel_slope_dP(active, P, T, rho_water, drho_water_dP);
    const double pitzer_b = 1.2;
    const double inverse_pitzer_b = 1.0/pitzer_b;
    const real sqrt_m = lane_sqrt(1e-30 + nacl);
    const real dexcess_dP = (dintegral_two_C_dP*nacl + two_times_dintegral_B_dP)*nacl -
        4.0*dA_phi_dP*inverse_pitzer_b*lane_log(1.0 + pitzer_b*sqrt_m);
    const double reference_ratio = 10.0;
    const double M_water = 0.018015268;
    const double inverse_M_water = 1.0/M_water;
    const double m_reference = inverse_M_water/reference_ratio;
    const double sqrt_m_reference = sqrt(1e-30 + m_reference);
    const real dreference_excess_dP = (dintegral_two_C_dP*m_reference + two_times_dintegral_B_dP)*m_reference
        - 4.0*dA_phi_dP*inverse_pitzer_b*log(1.0 + pitzer_b*sqrt_m_reference);
    const real V_term0 = 1024.9125 + (0.27796679 + (1.4977178e-06*T - 0.00030203919)*T)*T;
    const real gauge = 1e-05*P - 1.01325;
    const real V_term2 = 3.0407621e-08*T - 6.659601e-06;
    const real V_term1 = (0.0003145313 - 5.9795994e-07*T)*T - 0.072002329;
    const real dintegral_V_dP = 1e-05*V_term0 + 1e-05*gauge*gauge*V_term2 + 1e-05*gauge*V_term1;
    const real dstandard_salt_dP = 0.1*dintegral_V_dP/(RT*m_reference) - dreference_excess_dP -
        dpoynting_dP*reference_ratio;
    const real salt_amount = M_water*nacl;
    real dstandard_dP = spread(0.0);
    for (int i = 0; i < n; i++) {
        dstandard_dP += dln_k_density_dP[i]*n_each[i];
    }
    const real dG_liquid_dP = (dexcess_dP + dstandard_salt_dP)*salt_amount - dattracted_dP*dissolved/room +
        dpoynting_dP + dstandard_dP;
    const real liquid_volume = RT*dG_liquid_dP;
    const real inverse_liquid_volume = 1.0/liquid_volume;
    const double M_salt = 0.0584428;
    const double M = M_OF[solvent];
    double M_gas[MOST];
    for (int i = 0; i < n; i++) {
        M_gas[i] = M_OF_2[gases[i]];
    }
    real gas_mass = spread(0.0);
    for (int i = 0; i < n; i++) {
        gas_mass += M_gas[i]*n_each[i];
    }
    const real mass = (1.0 + M_salt*nacl)*M + gas_mass;
    const real density = inverse_liquid_volume*mass;
    double P_gas_max[MOST], T_brine_H2O[MOST], T_brine_D2O[MOST], offenders_choice[MOST], T_min_H2O[MOST],
        T_min_D2O[MOST], T_max_H2O[MOST], T_max_D2O[MOST];
    real concentration[MOST];
    for (int i = 0; i < n; i++) {
        concentration[i] = M_gas[i]*inverse_liquid_volume*n_each[i];
        P_gas_max[i] = P_GAS_MAX_OF[gases[i]];
        T_brine_H2O[i] = T_BRINE_H2O_OF[gases[i]];
        T_brine_D2O[i] = T_BRINE_D2O_OF[gases[i]];
        offenders_choice[i] = (solvent == GASSOL_H2O ? T_brine_H2O[i] : T_brine_D2O[i]);
        T_min_H2O[i] = T_MIN_H2O_OF[gases[i]];
        T_min_D2O[i] = T_MIN_D2O_OF[gases[i]];
        T_max_H2O[i] = T_MAX_H2O_OF[gases[i]];
        T_max_D2O[i] = T_MAX_D2O_OF[gases[i]];
    }
    real offenders = spread(0.0);
    for (int i = 0; i < n; i++) {
        offenders += where((greater(P, where(greater(x[i], spread(0.0)), spread(P_gas_max[i]),
            spread(150000000.0)))) | ((greater(nacl, spread(0.0))) & (greater(x[i], spread(0.0))) &
            ((greater(T, spread(offenders_choice[i]))) | (less(T, where((every(offenders_choice[i] > 0.0)) &
            (greater(nacl, spread(0.0))), spread(270.15), spread((solvent == GASSOL_H2O ? T_min_H2O[i] :
            T_min_D2O[i]))))))) | ((greater(x[i], spread(0.0))) & ((greater(T, spread((solvent == GASSOL_H2O
            ? T_max_H2O[i] : T_max_D2O[i])))) | (less(T, where((every(offenders_choice[i] > 0.0)) &
            (greater(nacl, spread(0.0))), spread(270.15), spread((solvent == GASSOL_H2O ? T_min_H2O[i] :
            T_min_D2O[i]))))))), spread(1.0), spread(0.0));
    }
    const mask if_T_liquid = (greater(nacl, spread(0.0))) & (less(T, spread(273.15)));
    real T_liquid = spread(0.0);
    const mask taken = active & if_T_liquid;
    if (any(taken)) {
        const mask active = taken;
        const real ionic_strength = 1e-30 + inverse_M_water*salt_amount;
        const real sqrt_I = lane_sqrt(ionic_strength);
        const real dsqrt_I_dwater = -0.5*sqrt_I*inverse_M_water*salt_amount/ionic_strength;
        real dshielding_dwater, fade_beta1, dfade_beta1_dwater;
        screening_dwater(active, sqrt_I, dsqrt_I_dwater, &dshielding_dwater, &fade_beta1,
            &dfade_beta1_dwater);
        const real T_lowest = range_bottom(active, dshielding_dwater, fade_beta1, dfade_beta1_dwater, nacl);
        T_liquid = where(active, T_lowest, T_liquid);
    }
    real offenders_2 = spread(0.0);
    for (int i = 0; i < n; i++) {
        offenders_2 += where((every(offenders_choice[i] <= 0.0)) & (greater(nacl, spread(0.0))) &
            (greater(x[i], spread(0.0))), spread(1.0), spread(0.0));
    }
    const double Tc = TC_OF[solvent];
    const mask if_P_boiling_limit = less(1.000000000001*P_sat, P);
    real P_boiling_limit = spread(0.0);
    const mask taken_2 = active & ~if_P_boiling_limit;
    if (any(taken_2)) {
        const mask active = taken_2;
        const real ionic_strength = 1e-30 + inverse_M_water*salt_amount;
        const real sqrt_I = lane_sqrt(ionic_strength);
        const real dsqrt_I_dwater = -0.5*sqrt_I*inverse_M_water*salt_amount/ionic_strength;
        real dshielding_dwater, fade_beta1, dfade_beta1_dwater;
        screening_dwater(active, sqrt_I, dsqrt_I_dwater, &dshielding_dwater, &fade_beta1,
            &dfade_beta1_dwater);
        const real P_trial_last = brine_boiling(active, solvent, T, dintegral_two_C_dP, rho_liquid, P_sat,
            dshielding_dwater, fade_beta1, dfade_beta1_dwater, nacl);
        P_boiling_limit = where(active, 1.000000000001*P_trial_last, P_boiling_limit);
    }
    *out++ = density;
    for (int i = 0; i < n; i++) {
        *out++ = concentration[i];
    }
    return greater(where((greater(offenders, spread(0.0))) | (greater(x_total, spread(0.20000002))) |
        (greater(nacl, spread(6.0))) | (less(T, T_liquid)) | (less(nacl, spread(0.0))), spread(1.0),
        spread(0.0)), spread(0.0)) | greater(where((at_least(x_total, spread(1.0))) | (greater(offenders_2,
        spread(0.0))) | (greater(T, spread(Tc))) | (less(P, P_boiling_limit)), spread(1.0), spread(0.0)),
        spread(0.0));
}

static mask activities_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const int *gases = species;
    species += n;
    const real *x = in;
    in += n;
    const real T = *in++;
    const real P = *in++;
    const real nacl = *in++;
    real x_total = spread(0.0);
    for (int i = 0; i < n; i++) {
        x_total += x[i];
    }
    real n_each[MOST];
    for (int i = 0; i < n; i++) {
        n_each[i] = x[i]/(1.0 - x_total);
    }
    real dissolved = spread(0.0);
    for (int i = 0; i < n; i++) {
        dissolved += n_each[i];
    }
    const real N_liquid = 1.0 + dissolved;
    const real T_scaled = 0.006666666666666667*T - 2.821;
    const double tait_B5 = TAIT_B5_OF[solvent];
    const double tait_B4 = TAIT_B4_OF[solvent];
    const double tait_B3 = TAIT_B3_OF[solvent];
    const double tait_B2 = TAIT_B2_OF[solvent];
    const double tait_B1 = TAIT_B1_OF[solvent];
    const double tait_B0 = TAIT_B0_OF[solvent];
    const real tait_B = 1000000.0*lane_exp(((((T_scaled*tait_B5 + tait_B4)*T_scaled + tait_B3)*T_scaled +
        tait_B2)*T_scaled + tait_B1)*T_scaled + tait_B0);
    real rho_liquid, drho_liquid_dT;
    saturated_liquid_dT(active, solvent, T, &rho_liquid, &drho_liquid_dT);
    real P_sat, dP_sat_dT;
    saturation_pressure_dT(active, solvent, T, &P_sat, &dP_sat_dT);
    real rho_water, drho_water_dP, drho_water_dT, poynting, dpoynting_dP, dpoynting_dT;
    compressed_liquid_dP_dT(active, solvent, P, T, tait_B, rho_liquid, drho_liquid_dT, P_sat, dP_sat_dT,
        &rho_water, &drho_water_dP, &drho_water_dT, &poynting, &dpoynting_dP, &dpoynting_dT);
    real ln_k[MOST], dln_k_dT[MOST], dln_k_density_dP[MOST], A_liquid[MOST], dA_liquid_dP[MOST],
        dA_liquid_dT[MOST];
    solute_parameters_dP_dT(active, n, gases, solvent, T, rho_water, drho_water_dP, drho_water_dT, poynting,
        dpoynting_dP, dpoynting_dT, rho_liquid, drho_liquid_dT, ln_k, dln_k_dT, dln_k_density_dP, A_liquid,
        dA_liquid_dP, dA_liquid_dT);
    const real room = 1.0 + 3.0*dissolved;
    const real inverse_room = 1.0/room;
    const real dG_liquid_dattracted = -dissolved*inverse_room;
    real attracted = spread(0.0);
    for (int i = 0; i < n; i++) {
        attracted += A_liquid[i]*n_each[i];
    }
    const real room_powm2 = inverse_room*inverse_room;
    const real dG_liquid_ddissolved = 3.0*attracted*dissolved*room_powm2 - lane_log(N_liquid) -
        attracted*inverse_room;
    const double M_water = 0.018015268;
    const real amount_Cl = M_water*nacl;
    real salting[MOST], dsalting_dT[MOST], dsalting_dwater[MOST];
    salting_out_dT_dwater(active, n, gases, solvent, T, amount_Cl, amount_Cl, nacl, salting, dsalting_dT,
        dsalting_dwater);
    const real B_term0_divisor = 1.0/(680.0 - T);
    const real B_term0_divisor_2 = 1.0/(T - 227.0);
    const real B_term0 = 5.3699517e-05 - 0.02682931*B_term0_divisor + 0.0022020163*B_term0_divisor_2 +
        (8.6255554e-10*T - 2.6538013e-07)*T;
    const real B_term1 = 3.066994e-05*B_term0_divisor - 1.1173488e-07 - 2.6249802e-07*B_term0_divisor_2 +
        (3.49265e-10 - 8.3571924e-13*T)*T;
    const real B_term2 = 1.9767979e-11 - 9.6461948e-09*B_term0_divisor - 1.9144105e-10*B_term0_divisor_2 +
        3.1387857e-14*T;
    const real two_C_term0 = 2.2902837e-05 - 0.00043314252*B_term0_divisor_2 + 0.00051904777*B_term0_divisor
        + (8.69266e-11*T - 9.0550901e-08)*T;
    real ln_k_brine[MOST], ln_f_over_n[MOST], activity_coefficient[MOST];
    for (int i = 0; i < n; i++) {
        ln_k_brine[i] = ln_k[i] + salting[i];
        ln_f_over_n[i] = A_liquid[i]*dG_liquid_dattracted + dG_liquid_ddissolved + ln_k_brine[i];
        activity_coefficient[i] = N_liquid*lane_exp(ln_f_over_n[i] - ln_k[i]);
    }
    real integral_B, integral_two_C, dintegral_two_C_dP;
    nacl_parameter_rises_dP_for_activities(active, P, B_term0, B_term1, B_term2, two_C_term0, P_sat,
        &integral_B, &integral_two_C, &dintegral_two_C_dP);
    real beta0_saturated, beta1_saturated, C_phi_saturated;
    nacl_parameters(active, T, &beta0_saturated, &beta1_saturated, &C_phi_saturated);
    const real dG_salt_dwater = nacl_ln_activity(active, P, T, nacl, rho_water, integral_B, integral_two_C,
        beta0_saturated, beta1_saturated, C_phi_saturated);
    real dstandard_dwater = spread(0.0);
    for (int i = 0; i < n; i++) {
        dstandard_dwater += dsalting_dwater[i]*n_each[i];
    }
    const real water_activity = lane_exp(attracted*dissolved*room_powm2 + dG_salt_dwater +
        dstandard_dwater)/N_liquid;
    real fugacity[MOST];
    for (int i = 0; i < n; i++) {
        fugacity[i] = n_each[i]*lane_exp(ln_f_over_n[i]);
    }
    real dattracted_dT = spread(0.0);
    for (int i = 0; i < n; i++) {
        dattracted_dT += dA_liquid_dT[i]*n_each[i];
    }
    const real d2G_liquid_ddissolved_dT = 3.0*dattracted_dT*dissolved*room_powm2 - dattracted_dT*inverse_room;
    const double R = 8.31446261815324;
    const real RT = R*T;
    real enthalpy[MOST];
    for (int i = 0; i < n; i++) {
        enthalpy[i] = -(dA_liquid_dT[i]*dG_liquid_dattracted + (dln_k_dT[i] + dsalting_dT[i]) +
            d2G_liquid_ddissolved_dT)*RT*T;
    }
    real dattracted_dP = spread(0.0);
    for (int i = 0; i < n; i++) {
        dattracted_dP += dA_liquid_dP[i]*n_each[i];
    }
    const real d2G_liquid_ddissolved_dP = 3.0*dattracted_dP*dissolved*room_powm2 - dattracted_dP*inverse_room;
    double P_gas_max[MOST], T_brine_H2O[MOST], T_brine_D2O[MOST], offenders_choice[MOST], T_min_H2O[MOST],
        T_min_D2O[MOST], T_max_H2O[MOST], T_max_D2O[MOST];
    real partial_volume[MOST];
    for (int i = 0; i < n; i++) {
        partial_volume[i] = (dA_liquid_dP[i]*dG_liquid_dattracted + d2G_liquid_ddissolved_dP +
            dln_k_density_dP[i])*RT;
        P_gas_max[i] = P_GAS_MAX_OF[gases[i]];
        T_brine_H2O[i] = T_BRINE_H2O_OF[gases[i]];
        T_brine_D2O[i] = T_BRINE_D2O_OF[gases[i]];
        offenders_choice[i] = (solvent == GASSOL_H2O ? T_brine_H2O[i] : T_brine_D2O[i]);
        T_min_H2O[i] = T_MIN_H2O_OF[gases[i]];
        T_min_D2O[i] = T_MIN_D2O_OF[gases[i]];
        T_max_H2O[i] = T_MAX_H2O_OF[gases[i]];
        T_max_D2O[i] = T_MAX_D2O_OF[gases[i]];
    }
    real offenders = spread(0.0);
    for (int i = 0; i < n; i++) {
        offenders += where((greater(P, where(greater(x[i], spread(0.0)), spread(P_gas_max[i]),
            spread(150000000.0)))) | ((greater(nacl, spread(0.0))) & (greater(x[i], spread(0.0))) &
            ((greater(T, spread(offenders_choice[i]))) | (less(T, where((every(offenders_choice[i] > 0.0)) &
            (greater(nacl, spread(0.0))), spread(270.15), spread((solvent == GASSOL_H2O ? T_min_H2O[i] :
            T_min_D2O[i]))))))) | ((greater(x[i], spread(0.0))) & ((greater(T, spread((solvent == GASSOL_H2O
            ? T_max_H2O[i] : T_max_D2O[i])))) | (less(T, where((every(offenders_choice[i] > 0.0)) &
            (greater(nacl, spread(0.0))), spread(270.15), spread((solvent == GASSOL_H2O ? T_min_H2O[i] :
            T_min_D2O[i]))))))), spread(1.0), spread(0.0));
    }
    const mask if_T_liquid = (greater(nacl, spread(0.0))) & (less(T, spread(273.15)));
    real T_liquid = spread(0.0);
    const mask taken = active & if_T_liquid;
    if (any(taken)) {
        const mask active = taken;
        const double inverse_M_water = 1.0/M_water;
        const real ionic_strength = 1e-30 + amount_Cl*inverse_M_water;
        const real sqrt_I = lane_sqrt(ionic_strength);
        const real dsqrt_I_dwater = -0.5*sqrt_I*amount_Cl*inverse_M_water/ionic_strength;
        real dshielding_dwater, fade_beta1, dfade_beta1_dwater;
        screening_dwater(active, sqrt_I, dsqrt_I_dwater, &dshielding_dwater, &fade_beta1,
            &dfade_beta1_dwater);
        const real T_lowest = range_bottom(active, dshielding_dwater, fade_beta1, dfade_beta1_dwater, nacl);
        T_liquid = where(active, T_lowest, T_liquid);
    }
    real offenders_2 = spread(0.0);
    for (int i = 0; i < n; i++) {
        offenders_2 += where((every(offenders_choice[i] <= 0.0)) & (greater(nacl, spread(0.0))) &
            (greater(x[i], spread(0.0))), spread(1.0), spread(0.0));
    }
    const double Tc = TC_OF[solvent];
    const mask if_P_boiling_limit = less(1.000000000001*P_sat, P);
    real P_boiling_limit = spread(0.0);
    const mask taken_2 = active & ~if_P_boiling_limit;
    if (any(taken_2)) {
        const mask active = taken_2;
        const double inverse_M_water = 1.0/M_water;
        const real ionic_strength = 1e-30 + amount_Cl*inverse_M_water;
        const real sqrt_I = lane_sqrt(ionic_strength);
        const real dsqrt_I_dwater = -0.5*sqrt_I*amount_Cl*inverse_M_water/ionic_strength;
        real dshielding_dwater, fade_beta1, dfade_beta1_dwater;
        screening_dwater(active, sqrt_I, dsqrt_I_dwater, &dshielding_dwater, &fade_beta1,
            &dfade_beta1_dwater);
        const real P_trial_last = brine_boiling_for_activities(active, solvent, T, dintegral_two_C_dP,
            beta0_saturated, beta1_saturated, C_phi_saturated, rho_liquid, P_sat, dshielding_dwater,
            fade_beta1, dfade_beta1_dwater, nacl);
        P_boiling_limit = where(active, 1.000000000001*P_trial_last, P_boiling_limit);
    }
    for (int i = 0; i < n; i++) {
        *out++ = activity_coefficient[i];
    }
    *out++ = water_activity;
    for (int i = 0; i < n; i++) {
        *out++ = fugacity[i];
    }
    for (int i = 0; i < n; i++) {
        *out++ = enthalpy[i];
    }
    for (int i = 0; i < n; i++) {
        *out++ = partial_volume[i];
    }
    return greater(where((greater(offenders, spread(0.0))) | (greater(x_total, spread(0.20000002))) |
        (greater(nacl, spread(6.0))) | (less(T, T_liquid)) | (less(nacl, spread(0.0))), spread(1.0),
        spread(0.0)), spread(0.0)) | greater(where((at_least(x_total, spread(1.0))) | (greater(offenders_2,
        spread(0.0))) | (greater(T, spread(Tc))) | (less(P, P_boiling_limit)), spread(1.0), spread(0.0)),
        spread(0.0));
}

static mask density_in_brine_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const int *gases = species;
    species += n;
    const real *x = in;
    in += n;
    const real T = *in++;
    const real P = *in++;
    const real m_Na = *in++;
    const real m_K = *in++;
    const real m_Ca = *in++;
    const real m_Mg = *in++;
    const real m_Cl = *in++;
    const real m_SO4 = *in++;
    real x_total = spread(0.0);
    for (int i = 0; i < n; i++) {
        x_total += x[i];
    }
    real n_each[MOST];
    for (int i = 0; i < n; i++) {
        n_each[i] = x[i]/(1.0 - x_total);
    }
    real dissolved = spread(0.0);
    for (int i = 0; i < n; i++) {
        dissolved += n_each[i];
    }
    const real room = 1.0 + 3.0*dissolved;
    const real T_scaled = 0.006666666666666667*T - 2.821;
    const double tait_B5 = TAIT_B5_OF[solvent];
    const double tait_B4 = TAIT_B4_OF[solvent];
    const double tait_B3 = TAIT_B3_OF[solvent];
    const double tait_B2 = TAIT_B2_OF[solvent];
    const double tait_B1 = TAIT_B1_OF[solvent];
    const double tait_B0 = TAIT_B0_OF[solvent];
    const real tait_B = 1000000.0*lane_exp(((((T_scaled*tait_B5 + tait_B4)*T_scaled + tait_B3)*T_scaled +
        tait_B2)*T_scaled + tait_B1)*T_scaled + tait_B0);
    const real rho_liquid = saturated_liquid(active, solvent, T);
    const real P_sat = saturation_pressure(active, solvent, T);
    real rho_water, drho_water_dP, dpoynting_dP;
    compressed_liquid_dP(active, solvent, P, T, tait_B, rho_liquid, P_sat, &rho_water, &drho_water_dP,
        &dpoynting_dP);
    real dln_k_density_dP[MOST], dA_liquid_dP[MOST];
    solute_parameters_dP(active, n, gases, T, rho_water, drho_water_dP, dpoynting_dP, dln_k_density_dP,
        dA_liquid_dP);
    real dattracted_dP = spread(0.0);
    for (int i = 0; i < n; i++) {
        dattracted_dP += dA_liquid_dP[i]*n_each[i];
    }
    const real B_term0_divisor = 1.0/(680.0 - T);
    const real B_term0_divisor_2 = 1.0/(T - 227.0);
    const real B_term0 = 5.3699517e-05 - 0.02682931*B_term0_divisor + 0.0022020163*B_term0_divisor_2 +
        (8.6255554e-10*T - 2.6538013e-07)*T;
    const real B_term1 = 3.066994e-05*B_term0_divisor - 1.1173488e-07 - 2.6249802e-07*B_term0_divisor_2 +
        (3.49265e-10 - 8.3571924e-13*T)*T;
    const real B_term2 = 1.9767979e-11 - 9.6461948e-09*B_term0_divisor - 1.9144105e-10*B_term0_divisor_2 +
        3.1387857e-14*T;
    const real two_C_term0 = 2.2902837e-05 - 0.00043314252*B_term0_divisor_2 + 0.00051904777*B_term0_divisor
        + (8.69266e-11*T - 9.0550901e-08)*T;
    real dintegral_B_dP, dintegral_two_C_dP;
    nacl_parameter_rises_dP(active, P, B_term0, B_term1, B_term2, two_C_term0, &dintegral_B_dP,
        &dintegral_two_C_dP);
    const double M_water = 0.018015268;
    const double inverse_M_water = 1.0/M_water;
    const real amount_Na = M_water*m_Na;
    const real amount_SO4 = M_water*m_SO4;
    const real amount_K = M_water*m_K;
    const real amount_Ca = M_water*m_Ca;
    const real two_times_amount_Ca = 2.0*amount_Ca;
    const real amount_Mg = M_water*m_Mg;
    const real two_times_amount_Mg = 2.0*amount_Mg;
    const real other_cations = amount_K + two_times_amount_Ca + two_times_amount_Mg;
    const real charges = amount_Na + other_cations;
    const real per_charge = 1.0/(1e-30 + charges);
    const real chloride_share = 1.0 - 2.0*amount_SO4*per_charge;
    const real paired_nacl = amount_Na*chloride_share;
    const real paired_molality = inverse_M_water*paired_nacl;
    const real two_times_dintegral_B_dP = 2.0*dintegral_B_dP;
    const real permittivity_sum = 3115.9/(T - 182.89) - 2.0525;
    const real permittivity_shift = 4214200.0/T - 8032.5 + 2.1417*T;
    const real permittivity_divisor = 1.0/(1000.0 + permittivity_shift);
    const real permittivity_product = 1e-05*P;
    const real permittivity_sum_2 = permittivity_product + permittivity_shift;
    const real permittivity_product_2 = 342.79*lane_exp((9.469e-07*T - 0.0050866)*T);
    const real permittivity = permittivity_sum*lane_log(permittivity_divisor*permittivity_sum_2) +
        permittivity_product_2;
    const real dpermittivity_dP = 1e-05*permittivity_sum/permittivity_sum_2;
    const real dA_phi_dP = debye_hueckel_slope_dP_for_density_in_brine(active, T, permittivity,
        dpermittivity_dP, rho_water, drho_water_dP);
    const real amount_Cl = M_water*m_Cl;
    const real ionic_amount = 0.5*amount_Cl + 0.5*amount_K + 0.5*amount_Na + 2.0*amount_SO4 +
        two_times_amount_Ca + two_times_amount_Mg;
    const real ionic_strength = 1e-30 + inverse_M_water*ionic_amount;
    const real sqrt_I = lane_sqrt(ionic_strength);
    const real dsqrt_I_dwater = -0.5*sqrt_I*inverse_M_water*ionic_amount/ionic_strength;
    real shielding, dshielding_dwater, fade_beta1, dfade_beta1_dwater, fade_divalent, dfade_divalent_dwater,
        fade_beta2, dfade_beta2_dwater;
    screening_dwater_for_density_in_brine(active, sqrt_I, dsqrt_I_dwater, &shielding, &dshielding_dwater,
        &fade_beta1, &dfade_beta1_dwater, &fade_divalent, &dfade_divalent_dwater, &fade_beta2,
        &dfade_beta2_dwater);
    const double reference_ratio = 10.0;
    const double m_reference = inverse_M_water/reference_ratio;
    const double pitzer_b = 1.2;
    const double sqrt_m_reference = sqrt(1e-30 + m_reference);
    const real dreference_excess_dP = (dintegral_two_C_dP*m_reference + two_times_dintegral_B_dP)*m_reference
        - 4.0*dA_phi_dP*log(1.0 + pitzer_b*sqrt_m_reference)/pitzer_b;
    const real V_term0 = 1024.9125 + (0.27796679 + (1.4977178e-06*T - 0.00030203919)*T)*T;
    const real gauge = permittivity_product - 1.01325;
    const real V_term2 = 3.0407621e-08*T - 6.659601e-06;
    const real V_term1 = (0.0003145313 - 5.9795994e-07*T)*T - 0.072002329;
    const real dintegral_V_dP = 1e-05*V_term0 + 1e-05*gauge*gauge*V_term2 + 1e-05*gauge*V_term1;
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real inverse_RT = 1.0/RT;
    const real dstandard_salt_dP = 0.1*dintegral_V_dP*inverse_RT/m_reference - dreference_excess_dP -
        dpoynting_dP*reference_ratio;
    const real dwork_of_others_dP = ion_standard_states(active, P, T, amount_Ca, amount_K, amount_Mg,
        amount_SO4, permittivity, dpermittivity_dP, P_sat);
    const double avogadro = 6.02214076e+23;
    const real permittivity_saturated = permittivity_sum*lane_log((1e-05*P_sat +
        permittivity_shift)*permittivity_divisor) + permittivity_product_2;
    const double vacuum_permittivity = 8.8541878128e-12;
    const double elementary_charge = 1.602176634e-19;
    const real bjerrum_saturated = 0.07957747154594767*elementary_charge*elementary_charge*avogadro*
        inverse_RT/(permittivity_saturated*vacuum_permittivity);
    const real A_phi_saturated = 0.8355427582103335*lane_sqrt(M_water*avogadro*bjerrum_saturated*rho_liquid)*
        bjerrum_saturated;
    const real sodium_share = 1.0 - other_cations*per_charge;
    const real nacl_share = chloride_share*sodium_share;
    const real Cl_apart = (1.0 - nacl_share*sodium_share)*amount_Cl;
    const real Na_apart = (1.0 - chloride_share*nacl_share)*amount_Na;
    const real ln_ionic_strength = lane_log(ionic_strength);
    const real unsized_ions = 4.0*amount_Ca + 4.0*amount_Mg + 4.0*amount_SO4 + Cl_apart + Na_apart + amount_K;
    real electric_volume, delectric_volume_dwater, crowded_ions, dcrowded_ions_dwater;
    ion_excess_volumes_dwater(active, T, amount_Ca, amount_Cl, amount_K, amount_Mg, amount_Na, amount_SO4,
        A_phi_saturated, Cl_apart, Na_apart, bjerrum_saturated, ionic_strength, ln_ionic_strength, sqrt_I,
        unsized_ions, shielding, dshielding_dwater, &electric_volume, &delectric_volume_dwater,
        &crowded_ions, &dcrowded_ions_dwater);
    const real dG_ions_dP = (dintegral_two_C_dP*paired_molality +
        two_times_dintegral_B_dP)*paired_molality*paired_nacl + (-4.0*dA_phi_dP*ionic_amount*shielding) +
        (amount_Na*dstandard_salt_dP + 4.184*dwork_of_others_dP*inverse_RT) + (1e-06*crowded_ions*inverse_RT
        - 2.0*dA_phi_dP*electric_volume);
    real dstandard_dP = spread(0.0);
    for (int i = 0; i < n; i++) {
        dstandard_dP += dln_k_density_dP[i]*n_each[i];
    }
    const real liquid_volume = (dG_ions_dP - dattracted_dP*dissolved/room + dpoynting_dP + dstandard_dP)*RT;
    const real inverse_liquid_volume = 1.0/liquid_volume;
    const double M_salt = 0.0584428;
    const real other_salts_mass = 0.110984*m_Ca + 0.095211*m_Mg + 0.0251566*m_SO4 + 0.0745513*m_K;
    const double M = M_OF[solvent];
    double M_gas[MOST];
    for (int i = 0; i < n; i++) {
        M_gas[i] = M_OF_2[gases[i]];
    }
    real gas_mass = spread(0.0);
    for (int i = 0; i < n; i++) {
        gas_mass += M_gas[i]*n_each[i];
    }
    const real mass = (1.0 + M_salt*m_Na + other_salts_mass)*M + gas_mass;
    const real density = inverse_liquid_volume*mass;
    double P_gas_max[MOST], T_max_H2O[MOST], T_max_D2O[MOST], T_brine_H2O[MOST], T_brine_D2O[MOST],
        offenders_choice[MOST], T_min_H2O[MOST], T_min_D2O[MOST];
    real concentration[MOST];
    for (int i = 0; i < n; i++) {
        concentration[i] = M_gas[i]*inverse_liquid_volume*n_each[i];
        P_gas_max[i] = P_GAS_MAX_OF[gases[i]];
        T_max_H2O[i] = T_MAX_H2O_OF_2[gases[i]];
        T_max_D2O[i] = T_MAX_D2O_OF_2[gases[i]];
        T_brine_H2O[i] = T_BRINE_H2O_OF_2[gases[i]];
        T_brine_D2O[i] = T_BRINE_D2O_OF_2[gases[i]];
        offenders_choice[i] = (solvent == GASSOL_H2O ? T_brine_H2O[i] : T_brine_D2O[i]);
        T_min_H2O[i] = T_MIN_H2O_OF_2[gases[i]];
        T_min_D2O[i] = T_MIN_D2O_OF_2[gases[i]];
    }
    real offenders = spread(0.0);
    for (int i = 0; i < n; i++) {
        offenders += where((greater(P, where(greater(x[i], spread(0.0)), spread(P_gas_max[i]),
            spread(150000000.0)))) | ((greater(x[i], spread(0.0))) & ((greater(T, spread((solvent ==
            GASSOL_H2O ? T_max_H2O[i] : T_max_D2O[i])))) | (less(T, where((every(offenders_choice[i] > 0.0))
            & (greater(m_Cl + m_SO4, spread(0.0))), spread(270.15), spread((solvent == GASSOL_H2O ?
            T_min_H2O[i] : T_min_D2O[i]))))))) | ((greater(x[i], spread(0.0))) & (greater(m_Cl + m_SO4,
            spread(0.0))) & ((greater(T, spread(offenders_choice[i]))) | (less(T,
            where((every(offenders_choice[i] > 0.0)) & (greater(m_Cl + m_SO4, spread(0.0))), spread(270.15),
            spread((solvent == GASSOL_H2O ? T_min_H2O[i] : T_min_D2O[i]))))))), spread(1.0), spread(0.0));
    }
    const mask if_T_liquid = (less(T, spread(273.15))) & (greater(m_Cl + m_SO4, spread(0.0)));
    real T_liquid = spread(0.0);
    const mask taken = active & if_T_liquid;
    if (any(taken)) {
        const mask active = taken;
        const real T_lowest = range_bottom_for_density_in_brine(active, m_Ca, m_Cl, m_K, m_Mg, m_Na, m_SO4,
            dshielding_dwater, fade_beta1, dfade_beta1_dwater, fade_divalent, dfade_divalent_dwater,
            fade_beta2, dfade_beta2_dwater);
        T_liquid = where(active, T_lowest, T_liquid);
    }
    const real two_times_m_Ca = 2.0*m_Ca;
    const real two_times_m_Mg = 2.0*m_Mg;
    real offenders_2 = spread(0.0);
    for (int i = 0; i < n; i++) {
        offenders_2 += where((every(offenders_choice[i] <= 0.0)) & (greater(x[i], spread(0.0))) &
            (greater(m_Cl + m_SO4, spread(0.0))), spread(1.0), spread(0.0));
    }
    const double Tc = TC_OF[solvent];
    const mask if_P_boiling_limit = less(1.000000000001*P_sat, P);
    real P_boiling_limit = spread(0.0);
    const mask taken_2 = active & ~if_P_boiling_limit;
    if (any(taken_2)) {
        const mask active = taken_2;
        const real P_trial_last = brine_boiling_for_density_in_brine(active, solvent, T, m_Ca, m_Cl, m_K,
            m_Mg, m_Na, m_SO4, delectric_volume_dwater, dcrowded_ions_dwater, dintegral_two_C_dP, rho_liquid,
            P_sat, dshielding_dwater, fade_beta1, dfade_beta1_dwater, fade_divalent, dfade_divalent_dwater,
            fade_beta2, dfade_beta2_dwater);
        P_boiling_limit = where(active, 1.000000000001*P_trial_last, P_boiling_limit);
    }
    *out++ = density;
    for (int i = 0; i < n; i++) {
        *out++ = concentration[i];
    }
    return greater(where((greater(offenders, spread(0.0))) | (greater(x_total, spread(0.20000002))) |
        (greater(m_Ca, spread(6.0))) | (greater(m_K, spread(6.0))) | (greater(m_Mg, spread(6.0))) |
        (greater(m_Na, spread(6.0))) | (greater(m_SO4, spread(3.0))) | (less(T, T_liquid)) | (less(m_Ca,
        spread(0.0))) | (less(m_K, spread(0.0))) | (less(m_Mg, spread(0.0))) | (less(m_Na, spread(0.0))) |
        (less(m_SO4, spread(0.0))) | (greater(two_times_m_Ca + two_times_m_Mg + m_K + m_Na,
        spread(12.0000012))) | ((greater(T, spread(473.15))) & (greater(m_Ca + m_K + m_Mg + m_SO4,
        spread(0.0)))), spread(1.0), spread(0.0)), spread(0.0)) | greater(where((at_least(x_total,
        spread(1.0))) | (greater(offenders_2, spread(0.0))) | (greater(T, spread(Tc))) | (less(P,
        P_boiling_limit)) | (greater(lane_abs(two_times_m_Ca - m_Cl - 2.0*m_SO4 + two_times_m_Mg + m_K +
        m_Na), 0.001*lane_abs(2.0*m_SO4 + two_times_m_Ca + two_times_m_Mg + m_Cl + m_K + m_Na))),
        spread(1.0), spread(0.0)), spread(0.0));
}

static mask activities_in_brine_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const int *gases = species;
    species += n;
    const real *x = in;
    in += n;
    const real T = *in++;
    const real P = *in++;
    const real m_Na = *in++;
    const real m_K = *in++;
    const real m_Ca = *in++;
    const real m_Mg = *in++;
    const real m_Cl = *in++;
    const real m_SO4 = *in++;
    real x_total = spread(0.0);
    for (int i = 0; i < n; i++) {
        x_total += x[i];
    }
    real n_each[MOST];
    for (int i = 0; i < n; i++) {
        n_each[i] = x[i]/(1.0 - x_total);
    }
    real dissolved = spread(0.0);
    for (int i = 0; i < n; i++) {
        dissolved += n_each[i];
    }
    const real N_liquid = 1.0 + dissolved;
    const real T_scaled = 0.006666666666666667*T - 2.821;
    const double tait_B5 = TAIT_B5_OF[solvent];
    const double tait_B4 = TAIT_B4_OF[solvent];
    const double tait_B3 = TAIT_B3_OF[solvent];
    const double tait_B2 = TAIT_B2_OF[solvent];
    const double tait_B1 = TAIT_B1_OF[solvent];
    const double tait_B0 = TAIT_B0_OF[solvent];
    const real tait_B = 1000000.0*lane_exp(((((T_scaled*tait_B5 + tait_B4)*T_scaled + tait_B3)*T_scaled +
        tait_B2)*T_scaled + tait_B1)*T_scaled + tait_B0);
    real rho_liquid, drho_liquid_dT;
    saturated_liquid_dT(active, solvent, T, &rho_liquid, &drho_liquid_dT);
    real P_sat, dP_sat_dT;
    saturation_pressure_dT(active, solvent, T, &P_sat, &dP_sat_dT);
    real rho_water, drho_water_dP, drho_water_dT, poynting, dpoynting_dP, dpoynting_dT;
    compressed_liquid_dP_dT(active, solvent, P, T, tait_B, rho_liquid, drho_liquid_dT, P_sat, dP_sat_dT,
        &rho_water, &drho_water_dP, &drho_water_dT, &poynting, &dpoynting_dP, &dpoynting_dT);
    real ln_k[MOST], dln_k_dT[MOST], dln_k_density_dP[MOST], A_liquid[MOST], dA_liquid_dP[MOST],
        dA_liquid_dT[MOST];
    solute_parameters_dP_dT(active, n, gases, solvent, T, rho_water, drho_water_dP, drho_water_dT, poynting,
        dpoynting_dP, dpoynting_dT, rho_liquid, drho_liquid_dT, ln_k, dln_k_dT, dln_k_density_dP, A_liquid,
        dA_liquid_dP, dA_liquid_dT);
    const real room = 1.0 + 3.0*dissolved;
    const real inverse_room = 1.0/room;
    const real dG_liquid_dattracted = -dissolved*inverse_room;
    real attracted = spread(0.0);
    for (int i = 0; i < n; i++) {
        attracted += A_liquid[i]*n_each[i];
    }
    const real room_powm2 = inverse_room*inverse_room;
    const real dG_liquid_ddissolved = 3.0*attracted*dissolved*room_powm2 - lane_log(N_liquid) -
        attracted*inverse_room;
    const double M_water = 0.018015268;
    const real amount_Ca = M_water*m_Ca;
    const real amount_Cl = M_water*m_Cl;
    const real amount_K = M_water*m_K;
    const real amount_Mg = M_water*m_Mg;
    const real amount_Na = M_water*m_Na;
    const real amount_SO4 = M_water*m_SO4;
    real salting[MOST], dsalting_dT[MOST], dsalting_dwater[MOST];
    salting_out_dT_dwater_for_activities_in_brine(active, n, gases, solvent, T, amount_Ca, amount_Cl,
        amount_K, amount_Mg, amount_Na, amount_SO4, m_Ca, m_Cl, m_K, m_Mg, m_Na, m_SO4, salting, dsalting_dT,
        dsalting_dwater);
    const double avogadro = 6.02214076e+23;
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real permittivity_shift = 4214200.0/T - 8032.5 + 2.1417*T;
    const real permittivity_saturated = 342.79*lane_exp((9.469e-07*T - 0.0050866)*T) + (3115.9/(T - 182.89) -
        2.0525)*lane_log((1e-05*P_sat + permittivity_shift)/(1000.0 + permittivity_shift));
    const double vacuum_permittivity = 8.8541878128e-12;
    const double elementary_charge = 1.602176634e-19;
    const real bjerrum_saturated = 0.07957747154594767*elementary_charge*elementary_charge*avogadro/(RT*
        permittivity_saturated*vacuum_permittivity);
    const real A_phi_saturated = 0.8355427582103335*lane_sqrt(M_water*avogadro*bjerrum_saturated*rho_liquid)*
        bjerrum_saturated;
    const real all_ions = amount_Ca + amount_Cl + amount_K + amount_Mg + amount_Na + amount_SO4;
    const real two_times_amount_Ca = 2.0*amount_Ca;
    const real two_times_amount_Mg = 2.0*amount_Mg;
    const real ionic_amount = 0.5*amount_Cl + 0.5*amount_K + 0.5*amount_Na + 2.0*amount_SO4 +
        two_times_amount_Ca + two_times_amount_Mg;
    const double inverse_M_water = 1.0/M_water;
    const real other_cations = amount_K + two_times_amount_Ca + two_times_amount_Mg;
    const real charges = amount_Na + other_cations;
    const real per_charge = 1.0/(1e-30 + charges);
    const real chloride_share = 1.0 - 2.0*amount_SO4*per_charge;
    const real paired_nacl = amount_Na*chloride_share;
    const real paired_molality = inverse_M_water*paired_nacl;
    const real dpaired_molality_dwater = -inverse_M_water*paired_nacl;
    const real ionic_strength = 1e-30 + inverse_M_water*ionic_amount;
    const real sqrt_I = lane_sqrt(ionic_strength);
    const real mixing_x = 6.0*A_phi_saturated*sqrt_I;
    const real inverse_ionic_strength = 1.0/ionic_strength;
    const real dionic_strength_dwater = -inverse_M_water*ionic_amount;
    const real dsqrt_I_dwater = 0.5*inverse_ionic_strength*sqrt_I*dionic_strength_dwater;
    const real dmixing_x_dwater = 6.0*A_phi_saturated*dsqrt_I_dwater;
    real ln_k_brine[MOST], ln_f_over_n[MOST], activity_coefficient[MOST];
    for (int i = 0; i < n; i++) {
        ln_k_brine[i] = ln_k[i] + salting[i];
        ln_f_over_n[i] = A_liquid[i]*dG_liquid_dattracted + dG_liquid_ddissolved + ln_k_brine[i];
        activity_coefficient[i] = N_liquid*lane_exp(ln_f_over_n[i] - ln_k[i]);
    }
    real J_excess, dJ_excess_dwater;
    unequal_mixing(active, mixing_x, dmixing_x_dwater, &J_excess, &dJ_excess_dwater);
    const real unequal_pairs = (amount_Ca + amount_Mg)*(amount_K + amount_Na) + amount_Cl*amount_SO4;
    real shielding, dshielding_dwater, fade_beta1, dfade_beta1_dwater, fade_divalent, dfade_divalent_dwater,
        fade_beta2, dfade_beta2_dwater;
    screening_dwater_for_density_in_brine(active, sqrt_I, dsqrt_I_dwater, &shielding, &dshielding_dwater,
        &fade_beta1, &dfade_beta1_dwater, &fade_divalent, &dfade_divalent_dwater, &fade_beta2,
        &dfade_beta2_dwater);
    real lasting_pairs, like_pairs, sum_beta1, sum_divalent, sum_beta2, triples;
    ion_interactions_for_brine_boiling(active, T, amount_Ca, amount_Cl, amount_K, amount_Mg, amount_Na,
        amount_SO4, &lasting_pairs, &like_pairs, &sum_beta1, &sum_divalent, &sum_beta2, &triples);
    const real dfading_pairs_dwater = dJ_excess_dwater*unequal_pairs + (dfade_beta1_dwater*sum_beta1 +
        dfade_beta2_dwater*sum_beta2 + dfade_divalent_dwater*sum_divalent);
    const real screened_pairs = fade_beta1*sum_beta1 + fade_beta2*sum_beta2 + fade_divalent*sum_divalent;
    const real unequal_mixing_2 = J_excess*unequal_pairs;
    const real fading_pairs = screened_pairs + unequal_mixing_2;
    const real dshort_range_dwater = (dfading_pairs_dwater*inverse_ionic_strength - inverse_M_water*triples -
        inverse_ionic_strength*inverse_ionic_strength*dionic_strength_dwater*fading_pairs)*inverse_M_water -
        (2.0*lasting_pairs + 2.0*like_pairs + fading_pairs*inverse_ionic_strength +
        inverse_M_water*triples)*inverse_M_water;
    const real sodium_share = 1.0 - other_cations*per_charge;
    const real nacl_share = chloride_share*sodium_share;
    const real Cl_apart = (1.0 - nacl_share*sodium_share)*amount_Cl;
    const real Na_apart = (1.0 - chloride_share*nacl_share)*amount_Na;
    const real dln_ionic_strength_dwater = dionic_strength_dwater*inverse_ionic_strength;
    const real ln_ionic_strength = lane_log(ionic_strength);
    const real dpower_of_I_dwater = 0.566*dln_ionic_strength_dwater*lane_exp(0.566*ln_ionic_strength);
    const real dpower_of_I_dwater_2 = 0.45*dln_ionic_strength_dwater*lane_exp(0.45*ln_ionic_strength);
    const real unsized_ions = 4.0*amount_Ca + 4.0*amount_Mg + 4.0*amount_SO4 + Cl_apart + Na_apart + amount_K;
    real delectric_volume_dwater, dcrowded_ions_dwater;
    ion_excess_volumes_dwater_for_activities_in_brine(active, T, amount_Ca, amount_K, amount_Mg, amount_SO4,
        A_phi_saturated, Cl_apart, Na_apart, bjerrum_saturated, dionic_strength_dwater, dpower_of_I_dwater,
        dpower_of_I_dwater_2, sqrt_I, dsqrt_I_dwater, unsized_ions, dshielding_dwater,
        &delectric_volume_dwater, &dcrowded_ions_dwater);
    const real B_term0_divisor = 1.0/(680.0 - T);
    const real B_term0_divisor_2 = 1.0/(T - 227.0);
    const real B_term0 = 5.3699517e-05 - 0.02682931*B_term0_divisor + 0.0022020163*B_term0_divisor_2 +
        (8.6255554e-10*T - 2.6538013e-07)*T;
    const real B_term1 = 3.066994e-05*B_term0_divisor - 1.1173488e-07 - 2.6249802e-07*B_term0_divisor_2 +
        (3.49265e-10 - 8.3571924e-13*T)*T;
    const real B_term2 = 1.9767979e-11 - 9.6461948e-09*B_term0_divisor - 1.9144105e-10*B_term0_divisor_2 +
        3.1387857e-14*T;
    const real two_C_term0 = 2.2902837e-05 - 0.00043314252*B_term0_divisor_2 + 0.00051904777*B_term0_divisor
        + (8.69266e-11*T - 9.0550901e-08)*T;
    real integral_B, integral_two_C, dintegral_two_C_dP;
    nacl_parameter_rises_dP_for_activities(active, P, B_term0, B_term1, B_term2, two_C_term0, P_sat,
        &integral_B, &integral_two_C, &dintegral_two_C_dP);
    const real dG_ions_dwater = ions_ln_activity_dwater(active, P, T, A_phi_saturated, all_ions,
        ionic_amount, paired_molality, dpaired_molality_dwater, paired_nacl, dshort_range_dwater, rho_water,
        delectric_volume_dwater, dcrowded_ions_dwater, integral_B, integral_two_C, P_sat, dshielding_dwater);
    real dstandard_dwater = spread(0.0);
    for (int i = 0; i < n; i++) {
        dstandard_dwater += dsalting_dwater[i]*n_each[i];
    }
    const real water_activity = lane_exp(attracted*dissolved*room_powm2 + dG_ions_dwater +
        dstandard_dwater)/N_liquid;
    real fugacity[MOST];
    for (int i = 0; i < n; i++) {
        fugacity[i] = n_each[i]*lane_exp(ln_f_over_n[i]);
    }
    real dattracted_dT = spread(0.0);
    for (int i = 0; i < n; i++) {
        dattracted_dT += dA_liquid_dT[i]*n_each[i];
    }
    const real d2G_liquid_ddissolved_dT = 3.0*dattracted_dT*dissolved*room_powm2 - dattracted_dT*inverse_room;
    real enthalpy[MOST];
    for (int i = 0; i < n; i++) {
        enthalpy[i] = -(dA_liquid_dT[i]*dG_liquid_dattracted + (dln_k_dT[i] + dsalting_dT[i]) +
            d2G_liquid_ddissolved_dT)*RT*T;
    }
    real dattracted_dP = spread(0.0);
    for (int i = 0; i < n; i++) {
        dattracted_dP += dA_liquid_dP[i]*n_each[i];
    }
    const real d2G_liquid_ddissolved_dP = 3.0*dattracted_dP*dissolved*room_powm2 - dattracted_dP*inverse_room;
    double P_gas_max[MOST], T_max_H2O[MOST], T_max_D2O[MOST], T_brine_H2O[MOST], T_brine_D2O[MOST],
        offenders_choice[MOST], T_min_H2O[MOST], T_min_D2O[MOST];
    real partial_volume[MOST];
    for (int i = 0; i < n; i++) {
        partial_volume[i] = (dA_liquid_dP[i]*dG_liquid_dattracted + d2G_liquid_ddissolved_dP +
            dln_k_density_dP[i])*RT;
        P_gas_max[i] = P_GAS_MAX_OF[gases[i]];
        T_max_H2O[i] = T_MAX_H2O_OF_2[gases[i]];
        T_max_D2O[i] = T_MAX_D2O_OF_2[gases[i]];
        T_brine_H2O[i] = T_BRINE_H2O_OF_2[gases[i]];
        T_brine_D2O[i] = T_BRINE_D2O_OF_2[gases[i]];
        offenders_choice[i] = (solvent == GASSOL_H2O ? T_brine_H2O[i] : T_brine_D2O[i]);
        T_min_H2O[i] = T_MIN_H2O_OF_2[gases[i]];
        T_min_D2O[i] = T_MIN_D2O_OF_2[gases[i]];
    }
    real offenders = spread(0.0);
    for (int i = 0; i < n; i++) {
        offenders += where((greater(P, where(greater(x[i], spread(0.0)), spread(P_gas_max[i]),
            spread(150000000.0)))) | ((greater(x[i], spread(0.0))) & ((greater(T, spread((solvent ==
            GASSOL_H2O ? T_max_H2O[i] : T_max_D2O[i])))) | (less(T, where((every(offenders_choice[i] > 0.0))
            & (greater(m_Cl + m_SO4, spread(0.0))), spread(270.15), spread((solvent == GASSOL_H2O ?
            T_min_H2O[i] : T_min_D2O[i]))))))) | ((greater(x[i], spread(0.0))) & (greater(m_Cl + m_SO4,
            spread(0.0))) & ((greater(T, spread(offenders_choice[i]))) | (less(T,
            where((every(offenders_choice[i] > 0.0)) & (greater(m_Cl + m_SO4, spread(0.0))), spread(270.15),
            spread((solvent == GASSOL_H2O ? T_min_H2O[i] : T_min_D2O[i]))))))), spread(1.0), spread(0.0));
    }
    const mask if_T_liquid = (less(T, spread(273.15))) & (greater(m_Cl + m_SO4, spread(0.0)));
    real T_liquid = spread(0.0);
    const mask taken = active & if_T_liquid;
    if (any(taken)) {
        const mask active = taken;
        const real T_lowest = range_bottom_for_density_in_brine(active, m_Ca, m_Cl, m_K, m_Mg, m_Na, m_SO4,
            dshielding_dwater, fade_beta1, dfade_beta1_dwater, fade_divalent, dfade_divalent_dwater,
            fade_beta2, dfade_beta2_dwater);
        T_liquid = where(active, T_lowest, T_liquid);
    }
    const real two_times_m_Ca = 2.0*m_Ca;
    const real two_times_m_Mg = 2.0*m_Mg;
    real offenders_2 = spread(0.0);
    for (int i = 0; i < n; i++) {
        offenders_2 += where((every(offenders_choice[i] <= 0.0)) & (greater(x[i], spread(0.0))) &
            (greater(m_Cl + m_SO4, spread(0.0))), spread(1.0), spread(0.0));
    }
    const double Tc = TC_OF[solvent];
    const mask if_P_boiling_limit = less(1.000000000001*P_sat, P);
    real P_boiling_limit = spread(0.0);
    const mask taken_2 = active & ~if_P_boiling_limit;
    if (any(taken_2)) {
        const mask active = taken_2;
        const real P_trial_last = brine_boiling_for_activities_in_brine(active, solvent, T, m_Ca, m_Cl, m_K,
            m_Mg, m_Na, m_SO4, delectric_volume_dwater, dcrowded_ions_dwater, lasting_pairs, like_pairs,
            sum_beta1, sum_divalent, sum_beta2, triples, dintegral_two_C_dP, rho_liquid, P_sat,
            dshielding_dwater, fade_beta1, dfade_beta1_dwater, fade_divalent, dfade_divalent_dwater,
            fade_beta2, dfade_beta2_dwater, J_excess, dJ_excess_dwater);
        P_boiling_limit = where(active, 1.000000000001*P_trial_last, P_boiling_limit);
    }
    for (int i = 0; i < n; i++) {
        *out++ = activity_coefficient[i];
    }
    *out++ = water_activity;
    for (int i = 0; i < n; i++) {
        *out++ = fugacity[i];
    }
    for (int i = 0; i < n; i++) {
        *out++ = enthalpy[i];
    }
    for (int i = 0; i < n; i++) {
        *out++ = partial_volume[i];
    }
    return greater(where((greater(offenders, spread(0.0))) | (greater(x_total, spread(0.20000002))) |
        (greater(m_Ca, spread(6.0))) | (greater(m_K, spread(6.0))) | (greater(m_Mg, spread(6.0))) |
        (greater(m_Na, spread(6.0))) | (greater(m_SO4, spread(3.0))) | (less(T, T_liquid)) | (less(m_Ca,
        spread(0.0))) | (less(m_K, spread(0.0))) | (less(m_Mg, spread(0.0))) | (less(m_Na, spread(0.0))) |
        (less(m_SO4, spread(0.0))) | (greater(two_times_m_Ca + two_times_m_Mg + m_K + m_Na,
        spread(12.0000012))) | ((greater(T, spread(473.15))) & (greater(m_Ca + m_K + m_Mg + m_SO4,
        spread(0.0)))), spread(1.0), spread(0.0)), spread(0.0)) | greater(where((at_least(x_total,
        spread(1.0))) | (greater(offenders_2, spread(0.0))) | (greater(T, spread(Tc))) | (less(P,
        P_boiling_limit)) | (greater(lane_abs(two_times_m_Ca - m_Cl - 2.0*m_SO4 + two_times_m_Mg + m_K +
        m_Na), 0.001*lane_abs(2.0*m_SO4 + two_times_m_Ca + two_times_m_Mg + m_Cl + m_K + m_Na))),
        spread(1.0), spread(0.0)), spread(0.0));
}

static mask guard_T_4_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const real T = *in++;
    const real nacl = *in++;
    const mask if_T_liquid = (greater(nacl, spread(0.0))) & (less(T, spread(273.15)));
    real T_liquid = spread(0.0);
    const mask taken = active & if_T_liquid;
    if (any(taken)) {
        const mask active = taken;
        const real T_lowest = range_bottom_for_guard_T_4(active, nacl);
        T_liquid = where(active, T_lowest, T_liquid);
    }
    *out++ = where(less(T, T_liquid), spread(1.0), spread(0.0));
    *out++ = T_liquid;
    return every(0);
}

static mask guard_P_2_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const real T = *in++;
    const real P = *in++;
    const real nacl = *in++;
    const real P_sat = saturation_pressure(active, solvent, T);
    const mask if_P_boiling_limit = less(1.000000000001*P_sat, P);
    real P_boiling_limit = spread(0.0);
    const mask taken = active & ~if_P_boiling_limit;
    if (any(taken)) {
        const mask active = taken;
        const real P_trial_last = brine_boiling_for_guard_P_2(active, solvent, T, P_sat, nacl);
        P_boiling_limit = where(active, 1.000000000001*P_trial_last, P_boiling_limit);
    }
    *out++ = where(less(P, P_boiling_limit), spread(1.0), spread(0.0));
    *out++ = P_boiling_limit;
    *out++ = where(greater(nacl, spread(0.0)), spread(1.0), spread(0.0));
    return every(0);
}

static mask guard_T_8_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const real T = *in++;
    const real m_Na = *in++;
    const real m_K = *in++;
    const real m_Ca = *in++;
    const real m_Mg = *in++;
    const real m_Cl = *in++;
    const real m_SO4 = *in++;
    const mask if_T_liquid = (less(T, spread(273.15))) & (greater(m_Cl + m_SO4, spread(0.0)));
    real T_liquid = spread(0.0);
    const mask taken = active & if_T_liquid;
    if (any(taken)) {
        const mask active = taken;
        const real T_lowest = range_bottom_for_guard_T_8(active, m_Ca, m_Cl, m_K, m_Mg, m_Na, m_SO4);
        T_liquid = where(active, T_lowest, T_liquid);
    }
    *out++ = where(less(T, T_liquid), spread(1.0), spread(0.0));
    *out++ = T_liquid;
    return every(0);
}

static mask guard_P_3_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const real T = *in++;
    const real P = *in++;
    const real m_Na = *in++;
    const real m_K = *in++;
    const real m_Ca = *in++;
    const real m_Mg = *in++;
    const real m_Cl = *in++;
    const real m_SO4 = *in++;
    const real P_sat = saturation_pressure(active, solvent, T);
    const mask if_P_boiling_limit = less(1.000000000001*P_sat, P);
    real P_boiling_limit = spread(0.0);
    const mask taken = active & ~if_P_boiling_limit;
    if (any(taken)) {
        const mask active = taken;
        const real P_trial_last = brine_boiling_for_guard_P_3(active, solvent, T, m_Ca, m_Cl, m_K, m_Mg,
            m_Na, m_SO4, P_sat);
        P_boiling_limit = where(active, 1.000000000001*P_trial_last, P_boiling_limit);
    }
    *out++ = where(less(P, P_boiling_limit), spread(1.0), spread(0.0));
    *out++ = P_boiling_limit;
    *out++ = where(greater(m_Cl + m_SO4, spread(0.0)), spread(1.0), spread(0.0));
    return every(0);
}

static const struct kernel kernels[] = {
    {"amounts", (void (*)(void))amounts_kernel, MOST, 0,
        2, (const struct slot[]){{SPECIES, 0}, {NOT_NEGATIVE, 1}},
        2, (const int[]){1, 1},
        1, (const unsigned long[]){131071}},
    {"amounts_in_solution", (void (*)(void))amounts_in_solution_kernel, MOST, 0,
        9, (const struct slot[]){{SPECIES, 0}, {SPECIES, 1}, {NOT_NEGATIVE, 1}, {NOT_NEGATIVE, 0},
            {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}},
        1, (const int[]){1},
        1, (const unsigned long[]){131071, 131071}},
    {"mole_fractions", (void (*)(void))mole_fractions_kernel, MOST, 0,
        2, (const struct slot[]){{SPECIES, 0}, {NOT_NEGATIVE, 1}},
        1, (const int[]){1},
        1, (const unsigned long[]){131071}},
    {"density", (void (*)(void))density_kernel, MOST, 0,
        6, (const struct slot[]){{SPECIES, 0}, {SPECIES, 1}, {NOT_NEGATIVE, 1}, {POSITIVE, 0}, {POSITIVE, 0},
            {NOT_NEGATIVE, 0}},
        2, (const int[]){0, 1},
        1, (const unsigned long[]){98304, 32767}},
    {"activities", (void (*)(void))activities_kernel, MOST, 0,
        6, (const struct slot[]){{SPECIES, 0}, {SPECIES, 1}, {NOT_NEGATIVE, 1}, {POSITIVE, 0}, {POSITIVE, 0},
            {NOT_NEGATIVE, 0}},
        5, (const int[]){1, 0, 1, 1, 1},
        2, (const unsigned long[]){32768, 32703, 65536, 4191}},
    {"density_in_brine", (void (*)(void))density_in_brine_kernel, MOST, 0,
        11, (const struct slot[]){{SPECIES, 0}, {SPECIES, 1}, {NOT_NEGATIVE, 1}, {POSITIVE, 0}, {POSITIVE,
            0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE,
            0}, {NOT_NEGATIVE, 0}},
        2, (const int[]){0, 1},
        1, (const unsigned long[]){98304, 32767}},
    {"activities_in_brine", (void (*)(void))activities_in_brine_kernel, MOST, 0,
        11, (const struct slot[]){{SPECIES, 0}, {SPECIES, 1}, {NOT_NEGATIVE, 1}, {POSITIVE, 0}, {POSITIVE,
            0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE,
            0}, {NOT_NEGATIVE, 0}},
        5, (const int[]){1, 0, 1, 1, 1},
        2, (const unsigned long[]){32768, 32703, 65536, 4191}},
    {"guard_T_4", (void (*)(void))guard_T_4_kernel, MOST, 0,
        2, (const struct slot[]){{POSITIVE, 0}, {NOT_NEGATIVE, 0}},
        2, (const int[]){0, 0},
        0, (const unsigned long[]){0}},
    {"guard_P_2", (void (*)(void))guard_P_2_kernel, MOST, 0,
        4, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}, {POSITIVE, 0}, {NOT_NEGATIVE, 0}},
        3, (const int[]){0, 0, 0},
        0, (const unsigned long[]){0}},
    {"guard_T_8", (void (*)(void))guard_T_8_kernel, MOST, 0,
        7, (const struct slot[]){{POSITIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0},
            {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}},
        2, (const int[]){0, 0},
        0, (const unsigned long[]){0}},
    {"guard_P_3", (void (*)(void))guard_P_3_kernel, MOST, 0,
        9, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}, {POSITIVE, 0}, {NOT_NEGATIVE, 0},
            {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}},
        3, (const int[]){0, 0, 0},
        0, (const unsigned long[]){0}},
};

const struct module FOR_THIS_PROCESSOR(aqueous) = {"aqueous", 3165035095UL, 11, kernels};
