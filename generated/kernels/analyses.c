/* Generated from derivations/waters/analyses.py by templates/kernels/module.c.j2. Do not edit; run: python build.py analyses */
#include "lanes.h"

enum { MOST = 17 }; /* components */


static void screening_dtrial_density(mask active, real sqrt_I, real dsqrt_I_dtrial_density, real *restrict
    shielding_out, real *restrict dshielding_dtrial_density_out)
{
    const double pitzer_b = 1.2;
    const real shielding_sum = 1.0 + pitzer_b*sqrt_I;
    const real shielding = lane_log(shielding_sum)/pitzer_b;
    const real dshielding_dtrial_density = dsqrt_I_dtrial_density/shielding_sum;
    *shielding_out = shielding;
    *dshielding_dtrial_density_out = dshielding_dtrial_density;
}

static void ion_standard_states_h2o_dP_dtrial_density(mask active, real n_Ca, real n_K, real n_Mg, real
    n_SO4, real damount_Ca_dtrial_density, real damount_K_dtrial_density, real damount_Mg_dtrial_density,
    real damount_SO4_dtrial_density, real *restrict dwork_of_others_dP_out, real *restrict
    d2work_of_others_dP_dtrial_density_out)
{
    const double permittivity = 80.20038117216458;
    const double inverse_permittivity = 1.0/permittivity;
    const double dborn_dP = -3.758941193547027e-08*inverse_permittivity*inverse_permittivity;
    const double Pc = 22064000.0;
    const double Tc = 647.096;
    const double inverse_Tc = 1.0/Tc;
    const double Tr = 293.15*inverse_Tc;
    const double t = (Tc - 293.15)*inverse_Tc;
    const double t_pow2 = t*t;
    const double t_pow3 = t*t_pow2;
    const double sqrt_t = sqrt(t);
    const double wagner_sum = 1.80122502*t_pow3*t_pow3*t*sqrt_t - 7.85951783*t - 15.9618719*t_pow2*t_pow2 -
        11.7866497*t_pow3 + 1.84408259*sqrt_t*t + 22.6807411*sqrt_t*t_pow3;
    const double ln_Pr_sat = wagner_sum/Tr;
    const double P_sat = Pc*exp(ln_Pr_sat);
    const double ln_pressure_rise_divisor = 1.0/(2600.0 + 1e-05*P_sat);
    const double overpressure = 101325.0 - P_sat;
    const double pressure_rise = 1e-05*overpressure;
    const double dln_pressure_rise_dP = 1e-05*ln_pressure_rise_divisor/(1.0 +
        ln_pressure_rise_divisor*pressure_rise);
    const double dwork_Cl_dP = 5.128852647735994e-06 + 174800.0*dborn_dP +
        43.10844205679202*dln_pressure_rise_dP;
    const double dwork_Cl_dP_plus_dwork_K_dP = (4.324916346891788e-06 + 9060.0*dborn_dP -
        563.5701458173446*dln_pressure_rise_dP) + dwork_Cl_dP;
    const double work_of_others_sum = (1.388771297006907e-05 + 379400.0*dborn_dP -
        2198.732924021489*dln_pressure_rise_dP) - 2.0*dwork_Cl_dP;
    const double two_times_dwork_Cl_dP = 2.0*dwork_Cl_dP;
    const double work_of_others_sum_2 = (5.982219493476592e-07 + 123900.0*dborn_dP -
        1105.7065234075212*dln_pressure_rise_dP) + two_times_dwork_Cl_dP;
    const double work_of_others_sum_3 = (2.983653108211819e-07 + 133200.0*dborn_dP -
        1226.8457405986185*dln_pressure_rise_dP) + two_times_dwork_Cl_dP;
    const real dwork_of_others_dP = dwork_Cl_dP_plus_dwork_K_dP*n_K + work_of_others_sum*n_SO4 +
        work_of_others_sum_2*n_Ca + work_of_others_sum_3*n_Mg;
    const real d2work_of_others_dP_dtrial_density = dwork_Cl_dP_plus_dwork_K_dP*damount_K_dtrial_density +
        work_of_others_sum*damount_SO4_dtrial_density + work_of_others_sum_2*damount_Ca_dtrial_density +
        work_of_others_sum_3*damount_Mg_dtrial_density;
    *dwork_of_others_dP_out = dwork_of_others_dP;
    *d2work_of_others_dP_dtrial_density_out = d2work_of_others_dP_dtrial_density;
}

