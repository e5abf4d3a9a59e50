# Generated from derivations/waters/brine.py by templates/python/module.py.j2. Do not edit; run: python build.py brine
"""Gibbs energies of compressed water and of aqueous NaCl.

Numbers and arrays broadcast. Ranges are stated, not checked: the guards are for gassol_runtime to call.
"""

import numpy as np

TAIT_C3_OF = {"H2O": 0.0025288, "D2O": 0.00354632}
TAIT_C2_OF = {"H2O": 0.0037398, "D2O": 0.00574442}
TAIT_C1_OF = {"H2O": -0.0244637, "D2O": -0.0266231}
TAIT_C0_OF = {"H2O": 0.118965, "D2O": 0.117772}
TAIT_B5_OF = {"H2O": -0.0055858, "D2O": 0.0217101}
TAIT_B4_OF = {"H2O": -0.219681, "D2O": -0.218741}
TAIT_B3_OF = {"H2O": 0.0013848, "D2O": -0.0181925}
TAIT_B2_OF = {"H2O": -0.466791, "D2O": -0.491361}
TAIT_B1_OF = {"H2O": -1.08082, "D2O": -1.10302}
TAIT_B0_OF = {"H2O": 5.25769, "D2O": 5.23555}
PC_OF = {"H2O": 22064000.0, "D2O": 21671000.0}
TC_OF = {"H2O": 647.096, "D2O": 643.847}
RHO_C_OF = {"H2O": 17873.727995609, "D2O": 17775.55}
M_OF = {"H2O": 0.018015268, "D2O": 0.020027508}
T_LOWEST_OF = {"H2O": 273.15, "D2O": 276.969}
_BLOCK = 16_000  # points at a time: the temporaries stay in the cache, and memory stays bounded


def gas_free_liquid(solvent, T, P, nacl):
    """Density and water activity of water or brine with no gas in it.

        density = M*(1 + M_salt*nacl)/(1/rho_water + M_water*apparent_volume*nacl)
        water_activity = exp(dG_salt_dwater)
        apparent_volume = R*T*(dexcess_dP + dstandard_salt_dP)
        A_V = -4*R*T*dA_phi_dP
        rho_water = rho_liquid/(1 - tait_C*tait_log)
        M_water = 0.018015268
        M_salt = 0.0584428
        dG_salt_dwater = M_water*nacl*(dexcess_dwater - 2)
        dexcess_dP = 2*nacl*dintegral_B_dP + nacl**2*dintegral_two_C_dP - 4*log(1 +
            pitzer_b*sqrt_m)*dA_phi_dP/pitzer_b
        dstandard_salt_dP = dintegral_V_dP/(10*R*T*m_reference) - reference_ratio*dpoynting_dP -
            dreference_excess_dP
        R = 8.314462618
        dA_phi_dP = sqrt(2)*sqrt(pi)*sqrt(M_water*avogadro*bjerrum_length*rho_water)*dbjerrum_length_dP/3 +
            sqrt(2)*sqrt(pi)*bjerrum_length*(M_water*avogadro*bjerrum_length*drho_water_dP +
            M_water*avogadro*rho_water*dbjerrum_length_dP)/(6*sqrt(M_water*avogadro*bjerrum_length*rho_water))
        tait_C = tait_C0 + tait_C1*T_scaled + tait_C2*T_scaled**2 + tait_C3*T_scaled**3
        tait_log = log(1 + (P - P_sat)/tait_B)

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        T [K]: temperature
        P [Pa]: pressure
        nacl [mol/kg]: molality of NaCl
    Returns:
        density [kg/m3]
        water_activity [1]
        apparent_volume [m3/mol]
        A_V [m3 kg^0.5/mol^1.5]
    Range: 273.15 to 573.15 K, the vapour pressure to 100 MPa, and in H2O 0 to 6 mol/kg
    Source: Rogers and Pitzer, J. Phys. Chem. Ref. Data 11, 15 (1982), with Møller's osmotic coefficients

    >>> print(format(gas_free_liquid('H2O', 397.901, 25598720.0, 3.0)[0], ".6g"))
    1056.69
    """
    return _pointwise(_gas_free_liquid, [solvent, _floats(T), _floats(P), _floats(nacl)])


