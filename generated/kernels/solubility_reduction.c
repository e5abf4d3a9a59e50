/* Generated from derivations/reduction/solubility_reduction.py by templates/kernels/module.c.j2. Do not edit; run: python build.py solubility_reduction */
#include "lanes.h"

enum { MOST = 1 }; /* components */

static const double M_OF[] = {0.004002602, 0.020179, 0.039948, 0.083798, 0.131293, 0.00201588, 0.0040282,
    0.02801348, 0.0319988, 0.0280101, 0.0440098, 0.03408088, 0.0160428, 0.03006904, 0.1460554192,
    0.018015268, 0.020027508};
static const double TC_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 304.1282, NAN, NAN, NAN,
    NAN, 647.096, 643.847};
static const double RHO_C_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 10624.906270876032, NAN,
    NAN, NAN, NAN, 17873.727995609, 17775.55};
static const double T_LOWEST_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 216.592, NAN, NAN,
    NAN, NAN, 273.15, 276.969};
static const double PC_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 7377300.0, NAN, NAN, NAN,
    NAN, 22064000.0, 21671000.0};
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
static const double COVOLUME_OF_2[] = {1.6391373693708095e-05, 1.2016823159014054e-05,
    2.2321629741609162e-05, 2.731052429038833e-05, 3.572702753072774e-05, 1.841779403759225e-05,
    1.6444230443643836e-05, 2.6769736873055006e-05, 2.2068847557960318e-05, 2.7359295502543354e-05,
    2.9697071866069587e-05, 2.9867075627495474e-05, 2.9847842715203877e-05, 4.5142683702940714e-05,
    6.114492714275643e-05, 2.1127049475392295e-05, 2.141127441635657e-05};
static const double SQRT_A_C_OF_2[] = {0.05910551471866609, 0.1479453544584088, 0.371463251548622,
    0.48445216303688554, 0.6516466046771093, 0.15824800520869814, 0.16082288326328306, 0.3722656594691154,
    0.37411811891006364, 0.386157459201252, 0.6086956152946519, 0.6761211348446902, 0.48304981092148347,
    0.7519478966869634, 0.8941328832153078, 0.7488913164711749, 0.7520169157022772};
static const double INVERSE_TC_OF[] = {0.19248166612130194, 0.02252252252252252, 0.006636272538440608,
    0.004773734530713253, 0.003451458344694384, 0.0301711003098572, 0.02608242044861763,
    0.007924432610625079, 0.006468330407491879, 0.007526725520642421, 0.0032880870632844964,
    0.002680240117351633, 0.005247580865221133, 0.0032752307400056332, 0.0031375186996114497,
    0.0015453657571674064, 0.0015531640280998435};
static const double X_GL_OF[] = {-0.81997, -0.38796, -0.10268, -0.14185, -0.10213, -0.79118, -0.78442,
    0.07816, 0.08825, 0.17348, 0.25056, 0.2471, -0.08322, 0.24498, -0.0401, 0.14371, 0.35829};
static const double Y_GL_OF[] = {1.81081, -0.16845, -0.80636, -0.73947, -0.8277, 1.19832, 0.90155, -1.27174,
    -1.23336, -1.49202, -2.21009, -1.7978, -0.88652, -1.78424, -1.65774, -2.42908, -2.88973};
static const double HAS_CROSS_OF[] = {NAN, NAN, 0.0, NAN, NAN, 1.0, NAN, 1.0, 0.0, 0.0, 1.0, NAN, 1.0, NAN,
    NAN, 0.0, 0.0};
static const double IS_WATER_OF[] = {NAN, NAN, 0.0, NAN, NAN, 0.0, NAN, 0.0, 0.0, 0.0, 0.0, NAN, 0.0, NAN,
    NAN, 1.0, 1.0};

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

static real mixture_ln_phi(mask active, real Z, real V_ideal, real b_mix, real a_over_RT)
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

static real compressibility_factor(mask active, real phase, real V_ideal, real b_mix, real a_over_RT)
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
        const real ln_phi_mixture_at_Z_smallest = mixture_ln_phi(active, Z_smallest, V_ideal, b_mix,
            a_over_RT);
        const real ln_phi_mixture_at_Z_largest = mixture_ln_phi(active, Z_largest, V_ideal, b_mix, a_over_RT);
        Z_root = where(active, where((greater(Z_smallest, B_star)) & (less(Z_smallest, Z_largest)) &
            ((greater(phase, spread(0.0))) | (greater(ln_phi_mixture_at_Z_largest -
            ln_phi_mixture_at_Z_smallest, spread(0.0)))), Z_smallest, Z_largest), Z_root);
    }
    return Z_root;
}

static void component_ln_phi_dln_p1(mask active, real Z, int solvent, real T, real V_ideal, real b_mix, real
    a_over_RT, real dV_ideal_dln_p1, real dZ_dln_p1, real a_mix_row1, real da_mix_row1_dln_p1, real
    da_over_RT_dln_p1, real db_mix_dln_p1, real sqrt_a1, real *restrict ln_phi1_out, real *restrict
    dln_phi1_dln_p1_out)
{
    const real ln_Z = lane_log(Z);
    const double covolume1 = COVOLUME_OF[solvent];
    const real V = V_ideal*Z;
    const real dpacking_fraction_db_mix = 1.0/V;
    const real packing_fraction = dpacking_fraction_db_mix*b_mix;
    const real attraction_term_sum = 1.0 + 2.414213562373095*packing_fraction;
    const real attraction_term_sum_2 = 1.0 - 0.41421356237309503*packing_fraction;
    const real inverse_attraction_term_sum = 1.0/attraction_term_sum_2;
    const real attraction_term = 0.3535533905932738*lane_log(attraction_term_sum*inverse_attraction_term_sum);
    const real inverse_b_mix = 1.0/b_mix;
    const real b_mix_powm2 = inverse_b_mix*inverse_b_mix;
    const real attraction_term_sum_powm2 = inverse_attraction_term_sum*inverse_attraction_term_sum;
    const real attraction_term_sum_3 = 2.414213562373095*dpacking_fraction_db_mix*inverse_attraction_term_sum
        + 0.41421356237309503*attraction_term_sum*attraction_term_sum_powm2*dpacking_fraction_db_mix;
    const real inverse_attraction_term_sum_2 = 1.0/attraction_term_sum;
    const real dattraction_term_db_mix = 0.3535533905932738*attraction_term_sum_2*attraction_term_sum_3*
        inverse_attraction_term_sum_2;
    const real one_minus_packing_fraction = 1.0 - packing_fraction;
    const real inverse_one_minus_packing_fraction = 1.0/one_minus_packing_fraction;
    const real dF_db_mix = attraction_term*b_mix_powm2*a_over_RT -
        dattraction_term_db_mix*inverse_b_mix*a_over_RT +
        dpacking_fraction_db_mix*inverse_one_minus_packing_fraction;
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real da_over_RT_da_mix = 1.0/RT;
    const real dF_da_mix = -attraction_term*da_over_RT_da_mix*inverse_b_mix;
    const real da_mix_dy1 = 2.0*a_mix_row1*sqrt_a1;
    const real repulsion_term = -lane_log(one_minus_packing_fraction);
    const real ln_phi1 = covolume1*dF_db_mix - ln_Z + dF_da_mix*da_mix_dy1 + repulsion_term;
    const real V_powm2 = dpacking_fraction_db_mix*dpacking_fraction_db_mix;
    const real dV_dln_p1 = V_ideal*dZ_dln_p1 + Z*dV_ideal_dln_p1;
    const real dpacking_fraction_dln_p1 = dpacking_fraction_db_mix*db_mix_dln_p1 - V_powm2*dV_dln_p1*b_mix;
    const real dattraction_term_dln_p1 = 0.3535533905932738*(2.414213562373095*dpacking_fraction_dln_p1*
        inverse_attraction_term_sum + 0.41421356237309503*attraction_term_sum*attraction_term_sum_powm2*
        dpacking_fraction_dln_p1)*attraction_term_sum_2*inverse_attraction_term_sum_2;
    const real d2packing_fraction_db_mix_dln_p1 = -V_powm2*dV_dln_p1;
    const real d2attraction_term_db_mix_dln_p1 = 0.3535533905932738*(2.414213562373095*
        d2packing_fraction_db_mix_dln_p1*inverse_attraction_term_sum + 0.41421356237309503*
        attraction_term_sum*attraction_term_sum_powm2*d2packing_fraction_db_mix_dln_p1 + 2.0*
        attraction_term_sum_powm2*dpacking_fraction_db_mix*dpacking_fraction_dln_p1 + 0.3431457505076198*
        attraction_term_sum_powm2*inverse_attraction_term_sum*attraction_term_sum*dpacking_fraction_db_mix*
        dpacking_fraction_dln_p1)*attraction_term_sum_2*inverse_attraction_term_sum_2 - 0.14644660940672624*
        attraction_term_sum_3*dpacking_fraction_dln_p1*inverse_attraction_term_sum_2 - 0.8535533905932737*
        inverse_attraction_term_sum_2*inverse_attraction_term_sum_2*attraction_term_sum_2*
        attraction_term_sum_3*dpacking_fraction_dln_p1;
    const real d2F_db_mix_dln_p1 = attraction_term*b_mix_powm2*da_over_RT_dln_p1 +
        b_mix_powm2*dattraction_term_dln_p1*a_over_RT -
        d2attraction_term_db_mix_dln_p1*inverse_b_mix*a_over_RT -
        dattraction_term_db_mix*inverse_b_mix*da_over_RT_dln_p1 +
        b_mix_powm2*dattraction_term_db_mix*a_over_RT*db_mix_dln_p1 - 2.0*b_mix_powm2*inverse_b_mix*
        attraction_term*a_over_RT*db_mix_dln_p1 + (d2packing_fraction_db_mix_dln_p1*
        inverse_one_minus_packing_fraction + inverse_one_minus_packing_fraction*
        inverse_one_minus_packing_fraction*dpacking_fraction_db_mix*dpacking_fraction_dln_p1);
    const real d2F_da_mix_dln_p1 = attraction_term*b_mix_powm2*da_over_RT_da_mix*db_mix_dln_p1 -
        da_over_RT_da_mix*dattraction_term_dln_p1*inverse_b_mix;
    const real dln_phi1_dln_p1 = 2.0*da_mix_row1_dln_p1*sqrt_a1*dF_da_mix - dZ_dln_p1/Z +
        covolume1*d2F_db_mix_dln_p1 + d2F_da_mix_dln_p1*da_mix_dy1 +
        dpacking_fraction_dln_p1*inverse_one_minus_packing_fraction;
    *ln_phi1_out = ln_phi1;
    *dln_phi1_dln_p1_out = dln_phi1_dln_p1;
}

static real component_ln_phi(mask active, real Z, real T, real V_ideal, real b_mix, real a_over_RT, real
    sqrt_a1)
{
    const real ln_Z = lane_log(Z);
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real V = V_ideal*Z;
    const real dpacking_fraction_db_mix = 1.0/V;
    const real packing_fraction = dpacking_fraction_db_mix*b_mix;
    const real attraction_term_sum = 1.0 + 2.414213562373095*packing_fraction;
    const real attraction_term_sum_2 = 1.0 - 0.41421356237309503*packing_fraction;
    const real inverse_attraction_term_sum = 1.0/attraction_term_sum_2;
    const real attraction_term = 0.3535533905932738*lane_log(attraction_term_sum*inverse_attraction_term_sum);
    const real inverse_b_mix = 1.0/b_mix;
    const real da_mix_dy1 = 2.0*sqrt_a1*sqrt_a1;
    const real dattraction_term_db_mix = 0.3535533905932738*(2.414213562373095*dpacking_fraction_db_mix*
        inverse_attraction_term_sum + 0.41421356237309503*inverse_attraction_term_sum*
        inverse_attraction_term_sum*attraction_term_sum*dpacking_fraction_db_mix)*attraction_term_sum_2/
        attraction_term_sum;
    const real one_minus_packing_fraction = 1.0 - packing_fraction;
    const real dF_db_mix = inverse_b_mix*inverse_b_mix*attraction_term*a_over_RT -
        dattraction_term_db_mix*inverse_b_mix*a_over_RT + dpacking_fraction_db_mix/one_minus_packing_fraction;
    const real repulsion_term = -lane_log(one_minus_packing_fraction);
    const real ln_phi1 = dF_db_mix*b_mix - ln_Z - attraction_term*inverse_b_mix*da_mix_dy1/RT +
        repulsion_term;
    return ln_phi1;
}

