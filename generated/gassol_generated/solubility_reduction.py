# Generated from derivations/reduction/solubility_reduction.py by templates/python/module.py.j2. Do not edit; run: python build.py solubility_reduction
"""Henry's constant, y and KD from a solubility in H2O or D2O.

Numbers and arrays broadcast. Ranges are stated, not checked: the guards are for gassol_runtime to call.
"""

import numpy as np

M_OF = {"He": 0.004002602, "Ne": 0.020179, "Ar": 0.039948, "Kr": 0.083798, "Xe": 0.131293, "H2": 0.00201588,
    "D2": 0.0040282, "N2": 0.02801348, "O2": 0.0319988, "CO": 0.0280101, "CO2": 0.0440098, "H2S": 0.03408088,
    "CH4": 0.0160428, "C2H6": 0.03006904, "SF6": 0.1460554192, "H2O": 0.018015268, "D2O": 0.020027508}
TC_OF = {"H2O": 647.096, "D2O": 643.847, "CO2": 304.1282}
RHO_C_OF = {"H2O": 17873.727995609, "D2O": 17775.55, "CO2": 10624.906270876032}
PC_OF = {"H2O": 22064000.0, "D2O": 21671000.0, "CO2": 7377300.0}
COVOLUME_OF = {"He": 1.4718136754730619e-05, "Ne": 1.079014180975408e-05, "Ar": 2.0043030270951288e-05,
    "Kr": 2.4522656786454822e-05, "Xe": 3.2080000545599235e-05, "H2": 1.653769942843769e-05,
    "D2": 1.4765597869857503e-05, "N2": 2.403707313054655e-05, "O2": 1.98160521776185e-05,
    "CO": 2.4566449416871585e-05, "CO2": 2.666558478302845e-05, "H2S": 2.6818234503316704e-05,
    "CH4": 2.680096489317975e-05, "C2H6": 4.053450336932224e-05, "SF6": 5.490323241734005e-05,
    "H2O": 1.8970393160040243e-05, "D2O": 1.9225604323447688e-05}
SQRT_A_C_OF = {"He": 0.0611279694195051, "Ne": 0.1530077040380701, "Ar": 0.3841738692102629,
    "Kr": 0.5010290012410566, "Xe": 0.6739444519285569, "H2": 0.16366288778870983, "D2": 0.16632587224504708,
    "N2": 0.38500373368330504, "O2": 0.3869195800234672, "CO": 0.3993708788346484, "CO2": 0.6295237785276842,
    "H2S": 0.6992564441980051, "CH4": 0.4995786638633397, "C2H6": 0.7776778233389731,
    "SF6": 0.924728052912095, "H2O": 0.7745166539819625, "D2O": 0.7777492040261654}
INVERSE_SQRT_TC_OF = {"He": 0.43872732547825416, "Ne": 0.15007505629691606, "Ar": 0.08146332020265691,
    "Kr": 0.06909221758427829, "Xe": 0.05874911356517972, "H2": 0.17369830255318328,
    "D2": 0.1615005277038364, "N2": 0.08901928224056337, "O2": 0.08042593118821739,
    "CO": 0.08675670303003925, "CO2": 0.057341843912491135, "H2S": 0.05177103550588527,
    "CH4": 0.07244018819150826, "C2H6": 0.05722963166057976, "SF6": 0.05601355817667228,
    "H2O": 0.03931114036971462, "D2O": 0.039410202081438805}
KAPPA_PR_OF = {"He": -0.256584423697472, "Ne": 0.319565217536208, "Ar": 0.371261156036688,
    "Kr": 0.373267174796368, "Xe": 0.380234847091152, "H2": 0.02393942688, "D2": 0.159431630290128,
    "N2": 0.4316385459072, "O2": 0.4087451446272, "CO": 0.4506235953072, "CO2": 0.706477452957888,
    "H2S": 0.52691087052, "CH4": 0.392217407205312, "C2H6": 0.52467825408, "SF6": 0.686611128,
    "H2O": 0.873629565141328, "D2O": 0.900555373428672}
COVOLUME_OF_2 = {"He": 1.6391373693708095e-05, "Ne": 1.2016823159014054e-05, "Ar": 2.2321629741609162e-05,
    "Kr": 2.731052429038833e-05, "Xe": 3.572702753072774e-05, "H2": 1.841779403759225e-05,
    "D2": 1.6444230443643836e-05, "N2": 2.6769736873055006e-05, "O2": 2.2068847557960318e-05,
    "CO": 2.7359295502543354e-05, "CO2": 2.9697071866069587e-05, "H2S": 2.9867075627495474e-05,
    "CH4": 2.9847842715203877e-05, "C2H6": 4.5142683702940714e-05, "SF6": 6.114492714275643e-05,
    "H2O": 2.1127049475392295e-05, "D2O": 2.141127441635657e-05}
SQRT_A_C_OF_2 = {"He": 0.05910551471866609, "Ne": 0.1479453544584088, "Ar": 0.371463251548622,
    "Kr": 0.48445216303688554, "Xe": 0.6516466046771093, "H2": 0.15824800520869814,
    "D2": 0.16082288326328306, "N2": 0.3722656594691154, "O2": 0.37411811891006364, "CO": 0.386157459201252,
    "CO2": 0.6086956152946519, "H2S": 0.6761211348446902, "CH4": 0.48304981092148347,
    "C2H6": 0.7519478966869634, "SF6": 0.8941328832153078, "H2O": 0.7488913164711749,
    "D2O": 0.7520169157022772}
INVERSE_TC_OF = {"He": 0.19248166612130194, "Ne": 0.02252252252252252, "Ar": 0.006636272538440608,
    "Kr": 0.004773734530713253, "Xe": 0.003451458344694384, "H2": 0.0301711003098572,
    "D2": 0.02608242044861763, "N2": 0.007924432610625079, "O2": 0.006468330407491879,
    "CO": 0.007526725520642421, "CO2": 0.0032880870632844964, "H2S": 0.002680240117351633,
    "CH4": 0.005247580865221133, "C2H6": 0.0032752307400056332, "SF6": 0.0031375186996114497,
    "H2O": 0.0015453657571674064, "D2O": 0.0015531640280998435}
X_GL_OF = {"He": -0.81997, "Ne": -0.38796, "Ar": -0.10268, "Kr": -0.14185, "Xe": -0.10213, "H2": -0.79118,
    "D2": -0.78442, "N2": 0.07816, "O2": 0.08825, "CO": 0.17348, "CO2": 0.25056, "H2S": 0.2471,
    "CH4": -0.08322, "C2H6": 0.24498, "SF6": -0.0401, "H2O": 0.14371, "D2O": 0.35829}
Y_GL_OF = {"He": 1.81081, "Ne": -0.16845, "Ar": -0.80636, "Kr": -0.73947, "Xe": -0.8277, "H2": 1.19832,
    "D2": 0.90155, "N2": -1.27174, "O2": -1.23336, "CO": -1.49202, "CO2": -2.21009, "H2S": -1.7978,
    "CH4": -0.88652, "C2H6": -1.78424, "SF6": -1.65774, "H2O": -2.42908, "D2O": -2.88973}
HAS_CROSS_OF = {"CO2": 1.0, "H2O": 0.0, "D2O": 0.0, "N2": 1.0, "O2": 0.0, "H2": 1.0, "CH4": 1.0, "Ar": 0.0,
    "CO": 0.0}
IS_WATER_OF = {"CO2": 0.0, "H2O": 1.0, "D2O": 1.0, "N2": 0.0, "O2": 0.0, "H2": 0.0, "CH4": 0.0, "Ar": 0.0,
    "CO": 0.0}
T_LOWEST_OF = {"H2O": 273.15, "D2O": 276.969, "CO2": 216.592}
_BLOCK = 16_000  # points at a time: the temporaries stay in the cache, and memory stays bounded


def from_mole_fraction(solvent, T, value, V_standard):
    """From the measure mole_fraction, in 1, to the argument amount of the equilibrium.

        amount = value/(1 - value)

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        T [K]: temperature
        value [the measure's unit]: the solubility as it was reported
        V_standard [m3/mol]: the gas's molar volume at 0 C and 1 atm
    Returns:
        amount [1]
    Range: any
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Appendix I

    >>> print(format(from_mole_fraction('H2O', 293.0293, 0.07538075, 0.0224), ".6g"))
    0.0815263
    """
    return _pointwise(_from_mole_fraction, [solvent, _floats(T), _floats(value), _floats(V_standard)])[0]


def _from_mole_fraction(solvent, T, value, V_standard):
    amount = value/(1.0 - value)
    return (amount,)


def from_molality(solvent, T, value, V_standard):
    """From the measure molality, in mol/kg, to the argument amount of the equilibrium.

        amount = M*value

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        T [K]: temperature
        value [the measure's unit]: the solubility as it was reported
        V_standard [m3/mol]: the gas's molar volume at 0 C and 1 atm
    Returns:
        amount [1]
    Range: any
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Appendix I

    >>> print(format(from_molality('H2O', 293.0293, 0.07538075, 0.0224), ".6g"))
    0.001358
    """
    return _pointwise(_from_molality, [solvent, _floats(T), _floats(value), _floats(V_standard)])[0]


def _from_molality(solvent, T, value, V_standard):
    M = M_OF[solvent]
    amount = M*value
    return (amount,)


def from_absorbed_volume(solvent, T, value, V_standard):
    """From the measure absorbed_volume, in m3/kg, to the argument amount of the equilibrium.

        amount = M*value/V_standard

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        T [K]: temperature
        value [the measure's unit]: the solubility as it was reported
        V_standard [m3/mol]: the gas's molar volume at 0 C and 1 atm
    Returns:
        amount [1]
    Range: any
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Appendix I

    >>> print(format(from_absorbed_volume('H2O', 293.0293, 0.07538075, 0.0224), ".6g"))
    0.0606252
    """
    return _pointwise(_from_absorbed_volume, [solvent, _floats(T), _floats(value), _floats(V_standard)])[0]


def _from_absorbed_volume(solvent, T, value, V_standard):
    M = M_OF[solvent]
    amount = M*value/V_standard
    return (amount,)


def from_bunsen(solvent, T, value, V_standard):
    """From the measure bunsen, in 1, to the argument per_pressure of the equilibrium.

        per_pressure = value/(101325*V_standard*rho_liquid)
        rho_liquid = rho_c*(1 + density_excess)
        t = 1 - T/Tc

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        T [K]: temperature
        value [the measure's unit]: the solubility as it was reported
        V_standard [m3/mol]: the gas's molar volume at 0 C and 1 atm
    Returns:
        per_pressure [1/Pa]
    Range: the solvent's triple point to its critical point
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Appendix I

    >>> print(format(from_bunsen('H2O', 293.0293, 0.07538075, 0.0224), ".6g"))
    5.99413e-10
    """
    return _pointwise(_from_bunsen, [solvent, _floats(T), _floats(value), _floats(V_standard)])[0]


def _from_bunsen(solvent, T, value, V_standard):
    rho_liquid = _saturated_liquid(solvent, T)
    per_pressure = 9.869232667160129e-06*value/(rho_liquid*V_standard)
    return (per_pressure,)


def from_kuenen(solvent, T, value, V_standard):
    """From the measure kuenen, in m3/kg, to the argument per_pressure of the equilibrium.

        per_pressure = M*value/(101325*V_standard)

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        T [K]: temperature
        value [the measure's unit]: the solubility as it was reported
        V_standard [m3/mol]: the gas's molar volume at 0 C and 1 atm
    Returns:
        per_pressure [1/Pa]
    Range: any
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Appendix I

    >>> print(format(from_kuenen('H2O', 293.0293, 0.07538075, 0.0224), ".6g"))
    5.98324e-07
    """
    return _pointwise(_from_kuenen, [solvent, _floats(T), _floats(value), _floats(V_standard)])[0]


def _from_kuenen(solvent, T, value, V_standard):
    M = M_OF[solvent]
    per_pressure = 9.869232667160129e-06*M*value/V_standard
    return (per_pressure,)


def from_ostwald(solvent, T, value, V_standard):
    """From the measure ostwald, in 1, to the argument per_density of the equilibrium.

        per_density = value/rho_liquid
        rho_liquid = rho_c*(1 + density_excess)
        t = 1 - T/Tc

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        T [K]: temperature
        value [the measure's unit]: the solubility as it was reported
        V_standard [m3/mol]: the gas's molar volume at 0 C and 1 atm
    Returns:
        per_density [m3/mol]
    Range: the solvent's triple point to its critical point
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Appendix I

    >>> print(format(from_ostwald('H2O', 293.0293, 0.07538075, 0.0224), ".6g"))
    1.36048e-06
    """
    return _pointwise(_from_ostwald, [solvent, _floats(T), _floats(value), _floats(V_standard)])[0]


def _from_ostwald(solvent, T, value, V_standard):
    rho_liquid = _saturated_liquid(solvent, T)
    per_density = value/rho_liquid
    return (per_density,)


def equilibrium_peng_robinson(solvent, gas, k12, T, pressure, partial, amount, per_pressure, per_density):
    """The total pressure, both compositions and the gas's fugacity coefficient; vapour: peng_robinson. As
    equilibrium_ideal, with that equation's phi and Z in the balance.


    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        gas [a species, such as 'CO2']: the dissolved gas
        k12 [1]: the equation's interaction parameter for the gas with the solvent
        T [K]: temperature
        pressure [Pa]: the reported pressure
        partial [1]: 1 if that is the gas's partial pressure yP, 0 if it is the total
        amount [1]: moles of gas in a mole of solvent, where that is known outright
        per_pressure [1/Pa]: the same for each Pa of partial pressure
        per_density [m3/mol]: the same for each mol/m3 of gas in the vapour
    Returns:
        P [Pa]
        x [1]
        y [1]
        phi [1]
    Range: the solvent's triple point to its critical point
    Source: Fernández Prini and Crovetto, J. Phys. Chem. Ref. Data 18, 1231 (1989), Eqs. 3 and 4

    >>> print(format(equilibrium_peng_robinson('H2O', 'CO2', 0.2, 409.3217, 9406844.0, 0.0, 0.01, 0.0, 0.0)[0], ".6g"))
    9.40684e+06
    """
    return _pointwise(_equilibrium_peng_robinson, [solvent, gas, _floats(k12), _floats(T), _floats(pressure),
        _floats(partial), _floats(amount), _floats(per_pressure), _floats(per_density)])


