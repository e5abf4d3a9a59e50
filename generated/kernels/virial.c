/* Generated from derivations/fluids/virial.py by templates/kernels/module.c.j2. Do not edit; run: python build.py virial */
#include "lanes.h"

enum { MOST = 9 }; /* components */

static const double IS_WATER_OF[] = {NAN, NAN, 0.0, NAN, NAN, 0.0, NAN, 0.0, 0.0, 0.0, 0.0, NAN, 0.0, NAN,
    NAN, 1.0, 1.0};
static const double HAS_CROSS_OF[] = {NAN, NAN, 0.0, NAN, NAN, 1.0, NAN, 1.0, 0.0, 0.0, 1.0, NAN, 1.0, NAN,
    NAN, 0.0, 0.0};
static const double V_CRITICAL_OF[] = {NAN, NAN, 7.458551157580352e-05, NAN, NAN, 6.448284756254837e-05, NAN,
    8.941424726615939e-05, 7.336757153338224e-05, 9.216589861751152e-05, 9.41184770730637e-05, NAN,
    9.862781099124106e-05, NAN, NAN, 5.594803726708093e-05, 5.625704971154198e-05};
static const double COVOLUME_OF[] = {NAN, NAN, 2.0043030270951288e-05, NAN, NAN, 1.653769942843769e-05, NAN,
    2.403707313054655e-05, 1.98160521776185e-05, 2.4566449416871585e-05, 2.666558478302845e-05, NAN,
    2.680096489317975e-05, NAN, NAN, 1.8970393160040243e-05, 1.9225604323447688e-05};
static const double SQRT_A_C_OF[] = {NAN, NAN, 0.3841738692102629, NAN, NAN, 0.16366288778870983, NAN,
    0.38500373368330504, 0.3869195800234672, 0.3993708788346484, 0.6295237785276842, NAN, 0.4995786638633397,
    NAN, NAN, 0.7745166539819625, 0.7777492040261654};
static const double INVERSE_SQRT_TC_OF[] = {NAN, NAN, 0.08146332020265691, NAN, NAN, 0.17369830255318328,
    NAN, 0.08901928224056337, 0.08042593118821739, 0.08675670303003925, 0.057341843912491135, NAN,
    0.07244018819150826, NAN, NAN, 0.03931114036971462, 0.039410202081438805};
static const double KAPPA_PR_OF[] = {NAN, NAN, 0.371261156036688, NAN, NAN, 0.02393942688, NAN,
    0.4316385459072, 0.4087451446272, 0.4506235953072, 0.706477452957888, NAN, 0.392217407205312, NAN, NAN,
    0.873629565141328, 0.900555373428672};
static const double M_OF[] = {NAN, NAN, 0.039948, NAN, NAN, 0.00201588, NAN, 0.02801348, 0.0319988,
    0.0280101, 0.0440098, NAN, 0.0160428, NAN, NAN, 0.018015268, 0.020027508};
static const double T_FLUID_OF[] = {NAN, NAN, 0.0, NAN, NAN, 0.0, NAN, 0.0, 0.0, 0.0, 216.592, NAN, 0.0, NAN,
    NAN, 251.165, 254.415};
static const double T_IDEAL_OF[] = {NAN, NAN, 150.687, NAN, NAN, 33.145, NAN, 126.192, 154.581, 132.86,
    304.1282, NAN, 190.564, NAN, NAN, 647.096, 643.847};
static const double N_LOG_OF[] = {NAN, NAN, 1.5, NAN, NAN, 1.5, NAN, 2.5, 2.51808732, 2.5, 2.5, NAN, 3.0016,
    NAN, NAN, 3.00632, 3.0};
static const double IDEAL_EINSTEIN_T_OF[] = {3.15163, 6.1119, 6.77708, 11.32384, 27.08792, 1.28728967,
    3.53734222, 7.74073708, 9.24437796, 27.5075105, 0.47837452065475, 2.6326130276292, 6.1334447469663,
    16.023993277906, 26.657878470901, 14.531697944767, 72.841916535667, 7.7710849975094, 0.44642578648087,
    34.467718865837, 16.020515914919, 22.658017800573, 60.009051138935, 74.943430381656, 206.93920651682,
    3.4004324006633, 10.269515753238, 20.439327470036, 29.937448836087, 79.133519447535, 23.250037633599};
static const double IDEAL_EINSTEIN_TC_OF[] = {304.1282, 304.1282, 304.1282, 304.1282, 304.1282, 647.096,
    647.096, 647.096, 647.096, 647.096, 643.847, 643.847, 643.847, 643.847, 126.192, 154.581, 154.581,
    154.581, 154.581, 154.581, 33.145, 33.145, 33.145, 33.145, 33.145, 190.564, 190.564, 190.564, 190.564,
    190.564, 132.86};
static const double IDEAL_EINSTEIN_N_OF[] = {1.99427042, 0.62105248, 0.41195293, 1.04028922, 0.08327678,
    0.012436, 0.97315, 1.2795, 0.96956, 0.24873, 0.010633, 0.99787, 2.1483, 0.3549, 1.012941, 1.02323928,
    0.784357918, 0.00337183363, -0.0170864084, 0.0463751562, 1.616, -0.4117, -0.792, 0.758, 1.217, 0.008449,
    4.6942, 3.4865, 1.6572, 1.4115, 1.0128};
static const double IDEAL_EINSTEIN_FIRST_OF[] = {NAN, NAN, 30.0, NAN, NAN, 20.0, NAN, 14.0, 15.0, 30.0, 0.0,
    NAN, 25.0, NAN, NAN, 5.0, 10.0};
static const double IDEAL_EINSTEIN_END_OF[] = {NAN, NAN, 30.0, NAN, NAN, 25.0, NAN, 15.0, 20.0, 31.0, 5.0,
    NAN, 30.0, NAN, NAN, 10.0, 14.0};
static const double IDEAL_POWER_TC_OF[] = {126.192, 126.192, 126.192, 132.86};
static const double IDEAL_POWER_T_OF[] = {-1.0, -2.0, -3.0, -1.5};
static const double IDEAL_POWER_N_OF[] = {-0.0001934819, -1.247742e-05, 6.678326e-08, -9.1112747012352e-05};
static const double IDEAL_POWER_FIRST_OF[] = {NAN, NAN, 3.0, NAN, NAN, 3.0, NAN, 0.0, 3.0, 3.0, 0.0, NAN,
    3.0, NAN, NAN, 0.0, 0.0};
static const double IDEAL_POWER_END_OF[] = {NAN, NAN, 3.0, NAN, NAN, 3.0, NAN, 3.0, 3.0, 4.0, 0.0, NAN, 3.0,
    NAN, NAN, 0.0, 0.0};
static const double A2_ZERO_OF[] = {NAN, NAN, -0.0514631624297455, NAN, NAN, 62.580304939385464, NAN,
    -0.9895509729611612, -1.7133735516383004, 447.51845007815365, 1555.7971001243855, NAN, 550.8720031867168,
    NAN, NAN, 4324.678799563457, 4481.391313899502};
static const double A1_ZERO_OF[] = {NAN, NAN, -19.797379085266666, NAN, NAN, -11.107096946290794, NAN,
    -22.091757603088865, -24.236865191152067, -12.664752215368646, -15.395827237362115, NAN,
    -12.194706944186848, NAN, NAN, -18.111533687695015, -18.456573219173503};

static real co2_water_virial(mask active, real T)
{
    const real T_hundreds = 0.01*T;
    const real inverse_T_hundreds = 1.0/T_hundreds;
    const real T_hundreds_powm2 = inverse_T_hundreds*inverse_T_hundreds;
    const real T_hundreds_powm5 = T_hundreds_powm2*T_hundreds_powm2*inverse_T_hundreds;
    const real sqrt_T_hundreds = lane_sqrt(T_hundreds);
    const real T_hundreds_powm3 = T_hundreds_powm2*inverse_T_hundreds;
    const real B12_CO2 = 1.521e-05 - 0.00053454*inverse_T_hundreds - 0.039482*T_hundreds_powm5*
        T_hundreds_powm5*inverse_T_hundreds*sqrt_T_hundreds - 0.013017*T_hundreds_powm3*T_hundreds_powm3 -
        0.0022346*T_hundreds_powm3 + 0.00014972*inverse_T_hundreds*sqrt_T_hundreds;
    return B12_CO2;
}

static real n2_water_virial(mask active, real T)
{
    const real T_hundreds = 0.01*T;
    const real ln_T_hundreds = lane_log(T_hundreds);
    const real inverse_T_hundreds = 1.0/T_hundreds;
    const real T_hundreds_powm2 = inverse_T_hundreds*inverse_T_hundreds;
    const real B12_N2 = 0.000156679*lane_exp(0.67*ln_T_hundreds)*inverse_T_hundreds -
        0.000183541*lane_exp(0.43*ln_T_hundreds)*inverse_T_hundreds - 0.000154815*T_hundreds_powm2*
        T_hundreds_powm2*lane_exp(0.34*ln_T_hundreds) -
        0.00019433*lane_exp(0.53*ln_T_hundreds)*T_hundreds_powm2;
    return B12_N2;
}

static real h2_water_virial(mask active, real T)
{
    const real T_hundreds = 0.01*T;
    const real inverse_T_hundreds = 1.0/T_hundreds;
    const real T_hundreds_powm2 = inverse_T_hundreds*inverse_T_hundreds;
    const real ln_T_hundreds = lane_log(T_hundreds);
    const real T_hundreds_pow0p79 = lane_exp(0.79*ln_T_hundreds);
    const real B12_H2 = 0.00028542*T_hundreds_powm2*inverse_T_hundreds*lane_exp(0.74*ln_T_hundreds) -
        0.00025041*lane_sqrt(T_hundreds)*T_hundreds_powm2 - 0.00018678*T_hundreds_powm2*T_hundreds_powm2*
        T_hundreds_pow0p79 + 3.3047e-05*T_hundreds_pow0p79*inverse_T_hundreds;
    return B12_H2;
}

static real ch4_water_virial(mask active, real T)
{
    const real T_hundreds = 0.01*T;
    const real inverse_T_hundreds = 1.0/T_hundreds;
    const real T_hundreds_powm2 = inverse_T_hundreds*inverse_T_hundreds;
    const real ln_T_hundreds = lane_log(T_hundreds);
    const real B12_CH4 = 0.00010922*lane_exp(0.8*ln_T_hundreds)*inverse_T_hundreds -
        0.00029763*T_hundreds_powm2*inverse_T_hundreds - 0.00023586*T_hundreds_powm2 -
        0.00020252*lane_exp(0.4*ln_T_hundreds)*inverse_T_hundreds;
    return B12_CH4;
}

static void co2_critical_terms_at_zero_delta_ddelta2(mask active, real tau, real *restrict
    dcritical_terms_ddelta_out, real *restrict d2critical_terms_ddelta2_out)
{
    const real tau_offset = tau - 1.0;
    const real tau_offset_pow2 = tau_offset*tau_offset;
    const mask if_dcritical_terms_ddelta = less(275.0*tau_offset_pow2, spread(70.0));
    real dcritical_terms_ddelta = spread(0.0);
    real d2critical_terms_ddelta2 = spread(0.0);
    const mask taken = active & if_dcritical_terms_ddelta;
    if (any(taken)) {
        const mask active = taken;
        const real theta1 = 1.0 - tau + 0.7;
        const real theta1_pow2 = theta1*theta1;
        const real Delta1 = 0.3 + theta1_pow2;
        const real sqrt_Delta1 = lane_sqrt(Delta1);
        const real Delta1_pow0p25 = lane_sqrt(sqrt_Delta1);
        const real Delta1_pow0p875 = lane_sqrt(Delta1_pow0p25)*Delta1_pow0p25*sqrt_Delta1;
        const double decay1 = 4.5399929762484854e-05;
        const real dcritical_term1_ddelta = Delta1_pow0p875*decay1;
        const real psi_tau1 = lane_exp(-275.0*tau_offset_pow2);
        const real Delta3 = 1.0 + theta1_pow2;
        const real sqrt_Delta3 = lane_sqrt(Delta3);
        const real Delta3_pow0p25 = lane_sqrt(sqrt_Delta3);
        const real Delta3_pow0p875 = lane_sqrt(Delta3_pow0p25)*Delta3_pow0p25*sqrt_Delta3;
        const double decay3 = 3.726653172078671e-06;
        const real dcritical_term3_ddelta = Delta3_pow0p875*decay3;
        const real Delta1_pow0p925 = lane_exp(0.925*lane_log(Delta1));
        const real dcritical_term2_ddelta = Delta1_pow0p925*decay1;
        const double d2psi_delta1_ddelta2 = 0.001815997190499394;
        const real inverse_Delta1 = 1.0/Delta1;
        const real Delta1_product = -4.666666666666667*theta1;
        const real dDelta1_ddelta = Delta1_product - 2.1;
        const real d2critical_term1_ddelta2 = Delta1_pow0p875*d2psi_delta1_ddelta2 +
            1.75*Delta1_pow0p875*inverse_Delta1*dDelta1_ddelta*decay1;
        const real d2critical_term3_ddelta2 = 0.00018633265860393356*Delta3_pow0p875 +
            1.75*Delta3_pow0p875*(Delta1_product - 6.0)*decay3/Delta3;
        const real d2critical_term2_ddelta2 = Delta1_pow0p925*d2psi_delta1_ddelta2 +
            1.85*Delta1_pow0p925*inverse_Delta1*dDelta1_ddelta*decay1;
        dcritical_terms_ddelta = where(active, 0.0550686686128*dcritical_term3_ddelta*psi_tau1 -
            0.666422765408*dcritical_term1_ddelta*psi_tau1 + 0.726086323499*dcritical_term2_ddelta*psi_tau1,
            dcritical_terms_ddelta);
        d2critical_terms_ddelta2 = where(active, 0.0550686686128*d2critical_term3_ddelta2*psi_tau1 -
            0.666422765408*d2critical_term1_ddelta2*psi_tau1 +
            0.726086323499*d2critical_term2_ddelta2*psi_tau1, d2critical_terms_ddelta2);
    }
    *dcritical_terms_ddelta_out = dcritical_terms_ddelta;
    *d2critical_terms_ddelta2_out = d2critical_terms_ddelta2;
}

static real co2_gaussian_terms_at_zero_delta_ddelta2(mask active, real tau)
{
    const real tau_offset_1p19 = tau - 1.19;
    const real bell2 = lane_exp(-300.0*tau_offset_1p19*tau_offset_1p19);
    const real tau_offset_1p16 = tau - 1.16;
    const real bell1 = lane_exp(-325.0*tau_offset_1p16*tau_offset_1p16);
    const real tau_factor_gauss1_d2 = 26641.5691493*bell2 - 213.654886883*bell1*tau - 24027.2122046*bell2*tau;
    const double decay_gauss1 = 1.3887943864964021e-11;
    const real d2gaussian_terms_ddelta2 = 2.0*tau_factor_gauss1_d2*decay_gauss1;
    return d2gaussian_terms_ddelta2;
}

static void co2_virial(mask active, real T, real *restrict B_out, real *restrict C_out)
{
    const double Tc = 304.1282;
    const real tau = Tc/T;
    real dcritical_terms_ddelta, d2critical_terms_ddelta2;
    co2_critical_terms_at_zero_delta_ddelta2(active, tau, &dcritical_terms_ddelta, &d2critical_terms_ddelta2);
    const real tau_pow2 = tau*tau;
    const real sqrt_tau = lane_sqrt(tau);
    const real tau_pow0p75 = lane_sqrt(sqrt_tau)*sqrt_tau;
    const real tau_factor_l0_d1 = 0.388568232032 - 0.767531995925*tau_pow2 - 5.5867188535*tau +
        2.93854759427*tau_pow0p75;
    const real tau_pow1p5 = sqrt_tau*tau;
    const real tau_factor_l1_d1 = 2.16589615432*tau_pow1p5;
    const real tau_pow3 = tau*tau_pow2;
    const real tau_pow6 = tau_pow3*tau_pow3;
    const real tau_factor_l2_d1 = -0.370556852701*tau_pow3 - 0.0167758797004*tau_pow6;
    const double rho_c = 10624.9063;
    const double inverse_rho_c = 1.0/rho_c;
    const real B = (dcritical_terms_ddelta + tau_factor_l0_d1 + tau_factor_l1_d1 +
        tau_factor_l2_d1)*inverse_rho_c;
    const real tau_factor_l0_d2 = 0.317290055804*tau_pow0p75 + 0.548033158978*tau_pow2;
    const real tau_factor_l1_d2 = 1.58417351097*tau_pow1p5;
    const real tau_factor_l3_d2 = -0.0218101212895*tau*tau_pow6;
    const real d2gaussian_terms_ddelta2 = co2_gaussian_terms_at_zero_delta_ddelta2(active, tau);
    const real d2alpha_r_ddelta2 = 2.0*tau_factor_l0_d2 - 2.0*tau_factor_l1_d1 + 2.0*tau_factor_l1_d2 +
        2.0*tau_factor_l3_d2 + d2critical_terms_ddelta2 + d2gaussian_terms_ddelta2;
    const real C = inverse_rho_c*inverse_rho_c*d2alpha_r_ddelta2;
    *B_out = B;
    *C_out = C;
}

static void h2o_critical_terms_at_zero_delta_ddelta2(mask active, real tau, real *restrict
    dcritical_terms_ddelta_out, real *restrict d2critical_terms_ddelta2_out)
{
    const real tau_offset = tau - 1.0;
    const real tau_offset_pow2 = tau_offset*tau_offset;
    const mask if_dcritical_terms_ddelta = less(700.0*tau_offset_pow2, spread(70.0));
    real dcritical_terms_ddelta = spread(0.0);
    real d2critical_terms_ddelta2 = spread(0.0);
    const mask taken = active & if_dcritical_terms_ddelta;
    if (any(taken)) {
        const mask active = taken;
        const real theta1 = 1.0 - tau + 0.32;
        const real Delta1 = 0.2 + theta1*theta1;
        const real ln_Delta1 = lane_log(Delta1);
        const real Delta1_pow0p85 = lane_exp(0.85*ln_Delta1);
        const double decay1 = 6.914400106940203e-13;
        const real dcritical_term1_ddelta = Delta1_pow0p85*decay1;
        const real psi_tau1 = lane_exp(-700.0*tau_offset_pow2);
        const real Delta1_pow0p95 = lane_exp(0.95*ln_Delta1);
        const double decay2 = 1.2664165549094176e-14;
        const real dcritical_term2_ddelta = Delta1_pow0p95*decay2;
        const real psi_tau2 = lane_exp(-800.0*tau_offset_pow2);
        const real inverse_Delta1 = 1.0/Delta1;
        const real dDelta1_ddelta = -1.4 - 2.1333333333333333*theta1;
        const real d2critical_term1_ddelta2 = 7.744128119773028e-11*Delta1_pow0p85 +
            1.7*Delta1_pow0p85*inverse_Delta1*dDelta1_ddelta*decay1;
        const real d2critical_term2_ddelta2 = 1.6210131902840545e-12*Delta1_pow0p95 +
            1.9*Delta1_pow0p95*inverse_Delta1*dDelta1_ddelta*decay2;
        dcritical_terms_ddelta = where(active, 0.31806110878444*dcritical_term2_ddelta*psi_tau2 -
            0.14874640856724*dcritical_term1_ddelta*psi_tau1, dcritical_terms_ddelta);
        d2critical_terms_ddelta2 = where(active, 0.31806110878444*d2critical_term2_ddelta2*psi_tau2 -
            0.14874640856724*d2critical_term1_ddelta2*psi_tau1, d2critical_terms_ddelta2);
    }
    *dcritical_terms_ddelta_out = dcritical_terms_ddelta;
    *d2critical_terms_ddelta2_out = d2critical_terms_ddelta2;
}

static void h2o_virial(mask active, real T, real *restrict B_out, real *restrict C_out)
{
    const double Tc = 647.096;
    const real tau = Tc/T;
    real dcritical_terms_ddelta, d2critical_terms_ddelta2;
    h2o_critical_terms_at_zero_delta_ddelta2(active, tau, &dcritical_terms_ddelta, &d2critical_terms_ddelta2);
    const real sqrt_tau = lane_sqrt(tau);
    const real tau_pow0p25 = lane_sqrt(sqrt_tau);
    const real tau_pow0p75 = sqrt_tau*tau_pow0p25;
    const real tau_factor_l0_d1 = 0.012533547935523*sqrt_tau/tau - 8.7803203303561*tau +
        7.8957634722828*lane_sqrt(tau_pow0p25)*tau_pow0p75;
    const real tau_pow2 = tau*tau;
    const real tau_pow3 = tau*tau_pow2;
    const real tau_pow6 = tau_pow3*tau_pow3;
    const real tau_pow4 = tau_pow2*tau_pow2;
    const real tau_factor_l1_d1 = 0.20433810950965*tau_pow6 - 6.6212605039687e-05*tau_pow6*tau_pow6 -
        0.66856572307965*tau_pow4;
    const real tau_factor_l2_d1 = -0.10793600908932*tau*tau_pow6;
    const double rho_c = 17873.727995609;
    const double inverse_rho_c = 1.0/rho_c;
    const real B = (dcritical_terms_ddelta + tau_factor_l0_d1 + tau_factor_l1_d1 +
        tau_factor_l2_d1)*inverse_rho_c;
    const real tau_factor_l0_d2 = 0.31802509345418*sqrt_tau - 0.26145533859358*tau_pow0p75;
    const real tau_pow5 = tau*tau_pow4;
    const real tau_factor_l1_d2 = -0.25709043003438*tau_pow5 - 0.19232721156002*tau;
    const real tau_factor_l2_d2 = 0.017611491008752*tau - 0.40247669763528*tau_pow5*tau_pow5 +
        0.22132295167546*tau_pow4*tau_pow4*tau;
    const real d2alpha_r_ddelta2 = 2.0*tau_factor_l0_d2 - 2.0*tau_factor_l1_d1 + 2.0*tau_factor_l1_d2 +
        2.0*tau_factor_l2_d2 + d2critical_terms_ddelta2;
    const real C = inverse_rho_c*inverse_rho_c*d2alpha_r_ddelta2;
    *B_out = B;
    *C_out = C;
}

static void d2o_gaussian_terms_at_zero_delta_ddelta2(mask active, real tau, real *restrict
    dgaussian_terms_ddelta_out, real *restrict d2gaussian_terms_ddelta2_out)
{
    const double decay_gauss1 = 0.12310449641126434;
    const real ln_tau = lane_log(tau);
    const real tau_pow2 = tau*tau;
    const real tau_pow3 = tau_pow2*tau;
    const real tau_offset_1p5414 = tau - 1.5414;
    const real bell1 = lane_exp(-0.42*tau_offset_1p5414*tau_offset_1p5414);
    const real tau_factor_gauss1_d1 = -0.04561106*lane_exp(0.4553*ln_tau)*tau_pow3*bell1;
    const double decay_gauss10 = 0.32013822594641167;
    const real tau_offset_2p5617 = tau - 2.5617;
    const real bell10 = lane_exp(-0.9465*tau_offset_2p5617*tau_offset_2p5617);
    const real tau_factor_gauss10_d1 = 5.19652*lane_exp(0.62*ln_tau)*tau_pow2*bell10;
    const double decay_gauss11 = 4.722467324374456e-08;
    const real tau_offset_1p0491 = tau - 1.0491;
    const real bell11 = lane_exp(-1177.0*tau_offset_1p0491*tau_offset_1p0491);
    const real tau_factor_gauss11_d1 = 0.4210974*lane_exp(0.9*ln_tau)*tau*bell11;
    const double decay_gauss12 = 5.0067593517113596e-08;
    const real tau_pow4 = tau_pow2*tau_pow2;
    const real tau_offset_1p0486 = tau - 1.0486;
    const real bell12 = lane_exp(-1167.0*tau_offset_1p0486*tau_offset_1p0486);
    const real tau_factor_gauss12_d1 = -0.3919211*lane_exp(0.32*ln_tau)*tau_pow4*bell12;
    const double decay_gauss3 = 0.5972658518412562;
    const real tau_offset_1p7385 = tau - 1.7385;
    const real bell3 = lane_exp(-1.2888*tau_offset_1p7385*tau_offset_1p7385);
    const real tau_factor_gauss3_d1 = 8.6000607*lane_exp(0.5745*ln_tau)*tau*bell3;
    const double decay_gauss5 = 0.5445643682014434;
    const real tau_offset_2p7242 = tau - 2.7242;
    const real bell5 = lane_exp(-0.3673*tau_offset_2p7242*tau_offset_2p7242);
    const real tau_factor_gauss5_d1 = 16.44769*lane_exp(0.8106*ln_tau)*tau_pow3*bell5;
    const double decay_gauss6 = 0.2953432091040552;
    const real tau_offset_3p5321 = tau - 3.5321;
    const real bell6 = lane_exp(-0.9504*tau_offset_3p5321*tau_offset_3p5321);
    const real tau_factor_gauss6_d1 = 2.7039336*lane_exp(0.895*ln_tau)*tau_pow4*bell6;
    const real dgaussian_terms_ddelta = decay_gauss1*tau_factor_gauss1_d1 +
        decay_gauss10*tau_factor_gauss10_d1 + decay_gauss11*tau_factor_gauss11_d1 +
        decay_gauss12*tau_factor_gauss12_d1 + decay_gauss3*tau_factor_gauss3_d1 +
        decay_gauss5*tau_factor_gauss5_d1 + decay_gauss6*tau_factor_gauss6_d1;
    const real tau_offset_2p4552 = tau - 2.4552;
    const real bell7 = lane_exp(-7.8318*tau_offset_2p4552*tau_offset_2p4552);
    const real tau_factor_gauss7_d2 = 37.563747*lane_exp(0.43*ln_tau)*tau*bell7;
    const double decay_gauss7 = 0.01370759506324127;
    const real tau_offset_0p8319 = tau - 0.8319;
    const real bell8 = lane_exp(-3.3281*tau_offset_0p8319*tau_offset_0p8319);
    const real tau_factor_gauss8_d2 = -1.7760776*lane_exp(0.587*ln_tau)*tau*bell8;
    const double decay_gauss8 = 0.9678723525463385;
    const real tau_offset_1p35 = tau - 1.35;
    const real bell9 = lane_exp(-7.1753*tau_offset_1p35*tau_offset_1p35);
    const real tau_factor_gauss9_d2 = 2.2092464*lane_exp(0.79*ln_tau)*tau_pow3*bell9;
    const double decay_gauss9 = 0.644866547566124;
    const real d2gaussian_terms_ddelta2 = 2.0*tau_factor_gauss7_d2*decay_gauss7 +
        2.0*tau_factor_gauss8_d2*decay_gauss8 + 2.0*tau_factor_gauss9_d2*decay_gauss9 +
        1.5174540338621185*tau_factor_gauss6_d1 + 3.358357023066127e-06*tau_factor_gauss11_d1 +
        1.9425937572546426*tau_factor_gauss5_d1 + 2.1218446345473505*tau_factor_gauss3_d1 +
        1.5063026508584576*tau_factor_gauss10_d1 + 0.5526864115268755*tau_factor_gauss1_d1 +
        3.548564702943277e-06*tau_factor_gauss12_d1;
    *dgaussian_terms_ddelta_out = dgaussian_terms_ddelta;
    *d2gaussian_terms_ddelta2_out = d2gaussian_terms_ddelta2;
}

static void d2o_virial(mask active, real T, real *restrict B_out, real *restrict C_out)
{
    const double Tc = 643.847;
    const real tau = Tc/T;
    real dgaussian_terms_ddelta, d2gaussian_terms_ddelta2;
    d2o_gaussian_terms_at_zero_delta_ddelta2(active, tau, &dgaussian_terms_ddelta, &d2gaussian_terms_ddelta2);
    const real ln_tau = lane_log(tau);
    const real tau_factor_l0_d1 = 2.9695687*lane_exp(0.6555*ln_tau) - 3.7900454*lane_exp(0.9369*ln_tau);
    const real tau_pow2 = tau*tau;
    const real tau_factor_l1_d1 = -0.12520357*tau*tau_pow2*lane_exp(0.9515*ln_tau);
    const real tau_pow4 = tau_pow2*tau_pow2;
    const real tau_factor_l2_d1 = -0.69183515*lane_exp(0.366*ln_tau)*tau_pow2 -
        5.553915*lane_exp(0.6*ln_tau)*tau_pow4;
    const double rho_c = 17775.55;
    const double inverse_rho_c = 1.0/rho_c;
    const real B = (dgaussian_terms_ddelta + tau_factor_l0_d1 + tau_factor_l1_d1 +
        tau_factor_l2_d1)*inverse_rho_c;
    const real tau_factor_l0_d2 = 0.9410896*lane_exp(0.561*ln_tau) - 0.92246625*lane_exp(0.7017*ln_tau);
    const real tau_factor_l1_d2 = -0.035947024*lane_exp(0.2*ln_tau);
    const real tau_factor_l2_d2 = -9.3617287*tau*tau_pow4*lane_exp(0.4644*ln_tau);
    const real d2alpha_r_ddelta2 = 2.0*tau_factor_l0_d2 - 2.0*tau_factor_l1_d1 + 2.0*tau_factor_l1_d2 +
        2.0*tau_factor_l2_d2 + d2gaussian_terms_ddelta2;
    const real C = inverse_rho_c*inverse_rho_c*d2alpha_r_ddelta2;
    *B_out = B;
    *C_out = C;
}

static void n2_gaussian_terms_at_zero_delta_ddelta2(mask active, real tau, real *restrict
    dgaussian_terms_ddelta_out, real *restrict d2gaussian_terms_ddelta2_out)
{
    const double decay_gauss1 = 2.061153622438558e-09;
    const real tau_offset_1p16 = tau - 1.16;
    const real bell1 = lane_exp(-325.0*tau_offset_1p16*tau_offset_1p16);
    const real tau_factor_gauss1_d1 = 19.6688194015*bell1 - 20.911560073*bell1*tau;
    const real dgaussian_terms_ddelta = decay_gauss1*tau_factor_gauss1_d1;
    const real tau_offset_1p25 = tau - 1.25;
    const real bell4 = lane_exp(-275.0*tau_offset_1p25*tau_offset_1p25);
    const real tau_factor_gauss4_d2 = 2627.67566274*tau*tau*tau*bell4;
    const double decay_gauss4 = 1.3887943864964021e-11;
    const real d2gaussian_terms_ddelta2 = 2.0*tau_factor_gauss4_d2*decay_gauss4 +
        1.6489228979508464e-07*tau_factor_gauss1_d1;
    *dgaussian_terms_ddelta_out = dgaussian_terms_ddelta;
    *d2gaussian_terms_ddelta2_out = d2gaussian_terms_ddelta2;
}

static void n2_virial(mask active, real T, real *restrict B_out, real *restrict C_out)
{
    const double Tc = 126.192;
    const real tau = Tc/T;
    real dgaussian_terms_ddelta, d2gaussian_terms_ddelta2;
    n2_gaussian_terms_at_zero_delta_ddelta2(active, tau, &dgaussian_terms_ddelta, &d2gaussian_terms_ddelta2);
    const real sqrt_tau = lane_sqrt(tau);
    const real tau_pow0p25 = lane_sqrt(sqrt_tau);
    const real tau_pow0p75 = sqrt_tau*tau_pow0p25;
    const real tau_pow0p875 = lane_sqrt(tau_pow0p25)*tau_pow0p75;
    const real tau_factor_l0_d1 = 0.924803575275*tau_pow0p25 - 0.492448489428*tau_pow0p875;
    const real tau_pow2 = tau*tau;
    const real tau_factor_l1_d1 = 0.564857472498*sqrt_tau - 0.481395031883*tau_pow2 -
        1.61720005987*tau_pow0p75;
    const real tau_factor_l2_d1 = -0.0435762336045*tau_pow2*tau_pow2;
    const double rho_c = 11183.9;
    const double inverse_rho_c = 1.0/rho_c;
    const real B = (dgaussian_terms_ddelta + tau_factor_l0_d1 + tau_factor_l1_d1 +
        tau_factor_l2_d1)*inverse_rho_c;
    const real tau_factor_l0_d2 = 0.661883336938*sqrt_tau - 1.92902649201*tau_pow0p875;
    const real tau_pow3 = tau*tau_pow2;
    const real tau_factor_l2_d2 = -0.0723174889316*tau_pow3*tau_pow3;
    const real C = inverse_rho_c*inverse_rho_c*(2.0*tau_factor_l0_d2 - 2.0*tau_factor_l1_d1 +
        2.0*tau_factor_l2_d2 + d2gaussian_terms_ddelta2);
    *B_out = B;
    *C_out = C;
}

static void o2_virial(mask active, real T, real *restrict B_out, real *restrict C_out)
{
    const double Tc = 154.581;
    const real tau = Tc/T;
    const real sqrt_tau = lane_sqrt(tau);
    const real tau_pow1p5 = sqrt_tau*tau;
    const real tau_pow2 = tau*tau;
    const real tau_factor_l0_d1 = 0.3983768749 - 1.846157454*tau_pow1p5 + 0.4183473197*sqrt_tau*tau_pow2;
    const real tau_pow5 = tau_pow2*tau_pow2*tau;
    const real tau_pow3 = tau*tau_pow2;
    const real tau_factor_l2_d1 = 0.08735941958*tau_pow3*tau_pow3 - 0.2127082589*tau_pow5;
    const double rho_c = 13630.0;
    const double inverse_rho_c = 1.0/rho_c;
    const real B = (tau_factor_l0_d1 + tau_factor_l2_d1)*inverse_rho_c;
    const real tau_factor_l0_d2 = 0.03017891294*tau_pow2 + 0.02370620711*sqrt_tau/tau +
        0.09771730573*tau_pow1p5;
    const real tau_factor_l2_d2 = 0.127550919*sqrt_tau*tau_pow3 - 0.09067701064*sqrt_tau*tau_pow5;
    const real tau_pow11 = tau_pow5*tau_pow5*tau;
    const real tau_factor_l4_d2 = -2.626173276e-05*tau_pow11*tau_pow11;
    const real C = inverse_rho_c*inverse_rho_c*(2.0*tau_factor_l0_d2 + 2.0*tau_factor_l2_d2 +
        2.0*tau_factor_l4_d2);
    *B_out = B;
    *C_out = C;
}

