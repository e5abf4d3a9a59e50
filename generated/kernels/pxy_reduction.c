/* Generated from derivations/reduction/pxy_reduction.py by templates/kernels/module.c.j2. Do not edit; run: python build.py pxy_reduction */
#include "lanes.h"

enum { MOST = 1 }; /* components */

static const double PC_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 7377300.0, NAN, NAN, NAN,
    NAN, 22064000.0, 21671000.0};
static const double TC_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 304.1282, NAN, NAN, NAN,
    NAN, 647.096, 643.847};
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
static const double T_LOWEST_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 216.592, NAN, NAN,
    NAN, NAN, 273.15, 276.969};

static void saturation_pressure(mask active, int solvent, real T, real *restrict P_sat_out, real *restrict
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

static void saturated_co2_vapor(mask active, real T, real *restrict rho_vapor_out, real *restrict
    drho_vapor_dT_out)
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
    const real drho_vapor_dT = (-4.6008549*dt_dT - 0.580545886*inverse_t*t_pow0p34*dt_dT -
        23.592748666666665*t*t_pow0p3333*dt_dT - 138.797176*t*t_pow2*t_pow0p6667*dt_dT -
        0.41137335*inverse_t*sqrt_t*dt_dT)*rho_c*rho_vapor_exp;
    *rho_vapor_out = rho_vapor;
    *drho_vapor_dT_out = drho_vapor_dT;
}

static void saturation_pressure_co2(mask active, real T, real *restrict P_sat_out, real *restrict
    dP_sat_dT_out)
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
    const real dP_sat_dT = (dwagner_sum_dT*inverse_Tr -
        inverse_Tr*inverse_Tr*dTr_dT*wagner_sum)*Pc*exp_ln_Pr_sat;
    *P_sat_out = P_sat;
    *dP_sat_dT_out = dP_sat_dT;
}

static void co2_critical_terms(mask active, real tau, real delta, real *restrict dcritical_terms_ddelta_out,
    real *restrict dcritical_terms_dtau_out, real *restrict d2critical_terms_ddelta2_out, real *restrict
    d2critical_terms_dtau2_out, real *restrict d2critical_terms_dtau_ddelta_out)
{
    const real tau_offset = tau - 1.0;
    const real tau_offset_pow2 = tau_offset*tau_offset;
    const mask if_dcritical_terms_ddelta = less(275.0*tau_offset_pow2, spread(70.0));
    real dcritical_terms_ddelta = spread(0.0);
    real dcritical_terms_dtau = spread(0.0);
    real d2critical_terms_ddelta2 = spread(0.0);
    real d2critical_terms_dtau2 = spread(0.0);
    real d2critical_terms_dtau_ddelta = spread(0.0);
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
        const real Delta1_powm2 = inverse_Delta1*inverse_Delta1;
        const real Delta1_powm1p125 = Delta1_pow0p875*Delta1_powm2;
        const real dDelta1_ddelta_pow2 = dDelta1_ddelta*dDelta1_ddelta;
        const real dsquare_ddelta_pow2 = dsquare_ddelta*dsquare_ddelta;
        const real Delta1_product_2 = 2.0*(2.3333333333333335*square_pow0p6667 + 0.7777777777777778*
            square_pow0p6667*dsquare_ddelta_pow2/square)*theta1;
        const real two_times_dtheta1_ddelta_pow2 = 2.0*dtheta1_ddelta*dtheta1_ddelta;
        const real d2Delta1_ddelta2 = 2.1*square_pow2p5 + 2.625*sqrt_square*square*dsquare_ddelta_pow2 +
            Delta1_product_2 + two_times_dtheta1_ddelta_pow2;
        const real d2psi_delta1_ddelta2 = 2.0*ddecay1_ddelta + (100.0*decay1*dsquare_ddelta_pow2 -
            20.0*decay1)*delta;
        const real d2critical_term1_ddelta2 = (0.875*Delta1_powm0p125*d2Delta1_ddelta2 -
            0.109375*Delta1_powm1p125*dDelta1_ddelta_pow2)*psi_delta1 + Delta1_pow0p875*d2psi_delta1_ddelta2
            + 2.0*dDelta_b1_ddelta*dpsi_delta1_ddelta;
        const real d2psi_delta3_ddelta2 = 2.0*ddecay3_ddelta + (156.25*decay3*dsquare_ddelta_pow2 -
            25.0*decay3)*delta;
        const real Delta3_powm1p125 = inverse_Delta3*inverse_Delta3*Delta3_pow0p875;
        const real d2Delta_b3_ddelta2 = 0.875*(6.0*square_pow2 + 6.0*dsquare_ddelta_pow2*square +
            Delta1_product_2 + two_times_dtheta1_ddelta_pow2)*Delta3_powm0p125 -
            0.109375*dDelta3_ddelta*dDelta3_ddelta*Delta3_powm1p125;
        const real d2critical_term3_ddelta2 = Delta3_pow0p875*d2psi_delta3_ddelta2 +
            d2Delta_b3_ddelta2*psi_delta3 + 2.0*dDelta_b3_ddelta*dpsi_delta3_ddelta;
        const real Delta1_powm1p075 = Delta1_pow0p925*Delta1_powm2;
        const real d2critical_term2_ddelta2 = (0.925*Delta1_powm0p075*d2Delta1_ddelta2 -
            0.069375*Delta1_powm1p075*dDelta1_ddelta_pow2)*psi_delta1 + Delta1_pow0p925*d2psi_delta1_ddelta2
            + 2.0*dDelta_b2_ddelta*dpsi_delta1_ddelta;
        const real d2psi_tau1_dtau2 = 302500.0*psi_tau1*tau_offset_pow2 - 550.0*psi_tau1;
        const real dDelta1_dtau_pow2 = dDelta1_dtau*dDelta1_dtau;
        const real d2critical_term1_dtau2 = (1.75*Delta1_powm0p125 -
            0.109375*Delta1_powm1p125*dDelta1_dtau_pow2)*psi_delta1;
        const real d2critical_term3_dtau2 = (1.75*Delta3_powm0p125 - 0.109375*dDelta1_dtau*dDelta1_dtau*
            Delta3_powm1p125)*psi_delta3;
        const real d2critical_term2_dtau2 = (1.85*Delta1_powm0p075 -
            0.069375*Delta1_powm1p075*dDelta1_dtau_pow2)*psi_delta1;
        const real d2Delta1_dtau_ddelta = -2.0*dtheta1_ddelta;
        const real d2critical_term1_dtau_ddelta = (0.875*Delta1_powm0p125*d2Delta1_dtau_ddelta - 0.109375*
            Delta1_powm1p125*dDelta1_ddelta*dDelta1_dtau)*psi_delta1 + dDelta_b1_dtau*dpsi_delta1_ddelta;
        const real d2critical_term3_dtau_ddelta = (0.875*Delta3_powm0p125*d2Delta1_dtau_ddelta - 0.109375*
            Delta3_powm1p125*dDelta1_dtau*dDelta3_ddelta)*psi_delta3 + dDelta_b3_dtau*dpsi_delta3_ddelta;
        const real d2critical_term2_dtau_ddelta = (0.925*Delta1_powm0p075*d2Delta1_dtau_ddelta - 0.069375*
            Delta1_powm1p075*dDelta1_ddelta*dDelta1_dtau)*psi_delta1 + dDelta_b2_dtau*dpsi_delta1_ddelta;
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
    }
    *dcritical_terms_ddelta_out = dcritical_terms_ddelta;
    *dcritical_terms_dtau_out = dcritical_terms_dtau;
    *d2critical_terms_ddelta2_out = d2critical_terms_ddelta2;
    *d2critical_terms_dtau2_out = d2critical_terms_dtau2;
    *d2critical_terms_dtau_ddelta_out = d2critical_terms_dtau_ddelta;
}

static void co2_gaussian_terms(mask active, real tau, real delta, real dbell1_dtau, real dbell4_dtau, real
    *restrict dgaussian_terms_ddelta_out, real *restrict dgaussian_terms_dtau_out, real *restrict
    d2gaussian_terms_ddelta2_out, real *restrict d2gaussian_terms_dtau2_out, real *restrict
    d2gaussian_terms_dtau_ddelta_out)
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
    const real d2gaussian_terms_ddelta2 = 2.0*tau_factor_gauss1_d2*decay_gauss1 +
        6.0*tau_factor_gauss4_d3*delta*decay_gauss4 + 6.0*tau_factor_gauss5_d3*delta*decay_gauss5 +
        (dexponent_gauss1_ddelta*dexponent_gauss1_ddelta*decay_gauss1 - 50.0*decay_gauss1)*polynomial_gauss1
        + (dexponent_gauss5_ddelta*dexponent_gauss5_ddelta*decay_gauss5 -
        40.0*decay_gauss5)*polynomial_gauss5 + (dexponent_gauss4_ddelta*dexponent_gauss4_ddelta*decay_gauss4
        - 30.0*decay_gauss4)*polynomial_gauss4 + 2.0*ddecay_gauss1_ddelta*dpolynomial_gauss1_ddelta +
        2.0*ddecay_gauss4_ddelta*dpolynomial_gauss4_ddelta +
        2.0*ddecay_gauss5_ddelta*dpolynomial_gauss5_ddelta;
    const real d2bell2_dtau2 = 360000.0*bell2*tau_offset_1p19_pow2 - 600.0*bell2;
    const real d2tau_factor_gauss1_d2_dtau2 = 26641.5691493*d2bell2_dtau2 - 427.309773766*dbell1_dtau -
        48054.4244092*dbell2_dtau - 213.654886883*(422500.0*bell1*tau_offset_1p16_pow2 - 650.0*bell1)*tau -
        24027.2122046*d2bell2_dtau2*tau;
    const real d2tau_factor_gauss4_d3_dtau2 = -1700.49620544*bell4*tau - 1700.49620544*tau_pow2*dbell4_dtau -
        283.41603424*(302500.0*bell4*tau_offset_1p25_pow2 - 550.0*bell4)*tau_pow3;
    const real d2tau_factor_gauss5_d3_dtau2 = 212.472844002*(302500.0*bell5*tau_offset_1p22_pow2 -
        550.0*bell5)*tau_pow3 + 1274.837064012*bell5*tau + 1274.837064012*dbell5_dtau*tau_pow2;
    const real d2gaussian_terms_dtau2 = d2tau_factor_gauss1_d2_dtau2*delta_pow2*decay_gauss1 +
        d2tau_factor_gauss4_d3_dtau2*delta_pow3*decay_gauss4 +
        d2tau_factor_gauss5_d3_dtau2*delta_pow3*decay_gauss5;
    const real d2gaussian_terms_dtau_ddelta = 2.0*dtau_factor_gauss1_d2_dtau*delta*decay_gauss1 +
        3.0*delta_pow2*dtau_factor_gauss4_d3_dtau*decay_gauss4 +
        3.0*delta_pow2*dtau_factor_gauss5_d3_dtau*decay_gauss5 + ddecay_gauss1_ddelta*dpolynomial_gauss1_dtau
        + ddecay_gauss4_ddelta*dpolynomial_gauss4_dtau + ddecay_gauss5_ddelta*dpolynomial_gauss5_dtau;
    *dgaussian_terms_ddelta_out = dgaussian_terms_ddelta;
    *dgaussian_terms_dtau_out = dgaussian_terms_dtau;
    *d2gaussian_terms_ddelta2_out = d2gaussian_terms_ddelta2;
    *d2gaussian_terms_dtau2_out = d2gaussian_terms_dtau2;
    *d2gaussian_terms_dtau_ddelta_out = d2gaussian_terms_dtau_ddelta;
}

