/* Generated from derivations/waters/aqueous.py by templates/c/module.c.j2. Do not edit; run: python build.py aqueous */
#include "gassol_aqueous.h"

#include <math.h>

static double maximum(double a, double b) { return a < b ? b : a; }
static double minimum(double a, double b) { return a > b ? b : a; }
/* The mask has a bit for each species that the function has parameters for. */
static int known(int species, unsigned long mask)
{
    return species >= 0 && species < GASSOL_SPECIES_COUNT && (mask >> species & 1UL);
}

static const double M_OF[] = {0.004002602, 0.020179, 0.039948, 0.083798, 0.131293, 0.00201588, 0.0040282,
    0.02801348, 0.0319988, 0.0280101, 0.0440098, 0.03408088, 0.0160428, 0.03006904, 0.1460554192,
    0.018015268, 0.020027508};
static const double M_OF_2[] = {0.004002602, 0.020179, 0.039948, 0.083798, 0.131293, 0.00201588, 0.0040282,
    0.02801348, 0.0319988, 0.0280101, 0.0440098, 0.03408088, 0.0160428, 0.03006904, 0.1460554192,
    0.018015268, 0.020027508};
static const double ATTRACTION_A_RHO_OF[] = {0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 19.5151, 0.0,
    0.0, 0.0, 0.0, NAN, NAN};
static const double TAIT_B5_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, -0.0055858, 0.0217101};
static const double TAIT_B4_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, -0.219681, -0.218741};
static const double TAIT_B3_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, 0.0013848, -0.0181925};
static const double TAIT_B2_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, -0.466791, -0.491361};
static const double TAIT_B1_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, -1.08082, -1.10302};
static const double TAIT_B0_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, 5.25769, 5.23555};
static const double PC_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 7377300.0, NAN, NAN, NAN,
    NAN, 22064000.0, 21671000.0};
static const double TC_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 304.1282, NAN, NAN, NAN,
    NAN, 647.096, 643.847};
static const double TAIT_C3_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, 0.0025288, 0.00354632};
static const double TAIT_C2_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, 0.0037398, 0.00574442};
static const double TAIT_C1_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, -0.0244637, -0.0266231};
static const double TAIT_C0_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, 0.118965, 0.117772};
static const double RHO_C_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 10624.906270876032, NAN,
    NAN, NAN, NAN, 17873.727995609, 17775.55};
static const double SIZE_OF[] = {-0.97606, -0.68752, -0.24691, -0.17672, 0.19735738751744084, -0.705792,
    -0.705792, -0.126588, -0.29838, -0.08353763183420657, 0.0, 0.0, 0.0, 0.51343, 1.0506066764945163, NAN,
    NAN};
static const double VOLUME_XI_OF[] = {-0.0898621, -0.0898621, -0.0898621, -0.0898621, -0.0898621, -0.0898621,
    -0.0898621, -0.0898621, -0.0898621, -0.0898621, -0.924657, -1.12167, -0.0898621, -0.0898621, -0.0898621,
    NAN, NAN};
static const double VOLUME_B_OF[] = {99.1059, 99.1059, 99.1059, 99.1059, 99.1059, 99.1059, 99.1059, 99.1059,
    99.1059, 99.1059, 12.6303, 6.20035, 99.1059, 99.1059, 99.1059, NAN, NAN};
static const double VOLUME_C_OF[] = {-26.9812, -26.9812, -26.9812, -26.9812, -26.9812, -26.9812, -26.9812,
    -26.9812, -26.9812, -26.9812, -7.37456, -5.8832, -26.9812, -26.9812, -26.9812, NAN, NAN};
static const double VOLUME_A_OF[] = {-74.5171, -74.5171, -74.5171, -74.5171, -74.5171, -74.5171, -74.5171,
    -74.5171, -74.5171, -74.5171, 1.92897, 6.48143, -74.5171, -74.5171, -74.5171, NAN, NAN};
static const double M_OF_3[] = {0.004002602, 0.020179, 0.039948, 0.083798, 0.131293, 0.00201588, 0.0040282,
    0.02801348, 0.0319988, 0.0280101, 0.0440098, 0.03408088, 0.0160428, 0.03006904, 0.1460554192,
    0.018015268, 0.020027508};
static const double M_OF_4[] = {0.004002602, 0.020179, 0.039948, 0.083798, 0.131293, 0.00201588, 0.0040282,
    0.02801348, 0.0319988, 0.0280101, 0.0440098, 0.03408088, 0.0160428, 0.03006904, 0.1460554192,
    0.018015268, 0.020027508};
static const double M_OF_5[] = {0.004002602, 0.020179, 0.039948, 0.083798, 0.131293, 0.00201588, 0.0040282,
    0.02801348, 0.0319988, 0.0280101, 0.0440098, 0.03408088, 0.0160428, 0.03006904, 0.1460554192,
    0.018015268, 0.020027508};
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
static const double ATTRACTION_A1_OF[] = {10.9903, 10.9903, 10.9903, 10.9903, 10.9903, 10.9903, 10.9903,
    10.9903, 10.9903, 10.9903, 10.9903, 12.025, 10.9903, 10.9903, 10.9903, NAN, NAN};
static const double ATTRACTION_A0_OF[] = {-0.141042, -0.141042, -0.141042, -0.141042, -0.141042, -0.141042,
    -0.141042, -0.141042, -0.141042, -0.141042, -0.141042, 0.962598, -0.141042, -0.141042, -0.141042, NAN,
    NAN};
static const double SALTING_S2_OF[] = {6.12899, 6.12899, 6.12899, 6.12899, 6.12899, 5.53762, 6.12899,
    6.35856, 6.12899, 6.12899, 5.16948, 4.70836, 6.49079, 6.12899, 6.12899, NAN, NAN};
static const double SALTING_S1_OF[] = {-2.093366666666667, -2.093366666666667, -2.093366666666667,
    -2.093366666666667, -2.093366666666667, -2.68724, -2.093366666666667, -1.8236, -2.093366666666667,
    -2.093366666666667, -2.23684, -1.53694, -1.76926, -2.093366666666667, -2.093366666666667, NAN, NAN};
static const double SALTING_S0_OF[] = {0.18438622360968993, 0.2595500345079075, 0.31122515450043203,
    0.3675980126740952, 0.37699348903637236, 0.224133, 0.0, 0.334003, 0.3535047981306794, 0.0, 0.255937,
    0.209734, 0.346845, 0.405179918123204, 0.0, NAN, NAN};
static const double SALTING_SIGMA_OF[] = {-0.040291, -0.040291, -0.040291, -0.040291, -0.040291, -0.0489993,
    -0.040291, -0.0312215, -0.040291, -0.040291, -0.0533072, -0.0532739, -0.0406522, -0.040291, -0.040291,
    NAN, NAN};
static const double B_OF_3[] = {1.4718136754730619e-05, 1.079014180975408e-05, 2.0043030270951288e-05,
    2.4522656786454822e-05, 3.2080000545599235e-05, 1.653769942843769e-05, 1.4765597869857503e-05,
    2.403707313054655e-05, 1.98160521776185e-05, 2.4566449416871585e-05, 2.666558478302845e-05,
    2.6818234503316704e-05, 2.680096489317975e-05, 4.053450336932224e-05, 5.490323241734005e-05,
    1.8970393160040243e-05, 1.9225604323447688e-05};
static const double SQRT_A_C_OF[] = {0.0611279694195051, 0.1530077040380701, 0.3841738692102629,
    0.5010290012410566, 0.6739444519285569, 0.16366288778870983, 0.16632587224504708, 0.38500373368330504,
    0.3869195800234672, 0.3993708788346484, 0.6295237785276842, 0.6992564441980051, 0.4995786638633397,
    0.7776778233389731, 0.924728052912095, 0.7745166539819625, 0.7777492040261654};
static const double INVERSE_SQRT_TC_OF[] = {0.43872732547825416, 0.15007505629691606, 0.08146332020265691,
    0.06909221758427829, 0.05874911356517972, 0.17369830255318328, 0.1615005277038364, 0.08901928224056337,
    0.08042593118821739, 0.08675670303003925, 0.057341843912491135, 0.05177103550588527, 0.07244018819150826,
    0.05722963166057976, 0.05601355817667228, 0.03931114036971462, 0.039410202081438805};
static const double KAPPA_OF[] = {-0.256584423697472, 0.319565217536208, 0.371261156036688,
    0.373267174796368, 0.380234847091152, 0.02393942688, 0.159431630290128, 0.4316385459072, 0.4087451446272,
    0.4506235953072, 0.706477452957888, 0.52691087052, 0.392217407205312, 0.52467825408, 0.686611128,
    0.873629565141328, 0.900555373428672};