def _gas_free_liquid(solvent, T, P, nacl):
    P_sat = _saturation_pressure(solvent, T)
    (rho_water, drho_water_dP, dpoynting_dP) = _compressed_liquid(solvent, P, T, P_sat)
    M_water = 0.018015268
    (A_phi, dA_phi_dP, beta0, dintegral_B_dP, beta1_saturated, C_phi,
        dintegral_two_C_dP) = _pitzer_parameters_dP(P, T, rho_water, drho_water_dP, P_sat)
    two_times_dintegral_B_dP = 2.0*dintegral_B_dP
    pitzer_b = 1.2
    inverse_pitzer_b = 1.0/pitzer_b
    sqrt_m_sum = 1e-60 + nacl
    sqrt_m = np.sqrt(sqrt_m_sum)
    excess_sum = 1.0 + pitzer_b*sqrt_m
    dexcess_dP = ((dintegral_two_C_dP*nacl + two_times_dintegral_B_dP)*nacl -
        4.0*dA_phi_dP*inverse_pitzer_b*np.log(excess_sum))
    reference_ratio = 10.0
    inverse_M_water = 1.0/M_water
    m_reference = inverse_M_water/reference_ratio
    sqrt_m_reference = np.sqrt(1e-60 + m_reference)
    dreference_excess_dP = ((dintegral_two_C_dP*m_reference + two_times_dintegral_B_dP)*m_reference -
        4.0*dA_phi_dP*inverse_pitzer_b*np.log(1.0 + pitzer_b*sqrt_m_reference))
    R = 8.31446261815324
    RT = R*T
    V_term0 = 1024.9125 + (0.27796679 + (1.4977178e-06*T - 0.00030203919)*T)*T
    gauge = 1e-05*P - 1.01325
    V_term2 = 3.0407621e-08*T - 6.659601e-06
    V_term1 = (0.0003145313 - 5.9795994e-07*T)*T - 0.072002329
    dintegral_V_dP = 1e-05*V_term0 + 1e-05*gauge*gauge*V_term2 + 1e-05*gauge*V_term1
    dstandard_salt_dP = (0.1*dintegral_V_dP/(RT*m_reference) - dreference_excess_dP -
        dpoynting_dP*reference_ratio)
    del (P_sat, drho_water_dP, dintegral_B_dP, dintegral_two_C_dP, two_times_dintegral_B_dP, V_term0, gauge,
        V_term2, V_term1, dpoynting_dP, dreference_excess_dP, dintegral_V_dP)
    apparent_volume = (dexcess_dP + dstandard_salt_dP)*RT
    M_salt = 0.0584428
    M = M_OF[solvent]
    density = (1.0 + M_salt*nacl)*M/(1.0/rho_water + M_water*apparent_volume*nacl)
    salt_amount = M_water*nacl
    dsalt_molality_dwater = -inverse_M_water*salt_amount
    dsqrt_m_dwater = 0.5*np.sqrt(sqrt_m_sum)*dsalt_molality_dwater/sqrt_m_sum
    pitzer_alpha = 2.0
    excess_exp = np.exp(-pitzer_alpha*sqrt_m)
    inverse_pitzer_alpha = 1.0/pitzer_alpha
    dexcess_dwater = ((2.0*beta0 + C_phi*nacl)*dsalt_molality_dwater + C_phi*dsalt_molality_dwater*nacl -
        4.0*A_phi*dsqrt_m_dwater/excess_sum + 4.0*((1.0 +
        pitzer_alpha*sqrt_m)*dsqrt_m_dwater*excess_exp*pitzer_alpha - dsqrt_m_dwater*excess_exp*pitzer_alpha)*
        inverse_pitzer_alpha*inverse_pitzer_alpha*beta1_saturated)
    water_activity = np.exp((dexcess_dwater - 2.0)*salt_amount)
    A_V = -4.0*RT*dA_phi_dP
    return (density, water_activity, apparent_volume, A_V)


def molality(mass_fraction):
    """The molality of NaCl from its mass fraction in gas-free brine.

        nacl = mass_fraction/(M_salt*(1 - mass_fraction))
        M_salt = 0.0584428

    Arguments:
        mass_fraction [1]: mass of NaCl over mass of brine
    Returns:
        nacl [mol/kg]
    Range: 0 to 1
    Source: Rogers and Pitzer, J. Phys. Chem. Ref. Data 11, 15 (1982), for the molar mass

    >>> print(format(molality(0.2306233), ".6g"))
    5.12901
    """
    return _pointwise(_molality, [_floats(mass_fraction)])[0]