static void co2_residual(mask active, real tau, real delta, real dbell1_dtau, real dbell4_dtau, real
    ddecay_l3_ddelta, real ddecay_l4_ddelta, real *restrict dalpha_r_ddelta_out, real *restrict
    dalpha_r_dtau_out, real *restrict d2alpha_r_ddelta2_out, real *restrict d2alpha_r_dtau2_out, real
    *restrict d2alpha_r_dtau_ddelta_out)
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
        d2critical_terms_dtau_ddelta;
    co2_critical_terms(active, tau, delta, &dcritical_terms_ddelta, &dcritical_terms_dtau,
        &d2critical_terms_ddelta2, &d2critical_terms_dtau2, &d2critical_terms_dtau_ddelta);
    real dgaussian_terms_ddelta, dgaussian_terms_dtau, d2gaussian_terms_ddelta2, d2gaussian_terms_dtau2,
        d2gaussian_terms_dtau_ddelta;
    co2_gaussian_terms(active, tau, delta, dbell1_dtau, dbell4_dtau, &dgaussian_terms_ddelta,
        &dgaussian_terms_dtau, &d2gaussian_terms_ddelta2, &d2gaussian_terms_dtau2,
        &d2gaussian_terms_dtau_ddelta);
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
    const real dtau_factor_l4_d5_dtau = 3.154517466518*tau_pow20*tau - 3.238072579992*tau_pow23;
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
    const real dexponent_l3_ddelta = -3.0*delta_pow2;
    const real dexponent_l4_ddelta = -4.0*delta_pow3;
    const real d2polynomial_l1_ddelta2 = 2.0*tau_factor_l1_d2 + 12.0*delta_pow2*tau_factor_l1_d4 +
        20.0*delta_pow3*tau_factor_l1_d5 + 30.0*delta_pow4*tau_factor_l1_d6;
    const real d2polynomial_l2_ddelta2 = 12.0*delta_pow2*tau_factor_l2_d4 - 0.09741594745344*delta_pow6 +
        42.0*delta_pow5*tau_factor_l2_d7;
    const real d2polynomial_l4_ddelta2 = 20.0*delta_pow3*tau_factor_l4_d5 + 30.0*delta_pow4*tau_factor_l4_d6
        + 42.0*delta_pow5*tau_factor_l4_d7 + 56.0*delta_pow6*tau_factor_l4_d8 +
        90.0*delta_pow8*tau_factor_l4_d10;
    const real d2alpha_r_ddelta2 = 12.0*delta_pow2*tau_factor_l5_d4*decay_l5 +
        56.0*delta_pow6*tau_factor_l6_d8*decay_l6 + (dexponent_l2_ddelta*dexponent_l2_ddelta*decay_l2 -
        2.0*decay_l2)*polynomial_l2 + (2.0*tau_factor_l3_d2 + 6.0*tau_factor_l3_d3*delta)*decay_l3 +
        (dexponent_l3_ddelta*dexponent_l3_ddelta*decay_l3 - 6.0*delta*decay_l3)*polynomial_l3 +
        (dexponent_l4_ddelta*dexponent_l4_ddelta*decay_l4 - 12.0*delta_pow2*decay_l4)*polynomial_l4 +
        (dexponent_l5_ddelta*dexponent_l5_ddelta*decay_l5 - 20.0*delta_pow3*decay_l5)*polynomial_l5 +
        (dexponent_l6_ddelta*dexponent_l6_ddelta*decay_l6 - 30.0*delta_pow4*decay_l6)*polynomial_l6 +
        d2polynomial_l1_ddelta2*decay_l1 + d2polynomial_l2_ddelta2*decay_l2 +
        d2polynomial_l4_ddelta2*decay_l4 + decay_l1*polynomial_l1 +
        2.0*ddecay_l1_ddelta*dpolynomial_l1_ddelta + 2.0*ddecay_l2_ddelta*dpolynomial_l2_ddelta +
        2.0*ddecay_l5_ddelta*dpolynomial_l5_ddelta + 2.0*ddecay_l6_ddelta*dpolynomial_l6_ddelta +
        2.0*dpolynomial_l3_ddelta*ddecay_l3_ddelta + 2.0*dpolynomial_l4_ddelta*ddecay_l4_ddelta +
        (2.0*tau_factor_l0_d2 + 6.0*tau_factor_l0_d3*delta) + d2critical_terms_ddelta2 +
        d2gaussian_terms_ddelta2;
    const real tau_powm0p5 = inverse_tau*sqrt_tau;
    const real d2polynomial_l1_dtau2 = 1.62442211574*tau_powm0p5*delta - 0.243517204504*delta_pow6 -
        0.86747645270625*sqrt_tau*delta_pow4 + 1.1881301332275*tau_powm0p5*delta_pow2 + (0.978932318188 -
        0.4152685290405*tau_powm0p5)*delta_pow5;
    const real d2polynomial_l2_dtau2 = (-2.223341116206*tau - 0.503276391012*tau_pow4)*delta -
        0.2232831813963*tau_pow4*delta_pow7 + (1.9943161991368*tau_pow6 - 0.71764419828*tau -
        1.368580875264*tau_pow4)*delta_pow4;
    const real d2polynomial_l3_dtau2 = (3.2118459858144*tau_pow10 - 8.98563202164*tau_pow14)*delta_pow3 -
        0.916025094159*tau_pow5*delta_pow2;
    const real d2polynomial_l4_dtau2 = 0.11792660304824*tau_pow6*delta_pow8 - 0.000679170380528*delta_pow10 -
        5.55629401284*tau_pow14*delta_pow6 + 6.8244452720808*tau_pow22*delta_pow7 +
        (66.244866796878*tau_pow20 - 74.475669339816*tau_pow22)*delta_pow5;
    const real tau_powm1p25 = inverse_tau*inverse_tau*tau_pow0p75;
    const real d2polynomial_l0_dtau2 = (-1.53506399185 - 0.550977673925625*tau_powm1p25)*delta -
        0.0230238960380625*tau_powm1p25*delta_pow3 + (1.096066317956 -
        0.05949188546325*tau_powm1p25)*delta_pow2;
    const real d2alpha_r_dtau2 = 4.23312007393296*tau_pow26*delta_pow4*decay_l5 -
        0.055209914861192*tau_pow12*delta_pow8*decay_l6 + d2polynomial_l1_dtau2*decay_l1 +
        d2polynomial_l2_dtau2*decay_l2 + d2polynomial_l3_dtau2*decay_l3 + d2polynomial_l4_dtau2*decay_l4 +
        d2critical_terms_dtau2 + d2gaussian_terms_dtau2 + d2polynomial_l0_dtau2;
    const real d2polynomial_l1_dtau_ddelta = 2.0*dtau_factor_l1_d2_dtau*delta +
        4.0*delta_pow3*dtau_factor_l1_d4_dtau + 5.0*delta_pow4*dtau_factor_l1_d5_dtau +
        6.0*delta_pow5*dtau_factor_l1_d6_dtau + dtau_factor_l1_d1_dtau;
    const real d2polynomial_l4_dtau_ddelta = 5.0*delta_pow4*dtau_factor_l4_d5_dtau +
        6.0*delta_pow5*dtau_factor_l4_d6_dtau + 7.0*delta_pow6*dtau_factor_l4_d7_dtau +
        8.0*delta_pow7*dtau_factor_l4_d8_dtau + 10.0*delta_pow9*dtau_factor_l4_d10_dtau;
    const real d2alpha_r_dtau_ddelta = 4.0*delta_pow3*dtau_factor_l5_d4_dtau*decay_l5 +
        8.0*delta_pow7*dtau_factor_l6_d8_dtau*decay_l6 + (2.0*dtau_factor_l3_d2_dtau*delta +
        3.0*delta_pow2*dtau_factor_l3_d3_dtau)*decay_l3 + (4.0*delta_pow3*dtau_factor_l2_d4_dtau +
        7.0*delta_pow6*dtau_factor_l2_d7_dtau + dtau_factor_l2_d1_dtau)*decay_l2 +
        d2polynomial_l1_dtau_ddelta*decay_l1 + d2polynomial_l4_dtau_ddelta*decay_l4 +
        ddecay_l1_ddelta*dpolynomial_l1_dtau + ddecay_l2_ddelta*dpolynomial_l2_dtau +
        ddecay_l5_ddelta*dpolynomial_l5_dtau + ddecay_l6_ddelta*dpolynomial_l6_dtau +
        dpolynomial_l3_dtau*ddecay_l3_ddelta + dpolynomial_l4_dtau*ddecay_l4_ddelta +
        (2.0*dtau_factor_l0_d2_dtau*delta + 3.0*delta_pow2*dtau_factor_l0_d3_dtau + dtau_factor_l0_d1_dtau) +
        d2critical_terms_dtau_ddelta + d2gaussian_terms_dtau_ddelta;
    *dalpha_r_ddelta_out = dalpha_r_ddelta;
    *dalpha_r_dtau_out = dalpha_r_dtau;
    *d2alpha_r_ddelta2_out = d2alpha_r_ddelta2;
    *d2alpha_r_dtau2_out = d2alpha_r_dtau2;
    *d2alpha_r_dtau_ddelta_out = d2alpha_r_dtau_ddelta;
}

static void n2_gaussian_terms(mask active, real tau, real delta, real *restrict dgaussian_terms_ddelta_out,
    real *restrict dgaussian_terms_dtau_out)
{
    const real delta_offset = delta - 1.0;
    const real delta_offset_pow2 = delta_offset*delta_offset;
    const real exponent_gauss4 = -25.0*delta_offset_pow2;
    const real decay_gauss4 = lane_exp(exponent_gauss4);
    const real delta_pow2 = delta*delta;
    const real tau_offset_1p25 = tau - 1.25;
    const real bell4 = lane_exp(-275.0*tau_offset_1p25*tau_offset_1p25);
    const real tau_pow2 = tau*tau;
    const real tau_pow3 = tau_pow2*tau;
    const real tau_factor_gauss4_d2 = 2627.67566274*bell4*tau_pow3;
    const real polynomial_gauss4 = delta_pow2*tau_factor_gauss4_d2;
    const real exponent_gauss1 = -20.0*delta_offset_pow2;
    const real decay_gauss1 = lane_exp(exponent_gauss1);
    const real tau_offset_1p16 = tau - 1.16;
    const real bell1 = lane_exp(-325.0*tau_offset_1p16*tau_offset_1p16);
    const real tau_factor_gauss1_d1 = 19.6688194015*bell1 - 20.911560073*bell1*tau;
    const real polynomial_gauss1 = tau_factor_gauss1_d1*delta;
    const real exponent_gauss3 = -15.0*delta_offset_pow2;
    const real decay_gauss3 = lane_exp(exponent_gauss3);
    const real delta_pow3 = delta_pow2*delta;
    const real tau_offset_1p13 = tau - 1.13;
    const real bell3 = lane_exp(-300.0*tau_offset_1p13*tau_offset_1p13);
    const real tau_factor_gauss3_d3 = 0.0167788306989*bell3*tau_pow2;
    const real polynomial_gauss3 = delta_pow3*tau_factor_gauss3_d3;
    const real dgaussian_terms_ddelta = 2.0*tau_factor_gauss4_d2*delta*decay_gauss4 -
        50.0*delta_offset*decay_gauss4*polynomial_gauss4 - 40.0*delta_offset*decay_gauss1*polynomial_gauss1 -
        30.0*delta_offset*decay_gauss3*polynomial_gauss3 + 3.0*delta_pow2*tau_factor_gauss3_d3*decay_gauss3 +
        decay_gauss1*tau_factor_gauss1_d1;
    const real dtau_factor_gauss4_d2_dtau = 7883.02698822*bell4*tau_pow2 -
        1445221.614507*bell4*tau_offset_1p25*tau_pow3;
    const real dtau_factor_gauss3_d3_dtau = 0.0335576613978*bell3*tau -
        10.06729841934*bell3*tau_offset_1p13*tau_pow2;
    const real dbell1_dtau = -650.0*bell1*tau_offset_1p16;
    const real dpolynomial_gauss1_dtau = (19.6688194015*dbell1_dtau - 20.911560073*bell1 -
        20.911560073*dbell1_dtau*tau)*delta;
    const real dgaussian_terms_dtau = delta_pow2*dtau_factor_gauss4_d2_dtau*decay_gauss4 +
        delta_pow3*dtau_factor_gauss3_d3_dtau*decay_gauss3 + decay_gauss1*dpolynomial_gauss1_dtau;
    *dgaussian_terms_ddelta_out = dgaussian_terms_ddelta;
    *dgaussian_terms_dtau_out = dgaussian_terms_dtau;
}

static void n2_residual(mask active, real tau, real delta, real *restrict dalpha_r_ddelta_out, real *restrict
    dalpha_r_dtau_out)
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
    const real exponent_l4 = -delta_pow4;
    const real decay_l4 = lane_exp(exponent_l4);
    const real tau_pow6 = tau_pow3*tau_pow3;
    const real tau_pow12 = tau_pow6*tau_pow6;
    const real tau_factor_l4_d3 = 0.00896915264558*tau_pow12;
    const real delta_pow5 = delta_pow4*delta;
    const real tau_pow7 = tau_pow6*tau;
    const real tau_factor_l4_d5 = -0.0044151337035*tau_pow7;
    const real tau_pow4 = tau_pow2*tau_pow2;
    const real tau_factor_l4_d6 = 0.00133722924858*tau_pow4;
    const real delta_pow9 = delta_pow8*delta;
    const real tau_pow8 = tau_pow4*tau_pow4;
    const real tau_pow16 = tau_pow8*tau_pow8;
    const real tau_factor_l4_d9 = 0.000264832491957*tau_pow16;
    const real polynomial_l4 = delta_pow3*tau_factor_l4_d3 + delta_pow5*tau_factor_l4_d5 +
        delta_pow6*tau_factor_l4_d6 + delta_pow9*tau_factor_l4_d9;
    const real exponent_l3 = -delta_pow3;
    const real decay_l3 = lane_exp(exponent_l3);
    const real tau_factor_l3_d4 = -0.0462016716479*tau_pow16;
    const real tau_pow5 = tau_pow4*tau;
    const real tau_pow10 = tau_pow5*tau_pow5;
    const real tau_pow11 = tau_pow10*tau;
    const real tau_pow14 = tau_pow7*tau_pow7;
    const real tau_pow15 = tau_pow14*tau;
    const real tau_factor_l3_d5 = 0.0368825891208*tau_pow15 - 0.00300311716011*tau_pow11;
    const real tau_factor_l3_d8 = -0.0025585684622*tau_pow12;
    const real polynomial_l3 = delta_pow4*tau_factor_l3_d4 + delta_pow5*tau_factor_l3_d5 +
        delta_pow8*tau_factor_l3_d8;
    const real exponent_l2 = -delta_pow2;
    const real decay_l2 = lane_exp(exponent_l2);
    const real tau_factor_l2_d2 = -0.0723174889316*tau_pow6;
    const real tau_factor_l2_d3 = 0.0389644315272*tau_pow6;
    const real tau_factor_l2_d4 = -0.021220136391*tau_pow3;
    const real tau_factor_l2_d5 = 0.00408822981509*tau_pow3;
    const real tau_factor_l2_d8 = -5.51990017984e-05*tau_pow6;
    const real tau_factor_l2_d1 = -0.0435762336045*tau_pow4;
    const real polynomial_l2 = delta_pow2*tau_factor_l2_d2 + delta_pow3*tau_factor_l2_d3 +
        delta_pow4*tau_factor_l2_d4 + delta_pow5*tau_factor_l2_d5 + delta_pow8*tau_factor_l2_d8 +
        tau_factor_l2_d1*delta;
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
    const real tau_pow0p125 = lane_sqrt(tau_pow0p25);
    const real tau_pow0p875 = tau_pow0p125*tau_pow0p75;
    const real tau_factor_l0_d2 = 0.661883336938*sqrt_tau - 1.92902649201*tau_pow0p875;
    const real tau_pow0p375 = tau_pow0p125*tau_pow0p25;
    const real tau_factor_l0_d3 = 0.349943957581*tau_pow0p75 - 0.0622469309629*tau_pow0p375;
    const real tau_factor_l0_d1 = 0.924803575275*tau_pow0p25 - 0.492448489428*tau_pow0p875;
    real dgaussian_terms_ddelta, dgaussian_terms_dtau;
    n2_gaussian_terms(active, tau, delta, &dgaussian_terms_ddelta, &dgaussian_terms_dtau);
    const real dalpha_r_ddelta = decay_l1*dpolynomial_l1_ddelta - decay_l1*polynomial_l1 -
        4.0*delta_pow3*decay_l4*polynomial_l4 - 3.0*delta_pow2*decay_l3*polynomial_l3 -
        2.0*delta*decay_l2*polynomial_l2 + decay_l2*dpolynomial_l2_ddelta + decay_l3*dpolynomial_l3_ddelta +
        decay_l4*dpolynomial_l4_ddelta + (2.0*tau_factor_l0_d2*delta + 3.0*delta_pow2*tau_factor_l0_d3 +
        tau_factor_l0_d1) + dgaussian_terms_ddelta;
    const real inverse_tau = 1.0/tau;
    const real tau_powm0p25 = inverse_tau*tau_pow0p75;
    const real tau_powm0p5 = inverse_tau*sqrt_tau;
    const real dpolynomial_l1_dtau = 0.172100994165*delta_pow4 - 0.037762474341075*tau_pow0p75*tau*delta_pow7
        + (0.52643829548*tau_pow0p25 - 0.05668678078875*tau_pow2p5)*delta_pow3 +
        (0.007610806985475*sqrt_tau*tau + 0.00047660017489425*tau_powm0p25)*delta_pow8 +
        (0.0504231916437*tau_pow2 + 0.003677244624665*tau_powm0p5)*delta_pow6 + (0.282428736249*tau_powm0p5 -
        1.2129000449025*tau_powm0p25 - 0.962790063766*tau)*delta;
    const real dpolynomial_l2_dtau = 0.2337865891632*tau_pow5*delta_pow3 -
        0.4339049335896*tau_pow5*delta_pow2 - 0.174304934418*tau_pow3*delta -
        0.063660409173*tau_pow2*delta_pow4 - 0.0003311940107904*tau_pow5*delta_pow8 +
        0.01226468944527*tau_pow2*delta_pow5;
    const real dpolynomial_l3_dtau = (0.553238836812*tau_pow14 - 0.03303428876121*tau_pow10)*delta_pow5 -
        0.7392267463664*tau_pow15*delta_pow4 - 0.0307028215464*tau_pow11*delta_pow8;
    const real dpolynomial_l4_dtau = 0.00534891699432*tau_pow3*delta_pow6 -
        0.0309059359245*tau_pow6*delta_pow5 + 0.004237319871312*tau_pow15*delta_pow9 +
        0.10762983174696*tau_pow11*delta_pow3;
    const real tau_powm0p125 = inverse_tau*tau_pow0p875;
    const real dpolynomial_l0_dtau = (0.26245796818575*tau_powm0p25 -
        0.0233425991110875*inverse_tau*tau_pow0p375)*delta_pow3 + (0.330941668469*tau_powm0p5 -
        1.68789818050875*tau_powm0p125)*delta_pow2 + (0.23120089381875*inverse_tau*tau_pow0p25 -
        0.4308924282495*tau_powm0p125)*delta;
    const real dalpha_r_dtau = decay_l1*dpolynomial_l1_dtau + decay_l2*dpolynomial_l2_dtau +
        decay_l3*dpolynomial_l3_dtau + decay_l4*dpolynomial_l4_dtau + dgaussian_terms_dtau +
        dpolynomial_l0_dtau;
    *dalpha_r_ddelta_out = dalpha_r_ddelta;
    *dalpha_r_dtau_out = dalpha_r_dtau;
}

