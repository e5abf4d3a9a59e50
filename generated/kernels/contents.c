/* Generated from derivations/waters/contents.py by templates/kernels/module.c.j2. Do not edit; run: python build.py contents */
#include "lanes.h"

enum { MOST = 17 }; /* components */

static const double M_OF[] = {0.004002602, 0.020179, 0.039948, 0.083798, 0.131293, 0.00201588, 0.0040282,
    0.02801348, 0.0319988, 0.0280101, 0.0440098, 0.03408088, 0.0160428, 0.03006904, 0.1460554192,
    0.018015268, 0.020027508};

static mask salt_by_volume_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const real concentration = *in++;
    const double M = 0.018015268;
    const double tait_B = 305419266.71211755;
    const double inverse_tait_B = 1.0/tait_B;
    const double Pc = 22064000.0;
    const double Tc = 647.096;
    const double inverse_Tc = 1.0/Tc;
    const double Tr = 293.15*inverse_Tc;
    const double t = (Tc - 293.15)*inverse_Tc;
    const double t_pow2 = t*t;
    const double t_pow4 = t_pow2*t_pow2;
    const double t_pow3 = t*t_pow2;
    const double sqrt_t = sqrt(t);
    const double t_pow7 = t_pow3*t_pow3*t;
    const double wagner_sum = 1.80122502*sqrt_t*t_pow7 - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3
        + 1.84408259*sqrt_t*t + 22.6807411*sqrt_t*t_pow3;
    const double ln_Pr_sat = wagner_sum/Tr;
    const double P_sat = Pc*exp(ln_Pr_sat);
    const double overpressure = 101325.0 - P_sat;
    const double tait_log_sum = 1.0 + inverse_tait_B*overpressure;
    const double tait_log = log(tait_log_sum);
    const double compression_product = -0.14133124939851852*tait_log;
    const double compression = 1.0 + compression_product;
    const double inverse_compression = 1.0/compression;
    const double t_pow0p3333 = exp(0.3333333333333333*log(t));
    const double t_pow0p6667 = t_pow0p3333*t_pow0p3333;
    const double t_pow9 = t_pow4*t_pow4*t;
    const double t_pow18 = t_pow9*t_pow9;
    const double density_excess = 1.99274064*t_pow0p3333 - 0.510839303*t*t_pow0p6667 -
        1.75493479*t*t_pow4*t_pow0p3333 - 45.5170352*t_pow7*t_pow7*t_pow0p3333 -
        674694.45*t_pow18*t_pow18*t_pow0p6667 + 1.09965342*t_pow0p6667;
    const double rho_c = 17873.727995609;
    const double rho_liquid = (1.0 + density_excess)*rho_c;
    const double rho_water = inverse_compression*rho_liquid;
    const double M_water = 0.018015268;
    const double avogadro = 6.02214076e+23;
    const double elementary_charge = 1.602176634e-19;
    const double elementary_charge_pow2 = elementary_charge*elementary_charge;
    const double R = 8.31446261815324;
    const double RT = 293.15*R;
    const double inverse_RT = 1.0/RT;
    const double permittivity = 80.20038117216458;
    const double inverse_permittivity = 1.0/permittivity;
    const double vacuum_permittivity = 8.8541878128e-12;
    const double inverse_vacuum_permittivity = 1.0/vacuum_permittivity;
    const double bjerrum_length = 0.07957747154594767*avogadro*elementary_charge_pow2*inverse_RT*
        inverse_permittivity*inverse_vacuum_permittivity;
    const double A_phi_product = M_water*avogadro*bjerrum_length*rho_water;
    const double dbjerrum_length_dP = -2.9912703587237907e-09*inverse_permittivity*inverse_permittivity*
        avogadro*elementary_charge_pow2*inverse_RT*inverse_vacuum_permittivity;
    const double dtait_log_dP = inverse_tait_B/tait_log_sum;
    const double dA_phi_dP = 0.8355427582103335*sqrt(A_phi_product)*dbjerrum_length_dP + 0.41777137910516676*
        (0.14133124939851852*inverse_compression*inverse_compression*dtait_log_dP*rho_liquid*M_water*avogadro*
        bjerrum_length + M_water*avogadro*dbjerrum_length_dP*rho_water)*sqrt(A_phi_product)*bjerrum_length/
        A_phi_product;
    const double pitzer_b = 1.2;
    const double inverse_pitzer_b = 1.0/pitzer_b;
    const double M_salt = 0.0584428;
    const double inverse_M_salt = 1.0/M_salt;
    const double reference_ratio = 10.0;
    const double m_reference = 1.0/(M_water*reference_ratio);
    const double sqrt_m_reference = sqrt(1e-30 + m_reference);
    const double dreference_excess_dP = (2.792733042734344e-10 -
        1.3781102830717523e-11*m_reference)*m_reference - 4.0*dA_phi_dP*inverse_pitzer_b*log(1.0 +
        pitzer_b*sqrt_m_reference);
    const double dpoynting_dP = (1.1413312493985186 - 0.14133124939851852*(overpressure +
        tait_B)*dtait_log_dP + compression_product)*inverse_RT/rho_liquid;
    const double dstandard_salt_dP = 0.0011181732651563859*inverse_RT/m_reference - dreference_excess_dP -
        dpoynting_dP*reference_ratio;
    real trial_fraction_last = spread(NAN);
    {
        real trial_fraction = concentration/(1000.0 + 0.5*concentration);
        mask running = active;
        for (int iteration = 0; iteration < 20 && any(running); iteration++) {
            const mask active = running;
            const real inverse_one_minus_trial_fraction = 1.0/(1.0 - trial_fraction);
            const real one_minus_trial_fraction_powm2 = inverse_one_minus_trial_fraction*
                inverse_one_minus_trial_fraction;
            const real sqrt_m_sum = 1e-30 + inverse_M_salt*inverse_one_minus_trial_fraction*trial_fraction;
            const real sqrt_m = lane_sqrt(sqrt_m_sum);
            const real excess_sum = 1.0 + pitzer_b*sqrt_m;
            const real excess_sum_at_trial_fraction = 2.792733042734344e-10 - 1.3781102830717523e-11*
                inverse_M_salt*inverse_one_minus_trial_fraction*trial_fraction;
            const real dexcess_dP = excess_sum_at_trial_fraction*inverse_M_salt*
                inverse_one_minus_trial_fraction*trial_fraction -
                4.0*dA_phi_dP*inverse_pitzer_b*lane_log(excess_sum);
            const real apparent_volume = (dexcess_dP + dstandard_salt_dP)*RT;
            const real inverse_density_sum = 1.0/(1.0/rho_water + M_water*apparent_volume*inverse_M_salt*
                inverse_one_minus_trial_fraction*trial_fraction);
            const real dsqrt_m_dtrial_fraction = 0.5*(inverse_M_salt*inverse_one_minus_trial_fraction +
                inverse_M_salt*one_minus_trial_fraction_powm2*trial_fraction)*lane_sqrt(sqrt_m_sum)/
                sqrt_m_sum;
            const real d2excess_dP_dtrial_fraction = excess_sum_at_trial_fraction*inverse_M_salt*
                inverse_one_minus_trial_fraction - 4.0*dA_phi_dP*dsqrt_m_dtrial_fraction/excess_sum +
                (-1.3781102830717523e-11*inverse_M_salt*inverse_one_minus_trial_fraction -
                1.3781102830717523e-11*inverse_M_salt*one_minus_trial_fraction_powm2*trial_fraction)*
                inverse_M_salt*inverse_one_minus_trial_fraction*trial_fraction + excess_sum_at_trial_fraction*
                inverse_M_salt*one_minus_trial_fraction_powm2*trial_fraction;
            const real density_sum = 1.0 + inverse_one_minus_trial_fraction*trial_fraction;
            const real ddensity_dtrial_fraction = (one_minus_trial_fraction_powm2*trial_fraction +
                inverse_one_minus_trial_fraction)*M*inverse_density_sum - (M_water*apparent_volume*
                inverse_M_salt*inverse_one_minus_trial_fraction + RT*d2excess_dP_dtrial_fraction*M_water*
                inverse_M_salt*inverse_one_minus_trial_fraction*trial_fraction + M_water*apparent_volume*
                inverse_M_salt*one_minus_trial_fraction_powm2*trial_fraction)*inverse_density_sum*
                inverse_density_sum*M*density_sum;
            const real density = M*density_sum*inverse_density_sum;
            const real misfit = density*trial_fraction - concentration;
            const real step = misfit/(ddensity_dtrial_fraction*trial_fraction + density);
            const real trial_fraction_next = trial_fraction - step;
            const mask again = greater(lane_abs(step), 1e-09*trial_fraction);
            trial_fraction_last = where(active & ~again, trial_fraction_next, trial_fraction_last);
            trial_fraction = trial_fraction_next;
            running = active & again;
        }
    }
    *out++ = trial_fraction_last;
    return greater(where((greater(concentration, spread(318.0))) | (less(concentration, spread(0.0))),
        spread(1.0), spread(0.0)), spread(0.0));
}