def _equilibrium_peng_robinson(solvent, gas, k12, T, pressure, partial, amount, per_pressure, per_density):
    P_sat = _saturation_pressure(solvent, T)
    ln_f_saturated_at_P_sat = np.log(P_sat)
    P_at_P_sat = P_sat*partial + pressure
    R = 8.31446261815324
    RT = R*T
    inverse_RT = 1.0/RT
    rho_liquid = _saturated_liquid(solvent, T)
    inverse_rho_liquid = 1.0/rho_liquid
    ln_poynting1 = (P_at_P_sat - P_sat)*inverse_RT*inverse_rho_liquid
    ceiling = np.log(1000.0*P_sat*partial + pressure)
    start = np.minimum(ln_f_saturated_at_P_sat - np.log(1.0 + amount) + ln_poynting1, ceiling)
    phase = np.where(pressure > 2.0*P_sat, 0.0, -1.0)
    covolume1 = COVOLUME_OF[solvent]
    covolume2 = COVOLUME_OF[gas]
    sqrt_a_c1 = SQRT_A_C_OF[solvent]
    inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF[solvent]
    sqrt_T = np.sqrt(T)
    sqrt_Tr1 = inverse_sqrt_Tc1*sqrt_T
    kappa_pr1 = KAPPA_PR_OF[solvent]
    sqrt_alpha1 = abs((sqrt_Tr1 - 1.0)*kappa_pr1 - 1.0)
    sqrt_a1 = sqrt_a_c1*sqrt_alpha1
    one_minus_k12 = 1.0 - k12
    sqrt_a_c2 = SQRT_A_C_OF[gas]
    inverse_sqrt_Tc2 = INVERSE_SQRT_TC_OF[gas]
    sqrt_Tr2 = inverse_sqrt_Tc2*sqrt_T
    kappa_pr2 = KAPPA_PR_OF[gas]
    sqrt_alpha2 = abs((sqrt_Tr2 - 1.0)*kappa_pr2 - 1.0)
    sqrt_a2 = sqrt_a_c2*sqrt_alpha2
    one_minus_partial = 1.0 - partial
    V_ideal_at_P_sat = RT/P_sat
    inverse_V_ideal = 1.0/V_ideal_at_P_sat
    B_star = covolume1*inverse_V_ideal
    c2 = B_star - 1.0
    a_over_RT = sqrt_a1*sqrt_a1*inverse_RT
    A_star = a_over_RT*inverse_V_ideal
    c1 = (-2.0 - 3.0*B_star)*B_star + A_star
    c0 = ((1.0 + B_star)*B_star - A_star)*B_star
    Z_largest = _largest_cubic_root(c2, c1, c0)
    del (rho_liquid, P_at_P_sat, ln_poynting1, sqrt_Tr1, sqrt_alpha1, sqrt_T, sqrt_Tr2, sqrt_alpha2,
        inverse_V_ideal, B_star, A_star, c2, c1, c0)
    ln_phi1 = _component_ln_phi(Z_largest, T, V_ideal_at_P_sat, covolume1, a_over_RT, sqrt_a1)
    ln_f_saturated_at_P_sat_2 = ln_f_saturated_at_P_sat + ln_phi1

    def step_ln_p1(ln_p1, partial, pressure, RT, covolume1, covolume2, sqrt_a1, one_minus_k12, sqrt_a2,
        inverse_RT, phase, per_density, per_pressure, one_minus_partial, amount, solvent, T,
        inverse_rho_liquid, P_sat, ln_f_saturated_at_P_sat_2, ceiling):
        dp1_dln_p1 = np.exp(ln_p1)
        dP_dln_p1 = dp1_dln_p1*partial
        P = dp1_dln_p1*partial + pressure
        inverse_P = 1.0/P
        V_ideal = RT*inverse_P
        w = dp1_dln_p1*inverse_P
        one_minus_w = 1.0 - w
        b_mix = covolume1*w + covolume2*one_minus_w
        a_mix_row1 = sqrt_a1*w + one_minus_k12*one_minus_w*sqrt_a2
        a_mix_row2 = one_minus_w*sqrt_a2 + one_minus_k12*sqrt_a1*w
        a_mix = a_mix_row1*sqrt_a1*w + a_mix_row2*one_minus_w*sqrt_a2
        a_over_RT_2 = a_mix*inverse_RT
        Z_root = _compressibility_factor(phase, V_ideal, b_mix, a_over_RT_2)
        inverse_Z_root = 1.0/Z_root
        moles_sum = inverse_RT*inverse_Z_root*per_density + per_pressure
        p2 = pressure - dp1_dln_p1*one_minus_partial
        moles = moles_sum*p2 + amount
        one_plus_moles = 1.0 + moles
        Z_root_powm2 = inverse_Z_root*inverse_Z_root
        inverse_V_ideal_2 = 1.0/V_ideal
        V_ideal_powm2 = inverse_V_ideal_2*inverse_V_ideal_2
        d2packing_fraction_dV_dZ = 2.0*Z_root_powm2*inverse_Z_root*V_ideal_powm2*b_mix
        packing_fraction = b_mix*inverse_V_ideal_2*inverse_Z_root
        attraction_term_sum = 1.0 - 0.41421356237309503*packing_fraction
        inverse_attraction_term_sum = 1.0/attraction_term_sum
        attraction_term_sum_2 = 1.0 + 2.414213562373095*packing_fraction
        attraction_term_sum_powm2 = inverse_attraction_term_sum*inverse_attraction_term_sum
        dpacking_fraction_dV = -V_ideal_powm2*Z_root_powm2*b_mix
        dpacking_fraction_dZ = -Z_root_powm2*b_mix*inverse_V_ideal_2
        attraction_term_sum_powm3 = attraction_term_sum_powm2*inverse_attraction_term_sum
        inverse_attraction_term_sum_2 = 1.0/attraction_term_sum_2
        attraction_term_sum_3 = (2.414213562373095*dpacking_fraction_dV*inverse_attraction_term_sum +
            0.41421356237309503*attraction_term_sum_2*attraction_term_sum_powm2*dpacking_fraction_dV)
        attraction_term_sum_powm2_2 = inverse_attraction_term_sum_2*inverse_attraction_term_sum_2
        d2attraction_term_dV_dZ = (0.3535533905932738*(2.414213562373095*d2packing_fraction_dV_dZ*
            inverse_attraction_term_sum + 0.41421356237309503*attraction_term_sum_2*attraction_term_sum_powm2*
            d2packing_fraction_dV_dZ + 2.0*attraction_term_sum_powm2*dpacking_fraction_dV*
            dpacking_fraction_dZ + 0.3431457505076198*attraction_term_sum_2*attraction_term_sum_powm3*
            dpacking_fraction_dV*dpacking_fraction_dZ)*attraction_term_sum*inverse_attraction_term_sum_2 -
            0.14644660940672624*attraction_term_sum_3*dpacking_fraction_dZ*inverse_attraction_term_sum_2 -
            0.8535533905932737*attraction_term_sum*attraction_term_sum_3*attraction_term_sum_powm2_2*
            dpacking_fraction_dZ)
        inverse_b_mix = 1.0/b_mix
        inverse_one_minus_packing_fraction = 1.0/(1.0 - packing_fraction)
        one_minus_packing_fraction_powm2 = (inverse_one_minus_packing_fraction*
            inverse_one_minus_packing_fraction)
        d2F_dV_dZ = ((d2packing_fraction_dV_dZ*inverse_one_minus_packing_fraction + dpacking_fraction_dV*
            dpacking_fraction_dZ*one_minus_packing_fraction_powm2) -
            a_over_RT_2*d2attraction_term_dV_dZ*inverse_b_mix)
        P_powm2 = inverse_P*inverse_P
        dw_dln_p1 = dp1_dln_p1*inverse_P - P_powm2*dP_dln_p1*dp1_dln_p1
        db_mix_dln_p1 = covolume1*dw_dln_p1 - covolume2*dw_dln_p1
        dV_ideal_dln_p1 = -P_powm2*RT*dP_dln_p1
        d2packing_fraction_dV_dln_p1 = (2.0*V_ideal_powm2*inverse_V_ideal_2*Z_root_powm2*b_mix*
            dV_ideal_dln_p1 - V_ideal_powm2*Z_root_powm2*db_mix_dln_p1)
        dpacking_fraction_dln_p1 = (db_mix_dln_p1*inverse_V_ideal_2*inverse_Z_root -
            V_ideal_powm2*b_mix*dV_ideal_dln_p1*inverse_Z_root)
        d2attraction_term_dV_dln_p1 = (0.3535533905932738*(2.414213562373095*d2packing_fraction_dV_dln_p1*
            inverse_attraction_term_sum + 0.41421356237309503*attraction_term_sum_2*attraction_term_sum_powm2*
            d2packing_fraction_dV_dln_p1 + 2.0*attraction_term_sum_powm2*dpacking_fraction_dV*
            dpacking_fraction_dln_p1 + 0.3431457505076198*attraction_term_sum_2*attraction_term_sum_powm3*
            dpacking_fraction_dV*dpacking_fraction_dln_p1)*attraction_term_sum*inverse_attraction_term_sum_2
            - 0.14644660940672624*attraction_term_sum_3*dpacking_fraction_dln_p1*
            inverse_attraction_term_sum_2 - 0.8535533905932737*attraction_term_sum*attraction_term_sum_3*
            attraction_term_sum_powm2_2*dpacking_fraction_dln_p1)
        del (a_mix, moles, packing_fraction, d2packing_fraction_dV_dZ, dpacking_fraction_dZ,
            d2attraction_term_dV_dZ, P_powm2, inverse_attraction_term_sum, attraction_term_sum_2,
            attraction_term_sum_powm2, attraction_term_sum_powm3, attraction_term_sum_powm2_2)
        da_mix_row1_dln_p1 = dw_dln_p1*sqrt_a1 - dw_dln_p1*one_minus_k12*sqrt_a2
        da_mix_dln_p1 = ((dw_dln_p1*one_minus_k12*sqrt_a1 - dw_dln_p1*sqrt_a2)*one_minus_w*sqrt_a2 +
            a_mix_row1*dw_dln_p1*sqrt_a1 + da_mix_row1_dln_p1*sqrt_a1*w - a_mix_row2*dw_dln_p1*sqrt_a2)
        da_over_RT_dln_p1 = da_mix_dln_p1*inverse_RT
        dattraction_term_dV = (0.3535533905932738*attraction_term_sum*attraction_term_sum_3*
            inverse_attraction_term_sum_2)
        d2F_dV_dln_p1 = (inverse_b_mix*inverse_b_mix*a_over_RT_2*dattraction_term_dV*db_mix_dln_p1 -
            a_over_RT_2*d2attraction_term_dV_dln_p1*inverse_b_mix -
            da_over_RT_dln_p1*dattraction_term_dV*inverse_b_mix + (d2packing_fraction_dV_dln_p1*
            inverse_one_minus_packing_fraction + dpacking_fraction_dV*dpacking_fraction_dln_p1*
            one_minus_packing_fraction_powm2))
        dZ_dln_p1 = ((dP_dln_p1 - (-d2F_dV_dln_p1 - V_ideal_powm2*dV_ideal_dln_p1*inverse_Z_root)*RT)/
            ((-d2F_dV_dZ - Z_root_powm2*inverse_V_ideal_2)*RT))
        dmoles_dln_p1 = (-dp1_dln_p1*one_minus_partial*moles_sum -
            Z_root_powm2*dZ_dln_p1*inverse_RT*p2*per_density)
        (ln_phi1_at_Z_root, dln_phi1_dln_p1) = _component_ln_phi_dln_p1(Z_root, solvent, T, V_ideal, b_mix,
            a_over_RT_2, dV_ideal_dln_p1, dZ_dln_p1, a_mix_row1, da_mix_row1_dln_p1, da_over_RT_dln_p1,
            db_mix_dln_p1, sqrt_a1)
        dresidual_dln_p1 = (1.0 - dP_dln_p1*inverse_RT*inverse_rho_liquid + dmoles_dln_p1/one_plus_moles +
            dln_phi1_dln_p1)
        ln_poynting1_2 = (P - P_sat)*inverse_RT*inverse_rho_liquid
        residual = (ln_phi1_at_Z_root - ln_f_saturated_at_P_sat_2 - ln_poynting1_2 + ln_p1 +
            np.log(one_plus_moles))
        step = residual/np.where(dresidual_dln_p1 > 0.01, dresidual_dln_p1, 0.01)
        step_pow2 = step*step
        y = inverse_P*p2
        return (np.minimum(ln_p1 - np.where(step < -1.0, -1.0, step), ceiling), step_pow2 > 1e-16 + 1e-09*y)

    (ln_p1_last,) = _iterate(step_ln_p1, (start,), (partial, pressure, RT, covolume1, covolume2, sqrt_a1,
        one_minus_k12, sqrt_a2, inverse_RT, phase, per_density, per_pressure, one_minus_partial, amount,
        solvent, T, inverse_rho_liquid, P_sat, ln_f_saturated_at_P_sat_2, ceiling), 60)
    p1 = np.exp(ln_p1_last)
    P = p1*partial + pressure
    inverse_P = 1.0/P
    V_ideal = RT*inverse_P
    del (V_ideal_at_P_sat, a_over_RT, Z_largest, ln_f_saturated_at_P_sat, ln_phi1, P_sat, inverse_rho_liquid,
        ceiling, start, ln_f_saturated_at_P_sat_2, ln_p1_last, RT)
    w = inverse_P*p1
    one_minus_w = 1.0 - w
    b_mix = covolume1*w + covolume2*one_minus_w
    a_mix_row1 = sqrt_a1*w + one_minus_k12*one_minus_w*sqrt_a2
    a_mix_row2 = one_minus_w*sqrt_a2 + one_minus_k12*sqrt_a1*w
    a_mix = a_mix_row1*sqrt_a1*w + a_mix_row2*one_minus_w*sqrt_a2
    a_over_RT_2 = a_mix*inverse_RT
    Z_root = _compressibility_factor(phase, V_ideal, b_mix, a_over_RT_2)
    p2 = pressure - one_minus_partial*p1
    moles = (inverse_RT*per_density/Z_root + per_pressure)*p2 + amount
    x = moles/(1.0 + moles)
    y = inverse_P*p2
    ln_phi2 = _component_ln_phi_for_equilibrium_peng_robinson(Z_root, gas, T, V_ideal, b_mix, a_over_RT_2,
        a_mix_row2, sqrt_a2)
    phi = np.exp(ln_phi2)
    return (P, x, y, phi)


def dilute_peng_robinson(solvent, gas, k12, T):
    """The gas's fugacity coefficient at infinite dilution in the saturated vapour; vapour: peng_robinson.


    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        gas [a species, such as 'CO2']: the dissolved gas
        k12 [1]: the equation's interaction parameter for the gas with the solvent
        T [K]: temperature
    Returns:
        phi [1]
    Range: the solvent's triple point to its critical point
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 5

    >>> print(format(dilute_peng_robinson('H2O', 'CO2', 0.2, 409.3217), ".6g"))
    1.00338
    """
    return _pointwise(_dilute_peng_robinson, [solvent, gas, _floats(k12), _floats(T)])[0]


def _dilute_peng_robinson(solvent, gas, k12, T):
    covolume1 = COVOLUME_OF[solvent]
    P_sat = _saturation_pressure(solvent, T)
    R = 8.31446261815324
    RT = R*T
    V_ideal = RT/P_sat
    inverse_V_ideal = 1.0/V_ideal
    B_star = covolume1*inverse_V_ideal
    c2 = B_star - 1.0
    sqrt_a_c1 = SQRT_A_C_OF[solvent]
    inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF[solvent]
    sqrt_Tr1 = np.sqrt(T)*inverse_sqrt_Tc1
    kappa_pr1 = KAPPA_PR_OF[solvent]
    sqrt_alpha1 = abs((sqrt_Tr1 - 1.0)*kappa_pr1 - 1.0)
    sqrt_a1 = sqrt_a_c1*sqrt_alpha1
    a_over_RT = sqrt_a1*sqrt_a1/RT
    A_star = a_over_RT*inverse_V_ideal
    c1 = (-2.0 - 3.0*B_star)*B_star + A_star
    c0 = ((1.0 + B_star)*B_star - A_star)*B_star
    Z_largest = _largest_cubic_root(c2, c1, c0)
    ln_phi2 = _component_ln_phi_for_dilute_peng_robinson(Z_largest, gas, T, V_ideal, covolume1, a_over_RT,
        k12, sqrt_a1)
    phi = np.exp(ln_phi2)
    return (phi,)


def equilibrium_gibbons_laughton(solvent, gas, k12, T, pressure, partial, amount, per_pressure, per_density):
    """The total pressure, both compositions and the gas's fugacity coefficient; vapour: gibbons_laughton. As
    equilibrium_ideal, with that equation's phi and Z in the balance.


    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        gas [a species, such as 'CO2']: the dissolved gas
        k12 [1]: the equation's interaction parameter for the gas with the solvent
        T [K]: temperature
        pressure [Pa]: the reported pressure
        partial [1]: 1 if that is the gas's partial pressure yP, 0 if it is the total
        amount [1]: moles of gas in a mole of solvent, where that is known outright
        per_pressure [1/Pa]: the same for each Pa of partial pressure
        per_density [m3/mol]: the same for each mol/m3 of gas in the vapour
    Returns:
        P [Pa]
        x [1]
        y [1]
        phi [1]
    Range: the solvent's triple point to its critical point
    Source: Fernández Prini and Crovetto, J. Phys. Chem. Ref. Data 18, 1231 (1989), Eqs. 3 and 4

    >>> print(format(equilibrium_gibbons_laughton('H2O', 'CO2', 0.2, 409.3217, 9406844.0, 0.0, 0.01, 0.0, 0.0)[0], ".6g"))
    9.40684e+06
    """
    return _pointwise(_equilibrium_gibbons_laughton, [solvent, gas, _floats(k12), _floats(T),
        _floats(pressure), _floats(partial), _floats(amount), _floats(per_pressure), _floats(per_density)])


