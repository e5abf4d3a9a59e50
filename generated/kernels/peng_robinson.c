/* Generated from derivations/fluids/peng_robinson.py by templates/kernels/module.c.j2. Do not edit; run: python build.py peng_robinson */
#include "lanes.h"

enum { MOST = 17 }; /* components */

static const double COVOLUME_OF[] = {1.4718136754730619e-05, 1.079014180975408e-05, 2.0043030270951288e-05,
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
static const double KAPPA_PR_OF[] = {-0.256584423697472, 0.319565217536208, 0.371261156036688,
    0.373267174796368, 0.380234847091152, 0.02393942688, 0.159431630290128, 0.4316385459072, 0.4087451446272,
    0.4506235953072, 0.706477452957888, 0.52691087052, 0.392217407205312, 0.52467825408, 0.686611128,
    0.873629565141328, 0.900555373428672};
static const double M_OF[] = {0.004002602, 0.020179, 0.039948, 0.083798, 0.131293, 0.00201588, 0.0040282,
    0.02801348, 0.0319988, 0.0280101, 0.0440098, 0.03408088, 0.0160428, 0.03006904, 0.1460554192,
    0.018015268, 0.020027508};
static const double T_FLUID_OF[] = {0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 216.592, 0.0, 0.0, 0.0,
    0.0, 251.165, 254.415};
static const double T_IDEAL_OF[] = {5.1953, 44.4, 150.687, 209.48, 289.733, 33.145, 38.34, 126.192, 154.581,
    132.86, 304.1282, 373.1, 190.564, 305.322, 318.7232, 647.096, 643.847};
static const double N_LOG_OF[] = {1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 2.5, 2.51808732, 2.5, 2.5, 3.0, 3.0016,
    3.003039265, 3.0, 3.00632, 3.0};
static const double IDEAL_EINSTEIN_T_OF[] = {16.020515914919, 22.658017800573, 60.009051138935,
    74.943430381656, 206.93920651682, 187.11789254043, 225.22170057381, 23.544600938967, 4.7235263432447,
    11.437141366719, 131.30412102243, 7.0396452790819, 5.9963484611372, 17.381324986959, 11.810119979134,
    5.0078247261346, 30.975482524778, 26.657878470901, 14.531697944767, 72.841916535667, 7.7710849975094,
    0.44642578648087, 34.467718865837, 23.250037633599, 3.15163, 6.1119, 6.77708, 11.32384, 27.08792,
    4.8860895202359, 10.627177700348, 3.4004324006633, 10.269515753238, 20.439327470036, 29.937448836087,
    79.133519447535, 1.409105233, 4.009917071, 6.596709834, 13.97981027, 1.617282065, 2.747115139,
    4.232907175, 1.28728967, 3.53734222, 7.74073708, 9.24437796, 27.5075105, 0.47837452065475,
    2.6326130276292, 6.1334447469663, 16.023993277906};
static const double IDEAL_EINSTEIN_TC_OF[] = {33.145, 33.145, 33.145, 33.145, 33.145, 38.34, 38.34, 38.34,
    38.34, 38.34, 38.34, 38.34, 38.34, 38.34, 38.34, 38.34, 38.34, 126.192, 154.581, 154.581, 154.581,
    154.581, 154.581, 132.86, 304.1282, 304.1282, 304.1282, 304.1282, 304.1282, 373.1, 373.1, 190.564,
    190.564, 190.564, 190.564, 190.564, 305.322, 305.322, 305.322, 305.322, 318.7232, 318.7232, 318.7232,
    647.096, 647.096, 647.096, 647.096, 647.096, 643.847, 643.847, 643.847, 643.847};
static const double IDEAL_EINSTEIN_N_OF[] = {1.616, -0.4117, -0.792, 0.758, 1.217, -3.54145, 3.0326,
    -3.52422, -1.73421, -3.57135, 2.14858, 6.23107, -3.30425, 6.23098, -3.57137, 3.32901, 0.97782, 1.012941,
    1.02323928, 0.784357918, 0.00337183363, -0.0170864084, 0.0463751562, 1.0128, 1.99427042, 0.62105248,
    0.41195293, 1.04028922, 0.08327678, 1.1364, 1.9721, 0.008449, 4.6942, 3.4865, 1.6572, 1.4115,
    1.117433359, 3.467773215, 6.94194464, 5.970850948, 3.66118232, 7.87885103, 3.45981679, 0.012436, 0.97315,
    1.2795, 0.96956, 0.24873, 0.010633, 0.99787, 2.1483, 0.3549};
static const double IDEAL_EINSTEIN_FIRST_OF[] = {0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 5.0, 17.0, 18.0, 23.0, 24.0,
    29.0, 31.0, 36.0, 40.0, 43.0, 48.0};
static const double IDEAL_EINSTEIN_END_OF[] = {0.0, 0.0, 0.0, 0.0, 0.0, 5.0, 17.0, 18.0, 23.0, 24.0, 29.0,
    31.0, 36.0, 40.0, 43.0, 48.0, 52.0};
static const double IDEAL_POWER_TC_OF[] = {126.192, 126.192, 126.192, 132.86, 373.1};
static const double IDEAL_POWER_T_OF[] = {-1.0, -2.0, -3.0, -1.5, -1.5};
static const double IDEAL_POWER_N_OF[] = {-0.0001934819, -1.247742e-05, 6.678326e-08, -9.1112747012352e-05,
    -0.0027533528226758};
static const double IDEAL_POWER_FIRST_OF[] = {0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 3.0, 3.0, 4.0, 4.0,
    5.0, 5.0, 5.0, 5.0, 5.0};
static const double IDEAL_POWER_END_OF[] = {0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 3.0, 3.0, 4.0, 4.0, 5.0, 5.0,
    5.0, 5.0, 5.0, 5.0};
static const double A2_ZERO_OF[] = {2.4285545193715934, 144.46385730558052, -0.0514631624297455,
    791.7928901763787, 1113.0497474231297, 62.580304939385464, 92.92523885867345, -0.9895509729611612,
    -1.7133735516383004, 447.51845007815365, 1555.7971001243855, 1404.05504419271, 550.8720031867168,
    992.3887404573794, 3447.0375390721215, 4324.678799563457, 4481.391313899502};
static const double A1_ZERO_OF[] = {-9.590039471255684, -13.128439034593496, -19.797379085266666,
    -13.042561639568557, -12.858704797731377, -11.107096946290794, -11.822142504822006, -22.091757603088865,
    -24.236865191152067, -12.664752215368646, -15.395827237362115, -13.303239221916783, -12.194706944186848,
    -11.926829750834772, -23.942482578786304, -18.111533687695015, -18.456573219173503};
static const double LIQUID_OF[] = {2.501, 2.501, 2.501, 2.5, 2.495, 2.488, 2.48, 2.471, 2.46, 2.449, 2.435,
    2.421, 2.405, 2.389, 2.371, 2.352, 2.332, 2.311, 2.289, 2.266, 2.242, 2.218, 2.193, 2.167, 2.14, 2.113,
    2.086, 2.057, 2.028, 1.999, 1.97, 1.94, 1.909, 1.879, 1.848, 1.817, 1.786, 1.755, 1.724, 1.692, 1.661,
    1.63, 1.599, 1.568, 1.537, 1.507, 1.477, 1.447, 1.418};
static const double VAPOR_OF[] = {-2.512, -2.512, -2.512, -2.513, -2.518, -2.524, -2.533, -2.542, -2.554,
    -2.566, -2.581, -2.597, -2.615, -2.635, -2.657, -2.681, -2.707, -2.735, -2.766, -2.799, -2.835, -2.874,
    -2.917, -2.963, -3.013, -3.067, -3.126, -3.19, -3.261, -3.338, -3.424, -3.518, -3.624, -3.742, -3.876,
    -4.028, -4.204, -4.408, -4.648, -4.936, -5.287, -5.726, -6.291, -7.045, -8.098, -9.661, -12.19, -16.82,
    -27.71};
static const double TC_FLUID_OF[] = {5.1953, 44.4, 150.687, 209.4796, 289.7326, 33.1443, 38.34, 126.192,
    154.5994, 132.8599, 304.1282, 373.1009, 190.564, 305.322, 318.7232, 647.096, 643.847};
static const double T_SATURATION_MIN_OF[] = {1.55859, 13.32, 45.2061, 62.84388, 86.91978, 9.94329, 11.502,
    37.8576, 46.37982, 39.85797, 91.23846, 111.93027, 57.1692, 91.5966, 95.61696, 194.1288, 193.1541};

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

static real compressibility_factor(mask active, real phase, real V_ideal, real N, real b_mix, real a_over_RT)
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
    const mask if_Z_root = (at_least(phase, spread(0.0))) & (greater(root_mean, spread(0.0))) &
        (greater(root_spread, spread(0.0)));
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
            ((greater(phase, spread(0.0))) | (greater(ln_phi_mixture_at_Z_largest -
            ln_phi_mixture_at_Z_smallest, spread(0.0)))), Z_smallest, Z_largest), Z_root);
    }
    return Z_root;
}