static void ion_excess_volumes_h2o_dtrial_density(mask active, real n_Ca, real n_K, real n_Mg, real n_SO4,
    real Cl_apart, real dCl_apart_dtrial_density, real Na_apart, real dNa_apart_dtrial_density, real
    damount_Ca_dtrial_density, real damount_K_dtrial_density, real damount_Mg_dtrial_density, real
    damount_SO4_dtrial_density, real sqrt_I, real dsqrt_I_dtrial_density, real shielding, real
    dshielding_dtrial_density, real *restrict electric_volume_out, real *restrict
    delectric_volume_dtrial_density_out)
{
    const double R = 8.31446261815324;
    const double RT = 293.15*R;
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
    const double permittivity_saturated = 83.7097029985204 + 26.20706829312534*log(0.874543888607271 +
        1.254561113927291e-09*P_sat);
    const double vacuum_permittivity = 8.8541878128e-12;
    const double elementary_charge = 1.602176634e-19;
    const double avogadro = 6.02214076e+23;
    const double bjerrum_saturated = 0.07957747154594767*elementary_charge*elementary_charge*avogadro/(RT*
        permittivity_saturated*vacuum_permittivity);
    const double M_water = 0.018015268;
    const double t_pow0p3333 = exp(0.3333333333333333*log(t));
    const double t_pow0p6667 = t_pow0p3333*t_pow0p3333;
    const double t_pow9 = t_pow4*t_pow4*t;
    const double t_pow18 = t_pow9*t_pow9;
    const double density_excess = 1.99274064*t_pow0p3333 - 0.510839303*t*t_pow0p6667 -
        1.75493479*t*t_pow4*t_pow0p3333 - 45.5170352*t_pow7*t_pow7*t_pow0p3333 -
        674694.45*t_pow18*t_pow18*t_pow0p6667 + 1.09965342*t_pow0p6667;
    const double rho_c = 17873.727995609;
    const double rho_liquid = (1.0 + density_excess)*rho_c;
    const double A_phi_saturated = 0.8355427582103335*sqrt(M_water*avogadro*bjerrum_saturated*rho_liquid)*
        bjerrum_saturated;
    const double debye_B = 6e-10*A_phi_saturated/bjerrum_saturated;
    const real debye_reach = debye_B*sqrt_I;
    const real inverse_sized_ions_sum = 1.0/(1.0 + 4.0*debye_reach);
    const real inverse_sized_ions_sum_2 = 1.0/(1.0 + 3.5*debye_reach);
    const real inverse_sized_ions_sum_3 = 1.0/(1.0 + 5.0*debye_reach);
    const real inverse_sized_ions_sum_4 = 1.0/(1.0 + 5.5*debye_reach);
    const real sized_ions_product = 4.0*n_SO4;
    const real sized_ions = inverse_sized_ions_sum*Na_apart + inverse_sized_ions_sum_2*n_K +
        4.0*inverse_sized_ions_sum_3*n_Ca + 4.0*inverse_sized_ions_sum_4*n_Mg + sized_ions_product + Cl_apart;
    const real unsized_ions = 4.0*n_Ca + 4.0*n_Mg + sized_ions_product + Cl_apart + Na_apart + n_K;
    const real electric_volume = sized_ions*sqrt_I - unsized_ions*shielding;
    const real ddebye_reach_dtrial_density = debye_B*dsqrt_I_dtrial_density;
    const real sized_ions_product_2 = 4.0*damount_SO4_dtrial_density;
    const real dsized_ions_dtrial_density = inverse_sized_ions_sum*dNa_apart_dtrial_density +
        inverse_sized_ions_sum_2*damount_K_dtrial_density +
        4.0*inverse_sized_ions_sum_3*damount_Ca_dtrial_density +
        4.0*inverse_sized_ions_sum_4*damount_Mg_dtrial_density - 22.0*inverse_sized_ions_sum_4*
        inverse_sized_ions_sum_4*ddebye_reach_dtrial_density*n_Mg - 20.0*inverse_sized_ions_sum_3*
        inverse_sized_ions_sum_3*ddebye_reach_dtrial_density*n_Ca - 4.0*inverse_sized_ions_sum*
        inverse_sized_ions_sum*ddebye_reach_dtrial_density*Na_apart - 3.5*inverse_sized_ions_sum_2*
        inverse_sized_ions_sum_2*ddebye_reach_dtrial_density*n_K + sized_ions_product_2 +
        dCl_apart_dtrial_density;
    const real dunsized_ions_dtrial_density = 4.0*damount_Ca_dtrial_density + 4.0*damount_Mg_dtrial_density +
        sized_ions_product_2 + dCl_apart_dtrial_density + dNa_apart_dtrial_density + damount_K_dtrial_density;
    const real delectric_volume_dtrial_density = dsized_ions_dtrial_density*sqrt_I +
        sized_ions*dsqrt_I_dtrial_density - dunsized_ions_dtrial_density*shielding -
        unsized_ions*dshielding_dtrial_density;
    *electric_volume_out = electric_volume;
    *delectric_volume_dtrial_density_out = delectric_volume_dtrial_density;
}

static void ion_excess_volumes_dtrial_density(mask active, real n_Ca, real n_K, real n_Mg, real n_SO4, real
    Cl_apart, real dCl_apart_dtrial_density, real Na_apart, real dNa_apart_dtrial_density, real
    damount_Ca_dtrial_density, real damount_K_dtrial_density, real damount_Mg_dtrial_density, real
    damount_SO4_dtrial_density, real ionic_strength, real dionic_strength_dtrial_density, real *restrict
    crowded_ions_out, real *restrict dcrowded_ions_dtrial_density_out)
{
    const real crowding_slope = 0.8812085966999232*Na_apart;
    const real ln_ionic_strength = lane_log(ionic_strength);
    const real power_of_I = lane_exp(0.566*ln_ionic_strength);
    const real crowding_slope_2 = 0.45587106676899464*n_K - 0.021560245587106678*Cl_apart +
        0.32484301304681507*n_Ca + 0.4032325118956255*n_Mg;
    const real crowding_slope_3 = 1.6175986454336146*n_SO4;
    const real power_of_I_2 = lane_exp(0.45*ln_ionic_strength);
    const real crowded_ions = crowding_slope*power_of_I + crowding_slope_2*ionic_strength +
        crowding_slope_3*power_of_I_2;
    const real dln_ionic_strength_dtrial_density = dionic_strength_dtrial_density/ionic_strength;
    const real dcrowding_slope_dtrial_density = 0.45587106676899464*damount_K_dtrial_density -
        0.021560245587106678*dCl_apart_dtrial_density + 0.32484301304681507*damount_Ca_dtrial_density +
        0.4032325118956255*damount_Mg_dtrial_density;
    const real dcrowded_ions_dtrial_density = 1.6175986454336146*damount_SO4_dtrial_density*power_of_I_2 +
        0.8812085966999232*dNa_apart_dtrial_density*power_of_I + 0.45*dln_ionic_strength_dtrial_density*
        power_of_I_2*crowding_slope_3 + 0.566*dln_ionic_strength_dtrial_density*power_of_I*crowding_slope +
        crowding_slope_2*dionic_strength_dtrial_density + dcrowding_slope_dtrial_density*ionic_strength;
    *crowded_ions_out = crowded_ions;
    *dcrowded_ions_dtrial_density_out = dcrowded_ions_dtrial_density;
}

static real screening(mask active, real sqrt_I)
{
    const double pitzer_b = 1.2;
    const real shielding = lane_log(1.0 + pitzer_b*sqrt_I)/pitzer_b;
    return shielding;
}