def _equilibrium_gibbons_laughton(solvent, gas, k12, T, pressure, partial, amount, per_pressure, per_density):
    P_sat = _saturation_pressure(solvent, T)
    ln_f_saturated_at_P_sat = np.log(P_sat)
    P_at_P_sat = P_sat*partial + pressure
    R = 8.31446261815324
    RT = R*T
    inverse_RT = 1.0/RT
    rho_liquid = _saturated_liquid(solvent, T)
    inverse_rho_liquid = 1.0/rho_liquid
    ln_poynting1 = (P_at_P_sat - P_sat)*inverse_RT*inverse_rho_liquid
    ceiling = np.log(1000.0*P_sat*partial + pressure)
    start = np.minimum(ln_f_saturated_at_P_sat - np.log(1.0 + amount) + ln_poynting1, ceiling)
    phase = np.where(pressure > 2.0*P_sat, 0.0, -1.0)
    covolume1 = COVOLUME_OF_2[solvent]
    covolume2 = COVOLUME_OF_2[gas]
    sqrt_a_c1 = SQRT_A_C_OF_2[solvent]
    inverse_Tc1 = INVERSE_TC_OF[solvent]
    Tr_gas1 = inverse_Tc1*T
    X_gl1 = X_GL_OF[solvent]
    inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF[solvent]
    sqrt_T = np.sqrt(T)
    sqrt_Tr1 = inverse_sqrt_Tc1*sqrt_T
    Y_gl1 = Y_GL_OF[solvent]
    alpha_gl1 = 1.0 + (Tr_gas1 - 1.0)*X_gl1 + (sqrt_Tr1 - 1.0)*Y_gl1
    sqrt_alpha1 = np.sqrt(np.maximum(alpha_gl1, 1e-30))
    sqrt_a1 = sqrt_a_c1*sqrt_alpha1
    one_minus_k12 = 1.0 - k12
    sqrt_a_c2 = SQRT_A_C_OF_2[gas]
    inverse_Tc2 = INVERSE_TC_OF[gas]
    Tr_gas2 = inverse_Tc2*T
    X_gl2 = X_GL_OF[gas]
    inverse_sqrt_Tc2 = INVERSE_SQRT_TC_OF[gas]
    sqrt_Tr2 = inverse_sqrt_Tc2*sqrt_T
    Y_gl2 = Y_GL_OF[gas]
    alpha_gl2 = 1.0 + (Tr_gas2 - 1.0)*X_gl2 + (sqrt_Tr2 - 1.0)*Y_gl2
    sqrt_alpha2 = np.sqrt(np.maximum(alpha_gl2, 1e-30))
    sqrt_a2 = sqrt_a_c2*sqrt_alpha2
    del (rho_liquid, P_at_P_sat, ln_poynting1, Tr_gas1, sqrt_Tr1, alpha_gl1, sqrt_alpha1, sqrt_T, Tr_gas2,
        sqrt_Tr2, alpha_gl2, sqrt_alpha2)
    one_minus_partial = 1.0 - partial
    V_ideal_at_P_sat = RT/P_sat
    inverse_V_ideal = 1.0/V_ideal_at_P_sat
    B_star = covolume1*inverse_V_ideal
    a_over_RT = sqrt_a1*sqrt_a1*inverse_RT
    A_star = a_over_RT*inverse_V_ideal
    c1 = (-1.0 - B_star)*B_star + A_star
    c0 = -A_star*B_star
    Z_largest = _largest_cubic_root_for_equilibrium_gibbons_laughton(c1, c0)
    ln_phi1 = _component_ln_phi_for_equilibrium_gibbons_laughton(Z_largest, T, V_ideal_at_P_sat, covolume1,
        a_over_RT, sqrt_a1)
    ln_f_saturated_at_P_sat_2 = ln_f_saturated_at_P_sat + ln_phi1

    def step_ln_p1(ln_p1, partial, pressure, RT, covolume1, covolume2, sqrt_a1, one_minus_k12, sqrt_a2,
        inverse_RT, phase, per_density, per_pressure, one_minus_partial, amount, solvent, T,
        inverse_rho_liquid, P_sat, ln_f_saturated_at_P_sat_2, ceiling):
        dp1_dln_p1 = np.exp(ln_p1)
        dP_dln_p1 = dp1_dln_p1*partial
        P = dp1_dln_p1*partial + pressure
        inverse_P = 1.0/P
        V_ideal = RT*inverse_P
        w = dp1_dln_p1*inverse_P
        one_minus_w = 1.0 - w
        b_mix = covolume1*w + covolume2*one_minus_w
        a_mix_row1 = sqrt_a1*w + one_minus_k12*one_minus_w*sqrt_a2
        a_mix_row2 = one_minus_w*sqrt_a2 + one_minus_k12*sqrt_a1*w
        a_mix = a_mix_row1*sqrt_a1*w + a_mix_row2*one_minus_w*sqrt_a2
        a_over_RT_2 = a_mix*inverse_RT
        Z_root = _compressibility_factor_for_equilibrium_gibbons_laughton(phase, V_ideal, b_mix, a_over_RT_2)
        inverse_Z_root = 1.0/Z_root
        moles_sum = inverse_RT*inverse_Z_root*per_density + per_pressure
        p2 = pressure - dp1_dln_p1*one_minus_partial
        moles = moles_sum*p2 + amount
        one_plus_moles = 1.0 + moles
        Z_root_powm2 = inverse_Z_root*inverse_Z_root
        inverse_V_ideal_2 = 1.0/V_ideal
        V_ideal_powm2 = inverse_V_ideal_2*inverse_V_ideal_2
        d2packing_fraction_dV_dZ = 2.0*Z_root_powm2*inverse_Z_root*V_ideal_powm2*b_mix
        packing_fraction = b_mix*inverse_V_ideal_2*inverse_Z_root
        inverse_one_plus_packing_fraction = 1.0/(1.0 + packing_fraction)
        dpacking_fraction_dV = -V_ideal_powm2*Z_root_powm2*b_mix
        dpacking_fraction_dZ = -Z_root_powm2*b_mix*inverse_V_ideal_2
        one_plus_packing_fraction_powm2 = inverse_one_plus_packing_fraction*inverse_one_plus_packing_fraction
        inverse_b_mix = 1.0/b_mix
        inverse_one_minus_packing_fraction = 1.0/(1.0 - packing_fraction)
        one_minus_packing_fraction_powm2 = (inverse_one_minus_packing_fraction*
            inverse_one_minus_packing_fraction)
        d2F_dV_dZ = ((d2packing_fraction_dV_dZ*inverse_one_minus_packing_fraction + dpacking_fraction_dV*
            dpacking_fraction_dZ*one_minus_packing_fraction_powm2) -
            (d2packing_fraction_dV_dZ*inverse_one_plus_packing_fraction - dpacking_fraction_dV*
            dpacking_fraction_dZ*one_plus_packing_fraction_powm2)*a_over_RT_2*inverse_b_mix)
        P_powm2 = inverse_P*inverse_P
        dw_dln_p1 = dp1_dln_p1*inverse_P - P_powm2*dP_dln_p1*dp1_dln_p1
        db_mix_dln_p1 = covolume1*dw_dln_p1 - covolume2*dw_dln_p1
        dV_ideal_dln_p1 = -P_powm2*RT*dP_dln_p1
        d2packing_fraction_dV_dln_p1 = (2.0*V_ideal_powm2*inverse_V_ideal_2*Z_root_powm2*b_mix*
            dV_ideal_dln_p1 - V_ideal_powm2*Z_root_powm2*db_mix_dln_p1)
        dpacking_fraction_dln_p1 = (db_mix_dln_p1*inverse_V_ideal_2*inverse_Z_root -
            V_ideal_powm2*b_mix*dV_ideal_dln_p1*inverse_Z_root)
        da_mix_row1_dln_p1 = dw_dln_p1*sqrt_a1 - dw_dln_p1*one_minus_k12*sqrt_a2
        da_mix_dln_p1 = ((dw_dln_p1*one_minus_k12*sqrt_a1 - dw_dln_p1*sqrt_a2)*one_minus_w*sqrt_a2 +
            a_mix_row1*dw_dln_p1*sqrt_a1 + da_mix_row1_dln_p1*sqrt_a1*w - a_mix_row2*dw_dln_p1*sqrt_a2)
        da_over_RT_dln_p1 = da_mix_dln_p1*inverse_RT
        dattraction_term_dV = dpacking_fraction_dV*inverse_one_plus_packing_fraction
        d2F_dV_dln_p1 = (inverse_b_mix*inverse_b_mix*a_over_RT_2*dattraction_term_dV*db_mix_dln_p1 -
            (d2packing_fraction_dV_dln_p1*inverse_one_plus_packing_fraction - dpacking_fraction_dV*
            dpacking_fraction_dln_p1*one_plus_packing_fraction_powm2)*a_over_RT_2*inverse_b_mix -
            da_over_RT_dln_p1*dattraction_term_dV*inverse_b_mix + (d2packing_fraction_dV_dln_p1*
            inverse_one_minus_packing_fraction + dpacking_fraction_dV*dpacking_fraction_dln_p1*
            one_minus_packing_fraction_powm2))
        dZ_dln_p1 = ((dP_dln_p1 - (-d2F_dV_dln_p1 - V_ideal_powm2*dV_ideal_dln_p1*inverse_Z_root)*RT)/
            ((-d2F_dV_dZ - Z_root_powm2*inverse_V_ideal_2)*RT))
        dmoles_dln_p1 = (-dp1_dln_p1*one_minus_partial*moles_sum -
            Z_root_powm2*dZ_dln_p1*inverse_RT*p2*per_density)
        (ln_phi1_at_Z_root,
            dln_phi1_dln_p1) = _component_ln_phi_dln_p1_for_equilibrium_gibbons_laughton(Z_root, solvent, T,
            V_ideal, b_mix, a_over_RT_2, dV_ideal_dln_p1, dZ_dln_p1, a_mix_row1, da_mix_row1_dln_p1,
            da_over_RT_dln_p1, db_mix_dln_p1, sqrt_a1)
        dresidual_dln_p1 = (1.0 - dP_dln_p1*inverse_RT*inverse_rho_liquid + dmoles_dln_p1/one_plus_moles +
            dln_phi1_dln_p1)
        ln_poynting1_2 = (P - P_sat)*inverse_RT*inverse_rho_liquid
        residual = (ln_phi1_at_Z_root - ln_f_saturated_at_P_sat_2 - ln_poynting1_2 + ln_p1 +
            np.log(one_plus_moles))
        step = residual/np.where(dresidual_dln_p1 > 0.01, dresidual_dln_p1, 0.01)
        step_pow2 = step*step
        y = inverse_P*p2
        return (np.minimum(ln_p1 - np.where(step < -1.0, -1.0, step), ceiling), step_pow2 > 1e-16 + 1e-09*y)

    (ln_p1_last,) = _iterate(step_ln_p1, (start,), (partial, pressure, RT, covolume1, covolume2, sqrt_a1,
        one_minus_k12, sqrt_a2, inverse_RT, phase, per_density, per_pressure, one_minus_partial, amount,
        solvent, T, inverse_rho_liquid, P_sat, ln_f_saturated_at_P_sat_2, ceiling), 60)
    del (inverse_V_ideal, B_star, A_star, c1, c0, V_ideal_at_P_sat, a_over_RT, Z_largest,
        ln_f_saturated_at_P_sat, ln_phi1, P_sat, inverse_rho_liquid, ceiling, start,
        ln_f_saturated_at_P_sat_2)
    p1 = np.exp(ln_p1_last)
    P = p1*partial + pressure
    inverse_P = 1.0/P
    V_ideal = RT*inverse_P
    w = inverse_P*p1
    one_minus_w = 1.0 - w
    b_mix = covolume1*w + covolume2*one_minus_w
    a_mix_row1 = sqrt_a1*w + one_minus_k12*one_minus_w*sqrt_a2
    a_mix_row2 = one_minus_w*sqrt_a2 + one_minus_k12*sqrt_a1*w
    a_mix = a_mix_row1*sqrt_a1*w + a_mix_row2*one_minus_w*sqrt_a2
    a_over_RT_2 = a_mix*inverse_RT
    Z_root = _compressibility_factor_for_equilibrium_gibbons_laughton(phase, V_ideal, b_mix, a_over_RT_2)
    p2 = pressure - one_minus_partial*p1
    moles = (inverse_RT*per_density/Z_root + per_pressure)*p2 + amount
    x = moles/(1.0 + moles)
    y = inverse_P*p2
    ln_phi2 = _component_ln_phi_for_equilibrium_gibbons_laughton_2(Z_root, gas, T, V_ideal, b_mix,
        a_over_RT_2, a_mix_row2, sqrt_a2)
    phi = np.exp(ln_phi2)
    return (P, x, y, phi)


def dilute_gibbons_laughton(solvent, gas, k12, T):
    """The gas's fugacity coefficient at infinite dilution in the saturated vapour; vapour: gibbons_laughton.


    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        gas [a species, such as 'CO2']: the dissolved gas
        k12 [1]: the equation's interaction parameter for the gas with the solvent
        T [K]: temperature
    Returns:
        phi [1]
    Range: the solvent's triple point to its critical point
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 5

    >>> print(format(dilute_gibbons_laughton('H2O', 'CO2', 0.2, 409.3217), ".6g"))
    1.00484
    """
    return _pointwise(_dilute_gibbons_laughton, [solvent, gas, _floats(k12), _floats(T)])[0]


def _dilute_gibbons_laughton(solvent, gas, k12, T):
    covolume1 = COVOLUME_OF_2[solvent]
    P_sat = _saturation_pressure(solvent, T)
    R = 8.31446261815324
    RT = R*T
    V_ideal = RT/P_sat
    inverse_V_ideal = 1.0/V_ideal
    B_star = covolume1*inverse_V_ideal
    sqrt_a_c1 = SQRT_A_C_OF_2[solvent]
    inverse_Tc1 = INVERSE_TC_OF[solvent]
    Tr_gas1 = inverse_Tc1*T
    X_gl1 = X_GL_OF[solvent]
    inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF[solvent]
    sqrt_Tr1 = np.sqrt(T)*inverse_sqrt_Tc1
    Y_gl1 = Y_GL_OF[solvent]
    alpha_gl1 = 1.0 + (Tr_gas1 - 1.0)*X_gl1 + (sqrt_Tr1 - 1.0)*Y_gl1
    sqrt_alpha1 = np.sqrt(np.maximum(alpha_gl1, 1e-30))
    sqrt_a1 = sqrt_a_c1*sqrt_alpha1
    a_over_RT = sqrt_a1*sqrt_a1/RT
    A_star = a_over_RT*inverse_V_ideal
    c1 = (-1.0 - B_star)*B_star + A_star
    c0 = -A_star*B_star
    Z_largest = _largest_cubic_root_for_equilibrium_gibbons_laughton(c1, c0)
    ln_phi2 = _component_ln_phi_for_dilute_gibbons_laughton(Z_largest, gas, T, V_ideal, covolume1, a_over_RT,
        k12, sqrt_a1)
    phi = np.exp(ln_phi2)
    return (phi,)


def equilibrium_virial(solvent, gas, k12, T, pressure, partial, amount, per_pressure, per_density):
    """The total pressure, both compositions and the gas's fugacity coefficient; vapour: virial. As
    equilibrium_ideal, with that equation's phi and Z in the balance.


    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        gas [a species, such as 'CO2']: the dissolved gas
        k12 [1]: the equation's interaction parameter for the gas with the solvent
        T [K]: temperature
        pressure [Pa]: the reported pressure
        partial [1]: 1 if that is the gas's partial pressure yP, 0 if it is the total
        amount [1]: moles of gas in a mole of solvent, where that is known outright
        per_pressure [1/Pa]: the same for each Pa of partial pressure
        per_density [m3/mol]: the same for each mol/m3 of gas in the vapour
    Returns:
        P [Pa]
        x [1]
        y [1]
        phi [1]
    Range: the solvent's triple point to its critical point
    Source: Fernández Prini and Crovetto, J. Phys. Chem. Ref. Data 18, 1231 (1989), Eqs. 3 and 4

    >>> print(format(equilibrium_virial('H2O', 'CO2', 0.0, 470.1661, 9798721.0, 0.0, 0.01, 0.0, 0.0)[0], ".6g"))
    9.79872e+06
    """
    return _pointwise(_equilibrium_virial, [solvent, gas, _floats(k12), _floats(T), _floats(pressure),
        _floats(partial), _floats(amount), _floats(per_pressure), _floats(per_density)])


def _equilibrium_virial(solvent, gas, k12, T, pressure, partial, amount, per_pressure, per_density):
    P_sat = _saturation_pressure(solvent, T)
    ln_f_saturated_at_P_sat = np.log(P_sat)
    P_at_P_sat = P_sat*partial + pressure
    R = 8.31446261815324
    RT = R*T
    inverse_RT = 1.0/RT
    rho_liquid = _saturated_liquid(solvent, T)
    inverse_rho_liquid = 1.0/rho_liquid
    ln_poynting1 = (P_at_P_sat - P_sat)*inverse_RT*inverse_rho_liquid
    ceiling = np.log(1000.0*P_sat*partial + pressure)
    start = np.minimum(ln_f_saturated_at_P_sat - np.log(1.0 + amount) + ln_poynting1, ceiling)
    has_cross1 = HAS_CROSS_OF[solvent]
    is_water1 = IS_WATER_OF[solvent]
    B_hat_row1_sum = 1.0 - 2.0*has_cross1*is_water1
    if solvent == "H2O":
        (B_solvent, C_solvent) = _h2o_virial(T)
    elif solvent == "D2O":
        (B_solvent, C_solvent) = _d2o_virial(T)
    else:
        B_solvent = C_solvent = np.nan
    if gas == "CO2":
        B12 = _co2_water_virial(T)
        (B_gas, C_gas) = _co2_virial(T)
    elif gas == "N2":
        B12 = _n2_water_virial(T)
        (B_gas, C_gas) = _n2_virial(T)
    elif gas == "O2":
        (B_gas, C_gas) = _o2_virial(T)
        B12 = 0.0
    elif gas == "H2":
        B12 = _h2_water_virial(T)
        (B_gas, C_gas) = _h2_virial(T)
    elif gas == "CH4":
        B12 = _ch4_water_virial(T)
        (B_gas, C_gas) = _ch4_virial(T)
    elif gas == "Ar":
        (B_gas, C_gas) = _ar_virial(T)
        B12 = 0.0
    elif gas == "CO":
        (B_gas, C_gas) = _co_virial(T)
        B12 = 0.0
    else:
        B12 = B_gas = C_gas = np.nan
    is_water2 = IS_WATER_OF[gas]
    has_cross2 = HAS_CROSS_OF[gas]
    B_hat_row2_sum = (B12*is_water1 + 0.5*(B_gas + B_solvent)*(1.0 - has_cross1*is_water2 -
        has_cross2*is_water1))
    one_minus_k12 = 1.0 - k12
    B_hat_row2_sum_2 = (1.0 - 2.0*has_cross2*is_water2)*B_gas + 2.0*B12*is_water2
    cbrt_C1 = np.cbrt(C_solvent)
    cbrt_C2 = np.cbrt(C_gas)
    one_minus_partial = 1.0 - partial
    V_ideal_at_P_sat = RT/P_sat
    B_hat_row1 = B_hat_row1_sum*B_solvent
    cbrt_C1_pow3 = cbrt_C1*cbrt_C1*cbrt_C1
    Z_root_at_P_sat = _compressibility_factor_for_equilibrium_virial(V_ideal_at_P_sat, B_hat_row1,
        cbrt_C1_pow3)
    ln_phi1 = _component_ln_phi_for_equilibrium_virial(Z_root_at_P_sat, V_ideal_at_P_sat, B_hat_row1, cbrt_C1)
    ln_f_saturated_at_P_sat_2 = ln_f_saturated_at_P_sat + ln_phi1
    del (rho_liquid, P_at_P_sat, ln_poynting1, B12, B_gas, C_solvent, C_gas, cbrt_C1_pow3, V_ideal_at_P_sat,
        B_hat_row1, Z_root_at_P_sat, ln_f_saturated_at_P_sat, ln_phi1)

    def step_ln_p1(ln_p1, partial, pressure, RT, B_hat_row1_sum, B_solvent, B_hat_row2_sum, one_minus_k12,
        B_hat_row2_sum_2, cbrt_C1, cbrt_C2, inverse_RT, per_density, per_pressure, one_minus_partial, amount,
        inverse_rho_liquid, P_sat, ln_f_saturated_at_P_sat_2, ceiling):
        dp1_dln_p1 = np.exp(ln_p1)
        dP_dln_p1 = dp1_dln_p1*partial
        P = dp1_dln_p1*partial + pressure
        inverse_P = 1.0/P
        V_ideal = RT*inverse_P
        w = dp1_dln_p1*inverse_P
        one_minus_w = 1.0 - w
        B_hat_row1_2 = B_hat_row1_sum*B_solvent*w + B_hat_row2_sum*one_minus_k12*one_minus_w
        B_hat_row2 = B_hat_row2_sum_2*one_minus_w + B_hat_row2_sum*one_minus_k12*w
        B_hat = B_hat_row1_2*w + B_hat_row2*one_minus_w
        C_root = cbrt_C1*w + cbrt_C2*one_minus_w
        C_root_pow2 = C_root*C_root
        C_root_pow3 = C_root*C_root_pow2
        Z_root_at_V_ideal = _compressibility_factor_for_equilibrium_virial(V_ideal, B_hat, C_root_pow3)
        inverse_Z_root = 1.0/Z_root_at_V_ideal
        moles_sum = inverse_RT*inverse_Z_root*per_density + per_pressure
        p2 = pressure - dp1_dln_p1*one_minus_partial
        moles = moles_sum*p2 + amount
        one_plus_moles = 1.0 + moles
        Z_root_powm2 = inverse_Z_root*inverse_Z_root
        inverse_V_ideal = 1.0/V_ideal
        V_ideal_powm2 = inverse_V_ideal*inverse_V_ideal
        Z_root_powm3 = Z_root_powm2*inverse_Z_root
        V_ideal_powm3 = V_ideal_powm2*inverse_V_ideal
        d2F_dV_dZ = (2.0*B_hat*V_ideal_powm2*Z_root_powm3 +
            3.0*Z_root_powm2*Z_root_powm2*C_root_pow3*V_ideal_powm3)
        P_powm2 = inverse_P*inverse_P
        dw_dln_p1 = dp1_dln_p1*inverse_P - P_powm2*dP_dln_p1*dp1_dln_p1
        dC_root_dln_p1 = cbrt_C1*dw_dln_p1 - cbrt_C2*dw_dln_p1
        dB_hat_row1_dln_p1 = B_hat_row1_sum*B_solvent*dw_dln_p1 - B_hat_row2_sum*dw_dln_p1*one_minus_k12
        dB_hat_dln_p1 = ((B_hat_row2_sum*dw_dln_p1*one_minus_k12 - B_hat_row2_sum_2*dw_dln_p1)*one_minus_w +
            B_hat_row1_2*dw_dln_p1 + dB_hat_row1_dln_p1*w - B_hat_row2*dw_dln_p1)
        dV_ideal_dln_p1 = -P_powm2*RT*dP_dln_p1
        d2F_dV_dln_p1 = (2.0*B_hat*V_ideal_powm3*Z_root_powm2*dV_ideal_dln_p1 -
            3.0*C_root_pow2*dC_root_dln_p1*V_ideal_powm3*Z_root_powm3 -
            V_ideal_powm2*Z_root_powm2*dB_hat_dln_p1 + 3.0*V_ideal_powm2*V_ideal_powm2*C_root_pow3*
            Z_root_powm3*dV_ideal_dln_p1)
        dZ_dln_p1 = ((dP_dln_p1 - (-d2F_dV_dln_p1 - V_ideal_powm2*dV_ideal_dln_p1*inverse_Z_root)*RT)/
            ((-d2F_dV_dZ - Z_root_powm2*inverse_V_ideal)*RT))
        dmoles_dln_p1 = (-dp1_dln_p1*one_minus_partial*moles_sum -
            Z_root_powm2*dZ_dln_p1*inverse_RT*p2*per_density)
        (ln_phi1_at_V_ideal,
            dln_phi1_dln_p1) = _component_ln_phi_dln_p1_for_equilibrium_virial(Z_root_at_V_ideal, V_ideal,
            B_hat_row1_2, dB_hat_row1_dln_p1, C_root, dC_root_dln_p1, dV_ideal_dln_p1, dZ_dln_p1, cbrt_C1)
        dresidual_dln_p1 = (1.0 - dP_dln_p1*inverse_RT*inverse_rho_liquid + dmoles_dln_p1/one_plus_moles +
            dln_phi1_dln_p1)
        ln_poynting1_2 = (P - P_sat)*inverse_RT*inverse_rho_liquid
        residual = (ln_phi1_at_V_ideal - ln_f_saturated_at_P_sat_2 - ln_poynting1_2 + ln_p1 +
            np.log(one_plus_moles))
        step = residual/np.where(dresidual_dln_p1 > 0.01, dresidual_dln_p1, 0.01)
        step_pow2 = step*step
        y = inverse_P*p2
        return (np.minimum(ln_p1 - np.where(step < -1.0, -1.0, step), ceiling), step_pow2 > 1e-16 + 1e-09*y)

    (ln_p1_last,) = _iterate(step_ln_p1, (start,), (partial, pressure, RT, B_hat_row1_sum, B_solvent,
        B_hat_row2_sum, one_minus_k12, B_hat_row2_sum_2, cbrt_C1, cbrt_C2, inverse_RT, per_density,
        per_pressure, one_minus_partial, amount, inverse_rho_liquid, P_sat, ln_f_saturated_at_P_sat_2,
        ceiling), 60)
    p1 = np.exp(ln_p1_last)
    P = p1*partial + pressure
    inverse_P = 1.0/P
    V_ideal = RT*inverse_P
    w = inverse_P*p1
    one_minus_w = 1.0 - w
    B_hat_row1_2 = B_hat_row1_sum*B_solvent*w + B_hat_row2_sum*one_minus_k12*one_minus_w
    B_hat_row2 = B_hat_row2_sum_2*one_minus_w + B_hat_row2_sum*one_minus_k12*w
    B_hat = B_hat_row1_2*w + B_hat_row2*one_minus_w
    C_root = cbrt_C1*w + cbrt_C2*one_minus_w
    C_root_pow3 = C_root*C_root*C_root
    Z_root_at_V_ideal = _compressibility_factor_for_equilibrium_virial(V_ideal, B_hat, C_root_pow3)
    p2 = pressure - one_minus_partial*p1
    moles = (inverse_RT*per_density/Z_root_at_V_ideal + per_pressure)*p2 + amount
    x = moles/(1.0 + moles)
    y = inverse_P*p2
    ln_phi2 = _component_ln_phi_for_equilibrium_virial_2(Z_root_at_V_ideal, V_ideal, B_hat_row2, C_root,
        cbrt_C2)
    phi = np.exp(ln_phi2)
    return (P, x, y, phi)


