/* Generated from derivations/reduction/brine_reduction.py by templates/kernels/module.c.j2. Do not edit; run: python build.py brine_reduction */
#include "lanes.h"

enum { MOST = 15 }; /* components */

static const double M_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 0.0440098, NAN, NAN, NAN,
    NAN, 0.018015268, 0.020027508};
static const double TC_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 304.1282, NAN, NAN, NAN,
    NAN, 647.096, 643.847};
static const double RHO_C_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 10624.906270876032, NAN,
    NAN, NAN, NAN, 17873.727995609, 17775.55};
static const double T_LOWEST_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, 216.592, NAN, NAN,
    NAN, NAN, 273.15, 276.969};
static const double MEASURED_CA_OF[] = {0.013, 0.013, 0.013, 0.013, 0.013, 0.0, 0.0, 0.013, 0.013, 0.0, 6.0,
    0.0, 2.0, 0.0, 0.0, NAN, NAN};
static const double MEASURED_MG_OF[] = {0.063, 0.063, 0.063, 0.063, 0.063, 0.0, 0.0, 0.063, 5.493, 0.0, 5.0,
    0.0, 2.16, 0.0, 0.0, NAN, NAN};
static const double MEASURED_SO4_OF[] = {0.034, 0.034, 0.034, 0.034, 0.034, 0.0, 0.0, 0.034, 2.891, 0.0, 2.0,
    0.95, 1.5, 0.0, 0.0, NAN, NAN};
static const double MEASURED_K_OF[] = {0.013, 0.013, 0.013, 0.013, 0.013, 0.0, 0.0, 0.013, 0.013, 0.0, 4.05,
    0.0, 4.0, 0.0, 0.0, NAN, NAN};
static const double MEASURED_NA_OF[] = {0.559, 0.559, 0.559, 0.559, 0.559, 4.0, 0.0, 4.0, 5.889, 0.0, 6.0,
    5.953, 4.0, 0.0, 0.0, NAN, NAN};
static const double IONS_SIGMA1_OF[] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
    NAN, 0.149284, 0.0};
static const double SALTING_SIGMA_OF[] = {0.0228522, 0.0228559, 0.0228516, 0.0228543, 0.0228556, 0.0222284,
    0.0, 0.0197549, 0.0221052, 0.0, 0.0274941, 0.0314734, 0.0140557, 0.0228529, 0.0, NAN, NAN};
static const double SALTING_S2_OF[] = {0.798036, 0.867766, 0.879726, 0.809815, 0.928246, 0.818753, 0.0,
    1.17917, 0.964803, 0.0, 0.565544, 0.649135, 0.913642, 0.852239, 0.0, NAN, NAN};
static const double SALTING_S1_OF[] = {-0.254333, -0.319077, -0.32454, -0.348284, -0.388308, -0.316178, 0.0,
    -0.352993, -0.350222, 0.0, -0.224336, -0.204252, -0.206443, -0.298997, 0.0, NAN, NAN};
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
static const double SALTING_NA_OF[] = {0.234987, 0.258703, 0.313328, 0.330361, 0.351644, 0.230689, 0.0,
    0.348146, 0.313344, 0.0, 0.229324, 0.206679, 0.305857, 0.387576, 0.0, NAN, NAN};
static const double SALTING_SO4_OF[] = {0.102873, 0.154282, 0.123343, 0.163203, 0.137947, 0.17685, 0.0,
    0.0784261, 0.167844, 0.0, 0.241622, 0.256134, 0.162181, 0.110457, 0.0, NAN, NAN};
static const double U_S_OF[] = {0.0903, 0.0903, 0.0903, 0.0903, 0.0903, 0.1866, 0.0903, 0.1383, 0.0649,
    0.0903, 0.0738, 0.1171, 0.1504, 0.0903, 0.0903, NAN, NAN};
static const double MEASURED_T_BRINE_OF[] = {308.15, 308.15, 308.15, 308.15, 308.15, 423.15, 298.15, 398.15,
    373.19, 298.15, 553.15, 593.95, 398.15, 298.15, 298.15, NAN, NAN};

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