def _molality(mass_fraction):
    M_salt = 0.0584428
    return (mass_fraction/((1.0 - mass_fraction)*M_salt),)


def _guard_T(solvent, T):
    """Whether it is broken, then what its message shows. T = {T} K is above the critical point of {solvent},
       {high} K, where there is no liquid."""
    Tc = TC_OF[solvent]
    return (T > Tc, Tc)


def _guard_T_2(solvent, T):
    """Whether it is broken, then what its message shows. T = {T} K is outside the range of liquid {solvent},
       {low} to {high} K.{hint}"""
    Tc = TC_OF[solvent]
    T_lowest = T_LOWEST_OF[solvent]
    return ((T > Tc) | (T < T_lowest), T_lowest, Tc)


def _guard_T_3(T):
    """Whether it is broken, then what its message shows. T = {T} K is outside the range of the brine model,
       {low} to {high} K.{hint}"""
    return ((T > 573.15) | (T < 273.15), 273.15, 573.15)


def _guard_P(P):
    """Whether it is broken, then what its message shows. P = {P} Pa is outside the range of the solubility
       model, {low} to {high} Pa.{hint}"""
    return (P > 100000000.0, 0.0, 100000000.0)


def _guard_nacl(solvent, nacl):
    """Whether it is broken, then what its message shows. There is no salt parameter for D2O, so nacl must be
       0."""
    return ((solvent == "D2O") & (nacl > 0.0),)


def _guard_nacl_2(nacl):
    """Whether it is broken, then what its message shows. nacl = {nacl} mol/kg is outside the range of the
       brine model, {low} to {high} mol/kg.{hint} From ppm or mass %, use nacl_molality."""
    return ((nacl > 6.0) | (nacl < 0.0), 0.0, 6.0)


def _guard_T_P(solvent, T, P, nacl):
    """Whether it is broken, then what its message shows. At T = {T} K and P = {P} Pa the liquid boils."""
    P_sat = _saturation_pressure(solvent, T)
    (A_phi, beta0, beta1_saturated, C_phi) = _pitzer_parameters(solvent, P, T, P_sat)
    M_water = 0.018015268
    salt_amount = M_water*nacl
    dsalt_molality_dwater = -salt_amount/M_water
    pitzer_b = 1.2
    sqrt_m_sum = 1e-60 + nacl
    sqrt_m = np.sqrt(sqrt_m_sum)
    dsqrt_m_dwater = 0.5*np.sqrt(sqrt_m_sum)*dsalt_molality_dwater/sqrt_m_sum
    pitzer_alpha = 2.0
    excess_exp = np.exp(-pitzer_alpha*sqrt_m)
    inverse_pitzer_alpha = 1.0/pitzer_alpha
    dexcess_dwater = ((2.0*beta0 + C_phi*nacl)*dsalt_molality_dwater + C_phi*dsalt_molality_dwater*nacl -
        4.0*A_phi*dsqrt_m_dwater/(1.0 + pitzer_b*sqrt_m) + 4.0*((1.0 +
        pitzer_alpha*sqrt_m)*dsqrt_m_dwater*excess_exp*pitzer_alpha - dsqrt_m_dwater*excess_exp*pitzer_alpha)*
        inverse_pitzer_alpha*inverse_pitzer_alpha*beta1_saturated)
    water_activity = np.exp((dexcess_dwater - 2.0)*salt_amount)
    water_activity_pow2 = water_activity*water_activity
    return (np.where(1.000000001*P < P_sat*water_activity_pow2, 1.0, 0.0),)


def _guard_mass_fraction(mass_fraction):
    """Whether it is broken, then what its message shows. A mass fraction of {mass_fraction:g} leaves no
       water."""
    return (mass_fraction >= 1.0,)