def dilute_virial(solvent, gas, k12, T):
    """The gas's fugacity coefficient at infinite dilution in the saturated vapour; vapour: virial.


    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        gas [a species, such as 'CO2']: the dissolved gas
        k12 [1]: the equation's interaction parameter for the gas with the solvent
        T [K]: temperature
    Returns:
        phi [1]
    Range: the solvent's triple point to its critical point
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 5

    >>> print(format(dilute_virial('H2O', 'CO2', 0.0, 470.1661), ".6g"))
    1.058
    """
    return _pointwise(_dilute_virial, [solvent, gas, _floats(k12), _floats(T)])[0]


def _dilute_virial(solvent, gas, k12, T):
    P_sat = _saturation_pressure(solvent, T)
    R = 8.31446261815324
    RT = R*T
    V_ideal = RT/P_sat
    has_cross1 = HAS_CROSS_OF[solvent]
    is_water1 = IS_WATER_OF[solvent]
    if solvent == "H2O":
        (B_solvent, C_solvent) = _h2o_virial(T)
    elif solvent == "D2O":
        (B_solvent, C_solvent) = _d2o_virial(T)
    else:
        B_solvent = C_solvent = np.nan
    B_hat_row1 = (1.0 - 2.0*has_cross1*is_water1)*B_solvent
    cbrt_C1 = np.cbrt(C_solvent)
    cbrt_C1_pow3 = cbrt_C1*cbrt_C1*cbrt_C1
    Z_root = _compressibility_factor_for_equilibrium_virial(V_ideal, B_hat_row1, cbrt_C1_pow3)
    ln_phi2 = _component_ln_phi_for_dilute_virial(Z_root, solvent, gas, T, V_ideal, B_solvent, cbrt_C1, k12)
    phi = np.exp(ln_phi2)
    return (phi,)


def equilibrium_ideal(solvent, gas, k12, T, pressure, partial, amount, per_pressure, per_density):
    """The total pressure, both compositions and the gas's fugacity coefficient; vapour: ideal.

        P = p1*partial + pressure
        x = moles/(1 + moles)
        y = p2/P
        phi = 1
        p1 = exp(ln_p1)
        moles = amount + p2*(per_pressure + per_density/(R*T))
        p2 = pressure + p1*(partial - 1)
        ln_p1: the root of ln_p1 - ln_f_saturated - ln_poynting1 + log(1 + moles) = 0
        R = 8.314462618
        ln_f_saturated = log(P_sat)
        ln_poynting1 = (P - P_sat)/(R*T*rho_liquid)
        P_sat = Pc*exp(ln_Pr_sat)
        rho_liquid = rho_c*(1 + density_excess)
        ln_Pr_sat = wagner_sum/Tr

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        gas [a species, such as 'CO2']: the dissolved gas
        k12 [1]: the equation's interaction parameter for the gas with the solvent
        T [K]: temperature
        pressure [Pa]: the reported pressure
        partial [1]: 1 if that is the gas's partial pressure yP, 0 if it is the total
        amount [1]: moles of gas in a mole of solvent, where that is known outright
        per_pressure [1/Pa]: the same for each Pa of partial pressure
        per_density [m3/mol]: the same for each mol/m3 of gas in the vapour
    Returns:
        P [Pa]
        x [1]
        y [1]
        phi [1]
    Range: the solvent's triple point to its critical point
    Source: Fernández Prini and Crovetto, J. Phys. Chem. Ref. Data 18, 1231 (1989), Eqs. 3 and 4

    >>> print(format(equilibrium_ideal('H2O', 'CO2', 0.2, 409.3217, 9406844.0, 0.0, 0.01, 0.0, 0.0)[0], ".6g"))
    9.40684e+06
    """
    return _pointwise(_equilibrium_ideal, [solvent, gas, _floats(k12), _floats(T), _floats(pressure),
        _floats(partial), _floats(amount), _floats(per_pressure), _floats(per_density)])


def _equilibrium_ideal(solvent, gas, k12, T, pressure, partial, amount, per_pressure, per_density):
    P_sat = _saturation_pressure(solvent, T)
    ln_f_saturated = np.log(P_sat)
    P_at_P_sat = P_sat*partial + pressure
    R = 8.31446261815324
    RT = R*T
    inverse_RT = 1.0/RT
    rho_liquid = _saturated_liquid(solvent, T)
    inverse_rho_liquid = 1.0/rho_liquid
    ln_poynting1 = (P_at_P_sat - P_sat)*inverse_RT*inverse_rho_liquid
    ceiling = np.log(1000.0*P_sat*partial + pressure)
    start = np.minimum(ln_f_saturated - np.log(1.0 + amount) + ln_poynting1, ceiling)
    moles_sum = inverse_RT*per_density + per_pressure
    one_minus_partial = 1.0 - partial

    def step_ln_p1(ln_p1, one_minus_partial, pressure, moles_sum, amount, partial, inverse_RT,
        inverse_rho_liquid, P_sat, ln_f_saturated, ceiling):
        dp1_dln_p1 = np.exp(ln_p1)
        p2 = pressure - dp1_dln_p1*one_minus_partial
        moles = moles_sum*p2 + amount
        one_plus_moles = 1.0 + moles
        dresidual_dln_p1 = (1.0 - dp1_dln_p1*partial*inverse_RT*inverse_rho_liquid -
            dp1_dln_p1*one_minus_partial*moles_sum/one_plus_moles)
        P = dp1_dln_p1*partial + pressure
        ln_poynting1_2 = (P - P_sat)*inverse_RT*inverse_rho_liquid
        residual = ln_p1 - ln_f_saturated - ln_poynting1_2 + np.log(one_plus_moles)
        step = residual/np.where(dresidual_dln_p1 > 0.01, dresidual_dln_p1, 0.01)
        step_pow2 = step*step
        y = p2/P
        return (np.minimum(ln_p1 - np.where(step < -1.0, -1.0, step), ceiling), step_pow2 > 1e-16 + 1e-09*y)

    (ln_p1_last,) = _iterate(step_ln_p1, (start,), (one_minus_partial, pressure, moles_sum, amount, partial,
        inverse_RT, inverse_rho_liquid, P_sat, ln_f_saturated, ceiling), 60)
    p1 = np.exp(ln_p1_last)
    P = p1*partial + pressure
    p2 = pressure - one_minus_partial*p1
    moles = moles_sum*p2 + amount
    x = moles/(1.0 + moles)
    y = p2/P
    return (P, x, y, 1.0)


def dilute_ideal(solvent, gas, k12, T):
    """The gas's fugacity coefficient at infinite dilution in the saturated vapour; vapour: ideal.

        phi = 1

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        gas [a species, such as 'CO2']: the dissolved gas
        k12 [1]: the equation's interaction parameter for the gas with the solvent
        T [K]: temperature
    Returns:
        phi [1]
    Range: the solvent's triple point to its critical point
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 5

    >>> print(format(dilute_ideal('H2O', 'CO2', 0.2, 409.3217), ".6g"))
    1
    """
    return _pointwise(_dilute_ideal, [solvent, gas, _floats(k12), _floats(T)])[0]


def _dilute_ideal(solvent, gas, k12, T):
    return (1.0,)


def henry(solvent, T, P, x, y, phi, V2):
    """Henry's constant, and the Poynting factor that f/x was divided by.

        henry = P*phi*y/(poynting*x)
        poynting = exp(V2*(P - P_sat)/(R*T))
        R = 8.314462618
        P_sat = Pc*exp(ln_Pr_sat)
        ln_Pr_sat = wagner_sum/Tr
        Tr = T/Tc
        t = 1 - T/Tc

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        T [K]: temperature
        P [Pa]: pressure
        x [1]: mole fraction in the liquid
        y [1]: mole fraction in the vapour
        phi [1]: the gas's fugacity coefficient
        V2 [m3/mol]: the gas's mean partial molar volume
    Returns:
        henry [Pa]
        poynting [1]
    Range: the solvent's triple point to its critical point
    Source: Fernández Prini and Crovetto, J. Phys. Chem. Ref. Data 18, 1231 (1989), Eqs. 3 and 4

    >>> print(format(henry('H2O', 314.8751, 16745390.0, 0.001, 0.9, 1.1, 3e-05)[0], ".6g"))
    1.36847e+10
    """
    return _pointwise(_henry, [solvent, _floats(T), _floats(P), _floats(x), _floats(y), _floats(phi),
        _floats(V2)])


def _henry(solvent, T, P, x, y, phi, V2):
    R = 8.31446261815324
    RT = R*T
    P_sat = _saturation_pressure(solvent, T)
    poynting = np.exp((P - P_sat)*V2/RT)
    apparent = phi*y*P/x
    k = apparent/poynting
    return (k, poynting)


def apparent_volume(T, slope):
    """V2 from the slope of an isotherm.

        V2 = R*T*slope
        R = 8.314462618

    Arguments:
        T [K]: temperature
        slope [1/Pa]: the derivative of ln(f/x) by pressure along an isotherm
    Returns:
        V2 [m3/mol]
    Range: any
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Appendix I

    >>> print(format(apparent_volume(314.8751, 1e-08), ".6g"))
    2.61802e-05
    """
    return _pointwise(_apparent_volume, [_floats(T), _floats(slope)])[0]


def _apparent_volume(T, slope):
    R = 8.31446261815324
    RT = R*T
    V2 = RT*slope
    return (V2,)


def _guard_value(value):
    """Whether it is broken, then what its message shows. The mole fraction is {value:g}, so it is probably
       the solvent's (x1), or in per cent. Give it as a fraction of the gas, or name its measure."""
    return (value >= 0.5,)


def _guard_V_standard(V_standard):
    """Whether it is broken, then what its message shows. The standard volume is {V_standard:g}. Give it in
       m3/mol, near 0.02241."""
    return ((V_standard >= 0.044827939090028274) | (2.0*V_standard <= 0.022413969545014137),)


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


def _guard_partial(partial):
    """Whether it is broken, then what its message shows. partial is {partial}. Choose from: 0, 1."""
    return ((partial != 0.0) & (partial != 1.0),)


def _guard(solvent):
    """Whether it is broken, then what its message shows. The solvent is H2O or D2O, not {solvent}."""
    return ((solvent != "D2O") & (solvent != "H2O"),)


def _guard_2(gas):
    """Whether it is broken, then what its message shows. {gas} is a solvent here, not a dissolved gas."""
    return ((gas == "D2O") | (gas == "H2O"),)


def _guard_pressure(solvent, T, pressure, partial):
    """Whether it is broken, then what its message shows. The water boils at T = {T} K and a total pressure of
       {pressure} Pa: the vapour pressure of {solvent} is {low:.6g} Pa.{hint} If P is the gas's own, set
       pressure to 'partial'."""
    P_sat = _saturation_pressure(solvent, T)
    result_product = 1.00000000000001*P_sat
    return (np.where((partial < 1.0) & (pressure < result_product), 1.0, 0.0), result_product)


def _guard_amount(gas, T, amount):
    """Whether it is broken, then what its message shows. At T = {T} K that solubility makes the liquid half
       {gas} or more. Check its unit and measure."""
    return (amount >= 1.0,)


def _guard_x(gas, T, x):
    """Whether it is broken, then what its message shows. At T = {T} K that solubility makes the liquid half
       {gas} or more. Check its unit and measure."""
    return (x >= 0.5,)


def _guard_x_y(gas, T, pressure, x, y):
    """Whether it is broken, then what its message shows. At T = {T} K and P = {pressure} Pa, peng_robinson
       finds no phase that is richer in {gas} than the liquid. The mixture may be past its critical point."""
    return (y <= x,)


def _guard_x_2(gas, T, x):
    """Whether it is broken, then what its message shows. At T = {T} K that solubility makes the liquid half
       {gas} or more. Check its unit and measure."""
    return (x >= 0.5,)


def _guard_x_y_2(gas, T, pressure, x, y):
    """Whether it is broken, then what its message shows. At T = {T} K and P = {pressure} Pa, gibbons_laughton
       finds no phase that is richer in {gas} than the liquid. The mixture may be past its critical point."""
    return (y <= x,)


def _guard_x_3(gas, T, x):
    """Whether it is broken, then what its message shows. At T = {T} K that solubility makes the liquid half
       {gas} or more. Check its unit and measure."""
    return (x >= 0.5,)


def _guard_3(gas, T, pressure):
    """Whether it is broken, then what its message shows. At T = {T} K and P = {pressure} Pa the {gas}-rich
       phase is too dense for virial. Choose peng_robinson."""
    return (True,)


def _guard_T_P(gas, T, pressure, P, y):
    """Whether it is broken, then what its message shows. At T = {T} K and P = {pressure} Pa the {gas}-rich
       phase is too dense for virial. Choose peng_robinson."""
    R = 8.31446261815324
    RT = R*T
    sqrt_a_c1 = SQRT_A_C_OF[gas]
    inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF[gas]
    sqrt_Tr1 = np.sqrt(T)*inverse_sqrt_Tc1
    kappa_pr1 = KAPPA_PR_OF[gas]
    sqrt_alpha1 = abs((sqrt_Tr1 - 1.0)*kappa_pr1 - 1.0)
    sqrt_a1 = sqrt_a_c1*sqrt_alpha1
    a_over_RT = sqrt_a1*sqrt_a1/RT
    V_ideal = RT/(y*P)
    inverse_V_ideal = 1.0/V_ideal
    A_star = a_over_RT*inverse_V_ideal
    covolume1 = COVOLUME_OF[gas]
    B_star = covolume1*inverse_V_ideal
    inverse_B_star = 1.0/B_star

    def if_condenses(V_ideal, covolume1, a_over_RT, inverse_B_star):
        Z_root = _compressibility_factor_for_equilibrium_virial_2(V_ideal, covolume1, a_over_RT)
        return (np.where(Z_root*inverse_B_star < 3.9513730355914416, 1.0, 0.0),)

    def else_condenses():
        return (0.0,)

    (condenses,) = _branch(5.87735994861028 < A_star*inverse_B_star, if_condenses, (V_ideal, covolume1,
        a_over_RT, inverse_B_star), else_condenses, ())
    return (np.where(condenses > 0.0, 1.0, 0.0),)