static void co2_n2_departure(mask active, real tau, real delta, real *restrict ddeparture_ddelta_out, real
    *restrict ddeparture_dtau_out)
{
    const real exponent_gerg4 = 1.5 - 3.0*delta;
    const real decay_gerg4 = lane_exp(exponent_gerg4);
    const real delta_pow2 = delta*delta;
    const real sqrt_tau = lane_sqrt(tau);
    const real tau_pow0p75 = lane_sqrt(sqrt_tau)*sqrt_tau;
    const real tau_pow2 = tau*tau;
    const real tau_pow3 = tau_pow2*tau;
    const real tau_factor_gerg4_d2 = 0.17673538204534*tau_pow0p75*tau_pow3;
    const real polynomial_gerg4 = delta_pow2*tau_factor_gerg4_d2;
    const real exponent_gerg3 = 1.0 - 2.0*delta;
    const real decay_gerg3 = lane_exp(exponent_gerg3);
    const real tau_pow4 = tau_pow2*tau_pow2;
    const real tau_factor_gerg3_d1 = 0.0042638000926819*tau_pow4*tau_pow4;
    const real polynomial_gerg3 = tau_factor_gerg3_d1*delta;
    const real exponent_gerg1_product = -0.5*delta;
    const real exponent_gerg1_sum = delta - 0.5;
    const real exponent_gerg1_product_2 = -0.25*exponent_gerg1_sum*exponent_gerg1_sum;
    const real exponent_gerg2 = 0.5 - delta + exponent_gerg1_product_2;
    const real decay_gerg2 = lane_exp(exponent_gerg2);
    const real tau_factor_gerg2_d1 = 0.76580544237358*sqrt_tau*tau_pow2;
    const real polynomial_gerg2 = tau_factor_gerg2_d1*delta;
    const real exponent_gerg1 = 0.375 - 0.75*delta + exponent_gerg1_product_2;
    const real decay_gerg1 = lane_exp(exponent_gerg1);
    const real ln_tau = lane_log(tau);
    const real tau_pow0p2 = lane_exp(0.2*ln_tau);
    const real tau_factor_gerg1_d1 = -1.137403208227*tau_pow0p2*tau_pow3;
    const real polynomial_gerg1 = tau_factor_gerg1_d1*delta;
    const real tau_pow0p85 = lane_exp(0.85*ln_tau);
    const real tau_factor_l0_d2 = 0.28661625028399*tau_pow0p85*tau;
    const real tau_pow0p4 = lane_exp(0.4*ln_tau);
    const real tau_factor_l0_d3 = -0.10919833861247*tau_pow0p4*tau;
    const real ddeparture_ddelta = (exponent_gerg1_product - 0.75)*decay_gerg2*polynomial_gerg2 -
        3.0*decay_gerg4*polynomial_gerg4 - 2.0*decay_gerg3*polynomial_gerg3 + (exponent_gerg1_product -
        0.5)*decay_gerg1*polynomial_gerg1 + 2.0*tau_factor_gerg4_d2*delta*decay_gerg4 +
        decay_gerg1*tau_factor_gerg1_d1 + decay_gerg2*tau_factor_gerg2_d1 + decay_gerg3*tau_factor_gerg3_d1 +
        (2.0*tau_factor_l0_d2*delta + 3.0*delta_pow2*tau_factor_l0_d3);
    const real ddeparture_dtau = 0.662757682670025*tau_pow0p75*tau_pow2*delta_pow2*decay_gerg4 -
        3.6396902663264*tau_pow0p2*tau_pow2*delta*decay_gerg1 +
        1.91451360593395*sqrt_tau*tau*delta*decay_gerg2 +
        0.0341104007414552*tau_pow3*tau_pow3*tau*delta*decay_gerg3 +
        (0.5302400630253815*tau_pow0p85*delta_pow2 - 0.152877674057458*tau_pow0p4*delta_pow2*delta);
    *ddeparture_ddelta_out = ddeparture_ddelta;
    *ddeparture_dtau_out = ddeparture_dtau;
}

static void o2_residual(mask active, real tau, real delta, real *restrict dalpha_r_ddelta_out, real *restrict
    dalpha_r_dtau_out)
{
    const real delta_pow2 = delta*delta;
    const real delta_pow3 = delta_pow2*delta;
    const real delta_pow4 = delta_pow2*delta_pow2;
    const real exponent_l4 = -delta_pow4;
    const real decay_l4 = lane_exp(exponent_l4);
    const real tau_pow2 = tau*tau;
    const real tau_pow4 = tau_pow2*tau_pow2;
    const real tau_pow5 = tau_pow4*tau;
    const real tau_pow10 = tau_pow5*tau_pow5;
    const real tau_pow11 = tau_pow10*tau;
    const real tau_pow22 = tau_pow11*tau_pow11;
    const real tau_factor_l4_d2 = -2.626173276e-05*tau_pow22;
    const real tau_pow8 = tau_pow4*tau_pow4;
    const real tau_pow9 = tau_pow8*tau;
    const real tau_pow18 = tau_pow9*tau_pow9;
    const real tau_factor_l4_d3 = 0.002599581482*tau_pow11 + 0.009984649663*tau_pow18;
    const real tau_pow23 = tau_pow22*tau;
    const real tau_factor_l4_d4 = 0.002199923153*tau_pow11 - 0.02591350486*tau_pow23;
    const real delta_pow5 = delta_pow4*delta;
    const real tau_pow16 = tau_pow8*tau_pow8;
    const real tau_pow17 = tau_pow16*tau;
    const real tau_factor_l4_d5 = 0.1478355637*tau_pow18 - 0.01011251078*tau_pow23 - 0.1259630848*tau_pow17;
    const real polynomial_l4 = delta_pow2*tau_factor_l4_d2 + delta_pow3*tau_factor_l4_d3 +
        delta_pow4*tau_factor_l4_d4 + delta_pow5*tau_factor_l4_d5;
    const real exponent_l2 = -delta_pow2;
    const real decay_l2 = lane_exp(exponent_l2);
    const real delta_pow10 = delta_pow5*delta_pow5;
    const real sqrt_tau = lane_sqrt(tau);
    const real tau_pow5p5 = sqrt_tau*tau_pow5;
    const real tau_factor_l2_d10 = -0.0008325206232*tau_pow5p5;
    const real tau_pow3 = tau_pow2*tau;
    const real tau_factor_l2_d2 = 0.127550919*sqrt_tau*tau_pow3 - 0.09067701064*tau_pow5p5;
    const real tau_pow6 = tau_pow3*tau_pow3;
    const real tau_pow7 = tau_pow6*tau;
    const real tau_factor_l2_d3 = -0.03623278059*tau_pow7 - 0.03540084206*tau_pow3;
    const real tau_factor_l2_d5 = 0.0132769929*tau_pow6;
    const real delta_pow6 = delta_pow3*delta_pow3;
    const real tau_factor_l2_d6 = -0.0003254111865*sqrt_tau*tau_pow8;
    const real delta_pow7 = delta_pow6*delta;
    const real tau_factor_l2_d7 = -0.008313582932*tau_pow4;
    const real delta_pow8 = delta_pow4*delta_pow4;
    const real tau_factor_l2_d8 = 0.002124570559*sqrt_tau*tau_pow6;
    const real tau_factor_l2_d1 = 0.08735941958*tau_pow6 - 0.2127082589*tau_pow5;
    const real polynomial_l2 = delta_pow10*tau_factor_l2_d10 + delta_pow2*tau_factor_l2_d2 +
        delta_pow3*tau_factor_l2_d3 + delta_pow5*tau_factor_l2_d5 + delta_pow6*tau_factor_l2_d6 +
        delta_pow7*tau_factor_l2_d7 + delta_pow8*tau_factor_l2_d8 + tau_factor_l2_d1*delta;
    const real dpolynomial_l2_ddelta = 2.0*tau_factor_l2_d2*delta + 3.0*delta_pow2*tau_factor_l2_d3 +
        5.0*delta_pow4*tau_factor_l2_d5 + 6.0*delta_pow5*tau_factor_l2_d6 + 7.0*delta_pow6*tau_factor_l2_d7 +
        8.0*delta_pow7*tau_factor_l2_d8 + 10.0*delta_pow8*delta*tau_factor_l2_d10 + tau_factor_l2_d1;
    const real dpolynomial_l4_ddelta = 2.0*tau_factor_l4_d2*delta + 3.0*delta_pow2*tau_factor_l4_d3 +
        4.0*delta_pow3*tau_factor_l4_d4 + 5.0*delta_pow4*tau_factor_l4_d5;
    const real inverse_tau = 1.0/tau;
    const real tau_pow1p5 = sqrt_tau*tau;
    const real tau_factor_l0_d2 = 0.03017891294*tau_pow2 + 0.02370620711*inverse_tau*sqrt_tau +
        0.09771730573*tau_pow1p5;
    const real tau_pow2p5 = sqrt_tau*tau_pow2;
    const real tau_factor_l0_d3 = 0.02273353212 - 0.04052698943*tau_pow2p5 + 0.01357254086*tau;
    const real tau_factor_l0_d7 = 2.953466883e-07*tau_pow5 + 0.0005113182277*tau_pow2;
    const real tau_factor_l0_d8 = -8.687645072e-05*tau_pow2;
    const real tau_factor_l0_d1 = 0.3983768749 - 1.846157454*tau_pow1p5 + 0.4183473197*tau_pow2p5;
    const real dpolynomial_l0_ddelta = 0.003272777109*delta_pow5 + 2.0*tau_factor_l0_d2*delta +
        3.0*delta_pow2*tau_factor_l0_d3 + 7.0*delta_pow6*tau_factor_l0_d7 + 8.0*delta_pow7*tau_factor_l0_d8 +
        tau_factor_l0_d1;
    const real dalpha_r_ddelta = decay_l2*dpolynomial_l2_ddelta - 4.0*delta_pow3*decay_l4*polynomial_l4 -
        2.0*delta*decay_l2*polynomial_l2 + decay_l4*dpolynomial_l4_ddelta + dpolynomial_l0_ddelta;
    const real tau_pow4p5 = sqrt_tau*tau_pow4;
    const real dpolynomial_l2_dtau = 0.0796619574*tau_pow5*delta_pow5 -
        0.0045788634276*tau_pow4p5*delta_pow10 - 0.00276599508525*sqrt_tau*tau_pow7*delta_pow6 -
        0.033254331728*tau_pow3*delta_pow7 + 0.0138097086335*tau_pow5p5*delta_pow8 + (-0.25362946413*tau_pow6
        - 0.10620252618*tau_pow2)*delta_pow3 + (0.4464282165*tau_pow2p5 -
        0.49872355852*tau_pow4p5)*delta_pow2 + (0.52415651748*tau_pow5 - 1.0635412945*tau_pow4)*delta;
    const real dpolynomial_l4_dtau = (0.024199154683*tau_pow10 - 0.59601061178*tau_pow22)*delta_pow4 -
        0.00057775812072*tau_pow10*tau_pow10*tau*delta_pow2 + (0.028595396302*tau_pow10 +
        0.179723693934*tau_pow17)*delta_pow3 + (2.6610401466*tau_pow17 - 0.23258774794*tau_pow22 -
        2.1413724416*tau_pow16)*delta_pow5;
    const real dtau_factor_l0_d2_dtau = 0.06035782588*tau - 0.011853103555*inverse_tau*inverse_tau*sqrt_tau +
        0.146575958595*sqrt_tau;
    const real dpolynomial_l0_dtau = (0.01357254086 - 0.101317473575*tau_pow1p5)*delta_pow3 -
        0.00017375290144*tau*delta_pow8 + (1.04586829925*tau_pow1p5 - 2.769236181*sqrt_tau)*delta +
        (1.4767334415e-06*tau_pow4 + 0.0010226364554*tau)*delta_pow7 + delta_pow2*dtau_factor_l0_d2_dtau;
    const real dalpha_r_dtau = decay_l2*dpolynomial_l2_dtau + decay_l4*dpolynomial_l4_dtau +
        dpolynomial_l0_dtau;
    *dalpha_r_ddelta_out = dalpha_r_ddelta;
    *dalpha_r_dtau_out = dalpha_r_dtau;
}