static void component_ln_phi(mask active, int n, real Z, const int *restrict gases, real T, real V_ideal,
    real N, real b_mix, real a_over_RT, const real *restrict a_mix_row, const real *restrict sqrt_a, real
    *restrict ln_phi_out)
{
    const real ln_Z = lane_log(Z);
    const real V = V_ideal*Z;
    const real dpacking_fraction_db_mix = 1.0/V;
    const real packing_fraction = dpacking_fraction_db_mix*b_mix;
    const real one_minus_packing_fraction = 1.0 - packing_fraction;
    const real inverse_b_mix = 1.0/b_mix;
    const real attraction_term_sum = 1.0 + 2.414213562373095*packing_fraction;
    const real attraction_term_sum_2 = 1.0 - 0.41421356237309503*packing_fraction;
    const real inverse_attraction_term_sum = 1.0/attraction_term_sum_2;
    const real attraction_term = 0.3535533905932738*lane_log(attraction_term_sum*inverse_attraction_term_sum);
    const real dattraction_term_db_mix = 0.3535533905932738*(2.414213562373095*dpacking_fraction_db_mix*
        inverse_attraction_term_sum + 0.41421356237309503*inverse_attraction_term_sum*
        inverse_attraction_term_sum*attraction_term_sum*dpacking_fraction_db_mix)*attraction_term_sum_2/
        attraction_term_sum;
    const real dF_db_mix = dpacking_fraction_db_mix*N/one_minus_packing_fraction +
        inverse_b_mix*inverse_b_mix*attraction_term*a_over_RT -
        dattraction_term_db_mix*inverse_b_mix*a_over_RT;
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real dF_da_mix = -attraction_term*inverse_b_mix/RT;
    const real repulsion_term = -lane_log(one_minus_packing_fraction);
    double covolume[MOST];
    real da_mix_dy[MOST], ln_phi[MOST];
    for (int i = 0; i < n; i++) {
        covolume[i] = COVOLUME_OF[gases[i]];
        da_mix_dy[i] = 2.0*a_mix_row[i]*sqrt_a[i];
        ln_phi[i] = covolume[i]*dF_db_mix - ln_Z + dF_da_mix*da_mix_dy[i] + repulsion_term;
    }
    for (int i = 0; i < n; i++) {
        ln_phi_out[i] = ln_phi[i];
    }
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

static real compressibility_factor_for_density(mask active, real phase, real V_ideal, real b_mix, real
    a_over_RT)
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
    const mask if_Z_root = (at_least(phase, spread(0.0))) & (greater(root_mean, spread(0.0))) &
        (greater(root_spread, spread(0.0)));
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
            ((greater(phase, spread(0.0))) | (greater(ln_phi_mixture_at_Z_largest -
            ln_phi_mixture_at_Z_smallest, spread(0.0)))), Z_smallest, Z_largest), Z_root);
    }
    return Z_root;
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