def _guard_x_y_3(gas, T, pressure, x, y):
    """Whether it is broken, then what its message shows. At T = {T} K and P = {pressure} Pa, virial finds no
       phase that is richer in {gas} than the liquid. The mixture may be past its critical point."""
    return (y <= x,)


def _guard_x_4(gas, T, x):
    """Whether it is broken, then what its message shows. At T = {T} K that solubility makes the liquid half
       {gas} or more. Check its unit and measure."""
    return (x >= 0.5,)


def _guard_x_y_4(gas, T, pressure, x, y):
    """Whether it is broken, then what its message shows. At T = {T} K and P = {pressure} Pa, ideal finds no
       phase that is richer in {gas} than the liquid. The mixture may be past its critical point."""
    return (y <= x,)


def _guard_x_5(x):
    """Whether it is broken, then what its message shows. x = {x:g} is not a mole fraction."""
    return (x > 1.0,)


def _guard_y(y):
    """Whether it is broken, then what its message shows. y = {y:g} is not a mole fraction."""
    return (y > 1.0,)


def _guard_V2(V2):
    """Whether it is broken, then what its message shows. V2 = {V2:g} is too large for m3/mol: 30 cm3/mol is
       30e-6."""
    return (abs(V2) > 0.01,)


def _compressibility_factor_for_equilibrium_virial_2(V_ideal, b_mix, a_over_RT):
    """The root Z of the equation of state, for the phase asked for."""
    inverse_V_ideal = 1.0/V_ideal
    A_star = inverse_V_ideal*a_over_RT
    B_star = inverse_V_ideal*b_mix
    c0 = ((1.0 + B_star)*B_star - A_star)*B_star
    c2 = B_star - 1.0
    c1 = (-2.0 - 3.0*B_star)*B_star + A_star
    Z_largest = _largest_cubic_root(c2, c1, c0)
    inverse_Z_largest = 1.0/Z_largest
    root_product = -c0*inverse_Z_largest
    root_mean = 0.5*(c1 - root_product)*inverse_Z_largest
    root_spread = root_mean*root_mean - root_product

    def if_Z_root(root_spread, root_mean, root_product, V_ideal, b_mix, a_over_RT, Z_largest, B_star):
        Z_smallest = root_product/(np.sqrt(root_spread) + root_mean)
        ln_phi_mixture_at_Z_smallest = _mixture_ln_phi(Z_smallest, V_ideal, b_mix, a_over_RT)
        ln_phi_mixture_at_Z_largest = _mixture_ln_phi(Z_largest, V_ideal, b_mix, a_over_RT)
        return (np.where((Z_smallest > B_star) & (Z_smallest < Z_largest) & (ln_phi_mixture_at_Z_largest -
            ln_phi_mixture_at_Z_smallest > 0.0), Z_smallest, Z_largest),)

    def else_Z_root(Z_largest):
        return (Z_largest,)

    (Z_root,) = _branch((root_mean > 0.0) & (root_spread > 0.0), if_Z_root, (root_spread, root_mean,
        root_product, V_ideal, b_mix, a_over_RT, Z_largest, B_star), else_Z_root, (Z_largest,))
    return Z_root


def _component_ln_phi_for_dilute_virial(Z, solvent, gas, T, V_ideal, B_solvent, cbrt_C1, k12):
    """ln phi of the components, at a given Z."""
    ln_Z = np.log(Z)
    V = V_ideal*Z
    inverse_V = 1.0/V
    if gas == "CO2":
        (B_gas, C_gas) = _co2_virial(T)
        B12 = _co2_water_virial(T)
    elif gas == "N2":
        (B_gas, C_gas) = _n2_virial(T)
        B12 = _n2_water_virial(T)
    elif gas == "O2":
        (B_gas, C_gas) = _o2_virial(T)
        B12 = 0.0
    elif gas == "H2":
        (B_gas, C_gas) = _h2_virial(T)
        B12 = _h2_water_virial(T)
    elif gas == "CH4":
        (B_gas, C_gas) = _ch4_virial(T)
        B12 = _ch4_water_virial(T)
    elif gas == "Ar":
        (B_gas, C_gas) = _ar_virial(T)
        B12 = 0.0
    elif gas == "CO":
        (B_gas, C_gas) = _co_virial(T)
        B12 = 0.0
    else:
        C_gas = B12 = B_gas = np.nan
    cbrt_C2 = np.cbrt(C_gas)
    is_water1 = IS_WATER_OF[solvent]
    has_cross1 = HAS_CROSS_OF[solvent]
    is_water2 = IS_WATER_OF[gas]
    has_cross2 = HAS_CROSS_OF[gas]
    B_hat_row2 = ((1.0 - k12)*(B12*is_water1 + 0.5*(B_gas + B_solvent)*(1.0 - has_cross1*is_water2 -
        has_cross2*is_water1)))
    dB_hat_dy2 = 2.0*B_hat_row2
    ln_phi2 = 1.5*inverse_V*inverse_V*cbrt_C1*cbrt_C1*cbrt_C2 - ln_Z + dB_hat_dy2*inverse_V
    return ln_phi2


def _component_ln_phi_for_equilibrium_virial_2(Z, V_ideal, B_hat_row2, C_root, cbrt_C2):
    """ln phi of the components, at a given Z."""
    ln_Z = np.log(Z)
    V = V_ideal*Z
    dF_dB_hat = 1.0/V
    dB_hat_dy2 = 2.0*B_hat_row2
    ln_phi2 = 1.5*dF_dB_hat*dF_dB_hat*C_root*C_root*cbrt_C2 - ln_Z + dB_hat_dy2*dF_dB_hat
    return ln_phi2


def _component_ln_phi_for_equilibrium_virial(Z, V_ideal, B_hat, cbrt_C1):
    """ln phi of the components, at a given Z."""
    ln_Z = np.log(Z)
    V = V_ideal*Z
    dF_dB_hat = 1.0/V
    dB_hat_dy1 = 2.0*B_hat
    ln_phi1 = 1.5*dF_dB_hat*dF_dB_hat*cbrt_C1*cbrt_C1*cbrt_C1 - ln_Z + dB_hat_dy1*dF_dB_hat
    return ln_phi1


def _component_ln_phi_dln_p1_for_equilibrium_virial(Z, V_ideal, B_hat_row1, dB_hat_row1_dln_p1, C_root,
    dC_root_dln_p1, dV_ideal_dln_p1, dZ_dln_p1, cbrt_C1):
    """ln phi of the components, at a given Z. With derivatives by ln_p1."""
    ln_Z = np.log(Z)
    V = V_ideal*Z
    dF_dB_hat = 1.0/V
    V_powm2 = dF_dB_hat*dF_dB_hat
    dC_hat_dC_root = 3.0*C_root*C_root
    dB_hat_dy1 = 2.0*B_hat_row1
    ln_phi1 = 0.5*V_powm2*dC_hat_dC_root*cbrt_C1 - ln_Z + dB_hat_dy1*dF_dB_hat
    dV_dln_p1 = V_ideal*dZ_dln_p1 + Z*dV_ideal_dln_p1
    d2F_dC_root_dln_p1 = 3.0*C_root*dC_root_dln_p1*V_powm2 - V_powm2*dF_dB_hat*dC_hat_dC_root*dV_dln_p1
    dln_phi1_dln_p1 = (2.0*dB_hat_row1_dln_p1*dF_dB_hat - dZ_dln_p1/Z - V_powm2*dV_dln_p1*dB_hat_dy1 +
        d2F_dC_root_dln_p1*cbrt_C1)
    return (ln_phi1, dln_phi1_dln_p1)


def _compressibility_factor_for_equilibrium_virial(V_ideal, B_hat, C_hat):
    """The root Z of the equation of state, for the phase asked for."""
    inverse_V_ideal = 1.0/V_ideal
    c1 = -inverse_V_ideal*B_hat
    V_ideal_powm2 = inverse_V_ideal*inverse_V_ideal
    c0 = -V_ideal_powm2*C_hat
    Z_largest = _largest_cubic_root_for_equilibrium_gibbons_laughton(c1, c0)
    B_scaled = inverse_V_ideal*B_hat
    C_scaled = V_ideal_powm2*C_hat
    two_times_C_scaled = 2.0*C_scaled
    Z_root = np.where((Z_largest >= 0.5) & (np.logical_not((B_scaled < 0.0) & (B_scaled*B_scaled >
        two_times_C_scaled) & (-B_scaled*Z_largest < two_times_C_scaled))), Z_largest, np.nan)
    return Z_root


def _co_virial(T):
    """B and C of CO, from its reference equation."""
    Tc = 132.86
    tau = Tc/T
    sqrt_tau = np.sqrt(tau)
    tau_pow0p25 = np.sqrt(sqrt_tau)
    tau_pow0p125 = np.sqrt(tau_pow0p25)
    tau_factor_l0_d1 = 0.90554*tau_pow0p25 - 2.4515*tau*tau_pow0p125 + 0.53149*sqrt_tau*tau
    tau_pow0p625 = sqrt_tau*tau_pow0p125
    tau_factor_l2_d1 = -0.12778*tau*tau*tau*tau_pow0p625
    rho_c = 10850.0
    inverse_rho_c = 1.0/rho_c
    B = (tau_factor_l0_d1 + tau_factor_l2_d1)*inverse_rho_c
    tau_factor_l0_d2 = 0.024173*tau_pow0p125*tau_pow0p25*tau
    tau_factor_l1_d2 = 0.19405*tau_pow0p625
    C = inverse_rho_c*inverse_rho_c*(2.0*tau_factor_l0_d2 + 2.0*tau_factor_l1_d2)
    return (B, C)


def _ar_virial(T):
    """B and C of Ar, from its reference equation."""
    Tc = 150.687
    tau = Tc/T
    (dgaussian_terms_ddelta, d2gaussian_terms_ddelta2) = _ar_gaussian_terms_at_zero_delta(tau)
    sqrt_tau = np.sqrt(tau)
    tau_pow0p25 = np.sqrt(sqrt_tau)
    tau_pow0p75 = sqrt_tau*tau_pow0p25
    tau_pow2 = tau*tau
    tau_pow2p75 = tau_pow0p75*tau_pow2
    tau_factor_l0_d1 = (0.088722304990011 - 0.14909014431486*tau_pow2p75 - 1.682011565409*tau -
        0.1202480460094*tau_pow2*tau_pow2 + 0.70514805167298*tau_pow0p25)
    tau_pow3 = tau*tau_pow2
    tau_factor_l1_d1 = 0.33230017695794*sqrt_tau*tau_pow3 - 0.32181391750702*tau_pow3
    rho_c = 13407.429658556
    inverse_rho_c = 1.0/rho_c
    B = (dgaussian_terms_ddelta + tau_factor_l0_d1 + tau_factor_l1_d1)*inverse_rho_c
    tau_factor_l0_d2 = (0.40035933626752*tau_pow0p25 - 0.12164978798599 - 0.27136062699129*tau_pow0p75 +
        0.24211924579645*tau_pow2p75)
    tau_factor_l2_d2 = -0.024455169960535*tau_pow3*tau_pow3*tau - 0.011397840001996*tau
    C = (inverse_rho_c*inverse_rho_c*(2.0*tau_factor_l0_d2 - 2.0*tau_factor_l1_d1 + 2.0*tau_factor_l2_d2 +
        d2gaussian_terms_ddelta2))
    return (B, C)


def _ar_gaussian_terms_at_zero_delta(tau):
    """The bell-shaped terms of Ar. With derivatives by delta."""
    decay_gauss1 = 2.061153622438558e-09
    tau_offset_1p14 = tau - 1.14
    bell2 = np.exp(-375.0*tau_offset_1p14*tau_offset_1p14)
    tau_factor_gauss1_d1 = -0.69251908270028*bell2*tau
    dgaussian_terms_ddelta = decay_gauss1*tau_factor_gauss1_d1
    tau_offset_1p17 = tau - 1.17
    bell3 = np.exp(-300.0*tau_offset_1p17*tau_offset_1p17)
    tau_offset_1p11 = tau - 1.11
    bell1 = np.exp(-250.0*tau_offset_1p11*tau_offset_1p11)
    tau_factor_gauss1_d2 = 1.5315490030516*bell3 + 0.0058552454482774*tau*tau*tau*bell1
    d2gaussian_terms_ddelta2 = (2.0*tau_factor_gauss1_d2*decay_gauss1 +
        1.6489228979508464e-07*tau_factor_gauss1_d1)
    return (dgaussian_terms_ddelta, d2gaussian_terms_ddelta2)


def _ch4_virial(T):
    """B and C of CH4, from its reference equation."""
    Tc = 190.564
    tau = Tc/T
    (dgaussian_terms_ddelta, d2gaussian_terms_ddelta2) = _ch4_gaussian_terms_at_zero_delta(tau)
    sqrt_tau = np.sqrt(tau)
    tau_factor_l0_d1 = 0.04367901028*sqrt_tau/tau - 1.765577859*tau + 0.6709236199*sqrt_tau
    tau_pow2 = tau*tau
    tau_factor_l1_d1 = 0.1830487909 - 0.4289363877*tau_pow2 + 0.1511883679*tau
    tau_pow4 = tau_pow2*tau_pow2
    tau_pow5 = tau*tau_pow4
    tau_factor_l2_d1 = -0.01932040831*tau_pow5
    rho_c = 10139.128
    inverse_rho_c = 1.0/rho_c
    B = (dgaussian_terms_ddelta + tau_factor_l0_d1 + tau_factor_l1_d1 + tau_factor_l2_d1)*inverse_rho_c
    tau_factor_l0_d2 = (0.512046722*sqrt_tau*tau - 0.0004000010791*sqrt_tau*tau_pow4 - 1.206513052*tau +
        0.8582330241*sqrt_tau)
    tau_factor_l2_d2 = -0.1105739959*tau_pow5
    tau_factor_l4_d2 = -0.01159094939*tau_pow5*tau_pow5
    d2alpha_r_ddelta2 = (0.13788004892 - 2.0*tau_factor_l1_d1 + 2.0*tau_factor_l0_d2 + 2.0*tau_factor_l2_d2 +
        2.0*tau_factor_l4_d2 + d2gaussian_terms_ddelta2)
    C = inverse_rho_c*inverse_rho_c*d2alpha_r_ddelta2
    return (B, C)


def _ch4_gaussian_terms_at_zero_delta(tau):
    """The bell-shaped terms of CH4. With derivatives by delta."""
    tau_offset_1p11 = tau - 1.11
    bell2 = np.exp(-250.0*tau_offset_1p11*tau_offset_1p11)
    tau_pow2 = tau*tau
    tau_factor_gauss2_d0 = 12.71069467*bell2*tau - 6.287171518*bell2 - 6.423953466*bell2*tau_pow2
    dgaussian_terms_ddelta = 3.398683404233271e-16*tau_factor_gauss2_d0
    tau_offset_1p07 = tau - 1.07
    bell1 = np.exp(-200.0*tau_offset_1p07*tau_offset_1p07)
    tau_factor_gauss1_d2 = 9.324799946e-05*bell1*tau_pow2
    decay_gauss1 = 2.061153622438558e-09
    d2gaussian_terms_ddelta2 = (2.0*tau_factor_gauss1_d2*decay_gauss1 +
        2.6849598893442843e-14*tau_factor_gauss2_d0)
    return (dgaussian_terms_ddelta, d2gaussian_terms_ddelta2)


def _h2_virial(T):
    """B and C of H2, from its reference equation."""
    Tc = 33.145
    tau = Tc/T
    (dgaussian_terms_ddelta, d2gaussian_terms_ddelta2) = _h2_gaussian_terms_at_zero_delta(tau)
    ln_tau = np.log(tau)
    tau_factor_l0_d1 = (2.1101*np.exp(0.989*ln_tau) - 6.93643*np.exp(0.6844*ln_tau) +
        4.52059*np.exp(0.489*ln_tau))
    tau_factor_l1_d1 = -0.777414*np.exp(0.754*ln_tau)*tau
    rho_c = 15508.0
    inverse_rho_c = 1.0/rho_c
    B = (dgaussian_terms_ddelta + tau_factor_l0_d1 + tau_factor_l1_d1)*inverse_rho_c
    tau_factor_l0_d2 = 0.732564*np.exp(0.803*ln_tau) - 1.34086*np.exp(0.1444*ln_tau)*tau
    C = inverse_rho_c*inverse_rho_c*(2.0*tau_factor_l0_d2 - 2.0*tau_factor_l1_d1 + d2gaussian_terms_ddelta2)
    return (B, C)


def _h2_gaussian_terms_at_zero_delta(tau):
    """The bell-shaped terms of H2. With derivatives by delta."""
    decay_gauss2 = 0.9881702245699461
    tau_pow2 = tau*tau
    tau_pow4 = tau_pow2*tau_pow2
    ln_tau = np.log(tau)
    tau_offset_1p3444 = tau - 1.3444
    bell2 = np.exp(-0.2245*tau_offset_1p3444*tau_offset_1p3444)
    tau_factor_gauss2_d1 = 0.0226312*tau_pow4*tau*np.exp(0.646*ln_tau)*bell2
    decay_gauss4 = 0.32467084320803385
    tau_pow3 = tau_pow2*tau
    tau_offset_0p7204 = tau - 0.7204
    bell4 = np.exp(-0.2785*tau_offset_0p7204*tau_offset_0p7204)
    tau_factor_gauss4_d1 = -0.0231752*tau_pow3*tau_pow3*tau*np.exp(0.249*ln_tau)*bell4
    decay_gauss5 = 0.011808612887993696
    tau_offset_1p5445 = tau - 1.5445
    bell5 = np.exp(-0.3967*tau_offset_1p5445*tau_offset_1p5445)
    tau_factor_gauss5_d1 = 0.0557346*np.exp(0.986*ln_tau)*tau_pow2*bell5
    dgaussian_terms_ddelta = (decay_gauss2*tau_factor_gauss2_d1 + decay_gauss4*tau_factor_gauss4_d1 +
        decay_gauss5*tau_factor_gauss5_d1)
    tau_offset_0p7164 = tau - 0.7164
    bell1 = np.exp(-0.171*tau_offset_0p7164*tau_offset_0p7164)
    tau_factor_gauss1_d2 = -0.0211716*np.exp(0.187*ln_tau)*tau_pow4*bell1
    decay_gauss1 = 0.02189185432455927
    d2gaussian_terms_ddelta2 = (2.0*tau_factor_gauss1_d2*decay_gauss1 +
        0.30152630964437505*tau_factor_gauss2_d1 + 2.180515356652612*tau_factor_gauss4_d1 +
        0.12615537917636702*tau_factor_gauss5_d1)
    return (dgaussian_terms_ddelta, d2gaussian_terms_ddelta2)


