/* Generated from derivations/waters/uncertainty.py by templates/kernels/module.c.j2. Do not edit; run: python build.py uncertainty */
#include "lanes.h"

enum { MOST = 15 }; /* components */

static const double U0_OF[] = {0.003, 0.003, 0.003, 0.003, 0.003, 0.01, 0.05, 0.003, 0.003, 0.03, 0.005,
    0.04, 0.01, 0.04, 0.05, NAN, NAN};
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
static const double U_P_OF[] = {0.0444, 0.0444, 0.0444, 0.0444, 0.0444, 0.0154, 0.0444, 0.0431, 0.0767,
    0.0444, 0.0582, 0.0138, 0.0294, 0.0444, 0.0444, NAN, NAN};
static const double U_T_OF[] = {0.1304, 0.1304, 0.1304, 0.1304, 0.1304, 0.0971, 0.1304, 0.1798, 0.132,
    0.1304, 0.1462, 0.0393, 0.1468, 0.1304, 0.1304, NAN, NAN};
static const double OCEANIC_OF[] = {1.0, 1.0, 1.0, 1.0, 1.0, 0.0, 0.0, 1.0, 1.0, 0.0, 1.0, 0.0, 0.0, 0.0,
    0.0, NAN, NAN};
static const double MEASURED_P_OF[] = {100000.0, 100000.0, 100000.0, 100000.0, 100000.0, 101325000.0,
    100000.0, 101325000.0, 36063000.0, 100000.0, 150000000.0, 13861000.0, 100000000.0, 100000.0, 100000.0,
    NAN, NAN};
static const double R_P_OF[] = {1.2e-09, 1.2e-09, 8e-10, 1e-09, 1.5e-09, 5e-10, 8e-10, 5e-10, 8e-10, 1e-09,
    5e-10, 3e-09, 5e-10, 1.5e-09, 3e-09, NAN, NAN};
static const double MEASURED_T_HIGH_OF[] = {308.15, 308.15, 308.15, 308.15, 308.15, 477.594, 298.15, 588.71,
    373.19, 298.15, 553.15, 594.15, 444.26, 298.15, 298.15, NAN, NAN};
static const double MEASURED_T_LOW_OF[] = {273.15, 273.15, 273.15, 273.15, 273.15, 273.15, 298.15, 273.15,
    272.15, 298.15, 272.15, 293.95, 293.15, 298.15, 298.15, NAN, NAN};
static const double R_T_OF[] = {0.0003, 0.0004, 0.0003, 0.0003, 0.0003, 0.0005, 0.0003, 0.0005, 0.0003,
    0.0003, 0.0005, 0.0005, 0.0005, 0.0004, 0.0004, NAN, NAN};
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
static const double MEASURED_T_BRINE_OF[] = {308.15, 308.15, 308.15, 308.15, 308.15, 423.15, 298.15, 398.15,
    373.19, 298.15, 553.15, 593.95, 398.15, 298.15, 298.15, NAN, NAN};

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