static void saturated_deltas(mask active, int fluid, real Tr_effective, real a_over_RT, real *restrict
    liquid_last_out, real *restrict vapor_last_out)
{
    const real gap = lane_abs(Tr_effective - 1.0)/lane_maximum(Tr_effective, spread(1.0));
    const real root_share = lane_sqrt(gap*where(less(Tr_effective, spread(1.0)), spread(1.1363636363636365),
        spread(2.0)));
    const real curve_position = 48.0*lane_sqrt(root_share);
    const real curve_node = where(greater(curve_position, spread(1.0)),
        lane_minimum(lane_floor(curve_position - 0.5), spread(46.0)), spread(0.0));
    const real curve_offset = curve_position - 1.0 - curve_node;
    const real curve_weight2_product = 0.5*curve_offset;
    const real curve_weight0 = (curve_weight2_product - 0.5)*curve_offset;
    const real one_plus_curve_node = 1.0 + curve_node;
    const real curve_weight1 = 1.0 - curve_offset*curve_offset;
    const real two_plus_curve_node = 2.0 + curve_node;
    const real curve_weight2 = (0.5 + curve_weight2_product)*curve_offset;
    const real liquid_estimate_minimum = lane_minimum(lane_maximum(0.05623413251903491*
        lane_sqrt(lane_sqrt(1.0/lane_maximum(gap, spread(1e-20)))), spread(1.0)), spread(3.0));
    const real sqrt_gap = lane_sqrt(gap);
    const real liquid_estimate = lane_exp((ENTRY(LIQUID_OF, curve_node)*curve_weight0 + ENTRY(LIQUID_OF,
        one_plus_curve_node)*curve_weight1 + ENTRY(LIQUID_OF, two_plus_curve_node)*curve_weight2)*
        liquid_estimate_minimum*sqrt_gap);
    const real vapor_estimate = lane_exp((ENTRY(VAPOR_OF, curve_node)*curve_weight0 + ENTRY(VAPOR_OF,
        one_plus_curve_node)*curve_weight1 + ENTRY(VAPOR_OF, two_plus_curve_node)*curve_weight2)*
        liquid_estimate_minimum*sqrt_gap);
    const double covolume1 = COVOLUME_OF[fluid];
    const double inverse_covolume1 = 1.0/covolume1;
    const double rho_c = 0.2530765865415995*inverse_covolume1;
    const double dpacking_fraction_ddelta = covolume1*rho_c;
    const double dpacking_fraction_ddelta_pow2 = dpacking_fraction_ddelta*dpacking_fraction_ddelta;
    real liquid_last = spread(NAN);
    real vapor_last = spread(NAN);
    {
        real liquid = liquid_estimate;
        real vapor = vapor_estimate;
        real noise = spread(1e-14);
        mask running = active;
        for (int iteration = 0; iteration < 45 && any(running); iteration++) {
            const mask active = running;
            const real packing_fraction_at_vapor = covolume1*rho_c*vapor;
            const real attraction_term_sum = 1.0 + 2.414213562373095*packing_fraction_at_vapor;
            const real attraction_term_sum_2 = 1.0 - 0.41421356237309503*packing_fraction_at_vapor;
            const real inverse_attraction_term_sum = 1.0/attraction_term_sum_2;
            const real attraction_term = 0.3535533905932738*lane_log(attraction_term_sum*
                inverse_attraction_term_sum);
            const real one_minus_packing_fraction_at_vapor = 1.0 - packing_fraction_at_vapor;
            const real repulsion_term_at_vapor = -lane_log(one_minus_packing_fraction_at_vapor);
            const real F_at_vapor = repulsion_term_at_vapor - attraction_term*inverse_covolume1*a_over_RT;
            const real attraction_term_sum_powm2 = inverse_attraction_term_sum*inverse_attraction_term_sum;
            const real attraction_term_sum_3 = 2.414213562373095*dpacking_fraction_ddelta*
                inverse_attraction_term_sum + 0.41421356237309503*attraction_term_sum*
                attraction_term_sum_powm2*dpacking_fraction_ddelta;
            const real inverse_attraction_term_sum_2 = 1.0/attraction_term_sum;
            const real dF_ddelta_at_vapor = dpacking_fraction_ddelta/one_minus_packing_fraction_at_vapor -
                0.3535533905932738*attraction_term_sum_2*attraction_term_sum_3*inverse_attraction_term_sum_2*
                inverse_covolume1*a_over_RT;
            const real Z_at_vapor = 1.0 + dF_ddelta_at_vapor*vapor;
            const real potential_at_vapor = F_at_vapor + Z_at_vapor + lane_log(vapor);
            const real packing_fraction_at_liquid = covolume1*rho_c*liquid;
            const real attraction_term_sum_4 = 1.0 + 2.414213562373095*packing_fraction_at_liquid;
            const real attraction_term_sum_5 = 1.0 - 0.41421356237309503*packing_fraction_at_liquid;
            const real inverse_attraction_term_sum_3 = 1.0/attraction_term_sum_5;
            const real attraction_term_2 = 0.3535533905932738*lane_log(attraction_term_sum_4*
                inverse_attraction_term_sum_3);
            const real one_minus_packing_fraction_at_liquid = 1.0 - packing_fraction_at_liquid;
            const real repulsion_term_at_liquid = -lane_log(one_minus_packing_fraction_at_liquid);
            const real F_at_liquid = repulsion_term_at_liquid - attraction_term_2*inverse_covolume1*a_over_RT;
            const real attraction_term_sum_powm2_2 =
                inverse_attraction_term_sum_3*inverse_attraction_term_sum_3;
            const real attraction_term_sum_6 = 2.414213562373095*dpacking_fraction_ddelta*
                inverse_attraction_term_sum_3 + 0.41421356237309503*attraction_term_sum_4*
                attraction_term_sum_powm2_2*dpacking_fraction_ddelta;
            const real inverse_attraction_term_sum_4 = 1.0/attraction_term_sum_4;
            const real dF_ddelta_at_liquid = dpacking_fraction_ddelta/one_minus_packing_fraction_at_liquid -
                0.3535533905932738*attraction_term_sum_5*attraction_term_sum_6*inverse_attraction_term_sum_4*
                inverse_covolume1*a_over_RT;
            const real Z_at_liquid = 1.0 + dF_ddelta_at_liquid*liquid;
            const real potential_at_liquid = F_at_liquid + Z_at_liquid + lane_log(liquid);
            const real potential_imbalance = potential_at_liquid - potential_at_vapor;
            const real reduced_pressure_at_vapor = Z_at_vapor*vapor;
            const real reduced_pressure_at_liquid = Z_at_liquid*liquid;
            const real reduced_pressure_imbalance = reduced_pressure_at_liquid - reduced_pressure_at_vapor;
            const real d2attraction_term_ddelta2 = 0.3535533905932738*(2.0*attraction_term_sum_powm2*
                dpacking_fraction_ddelta_pow2 + 0.3431457505076198*attraction_term_sum_powm2*
                inverse_attraction_term_sum*attraction_term_sum*dpacking_fraction_ddelta_pow2)*
                attraction_term_sum_2*inverse_attraction_term_sum_2 - 0.14644660940672624*
                attraction_term_sum_3*dpacking_fraction_ddelta*inverse_attraction_term_sum_2 -
                0.8535533905932737*inverse_attraction_term_sum_2*inverse_attraction_term_sum_2*
                attraction_term_sum_2*attraction_term_sum_3*dpacking_fraction_ddelta;
            const real inverse_one_minus_packing_fraction_at_vapor = 1.0/one_minus_packing_fraction_at_vapor;
            const real dZ_ddelta_at_vapor = (inverse_one_minus_packing_fraction_at_vapor*
                inverse_one_minus_packing_fraction_at_vapor*dpacking_fraction_ddelta_pow2 -
                d2attraction_term_ddelta2*inverse_covolume1*a_over_RT)*vapor + dF_ddelta_at_vapor;
            const real dpotential_ddelta_at_vapor = 1.0/vapor + dF_ddelta_at_vapor + dZ_ddelta_at_vapor;
            const real dreduced_pressure_ddelta_at_vapor = dZ_ddelta_at_vapor*vapor + Z_at_vapor;
            const real d2attraction_term_ddelta2_2 = 0.3535533905932738*(2.0*attraction_term_sum_powm2_2*
                dpacking_fraction_ddelta_pow2 + 0.3431457505076198*attraction_term_sum_powm2_2*
                inverse_attraction_term_sum_3*attraction_term_sum_4*dpacking_fraction_ddelta_pow2)*
                attraction_term_sum_5*inverse_attraction_term_sum_4 - 0.14644660940672624*
                attraction_term_sum_6*dpacking_fraction_ddelta*inverse_attraction_term_sum_4 -
                0.8535533905932737*inverse_attraction_term_sum_4*inverse_attraction_term_sum_4*
                attraction_term_sum_5*attraction_term_sum_6*dpacking_fraction_ddelta;
            const real inverse_one_minus_packing_fraction_at_liquid =
                1.0/one_minus_packing_fraction_at_liquid;
            const real dZ_ddelta_at_liquid = (inverse_one_minus_packing_fraction_at_liquid*
                inverse_one_minus_packing_fraction_at_liquid*dpacking_fraction_ddelta_pow2 -
                d2attraction_term_ddelta2_2*inverse_covolume1*a_over_RT)*liquid + dF_ddelta_at_liquid;
            const real dpotential_ddelta_at_liquid = 1.0/liquid + dF_ddelta_at_liquid + dZ_ddelta_at_liquid;
            const real dreduced_pressure_ddelta_at_liquid = dZ_ddelta_at_liquid*liquid + Z_at_liquid;
            const real determinant = dpotential_ddelta_at_liquid*dreduced_pressure_ddelta_at_vapor -
                dpotential_ddelta_at_vapor*dreduced_pressure_ddelta_at_liquid;
            const real inverse_determinant = 1.0/determinant;
            const real liquid_step = (dpotential_ddelta_at_vapor*reduced_pressure_imbalance -
                dreduced_pressure_ddelta_at_vapor*potential_imbalance)*inverse_determinant;
            const real vapor_step = (dpotential_ddelta_at_liquid*reduced_pressure_imbalance -
                dreduced_pressure_ddelta_at_liquid*potential_imbalance)*inverse_determinant;
            const real vapor_pow2 = vapor*vapor;
            const real liquid_next = where((greater(lane_abs(potential_imbalance), noise)) |
                (greater(lane_abs(reduced_pressure_imbalance), noise)), lane_minimum(lane_maximum(liquid_step
                + liquid, 0.5 + 0.5*liquid), 2.0*liquid - 1.0), liquid);
            const real vapor_next = where((greater(lane_abs(potential_imbalance), noise)) |
                (greater(lane_abs(reduced_pressure_imbalance), noise)), lane_maximum(lane_minimum(vapor_step
                + vapor, 0.5 + 0.5*vapor), vapor_pow2), vapor);
            const real noise_next = 1.3*noise;
            const mask again = ((greater(lane_abs(potential_imbalance), noise)) |
                (greater(lane_abs(reduced_pressure_imbalance), noise))) & ((greater(lane_abs(liquid_step),
                1e-09*liquid)) | (greater(lane_abs(vapor_step), 1e-09*vapor)));
            liquid_last = where(active & ~again, liquid_next, liquid_last);
            vapor_last = where(active & ~again, vapor_next, vapor_last);
            liquid = liquid_next;
            vapor = vapor_next;
            noise = noise_next;
            running = active & again;
        }
    }
    *liquid_last_out = liquid_last;
    *vapor_last_out = vapor_last;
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
    real N = spread(0.0);
    for (int i = 0; i < n; i++) {
        N += y[i];
    }
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real V_ideal = N*RT/P;
    double covolume[MOST];
    for (int i = 0; i < n; i++) {
        covolume[i] = COVOLUME_OF[gases[i]];
    }
    real b_mix = spread(0.0);
    for (int i = 0; i < n; i++) {
        b_mix += covolume[i]*y[i];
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
            a_mix_row[i] += (1.0 - kij[i*n + j])*sqrt_a[j]*y[j];
        }
    }
    real a_mix = spread(0.0);
    for (int i = 0; i < n; i++) {
        a_mix += a_mix_row[i]*sqrt_a[i]*y[i];
    }
    const real a_over_RT = a_mix/RT;
    const real Z_root = compressibility_factor(active, phase, V_ideal, N, b_mix, a_over_RT);
    const mask if_absent = unequal(phase, spread(0.0));
    real absent = spread(0.0);
    const mask taken = active & if_absent;
    if (any(taken)) {
        const mask active = taken;
        const real inverse_V_ideal = 1.0/V_ideal;
        const real A_star = a_over_RT*inverse_V_ideal/N;
        const real B_star = b_mix*inverse_V_ideal;
        const real inverse_B_star = 1.0/B_star;
        const real Z_root_times_inverse_B_star = Z_root*inverse_B_star;
        absent = where(active, where((less(spread(5.87735994861028), A_star*inverse_B_star)) &
            (((at_least(Z_root_times_inverse_B_star, spread(3.9513730355914416))) & (greater(phase,
            spread(0.0)))) | ((less(Z_root_times_inverse_B_star, spread(3.9513730355914416))) & (less(phase,
            spread(0.0))))), spread(1.0), spread(0.0)), absent);
    }
    const real existence = where(greater(absent, spread(0.0)), spread(NAN), spread(1.0));
    real ln_phi[MOST];
    component_ln_phi(active, n, Z_root, gases, T, V_ideal, N, b_mix, a_over_RT, a_mix_row, sqrt_a, ln_phi);
    real offenders = spread(0.0);
    for (int i = 0; i < n; i++) {
        offenders += where(less(y[i], spread(0.0)), spread(1.0), spread(0.0));
    }
    for (int i = 0; i < n; i++) {
        *out++ = existence*lane_exp(ln_phi[i]);
    }
    *out++ = Z_root*existence;
    return greater(where((greater(offenders, spread(0.0))) | (greater(lane_abs(N - 1.0), spread(0.001))) |
        ((unequal(phase, spread(-1.0))) & (unequal(phase, spread(0.0))) & (unequal(phase, spread(1.0)))),
        spread(1.0), spread(0.0)), spread(0.0));
}