static void h2_gaussian_terms_at_zero_delta_ddelta2(mask active, real tau, real *restrict
    dgaussian_terms_ddelta_out, real *restrict d2gaussian_terms_ddelta2_out)
{
    const double decay_gauss2 = 0.9881702245699461;
    const real tau_pow2 = tau*tau;
    const real tau_pow4 = tau_pow2*tau_pow2;
    const real ln_tau = lane_log(tau);
    const real tau_offset_1p3444 = tau - 1.3444;
    const real bell2 = lane_exp(-0.2245*tau_offset_1p3444*tau_offset_1p3444);
    const real tau_factor_gauss2_d1 = 0.0226312*tau_pow4*tau*lane_exp(0.646*ln_tau)*bell2;
    const double decay_gauss4 = 0.32467084320803385;
    const real tau_pow3 = tau_pow2*tau;
    const real tau_offset_0p7204 = tau - 0.7204;
    const real bell4 = lane_exp(-0.2785*tau_offset_0p7204*tau_offset_0p7204);
    const real tau_factor_gauss4_d1 = -0.0231752*tau_pow3*tau_pow3*tau*lane_exp(0.249*ln_tau)*bell4;
    const double decay_gauss5 = 0.011808612887993696;
    const real tau_offset_1p5445 = tau - 1.5445;
    const real bell5 = lane_exp(-0.3967*tau_offset_1p5445*tau_offset_1p5445);
    const real tau_factor_gauss5_d1 = 0.0557346*lane_exp(0.986*ln_tau)*tau_pow2*bell5;
    const real dgaussian_terms_ddelta = decay_gauss2*tau_factor_gauss2_d1 + decay_gauss4*tau_factor_gauss4_d1
        + decay_gauss5*tau_factor_gauss5_d1;
    const real tau_offset_0p7164 = tau - 0.7164;
    const real bell1 = lane_exp(-0.171*tau_offset_0p7164*tau_offset_0p7164);
    const real tau_factor_gauss1_d2 = -0.0211716*lane_exp(0.187*ln_tau)*tau_pow4*bell1;
    const double decay_gauss1 = 0.02189185432455927;
    const real d2gaussian_terms_ddelta2 = 2.0*tau_factor_gauss1_d2*decay_gauss1 +
        0.30152630964437505*tau_factor_gauss2_d1 + 2.180515356652612*tau_factor_gauss4_d1 +
        0.12615537917636702*tau_factor_gauss5_d1;
    *dgaussian_terms_ddelta_out = dgaussian_terms_ddelta;
    *d2gaussian_terms_ddelta2_out = d2gaussian_terms_ddelta2;
}

static void h2_virial(mask active, real T, real *restrict B_out, real *restrict C_out)
{
    const double Tc = 33.145;
    const real tau = Tc/T;
    real dgaussian_terms_ddelta, d2gaussian_terms_ddelta2;
    h2_gaussian_terms_at_zero_delta_ddelta2(active, tau, &dgaussian_terms_ddelta, &d2gaussian_terms_ddelta2);
    const real ln_tau = lane_log(tau);
    const real tau_factor_l0_d1 = 2.1101*lane_exp(0.989*ln_tau) - 6.93643*lane_exp(0.6844*ln_tau) +
        4.52059*lane_exp(0.489*ln_tau);
    const real tau_factor_l1_d1 = -0.777414*lane_exp(0.754*ln_tau)*tau;
    const double rho_c = 15508.0;
    const double inverse_rho_c = 1.0/rho_c;
    const real B = (dgaussian_terms_ddelta + tau_factor_l0_d1 + tau_factor_l1_d1)*inverse_rho_c;
    const real tau_factor_l0_d2 = 0.732564*lane_exp(0.803*ln_tau) - 1.34086*lane_exp(0.1444*ln_tau)*tau;
    const real C = inverse_rho_c*inverse_rho_c*(2.0*tau_factor_l0_d2 - 2.0*tau_factor_l1_d1 +
        d2gaussian_terms_ddelta2);
    *B_out = B;
    *C_out = C;
}

static void ch4_gaussian_terms_at_zero_delta_ddelta2(mask active, real tau, real *restrict
    dgaussian_terms_ddelta_out, real *restrict d2gaussian_terms_ddelta2_out)
{
    const real tau_offset_1p11 = tau - 1.11;
    const real bell2 = lane_exp(-250.0*tau_offset_1p11*tau_offset_1p11);
    const real tau_pow2 = tau*tau;
    const real tau_factor_gauss2_d0 = 12.71069467*bell2*tau - 6.287171518*bell2 - 6.423953466*bell2*tau_pow2;
    const real dgaussian_terms_ddelta = 3.398683404233271e-16*tau_factor_gauss2_d0;
    const real tau_offset_1p07 = tau - 1.07;
    const real bell1 = lane_exp(-200.0*tau_offset_1p07*tau_offset_1p07);
    const real tau_factor_gauss1_d2 = 9.324799946e-05*bell1*tau_pow2;
    const double decay_gauss1 = 2.061153622438558e-09;
    const real d2gaussian_terms_ddelta2 = 2.0*tau_factor_gauss1_d2*decay_gauss1 +
        2.6849598893442843e-14*tau_factor_gauss2_d0;
    *dgaussian_terms_ddelta_out = dgaussian_terms_ddelta;
    *d2gaussian_terms_ddelta2_out = d2gaussian_terms_ddelta2;
}

static void ch4_virial(mask active, real T, real *restrict B_out, real *restrict C_out)
{
    const double Tc = 190.564;
    const real tau = Tc/T;
    real dgaussian_terms_ddelta, d2gaussian_terms_ddelta2;
    ch4_gaussian_terms_at_zero_delta_ddelta2(active, tau, &dgaussian_terms_ddelta, &d2gaussian_terms_ddelta2);
    const real sqrt_tau = lane_sqrt(tau);
    const real tau_factor_l0_d1 = 0.04367901028*sqrt_tau/tau - 1.765577859*tau + 0.6709236199*sqrt_tau;
    const real tau_pow2 = tau*tau;
    const real tau_factor_l1_d1 = 0.1830487909 - 0.4289363877*tau_pow2 + 0.1511883679*tau;
    const real tau_pow4 = tau_pow2*tau_pow2;
    const real tau_pow5 = tau*tau_pow4;
    const real tau_factor_l2_d1 = -0.01932040831*tau_pow5;
    const double rho_c = 10139.128;
    const double inverse_rho_c = 1.0/rho_c;
    const real B = (dgaussian_terms_ddelta + tau_factor_l0_d1 + tau_factor_l1_d1 +
        tau_factor_l2_d1)*inverse_rho_c;
    const real tau_factor_l0_d2 = 0.512046722*sqrt_tau*tau - 0.0004000010791*sqrt_tau*tau_pow4 -
        1.206513052*tau + 0.8582330241*sqrt_tau;
    const real tau_factor_l2_d2 = -0.1105739959*tau_pow5;
    const real tau_factor_l4_d2 = -0.01159094939*tau_pow5*tau_pow5;
    const real d2alpha_r_ddelta2 = 0.13788004892 - 2.0*tau_factor_l1_d1 + 2.0*tau_factor_l0_d2 +
        2.0*tau_factor_l2_d2 + 2.0*tau_factor_l4_d2 + d2gaussian_terms_ddelta2;
    const real C = inverse_rho_c*inverse_rho_c*d2alpha_r_ddelta2;
    *B_out = B;
    *C_out = C;
}

static void ar_gaussian_terms_at_zero_delta_ddelta2(mask active, real tau, real *restrict
    dgaussian_terms_ddelta_out, real *restrict d2gaussian_terms_ddelta2_out)
{
    const double decay_gauss1 = 2.061153622438558e-09;
    const real tau_offset_1p14 = tau - 1.14;
    const real bell2 = lane_exp(-375.0*tau_offset_1p14*tau_offset_1p14);
    const real tau_factor_gauss1_d1 = -0.69251908270028*bell2*tau;
    const real dgaussian_terms_ddelta = decay_gauss1*tau_factor_gauss1_d1;
    const real tau_offset_1p17 = tau - 1.17;
    const real bell3 = lane_exp(-300.0*tau_offset_1p17*tau_offset_1p17);
    const real tau_offset_1p11 = tau - 1.11;
    const real bell1 = lane_exp(-250.0*tau_offset_1p11*tau_offset_1p11);
    const real tau_factor_gauss1_d2 = 1.5315490030516*bell3 + 0.0058552454482774*tau*tau*tau*bell1;
    const real d2gaussian_terms_ddelta2 = 2.0*tau_factor_gauss1_d2*decay_gauss1 +
        1.6489228979508464e-07*tau_factor_gauss1_d1;
    *dgaussian_terms_ddelta_out = dgaussian_terms_ddelta;
    *d2gaussian_terms_ddelta2_out = d2gaussian_terms_ddelta2;
}

static void ar_virial(mask active, real T, real *restrict B_out, real *restrict C_out)
{
    const double Tc = 150.687;
    const real tau = Tc/T;
    real dgaussian_terms_ddelta, d2gaussian_terms_ddelta2;
    ar_gaussian_terms_at_zero_delta_ddelta2(active, tau, &dgaussian_terms_ddelta, &d2gaussian_terms_ddelta2);
    const real sqrt_tau = lane_sqrt(tau);
    const real tau_pow0p25 = lane_sqrt(sqrt_tau);
    const real tau_pow0p75 = sqrt_tau*tau_pow0p25;
    const real tau_pow2 = tau*tau;
    const real tau_pow2p75 = tau_pow0p75*tau_pow2;
    const real tau_factor_l0_d1 = 0.088722304990011 - 0.14909014431486*tau_pow2p75 - 1.682011565409*tau -
        0.1202480460094*tau_pow2*tau_pow2 + 0.70514805167298*tau_pow0p25;
    const real tau_pow3 = tau*tau_pow2;
    const real tau_factor_l1_d1 = 0.33230017695794*sqrt_tau*tau_pow3 - 0.32181391750702*tau_pow3;
    const double rho_c = 13407.429658556;
    const double inverse_rho_c = 1.0/rho_c;
    const real B = (dgaussian_terms_ddelta + tau_factor_l0_d1 + tau_factor_l1_d1)*inverse_rho_c;
    const real tau_factor_l0_d2 = 0.40035933626752*tau_pow0p25 - 0.12164978798599 -
        0.27136062699129*tau_pow0p75 + 0.24211924579645*tau_pow2p75;
    const real tau_factor_l2_d2 = -0.024455169960535*tau_pow3*tau_pow3*tau - 0.011397840001996*tau;
    const real C = inverse_rho_c*inverse_rho_c*(2.0*tau_factor_l0_d2 - 2.0*tau_factor_l1_d1 +
        2.0*tau_factor_l2_d2 + d2gaussian_terms_ddelta2);
    *B_out = B;
    *C_out = C;
}

static void co_virial(mask active, real T, real *restrict B_out, real *restrict C_out)
{
    const double Tc = 132.86;
    const real tau = Tc/T;
    const real sqrt_tau = lane_sqrt(tau);
    const real tau_pow0p25 = lane_sqrt(sqrt_tau);
    const real tau_pow0p125 = lane_sqrt(tau_pow0p25);
    const real tau_factor_l0_d1 = 0.90554*tau_pow0p25 - 2.4515*tau*tau_pow0p125 + 0.53149*sqrt_tau*tau;
    const real tau_pow0p625 = sqrt_tau*tau_pow0p125;
    const real tau_factor_l2_d1 = -0.12778*tau*tau*tau*tau_pow0p625;
    const double rho_c = 10850.0;
    const double inverse_rho_c = 1.0/rho_c;
    const real B = (tau_factor_l0_d1 + tau_factor_l2_d1)*inverse_rho_c;
    const real tau_factor_l0_d2 = 0.024173*tau_pow0p125*tau_pow0p25*tau;
    const real tau_factor_l1_d2 = 0.19405*tau_pow0p625;
    const real C = inverse_rho_c*inverse_rho_c*(2.0*tau_factor_l0_d2 + 2.0*tau_factor_l1_d2);
    *B_out = B;
    *C_out = C;
}

static real largest_cubic_root_for_compressibility_factor(mask active, real c1, real c0)
{
    const real q = 0.037037037037037035 - 0.5*c0 - 0.16666666666666666*c1;
    const real p = 0.3333333333333333*c1 - 0.1111111111111111;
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
    const real Z_rough = 0.3333333333333333 + depressed_root;
    const real cubic_product = (Z_rough - 1.0)*Z_rough;
    const real dcubic_dZ = (2.0*Z_rough - 1.0)*Z_rough + cubic_product + c1;
    const real cubic = (cubic_product + c1)*Z_rough + c0;
    const real Z_largest = Z_rough - where(greater(dcubic_dZ, spread(1e-08)), cubic/dcubic_dZ, spread(0.0));
    return Z_largest;
}

static real compressibility_factor(mask active, real V_ideal, real N, real B_hat, real C_hat)
{
    const real inverse_N = 1.0/N;
    const real inverse_V_ideal = 1.0/V_ideal;
    const real c1 = -inverse_N*inverse_V_ideal*B_hat;
    const real V_ideal_powm2 = inverse_V_ideal*inverse_V_ideal;
    const real c0 = -V_ideal_powm2*inverse_N*C_hat;
    const real Z_largest = largest_cubic_root_for_compressibility_factor(active, c1, c0);
    const real B_scaled = inverse_N*inverse_V_ideal*B_hat;
    const real C_scaled = V_ideal_powm2*inverse_N*C_hat;
    const real two_times_C_scaled = 2.0*C_scaled;
    const real Z_root = where((at_least(Z_largest, spread(0.5))) & (~((less(B_scaled, spread(0.0))) &
        (greater(B_scaled*B_scaled, two_times_C_scaled)) & (less(-B_scaled*Z_largest, two_times_C_scaled)))),
        Z_largest, spread(NAN));
    return Z_root;
}