static void ar_gaussian_terms(mask active, real tau, real delta, real *restrict dgaussian_terms_ddelta_out,
    real *restrict dgaussian_terms_dtau_out)
{
    const real delta_offset = delta - 1.0;
    const real exponent_gauss1 = -20.0*delta_offset*delta_offset;
    const real decay_gauss1 = lane_exp(exponent_gauss1);
    const real delta_pow2 = delta*delta;
    const real tau_offset_1p17 = tau - 1.17;
    const real bell3 = lane_exp(-300.0*tau_offset_1p17*tau_offset_1p17);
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
    const real bell2 = lane_exp(-375.0*tau_offset_1p14*tau_offset_1p14);
    const real tau_factor_gauss1_d1 = -0.69251908270028*bell2*tau;
    const real polynomial_gauss1 = delta_pow2*tau_factor_gauss1_d2 + delta_pow3*tau_factor_gauss1_d3 +
        tau_factor_gauss1_d1*delta;
    const real dgaussian_terms_ddelta = (2.0*tau_factor_gauss1_d2*delta + 3.0*delta_pow2*tau_factor_gauss1_d3
        + tau_factor_gauss1_d1)*decay_gauss1 - 40.0*delta_offset*decay_gauss1*polynomial_gauss1;
    const real dtau_factor_gauss1_d2_dtau = 0.0175657363448322*bell1*tau_pow2 -
        918.92940183096*bell3*tau_offset_1p17 - 2.9276227241387*bell1*tau_offset_1p11*tau_pow3;
    const real dpolynomial_gauss1_dtau = 1.232120135240235*bell4*tau_offset_1p11*delta_pow3 +
        (519.38931202521*bell2*tau_offset_1p14*tau - 0.69251908270028*bell2)*delta +
        delta_pow2*dtau_factor_gauss1_d2_dtau;
    const real dgaussian_terms_dtau = decay_gauss1*dpolynomial_gauss1_dtau;
    *dgaussian_terms_ddelta_out = dgaussian_terms_ddelta;
    *dgaussian_terms_dtau_out = dgaussian_terms_dtau;
}

static void ar_residual(mask active, real tau, real delta, real *restrict dalpha_r_ddelta_out, real *restrict
    dalpha_r_dtau_out)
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
    const real exponent_l4 = -delta_pow4;
    const real decay_l4 = lane_exp(exponent_l4);
    const real tau_pow6 = tau_pow3*tau_pow3;
    const real tau_pow12 = tau_pow6*tau_pow6;
    const real tau_factor_l4_d5 = -0.0022647134304796*tau_pow12*tau_pow12;
    const real tau_pow5 = tau_pow4*tau;
    const real tau_pow10 = tau_pow5*tau_pow5;
    const real tau_pow11 = tau_pow10*tau;
    const real tau_pow22 = tau_pow11*tau_pow11;
    const real tau_factor_l4_d6 = 0.0017616456196368*tau_pow22;
    const real polynomial_l4 = delta_pow5*tau_factor_l4_d5 + delta_pow6*tau_factor_l4_d6;
    const real exponent_l3 = -delta_pow3;
    const real decay_l3 = lane_exp(exponent_l3);
    const real tau_factor_l3_d3 = -0.013889862158435*tau_pow10;
    const real tau_pow7 = tau_pow6*tau;
    const real tau_pow14 = tau_pow7*tau_pow7;
    const real tau_pow13 = tau_pow12*tau;
    const real tau_factor_l3_d5 = 0.4048983929691*tau_pow13 - 0.38612519594749*tau_pow14;
    const real tau_factor_l3_d6 = 0.15977647596482*tau_pow14 - 0.18817142332233*tau_pow11;
    const real tau_pow8 = tau_pow4*tau_pow4;
    const real tau_factor_l3_d7 = 0.053985518513856*tau_pow8 - 0.028953417958014*tau_pow14;
    const real delta_pow8 = delta_pow4*delta_pow4;
    const real tau_factor_l3_d8 = -0.013025413381384*tau_pow6;
    const real delta_pow9 = delta_pow8*delta;
    const real tau_factor_l3_d9 = 0.0028948696775778*tau_pow7;
    const real polynomial_l3 = delta_pow3*tau_factor_l3_d3 + delta_pow5*tau_factor_l3_d5 +
        delta_pow6*tau_factor_l3_d6 + delta_pow7*tau_factor_l3_d7 + delta_pow8*tau_factor_l3_d8 +
        delta_pow9*tau_factor_l3_d9;
    const real exponent_l2 = -delta_pow2;
    const real decay_l2 = lane_exp(exponent_l2);
    const real tau_factor_l2_d2 = -0.024455169960535*tau_pow7 - 0.011397840001996*tau;
    const real tau_factor_l2_d4 = 0.058889471093674*tau_pow6 - 0.064324067175955*tau_pow5;
    const real tau_factor_l2_d8 = -0.00064933552112965*tau_pow6;
    const real polynomial_l2 = delta_pow2*tau_factor_l2_d2 + delta_pow4*tau_factor_l2_d4 +
        delta_pow8*tau_factor_l2_d8;
    const real dpolynomial_l1_ddelta = 3.0*delta_pow2*tau_factor_l1_d3 - 0.00320448444936578*delta_pow6 +
        4.0*delta_pow3*tau_factor_l1_d4 + 5.0*delta_pow4*tau_factor_l1_d5 + 10.0*delta_pow9*tau_factor_l1_d10
        + tau_factor_l1_d1;
    const real dpolynomial_l2_ddelta = 2.0*tau_factor_l2_d2*delta + 4.0*delta_pow3*tau_factor_l2_d4 +
        8.0*delta_pow7*tau_factor_l2_d8;
    const real dpolynomial_l3_ddelta = 3.0*delta_pow2*tau_factor_l3_d3 + 5.0*delta_pow4*tau_factor_l3_d5 +
        6.0*delta_pow5*tau_factor_l3_d6 + 7.0*delta_pow6*tau_factor_l3_d7 + 8.0*delta_pow7*tau_factor_l3_d8 +
        9.0*delta_pow8*tau_factor_l3_d9;
    real dgaussian_terms_ddelta, dgaussian_terms_dtau;
    ar_gaussian_terms(active, tau, delta, &dgaussian_terms_ddelta, &dgaussian_terms_dtau);
    const real tau_pow0p25 = lane_sqrt(sqrt_tau);
    const real tau_pow0p75 = sqrt_tau*tau_pow0p25;
    const real tau_pow2p75 = tau_pow0p75*tau_pow2;
    const real tau_factor_l0_d2 = 0.40035933626752*tau_pow0p25 - 0.12164978798599 -
        0.27136062699129*tau_pow0p75 + 0.24211924579645*tau_pow2p75;
    const real tau_factor_l0_d3 = 0.005788958318557 - 0.041097335615341*tau_pow2;
    const real tau_factor_l0_d4 = 0.024710761541614*tau_pow0p75;
    const real tau_factor_l0_d1 = 0.088722304990011 - 0.14909014431486*tau_pow2p75 - 1.682011565409*tau -
        0.1202480460094*tau_pow4 + 0.70514805167298*tau_pow0p25;
    const real dpolynomial_l0_ddelta = 2.0*tau_factor_l0_d2*delta + 3.0*delta_pow2*tau_factor_l0_d3 +
        4.0*delta_pow3*tau_factor_l0_d4 + tau_factor_l0_d1;
    const real dalpha_r_ddelta = (5.0*delta_pow4*tau_factor_l4_d5 + 6.0*delta_pow5*tau_factor_l4_d6)*decay_l4
        - decay_l1*polynomial_l1 - 4.0*delta_pow3*decay_l4*polynomial_l4 -
        3.0*delta_pow2*decay_l3*polynomial_l3 - 2.0*delta*decay_l2*polynomial_l2 +
        decay_l1*dpolynomial_l1_ddelta + decay_l2*dpolynomial_l2_ddelta + decay_l3*dpolynomial_l3_ddelta +
        dgaussian_terms_ddelta + dpolynomial_l0_ddelta;
    const real inverse_tau = 1.0/tau;
    const real dpolynomial_l1_dtau = 0.031019986287345*delta_pow3 - 0.271929632046093*tau_pow2*delta_pow5 +
        (0.00013013415603147 - 4.13298645125985e-05*inverse_tau*sqrt_tau)*delta_pow10 +
        (1.16305061935279*sqrt_tau*tau_pow2 - 0.96544175252106*tau_pow2)*delta + (0.375564549678324*tau_pow3
        - 0.061554172004874*tau)*delta_pow4;
    const real dpolynomial_l2_dtau = (-0.011397840001996 - 0.171186189723745*tau_pow6)*delta_pow2 -
        0.0038960131267779*tau_pow5*delta_pow8 + (0.353336826562044*tau_pow5 -
        0.321620335879775*tau_pow4)*delta_pow4;
    const real dpolynomial_l3_dtau = 0.0202640877430446*tau_pow6*delta_pow9 -
        0.078152480288304*tau_pow5*delta_pow8 - 0.13889862158435*tau_pow8*tau*delta_pow3 +
        (5.2636791085983*tau_pow12 - 5.40575274326486*tau_pow13)*delta_pow5 + (2.23687066350748*tau_pow13 -
        2.06988565654563*tau_pow10)*delta_pow6 + (0.431884148110848*tau_pow7 -
        0.405347851412196*tau_pow13)*delta_pow7;
    const real dpolynomial_l4_dtau = 0.0387562036320096*tau_pow10*tau_pow10*tau*delta_pow6 -
        0.0543531223315104*tau_pow22*tau*delta_pow5;
    const real tau_powm0p25 = inverse_tau*tau_pow0p75;
    const real tau_powm0p75 = inverse_tau*tau_pow0p25;
    const real tau_pow1p75 = tau_pow0p75*tau;
    const real dpolynomial_l0_dtau = 0.0185330711562105*tau_powm0p25*delta_pow4 -
        0.082194671230682*tau*delta_pow3 + (0.10008983406688*tau_powm0p75 - 0.2035204702434675*tau_powm0p25 +
        0.6658279259402375*tau_pow1p75)*delta_pow2 + (0.176287012918245*tau_powm0p75 - 1.682011565409 -
        0.409997896865865*tau_pow1p75 - 0.4809921840376*tau_pow3)*delta;
    const real dalpha_r_dtau = decay_l1*dpolynomial_l1_dtau + decay_l2*dpolynomial_l2_dtau +
        decay_l3*dpolynomial_l3_dtau + decay_l4*dpolynomial_l4_dtau + dgaussian_terms_dtau +
        dpolynomial_l0_dtau;
    *dalpha_r_ddelta_out = dalpha_r_ddelta;
    *dalpha_r_dtau_out = dalpha_r_dtau;
}

static void co2_ar_departure(mask active, real tau, real delta, real *restrict ddeparture_ddelta_out, real
    *restrict ddeparture_dtau_out)
{
    const real exponent_gerg1_sum = delta - 0.65;
    const real exponent_gerg1 = 0.604 - 1.243*exponent_gerg1_sum*exponent_gerg1_sum - 1.208*delta;
    const real decay_gerg1 = lane_exp(exponent_gerg1);
    const real ln_tau = lane_log(tau);
    const real tau_pow0p9 = lane_exp(0.9*ln_tau);
    const real tau_pow1p9 = tau_pow0p9*tau;
    const real tau_factor_gerg1_d1 = 3.5217*tau_pow1p9;
    const real polynomial_gerg1 = tau_factor_gerg1_d1*delta;
    const real exponent_gerg3_sum = delta - 0.648;
    const real exponent_gerg3 = 0.7635 - 1.527*delta - 1.465*exponent_gerg3_sum*exponent_gerg3_sum;
    const real decay_gerg3 = lane_exp(exponent_gerg3);
    const real tau_pow0p73 = lane_exp(0.73*ln_tau);
    const real tau_pow2 = tau*tau;
    const real tau_factor_gerg3_d1 = -1.406*tau_pow0p73*tau_pow2;
    const real polynomial_gerg3 = tau_factor_gerg3_d1*delta;
    const real exponent_gerg2_sum = delta - 0.727;
    const real exponent_gerg2 = 0.41 - 1.072*exponent_gerg2_sum*exponent_gerg2_sum - 0.82*delta;
    const real decay_gerg2 = lane_exp(exponent_gerg2);
    const real tau_pow0p57 = lane_exp(0.57*ln_tau);
    const real tau_factor_gerg2_d1 = -2.831*tau_pow0p57*tau;
    const real polynomial_gerg2 = tau_factor_gerg2_d1*delta;
    const real exponent_gerg4_sum = delta - 0.706;
    const real exponent_gerg4 = 0.43 - 0.946*exponent_gerg4_sum*exponent_gerg4_sum - 0.86*delta;
    const real decay_gerg4 = lane_exp(exponent_gerg4);
    const real delta_pow2 = delta*delta;
    const real tau_pow0p08 = lane_exp(0.08*ln_tau);
    const real tau_factor_gerg4_d2 = 0.864*tau_pow0p08*tau;
    const real polynomial_gerg4 = delta_pow2*tau_factor_gerg4_d2;
    const real tau_pow0p22 = lane_exp(0.22*ln_tau);
    const real tau_factor_l0_d2 = -0.0656*tau_pow2*tau*tau_pow0p22;
    const real tau_factor_l0_d3 = 0.0237*tau_pow0p9*tau_pow2;
    const real ddeparture_ddelta = (0.4079 - 2.486*delta)*decay_gerg1*polynomial_gerg1 + (0.37164 -
        2.93*delta)*decay_gerg3*polynomial_gerg3 + (0.738688 - 2.144*delta)*decay_gerg2*polynomial_gerg2 +
        (0.475752 - 1.892*delta)*decay_gerg4*polynomial_gerg4 + 2.0*tau_factor_gerg4_d2*delta*decay_gerg4 +
        decay_gerg1*tau_factor_gerg1_d1 + decay_gerg2*tau_factor_gerg2_d1 + decay_gerg3*tau_factor_gerg3_d1 +
        (2.0*tau_factor_l0_d2*delta + 3.0*delta_pow2*tau_factor_l0_d3);
    const real dpolynomial_l0_dtau = 0.06873*tau_pow1p9*delta_pow2*delta -
        0.211232*tau_pow0p22*tau_pow2*delta_pow2;
    const real ddeparture_dtau = 0.93312*tau_pow0p08*delta_pow2*decay_gerg4 -
        4.44467*tau_pow0p57*delta*decay_gerg2 - 3.83838*tau_pow0p73*tau*delta*decay_gerg3 +
        6.69123*tau_pow0p9*delta*decay_gerg1 + dpolynomial_l0_dtau;
    *ddeparture_ddelta_out = ddeparture_ddelta;
    *ddeparture_dtau_out = ddeparture_dtau;
}