static mask density_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int fluid = *species++;
    const real T = *in++;
    const real P = *in++;
    const real phase = *in++;
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real V_ideal = RT/P;
    const double covolume1 = COVOLUME_OF[fluid];
    const double sqrt_a_c1 = SQRT_A_C_OF[fluid];
    const double inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF[fluid];
    const real sqrt_Tr1 = lane_sqrt(T)*inverse_sqrt_Tc1;
    const double kappa_pr1 = KAPPA_PR_OF[fluid];
    const real sqrt_alpha1 = lane_abs((sqrt_Tr1 - 1.0)*kappa_pr1 - 1.0);
    const real sqrt_a1 = sqrt_a_c1*sqrt_alpha1;
    const real a_over_RT = sqrt_a1*sqrt_a1/RT;
    const real Z_root = compressibility_factor_for_density(active, phase, V_ideal, spread(covolume1),
        a_over_RT);
    const double rho_c = 0.2530765865415995/covolume1;
    const real rho_r_RT = R*rho_c*T;
    const double M = M_OF[fluid];
    const mask if_absent = unequal(phase, spread(0.0));
    real absent = spread(0.0);
    const mask taken = active & if_absent;
    if (any(taken)) {
        const mask active = taken;
        const real inverse_V_ideal = 1.0/V_ideal;
        const real A_star = a_over_RT*inverse_V_ideal;
        const real B_star = covolume1*inverse_V_ideal;
        const real inverse_B_star = 1.0/B_star;
        const real Z_root_times_inverse_B_star = Z_root*inverse_B_star;
        absent = where(active, where((less(spread(5.87735994861028), A_star*inverse_B_star)) &
            (((at_least(Z_root_times_inverse_B_star, spread(3.9513730355914416))) & (greater(phase,
            spread(0.0)))) | ((less(Z_root_times_inverse_B_star, spread(3.9513730355914416))) & (less(phase,
            spread(0.0))))), spread(1.0), spread(0.0)), absent);
    }
    const real existence = where(greater(absent, spread(0.0)), spread(NAN), spread(1.0));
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
    *out++ = M*existence*rho_c*P/(Z_root*rho_r_RT);
    return greater(where((greater(P, P_freezing)) | (less(P, P_thawing)) | ((every(T_fluid > 0.0)) & (less(T,
        spread(T_fluid)))), spread(1.0), spread(0.0)), spread(0.0)) | greater(where((unequal(phase,
        spread(-1.0))) & (unequal(phase, spread(0.0))) & (unequal(phase, spread(1.0))), spread(1.0),
        spread(0.0)), spread(0.0));
}