int gassol_aqueous_amounts(int n, int solvent, const double x[], double molality_out[], double
    standard_volume_out[])
{
    int status = n < 1 ? GASSOL_BAD_SPECIES : GASSOL_OK;
    if (!known(solvent, 0x1ffffUL)) status = GASSOL_BAD_SPECIES;
    if (status != GASSOL_OK) {
        if (molality_out) for (int i = 0; i < n; i++) molality_out[i] = NAN;
        if (standard_volume_out) for (int i = 0; i < n; i++) standard_volume_out[i] = NAN;
        return status;
    }
    double M, x_total, R, in_range, n_2[n], gas_molality[n], molality[n], standard_volume[n];

    M = M_OF[solvent];
    x_total = 0.0;
    for (int i = 0; i < n; i++) {
        x_total = x_total + (x[i]);
    }
    R = 8.31446261815324;
    for (int i = 0; i < n; i++) {
        n_2[i] = x[i]/(1.0 - x_total);
        gas_molality[i] = n_2[i]/M;
    }
    in_range = 1.0;
    for (int i = 0; i < n; i++) {
        molality[i] = gas_molality[i];
        standard_volume[i] = 0.002695780903034789*R*gas_molality[i];
    }

    if (molality_out) for (int i = 0; i < n; i++) molality_out[i] = molality[i];
    if (standard_volume_out) for (int i = 0; i < n; i++) standard_volume_out[i] = standard_volume[i];
    if (in_range < 1.0 || isnan(x[0])) return GASSOL_OUT_OF_RANGE;
    return isnan(molality[0]) ? GASSOL_NOT_CONVERGED : GASSOL_OK;
}

int gassol_aqueous_mole_fractions(int n, int solvent, const double molality[], double x_out[])
{
    int status = n < 1 ? GASSOL_BAD_SPECIES : GASSOL_OK;
    if (!known(solvent, 0x1ffffUL)) status = GASSOL_BAD_SPECIES;
    if (status != GASSOL_OK) {
        if (x_out) for (int i = 0; i < n; i++) x_out[i] = NAN;
        return status;
    }
    double M, molality_total, in_range, x_2[n], x[n];

    M = M_OF_2[solvent];
    molality_total = 0.0;
    for (int i = 0; i < n; i++) {
        molality_total = molality_total + (molality[i]);
    }
    for (int i = 0; i < n; i++) {
        x_2[i] = molality[i]/(1.0/M + molality_total);
    }
    in_range = 1.0;
    for (int i = 0; i < n; i++) {
        x[i] = x_2[i];
    }

    if (x_out) for (int i = 0; i < n; i++) x_out[i] = x[i];
    if (in_range < 1.0 || isnan(molality[0])) return GASSOL_OUT_OF_RANGE;
    return isnan(x[0]) ? GASSOL_NOT_CONVERGED : GASSOL_OK;
}