static real component_ln_phi_for_equilibrium_peng_robinson(mask active, real Z, int gas, real T, real
    V_ideal, real b_mix, real a_over_RT, real a_mix_row2, real sqrt_a2)
{
    const real ln_Z = lane_log(Z);
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real V = V_ideal*Z;
    const real dpacking_fraction_db_mix = 1.0/V;
    const real packing_fraction = dpacking_fraction_db_mix*b_mix;
    const real attraction_term_sum = 1.0 + 2.414213562373095*packing_fraction;
    const real attraction_term_sum_2 = 1.0 - 0.41421356237309503*packing_fraction;
    const real inverse_attraction_term_sum = 1.0/attraction_term_sum_2;
    const real attraction_term = 0.3535533905932738*lane_log(attraction_term_sum*inverse_attraction_term_sum);
    const real inverse_b_mix = 1.0/b_mix;
    const real da_mix_dy2 = 2.0*a_mix_row2*sqrt_a2;
    const double covolume2 = COVOLUME_OF[gas];
    const real dattraction_term_db_mix = 0.3535533905932738*(2.414213562373095*dpacking_fraction_db_mix*
        inverse_attraction_term_sum + 0.41421356237309503*inverse_attraction_term_sum*
        inverse_attraction_term_sum*attraction_term_sum*dpacking_fraction_db_mix)*attraction_term_sum_2/
        attraction_term_sum;
    const real one_minus_packing_fraction = 1.0 - packing_fraction;
    const real dF_db_mix = inverse_b_mix*inverse_b_mix*attraction_term*a_over_RT -
        dattraction_term_db_mix*inverse_b_mix*a_over_RT + dpacking_fraction_db_mix/one_minus_packing_fraction;
    const real repulsion_term = -lane_log(one_minus_packing_fraction);
    const real ln_phi2 = covolume2*dF_db_mix - ln_Z - attraction_term*inverse_b_mix*da_mix_dy2/RT +
        repulsion_term;
    return ln_phi2;
}

static real component_ln_phi_for_dilute_peng_robinson(mask active, real Z, int gas, real T, real V_ideal,
    real b_mix, real a_over_RT, real k12, real sqrt_a1)
{
    const real ln_Z = lane_log(Z);
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real V = V_ideal*Z;
    const real dpacking_fraction_db_mix = 1.0/V;
    const real packing_fraction = dpacking_fraction_db_mix*b_mix;
    const real attraction_term_sum = 1.0 + 2.414213562373095*packing_fraction;
    const real attraction_term_sum_2 = 1.0 - 0.41421356237309503*packing_fraction;
    const real inverse_attraction_term_sum = 1.0/attraction_term_sum_2;
    const real attraction_term = 0.3535533905932738*lane_log(attraction_term_sum*inverse_attraction_term_sum);
    const real inverse_b_mix = 1.0/b_mix;
    const real a_mix_row2 = (1.0 - k12)*sqrt_a1;
    const double sqrt_a_c2 = SQRT_A_C_OF[gas];
    const double inverse_sqrt_Tc2 = INVERSE_SQRT_TC_OF[gas];
    const real sqrt_Tr2 = lane_sqrt(T)*inverse_sqrt_Tc2;
    const double kappa_pr2 = KAPPA_PR_OF[gas];
    const real sqrt_alpha2 = lane_abs((sqrt_Tr2 - 1.0)*kappa_pr2 - 1.0);
    const real sqrt_a2 = sqrt_a_c2*sqrt_alpha2;
    const real da_mix_dy2 = 2.0*a_mix_row2*sqrt_a2;
    const double covolume2 = COVOLUME_OF[gas];
    const real dattraction_term_db_mix = 0.3535533905932738*(2.414213562373095*dpacking_fraction_db_mix*
        inverse_attraction_term_sum + 0.41421356237309503*inverse_attraction_term_sum*
        inverse_attraction_term_sum*attraction_term_sum*dpacking_fraction_db_mix)*attraction_term_sum_2/
        attraction_term_sum;
    const real one_minus_packing_fraction = 1.0 - packing_fraction;
    const real dF_db_mix = inverse_b_mix*inverse_b_mix*attraction_term*a_over_RT -
        dattraction_term_db_mix*inverse_b_mix*a_over_RT + dpacking_fraction_db_mix/one_minus_packing_fraction;
    const real repulsion_term = -lane_log(one_minus_packing_fraction);
    const real ln_phi2 = covolume2*dF_db_mix - ln_Z - attraction_term*inverse_b_mix*da_mix_dy2/RT +
        repulsion_term;
    return ln_phi2;
}

static real largest_cubic_root_for_equilibrium_gibbons_laughton(mask active, real c1, real c0)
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

static real mixture_ln_phi_for_compressibility_factor(mask active, real Z, real V_ideal, real b_mix, real
    a_over_RT)
{
    const real ln_Z = lane_log(Z);
    const real V = V_ideal*Z;
    const real packing_fraction = b_mix/V;
    const real attraction_term = lane_log(1.0 + packing_fraction);
    const real repulsion_term = -lane_log(1.0 - packing_fraction);
    const real F = repulsion_term - attraction_term*a_over_RT/b_mix;
    const real ln_phi_mixture = F - 1.0 - ln_Z + Z;
    return ln_phi_mixture;
}