static void co_residual(mask active, real tau, real delta, real *restrict dalpha_r_ddelta_out, real *restrict
    dalpha_r_dtau_out)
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
    const real delta_pow3 = delta_pow2*delta;
    const real exponent_l3 = -delta_pow3;
    const real decay_l3 = lane_exp(exponent_l3);
    const real tau_pow2 = tau*tau;
    const real tau_pow3 = tau_pow2*tau;
    const real tau_pow6 = tau_pow3*tau_pow3;
    const real tau_pow7 = tau_pow6*tau;
    const real tau_factor_l3_d3 = -0.034154*tau_pow7*tau_pow7*sqrt_tau;
    const real tau_pow12 = tau_pow6*tau_pow6;
    const real tau_factor_l3_d4 = 0.016329*tau_pow12;
    const real polynomial_l3 = delta_pow3*tau_factor_l3_d3 + delta_pow4*tau_factor_l3_d4;
    const real exponent_l2 = -delta_pow2;
    const real decay_l2 = lane_exp(exponent_l2);
    const real tau_pow3p625 = tau_pow0p625*tau_pow3;
    const real tau_factor_l2_d4 = -0.027896*tau_pow3p625;
    const real tau_factor_l2_d1 = -0.12778*tau_pow3p625;
    const real polynomial_l2 = delta_pow4*tau_factor_l2_d4 + tau_factor_l2_d1*delta;
    const real tau_pow0p375 = tau_pow0p125*tau_pow0p25;
    const real tau_factor_l0_d2 = 0.024173*tau_pow0p375*tau;
    const real tau_factor_l0_d3 = 0.072156*tau_pow0p25;
    const real delta_pow6 = delta_pow3*delta_pow3;
    const real tau_pow0p875 = tau_pow0p125*tau_pow0p75;
    const real tau_factor_l0_d7 = 0.00018818*tau_pow0p875;
    const real tau_factor_l0_d1 = 0.90554*tau_pow0p25 - 2.4515*tau_pow0p125*tau + 0.53149*sqrt_tau*tau;
    const real dpolynomial_l0_ddelta = 2.0*tau_factor_l0_d2*delta + 3.0*delta_pow2*tau_factor_l0_d3 +
        7.0*delta_pow6*tau_factor_l0_d7 + tau_factor_l0_d1;
    const real dalpha_r_ddelta = (2.0*tau_factor_l1_d2*delta + 5.0*delta_pow4*tau_factor_l1_d5)*decay_l1 -
        decay_l1*polynomial_l1 - 3.0*delta_pow2*decay_l3*polynomial_l3 - 2.0*delta*decay_l2*polynomial_l2 +
        (3.0*delta_pow2*tau_factor_l3_d3 + 4.0*delta_pow3*tau_factor_l3_d4)*decay_l3 +
        (4.0*delta_pow3*tau_factor_l2_d4 + tau_factor_l2_d1)*decay_l2 + dpolynomial_l0_ddelta;
    const real tau_pow2p625 = tau_pow0p625*tau_pow2;
    const real inverse_tau = 1.0/tau;
    const real tau_pow5 = tau_pow2*tau_pow2*tau;
    const real dpolynomial_l3_dtau = 0.195948*tau_pow5*tau_pow5*tau*delta_pow4 -
        0.495233*tau_pow12*tau*sqrt_tau*delta_pow3;
    const real tau_powm0p75 = inverse_tau*tau_pow0p25;
    const real dpolynomial_l0_dtau = 0.018039*tau_powm0p75*delta_pow3 +
        0.0001646575*inverse_tau*tau_pow0p875*delta_pow6*delta + 0.033237875*tau_pow0p375*delta_pow2 +
        (0.226385*tau_powm0p75 - 2.7579375*tau_pow0p125 + 0.797235*sqrt_tau)*delta;
    const real dalpha_r_dtau = (-0.4632025*tau_pow2p625*delta - 0.101123*tau_pow2p625*delta_pow4)*decay_l2 +
        (0.12128125*inverse_tau*tau_pow0p625*delta_pow2 - 0.075719*tau_pow0p75*delta_pow5)*decay_l1 +
        decay_l3*dpolynomial_l3_dtau + dpolynomial_l0_dtau;
    *dalpha_r_ddelta_out = dalpha_r_ddelta;
    *dalpha_r_dtau_out = dalpha_r_dtau;
}

static void co2_co_gaussian_terms(mask active, real tau, real delta, real *restrict
    dgaussian_terms_ddelta_out, real *restrict dgaussian_terms_dtau_out)
{
    const real delta_offset_0p109 = delta - 0.109;
    const real exponent_gauss1 = -0.385*delta_offset_0p109*delta_offset_0p109;
    const real decay_gauss1 = lane_exp(exponent_gauss1);
    const real tau_offset_5p1 = tau - 5.1;
    const real bell1 = lane_exp(-0.144*tau_offset_5p1*tau_offset_5p1);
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
    const real bell2 = lane_exp(-0.31*tau_offset_1p661*tau_offset_1p661);
    const real tau_pow0p38 = lane_exp(0.38*ln_tau);
    const real tau_pow4p38 = tau_pow2*tau_pow2*tau_pow0p38;
    const real tau_factor_gauss2_d1 = -1.213*bell2*tau_pow4p38;
    const real polynomial_gauss2 = tau_factor_gauss2_d1*delta;
    const real dgaussian_terms_ddelta = decay_gauss1*tau_factor_gauss1_d1 -
        0.77*delta_offset_0p109*decay_gauss1*polynomial_gauss1 -
        0.59*delta_offset_2p596*decay_gauss2*polynomial_gauss2 + decay_gauss2*tau_factor_gauss2_d1;
    const real dtau_factor_gauss1_d1_dtau = 66.9438*tau_pow0p53*tau*bell1 -
        7.62048*bell1*tau_offset_5p1*tau_pow2p53;
    const real dtau_factor_gauss2_d1_dtau = 0.75206*bell2*tau_offset_1p661*tau_pow4p38 -
        5.31294*tau_pow2*tau*tau_pow0p38*bell2;
    const real dgaussian_terms_dtau = dtau_factor_gauss1_d1_dtau*delta*decay_gauss1 +
        dtau_factor_gauss2_d1_dtau*delta*decay_gauss2;
    *dgaussian_terms_ddelta_out = dgaussian_terms_ddelta;
    *dgaussian_terms_dtau_out = dgaussian_terms_dtau;
}

static void co2_co_departure(mask active, real tau, real delta, real *restrict ddeparture_ddelta_out, real
    *restrict ddeparture_dtau_out)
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
    real dgaussian_terms_ddelta, dgaussian_terms_dtau;
    co2_co_gaussian_terms(active, tau, delta, &dgaussian_terms_ddelta, &dgaussian_terms_dtau);
    const real tau_pow0p26 = lane_exp(0.26*ln_tau);
    const real tau_pow0p82 = lane_exp(0.82*ln_tau);
    const real tau_factor_l0_d1 = 1.861*tau_pow0p82*tau_pow2 - 4.017*tau_pow0p26*tau_pow3;
    const real ddeparture_ddelta = (2.0*tau_factor_l1_d2*delta +
        4.0*delta_pow2*delta*tau_factor_l1_d4)*decay_l1 - decay_l1*polynomial_l1 + dgaussian_terms_ddelta +
        tau_factor_l0_d1;
    const real dpolynomial_l1_dtau = 0.256996*tau_pow0p94*delta_pow2/tau +
        9.437992*tau_pow0p944*tau_pow2*delta_pow4;
    const real ddeparture_dtau = decay_l1*dpolynomial_l1_dtau + (5.24802*tau_pow0p82*tau -
        13.09542*tau_pow0p26*tau_pow2)*delta + dgaussian_terms_dtau;
    *ddeparture_ddelta_out = ddeparture_ddelta;
    *ddeparture_dtau_out = ddeparture_dtau;
}

static void ch4_gaussian_terms(mask active, real tau, real delta, real *restrict dgaussian_terms_ddelta_out,
    real *restrict dgaussian_terms_dtau_out)
{
    const real delta_offset = delta - 1.0;
    const real delta_offset_pow2 = delta_offset*delta_offset;
    const real exponent_gauss2 = -40.0*delta_offset_pow2;
    const real decay_gauss2 = lane_exp(exponent_gauss2);
    const real tau_offset_1p11 = tau - 1.11;
    const real bell2 = lane_exp(-250.0*tau_offset_1p11*tau_offset_1p11);
    const real tau_pow2 = tau*tau;
    const real tau_factor_gauss2_d0 = 12.71069467*bell2*tau - 6.287171518*bell2 - 6.423953466*bell2*tau_pow2;
    const real exponent_gauss1 = -20.0*delta_offset_pow2;
    const real decay_gauss1 = lane_exp(exponent_gauss1);
    const real delta_pow2 = delta*delta;
    const real tau_offset_1p07 = tau - 1.07;
    const real bell1 = lane_exp(-200.0*tau_offset_1p07*tau_offset_1p07);
    const real tau_factor_gauss1_d2 = 9.324799946e-05*bell1*tau_pow2;
    const real polynomial_gauss1 = delta_pow2*tau_factor_gauss1_d2;
    const real dgaussian_terms_ddelta = 2.0*tau_factor_gauss1_d2*delta*decay_gauss1 -
        80.0*delta_offset*decay_gauss2*tau_factor_gauss2_d0 -
        40.0*delta_offset*decay_gauss1*polynomial_gauss1;
    const real dtau_factor_gauss1_d2_dtau = 0.00018649599892*bell1*tau -
        0.037299199784*bell1*tau_offset_1p07*tau_pow2;
    const real dbell2_dtau = -500.0*bell2*tau_offset_1p11;
    const real dtau_factor_gauss2_d0_dtau = 12.71069467*bell2 - 6.287171518*dbell2_dtau -
        12.847906932*bell2*tau - 6.423953466*dbell2_dtau*tau_pow2 + 12.71069467*dbell2_dtau*tau;
    const real dgaussian_terms_dtau = delta_pow2*dtau_factor_gauss1_d2_dtau*decay_gauss1 +
        decay_gauss2*dtau_factor_gauss2_d0_dtau;
    *dgaussian_terms_ddelta_out = dgaussian_terms_ddelta;
    *dgaussian_terms_dtau_out = dgaussian_terms_dtau;
}