int gassol_aqueous_density(int n, int solvent, const int gases[], const double x[], double T, double P,
    double nacl, double *density_out, double concentration_out[])
{
    int status = n < 1 ? GASSOL_BAD_SPECIES : GASSOL_OK;
    if (!known(solvent, 0x18000UL)) status = GASSOL_BAD_SPECIES;
    for (int i = 0; i < n; i++) if (!known(gases[i], 0x7fffUL)) status = GASSOL_BAD_SPECIES;
    if (status != GASSOL_OK) {
        if (density_out) *density_out = NAN;
        if (concentration_out) for (int i = 0; i < n; i++) concentration_out[i] = NAN;
        return status;
    }
    double R, RT, x_total, dissolved, room, T_scaled, tait_B5, tait_B4, tait_B3, tait_B2, tait_B1, tait_B0,
        tait_B, inverse_tait_B, Pc, Tc, inverse_Tc, Tr, t, t_pow2, t_pow4, t_pow3, sqrt_t, t_pow6, t_pow7,
        t_pow7p5, t_pow1p5, t_pow3p5, ln_t, t_pow0p3333, t_pow0p6667, t_pow1p667, t_pow5, t_pow5p333,
        t_pow14, t_pow14p33, t_pow8, t_pow9, t_pow18, t_pow36, t_pow36p67, wagner_sum, density_excess,
        t_pow0p6, t_pow3p6, t_pow0p89, t_pow1p89, t_pow0p3, t_pow12, t_pow12p3, t_pow2p6, t_pow0p374,
        t_pow0p45, t_pow1p45, wagner_sum_2, density_excess_2, t_pow0p34, t_pow0p1667, t_pow0p8333,
        t_pow1p833, wagner_sum_3, density_excess_3, ln_Pr_sat, P_sat, overpressure, terms, squeeze, tait_C3,
        tait_C2, tait_C1, tait_C0, tait_C, factors, compression, inverse_compression, compression_powm2,
        dsqueeze_dP, dcompression_dP, rho_c, rho_liquid, drho_water_dP, ddensified_dP, dattracted_dP,
        inverse, inverse_2, factors_2, gauge, dgauge_span_dP, gauge_pow2, dgauge_span_dP_2, dintegral_B_dP,
        dintegral_two_C_dP, inverse_RT, terms_2, inverse_T, permittivity_shift, terms_3, permittivity,
        inverse_permittivity, bjerrum_length, rho_water, base, dpermittivity_dP, permittivity_powm2,
        dbjerrum_length_dP, inverse_base, sqrt_base, base_powm0p5, dA_phi_dP, sqrt_m, dpitzer_dP, sqrt_m_2,
        dpitzer_dP_2, dpoynting_dP, dintegral_V_dP, dstandard_salt_dP, dper_salt_dP, salt, dG_salt_dP, theta,
        dstandard_dP, dG_liquid_dP, volume, inverse_volume, M, gas_mass, mass, density_2, density, in_range,
        n_2[n], attraction_A_rho[n], dA_liquid_dP[n], size_2[n], volume_xi[n], xi[n], volume_b[n], b[n],
        volume_c[n], volume_a[n], a[n], density_slope[n], dln_k_density_dP[n], M_2[n], M_3[n],
        concentration_2[n], concentration[n];

    R = 8.31446261815324;
    RT = R*T;
    x_total = 0.0;
    for (int i = 0; i < n; i++) {
        x_total = x_total + (x[i]);
    }
    for (int i = 0; i < n; i++) {
        n_2[i] = x[i]/(1.0 - x_total);
    }
    dissolved = 0.0;
    for (int i = 0; i < n; i++) {
        dissolved = dissolved + (n_2[i]);
    }
    room = 1.0 + 3.0*dissolved;
    T_scaled = 0.006666666666666667*T - 2.821;
    tait_B5 = TAIT_B5_OF[solvent];
    tait_B4 = TAIT_B4_OF[solvent];
    tait_B3 = TAIT_B3_OF[solvent];
    tait_B2 = TAIT_B2_OF[solvent];
    tait_B1 = TAIT_B1_OF[solvent];
    tait_B0 = TAIT_B0_OF[solvent];
    tait_B = 1000000.0*exp(((((T_scaled*tait_B5 + tait_B4)*T_scaled + tait_B3)*T_scaled + tait_B2)*T_scaled +
        tait_B1)*T_scaled + tait_B0);
    inverse_tait_B = 1.0/tait_B;
    Pc = PC_OF[solvent];
    Tc = TC_OF[solvent];
    inverse_Tc = 1.0/Tc;
    Tr = inverse_Tc*T;
    for (int i = 0; i < n; i++) {
        attraction_A_rho[i] = ATTRACTION_A_RHO_OF[gases[i]];
    }
    if (solvent == GASSOL_H2O) {
        t = (Tc - T)*inverse_Tc;
        t_pow2 = t*t;
        t_pow4 = t_pow2*t_pow2;
        t_pow3 = t*t_pow2;
        sqrt_t = sqrt(t);
        t_pow6 = t_pow3*t_pow3;
        t_pow7 = t*t_pow6;
        t_pow7p5 = sqrt_t*t_pow7;
        t_pow1p5 = sqrt_t*t;
        t_pow3p5 = sqrt_t*t_pow3;
        ln_t = log(t);
        t_pow0p3333 = exp(0.3333333333333333*ln_t);
        t_pow0p6667 = t_pow0p3333*t_pow0p3333;
        t_pow1p667 = t*t_pow0p6667;
        t_pow5 = t*t_pow4;
        t_pow5p333 = t_pow0p3333*t_pow5;
        t_pow14 = t_pow7*t_pow7;
        t_pow14p33 = t_pow0p3333*t_pow14;
        t_pow8 = t_pow4*t_pow4;
        t_pow9 = t*t_pow8;
        t_pow18 = t_pow9*t_pow9;
        t_pow36 = t_pow18*t_pow18;
        t_pow36p67 = t_pow0p6667*t_pow36;
        wagner_sum = 1.80122502*t_pow7p5 - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3 +
            1.84408259*t_pow1p5 + 22.6807411*t_pow3p5;
        density_excess = 1.99274064*t_pow0p3333 - 0.510839303*t_pow1p667 - 1.75493479*t_pow5p333 -
            45.5170352*t_pow14p33 - 674694.45*t_pow36p67 + 1.09965342*t_pow0p6667;
    } else {
        if (solvent == GASSOL_D2O) {
            t = (Tc - T)*inverse_Tc;
            ln_t = log(t);
            t_pow0p6 = exp(0.6*ln_t);
            t_pow2 = t*t;
            t_pow3 = t*t_pow2;
            t_pow3p6 = t_pow0p6*t_pow3;
            t_pow0p89 = exp(0.89*ln_t);
            t_pow1p89 = t*t_pow0p89;
            t_pow0p3 = exp(0.3*ln_t);
            t_pow6 = t_pow3*t_pow3;
            t_pow12 = t_pow6*t_pow6;
            t_pow12p3 = t_pow0p3*t_pow12;
            t_pow2p6 = t_pow0p6*t_pow2;
            t_pow0p374 = exp(0.374*ln_t);
            t_pow0p45 = exp(0.45*ln_t);
            t_pow1p45 = t*t_pow0p45;
            wagner_sum_2 = 24.73308*t_pow1p89 - 9.220083*t_pow3p6 - 7.896657*t - 27.81128*t_pow2 +
                9.355913*t_pow3;
            density_excess_2 = 2.7072*t_pow0p374 - 45.663*t_pow12p3 - 1.3069*t_pow2p6 + 0.58662*t_pow1p45;
        } else {
            if (solvent == GASSOL_CO2) {
                t = (Tc - T)*inverse_Tc;
                t_pow2 = t*t;
                t_pow4 = t_pow2*t_pow2;
                sqrt_t = sqrt(t);
                t_pow1p5 = sqrt_t*t;
                ln_t = log(t);
                t_pow0p3333 = exp(0.3333333333333333*ln_t);
                t_pow0p6667 = t_pow0p3333*t_pow0p3333;
                t_pow1p667 = t*t_pow0p6667;
                t_pow0p34 = exp(0.34*ln_t);
                t_pow0p1667 = sqrt(t_pow0p3333);
                t_pow0p8333 = t_pow0p1667*t_pow0p6667;
                t_pow1p833 = t*t_pow0p8333;
                wagner_sum_3 = 1.9391218*t_pow1p5 - 7.0602087*t - 3.2995634*t_pow4 - 1.6463597*t_pow2;
                density_excess_3 = exp(1.9245108*t_pow0p34 - 0.32731127*t_pow1p667 - 0.62385555*sqrt_t +
                    0.39245142*t_pow1p833) - 1.0;
            } else {
                wagner_sum_3 = NAN;
                density_excess_3 = NAN;
            }
            wagner_sum_2 = wagner_sum_3;
            density_excess_2 = density_excess_3;
        }
        wagner_sum = wagner_sum_2;
        density_excess = density_excess_2;
    }
    ln_Pr_sat = wagner_sum/Tr;
    P_sat = Pc*exp(ln_Pr_sat);
    overpressure = P - P_sat;
    terms = 1.0 + inverse_tait_B*overpressure;
    squeeze = log(terms);
    tait_C3 = TAIT_C3_OF[solvent];
    tait_C2 = TAIT_C2_OF[solvent];
    tait_C1 = TAIT_C1_OF[solvent];
    tait_C0 = TAIT_C0_OF[solvent];
    tait_C = ((T_scaled*tait_C3 + tait_C2)*T_scaled + tait_C1)*T_scaled + tait_C0;
    factors = -squeeze*tait_C;
    compression = 1.0 + factors;
    inverse_compression = 1.0/compression;
    compression_powm2 = inverse_compression*inverse_compression;
    dsqueeze_dP = inverse_tait_B/terms;
    dcompression_dP = -dsqueeze_dP*tait_C;
    rho_c = RHO_C_OF[solvent];
    rho_liquid = (1.0 + density_excess)*rho_c;
    drho_water_dP = -compression_powm2*dcompression_dP*rho_liquid;
    ddensified_dP = 1.8015268e-05*drho_water_dP;
    for (int i = 0; i < n; i++) {
        dA_liquid_dP[i] = attraction_A_rho[i]*ddensified_dP;
    }
    dattracted_dP = 0.0;
    for (int i = 0; i < n; i++) {
        dattracted_dP = dattracted_dP + (dA_liquid_dP[i]*n_2[i]);
    }
    inverse = 1.0/(680.0 - T);
    inverse_2 = 1.0/(T - 227.0);
    factors_2 = 1e-05*P;
    gauge = factors_2 - 1.01325;
    dgauge_span_dP = 1e-05*gauge;
    gauge_pow2 = gauge*gauge;
    dgauge_span_dP_2 = 1e-05*gauge_pow2;
    dintegral_B_dP = 5.3699517e-10 - 2.682931e-07*inverse + 2.2020163e-08*inverse_2 + (3.066994e-05*inverse -
        1.1173488e-07 - 2.6249802e-07*inverse_2 + (3.49265e-10 - 8.3571924e-13*T)*T)*dgauge_span_dP +
        (1.9767979e-11 - 9.6461948e-09*inverse - 1.9144105e-10*inverse_2 + 3.1387857e-14*T)*dgauge_span_dP_2
        + 1e-05*(8.6255554e-10*T - 2.6538013e-07)*T;
    dintegral_two_C_dP = 2.2902837e-10 - 4.3314252e-09*inverse_2 + 5.1904777e-09*inverse +
        1e-05*(8.69266e-11*T - 9.0550901e-08)*T;
    inverse_RT = 1.0/RT;
    terms_2 = 3115.9/(T - 182.89) - 2.0525;
    inverse_T = 1.0/T;
    permittivity_shift = 4214200.0*inverse_T - 8032.5 + 2.1417*T;
    terms_3 = factors_2 + permittivity_shift;
    permittivity = 342.79*exp((9.469e-07*T - 0.0050866)*T) + terms_2*log(terms_3/(1000.0 +
        permittivity_shift));
    inverse_permittivity = 1.0/permittivity;
    bjerrum_length = 0.00013893545764438202*inverse_RT*inverse_permittivity;
    rho_water = inverse_compression*rho_liquid;
    base = bjerrum_length*rho_water;
    dpermittivity_dP = 1e-05*terms_2/terms_3;
    permittivity_powm2 = inverse_permittivity*inverse_permittivity;
    dbjerrum_length_dP = -0.00013893545764438202*dpermittivity_dP*inverse_RT*permittivity_powm2;
    inverse_base = 1.0/base;
    sqrt_base = sqrt(base);
    base_powm0p5 = inverse_base*sqrt_base;
    dA_phi_dP = 87029100380.77058*sqrt(base)*dbjerrum_length_dP +
        43514550190.38529*(bjerrum_length*drho_water_dP +
        dbjerrum_length_dP*rho_water)*base_powm0p5*bjerrum_length;
    sqrt_m = sqrt(1e-60 + nacl);
    dpitzer_dP = (2.0*dintegral_B_dP + dintegral_two_C_dP*nacl)*nacl - 3.3333333333333335*dA_phi_dP*log(1.0 +
        1.2*sqrt_m);
    sqrt_m_2 = 2.356023599967814;
    dpitzer_dP_2 = 11.101694407210594*dintegral_B_dP + 30.811904677772752*dintegral_two_C_dP -
        3.3333333333333335*dA_phi_dP*log(1.0 + 1.2*sqrt_m_2);
    dpoynting_dP = (1.0 - (overpressure + tait_B)*dsqueeze_dP*tait_C + factors +
        tait_C)*inverse_RT/rho_liquid;
    dintegral_V_dP = 0.010249125 + ((0.0003145313 - 5.9795994e-07*T)*T - 0.072002329)*dgauge_span_dP +
        (3.0407621e-08*T - 6.659601e-06)*dgauge_span_dP_2 + 1e-05*(0.27796679 + (1.4977178e-06*T -
        0.00030203919)*T)*T;
    dstandard_salt_dP = 0.018015268*dintegral_V_dP*inverse_RT - dpitzer_dP_2 - 10.0*dpoynting_dP;
    dper_salt_dP = dpitzer_dP + dstandard_salt_dP;
    salt = 0.018015268*nacl;
    dG_salt_dP = dper_salt_dP*salt;
    theta = 1000.0*inverse_T;
    for (int i = 0; i < n; i++) {
        size_2[i] = SIZE_OF[gases[i]];
        volume_xi[i] = VOLUME_XI_OF[gases[i]];
        xi[i] = volume_xi[i] - 0.9181*size_2[i];
        volume_b[i] = VOLUME_B_OF[gases[i]];
        b[i] = 9.2327*size_2[i] + volume_b[i];
        volume_c[i] = VOLUME_C_OF[gases[i]];
        volume_a[i] = VOLUME_A_OF[gases[i]];
        a[i] = volume_a[i] - 7.8886*size_2[i];
        density_slope[i] = sqrt(theta)*b[i] + theta*volume_c[i] + a[i];
        dln_k_density_dP[i] = (1.0 - xi[i])*dpoynting_dP + 1.8015268e-05*density_slope[i]*drho_water_dP +
            drho_water_dP*xi[i]/rho_water;
    }
    dstandard_dP = 0.0;
    for (int i = 0; i < n; i++) {
        dstandard_dP = dstandard_dP + (dln_k_density_dP[i]*n_2[i]);
    }
    dG_liquid_dP = dG_salt_dP - dattracted_dP*dissolved/room + dpoynting_dP + dstandard_dP;
    volume = RT*dG_liquid_dP;
    inverse_volume = 1.0/volume;
    M = M_OF_3[solvent];
    for (int i = 0; i < n; i++) {
        M_2[i] = M_OF_4[gases[i]];
    }
    gas_mass = 0.0;
    for (int i = 0; i < n; i++) {
        gas_mass = gas_mass + (M_2[i]*n_2[i]);
    }
    mass = (1.0 + 0.0584428*nacl)*M + gas_mass;
    density_2 = inverse_volume*mass;
    for (int i = 0; i < n; i++) {
        M_3[i] = M_OF_5[gases[i]];
        concentration_2[i] = M_3[i]*inverse_volume*n_2[i];
    }
    density = density_2;
    in_range = 1.0;
    for (int i = 0; i < n; i++) {
        concentration[i] = concentration_2[i];
    }

    if (density_out) *density_out = density;
    if (concentration_out) for (int i = 0; i < n; i++) concentration_out[i] = concentration[i];
    if (in_range < 1.0 || isnan(x[0]) || !(T > 0.0) || !(P > 0.0) || isnan(nacl)) return GASSOL_OUT_OF_RANGE;
    return isnan(density) ? GASSOL_NOT_CONVERGED : GASSOL_OK;
}