def _pitzer_parameters(solvent, P, T, P_sat):
    """Pitzer's parameters of NaCl at T and P."""
    M_water = 0.018015268
    avogadro = 6.02214076e+23
    R = 8.31446261815324
    RT = R*T
    inverse_T = 1.0/T
    permittivity_shift = 4214200.0*inverse_T - 8032.5 + 2.1417*T
    permittivity_product = 1e-05*P
    permittivity = (342.79*np.exp((9.469e-07*T - 0.0050866)*T) + (3115.9/(T - 182.89) -
        2.0525)*np.log((permittivity_product + permittivity_shift)/(1000.0 + permittivity_shift)))
    vacuum_permittivity = 8.8541878128e-12
    elementary_charge = 1.602176634e-19
    bjerrum_length = (0.07957747154594767*elementary_charge*elementary_charge*avogadro/(RT*permittivity*
        vacuum_permittivity))
    (rho_water, _, _) = _compressed_liquid(solvent, P, T, P_sat)
    A_phi = 0.8355427582103335*np.sqrt(M_water*avogadro*bjerrum_length*rho_water)*bjerrum_length
    ln_T = np.log(T)
    beta0_saturated_divisor = 1.0/(T - 227.0)
    beta0_saturated_divisor_2 = 1.0/(680.0 - T)
    beta0_saturated = (14.3783204 - 2.51226677*ln_T - 1.70502337*beta0_saturated_divisor -
        422.185236*inverse_T + 4.43854508*beta0_saturated_divisor_2 + (0.00560767406 - 2.61718135e-06*T)*T)
    B_term0 = (5.3699517e-05 - 0.02682931*beta0_saturated_divisor_2 + 0.0022020163*beta0_saturated_divisor +
        (8.6255554e-10*T - 2.6538013e-07)*T)
    gauge_saturated = 1e-05*P_sat - 1.01325
    gauge = permittivity_product - 1.01325
    gauge_span = gauge - gauge_saturated
    B_term1 = (3.066994e-05*beta0_saturated_divisor_2 - 1.1173488e-07 - 2.6249802e-07*beta0_saturated_divisor
        + (3.49265e-10 - 8.3571924e-13*T)*T)
    gauge_pow2 = gauge*gauge
    gauge_saturated_pow2 = gauge_saturated*gauge_saturated
    gauge_span_2 = 0.5*gauge_pow2 - 0.5*gauge_saturated_pow2
    B_term2 = (1.9767979e-11 - 9.6461948e-09*beta0_saturated_divisor_2 -
        1.9144105e-10*beta0_saturated_divisor + 3.1387857e-14*T)
    gauge_span_3 = (0.3333333333333333*gauge*gauge_pow2 -
        0.3333333333333333*gauge_saturated*gauge_saturated_pow2)
    integral_B = B_term0*gauge_span + B_term1*gauge_span_2 + B_term2*gauge_span_3
    beta0 = beta0_saturated + integral_B
    beta1_saturated = (119.311989*inverse_T - 0.483060685 - 4.23433299*beta0_saturated_divisor +
        0.00140677479*T)
    C_phi_saturated = (0.0124880954*ln_T - 0.100588714 + 0.0683040995*beta0_saturated_divisor_2 +
        0.293922611*beta0_saturated_divisor + 8.61185543*inverse_T + (3.41172108e-08*T - 1.80529413e-05)*T)
    two_C_term0 = (2.2902837e-05 - 0.00043314252*beta0_saturated_divisor +
        0.00051904777*beta0_saturated_divisor_2 + (8.69266e-11*T - 9.0550901e-08)*T)
    integral_two_C = gauge_span*two_C_term0
    C_phi = C_phi_saturated + integral_two_C
    return (A_phi, beta0, beta1_saturated, C_phi)