static void salting_out(mask active, int n, const int *restrict gases, int solvent, real T, real m_Ca, real
    m_Cl, real m_K, real m_Mg, real m_Na, real m_SO4, real *restrict salting_out_2)
{
    const double ions_sigma1 = IONS_SIGMA1_OF[solvent];
    const real warmth = 1.0 - 298.15/T;
    const real ion_molality = m_Ca + m_Cl + m_K + m_Mg + m_Na + m_SO4;
    const double ions_Ca = IONS_CA_OF[solvent];
    const double ions_K = IONS_K_OF[solvent];
    const double ions_Mg = IONS_MG_OF[solvent];
    const double ions_SO4 = IONS_SO4_OF[solvent];
    const real ion_warming = ions_Ca*m_Ca + ions_K*m_K + ions_Mg*m_Mg + ions_SO4*m_SO4;
    double salting_sigma[MOST], salting_s2[MOST], salting_s1[MOST], salting_Ca[MOST], salting_K[MOST],
        salting_Mg[MOST], salting_Na[MOST], salting_SO4[MOST];
    real curvature[MOST], warming[MOST], sechenov[MOST], salting[MOST];
    for (int i = 0; i < n; i++) {
        salting_sigma[i] = SALTING_SIGMA_OF[gases[i]];
        curvature[i] = (1.0 + ions_sigma1*warmth)*salting_sigma[i];
        salting_s2[i] = SALTING_S2_OF[gases[i]];
        salting_s1[i] = SALTING_S1_OF[gases[i]];
        warming[i] = (salting_s2[i]*warmth + salting_s1[i])*warmth;
        salting_Ca[i] = SALTING_CA_OF[gases[i]];
        salting_K[i] = SALTING_K_OF[gases[i]];
        salting_Mg[i] = SALTING_MG_OF[gases[i]];
        salting_Na[i] = SALTING_NA_OF[gases[i]];
        salting_SO4[i] = SALTING_SO4_OF[gases[i]];
        sechenov[i] = ion_molality*warming[i] + ion_warming*warmth + salting_Ca[i]*m_Ca + salting_K[i]*m_K +
            salting_Mg[i]*m_Mg + salting_Na[i]*m_Na + salting_SO4[i]*m_SO4;
        salting[i] = sechenov[i]/(1.0 + curvature[i]*ion_molality);
    }
    for (int i = 0; i < n; i++) {
        salting_out_2[i] = salting[i];
    }
}

static void salting_out_dwater(mask active, int n, const int *restrict gases, int solvent, real T, real n_Ca,
    real n_Cl, real n_K, real n_Mg, real n_Na, real n_SO4, real m_Ca, real m_Cl, real m_K, real m_Mg, real
    m_Na, real m_SO4, real *restrict salting_out_2, real *restrict dsalting_dwater_out)
{
    const double ions_sigma1 = IONS_SIGMA1_OF[solvent];
    const real warmth = 1.0 - 298.15/T;
    const real ion_molality = m_Ca + m_Cl + m_K + m_Mg + m_Na + m_SO4;
    const double ions_Ca = IONS_CA_OF[solvent];
    const double ions_K = IONS_K_OF[solvent];
    const double ions_Mg = IONS_MG_OF[solvent];
    const double ions_SO4 = IONS_SO4_OF[solvent];
    const real ion_warming = ions_Ca*m_Ca + ions_K*m_K + ions_Mg*m_Mg + ions_SO4*m_SO4;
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
    real curvature[MOST], inverse_salting_sum[MOST], warming[MOST], sechenov[MOST], salting[MOST],
        dsechenov_dwater[MOST], dsalting_dwater[MOST];
    for (int i = 0; i < n; i++) {
        salting_sigma[i] = SALTING_SIGMA_OF[gases[i]];
        curvature[i] = (1.0 + ions_sigma1*warmth)*salting_sigma[i];
        inverse_salting_sum[i] = 1.0/(1.0 + curvature[i]*ion_molality);
        salting_s2[i] = SALTING_S2_OF[gases[i]];
        salting_s1[i] = SALTING_S1_OF[gases[i]];
        warming[i] = (salting_s2[i]*warmth + salting_s1[i])*warmth;
        salting_Ca[i] = SALTING_CA_OF[gases[i]];
        salting_K[i] = SALTING_K_OF[gases[i]];
        salting_Mg[i] = SALTING_MG_OF[gases[i]];
        salting_Na[i] = SALTING_NA_OF[gases[i]];
        salting_SO4[i] = SALTING_SO4_OF[gases[i]];
        sechenov[i] = ion_molality*warming[i] + ion_warming*warmth + salting_Ca[i]*m_Ca + salting_K[i]*m_K +
            salting_Mg[i]*m_Mg + salting_Na[i]*m_Na + salting_SO4[i]*m_SO4;
        salting[i] = inverse_salting_sum[i]*sechenov[i];
        dsechenov_dwater[i] = dion_molality_dwater*warming[i] + dion_warming_dwater*warmth +
            dmolality_Ca_dwater*salting_Ca[i] + dmolality_K_dwater*salting_K[i] +
            dmolality_Mg_dwater*salting_Mg[i] + dmolality_Na_dwater*salting_Na[i] +
            dmolality_SO4_dwater*salting_SO4[i];
        dsalting_dwater[i] = dsechenov_dwater[i]*inverse_salting_sum[i] - inverse_salting_sum[i]*
            inverse_salting_sum[i]*curvature[i]*dion_molality_dwater*sechenov[i];
    }
    for (int i = 0; i < n; i++) {
        salting_out_2[i] = salting[i];
        dsalting_dwater_out[i] = dsalting_dwater[i];
    }
}