static mask properties_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int fluid = *species++;
    const real T = *in++;
    const real density = *in++;
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real inverse_RT = 1.0/RT;
    const double sqrt_a_c1 = SQRT_A_C_OF[fluid];
    const double inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF[fluid];
    const real sqrt_T = lane_sqrt(T);
    const real sqrt_Tr1 = inverse_sqrt_Tc1*sqrt_T;
    const double kappa_pr1 = KAPPA_PR_OF[fluid];
    const real sqrt_alpha1_sum = (sqrt_Tr1 - 1.0)*kappa_pr1 - 1.0;
    const real sqrt_alpha1 = lane_abs(sqrt_alpha1_sum);
    const real sqrt_a1 = sqrt_a_c1*sqrt_alpha1;
    const real sqrt_a1_pow2 = sqrt_a1*sqrt_a1;
    const real a_over_RT = inverse_RT*sqrt_a1_pow2;
    const double covolume1 = COVOLUME_OF[fluid];
    const double M = M_OF[fluid];
    const double inverse_M = 1.0/M;
    const double inverse_covolume1 = 1.0/covolume1;
    const double rho_c = 0.2530765865415995*inverse_covolume1;
    const double inverse_rho_c = 1.0/rho_c;
    const real delta = inverse_M*inverse_rho_c*density;
    const real packing_fraction = covolume1*delta*rho_c;
    const real attraction_term_sum = 1.0 - 0.41421356237309503*packing_fraction;
    const double dpacking_fraction_ddelta = covolume1*rho_c;
    const real inverse_attraction_term_sum = 1.0/attraction_term_sum;
    const real attraction_term_sum_2 = 1.0 + 2.414213562373095*packing_fraction;
    const real attraction_term_sum_powm2 = inverse_attraction_term_sum*inverse_attraction_term_sum;
    const real attraction_term_sum_3 = 2.414213562373095*dpacking_fraction_ddelta*inverse_attraction_term_sum
        + 0.41421356237309503*attraction_term_sum_2*attraction_term_sum_powm2*dpacking_fraction_ddelta;
    const real inverse_attraction_term_sum_2 = 1.0/attraction_term_sum_2;
    const real dattraction_term_ddelta = 0.3535533905932738*attraction_term_sum*attraction_term_sum_3*
        inverse_attraction_term_sum_2;
    const real one_minus_packing_fraction = 1.0 - packing_fraction;
    const real dF_ddelta = dpacking_fraction_ddelta/one_minus_packing_fraction -
        a_over_RT*dattraction_term_ddelta*inverse_covolume1;
    const real Z = 1.0 + dF_ddelta*delta;
    const real rho_r_RT = R*rho_c*T;
    const real pressure = Z*delta*rho_r_RT;
    const real inverse_delta = 1.0/delta;
    const real molar_volume = inverse_delta*inverse_rho_c;
    const real attraction_term = 0.3535533905932738*lane_log(attraction_term_sum_2*
        inverse_attraction_term_sum);
    const real repulsion_term = -lane_log(one_minus_packing_fraction);
    const real F = repulsion_term - a_over_RT*attraction_term*inverse_covolume1;
    const real ln_fugacity = F - 1.0 + Z + lane_log(delta*rho_r_RT);
    const real fugacity = lane_exp(ln_fugacity);
    const real inverse_T = 1.0/T;
    const real sign_sqrt_alpha1_sum = lane_sign(sqrt_alpha1_sum);
    const real dsqrt_a1_dT = 0.5*inverse_T*sqrt_T*inverse_sqrt_Tc1*kappa_pr1*sign_sqrt_alpha1_sum*sqrt_a_c1;
    const real da_mix_dT = 2.0*dsqrt_a1_dT*sqrt_a1;
    const real RT_powm2 = inverse_RT*inverse_RT;
    const real da_over_RT_dT = da_mix_dT*inverse_RT - R*RT_powm2*sqrt_a1_pow2;
    const real d2F_ddelta_dT = -da_over_RT_dT*dattraction_term_ddelta*inverse_covolume1;
    const real dZ_dT = d2F_ddelta_dT*delta;
    const double dpacking_fraction_ddelta_pow2 = dpacking_fraction_ddelta*dpacking_fraction_ddelta;
    const real d2attraction_term_ddelta2 = 0.3535533905932738*(2.0*attraction_term_sum_powm2*
        dpacking_fraction_ddelta_pow2 + 0.3431457505076198*attraction_term_sum_powm2*
        inverse_attraction_term_sum*attraction_term_sum_2*dpacking_fraction_ddelta_pow2)*attraction_term_sum*
        inverse_attraction_term_sum_2 - 0.14644660940672624*attraction_term_sum_3*dpacking_fraction_ddelta*
        inverse_attraction_term_sum_2 - 0.8535533905932737*inverse_attraction_term_sum_2*
        inverse_attraction_term_sum_2*attraction_term_sum*attraction_term_sum_3*dpacking_fraction_ddelta;
    const real inverse_one_minus_packing_fraction = 1.0/one_minus_packing_fraction;
    const real dZ_ddelta = (inverse_one_minus_packing_fraction*inverse_one_minus_packing_fraction*
        dpacking_fraction_ddelta_pow2 - a_over_RT*d2attraction_term_ddelta2*inverse_covolume1)*delta +
        dF_ddelta;
    const real inverse_dpressure_ddelta = 1.0/(Z*rho_r_RT + dZ_ddelta*delta*rho_r_RT);
    const real ddelta_dT = -(R*rho_c*Z*delta + dZ_dT*delta*rho_r_RT)*inverse_dpressure_ddelta;
    const real expansivity = -ddelta_dT*inverse_delta;
    const real compressibility = inverse_delta*inverse_dpressure_ddelta;
    const real d2sqrt_a1_dT2 = -0.25*inverse_T*inverse_T*sqrt_T*inverse_sqrt_Tc1*kappa_pr1*
        sign_sqrt_alpha1_sum*sqrt_a_c1;
    const real d2a_over_RT_dT2 = (2.0*dsqrt_a1_dT*dsqrt_a1_dT + 2.0*d2sqrt_a1_dT2*sqrt_a1)*inverse_RT -
        2.0*R*RT_powm2*da_mix_dT + 2.0*R*R*RT_powm2*inverse_RT*sqrt_a1_pow2;
    const real T_pow2 = T*T;
    real alpha_ideal, dalpha_ideal_dT, d2alpha_ideal_dT2;
    ideal_gas(active, fluid, T, &alpha_ideal, &dalpha_ideal_dT, &d2alpha_ideal_dT2);
    const real dmolar_energy_dT = (attraction_term*d2a_over_RT_dT2*inverse_covolume1*T_pow2 -
        T_pow2*d2alpha_ideal_dT2 + 2.0*attraction_term*da_over_RT_dT*inverse_covolume1*T -
        2.0*dalpha_ideal_dT*T)*R;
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
    const double T_fluid = T_FLUID_OF[fluid];
    const real isotherm_slope = M*inverse_T*inverse_compressibility/(R*density);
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
        P_thawing)) | ((every(T_fluid > 0.0)) & (less(T, spread(T_fluid)))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where((less(isotherm_slope, spread(-1e-06))) | (at_least(density,
        spread(M*inverse_covolume1))), spread(1.0), spread(0.0)), spread(0.0));
}