static void component_ln_phi(mask active, int n, real Z, real V_ideal, const real *restrict B_hat_row, real
    C_root, const real *restrict cbrt_C, real *restrict ln_phi_out)
{
    const real ln_Z = lane_log(Z);
    const real V = V_ideal*Z;
    const real dF_dB_hat = 1.0/V;
    const real dF_dC_root = 1.5*dF_dB_hat*dF_dB_hat*C_root*C_root;
    real dB_hat_dy[MOST], ln_phi[MOST];
    for (int i = 0; i < n; i++) {
        dB_hat_dy[i] = 2.0*B_hat_row[i];
        ln_phi[i] = dB_hat_dy[i]*dF_dB_hat - ln_Z + dF_dC_root*cbrt_C[i];
    }
    for (int i = 0; i < n; i++) {
        ln_phi_out[i] = ln_phi[i];
    }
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

static real mixture_ln_phi(mask active, real Z, real V_ideal, real N, real b_mix, real a_over_RT)
{
    const real ln_Z = lane_log(Z);
    const real V = V_ideal*Z;
    const real packing_fraction = b_mix/V;
    const real repulsion_term = -lane_log(1.0 - packing_fraction);
    const real attraction_term = 0.3535533905932738*lane_log((1.0 + 2.414213562373095*packing_fraction)/(1.0
        - 0.41421356237309503*packing_fraction));
    const real F = repulsion_term*N - attraction_term*a_over_RT/b_mix;
    const real ln_phi_mixture = F/N - 1.0 - ln_Z + Z;
    return ln_phi_mixture;
}

static real compressibility_factor_for_fugacity_coefficients(mask active, real V_ideal, real N, real b_mix,
    real a_over_RT)
{
    const real inverse_V_ideal = 1.0/V_ideal;
    const real A_star = inverse_V_ideal*a_over_RT/N;
    const real B_star = inverse_V_ideal*b_mix;
    const real c0 = ((1.0 + B_star)*B_star - A_star)*B_star;
    const real c2 = B_star - 1.0;
    const real c1 = (-2.0 - 3.0*B_star)*B_star + A_star;
    const real Z_largest = largest_cubic_root(active, c2, c1, c0);
    const real inverse_Z_largest = 1.0/Z_largest;
    const real root_product = -c0*inverse_Z_largest;
    const real root_mean = 0.5*(c1 - root_product)*inverse_Z_largest;
    const real root_spread = root_mean*root_mean - root_product;
    const mask if_Z_root = (greater(root_mean, spread(0.0))) & (greater(root_spread, spread(0.0)));
    real Z_root = Z_largest;
    const mask taken = active & if_Z_root;
    if (any(taken)) {
        const mask active = taken;
        const real Z_smallest = root_product/(lane_sqrt(root_spread) + root_mean);
        const real ln_phi_mixture_at_Z_smallest = mixture_ln_phi(active, Z_smallest, V_ideal, N, b_mix,
            a_over_RT);
        const real ln_phi_mixture_at_Z_largest = mixture_ln_phi(active, Z_largest, V_ideal, N, b_mix,
            a_over_RT);
        Z_root = where(active, where((greater(Z_smallest, B_star)) & (less(Z_smallest, Z_largest)) &
            (greater(ln_phi_mixture_at_Z_largest - ln_phi_mixture_at_Z_smallest, spread(0.0))), Z_smallest,
            Z_largest), Z_root);
    }
    return Z_root;
}

static real compressibility_factor_for_density(mask active, real V_ideal, real B_hat, real C_hat)
{
    const real inverse_V_ideal = 1.0/V_ideal;
    const real c1 = -inverse_V_ideal*B_hat;
    const real V_ideal_powm2 = inverse_V_ideal*inverse_V_ideal;
    const real c0 = -V_ideal_powm2*C_hat;
    const real Z_largest = largest_cubic_root_for_compressibility_factor(active, c1, c0);
    const real B_scaled = inverse_V_ideal*B_hat;
    const real C_scaled = V_ideal_powm2*C_hat;
    const real two_times_C_scaled = 2.0*C_scaled;
    const real Z_root = where((at_least(Z_largest, spread(0.5))) & (~((less(B_scaled, spread(0.0))) &
        (greater(B_scaled*B_scaled, two_times_C_scaled)) & (less(-B_scaled*Z_largest, two_times_C_scaled)))),
        Z_largest, spread(NAN));
    return Z_root;
}

static real mixture_ln_phi_for_compressibility_factor(mask active, real Z, real V_ideal, real b_mix, real
    a_over_RT)
{
    const real ln_Z = lane_log(Z);
    const real V = V_ideal*Z;
    const real packing_fraction = b_mix/V;
    const real attraction_term = 0.3535533905932738*lane_log((1.0 + 2.414213562373095*packing_fraction)/(1.0
        - 0.41421356237309503*packing_fraction));
    const real repulsion_term = -lane_log(1.0 - packing_fraction);
    const real F = repulsion_term - attraction_term*a_over_RT/b_mix;
    const real ln_phi_mixture = F - 1.0 - ln_Z + Z;
    return ln_phi_mixture;
}

static real compressibility_factor_for_density_2(mask active, real V_ideal, real b_mix, real a_over_RT)
{
    const real inverse_V_ideal = 1.0/V_ideal;
    const real A_star = inverse_V_ideal*a_over_RT;
    const real B_star = inverse_V_ideal*b_mix;
    const real c0 = ((1.0 + B_star)*B_star - A_star)*B_star;
    const real c2 = B_star - 1.0;
    const real c1 = (-2.0 - 3.0*B_star)*B_star + A_star;
    const real Z_largest = largest_cubic_root(active, c2, c1, c0);
    const real inverse_Z_largest = 1.0/Z_largest;
    const real root_product = -c0*inverse_Z_largest;
    const real root_mean = 0.5*(c1 - root_product)*inverse_Z_largest;
    const real root_spread = root_mean*root_mean - root_product;
    const mask if_Z_root = (greater(root_mean, spread(0.0))) & (greater(root_spread, spread(0.0)));
    real Z_root = Z_largest;
    const mask taken = active & if_Z_root;
    if (any(taken)) {
        const mask active = taken;
        const real Z_smallest = root_product/(lane_sqrt(root_spread) + root_mean);
        const real ln_phi_mixture_at_Z_smallest = mixture_ln_phi_for_compressibility_factor(active,
            Z_smallest, V_ideal, b_mix, a_over_RT);
        const real ln_phi_mixture_at_Z_largest = mixture_ln_phi_for_compressibility_factor(active, Z_largest,
            V_ideal, b_mix, a_over_RT);
        Z_root = where(active, where((greater(Z_smallest, B_star)) & (less(Z_smallest, Z_largest)) &
            (greater(ln_phi_mixture_at_Z_largest - ln_phi_mixture_at_Z_smallest, spread(0.0))), Z_smallest,
            Z_largest), Z_root);
    }
    return Z_root;
}

static void co2_critical_terms_at_zero_delta_ddelta2_dtau2(mask active, real tau, real *restrict
    dcritical_terms_ddelta_out, real *restrict d2critical_terms_ddelta2_out, real *restrict
    d2critical_terms_dtau_ddelta_out, real *restrict d3critical_terms_dtau2_ddelta_out, real *restrict
    d3critical_terms_dtau_ddelta2_out, real *restrict d4critical_terms_dtau2_ddelta2_out)
{
    const real tau_offset = tau - 1.0;
    const real tau_offset_pow2 = tau_offset*tau_offset;
    const mask if_dcritical_terms_ddelta = less(275.0*tau_offset_pow2, spread(70.0));
    real dcritical_terms_ddelta = spread(0.0);
    real d2critical_terms_ddelta2 = spread(0.0);
    real d2critical_terms_dtau_ddelta = spread(0.0);
    real d3critical_terms_dtau2_ddelta = spread(0.0);
    real d3critical_terms_dtau_ddelta2 = spread(0.0);
    real d4critical_terms_dtau2_ddelta2 = spread(0.0);
    const mask taken = active & if_dcritical_terms_ddelta;
    if (any(taken)) {
        const mask active = taken;
        const real theta1 = 1.0 - tau + 0.7;
        const real theta1_pow2 = theta1*theta1;
        const real Delta1 = 0.3 + theta1_pow2;
        const real sqrt_Delta1 = lane_sqrt(Delta1);
        const real Delta1_pow0p25 = lane_sqrt(sqrt_Delta1);
        const real Delta1_pow0p875 = lane_sqrt(Delta1_pow0p25)*Delta1_pow0p25*sqrt_Delta1;
        const double decay1 = 4.5399929762484854e-05;
        const real dcritical_term1_ddelta = Delta1_pow0p875*decay1;
        const real psi_tau1 = lane_exp(-275.0*tau_offset_pow2);
        const real Delta3 = 1.0 + theta1_pow2;
        const real sqrt_Delta3 = lane_sqrt(Delta3);
        const real Delta3_pow0p25 = lane_sqrt(sqrt_Delta3);
        const real Delta3_pow0p875 = lane_sqrt(Delta3_pow0p25)*Delta3_pow0p25*sqrt_Delta3;
        const double decay3 = 3.726653172078671e-06;
        const real dcritical_term3_ddelta = Delta3_pow0p875*decay3;
        const real Delta1_pow0p925 = lane_exp(0.925*lane_log(Delta1));
        const real dcritical_term2_ddelta = Delta1_pow0p925*decay1;
        const double d2psi_delta1_ddelta2 = 0.001815997190499394;
        const real inverse_Delta1 = 1.0/Delta1;
        const real Delta1_powm0p125 = Delta1_pow0p875*inverse_Delta1;
        const double dtheta1_ddelta = -2.3333333333333335;
        const real Delta1_product = 2.0*dtheta1_ddelta*theta1;
        const real dDelta1_ddelta = Delta1_product - 2.1;
        const real d2critical_term1_ddelta2 = Delta1_pow0p875*d2psi_delta1_ddelta2 +
            1.75*Delta1_powm0p125*dDelta1_ddelta*decay1;
        const double d2psi_delta3_ddelta2 = 0.00018633265860393356;
        const real inverse_Delta3 = 1.0/Delta3;
        const real Delta3_powm0p125 = Delta3_pow0p875*inverse_Delta3;
        const real dDelta3_ddelta = Delta1_product - 6.0;
        const real d2critical_term3_ddelta2 = Delta3_pow0p875*d2psi_delta3_ddelta2 +
            1.75*Delta3_powm0p125*dDelta3_ddelta*decay3;
        const real Delta1_powm0p075 = Delta1_pow0p925*inverse_Delta1;
        const real d2critical_term2_ddelta2 = Delta1_pow0p925*d2psi_delta1_ddelta2 +
            1.85*Delta1_powm0p075*dDelta1_ddelta*decay1;
        const real dDelta1_dtau = -2.0*theta1;
        const real dDelta_b1_dtau = 0.875*Delta1_powm0p125*dDelta1_dtau;
        const real d2critical_term1_dtau_ddelta = dDelta_b1_dtau*decay1;
        const real dpsi_tau1_dtau = -550.0*psi_tau1*tau_offset;
        const real dDelta_b3_dtau = 0.875*Delta3_powm0p125*dDelta1_dtau;
        const real d2critical_term3_dtau_ddelta = dDelta_b3_dtau*decay3;
        const real dDelta_b2_dtau = 0.925*Delta1_powm0p075*dDelta1_dtau;
        const real d2critical_term2_dtau_ddelta = dDelta_b2_dtau*decay1;
        const real d2psi_tau1_dtau2 = 302500.0*psi_tau1*tau_offset_pow2 - 550.0*psi_tau1;
        const real Delta1_powm2 = inverse_Delta1*inverse_Delta1;
        const real Delta1_powm1p125 = Delta1_pow0p875*Delta1_powm2;
        const real dDelta1_dtau_pow2 = dDelta1_dtau*dDelta1_dtau;
        const real d2Delta_b1_dtau2 = 1.75*Delta1_powm0p125 - 0.109375*Delta1_powm1p125*dDelta1_dtau_pow2;
        const real d3critical_term1_dtau2_ddelta = d2Delta_b1_dtau2*decay1;
        const real Delta3_powm2 = inverse_Delta3*inverse_Delta3;
        const real Delta3_powm1p125 = Delta3_pow0p875*Delta3_powm2;
        const real dDelta3_dtau_pow2 = dDelta1_dtau*dDelta1_dtau;
        const real d2Delta_b3_dtau2 = 1.75*Delta3_powm0p125 - 0.109375*Delta3_powm1p125*dDelta3_dtau_pow2;
        const real d3critical_term3_dtau2_ddelta = d2Delta_b3_dtau2*decay3;
        const real Delta1_powm1p075 = Delta1_pow0p925*Delta1_powm2;
        const real d2Delta_b2_dtau2 = 1.85*Delta1_powm0p075 - 0.069375*Delta1_powm1p075*dDelta1_dtau_pow2;
        const real d3critical_term2_dtau2_ddelta = d2Delta_b2_dtau2*decay1;
        const double d2Delta1_dtau_ddelta = -2.0*dtheta1_ddelta;
        const real d3critical_term1_dtau_ddelta2 = d2psi_delta1_ddelta2*dDelta_b1_dtau +
            2.0*(0.875*Delta1_powm0p125*d2Delta1_dtau_ddelta - 0.109375*Delta1_powm1p125*dDelta1_ddelta*
            dDelta1_dtau)*decay1;
        const real d3critical_term3_dtau_ddelta2 = d2psi_delta3_ddelta2*dDelta_b3_dtau +
            2.0*(0.875*Delta3_powm0p125*d2Delta1_dtau_ddelta - 0.109375*Delta3_powm1p125*dDelta1_dtau*
            dDelta3_ddelta)*decay3;
        const real d3critical_term2_dtau_ddelta2 = d2psi_delta1_ddelta2*dDelta_b2_dtau +
            2.0*(0.925*Delta1_powm0p075*d2Delta1_dtau_ddelta - 0.069375*Delta1_powm1p075*dDelta1_ddelta*
            dDelta1_dtau)*decay1;
        const real Delta1_powm3 = Delta1_powm2*inverse_Delta1;
        const real d3Delta_b1_dtau2_ddelta = 0.123046875*Delta1_pow0p875*Delta1_powm3*dDelta1_ddelta*
            dDelta1_dtau_pow2 - 0.21875*Delta1_powm1p125*dDelta1_ddelta -
            0.21875*Delta1_powm1p125*d2Delta1_dtau_ddelta*dDelta1_dtau;
        const real d4critical_term1_dtau2_ddelta2 = d2Delta_b1_dtau2*d2psi_delta1_ddelta2 +
            2.0*d3Delta_b1_dtau2_ddelta*decay1;
        const real d3Delta_b3_dtau2_ddelta = 0.123046875*Delta3_powm2*inverse_Delta3*Delta3_pow0p875*
            dDelta3_ddelta*dDelta3_dtau_pow2 - 0.21875*Delta3_powm1p125*dDelta3_ddelta -
            0.21875*Delta3_powm1p125*d2Delta1_dtau_ddelta*dDelta1_dtau;
        const real d4critical_term3_dtau2_ddelta2 = d2Delta_b3_dtau2*d2psi_delta3_ddelta2 +
            2.0*d3Delta_b3_dtau2_ddelta*decay3;
        const real d3Delta_b2_dtau2_ddelta = 0.074578125*Delta1_pow0p925*Delta1_powm3*dDelta1_ddelta*
            dDelta1_dtau_pow2 - 0.13875*Delta1_powm1p075*dDelta1_ddelta -
            0.13875*Delta1_powm1p075*d2Delta1_dtau_ddelta*dDelta1_dtau;
        const real d4critical_term2_dtau2_ddelta2 = d2Delta_b2_dtau2*d2psi_delta1_ddelta2 +
            2.0*d3Delta_b2_dtau2_ddelta*decay1;
        dcritical_terms_ddelta = where(active, 0.0550686686128*dcritical_term3_ddelta*psi_tau1 -
            0.666422765408*dcritical_term1_ddelta*psi_tau1 + 0.726086323499*dcritical_term2_ddelta*psi_tau1,
            dcritical_terms_ddelta);
        d2critical_terms_ddelta2 = where(active, 0.0550686686128*d2critical_term3_ddelta2*psi_tau1 -
            0.666422765408*d2critical_term1_ddelta2*psi_tau1 +
            0.726086323499*d2critical_term2_ddelta2*psi_tau1, d2critical_terms_ddelta2);
        d2critical_terms_dtau_ddelta = where(active, 0.0550686686128*d2critical_term3_dtau_ddelta*psi_tau1 -
            0.666422765408*d2critical_term1_dtau_ddelta*psi_tau1 -
            0.666422765408*dcritical_term1_ddelta*dpsi_tau1_dtau +
            0.0550686686128*dcritical_term3_ddelta*dpsi_tau1_dtau +
            0.726086323499*d2critical_term2_dtau_ddelta*psi_tau1 +
            0.726086323499*dcritical_term2_ddelta*dpsi_tau1_dtau, d2critical_terms_dtau_ddelta);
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
        d3critical_terms_dtau_ddelta2 = where(active, 0.0550686686128*d2critical_term3_ddelta2*dpsi_tau1_dtau
            - 0.666422765408*d2critical_term1_ddelta2*dpsi_tau1_dtau -
            0.666422765408*d3critical_term1_dtau_ddelta2*psi_tau1 +
            0.0550686686128*d3critical_term3_dtau_ddelta2*psi_tau1 +
            0.726086323499*d2critical_term2_ddelta2*dpsi_tau1_dtau +
            0.726086323499*d3critical_term2_dtau_ddelta2*psi_tau1, d3critical_terms_dtau_ddelta2);
        d4critical_terms_dtau2_ddelta2 = where(active, 0.1101373372256*d3critical_term3_dtau_ddelta2*
            dpsi_tau1_dtau - 1.332845530816*d3critical_term1_dtau_ddelta2*dpsi_tau1_dtau -
            0.666422765408*d2critical_term1_ddelta2*d2psi_tau1_dtau2 -
            0.666422765408*d4critical_term1_dtau2_ddelta2*psi_tau1 +
            0.0550686686128*d2critical_term3_ddelta2*d2psi_tau1_dtau2 +
            0.0550686686128*d4critical_term3_dtau2_ddelta2*psi_tau1 +
            1.452172646998*d3critical_term2_dtau_ddelta2*dpsi_tau1_dtau +
            0.726086323499*d2critical_term2_ddelta2*d2psi_tau1_dtau2 +
            0.726086323499*d4critical_term2_dtau2_ddelta2*psi_tau1, d4critical_terms_dtau2_ddelta2);
    }
    *dcritical_terms_ddelta_out = dcritical_terms_ddelta;
    *d2critical_terms_ddelta2_out = d2critical_terms_ddelta2;
    *d2critical_terms_dtau_ddelta_out = d2critical_terms_dtau_ddelta;
    *d3critical_terms_dtau2_ddelta_out = d3critical_terms_dtau2_ddelta;
    *d3critical_terms_dtau_ddelta2_out = d3critical_terms_dtau_ddelta2;
    *d4critical_terms_dtau2_ddelta2_out = d4critical_terms_dtau2_ddelta2;
}

static void co2_gaussian_terms_at_zero_delta_ddelta2_dtau2(mask active, real tau, real *restrict
    d2gaussian_terms_ddelta2_out, real *restrict d3gaussian_terms_dtau_ddelta2_out, real *restrict
    d4gaussian_terms_dtau2_ddelta2_out)
{
    const real tau_offset_1p19 = tau - 1.19;
    const real tau_offset_1p19_pow2 = tau_offset_1p19*tau_offset_1p19;
    const real bell2 = lane_exp(-300.0*tau_offset_1p19_pow2);
    const real tau_offset_1p16 = tau - 1.16;
    const real tau_offset_1p16_pow2 = tau_offset_1p16*tau_offset_1p16;
    const real bell1 = lane_exp(-325.0*tau_offset_1p16_pow2);
    const real tau_factor_gauss1_d2 = 26641.5691493*bell2 - 213.654886883*bell1*tau - 24027.2122046*bell2*tau;
    const double decay_gauss1 = 1.3887943864964021e-11;
    const real d2gaussian_terms_ddelta2 = 2.0*tau_factor_gauss1_d2*decay_gauss1;
    const real dbell2_dtau = -600.0*bell2*tau_offset_1p19;
    const real dbell1_dtau = -650.0*bell1*tau_offset_1p16;
    const real dtau_factor_gauss1_d2_dtau = 26641.5691493*dbell2_dtau - 213.654886883*bell1 -
        24027.2122046*bell2 - 213.654886883*dbell1_dtau*tau - 24027.2122046*dbell2_dtau*tau;
    const real d3gaussian_terms_dtau_ddelta2 = 2.0*dtau_factor_gauss1_d2_dtau*decay_gauss1;
    const real d2bell2_dtau2 = 360000.0*bell2*tau_offset_1p19_pow2 - 600.0*bell2;
    const real d2tau_factor_gauss1_d2_dtau2 = 26641.5691493*d2bell2_dtau2 - 427.309773766*dbell1_dtau -
        48054.4244092*dbell2_dtau - 213.654886883*(422500.0*bell1*tau_offset_1p16_pow2 - 650.0*bell1)*tau -
        24027.2122046*d2bell2_dtau2*tau;
    const real d4gaussian_terms_dtau2_ddelta2 = 2.0*d2tau_factor_gauss1_d2_dtau2*decay_gauss1;
    *d2gaussian_terms_ddelta2_out = d2gaussian_terms_ddelta2;
    *d3gaussian_terms_dtau_ddelta2_out = d3gaussian_terms_dtau_ddelta2;
    *d4gaussian_terms_dtau2_ddelta2_out = d4gaussian_terms_dtau2_ddelta2;
}

static void co2_residual_at_zero_delta(mask active, real tau, real *restrict dalpha_r_ddelta_out, real
    *restrict d2alpha_r_ddelta2_out, real *restrict d2alpha_r_dtau_ddelta_out, real *restrict
    d3alpha_r_dtau2_ddelta_out, real *restrict d3alpha_r_dtau_ddelta2_out, real *restrict
    d4alpha_r_dtau2_ddelta2_out)
{
    real dcritical_terms_ddelta, d2critical_terms_ddelta2, d2critical_terms_dtau_ddelta,
        d3critical_terms_dtau2_ddelta, d3critical_terms_dtau_ddelta2, d4critical_terms_dtau2_ddelta2;
    co2_critical_terms_at_zero_delta_ddelta2_dtau2(active, tau, &dcritical_terms_ddelta,
        &d2critical_terms_ddelta2, &d2critical_terms_dtau_ddelta, &d3critical_terms_dtau2_ddelta,
        &d3critical_terms_dtau_ddelta2, &d4critical_terms_dtau2_ddelta2);
    const real tau_pow2 = tau*tau;
    const real sqrt_tau = lane_sqrt(tau);
    const real tau_pow0p75 = lane_sqrt(sqrt_tau)*sqrt_tau;
    const real tau_factor_l0_d1 = 0.388568232032 - 0.767531995925*tau_pow2 - 5.5867188535*tau +
        2.93854759427*tau_pow0p75;
    const real tau_pow1p5 = sqrt_tau*tau;
    const real tau_factor_l1_d1 = 2.16589615432*tau_pow1p5;
    const real tau_pow3 = tau_pow2*tau;
    const real tau_pow6 = tau_pow3*tau_pow3;
    const real tau_factor_l2_d1 = -0.370556852701*tau_pow3 - 0.0167758797004*tau_pow6;
    const real dalpha_r_ddelta = dcritical_terms_ddelta + tau_factor_l0_d1 + tau_factor_l1_d1 +
        tau_factor_l2_d1;
    const real tau_factor_l0_d2 = 0.317290055804*tau_pow0p75 + 0.548033158978*tau_pow2;
    const real tau_factor_l1_d2 = 1.58417351097*tau_pow1p5;
    const real tau_factor_l3_d2 = -0.0218101212895*tau_pow6*tau;
    real d2gaussian_terms_ddelta2, d3gaussian_terms_dtau_ddelta2, d4gaussian_terms_dtau2_ddelta2;
    co2_gaussian_terms_at_zero_delta_ddelta2_dtau2(active, tau, &d2gaussian_terms_ddelta2,
        &d3gaussian_terms_dtau_ddelta2, &d4gaussian_terms_dtau2_ddelta2);
    const real d2alpha_r_ddelta2 = 2.0*tau_factor_l0_d2 - 2.0*tau_factor_l1_d1 + 2.0*tau_factor_l1_d2 +
        2.0*tau_factor_l3_d2 + d2critical_terms_ddelta2 + d2gaussian_terms_ddelta2;
    const real tau_pow4 = tau_pow2*tau_pow2;
    const real tau_pow5 = tau_pow4*tau;
    const real inverse_tau = 1.0/tau;
    const real tau_powm0p25 = inverse_tau*tau_pow0p75;
    const real dtau_factor_l1_d1_dtau = 3.24884423148*sqrt_tau;
    const real d2alpha_r_dtau_ddelta = (-1.111670558103*tau_pow2 - 0.1006552782024*tau_pow5) +
        (2.2039106957025*tau_powm0p25 - 5.5867188535 - 1.53506399185*tau) + d2critical_terms_dtau_ddelta +
        dtau_factor_l1_d1_dtau;
    const real tau_powm1p25 = inverse_tau*inverse_tau*tau_pow0p75;
    const real tau_powm0p5 = inverse_tau*sqrt_tau;
    const real d2tau_factor_l1_d1_dtau2 = 1.62442211574*tau_powm0p5;
    const real d3alpha_r_dtau2_ddelta = (-1.53506399185 - 0.550977673925625*tau_powm1p25) +
        (-2.223341116206*tau - 0.503276391012*tau_pow4) + d2tau_factor_l1_d1_dtau2 +
        d3critical_terms_dtau2_ddelta;
    const real d3alpha_r_dtau_ddelta2 = (-0.305341698053*tau_pow6) - 2.0*dtau_factor_l1_d1_dtau +
        4.75252053291*sqrt_tau + 2.0*(0.237967541853*tau_powm0p25 + 1.096066317956*tau) +
        d3critical_terms_dtau_ddelta2 + d3gaussian_terms_dtau_ddelta2;
    const real d4alpha_r_dtau2_ddelta2 = (-1.832050188318*tau_pow5) - 2.0*d2tau_factor_l1_d1_dtau2 +
        2.376260266455*tau_powm0p5 + 2.0*(1.096066317956 - 0.05949188546325*tau_powm1p25) +
        d4critical_terms_dtau2_ddelta2 + d4gaussian_terms_dtau2_ddelta2;
    *dalpha_r_ddelta_out = dalpha_r_ddelta;
    *d2alpha_r_ddelta2_out = d2alpha_r_ddelta2;
    *d2alpha_r_dtau_ddelta_out = d2alpha_r_dtau_ddelta;
    *d3alpha_r_dtau2_ddelta_out = d3alpha_r_dtau2_ddelta;
    *d3alpha_r_dtau_ddelta2_out = d3alpha_r_dtau_ddelta2;
    *d4alpha_r_dtau2_ddelta2_out = d4alpha_r_dtau2_ddelta2;
}

static void co2_virial_dT2(mask active, real T, real *restrict B_out, real *restrict dB_dT_out, real
    *restrict d2B_dT2_out, real *restrict C_out, real *restrict dC_dT_out, real *restrict d2C_dT2_out)
{
    const double Tc = 304.1282;
    const real inverse_T = 1.0/T;
    const real tau = Tc*inverse_T;
    real dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, d3alpha_r_dtau2_ddelta,
        d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2;
    co2_residual_at_zero_delta(active, tau, &dalpha_r_ddelta, &d2alpha_r_ddelta2, &d2alpha_r_dtau_ddelta,
        &d3alpha_r_dtau2_ddelta, &d3alpha_r_dtau_ddelta2, &d4alpha_r_dtau2_ddelta2);
    const double rho_c = 10624.9063;
    const double inverse_rho_c = 1.0/rho_c;
    const real B = dalpha_r_ddelta*inverse_rho_c;
    const real T_powm2 = inverse_T*inverse_T;
    const real dtau_dT = -T_powm2*Tc;
    const real dB_dT = d2alpha_r_dtau_ddelta*dtau_dT*inverse_rho_c;
    const real d2tau_dT2 = 2.0*T_powm2*inverse_T*Tc;
    const real d2B_dT2 = (d3alpha_r_dtau2_ddelta*dtau_dT*dtau_dT +
        d2alpha_r_dtau_ddelta*d2tau_dT2)*inverse_rho_c;
    const double rho_c_powm2 = inverse_rho_c*inverse_rho_c;
    const real C = d2alpha_r_ddelta2*rho_c_powm2;
    const real dC_dT = d3alpha_r_dtau_ddelta2*dtau_dT*rho_c_powm2;
    const real d2C_dT2 = (d4alpha_r_dtau2_ddelta2*dtau_dT*dtau_dT +
        d2tau_dT2*d3alpha_r_dtau_ddelta2)*rho_c_powm2;
    *B_out = B;
    *dB_dT_out = dB_dT;
    *d2B_dT2_out = d2B_dT2;
    *C_out = C;
    *dC_dT_out = dC_dT;
    *d2C_dT2_out = d2C_dT2;
}

static void h2o_critical_terms_at_zero_delta_ddelta2_dtau2(mask active, real tau, real *restrict
    dcritical_terms_ddelta_out, real *restrict d2critical_terms_ddelta2_out, real *restrict
    d2critical_terms_dtau_ddelta_out, real *restrict d3critical_terms_dtau2_ddelta_out, real *restrict
    d3critical_terms_dtau_ddelta2_out, real *restrict d4critical_terms_dtau2_ddelta2_out)
{
    const real tau_offset = tau - 1.0;
    const real tau_offset_pow2 = tau_offset*tau_offset;
    const mask if_dcritical_terms_ddelta = less(700.0*tau_offset_pow2, spread(70.0));
    real dcritical_terms_ddelta = spread(0.0);
    real d2critical_terms_ddelta2 = spread(0.0);
    real d2critical_terms_dtau_ddelta = spread(0.0);
    real d3critical_terms_dtau2_ddelta = spread(0.0);
    real d3critical_terms_dtau_ddelta2 = spread(0.0);
    real d4critical_terms_dtau2_ddelta2 = spread(0.0);
    const mask taken = active & if_dcritical_terms_ddelta;
    if (any(taken)) {
        const mask active = taken;
        const real theta1 = 1.0 - tau + 0.32;
        const real Delta1 = 0.2 + theta1*theta1;
        const real ln_Delta1 = lane_log(Delta1);
        const real Delta1_pow0p85 = lane_exp(0.85*ln_Delta1);
        const double decay1 = 6.914400106940203e-13;
        const real dcritical_term1_ddelta = Delta1_pow0p85*decay1;
        const real psi_tau1 = lane_exp(-700.0*tau_offset_pow2);
        const real Delta1_pow0p95 = lane_exp(0.95*ln_Delta1);
        const double decay2 = 1.2664165549094176e-14;
        const real dcritical_term2_ddelta = Delta1_pow0p95*decay2;
        const real psi_tau2 = lane_exp(-800.0*tau_offset_pow2);
        const double d2psi_delta1_ddelta2 = 7.744128119773028e-11;
        const real inverse_Delta1 = 1.0/Delta1;
        const real Delta1_powm0p15 = Delta1_pow0p85*inverse_Delta1;
        const double dtheta1_ddelta = -1.0666666666666667;
        const real dDelta1_ddelta = 2.0*dtheta1_ddelta*theta1 - 1.4;
        const real d2critical_term1_ddelta2 = Delta1_pow0p85*d2psi_delta1_ddelta2 +
            1.7*Delta1_powm0p15*dDelta1_ddelta*decay1;
        const double d2psi_delta2_ddelta2 = 1.6210131902840545e-12;
        const real Delta1_powm0p05 = Delta1_pow0p95*inverse_Delta1;
        const real d2critical_term2_ddelta2 = Delta1_pow0p95*d2psi_delta2_ddelta2 +
            1.9*Delta1_powm0p05*dDelta1_ddelta*decay2;
        const real dDelta1_dtau = -2.0*theta1;
        const real dDelta_b1_dtau = 0.85*Delta1_powm0p15*dDelta1_dtau;
        const real d2critical_term1_dtau_ddelta = dDelta_b1_dtau*decay1;
        const real dpsi_tau1_dtau = -1400.0*psi_tau1*tau_offset;
        const real dDelta_b2_dtau = 0.95*Delta1_powm0p05*dDelta1_dtau;
        const real d2critical_term2_dtau_ddelta = dDelta_b2_dtau*decay2;
        const real dpsi_tau2_dtau = -1600.0*psi_tau2*tau_offset;
        const real d2psi_tau1_dtau2 = 1960000.0*psi_tau1*tau_offset_pow2 - 1400.0*psi_tau1;
        const real Delta1_powm2 = inverse_Delta1*inverse_Delta1;
        const real Delta1_powm1p15 = Delta1_pow0p85*Delta1_powm2;
        const real dDelta1_dtau_pow2 = dDelta1_dtau*dDelta1_dtau;
        const real d2Delta_b1_dtau2 = 1.7*Delta1_powm0p15 - 0.1275*Delta1_powm1p15*dDelta1_dtau_pow2;
        const real d3critical_term1_dtau2_ddelta = d2Delta_b1_dtau2*decay1;
        const real d2psi_tau2_dtau2 = 2560000.0*psi_tau2*tau_offset_pow2 - 1600.0*psi_tau2;
        const real Delta1_powm1p05 = Delta1_pow0p95*Delta1_powm2;
        const real d2Delta_b2_dtau2 = 1.9*Delta1_powm0p05 - 0.0475*Delta1_powm1p05*dDelta1_dtau_pow2;
        const real d3critical_term2_dtau2_ddelta = d2Delta_b2_dtau2*decay2;
        const double d2Delta1_dtau_ddelta = -2.0*dtheta1_ddelta;
        const real d3critical_term1_dtau_ddelta2 = d2psi_delta1_ddelta2*dDelta_b1_dtau +
            2.0*(0.85*Delta1_powm0p15*d2Delta1_dtau_ddelta -
            0.1275*Delta1_powm1p15*dDelta1_ddelta*dDelta1_dtau)*decay1;
        const real d3critical_term2_dtau_ddelta2 = d2psi_delta2_ddelta2*dDelta_b2_dtau +
            2.0*(0.95*Delta1_powm0p05*d2Delta1_dtau_ddelta -
            0.0475*Delta1_powm1p05*dDelta1_ddelta*dDelta1_dtau)*decay2;
        const real Delta1_powm3 = Delta1_powm2*inverse_Delta1;
        const real d3Delta_b1_dtau2_ddelta = 0.146625*Delta1_pow0p85*Delta1_powm3*dDelta1_ddelta*
            dDelta1_dtau_pow2 - 0.255*Delta1_powm1p15*dDelta1_ddelta -
            0.255*Delta1_powm1p15*d2Delta1_dtau_ddelta*dDelta1_dtau;
        const real d4critical_term1_dtau2_ddelta2 = d2Delta_b1_dtau2*d2psi_delta1_ddelta2 +
            2.0*d3Delta_b1_dtau2_ddelta*decay1;
        const real d3Delta_b2_dtau2_ddelta = 0.049875*Delta1_pow0p95*Delta1_powm3*dDelta1_ddelta*
            dDelta1_dtau_pow2 - 0.095*Delta1_powm1p05*dDelta1_ddelta -
            0.095*Delta1_powm1p05*d2Delta1_dtau_ddelta*dDelta1_dtau;
        const real d4critical_term2_dtau2_ddelta2 = d2Delta_b2_dtau2*d2psi_delta2_ddelta2 +
            2.0*d3Delta_b2_dtau2_ddelta*decay2;
        dcritical_terms_ddelta = where(active, 0.31806110878444*dcritical_term2_ddelta*psi_tau2 -
            0.14874640856724*dcritical_term1_ddelta*psi_tau1, dcritical_terms_ddelta);
        d2critical_terms_ddelta2 = where(active, 0.31806110878444*d2critical_term2_ddelta2*psi_tau2 -
            0.14874640856724*d2critical_term1_ddelta2*psi_tau1, d2critical_terms_ddelta2);
        d2critical_terms_dtau_ddelta = where(active, 0.31806110878444*d2critical_term2_dtau_ddelta*psi_tau2 -
            0.14874640856724*d2critical_term1_dtau_ddelta*psi_tau1 -
            0.14874640856724*dcritical_term1_ddelta*dpsi_tau1_dtau +
            0.31806110878444*dcritical_term2_ddelta*dpsi_tau2_dtau, d2critical_terms_dtau_ddelta);
        d3critical_terms_dtau2_ddelta = where(active, 0.63612221756888*d2critical_term2_dtau_ddelta*
            dpsi_tau2_dtau - 0.29749281713448*d2critical_term1_dtau_ddelta*dpsi_tau1_dtau -
            0.14874640856724*d2psi_tau1_dtau2*dcritical_term1_ddelta -
            0.14874640856724*d3critical_term1_dtau2_ddelta*psi_tau1 +
            0.31806110878444*d2psi_tau2_dtau2*dcritical_term2_ddelta +
            0.31806110878444*d3critical_term2_dtau2_ddelta*psi_tau2, d3critical_terms_dtau2_ddelta);
        d3critical_terms_dtau_ddelta2 = where(active,
            0.31806110878444*d2critical_term2_ddelta2*dpsi_tau2_dtau -
            0.14874640856724*d2critical_term1_ddelta2*dpsi_tau1_dtau -
            0.14874640856724*d3critical_term1_dtau_ddelta2*psi_tau1 +
            0.31806110878444*d3critical_term2_dtau_ddelta2*psi_tau2, d3critical_terms_dtau_ddelta2);
        d4critical_terms_dtau2_ddelta2 = where(active, 0.63612221756888*d3critical_term2_dtau_ddelta2*
            dpsi_tau2_dtau - 0.29749281713448*d3critical_term1_dtau_ddelta2*dpsi_tau1_dtau -
            0.14874640856724*d2critical_term1_ddelta2*d2psi_tau1_dtau2 -
            0.14874640856724*d4critical_term1_dtau2_ddelta2*psi_tau1 +
            0.31806110878444*d2critical_term2_ddelta2*d2psi_tau2_dtau2 +
            0.31806110878444*d4critical_term2_dtau2_ddelta2*psi_tau2, d4critical_terms_dtau2_ddelta2);
    }
    *dcritical_terms_ddelta_out = dcritical_terms_ddelta;
    *d2critical_terms_ddelta2_out = d2critical_terms_ddelta2;
    *d2critical_terms_dtau_ddelta_out = d2critical_terms_dtau_ddelta;
    *d3critical_terms_dtau2_ddelta_out = d3critical_terms_dtau2_ddelta;
    *d3critical_terms_dtau_ddelta2_out = d3critical_terms_dtau_ddelta2;
    *d4critical_terms_dtau2_ddelta2_out = d4critical_terms_dtau2_ddelta2;
}

static void h2o_residual_at_zero_delta(mask active, real tau, real *restrict dalpha_r_ddelta_out, real
    *restrict d2alpha_r_ddelta2_out, real *restrict d2alpha_r_dtau_ddelta_out, real *restrict
    d3alpha_r_dtau2_ddelta_out, real *restrict d3alpha_r_dtau_ddelta2_out, real *restrict
    d4alpha_r_dtau2_ddelta2_out)
{
    real dcritical_terms_ddelta, d2critical_terms_ddelta2, d2critical_terms_dtau_ddelta,
        d3critical_terms_dtau2_ddelta, d3critical_terms_dtau_ddelta2, d4critical_terms_dtau2_ddelta2;
    h2o_critical_terms_at_zero_delta_ddelta2_dtau2(active, tau, &dcritical_terms_ddelta,
        &d2critical_terms_ddelta2, &d2critical_terms_dtau_ddelta, &d3critical_terms_dtau2_ddelta,
        &d3critical_terms_dtau_ddelta2, &d4critical_terms_dtau2_ddelta2);
    const real inverse_tau = 1.0/tau;
    const real sqrt_tau = lane_sqrt(tau);
    const real tau_powm0p5 = inverse_tau*sqrt_tau;
    const real tau_pow0p25 = lane_sqrt(sqrt_tau);
    const real tau_pow0p75 = sqrt_tau*tau_pow0p25;
    const real tau_pow0p875 = lane_sqrt(tau_pow0p25)*tau_pow0p75;
    const real tau_factor_l0_d1 = 0.012533547935523*tau_powm0p5 - 8.7803203303561*tau +
        7.8957634722828*tau_pow0p875;
    const real tau_pow2 = tau*tau;
    const real tau_pow3 = tau_pow2*tau;
    const real tau_pow6 = tau_pow3*tau_pow3;
    const real tau_pow4 = tau_pow2*tau_pow2;
    const real tau_factor_l1_d1 = 0.20433810950965*tau_pow6 - 6.6212605039687e-05*tau_pow6*tau_pow6 -
        0.66856572307965*tau_pow4;
    const real tau_pow7 = tau_pow6*tau;
    const real tau_factor_l2_d1 = -0.10793600908932*tau_pow7;
    const real dalpha_r_ddelta = dcritical_terms_ddelta + tau_factor_l0_d1 + tau_factor_l1_d1 +
        tau_factor_l2_d1;
    const real tau_factor_l0_d2 = 0.31802509345418*sqrt_tau - 0.26145533859358*tau_pow0p75;
    const real tau_pow5 = tau_pow4*tau;
    const real tau_factor_l1_d2 = -0.25709043003438*tau_pow5 - 0.19232721156002*tau;
    const real tau_pow10 = tau_pow5*tau_pow5;
    const real tau_pow8 = tau_pow4*tau_pow4;
    const real tau_pow9 = tau_pow8*tau;
    const real tau_factor_l2_d2 = 0.017611491008752*tau - 0.40247669763528*tau_pow10 +
        0.22132295167546*tau_pow9;
    const real d2alpha_r_ddelta2 = 2.0*tau_factor_l0_d2 - 2.0*tau_factor_l1_d1 + 2.0*tau_factor_l1_d2 +
        2.0*tau_factor_l2_d2 + d2critical_terms_ddelta2;
    const real tau_powm2 = inverse_tau*inverse_tau;
    const real tau_powm1p5 = sqrt_tau*tau_powm2;
    const real dtau_factor_l1_d1_dtau = 1.2260286570579*tau_pow5 - 0.000794551260476244*tau_pow10*tau -
        2.6742628923186*tau_pow3;
    const real d2alpha_r_dtau_ddelta = (-0.75555206362524*tau_pow6) +
        (6.90879303824745*inverse_tau*tau_pow0p875 - 8.7803203303561 - 0.0062667739677615*tau_powm1p5) +
        d2critical_terms_dtau_ddelta + dtau_factor_l1_d1_dtau;
    const real d2tau_factor_l1_d1_dtau2 = 6.1301432852895*tau_pow4 - 0.008740063865238684*tau_pow10 -
        8.0227886769558*tau_pow2;
    const real d3alpha_r_dtau2_ddelta = (-4.53331238175144*tau_pow5) +
        (0.00940016095164225*inverse_tau*tau_powm2*sqrt_tau - 0.8635991297809312*tau_pow0p875*tau_powm2) +
        d2tau_factor_l1_d1_dtau2 + d3critical_terms_dtau2_ddelta;
    const real d3alpha_r_dtau_ddelta2 = 2.0*(-0.19232721156002 - 1.2854521501719*tau_pow4) -
        2.0*dtau_factor_l1_d1_dtau + 2.0*(0.15901254672709*tau_powm0p5 -
        0.196091503945185*inverse_tau*tau_pow0p75) + 2.0*(0.017611491008752 - 4.0247669763528*tau_pow9 +
        1.99190656507914*tau_pow8) + d3critical_terms_dtau_ddelta2;
    const real d4alpha_r_dtau2_ddelta2 = (-10.2836172013752*tau_pow3) - 2.0*d2tau_factor_l1_d1_dtau2 +
        2.0*(15.93525252063312*tau_pow7 - 36.2229027871752*tau_pow8) +
        2.0*(0.04902287598629625*tau_pow0p75*tau_powm2 - 0.079506273363545*tau_powm1p5) +
        d4critical_terms_dtau2_ddelta2;
    *dalpha_r_ddelta_out = dalpha_r_ddelta;
    *d2alpha_r_ddelta2_out = d2alpha_r_ddelta2;
    *d2alpha_r_dtau_ddelta_out = d2alpha_r_dtau_ddelta;
    *d3alpha_r_dtau2_ddelta_out = d3alpha_r_dtau2_ddelta;
    *d3alpha_r_dtau_ddelta2_out = d3alpha_r_dtau_ddelta2;
    *d4alpha_r_dtau2_ddelta2_out = d4alpha_r_dtau2_ddelta2;
}

static void h2o_virial_dT2(mask active, real T, real *restrict B_out, real *restrict dB_dT_out, real
    *restrict d2B_dT2_out, real *restrict C_out, real *restrict dC_dT_out, real *restrict d2C_dT2_out)
{
    const double Tc = 647.096;
    const real inverse_T = 1.0/T;
    const real tau = Tc*inverse_T;
    real dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, d3alpha_r_dtau2_ddelta,
        d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2;
    h2o_residual_at_zero_delta(active, tau, &dalpha_r_ddelta, &d2alpha_r_ddelta2, &d2alpha_r_dtau_ddelta,
        &d3alpha_r_dtau2_ddelta, &d3alpha_r_dtau_ddelta2, &d4alpha_r_dtau2_ddelta2);
    const double rho_c = 17873.727995609;
    const double inverse_rho_c = 1.0/rho_c;
    const real B = dalpha_r_ddelta*inverse_rho_c;
    const real T_powm2 = inverse_T*inverse_T;
    const real dtau_dT = -T_powm2*Tc;
    const real dB_dT = d2alpha_r_dtau_ddelta*dtau_dT*inverse_rho_c;
    const real d2tau_dT2 = 2.0*T_powm2*inverse_T*Tc;
    const real d2B_dT2 = (d3alpha_r_dtau2_ddelta*dtau_dT*dtau_dT +
        d2alpha_r_dtau_ddelta*d2tau_dT2)*inverse_rho_c;
    const double rho_c_powm2 = inverse_rho_c*inverse_rho_c;
    const real C = d2alpha_r_ddelta2*rho_c_powm2;
    const real dC_dT = d3alpha_r_dtau_ddelta2*dtau_dT*rho_c_powm2;
    const real d2C_dT2 = (d4alpha_r_dtau2_ddelta2*dtau_dT*dtau_dT +
        d2tau_dT2*d3alpha_r_dtau_ddelta2)*rho_c_powm2;
    *B_out = B;
    *dB_dT_out = dB_dT;
    *d2B_dT2_out = d2B_dT2;
    *C_out = C;
    *dC_dT_out = dC_dT;
    *d2C_dT2_out = d2C_dT2;
}

static void d2o_gaussian_terms_at_zero_delta_ddelta2_dtau2(mask active, real tau, real *restrict
    dgaussian_terms_ddelta_out, real *restrict d2gaussian_terms_ddelta2_out, real *restrict
    d2gaussian_terms_dtau_ddelta_out, real *restrict d3gaussian_terms_dtau2_ddelta_out, real *restrict
    d3gaussian_terms_dtau_ddelta2_out, real *restrict d4gaussian_terms_dtau2_ddelta2_out)
{
    const double decay_gauss1 = 0.12310449641126434;
    const real tau_offset_1p5414 = tau - 1.5414;
    const real tau_offset_1p5414_pow2 = tau_offset_1p5414*tau_offset_1p5414;
    const real bell1 = lane_exp(-0.42*tau_offset_1p5414_pow2);
    const real ln_tau = lane_log(tau);
    const real tau_pow0p4553 = lane_exp(0.4553*ln_tau);
    const real tau_pow2 = tau*tau;
    const real tau_pow3 = tau_pow2*tau;
    const real tau_pow3p455 = tau_pow0p4553*tau_pow3;
    const real tau_factor_gauss1_d1 = -0.04561106*bell1*tau_pow3p455;
    const double decay_gauss10 = 0.32013822594641167;
    const real tau_offset_2p5617 = tau - 2.5617;
    const real tau_offset_2p5617_pow2 = tau_offset_2p5617*tau_offset_2p5617;
    const real bell10 = lane_exp(-0.9465*tau_offset_2p5617_pow2);
    const real tau_pow0p62 = lane_exp(0.62*ln_tau);
    const real tau_pow2p62 = tau_pow0p62*tau_pow2;
    const real tau_factor_gauss10_d1 = 5.19652*bell10*tau_pow2p62;
    const double decay_gauss11 = 4.722467324374456e-08;
    const real tau_offset_1p0491 = tau - 1.0491;
    const real tau_offset_1p0491_pow2 = tau_offset_1p0491*tau_offset_1p0491;
    const real bell11 = lane_exp(-1177.0*tau_offset_1p0491_pow2);
    const real tau_pow0p9 = lane_exp(0.9*ln_tau);
    const real tau_pow1p9 = tau_pow0p9*tau;
    const real tau_factor_gauss11_d1 = 0.4210974*bell11*tau_pow1p9;
    const double decay_gauss12 = 5.0067593517113596e-08;
    const real tau_offset_1p0486 = tau - 1.0486;
    const real tau_offset_1p0486_pow2 = tau_offset_1p0486*tau_offset_1p0486;
    const real bell12 = lane_exp(-1167.0*tau_offset_1p0486_pow2);
    const real tau_pow0p32 = lane_exp(0.32*ln_tau);
    const real tau_pow4 = tau_pow2*tau_pow2;
    const real tau_pow4p32 = tau_pow0p32*tau_pow4;
    const real tau_factor_gauss12_d1 = -0.3919211*bell12*tau_pow4p32;
    const double decay_gauss3 = 0.5972658518412562;
    const real tau_offset_1p7385 = tau - 1.7385;
    const real tau_offset_1p7385_pow2 = tau_offset_1p7385*tau_offset_1p7385;
    const real bell3 = lane_exp(-1.2888*tau_offset_1p7385_pow2);
    const real tau_pow0p5745 = lane_exp(0.5745*ln_tau);
    const real tau_pow1p575 = tau_pow0p5745*tau;
    const real tau_factor_gauss3_d1 = 8.6000607*bell3*tau_pow1p575;
    const double decay_gauss5 = 0.5445643682014434;
    const real tau_offset_2p7242 = tau - 2.7242;
    const real tau_offset_2p7242_pow2 = tau_offset_2p7242*tau_offset_2p7242;
    const real bell5 = lane_exp(-0.3673*tau_offset_2p7242_pow2);
    const real tau_pow0p8106 = lane_exp(0.8106*ln_tau);
    const real tau_pow3p811 = tau_pow0p8106*tau_pow3;
    const real tau_factor_gauss5_d1 = 16.44769*bell5*tau_pow3p811;
    const double decay_gauss6 = 0.2953432091040552;
    const real tau_offset_3p5321 = tau - 3.5321;
    const real tau_offset_3p5321_pow2 = tau_offset_3p5321*tau_offset_3p5321;
    const real bell6 = lane_exp(-0.9504*tau_offset_3p5321_pow2);
    const real tau_pow0p895 = lane_exp(0.895*ln_tau);
    const real tau_pow4p895 = tau_pow0p895*tau_pow4;
    const real tau_factor_gauss6_d1 = 2.7039336*bell6*tau_pow4p895;
    const real dgaussian_terms_ddelta = decay_gauss1*tau_factor_gauss1_d1 +
        decay_gauss10*tau_factor_gauss10_d1 + decay_gauss11*tau_factor_gauss11_d1 +
        decay_gauss12*tau_factor_gauss12_d1 + decay_gauss3*tau_factor_gauss3_d1 +
        decay_gauss5*tau_factor_gauss5_d1 + decay_gauss6*tau_factor_gauss6_d1;
    const real tau_offset_2p4552 = tau - 2.4552;
    const real tau_offset_2p4552_pow2 = tau_offset_2p4552*tau_offset_2p4552;
    const real bell7 = lane_exp(-7.8318*tau_offset_2p4552_pow2);
    const real tau_pow0p43 = lane_exp(0.43*ln_tau);
    const real tau_pow1p43 = tau_pow0p43*tau;
    const real tau_factor_gauss7_d2 = 37.563747*bell7*tau_pow1p43;
    const double decay_gauss7 = 0.01370759506324127;
    const real tau_offset_0p8319 = tau - 0.8319;
    const real tau_offset_0p8319_pow2 = tau_offset_0p8319*tau_offset_0p8319;
    const real bell8 = lane_exp(-3.3281*tau_offset_0p8319_pow2);
    const real tau_pow0p587 = lane_exp(0.587*ln_tau);
    const real tau_pow1p587 = tau_pow0p587*tau;
    const real tau_factor_gauss8_d2 = -1.7760776*bell8*tau_pow1p587;
    const double decay_gauss8 = 0.9678723525463385;
    const real tau_offset_1p35 = tau - 1.35;
    const real tau_offset_1p35_pow2 = tau_offset_1p35*tau_offset_1p35;
    const real bell9 = lane_exp(-7.1753*tau_offset_1p35_pow2);
    const real tau_pow0p79 = lane_exp(0.79*ln_tau);
    const real tau_pow3p79 = tau_pow0p79*tau_pow3;
    const real tau_factor_gauss9_d2 = 2.2092464*bell9*tau_pow3p79;
    const double decay_gauss9 = 0.644866547566124;
    const double ddecay_gauss10_ddelta = 0.7531513254292288;
    const double ddecay_gauss11_ddelta = 1.6791785115330635e-06;
    const double ddecay_gauss12_ddelta = 1.7742823514716385e-06;
    const double ddecay_gauss1_ddelta = 0.27634320576343774;
    const double ddecay_gauss3_ddelta = 1.0609223172736753;
    const double ddecay_gauss5_ddelta = 0.9712968786273213;
    const double ddecay_gauss6_ddelta = 0.7587270169310593;
    const real d2gaussian_terms_ddelta2 = 2.0*tau_factor_gauss7_d2*decay_gauss7 +
        2.0*tau_factor_gauss8_d2*decay_gauss8 + 2.0*tau_factor_gauss9_d2*decay_gauss9 +
        2.0*ddecay_gauss10_ddelta*tau_factor_gauss10_d1 + 2.0*ddecay_gauss11_ddelta*tau_factor_gauss11_d1 +
        2.0*ddecay_gauss12_ddelta*tau_factor_gauss12_d1 + 2.0*ddecay_gauss1_ddelta*tau_factor_gauss1_d1 +
        2.0*ddecay_gauss3_ddelta*tau_factor_gauss3_d1 + 2.0*ddecay_gauss5_ddelta*tau_factor_gauss5_d1 +
        2.0*ddecay_gauss6_ddelta*tau_factor_gauss6_d1;
    const real tau_pow2p455 = tau_pow0p4553*tau_pow2;
    const real dbell1_dtau = -0.84*bell1*tau_offset_1p5414;
    const real dtau_factor_gauss1_d1_dtau = -0.157599895618*bell1*tau_pow2p455 -
        0.04561106*dbell1_dtau*tau_pow3p455;
    const real dbell10_dtau = -1.893*bell10*tau_offset_2p5617;
    const real tau_pow1p62 = tau_pow0p62*tau;
    const real dtau_factor_gauss10_d1_dtau = 5.19652*dbell10_dtau*tau_pow2p62 + 13.6148824*bell10*tau_pow1p62;
    const real dbell11_dtau = -2354.0*bell11*tau_offset_1p0491;
    const real dtau_factor_gauss11_d1_dtau = 0.4210974*dbell11_dtau*tau_pow1p9 + 0.80008506*bell11*tau_pow0p9;
    const real tau_pow3p32 = tau_pow0p32*tau_pow3;
    const real dbell12_dtau = -2334.0*bell12*tau_offset_1p0486;
    const real dtau_factor_gauss12_d1_dtau = -1.693099152*bell12*tau_pow3p32 -
        0.3919211*dbell12_dtau*tau_pow4p32;
    const real dbell3_dtau = -2.5776*bell3*tau_offset_1p7385;
    const real dtau_factor_gauss3_d1_dtau = 8.6000607*dbell3_dtau*tau_pow1p575 +
        13.54079557215*bell3*tau_pow0p5745;
    const real dbell5_dtau = -0.7346*bell5*tau_offset_2p7242;
    const real tau_pow2p811 = tau_pow0p8106*tau_pow2;
    const real dtau_factor_gauss5_d1_dtau = 16.44769*dbell5_dtau*tau_pow3p811 +
        62.675567514*bell5*tau_pow2p811;
    const real dbell6_dtau = -1.9008*bell6*tau_offset_3p5321;
    const real tau_pow3p895 = tau_pow0p895*tau_pow3;
    const real dtau_factor_gauss6_d1_dtau = 2.7039336*dbell6_dtau*tau_pow4p895 +
        13.235754972*bell6*tau_pow3p895;
    const real d2gaussian_terms_dtau_ddelta = decay_gauss1*dtau_factor_gauss1_d1_dtau +
        decay_gauss10*dtau_factor_gauss10_d1_dtau + decay_gauss11*dtau_factor_gauss11_d1_dtau +
        decay_gauss12*dtau_factor_gauss12_d1_dtau + decay_gauss3*dtau_factor_gauss3_d1_dtau +
        decay_gauss5*dtau_factor_gauss5_d1_dtau + decay_gauss6*dtau_factor_gauss6_d1_dtau;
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
    const real d2tau_factor_gauss3_d1_dtau2 = 8.6000607*(6.64402176*bell3*tau_offset_1p7385_pow2 -
        2.5776*bell3)*tau_pow1p575 + 27.0815911443*dbell3_dtau*tau_pow0p5745 +
        7.779187056200175*inverse_tau*tau_pow0p5745*bell3;
    const real d2tau_factor_gauss5_d1_dtau2 = 16.44769*(0.53963716*bell5*tau_offset_2p7242_pow2 -
        0.7346*bell5)*tau_pow3p811 + 125.351135028*dbell5_dtau*tau_pow2p811 +
        176.1559500548484*tau_pow0p8106*tau*bell5;
    const real d2tau_factor_gauss6_d1_dtau2 = 2.7039336*(3.61304064*bell6*tau_offset_3p5321_pow2 -
        1.9008*bell6)*tau_pow4p895 + 26.471509944*dbell6_dtau*tau_pow3p895 +
        51.55326561594*tau_pow0p895*tau_pow2*bell6;
    const real d3gaussian_terms_dtau2_ddelta = d2tau_factor_gauss10_d1_dtau2*decay_gauss10 +
        d2tau_factor_gauss11_d1_dtau2*decay_gauss11 + d2tau_factor_gauss12_d1_dtau2*decay_gauss12 +
        d2tau_factor_gauss1_d1_dtau2*decay_gauss1 + d2tau_factor_gauss3_d1_dtau2*decay_gauss3 +
        d2tau_factor_gauss5_d1_dtau2*decay_gauss5 + d2tau_factor_gauss6_d1_dtau2*decay_gauss6;
    const real dbell8_dtau = -6.6562*bell8*tau_offset_0p8319;
    const real dbell9_dtau = -14.3506*bell9*tau_offset_1p35;
    const real tau_pow2p79 = tau_pow0p79*tau_pow2;
    const real dbell7_dtau = -15.6636*bell7*tau_offset_2p4552;
    const real d3gaussian_terms_dtau_ddelta2 = 2.0*(-2.8186351512*bell8*tau_pow0p587 -
        1.7760776*dbell8_dtau*tau_pow1p587)*decay_gauss8 + 2.0*(2.2092464*dbell9_dtau*tau_pow3p79 +
        8.373043856*bell9*tau_pow2p79)*decay_gauss9 + 2.0*(37.563747*dbell7_dtau*tau_pow1p43 +
        53.71615821*bell7*tau_pow0p43)*decay_gauss7 + 2.0*ddecay_gauss10_ddelta*dtau_factor_gauss10_d1_dtau +
        2.0*ddecay_gauss11_ddelta*dtau_factor_gauss11_d1_dtau +
        2.0*ddecay_gauss12_ddelta*dtau_factor_gauss12_d1_dtau +
        2.0*ddecay_gauss1_ddelta*dtau_factor_gauss1_d1_dtau +
        2.0*ddecay_gauss3_ddelta*dtau_factor_gauss3_d1_dtau +
        2.0*ddecay_gauss5_ddelta*dtau_factor_gauss5_d1_dtau +
        2.0*ddecay_gauss6_ddelta*dtau_factor_gauss6_d1_dtau;
    const real d2tau_factor_gauss7_d2_dtau2 = 37.563747*(245.34836496*bell7*tau_offset_2p4552_pow2 -
        15.6636*bell7)*tau_pow1p43 + 107.43231642*dbell7_dtau*tau_pow0p43 +
        23.0979480303*inverse_tau*tau_pow0p43*bell7;
    const real d2tau_factor_gauss8_d2_dtau2 = -1.6545388337544*inverse_tau*tau_pow0p587*bell8 -
        5.6372703024*dbell8_dtau*tau_pow0p587 - 1.7760776*(44.30499844*bell8*tau_offset_0p8319_pow2 -
        6.6562*bell8)*tau_pow1p587;
    const real d2tau_factor_gauss9_d2_dtau2 = 2.2092464*(205.93972036*bell9*tau_offset_1p35_pow2 -
        14.3506*bell9)*tau_pow3p79 + 16.746087712*dbell9_dtau*tau_pow2p79 +
        23.36079235824*tau_pow0p79*tau*bell9;
    const real d4gaussian_terms_dtau2_ddelta2 = 2.0*d2tau_factor_gauss7_d2_dtau2*decay_gauss7 +
        2.0*d2tau_factor_gauss8_d2_dtau2*decay_gauss8 + 2.0*d2tau_factor_gauss9_d2_dtau2*decay_gauss9 +
        2.0*d2tau_factor_gauss10_d1_dtau2*ddecay_gauss10_ddelta +
        2.0*d2tau_factor_gauss11_d1_dtau2*ddecay_gauss11_ddelta +
        2.0*d2tau_factor_gauss12_d1_dtau2*ddecay_gauss12_ddelta +
        2.0*d2tau_factor_gauss1_d1_dtau2*ddecay_gauss1_ddelta +
        2.0*d2tau_factor_gauss3_d1_dtau2*ddecay_gauss3_ddelta +
        2.0*d2tau_factor_gauss5_d1_dtau2*ddecay_gauss5_ddelta +
        2.0*d2tau_factor_gauss6_d1_dtau2*ddecay_gauss6_ddelta;
    *dgaussian_terms_ddelta_out = dgaussian_terms_ddelta;
    *d2gaussian_terms_ddelta2_out = d2gaussian_terms_ddelta2;
    *d2gaussian_terms_dtau_ddelta_out = d2gaussian_terms_dtau_ddelta;
    *d3gaussian_terms_dtau2_ddelta_out = d3gaussian_terms_dtau2_ddelta;
    *d3gaussian_terms_dtau_ddelta2_out = d3gaussian_terms_dtau_ddelta2;
    *d4gaussian_terms_dtau2_ddelta2_out = d4gaussian_terms_dtau2_ddelta2;
}

static void d2o_residual_at_zero_delta(mask active, real tau, real *restrict dalpha_r_ddelta_out, real
    *restrict d2alpha_r_ddelta2_out, real *restrict d2alpha_r_dtau_ddelta_out, real *restrict
    d3alpha_r_dtau2_ddelta_out, real *restrict d3alpha_r_dtau_ddelta2_out, real *restrict
    d4alpha_r_dtau2_ddelta2_out)
{
    real dgaussian_terms_ddelta, d2gaussian_terms_ddelta2, d2gaussian_terms_dtau_ddelta,
        d3gaussian_terms_dtau2_ddelta, d3gaussian_terms_dtau_ddelta2, d4gaussian_terms_dtau2_ddelta2;
    d2o_gaussian_terms_at_zero_delta_ddelta2_dtau2(active, tau, &dgaussian_terms_ddelta,
        &d2gaussian_terms_ddelta2, &d2gaussian_terms_dtau_ddelta, &d3gaussian_terms_dtau2_ddelta,
        &d3gaussian_terms_dtau_ddelta2, &d4gaussian_terms_dtau2_ddelta2);
    const real ln_tau = lane_log(tau);
    const real tau_pow0p9369 = lane_exp(0.9369*ln_tau);
    const real tau_pow0p6555 = lane_exp(0.6555*ln_tau);
    const real tau_factor_l0_d1 = 2.9695687*tau_pow0p6555 - 3.7900454*tau_pow0p9369;
    const real tau_pow0p9515 = lane_exp(0.9515*ln_tau);
    const real tau_pow2 = tau*tau;
    const real tau_pow3 = tau_pow2*tau;
    const real tau_factor_l1_d1 = -0.12520357*tau_pow0p9515*tau_pow3;
    const real tau_pow0p366 = lane_exp(0.366*ln_tau);
    const real tau_pow0p6 = lane_exp(0.6*ln_tau);
    const real tau_pow4 = tau_pow2*tau_pow2;
    const real tau_factor_l2_d1 = -0.69183515*tau_pow0p366*tau_pow2 - 5.553915*tau_pow0p6*tau_pow4;
    const real dalpha_r_ddelta = dgaussian_terms_ddelta + tau_factor_l0_d1 + tau_factor_l1_d1 +
        tau_factor_l2_d1;
    const real tau_pow0p7017 = lane_exp(0.7017*ln_tau);
    const real tau_pow0p561 = lane_exp(0.561*ln_tau);
    const real tau_factor_l0_d2 = 0.9410896*tau_pow0p561 - 0.92246625*tau_pow0p7017;
    const real tau_pow0p2 = lane_exp(0.2*ln_tau);
    const real tau_factor_l1_d2 = -0.035947024*tau_pow0p2;
    const real tau_pow0p4644 = lane_exp(0.4644*ln_tau);
    const real tau_factor_l2_d2 = -9.3617287*tau_pow4*tau*tau_pow0p4644;
    const real d2alpha_r_ddelta2 = 2.0*tau_factor_l0_d2 - 2.0*tau_factor_l1_d1 + 2.0*tau_factor_l1_d2 +
        2.0*tau_factor_l2_d2 + d2gaussian_terms_ddelta2;
    const real inverse_tau = 1.0/tau;
    const real dtau_factor_l1_d1_dtau = -0.494741906855*tau_pow0p9515*tau_pow2;
    const real d2alpha_r_dtau_ddelta = (1.94655228285*inverse_tau*tau_pow0p6555 -
        3.55089353526*inverse_tau*tau_pow0p9369) + (-1.6368819649*tau_pow0p366*tau -
        25.548009*tau_pow0p6*tau_pow3) + d2gaussian_terms_dtau_ddelta + dtau_factor_l1_d1_dtau;
    const real tau_powm2 = inverse_tau*inverse_tau;
    const real d2tau_factor_l1_d1_dtau2 = -1.4602307380825326*tau_pow0p9515*tau;
    const real d3alpha_r_dtau2_ddelta = (0.224061382074906*tau_pow0p9369*tau_powm2 -
        0.670587261441825*tau_pow0p6555*tau_powm2) + (-2.2359807640534*tau_pow0p366 -
        91.9728324*tau_pow0p6*tau_pow2) + d2tau_factor_l1_d1_dtau2 + d3gaussian_terms_dtau2_ddelta;
    const real d3alpha_r_dtau_ddelta2 = (-102.31246061656*tau_pow0p4644*tau_pow4) -
        2.0*dtau_factor_l1_d1_dtau + (-0.0143788096*inverse_tau*tau_pow0p2) +
        2.0*(0.5279512656*inverse_tau*tau_pow0p561 - 0.647294567625*inverse_tau*tau_pow0p7017) +
        d3gaussian_terms_dtau_ddelta2;
    const real d4alpha_r_dtau2_ddelta2 = (-456.76374917657046*tau_pow0p4644*tau_pow3) -
        2.0*d2tau_factor_l1_d1_dtau2 + 0.01150304768*tau_pow0p2*tau_powm2 +
        2.0*(0.1930879695225375*tau_pow0p7017*tau_powm2 - 0.2317706055984*tau_pow0p561*tau_powm2) +
        d4gaussian_terms_dtau2_ddelta2;
    *dalpha_r_ddelta_out = dalpha_r_ddelta;
    *d2alpha_r_ddelta2_out = d2alpha_r_ddelta2;
    *d2alpha_r_dtau_ddelta_out = d2alpha_r_dtau_ddelta;
    *d3alpha_r_dtau2_ddelta_out = d3alpha_r_dtau2_ddelta;
    *d3alpha_r_dtau_ddelta2_out = d3alpha_r_dtau_ddelta2;
    *d4alpha_r_dtau2_ddelta2_out = d4alpha_r_dtau2_ddelta2;
}

static void d2o_virial_dT2(mask active, real T, real *restrict B_out, real *restrict dB_dT_out, real
    *restrict d2B_dT2_out, real *restrict C_out, real *restrict dC_dT_out, real *restrict d2C_dT2_out)
{
    const double Tc = 643.847;
    const real inverse_T = 1.0/T;
    const real tau = Tc*inverse_T;
    real dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, d3alpha_r_dtau2_ddelta,
        d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2;
    d2o_residual_at_zero_delta(active, tau, &dalpha_r_ddelta, &d2alpha_r_ddelta2, &d2alpha_r_dtau_ddelta,
        &d3alpha_r_dtau2_ddelta, &d3alpha_r_dtau_ddelta2, &d4alpha_r_dtau2_ddelta2);
    const double rho_c = 17775.55;
    const double inverse_rho_c = 1.0/rho_c;
    const real B = dalpha_r_ddelta*inverse_rho_c;
    const real T_powm2 = inverse_T*inverse_T;
    const real dtau_dT = -T_powm2*Tc;
    const real dB_dT = d2alpha_r_dtau_ddelta*dtau_dT*inverse_rho_c;
    const real d2tau_dT2 = 2.0*T_powm2*inverse_T*Tc;
    const real d2B_dT2 = (d3alpha_r_dtau2_ddelta*dtau_dT*dtau_dT +
        d2alpha_r_dtau_ddelta*d2tau_dT2)*inverse_rho_c;
    const double rho_c_powm2 = inverse_rho_c*inverse_rho_c;
    const real C = d2alpha_r_ddelta2*rho_c_powm2;
    const real dC_dT = d3alpha_r_dtau_ddelta2*dtau_dT*rho_c_powm2;
    const real d2C_dT2 = (d4alpha_r_dtau2_ddelta2*dtau_dT*dtau_dT +
        d2tau_dT2*d3alpha_r_dtau_ddelta2)*rho_c_powm2;
    *B_out = B;
    *dB_dT_out = dB_dT;
    *d2B_dT2_out = d2B_dT2;
    *C_out = C;
    *dC_dT_out = dC_dT;
    *d2C_dT2_out = d2C_dT2;
}

static void n2_gaussian_terms_at_zero_delta_ddelta2_dtau2(mask active, real tau, real *restrict
    dgaussian_terms_ddelta_out, real *restrict d2gaussian_terms_ddelta2_out, real *restrict
    d2gaussian_terms_dtau_ddelta_out, real *restrict d3gaussian_terms_dtau2_ddelta_out, real *restrict
    d3gaussian_terms_dtau_ddelta2_out, real *restrict d4gaussian_terms_dtau2_ddelta2_out)
{
    const double decay_gauss1 = 2.061153622438558e-09;
    const real tau_offset_1p16 = tau - 1.16;
    const real tau_offset_1p16_pow2 = tau_offset_1p16*tau_offset_1p16;
    const real bell1 = lane_exp(-325.0*tau_offset_1p16_pow2);
    const real tau_factor_gauss1_d1 = 19.6688194015*bell1 - 20.911560073*bell1*tau;
    const real dgaussian_terms_ddelta = decay_gauss1*tau_factor_gauss1_d1;
    const real tau_offset_1p25 = tau - 1.25;
    const real tau_offset_1p25_pow2 = tau_offset_1p25*tau_offset_1p25;
    const real bell4 = lane_exp(-275.0*tau_offset_1p25_pow2);
    const real tau_pow2 = tau*tau;
    const real tau_pow3 = tau_pow2*tau;
    const real tau_factor_gauss4_d2 = 2627.67566274*bell4*tau_pow3;
    const double decay_gauss4 = 1.3887943864964021e-11;
    const double ddecay_gauss1_ddelta = 8.244614489754232e-08;
    const real d2gaussian_terms_ddelta2 = 2.0*tau_factor_gauss4_d2*decay_gauss4 +
        2.0*ddecay_gauss1_ddelta*tau_factor_gauss1_d1;
    const real dbell1_dtau = -650.0*bell1*tau_offset_1p16;
    const real dtau_factor_gauss1_d1_dtau = 19.6688194015*dbell1_dtau - 20.911560073*bell1 -
        20.911560073*dbell1_dtau*tau;
    const real d2gaussian_terms_dtau_ddelta = decay_gauss1*dtau_factor_gauss1_d1_dtau;
    const real d2bell1_dtau2 = 422500.0*bell1*tau_offset_1p16_pow2 - 650.0*bell1;
    const real d2tau_factor_gauss1_d1_dtau2 = 19.6688194015*d2bell1_dtau2 - 41.823120146*dbell1_dtau -
        20.911560073*d2bell1_dtau2*tau;
    const real d3gaussian_terms_dtau2_ddelta = d2tau_factor_gauss1_d1_dtau2*decay_gauss1;
    const real dbell4_dtau = -550.0*bell4*tau_offset_1p25;
    const real d3gaussian_terms_dtau_ddelta2 = 2.0*(2627.67566274*dbell4_dtau*tau_pow3 +
        7883.02698822*bell4*tau_pow2)*decay_gauss4 + 2.0*ddecay_gauss1_ddelta*dtau_factor_gauss1_d1_dtau;
    const real d2tau_factor_gauss4_d2_dtau2 = 2627.67566274*(302500.0*bell4*tau_offset_1p25_pow2 -
        550.0*bell4)*tau_pow3 + 15766.05397644*bell4*tau + 15766.05397644*dbell4_dtau*tau_pow2;
    const real d4gaussian_terms_dtau2_ddelta2 = 2.0*d2tau_factor_gauss4_d2_dtau2*decay_gauss4 +
        2.0*d2tau_factor_gauss1_d1_dtau2*ddecay_gauss1_ddelta;
    *dgaussian_terms_ddelta_out = dgaussian_terms_ddelta;
    *d2gaussian_terms_ddelta2_out = d2gaussian_terms_ddelta2;
    *d2gaussian_terms_dtau_ddelta_out = d2gaussian_terms_dtau_ddelta;
    *d3gaussian_terms_dtau2_ddelta_out = d3gaussian_terms_dtau2_ddelta;
    *d3gaussian_terms_dtau_ddelta2_out = d3gaussian_terms_dtau_ddelta2;
    *d4gaussian_terms_dtau2_ddelta2_out = d4gaussian_terms_dtau2_ddelta2;
}

static void n2_residual_at_zero_delta(mask active, real tau, real *restrict dalpha_r_ddelta_out, real
    *restrict d2alpha_r_ddelta2_out, real *restrict d2alpha_r_dtau_ddelta_out, real *restrict
    d3alpha_r_dtau2_ddelta_out, real *restrict d3alpha_r_dtau_ddelta2_out, real *restrict
    d4alpha_r_dtau2_ddelta2_out)
{
    real dgaussian_terms_ddelta, d2gaussian_terms_ddelta2, d2gaussian_terms_dtau_ddelta,
        d3gaussian_terms_dtau2_ddelta, d3gaussian_terms_dtau_ddelta2, d4gaussian_terms_dtau2_ddelta2;
    n2_gaussian_terms_at_zero_delta_ddelta2_dtau2(active, tau, &dgaussian_terms_ddelta,
        &d2gaussian_terms_ddelta2, &d2gaussian_terms_dtau_ddelta, &d3gaussian_terms_dtau2_ddelta,
        &d3gaussian_terms_dtau_ddelta2, &d4gaussian_terms_dtau2_ddelta2);
    const real sqrt_tau = lane_sqrt(tau);
    const real tau_pow0p25 = lane_sqrt(sqrt_tau);
    const real tau_pow0p75 = sqrt_tau*tau_pow0p25;
    const real tau_pow0p875 = lane_sqrt(tau_pow0p25)*tau_pow0p75;
    const real tau_factor_l0_d1 = 0.924803575275*tau_pow0p25 - 0.492448489428*tau_pow0p875;
    const real tau_pow2 = tau*tau;
    const real tau_factor_l1_d1 = 0.564857472498*sqrt_tau - 0.481395031883*tau_pow2 -
        1.61720005987*tau_pow0p75;
    const real tau_pow4 = tau_pow2*tau_pow2;
    const real tau_factor_l2_d1 = -0.0435762336045*tau_pow4;
    const real dalpha_r_ddelta = dgaussian_terms_ddelta + tau_factor_l0_d1 + tau_factor_l1_d1 +
        tau_factor_l2_d1;
    const real tau_factor_l0_d2 = 0.661883336938*sqrt_tau - 1.92902649201*tau_pow0p875;
    const real tau_pow3 = tau_pow2*tau;
    const real tau_factor_l2_d2 = -0.0723174889316*tau_pow3*tau_pow3;
    const real d2alpha_r_ddelta2 = 2.0*tau_factor_l0_d2 - 2.0*tau_factor_l1_d1 + 2.0*tau_factor_l2_d2 +
        d2gaussian_terms_ddelta2;
    const real inverse_tau = 1.0/tau;
    const real tau_powm0p125 = inverse_tau*tau_pow0p875;
    const real tau_powm0p5 = inverse_tau*sqrt_tau;
    const real dtau_factor_l1_d1_dtau = 0.282428736249*tau_powm0p5 - 1.2129000449025*inverse_tau*tau_pow0p75
        - 0.962790063766*tau;
    const real d2alpha_r_dtau_ddelta = (-0.174304934418*tau_pow3) + (0.23120089381875*inverse_tau*tau_pow0p25
        - 0.4308924282495*tau_powm0p125) + d2gaussian_terms_dtau_ddelta + dtau_factor_l1_d1_dtau;
    const real tau_powm2 = inverse_tau*inverse_tau;
    const real tau_powm1p125 = tau_pow0p875*tau_powm2;
    const real tau_powm1p5 = sqrt_tau*tau_powm2;
    const real d2tau_factor_l1_d1_dtau2 = 0.303225011225625*tau_pow0p75*tau_powm2 - 0.962790063766 -
        0.1412143681245*tau_powm1p5;
    const real d3alpha_r_dtau2_ddelta = (-0.522914803254*tau_pow2) + (0.0538615535311875*tau_powm1p125 -
        0.1734006703640625*tau_pow0p25*tau_powm2) + d2tau_factor_l1_d1_dtau2 + d3gaussian_terms_dtau2_ddelta;
    const real d3alpha_r_dtau_ddelta2 = (-0.8678098671792*tau_pow4*tau) - 2.0*dtau_factor_l1_d1_dtau +
        2.0*(0.330941668469*tau_powm0p5 - 1.68789818050875*tau_powm0p125) + d3gaussian_terms_dtau_ddelta2;
    const real d4alpha_r_dtau2_ddelta2 = (-4.339049335896*tau_pow4) - 2.0*d2tau_factor_l1_d1_dtau2 +
        2.0*(0.21098727256359376*tau_powm1p125 - 0.1654708342345*tau_powm1p5) +
        d4gaussian_terms_dtau2_ddelta2;
    *dalpha_r_ddelta_out = dalpha_r_ddelta;
    *d2alpha_r_ddelta2_out = d2alpha_r_ddelta2;
    *d2alpha_r_dtau_ddelta_out = d2alpha_r_dtau_ddelta;
    *d3alpha_r_dtau2_ddelta_out = d3alpha_r_dtau2_ddelta;
    *d3alpha_r_dtau_ddelta2_out = d3alpha_r_dtau_ddelta2;
    *d4alpha_r_dtau2_ddelta2_out = d4alpha_r_dtau2_ddelta2;
}

static void n2_virial_dT2(mask active, real T, real *restrict B_out, real *restrict dB_dT_out, real *restrict
    d2B_dT2_out, real *restrict C_out, real *restrict dC_dT_out, real *restrict d2C_dT2_out)
{
    const double Tc = 126.192;
    const real inverse_T = 1.0/T;
    const real tau = Tc*inverse_T;
    real dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, d3alpha_r_dtau2_ddelta,
        d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2;
    n2_residual_at_zero_delta(active, tau, &dalpha_r_ddelta, &d2alpha_r_ddelta2, &d2alpha_r_dtau_ddelta,
        &d3alpha_r_dtau2_ddelta, &d3alpha_r_dtau_ddelta2, &d4alpha_r_dtau2_ddelta2);
    const double rho_c = 11183.9;
    const double inverse_rho_c = 1.0/rho_c;
    const real B = dalpha_r_ddelta*inverse_rho_c;
    const real T_powm2 = inverse_T*inverse_T;
    const real dtau_dT = -T_powm2*Tc;
    const real dB_dT = d2alpha_r_dtau_ddelta*dtau_dT*inverse_rho_c;
    const real d2tau_dT2 = 2.0*T_powm2*inverse_T*Tc;
    const real d2B_dT2 = (d3alpha_r_dtau2_ddelta*dtau_dT*dtau_dT +
        d2alpha_r_dtau_ddelta*d2tau_dT2)*inverse_rho_c;
    const double rho_c_powm2 = inverse_rho_c*inverse_rho_c;
    const real C = d2alpha_r_ddelta2*rho_c_powm2;
    const real dC_dT = d3alpha_r_dtau_ddelta2*dtau_dT*rho_c_powm2;
    const real d2C_dT2 = (d4alpha_r_dtau2_ddelta2*dtau_dT*dtau_dT +
        d2tau_dT2*d3alpha_r_dtau_ddelta2)*rho_c_powm2;
    *B_out = B;
    *dB_dT_out = dB_dT;
    *d2B_dT2_out = d2B_dT2;
    *C_out = C;
    *dC_dT_out = dC_dT;
    *d2C_dT2_out = d2C_dT2;
}

static void o2_residual_at_zero_delta(mask active, real tau, real *restrict dalpha_r_ddelta_out, real
    *restrict d2alpha_r_ddelta2_out, real *restrict d2alpha_r_dtau_ddelta_out, real *restrict
    d3alpha_r_dtau2_ddelta_out, real *restrict d3alpha_r_dtau_ddelta2_out, real *restrict
    d4alpha_r_dtau2_ddelta2_out)
{
    const real sqrt_tau = lane_sqrt(tau);
    const real tau_pow1p5 = sqrt_tau*tau;
    const real tau_pow2 = tau*tau;
    const real tau_pow2p5 = sqrt_tau*tau_pow2;
    const real tau_factor_l0_d1 = 0.3983768749 - 1.846157454*tau_pow1p5 + 0.4183473197*tau_pow2p5;
    const real tau_pow4 = tau_pow2*tau_pow2;
    const real tau_pow5 = tau_pow4*tau;
    const real tau_pow3 = tau_pow2*tau;
    const real tau_factor_l2_d1 = 0.08735941958*tau_pow3*tau_pow3 - 0.2127082589*tau_pow5;
    const real dalpha_r_ddelta = tau_factor_l0_d1 + tau_factor_l2_d1;
    const real inverse_tau = 1.0/tau;
    const real tau_powm0p5 = inverse_tau*sqrt_tau;
    const real tau_factor_l0_d2 = 0.03017891294*tau_pow2 + 0.02370620711*tau_powm0p5 +
        0.09771730573*tau_pow1p5;
    const real tau_pow3p5 = sqrt_tau*tau_pow3;
    const real tau_factor_l2_d2 = 0.127550919*tau_pow3p5 - 0.09067701064*sqrt_tau*tau_pow5;
    const real tau_pow10 = tau_pow5*tau_pow5;
    const real tau_pow11 = tau_pow10*tau;
    const real tau_factor_l4_d2 = -2.626173276e-05*tau_pow11*tau_pow11;
    const real d2alpha_r_ddelta2 = 2.0*tau_factor_l0_d2 + 2.0*tau_factor_l2_d2 + 2.0*tau_factor_l4_d2;
    const real d2alpha_r_dtau_ddelta = (1.04586829925*tau_pow1p5 - 2.769236181*sqrt_tau) +
        (0.52415651748*tau_pow5 - 1.0635412945*tau_pow4);
    const real d3alpha_r_dtau2_ddelta = (1.568802448875*sqrt_tau - 1.3846180905*tau_powm0p5) +
        (2.6207825874*tau_pow4 - 4.254165178*tau_pow3);
    const real tau_pow20 = tau_pow10*tau_pow10;
    const real tau_powm2 = inverse_tau*inverse_tau;
    const real d3polynomial_l0_dtau_ddelta2 = 2.0*(0.06035782588*tau - 0.011853103555*sqrt_tau*tau_powm2 +
        0.146575958595*sqrt_tau);
    const real d3alpha_r_dtau_ddelta2 = (-0.00115551624144*tau_pow20*tau) + 2.0*(0.4464282165*tau_pow2p5 -
        0.49872355852*sqrt_tau*tau_pow4) + d3polynomial_l0_dtau_ddelta2;
    const real d4polynomial_l0_dtau2_ddelta2 = 2.0*(0.06035782588 +
        0.0177796553325*inverse_tau*tau_powm2*sqrt_tau + 0.0732879792975*tau_powm0p5);
    const real d4alpha_r_dtau2_ddelta2 = (-0.02426584107024*tau_pow20) + 2.0*(1.11607054125*tau_pow1p5 -
        2.24425601334*tau_pow3p5) + d4polynomial_l0_dtau2_ddelta2;
    *dalpha_r_ddelta_out = dalpha_r_ddelta;
    *d2alpha_r_ddelta2_out = d2alpha_r_ddelta2;
    *d2alpha_r_dtau_ddelta_out = d2alpha_r_dtau_ddelta;
    *d3alpha_r_dtau2_ddelta_out = d3alpha_r_dtau2_ddelta;
    *d3alpha_r_dtau_ddelta2_out = d3alpha_r_dtau_ddelta2;
    *d4alpha_r_dtau2_ddelta2_out = d4alpha_r_dtau2_ddelta2;
}

static void o2_virial_dT2(mask active, real T, real *restrict B_out, real *restrict dB_dT_out, real *restrict
    d2B_dT2_out, real *restrict C_out, real *restrict dC_dT_out, real *restrict d2C_dT2_out)
{
    const double Tc = 154.581;
    const real inverse_T = 1.0/T;
    const real tau = Tc*inverse_T;
    real dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, d3alpha_r_dtau2_ddelta,
        d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2;
    o2_residual_at_zero_delta(active, tau, &dalpha_r_ddelta, &d2alpha_r_ddelta2, &d2alpha_r_dtau_ddelta,
        &d3alpha_r_dtau2_ddelta, &d3alpha_r_dtau_ddelta2, &d4alpha_r_dtau2_ddelta2);
    const double rho_c = 13630.0;
    const double inverse_rho_c = 1.0/rho_c;
    const real B = dalpha_r_ddelta*inverse_rho_c;
    const real T_powm2 = inverse_T*inverse_T;
    const real dtau_dT = -T_powm2*Tc;
    const real dB_dT = d2alpha_r_dtau_ddelta*dtau_dT*inverse_rho_c;
    const real d2tau_dT2 = 2.0*T_powm2*inverse_T*Tc;
    const real d2B_dT2 = (d3alpha_r_dtau2_ddelta*dtau_dT*dtau_dT +
        d2alpha_r_dtau_ddelta*d2tau_dT2)*inverse_rho_c;
    const double rho_c_powm2 = inverse_rho_c*inverse_rho_c;
    const real C = d2alpha_r_ddelta2*rho_c_powm2;
    const real dC_dT = d3alpha_r_dtau_ddelta2*dtau_dT*rho_c_powm2;
    const real d2C_dT2 = (d4alpha_r_dtau2_ddelta2*dtau_dT*dtau_dT +
        d2tau_dT2*d3alpha_r_dtau_ddelta2)*rho_c_powm2;
    *B_out = B;
    *dB_dT_out = dB_dT;
    *d2B_dT2_out = d2B_dT2;
    *C_out = C;
    *dC_dT_out = dC_dT;
    *d2C_dT2_out = d2C_dT2;
}

static void h2_gaussian_terms_at_zero_delta_ddelta2_dtau2(mask active, real tau, real *restrict
    dgaussian_terms_ddelta_out, real *restrict d2gaussian_terms_ddelta2_out, real *restrict
    d2gaussian_terms_dtau_ddelta_out, real *restrict d3gaussian_terms_dtau2_ddelta_out, real *restrict
    d3gaussian_terms_dtau_ddelta2_out, real *restrict d4gaussian_terms_dtau2_ddelta2_out)
{
    const double decay_gauss2 = 0.9881702245699461;
    const real tau_offset_1p3444 = tau - 1.3444;
    const real tau_offset_1p3444_pow2 = tau_offset_1p3444*tau_offset_1p3444;
    const real bell2 = lane_exp(-0.2245*tau_offset_1p3444_pow2);
    const real ln_tau = lane_log(tau);
    const real tau_pow0p646 = lane_exp(0.646*ln_tau);
    const real tau_pow2 = tau*tau;
    const real tau_pow4 = tau_pow2*tau_pow2;
    const real tau_pow5 = tau_pow4*tau;
    const real tau_pow5p646 = tau_pow0p646*tau_pow5;
    const real tau_factor_gauss2_d1 = 0.0226312*bell2*tau_pow5p646;
    const double decay_gauss4 = 0.32467084320803385;
    const real tau_offset_0p7204 = tau - 0.7204;
    const real tau_offset_0p7204_pow2 = tau_offset_0p7204*tau_offset_0p7204;
    const real bell4 = lane_exp(-0.2785*tau_offset_0p7204_pow2);
    const real tau_pow3 = tau_pow2*tau;
    const real tau_pow6 = tau_pow3*tau_pow3;
    const real tau_pow0p249 = lane_exp(0.249*ln_tau);
    const real tau_pow7p249 = tau_pow6*tau*tau_pow0p249;
    const real tau_factor_gauss4_d1 = -0.0231752*bell4*tau_pow7p249;
    const double decay_gauss5 = 0.011808612887993696;
    const real tau_offset_1p5445 = tau - 1.5445;
    const real tau_offset_1p5445_pow2 = tau_offset_1p5445*tau_offset_1p5445;
    const real bell5 = lane_exp(-0.3967*tau_offset_1p5445_pow2);
    const real tau_pow0p986 = lane_exp(0.986*ln_tau);
    const real tau_pow2p986 = tau_pow0p986*tau_pow2;
    const real tau_factor_gauss5_d1 = 0.0557346*bell5*tau_pow2p986;
    const real dgaussian_terms_ddelta = decay_gauss2*tau_factor_gauss2_d1 + decay_gauss4*tau_factor_gauss4_d1
        + decay_gauss5*tau_factor_gauss5_d1;
    const real tau_offset_0p7164 = tau - 0.7164;
    const real tau_offset_0p7164_pow2 = tau_offset_0p7164*tau_offset_0p7164;
    const real bell1 = lane_exp(-0.171*tau_offset_0p7164_pow2);
    const real tau_pow0p187 = lane_exp(0.187*ln_tau);
    const real tau_pow4p187 = tau_pow0p187*tau_pow4;
    const real tau_factor_gauss1_d2 = -0.0211716*bell1*tau_pow4p187;
    const double decay_gauss1 = 0.02189185432455927;
    const double ddecay_gauss2_ddelta = 0.15076315482218752;
    const double ddecay_gauss4_ddelta = 1.090257678326306;
    const double ddecay_gauss5_ddelta = 0.06307768958818351;
    const real d2gaussian_terms_ddelta2 = 2.0*tau_factor_gauss1_d2*decay_gauss1 +
        2.0*ddecay_gauss2_ddelta*tau_factor_gauss2_d1 + 2.0*ddecay_gauss4_ddelta*tau_factor_gauss4_d1 +
        2.0*ddecay_gauss5_ddelta*tau_factor_gauss5_d1;
    const real dbell2_dtau = -0.449*bell2*tau_offset_1p3444;
    const real tau_pow4p646 = tau_pow0p646*tau_pow4;
    const real dtau_factor_gauss2_d1_dtau = 0.0226312*dbell2_dtau*tau_pow5p646 +
        0.1277757552*bell2*tau_pow4p646;
    const real tau_pow6p249 = tau_pow0p249*tau_pow6;
    const real dbell4_dtau = -0.557*bell4*tau_offset_0p7204;
    const real dtau_factor_gauss4_d1_dtau = -0.1679970248*bell4*tau_pow6p249 -
        0.0231752*dbell4_dtau*tau_pow7p249;
    const real dbell5_dtau = -0.7934*bell5*tau_offset_1p5445;
    const real tau_pow1p986 = tau_pow0p986*tau;
    const real dtau_factor_gauss5_d1_dtau = 0.0557346*dbell5_dtau*tau_pow2p986 +
        0.1664235156*bell5*tau_pow1p986;
    const real d2gaussian_terms_dtau_ddelta = decay_gauss2*dtau_factor_gauss2_d1_dtau +
        decay_gauss4*dtau_factor_gauss4_d1_dtau + decay_gauss5*dtau_factor_gauss5_d1_dtau;
    const real d2tau_factor_gauss2_d1_dtau2 = 0.0226312*(0.201601*bell2*tau_offset_1p3444_pow2 -
        0.449*bell2)*tau_pow5p646 + 0.2555515104*dbell2_dtau*tau_pow4p646 +
        0.5936461586592*tau_pow0p646*tau_pow3*bell2;
    const real d2tau_factor_gauss4_d1_dtau2 = -1.0498134079752*tau_pow0p249*tau_pow5*bell4 -
        0.3359940496*dbell4_dtau*tau_pow6p249 - 0.0231752*(0.310249*bell4*tau_offset_0p7204_pow2 -
        0.557*bell4)*tau_pow7p249;
    const real d2tau_factor_gauss5_d1_dtau2 = 0.0557346*(0.62948356*bell5*tau_offset_1p5445_pow2 -
        0.7934*bell5)*tau_pow2p986 + 0.3328470312*dbell5_dtau*tau_pow1p986 +
        0.3305171019816*bell5*tau_pow0p986;
    const real d3gaussian_terms_dtau2_ddelta = d2tau_factor_gauss2_d1_dtau2*decay_gauss2 +
        d2tau_factor_gauss4_d1_dtau2*decay_gauss4 + d2tau_factor_gauss5_d1_dtau2*decay_gauss5;
    const real tau_pow3p187 = tau_pow0p187*tau_pow3;
    const real dbell1_dtau = -0.342*bell1*tau_offset_0p7164;
    const real d3gaussian_terms_dtau_ddelta2 = 2.0*(-0.0886454892*bell1*tau_pow3p187 -
        0.0211716*dbell1_dtau*tau_pow4p187)*decay_gauss1 +
        2.0*ddecay_gauss2_ddelta*dtau_factor_gauss2_d1_dtau +
        2.0*ddecay_gauss4_ddelta*dtau_factor_gauss4_d1_dtau +
        2.0*ddecay_gauss5_ddelta*dtau_factor_gauss5_d1_dtau;
    const real d2tau_factor_gauss1_d2_dtau2 = -0.2825131740804*tau_pow0p187*tau_pow2*bell1 -
        0.1772909784*dbell1_dtau*tau_pow3p187 - 0.0211716*(0.116964*bell1*tau_offset_0p7164_pow2 -
        0.342*bell1)*tau_pow4p187;
    const real d4gaussian_terms_dtau2_ddelta2 = 2.0*d2tau_factor_gauss1_d2_dtau2*decay_gauss1 +
        2.0*d2tau_factor_gauss2_d1_dtau2*ddecay_gauss2_ddelta +
        2.0*d2tau_factor_gauss4_d1_dtau2*ddecay_gauss4_ddelta +
        2.0*d2tau_factor_gauss5_d1_dtau2*ddecay_gauss5_ddelta;
    *dgaussian_terms_ddelta_out = dgaussian_terms_ddelta;
    *d2gaussian_terms_ddelta2_out = d2gaussian_terms_ddelta2;
    *d2gaussian_terms_dtau_ddelta_out = d2gaussian_terms_dtau_ddelta;
    *d3gaussian_terms_dtau2_ddelta_out = d3gaussian_terms_dtau2_ddelta;
    *d3gaussian_terms_dtau_ddelta2_out = d3gaussian_terms_dtau_ddelta2;
    *d4gaussian_terms_dtau2_ddelta2_out = d4gaussian_terms_dtau2_ddelta2;
}

static void h2_residual_at_zero_delta(mask active, real tau, real *restrict dalpha_r_ddelta_out, real
    *restrict d2alpha_r_ddelta2_out, real *restrict d2alpha_r_dtau_ddelta_out, real *restrict
    d3alpha_r_dtau2_ddelta_out, real *restrict d3alpha_r_dtau_ddelta2_out, real *restrict
    d4alpha_r_dtau2_ddelta2_out)
{
    real dgaussian_terms_ddelta, d2gaussian_terms_ddelta2, d2gaussian_terms_dtau_ddelta,
        d3gaussian_terms_dtau2_ddelta, d3gaussian_terms_dtau_ddelta2, d4gaussian_terms_dtau2_ddelta2;
    h2_gaussian_terms_at_zero_delta_ddelta2_dtau2(active, tau, &dgaussian_terms_ddelta,
        &d2gaussian_terms_ddelta2, &d2gaussian_terms_dtau_ddelta, &d3gaussian_terms_dtau2_ddelta,
        &d3gaussian_terms_dtau_ddelta2, &d4gaussian_terms_dtau2_ddelta2);
    const real ln_tau = lane_log(tau);
    const real tau_pow0p6844 = lane_exp(0.6844*ln_tau);
    const real tau_pow0p989 = lane_exp(0.989*ln_tau);
    const real tau_pow0p489 = lane_exp(0.489*ln_tau);
    const real tau_factor_l0_d1 = 2.1101*tau_pow0p989 - 6.93643*tau_pow0p6844 + 4.52059*tau_pow0p489;
    const real tau_pow0p754 = lane_exp(0.754*ln_tau);
    const real tau_factor_l1_d1 = -0.777414*tau_pow0p754*tau;
    const real dalpha_r_ddelta = dgaussian_terms_ddelta + tau_factor_l0_d1 + tau_factor_l1_d1;
    const real tau_pow0p1444 = lane_exp(0.1444*ln_tau);
    const real tau_pow0p803 = lane_exp(0.803*ln_tau);
    const real tau_factor_l0_d2 = 0.732564*tau_pow0p803 - 1.34086*tau_pow0p1444*tau;
    const real d2alpha_r_ddelta2 = 2.0*tau_factor_l0_d2 - 2.0*tau_factor_l1_d1 + d2gaussian_terms_ddelta2;
    const real inverse_tau = 1.0/tau;
    const real dtau_factor_l0_d1_dtau = 2.0868889*inverse_tau*tau_pow0p989 -
        4.747292692*inverse_tau*tau_pow0p6844 + 2.21056851*inverse_tau*tau_pow0p489;
    const real dtau_factor_l1_d1_dtau = -1.363584156*tau_pow0p754;
    const real d2alpha_r_dtau_ddelta = d2gaussian_terms_dtau_ddelta + dtau_factor_l0_d1_dtau +
        dtau_factor_l1_d1_dtau;
    const real tau_powm2 = inverse_tau*inverse_tau;
    const real d2tau_factor_l0_d1_dtau2 = 1.4982455735952*tau_pow0p6844*tau_powm2 -
        1.12960050861*tau_pow0p489*tau_powm2 - 0.0229557779*tau_pow0p989*tau_powm2;
    const real d2tau_factor_l1_d1_dtau2 = -1.028142453624*inverse_tau*tau_pow0p754;
    const real d3alpha_r_dtau2_ddelta = d2tau_factor_l0_d1_dtau2 + d2tau_factor_l1_d1_dtau2 +
        d3gaussian_terms_dtau2_ddelta;
    const real d3alpha_r_dtau_ddelta2 = 2.0*(0.588248892*inverse_tau*tau_pow0p803 -
        1.534480184*tau_pow0p1444) - 2.0*dtau_factor_l1_d1_dtau + d3gaussian_terms_dtau_ddelta2;
    const real d4alpha_r_dtau2_ddelta2 = 2.0*(-0.2215789385696*inverse_tau*tau_pow0p1444 -
        0.115885031724*tau_pow0p803*tau_powm2) - 2.0*d2tau_factor_l1_d1_dtau2 +
        d4gaussian_terms_dtau2_ddelta2;
    *dalpha_r_ddelta_out = dalpha_r_ddelta;
    *d2alpha_r_ddelta2_out = d2alpha_r_ddelta2;
    *d2alpha_r_dtau_ddelta_out = d2alpha_r_dtau_ddelta;
    *d3alpha_r_dtau2_ddelta_out = d3alpha_r_dtau2_ddelta;
    *d3alpha_r_dtau_ddelta2_out = d3alpha_r_dtau_ddelta2;
    *d4alpha_r_dtau2_ddelta2_out = d4alpha_r_dtau2_ddelta2;
}

static void h2_virial_dT2(mask active, real T, real *restrict B_out, real *restrict dB_dT_out, real *restrict
    d2B_dT2_out, real *restrict C_out, real *restrict dC_dT_out, real *restrict d2C_dT2_out)
{
    const double Tc = 33.145;
    const real inverse_T = 1.0/T;
    const real tau = Tc*inverse_T;
    real dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, d3alpha_r_dtau2_ddelta,
        d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2;
    h2_residual_at_zero_delta(active, tau, &dalpha_r_ddelta, &d2alpha_r_ddelta2, &d2alpha_r_dtau_ddelta,
        &d3alpha_r_dtau2_ddelta, &d3alpha_r_dtau_ddelta2, &d4alpha_r_dtau2_ddelta2);
    const double rho_c = 15508.0;
    const double inverse_rho_c = 1.0/rho_c;
    const real B = dalpha_r_ddelta*inverse_rho_c;
    const real T_powm2 = inverse_T*inverse_T;
    const real dtau_dT = -T_powm2*Tc;
    const real dB_dT = d2alpha_r_dtau_ddelta*dtau_dT*inverse_rho_c;
    const real d2tau_dT2 = 2.0*T_powm2*inverse_T*Tc;
    const real d2B_dT2 = (d3alpha_r_dtau2_ddelta*dtau_dT*dtau_dT +
        d2alpha_r_dtau_ddelta*d2tau_dT2)*inverse_rho_c;
    const double rho_c_powm2 = inverse_rho_c*inverse_rho_c;
    const real C = d2alpha_r_ddelta2*rho_c_powm2;
    const real dC_dT = d3alpha_r_dtau_ddelta2*dtau_dT*rho_c_powm2;
    const real d2C_dT2 = (d4alpha_r_dtau2_ddelta2*dtau_dT*dtau_dT +
        d2tau_dT2*d3alpha_r_dtau_ddelta2)*rho_c_powm2;
    *B_out = B;
    *dB_dT_out = dB_dT;
    *d2B_dT2_out = d2B_dT2;
    *C_out = C;
    *dC_dT_out = dC_dT;
    *d2C_dT2_out = d2C_dT2;
}

static void ch4_gaussian_terms_at_zero_delta_ddelta2_dtau2(mask active, real tau, real *restrict
    dgaussian_terms_ddelta_out, real *restrict d2gaussian_terms_ddelta2_out, real *restrict
    d2gaussian_terms_dtau_ddelta_out, real *restrict d3gaussian_terms_dtau2_ddelta_out, real *restrict
    d3gaussian_terms_dtau_ddelta2_out, real *restrict d4gaussian_terms_dtau2_ddelta2_out)
{
    const double ddecay_gauss2_ddelta = 3.398683404233271e-16;
    const real tau_offset_1p11 = tau - 1.11;
    const real tau_offset_1p11_pow2 = tau_offset_1p11*tau_offset_1p11;
    const real bell2 = lane_exp(-250.0*tau_offset_1p11_pow2);
    const real tau_pow2 = tau*tau;
    const real tau_factor_gauss2_d0 = 12.71069467*bell2*tau - 6.287171518*bell2 - 6.423953466*bell2*tau_pow2;
    const real dgaussian_terms_ddelta = ddecay_gauss2_ddelta*tau_factor_gauss2_d0;
    const real tau_offset_1p07 = tau - 1.07;
    const real tau_offset_1p07_pow2 = tau_offset_1p07*tau_offset_1p07;
    const real bell1 = lane_exp(-200.0*tau_offset_1p07_pow2);
    const real tau_factor_gauss1_d2 = 9.324799946e-05*bell1*tau_pow2;
    const double decay_gauss1 = 2.061153622438558e-09;
    const double d2decay_gauss2_ddelta2 = 2.6849598893442843e-14;
    const real d2gaussian_terms_ddelta2 = 2.0*tau_factor_gauss1_d2*decay_gauss1 +
        d2decay_gauss2_ddelta2*tau_factor_gauss2_d0;
    const real dbell2_dtau = -500.0*bell2*tau_offset_1p11;
    const real dtau_factor_gauss2_d0_dtau = 12.71069467*bell2 - 6.287171518*dbell2_dtau -
        12.847906932*bell2*tau - 6.423953466*dbell2_dtau*tau_pow2 + 12.71069467*dbell2_dtau*tau;
    const real d2gaussian_terms_dtau_ddelta = ddecay_gauss2_ddelta*dtau_factor_gauss2_d0_dtau;
    const real d2bell2_dtau2 = 250000.0*bell2*tau_offset_1p11_pow2 - 500.0*bell2;
    const real d2tau_factor_gauss2_d0_dtau2 = 25.42138934*dbell2_dtau - 12.847906932*bell2 -
        6.287171518*d2bell2_dtau2 - 25.695813864*dbell2_dtau*tau - 6.423953466*d2bell2_dtau2*tau_pow2 +
        12.71069467*d2bell2_dtau2*tau;
    const real d3gaussian_terms_dtau2_ddelta = d2tau_factor_gauss2_d0_dtau2*ddecay_gauss2_ddelta;
    const real dbell1_dtau = -400.0*bell1*tau_offset_1p07;
    const real d3gaussian_terms_dtau_ddelta2 = 2.0*(0.00018649599892*bell1*tau +
        9.324799946e-05*dbell1_dtau*tau_pow2)*decay_gauss1 +
        d2decay_gauss2_ddelta2*dtau_factor_gauss2_d0_dtau;
    const real d2tau_factor_gauss1_d2_dtau2 = 0.00018649599892*bell1 + 0.00037299199784*dbell1_dtau*tau +
        9.324799946e-05*(160000.0*bell1*tau_offset_1p07_pow2 - 400.0*bell1)*tau_pow2;
    const real d4gaussian_terms_dtau2_ddelta2 = 2.0*d2tau_factor_gauss1_d2_dtau2*decay_gauss1 +
        d2decay_gauss2_ddelta2*d2tau_factor_gauss2_d0_dtau2;
    *dgaussian_terms_ddelta_out = dgaussian_terms_ddelta;
    *d2gaussian_terms_ddelta2_out = d2gaussian_terms_ddelta2;
    *d2gaussian_terms_dtau_ddelta_out = d2gaussian_terms_dtau_ddelta;
    *d3gaussian_terms_dtau2_ddelta_out = d3gaussian_terms_dtau2_ddelta;
    *d3gaussian_terms_dtau_ddelta2_out = d3gaussian_terms_dtau_ddelta2;
    *d4gaussian_terms_dtau2_ddelta2_out = d4gaussian_terms_dtau2_ddelta2;
}

static void ch4_residual_at_zero_delta(mask active, real tau, real *restrict dalpha_r_ddelta_out, real
    *restrict d2alpha_r_ddelta2_out, real *restrict d2alpha_r_dtau_ddelta_out, real *restrict
    d3alpha_r_dtau2_ddelta_out, real *restrict d3alpha_r_dtau_ddelta2_out, real *restrict
    d4alpha_r_dtau2_ddelta2_out)
{
    real dgaussian_terms_ddelta, d2gaussian_terms_ddelta2, d2gaussian_terms_dtau_ddelta,
        d3gaussian_terms_dtau2_ddelta, d3gaussian_terms_dtau_ddelta2, d4gaussian_terms_dtau2_ddelta2;
    ch4_gaussian_terms_at_zero_delta_ddelta2_dtau2(active, tau, &dgaussian_terms_ddelta,
        &d2gaussian_terms_ddelta2, &d2gaussian_terms_dtau_ddelta, &d3gaussian_terms_dtau2_ddelta,
        &d3gaussian_terms_dtau_ddelta2, &d4gaussian_terms_dtau2_ddelta2);
    const real inverse_tau = 1.0/tau;
    const real sqrt_tau = lane_sqrt(tau);
    const real tau_powm0p5 = inverse_tau*sqrt_tau;
    const real tau_factor_l0_d1 = 0.04367901028*tau_powm0p5 - 1.765577859*tau + 0.6709236199*sqrt_tau;
    const real tau_pow2 = tau*tau;
    const real tau_factor_l1_d1 = 0.1830487909 - 0.4289363877*tau_pow2 + 0.1511883679*tau;
    const real tau_pow4 = tau_pow2*tau_pow2;
    const real tau_pow5 = tau_pow4*tau;
    const real tau_factor_l2_d1 = -0.01932040831*tau_pow5;
    const real dalpha_r_ddelta = dgaussian_terms_ddelta + tau_factor_l0_d1 + tau_factor_l1_d1 +
        tau_factor_l2_d1;
    const real tau_factor_l0_d2 = 0.512046722*sqrt_tau*tau - 0.0004000010791*sqrt_tau*tau_pow4 -
        1.206513052*tau + 0.8582330241*sqrt_tau;
    const real tau_factor_l2_d2 = -0.1105739959*tau_pow5;
    const real tau_factor_l4_d2 = -0.01159094939*tau_pow5*tau_pow5;
    const real d2alpha_r_ddelta2 = 0.13788004892 - 2.0*tau_factor_l1_d1 + 2.0*tau_factor_l0_d2 +
        2.0*tau_factor_l2_d2 + 2.0*tau_factor_l4_d2 + d2gaussian_terms_ddelta2;
    const real tau_powm2 = inverse_tau*inverse_tau;
    const real tau_powm1p5 = sqrt_tau*tau_powm2;
    const real dtau_factor_l1_d1_dtau = 0.1511883679 - 0.8578727754*tau;
    const real d2alpha_r_dtau_ddelta = (-0.09660204155*tau_pow4) + (0.33546180995*tau_powm0p5 - 1.765577859 -
        0.02183950514*tau_powm1p5) + d2gaussian_terms_dtau_ddelta + dtau_factor_l1_d1_dtau;
    const real tau_pow3 = tau_pow2*tau;
    const real d3alpha_r_dtau2_ddelta = (-0.3864081662*tau_pow3) - 0.8578727754 +
        (0.03275925771*inverse_tau*tau_powm2*sqrt_tau - 0.167730904975*tau_powm1p5) +
        d3gaussian_terms_dtau2_ddelta;
    const real tau_pow8 = tau_pow4*tau_pow4;
    const real dtau_factor_l0_d2_dtau = 0.768070083*sqrt_tau - 1.206513052 -
        0.00180000485595*sqrt_tau*tau_pow3 + 0.42911651205*tau_powm0p5;
    const real d3alpha_r_dtau_ddelta2 = (-0.2318189878*tau_pow8*tau) - 2.0*dtau_factor_l1_d1_dtau +
        (-1.105739959*tau_pow4) + 2.0*dtau_factor_l0_d2_dtau + d3gaussian_terms_dtau_ddelta2;
    const real d4polynomial_l0_dtau2_ddelta2 = 2.0*(0.3840350415*tau_powm0p5 -
        0.006300016995825*sqrt_tau*tau_pow2 - 0.214558256025*tau_powm1p5);
    const real d4alpha_r_dtau2_ddelta2 = 1.7157455508 + (-2.0863708902*tau_pow8) + (-4.422959836*tau_pow3) +
        d4gaussian_terms_dtau2_ddelta2 + d4polynomial_l0_dtau2_ddelta2;
    *dalpha_r_ddelta_out = dalpha_r_ddelta;
    *d2alpha_r_ddelta2_out = d2alpha_r_ddelta2;
    *d2alpha_r_dtau_ddelta_out = d2alpha_r_dtau_ddelta;
    *d3alpha_r_dtau2_ddelta_out = d3alpha_r_dtau2_ddelta;
    *d3alpha_r_dtau_ddelta2_out = d3alpha_r_dtau_ddelta2;
    *d4alpha_r_dtau2_ddelta2_out = d4alpha_r_dtau2_ddelta2;
}

static void ch4_virial_dT2(mask active, real T, real *restrict B_out, real *restrict dB_dT_out, real
    *restrict d2B_dT2_out, real *restrict C_out, real *restrict dC_dT_out, real *restrict d2C_dT2_out)
{
    const double Tc = 190.564;
    const real inverse_T = 1.0/T;
    const real tau = Tc*inverse_T;
    real dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, d3alpha_r_dtau2_ddelta,
        d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2;
    ch4_residual_at_zero_delta(active, tau, &dalpha_r_ddelta, &d2alpha_r_ddelta2, &d2alpha_r_dtau_ddelta,
        &d3alpha_r_dtau2_ddelta, &d3alpha_r_dtau_ddelta2, &d4alpha_r_dtau2_ddelta2);
    const double rho_c = 10139.128;
    const double inverse_rho_c = 1.0/rho_c;
    const real B = dalpha_r_ddelta*inverse_rho_c;
    const real T_powm2 = inverse_T*inverse_T;
    const real dtau_dT = -T_powm2*Tc;
    const real dB_dT = d2alpha_r_dtau_ddelta*dtau_dT*inverse_rho_c;
    const real d2tau_dT2 = 2.0*T_powm2*inverse_T*Tc;
    const real d2B_dT2 = (d3alpha_r_dtau2_ddelta*dtau_dT*dtau_dT +
        d2alpha_r_dtau_ddelta*d2tau_dT2)*inverse_rho_c;
    const double rho_c_powm2 = inverse_rho_c*inverse_rho_c;
    const real C = d2alpha_r_ddelta2*rho_c_powm2;
    const real dC_dT = d3alpha_r_dtau_ddelta2*dtau_dT*rho_c_powm2;
    const real d2C_dT2 = (d4alpha_r_dtau2_ddelta2*dtau_dT*dtau_dT +
        d2tau_dT2*d3alpha_r_dtau_ddelta2)*rho_c_powm2;
    *B_out = B;
    *dB_dT_out = dB_dT;
    *d2B_dT2_out = d2B_dT2;
    *C_out = C;
    *dC_dT_out = dC_dT;
    *d2C_dT2_out = d2C_dT2;
}

static void ar_gaussian_terms_at_zero_delta_ddelta2_dtau2(mask active, real tau, real *restrict
    dgaussian_terms_ddelta_out, real *restrict d2gaussian_terms_ddelta2_out, real *restrict
    d2gaussian_terms_dtau_ddelta_out, real *restrict d3gaussian_terms_dtau2_ddelta_out, real *restrict
    d3gaussian_terms_dtau_ddelta2_out, real *restrict d4gaussian_terms_dtau2_ddelta2_out)
{
    const double decay_gauss1 = 2.061153622438558e-09;
    const real tau_offset_1p14 = tau - 1.14;
    const real tau_offset_1p14_pow2 = tau_offset_1p14*tau_offset_1p14;
    const real bell2 = lane_exp(-375.0*tau_offset_1p14_pow2);
    const real tau_factor_gauss1_d1 = -0.69251908270028*bell2*tau;
    const real dgaussian_terms_ddelta = decay_gauss1*tau_factor_gauss1_d1;
    const real tau_offset_1p17 = tau - 1.17;
    const real tau_offset_1p17_pow2 = tau_offset_1p17*tau_offset_1p17;
    const real bell3 = lane_exp(-300.0*tau_offset_1p17_pow2);
    const real tau_offset_1p11 = tau - 1.11;
    const real tau_offset_1p11_pow2 = tau_offset_1p11*tau_offset_1p11;
    const real bell1 = lane_exp(-250.0*tau_offset_1p11_pow2);
    const real tau_pow2 = tau*tau;
    const real tau_pow3 = tau_pow2*tau;
    const real tau_factor_gauss1_d2 = 1.5315490030516*bell3 + 0.0058552454482774*bell1*tau_pow3;
    const double ddecay_gauss1_ddelta = 8.244614489754232e-08;
    const real d2gaussian_terms_ddelta2 = 2.0*tau_factor_gauss1_d2*decay_gauss1 +
        2.0*ddecay_gauss1_ddelta*tau_factor_gauss1_d1;
    const real dbell2_dtau = -750.0*bell2*tau_offset_1p14;
    const real dtau_factor_gauss1_d1_dtau = -0.69251908270028*bell2 - 0.69251908270028*dbell2_dtau*tau;
    const real d2gaussian_terms_dtau_ddelta = decay_gauss1*dtau_factor_gauss1_d1_dtau;
    const real d2tau_factor_gauss1_d1_dtau2 = -1.38503816540056*dbell2_dtau -
        0.69251908270028*(562500.0*bell2*tau_offset_1p14_pow2 - 750.0*bell2)*tau;
    const real d3gaussian_terms_dtau2_ddelta = d2tau_factor_gauss1_d1_dtau2*decay_gauss1;
    const real dbell1_dtau = -500.0*bell1*tau_offset_1p11;
    const real dtau_factor_gauss1_d2_dtau = 0.0058552454482774*dbell1_dtau*tau_pow3 -
        918.92940183096*bell3*tau_offset_1p17 + 0.0175657363448322*bell1*tau_pow2;
    const real d3gaussian_terms_dtau_ddelta2 = 2.0*dtau_factor_gauss1_d2_dtau*decay_gauss1 +
        2.0*ddecay_gauss1_ddelta*dtau_factor_gauss1_d1_dtau;
    const real d2tau_factor_gauss1_d2_dtau2 = 1.5315490030516*(360000.0*bell3*tau_offset_1p17_pow2 -
        600.0*bell3) + 0.0058552454482774*(250000.0*bell1*tau_offset_1p11_pow2 - 500.0*bell1)*tau_pow3 +
        0.0351314726896644*bell1*tau + 0.0351314726896644*dbell1_dtau*tau_pow2;
    const real d4gaussian_terms_dtau2_ddelta2 = 2.0*d2tau_factor_gauss1_d2_dtau2*decay_gauss1 +
        2.0*d2tau_factor_gauss1_d1_dtau2*ddecay_gauss1_ddelta;
    *dgaussian_terms_ddelta_out = dgaussian_terms_ddelta;
    *d2gaussian_terms_ddelta2_out = d2gaussian_terms_ddelta2;
    *d2gaussian_terms_dtau_ddelta_out = d2gaussian_terms_dtau_ddelta;
    *d3gaussian_terms_dtau2_ddelta_out = d3gaussian_terms_dtau2_ddelta;
    *d3gaussian_terms_dtau_ddelta2_out = d3gaussian_terms_dtau_ddelta2;
    *d4gaussian_terms_dtau2_ddelta2_out = d4gaussian_terms_dtau2_ddelta2;
}

static void ar_residual_at_zero_delta(mask active, real tau, real *restrict dalpha_r_ddelta_out, real
    *restrict d2alpha_r_ddelta2_out, real *restrict d2alpha_r_dtau_ddelta_out, real *restrict
    d3alpha_r_dtau2_ddelta_out, real *restrict d3alpha_r_dtau_ddelta2_out, real *restrict
    d4alpha_r_dtau2_ddelta2_out)
{
    real dgaussian_terms_ddelta, d2gaussian_terms_ddelta2, d2gaussian_terms_dtau_ddelta,
        d3gaussian_terms_dtau2_ddelta, d3gaussian_terms_dtau_ddelta2, d4gaussian_terms_dtau2_ddelta2;
    ar_gaussian_terms_at_zero_delta_ddelta2_dtau2(active, tau, &dgaussian_terms_ddelta,
        &d2gaussian_terms_ddelta2, &d2gaussian_terms_dtau_ddelta, &d3gaussian_terms_dtau2_ddelta,
        &d3gaussian_terms_dtau_ddelta2, &d4gaussian_terms_dtau2_ddelta2);
    const real sqrt_tau = lane_sqrt(tau);
    const real tau_pow0p25 = lane_sqrt(sqrt_tau);
    const real tau_pow0p75 = sqrt_tau*tau_pow0p25;
    const real tau_pow2 = tau*tau;
    const real tau_pow2p75 = tau_pow0p75*tau_pow2;
    const real tau_pow4 = tau_pow2*tau_pow2;
    const real tau_factor_l0_d1 = 0.088722304990011 - 0.14909014431486*tau_pow2p75 - 1.682011565409*tau -
        0.1202480460094*tau_pow4 + 0.70514805167298*tau_pow0p25;
    const real tau_pow3 = tau_pow2*tau;
    const real tau_factor_l1_d1 = 0.33230017695794*sqrt_tau*tau_pow3 - 0.32181391750702*tau_pow3;
    const real dalpha_r_ddelta = dgaussian_terms_ddelta + tau_factor_l0_d1 + tau_factor_l1_d1;
    const real tau_factor_l0_d2 = 0.40035933626752*tau_pow0p25 - 0.12164978798599 -
        0.27136062699129*tau_pow0p75 + 0.24211924579645*tau_pow2p75;
    const real tau_pow6 = tau_pow3*tau_pow3;
    const real tau_factor_l2_d2 = -0.024455169960535*tau_pow6*tau - 0.011397840001996*tau;
    const real d2alpha_r_ddelta2 = 2.0*tau_factor_l0_d2 - 2.0*tau_factor_l1_d1 + 2.0*tau_factor_l2_d2 +
        d2gaussian_terms_ddelta2;
    const real tau_pow1p75 = tau_pow0p75*tau;
    const real inverse_tau = 1.0/tau;
    const real tau_powm0p75 = inverse_tau*tau_pow0p25;
    const real dtau_factor_l1_d1_dtau = 1.16305061935279*sqrt_tau*tau_pow2 - 0.96544175252106*tau_pow2;
    const real d2alpha_r_dtau_ddelta = (0.176287012918245*tau_powm0p75 - 1.682011565409 -
        0.409997896865865*tau_pow1p75 - 0.4809921840376*tau_pow3) + d2gaussian_terms_dtau_ddelta +
        dtau_factor_l1_d1_dtau;
    const real tau_powm2 = inverse_tau*inverse_tau;
    const real tau_powm1p75 = tau_pow0p25*tau_powm2;
    const real d2tau_factor_l1_d1_dtau2 = 2.907626548381975*sqrt_tau*tau - 1.93088350504212*tau;
    const real d3alpha_r_dtau2_ddelta = (-0.7174963195152637*tau_pow0p75 - 0.13221525968868375*tau_powm1p75 -
        1.4429765521128*tau_pow2) + d2tau_factor_l1_d1_dtau2 + d3gaussian_terms_dtau2_ddelta;
    const real d3polynomial_l0_dtau_ddelta2 = 2.0*(0.10008983406688*tau_powm0p75 -
        0.2035204702434675*inverse_tau*tau_pow0p75 + 0.6658279259402375*tau_pow1p75);
    const real d3alpha_r_dtau_ddelta2 = 2.0*(-0.011397840001996 - 0.171186189723745*tau_pow6) -
        2.0*dtau_factor_l1_d1_dtau + d3gaussian_terms_dtau_ddelta2 + d3polynomial_l0_dtau_ddelta2;
    const real d4polynomial_l0_dtau2_ddelta2 = 2.0*(0.050880117560866876*tau_pow0p75*tau_powm2 -
        0.07506737555016*tau_powm1p75 + 1.1651988703954157*tau_pow0p75);
    const real d4alpha_r_dtau2_ddelta2 = (-2.05423427668494*tau_pow4*tau) - 2.0*d2tau_factor_l1_d1_dtau2 +
        d4gaussian_terms_dtau2_ddelta2 + d4polynomial_l0_dtau2_ddelta2;
    *dalpha_r_ddelta_out = dalpha_r_ddelta;
    *d2alpha_r_ddelta2_out = d2alpha_r_ddelta2;
    *d2alpha_r_dtau_ddelta_out = d2alpha_r_dtau_ddelta;
    *d3alpha_r_dtau2_ddelta_out = d3alpha_r_dtau2_ddelta;
    *d3alpha_r_dtau_ddelta2_out = d3alpha_r_dtau_ddelta2;
    *d4alpha_r_dtau2_ddelta2_out = d4alpha_r_dtau2_ddelta2;
}

static void ar_virial_dT2(mask active, real T, real *restrict B_out, real *restrict dB_dT_out, real *restrict
    d2B_dT2_out, real *restrict C_out, real *restrict dC_dT_out, real *restrict d2C_dT2_out)
{
    const double Tc = 150.687;
    const real inverse_T = 1.0/T;
    const real tau = Tc*inverse_T;
    real dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, d3alpha_r_dtau2_ddelta,
        d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2;
    ar_residual_at_zero_delta(active, tau, &dalpha_r_ddelta, &d2alpha_r_ddelta2, &d2alpha_r_dtau_ddelta,
        &d3alpha_r_dtau2_ddelta, &d3alpha_r_dtau_ddelta2, &d4alpha_r_dtau2_ddelta2);
    const double rho_c = 13407.429658556;
    const double inverse_rho_c = 1.0/rho_c;
    const real B = dalpha_r_ddelta*inverse_rho_c;
    const real T_powm2 = inverse_T*inverse_T;
    const real dtau_dT = -T_powm2*Tc;
    const real dB_dT = d2alpha_r_dtau_ddelta*dtau_dT*inverse_rho_c;
    const real d2tau_dT2 = 2.0*T_powm2*inverse_T*Tc;
    const real d2B_dT2 = (d3alpha_r_dtau2_ddelta*dtau_dT*dtau_dT +
        d2alpha_r_dtau_ddelta*d2tau_dT2)*inverse_rho_c;
    const double rho_c_powm2 = inverse_rho_c*inverse_rho_c;
    const real C = d2alpha_r_ddelta2*rho_c_powm2;
    const real dC_dT = d3alpha_r_dtau_ddelta2*dtau_dT*rho_c_powm2;
    const real d2C_dT2 = (d4alpha_r_dtau2_ddelta2*dtau_dT*dtau_dT +
        d2tau_dT2*d3alpha_r_dtau_ddelta2)*rho_c_powm2;
    *B_out = B;
    *dB_dT_out = dB_dT;
    *d2B_dT2_out = d2B_dT2;
    *C_out = C;
    *dC_dT_out = dC_dT;
    *d2C_dT2_out = d2C_dT2;
}

static void co_residual_at_zero_delta(mask active, real tau, real *restrict dalpha_r_ddelta_out, real
    *restrict d2alpha_r_ddelta2_out, real *restrict d2alpha_r_dtau_ddelta_out, real *restrict
    d3alpha_r_dtau2_ddelta_out, real *restrict d3alpha_r_dtau_ddelta2_out, real *restrict
    d4alpha_r_dtau2_ddelta2_out)
{
    const real sqrt_tau = lane_sqrt(tau);
    const real tau_pow0p25 = lane_sqrt(sqrt_tau);
    const real tau_pow0p125 = lane_sqrt(tau_pow0p25);
    const real tau_factor_l0_d1 = 0.90554*tau_pow0p25 - 2.4515*tau_pow0p125*tau + 0.53149*sqrt_tau*tau;
    const real tau_pow2 = tau*tau;
    const real tau_pow0p625 = sqrt_tau*tau_pow0p125;
    const real tau_factor_l2_d1 = -0.12778*tau_pow2*tau*tau_pow0p625;
    const real dalpha_r_ddelta = tau_factor_l0_d1 + tau_factor_l2_d1;
    const real tau_pow0p375 = tau_pow0p125*tau_pow0p25;
    const real tau_factor_l0_d2 = 0.024173*tau_pow0p375*tau;
    const real tau_factor_l1_d2 = 0.19405*tau_pow0p625;
    const real d2alpha_r_ddelta2 = 2.0*tau_factor_l0_d2 + 2.0*tau_factor_l1_d2;
    const real inverse_tau = 1.0/tau;
    const real d2alpha_r_dtau_ddelta = (-0.4632025*tau_pow0p625*tau_pow2) + (0.226385*inverse_tau*tau_pow0p25
        - 2.7579375*tau_pow0p125 + 0.797235*sqrt_tau);
    const real tau_powm2 = inverse_tau*inverse_tau;
    const real d2tau_factor_l0_d1_dtau2 = 0.3986175*inverse_tau*sqrt_tau - 0.16978875*tau_pow0p25*tau_powm2 -
        0.3447421875*inverse_tau*tau_pow0p125;
    const real d3alpha_r_dtau2_ddelta = (-1.2159065625*tau_pow0p625*tau) + d2tau_factor_l0_d1_dtau2;
    const real d3alpha_r_dtau_ddelta2 = 0.2425625*inverse_tau*tau_pow0p625 + 0.06647575*tau_pow0p375;
    const real d4alpha_r_dtau2_ddelta2 = (-0.0909609375*tau_pow0p625*tau_powm2) +
        0.02492840625*inverse_tau*tau_pow0p375;
    *dalpha_r_ddelta_out = dalpha_r_ddelta;
    *d2alpha_r_ddelta2_out = d2alpha_r_ddelta2;
    *d2alpha_r_dtau_ddelta_out = d2alpha_r_dtau_ddelta;
    *d3alpha_r_dtau2_ddelta_out = d3alpha_r_dtau2_ddelta;
    *d3alpha_r_dtau_ddelta2_out = d3alpha_r_dtau_ddelta2;
    *d4alpha_r_dtau2_ddelta2_out = d4alpha_r_dtau2_ddelta2;
}

static void co_virial_dT2(mask active, real T, real *restrict B_out, real *restrict dB_dT_out, real *restrict
    d2B_dT2_out, real *restrict C_out, real *restrict dC_dT_out, real *restrict d2C_dT2_out)
{
    const double Tc = 132.86;
    const real inverse_T = 1.0/T;
    const real tau = Tc*inverse_T;
    real dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, d3alpha_r_dtau2_ddelta,
        d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2;
    co_residual_at_zero_delta(active, tau, &dalpha_r_ddelta, &d2alpha_r_ddelta2, &d2alpha_r_dtau_ddelta,
        &d3alpha_r_dtau2_ddelta, &d3alpha_r_dtau_ddelta2, &d4alpha_r_dtau2_ddelta2);
    const double rho_c = 10850.0;
    const double inverse_rho_c = 1.0/rho_c;
    const real B = dalpha_r_ddelta*inverse_rho_c;
    const real T_powm2 = inverse_T*inverse_T;
    const real dtau_dT = -T_powm2*Tc;
    const real dB_dT = d2alpha_r_dtau_ddelta*dtau_dT*inverse_rho_c;
    const real d2tau_dT2 = 2.0*T_powm2*inverse_T*Tc;
    const real d2B_dT2 = (d3alpha_r_dtau2_ddelta*dtau_dT*dtau_dT +
        d2alpha_r_dtau_ddelta*d2tau_dT2)*inverse_rho_c;
    const double rho_c_powm2 = inverse_rho_c*inverse_rho_c;
    const real C = d2alpha_r_ddelta2*rho_c_powm2;
    const real dC_dT = d3alpha_r_dtau_ddelta2*dtau_dT*rho_c_powm2;
    const real d2C_dT2 = (d4alpha_r_dtau2_ddelta2*dtau_dT*dtau_dT +
        d2tau_dT2*d3alpha_r_dtau_ddelta2)*rho_c_powm2;
    *B_out = B;
    *dB_dT_out = dB_dT;
    *d2B_dT2_out = d2B_dT2;
    *C_out = C;
    *dC_dT_out = dC_dT;
    *d2C_dT2_out = d2C_dT2;
}

static void co2_water_virial_dT2(mask active, real T, real *restrict B12_CO2_out, real *restrict
    dB12_CO2_dT_out, real *restrict d2B12_CO2_dT2_out)
{
    const real T_hundreds = 0.01*T;
    const real inverse_T_hundreds = 1.0/T_hundreds;
    const real T_hundreds_powm2 = inverse_T_hundreds*inverse_T_hundreds;
    const real T_hundreds_powm4 = T_hundreds_powm2*T_hundreds_powm2;
    const real T_hundreds_powm5 = T_hundreds_powm4*inverse_T_hundreds;
    const real sqrt_T_hundreds = lane_sqrt(T_hundreds);
    const real T_hundreds_powm3 = T_hundreds_powm2*inverse_T_hundreds;
    const real T_hundreds_powm6 = T_hundreds_powm3*T_hundreds_powm3;
    const real B12_CO2 = 1.521e-05 - 0.00053454*inverse_T_hundreds - 0.039482*T_hundreds_powm5*
        T_hundreds_powm5*inverse_T_hundreds*sqrt_T_hundreds - 0.013017*T_hundreds_powm6 -
        0.0022346*T_hundreds_powm3 + 0.00014972*inverse_T_hundreds*sqrt_T_hundreds;
    const real T_hundreds_powm12 = T_hundreds_powm6*T_hundreds_powm6;
    const real dB12_CO2_dT = 5.3454e-06*T_hundreds_powm2 - 7.486e-07*T_hundreds_powm2*sqrt_T_hundreds +
        6.7038e-05*T_hundreds_powm4 + 0.00078102*T_hundreds_powm6*inverse_T_hundreds +
        0.00414561*T_hundreds_powm12*sqrt_T_hundreds;
    const real d2B12_CO2_dT2 = 1.1229e-08*T_hundreds_powm3*sqrt_T_hundreds - 0.00047674515*T_hundreds_powm12*
        inverse_T_hundreds*sqrt_T_hundreds - 5.46714e-05*T_hundreds_powm4*T_hundreds_powm4 -
        2.68152e-06*T_hundreds_powm5 - 1.06908e-07*T_hundreds_powm3;
    *B12_CO2_out = B12_CO2;
    *dB12_CO2_dT_out = dB12_CO2_dT;
    *d2B12_CO2_dT2_out = d2B12_CO2_dT2;
}

static void n2_water_virial_dT2(mask active, real T, real *restrict B12_N2_out, real *restrict
    dB12_N2_dT_out, real *restrict d2B12_N2_dT2_out)
{
    const real T_hundreds = 0.01*T;
    const real ln_T_hundreds = lane_log(T_hundreds);
    const real T_hundreds_pow0p43 = lane_exp(0.43*ln_T_hundreds);
    const real inverse_T_hundreds = 1.0/T_hundreds;
    const real T_hundreds_pow0p34 = lane_exp(0.34*ln_T_hundreds);
    const real T_hundreds_powm2 = inverse_T_hundreds*inverse_T_hundreds;
    const real T_hundreds_powm4 = T_hundreds_powm2*T_hundreds_powm2;
    const real T_hundreds_pow0p53 = lane_exp(0.53*ln_T_hundreds);
    const real T_hundreds_pow0p67 = lane_exp(0.67*ln_T_hundreds);
    const real B12_N2 = 0.000156679*T_hundreds_pow0p67*inverse_T_hundreds -
        0.000183541*T_hundreds_pow0p43*inverse_T_hundreds - 0.000154815*T_hundreds_pow0p34*T_hundreds_powm4 -
        0.00019433*T_hundreds_pow0p53*T_hundreds_powm2;
    const real T_hundreds_powm3 = T_hundreds_powm2*inverse_T_hundreds;
    const real dB12_N2_dT = 2.856651e-06*T_hundreds_pow0p53*T_hundreds_powm3 -
        5.170407e-07*T_hundreds_pow0p67*T_hundreds_powm2 + 5.666229e-06*T_hundreds_powm4*inverse_T_hundreds*
        T_hundreds_pow0p34 + 1.0461837e-06*T_hundreds_pow0p43*T_hundreds_powm2;
    const real d2B12_N2_dT2 = 6.87664131e-09*T_hundreds_pow0p67*T_hundreds_powm3 -
        1.642508409e-08*T_hundreds_pow0p43*T_hundreds_powm3 - 2.640462714e-07*T_hundreds_powm3*
        T_hundreds_powm3*T_hundreds_pow0p34 - 7.05592797e-08*T_hundreds_pow0p53*T_hundreds_powm4;
    *B12_N2_out = B12_N2;
    *dB12_N2_dT_out = dB12_N2_dT;
    *d2B12_N2_dT2_out = d2B12_N2_dT2;
}

static void h2_water_virial_dT2(mask active, real T, real *restrict B12_H2_out, real *restrict
    dB12_H2_dT_out, real *restrict d2B12_H2_dT2_out)
{
    const real T_hundreds = 0.01*T;
    const real inverse_T_hundreds = 1.0/T_hundreds;
    const real T_hundreds_powm2 = inverse_T_hundreds*inverse_T_hundreds;
    const real sqrt_T_hundreds = lane_sqrt(T_hundreds);
    const real ln_T_hundreds = lane_log(T_hundreds);
    const real T_hundreds_pow0p79 = lane_exp(0.79*ln_T_hundreds);
    const real T_hundreds_powm4 = T_hundreds_powm2*T_hundreds_powm2;
    const real T_hundreds_pow0p74 = lane_exp(0.74*ln_T_hundreds);
    const real T_hundreds_powm3 = T_hundreds_powm2*inverse_T_hundreds;
    const real B12_H2 = 0.00028542*T_hundreds_pow0p74*T_hundreds_powm3 -
        0.00025041*T_hundreds_powm2*sqrt_T_hundreds - 0.00018678*T_hundreds_pow0p79*T_hundreds_powm4 +
        3.3047e-05*T_hundreds_pow0p79*inverse_T_hundreds;
    const real T_hundreds_powm5 = T_hundreds_powm4*inverse_T_hundreds;
    const real dB12_H2_dT = 3.75615e-06*T_hundreds_powm3*sqrt_T_hundreds -
        6.450492e-06*T_hundreds_pow0p74*T_hundreds_powm4 - 6.93987e-08*T_hundreds_pow0p79*T_hundreds_powm2 +
        5.995638e-06*T_hundreds_pow0p79*T_hundreds_powm5;
    const real d2B12_H2_dT2 = 8.3972427e-10*T_hundreds_pow0p79*T_hundreds_powm3 - 2.524163598e-07*
        T_hundreds_powm3*T_hundreds_powm3*T_hundreds_pow0p79 - 9.390375e-08*T_hundreds_powm4*sqrt_T_hundreds
        + 2.102860392e-07*T_hundreds_pow0p74*T_hundreds_powm5;
    *B12_H2_out = B12_H2;
    *dB12_H2_dT_out = dB12_H2_dT;
    *d2B12_H2_dT2_out = d2B12_H2_dT2;
}

static void ch4_water_virial_dT2(mask active, real T, real *restrict B12_CH4_out, real *restrict
    dB12_CH4_dT_out, real *restrict d2B12_CH4_dT2_out)
{
    const real T_hundreds = 0.01*T;
    const real inverse_T_hundreds = 1.0/T_hundreds;
    const real T_hundreds_powm2 = inverse_T_hundreds*inverse_T_hundreds;
    const real T_hundreds_powm3 = T_hundreds_powm2*inverse_T_hundreds;
    const real ln_T_hundreds = lane_log(T_hundreds);
    const real T_hundreds_pow0p4 = lane_exp(0.4*ln_T_hundreds);
    const real T_hundreds_pow0p8 = lane_exp(0.8*ln_T_hundreds);
    const real B12_CH4 = 0.00010922*T_hundreds_pow0p8*inverse_T_hundreds - 0.00029763*T_hundreds_powm3 -
        0.00023586*T_hundreds_powm2 - 0.00020252*T_hundreds_pow0p4*inverse_T_hundreds;
    const real T_hundreds_powm4 = T_hundreds_powm2*T_hundreds_powm2;
    const real dB12_CH4_dT = 4.7172e-06*T_hundreds_powm3 - 2.1844e-07*T_hundreds_pow0p8*T_hundreds_powm2 +
        1.21512e-06*T_hundreds_pow0p4*T_hundreds_powm2 + 8.9289e-06*T_hundreds_powm4;
    const real d2B12_CH4_dT2 = 2.62128e-09*T_hundreds_pow0p8*T_hundreds_powm3 -
        3.57156e-07*T_hundreds_powm4*inverse_T_hundreds - 1.41516e-07*T_hundreds_powm4 -
        1.944192e-08*T_hundreds_pow0p4*T_hundreds_powm3;
    *B12_CH4_out = B12_CH4;
    *dB12_CH4_dT_out = dB12_CH4_dT;
    *d2B12_CH4_dT2_out = d2B12_CH4_dT2;
}

static void ideal_gas(mask active, int fluid, real T, real *restrict alpha_ideal_out, real *restrict
    dalpha_ideal_dT_out, real *restrict d2alpha_ideal_dT2_out)
{
    const double n_log = N_LOG_OF[fluid];
    const double T_ideal = T_IDEAL_OF[fluid];
    const real inverse_T = 1.0/T;
    const real tau_ideal = T_ideal*inverse_T;
    const double ideal_einstein_first = IDEAL_EINSTEIN_FIRST_OF[fluid];
    const double ideal_einstein_end = IDEAL_EINSTEIN_END_OF[fluid];
    const real T_powm2 = inverse_T*inverse_T;
    const real T_powm3 = T_powm2*inverse_T;
    real einstein_terms = spread(0.0);
    real deinstein_terms_dT = spread(0.0);
    real d2einstein_terms_dT2 = spread(0.0);
    for (int ideal_einstein_row = (int)row_at(ideal_einstein_first); ideal_einstein_row <
        (int)row_at(ideal_einstein_end); ideal_einstein_row++) {
        const double n_value = IDEAL_EINSTEIN_N_OF[ideal_einstein_row];
        const double t = IDEAL_EINSTEIN_T_OF[ideal_einstein_row];
        const double Tc = IDEAL_EINSTEIN_TC_OF[ideal_einstein_row];
        const real tau_ideal_2 = Tc*inverse_T;
        const real vibration_exp = lane_exp(-t*tau_ideal_2);
        const real vibration_sum = 1.0 - vibration_exp;
        const real vibration = lane_log(vibration_sum);
        const real dtau_ideal_dT = -Tc*T_powm2;
        const real inverse_vibration_sum = 1.0/vibration_sum;
        const real dvibration_dT = t*dtau_ideal_dT*inverse_vibration_sum*vibration_exp;
        const real dtau_ideal_dT_pow2 = dtau_ideal_dT*dtau_ideal_dT;
        const double t_pow2 = t*t;
        const real d2vibration_dT2 = 2.0*Tc*t*T_powm3*inverse_vibration_sum*vibration_exp - t_pow2*
            inverse_vibration_sum*inverse_vibration_sum*dtau_ideal_dT_pow2*lane_exp(-2.0*t*tau_ideal_2) -
            t_pow2*dtau_ideal_dT_pow2*inverse_vibration_sum*vibration_exp;
        einstein_terms += n_value*vibration;
        deinstein_terms_dT += n_value*dvibration_dT;
        d2einstein_terms_dT2 += n_value*d2vibration_dT2;
    }
    const double ideal_power_first = IDEAL_POWER_FIRST_OF[fluid];
    const double ideal_power_end = IDEAL_POWER_END_OF[fluid];
    real power_terms = spread(0.0);
    real dpower_terms_dT = spread(0.0);
    real d2power_terms_dT2 = spread(0.0);
    for (int ideal_power_row = (int)row_at(ideal_power_first); ideal_power_row <
        (int)row_at(ideal_power_end); ideal_power_row++) {
        const double Tc = IDEAL_POWER_TC_OF[ideal_power_row];
        const real tau_ideal_2 = Tc*inverse_T;
        const double t = IDEAL_POWER_T_OF[ideal_power_row];
        const double n_value = IDEAL_POWER_N_OF[ideal_power_row];
        const real dtau_ideal_dT = -Tc*T_powm2;
        const double t_minus_one = t - 1.0;
        const real power_terms_power = lane_pow(tau_ideal_2, spread(t_minus_one));
        const real d2tau_ideal_dT2 = 2.0*Tc*T_powm3;
        const real dtau_ideal_dT_pow2 = dtau_ideal_dT*dtau_ideal_dT;
        power_terms += n_value*lane_pow(tau_ideal_2, spread(t));
        dpower_terms_dT += n_value*t*dtau_ideal_dT*power_terms_power;
        d2power_terms_dT2 += n_value*t*d2tau_ideal_dT2*power_terms_power +
            n_value*t*t_minus_one*lane_pow(tau_ideal_2, spread(t - 2.0))*dtau_ideal_dT_pow2;
    }
    const real alpha_ideal = n_log*lane_log(tau_ideal) + einstein_terms + power_terms;
    const real dtau_ideal_dT = -T_ideal*T_powm2;
    const real inverse_tau_ideal = 1.0/tau_ideal;
    const real dalpha_ideal_dT = dtau_ideal_dT*inverse_tau_ideal*n_log + deinstein_terms_dT + dpower_terms_dT;
    const real d2alpha_ideal_dT2 = 2.0*T_ideal*T_powm3*inverse_tau_ideal*n_log - dtau_ideal_dT*dtau_ideal_dT*
        inverse_tau_ideal*inverse_tau_ideal*n_log + d2einstein_terms_dT2 + d2power_terms_dT2;
    *alpha_ideal_out = alpha_ideal;
    *dalpha_ideal_dT_out = dalpha_ideal_dT;
    *d2alpha_ideal_dT2_out = d2alpha_ideal_dT2;
}

static mask fugacity_coefficients_kernel(int n, const int *species, const real *restrict in, real *restrict
    out)
{
    const mask active = every(1);
    const int *gases = species;
    species += n;
    const real *y = in;
    in += n;
    const real *kij = in;
    in += n*n;
    const real T = *in++;
    const real P = *in++;
    const real phase = *in++;
    const mask if_absent = greater(phase, spread(0.0));
    real absent = spread(1.0);
    const mask taken = active & ~if_absent;
    if (any(taken)) {
        const mask active = taken;
        absent = where(active, spread(0.0), absent);
    }
    const real existence = where(greater(absent, spread(0.0)), spread(NAN), spread(1.0));
    real N = spread(0.0);
    for (int i = 0; i < n; i++) {
        N += y[i];
    }
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real inverse_P = 1.0/P;
    const real V_ideal = N*RT*inverse_P;
    const real B12_CO2 = co2_water_virial(active, T);
    const real B12_N2 = n2_water_virial(active, T);
    const real B12_H2 = h2_water_virial(active, T);
    const real B12_CH4 = ch4_water_virial(active, T);
    double is_water[MOST];
    real B_with_water[MOST];
    for (int i = 0; i < n; i++) {
        B_with_water[i] = (gases[i] == GASSOL_CO2 ? B12_CO2 : (gases[i] == GASSOL_H2O ? spread(0.0) :
            (gases[i] == GASSOL_D2O ? spread(0.0) : (gases[i] == GASSOL_N2 ? B12_N2 : (gases[i] == GASSOL_O2
            ? spread(0.0) : (gases[i] == GASSOL_H2 ? B12_H2 : (gases[i] == GASSOL_CH4 ? B12_CH4 :
            spread((gases[i] == GASSOL_AR ? 0.0 : (gases[i] == GASSOL_CO ? 0.0 : NAN))))))))));
        is_water[i] = IS_WATER_OF[gases[i]];
    }
    real B_co2, C_co2;
    co2_virial(active, T, &B_co2, &C_co2);
    real B_h2o, C_h2o;
    h2o_virial(active, T, &B_h2o, &C_h2o);
    real B_d2o, C_d2o;
    d2o_virial(active, T, &B_d2o, &C_d2o);
    real B_n2, C_n2;
    n2_virial(active, T, &B_n2, &C_n2);
    real B_o2, C_o2;
    o2_virial(active, T, &B_o2, &C_o2);
    real B_h2, C_h2;
    h2_virial(active, T, &B_h2, &C_h2);
    real B_ch4, C_ch4;
    ch4_virial(active, T, &B_ch4, &C_ch4);
    real B_ar, C_ar;
    ar_virial(active, T, &B_ar, &C_ar);
    real B_co, C_co;
    co_virial(active, T, &B_co, &C_co);
    double has_cross[MOST];
    real B_pure[MOST];
    for (int i = 0; i < n; i++) {
        B_pure[i] = (gases[i] == GASSOL_CO2 ? B_co2 : (gases[i] == GASSOL_H2O ? B_h2o : (gases[i] ==
            GASSOL_D2O ? B_d2o : (gases[i] == GASSOL_N2 ? B_n2 : (gases[i] == GASSOL_O2 ? B_o2 : (gases[i] ==
            GASSOL_H2 ? B_h2 : (gases[i] == GASSOL_CH4 ? B_ch4 : (gases[i] == GASSOL_AR ? B_ar : (gases[i] ==
            GASSOL_CO ? B_co : spread(NAN))))))))));
        has_cross[i] = HAS_CROSS_OF[gases[i]];
    }
    real B_hat_row[MOST];
    for (int i = 0; i < n; i++) {
        B_hat_row[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            B_hat_row[i] += (1.0 - kij[i*n + j])*(B_with_water[i]*is_water[j] + is_water[i]*B_with_water[j] +
                0.5*(B_pure[i] + B_pure[j])*(1.0 - has_cross[i]*is_water[j] - is_water[i]*has_cross[j]))*y[j];
        }
    }
    real B_hat = spread(0.0);
    for (int i = 0; i < n; i++) {
        B_hat += B_hat_row[i]*y[i];
    }
    real C_pure[MOST], cbrt_C[MOST];
    for (int i = 0; i < n; i++) {
        C_pure[i] = (gases[i] == GASSOL_CO2 ? C_co2 : (gases[i] == GASSOL_H2O ? C_h2o : (gases[i] ==
            GASSOL_D2O ? C_d2o : (gases[i] == GASSOL_N2 ? C_n2 : (gases[i] == GASSOL_O2 ? C_o2 : (gases[i] ==
            GASSOL_H2 ? C_h2 : (gases[i] == GASSOL_CH4 ? C_ch4 : (gases[i] == GASSOL_AR ? C_ar : (gases[i] ==
            GASSOL_CO ? C_co : spread(NAN))))))))));
        cbrt_C[i] = lane_cbrt(C_pure[i]);
    }
    real C_root = spread(0.0);
    for (int i = 0; i < n; i++) {
        C_root += cbrt_C[i]*y[i];
    }
    const real C_root_pow3 = C_root*C_root*C_root;
    const real Z_root = compressibility_factor(active, V_ideal, N, B_hat, C_root_pow3);
    real ln_phi[MOST];
    component_ln_phi(active, n, Z_root, V_ideal, B_hat_row, C_root, cbrt_C, ln_phi);
    double V_critical[MOST];
    for (int i = 0; i < n; i++) {
        V_critical[i] = V_CRITICAL_OF[gases[i]];
    }
    real critical_volume = spread(0.0);
    for (int i = 0; i < n; i++) {
        critical_volume += V_critical[i]*y[i];
    }
    double sqrt_a_c[MOST], inverse_sqrt_Tc[MOST], kappa_pr[MOST];
    real sqrt_Tr[MOST], sqrt_alpha[MOST], sqrt_a[MOST];
    for (int i = 0; i < n; i++) {
        sqrt_a_c[i] = SQRT_A_C_OF[gases[i]];
        inverse_sqrt_Tc[i] = INVERSE_SQRT_TC_OF[gases[i]];
        sqrt_Tr[i] = lane_sqrt(T)*inverse_sqrt_Tc[i];
        kappa_pr[i] = KAPPA_PR_OF[gases[i]];
        sqrt_alpha[i] = lane_abs((sqrt_Tr[i] - 1.0)*kappa_pr[i] - 1.0);
        sqrt_a[i] = sqrt_a_c[i]*sqrt_alpha[i];
    }
    real a_mix_row[MOST];
    for (int i = 0; i < n; i++) {
        a_mix_row[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            a_mix_row[i] += sqrt_a[j]*y[j];
        }
    }
    real a_mix = spread(0.0);
    for (int i = 0; i < n; i++) {
        a_mix += a_mix_row[i]*sqrt_a[i]*y[i];
    }
    const real a_over_RT = a_mix/RT;
    const real V_ideal_2 = 1.1*N*RT*inverse_P;
    const real inverse_V_ideal = 1.0/V_ideal_2;
    const real A_star = a_over_RT*inverse_V_ideal/N;
    double covolume[MOST];
    for (int i = 0; i < n; i++) {
        covolume[i] = COVOLUME_OF[gases[i]];
    }
    real b_mix = spread(0.0);
    for (int i = 0; i < n; i++) {
        b_mix += covolume[i]*y[i];
    }
    const real B_star = b_mix*inverse_V_ideal;
    const real inverse_B_star = 1.0/B_star;
    const mask if_condenses = (equal(phase, spread(0.0))) & (less(spread(5.87735994861028),
        A_star*inverse_B_star));
    real condenses = spread(0.0);
    const mask taken_2 = active & if_condenses;
    if (any(taken_2)) {
        const mask active = taken_2;
        const real Z_root_at_V_ideal = compressibility_factor_for_fugacity_coefficients(active, V_ideal_2, N,
            b_mix, a_over_RT);
        condenses = where(active, where(less(Z_root_at_V_ideal*inverse_B_star, spread(3.9513730355914416)),
            spread(1.0), spread(0.0)), condenses);
    }
    real offenders = spread(0.0);
    for (int i = 0; i < n; i++) {
        offenders += where(less(y[i], spread(0.0)), spread(1.0), spread(0.0));
    }
    for (int i = 0; i < n; i++) {
        *out++ = existence*lane_exp(ln_phi[i]);
    }
    *out++ = Z_root*existence;
    return greater(where(greater(critical_volume*P/(R*Z_root*T), spread(1.5)), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where((greater(condenses, spread(0.0))) | (greater(offenders, spread(0.0))) |
        (greater(lane_abs(N - 1.0), spread(0.001))) | ((unequal(phase, spread(-1.0))) & (unequal(phase,
        spread(0.0))) & (unequal(phase, spread(1.0)))), spread(1.0), spread(0.0)), spread(0.0));
}

static mask density_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int fluid = *species++;
    const real T = *in++;
    const real P = *in++;
    const real phase = *in++;
    const double M = M_OF[fluid];
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real inverse_P = 1.0/P;
    const double sqrt_a_c1 = SQRT_A_C_OF[fluid];
    const double inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF[fluid];
    const real sqrt_Tr1 = lane_sqrt(T)*inverse_sqrt_Tc1;
    const double kappa_pr1 = KAPPA_PR_OF[fluid];
    const real sqrt_alpha1 = lane_abs((sqrt_Tr1 - 1.0)*kappa_pr1 - 1.0);
    const real sqrt_a1 = sqrt_a_c1*sqrt_alpha1;
    const real a_over_RT = sqrt_a1*sqrt_a1/RT;
    const real V_ideal = 1.1*RT*inverse_P;
    const real inverse_V_ideal = 1.0/V_ideal;
    const real A_star = a_over_RT*inverse_V_ideal;
    const double covolume1 = COVOLUME_OF[fluid];
    const real B_star = covolume1*inverse_V_ideal;
    const real inverse_B_star = 1.0/B_star;
    const mask if_absent = greater(phase, spread(0.0));
    real absent = where(less(spread(5.87735994861028), A_star*inverse_B_star), spread(1.0), spread(0.0));
    const mask taken = active & ~if_absent;
    if (any(taken)) {
        const mask active = taken;
        absent = where(active, spread(0.0), absent);
    }
    const real existence = where(greater(absent, spread(0.0)), spread(NAN), spread(1.0));
    const real V_ideal_2 = RT*inverse_P;
    const double has_cross1 = HAS_CROSS_OF[fluid];
    const double is_water1 = IS_WATER_OF[fluid];
    real B_co2, C_co2;
    co2_virial(active, T, &B_co2, &C_co2);
    real B_h2o, C_h2o;
    h2o_virial(active, T, &B_h2o, &C_h2o);
    real B_d2o, C_d2o;
    d2o_virial(active, T, &B_d2o, &C_d2o);
    real B_n2, C_n2;
    n2_virial(active, T, &B_n2, &C_n2);
    real B_o2, C_o2;
    o2_virial(active, T, &B_o2, &C_o2);
    real B_h2, C_h2;
    h2_virial(active, T, &B_h2, &C_h2);
    real B_ch4, C_ch4;
    ch4_virial(active, T, &B_ch4, &C_ch4);
    real B_ar, C_ar;
    ar_virial(active, T, &B_ar, &C_ar);
    real B_co, C_co;
    co_virial(active, T, &B_co, &C_co);
    const real B_pure1 = (fluid == GASSOL_CO2 ? B_co2 : (fluid == GASSOL_H2O ? B_h2o : (fluid == GASSOL_D2O ?
        B_d2o : (fluid == GASSOL_N2 ? B_n2 : (fluid == GASSOL_O2 ? B_o2 : (fluid == GASSOL_H2 ? B_h2 : (fluid
        == GASSOL_CH4 ? B_ch4 : (fluid == GASSOL_AR ? B_ar : (fluid == GASSOL_CO ? B_co :
        spread(NAN))))))))));
    const real B12_CO2 = co2_water_virial(active, T);
    const real B12_N2 = n2_water_virial(active, T);
    const real B12_H2 = h2_water_virial(active, T);
    const real B12_CH4 = ch4_water_virial(active, T);
    const real B_with_water1 = (fluid == GASSOL_CO2 ? B12_CO2 : (fluid == GASSOL_H2O ? spread(0.0) : (fluid
        == GASSOL_D2O ? spread(0.0) : (fluid == GASSOL_N2 ? B12_N2 : (fluid == GASSOL_O2 ? spread(0.0) :
        (fluid == GASSOL_H2 ? B12_H2 : (fluid == GASSOL_CH4 ? B12_CH4 : spread((fluid == GASSOL_AR ? 0.0 :
        (fluid == GASSOL_CO ? 0.0 : NAN))))))))));
    const real B_hat_row1 = (1.0 - 2.0*has_cross1*is_water1)*B_pure1 + 2.0*B_with_water1*is_water1;
    const real C_pure1 = (fluid == GASSOL_CO2 ? C_co2 : (fluid == GASSOL_H2O ? C_h2o : (fluid == GASSOL_D2O ?
        C_d2o : (fluid == GASSOL_N2 ? C_n2 : (fluid == GASSOL_O2 ? C_o2 : (fluid == GASSOL_H2 ? C_h2 : (fluid
        == GASSOL_CH4 ? C_ch4 : (fluid == GASSOL_AR ? C_ar : (fluid == GASSOL_CO ? C_co :
        spread(NAN))))))))));
    const real cbrt_C1 = lane_cbrt(C_pure1);
    const real cbrt_C1_pow3 = cbrt_C1*cbrt_C1*cbrt_C1;
    const real Z_root = compressibility_factor_for_density(active, V_ideal_2, B_hat_row1, cbrt_C1_pow3);
    const real inverse_Z_root = 1.0/Z_root;
    const real rho_r_RT = 1000.0*R*T;
    const real inverse_rho_r_RT = 1.0/rho_r_RT;
    real P_freezing, P_thawing;
    if (fluid == GASSOL_D2O) {
        const real T_over_T_III = 0.003930585853821512*T;
        const real T_over_T_III_pow2 = T_over_T_III*T_over_T_III;
        const real T_over_T_III_pow4 = T_over_T_III_pow2*T_over_T_III_pow2;
        const real T_over_T_III_pow8 = T_over_T_III_pow4*T_over_T_III_pow4;
        const real T_over_T_III_pow16 = T_over_T_III_pow8*T_over_T_III_pow8;
        const real P_ice_III = 43843460.89 + 178566539.11*T_over_T_III_pow16*T_over_T_III_pow16*T_over_T_III;
        const real T_over_T_V = 0.003866064076145998*T;
        const real T_over_T_V_pow3 = T_over_T_V*T_over_T_V*T_over_T_V;
        const real P_ice_V = 450939849.72*T_over_T_V_pow3*T_over_T_V_pow3*T_over_T_V*lane_exp(0.6*
            lane_log(T_over_T_V)) - 98749849.72;
        const real T_over_T_VI = 0.0036264995575670538*T;
        const real T_over_T_VI_pow2 = T_over_T_VI*T_over_T_VI;
        const real P_ice_VI = 809676777.78*T_over_T_VI_pow2*T_over_T_VI_pow2 - 175146777.78;
        const real P_high = lane_minimum(where(greater(spread(258.661), T), P_ice_III,
            where(greater(spread(275.748), T), P_ice_V, P_ice_VI)), spread(1200000000.0));
        const real T_over_T_Ih = 0.003610512367810116*T;
        const real T_over_T_Ih_pow2 = T_over_T_Ih*T_over_T_Ih;
        const real T_over_T_Ih_pow4 = T_over_T_Ih_pow2*T_over_T_Ih_pow2;
        const real P_ice_Ih = 438204798.09 - 458153059.77*T_over_T_Ih_pow4*T_over_T_Ih_pow4*lane_exp(0.2*
            lane_log(T_over_T_Ih)) + 19948923.27*lane_sqrt(T_over_T_Ih)*T_over_T_Ih*T_over_T_Ih_pow4;
        const real P_low = where(greater(spread(276.969), T), P_ice_Ih, spread(0.0));
        P_freezing = where(less(P_high, spread(1200000000.0)), P_high, P);
        P_thawing = P_low;
    } else if (fluid == GASSOL_H2O) {
        const real T_over_T_III = 0.0039814464594987355*T;
        const real T_over_T_III_pow3 = T_over_T_III*T_over_T_III*T_over_T_III;
        const real T_over_T_III_pow7 = T_over_T_III_pow3*T_over_T_III_pow3*T_over_T_III;
        const real T_over_T_III_pow15 = T_over_T_III_pow7*T_over_T_III_pow7*T_over_T_III;
        const real T_over_T_III_pow30 = T_over_T_III_pow15*T_over_T_III_pow15;
        const real P_ice_III = 146007045.432 + 62558954.568*T_over_T_III_pow30*T_over_T_III_pow30;
        const real T_over_T_V = 0.0039037491606939306*T;
        const real T_over_T_V_pow2 = T_over_T_V*T_over_T_V;
        const real T_over_T_V_pow4 = T_over_T_V_pow2*T_over_T_V_pow2;
        const real P_ice_V = 415642221.0*T_over_T_V_pow4*T_over_T_V_pow4 - 65542221.0;
        const real T_over_T_VI = 0.0036588489261278404*T;
        const real T_over_T_VI_pow2 = T_over_T_VI*T_over_T_VI;
        const real P_ice_VI = 679678224.0*T_over_T_VI_pow2*T_over_T_VI_pow2*lane_exp(0.6*
            lane_log(T_over_T_VI)) - 47278224.0;
        const real P_high = lane_minimum(where(greater(spread(256.164), T), P_ice_III,
            where(greater(spread(273.31), T), P_ice_V, P_ice_VI)), spread(1000000000.0));
        const real T_over_T_Ih = 0.0036608581051398447*T;
        const real sqrt_T_over_T_Ih = lane_sqrt(T_over_T_Ih);
        const real T_over_T_Ih_pow0p75 = lane_sqrt(sqrt_T_over_T_Ih)*sqrt_T_over_T_Ih;
        const real T_over_T_Ih_pow3 = T_over_T_Ih*T_over_T_Ih*T_over_T_Ih;
        const real T_over_T_Ih_pow6 = T_over_T_Ih_pow3*T_over_T_Ih_pow3;
        const real T_over_T_Ih_pow12 = T_over_T_Ih_pow6*T_over_T_Ih_pow6;
        const real T_over_T_Ih_pow25 = T_over_T_Ih_pow12*T_over_T_Ih_pow12*T_over_T_Ih;
        const real T_over_T_Ih_pow51 = T_over_T_Ih_pow25*T_over_T_Ih_pow25*T_over_T_Ih;
        const real P_ice_Ih = 782646298.1766065 - 49433088.6484463*T_over_T_Ih_pow0p75*T_over_T_Ih_pow25 -
            731170722.51409*T_over_T_Ih_pow3 - 2041875.3570702*T_over_T_Ih_pow51*T_over_T_Ih_pow51*
            T_over_T_Ih*T_over_T_Ih_pow0p75;
        const real P_low = where(greater(spread(273.15), T), P_ice_Ih, spread(0.0));
        P_freezing = where(less(P_high, spread(1000000000.0)), P_high, P);
        P_thawing = P_low;
    } else if (fluid == GASSOL_CO2) {
        const real above_triple = 0.004616975696239935*T - 1.0;
        const real P_melting = 517950.0 + 1012871425.05*above_triple +
            1064625144.435*above_triple*above_triple;
        const real P_high = lane_minimum(P_melting, spread(800000000.0));
        P_freezing = where(less(P_high, spread(800000000.0)), P_high, P);
        P_thawing = spread(0.0);
    } else {
        P_freezing = P;
        P_thawing = P;
    }
    const double T_fluid = T_FLUID_OF[fluid];
    const double V_critical1 = V_CRITICAL_OF[fluid];
    const real density = 1000.0*M*inverse_Z_root*inverse_rho_r_RT*P;
    const mask if_condenses = (equal(phase, spread(0.0))) & (less(spread(5.87735994861028),
        A_star*inverse_B_star));
    real condenses = spread(0.0);
    const mask taken_2 = active & if_condenses;
    if (any(taken_2)) {
        const mask active = taken_2;
        const real Z_root_at_V_ideal = compressibility_factor_for_density_2(active, V_ideal,
            spread(covolume1), a_over_RT);
        condenses = where(active, where(less(Z_root_at_V_ideal*inverse_B_star, spread(3.9513730355914416)),
            spread(1.0), spread(0.0)), condenses);
    }
    *out++ = 1000.0*M*existence*inverse_Z_root*inverse_rho_r_RT*P;
    return greater(where((greater(P, P_freezing)) | (less(P, P_thawing)) | ((every(T_fluid > 0.0)) & (less(T,
        spread(T_fluid)))) | (greater(V_critical1*density/M, spread(1.5))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where((greater(condenses, spread(0.0))) | ((unequal(phase, spread(-1.0))) &
        (unequal(phase, spread(0.0))) & (unequal(phase, spread(1.0)))), spread(1.0), spread(0.0)),
        spread(0.0));
}

static mask properties_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int fluid = *species++;
    const real T = *in++;
    const real density = *in++;
    const double has_cross1 = HAS_CROSS_OF[fluid];
    const double is_water1 = IS_WATER_OF[fluid];
    const double B_hat_row1_sum = 1.0 - 2.0*has_cross1*is_water1;
    real B_co2, dB_dT_co2, d2B_dT2_co2, C_co2, dC_dT_co2, d2C_dT2_co2;
    co2_virial_dT2(active, T, &B_co2, &dB_dT_co2, &d2B_dT2_co2, &C_co2, &dC_dT_co2, &d2C_dT2_co2);
    real B_h2o, dB_dT_h2o, d2B_dT2_h2o, C_h2o, dC_dT_h2o, d2C_dT2_h2o;
    h2o_virial_dT2(active, T, &B_h2o, &dB_dT_h2o, &d2B_dT2_h2o, &C_h2o, &dC_dT_h2o, &d2C_dT2_h2o);
    real B_d2o, dB_dT_d2o, d2B_dT2_d2o, C_d2o, dC_dT_d2o, d2C_dT2_d2o;
    d2o_virial_dT2(active, T, &B_d2o, &dB_dT_d2o, &d2B_dT2_d2o, &C_d2o, &dC_dT_d2o, &d2C_dT2_d2o);
    real B_n2, dB_dT_n2, d2B_dT2_n2, C_n2, dC_dT_n2, d2C_dT2_n2;
    n2_virial_dT2(active, T, &B_n2, &dB_dT_n2, &d2B_dT2_n2, &C_n2, &dC_dT_n2, &d2C_dT2_n2);
    real B_o2, dB_dT_o2, d2B_dT2_o2, C_o2, dC_dT_o2, d2C_dT2_o2;
    o2_virial_dT2(active, T, &B_o2, &dB_dT_o2, &d2B_dT2_o2, &C_o2, &dC_dT_o2, &d2C_dT2_o2);
    real B_h2, dB_dT_h2, d2B_dT2_h2, C_h2, dC_dT_h2, d2C_dT2_h2;
    h2_virial_dT2(active, T, &B_h2, &dB_dT_h2, &d2B_dT2_h2, &C_h2, &dC_dT_h2, &d2C_dT2_h2);
    real B_ch4, dB_dT_ch4, d2B_dT2_ch4, C_ch4, dC_dT_ch4, d2C_dT2_ch4;
    ch4_virial_dT2(active, T, &B_ch4, &dB_dT_ch4, &d2B_dT2_ch4, &C_ch4, &dC_dT_ch4, &d2C_dT2_ch4);
    real B_ar, dB_dT_ar, d2B_dT2_ar, C_ar, dC_dT_ar, d2C_dT2_ar;
    ar_virial_dT2(active, T, &B_ar, &dB_dT_ar, &d2B_dT2_ar, &C_ar, &dC_dT_ar, &d2C_dT2_ar);
    real B_co, dB_dT_co, d2B_dT2_co, C_co, dC_dT_co, d2C_dT2_co;
    co_virial_dT2(active, T, &B_co, &dB_dT_co, &d2B_dT2_co, &C_co, &dC_dT_co, &d2C_dT2_co);
    const real B_pure1 = (fluid == GASSOL_CO2 ? B_co2 : (fluid == GASSOL_H2O ? B_h2o : (fluid == GASSOL_D2O ?
        B_d2o : (fluid == GASSOL_N2 ? B_n2 : (fluid == GASSOL_O2 ? B_o2 : (fluid == GASSOL_H2 ? B_h2 : (fluid
        == GASSOL_CH4 ? B_ch4 : (fluid == GASSOL_AR ? B_ar : (fluid == GASSOL_CO ? B_co :
        spread(NAN))))))))));
    real B12_CO2, dB12_CO2_dT, d2B12_CO2_dT2;
    co2_water_virial_dT2(active, T, &B12_CO2, &dB12_CO2_dT, &d2B12_CO2_dT2);
    real B12_N2, dB12_N2_dT, d2B12_N2_dT2;
    n2_water_virial_dT2(active, T, &B12_N2, &dB12_N2_dT, &d2B12_N2_dT2);
    real B12_H2, dB12_H2_dT, d2B12_H2_dT2;
    h2_water_virial_dT2(active, T, &B12_H2, &dB12_H2_dT, &d2B12_H2_dT2);
    real B12_CH4, dB12_CH4_dT, d2B12_CH4_dT2;
    ch4_water_virial_dT2(active, T, &B12_CH4, &dB12_CH4_dT, &d2B12_CH4_dT2);
    const real B_with_water1 = (fluid == GASSOL_CO2 ? B12_CO2 : (fluid == GASSOL_H2O ? spread(0.0) : (fluid
        == GASSOL_D2O ? spread(0.0) : (fluid == GASSOL_N2 ? B12_N2 : (fluid == GASSOL_O2 ? spread(0.0) :
        (fluid == GASSOL_H2 ? B12_H2 : (fluid == GASSOL_CH4 ? B12_CH4 : spread((fluid == GASSOL_AR ? 0.0 :
        (fluid == GASSOL_CO ? 0.0 : NAN))))))))));
    const real B_hat_row1 = B_hat_row1_sum*B_pure1 + 2.0*B_with_water1*is_water1;
    const real C_pure1 = (fluid == GASSOL_CO2 ? C_co2 : (fluid == GASSOL_H2O ? C_h2o : (fluid == GASSOL_D2O ?
        C_d2o : (fluid == GASSOL_N2 ? C_n2 : (fluid == GASSOL_O2 ? C_o2 : (fluid == GASSOL_H2 ? C_h2 : (fluid
        == GASSOL_CH4 ? C_ch4 : (fluid == GASSOL_AR ? C_ar : (fluid == GASSOL_CO ? C_co :
        spread(NAN))))))))));
    const real cbrt_C1 = lane_cbrt(C_pure1);
    const real cbrt_C1_pow2 = cbrt_C1*cbrt_C1;
    const real cbrt_C1_pow3 = cbrt_C1*cbrt_C1_pow2;
    const double M = M_OF[fluid];
    const double inverse_M = 1.0/M;
    const real delta = 0.001*inverse_M*density;
    const real dF_ddelta = 1000.0*B_hat_row1 + 1000000.0*cbrt_C1_pow3*delta;
    const real Z = 1.0 + dF_ddelta*delta;
    const double R = 8.31446261815324;
    const real rho_r_RT = 1000.0*R*T;
    const real pressure = Z*delta*rho_r_RT;
    const real inverse_delta = 1.0/delta;
    const real molar_volume = 0.001*inverse_delta;
    const real delta_pow2 = delta*delta;
    const real F = 1000.0*B_hat_row1*delta + 500000.0*cbrt_C1_pow3*delta_pow2;
    const real ln_fugacity = F - 1.0 + Z + lane_log(delta*rho_r_RT);
    const real fugacity = lane_exp(ln_fugacity);
    const real dB_pure1_dT = (fluid == GASSOL_CO2 ? dB_dT_co2 : (fluid == GASSOL_H2O ? dB_dT_h2o : (fluid ==
        GASSOL_D2O ? dB_dT_d2o : (fluid == GASSOL_N2 ? dB_dT_n2 : (fluid == GASSOL_O2 ? dB_dT_o2 : (fluid ==
        GASSOL_H2 ? dB_dT_h2 : (fluid == GASSOL_CH4 ? dB_dT_ch4 : (fluid == GASSOL_AR ? dB_dT_ar : (fluid ==
        GASSOL_CO ? dB_dT_co : spread(0.0))))))))));
    const real dB_with_water1_dT = (fluid == GASSOL_CO2 ? dB12_CO2_dT : (fluid == GASSOL_H2O ? spread(0.0) :
        (fluid == GASSOL_D2O ? spread(0.0) : (fluid == GASSOL_N2 ? dB12_N2_dT : (fluid == GASSOL_O2 ?
        spread(0.0) : (fluid == GASSOL_H2 ? dB12_H2_dT : (fluid == GASSOL_CH4 ? dB12_CH4_dT :
        spread(0.0))))))));
    const real dB_hat_row1_dT = B_hat_row1_sum*dB_pure1_dT + 2.0*dB_with_water1_dT*is_water1;
    const real inverse_cbrt_C1 = 1.0/cbrt_C1;
    const real cbrt_C1_powm2 = inverse_cbrt_C1*inverse_cbrt_C1;
    const real dC_pure1_dT = (fluid == GASSOL_CO2 ? dC_dT_co2 : (fluid == GASSOL_H2O ? dC_dT_h2o : (fluid ==
        GASSOL_D2O ? dC_dT_d2o : (fluid == GASSOL_N2 ? dC_dT_n2 : (fluid == GASSOL_O2 ? dC_dT_o2 : (fluid ==
        GASSOL_H2 ? dC_dT_h2 : (fluid == GASSOL_CH4 ? dC_dT_ch4 : (fluid == GASSOL_AR ? dC_dT_ar : (fluid ==
        GASSOL_CO ? dC_dT_co : spread(0.0))))))))));
    const real dcbrt_C1_dT = 0.3333333333333333*cbrt_C1_powm2*dC_pure1_dT;
    const real dC_hat_dT = 3.0*cbrt_C1_pow2*dcbrt_C1_dT;
    const real d2F_ddelta_dT = 1000.0*dB_hat_row1_dT + 1000000.0*dC_hat_dT*delta;
    const real dZ_dT = d2F_ddelta_dT*delta;
    const real dZ_ddelta = 1000000.0*cbrt_C1_pow3*delta + dF_ddelta;
    const real inverse_dpressure_ddelta = 1.0/(Z*rho_r_RT + dZ_ddelta*delta*rho_r_RT);
    const real ddelta_dT = -(1000.0*R*Z*delta + dZ_dT*delta*rho_r_RT)*inverse_dpressure_ddelta;
    const real expansivity = -ddelta_dT*inverse_delta;
    const real compressibility = inverse_delta*inverse_dpressure_ddelta;
    const real T_pow2 = T*T;
    const real d2B_pure1_dT2 = (fluid == GASSOL_CO2 ? d2B_dT2_co2 : (fluid == GASSOL_H2O ? d2B_dT2_h2o :
        (fluid == GASSOL_D2O ? d2B_dT2_d2o : (fluid == GASSOL_N2 ? d2B_dT2_n2 : (fluid == GASSOL_O2 ?
        d2B_dT2_o2 : (fluid == GASSOL_H2 ? d2B_dT2_h2 : (fluid == GASSOL_CH4 ? d2B_dT2_ch4 : (fluid ==
        GASSOL_AR ? d2B_dT2_ar : (fluid == GASSOL_CO ? d2B_dT2_co : spread(0.0))))))))));
    const real d2B_with_water1_dT2 = (fluid == GASSOL_CO2 ? d2B12_CO2_dT2 : (fluid == GASSOL_H2O ?
        spread(0.0) : (fluid == GASSOL_D2O ? spread(0.0) : (fluid == GASSOL_N2 ? d2B12_N2_dT2 : (fluid ==
        GASSOL_O2 ? spread(0.0) : (fluid == GASSOL_H2 ? d2B12_H2_dT2 : (fluid == GASSOL_CH4 ? d2B12_CH4_dT2 :
        spread(0.0))))))));
    const real d2C_pure1_dT2 = (fluid == GASSOL_CO2 ? d2C_dT2_co2 : (fluid == GASSOL_H2O ? d2C_dT2_h2o :
        (fluid == GASSOL_D2O ? d2C_dT2_d2o : (fluid == GASSOL_N2 ? d2C_dT2_n2 : (fluid == GASSOL_O2 ?
        d2C_dT2_o2 : (fluid == GASSOL_H2 ? d2C_dT2_h2 : (fluid == GASSOL_CH4 ? d2C_dT2_ch4 : (fluid ==
        GASSOL_AR ? d2C_dT2_ar : (fluid == GASSOL_CO ? d2C_dT2_co : spread(0.0))))))))));
    const real d2cbrt_C1_dT2 = 0.3333333333333333*cbrt_C1_powm2*d2C_pure1_dT2 - 0.2222222222222222*
        dC_pure1_dT*dC_pure1_dT*cbrt_C1_powm2*cbrt_C1_powm2*inverse_cbrt_C1;
    const real d2F_dT2 = 1000.0*(B_hat_row1_sum*d2B_pure1_dT2 + 2.0*d2B_with_water1_dT2*is_water1)*delta +
        500000.0*(3.0*cbrt_C1_pow2*d2cbrt_C1_dT2 + 6.0*dcbrt_C1_dT*dcbrt_C1_dT*cbrt_C1)*delta_pow2;
    real alpha_ideal, dalpha_ideal_dT, d2alpha_ideal_dT2;
    ideal_gas(active, fluid, T, &alpha_ideal, &dalpha_ideal_dT, &d2alpha_ideal_dT2);
    const real dmolar_energy_dT = (-T_pow2*d2F_dT2 - T_pow2*d2alpha_ideal_dT2 -
        2.0*(1000.0*dB_hat_row1_dT*delta + 500000.0*dC_hat_dT*delta_pow2)*T - 2.0*dalpha_ideal_dT*T)*R;
    const real cp = (R*dZ_ddelta*T + (-R*T_pow2*d2F_ddelta_dT))*ddelta_dT + (R*Z + R*dZ_dT*T +
        dmolar_energy_dT);
    const real inverse_compressibility = 1.0/compressibility;
    const real speed_of_sound = lane_sqrt(cp*inverse_M*inverse_compressibility*molar_volume/dmolar_energy_dT);
    const real internal_pressure = dZ_dT*delta*rho_r_RT*T;
    const real hildebrand = 0.001*lane_sqrt(internal_pressure);
    real P_freezing, P_thawing;
    if (fluid == GASSOL_D2O) {
        const real T_over_T_III = 0.003930585853821512*T;
        const real T_over_T_III_pow2 = T_over_T_III*T_over_T_III;
        const real T_over_T_III_pow4 = T_over_T_III_pow2*T_over_T_III_pow2;
        const real T_over_T_III_pow8 = T_over_T_III_pow4*T_over_T_III_pow4;
        const real T_over_T_III_pow16 = T_over_T_III_pow8*T_over_T_III_pow8;
        const real P_ice_III = 43843460.89 + 178566539.11*T_over_T_III_pow16*T_over_T_III_pow16*T_over_T_III;
        const real T_over_T_V = 0.003866064076145998*T;
        const real T_over_T_V_pow3 = T_over_T_V*T_over_T_V*T_over_T_V;
        const real P_ice_V = 450939849.72*T_over_T_V_pow3*T_over_T_V_pow3*T_over_T_V*lane_exp(0.6*
            lane_log(T_over_T_V)) - 98749849.72;
        const real T_over_T_VI = 0.0036264995575670538*T;
        const real T_over_T_VI_pow2 = T_over_T_VI*T_over_T_VI;
        const real P_ice_VI = 809676777.78*T_over_T_VI_pow2*T_over_T_VI_pow2 - 175146777.78;
        const real P_high = lane_minimum(where(greater(spread(258.661), T), P_ice_III,
            where(greater(spread(275.748), T), P_ice_V, P_ice_VI)), spread(1200000000.0));
        const real T_over_T_Ih = 0.003610512367810116*T;
        const real T_over_T_Ih_pow2 = T_over_T_Ih*T_over_T_Ih;
        const real T_over_T_Ih_pow4 = T_over_T_Ih_pow2*T_over_T_Ih_pow2;
        const real P_ice_Ih = 438204798.09 - 458153059.77*T_over_T_Ih_pow4*T_over_T_Ih_pow4*lane_exp(0.2*
            lane_log(T_over_T_Ih)) + 19948923.27*lane_sqrt(T_over_T_Ih)*T_over_T_Ih*T_over_T_Ih_pow4;
        const real P_low = where(greater(spread(276.969), T), P_ice_Ih, spread(0.0));
        P_freezing = where(less(P_high, spread(1200000000.0)), 1.0001*P_high, pressure);
        P_thawing = 0.9999000099990001*P_low;
    } else if (fluid == GASSOL_H2O) {
        const real T_over_T_III = 0.0039814464594987355*T;
        const real T_over_T_III_pow3 = T_over_T_III*T_over_T_III*T_over_T_III;
        const real T_over_T_III_pow7 = T_over_T_III_pow3*T_over_T_III_pow3*T_over_T_III;
        const real T_over_T_III_pow15 = T_over_T_III_pow7*T_over_T_III_pow7*T_over_T_III;
        const real T_over_T_III_pow30 = T_over_T_III_pow15*T_over_T_III_pow15;
        const real P_ice_III = 146007045.432 + 62558954.568*T_over_T_III_pow30*T_over_T_III_pow30;
        const real T_over_T_V = 0.0039037491606939306*T;
        const real T_over_T_V_pow2 = T_over_T_V*T_over_T_V;
        const real T_over_T_V_pow4 = T_over_T_V_pow2*T_over_T_V_pow2;
        const real P_ice_V = 415642221.0*T_over_T_V_pow4*T_over_T_V_pow4 - 65542221.0;
        const real T_over_T_VI = 0.0036588489261278404*T;
        const real T_over_T_VI_pow2 = T_over_T_VI*T_over_T_VI;
        const real P_ice_VI = 679678224.0*T_over_T_VI_pow2*T_over_T_VI_pow2*lane_exp(0.6*
            lane_log(T_over_T_VI)) - 47278224.0;
        const real P_high = lane_minimum(where(greater(spread(256.164), T), P_ice_III,
            where(greater(spread(273.31), T), P_ice_V, P_ice_VI)), spread(1000000000.0));
        const real T_over_T_Ih = 0.0036608581051398447*T;
        const real sqrt_T_over_T_Ih = lane_sqrt(T_over_T_Ih);
        const real T_over_T_Ih_pow0p75 = lane_sqrt(sqrt_T_over_T_Ih)*sqrt_T_over_T_Ih;
        const real T_over_T_Ih_pow3 = T_over_T_Ih*T_over_T_Ih*T_over_T_Ih;
        const real T_over_T_Ih_pow6 = T_over_T_Ih_pow3*T_over_T_Ih_pow3;
        const real T_over_T_Ih_pow12 = T_over_T_Ih_pow6*T_over_T_Ih_pow6;
        const real T_over_T_Ih_pow25 = T_over_T_Ih_pow12*T_over_T_Ih_pow12*T_over_T_Ih;
        const real T_over_T_Ih_pow51 = T_over_T_Ih_pow25*T_over_T_Ih_pow25*T_over_T_Ih;
        const real P_ice_Ih = 782646298.1766065 - 49433088.6484463*T_over_T_Ih_pow0p75*T_over_T_Ih_pow25 -
            731170722.51409*T_over_T_Ih_pow3 - 2041875.3570702*T_over_T_Ih_pow51*T_over_T_Ih_pow51*
            T_over_T_Ih*T_over_T_Ih_pow0p75;
        const real P_low = where(greater(spread(273.15), T), P_ice_Ih, spread(0.0));
        P_freezing = where(less(P_high, spread(1000000000.0)), 1.0001*P_high, pressure);
        P_thawing = 0.9999000099990001*P_low;
    } else if (fluid == GASSOL_CO2) {
        const real above_triple = 0.004616975696239935*T - 1.0;
        const real P_melting = 517950.0 + 1012871425.05*above_triple +
            1064625144.435*above_triple*above_triple;
        const real P_high = lane_minimum(P_melting, spread(800000000.0));
        P_freezing = where(less(P_high, spread(800000000.0)), 1.0001*P_high, pressure);
        P_thawing = spread(0.0);
    } else {
        P_freezing = pressure;
        P_thawing = pressure;
    }
    const double V_critical1 = V_CRITICAL_OF[fluid];
    const double T_fluid = T_FLUID_OF[fluid];
    const real isotherm_slope = M*inverse_compressibility/(R*T*density);
    *out++ = pressure;
    *out++ = Z;
    *out++ = molar_volume;
    *out++ = fugacity;
    *out++ = expansivity;
    *out++ = compressibility;
    *out++ = dmolar_energy_dT;
    *out++ = cp;
    *out++ = speed_of_sound;
    *out++ = internal_pressure;
    *out++ = hildebrand;
    return greater(where((at_most(pressure, spread(0.0))) | (greater(pressure, P_freezing)) | (less(pressure,
        P_thawing)) | (greater(V_critical1*inverse_M*density, spread(1.5))) | ((every(T_fluid > 0.0)) &
        (less(T, spread(T_fluid)))), spread(1.0), spread(0.0)), spread(0.0)) |
        greater(where((greater(spread(0.5), Z)) | (less(isotherm_slope, spread(-1e-06))), spread(1.0),
        spread(0.0)), spread(0.0));
}

static mask caloric_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int fluid = *species++;
    const real T = *in++;
    const real density = *in++;
    const double R = 8.31446261815324;
    const double has_cross1 = HAS_CROSS_OF[fluid];
    const double is_water1 = IS_WATER_OF[fluid];
    const double B_hat_row1_sum = 1.0 - 2.0*has_cross1*is_water1;
    real B_co2, dB_dT_co2, d2B_dT2_co2, C_co2, dC_dT_co2, d2C_dT2_co2;
    co2_virial_dT2(active, T, &B_co2, &dB_dT_co2, &d2B_dT2_co2, &C_co2, &dC_dT_co2, &d2C_dT2_co2);
    real B_h2o, dB_dT_h2o, d2B_dT2_h2o, C_h2o, dC_dT_h2o, d2C_dT2_h2o;
    h2o_virial_dT2(active, T, &B_h2o, &dB_dT_h2o, &d2B_dT2_h2o, &C_h2o, &dC_dT_h2o, &d2C_dT2_h2o);
    real B_d2o, dB_dT_d2o, d2B_dT2_d2o, C_d2o, dC_dT_d2o, d2C_dT2_d2o;
    d2o_virial_dT2(active, T, &B_d2o, &dB_dT_d2o, &d2B_dT2_d2o, &C_d2o, &dC_dT_d2o, &d2C_dT2_d2o);
    real B_n2, dB_dT_n2, d2B_dT2_n2, C_n2, dC_dT_n2, d2C_dT2_n2;
    n2_virial_dT2(active, T, &B_n2, &dB_dT_n2, &d2B_dT2_n2, &C_n2, &dC_dT_n2, &d2C_dT2_n2);
    real B_o2, dB_dT_o2, d2B_dT2_o2, C_o2, dC_dT_o2, d2C_dT2_o2;
    o2_virial_dT2(active, T, &B_o2, &dB_dT_o2, &d2B_dT2_o2, &C_o2, &dC_dT_o2, &d2C_dT2_o2);
    real B_h2, dB_dT_h2, d2B_dT2_h2, C_h2, dC_dT_h2, d2C_dT2_h2;
    h2_virial_dT2(active, T, &B_h2, &dB_dT_h2, &d2B_dT2_h2, &C_h2, &dC_dT_h2, &d2C_dT2_h2);
    real B_ch4, dB_dT_ch4, d2B_dT2_ch4, C_ch4, dC_dT_ch4, d2C_dT2_ch4;
    ch4_virial_dT2(active, T, &B_ch4, &dB_dT_ch4, &d2B_dT2_ch4, &C_ch4, &dC_dT_ch4, &d2C_dT2_ch4);
    real B_ar, dB_dT_ar, d2B_dT2_ar, C_ar, dC_dT_ar, d2C_dT2_ar;
    ar_virial_dT2(active, T, &B_ar, &dB_dT_ar, &d2B_dT2_ar, &C_ar, &dC_dT_ar, &d2C_dT2_ar);
    real B_co, dB_dT_co, d2B_dT2_co, C_co, dC_dT_co, d2C_dT2_co;
    co_virial_dT2(active, T, &B_co, &dB_dT_co, &d2B_dT2_co, &C_co, &dC_dT_co, &d2C_dT2_co);
    const real B_pure1 = (fluid == GASSOL_CO2 ? B_co2 : (fluid == GASSOL_H2O ? B_h2o : (fluid == GASSOL_D2O ?
        B_d2o : (fluid == GASSOL_N2 ? B_n2 : (fluid == GASSOL_O2 ? B_o2 : (fluid == GASSOL_H2 ? B_h2 : (fluid
        == GASSOL_CH4 ? B_ch4 : (fluid == GASSOL_AR ? B_ar : (fluid == GASSOL_CO ? B_co :
        spread(NAN))))))))));
    real B12_CO2, dB12_CO2_dT, d2B12_CO2_dT2;
    co2_water_virial_dT2(active, T, &B12_CO2, &dB12_CO2_dT, &d2B12_CO2_dT2);
    real B12_N2, dB12_N2_dT, d2B12_N2_dT2;
    n2_water_virial_dT2(active, T, &B12_N2, &dB12_N2_dT, &d2B12_N2_dT2);
    real B12_H2, dB12_H2_dT, d2B12_H2_dT2;
    h2_water_virial_dT2(active, T, &B12_H2, &dB12_H2_dT, &d2B12_H2_dT2);
    real B12_CH4, dB12_CH4_dT, d2B12_CH4_dT2;
    ch4_water_virial_dT2(active, T, &B12_CH4, &dB12_CH4_dT, &d2B12_CH4_dT2);
    const real B_with_water1 = (fluid == GASSOL_CO2 ? B12_CO2 : (fluid == GASSOL_H2O ? spread(0.0) : (fluid
        == GASSOL_D2O ? spread(0.0) : (fluid == GASSOL_N2 ? B12_N2 : (fluid == GASSOL_O2 ? spread(0.0) :
        (fluid == GASSOL_H2 ? B12_H2 : (fluid == GASSOL_CH4 ? B12_CH4 : spread((fluid == GASSOL_AR ? 0.0 :
        (fluid == GASSOL_CO ? 0.0 : NAN))))))))));
    const real B_hat_row1 = B_hat_row1_sum*B_pure1 + 2.0*B_with_water1*is_water1;
    const real C_pure1 = (fluid == GASSOL_CO2 ? C_co2 : (fluid == GASSOL_H2O ? C_h2o : (fluid == GASSOL_D2O ?
        C_d2o : (fluid == GASSOL_N2 ? C_n2 : (fluid == GASSOL_O2 ? C_o2 : (fluid == GASSOL_H2 ? C_h2 : (fluid
        == GASSOL_CH4 ? C_ch4 : (fluid == GASSOL_AR ? C_ar : (fluid == GASSOL_CO ? C_co :
        spread(NAN))))))))));
    const real cbrt_C1 = lane_cbrt(C_pure1);
    const real cbrt_C1_pow2 = cbrt_C1*cbrt_C1;
    const real cbrt_C1_pow3 = cbrt_C1*cbrt_C1_pow2;
    const double M = M_OF[fluid];
    const double inverse_M = 1.0/M;
    const real delta = 0.001*inverse_M*density;
    const real dF_ddelta = 1000.0*B_hat_row1 + 1000000.0*cbrt_C1_pow3*delta;
    const real Z = 1.0 + dF_ddelta*delta;
    const real T_pow2 = T*T;
    const real dB_pure1_dT = (fluid == GASSOL_CO2 ? dB_dT_co2 : (fluid == GASSOL_H2O ? dB_dT_h2o : (fluid ==
        GASSOL_D2O ? dB_dT_d2o : (fluid == GASSOL_N2 ? dB_dT_n2 : (fluid == GASSOL_O2 ? dB_dT_o2 : (fluid ==
        GASSOL_H2 ? dB_dT_h2 : (fluid == GASSOL_CH4 ? dB_dT_ch4 : (fluid == GASSOL_AR ? dB_dT_ar : (fluid ==
        GASSOL_CO ? dB_dT_co : spread(0.0))))))))));
    const real dB_with_water1_dT = (fluid == GASSOL_CO2 ? dB12_CO2_dT : (fluid == GASSOL_H2O ? spread(0.0) :
        (fluid == GASSOL_D2O ? spread(0.0) : (fluid == GASSOL_N2 ? dB12_N2_dT : (fluid == GASSOL_O2 ?
        spread(0.0) : (fluid == GASSOL_H2 ? dB12_H2_dT : (fluid == GASSOL_CH4 ? dB12_CH4_dT :
        spread(0.0))))))));
    const real dB_hat_row1_dT = B_hat_row1_sum*dB_pure1_dT + 2.0*dB_with_water1_dT*is_water1;
    const real inverse_cbrt_C1 = 1.0/cbrt_C1;
    const real cbrt_C1_powm2 = inverse_cbrt_C1*inverse_cbrt_C1;
    const real dC_pure1_dT = (fluid == GASSOL_CO2 ? dC_dT_co2 : (fluid == GASSOL_H2O ? dC_dT_h2o : (fluid ==
        GASSOL_D2O ? dC_dT_d2o : (fluid == GASSOL_N2 ? dC_dT_n2 : (fluid == GASSOL_O2 ? dC_dT_o2 : (fluid ==
        GASSOL_H2 ? dC_dT_h2 : (fluid == GASSOL_CH4 ? dC_dT_ch4 : (fluid == GASSOL_AR ? dC_dT_ar : (fluid ==
        GASSOL_CO ? dC_dT_co : spread(0.0))))))))));
    const real dcbrt_C1_dT = 0.3333333333333333*cbrt_C1_powm2*dC_pure1_dT;
    const real dC_hat_dT = 3.0*cbrt_C1_pow2*dcbrt_C1_dT;
    const real delta_pow2 = delta*delta;
    const real dF_dT = 1000.0*dB_hat_row1_dT*delta + 500000.0*dC_hat_dT*delta_pow2;
    real alpha_ideal, dalpha_ideal_dT, d2alpha_ideal_dT2;
    ideal_gas(active, fluid, T, &alpha_ideal, &dalpha_ideal_dT, &d2alpha_ideal_dT2);
    const double a2_zero = A2_ZERO_OF[fluid];
    const real molar_energy = (a2_zero - T_pow2*dF_dT - T_pow2*dalpha_ideal_dT)*R;
    const real molar_enthalpy = R*Z*T + molar_energy;
    const real inverse_T = 1.0/T;
    const real F = 1000.0*B_hat_row1*delta + 500000.0*cbrt_C1_pow3*delta_pow2;
    const double a1_zero = A1_ZERO_OF[fluid];
    const double rho_zero = 1.0;
    const real molar_helmholtz = (a2_zero*inverse_T + F + a1_zero + alpha_ideal +
        lane_log(1000.0*delta/rho_zero))*R*T;
    const real molar_entropy = (molar_energy - molar_helmholtz)*inverse_T;
    const real d2F_dT_ddelta = 1000.0*dB_hat_row1_dT + 1000000.0*dC_hat_dT*delta;
    const real dZ_dT = d2F_dT_ddelta*delta;
    const real rho_r_RT = 1000.0*R*T;
    const real dZ_ddelta = 1000000.0*cbrt_C1_pow3*delta + dF_ddelta;
    const real dmolar_enthalpy_ddelta = R*dZ_ddelta*T + (-R*T_pow2*d2F_dT_ddelta);
    const real d2B_pure1_dT2 = (fluid == GASSOL_CO2 ? d2B_dT2_co2 : (fluid == GASSOL_H2O ? d2B_dT2_h2o :
        (fluid == GASSOL_D2O ? d2B_dT2_d2o : (fluid == GASSOL_N2 ? d2B_dT2_n2 : (fluid == GASSOL_O2 ?
        d2B_dT2_o2 : (fluid == GASSOL_H2 ? d2B_dT2_h2 : (fluid == GASSOL_CH4 ? d2B_dT2_ch4 : (fluid ==
        GASSOL_AR ? d2B_dT2_ar : (fluid == GASSOL_CO ? d2B_dT2_co : spread(0.0))))))))));
    const real d2B_with_water1_dT2 = (fluid == GASSOL_CO2 ? d2B12_CO2_dT2 : (fluid == GASSOL_H2O ?
        spread(0.0) : (fluid == GASSOL_D2O ? spread(0.0) : (fluid == GASSOL_N2 ? d2B12_N2_dT2 : (fluid ==
        GASSOL_O2 ? spread(0.0) : (fluid == GASSOL_H2 ? d2B12_H2_dT2 : (fluid == GASSOL_CH4 ? d2B12_CH4_dT2 :
        spread(0.0))))))));
    const real d2C_pure1_dT2 = (fluid == GASSOL_CO2 ? d2C_dT2_co2 : (fluid == GASSOL_H2O ? d2C_dT2_h2o :
        (fluid == GASSOL_D2O ? d2C_dT2_d2o : (fluid == GASSOL_N2 ? d2C_dT2_n2 : (fluid == GASSOL_O2 ?
        d2C_dT2_o2 : (fluid == GASSOL_H2 ? d2C_dT2_h2 : (fluid == GASSOL_CH4 ? d2C_dT2_ch4 : (fluid ==
        GASSOL_AR ? d2C_dT2_ar : (fluid == GASSOL_CO ? d2C_dT2_co : spread(0.0))))))))));
    const real d2cbrt_C1_dT2 = 0.3333333333333333*cbrt_C1_powm2*d2C_pure1_dT2 - 0.2222222222222222*
        dC_pure1_dT*dC_pure1_dT*cbrt_C1_powm2*cbrt_C1_powm2*inverse_cbrt_C1;
    const real d2F_dT2 = 1000.0*(B_hat_row1_sum*d2B_pure1_dT2 + 2.0*d2B_with_water1_dT2*is_water1)*delta +
        500000.0*(3.0*cbrt_C1_pow2*d2cbrt_C1_dT2 + 6.0*dcbrt_C1_dT*dcbrt_C1_dT*cbrt_C1)*delta_pow2;
    const real dmolar_energy_dT = (-T_pow2*d2F_dT2 - T_pow2*d2alpha_ideal_dT2 - 2.0*dF_dT*T -
        2.0*dalpha_ideal_dT*T)*R;
    const real dpressure_ddelta = Z*rho_r_RT + dZ_ddelta*delta*rho_r_RT;
    const real joule_thomson = dmolar_enthalpy_ddelta/((1000.0*R*Z*delta +
        dZ_dT*delta*rho_r_RT)*dmolar_enthalpy_ddelta - (R*Z + R*dZ_dT*T + dmolar_energy_dT)*dpressure_ddelta);
    const real pressure = Z*delta*rho_r_RT;
    const real compressibility = 1.0/(delta*dpressure_ddelta);
    real P_freezing, P_thawing;
    if (fluid == GASSOL_D2O) {
        const real T_over_T_III = 0.003930585853821512*T;
        const real T_over_T_III_pow2 = T_over_T_III*T_over_T_III;
        const real T_over_T_III_pow4 = T_over_T_III_pow2*T_over_T_III_pow2;
        const real T_over_T_III_pow8 = T_over_T_III_pow4*T_over_T_III_pow4;
        const real T_over_T_III_pow16 = T_over_T_III_pow8*T_over_T_III_pow8;
        const real P_ice_III = 43843460.89 + 178566539.11*T_over_T_III_pow16*T_over_T_III_pow16*T_over_T_III;
        const real T_over_T_V = 0.003866064076145998*T;
        const real T_over_T_V_pow3 = T_over_T_V*T_over_T_V*T_over_T_V;
        const real P_ice_V = 450939849.72*T_over_T_V_pow3*T_over_T_V_pow3*T_over_T_V*lane_exp(0.6*
            lane_log(T_over_T_V)) - 98749849.72;
        const real T_over_T_VI = 0.0036264995575670538*T;
        const real T_over_T_VI_pow2 = T_over_T_VI*T_over_T_VI;
        const real P_ice_VI = 809676777.78*T_over_T_VI_pow2*T_over_T_VI_pow2 - 175146777.78;
        const real P_high = lane_minimum(where(greater(spread(258.661), T), P_ice_III,
            where(greater(spread(275.748), T), P_ice_V, P_ice_VI)), spread(1200000000.0));
        const real T_over_T_Ih = 0.003610512367810116*T;
        const real T_over_T_Ih_pow2 = T_over_T_Ih*T_over_T_Ih;
        const real T_over_T_Ih_pow4 = T_over_T_Ih_pow2*T_over_T_Ih_pow2;
        const real P_ice_Ih = 438204798.09 - 458153059.77*T_over_T_Ih_pow4*T_over_T_Ih_pow4*lane_exp(0.2*
            lane_log(T_over_T_Ih)) + 19948923.27*lane_sqrt(T_over_T_Ih)*T_over_T_Ih*T_over_T_Ih_pow4;
        const real P_low = where(greater(spread(276.969), T), P_ice_Ih, spread(0.0));
        P_freezing = where(less(P_high, spread(1200000000.0)), 1.0001*P_high, pressure);
        P_thawing = 0.9999000099990001*P_low;
    } else if (fluid == GASSOL_H2O) {
        const real T_over_T_III = 0.0039814464594987355*T;
        const real T_over_T_III_pow3 = T_over_T_III*T_over_T_III*T_over_T_III;
        const real T_over_T_III_pow7 = T_over_T_III_pow3*T_over_T_III_pow3*T_over_T_III;
        const real T_over_T_III_pow15 = T_over_T_III_pow7*T_over_T_III_pow7*T_over_T_III;
        const real T_over_T_III_pow30 = T_over_T_III_pow15*T_over_T_III_pow15;
        const real P_ice_III = 146007045.432 + 62558954.568*T_over_T_III_pow30*T_over_T_III_pow30;
        const real T_over_T_V = 0.0039037491606939306*T;
        const real T_over_T_V_pow2 = T_over_T_V*T_over_T_V;
        const real T_over_T_V_pow4 = T_over_T_V_pow2*T_over_T_V_pow2;
        const real P_ice_V = 415642221.0*T_over_T_V_pow4*T_over_T_V_pow4 - 65542221.0;
        const real T_over_T_VI = 0.0036588489261278404*T;
        const real T_over_T_VI_pow2 = T_over_T_VI*T_over_T_VI;
        const real P_ice_VI = 679678224.0*T_over_T_VI_pow2*T_over_T_VI_pow2*lane_exp(0.6*
            lane_log(T_over_T_VI)) - 47278224.0;
        const real P_high = lane_minimum(where(greater(spread(256.164), T), P_ice_III,
            where(greater(spread(273.31), T), P_ice_V, P_ice_VI)), spread(1000000000.0));
        const real T_over_T_Ih = 0.0036608581051398447*T;
        const real sqrt_T_over_T_Ih = lane_sqrt(T_over_T_Ih);
        const real T_over_T_Ih_pow0p75 = lane_sqrt(sqrt_T_over_T_Ih)*sqrt_T_over_T_Ih;
        const real T_over_T_Ih_pow3 = T_over_T_Ih*T_over_T_Ih*T_over_T_Ih;
        const real T_over_T_Ih_pow6 = T_over_T_Ih_pow3*T_over_T_Ih_pow3;
        const real T_over_T_Ih_pow12 = T_over_T_Ih_pow6*T_over_T_Ih_pow6;
        const real T_over_T_Ih_pow25 = T_over_T_Ih_pow12*T_over_T_Ih_pow12*T_over_T_Ih;
        const real T_over_T_Ih_pow51 = T_over_T_Ih_pow25*T_over_T_Ih_pow25*T_over_T_Ih;
        const real P_ice_Ih = 782646298.1766065 - 49433088.6484463*T_over_T_Ih_pow0p75*T_over_T_Ih_pow25 -
            731170722.51409*T_over_T_Ih_pow3 - 2041875.3570702*T_over_T_Ih_pow51*T_over_T_Ih_pow51*
            T_over_T_Ih*T_over_T_Ih_pow0p75;
        const real P_low = where(greater(spread(273.15), T), P_ice_Ih, spread(0.0));
        P_freezing = where(less(P_high, spread(1000000000.0)), 1.0001*P_high, pressure);
        P_thawing = 0.9999000099990001*P_low;
    } else if (fluid == GASSOL_CO2) {
        const real above_triple = 0.004616975696239935*T - 1.0;
        const real P_melting = 517950.0 + 1012871425.05*above_triple +
            1064625144.435*above_triple*above_triple;
        const real P_high = lane_minimum(P_melting, spread(800000000.0));
        P_freezing = where(less(P_high, spread(800000000.0)), 1.0001*P_high, pressure);
        P_thawing = spread(0.0);
    } else {
        P_freezing = pressure;
        P_thawing = pressure;
    }
    const double V_critical1 = V_CRITICAL_OF[fluid];
    const double T_fluid = T_FLUID_OF[fluid];
    const real isotherm_slope = M*inverse_T/(R*compressibility*density);
    *out++ = molar_enthalpy;
    *out++ = molar_entropy;
    *out++ = joule_thomson;
    *out++ = pressure;
    *out++ = Z;
    *out++ = compressibility;
    return greater(where((at_most(pressure, spread(0.0))) | (greater(pressure, P_freezing)) | (less(pressure,
        P_thawing)) | (greater(V_critical1*inverse_M*density, spread(1.5))) | ((every(T_fluid > 0.0)) &
        (less(T, spread(T_fluid)))), spread(1.0), spread(0.0)), spread(0.0)) |
        greater(where((greater(spread(0.5), Z)) | (less(isotherm_slope, spread(-1e-06))), spread(1.0),
        spread(0.0)), spread(0.0));
}

static mask virial_coefficients_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int fluid = *species++;
    const real T = *in++;
    real B, C;
    if (fluid == GASSOL_CO2) {
        real B_co2, C_co2;
        co2_virial(active, T, &B_co2, &C_co2);
        B = B_co2;
        C = C_co2;
    } else if (fluid == GASSOL_H2O) {
        real B_h2o, C_h2o;
        h2o_virial(active, T, &B_h2o, &C_h2o);
        B = B_h2o;
        C = C_h2o;
    } else if (fluid == GASSOL_D2O) {
        real B_d2o, C_d2o;
        d2o_virial(active, T, &B_d2o, &C_d2o);
        B = B_d2o;
        C = C_d2o;
    } else if (fluid == GASSOL_N2) {
        real B_n2, C_n2;
        n2_virial(active, T, &B_n2, &C_n2);
        B = B_n2;
        C = C_n2;
    } else if (fluid == GASSOL_O2) {
        real B_o2, C_o2;
        o2_virial(active, T, &B_o2, &C_o2);
        B = B_o2;
        C = C_o2;
    } else if (fluid == GASSOL_H2) {
        real B_h2, C_h2;
        h2_virial(active, T, &B_h2, &C_h2);
        B = B_h2;
        C = C_h2;
    } else if (fluid == GASSOL_CH4) {
        real B_ch4, C_ch4;
        ch4_virial(active, T, &B_ch4, &C_ch4);
        B = B_ch4;
        C = C_ch4;
    } else if (fluid == GASSOL_AR) {
        real B_ar, C_ar;
        ar_virial(active, T, &B_ar, &C_ar);
        B = B_ar;
        C = C_ar;
    } else if (fluid == GASSOL_CO) {
        real B_co, C_co;
        co_virial(active, T, &B_co, &C_co);
        B = B_co;
        C = C_co;
    } else {
        B = spread(NAN);
        C = spread(NAN);
    }
    const double T_fluid = T_FLUID_OF[fluid];
    *out++ = B;
    *out++ = C;
    return greater(where((every(T_fluid > 0.0)) & (less(T, spread(T_fluid))), spread(1.0), spread(0.0)),
        spread(0.0));
}