def _o2_virial(T):
    """B and C of O2, from its reference equation."""
    Tc = 154.581
    tau = Tc/T
    sqrt_tau = np.sqrt(tau)
    tau_pow1p5 = sqrt_tau*tau
    tau_pow2 = tau*tau
    tau_factor_l0_d1 = 0.3983768749 - 1.846157454*tau_pow1p5 + 0.4183473197*sqrt_tau*tau_pow2
    tau_pow5 = tau_pow2*tau_pow2*tau
    tau_pow3 = tau*tau_pow2
    tau_factor_l2_d1 = 0.08735941958*tau_pow3*tau_pow3 - 0.2127082589*tau_pow5
    rho_c = 13630.0
    inverse_rho_c = 1.0/rho_c
    B = (tau_factor_l0_d1 + tau_factor_l2_d1)*inverse_rho_c
    tau_factor_l0_d2 = 0.03017891294*tau_pow2 + 0.02370620711*sqrt_tau/tau + 0.09771730573*tau_pow1p5
    tau_factor_l2_d2 = 0.127550919*sqrt_tau*tau_pow3 - 0.09067701064*sqrt_tau*tau_pow5
    tau_pow11 = tau_pow5*tau_pow5*tau
    tau_factor_l4_d2 = -2.626173276e-05*tau_pow11*tau_pow11
    C = inverse_rho_c*inverse_rho_c*(2.0*tau_factor_l0_d2 + 2.0*tau_factor_l2_d2 + 2.0*tau_factor_l4_d2)
    return (B, C)


def _n2_virial(T):
    """B and C of N2, from its reference equation."""
    Tc = 126.192
    tau = Tc/T
    (dgaussian_terms_ddelta, d2gaussian_terms_ddelta2) = _n2_gaussian_terms_at_zero_delta(tau)
    sqrt_tau = np.sqrt(tau)
    tau_pow0p25 = np.sqrt(sqrt_tau)
    tau_pow0p75 = sqrt_tau*tau_pow0p25
    tau_pow0p875 = np.sqrt(tau_pow0p25)*tau_pow0p75
    tau_factor_l0_d1 = 0.924803575275*tau_pow0p25 - 0.492448489428*tau_pow0p875
    tau_pow2 = tau*tau
    tau_factor_l1_d1 = 0.564857472498*sqrt_tau - 0.481395031883*tau_pow2 - 1.61720005987*tau_pow0p75
    tau_factor_l2_d1 = -0.0435762336045*tau_pow2*tau_pow2
    rho_c = 11183.9
    inverse_rho_c = 1.0/rho_c
    B = (dgaussian_terms_ddelta + tau_factor_l0_d1 + tau_factor_l1_d1 + tau_factor_l2_d1)*inverse_rho_c
    tau_factor_l0_d2 = 0.661883336938*sqrt_tau - 1.92902649201*tau_pow0p875
    tau_pow3 = tau*tau_pow2
    tau_factor_l2_d2 = -0.0723174889316*tau_pow3*tau_pow3
    C = (inverse_rho_c*inverse_rho_c*(2.0*tau_factor_l0_d2 - 2.0*tau_factor_l1_d1 + 2.0*tau_factor_l2_d2 +
        d2gaussian_terms_ddelta2))
    return (B, C)


def _n2_gaussian_terms_at_zero_delta(tau):
    """The bell-shaped terms of N2. With derivatives by delta."""
    decay_gauss1 = 2.061153622438558e-09
    tau_offset_1p16 = tau - 1.16
    bell1 = np.exp(-325.0*tau_offset_1p16*tau_offset_1p16)
    tau_factor_gauss1_d1 = 19.6688194015*bell1 - 20.911560073*bell1*tau
    dgaussian_terms_ddelta = decay_gauss1*tau_factor_gauss1_d1
    tau_offset_1p25 = tau - 1.25
    bell4 = np.exp(-275.0*tau_offset_1p25*tau_offset_1p25)
    tau_factor_gauss4_d2 = 2627.67566274*tau*tau*tau*bell4
    decay_gauss4 = 1.3887943864964021e-11
    d2gaussian_terms_ddelta2 = (2.0*tau_factor_gauss4_d2*decay_gauss4 +
        1.6489228979508464e-07*tau_factor_gauss1_d1)
    return (dgaussian_terms_ddelta, d2gaussian_terms_ddelta2)


def _co2_virial(T):
    """B and C of CO2, from its reference equation."""
    Tc = 304.1282
    tau = Tc/T
    (dcritical_terms_ddelta, d2critical_terms_ddelta2) = _co2_critical_terms_at_zero_delta(tau)
    tau_pow2 = tau*tau
    sqrt_tau = np.sqrt(tau)
    tau_pow0p75 = np.sqrt(sqrt_tau)*sqrt_tau
    tau_factor_l0_d1 = 0.388568232032 - 0.767531995925*tau_pow2 - 5.5867188535*tau + 2.93854759427*tau_pow0p75
    tau_pow1p5 = sqrt_tau*tau
    tau_factor_l1_d1 = 2.16589615432*tau_pow1p5
    tau_pow3 = tau*tau_pow2
    tau_pow6 = tau_pow3*tau_pow3
    tau_factor_l2_d1 = -0.370556852701*tau_pow3 - 0.0167758797004*tau_pow6
    rho_c = 10624.9063
    inverse_rho_c = 1.0/rho_c
    B = (dcritical_terms_ddelta + tau_factor_l0_d1 + tau_factor_l1_d1 + tau_factor_l2_d1)*inverse_rho_c
    tau_factor_l0_d2 = 0.317290055804*tau_pow0p75 + 0.548033158978*tau_pow2
    tau_factor_l1_d2 = 1.58417351097*tau_pow1p5
    tau_factor_l3_d2 = -0.0218101212895*tau*tau_pow6
    d2gaussian_terms_ddelta2 = _co2_gaussian_terms_at_zero_delta(tau)
    d2alpha_r_ddelta2 = (2.0*tau_factor_l0_d2 - 2.0*tau_factor_l1_d1 + 2.0*tau_factor_l1_d2 +
        2.0*tau_factor_l3_d2 + d2critical_terms_ddelta2 + d2gaussian_terms_ddelta2)
    C = inverse_rho_c*inverse_rho_c*d2alpha_r_ddelta2
    return (B, C)


def _co2_gaussian_terms_at_zero_delta(tau):
    """The bell-shaped terms of CO2. With derivatives by delta."""
    tau_offset_1p19 = tau - 1.19
    bell2 = np.exp(-300.0*tau_offset_1p19*tau_offset_1p19)
    tau_offset_1p16 = tau - 1.16
    bell1 = np.exp(-325.0*tau_offset_1p16*tau_offset_1p16)
    tau_factor_gauss1_d2 = 26641.5691493*bell2 - 213.654886883*bell1*tau - 24027.2122046*bell2*tau
    decay_gauss1 = 1.3887943864964021e-11
    d2gaussian_terms_ddelta2 = 2.0*tau_factor_gauss1_d2*decay_gauss1
    return d2gaussian_terms_ddelta2


def _co2_critical_terms_at_zero_delta(tau):
    """The non-analytic terms of CO2, for the critical region. With derivatives by delta."""
    tau_offset = tau - 1.0
    tau_offset_pow2 = tau_offset*tau_offset

    def if_dcritical_terms_ddelta(tau, tau_offset_pow2):
        theta1 = 1.0 - tau + 0.7
        theta1_pow2 = theta1*theta1
        Delta1 = 0.3 + theta1_pow2
        sqrt_Delta1 = np.sqrt(Delta1)
        Delta1_pow0p25 = np.sqrt(sqrt_Delta1)
        Delta1_pow0p875 = np.sqrt(Delta1_pow0p25)*Delta1_pow0p25*sqrt_Delta1
        decay1 = 4.5399929762484854e-05
        dcritical_term1_ddelta = Delta1_pow0p875*decay1
        psi_tau1 = np.exp(-275.0*tau_offset_pow2)
        Delta3 = 1.0 + theta1_pow2
        sqrt_Delta3 = np.sqrt(Delta3)
        Delta3_pow0p25 = np.sqrt(sqrt_Delta3)
        Delta3_pow0p875 = np.sqrt(Delta3_pow0p25)*Delta3_pow0p25*sqrt_Delta3
        decay3 = 3.726653172078671e-06
        dcritical_term3_ddelta = Delta3_pow0p875*decay3
        Delta1_pow0p925 = np.exp(0.925*np.log(Delta1))
        dcritical_term2_ddelta = Delta1_pow0p925*decay1
        d2psi_delta1_ddelta2 = 0.001815997190499394
        inverse_Delta1 = 1.0/Delta1
        Delta1_product = -4.666666666666667*theta1
        dDelta1_ddelta = Delta1_product - 2.1
        d2critical_term1_ddelta2 = (Delta1_pow0p875*d2psi_delta1_ddelta2 +
            1.75*Delta1_pow0p875*inverse_Delta1*dDelta1_ddelta*decay1)
        d2critical_term3_ddelta2 = (0.00018633265860393356*Delta3_pow0p875 +
            1.75*Delta3_pow0p875*(Delta1_product - 6.0)*decay3/Delta3)
        d2critical_term2_ddelta2 = (Delta1_pow0p925*d2psi_delta1_ddelta2 +
            1.85*Delta1_pow0p925*inverse_Delta1*dDelta1_ddelta*decay1)
        return (0.0550686686128*dcritical_term3_ddelta*psi_tau1 -
            0.666422765408*dcritical_term1_ddelta*psi_tau1 + 0.726086323499*dcritical_term2_ddelta*psi_tau1,
            0.0550686686128*d2critical_term3_ddelta2*psi_tau1 -
            0.666422765408*d2critical_term1_ddelta2*psi_tau1 +
            0.726086323499*d2critical_term2_ddelta2*psi_tau1)

    def else_dcritical_terms_ddelta():
        return (0.0, 0.0)

    (dcritical_terms_ddelta, d2critical_terms_ddelta2) = _branch(275.0*tau_offset_pow2 < 70.0,
        if_dcritical_terms_ddelta, (tau, tau_offset_pow2), else_dcritical_terms_ddelta, ())
    return (dcritical_terms_ddelta, d2critical_terms_ddelta2)


def _ch4_water_virial(T):
    """The second virial coefficient of CH4 with water."""
    T_hundreds = 0.01*T
    inverse_T_hundreds = 1.0/T_hundreds
    T_hundreds_powm2 = inverse_T_hundreds*inverse_T_hundreds
    ln_T_hundreds = np.log(T_hundreds)
    B12_CH4 = (0.00010922*np.exp(0.8*ln_T_hundreds)*inverse_T_hundreds -
        0.00029763*T_hundreds_powm2*inverse_T_hundreds - 0.00023586*T_hundreds_powm2 -
        0.00020252*np.exp(0.4*ln_T_hundreds)*inverse_T_hundreds)
    return B12_CH4


def _h2_water_virial(T):
    """The second virial coefficient of H2 with water."""
    T_hundreds = 0.01*T
    inverse_T_hundreds = 1.0/T_hundreds
    T_hundreds_powm2 = inverse_T_hundreds*inverse_T_hundreds
    ln_T_hundreds = np.log(T_hundreds)
    T_hundreds_pow0p79 = np.exp(0.79*ln_T_hundreds)
    B12_H2 = (0.00028542*T_hundreds_powm2*inverse_T_hundreds*np.exp(0.74*ln_T_hundreds) -
        0.00025041*np.sqrt(T_hundreds)*T_hundreds_powm2 - 0.00018678*T_hundreds_powm2*T_hundreds_powm2*
        T_hundreds_pow0p79 + 3.3047e-05*T_hundreds_pow0p79*inverse_T_hundreds)
    return B12_H2


def _n2_water_virial(T):
    """The second virial coefficient of N2 with water."""
    T_hundreds = 0.01*T
    ln_T_hundreds = np.log(T_hundreds)
    inverse_T_hundreds = 1.0/T_hundreds
    T_hundreds_powm2 = inverse_T_hundreds*inverse_T_hundreds
    B12_N2 = (0.000156679*np.exp(0.67*ln_T_hundreds)*inverse_T_hundreds -
        0.000183541*np.exp(0.43*ln_T_hundreds)*inverse_T_hundreds - 0.000154815*T_hundreds_powm2*
        T_hundreds_powm2*np.exp(0.34*ln_T_hundreds) - 0.00019433*np.exp(0.53*ln_T_hundreds)*T_hundreds_powm2)
    return B12_N2


def _co2_water_virial(T):
    """The second virial coefficient of CO2 with water."""
    T_hundreds = 0.01*T
    inverse_T_hundreds = 1.0/T_hundreds
    T_hundreds_powm2 = inverse_T_hundreds*inverse_T_hundreds
    T_hundreds_powm5 = T_hundreds_powm2*T_hundreds_powm2*inverse_T_hundreds
    sqrt_T_hundreds = np.sqrt(T_hundreds)
    T_hundreds_powm3 = T_hundreds_powm2*inverse_T_hundreds
    B12_CO2 = (1.521e-05 - 0.00053454*inverse_T_hundreds - 0.039482*T_hundreds_powm5*T_hundreds_powm5*
        inverse_T_hundreds*sqrt_T_hundreds - 0.013017*T_hundreds_powm3*T_hundreds_powm3 -
        0.0022346*T_hundreds_powm3 + 0.00014972*inverse_T_hundreds*sqrt_T_hundreds)
    return B12_CO2


def _d2o_virial(T):
    """B and C of D2O, from its reference equation."""
    Tc = 643.847
    tau = Tc/T
    (dgaussian_terms_ddelta, d2gaussian_terms_ddelta2) = _d2o_gaussian_terms_at_zero_delta(tau)
    ln_tau = np.log(tau)
    tau_factor_l0_d1 = 2.9695687*np.exp(0.6555*ln_tau) - 3.7900454*np.exp(0.9369*ln_tau)
    tau_pow2 = tau*tau
    tau_factor_l1_d1 = -0.12520357*tau*tau_pow2*np.exp(0.9515*ln_tau)
    tau_pow4 = tau_pow2*tau_pow2
    tau_factor_l2_d1 = -0.69183515*np.exp(0.366*ln_tau)*tau_pow2 - 5.553915*np.exp(0.6*ln_tau)*tau_pow4
    rho_c = 17775.55
    inverse_rho_c = 1.0/rho_c
    B = (dgaussian_terms_ddelta + tau_factor_l0_d1 + tau_factor_l1_d1 + tau_factor_l2_d1)*inverse_rho_c
    tau_factor_l0_d2 = 0.9410896*np.exp(0.561*ln_tau) - 0.92246625*np.exp(0.7017*ln_tau)
    tau_factor_l1_d2 = -0.035947024*np.exp(0.2*ln_tau)
    tau_factor_l2_d2 = -9.3617287*tau*tau_pow4*np.exp(0.4644*ln_tau)
    d2alpha_r_ddelta2 = (2.0*tau_factor_l0_d2 - 2.0*tau_factor_l1_d1 + 2.0*tau_factor_l1_d2 +
        2.0*tau_factor_l2_d2 + d2gaussian_terms_ddelta2)
    C = inverse_rho_c*inverse_rho_c*d2alpha_r_ddelta2
    return (B, C)