static void ch4_residual(mask active, real tau, real delta, real *restrict dalpha_r_ddelta_out, real
    *restrict dalpha_r_dtau_out)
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
    const real exponent_l4 = -delta_pow4;
    const real decay_l4 = lane_exp(exponent_l4);
    const real tau_pow4 = tau_pow2*tau_pow2;
    const real tau_pow5 = tau_pow4*tau;
    const real tau_pow10 = tau_pow5*tau_pow5;
    const real tau_factor_l4_d2 = -0.01159094939*tau_pow10;
    const real tau_pow3 = tau_pow2*tau;
    const real tau_pow6 = tau_pow3*tau_pow3;
    const real tau_pow7 = tau_pow6*tau;
    const real tau_pow14 = tau_pow7*tau_pow7;
    const real tau_factor_l4_d3 = 0.06641693602*tau_pow14;
    const real tau_pow8 = tau_pow4*tau_pow4;
    const real tau_pow9 = tau_pow8*tau;
    const real tau_pow18 = tau_pow9*tau_pow9;
    const real tau_pow11 = tau_pow10*tau;
    const real tau_pow12 = tau_pow6*tau_pow6;
    const real tau_factor_l4_d4 = -0.03961624905*tau_pow18 - 0.01387292044*tau_pow11*tau_pow11 -
        0.0237154959*tau_pow12;
    const real tau_factor_l4_d5 = 0.03389489599*tau_pow18;
    const real tau_factor_l4_d6 = -0.002927378753*tau_pow14;
    const real polynomial_l4 = delta_pow2*tau_factor_l4_d2 + delta_pow3*tau_factor_l4_d3 +
        delta_pow4*tau_factor_l4_d4 + delta_pow5*tau_factor_l4_d5 + delta_pow6*tau_factor_l4_d6;
    const real exponent_l3 = -delta_pow3;
    const real decay_l3 = lane_exp(exponent_l3);
    const real tau_factor_l3_d3 = -0.04291792423*tau_pow12;
    const real tau_factor_l3_d5 = 0.0344590476*tau_pow10 - 0.0181320729*tau_pow8;
    const real delta_pow8 = delta_pow4*delta_pow4;
    const real tau_factor_l3_d8 = -0.00238591945*tau_pow10;
    const real polynomial_l3 = delta_pow3*tau_factor_l3_d3 + delta_pow5*tau_factor_l3_d5 +
        delta_pow8*tau_factor_l3_d8;
    const real exponent_l2 = -delta_pow2;
    const real decay_l2 = lane_exp(exponent_l2);
    const real tau_factor_l2_d2 = -0.1105739959*tau_pow5;
    const real tau_factor_l2_d3 = 0.09952548995*tau_pow5;
    const real tau_factor_l2_d4 = 0.008548437825*tau_pow2 - 0.06150555662*tau_pow4;
    const real tau_factor_l2_d1 = -0.01932040831*tau_pow5;
    const real polynomial_l2 = delta_pow2*tau_factor_l2_d2 + delta_pow3*tau_factor_l2_d3 +
        delta_pow4*tau_factor_l2_d4 + tau_factor_l2_d1*delta;
    const real dpolynomial_l1_ddelta = 0.13788004892*delta - 0.05633255984*delta_pow3 +
        5.0*delta_pow4*tau_factor_l1_d5 + 6.0*delta_pow5*tau_factor_l1_d6 + tau_factor_l1_d1;
    const real dpolynomial_l2_ddelta = 2.0*tau_factor_l2_d2*delta + 3.0*delta_pow2*tau_factor_l2_d3 +
        4.0*delta_pow3*tau_factor_l2_d4 + tau_factor_l2_d1;
    const real delta_pow7 = delta_pow6*delta;
    const real dpolynomial_l3_ddelta = 3.0*delta_pow2*tau_factor_l3_d3 + 5.0*delta_pow4*tau_factor_l3_d5 +
        8.0*delta_pow7*tau_factor_l3_d8;
    const real dpolynomial_l4_ddelta = 2.0*tau_factor_l4_d2*delta + 3.0*delta_pow2*tau_factor_l4_d3 +
        4.0*delta_pow3*tau_factor_l4_d4 + 5.0*delta_pow4*tau_factor_l4_d5 + 6.0*delta_pow5*tau_factor_l4_d6;
    real dgaussian_terms_ddelta, dgaussian_terms_dtau;
    ch4_gaussian_terms(active, tau, delta, &dgaussian_terms_ddelta, &dgaussian_terms_dtau);
    const real sqrt_tau = lane_sqrt(tau);
    const real tau_factor_l0_d2 = 0.512046722*sqrt_tau*tau - 0.0004000010791*sqrt_tau*tau_pow4 -
        1.206513052*tau + 0.8582330241*sqrt_tau;
    const real tau_factor_l0_d4 = 0.001754748522*tau_pow3 + 0.03100269701*tau;
    const real tau_factor_l0_d8 = -3.171921605e-06*tau;
    const real tau_factor_l0_d9 = -2.24034684e-06*tau_pow3;
    const real delta_pow9 = delta_pow8*delta;
    const real tau_factor_l0_d10 = 2.947056156e-07*tau_pow3;
    const real inverse_tau = 1.0/tau;
    const real tau_powm0p5 = inverse_tau*sqrt_tau;
    const real tau_factor_l0_d1 = 0.04367901028*tau_powm0p5 - 1.765577859*tau + 0.6709236199*sqrt_tau;
    const real dpolynomial_l0_ddelta = 2.0*tau_factor_l0_d2*delta - 0.03743527269*delta_pow2 +
        4.0*delta_pow3*tau_factor_l0_d4 + 8.0*delta_pow7*tau_factor_l0_d8 + 9.0*delta_pow8*tau_factor_l0_d9 +
        10.0*delta_pow9*tau_factor_l0_d10 + tau_factor_l0_d1;
    const real dalpha_r_ddelta = decay_l1*dpolynomial_l1_ddelta - decay_l1*polynomial_l1 -
        4.0*delta_pow3*decay_l4*polynomial_l4 - 3.0*delta_pow2*decay_l3*polynomial_l3 -
        2.0*delta*decay_l2*polynomial_l2 + decay_l2*dpolynomial_l2_ddelta + decay_l3*dpolynomial_l3_ddelta +
        decay_l4*dpolynomial_l4_ddelta + dgaussian_terms_ddelta + dpolynomial_l0_ddelta;
    const real dpolynomial_l1_dtau = (0.1511883679 - 0.8578727754*tau)*delta - 0.05939813416*tau*delta_pow6 -
        0.0612610966*tau*delta_pow5;
    const real dpolynomial_l2_dtau = 0.49762744975*tau_pow4*delta_pow3 - 0.09660204155*tau_pow4*delta -
        0.5528699795*tau_pow4*delta_pow2 + (0.01709687565*tau - 0.24602222648*tau_pow3)*delta_pow4;
    const real dpolynomial_l3_dtau = (0.344590476*tau_pow9 - 0.1450565832*tau_pow7)*delta_pow5 -
        0.51501509076*tau_pow11*delta_pow3 - 0.0238591945*tau_pow9*delta_pow8;
    const real tau_pow13 = tau_pow12*tau;
    const real tau_pow17 = tau_pow8*tau_pow8*tau;
    const real dtau_factor_l4_d4_dtau = -0.7130924829*tau_pow17 - 0.30520424968*tau_pow10*tau_pow10*tau -
        0.2845859508*tau_pow11;
    const real dpolynomial_l4_dtau = 0.92983710428*tau_pow13*delta_pow3 - 0.040983302542*tau_pow13*delta_pow6
        - 0.1159094939*tau_pow9*delta_pow2 + 0.61010812782*tau_pow17*delta_pow5 +
        delta_pow4*dtau_factor_l4_d4_dtau;
    const real dtau_factor_l0_d2_dtau = 0.768070083*sqrt_tau - 1.206513052 -
        0.00180000485595*sqrt_tau*tau_pow3 + 0.42911651205*tau_powm0p5;
    const real dpolynomial_l0_dtau = 8.841168468e-07*delta_pow5*delta_pow5*tau_pow2 -
        3.171921605e-06*delta_pow8 - 6.72104052e-06*tau_pow2*delta_pow9 + (0.03100269701 +
        0.005264245566*tau_pow2)*delta_pow4 + (0.33546180995*tau_powm0p5 - 1.765577859 -
        0.02183950514*inverse_tau*inverse_tau*sqrt_tau)*delta + delta_pow2*dtau_factor_l0_d2_dtau;
    const real dalpha_r_dtau = decay_l1*dpolynomial_l1_dtau + decay_l2*dpolynomial_l2_dtau +
        decay_l3*dpolynomial_l3_dtau + decay_l4*dpolynomial_l4_dtau + dgaussian_terms_dtau +
        dpolynomial_l0_dtau;
    *dalpha_r_ddelta_out = dalpha_r_ddelta;
    *dalpha_r_dtau_out = dalpha_r_dtau;
}

static void co2_ch4_departure(mask active, real tau, real delta, real *restrict ddeparture_ddelta_out, real
    *restrict ddeparture_dtau_out)
{
    const real exponent_gerg3 = 1.5 - 3.0*delta;
    const real decay_gerg3 = lane_exp(exponent_gerg3);
    const real delta_pow2 = delta*delta;
    const real delta_pow3 = delta_pow2*delta;
    const real tau_pow2 = tau*tau;
    const real tau_pow4 = tau_pow2*tau_pow2;
    const real tau_factor_gerg3_d3 = 0.23855347281124*tau_pow4*tau_pow4;
    const real polynomial_gerg3 = delta_pow3*tau_factor_gerg3_d3;
    const real exponent_gerg1_sum = delta - 0.5;
    const real exponent_gerg1_sum_pow2 = exponent_gerg1_sum*exponent_gerg1_sum;
    const real dexponent_gerg1_ddelta = -2.0*delta;
    const real exponent_gerg2 = 1.0 - 0.5*exponent_gerg1_sum_pow2 + dexponent_gerg1_ddelta;
    const real decay_gerg2 = lane_exp(exponent_gerg2);
    const real ln_tau = lane_log(tau);
    const real tau_pow0p95 = lane_exp(0.95*ln_tau);
    const real tau_pow3 = tau_pow2*tau;
    const real tau_pow6 = tau_pow3*tau_pow3;
    const real tau_pow7 = tau_pow6*tau;
    const real tau_factor_gerg2_d2 = -0.24338019772494*tau_pow0p95*tau_pow7;
    const real polynomial_gerg2 = delta_pow2*tau_factor_gerg2_d2;
    const real exponent_gerg1 = 0.5 - exponent_gerg1_sum_pow2 - delta;
    const real decay_gerg1 = lane_exp(exponent_gerg1);
    const real tau_factor_gerg1_d1 = 0.040989274005848*tau_pow0p95*tau_pow3;
    const real polynomial_gerg1 = tau_factor_gerg1_d1*delta;
    const real tau_factor_l0_d2 = 0.080228576727389*tau_pow0p95*tau;
    const real tau_pow0p6 = lane_exp(0.6*ln_tau);
    const real tau_factor_l0_d1 = -0.10859387354942*tau_pow0p6*tau_pow2;
    const real ddeparture_ddelta = (-1.5 - delta)*decay_gerg2*polynomial_gerg2 -
        3.0*decay_gerg3*polynomial_gerg3 + decay_gerg1*dexponent_gerg1_ddelta*polynomial_gerg1 +
        2.0*tau_factor_gerg2_d2*delta*decay_gerg2 + 3.0*delta_pow2*tau_factor_gerg3_d3*decay_gerg3 +
        decay_gerg1*tau_factor_gerg1_d1 + (2.0*tau_factor_l0_d2*delta - 0.0279911955347151*delta_pow2 +
        tau_factor_l0_d1);
    const real ddeparture_dtau = 1.90842778248992*tau_pow7*delta_pow3*decay_gerg3 - 1.934872571913273*
        tau_pow0p95*tau_pow6*delta_pow2*decay_gerg2 +
        0.1619076323230996*tau_pow0p95*tau_pow2*delta*decay_gerg1 +
        (0.15644572461840855*tau_pow0p95*delta_pow2 - 0.282344071228492*tau_pow0p6*tau*delta);
    *ddeparture_ddelta_out = ddeparture_ddelta;
    *ddeparture_dtau_out = ddeparture_dtau;
}

static void h2_gaussian_terms(mask active, real tau, real delta, real *restrict dgaussian_terms_ddelta_out,
    real *restrict dgaussian_terms_dtau_out)
{
    const real delta_offset_1p662 = delta - 1.662;
    const real exponent_gauss5 = -1.607*delta_offset_1p662*delta_offset_1p662;
    const real decay_gauss5 = lane_exp(exponent_gauss5);
    const real tau_offset_1p5445 = tau - 1.5445;
    const real bell5 = lane_exp(-0.3967*tau_offset_1p5445*tau_offset_1p5445);
    const real ln_tau = lane_log(tau);
    const real tau_pow0p986 = lane_exp(0.986*ln_tau);
    const real tau_pow2 = tau*tau;
    const real tau_pow2p986 = tau_pow0p986*tau_pow2;
    const real tau_factor_gauss5_d1 = 0.0557346*bell5*tau_pow2p986;
    const real polynomial_gauss5 = tau_factor_gauss5_d1*delta;
    const real delta_offset_0p67 = delta - 0.67;
    const real exponent_gauss4 = -2.506*delta_offset_0p67*delta_offset_0p67;
    const real decay_gauss4 = lane_exp(exponent_gauss4);
    const real tau_offset_0p7204 = tau - 0.7204;
    const real bell4 = lane_exp(-0.2785*tau_offset_0p7204*tau_offset_0p7204);
    const real tau_pow3 = tau_pow2*tau;
    const real tau_pow6 = tau_pow3*tau_pow3;
    const real tau_pow0p249 = lane_exp(0.249*ln_tau);
    const real tau_pow7p249 = tau_pow6*tau*tau_pow0p249;
    const real tau_factor_gauss4_d1 = -0.0231752*bell4*tau_pow7p249;
    const real polynomial_gauss4 = tau_factor_gauss4_d1*delta;
    const real delta_offset_0p156 = delta - 0.156;
    const real exponent_gauss2 = -0.489*delta_offset_0p156*delta_offset_0p156;
    const real decay_gauss2 = lane_exp(exponent_gauss2);
    const real tau_offset_1p3444 = tau - 1.3444;
    const real bell2 = lane_exp(-0.2245*tau_offset_1p3444*tau_offset_1p3444);
    const real tau_pow4 = tau_pow2*tau_pow2;
    const real tau_pow0p646 = lane_exp(0.646*ln_tau);
    const real tau_pow5p646 = tau_pow4*tau*tau_pow0p646;
    const real tau_factor_gauss2_d1 = 0.0226312*bell2*tau_pow5p646;
    const real polynomial_gauss2 = tau_factor_gauss2_d1*delta;
    const real delta_offset_1p506 = delta - 1.506;
    const real exponent_gauss1 = -1.685*delta_offset_1p506*delta_offset_1p506;
    const real decay_gauss1 = lane_exp(exponent_gauss1);
    const real delta_pow2 = delta*delta;
    const real tau_offset_0p7164 = tau - 0.7164;
    const real bell1 = lane_exp(-0.171*tau_offset_0p7164*tau_offset_0p7164);
    const real tau_pow0p187 = lane_exp(0.187*ln_tau);
    const real tau_pow4p187 = tau_pow0p187*tau_pow4;
    const real tau_factor_gauss1_d2 = -0.0211716*bell1*tau_pow4p187;
    const real polynomial_gauss1 = delta_pow2*tau_factor_gauss1_d2;
    const real delta_offset_1p736 = delta - 1.736;
    const real exponent_gauss3 = -0.103*delta_offset_1p736*delta_offset_1p736;
    const real decay_gauss3 = lane_exp(exponent_gauss3);
    const real delta_pow3 = delta_pow2*delta;
    const real tau_offset_1p4517 = tau - 1.4517;
    const real bell3 = lane_exp(-0.1304*tau_offset_1p4517*tau_offset_1p4517);
    const real tau_pow0p791 = lane_exp(0.791*ln_tau);
    const real tau_factor_gauss3_d3 = 0.032187*bell3*tau_pow0p791;
    const real polynomial_gauss3 = delta_pow3*tau_factor_gauss3_d3;
    const real dgaussian_terms_ddelta = 2.0*tau_factor_gauss1_d2*delta*decay_gauss1 -
        3.214*delta_offset_1p662*decay_gauss5*polynomial_gauss5 -
        5.012*delta_offset_0p67*decay_gauss4*polynomial_gauss4 -
        0.978*delta_offset_0p156*decay_gauss2*polynomial_gauss2 -
        3.37*delta_offset_1p506*decay_gauss1*polynomial_gauss1 -
        0.206*delta_offset_1p736*decay_gauss3*polynomial_gauss3 +
        3.0*delta_pow2*tau_factor_gauss3_d3*decay_gauss3 + decay_gauss2*tau_factor_gauss2_d1 +
        decay_gauss4*tau_factor_gauss4_d1 + decay_gauss5*tau_factor_gauss5_d1;
    const real dtau_factor_gauss1_d2_dtau = 0.0072406872*bell1*tau_offset_0p7164*tau_pow4p187 -
        0.0886454892*tau_pow0p187*tau_pow3*bell1;
    const real dtau_factor_gauss3_d3_dtau = 0.025459917*tau_pow0p791*bell3/tau -
        0.0083943696*bell3*tau_offset_1p4517*tau_pow0p791;
    const real dtau_factor_gauss2_d1_dtau = 0.1277757552*tau_pow0p646*tau_pow4*bell2 -
        0.0101614088*bell2*tau_offset_1p3444*tau_pow5p646;
    const real dtau_factor_gauss4_d1_dtau = 0.0129085864*bell4*tau_offset_0p7204*tau_pow7p249 -
        0.1679970248*tau_pow0p249*tau_pow6*bell4;
    const real dtau_factor_gauss5_d1_dtau = 0.1664235156*tau_pow0p986*tau*bell5 -
        0.04421983164*bell5*tau_offset_1p5445*tau_pow2p986;
    const real dgaussian_terms_dtau = delta_pow2*dtau_factor_gauss1_d2_dtau*decay_gauss1 +
        delta_pow3*dtau_factor_gauss3_d3_dtau*decay_gauss3 + dtau_factor_gauss2_d1_dtau*delta*decay_gauss2 +
        dtau_factor_gauss4_d1_dtau*delta*decay_gauss4 + dtau_factor_gauss5_d1_dtau*delta*decay_gauss5;
    *dgaussian_terms_ddelta_out = dgaussian_terms_ddelta;
    *dgaussian_terms_dtau_out = dgaussian_terms_dtau;
}