static real ion_standard_states_h2o_dP(mask active, real n_Ca, real n_K, real n_Mg, real n_SO4)
{
    const double permittivity = 80.20038117216458;
    const double inverse_permittivity = 1.0/permittivity;
    const double dborn_dP = -3.758941193547027e-08*inverse_permittivity*inverse_permittivity;
    const double Pc = 22064000.0;
    const double Tc = 647.096;
    const double inverse_Tc = 1.0/Tc;
    const double Tr = 293.15*inverse_Tc;
    const double t = (Tc - 293.15)*inverse_Tc;
    const double t_pow2 = t*t;
    const double t_pow3 = t*t_pow2;
    const double sqrt_t = sqrt(t);
    const double wagner_sum = 1.80122502*t_pow3*t_pow3*t*sqrt_t - 7.85951783*t - 15.9618719*t_pow2*t_pow2 -
        11.7866497*t_pow3 + 1.84408259*sqrt_t*t + 22.6807411*sqrt_t*t_pow3;
    const double ln_Pr_sat = wagner_sum/Tr;
    const double P_sat = Pc*exp(ln_Pr_sat);
    const double ln_pressure_rise_divisor = 1.0/(2600.0 + 1e-05*P_sat);
    const double overpressure = 101325.0 - P_sat;
    const double pressure_rise = 1e-05*overpressure;
    const double dln_pressure_rise_dP = 1e-05*ln_pressure_rise_divisor/(1.0 +
        ln_pressure_rise_divisor*pressure_rise);
    const double dwork_Cl_dP = 5.128852647735994e-06 + 174800.0*dborn_dP +
        43.10844205679202*dln_pressure_rise_dP;
    const double two_times_dwork_Cl_dP = 2.0*dwork_Cl_dP;
    const real dwork_of_others_dP = ((1.388771297006907e-05 + 379400.0*dborn_dP -
        2198.732924021489*dln_pressure_rise_dP) - 2.0*dwork_Cl_dP)*n_SO4 + ((2.983653108211819e-07 +
        133200.0*dborn_dP - 1226.8457405986185*dln_pressure_rise_dP) + two_times_dwork_Cl_dP)*n_Mg +
        ((5.982219493476592e-07 + 123900.0*dborn_dP - 1105.7065234075212*dln_pressure_rise_dP) +
        two_times_dwork_Cl_dP)*n_Ca + ((4.324916346891788e-06 + 9060.0*dborn_dP -
        563.5701458173446*dln_pressure_rise_dP) + dwork_Cl_dP)*n_K;
    return dwork_of_others_dP;
}

static real ion_excess_volumes_h2o(mask active, real n_Ca, real n_K, real n_Mg, real n_SO4, real Cl_apart,
    real Na_apart, real sqrt_I, real shielding)
{
    const double R = 8.31446261815324;
    const double RT = 293.15*R;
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
    const double permittivity_saturated = 83.7097029985204 + 26.20706829312534*log(0.874543888607271 +
        1.254561113927291e-09*P_sat);
    const double vacuum_permittivity = 8.8541878128e-12;
    const double elementary_charge = 1.602176634e-19;
    const double avogadro = 6.02214076e+23;
    const double bjerrum_saturated = 0.07957747154594767*elementary_charge*elementary_charge*avogadro/(RT*
        permittivity_saturated*vacuum_permittivity);
    const double M_water = 0.018015268;
    const double t_pow0p3333 = exp(0.3333333333333333*log(t));
    const double t_pow0p6667 = t_pow0p3333*t_pow0p3333;
    const double t_pow9 = t_pow4*t_pow4*t;
    const double t_pow18 = t_pow9*t_pow9;
    const double density_excess = 1.99274064*t_pow0p3333 - 0.510839303*t*t_pow0p6667 -
        1.75493479*t*t_pow4*t_pow0p3333 - 45.5170352*t_pow7*t_pow7*t_pow0p3333 -
        674694.45*t_pow18*t_pow18*t_pow0p6667 + 1.09965342*t_pow0p6667;
    const double rho_c = 17873.727995609;
    const double rho_liquid = (1.0 + density_excess)*rho_c;
    const double A_phi_saturated = 0.8355427582103335*sqrt(M_water*avogadro*bjerrum_saturated*rho_liquid)*
        bjerrum_saturated;
    const double debye_B = 6e-10*A_phi_saturated/bjerrum_saturated;
    const real debye_reach = debye_B*sqrt_I;
    const real sized_ions_product = 4.0*n_SO4;
    const real sized_ions = Na_apart/(1.0 + 4.0*debye_reach) + n_K/(1.0 + 3.5*debye_reach) + 4.0*n_Ca/(1.0 +
        5.0*debye_reach) + 4.0*n_Mg/(1.0 + 5.5*debye_reach) + sized_ions_product + Cl_apart;
    const real unsized_ions = 4.0*n_Ca + 4.0*n_Mg + sized_ions_product + Cl_apart + Na_apart + n_K;
    const real electric_volume = sized_ions*sqrt_I - unsized_ions*shielding;
    return electric_volume;
}

static real ion_excess_volumes(mask active, real n_Ca, real n_K, real n_Mg, real n_SO4, real Cl_apart, real
    Na_apart, real ionic_strength)
{
    const real crowding_slope = 0.8812085966999232*Na_apart;
    const real ln_ionic_strength = lane_log(ionic_strength);
    const real power_of_I = lane_exp(0.566*ln_ionic_strength);
    const real crowding_slope_2 = 0.45587106676899464*n_K - 0.021560245587106678*Cl_apart +
        0.32484301304681507*n_Ca + 0.4032325118956255*n_Mg;
    const real crowding_slope_3 = 1.6175986454336146*n_SO4;
    const real power_of_I_2 = lane_exp(0.45*ln_ionic_strength);
    const real crowded_ions = crowding_slope*power_of_I + crowding_slope_2*ionic_strength +
        crowding_slope_3*power_of_I_2;
    return crowded_ions;
}