int gassol_aqueous_activities(int n, int solvent, const int gases[], const double x[], double T, double P,
    double nacl, double activity_coefficient_out[], double *water_activity_out, double fugacity_out[], double
    enthalpy_out[], double partial_volume_out[])
{
    int status = n < 1 ? GASSOL_BAD_SPECIES : GASSOL_OK;
    if (!known(solvent, 0x18000UL)) status = GASSOL_BAD_SPECIES;
    for (int i = 0; i < n; i++) if (!known(gases[i], 0x7fffUL)) status = GASSOL_BAD_SPECIES;
    if (status != GASSOL_OK) {
        if (activity_coefficient_out) for (int i = 0; i < n; i++) activity_coefficient_out[i] = NAN;
        if (water_activity_out) *water_activity_out = NAN;
        if (fugacity_out) for (int i = 0; i < n; i++) fugacity_out[i] = NAN;
        if (enthalpy_out) for (int i = 0; i < n; i++) enthalpy_out[i] = NAN;
        if (partial_volume_out) for (int i = 0; i < n; i++) partial_volume_out[i] = NAN;
        return status;
    }
    double x_total, dissolved, N_liquid, Tc, dTr_dT, t, ln_t, t_pow0p3333, t_pow0p6667, t_pow1p667, t_pow2,
        t_pow4, t_pow5, t_pow5p333, t_pow3, t_pow6, t_pow7, t_pow14, t_pow14p33, t_pow8, t_pow9, t_pow18,
        t_pow36, t_pow36p67, Tc_2, dTr_dT_2, Tr, ln_Tr, Tr_pow0p59, inverse_Tr, Tr_powm0p41, t_2, exp_t,
        ln_t_2, t_pow0p355, t_pow2_2, t_pow4_2, t_pow3_2, sqrt_t, t_pow6_2, t_pow7_2, t_pow7p5, t_pow1p5,
        t_pow3p5, wagner_sum, ln_Pr_sat, Pc, ln_P_sat, sqrt_t_2, t_pow7p5_2, t_pow1p5_2, t_pow3p5_2, dt_dT,
        t_pow12, t_pow13, t_pow13p33, t_pow4p333, t_pow16, t_pow17, t_pow34, t_pow35, t_pow35p67, inverse_t,
        t_powm0p6667, t_powm0p3333, t_pow6p5, t_pow2p5, dt_dT_2, Tr_powm2, Tr_powm1p41, inverse_t_2,
        t_powm0p645, t_pow6p5_2, t_pow2p5_2, dwagner_sum_dT, dln_Pr_sat_dT, density_excess, wagner_sum_2,
        ddensity_excess_dT, dwagner_sum_dT_2, t_pow0p3, t_pow12p3, t_pow0p6, t_pow2p6, t_pow0p374, t_pow0p45,
        t_pow1p45, Tc_3, dTr_dT_3, Tr_2, ln_Tr_2, Tr_pow0p59_2, inverse_Tr_2, Tr_powm0p41_2, t_3, exp_t_2,
        ln_t_3, t_pow0p355_2, t_pow0p6_2, t_pow2_3, t_pow3_3, t_pow3p6, t_pow0p89, t_pow1p89, wagner_sum_3,
        ln_Pr_sat_2, Pc_2, ln_P_sat_2, t_pow3p6_2, t_pow0p89_2, t_pow1p89_2, t_pow10, t_pow11, t_pow11p3,
        t_pow1p6, t_powm0p626, dt_dT_3, Tr_powm2_2, Tr_powm1p41_2, inverse_t_3, t_powm0p645_2, t_pow2p6_2,
        dwagner_sum_dT_3, dln_Pr_sat_dT_2, density_excess_2, wagner_sum_4, ddensity_excess_dT_2,
        dwagner_sum_dT_4, t_pow0p34, t_pow0p1667, t_pow0p8333, t_pow1p833, exp_2, t_powm0p5, t_powm0p66,
        density_excess_3, wagner_sum_5, ddensity_excess_dT_3, dwagner_sum_dT_5, rho_c, rho_liquid, inverse_T,
        theta, sqrt_theta, R, RT, inverse_RT, inverse_rho_liquid, Pc_3, Tr_3, inverse_Tr_3, ln_Pr_sat_3,
        exp_ln_Pr_sat, P_sat, overpressure, T_scaled, tait_C3, tait_C2, terms_3, tait_C1, tait_C0, tait_C,
        terms_4, tait_B5, tait_B4, terms_5, tait_B3, terms_6, tait_B2, terms_7, tait_B1, tait_B0, exp_3,
        tait_B, inverse_tait_B, terms_8, squeeze, terms_9, terms_10, poynting, factors, compression,
        inverse_compression, rho_water, theta_2, densified, room, inverse_room, dG_liquid_dattracted,
        attracted, room_powm2, dG_liquid_ddissolved, b_2, ideal_density, B_each, c2, c2_pow2, root_scale,
        sqrt_a_c, inverse_sqrt_Tc, sqrt_Tr, kappa, sqrt_alpha, sqrt_a, sqrt_A, sqrt_A_pow2, c1, p, p_pow2,
        p_pow3, c0, c2_pow3, q, q_pow2, discriminant, radius, depressed_root, u, Z_rough, factors_2,
        dcubic_dZ, cubic, Z_largest, packing, base, inverse, terms_14, attraction, inverse_B_each,
        dA_dy_water, inverse_base, base_powm2, dattraction_dy_water, terms_15, drepulsion_dy_water,
        repulsion, dF_dy_water, ln_phi_water, ln_f_steam, ln_f_pure, log_T, inverse_2, inverse_3, factors_3,
        gauge, gauge_pow2, gauge_2, gauge_pow2_2, gauge_span, gauge_pow3, gauge_pow3_2, gauge_span_2,
        gauge_span_3, integral_B, beta0, integral_two_C, C_phi, salt, dmolality_dwater, base_2,
        inverse_base_2, sqrt_base, base_powm0p5, dsqrt_m_dwater, sqrt_m, exp_4, beta1, permittivity_shift,
        permittivity, bjerrum_length, A_phi, dpitzer_dwater, dper_salt_dwater, dG_salt_dwater,
        dstandard_dwater, dG_liquid_dwater, water_activity_2, T_powm2, dtheta_dT, drho_liquid_dT,
        compression_powm2, Tr_powm2_3, dln_Pr_sat_dT_3, dP_sat_dT, doverpressure_dT, dtait_B_dT,
        tait_B_powm2, inverse_4, dsqueeze_dT, dtait_C_dT, dcompression_dT, drho_water_dT, ddensified_dT,
        dattracted_dT, d2G_liquid_ddissolved_dT, dtheta_dT_2, inverse_theta, theta_powm0p5, RT_powm2,
        rho_liquid_powm2, dpoynting_dT, inverse_rho_water, dsqueeze_dP, dcompression_dP, drho_water_dP,
        ddensified_dP, dattracted_dP, d2G_liquid_ddissolved_dP, dpoynting_dP, water_activity, in_range,
        n_2[n], size_2[n], volume_xi[n], xi[n], C[n], B[n], A[n], terms[n], near_critical[n], ln_k[n],
        dnear_critical_dT[n], dln_k_dT[n], ln_henry[n], dln_henry_dT[n], C_2[n], B_2[n], A_2[n], terms_2[n],
        near_critical_2[n], ln_k_2[n], dnear_critical_dT_2[n], dln_k_dT_2[n], ln_henry_2[n],
        dln_henry_dT_2[n], volume_b[n], b[n], volume_c[n], volume_a[n], a[n], density_slope[n],
        ln_k_density[n], terms_11[n], ln_k_density_2[n], ln_k_3[n], attraction_A1[n], attraction_A_rho[n],
        attraction_A0[n], A_liquid[n], salting_s2[n], salting_s1[n], terms_12[n], salting_s0[n], s[n],
        salting_sigma[n], terms_13[n], salting[n], ln_k_brine[n], ln_f_over_n[n], activity_coefficient_2[n],
        dsalting_dwater[n], fugacity_2[n], dA_liquid_dT[n], ddensity_slope_dT[n], dln_k_density_dT[n],
        dln_k_density_dT_2[n], dln_k_dT_3[n], ds_dT[n], dsalting_dT[n], dln_k_brine_dT[n],
        dln_f_over_n_dT[n], enthalpy_2[n], dA_liquid_dP[n], dln_k_density_dP[n], dln_f_over_n_dP[n],
        partial_volume_2[n], activity_coefficient[n], fugacity[n], enthalpy[n], partial_volume[n];

    x_total = 0.0;
    for (int i = 0; i < n; i++) {
        x_total = x_total + (x[i]);
    }
    for (int i = 0; i < n; i++) {
        n_2[i] = x[i]/(1.0 - x_total);
    }
    dissolved = 0.0;
    for (int i = 0; i < n; i++) {
        dissolved = dissolved + (n_2[i]);
    }
    N_liquid = 1.0 + dissolved;
    Tc = TC_OF[solvent];
    dTr_dT = 1.0/Tc;
    for (int i = 0; i < n; i++) {
        size_2[i] = SIZE_OF[gases[i]];
        volume_xi[i] = VOLUME_XI_OF[gases[i]];
        xi[i] = volume_xi[i] - 0.9181*size_2[i];
    }
    if (solvent == GASSOL_H2O) {
        t = (Tc - T)*dTr_dT;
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
        Tc_2 = 647.096;
        dTr_dT_2 = 1.0/Tc_2;
        Tr = dTr_dT_2*T;
        ln_Tr = log(Tr);
        Tr_pow0p59 = exp(0.59*ln_Tr);
        inverse_Tr = 1.0/Tr;
        Tr_powm0p41 = Tr_pow0p59*inverse_Tr;
        t_2 = (Tc_2 - T)*dTr_dT_2;
        exp_t = exp(t_2);
        ln_t_2 = log(t_2);
        t_pow0p355 = exp(0.355*ln_t_2);
        t_pow2_2 = t_2*t_2;
        t_pow4_2 = t_pow2_2*t_pow2_2;
        t_pow3_2 = t_2*t_pow2_2;
        sqrt_t = sqrt(t_2);
        t_pow6_2 = t_pow3_2*t_pow3_2;
        t_pow7_2 = t_2*t_pow6_2;
        t_pow7p5 = sqrt_t*t_pow7_2;
        t_pow1p5 = sqrt_t*t_2;
        t_pow3p5 = sqrt_t*t_pow3_2;
        wagner_sum = 1.80122502*t_pow7p5 - 7.85951783*t_2 - 15.9618719*t_pow4_2 - 11.7866497*t_pow3_2 +
            1.84408259*t_pow1p5 + 22.6807411*t_pow3p5;
        ln_Pr_sat = inverse_Tr*wagner_sum;
        Pc = 22064000.0;
        ln_P_sat = ln_Pr_sat + log(Pc);
        sqrt_t_2 = sqrt(t);
        t_pow7p5_2 = sqrt_t_2*t_pow7;
        t_pow1p5_2 = sqrt_t_2*t;
        t_pow3p5_2 = sqrt_t_2*t_pow3;
        dt_dT = -dTr_dT;
        t_pow12 = t_pow6*t_pow6;
        t_pow13 = t*t_pow12;
        t_pow13p33 = t_pow0p3333*t_pow13;
        t_pow4p333 = t_pow0p3333*t_pow4;
        t_pow16 = t_pow8*t_pow8;
        t_pow17 = t*t_pow16;
        t_pow34 = t_pow17*t_pow17;
        t_pow35 = t*t_pow34;
        t_pow35p67 = t_pow0p6667*t_pow35;
        inverse_t = 1.0/t;
        t_powm0p6667 = inverse_t*t_pow0p3333;
        t_powm0p3333 = inverse_t*t_pow0p6667;
        t_pow6p5 = sqrt_t_2*t_pow6;
        t_pow2p5 = sqrt_t_2*t_pow2;
        dt_dT_2 = -dTr_dT_2;
        Tr_powm2 = inverse_Tr*inverse_Tr;
        Tr_powm1p41 = Tr_pow0p59*Tr_powm2;
        inverse_t_2 = 1.0/t_2;
        t_powm0p645 = inverse_t_2*t_pow0p355;
        t_pow6p5_2 = sqrt_t*t_pow6_2;
        t_pow2p5_2 = sqrt_t*t_pow2_2;
        dwagner_sum_dT = 13.50918765*dt_dT_2*t_pow6p5_2 - 7.85951783*dt_dT_2 - 35.3599491*dt_dT_2*t_pow2_2 -
            63.8474876*dt_dT_2*t_pow3_2 + 2.766123885*dt_dT_2*sqrt_t + 79.38259385*dt_dT_2*t_pow2p5_2;
        dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - Tr_powm2*dTr_dT_2*wagner_sum;
        for (int i = 0; i < n; i++) {
            C[i] = C_OF[gases[i]];
            B[i] = B_OF[gases[i]];
            A[i] = A_OF[gases[i]];
            terms[i] = B[i]*t_pow0p355 + A[i];
            near_critical[i] = inverse_Tr*terms[i] + ln_P_sat;
            ln_k[i] = C[i]*Tr_powm0p41*exp_t + near_critical[i];
            dnear_critical_dT[i] = 0.355*B[i]*dt_dT_2*inverse_Tr*t_powm0p645 - Tr_powm2*dTr_dT_2*terms[i] +
                dln_Pr_sat_dT;
            dln_k_dT[i] = C[i]*Tr_powm0p41*dt_dT_2*exp_t - 0.41*C[i]*Tr_powm1p41*dTr_dT_2*exp_t +
                dnear_critical_dT[i];
        }
        density_excess = 1.99274064*t_pow0p3333 - 0.510839303*t_pow1p667 - 1.75493479*t_pow5p333 -
            45.5170352*t_pow14p33 - 674694.45*t_pow36p67 + 1.09965342*t_pow0p6667;
        wagner_sum_2 = 1.80122502*t_pow7p5_2 - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3 +
            1.84408259*t_pow1p5_2 + 22.6807411*t_pow3p5_2;
        ddensity_excess_dT = 0.66424688*dt_dT*t_powm0p6667 - 652.4108378666666*dt_dT*t_pow13p33 -
            0.8513988383333333*dt_dT*t_pow0p6667 - 9.359652213333334*dt_dT*t_pow4p333 -
            24738796.5*dt_dT*t_pow35p67 + 0.73310228*dt_dT*t_powm0p3333;
        dwagner_sum_dT_2 = 13.50918765*dt_dT*t_pow6p5 - 7.85951783*dt_dT - 35.3599491*dt_dT*t_pow2 -
            63.8474876*dt_dT*t_pow3 + 2.766123885*dt_dT*sqrt_t_2 + 79.38259385*dt_dT*t_pow2p5;
        for (int i = 0; i < n; i++) {
            ln_henry[i] = ln_k[i];
            dln_henry_dT[i] = dln_k_dT[i];
        }
    } else {
        if (solvent == GASSOL_D2O) {
            t = (Tc - T)*dTr_dT;
            ln_t = log(t);
            t_pow0p3 = exp(0.3*ln_t);
            t_pow2 = t*t;
            t_pow3 = t*t_pow2;
            t_pow6 = t_pow3*t_pow3;
            t_pow12 = t_pow6*t_pow6;
            t_pow12p3 = t_pow0p3*t_pow12;
            t_pow0p6 = exp(0.6*ln_t);
            t_pow2p6 = t_pow0p6*t_pow2;
            t_pow0p374 = exp(0.374*ln_t);
            t_pow0p45 = exp(0.45*ln_t);
            t_pow1p45 = t*t_pow0p45;
            Tc_3 = 643.847;
            dTr_dT_3 = 1.0/Tc_3;
            Tr_2 = dTr_dT_3*T;
            ln_Tr_2 = log(Tr_2);
            Tr_pow0p59_2 = exp(0.59*ln_Tr_2);
            inverse_Tr_2 = 1.0/Tr_2;
            Tr_powm0p41_2 = Tr_pow0p59_2*inverse_Tr_2;
            t_3 = (Tc_3 - T)*dTr_dT_3;
            exp_t_2 = exp(t_3);
            ln_t_3 = log(t_3);
            t_pow0p355_2 = exp(0.355*ln_t_3);
            t_pow0p6_2 = exp(0.6*ln_t_3);
            t_pow2_3 = t_3*t_3;
            t_pow3_3 = t_3*t_pow2_3;
            t_pow3p6 = t_pow0p6_2*t_pow3_3;
            t_pow0p89 = exp(0.89*ln_t_3);
            t_pow1p89 = t_3*t_pow0p89;
            wagner_sum_3 = 24.73308*t_pow1p89 - 9.220083*t_pow3p6 - 7.896657*t_3 - 27.81128*t_pow2_3 +
                9.355913*t_pow3_3;
            ln_Pr_sat_2 = inverse_Tr_2*wagner_sum_3;
            Pc_2 = 21671000.0;
            ln_P_sat_2 = ln_Pr_sat_2 + log(Pc_2);
            t_pow3p6_2 = t_pow0p6*t_pow3;
            t_pow0p89_2 = exp(0.89*ln_t);
            t_pow1p89_2 = t*t_pow0p89_2;
            dt_dT = -dTr_dT;
            t_pow4 = t_pow2*t_pow2;
            t_pow5 = t*t_pow4;
            t_pow10 = t_pow5*t_pow5;
            t_pow11 = t*t_pow10;
            t_pow11p3 = t_pow0p3*t_pow11;
            t_pow1p6 = t*t_pow0p6;
            inverse_t = 1.0/t;
            t_powm0p626 = inverse_t*t_pow0p374;
            dt_dT_3 = -dTr_dT_3;
            Tr_powm2_2 = inverse_Tr_2*inverse_Tr_2;
            Tr_powm1p41_2 = Tr_pow0p59_2*Tr_powm2_2;
            inverse_t_3 = 1.0/t_3;
            t_powm0p645_2 = inverse_t_3*t_pow0p355_2;
            t_pow2p6_2 = t_pow0p6_2*t_pow2_3;
            dwagner_sum_dT_3 = 28.067739*dt_dT_3*t_pow2_3 - 7.896657*dt_dT_3 - 33.1922988*dt_dT_3*t_pow2p6_2
                - 55.62256*dt_dT_3*t_3 + 46.7455212*dt_dT_3*t_pow0p89;
            dln_Pr_sat_dT_2 = dwagner_sum_dT_3*inverse_Tr_2 - Tr_powm2_2*dTr_dT_3*wagner_sum_3;
            for (int i = 0; i < n; i++) {
                C_2[i] = C_OF_2[gases[i]];
                B_2[i] = B_OF_2[gases[i]];
                A_2[i] = A_OF_2[gases[i]];
                terms_2[i] = B_2[i]*t_pow0p355_2 + A_2[i];
                near_critical_2[i] = inverse_Tr_2*terms_2[i] + ln_P_sat_2;
                ln_k_2[i] = C_2[i]*Tr_powm0p41_2*exp_t_2 + near_critical_2[i];
                dnear_critical_dT_2[i] = 0.355*B_2[i]*dt_dT_3*inverse_Tr_2*t_powm0p645_2 -
                    Tr_powm2_2*dTr_dT_3*terms_2[i] + dln_Pr_sat_dT_2;
                dln_k_dT_2[i] = C_2[i]*Tr_powm0p41_2*dt_dT_3*exp_t_2 -
                    0.41*C_2[i]*Tr_powm1p41_2*dTr_dT_3*exp_t_2 + dnear_critical_dT_2[i];
            }
            density_excess_2 = 2.7072*t_pow0p374 - 45.663*t_pow12p3 - 1.3069*t_pow2p6 + 0.58662*t_pow1p45;
            wagner_sum_4 = 24.73308*t_pow1p89_2 - 9.220083*t_pow3p6_2 - 7.896657*t - 27.81128*t_pow2 +
                9.355913*t_pow3;
            ddensity_excess_dT_2 = 1.0124928*dt_dT*t_powm0p626 - 561.6549*dt_dT*t_pow11p3 -
                3.39794*dt_dT*t_pow1p6 + 0.850599*dt_dT*t_pow0p45;
            dwagner_sum_dT_4 = 28.067739*dt_dT*t_pow2 - 7.896657*dt_dT - 33.1922988*dt_dT*t_pow2p6 -
                55.62256*dt_dT*t + 46.7455212*dt_dT*t_pow0p89_2;
            for (int i = 0; i < n; i++) {
                ln_henry_2[i] = ln_k_2[i];
                dln_henry_dT_2[i] = dln_k_dT_2[i];
            }
        } else {
            if (solvent == GASSOL_CO2) {
                t = (Tc - T)*dTr_dT;
                ln_t = log(t);
                t_pow0p3333 = exp(0.3333333333333333*ln_t);
                t_pow0p6667 = t_pow0p3333*t_pow0p3333;
                t_pow1p667 = t*t_pow0p6667;
                sqrt_t_2 = sqrt(t);
                t_pow0p34 = exp(0.34*ln_t);
                t_pow0p1667 = sqrt(t_pow0p3333);
                t_pow0p8333 = t_pow0p1667*t_pow0p6667;
                t_pow1p833 = t*t_pow0p8333;
                exp_2 = exp(1.9245108*t_pow0p34 - 0.32731127*t_pow1p667 - 0.62385555*sqrt_t_2 +
                    0.39245142*t_pow1p833);
                t_pow2 = t*t;
                t_pow4 = t_pow2*t_pow2;
                t_pow1p5_2 = sqrt_t_2*t;
                dt_dT = -dTr_dT;
                inverse_t = 1.0/t;
                t_powm0p5 = inverse_t*sqrt_t_2;
                t_powm0p66 = inverse_t*t_pow0p34;
                t_pow3 = t*t_pow2;
                density_excess_3 = exp_2 - 1.0;
                wagner_sum_5 = 1.9391218*t_pow1p5_2 - 7.0602087*t - 3.2995634*t_pow4 - 1.6463597*t_pow2;
                ddensity_excess_dT_3 = (0.71949427*dt_dT*t_pow0p8333 - 0.5455187833333334*dt_dT*t_pow0p6667 -
                    0.311927775*dt_dT*t_powm0p5 + 0.654333672*dt_dT*t_powm0p66)*exp_2;
                dwagner_sum_dT_5 = 2.9086827*dt_dT*sqrt_t_2 - 7.0602087*dt_dT - 13.1982536*dt_dT*t_pow3 -
                    3.2927194*dt_dT*t;
            } else {
                density_excess_3 = NAN;
                wagner_sum_5 = NAN;
                ddensity_excess_dT_3 = 0.0;
                dwagner_sum_dT_5 = 0.0;
            }
            density_excess_2 = density_excess_3;
            wagner_sum_4 = wagner_sum_5;
            ddensity_excess_dT_2 = ddensity_excess_dT_3;
            dwagner_sum_dT_4 = dwagner_sum_dT_5;
            for (int i = 0; i < n; i++) {
                ln_henry_2[i] = NAN;
                dln_henry_dT_2[i] = 0.0;
            }
        }
        density_excess = density_excess_2;
        wagner_sum_2 = wagner_sum_4;
        ddensity_excess_dT = ddensity_excess_dT_2;
        dwagner_sum_dT_2 = dwagner_sum_dT_4;
        for (int i = 0; i < n; i++) {
            ln_henry[i] = ln_henry_2[i];
            dln_henry_dT[i] = dln_henry_dT_2[i];
        }
    }
    rho_c = RHO_C_OF[solvent];
    rho_liquid = (1.0 + density_excess)*rho_c;
    inverse_T = 1.0/T;
    theta = 1000.0*inverse_T;
    sqrt_theta = sqrt(theta);
    R = 8.31446261815324;
    RT = R*T;
    inverse_RT = 1.0/RT;
    inverse_rho_liquid = 1.0/rho_liquid;
    Pc_3 = PC_OF[solvent];
    Tr_3 = dTr_dT*T;
    inverse_Tr_3 = 1.0/Tr_3;
    ln_Pr_sat_3 = inverse_Tr_3*wagner_sum_2;
    exp_ln_Pr_sat = exp(ln_Pr_sat_3);
    P_sat = Pc_3*exp_ln_Pr_sat;
    overpressure = P - P_sat;
    T_scaled = 0.006666666666666667*T - 2.821;
    tait_C3 = TAIT_C3_OF[solvent];
    tait_C2 = TAIT_C2_OF[solvent];
    terms_3 = T_scaled*tait_C3 + tait_C2;
    tait_C1 = TAIT_C1_OF[solvent];
    tait_C0 = TAIT_C0_OF[solvent];
    tait_C = (T_scaled*terms_3 + tait_C1)*T_scaled + tait_C0;
    terms_4 = 1.0 + tait_C;
    tait_B5 = TAIT_B5_OF[solvent];
    tait_B4 = TAIT_B4_OF[solvent];
    terms_5 = T_scaled*tait_B5 + tait_B4;
    tait_B3 = TAIT_B3_OF[solvent];
    terms_6 = T_scaled*terms_5 + tait_B3;
    tait_B2 = TAIT_B2_OF[solvent];
    terms_7 = T_scaled*terms_6 + tait_B2;
    tait_B1 = TAIT_B1_OF[solvent];
    tait_B0 = TAIT_B0_OF[solvent];
    exp_3 = exp((T_scaled*terms_7 + tait_B1)*T_scaled + tait_B0);
    tait_B = 1000000.0*exp_3;
    inverse_tait_B = 1.0/tait_B;
    terms_8 = 1.0 + inverse_tait_B*overpressure;
    squeeze = log(terms_8);
    terms_9 = overpressure + tait_B;
    terms_10 = overpressure*terms_4 - squeeze*tait_C*terms_9;
    poynting = inverse_RT*inverse_rho_liquid*terms_10;
    factors = -squeeze*tait_C;
    compression = 1.0 + factors;
    inverse_compression = 1.0/compression;
    rho_water = inverse_compression*rho_liquid;
    theta_2 = 1.0 - 298.15*inverse_T;
    densified = 1.8015268e-05*rho_water - 1.8015268e-05*rho_liquid;
    room = 1.0 + 3.0*dissolved;
    inverse_room = 1.0/room;
    dG_liquid_dattracted = -dissolved*inverse_room;
    for (int i = 0; i < n; i++) {
        volume_b[i] = VOLUME_B_OF[gases[i]];
        b[i] = 9.2327*size_2[i] + volume_b[i];
        volume_c[i] = VOLUME_C_OF[gases[i]];
        volume_a[i] = VOLUME_A_OF[gases[i]];
        a[i] = volume_a[i] - 7.8886*size_2[i];
        density_slope[i] = b[i]*sqrt_theta + theta*volume_c[i] + a[i];
        ln_k_density[i] = xi[i]*log(rho_liquid) + 1.8015268e-05*density_slope[i]*rho_liquid;
        terms_11[i] = 1.0 - xi[i];
        ln_k_density_2[i] = poynting*terms_11[i] + xi[i]*log(rho_water) +
            1.8015268e-05*density_slope[i]*rho_water;
        ln_k_3[i] = ln_henry[i] - ln_k_density[i] + ln_k_density_2[i];
        attraction_A1[i] = ATTRACTION_A1_OF[gases[i]];
        attraction_A_rho[i] = ATTRACTION_A_RHO_OF[gases[i]];
        attraction_A0[i] = ATTRACTION_A0_OF[gases[i]];
        A_liquid[i] = attraction_A1[i]*theta_2 + attraction_A_rho[i]*densified + attraction_A0[i];
    }
    attracted = 0.0;
    for (int i = 0; i < n; i++) {
        attracted = attracted + (A_liquid[i]*n_2[i]);
    }
    room_powm2 = inverse_room*inverse_room;
    dG_liquid_ddissolved = 3.0*attracted*dissolved*room_powm2 - log(N_liquid) - attracted*inverse_room;
    b_2 = B_OF_3[solvent];
    ideal_density = P_sat*inverse_RT;
    B_each = b_2*ideal_density;
    c2 = B_each - 1.0;
    c2_pow2 = c2*c2;
    root_scale = sqrt(P_sat)*inverse_RT;
    sqrt_a_c = SQRT_A_C_OF[solvent];
    inverse_sqrt_Tc = INVERSE_SQRT_TC_OF[solvent];
    sqrt_Tr = sqrt(T)*inverse_sqrt_Tc;
    kappa = KAPPA_OF[solvent];
    sqrt_alpha = fabs((sqrt_Tr - 1.0)*kappa - 1.0);
    sqrt_a = sqrt_a_c*sqrt_alpha;
    sqrt_A = root_scale*sqrt_a;
    sqrt_A_pow2 = sqrt_A*sqrt_A;
    c1 = (-2.0 - 3.0*B_each)*B_each + sqrt_A_pow2;
    p = 0.3333333333333333*c1 - 0.1111111111111111*c2_pow2;
    p_pow2 = p*p;
    p_pow3 = p*p_pow2;
    c0 = ((1.0 + B_each)*B_each - sqrt_A_pow2)*B_each;
    c2_pow3 = c2*c2_pow2;
    q = 0.16666666666666666*c1*c2 - 0.5*c0 - 0.037037037037037035*c2_pow3;
    q_pow2 = q*q;
    discriminant = p_pow3 + q_pow2;
    for (int i = 0; i < n; i++) {
        salting_s2[i] = SALTING_S2_OF[gases[i]];
        salting_s1[i] = SALTING_S1_OF[gases[i]];
        terms_12[i] = salting_s2[i]*theta_2 + salting_s1[i];
        salting_s0[i] = SALTING_S0_OF[gases[i]];
        s[i] = (1.0 + terms_12[i]*theta_2)*salting_s0[i];
        salting_sigma[i] = SALTING_SIGMA_OF[gases[i]];
        terms_13[i] = 1.0 + salting_sigma[i]*nacl;
        salting[i] = s[i]*terms_13[i]*nacl;
        ln_k_brine[i] = ln_k_3[i] + salting[i];
        ln_f_over_n[i] = A_liquid[i]*dG_liquid_dattracted + dG_liquid_ddissolved + ln_k_brine[i];
        activity_coefficient_2[i] = N_liquid*exp(ln_f_over_n[i] - ln_k_3[i]);
    }
    if (discriminant < 0.0) {
        radius = sqrt(-p);
        depressed_root = 2.0*radius*cos(0.3333333333333333*acos(maximum(minimum(-q/(p*radius), 1.0), -1.0)));
    } else {
        u = cbrt(sqrt(discriminant)*(q < 0.0 ? -1.0 : 1.0) + q);
        depressed_root = (u == 0.0 ? 0.0 : u - p/u);
    }
    Z_rough = depressed_root - 0.3333333333333333*c2;
    factors_2 = (Z_rough + c2)*Z_rough;
    dcubic_dZ = (2.0*Z_rough + c2)*Z_rough + c1 + factors_2;
    cubic = (c1 + factors_2)*Z_rough + c0;
    Z_largest = Z_rough - (dcubic_dZ > 1e-08 ? cubic/dcubic_dZ : 0.0);
    packing = B_each/Z_largest;
    base = 1.0 - 0.41421356237309503*packing;
    inverse = 1.0/base;
    terms_14 = 1.0 + 2.414213562373095*packing;
    attraction = 0.3535533905932738*log(inverse*terms_14);
    inverse_B_each = 1.0/B_each;
    dA_dy_water = 2.0*sqrt_A_pow2;
    inverse_base = 1.0/base;
    base_powm2 = inverse_base*inverse_base;
    dattraction_dy_water = 0.3535533905932738*(2.414213562373095*inverse*packing + 0.41421356237309503*
        base_powm2*packing*terms_14)*base/terms_14;
    terms_15 = 1.0 - packing;
    drepulsion_dy_water = packing/terms_15;
    repulsion = -log(terms_15);
    dF_dy_water = attraction*inverse_B_each*sqrt_A_pow2 - attraction*dA_dy_water*inverse_B_each -
        dattraction_dy_water*inverse_B_each*sqrt_A_pow2 + drepulsion_dy_water + repulsion;
    ln_phi_water = dF_dy_water - log(Z_largest);
    ln_f_steam = ln_phi_water + log(P_sat);
    ln_f_pure = ln_f_steam + poynting;
    log_T = log(T);
    inverse_2 = 1.0/(T - 227.0);
    inverse_3 = 1.0/(680.0 - T);
    factors_3 = 1e-05*P;
    gauge = factors_3 - 1.01325;
    gauge_pow2 = gauge*gauge;
    gauge_2 = 1e-05*P_sat - 1.01325;
    gauge_pow2_2 = gauge_2*gauge_2;
    gauge_span = 0.5*gauge_pow2 - 0.5*gauge_pow2_2;
    gauge_pow3 = gauge_2*gauge_pow2_2;
    gauge_pow3_2 = gauge*gauge_pow2;
    gauge_span_2 = 0.3333333333333333*gauge_pow3_2 - 0.3333333333333333*gauge_pow3;
    gauge_span_3 = gauge - gauge_2;
    integral_B = (3.066994e-05*inverse_3 - 1.1173488e-07 - 2.6249802e-07*inverse_2 + (3.49265e-10 -
        8.3571924e-13*T)*T)*gauge_span + (1.9767979e-11 - 9.6461948e-09*inverse_3 - 1.9144105e-10*inverse_2 +
        3.1387857e-14*T)*gauge_span_2 + (5.3699517e-05 - 0.02682931*inverse_3 + 0.0022020163*inverse_2 +
        (8.6255554e-10*T - 2.6538013e-07)*T)*gauge_span_3;
    beta0 = 14.3783204 - 2.51226677*log_T - 1.70502337*inverse_2 - 422.185236*inverse_T +
        4.43854508*inverse_3 + (0.00560767406 - 2.61718135e-06*T)*T + integral_B;
    integral_two_C = (2.2902837e-05 - 0.00043314252*inverse_2 + 0.00051904777*inverse_3 + (8.69266e-11*T -
        9.0550901e-08)*T)*gauge_span_3;
    C_phi = 0.0124880954*log_T - 0.100588714 + 0.0683040995*inverse_3 + 0.293922611*inverse_2 +
        8.61185543*inverse_T + (3.41172108e-08*T - 1.80529413e-05)*T + integral_two_C;
    salt = 0.018015268*nacl;
    dmolality_dwater = -55.50847203605297*salt;
    base_2 = 1e-60 + nacl;
    inverse_base_2 = 1.0/base_2;
    sqrt_base = sqrt(base_2);
    base_powm0p5 = inverse_base_2*sqrt_base;
    dsqrt_m_dwater = 0.5*base_powm0p5*dmolality_dwater;
    sqrt_m = sqrt(base_2);
    exp_4 = exp(-2.0*sqrt_m);
    beta1 = 119.311989*inverse_T - 0.483060685 - 4.23433299*inverse_2 + 0.00140677479*T;
    permittivity_shift = 4214200.0*inverse_T - 8032.5 + 2.1417*T;
    permittivity = 342.79*exp((9.469e-07*T - 0.0050866)*T) + (3115.9/(T - 182.89) - 2.0525)*log((factors_3 +
        permittivity_shift)/(1000.0 + permittivity_shift));
    bjerrum_length = 0.00013893545764438202*inverse_RT/permittivity;
    A_phi = 87029100380.77058*sqrt(bjerrum_length*rho_water)*bjerrum_length;
    dpitzer_dwater = (2.0*beta0 + C_phi*nacl)*dmolality_dwater + (2.0*(1.0 + 2.0*sqrt_m)*dsqrt_m_dwater*exp_4
        - 2.0*dsqrt_m_dwater*exp_4)*beta1 + C_phi*dmolality_dwater*nacl - 4.0*A_phi*dsqrt_m_dwater/(1.0 +
        1.2*sqrt_m);
    dper_salt_dwater = dpitzer_dwater - 2.0;
    dG_salt_dwater = dper_salt_dwater*salt;
    for (int i = 0; i < n; i++) {
        dsalting_dwater[i] = dmolality_dwater*s[i]*terms_13[i] + dmolality_dwater*s[i]*salting_sigma[i]*nacl;
    }
    dstandard_dwater = 0.0;
    for (int i = 0; i < n; i++) {
        dstandard_dwater = dstandard_dwater + (dsalting_dwater[i]*n_2[i]);
    }
    dG_liquid_dwater = attracted*dissolved*room_powm2 - log(N_liquid) + dG_salt_dwater + dstandard_dwater +
        ln_f_pure;
    water_activity_2 = exp(dG_liquid_dwater - ln_f_pure);
    T_powm2 = inverse_T*inverse_T;
    dtheta_dT = 298.15*T_powm2;
    drho_liquid_dT = ddensity_excess_dT*rho_c;
    compression_powm2 = inverse_compression*inverse_compression;
    Tr_powm2_3 = inverse_Tr_3*inverse_Tr_3;
    dln_Pr_sat_dT_3 = dwagner_sum_dT_2*inverse_Tr_3 - Tr_powm2_3*dTr_dT*wagner_sum_2;
    dP_sat_dT = Pc_3*dln_Pr_sat_dT_3*exp_ln_Pr_sat;
    doverpressure_dT = -dP_sat_dT;
    dtait_B_dT = 1000000.0*(0.006666666666666667*tait_B1 + (0.006666666666666667*tait_B2 +
        (0.006666666666666667*tait_B3 + (0.006666666666666667*tait_B4 +
        0.013333333333333334*T_scaled*tait_B5)*T_scaled + 0.006666666666666667*T_scaled*terms_5)*T_scaled +
        0.006666666666666667*T_scaled*terms_6)*T_scaled + 0.006666666666666667*T_scaled*terms_7)*exp_3;
    tait_B_powm2 = inverse_tait_B*inverse_tait_B;
    inverse_4 = 1.0/terms_8;
    dsqueeze_dT = (doverpressure_dT*inverse_tait_B - dtait_B_dT*overpressure*tait_B_powm2)*inverse_4;
    dtait_C_dT = 0.006666666666666667*tait_C1 + (0.006666666666666667*tait_C2 +
        0.013333333333333334*T_scaled*tait_C3)*T_scaled + 0.006666666666666667*T_scaled*terms_3;
    dcompression_dT = -dsqueeze_dT*tait_C - dtait_C_dT*squeeze;
    drho_water_dT = drho_liquid_dT*inverse_compression - compression_powm2*dcompression_dT*rho_liquid;
    ddensified_dT = 1.8015268e-05*drho_water_dT - 1.8015268e-05*drho_liquid_dT;
    for (int i = 0; i < n; i++) {
        fugacity_2[i] = n_2[i]*exp(ln_f_over_n[i]);
        dA_liquid_dT[i] = attraction_A1[i]*dtheta_dT + attraction_A_rho[i]*ddensified_dT;
    }
    dattracted_dT = 0.0;
    for (int i = 0; i < n; i++) {
        dattracted_dT = dattracted_dT + (dA_liquid_dT[i]*n_2[i]);
    }
    d2G_liquid_ddissolved_dT = 3.0*dattracted_dT*dissolved*room_powm2 - dattracted_dT*inverse_room;
    dtheta_dT_2 = -1000.0*T_powm2;
    inverse_theta = 1.0/theta;
    theta_powm0p5 = inverse_theta*sqrt_theta;
    RT_powm2 = inverse_RT*inverse_RT;
    rho_liquid_powm2 = inverse_rho_liquid*inverse_rho_liquid;
    dpoynting_dT = (doverpressure_dT*terms_4 + dtait_C_dT*overpressure - (doverpressure_dT +
        dtait_B_dT)*squeeze*tait_C - dsqueeze_dT*tait_C*terms_9 -
        dtait_C_dT*squeeze*terms_9)*inverse_RT*inverse_rho_liquid - R*RT_powm2*inverse_rho_liquid*terms_10 -
        drho_liquid_dT*inverse_RT*rho_liquid_powm2*terms_10;
    inverse_rho_water = 1.0/rho_water;
    dsqueeze_dP = inverse_4*inverse_tait_B;
    dcompression_dP = -dsqueeze_dP*tait_C;
    drho_water_dP = -compression_powm2*dcompression_dP*rho_liquid;
    ddensified_dP = 1.8015268e-05*drho_water_dP;
    for (int i = 0; i < n; i++) {
        ddensity_slope_dT[i] = dtheta_dT_2*volume_c[i] + 0.5*b[i]*dtheta_dT_2*theta_powm0p5;
        dln_k_density_dT[i] = 1.8015268e-05*ddensity_slope_dT[i]*rho_liquid +
            1.8015268e-05*density_slope[i]*drho_liquid_dT + drho_liquid_dT*inverse_rho_liquid*xi[i];
        dln_k_density_dT_2[i] = dpoynting_dT*terms_11[i] + 1.8015268e-05*ddensity_slope_dT[i]*rho_water +
            1.8015268e-05*density_slope[i]*drho_water_dT + drho_water_dT*inverse_rho_water*xi[i];
        dln_k_dT_3[i] = dln_henry_dT[i] - dln_k_density_dT[i] + dln_k_density_dT_2[i];
        ds_dT[i] = (dtheta_dT*terms_12[i] + dtheta_dT*salting_s2[i]*theta_2)*salting_s0[i];
        dsalting_dT[i] = ds_dT[i]*terms_13[i]*nacl;
        dln_k_brine_dT[i] = dln_k_dT_3[i] + dsalting_dT[i];
        dln_f_over_n_dT[i] = dA_liquid_dT[i]*dG_liquid_dattracted + d2G_liquid_ddissolved_dT +
            dln_k_brine_dT[i];
        enthalpy_2[i] = -RT*dln_f_over_n_dT[i]*T;
        dA_liquid_dP[i] = attraction_A_rho[i]*ddensified_dP;
    }
    dattracted_dP = 0.0;
    for (int i = 0; i < n; i++) {
        dattracted_dP = dattracted_dP + (dA_liquid_dP[i]*n_2[i]);
    }
    d2G_liquid_ddissolved_dP = 3.0*dattracted_dP*dissolved*room_powm2 - dattracted_dP*inverse_room;
    dpoynting_dP = (1.0 - dsqueeze_dP*tait_C*terms_9 + factors + tait_C)*inverse_RT*inverse_rho_liquid;
    for (int i = 0; i < n; i++) {
        dln_k_density_dP[i] = dpoynting_dP*terms_11[i] + 1.8015268e-05*density_slope[i]*drho_water_dP +
            drho_water_dP*inverse_rho_water*xi[i];
        dln_f_over_n_dP[i] = dA_liquid_dP[i]*dG_liquid_dattracted + d2G_liquid_ddissolved_dP +
            dln_k_density_dP[i];
        partial_volume_2[i] = RT*dln_f_over_n_dP[i];
    }
    water_activity = water_activity_2;
    in_range = 1.0;
    for (int i = 0; i < n; i++) {
        activity_coefficient[i] = activity_coefficient_2[i];
        fugacity[i] = fugacity_2[i];
        enthalpy[i] = enthalpy_2[i];
        partial_volume[i] = partial_volume_2[i];
    }

    if (activity_coefficient_out) for (int i = 0; i < n; i++) activity_coefficient_out[i] = activity_coefficient[i];
    if (water_activity_out) *water_activity_out = water_activity;
    if (fugacity_out) for (int i = 0; i < n; i++) fugacity_out[i] = fugacity[i];
    if (enthalpy_out) for (int i = 0; i < n; i++) enthalpy_out[i] = enthalpy[i];
    if (partial_volume_out) for (int i = 0; i < n; i++) partial_volume_out[i] = partial_volume[i];
    if (in_range < 1.0 || isnan(x[0]) || !(T > 0.0) || !(P > 0.0) || isnan(nacl)) return GASSOL_OUT_OF_RANGE;
    return isnan(activity_coefficient[0]) ? GASSOL_NOT_CONVERGED : GASSOL_OK;
}