static mask caloric_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int fluid = *species++;
    const real T = *in++;
    const real density = *in++;
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real inverse_RT = 1.0/RT;
    const double sqrt_a_c1 = SQRT_A_C_OF[fluid];
    const double inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF[fluid];
    const real sqrt_T = lane_sqrt(T);
    const real sqrt_Tr1 = inverse_sqrt_Tc1*sqrt_T;
    const double kappa_pr1 = KAPPA_PR_OF[fluid];
    const real sqrt_alpha1_sum = (sqrt_Tr1 - 1.0)*kappa_pr1 - 1.0;
    const real sqrt_alpha1 = lane_abs(sqrt_alpha1_sum);
    const real sqrt_a1 = sqrt_a_c1*sqrt_alpha1;
    const real sqrt_a1_pow2 = sqrt_a1*sqrt_a1;
    const real a_over_RT = inverse_RT*sqrt_a1_pow2;
    const double covolume1 = COVOLUME_OF[fluid];
    const double M = M_OF[fluid];
    const double inverse_covolume1 = 1.0/covolume1;
    const double rho_c = 0.2530765865415995*inverse_covolume1;
    const real delta = density/(M*rho_c);
    const real packing_fraction = covolume1*delta*rho_c;
    const real attraction_term_sum = 1.0 - 0.41421356237309503*packing_fraction;
    const double dpacking_fraction_ddelta = covolume1*rho_c;
    const real inverse_attraction_term_sum = 1.0/attraction_term_sum;
    const real attraction_term_sum_2 = 1.0 + 2.414213562373095*packing_fraction;
    const real attraction_term_sum_powm2 = inverse_attraction_term_sum*inverse_attraction_term_sum;
    const real attraction_term_sum_3 = 2.414213562373095*dpacking_fraction_ddelta*inverse_attraction_term_sum
        + 0.41421356237309503*attraction_term_sum_2*attraction_term_sum_powm2*dpacking_fraction_ddelta;
    const real inverse_attraction_term_sum_2 = 1.0/attraction_term_sum_2;
    const real dattraction_term_ddelta = 0.3535533905932738*attraction_term_sum*attraction_term_sum_3*
        inverse_attraction_term_sum_2;
    const real one_minus_packing_fraction = 1.0 - packing_fraction;
    const real dF_ddelta = dpacking_fraction_ddelta/one_minus_packing_fraction -
        a_over_RT*dattraction_term_ddelta*inverse_covolume1;
    const real Z = 1.0 + dF_ddelta*delta;
    const real T_pow2 = T*T;
    const real attraction_term = 0.3535533905932738*lane_log(attraction_term_sum_2*
        inverse_attraction_term_sum);
    const real inverse_T = 1.0/T;
    const real sign_sqrt_alpha1_sum = lane_sign(sqrt_alpha1_sum);
    const real dsqrt_a1_dT = 0.5*inverse_T*sqrt_T*inverse_sqrt_Tc1*kappa_pr1*sign_sqrt_alpha1_sum*sqrt_a_c1;
    const real da_mix_dT = 2.0*dsqrt_a1_dT*sqrt_a1;
    const real RT_powm2 = inverse_RT*inverse_RT;
    const real da_over_RT_dT = da_mix_dT*inverse_RT - R*RT_powm2*sqrt_a1_pow2;
    const real dF_dT = -attraction_term*da_over_RT_dT*inverse_covolume1;
    real alpha_ideal, dalpha_ideal_dT, d2alpha_ideal_dT2;
    ideal_gas(active, fluid, T, &alpha_ideal, &dalpha_ideal_dT, &d2alpha_ideal_dT2);
    const double a2_zero = A2_ZERO_OF[fluid];
    const real molar_energy = (a2_zero - T_pow2*dF_dT - T_pow2*dalpha_ideal_dT)*R;
    const real molar_enthalpy = R*Z*T + molar_energy;
    const real repulsion_term = -lane_log(one_minus_packing_fraction);
    const real F = repulsion_term - a_over_RT*attraction_term*inverse_covolume1;
    const double a1_zero = A1_ZERO_OF[fluid];
    const double rho_zero = 1.0;
    const real molar_helmholtz = (a2_zero*inverse_T + F + a1_zero + alpha_ideal +
        lane_log(delta*rho_c/rho_zero))*R*T;
    const real molar_entropy = (molar_energy - molar_helmholtz)*inverse_T;
    const real d2F_dT_ddelta = -da_over_RT_dT*dattraction_term_ddelta*inverse_covolume1;
    const real dZ_dT = d2F_dT_ddelta*delta;
    const real rho_r_RT = R*rho_c*T;
    const double dpacking_fraction_ddelta_pow2 = dpacking_fraction_ddelta*dpacking_fraction_ddelta;
    const real d2attraction_term_ddelta2 = 0.3535533905932738*(2.0*attraction_term_sum_powm2*
        dpacking_fraction_ddelta_pow2 + 0.3431457505076198*attraction_term_sum_powm2*
        inverse_attraction_term_sum*attraction_term_sum_2*dpacking_fraction_ddelta_pow2)*attraction_term_sum*
        inverse_attraction_term_sum_2 - 0.14644660940672624*attraction_term_sum_3*dpacking_fraction_ddelta*
        inverse_attraction_term_sum_2 - 0.8535533905932737*inverse_attraction_term_sum_2*
        inverse_attraction_term_sum_2*attraction_term_sum*attraction_term_sum_3*dpacking_fraction_ddelta;
    const real inverse_one_minus_packing_fraction = 1.0/one_minus_packing_fraction;
    const real dZ_ddelta = (inverse_one_minus_packing_fraction*inverse_one_minus_packing_fraction*
        dpacking_fraction_ddelta_pow2 - a_over_RT*d2attraction_term_ddelta2*inverse_covolume1)*delta +
        dF_ddelta;
    const real dmolar_enthalpy_ddelta = R*dZ_ddelta*T + (-R*T_pow2*d2F_dT_ddelta);
    const real d2sqrt_a1_dT2 = -0.25*inverse_T*inverse_T*sqrt_T*inverse_sqrt_Tc1*kappa_pr1*
        sign_sqrt_alpha1_sum*sqrt_a_c1;
    const real d2a_over_RT_dT2 = (2.0*dsqrt_a1_dT*dsqrt_a1_dT + 2.0*d2sqrt_a1_dT2*sqrt_a1)*inverse_RT -
        2.0*R*RT_powm2*da_mix_dT + 2.0*R*R*RT_powm2*inverse_RT*sqrt_a1_pow2;
    const real dmolar_energy_dT = (attraction_term*d2a_over_RT_dT2*inverse_covolume1*T_pow2 -
        T_pow2*d2alpha_ideal_dT2 - 2.0*dF_dT*T - 2.0*dalpha_ideal_dT*T)*R;
    const real dpressure_ddelta = Z*rho_r_RT + dZ_ddelta*delta*rho_r_RT;
    const real joule_thomson = dmolar_enthalpy_ddelta/((R*rho_c*Z*delta +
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
    const double T_fluid = T_FLUID_OF[fluid];
    const real isotherm_slope = M*inverse_T/(R*compressibility*density);
    *out++ = molar_enthalpy;
    *out++ = molar_entropy;
    *out++ = joule_thomson;
    *out++ = pressure;
    *out++ = Z;
    *out++ = compressibility;
    return greater(where((at_most(pressure, spread(0.0))) | (greater(pressure, P_freezing)) | (less(pressure,
        P_thawing)) | ((every(T_fluid > 0.0)) & (less(T, spread(T_fluid)))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where((less(isotherm_slope, spread(-1e-06))) | (at_least(density,
        spread(M*inverse_covolume1))), spread(1.0), spread(0.0)), spread(0.0));
}

static mask virial_coefficients_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int fluid = *species++;
    const real T = *in++;
    const double covolume1 = COVOLUME_OF[fluid];
    const double inverse_covolume1 = 1.0/covolume1;
    const double rho_c = 0.2530765865415995*inverse_covolume1;
    const double dpacking_fraction_ddelta = covolume1*rho_c;
    const double attraction_term_sum = 2.414213562373095*dpacking_fraction_ddelta +
        0.41421356237309503*dpacking_fraction_ddelta;
    const double R = 8.31446261815324;
    const real RT = R*T;
    const double sqrt_a_c1 = SQRT_A_C_OF[fluid];
    const double inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF[fluid];
    const real sqrt_Tr1 = lane_sqrt(T)*inverse_sqrt_Tc1;
    const double kappa_pr1 = KAPPA_PR_OF[fluid];
    const real sqrt_alpha1 = lane_abs((sqrt_Tr1 - 1.0)*kappa_pr1 - 1.0);
    const real sqrt_a1 = sqrt_a_c1*sqrt_alpha1;
    const real a_over_RT = sqrt_a1*sqrt_a1/RT;
    const double inverse_rho_c = 1.0/rho_c;
    const real B = (dpacking_fraction_ddelta - 0.3535533905932738*attraction_term_sum*a_over_RT*
        inverse_covolume1)*inverse_rho_c;
    const double dpacking_fraction_ddelta_pow2 = dpacking_fraction_ddelta*dpacking_fraction_ddelta;
    const double d2attraction_term_ddelta2 = 0.3535533905932738*(0.3431457505076198*
        dpacking_fraction_ddelta_pow2 + 2.0*dpacking_fraction_ddelta_pow2) - 0.8535533905932737*
        attraction_term_sum*dpacking_fraction_ddelta - 0.14644660940672624*attraction_term_sum*
        dpacking_fraction_ddelta;
    const real C = inverse_rho_c*inverse_rho_c*(dpacking_fraction_ddelta_pow2 -
        a_over_RT*d2attraction_term_ddelta2*inverse_covolume1);
    const double T_fluid = T_FLUID_OF[fluid];
    *out++ = B;
    *out++ = C;
    return greater(where((every(T_fluid > 0.0)) & (less(T, spread(T_fluid))), spread(1.0), spread(0.0)),
        spread(0.0));
}

static mask saturation_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int fluid = *species++;
    const real T = *in++;
    const double sqrt_a_c1 = SQRT_A_C_OF[fluid];
    const double inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF[fluid];
    const real sqrt_Tr1 = lane_sqrt(T)*inverse_sqrt_Tc1;
    const double kappa_pr1 = KAPPA_PR_OF[fluid];
    const real sqrt_alpha1 = lane_abs((sqrt_Tr1 - 1.0)*kappa_pr1 - 1.0);
    const real sqrt_a1 = sqrt_a_c1*sqrt_alpha1;
    const real inverse_sqrt_a1 = 1.0/sqrt_a1;
    const double R = 8.31446261815324;
    const double covolume1 = COVOLUME_OF[fluid];
    const real RTb_over_a = 5.877359948604403*inverse_sqrt_a1*inverse_sqrt_a1*R*covolume1*T;
    const real Tr_effective = where(less(RTb_over_a, spread(1.00000000000001)), lane_minimum(RTb_over_a,
        spread(1.0)), RTb_over_a);
    const real P_sat_choice = where(at_most(Tr_effective, spread(1.0)), spread(1.0), spread(NAN));
    const real RT = R*T;
    const real a_over_RT = sqrt_a1*sqrt_a1/RT;
    const double inverse_covolume1 = 1.0/covolume1;
    const double rho_c = 0.2530765865415995*inverse_covolume1;
    real liquid_last, vapor_last;
    saturated_deltas(active, fluid, Tr_effective, a_over_RT, &liquid_last, &vapor_last);
    const real packing_fraction_at_vapor = covolume1*rho_c*vapor_last;
    const real attraction_term_sum = 1.0 + 2.414213562373095*packing_fraction_at_vapor;
    const double dpacking_fraction_ddelta = covolume1*rho_c;
    const real attraction_term_sum_2 = 1.0 - 0.41421356237309503*packing_fraction_at_vapor;
    const real inverse_attraction_term_sum = 1.0/attraction_term_sum_2;
    const real dattraction_term_ddelta = 0.3535533905932738*(2.414213562373095*dpacking_fraction_ddelta*
        inverse_attraction_term_sum + 0.41421356237309503*inverse_attraction_term_sum*
        inverse_attraction_term_sum*attraction_term_sum*dpacking_fraction_ddelta)*attraction_term_sum_2/
        attraction_term_sum;
    const real one_minus_packing_fraction_at_vapor = 1.0 - packing_fraction_at_vapor;
    const real Z_at_vapor = 1.0 + (dpacking_fraction_ddelta/one_minus_packing_fraction_at_vapor - a_over_RT*
        dattraction_term_ddelta*inverse_covolume1)*vapor_last;
    const real rho_r_RT = R*rho_c*T;
    const real pressure = Z_at_vapor*rho_r_RT*vapor_last;
    const real P_sat = P_sat_choice*pressure;
    const double M = M_OF[fluid];
    const real liquid_density = M*P_sat_choice*liquid_last*rho_c;
    const real vapor_density = M*P_sat_choice*rho_c*vapor_last;
    const real packing_fraction_at_liquid = covolume1*liquid_last*rho_c;
    const real attraction_term_sum_3 = 1.0 + 2.414213562373095*packing_fraction_at_liquid;
    const real attraction_term_sum_4 = 1.0 - 0.41421356237309503*packing_fraction_at_liquid;
    const real inverse_attraction_term_sum_2 = 1.0/attraction_term_sum_4;
    const real attraction_term = 0.3535533905932738*lane_log(attraction_term_sum_3*
        inverse_attraction_term_sum_2);
    const real one_minus_packing_fraction_at_liquid = 1.0 - packing_fraction_at_liquid;
    const real repulsion_term_at_liquid = -lane_log(one_minus_packing_fraction_at_liquid);
    const real F_at_liquid = repulsion_term_at_liquid - a_over_RT*attraction_term*inverse_covolume1;
    const real dattraction_term_ddelta_2 = 0.3535533905932738*(2.414213562373095*dpacking_fraction_ddelta*
        inverse_attraction_term_sum_2 + 0.41421356237309503*inverse_attraction_term_sum_2*
        inverse_attraction_term_sum_2*attraction_term_sum_3*dpacking_fraction_ddelta)*attraction_term_sum_4/
        attraction_term_sum_3;
    const real Z_at_liquid = 1.0 + (dpacking_fraction_ddelta/one_minus_packing_fraction_at_liquid - a_over_RT*
        dattraction_term_ddelta_2*inverse_covolume1)*liquid_last;
    const real ln_fugacity_at_liquid = F_at_liquid - 1.0 + Z_at_liquid + lane_log(liquid_last*rho_r_RT);
    const real liquid_fugacity = P_sat_choice*lane_exp(ln_fugacity_at_liquid);
    const real attraction_term_2 = 0.3535533905932738*lane_log(attraction_term_sum*
        inverse_attraction_term_sum);
    const real repulsion_term_at_vapor = -lane_log(one_minus_packing_fraction_at_vapor);
    const real F_at_vapor = repulsion_term_at_vapor - a_over_RT*attraction_term_2*inverse_covolume1;
    const real ln_fugacity_at_vapor = F_at_vapor - 1.0 + Z_at_vapor + lane_log(rho_r_RT*vapor_last);
    const real vapor_fugacity = P_sat_choice*lane_exp(ln_fugacity_at_vapor);
    const double Tc_fluid = TC_FLUID_OF[fluid];
    const double T_saturation_min = T_SATURATION_MIN_OF[fluid];
    const double T_fluid = T_FLUID_OF[fluid];
    *out++ = P_sat;
    *out++ = liquid_density;
    *out++ = vapor_density;
    *out++ = liquid_fugacity;
    *out++ = vapor_fugacity;
    return greater(where((greater(T, spread(Tc_fluid))) | (less(T, spread(T_saturation_min))) |
        ((every(T_fluid > 0.0)) & (less(T, spread(T_fluid)))), spread(1.0), spread(0.0)), spread(0.0)) |
        greater(where(greater(T, spread(Tc_fluid)), spread(1.0), spread(0.0)), spread(0.0));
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
        1, (const unsigned long[]){131071}},
    {"density", (void (*)(void))density_kernel, MOST, 0,
        4, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}, {POSITIVE, 0}, {FINITE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){131071}},
    {"properties", (void (*)(void))properties_kernel, MOST, 0,
        3, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}, {POSITIVE, 0}},
        11, (const int[]){0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
        1, (const unsigned long[]){131071}},
    {"caloric", (void (*)(void))caloric_kernel, MOST, 0,
        3, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}, {POSITIVE, 0}},
        6, (const int[]){0, 0, 0, 0, 0, 0},
        1, (const unsigned long[]){131071}},
    {"virial_coefficients", (void (*)(void))virial_coefficients_kernel, MOST, 0,
        2, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}},
        2, (const int[]){0, 0},
        1, (const unsigned long[]){131071}},
    {"saturation", (void (*)(void))saturation_kernel, MOST, 0,
        2, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}},
        5, (const int[]){0, 0, 0, 0, 0},
        1, (const unsigned long[]){131071}},
    {"guard_P", (void (*)(void))guard_P_kernel, MOST, 0,
        3, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}, {POSITIVE, 0}},
        3, (const int[]){0, 0, 0},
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

const struct module FOR_THIS_PROCESSOR(peng_robinson) = {"peng_robinson", 2791025383UL, 9, kernels};