static mask molalities_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const real *basis = in;
    in += n;
    const real *n_Na = in;
    in += n;
    const real *n_K = in;
    in += n;
    const real *n_Ca = in;
    in += n;
    const real *n_Mg = in;
    in += n;
    const real *n_Cl = in;
    in += n;
    const real *n_SO4 = in;
    in += n;
    const real *solids = in;
    in += n;
    const real *lumped = in;
    in += n;
    const real density = *in++;
    real solids_in_brine = spread(0.0);
    for (int i = 0; i < n; i++) {
        solids_in_brine += where(equal(basis[i], spread(1.0)), solids[i], spread(0.0));
    }
    const real inverse_density = 1.0/density;
    real solids_in_volume = spread(0.0);
    for (int i = 0; i < n; i++) {
        solids_in_volume += where(equal(basis[i], spread(2.0)), solids[i], spread(0.0));
    }
    real solids_in_water = spread(0.0);
    for (int i = 0; i < n; i++) {
        solids_in_water += where(equal(basis[i], spread(0.0)), solids[i], spread(0.0));
    }
    const real one_plus_solids_in_water = 1.0 + solids_in_water;
    const real brine_mass = one_plus_solids_in_water/(1.0 - solids_in_brine -
        inverse_density*solids_in_volume);
    real size_each[MOST];
    for (int i = 0; i < n; i++) {
        size_each[i] = where(less(basis[i], spread(1.0)), spread(1.0), where(less(basis[i], spread(2.0)),
            brine_mass, brine_mass*inverse_density));
    }
    real analysed_Na = spread(0.0);
    for (int i = 0; i < n; i++) {
        analysed_Na += size_each[i]*n_Na[i];
    }
    real analysed_Ca = spread(0.0);
    for (int i = 0; i < n; i++) {
        analysed_Ca += size_each[i]*n_Ca[i];
    }
    real analysed_Mg = spread(0.0);
    for (int i = 0; i < n; i++) {
        analysed_Mg += size_each[i]*n_Mg[i];
    }
    real analysed_K = spread(0.0);
    for (int i = 0; i < n; i++) {
        analysed_K += size_each[i]*n_K[i];
    }
    const real cation_charge = 2.0*analysed_Ca + 2.0*analysed_Mg + analysed_K + analysed_Na;
    real analysed_SO4 = spread(0.0);
    for (int i = 0; i < n; i++) {
        analysed_SO4 += size_each[i]*n_SO4[i];
    }
    real analysed_Cl = spread(0.0);
    for (int i = 0; i < n; i++) {
        analysed_Cl += size_each[i]*n_Cl[i];
    }
    const real anion_charge = 2.0*analysed_SO4 + analysed_Cl;
    const real mean_charge = 0.5*anion_charge + 0.5*cation_charge;
    const real closed_Na_choice = where(equal(cation_charge, spread(0.0)), spread(1.0),
        mean_charge/cation_charge);
    const real closed_Na = analysed_Na*closed_Na_choice;
    const real closed_K = analysed_K*closed_Na_choice;
    const real closed_Ca = analysed_Ca*closed_Na_choice;
    const real closed_Mg = analysed_Mg*closed_Na_choice;
    const real closed_Cl_choice = where(equal(anion_charge, spread(0.0)), spread(1.0),
        mean_charge/anion_charge);
    const real closed_Cl = analysed_Cl*closed_Cl_choice;
    const real closed_SO4 = analysed_SO4*closed_Cl_choice;
    const real anion_charge_plus_cation_charge = anion_charge + cation_charge;
    const real imbalance = where(equal(mean_charge, spread(0.0)), spread(0.0), (cation_charge -
        anion_charge)/anion_charge_plus_cation_charge);
    const real ionic_strength = 0.5*closed_Cl + 0.5*closed_K + 0.5*closed_Na + 2.0*closed_Ca + 2.0*closed_Mg
        + 2.0*closed_SO4;
    const real mass_fraction = (inverse_density*solids_in_volume + solids_in_brine +
        solids_in_water)/one_plus_solids_in_water;
    real minor_charge = spread(0.0);
    for (int i = 0; i < n; i++) {
        minor_charge += size_each[i]*lumped[i];
    }
    const real abs_imbalance = lane_abs(imbalance);
    real offenders = spread(0.0);
    for (int i = 0; i < n; i++) {
        offenders += where((unequal(basis[i], spread(0.0))) & (unequal(basis[i], spread(1.0))) &
            (unequal(basis[i], spread(2.0))), spread(1.0), spread(0.0));
    }
    *out++ = closed_Na;
    *out++ = closed_K;
    *out++ = closed_Ca;
    *out++ = closed_Mg;
    *out++ = closed_Cl;
    *out++ = closed_SO4;
    *out++ = imbalance;
    *out++ = ionic_strength;
    *out++ = mass_fraction;
    *out++ = brine_mass - 1.0;
    *out++ = mass_fraction*density;
    *out++ = minor_charge;
    *out++ = anion_charge_plus_cation_charge;
    return greater(where((greater(abs_imbalance, spread(0.10000001))) | ((greater(minor_charge,
        spread(0.050000005))) & (greater(minor_charge, 0.050000005*anion_charge +
        0.050000005*cation_charge))), spread(1.0), spread(0.0)), spread(0.0)) |
        greater(where((at_least(abs_imbalance, spread(1.0))) | (greater(mass_fraction, spread(0.6))) |
        (greater(offenders, spread(0.0))) | (greater(density, spread(2000.0))) | (less(density,
        spread(900.0))), spread(1.0), spread(0.0)), spread(0.0));
}