static mask cross_coefficient_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int fluid = *species++;
    const real T = *in++;
    real B12;
    if (fluid == GASSOL_CO2) {
        const real B12_CO2 = co2_water_virial(active, T);
        B12 = B12_CO2;
    } else if (fluid == GASSOL_H2) {
        const real B12_H2 = h2_water_virial(active, T);
        B12 = B12_H2;
    } else if (fluid == GASSOL_N2) {
        const real B12_N2 = n2_water_virial(active, T);
        B12 = B12_N2;
    } else if (fluid == GASSOL_CH4) {
        const real B12_CH4 = ch4_water_virial(active, T);
        B12 = B12_CH4;
    } else {
        B12 = spread(NAN);
    }
    *out++ = B12;
    return every(0);
}

static mask guard_y_T_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int *gases = species;
    species += n;
    const real *y = in;
    in += n;
    const real T = *in++;
    const real P = *in++;
    const real phase = *in++;
    real N = spread(0.0);
    for (int i = 0; i < n; i++) {
        N += y[i];
    }
    const double R = 8.31446261815324;
    const real RT = R*T;
    double sqrt_a_c[MOST], inverse_sqrt_Tc[MOST], kappa_pr[MOST];
    real sqrt_Tr[MOST], sqrt_alpha[MOST], sqrt_a[MOST];
    for (int i = 0; i < n; i++) {
        sqrt_a_c[i] = SQRT_A_C_OF[gases[i]];
        inverse_sqrt_Tc[i] = INVERSE_SQRT_TC_OF[gases[i]];
        sqrt_Tr[i] = lane_sqrt(T)*inverse_sqrt_Tc[i];
        kappa_pr[i] = KAPPA_PR_OF[gases[i]];
        sqrt_alpha[i] = lane_abs((sqrt_Tr[i] - 1.0)*kappa_pr[i] - 1.0);
        sqrt_a[i] = sqrt_a_c[i]*sqrt_alpha[i];
    }
    real a_mix_row[MOST];
    for (int i = 0; i < n; i++) {
        a_mix_row[i] = spread(0.0);
    }
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            a_mix_row[i] += sqrt_a[j]*y[j];
        }
    }
    real a_mix = spread(0.0);
    for (int i = 0; i < n; i++) {
        a_mix += a_mix_row[i]*sqrt_a[i]*y[i];
    }
    const real a_over_RT = a_mix/RT;
    const real V_ideal = 1.1*N*RT/P;
    const real inverse_V_ideal = 1.0/V_ideal;
    const real A_star = a_over_RT*inverse_V_ideal/N;
    double covolume[MOST];
    for (int i = 0; i < n; i++) {
        covolume[i] = COVOLUME_OF[gases[i]];
    }
    real b_mix = spread(0.0);
    for (int i = 0; i < n; i++) {
        b_mix += covolume[i]*y[i];
    }
    const real B_star = b_mix*inverse_V_ideal;
    const real inverse_B_star = 1.0/B_star;
    const mask if_condenses = (equal(phase, spread(0.0))) & (less(spread(5.87735994861028),
        A_star*inverse_B_star));
    real condenses = spread(0.0);
    const mask taken = active & if_condenses;
    if (any(taken)) {
        const mask active = taken;
        const real Z_root = compressibility_factor_for_fugacity_coefficients(active, V_ideal, N, b_mix,
            a_over_RT);
        condenses = where(active, where(less(Z_root*inverse_B_star, spread(3.9513730355914416)), spread(1.0),
            spread(0.0)), condenses);
    }
    *out++ = where(greater(condenses, spread(0.0)), spread(1.0), spread(0.0));
    return every(0);
}