static real compressibility_factor_for_equilibrium_gibbons_laughton(mask active, real phase, real V_ideal,
    real b_mix, real a_over_RT)
{
    const real inverse_V_ideal = 1.0/V_ideal;
    const real A_star = inverse_V_ideal*a_over_RT;
    const real B_star = inverse_V_ideal*b_mix;
    const real c0 = -A_star*B_star;
    const real c1 = (-1.0 - B_star)*B_star + A_star;
    const real Z_largest = largest_cubic_root_for_equilibrium_gibbons_laughton(active, c1, c0);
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

static void component_ln_phi_dln_p1_for_equilibrium_gibbons_laughton(mask active, real Z, int solvent, real
    T, real V_ideal, real b_mix, real a_over_RT, real dV_ideal_dln_p1, real dZ_dln_p1, real a_mix_row1, real
    da_mix_row1_dln_p1, real da_over_RT_dln_p1, real db_mix_dln_p1, real sqrt_a1, real *restrict ln_phi1_out,
    real *restrict dln_phi1_dln_p1_out)
{
    const real ln_Z = lane_log(Z);
    const double covolume1 = COVOLUME_OF_2[solvent];
    const real V = V_ideal*Z;
    const real dpacking_fraction_db_mix = 1.0/V;
    const real packing_fraction = dpacking_fraction_db_mix*b_mix;
    const real one_plus_packing_fraction = 1.0 + packing_fraction;
    const real attraction_term = lane_log(one_plus_packing_fraction);
    const real inverse_b_mix = 1.0/b_mix;
    const real b_mix_powm2 = inverse_b_mix*inverse_b_mix;
    const real inverse_one_plus_packing_fraction = 1.0/one_plus_packing_fraction;
    const real dattraction_term_db_mix = dpacking_fraction_db_mix*inverse_one_plus_packing_fraction;
    const real one_minus_packing_fraction = 1.0 - packing_fraction;
    const real inverse_one_minus_packing_fraction = 1.0/one_minus_packing_fraction;
    const real dF_db_mix = attraction_term*b_mix_powm2*a_over_RT -
        dattraction_term_db_mix*inverse_b_mix*a_over_RT +
        dpacking_fraction_db_mix*inverse_one_minus_packing_fraction;
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real da_over_RT_da_mix = 1.0/RT;
    const real dF_da_mix = -attraction_term*da_over_RT_da_mix*inverse_b_mix;
    const real da_mix_dy1 = 2.0*a_mix_row1*sqrt_a1;
    const real repulsion_term = -lane_log(one_minus_packing_fraction);
    const real ln_phi1 = covolume1*dF_db_mix - ln_Z + dF_da_mix*da_mix_dy1 + repulsion_term;
    const real V_powm2 = dpacking_fraction_db_mix*dpacking_fraction_db_mix;
    const real dV_dln_p1 = V_ideal*dZ_dln_p1 + Z*dV_ideal_dln_p1;
    const real dpacking_fraction_dln_p1 = dpacking_fraction_db_mix*db_mix_dln_p1 - V_powm2*dV_dln_p1*b_mix;
    const real dattraction_term_dln_p1 = dpacking_fraction_dln_p1*inverse_one_plus_packing_fraction;
    const real d2packing_fraction_db_mix_dln_p1 = -V_powm2*dV_dln_p1;
    const real d2F_db_mix_dln_p1 = attraction_term*b_mix_powm2*da_over_RT_dln_p1 +
        b_mix_powm2*dattraction_term_dln_p1*a_over_RT - (d2packing_fraction_db_mix_dln_p1*
        inverse_one_plus_packing_fraction - inverse_one_plus_packing_fraction*
        inverse_one_plus_packing_fraction*dpacking_fraction_db_mix*dpacking_fraction_dln_p1)*inverse_b_mix*
        a_over_RT - dattraction_term_db_mix*inverse_b_mix*da_over_RT_dln_p1 +
        b_mix_powm2*dattraction_term_db_mix*a_over_RT*db_mix_dln_p1 - 2.0*b_mix_powm2*inverse_b_mix*
        attraction_term*a_over_RT*db_mix_dln_p1 + (d2packing_fraction_db_mix_dln_p1*
        inverse_one_minus_packing_fraction + inverse_one_minus_packing_fraction*
        inverse_one_minus_packing_fraction*dpacking_fraction_db_mix*dpacking_fraction_dln_p1);
    const real d2F_da_mix_dln_p1 = attraction_term*b_mix_powm2*da_over_RT_da_mix*db_mix_dln_p1 -
        da_over_RT_da_mix*dattraction_term_dln_p1*inverse_b_mix;
    const real dln_phi1_dln_p1 = 2.0*da_mix_row1_dln_p1*sqrt_a1*dF_da_mix - dZ_dln_p1/Z +
        covolume1*d2F_db_mix_dln_p1 + d2F_da_mix_dln_p1*da_mix_dy1 +
        dpacking_fraction_dln_p1*inverse_one_minus_packing_fraction;
    *ln_phi1_out = ln_phi1;
    *dln_phi1_dln_p1_out = dln_phi1_dln_p1;
}

static real component_ln_phi_for_equilibrium_gibbons_laughton(mask active, real Z, real T, real V_ideal, real
    b_mix, real a_over_RT, real sqrt_a1)
{
    const real ln_Z = lane_log(Z);
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real V = V_ideal*Z;
    const real dpacking_fraction_db_mix = 1.0/V;
    const real packing_fraction = dpacking_fraction_db_mix*b_mix;
    const real one_plus_packing_fraction = 1.0 + packing_fraction;
    const real attraction_term = lane_log(one_plus_packing_fraction);
    const real inverse_b_mix = 1.0/b_mix;
    const real da_mix_dy1 = 2.0*sqrt_a1*sqrt_a1;
    const real one_minus_packing_fraction = 1.0 - packing_fraction;
    const real dF_db_mix = inverse_b_mix*inverse_b_mix*attraction_term*a_over_RT - dpacking_fraction_db_mix*
        inverse_b_mix*a_over_RT/one_plus_packing_fraction +
        dpacking_fraction_db_mix/one_minus_packing_fraction;
    const real repulsion_term = -lane_log(one_minus_packing_fraction);
    const real ln_phi1 = dF_db_mix*b_mix - ln_Z - attraction_term*inverse_b_mix*da_mix_dy1/RT +
        repulsion_term;
    return ln_phi1;
}

static real component_ln_phi_for_equilibrium_gibbons_laughton_2(mask active, real Z, int gas, real T, real
    V_ideal, real b_mix, real a_over_RT, real a_mix_row2, real sqrt_a2)
{
    const real ln_Z = lane_log(Z);
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real V = V_ideal*Z;
    const real dpacking_fraction_db_mix = 1.0/V;
    const real packing_fraction = dpacking_fraction_db_mix*b_mix;
    const real one_plus_packing_fraction = 1.0 + packing_fraction;
    const real attraction_term = lane_log(one_plus_packing_fraction);
    const real inverse_b_mix = 1.0/b_mix;
    const real da_mix_dy2 = 2.0*a_mix_row2*sqrt_a2;
    const double covolume2 = COVOLUME_OF_2[gas];
    const real one_minus_packing_fraction = 1.0 - packing_fraction;
    const real dF_db_mix = inverse_b_mix*inverse_b_mix*attraction_term*a_over_RT - dpacking_fraction_db_mix*
        inverse_b_mix*a_over_RT/one_plus_packing_fraction +
        dpacking_fraction_db_mix/one_minus_packing_fraction;
    const real repulsion_term = -lane_log(one_minus_packing_fraction);
    const real ln_phi2 = covolume2*dF_db_mix - ln_Z - attraction_term*inverse_b_mix*da_mix_dy2/RT +
        repulsion_term;
    return ln_phi2;
}

static real component_ln_phi_for_dilute_gibbons_laughton(mask active, real Z, int gas, real T, real V_ideal,
    real b_mix, real a_over_RT, real k12, real sqrt_a1)
{
    const real ln_Z = lane_log(Z);
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real V = V_ideal*Z;
    const real dpacking_fraction_db_mix = 1.0/V;
    const real packing_fraction = dpacking_fraction_db_mix*b_mix;
    const real one_plus_packing_fraction = 1.0 + packing_fraction;
    const real attraction_term = lane_log(one_plus_packing_fraction);
    const real inverse_b_mix = 1.0/b_mix;
    const real a_mix_row2 = (1.0 - k12)*sqrt_a1;
    const double sqrt_a_c2 = SQRT_A_C_OF_2[gas];
    const double inverse_Tc2 = INVERSE_TC_OF[gas];
    const real Tr_gas2 = inverse_Tc2*T;
    const double X_gl2 = X_GL_OF[gas];
    const double inverse_sqrt_Tc2 = INVERSE_SQRT_TC_OF[gas];
    const real sqrt_Tr2 = lane_sqrt(T)*inverse_sqrt_Tc2;
    const double Y_gl2 = Y_GL_OF[gas];
    const real alpha_gl2 = 1.0 + (Tr_gas2 - 1.0)*X_gl2 + (sqrt_Tr2 - 1.0)*Y_gl2;
    const real sqrt_alpha2 = lane_sqrt(lane_maximum(alpha_gl2, spread(1e-30)));
    const real sqrt_a2 = sqrt_a_c2*sqrt_alpha2;
    const real da_mix_dy2 = 2.0*a_mix_row2*sqrt_a2;
    const double covolume2 = COVOLUME_OF_2[gas];
    const real one_minus_packing_fraction = 1.0 - packing_fraction;
    const real dF_db_mix = inverse_b_mix*inverse_b_mix*attraction_term*a_over_RT - dpacking_fraction_db_mix*
        inverse_b_mix*a_over_RT/one_plus_packing_fraction +
        dpacking_fraction_db_mix/one_minus_packing_fraction;
    const real repulsion_term = -lane_log(one_minus_packing_fraction);
    const real ln_phi2 = covolume2*dF_db_mix - ln_Z - attraction_term*inverse_b_mix*da_mix_dy2/RT +
        repulsion_term;
    return ln_phi2;
}

static void h2o_critical_terms_at_zero_delta(mask active, real tau, real *restrict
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
    h2o_critical_terms_at_zero_delta(active, tau, &dcritical_terms_ddelta, &d2critical_terms_ddelta2);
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

static void d2o_gaussian_terms_at_zero_delta(mask active, real tau, real *restrict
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
    d2o_gaussian_terms_at_zero_delta(active, tau, &dgaussian_terms_ddelta, &d2gaussian_terms_ddelta2);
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

static void co2_critical_terms_at_zero_delta(mask active, real tau, real *restrict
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

static real co2_gaussian_terms_at_zero_delta(mask active, real tau)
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
    co2_critical_terms_at_zero_delta(active, tau, &dcritical_terms_ddelta, &d2critical_terms_ddelta2);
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
    const real d2gaussian_terms_ddelta2 = co2_gaussian_terms_at_zero_delta(active, tau);
    const real d2alpha_r_ddelta2 = 2.0*tau_factor_l0_d2 - 2.0*tau_factor_l1_d1 + 2.0*tau_factor_l1_d2 +
        2.0*tau_factor_l3_d2 + d2critical_terms_ddelta2 + d2gaussian_terms_ddelta2;
    const real C = inverse_rho_c*inverse_rho_c*d2alpha_r_ddelta2;
    *B_out = B;
    *C_out = C;
}

static void n2_gaussian_terms_at_zero_delta(mask active, real tau, real *restrict dgaussian_terms_ddelta_out,
    real *restrict d2gaussian_terms_ddelta2_out)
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
    n2_gaussian_terms_at_zero_delta(active, tau, &dgaussian_terms_ddelta, &d2gaussian_terms_ddelta2);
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

static void h2_gaussian_terms_at_zero_delta(mask active, real tau, real *restrict dgaussian_terms_ddelta_out,
    real *restrict d2gaussian_terms_ddelta2_out)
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
    h2_gaussian_terms_at_zero_delta(active, tau, &dgaussian_terms_ddelta, &d2gaussian_terms_ddelta2);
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

static void ch4_gaussian_terms_at_zero_delta(mask active, real tau, real *restrict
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
    ch4_gaussian_terms_at_zero_delta(active, tau, &dgaussian_terms_ddelta, &d2gaussian_terms_ddelta2);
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

static void ar_gaussian_terms_at_zero_delta(mask active, real tau, real *restrict dgaussian_terms_ddelta_out,
    real *restrict d2gaussian_terms_ddelta2_out)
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
    ar_gaussian_terms_at_zero_delta(active, tau, &dgaussian_terms_ddelta, &d2gaussian_terms_ddelta2);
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

static real compressibility_factor_for_equilibrium_virial(mask active, real V_ideal, real B_hat, real C_hat)
{
    const real inverse_V_ideal = 1.0/V_ideal;
    const real c1 = -inverse_V_ideal*B_hat;
    const real V_ideal_powm2 = inverse_V_ideal*inverse_V_ideal;
    const real c0 = -V_ideal_powm2*C_hat;
    const real Z_largest = largest_cubic_root_for_equilibrium_gibbons_laughton(active, c1, c0);
    const real B_scaled = inverse_V_ideal*B_hat;
    const real C_scaled = V_ideal_powm2*C_hat;
    const real two_times_C_scaled = 2.0*C_scaled;
    const real Z_root = where((at_least(Z_largest, spread(0.5))) & (~((less(B_scaled, spread(0.0))) &
        (greater(B_scaled*B_scaled, two_times_C_scaled)) & (less(-B_scaled*Z_largest, two_times_C_scaled)))),
        Z_largest, spread(NAN));
    return Z_root;
}

static void component_ln_phi_dln_p1_for_equilibrium_virial(mask active, real Z, real V_ideal, real
    B_hat_row1, real dB_hat_row1_dln_p1, real C_root, real dC_root_dln_p1, real dV_ideal_dln_p1, real
    dZ_dln_p1, real cbrt_C1, real *restrict ln_phi1_out, real *restrict dln_phi1_dln_p1_out)
{
    const real ln_Z = lane_log(Z);
    const real V = V_ideal*Z;
    const real dF_dB_hat = 1.0/V;
    const real V_powm2 = dF_dB_hat*dF_dB_hat;
    const real dC_hat_dC_root = 3.0*C_root*C_root;
    const real dB_hat_dy1 = 2.0*B_hat_row1;
    const real ln_phi1 = 0.5*V_powm2*dC_hat_dC_root*cbrt_C1 - ln_Z + dB_hat_dy1*dF_dB_hat;
    const real dV_dln_p1 = V_ideal*dZ_dln_p1 + Z*dV_ideal_dln_p1;
    const real d2F_dC_root_dln_p1 = 3.0*C_root*dC_root_dln_p1*V_powm2 -
        V_powm2*dF_dB_hat*dC_hat_dC_root*dV_dln_p1;
    const real dln_phi1_dln_p1 = 2.0*dB_hat_row1_dln_p1*dF_dB_hat - dZ_dln_p1/Z -
        V_powm2*dV_dln_p1*dB_hat_dy1 + d2F_dC_root_dln_p1*cbrt_C1;
    *ln_phi1_out = ln_phi1;
    *dln_phi1_dln_p1_out = dln_phi1_dln_p1;
}

static real component_ln_phi_for_equilibrium_virial(mask active, real Z, real V_ideal, real B_hat, real
    cbrt_C1)
{
    const real ln_Z = lane_log(Z);
    const real V = V_ideal*Z;
    const real dF_dB_hat = 1.0/V;
    const real dB_hat_dy1 = 2.0*B_hat;
    const real ln_phi1 = 1.5*dF_dB_hat*dF_dB_hat*cbrt_C1*cbrt_C1*cbrt_C1 - ln_Z + dB_hat_dy1*dF_dB_hat;
    return ln_phi1;
}

static real component_ln_phi_for_equilibrium_virial_2(mask active, real Z, real V_ideal, real B_hat_row2,
    real C_root, real cbrt_C2)
{
    const real ln_Z = lane_log(Z);
    const real V = V_ideal*Z;
    const real dF_dB_hat = 1.0/V;
    const real dB_hat_dy2 = 2.0*B_hat_row2;
    const real ln_phi2 = 1.5*dF_dB_hat*dF_dB_hat*C_root*C_root*cbrt_C2 - ln_Z + dB_hat_dy2*dF_dB_hat;
    return ln_phi2;
}

static real compressibility_factor_for_equilibrium_virial_2(mask active, real V_ideal, real b_mix, real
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
    const mask if_Z_root = (greater(root_mean, spread(0.0))) & (greater(root_spread, spread(0.0)));
    real Z_root = Z_largest;
    const mask taken = active & if_Z_root;
    if (any(taken)) {
        const mask active = taken;
        const real Z_smallest = root_product/(lane_sqrt(root_spread) + root_mean);
        const real ln_phi_mixture_at_Z_smallest = mixture_ln_phi(active, Z_smallest, V_ideal, b_mix,
            a_over_RT);
        const real ln_phi_mixture_at_Z_largest = mixture_ln_phi(active, Z_largest, V_ideal, b_mix, a_over_RT);
        Z_root = where(active, where((greater(Z_smallest, B_star)) & (less(Z_smallest, Z_largest)) &
            (greater(ln_phi_mixture_at_Z_largest - ln_phi_mixture_at_Z_smallest, spread(0.0))), Z_smallest,
            Z_largest), Z_root);
    }
    return Z_root;
}

static real component_ln_phi_for_dilute_virial(mask active, real Z, int solvent, int gas, real T, real
    V_ideal, real B_solvent, real cbrt_C1, real k12)
{
    const real ln_Z = lane_log(Z);
    const real V = V_ideal*Z;
    const real inverse_V = 1.0/V;
    real C_gas, B12, B_gas;
    if (gas == GASSOL_CO2) {
        real B, C;
        co2_virial(active, T, &B, &C);
        const real B12_CO2 = co2_water_virial(active, T);
        C_gas = C;
        B12 = B12_CO2;
        B_gas = B;
    } else if (gas == GASSOL_N2) {
        real B, C;
        n2_virial(active, T, &B, &C);
        const real B12_N2 = n2_water_virial(active, T);
        C_gas = C;
        B12 = B12_N2;
        B_gas = B;
    } else if (gas == GASSOL_O2) {
        real B, C;
        o2_virial(active, T, &B, &C);
        C_gas = C;
        B12 = spread(0.0);
        B_gas = B;
    } else if (gas == GASSOL_H2) {
        real B, C;
        h2_virial(active, T, &B, &C);
        const real B12_H2 = h2_water_virial(active, T);
        C_gas = C;
        B12 = B12_H2;
        B_gas = B;
    } else if (gas == GASSOL_CH4) {
        real B, C;
        ch4_virial(active, T, &B, &C);
        const real B12_CH4 = ch4_water_virial(active, T);
        C_gas = C;
        B12 = B12_CH4;
        B_gas = B;
    } else if (gas == GASSOL_AR) {
        real B, C;
        ar_virial(active, T, &B, &C);
        C_gas = C;
        B12 = spread(0.0);
        B_gas = B;
    } else if (gas == GASSOL_CO) {
        real B, C;
        co_virial(active, T, &B, &C);
        C_gas = C;
        B12 = spread(0.0);
        B_gas = B;
    } else {
        C_gas = spread(NAN);
        B12 = spread(NAN);
        B_gas = spread(NAN);
    }
    const real cbrt_C2 = lane_cbrt(C_gas);
    const double is_water1 = IS_WATER_OF[solvent];
    const double has_cross1 = HAS_CROSS_OF[solvent];
    const double is_water2 = IS_WATER_OF[gas];
    const double has_cross2 = HAS_CROSS_OF[gas];
    const real B_hat_row2 = (1.0 - k12)*(B12*is_water1 + 0.5*(B_gas + B_solvent)*(1.0 - has_cross1*is_water2
        - has_cross2*is_water1));
    const real dB_hat_dy2 = 2.0*B_hat_row2;
    const real ln_phi2 = 1.5*inverse_V*inverse_V*cbrt_C1*cbrt_C1*cbrt_C2 - ln_Z + dB_hat_dy2*inverse_V;
    return ln_phi2;
}

static mask from_mole_fraction_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const real T = *in++;
    const real value = *in++;
    const real V_standard = *in++;
    const real amount = value/(1.0 - value);
    *out++ = amount;
    return greater(where(at_least(value, spread(0.5)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask from_molality_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const real T = *in++;
    const real value = *in++;
    const real V_standard = *in++;
    const double M = M_OF[solvent];
    const real amount = M*value;
    *out++ = amount;
    return every(0);
}

static mask from_absorbed_volume_kernel(int n, const int *species, const real *restrict in, real *restrict
    out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const real T = *in++;
    const real value = *in++;
    const real V_standard = *in++;
    const double M = M_OF[solvent];
    const real amount = M*value/V_standard;
    *out++ = amount;
    return greater(where((at_least(V_standard, spread(0.044827939090028274))) | (at_most(2.0*V_standard,
        spread(0.022413969545014137))), spread(1.0), spread(0.0)), spread(0.0));
}

static mask from_bunsen_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const real T = *in++;
    const real value = *in++;
    const real V_standard = *in++;
    const real rho_liquid = saturated_liquid(active, solvent, T);
    const real per_pressure = 9.869232667160129e-06*value/(rho_liquid*V_standard);
    const double Tc = TC_OF[solvent];
    const double T_lowest = T_LOWEST_OF[solvent];
    *out++ = per_pressure;
    return greater(where((greater(T, spread(Tc))) | (less(T, spread(T_lowest))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where((at_least(V_standard, spread(0.044827939090028274))) | (greater(T,
        spread(Tc))) | (at_most(2.0*V_standard, spread(0.022413969545014137))), spread(1.0), spread(0.0)),
        spread(0.0));
}

static mask from_kuenen_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const real T = *in++;
    const real value = *in++;
    const real V_standard = *in++;
    const double M = M_OF[solvent];
    const real per_pressure = 9.869232667160129e-06*M*value/V_standard;
    *out++ = per_pressure;
    return greater(where((at_least(V_standard, spread(0.044827939090028274))) | (at_most(2.0*V_standard,
        spread(0.022413969545014137))), spread(1.0), spread(0.0)), spread(0.0));
}

static mask from_ostwald_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const real T = *in++;
    const real value = *in++;
    const real V_standard = *in++;
    const real rho_liquid = saturated_liquid(active, solvent, T);
    const real per_density = value/rho_liquid;
    const double Tc = TC_OF[solvent];
    const double T_lowest = T_LOWEST_OF[solvent];
    *out++ = per_density;
    return greater(where((greater(T, spread(Tc))) | (less(T, spread(T_lowest))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where(greater(T, spread(Tc)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask equilibrium_peng_robinson_kernel(int n, const int *species, const real *restrict in, real
    *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const int gas = *species++;
    const real k12 = *in++;
    const real T = *in++;
    const real pressure = *in++;
    const real partial = *in++;
    const real amount = *in++;
    const real per_pressure = *in++;
    const real per_density = *in++;
    const real P_sat = saturation_pressure(active, solvent, T);
    const real ln_f_saturated_at_P_sat = lane_log(P_sat);
    const real P_at_P_sat = P_sat*partial + pressure;
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real inverse_RT = 1.0/RT;
    const real rho_liquid = saturated_liquid(active, solvent, T);
    const real inverse_rho_liquid = 1.0/rho_liquid;
    const real ln_poynting1 = (P_at_P_sat - P_sat)*inverse_RT*inverse_rho_liquid;
    const real ceiling = lane_log(1000.0*P_sat*partial + pressure);
    const real start = lane_minimum(ln_f_saturated_at_P_sat - lane_log(1.0 + amount) + ln_poynting1, ceiling);
    const real phase = where(greater(pressure, 2.0*P_sat), spread(0.0), spread(-1.0));
    const double covolume1 = COVOLUME_OF[solvent];
    const double covolume2 = COVOLUME_OF[gas];
    const double sqrt_a_c1 = SQRT_A_C_OF[solvent];
    const double inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF[solvent];
    const real sqrt_T = lane_sqrt(T);
    const real sqrt_Tr1 = inverse_sqrt_Tc1*sqrt_T;
    const double kappa_pr1 = KAPPA_PR_OF[solvent];
    const real sqrt_alpha1 = lane_abs((sqrt_Tr1 - 1.0)*kappa_pr1 - 1.0);
    const real sqrt_a1 = sqrt_a_c1*sqrt_alpha1;
    const real one_minus_k12 = 1.0 - k12;
    const double sqrt_a_c2 = SQRT_A_C_OF[gas];
    const double inverse_sqrt_Tc2 = INVERSE_SQRT_TC_OF[gas];
    const real sqrt_Tr2 = inverse_sqrt_Tc2*sqrt_T;
    const double kappa_pr2 = KAPPA_PR_OF[gas];
    const real sqrt_alpha2 = lane_abs((sqrt_Tr2 - 1.0)*kappa_pr2 - 1.0);
    const real sqrt_a2 = sqrt_a_c2*sqrt_alpha2;
    const real one_minus_partial = 1.0 - partial;
    const real V_ideal_at_P_sat = RT/P_sat;
    const real inverse_V_ideal = 1.0/V_ideal_at_P_sat;
    const real B_star = covolume1*inverse_V_ideal;
    const real c2 = B_star - 1.0;
    const real a_over_RT = sqrt_a1*sqrt_a1*inverse_RT;
    const real A_star = a_over_RT*inverse_V_ideal;
    const real c1 = (-2.0 - 3.0*B_star)*B_star + A_star;
    const real c0 = ((1.0 + B_star)*B_star - A_star)*B_star;
    const real Z_largest = largest_cubic_root(active, c2, c1, c0);
    const real ln_phi1 = component_ln_phi(active, Z_largest, T, V_ideal_at_P_sat, spread(covolume1),
        a_over_RT, sqrt_a1);
    const real ln_f_saturated_at_P_sat_2 = ln_f_saturated_at_P_sat + ln_phi1;
    real ln_p1_last = spread(NAN);
    {
        real ln_p1 = start;
        mask running = active;
        for (int iteration = 0; iteration < 60 && any(running); iteration++) {
            const mask active = running;
            const real dp1_dln_p1 = lane_exp(ln_p1);
            const real dP_dln_p1 = dp1_dln_p1*partial;
            const real P = dp1_dln_p1*partial + pressure;
            const real inverse_P = 1.0/P;
            const real V_ideal = RT*inverse_P;
            const real w = dp1_dln_p1*inverse_P;
            const real one_minus_w = 1.0 - w;
            const real b_mix = covolume1*w + covolume2*one_minus_w;
            const real a_mix_row1 = sqrt_a1*w + one_minus_k12*one_minus_w*sqrt_a2;
            const real a_mix_row2 = one_minus_w*sqrt_a2 + one_minus_k12*sqrt_a1*w;
            const real a_mix = a_mix_row1*sqrt_a1*w + a_mix_row2*one_minus_w*sqrt_a2;
            const real a_over_RT_2 = a_mix*inverse_RT;
            const real Z_root = compressibility_factor(active, phase, V_ideal, b_mix, a_over_RT_2);
            const real inverse_Z_root = 1.0/Z_root;
            const real moles_sum = inverse_RT*inverse_Z_root*per_density + per_pressure;
            const real p2 = pressure - dp1_dln_p1*one_minus_partial;
            const real moles = moles_sum*p2 + amount;
            const real one_plus_moles = 1.0 + moles;
            const real Z_root_powm2 = inverse_Z_root*inverse_Z_root;
            const real inverse_V_ideal_2 = 1.0/V_ideal;
            const real V_ideal_powm2 = inverse_V_ideal_2*inverse_V_ideal_2;
            const real d2packing_fraction_dV_dZ = 2.0*Z_root_powm2*inverse_Z_root*V_ideal_powm2*b_mix;
            const real packing_fraction = b_mix*inverse_V_ideal_2*inverse_Z_root;
            const real attraction_term_sum = 1.0 - 0.41421356237309503*packing_fraction;
            const real inverse_attraction_term_sum = 1.0/attraction_term_sum;
            const real attraction_term_sum_2 = 1.0 + 2.414213562373095*packing_fraction;
            const real attraction_term_sum_powm2 = inverse_attraction_term_sum*inverse_attraction_term_sum;
            const real dpacking_fraction_dV = -V_ideal_powm2*Z_root_powm2*b_mix;
            const real dpacking_fraction_dZ = -Z_root_powm2*b_mix*inverse_V_ideal_2;
            const real attraction_term_sum_powm3 = attraction_term_sum_powm2*inverse_attraction_term_sum;
            const real inverse_attraction_term_sum_2 = 1.0/attraction_term_sum_2;
            const real attraction_term_sum_3 = 2.414213562373095*dpacking_fraction_dV*
                inverse_attraction_term_sum + 0.41421356237309503*attraction_term_sum_2*
                attraction_term_sum_powm2*dpacking_fraction_dV;
            const real attraction_term_sum_powm2_2 =
                inverse_attraction_term_sum_2*inverse_attraction_term_sum_2;
            const real d2attraction_term_dV_dZ = 0.3535533905932738*(2.414213562373095*
                d2packing_fraction_dV_dZ*inverse_attraction_term_sum + 0.41421356237309503*
                attraction_term_sum_2*attraction_term_sum_powm2*d2packing_fraction_dV_dZ + 2.0*
                attraction_term_sum_powm2*dpacking_fraction_dV*dpacking_fraction_dZ + 0.3431457505076198*
                attraction_term_sum_2*attraction_term_sum_powm3*dpacking_fraction_dV*dpacking_fraction_dZ)*
                attraction_term_sum*inverse_attraction_term_sum_2 - 0.14644660940672624*attraction_term_sum_3*
                dpacking_fraction_dZ*inverse_attraction_term_sum_2 - 0.8535533905932737*attraction_term_sum*
                attraction_term_sum_3*attraction_term_sum_powm2_2*dpacking_fraction_dZ;
            const real inverse_b_mix = 1.0/b_mix;
            const real inverse_one_minus_packing_fraction = 1.0/(1.0 - packing_fraction);
            const real one_minus_packing_fraction_powm2 = inverse_one_minus_packing_fraction*
                inverse_one_minus_packing_fraction;
            const real d2F_dV_dZ = (d2packing_fraction_dV_dZ*inverse_one_minus_packing_fraction +
                dpacking_fraction_dV*dpacking_fraction_dZ*one_minus_packing_fraction_powm2) -
                a_over_RT_2*d2attraction_term_dV_dZ*inverse_b_mix;
            const real P_powm2 = inverse_P*inverse_P;
            const real dw_dln_p1 = dp1_dln_p1*inverse_P - P_powm2*dP_dln_p1*dp1_dln_p1;
            const real db_mix_dln_p1 = covolume1*dw_dln_p1 - covolume2*dw_dln_p1;
            const real dV_ideal_dln_p1 = -P_powm2*RT*dP_dln_p1;
            const real d2packing_fraction_dV_dln_p1 = 2.0*V_ideal_powm2*inverse_V_ideal_2*Z_root_powm2*b_mix*
                dV_ideal_dln_p1 - V_ideal_powm2*Z_root_powm2*db_mix_dln_p1;
            const real dpacking_fraction_dln_p1 = db_mix_dln_p1*inverse_V_ideal_2*inverse_Z_root -
                V_ideal_powm2*b_mix*dV_ideal_dln_p1*inverse_Z_root;
            const real d2attraction_term_dV_dln_p1 = 0.3535533905932738*(2.414213562373095*
                d2packing_fraction_dV_dln_p1*inverse_attraction_term_sum + 0.41421356237309503*
                attraction_term_sum_2*attraction_term_sum_powm2*d2packing_fraction_dV_dln_p1 + 2.0*
                attraction_term_sum_powm2*dpacking_fraction_dV*dpacking_fraction_dln_p1 + 0.3431457505076198*
                attraction_term_sum_2*attraction_term_sum_powm3*dpacking_fraction_dV*
                dpacking_fraction_dln_p1)*attraction_term_sum*inverse_attraction_term_sum_2 -
                0.14644660940672624*attraction_term_sum_3*dpacking_fraction_dln_p1*
                inverse_attraction_term_sum_2 - 0.8535533905932737*attraction_term_sum*attraction_term_sum_3*
                attraction_term_sum_powm2_2*dpacking_fraction_dln_p1;
            const real da_mix_row1_dln_p1 = dw_dln_p1*sqrt_a1 - dw_dln_p1*one_minus_k12*sqrt_a2;
            const real da_mix_dln_p1 = (dw_dln_p1*one_minus_k12*sqrt_a1 -
                dw_dln_p1*sqrt_a2)*one_minus_w*sqrt_a2 + a_mix_row1*dw_dln_p1*sqrt_a1 +
                da_mix_row1_dln_p1*sqrt_a1*w - a_mix_row2*dw_dln_p1*sqrt_a2;
            const real da_over_RT_dln_p1 = da_mix_dln_p1*inverse_RT;
            const real dattraction_term_dV = 0.3535533905932738*attraction_term_sum*attraction_term_sum_3*
                inverse_attraction_term_sum_2;
            const real d2F_dV_dln_p1 = inverse_b_mix*inverse_b_mix*a_over_RT_2*dattraction_term_dV*
                db_mix_dln_p1 - a_over_RT_2*d2attraction_term_dV_dln_p1*inverse_b_mix -
                da_over_RT_dln_p1*dattraction_term_dV*inverse_b_mix + (d2packing_fraction_dV_dln_p1*
                inverse_one_minus_packing_fraction + dpacking_fraction_dV*dpacking_fraction_dln_p1*
                one_minus_packing_fraction_powm2);
            const real dZ_dln_p1 = (dP_dln_p1 - (-d2F_dV_dln_p1 - V_ideal_powm2*dV_ideal_dln_p1*
                inverse_Z_root)*RT)/((-d2F_dV_dZ - Z_root_powm2*inverse_V_ideal_2)*RT);
            const real dmoles_dln_p1 = -dp1_dln_p1*one_minus_partial*moles_sum -
                Z_root_powm2*dZ_dln_p1*inverse_RT*p2*per_density;
            real ln_phi1_at_Z_root, dln_phi1_dln_p1;
            component_ln_phi_dln_p1(active, Z_root, solvent, T, V_ideal, b_mix, a_over_RT_2, dV_ideal_dln_p1,
                dZ_dln_p1, a_mix_row1, da_mix_row1_dln_p1, da_over_RT_dln_p1, db_mix_dln_p1, sqrt_a1,
                &ln_phi1_at_Z_root, &dln_phi1_dln_p1);
            const real dresidual_dln_p1 = 1.0 - dP_dln_p1*inverse_RT*inverse_rho_liquid +
                dmoles_dln_p1/one_plus_moles + dln_phi1_dln_p1;
            const real ln_poynting1_2 = (P - P_sat)*inverse_RT*inverse_rho_liquid;
            const real residual = ln_phi1_at_Z_root - ln_f_saturated_at_P_sat_2 - ln_poynting1_2 + ln_p1 +
                lane_log(one_plus_moles);
            const real step = residual/where(greater(dresidual_dln_p1, spread(0.01)), dresidual_dln_p1,
                spread(0.01));
            const real step_pow2 = step*step;
            const real y = inverse_P*p2;
            const real ln_p1_next = lane_minimum(ln_p1 - where(less(step, spread(-1.0)), spread(-1.0), step),
                ceiling);
            const mask again = greater(step_pow2, 1e-16 + 1e-09*y);
            ln_p1_last = where(active & ~again, ln_p1_next, ln_p1_last);
            ln_p1 = ln_p1_next;
            running = active & again;
        }
    }
    const real p1 = lane_exp(ln_p1_last);
    const real P = p1*partial + pressure;
    const real inverse_P = 1.0/P;
    const real V_ideal = RT*inverse_P;
    const real w = inverse_P*p1;
    const real one_minus_w = 1.0 - w;
    const real b_mix = covolume1*w + covolume2*one_minus_w;
    const real a_mix_row1 = sqrt_a1*w + one_minus_k12*one_minus_w*sqrt_a2;
    const real a_mix_row2 = one_minus_w*sqrt_a2 + one_minus_k12*sqrt_a1*w;
    const real a_mix = a_mix_row1*sqrt_a1*w + a_mix_row2*one_minus_w*sqrt_a2;
    const real a_over_RT_2 = a_mix*inverse_RT;
    const real Z_root = compressibility_factor(active, phase, V_ideal, b_mix, a_over_RT_2);
    const real p2 = pressure - one_minus_partial*p1;
    const real moles = (inverse_RT*per_density/Z_root + per_pressure)*p2 + amount;
    const real x = moles/(1.0 + moles);
    const real y = inverse_P*p2;
    const real ln_phi2 = component_ln_phi_for_equilibrium_peng_robinson(active, Z_root, gas, T, V_ideal,
        b_mix, a_over_RT_2, a_mix_row2, sqrt_a2);
    const real phi = lane_exp(ln_phi2);
    const double Tc = TC_OF[solvent];
    const double T_lowest = T_LOWEST_OF[solvent];
    *out++ = P;
    *out++ = x;
    *out++ = y;
    *out++ = phi;
    return greater(where((greater(T, spread(Tc))) | (less(T, spread(T_lowest))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where((at_least(x, spread(0.5))) | (at_least(amount, spread(1.0))) |
        (at_most(y, x)) | (greater(T, spread(Tc))) | ((unequal(partial, spread(0.0))) & (unequal(partial,
        spread(1.0)))) | ((less(partial, spread(1.0))) & (less(pressure, 1.00000000000001*P_sat))),
        spread(1.0), spread(0.0)), spread(0.0));
}

static mask dilute_peng_robinson_kernel(int n, const int *species, const real *restrict in, real *restrict
    out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const int gas = *species++;
    const real k12 = *in++;
    const real T = *in++;
    const double covolume1 = COVOLUME_OF[solvent];
    const real P_sat = saturation_pressure(active, solvent, T);
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real V_ideal = RT/P_sat;
    const real inverse_V_ideal = 1.0/V_ideal;
    const real B_star = covolume1*inverse_V_ideal;
    const real c2 = B_star - 1.0;
    const double sqrt_a_c1 = SQRT_A_C_OF[solvent];
    const double inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF[solvent];
    const real sqrt_Tr1 = lane_sqrt(T)*inverse_sqrt_Tc1;
    const double kappa_pr1 = KAPPA_PR_OF[solvent];
    const real sqrt_alpha1 = lane_abs((sqrt_Tr1 - 1.0)*kappa_pr1 - 1.0);
    const real sqrt_a1 = sqrt_a_c1*sqrt_alpha1;
    const real a_over_RT = sqrt_a1*sqrt_a1/RT;
    const real A_star = a_over_RT*inverse_V_ideal;
    const real c1 = (-2.0 - 3.0*B_star)*B_star + A_star;
    const real c0 = ((1.0 + B_star)*B_star - A_star)*B_star;
    const real Z_largest = largest_cubic_root(active, c2, c1, c0);
    const real ln_phi2 = component_ln_phi_for_dilute_peng_robinson(active, Z_largest, gas, T, V_ideal,
        spread(covolume1), a_over_RT, k12, sqrt_a1);
    const real phi = lane_exp(ln_phi2);
    const double Tc = TC_OF[solvent];
    const double T_lowest = T_LOWEST_OF[solvent];
    *out++ = phi;
    return greater(where((greater(T, spread(Tc))) | (less(T, spread(T_lowest))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where(greater(T, spread(Tc)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask equilibrium_gibbons_laughton_kernel(int n, const int *species, const real *restrict in, real
    *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const int gas = *species++;
    const real k12 = *in++;
    const real T = *in++;
    const real pressure = *in++;
    const real partial = *in++;
    const real amount = *in++;
    const real per_pressure = *in++;
    const real per_density = *in++;
    const real P_sat = saturation_pressure(active, solvent, T);
    const real ln_f_saturated_at_P_sat = lane_log(P_sat);
    const real P_at_P_sat = P_sat*partial + pressure;
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real inverse_RT = 1.0/RT;
    const real rho_liquid = saturated_liquid(active, solvent, T);
    const real inverse_rho_liquid = 1.0/rho_liquid;
    const real ln_poynting1 = (P_at_P_sat - P_sat)*inverse_RT*inverse_rho_liquid;
    const real ceiling = lane_log(1000.0*P_sat*partial + pressure);
    const real start = lane_minimum(ln_f_saturated_at_P_sat - lane_log(1.0 + amount) + ln_poynting1, ceiling);
    const real phase = where(greater(pressure, 2.0*P_sat), spread(0.0), spread(-1.0));
    const double covolume1 = COVOLUME_OF_2[solvent];
    const double covolume2 = COVOLUME_OF_2[gas];
    const double sqrt_a_c1 = SQRT_A_C_OF_2[solvent];
    const double inverse_Tc1 = INVERSE_TC_OF[solvent];
    const real Tr_gas1 = inverse_Tc1*T;
    const double X_gl1 = X_GL_OF[solvent];
    const double inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF[solvent];
    const real sqrt_T = lane_sqrt(T);
    const real sqrt_Tr1 = inverse_sqrt_Tc1*sqrt_T;
    const double Y_gl1 = Y_GL_OF[solvent];
    const real alpha_gl1 = 1.0 + (Tr_gas1 - 1.0)*X_gl1 + (sqrt_Tr1 - 1.0)*Y_gl1;
    const real sqrt_alpha1 = lane_sqrt(lane_maximum(alpha_gl1, spread(1e-30)));
    const real sqrt_a1 = sqrt_a_c1*sqrt_alpha1;
    const real one_minus_k12 = 1.0 - k12;
    const double sqrt_a_c2 = SQRT_A_C_OF_2[gas];
    const double inverse_Tc2 = INVERSE_TC_OF[gas];
    const real Tr_gas2 = inverse_Tc2*T;
    const double X_gl2 = X_GL_OF[gas];
    const double inverse_sqrt_Tc2 = INVERSE_SQRT_TC_OF[gas];
    const real sqrt_Tr2 = inverse_sqrt_Tc2*sqrt_T;
    const double Y_gl2 = Y_GL_OF[gas];
    const real alpha_gl2 = 1.0 + (Tr_gas2 - 1.0)*X_gl2 + (sqrt_Tr2 - 1.0)*Y_gl2;
    const real sqrt_alpha2 = lane_sqrt(lane_maximum(alpha_gl2, spread(1e-30)));
    const real sqrt_a2 = sqrt_a_c2*sqrt_alpha2;
    const real one_minus_partial = 1.0 - partial;
    const real V_ideal_at_P_sat = RT/P_sat;
    const real inverse_V_ideal = 1.0/V_ideal_at_P_sat;
    const real B_star = covolume1*inverse_V_ideal;
    const real a_over_RT = sqrt_a1*sqrt_a1*inverse_RT;
    const real A_star = a_over_RT*inverse_V_ideal;
    const real c1 = (-1.0 - B_star)*B_star + A_star;
    const real c0 = -A_star*B_star;
    const real Z_largest = largest_cubic_root_for_equilibrium_gibbons_laughton(active, c1, c0);
    const real ln_phi1 = component_ln_phi_for_equilibrium_gibbons_laughton(active, Z_largest, T,
        V_ideal_at_P_sat, spread(covolume1), a_over_RT, sqrt_a1);
    const real ln_f_saturated_at_P_sat_2 = ln_f_saturated_at_P_sat + ln_phi1;
    real ln_p1_last = spread(NAN);
    {
        real ln_p1 = start;
        mask running = active;
        for (int iteration = 0; iteration < 60 && any(running); iteration++) {
            const mask active = running;
            const real dp1_dln_p1 = lane_exp(ln_p1);
            const real dP_dln_p1 = dp1_dln_p1*partial;
            const real P = dp1_dln_p1*partial + pressure;
            const real inverse_P = 1.0/P;
            const real V_ideal = RT*inverse_P;
            const real w = dp1_dln_p1*inverse_P;
            const real one_minus_w = 1.0 - w;
            const real b_mix = covolume1*w + covolume2*one_minus_w;
            const real a_mix_row1 = sqrt_a1*w + one_minus_k12*one_minus_w*sqrt_a2;
            const real a_mix_row2 = one_minus_w*sqrt_a2 + one_minus_k12*sqrt_a1*w;
            const real a_mix = a_mix_row1*sqrt_a1*w + a_mix_row2*one_minus_w*sqrt_a2;
            const real a_over_RT_2 = a_mix*inverse_RT;
            const real Z_root = compressibility_factor_for_equilibrium_gibbons_laughton(active, phase,
                V_ideal, b_mix, a_over_RT_2);
            const real inverse_Z_root = 1.0/Z_root;
            const real moles_sum = inverse_RT*inverse_Z_root*per_density + per_pressure;
            const real p2 = pressure - dp1_dln_p1*one_minus_partial;
            const real moles = moles_sum*p2 + amount;
            const real one_plus_moles = 1.0 + moles;
            const real Z_root_powm2 = inverse_Z_root*inverse_Z_root;
            const real inverse_V_ideal_2 = 1.0/V_ideal;
            const real V_ideal_powm2 = inverse_V_ideal_2*inverse_V_ideal_2;
            const real d2packing_fraction_dV_dZ = 2.0*Z_root_powm2*inverse_Z_root*V_ideal_powm2*b_mix;
            const real packing_fraction = b_mix*inverse_V_ideal_2*inverse_Z_root;
            const real inverse_one_plus_packing_fraction = 1.0/(1.0 + packing_fraction);
            const real dpacking_fraction_dV = -V_ideal_powm2*Z_root_powm2*b_mix;
            const real dpacking_fraction_dZ = -Z_root_powm2*b_mix*inverse_V_ideal_2;
            const real one_plus_packing_fraction_powm2 = inverse_one_plus_packing_fraction*
                inverse_one_plus_packing_fraction;
            const real inverse_b_mix = 1.0/b_mix;
            const real inverse_one_minus_packing_fraction = 1.0/(1.0 - packing_fraction);
            const real one_minus_packing_fraction_powm2 = inverse_one_minus_packing_fraction*
                inverse_one_minus_packing_fraction;
            const real d2F_dV_dZ = (d2packing_fraction_dV_dZ*inverse_one_minus_packing_fraction +
                dpacking_fraction_dV*dpacking_fraction_dZ*one_minus_packing_fraction_powm2) -
                (d2packing_fraction_dV_dZ*inverse_one_plus_packing_fraction - dpacking_fraction_dV*
                dpacking_fraction_dZ*one_plus_packing_fraction_powm2)*a_over_RT_2*inverse_b_mix;
            const real P_powm2 = inverse_P*inverse_P;
            const real dw_dln_p1 = dp1_dln_p1*inverse_P - P_powm2*dP_dln_p1*dp1_dln_p1;
            const real db_mix_dln_p1 = covolume1*dw_dln_p1 - covolume2*dw_dln_p1;
            const real dV_ideal_dln_p1 = -P_powm2*RT*dP_dln_p1;
            const real d2packing_fraction_dV_dln_p1 = 2.0*V_ideal_powm2*inverse_V_ideal_2*Z_root_powm2*b_mix*
                dV_ideal_dln_p1 - V_ideal_powm2*Z_root_powm2*db_mix_dln_p1;
            const real dpacking_fraction_dln_p1 = db_mix_dln_p1*inverse_V_ideal_2*inverse_Z_root -
                V_ideal_powm2*b_mix*dV_ideal_dln_p1*inverse_Z_root;
            const real da_mix_row1_dln_p1 = dw_dln_p1*sqrt_a1 - dw_dln_p1*one_minus_k12*sqrt_a2;
            const real da_mix_dln_p1 = (dw_dln_p1*one_minus_k12*sqrt_a1 -
                dw_dln_p1*sqrt_a2)*one_minus_w*sqrt_a2 + a_mix_row1*dw_dln_p1*sqrt_a1 +
                da_mix_row1_dln_p1*sqrt_a1*w - a_mix_row2*dw_dln_p1*sqrt_a2;
            const real da_over_RT_dln_p1 = da_mix_dln_p1*inverse_RT;
            const real dattraction_term_dV = dpacking_fraction_dV*inverse_one_plus_packing_fraction;
            const real d2F_dV_dln_p1 = inverse_b_mix*inverse_b_mix*a_over_RT_2*dattraction_term_dV*
                db_mix_dln_p1 - (d2packing_fraction_dV_dln_p1*inverse_one_plus_packing_fraction -
                dpacking_fraction_dV*dpacking_fraction_dln_p1*one_plus_packing_fraction_powm2)*a_over_RT_2*
                inverse_b_mix - da_over_RT_dln_p1*dattraction_term_dV*inverse_b_mix +
                (d2packing_fraction_dV_dln_p1*inverse_one_minus_packing_fraction + dpacking_fraction_dV*
                dpacking_fraction_dln_p1*one_minus_packing_fraction_powm2);
            const real dZ_dln_p1 = (dP_dln_p1 - (-d2F_dV_dln_p1 - V_ideal_powm2*dV_ideal_dln_p1*
                inverse_Z_root)*RT)/((-d2F_dV_dZ - Z_root_powm2*inverse_V_ideal_2)*RT);
            const real dmoles_dln_p1 = -dp1_dln_p1*one_minus_partial*moles_sum -
                Z_root_powm2*dZ_dln_p1*inverse_RT*p2*per_density;
            real ln_phi1_at_Z_root, dln_phi1_dln_p1;
            component_ln_phi_dln_p1_for_equilibrium_gibbons_laughton(active, Z_root, solvent, T, V_ideal,
                b_mix, a_over_RT_2, dV_ideal_dln_p1, dZ_dln_p1, a_mix_row1, da_mix_row1_dln_p1,
                da_over_RT_dln_p1, db_mix_dln_p1, sqrt_a1, &ln_phi1_at_Z_root, &dln_phi1_dln_p1);
            const real dresidual_dln_p1 = 1.0 - dP_dln_p1*inverse_RT*inverse_rho_liquid +
                dmoles_dln_p1/one_plus_moles + dln_phi1_dln_p1;
            const real ln_poynting1_2 = (P - P_sat)*inverse_RT*inverse_rho_liquid;
            const real residual = ln_phi1_at_Z_root - ln_f_saturated_at_P_sat_2 - ln_poynting1_2 + ln_p1 +
                lane_log(one_plus_moles);
            const real step = residual/where(greater(dresidual_dln_p1, spread(0.01)), dresidual_dln_p1,
                spread(0.01));
            const real step_pow2 = step*step;
            const real y = inverse_P*p2;
            const real ln_p1_next = lane_minimum(ln_p1 - where(less(step, spread(-1.0)), spread(-1.0), step),
                ceiling);
            const mask again = greater(step_pow2, 1e-16 + 1e-09*y);
            ln_p1_last = where(active & ~again, ln_p1_next, ln_p1_last);
            ln_p1 = ln_p1_next;
            running = active & again;
        }
    }
    const real p1 = lane_exp(ln_p1_last);
    const real P = p1*partial + pressure;
    const real inverse_P = 1.0/P;
    const real V_ideal = RT*inverse_P;
    const real w = inverse_P*p1;
    const real one_minus_w = 1.0 - w;
    const real b_mix = covolume1*w + covolume2*one_minus_w;
    const real a_mix_row1 = sqrt_a1*w + one_minus_k12*one_minus_w*sqrt_a2;
    const real a_mix_row2 = one_minus_w*sqrt_a2 + one_minus_k12*sqrt_a1*w;
    const real a_mix = a_mix_row1*sqrt_a1*w + a_mix_row2*one_minus_w*sqrt_a2;
    const real a_over_RT_2 = a_mix*inverse_RT;
    const real Z_root = compressibility_factor_for_equilibrium_gibbons_laughton(active, phase, V_ideal,
        b_mix, a_over_RT_2);
    const real p2 = pressure - one_minus_partial*p1;
    const real moles = (inverse_RT*per_density/Z_root + per_pressure)*p2 + amount;
    const real x = moles/(1.0 + moles);
    const real y = inverse_P*p2;
    const real ln_phi2 = component_ln_phi_for_equilibrium_gibbons_laughton_2(active, Z_root, gas, T, V_ideal,
        b_mix, a_over_RT_2, a_mix_row2, sqrt_a2);
    const real phi = lane_exp(ln_phi2);
    const double Tc = TC_OF[solvent];
    const double T_lowest = T_LOWEST_OF[solvent];
    *out++ = P;
    *out++ = x;
    *out++ = y;
    *out++ = phi;
    return greater(where((greater(T, spread(Tc))) | (less(T, spread(T_lowest))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where((at_least(x, spread(0.5))) | (at_least(amount, spread(1.0))) |
        (at_most(y, x)) | (greater(T, spread(Tc))) | ((unequal(partial, spread(0.0))) & (unequal(partial,
        spread(1.0)))) | ((less(partial, spread(1.0))) & (less(pressure, 1.00000000000001*P_sat))),
        spread(1.0), spread(0.0)), spread(0.0));
}

static mask dilute_gibbons_laughton_kernel(int n, const int *species, const real *restrict in, real *restrict
    out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const int gas = *species++;
    const real k12 = *in++;
    const real T = *in++;
    const double covolume1 = COVOLUME_OF_2[solvent];
    const real P_sat = saturation_pressure(active, solvent, T);
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real V_ideal = RT/P_sat;
    const real inverse_V_ideal = 1.0/V_ideal;
    const real B_star = covolume1*inverse_V_ideal;
    const double sqrt_a_c1 = SQRT_A_C_OF_2[solvent];
    const double inverse_Tc1 = INVERSE_TC_OF[solvent];
    const real Tr_gas1 = inverse_Tc1*T;
    const double X_gl1 = X_GL_OF[solvent];
    const double inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF[solvent];
    const real sqrt_Tr1 = lane_sqrt(T)*inverse_sqrt_Tc1;
    const double Y_gl1 = Y_GL_OF[solvent];
    const real alpha_gl1 = 1.0 + (Tr_gas1 - 1.0)*X_gl1 + (sqrt_Tr1 - 1.0)*Y_gl1;
    const real sqrt_alpha1 = lane_sqrt(lane_maximum(alpha_gl1, spread(1e-30)));
    const real sqrt_a1 = sqrt_a_c1*sqrt_alpha1;
    const real a_over_RT = sqrt_a1*sqrt_a1/RT;
    const real A_star = a_over_RT*inverse_V_ideal;
    const real c1 = (-1.0 - B_star)*B_star + A_star;
    const real c0 = -A_star*B_star;
    const real Z_largest = largest_cubic_root_for_equilibrium_gibbons_laughton(active, c1, c0);
    const real ln_phi2 = component_ln_phi_for_dilute_gibbons_laughton(active, Z_largest, gas, T, V_ideal,
        spread(covolume1), a_over_RT, k12, sqrt_a1);
    const real phi = lane_exp(ln_phi2);
    const double Tc = TC_OF[solvent];
    const double T_lowest = T_LOWEST_OF[solvent];
    *out++ = phi;
    return greater(where((greater(T, spread(Tc))) | (less(T, spread(T_lowest))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where(greater(T, spread(Tc)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask equilibrium_virial_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const int gas = *species++;
    const real k12 = *in++;
    const real T = *in++;
    const real pressure = *in++;
    const real partial = *in++;
    const real amount = *in++;
    const real per_pressure = *in++;
    const real per_density = *in++;
    const real P_sat = saturation_pressure(active, solvent, T);
    const real ln_f_saturated_at_P_sat = lane_log(P_sat);
    const real P_at_P_sat = P_sat*partial + pressure;
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real inverse_RT = 1.0/RT;
    const real rho_liquid = saturated_liquid(active, solvent, T);
    const real inverse_rho_liquid = 1.0/rho_liquid;
    const real ln_poynting1 = (P_at_P_sat - P_sat)*inverse_RT*inverse_rho_liquid;
    const real ceiling = lane_log(1000.0*P_sat*partial + pressure);
    const real start = lane_minimum(ln_f_saturated_at_P_sat - lane_log(1.0 + amount) + ln_poynting1, ceiling);
    const double has_cross1 = HAS_CROSS_OF[solvent];
    const double is_water1 = IS_WATER_OF[solvent];
    const double B_hat_row1_sum = 1.0 - 2.0*has_cross1*is_water1;
    real B_solvent, C_solvent;
    if (solvent == GASSOL_H2O) {
        real B, C;
        h2o_virial(active, T, &B, &C);
        B_solvent = B;
        C_solvent = C;
    } else if (solvent == GASSOL_D2O) {
        real B, C;
        d2o_virial(active, T, &B, &C);
        B_solvent = B;
        C_solvent = C;
    } else {
        B_solvent = spread(NAN);
        C_solvent = spread(NAN);
    }
    real B12, B_gas, C_gas;
    if (gas == GASSOL_CO2) {
        const real B12_CO2 = co2_water_virial(active, T);
        real B, C;
        co2_virial(active, T, &B, &C);
        B12 = B12_CO2;
        B_gas = B;
        C_gas = C;
    } else if (gas == GASSOL_N2) {
        const real B12_N2 = n2_water_virial(active, T);
        real B, C;
        n2_virial(active, T, &B, &C);
        B12 = B12_N2;
        B_gas = B;
        C_gas = C;
    } else if (gas == GASSOL_O2) {
        real B, C;
        o2_virial(active, T, &B, &C);
        B12 = spread(0.0);
        B_gas = B;
        C_gas = C;
    } else if (gas == GASSOL_H2) {
        const real B12_H2 = h2_water_virial(active, T);
        real B, C;
        h2_virial(active, T, &B, &C);
        B12 = B12_H2;
        B_gas = B;
        C_gas = C;
    } else if (gas == GASSOL_CH4) {
        const real B12_CH4 = ch4_water_virial(active, T);
        real B, C;
        ch4_virial(active, T, &B, &C);
        B12 = B12_CH4;
        B_gas = B;
        C_gas = C;
    } else if (gas == GASSOL_AR) {
        real B, C;
        ar_virial(active, T, &B, &C);
        B12 = spread(0.0);
        B_gas = B;
        C_gas = C;
    } else if (gas == GASSOL_CO) {
        real B, C;
        co_virial(active, T, &B, &C);
        B12 = spread(0.0);
        B_gas = B;
        C_gas = C;
    } else {
        B12 = spread(NAN);
        B_gas = spread(NAN);
        C_gas = spread(NAN);
    }
    const double is_water2 = IS_WATER_OF[gas];
    const double has_cross2 = HAS_CROSS_OF[gas];
    const real B_hat_row2_sum = B12*is_water1 + 0.5*(B_gas + B_solvent)*(1.0 - has_cross1*is_water2 -
        has_cross2*is_water1);
    const real one_minus_k12 = 1.0 - k12;
    const real B_hat_row2_sum_2 = (1.0 - 2.0*has_cross2*is_water2)*B_gas + 2.0*B12*is_water2;
    const real cbrt_C1 = lane_cbrt(C_solvent);
    const real cbrt_C2 = lane_cbrt(C_gas);
    const real one_minus_partial = 1.0 - partial;
    const real V_ideal_at_P_sat = RT/P_sat;
    const real B_hat_row1 = B_hat_row1_sum*B_solvent;
    const real cbrt_C1_pow3 = cbrt_C1*cbrt_C1*cbrt_C1;
    const real Z_root_at_P_sat = compressibility_factor_for_equilibrium_virial(active, V_ideal_at_P_sat,
        B_hat_row1, cbrt_C1_pow3);
    const real ln_phi1 = component_ln_phi_for_equilibrium_virial(active, Z_root_at_P_sat, V_ideal_at_P_sat,
        B_hat_row1, cbrt_C1);
    const real ln_f_saturated_at_P_sat_2 = ln_f_saturated_at_P_sat + ln_phi1;
    real ln_p1_last = spread(NAN);
    {
        real ln_p1 = start;
        mask running = active;
        for (int iteration = 0; iteration < 60 && any(running); iteration++) {
            const mask active = running;
            const real dp1_dln_p1 = lane_exp(ln_p1);
            const real dP_dln_p1 = dp1_dln_p1*partial;
            const real P = dp1_dln_p1*partial + pressure;
            const real inverse_P = 1.0/P;
            const real V_ideal = RT*inverse_P;
            const real w = dp1_dln_p1*inverse_P;
            const real one_minus_w = 1.0 - w;
            const real B_hat_row1_2 = B_hat_row1_sum*B_solvent*w + B_hat_row2_sum*one_minus_k12*one_minus_w;
            const real B_hat_row2 = B_hat_row2_sum_2*one_minus_w + B_hat_row2_sum*one_minus_k12*w;
            const real B_hat = B_hat_row1_2*w + B_hat_row2*one_minus_w;
            const real C_root = cbrt_C1*w + cbrt_C2*one_minus_w;
            const real C_root_pow2 = C_root*C_root;
            const real C_root_pow3 = C_root*C_root_pow2;
            const real Z_root_at_V_ideal = compressibility_factor_for_equilibrium_virial(active, V_ideal,
                B_hat, C_root_pow3);
            const real inverse_Z_root = 1.0/Z_root_at_V_ideal;
            const real moles_sum = inverse_RT*inverse_Z_root*per_density + per_pressure;
            const real p2 = pressure - dp1_dln_p1*one_minus_partial;
            const real moles = moles_sum*p2 + amount;
            const real one_plus_moles = 1.0 + moles;
            const real Z_root_powm2 = inverse_Z_root*inverse_Z_root;
            const real inverse_V_ideal = 1.0/V_ideal;
            const real V_ideal_powm2 = inverse_V_ideal*inverse_V_ideal;
            const real Z_root_powm3 = Z_root_powm2*inverse_Z_root;
            const real V_ideal_powm3 = V_ideal_powm2*inverse_V_ideal;
            const real d2F_dV_dZ = 2.0*B_hat*V_ideal_powm2*Z_root_powm3 +
                3.0*Z_root_powm2*Z_root_powm2*C_root_pow3*V_ideal_powm3;
            const real P_powm2 = inverse_P*inverse_P;
            const real dw_dln_p1 = dp1_dln_p1*inverse_P - P_powm2*dP_dln_p1*dp1_dln_p1;
            const real dC_root_dln_p1 = cbrt_C1*dw_dln_p1 - cbrt_C2*dw_dln_p1;
            const real dB_hat_row1_dln_p1 = B_hat_row1_sum*B_solvent*dw_dln_p1 -
                B_hat_row2_sum*dw_dln_p1*one_minus_k12;
            const real dB_hat_dln_p1 = (B_hat_row2_sum*dw_dln_p1*one_minus_k12 -
                B_hat_row2_sum_2*dw_dln_p1)*one_minus_w + B_hat_row1_2*dw_dln_p1 + dB_hat_row1_dln_p1*w -
                B_hat_row2*dw_dln_p1;
            const real dV_ideal_dln_p1 = -P_powm2*RT*dP_dln_p1;
            const real d2F_dV_dln_p1 = 2.0*B_hat*V_ideal_powm3*Z_root_powm2*dV_ideal_dln_p1 -
                3.0*C_root_pow2*dC_root_dln_p1*V_ideal_powm3*Z_root_powm3 -
                V_ideal_powm2*Z_root_powm2*dB_hat_dln_p1 + 3.0*V_ideal_powm2*V_ideal_powm2*C_root_pow3*
                Z_root_powm3*dV_ideal_dln_p1;
            const real dZ_dln_p1 = (dP_dln_p1 - (-d2F_dV_dln_p1 - V_ideal_powm2*dV_ideal_dln_p1*
                inverse_Z_root)*RT)/((-d2F_dV_dZ - Z_root_powm2*inverse_V_ideal)*RT);
            const real dmoles_dln_p1 = -dp1_dln_p1*one_minus_partial*moles_sum -
                Z_root_powm2*dZ_dln_p1*inverse_RT*p2*per_density;
            real ln_phi1_at_V_ideal, dln_phi1_dln_p1;
            component_ln_phi_dln_p1_for_equilibrium_virial(active, Z_root_at_V_ideal, V_ideal, B_hat_row1_2,
                dB_hat_row1_dln_p1, C_root, dC_root_dln_p1, dV_ideal_dln_p1, dZ_dln_p1, cbrt_C1,
                &ln_phi1_at_V_ideal, &dln_phi1_dln_p1);
            const real dresidual_dln_p1 = 1.0 - dP_dln_p1*inverse_RT*inverse_rho_liquid +
                dmoles_dln_p1/one_plus_moles + dln_phi1_dln_p1;
            const real ln_poynting1_2 = (P - P_sat)*inverse_RT*inverse_rho_liquid;
            const real residual = ln_phi1_at_V_ideal - ln_f_saturated_at_P_sat_2 - ln_poynting1_2 + ln_p1 +
                lane_log(one_plus_moles);
            const real step = residual/where(greater(dresidual_dln_p1, spread(0.01)), dresidual_dln_p1,
                spread(0.01));
            const real step_pow2 = step*step;
            const real y = inverse_P*p2;
            const real ln_p1_next = lane_minimum(ln_p1 - where(less(step, spread(-1.0)), spread(-1.0), step),
                ceiling);
            const mask again = greater(step_pow2, 1e-16 + 1e-09*y);
            ln_p1_last = where(active & ~again, ln_p1_next, ln_p1_last);
            ln_p1 = ln_p1_next;
            running = active & again;
        }
    }
    const real p1 = lane_exp(ln_p1_last);
    const real P = p1*partial + pressure;
    const real inverse_P = 1.0/P;
    const real V_ideal = RT*inverse_P;
    const real w = inverse_P*p1;
    const real one_minus_w = 1.0 - w;
    const real B_hat_row1_2 = B_hat_row1_sum*B_solvent*w + B_hat_row2_sum*one_minus_k12*one_minus_w;
    const real B_hat_row2 = B_hat_row2_sum_2*one_minus_w + B_hat_row2_sum*one_minus_k12*w;
    const real B_hat = B_hat_row1_2*w + B_hat_row2*one_minus_w;
    const real C_root = cbrt_C1*w + cbrt_C2*one_minus_w;
    const real C_root_pow3 = C_root*C_root*C_root;
    const real Z_root_at_V_ideal = compressibility_factor_for_equilibrium_virial(active, V_ideal, B_hat,
        C_root_pow3);
    const real p2 = pressure - one_minus_partial*p1;
    const real moles = (inverse_RT*per_density/Z_root_at_V_ideal + per_pressure)*p2 + amount;
    const real x = moles/(1.0 + moles);
    const real y = inverse_P*p2;
    const real ln_phi2 = component_ln_phi_for_equilibrium_virial_2(active, Z_root_at_V_ideal, V_ideal,
        B_hat_row2, C_root, cbrt_C2);
    const real phi = lane_exp(ln_phi2);
    const double Tc = TC_OF[solvent];
    const double T_lowest = T_LOWEST_OF[solvent];
    const double sqrt_a_c1 = SQRT_A_C_OF[gas];
    const double inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF[gas];
    const real sqrt_Tr1 = lane_sqrt(T)*inverse_sqrt_Tc1;
    const double kappa_pr1 = KAPPA_PR_OF[gas];
    const real sqrt_alpha1 = lane_abs((sqrt_Tr1 - 1.0)*kappa_pr1 - 1.0);
    const real sqrt_a1 = sqrt_a_c1*sqrt_alpha1;
    const real a_over_RT = sqrt_a1*sqrt_a1*inverse_RT;
    const real V_ideal_2 = RT*inverse_P/y;
    const real inverse_V_ideal = 1.0/V_ideal_2;
    const real A_star = a_over_RT*inverse_V_ideal;
    const double covolume1 = COVOLUME_OF[gas];
    const real B_star = covolume1*inverse_V_ideal;
    const real inverse_B_star = 1.0/B_star;
    const mask if_condenses = less(spread(5.87735994861028), A_star*inverse_B_star);
    real condenses = spread(0.0);
    const mask taken = active & if_condenses;
    if (any(taken)) {
        const mask active = taken;
        const real Z_root_at_V_ideal_2 = compressibility_factor_for_equilibrium_virial_2(active, V_ideal_2,
            spread(covolume1), a_over_RT);
        condenses = where(active, where(less(Z_root_at_V_ideal_2*inverse_B_star, spread(3.9513730355914416)),
            spread(1.0), spread(0.0)), condenses);
    }
    *out++ = P;
    *out++ = x;
    *out++ = y;
    *out++ = phi;
    return greater(where((greater(T, spread(Tc))) | (less(T, spread(T_lowest))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where((at_least(x, spread(0.5))) | (at_least(amount, spread(1.0))) |
        (at_most(y, x)) | (greater(condenses, spread(0.0))) | (greater(T, spread(Tc))) | ((unequal(partial,
        spread(0.0))) & (unequal(partial, spread(1.0)))) | ((less(partial, spread(1.0))) & (less(pressure,
        1.00000000000001*P_sat))), spread(1.0), spread(0.0)), spread(0.0));
}

static mask dilute_virial_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const int gas = *species++;
    const real k12 = *in++;
    const real T = *in++;
    const real P_sat = saturation_pressure(active, solvent, T);
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real V_ideal = RT/P_sat;
    const double has_cross1 = HAS_CROSS_OF[solvent];
    const double is_water1 = IS_WATER_OF[solvent];
    real B_solvent, C_solvent;
    if (solvent == GASSOL_H2O) {
        real B, C;
        h2o_virial(active, T, &B, &C);
        B_solvent = B;
        C_solvent = C;
    } else if (solvent == GASSOL_D2O) {
        real B, C;
        d2o_virial(active, T, &B, &C);
        B_solvent = B;
        C_solvent = C;
    } else {
        B_solvent = spread(NAN);
        C_solvent = spread(NAN);
    }
    const real B_hat_row1 = (1.0 - 2.0*has_cross1*is_water1)*B_solvent;
    const real cbrt_C1 = lane_cbrt(C_solvent);
    const real cbrt_C1_pow3 = cbrt_C1*cbrt_C1*cbrt_C1;
    const real Z_root = compressibility_factor_for_equilibrium_virial(active, V_ideal, B_hat_row1,
        cbrt_C1_pow3);
    const real ln_phi2 = component_ln_phi_for_dilute_virial(active, Z_root, solvent, gas, T, V_ideal,
        B_solvent, cbrt_C1, k12);
    const real phi = lane_exp(ln_phi2);
    const double Tc = TC_OF[solvent];
    const double T_lowest = T_LOWEST_OF[solvent];
    *out++ = phi;
    return greater(where((greater(T, spread(Tc))) | (less(T, spread(T_lowest))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where(greater(T, spread(Tc)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask equilibrium_ideal_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const int gas = *species++;
    const real k12 = *in++;
    const real T = *in++;
    const real pressure = *in++;
    const real partial = *in++;
    const real amount = *in++;
    const real per_pressure = *in++;
    const real per_density = *in++;
    const real P_sat = saturation_pressure(active, solvent, T);
    const real ln_f_saturated = lane_log(P_sat);
    const real P_at_P_sat = P_sat*partial + pressure;
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real inverse_RT = 1.0/RT;
    const real rho_liquid = saturated_liquid(active, solvent, T);
    const real inverse_rho_liquid = 1.0/rho_liquid;
    const real ln_poynting1 = (P_at_P_sat - P_sat)*inverse_RT*inverse_rho_liquid;
    const real ceiling = lane_log(1000.0*P_sat*partial + pressure);
    const real start = lane_minimum(ln_f_saturated - lane_log(1.0 + amount) + ln_poynting1, ceiling);
    const real moles_sum = inverse_RT*per_density + per_pressure;
    const real one_minus_partial = 1.0 - partial;
    real ln_p1_last = spread(NAN);
    {
        real ln_p1 = start;
        mask running = active;
        for (int iteration = 0; iteration < 60 && any(running); iteration++) {
            const mask active = running;
            const real dp1_dln_p1 = lane_exp(ln_p1);
            const real p2 = pressure - dp1_dln_p1*one_minus_partial;
            const real moles = moles_sum*p2 + amount;
            const real one_plus_moles = 1.0 + moles;
            const real dresidual_dln_p1 = 1.0 - dp1_dln_p1*partial*inverse_RT*inverse_rho_liquid -
                dp1_dln_p1*one_minus_partial*moles_sum/one_plus_moles;
            const real P = dp1_dln_p1*partial + pressure;
            const real ln_poynting1_2 = (P - P_sat)*inverse_RT*inverse_rho_liquid;
            const real residual = ln_p1 - ln_f_saturated - ln_poynting1_2 + lane_log(one_plus_moles);
            const real step = residual/where(greater(dresidual_dln_p1, spread(0.01)), dresidual_dln_p1,
                spread(0.01));
            const real step_pow2 = step*step;
            const real y = p2/P;
            const real ln_p1_next = lane_minimum(ln_p1 - where(less(step, spread(-1.0)), spread(-1.0), step),
                ceiling);
            const mask again = greater(step_pow2, 1e-16 + 1e-09*y);
            ln_p1_last = where(active & ~again, ln_p1_next, ln_p1_last);
            ln_p1 = ln_p1_next;
            running = active & again;
        }
    }
    const real p1 = lane_exp(ln_p1_last);
    const real P = p1*partial + pressure;
    const real p2 = pressure - one_minus_partial*p1;
    const real moles = moles_sum*p2 + amount;
    const real x = moles/(1.0 + moles);
    const real y = p2/P;
    const double Tc = TC_OF[solvent];
    const double T_lowest = T_LOWEST_OF[solvent];
    *out++ = P;
    *out++ = x;
    *out++ = y;
    *out++ = spread(1.0);
    return greater(where((greater(T, spread(Tc))) | (less(T, spread(T_lowest))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where((at_least(x, spread(0.5))) | (at_least(amount, spread(1.0))) |
        (at_most(y, x)) | (greater(T, spread(Tc))) | ((unequal(partial, spread(0.0))) & (unequal(partial,
        spread(1.0)))) | ((less(partial, spread(1.0))) & (less(pressure, 1.00000000000001*P_sat))),
        spread(1.0), spread(0.0)), spread(0.0));
}

static mask dilute_ideal_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const int gas = *species++;
    const real k12 = *in++;
    const real T = *in++;
    const double Tc = TC_OF[solvent];
    const double T_lowest = T_LOWEST_OF[solvent];
    *out++ = spread(1.0);
    return greater(where((greater(T, spread(Tc))) | (less(T, spread(T_lowest))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where(greater(T, spread(Tc)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask henry_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const real T = *in++;
    const real P = *in++;
    const real x = *in++;
    const real y = *in++;
    const real phi = *in++;
    const real V2 = *in++;
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real P_sat = saturation_pressure(active, solvent, T);
    const real poynting = lane_exp((P - P_sat)*V2/RT);
    const real apparent = phi*y*P/x;
    const real k = apparent/poynting;
    const double Tc = TC_OF[solvent];
    const double T_lowest = T_LOWEST_OF[solvent];
    *out++ = k;
    *out++ = poynting;
    return greater(where((greater(T, spread(Tc))) | (less(T, spread(T_lowest))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where((greater(T, spread(Tc))) | (greater(x, spread(1.0))) | (greater(y,
        spread(1.0))) | (greater(lane_abs(V2), spread(0.01))), spread(1.0), spread(0.0)), spread(0.0));
}

static mask apparent_volume_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const real T = *in++;
    const real slope = *in++;
    const double R = 8.31446261815324;
    const real RT = R*T;
    const real V2 = RT*slope;
    *out++ = V2;
    return every(0);
}

static mask guard_pressure_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const real T = *in++;
    const real pressure = *in++;
    const real partial = *in++;
    const real P_sat = saturation_pressure(active, solvent, T);
    const real result_product = 1.00000000000001*P_sat;
    *out++ = where((less(partial, spread(1.0))) & (less(pressure, result_product)), spread(1.0), spread(0.0));
    *out++ = result_product;
    return every(0);
}

static mask guard_T_P_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int gas = *species++;
    const real T = *in++;
    const real pressure = *in++;
    const real P = *in++;
    const real y = *in++;
    const double R = 8.31446261815324;
    const real RT = R*T;
    const double sqrt_a_c1 = SQRT_A_C_OF[gas];
    const double inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF[gas];
    const real sqrt_Tr1 = lane_sqrt(T)*inverse_sqrt_Tc1;
    const double kappa_pr1 = KAPPA_PR_OF[gas];
    const real sqrt_alpha1 = lane_abs((sqrt_Tr1 - 1.0)*kappa_pr1 - 1.0);
    const real sqrt_a1 = sqrt_a_c1*sqrt_alpha1;
    const real a_over_RT = sqrt_a1*sqrt_a1/RT;
    const real V_ideal = RT/(y*P);
    const real inverse_V_ideal = 1.0/V_ideal;
    const real A_star = a_over_RT*inverse_V_ideal;
    const double covolume1 = COVOLUME_OF[gas];
    const real B_star = covolume1*inverse_V_ideal;
    const real inverse_B_star = 1.0/B_star;
    const mask if_condenses = less(spread(5.87735994861028), A_star*inverse_B_star);
    real condenses = spread(0.0);
    const mask taken = active & if_condenses;
    if (any(taken)) {
        const mask active = taken;
        const real Z_root = compressibility_factor_for_equilibrium_virial_2(active, V_ideal,
            spread(covolume1), a_over_RT);
        condenses = where(active, where(less(Z_root*inverse_B_star, spread(3.9513730355914416)), spread(1.0),
            spread(0.0)), condenses);
    }
    *out++ = where(greater(condenses, spread(0.0)), spread(1.0), spread(0.0));
    return every(0);
}

static const struct kernel kernels[] = {
    {"from_mole_fraction", (void (*)(void))from_mole_fraction_kernel, MOST, 0,
        4, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}, {POSITIVE, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){131071}},
    {"from_molality", (void (*)(void))from_molality_kernel, MOST, 0,
        4, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}, {POSITIVE, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){131071}},
    {"from_absorbed_volume", (void (*)(void))from_absorbed_volume_kernel, MOST, 0,
        4, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}, {POSITIVE, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){131071}},
    {"from_bunsen", (void (*)(void))from_bunsen_kernel, MOST, 0,
        4, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}, {POSITIVE, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){99328}},
    {"from_kuenen", (void (*)(void))from_kuenen_kernel, MOST, 0,
        4, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}, {POSITIVE, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){131071}},
    {"from_ostwald", (void (*)(void))from_ostwald_kernel, MOST, 0,
        4, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}, {POSITIVE, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){99328}},
    {"equilibrium_peng_robinson", (void (*)(void))equilibrium_peng_robinson_kernel, MOST, 0,
        9, (const struct slot[]){{SPECIES, 0}, {SPECIES, 0}, {FINITE, 0}, {POSITIVE, 0}, {POSITIVE, 0},
            {FINITE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}},
        4, (const int[]){0, 0, 0, 0},
        1, (const unsigned long[]){98304, 32767}},
    {"dilute_peng_robinson", (void (*)(void))dilute_peng_robinson_kernel, MOST, 0,
        4, (const struct slot[]){{SPECIES, 0}, {SPECIES, 0}, {FINITE, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){98304, 32767}},
    {"equilibrium_gibbons_laughton", (void (*)(void))equilibrium_gibbons_laughton_kernel, MOST, 0,
        9, (const struct slot[]){{SPECIES, 0}, {SPECIES, 0}, {FINITE, 0}, {POSITIVE, 0}, {POSITIVE, 0},
            {FINITE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}},
        4, (const int[]){0, 0, 0, 0},
        1, (const unsigned long[]){98304, 32767}},
    {"dilute_gibbons_laughton", (void (*)(void))dilute_gibbons_laughton_kernel, MOST, 0,
        4, (const struct slot[]){{SPECIES, 0}, {SPECIES, 0}, {FINITE, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){98304, 32767}},
    {"equilibrium_virial", (void (*)(void))equilibrium_virial_kernel, MOST, 0,
        9, (const struct slot[]){{SPECIES, 0}, {SPECIES, 0}, {FINITE, 0}, {POSITIVE, 0}, {POSITIVE, 0},
            {FINITE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}},
        4, (const int[]){0, 0, 0, 0},
        1, (const unsigned long[]){98304, 6052}},
    {"dilute_virial", (void (*)(void))dilute_virial_kernel, MOST, 0,
        4, (const struct slot[]){{SPECIES, 0}, {SPECIES, 0}, {FINITE, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){98304, 6052}},
    {"equilibrium_ideal", (void (*)(void))equilibrium_ideal_kernel, MOST, 0,
        9, (const struct slot[]){{SPECIES, 0}, {SPECIES, 0}, {FINITE, 0}, {POSITIVE, 0}, {POSITIVE, 0},
            {FINITE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}},
        4, (const int[]){0, 0, 0, 0},
        1, (const unsigned long[]){98304, 32767}},
    {"dilute_ideal", (void (*)(void))dilute_ideal_kernel, MOST, 0,
        4, (const struct slot[]){{SPECIES, 0}, {SPECIES, 0}, {FINITE, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){98304, 32767}},
    {"henry", (void (*)(void))henry_kernel, MOST, 0,
        7, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}, {POSITIVE, 0}, {POSITIVE, 0}, {POSITIVE, 0},
            {POSITIVE, 0}, {FINITE, 0}},
        2, (const int[]){0, 0},
        1, (const unsigned long[]){99328}},
    {"apparent_volume", (void (*)(void))apparent_volume_kernel, MOST, 0,
        2, (const struct slot[]){{POSITIVE, 0}, {FINITE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){0}},
    {"guard_pressure", (void (*)(void))guard_pressure_kernel, MOST, 0,
        4, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}, {POSITIVE, 0}, {FINITE, 0}},
        2, (const int[]){0, 0},
        0, (const unsigned long[]){0}},
    {"guard_T_P", (void (*)(void))guard_T_P_kernel, MOST, 0,
        5, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}, {POSITIVE, 0}, {POSITIVE, 0}, {FINITE, 0}},
        1, (const int[]){0},
        0, (const unsigned long[]){0}},
};

const struct module FOR_THIS_PROCESSOR(solubility_reduction) = {"solubility_reduction", 1854550065UL, 18, kernels};