static mask room_density_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const real *basis = in;
    in += n;
    const real *n_Na = in;
    in += n;
    const real *n_K = in;
    in += n;
    const real *n_Ca = in;
    in += n;
    const real *n_Mg = in;
    in += n;
    const real *n_Cl = in;
    in += n;
    const real *n_SO4 = in;
    in += n;
    const real *solids = in;
    in += n;
    real solids_in_volume = spread(0.0);
    for (int i = 0; i < n; i++) {
        solids_in_volume += where(equal(basis[i], spread(2.0)), solids[i], spread(0.0));
    }
    real solids_in_brine = spread(0.0);
    for (int i = 0; i < n; i++) {
        solids_in_brine += where(equal(basis[i], spread(1.0)), solids[i], spread(0.0));
    }
    real solids_in_water = spread(0.0);
    for (int i = 0; i < n; i++) {
        solids_in_water += where(equal(basis[i], spread(0.0)), solids[i], spread(0.0));
    }
    const real one_plus_solids_in_water = 1.0 + solids_in_water;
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
    const double R = 8.31446261815324;
    const double RT = 293.15*R;
    const double M_water = 0.018015268;
    const double inverse_M_water = 1.0/M_water;
    const double avogadro = 6.02214076e+23;
    const double elementary_charge = 1.602176634e-19;
    const double elementary_charge_pow2 = elementary_charge*elementary_charge;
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
    const double reference_ratio = 10.0;
    const double m_reference = inverse_M_water/reference_ratio;
    const double pitzer_b = 1.2;
    const double sqrt_m_reference = sqrt(1e-30 + m_reference);
    const double dreference_excess_dP = (2.792733042734344e-10 -
        1.3781102830717523e-11*m_reference)*m_reference - 4.0*dA_phi_dP*log(1.0 +
        pitzer_b*sqrt_m_reference)/pitzer_b;
    const double dpoynting_dP = (1.1413312493985186 - 0.14133124939851852*(overpressure +
        tait_B)*dtait_log_dP + compression_product)*inverse_RT/rho_liquid;
    const double dstandard_salt_dP = 0.0011181732651563859*inverse_RT/m_reference - dreference_excess_dP -
        dpoynting_dP*reference_ratio;
    real trial_density_last = spread(NAN);
    {
        real trial_density = 1000.0 + 0.6666666666666666*solids_in_volume;
        mask running = active;
        for (int iteration = 0; iteration < 20 && any(running); iteration++) {
            const mask active = running;
            const real inverse_trial_density = 1.0/trial_density;
            const real inverse_brine_mass_sum = 1.0/(1.0 - solids_in_brine -
                inverse_trial_density*solids_in_volume);
            const real trial_density_powm2 = inverse_trial_density*inverse_trial_density;
            const real dbrine_mass_dtrial_density = -inverse_brine_mass_sum*inverse_brine_mass_sum*
                one_plus_solids_in_water*solids_in_volume*trial_density_powm2;
            const real brine_mass = one_plus_solids_in_water/(1.0 - solids_in_brine -
                inverse_trial_density*solids_in_volume);
            real size_each[MOST];
            for (int i = 0; i < n; i++) {
                size_each[i] = where(less(basis[i], spread(1.0)), spread(1.0), where(less(basis[i],
                    spread(2.0)), brine_mass, brine_mass*inverse_trial_density));
            }
            real analysed_Na = spread(0.0);
            for (int i = 0; i < n; i++) {
                analysed_Na += size_each[i]*n_Na[i];
            }
            real analysed_Ca = spread(0.0);
            for (int i = 0; i < n; i++) {
                analysed_Ca += size_each[i]*n_Ca[i];
            }
            real analysed_Mg = spread(0.0);
            for (int i = 0; i < n; i++) {
                analysed_Mg += size_each[i]*n_Mg[i];
            }
            real analysed_K = spread(0.0);
            for (int i = 0; i < n; i++) {
                analysed_K += size_each[i]*n_K[i];
            }
            const real cation_charge = 2.0*analysed_Ca + 2.0*analysed_Mg + analysed_K + analysed_Na;
            const real inverse_cation_charge = 1.0/cation_charge;
            real analysed_SO4 = spread(0.0);
            for (int i = 0; i < n; i++) {
                analysed_SO4 += size_each[i]*n_SO4[i];
            }
            real analysed_Cl = spread(0.0);
            for (int i = 0; i < n; i++) {
                analysed_Cl += size_each[i]*n_Cl[i];
            }
            const real anion_charge = 2.0*analysed_SO4 + analysed_Cl;
            const real mean_charge = 0.5*anion_charge + 0.5*cation_charge;
            const real closed_Ca_choice = where(equal(cation_charge, spread(0.0)), spread(1.0),
                inverse_cation_charge*mean_charge);
            const real closed_Na = analysed_Na*closed_Ca_choice;
            const real amount_Na = M_water*closed_Na;
            const real inverse_anion_charge = 1.0/anion_charge;
            const real closed_SO4_choice = where(equal(anion_charge, spread(0.0)), spread(1.0),
                inverse_anion_charge*mean_charge);
            const real closed_SO4 = analysed_SO4*closed_SO4_choice;
            const real amount_SO4 = M_water*closed_SO4;
            const real closed_K = analysed_K*closed_Ca_choice;
            const real amount_K = M_water*closed_K;
            const real closed_Ca = analysed_Ca*closed_Ca_choice;
            const real amount_Ca = M_water*closed_Ca;
            const real two_times_amount_Ca = 2.0*amount_Ca;
            const real closed_Mg = analysed_Mg*closed_Ca_choice;
            const real amount_Mg = M_water*closed_Mg;
            const real two_times_amount_Mg = 2.0*amount_Mg;
            const real other_cations = amount_K + two_times_amount_Ca + two_times_amount_Mg;
            const real charges = amount_Na + other_cations;
            const real per_charge = 1.0/(1e-30 + charges);
            const real chloride_share = 1.0 - 2.0*amount_SO4*per_charge;
            const real paired_nacl = amount_Na*chloride_share;
            const real paired_molality = inverse_M_water*paired_nacl;
            const real compressed_nacl_sum = 2.792733042734344e-10 - 1.3781102830717523e-11*paired_molality;
            const real closed_Cl = analysed_Cl*closed_SO4_choice;
            const real amount_Cl = M_water*closed_Cl;
            const real ionic_amount = 0.5*amount_Cl + 0.5*amount_K + 0.5*amount_Na + 2.0*amount_SO4 +
                two_times_amount_Ca + two_times_amount_Mg;
            const real ionic_strength = 1e-30 + inverse_M_water*ionic_amount;
            const real sqrt_I = lane_sqrt(ionic_strength);
            real dsize_dtrial_density[MOST];
            for (int i = 0; i < n; i++) {
                dsize_dtrial_density[i] = where(less(basis[i], spread(1.0)), spread(0.0),
                    where(less(basis[i], spread(2.0)), dbrine_mass_dtrial_density,
                    dbrine_mass_dtrial_density*inverse_trial_density - brine_mass*trial_density_powm2));
            }
            real danalysed_SO4_dtrial_density = spread(0.0);
            for (int i = 0; i < n; i++) {
                danalysed_SO4_dtrial_density += dsize_dtrial_density[i]*n_SO4[i];
            }
            real danalysed_Cl_dtrial_density = spread(0.0);
            for (int i = 0; i < n; i++) {
                danalysed_Cl_dtrial_density += dsize_dtrial_density[i]*n_Cl[i];
            }
            const real danion_charge_dtrial_density = 2.0*danalysed_SO4_dtrial_density +
                danalysed_Cl_dtrial_density;
            real danalysed_Ca_dtrial_density = spread(0.0);
            for (int i = 0; i < n; i++) {
                danalysed_Ca_dtrial_density += dsize_dtrial_density[i]*n_Ca[i];
            }
            real danalysed_Mg_dtrial_density = spread(0.0);
            for (int i = 0; i < n; i++) {
                danalysed_Mg_dtrial_density += dsize_dtrial_density[i]*n_Mg[i];
            }
            real danalysed_K_dtrial_density = spread(0.0);
            for (int i = 0; i < n; i++) {
                danalysed_K_dtrial_density += dsize_dtrial_density[i]*n_K[i];
            }
            real danalysed_Na_dtrial_density = spread(0.0);
            for (int i = 0; i < n; i++) {
                danalysed_Na_dtrial_density += dsize_dtrial_density[i]*n_Na[i];
            }
            const real dcation_charge_dtrial_density = 2.0*danalysed_Ca_dtrial_density +
                2.0*danalysed_Mg_dtrial_density + danalysed_K_dtrial_density + danalysed_Na_dtrial_density;
            const real dmean_charge_dtrial_density = 0.5*danion_charge_dtrial_density +
                0.5*dcation_charge_dtrial_density;
            const real closed_Cl_choice = where(equal(anion_charge, spread(0.0)), spread(0.0),
                dmean_charge_dtrial_density*inverse_anion_charge - inverse_anion_charge*inverse_anion_charge*
                danion_charge_dtrial_density*mean_charge);
            const real damount_Cl_dtrial_density = (analysed_Cl*closed_Cl_choice +
                closed_SO4_choice*danalysed_Cl_dtrial_density)*M_water;
            const real closed_Ca_choice_2 = where(equal(cation_charge, spread(0.0)), spread(0.0),
                dmean_charge_dtrial_density*inverse_cation_charge - inverse_cation_charge*
                inverse_cation_charge*dcation_charge_dtrial_density*mean_charge);
            const real damount_K_dtrial_density = (analysed_K*closed_Ca_choice_2 +
                closed_Ca_choice*danalysed_K_dtrial_density)*M_water;
            const real damount_Na_dtrial_density = (analysed_Na*closed_Ca_choice_2 +
                closed_Ca_choice*danalysed_Na_dtrial_density)*M_water;
            const real damount_SO4_dtrial_density = (analysed_SO4*closed_Cl_choice +
                closed_SO4_choice*danalysed_SO4_dtrial_density)*M_water;
            const real damount_Ca_dtrial_density = (analysed_Ca*closed_Ca_choice_2 +
                closed_Ca_choice*danalysed_Ca_dtrial_density)*M_water;
            const real two_times_damount_Ca_dtrial_density = 2.0*damount_Ca_dtrial_density;
            const real damount_Mg_dtrial_density = (analysed_Mg*closed_Ca_choice_2 +
                closed_Ca_choice*danalysed_Mg_dtrial_density)*M_water;
            const real two_times_damount_Mg_dtrial_density = 2.0*damount_Mg_dtrial_density;
            const real dionic_amount_dtrial_density = 0.5*damount_Cl_dtrial_density +
                0.5*damount_K_dtrial_density + 0.5*damount_Na_dtrial_density + 2.0*damount_SO4_dtrial_density
                + two_times_damount_Ca_dtrial_density + two_times_damount_Mg_dtrial_density;
            const real dionic_strength_dtrial_density = dionic_amount_dtrial_density*inverse_M_water;
            const real dsqrt_I_dtrial_density = 0.5*sqrt_I*dionic_strength_dtrial_density/ionic_strength;
            real shielding, dshielding_dtrial_density;
            screening_dtrial_density(active, sqrt_I, dsqrt_I_dtrial_density, &shielding,
                &dshielding_dtrial_density);
            real dwork_of_others_dP, d2work_of_others_dP_dtrial_density;
            ion_standard_states_h2o_dP_dtrial_density(active, amount_Ca, amount_K, amount_Mg, amount_SO4,
                damount_Ca_dtrial_density, damount_K_dtrial_density, damount_Mg_dtrial_density,
                damount_SO4_dtrial_density, &dwork_of_others_dP, &d2work_of_others_dP_dtrial_density);
            const real sodium_share = 1.0 - other_cations*per_charge;
            const real nacl_share = chloride_share*sodium_share;
            const real Cl_apart_sum = 1.0 - nacl_share*sodium_share;
            const real Cl_apart = Cl_apart_sum*amount_Cl;
            const real dother_cations_dtrial_density = damount_K_dtrial_density +
                two_times_damount_Ca_dtrial_density + two_times_damount_Mg_dtrial_density;
            const real inverse_per_charge_sum = 1.0/(1e-30 + charges);
            const real dper_charge_dtrial_density = -inverse_per_charge_sum*inverse_per_charge_sum*
                (damount_Na_dtrial_density + dother_cations_dtrial_density);
            const real dsodium_share_dtrial_density = -dother_cations_dtrial_density*per_charge -
                dper_charge_dtrial_density*other_cations;
            const real dchloride_share_dtrial_density = -2.0*amount_SO4*dper_charge_dtrial_density -
                2.0*damount_SO4_dtrial_density*per_charge;
            const real dnacl_share_dtrial_density = chloride_share*dsodium_share_dtrial_density +
                dchloride_share_dtrial_density*sodium_share;
            const real dCl_apart_dtrial_density = (-dnacl_share_dtrial_density*sodium_share -
                dsodium_share_dtrial_density*nacl_share)*amount_Cl + Cl_apart_sum*damount_Cl_dtrial_density;
            const real Na_apart_sum = 1.0 - chloride_share*nacl_share;
            const real Na_apart = Na_apart_sum*amount_Na;
            const real dNa_apart_dtrial_density = (-chloride_share*dnacl_share_dtrial_density -
                dchloride_share_dtrial_density*nacl_share)*amount_Na + Na_apart_sum*damount_Na_dtrial_density;
            real electric_volume, delectric_volume_dtrial_density;
            ion_excess_volumes_h2o_dtrial_density(active, amount_Ca, amount_K, amount_Mg, amount_SO4,
                Cl_apart, dCl_apart_dtrial_density, Na_apart, dNa_apart_dtrial_density,
                damount_Ca_dtrial_density, damount_K_dtrial_density, damount_Mg_dtrial_density,
                damount_SO4_dtrial_density, sqrt_I, dsqrt_I_dtrial_density, shielding,
                dshielding_dtrial_density, &electric_volume, &delectric_volume_dtrial_density);
            real crowded_ions, dcrowded_ions_dtrial_density;
            ion_excess_volumes_dtrial_density(active, amount_Ca, amount_K, amount_Mg, amount_SO4, Cl_apart,
                dCl_apart_dtrial_density, Na_apart, dNa_apart_dtrial_density, damount_Ca_dtrial_density,
                damount_K_dtrial_density, damount_Mg_dtrial_density, damount_SO4_dtrial_density,
                ionic_strength, dionic_strength_dtrial_density, &crowded_ions, &dcrowded_ions_dtrial_density);
            const real dG_ions_dP = compressed_nacl_sum*paired_molality*paired_nacl +
                (-4.0*dA_phi_dP*ionic_amount*shielding) + (amount_Na*dstandard_salt_dP +
                4.184*dwork_of_others_dP*inverse_RT) + (1e-06*crowded_ions*inverse_RT -
                2.0*dA_phi_dP*electric_volume);
            const real brine_volume = 1.0/rho_water + RT*dG_ions_dP;
            const real room_volume = brine_volume*inverse_M_water;
            const real inverse_room_volume = 1.0/room_volume;
            const real dpaired_nacl_dtrial_density = amount_Na*dchloride_share_dtrial_density +
                chloride_share*damount_Na_dtrial_density;
            const real dpaired_molality_dtrial_density = dpaired_nacl_dtrial_density*inverse_M_water;
            const real d2compressed_nacl_dP_dtrial_density = compressed_nacl_sum*
                dpaired_molality_dtrial_density*paired_nacl + compressed_nacl_sum*dpaired_nacl_dtrial_density*
                paired_molality - 1.3781102830717523e-11*dpaired_molality_dtrial_density*paired_molality*
                paired_nacl;
            const real d2long_range_dP_dtrial_density = -4.0*dA_phi_dP*dionic_amount_dtrial_density*shielding
                - 4.0*dA_phi_dP*dshielding_dtrial_density*ionic_amount;
            const real d2G_ions_dP_dtrial_density = (damount_Na_dtrial_density*dstandard_salt_dP +
                4.184*d2work_of_others_dP_dtrial_density*inverse_RT) +
                (1e-06*dcrowded_ions_dtrial_density*inverse_RT -
                2.0*dA_phi_dP*delectric_volume_dtrial_density) + d2compressed_nacl_dP_dtrial_density +
                d2long_range_dP_dtrial_density;
            const real dmisfit_dtrial_density = dbrine_mass_dtrial_density*inverse_room_volume - 1.0 -
                inverse_room_volume*inverse_room_volume*RT*d2G_ions_dP_dtrial_density*inverse_M_water*
                brine_mass;
            const real misfit = brine_mass*inverse_room_volume - trial_density;
            const real step = misfit/dmisfit_dtrial_density;
            const real trial_density_next = trial_density - step;
            const mask again = greater(lane_abs(step), 1e-09*trial_density);
            trial_density_last = where(active & ~again, trial_density_next, trial_density_last);
            trial_density = trial_density_next;
            running = active & again;
        }
    }
    real offenders = spread(0.0);
    for (int i = 0; i < n; i++) {
        offenders += where((unequal(basis[i], spread(0.0))) & (unequal(basis[i], spread(1.0))) &
            (unequal(basis[i], spread(2.0))), spread(1.0), spread(0.0));
    }
    *out++ = trial_density_last;
    return greater(where((greater(offenders, spread(0.0))) | (greater(solids_in_volume, spread(650.0))) |
        (greater((solids_in_brine + solids_in_water)/one_plus_solids_in_water, spread(0.6))), spread(1.0),
        spread(0.0)), spread(0.0));
}