def _pitzer_parameters_dP(P, T, rho_water, drho_water_dP, P_sat):
    """Pitzer's parameters of NaCl at T and P. With derivatives by P."""
    avogadro = 6.02214076e+23
    elementary_charge = 1.602176634e-19
    elementary_charge_pow2 = elementary_charge*elementary_charge
    R = 8.31446261815324
    RT = R*T
    inverse_RT = 1.0/RT
    permittivity_sum = 3115.9/(T - 182.89) - 2.0525
    inverse_T = 1.0/T
    permittivity_shift = 4214200.0*inverse_T - 8032.5 + 2.1417*T
    permittivity_product = 1e-05*P
    permittivity_sum_2 = permittivity_product + permittivity_shift
    permittivity = (342.79*np.exp((9.469e-07*T - 0.0050866)*T) +
        permittivity_sum*np.log(permittivity_sum_2/(1000.0 + permittivity_shift)))
    inverse_permittivity = 1.0/permittivity
    vacuum_permittivity = 8.8541878128e-12
    inverse_vacuum_permittivity = 1.0/vacuum_permittivity
    bjerrum_length = (0.07957747154594767*avogadro*elementary_charge_pow2*inverse_RT*inverse_permittivity*
        inverse_vacuum_permittivity)
    M_water = 0.018015268
    A_phi_product = M_water*avogadro*bjerrum_length*rho_water
    sqrt_A_phi_product = np.sqrt(A_phi_product)
    A_phi = 0.8355427582103335*bjerrum_length*sqrt_A_phi_product
    dbjerrum_length_dP = (-7.957747154594767e-07*inverse_permittivity*inverse_permittivity*permittivity_sum*
        avogadro*elementary_charge_pow2*inverse_RT*inverse_vacuum_permittivity/permittivity_sum_2)
    dA_phi_dP = (0.8355427582103335*dbjerrum_length_dP*sqrt_A_phi_product + 0.41777137910516676*(M_water*
        avogadro*bjerrum_length*drho_water_dP + M_water*avogadro*dbjerrum_length_dP*rho_water)*
        sqrt_A_phi_product*bjerrum_length/A_phi_product)
    ln_T = np.log(T)
    beta0_saturated_divisor = 1.0/(T - 227.0)
    beta0_saturated_divisor_2 = 1.0/(680.0 - T)
    beta0_saturated = (14.3783204 - 2.51226677*ln_T - 1.70502337*beta0_saturated_divisor -
        422.185236*inverse_T + 4.43854508*beta0_saturated_divisor_2 + (0.00560767406 - 2.61718135e-06*T)*T)
    B_term0 = (5.3699517e-05 - 0.02682931*beta0_saturated_divisor_2 + 0.0022020163*beta0_saturated_divisor +
        (8.6255554e-10*T - 2.6538013e-07)*T)
    gauge_saturated = 1e-05*P_sat - 1.01325
    gauge = permittivity_product - 1.01325
    del (RT, permittivity_shift, permittivity, inverse_RT, permittivity_sum, permittivity_sum_2,
        inverse_permittivity, bjerrum_length, A_phi_product, sqrt_A_phi_product, dbjerrum_length_dP,
        permittivity_product)
    gauge_span = gauge - gauge_saturated
    B_term1 = (3.066994e-05*beta0_saturated_divisor_2 - 1.1173488e-07 - 2.6249802e-07*beta0_saturated_divisor
        + (3.49265e-10 - 8.3571924e-13*T)*T)
    gauge_pow2 = gauge*gauge
    gauge_saturated_pow2 = gauge_saturated*gauge_saturated
    gauge_span_2 = 0.5*gauge_pow2 - 0.5*gauge_saturated_pow2
    B_term2 = (1.9767979e-11 - 9.6461948e-09*beta0_saturated_divisor_2 -
        1.9144105e-10*beta0_saturated_divisor + 3.1387857e-14*T)
    gauge_span_3 = (0.3333333333333333*gauge*gauge_pow2 -
        0.3333333333333333*gauge_saturated*gauge_saturated_pow2)
    integral_B = B_term0*gauge_span + B_term1*gauge_span_2 + B_term2*gauge_span_3
    beta0 = beta0_saturated + integral_B
    dintegral_B_dP = 1e-05*B_term0 + 1e-05*gauge*B_term1 + 1e-05*gauge_pow2*B_term2
    beta1_saturated = (119.311989*inverse_T - 0.483060685 - 4.23433299*beta0_saturated_divisor +
        0.00140677479*T)
    C_phi_saturated = (0.0124880954*ln_T - 0.100588714 + 0.0683040995*beta0_saturated_divisor_2 +
        0.293922611*beta0_saturated_divisor + 8.61185543*inverse_T + (3.41172108e-08*T - 1.80529413e-05)*T)
    two_C_term0 = (2.2902837e-05 - 0.00043314252*beta0_saturated_divisor +
        0.00051904777*beta0_saturated_divisor_2 + (8.69266e-11*T - 9.0550901e-08)*T)
    integral_two_C = gauge_span*two_C_term0
    C_phi = C_phi_saturated + integral_two_C
    dintegral_two_C_dP = 1e-05*two_C_term0
    return (A_phi, dA_phi_dP, beta0, dintegral_B_dP, beta1_saturated, C_phi, dintegral_two_C_dP)