static mask guard_y_T_2_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int *gases = species;
    species += n;
    const real *y = in;
    in += n;
    const real T = *in++;
    const real P = *in++;
    const real Z = *in++;
    const double R = 8.31446261815324;
    double V_critical[MOST];
    for (int i = 0; i < n; i++) {
        V_critical[i] = V_CRITICAL_OF[gases[i]];
    }
    real critical_volume = spread(0.0);
    for (int i = 0; i < n; i++) {
        critical_volume += V_critical[i]*y[i];
    }
    const real result_product = critical_volume*P/(R*T*Z);
    *out++ = where(greater(result_product, spread(1.5)), spread(1.0), spread(0.0));
    *out++ = result_product;
    return every(0);
}

static mask guard_P_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int fluid = *species++;
    const real T = *in++;
    const real P = *in++;
    real P_freezing, P_thawing;
    if (fluid == GASSOL_D2O) {
        const real T_over_T_III = 0.003930585853821512*T;
        const real T_over_T_III_pow2 = T_over_T_III*T_over_T_III;
        const real T_over_T_III_pow4 = T_over_T_III_pow2*T_over_T_III_pow2;
        const real T_over_T_III_pow8 = T_over_T_III_pow4*T_over_T_III_pow4;
        const real T_over_T_III_pow16 = T_over_T_III_pow8*T_over_T_III_pow8;
        const real P_ice_III = 43843460.89 + 178566539.11*T_over_T_III_pow16*T_over_T_III_pow16*T_over_T_III;
        const real T_over_T_V = 0.003866064076145998*T;
        const real T_over_T_V_pow3 = T_over_T_V*T_over_T_V*T_over_T_V;
        const real P_ice_V = 450939849.72*T_over_T_V_pow3*T_over_T_V_pow3*T_over_T_V*lane_exp(0.6*
            lane_log(T_over_T_V)) - 98749849.72;
        const real T_over_T_VI = 0.0036264995575670538*T;
        const real T_over_T_VI_pow2 = T_over_T_VI*T_over_T_VI;
        const real P_ice_VI = 809676777.78*T_over_T_VI_pow2*T_over_T_VI_pow2 - 175146777.78;
        const real P_high = lane_minimum(where(greater(spread(258.661), T), P_ice_III,
            where(greater(spread(275.748), T), P_ice_V, P_ice_VI)), spread(1200000000.0));
        const real T_over_T_Ih = 0.003610512367810116*T;
        const real T_over_T_Ih_pow2 = T_over_T_Ih*T_over_T_Ih;
        const real T_over_T_Ih_pow4 = T_over_T_Ih_pow2*T_over_T_Ih_pow2;
        const real P_ice_Ih = 438204798.09 - 458153059.77*T_over_T_Ih_pow4*T_over_T_Ih_pow4*lane_exp(0.2*
            lane_log(T_over_T_Ih)) + 19948923.27*lane_sqrt(T_over_T_Ih)*T_over_T_Ih*T_over_T_Ih_pow4;
        const real P_low = where(greater(spread(276.969), T), P_ice_Ih, spread(0.0));
        P_freezing = where(less(P_high, spread(1200000000.0)), P_high, P);
        P_thawing = P_low;
    } else if (fluid == GASSOL_H2O) {
        const real T_over_T_III = 0.0039814464594987355*T;
        const real T_over_T_III_pow3 = T_over_T_III*T_over_T_III*T_over_T_III;
        const real T_over_T_III_pow7 = T_over_T_III_pow3*T_over_T_III_pow3*T_over_T_III;
        const real T_over_T_III_pow15 = T_over_T_III_pow7*T_over_T_III_pow7*T_over_T_III;
        const real T_over_T_III_pow30 = T_over_T_III_pow15*T_over_T_III_pow15;
        const real P_ice_III = 146007045.432 + 62558954.568*T_over_T_III_pow30*T_over_T_III_pow30;
        const real T_over_T_V = 0.0039037491606939306*T;
        const real T_over_T_V_pow2 = T_over_T_V*T_over_T_V;
        const real T_over_T_V_pow4 = T_over_T_V_pow2*T_over_T_V_pow2;
        const real P_ice_V = 415642221.0*T_over_T_V_pow4*T_over_T_V_pow4 - 65542221.0;
        const real T_over_T_VI = 0.0036588489261278404*T;
        const real T_over_T_VI_pow2 = T_over_T_VI*T_over_T_VI;
        const real P_ice_VI = 679678224.0*T_over_T_VI_pow2*T_over_T_VI_pow2*lane_exp(0.6*
            lane_log(T_over_T_VI)) - 47278224.0;
        const real P_high = lane_minimum(where(greater(spread(256.164), T), P_ice_III,
            where(greater(spread(273.31), T), P_ice_V, P_ice_VI)), spread(1000000000.0));
        const real T_over_T_Ih = 0.0036608581051398447*T;
        const real sqrt_T_over_T_Ih = lane_sqrt(T_over_T_Ih);
        const real T_over_T_Ih_pow0p75 = lane_sqrt(sqrt_T_over_T_Ih)*sqrt_T_over_T_Ih;
        const real T_over_T_Ih_pow3 = T_over_T_Ih*T_over_T_Ih*T_over_T_Ih;
        const real T_over_T_Ih_pow6 = T_over_T_Ih_pow3*T_over_T_Ih_pow3;
        const real T_over_T_Ih_pow12 = T_over_T_Ih_pow6*T_over_T_Ih_pow6;
        const real T_over_T_Ih_pow25 = T_over_T_Ih_pow12*T_over_T_Ih_pow12*T_over_T_Ih;
        const real T_over_T_Ih_pow51 = T_over_T_Ih_pow25*T_over_T_Ih_pow25*T_over_T_Ih;
        const real P_ice_Ih = 782646298.1766065 - 49433088.6484463*T_over_T_Ih_pow0p75*T_over_T_Ih_pow25 -
            731170722.51409*T_over_T_Ih_pow3 - 2041875.3570702*T_over_T_Ih_pow51*T_over_T_Ih_pow51*
            T_over_T_Ih*T_over_T_Ih_pow0p75;
        const real P_low = where(greater(spread(273.15), T), P_ice_Ih, spread(0.0));
        P_freezing = where(less(P_high, spread(1000000000.0)), P_high, P);
        P_thawing = P_low;
    } else if (fluid == GASSOL_CO2) {
        const real above_triple = 0.004616975696239935*T - 1.0;
        const real P_melting = 517950.0 + 1012871425.05*above_triple +
            1064625144.435*above_triple*above_triple;
        const real P_high = lane_minimum(P_melting, spread(800000000.0));
        P_freezing = where(less(P_high, spread(800000000.0)), P_high, P);
        P_thawing = spread(0.0);
    } else {
        P_freezing = P;
        P_thawing = P;
    }
    *out++ = where((greater(P, P_freezing)) | (less(P, P_thawing)), spread(1.0), spread(0.0));
    *out++ = P_thawing;
    *out++ = P_freezing;
    return every(0);
}