static mask to_equivalent_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const real water_activity = *in++;
    const real relief = *in++;
    const real amount = *in++;
    const real inverse_water_activity = 1.0/water_activity;
    const real gas_weight = inverse_water_activity - inverse_water_activity*relief;
    const real salt_alone = inverse_water_activity - 1.0;
    const real equivalent = gas_weight*amount + salt_alone;
    *out++ = equivalent;
    *out++ = gas_weight;
    return every(0);
}

static mask from_equivalent_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const real water_activity = *in++;
    const real relief = *in++;
    const real x_equivalent = *in++;
    const real inverse_water_activity = 1.0/water_activity;
    const real gas_weight = inverse_water_activity - inverse_water_activity*relief;
    const real salt_alone = inverse_water_activity - 1.0;
    const real gas_amount = (x_equivalent/(1.0 - x_equivalent) - salt_alone)/gas_weight;
    const real x = gas_amount/(1.0 + gas_amount);
    *out++ = x;
    return greater(where(greater(x_equivalent, spread(1.0)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask per_volume_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const real T = *in++;
    const real density = *in++;
    const real m_Na = *in++;
    const real m_K = *in++;
    const real m_Ca = *in++;
    const real m_Mg = *in++;
    const real m_Cl = *in++;
    const real m_SO4 = *in++;
    const double M_salt = 0.0584428;
    const real other_salts_mass = 0.110984*m_Ca + 0.095211*m_Mg + 0.0251566*m_SO4 + 0.0745513*m_K;
    const double M = M_OF[solvent];
    const real rho_liquid = saturated_liquid(active, solvent, T);
    const real swelling = (1.0 + M_salt*m_Na + other_salts_mass)*M*rho_liquid/density;
    const double Tc = TC_OF[solvent];
    const double T_lowest = T_LOWEST_OF[solvent];
    const real two_times_m_Ca = 2.0*m_Ca;
    const real two_times_m_Mg = 2.0*m_Mg;
    *out++ = swelling;
    return greater(where((greater(T, spread(Tc))) | (less(T, spread(T_lowest))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where((greater(T, spread(Tc))) | (greater(lane_abs(two_times_m_Ca - m_Cl -
        2.0*m_SO4 + two_times_m_Mg + m_K + m_Na), 0.001*lane_abs(2.0*m_SO4 + two_times_m_Ca + two_times_m_Mg
        + m_Cl + m_K + m_Na))), spread(1.0), spread(0.0)), spread(0.0));
}

static mask correction_uncertainty_kernel(int n, const int *species, const real *restrict in, real *restrict
    out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const int *gases = species;
    species += n;
    const real T = *in++;
    const real m_Na = *in++;
    const real m_K = *in++;
    const real m_Ca = *in++;
    const real m_Mg = *in++;
    const real m_Cl = *in++;
    const real m_SO4 = *in++;
    const double r_m = 0.02;
    const double r_m_pow2 = r_m*r_m;
    double measured_Ca[MOST], reach_Ca[MOST], measured_Mg[MOST], reach_Mg[MOST], measured_SO4[MOST],
        reach_SO4[MOST], measured_K[MOST], reach_K[MOST], measured_Na[MOST], reach_Na[MOST], u_S[MOST];
    real past_ions[MOST];
    for (int i = 0; i < n; i++) {
        measured_Ca[i] = MEASURED_CA_OF[gases[i]];
        reach_Ca[i] = (solvent == GASSOL_H2O ? measured_Ca[i] : 0.0);
        measured_Mg[i] = MEASURED_MG_OF[gases[i]];
        reach_Mg[i] = (solvent == GASSOL_H2O ? measured_Mg[i] : 0.0);
        measured_SO4[i] = MEASURED_SO4_OF[gases[i]];
        reach_SO4[i] = (solvent == GASSOL_H2O ? measured_SO4[i] : 0.0);
        measured_K[i] = MEASURED_K_OF[gases[i]];
        reach_K[i] = (solvent == GASSOL_H2O ? measured_K[i] : 0.0);
        measured_Na[i] = MEASURED_NA_OF[gases[i]];
        reach_Na[i] = (solvent == GASSOL_H2O ? measured_Na[i] : 0.0);
        past_ions[i] = 2.0*lane_maximum(m_Ca - reach_Ca[i], spread(0.0)) + 2.0*lane_maximum(m_Mg -
            reach_Mg[i], spread(0.0)) + 2.0*lane_maximum(m_SO4 - reach_SO4[i], spread(0.0)) +
            lane_maximum(m_K - reach_K[i], spread(0.0)) + lane_maximum(m_Na - reach_Na[i], spread(0.0));
        u_S[i] = U_S_OF[gases[i]];
    }
    real salting[MOST];
    salting_out(active, n, gases, solvent, T, m_Ca, m_Cl, m_K, m_Mg, m_Na, m_SO4, salting);
    const double r_S = 0.0015;
    const double r_S_pow2 = r_S*r_S;
    double measured_T_brine[MOST], reach_T_brine[MOST];
    real salting_pow2[MOST], past_T_brine[MOST], correction_uncertainty[MOST];
    for (int i = 0; i < n; i++) {
        salting_pow2[i] = salting[i]*salting[i];
        measured_T_brine[i] = MEASURED_T_BRINE_OF[gases[i]];
        reach_T_brine[i] = (solvent == GASSOL_H2O ? measured_T_brine[i] : 298.15);
        past_T_brine[i] = lane_maximum(T - reach_T_brine[i], spread(0.0));
        correction_uncertainty[i] = lane_sqrt(past_ions[i]*past_ions[i]*r_m_pow2 +
            u_S[i]*u_S[i]*salting_pow2[i] + past_T_brine[i]*past_T_brine[i]*r_S_pow2*salting_pow2[i]);
    }
    for (int i = 0; i < n; i++) {
        *out++ = correction_uncertainty[i];
    }
    return every(0);
}

static mask salt_effect_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const int *gases = species;
    species += n;
    const real T = *in++;
    const real m_Na = *in++;
    const real m_K = *in++;
    const real m_Ca = *in++;
    const real m_Mg = *in++;
    const real m_Cl = *in++;
    const real m_SO4 = *in++;
    const double M_water = 0.018015268;
    const real amount_Ca = M_water*m_Ca;
    const real amount_Cl = M_water*m_Cl;
    const real amount_K = M_water*m_K;
    const real amount_Mg = M_water*m_Mg;
    const real amount_Na = M_water*m_Na;
    const real amount_SO4 = M_water*m_SO4;
    real salting[MOST], dsalting_dwater[MOST];
    salting_out_dwater(active, n, gases, solvent, T, amount_Ca, amount_Cl, amount_K, amount_Mg, amount_Na,
        amount_SO4, m_Ca, m_Cl, m_K, m_Mg, m_Na, m_SO4, salting, dsalting_dwater);
    const real two_times_m_Ca = 2.0*m_Ca;
    const real two_times_m_Mg = 2.0*m_Mg;
    const real two_times_m_SO4 = 2.0*m_SO4;
    const real ionic_strength = 0.5*m_Cl + 0.5*m_K + 0.5*m_Na + two_times_m_Ca + two_times_m_Mg +
        two_times_m_SO4;
    const double Tc = TC_OF[solvent];
    const double T_lowest = T_LOWEST_OF[solvent];
    real correction[MOST], sechenov_model[MOST];
    for (int i = 0; i < n; i++) {
        correction[i] = lane_exp(-salting[i]);
        sechenov_model[i] = 0.4342944819032518*salting[i]/ionic_strength;
    }
    for (int i = 0; i < n; i++) {
        *out++ = correction[i];
    }
    for (int i = 0; i < n; i++) {
        *out++ = dsalting_dwater[i];
    }
    for (int i = 0; i < n; i++) {
        *out++ = sechenov_model[i];
    }
    *out++ = ionic_strength;
    return greater(where((greater(T, spread(Tc))) | (less(T, spread(T_lowest))), spread(1.0), spread(0.0)),
        spread(0.0)) | greater(where((greater(T, spread(Tc))) | (at_most(m_Cl + m_SO4, spread(0.0))) |
        (greater(lane_abs(two_times_m_Ca - m_Cl - 2.0*m_SO4 + two_times_m_Mg + m_K + m_Na),
        0.001*lane_abs(two_times_m_Ca + two_times_m_Mg + two_times_m_SO4 + m_Cl + m_K + m_Na))), spread(1.0),
        spread(0.0)), spread(0.0));
}

static mask implied_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const real henry_brine = *in++;
    const real correction = *in++;
    const real x = *in++;
    const real x_model = *in++;
    const real bias = *in++;
    const real m_Na = *in++;
    const real m_K = *in++;
    const real m_Ca = *in++;
    const real m_Mg = *in++;
    const real m_Cl = *in++;
    const real m_SO4 = *in++;
    const real henry = correction*henry_brine;
    const real henry_reference = henry*bias*x/x_model;
    const real two_times_m_Ca = 2.0*m_Ca;
    const real two_times_m_Mg = 2.0*m_Mg;
    const real two_times_m_SO4 = 2.0*m_SO4;
    const real ionic_strength = 0.5*m_Cl + 0.5*m_K + 0.5*m_Na + two_times_m_Ca + two_times_m_Mg +
        two_times_m_SO4;
    const real decades = 0.4342944819032518*lane_log(henry_brine/henry_reference);
    const real implied_sechenov = decades/ionic_strength;
    const real m_Cl_plus_m_SO4 = m_Cl + m_SO4;
    const real salt_molality = lane_minimum(m_Ca + m_K + m_Mg + m_Na, m_Cl_plus_m_SO4);
    const real sechenov_salt = decades/salt_molality;
    *out++ = henry;
    *out++ = henry_reference;
    *out++ = implied_sechenov;
    *out++ = sechenov_salt;
    return greater(where((at_most(m_Cl_plus_m_SO4, spread(0.0))) | (greater(x, spread(1.0))) |
        (greater(x_model, spread(1.0))) | (greater(lane_abs(two_times_m_Ca - m_Cl - 2.0*m_SO4 +
        two_times_m_Mg + m_K + m_Na), 0.001*lane_abs(two_times_m_Ca + two_times_m_Mg + two_times_m_SO4 + m_Cl
        + m_K + m_Na))), spread(1.0), spread(0.0)), spread(0.0));
}

static const struct kernel kernels[] = {
    {"to_equivalent", (void (*)(void))to_equivalent_kernel, MOST, 0,
        3, (const struct slot[]){{POSITIVE, 0}, {FINITE, 0}, {NOT_NEGATIVE, 0}},
        2, (const int[]){0, 0},
        1, (const unsigned long[]){0}},
    {"from_equivalent", (void (*)(void))from_equivalent_kernel, MOST, 0,
        3, (const struct slot[]){{POSITIVE, 0}, {FINITE, 0}, {POSITIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){0}},
    {"per_volume", (void (*)(void))per_volume_kernel, MOST, 0,
        9, (const struct slot[]){{SPECIES, 0}, {POSITIVE, 0}, {POSITIVE, 0}, {NOT_NEGATIVE, 0},
            {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){99328}},
    {"correction_uncertainty", (void (*)(void))correction_uncertainty_kernel, MOST, 0,
        9, (const struct slot[]){{SPECIES, 0}, {SPECIES, 1}, {POSITIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE,
            0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}},
        1, (const int[]){1},
        1, (const unsigned long[]){98304, 32767}},
    {"salt_effect", (void (*)(void))salt_effect_kernel, MOST, 0,
        9, (const struct slot[]){{SPECIES, 0}, {SPECIES, 1}, {POSITIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE,
            0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}},
        4, (const int[]){1, 1, 1, 0},
        1, (const unsigned long[]){98304, 32767}},
    {"implied", (void (*)(void))implied_kernel, MOST, 0,
        11, (const struct slot[]){{POSITIVE, 0}, {POSITIVE, 0}, {POSITIVE, 0}, {POSITIVE, 0}, {POSITIVE, 0},
            {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0},
            {NOT_NEGATIVE, 0}},
        4, (const int[]){0, 0, 0, 0},
        1, (const unsigned long[]){0}},
};

const struct module FOR_THIS_PROCESSOR(brine_reduction) = {"brine_reduction", 3649829695UL, 6, kernels};