static void h2_residual(mask active, real tau, real delta, real *restrict dalpha_r_ddelta_out, real *restrict
    dalpha_r_dtau_out)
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
    real dgaussian_terms_ddelta, dgaussian_terms_dtau;
    h2_gaussian_terms(active, tau, delta, &dgaussian_terms_ddelta, &dgaussian_terms_dtau);
    const real tau_pow0p1444 = lane_exp(0.1444*ln_tau);
    const real tau_pow0p803 = lane_exp(0.803*ln_tau);
    const real tau_factor_l0_d2 = 0.732564*tau_pow0p803 - 1.34086*tau_pow0p1444*tau;
    const real tau_pow0p409 = lane_exp(0.409*ln_tau);
    const real tau_factor_l0_d3 = 0.130985*tau_pow0p409*tau;
    const real tau_factor_l0_d4 = 0.01*tau;
    const real tau_pow0p6844 = lane_exp(0.6844*ln_tau);
    const real tau_pow0p989 = lane_exp(0.989*ln_tau);
    const real tau_pow0p489 = lane_exp(0.489*ln_tau);
    const real tau_factor_l0_d1 = 2.1101*tau_pow0p989 - 6.93643*tau_pow0p6844 + 4.52059*tau_pow0p489;
    const real dpolynomial_l0_ddelta = 2.0*tau_factor_l0_d2*delta + 3.0*delta_pow2*tau_factor_l0_d3 +
        4.0*delta_pow3*tau_factor_l0_d4 + tau_factor_l0_d1;
    const real dalpha_r_ddelta = (3.0*delta_pow2*tau_factor_l1_d3 + tau_factor_l1_d1)*decay_l1 -
        decay_l1*polynomial_l1 + dgaussian_terms_ddelta + dpolynomial_l0_ddelta;
    const real inverse_tau = 1.0/tau;
    const real dtau_factor_l0_d1_dtau = 2.0868889*inverse_tau*tau_pow0p989 -
        4.747292692*inverse_tau*tau_pow0p6844 + 2.21056851*inverse_tau*tau_pow0p489;
    const real dpolynomial_l0_dtau = 0.01*delta_pow2*delta_pow2 + 0.184557865*tau_pow0p409*delta_pow3 +
        (0.588248892*inverse_tau*tau_pow0p803 - 1.534480184*tau_pow0p1444)*delta_pow2 +
        dtau_factor_l0_d1_dtau*delta;
    const real dalpha_r_dtau = (0.461398584*tau_pow0p311*delta_pow3 -
        1.363584156*tau_pow0p754*delta)*decay_l1 + dgaussian_terms_dtau + dpolynomial_l0_dtau;
    *dalpha_r_ddelta_out = dalpha_r_ddelta;
    *dalpha_r_dtau_out = dalpha_r_dtau;
}