static mask guard_T_P_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int fluid = *species++;
    const real T = *in++;
    const real P = *in++;
    const real phase = *in++;
    const double R = 8.31446261815324;
    const real RT = R*T;
    const double sqrt_a_c1 = SQRT_A_C_OF[fluid];
    const double inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF[fluid];
    const real sqrt_Tr1 = lane_sqrt(T)*inverse_sqrt_Tc1;
    const double kappa_pr1 = KAPPA_PR_OF[fluid];
    const real sqrt_alpha1 = lane_abs((sqrt_Tr1 - 1.0)*kappa_pr1 - 1.0);
    const real sqrt_a1 = sqrt_a_c1*sqrt_alpha1;
    const real a_over_RT = sqrt_a1*sqrt_a1/RT;
    const real V_ideal = 1.1*RT/P;
    const real inverse_V_ideal = 1.0/V_ideal;
    const real A_star = a_over_RT*inverse_V_ideal;
    const double covolume1 = COVOLUME_OF[fluid];
    const real B_star = covolume1*inverse_V_ideal;
    const real inverse_B_star = 1.0/B_star;
    const mask if_condenses = (equal(phase, spread(0.0))) & (less(spread(5.87735994861028),
        A_star*inverse_B_star));
    real condenses = spread(0.0);
    const mask taken = active & if_condenses;
    if (any(taken)) {
        const mask active = taken;
        const real Z_root = compressibility_factor_for_density_2(active, V_ideal, spread(covolume1),
            a_over_RT);
        condenses = where(active, where(less(Z_root*inverse_B_star, spread(3.9513730355914416)), spread(1.0),
            spread(0.0)), condenses);
    }
    *out++ = where(greater(condenses, spread(0.0)), spread(1.0), spread(0.0));
    return every(0);
}