static mask seawater_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const real S = *in++;
    const real mass_fraction = 0.0010047154285714286*S;
    const real strength_divisor = 1.0/(1.0 - mass_fraction);
    const real strength = 27.437334352527397*mass_fraction*strength_divisor;
    const real sea_Na = 0.48605973872213065*strength;
    const real sea_K = 0.01057970084283582*strength;
    const real sea_Ca = 0.010750800856466566*strength;
    const real sea_Mg = 0.054742104361050196*strength;
    const real sea_Cl = 0.5686012547021686*strength;
    const real sea_SO4 = 0.029511997648915683*strength;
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
    const double R = 8.31446261815324;
    const double RT = 293.15*R;
    const double M_water = 0.018015268;
    const double inverse_M_water = 1.0/M_water;
    const real amount_Na = M_water*sea_Na;
    const real amount_SO4 = M_water*sea_SO4;
    const real amount_K = M_water*sea_K;
    const real amount_Ca = M_water*sea_Ca;
    const real two_times_amount_Ca = 2.0*amount_Ca;
    const real amount_Mg = M_water*sea_Mg;
    const real two_times_amount_Mg = 2.0*amount_Mg;
    const real other_cations = amount_K + two_times_amount_Ca + two_times_amount_Mg;
    const real charges = amount_Na + other_cations;
    const real per_charge = 1.0/(1e-30 + charges);
    const real chloride_share = 1.0 - 2.0*amount_SO4*per_charge;
    const real paired_nacl = amount_Na*chloride_share;
    const real paired_molality = inverse_M_water*paired_nacl;
    const double avogadro = 6.02214076e+23;
    const double elementary_charge = 1.602176634e-19;
    const double elementary_charge_pow2 = elementary_charge*elementary_charge;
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
    const real amount_Cl = M_water*sea_Cl;
    const real ionic_amount = 0.5*amount_Cl + 0.5*amount_K + 0.5*amount_Na + 2.0*amount_SO4 +
        two_times_amount_Ca + two_times_amount_Mg;
    const real ionic_strength = 1e-30 + inverse_M_water*ionic_amount;
    const real sqrt_I = lane_sqrt(ionic_strength);
    const real shielding = screening(active, sqrt_I);
    const double reference_ratio = 10.0;
    const double m_reference = inverse_M_water/reference_ratio;
    const double pitzer_b = 1.2;
    const double sqrt_m_reference = sqrt(1e-30 + m_reference);
    const double dreference_excess_dP = (2.792733042734344e-10 -
        1.3781102830717523e-11*m_reference)*m_reference - 4.0*dA_phi_dP*log(1.0 +
        pitzer_b*sqrt_m_reference)/pitzer_b;
    const double dpoynting_dP = (1.1413312493985186 - 0.14133124939851852*(overpressure +
        tait_B)*dtait_log_dP + compression_product)*inverse_RT/rho_liquid;
    const double dstandard_salt_dP = 0.0011181732651563859*inverse_RT/m_reference - dreference_excess_dP -
        dpoynting_dP*reference_ratio;
    const real dwork_of_others_dP = ion_standard_states_h2o_dP(active, amount_Ca, amount_K, amount_Mg,
        amount_SO4);
    const real sodium_share = 1.0 - other_cations*per_charge;
    const real nacl_share = chloride_share*sodium_share;
    const real Cl_apart = (1.0 - nacl_share*sodium_share)*amount_Cl;
    const real Na_apart = (1.0 - chloride_share*nacl_share)*amount_Na;
    const real electric_volume = ion_excess_volumes_h2o(active, amount_Ca, amount_K, amount_Mg, amount_SO4,
        Cl_apart, Na_apart, sqrt_I, shielding);
    const real crowded_ions = ion_excess_volumes(active, amount_Ca, amount_K, amount_Mg, amount_SO4,
        Cl_apart, Na_apart, ionic_strength);
    const real dG_ions_dP = (2.792733042734344e-10 - 1.3781102830717523e-11*paired_molality)*paired_molality*
        paired_nacl + (-4.0*dA_phi_dP*ionic_amount*shielding) + (amount_Na*dstandard_salt_dP +
        4.184*dwork_of_others_dP*inverse_RT) + (1e-06*crowded_ions*inverse_RT -
        2.0*dA_phi_dP*electric_volume);
    const real brine_volume = 1.0/rho_water + RT*dG_ions_dP;
    const real room_volume = brine_volume*inverse_M_water;
    const real density = strength_divisor/room_volume;
    *out++ = sea_Na;
    *out++ = sea_K;
    *out++ = sea_Ca;
    *out++ = sea_Mg;
    *out++ = sea_Cl;
    *out++ = sea_SO4;
    *out++ = 0.7226301528664324*strength;
    *out++ = mass_fraction;
    *out++ = density*mass_fraction;
    *out++ = density;
    return greater(where(greater(mass_fraction, spread(0.6)), spread(1.0), spread(0.0)), spread(0.0));
}