static real ln_phi_infinite_in_co2(mask active, int gas, real T)
{
    real P_sat, dP_sat_dT;
    saturation_pressure_co2(active, T, &P_sat, &dP_sat_dT);
    const double R = 8.31446261815324;
    const double inverse_R = 1.0/R;
    const real inverse_T = 1.0/T;
    real rho_vapor, drho_vapor_dT;
    saturated_co2_vapor(active, T, &rho_vapor, &drho_vapor_dT);
    const real inverse_rho_vapor = 1.0/rho_vapor;
    const real Z_vapor = P_sat*inverse_R*inverse_T*inverse_rho_vapor;
    const real T_powm2 = inverse_T*inverse_T;
    const real dZ_vapor_dT = dP_sat_dT*inverse_R*inverse_T*inverse_rho_vapor -
        P_sat*T_powm2*inverse_R*inverse_rho_vapor - inverse_rho_vapor*inverse_rho_vapor*P_sat*drho_vapor_dT*
        inverse_R*inverse_T;
    const double beta_T = BETA_T_OF[gas];
    const double T_cross = T_CROSS_OF[gas];
    const double dT_reducing_dn2 = 2.0*T_cross/beta_T - 608.2564;
    const real tau = 304.1282*inverse_T;
    const real delta = 9.41184770730637e-05*rho_vapor;
    const real tau_offset_1p16 = tau - 1.16;
    const real dbell1_dtau = -650.0*tau_offset_1p16*lane_exp(-325.0*tau_offset_1p16*tau_offset_1p16);
    const real tau_offset_1p25 = tau - 1.25;
    const real dbell4_dtau = -550.0*tau_offset_1p25*lane_exp(-275.0*tau_offset_1p25*tau_offset_1p25);
    const real delta_pow2 = delta*delta;
    const real delta_pow3 = delta*delta_pow2;
    const real exponent_l3 = -delta_pow3;
    const real ddecay_l3_ddelta = -3.0*delta_pow2*lane_exp(exponent_l3);
    const real exponent_l4 = -delta_pow2*delta_pow2;
    const real ddecay_l4_ddelta = -4.0*delta_pow3*lane_exp(exponent_l4);
    real dalpha_r_ddelta, dalpha_r_dtau, d2alpha_r_ddelta2, d2alpha_r_dtau2, d2alpha_r_dtau_ddelta;
    co2_residual(active, tau, delta, dbell1_dtau, dbell4_dtau, ddecay_l3_ddelta, ddecay_l4_ddelta,
        &dalpha_r_ddelta, &dalpha_r_dtau, &d2alpha_r_ddelta2, &d2alpha_r_dtau2, &d2alpha_r_dtau_ddelta);
    const real dtau_dT = -304.1282*T_powm2;
    const real ddelta_dT = 9.41184770730637e-05*drho_vapor_dT;
    const double beta_v = BETA_V_OF[gas];
    const double v_cross = V_CROSS_OF[gas];
    const double dv_reducing_dn2 = 2.0*v_cross/beta_v - 0.0001882369541461274;
    const real d2alpha_r_dn2_dT = dT_reducing_dn2*inverse_T*(d2alpha_r_dtau2*dtau_dT +
        d2alpha_r_dtau_ddelta*ddelta_dT) - T_powm2*dT_reducing_dn2*dalpha_r_dtau +
        (d2alpha_r_ddelta2*ddelta_dT + d2alpha_r_dtau_ddelta*dtau_dT)*(dv_reducing_dn2*rho_vapor + delta) +
        (drho_vapor_dT*dv_reducing_dn2 + ddelta_dT)*dalpha_r_ddelta;
    real dsolute_part_dT;
    if (gas == GASSOL_N2) {
        real dalpha_r_ddelta_n2, dalpha_r_dtau_n2;
        n2_residual(active, tau, delta, &dalpha_r_ddelta_n2, &dalpha_r_dtau_n2);
        const real dalpha_r_dT = dalpha_r_ddelta_n2*ddelta_dT + dalpha_r_dtau_n2*dtau_dT;
        real ddeparture_ddelta, ddeparture_dtau;
        co2_n2_departure(active, tau, delta, &ddeparture_ddelta, &ddeparture_dtau);
        const real ddeparture_dT = ddelta_dT*ddeparture_ddelta + ddeparture_dtau*dtau_dT;
        dsolute_part_dT = dalpha_r_dT + ddeparture_dT;
    } else if (gas == GASSOL_O2) {
        real dalpha_r_ddelta_o2, dalpha_r_dtau_o2;
        o2_residual(active, tau, delta, &dalpha_r_ddelta_o2, &dalpha_r_dtau_o2);
        const real dalpha_r_dT = dalpha_r_ddelta_o2*ddelta_dT + dalpha_r_dtau_o2*dtau_dT;
        dsolute_part_dT = dalpha_r_dT;
    } else if (gas == GASSOL_AR) {
        real dalpha_r_ddelta_ar, dalpha_r_dtau_ar;
        ar_residual(active, tau, delta, &dalpha_r_ddelta_ar, &dalpha_r_dtau_ar);
        const real dalpha_r_dT = dalpha_r_ddelta_ar*ddelta_dT + dalpha_r_dtau_ar*dtau_dT;
        real ddeparture_ddelta, ddeparture_dtau;
        co2_ar_departure(active, tau, delta, &ddeparture_ddelta, &ddeparture_dtau);
        const real ddeparture_dT = ddelta_dT*ddeparture_ddelta + ddeparture_dtau*dtau_dT;
        dsolute_part_dT = dalpha_r_dT + ddeparture_dT;
    } else if (gas == GASSOL_CO) {
        real dalpha_r_ddelta_co, dalpha_r_dtau_co;
        co_residual(active, tau, delta, &dalpha_r_ddelta_co, &dalpha_r_dtau_co);
        const real dalpha_r_dT = dalpha_r_ddelta_co*ddelta_dT + dalpha_r_dtau_co*dtau_dT;
        real ddeparture_ddelta, ddeparture_dtau;
        co2_co_departure(active, tau, delta, &ddeparture_ddelta, &ddeparture_dtau);
        const real ddeparture_dT = ddelta_dT*ddeparture_ddelta + ddeparture_dtau*dtau_dT;
        dsolute_part_dT = dalpha_r_dT + ddeparture_dT;
    } else if (gas == GASSOL_CH4) {
        real dalpha_r_ddelta_ch4, dalpha_r_dtau_ch4;
        ch4_residual(active, tau, delta, &dalpha_r_ddelta_ch4, &dalpha_r_dtau_ch4);
        const real dalpha_r_dT = dalpha_r_ddelta_ch4*ddelta_dT + dalpha_r_dtau_ch4*dtau_dT;
        real ddeparture_ddelta, ddeparture_dtau;
        co2_ch4_departure(active, tau, delta, &ddeparture_ddelta, &ddeparture_dtau);
        const real ddeparture_dT = ddelta_dT*ddeparture_ddelta + ddeparture_dtau*dtau_dT;
        dsolute_part_dT = dalpha_r_dT + ddeparture_dT;
    } else if (gas == GASSOL_H2) {
        real dalpha_r_ddelta_h2, dalpha_r_dtau_h2;
        h2_residual(active, tau, delta, &dalpha_r_ddelta_h2, &dalpha_r_dtau_h2);
        const real dalpha_r_dT = dalpha_r_ddelta_h2*ddelta_dT + dalpha_r_dtau_h2*dtau_dT;
        dsolute_part_dT = dalpha_r_dT;
    } else {
        dsolute_part_dT = spread(0.0);
    }
    const real dln_phi_in_co2_dT = d2alpha_r_dn2_dT - dZ_vapor_dT/Z_vapor + dsolute_part_dT;
    return dln_phi_in_co2_dT;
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

static real ln_phi_infinite_in_steam(mask active, int gas, int solvent, real T, real P_sat, real dP_sat_dT)
{
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real inverse_RT = 1.0/RT;
    const double sqrt_a_c1 = SQRT_A_C_OF[solvent];
    const double inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF[solvent];
    const real sqrt_T = lane_sqrt(T);
    const real sqrt_Tr1 = inverse_sqrt_Tc1*sqrt_T;
    const double kappa_pr1 = KAPPA_PR_OF[solvent];
    const real sqrt_alpha1_sum = (sqrt_Tr1 - 1.0)*kappa_pr1 - 1.0;
    const real sqrt_alpha1 = lane_abs(sqrt_alpha1_sum);
    const real sqrt_a1 = sqrt_a_c1*sqrt_alpha1;
    const real sqrt_a1_pow2 = sqrt_a1*sqrt_a1;
    const real a_over_RT = inverse_RT*sqrt_a1_pow2;
    const double covolume1 = COVOLUME_OF[solvent];
    const real inverse_P_sat = 1.0/P_sat;
    const real V_ideal = RT*inverse_P_sat;
    const real inverse_V_ideal = 1.0/V_ideal;
    const real B_star = covolume1*inverse_V_ideal;
    const real c2 = B_star - 1.0;
    const real A_star = a_over_RT*inverse_V_ideal;
    const real c1 = (-2.0 - 3.0*B_star)*B_star + A_star;
    const real c0 = ((1.0 + B_star)*B_star - A_star)*B_star;
    const real Z_largest = largest_cubic_root(active, c2, c1, c0);
    const real inverse_Z_largest = 1.0/Z_largest;
    const real Z_largest_powm2 = inverse_Z_largest*inverse_Z_largest;
    const real V_ideal_powm2 = inverse_V_ideal*inverse_V_ideal;
    const real d2packing_fraction_dV_dZ = 2.0*Z_largest_powm2*inverse_Z_largest*V_ideal_powm2*covolume1;
    const real packing_fraction = covolume1*inverse_V_ideal*inverse_Z_largest;
    const real attraction_term_sum = 1.0 - 0.41421356237309503*packing_fraction;
    const real inverse_attraction_term_sum = 1.0/attraction_term_sum;
    const real attraction_term_sum_2 = 1.0 + 2.414213562373095*packing_fraction;
    const real attraction_term_sum_powm2 = inverse_attraction_term_sum*inverse_attraction_term_sum;
    const real dpacking_fraction_dV = -V_ideal_powm2*Z_largest_powm2*covolume1;
    const real dpacking_fraction_dZ = -Z_largest_powm2*covolume1*inverse_V_ideal;
    const real attraction_term_sum_powm3 = attraction_term_sum_powm2*inverse_attraction_term_sum;
    const real inverse_attraction_term_sum_2 = 1.0/attraction_term_sum_2;
    const real attraction_term_sum_3 = 2.414213562373095*dpacking_fraction_dV*inverse_attraction_term_sum +
        0.41421356237309503*attraction_term_sum_2*attraction_term_sum_powm2*dpacking_fraction_dV;
    const real attraction_term_sum_powm2_2 = inverse_attraction_term_sum_2*inverse_attraction_term_sum_2;
    const real d2attraction_term_dV_dZ = 0.3535533905932738*(2.414213562373095*d2packing_fraction_dV_dZ*
        inverse_attraction_term_sum + 0.41421356237309503*attraction_term_sum_2*attraction_term_sum_powm2*
        d2packing_fraction_dV_dZ + 2.0*attraction_term_sum_powm2*dpacking_fraction_dV*dpacking_fraction_dZ +
        0.3431457505076198*attraction_term_sum_2*attraction_term_sum_powm3*dpacking_fraction_dV*
        dpacking_fraction_dZ)*attraction_term_sum*inverse_attraction_term_sum_2 - 0.14644660940672624*
        attraction_term_sum_3*dpacking_fraction_dZ*inverse_attraction_term_sum_2 - 0.8535533905932737*
        attraction_term_sum*attraction_term_sum_3*attraction_term_sum_powm2_2*dpacking_fraction_dZ;
    const double inverse_covolume1 = 1.0/covolume1;
    const real inverse_one_minus_packing_fraction = 1.0/(1.0 - packing_fraction);
    const real one_minus_packing_fraction_powm2 = inverse_one_minus_packing_fraction*
        inverse_one_minus_packing_fraction;
    const real d2F_dV_dZ = (d2packing_fraction_dV_dZ*inverse_one_minus_packing_fraction +
        dpacking_fraction_dV*dpacking_fraction_dZ*one_minus_packing_fraction_powm2) -
        a_over_RT*d2attraction_term_dV_dZ*inverse_covolume1;
    const real dattraction_term_dV = 0.3535533905932738*attraction_term_sum*attraction_term_sum_3*
        inverse_attraction_term_sum_2;
    const real dV_ideal_dT = R*inverse_P_sat - inverse_P_sat*inverse_P_sat*RT*dP_sat_dT;
    const real d2packing_fraction_dV_dT = 2.0*V_ideal_powm2*inverse_V_ideal*Z_largest_powm2*covolume1*
        dV_ideal_dT;
    const real dpacking_fraction_dT = -V_ideal_powm2*covolume1*dV_ideal_dT*inverse_Z_largest;
    const real d2attraction_term_dV_dT = 0.3535533905932738*(2.414213562373095*d2packing_fraction_dV_dT*
        inverse_attraction_term_sum + 0.41421356237309503*attraction_term_sum_2*attraction_term_sum_powm2*
        d2packing_fraction_dV_dT + 2.0*attraction_term_sum_powm2*dpacking_fraction_dT*dpacking_fraction_dV +
        0.3431457505076198*attraction_term_sum_2*attraction_term_sum_powm3*dpacking_fraction_dT*
        dpacking_fraction_dV)*attraction_term_sum*inverse_attraction_term_sum_2 - 0.14644660940672624*
        attraction_term_sum_3*dpacking_fraction_dT*inverse_attraction_term_sum_2 - 0.8535533905932737*
        attraction_term_sum*attraction_term_sum_3*attraction_term_sum_powm2_2*dpacking_fraction_dT;
    const real T_powm0p5 = sqrt_T/T;
    const real dsqrt_a1_dT = 0.5*T_powm0p5*inverse_sqrt_Tc1*kappa_pr1*lane_sign(sqrt_alpha1_sum)*sqrt_a_c1;
    const real RT_powm2 = inverse_RT*inverse_RT;
    const real da_over_RT_dT = 2.0*dsqrt_a1_dT*sqrt_a1*inverse_RT - R*RT_powm2*sqrt_a1_pow2;
    const real d2F_dV_dT = (d2packing_fraction_dV_dT*inverse_one_minus_packing_fraction +
        dpacking_fraction_dT*dpacking_fraction_dV*one_minus_packing_fraction_powm2) -
        a_over_RT*d2attraction_term_dV_dT*inverse_covolume1 -
        da_over_RT_dT*dattraction_term_dV*inverse_covolume1;
    const real dpressure_dT = (inverse_V_ideal*inverse_Z_largest -
        (dpacking_fraction_dV*inverse_one_minus_packing_fraction -
        a_over_RT*dattraction_term_dV*inverse_covolume1))*R + (-d2F_dV_dT -
        V_ideal_powm2*dV_ideal_dT*inverse_Z_largest)*RT;
    const real dZ_dT = (dP_sat_dT - dpressure_dT)/((-d2F_dV_dZ - Z_largest_powm2*inverse_V_ideal)*RT);
    const real V = V_ideal*Z_largest;
    const real inverse_V = 1.0/V;
    const real packing_fraction_2 = covolume1*inverse_V;
    const real attraction_term_sum_4 = 1.0 + 2.414213562373095*packing_fraction_2;
    const real attraction_term_sum_5 = 1.0 - 0.41421356237309503*packing_fraction_2;
    const real inverse_attraction_term_sum_3 = 1.0/attraction_term_sum_5;
    const real attraction_term = 0.3535533905932738*lane_log(attraction_term_sum_4*
        inverse_attraction_term_sum_3);
    const double inverse_sqrt_Tc2 = INVERSE_SQRT_TC_OF[gas];
    const double kappa_pr2 = KAPPA_PR_OF[gas];
    const real sqrt_Tr2 = inverse_sqrt_Tc2*sqrt_T;
    const real sqrt_alpha2_sum = (sqrt_Tr2 - 1.0)*kappa_pr2 - 1.0;
    const double sqrt_a_c2 = SQRT_A_C_OF[gas];
    const double k12 = K12_OF[gas];
    const double one_minus_k12 = 1.0 - k12;
    const real a_mix_row2 = one_minus_k12*sqrt_a1;
    const real sqrt_alpha2 = lane_abs(sqrt_alpha2_sum);
    const real sqrt_a2 = sqrt_a_c2*sqrt_alpha2;
    const real dda_mix_dy2_dT = T_powm0p5*inverse_sqrt_Tc2*kappa_pr2*lane_sign(sqrt_alpha2_sum)*sqrt_a_c2*
        a_mix_row2 + 2.0*dsqrt_a1_dT*one_minus_k12*sqrt_a2;
    const double covolume2 = COVOLUME_OF[gas];
    const double covolume1_powm2 = inverse_covolume1*inverse_covolume1;
    const real V_powm2 = inverse_V*inverse_V;
    const real dV_dT = V_ideal*dZ_dT + Z_largest*dV_ideal_dT;
    const real dpacking_fraction_dT_2 = -V_powm2*covolume1*dV_dT;
    const real attraction_term_sum_powm2_3 = inverse_attraction_term_sum_3*inverse_attraction_term_sum_3;
    const real inverse_attraction_term_sum_4 = 1.0/attraction_term_sum_4;
    const real dattraction_term_dT = 0.3535533905932738*(2.414213562373095*dpacking_fraction_dT_2*
        inverse_attraction_term_sum_3 + 0.41421356237309503*attraction_term_sum_4*attraction_term_sum_powm2_3*
        dpacking_fraction_dT_2)*attraction_term_sum_5*inverse_attraction_term_sum_4;
    const real attraction_term_sum_6 = 2.414213562373095*inverse_V*inverse_attraction_term_sum_3 +
        0.41421356237309503*attraction_term_sum_4*attraction_term_sum_powm2_3*inverse_V;
    const real d2packing_fraction_db_mix_dT = -V_powm2*dV_dT;
    const real d2attraction_term_db_mix_dT = 0.3535533905932738*(2.414213562373095*
        d2packing_fraction_db_mix_dT*inverse_attraction_term_sum_3 + 0.41421356237309503*
        attraction_term_sum_4*attraction_term_sum_powm2_3*d2packing_fraction_db_mix_dT + 2.0*
        attraction_term_sum_powm2_3*dpacking_fraction_dT_2*inverse_V + 0.3431457505076198*
        attraction_term_sum_powm2_3*inverse_attraction_term_sum_3*attraction_term_sum_4*
        dpacking_fraction_dT_2*inverse_V)*attraction_term_sum_5*inverse_attraction_term_sum_4 -
        0.14644660940672624*attraction_term_sum_6*dpacking_fraction_dT_2*inverse_attraction_term_sum_4 -
        0.8535533905932737*inverse_attraction_term_sum_4*inverse_attraction_term_sum_4*attraction_term_sum_5*
        attraction_term_sum_6*dpacking_fraction_dT_2;
    const real inverse_one_minus_packing_fraction_2 = 1.0/(1.0 - packing_fraction_2);
    const real d2F_db_mix_dT = a_over_RT*covolume1_powm2*dattraction_term_dT +
        attraction_term*covolume1_powm2*da_over_RT_dT - 0.3535533905932738*attraction_term_sum_5*
        attraction_term_sum_6*inverse_attraction_term_sum_4*da_over_RT_dT*inverse_covolume1 -
        a_over_RT*d2attraction_term_db_mix_dT*inverse_covolume1 + (d2packing_fraction_db_mix_dT*
        inverse_one_minus_packing_fraction_2 + inverse_one_minus_packing_fraction_2*
        inverse_one_minus_packing_fraction_2*dpacking_fraction_dT_2*inverse_V);
    const real d2F_da_mix_dT = R*RT_powm2*attraction_term*inverse_covolume1 -
        dattraction_term_dT*inverse_RT*inverse_covolume1;
    const real da_mix_dy2 = 2.0*a_mix_row2*sqrt_a2;
    const real dln_phi2_dT = covolume2*d2F_db_mix_dT - dZ_dT*inverse_Z_largest -
        attraction_term*inverse_RT*inverse_covolume1*dda_mix_dy2_dT + d2F_da_mix_dT*da_mix_dy2 +
        dpacking_fraction_dT_2*inverse_one_minus_packing_fraction_2;
    return dln_phi2_dT;
}

static mask ordinate_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const real P = *in++;
    const real x = *in++;
    const real y = *in++;
    const real phi = *in++;
    const real ordinate = phi*y*P/x;
    *out++ = ordinate;
    return greater(where((greater(x, spread(1.0))) | (greater(y, spread(1.0))), spread(1.0), spread(0.0)),
        spread(0.0));
}

static mask phi_slope_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const int gas = *species++;
    const real T = *in++;
    real P_sat, dP_sat_dT;
    saturation_pressure(active, solvent, T, &P_sat, &dP_sat_dT);
    real dln_phi_infinite_dT;
    if (solvent == GASSOL_CO2) {
        const real dln_phi_in_co2_dT = ln_phi_infinite_in_co2(active, gas, T);
        dln_phi_infinite_dT = dln_phi_in_co2_dT;
    } else {
        const real dln_phi2_dT = ln_phi_infinite_in_steam(active, gas, solvent, T, P_sat, dP_sat_dT);
        dln_phi_infinite_dT = dln_phi2_dT;
    }
    const real slope = dln_phi_infinite_dT/dP_sat_dT;
    const double Tc = TC_OF[solvent];
    const double T_lowest = T_LOWEST_OF[solvent];
    *out++ = slope;
    return greater(where((greater(T, spread(Tc))) | (less(T, spread(T_lowest))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where(greater(T, spread(Tc)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask budget_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const real P = *in++;
    const real x = *in++;
    const real y = *in++;
    const real phi = *in++;
    const real u_x = *in++;
    const real u_y = *in++;
    const real u_P = *in++;
    const real slope = *in++;
    const real u_fit = *in++;
    const real from_x = lane_abs(u_x/x);
    const real from_y = lane_abs(u_y/y);
    const real from_P = lane_abs(u_P)/P;
    const real from_phi = lane_abs(slope*u_P);
    const real experimental = lane_sqrt(from_P*from_P + from_phi*from_phi + from_x*from_x + from_y*from_y);
    const real total = lane_sqrt(experimental*experimental + u_fit*u_fit);
    *out++ = from_x;
    *out++ = from_y;
    *out++ = from_P;
    *out++ = from_phi;
    *out++ = experimental;
    *out++ = total;
    return greater(where((greater(x, spread(1.0))) | (greater(y, spread(1.0))), spread(1.0), spread(0.0)),
        spread(0.0));
}

static const struct kernel kernels[] = {
    {"ordinate", (void (*)(void))ordinate_kernel, MOST, 0,
        4, (const struct slot[]){{POSITIVE, 0}, {POSITIVE, 0}, {POSITIVE, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){0}},
    {"phi_slope", (void (*)(void))phi_slope_kernel, MOST, 0,
        3, (const struct slot[]){{SPECIES, 0}, {SPECIES, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        3, (const unsigned long[]){1024, 5028, 32768, 13759, 65536, 4191}},
    {"budget", (void (*)(void))budget_kernel, MOST, 0,
        9, (const struct slot[]){{POSITIVE, 0}, {POSITIVE, 0}, {POSITIVE, 0}, {POSITIVE, 0}, {NOT_NEGATIVE,
            0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {FINITE, 0}, {NOT_NEGATIVE, 0}},
        6, (const int[]){0, 0, 0, 0, 0, 0},
        1, (const unsigned long[]){0}},
};

const struct module FOR_THIS_PROCESSOR(pxy_reduction) = {"pxy_reduction", 69736813UL, 3, kernels};