static mask guard_T_density_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int fluid = *species++;
    const real T = *in++;
    const real density = *in++;
    const real compressibility = *in++;
    const double R = 8.31446261815324;
    const double M = M_OF[fluid];
    const real isotherm_slope = M/(R*compressibility*T*density);
    *out++ = where(less(isotherm_slope, spread(-1e-06)), spread(1.0), spread(0.0));
    return every(0);
}

static mask guard_pressure_2_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int fluid = *species++;
    const real T = *in++;
    const real pressure = *in++;
    real P_freezing, P_thawing;
    if (fluid == GASSOL_D2O) {
        const real T_over_T_III = 0.003930585853821512*T;
        const real T_over_T_III_pow2 = T_over_T_III*T_over_T_III;
        const real T_over_T_III_pow4 = T_over_T_III_pow2*T_over_T_III_pow2;
        const real T_over_T_III_pow8 = T_over_T_III_pow4*T_over_T_III_pow4;
        const real T_over_T_III_pow16 = T_over_T_III_pow8*T_over_T_III_pow8;
        const real P_ice_III = 43843460.89 + 178566539.11*T_over_T_III_pow16*T_over_T_III_pow16*T_over_T_III;
        const real T_over_T_V = 0.003866064076145998*T;
        const real T_over_T_V_pow3 = T_over_T_V*T_over_T_V*T_over_T_V;
        const real P_ice_V = 450939849.72*T_over_T_V_pow3*T_over_T_V_pow3*T_over_T_V*lane_exp(0.6*
            lane_log(T_over_T_V)) - 98749849.72;
        const real T_over_T_VI = 0.0036264995575670538*T;
        const real T_over_T_VI_pow2 = T_over_T_VI*T_over_T_VI;
        const real P_ice_VI = 809676777.78*T_over_T_VI_pow2*T_over_T_VI_pow2 - 175146777.78;
        const real P_high = lane_minimum(where(greater(spread(258.661), T), P_ice_III,
            where(greater(spread(275.748), T), P_ice_V, P_ice_VI)), spread(1200000000.0));
        const real T_over_T_Ih = 0.003610512367810116*T;
        const real T_over_T_Ih_pow2 = T_over_T_Ih*T_over_T_Ih;
        const real T_over_T_Ih_pow4 = T_over_T_Ih_pow2*T_over_T_Ih_pow2;
        const real P_ice_Ih = 438204798.09 - 458153059.77*T_over_T_Ih_pow4*T_over_T_Ih_pow4*lane_exp(0.2*
            lane_log(T_over_T_Ih)) + 19948923.27*lane_sqrt(T_over_T_Ih)*T_over_T_Ih*T_over_T_Ih_pow4;
        const real P_low = where(greater(spread(276.969), T), P_ice_Ih, spread(0.0));
        P_freezing = where(less(P_high, spread(1200000000.0)), 1.0001*P_high, pressure);
        P_thawing = 0.9999000099990001*P_low;
    } else if (fluid == GASSOL_H2O) {
        const real T_over_T_III = 0.0039814464594987355*T;
        const real T_over_T_III_pow3 = T_over_T_III*T_over_T_III*T_over_T_III;
        const real T_over_T_III_pow7 = T_over_T_III_pow3*T_over_T_III_pow3*T_over_T_III;
        const real T_over_T_III_pow15 = T_over_T_III_pow7*T_over_T_III_pow7*T_over_T_III;
        const real T_over_T_III_pow30 = T_over_T_III_pow15*T_over_T_III_pow15;
        const real P_ice_III = 146007045.432 + 62558954.568*T_over_T_III_pow30*T_over_T_III_pow30;
        const real T_over_T_V = 0.0039037491606939306*T;
        const real T_over_T_V_pow2 = T_over_T_V*T_over_T_V;
        const real T_over_T_V_pow4 = T_over_T_V_pow2*T_over_T_V_pow2;
        const real P_ice_V = 415642221.0*T_over_T_V_pow4*T_over_T_V_pow4 - 65542221.0;
        const real T_over_T_VI = 0.0036588489261278404*T;
        const real T_over_T_VI_pow2 = T_over_T_VI*T_over_T_VI;
        const real P_ice_VI = 679678224.0*T_over_T_VI_pow2*T_over_T_VI_pow2*lane_exp(0.6*
            lane_log(T_over_T_VI)) - 47278224.0;
        const real P_high = lane_minimum(where(greater(spread(256.164), T), P_ice_III,
            where(greater(spread(273.31), T), P_ice_V, P_ice_VI)), spread(1000000000.0));
        const real T_over_T_Ih = 0.0036608581051398447*T;
        const real sqrt_T_over_T_Ih = lane_sqrt(T_over_T_Ih);
        const real T_over_T_Ih_pow0p75 = lane_sqrt(sqrt_T_over_T_Ih)*sqrt_T_over_T_Ih;
        const real T_over_T_Ih_pow3 = T_over_T_Ih*T_over_T_Ih*T_over_T_Ih;
        const real T_over_T_Ih_pow6 = T_over_T_Ih_pow3*T_over_T_Ih_pow3;
        const real T_over_T_Ih_pow12 = T_over_T_Ih_pow6*T_over_T_Ih_pow6;
        const real T_over_T_Ih_pow25 = T_over_T_Ih_pow12*T_over_T_Ih_pow12*T_over_T_Ih;
        const real T_over_T_Ih_pow51 = T_over_T_Ih_pow25*T_over_T_Ih_pow25*T_over_T_Ih;
        const real P_ice_Ih = 782646298.1766065 - 49433088.6484463*T_over_T_Ih_pow0p75*T_over_T_Ih_pow25 -
            731170722.51409*T_over_T_Ih_pow3 - 2041875.3570702*T_over_T_Ih_pow51*T_over_T_Ih_pow51*
            T_over_T_Ih*T_over_T_Ih_pow0p75;
        const real P_low = where(greater(spread(273.15), T), P_ice_Ih, spread(0.0));
        P_freezing = where(less(P_high, spread(1000000000.0)), 1.0001*P_high, pressure);
        P_thawing = 0.9999000099990001*P_low;
    } else if (fluid == GASSOL_CO2) {
        const real above_triple = 0.004616975696239935*T - 1.0;
        const real P_melting = 517950.0 + 1012871425.05*above_triple +
            1064625144.435*above_triple*above_triple;
        const real P_high = lane_minimum(P_melting, spread(800000000.0));
        P_freezing = where(less(P_high, spread(800000000.0)), 1.0001*P_high, pressure);
        P_thawing = spread(0.0);
    } else {
        P_freezing = pressure;
        P_thawing = pressure;
    }
    *out++ = where((greater(pressure, P_freezing)) | (less(pressure, P_thawing)), spread(1.0), spread(0.0));
    *out++ = P_thawing;
    *out++ = P_freezing;
    return every(0);
}