def _d2o_gaussian_terms_at_zero_delta(tau):
    """The bell-shaped terms of D2O. With derivatives by delta."""
    decay_gauss1 = 0.12310449641126434
    ln_tau = np.log(tau)
    tau_pow2 = tau*tau
    tau_pow3 = tau_pow2*tau
    tau_offset_1p5414 = tau - 1.5414
    bell1 = np.exp(-0.42*tau_offset_1p5414*tau_offset_1p5414)
    tau_factor_gauss1_d1 = -0.04561106*np.exp(0.4553*ln_tau)*tau_pow3*bell1
    decay_gauss10 = 0.32013822594641167
    tau_offset_2p5617 = tau - 2.5617
    bell10 = np.exp(-0.9465*tau_offset_2p5617*tau_offset_2p5617)
    tau_factor_gauss10_d1 = 5.19652*np.exp(0.62*ln_tau)*tau_pow2*bell10
    decay_gauss11 = 4.722467324374456e-08
    tau_offset_1p0491 = tau - 1.0491
    bell11 = np.exp(-1177.0*tau_offset_1p0491*tau_offset_1p0491)
    tau_factor_gauss11_d1 = 0.4210974*np.exp(0.9*ln_tau)*tau*bell11
    decay_gauss12 = 5.0067593517113596e-08
    tau_pow4 = tau_pow2*tau_pow2
    tau_offset_1p0486 = tau - 1.0486
    bell12 = np.exp(-1167.0*tau_offset_1p0486*tau_offset_1p0486)
    tau_factor_gauss12_d1 = -0.3919211*np.exp(0.32*ln_tau)*tau_pow4*bell12
    decay_gauss3 = 0.5972658518412562
    tau_offset_1p7385 = tau - 1.7385
    bell3 = np.exp(-1.2888*tau_offset_1p7385*tau_offset_1p7385)
    tau_factor_gauss3_d1 = 8.6000607*np.exp(0.5745*ln_tau)*tau*bell3
    decay_gauss5 = 0.5445643682014434
    tau_offset_2p7242 = tau - 2.7242
    bell5 = np.exp(-0.3673*tau_offset_2p7242*tau_offset_2p7242)
    del (tau_offset_1p5414, bell1, tau_offset_2p5617, bell10, tau_offset_1p0491, bell11, tau_pow2,
        tau_offset_1p0486, bell12, tau_offset_1p7385, bell3, tau_offset_2p7242)
    tau_factor_gauss5_d1 = 16.44769*np.exp(0.8106*ln_tau)*tau_pow3*bell5
    decay_gauss6 = 0.2953432091040552
    tau_offset_3p5321 = tau - 3.5321
    bell6 = np.exp(-0.9504*tau_offset_3p5321*tau_offset_3p5321)
    tau_factor_gauss6_d1 = 2.7039336*np.exp(0.895*ln_tau)*tau_pow4*bell6
    dgaussian_terms_ddelta = (decay_gauss1*tau_factor_gauss1_d1 + decay_gauss10*tau_factor_gauss10_d1 +
        decay_gauss11*tau_factor_gauss11_d1 + decay_gauss12*tau_factor_gauss12_d1 +
        decay_gauss3*tau_factor_gauss3_d1 + decay_gauss5*tau_factor_gauss5_d1 +
        decay_gauss6*tau_factor_gauss6_d1)
    tau_offset_2p4552 = tau - 2.4552
    bell7 = np.exp(-7.8318*tau_offset_2p4552*tau_offset_2p4552)
    tau_factor_gauss7_d2 = 37.563747*np.exp(0.43*ln_tau)*tau*bell7
    decay_gauss7 = 0.01370759506324127
    tau_offset_0p8319 = tau - 0.8319
    bell8 = np.exp(-3.3281*tau_offset_0p8319*tau_offset_0p8319)
    tau_factor_gauss8_d2 = -1.7760776*np.exp(0.587*ln_tau)*tau*bell8
    decay_gauss8 = 0.9678723525463385
    tau_offset_1p35 = tau - 1.35
    bell9 = np.exp(-7.1753*tau_offset_1p35*tau_offset_1p35)
    tau_factor_gauss9_d2 = 2.2092464*np.exp(0.79*ln_tau)*tau_pow3*bell9
    decay_gauss9 = 0.644866547566124
    d2gaussian_terms_ddelta2 = (2.0*tau_factor_gauss7_d2*decay_gauss7 + 2.0*tau_factor_gauss8_d2*decay_gauss8
        + 2.0*tau_factor_gauss9_d2*decay_gauss9 + 1.5174540338621185*tau_factor_gauss6_d1 +
        3.358357023066127e-06*tau_factor_gauss11_d1 + 1.9425937572546426*tau_factor_gauss5_d1 +
        2.1218446345473505*tau_factor_gauss3_d1 + 1.5063026508584576*tau_factor_gauss10_d1 +
        0.5526864115268755*tau_factor_gauss1_d1 + 3.548564702943277e-06*tau_factor_gauss12_d1)
    return (dgaussian_terms_ddelta, d2gaussian_terms_ddelta2)


def _h2o_virial(T):
    """B and C of H2O, from its reference equation."""
    Tc = 647.096
    tau = Tc/T
    (dcritical_terms_ddelta, d2critical_terms_ddelta2) = _h2o_critical_terms_at_zero_delta(tau)
    sqrt_tau = np.sqrt(tau)
    tau_pow0p25 = np.sqrt(sqrt_tau)
    tau_pow0p75 = sqrt_tau*tau_pow0p25
    tau_factor_l0_d1 = (0.012533547935523*sqrt_tau/tau - 8.7803203303561*tau +
        7.8957634722828*np.sqrt(tau_pow0p25)*tau_pow0p75)
    tau_pow2 = tau*tau
    tau_pow3 = tau*tau_pow2
    tau_pow6 = tau_pow3*tau_pow3
    tau_pow4 = tau_pow2*tau_pow2
    tau_factor_l1_d1 = (0.20433810950965*tau_pow6 - 6.6212605039687e-05*tau_pow6*tau_pow6 -
        0.66856572307965*tau_pow4)
    tau_factor_l2_d1 = -0.10793600908932*tau*tau_pow6
    rho_c = 17873.727995609
    inverse_rho_c = 1.0/rho_c
    B = (dcritical_terms_ddelta + tau_factor_l0_d1 + tau_factor_l1_d1 + tau_factor_l2_d1)*inverse_rho_c
    tau_factor_l0_d2 = 0.31802509345418*sqrt_tau - 0.26145533859358*tau_pow0p75
    tau_pow5 = tau*tau_pow4
    tau_factor_l1_d2 = -0.25709043003438*tau_pow5 - 0.19232721156002*tau
    tau_factor_l2_d2 = (0.017611491008752*tau - 0.40247669763528*tau_pow5*tau_pow5 +
        0.22132295167546*tau_pow4*tau_pow4*tau)
    d2alpha_r_ddelta2 = (2.0*tau_factor_l0_d2 - 2.0*tau_factor_l1_d1 + 2.0*tau_factor_l1_d2 +
        2.0*tau_factor_l2_d2 + d2critical_terms_ddelta2)
    C = inverse_rho_c*inverse_rho_c*d2alpha_r_ddelta2
    return (B, C)


def _h2o_critical_terms_at_zero_delta(tau):
    """The non-analytic terms of H2O, for the critical region. With derivatives by delta."""
    tau_offset = tau - 1.0
    tau_offset_pow2 = tau_offset*tau_offset

    def if_dcritical_terms_ddelta(tau, tau_offset_pow2):
        theta1 = 1.0 - tau + 0.32
        Delta1 = 0.2 + theta1*theta1
        ln_Delta1 = np.log(Delta1)
        Delta1_pow0p85 = np.exp(0.85*ln_Delta1)
        decay1 = 6.914400106940203e-13
        dcritical_term1_ddelta = Delta1_pow0p85*decay1
        psi_tau1 = np.exp(-700.0*tau_offset_pow2)
        Delta1_pow0p95 = np.exp(0.95*ln_Delta1)
        decay2 = 1.2664165549094176e-14
        dcritical_term2_ddelta = Delta1_pow0p95*decay2
        psi_tau2 = np.exp(-800.0*tau_offset_pow2)
        inverse_Delta1 = 1.0/Delta1
        dDelta1_ddelta = -1.4 - 2.1333333333333333*theta1
        d2critical_term1_ddelta2 = (7.744128119773028e-11*Delta1_pow0p85 +
            1.7*Delta1_pow0p85*inverse_Delta1*dDelta1_ddelta*decay1)
        d2critical_term2_ddelta2 = (1.6210131902840545e-12*Delta1_pow0p95 +
            1.9*Delta1_pow0p95*inverse_Delta1*dDelta1_ddelta*decay2)
        return (0.31806110878444*dcritical_term2_ddelta*psi_tau2 -
            0.14874640856724*dcritical_term1_ddelta*psi_tau1,
            0.31806110878444*d2critical_term2_ddelta2*psi_tau2 -
            0.14874640856724*d2critical_term1_ddelta2*psi_tau1)

    def else_dcritical_terms_ddelta():
        return (0.0, 0.0)

    (dcritical_terms_ddelta, d2critical_terms_ddelta2) = _branch(700.0*tau_offset_pow2 < 70.0,
        if_dcritical_terms_ddelta, (tau, tau_offset_pow2), else_dcritical_terms_ddelta, ())
    return (dcritical_terms_ddelta, d2critical_terms_ddelta2)


def _component_ln_phi_for_dilute_gibbons_laughton(Z, gas, T, V_ideal, b_mix, a_over_RT, k12, sqrt_a1):
    """ln phi of the components, at a given Z."""
    ln_Z = np.log(Z)
    R = 8.31446261815324
    RT = R*T
    V = V_ideal*Z
    dpacking_fraction_db_mix = 1.0/V
    packing_fraction = dpacking_fraction_db_mix*b_mix
    one_plus_packing_fraction = 1.0 + packing_fraction
    attraction_term = np.log(one_plus_packing_fraction)
    inverse_b_mix = 1.0/b_mix
    a_mix_row2 = (1.0 - k12)*sqrt_a1
    sqrt_a_c2 = SQRT_A_C_OF_2[gas]
    inverse_Tc2 = INVERSE_TC_OF[gas]
    Tr_gas2 = inverse_Tc2*T
    X_gl2 = X_GL_OF[gas]
    inverse_sqrt_Tc2 = INVERSE_SQRT_TC_OF[gas]
    sqrt_Tr2 = np.sqrt(T)*inverse_sqrt_Tc2
    Y_gl2 = Y_GL_OF[gas]
    alpha_gl2 = 1.0 + (Tr_gas2 - 1.0)*X_gl2 + (sqrt_Tr2 - 1.0)*Y_gl2
    sqrt_alpha2 = np.sqrt(np.maximum(alpha_gl2, 1e-30))
    sqrt_a2 = sqrt_a_c2*sqrt_alpha2
    da_mix_dy2 = 2.0*a_mix_row2*sqrt_a2
    covolume2 = COVOLUME_OF_2[gas]
    one_minus_packing_fraction = 1.0 - packing_fraction
    dF_db_mix = (inverse_b_mix*inverse_b_mix*attraction_term*a_over_RT - dpacking_fraction_db_mix*
        inverse_b_mix*a_over_RT/one_plus_packing_fraction +
        dpacking_fraction_db_mix/one_minus_packing_fraction)
    repulsion_term = -np.log(one_minus_packing_fraction)
    ln_phi2 = covolume2*dF_db_mix - ln_Z - attraction_term*inverse_b_mix*da_mix_dy2/RT + repulsion_term
    return ln_phi2


def _component_ln_phi_for_equilibrium_gibbons_laughton_2(Z, gas, T, V_ideal, b_mix, a_over_RT, a_mix_row2,
    sqrt_a2):
    """ln phi of the components, at a given Z."""
    ln_Z = np.log(Z)
    R = 8.31446261815324
    RT = R*T
    V = V_ideal*Z
    dpacking_fraction_db_mix = 1.0/V
    packing_fraction = dpacking_fraction_db_mix*b_mix
    one_plus_packing_fraction = 1.0 + packing_fraction
    attraction_term = np.log(one_plus_packing_fraction)
    inverse_b_mix = 1.0/b_mix
    da_mix_dy2 = 2.0*a_mix_row2*sqrt_a2
    covolume2 = COVOLUME_OF_2[gas]
    one_minus_packing_fraction = 1.0 - packing_fraction
    dF_db_mix = (inverse_b_mix*inverse_b_mix*attraction_term*a_over_RT - dpacking_fraction_db_mix*
        inverse_b_mix*a_over_RT/one_plus_packing_fraction +
        dpacking_fraction_db_mix/one_minus_packing_fraction)
    repulsion_term = -np.log(one_minus_packing_fraction)
    ln_phi2 = covolume2*dF_db_mix - ln_Z - attraction_term*inverse_b_mix*da_mix_dy2/RT + repulsion_term
    return ln_phi2


def _component_ln_phi_for_equilibrium_gibbons_laughton(Z, T, V_ideal, b_mix, a_over_RT, sqrt_a1):
    """ln phi of the components, at a given Z."""
    ln_Z = np.log(Z)
    R = 8.31446261815324
    RT = R*T
    V = V_ideal*Z
    dpacking_fraction_db_mix = 1.0/V
    packing_fraction = dpacking_fraction_db_mix*b_mix
    one_plus_packing_fraction = 1.0 + packing_fraction
    attraction_term = np.log(one_plus_packing_fraction)
    inverse_b_mix = 1.0/b_mix
    da_mix_dy1 = 2.0*sqrt_a1*sqrt_a1
    one_minus_packing_fraction = 1.0 - packing_fraction
    dF_db_mix = (inverse_b_mix*inverse_b_mix*attraction_term*a_over_RT - dpacking_fraction_db_mix*
        inverse_b_mix*a_over_RT/one_plus_packing_fraction +
        dpacking_fraction_db_mix/one_minus_packing_fraction)
    repulsion_term = -np.log(one_minus_packing_fraction)
    ln_phi1 = dF_db_mix*b_mix - ln_Z - attraction_term*inverse_b_mix*da_mix_dy1/RT + repulsion_term
    return ln_phi1


def _component_ln_phi_dln_p1_for_equilibrium_gibbons_laughton(Z, solvent, T, V_ideal, b_mix, a_over_RT,
    dV_ideal_dln_p1, dZ_dln_p1, a_mix_row1, da_mix_row1_dln_p1, da_over_RT_dln_p1, db_mix_dln_p1, sqrt_a1):
    """ln phi of the components, at a given Z. With derivatives by ln_p1."""
    ln_Z = np.log(Z)
    covolume1 = COVOLUME_OF_2[solvent]
    V = V_ideal*Z
    dpacking_fraction_db_mix = 1.0/V
    packing_fraction = dpacking_fraction_db_mix*b_mix
    one_plus_packing_fraction = 1.0 + packing_fraction
    attraction_term = np.log(one_plus_packing_fraction)
    inverse_b_mix = 1.0/b_mix
    b_mix_powm2 = inverse_b_mix*inverse_b_mix
    inverse_one_plus_packing_fraction = 1.0/one_plus_packing_fraction
    dattraction_term_db_mix = dpacking_fraction_db_mix*inverse_one_plus_packing_fraction
    one_minus_packing_fraction = 1.0 - packing_fraction
    inverse_one_minus_packing_fraction = 1.0/one_minus_packing_fraction
    dF_db_mix = (attraction_term*b_mix_powm2*a_over_RT - dattraction_term_db_mix*inverse_b_mix*a_over_RT +
        dpacking_fraction_db_mix*inverse_one_minus_packing_fraction)
    R = 8.31446261815324
    RT = R*T
    da_over_RT_da_mix = 1.0/RT
    dF_da_mix = -attraction_term*da_over_RT_da_mix*inverse_b_mix
    da_mix_dy1 = 2.0*a_mix_row1*sqrt_a1
    repulsion_term = -np.log(one_minus_packing_fraction)
    ln_phi1 = covolume1*dF_db_mix - ln_Z + dF_da_mix*da_mix_dy1 + repulsion_term
    V_powm2 = dpacking_fraction_db_mix*dpacking_fraction_db_mix
    dV_dln_p1 = V_ideal*dZ_dln_p1 + Z*dV_ideal_dln_p1
    dpacking_fraction_dln_p1 = dpacking_fraction_db_mix*db_mix_dln_p1 - V_powm2*dV_dln_p1*b_mix
    dattraction_term_dln_p1 = dpacking_fraction_dln_p1*inverse_one_plus_packing_fraction
    d2packing_fraction_db_mix_dln_p1 = -V_powm2*dV_dln_p1
    d2F_db_mix_dln_p1 = (attraction_term*b_mix_powm2*da_over_RT_dln_p1 +
        b_mix_powm2*dattraction_term_dln_p1*a_over_RT - (d2packing_fraction_db_mix_dln_p1*
        inverse_one_plus_packing_fraction - inverse_one_plus_packing_fraction*
        inverse_one_plus_packing_fraction*dpacking_fraction_db_mix*dpacking_fraction_dln_p1)*inverse_b_mix*
        a_over_RT - dattraction_term_db_mix*inverse_b_mix*da_over_RT_dln_p1 +
        b_mix_powm2*dattraction_term_db_mix*a_over_RT*db_mix_dln_p1 - 2.0*b_mix_powm2*inverse_b_mix*
        attraction_term*a_over_RT*db_mix_dln_p1 + (d2packing_fraction_db_mix_dln_p1*
        inverse_one_minus_packing_fraction + inverse_one_minus_packing_fraction*
        inverse_one_minus_packing_fraction*dpacking_fraction_db_mix*dpacking_fraction_dln_p1))
    d2F_da_mix_dln_p1 = (attraction_term*b_mix_powm2*da_over_RT_da_mix*db_mix_dln_p1 -
        da_over_RT_da_mix*dattraction_term_dln_p1*inverse_b_mix)
    dln_phi1_dln_p1 = (2.0*da_mix_row1_dln_p1*sqrt_a1*dF_da_mix - dZ_dln_p1/Z + covolume1*d2F_db_mix_dln_p1 +
        d2F_da_mix_dln_p1*da_mix_dy1 + dpacking_fraction_dln_p1*inverse_one_minus_packing_fraction)
    return (ln_phi1, dln_phi1_dln_p1)


def _compressibility_factor_for_equilibrium_gibbons_laughton(phase, V_ideal, b_mix, a_over_RT):
    """The root Z of the equation of state, for the phase asked for."""
    inverse_V_ideal = 1.0/V_ideal
    A_star = inverse_V_ideal*a_over_RT
    B_star = inverse_V_ideal*b_mix
    c0 = -A_star*B_star
    c1 = (-1.0 - B_star)*B_star + A_star
    Z_largest = _largest_cubic_root_for_equilibrium_gibbons_laughton(c1, c0)
    inverse_Z_largest = 1.0/Z_largest
    root_product = -c0*inverse_Z_largest
    root_mean = 0.5*(c1 - root_product)*inverse_Z_largest
    root_spread = root_mean*root_mean - root_product

    def if_Z_root(root_spread, root_mean, root_product, V_ideal, b_mix, a_over_RT, Z_largest, B_star, phase):
        Z_smallest = root_product/(np.sqrt(root_spread) + root_mean)
        ln_phi_mixture_at_Z_smallest = _mixture_ln_phi_for_compressibility_factor(Z_smallest, V_ideal, b_mix,
            a_over_RT)
        ln_phi_mixture_at_Z_largest = _mixture_ln_phi_for_compressibility_factor(Z_largest, V_ideal, b_mix,
            a_over_RT)
        return (np.where((Z_smallest > B_star) & (Z_smallest < Z_largest) & ((phase > 0.0) |
            (ln_phi_mixture_at_Z_largest - ln_phi_mixture_at_Z_smallest > 0.0)), Z_smallest, Z_largest),)

    def else_Z_root(Z_largest):
        return (Z_largest,)

    (Z_root,) = _branch((phase >= 0.0) & (root_mean > 0.0) & (root_spread > 0.0), if_Z_root, (root_spread,
        root_mean, root_product, V_ideal, b_mix, a_over_RT, Z_largest, B_star, phase), else_Z_root,
        (Z_largest,))
    return Z_root


def _mixture_ln_phi_for_compressibility_factor(Z, V_ideal, b_mix, a_over_RT):
    """ln phi of the mixture as a whole, at a given Z."""
    ln_Z = np.log(Z)
    V = V_ideal*Z
    packing_fraction = b_mix/V
    attraction_term = np.log(1.0 + packing_fraction)
    repulsion_term = -np.log(1.0 - packing_fraction)
    F = repulsion_term - attraction_term*a_over_RT/b_mix
    ln_phi_mixture = F - 1.0 - ln_Z + Z
    return ln_phi_mixture