def _compressed_liquid(solvent, P, T, P_sat):
    """The water's molar density and Poynting term, by Tait. With derivatives by P."""
    T_scaled = 0.006666666666666667*T - 2.821
    tait_C3 = TAIT_C3_OF[solvent]
    tait_C2 = TAIT_C2_OF[solvent]
    tait_C1 = TAIT_C1_OF[solvent]
    tait_C0 = TAIT_C0_OF[solvent]
    tait_C = ((T_scaled*tait_C3 + tait_C2)*T_scaled + tait_C1)*T_scaled + tait_C0
    tait_B5 = TAIT_B5_OF[solvent]
    tait_B4 = TAIT_B4_OF[solvent]
    tait_B3 = TAIT_B3_OF[solvent]
    tait_B2 = TAIT_B2_OF[solvent]
    tait_B1 = TAIT_B1_OF[solvent]
    tait_B0 = TAIT_B0_OF[solvent]
    tait_B = (1000000.0*np.exp(((((T_scaled*tait_B5 + tait_B4)*T_scaled + tait_B3)*T_scaled +
        tait_B2)*T_scaled + tait_B1)*T_scaled + tait_B0))
    inverse_tait_B = 1.0/tait_B
    overpressure = P - P_sat
    tait_log_sum = 1.0 + inverse_tait_B*overpressure
    tait_log = np.log(tait_log_sum)
    compression_product = -tait_C*tait_log
    compression = 1.0 + compression_product
    inverse_compression = 1.0/compression
    rho_liquid = _saturated_liquid(solvent, T)
    rho_water = inverse_compression*rho_liquid
    dtait_log_dP = inverse_tait_B/tait_log_sum
    drho_water_dP = inverse_compression*inverse_compression*dtait_log_dP*tait_C*rho_liquid
    R = 8.31446261815324
    RT = R*T
    dpoynting_dP = ((1.0 - (overpressure + tait_B)*dtait_log_dP*tait_C + compression_product +
        tait_C)/(RT*rho_liquid))
    return (rho_water, drho_water_dP, dpoynting_dP)


def _saturated_liquid(solvent, T):
    """The saturated liquid's molar density."""
    if solvent == "H2O":
        Tc = TC_OF[solvent]
        t = (Tc - T)/Tc
        ln_t = np.log(t)
        t_pow0p3333 = np.exp(0.3333333333333333*ln_t)
        t_pow0p6667 = t_pow0p3333*t_pow0p3333
        t_pow1p667 = t*t_pow0p6667
        t_pow2 = t*t
        t_pow4 = t_pow2*t_pow2
        t_pow5p333 = t*t_pow4*t_pow0p3333
        t_pow3 = t*t_pow2
        t_pow6 = t_pow3*t_pow3
        t_pow7 = t*t_pow6
        t_pow14p33 = t_pow7*t_pow7*t_pow0p3333
        t_pow9 = t_pow4*t_pow4*t
        t_pow18 = t_pow9*t_pow9
        t_pow36p67 = t_pow18*t_pow18*t_pow0p6667
        density_excess = (1.99274064*t_pow0p3333 - 0.510839303*t_pow1p667 - 1.75493479*t_pow5p333 -
            45.5170352*t_pow14p33 - 674694.45*t_pow36p67 + 1.09965342*t_pow0p6667)
    elif solvent == "D2O":
        Tc = TC_OF[solvent]
        t = (Tc - T)/Tc
        t_pow2 = t*t
        t_pow3 = t*t_pow2
        t_pow6 = t_pow3*t_pow3
        ln_t = np.log(t)
        t_pow12p3 = t_pow6*t_pow6*np.exp(0.3*ln_t)
        t_pow2p6 = np.exp(0.6*ln_t)*t_pow2
        t_pow0p374 = np.exp(0.374*ln_t)
        t_pow1p45 = np.exp(0.45*ln_t)*t
        density_excess = 2.7072*t_pow0p374 - 45.663*t_pow12p3 - 1.3069*t_pow2p6 + 0.58662*t_pow1p45
    elif solvent == "CO2":
        Tc = TC_OF[solvent]
        t = (Tc - T)/Tc
        ln_t = np.log(t)
        t_pow0p3333 = np.exp(0.3333333333333333*ln_t)
        t_pow0p6667 = t_pow0p3333*t_pow0p3333
        t_pow1p667 = t*t_pow0p6667
        t_pow0p34 = np.exp(0.34*ln_t)
        t_pow1p833 = np.sqrt(t_pow0p3333)*t_pow0p6667*t
        density_excess = (np.exp(1.9245108*t_pow0p34 - 0.32731127*t_pow1p667 - 0.62385555*np.sqrt(t) +
            0.39245142*t_pow1p833) - 1.0)
    else:
        density_excess = np.nan
    rho_c = RHO_C_OF[solvent]
    rho_liquid = (1.0 + density_excess)*rho_c
    return rho_liquid