static const struct kernel kernels[] = {
    {"fugacity_coefficients", (void (*)(void))fugacity_coefficients_kernel, MOST, 0,
        6, (const struct slot[]){{SPECIES, 1}, {FINITE, 1}, {FINITE, 2}, {POSITIVE, 0}, {POSITIVE, 0},
            {FINITE, 0}},
        2, (const int[]){1, 0},
        1, (const unsigned long[]){104356}},
    {"density", (void (*)(void))density_kernel, MOST, 0,
        4, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}, {POSITIVE, 0}, {FINITE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){104356}},
    {"properties", (void (*)(void))properties_kernel, MOST, 0,
        3, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}, {POSITIVE, 0}},
        11, (const int[]){0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
        1, (const unsigned long[]){104356}},
    {"caloric", (void (*)(void))caloric_kernel, MOST, 0,
        3, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}, {POSITIVE, 0}},
        6, (const int[]){0, 0, 0, 0, 0, 0},
        1, (const unsigned long[]){104356}},
    {"virial_coefficients", (void (*)(void))virial_coefficients_kernel, MOST, 0,
        2, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}},
        2, (const int[]){0, 0},
        1, (const unsigned long[]){104356}},
    {"cross_coefficient", (void (*)(void))cross_coefficient_kernel, MOST, 0,
        2, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){5280}},
    {"guard_y_T", (void (*)(void))guard_y_T_kernel, MOST, 0,
        5, (const struct slot[]){{SPECIES, 1}, {FINITE, 1}, {POSITIVE, 0}, {POSITIVE, 0}, {FINITE, 0}},
        1, (const int[]){0},
        0, (const unsigned long[]){0}},
    {"guard_y_T_2", (void (*)(void))guard_y_T_2_kernel, MOST, 0,
        5, (const struct slot[]){{SPECIES, 1}, {FINITE, 1}, {POSITIVE, 0}, {POSITIVE, 0}, {POSITIVE, 0}},
        2, (const int[]){0, 0},
        0, (const unsigned long[]){0}},
    {"guard_P", (void (*)(void))guard_P_kernel, MOST, 0,
        3, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}, {POSITIVE, 0}},
        3, (const int[]){0, 0, 0},
        0, (const unsigned long[]){0}},
    {"guard_T_P", (void (*)(void))guard_T_P_kernel, MOST, 0,
        4, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}, {POSITIVE, 0}, {FINITE, 0}},
        1, (const int[]){0},
        0, (const unsigned long[]){0}},
    {"guard_T_density", (void (*)(void))guard_T_density_kernel, MOST, 0,
        4, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}, {POSITIVE, 0}, {FINITE, 0}},
        1, (const int[]){0},
        0, (const unsigned long[]){0}},
    {"guard_pressure_2", (void (*)(void))guard_pressure_2_kernel, MOST, 0,
        3, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}, {FINITE, 0}},
        3, (const int[]){0, 0, 0},
        0, (const unsigned long[]){0}},
};

const struct module FOR_THIS_PROCESSOR(virial) = {"virial", 2415141856UL, 12, kernels};
