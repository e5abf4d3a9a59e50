/* Generated from derivations/henry/henry_forms.py by templates/kernels/module.c.j2. Do not edit; run: python build.py henry_forms */
#include "lanes.h"

enum { MOST = 1 }; /* components */

static const double RHO_C_PER_LITRE_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, NAN, 17.87, 17.77555};
static const double TC_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 304.1282, NAN, NAN, NAN,
    NAN, 647.096, 643.847};
static const double TC_OF_2[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 304.1282, NAN, NAN, NAN,
    NAN, 647.3, 647.3};
static const double TC_OF_3[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 304.1282, NAN, NAN, NAN,
    NAN, 647.126, 643.847};
static const double RHO_C_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 10624.906270876032, NAN,
    NAN, NAN, NAN, 17873.727995609, 17775.55};
static const double PC_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 7377300.0, NAN, NAN, NAN,
    NAN, 22064000.0, 21671000.0};
static const double COVOLUME_OF[] = {1.4718136754730619e-05, 1.079014180975408e-05, 2.0043030270951288e-05,
    2.4522656786454822e-05, 3.2080000545599235e-05, 1.653769942843769e-05, 1.4765597869857503e-05,
    2.403707313054655e-05, 1.98160521776185e-05, NAN, 2.666558478302845e-05, NAN, 2.680096489317975e-05,
    4.053450336932224e-05, NAN, 1.8970393160040243e-05, 1.9225604323447688e-05};
static const double SQRT_A_C_OF[] = {0.0611279694195051, 0.1530077040380701, 0.3841738692102629,
    0.5010290012410566, 0.6739444519285569, 0.16366288778870983, 0.16632587224504708, 0.38500373368330504,
    0.3869195800234672, NAN, 0.6295237785276842, NAN, 0.4995786638633397, 0.7776778233389731, NAN,
    0.7745166539819625, 0.7777492040261654};
static const double INVERSE_SQRT_TC_OF[] = {0.43872732547825416, 0.15007505629691606, 0.08146332020265691,
    0.06909221758427829, 0.05874911356517972, 0.17369830255318328, 0.1615005277038364, 0.08901928224056337,
    0.08042593118821739, NAN, 0.057341843912491135, NAN, 0.07244018819150826, 0.05722963166057976, NAN,
    0.03931114036971462, 0.039410202081438805};
static const double KAPPA_PR_OF[] = {-0.256584423697472, 0.319565217536208, 0.371261156036688,
    0.373267174796368, 0.380234847091152, 0.02393942688, 0.159431630290128, 0.4316385459072, 0.4087451446272,
    NAN, 0.706477452957888, NAN, 0.392217407205312, 0.52467825408, NAN, 0.873629565141328, 0.900555373428672};
static const double K12_OF[] = {0.8, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.45, 0.5, NAN, 0.285, NAN, 0.5, 0.5, NAN,
    NAN, NAN};
static const double BETA_V_OF[] = {NAN, NAN, 1.003766, NAN, NAN, 0.904142159, NAN, 1.0227092590982771, 1.0,
    1.033802, NAN, NAN, 1.000482232436034, NAN, NAN, NAN, NAN};
static const double V_CROSS_OF[] = {NAN, NAN, 8.51353548524172e-05, NAN, NAN, 9.03434547491753e-05, NAN,
    9.611136630477587e-05, 9.034941207476363e-05, 9.31538651703663e-05, NAN, NAN, 9.662602881080061e-05, NAN,
    NAN, NAN, NAN};
static const double BETA_T_OF[] = {NAN, NAN, 0.998705, NAN, NAN, 0.942320195, NAN, 0.994139547368264, 1.0,
    0.989782, NAN, NAN, 0.9778765215758676, NAN, NAN, NAN, NAN};
static const double T_CROSS_OF[] = {NAN, NAN, 222.56857241156908, NAN, NAN, 179.00715135782036, NAN,
    216.9943258486544, 223.75884296262998, 233.60395019330068, NAN, NAN, 234.88187316948932, NAN, NAN, NAN,
    NAN};

static void saturated_liquid_dT2(mask active, int solvent, real T, real *restrict rho_liquid_out, real
    *restrict drho_liquid_dT_out, real *restrict d2rho_liquid_dT2_out)
{
    real density_excess, ddensity_excess_dT, d2density_excess_dT2;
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
        const real t_pow34 = t_pow17*t_pow17;
        const real t_pow35p67 = t*t_pow34*t_pow0p6667;
        const real inverse_t = 1.0/t;
        const real t_powm0p6667 = inverse_t*t_pow0p3333;
        const real t_powm0p3333 = inverse_t*t_pow0p6667;
        const double dt_dT_pow2 = dt_dT*dt_dT;
        const real t_pow3p333 = t_pow0p3333*t_pow3;
        const real t_pow34p67 = t_pow0p6667*t_pow34;
        const real t_pow12p33 = t_pow0p3333*t_pow12;
        const real t_powm2 = inverse_t*inverse_t;
        const real t_powm1p333 = t_pow0p6667*t_powm2;
        const real t_powm1p667 = t_pow0p3333*t_powm2;
        density_excess = 1.99274064*t_pow0p3333 - 0.510839303*t_pow1p667 - 1.75493479*t_pow5p333 -
            45.5170352*t_pow14p33 - 674694.45*t_pow36p67 + 1.09965342*t_pow0p6667;
        ddensity_excess_dT = 0.66424688*dt_dT*t_powm0p6667 - 652.4108378666666*dt_dT*t_pow13p33 -
            0.8513988383333333*dt_dT*t_pow0p6667 - 9.359652213333334*dt_dT*t_pow4p333 -
            24738796.5*dt_dT*t_pow35p67 + 0.73310228*dt_dT*t_powm0p3333;
        d2density_excess_dT2 = -40.558492924444444*dt_dT_pow2*t_pow3p333 - 882350408.5*dt_dT_pow2*t_pow34p67
            - 8698.811171555555*dt_dT_pow2*t_pow12p33 - 0.5675992255555555*dt_dT_pow2*t_powm0p3333 -
            0.24436742666666667*dt_dT_pow2*t_powm1p333 - 0.44283125333333334*dt_dT_pow2*t_powm1p667;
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
        const real t_pow10 = t_pow5*t_pow5;
        const real t_pow11p3 = t*t_pow10*t_pow0p3;
        const real t_pow1p6 = t*t_pow0p6;
        const real inverse_t = 1.0/t;
        const real t_powm0p626 = inverse_t*t_pow0p374;
        const double dt_dT_pow2 = dt_dT*dt_dT;
        const real t_pow10p3 = t_pow0p3*t_pow10;
        const real t_powm2 = inverse_t*inverse_t;
        const real t_powm1p626 = t_pow0p374*t_powm2;
        const real t_powm0p55 = inverse_t*t_pow0p45;
        density_excess = 2.7072*t_pow0p374 - 45.663*t_pow12p3 - 1.3069*t_pow2p6 + 0.58662*t_pow1p45;
        ddensity_excess_dT = 1.0124928*dt_dT*t_powm0p626 - 561.6549*dt_dT*t_pow11p3 - 3.39794*dt_dT*t_pow1p6
            + 0.850599*dt_dT*t_pow0p45;
        d2density_excess_dT2 = 0.38276955*dt_dT_pow2*t_powm0p55 - 6346.70037*dt_dT_pow2*t_pow10p3 -
            0.6338204928*dt_dT_pow2*t_powm1p626 - 5.436704*dt_dT_pow2*t_pow0p6;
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
        const real density_excess_sum = 0.71949427*dt_dT*t_pow0p8333 - 0.5455187833333334*dt_dT*t_pow0p6667 -
            0.311927775*inverse_t*sqrt_t*dt_dT + 0.654333672*inverse_t*t_pow0p34*dt_dT;
        const double dt_dT_pow2 = dt_dT*dt_dT;
        const real t_powm2 = inverse_t*inverse_t;
        const real t_powm1p66 = t_pow0p34*t_powm2;
        const real t_powm0p3333 = inverse_t*t_pow0p6667;
        const real t_powm1p5 = sqrt_t*t_powm2;
        const real t_powm0p1667 = inverse_t*t_pow0p8333;
        const real density_excess_sum_pow2 = density_excess_sum*density_excess_sum;
        density_excess = density_excess_exp - 1.0;
        ddensity_excess_dT = density_excess_exp*density_excess_sum;
        d2density_excess_dT2 = (0.1559638875*dt_dT_pow2*t_powm1p5 - 0.43186022352*dt_dT_pow2*t_powm1p66 -
            0.3636791888888889*dt_dT_pow2*t_powm0p3333 + 0.5995785583333333*dt_dT_pow2*t_powm0p1667)*
            density_excess_exp + density_excess_exp*density_excess_sum_pow2;
    } else {
        density_excess = spread(NAN);
        ddensity_excess_dT = spread(0.0);
        d2density_excess_dT2 = spread(0.0);
    }
    const double rho_c = RHO_C_OF[solvent];
    const real rho_liquid = (1.0 + density_excess)*rho_c;
    const real drho_liquid_dT = ddensity_excess_dT*rho_c;
    const real d2rho_liquid_dT2 = d2density_excess_dT2*rho_c;
    *rho_liquid_out = rho_liquid;
    *drho_liquid_dT_out = drho_liquid_dT;
    *d2rho_liquid_dT2_out = d2rho_liquid_dT2;
}

static void saturation_pressure_dT2(mask active, int solvent, real T, real *restrict P_sat_out, real
    *restrict dP_sat_dT_out, real *restrict d2P_sat_dT2_out, real *restrict ln_P_sat_out, real *restrict
    dln_Pr_sat_dT_out, real *restrict d2ln_Pr_sat_dT2_out)
{
    const double Pc = PC_OF[solvent];
    const double Tc = TC_OF[solvent];
    const double dTr_dT = 1.0/Tc;
    const real Tr = dTr_dT*T;
    const real inverse_Tr = 1.0/Tr;
    real wagner_sum, dwagner_sum_dT, d2wagner_sum_dT2;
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
        const double dt_dT_pow2 = dt_dT*dt_dT;
        const real inverse_t = 1.0/t;
        const real t_powm0p5 = inverse_t*sqrt_t;
        const real t_pow5p5 = t*t_pow4*sqrt_t;
        wagner_sum = 1.80122502*t_pow7p5 - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3 +
            1.84408259*t_pow1p5 + 22.6807411*t_pow3p5;
        dwagner_sum_dT = 13.50918765*dt_dT*t_pow6p5 - 7.85951783*dt_dT - 35.3599491*dt_dT*t_pow2 -
            63.8474876*dt_dT*t_pow3 + 2.766123885*dt_dT*sqrt_t + 79.38259385*dt_dT*t_pow2p5;
        d2wagner_sum_dT2 = 1.3830619425*dt_dT_pow2*t_powm0p5 - 191.5424628*dt_dT_pow2*t_pow2 -
            70.7198982*dt_dT_pow2*t + 198.456484625*dt_dT_pow2*t_pow1p5 + 87.809719725*dt_dT_pow2*t_pow5p5;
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
        const double dt_dT_pow2 = dt_dT*dt_dT;
        const real t_pow1p6 = t*t_pow0p6;
        const real inverse_t = 1.0/t;
        const real t_powm0p11 = inverse_t*t_pow0p89;
        wagner_sum = 24.73308*t_pow1p89 - 9.220083*t_pow3p6 - 7.896657*t - 27.81128*t_pow2 + 9.355913*t_pow3;
        dwagner_sum_dT = 28.067739*dt_dT*t_pow2 - 7.896657*dt_dT - 33.1922988*dt_dT*t_pow2p6 -
            55.62256*dt_dT*t + 46.7455212*dt_dT*t_pow0p89;
        d2wagner_sum_dT2 = 56.135478*dt_dT_pow2*t - 55.62256*dt_dT_pow2 - 86.29997688*dt_dT_pow2*t_pow1p6 +
            41.603513868*dt_dT_pow2*t_powm0p11;
    } else if (solvent == GASSOL_CO2) {
        const real t = (Tc - T)*dTr_dT;
        const real t_pow2 = t*t;
        const real t_pow4 = t_pow2*t_pow2;
        const real sqrt_t = lane_sqrt(t);
        const real t_pow1p5 = sqrt_t*t;
        const double dt_dT = -dTr_dT;
        const real t_pow3 = t*t_pow2;
        const double dt_dT_pow2 = dt_dT*dt_dT;
        const real inverse_t = 1.0/t;
        const real t_powm0p5 = inverse_t*sqrt_t;
        wagner_sum = 1.9391218*t_pow1p5 - 7.0602087*t - 3.2995634*t_pow4 - 1.6463597*t_pow2;
        dwagner_sum_dT = 2.9086827*dt_dT*sqrt_t - 7.0602087*dt_dT - 13.1982536*dt_dT*t_pow3 -
            3.2927194*dt_dT*t;
        d2wagner_sum_dT2 = 1.45434135*dt_dT_pow2*t_powm0p5 - 3.2927194*dt_dT_pow2 -
            39.5947608*dt_dT_pow2*t_pow2;
    } else {
        wagner_sum = spread(NAN);
        dwagner_sum_dT = spread(0.0);
        d2wagner_sum_dT2 = spread(0.0);
    }
    const real ln_Pr_sat = inverse_Tr*wagner_sum;
    const real exp_ln_Pr_sat = lane_exp(ln_Pr_sat);
    const real P_sat = Pc*exp_ln_Pr_sat;
    const real Tr_powm2 = inverse_Tr*inverse_Tr;
    const real dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - Tr_powm2*dTr_dT*wagner_sum;
    const real dP_sat_dT = Pc*dln_Pr_sat_dT*exp_ln_Pr_sat;
    const real d2ln_Pr_sat_dT2 = d2wagner_sum_dT2*inverse_Tr - 2.0*Tr_powm2*dTr_dT*dwagner_sum_dT +
        2.0*dTr_dT*dTr_dT*Tr_powm2*inverse_Tr*wagner_sum;
    const real d2P_sat_dT2 = dln_Pr_sat_dT*dln_Pr_sat_dT*Pc*exp_ln_Pr_sat + Pc*d2ln_Pr_sat_dT2*exp_ln_Pr_sat;
    const real ln_P_sat = ln_Pr_sat + log(Pc);
    *P_sat_out = P_sat;
    *dP_sat_dT_out = dP_sat_dT;
    *d2P_sat_dT2_out = d2P_sat_dT2;
    *ln_P_sat_out = ln_P_sat;
    *dln_Pr_sat_dT_out = dln_Pr_sat_dT;
    *d2ln_Pr_sat_dT2_out = d2ln_Pr_sat_dT2;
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

static void ln_phi_infinite_in_steam(mask active, int gas, int solvent, real T, real P_sat, real dP_sat_dT,
    real d2P_sat_dT2, real *restrict ln_phi2_out, real *restrict dln_phi2_dT_out, real *restrict
    d2ln_phi2_dT2_out)
{
    const double covolume1 = COVOLUME_OF[solvent];
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real inverse_P_sat = 1.0/P_sat;
    const real V_ideal = RT*inverse_P_sat;
    const real inverse_V_ideal = 1.0/V_ideal;
    const real B_star = covolume1*inverse_V_ideal;
    const real c2 = B_star - 1.0;
    const real da_over_RT_da_mix = 1.0/RT;
    const double sqrt_a_c1 = SQRT_A_C_OF[solvent];
    const double inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF[solvent];
    const real sqrt_T = lane_sqrt(T);
    const real sqrt_Tr1 = inverse_sqrt_Tc1*sqrt_T;
    const double kappa_pr1 = KAPPA_PR_OF[solvent];
    const real sqrt_alpha1_sum = (sqrt_Tr1 - 1.0)*kappa_pr1 - 1.0;
    const real sqrt_alpha1 = lane_abs(sqrt_alpha1_sum);
    const real sqrt_a1 = sqrt_a_c1*sqrt_alpha1;
    const real sqrt_a1_pow2 = sqrt_a1*sqrt_a1;
    const real a_over_RT = da_over_RT_da_mix*sqrt_a1_pow2;
    const real A_star = a_over_RT*inverse_V_ideal;
    const real c1 = (-2.0 - 3.0*B_star)*B_star + A_star;
    const real c0 = ((1.0 + B_star)*B_star - A_star)*B_star;
    const real Z_largest = largest_cubic_root(active, c2, c1, c0);
    const real ln_Z = lane_log(Z_largest);
    const double covolume2 = COVOLUME_OF[gas];
    const real V = V_ideal*Z_largest;
    const real dpacking_fraction_db_mix = 1.0/V;
    const real packing_fraction = covolume1*dpacking_fraction_db_mix;
    const real attraction_term_sum = 1.0 + 2.414213562373095*packing_fraction;
    const real attraction_term_sum_2 = 1.0 - 0.41421356237309503*packing_fraction;
    const real inverse_attraction_term_sum = 1.0/attraction_term_sum_2;
    const real attraction_term = 0.3535533905932738*lane_log(attraction_term_sum*inverse_attraction_term_sum);
    const double inverse_covolume1 = 1.0/covolume1;
    const double covolume1_powm2 = inverse_covolume1*inverse_covolume1;
    const real attraction_term_sum_powm2 = inverse_attraction_term_sum*inverse_attraction_term_sum;
    const real attraction_term_sum_3 = 2.414213562373095*dpacking_fraction_db_mix*inverse_attraction_term_sum
        + 0.41421356237309503*attraction_term_sum*attraction_term_sum_powm2*dpacking_fraction_db_mix;
    const real inverse_attraction_term_sum_2 = 1.0/attraction_term_sum;
    const real dattraction_term_db_mix = 0.3535533905932738*attraction_term_sum_2*attraction_term_sum_3*
        inverse_attraction_term_sum_2;
    const real one_minus_packing_fraction = 1.0 - packing_fraction;
    const real inverse_one_minus_packing_fraction = 1.0/one_minus_packing_fraction;
    const real dF_db_mix = a_over_RT*attraction_term*covolume1_powm2 -
        a_over_RT*dattraction_term_db_mix*inverse_covolume1 +
        dpacking_fraction_db_mix*inverse_one_minus_packing_fraction;
    const real dF_da_mix = -attraction_term*da_over_RT_da_mix*inverse_covolume1;
    const double k12 = K12_OF[gas];
    const double one_minus_k12 = 1.0 - k12;
    const real a_mix_row2 = one_minus_k12*sqrt_a1;
    const double sqrt_a_c2 = SQRT_A_C_OF[gas];
    const double inverse_sqrt_Tc2 = INVERSE_SQRT_TC_OF[gas];
    const real sqrt_Tr2 = inverse_sqrt_Tc2*sqrt_T;
    const double kappa_pr2 = KAPPA_PR_OF[gas];
    const real sqrt_alpha2_sum = (sqrt_Tr2 - 1.0)*kappa_pr2 - 1.0;
    const real sqrt_alpha2 = lane_abs(sqrt_alpha2_sum);
    const real sqrt_a2 = sqrt_a_c2*sqrt_alpha2;
    const real da_mix_dy2 = 2.0*a_mix_row2*sqrt_a2;
    const real repulsion_term = -lane_log(one_minus_packing_fraction);
    const real ln_phi2 = covolume2*dF_db_mix - ln_Z + dF_da_mix*da_mix_dy2 + repulsion_term;
    const real inverse_Z_largest = 1.0/Z_largest;
    const real packing_fraction_2 = covolume1*inverse_V_ideal*inverse_Z_largest;
    const real attraction_term_sum_4 = 1.0 - 0.41421356237309503*packing_fraction_2;
    const real V_ideal_powm2 = inverse_V_ideal*inverse_V_ideal;
    const real Z_largest_powm2 = inverse_Z_largest*inverse_Z_largest;
    const real dpacking_fraction_dV = -V_ideal_powm2*Z_largest_powm2*covolume1;
    const real inverse_attraction_term_sum_3 = 1.0/attraction_term_sum_4;
    const real attraction_term_sum_5 = 1.0 + 2.414213562373095*packing_fraction_2;
    const real attraction_term_sum_powm2_2 = inverse_attraction_term_sum_3*inverse_attraction_term_sum_3;
    const real attraction_term_sum_6 = 2.414213562373095*dpacking_fraction_dV*inverse_attraction_term_sum_3 +
        0.41421356237309503*attraction_term_sum_5*attraction_term_sum_powm2_2*dpacking_fraction_dV;
    const real inverse_attraction_term_sum_4 = 1.0/attraction_term_sum_5;
    const real dattraction_term_dV = 0.3535533905932738*attraction_term_sum_4*attraction_term_sum_6*
        inverse_attraction_term_sum_4;
    const real inverse_one_minus_packing_fraction_2 = 1.0/(1.0 - packing_fraction_2);
    const real V_ideal_powm3 = V_ideal_powm2*inverse_V_ideal;
    const real P_sat_powm2 = inverse_P_sat*inverse_P_sat;
    const real dV_ideal_dT = R*inverse_P_sat - P_sat_powm2*RT*dP_sat_dT;
    const real d2packing_fraction_dV_dT = 2.0*V_ideal_powm3*Z_largest_powm2*covolume1*dV_ideal_dT;
    const real dpacking_fraction_dT = -V_ideal_powm2*covolume1*dV_ideal_dT*inverse_Z_largest;
    const real attraction_term_sum_powm3 = attraction_term_sum_powm2_2*inverse_attraction_term_sum_3;
    const real attraction_term_sum_7 = 2.414213562373095*d2packing_fraction_dV_dT*
        inverse_attraction_term_sum_3 + 0.41421356237309503*attraction_term_sum_5*attraction_term_sum_powm2_2*
        d2packing_fraction_dV_dT + 2.0*attraction_term_sum_powm2_2*dpacking_fraction_dT*dpacking_fraction_dV
        + 0.3431457505076198*attraction_term_sum_5*attraction_term_sum_powm3*dpacking_fraction_dT*
        dpacking_fraction_dV;
    const real attraction_term_sum_powm2_3 = inverse_attraction_term_sum_4*inverse_attraction_term_sum_4;
    const real d2attraction_term_dV_dT = 0.3535533905932738*attraction_term_sum_4*attraction_term_sum_7*
        inverse_attraction_term_sum_4 - 0.14644660940672624*attraction_term_sum_6*dpacking_fraction_dT*
        inverse_attraction_term_sum_4 - 0.8535533905932737*attraction_term_sum_4*attraction_term_sum_6*
        attraction_term_sum_powm2_3*dpacking_fraction_dT;
    const real one_minus_packing_fraction_powm2 = inverse_one_minus_packing_fraction_2*
        inverse_one_minus_packing_fraction_2;
    const real inverse_T = 1.0/T;
    const real T_powm0p5 = inverse_T*sqrt_T;
    const real sign_sqrt_alpha1_sum = lane_sign(sqrt_alpha1_sum);
    const real dsqrt_a1_dT = 0.5*T_powm0p5*inverse_sqrt_Tc1*kappa_pr1*sign_sqrt_alpha1_sum*sqrt_a_c1;
    const real da_mix_dT = 2.0*dsqrt_a1_dT*sqrt_a1;
    const real RT_powm2 = da_over_RT_da_mix*da_over_RT_da_mix;
    const real da_over_RT_dT = da_mix_dT*da_over_RT_da_mix - R*RT_powm2*sqrt_a1_pow2;
    const real F_product = -da_over_RT_dT*dattraction_term_dV*inverse_covolume1;
    const real d2F_dV_dT = (d2packing_fraction_dV_dT*inverse_one_minus_packing_fraction_2 +
        dpacking_fraction_dT*dpacking_fraction_dV*one_minus_packing_fraction_powm2) -
        a_over_RT*d2attraction_term_dV_dT*inverse_covolume1 + F_product;
    const real pressure_product = -V_ideal_powm2*dV_ideal_dT*inverse_Z_largest;
    const real pressure_product_minus_d2F_dV_dT = pressure_product - d2F_dV_dT;
    const real dpressure_dT = (inverse_V_ideal*inverse_Z_largest -
        (dpacking_fraction_dV*inverse_one_minus_packing_fraction_2 -
        a_over_RT*dattraction_term_dV*inverse_covolume1))*R + RT*pressure_product_minus_d2F_dV_dT;
    const real dP_sat_dT_minus_dpressure_dT = dP_sat_dT - dpressure_dT;
    const real Z_largest_powm3 = Z_largest_powm2*inverse_Z_largest;
    const real d2packing_fraction_dV_dZ = 2.0*V_ideal_powm2*Z_largest_powm3*covolume1;
    const real dpacking_fraction_dZ = -Z_largest_powm2*covolume1*inverse_V_ideal;
    const real attraction_term_sum_8 = 2.414213562373095*d2packing_fraction_dV_dZ*
        inverse_attraction_term_sum_3 + 0.41421356237309503*attraction_term_sum_5*attraction_term_sum_powm2_2*
        d2packing_fraction_dV_dZ + 2.0*attraction_term_sum_powm2_2*dpacking_fraction_dV*dpacking_fraction_dZ
        + 0.3431457505076198*attraction_term_sum_5*attraction_term_sum_powm3*dpacking_fraction_dV*
        dpacking_fraction_dZ;
    const real d2attraction_term_dV_dZ = 0.3535533905932738*attraction_term_sum_4*attraction_term_sum_8*
        inverse_attraction_term_sum_4 - 0.14644660940672624*attraction_term_sum_6*dpacking_fraction_dZ*
        inverse_attraction_term_sum_4 - 0.8535533905932737*attraction_term_sum_4*attraction_term_sum_6*
        attraction_term_sum_powm2_3*dpacking_fraction_dZ;
    const real d2F_dV_dZ = (d2packing_fraction_dV_dZ*inverse_one_minus_packing_fraction_2 +
        dpacking_fraction_dV*dpacking_fraction_dZ*one_minus_packing_fraction_powm2) -
        a_over_RT*d2attraction_term_dV_dZ*inverse_covolume1;
    const real pressure_sum = -d2F_dV_dZ - Z_largest_powm2*inverse_V_ideal;
    const real inverse_dpressure_dZ = 1.0/(RT*pressure_sum);
    const real dZ_dT = dP_sat_dT_minus_dpressure_dT*inverse_dpressure_dZ;
    const real V_powm2 = dpacking_fraction_db_mix*dpacking_fraction_db_mix;
    const real dV_dT = V_ideal*dZ_dT + Z_largest*dV_ideal_dT;
    const real dpacking_fraction_dT_2 = -V_powm2*covolume1*dV_dT;
    const real attraction_term_sum_9 = 2.414213562373095*dpacking_fraction_dT_2*inverse_attraction_term_sum +
        0.41421356237309503*attraction_term_sum*attraction_term_sum_powm2*dpacking_fraction_dT_2;
    const real dattraction_term_dT = 0.3535533905932738*attraction_term_sum_2*attraction_term_sum_9*
        inverse_attraction_term_sum_2;
    const real d2packing_fraction_db_mix_dT = -V_powm2*dV_dT;
    const real attraction_term_sum_powm3_2 = attraction_term_sum_powm2*inverse_attraction_term_sum;
    const real attraction_term_sum_10 = 2.414213562373095*d2packing_fraction_db_mix_dT*
        inverse_attraction_term_sum + 0.41421356237309503*attraction_term_sum*attraction_term_sum_powm2*
        d2packing_fraction_db_mix_dT + 2.0*attraction_term_sum_powm2*dpacking_fraction_dT_2*
        dpacking_fraction_db_mix + 0.3431457505076198*attraction_term_sum*attraction_term_sum_powm3_2*
        dpacking_fraction_dT_2*dpacking_fraction_db_mix;
    const real attraction_term_sum_powm2_4 = inverse_attraction_term_sum_2*inverse_attraction_term_sum_2;
    const real d2attraction_term_db_mix_dT = 0.3535533905932738*attraction_term_sum_2*attraction_term_sum_10*
        inverse_attraction_term_sum_2 - 0.14644660940672624*attraction_term_sum_3*dpacking_fraction_dT_2*
        inverse_attraction_term_sum_2 - 0.8535533905932737*attraction_term_sum_2*attraction_term_sum_3*
        attraction_term_sum_powm2_4*dpacking_fraction_dT_2;
    const real one_minus_packing_fraction_powm2_2 = inverse_one_minus_packing_fraction*
        inverse_one_minus_packing_fraction;
    const real d2F_db_mix_dT = a_over_RT*covolume1_powm2*dattraction_term_dT +
        attraction_term*covolume1_powm2*da_over_RT_dT -
        a_over_RT*d2attraction_term_db_mix_dT*inverse_covolume1 -
        da_over_RT_dT*dattraction_term_db_mix*inverse_covolume1 + (d2packing_fraction_db_mix_dT*
        inverse_one_minus_packing_fraction + dpacking_fraction_dT_2*dpacking_fraction_db_mix*
        one_minus_packing_fraction_powm2_2);
    const real d2a_over_RT_da_mix_dT = -R*RT_powm2;
    const real d2F_da_mix_dT = -attraction_term*d2a_over_RT_da_mix_dT*inverse_covolume1 -
        da_over_RT_da_mix*dattraction_term_dT*inverse_covolume1;
    const real sign_sqrt_alpha2_sum = lane_sign(sqrt_alpha2_sum);
    const real dsqrt_a2_dT = 0.5*T_powm0p5*inverse_sqrt_Tc2*kappa_pr2*sign_sqrt_alpha2_sum*sqrt_a_c2;
    const real da_mix_row2_dT = dsqrt_a1_dT*one_minus_k12;
    const real dda_mix_dy2_dT = 2.0*a_mix_row2*dsqrt_a2_dT + 2.0*da_mix_row2_dT*sqrt_a2;
    const real dln_phi2_dT = covolume2*d2F_db_mix_dT - dZ_dT*inverse_Z_largest + d2F_da_mix_dT*da_mix_dy2 +
        dF_da_mix*dda_mix_dy2_dT + dpacking_fraction_dT_2*inverse_one_minus_packing_fraction;
    const real d2packing_fraction_dV_dT_2 = 2.0*V_ideal_powm2*Z_largest_powm3*covolume1*dZ_dT +
        d2packing_fraction_dV_dT;
    const real dpacking_fraction_dT_3 = dpacking_fraction_dT -
        Z_largest_powm2*covolume1*dZ_dT*inverse_V_ideal;
    const real attraction_term_sum_11 = 2.414213562373095*d2packing_fraction_dV_dT_2*
        inverse_attraction_term_sum_3 + 0.41421356237309503*attraction_term_sum_5*attraction_term_sum_powm2_2*
        d2packing_fraction_dV_dT_2 + 2.0*attraction_term_sum_powm2_2*dpacking_fraction_dT_3*
        dpacking_fraction_dV + 0.3431457505076198*attraction_term_sum_5*attraction_term_sum_powm3*
        dpacking_fraction_dT_3*dpacking_fraction_dV;
    const real d2attraction_term_dV_dT_2 = 0.3535533905932738*attraction_term_sum_4*attraction_term_sum_11*
        inverse_attraction_term_sum_4 - 0.14644660940672624*attraction_term_sum_6*dpacking_fraction_dT_3*
        inverse_attraction_term_sum_4 - 0.8535533905932737*attraction_term_sum_4*attraction_term_sum_6*
        attraction_term_sum_powm2_3*dpacking_fraction_dT_3;
    const real d2F_dV_dT_2 = (d2packing_fraction_dV_dT_2*inverse_one_minus_packing_fraction_2 +
        dpacking_fraction_dT_3*dpacking_fraction_dV*one_minus_packing_fraction_powm2) -
        a_over_RT*d2attraction_term_dV_dT_2*inverse_covolume1 + F_product;
    const real dV_ideal_dT_pow2 = dV_ideal_dT*dV_ideal_dT;
    const real d2V_ideal_dT2 = 2.0*dP_sat_dT*dP_sat_dT*P_sat_powm2*inverse_P_sat*RT -
        P_sat_powm2*RT*d2P_sat_dT2 - 2.0*P_sat_powm2*R*dP_sat_dT;
    const real d3packing_fraction_dV_dT2 = 2.0*V_ideal_powm3*Z_largest_powm2*covolume1*d2V_ideal_dT2 - 6.0*
        V_ideal_powm2*V_ideal_powm2*Z_largest_powm2*covolume1*dV_ideal_dT_pow2 - 4.0*V_ideal_powm3*
        Z_largest_powm3*covolume1*dV_ideal_dT*dZ_dT;
    const real d2packing_fraction_dT2 = 2.0*V_ideal_powm3*covolume1*dV_ideal_dT_pow2*inverse_Z_largest -
        V_ideal_powm2*covolume1*d2V_ideal_dT2*inverse_Z_largest +
        V_ideal_powm2*Z_largest_powm2*covolume1*dV_ideal_dT*dZ_dT;
    const real attraction_term_sum_powm4 = attraction_term_sum_powm2_2*attraction_term_sum_powm2_2;
    const real attraction_term_sum_powm3_3 = attraction_term_sum_powm2_3*inverse_attraction_term_sum_4;
    const real d3attraction_term_dV_dT2 = 0.3535533905932738*(2.414213562373095*d3packing_fraction_dV_dT2*
        inverse_attraction_term_sum_3 + 0.41421356237309503*attraction_term_sum_5*attraction_term_sum_powm2_2*
        d3packing_fraction_dV_dT2 + 2.0*attraction_term_sum_powm2_2*d2packing_fraction_dT2*
        dpacking_fraction_dV + 2.0*attraction_term_sum_powm2_2*d2packing_fraction_dV_dT*
        dpacking_fraction_dT_3 + 2.0*attraction_term_sum_powm2_2*d2packing_fraction_dV_dT_2*
        dpacking_fraction_dT + 0.3431457505076198*attraction_term_sum_5*attraction_term_sum_powm3*
        d2packing_fraction_dT2*dpacking_fraction_dV + 0.3431457505076198*attraction_term_sum_5*
        attraction_term_sum_powm3*d2packing_fraction_dV_dT*dpacking_fraction_dT_3 + 0.3431457505076198*
        attraction_term_sum_5*attraction_term_sum_powm3*d2packing_fraction_dV_dT_2*dpacking_fraction_dT +
        0.4264068711928515*attraction_term_sum_5*attraction_term_sum_powm4*dpacking_fraction_dT*
        dpacking_fraction_dT_3*dpacking_fraction_dV + 2.4852813742385704*attraction_term_sum_powm3*
        dpacking_fraction_dT*dpacking_fraction_dT_3*dpacking_fraction_dV)*attraction_term_sum_4*
        inverse_attraction_term_sum_4 - 0.14644660940672624*attraction_term_sum_6*d2packing_fraction_dT2*
        inverse_attraction_term_sum_4 - 0.14644660940672624*attraction_term_sum_7*dpacking_fraction_dT_3*
        inverse_attraction_term_sum_4 - 0.14644660940672624*attraction_term_sum_11*dpacking_fraction_dT*
        inverse_attraction_term_sum_4 - 0.8535533905932737*attraction_term_sum_4*attraction_term_sum_6*
        attraction_term_sum_powm2_3*d2packing_fraction_dT2 - 0.8535533905932737*attraction_term_sum_4*
        attraction_term_sum_7*attraction_term_sum_powm2_3*dpacking_fraction_dT_3 - 0.8535533905932737*
        attraction_term_sum_4*attraction_term_sum_11*attraction_term_sum_powm2_3*dpacking_fraction_dT +
        4.121320343559643*attraction_term_sum_4*attraction_term_sum_6*attraction_term_sum_powm3_3*
        dpacking_fraction_dT*dpacking_fraction_dT_3 + 0.7071067811865476*attraction_term_sum_6*
        attraction_term_sum_powm2_3*dpacking_fraction_dT*dpacking_fraction_dT_3;
    const real T_powm1p5 = inverse_T*inverse_T*sqrt_T;
    const real d2sqrt_a1_dT2 = -0.25*T_powm1p5*inverse_sqrt_Tc1*kappa_pr1*sign_sqrt_alpha1_sum*sqrt_a_c1;
    const real RT_powm3 = RT_powm2*da_over_RT_da_mix;
    const double R_pow2 = R*R;
    const real d2a_over_RT_dT2 = (2.0*dsqrt_a1_dT*dsqrt_a1_dT + 2.0*d2sqrt_a1_dT2*sqrt_a1)*da_over_RT_da_mix
        - 2.0*R*RT_powm2*da_mix_dT + 2.0*RT_powm3*R_pow2*sqrt_a1_pow2;
    const real one_minus_packing_fraction_powm3 = inverse_one_minus_packing_fraction_2*
        one_minus_packing_fraction_powm2;
    const real d3repulsion_term_dV_dT2 = d3packing_fraction_dV_dT2*inverse_one_minus_packing_fraction_2 +
        d2packing_fraction_dT2*dpacking_fraction_dV*one_minus_packing_fraction_powm2 +
        d2packing_fraction_dV_dT*dpacking_fraction_dT_3*one_minus_packing_fraction_powm2 +
        d2packing_fraction_dV_dT_2*dpacking_fraction_dT*one_minus_packing_fraction_powm2 + 2.0*
        dpacking_fraction_dT*dpacking_fraction_dT_3*dpacking_fraction_dV*one_minus_packing_fraction_powm3;
    const real d3F_dV_dT2 = d3repulsion_term_dV_dT2 - a_over_RT*d3attraction_term_dV_dT2*inverse_covolume1 -
        d2a_over_RT_dT2*dattraction_term_dV*inverse_covolume1 -
        d2attraction_term_dV_dT*da_over_RT_dT*inverse_covolume1 -
        d2attraction_term_dV_dT_2*da_over_RT_dT*inverse_covolume1;
    const real d2pressure_dT2 = (pressure_product - d2F_dV_dT_2 - Z_largest_powm2*dZ_dT*inverse_V_ideal)*R +
        (2.0*V_ideal_powm3*dV_ideal_dT_pow2*inverse_Z_largest - d3F_dV_dT2 -
        V_ideal_powm2*d2V_ideal_dT2*inverse_Z_largest + V_ideal_powm2*Z_largest_powm2*dV_ideal_dT*dZ_dT)*RT +
        R*pressure_product_minus_d2F_dV_dT;
    const real d3packing_fraction_dV_dZ_dT = -6.0*Z_largest_powm2*Z_largest_powm2*V_ideal_powm2*covolume1*
        dZ_dT - 4.0*V_ideal_powm3*Z_largest_powm3*covolume1*dV_ideal_dT;
    const real d2packing_fraction_dZ_dT = V_ideal_powm2*Z_largest_powm2*covolume1*dV_ideal_dT +
        2.0*Z_largest_powm3*covolume1*dZ_dT*inverse_V_ideal;
    const real d3attraction_term_dV_dZ_dT = 0.3535533905932738*(2.414213562373095*d3packing_fraction_dV_dZ_dT*
        inverse_attraction_term_sum_3 + 0.41421356237309503*attraction_term_sum_5*attraction_term_sum_powm2_2*
        d3packing_fraction_dV_dZ_dT + 2.0*attraction_term_sum_powm2_2*d2packing_fraction_dV_dT_2*
        dpacking_fraction_dZ + 2.0*attraction_term_sum_powm2_2*d2packing_fraction_dV_dZ*
        dpacking_fraction_dT_3 + 2.0*attraction_term_sum_powm2_2*d2packing_fraction_dZ_dT*
        dpacking_fraction_dV + 0.3431457505076198*attraction_term_sum_5*attraction_term_sum_powm3*
        d2packing_fraction_dV_dT_2*dpacking_fraction_dZ + 0.3431457505076198*attraction_term_sum_5*
        attraction_term_sum_powm3*d2packing_fraction_dV_dZ*dpacking_fraction_dT_3 + 0.3431457505076198*
        attraction_term_sum_5*attraction_term_sum_powm3*d2packing_fraction_dZ_dT*dpacking_fraction_dV +
        0.4264068711928515*attraction_term_sum_5*attraction_term_sum_powm4*dpacking_fraction_dT_3*
        dpacking_fraction_dV*dpacking_fraction_dZ + 2.4852813742385704*attraction_term_sum_powm3*
        dpacking_fraction_dT_3*dpacking_fraction_dV*dpacking_fraction_dZ)*attraction_term_sum_4*
        inverse_attraction_term_sum_4 - 0.14644660940672624*attraction_term_sum_8*dpacking_fraction_dT_3*
        inverse_attraction_term_sum_4 - 0.14644660940672624*attraction_term_sum_6*d2packing_fraction_dZ_dT*
        inverse_attraction_term_sum_4 - 0.14644660940672624*attraction_term_sum_11*dpacking_fraction_dZ*
        inverse_attraction_term_sum_4 - 0.8535533905932737*attraction_term_sum_4*attraction_term_sum_8*
        attraction_term_sum_powm2_3*dpacking_fraction_dT_3 - 0.8535533905932737*attraction_term_sum_4*
        attraction_term_sum_6*attraction_term_sum_powm2_3*d2packing_fraction_dZ_dT - 0.8535533905932737*
        attraction_term_sum_4*attraction_term_sum_11*attraction_term_sum_powm2_3*dpacking_fraction_dZ +
        4.121320343559643*attraction_term_sum_4*attraction_term_sum_6*attraction_term_sum_powm3_3*
        dpacking_fraction_dT_3*dpacking_fraction_dZ + 0.7071067811865476*attraction_term_sum_6*
        attraction_term_sum_powm2_3*dpacking_fraction_dT_3*dpacking_fraction_dZ;
    const real d3repulsion_term_dV_dZ_dT = d3packing_fraction_dV_dZ_dT*inverse_one_minus_packing_fraction_2 +
        d2packing_fraction_dV_dT_2*dpacking_fraction_dZ*one_minus_packing_fraction_powm2 +
        d2packing_fraction_dV_dZ*dpacking_fraction_dT_3*one_minus_packing_fraction_powm2 +
        d2packing_fraction_dZ_dT*dpacking_fraction_dV*one_minus_packing_fraction_powm2 + 2.0*
        dpacking_fraction_dT_3*dpacking_fraction_dV*dpacking_fraction_dZ*one_minus_packing_fraction_powm3;
    const real d3F_dV_dZ_dT = d3repulsion_term_dV_dZ_dT -
        a_over_RT*d3attraction_term_dV_dZ_dT*inverse_covolume1 -
        d2attraction_term_dV_dZ*da_over_RT_dT*inverse_covolume1;
    const real d2pressure_dZ_dT = (V_ideal_powm2*Z_largest_powm2*dV_ideal_dT - d3F_dV_dZ_dT +
        2.0*Z_largest_powm3*dZ_dT*inverse_V_ideal)*RT + R*pressure_sum;
    const real d2Z_dT2 = (d2P_sat_dT2 - d2pressure_dT2)*inverse_dpressure_dZ - inverse_dpressure_dZ*
        inverse_dpressure_dZ*d2pressure_dZ_dT*dP_sat_dT_minus_dpressure_dT;
    const real d2V_dT2 = V_ideal*d2Z_dT2 + Z_largest*d2V_ideal_dT2 + 2.0*dV_ideal_dT*dZ_dT;
    const real V_powm3 = V_powm2*dpacking_fraction_db_mix;
    const real dV_dT_pow2 = dV_dT*dV_dT;
    const real d2packing_fraction_dT2_2 = 2.0*V_powm3*covolume1*dV_dT_pow2 - V_powm2*covolume1*d2V_dT2;
    const real dpacking_fraction_dT_pow2 = dpacking_fraction_dT_2*dpacking_fraction_dT_2;
    const real d2attraction_term_dT2 = 0.3535533905932738*(2.414213562373095*d2packing_fraction_dT2_2*
        inverse_attraction_term_sum + 0.41421356237309503*attraction_term_sum*attraction_term_sum_powm2*
        d2packing_fraction_dT2_2 + 2.0*attraction_term_sum_powm2*dpacking_fraction_dT_pow2 +
        0.3431457505076198*attraction_term_sum*attraction_term_sum_powm3_2*dpacking_fraction_dT_pow2)*
        attraction_term_sum_2*inverse_attraction_term_sum_2 - 0.14644660940672624*attraction_term_sum_9*
        dpacking_fraction_dT_2*inverse_attraction_term_sum_2 - 0.8535533905932737*attraction_term_sum_2*
        attraction_term_sum_9*attraction_term_sum_powm2_4*dpacking_fraction_dT_2;
    const real d3packing_fraction_db_mix_dT2 = 2.0*V_powm3*dV_dT_pow2 - V_powm2*d2V_dT2;
    const real d3attraction_term_db_mix_dT2 = 0.3535533905932738*(2.414213562373095*
        d3packing_fraction_db_mix_dT2*inverse_attraction_term_sum + 0.41421356237309503*attraction_term_sum*
        attraction_term_sum_powm2*d3packing_fraction_db_mix_dT2 + 0.4264068711928515*
        attraction_term_sum_powm2*attraction_term_sum_powm2*attraction_term_sum*dpacking_fraction_dT_pow2*
        dpacking_fraction_db_mix + 4.0*attraction_term_sum_powm2*d2packing_fraction_db_mix_dT*
        dpacking_fraction_dT_2 + 2.0*attraction_term_sum_powm2*d2packing_fraction_dT2_2*
        dpacking_fraction_db_mix + 0.3431457505076198*attraction_term_sum*attraction_term_sum_powm3_2*
        d2packing_fraction_dT2_2*dpacking_fraction_db_mix + 0.6862915010152396*attraction_term_sum*
        attraction_term_sum_powm3_2*d2packing_fraction_db_mix_dT*dpacking_fraction_dT_2 + 2.4852813742385704*
        attraction_term_sum_powm3_2*dpacking_fraction_dT_pow2*dpacking_fraction_db_mix)*attraction_term_sum_2*
        inverse_attraction_term_sum_2 - 0.2928932188134525*attraction_term_sum_10*dpacking_fraction_dT_2*
        inverse_attraction_term_sum_2 - 0.14644660940672624*attraction_term_sum_3*d2packing_fraction_dT2_2*
        inverse_attraction_term_sum_2 + 4.121320343559643*attraction_term_sum_powm2_4*
        inverse_attraction_term_sum_2*attraction_term_sum_2*attraction_term_sum_3*dpacking_fraction_dT_pow2 +
        0.7071067811865476*attraction_term_sum_3*attraction_term_sum_powm2_4*dpacking_fraction_dT_pow2 -
        1.7071067811865475*attraction_term_sum_2*attraction_term_sum_10*attraction_term_sum_powm2_4*
        dpacking_fraction_dT_2 - 0.8535533905932737*attraction_term_sum_2*attraction_term_sum_3*
        attraction_term_sum_powm2_4*d2packing_fraction_dT2_2;
    const real d3repulsion_term_db_mix_dT2 = d3packing_fraction_db_mix_dT2*inverse_one_minus_packing_fraction
        + d2packing_fraction_dT2_2*dpacking_fraction_db_mix*one_minus_packing_fraction_powm2_2 + 2.0*
        inverse_one_minus_packing_fraction*one_minus_packing_fraction_powm2_2*dpacking_fraction_dT_pow2*
        dpacking_fraction_db_mix + 2.0*d2packing_fraction_db_mix_dT*dpacking_fraction_dT_2*
        one_minus_packing_fraction_powm2_2;
    const real d3F_db_mix_dT2 = a_over_RT*covolume1_powm2*d2attraction_term_dT2 +
        attraction_term*covolume1_powm2*d2a_over_RT_dT2 -
        a_over_RT*d3attraction_term_db_mix_dT2*inverse_covolume1 -
        d2a_over_RT_dT2*dattraction_term_db_mix*inverse_covolume1 - 2.0*d2attraction_term_db_mix_dT*
        da_over_RT_dT*inverse_covolume1 + 2.0*covolume1_powm2*da_over_RT_dT*dattraction_term_dT +
        d3repulsion_term_db_mix_dT2;
    const real d2da_mix_dy2_dT2 = 2.0*d2sqrt_a1_dT2*one_minus_k12*sqrt_a2 - 0.5*T_powm1p5*inverse_sqrt_Tc2*
        kappa_pr2*sign_sqrt_alpha2_sum*sqrt_a_c2*a_mix_row2 + 4.0*da_mix_row2_dT*dsqrt_a2_dT;
    const real d3F_da_mix_dT2 = -2.0*RT_powm3*R_pow2*attraction_term*inverse_covolume1 -
        d2attraction_term_dT2*da_over_RT_da_mix*inverse_covolume1 - 2.0*d2a_over_RT_da_mix_dT*
        dattraction_term_dT*inverse_covolume1;
    const real d2ln_phi2_dT2 = covolume2*d3F_db_mix_dT2 - (d2Z_dT2*inverse_Z_largest -
        dZ_dT*dZ_dT*Z_largest_powm2) + d2da_mix_dy2_dT2*dF_da_mix + d3F_da_mix_dT2*da_mix_dy2 +
        2.0*d2F_da_mix_dT*dda_mix_dy2_dT + (d2packing_fraction_dT2_2*inverse_one_minus_packing_fraction +
        dpacking_fraction_dT_pow2*one_minus_packing_fraction_powm2_2);
    *ln_phi2_out = ln_phi2;
    *dln_phi2_dT_out = dln_phi2_dT;
    *d2ln_phi2_dT2_out = d2ln_phi2_dT2;
}

static void saturated_liquid_h2o(mask active, real T, real *restrict rho_liquid_out, real *restrict
    drho_liquid_dT_out, real *restrict d2rho_liquid_dT2_out)
{
    const double Tc = 647.096;
    const double inverse_Tc = 1.0/Tc;
    const real t = (Tc - T)*inverse_Tc;
    const real t_pow0p3333 = lane_exp(0.3333333333333333*lane_log(t));
    const real t_pow0p6667 = t_pow0p3333*t_pow0p3333;
    const real t_pow2 = t*t;
    const real t_pow4 = t_pow2*t_pow2;
    const real t_pow3 = t*t_pow2;
    const real t_pow6 = t_pow3*t_pow3;
    const real t_pow7 = t*t_pow6;
    const real t_pow8 = t_pow4*t_pow4;
    const real t_pow9 = t*t_pow8;
    const real t_pow18 = t_pow9*t_pow9;
    const real density_excess = 1.99274064*t_pow0p3333 - 0.510839303*t*t_pow0p6667 -
        1.75493479*t*t_pow4*t_pow0p3333 - 45.5170352*t_pow7*t_pow7*t_pow0p3333 -
        674694.45*t_pow18*t_pow18*t_pow0p6667 + 1.09965342*t_pow0p6667;
    const double rho_c = 17873.727995609;
    const real rho_liquid = (1.0 + density_excess)*rho_c;
    const real t_pow12 = t_pow6*t_pow6;
    const double dt_dT = -inverse_Tc;
    const real t_pow17 = t_pow8*t_pow8*t;
    const real t_pow34 = t_pow17*t_pow17;
    const real inverse_t = 1.0/t;
    const real t_powm0p3333 = inverse_t*t_pow0p6667;
    const real ddensity_excess_dT = 0.66424688*inverse_t*t_pow0p3333*dt_dT -
        652.4108378666666*t*t_pow12*t_pow0p3333*dt_dT - 0.8513988383333333*dt_dT*t_pow0p6667 -
        9.359652213333334*t_pow0p3333*t_pow4*dt_dT - 24738796.5*t*t_pow34*t_pow0p6667*dt_dT +
        0.73310228*dt_dT*t_powm0p3333;
    const real drho_liquid_dT = ddensity_excess_dT*rho_c;
    const double dt_dT_pow2 = dt_dT*dt_dT;
    const real t_powm2 = inverse_t*inverse_t;
    const real d2density_excess_dT2 = -40.558492924444444*t_pow0p3333*t_pow3*dt_dT_pow2 -
        882350408.5*t_pow0p6667*t_pow34*dt_dT_pow2 - 8698.811171555555*t_pow0p3333*t_pow12*dt_dT_pow2 -
        0.5675992255555555*dt_dT_pow2*t_powm0p3333 - 0.24436742666666667*t_pow0p6667*t_powm2*dt_dT_pow2 -
        0.44283125333333334*t_pow0p3333*t_powm2*dt_dT_pow2;
    const real d2rho_liquid_dT2 = d2density_excess_dT2*rho_c;
    *rho_liquid_out = rho_liquid;
    *drho_liquid_dT_out = drho_liquid_dT;
    *d2rho_liquid_dT2_out = d2rho_liquid_dT2;
}

static void saturation_pressure_h2o(mask active, real T, real *restrict P_sat_out, real *restrict
    dP_sat_dT_out, real *restrict d2P_sat_dT2_out)
{
    const double Pc = 22064000.0;
    const double Tc = 647.096;
    const double dTr_dT = 1.0/Tc;
    const real Tr = dTr_dT*T;
    const real inverse_Tr = 1.0/Tr;
    const real t = (Tc - T)*dTr_dT;
    const real t_pow2 = t*t;
    const real t_pow4 = t_pow2*t_pow2;
    const real t_pow3 = t*t_pow2;
    const real t_pow6 = t_pow3*t_pow3;
    const real sqrt_t = lane_sqrt(t);
    const real t_pow1p5 = sqrt_t*t;
    const real wagner_sum = 1.80122502*t*t_pow6*sqrt_t - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3
        + 1.84408259*t_pow1p5 + 22.6807411*sqrt_t*t_pow3;
    const real ln_Pr_sat = inverse_Tr*wagner_sum;
    const real exp_ln_Pr_sat = lane_exp(ln_Pr_sat);
    const real P_sat = Pc*exp_ln_Pr_sat;
    const double dt_dT = -dTr_dT;
    const real dwagner_sum_dT = 13.50918765*sqrt_t*t_pow6*dt_dT - 7.85951783*dt_dT - 35.3599491*dt_dT*t_pow2
        - 63.8474876*dt_dT*t_pow3 + 2.766123885*dt_dT*sqrt_t + 79.38259385*sqrt_t*t_pow2*dt_dT;
    const real Tr_powm2 = inverse_Tr*inverse_Tr;
    const real dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - Tr_powm2*dTr_dT*wagner_sum;
    const real dP_sat_dT = Pc*dln_Pr_sat_dT*exp_ln_Pr_sat;
    const double dt_dT_pow2 = dt_dT*dt_dT;
    const real d2wagner_sum_dT2 = 1.3830619425*sqrt_t*dt_dT_pow2/t - 191.5424628*dt_dT_pow2*t_pow2 -
        70.7198982*dt_dT_pow2*t + 198.456484625*dt_dT_pow2*t_pow1p5 + 87.809719725*t*t_pow4*sqrt_t*dt_dT_pow2;
    const real d2ln_Pr_sat_dT2 = d2wagner_sum_dT2*inverse_Tr - 2.0*Tr_powm2*dTr_dT*dwagner_sum_dT +
        2.0*dTr_dT*dTr_dT*Tr_powm2*inverse_Tr*wagner_sum;
    const real d2P_sat_dT2 = dln_Pr_sat_dT*dln_Pr_sat_dT*Pc*exp_ln_Pr_sat + Pc*d2ln_Pr_sat_dT2*exp_ln_Pr_sat;
    *P_sat_out = P_sat;
    *dP_sat_dT_out = dP_sat_dT;
    *d2P_sat_dT2_out = d2P_sat_dT2;
}

static void h2o_critical_terms(mask active, real tau, real delta, real *restrict critical_terms_out, real
    *restrict dcritical_terms_ddelta_out, real *restrict dcritical_terms_dtau_out, real *restrict
    d2critical_terms_ddelta2_out, real *restrict d2critical_terms_dtau2_out, real *restrict
    d2critical_terms_dtau_ddelta_out)
{
    const real tau_offset = tau - 1.0;
    const real tau_offset_pow2 = tau_offset*tau_offset;
    const mask if_critical_terms = less(700.0*tau_offset_pow2, spread(70.0));
    real critical_terms = spread(0.0);
    real dcritical_terms_ddelta = spread(0.0);
    real dcritical_terms_dtau = spread(0.0);
    real d2critical_terms_ddelta2 = spread(0.0);
    real d2critical_terms_dtau2 = spread(0.0);
    real d2critical_terms_dtau_ddelta = spread(0.0);
    const mask taken = active & if_critical_terms;
    if (any(taken)) {
        const mask active = taken;
        const real delta_offset = delta - 1.0;
        const real square = 1e-26 + delta_offset*delta_offset;
        const real square_pow2 = square*square;
        const real sqrt_square = lane_sqrt(square);
        const real square_pow0p3333 = lane_exp(0.3333333333333333*lane_log(square));
        const real square_pow0p6667 = square_pow0p3333*square_pow0p3333;
        const real theta1 = 1.0 - tau + 0.32*square*square_pow0p6667;
        const real Delta1 = 0.2*square*square_pow2*sqrt_square + theta1*theta1;
        const real ln_Delta1 = lane_log(Delta1);
        const real Delta1_pow0p85 = lane_exp(0.85*ln_Delta1);
        const real decay1 = lane_exp(-28.0*square);
        const real psi_delta1 = decay1*delta;
        const real critical_term1 = Delta1_pow0p85*psi_delta1;
        const real psi_tau1 = lane_exp(-700.0*tau_offset_pow2);
        const real Delta1_pow0p95 = lane_exp(0.95*ln_Delta1);
        const real decay2 = lane_exp(-32.0*square);
        const real psi_delta2 = decay2*delta;
        const real critical_term2 = Delta1_pow0p95*psi_delta2;
        const real psi_tau2 = lane_exp(-800.0*tau_offset_pow2);
        const real dsquare_ddelta = 2.0*delta_offset;
        const real ddecay1_ddelta = -28.0*decay1*dsquare_ddelta;
        const real dpsi_delta1_ddelta = ddecay1_ddelta*delta + decay1;
        const real inverse_Delta1 = 1.0/Delta1;
        const real Delta1_powm0p15 = Delta1_pow0p85*inverse_Delta1;
        const real dtheta1_ddelta = 0.5333333333333333*dsquare_ddelta*square_pow0p6667;
        const real square_pow2p5 = sqrt_square*square_pow2;
        const real dDelta1_ddelta = 2.0*dtheta1_ddelta*theta1 + 0.7*dsquare_ddelta*square_pow2p5;
        const real dDelta_b1_ddelta = 0.85*Delta1_powm0p15*dDelta1_ddelta;
        const real dcritical_term1_ddelta = Delta1_pow0p85*dpsi_delta1_ddelta + dDelta_b1_ddelta*psi_delta1;
        const real ddecay2_ddelta = -32.0*decay2*dsquare_ddelta;
        const real dpsi_delta2_ddelta = ddecay2_ddelta*delta + decay2;
        const real Delta1_powm0p05 = Delta1_pow0p95*inverse_Delta1;
        const real dDelta_b2_ddelta = 0.95*Delta1_powm0p05*dDelta1_ddelta;
        const real dcritical_term2_ddelta = Delta1_pow0p95*dpsi_delta2_ddelta + dDelta_b2_ddelta*psi_delta2;
        const real dpsi_tau1_dtau = -1400.0*psi_tau1*tau_offset;
        const real dDelta1_dtau = -2.0*theta1;
        const real dDelta_b1_dtau = 0.85*Delta1_powm0p15*dDelta1_dtau;
        const real dcritical_term1_dtau = dDelta_b1_dtau*psi_delta1;
        const real dpsi_tau2_dtau = -1600.0*psi_tau2*tau_offset;
        const real dDelta_b2_dtau = 0.95*Delta1_powm0p05*dDelta1_dtau;
        const real dcritical_term2_dtau = dDelta_b2_dtau*psi_delta2;
        const real Delta1_powm2 = inverse_Delta1*inverse_Delta1;
        const real Delta1_powm1p15 = Delta1_pow0p85*Delta1_powm2;
        const real dDelta1_ddelta_pow2 = dDelta1_ddelta*dDelta1_ddelta;
        const real dsquare_ddelta_pow2 = dsquare_ddelta*dsquare_ddelta;
        const real d2Delta1_ddelta2 = 2.0*dtheta1_ddelta*dtheta1_ddelta + 1.4*square_pow2p5 +
            2.0*(1.0666666666666667*square_pow0p6667 + 0.35555555555555557*square_pow0p6667*
            dsquare_ddelta_pow2/square)*theta1 + 1.75*sqrt_square*square*dsquare_ddelta_pow2;
        const real d2psi_delta1_ddelta2 = 2.0*ddecay1_ddelta + (784.0*decay1*dsquare_ddelta_pow2 -
            56.0*decay1)*delta;
        const real d2critical_term1_ddelta2 = (0.85*Delta1_powm0p15*d2Delta1_ddelta2 -
            0.1275*Delta1_powm1p15*dDelta1_ddelta_pow2)*psi_delta1 + Delta1_pow0p85*d2psi_delta1_ddelta2 +
            2.0*dDelta_b1_ddelta*dpsi_delta1_ddelta;
        const real Delta1_powm1p05 = Delta1_pow0p95*Delta1_powm2;
        const real d2psi_delta2_ddelta2 = 2.0*ddecay2_ddelta + (1024.0*decay2*dsquare_ddelta_pow2 -
            64.0*decay2)*delta;
        const real d2critical_term2_ddelta2 = (0.95*Delta1_powm0p05*d2Delta1_ddelta2 -
            0.0475*Delta1_powm1p05*dDelta1_ddelta_pow2)*psi_delta2 + Delta1_pow0p95*d2psi_delta2_ddelta2 +
            2.0*dDelta_b2_ddelta*dpsi_delta2_ddelta;
        const real d2psi_tau1_dtau2 = 1960000.0*psi_tau1*tau_offset_pow2 - 1400.0*psi_tau1;
        const real dDelta1_dtau_pow2 = dDelta1_dtau*dDelta1_dtau;
        const real d2critical_term1_dtau2 = (1.7*Delta1_powm0p15 -
            0.1275*Delta1_powm1p15*dDelta1_dtau_pow2)*psi_delta1;
        const real d2psi_tau2_dtau2 = 2560000.0*psi_tau2*tau_offset_pow2 - 1600.0*psi_tau2;
        const real d2critical_term2_dtau2 = (1.9*Delta1_powm0p05 -
            0.0475*Delta1_powm1p05*dDelta1_dtau_pow2)*psi_delta2;
        const real d2Delta1_dtau_ddelta = -2.0*dtheta1_ddelta;
        const real d2critical_term1_dtau_ddelta = (0.85*Delta1_powm0p15*d2Delta1_dtau_ddelta - 0.1275*
            Delta1_powm1p15*dDelta1_ddelta*dDelta1_dtau)*psi_delta1 + dDelta_b1_dtau*dpsi_delta1_ddelta;
        const real d2critical_term2_dtau_ddelta = (0.95*Delta1_powm0p05*d2Delta1_dtau_ddelta - 0.0475*
            Delta1_powm1p05*dDelta1_ddelta*dDelta1_dtau)*psi_delta2 + dDelta_b2_dtau*dpsi_delta2_ddelta;
        critical_terms = where(active, 0.31806110878444*critical_term2*psi_tau2 -
            0.14874640856724*critical_term1*psi_tau1, critical_terms);
        dcritical_terms_ddelta = where(active, 0.31806110878444*dcritical_term2_ddelta*psi_tau2 -
            0.14874640856724*dcritical_term1_ddelta*psi_tau1, dcritical_terms_ddelta);
        dcritical_terms_dtau = where(active, 0.31806110878444*critical_term2*dpsi_tau2_dtau -
            0.14874640856724*critical_term1*dpsi_tau1_dtau - 0.14874640856724*dcritical_term1_dtau*psi_tau1 +
            0.31806110878444*dcritical_term2_dtau*psi_tau2, dcritical_terms_dtau);
        d2critical_terms_ddelta2 = where(active, 0.31806110878444*d2critical_term2_ddelta2*psi_tau2 -
            0.14874640856724*d2critical_term1_ddelta2*psi_tau1, d2critical_terms_ddelta2);
        d2critical_terms_dtau2 = where(active, 0.63612221756888*dcritical_term2_dtau*dpsi_tau2_dtau -
            0.29749281713448*dcritical_term1_dtau*dpsi_tau1_dtau -
            0.14874640856724*critical_term1*d2psi_tau1_dtau2 -
            0.14874640856724*d2critical_term1_dtau2*psi_tau1 +
            0.31806110878444*critical_term2*d2psi_tau2_dtau2 +
            0.31806110878444*d2critical_term2_dtau2*psi_tau2, d2critical_terms_dtau2);
        d2critical_terms_dtau_ddelta = where(active, 0.31806110878444*d2critical_term2_dtau_ddelta*psi_tau2 -
            0.14874640856724*d2critical_term1_dtau_ddelta*psi_tau1 -
            0.14874640856724*dcritical_term1_ddelta*dpsi_tau1_dtau +
            0.31806110878444*dcritical_term2_ddelta*dpsi_tau2_dtau, d2critical_terms_dtau_ddelta);
    }
    *critical_terms_out = critical_terms;
    *dcritical_terms_ddelta_out = dcritical_terms_ddelta;
    *dcritical_terms_dtau_out = dcritical_terms_dtau;
    *d2critical_terms_ddelta2_out = d2critical_terms_ddelta2;
    *d2critical_terms_dtau2_out = d2critical_terms_dtau2;
    *d2critical_terms_dtau_ddelta_out = d2critical_terms_dtau_ddelta;
}

static void h2o_gaussian_terms(mask active, real tau, real delta, real *restrict gaussian_terms_out, real
    *restrict dgaussian_terms_ddelta_out, real *restrict dgaussian_terms_dtau_out, real *restrict
    d2gaussian_terms_ddelta2_out, real *restrict d2gaussian_terms_dtau2_out, real *restrict
    d2gaussian_terms_dtau_ddelta_out)
{
    const real delta_offset = delta - 1.0;
    const real exponent_gauss1 = -20.0*delta_offset*delta_offset;
    const real decay_gauss1 = lane_exp(exponent_gauss1);
    const real delta_pow2 = delta*delta;
    const real delta_pow3 = delta_pow2*delta;
    const real tau_offset_1p21 = tau - 1.21;
    const real tau_offset_1p21_pow2 = tau_offset_1p21*tau_offset_1p21;
    const real bell1 = lane_exp(-150.0*tau_offset_1p21_pow2);
    const real tau_offset_1p25 = tau - 1.25;
    const real tau_offset_1p25_pow2 = tau_offset_1p25*tau_offset_1p25;
    const real bell3 = lane_exp(-250.0*tau_offset_1p25_pow2);
    const real tau_pow2 = tau*tau;
    const real tau_pow4 = tau_pow2*tau_pow2;
    const real tau_factor_gauss1_d3 = 31.546140237781*bell1*tau - 31.306260323435*bell1 -
        2521.3154341695*bell3*tau_pow4;
    const real polynomial_gauss1 = delta_pow3*tau_factor_gauss1_d3;
    const real gaussian_terms = decay_gauss1*polynomial_gauss1;
    const real dexponent_gauss1_ddelta = -40.0*delta_offset;
    const real ddecay_gauss1_ddelta = decay_gauss1*dexponent_gauss1_ddelta;
    const real dpolynomial_gauss1_ddelta = 3.0*delta_pow2*tau_factor_gauss1_d3;
    const real dgaussian_terms_ddelta = ddecay_gauss1_ddelta*polynomial_gauss1 +
        decay_gauss1*dpolynomial_gauss1_ddelta;
    const real dbell1_dtau = -300.0*bell1*tau_offset_1p21;
    const real tau_pow3 = tau_pow2*tau;
    const real dbell3_dtau = -500.0*bell3*tau_offset_1p25;
    const real dtau_factor_gauss1_d3_dtau = 31.546140237781*bell1 - 31.306260323435*dbell1_dtau -
        10085.261736678*bell3*tau_pow3 - 2521.3154341695*dbell3_dtau*tau_pow4 +
        31.546140237781*dbell1_dtau*tau;
    const real dpolynomial_gauss1_dtau = delta_pow3*dtau_factor_gauss1_d3_dtau;
    const real dgaussian_terms_dtau = decay_gauss1*dpolynomial_gauss1_dtau;
    const real d2gaussian_terms_ddelta2 = 6.0*tau_factor_gauss1_d3*delta*decay_gauss1 +
        (dexponent_gauss1_ddelta*dexponent_gauss1_ddelta*decay_gauss1 - 40.0*decay_gauss1)*polynomial_gauss1
        + 2.0*ddecay_gauss1_ddelta*dpolynomial_gauss1_ddelta;
    const real d2bell1_dtau2 = 90000.0*bell1*tau_offset_1p21_pow2 - 300.0*bell1;
    const real d2tau_factor_gauss1_d3_dtau2 = 63.092280475562*dbell1_dtau - 31.306260323435*d2bell1_dtau2 -
        30255.785210034*bell3*tau_pow2 - 20170.523473356*dbell3_dtau*tau_pow3 -
        2521.3154341695*(250000.0*bell3*tau_offset_1p25_pow2 - 500.0*bell3)*tau_pow4 +
        31.546140237781*d2bell1_dtau2*tau;
    const real d2gaussian_terms_dtau2 = d2tau_factor_gauss1_d3_dtau2*delta_pow3*decay_gauss1;
    const real d2gaussian_terms_dtau_ddelta = 3.0*delta_pow2*dtau_factor_gauss1_d3_dtau*decay_gauss1 +
        ddecay_gauss1_ddelta*dpolynomial_gauss1_dtau;
    *gaussian_terms_out = gaussian_terms;
    *dgaussian_terms_ddelta_out = dgaussian_terms_ddelta;
    *dgaussian_terms_dtau_out = dgaussian_terms_dtau;
    *d2gaussian_terms_ddelta2_out = d2gaussian_terms_ddelta2;
    *d2gaussian_terms_dtau2_out = d2gaussian_terms_dtau2;
    *d2gaussian_terms_dtau_ddelta_out = d2gaussian_terms_dtau_ddelta;
}

static void h2o_residual(mask active, real tau, real delta, real *restrict alpha_r_out, real *restrict
    dalpha_r_ddelta_out, real *restrict dalpha_r_dtau_out, real *restrict d2alpha_r_ddelta2_out, real
    *restrict d2alpha_r_dtau2_out, real *restrict d2alpha_r_dtau_ddelta_out)
{
    const real exponent_l1 = -delta;
    const real decay_l1 = lane_exp(exponent_l1);
    const real delta_pow2 = delta*delta;
    const real delta_pow4 = delta_pow2*delta_pow2;
    const real delta_pow5 = delta_pow4*delta;
    const real delta_pow10 = delta_pow5*delta_pow5;
    const real tau_pow2 = tau*tau;
    const real tau_pow4 = tau_pow2*tau_pow2;
    const real tau_pow5 = tau_pow4*tau;
    const real tau_pow10 = tau_pow5*tau_pow5;
    const real tau_pow11 = tau_pow10*tau;
    const real tau_factor_l1_d10 = 1.1537996422951e-09*tau_pow11;
    const real delta_pow11 = delta_pow10*delta;
    const real tau_factor_l1_d11 = 3.6582165144204e-07*tau_pow4;
    const real delta_pow3 = delta_pow2*delta;
    const real delta_pow6 = delta_pow3*delta_pow3;
    const real delta_pow12 = delta_pow6*delta_pow6;
    const real delta_pow13 = delta_pow12*delta;
    const real tau_pow3 = tau_pow2*tau;
    const real tau_pow6 = tau_pow3*tau_pow3;
    const real tau_pow12 = tau_pow6*tau_pow6;
    const real tau_pow13 = tau_pow12*tau;
    const real tau_factor_l1_d13 = -1.3251180074668e-12*tau_pow13;
    const real delta_pow7 = delta_pow6*delta;
    const real delta_pow14 = delta_pow7*delta_pow7;
    const real delta_pow15 = delta_pow14*delta;
    const real tau_factor_l1_d15 = -6.2639586912454e-10*tau;
    const real tau_factor_l1_d2 = -0.25709043003438*tau_pow5 - 0.19232721156002*tau;
    const real tau_factor_l1_d3 = 0.16074868486251*tau_pow4;
    const real tau_factor_l1_d4 = 3.9343422603254e-07*tau_pow13 - 0.040092828925807*tau_pow2;
    const real tau_pow8 = tau_pow4*tau_pow4;
    const real tau_pow9 = tau_pow8*tau;
    const real tau_factor_l1_d5 = -7.5941377088144e-06*tau_pow9;
    const real tau_factor_l1_d7 = 0.00056250979351888*tau_pow3;
    const real delta_pow8 = delta_pow4*delta_pow4;
    const real delta_pow9 = delta_pow8*delta;
    const real tau_factor_l1_d9 = -1.5608652257135e-05*tau_pow4;
    const real tau_factor_l1_d1 = 0.20433810950965*tau_pow6 - 6.6212605039687e-05*tau_pow12 -
        0.66856572307965*tau_pow4;
    const real polynomial_l1 = delta_pow10*tau_factor_l1_d10 + delta_pow11*tau_factor_l1_d11 +
        delta_pow13*tau_factor_l1_d13 + delta_pow15*tau_factor_l1_d15 + delta_pow2*tau_factor_l1_d2 +
        delta_pow3*tau_factor_l1_d3 + delta_pow4*tau_factor_l1_d4 + delta_pow5*tau_factor_l1_d5 +
        delta_pow7*tau_factor_l1_d7 + delta_pow9*tau_factor_l1_d9 + tau_factor_l1_d1*delta;
    const real exponent_l2 = -delta_pow2;
    const real decay_l2 = lane_exp(exponent_l2);
    const real tau_factor_l2_d10 = 0.00015870308324157*tau_pow9 + 0.0019955571979541*tau_pow6;
    const real tau_factor_l2_d12 = -1.638856834253e-05*tau_pow8;
    const real tau_factor_l2_d2 = 0.017611491008752*tau - 0.40247669763528*tau_pow10 +
        0.22132295167546*tau_pow9;
    const real tau_factor_l2_d3 = 0.58083399985759*tau_pow10;
    const real tau_pow7 = tau_pow6*tau;
    const real tau_factor_l2_d4 = 0.0049969146990806*tau_pow3 - 0.74315929710341*tau_pow10 -
        0.031358700712549*tau_pow7;
    const real tau_factor_l2_d5 = 0.4780732991548*tau_pow10;
    const real tau_factor_l2_d6 = 0.020527940895948*tau_pow6 - 0.13636435110343*tau_pow10;
    const real tau_factor_l2_d7 = 0.014180634400617*tau_pow10;
    const real tau_factor_l2_d9 = 0.038615085574206*tau_pow3 - 0.0016554050063734*tau_pow8 -
        0.029052336009585*tau_pow2 - 0.020393486513704*tau_pow4 + 0.0083326504880713*tau;
    const real tau_factor_l2_d1 = -0.10793600908932*tau_pow7;
    const real polynomial_l2 = delta_pow10*tau_factor_l2_d10 + delta_pow12*tau_factor_l2_d12 +
        delta_pow2*tau_factor_l2_d2 + delta_pow3*tau_factor_l2_d3 + delta_pow4*tau_factor_l2_d4 +
        delta_pow5*tau_factor_l2_d5 + delta_pow6*tau_factor_l2_d6 + delta_pow7*tau_factor_l2_d7 +
        delta_pow9*tau_factor_l2_d9 + tau_factor_l2_d1*delta;
    const real exponent_l3 = -delta_pow3;
    const real decay_l3 = lane_exp(exponent_l3);
    const real tau_factor_l3_d3 = 0.043613615723811*tau_pow8*tau_pow8;
    const real tau_pow22 = tau_pow11*tau_pow11;
    const real tau_pow23 = tau_pow22*tau;
    const real tau_factor_l3_d4 = 0.034994005463765*tau_pow22 - 0.076788197844621*tau_pow23;
    const real tau_factor_l3_d5 = 0.022446277332006*tau_pow23;
    const real polynomial_l3 = delta_pow3*tau_factor_l3_d3 + delta_pow4*tau_factor_l3_d4 +
        delta_pow5*tau_factor_l3_d5;
    const real exponent_l4 = -delta_pow4;
    const real decay_l4 = lane_exp(exponent_l4);
    const real tau_factor_l4_d14 = -6.2689710414685e-05*tau_pow10;
    const real polynomial_l4 = delta_pow14*tau_factor_l4_d14;
    const real exponent_l6 = -delta_pow6;
    const real decay_l6 = lane_exp(exponent_l6);
    const real tau_pow24 = tau_pow12*tau_pow12;
    const real tau_pow25 = tau_pow24*tau;
    const real tau_pow50 = tau_pow25*tau_pow25;
    const real tau_factor_l6_d3 = -5.5711118565645e-10*tau_pow50;
    const real tau_pow44 = tau_pow22*tau_pow22;
    const real tau_factor_l6_d6 = 0.31777497330738*tau_pow23*tau_pow23 - 0.11841182425981*tau_pow50 -
        0.19905718354408*tau_pow44;
    const real polynomial_l6 = delta_pow3*tau_factor_l6_d3 + delta_pow6*tau_factor_l6_d6;
    real critical_terms, dcritical_terms_ddelta, dcritical_terms_dtau, d2critical_terms_ddelta2,
        d2critical_terms_dtau2, d2critical_terms_dtau_ddelta;
    h2o_critical_terms(active, tau, delta, &critical_terms, &dcritical_terms_ddelta, &dcritical_terms_dtau,
        &d2critical_terms_ddelta2, &d2critical_terms_dtau2, &d2critical_terms_dtau_ddelta);
    real gaussian_terms, dgaussian_terms_ddelta, dgaussian_terms_dtau, d2gaussian_terms_ddelta2,
        d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta;
    h2o_gaussian_terms(active, tau, delta, &gaussian_terms, &dgaussian_terms_ddelta, &dgaussian_terms_dtau,
        &d2gaussian_terms_ddelta2, &d2gaussian_terms_dtau2, &d2gaussian_terms_dtau_ddelta);
    const real sqrt_tau = lane_sqrt(tau);
    const real tau_pow0p25 = lane_sqrt(sqrt_tau);
    const real tau_pow0p75 = sqrt_tau*tau_pow0p25;
    const real tau_factor_l0_d2 = 0.31802509345418*sqrt_tau - 0.26145533859358*tau_pow0p75;
    const real tau_pow0p125 = lane_sqrt(tau_pow0p25);
    const real tau_pow0p375 = tau_pow0p125*tau_pow0p25;
    const real tau_factor_l0_d3 = -0.0078199751687981*tau_pow0p375;
    const real tau_factor_l0_d4 = 0.0088089493102134*tau;
    const real inverse_tau = 1.0/tau;
    const real tau_powm0p5 = inverse_tau*sqrt_tau;
    const real tau_pow0p875 = tau_pow0p125*tau_pow0p75;
    const real tau_factor_l0_d1 = 0.012533547935523*tau_powm0p5 - 8.7803203303561*tau +
        7.8957634722828*tau_pow0p875;
    const real polynomial_l0 = delta_pow2*tau_factor_l0_d2 + delta_pow3*tau_factor_l0_d3 +
        delta_pow4*tau_factor_l0_d4 + tau_factor_l0_d1*delta;
    const real alpha_r = decay_l1*polynomial_l1 + decay_l2*polynomial_l2 + decay_l3*polynomial_l3 +
        decay_l4*polynomial_l4 + decay_l6*polynomial_l6 + critical_terms + gaussian_terms + polynomial_l0;
    const real ddecay_l1_ddelta = -decay_l1;
    const real dexponent_l2_ddelta = -2.0*delta;
    const real ddecay_l2_ddelta = decay_l2*dexponent_l2_ddelta;
    const real dexponent_l3_ddelta = -3.0*delta_pow2;
    const real ddecay_l3_ddelta = decay_l3*dexponent_l3_ddelta;
    const real dexponent_l4_ddelta = -4.0*delta_pow3;
    const real ddecay_l4_ddelta = decay_l4*dexponent_l4_ddelta;
    const real dexponent_l6_ddelta = -6.0*delta_pow5;
    const real ddecay_l6_ddelta = decay_l6*dexponent_l6_ddelta;
    const real dpolynomial_l1_ddelta = 2.0*tau_factor_l1_d2*delta + 3.0*delta_pow2*tau_factor_l1_d3 +
        4.0*delta_pow3*tau_factor_l1_d4 + 5.0*delta_pow4*tau_factor_l1_d5 + 7.0*delta_pow6*tau_factor_l1_d7 +
        9.0*delta_pow8*tau_factor_l1_d9 + 10.0*delta_pow9*tau_factor_l1_d10 +
        11.0*delta_pow10*tau_factor_l1_d11 + 13.0*delta_pow12*tau_factor_l1_d13 +
        15.0*delta_pow14*tau_factor_l1_d15 + tau_factor_l1_d1;
    const real dpolynomial_l2_ddelta = 2.0*tau_factor_l2_d2*delta + 3.0*delta_pow2*tau_factor_l2_d3 +
        4.0*delta_pow3*tau_factor_l2_d4 + 5.0*delta_pow4*tau_factor_l2_d5 + 6.0*delta_pow5*tau_factor_l2_d6 +
        7.0*delta_pow6*tau_factor_l2_d7 + 9.0*delta_pow8*tau_factor_l2_d9 + 10.0*delta_pow9*tau_factor_l2_d10
        + 12.0*delta_pow11*tau_factor_l2_d12 + tau_factor_l2_d1;
    const real dpolynomial_l3_ddelta = 3.0*delta_pow2*tau_factor_l3_d3 + 4.0*delta_pow3*tau_factor_l3_d4 +
        5.0*delta_pow4*tau_factor_l3_d5;
    const real dpolynomial_l4_ddelta = 14.0*delta_pow13*tau_factor_l4_d14;
    const real dpolynomial_l6_ddelta = 3.0*delta_pow2*tau_factor_l6_d3 + 6.0*delta_pow5*tau_factor_l6_d6;
    const real dpolynomial_l0_ddelta = 2.0*tau_factor_l0_d2*delta + 3.0*delta_pow2*tau_factor_l0_d3 +
        4.0*delta_pow3*tau_factor_l0_d4 + tau_factor_l0_d1;
    const real dalpha_r_ddelta = ddecay_l1_ddelta*polynomial_l1 + ddecay_l2_ddelta*polynomial_l2 +
        ddecay_l3_ddelta*polynomial_l3 + ddecay_l4_ddelta*polynomial_l4 + ddecay_l6_ddelta*polynomial_l6 +
        decay_l1*dpolynomial_l1_ddelta + decay_l2*dpolynomial_l2_ddelta + decay_l3*dpolynomial_l3_ddelta +
        decay_l4*dpolynomial_l4_ddelta + decay_l6*dpolynomial_l6_ddelta + dcritical_terms_ddelta +
        dgaussian_terms_ddelta + dpolynomial_l0_ddelta;
    const real dtau_factor_l1_d10_dtau = 1.26917960652461e-08*tau_pow10;
    const real dtau_factor_l1_d11_dtau = 1.46328660576816e-06*tau_pow3;
    const real dtau_factor_l1_d13_dtau = -1.72265340970684e-11*tau_pow12;
    const real dtau_factor_l1_d2_dtau = -0.19232721156002 - 1.2854521501719*tau_pow4;
    const real dtau_factor_l1_d3_dtau = 0.64299473945004*tau_pow3;
    const real dtau_factor_l1_d4_dtau = 5.11464493842302e-06*tau_pow12 - 0.080185657851614*tau;
    const real dtau_factor_l1_d5_dtau = -6.83472393793296e-05*tau_pow8;
    const real dtau_factor_l1_d7_dtau = 0.00168752938055664*tau_pow2;
    const real dtau_factor_l1_d9_dtau = -6.243460902854e-05*tau_pow3;
    const real dtau_factor_l1_d1_dtau = 1.2260286570579*tau_pow5 - 0.000794551260476244*tau_pow11 -
        2.6742628923186*tau_pow3;
    const real dpolynomial_l1_dtau = delta_pow10*dtau_factor_l1_d10_dtau - 6.2639586912454e-10*delta_pow15 +
        delta_pow11*dtau_factor_l1_d11_dtau + delta_pow13*dtau_factor_l1_d13_dtau +
        delta_pow2*dtau_factor_l1_d2_dtau + delta_pow3*dtau_factor_l1_d3_dtau +
        delta_pow4*dtau_factor_l1_d4_dtau + delta_pow5*dtau_factor_l1_d5_dtau +
        delta_pow7*dtau_factor_l1_d7_dtau + delta_pow9*dtau_factor_l1_d9_dtau + dtau_factor_l1_d1_dtau*delta;
    const real dtau_factor_l2_d10_dtau = 0.0119733431877246*tau_pow5 + 0.00142832774917413*tau_pow8;
    const real dtau_factor_l2_d12_dtau = -0.00013110854674024*tau_pow7;
    const real dtau_factor_l2_d2_dtau = 0.017611491008752 - 4.0247669763528*tau_pow9 +
        1.99190656507914*tau_pow8;
    const real dtau_factor_l2_d3_dtau = 5.8083399985759*tau_pow9;
    const real dtau_factor_l2_d4_dtau = 0.0149907440972418*tau_pow2 - 0.219510904987843*tau_pow6 -
        7.4315929710341*tau_pow9;
    const real dtau_factor_l2_d5_dtau = 4.780732991548*tau_pow9;
    const real dtau_factor_l2_d6_dtau = 0.123167645375688*tau_pow5 - 1.3636435110343*tau_pow9;
    const real dtau_factor_l2_d7_dtau = 0.14180634400617*tau_pow9;
    const real dtau_factor_l2_d9_dtau = 0.0083326504880713 - 0.0132432400509872*tau_pow7 -
        0.05810467201917*tau - 0.081573946054816*tau_pow3 + 0.115845256722618*tau_pow2;
    const real dtau_factor_l2_d1_dtau = -0.75555206362524*tau_pow6;
    const real dpolynomial_l2_dtau = delta_pow10*dtau_factor_l2_d10_dtau +
        delta_pow12*dtau_factor_l2_d12_dtau + delta_pow2*dtau_factor_l2_d2_dtau +
        delta_pow3*dtau_factor_l2_d3_dtau + delta_pow4*dtau_factor_l2_d4_dtau +
        delta_pow5*dtau_factor_l2_d5_dtau + delta_pow6*dtau_factor_l2_d6_dtau +
        delta_pow7*dtau_factor_l2_d7_dtau + delta_pow9*dtau_factor_l2_d9_dtau + dtau_factor_l2_d1_dtau*delta;
    const real tau_pow14 = tau_pow7*tau_pow7;
    const real dtau_factor_l3_d3_dtau = 0.697817851580976*tau_pow14*tau;
    const real tau_pow20 = tau_pow10*tau_pow10;
    const real tau_pow21 = tau_pow20*tau;
    const real dtau_factor_l3_d4_dtau = 0.76986812020283*tau_pow21 - 1.766128550426283*tau_pow22;
    const real dtau_factor_l3_d5_dtau = 0.516264378636138*tau_pow22;
    const real dpolynomial_l3_dtau = delta_pow3*dtau_factor_l3_d3_dtau + delta_pow4*dtau_factor_l3_d4_dtau +
        delta_pow5*dtau_factor_l3_d5_dtau;
    const real dtau_factor_l4_d14_dtau = -0.00062689710414685*tau_pow9;
    const real dpolynomial_l4_dtau = delta_pow14*dtau_factor_l4_d14_dtau;
    const real tau_pow48 = tau_pow24*tau_pow24;
    const real tau_pow49 = tau_pow48*tau;
    const real dtau_factor_l6_d3_dtau = -2.78555592828225e-08*tau_pow49;
    const real tau_pow42 = tau_pow21*tau_pow21;
    const real dtau_factor_l6_d6_dtau = 14.61764877213948*tau_pow44*tau - 8.75851607593952*tau_pow42*tau -
        5.9205912129905*tau_pow49;
    const real dpolynomial_l6_dtau = delta_pow3*dtau_factor_l6_d3_dtau + delta_pow6*dtau_factor_l6_d6_dtau;
    const real dtau_factor_l0_d2_dtau = 0.15901254672709*tau_powm0p5 -
        0.196091503945185*inverse_tau*tau_pow0p75;
    const real dtau_factor_l0_d3_dtau = -0.0029324906882992876*inverse_tau*tau_pow0p375;
    const real tau_powm2 = inverse_tau*inverse_tau;
    const real tau_powm1p5 = sqrt_tau*tau_powm2;
    const real dtau_factor_l0_d1_dtau = 6.90879303824745*inverse_tau*tau_pow0p875 - 8.7803203303561 -
        0.0062667739677615*tau_powm1p5;
    const real dpolynomial_l0_dtau = 0.0088089493102134*delta_pow4 + delta_pow2*dtau_factor_l0_d2_dtau +
        delta_pow3*dtau_factor_l0_d3_dtau + dtau_factor_l0_d1_dtau*delta;
    const real dalpha_r_dtau = decay_l1*dpolynomial_l1_dtau + decay_l2*dpolynomial_l2_dtau +
        decay_l3*dpolynomial_l3_dtau + decay_l4*dpolynomial_l4_dtau + decay_l6*dpolynomial_l6_dtau +
        dcritical_terms_dtau + dgaussian_terms_dtau + dpolynomial_l0_dtau;
    const real d2polynomial_l1_ddelta2 = 2.0*tau_factor_l1_d2 + 6.0*tau_factor_l1_d3*delta +
        12.0*delta_pow2*tau_factor_l1_d4 + 20.0*delta_pow3*tau_factor_l1_d5 +
        42.0*delta_pow5*tau_factor_l1_d7 + 72.0*delta_pow7*tau_factor_l1_d9 +
        90.0*delta_pow8*tau_factor_l1_d10 + 110.0*delta_pow9*tau_factor_l1_d11 +
        156.0*delta_pow11*tau_factor_l1_d13 + 210.0*delta_pow13*tau_factor_l1_d15;
    const real d2polynomial_l2_ddelta2 = 2.0*tau_factor_l2_d2 + 6.0*tau_factor_l2_d3*delta +
        12.0*delta_pow2*tau_factor_l2_d4 + 20.0*delta_pow3*tau_factor_l2_d5 +
        30.0*delta_pow4*tau_factor_l2_d6 + 42.0*delta_pow5*tau_factor_l2_d7 +
        72.0*delta_pow7*tau_factor_l2_d9 + 90.0*delta_pow8*tau_factor_l2_d10 +
        132.0*delta_pow10*tau_factor_l2_d12;
    const real d2polynomial_l3_ddelta2 = 6.0*tau_factor_l3_d3*delta + 12.0*delta_pow2*tau_factor_l3_d4 +
        20.0*delta_pow3*tau_factor_l3_d5;
    const real d2polynomial_l0_ddelta2 = 2.0*tau_factor_l0_d2 + 6.0*tau_factor_l0_d3*delta +
        12.0*delta_pow2*tau_factor_l0_d4;
    const real d2alpha_r_ddelta2 = 182.0*delta_pow12*tau_factor_l4_d14*decay_l4 +
        (dexponent_l2_ddelta*dexponent_l2_ddelta*decay_l2 - 2.0*decay_l2)*polynomial_l2 +
        (dexponent_l3_ddelta*dexponent_l3_ddelta*decay_l3 - 6.0*delta*decay_l3)*polynomial_l3 +
        (dexponent_l4_ddelta*dexponent_l4_ddelta*decay_l4 - 12.0*delta_pow2*decay_l4)*polynomial_l4 +
        (dexponent_l6_ddelta*dexponent_l6_ddelta*decay_l6 - 30.0*delta_pow4*decay_l6)*polynomial_l6 +
        (6.0*tau_factor_l6_d3*delta + 30.0*delta_pow4*tau_factor_l6_d6)*decay_l6 +
        d2polynomial_l1_ddelta2*decay_l1 + d2polynomial_l2_ddelta2*decay_l2 +
        d2polynomial_l3_ddelta2*decay_l3 + decay_l1*polynomial_l1 +
        2.0*ddecay_l1_ddelta*dpolynomial_l1_ddelta + 2.0*ddecay_l2_ddelta*dpolynomial_l2_ddelta +
        2.0*ddecay_l3_ddelta*dpolynomial_l3_ddelta + 2.0*ddecay_l4_ddelta*dpolynomial_l4_ddelta +
        2.0*ddecay_l6_ddelta*dpolynomial_l6_ddelta + d2critical_terms_ddelta2 + d2gaussian_terms_ddelta2 +
        d2polynomial_l0_ddelta2;
    const real d2polynomial_l1_dtau2 = 0.00337505876111328*tau*delta_pow7 -
        2.067184091648208e-10*tau_pow11*delta_pow13 - 0.0005467779150346368*tau_pow7*delta_pow5 -
        5.1418086006876*tau_pow3*delta_pow2 - 0.00018730382708562*tau_pow2*delta_pow9 +
        4.38985981730448e-06*tau_pow2*delta_pow11 + 1.92898421835012*tau_pow2*delta_pow3 +
        1.26917960652461e-07*tau_pow9*delta_pow10 + (6.137573926107624e-05*tau_pow11 -
        0.080185657851614)*delta_pow4 + (6.1301432852895*tau_pow4 - 0.008740063865238684*tau_pow10 -
        8.0227886769558*tau_pow2)*delta;
    const real d2polynomial_l2_dtau2 = 43.026596923932*tau_pow8*delta_pow5 - 4.53331238175144*tau_pow5*delta
        - 0.00091775982718168*tau_pow6*delta_pow12 + 1.27625709605553*tau_pow8*delta_pow7 +
        52.2750599871831*tau_pow8*delta_pow3 + (0.61583822687844*tau_pow4 -
        12.2727915993087*tau_pow8)*delta_pow6 + (15.93525252063312*tau_pow7 -
        36.2229027871752*tau_pow8)*delta_pow2 + (0.059866715938623*tau_pow4 +
        0.01142662199339304*tau_pow7)*delta_pow10 + (0.0299814881944836*tau - 66.8843367393069*tau_pow8 -
        1.317065429927058*tau_pow5)*delta_pow4 + (0.231690513445236*tau - 0.05810467201917 -
        0.0927026803569104*tau_pow6 - 0.244721838164448*tau_pow2)*delta_pow9;
    const real d2polynomial_l3_dtau2 = 10.46726777371464*tau_pow14*delta_pow3 +
        11.357816329995035*tau_pow21*delta_pow5 + (16.16723052425943*tau_pow20 -
        38.854828109378225*tau_pow21)*delta_pow4;
    const real d2polynomial_l6_dtau2 = (657.7941947462766*tau_pow44 - 376.6161912653994*tau_pow42 -
        290.1089694365345*tau_pow48)*delta_pow6 - 1.3649224048583025e-06*tau_pow48*delta_pow3;
    const real d2polynomial_l0_dtau2 = 0.0018328066801870547*tau_pow0p375*tau_powm2*delta_pow3 +
        (0.00940016095164225*inverse_tau*tau_powm2*sqrt_tau -
        0.8635991297809312*tau_pow0p875*tau_powm2)*delta + (0.04902287598629625*tau_pow0p75*tau_powm2 -
        0.079506273363545*tau_powm1p5)*delta_pow2;
    const real d2alpha_r_dtau2 = d2polynomial_l1_dtau2*decay_l1 -
        0.00564207393732165*tau_pow8*delta_pow14*decay_l4 + d2polynomial_l2_dtau2*decay_l2 +
        d2polynomial_l3_dtau2*decay_l3 + d2polynomial_l6_dtau2*decay_l6 + d2critical_terms_dtau2 +
        d2gaussian_terms_dtau2 + d2polynomial_l0_dtau2;
    const real d2polynomial_l1_dtau_ddelta = 2.0*dtau_factor_l1_d2_dtau*delta -
        9.3959380368681e-09*delta_pow14 + 3.0*delta_pow2*dtau_factor_l1_d3_dtau +
        4.0*delta_pow3*dtau_factor_l1_d4_dtau + 5.0*delta_pow4*dtau_factor_l1_d5_dtau +
        7.0*delta_pow6*dtau_factor_l1_d7_dtau + 9.0*delta_pow8*dtau_factor_l1_d9_dtau +
        10.0*delta_pow9*dtau_factor_l1_d10_dtau + 11.0*delta_pow10*dtau_factor_l1_d11_dtau +
        13.0*delta_pow12*dtau_factor_l1_d13_dtau + dtau_factor_l1_d1_dtau;
    const real d2polynomial_l2_dtau_ddelta = 2.0*dtau_factor_l2_d2_dtau*delta +
        3.0*delta_pow2*dtau_factor_l2_d3_dtau + 4.0*delta_pow3*dtau_factor_l2_d4_dtau +
        5.0*delta_pow4*dtau_factor_l2_d5_dtau + 6.0*delta_pow5*dtau_factor_l2_d6_dtau +
        7.0*delta_pow6*dtau_factor_l2_d7_dtau + 9.0*delta_pow8*dtau_factor_l2_d9_dtau +
        10.0*delta_pow9*dtau_factor_l2_d10_dtau + 12.0*delta_pow11*dtau_factor_l2_d12_dtau +
        dtau_factor_l2_d1_dtau;
    const real d2polynomial_l3_dtau_ddelta = 3.0*delta_pow2*dtau_factor_l3_d3_dtau +
        4.0*delta_pow3*dtau_factor_l3_d4_dtau + 5.0*delta_pow4*dtau_factor_l3_d5_dtau;
    const real d2polynomial_l0_dtau_ddelta = 0.0352357972408536*delta_pow3 + 2.0*dtau_factor_l0_d2_dtau*delta
        + 3.0*delta_pow2*dtau_factor_l0_d3_dtau + dtau_factor_l0_d1_dtau;
    const real d2alpha_r_dtau_ddelta = 14.0*delta_pow13*dtau_factor_l4_d14_dtau*decay_l4 +
        (3.0*delta_pow2*dtau_factor_l6_d3_dtau + 6.0*delta_pow5*dtau_factor_l6_d6_dtau)*decay_l6 +
        d2polynomial_l1_dtau_ddelta*decay_l1 + d2polynomial_l2_dtau_ddelta*decay_l2 +
        d2polynomial_l3_dtau_ddelta*decay_l3 + ddecay_l1_ddelta*dpolynomial_l1_dtau +
        ddecay_l2_ddelta*dpolynomial_l2_dtau + ddecay_l3_ddelta*dpolynomial_l3_dtau +
        ddecay_l4_ddelta*dpolynomial_l4_dtau + ddecay_l6_ddelta*dpolynomial_l6_dtau +
        d2critical_terms_dtau_ddelta + d2gaussian_terms_dtau_ddelta + d2polynomial_l0_dtau_ddelta;
    *alpha_r_out = alpha_r;
    *dalpha_r_ddelta_out = dalpha_r_ddelta;
    *dalpha_r_dtau_out = dalpha_r_dtau;
    *d2alpha_r_ddelta2_out = d2alpha_r_ddelta2;
    *d2alpha_r_dtau2_out = d2alpha_r_dtau2;
    *d2alpha_r_dtau_ddelta_out = d2alpha_r_dtau_ddelta;
}

static void saturated_liquid_d2o(mask active, real T, real *restrict rho_liquid_out, real *restrict
    drho_liquid_dT_out, real *restrict d2rho_liquid_dT2_out)
{
    const double Tc = 643.847;
    const double inverse_Tc = 1.0/Tc;
    const real t = (Tc - T)*inverse_Tc;
    const real t_pow2 = t*t;
    const real t_pow3 = t*t_pow2;
    const real t_pow6 = t_pow3*t_pow3;
    const real ln_t = lane_log(t);
    const real t_pow0p3 = lane_exp(0.3*ln_t);
    const real t_pow0p6 = lane_exp(0.6*ln_t);
    const real t_pow0p374 = lane_exp(0.374*ln_t);
    const real t_pow0p45 = lane_exp(0.45*ln_t);
    const real density_excess = 2.7072*t_pow0p374 - 45.663*t_pow6*t_pow6*t_pow0p3 - 1.3069*t_pow0p6*t_pow2 +
        0.58662*t*t_pow0p45;
    const double rho_c = 17775.55;
    const real rho_liquid = (1.0 + density_excess)*rho_c;
    const real t_pow5 = t_pow2*t_pow2*t;
    const real t_pow10 = t_pow5*t_pow5;
    const double dt_dT = -inverse_Tc;
    const real inverse_t = 1.0/t;
    const real ddensity_excess_dT = 1.0124928*inverse_t*t_pow0p374*dt_dT - 561.6549*t*t_pow10*t_pow0p3*dt_dT
        - 3.39794*t*t_pow0p6*dt_dT + 0.850599*dt_dT*t_pow0p45;
    const real drho_liquid_dT = ddensity_excess_dT*rho_c;
    const double dt_dT_pow2 = dt_dT*dt_dT;
    const real d2density_excess_dT2 = 0.38276955*inverse_t*t_pow0p45*dt_dT_pow2 -
        6346.70037*t_pow0p3*t_pow10*dt_dT_pow2 - 0.6338204928*inverse_t*inverse_t*t_pow0p374*dt_dT_pow2 -
        5.436704*dt_dT_pow2*t_pow0p6;
    const real d2rho_liquid_dT2 = d2density_excess_dT2*rho_c;
    *rho_liquid_out = rho_liquid;
    *drho_liquid_dT_out = drho_liquid_dT;
    *d2rho_liquid_dT2_out = d2rho_liquid_dT2;
}

static void saturation_pressure_d2o(mask active, real T, real *restrict P_sat_out, real *restrict
    dP_sat_dT_out, real *restrict d2P_sat_dT2_out)
{
    const double Pc = 21671000.0;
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
    const real exp_ln_Pr_sat = lane_exp(ln_Pr_sat);
    const real P_sat = Pc*exp_ln_Pr_sat;
    const double dt_dT = -dTr_dT;
    const real dwagner_sum_dT = 28.067739*dt_dT*t_pow2 - 7.896657*dt_dT - 33.1922988*t_pow0p6*t_pow2*dt_dT -
        55.62256*dt_dT*t + 46.7455212*dt_dT*t_pow0p89;
    const real Tr_powm2 = inverse_Tr*inverse_Tr;
    const real dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - Tr_powm2*dTr_dT*wagner_sum;
    const real dP_sat_dT = Pc*dln_Pr_sat_dT*exp_ln_Pr_sat;
    const double dt_dT_pow2 = dt_dT*dt_dT;
    const real d2wagner_sum_dT2 = 56.135478*dt_dT_pow2*t - 55.62256*dt_dT_pow2 -
        86.29997688*t*t_pow0p6*dt_dT_pow2 + 41.603513868*t_pow0p89*dt_dT_pow2/t;
    const real d2ln_Pr_sat_dT2 = d2wagner_sum_dT2*inverse_Tr - 2.0*Tr_powm2*dTr_dT*dwagner_sum_dT +
        2.0*dTr_dT*dTr_dT*Tr_powm2*inverse_Tr*wagner_sum;
    const real d2P_sat_dT2 = dln_Pr_sat_dT*dln_Pr_sat_dT*Pc*exp_ln_Pr_sat + Pc*d2ln_Pr_sat_dT2*exp_ln_Pr_sat;
    *P_sat_out = P_sat;
    *dP_sat_dT_out = dP_sat_dT;
    *d2P_sat_dT2_out = d2P_sat_dT2;
}

static void d2o_gaussian_terms(mask active, real tau, real delta, real *restrict gaussian_terms_out, real
    *restrict dgaussian_terms_ddelta_out, real *restrict dgaussian_terms_dtau_out, real *restrict
    d2gaussian_terms_ddelta2_out, real *restrict d2gaussian_terms_dtau2_out, real *restrict
    d2gaussian_terms_dtau_ddelta_out)
{
    const real delta_offset_1p8663 = delta - 1.8663;
    const real exponent_gauss1 = -0.6014*delta_offset_1p8663*delta_offset_1p8663;
    const real decay_gauss1 = lane_exp(exponent_gauss1);
    const real tau_offset_1p5414 = tau - 1.5414;
    const real tau_offset_1p5414_pow2 = tau_offset_1p5414*tau_offset_1p5414;
    const real bell1 = lane_exp(-0.42*tau_offset_1p5414_pow2);
    const real ln_tau = lane_log(tau);
    const real tau_pow0p4553 = lane_exp(0.4553*ln_tau);
    const real tau_pow2 = tau*tau;
    const real tau_pow3 = tau_pow2*tau;
    const real tau_pow3p455 = tau_pow0p4553*tau_pow3;
    const real tau_factor_gauss1_d1 = -0.04561106*bell1*tau_pow3p455;
    const real polynomial_gauss1 = tau_factor_gauss1_d1*delta;
    const real delta_offset_0p9683 = delta - 0.9683;
    const real exponent_gauss10 = -1.2148*delta_offset_0p9683*delta_offset_0p9683;
    const real decay_gauss10 = lane_exp(exponent_gauss10);
    const real tau_offset_2p5617 = tau - 2.5617;
    const real tau_offset_2p5617_pow2 = tau_offset_2p5617*tau_offset_2p5617;
    const real bell10 = lane_exp(-0.9465*tau_offset_2p5617_pow2);
    const real tau_pow0p62 = lane_exp(0.62*ln_tau);
    const real tau_pow2p62 = tau_pow0p62*tau_pow2;
    const real tau_factor_gauss10_d1 = 5.19652*bell10*tau_pow2p62;
    const real polynomial_gauss10 = tau_factor_gauss10_d1*delta;
    const real delta_offset_0p9488 = delta - 0.9488;
    const real exponent_gauss11 = -18.738*delta_offset_0p9488*delta_offset_0p9488;
    const real decay_gauss11 = lane_exp(exponent_gauss11);
    const real tau_offset_1p0491 = tau - 1.0491;
    const real tau_offset_1p0491_pow2 = tau_offset_1p0491*tau_offset_1p0491;
    const real bell11 = lane_exp(-1177.0*tau_offset_1p0491_pow2);
    const real tau_pow0p9 = lane_exp(0.9*ln_tau);
    const real tau_pow1p9 = tau_pow0p9*tau;
    const real tau_factor_gauss11_d1 = 0.4210974*bell11*tau_pow1p9;
    const real polynomial_gauss11 = tau_factor_gauss11_d1*delta;
    const real delta_offset_0p9487 = delta - 0.9487;
    const real exponent_gauss12 = -18.677*delta_offset_0p9487*delta_offset_0p9487;
    const real decay_gauss12 = lane_exp(exponent_gauss12);
    const real tau_offset_1p0486 = tau - 1.0486;
    const real tau_offset_1p0486_pow2 = tau_offset_1p0486*tau_offset_1p0486;
    const real bell12 = lane_exp(-1167.0*tau_offset_1p0486_pow2);
    const real tau_pow0p32 = lane_exp(0.32*ln_tau);
    const real tau_pow4 = tau_pow2*tau_pow2;
    const real tau_pow4p32 = tau_pow0p32*tau_pow4;
    const real tau_factor_gauss12_d1 = -0.3919211*bell12*tau_pow4p32;
    const real polynomial_gauss12 = tau_factor_gauss12_d1*delta;
    const real delta_offset_0p2895 = delta - 0.2895;
    const real exponent_gauss2 = -1.4723*delta_offset_0p2895*delta_offset_0p2895;
    const real decay_gauss2 = lane_exp(exponent_gauss2);
    const real delta_pow2 = delta*delta;
    const real delta_pow3 = delta_pow2*delta;
    const real tau_offset_1p3794 = tau - 1.3794;
    const real tau_offset_1p3794_pow2 = tau_offset_1p3794*tau_offset_1p3794;
    const real bell2 = lane_exp(-2.4318*tau_offset_1p3794_pow2);
    const real tau_pow0p415 = lane_exp(0.415*ln_tau);
    const real tau_pow1p415 = tau_pow0p415*tau;
    const real tau_factor_gauss2_d3 = -2.245133*bell2*tau_pow1p415;
    const real polynomial_gauss2 = delta_pow3*tau_factor_gauss2_d3;
    const real delta_offset_0p5803 = delta - 0.5803;
    const real exponent_gauss3 = -1.5305*delta_offset_0p5803*delta_offset_0p5803;
    const real decay_gauss3 = lane_exp(exponent_gauss3);
    const real tau_offset_1p7385 = tau - 1.7385;
    const real tau_offset_1p7385_pow2 = tau_offset_1p7385*tau_offset_1p7385;
    const real bell3 = lane_exp(-1.2888*tau_offset_1p7385_pow2);
    const real tau_pow0p5745 = lane_exp(0.5745*ln_tau);
    const real tau_pow1p575 = tau_pow0p5745*tau;
    const real tau_factor_gauss3_d1 = 8.6000607*bell3*tau_pow1p575;
    const real polynomial_gauss3 = tau_factor_gauss3_d1*delta;
    const real delta_offset_0p2236 = delta - 0.2236;
    const real exponent_gauss4 = -2.4297*delta_offset_0p2236*delta_offset_0p2236;
    const real decay_gauss4 = lane_exp(exponent_gauss4);
    const real tau_offset_1p3045 = tau - 1.3045;
    const real tau_offset_1p3045_pow2 = tau_offset_1p3045*tau_offset_1p3045;
    const real bell4 = lane_exp(-8.271*tau_offset_1p3045_pow2);
    const real tau_pow0p454 = lane_exp(0.454*ln_tau);
    const real tau_pow3p454 = tau_pow0p454*tau_pow3;
    const real tau_factor_gauss4_d3 = -2.4841042*bell4*tau_pow3p454;
    const real polynomial_gauss4 = delta_pow3*tau_factor_gauss4_d3;
    const real delta_offset_0p6815 = delta - 0.6815;
    const real exponent_gauss5 = -1.3086*delta_offset_0p6815*delta_offset_0p6815;
    const real decay_gauss5 = lane_exp(exponent_gauss5);
    const real tau_offset_2p7242 = tau - 2.7242;
    const real tau_offset_2p7242_pow2 = tau_offset_2p7242*tau_offset_2p7242;
    const real bell5 = lane_exp(-0.3673*tau_offset_2p7242_pow2);
    const real tau_pow0p8106 = lane_exp(0.8106*ln_tau);
    const real tau_pow3p811 = tau_pow0p8106*tau_pow3;
    const real tau_factor_gauss5_d1 = 16.44769*bell5*tau_pow3p811;
    const real polynomial_gauss5 = tau_factor_gauss5_d1*delta;
    const real delta_offset_0p9495 = delta - 0.9495;
    const real exponent_gauss6 = -1.3528*delta_offset_0p9495*delta_offset_0p9495;
    const real decay_gauss6 = lane_exp(exponent_gauss6);
    const real tau_offset_3p5321 = tau - 3.5321;
    const real tau_offset_3p5321_pow2 = tau_offset_3p5321*tau_offset_3p5321;
    const real bell6 = lane_exp(-0.9504*tau_offset_3p5321_pow2);
    const real tau_pow0p895 = lane_exp(0.895*ln_tau);
    const real tau_pow4p895 = tau_pow0p895*tau_pow4;
    const real tau_factor_gauss6_d1 = 2.7039336*bell6*tau_pow4p895;
    const real polynomial_gauss6 = tau_factor_gauss6_d1*delta;
    const real delta_offset_1p1158 = delta - 1.1158;
    const real exponent_gauss7 = -3.4456*delta_offset_1p1158*delta_offset_1p1158;
    const real decay_gauss7 = lane_exp(exponent_gauss7);
    const real tau_offset_2p4552 = tau - 2.4552;
    const real tau_offset_2p4552_pow2 = tau_offset_2p4552*tau_offset_2p4552;
    const real bell7 = lane_exp(-7.8318*tau_offset_2p4552_pow2);
    const real tau_pow0p43 = lane_exp(0.43*ln_tau);
    const real tau_pow1p43 = tau_pow0p43*tau;
    const real tau_factor_gauss7_d2 = 37.563747*bell7*tau_pow1p43;
    const real polynomial_gauss7 = delta_pow2*tau_factor_gauss7_d2;
    const real delta_offset_0p1607 = delta - 0.1607;
    const real exponent_gauss8 = -1.2645*delta_offset_0p1607*delta_offset_0p1607;
    const real decay_gauss8 = lane_exp(exponent_gauss8);
    const real tau_offset_0p8319 = tau - 0.8319;
    const real tau_offset_0p8319_pow2 = tau_offset_0p8319*tau_offset_0p8319;
    const real bell8 = lane_exp(-3.3281*tau_offset_0p8319_pow2);
    const real tau_pow0p587 = lane_exp(0.587*ln_tau);
    const real tau_pow1p587 = tau_pow0p587*tau;
    const real tau_factor_gauss8_d2 = -1.7760776*bell8*tau_pow1p587;
    const real polynomial_gauss8 = delta_pow2*tau_factor_gauss8_d2;
    const real delta_offset_0p4144 = delta - 0.4144;
    const real exponent_gauss9 = -2.5547*delta_offset_0p4144*delta_offset_0p4144;
    const real decay_gauss9 = lane_exp(exponent_gauss9);
    const real tau_offset_1p35 = tau - 1.35;
    const real tau_offset_1p35_pow2 = tau_offset_1p35*tau_offset_1p35;
    const real bell9 = lane_exp(-7.1753*tau_offset_1p35_pow2);
    const real tau_pow0p79 = lane_exp(0.79*ln_tau);
    const real tau_pow3p79 = tau_pow0p79*tau_pow3;
    const real tau_factor_gauss9_d2 = 2.2092464*bell9*tau_pow3p79;
    const real polynomial_gauss9 = delta_pow2*tau_factor_gauss9_d2;
    const real gaussian_terms = decay_gauss1*polynomial_gauss1 + decay_gauss10*polynomial_gauss10 +
        decay_gauss11*polynomial_gauss11 + decay_gauss12*polynomial_gauss12 + decay_gauss2*polynomial_gauss2
        + decay_gauss3*polynomial_gauss3 + decay_gauss4*polynomial_gauss4 + decay_gauss5*polynomial_gauss5 +
        decay_gauss6*polynomial_gauss6 + decay_gauss7*polynomial_gauss7 + decay_gauss8*polynomial_gauss8 +
        decay_gauss9*polynomial_gauss9;
    const real dexponent_gauss10_ddelta = -2.4296*delta_offset_0p9683;
    const real ddecay_gauss10_ddelta = decay_gauss10*dexponent_gauss10_ddelta;
    const real dexponent_gauss11_ddelta = -37.476*delta_offset_0p9488;
    const real ddecay_gauss11_ddelta = decay_gauss11*dexponent_gauss11_ddelta;
    const real dexponent_gauss12_ddelta = -37.354*delta_offset_0p9487;
    const real ddecay_gauss12_ddelta = decay_gauss12*dexponent_gauss12_ddelta;
    const real dexponent_gauss1_ddelta = -1.2028*delta_offset_1p8663;
    const real ddecay_gauss1_ddelta = decay_gauss1*dexponent_gauss1_ddelta;
    const real dexponent_gauss2_ddelta = -2.9446*delta_offset_0p2895;
    const real ddecay_gauss2_ddelta = decay_gauss2*dexponent_gauss2_ddelta;
    const real dexponent_gauss3_ddelta = -3.061*delta_offset_0p5803;
    const real ddecay_gauss3_ddelta = decay_gauss3*dexponent_gauss3_ddelta;
    const real dexponent_gauss4_ddelta = -4.8594*delta_offset_0p2236;
    const real ddecay_gauss4_ddelta = decay_gauss4*dexponent_gauss4_ddelta;
    const real dexponent_gauss5_ddelta = -2.6172*delta_offset_0p6815;
    const real ddecay_gauss5_ddelta = decay_gauss5*dexponent_gauss5_ddelta;
    const real dexponent_gauss6_ddelta = -2.7056*delta_offset_0p9495;
    const real ddecay_gauss6_ddelta = decay_gauss6*dexponent_gauss6_ddelta;
    const real dexponent_gauss7_ddelta = -6.8912*delta_offset_1p1158;
    const real ddecay_gauss7_ddelta = decay_gauss7*dexponent_gauss7_ddelta;
    const real dexponent_gauss8_ddelta = -2.529*delta_offset_0p1607;
    const real ddecay_gauss8_ddelta = decay_gauss8*dexponent_gauss8_ddelta;
    const real dexponent_gauss9_ddelta = -5.1094*delta_offset_0p4144;
    const real ddecay_gauss9_ddelta = decay_gauss9*dexponent_gauss9_ddelta;
    const real dpolynomial_gauss2_ddelta = 3.0*delta_pow2*tau_factor_gauss2_d3;
    const real dpolynomial_gauss4_ddelta = 3.0*delta_pow2*tau_factor_gauss4_d3;
    const real dpolynomial_gauss7_ddelta = 2.0*tau_factor_gauss7_d2*delta;
    const real dpolynomial_gauss8_ddelta = 2.0*tau_factor_gauss8_d2*delta;
    const real dpolynomial_gauss9_ddelta = 2.0*tau_factor_gauss9_d2*delta;
    const real dgaussian_terms_ddelta = ddecay_gauss10_ddelta*polynomial_gauss10 +
        ddecay_gauss11_ddelta*polynomial_gauss11 + ddecay_gauss12_ddelta*polynomial_gauss12 +
        ddecay_gauss1_ddelta*polynomial_gauss1 + ddecay_gauss2_ddelta*polynomial_gauss2 +
        ddecay_gauss3_ddelta*polynomial_gauss3 + ddecay_gauss4_ddelta*polynomial_gauss4 +
        ddecay_gauss5_ddelta*polynomial_gauss5 + ddecay_gauss6_ddelta*polynomial_gauss6 +
        ddecay_gauss7_ddelta*polynomial_gauss7 + ddecay_gauss8_ddelta*polynomial_gauss8 +
        ddecay_gauss9_ddelta*polynomial_gauss9 + decay_gauss1*tau_factor_gauss1_d1 +
        decay_gauss10*tau_factor_gauss10_d1 + decay_gauss11*tau_factor_gauss11_d1 +
        decay_gauss12*tau_factor_gauss12_d1 + decay_gauss2*dpolynomial_gauss2_ddelta +
        decay_gauss3*tau_factor_gauss3_d1 + decay_gauss4*dpolynomial_gauss4_ddelta +
        decay_gauss5*tau_factor_gauss5_d1 + decay_gauss6*tau_factor_gauss6_d1 +
        decay_gauss7*dpolynomial_gauss7_ddelta + decay_gauss8*dpolynomial_gauss8_ddelta +
        decay_gauss9*dpolynomial_gauss9_ddelta;
    const real tau_pow2p455 = tau_pow0p4553*tau_pow2;
    const real dbell1_dtau = -0.84*bell1*tau_offset_1p5414;
    const real dtau_factor_gauss1_d1_dtau = -0.157599895618*bell1*tau_pow2p455 -
        0.04561106*dbell1_dtau*tau_pow3p455;
    const real dpolynomial_gauss1_dtau = dtau_factor_gauss1_d1_dtau*delta;
    const real dbell10_dtau = -1.893*bell10*tau_offset_2p5617;
    const real tau_pow1p62 = tau_pow0p62*tau;
    const real dtau_factor_gauss10_d1_dtau = 5.19652*dbell10_dtau*tau_pow2p62 + 13.6148824*bell10*tau_pow1p62;
    const real dpolynomial_gauss10_dtau = dtau_factor_gauss10_d1_dtau*delta;
    const real dbell11_dtau = -2354.0*bell11*tau_offset_1p0491;
    const real dtau_factor_gauss11_d1_dtau = 0.4210974*dbell11_dtau*tau_pow1p9 + 0.80008506*bell11*tau_pow0p9;
    const real dpolynomial_gauss11_dtau = dtau_factor_gauss11_d1_dtau*delta;
    const real tau_pow3p32 = tau_pow0p32*tau_pow3;
    const real dbell12_dtau = -2334.0*bell12*tau_offset_1p0486;
    const real dtau_factor_gauss12_d1_dtau = -1.693099152*bell12*tau_pow3p32 -
        0.3919211*dbell12_dtau*tau_pow4p32;
    const real dpolynomial_gauss12_dtau = dtau_factor_gauss12_d1_dtau*delta;
    const real dbell2_dtau = -4.8636*bell2*tau_offset_1p3794;
    const real dtau_factor_gauss2_d3_dtau = -3.176863195*bell2*tau_pow0p415 -
        2.245133*dbell2_dtau*tau_pow1p415;
    const real dpolynomial_gauss2_dtau = delta_pow3*dtau_factor_gauss2_d3_dtau;
    const real dbell3_dtau = -2.5776*bell3*tau_offset_1p7385;
    const real dtau_factor_gauss3_d1_dtau = 8.6000607*dbell3_dtau*tau_pow1p575 +
        13.54079557215*bell3*tau_pow0p5745;
    const real dpolynomial_gauss3_dtau = dtau_factor_gauss3_d1_dtau*delta;
    const real tau_pow2p454 = tau_pow0p454*tau_pow2;
    const real dbell4_dtau = -16.542*bell4*tau_offset_1p3045;
    const real dtau_factor_gauss4_d3_dtau = -8.5800959068*bell4*tau_pow2p454 -
        2.4841042*dbell4_dtau*tau_pow3p454;
    const real dpolynomial_gauss4_dtau = delta_pow3*dtau_factor_gauss4_d3_dtau;
    const real dbell5_dtau = -0.7346*bell5*tau_offset_2p7242;
    const real tau_pow2p811 = tau_pow0p8106*tau_pow2;
    const real dtau_factor_gauss5_d1_dtau = 16.44769*dbell5_dtau*tau_pow3p811 +
        62.675567514*bell5*tau_pow2p811;
    const real dpolynomial_gauss5_dtau = dtau_factor_gauss5_d1_dtau*delta;
    const real dbell6_dtau = -1.9008*bell6*tau_offset_3p5321;
    const real tau_pow3p895 = tau_pow0p895*tau_pow3;
    const real dtau_factor_gauss6_d1_dtau = 2.7039336*dbell6_dtau*tau_pow4p895 +
        13.235754972*bell6*tau_pow3p895;
    const real dpolynomial_gauss6_dtau = dtau_factor_gauss6_d1_dtau*delta;
    const real dbell7_dtau = -15.6636*bell7*tau_offset_2p4552;
    const real dtau_factor_gauss7_d2_dtau = 37.563747*dbell7_dtau*tau_pow1p43 + 53.71615821*bell7*tau_pow0p43;
    const real dpolynomial_gauss7_dtau = delta_pow2*dtau_factor_gauss7_d2_dtau;
    const real dbell8_dtau = -6.6562*bell8*tau_offset_0p8319;
    const real dtau_factor_gauss8_d2_dtau = -2.8186351512*bell8*tau_pow0p587 -
        1.7760776*dbell8_dtau*tau_pow1p587;
    const real dpolynomial_gauss8_dtau = delta_pow2*dtau_factor_gauss8_d2_dtau;
    const real dbell9_dtau = -14.3506*bell9*tau_offset_1p35;
    const real tau_pow2p79 = tau_pow0p79*tau_pow2;
    const real dtau_factor_gauss9_d2_dtau = 2.2092464*dbell9_dtau*tau_pow3p79 + 8.373043856*bell9*tau_pow2p79;
    const real dpolynomial_gauss9_dtau = delta_pow2*dtau_factor_gauss9_d2_dtau;
    const real dgaussian_terms_dtau = decay_gauss1*dpolynomial_gauss1_dtau +
        decay_gauss10*dpolynomial_gauss10_dtau + decay_gauss11*dpolynomial_gauss11_dtau +
        decay_gauss12*dpolynomial_gauss12_dtau + decay_gauss2*dpolynomial_gauss2_dtau +
        decay_gauss3*dpolynomial_gauss3_dtau + decay_gauss4*dpolynomial_gauss4_dtau +
        decay_gauss5*dpolynomial_gauss5_dtau + decay_gauss6*dpolynomial_gauss6_dtau +
        decay_gauss7*dpolynomial_gauss7_dtau + decay_gauss8*dpolynomial_gauss8_dtau +
        decay_gauss9*dpolynomial_gauss9_dtau;
    const real d2gaussian_terms_ddelta2 = 2.0*tau_factor_gauss7_d2*decay_gauss7 +
        2.0*tau_factor_gauss8_d2*decay_gauss8 + 2.0*tau_factor_gauss9_d2*decay_gauss9 +
        6.0*tau_factor_gauss2_d3*delta*decay_gauss2 + 6.0*tau_factor_gauss4_d3*delta*decay_gauss4 +
        (dexponent_gauss9_ddelta*dexponent_gauss9_ddelta*decay_gauss9 -
        5.1094*decay_gauss9)*polynomial_gauss9 + (dexponent_gauss4_ddelta*dexponent_gauss4_ddelta*
        decay_gauss4 - 4.8594*decay_gauss4)*polynomial_gauss4 + (dexponent_gauss12_ddelta*
        dexponent_gauss12_ddelta*decay_gauss12 - 37.354*decay_gauss12)*polynomial_gauss12 +
        (dexponent_gauss2_ddelta*dexponent_gauss2_ddelta*decay_gauss2 -
        2.9446*decay_gauss2)*polynomial_gauss2 + (dexponent_gauss11_ddelta*dexponent_gauss11_ddelta*
        decay_gauss11 - 37.476*decay_gauss11)*polynomial_gauss11 + (dexponent_gauss5_ddelta*
        dexponent_gauss5_ddelta*decay_gauss5 - 2.6172*decay_gauss5)*polynomial_gauss5 +
        (dexponent_gauss7_ddelta*dexponent_gauss7_ddelta*decay_gauss7 -
        6.8912*decay_gauss7)*polynomial_gauss7 + (dexponent_gauss3_ddelta*dexponent_gauss3_ddelta*
        decay_gauss3 - 3.061*decay_gauss3)*polynomial_gauss3 + (dexponent_gauss10_ddelta*
        dexponent_gauss10_ddelta*decay_gauss10 - 2.4296*decay_gauss10)*polynomial_gauss10 +
        (dexponent_gauss1_ddelta*dexponent_gauss1_ddelta*decay_gauss1 -
        1.2028*decay_gauss1)*polynomial_gauss1 + (dexponent_gauss8_ddelta*dexponent_gauss8_ddelta*
        decay_gauss8 - 2.529*decay_gauss8)*polynomial_gauss8 + (dexponent_gauss6_ddelta*
        dexponent_gauss6_ddelta*decay_gauss6 - 2.7056*decay_gauss6)*polynomial_gauss6 +
        2.0*ddecay_gauss10_ddelta*tau_factor_gauss10_d1 + 2.0*ddecay_gauss11_ddelta*tau_factor_gauss11_d1 +
        2.0*ddecay_gauss12_ddelta*tau_factor_gauss12_d1 + 2.0*ddecay_gauss1_ddelta*tau_factor_gauss1_d1 +
        2.0*ddecay_gauss2_ddelta*dpolynomial_gauss2_ddelta + 2.0*ddecay_gauss3_ddelta*tau_factor_gauss3_d1 +
        2.0*ddecay_gauss4_ddelta*dpolynomial_gauss4_ddelta + 2.0*ddecay_gauss5_ddelta*tau_factor_gauss5_d1 +
        2.0*ddecay_gauss6_ddelta*tau_factor_gauss6_d1 + 2.0*ddecay_gauss7_ddelta*dpolynomial_gauss7_ddelta +
        2.0*ddecay_gauss8_ddelta*dpolynomial_gauss8_ddelta +
        2.0*ddecay_gauss9_ddelta*dpolynomial_gauss9_ddelta;
    const real d2tau_factor_gauss10_d1_dtau2 = 5.19652*(3.583449*bell10*tau_offset_2p5617_pow2 -
        1.893*bell10)*tau_pow2p62 + 27.2297648*dbell10_dtau*tau_pow1p62 + 22.056109488*bell10*tau_pow0p62;
    const real inverse_tau = 1.0/tau;
    const real d2tau_factor_gauss11_d1_dtau2 = 0.4210974*(5541316.0*bell11*tau_offset_1p0491_pow2 -
        2354.0*bell11)*tau_pow1p9 + 1.60017012*dbell11_dtau*tau_pow0p9 +
        0.720076554*inverse_tau*tau_pow0p9*bell11;
    const real d2tau_factor_gauss12_d1_dtau2 = -5.62108918464*tau_pow0p32*tau_pow2*bell12 -
        3.386198304*dbell12_dtau*tau_pow3p32 - 0.3919211*(5447556.0*bell12*tau_offset_1p0486_pow2 -
        2334.0*bell12)*tau_pow4p32;
    const real d2tau_factor_gauss1_d1_dtau2 = -0.3869550237108754*tau_pow0p4553*tau*bell1 -
        0.315199791236*dbell1_dtau*tau_pow2p455 - 0.04561106*(0.7056*bell1*tau_offset_1p5414_pow2 -
        0.84*bell1)*tau_pow3p455;
    const real d2tau_factor_gauss2_d3_dtau2 = -1.318398225925*inverse_tau*tau_pow0p415*bell2 -
        6.35372639*dbell2_dtau*tau_pow0p415 - 2.245133*(23.65460496*bell2*tau_offset_1p3794_pow2 -
        4.8636*bell2)*tau_pow1p415;
    const real d2tau_factor_gauss3_d1_dtau2 = 8.6000607*(6.64402176*bell3*tau_offset_1p7385_pow2 -
        2.5776*bell3)*tau_pow1p575 + 27.0815911443*dbell3_dtau*tau_pow0p5745 +
        7.779187056200175*inverse_tau*tau_pow0p5745*bell3;
    const real d2tau_factor_gauss4_d3_dtau2 = -21.0555553552872*tau_pow0p454*tau*bell4 -
        17.1601918136*dbell4_dtau*tau_pow2p454 - 2.4841042*(273.637764*bell4*tau_offset_1p3045_pow2 -
        16.542*bell4)*tau_pow3p454;
    const real d2tau_factor_gauss5_d1_dtau2 = 16.44769*(0.53963716*bell5*tau_offset_2p7242_pow2 -
        0.7346*bell5)*tau_pow3p811 + 125.351135028*dbell5_dtau*tau_pow2p811 +
        176.1559500548484*tau_pow0p8106*tau*bell5;
    const real d2tau_factor_gauss6_d1_dtau2 = 2.7039336*(3.61304064*bell6*tau_offset_3p5321_pow2 -
        1.9008*bell6)*tau_pow4p895 + 26.471509944*dbell6_dtau*tau_pow3p895 +
        51.55326561594*tau_pow0p895*tau_pow2*bell6;
    const real d2tau_factor_gauss7_d2_dtau2 = 37.563747*(245.34836496*bell7*tau_offset_2p4552_pow2 -
        15.6636*bell7)*tau_pow1p43 + 107.43231642*dbell7_dtau*tau_pow0p43 +
        23.0979480303*inverse_tau*tau_pow0p43*bell7;
    const real d2tau_factor_gauss8_d2_dtau2 = -1.6545388337544*inverse_tau*tau_pow0p587*bell8 -
        5.6372703024*dbell8_dtau*tau_pow0p587 - 1.7760776*(44.30499844*bell8*tau_offset_0p8319_pow2 -
        6.6562*bell8)*tau_pow1p587;
    const real d2tau_factor_gauss9_d2_dtau2 = 2.2092464*(205.93972036*bell9*tau_offset_1p35_pow2 -
        14.3506*bell9)*tau_pow3p79 + 16.746087712*dbell9_dtau*tau_pow2p79 +
        23.36079235824*tau_pow0p79*tau*bell9;
    const real d2gaussian_terms_dtau2 = d2tau_factor_gauss10_d1_dtau2*delta*decay_gauss10 +
        d2tau_factor_gauss11_d1_dtau2*delta*decay_gauss11 + d2tau_factor_gauss12_d1_dtau2*delta*decay_gauss12
        + d2tau_factor_gauss1_d1_dtau2*delta*decay_gauss1 +
        d2tau_factor_gauss2_d3_dtau2*delta_pow3*decay_gauss2 +
        d2tau_factor_gauss3_d1_dtau2*delta*decay_gauss3 +
        d2tau_factor_gauss4_d3_dtau2*delta_pow3*decay_gauss4 +
        d2tau_factor_gauss5_d1_dtau2*delta*decay_gauss5 + d2tau_factor_gauss6_d1_dtau2*delta*decay_gauss6 +
        d2tau_factor_gauss7_d2_dtau2*delta_pow2*decay_gauss7 +
        d2tau_factor_gauss8_d2_dtau2*delta_pow2*decay_gauss8 +
        d2tau_factor_gauss9_d2_dtau2*delta_pow2*decay_gauss9;
    const real d2gaussian_terms_dtau_ddelta = 2.0*dtau_factor_gauss7_d2_dtau*delta*decay_gauss7 +
        2.0*dtau_factor_gauss8_d2_dtau*delta*decay_gauss8 + 2.0*dtau_factor_gauss9_d2_dtau*delta*decay_gauss9
        + 3.0*delta_pow2*dtau_factor_gauss2_d3_dtau*decay_gauss2 +
        3.0*delta_pow2*dtau_factor_gauss4_d3_dtau*decay_gauss4 +
        ddecay_gauss10_ddelta*dpolynomial_gauss10_dtau + ddecay_gauss11_ddelta*dpolynomial_gauss11_dtau +
        ddecay_gauss12_ddelta*dpolynomial_gauss12_dtau + ddecay_gauss1_ddelta*dpolynomial_gauss1_dtau +
        ddecay_gauss2_ddelta*dpolynomial_gauss2_dtau + ddecay_gauss3_ddelta*dpolynomial_gauss3_dtau +
        ddecay_gauss4_ddelta*dpolynomial_gauss4_dtau + ddecay_gauss5_ddelta*dpolynomial_gauss5_dtau +
        ddecay_gauss6_ddelta*dpolynomial_gauss6_dtau + ddecay_gauss7_ddelta*dpolynomial_gauss7_dtau +
        ddecay_gauss8_ddelta*dpolynomial_gauss8_dtau + ddecay_gauss9_ddelta*dpolynomial_gauss9_dtau +
        decay_gauss1*dtau_factor_gauss1_d1_dtau + decay_gauss10*dtau_factor_gauss10_d1_dtau +
        decay_gauss11*dtau_factor_gauss11_d1_dtau + decay_gauss12*dtau_factor_gauss12_d1_dtau +
        decay_gauss3*dtau_factor_gauss3_d1_dtau + decay_gauss5*dtau_factor_gauss5_d1_dtau +
        decay_gauss6*dtau_factor_gauss6_d1_dtau;
    *gaussian_terms_out = gaussian_terms;
    *dgaussian_terms_ddelta_out = dgaussian_terms_ddelta;
    *dgaussian_terms_dtau_out = dgaussian_terms_dtau;
    *d2gaussian_terms_ddelta2_out = d2gaussian_terms_ddelta2;
    *d2gaussian_terms_dtau2_out = d2gaussian_terms_dtau2;
    *d2gaussian_terms_dtau_ddelta_out = d2gaussian_terms_dtau_ddelta;
}

static void d2o_residual(mask active, real tau, real delta, real *restrict alpha_r_out, real *restrict
    dalpha_r_ddelta_out, real *restrict dalpha_r_dtau_out, real *restrict d2alpha_r_ddelta2_out, real
    *restrict d2alpha_r_dtau2_out, real *restrict d2alpha_r_dtau_ddelta_out)
{
    const real exponent_l1 = -delta;
    const real decay_l1 = lane_exp(exponent_l1);
    const real delta_pow2 = delta*delta;
    const real ln_tau = lane_log(tau);
    const real tau_pow0p2 = lane_exp(0.2*ln_tau);
    const real tau_factor_l1_d2 = -0.035947024*tau_pow0p2;
    const real tau_pow0p9515 = lane_exp(0.9515*ln_tau);
    const real tau_pow2 = tau*tau;
    const real tau_pow3 = tau_pow2*tau;
    const real tau_factor_l1_d1 = -0.12520357*tau_pow0p9515*tau_pow3;
    const real polynomial_l1 = delta_pow2*tau_factor_l1_d2 + tau_factor_l1_d1*delta;
    const real exponent_l2 = -delta_pow2;
    const real decay_l2 = lane_exp(exponent_l2);
    const real tau_pow0p4644 = lane_exp(0.4644*ln_tau);
    const real tau_pow4 = tau_pow2*tau_pow2;
    const real tau_pow5 = tau_pow4*tau;
    const real tau_factor_l2_d2 = -9.3617287*tau_pow0p4644*tau_pow5;
    const real delta_pow3 = delta_pow2*delta;
    const real tau_pow0p159 = lane_exp(0.159*ln_tau);
    const real tau_factor_l2_d3 = -4.9300974*tau_pow0p159*tau_pow5;
    const real tau_pow0p366 = lane_exp(0.366*ln_tau);
    const real tau_pow0p6 = lane_exp(0.6*ln_tau);
    const real tau_factor_l2_d1 = -0.69183515*tau_pow0p366*tau_pow2 - 5.553915*tau_pow0p6*tau_pow4;
    const real polynomial_l2 = delta_pow2*tau_factor_l2_d2 + delta_pow3*tau_factor_l2_d3 +
        tau_factor_l2_d1*delta;
    real gaussian_terms, dgaussian_terms_ddelta, dgaussian_terms_dtau, d2gaussian_terms_ddelta2,
        d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta;
    d2o_gaussian_terms(active, tau, delta, &gaussian_terms, &dgaussian_terms_ddelta, &dgaussian_terms_dtau,
        &d2gaussian_terms_ddelta2, &d2gaussian_terms_dtau2, &d2gaussian_terms_dtau_ddelta);
    const real tau_pow0p7017 = lane_exp(0.7017*ln_tau);
    const real tau_pow0p561 = lane_exp(0.561*ln_tau);
    const real tau_factor_l0_d2 = 0.9410896*tau_pow0p561 - 0.92246625*tau_pow0p7017;
    const real tau_pow0p0672 = lane_exp(0.0672*ln_tau);
    const real tau_factor_l0_d3 = -0.013960419*tau_pow0p0672*tau;
    const real delta_pow4 = delta_pow2*delta_pow2;
    const real tau_factor_l0_d4 = 0.012208206*tau;
    const real tau_pow0p9369 = lane_exp(0.9369*ln_tau);
    const real tau_pow0p6555 = lane_exp(0.6555*ln_tau);
    const real tau_factor_l0_d1 = 2.9695687*tau_pow0p6555 - 3.7900454*tau_pow0p9369;
    const real polynomial_l0 = delta_pow2*tau_factor_l0_d2 + delta_pow3*tau_factor_l0_d3 +
        delta_pow4*tau_factor_l0_d4 + tau_factor_l0_d1*delta;
    const real alpha_r = decay_l1*polynomial_l1 + decay_l2*polynomial_l2 + gaussian_terms + polynomial_l0;
    const real ddecay_l1_ddelta = -decay_l1;
    const real dexponent_l2_ddelta = -2.0*delta;
    const real ddecay_l2_ddelta = decay_l2*dexponent_l2_ddelta;
    const real dpolynomial_l1_ddelta = 2.0*tau_factor_l1_d2*delta + tau_factor_l1_d1;
    const real dpolynomial_l2_ddelta = 2.0*tau_factor_l2_d2*delta + 3.0*delta_pow2*tau_factor_l2_d3 +
        tau_factor_l2_d1;
    const real dpolynomial_l0_ddelta = 2.0*tau_factor_l0_d2*delta + 3.0*delta_pow2*tau_factor_l0_d3 +
        4.0*delta_pow3*tau_factor_l0_d4 + tau_factor_l0_d1;
    const real dalpha_r_ddelta = ddecay_l1_ddelta*polynomial_l1 + ddecay_l2_ddelta*polynomial_l2 +
        decay_l1*dpolynomial_l1_ddelta + decay_l2*dpolynomial_l2_ddelta + dgaussian_terms_ddelta +
        dpolynomial_l0_ddelta;
    const real inverse_tau = 1.0/tau;
    const real dtau_factor_l1_d2_dtau = -0.0071894048*inverse_tau*tau_pow0p2;
    const real dtau_factor_l1_d1_dtau = -0.494741906855*tau_pow0p9515*tau_pow2;
    const real dpolynomial_l1_dtau = delta_pow2*dtau_factor_l1_d2_dtau + dtau_factor_l1_d1_dtau*delta;
    const real dtau_factor_l2_d2_dtau = -51.15623030828*tau_pow0p4644*tau_pow4;
    const real dtau_factor_l2_d3_dtau = -25.4343724866*tau_pow0p159*tau_pow4;
    const real dtau_factor_l2_d1_dtau = -1.6368819649*tau_pow0p366*tau - 25.548009*tau_pow0p6*tau_pow3;
    const real dpolynomial_l2_dtau = delta_pow2*dtau_factor_l2_d2_dtau + delta_pow3*dtau_factor_l2_d3_dtau +
        dtau_factor_l2_d1_dtau*delta;
    const real dtau_factor_l0_d2_dtau = 0.5279512656*inverse_tau*tau_pow0p561 -
        0.647294567625*inverse_tau*tau_pow0p7017;
    const real dtau_factor_l0_d3_dtau = -0.0148985591568*tau_pow0p0672;
    const real dtau_factor_l0_d1_dtau = 1.94655228285*inverse_tau*tau_pow0p6555 -
        3.55089353526*inverse_tau*tau_pow0p9369;
    const real dpolynomial_l0_dtau = 0.012208206*delta_pow4 + delta_pow2*dtau_factor_l0_d2_dtau +
        delta_pow3*dtau_factor_l0_d3_dtau + dtau_factor_l0_d1_dtau*delta;
    const real dalpha_r_dtau = decay_l1*dpolynomial_l1_dtau + decay_l2*dpolynomial_l2_dtau +
        dgaussian_terms_dtau + dpolynomial_l0_dtau;
    const real d2polynomial_l0_ddelta2 = 2.0*tau_factor_l0_d2 + 6.0*tau_factor_l0_d3*delta +
        12.0*delta_pow2*tau_factor_l0_d4;
    const real d2alpha_r_ddelta2 = 2.0*tau_factor_l1_d2*decay_l1 +
        (dexponent_l2_ddelta*dexponent_l2_ddelta*decay_l2 - 2.0*decay_l2)*polynomial_l2 +
        (2.0*tau_factor_l2_d2 + 6.0*tau_factor_l2_d3*delta)*decay_l2 + decay_l1*polynomial_l1 +
        2.0*ddecay_l1_ddelta*dpolynomial_l1_ddelta + 2.0*ddecay_l2_ddelta*dpolynomial_l2_ddelta +
        d2gaussian_terms_ddelta2 + d2polynomial_l0_ddelta2;
    const real tau_powm2 = inverse_tau*inverse_tau;
    const real d2polynomial_l1_dtau2 = 0.00575152384*tau_pow0p2*tau_powm2*delta_pow2 -
        1.4602307380825326*tau_pow0p9515*tau*delta;
    const real d2polynomial_l2_dtau2 = (-2.2359807640534*tau_pow0p366 - 91.9728324*tau_pow0p6*tau_pow2)*delta
        - 228.38187458828523*tau_pow0p4644*tau_pow3*delta_pow2 -
        105.7815551717694*tau_pow0p159*tau_pow3*delta_pow3;
    const real d2polynomial_l0_dtau2 = (0.224061382074906*tau_pow0p9369*tau_powm2 -
        0.670587261441825*tau_pow0p6555*tau_powm2)*delta -
        0.00100118317533696*inverse_tau*tau_pow0p0672*delta_pow3 +
        (0.1930879695225375*tau_pow0p7017*tau_powm2 - 0.2317706055984*tau_pow0p561*tau_powm2)*delta_pow2;
    const real d2alpha_r_dtau2 = d2polynomial_l1_dtau2*decay_l1 + d2polynomial_l2_dtau2*decay_l2 +
        d2gaussian_terms_dtau2 + d2polynomial_l0_dtau2;
    const real d2polynomial_l0_dtau_ddelta = 0.048832824*delta_pow3 + 2.0*dtau_factor_l0_d2_dtau*delta +
        3.0*delta_pow2*dtau_factor_l0_d3_dtau + dtau_factor_l0_d1_dtau;
    const real d2alpha_r_dtau_ddelta = (2.0*dtau_factor_l1_d2_dtau*delta + dtau_factor_l1_d1_dtau)*decay_l1 +
        (2.0*dtau_factor_l2_d2_dtau*delta + 3.0*delta_pow2*dtau_factor_l2_d3_dtau +
        dtau_factor_l2_d1_dtau)*decay_l2 + ddecay_l1_ddelta*dpolynomial_l1_dtau +
        ddecay_l2_ddelta*dpolynomial_l2_dtau + d2gaussian_terms_dtau_ddelta + d2polynomial_l0_dtau_ddelta;
    *alpha_r_out = alpha_r;
    *dalpha_r_ddelta_out = dalpha_r_ddelta;
    *dalpha_r_dtau_out = dalpha_r_dtau;
    *d2alpha_r_ddelta2_out = d2alpha_r_ddelta2;
    *d2alpha_r_dtau2_out = d2alpha_r_dtau2;
    *d2alpha_r_dtau_ddelta_out = d2alpha_r_dtau_ddelta;
}

static void solvent_ln_fugacity(mask active, int solvent, real T, real *restrict ln_f_solvent_out, real
    *restrict dln_f_solvent_dT_out, real *restrict d2ln_f_solvent_dT2_out)
{
    real ln_f_solvent, dln_f_solvent_dT, d2ln_f_solvent_dT2;
    if (solvent == GASSOL_H2O) {
        real P_sat, dP_sat_dT, d2P_sat_dT2;
        saturation_pressure_h2o(active, T, &P_sat, &dP_sat_dT, &d2P_sat_dT2);
        const double R = 8.31446261815324;
        real rho_liquid, drho_liquid_dT, d2rho_liquid_dT2;
        saturated_liquid_h2o(active, T, &rho_liquid, &drho_liquid_dT, &d2rho_liquid_dT2);
        const real rho_RT = R*rho_liquid*T;
        const real inverse_rho_RT = 1.0/rho_RT;
        const double Tc = 647.096;
        const real inverse_T = 1.0/T;
        const real tau = Tc*inverse_T;
        const real delta = 5.594803726708093e-05*rho_liquid;
        real alpha_r, dalpha_r_ddelta, dalpha_r_dtau, d2alpha_r_ddelta2, d2alpha_r_dtau2,
            d2alpha_r_dtau_ddelta;
        h2o_residual(active, tau, delta, &alpha_r, &dalpha_r_ddelta, &dalpha_r_dtau, &d2alpha_r_ddelta2,
            &d2alpha_r_dtau2, &d2alpha_r_dtau_ddelta);
        const real drho_RT_dT = R*rho_liquid + R*drho_liquid_dT*T;
        const real rho_RT_powm2 = inverse_rho_RT*inverse_rho_RT;
        const real ddelta_dT = 5.594803726708093e-05*drho_liquid_dT;
        const real T_powm2 = inverse_T*inverse_T;
        const real dtau_dT = -T_powm2*Tc;
        const real dalpha_r_dT = dalpha_r_ddelta*ddelta_dT + dalpha_r_dtau*dtau_dT;
        const real d2rho_RT_dT2 = 2.0*R*drho_liquid_dT + R*d2rho_liquid_dT2*T;
        const real drho_RT_dT_pow2 = drho_RT_dT*drho_RT_dT;
        const real rho_RT_powm3 = inverse_rho_RT*rho_RT_powm2;
        const real T_powm3 = T_powm2*inverse_T;
        const real d2alpha_r_dT2 = 5.594803726708093e-05*d2rho_liquid_dT2*dalpha_r_ddelta +
            2.0*T_powm3*Tc*dalpha_r_dtau + (d2alpha_r_ddelta2*ddelta_dT +
            d2alpha_r_dtau_ddelta*dtau_dT)*ddelta_dT + (d2alpha_r_dtau2*dtau_dT +
            d2alpha_r_dtau_ddelta*ddelta_dT)*dtau_dT;
        ln_f_solvent = P_sat*inverse_rho_RT - 1.0 + alpha_r + lane_log(rho_RT);
        dln_f_solvent_dT = dP_sat_dT*inverse_rho_RT + drho_RT_dT*inverse_rho_RT -
            P_sat*drho_RT_dT*rho_RT_powm2 + dalpha_r_dT;
        d2ln_f_solvent_dT2 = d2P_sat_dT2*inverse_rho_RT + d2rho_RT_dT2*inverse_rho_RT -
            drho_RT_dT_pow2*rho_RT_powm2 - P_sat*d2rho_RT_dT2*rho_RT_powm2 -
            2.0*dP_sat_dT*drho_RT_dT*rho_RT_powm2 + 2.0*P_sat*drho_RT_dT_pow2*rho_RT_powm3 + d2alpha_r_dT2;
    } else if (solvent == GASSOL_D2O) {
        real P_sat, dP_sat_dT, d2P_sat_dT2;
        saturation_pressure_d2o(active, T, &P_sat, &dP_sat_dT, &d2P_sat_dT2);
        const double R = 8.31446261815324;
        real rho_liquid, drho_liquid_dT, d2rho_liquid_dT2;
        saturated_liquid_d2o(active, T, &rho_liquid, &drho_liquid_dT, &d2rho_liquid_dT2);
        const real rho_RT = R*rho_liquid*T;
        const real inverse_rho_RT = 1.0/rho_RT;
        const double Tc = 643.847;
        const real inverse_T = 1.0/T;
        const real tau = Tc*inverse_T;
        const real delta = 5.625704971154198e-05*rho_liquid;
        real alpha_r, dalpha_r_ddelta, dalpha_r_dtau, d2alpha_r_ddelta2, d2alpha_r_dtau2,
            d2alpha_r_dtau_ddelta;
        d2o_residual(active, tau, delta, &alpha_r, &dalpha_r_ddelta, &dalpha_r_dtau, &d2alpha_r_ddelta2,
            &d2alpha_r_dtau2, &d2alpha_r_dtau_ddelta);
        const real drho_RT_dT = R*rho_liquid + R*drho_liquid_dT*T;
        const real rho_RT_powm2 = inverse_rho_RT*inverse_rho_RT;
        const real ddelta_dT = 5.625704971154198e-05*drho_liquid_dT;
        const real T_powm2 = inverse_T*inverse_T;
        const real dtau_dT = -T_powm2*Tc;
        const real dalpha_r_dT = dalpha_r_ddelta*ddelta_dT + dalpha_r_dtau*dtau_dT;
        const real d2rho_RT_dT2 = 2.0*R*drho_liquid_dT + R*d2rho_liquid_dT2*T;
        const real drho_RT_dT_pow2 = drho_RT_dT*drho_RT_dT;
        const real rho_RT_powm3 = inverse_rho_RT*rho_RT_powm2;
        const real T_powm3 = T_powm2*inverse_T;
        const real d2alpha_r_dT2 = 5.625704971154198e-05*d2rho_liquid_dT2*dalpha_r_ddelta +
            2.0*T_powm3*Tc*dalpha_r_dtau + (d2alpha_r_ddelta2*ddelta_dT +
            d2alpha_r_dtau_ddelta*dtau_dT)*ddelta_dT + (d2alpha_r_dtau2*dtau_dT +
            d2alpha_r_dtau_ddelta*ddelta_dT)*dtau_dT;
        ln_f_solvent = P_sat*inverse_rho_RT - 1.0 + alpha_r + lane_log(rho_RT);
        dln_f_solvent_dT = dP_sat_dT*inverse_rho_RT + drho_RT_dT*inverse_rho_RT -
            P_sat*drho_RT_dT*rho_RT_powm2 + dalpha_r_dT;
        d2ln_f_solvent_dT2 = d2P_sat_dT2*inverse_rho_RT + d2rho_RT_dT2*inverse_rho_RT -
            drho_RT_dT_pow2*rho_RT_powm2 - P_sat*d2rho_RT_dT2*rho_RT_powm2 -
            2.0*dP_sat_dT*drho_RT_dT*rho_RT_powm2 + 2.0*P_sat*drho_RT_dT_pow2*rho_RT_powm3 + d2alpha_r_dT2;
    } else {
        ln_f_solvent = spread(NAN);
        dln_f_solvent_dT = spread(0.0);
        d2ln_f_solvent_dT2 = spread(0.0);
    }
    *ln_f_solvent_out = ln_f_solvent;
    *dln_f_solvent_dT_out = dln_f_solvent_dT;
    *d2ln_f_solvent_dT2_out = d2ln_f_solvent_dT2;
}

static void saturation_pressure_dT2_for_harvey(mask active, int solvent, real T, real *restrict ln_P_sat_out,
    real *restrict dln_Pr_sat_dT_out, real *restrict d2ln_Pr_sat_dT2_out)
{
    const double Tc = TC_OF[solvent];
    const double dTr_dT = 1.0/Tc;
    const real Tr = dTr_dT*T;
    const real inverse_Tr = 1.0/Tr;
    real wagner_sum, dwagner_sum_dT, d2wagner_sum_dT2;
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
        const double dt_dT_pow2 = dt_dT*dt_dT;
        const real inverse_t = 1.0/t;
        const real t_powm0p5 = inverse_t*sqrt_t;
        const real t_pow5p5 = t*t_pow4*sqrt_t;
        wagner_sum = 1.80122502*t_pow7p5 - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3 +
            1.84408259*t_pow1p5 + 22.6807411*t_pow3p5;
        dwagner_sum_dT = 13.50918765*dt_dT*t_pow6p5 - 7.85951783*dt_dT - 35.3599491*dt_dT*t_pow2 -
            63.8474876*dt_dT*t_pow3 + 2.766123885*dt_dT*sqrt_t + 79.38259385*dt_dT*t_pow2p5;
        d2wagner_sum_dT2 = 1.3830619425*dt_dT_pow2*t_powm0p5 - 191.5424628*dt_dT_pow2*t_pow2 -
            70.7198982*dt_dT_pow2*t + 198.456484625*dt_dT_pow2*t_pow1p5 + 87.809719725*dt_dT_pow2*t_pow5p5;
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
        const double dt_dT_pow2 = dt_dT*dt_dT;
        const real t_pow1p6 = t*t_pow0p6;
        const real inverse_t = 1.0/t;
        const real t_powm0p11 = inverse_t*t_pow0p89;
        wagner_sum = 24.73308*t_pow1p89 - 9.220083*t_pow3p6 - 7.896657*t - 27.81128*t_pow2 + 9.355913*t_pow3;
        dwagner_sum_dT = 28.067739*dt_dT*t_pow2 - 7.896657*dt_dT - 33.1922988*dt_dT*t_pow2p6 -
            55.62256*dt_dT*t + 46.7455212*dt_dT*t_pow0p89;
        d2wagner_sum_dT2 = 56.135478*dt_dT_pow2*t - 55.62256*dt_dT_pow2 - 86.29997688*dt_dT_pow2*t_pow1p6 +
            41.603513868*dt_dT_pow2*t_powm0p11;
    } else if (solvent == GASSOL_CO2) {
        const real t = (Tc - T)*dTr_dT;
        const real t_pow2 = t*t;
        const real t_pow4 = t_pow2*t_pow2;
        const real sqrt_t = lane_sqrt(t);
        const real t_pow1p5 = sqrt_t*t;
        const double dt_dT = -dTr_dT;
        const real t_pow3 = t*t_pow2;
        const double dt_dT_pow2 = dt_dT*dt_dT;
        const real inverse_t = 1.0/t;
        const real t_powm0p5 = inverse_t*sqrt_t;
        wagner_sum = 1.9391218*t_pow1p5 - 7.0602087*t - 3.2995634*t_pow4 - 1.6463597*t_pow2;
        dwagner_sum_dT = 2.9086827*dt_dT*sqrt_t - 7.0602087*dt_dT - 13.1982536*dt_dT*t_pow3 -
            3.2927194*dt_dT*t;
        d2wagner_sum_dT2 = 1.45434135*dt_dT_pow2*t_powm0p5 - 3.2927194*dt_dT_pow2 -
            39.5947608*dt_dT_pow2*t_pow2;
    } else {
        wagner_sum = spread(NAN);
        dwagner_sum_dT = spread(0.0);
        d2wagner_sum_dT2 = spread(0.0);
    }
    const real ln_Pr_sat = inverse_Tr*wagner_sum;
    const double Pc = PC_OF[solvent];
    const real ln_P_sat = ln_Pr_sat + log(Pc);
    const real Tr_powm2 = inverse_Tr*inverse_Tr;
    const real dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - Tr_powm2*dTr_dT*wagner_sum;
    const real d2ln_Pr_sat_dT2 = d2wagner_sum_dT2*inverse_Tr - 2.0*Tr_powm2*dTr_dT*dwagner_sum_dT +
        2.0*dTr_dT*dTr_dT*Tr_powm2*inverse_Tr*wagner_sum;
    *ln_P_sat_out = ln_P_sat;
    *dln_Pr_sat_dT_out = dln_Pr_sat_dT;
    *d2ln_Pr_sat_dT2_out = d2ln_Pr_sat_dT2;
}

static void saturated_liquid_dT2_for_krichevskii(mask active, int solvent, real T, real *restrict
    density_excess_out, real *restrict ddensity_excess_dT_out, real *restrict d2density_excess_dT2_out)
{
    real density_excess, ddensity_excess_dT, d2density_excess_dT2;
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
        const real t_pow34 = t_pow17*t_pow17;
        const real t_pow35p67 = t*t_pow34*t_pow0p6667;
        const real inverse_t = 1.0/t;
        const real t_powm0p6667 = inverse_t*t_pow0p3333;
        const real t_powm0p3333 = inverse_t*t_pow0p6667;
        const double dt_dT_pow2 = dt_dT*dt_dT;
        const real t_pow3p333 = t_pow0p3333*t_pow3;
        const real t_pow34p67 = t_pow0p6667*t_pow34;
        const real t_pow12p33 = t_pow0p3333*t_pow12;
        const real t_powm2 = inverse_t*inverse_t;
        const real t_powm1p333 = t_pow0p6667*t_powm2;
        const real t_powm1p667 = t_pow0p3333*t_powm2;
        density_excess = 1.99274064*t_pow0p3333 - 0.510839303*t_pow1p667 - 1.75493479*t_pow5p333 -
            45.5170352*t_pow14p33 - 674694.45*t_pow36p67 + 1.09965342*t_pow0p6667;
        ddensity_excess_dT = 0.66424688*dt_dT*t_powm0p6667 - 652.4108378666666*dt_dT*t_pow13p33 -
            0.8513988383333333*dt_dT*t_pow0p6667 - 9.359652213333334*dt_dT*t_pow4p333 -
            24738796.5*dt_dT*t_pow35p67 + 0.73310228*dt_dT*t_powm0p3333;
        d2density_excess_dT2 = -40.558492924444444*dt_dT_pow2*t_pow3p333 - 882350408.5*dt_dT_pow2*t_pow34p67
            - 8698.811171555555*dt_dT_pow2*t_pow12p33 - 0.5675992255555555*dt_dT_pow2*t_powm0p3333 -
            0.24436742666666667*dt_dT_pow2*t_powm1p333 - 0.44283125333333334*dt_dT_pow2*t_powm1p667;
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
        const real t_pow10 = t_pow5*t_pow5;
        const real t_pow11p3 = t*t_pow10*t_pow0p3;
        const real t_pow1p6 = t*t_pow0p6;
        const real inverse_t = 1.0/t;
        const real t_powm0p626 = inverse_t*t_pow0p374;
        const double dt_dT_pow2 = dt_dT*dt_dT;
        const real t_pow10p3 = t_pow0p3*t_pow10;
        const real t_powm2 = inverse_t*inverse_t;
        const real t_powm1p626 = t_pow0p374*t_powm2;
        const real t_powm0p55 = inverse_t*t_pow0p45;
        density_excess = 2.7072*t_pow0p374 - 45.663*t_pow12p3 - 1.3069*t_pow2p6 + 0.58662*t_pow1p45;
        ddensity_excess_dT = 1.0124928*dt_dT*t_powm0p626 - 561.6549*dt_dT*t_pow11p3 - 3.39794*dt_dT*t_pow1p6
            + 0.850599*dt_dT*t_pow0p45;
        d2density_excess_dT2 = 0.38276955*dt_dT_pow2*t_powm0p55 - 6346.70037*dt_dT_pow2*t_pow10p3 -
            0.6338204928*dt_dT_pow2*t_powm1p626 - 5.436704*dt_dT_pow2*t_pow0p6;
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
        const real density_excess_sum = 0.71949427*dt_dT*t_pow0p8333 - 0.5455187833333334*dt_dT*t_pow0p6667 -
            0.311927775*inverse_t*sqrt_t*dt_dT + 0.654333672*inverse_t*t_pow0p34*dt_dT;
        const double dt_dT_pow2 = dt_dT*dt_dT;
        const real t_powm2 = inverse_t*inverse_t;
        const real t_powm1p66 = t_pow0p34*t_powm2;
        const real t_powm0p3333 = inverse_t*t_pow0p6667;
        const real t_powm1p5 = sqrt_t*t_powm2;
        const real t_powm0p1667 = inverse_t*t_pow0p8333;
        const real density_excess_sum_pow2 = density_excess_sum*density_excess_sum;
        density_excess = density_excess_exp - 1.0;
        ddensity_excess_dT = density_excess_exp*density_excess_sum;
        d2density_excess_dT2 = (0.1559638875*dt_dT_pow2*t_powm1p5 - 0.43186022352*dt_dT_pow2*t_powm1p66 -
            0.3636791888888889*dt_dT_pow2*t_powm0p3333 + 0.5995785583333333*dt_dT_pow2*t_powm0p1667)*
            density_excess_exp + density_excess_exp*density_excess_sum_pow2;
    } else {
        density_excess = spread(NAN);
        ddensity_excess_dT = spread(0.0);
        d2density_excess_dT2 = spread(0.0);
    }
    *density_excess_out = density_excess;
    *ddensity_excess_dT_out = ddensity_excess_dT;
    *d2density_excess_dT2_out = d2density_excess_dT2;
}

static void saturated_co2_vapor(mask active, real T, real *restrict rho_vapor_out, real *restrict
    drho_vapor_dT_out, real *restrict d2rho_vapor_dT2_out)
{
    const double rho_c = 10624.906270876032;
    const double Tc = 304.1282;
    const double inverse_Tc = 1.0/Tc;
    const real t = (Tc - T)*inverse_Tc;
    const real ln_t = lane_log(t);
    const real t_pow0p34 = lane_exp(0.34*ln_t);
    const real sqrt_t = lane_sqrt(t);
    const real t_pow2 = t*t;
    const real t_pow0p3333 = lane_exp(0.3333333333333333*ln_t);
    const real t_pow0p6667 = t_pow0p3333*t_pow0p3333;
    const real rho_vapor_exp = lane_exp(-4.6008549*t - 1.7074879*t_pow0p34 - 0.8227467*sqrt_t -
        29.742252*t_pow2*t_pow2*t_pow0p6667 - 10.111178*t_pow0p3333*t_pow2);
    const real rho_vapor = rho_c*rho_vapor_exp;
    const double dt_dT = -inverse_Tc;
    const real inverse_t = 1.0/t;
    const real rho_vapor_sum = -4.6008549*dt_dT - 0.580545886*inverse_t*t_pow0p34*dt_dT -
        23.592748666666665*t*t_pow0p3333*dt_dT - 138.797176*t*t_pow2*t_pow0p6667*dt_dT -
        0.41137335*inverse_t*sqrt_t*dt_dT;
    const real drho_vapor_dT = rho_c*rho_vapor_exp*rho_vapor_sum;
    const double dt_dT_pow2 = dt_dT*dt_dT;
    const real t_powm2 = inverse_t*inverse_t;
    const real d2rho_vapor_dT2 = (0.205686675*sqrt_t*t_powm2*dt_dT_pow2 -
        508.92297866666667*t_pow0p6667*t_pow2*dt_dT_pow2 - 31.45699822222222*dt_dT_pow2*t_pow0p3333 +
        0.38316028476*t_pow0p34*t_powm2*dt_dT_pow2)*rho_c*rho_vapor_exp +
        rho_vapor_sum*rho_vapor_sum*rho_c*rho_vapor_exp;
    *rho_vapor_out = rho_vapor;
    *drho_vapor_dT_out = drho_vapor_dT;
    *d2rho_vapor_dT2_out = d2rho_vapor_dT2;
}

static void saturation_pressure_co2(mask active, real T, real *restrict P_sat_out, real *restrict
    dP_sat_dT_out, real *restrict d2P_sat_dT2_out)
{
    const double Pc = 7377300.0;
    const double Tc = 304.1282;
    const double dTr_dT = 1.0/Tc;
    const real Tr = dTr_dT*T;
    const real inverse_Tr = 1.0/Tr;
    const real t = (Tc - T)*dTr_dT;
    const real t_pow2 = t*t;
    const real sqrt_t = lane_sqrt(t);
    const real wagner_sum = 1.9391218*sqrt_t*t - 7.0602087*t - 3.2995634*t_pow2*t_pow2 - 1.6463597*t_pow2;
    const real ln_Pr_sat = inverse_Tr*wagner_sum;
    const real exp_ln_Pr_sat = lane_exp(ln_Pr_sat);
    const real P_sat = Pc*exp_ln_Pr_sat;
    const double dt_dT = -dTr_dT;
    const real dwagner_sum_dT = 2.9086827*dt_dT*sqrt_t - 7.0602087*dt_dT - 13.1982536*t*t_pow2*dt_dT -
        3.2927194*dt_dT*t;
    const real Tr_powm2 = inverse_Tr*inverse_Tr;
    const real dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - Tr_powm2*dTr_dT*wagner_sum;
    const real dP_sat_dT = Pc*dln_Pr_sat_dT*exp_ln_Pr_sat;
    const double dt_dT_pow2 = dt_dT*dt_dT;
    const real d2wagner_sum_dT2 = 1.45434135*sqrt_t*dt_dT_pow2/t - 3.2927194*dt_dT_pow2 -
        39.5947608*dt_dT_pow2*t_pow2;
    const real d2ln_Pr_sat_dT2 = d2wagner_sum_dT2*inverse_Tr - 2.0*Tr_powm2*dTr_dT*dwagner_sum_dT +
        2.0*dTr_dT*dTr_dT*Tr_powm2*inverse_Tr*wagner_sum;
    const real d2P_sat_dT2 = dln_Pr_sat_dT*dln_Pr_sat_dT*Pc*exp_ln_Pr_sat + Pc*d2ln_Pr_sat_dT2*exp_ln_Pr_sat;
    *P_sat_out = P_sat;
    *dP_sat_dT_out = dP_sat_dT;
    *d2P_sat_dT2_out = d2P_sat_dT2;
}

static void co2_critical_terms(mask active, real tau, real delta, real *restrict dcritical_terms_ddelta_out,
    real *restrict dcritical_terms_dtau_out, real *restrict d2critical_terms_ddelta2_out, real *restrict
    d2critical_terms_dtau2_out, real *restrict d2critical_terms_dtau_ddelta_out, real *restrict
    d3critical_terms_ddelta3_out, real *restrict d3critical_terms_dtau2_ddelta_out, real *restrict
    d3critical_terms_dtau3_out, real *restrict d3critical_terms_dtau_ddelta2_out)
{
    const real tau_offset = tau - 1.0;
    const real tau_offset_pow2 = tau_offset*tau_offset;
    const mask if_dcritical_terms_ddelta = less(275.0*tau_offset_pow2, spread(70.0));
    real dcritical_terms_ddelta = spread(0.0);
    real dcritical_terms_dtau = spread(0.0);
    real d2critical_terms_ddelta2 = spread(0.0);
    real d2critical_terms_dtau2 = spread(0.0);
    real d2critical_terms_dtau_ddelta = spread(0.0);
    real d3critical_terms_ddelta3 = spread(0.0);
    real d3critical_terms_dtau2_ddelta = spread(0.0);
    real d3critical_terms_dtau3 = spread(0.0);
    real d3critical_terms_dtau_ddelta2 = spread(0.0);
    const mask taken = active & if_dcritical_terms_ddelta;
    if (any(taken)) {
        const mask active = taken;
        const real delta_offset = delta - 1.0;
        const real square = 1e-26 + delta_offset*delta_offset;
        const real sqrt_square = lane_sqrt(square);
        const real square_pow2 = square*square;
        const real square_pow3 = square*square_pow2;
        const real square_pow0p3333 = lane_exp(0.3333333333333333*lane_log(square));
        const real square_pow0p6667 = square_pow0p3333*square_pow0p3333;
        const real theta1 = 1.0 - tau + 0.7*square*square_pow0p6667;
        const real theta1_pow2 = theta1*theta1;
        const real Delta1 = 0.3*sqrt_square*square_pow3 + theta1_pow2;
        const real sqrt_Delta1 = lane_sqrt(Delta1);
        const real Delta1_pow0p25 = lane_sqrt(sqrt_Delta1);
        const real Delta1_pow0p875 = lane_sqrt(Delta1_pow0p25)*Delta1_pow0p25*sqrt_Delta1;
        const real decay1 = lane_exp(-10.0*square);
        const real dsquare_ddelta = 2.0*delta_offset;
        const real ddecay1_ddelta = -10.0*decay1*dsquare_ddelta;
        const real dpsi_delta1_ddelta = ddecay1_ddelta*delta + decay1;
        const real inverse_Delta1 = 1.0/Delta1;
        const real Delta1_powm0p125 = Delta1_pow0p875*inverse_Delta1;
        const real square_pow2p5 = sqrt_square*square_pow2;
        const real dtheta1_ddelta = 1.1666666666666667*dsquare_ddelta*square_pow0p6667;
        const real Delta1_product = 2.0*dtheta1_ddelta*theta1;
        const real dDelta1_ddelta = 1.05*dsquare_ddelta*square_pow2p5 + Delta1_product;
        const real dDelta_b1_ddelta = 0.875*Delta1_powm0p125*dDelta1_ddelta;
        const real psi_delta1 = decay1*delta;
        const real dcritical_term1_ddelta = Delta1_pow0p875*dpsi_delta1_ddelta + dDelta_b1_ddelta*psi_delta1;
        const real psi_tau1 = lane_exp(-275.0*tau_offset_pow2);
        const real Delta3 = square_pow3 + theta1_pow2;
        const real sqrt_Delta3 = lane_sqrt(Delta3);
        const real Delta3_pow0p25 = lane_sqrt(sqrt_Delta3);
        const real Delta3_pow0p875 = lane_sqrt(Delta3_pow0p25)*Delta3_pow0p25*sqrt_Delta3;
        const real decay3 = lane_exp(-12.5*square);
        const real ddecay3_ddelta = -12.5*decay3*dsquare_ddelta;
        const real dpsi_delta3_ddelta = ddecay3_ddelta*delta + decay3;
        const real inverse_Delta3 = 1.0/Delta3;
        const real Delta3_powm0p125 = Delta3_pow0p875*inverse_Delta3;
        const real dDelta3_ddelta = 3.0*dsquare_ddelta*square_pow2 + Delta1_product;
        const real dDelta_b3_ddelta = 0.875*Delta3_powm0p125*dDelta3_ddelta;
        const real psi_delta3 = decay3*delta;
        const real dcritical_term3_ddelta = Delta3_pow0p875*dpsi_delta3_ddelta + dDelta_b3_ddelta*psi_delta3;
        const real Delta1_pow0p925 = lane_exp(0.925*lane_log(Delta1));
        const real Delta1_powm0p075 = Delta1_pow0p925*inverse_Delta1;
        const real dDelta_b2_ddelta = 0.925*Delta1_powm0p075*dDelta1_ddelta;
        const real dcritical_term2_ddelta = Delta1_pow0p925*dpsi_delta1_ddelta + dDelta_b2_ddelta*psi_delta1;
        const real critical_term1 = Delta1_pow0p875*psi_delta1;
        const real dpsi_tau1_dtau = -550.0*psi_tau1*tau_offset;
        const real dDelta1_dtau = -2.0*theta1;
        const real dDelta_b1_dtau = 0.875*Delta1_powm0p125*dDelta1_dtau;
        const real dcritical_term1_dtau = dDelta_b1_dtau*psi_delta1;
        const real critical_term3 = Delta3_pow0p875*psi_delta3;
        const real dDelta_b3_dtau = 0.875*Delta3_powm0p125*dDelta1_dtau;
        const real dcritical_term3_dtau = dDelta_b3_dtau*psi_delta3;
        const real critical_term2 = Delta1_pow0p925*psi_delta1;
        const real dDelta_b2_dtau = 0.925*Delta1_powm0p075*dDelta1_dtau;
        const real dcritical_term2_dtau = dDelta_b2_dtau*psi_delta1;
        const real dsquare_ddelta_pow2 = dsquare_ddelta*dsquare_ddelta;
        const real d2decay1_ddelta2 = 100.0*decay1*dsquare_ddelta_pow2 - 20.0*decay1;
        const real d2psi_delta1_ddelta2 = 2.0*ddecay1_ddelta + d2decay1_ddelta2*delta;
        const real Delta1_powm2 = inverse_Delta1*inverse_Delta1;
        const real Delta1_powm1p125 = Delta1_pow0p875*Delta1_powm2;
        const real dDelta1_ddelta_pow2 = dDelta1_ddelta*dDelta1_ddelta;
        const real square_pow1p5 = sqrt_square*square;
        const real inverse_square = 1.0/square;
        const real square_powm0p3333 = inverse_square*square_pow0p6667;
        const real d2theta1_ddelta2 = 2.3333333333333335*square_pow0p6667 +
            0.7777777777777778*dsquare_ddelta_pow2*square_powm0p3333;
        const real Delta1_product_2 = 2.0*d2theta1_ddelta2*theta1;
        const real two_times_dtheta1_ddelta_pow2 = 2.0*dtheta1_ddelta*dtheta1_ddelta;
        const real d2Delta1_ddelta2 = 2.1*square_pow2p5 + 2.625*dsquare_ddelta_pow2*square_pow1p5 +
            Delta1_product_2 + two_times_dtheta1_ddelta_pow2;
        const real d2Delta_b1_ddelta2 = 0.875*Delta1_powm0p125*d2Delta1_ddelta2 -
            0.109375*Delta1_powm1p125*dDelta1_ddelta_pow2;
        const real d2critical_term1_ddelta2 = Delta1_pow0p875*d2psi_delta1_ddelta2 +
            d2Delta_b1_ddelta2*psi_delta1 + 2.0*dDelta_b1_ddelta*dpsi_delta1_ddelta;
        const real d2decay3_ddelta2 = 156.25*decay3*dsquare_ddelta_pow2 - 25.0*decay3;
        const real d2psi_delta3_ddelta2 = 2.0*ddecay3_ddelta + d2decay3_ddelta2*delta;
        const real Delta3_powm2 = inverse_Delta3*inverse_Delta3;
        const real Delta3_powm1p125 = Delta3_pow0p875*Delta3_powm2;
        const real dDelta3_ddelta_pow2 = dDelta3_ddelta*dDelta3_ddelta;
        const real d2Delta3_ddelta2 = 6.0*square_pow2 + 6.0*dsquare_ddelta_pow2*square + Delta1_product_2 +
            two_times_dtheta1_ddelta_pow2;
        const real d2Delta_b3_ddelta2 = 0.875*Delta3_powm0p125*d2Delta3_ddelta2 -
            0.109375*Delta3_powm1p125*dDelta3_ddelta_pow2;
        const real d2critical_term3_ddelta2 = Delta3_pow0p875*d2psi_delta3_ddelta2 +
            d2Delta_b3_ddelta2*psi_delta3 + 2.0*dDelta_b3_ddelta*dpsi_delta3_ddelta;
        const real Delta1_powm1p075 = Delta1_pow0p925*Delta1_powm2;
        const real d2Delta_b2_ddelta2 = 0.925*Delta1_powm0p075*d2Delta1_ddelta2 -
            0.069375*Delta1_powm1p075*dDelta1_ddelta_pow2;
        const real d2critical_term2_ddelta2 = Delta1_pow0p925*d2psi_delta1_ddelta2 +
            d2Delta_b2_ddelta2*psi_delta1 + 2.0*dDelta_b2_ddelta*dpsi_delta1_ddelta;
        const real d2psi_tau1_dtau2 = 302500.0*psi_tau1*tau_offset_pow2 - 550.0*psi_tau1;
        const real dDelta1_dtau_pow2 = dDelta1_dtau*dDelta1_dtau;
        const real d2Delta_b1_dtau2 = 1.75*Delta1_powm0p125 - 0.109375*Delta1_powm1p125*dDelta1_dtau_pow2;
        const real d2critical_term1_dtau2 = d2Delta_b1_dtau2*psi_delta1;
        const real dDelta3_dtau_pow2 = dDelta1_dtau*dDelta1_dtau;
        const real d2Delta_b3_dtau2 = 1.75*Delta3_powm0p125 - 0.109375*Delta3_powm1p125*dDelta3_dtau_pow2;
        const real d2critical_term3_dtau2 = d2Delta_b3_dtau2*psi_delta3;
        const real d2Delta_b2_dtau2 = 1.85*Delta1_powm0p075 - 0.069375*Delta1_powm1p075*dDelta1_dtau_pow2;
        const real d2critical_term2_dtau2 = d2Delta_b2_dtau2*psi_delta1;
        const real d2Delta1_dtau_ddelta = -2.0*dtheta1_ddelta;
        const real d2Delta_b1_dtau_ddelta = 0.875*Delta1_powm0p125*d2Delta1_dtau_ddelta -
            0.109375*Delta1_powm1p125*dDelta1_ddelta*dDelta1_dtau;
        const real d2critical_term1_dtau_ddelta = d2Delta_b1_dtau_ddelta*psi_delta1 +
            dDelta_b1_dtau*dpsi_delta1_ddelta;
        const real d2Delta_b3_dtau_ddelta = 0.875*Delta3_powm0p125*d2Delta1_dtau_ddelta -
            0.109375*Delta3_powm1p125*dDelta1_dtau*dDelta3_ddelta;
        const real d2critical_term3_dtau_ddelta = d2Delta_b3_dtau_ddelta*psi_delta3 +
            dDelta_b3_dtau*dpsi_delta3_ddelta;
        const real d2Delta_b2_dtau_ddelta = 0.925*Delta1_powm0p075*d2Delta1_dtau_ddelta -
            0.069375*Delta1_powm1p075*dDelta1_ddelta*dDelta1_dtau;
        const real d2critical_term2_dtau_ddelta = d2Delta_b2_dtau_ddelta*psi_delta1 +
            dDelta_b2_dtau*dpsi_delta1_ddelta;
        const real dsquare_ddelta_pow3 = dsquare_ddelta*dsquare_ddelta_pow2;
        const real d3psi_delta1_ddelta3 = 3.0*d2decay1_ddelta2 + (600.0*decay1*dsquare_ddelta -
            1000.0*decay1*dsquare_ddelta_pow3)*delta;
        const real d3theta1_ddelta3 = 4.666666666666667*dsquare_ddelta*square_powm0p3333 -
            0.25925925925925924*inverse_square*inverse_square*square_pow0p6667*dsquare_ddelta_pow3;
        const real Delta1_product_3 = 2.0*d3theta1_ddelta3*theta1;
        const real Delta1_product_4 = 6.0*d2theta1_ddelta2*dtheta1_ddelta;
        const real d3Delta1_ddelta3 = 15.75*dsquare_ddelta*square_pow1p5 +
            3.9375*dsquare_ddelta_pow3*sqrt_square + Delta1_product_3 + Delta1_product_4;
        const real Delta1_powm3 = Delta1_powm2*inverse_Delta1;
        const real Delta1_powm2p125 = Delta1_pow0p875*Delta1_powm3;
        const real dDelta1_ddelta_pow3 = dDelta1_ddelta*dDelta1_ddelta_pow2;
        const real d3Delta_b1_ddelta3 = 0.875*Delta1_powm0p125*d3Delta1_ddelta3 +
            0.123046875*Delta1_powm2p125*dDelta1_ddelta_pow3 -
            0.328125*Delta1_powm1p125*d2Delta1_ddelta2*dDelta1_ddelta;
        const real d3critical_term1_ddelta3 = Delta1_pow0p875*d3psi_delta1_ddelta3 +
            d3Delta_b1_ddelta3*psi_delta1 + 3.0*d2Delta_b1_ddelta2*dpsi_delta1_ddelta +
            3.0*d2psi_delta1_ddelta2*dDelta_b1_ddelta;
        const real d3psi_delta3_ddelta3 = 3.0*d2decay3_ddelta2 + (937.5*decay3*dsquare_ddelta -
            1953.125*decay3*dsquare_ddelta_pow3)*delta;
        const real Delta3_powm2p125 = Delta3_powm2*inverse_Delta3*Delta3_pow0p875;
        const real d3Delta_b3_ddelta3 = 0.875*(6.0*dsquare_ddelta_pow3 + 36.0*dsquare_ddelta*square +
            Delta1_product_3 + Delta1_product_4)*Delta3_powm0p125 + 0.123046875*dDelta3_ddelta*
            dDelta3_ddelta_pow2*Delta3_powm2p125 - 0.328125*Delta3_powm1p125*d2Delta3_ddelta2*dDelta3_ddelta;
        const real d3critical_term3_ddelta3 = Delta3_pow0p875*d3psi_delta3_ddelta3 +
            d3Delta_b3_ddelta3*psi_delta3 + 3.0*d2Delta_b3_ddelta2*dpsi_delta3_ddelta +
            3.0*d2psi_delta3_ddelta2*dDelta_b3_ddelta;
        const real Delta1_powm2p075 = Delta1_pow0p925*Delta1_powm3;
        const real d3Delta_b2_ddelta3 = 0.925*Delta1_powm0p075*d3Delta1_ddelta3 +
            0.074578125*Delta1_powm2p075*dDelta1_ddelta_pow3 -
            0.208125*Delta1_powm1p075*d2Delta1_ddelta2*dDelta1_ddelta;
        const real d3critical_term2_ddelta3 = Delta1_pow0p925*d3psi_delta1_ddelta3 +
            d3Delta_b2_ddelta3*psi_delta1 + 3.0*d2Delta_b2_ddelta2*dpsi_delta1_ddelta +
            3.0*d2psi_delta1_ddelta2*dDelta_b2_ddelta;
        const real d3Delta_b1_dtau2_ddelta = 0.123046875*Delta1_powm2p125*dDelta1_ddelta*dDelta1_dtau_pow2 -
            0.21875*Delta1_powm1p125*dDelta1_ddelta -
            0.21875*Delta1_powm1p125*d2Delta1_dtau_ddelta*dDelta1_dtau;
        const real d3critical_term1_dtau2_ddelta = d2Delta_b1_dtau2*dpsi_delta1_ddelta +
            d3Delta_b1_dtau2_ddelta*psi_delta1;
        const real d3Delta_b3_dtau2_ddelta = 0.123046875*Delta3_powm2p125*dDelta3_ddelta*dDelta3_dtau_pow2 -
            0.21875*Delta3_powm1p125*dDelta3_ddelta -
            0.21875*Delta3_powm1p125*d2Delta1_dtau_ddelta*dDelta1_dtau;
        const real d3critical_term3_dtau2_ddelta = d2Delta_b3_dtau2*dpsi_delta3_ddelta +
            d3Delta_b3_dtau2_ddelta*psi_delta3;
        const real d3Delta_b2_dtau2_ddelta = 0.074578125*Delta1_powm2p075*dDelta1_ddelta*dDelta1_dtau_pow2 -
            0.13875*Delta1_powm1p075*dDelta1_ddelta -
            0.13875*Delta1_powm1p075*d2Delta1_dtau_ddelta*dDelta1_dtau;
        const real d3critical_term2_dtau2_ddelta = d2Delta_b2_dtau2*dpsi_delta1_ddelta +
            d3Delta_b2_dtau2_ddelta*psi_delta1;
        const real d3psi_tau1_dtau3 = 907500.0*psi_tau1*tau_offset -
            166375000.0*tau_offset*tau_offset_pow2*psi_tau1;
        const real dDelta1_dtau_pow3 = dDelta1_dtau*dDelta1_dtau_pow2;
        const real d3critical_term1_dtau3 = (0.123046875*Delta1_powm2p125*dDelta1_dtau_pow3 -
            0.65625*Delta1_powm1p125*dDelta1_dtau)*psi_delta1;
        const real d3critical_term3_dtau3 = (0.123046875*dDelta1_dtau*dDelta3_dtau_pow2*Delta3_powm2p125 -
            0.65625*Delta3_powm1p125*dDelta1_dtau)*psi_delta3;
        const real d3critical_term2_dtau3 = (0.074578125*Delta1_powm2p075*dDelta1_dtau_pow3 -
            0.41625*Delta1_powm1p075*dDelta1_dtau)*psi_delta1;
        const real d3Delta1_dtau_ddelta2 = -2.0*d2theta1_ddelta2;
        const real d3Delta_b1_dtau_ddelta2 = 0.875*Delta1_powm0p125*d3Delta1_dtau_ddelta2 - 0.21875*
            Delta1_powm1p125*d2Delta1_dtau_ddelta*dDelta1_ddelta -
            0.109375*Delta1_powm1p125*d2Delta1_ddelta2*dDelta1_dtau + 0.123046875*Delta1_powm2p125*
            dDelta1_ddelta_pow2*dDelta1_dtau;
        const real d3critical_term1_dtau_ddelta2 = d2psi_delta1_ddelta2*dDelta_b1_dtau +
            d3Delta_b1_dtau_ddelta2*psi_delta1 + 2.0*d2Delta_b1_dtau_ddelta*dpsi_delta1_ddelta;
        const real d3Delta_b3_dtau_ddelta2 = 0.875*Delta3_powm0p125*d3Delta1_dtau_ddelta2 - 0.21875*
            Delta3_powm1p125*d2Delta1_dtau_ddelta*dDelta3_ddelta -
            0.109375*Delta3_powm1p125*d2Delta3_ddelta2*dDelta1_dtau + 0.123046875*Delta3_powm2p125*
            dDelta1_dtau*dDelta3_ddelta_pow2;
        const real d3critical_term3_dtau_ddelta2 = d2psi_delta3_ddelta2*dDelta_b3_dtau +
            d3Delta_b3_dtau_ddelta2*psi_delta3 + 2.0*d2Delta_b3_dtau_ddelta*dpsi_delta3_ddelta;
        const real d3Delta_b2_dtau_ddelta2 = 0.925*Delta1_powm0p075*d3Delta1_dtau_ddelta2 - 0.13875*
            Delta1_powm1p075*d2Delta1_dtau_ddelta*dDelta1_ddelta -
            0.069375*Delta1_powm1p075*d2Delta1_ddelta2*dDelta1_dtau + 0.074578125*Delta1_powm2p075*
            dDelta1_ddelta_pow2*dDelta1_dtau;
        const real d3critical_term2_dtau_ddelta2 = d2psi_delta1_ddelta2*dDelta_b2_dtau +
            d3Delta_b2_dtau_ddelta2*psi_delta1 + 2.0*d2Delta_b2_dtau_ddelta*dpsi_delta1_ddelta;
        dcritical_terms_ddelta = where(active, 0.0550686686128*dcritical_term3_ddelta*psi_tau1 -
            0.666422765408*dcritical_term1_ddelta*psi_tau1 + 0.726086323499*dcritical_term2_ddelta*psi_tau1,
            dcritical_terms_ddelta);
        dcritical_terms_dtau = where(active, 0.0550686686128*critical_term3*dpsi_tau1_dtau -
            0.666422765408*critical_term1*dpsi_tau1_dtau - 0.666422765408*dcritical_term1_dtau*psi_tau1 +
            0.0550686686128*dcritical_term3_dtau*psi_tau1 + 0.726086323499*critical_term2*dpsi_tau1_dtau +
            0.726086323499*dcritical_term2_dtau*psi_tau1, dcritical_terms_dtau);
        d2critical_terms_ddelta2 = where(active, 0.0550686686128*d2critical_term3_ddelta2*psi_tau1 -
            0.666422765408*d2critical_term1_ddelta2*psi_tau1 +
            0.726086323499*d2critical_term2_ddelta2*psi_tau1, d2critical_terms_ddelta2);
        d2critical_terms_dtau2 = where(active, 0.1101373372256*dcritical_term3_dtau*dpsi_tau1_dtau -
            1.332845530816*dcritical_term1_dtau*dpsi_tau1_dtau -
            0.666422765408*critical_term1*d2psi_tau1_dtau2 - 0.666422765408*d2critical_term1_dtau2*psi_tau1 +
            0.0550686686128*critical_term3*d2psi_tau1_dtau2 + 0.0550686686128*d2critical_term3_dtau2*psi_tau1
            + 1.452172646998*dcritical_term2_dtau*dpsi_tau1_dtau +
            0.726086323499*critical_term2*d2psi_tau1_dtau2 + 0.726086323499*d2critical_term2_dtau2*psi_tau1,
            d2critical_terms_dtau2);
        d2critical_terms_dtau_ddelta = where(active, 0.0550686686128*d2critical_term3_dtau_ddelta*psi_tau1 -
            0.666422765408*d2critical_term1_dtau_ddelta*psi_tau1 -
            0.666422765408*dcritical_term1_ddelta*dpsi_tau1_dtau +
            0.0550686686128*dcritical_term3_ddelta*dpsi_tau1_dtau +
            0.726086323499*d2critical_term2_dtau_ddelta*psi_tau1 +
            0.726086323499*dcritical_term2_ddelta*dpsi_tau1_dtau, d2critical_terms_dtau_ddelta);
        d3critical_terms_ddelta3 = where(active, 0.0550686686128*d3critical_term3_ddelta3*psi_tau1 -
            0.666422765408*d3critical_term1_ddelta3*psi_tau1 +
            0.726086323499*d3critical_term2_ddelta3*psi_tau1, d3critical_terms_ddelta3);
        d3critical_terms_dtau2_ddelta = where(active,
            0.1101373372256*d2critical_term3_dtau_ddelta*dpsi_tau1_dtau -
            1.332845530816*d2critical_term1_dtau_ddelta*dpsi_tau1_dtau -
            0.666422765408*d2psi_tau1_dtau2*dcritical_term1_ddelta -
            0.666422765408*d3critical_term1_dtau2_ddelta*psi_tau1 +
            0.0550686686128*d2psi_tau1_dtau2*dcritical_term3_ddelta +
            0.0550686686128*d3critical_term3_dtau2_ddelta*psi_tau1 +
            1.452172646998*d2critical_term2_dtau_ddelta*dpsi_tau1_dtau +
            0.726086323499*d2psi_tau1_dtau2*dcritical_term2_ddelta +
            0.726086323499*d3critical_term2_dtau2_ddelta*psi_tau1, d3critical_terms_dtau2_ddelta);
        d3critical_terms_dtau3 = where(active, 0.0550686686128*critical_term3*d3psi_tau1_dtau3 -
            1.999268296224*d2critical_term1_dtau2*dpsi_tau1_dtau -
            1.999268296224*d2psi_tau1_dtau2*dcritical_term1_dtau -
            0.666422765408*critical_term1*d3psi_tau1_dtau3 - 0.666422765408*d3critical_term1_dtau3*psi_tau1 +
            0.0550686686128*d3critical_term3_dtau3*psi_tau1 +
            0.1652060058384*d2critical_term3_dtau2*dpsi_tau1_dtau +
            0.1652060058384*d2psi_tau1_dtau2*dcritical_term3_dtau +
            0.726086323499*critical_term2*d3psi_tau1_dtau3 + 0.726086323499*d3critical_term2_dtau3*psi_tau1 +
            2.178258970497*d2critical_term2_dtau2*dpsi_tau1_dtau +
            2.178258970497*d2psi_tau1_dtau2*dcritical_term2_dtau, d3critical_terms_dtau3);
        d3critical_terms_dtau_ddelta2 = where(active, 0.0550686686128*d2critical_term3_ddelta2*dpsi_tau1_dtau
            - 0.666422765408*d2critical_term1_ddelta2*dpsi_tau1_dtau -
            0.666422765408*d3critical_term1_dtau_ddelta2*psi_tau1 +
            0.0550686686128*d3critical_term3_dtau_ddelta2*psi_tau1 +
            0.726086323499*d2critical_term2_ddelta2*dpsi_tau1_dtau +
            0.726086323499*d3critical_term2_dtau_ddelta2*psi_tau1, d3critical_terms_dtau_ddelta2);
    }
    *dcritical_terms_ddelta_out = dcritical_terms_ddelta;
    *dcritical_terms_dtau_out = dcritical_terms_dtau;
    *d2critical_terms_ddelta2_out = d2critical_terms_ddelta2;
    *d2critical_terms_dtau2_out = d2critical_terms_dtau2;
    *d2critical_terms_dtau_ddelta_out = d2critical_terms_dtau_ddelta;
    *d3critical_terms_ddelta3_out = d3critical_terms_ddelta3;
    *d3critical_terms_dtau2_ddelta_out = d3critical_terms_dtau2_ddelta;
    *d3critical_terms_dtau3_out = d3critical_terms_dtau3;
    *d3critical_terms_dtau_ddelta2_out = d3critical_terms_dtau_ddelta2;
}

static void co2_gaussian_terms(mask active, real tau, real delta, real dbell1_dtau, real d2bell1_dtau2, real
    dbell4_dtau, real d2bell4_dtau2, real *restrict dgaussian_terms_ddelta_out, real *restrict
    dgaussian_terms_dtau_out, real *restrict d2gaussian_terms_ddelta2_out, real *restrict
    d2gaussian_terms_dtau2_out, real *restrict d2gaussian_terms_dtau_ddelta_out, real *restrict
    d3gaussian_terms_ddelta3_out, real *restrict d3gaussian_terms_dtau2_ddelta_out, real *restrict
    d3gaussian_terms_dtau3_out, real *restrict d3gaussian_terms_dtau_ddelta2_out)
{
    const real delta_offset = delta - 1.0;
    const real delta_offset_pow2 = delta_offset*delta_offset;
    const real exponent_gauss1 = -25.0*delta_offset_pow2;
    const real decay_gauss1 = lane_exp(exponent_gauss1);
    const real dexponent_gauss1_ddelta = -50.0*delta_offset;
    const real ddecay_gauss1_ddelta = decay_gauss1*dexponent_gauss1_ddelta;
    const real delta_pow2 = delta*delta;
    const real tau_offset_1p19 = tau - 1.19;
    const real tau_offset_1p19_pow2 = tau_offset_1p19*tau_offset_1p19;
    const real bell2 = lane_exp(-300.0*tau_offset_1p19_pow2);
    const real tau_offset_1p16 = tau - 1.16;
    const real tau_offset_1p16_pow2 = tau_offset_1p16*tau_offset_1p16;
    const real bell1 = lane_exp(-325.0*tau_offset_1p16_pow2);
    const real tau_factor_gauss1_d2 = 26641.5691493*bell2 - 213.654886883*bell1*tau - 24027.2122046*bell2*tau;
    const real polynomial_gauss1 = delta_pow2*tau_factor_gauss1_d2;
    const real exponent_gauss4 = -15.0*delta_offset_pow2;
    const real decay_gauss4 = lane_exp(exponent_gauss4);
    const real dexponent_gauss4_ddelta = -30.0*delta_offset;
    const real ddecay_gauss4_ddelta = decay_gauss4*dexponent_gauss4_ddelta;
    const real delta_pow3 = delta_pow2*delta;
    const real tau_offset_1p25 = tau - 1.25;
    const real tau_offset_1p25_pow2 = tau_offset_1p25*tau_offset_1p25;
    const real bell4 = lane_exp(-275.0*tau_offset_1p25_pow2);
    const real tau_pow2 = tau*tau;
    const real tau_pow3 = tau_pow2*tau;
    const real tau_factor_gauss4_d3 = -283.41603424*bell4*tau_pow3;
    const real polynomial_gauss4 = delta_pow3*tau_factor_gauss4_d3;
    const real exponent_gauss5 = -20.0*delta_offset_pow2;
    const real decay_gauss5 = lane_exp(exponent_gauss5);
    const real dexponent_gauss5_ddelta = -40.0*delta_offset;
    const real ddecay_gauss5_ddelta = decay_gauss5*dexponent_gauss5_ddelta;
    const real tau_offset_1p22 = tau - 1.22;
    const real tau_offset_1p22_pow2 = tau_offset_1p22*tau_offset_1p22;
    const real bell5 = lane_exp(-275.0*tau_offset_1p22_pow2);
    const real tau_factor_gauss5_d3 = 212.472844002*bell5*tau_pow3;
    const real polynomial_gauss5 = delta_pow3*tau_factor_gauss5_d3;
    const real dpolynomial_gauss1_ddelta = 2.0*tau_factor_gauss1_d2*delta;
    const real dpolynomial_gauss4_ddelta = 3.0*delta_pow2*tau_factor_gauss4_d3;
    const real dpolynomial_gauss5_ddelta = 3.0*delta_pow2*tau_factor_gauss5_d3;
    const real dgaussian_terms_ddelta = ddecay_gauss1_ddelta*polynomial_gauss1 +
        ddecay_gauss4_ddelta*polynomial_gauss4 + ddecay_gauss5_ddelta*polynomial_gauss5 +
        decay_gauss1*dpolynomial_gauss1_ddelta + decay_gauss4*dpolynomial_gauss4_ddelta +
        decay_gauss5*dpolynomial_gauss5_ddelta;
    const real dbell2_dtau = -600.0*bell2*tau_offset_1p19;
    const real dtau_factor_gauss1_d2_dtau = 26641.5691493*dbell2_dtau - 213.654886883*bell1 -
        24027.2122046*bell2 - 213.654886883*dbell1_dtau*tau - 24027.2122046*dbell2_dtau*tau;
    const real dpolynomial_gauss1_dtau = delta_pow2*dtau_factor_gauss1_d2_dtau;
    const real dtau_factor_gauss4_d3_dtau = -850.24810272*bell4*tau_pow2 - 283.41603424*tau_pow3*dbell4_dtau;
    const real dpolynomial_gauss4_dtau = delta_pow3*dtau_factor_gauss4_d3_dtau;
    const real dbell5_dtau = -550.0*bell5*tau_offset_1p22;
    const real dtau_factor_gauss5_d3_dtau = 212.472844002*dbell5_dtau*tau_pow3 + 637.418532006*bell5*tau_pow2;
    const real dpolynomial_gauss5_dtau = delta_pow3*dtau_factor_gauss5_d3_dtau;
    const real dgaussian_terms_dtau = decay_gauss1*dpolynomial_gauss1_dtau +
        decay_gauss4*dpolynomial_gauss4_dtau + decay_gauss5*dpolynomial_gauss5_dtau;
    const real dexponent_gauss1_ddelta_pow2 = dexponent_gauss1_ddelta*dexponent_gauss1_ddelta;
    const real d2decay_gauss1_ddelta2 = decay_gauss1*dexponent_gauss1_ddelta_pow2 - 50.0*decay_gauss1;
    const real dexponent_gauss4_ddelta_pow2 = dexponent_gauss4_ddelta*dexponent_gauss4_ddelta;
    const real d2decay_gauss4_ddelta2 = decay_gauss4*dexponent_gauss4_ddelta_pow2 - 30.0*decay_gauss4;
    const real dexponent_gauss5_ddelta_pow2 = dexponent_gauss5_ddelta*dexponent_gauss5_ddelta;
    const real d2decay_gauss5_ddelta2 = decay_gauss5*dexponent_gauss5_ddelta_pow2 - 40.0*decay_gauss5;
    const real d2polynomial_gauss1_ddelta2 = 2.0*tau_factor_gauss1_d2;
    const real d2polynomial_gauss4_ddelta2 = 6.0*tau_factor_gauss4_d3*delta;
    const real d2polynomial_gauss5_ddelta2 = 6.0*tau_factor_gauss5_d3*delta;
    const real d2gaussian_terms_ddelta2 = d2decay_gauss1_ddelta2*polynomial_gauss1 +
        d2decay_gauss4_ddelta2*polynomial_gauss4 + d2decay_gauss5_ddelta2*polynomial_gauss5 +
        d2polynomial_gauss1_ddelta2*decay_gauss1 + d2polynomial_gauss4_ddelta2*decay_gauss4 +
        d2polynomial_gauss5_ddelta2*decay_gauss5 + 2.0*ddecay_gauss1_ddelta*dpolynomial_gauss1_ddelta +
        2.0*ddecay_gauss4_ddelta*dpolynomial_gauss4_ddelta +
        2.0*ddecay_gauss5_ddelta*dpolynomial_gauss5_ddelta;
    const real d2bell2_dtau2 = 360000.0*bell2*tau_offset_1p19_pow2 - 600.0*bell2;
    const real d2tau_factor_gauss1_d2_dtau2 = 26641.5691493*d2bell2_dtau2 - 427.309773766*dbell1_dtau -
        48054.4244092*dbell2_dtau - 213.654886883*d2bell1_dtau2*tau - 24027.2122046*d2bell2_dtau2*tau;
    const real d2polynomial_gauss1_dtau2 = d2tau_factor_gauss1_d2_dtau2*delta_pow2;
    const real d2tau_factor_gauss4_d3_dtau2 = -1700.49620544*bell4*tau - 1700.49620544*tau_pow2*dbell4_dtau -
        283.41603424*tau_pow3*d2bell4_dtau2;
    const real d2polynomial_gauss4_dtau2 = d2tau_factor_gauss4_d3_dtau2*delta_pow3;
    const real d2bell5_dtau2 = 302500.0*bell5*tau_offset_1p22_pow2 - 550.0*bell5;
    const real d2tau_factor_gauss5_d3_dtau2 = 212.472844002*d2bell5_dtau2*tau_pow3 + 1274.837064012*bell5*tau
        + 1274.837064012*dbell5_dtau*tau_pow2;
    const real d2polynomial_gauss5_dtau2 = d2tau_factor_gauss5_d3_dtau2*delta_pow3;
    const real d2gaussian_terms_dtau2 = d2polynomial_gauss1_dtau2*decay_gauss1 +
        d2polynomial_gauss4_dtau2*decay_gauss4 + d2polynomial_gauss5_dtau2*decay_gauss5;
    const real d2polynomial_gauss1_dtau_ddelta = 2.0*dtau_factor_gauss1_d2_dtau*delta;
    const real d2polynomial_gauss4_dtau_ddelta = 3.0*delta_pow2*dtau_factor_gauss4_d3_dtau;
    const real d2polynomial_gauss5_dtau_ddelta = 3.0*delta_pow2*dtau_factor_gauss5_d3_dtau;
    const real d2gaussian_terms_dtau_ddelta = d2polynomial_gauss1_dtau_ddelta*decay_gauss1 +
        d2polynomial_gauss4_dtau_ddelta*decay_gauss4 + d2polynomial_gauss5_dtau_ddelta*decay_gauss5 +
        ddecay_gauss1_ddelta*dpolynomial_gauss1_dtau + ddecay_gauss4_ddelta*dpolynomial_gauss4_dtau +
        ddecay_gauss5_ddelta*dpolynomial_gauss5_dtau;
    const real d3gaussian_terms_ddelta3 = 6.0*tau_factor_gauss4_d3*decay_gauss4 +
        6.0*tau_factor_gauss5_d3*decay_gauss5 + (dexponent_gauss1_ddelta*dexponent_gauss1_ddelta_pow2*
        decay_gauss1 - 150.0*decay_gauss1*dexponent_gauss1_ddelta)*polynomial_gauss1 +
        (dexponent_gauss4_ddelta*dexponent_gauss4_ddelta_pow2*decay_gauss4 - 90.0*decay_gauss4*
        dexponent_gauss4_ddelta)*polynomial_gauss4 + (dexponent_gauss5_ddelta*dexponent_gauss5_ddelta_pow2*
        decay_gauss5 - 120.0*decay_gauss5*dexponent_gauss5_ddelta)*polynomial_gauss5 +
        3.0*d2decay_gauss1_ddelta2*dpolynomial_gauss1_ddelta +
        3.0*d2decay_gauss4_ddelta2*dpolynomial_gauss4_ddelta +
        3.0*d2decay_gauss5_ddelta2*dpolynomial_gauss5_ddelta +
        3.0*d2polynomial_gauss1_ddelta2*ddecay_gauss1_ddelta +
        3.0*d2polynomial_gauss4_ddelta2*ddecay_gauss4_ddelta +
        3.0*d2polynomial_gauss5_ddelta2*ddecay_gauss5_ddelta;
    const real d3gaussian_terms_dtau2_ddelta = 2.0*d2tau_factor_gauss1_d2_dtau2*delta*decay_gauss1 +
        3.0*d2tau_factor_gauss4_d3_dtau2*delta_pow2*decay_gauss4 +
        3.0*d2tau_factor_gauss5_d3_dtau2*delta_pow2*decay_gauss5 +
        d2polynomial_gauss1_dtau2*ddecay_gauss1_ddelta + d2polynomial_gauss4_dtau2*ddecay_gauss4_ddelta +
        d2polynomial_gauss5_dtau2*ddecay_gauss5_ddelta;
    const real d3bell2_dtau3 = 1080000.0*bell2*tau_offset_1p19 -
        216000000.0*tau_offset_1p19*tau_offset_1p19_pow2*bell2;
    const real d3tau_factor_gauss1_d2_dtau3 = 26641.5691493*d3bell2_dtau3 - 640.964660649*d2bell1_dtau2 -
        72081.6366138*d2bell2_dtau2 - 213.654886883*(1267500.0*bell1*tau_offset_1p16 -
        274625000.0*tau_offset_1p16*tau_offset_1p16_pow2*bell1)*tau - 24027.2122046*d3bell2_dtau3*tau;
    const real d3tau_factor_gauss4_d3_dtau3 = -1700.49620544*bell4 - 5101.48861632*dbell4_dtau*tau -
        2550.74430816*tau_pow2*d2bell4_dtau2 - 283.41603424*(907500.0*bell4*tau_offset_1p25 - 166375000.0*
        tau_offset_1p25*tau_offset_1p25_pow2*bell4)*tau_pow3;
    const real d3tau_factor_gauss5_d3_dtau3 = 1274.837064012*bell5 +
        212.472844002*(907500.0*bell5*tau_offset_1p22 - 166375000.0*tau_offset_1p22*tau_offset_1p22_pow2*
        bell5)*tau_pow3 + 3824.511192036*dbell5_dtau*tau + 1912.255596018*d2bell5_dtau2*tau_pow2;
    const real d3gaussian_terms_dtau3 = d3tau_factor_gauss1_d2_dtau3*delta_pow2*decay_gauss1 +
        d3tau_factor_gauss4_d3_dtau3*delta_pow3*decay_gauss4 +
        d3tau_factor_gauss5_d3_dtau3*delta_pow3*decay_gauss5;
    const real d3gaussian_terms_dtau_ddelta2 = 2.0*dtau_factor_gauss1_d2_dtau*decay_gauss1 +
        6.0*dtau_factor_gauss4_d3_dtau*delta*decay_gauss4 + 6.0*dtau_factor_gauss5_d3_dtau*delta*decay_gauss5
        + d2decay_gauss1_ddelta2*dpolynomial_gauss1_dtau + d2decay_gauss4_ddelta2*dpolynomial_gauss4_dtau +
        d2decay_gauss5_ddelta2*dpolynomial_gauss5_dtau +
        2.0*d2polynomial_gauss1_dtau_ddelta*ddecay_gauss1_ddelta +
        2.0*d2polynomial_gauss4_dtau_ddelta*ddecay_gauss4_ddelta +
        2.0*d2polynomial_gauss5_dtau_ddelta*ddecay_gauss5_ddelta;
    *dgaussian_terms_ddelta_out = dgaussian_terms_ddelta;
    *dgaussian_terms_dtau_out = dgaussian_terms_dtau;
    *d2gaussian_terms_ddelta2_out = d2gaussian_terms_ddelta2;
    *d2gaussian_terms_dtau2_out = d2gaussian_terms_dtau2;
    *d2gaussian_terms_dtau_ddelta_out = d2gaussian_terms_dtau_ddelta;
    *d3gaussian_terms_ddelta3_out = d3gaussian_terms_ddelta3;
    *d3gaussian_terms_dtau2_ddelta_out = d3gaussian_terms_dtau2_ddelta;
    *d3gaussian_terms_dtau3_out = d3gaussian_terms_dtau3;
    *d3gaussian_terms_dtau_ddelta2_out = d3gaussian_terms_dtau_ddelta2;
}

static void co2_residual(mask active, real tau, real delta, real dbell1_dtau, real d2bell1_dtau2, real
    dbell4_dtau, real d2bell4_dtau2, real d2decay_l2_ddelta2, real ddecay_l3_ddelta, real d2decay_l3_ddelta2,
    real ddecay_l4_ddelta, real d2decay_l4_ddelta2, real *restrict dalpha_r_ddelta_out, real *restrict
    dalpha_r_dtau_out, real *restrict d2alpha_r_ddelta2_out, real *restrict d2alpha_r_dtau2_out, real
    *restrict d2alpha_r_dtau_ddelta_out, real *restrict d3alpha_r_ddelta3_out, real *restrict
    d3alpha_r_dtau2_ddelta_out, real *restrict d3alpha_r_dtau3_out, real *restrict d3alpha_r_dtau_ddelta2_out)
{
    const real exponent_l1 = -delta;
    const real decay_l1 = lane_exp(exponent_l1);
    const real ddecay_l1_ddelta = -decay_l1;
    const real delta_pow2 = delta*delta;
    const real sqrt_tau = lane_sqrt(tau);
    const real tau_pow1p5 = sqrt_tau*tau;
    const real tau_factor_l1_d2 = 1.58417351097*tau_pow1p5;
    const real delta_pow4 = delta_pow2*delta_pow2;
    const real tau_pow2 = tau*tau;
    const real tau_factor_l1_d4 = -0.231327054055*sqrt_tau*tau_pow2;
    const real delta_pow5 = delta_pow4*delta;
    const real tau_factor_l1_d5 = 0.0581169164314 - 0.553691372054*tau_pow1p5 + 0.489466159094*tau_pow2;
    const real delta_pow3 = delta_pow2*delta;
    const real delta_pow6 = delta_pow3*delta_pow3;
    const real tau_factor_l1_d6 = 0.0624947905017*tau - 0.0242757398435 - 0.121758602252*tau_pow2;
    const real tau_factor_l1_d1 = 2.16589615432*tau_pow1p5;
    const real polynomial_l1 = delta_pow2*tau_factor_l1_d2 + delta_pow4*tau_factor_l1_d4 +
        delta_pow5*tau_factor_l1_d5 + delta_pow6*tau_factor_l1_d6 + tau_factor_l1_d1*delta;
    const real exponent_l2 = -delta_pow2;
    const real decay_l2 = lane_exp(exponent_l2);
    const real dexponent_l2_ddelta = -2.0*delta;
    const real ddecay_l2_ddelta = decay_l2*dexponent_l2_ddelta;
    const real delta_pow8 = delta_pow4*delta_pow4;
    const real tau_pow3 = tau_pow2*tau;
    const real tau_pow6 = tau_pow3*tau_pow3;
    const real tau_pow4 = tau_pow2*tau_pow2;
    const real tau_pow8 = tau_pow4*tau_pow4;
    const real tau_factor_l2_d4 = 0.0356127892703*tau_pow8 - 0.11960736638*tau_pow3 -
        0.0456193625088*tau_pow6;
    const real delta_pow7 = delta_pow6*delta;
    const real tau_factor_l2_d7 = -0.00744277271321*tau_pow6;
    const real tau_factor_l2_d1 = -0.370556852701*tau_pow3 - 0.0167758797004*tau_pow6;
    const real polynomial_l2 = delta_pow4*tau_factor_l2_d4 - 0.00173957049024*delta_pow8 +
        delta_pow7*tau_factor_l2_d7 + tau_factor_l2_d1*delta;
    const real exponent_l5 = -delta_pow5;
    const real decay_l5 = lane_exp(exponent_l5);
    const real dexponent_l5_ddelta = -5.0*delta_pow4;
    const real ddecay_l5_ddelta = decay_l5*dexponent_l5_ddelta;
    const real tau_pow7 = tau_pow6*tau;
    const real tau_pow14 = tau_pow7*tau_pow7;
    const real tau_factor_l5_d4 = 0.00559936517716*tau_pow14*tau_pow14;
    const real polynomial_l5 = delta_pow4*tau_factor_l5_d4;
    const real exponent_l6 = -delta_pow6;
    const real decay_l6 = lane_exp(exponent_l6);
    const real dexponent_l6_ddelta = -6.0*delta_pow5;
    const real ddecay_l6_ddelta = decay_l6*dexponent_l6_ddelta;
    const real tau_factor_l6_d8 = -0.000303351180556*tau_pow14;
    const real polynomial_l6 = delta_pow8*tau_factor_l6_d8;
    const real dpolynomial_l1_ddelta = 2.0*tau_factor_l1_d2*delta + 4.0*delta_pow3*tau_factor_l1_d4 +
        5.0*delta_pow4*tau_factor_l1_d5 + 6.0*delta_pow5*tau_factor_l1_d6 + tau_factor_l1_d1;
    const real dpolynomial_l2_ddelta = 4.0*delta_pow3*tau_factor_l2_d4 - 0.01391656392192*delta_pow7 +
        7.0*delta_pow6*tau_factor_l2_d7 + tau_factor_l2_d1;
    const real exponent_l3 = -delta_pow3;
    const real decay_l3 = lane_exp(exponent_l3);
    const real tau_factor_l3_d2 = -0.0218101212895*tau_pow7;
    const real tau_pow16 = tau_pow8*tau_pow8;
    const real tau_pow12 = tau_pow6*tau_pow6;
    const real tau_factor_l3_d3 = 0.0243321665592*tau_pow12 - 0.0374401334235*tau_pow16;
    const real dpolynomial_l3_ddelta = 2.0*tau_factor_l3_d2*delta + 3.0*delta_pow2*tau_factor_l3_d3;
    const real exponent_l4 = -delta_pow4;
    const real decay_l4 = lane_exp(exponent_l4);
    const real tau_pow24 = tau_pow12*tau_pow12;
    const real tau_pow5 = tau_pow4*tau;
    const real tau_pow10 = tau_pow5*tau_pow5;
    const real tau_pow11 = tau_pow10*tau;
    const real tau_pow22 = tau_pow11*tau_pow11;
    const real tau_factor_l4_d5 = 0.143387157569*tau_pow22 - 0.134919690833*tau_pow24;
    const real tau_factor_l4_d6 = -0.0231512250535*tau_pow16;
    const real tau_factor_l4_d7 = 0.0123631254929*tau_pow24;
    const real tau_factor_l4_d8 = 0.00210583219729*tau_pow8;
    const real delta_pow9 = delta_pow8*delta;
    const real tau_factor_l4_d10 = -0.000339585190264*tau_pow2;
    const real dpolynomial_l4_ddelta = 5.0*delta_pow4*tau_factor_l4_d5 + 6.0*delta_pow5*tau_factor_l4_d6 +
        7.0*delta_pow6*tau_factor_l4_d7 + 8.0*delta_pow7*tau_factor_l4_d8 + 10.0*delta_pow9*tau_factor_l4_d10;
    const real dpolynomial_l5_ddelta = 4.0*delta_pow3*tau_factor_l5_d4;
    const real dpolynomial_l6_ddelta = 8.0*delta_pow7*tau_factor_l6_d8;
    const real polynomial_l3 = delta_pow2*tau_factor_l3_d2 + delta_pow3*tau_factor_l3_d3;
    const real delta_pow10 = delta_pow5*delta_pow5;
    const real polynomial_l4 = delta_pow10*tau_factor_l4_d10 + delta_pow5*tau_factor_l4_d5 +
        delta_pow6*tau_factor_l4_d6 + delta_pow7*tau_factor_l4_d7 + delta_pow8*tau_factor_l4_d8;
    const real tau_pow0p75 = lane_sqrt(sqrt_tau)*sqrt_tau;
    const real tau_factor_l0_d2 = 0.317290055804*tau_pow0p75 + 0.548033158978*tau_pow2;
    const real tau_factor_l0_d3 = 0.122794112203*tau_pow0p75;
    const real tau_factor_l0_d1 = 0.388568232032 - 0.767531995925*tau_pow2 - 5.5867188535*tau +
        2.93854759427*tau_pow0p75;
    real dcritical_terms_ddelta, dcritical_terms_dtau, d2critical_terms_ddelta2, d2critical_terms_dtau2,
        d2critical_terms_dtau_ddelta, d3critical_terms_ddelta3, d3critical_terms_dtau2_ddelta,
        d3critical_terms_dtau3, d3critical_terms_dtau_ddelta2;
    co2_critical_terms(active, tau, delta, &dcritical_terms_ddelta, &dcritical_terms_dtau,
        &d2critical_terms_ddelta2, &d2critical_terms_dtau2, &d2critical_terms_dtau_ddelta,
        &d3critical_terms_ddelta3, &d3critical_terms_dtau2_ddelta, &d3critical_terms_dtau3,
        &d3critical_terms_dtau_ddelta2);
    real dgaussian_terms_ddelta, dgaussian_terms_dtau, d2gaussian_terms_ddelta2, d2gaussian_terms_dtau2,
        d2gaussian_terms_dtau_ddelta, d3gaussian_terms_ddelta3, d3gaussian_terms_dtau2_ddelta,
        d3gaussian_terms_dtau3, d3gaussian_terms_dtau_ddelta2;
    co2_gaussian_terms(active, tau, delta, dbell1_dtau, d2bell1_dtau2, dbell4_dtau, d2bell4_dtau2,
        &dgaussian_terms_ddelta, &dgaussian_terms_dtau, &d2gaussian_terms_ddelta2, &d2gaussian_terms_dtau2,
        &d2gaussian_terms_dtau_ddelta, &d3gaussian_terms_ddelta3, &d3gaussian_terms_dtau2_ddelta,
        &d3gaussian_terms_dtau3, &d3gaussian_terms_dtau_ddelta2);
    const real dalpha_r_ddelta = ddecay_l1_ddelta*polynomial_l1 + ddecay_l2_ddelta*polynomial_l2 +
        ddecay_l5_ddelta*polynomial_l5 + ddecay_l6_ddelta*polynomial_l6 + decay_l1*dpolynomial_l1_ddelta +
        decay_l2*dpolynomial_l2_ddelta + decay_l3*dpolynomial_l3_ddelta + decay_l4*dpolynomial_l4_ddelta +
        decay_l5*dpolynomial_l5_ddelta + decay_l6*dpolynomial_l6_ddelta + polynomial_l3*ddecay_l3_ddelta +
        polynomial_l4*ddecay_l4_ddelta + (2.0*tau_factor_l0_d2*delta + 3.0*delta_pow2*tau_factor_l0_d3 +
        tau_factor_l0_d1) + dcritical_terms_ddelta + dgaussian_terms_ddelta;
    const real dtau_factor_l1_d2_dtau = 2.376260266455*sqrt_tau;
    const real dtau_factor_l1_d4_dtau = -0.5783176351375*tau_pow1p5;
    const real dtau_factor_l1_d5_dtau = 0.978932318188*tau - 0.830537058081*sqrt_tau;
    const real dtau_factor_l1_d6_dtau = 0.0624947905017 - 0.243517204504*tau;
    const real dtau_factor_l1_d1_dtau = 3.24884423148*sqrt_tau;
    const real dpolynomial_l1_dtau = delta_pow2*dtau_factor_l1_d2_dtau + delta_pow4*dtau_factor_l1_d4_dtau +
        delta_pow5*dtau_factor_l1_d5_dtau + delta_pow6*dtau_factor_l1_d6_dtau + dtau_factor_l1_d1_dtau*delta;
    const real dtau_factor_l2_d4_dtau = 0.2849023141624*tau_pow7 - 0.35882209914*tau_pow2 -
        0.2737161750528*tau_pow5;
    const real dtau_factor_l2_d7_dtau = -0.04465663627926*tau_pow5;
    const real dtau_factor_l2_d1_dtau = -1.111670558103*tau_pow2 - 0.1006552782024*tau_pow5;
    const real dpolynomial_l2_dtau = delta_pow4*dtau_factor_l2_d4_dtau + delta_pow7*dtau_factor_l2_d7_dtau +
        dtau_factor_l2_d1_dtau*delta;
    const real dtau_factor_l3_d2_dtau = -0.1526708490265*tau_pow6;
    const real tau_pow15 = tau_pow14*tau;
    const real dtau_factor_l3_d3_dtau = 0.2919859987104*tau_pow11 - 0.599042134776*tau_pow15;
    const real dpolynomial_l3_dtau = delta_pow2*dtau_factor_l3_d2_dtau + delta_pow3*dtau_factor_l3_d3_dtau;
    const real dtau_factor_l4_d10_dtau = -0.000679170380528*tau;
    const real tau_pow23 = tau_pow22*tau;
    const real tau_pow20 = tau_pow10*tau_pow10;
    const real tau_pow21 = tau_pow20*tau;
    const real dtau_factor_l4_d5_dtau = 3.154517466518*tau_pow21 - 3.238072579992*tau_pow23;
    const real dtau_factor_l4_d6_dtau = -0.370419600856*tau_pow15;
    const real dtau_factor_l4_d7_dtau = 0.2967150118296*tau_pow23;
    const real dtau_factor_l4_d8_dtau = 0.01684665757832*tau_pow7;
    const real dpolynomial_l4_dtau = delta_pow10*dtau_factor_l4_d10_dtau + delta_pow5*dtau_factor_l4_d5_dtau
        + delta_pow6*dtau_factor_l4_d6_dtau + delta_pow7*dtau_factor_l4_d7_dtau +
        delta_pow8*dtau_factor_l4_d8_dtau;
    const real tau_pow13 = tau_pow12*tau;
    const real tau_pow26 = tau_pow13*tau_pow13;
    const real dtau_factor_l5_d4_dtau = 0.15678222496048*tau_pow26*tau;
    const real dpolynomial_l5_dtau = delta_pow4*dtau_factor_l5_d4_dtau;
    const real dtau_factor_l6_d8_dtau = -0.004246916527784*tau_pow13;
    const real dpolynomial_l6_dtau = delta_pow8*dtau_factor_l6_d8_dtau;
    const real inverse_tau = 1.0/tau;
    const real tau_powm0p25 = inverse_tau*tau_pow0p75;
    const real dtau_factor_l0_d2_dtau = 0.237967541853*tau_powm0p25 + 1.096066317956*tau;
    const real dtau_factor_l0_d3_dtau = 0.09209558415225*tau_powm0p25;
    const real dtau_factor_l0_d1_dtau = 2.2039106957025*tau_powm0p25 - 5.5867188535 - 1.53506399185*tau;
    const real dalpha_r_dtau = decay_l1*dpolynomial_l1_dtau + decay_l2*dpolynomial_l2_dtau +
        decay_l3*dpolynomial_l3_dtau + decay_l4*dpolynomial_l4_dtau + decay_l5*dpolynomial_l5_dtau +
        decay_l6*dpolynomial_l6_dtau + (delta_pow2*dtau_factor_l0_d2_dtau + delta_pow3*dtau_factor_l0_d3_dtau
        + dtau_factor_l0_d1_dtau*delta) + dcritical_terms_dtau + dgaussian_terms_dtau;
    const real d2exponent_l5_ddelta2 = -20.0*delta_pow3;
    const real dexponent_l5_ddelta_pow2 = dexponent_l5_ddelta*dexponent_l5_ddelta;
    const real d2decay_l5_ddelta2 = d2exponent_l5_ddelta2*decay_l5 + decay_l5*dexponent_l5_ddelta_pow2;
    const real d2exponent_l6_ddelta2 = -30.0*delta_pow4;
    const real dexponent_l6_ddelta_pow2 = dexponent_l6_ddelta*dexponent_l6_ddelta;
    const real d2decay_l6_ddelta2 = d2exponent_l6_ddelta2*decay_l6 + decay_l6*dexponent_l6_ddelta_pow2;
    const real d2polynomial_l1_ddelta2 = 2.0*tau_factor_l1_d2 + 12.0*delta_pow2*tau_factor_l1_d4 +
        20.0*delta_pow3*tau_factor_l1_d5 + 30.0*delta_pow4*tau_factor_l1_d6;
    const real d2polynomial_l2_ddelta2 = 12.0*delta_pow2*tau_factor_l2_d4 - 0.09741594745344*delta_pow6 +
        42.0*delta_pow5*tau_factor_l2_d7;
    const real d2polynomial_l3_ddelta2 = 2.0*tau_factor_l3_d2 + 6.0*tau_factor_l3_d3*delta;
    const real d2polynomial_l4_ddelta2 = 20.0*delta_pow3*tau_factor_l4_d5 + 30.0*delta_pow4*tau_factor_l4_d6
        + 42.0*delta_pow5*tau_factor_l4_d7 + 56.0*delta_pow6*tau_factor_l4_d8 +
        90.0*delta_pow8*tau_factor_l4_d10;
    const real d2polynomial_l5_ddelta2 = 12.0*delta_pow2*tau_factor_l5_d4;
    const real d2polynomial_l6_ddelta2 = 56.0*delta_pow6*tau_factor_l6_d8;
    const real d2alpha_r_ddelta2 = d2decay_l5_ddelta2*polynomial_l5 + d2decay_l6_ddelta2*polynomial_l6 +
        d2polynomial_l1_ddelta2*decay_l1 + d2polynomial_l2_ddelta2*decay_l2 +
        d2polynomial_l3_ddelta2*decay_l3 + d2polynomial_l4_ddelta2*decay_l4 +
        d2polynomial_l5_ddelta2*decay_l5 + d2polynomial_l6_ddelta2*decay_l6 + decay_l1*polynomial_l1 +
        polynomial_l2*d2decay_l2_ddelta2 + polynomial_l3*d2decay_l3_ddelta2 +
        polynomial_l4*d2decay_l4_ddelta2 + 2.0*ddecay_l1_ddelta*dpolynomial_l1_ddelta +
        2.0*ddecay_l2_ddelta*dpolynomial_l2_ddelta + 2.0*ddecay_l5_ddelta*dpolynomial_l5_ddelta +
        2.0*ddecay_l6_ddelta*dpolynomial_l6_ddelta + 2.0*dpolynomial_l3_ddelta*ddecay_l3_ddelta +
        2.0*dpolynomial_l4_ddelta*ddecay_l4_ddelta + (2.0*tau_factor_l0_d2 + 6.0*tau_factor_l0_d3*delta) +
        d2critical_terms_ddelta2 + d2gaussian_terms_ddelta2;
    const real tau_powm0p5 = inverse_tau*sqrt_tau;
    const real d2tau_factor_l1_d1_dtau2 = 1.62442211574*tau_powm0p5;
    const real d2tau_factor_l1_d2_dtau2 = 1.1881301332275*tau_powm0p5;
    const real d2tau_factor_l1_d4_dtau2 = -0.86747645270625*sqrt_tau;
    const real d2tau_factor_l1_d5_dtau2 = 0.978932318188 - 0.4152685290405*tau_powm0p5;
    const real d2polynomial_l1_dtau2 = d2tau_factor_l1_d1_dtau2*delta - 0.243517204504*delta_pow6 +
        d2tau_factor_l1_d2_dtau2*delta_pow2 + d2tau_factor_l1_d4_dtau2*delta_pow4 +
        d2tau_factor_l1_d5_dtau2*delta_pow5;
    const real d2tau_factor_l2_d1_dtau2 = -2.223341116206*tau - 0.503276391012*tau_pow4;
    const real d2tau_factor_l2_d4_dtau2 = 1.9943161991368*tau_pow6 - 0.71764419828*tau -
        1.368580875264*tau_pow4;
    const real d2tau_factor_l2_d7_dtau2 = -0.2232831813963*tau_pow4;
    const real d2polynomial_l2_dtau2 = d2tau_factor_l2_d1_dtau2*delta + d2tau_factor_l2_d4_dtau2*delta_pow4 +
        d2tau_factor_l2_d7_dtau2*delta_pow7;
    const real d2tau_factor_l3_d2_dtau2 = -0.916025094159*tau_pow5;
    const real d2tau_factor_l3_d3_dtau2 = 3.2118459858144*tau_pow10 - 8.98563202164*tau_pow14;
    const real d2polynomial_l3_dtau2 = d2tau_factor_l3_d2_dtau2*delta_pow2 +
        d2tau_factor_l3_d3_dtau2*delta_pow3;
    const real d2tau_factor_l4_d5_dtau2 = 66.244866796878*tau_pow20 - 74.475669339816*tau_pow22;
    const real d2tau_factor_l4_d6_dtau2 = -5.55629401284*tau_pow14;
    const real d2tau_factor_l4_d7_dtau2 = 6.8244452720808*tau_pow22;
    const real d2tau_factor_l4_d8_dtau2 = 0.11792660304824*tau_pow6;
    const real d2polynomial_l4_dtau2 = d2tau_factor_l4_d5_dtau2*delta_pow5 - 0.000679170380528*delta_pow10 +
        d2tau_factor_l4_d6_dtau2*delta_pow6 + d2tau_factor_l4_d7_dtau2*delta_pow7 +
        d2tau_factor_l4_d8_dtau2*delta_pow8;
    const real d2tau_factor_l5_d4_dtau2 = 4.23312007393296*tau_pow26;
    const real d2polynomial_l5_dtau2 = d2tau_factor_l5_d4_dtau2*delta_pow4;
    const real d2tau_factor_l6_d8_dtau2 = -0.055209914861192*tau_pow12;
    const real d2polynomial_l6_dtau2 = d2tau_factor_l6_d8_dtau2*delta_pow8;
    const real tau_powm2 = inverse_tau*inverse_tau;
    const real tau_powm1p25 = tau_pow0p75*tau_powm2;
    const real d2tau_factor_l0_d1_dtau2 = -1.53506399185 - 0.550977673925625*tau_powm1p25;
    const real d2tau_factor_l0_d2_dtau2 = 1.096066317956 - 0.05949188546325*tau_powm1p25;
    const real d2tau_factor_l0_d3_dtau2 = -0.0230238960380625*tau_powm1p25;
    const real d2alpha_r_dtau2 = d2polynomial_l1_dtau2*decay_l1 + d2polynomial_l2_dtau2*decay_l2 +
        d2polynomial_l3_dtau2*decay_l3 + d2polynomial_l4_dtau2*decay_l4 + d2polynomial_l5_dtau2*decay_l5 +
        d2polynomial_l6_dtau2*decay_l6 + (d2tau_factor_l0_d1_dtau2*delta +
        d2tau_factor_l0_d2_dtau2*delta_pow2 + d2tau_factor_l0_d3_dtau2*delta_pow3) + d2critical_terms_dtau2 +
        d2gaussian_terms_dtau2;
    const real d2polynomial_l1_dtau_ddelta = 2.0*dtau_factor_l1_d2_dtau*delta +
        4.0*delta_pow3*dtau_factor_l1_d4_dtau + 5.0*delta_pow4*dtau_factor_l1_d5_dtau +
        6.0*delta_pow5*dtau_factor_l1_d6_dtau + dtau_factor_l1_d1_dtau;
    const real d2polynomial_l2_dtau_ddelta = 4.0*delta_pow3*dtau_factor_l2_d4_dtau +
        7.0*delta_pow6*dtau_factor_l2_d7_dtau + dtau_factor_l2_d1_dtau;
    const real d2polynomial_l3_dtau_ddelta = 2.0*dtau_factor_l3_d2_dtau*delta +
        3.0*delta_pow2*dtau_factor_l3_d3_dtau;
    const real d2polynomial_l4_dtau_ddelta = 5.0*delta_pow4*dtau_factor_l4_d5_dtau +
        6.0*delta_pow5*dtau_factor_l4_d6_dtau + 7.0*delta_pow6*dtau_factor_l4_d7_dtau +
        8.0*delta_pow7*dtau_factor_l4_d8_dtau + 10.0*delta_pow9*dtau_factor_l4_d10_dtau;
    const real d2polynomial_l5_dtau_ddelta = 4.0*delta_pow3*dtau_factor_l5_d4_dtau;
    const real d2polynomial_l6_dtau_ddelta = 8.0*delta_pow7*dtau_factor_l6_d8_dtau;
    const real d2alpha_r_dtau_ddelta = d2polynomial_l1_dtau_ddelta*decay_l1 +
        d2polynomial_l2_dtau_ddelta*decay_l2 + d2polynomial_l3_dtau_ddelta*decay_l3 +
        d2polynomial_l4_dtau_ddelta*decay_l4 + d2polynomial_l5_dtau_ddelta*decay_l5 +
        d2polynomial_l6_dtau_ddelta*decay_l6 + ddecay_l1_ddelta*dpolynomial_l1_dtau +
        ddecay_l2_ddelta*dpolynomial_l2_dtau + ddecay_l5_ddelta*dpolynomial_l5_dtau +
        ddecay_l6_ddelta*dpolynomial_l6_dtau + dpolynomial_l3_dtau*ddecay_l3_ddelta +
        dpolynomial_l4_dtau*ddecay_l4_ddelta + (2.0*dtau_factor_l0_d2_dtau*delta +
        3.0*delta_pow2*dtau_factor_l0_d3_dtau + dtau_factor_l0_d1_dtau) + d2critical_terms_dtau_ddelta +
        d2gaussian_terms_dtau_ddelta;
    const real dexponent_l3_ddelta = -3.0*delta_pow2;
    const real d3decay_l3_ddelta3 = dexponent_l3_ddelta*dexponent_l3_ddelta*dexponent_l3_ddelta*decay_l3 -
        6.0*decay_l3 - 18.0*delta*decay_l3*dexponent_l3_ddelta;
    const real dexponent_l4_ddelta = -4.0*delta_pow3;
    const real d3decay_l4_ddelta3 = dexponent_l4_ddelta*dexponent_l4_ddelta*dexponent_l4_ddelta*decay_l4 -
        24.0*delta*decay_l4 - 36.0*delta_pow2*decay_l4*dexponent_l4_ddelta;
    const real d3decay_l5_ddelta3 = dexponent_l5_ddelta*dexponent_l5_ddelta_pow2*decay_l5 -
        60.0*delta_pow2*decay_l5 + 3.0*d2exponent_l5_ddelta2*decay_l5*dexponent_l5_ddelta;
    const real d3decay_l6_ddelta3 = dexponent_l6_ddelta*dexponent_l6_ddelta_pow2*decay_l6 -
        120.0*delta_pow3*decay_l6 + 3.0*d2exponent_l6_ddelta2*decay_l6*dexponent_l6_ddelta;
    const real d3polynomial_l1_ddelta3 = 24.0*tau_factor_l1_d4*delta + 60.0*delta_pow2*tau_factor_l1_d5 +
        120.0*delta_pow3*tau_factor_l1_d6;
    const real d3polynomial_l2_ddelta3 = 24.0*tau_factor_l2_d4*delta - 0.58449568472064*delta_pow5 +
        210.0*delta_pow4*tau_factor_l2_d7;
    const real d3polynomial_l4_ddelta3 = 60.0*delta_pow2*tau_factor_l4_d5 + 120.0*delta_pow3*tau_factor_l4_d6
        + 210.0*delta_pow4*tau_factor_l4_d7 + 336.0*delta_pow5*tau_factor_l4_d8 +
        720.0*delta_pow7*tau_factor_l4_d10;
    const real d3alpha_r_ddelta3 = 6.0*tau_factor_l3_d3*decay_l3 - decay_l1*polynomial_l1 +
        24.0*tau_factor_l5_d4*delta*decay_l5 + 336.0*delta_pow5*tau_factor_l6_d8*decay_l6 +
        (dexponent_l2_ddelta*dexponent_l2_ddelta*dexponent_l2_ddelta*decay_l2 -
        6.0*decay_l2*dexponent_l2_ddelta)*polynomial_l2 + d3decay_l3_ddelta3*polynomial_l3 +
        d3decay_l4_ddelta3*polynomial_l4 + d3decay_l5_ddelta3*polynomial_l5 +
        d3decay_l6_ddelta3*polynomial_l6 + d3polynomial_l1_ddelta3*decay_l1 +
        d3polynomial_l2_ddelta3*decay_l2 + d3polynomial_l4_ddelta3*decay_l4 +
        3.0*d2decay_l5_ddelta2*dpolynomial_l5_ddelta + 3.0*d2decay_l6_ddelta2*dpolynomial_l6_ddelta +
        3.0*d2polynomial_l1_ddelta2*ddecay_l1_ddelta + 3.0*d2polynomial_l2_ddelta2*ddecay_l2_ddelta +
        3.0*d2polynomial_l3_ddelta2*ddecay_l3_ddelta + 3.0*d2polynomial_l4_ddelta2*ddecay_l4_ddelta +
        3.0*d2polynomial_l5_ddelta2*ddecay_l5_ddelta + 3.0*d2polynomial_l6_ddelta2*ddecay_l6_ddelta +
        3.0*decay_l1*dpolynomial_l1_ddelta + 3.0*dpolynomial_l2_ddelta*d2decay_l2_ddelta2 +
        3.0*dpolynomial_l3_ddelta*d2decay_l3_ddelta2 + 3.0*dpolynomial_l4_ddelta*d2decay_l4_ddelta2 +
        6.0*tau_factor_l0_d3 + d3critical_terms_ddelta3 + d3gaussian_terms_ddelta3;
    const real d3polynomial_l1_dtau2_ddelta = 2.0*d2tau_factor_l1_d2_dtau2*delta - 1.461103227024*delta_pow5
        + 4.0*d2tau_factor_l1_d4_dtau2*delta_pow3 + 5.0*d2tau_factor_l1_d5_dtau2*delta_pow4 +
        d2tau_factor_l1_d1_dtau2;
    const real d3polynomial_l4_dtau2_ddelta = 5.0*d2tau_factor_l4_d5_dtau2*delta_pow4 -
        0.00679170380528*delta_pow9 + 6.0*d2tau_factor_l4_d6_dtau2*delta_pow5 +
        7.0*d2tau_factor_l4_d7_dtau2*delta_pow6 + 8.0*d2tau_factor_l4_d8_dtau2*delta_pow7;
    const real d3alpha_r_dtau2_ddelta = 4.0*d2tau_factor_l5_d4_dtau2*delta_pow3*decay_l5 +
        8.0*d2tau_factor_l6_d8_dtau2*delta_pow7*decay_l6 + (2.0*d2tau_factor_l3_d2_dtau2*delta +
        3.0*d2tau_factor_l3_d3_dtau2*delta_pow2)*decay_l3 + (4.0*d2tau_factor_l2_d4_dtau2*delta_pow3 +
        7.0*d2tau_factor_l2_d7_dtau2*delta_pow6 + d2tau_factor_l2_d1_dtau2)*decay_l2 +
        d2polynomial_l1_dtau2*ddecay_l1_ddelta + d2polynomial_l2_dtau2*ddecay_l2_ddelta +
        d2polynomial_l3_dtau2*ddecay_l3_ddelta + d2polynomial_l4_dtau2*ddecay_l4_ddelta +
        d2polynomial_l5_dtau2*ddecay_l5_ddelta + d2polynomial_l6_dtau2*ddecay_l6_ddelta +
        d3polynomial_l1_dtau2_ddelta*decay_l1 + d3polynomial_l4_dtau2_ddelta*decay_l4 +
        (2.0*d2tau_factor_l0_d2_dtau2*delta + 3.0*d2tau_factor_l0_d3_dtau2*delta_pow2 +
        d2tau_factor_l0_d1_dtau2) + d3critical_terms_dtau2_ddelta + d3gaussian_terms_dtau2_ddelta;
    const real tau_powm1p5 = sqrt_tau*tau_powm2;
    const real d3polynomial_l1_dtau3 = 0.20763426452025*tau_powm1p5*delta_pow5 -
        0.59406506661375*tau_powm1p5*delta_pow2 - 0.433738226353125*tau_powm0p5*delta_pow4 -
        0.81221105787*tau_powm1p5*delta;
    const real d3polynomial_l2_dtau3 = (-2.223341116206 - 2.013105564048*tau_pow3)*delta -
        0.8931327255852*tau_pow3*delta_pow7 + (11.9658971948208*tau_pow5 - 0.71764419828 -
        5.474323501056*tau_pow3)*delta_pow4;
    const real tau_pow9 = tau_pow8*tau;
    const real d3polynomial_l3_dtau3 = (32.118459858144*tau_pow9 - 125.79884830296*tau_pow13)*delta_pow3 -
        4.580125470795*tau_pow4*delta_pow2;
    const real d3polynomial_l4_dtau3 = 0.70755961828944*tau_pow5*delta_pow8 -
        77.78811617976*tau_pow13*delta_pow6 + 150.1377959857776*tau_pow21*delta_pow7 +
        (1324.89733593756*tau_pow9*tau_pow9*tau - 1638.464725475952*tau_pow21)*delta_pow5;
    const real tau_powm2p25 = inverse_tau*tau_powm2*tau_pow0p75;
    const real d3polynomial_l0_dtau3 = 0.0743648568290625*tau_powm2p25*delta_pow2 +
        0.028779870047578125*tau_powm2p25*delta_pow3 + 0.6887220924070313*tau_powm2p25*delta;
    const real d3alpha_r_dtau3 = 110.06112192225696*tau_pow24*tau*delta_pow4*decay_l5 -
        0.662518978334304*tau_pow11*delta_pow8*decay_l6 + d3polynomial_l1_dtau3*decay_l1 +
        d3polynomial_l2_dtau3*decay_l2 + d3polynomial_l3_dtau3*decay_l3 + d3polynomial_l4_dtau3*decay_l4 +
        d3critical_terms_dtau3 + d3gaussian_terms_dtau3 + d3polynomial_l0_dtau3;
    const real d3polynomial_l1_dtau_ddelta2 = 2.0*dtau_factor_l1_d2_dtau +
        12.0*delta_pow2*dtau_factor_l1_d4_dtau + 20.0*delta_pow3*dtau_factor_l1_d5_dtau +
        30.0*delta_pow4*dtau_factor_l1_d6_dtau;
    const real d3polynomial_l4_dtau_ddelta2 = 20.0*delta_pow3*dtau_factor_l4_d5_dtau +
        30.0*delta_pow4*dtau_factor_l4_d6_dtau + 42.0*delta_pow5*dtau_factor_l4_d7_dtau +
        56.0*delta_pow6*dtau_factor_l4_d8_dtau + 90.0*delta_pow8*dtau_factor_l4_d10_dtau;
    const real d3alpha_r_dtau_ddelta2 = 12.0*delta_pow2*dtau_factor_l5_d4_dtau*decay_l5 +
        56.0*delta_pow6*dtau_factor_l6_d8_dtau*decay_l6 + (2.0*dtau_factor_l3_d2_dtau +
        6.0*dtau_factor_l3_d3_dtau*delta)*decay_l3 + (12.0*delta_pow2*dtau_factor_l2_d4_dtau +
        42.0*delta_pow5*dtau_factor_l2_d7_dtau)*decay_l2 + d2decay_l5_ddelta2*dpolynomial_l5_dtau +
        d2decay_l6_ddelta2*dpolynomial_l6_dtau + d3polynomial_l1_dtau_ddelta2*decay_l1 +
        d3polynomial_l4_dtau_ddelta2*decay_l4 + decay_l1*dpolynomial_l1_dtau +
        dpolynomial_l2_dtau*d2decay_l2_ddelta2 + dpolynomial_l3_dtau*d2decay_l3_ddelta2 +
        dpolynomial_l4_dtau*d2decay_l4_ddelta2 + 2.0*d2polynomial_l1_dtau_ddelta*ddecay_l1_ddelta +
        2.0*d2polynomial_l2_dtau_ddelta*ddecay_l2_ddelta + 2.0*d2polynomial_l3_dtau_ddelta*ddecay_l3_ddelta +
        2.0*d2polynomial_l4_dtau_ddelta*ddecay_l4_ddelta + 2.0*d2polynomial_l5_dtau_ddelta*ddecay_l5_ddelta +
        2.0*d2polynomial_l6_dtau_ddelta*ddecay_l6_ddelta + (2.0*dtau_factor_l0_d2_dtau +
        6.0*dtau_factor_l0_d3_dtau*delta) + d3critical_terms_dtau_ddelta2 + d3gaussian_terms_dtau_ddelta2;
    *dalpha_r_ddelta_out = dalpha_r_ddelta;
    *dalpha_r_dtau_out = dalpha_r_dtau;
    *d2alpha_r_ddelta2_out = d2alpha_r_ddelta2;
    *d2alpha_r_dtau2_out = d2alpha_r_dtau2;
    *d2alpha_r_dtau_ddelta_out = d2alpha_r_dtau_ddelta;
    *d3alpha_r_ddelta3_out = d3alpha_r_ddelta3;
    *d3alpha_r_dtau2_ddelta_out = d3alpha_r_dtau2_ddelta;
    *d3alpha_r_dtau3_out = d3alpha_r_dtau3;
    *d3alpha_r_dtau_ddelta2_out = d3alpha_r_dtau_ddelta2;
}

static void n2_gaussian_terms(mask active, real tau, real delta, real *restrict gaussian_terms_out, real
    *restrict dgaussian_terms_ddelta_out, real *restrict dgaussian_terms_dtau_out, real *restrict
    d2gaussian_terms_ddelta2_out, real *restrict d2gaussian_terms_dtau2_out, real *restrict
    d2gaussian_terms_dtau_ddelta_out)
{
    const real delta_offset = delta - 1.0;
    const real delta_offset_pow2 = delta_offset*delta_offset;
    const real exponent_gauss1 = -20.0*delta_offset_pow2;
    const real decay_gauss1 = lane_exp(exponent_gauss1);
    const real tau_offset_1p16 = tau - 1.16;
    const real tau_offset_1p16_pow2 = tau_offset_1p16*tau_offset_1p16;
    const real bell1 = lane_exp(-325.0*tau_offset_1p16_pow2);
    const real tau_factor_gauss1_d1 = 19.6688194015*bell1 - 20.911560073*bell1*tau;
    const real polynomial_gauss1 = tau_factor_gauss1_d1*delta;
    const real exponent_gauss3 = -15.0*delta_offset_pow2;
    const real decay_gauss3 = lane_exp(exponent_gauss3);
    const real delta_pow2 = delta*delta;
    const real delta_pow3 = delta_pow2*delta;
    const real tau_offset_1p13 = tau - 1.13;
    const real tau_offset_1p13_pow2 = tau_offset_1p13*tau_offset_1p13;
    const real bell3 = lane_exp(-300.0*tau_offset_1p13_pow2);
    const real tau_pow2 = tau*tau;
    const real tau_factor_gauss3_d3 = 0.0167788306989*bell3*tau_pow2;
    const real polynomial_gauss3 = delta_pow3*tau_factor_gauss3_d3;
    const real exponent_gauss4 = -25.0*delta_offset_pow2;
    const real decay_gauss4 = lane_exp(exponent_gauss4);
    const real tau_offset_1p25 = tau - 1.25;
    const real tau_offset_1p25_pow2 = tau_offset_1p25*tau_offset_1p25;
    const real bell4 = lane_exp(-275.0*tau_offset_1p25_pow2);
    const real tau_pow3 = tau_pow2*tau;
    const real tau_factor_gauss4_d2 = 2627.67566274*bell4*tau_pow3;
    const real polynomial_gauss4 = delta_pow2*tau_factor_gauss4_d2;
    const real gaussian_terms = decay_gauss1*polynomial_gauss1 + decay_gauss3*polynomial_gauss3 +
        decay_gauss4*polynomial_gauss4;
    const real dexponent_gauss1_ddelta = -40.0*delta_offset;
    const real ddecay_gauss1_ddelta = decay_gauss1*dexponent_gauss1_ddelta;
    const real dexponent_gauss3_ddelta = -30.0*delta_offset;
    const real ddecay_gauss3_ddelta = decay_gauss3*dexponent_gauss3_ddelta;
    const real dexponent_gauss4_ddelta = -50.0*delta_offset;
    const real ddecay_gauss4_ddelta = decay_gauss4*dexponent_gauss4_ddelta;
    const real dpolynomial_gauss3_ddelta = 3.0*delta_pow2*tau_factor_gauss3_d3;
    const real dpolynomial_gauss4_ddelta = 2.0*tau_factor_gauss4_d2*delta;
    const real dgaussian_terms_ddelta = ddecay_gauss1_ddelta*polynomial_gauss1 +
        ddecay_gauss3_ddelta*polynomial_gauss3 + ddecay_gauss4_ddelta*polynomial_gauss4 +
        decay_gauss1*tau_factor_gauss1_d1 + decay_gauss3*dpolynomial_gauss3_ddelta +
        decay_gauss4*dpolynomial_gauss4_ddelta;
    const real dbell1_dtau = -650.0*bell1*tau_offset_1p16;
    const real dtau_factor_gauss1_d1_dtau = 19.6688194015*dbell1_dtau - 20.911560073*bell1 -
        20.911560073*dbell1_dtau*tau;
    const real dpolynomial_gauss1_dtau = dtau_factor_gauss1_d1_dtau*delta;
    const real dbell3_dtau = -600.0*bell3*tau_offset_1p13;
    const real dtau_factor_gauss3_d3_dtau = 0.0335576613978*bell3*tau + 0.0167788306989*dbell3_dtau*tau_pow2;
    const real dpolynomial_gauss3_dtau = delta_pow3*dtau_factor_gauss3_d3_dtau;
    const real dbell4_dtau = -550.0*bell4*tau_offset_1p25;
    const real dtau_factor_gauss4_d2_dtau = 2627.67566274*dbell4_dtau*tau_pow3 + 7883.02698822*bell4*tau_pow2;
    const real dpolynomial_gauss4_dtau = delta_pow2*dtau_factor_gauss4_d2_dtau;
    const real dgaussian_terms_dtau = decay_gauss1*dpolynomial_gauss1_dtau +
        decay_gauss3*dpolynomial_gauss3_dtau + decay_gauss4*dpolynomial_gauss4_dtau;
    const real d2gaussian_terms_ddelta2 = 2.0*tau_factor_gauss4_d2*decay_gauss4 +
        6.0*tau_factor_gauss3_d3*delta*decay_gauss3 + (dexponent_gauss4_ddelta*dexponent_gauss4_ddelta*
        decay_gauss4 - 50.0*decay_gauss4)*polynomial_gauss4 + (dexponent_gauss1_ddelta*
        dexponent_gauss1_ddelta*decay_gauss1 - 40.0*decay_gauss1)*polynomial_gauss1 +
        (dexponent_gauss3_ddelta*dexponent_gauss3_ddelta*decay_gauss3 - 30.0*decay_gauss3)*polynomial_gauss3
        + 2.0*ddecay_gauss1_ddelta*tau_factor_gauss1_d1 + 2.0*ddecay_gauss3_ddelta*dpolynomial_gauss3_ddelta
        + 2.0*ddecay_gauss4_ddelta*dpolynomial_gauss4_ddelta;
    const real d2tau_factor_gauss3_d3_dtau2 = 0.0335576613978*bell3 + 0.0671153227956*dbell3_dtau*tau +
        0.0167788306989*(360000.0*bell3*tau_offset_1p13_pow2 - 600.0*bell3)*tau_pow2;
    const real d2tau_factor_gauss4_d2_dtau2 = 2627.67566274*(302500.0*bell4*tau_offset_1p25_pow2 -
        550.0*bell4)*tau_pow3 + 15766.05397644*bell4*tau + 15766.05397644*dbell4_dtau*tau_pow2;
    const real d2bell1_dtau2 = 422500.0*bell1*tau_offset_1p16_pow2 - 650.0*bell1;
    const real d2polynomial_gauss1_dtau2 = (19.6688194015*d2bell1_dtau2 - 41.823120146*dbell1_dtau -
        20.911560073*d2bell1_dtau2*tau)*delta;
    const real d2gaussian_terms_dtau2 = d2tau_factor_gauss3_d3_dtau2*delta_pow3*decay_gauss3 +
        d2tau_factor_gauss4_d2_dtau2*delta_pow2*decay_gauss4 + d2polynomial_gauss1_dtau2*decay_gauss1;
    const real d2gaussian_terms_dtau_ddelta = 2.0*dtau_factor_gauss4_d2_dtau*delta*decay_gauss4 +
        3.0*delta_pow2*dtau_factor_gauss3_d3_dtau*decay_gauss3 + ddecay_gauss1_ddelta*dpolynomial_gauss1_dtau
        + ddecay_gauss3_ddelta*dpolynomial_gauss3_dtau + ddecay_gauss4_ddelta*dpolynomial_gauss4_dtau +
        decay_gauss1*dtau_factor_gauss1_d1_dtau;
    *gaussian_terms_out = gaussian_terms;
    *dgaussian_terms_ddelta_out = dgaussian_terms_ddelta;
    *dgaussian_terms_dtau_out = dgaussian_terms_dtau;
    *d2gaussian_terms_ddelta2_out = d2gaussian_terms_ddelta2;
    *d2gaussian_terms_dtau2_out = d2gaussian_terms_dtau2;
    *d2gaussian_terms_dtau_ddelta_out = d2gaussian_terms_dtau_ddelta;
}

static void n2_residual(mask active, real tau, real delta, real *restrict alpha_r_out, real *restrict
    dalpha_r_ddelta_out, real *restrict dalpha_r_dtau_out, real *restrict d2alpha_r_ddelta2_out, real
    *restrict d2alpha_r_dtau2_out, real *restrict d2alpha_r_dtau_ddelta_out)
{
    const real exponent_l1 = -delta;
    const real decay_l1 = lane_exp(exponent_l1);
    const real delta_pow2 = delta*delta;
    const real delta_pow3 = delta_pow2*delta;
    const real sqrt_tau = lane_sqrt(tau);
    const real tau_pow2 = tau*tau;
    const real tau_pow3 = tau_pow2*tau;
    const real tau_pow0p25 = lane_sqrt(sqrt_tau);
    const real tau_factor_l1_d3 = 0.421150636384*tau_pow0p25*tau - 0.0161962230825*sqrt_tau*tau_pow3;
    const real delta_pow4 = delta_pow2*delta_pow2;
    const real tau_factor_l1_d4 = 0.172100994165*tau;
    const real delta_pow6 = delta_pow3*delta_pow3;
    const real tau_factor_l1_d6 = 0.0168077305479*tau_pow3 + 0.00735448924933*sqrt_tau;
    const real delta_pow7 = delta_pow6*delta;
    const real tau_pow0p75 = sqrt_tau*tau_pow0p25;
    const real tau_factor_l1_d7 = -0.00107626664179 - 0.0137318088513*tau_pow0p75*tau_pow2;
    const real delta_pow8 = delta_pow4*delta_pow4;
    const real tau_pow2p5 = sqrt_tau*tau_pow2;
    const real tau_factor_l1_d8 = 0.00304432279419*tau_pow2p5 + 0.000635466899859*tau_pow0p75;
    const real tau_factor_l1_d1 = 0.564857472498*sqrt_tau - 0.481395031883*tau_pow2 -
        1.61720005987*tau_pow0p75;
    const real polynomial_l1 = delta_pow3*tau_factor_l1_d3 + delta_pow4*tau_factor_l1_d4 +
        delta_pow6*tau_factor_l1_d6 + delta_pow7*tau_factor_l1_d7 + delta_pow8*tau_factor_l1_d8 +
        tau_factor_l1_d1*delta;
    const real exponent_l2 = -delta_pow2;
    const real decay_l2 = lane_exp(exponent_l2);
    const real tau_pow6 = tau_pow3*tau_pow3;
    const real tau_factor_l2_d2 = -0.0723174889316*tau_pow6;
    const real tau_factor_l2_d3 = 0.0389644315272*tau_pow6;
    const real tau_factor_l2_d4 = -0.021220136391*tau_pow3;
    const real delta_pow5 = delta_pow4*delta;
    const real tau_factor_l2_d5 = 0.00408822981509*tau_pow3;
    const real tau_factor_l2_d8 = -5.51990017984e-05*tau_pow6;
    const real tau_pow4 = tau_pow2*tau_pow2;
    const real tau_factor_l2_d1 = -0.0435762336045*tau_pow4;
    const real polynomial_l2 = delta_pow2*tau_factor_l2_d2 + delta_pow3*tau_factor_l2_d3 +
        delta_pow4*tau_factor_l2_d4 + delta_pow5*tau_factor_l2_d5 + delta_pow8*tau_factor_l2_d8 +
        tau_factor_l2_d1*delta;
    const real exponent_l3 = -delta_pow3;
    const real decay_l3 = lane_exp(exponent_l3);
    const real tau_pow8 = tau_pow4*tau_pow4;
    const real tau_pow16 = tau_pow8*tau_pow8;
    const real tau_factor_l3_d4 = -0.0462016716479*tau_pow16;
    const real tau_pow5 = tau_pow4*tau;
    const real tau_pow10 = tau_pow5*tau_pow5;
    const real tau_pow11 = tau_pow10*tau;
    const real tau_pow7 = tau_pow6*tau;
    const real tau_pow14 = tau_pow7*tau_pow7;
    const real tau_pow15 = tau_pow14*tau;
    const real tau_factor_l3_d5 = 0.0368825891208*tau_pow15 - 0.00300311716011*tau_pow11;
    const real tau_pow12 = tau_pow6*tau_pow6;
    const real tau_factor_l3_d8 = -0.0025585684622*tau_pow12;
    const real polynomial_l3 = delta_pow4*tau_factor_l3_d4 + delta_pow5*tau_factor_l3_d5 +
        delta_pow8*tau_factor_l3_d8;
    const real exponent_l4 = -delta_pow4;
    const real decay_l4 = lane_exp(exponent_l4);
    const real tau_factor_l4_d3 = 0.00896915264558*tau_pow12;
    const real tau_factor_l4_d5 = -0.0044151337035*tau_pow7;
    const real tau_factor_l4_d6 = 0.00133722924858*tau_pow4;
    const real delta_pow9 = delta_pow8*delta;
    const real tau_factor_l4_d9 = 0.000264832491957*tau_pow16;
    const real polynomial_l4 = delta_pow3*tau_factor_l4_d3 + delta_pow5*tau_factor_l4_d5 +
        delta_pow6*tau_factor_l4_d6 + delta_pow9*tau_factor_l4_d9;
    real gaussian_terms, dgaussian_terms_ddelta, dgaussian_terms_dtau, d2gaussian_terms_ddelta2,
        d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta;
    n2_gaussian_terms(active, tau, delta, &gaussian_terms, &dgaussian_terms_ddelta, &dgaussian_terms_dtau,
        &d2gaussian_terms_ddelta2, &d2gaussian_terms_dtau2, &d2gaussian_terms_dtau_ddelta);
    const real tau_pow0p125 = lane_sqrt(tau_pow0p25);
    const real tau_pow0p875 = tau_pow0p125*tau_pow0p75;
    const real tau_factor_l0_d2 = 0.661883336938*sqrt_tau - 1.92902649201*tau_pow0p875;
    const real tau_pow0p375 = tau_pow0p125*tau_pow0p25;
    const real tau_factor_l0_d3 = 0.349943957581*tau_pow0p75 - 0.0622469309629*tau_pow0p375;
    const real tau_factor_l0_d1 = 0.924803575275*tau_pow0p25 - 0.492448489428*tau_pow0p875;
    const real polynomial_l0 = delta_pow2*tau_factor_l0_d2 + delta_pow3*tau_factor_l0_d3 +
        tau_factor_l0_d1*delta;
    const real alpha_r = decay_l1*polynomial_l1 + decay_l2*polynomial_l2 + decay_l3*polynomial_l3 +
        decay_l4*polynomial_l4 + gaussian_terms + polynomial_l0;
    const real ddecay_l1_ddelta = -decay_l1;
    const real dexponent_l2_ddelta = -2.0*delta;
    const real ddecay_l2_ddelta = decay_l2*dexponent_l2_ddelta;
    const real dexponent_l3_ddelta = -3.0*delta_pow2;
    const real ddecay_l3_ddelta = decay_l3*dexponent_l3_ddelta;
    const real dexponent_l4_ddelta = -4.0*delta_pow3;
    const real ddecay_l4_ddelta = decay_l4*dexponent_l4_ddelta;
    const real dpolynomial_l1_ddelta = 3.0*delta_pow2*tau_factor_l1_d3 + 4.0*delta_pow3*tau_factor_l1_d4 +
        6.0*delta_pow5*tau_factor_l1_d6 + 7.0*delta_pow6*tau_factor_l1_d7 + 8.0*delta_pow7*tau_factor_l1_d8 +
        tau_factor_l1_d1;
    const real dpolynomial_l2_ddelta = 2.0*tau_factor_l2_d2*delta + 3.0*delta_pow2*tau_factor_l2_d3 +
        4.0*delta_pow3*tau_factor_l2_d4 + 5.0*delta_pow4*tau_factor_l2_d5 + 8.0*delta_pow7*tau_factor_l2_d8 +
        tau_factor_l2_d1;
    const real dpolynomial_l3_ddelta = 4.0*delta_pow3*tau_factor_l3_d4 + 5.0*delta_pow4*tau_factor_l3_d5 +
        8.0*delta_pow7*tau_factor_l3_d8;
    const real dpolynomial_l4_ddelta = 3.0*delta_pow2*tau_factor_l4_d3 + 5.0*delta_pow4*tau_factor_l4_d5 +
        6.0*delta_pow5*tau_factor_l4_d6 + 9.0*delta_pow8*tau_factor_l4_d9;
    const real dalpha_r_ddelta = ddecay_l1_ddelta*polynomial_l1 + ddecay_l2_ddelta*polynomial_l2 +
        ddecay_l3_ddelta*polynomial_l3 + ddecay_l4_ddelta*polynomial_l4 + decay_l1*dpolynomial_l1_ddelta +
        decay_l2*dpolynomial_l2_ddelta + decay_l3*dpolynomial_l3_ddelta + decay_l4*dpolynomial_l4_ddelta +
        (2.0*tau_factor_l0_d2*delta + 3.0*delta_pow2*tau_factor_l0_d3 + tau_factor_l0_d1) +
        dgaussian_terms_ddelta;
    const real dtau_factor_l1_d3_dtau = 0.52643829548*tau_pow0p25 - 0.05668678078875*tau_pow2p5;
    const real inverse_tau = 1.0/tau;
    const real tau_powm0p5 = inverse_tau*sqrt_tau;
    const real dtau_factor_l1_d6_dtau = 0.0504231916437*tau_pow2 + 0.003677244624665*tau_powm0p5;
    const real dtau_factor_l1_d7_dtau = -0.037762474341075*tau_pow0p75*tau;
    const real tau_pow1p5 = sqrt_tau*tau;
    const real tau_powm0p25 = inverse_tau*tau_pow0p75;
    const real dtau_factor_l1_d8_dtau = 0.007610806985475*tau_pow1p5 + 0.00047660017489425*tau_powm0p25;
    const real dtau_factor_l1_d1_dtau = 0.282428736249*tau_powm0p5 - 1.2129000449025*tau_powm0p25 -
        0.962790063766*tau;
    const real dpolynomial_l1_dtau = 0.172100994165*delta_pow4 + delta_pow3*dtau_factor_l1_d3_dtau +
        delta_pow6*dtau_factor_l1_d6_dtau + delta_pow7*dtau_factor_l1_d7_dtau +
        delta_pow8*dtau_factor_l1_d8_dtau + dtau_factor_l1_d1_dtau*delta;
    const real dtau_factor_l2_d2_dtau = -0.4339049335896*tau_pow5;
    const real dtau_factor_l2_d3_dtau = 0.2337865891632*tau_pow5;
    const real dtau_factor_l2_d4_dtau = -0.063660409173*tau_pow2;
    const real dtau_factor_l2_d5_dtau = 0.01226468944527*tau_pow2;
    const real dtau_factor_l2_d8_dtau = -0.0003311940107904*tau_pow5;
    const real dtau_factor_l2_d1_dtau = -0.174304934418*tau_pow3;
    const real dpolynomial_l2_dtau = delta_pow2*dtau_factor_l2_d2_dtau + delta_pow3*dtau_factor_l2_d3_dtau +
        delta_pow4*dtau_factor_l2_d4_dtau + delta_pow5*dtau_factor_l2_d5_dtau +
        delta_pow8*dtau_factor_l2_d8_dtau + dtau_factor_l2_d1_dtau*delta;
    const real dtau_factor_l3_d4_dtau = -0.7392267463664*tau_pow15;
    const real dtau_factor_l3_d5_dtau = 0.553238836812*tau_pow14 - 0.03303428876121*tau_pow10;
    const real dtau_factor_l3_d8_dtau = -0.0307028215464*tau_pow11;
    const real dpolynomial_l3_dtau = delta_pow4*dtau_factor_l3_d4_dtau + delta_pow5*dtau_factor_l3_d5_dtau +
        delta_pow8*dtau_factor_l3_d8_dtau;
    const real dtau_factor_l4_d3_dtau = 0.10762983174696*tau_pow11;
    const real dtau_factor_l4_d5_dtau = -0.0309059359245*tau_pow6;
    const real dtau_factor_l4_d6_dtau = 0.00534891699432*tau_pow3;
    const real dtau_factor_l4_d9_dtau = 0.004237319871312*tau_pow15;
    const real dpolynomial_l4_dtau = delta_pow3*dtau_factor_l4_d3_dtau + delta_pow5*dtau_factor_l4_d5_dtau +
        delta_pow6*dtau_factor_l4_d6_dtau + delta_pow9*dtau_factor_l4_d9_dtau;
    const real tau_powm0p125 = inverse_tau*tau_pow0p875;
    const real dtau_factor_l0_d2_dtau = 0.330941668469*tau_powm0p5 - 1.68789818050875*tau_powm0p125;
    const real dtau_factor_l0_d3_dtau = 0.26245796818575*tau_powm0p25 -
        0.0233425991110875*inverse_tau*tau_pow0p375;
    const real tau_powm0p75 = inverse_tau*tau_pow0p25;
    const real dtau_factor_l0_d1_dtau = 0.23120089381875*tau_powm0p75 - 0.4308924282495*tau_powm0p125;
    const real dalpha_r_dtau = decay_l1*dpolynomial_l1_dtau + decay_l2*dpolynomial_l2_dtau +
        decay_l3*dpolynomial_l3_dtau + decay_l4*dpolynomial_l4_dtau + (delta_pow2*dtau_factor_l0_d2_dtau +
        delta_pow3*dtau_factor_l0_d3_dtau + dtau_factor_l0_d1_dtau*delta) + dgaussian_terms_dtau;
    const real d2polynomial_l1_ddelta2 = 6.0*tau_factor_l1_d3*delta + 12.0*delta_pow2*tau_factor_l1_d4 +
        30.0*delta_pow4*tau_factor_l1_d6 + 42.0*delta_pow5*tau_factor_l1_d7 +
        56.0*delta_pow6*tau_factor_l1_d8;
    const real d2polynomial_l2_ddelta2 = 2.0*tau_factor_l2_d2 + 6.0*tau_factor_l2_d3*delta +
        12.0*delta_pow2*tau_factor_l2_d4 + 20.0*delta_pow3*tau_factor_l2_d5 +
        56.0*delta_pow6*tau_factor_l2_d8;
    const real d2polynomial_l3_ddelta2 = 12.0*delta_pow2*tau_factor_l3_d4 + 20.0*delta_pow3*tau_factor_l3_d5
        + 56.0*delta_pow6*tau_factor_l3_d8;
    const real d2polynomial_l4_ddelta2 = 6.0*tau_factor_l4_d3*delta + 20.0*delta_pow3*tau_factor_l4_d5 +
        30.0*delta_pow4*tau_factor_l4_d6 + 72.0*delta_pow7*tau_factor_l4_d9;
    const real d2alpha_r_ddelta2 = (dexponent_l2_ddelta*dexponent_l2_ddelta*decay_l2 -
        2.0*decay_l2)*polynomial_l2 + (dexponent_l3_ddelta*dexponent_l3_ddelta*decay_l3 -
        6.0*delta*decay_l3)*polynomial_l3 + (dexponent_l4_ddelta*dexponent_l4_ddelta*decay_l4 -
        12.0*delta_pow2*decay_l4)*polynomial_l4 + d2polynomial_l1_ddelta2*decay_l1 +
        d2polynomial_l2_ddelta2*decay_l2 + d2polynomial_l3_ddelta2*decay_l3 +
        d2polynomial_l4_ddelta2*decay_l4 + decay_l1*polynomial_l1 +
        2.0*ddecay_l1_ddelta*dpolynomial_l1_ddelta + 2.0*ddecay_l2_ddelta*dpolynomial_l2_ddelta +
        2.0*ddecay_l3_ddelta*dpolynomial_l3_ddelta + 2.0*ddecay_l4_ddelta*dpolynomial_l4_ddelta +
        (2.0*tau_factor_l0_d2 + 6.0*tau_factor_l0_d3*delta) + d2gaussian_terms_ddelta2;
    const real tau_powm2 = inverse_tau*inverse_tau;
    const real tau_powm1p25 = tau_pow0p75*tau_powm2;
    const real tau_powm1p5 = sqrt_tau*tau_powm2;
    const real d2polynomial_l1_dtau2 = (0.0114162104782125*sqrt_tau -
        0.0001191500437235625*tau_powm1p25)*delta_pow8 - 0.06608433009688125*tau_pow0p75*delta_pow7 +
        (0.1008463832874*tau - 0.0018386223123325*tau_powm1p5)*delta_pow6 + (0.13160957387*tau_powm0p75 -
        0.141716951971875*tau_pow1p5)*delta_pow3 + (0.303225011225625*tau_powm1p25 - 0.962790063766 -
        0.1412143681245*tau_powm1p5)*delta;
    const real d2polynomial_l2_dtau2 = 1.168932945816*tau_pow4*delta_pow3 -
        2.169524667948*tau_pow4*delta_pow2 - 0.522914803254*tau_pow2*delta - 0.127320818346*tau*delta_pow4 -
        0.001655970053952*tau_pow4*delta_pow8 + 0.02452937889054*tau*delta_pow5;
    const real d2polynomial_l3_dtau2 = (7.745343715368*tau_pow12*tau -
        0.3303428876121*tau_pow8*tau)*delta_pow5 - 11.088401195496*tau_pow14*delta_pow4 -
        0.3377310370104*tau_pow10*delta_pow8;
    const real d2polynomial_l4_dtau2 = 0.01604675098296*tau_pow2*delta_pow6 -
        0.185435615547*tau_pow5*delta_pow5 + 0.06355979806968*tau_pow14*delta_pow9 +
        1.18392814921656*tau_pow10*delta_pow3;
    const real tau_powm1p125 = tau_pow0p875*tau_powm2;
    const real d2polynomial_l0_dtau2 = (0.014589124444429688*tau_pow0p375*tau_powm2 -
        0.0656144920464375*tau_powm1p25)*delta_pow3 + (0.21098727256359376*tau_powm1p125 -
        0.1654708342345*tau_powm1p5)*delta_pow2 + (0.0538615535311875*tau_powm1p125 -
        0.1734006703640625*tau_pow0p25*tau_powm2)*delta;
    const real d2alpha_r_dtau2 = d2polynomial_l1_dtau2*decay_l1 + d2polynomial_l2_dtau2*decay_l2 +
        d2polynomial_l3_dtau2*decay_l3 + d2polynomial_l4_dtau2*decay_l4 + d2gaussian_terms_dtau2 +
        d2polynomial_l0_dtau2;
    const real d2polynomial_l1_dtau_ddelta = 0.68840397666*delta_pow3 + 3.0*delta_pow2*dtau_factor_l1_d3_dtau
        + 6.0*delta_pow5*dtau_factor_l1_d6_dtau + 7.0*delta_pow6*dtau_factor_l1_d7_dtau +
        8.0*delta_pow7*dtau_factor_l1_d8_dtau + dtau_factor_l1_d1_dtau;
    const real d2polynomial_l2_dtau_ddelta = 2.0*dtau_factor_l2_d2_dtau*delta +
        3.0*delta_pow2*dtau_factor_l2_d3_dtau + 4.0*delta_pow3*dtau_factor_l2_d4_dtau +
        5.0*delta_pow4*dtau_factor_l2_d5_dtau + 8.0*delta_pow7*dtau_factor_l2_d8_dtau +
        dtau_factor_l2_d1_dtau;
    const real d2polynomial_l3_dtau_ddelta = 4.0*delta_pow3*dtau_factor_l3_d4_dtau +
        5.0*delta_pow4*dtau_factor_l3_d5_dtau + 8.0*delta_pow7*dtau_factor_l3_d8_dtau;
    const real d2polynomial_l4_dtau_ddelta = 3.0*delta_pow2*dtau_factor_l4_d3_dtau +
        5.0*delta_pow4*dtau_factor_l4_d5_dtau + 6.0*delta_pow5*dtau_factor_l4_d6_dtau +
        9.0*delta_pow8*dtau_factor_l4_d9_dtau;
    const real d2alpha_r_dtau_ddelta = d2polynomial_l1_dtau_ddelta*decay_l1 +
        d2polynomial_l2_dtau_ddelta*decay_l2 + d2polynomial_l3_dtau_ddelta*decay_l3 +
        d2polynomial_l4_dtau_ddelta*decay_l4 + ddecay_l1_ddelta*dpolynomial_l1_dtau +
        ddecay_l2_ddelta*dpolynomial_l2_dtau + ddecay_l3_ddelta*dpolynomial_l3_dtau +
        ddecay_l4_ddelta*dpolynomial_l4_dtau + (2.0*dtau_factor_l0_d2_dtau*delta +
        3.0*delta_pow2*dtau_factor_l0_d3_dtau + dtau_factor_l0_d1_dtau) + d2gaussian_terms_dtau_ddelta;
    *alpha_r_out = alpha_r;
    *dalpha_r_ddelta_out = dalpha_r_ddelta;
    *dalpha_r_dtau_out = dalpha_r_dtau;
    *d2alpha_r_ddelta2_out = d2alpha_r_ddelta2;
    *d2alpha_r_dtau2_out = d2alpha_r_dtau2;
    *d2alpha_r_dtau_ddelta_out = d2alpha_r_dtau_ddelta;
}

static void co2_n2_departure(mask active, real tau, real delta, real *restrict departure_out, real *restrict
    ddeparture_ddelta_out, real *restrict ddeparture_dtau_out, real *restrict d2departure_ddelta2_out, real
    *restrict d2departure_dtau2_out, real *restrict d2departure_dtau_ddelta_out)
{
    const real exponent_gerg1_sum = delta - 0.5;
    const real exponent_gerg1_product = -0.25*exponent_gerg1_sum*exponent_gerg1_sum;
    const real exponent_gerg1 = 0.375 - 0.75*delta + exponent_gerg1_product;
    const real decay_gerg1 = lane_exp(exponent_gerg1);
    const real ln_tau = lane_log(tau);
    const real tau_pow0p2 = lane_exp(0.2*ln_tau);
    const real tau_pow2 = tau*tau;
    const real tau_pow3 = tau_pow2*tau;
    const real tau_factor_gerg1_d1 = -1.137403208227*tau_pow0p2*tau_pow3;
    const real polynomial_gerg1 = tau_factor_gerg1_d1*delta;
    const real exponent_gerg2 = 0.5 - delta + exponent_gerg1_product;
    const real decay_gerg2 = lane_exp(exponent_gerg2);
    const real sqrt_tau = lane_sqrt(tau);
    const real tau_factor_gerg2_d1 = 0.76580544237358*sqrt_tau*tau_pow2;
    const real polynomial_gerg2 = tau_factor_gerg2_d1*delta;
    const real exponent_gerg3 = 1.0 - 2.0*delta;
    const real decay_gerg3 = lane_exp(exponent_gerg3);
    const real tau_pow4 = tau_pow2*tau_pow2;
    const real tau_factor_gerg3_d1 = 0.0042638000926819*tau_pow4*tau_pow4;
    const real polynomial_gerg3 = tau_factor_gerg3_d1*delta;
    const real exponent_gerg4 = 1.5 - 3.0*delta;
    const real decay_gerg4 = lane_exp(exponent_gerg4);
    const real delta_pow2 = delta*delta;
    const real tau_pow0p75 = lane_sqrt(sqrt_tau)*sqrt_tau;
    const real tau_factor_gerg4_d2 = 0.17673538204534*tau_pow0p75*tau_pow3;
    const real polynomial_gerg4 = delta_pow2*tau_factor_gerg4_d2;
    const real tau_pow0p85 = lane_exp(0.85*ln_tau);
    const real tau_factor_l0_d2 = 0.28661625028399*tau_pow0p85*tau;
    const real delta_pow3 = delta_pow2*delta;
    const real tau_pow0p4 = lane_exp(0.4*ln_tau);
    const real tau_factor_l0_d3 = -0.10919833861247*tau_pow0p4*tau;
    const real polynomial_l0 = delta_pow2*tau_factor_l0_d2 + delta_pow3*tau_factor_l0_d3;
    const real departure = decay_gerg1*polynomial_gerg1 + decay_gerg2*polynomial_gerg2 +
        decay_gerg3*polynomial_gerg3 + decay_gerg4*polynomial_gerg4 + polynomial_l0;
    const real exponent_gerg1_product_2 = -0.5*delta;
    const real dexponent_gerg1_ddelta = exponent_gerg1_product_2 - 0.5;
    const real ddecay_gerg1_ddelta = decay_gerg1*dexponent_gerg1_ddelta;
    const real dexponent_gerg2_ddelta = exponent_gerg1_product_2 - 0.75;
    const real ddecay_gerg2_ddelta = decay_gerg2*dexponent_gerg2_ddelta;
    const real ddecay_gerg3_ddelta = -2.0*decay_gerg3;
    const real ddecay_gerg4_ddelta = -3.0*decay_gerg4;
    const real dpolynomial_gerg4_ddelta = 2.0*tau_factor_gerg4_d2*delta;
    const real ddeparture_ddelta = ddecay_gerg1_ddelta*polynomial_gerg1 +
        ddecay_gerg2_ddelta*polynomial_gerg2 + ddecay_gerg3_ddelta*polynomial_gerg3 +
        ddecay_gerg4_ddelta*polynomial_gerg4 + decay_gerg1*tau_factor_gerg1_d1 +
        decay_gerg2*tau_factor_gerg2_d1 + decay_gerg3*tau_factor_gerg3_d1 +
        decay_gerg4*dpolynomial_gerg4_ddelta + (2.0*tau_factor_l0_d2*delta + 3.0*delta_pow2*tau_factor_l0_d3);
    const real dtau_factor_gerg1_d1_dtau = -3.6396902663264*tau_pow0p2*tau_pow2;
    const real dpolynomial_gerg1_dtau = dtau_factor_gerg1_d1_dtau*delta;
    const real dtau_factor_gerg2_d1_dtau = 1.91451360593395*sqrt_tau*tau;
    const real dpolynomial_gerg2_dtau = dtau_factor_gerg2_d1_dtau*delta;
    const real tau_pow6 = tau_pow3*tau_pow3;
    const real dtau_factor_gerg3_d1_dtau = 0.0341104007414552*tau_pow6*tau;
    const real dpolynomial_gerg3_dtau = dtau_factor_gerg3_d1_dtau*delta;
    const real dtau_factor_gerg4_d2_dtau = 0.662757682670025*tau_pow0p75*tau_pow2;
    const real dpolynomial_gerg4_dtau = delta_pow2*dtau_factor_gerg4_d2_dtau;
    const real dtau_factor_l0_d2_dtau = 0.5302400630253815*tau_pow0p85;
    const real dtau_factor_l0_d3_dtau = -0.152877674057458*tau_pow0p4;
    const real ddeparture_dtau = decay_gerg1*dpolynomial_gerg1_dtau + decay_gerg2*dpolynomial_gerg2_dtau +
        decay_gerg3*dpolynomial_gerg3_dtau + decay_gerg4*dpolynomial_gerg4_dtau +
        (delta_pow2*dtau_factor_l0_d2_dtau + delta_pow3*dtau_factor_l0_d3_dtau);
    const real d2departure_ddelta2 = 2.0*tau_factor_gerg4_d2*decay_gerg4 + 4.0*decay_gerg3*polynomial_gerg3 +
        9.0*decay_gerg4*polynomial_gerg4 + (dexponent_gerg1_ddelta*dexponent_gerg1_ddelta*decay_gerg1 -
        0.5*decay_gerg1)*polynomial_gerg1 + (dexponent_gerg2_ddelta*dexponent_gerg2_ddelta*decay_gerg2 -
        0.5*decay_gerg2)*polynomial_gerg2 + 2.0*ddecay_gerg1_ddelta*tau_factor_gerg1_d1 +
        2.0*ddecay_gerg2_ddelta*tau_factor_gerg2_d1 + 2.0*ddecay_gerg3_ddelta*tau_factor_gerg3_d1 +
        2.0*ddecay_gerg4_ddelta*dpolynomial_gerg4_ddelta + (2.0*tau_factor_l0_d2 +
        6.0*tau_factor_l0_d3*delta);
    const real inverse_tau = 1.0/tau;
    const real d2polynomial_l0_dtau2 = 0.4507040535715743*inverse_tau*tau_pow0p85*delta_pow2 -
        0.0611510696229832*inverse_tau*tau_pow0p4*delta_pow3;
    const real d2departure_dtau2 = 2.871770408900925*sqrt_tau*delta*decay_gerg2 -
        8.00731858591808*tau_pow0p2*tau*delta*decay_gerg1 +
        1.8225836273425688*tau_pow0p75*tau*delta_pow2*decay_gerg4 +
        0.2387728051901864*tau_pow6*delta*decay_gerg3 + d2polynomial_l0_dtau2;
    const real d2departure_dtau_ddelta = 2.0*dtau_factor_gerg4_d2_dtau*delta*decay_gerg4 +
        ddecay_gerg1_ddelta*dpolynomial_gerg1_dtau + ddecay_gerg2_ddelta*dpolynomial_gerg2_dtau +
        ddecay_gerg3_ddelta*dpolynomial_gerg3_dtau + ddecay_gerg4_ddelta*dpolynomial_gerg4_dtau +
        decay_gerg1*dtau_factor_gerg1_d1_dtau + decay_gerg2*dtau_factor_gerg2_d1_dtau +
        decay_gerg3*dtau_factor_gerg3_d1_dtau + (2.0*dtau_factor_l0_d2_dtau*delta +
        3.0*delta_pow2*dtau_factor_l0_d3_dtau);
    *departure_out = departure;
    *ddeparture_ddelta_out = ddeparture_ddelta;
    *ddeparture_dtau_out = ddeparture_dtau;
    *d2departure_ddelta2_out = d2departure_ddelta2;
    *d2departure_dtau2_out = d2departure_dtau2;
    *d2departure_dtau_ddelta_out = d2departure_dtau_ddelta;
}

static void o2_residual(mask active, real tau, real delta, real *restrict alpha_r_out, real *restrict
    dalpha_r_ddelta_out, real *restrict dalpha_r_dtau_out, real *restrict d2alpha_r_ddelta2_out, real
    *restrict d2alpha_r_dtau2_out, real *restrict d2alpha_r_dtau_ddelta_out)
{
    const real delta_pow2 = delta*delta;
    const real exponent_l2 = -delta_pow2;
    const real decay_l2 = lane_exp(exponent_l2);
    const real delta_pow4 = delta_pow2*delta_pow2;
    const real delta_pow5 = delta_pow4*delta;
    const real delta_pow10 = delta_pow5*delta_pow5;
    const real sqrt_tau = lane_sqrt(tau);
    const real tau_pow2 = tau*tau;
    const real tau_pow4 = tau_pow2*tau_pow2;
    const real tau_pow5 = tau_pow4*tau;
    const real tau_pow5p5 = sqrt_tau*tau_pow5;
    const real tau_factor_l2_d10 = -0.0008325206232*tau_pow5p5;
    const real tau_pow3 = tau_pow2*tau;
    const real tau_pow3p5 = sqrt_tau*tau_pow3;
    const real tau_factor_l2_d2 = 0.127550919*tau_pow3p5 - 0.09067701064*tau_pow5p5;
    const real delta_pow3 = delta_pow2*delta;
    const real tau_pow6 = tau_pow3*tau_pow3;
    const real tau_pow7 = tau_pow6*tau;
    const real tau_factor_l2_d3 = -0.03623278059*tau_pow7 - 0.03540084206*tau_pow3;
    const real tau_factor_l2_d5 = 0.0132769929*tau_pow6;
    const real delta_pow6 = delta_pow3*delta_pow3;
    const real tau_pow8 = tau_pow4*tau_pow4;
    const real tau_factor_l2_d6 = -0.0003254111865*sqrt_tau*tau_pow8;
    const real delta_pow7 = delta_pow6*delta;
    const real tau_factor_l2_d7 = -0.008313582932*tau_pow4;
    const real delta_pow8 = delta_pow4*delta_pow4;
    const real tau_pow6p5 = sqrt_tau*tau_pow6;
    const real tau_factor_l2_d8 = 0.002124570559*tau_pow6p5;
    const real tau_factor_l2_d1 = 0.08735941958*tau_pow6 - 0.2127082589*tau_pow5;
    const real polynomial_l2 = delta_pow10*tau_factor_l2_d10 + delta_pow2*tau_factor_l2_d2 +
        delta_pow3*tau_factor_l2_d3 + delta_pow5*tau_factor_l2_d5 + delta_pow6*tau_factor_l2_d6 +
        delta_pow7*tau_factor_l2_d7 + delta_pow8*tau_factor_l2_d8 + tau_factor_l2_d1*delta;
    const real exponent_l4 = -delta_pow4;
    const real decay_l4 = lane_exp(exponent_l4);
    const real tau_pow10 = tau_pow5*tau_pow5;
    const real tau_pow11 = tau_pow10*tau;
    const real tau_pow22 = tau_pow11*tau_pow11;
    const real tau_factor_l4_d2 = -2.626173276e-05*tau_pow22;
    const real tau_pow9 = tau_pow8*tau;
    const real tau_pow18 = tau_pow9*tau_pow9;
    const real tau_factor_l4_d3 = 0.002599581482*tau_pow11 + 0.009984649663*tau_pow18;
    const real tau_pow23 = tau_pow22*tau;
    const real tau_factor_l4_d4 = 0.002199923153*tau_pow11 - 0.02591350486*tau_pow23;
    const real tau_pow16 = tau_pow8*tau_pow8;
    const real tau_pow17 = tau_pow16*tau;
    const real tau_factor_l4_d5 = 0.1478355637*tau_pow18 - 0.01011251078*tau_pow23 - 0.1259630848*tau_pow17;
    const real polynomial_l4 = delta_pow2*tau_factor_l4_d2 + delta_pow3*tau_factor_l4_d3 +
        delta_pow4*tau_factor_l4_d4 + delta_pow5*tau_factor_l4_d5;
    const real inverse_tau = 1.0/tau;
    const real tau_powm0p5 = inverse_tau*sqrt_tau;
    const real tau_pow1p5 = sqrt_tau*tau;
    const real tau_factor_l0_d2 = 0.03017891294*tau_pow2 + 0.02370620711*tau_powm0p5 +
        0.09771730573*tau_pow1p5;
    const real tau_pow2p5 = sqrt_tau*tau_pow2;
    const real tau_factor_l0_d3 = 0.02273353212 - 0.04052698943*tau_pow2p5 + 0.01357254086*tau;
    const real tau_factor_l0_d7 = 2.953466883e-07*tau_pow5 + 0.0005113182277*tau_pow2;
    const real tau_factor_l0_d8 = -8.687645072e-05*tau_pow2;
    const real tau_factor_l0_d1 = 0.3983768749 - 1.846157454*tau_pow1p5 + 0.4183473197*tau_pow2p5;
    const real polynomial_l0 = 0.0005454628515*delta_pow6 + delta_pow2*tau_factor_l0_d2 +
        delta_pow3*tau_factor_l0_d3 + delta_pow7*tau_factor_l0_d7 + delta_pow8*tau_factor_l0_d8 +
        tau_factor_l0_d1*delta;
    const real alpha_r = decay_l2*polynomial_l2 + decay_l4*polynomial_l4 + polynomial_l0;
    const real dexponent_l2_ddelta = -2.0*delta;
    const real ddecay_l2_ddelta = decay_l2*dexponent_l2_ddelta;
    const real dexponent_l4_ddelta = -4.0*delta_pow3;
    const real ddecay_l4_ddelta = decay_l4*dexponent_l4_ddelta;
    const real delta_pow9 = delta_pow8*delta;
    const real dpolynomial_l2_ddelta = 2.0*tau_factor_l2_d2*delta + 3.0*delta_pow2*tau_factor_l2_d3 +
        5.0*delta_pow4*tau_factor_l2_d5 + 6.0*delta_pow5*tau_factor_l2_d6 + 7.0*delta_pow6*tau_factor_l2_d7 +
        8.0*delta_pow7*tau_factor_l2_d8 + 10.0*delta_pow9*tau_factor_l2_d10 + tau_factor_l2_d1;
    const real dpolynomial_l4_ddelta = 2.0*tau_factor_l4_d2*delta + 3.0*delta_pow2*tau_factor_l4_d3 +
        4.0*delta_pow3*tau_factor_l4_d4 + 5.0*delta_pow4*tau_factor_l4_d5;
    const real dpolynomial_l0_ddelta = 0.003272777109*delta_pow5 + 2.0*tau_factor_l0_d2*delta +
        3.0*delta_pow2*tau_factor_l0_d3 + 7.0*delta_pow6*tau_factor_l0_d7 + 8.0*delta_pow7*tau_factor_l0_d8 +
        tau_factor_l0_d1;
    const real dalpha_r_ddelta = ddecay_l2_ddelta*polynomial_l2 + ddecay_l4_ddelta*polynomial_l4 +
        decay_l2*dpolynomial_l2_ddelta + decay_l4*dpolynomial_l4_ddelta + dpolynomial_l0_ddelta;
    const real tau_pow4p5 = sqrt_tau*tau_pow4;
    const real dtau_factor_l2_d10_dtau = -0.0045788634276*tau_pow4p5;
    const real dtau_factor_l2_d2_dtau = 0.4464282165*tau_pow2p5 - 0.49872355852*tau_pow4p5;
    const real dtau_factor_l2_d3_dtau = -0.25362946413*tau_pow6 - 0.10620252618*tau_pow2;
    const real dtau_factor_l2_d5_dtau = 0.0796619574*tau_pow5;
    const real dtau_factor_l2_d6_dtau = -0.00276599508525*sqrt_tau*tau_pow7;
    const real dtau_factor_l2_d7_dtau = -0.033254331728*tau_pow3;
    const real dtau_factor_l2_d8_dtau = 0.0138097086335*tau_pow5p5;
    const real dtau_factor_l2_d1_dtau = 0.52415651748*tau_pow5 - 1.0635412945*tau_pow4;
    const real dpolynomial_l2_dtau = delta_pow10*dtau_factor_l2_d10_dtau + delta_pow2*dtau_factor_l2_d2_dtau
        + delta_pow3*dtau_factor_l2_d3_dtau + delta_pow5*dtau_factor_l2_d5_dtau +
        delta_pow6*dtau_factor_l2_d6_dtau + delta_pow7*dtau_factor_l2_d7_dtau +
        delta_pow8*dtau_factor_l2_d8_dtau + dtau_factor_l2_d1_dtau*delta;
    const real tau_pow20 = tau_pow10*tau_pow10;
    const real tau_pow21 = tau_pow20*tau;
    const real dtau_factor_l4_d2_dtau = -0.00057775812072*tau_pow21;
    const real dtau_factor_l4_d3_dtau = 0.028595396302*tau_pow10 + 0.179723693934*tau_pow17;
    const real dtau_factor_l4_d4_dtau = 0.024199154683*tau_pow10 - 0.59601061178*tau_pow22;
    const real dtau_factor_l4_d5_dtau = 2.6610401466*tau_pow17 - 0.23258774794*tau_pow22 -
        2.1413724416*tau_pow16;
    const real dpolynomial_l4_dtau = delta_pow2*dtau_factor_l4_d2_dtau + delta_pow3*dtau_factor_l4_d3_dtau +
        delta_pow4*dtau_factor_l4_d4_dtau + delta_pow5*dtau_factor_l4_d5_dtau;
    const real tau_powm2 = inverse_tau*inverse_tau;
    const real dtau_factor_l0_d2_dtau = 0.06035782588*tau - 0.011853103555*sqrt_tau*tau_powm2 +
        0.146575958595*sqrt_tau;
    const real dtau_factor_l0_d3_dtau = 0.01357254086 - 0.101317473575*tau_pow1p5;
    const real dtau_factor_l0_d7_dtau = 1.4767334415e-06*tau_pow4 + 0.0010226364554*tau;
    const real dtau_factor_l0_d8_dtau = -0.00017375290144*tau;
    const real dtau_factor_l0_d1_dtau = 1.04586829925*tau_pow1p5 - 2.769236181*sqrt_tau;
    const real dpolynomial_l0_dtau = delta_pow2*dtau_factor_l0_d2_dtau + delta_pow3*dtau_factor_l0_d3_dtau +
        delta_pow7*dtau_factor_l0_d7_dtau + delta_pow8*dtau_factor_l0_d8_dtau + dtau_factor_l0_d1_dtau*delta;
    const real dalpha_r_dtau = decay_l2*dpolynomial_l2_dtau + decay_l4*dpolynomial_l4_dtau +
        dpolynomial_l0_dtau;
    const real d2polynomial_l2_ddelta2 = 2.0*tau_factor_l2_d2 + 6.0*tau_factor_l2_d3*delta +
        20.0*delta_pow3*tau_factor_l2_d5 + 30.0*delta_pow4*tau_factor_l2_d6 +
        42.0*delta_pow5*tau_factor_l2_d7 + 56.0*delta_pow6*tau_factor_l2_d8 +
        90.0*delta_pow8*tau_factor_l2_d10;
    const real d2polynomial_l4_ddelta2 = 2.0*tau_factor_l4_d2 + 6.0*tau_factor_l4_d3*delta +
        12.0*delta_pow2*tau_factor_l4_d4 + 20.0*delta_pow3*tau_factor_l4_d5;
    const real d2polynomial_l0_ddelta2 = 2.0*tau_factor_l0_d2 + 0.016363885545*delta_pow4 +
        6.0*tau_factor_l0_d3*delta + 42.0*delta_pow5*tau_factor_l0_d7 + 56.0*delta_pow6*tau_factor_l0_d8;
    const real d2alpha_r_ddelta2 = (dexponent_l2_ddelta*dexponent_l2_ddelta*decay_l2 -
        2.0*decay_l2)*polynomial_l2 + (dexponent_l4_ddelta*dexponent_l4_ddelta*decay_l4 -
        12.0*delta_pow2*decay_l4)*polynomial_l4 + d2polynomial_l2_ddelta2*decay_l2 +
        d2polynomial_l4_ddelta2*decay_l4 + 2.0*ddecay_l2_ddelta*dpolynomial_l2_ddelta +
        2.0*ddecay_l4_ddelta*dpolynomial_l4_ddelta + d2polynomial_l0_ddelta2;
    const real d2polynomial_l2_dtau2 = 0.398309787*tau_pow4*delta_pow5 -
        0.0206048854242*tau_pow3p5*delta_pow10 - 0.020744963139375*tau_pow6p5*delta_pow6 -
        0.099762995184*tau_pow2*delta_pow7 + 0.07595339748425*tau_pow4p5*delta_pow8 +
        (1.11607054125*tau_pow1p5 - 2.24425601334*tau_pow3p5)*delta_pow2 + (-1.52177678478*tau_pow5 -
        0.21240505236*tau)*delta_pow3 + (2.6207825874*tau_pow4 - 4.254165178*tau_pow3)*delta;
    const real d2tau_factor_l4_d5_dtau2 = 45.2376824922*tau_pow16 - 5.11693045468*tau_pow21 -
        34.2619590656*tau_pow7*tau_pow7*tau;
    const real d2polynomial_l4_dtau2 = (0.24199154683*tau_pow9 - 13.11223345916*tau_pow21)*delta_pow4 -
        0.01213292053512*tau_pow20*delta_pow2 + (0.28595396302*tau_pow9 +
        3.055302796878*tau_pow16)*delta_pow3 + d2tau_factor_l4_d5_dtau2*delta_pow5;
    const real d2polynomial_l0_dtau2 = (0.0010226364554 + 5.906933766e-06*tau_pow3)*delta_pow7 -
        0.00017375290144*delta_pow8 - 0.1519762103625*sqrt_tau*delta_pow3 + (1.568802448875*sqrt_tau -
        1.3846180905*tau_powm0p5)*delta + (0.06035782588 + 0.0177796553325*inverse_tau*tau_powm2*sqrt_tau +
        0.0732879792975*tau_powm0p5)*delta_pow2;
    const real d2alpha_r_dtau2 = d2polynomial_l2_dtau2*decay_l2 + d2polynomial_l4_dtau2*decay_l4 +
        d2polynomial_l0_dtau2;
    const real d2polynomial_l2_dtau_ddelta = 2.0*dtau_factor_l2_d2_dtau*delta +
        3.0*delta_pow2*dtau_factor_l2_d3_dtau + 5.0*delta_pow4*dtau_factor_l2_d5_dtau +
        6.0*delta_pow5*dtau_factor_l2_d6_dtau + 7.0*delta_pow6*dtau_factor_l2_d7_dtau +
        8.0*delta_pow7*dtau_factor_l2_d8_dtau + 10.0*delta_pow9*dtau_factor_l2_d10_dtau +
        dtau_factor_l2_d1_dtau;
    const real d2polynomial_l4_dtau_ddelta = 2.0*dtau_factor_l4_d2_dtau*delta +
        3.0*delta_pow2*dtau_factor_l4_d3_dtau + 4.0*delta_pow3*dtau_factor_l4_d4_dtau +
        5.0*delta_pow4*dtau_factor_l4_d5_dtau;
    const real d2polynomial_l0_dtau_ddelta = 2.0*dtau_factor_l0_d2_dtau*delta +
        3.0*delta_pow2*dtau_factor_l0_d3_dtau + 7.0*delta_pow6*dtau_factor_l0_d7_dtau +
        8.0*delta_pow7*dtau_factor_l0_d8_dtau + dtau_factor_l0_d1_dtau;
    const real d2alpha_r_dtau_ddelta = d2polynomial_l2_dtau_ddelta*decay_l2 +
        d2polynomial_l4_dtau_ddelta*decay_l4 + ddecay_l2_ddelta*dpolynomial_l2_dtau +
        ddecay_l4_ddelta*dpolynomial_l4_dtau + d2polynomial_l0_dtau_ddelta;
    *alpha_r_out = alpha_r;
    *dalpha_r_ddelta_out = dalpha_r_ddelta;
    *dalpha_r_dtau_out = dalpha_r_dtau;
    *d2alpha_r_ddelta2_out = d2alpha_r_ddelta2;
    *d2alpha_r_dtau2_out = d2alpha_r_dtau2;
    *d2alpha_r_dtau_ddelta_out = d2alpha_r_dtau_ddelta;
}

static void ar_gaussian_terms(mask active, real tau, real delta, real *restrict gaussian_terms_out, real
    *restrict dgaussian_terms_ddelta_out, real *restrict dgaussian_terms_dtau_out, real *restrict
    d2gaussian_terms_ddelta2_out, real *restrict d2gaussian_terms_dtau2_out, real *restrict
    d2gaussian_terms_dtau_ddelta_out)
{
    const real delta_offset = delta - 1.0;
    const real exponent_gauss1 = -20.0*delta_offset*delta_offset;
    const real decay_gauss1 = lane_exp(exponent_gauss1);
    const real delta_pow2 = delta*delta;
    const real tau_offset_1p17 = tau - 1.17;
    const real tau_offset_1p17_pow2 = tau_offset_1p17*tau_offset_1p17;
    const real bell3 = lane_exp(-300.0*tau_offset_1p17_pow2);
    const real tau_offset_1p11 = tau - 1.11;
    const real tau_offset_1p11_pow2 = tau_offset_1p11*tau_offset_1p11;
    const real bell1 = lane_exp(-250.0*tau_offset_1p11_pow2);
    const real tau_pow2 = tau*tau;
    const real tau_pow3 = tau_pow2*tau;
    const real tau_factor_gauss1_d2 = 1.5315490030516*bell3 + 0.0058552454482774*bell1*tau_pow3;
    const real delta_pow3 = delta_pow2*delta;
    const real bell4 = lane_exp(-225.0*tau_offset_1p11_pow2);
    const real tau_factor_gauss1_d3 = -0.0027380447449783*bell4;
    const real tau_offset_1p14 = tau - 1.14;
    const real tau_offset_1p14_pow2 = tau_offset_1p14*tau_offset_1p14;
    const real bell2 = lane_exp(-375.0*tau_offset_1p14_pow2);
    const real tau_factor_gauss1_d1 = -0.69251908270028*bell2*tau;
    const real polynomial_gauss1 = delta_pow2*tau_factor_gauss1_d2 + delta_pow3*tau_factor_gauss1_d3 +
        tau_factor_gauss1_d1*delta;
    const real gaussian_terms = decay_gauss1*polynomial_gauss1;
    const real dexponent_gauss1_ddelta = -40.0*delta_offset;
    const real ddecay_gauss1_ddelta = decay_gauss1*dexponent_gauss1_ddelta;
    const real dpolynomial_gauss1_ddelta = 2.0*tau_factor_gauss1_d2*delta +
        3.0*delta_pow2*tau_factor_gauss1_d3 + tau_factor_gauss1_d1;
    const real dgaussian_terms_ddelta = ddecay_gauss1_ddelta*polynomial_gauss1 +
        decay_gauss1*dpolynomial_gauss1_ddelta;
    const real dbell1_dtau = -500.0*bell1*tau_offset_1p11;
    const real dtau_factor_gauss1_d2_dtau = 0.0058552454482774*dbell1_dtau*tau_pow3 -
        918.92940183096*bell3*tau_offset_1p17 + 0.0175657363448322*bell1*tau_pow2;
    const real dtau_factor_gauss1_d3_dtau = 1.232120135240235*bell4*tau_offset_1p11;
    const real dbell2_dtau = -750.0*bell2*tau_offset_1p14;
    const real dtau_factor_gauss1_d1_dtau = -0.69251908270028*bell2 - 0.69251908270028*dbell2_dtau*tau;
    const real dpolynomial_gauss1_dtau = delta_pow2*dtau_factor_gauss1_d2_dtau +
        delta_pow3*dtau_factor_gauss1_d3_dtau + dtau_factor_gauss1_d1_dtau*delta;
    const real dgaussian_terms_dtau = decay_gauss1*dpolynomial_gauss1_dtau;
    const real d2gaussian_terms_ddelta2 = (dexponent_gauss1_ddelta*dexponent_gauss1_ddelta*decay_gauss1 -
        40.0*decay_gauss1)*polynomial_gauss1 + (2.0*tau_factor_gauss1_d2 +
        6.0*tau_factor_gauss1_d3*delta)*decay_gauss1 + 2.0*ddecay_gauss1_ddelta*dpolynomial_gauss1_ddelta;
    const real d2tau_factor_gauss1_d1_dtau2 = -1.38503816540056*dbell2_dtau -
        0.69251908270028*(562500.0*bell2*tau_offset_1p14_pow2 - 750.0*bell2)*tau;
    const real d2tau_factor_gauss1_d2_dtau2 = 1.5315490030516*(360000.0*bell3*tau_offset_1p17_pow2 -
        600.0*bell3) + 0.0058552454482774*(250000.0*bell1*tau_offset_1p11_pow2 - 500.0*bell1)*tau_pow3 +
        0.0351314726896644*bell1*tau + 0.0351314726896644*dbell1_dtau*tau_pow2;
    const real d2polynomial_gauss1_dtau2 = d2tau_factor_gauss1_d1_dtau2*delta -
        0.0027380447449783*(202500.0*bell4*tau_offset_1p11_pow2 - 450.0*bell4)*delta_pow3 +
        d2tau_factor_gauss1_d2_dtau2*delta_pow2;
    const real d2gaussian_terms_dtau2 = d2polynomial_gauss1_dtau2*decay_gauss1;
    const real d2gaussian_terms_dtau_ddelta = (2.0*dtau_factor_gauss1_d2_dtau*delta +
        3.0*delta_pow2*dtau_factor_gauss1_d3_dtau + dtau_factor_gauss1_d1_dtau)*decay_gauss1 +
        ddecay_gauss1_ddelta*dpolynomial_gauss1_dtau;
    *gaussian_terms_out = gaussian_terms;
    *dgaussian_terms_ddelta_out = dgaussian_terms_ddelta;
    *dgaussian_terms_dtau_out = dgaussian_terms_dtau;
    *d2gaussian_terms_ddelta2_out = d2gaussian_terms_ddelta2;
    *d2gaussian_terms_dtau2_out = d2gaussian_terms_dtau2;
    *d2gaussian_terms_dtau_ddelta_out = d2gaussian_terms_dtau_ddelta;
}

static void ar_residual(mask active, real tau, real delta, real *restrict alpha_r_out, real *restrict
    dalpha_r_ddelta_out, real *restrict dalpha_r_dtau_out, real *restrict d2alpha_r_ddelta2_out, real
    *restrict d2alpha_r_dtau2_out, real *restrict d2alpha_r_dtau_ddelta_out)
{
    const real exponent_l1 = -delta;
    const real decay_l1 = lane_exp(exponent_l1);
    const real delta_pow2 = delta*delta;
    const real delta_pow3 = delta_pow2*delta;
    const real delta_pow6 = delta_pow3*delta_pow3;
    const real delta_pow7 = delta_pow6*delta;
    const real delta_pow4 = delta_pow2*delta_pow2;
    const real delta_pow5 = delta_pow4*delta;
    const real delta_pow10 = delta_pow5*delta_pow5;
    const real sqrt_tau = lane_sqrt(tau);
    const real tau_factor_l1_d10 = 0.00013013415603147*tau - 8.2659729025197e-05*sqrt_tau;
    const real tau_factor_l1_d3 = 0.031019986287345*tau;
    const real tau_pow2 = tau*tau;
    const real tau_pow4 = tau_pow2*tau_pow2;
    const real tau_factor_l1_d4 = 0.093891137419581*tau_pow4 - 0.030777086002437*tau_pow2;
    const real tau_pow3 = tau_pow2*tau;
    const real tau_factor_l1_d5 = -0.090643210682031*tau_pow3;
    const real tau_factor_l1_d1 = 0.33230017695794*sqrt_tau*tau_pow3 - 0.32181391750702*tau_pow3;
    const real polynomial_l1 = delta_pow10*tau_factor_l1_d10 - 0.00045778349276654*delta_pow7 +
        delta_pow3*tau_factor_l1_d3 + delta_pow4*tau_factor_l1_d4 + delta_pow5*tau_factor_l1_d5 +
        tau_factor_l1_d1*delta;
    const real exponent_l2 = -delta_pow2;
    const real decay_l2 = lane_exp(exponent_l2);
    const real tau_pow6 = tau_pow3*tau_pow3;
    const real tau_pow7 = tau_pow6*tau;
    const real tau_factor_l2_d2 = -0.024455169960535*tau_pow7 - 0.011397840001996*tau;
    const real tau_pow5 = tau_pow4*tau;
    const real tau_factor_l2_d4 = 0.058889471093674*tau_pow6 - 0.064324067175955*tau_pow5;
    const real delta_pow8 = delta_pow4*delta_pow4;
    const real tau_factor_l2_d8 = -0.00064933552112965*tau_pow6;
    const real polynomial_l2 = delta_pow2*tau_factor_l2_d2 + delta_pow4*tau_factor_l2_d4 +
        delta_pow8*tau_factor_l2_d8;
    const real exponent_l3 = -delta_pow3;
    const real decay_l3 = lane_exp(exponent_l3);
    const real tau_pow10 = tau_pow5*tau_pow5;
    const real tau_factor_l3_d3 = -0.013889862158435*tau_pow10;
    const real tau_pow14 = tau_pow7*tau_pow7;
    const real tau_pow12 = tau_pow6*tau_pow6;
    const real tau_pow13 = tau_pow12*tau;
    const real tau_factor_l3_d5 = 0.4048983929691*tau_pow13 - 0.38612519594749*tau_pow14;
    const real tau_pow11 = tau_pow10*tau;
    const real tau_factor_l3_d6 = 0.15977647596482*tau_pow14 - 0.18817142332233*tau_pow11;
    const real tau_pow8 = tau_pow4*tau_pow4;
    const real tau_factor_l3_d7 = 0.053985518513856*tau_pow8 - 0.028953417958014*tau_pow14;
    const real tau_factor_l3_d8 = -0.013025413381384*tau_pow6;
    const real delta_pow9 = delta_pow8*delta;
    const real tau_factor_l3_d9 = 0.0028948696775778*tau_pow7;
    const real polynomial_l3 = delta_pow3*tau_factor_l3_d3 + delta_pow5*tau_factor_l3_d5 +
        delta_pow6*tau_factor_l3_d6 + delta_pow7*tau_factor_l3_d7 + delta_pow8*tau_factor_l3_d8 +
        delta_pow9*tau_factor_l3_d9;
    const real exponent_l4 = -delta_pow4;
    const real decay_l4 = lane_exp(exponent_l4);
    const real tau_factor_l4_d5 = -0.0022647134304796*tau_pow12*tau_pow12;
    const real tau_pow22 = tau_pow11*tau_pow11;
    const real tau_factor_l4_d6 = 0.0017616456196368*tau_pow22;
    const real polynomial_l4 = delta_pow5*tau_factor_l4_d5 + delta_pow6*tau_factor_l4_d6;
    real gaussian_terms, dgaussian_terms_ddelta, dgaussian_terms_dtau, d2gaussian_terms_ddelta2,
        d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta;
    ar_gaussian_terms(active, tau, delta, &gaussian_terms, &dgaussian_terms_ddelta, &dgaussian_terms_dtau,
        &d2gaussian_terms_ddelta2, &d2gaussian_terms_dtau2, &d2gaussian_terms_dtau_ddelta);
    const real tau_pow0p25 = lane_sqrt(sqrt_tau);
    const real tau_pow0p75 = sqrt_tau*tau_pow0p25;
    const real tau_pow2p75 = tau_pow0p75*tau_pow2;
    const real tau_factor_l0_d2 = 0.40035933626752*tau_pow0p25 - 0.12164978798599 -
        0.27136062699129*tau_pow0p75 + 0.24211924579645*tau_pow2p75;
    const real tau_factor_l0_d3 = 0.005788958318557 - 0.041097335615341*tau_pow2;
    const real tau_factor_l0_d4 = 0.024710761541614*tau_pow0p75;
    const real tau_factor_l0_d1 = 0.088722304990011 - 0.14909014431486*tau_pow2p75 - 1.682011565409*tau -
        0.1202480460094*tau_pow4 + 0.70514805167298*tau_pow0p25;
    const real polynomial_l0 = delta_pow2*tau_factor_l0_d2 + delta_pow3*tau_factor_l0_d3 +
        delta_pow4*tau_factor_l0_d4 + tau_factor_l0_d1*delta;
    const real alpha_r = decay_l1*polynomial_l1 + decay_l2*polynomial_l2 + decay_l3*polynomial_l3 +
        decay_l4*polynomial_l4 + gaussian_terms + polynomial_l0;
    const real ddecay_l1_ddelta = -decay_l1;
    const real dexponent_l2_ddelta = -2.0*delta;
    const real ddecay_l2_ddelta = decay_l2*dexponent_l2_ddelta;
    const real dexponent_l3_ddelta = -3.0*delta_pow2;
    const real ddecay_l3_ddelta = decay_l3*dexponent_l3_ddelta;
    const real dexponent_l4_ddelta = -4.0*delta_pow3;
    const real ddecay_l4_ddelta = decay_l4*dexponent_l4_ddelta;
    const real dpolynomial_l1_ddelta = 3.0*delta_pow2*tau_factor_l1_d3 - 0.00320448444936578*delta_pow6 +
        4.0*delta_pow3*tau_factor_l1_d4 + 5.0*delta_pow4*tau_factor_l1_d5 + 10.0*delta_pow9*tau_factor_l1_d10
        + tau_factor_l1_d1;
    const real dpolynomial_l2_ddelta = 2.0*tau_factor_l2_d2*delta + 4.0*delta_pow3*tau_factor_l2_d4 +
        8.0*delta_pow7*tau_factor_l2_d8;
    const real dpolynomial_l3_ddelta = 3.0*delta_pow2*tau_factor_l3_d3 + 5.0*delta_pow4*tau_factor_l3_d5 +
        6.0*delta_pow5*tau_factor_l3_d6 + 7.0*delta_pow6*tau_factor_l3_d7 + 8.0*delta_pow7*tau_factor_l3_d8 +
        9.0*delta_pow8*tau_factor_l3_d9;
    const real dpolynomial_l4_ddelta = 5.0*delta_pow4*tau_factor_l4_d5 + 6.0*delta_pow5*tau_factor_l4_d6;
    const real dpolynomial_l0_ddelta = 2.0*tau_factor_l0_d2*delta + 3.0*delta_pow2*tau_factor_l0_d3 +
        4.0*delta_pow3*tau_factor_l0_d4 + tau_factor_l0_d1;
    const real dalpha_r_ddelta = ddecay_l1_ddelta*polynomial_l1 + ddecay_l2_ddelta*polynomial_l2 +
        ddecay_l3_ddelta*polynomial_l3 + ddecay_l4_ddelta*polynomial_l4 + decay_l1*dpolynomial_l1_ddelta +
        decay_l2*dpolynomial_l2_ddelta + decay_l3*dpolynomial_l3_ddelta + decay_l4*dpolynomial_l4_ddelta +
        dgaussian_terms_ddelta + dpolynomial_l0_ddelta;
    const real inverse_tau = 1.0/tau;
    const real dtau_factor_l1_d10_dtau = 0.00013013415603147 - 4.13298645125985e-05*inverse_tau*sqrt_tau;
    const real dtau_factor_l1_d4_dtau = 0.375564549678324*tau_pow3 - 0.061554172004874*tau;
    const real dtau_factor_l1_d5_dtau = -0.271929632046093*tau_pow2;
    const real dtau_factor_l1_d1_dtau = 1.16305061935279*sqrt_tau*tau_pow2 - 0.96544175252106*tau_pow2;
    const real dpolynomial_l1_dtau = 0.031019986287345*delta_pow3 + delta_pow10*dtau_factor_l1_d10_dtau +
        delta_pow4*dtau_factor_l1_d4_dtau + delta_pow5*dtau_factor_l1_d5_dtau + dtau_factor_l1_d1_dtau*delta;
    const real dtau_factor_l2_d2_dtau = -0.011397840001996 - 0.171186189723745*tau_pow6;
    const real dtau_factor_l2_d4_dtau = 0.353336826562044*tau_pow5 - 0.321620335879775*tau_pow4;
    const real dtau_factor_l2_d8_dtau = -0.0038960131267779*tau_pow5;
    const real dpolynomial_l2_dtau = delta_pow2*dtau_factor_l2_d2_dtau + delta_pow4*dtau_factor_l2_d4_dtau +
        delta_pow8*dtau_factor_l2_d8_dtau;
    const real tau_pow9 = tau_pow8*tau;
    const real dtau_factor_l3_d3_dtau = -0.13889862158435*tau_pow9;
    const real dtau_factor_l3_d5_dtau = 5.2636791085983*tau_pow12 - 5.40575274326486*tau_pow13;
    const real dtau_factor_l3_d6_dtau = 2.23687066350748*tau_pow13 - 2.06988565654563*tau_pow10;
    const real dtau_factor_l3_d7_dtau = 0.431884148110848*tau_pow7 - 0.405347851412196*tau_pow13;
    const real dtau_factor_l3_d8_dtau = -0.078152480288304*tau_pow5;
    const real dtau_factor_l3_d9_dtau = 0.0202640877430446*tau_pow6;
    const real dpolynomial_l3_dtau = delta_pow3*dtau_factor_l3_d3_dtau + delta_pow5*dtau_factor_l3_d5_dtau +
        delta_pow6*dtau_factor_l3_d6_dtau + delta_pow7*dtau_factor_l3_d7_dtau +
        delta_pow8*dtau_factor_l3_d8_dtau + delta_pow9*dtau_factor_l3_d9_dtau;
    const real dtau_factor_l4_d5_dtau = -0.0543531223315104*tau_pow22*tau;
    const real tau_pow20 = tau_pow10*tau_pow10;
    const real dtau_factor_l4_d6_dtau = 0.0387562036320096*tau_pow20*tau;
    const real dpolynomial_l4_dtau = delta_pow5*dtau_factor_l4_d5_dtau + delta_pow6*dtau_factor_l4_d6_dtau;
    const real tau_powm0p25 = inverse_tau*tau_pow0p75;
    const real tau_powm0p75 = inverse_tau*tau_pow0p25;
    const real tau_pow1p75 = tau_pow0p75*tau;
    const real dtau_factor_l0_d2_dtau = 0.10008983406688*tau_powm0p75 - 0.2035204702434675*tau_powm0p25 +
        0.6658279259402375*tau_pow1p75;
    const real dtau_factor_l0_d3_dtau = -0.082194671230682*tau;
    const real dtau_factor_l0_d4_dtau = 0.0185330711562105*tau_powm0p25;
    const real dtau_factor_l0_d1_dtau = 0.176287012918245*tau_powm0p75 - 1.682011565409 -
        0.409997896865865*tau_pow1p75 - 0.4809921840376*tau_pow3;
    const real dpolynomial_l0_dtau = delta_pow2*dtau_factor_l0_d2_dtau + delta_pow3*dtau_factor_l0_d3_dtau +
        delta_pow4*dtau_factor_l0_d4_dtau + dtau_factor_l0_d1_dtau*delta;
    const real dalpha_r_dtau = decay_l1*dpolynomial_l1_dtau + decay_l2*dpolynomial_l2_dtau +
        decay_l3*dpolynomial_l3_dtau + decay_l4*dpolynomial_l4_dtau + dgaussian_terms_dtau +
        dpolynomial_l0_dtau;
    const real d2polynomial_l1_ddelta2 = 6.0*tau_factor_l1_d3*delta - 0.01922690669619468*delta_pow5 +
        12.0*delta_pow2*tau_factor_l1_d4 + 20.0*delta_pow3*tau_factor_l1_d5 +
        90.0*delta_pow8*tau_factor_l1_d10;
    const real d2polynomial_l2_ddelta2 = 2.0*tau_factor_l2_d2 + 12.0*delta_pow2*tau_factor_l2_d4 +
        56.0*delta_pow6*tau_factor_l2_d8;
    const real d2polynomial_l3_ddelta2 = 6.0*tau_factor_l3_d3*delta + 20.0*delta_pow3*tau_factor_l3_d5 +
        30.0*delta_pow4*tau_factor_l3_d6 + 42.0*delta_pow5*tau_factor_l3_d7 +
        56.0*delta_pow6*tau_factor_l3_d8 + 72.0*delta_pow7*tau_factor_l3_d9;
    const real d2polynomial_l0_ddelta2 = 2.0*tau_factor_l0_d2 + 6.0*tau_factor_l0_d3*delta +
        12.0*delta_pow2*tau_factor_l0_d4;
    const real d2alpha_r_ddelta2 = (dexponent_l2_ddelta*dexponent_l2_ddelta*decay_l2 -
        2.0*decay_l2)*polynomial_l2 + (dexponent_l3_ddelta*dexponent_l3_ddelta*decay_l3 -
        6.0*delta*decay_l3)*polynomial_l3 + (dexponent_l4_ddelta*dexponent_l4_ddelta*decay_l4 -
        12.0*delta_pow2*decay_l4)*polynomial_l4 + (20.0*delta_pow3*tau_factor_l4_d5 +
        30.0*delta_pow4*tau_factor_l4_d6)*decay_l4 + d2polynomial_l1_ddelta2*decay_l1 +
        d2polynomial_l2_ddelta2*decay_l2 + d2polynomial_l3_ddelta2*decay_l3 + decay_l1*polynomial_l1 +
        2.0*ddecay_l1_ddelta*dpolynomial_l1_ddelta + 2.0*ddecay_l2_ddelta*dpolynomial_l2_ddelta +
        2.0*ddecay_l3_ddelta*dpolynomial_l3_ddelta + 2.0*ddecay_l4_ddelta*dpolynomial_l4_ddelta +
        d2gaussian_terms_ddelta2 + d2polynomial_l0_ddelta2;
    const real tau_powm2 = inverse_tau*inverse_tau;
    const real d2polynomial_l1_dtau2 = 2.066493225629925e-05*sqrt_tau*tau_powm2*delta_pow10 -
        0.543859264092186*tau*delta_pow5 + (1.126693649034972*tau_pow2 - 0.061554172004874)*delta_pow4 +
        (2.907626548381975*sqrt_tau*tau - 1.93088350504212*tau)*delta;
    const real d2polynomial_l2_dtau2 = (1.76668413281022*tau_pow4 - 1.2864813435191*tau_pow3)*delta_pow4 -
        1.02711713834247*tau_pow5*delta_pow2 - 0.0194800656338895*tau_pow4*delta_pow8;
    const real d2polynomial_l3_dtau2 = 0.1215845264582676*tau_pow5*delta_pow9 -
        1.25008759425915*tau_pow8*delta_pow3 - 0.39076240144152*tau_pow4*delta_pow8 +
        (63.1641493031796*tau_pow11 - 70.27478566244318*tau_pow12)*delta_pow5 + (3.023189036775936*tau_pow6 -
        5.269522068358548*tau_pow12)*delta_pow7 + (29.07931862559724*tau_pow12 -
        20.6988565654563*tau_pow9)*delta_pow6;
    const real tau_powm1p25 = tau_pow0p75*tau_powm2;
    const real tau_powm1p75 = tau_pow0p25*tau_powm2;
    const real d2polynomial_l0_dtau2 = (-0.7174963195152637*tau_pow0p75 - 0.13221525968868375*tau_powm1p75 -
        1.4429765521128*tau_pow2)*delta - 0.082194671230682*delta_pow3 -
        0.004633267789052625*tau_powm1p25*delta_pow4 + (0.050880117560866876*tau_powm1p25 -
        0.07506737555016*tau_powm1p75 + 1.1651988703954157*tau_pow0p75)*delta_pow2;
    const real d2alpha_r_dtau2 = (0.8138802762722016*tau_pow20*delta_pow6 -
        1.2501218136247392*tau_pow22*delta_pow5)*decay_l4 + d2polynomial_l1_dtau2*decay_l1 +
        d2polynomial_l2_dtau2*decay_l2 + d2polynomial_l3_dtau2*decay_l3 + d2gaussian_terms_dtau2 +
        d2polynomial_l0_dtau2;
    const real d2polynomial_l1_dtau_ddelta = 0.093059958862035*delta_pow2 +
        4.0*delta_pow3*dtau_factor_l1_d4_dtau + 5.0*delta_pow4*dtau_factor_l1_d5_dtau +
        10.0*delta_pow9*dtau_factor_l1_d10_dtau + dtau_factor_l1_d1_dtau;
    const real d2polynomial_l2_dtau_ddelta = 2.0*dtau_factor_l2_d2_dtau*delta +
        4.0*delta_pow3*dtau_factor_l2_d4_dtau + 8.0*delta_pow7*dtau_factor_l2_d8_dtau;
    const real d2polynomial_l3_dtau_ddelta = 3.0*delta_pow2*dtau_factor_l3_d3_dtau +
        5.0*delta_pow4*dtau_factor_l3_d5_dtau + 6.0*delta_pow5*dtau_factor_l3_d6_dtau +
        7.0*delta_pow6*dtau_factor_l3_d7_dtau + 8.0*delta_pow7*dtau_factor_l3_d8_dtau +
        9.0*delta_pow8*dtau_factor_l3_d9_dtau;
    const real d2polynomial_l0_dtau_ddelta = 2.0*dtau_factor_l0_d2_dtau*delta +
        3.0*delta_pow2*dtau_factor_l0_d3_dtau + 4.0*delta_pow3*dtau_factor_l0_d4_dtau +
        dtau_factor_l0_d1_dtau;
    const real d2alpha_r_dtau_ddelta = (5.0*delta_pow4*dtau_factor_l4_d5_dtau +
        6.0*delta_pow5*dtau_factor_l4_d6_dtau)*decay_l4 + d2polynomial_l1_dtau_ddelta*decay_l1 +
        d2polynomial_l2_dtau_ddelta*decay_l2 + d2polynomial_l3_dtau_ddelta*decay_l3 +
        ddecay_l1_ddelta*dpolynomial_l1_dtau + ddecay_l2_ddelta*dpolynomial_l2_dtau +
        ddecay_l3_ddelta*dpolynomial_l3_dtau + ddecay_l4_ddelta*dpolynomial_l4_dtau +
        d2gaussian_terms_dtau_ddelta + d2polynomial_l0_dtau_ddelta;
    *alpha_r_out = alpha_r;
    *dalpha_r_ddelta_out = dalpha_r_ddelta;
    *dalpha_r_dtau_out = dalpha_r_dtau;
    *d2alpha_r_ddelta2_out = d2alpha_r_ddelta2;
    *d2alpha_r_dtau2_out = d2alpha_r_dtau2;
    *d2alpha_r_dtau_ddelta_out = d2alpha_r_dtau_ddelta;
}

static void co2_ar_departure(mask active, real tau, real delta, real *restrict departure_out, real *restrict
    ddeparture_ddelta_out, real *restrict ddeparture_dtau_out, real *restrict d2departure_ddelta2_out, real
    *restrict d2departure_dtau2_out, real *restrict d2departure_dtau_ddelta_out)
{
    const real exponent_gerg1_sum = delta - 0.65;
    const real exponent_gerg1 = 0.604 - 1.243*exponent_gerg1_sum*exponent_gerg1_sum - 1.208*delta;
    const real decay_gerg1 = lane_exp(exponent_gerg1);
    const real ln_tau = lane_log(tau);
    const real tau_pow0p9 = lane_exp(0.9*ln_tau);
    const real tau_pow1p9 = tau_pow0p9*tau;
    const real tau_factor_gerg1_d1 = 3.5217*tau_pow1p9;
    const real polynomial_gerg1 = tau_factor_gerg1_d1*delta;
    const real exponent_gerg2_sum = delta - 0.727;
    const real exponent_gerg2 = 0.41 - 1.072*exponent_gerg2_sum*exponent_gerg2_sum - 0.82*delta;
    const real decay_gerg2 = lane_exp(exponent_gerg2);
    const real tau_pow0p57 = lane_exp(0.57*ln_tau);
    const real tau_factor_gerg2_d1 = -2.831*tau_pow0p57*tau;
    const real polynomial_gerg2 = tau_factor_gerg2_d1*delta;
    const real exponent_gerg3_sum = delta - 0.648;
    const real exponent_gerg3 = 0.7635 - 1.527*delta - 1.465*exponent_gerg3_sum*exponent_gerg3_sum;
    const real decay_gerg3 = lane_exp(exponent_gerg3);
    const real tau_pow0p73 = lane_exp(0.73*ln_tau);
    const real tau_pow2 = tau*tau;
    const real tau_factor_gerg3_d1 = -1.406*tau_pow0p73*tau_pow2;
    const real polynomial_gerg3 = tau_factor_gerg3_d1*delta;
    const real exponent_gerg4_sum = delta - 0.706;
    const real exponent_gerg4 = 0.43 - 0.946*exponent_gerg4_sum*exponent_gerg4_sum - 0.86*delta;
    const real decay_gerg4 = lane_exp(exponent_gerg4);
    const real delta_pow2 = delta*delta;
    const real tau_pow0p08 = lane_exp(0.08*ln_tau);
    const real tau_factor_gerg4_d2 = 0.864*tau_pow0p08*tau;
    const real polynomial_gerg4 = delta_pow2*tau_factor_gerg4_d2;
    const real tau_pow0p22 = lane_exp(0.22*ln_tau);
    const real tau_factor_l0_d2 = -0.0656*tau_pow2*tau*tau_pow0p22;
    const real delta_pow3 = delta_pow2*delta;
    const real tau_factor_l0_d3 = 0.0237*tau_pow0p9*tau_pow2;
    const real polynomial_l0 = delta_pow2*tau_factor_l0_d2 + delta_pow3*tau_factor_l0_d3;
    const real departure = decay_gerg1*polynomial_gerg1 + decay_gerg2*polynomial_gerg2 +
        decay_gerg3*polynomial_gerg3 + decay_gerg4*polynomial_gerg4 + polynomial_l0;
    const real dexponent_gerg1_ddelta = 0.4079 - 2.486*delta;
    const real ddecay_gerg1_ddelta = decay_gerg1*dexponent_gerg1_ddelta;
    const real dexponent_gerg2_ddelta = 0.738688 - 2.144*delta;
    const real ddecay_gerg2_ddelta = decay_gerg2*dexponent_gerg2_ddelta;
    const real dexponent_gerg3_ddelta = 0.37164 - 2.93*delta;
    const real ddecay_gerg3_ddelta = decay_gerg3*dexponent_gerg3_ddelta;
    const real dexponent_gerg4_ddelta = 0.475752 - 1.892*delta;
    const real ddecay_gerg4_ddelta = decay_gerg4*dexponent_gerg4_ddelta;
    const real dpolynomial_gerg4_ddelta = 2.0*tau_factor_gerg4_d2*delta;
    const real ddeparture_ddelta = ddecay_gerg1_ddelta*polynomial_gerg1 +
        ddecay_gerg2_ddelta*polynomial_gerg2 + ddecay_gerg3_ddelta*polynomial_gerg3 +
        ddecay_gerg4_ddelta*polynomial_gerg4 + decay_gerg1*tau_factor_gerg1_d1 +
        decay_gerg2*tau_factor_gerg2_d1 + decay_gerg3*tau_factor_gerg3_d1 +
        decay_gerg4*dpolynomial_gerg4_ddelta + (2.0*tau_factor_l0_d2*delta + 3.0*delta_pow2*tau_factor_l0_d3);
    const real dtau_factor_gerg1_d1_dtau = 6.69123*tau_pow0p9;
    const real dpolynomial_gerg1_dtau = dtau_factor_gerg1_d1_dtau*delta;
    const real dtau_factor_gerg2_d1_dtau = -4.44467*tau_pow0p57;
    const real dpolynomial_gerg2_dtau = dtau_factor_gerg2_d1_dtau*delta;
    const real dtau_factor_gerg3_d1_dtau = -3.83838*tau_pow0p73*tau;
    const real dpolynomial_gerg3_dtau = dtau_factor_gerg3_d1_dtau*delta;
    const real dtau_factor_gerg4_d2_dtau = 0.93312*tau_pow0p08;
    const real dpolynomial_gerg4_dtau = delta_pow2*dtau_factor_gerg4_d2_dtau;
    const real dtau_factor_l0_d2_dtau = -0.211232*tau_pow0p22*tau_pow2;
    const real dtau_factor_l0_d3_dtau = 0.06873*tau_pow1p9;
    const real ddeparture_dtau = decay_gerg1*dpolynomial_gerg1_dtau + decay_gerg2*dpolynomial_gerg2_dtau +
        decay_gerg3*dpolynomial_gerg3_dtau + decay_gerg4*dpolynomial_gerg4_dtau +
        (delta_pow2*dtau_factor_l0_d2_dtau + delta_pow3*dtau_factor_l0_d3_dtau);
    const real d2departure_ddelta2 = 2.0*tau_factor_gerg4_d2*decay_gerg4 +
        (dexponent_gerg1_ddelta*dexponent_gerg1_ddelta*decay_gerg1 - 2.486*decay_gerg1)*polynomial_gerg1 +
        (dexponent_gerg4_ddelta*dexponent_gerg4_ddelta*decay_gerg4 - 1.892*decay_gerg4)*polynomial_gerg4 +
        (dexponent_gerg3_ddelta*dexponent_gerg3_ddelta*decay_gerg3 - 2.93*decay_gerg3)*polynomial_gerg3 +
        (dexponent_gerg2_ddelta*dexponent_gerg2_ddelta*decay_gerg2 - 2.144*decay_gerg2)*polynomial_gerg2 +
        2.0*ddecay_gerg1_ddelta*tau_factor_gerg1_d1 + 2.0*ddecay_gerg2_ddelta*tau_factor_gerg2_d1 +
        2.0*ddecay_gerg3_ddelta*tau_factor_gerg3_d1 + 2.0*ddecay_gerg4_ddelta*dpolynomial_gerg4_ddelta +
        (2.0*tau_factor_l0_d2 + 6.0*tau_factor_l0_d3*delta);
    const real inverse_tau = 1.0/tau;
    const real d2departure_dtau2 = 0.0746496*inverse_tau*tau_pow0p08*delta_pow2*decay_gerg4 -
        6.6403974*tau_pow0p73*delta*decay_gerg3 - 2.5334619*inverse_tau*tau_pow0p57*delta*decay_gerg2 +
        6.022107*inverse_tau*tau_pow0p9*delta*decay_gerg1 + (0.130587*tau_pow0p9*delta_pow3 -
        0.46893504*tau_pow0p22*tau*delta_pow2);
    const real d2departure_dtau_ddelta = 2.0*dtau_factor_gerg4_d2_dtau*delta*decay_gerg4 +
        ddecay_gerg1_ddelta*dpolynomial_gerg1_dtau + ddecay_gerg2_ddelta*dpolynomial_gerg2_dtau +
        ddecay_gerg3_ddelta*dpolynomial_gerg3_dtau + ddecay_gerg4_ddelta*dpolynomial_gerg4_dtau +
        decay_gerg1*dtau_factor_gerg1_d1_dtau + decay_gerg2*dtau_factor_gerg2_d1_dtau +
        decay_gerg3*dtau_factor_gerg3_d1_dtau + (2.0*dtau_factor_l0_d2_dtau*delta +
        3.0*delta_pow2*dtau_factor_l0_d3_dtau);
    *departure_out = departure;
    *ddeparture_ddelta_out = ddeparture_ddelta;
    *ddeparture_dtau_out = ddeparture_dtau;
    *d2departure_ddelta2_out = d2departure_ddelta2;
    *d2departure_dtau2_out = d2departure_dtau2;
    *d2departure_dtau_ddelta_out = d2departure_dtau_ddelta;
}

static void co_residual(mask active, real tau, real delta, real *restrict alpha_r_out, real *restrict
    dalpha_r_ddelta_out, real *restrict dalpha_r_dtau_out, real *restrict d2alpha_r_ddelta2_out, real
    *restrict d2alpha_r_dtau2_out, real *restrict d2alpha_r_dtau_ddelta_out)
{
    const real exponent_l1 = -delta;
    const real decay_l1 = lane_exp(exponent_l1);
    const real delta_pow2 = delta*delta;
    const real sqrt_tau = lane_sqrt(tau);
    const real tau_pow0p25 = lane_sqrt(sqrt_tau);
    const real tau_pow0p125 = lane_sqrt(tau_pow0p25);
    const real tau_pow0p625 = sqrt_tau*tau_pow0p125;
    const real tau_factor_l1_d2 = 0.19405*tau_pow0p625;
    const real delta_pow4 = delta_pow2*delta_pow2;
    const real delta_pow5 = delta_pow4*delta;
    const real tau_pow0p75 = sqrt_tau*tau_pow0p25;
    const real tau_factor_l1_d5 = -0.043268*tau_pow0p75*tau;
    const real polynomial_l1 = delta_pow2*tau_factor_l1_d2 + delta_pow5*tau_factor_l1_d5;
    const real exponent_l2 = -delta_pow2;
    const real decay_l2 = lane_exp(exponent_l2);
    const real tau_pow2 = tau*tau;
    const real tau_pow3 = tau_pow2*tau;
    const real tau_pow3p625 = tau_pow0p625*tau_pow3;
    const real tau_factor_l2_d4 = -0.027896*tau_pow3p625;
    const real tau_factor_l2_d1 = -0.12778*tau_pow3p625;
    const real polynomial_l2 = delta_pow4*tau_factor_l2_d4 + tau_factor_l2_d1*delta;
    const real delta_pow3 = delta_pow2*delta;
    const real exponent_l3 = -delta_pow3;
    const real decay_l3 = lane_exp(exponent_l3);
    const real tau_pow6 = tau_pow3*tau_pow3;
    const real tau_pow7 = tau_pow6*tau;
    const real tau_factor_l3_d3 = -0.034154*tau_pow7*tau_pow7*sqrt_tau;
    const real tau_pow12 = tau_pow6*tau_pow6;
    const real tau_factor_l3_d4 = 0.016329*tau_pow12;
    const real polynomial_l3 = delta_pow3*tau_factor_l3_d3 + delta_pow4*tau_factor_l3_d4;
    const real tau_pow0p375 = tau_pow0p125*tau_pow0p25;
    const real tau_factor_l0_d2 = 0.024173*tau_pow0p375*tau;
    const real tau_factor_l0_d3 = 0.072156*tau_pow0p25;
    const real delta_pow6 = delta_pow3*delta_pow3;
    const real delta_pow7 = delta_pow6*delta;
    const real tau_pow0p875 = tau_pow0p125*tau_pow0p75;
    const real tau_factor_l0_d7 = 0.00018818*tau_pow0p875;
    const real tau_factor_l0_d1 = 0.90554*tau_pow0p25 - 2.4515*tau_pow0p125*tau + 0.53149*sqrt_tau*tau;
    const real polynomial_l0 = delta_pow2*tau_factor_l0_d2 + delta_pow3*tau_factor_l0_d3 +
        delta_pow7*tau_factor_l0_d7 + tau_factor_l0_d1*delta;
    const real alpha_r = decay_l1*polynomial_l1 + decay_l2*polynomial_l2 + decay_l3*polynomial_l3 +
        polynomial_l0;
    const real ddecay_l1_ddelta = -decay_l1;
    const real dexponent_l2_ddelta = -2.0*delta;
    const real ddecay_l2_ddelta = decay_l2*dexponent_l2_ddelta;
    const real dexponent_l3_ddelta = -3.0*delta_pow2;
    const real ddecay_l3_ddelta = decay_l3*dexponent_l3_ddelta;
    const real dpolynomial_l1_ddelta = 2.0*tau_factor_l1_d2*delta + 5.0*delta_pow4*tau_factor_l1_d5;
    const real dpolynomial_l2_ddelta = 4.0*delta_pow3*tau_factor_l2_d4 + tau_factor_l2_d1;
    const real dpolynomial_l3_ddelta = 3.0*delta_pow2*tau_factor_l3_d3 + 4.0*delta_pow3*tau_factor_l3_d4;
    const real dpolynomial_l0_ddelta = 2.0*tau_factor_l0_d2*delta + 3.0*delta_pow2*tau_factor_l0_d3 +
        7.0*delta_pow6*tau_factor_l0_d7 + tau_factor_l0_d1;
    const real dalpha_r_ddelta = ddecay_l1_ddelta*polynomial_l1 + ddecay_l2_ddelta*polynomial_l2 +
        ddecay_l3_ddelta*polynomial_l3 + decay_l1*dpolynomial_l1_ddelta + decay_l2*dpolynomial_l2_ddelta +
        decay_l3*dpolynomial_l3_ddelta + dpolynomial_l0_ddelta;
    const real inverse_tau = 1.0/tau;
    const real dtau_factor_l1_d2_dtau = 0.12128125*inverse_tau*tau_pow0p625;
    const real dtau_factor_l1_d5_dtau = -0.075719*tau_pow0p75;
    const real dpolynomial_l1_dtau = delta_pow2*dtau_factor_l1_d2_dtau + delta_pow5*dtau_factor_l1_d5_dtau;
    const real tau_pow2p625 = tau_pow0p625*tau_pow2;
    const real dtau_factor_l2_d4_dtau = -0.101123*tau_pow2p625;
    const real dtau_factor_l2_d1_dtau = -0.4632025*tau_pow2p625;
    const real dpolynomial_l2_dtau = delta_pow4*dtau_factor_l2_d4_dtau + dtau_factor_l2_d1_dtau*delta;
    const real dtau_factor_l3_d3_dtau = -0.495233*tau_pow12*tau*sqrt_tau;
    const real tau_pow5 = tau_pow2*tau_pow2*tau;
    const real tau_pow10 = tau_pow5*tau_pow5;
    const real dtau_factor_l3_d4_dtau = 0.195948*tau_pow10*tau;
    const real dpolynomial_l3_dtau = delta_pow3*dtau_factor_l3_d3_dtau + delta_pow4*dtau_factor_l3_d4_dtau;
    const real dtau_factor_l0_d2_dtau = 0.033237875*tau_pow0p375;
    const real tau_powm0p75 = inverse_tau*tau_pow0p25;
    const real dtau_factor_l0_d3_dtau = 0.018039*tau_powm0p75;
    const real dtau_factor_l0_d7_dtau = 0.0001646575*inverse_tau*tau_pow0p875;
    const real dtau_factor_l0_d1_dtau = 0.226385*tau_powm0p75 - 2.7579375*tau_pow0p125 + 0.797235*sqrt_tau;
    const real dpolynomial_l0_dtau = delta_pow2*dtau_factor_l0_d2_dtau + delta_pow3*dtau_factor_l0_d3_dtau +
        delta_pow7*dtau_factor_l0_d7_dtau + dtau_factor_l0_d1_dtau*delta;
    const real dalpha_r_dtau = decay_l1*dpolynomial_l1_dtau + decay_l2*dpolynomial_l2_dtau +
        decay_l3*dpolynomial_l3_dtau + dpolynomial_l0_dtau;
    const real d2polynomial_l0_ddelta2 = 2.0*tau_factor_l0_d2 + 6.0*tau_factor_l0_d3*delta +
        42.0*delta_pow5*tau_factor_l0_d7;
    const real d2alpha_r_ddelta2 = 12.0*delta_pow2*tau_factor_l2_d4*decay_l2 +
        (dexponent_l2_ddelta*dexponent_l2_ddelta*decay_l2 - 2.0*decay_l2)*polynomial_l2 +
        (2.0*tau_factor_l1_d2 + 20.0*delta_pow3*tau_factor_l1_d5)*decay_l1 +
        (dexponent_l3_ddelta*dexponent_l3_ddelta*decay_l3 - 6.0*delta*decay_l3)*polynomial_l3 +
        (6.0*tau_factor_l3_d3*delta + 12.0*delta_pow2*tau_factor_l3_d4)*decay_l3 + decay_l1*polynomial_l1 +
        2.0*ddecay_l1_ddelta*dpolynomial_l1_ddelta + 2.0*ddecay_l2_ddelta*dpolynomial_l2_ddelta +
        2.0*ddecay_l3_ddelta*dpolynomial_l3_ddelta + d2polynomial_l0_ddelta2;
    const real tau_pow1p625 = tau_pow0p625*tau;
    const real tau_powm2 = inverse_tau*inverse_tau;
    const real d2polynomial_l1_dtau2 = -0.05678925*inverse_tau*tau_pow0p75*delta_pow5 -
        0.04548046875*tau_pow0p625*tau_powm2*delta_pow2;
    const real tau_powm1p75 = tau_pow0p25*tau_powm2;
    const real d2tau_factor_l0_d1_dtau2 = 0.3986175*inverse_tau*sqrt_tau - 0.16978875*tau_powm1p75 -
        0.3447421875*inverse_tau*tau_pow0p125;
    const real d2polynomial_l0_dtau2 = 0.012464203125*inverse_tau*tau_pow0p375*delta_pow2 -
        2.05821875e-05*tau_pow0p875*tau_powm2*delta_pow7 - 0.01352925*tau_powm1p75*delta_pow3 +
        d2tau_factor_l0_d1_dtau2*delta;
    const real d2alpha_r_dtau2 = (2.155428*tau_pow10*delta_pow4 -
        6.6856455*sqrt_tau*tau_pow12*delta_pow3)*decay_l3 + (-1.2159065625*tau_pow1p625*delta -
        0.265447875*tau_pow1p625*delta_pow4)*decay_l2 + d2polynomial_l1_dtau2*decay_l1 +
        d2polynomial_l0_dtau2;
    const real d2polynomial_l0_dtau_ddelta = 2.0*dtau_factor_l0_d2_dtau*delta +
        3.0*delta_pow2*dtau_factor_l0_d3_dtau + 7.0*delta_pow6*dtau_factor_l0_d7_dtau +
        dtau_factor_l0_d1_dtau;
    const real d2alpha_r_dtau_ddelta = (2.0*dtau_factor_l1_d2_dtau*delta +
        5.0*delta_pow4*dtau_factor_l1_d5_dtau)*decay_l1 + (3.0*delta_pow2*dtau_factor_l3_d3_dtau +
        4.0*delta_pow3*dtau_factor_l3_d4_dtau)*decay_l3 + (4.0*delta_pow3*dtau_factor_l2_d4_dtau +
        dtau_factor_l2_d1_dtau)*decay_l2 + ddecay_l1_ddelta*dpolynomial_l1_dtau +
        ddecay_l2_ddelta*dpolynomial_l2_dtau + ddecay_l3_ddelta*dpolynomial_l3_dtau +
        d2polynomial_l0_dtau_ddelta;
    *alpha_r_out = alpha_r;
    *dalpha_r_ddelta_out = dalpha_r_ddelta;
    *dalpha_r_dtau_out = dalpha_r_dtau;
    *d2alpha_r_ddelta2_out = d2alpha_r_ddelta2;
    *d2alpha_r_dtau2_out = d2alpha_r_dtau2;
    *d2alpha_r_dtau_ddelta_out = d2alpha_r_dtau_ddelta;
}

static void co2_co_gaussian_terms(mask active, real tau, real delta, real *restrict gaussian_terms_out, real
    *restrict dgaussian_terms_ddelta_out, real *restrict dgaussian_terms_dtau_out, real *restrict
    d2gaussian_terms_ddelta2_out, real *restrict d2gaussian_terms_dtau2_out, real *restrict
    d2gaussian_terms_dtau_ddelta_out)
{
    const real delta_offset_0p109 = delta - 0.109;
    const real exponent_gauss1 = -0.385*delta_offset_0p109*delta_offset_0p109;
    const real decay_gauss1 = lane_exp(exponent_gauss1);
    const real tau_offset_5p1 = tau - 5.1;
    const real tau_offset_5p1_pow2 = tau_offset_5p1*tau_offset_5p1;
    const real bell1 = lane_exp(-0.144*tau_offset_5p1_pow2);
    const real ln_tau = lane_log(tau);
    const real tau_pow0p53 = lane_exp(0.53*ln_tau);
    const real tau_pow2 = tau*tau;
    const real tau_pow2p53 = tau_pow0p53*tau_pow2;
    const real tau_factor_gauss1_d1 = 26.46*bell1*tau_pow2p53;
    const real polynomial_gauss1 = tau_factor_gauss1_d1*delta;
    const real delta_offset_2p596 = delta - 2.596;
    const real exponent_gauss2 = -0.295*delta_offset_2p596*delta_offset_2p596;
    const real decay_gauss2 = lane_exp(exponent_gauss2);
    const real tau_offset_1p661 = tau - 1.661;
    const real tau_offset_1p661_pow2 = tau_offset_1p661*tau_offset_1p661;
    const real bell2 = lane_exp(-0.31*tau_offset_1p661_pow2);
    const real tau_pow0p38 = lane_exp(0.38*ln_tau);
    const real tau_pow4p38 = tau_pow2*tau_pow2*tau_pow0p38;
    const real tau_factor_gauss2_d1 = -1.213*bell2*tau_pow4p38;
    const real polynomial_gauss2 = tau_factor_gauss2_d1*delta;
    const real gaussian_terms = decay_gauss1*polynomial_gauss1 + decay_gauss2*polynomial_gauss2;
    const real dexponent_gauss1_ddelta = -0.77*delta_offset_0p109;
    const real ddecay_gauss1_ddelta = decay_gauss1*dexponent_gauss1_ddelta;
    const real dexponent_gauss2_ddelta = -0.59*delta_offset_2p596;
    const real ddecay_gauss2_ddelta = decay_gauss2*dexponent_gauss2_ddelta;
    const real dgaussian_terms_ddelta = ddecay_gauss1_ddelta*polynomial_gauss1 +
        ddecay_gauss2_ddelta*polynomial_gauss2 + decay_gauss1*tau_factor_gauss1_d1 +
        decay_gauss2*tau_factor_gauss2_d1;
    const real dbell1_dtau = -0.288*bell1*tau_offset_5p1;
    const real tau_pow1p53 = tau_pow0p53*tau;
    const real dtau_factor_gauss1_d1_dtau = 26.46*dbell1_dtau*tau_pow2p53 + 66.9438*bell1*tau_pow1p53;
    const real dpolynomial_gauss1_dtau = dtau_factor_gauss1_d1_dtau*delta;
    const real tau_pow3p38 = tau_pow2*tau*tau_pow0p38;
    const real dbell2_dtau = -0.62*bell2*tau_offset_1p661;
    const real dtau_factor_gauss2_d1_dtau = -5.31294*bell2*tau_pow3p38 - 1.213*dbell2_dtau*tau_pow4p38;
    const real dpolynomial_gauss2_dtau = dtau_factor_gauss2_d1_dtau*delta;
    const real dgaussian_terms_dtau = decay_gauss1*dpolynomial_gauss1_dtau +
        decay_gauss2*dpolynomial_gauss2_dtau;
    const real d2gaussian_terms_ddelta2 = (dexponent_gauss1_ddelta*dexponent_gauss1_ddelta*decay_gauss1 -
        0.77*decay_gauss1)*polynomial_gauss1 + (dexponent_gauss2_ddelta*dexponent_gauss2_ddelta*decay_gauss2
        - 0.59*decay_gauss2)*polynomial_gauss2 + 2.0*ddecay_gauss1_ddelta*tau_factor_gauss1_d1 +
        2.0*ddecay_gauss2_ddelta*tau_factor_gauss2_d1;
    const real d2tau_factor_gauss1_d1_dtau2 = 26.46*(0.082944*bell1*tau_offset_5p1_pow2 -
        0.288*bell1)*tau_pow2p53 + 133.8876*dbell1_dtau*tau_pow1p53 + 102.424014*bell1*tau_pow0p53;
    const real d2tau_factor_gauss2_d1_dtau2 = -17.9577372*tau_pow0p38*tau_pow2*bell2 -
        10.62588*dbell2_dtau*tau_pow3p38 - 1.213*(0.3844*bell2*tau_offset_1p661_pow2 -
        0.62*bell2)*tau_pow4p38;
    const real d2gaussian_terms_dtau2 = d2tau_factor_gauss1_d1_dtau2*delta*decay_gauss1 +
        d2tau_factor_gauss2_d1_dtau2*delta*decay_gauss2;
    const real d2gaussian_terms_dtau_ddelta = ddecay_gauss1_ddelta*dpolynomial_gauss1_dtau +
        ddecay_gauss2_ddelta*dpolynomial_gauss2_dtau + decay_gauss1*dtau_factor_gauss1_d1_dtau +
        decay_gauss2*dtau_factor_gauss2_d1_dtau;
    *gaussian_terms_out = gaussian_terms;
    *dgaussian_terms_ddelta_out = dgaussian_terms_ddelta;
    *dgaussian_terms_dtau_out = dgaussian_terms_dtau;
    *d2gaussian_terms_ddelta2_out = d2gaussian_terms_ddelta2;
    *d2gaussian_terms_dtau2_out = d2gaussian_terms_dtau2;
    *d2gaussian_terms_dtau_ddelta_out = d2gaussian_terms_dtau_ddelta;
}

static void co2_co_departure(mask active, real tau, real delta, real *restrict departure_out, real *restrict
    ddeparture_ddelta_out, real *restrict ddeparture_dtau_out, real *restrict d2departure_ddelta2_out, real
    *restrict d2departure_dtau2_out, real *restrict d2departure_dtau_ddelta_out)
{
    const real exponent_l1 = -delta;
    const real decay_l1 = lane_exp(exponent_l1);
    const real delta_pow2 = delta*delta;
    const real ln_tau = lane_log(tau);
    const real tau_pow0p94 = lane_exp(0.94*ln_tau);
    const real tau_factor_l1_d2 = 0.2734*tau_pow0p94;
    const real delta_pow4 = delta_pow2*delta_pow2;
    const real tau_pow0p944 = lane_exp(0.944*ln_tau);
    const real tau_pow2 = tau*tau;
    const real tau_pow3 = tau_pow2*tau;
    const real tau_factor_l1_d4 = 2.393*tau_pow0p944*tau_pow3;
    const real polynomial_l1 = delta_pow2*tau_factor_l1_d2 + delta_pow4*tau_factor_l1_d4;
    real gaussian_terms, dgaussian_terms_ddelta, dgaussian_terms_dtau, d2gaussian_terms_ddelta2,
        d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta;
    co2_co_gaussian_terms(active, tau, delta, &gaussian_terms, &dgaussian_terms_ddelta,
        &dgaussian_terms_dtau, &d2gaussian_terms_ddelta2, &d2gaussian_terms_dtau2,
        &d2gaussian_terms_dtau_ddelta);
    const real tau_pow0p26 = lane_exp(0.26*ln_tau);
    const real tau_pow0p82 = lane_exp(0.82*ln_tau);
    const real tau_factor_l0_d1 = 1.861*tau_pow0p82*tau_pow2 - 4.017*tau_pow0p26*tau_pow3;
    const real polynomial_l0 = tau_factor_l0_d1*delta;
    const real departure = decay_l1*polynomial_l1 + gaussian_terms + polynomial_l0;
    const real ddecay_l1_ddelta = -decay_l1;
    const real delta_pow3 = delta_pow2*delta;
    const real dpolynomial_l1_ddelta = 2.0*tau_factor_l1_d2*delta + 4.0*delta_pow3*tau_factor_l1_d4;
    const real ddeparture_ddelta = ddecay_l1_ddelta*polynomial_l1 + decay_l1*dpolynomial_l1_ddelta +
        dgaussian_terms_ddelta + tau_factor_l0_d1;
    const real inverse_tau = 1.0/tau;
    const real dtau_factor_l1_d2_dtau = 0.256996*inverse_tau*tau_pow0p94;
    const real dtau_factor_l1_d4_dtau = 9.437992*tau_pow0p944*tau_pow2;
    const real dpolynomial_l1_dtau = delta_pow2*dtau_factor_l1_d2_dtau + delta_pow4*dtau_factor_l1_d4_dtau;
    const real dtau_factor_l0_d1_dtau = 5.24802*tau_pow0p82*tau - 13.09542*tau_pow0p26*tau_pow2;
    const real ddeparture_dtau = decay_l1*dpolynomial_l1_dtau + dtau_factor_l0_d1_dtau*delta +
        dgaussian_terms_dtau;
    const real d2departure_ddelta2 = (2.0*tau_factor_l1_d2 + 12.0*delta_pow2*tau_factor_l1_d4)*decay_l1 +
        decay_l1*polynomial_l1 + 2.0*ddecay_l1_ddelta*dpolynomial_l1_ddelta + d2gaussian_terms_ddelta2;
    const real d2polynomial_l1_dtau2 = 27.785448448*tau_pow0p944*tau*delta_pow4 -
        0.01541976*inverse_tau*inverse_tau*tau_pow0p94*delta_pow2;
    const real d2departure_dtau2 = d2polynomial_l1_dtau2*decay_l1 + (9.5513964*tau_pow0p82 -
        29.5956492*tau_pow0p26*tau)*delta + d2gaussian_terms_dtau2;
    const real d2departure_dtau_ddelta = (2.0*dtau_factor_l1_d2_dtau*delta +
        4.0*delta_pow3*dtau_factor_l1_d4_dtau)*decay_l1 + ddecay_l1_ddelta*dpolynomial_l1_dtau +
        d2gaussian_terms_dtau_ddelta + dtau_factor_l0_d1_dtau;
    *departure_out = departure;
    *ddeparture_ddelta_out = ddeparture_ddelta;
    *ddeparture_dtau_out = ddeparture_dtau;
    *d2departure_ddelta2_out = d2departure_ddelta2;
    *d2departure_dtau2_out = d2departure_dtau2;
    *d2departure_dtau_ddelta_out = d2departure_dtau_ddelta;
}

static void ch4_gaussian_terms(mask active, real tau, real delta, real *restrict gaussian_terms_out, real
    *restrict dgaussian_terms_ddelta_out, real *restrict dgaussian_terms_dtau_out, real *restrict
    d2gaussian_terms_ddelta2_out, real *restrict d2gaussian_terms_dtau2_out, real *restrict
    d2gaussian_terms_dtau_ddelta_out)
{
    const real delta_offset = delta - 1.0;
    const real delta_offset_pow2 = delta_offset*delta_offset;
    const real exponent_gauss1 = -20.0*delta_offset_pow2;
    const real decay_gauss1 = lane_exp(exponent_gauss1);
    const real delta_pow2 = delta*delta;
    const real tau_offset_1p07 = tau - 1.07;
    const real tau_offset_1p07_pow2 = tau_offset_1p07*tau_offset_1p07;
    const real bell1 = lane_exp(-200.0*tau_offset_1p07_pow2);
    const real tau_pow2 = tau*tau;
    const real tau_factor_gauss1_d2 = 9.324799946e-05*bell1*tau_pow2;
    const real polynomial_gauss1 = delta_pow2*tau_factor_gauss1_d2;
    const real exponent_gauss2 = -40.0*delta_offset_pow2;
    const real decay_gauss2 = lane_exp(exponent_gauss2);
    const real tau_offset_1p11 = tau - 1.11;
    const real tau_offset_1p11_pow2 = tau_offset_1p11*tau_offset_1p11;
    const real bell2 = lane_exp(-250.0*tau_offset_1p11_pow2);
    const real tau_factor_gauss2_d0 = 12.71069467*bell2*tau - 6.287171518*bell2 - 6.423953466*bell2*tau_pow2;
    const real gaussian_terms = decay_gauss1*polynomial_gauss1 + decay_gauss2*tau_factor_gauss2_d0;
    const real dexponent_gauss1_ddelta = -40.0*delta_offset;
    const real ddecay_gauss1_ddelta = decay_gauss1*dexponent_gauss1_ddelta;
    const real dexponent_gauss2_ddelta = -80.0*delta_offset;
    const real ddecay_gauss2_ddelta = decay_gauss2*dexponent_gauss2_ddelta;
    const real dpolynomial_gauss1_ddelta = 2.0*tau_factor_gauss1_d2*delta;
    const real dgaussian_terms_ddelta = ddecay_gauss1_ddelta*polynomial_gauss1 +
        ddecay_gauss2_ddelta*tau_factor_gauss2_d0 + decay_gauss1*dpolynomial_gauss1_ddelta;
    const real dbell1_dtau = -400.0*bell1*tau_offset_1p07;
    const real dtau_factor_gauss1_d2_dtau = 0.00018649599892*bell1*tau + 9.324799946e-05*dbell1_dtau*tau_pow2;
    const real dpolynomial_gauss1_dtau = delta_pow2*dtau_factor_gauss1_d2_dtau;
    const real dbell2_dtau = -500.0*bell2*tau_offset_1p11;
    const real dtau_factor_gauss2_d0_dtau = 12.71069467*bell2 - 6.287171518*dbell2_dtau -
        12.847906932*bell2*tau - 6.423953466*dbell2_dtau*tau_pow2 + 12.71069467*dbell2_dtau*tau;
    const real dgaussian_terms_dtau = decay_gauss1*dpolynomial_gauss1_dtau +
        decay_gauss2*dtau_factor_gauss2_d0_dtau;
    const real d2gaussian_terms_ddelta2 = 2.0*tau_factor_gauss1_d2*decay_gauss1 + (dexponent_gauss2_ddelta*
        dexponent_gauss2_ddelta*decay_gauss2 - 80.0*decay_gauss2)*tau_factor_gauss2_d0 +
        (dexponent_gauss1_ddelta*dexponent_gauss1_ddelta*decay_gauss1 - 40.0*decay_gauss1)*polynomial_gauss1
        + 2.0*ddecay_gauss1_ddelta*dpolynomial_gauss1_ddelta;
    const real d2tau_factor_gauss1_d2_dtau2 = 0.00018649599892*bell1 + 0.00037299199784*dbell1_dtau*tau +
        9.324799946e-05*(160000.0*bell1*tau_offset_1p07_pow2 - 400.0*bell1)*tau_pow2;
    const real d2bell2_dtau2 = 250000.0*bell2*tau_offset_1p11_pow2 - 500.0*bell2;
    const real d2tau_factor_gauss2_d0_dtau2 = 25.42138934*dbell2_dtau - 12.847906932*bell2 -
        6.287171518*d2bell2_dtau2 - 25.695813864*dbell2_dtau*tau - 6.423953466*d2bell2_dtau2*tau_pow2 +
        12.71069467*d2bell2_dtau2*tau;
    const real d2gaussian_terms_dtau2 = d2tau_factor_gauss1_d2_dtau2*delta_pow2*decay_gauss1 +
        d2tau_factor_gauss2_d0_dtau2*decay_gauss2;
    const real d2gaussian_terms_dtau_ddelta = 2.0*dtau_factor_gauss1_d2_dtau*delta*decay_gauss1 +
        ddecay_gauss1_ddelta*dpolynomial_gauss1_dtau + ddecay_gauss2_ddelta*dtau_factor_gauss2_d0_dtau;
    *gaussian_terms_out = gaussian_terms;
    *dgaussian_terms_ddelta_out = dgaussian_terms_ddelta;
    *dgaussian_terms_dtau_out = dgaussian_terms_dtau;
    *d2gaussian_terms_ddelta2_out = d2gaussian_terms_ddelta2;
    *d2gaussian_terms_dtau2_out = d2gaussian_terms_dtau2;
    *d2gaussian_terms_dtau_ddelta_out = d2gaussian_terms_dtau_ddelta;
}

static void ch4_residual(mask active, real tau, real delta, real *restrict alpha_r_out, real *restrict
    dalpha_r_ddelta_out, real *restrict dalpha_r_dtau_out, real *restrict d2alpha_r_ddelta2_out, real
    *restrict d2alpha_r_dtau2_out, real *restrict d2alpha_r_dtau_ddelta_out)
{
    const real exponent_l1 = -delta;
    const real decay_l1 = lane_exp(exponent_l1);
    const real delta_pow2 = delta*delta;
    const real delta_pow4 = delta_pow2*delta_pow2;
    const real delta_pow5 = delta_pow4*delta;
    const real tau_pow2 = tau*tau;
    const real tau_factor_l1_d5 = -0.0306305483*tau_pow2;
    const real delta_pow3 = delta_pow2*delta;
    const real delta_pow6 = delta_pow3*delta_pow3;
    const real tau_factor_l1_d6 = -0.02969906708*tau_pow2;
    const real tau_factor_l1_d1 = 0.1830487909 - 0.4289363877*tau_pow2 + 0.1511883679*tau;
    const real polynomial_l1 = 0.06894002446*delta_pow2 - 0.01408313996*delta_pow4 +
        delta_pow5*tau_factor_l1_d5 + delta_pow6*tau_factor_l1_d6 + tau_factor_l1_d1*delta;
    const real exponent_l2 = -delta_pow2;
    const real decay_l2 = lane_exp(exponent_l2);
    const real tau_pow4 = tau_pow2*tau_pow2;
    const real tau_pow5 = tau_pow4*tau;
    const real tau_factor_l2_d2 = -0.1105739959*tau_pow5;
    const real tau_factor_l2_d3 = 0.09952548995*tau_pow5;
    const real tau_factor_l2_d4 = 0.008548437825*tau_pow2 - 0.06150555662*tau_pow4;
    const real tau_factor_l2_d1 = -0.01932040831*tau_pow5;
    const real polynomial_l2 = delta_pow2*tau_factor_l2_d2 + delta_pow3*tau_factor_l2_d3 +
        delta_pow4*tau_factor_l2_d4 + tau_factor_l2_d1*delta;
    const real exponent_l3 = -delta_pow3;
    const real decay_l3 = lane_exp(exponent_l3);
    const real tau_pow3 = tau_pow2*tau;
    const real tau_pow6 = tau_pow3*tau_pow3;
    const real tau_pow12 = tau_pow6*tau_pow6;
    const real tau_factor_l3_d3 = -0.04291792423*tau_pow12;
    const real tau_pow8 = tau_pow4*tau_pow4;
    const real tau_pow10 = tau_pow5*tau_pow5;
    const real tau_factor_l3_d5 = 0.0344590476*tau_pow10 - 0.0181320729*tau_pow8;
    const real delta_pow8 = delta_pow4*delta_pow4;
    const real tau_factor_l3_d8 = -0.00238591945*tau_pow10;
    const real polynomial_l3 = delta_pow3*tau_factor_l3_d3 + delta_pow5*tau_factor_l3_d5 +
        delta_pow8*tau_factor_l3_d8;
    const real exponent_l4 = -delta_pow4;
    const real decay_l4 = lane_exp(exponent_l4);
    const real tau_factor_l4_d2 = -0.01159094939*tau_pow10;
    const real tau_pow7 = tau_pow6*tau;
    const real tau_pow14 = tau_pow7*tau_pow7;
    const real tau_factor_l4_d3 = 0.06641693602*tau_pow14;
    const real tau_pow9 = tau_pow8*tau;
    const real tau_pow18 = tau_pow9*tau_pow9;
    const real tau_pow11 = tau_pow10*tau;
    const real tau_factor_l4_d4 = -0.03961624905*tau_pow18 - 0.01387292044*tau_pow11*tau_pow11 -
        0.0237154959*tau_pow12;
    const real tau_factor_l4_d5 = 0.03389489599*tau_pow18;
    const real tau_factor_l4_d6 = -0.002927378753*tau_pow14;
    const real polynomial_l4 = delta_pow2*tau_factor_l4_d2 + delta_pow3*tau_factor_l4_d3 +
        delta_pow4*tau_factor_l4_d4 + delta_pow5*tau_factor_l4_d5 + delta_pow6*tau_factor_l4_d6;
    real gaussian_terms, dgaussian_terms_ddelta, dgaussian_terms_dtau, d2gaussian_terms_ddelta2,
        d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta;
    ch4_gaussian_terms(active, tau, delta, &gaussian_terms, &dgaussian_terms_ddelta, &dgaussian_terms_dtau,
        &d2gaussian_terms_ddelta2, &d2gaussian_terms_dtau2, &d2gaussian_terms_dtau_ddelta);
    const real delta_pow10 = delta_pow5*delta_pow5;
    const real tau_factor_l0_d10 = 2.947056156e-07*tau_pow3;
    const real sqrt_tau = lane_sqrt(tau);
    const real tau_factor_l0_d2 = 0.512046722*sqrt_tau*tau - 0.0004000010791*sqrt_tau*tau_pow4 -
        1.206513052*tau + 0.8582330241*sqrt_tau;
    const real tau_factor_l0_d4 = 0.001754748522*tau_pow3 + 0.03100269701*tau;
    const real tau_factor_l0_d8 = -3.171921605e-06*tau;
    const real delta_pow9 = delta_pow8*delta;
    const real tau_factor_l0_d9 = -2.24034684e-06*tau_pow3;
    const real inverse_tau = 1.0/tau;
    const real tau_powm0p5 = inverse_tau*sqrt_tau;
    const real tau_factor_l0_d1 = 0.04367901028*tau_powm0p5 - 1.765577859*tau + 0.6709236199*sqrt_tau;
    const real polynomial_l0 = delta_pow10*tau_factor_l0_d10 - 0.01247842423*delta_pow3 +
        delta_pow2*tau_factor_l0_d2 + delta_pow4*tau_factor_l0_d4 + delta_pow8*tau_factor_l0_d8 +
        delta_pow9*tau_factor_l0_d9 + tau_factor_l0_d1*delta;
    const real alpha_r = decay_l1*polynomial_l1 + decay_l2*polynomial_l2 + decay_l3*polynomial_l3 +
        decay_l4*polynomial_l4 + gaussian_terms + polynomial_l0;
    const real ddecay_l1_ddelta = -decay_l1;
    const real dexponent_l2_ddelta = -2.0*delta;
    const real ddecay_l2_ddelta = decay_l2*dexponent_l2_ddelta;
    const real dexponent_l3_ddelta = -3.0*delta_pow2;
    const real ddecay_l3_ddelta = decay_l3*dexponent_l3_ddelta;
    const real dexponent_l4_ddelta = -4.0*delta_pow3;
    const real ddecay_l4_ddelta = decay_l4*dexponent_l4_ddelta;
    const real dpolynomial_l1_ddelta = 0.13788004892*delta - 0.05633255984*delta_pow3 +
        5.0*delta_pow4*tau_factor_l1_d5 + 6.0*delta_pow5*tau_factor_l1_d6 + tau_factor_l1_d1;
    const real dpolynomial_l2_ddelta = 2.0*tau_factor_l2_d2*delta + 3.0*delta_pow2*tau_factor_l2_d3 +
        4.0*delta_pow3*tau_factor_l2_d4 + tau_factor_l2_d1;
    const real delta_pow7 = delta_pow6*delta;
    const real dpolynomial_l3_ddelta = 3.0*delta_pow2*tau_factor_l3_d3 + 5.0*delta_pow4*tau_factor_l3_d5 +
        8.0*delta_pow7*tau_factor_l3_d8;
    const real dpolynomial_l4_ddelta = 2.0*tau_factor_l4_d2*delta + 3.0*delta_pow2*tau_factor_l4_d3 +
        4.0*delta_pow3*tau_factor_l4_d4 + 5.0*delta_pow4*tau_factor_l4_d5 + 6.0*delta_pow5*tau_factor_l4_d6;
    const real dpolynomial_l0_ddelta = 2.0*tau_factor_l0_d2*delta - 0.03743527269*delta_pow2 +
        4.0*delta_pow3*tau_factor_l0_d4 + 8.0*delta_pow7*tau_factor_l0_d8 + 9.0*delta_pow8*tau_factor_l0_d9 +
        10.0*delta_pow9*tau_factor_l0_d10 + tau_factor_l0_d1;
    const real dalpha_r_ddelta = ddecay_l1_ddelta*polynomial_l1 + ddecay_l2_ddelta*polynomial_l2 +
        ddecay_l3_ddelta*polynomial_l3 + ddecay_l4_ddelta*polynomial_l4 + decay_l1*dpolynomial_l1_ddelta +
        decay_l2*dpolynomial_l2_ddelta + decay_l3*dpolynomial_l3_ddelta + decay_l4*dpolynomial_l4_ddelta +
        dgaussian_terms_ddelta + dpolynomial_l0_ddelta;
    const real dtau_factor_l1_d5_dtau = -0.0612610966*tau;
    const real dtau_factor_l1_d6_dtau = -0.05939813416*tau;
    const real dtau_factor_l1_d1_dtau = 0.1511883679 - 0.8578727754*tau;
    const real dpolynomial_l1_dtau = delta_pow5*dtau_factor_l1_d5_dtau + delta_pow6*dtau_factor_l1_d6_dtau +
        dtau_factor_l1_d1_dtau*delta;
    const real dtau_factor_l2_d2_dtau = -0.5528699795*tau_pow4;
    const real dtau_factor_l2_d3_dtau = 0.49762744975*tau_pow4;
    const real dtau_factor_l2_d4_dtau = 0.01709687565*tau - 0.24602222648*tau_pow3;
    const real dtau_factor_l2_d1_dtau = -0.09660204155*tau_pow4;
    const real dpolynomial_l2_dtau = delta_pow2*dtau_factor_l2_d2_dtau + delta_pow3*dtau_factor_l2_d3_dtau +
        delta_pow4*dtau_factor_l2_d4_dtau + dtau_factor_l2_d1_dtau*delta;
    const real dtau_factor_l3_d3_dtau = -0.51501509076*tau_pow11;
    const real dtau_factor_l3_d5_dtau = 0.344590476*tau_pow9 - 0.1450565832*tau_pow7;
    const real dtau_factor_l3_d8_dtau = -0.0238591945*tau_pow9;
    const real dpolynomial_l3_dtau = delta_pow3*dtau_factor_l3_d3_dtau + delta_pow5*dtau_factor_l3_d5_dtau +
        delta_pow8*dtau_factor_l3_d8_dtau;
    const real dtau_factor_l4_d2_dtau = -0.1159094939*tau_pow9;
    const real tau_pow13 = tau_pow12*tau;
    const real dtau_factor_l4_d3_dtau = 0.92983710428*tau_pow13;
    const real tau_pow16 = tau_pow8*tau_pow8;
    const real tau_pow17 = tau_pow16*tau;
    const real tau_pow20 = tau_pow10*tau_pow10;
    const real dtau_factor_l4_d4_dtau = -0.7130924829*tau_pow17 - 0.30520424968*tau_pow20*tau -
        0.2845859508*tau_pow11;
    const real dtau_factor_l4_d5_dtau = 0.61010812782*tau_pow17;
    const real dtau_factor_l4_d6_dtau = -0.040983302542*tau_pow13;
    const real dpolynomial_l4_dtau = delta_pow2*dtau_factor_l4_d2_dtau + delta_pow3*dtau_factor_l4_d3_dtau +
        delta_pow4*dtau_factor_l4_d4_dtau + delta_pow5*dtau_factor_l4_d5_dtau +
        delta_pow6*dtau_factor_l4_d6_dtau;
    const real dtau_factor_l0_d10_dtau = 8.841168468e-07*tau_pow2;
    const real dtau_factor_l0_d2_dtau = 0.768070083*sqrt_tau - 1.206513052 -
        0.00180000485595*sqrt_tau*tau_pow3 + 0.42911651205*tau_powm0p5;
    const real dtau_factor_l0_d4_dtau = 0.03100269701 + 0.005264245566*tau_pow2;
    const real dtau_factor_l0_d9_dtau = -6.72104052e-06*tau_pow2;
    const real tau_powm2 = inverse_tau*inverse_tau;
    const real tau_powm1p5 = sqrt_tau*tau_powm2;
    const real dtau_factor_l0_d1_dtau = 0.33546180995*tau_powm0p5 - 1.765577859 - 0.02183950514*tau_powm1p5;
    const real dpolynomial_l0_dtau = delta_pow10*dtau_factor_l0_d10_dtau - 3.171921605e-06*delta_pow8 +
        delta_pow2*dtau_factor_l0_d2_dtau + delta_pow4*dtau_factor_l0_d4_dtau +
        delta_pow9*dtau_factor_l0_d9_dtau + dtau_factor_l0_d1_dtau*delta;
    const real dalpha_r_dtau = decay_l1*dpolynomial_l1_dtau + decay_l2*dpolynomial_l2_dtau +
        decay_l3*dpolynomial_l3_dtau + decay_l4*dpolynomial_l4_dtau + dgaussian_terms_dtau +
        dpolynomial_l0_dtau;
    const real d2polynomial_l1_ddelta2 = 0.13788004892 - 0.16899767952*delta_pow2 +
        20.0*delta_pow3*tau_factor_l1_d5 + 30.0*delta_pow4*tau_factor_l1_d6;
    const real d2polynomial_l2_ddelta2 = 2.0*tau_factor_l2_d2 + 6.0*tau_factor_l2_d3*delta +
        12.0*delta_pow2*tau_factor_l2_d4;
    const real d2polynomial_l3_ddelta2 = 6.0*tau_factor_l3_d3*delta + 20.0*delta_pow3*tau_factor_l3_d5 +
        56.0*delta_pow6*tau_factor_l3_d8;
    const real d2polynomial_l4_ddelta2 = 2.0*tau_factor_l4_d2 + 6.0*tau_factor_l4_d3*delta +
        12.0*delta_pow2*tau_factor_l4_d4 + 20.0*delta_pow3*tau_factor_l4_d5 +
        30.0*delta_pow4*tau_factor_l4_d6;
    const real d2polynomial_l0_ddelta2 = 2.0*tau_factor_l0_d2 - 0.07487054538*delta +
        12.0*delta_pow2*tau_factor_l0_d4 + 56.0*delta_pow6*tau_factor_l0_d8 +
        72.0*delta_pow7*tau_factor_l0_d9 + 90.0*delta_pow8*tau_factor_l0_d10;
    const real d2alpha_r_ddelta2 = (dexponent_l2_ddelta*dexponent_l2_ddelta*decay_l2 -
        2.0*decay_l2)*polynomial_l2 + (dexponent_l3_ddelta*dexponent_l3_ddelta*decay_l3 -
        6.0*delta*decay_l3)*polynomial_l3 + (dexponent_l4_ddelta*dexponent_l4_ddelta*decay_l4 -
        12.0*delta_pow2*decay_l4)*polynomial_l4 + d2polynomial_l1_ddelta2*decay_l1 +
        d2polynomial_l2_ddelta2*decay_l2 + d2polynomial_l3_ddelta2*decay_l3 +
        d2polynomial_l4_ddelta2*decay_l4 + decay_l1*polynomial_l1 +
        2.0*ddecay_l1_ddelta*dpolynomial_l1_ddelta + 2.0*ddecay_l2_ddelta*dpolynomial_l2_ddelta +
        2.0*ddecay_l3_ddelta*dpolynomial_l3_ddelta + 2.0*ddecay_l4_ddelta*dpolynomial_l4_ddelta +
        d2gaussian_terms_ddelta2 + d2polynomial_l0_ddelta2;
    const real d2polynomial_l2_dtau2 = 1.990509799*tau_pow3*delta_pow3 - 0.3864081662*tau_pow3*delta -
        2.211479918*tau_pow3*delta_pow2 + (0.01709687565 - 0.73806667944*tau_pow2)*delta_pow4;
    const real d2polynomial_l3_dtau2 = (3.101314284*tau_pow8 - 1.0153960824*tau_pow6)*delta_pow5 -
        5.66516599836*tau_pow10*delta_pow3 - 0.2147327505*tau_pow8*delta_pow8;
    const real d2polynomial_l4_dtau2 = 12.08788235564*tau_pow12*delta_pow3 -
        0.532782933046*tau_pow12*delta_pow6 - 1.0431854451*tau_pow8*delta_pow2 +
        10.37183817294*tau_pow16*delta_pow5 + (-12.1225722093*tau_pow16 - 6.40928924328*tau_pow20 -
        3.1304454588*tau_pow10)*delta_pow4;
    const real d2polynomial_l0_dtau2 = 1.7682336936e-06*tau*delta_pow10 - 1.344208104e-05*tau*delta_pow9 +
        0.010528491132*tau*delta_pow4 + (0.03275925771*inverse_tau*tau_powm2*sqrt_tau -
        0.167730904975*tau_powm1p5)*delta + (0.3840350415*tau_powm0p5 - 0.006300016995825*sqrt_tau*tau_pow2 -
        0.214558256025*tau_powm1p5)*delta_pow2;
    const real d2alpha_r_dtau2 = (-0.8578727754*delta - 0.05939813416*delta_pow6 -
        0.0612610966*delta_pow5)*decay_l1 + d2polynomial_l2_dtau2*decay_l2 + d2polynomial_l3_dtau2*decay_l3 +
        d2polynomial_l4_dtau2*decay_l4 + d2gaussian_terms_dtau2 + d2polynomial_l0_dtau2;
    const real d2polynomial_l2_dtau_ddelta = 2.0*dtau_factor_l2_d2_dtau*delta +
        3.0*delta_pow2*dtau_factor_l2_d3_dtau + 4.0*delta_pow3*dtau_factor_l2_d4_dtau +
        dtau_factor_l2_d1_dtau;
    const real d2polynomial_l3_dtau_ddelta = 3.0*delta_pow2*dtau_factor_l3_d3_dtau +
        5.0*delta_pow4*dtau_factor_l3_d5_dtau + 8.0*delta_pow7*dtau_factor_l3_d8_dtau;
    const real d2polynomial_l4_dtau_ddelta = 2.0*dtau_factor_l4_d2_dtau*delta +
        3.0*delta_pow2*dtau_factor_l4_d3_dtau + 4.0*delta_pow3*dtau_factor_l4_d4_dtau +
        5.0*delta_pow4*dtau_factor_l4_d5_dtau + 6.0*delta_pow5*dtau_factor_l4_d6_dtau;
    const real d2polynomial_l0_dtau_ddelta = 2.0*dtau_factor_l0_d2_dtau*delta - 2.537537284e-05*delta_pow7 +
        4.0*delta_pow3*dtau_factor_l0_d4_dtau + 9.0*delta_pow8*dtau_factor_l0_d9_dtau +
        10.0*delta_pow9*dtau_factor_l0_d10_dtau + dtau_factor_l0_d1_dtau;
    const real d2alpha_r_dtau_ddelta = (5.0*delta_pow4*dtau_factor_l1_d5_dtau +
        6.0*delta_pow5*dtau_factor_l1_d6_dtau + dtau_factor_l1_d1_dtau)*decay_l1 +
        d2polynomial_l2_dtau_ddelta*decay_l2 + d2polynomial_l3_dtau_ddelta*decay_l3 +
        d2polynomial_l4_dtau_ddelta*decay_l4 + ddecay_l1_ddelta*dpolynomial_l1_dtau +
        ddecay_l2_ddelta*dpolynomial_l2_dtau + ddecay_l3_ddelta*dpolynomial_l3_dtau +
        ddecay_l4_ddelta*dpolynomial_l4_dtau + d2gaussian_terms_dtau_ddelta + d2polynomial_l0_dtau_ddelta;
    *alpha_r_out = alpha_r;
    *dalpha_r_ddelta_out = dalpha_r_ddelta;
    *dalpha_r_dtau_out = dalpha_r_dtau;
    *d2alpha_r_ddelta2_out = d2alpha_r_ddelta2;
    *d2alpha_r_dtau2_out = d2alpha_r_dtau2;
    *d2alpha_r_dtau_ddelta_out = d2alpha_r_dtau_ddelta;
}

static void co2_ch4_departure(mask active, real tau, real delta, real *restrict departure_out, real *restrict
    ddeparture_ddelta_out, real *restrict ddeparture_dtau_out, real *restrict d2departure_ddelta2_out, real
    *restrict d2departure_dtau2_out, real *restrict d2departure_dtau_ddelta_out)
{
    const real exponent_gerg1_sum = delta - 0.5;
    const real exponent_gerg1_sum_pow2 = exponent_gerg1_sum*exponent_gerg1_sum;
    const real exponent_gerg1 = 0.5 - exponent_gerg1_sum_pow2 - delta;
    const real decay_gerg1 = lane_exp(exponent_gerg1);
    const real ln_tau = lane_log(tau);
    const real tau_pow0p95 = lane_exp(0.95*ln_tau);
    const real tau_pow2 = tau*tau;
    const real tau_pow3 = tau_pow2*tau;
    const real tau_factor_gerg1_d1 = 0.040989274005848*tau_pow0p95*tau_pow3;
    const real polynomial_gerg1 = tau_factor_gerg1_d1*delta;
    const real dexponent_gerg1_ddelta = -2.0*delta;
    const real exponent_gerg2 = 1.0 - 0.5*exponent_gerg1_sum_pow2 + dexponent_gerg1_ddelta;
    const real decay_gerg2 = lane_exp(exponent_gerg2);
    const real delta_pow2 = delta*delta;
    const real tau_pow6 = tau_pow3*tau_pow3;
    const real tau_pow7 = tau_pow6*tau;
    const real tau_factor_gerg2_d2 = -0.24338019772494*tau_pow0p95*tau_pow7;
    const real polynomial_gerg2 = delta_pow2*tau_factor_gerg2_d2;
    const real exponent_gerg3 = 1.5 - 3.0*delta;
    const real decay_gerg3 = lane_exp(exponent_gerg3);
    const real delta_pow3 = delta_pow2*delta;
    const real tau_pow4 = tau_pow2*tau_pow2;
    const real tau_factor_gerg3_d3 = 0.23855347281124*tau_pow4*tau_pow4;
    const real polynomial_gerg3 = delta_pow3*tau_factor_gerg3_d3;
    const real tau_pow1p95 = tau_pow0p95*tau;
    const real tau_factor_l0_d2 = 0.080228576727389*tau_pow1p95;
    const real tau_pow0p6 = lane_exp(0.6*ln_tau);
    const real tau_factor_l0_d1 = -0.10859387354942*tau_pow0p6*tau_pow2;
    const real polynomial_l0 = delta_pow2*tau_factor_l0_d2 - 0.0093303985115717*delta_pow3 +
        tau_factor_l0_d1*delta;
    const real departure = decay_gerg1*polynomial_gerg1 + decay_gerg2*polynomial_gerg2 +
        decay_gerg3*polynomial_gerg3 + polynomial_l0;
    const real ddecay_gerg1_ddelta = decay_gerg1*dexponent_gerg1_ddelta;
    const real dexponent_gerg2_ddelta = -1.5 - delta;
    const real ddecay_gerg2_ddelta = decay_gerg2*dexponent_gerg2_ddelta;
    const real ddecay_gerg3_ddelta = -3.0*decay_gerg3;
    const real dpolynomial_gerg2_ddelta = 2.0*tau_factor_gerg2_d2*delta;
    const real dpolynomial_gerg3_ddelta = 3.0*delta_pow2*tau_factor_gerg3_d3;
    const real ddeparture_ddelta = ddecay_gerg1_ddelta*polynomial_gerg1 +
        ddecay_gerg2_ddelta*polynomial_gerg2 + ddecay_gerg3_ddelta*polynomial_gerg3 +
        decay_gerg1*tau_factor_gerg1_d1 + decay_gerg2*dpolynomial_gerg2_ddelta +
        decay_gerg3*dpolynomial_gerg3_ddelta + (2.0*tau_factor_l0_d2*delta - 0.0279911955347151*delta_pow2 +
        tau_factor_l0_d1);
    const real dtau_factor_gerg1_d1_dtau = 0.1619076323230996*tau_pow0p95*tau_pow2;
    const real dpolynomial_gerg1_dtau = dtau_factor_gerg1_d1_dtau*delta;
    const real dtau_factor_gerg2_d2_dtau = -1.934872571913273*tau_pow0p95*tau_pow6;
    const real dpolynomial_gerg2_dtau = delta_pow2*dtau_factor_gerg2_d2_dtau;
    const real dtau_factor_gerg3_d3_dtau = 1.90842778248992*tau_pow7;
    const real dpolynomial_gerg3_dtau = delta_pow3*dtau_factor_gerg3_d3_dtau;
    const real dtau_factor_l0_d2_dtau = 0.15644572461840855*tau_pow0p95;
    const real dtau_factor_l0_d1_dtau = -0.282344071228492*tau_pow0p6*tau;
    const real ddeparture_dtau = decay_gerg1*dpolynomial_gerg1_dtau + decay_gerg2*dpolynomial_gerg2_dtau +
        decay_gerg3*dpolynomial_gerg3_dtau + (delta_pow2*dtau_factor_l0_d2_dtau +
        dtau_factor_l0_d1_dtau*delta);
    const real d2departure_ddelta2 = 2.0*tau_factor_gerg2_d2*decay_gerg2 + 9.0*decay_gerg3*polynomial_gerg3 +
        6.0*tau_factor_gerg3_d3*delta*decay_gerg3 +
        (dexponent_gerg2_ddelta*dexponent_gerg2_ddelta*decay_gerg2 - decay_gerg2)*polynomial_gerg2 +
        (dexponent_gerg1_ddelta*dexponent_gerg1_ddelta*decay_gerg1 - 2.0*decay_gerg1)*polynomial_gerg1 +
        2.0*ddecay_gerg1_ddelta*tau_factor_gerg1_d1 + 2.0*ddecay_gerg2_ddelta*dpolynomial_gerg2_ddelta +
        2.0*ddecay_gerg3_ddelta*dpolynomial_gerg3_ddelta + (2.0*tau_factor_l0_d2 - 0.0559823910694302*delta);
    const real d2departure_dtau2 = 13.35899447742944*tau_pow6*delta_pow3*decay_gerg3 - 13.447364374797248*
        tau_pow4*tau*tau_pow0p95*delta_pow2*decay_gerg2 + 0.4776275153531438*tau_pow1p95*delta*decay_gerg1 +
        (0.14862343838748812*tau_pow0p95*delta_pow2/tau - 0.4517505139655872*tau_pow0p6*delta);
    const real d2departure_dtau_ddelta = 2.0*dtau_factor_gerg2_d2_dtau*delta*decay_gerg2 +
        3.0*delta_pow2*dtau_factor_gerg3_d3_dtau*decay_gerg3 + ddecay_gerg1_ddelta*dpolynomial_gerg1_dtau +
        ddecay_gerg2_ddelta*dpolynomial_gerg2_dtau + ddecay_gerg3_ddelta*dpolynomial_gerg3_dtau +
        decay_gerg1*dtau_factor_gerg1_d1_dtau + (2.0*dtau_factor_l0_d2_dtau*delta + dtau_factor_l0_d1_dtau);
    *departure_out = departure;
    *ddeparture_ddelta_out = ddeparture_ddelta;
    *ddeparture_dtau_out = ddeparture_dtau;
    *d2departure_ddelta2_out = d2departure_ddelta2;
    *d2departure_dtau2_out = d2departure_dtau2;
    *d2departure_dtau_ddelta_out = d2departure_dtau_ddelta;
}

static void h2_gaussian_terms(mask active, real tau, real delta, real *restrict gaussian_terms_out, real
    *restrict dgaussian_terms_ddelta_out, real *restrict dgaussian_terms_dtau_out, real *restrict
    d2gaussian_terms_ddelta2_out, real *restrict d2gaussian_terms_dtau2_out, real *restrict
    d2gaussian_terms_dtau_ddelta_out)
{
    const real delta_offset_1p506 = delta - 1.506;
    const real exponent_gauss1 = -1.685*delta_offset_1p506*delta_offset_1p506;
    const real decay_gauss1 = lane_exp(exponent_gauss1);
    const real delta_pow2 = delta*delta;
    const real tau_offset_0p7164 = tau - 0.7164;
    const real tau_offset_0p7164_pow2 = tau_offset_0p7164*tau_offset_0p7164;
    const real bell1 = lane_exp(-0.171*tau_offset_0p7164_pow2);
    const real ln_tau = lane_log(tau);
    const real tau_pow0p187 = lane_exp(0.187*ln_tau);
    const real tau_pow2 = tau*tau;
    const real tau_pow4 = tau_pow2*tau_pow2;
    const real tau_pow4p187 = tau_pow0p187*tau_pow4;
    const real tau_factor_gauss1_d2 = -0.0211716*bell1*tau_pow4p187;
    const real polynomial_gauss1 = delta_pow2*tau_factor_gauss1_d2;
    const real delta_offset_0p156 = delta - 0.156;
    const real exponent_gauss2 = -0.489*delta_offset_0p156*delta_offset_0p156;
    const real decay_gauss2 = lane_exp(exponent_gauss2);
    const real tau_offset_1p3444 = tau - 1.3444;
    const real tau_offset_1p3444_pow2 = tau_offset_1p3444*tau_offset_1p3444;
    const real bell2 = lane_exp(-0.2245*tau_offset_1p3444_pow2);
    const real tau_pow0p646 = lane_exp(0.646*ln_tau);
    const real tau_pow5 = tau_pow4*tau;
    const real tau_pow5p646 = tau_pow0p646*tau_pow5;
    const real tau_factor_gauss2_d1 = 0.0226312*bell2*tau_pow5p646;
    const real polynomial_gauss2 = tau_factor_gauss2_d1*delta;
    const real delta_offset_1p736 = delta - 1.736;
    const real exponent_gauss3 = -0.103*delta_offset_1p736*delta_offset_1p736;
    const real decay_gauss3 = lane_exp(exponent_gauss3);
    const real delta_pow3 = delta_pow2*delta;
    const real tau_offset_1p4517 = tau - 1.4517;
    const real tau_offset_1p4517_pow2 = tau_offset_1p4517*tau_offset_1p4517;
    const real bell3 = lane_exp(-0.1304*tau_offset_1p4517_pow2);
    const real tau_pow0p791 = lane_exp(0.791*ln_tau);
    const real tau_factor_gauss3_d3 = 0.032187*bell3*tau_pow0p791;
    const real polynomial_gauss3 = delta_pow3*tau_factor_gauss3_d3;
    const real delta_offset_0p67 = delta - 0.67;
    const real exponent_gauss4 = -2.506*delta_offset_0p67*delta_offset_0p67;
    const real decay_gauss4 = lane_exp(exponent_gauss4);
    const real tau_offset_0p7204 = tau - 0.7204;
    const real tau_offset_0p7204_pow2 = tau_offset_0p7204*tau_offset_0p7204;
    const real bell4 = lane_exp(-0.2785*tau_offset_0p7204_pow2);
    const real tau_pow3 = tau_pow2*tau;
    const real tau_pow6 = tau_pow3*tau_pow3;
    const real tau_pow0p249 = lane_exp(0.249*ln_tau);
    const real tau_pow7p249 = tau_pow6*tau*tau_pow0p249;
    const real tau_factor_gauss4_d1 = -0.0231752*bell4*tau_pow7p249;
    const real polynomial_gauss4 = tau_factor_gauss4_d1*delta;
    const real delta_offset_1p662 = delta - 1.662;
    const real exponent_gauss5 = -1.607*delta_offset_1p662*delta_offset_1p662;
    const real decay_gauss5 = lane_exp(exponent_gauss5);
    const real tau_offset_1p5445 = tau - 1.5445;
    const real tau_offset_1p5445_pow2 = tau_offset_1p5445*tau_offset_1p5445;
    const real bell5 = lane_exp(-0.3967*tau_offset_1p5445_pow2);
    const real tau_pow0p986 = lane_exp(0.986*ln_tau);
    const real tau_pow2p986 = tau_pow0p986*tau_pow2;
    const real tau_factor_gauss5_d1 = 0.0557346*bell5*tau_pow2p986;
    const real polynomial_gauss5 = tau_factor_gauss5_d1*delta;
    const real gaussian_terms = decay_gauss1*polynomial_gauss1 + decay_gauss2*polynomial_gauss2 +
        decay_gauss3*polynomial_gauss3 + decay_gauss4*polynomial_gauss4 + decay_gauss5*polynomial_gauss5;
    const real dexponent_gauss1_ddelta = -3.37*delta_offset_1p506;
    const real ddecay_gauss1_ddelta = decay_gauss1*dexponent_gauss1_ddelta;
    const real dexponent_gauss2_ddelta = -0.978*delta_offset_0p156;
    const real ddecay_gauss2_ddelta = decay_gauss2*dexponent_gauss2_ddelta;
    const real dexponent_gauss3_ddelta = -0.206*delta_offset_1p736;
    const real ddecay_gauss3_ddelta = decay_gauss3*dexponent_gauss3_ddelta;
    const real dexponent_gauss4_ddelta = -5.012*delta_offset_0p67;
    const real ddecay_gauss4_ddelta = decay_gauss4*dexponent_gauss4_ddelta;
    const real dexponent_gauss5_ddelta = -3.214*delta_offset_1p662;
    const real ddecay_gauss5_ddelta = decay_gauss5*dexponent_gauss5_ddelta;
    const real dpolynomial_gauss1_ddelta = 2.0*tau_factor_gauss1_d2*delta;
    const real dpolynomial_gauss3_ddelta = 3.0*delta_pow2*tau_factor_gauss3_d3;
    const real dgaussian_terms_ddelta = ddecay_gauss1_ddelta*polynomial_gauss1 +
        ddecay_gauss2_ddelta*polynomial_gauss2 + ddecay_gauss3_ddelta*polynomial_gauss3 +
        ddecay_gauss4_ddelta*polynomial_gauss4 + ddecay_gauss5_ddelta*polynomial_gauss5 +
        decay_gauss1*dpolynomial_gauss1_ddelta + decay_gauss2*tau_factor_gauss2_d1 +
        decay_gauss3*dpolynomial_gauss3_ddelta + decay_gauss4*tau_factor_gauss4_d1 +
        decay_gauss5*tau_factor_gauss5_d1;
    const real tau_pow3p187 = tau_pow0p187*tau_pow3;
    const real dbell1_dtau = -0.342*bell1*tau_offset_0p7164;
    const real dtau_factor_gauss1_d2_dtau = -0.0886454892*bell1*tau_pow3p187 -
        0.0211716*dbell1_dtau*tau_pow4p187;
    const real dpolynomial_gauss1_dtau = delta_pow2*dtau_factor_gauss1_d2_dtau;
    const real dbell2_dtau = -0.449*bell2*tau_offset_1p3444;
    const real tau_pow4p646 = tau_pow0p646*tau_pow4;
    const real dtau_factor_gauss2_d1_dtau = 0.0226312*dbell2_dtau*tau_pow5p646 +
        0.1277757552*bell2*tau_pow4p646;
    const real dpolynomial_gauss2_dtau = dtau_factor_gauss2_d1_dtau*delta;
    const real dbell3_dtau = -0.2608*bell3*tau_offset_1p4517;
    const real inverse_tau = 1.0/tau;
    const real tau_powm0p209 = inverse_tau*tau_pow0p791;
    const real dtau_factor_gauss3_d3_dtau = 0.032187*dbell3_dtau*tau_pow0p791 +
        0.025459917*bell3*tau_powm0p209;
    const real dpolynomial_gauss3_dtau = delta_pow3*dtau_factor_gauss3_d3_dtau;
    const real tau_pow6p249 = tau_pow0p249*tau_pow6;
    const real dbell4_dtau = -0.557*bell4*tau_offset_0p7204;
    const real dtau_factor_gauss4_d1_dtau = -0.1679970248*bell4*tau_pow6p249 -
        0.0231752*dbell4_dtau*tau_pow7p249;
    const real dpolynomial_gauss4_dtau = dtau_factor_gauss4_d1_dtau*delta;
    const real dbell5_dtau = -0.7934*bell5*tau_offset_1p5445;
    const real tau_pow1p986 = tau_pow0p986*tau;
    const real dtau_factor_gauss5_d1_dtau = 0.0557346*dbell5_dtau*tau_pow2p986 +
        0.1664235156*bell5*tau_pow1p986;
    const real dpolynomial_gauss5_dtau = dtau_factor_gauss5_d1_dtau*delta;
    const real dgaussian_terms_dtau = decay_gauss1*dpolynomial_gauss1_dtau +
        decay_gauss2*dpolynomial_gauss2_dtau + decay_gauss3*dpolynomial_gauss3_dtau +
        decay_gauss4*dpolynomial_gauss4_dtau + decay_gauss5*dpolynomial_gauss5_dtau;
    const real d2gaussian_terms_ddelta2 = 2.0*tau_factor_gauss1_d2*decay_gauss1 +
        6.0*tau_factor_gauss3_d3*delta*decay_gauss3 + (dexponent_gauss5_ddelta*dexponent_gauss5_ddelta*
        decay_gauss5 - 3.214*decay_gauss5)*polynomial_gauss5 + (dexponent_gauss4_ddelta*
        dexponent_gauss4_ddelta*decay_gauss4 - 5.012*decay_gauss4)*polynomial_gauss4 +
        (dexponent_gauss2_ddelta*dexponent_gauss2_ddelta*decay_gauss2 - 0.978*decay_gauss2)*polynomial_gauss2
        + (dexponent_gauss1_ddelta*dexponent_gauss1_ddelta*decay_gauss1 -
        3.37*decay_gauss1)*polynomial_gauss1 + (dexponent_gauss3_ddelta*dexponent_gauss3_ddelta*decay_gauss3
        - 0.206*decay_gauss3)*polynomial_gauss3 + 2.0*ddecay_gauss1_ddelta*dpolynomial_gauss1_ddelta +
        2.0*ddecay_gauss2_ddelta*tau_factor_gauss2_d1 + 2.0*ddecay_gauss3_ddelta*dpolynomial_gauss3_ddelta +
        2.0*ddecay_gauss4_ddelta*tau_factor_gauss4_d1 + 2.0*ddecay_gauss5_ddelta*tau_factor_gauss5_d1;
    const real d2tau_factor_gauss1_d2_dtau2 = -0.2825131740804*tau_pow0p187*tau_pow2*bell1 -
        0.1772909784*dbell1_dtau*tau_pow3p187 - 0.0211716*(0.116964*bell1*tau_offset_0p7164_pow2 -
        0.342*bell1)*tau_pow4p187;
    const real d2tau_factor_gauss2_d1_dtau2 = 0.0226312*(0.201601*bell2*tau_offset_1p3444_pow2 -
        0.449*bell2)*tau_pow5p646 + 0.2555515104*dbell2_dtau*tau_pow4p646 +
        0.5936461586592*tau_pow0p646*tau_pow3*bell2;
    const real d2tau_factor_gauss3_d3_dtau2 = 0.032187*(0.06801664*bell3*tau_offset_1p4517_pow2 -
        0.2608*bell3)*tau_pow0p791 - 0.005321122653*inverse_tau*inverse_tau*tau_pow0p791*bell3 +
        0.050919834*dbell3_dtau*tau_powm0p209;
    const real d2tau_factor_gauss4_d1_dtau2 = -1.0498134079752*tau_pow0p249*tau_pow5*bell4 -
        0.3359940496*dbell4_dtau*tau_pow6p249 - 0.0231752*(0.310249*bell4*tau_offset_0p7204_pow2 -
        0.557*bell4)*tau_pow7p249;
    const real d2tau_factor_gauss5_d1_dtau2 = 0.0557346*(0.62948356*bell5*tau_offset_1p5445_pow2 -
        0.7934*bell5)*tau_pow2p986 + 0.3328470312*dbell5_dtau*tau_pow1p986 +
        0.3305171019816*bell5*tau_pow0p986;
    const real d2gaussian_terms_dtau2 = d2tau_factor_gauss1_d2_dtau2*delta_pow2*decay_gauss1 +
        d2tau_factor_gauss2_d1_dtau2*delta*decay_gauss2 +
        d2tau_factor_gauss3_d3_dtau2*delta_pow3*decay_gauss3 +
        d2tau_factor_gauss4_d1_dtau2*delta*decay_gauss4 + d2tau_factor_gauss5_d1_dtau2*delta*decay_gauss5;
    const real d2gaussian_terms_dtau_ddelta = 2.0*dtau_factor_gauss1_d2_dtau*delta*decay_gauss1 +
        3.0*delta_pow2*dtau_factor_gauss3_d3_dtau*decay_gauss3 + ddecay_gauss1_ddelta*dpolynomial_gauss1_dtau
        + ddecay_gauss2_ddelta*dpolynomial_gauss2_dtau + ddecay_gauss3_ddelta*dpolynomial_gauss3_dtau +
        ddecay_gauss4_ddelta*dpolynomial_gauss4_dtau + ddecay_gauss5_ddelta*dpolynomial_gauss5_dtau +
        decay_gauss2*dtau_factor_gauss2_d1_dtau + decay_gauss4*dtau_factor_gauss4_d1_dtau +
        decay_gauss5*dtau_factor_gauss5_d1_dtau;
    *gaussian_terms_out = gaussian_terms;
    *dgaussian_terms_ddelta_out = dgaussian_terms_ddelta;
    *dgaussian_terms_dtau_out = dgaussian_terms_dtau;
    *d2gaussian_terms_ddelta2_out = d2gaussian_terms_ddelta2;
    *d2gaussian_terms_dtau2_out = d2gaussian_terms_dtau2;
    *d2gaussian_terms_dtau_ddelta_out = d2gaussian_terms_dtau_ddelta;
}

static void h2_residual(mask active, real tau, real delta, real *restrict alpha_r_out, real *restrict
    dalpha_r_ddelta_out, real *restrict dalpha_r_dtau_out, real *restrict d2alpha_r_ddelta2_out, real
    *restrict d2alpha_r_dtau2_out, real *restrict d2alpha_r_dtau_ddelta_out)
{
    const real exponent_l1 = -delta;
    const real decay_l1 = lane_exp(exponent_l1);
    const real delta_pow2 = delta*delta;
    const real delta_pow3 = delta_pow2*delta;
    const real ln_tau = lane_log(tau);
    const real tau_pow0p311 = lane_exp(0.311*ln_tau);
    const real tau_factor_l1_d3 = 0.351944*tau_pow0p311*tau;
    const real tau_pow0p754 = lane_exp(0.754*ln_tau);
    const real tau_factor_l1_d1 = -0.777414*tau_pow0p754*tau;
    const real polynomial_l1 = delta_pow3*tau_factor_l1_d3 + tau_factor_l1_d1*delta;
    real gaussian_terms, dgaussian_terms_ddelta, dgaussian_terms_dtau, d2gaussian_terms_ddelta2,
        d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta;
    h2_gaussian_terms(active, tau, delta, &gaussian_terms, &dgaussian_terms_ddelta, &dgaussian_terms_dtau,
        &d2gaussian_terms_ddelta2, &d2gaussian_terms_dtau2, &d2gaussian_terms_dtau_ddelta);
    const real tau_pow0p1444 = lane_exp(0.1444*ln_tau);
    const real tau_pow0p803 = lane_exp(0.803*ln_tau);
    const real tau_factor_l0_d2 = 0.732564*tau_pow0p803 - 1.34086*tau_pow0p1444*tau;
    const real tau_pow0p409 = lane_exp(0.409*ln_tau);
    const real tau_factor_l0_d3 = 0.130985*tau_pow0p409*tau;
    const real delta_pow4 = delta_pow2*delta_pow2;
    const real tau_factor_l0_d4 = 0.01*tau;
    const real tau_pow0p6844 = lane_exp(0.6844*ln_tau);
    const real tau_pow0p989 = lane_exp(0.989*ln_tau);
    const real tau_pow0p489 = lane_exp(0.489*ln_tau);
    const real tau_factor_l0_d1 = 2.1101*tau_pow0p989 - 6.93643*tau_pow0p6844 + 4.52059*tau_pow0p489;
    const real polynomial_l0 = delta_pow2*tau_factor_l0_d2 + delta_pow3*tau_factor_l0_d3 +
        delta_pow4*tau_factor_l0_d4 + tau_factor_l0_d1*delta;
    const real alpha_r = decay_l1*polynomial_l1 + gaussian_terms + polynomial_l0;
    const real ddecay_l1_ddelta = -decay_l1;
    const real dpolynomial_l1_ddelta = 3.0*delta_pow2*tau_factor_l1_d3 + tau_factor_l1_d1;
    const real dpolynomial_l0_ddelta = 2.0*tau_factor_l0_d2*delta + 3.0*delta_pow2*tau_factor_l0_d3 +
        4.0*delta_pow3*tau_factor_l0_d4 + tau_factor_l0_d1;
    const real dalpha_r_ddelta = ddecay_l1_ddelta*polynomial_l1 + decay_l1*dpolynomial_l1_ddelta +
        dgaussian_terms_ddelta + dpolynomial_l0_ddelta;
    const real dtau_factor_l1_d3_dtau = 0.461398584*tau_pow0p311;
    const real dtau_factor_l1_d1_dtau = -1.363584156*tau_pow0p754;
    const real dpolynomial_l1_dtau = delta_pow3*dtau_factor_l1_d3_dtau + dtau_factor_l1_d1_dtau*delta;
    const real inverse_tau = 1.0/tau;
    const real dtau_factor_l0_d2_dtau = 0.588248892*inverse_tau*tau_pow0p803 - 1.534480184*tau_pow0p1444;
    const real dtau_factor_l0_d3_dtau = 0.184557865*tau_pow0p409;
    const real dtau_factor_l0_d1_dtau = 2.0868889*inverse_tau*tau_pow0p989 -
        4.747292692*inverse_tau*tau_pow0p6844 + 2.21056851*inverse_tau*tau_pow0p489;
    const real dpolynomial_l0_dtau = 0.01*delta_pow4 + delta_pow2*dtau_factor_l0_d2_dtau +
        delta_pow3*dtau_factor_l0_d3_dtau + dtau_factor_l0_d1_dtau*delta;
    const real dalpha_r_dtau = decay_l1*dpolynomial_l1_dtau + dgaussian_terms_dtau + dpolynomial_l0_dtau;
    const real d2polynomial_l0_ddelta2 = 2.0*tau_factor_l0_d2 + 6.0*tau_factor_l0_d3*delta +
        12.0*delta_pow2*tau_factor_l0_d4;
    const real d2alpha_r_ddelta2 = 6.0*tau_factor_l1_d3*delta*decay_l1 + decay_l1*polynomial_l1 +
        2.0*ddecay_l1_ddelta*dpolynomial_l1_ddelta + d2gaussian_terms_ddelta2 + d2polynomial_l0_ddelta2;
    const real d2polynomial_l1_dtau2 = 0.143494959624*inverse_tau*tau_pow0p311*delta_pow3 -
        1.028142453624*inverse_tau*tau_pow0p754*delta;
    const real tau_powm2 = inverse_tau*inverse_tau;
    const real d2tau_factor_l0_d1_dtau2 = 1.4982455735952*tau_pow0p6844*tau_powm2 -
        1.12960050861*tau_pow0p489*tau_powm2 - 0.0229557779*tau_pow0p989*tau_powm2;
    const real d2polynomial_l0_dtau2 = 0.075484166785*inverse_tau*tau_pow0p409*delta_pow3 +
        (-0.2215789385696*inverse_tau*tau_pow0p1444 - 0.115885031724*tau_pow0p803*tau_powm2)*delta_pow2 +
        d2tau_factor_l0_d1_dtau2*delta;
    const real d2alpha_r_dtau2 = d2polynomial_l1_dtau2*decay_l1 + d2gaussian_terms_dtau2 +
        d2polynomial_l0_dtau2;
    const real d2polynomial_l0_dtau_ddelta = 0.04*delta_pow3 + 2.0*dtau_factor_l0_d2_dtau*delta +
        3.0*delta_pow2*dtau_factor_l0_d3_dtau + dtau_factor_l0_d1_dtau;
    const real d2alpha_r_dtau_ddelta = (3.0*delta_pow2*dtau_factor_l1_d3_dtau +
        dtau_factor_l1_d1_dtau)*decay_l1 + ddecay_l1_ddelta*dpolynomial_l1_dtau +
        d2gaussian_terms_dtau_ddelta + d2polynomial_l0_dtau_ddelta;
    *alpha_r_out = alpha_r;
    *dalpha_r_ddelta_out = dalpha_r_ddelta;
    *dalpha_r_dtau_out = dalpha_r_dtau;
    *d2alpha_r_ddelta2_out = d2alpha_r_ddelta2;
    *d2alpha_r_dtau2_out = d2alpha_r_dtau2;
    *d2alpha_r_dtau_ddelta_out = d2alpha_r_dtau_ddelta;
}

static void ln_phi_infinite_in_co2(mask active, int gas, real T, real *restrict ln_phi_in_co2_out, real
    *restrict dln_phi_in_co2_dT_out, real *restrict d2ln_phi_in_co2_dT2_out)
{
    real P_sat, dP_sat_dT, d2P_sat_dT2;
    saturation_pressure_co2(active, T, &P_sat, &dP_sat_dT, &d2P_sat_dT2);
    const double R = 8.31446261815324;
    const double inverse_R = 1.0/R;
    const real inverse_T = 1.0/T;
    real rho_vapor, drho_vapor_dT, d2rho_vapor_dT2;
    saturated_co2_vapor(active, T, &rho_vapor, &drho_vapor_dT, &d2rho_vapor_dT2);
    const real inverse_rho_vapor = 1.0/rho_vapor;
    const real Z_vapor = P_sat*inverse_R*inverse_T*inverse_rho_vapor;
    const real tau = 304.1282*inverse_T;
    const real delta = 9.41184770730637e-05*rho_vapor;
    const real tau_offset_1p16 = tau - 1.16;
    const real tau_offset_1p16_pow2 = tau_offset_1p16*tau_offset_1p16;
    const real bell1_exp = lane_exp(-325.0*tau_offset_1p16_pow2);
    const real dbell1_dtau = -650.0*bell1_exp*tau_offset_1p16;
    const real d2bell1_dtau2 = 422500.0*bell1_exp*tau_offset_1p16_pow2 - 650.0*bell1_exp;
    const real tau_offset_1p25 = tau - 1.25;
    const real tau_offset_1p25_pow2 = tau_offset_1p25*tau_offset_1p25;
    const real bell4_exp = lane_exp(-275.0*tau_offset_1p25_pow2);
    const real dbell4_dtau = -550.0*bell4_exp*tau_offset_1p25;
    const real d2bell4_dtau2 = 302500.0*bell4_exp*tau_offset_1p25_pow2 - 550.0*bell4_exp;
    const real delta_pow2 = delta*delta;
    const real exponent_l2 = -delta_pow2;
    const real exp_exponent_l2 = lane_exp(exponent_l2);
    const real dexponent_l2_ddelta = -2.0*delta;
    const real d2decay_l2_ddelta2 = dexponent_l2_ddelta*dexponent_l2_ddelta*exp_exponent_l2 -
        2.0*exp_exponent_l2;
    const real dexponent_l3_ddelta = -3.0*delta_pow2;
    const real delta_pow3 = delta*delta_pow2;
    const real exponent_l3 = -delta_pow3;
    const real exp_exponent_l3 = lane_exp(exponent_l3);
    const real ddecay_l3_ddelta = dexponent_l3_ddelta*exp_exponent_l3;
    const real d2decay_l3_ddelta2 = dexponent_l3_ddelta*dexponent_l3_ddelta*exp_exponent_l3 -
        6.0*delta*exp_exponent_l3;
    const real dexponent_l4_ddelta = -4.0*delta_pow3;
    const real exponent_l4 = -delta_pow2*delta_pow2;
    const real exp_exponent_l4 = lane_exp(exponent_l4);
    const real ddecay_l4_ddelta = dexponent_l4_ddelta*exp_exponent_l4;
    const real d2decay_l4_ddelta2 = dexponent_l4_ddelta*dexponent_l4_ddelta*exp_exponent_l4 -
        12.0*delta_pow2*exp_exponent_l4;
    real dalpha_r_ddelta, dalpha_r_dtau, d2alpha_r_ddelta2, d2alpha_r_dtau2, d2alpha_r_dtau_ddelta,
        d3alpha_r_ddelta3, d3alpha_r_dtau2_ddelta, d3alpha_r_dtau3, d3alpha_r_dtau_ddelta2;
    co2_residual(active, tau, delta, dbell1_dtau, d2bell1_dtau2, dbell4_dtau, d2bell4_dtau2,
        d2decay_l2_ddelta2, ddecay_l3_ddelta, d2decay_l3_ddelta2, ddecay_l4_ddelta, d2decay_l4_ddelta2,
        &dalpha_r_ddelta, &dalpha_r_dtau, &d2alpha_r_ddelta2, &d2alpha_r_dtau2, &d2alpha_r_dtau_ddelta,
        &d3alpha_r_ddelta3, &d3alpha_r_dtau2_ddelta, &d3alpha_r_dtau3, &d3alpha_r_dtau_ddelta2);
    const double beta_v = BETA_V_OF[gas];
    const double v_cross = V_CROSS_OF[gas];
    const double dv_reducing_dn2 = 2.0*v_cross/beta_v - 0.0001882369541461274;
    const real ddelta_dn2 = dv_reducing_dn2*rho_vapor + delta;
    const double beta_T = BETA_T_OF[gas];
    const double T_cross = T_CROSS_OF[gas];
    const double dT_reducing_dn2 = 2.0*T_cross/beta_T - 608.2564;
    const real dtau_dn2 = dT_reducing_dn2*inverse_T;
    const real T_powm2 = inverse_T*inverse_T;
    const real ddelta_dT = 9.41184770730637e-05*drho_vapor_dT;
    const real dtau_dT = -304.1282*T_powm2;
    const real T_powm3 = T_powm2*inverse_T;
    const real d2delta_dT2 = 9.41184770730637e-05*d2rho_vapor_dT2;
    const real d2tau_dT2 = 608.2564*T_powm3;
    real solute_part, dsolute_part_dT, d2solute_part_dT2;
    if (gas == GASSOL_N2) {
        real alpha_r, dalpha_r_ddelta_n2, dalpha_r_dtau_n2, d2alpha_r_ddelta2_n2, d2alpha_r_dtau2_n2,
            d2alpha_r_dtau_ddelta_n2;
        n2_residual(active, tau, delta, &alpha_r, &dalpha_r_ddelta_n2, &dalpha_r_dtau_n2,
            &d2alpha_r_ddelta2_n2, &d2alpha_r_dtau2_n2, &d2alpha_r_dtau_ddelta_n2);
        real departure, ddeparture_ddelta, ddeparture_dtau, d2departure_ddelta2, d2departure_dtau2,
            d2departure_dtau_ddelta;
        co2_n2_departure(active, tau, delta, &departure, &ddeparture_ddelta, &ddeparture_dtau,
            &d2departure_ddelta2, &d2departure_dtau2, &d2departure_dtau_ddelta);
        const real dalpha_r_dT = dalpha_r_ddelta_n2*ddelta_dT + dalpha_r_dtau_n2*dtau_dT;
        const real ddeparture_dT = ddelta_dT*ddeparture_ddelta + ddeparture_dtau*dtau_dT;
        const real d2alpha_r_dT2 = (d2alpha_r_ddelta2_n2*ddelta_dT +
            d2alpha_r_dtau_ddelta_n2*dtau_dT)*ddelta_dT + (d2alpha_r_dtau2_n2*dtau_dT +
            d2alpha_r_dtau_ddelta_n2*ddelta_dT)*dtau_dT + d2delta_dT2*dalpha_r_ddelta_n2 +
            d2tau_dT2*dalpha_r_dtau_n2;
        const real d2departure_dT2 = (d2departure_ddelta2*ddelta_dT +
            d2departure_dtau_ddelta*dtau_dT)*ddelta_dT + (d2departure_dtau2*dtau_dT +
            d2departure_dtau_ddelta*ddelta_dT)*dtau_dT + d2delta_dT2*ddeparture_ddelta +
            d2tau_dT2*ddeparture_dtau;
        solute_part = alpha_r + departure;
        dsolute_part_dT = dalpha_r_dT + ddeparture_dT;
        d2solute_part_dT2 = d2alpha_r_dT2 + d2departure_dT2;
    } else if (gas == GASSOL_O2) {
        real alpha_r, dalpha_r_ddelta_o2, dalpha_r_dtau_o2, d2alpha_r_ddelta2_o2, d2alpha_r_dtau2_o2,
            d2alpha_r_dtau_ddelta_o2;
        o2_residual(active, tau, delta, &alpha_r, &dalpha_r_ddelta_o2, &dalpha_r_dtau_o2,
            &d2alpha_r_ddelta2_o2, &d2alpha_r_dtau2_o2, &d2alpha_r_dtau_ddelta_o2);
        const real dalpha_r_dT = dalpha_r_ddelta_o2*ddelta_dT + dalpha_r_dtau_o2*dtau_dT;
        const real d2alpha_r_dT2 = (d2alpha_r_ddelta2_o2*ddelta_dT +
            d2alpha_r_dtau_ddelta_o2*dtau_dT)*ddelta_dT + (d2alpha_r_dtau2_o2*dtau_dT +
            d2alpha_r_dtau_ddelta_o2*ddelta_dT)*dtau_dT + d2delta_dT2*dalpha_r_ddelta_o2 +
            d2tau_dT2*dalpha_r_dtau_o2;
        solute_part = alpha_r;
        dsolute_part_dT = dalpha_r_dT;
        d2solute_part_dT2 = d2alpha_r_dT2;
    } else if (gas == GASSOL_AR) {
        real alpha_r, dalpha_r_ddelta_ar, dalpha_r_dtau_ar, d2alpha_r_ddelta2_ar, d2alpha_r_dtau2_ar,
            d2alpha_r_dtau_ddelta_ar;
        ar_residual(active, tau, delta, &alpha_r, &dalpha_r_ddelta_ar, &dalpha_r_dtau_ar,
            &d2alpha_r_ddelta2_ar, &d2alpha_r_dtau2_ar, &d2alpha_r_dtau_ddelta_ar);
        real departure, ddeparture_ddelta, ddeparture_dtau, d2departure_ddelta2, d2departure_dtau2,
            d2departure_dtau_ddelta;
        co2_ar_departure(active, tau, delta, &departure, &ddeparture_ddelta, &ddeparture_dtau,
            &d2departure_ddelta2, &d2departure_dtau2, &d2departure_dtau_ddelta);
        const real dalpha_r_dT = dalpha_r_ddelta_ar*ddelta_dT + dalpha_r_dtau_ar*dtau_dT;
        const real ddeparture_dT = ddelta_dT*ddeparture_ddelta + ddeparture_dtau*dtau_dT;
        const real d2alpha_r_dT2 = (d2alpha_r_ddelta2_ar*ddelta_dT +
            d2alpha_r_dtau_ddelta_ar*dtau_dT)*ddelta_dT + (d2alpha_r_dtau2_ar*dtau_dT +
            d2alpha_r_dtau_ddelta_ar*ddelta_dT)*dtau_dT + d2delta_dT2*dalpha_r_ddelta_ar +
            d2tau_dT2*dalpha_r_dtau_ar;
        const real d2departure_dT2 = (d2departure_ddelta2*ddelta_dT +
            d2departure_dtau_ddelta*dtau_dT)*ddelta_dT + (d2departure_dtau2*dtau_dT +
            d2departure_dtau_ddelta*ddelta_dT)*dtau_dT + d2delta_dT2*ddeparture_ddelta +
            d2tau_dT2*ddeparture_dtau;
        solute_part = alpha_r + departure;
        dsolute_part_dT = dalpha_r_dT + ddeparture_dT;
        d2solute_part_dT2 = d2alpha_r_dT2 + d2departure_dT2;
    } else if (gas == GASSOL_CO) {
        real alpha_r, dalpha_r_ddelta_co, dalpha_r_dtau_co, d2alpha_r_ddelta2_co, d2alpha_r_dtau2_co,
            d2alpha_r_dtau_ddelta_co;
        co_residual(active, tau, delta, &alpha_r, &dalpha_r_ddelta_co, &dalpha_r_dtau_co,
            &d2alpha_r_ddelta2_co, &d2alpha_r_dtau2_co, &d2alpha_r_dtau_ddelta_co);
        real departure, ddeparture_ddelta, ddeparture_dtau, d2departure_ddelta2, d2departure_dtau2,
            d2departure_dtau_ddelta;
        co2_co_departure(active, tau, delta, &departure, &ddeparture_ddelta, &ddeparture_dtau,
            &d2departure_ddelta2, &d2departure_dtau2, &d2departure_dtau_ddelta);
        const real dalpha_r_dT = dalpha_r_ddelta_co*ddelta_dT + dalpha_r_dtau_co*dtau_dT;
        const real ddeparture_dT = ddelta_dT*ddeparture_ddelta + ddeparture_dtau*dtau_dT;
        const real d2alpha_r_dT2 = (d2alpha_r_ddelta2_co*ddelta_dT +
            d2alpha_r_dtau_ddelta_co*dtau_dT)*ddelta_dT + (d2alpha_r_dtau2_co*dtau_dT +
            d2alpha_r_dtau_ddelta_co*ddelta_dT)*dtau_dT + d2delta_dT2*dalpha_r_ddelta_co +
            d2tau_dT2*dalpha_r_dtau_co;
        const real d2departure_dT2 = (d2departure_ddelta2*ddelta_dT +
            d2departure_dtau_ddelta*dtau_dT)*ddelta_dT + (d2departure_dtau2*dtau_dT +
            d2departure_dtau_ddelta*ddelta_dT)*dtau_dT + d2delta_dT2*ddeparture_ddelta +
            d2tau_dT2*ddeparture_dtau;
        solute_part = alpha_r + departure;
        dsolute_part_dT = dalpha_r_dT + ddeparture_dT;
        d2solute_part_dT2 = d2alpha_r_dT2 + d2departure_dT2;
    } else if (gas == GASSOL_CH4) {
        real alpha_r, dalpha_r_ddelta_ch4, dalpha_r_dtau_ch4, d2alpha_r_ddelta2_ch4, d2alpha_r_dtau2_ch4,
            d2alpha_r_dtau_ddelta_ch4;
        ch4_residual(active, tau, delta, &alpha_r, &dalpha_r_ddelta_ch4, &dalpha_r_dtau_ch4,
            &d2alpha_r_ddelta2_ch4, &d2alpha_r_dtau2_ch4, &d2alpha_r_dtau_ddelta_ch4);
        real departure, ddeparture_ddelta, ddeparture_dtau, d2departure_ddelta2, d2departure_dtau2,
            d2departure_dtau_ddelta;
        co2_ch4_departure(active, tau, delta, &departure, &ddeparture_ddelta, &ddeparture_dtau,
            &d2departure_ddelta2, &d2departure_dtau2, &d2departure_dtau_ddelta);
        const real dalpha_r_dT = dalpha_r_ddelta_ch4*ddelta_dT + dalpha_r_dtau_ch4*dtau_dT;
        const real ddeparture_dT = ddelta_dT*ddeparture_ddelta + ddeparture_dtau*dtau_dT;
        const real d2alpha_r_dT2 = (d2alpha_r_ddelta2_ch4*ddelta_dT +
            d2alpha_r_dtau_ddelta_ch4*dtau_dT)*ddelta_dT + (d2alpha_r_dtau2_ch4*dtau_dT +
            d2alpha_r_dtau_ddelta_ch4*ddelta_dT)*dtau_dT + d2delta_dT2*dalpha_r_ddelta_ch4 +
            d2tau_dT2*dalpha_r_dtau_ch4;
        const real d2departure_dT2 = (d2departure_ddelta2*ddelta_dT +
            d2departure_dtau_ddelta*dtau_dT)*ddelta_dT + (d2departure_dtau2*dtau_dT +
            d2departure_dtau_ddelta*ddelta_dT)*dtau_dT + d2delta_dT2*ddeparture_ddelta +
            d2tau_dT2*ddeparture_dtau;
        solute_part = alpha_r + departure;
        dsolute_part_dT = dalpha_r_dT + ddeparture_dT;
        d2solute_part_dT2 = d2alpha_r_dT2 + d2departure_dT2;
    } else if (gas == GASSOL_H2) {
        real alpha_r, dalpha_r_ddelta_h2, dalpha_r_dtau_h2, d2alpha_r_ddelta2_h2, d2alpha_r_dtau2_h2,
            d2alpha_r_dtau_ddelta_h2;
        h2_residual(active, tau, delta, &alpha_r, &dalpha_r_ddelta_h2, &dalpha_r_dtau_h2,
            &d2alpha_r_ddelta2_h2, &d2alpha_r_dtau2_h2, &d2alpha_r_dtau_ddelta_h2);
        const real dalpha_r_dT = dalpha_r_ddelta_h2*ddelta_dT + dalpha_r_dtau_h2*dtau_dT;
        const real d2alpha_r_dT2 = (d2alpha_r_ddelta2_h2*ddelta_dT +
            d2alpha_r_dtau_ddelta_h2*dtau_dT)*ddelta_dT + (d2alpha_r_dtau2_h2*dtau_dT +
            d2alpha_r_dtau_ddelta_h2*ddelta_dT)*dtau_dT + d2delta_dT2*dalpha_r_ddelta_h2 +
            d2tau_dT2*dalpha_r_dtau_h2;
        solute_part = alpha_r;
        dsolute_part_dT = dalpha_r_dT;
        d2solute_part_dT2 = d2alpha_r_dT2;
    } else {
        solute_part = spread(NAN);
        dsolute_part_dT = spread(0.0);
        d2solute_part_dT2 = spread(0.0);
    }
    const real ln_phi_in_co2 = (dalpha_r_ddelta*ddelta_dn2 + dalpha_r_dtau*dtau_dn2) - lane_log(Z_vapor) +
        solute_part;
    const real rho_vapor_powm2 = inverse_rho_vapor*inverse_rho_vapor;
    const real dZ_vapor_dT = dP_sat_dT*inverse_R*inverse_T*inverse_rho_vapor -
        P_sat*T_powm2*inverse_R*inverse_rho_vapor - P_sat*drho_vapor_dT*inverse_R*inverse_T*rho_vapor_powm2;
    const real inverse_Z_vapor = 1.0/Z_vapor;
    const real d2alpha_r_ddelta_dT = d2alpha_r_ddelta2*ddelta_dT + d2alpha_r_dtau_ddelta*dtau_dT;
    const real d2alpha_r_dtau_dT = d2alpha_r_dtau2*dtau_dT + d2alpha_r_dtau_ddelta*ddelta_dT;
    const real d2delta_dn2_dT = drho_vapor_dT*dv_reducing_dn2 + ddelta_dT;
    const real d2tau_dn2_dT = -T_powm2*dT_reducing_dn2;
    const real d2alpha_r_dn2_dT = d2alpha_r_ddelta_dT*ddelta_dn2 + d2alpha_r_dtau_dT*dtau_dn2 +
        d2delta_dn2_dT*dalpha_r_ddelta + d2tau_dn2_dT*dalpha_r_dtau;
    const real dln_phi_in_co2_dT = d2alpha_r_dn2_dT - dZ_vapor_dT*inverse_Z_vapor + dsolute_part_dT;
    const real d2Z_vapor_dT2 = d2P_sat_dT2*inverse_R*inverse_T*inverse_rho_vapor -
        2.0*T_powm2*dP_sat_dT*inverse_R*inverse_rho_vapor + 2.0*P_sat*T_powm3*inverse_R*inverse_rho_vapor -
        P_sat*d2rho_vapor_dT2*inverse_R*inverse_T*rho_vapor_powm2 - 2.0*dP_sat_dT*drho_vapor_dT*inverse_R*
        inverse_T*rho_vapor_powm2 + 2.0*drho_vapor_dT*drho_vapor_dT*inverse_rho_vapor*rho_vapor_powm2*P_sat*
        inverse_R*inverse_T + 2.0*P_sat*T_powm2*drho_vapor_dT*inverse_R*rho_vapor_powm2;
    const real d3alpha_r_dtau_ddelta_dT = d3alpha_r_dtau2_ddelta*dtau_dT + d3alpha_r_dtau_ddelta2*ddelta_dT;
    const real d3alpha_r_ddelta_dT2 = (d3alpha_r_ddelta3*ddelta_dT +
        d3alpha_r_dtau_ddelta2*dtau_dT)*ddelta_dT + d2alpha_r_ddelta2*d2delta_dT2 +
        d2alpha_r_dtau_ddelta*d2tau_dT2 + d3alpha_r_dtau_ddelta_dT*dtau_dT;
    const real d3alpha_r_dtau_dT2 = (d3alpha_r_dtau2_ddelta*ddelta_dT + d3alpha_r_dtau3*dtau_dT)*dtau_dT +
        d2alpha_r_dtau2*d2tau_dT2 + d2alpha_r_dtau_ddelta*d2delta_dT2 + d3alpha_r_dtau_ddelta_dT*ddelta_dT;
    const real d3alpha_r_dn2_dT2 = 2.0*T_powm3*dT_reducing_dn2*dalpha_r_dtau +
        (d2rho_vapor_dT2*dv_reducing_dn2 + d2delta_dT2)*dalpha_r_ddelta + d3alpha_r_ddelta_dT2*ddelta_dn2 +
        d3alpha_r_dtau_dT2*dtau_dn2 + 2.0*d2alpha_r_ddelta_dT*d2delta_dn2_dT +
        2.0*d2alpha_r_dtau_dT*d2tau_dn2_dT;
    const real d2ln_phi_in_co2_dT2 = dZ_vapor_dT*dZ_vapor_dT*inverse_Z_vapor*inverse_Z_vapor -
        d2Z_vapor_dT2*inverse_Z_vapor + d2solute_part_dT2 + d3alpha_r_dn2_dT2;
    *ln_phi_in_co2_out = ln_phi_in_co2;
    *dln_phi_in_co2_dT_out = dln_phi_in_co2_dT;
    *d2ln_phi_in_co2_dT2_out = d2ln_phi_in_co2_dT2;
}

static mask held_at_kd_slope_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const real B = *in++;
    const double coexistence_amplitude = 2.105;
    const double rho_c_per_litre = RHO_C_PER_LITRE_OF[solvent];
    const real B_T_held = coexistence_amplitude*rho_c_per_litre*B;
    *out++ = B;
    *out++ = B_T_held;
    return every(0);
}

static mask polynomial_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const int gas = *species++;
    const real T = *in++;
    const real A1 = *in++;
    const real A2 = *in++;
    const real A3 = *in++;
    const real A4 = *in++;
    const real A5 = *in++;
    const real A6 = *in++;
    const real A7 = *in++;
    const real inverse_T = 1.0/T;
    const real thousand_over_T = 1000.0*inverse_T;
    const real thousand_over_T_pow2 = thousand_over_T*thousand_over_T;
    const real thousand_over_T_pow3 = thousand_over_T*thousand_over_T_pow2;
    const real thousand_over_T_pow4 = thousand_over_T_pow2*thousand_over_T_pow2;
    const real thousand_over_T_pow5 = thousand_over_T*thousand_over_T_pow4;
    const real ln_k = 20.72326583694641 + thousand_over_T_pow3*thousand_over_T_pow3*A7 + thousand_over_T*A2 +
        thousand_over_T_pow2*A3 + thousand_over_T_pow3*A4 + thousand_over_T_pow4*A5 + thousand_over_T_pow5*A6
        + A1;
    const real T_powm2 = inverse_T*inverse_T;
    const real dthousand_over_T_dT = -1000.0*T_powm2;
    const real dln_k_dT = dthousand_over_T_dT*A2 + 2.0*dthousand_over_T_dT*thousand_over_T*A3 +
        3.0*dthousand_over_T_dT*thousand_over_T_pow2*A4 + 4.0*dthousand_over_T_dT*thousand_over_T_pow3*A5 +
        5.0*dthousand_over_T_dT*thousand_over_T_pow4*A6 + 6.0*dthousand_over_T_dT*thousand_over_T_pow5*A7;
    const real d2thousand_over_T_dT2 = 2000.0*T_powm2*inverse_T;
    const real dthousand_over_T_dT_pow2 = dthousand_over_T_dT*dthousand_over_T_dT;
    const real d2ln_k_dT2 = d2thousand_over_T_dT2*A2 + 2.0*dthousand_over_T_dT_pow2*A3 +
        2.0*d2thousand_over_T_dT2*thousand_over_T*A3 + 3.0*d2thousand_over_T_dT2*thousand_over_T_pow2*A4 +
        4.0*d2thousand_over_T_dT2*thousand_over_T_pow3*A5 + 5.0*d2thousand_over_T_dT2*thousand_over_T_pow4*A6
        + 6.0*d2thousand_over_T_dT2*thousand_over_T_pow5*A7 + 6.0*dthousand_over_T_dT_pow2*thousand_over_T*A4
        + 12.0*dthousand_over_T_dT_pow2*thousand_over_T_pow2*A5 +
        20.0*dthousand_over_T_dT_pow2*thousand_over_T_pow3*A6 +
        30.0*dthousand_over_T_dT_pow2*thousand_over_T_pow4*A7;
    const double R = 8.31446261815324;
    const double P_standard = 100000.0;
    const real gibbs_sum = ln_k - log(P_standard);
    const real gibbs = R*gibbs_sum*T;
    const real T_pow2 = T*T;
    const real enthalpy = -R*T_pow2*dln_k_dT;
    const real entropy = -R*gibbs_sum - R*dln_k_dT*T;
    const real heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T;
    const double Tc = TC_OF[solvent];
    *out++ = ln_k;
    *out++ = dln_k_dT;
    *out++ = d2ln_k_dT2;
    *out++ = gibbs;
    *out++ = enthalpy;
    *out++ = entropy;
    *out++ = heat_capacity;
    return greater(where(greater(T, spread(Tc)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask polynomial_jacobian_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const int gas = *species++;
    const real T = *in++;
    const real A1 = *in++;
    const real A2 = *in++;
    const real A3 = *in++;
    const real A4 = *in++;
    const real A5 = *in++;
    const real A6 = *in++;
    const real A7 = *in++;
    const real inverse_T = 1.0/T;
    const real thousand_over_T = 1000.0*inverse_T;
    const real thousand_over_T_pow2 = thousand_over_T*thousand_over_T;
    const real thousand_over_T_pow3 = thousand_over_T*thousand_over_T_pow2;
    const real thousand_over_T_pow4 = thousand_over_T_pow2*thousand_over_T_pow2;
    const real thousand_over_T_pow5 = thousand_over_T*thousand_over_T_pow4;
    const real thousand_over_T_pow6 = thousand_over_T_pow3*thousand_over_T_pow3;
    const real T_powm2 = inverse_T*inverse_T;
    const real dthousand_over_T_dT = -1000.0*T_powm2;
    const real d2ln_k_dT_dA3 = 2.0*dthousand_over_T_dT*thousand_over_T;
    const real d2ln_k_dT_dA4 = 3.0*dthousand_over_T_dT*thousand_over_T_pow2;
    const real d2ln_k_dT_dA5 = 4.0*dthousand_over_T_dT*thousand_over_T_pow3;
    const real d2ln_k_dT_dA6 = 5.0*dthousand_over_T_dT*thousand_over_T_pow4;
    const real d2ln_k_dT_dA7 = 6.0*dthousand_over_T_dT*thousand_over_T_pow5;
    const real d2thousand_over_T_dT2 = 2000.0*T_powm2*inverse_T;
    const real dthousand_over_T_dT_pow2 = dthousand_over_T_dT*dthousand_over_T_dT;
    const real d3ln_k_dT2_dA3 = 2.0*dthousand_over_T_dT_pow2 + 2.0*d2thousand_over_T_dT2*thousand_over_T;
    const real d3ln_k_dT2_dA4 = 3.0*d2thousand_over_T_dT2*thousand_over_T_pow2 +
        6.0*dthousand_over_T_dT_pow2*thousand_over_T;
    const real d3ln_k_dT2_dA5 = 4.0*d2thousand_over_T_dT2*thousand_over_T_pow3 +
        12.0*dthousand_over_T_dT_pow2*thousand_over_T_pow2;
    const real d3ln_k_dT2_dA6 = 5.0*d2thousand_over_T_dT2*thousand_over_T_pow4 +
        20.0*dthousand_over_T_dT_pow2*thousand_over_T_pow3;
    const real d3ln_k_dT2_dA7 = 6.0*d2thousand_over_T_dT2*thousand_over_T_pow5 +
        30.0*dthousand_over_T_dT_pow2*thousand_over_T_pow4;
    const double R = 8.31446261815324;
    const real dgibbs_dA1 = R*T;
    const real dgibbs_dA2 = R*thousand_over_T*T;
    const real dgibbs_dA3 = R*thousand_over_T_pow2*T;
    const real dgibbs_dA4 = R*thousand_over_T_pow3*T;
    const real dgibbs_dA5 = R*thousand_over_T_pow4*T;
    const real dgibbs_dA6 = R*thousand_over_T_pow5*T;
    const real dgibbs_dA7 = R*thousand_over_T_pow6*T;
    const real T_pow2 = T*T;
    const real denthalpy_dA2 = -R*T_pow2*dthousand_over_T_dT;
    const real denthalpy_dA3 = -R*T_pow2*d2ln_k_dT_dA3;
    const real denthalpy_dA4 = -R*T_pow2*d2ln_k_dT_dA4;
    const real denthalpy_dA5 = -R*T_pow2*d2ln_k_dT_dA5;
    const real denthalpy_dA6 = -R*T_pow2*d2ln_k_dT_dA6;
    const real denthalpy_dA7 = -R*T_pow2*d2ln_k_dT_dA7;
    const double dentropy_dA1 = -R;
    const real dentropy_dA2 = -R*thousand_over_T - R*dthousand_over_T_dT*T;
    const real dentropy_dA3 = -R*thousand_over_T_pow2 - R*d2ln_k_dT_dA3*T;
    const real dentropy_dA4 = -R*thousand_over_T_pow3 - R*d2ln_k_dT_dA4*T;
    const real dentropy_dA5 = -R*thousand_over_T_pow4 - R*d2ln_k_dT_dA5*T;
    const real dentropy_dA6 = -R*thousand_over_T_pow5 - R*d2ln_k_dT_dA6*T;
    const real dentropy_dA7 = -R*thousand_over_T_pow6 - R*d2ln_k_dT_dA7*T;
    const real dheat_capacity_dA2 = -R*T_pow2*d2thousand_over_T_dT2 - 2.0*R*dthousand_over_T_dT*T;
    const real dheat_capacity_dA3 = -R*T_pow2*d3ln_k_dT2_dA3 - 2.0*R*d2ln_k_dT_dA3*T;
    const real dheat_capacity_dA4 = -R*T_pow2*d3ln_k_dT2_dA4 - 2.0*R*d2ln_k_dT_dA4*T;
    const real dheat_capacity_dA5 = -R*T_pow2*d3ln_k_dT2_dA5 - 2.0*R*d2ln_k_dT_dA5*T;
    const real dheat_capacity_dA6 = -R*T_pow2*d3ln_k_dT2_dA6 - 2.0*R*d2ln_k_dT_dA6*T;
    const real dheat_capacity_dA7 = -R*T_pow2*d3ln_k_dT2_dA7 - 2.0*R*d2ln_k_dT_dA7*T;
    const double Tc = TC_OF[solvent];
    *out++ = spread(1.0);
    *out++ = thousand_over_T;
    *out++ = thousand_over_T_pow2;
    *out++ = thousand_over_T_pow3;
    *out++ = thousand_over_T_pow4;
    *out++ = thousand_over_T_pow5;
    *out++ = thousand_over_T_pow6;
    *out++ = spread(0.0);
    *out++ = dthousand_over_T_dT;
    *out++ = d2ln_k_dT_dA3;
    *out++ = d2ln_k_dT_dA4;
    *out++ = d2ln_k_dT_dA5;
    *out++ = d2ln_k_dT_dA6;
    *out++ = d2ln_k_dT_dA7;
    *out++ = spread(0.0);
    *out++ = d2thousand_over_T_dT2;
    *out++ = d3ln_k_dT2_dA3;
    *out++ = d3ln_k_dT2_dA4;
    *out++ = d3ln_k_dT2_dA5;
    *out++ = d3ln_k_dT2_dA6;
    *out++ = d3ln_k_dT2_dA7;
    *out++ = dgibbs_dA1;
    *out++ = dgibbs_dA2;
    *out++ = dgibbs_dA3;
    *out++ = dgibbs_dA4;
    *out++ = dgibbs_dA5;
    *out++ = dgibbs_dA6;
    *out++ = dgibbs_dA7;
    *out++ = spread(0.0);
    *out++ = denthalpy_dA2;
    *out++ = denthalpy_dA3;
    *out++ = denthalpy_dA4;
    *out++ = denthalpy_dA5;
    *out++ = denthalpy_dA6;
    *out++ = denthalpy_dA7;
    *out++ = spread(dentropy_dA1);
    *out++ = dentropy_dA2;
    *out++ = dentropy_dA3;
    *out++ = dentropy_dA4;
    *out++ = dentropy_dA5;
    *out++ = dentropy_dA6;
    *out++ = dentropy_dA7;
    *out++ = spread(0.0);
    *out++ = dheat_capacity_dA2;
    *out++ = dheat_capacity_dA3;
    *out++ = dheat_capacity_dA4;
    *out++ = dheat_capacity_dA5;
    *out++ = dheat_capacity_dA6;
    *out++ = dheat_capacity_dA7;
    return greater(where(greater(T, spread(Tc)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask prini_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const int gas = *species++;
    const real T = *in++;
    const real B0 = *in++;
    const real B1 = *in++;
    const real B2 = *in++;
    const real B3 = *in++;
    const real B4 = *in++;
    const real B5 = *in++;
    const real B6 = *in++;
    const real B7 = *in++;
    const real inverse_T = 1.0/T;
    const real thousand_over_T = 1000.0*inverse_T;
    const real thousand_over_T_pow2 = thousand_over_T*thousand_over_T;
    const real thousand_over_T_pow3 = thousand_over_T*thousand_over_T_pow2;
    const double Tc = TC_OF_2[solvent];
    const double inverse_Tc = 1.0/Tc;
    const real t = (Tc - T)*inverse_Tc;
    const real ln_t = lane_log(t);
    const real divergent = where(equal(t, spread(0.0)), spread(0.0), Tc*inverse_T*ln_t*t);
    const real thousand_over_T_pow4 = thousand_over_T_pow2*thousand_over_T_pow2;
    const real thousand_over_T_pow5 = thousand_over_T*thousand_over_T_pow4;
    const real ln_k = 20.72326583694641 + thousand_over_T_pow3*thousand_over_T_pow3*B7 + divergent*B0 +
        thousand_over_T*B2 + thousand_over_T_pow2*B3 + thousand_over_T_pow3*B4 + thousand_over_T_pow4*B5 +
        thousand_over_T_pow5*B6 + B1;
    const double dt_dT = -inverse_Tc;
    const real T_powm2 = inverse_T*inverse_T;
    const real ddivergent_dT = where(equal(t, spread(0.0)), spread(0.0), Tc*dt_dT*inverse_T +
        Tc*dt_dT*inverse_T*ln_t - T_powm2*Tc*ln_t*t);
    const real dthousand_over_T_dT = -1000.0*T_powm2;
    const real dln_k_dT = ddivergent_dT*B0 + dthousand_over_T_dT*B2 +
        2.0*dthousand_over_T_dT*thousand_over_T*B3 + 3.0*dthousand_over_T_dT*thousand_over_T_pow2*B4 +
        4.0*dthousand_over_T_dT*thousand_over_T_pow3*B5 + 5.0*dthousand_over_T_dT*thousand_over_T_pow4*B6 +
        6.0*dthousand_over_T_dT*thousand_over_T_pow5*B7;
    const real T_powm3 = T_powm2*inverse_T;
    const real d2divergent_dT2 = where(equal(t, spread(0.0)), spread(0.0), dt_dT*dt_dT*Tc*inverse_T/t -
        2.0*T_powm2*Tc*dt_dT - 2.0*T_powm2*Tc*dt_dT*ln_t + 2.0*T_powm3*Tc*ln_t*t);
    const real d2thousand_over_T_dT2 = 2000.0*T_powm3;
    const real dthousand_over_T_dT_pow2 = dthousand_over_T_dT*dthousand_over_T_dT;
    const real d2ln_k_dT2 = d2divergent_dT2*B0 + d2thousand_over_T_dT2*B2 + 2.0*dthousand_over_T_dT_pow2*B3 +
        2.0*d2thousand_over_T_dT2*thousand_over_T*B3 + 3.0*d2thousand_over_T_dT2*thousand_over_T_pow2*B4 +
        4.0*d2thousand_over_T_dT2*thousand_over_T_pow3*B5 + 5.0*d2thousand_over_T_dT2*thousand_over_T_pow4*B6
        + 6.0*d2thousand_over_T_dT2*thousand_over_T_pow5*B7 + 6.0*dthousand_over_T_dT_pow2*thousand_over_T*B4
        + 12.0*dthousand_over_T_dT_pow2*thousand_over_T_pow2*B5 +
        20.0*dthousand_over_T_dT_pow2*thousand_over_T_pow3*B6 +
        30.0*dthousand_over_T_dT_pow2*thousand_over_T_pow4*B7;
    const double R = 8.31446261815324;
    const double P_standard = 100000.0;
    const real gibbs_sum = ln_k - log(P_standard);
    const real gibbs = R*gibbs_sum*T;
    const real T_pow2 = T*T;
    const real enthalpy = -R*T_pow2*dln_k_dT;
    const real entropy = -R*gibbs_sum - R*dln_k_dT*T;
    const real heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T;
    const double Tc_2 = TC_OF[solvent];
    *out++ = ln_k;
    *out++ = dln_k_dT;
    *out++ = d2ln_k_dT2;
    *out++ = gibbs;
    *out++ = enthalpy;
    *out++ = entropy;
    *out++ = heat_capacity;
    return greater(where(greater(T, spread(Tc_2)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask prini_jacobian_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const int gas = *species++;
    const real T = *in++;
    const real B0 = *in++;
    const real B1 = *in++;
    const real B2 = *in++;
    const real B3 = *in++;
    const real B4 = *in++;
    const real B5 = *in++;
    const real B6 = *in++;
    const real B7 = *in++;
    const double Tc = TC_OF_2[solvent];
    const double inverse_Tc = 1.0/Tc;
    const real t = (Tc - T)*inverse_Tc;
    const real inverse_T = 1.0/T;
    const real ln_t = lane_log(t);
    const real divergent = where(equal(t, spread(0.0)), spread(0.0), Tc*inverse_T*ln_t*t);
    const real thousand_over_T = 1000.0*inverse_T;
    const real thousand_over_T_pow2 = thousand_over_T*thousand_over_T;
    const real thousand_over_T_pow3 = thousand_over_T*thousand_over_T_pow2;
    const real thousand_over_T_pow4 = thousand_over_T_pow2*thousand_over_T_pow2;
    const real thousand_over_T_pow5 = thousand_over_T*thousand_over_T_pow4;
    const real thousand_over_T_pow6 = thousand_over_T_pow3*thousand_over_T_pow3;
    const double dt_dT = -inverse_Tc;
    const real T_powm2 = inverse_T*inverse_T;
    const real ddivergent_dT = where(equal(t, spread(0.0)), spread(0.0), Tc*dt_dT*inverse_T +
        Tc*dt_dT*inverse_T*ln_t - T_powm2*Tc*ln_t*t);
    const real dthousand_over_T_dT = -1000.0*T_powm2;
    const real d2ln_k_dT_dB3 = 2.0*dthousand_over_T_dT*thousand_over_T;
    const real d2ln_k_dT_dB4 = 3.0*dthousand_over_T_dT*thousand_over_T_pow2;
    const real d2ln_k_dT_dB5 = 4.0*dthousand_over_T_dT*thousand_over_T_pow3;
    const real d2ln_k_dT_dB6 = 5.0*dthousand_over_T_dT*thousand_over_T_pow4;
    const real d2ln_k_dT_dB7 = 6.0*dthousand_over_T_dT*thousand_over_T_pow5;
    const real T_powm3 = T_powm2*inverse_T;
    const real d2divergent_dT2 = where(equal(t, spread(0.0)), spread(0.0), dt_dT*dt_dT*Tc*inverse_T/t -
        2.0*T_powm2*Tc*dt_dT - 2.0*T_powm2*Tc*dt_dT*ln_t + 2.0*T_powm3*Tc*ln_t*t);
    const real d2thousand_over_T_dT2 = 2000.0*T_powm3;
    const real dthousand_over_T_dT_pow2 = dthousand_over_T_dT*dthousand_over_T_dT;
    const real d3ln_k_dT2_dB3 = 2.0*dthousand_over_T_dT_pow2 + 2.0*d2thousand_over_T_dT2*thousand_over_T;
    const real d3ln_k_dT2_dB4 = 3.0*d2thousand_over_T_dT2*thousand_over_T_pow2 +
        6.0*dthousand_over_T_dT_pow2*thousand_over_T;
    const real d3ln_k_dT2_dB5 = 4.0*d2thousand_over_T_dT2*thousand_over_T_pow3 +
        12.0*dthousand_over_T_dT_pow2*thousand_over_T_pow2;
    const real d3ln_k_dT2_dB6 = 5.0*d2thousand_over_T_dT2*thousand_over_T_pow4 +
        20.0*dthousand_over_T_dT_pow2*thousand_over_T_pow3;
    const real d3ln_k_dT2_dB7 = 6.0*d2thousand_over_T_dT2*thousand_over_T_pow5 +
        30.0*dthousand_over_T_dT_pow2*thousand_over_T_pow4;
    const double R = 8.31446261815324;
    const real dgibbs_dB0 = R*divergent*T;
    const real dgibbs_dB1 = R*T;
    const real dgibbs_dB2 = R*thousand_over_T*T;
    const real dgibbs_dB3 = R*thousand_over_T_pow2*T;
    const real dgibbs_dB4 = R*thousand_over_T_pow3*T;
    const real dgibbs_dB5 = R*thousand_over_T_pow4*T;
    const real dgibbs_dB6 = R*thousand_over_T_pow5*T;
    const real dgibbs_dB7 = R*thousand_over_T_pow6*T;
    const real T_pow2 = T*T;
    const real denthalpy_dB0 = -R*T_pow2*ddivergent_dT;
    const real denthalpy_dB2 = -R*T_pow2*dthousand_over_T_dT;
    const real denthalpy_dB3 = -R*T_pow2*d2ln_k_dT_dB3;
    const real denthalpy_dB4 = -R*T_pow2*d2ln_k_dT_dB4;
    const real denthalpy_dB5 = -R*T_pow2*d2ln_k_dT_dB5;
    const real denthalpy_dB6 = -R*T_pow2*d2ln_k_dT_dB6;
    const real denthalpy_dB7 = -R*T_pow2*d2ln_k_dT_dB7;
    const real dentropy_dB0 = -R*divergent - R*ddivergent_dT*T;
    const double dentropy_dB1 = -R;
    const real dentropy_dB2 = -R*thousand_over_T - R*dthousand_over_T_dT*T;
    const real dentropy_dB3 = -R*thousand_over_T_pow2 - R*d2ln_k_dT_dB3*T;
    const real dentropy_dB4 = -R*thousand_over_T_pow3 - R*d2ln_k_dT_dB4*T;
    const real dentropy_dB5 = -R*thousand_over_T_pow4 - R*d2ln_k_dT_dB5*T;
    const real dentropy_dB6 = -R*thousand_over_T_pow5 - R*d2ln_k_dT_dB6*T;
    const real dentropy_dB7 = -R*thousand_over_T_pow6 - R*d2ln_k_dT_dB7*T;
    const real dheat_capacity_dB0 = -R*T_pow2*d2divergent_dT2 - 2.0*R*ddivergent_dT*T;
    const real dheat_capacity_dB2 = -R*T_pow2*d2thousand_over_T_dT2 - 2.0*R*dthousand_over_T_dT*T;
    const real dheat_capacity_dB3 = -R*T_pow2*d3ln_k_dT2_dB3 - 2.0*R*d2ln_k_dT_dB3*T;
    const real dheat_capacity_dB4 = -R*T_pow2*d3ln_k_dT2_dB4 - 2.0*R*d2ln_k_dT_dB4*T;
    const real dheat_capacity_dB5 = -R*T_pow2*d3ln_k_dT2_dB5 - 2.0*R*d2ln_k_dT_dB5*T;
    const real dheat_capacity_dB6 = -R*T_pow2*d3ln_k_dT2_dB6 - 2.0*R*d2ln_k_dT_dB6*T;
    const real dheat_capacity_dB7 = -R*T_pow2*d3ln_k_dT2_dB7 - 2.0*R*d2ln_k_dT_dB7*T;
    const double Tc_2 = TC_OF[solvent];
    *out++ = divergent;
    *out++ = spread(1.0);
    *out++ = thousand_over_T;
    *out++ = thousand_over_T_pow2;
    *out++ = thousand_over_T_pow3;
    *out++ = thousand_over_T_pow4;
    *out++ = thousand_over_T_pow5;
    *out++ = thousand_over_T_pow6;
    *out++ = ddivergent_dT;
    *out++ = spread(0.0);
    *out++ = dthousand_over_T_dT;
    *out++ = d2ln_k_dT_dB3;
    *out++ = d2ln_k_dT_dB4;
    *out++ = d2ln_k_dT_dB5;
    *out++ = d2ln_k_dT_dB6;
    *out++ = d2ln_k_dT_dB7;
    *out++ = d2divergent_dT2;
    *out++ = spread(0.0);
    *out++ = d2thousand_over_T_dT2;
    *out++ = d3ln_k_dT2_dB3;
    *out++ = d3ln_k_dT2_dB4;
    *out++ = d3ln_k_dT2_dB5;
    *out++ = d3ln_k_dT2_dB6;
    *out++ = d3ln_k_dT2_dB7;
    *out++ = dgibbs_dB0;
    *out++ = dgibbs_dB1;
    *out++ = dgibbs_dB2;
    *out++ = dgibbs_dB3;
    *out++ = dgibbs_dB4;
    *out++ = dgibbs_dB5;
    *out++ = dgibbs_dB6;
    *out++ = dgibbs_dB7;
    *out++ = denthalpy_dB0;
    *out++ = spread(0.0);
    *out++ = denthalpy_dB2;
    *out++ = denthalpy_dB3;
    *out++ = denthalpy_dB4;
    *out++ = denthalpy_dB5;
    *out++ = denthalpy_dB6;
    *out++ = denthalpy_dB7;
    *out++ = dentropy_dB0;
    *out++ = spread(dentropy_dB1);
    *out++ = dentropy_dB2;
    *out++ = dentropy_dB3;
    *out++ = dentropy_dB4;
    *out++ = dentropy_dB5;
    *out++ = dentropy_dB6;
    *out++ = dentropy_dB7;
    *out++ = dheat_capacity_dB0;
    *out++ = spread(0.0);
    *out++ = dheat_capacity_dB2;
    *out++ = dheat_capacity_dB3;
    *out++ = dheat_capacity_dB4;
    *out++ = dheat_capacity_dB5;
    *out++ = dheat_capacity_dB6;
    *out++ = dheat_capacity_dB7;
    return greater(where(greater(T, spread(Tc_2)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask p3_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const int gas = *species++;
    const real T = *in++;
    const real A0 = *in++;
    const real A1 = *in++;
    const real A2 = *in++;
    const real inverse_T = 1.0/T;
    const real T_powm2 = inverse_T*inverse_T;
    const real p3 = 11.512925464970229 + T_powm2*A2 + inverse_T*A1 + A0;
    const real T_powm3 = T_powm2*inverse_T;
    const real dp3_dT = -T_powm2*A1 - 2.0*T_powm3*A2;
    const real d2p3_dT2 = 2.0*T_powm3*A1 + 6.0*T_powm2*T_powm2*A2;
    const double R = 8.31446261815324;
    const double P_standard = 100000.0;
    const real gibbs_sum = p3 - log(P_standard);
    const real gibbs = R*gibbs_sum*T;
    const real T_pow2 = T*T;
    const real enthalpy = -R*T_pow2*dp3_dT;
    const real entropy = -R*gibbs_sum - R*dp3_dT*T;
    const real heat_capacity = -R*T_pow2*d2p3_dT2 - 2.0*R*dp3_dT*T;
    const double Tc = TC_OF[solvent];
    *out++ = p3;
    *out++ = dp3_dT;
    *out++ = d2p3_dT2;
    *out++ = gibbs;
    *out++ = enthalpy;
    *out++ = entropy;
    *out++ = heat_capacity;
    return greater(where(greater(T, spread(Tc)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask p3_jacobian_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const int gas = *species++;
    const real T = *in++;
    const real A0 = *in++;
    const real A1 = *in++;
    const real A2 = *in++;
    const real dp3_dA1 = 1.0/T;
    const real T_powm2 = dp3_dA1*dp3_dA1;
    const real d2p3_dT_dA1 = -T_powm2;
    const real T_powm3 = T_powm2*dp3_dA1;
    const real d2p3_dT_dA2 = -2.0*T_powm3;
    const real d3p3_dT2_dA1 = 2.0*T_powm3;
    const real d3p3_dT2_dA2 = 6.0*T_powm2*T_powm2;
    const double R = 8.31446261815324;
    const real dgibbs_dA0 = R*T;
    const real dgibbs_dA1 = R*dp3_dA1*T;
    const real dgibbs_dA2 = R*T_powm2*T;
    const real T_pow2 = T*T;
    const real denthalpy_dA1 = -R*T_pow2*d2p3_dT_dA1;
    const real denthalpy_dA2 = -R*T_pow2*d2p3_dT_dA2;
    const double dentropy_dA0 = -R;
    const real dentropy_dA1 = -R*dp3_dA1 - R*d2p3_dT_dA1*T;
    const real dentropy_dA2 = -R*T_powm2 - R*d2p3_dT_dA2*T;
    const real dheat_capacity_dA1 = -R*T_pow2*d3p3_dT2_dA1 - 2.0*R*d2p3_dT_dA1*T;
    const real dheat_capacity_dA2 = -R*T_pow2*d3p3_dT2_dA2 - 2.0*R*d2p3_dT_dA2*T;
    const double Tc = TC_OF[solvent];
    *out++ = spread(1.0);
    *out++ = dp3_dA1;
    *out++ = T_powm2;
    *out++ = spread(0.0);
    *out++ = d2p3_dT_dA1;
    *out++ = d2p3_dT_dA2;
    *out++ = spread(0.0);
    *out++ = d3p3_dT2_dA1;
    *out++ = d3p3_dT2_dA2;
    *out++ = dgibbs_dA0;
    *out++ = dgibbs_dA1;
    *out++ = dgibbs_dA2;
    *out++ = spread(0.0);
    *out++ = denthalpy_dA1;
    *out++ = denthalpy_dA2;
    *out++ = spread(dentropy_dA0);
    *out++ = dentropy_dA1;
    *out++ = dentropy_dA2;
    *out++ = spread(0.0);
    *out++ = dheat_capacity_dA1;
    *out++ = dheat_capacity_dA2;
    return greater(where(greater(T, spread(Tc)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask p3b_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const int gas = *species++;
    const real T = *in++;
    const real b = *in++;
    const real A0 = *in++;
    const real A1 = *in++;
    const real A2 = *in++;
    const double Tc = TC_OF_3[solvent];
    const double inverse_Tc = 1.0/Tc;
    const real t = (Tc - T)*inverse_Tc;
    const real inverse_T = 1.0/T;
    const real ln_t = lane_log(t);
    const real divergent = where(equal(t, spread(0.0)), spread(0.0), Tc*inverse_T*ln_t*t);
    const real T_powm2 = inverse_T*inverse_T;
    const real p3 = 11.512925464970229 + T_powm2*A2 + inverse_T*A1 + A0;
    const real ln_k = divergent*b + p3;
    const double dt_dT = -inverse_Tc;
    const real ddivergent_dT = where(equal(t, spread(0.0)), spread(0.0), Tc*dt_dT*inverse_T +
        Tc*dt_dT*inverse_T*ln_t - T_powm2*Tc*ln_t*t);
    const real T_powm3 = T_powm2*inverse_T;
    const real dln_k_dT = ddivergent_dT*b + (-T_powm2*A1 - 2.0*T_powm3*A2);
    const real d2divergent_dT2 = where(equal(t, spread(0.0)), spread(0.0), dt_dT*dt_dT*Tc*inverse_T/t -
        2.0*T_powm2*Tc*dt_dT - 2.0*T_powm2*Tc*dt_dT*ln_t + 2.0*T_powm3*Tc*ln_t*t);
    const real d2ln_k_dT2 = d2divergent_dT2*b + (2.0*T_powm3*A1 + 6.0*T_powm2*T_powm2*A2);
    const double R = 8.31446261815324;
    const double P_standard = 100000.0;
    const real gibbs_sum = ln_k - log(P_standard);
    const real gibbs = R*gibbs_sum*T;
    const real T_pow2 = T*T;
    const real enthalpy = -R*T_pow2*dln_k_dT;
    const real entropy = -R*gibbs_sum - R*dln_k_dT*T;
    const real heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T;
    const double Tc_2 = TC_OF[solvent];
    *out++ = ln_k;
    *out++ = dln_k_dT;
    *out++ = d2ln_k_dT2;
    *out++ = gibbs;
    *out++ = enthalpy;
    *out++ = entropy;
    *out++ = heat_capacity;
    return greater(where(greater(T, spread(Tc_2)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask p3b_jacobian_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const int gas = *species++;
    const real T = *in++;
    const real b = *in++;
    const real A0 = *in++;
    const real A1 = *in++;
    const real A2 = *in++;
    const double Tc = TC_OF_3[solvent];
    const double inverse_Tc = 1.0/Tc;
    const real t = (Tc - T)*inverse_Tc;
    const real dp3_dA1 = 1.0/T;
    const real ln_t = lane_log(t);
    const real divergent = where(equal(t, spread(0.0)), spread(0.0), Tc*dp3_dA1*ln_t*t);
    const real T_powm2 = dp3_dA1*dp3_dA1;
    const double dt_dT = -inverse_Tc;
    const real ddivergent_dT = where(equal(t, spread(0.0)), spread(0.0), Tc*dp3_dA1*dt_dT +
        Tc*dp3_dA1*dt_dT*ln_t - T_powm2*Tc*ln_t*t);
    const real d2p3_dT_dA1 = -T_powm2;
    const real T_powm3 = T_powm2*dp3_dA1;
    const real d2p3_dT_dA2 = -2.0*T_powm3;
    const real d2divergent_dT2 = where(equal(t, spread(0.0)), spread(0.0), dt_dT*dt_dT*Tc*dp3_dA1/t -
        2.0*T_powm2*Tc*dt_dT - 2.0*T_powm2*Tc*dt_dT*ln_t + 2.0*T_powm3*Tc*ln_t*t);
    const real d3p3_dT2_dA1 = 2.0*T_powm3;
    const real d3p3_dT2_dA2 = 6.0*T_powm2*T_powm2;
    const double R = 8.31446261815324;
    const real dgibbs_db = R*divergent*T;
    const real dgibbs_dA0 = R*T;
    const real dgibbs_dA1 = R*dp3_dA1*T;
    const real dgibbs_dA2 = R*T_powm2*T;
    const real T_pow2 = T*T;
    const real denthalpy_db = -R*T_pow2*ddivergent_dT;
    const real denthalpy_dA1 = -R*T_pow2*d2p3_dT_dA1;
    const real denthalpy_dA2 = -R*T_pow2*d2p3_dT_dA2;
    const real dentropy_db = -R*divergent - R*ddivergent_dT*T;
    const double dentropy_dA0 = -R;
    const real dentropy_dA1 = -R*dp3_dA1 - R*d2p3_dT_dA1*T;
    const real dentropy_dA2 = -R*T_powm2 - R*d2p3_dT_dA2*T;
    const real dheat_capacity_db = -R*T_pow2*d2divergent_dT2 - 2.0*R*ddivergent_dT*T;
    const real dheat_capacity_dA1 = -R*T_pow2*d3p3_dT2_dA1 - 2.0*R*d2p3_dT_dA1*T;
    const real dheat_capacity_dA2 = -R*T_pow2*d3p3_dT2_dA2 - 2.0*R*d2p3_dT_dA2*T;
    const double Tc_2 = TC_OF[solvent];
    *out++ = divergent;
    *out++ = spread(1.0);
    *out++ = dp3_dA1;
    *out++ = T_powm2;
    *out++ = ddivergent_dT;
    *out++ = spread(0.0);
    *out++ = d2p3_dT_dA1;
    *out++ = d2p3_dT_dA2;
    *out++ = d2divergent_dT2;
    *out++ = spread(0.0);
    *out++ = d3p3_dT2_dA1;
    *out++ = d3p3_dT2_dA2;
    *out++ = dgibbs_db;
    *out++ = dgibbs_dA0;
    *out++ = dgibbs_dA1;
    *out++ = dgibbs_dA2;
    *out++ = denthalpy_db;
    *out++ = spread(0.0);
    *out++ = denthalpy_dA1;
    *out++ = denthalpy_dA2;
    *out++ = dentropy_db;
    *out++ = spread(dentropy_dA0);
    *out++ = dentropy_dA1;
    *out++ = dentropy_dA2;
    *out++ = dheat_capacity_db;
    *out++ = spread(0.0);
    *out++ = dheat_capacity_dA1;
    *out++ = dheat_capacity_dA2;
    return greater(where(greater(T, spread(Tc_2)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask t13_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const int gas = *species++;
    const real T = *in++;
    const real B_T = *in++;
    const real A0 = *in++;
    const real A1 = *in++;
    const real A2 = *in++;
    const real inverse_T = 1.0/T;
    const double Tc = TC_OF_3[solvent];
    const double inverse_Tc = 1.0/Tc;
    const real t = (Tc - T)*inverse_Tc;
    const real t_pow0p3333 = lane_exp(0.3333333333333333*lane_log(t));
    const real T_powm2 = inverse_T*inverse_T;
    const real p3 = 11.512925464970229 + T_powm2*A2 + inverse_T*A1 + A0;
    const real ln_k = inverse_T*t_pow0p3333*B_T + p3;
    const double dt_dT = -inverse_Tc;
    const real inverse_t = 1.0/t;
    const real t_powm0p6667 = inverse_t*t_pow0p3333;
    const real T_powm3 = T_powm2*inverse_T;
    const real dln_k_dT = 0.3333333333333333*dt_dT*inverse_T*t_powm0p6667*B_T - T_powm2*t_pow0p3333*B_T +
        (-T_powm2*A1 - 2.0*T_powm3*A2);
    const real d2ln_k_dT2 = 2.0*T_powm3*t_pow0p3333*B_T - 0.6666666666666666*T_powm2*dt_dT*t_powm0p6667*B_T -
        0.2222222222222222*dt_dT*dt_dT*inverse_t*inverse_t*t_pow0p3333*inverse_T*B_T + (2.0*T_powm3*A1 +
        6.0*T_powm2*T_powm2*A2);
    const double R = 8.31446261815324;
    const double P_standard = 100000.0;
    const real gibbs_sum = ln_k - log(P_standard);
    const real gibbs = R*gibbs_sum*T;
    const real T_pow2 = T*T;
    const real enthalpy = -R*T_pow2*dln_k_dT;
    const real entropy = -R*gibbs_sum - R*dln_k_dT*T;
    const real heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T;
    const double Tc_2 = TC_OF[solvent];
    *out++ = ln_k;
    *out++ = dln_k_dT;
    *out++ = d2ln_k_dT2;
    *out++ = gibbs;
    *out++ = enthalpy;
    *out++ = entropy;
    *out++ = heat_capacity;
    return greater(where(greater(T, spread(Tc_2)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask t13_jacobian_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const int gas = *species++;
    const real T = *in++;
    const real B_T = *in++;
    const real A0 = *in++;
    const real A1 = *in++;
    const real A2 = *in++;
    const real dp3_dA1 = 1.0/T;
    const double Tc = TC_OF_3[solvent];
    const double inverse_Tc = 1.0/Tc;
    const real t = (Tc - T)*inverse_Tc;
    const real t_pow0p3333 = lane_exp(0.3333333333333333*lane_log(t));
    const real dln_k_dB_T = dp3_dA1*t_pow0p3333;
    const real T_powm2 = dp3_dA1*dp3_dA1;
    const double dt_dT = -inverse_Tc;
    const real inverse_t = 1.0/t;
    const real t_powm0p6667 = inverse_t*t_pow0p3333;
    const real d2ln_k_dT_dB_T = 0.3333333333333333*dp3_dA1*dt_dT*t_powm0p6667 - T_powm2*t_pow0p3333;
    const real d2p3_dT_dA1 = -T_powm2;
    const real T_powm3 = T_powm2*dp3_dA1;
    const real d2p3_dT_dA2 = -2.0*T_powm3;
    const real d3ln_k_dT2_dB_T = 2.0*T_powm3*t_pow0p3333 - 0.6666666666666666*T_powm2*dt_dT*t_powm0p6667 -
        0.2222222222222222*dt_dT*dt_dT*inverse_t*inverse_t*t_pow0p3333*dp3_dA1;
    const real d3p3_dT2_dA1 = 2.0*T_powm3;
    const real d3p3_dT2_dA2 = 6.0*T_powm2*T_powm2;
    const double R = 8.31446261815324;
    const real dgibbs_dB_T = R*dln_k_dB_T*T;
    const real dgibbs_dA0 = R*T;
    const real dgibbs_dA1 = R*dp3_dA1*T;
    const real dgibbs_dA2 = R*T_powm2*T;
    const real T_pow2 = T*T;
    const real denthalpy_dB_T = -R*T_pow2*d2ln_k_dT_dB_T;
    const real denthalpy_dA1 = -R*T_pow2*d2p3_dT_dA1;
    const real denthalpy_dA2 = -R*T_pow2*d2p3_dT_dA2;
    const real dentropy_dB_T = -R*dln_k_dB_T - R*d2ln_k_dT_dB_T*T;
    const double dentropy_dA0 = -R;
    const real dentropy_dA1 = -R*dp3_dA1 - R*d2p3_dT_dA1*T;
    const real dentropy_dA2 = -R*T_powm2 - R*d2p3_dT_dA2*T;
    const real dheat_capacity_dB_T = -R*T_pow2*d3ln_k_dT2_dB_T - 2.0*R*d2ln_k_dT_dB_T*T;
    const real dheat_capacity_dA1 = -R*T_pow2*d3p3_dT2_dA1 - 2.0*R*d2p3_dT_dA1*T;
    const real dheat_capacity_dA2 = -R*T_pow2*d3p3_dT2_dA2 - 2.0*R*d2p3_dT_dA2*T;
    const double Tc_2 = TC_OF[solvent];
    *out++ = dln_k_dB_T;
    *out++ = spread(1.0);
    *out++ = dp3_dA1;
    *out++ = T_powm2;
    *out++ = d2ln_k_dT_dB_T;
    *out++ = spread(0.0);
    *out++ = d2p3_dT_dA1;
    *out++ = d2p3_dT_dA2;
    *out++ = d3ln_k_dT2_dB_T;
    *out++ = spread(0.0);
    *out++ = d3p3_dT2_dA1;
    *out++ = d3p3_dT2_dA2;
    *out++ = dgibbs_dB_T;
    *out++ = dgibbs_dA0;
    *out++ = dgibbs_dA1;
    *out++ = dgibbs_dA2;
    *out++ = denthalpy_dB_T;
    *out++ = spread(0.0);
    *out++ = denthalpy_dA1;
    *out++ = denthalpy_dA2;
    *out++ = dentropy_dB_T;
    *out++ = spread(dentropy_dA0);
    *out++ = dentropy_dA1;
    *out++ = dentropy_dA2;
    *out++ = dheat_capacity_dB_T;
    *out++ = spread(0.0);
    *out++ = dheat_capacity_dA1;
    *out++ = dheat_capacity_dA2;
    return greater(where(greater(T, spread(Tc_2)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask kd_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const int gas = *species++;
    const real T = *in++;
    const real B = *in++;
    const real inverse_T = 1.0/T;
    const double rho_c_per_litre = RHO_C_PER_LITRE_OF[solvent];
    real rho_liquid, drho_liquid_dT, d2rho_liquid_dT2;
    saturated_liquid_dT2(active, solvent, T, &rho_liquid, &drho_liquid_dT, &d2rho_liquid_dT2);
    const real rho_per_litre = 0.001*rho_liquid;
    const real rho_excess = rho_per_litre - rho_c_per_litre;
    const real ln_K_D = 2.0*inverse_T*rho_excess*B;
    real P_sat, dP_sat_dT, d2P_sat_dT2, ln_P_sat, dln_Pr_sat_dT, d2ln_Pr_sat_dT2;
    saturation_pressure_dT2(active, solvent, T, &P_sat, &dP_sat_dT, &d2P_sat_dT2, &ln_P_sat, &dln_Pr_sat_dT,
        &d2ln_Pr_sat_dT2);
    real ln_phi2, dln_phi2_dT, d2ln_phi2_dT2;
    ln_phi_infinite_in_steam(active, gas, solvent, T, P_sat, dP_sat_dT, d2P_sat_dT2, &ln_phi2, &dln_phi2_dT,
        &d2ln_phi2_dT2);
    const real ln_phi_P_sat = ln_P_sat + ln_phi2;
    const real ln_k = ln_K_D + ln_phi_P_sat;
    const real T_powm2 = inverse_T*inverse_T;
    const real drho_per_litre_dT = 0.001*drho_liquid_dT;
    const real dln_K_D_dT = 2.0*drho_per_litre_dT*inverse_T*B - 2.0*T_powm2*rho_excess*B;
    const real dln_k_dT = (dln_Pr_sat_dT + dln_phi2_dT) + dln_K_D_dT;
    const real d2ln_K_D_dT2 = 0.002*d2rho_liquid_dT2*inverse_T*B - 4.0*T_powm2*drho_per_litre_dT*B +
        4.0*T_powm2*inverse_T*rho_excess*B;
    const real d2ln_k_dT2 = (d2ln_Pr_sat_dT2 + d2ln_phi2_dT2) + d2ln_K_D_dT2;
    const double R = 8.31446261815324;
    const double P_standard = 100000.0;
    const real gibbs_sum = ln_k - log(P_standard);
    const real gibbs = R*gibbs_sum*T;
    const real T_pow2 = T*T;
    const real enthalpy = -R*T_pow2*dln_k_dT;
    const real entropy = -R*gibbs_sum - R*dln_k_dT*T;
    const real heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T;
    const double Tc = TC_OF[solvent];
    *out++ = ln_k;
    *out++ = dln_k_dT;
    *out++ = d2ln_k_dT2;
    *out++ = gibbs;
    *out++ = enthalpy;
    *out++ = entropy;
    *out++ = heat_capacity;
    return greater(where(greater(T, spread(Tc)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask kd_jacobian_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const int gas = *species++;
    const real T = *in++;
    const real B = *in++;
    const real inverse_T = 1.0/T;
    const double rho_c_per_litre = RHO_C_PER_LITRE_OF[solvent];
    real rho_liquid, drho_liquid_dT, d2rho_liquid_dT2;
    saturated_liquid_dT2(active, solvent, T, &rho_liquid, &drho_liquid_dT, &d2rho_liquid_dT2);
    const real rho_per_litre = 0.001*rho_liquid;
    const real rho_excess = rho_per_litre - rho_c_per_litre;
    const real dln_K_D_dB = 2.0*inverse_T*rho_excess;
    const real T_powm2 = inverse_T*inverse_T;
    const real drho_per_litre_dT = 0.001*drho_liquid_dT;
    const real d2ln_K_D_dT_dB = 2.0*drho_per_litre_dT*inverse_T - 2.0*T_powm2*rho_excess;
    const real d3ln_K_D_dT2_dB = 0.002*d2rho_liquid_dT2*inverse_T - 4.0*T_powm2*drho_per_litre_dT +
        4.0*T_powm2*inverse_T*rho_excess;
    const double R = 8.31446261815324;
    const real dgibbs_dB = R*dln_K_D_dB*T;
    const real T_pow2 = T*T;
    const real denthalpy_dB = -R*T_pow2*d2ln_K_D_dT_dB;
    const real dentropy_dB = -R*dln_K_D_dB - R*d2ln_K_D_dT_dB*T;
    const real dheat_capacity_dB = -R*T_pow2*d3ln_K_D_dT2_dB - 2.0*R*d2ln_K_D_dT_dB*T;
    const double Tc = TC_OF[solvent];
    *out++ = dln_K_D_dB;
    *out++ = d2ln_K_D_dT_dB;
    *out++ = d3ln_K_D_dT2_dB;
    *out++ = dgibbs_dB;
    *out++ = denthalpy_dB;
    *out++ = dentropy_dB;
    *out++ = dheat_capacity_dB;
    return greater(where(greater(T, spread(Tc)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask den2_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const int gas = *species++;
    const real T = *in++;
    const real A = *in++;
    const real B = *in++;
    const real B1 = *in++;
    const real C = *in++;
    const double rho_c_per_litre = RHO_C_PER_LITRE_OF[solvent];
    real rho_liquid, drho_liquid_dT, d2rho_liquid_dT2;
    saturated_liquid_dT2(active, solvent, T, &rho_liquid, &drho_liquid_dT, &d2rho_liquid_dT2);
    const real rho_per_litre = 0.001*rho_liquid;
    const real rho_excess = rho_per_litre - rho_c_per_litre;
    const real density_quadratic = rho_excess*rho_excess*B1 + rho_excess*B + A;
    const real inverse_T = 1.0/T;
    const double T_ice = 273.15;
    const real cold_exponent = 0.02*T_ice - 0.02*T;
    const real exp_cold_exponent = lane_exp(cold_exponent);
    real ln_f_solvent, dln_f_solvent_dT, d2ln_f_solvent_dT2;
    solvent_ln_fugacity(active, solvent, T, &ln_f_solvent, &dln_f_solvent_dT, &d2ln_f_solvent_dT2);
    const real ln_k = density_quadratic*inverse_T + exp_cold_exponent*rho_per_litre*C + ln_f_solvent;
    const real drho_per_litre_dT = 0.001*drho_liquid_dT;
    const real ddensity_quadratic_dT = drho_per_litre_dT*B + 2.0*drho_per_litre_dT*rho_excess*B1;
    const real T_powm2 = inverse_T*inverse_T;
    const real dln_k_dT = ddensity_quadratic_dT*inverse_T - T_powm2*density_quadratic +
        drho_per_litre_dT*exp_cold_exponent*C - 0.02*exp_cold_exponent*rho_per_litre*C + dln_f_solvent_dT;
    const real d2rho_per_litre_dT2 = 0.001*d2rho_liquid_dT2;
    const real d2density_quadratic_dT2 = d2rho_per_litre_dT2*B + 2.0*drho_per_litre_dT*drho_per_litre_dT*B1 +
        2.0*d2rho_per_litre_dT2*rho_excess*B1;
    const real d2ln_k_dT2 = d2density_quadratic_dT2*inverse_T - 2.0*T_powm2*ddensity_quadratic_dT +
        2.0*T_powm2*inverse_T*density_quadratic + d2rho_per_litre_dT2*exp_cold_exponent*C -
        0.04*drho_per_litre_dT*exp_cold_exponent*C + 0.0004*exp_cold_exponent*rho_per_litre*C +
        d2ln_f_solvent_dT2;
    const double R = 8.31446261815324;
    const double P_standard = 100000.0;
    const real gibbs_sum = ln_k - log(P_standard);
    const real gibbs = R*gibbs_sum*T;
    const real T_pow2 = T*T;
    const real enthalpy = -R*T_pow2*dln_k_dT;
    const real entropy = -R*gibbs_sum - R*dln_k_dT*T;
    const real heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T;
    const double Tc = TC_OF[solvent];
    *out++ = ln_k;
    *out++ = dln_k_dT;
    *out++ = d2ln_k_dT2;
    *out++ = gibbs;
    *out++ = enthalpy;
    *out++ = entropy;
    *out++ = heat_capacity;
    return greater(where(greater(T, spread(Tc)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask den2_jacobian_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const int gas = *species++;
    const real T = *in++;
    const real A = *in++;
    const real B = *in++;
    const real B1 = *in++;
    const real C = *in++;
    const real dln_k_dA = 1.0/T;
    const double rho_c_per_litre = RHO_C_PER_LITRE_OF[solvent];
    real rho_liquid, drho_liquid_dT, d2rho_liquid_dT2;
    saturated_liquid_dT2(active, solvent, T, &rho_liquid, &drho_liquid_dT, &d2rho_liquid_dT2);
    const real rho_per_litre = 0.001*rho_liquid;
    const real rho_excess = rho_per_litre - rho_c_per_litre;
    const real dln_k_dB = dln_k_dA*rho_excess;
    const real rho_excess_pow2 = rho_excess*rho_excess;
    const real dln_k_dB1 = dln_k_dA*rho_excess_pow2;
    const double T_ice = 273.15;
    const real cold_exponent = 0.02*T_ice - 0.02*T;
    const real exp_cold_exponent = lane_exp(cold_exponent);
    const real dln_k_dC = exp_cold_exponent*rho_per_litre;
    const real T_powm2 = dln_k_dA*dln_k_dA;
    const real d2ln_k_dT_dA = -T_powm2;
    const real drho_per_litre_dT = 0.001*drho_liquid_dT;
    const real d2ln_k_dT_dB = dln_k_dA*drho_per_litre_dT - T_powm2*rho_excess;
    const real d2density_quadratic_dT_dB1 = 2.0*drho_per_litre_dT*rho_excess;
    const real d2ln_k_dT_dB1 = d2density_quadratic_dT_dB1*dln_k_dA - T_powm2*rho_excess_pow2;
    const real d2ln_k_dT_dC = drho_per_litre_dT*exp_cold_exponent - 0.02*exp_cold_exponent*rho_per_litre;
    const real T_powm3 = T_powm2*dln_k_dA;
    const real d3ln_k_dT2_dA = 2.0*T_powm3;
    const real d2rho_per_litre_dT2 = 0.001*d2rho_liquid_dT2;
    const real d3ln_k_dT2_dB = d2rho_per_litre_dT2*dln_k_dA - 2.0*T_powm2*drho_per_litre_dT +
        2.0*T_powm3*rho_excess;
    const real d3ln_k_dT2_dB1 = (2.0*drho_per_litre_dT*drho_per_litre_dT +
        2.0*d2rho_per_litre_dT2*rho_excess)*dln_k_dA - 2.0*T_powm2*d2density_quadratic_dT_dB1 +
        2.0*T_powm3*rho_excess_pow2;
    const real d3ln_k_dT2_dC = d2rho_per_litre_dT2*exp_cold_exponent -
        0.04*drho_per_litre_dT*exp_cold_exponent + 0.0004*exp_cold_exponent*rho_per_litre;
    const double R = 8.31446261815324;
    const real dgibbs_dA = R*dln_k_dA*T;
    const real dgibbs_dB = R*dln_k_dB*T;
    const real dgibbs_dB1 = R*dln_k_dB1*T;
    const real dgibbs_dC = R*dln_k_dC*T;
    const real T_pow2 = T*T;
    const real denthalpy_dA = -R*T_pow2*d2ln_k_dT_dA;
    const real denthalpy_dB = -R*T_pow2*d2ln_k_dT_dB;
    const real denthalpy_dB1 = -R*T_pow2*d2ln_k_dT_dB1;
    const real denthalpy_dC = -R*T_pow2*d2ln_k_dT_dC;
    const real dentropy_dA = -R*dln_k_dA - R*d2ln_k_dT_dA*T;
    const real dentropy_dB = -R*dln_k_dB - R*d2ln_k_dT_dB*T;
    const real dentropy_dB1 = -R*dln_k_dB1 - R*d2ln_k_dT_dB1*T;
    const real dentropy_dC = -R*dln_k_dC - R*d2ln_k_dT_dC*T;
    const real dheat_capacity_dA = -R*T_pow2*d3ln_k_dT2_dA - 2.0*R*d2ln_k_dT_dA*T;
    const real dheat_capacity_dB = -R*T_pow2*d3ln_k_dT2_dB - 2.0*R*d2ln_k_dT_dB*T;
    const real dheat_capacity_dB1 = -R*T_pow2*d3ln_k_dT2_dB1 - 2.0*R*d2ln_k_dT_dB1*T;
    const real dheat_capacity_dC = -R*T_pow2*d3ln_k_dT2_dC - 2.0*R*d2ln_k_dT_dC*T;
    const double Tc = TC_OF[solvent];
    *out++ = dln_k_dA;
    *out++ = dln_k_dB;
    *out++ = dln_k_dB1;
    *out++ = dln_k_dC;
    *out++ = d2ln_k_dT_dA;
    *out++ = d2ln_k_dT_dB;
    *out++ = d2ln_k_dT_dB1;
    *out++ = d2ln_k_dT_dC;
    *out++ = d3ln_k_dT2_dA;
    *out++ = d3ln_k_dT2_dB;
    *out++ = d3ln_k_dT2_dB1;
    *out++ = d3ln_k_dT2_dC;
    *out++ = dgibbs_dA;
    *out++ = dgibbs_dB;
    *out++ = dgibbs_dB1;
    *out++ = dgibbs_dC;
    *out++ = denthalpy_dA;
    *out++ = denthalpy_dB;
    *out++ = denthalpy_dB1;
    *out++ = denthalpy_dC;
    *out++ = dentropy_dA;
    *out++ = dentropy_dB;
    *out++ = dentropy_dB1;
    *out++ = dentropy_dC;
    *out++ = dheat_capacity_dA;
    *out++ = dheat_capacity_dB;
    *out++ = dheat_capacity_dB1;
    *out++ = dheat_capacity_dC;
    return greater(where(greater(T, spread(Tc)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask harvey_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const int gas = *species++;
    const real T = *in++;
    const real A = *in++;
    const real B = *in++;
    const real C = *in++;
    const double Tc = TC_OF[solvent];
    const double dTr_dT = 1.0/Tc;
    const real Tr = dTr_dT*T;
    const real Tr_pow0p59 = lane_exp(0.59*lane_log(Tr));
    const real inverse_Tr = 1.0/Tr;
    const real Tr_powm0p41 = Tr_pow0p59*inverse_Tr;
    const real t = (Tc - T)*dTr_dT;
    const real exp_t = lane_exp(t);
    const real t_pow0p355 = lane_exp(0.355*lane_log(t));
    const real near_critical_sum = t_pow0p355*B + A;
    real ln_P_sat, dln_Pr_sat_dT, d2ln_Pr_sat_dT2;
    saturation_pressure_dT2_for_harvey(active, solvent, T, &ln_P_sat, &dln_Pr_sat_dT, &d2ln_Pr_sat_dT2);
    const real near_critical = inverse_Tr*near_critical_sum + ln_P_sat;
    const real ln_k = Tr_powm0p41*exp_t*C + near_critical;
    const double dt_dT = -dTr_dT;
    const real Tr_powm2 = inverse_Tr*inverse_Tr;
    const real Tr_powm1p41 = Tr_pow0p59*Tr_powm2;
    const real inverse_t = 1.0/t;
    const real t_powm0p645 = inverse_t*t_pow0p355;
    const real dnear_critical_dT = 0.355*dt_dT*inverse_Tr*t_powm0p645*B - Tr_powm2*dTr_dT*near_critical_sum +
        dln_Pr_sat_dT;
    const real dln_k_dT = Tr_powm0p41*dt_dT*exp_t*C - 0.41*Tr_powm1p41*dTr_dT*exp_t*C + dnear_critical_dT;
    const double dt_dT_pow2 = dt_dT*dt_dT;
    const real Tr_powm3 = Tr_powm2*inverse_Tr;
    const double dTr_dT_pow2 = dTr_dT*dTr_dT;
    const real d2near_critical_dT2 = 2.0*Tr_powm3*dTr_dT_pow2*near_critical_sum - 0.228975*inverse_t*
        inverse_t*t_pow0p355*dt_dT_pow2*inverse_Tr*B - 0.71*Tr_powm2*dTr_dT*dt_dT*t_powm0p645*B +
        d2ln_Pr_sat_dT2;
    const real d2ln_k_dT2 = Tr_powm0p41*dt_dT_pow2*exp_t*C + 0.5781*Tr_pow0p59*Tr_powm3*dTr_dT_pow2*exp_t*C -
        0.82*Tr_powm1p41*dTr_dT*dt_dT*exp_t*C + d2near_critical_dT2;
    const double R = 8.31446261815324;
    const double P_standard = 100000.0;
    const real gibbs_sum = ln_k - log(P_standard);
    const real gibbs = R*gibbs_sum*T;
    const real T_pow2 = T*T;
    const real enthalpy = -R*T_pow2*dln_k_dT;
    const real entropy = -R*gibbs_sum - R*dln_k_dT*T;
    const real heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T;
    *out++ = ln_k;
    *out++ = dln_k_dT;
    *out++ = d2ln_k_dT2;
    *out++ = gibbs;
    *out++ = enthalpy;
    *out++ = entropy;
    *out++ = heat_capacity;
    return greater(where(greater(T, spread(Tc)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask harvey_jacobian_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const int gas = *species++;
    const real T = *in++;
    const real A = *in++;
    const real B = *in++;
    const real C = *in++;
    const double Tc = TC_OF[solvent];
    const double dTr_dT = 1.0/Tc;
    const real Tr = dTr_dT*T;
    const real dnear_critical_dA = 1.0/Tr;
    const real t = (Tc - T)*dTr_dT;
    const real t_pow0p355 = lane_exp(0.355*lane_log(t));
    const real dnear_critical_dB = dnear_critical_dA*t_pow0p355;
    const real Tr_pow0p59 = lane_exp(0.59*lane_log(Tr));
    const real Tr_powm0p41 = Tr_pow0p59*dnear_critical_dA;
    const real exp_t = lane_exp(t);
    const real dln_k_dC = Tr_powm0p41*exp_t;
    const real Tr_powm2 = dnear_critical_dA*dnear_critical_dA;
    const real d2near_critical_dT_dA = -Tr_powm2*dTr_dT;
    const double dt_dT = -dTr_dT;
    const real inverse_t = 1.0/t;
    const real t_powm0p645 = inverse_t*t_pow0p355;
    const real d2near_critical_dT_dB = 0.355*dnear_critical_dA*dt_dT*t_powm0p645 - Tr_powm2*dTr_dT*t_pow0p355;
    const real Tr_powm1p41 = Tr_pow0p59*Tr_powm2;
    const real d2ln_k_dT_dC = Tr_powm0p41*dt_dT*exp_t - 0.41*Tr_powm1p41*dTr_dT*exp_t;
    const real Tr_powm3 = Tr_powm2*dnear_critical_dA;
    const double dTr_dT_pow2 = dTr_dT*dTr_dT;
    const real d3near_critical_dT2_dA = 2.0*Tr_powm3*dTr_dT_pow2;
    const double dt_dT_pow2 = dt_dT*dt_dT;
    const real d3near_critical_dT2_dB = 2.0*Tr_powm3*dTr_dT_pow2*t_pow0p355 - 0.228975*inverse_t*inverse_t*
        t_pow0p355*dnear_critical_dA*dt_dT_pow2 - 0.71*Tr_powm2*dTr_dT*dt_dT*t_powm0p645;
    const real d3ln_k_dT2_dC = Tr_powm0p41*dt_dT_pow2*exp_t + 0.5781*Tr_pow0p59*Tr_powm3*dTr_dT_pow2*exp_t -
        0.82*Tr_powm1p41*dTr_dT*dt_dT*exp_t;
    const double R = 8.31446261815324;
    const real dgibbs_dA = R*dnear_critical_dA*T;
    const real dgibbs_dB = R*dnear_critical_dB*T;
    const real dgibbs_dC = R*dln_k_dC*T;
    const real T_pow2 = T*T;
    const real denthalpy_dA = -R*T_pow2*d2near_critical_dT_dA;
    const real denthalpy_dB = -R*T_pow2*d2near_critical_dT_dB;
    const real denthalpy_dC = -R*T_pow2*d2ln_k_dT_dC;
    const real dentropy_dA = -R*dnear_critical_dA - R*d2near_critical_dT_dA*T;
    const real dentropy_dB = -R*dnear_critical_dB - R*d2near_critical_dT_dB*T;
    const real dentropy_dC = -R*dln_k_dC - R*d2ln_k_dT_dC*T;
    const real dheat_capacity_dA = -R*T_pow2*d3near_critical_dT2_dA - 2.0*R*d2near_critical_dT_dA*T;
    const real dheat_capacity_dB = -R*T_pow2*d3near_critical_dT2_dB - 2.0*R*d2near_critical_dT_dB*T;
    const real dheat_capacity_dC = -R*T_pow2*d3ln_k_dT2_dC - 2.0*R*d2ln_k_dT_dC*T;
    *out++ = dnear_critical_dA;
    *out++ = dnear_critical_dB;
    *out++ = dln_k_dC;
    *out++ = d2near_critical_dT_dA;
    *out++ = d2near_critical_dT_dB;
    *out++ = d2ln_k_dT_dC;
    *out++ = d3near_critical_dT2_dA;
    *out++ = d3near_critical_dT2_dB;
    *out++ = d3ln_k_dT2_dC;
    *out++ = dgibbs_dA;
    *out++ = dgibbs_dB;
    *out++ = dgibbs_dC;
    *out++ = denthalpy_dA;
    *out++ = denthalpy_dB;
    *out++ = denthalpy_dC;
    *out++ = dentropy_dA;
    *out++ = dentropy_dB;
    *out++ = dentropy_dC;
    *out++ = dheat_capacity_dA;
    *out++ = dheat_capacity_dB;
    *out++ = dheat_capacity_dC;
    return greater(where(greater(T, spread(Tc)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask trinh_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const int gas = *species++;
    const real T = *in++;
    const real A = *in++;
    const real B = *in++;
    const real C = *in++;
    const double Tc = TC_OF[solvent];
    const double dTr_dT = 1.0/Tc;
    const real Tr = dTr_dT*T;
    const real inverse_Tr = 1.0/Tr;
    const real t = (Tc - T)*dTr_dT;
    const real t_over_Tr = inverse_Tr*t;
    const real sqrt_t_over_Tr = lane_sqrt(t_over_Tr);
    const real t_pow0p355 = lane_exp(0.355*lane_log(t));
    const real near_critical_sum = t_pow0p355*B + A;
    real ln_P_sat, dln_Pr_sat_dT, d2ln_Pr_sat_dT2;
    saturation_pressure_dT2_for_harvey(active, solvent, T, &ln_P_sat, &dln_Pr_sat_dT, &d2ln_Pr_sat_dT2);
    const real near_critical = inverse_Tr*near_critical_sum + ln_P_sat;
    const real ln_k = sqrt_t_over_Tr*t_over_Tr*C + near_critical;
    const double dt_dT = -dTr_dT;
    const real Tr_powm2 = inverse_Tr*inverse_Tr;
    const real ln_k_sum = dt_dT*inverse_Tr - Tr_powm2*dTr_dT*t;
    const real inverse_t = 1.0/t;
    const real t_powm0p645 = inverse_t*t_pow0p355;
    const real dnear_critical_dT = 0.355*dt_dT*inverse_Tr*t_powm0p645*B - Tr_powm2*dTr_dT*near_critical_sum +
        dln_Pr_sat_dT;
    const real dln_k_dT = 1.5*ln_k_sum*sqrt_t_over_Tr*C + dnear_critical_dT;
    const real Tr_powm3 = Tr_powm2*inverse_Tr;
    const double dTr_dT_pow2 = dTr_dT*dTr_dT;
    const real d2near_critical_dT2 = 2.0*Tr_powm3*dTr_dT_pow2*near_critical_sum - 0.228975*dt_dT*dt_dT*
        inverse_t*inverse_t*t_pow0p355*inverse_Tr*B - 0.71*Tr_powm2*dTr_dT*dt_dT*t_powm0p645*B +
        d2ln_Pr_sat_dT2;
    const real d2ln_k_dT2 = 1.5*(2.0*Tr_powm3*dTr_dT_pow2*t - 2.0*Tr_powm2*dTr_dT*dt_dT)*sqrt_t_over_Tr*C +
        0.75*ln_k_sum*ln_k_sum*sqrt_t_over_Tr*C/t_over_Tr + d2near_critical_dT2;
    const double R = 8.31446261815324;
    const double P_standard = 100000.0;
    const real gibbs_sum = ln_k - log(P_standard);
    const real gibbs = R*gibbs_sum*T;
    const real T_pow2 = T*T;
    const real enthalpy = -R*T_pow2*dln_k_dT;
    const real entropy = -R*gibbs_sum - R*dln_k_dT*T;
    const real heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T;
    *out++ = ln_k;
    *out++ = dln_k_dT;
    *out++ = d2ln_k_dT2;
    *out++ = gibbs;
    *out++ = enthalpy;
    *out++ = entropy;
    *out++ = heat_capacity;
    return greater(where(greater(T, spread(Tc)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask trinh_jacobian_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const int gas = *species++;
    const real T = *in++;
    const real A = *in++;
    const real B = *in++;
    const real C = *in++;
    const double Tc = TC_OF[solvent];
    const double dTr_dT = 1.0/Tc;
    const real Tr = dTr_dT*T;
    const real dnear_critical_dA = 1.0/Tr;
    const real t = (Tc - T)*dTr_dT;
    const real t_pow0p355 = lane_exp(0.355*lane_log(t));
    const real dnear_critical_dB = dnear_critical_dA*t_pow0p355;
    const real t_over_Tr = dnear_critical_dA*t;
    const real sqrt_t_over_Tr = lane_sqrt(t_over_Tr);
    const real t_over_Tr_pow1p5 = sqrt_t_over_Tr*t_over_Tr;
    const real Tr_powm2 = dnear_critical_dA*dnear_critical_dA;
    const real d2near_critical_dT_dA = -Tr_powm2*dTr_dT;
    const double dt_dT = -dTr_dT;
    const real inverse_t = 1.0/t;
    const real t_powm0p645 = inverse_t*t_pow0p355;
    const real d2near_critical_dT_dB = 0.355*dnear_critical_dA*dt_dT*t_powm0p645 - Tr_powm2*dTr_dT*t_pow0p355;
    const real ln_k_sum = dnear_critical_dA*dt_dT - Tr_powm2*dTr_dT*t;
    const real d2ln_k_dT_dC = 1.5*ln_k_sum*sqrt_t_over_Tr;
    const real Tr_powm3 = Tr_powm2*dnear_critical_dA;
    const double dTr_dT_pow2 = dTr_dT*dTr_dT;
    const real d3near_critical_dT2_dA = 2.0*Tr_powm3*dTr_dT_pow2;
    const real d3near_critical_dT2_dB = 2.0*Tr_powm3*dTr_dT_pow2*t_pow0p355 - 0.228975*dt_dT*dt_dT*inverse_t*
        inverse_t*t_pow0p355*dnear_critical_dA - 0.71*Tr_powm2*dTr_dT*dt_dT*t_powm0p645;
    const real d3ln_k_dT2_dC = 1.5*(2.0*Tr_powm3*dTr_dT_pow2*t - 2.0*Tr_powm2*dTr_dT*dt_dT)*sqrt_t_over_Tr +
        0.75*ln_k_sum*ln_k_sum*sqrt_t_over_Tr/t_over_Tr;
    const double R = 8.31446261815324;
    const real dgibbs_dA = R*dnear_critical_dA*T;
    const real dgibbs_dB = R*dnear_critical_dB*T;
    const real dgibbs_dC = R*t_over_Tr_pow1p5*T;
    const real T_pow2 = T*T;
    const real denthalpy_dA = -R*T_pow2*d2near_critical_dT_dA;
    const real denthalpy_dB = -R*T_pow2*d2near_critical_dT_dB;
    const real denthalpy_dC = -R*T_pow2*d2ln_k_dT_dC;
    const real dentropy_dA = -R*dnear_critical_dA - R*d2near_critical_dT_dA*T;
    const real dentropy_dB = -R*dnear_critical_dB - R*d2near_critical_dT_dB*T;
    const real dentropy_dC = -R*t_over_Tr_pow1p5 - R*d2ln_k_dT_dC*T;
    const real dheat_capacity_dA = -R*T_pow2*d3near_critical_dT2_dA - 2.0*R*d2near_critical_dT_dA*T;
    const real dheat_capacity_dB = -R*T_pow2*d3near_critical_dT2_dB - 2.0*R*d2near_critical_dT_dB*T;
    const real dheat_capacity_dC = -R*T_pow2*d3ln_k_dT2_dC - 2.0*R*d2ln_k_dT_dC*T;
    *out++ = dnear_critical_dA;
    *out++ = dnear_critical_dB;
    *out++ = t_over_Tr_pow1p5;
    *out++ = d2near_critical_dT_dA;
    *out++ = d2near_critical_dT_dB;
    *out++ = d2ln_k_dT_dC;
    *out++ = d3near_critical_dT2_dA;
    *out++ = d3near_critical_dT2_dB;
    *out++ = d3ln_k_dT2_dC;
    *out++ = dgibbs_dA;
    *out++ = dgibbs_dB;
    *out++ = dgibbs_dC;
    *out++ = denthalpy_dA;
    *out++ = denthalpy_dB;
    *out++ = denthalpy_dC;
    *out++ = dentropy_dA;
    *out++ = dentropy_dB;
    *out++ = dentropy_dC;
    *out++ = dheat_capacity_dA;
    *out++ = dheat_capacity_dB;
    *out++ = dheat_capacity_dC;
    return greater(where(greater(T, spread(Tc)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask krause_benson_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const int gas = *species++;
    const real T = *in++;
    const real A = *in++;
    const real B = *in++;
    const real C = *in++;
    const double Tc = TC_OF[solvent];
    const double dTr_dT = 1.0/Tc;
    const real Tr = dTr_dT*T;
    const real inverse_Tr = 1.0/Tr;
    const real Tr_powm2 = inverse_Tr*inverse_Tr;
    const real t = (Tc - T)*dTr_dT;
    const real t_pow0p3333 = lane_exp(0.3333333333333333*lane_log(t));
    const real t_pow0p6667 = t_pow0p3333*t_pow0p3333;
    const real ln_k_sum = t_pow0p3333*B + t_pow0p6667*C;
    const real ln_k = 13.815510557964274 + Tr_powm2*ln_k_sum + A;
    const real inverse_t = 1.0/t;
    const double dt_dT = -dTr_dT;
    const real ln_k_sum_2 = 0.3333333333333333*inverse_t*t_pow0p3333*dt_dT*B +
        0.6666666666666666*inverse_t*t_pow0p6667*dt_dT*C;
    const real Tr_powm3 = Tr_powm2*inverse_Tr;
    const real dln_k_dT = Tr_powm2*ln_k_sum_2 - 2.0*Tr_powm3*dTr_dT*ln_k_sum;
    const real t_powm2 = inverse_t*inverse_t;
    const double dt_dT_pow2 = dt_dT*dt_dT;
    const real d2ln_k_dT2 = (-0.2222222222222222*t_pow0p3333*t_powm2*dt_dT_pow2*B - 0.2222222222222222*
        t_pow0p6667*t_powm2*dt_dT_pow2*C)*Tr_powm2 - 4.0*Tr_powm3*dTr_dT*ln_k_sum_2 +
        6.0*Tr_powm2*Tr_powm2*dTr_dT*dTr_dT*ln_k_sum;
    const double R = 8.31446261815324;
    const double P_standard = 100000.0;
    const real gibbs_sum = ln_k - log(P_standard);
    const real gibbs = R*gibbs_sum*T;
    const real T_pow2 = T*T;
    const real enthalpy = -R*T_pow2*dln_k_dT;
    const real entropy = -R*gibbs_sum - R*dln_k_dT*T;
    const real heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T;
    *out++ = ln_k;
    *out++ = dln_k_dT;
    *out++ = d2ln_k_dT2;
    *out++ = gibbs;
    *out++ = enthalpy;
    *out++ = entropy;
    *out++ = heat_capacity;
    return greater(where(greater(T, spread(Tc)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask krause_benson_jacobian_kernel(int n, const int *species, const real *restrict in, real *restrict
    out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const int gas = *species++;
    const real T = *in++;
    const real A = *in++;
    const real B = *in++;
    const real C = *in++;
    const double Tc = TC_OF[solvent];
    const double dTr_dT = 1.0/Tc;
    const real Tr = dTr_dT*T;
    const real inverse_Tr = 1.0/Tr;
    const real Tr_powm2 = inverse_Tr*inverse_Tr;
    const real t = (Tc - T)*dTr_dT;
    const real t_pow0p3333 = lane_exp(0.3333333333333333*lane_log(t));
    const real dln_k_dB = Tr_powm2*t_pow0p3333;
    const real t_pow0p6667 = t_pow0p3333*t_pow0p3333;
    const real dln_k_dC = Tr_powm2*t_pow0p6667;
    const real Tr_powm3 = Tr_powm2*inverse_Tr;
    const double dt_dT = -dTr_dT;
    const real inverse_t = 1.0/t;
    const real t_powm0p6667 = inverse_t*t_pow0p3333;
    const real d2ln_k_dT_dB = 0.3333333333333333*Tr_powm2*dt_dT*t_powm0p6667 -
        2.0*Tr_powm3*dTr_dT*t_pow0p3333;
    const real t_powm0p3333 = inverse_t*t_pow0p6667;
    const real d2ln_k_dT_dC = 0.6666666666666666*Tr_powm2*dt_dT*t_powm0p3333 -
        2.0*Tr_powm3*dTr_dT*t_pow0p6667;
    const real Tr_powm4 = Tr_powm2*Tr_powm2;
    const double dTr_dT_pow2 = dTr_dT*dTr_dT;
    const real t_powm2 = inverse_t*inverse_t;
    const double dt_dT_pow2 = dt_dT*dt_dT;
    const real d3ln_k_dT2_dB = 6.0*Tr_powm4*dTr_dT_pow2*t_pow0p3333 -
        0.2222222222222222*t_pow0p3333*t_powm2*Tr_powm2*dt_dT_pow2 -
        1.3333333333333333*Tr_powm3*dTr_dT*dt_dT*t_powm0p6667;
    const real d3ln_k_dT2_dC = 6.0*Tr_powm4*dTr_dT_pow2*t_pow0p6667 -
        0.2222222222222222*t_pow0p6667*t_powm2*Tr_powm2*dt_dT_pow2 -
        2.6666666666666665*Tr_powm3*dTr_dT*dt_dT*t_powm0p3333;
    const double R = 8.31446261815324;
    const real dgibbs_dA = R*T;
    const real dgibbs_dB = R*dln_k_dB*T;
    const real dgibbs_dC = R*dln_k_dC*T;
    const real T_pow2 = T*T;
    const real denthalpy_dB = -R*T_pow2*d2ln_k_dT_dB;
    const real denthalpy_dC = -R*T_pow2*d2ln_k_dT_dC;
    const double dentropy_dA = -R;
    const real dentropy_dB = -R*dln_k_dB - R*d2ln_k_dT_dB*T;
    const real dentropy_dC = -R*dln_k_dC - R*d2ln_k_dT_dC*T;
    const real dheat_capacity_dB = -R*T_pow2*d3ln_k_dT2_dB - 2.0*R*d2ln_k_dT_dB*T;
    const real dheat_capacity_dC = -R*T_pow2*d3ln_k_dT2_dC - 2.0*R*d2ln_k_dT_dC*T;
    *out++ = spread(1.0);
    *out++ = dln_k_dB;
    *out++ = dln_k_dC;
    *out++ = spread(0.0);
    *out++ = d2ln_k_dT_dB;
    *out++ = d2ln_k_dT_dC;
    *out++ = spread(0.0);
    *out++ = d3ln_k_dT2_dB;
    *out++ = d3ln_k_dT2_dC;
    *out++ = dgibbs_dA;
    *out++ = dgibbs_dB;
    *out++ = dgibbs_dC;
    *out++ = spread(0.0);
    *out++ = denthalpy_dB;
    *out++ = denthalpy_dC;
    *out++ = spread(dentropy_dA);
    *out++ = dentropy_dB;
    *out++ = dentropy_dC;
    *out++ = spread(0.0);
    *out++ = dheat_capacity_dB;
    *out++ = dheat_capacity_dC;
    return greater(where(greater(T, spread(Tc)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask krichevskii_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const int gas = *species++;
    const real T = *in++;
    const real A_Kr = *in++;
    real density_excess, ddensity_excess_dT, d2density_excess_dT2;
    saturated_liquid_dT2_for_krichevskii(active, solvent, T, &density_excess, &ddensity_excess_dT,
        &d2density_excess_dT2);
    const double R = 8.31446261815324;
    const double inverse_R = 1.0/R;
    const real inverse_T = 1.0/T;
    const double rho_c = RHO_C_OF[solvent];
    const double inverse_rho_c = 1.0/rho_c;
    const real ln_K_D = 2000000.0*density_excess*inverse_R*inverse_T*inverse_rho_c*A_Kr;
    real P_sat, dP_sat_dT, d2P_sat_dT2, ln_P_sat, dln_Pr_sat_dT, d2ln_Pr_sat_dT2;
    saturation_pressure_dT2(active, solvent, T, &P_sat, &dP_sat_dT, &d2P_sat_dT2, &ln_P_sat, &dln_Pr_sat_dT,
        &d2ln_Pr_sat_dT2);
    real ln_phi_infinite, dln_phi_infinite_dT, d2ln_phi_infinite_dT2;
    if (solvent == GASSOL_CO2) {
        real ln_phi_in_co2, dln_phi_in_co2_dT, d2ln_phi_in_co2_dT2;
        ln_phi_infinite_in_co2(active, gas, T, &ln_phi_in_co2, &dln_phi_in_co2_dT, &d2ln_phi_in_co2_dT2);
        ln_phi_infinite = ln_phi_in_co2;
        dln_phi_infinite_dT = dln_phi_in_co2_dT;
        d2ln_phi_infinite_dT2 = d2ln_phi_in_co2_dT2;
    } else {
        real ln_phi2, dln_phi2_dT, d2ln_phi2_dT2;
        ln_phi_infinite_in_steam(active, gas, solvent, T, P_sat, dP_sat_dT, d2P_sat_dT2, &ln_phi2,
            &dln_phi2_dT, &d2ln_phi2_dT2);
        ln_phi_infinite = ln_phi2;
        dln_phi_infinite_dT = dln_phi2_dT;
        d2ln_phi_infinite_dT2 = d2ln_phi2_dT2;
    }
    const real ln_phi_P_sat = ln_P_sat + ln_phi_infinite;
    const real ln_k = ln_K_D + ln_phi_P_sat;
    const real T_powm2 = inverse_T*inverse_T;
    const real dln_K_D_dT = 2000000.0*ddensity_excess_dT*inverse_R*inverse_T*inverse_rho_c*A_Kr - 2000000.0*
        T_powm2*density_excess*inverse_R*inverse_rho_c*A_Kr;
    const real dln_k_dT = (dln_Pr_sat_dT + dln_phi_infinite_dT) + dln_K_D_dT;
    const real d2ln_K_D_dT2 = 2000000.0*d2density_excess_dT2*inverse_R*inverse_T*inverse_rho_c*A_Kr -
        4000000.0*T_powm2*ddensity_excess_dT*inverse_R*inverse_rho_c*A_Kr + 4000000.0*T_powm2*inverse_T*
        density_excess*inverse_R*inverse_rho_c*A_Kr;
    const real d2ln_k_dT2 = (d2ln_Pr_sat_dT2 + d2ln_phi_infinite_dT2) + d2ln_K_D_dT2;
    const double P_standard = 100000.0;
    const real gibbs_sum = ln_k - log(P_standard);
    const real gibbs = R*gibbs_sum*T;
    const real T_pow2 = T*T;
    const real enthalpy = -R*T_pow2*dln_k_dT;
    const real entropy = -R*gibbs_sum - R*dln_k_dT*T;
    const real heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T;
    const double Tc = TC_OF[solvent];
    *out++ = ln_k;
    *out++ = dln_k_dT;
    *out++ = d2ln_k_dT2;
    *out++ = gibbs;
    *out++ = enthalpy;
    *out++ = entropy;
    *out++ = heat_capacity;
    return greater(where(greater(T, spread(Tc)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask krichevskii_jacobian_kernel(int n, const int *species, const real *restrict in, real *restrict
    out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const int gas = *species++;
    const real T = *in++;
    const real A_Kr = *in++;
    real density_excess, ddensity_excess_dT, d2density_excess_dT2;
    saturated_liquid_dT2_for_krichevskii(active, solvent, T, &density_excess, &ddensity_excess_dT,
        &d2density_excess_dT2);
    const double R = 8.31446261815324;
    const double inverse_R = 1.0/R;
    const real inverse_T = 1.0/T;
    const double rho_c = RHO_C_OF[solvent];
    const double inverse_rho_c = 1.0/rho_c;
    const real dln_K_D_dA_Kr = 2000000.0*density_excess*inverse_R*inverse_T*inverse_rho_c;
    const real T_powm2 = inverse_T*inverse_T;
    const real d2ln_K_D_dT_dA_Kr = 2000000.0*ddensity_excess_dT*inverse_R*inverse_T*inverse_rho_c -
        2000000.0*T_powm2*density_excess*inverse_R*inverse_rho_c;
    const real d3ln_K_D_dT2_dA_Kr = 2000000.0*d2density_excess_dT2*inverse_R*inverse_T*inverse_rho_c -
        4000000.0*T_powm2*ddensity_excess_dT*inverse_R*inverse_rho_c + 4000000.0*T_powm2*inverse_T*
        density_excess*inverse_R*inverse_rho_c;
    const real dgibbs_dA_Kr = R*dln_K_D_dA_Kr*T;
    const real T_pow2 = T*T;
    const real denthalpy_dA_Kr = -R*T_pow2*d2ln_K_D_dT_dA_Kr;
    const real dentropy_dA_Kr = -R*dln_K_D_dA_Kr - R*d2ln_K_D_dT_dA_Kr*T;
    const real dheat_capacity_dA_Kr = -R*T_pow2*d3ln_K_D_dT2_dA_Kr - 2.0*R*d2ln_K_D_dT_dA_Kr*T;
    const double Tc = TC_OF[solvent];
    *out++ = dln_K_D_dA_Kr;
    *out++ = d2ln_K_D_dT_dA_Kr;
    *out++ = d3ln_K_D_dT2_dA_Kr;
    *out++ = dgibbs_dA_Kr;
    *out++ = denthalpy_dA_Kr;
    *out++ = dentropy_dA_Kr;
    *out++ = dheat_capacity_dA_Kr;
    return greater(where(greater(T, spread(Tc)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask clarke_glew_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const int gas = *species++;
    const real T = *in++;
    const real G = *in++;
    const real H = *in++;
    const real Cp = *in++;
    const real dCp_dT = *in++;
    const double R = 8.31446261815324;
    const double inverse_R = 1.0/R;
    const real inverse_T = 1.0/T;
    const double T_room = 298.15;
    const double inverse_T_room = 1.0/T_room;
    const real ln_k_ln = lane_log(inverse_T_room*T);
    const double T_room_pow2 = T_room*T_room;
    const real ln_k = 11.512925464970229 + (inverse_R*inverse_T - inverse_R*inverse_T_room)*H + (inverse_R -
        inverse_R*ln_k_ln - T_room*inverse_R*inverse_T)*Cp + (T_room*inverse_R*ln_k_ln - 0.5*inverse_R*T +
        0.5*T_room_pow2*inverse_R*inverse_T)*dCp_dT + inverse_R*inverse_T_room*G;
    const real T_powm2 = inverse_T*inverse_T;
    const real dln_k_dT = (T_powm2*T_room*inverse_R - inverse_R*inverse_T)*Cp + (T_room*inverse_R*inverse_T -
        0.5*inverse_R - 0.5*T_powm2*T_room_pow2*inverse_R)*dCp_dT - T_powm2*inverse_R*H;
    const real T_powm3 = T_powm2*inverse_T;
    const real d2ln_k_dT2 = (T_powm2*inverse_R - 2.0*T_powm3*T_room*inverse_R)*Cp +
        (T_powm3*T_room_pow2*inverse_R - T_powm2*T_room*inverse_R)*dCp_dT + 2.0*T_powm3*inverse_R*H;
    const double P_standard = 100000.0;
    const real gibbs_sum = ln_k - log(P_standard);
    const real gibbs = R*gibbs_sum*T;
    const real T_pow2 = T*T;
    const real enthalpy = -R*T_pow2*dln_k_dT;
    const real entropy = -R*gibbs_sum - R*dln_k_dT*T;
    const real heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T;
    const double Tc = TC_OF[solvent];
    *out++ = ln_k;
    *out++ = dln_k_dT;
    *out++ = d2ln_k_dT2;
    *out++ = gibbs;
    *out++ = enthalpy;
    *out++ = entropy;
    *out++ = heat_capacity;
    return greater(where(greater(T, spread(Tc)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask clarke_glew_jacobian_kernel(int n, const int *species, const real *restrict in, real *restrict
    out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const int gas = *species++;
    const real T = *in++;
    const real G = *in++;
    const real H = *in++;
    const real Cp = *in++;
    const real dCp_dT = *in++;
    const double R = 8.31446261815324;
    const double inverse_R = 1.0/R;
    const double T_room = 298.15;
    const double inverse_T_room = 1.0/T_room;
    const double dln_k_dG = inverse_R*inverse_T_room;
    const real inverse_T = 1.0/T;
    const real dln_k_dH = inverse_R*inverse_T - inverse_R*inverse_T_room;
    const real ln_k_ln = lane_log(inverse_T_room*T);
    const real dln_k_dCp = inverse_R - inverse_R*ln_k_ln - T_room*inverse_R*inverse_T;
    const double T_room_pow2 = T_room*T_room;
    const real dln_k_ddCp_dT = T_room*inverse_R*ln_k_ln - 0.5*inverse_R*T +
        0.5*T_room_pow2*inverse_R*inverse_T;
    const real T_powm2 = inverse_T*inverse_T;
    const real d2ln_k_dT_dH = -T_powm2*inverse_R;
    const real d2ln_k_dT_dCp = T_powm2*T_room*inverse_R - inverse_R*inverse_T;
    const real d2ln_k_dT_ddCp_dT = T_room*inverse_R*inverse_T - 0.5*inverse_R -
        0.5*T_powm2*T_room_pow2*inverse_R;
    const real T_powm3 = T_powm2*inverse_T;
    const real d3ln_k_dT2_dH = 2.0*T_powm3*inverse_R;
    const real d3ln_k_dT2_dCp = T_powm2*inverse_R - 2.0*T_powm3*T_room*inverse_R;
    const real d3ln_k_dT2_ddCp_dT = T_powm3*T_room_pow2*inverse_R - T_powm2*T_room*inverse_R;
    const real dgibbs_dG = R*dln_k_dG*T;
    const real dgibbs_dH = R*dln_k_dH*T;
    const real dgibbs_dCp = R*dln_k_dCp*T;
    const real dgibbs_ddCp_dT = R*dln_k_ddCp_dT*T;
    const real T_pow2 = T*T;
    const real denthalpy_dH = -R*T_pow2*d2ln_k_dT_dH;
    const real denthalpy_dCp = -R*T_pow2*d2ln_k_dT_dCp;
    const real denthalpy_ddCp_dT = -R*T_pow2*d2ln_k_dT_ddCp_dT;
    const double dentropy_dG = -R*dln_k_dG;
    const real dentropy_dH = -R*dln_k_dH - R*d2ln_k_dT_dH*T;
    const real dentropy_dCp = -R*dln_k_dCp - R*d2ln_k_dT_dCp*T;
    const real dentropy_ddCp_dT = -R*dln_k_ddCp_dT - R*d2ln_k_dT_ddCp_dT*T;
    const real dheat_capacity_dH = -R*T_pow2*d3ln_k_dT2_dH - 2.0*R*d2ln_k_dT_dH*T;
    const real dheat_capacity_dCp = -R*T_pow2*d3ln_k_dT2_dCp - 2.0*R*d2ln_k_dT_dCp*T;
    const real dheat_capacity_ddCp_dT = -R*T_pow2*d3ln_k_dT2_ddCp_dT - 2.0*R*d2ln_k_dT_ddCp_dT*T;
    const double Tc = TC_OF[solvent];
    *out++ = spread(dln_k_dG);
    *out++ = dln_k_dH;
    *out++ = dln_k_dCp;
    *out++ = dln_k_ddCp_dT;
    *out++ = spread(0.0);
    *out++ = d2ln_k_dT_dH;
    *out++ = d2ln_k_dT_dCp;
    *out++ = d2ln_k_dT_ddCp_dT;
    *out++ = spread(0.0);
    *out++ = d3ln_k_dT2_dH;
    *out++ = d3ln_k_dT2_dCp;
    *out++ = d3ln_k_dT2_ddCp_dT;
    *out++ = dgibbs_dG;
    *out++ = dgibbs_dH;
    *out++ = dgibbs_dCp;
    *out++ = dgibbs_ddCp_dT;
    *out++ = spread(0.0);
    *out++ = denthalpy_dH;
    *out++ = denthalpy_dCp;
    *out++ = denthalpy_ddCp_dT;
    *out++ = spread(dentropy_dG);
    *out++ = dentropy_dH;
    *out++ = dentropy_dCp;
    *out++ = dentropy_ddCp_dT;
    *out++ = spread(0.0);
    *out++ = dheat_capacity_dH;
    *out++ = dheat_capacity_dCp;
    *out++ = dheat_capacity_ddCp_dT;
    return greater(where(greater(T, spread(Tc)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask vant_hoff_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const int gas = *species++;
    const real T = *in++;
    const real G = *in++;
    const real H = *in++;
    const double R = 8.31446261815324;
    const double inverse_R = 1.0/R;
    const real inverse_T = 1.0/T;
    const double T_room = 298.15;
    const double inverse_T_room = 1.0/T_room;
    const real ln_k = 11.512925464970229 + (inverse_R*inverse_T - inverse_R*inverse_T_room)*H +
        inverse_R*inverse_T_room*G;
    const real T_powm2 = inverse_T*inverse_T;
    const real dln_k_dT = -T_powm2*inverse_R*H;
    const real d2ln_k_dT2 = 2.0*T_powm2*inverse_T*inverse_R*H;
    const double P_standard = 100000.0;
    const real gibbs_sum = ln_k - log(P_standard);
    const real gibbs = R*gibbs_sum*T;
    const real T_pow2 = T*T;
    const real enthalpy = -R*T_pow2*dln_k_dT;
    const real entropy = -R*gibbs_sum - R*dln_k_dT*T;
    const real heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T;
    const double Tc = TC_OF[solvent];
    *out++ = ln_k;
    *out++ = dln_k_dT;
    *out++ = d2ln_k_dT2;
    *out++ = gibbs;
    *out++ = enthalpy;
    *out++ = entropy;
    *out++ = heat_capacity;
    return greater(where(greater(T, spread(Tc)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask vant_hoff_jacobian_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const int gas = *species++;
    const real T = *in++;
    const real G = *in++;
    const real H = *in++;
    const double R = 8.31446261815324;
    const double inverse_R = 1.0/R;
    const double T_room = 298.15;
    const double inverse_T_room = 1.0/T_room;
    const double dln_k_dG = inverse_R*inverse_T_room;
    const real inverse_T = 1.0/T;
    const real dln_k_dH = inverse_R*inverse_T - inverse_R*inverse_T_room;
    const real T_powm2 = inverse_T*inverse_T;
    const real d2ln_k_dT_dH = -T_powm2*inverse_R;
    const real d3ln_k_dT2_dH = 2.0*T_powm2*inverse_T*inverse_R;
    const real dgibbs_dG = R*dln_k_dG*T;
    const real dgibbs_dH = R*dln_k_dH*T;
    const real T_pow2 = T*T;
    const real denthalpy_dH = -R*T_pow2*d2ln_k_dT_dH;
    const double dentropy_dG = -R*dln_k_dG;
    const real dentropy_dH = -R*dln_k_dH - R*d2ln_k_dT_dH*T;
    const real dheat_capacity_dH = -R*T_pow2*d3ln_k_dT2_dH - 2.0*R*d2ln_k_dT_dH*T;
    const double Tc = TC_OF[solvent];
    *out++ = spread(dln_k_dG);
    *out++ = dln_k_dH;
    *out++ = spread(0.0);
    *out++ = d2ln_k_dT_dH;
    *out++ = spread(0.0);
    *out++ = d3ln_k_dT2_dH;
    *out++ = dgibbs_dG;
    *out++ = dgibbs_dH;
    *out++ = spread(0.0);
    *out++ = denthalpy_dH;
    *out++ = spread(dentropy_dG);
    *out++ = dentropy_dH;
    *out++ = spread(0.0);
    *out++ = dheat_capacity_dH;
    return greater(where(greater(T, spread(Tc)), spread(1.0), spread(0.0)), spread(0.0));
}

static const struct kernel kernels[] = {
    {"held_at_kd_slope", (void (*)(void))held_at_kd_slope_kernel, MOST, 0,
        2, (const struct slot[]){{SPECIES, 0}, {FINITE, 0}},
        2, (const int[]){0, 0},
        1, (const unsigned long[]){98304}},
    {"polynomial", (void (*)(void))polynomial_kernel, MOST, 0,
        10, (const struct slot[]){{SPECIES, 0}, {SPECIES, 0}, {POSITIVE, 0}, {FINITE, 0}, {FINITE, 0},
            {FINITE, 0}, {FINITE, 0}, {FINITE, 0}, {FINITE, 0}, {FINITE, 0}},
        7, (const int[]){0, 0, 0, 0, 0, 0, 0},
        1, (const unsigned long[]){99328, 131071}},
    {"polynomial_jacobian", (void (*)(void))polynomial_jacobian_kernel, MOST, 0,
        10, (const struct slot[]){{SPECIES, 0}, {SPECIES, 0}, {POSITIVE, 0}, {FINITE, 0}, {FINITE, 0},
            {FINITE, 0}, {FINITE, 0}, {FINITE, 0}, {FINITE, 0}, {FINITE, 0}},
        49, (const int[]){0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
            0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
        1, (const unsigned long[]){99328, 131071}},
    {"prini", (void (*)(void))prini_kernel, MOST, 0,
        11, (const struct slot[]){{SPECIES, 0}, {SPECIES, 0}, {POSITIVE, 0}, {FINITE, 0}, {FINITE, 0},
            {FINITE, 0}, {FINITE, 0}, {FINITE, 0}, {FINITE, 0}, {FINITE, 0}, {FINITE, 0}},
        7, (const int[]){0, 0, 0, 0, 0, 0, 0},
        1, (const unsigned long[]){99328, 131071}},
    {"prini_jacobian", (void (*)(void))prini_jacobian_kernel, MOST, 0,
        11, (const struct slot[]){{SPECIES, 0}, {SPECIES, 0}, {POSITIVE, 0}, {FINITE, 0}, {FINITE, 0},
            {FINITE, 0}, {FINITE, 0}, {FINITE, 0}, {FINITE, 0}, {FINITE, 0}, {FINITE, 0}},
        56, (const int[]){0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
            0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
        1, (const unsigned long[]){99328, 131071}},
    {"p3", (void (*)(void))p3_kernel, MOST, 0,
        6, (const struct slot[]){{SPECIES, 0}, {SPECIES, 0}, {POSITIVE, 0}, {FINITE, 0}, {FINITE, 0},
            {FINITE, 0}},
        7, (const int[]){0, 0, 0, 0, 0, 0, 0},
        1, (const unsigned long[]){99328, 131071}},
    {"p3_jacobian", (void (*)(void))p3_jacobian_kernel, MOST, 0,
        6, (const struct slot[]){{SPECIES, 0}, {SPECIES, 0}, {POSITIVE, 0}, {FINITE, 0}, {FINITE, 0},
            {FINITE, 0}},
        21, (const int[]){0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
        1, (const unsigned long[]){99328, 131071}},
    {"p3b", (void (*)(void))p3b_kernel, MOST, 0,
        7, (const struct slot[]){{SPECIES, 0}, {SPECIES, 0}, {POSITIVE, 0}, {FINITE, 0}, {FINITE, 0},
            {FINITE, 0}, {FINITE, 0}},
        7, (const int[]){0, 0, 0, 0, 0, 0, 0},
        1, (const unsigned long[]){99328, 131071}},
    {"p3b_jacobian", (void (*)(void))p3b_jacobian_kernel, MOST, 0,
        7, (const struct slot[]){{SPECIES, 0}, {SPECIES, 0}, {POSITIVE, 0}, {FINITE, 0}, {FINITE, 0},
            {FINITE, 0}, {FINITE, 0}},
        28, (const int[]){0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
        1, (const unsigned long[]){99328, 131071}},
    {"t13", (void (*)(void))t13_kernel, MOST, 0,
        7, (const struct slot[]){{SPECIES, 0}, {SPECIES, 0}, {POSITIVE, 0}, {FINITE, 0}, {FINITE, 0},
            {FINITE, 0}, {FINITE, 0}},
        7, (const int[]){0, 0, 0, 0, 0, 0, 0},
        1, (const unsigned long[]){99328, 131071}},
    {"t13_jacobian", (void (*)(void))t13_jacobian_kernel, MOST, 0,
        7, (const struct slot[]){{SPECIES, 0}, {SPECIES, 0}, {POSITIVE, 0}, {FINITE, 0}, {FINITE, 0},
            {FINITE, 0}, {FINITE, 0}},
        28, (const int[]){0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
        1, (const unsigned long[]){99328, 131071}},
    {"kd", (void (*)(void))kd_kernel, MOST, 0,
        4, (const struct slot[]){{SPECIES, 0}, {SPECIES, 0}, {POSITIVE, 0}, {FINITE, 0}},
        7, (const int[]){0, 0, 0, 0, 0, 0, 0},
        2, (const unsigned long[]){32768, 13759, 65536, 4191}},
    {"kd_jacobian", (void (*)(void))kd_jacobian_kernel, MOST, 0,
        4, (const struct slot[]){{SPECIES, 0}, {SPECIES, 0}, {POSITIVE, 0}, {FINITE, 0}},
        7, (const int[]){0, 0, 0, 0, 0, 0, 0},
        2, (const unsigned long[]){32768, 13759, 65536, 4191}},
    {"den2", (void (*)(void))den2_kernel, MOST, 0,
        7, (const struct slot[]){{SPECIES, 0}, {SPECIES, 0}, {POSITIVE, 0}, {FINITE, 0}, {FINITE, 0},
            {FINITE, 0}, {FINITE, 0}},
        7, (const int[]){0, 0, 0, 0, 0, 0, 0},
        1, (const unsigned long[]){98304, 131071}},
    {"den2_jacobian", (void (*)(void))den2_jacobian_kernel, MOST, 0,
        7, (const struct slot[]){{SPECIES, 0}, {SPECIES, 0}, {POSITIVE, 0}, {FINITE, 0}, {FINITE, 0},
            {FINITE, 0}, {FINITE, 0}},
        28, (const int[]){0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
        1, (const unsigned long[]){98304, 131071}},
    {"harvey", (void (*)(void))harvey_kernel, MOST, 0,
        6, (const struct slot[]){{SPECIES, 0}, {SPECIES, 0}, {POSITIVE, 0}, {FINITE, 0}, {FINITE, 0},
            {FINITE, 0}},
        7, (const int[]){0, 0, 0, 0, 0, 0, 0},
        1, (const unsigned long[]){99328, 131071}},
    {"harvey_jacobian", (void (*)(void))harvey_jacobian_kernel, MOST, 0,
        6, (const struct slot[]){{SPECIES, 0}, {SPECIES, 0}, {POSITIVE, 0}, {FINITE, 0}, {FINITE, 0},
            {FINITE, 0}},
        21, (const int[]){0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
        1, (const unsigned long[]){99328, 131071}},
    {"trinh", (void (*)(void))trinh_kernel, MOST, 0,
        6, (const struct slot[]){{SPECIES, 0}, {SPECIES, 0}, {POSITIVE, 0}, {FINITE, 0}, {FINITE, 0},
            {FINITE, 0}},
        7, (const int[]){0, 0, 0, 0, 0, 0, 0},
        1, (const unsigned long[]){99328, 131071}},
    {"trinh_jacobian", (void (*)(void))trinh_jacobian_kernel, MOST, 0,
        6, (const struct slot[]){{SPECIES, 0}, {SPECIES, 0}, {POSITIVE, 0}, {FINITE, 0}, {FINITE, 0},
            {FINITE, 0}},
        21, (const int[]){0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
        1, (const unsigned long[]){99328, 131071}},
    {"krause_benson", (void (*)(void))krause_benson_kernel, MOST, 0,
        6, (const struct slot[]){{SPECIES, 0}, {SPECIES, 0}, {POSITIVE, 0}, {FINITE, 0}, {FINITE, 0},
            {FINITE, 0}},
        7, (const int[]){0, 0, 0, 0, 0, 0, 0},
        1, (const unsigned long[]){99328, 131071}},
    {"krause_benson_jacobian", (void (*)(void))krause_benson_jacobian_kernel, MOST, 0,
        6, (const struct slot[]){{SPECIES, 0}, {SPECIES, 0}, {POSITIVE, 0}, {FINITE, 0}, {FINITE, 0},
            {FINITE, 0}},
        21, (const int[]){0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
        1, (const unsigned long[]){99328, 131071}},
    {"krichevskii", (void (*)(void))krichevskii_kernel, MOST, 0,
        4, (const struct slot[]){{SPECIES, 0}, {SPECIES, 0}, {POSITIVE, 0}, {FINITE, 0}},
        7, (const int[]){0, 0, 0, 0, 0, 0, 0},
        3, (const unsigned long[]){1024, 5028, 32768, 13759, 65536, 4191}},
    {"krichevskii_jacobian", (void (*)(void))krichevskii_jacobian_kernel, MOST, 0,
        4, (const struct slot[]){{SPECIES, 0}, {SPECIES, 0}, {POSITIVE, 0}, {FINITE, 0}},
        7, (const int[]){0, 0, 0, 0, 0, 0, 0},
        3, (const unsigned long[]){1024, 5028, 32768, 13759, 65536, 4191}},
    {"clarke_glew", (void (*)(void))clarke_glew_kernel, MOST, 0,
        7, (const struct slot[]){{SPECIES, 0}, {SPECIES, 0}, {POSITIVE, 0}, {FINITE, 0}, {FINITE, 0},
            {FINITE, 0}, {FINITE, 0}},
        7, (const int[]){0, 0, 0, 0, 0, 0, 0},
        1, (const unsigned long[]){99328, 131071}},
    {"clarke_glew_jacobian", (void (*)(void))clarke_glew_jacobian_kernel, MOST, 0,
        7, (const struct slot[]){{SPECIES, 0}, {SPECIES, 0}, {POSITIVE, 0}, {FINITE, 0}, {FINITE, 0},
            {FINITE, 0}, {FINITE, 0}},
        28, (const int[]){0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
        1, (const unsigned long[]){99328, 131071}},
    {"vant_hoff", (void (*)(void))vant_hoff_kernel, MOST, 0,
        5, (const struct slot[]){{SPECIES, 0}, {SPECIES, 0}, {POSITIVE, 0}, {FINITE, 0}, {FINITE, 0}},
        7, (const int[]){0, 0, 0, 0, 0, 0, 0},
        1, (const unsigned long[]){99328, 131071}},
    {"vant_hoff_jacobian", (void (*)(void))vant_hoff_jacobian_kernel, MOST, 0,
        5, (const struct slot[]){{SPECIES, 0}, {SPECIES, 0}, {POSITIVE, 0}, {FINITE, 0}, {FINITE, 0}},
        14, (const int[]){0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
        1, (const unsigned long[]){99328, 131071}},
};

const struct module FOR_THIS_PROCESSOR(henry_forms) = {"henry_forms", 2817182567UL, 27, kernels};