static mask moles_of_salt_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const real mass = *in++;
    const double M_salt = 0.0584428;
    *out++ = mass/M_salt;
    return every(0);
}

static mask sea_salt_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const real practical = *in++;
    const real result_product = 0.0010047154285714286*practical;
    *out++ = result_product;
    return greater(where(at_least(result_product, spread(1.0)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask molalities_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int *gases = species;
    species += n;
    const real *per_kg = in;
    in += n;
    const real nacl = *in++;
    const double M_salt = 0.0584428;
    double M[MOST];
    real of_brine[MOST];
    for (int i = 0; i < n; i++) {
        of_brine[i] = (1.0 + M_salt*nacl)*per_kg[i];
        M[i] = M_OF[gases[i]];
    }
    real gas_share = spread(0.0);
    for (int i = 0; i < n; i++) {
        gas_share += M[i]*per_kg[i];
    }
    real of_solution[MOST];
    for (int i = 0; i < n; i++) {
        of_solution[i] = of_brine[i]/(1.0 - gas_share);
    }
    for (int i = 0; i < n; i++) {
        *out++ = of_brine[i];
    }
    for (int i = 0; i < n; i++) {
        *out++ = of_solution[i];
    }
    return greater(where(at_least(gas_share, spread(1.0)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask molalities_in_brine_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int *gases = species;
    species += n;
    const real *per_kg = in;
    in += n;
    const real m_Na = *in++;
    const real m_K = *in++;
    const real m_Ca = *in++;
    const real m_Mg = *in++;
    const real m_Cl = *in++;
    const real m_SO4 = *in++;
    const double M_salt = 0.0584428;
    const real other_salts_mass = 0.110984*m_Ca + 0.095211*m_Mg + 0.0251566*m_SO4 + 0.0745513*m_K;
    double M[MOST];
    real of_brine[MOST];
    for (int i = 0; i < n; i++) {
        of_brine[i] = (1.0 + M_salt*m_Na + other_salts_mass)*per_kg[i];
        M[i] = M_OF[gases[i]];
    }
    real gas_share = spread(0.0);
    for (int i = 0; i < n; i++) {
        gas_share += M[i]*per_kg[i];
    }
    const real two_times_m_Ca = 2.0*m_Ca;
    const real two_times_m_Mg = 2.0*m_Mg;
    real of_solution[MOST];
    for (int i = 0; i < n; i++) {
        of_solution[i] = of_brine[i]/(1.0 - gas_share);
    }
    for (int i = 0; i < n; i++) {
        *out++ = of_brine[i];
    }
    for (int i = 0; i < n; i++) {
        *out++ = of_solution[i];
    }
    return greater(where((at_least(gas_share, spread(1.0))) | (greater(lane_abs(two_times_m_Ca - m_Cl -
        2.0*m_SO4 + two_times_m_Mg + m_K + m_Na), 0.001*lane_abs(2.0*m_SO4 + two_times_m_Ca + two_times_m_Mg
        + m_Cl + m_K + m_Na))), spread(1.0), spread(0.0)), spread(0.0));
}

static mask mole_fractions_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int *gases = species;
    species += n;
    const real *w = in;
    in += n;
    const real *z = in;
    in += n;
    double M[MOST];
    for (int i = 0; i < n; i++) {
        M[i] = M_OF[gases[i]];
    }
    real M_rest = spread(0.0);
    for (int i = 0; i < n; i++) {
        M_rest += M[i]*z[i];
    }
    real weighed = spread(0.0);
    for (int i = 0; i < n; i++) {
        weighed += w[i];
    }
    real moles[MOST];
    for (int i = 0; i < n; i++) {
        moles[i] = w[i]/M[i] + (1.0 - weighed)*z[i]/M_rest;
    }
    real all_moles = spread(0.0);
    for (int i = 0; i < n; i++) {
        all_moles += moles[i];
    }
    real fraction[MOST];
    for (int i = 0; i < n; i++) {
        fraction[i] = moles[i]/all_moles;
    }
    real offenders = spread(0.0);
    for (int i = 0; i < n; i++) {
        offenders += where(less(z[i], spread(0.0)), spread(1.0), spread(0.0));
    }
    real z_sum = spread(0.0);
    for (int i = 0; i < n; i++) {
        z_sum += z[i];
    }
    for (int i = 0; i < n; i++) {
        *out++ = fraction[i];
    }
    return greater(where((greater(offenders, spread(0.0))) | (greater(weighed, spread(1.0000001))) |
        (greater(lane_abs(z_sum - 1.0), spread(0.001))), spread(1.0), spread(0.0)), spread(0.0));
}

static mask guard_per_kg_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const int *gases = species;
    species += n;
    const real *per_kg = in;
    in += n;
    double M[MOST];
    for (int i = 0; i < n; i++) {
        M[i] = M_OF[gases[i]];
    }
    real gas_share = spread(0.0);
    for (int i = 0; i < n; i++) {
        gas_share += M[i]*per_kg[i];
    }
    *out++ = where(at_least(gas_share, spread(1.0)), spread(1.0), spread(0.0));
    return every(0);
}

static const struct kernel kernels[] = {
    {"salt_by_volume", (void (*)(void))salt_by_volume_kernel, MOST, 0,
        1, (const struct slot[]){{NOT_NEGATIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){0}},
    {"moles_of_salt", (void (*)(void))moles_of_salt_kernel, MOST, 0,
        1, (const struct slot[]){{NOT_NEGATIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){0}},
    {"sea_salt", (void (*)(void))sea_salt_kernel, MOST, 0,
        1, (const struct slot[]){{NOT_NEGATIVE, 0}},
        1, (const int[]){0},
        1, (const unsigned long[]){0}},
    {"molalities", (void (*)(void))molalities_kernel, MOST, 0,
        3, (const struct slot[]){{SPECIES, 1}, {NOT_NEGATIVE, 1}, {NOT_NEGATIVE, 0}},
        2, (const int[]){1, 1},
        1, (const unsigned long[]){131071}},
    {"molalities_in_brine", (void (*)(void))molalities_in_brine_kernel, MOST, 0,
        8, (const struct slot[]){{SPECIES, 1}, {NOT_NEGATIVE, 1}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0},
            {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}, {NOT_NEGATIVE, 0}},
        2, (const int[]){1, 1},
        1, (const unsigned long[]){131071}},
    {"mole_fractions", (void (*)(void))mole_fractions_kernel, MOST, 0,
        3, (const struct slot[]){{SPECIES, 1}, {NOT_NEGATIVE, 1}, {FINITE, 1}},
        1, (const int[]){1},
        1, (const unsigned long[]){131071}},
    {"guard_per_kg", (void (*)(void))guard_per_kg_kernel, MOST, 0,
        2, (const struct slot[]){{SPECIES, 1}, {NOT_NEGATIVE, 1}},
        1, (const int[]){0},
        0, (const unsigned long[]){0}},
};

const struct module FOR_THIS_PROCESSOR(contents) = {"contents", 2314134218UL, 7, kernels};