static mask standard_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int solvent = *species++;
    const int *gases = species;
    species += n;
    const real T = *in++;
    const real P = *in++;
    const real m_Na = *in++;
    const real m_K = *in++;
    const real m_Ca = *in++;
    const real m_Mg = *in++;
    const real m_Cl = *in++;
    const real m_SO4 = *in++;
    const real pressed = 0.0001*lane_sqrt(P);
    double u_P[MOST], u_S[MOST];
    for (int i = 0; i < n; i++) {
        u_P[i] = U_P_OF[gases[i]];
        u_S[i] = U_S_OF[gases[i]];
    }
    real salting[MOST];
    salting_out(active, n, gases, solvent, T, m_Ca, m_Cl, m_K, m_Mg, m_Na, m_SO4, salting);
    const real warmth = 1.0 - 298.15/T;
    const real warmth_pow2 = warmth*warmth;
    const real past_seawater = 2.0*lane_maximum(m_Mg - 0.063, spread(0.0)) + 2.0*lane_maximum(m_SO4 - 0.034,
        spread(0.0)) + 2.0*lane_maximum(m_Ca - 0.013, spread(0.0)) + lane_maximum(m_Na - 0.559, spread(0.0))
        + lane_maximum(m_K - 0.013, spread(0.0));
    const double r_m = 0.02;
    const double r_m_pow2 = r_m*r_m;
    const double r_S = 0.0015;
    const double r_S_pow2 = r_S*r_S;
    double u_T[MOST], oceanic[MOST], has_ocean_fit[MOST], u0[MOST], u_henry[MOST], measured_P[MOST],
        reach_P[MOST], r_P[MOST], measured_T_high[MOST], reach_T_high[MOST], measured_T_low[MOST],
        reach_T_low[MOST], r_T[MOST], measured_Ca[MOST], reach_Ca[MOST], measured_Mg[MOST], reach_Mg[MOST],
        measured_SO4[MOST], reach_SO4[MOST], measured_K[MOST], reach_K[MOST], measured_Na[MOST],
        reach_Na[MOST], measured_T_brine[MOST], reach_T_brine[MOST];
    real salting_pow2[MOST], ashore[MOST], among_data[MOST], past_P[MOST], past_T[MOST], past_ions[MOST],
        past_T_brine[MOST], beyond_data[MOST], uncertainty[MOST];
    for (int i = 0; i < n; i++) {
        salting_pow2[i] = salting[i]*salting[i];
        u_T[i] = U_T_OF[gases[i]];
        oceanic[i] = OCEANIC_OF[gases[i]];
        has_ocean_fit[i] = (solvent == GASSOL_H2O ? oceanic[i] : 0.0);
        ashore[i] = lane_minimum(1.0 - has_ocean_fit[i] + 4.0*past_seawater + 0.04*lane_maximum(T - 308.15,
            spread(0.0)) + 1e-06*lane_maximum(P - 101325.0, spread(0.0)), spread(1.0));
        u0[i] = U0_OF[gases[i]];
        u_henry[i] = (solvent == GASSOL_H2O ? u0[i] : 0.03);
        among_data[i] = (u_P[i]*u_P[i]*pressed + u_S[i]*u_S[i]*salting_pow2[i] +
            u_T[i]*u_T[i]*warmth_pow2)*ashore[i] + u_henry[i]*u_henry[i];
        measured_P[i] = MEASURED_P_OF[gases[i]];
        reach_P[i] = (solvent == GASSOL_H2O ? measured_P[i] : 100000.0);
        past_P[i] = lane_maximum(P - reach_P[i], spread(0.0));
        r_P[i] = R_P_OF[gases[i]];
        measured_T_high[i] = MEASURED_T_HIGH_OF[gases[i]];
        reach_T_high[i] = (solvent == GASSOL_H2O ? measured_T_high[i] : 298.15);
        measured_T_low[i] = MEASURED_T_LOW_OF[gases[i]];
        reach_T_low[i] = (solvent == GASSOL_H2O ? measured_T_low[i] : 298.15);
        past_T[i] = lane_maximum(T - reach_T_high[i], spread(0.0)) + lane_maximum(reach_T_low[i] - T,
            spread(0.0));
        r_T[i] = R_T_OF[gases[i]];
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
        measured_T_brine[i] = MEASURED_T_BRINE_OF[gases[i]];
        reach_T_brine[i] = (solvent == GASSOL_H2O ? measured_T_brine[i] : 298.15);
        past_T_brine[i] = lane_maximum(T - reach_T_brine[i], spread(0.0));
        beyond_data[i] = past_P[i]*past_P[i]*r_P[i]*r_P[i] + past_T[i]*past_T[i]*r_T[i]*r_T[i] +
            past_ions[i]*past_ions[i]*r_m_pow2 + past_T_brine[i]*past_T_brine[i]*r_S_pow2*salting_pow2[i];
        uncertainty[i] = lane_sqrt(among_data[i] + beyond_data[i]);
    }
    for (int i = 0; i < n; i++) {
        *out++ = uncertainty[i];
    }
    return every(0);
}

static const struct kernel kernels[] = {
    {"standard", (void (*)(void))standard_kernel, MOST, 0,
        10, (const struct slot[]){{SPECIES, 0}, {SPECIES, 1}, {POSITIVE, 0}, {POSITIVE, 0}, {NOT_NEGATIVE,
            0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE,
            0}},
        1, (const int[]){1},
        1, (const unsigned long[]){98304, 32767}},
};

const struct module FOR_THIS_PROCESSOR(uncertainty) = {"uncertainty", 2992157944UL, 1, kernels};