static mask guard_basis_solids_kernel(int n, const int *species, const real *restrict in, real *restrict out)
{
    const mask active = every(1);
    const real *basis = in;
    in += n;
    const real *solids = in;
    in += n;
    const real density = *in++;
    real solids_in_water = spread(0.0);
    for (int i = 0; i < n; i++) {
        solids_in_water += where(equal(basis[i], spread(0.0)), solids[i], spread(0.0));
    }
    real solids_in_volume = spread(0.0);
    for (int i = 0; i < n; i++) {
        solids_in_volume += where(equal(basis[i], spread(2.0)), solids[i], spread(0.0));
    }
    real solids_in_brine = spread(0.0);
    for (int i = 0; i < n; i++) {
        solids_in_brine += where(equal(basis[i], spread(1.0)), solids[i], spread(0.0));
    }
    const real mass_fraction = (solids_in_volume/density + solids_in_brine + solids_in_water)/(1.0 +
        solids_in_water);
    *out++ = where(greater(mass_fraction, spread(0.6)), spread(1.0), spread(0.0));
    *out++ = 100.0*mass_fraction;
    return every(0);
}

static mask guard_basis_solids_2_kernel(int n, const int *species, const real *restrict in, real *restrict
    out)
{
    const mask active = every(1);
    const real *basis = in;
    in += n;
    const real *solids = in;
    in += n;
    real solids_in_water = spread(0.0);
    for (int i = 0; i < n; i++) {
        solids_in_water += where(equal(basis[i], spread(0.0)), solids[i], spread(0.0));
    }
    const real result_divisor = 1.0/(1.0 + solids_in_water);
    real solids_in_brine = spread(0.0);
    for (int i = 0; i < n; i++) {
        solids_in_brine += where(equal(basis[i], spread(1.0)), solids[i], spread(0.0));
    }
    const real solids_in_brine_plus_solids_in_water = solids_in_brine + solids_in_water;
    *out++ = where(greater(result_divisor*solids_in_brine_plus_solids_in_water, spread(0.6)), spread(1.0),
        spread(0.0));
    *out++ = 100.0*result_divisor*solids_in_brine_plus_solids_in_water;
    return every(0);
}