def _largest_cubic_root_for_equilibrium_gibbons_laughton(c1, c0):
    """The largest real root of Z^3 + c2 Z^2 + c1 Z + c0."""
    q = 0.037037037037037035 - 0.5*c0 - 0.16666666666666666*c1
    p = 0.3333333333333333*c1 - 0.1111111111111111
    discriminant = q*q + p*p*p

    def if_depressed_root(p, q):
        radius = np.sqrt(-p)
        return (2.0*radius*np.cos(0.3333333333333333*np.arccos(np.maximum(np.minimum(-q/(p*radius), 1.0),
            -1.0))),)

    def else_depressed_root(discriminant, q, p):
        u = np.cbrt(np.sqrt(discriminant)*np.where(q < 0.0, -1.0, 1.0) + q)
        return (np.where(u == 0.0, 0.0, u - p/u),)

    (depressed_root,) = _branch(discriminant < 0.0, if_depressed_root, (p, q), else_depressed_root,
        (discriminant, q, p))
    Z_rough = 0.3333333333333333 + depressed_root
    cubic_product = (Z_rough - 1.0)*Z_rough
    dcubic_dZ = (2.0*Z_rough - 1.0)*Z_rough + cubic_product + c1
    cubic = (cubic_product + c1)*Z_rough + c0
    Z_largest = Z_rough - np.where(dcubic_dZ > 1e-08, cubic/dcubic_dZ, 0.0)
    return Z_largest


def _component_ln_phi_for_dilute_peng_robinson(Z, gas, T, V_ideal, b_mix, a_over_RT, k12, sqrt_a1):
    """ln phi of the components, at a given Z."""
    ln_Z = np.log(Z)
    R = 8.31446261815324
    RT = R*T
    V = V_ideal*Z
    dpacking_fraction_db_mix = 1.0/V
    packing_fraction = dpacking_fraction_db_mix*b_mix
    attraction_term_sum = 1.0 + 2.414213562373095*packing_fraction
    attraction_term_sum_2 = 1.0 - 0.41421356237309503*packing_fraction
    inverse_attraction_term_sum = 1.0/attraction_term_sum_2
    attraction_term = 0.3535533905932738*np.log(attraction_term_sum*inverse_attraction_term_sum)
    inverse_b_mix = 1.0/b_mix
    a_mix_row2 = (1.0 - k12)*sqrt_a1
    sqrt_a_c2 = SQRT_A_C_OF[gas]
    inverse_sqrt_Tc2 = INVERSE_SQRT_TC_OF[gas]
    sqrt_Tr2 = np.sqrt(T)*inverse_sqrt_Tc2
    kappa_pr2 = KAPPA_PR_OF[gas]
    sqrt_alpha2 = abs((sqrt_Tr2 - 1.0)*kappa_pr2 - 1.0)
    sqrt_a2 = sqrt_a_c2*sqrt_alpha2
    da_mix_dy2 = 2.0*a_mix_row2*sqrt_a2
    covolume2 = COVOLUME_OF[gas]
    dattraction_term_db_mix = (0.3535533905932738*(2.414213562373095*dpacking_fraction_db_mix*
        inverse_attraction_term_sum + 0.41421356237309503*inverse_attraction_term_sum*
        inverse_attraction_term_sum*attraction_term_sum*dpacking_fraction_db_mix)*attraction_term_sum_2/
        attraction_term_sum)
    one_minus_packing_fraction = 1.0 - packing_fraction
    dF_db_mix = (inverse_b_mix*inverse_b_mix*attraction_term*a_over_RT -
        dattraction_term_db_mix*inverse_b_mix*a_over_RT + dpacking_fraction_db_mix/one_minus_packing_fraction)
    repulsion_term = -np.log(one_minus_packing_fraction)
    ln_phi2 = covolume2*dF_db_mix - ln_Z - attraction_term*inverse_b_mix*da_mix_dy2/RT + repulsion_term
    return ln_phi2


def _component_ln_phi_for_equilibrium_peng_robinson(Z, gas, T, V_ideal, b_mix, a_over_RT, a_mix_row2,
    sqrt_a2):
    """ln phi of the components, at a given Z."""
    ln_Z = np.log(Z)
    R = 8.31446261815324
    RT = R*T
    V = V_ideal*Z
    dpacking_fraction_db_mix = 1.0/V
    packing_fraction = dpacking_fraction_db_mix*b_mix
    attraction_term_sum = 1.0 + 2.414213562373095*packing_fraction
    attraction_term_sum_2 = 1.0 - 0.41421356237309503*packing_fraction
    inverse_attraction_term_sum = 1.0/attraction_term_sum_2
    attraction_term = 0.3535533905932738*np.log(attraction_term_sum*inverse_attraction_term_sum)
    inverse_b_mix = 1.0/b_mix
    da_mix_dy2 = 2.0*a_mix_row2*sqrt_a2
    covolume2 = COVOLUME_OF[gas]
    dattraction_term_db_mix = (0.3535533905932738*(2.414213562373095*dpacking_fraction_db_mix*
        inverse_attraction_term_sum + 0.41421356237309503*inverse_attraction_term_sum*
        inverse_attraction_term_sum*attraction_term_sum*dpacking_fraction_db_mix)*attraction_term_sum_2/
        attraction_term_sum)
    one_minus_packing_fraction = 1.0 - packing_fraction
    dF_db_mix = (inverse_b_mix*inverse_b_mix*attraction_term*a_over_RT -
        dattraction_term_db_mix*inverse_b_mix*a_over_RT + dpacking_fraction_db_mix/one_minus_packing_fraction)
    repulsion_term = -np.log(one_minus_packing_fraction)
    ln_phi2 = covolume2*dF_db_mix - ln_Z - attraction_term*inverse_b_mix*da_mix_dy2/RT + repulsion_term
    return ln_phi2


def _component_ln_phi(Z, T, V_ideal, b_mix, a_over_RT, sqrt_a1):
    """ln phi of the components, at a given Z."""
    ln_Z = np.log(Z)
    R = 8.31446261815324
    RT = R*T
    V = V_ideal*Z
    dpacking_fraction_db_mix = 1.0/V
    packing_fraction = dpacking_fraction_db_mix*b_mix
    attraction_term_sum = 1.0 + 2.414213562373095*packing_fraction
    attraction_term_sum_2 = 1.0 - 0.41421356237309503*packing_fraction
    inverse_attraction_term_sum = 1.0/attraction_term_sum_2
    attraction_term = 0.3535533905932738*np.log(attraction_term_sum*inverse_attraction_term_sum)
    inverse_b_mix = 1.0/b_mix
    da_mix_dy1 = 2.0*sqrt_a1*sqrt_a1
    dattraction_term_db_mix = (0.3535533905932738*(2.414213562373095*dpacking_fraction_db_mix*
        inverse_attraction_term_sum + 0.41421356237309503*inverse_attraction_term_sum*
        inverse_attraction_term_sum*attraction_term_sum*dpacking_fraction_db_mix)*attraction_term_sum_2/
        attraction_term_sum)
    one_minus_packing_fraction = 1.0 - packing_fraction
    dF_db_mix = (inverse_b_mix*inverse_b_mix*attraction_term*a_over_RT -
        dattraction_term_db_mix*inverse_b_mix*a_over_RT + dpacking_fraction_db_mix/one_minus_packing_fraction)
    repulsion_term = -np.log(one_minus_packing_fraction)
    ln_phi1 = dF_db_mix*b_mix - ln_Z - attraction_term*inverse_b_mix*da_mix_dy1/RT + repulsion_term
    return ln_phi1


def _component_ln_phi_dln_p1(Z, solvent, T, V_ideal, b_mix, a_over_RT, dV_ideal_dln_p1, dZ_dln_p1,
    a_mix_row1, da_mix_row1_dln_p1, da_over_RT_dln_p1, db_mix_dln_p1, sqrt_a1):
    """ln phi of the components, at a given Z. With derivatives by ln_p1."""
    ln_Z = np.log(Z)
    covolume1 = COVOLUME_OF[solvent]
    V = V_ideal*Z
    dpacking_fraction_db_mix = 1.0/V
    packing_fraction = dpacking_fraction_db_mix*b_mix
    attraction_term_sum = 1.0 + 2.414213562373095*packing_fraction
    attraction_term_sum_2 = 1.0 - 0.41421356237309503*packing_fraction
    inverse_attraction_term_sum = 1.0/attraction_term_sum_2
    attraction_term = 0.3535533905932738*np.log(attraction_term_sum*inverse_attraction_term_sum)
    inverse_b_mix = 1.0/b_mix
    b_mix_powm2 = inverse_b_mix*inverse_b_mix
    attraction_term_sum_powm2 = inverse_attraction_term_sum*inverse_attraction_term_sum
    attraction_term_sum_3 = (2.414213562373095*dpacking_fraction_db_mix*inverse_attraction_term_sum +
        0.41421356237309503*attraction_term_sum*attraction_term_sum_powm2*dpacking_fraction_db_mix)
    inverse_attraction_term_sum_2 = 1.0/attraction_term_sum
    dattraction_term_db_mix = (0.3535533905932738*attraction_term_sum_2*attraction_term_sum_3*
        inverse_attraction_term_sum_2)
    one_minus_packing_fraction = 1.0 - packing_fraction
    inverse_one_minus_packing_fraction = 1.0/one_minus_packing_fraction
    dF_db_mix = (attraction_term*b_mix_powm2*a_over_RT - dattraction_term_db_mix*inverse_b_mix*a_over_RT +
        dpacking_fraction_db_mix*inverse_one_minus_packing_fraction)
    R = 8.31446261815324
    RT = R*T
    da_over_RT_da_mix = 1.0/RT
    dF_da_mix = -attraction_term*da_over_RT_da_mix*inverse_b_mix
    da_mix_dy1 = 2.0*a_mix_row1*sqrt_a1
    repulsion_term = -np.log(one_minus_packing_fraction)
    ln_phi1 = covolume1*dF_db_mix - ln_Z + dF_da_mix*da_mix_dy1 + repulsion_term
    V_powm2 = dpacking_fraction_db_mix*dpacking_fraction_db_mix
    dV_dln_p1 = V_ideal*dZ_dln_p1 + Z*dV_ideal_dln_p1
    dpacking_fraction_dln_p1 = dpacking_fraction_db_mix*db_mix_dln_p1 - V_powm2*dV_dln_p1*b_mix
    dattraction_term_dln_p1 = (0.3535533905932738*(2.414213562373095*dpacking_fraction_dln_p1*
        inverse_attraction_term_sum + 0.41421356237309503*attraction_term_sum*attraction_term_sum_powm2*
        dpacking_fraction_dln_p1)*attraction_term_sum_2*inverse_attraction_term_sum_2)
    d2packing_fraction_db_mix_dln_p1 = -V_powm2*dV_dln_p1
    d2attraction_term_db_mix_dln_p1 = (0.3535533905932738*(2.414213562373095*d2packing_fraction_db_mix_dln_p1*
        inverse_attraction_term_sum + 0.41421356237309503*attraction_term_sum*attraction_term_sum_powm2*
        d2packing_fraction_db_mix_dln_p1 + 2.0*attraction_term_sum_powm2*dpacking_fraction_db_mix*
        dpacking_fraction_dln_p1 + 0.3431457505076198*attraction_term_sum_powm2*inverse_attraction_term_sum*
        attraction_term_sum*dpacking_fraction_db_mix*dpacking_fraction_dln_p1)*attraction_term_sum_2*
        inverse_attraction_term_sum_2 - 0.14644660940672624*attraction_term_sum_3*dpacking_fraction_dln_p1*
        inverse_attraction_term_sum_2 - 0.8535533905932737*inverse_attraction_term_sum_2*
        inverse_attraction_term_sum_2*attraction_term_sum_2*attraction_term_sum_3*dpacking_fraction_dln_p1)
    d2F_db_mix_dln_p1 = (attraction_term*b_mix_powm2*da_over_RT_dln_p1 +
        b_mix_powm2*dattraction_term_dln_p1*a_over_RT -
        d2attraction_term_db_mix_dln_p1*inverse_b_mix*a_over_RT -
        dattraction_term_db_mix*inverse_b_mix*da_over_RT_dln_p1 +
        b_mix_powm2*dattraction_term_db_mix*a_over_RT*db_mix_dln_p1 - 2.0*b_mix_powm2*inverse_b_mix*
        attraction_term*a_over_RT*db_mix_dln_p1 + (d2packing_fraction_db_mix_dln_p1*
        inverse_one_minus_packing_fraction + inverse_one_minus_packing_fraction*
        inverse_one_minus_packing_fraction*dpacking_fraction_db_mix*dpacking_fraction_dln_p1))
    d2F_da_mix_dln_p1 = (attraction_term*b_mix_powm2*da_over_RT_da_mix*db_mix_dln_p1 -
        da_over_RT_da_mix*dattraction_term_dln_p1*inverse_b_mix)
    dln_phi1_dln_p1 = (2.0*da_mix_row1_dln_p1*sqrt_a1*dF_da_mix - dZ_dln_p1/Z + covolume1*d2F_db_mix_dln_p1 +
        d2F_da_mix_dln_p1*da_mix_dy1 + dpacking_fraction_dln_p1*inverse_one_minus_packing_fraction)
    return (ln_phi1, dln_phi1_dln_p1)


def _compressibility_factor(phase, V_ideal, b_mix, a_over_RT):
    """The root Z of the equation of state, for the phase asked for."""
    inverse_V_ideal = 1.0/V_ideal
    A_star = inverse_V_ideal*a_over_RT
    B_star = inverse_V_ideal*b_mix
    c0 = ((1.0 + B_star)*B_star - A_star)*B_star
    c2 = B_star - 1.0
    c1 = (-2.0 - 3.0*B_star)*B_star + A_star
    Z_largest = _largest_cubic_root(c2, c1, c0)
    inverse_Z_largest = 1.0/Z_largest
    root_product = -c0*inverse_Z_largest
    root_mean = 0.5*(c1 - root_product)*inverse_Z_largest
    root_spread = root_mean*root_mean - root_product

    def if_Z_root(root_spread, root_mean, root_product, V_ideal, b_mix, a_over_RT, Z_largest, B_star, phase):
        Z_smallest = root_product/(np.sqrt(root_spread) + root_mean)
        ln_phi_mixture_at_Z_smallest = _mixture_ln_phi(Z_smallest, V_ideal, b_mix, a_over_RT)
        ln_phi_mixture_at_Z_largest = _mixture_ln_phi(Z_largest, V_ideal, b_mix, a_over_RT)
        return (np.where((Z_smallest > B_star) & (Z_smallest < Z_largest) & ((phase > 0.0) |
            (ln_phi_mixture_at_Z_largest - ln_phi_mixture_at_Z_smallest > 0.0)), Z_smallest, Z_largest),)

    def else_Z_root(Z_largest):
        return (Z_largest,)

    (Z_root,) = _branch((phase >= 0.0) & (root_mean > 0.0) & (root_spread > 0.0), if_Z_root, (root_spread,
        root_mean, root_product, V_ideal, b_mix, a_over_RT, Z_largest, B_star, phase), else_Z_root,
        (Z_largest,))
    return Z_root


def _mixture_ln_phi(Z, V_ideal, b_mix, a_over_RT):
    """ln phi of the mixture as a whole, at a given Z."""
    ln_Z = np.log(Z)
    V = V_ideal*Z
    packing_fraction = b_mix/V
    attraction_term = (0.3535533905932738*np.log((1.0 + 2.414213562373095*packing_fraction)/(1.0 -
        0.41421356237309503*packing_fraction)))
    repulsion_term = -np.log(1.0 - packing_fraction)
    F = repulsion_term - attraction_term*a_over_RT/b_mix
    ln_phi_mixture = F - 1.0 - ln_Z + Z
    return ln_phi_mixture


def _largest_cubic_root(c2, c1, c0):
    """The largest real root of Z^3 + c2 Z^2 + c1 Z + c0."""
    c2_pow2 = c2*c2
    q = 0.16666666666666666*c1*c2 - 0.5*c0 - 0.037037037037037035*c2_pow2*c2
    p = 0.3333333333333333*c1 - 0.1111111111111111*c2_pow2
    discriminant = q*q + p*p*p

    def if_depressed_root(p, q):
        radius = np.sqrt(-p)
        return (2.0*radius*np.cos(0.3333333333333333*np.arccos(np.maximum(np.minimum(-q/(p*radius), 1.0),
            -1.0))),)

    def else_depressed_root(discriminant, q, p):
        u = np.cbrt(np.sqrt(discriminant)*np.where(q < 0.0, -1.0, 1.0) + q)
        return (np.where(u == 0.0, 0.0, u - p/u),)

    (depressed_root,) = _branch(discriminant < 0.0, if_depressed_root, (p, q), else_depressed_root,
        (discriminant, q, p))
    Z_rough = depressed_root - 0.3333333333333333*c2
    cubic_product = (Z_rough + c2)*Z_rough
    dcubic_dZ = (2.0*Z_rough + c2)*Z_rough + cubic_product + c1
    cubic = (cubic_product + c1)*Z_rough + c0
    Z_largest = Z_rough - np.where(dcubic_dZ > 1e-08, cubic/dcubic_dZ, 0.0)
    return Z_largest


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


def _branch(condition, chosen, chosen_inputs, otherwise, other_inputs):
    """Run each arm on the points that take it."""
    if np.all(condition):
        return chosen(*chosen_inputs)
    if not np.any(condition):
        return otherwise(*other_inputs)
    points, others = np.flatnonzero(condition), np.flatnonzero(~condition)
    values = chosen(*_take(chosen_inputs, points))
    results = _blank(values, condition.size)
    _put(results, points, values)
    _put(results, others, otherwise(*_take(other_inputs, others)))
    return results


def _iterate(step, states, constants, limit):
    """Step each point until it is done; it then leaves the arrays. Past the limit it is NaN."""
    results = points = None
    for _ in range(limit):
        *states, again = step(*states, *constants)
        if not np.any(again):
            break
        if not np.all(again):
            if results is None:
                results, points = _blank(states, again.size), np.arange(again.size)
            _put(results, points, states)
            remaining = np.flatnonzero(again)
            states, constants, points = _take((states, constants, points), remaining)
    else:
        states = _map(lambda state: state * np.nan, states)
    if results is None:
        return states
    _put(results, points, states)
    return results