def _saturation_pressure(solvent, T):
    """The solvent's vapour pressure in Pa."""
    Pc = PC_OF[solvent]
    Tc = TC_OF[solvent]
    inverse_Tc = 1.0/Tc
    Tr = inverse_Tc*T
    if solvent == "H2O":
        t = (Tc - T)*inverse_Tc
        t_pow2 = t*t
        t_pow4 = t_pow2*t_pow2
        t_pow3 = t*t_pow2
        sqrt_t = np.sqrt(t)
        t_pow7p5 = t_pow3*t_pow3*t*sqrt_t
        t_pow1p5 = sqrt_t*t
        t_pow3p5 = sqrt_t*t_pow3
        wagner_sum = (1.80122502*t_pow7p5 - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3 +
            1.84408259*t_pow1p5 + 22.6807411*t_pow3p5)
    elif solvent == "D2O":
        t = (Tc - T)*inverse_Tc
        ln_t = np.log(t)
        t_pow2 = t*t
        t_pow3 = t*t_pow2
        t_pow3p6 = np.exp(0.6*ln_t)*t_pow3
        t_pow1p89 = np.exp(0.89*ln_t)*t
        wagner_sum = 24.73308*t_pow1p89 - 9.220083*t_pow3p6 - 7.896657*t - 27.81128*t_pow2 + 9.355913*t_pow3
    elif solvent == "CO2":
        t = (Tc - T)*inverse_Tc
        t_pow2 = t*t
        t_pow4 = t_pow2*t_pow2
        sqrt_t = np.sqrt(t)
        t_pow1p5 = sqrt_t*t
        wagner_sum = 1.9391218*t_pow1p5 - 7.0602087*t - 3.2995634*t_pow4 - 1.6463597*t_pow2
    else:
        wagner_sum = np.nan
    ln_Pr_sat = wagner_sum/Tr
    P_sat = Pc*np.exp(ln_Pr_sat)
    return P_sat


def _floats(value, rank=0):
    """Doubles, since integers overflow. A mixture's argument is a list with an entry a component."""
    if rank:
        return [_floats(item, rank - 1) for item in value]
    return np.asarray(value, dtype=np.float64)[()]


def _map(action, value):
    if isinstance(value, list | tuple):
        return type(value)(_map(action, item) for item in value)
    return action(value)


def _leaves(value):
    if isinstance(value, list | tuple):
        return [leaf for item in value for leaf in _leaves(item)]
    return [value]


def _take(values, points):
    return _map(lambda leaf: leaf[points] if getattr(leaf, "ndim", 0) else leaf, values)


def _blank(values, size):
    return _map(lambda _: np.empty(size), values)


def _put(results, points, values):
    for result, value in zip(_leaves(results), _leaves(values), strict=True):
        result[points] = value


def _pointwise(formula, arguments):
    """Evaluate block by block, in silence: the branch not taken may well be NaN."""
    shapes = [leaf.shape for leaf in _leaves(arguments) if getattr(leaf, "ndim", 0)]
    with np.errstate(all="ignore"):
        if not shapes:
            return _map(np.float64, formula(*arguments))
        shape = np.broadcast_shapes(*shapes)
        size = int(np.prod(shape))
        if size > _BLOCK:
            np.empty(2_000_000)  # once glibc has freed this much, it keeps a block's memory for the next

        def flatten(leaf):
            if not getattr(leaf, "ndim", 0):
                return leaf
            spread = np.broadcast_to(leaf, shape)
            return spread.reshape(-1) if spread.flags.c_contiguous else _Flat(spread)

        flat, results = _map(flatten, arguments), None
        for start in range(0, max(size, 1), _BLOCK):
            block = slice(start, start + _BLOCK)
            values = formula(*_take(flat, block))
            results = results or _blank(values, size)
            _put(results, block, values)
    return _map(lambda result: result.reshape(shape), results)


class _Flat:
    """A broadcast array, read a block at a time and never copied whole."""

    ndim = 1

    def __init__(self, array):
        self.array = array

    def __getitem__(self, block):
        return self.array.flat[block]