static mask guard_basis_solids_3_kernel(int n, const int *species, const real *restrict in, real *restrict
    out)
{
    const mask active = every(1);
    const real *basis = in;
    in += n;
    const real *solids = in;
    in += n;
    real solids_in_volume = spread(0.0);
    for (int i = 0; i < n; i++) {
        solids_in_volume += where(equal(basis[i], spread(2.0)), solids[i], spread(0.0));
    }
    *out++ = where(greater(solids_in_volume, spread(650.0)), spread(1.0), spread(0.0));
    *out++ = solids_in_volume;
    return every(0);
}

static const struct kernel kernels[] = {
    {"molalities", (void (*)(void))molalities_kernel, MOST, 0,
        10, (const struct slot[]){{FINITE, 1}, {NOT_NEGATIVE, 1}, {NOT_NEGATIVE, 1}, {NOT_NEGATIVE, 1},
            {NOT_NEGATIVE, 1}, {NOT_NEGATIVE, 1}, {NOT_NEGATIVE, 1}, {NOT_NEGATIVE, 1}, {NOT_NEGATIVE, 1},
            {FINITE, 0}},
        13, (const int[]){0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
        1, (const unsigned long[]){0}},
    {"room_density", (void (*)(void))room_density_kernel, MOST, 0,
        8, (const struct slot[]){{FINITE, 1}, {NOT_NEGATIVE, 1}, {NOT_NEGATIVE, 1}, {NOT_NEGATIVE, 1},
            {NOT_NEGATIVE, 1}, {NOT_NEGATIVE, 1}, {NOT_NEGATIVE, 1}, {NOT_NEGATIVE, 1}},
        1, (const int[]){0},
        1, (const unsigned long[]){0}},
    {"seawater", (void (*)(void))seawater_kernel, MOST, 0,
        1, (const struct slot[]){{NOT_NEGATIVE, 0}},
        10, (const int[]){0, 0, 0, 0, 0, 0, 0, 0, 0, 0},
        1, (const unsigned long[]){0}},
    {"guard_basis_solids", (void (*)(void))guard_basis_solids_kernel, MOST, 0,
        3, (const struct slot[]){{FINITE, 1}, {NOT_NEGATIVE, 1}, {FINITE, 0}},
        2, (const int[]){0, 0},
        0, (const unsigned long[]){0}},
    {"guard_basis_solids_2", (void (*)(void))guard_basis_solids_2_kernel, MOST, 0,
        2, (const struct slot[]){{FINITE, 1}, {NOT_NEGATIVE, 1}},
        2, (const int[]){0, 0},
        0, (const unsigned long[]){0}},
    {"guard_basis_solids_3", (void (*)(void))guard_basis_solids_3_kernel, MOST, 0,
        2, (const struct slot[]){{FINITE, 1}, {NOT_NEGATIVE, 1}},
        2, (const int[]){0, 0},
        0, (const unsigned long[]){0}},
};

const struct module FOR_THIS_PROCESSOR(analyses) = {"analyses", 3257941589UL, 6, kernels};
