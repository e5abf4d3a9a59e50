# Generated from derivations/fluids/virial.py by templates/python/module.py.j2. Do not edit; run: python build.py virial
"""The virial equation of state for gases and their mixtures.

Numbers and arrays broadcast. Ranges are stated, not checked: the guards are for gassol_runtime to call.
"""

import numpy as np

IS_WATER_OF = {"CO2": 0.0, "H2O": 1.0, "D2O": 1.0, "N2": 0.0, "O2": 0.0, "H2": 0.0, "CH4": 0.0, "Ar": 0.0,
    "CO": 0.0}
HAS_CROSS_OF = {"CO2": 1.0, "H2O": 0.0, "D2O": 0.0, "N2": 1.0, "O2": 0.0, "H2": 1.0, "CH4": 1.0, "Ar": 0.0,
    "CO": 0.0}
M_OF = {"Ar": 0.039948, "H2": 0.00201588, "N2": 0.02801348, "O2": 0.0319988, "CO": 0.0280101,
    "CO2": 0.0440098, "CH4": 0.0160428, "H2O": 0.018015268, "D2O": 0.020027508}
COVOLUME_OF = {"Ar": 2.0043030270951288e-05, "H2": 1.653769942843769e-05, "N2": 2.403707313054655e-05,
    "O2": 1.98160521776185e-05, "CO": 2.4566449416871585e-05, "CO2": 2.666558478302845e-05,
    "CH4": 2.680096489317975e-05, "H2O": 1.8970393160040243e-05, "D2O": 1.9225604323447688e-05}
SQRT_A_C_OF = {"Ar": 0.3841738692102629, "H2": 0.16366288778870983, "N2": 0.38500373368330504,
    "O2": 0.3869195800234672, "CO": 0.3993708788346484, "CO2": 0.6295237785276842, "CH4": 0.4995786638633397,
    "H2O": 0.7745166539819625, "D2O": 0.7777492040261654}
INVERSE_SQRT_TC_OF = {"Ar": 0.08146332020265691, "H2": 0.17369830255318328, "N2": 0.08901928224056337,
    "O2": 0.08042593118821739, "CO": 0.08675670303003925, "CO2": 0.057341843912491135,
    "CH4": 0.07244018819150826, "H2O": 0.03931114036971462, "D2O": 0.039410202081438805}
KAPPA_PR_OF = {"Ar": 0.371261156036688, "H2": 0.02393942688, "N2": 0.4316385459072, "O2": 0.4087451446272,
    "CO": 0.4506235953072, "CO2": 0.706477452957888, "CH4": 0.392217407205312, "H2O": 0.873629565141328,
    "D2O": 0.900555373428672}
T_IDEAL_OF = {"CO2": 304.1282, "H2O": 647.096, "D2O": 643.847, "N2": 126.192, "O2": 154.581, "H2": 33.145,
    "CH4": 190.564, "Ar": 150.687, "CO": 132.86}
N_LOG_OF = {"CO2": 2.5, "H2O": 3.00632, "D2O": 3.0, "N2": 2.5, "O2": 2.51808732, "H2": 1.5, "CH4": 3.0016,
    "Ar": 1.5, "CO": 2.5}
IDEAL_EINSTEIN_T_OF = (3.15163, 6.1119, 6.77708, 11.32384, 27.08792, 1.28728967, 3.53734222, 7.74073708,
    9.24437796, 27.5075105, 0.47837452065475, 2.6326130276292, 6.1334447469663, 16.023993277906,
    26.657878470901, 14.531697944767, 72.841916535667, 7.7710849975094, 0.44642578648087, 34.467718865837,
    16.020515914919, 22.658017800573, 60.009051138935, 74.943430381656, 206.93920651682, 3.4004324006633,
    10.269515753238, 20.439327470036, 29.937448836087, 79.133519447535, 23.250037633599)
IDEAL_EINSTEIN_TC_OF = (304.1282, 304.1282, 304.1282, 304.1282, 304.1282, 647.096, 647.096, 647.096, 647.096,
    647.096, 643.847, 643.847, 643.847, 643.847, 126.192, 154.581, 154.581, 154.581, 154.581, 154.581,
    33.145, 33.145, 33.145, 33.145, 33.145, 190.564, 190.564, 190.564, 190.564, 190.564, 132.86)
IDEAL_EINSTEIN_N_OF = (1.99427042, 0.62105248, 0.41195293, 1.04028922, 0.08327678, 0.012436, 0.97315, 1.2795,
    0.96956, 0.24873, 0.010633, 0.99787, 2.1483, 0.3549, 1.012941, 1.02323928, 0.784357918, 0.00337183363,
    -0.0170864084, 0.0463751562, 1.616, -0.4117, -0.792, 0.758, 1.217, 0.008449, 4.6942, 3.4865, 1.6572,
    1.4115, 1.0128)
IDEAL_EINSTEIN_FIRST_OF = {"CO2": 0.0, "H2O": 5.0, "D2O": 10.0, "N2": 14.0, "O2": 15.0, "H2": 20.0,
    "CH4": 25.0, "Ar": 30.0, "CO": 30.0}
IDEAL_EINSTEIN_END_OF = {"CO2": 5.0, "H2O": 10.0, "D2O": 14.0, "N2": 15.0, "O2": 20.0, "H2": 25.0,
    "CH4": 30.0, "Ar": 30.0, "CO": 31.0}
IDEAL_POWER_TC_OF = (126.192, 126.192, 126.192, 132.86)
IDEAL_POWER_T_OF = (-1.0, -2.0, -3.0, -1.5)
IDEAL_POWER_N_OF = (-0.0001934819, -1.247742e-05, 6.678326e-08, -9.1112747012352e-05)
IDEAL_POWER_FIRST_OF = {"CO2": 0.0, "H2O": 0.0, "D2O": 0.0, "N2": 0.0, "O2": 3.0, "H2": 3.0, "CH4": 3.0,
    "Ar": 3.0, "CO": 3.0}
IDEAL_POWER_END_OF = {"CO2": 0.0, "H2O": 0.0, "D2O": 0.0, "N2": 3.0, "O2": 3.0, "H2": 3.0, "CH4": 3.0,
    "Ar": 3.0, "CO": 4.0}
A2_ZERO_OF = {"CO2": 1555.7971001243855, "H2O": 4324.678799563457, "D2O": 4481.391313899502,
    "N2": -0.9895509729611612, "O2": -1.7133735516383004, "H2": 62.580304939385464, "CH4": 550.8720031867168,
    "Ar": -0.0514631624297455, "CO": 447.51845007815365}
A1_ZERO_OF = {"CO2": -15.395827237362115, "H2O": -18.111533687695015, "D2O": -18.456573219173503,
    "N2": -22.091757603088865, "O2": -24.236865191152067, "H2": -11.107096946290794,
    "CH4": -12.194706944186848, "Ar": -19.797379085266666, "CO": -12.664752215368646}
V_CRITICAL_OF = {"CO2": 9.41184770730637e-05, "H2O": 5.594803726708093e-05, "D2O": 5.625704971154198e-05,
    "N2": 8.941424726615939e-05, "O2": 7.336757153338224e-05, "H2": 6.448284756254837e-05,
    "CH4": 9.862781099124106e-05, "Ar": 7.458551157580352e-05, "CO": 9.216589861751152e-05}
T_FLUID_OF = {"Ar": 0.0, "H2": 0.0, "N2": 0.0, "O2": 0.0, "CO": 0.0, "CO2": 216.592, "CH4": 0.0,
    "H2O": 251.165, "D2O": 254.415}
_BLOCK = 16_000  # points at a time: the temporaries stay in the cache, and memory stays bounded


def fugacity_coefficients(gases, y, kij, T, P, phase):
    """The fugacity coefficient of each component, and the compressibility factor.

        phi[i] = exp(ln_phi[i])
        Z: the root of pressure - P = 0
        ln_phi[i] = 2*B_hat_row[i]/(V_ideal*Z) - log(Z) +
            CubeRoot(C_pure[i])*dC_hat_dC_root/(2*V_ideal**2*Z**2)
        pressure = R*T*(N/(V_ideal*Z) + B_hat/(V_ideal**2*Z**2) + C_hat/(V_ideal**3*Z**3))
        V_ideal = R*N*T/P
        B_hat_row[i] = sum_j((1 - kij[i, j])*(B_with_water[i]*is_water[j] + is_water[i]*B_with_water[j] + (1 -
            has_cross[i]*is_water[j] - is_water[i]*has_cross[j])*(B_pure[i] + B_pure[j])/2)*y[j])
        dC_hat_dC_root = 3*C_root**2
        N = sum_i(y[i])
        C_hat = C_root**3
        B_hat = sum_i(B_hat_row[i]*y[i])
        R = 8.314462618
        C_root = sum_i(y[i]*CubeRoot(C_pure[i]))

    Arguments:
        gases [a species, such as 'CO2']: the components; one a component
        y [1]: mole fraction; one a component
        kij [1]: interaction parameter, symmetric and 0 on the diagonal; one a pair of components
        T [K]: temperature
        P [Pa]: pressure
        phase [1]: 0 for the stable phase, 1 for the liquid, -1 for the vapour
    Returns:
        phi [1]
        Z [1]
    Range: gases, while Z has stayed above 0.5, up to 1.5 times the critical density
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Appendix I

    >>> print(format(fugacity_coefficients(['CO2', 'H2O'], [0.9, 0.1], [[0.0, 0.0], [0.0, 0.0]], 412.0465, 1950399.0, 0.0)[0][0], ".6g"))
    0.969857
    """
    return _pointwise(_fugacity_coefficients, [list(gases), _floats(y, 1), _floats(kij, 2), _floats(T),
        _floats(P), _floats(phase)])


def _fugacity_coefficients(gases, y, kij, T, P, phase):
    n = len(gases)
    def if_absent():
        return (1.0,)

    def else_absent():
        return (0.0,)

    (absent,) = _branch(phase > 0.0, if_absent, (), else_absent, ())
    existence = np.where(absent > 0.0, np.nan, 1.0)
    N = sum(y[i] for i in range(n))
    R = 8.31446261815324
    RT = R*T
    inverse_P = 1.0/P
    V_ideal = N*RT*inverse_P
    B12_CO2 = _co2_water_virial(T)
    B12_N2 = _n2_water_virial(T)
    B12_H2 = _h2_water_virial(T)
    B12_CH4 = _ch4_water_virial(T)
    B_with_water = [np.where(gases[i] == "CO2", B12_CO2, np.where(gases[i] == "H2O", 0.0, np.where(gases[i]
        == "D2O", 0.0, np.where(gases[i] == "N2", B12_N2, np.where(gases[i] == "O2", 0.0, np.where(gases[i]
        == "H2", B12_H2, np.where(gases[i] == "CH4", B12_CH4, np.where(gases[i] == "Ar", 0.0,
        np.where(gases[i] == "CO", 0.0, np.nan))))))))) for i in range(n)]
    is_water = [IS_WATER_OF[gases[i]] for i in range(n)]
    (B_co2, C_co2) = _co2_virial(T)
    (B_h2o, C_h2o) = _h2o_virial(T)
    (B_d2o, C_d2o) = _d2o_virial(T)
    (B_n2, C_n2) = _n2_virial(T)
    (B_o2, C_o2) = _o2_virial(T)
    (B_h2, C_h2) = _h2_virial(T)
    (B_ch4, C_ch4) = _ch4_virial(T)
    (B_ar, C_ar) = _ar_virial(T)
    (B_co, C_co) = _co_virial(T)
    B_pure = [np.where(gases[i] == "CO2", B_co2, np.where(gases[i] == "H2O", B_h2o, np.where(gases[i] ==
        "D2O", B_d2o, np.where(gases[i] == "N2", B_n2, np.where(gases[i] == "O2", B_o2, np.where(gases[i] ==
        "H2", B_h2, np.where(gases[i] == "CH4", B_ch4, np.where(gases[i] == "Ar", B_ar, np.where(gases[i] ==
        "CO", B_co, np.nan))))))))) for i in range(n)]
    has_cross = [HAS_CROSS_OF[gases[i]] for i in range(n)]
    B_hat_row = [sum((1.0 - kij[i][j])*(B_with_water[i]*is_water[j] + is_water[i]*B_with_water[j] +
        0.5*(B_pure[i] + B_pure[j])*(1.0 - has_cross[i]*is_water[j] - is_water[i]*has_cross[j]))*y[j] for j
        in range(n)) for i in range(n)]
    B_hat = sum(B_hat_row[i]*y[i] for i in range(n))
    C_pure = [np.where(gases[i] == "CO2", C_co2, np.where(gases[i] == "H2O", C_h2o, np.where(gases[i] ==
        "D2O", C_d2o, np.where(gases[i] == "N2", C_n2, np.where(gases[i] == "O2", C_o2, np.where(gases[i] ==
        "H2", C_h2, np.where(gases[i] == "CH4", C_ch4, np.where(gases[i] == "Ar", C_ar, np.where(gases[i] ==
        "CO", C_co, np.nan))))))))) for i in range(n)]
    cbrt_C = [np.cbrt(C_pure[i]) for i in range(n)]
    C_root = sum(cbrt_C[i]*y[i] for i in range(n))
    C_root_pow3 = C_root*C_root*C_root
    Z_root = _compressibility_factor(V_ideal, N, B_hat, C_root_pow3)
    ln_phi = _component_ln_phi(Z_root, V_ideal, B_hat_row, C_root, cbrt_C)
    return ([existence*np.exp(ln_phi[i]) for i in range(n)], Z_root*existence)


def density(fluid, T, P, phase):
    """The density at a temperature and pressure; NaN if the phase asked for does not exist there.

        density = M*P/(R*T*Z)
        R = 8.314462618
        Z: the root of pressure - P = 0
        pressure = R*T*(1/(V_ideal*Z) + B_hat_row1/(V_ideal**2*Z**2) + C_hat/(V_ideal**3*Z**3))
        V_ideal = R*T/P

    Arguments:
        fluid [a species, such as 'CO2']: the fluid
        T [K]: temperature
        P [Pa]: pressure
        phase [1]: 0 for the stable phase, 1 for the liquid, -1 for the vapour
    Returns:
        density [kg/m3]
    Range: gases, while Z has stayed above 0.5, up to 1.5 times the critical density
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Appendix I

    >>> print(format(density('CO2', 589.1233, 1621036.0, 0.0), ".6g"))
    14.6337
    """
    return _pointwise(_density, [fluid, _floats(T), _floats(P), _floats(phase)])[0]


def _density(fluid, T, P, phase):
    M = M_OF[fluid]
    R = 8.31446261815324
    RT = R*T
    inverse_P = 1.0/P

    def if_absent(fluid, T, RT, inverse_P):
        sqrt_a_c1 = SQRT_A_C_OF[fluid]
        inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF[fluid]
        sqrt_Tr1 = np.sqrt(T)*inverse_sqrt_Tc1
        kappa_pr1 = KAPPA_PR_OF[fluid]
        sqrt_alpha1 = abs((sqrt_Tr1 - 1.0)*kappa_pr1 - 1.0)
        sqrt_a1 = sqrt_a_c1*sqrt_alpha1
        a_over_RT = sqrt_a1*sqrt_a1/RT
        V_ideal = 1.1*RT*inverse_P
        inverse_V_ideal = 1.0/V_ideal
        A_star = a_over_RT*inverse_V_ideal
        covolume1 = COVOLUME_OF[fluid]
        B_star = covolume1*inverse_V_ideal
        inverse_B_star = 1.0/B_star
        return (np.where(5.87735994861028 < A_star*inverse_B_star, 1.0, 0.0),)

    def else_absent():
        return (0.0,)

    (absent,) = _branch(phase > 0.0, if_absent, (fluid, T, RT, inverse_P), else_absent, ())
    existence = np.where(absent > 0.0, np.nan, 1.0)
    V_ideal = RT*inverse_P
    has_cross1 = HAS_CROSS_OF[fluid]
    is_water1 = IS_WATER_OF[fluid]
    (B_co2, C_co2) = _co2_virial(T)
    (B_h2o, C_h2o) = _h2o_virial(T)
    (B_d2o, C_d2o) = _d2o_virial(T)
    (B_n2, C_n2) = _n2_virial(T)
    (B_o2, C_o2) = _o2_virial(T)
    (B_h2, C_h2) = _h2_virial(T)
    (B_ch4, C_ch4) = _ch4_virial(T)
    (B_ar, C_ar) = _ar_virial(T)
    (B_co, C_co) = _co_virial(T)
    B_pure1 = np.where(fluid == "CO2", B_co2, np.where(fluid == "H2O", B_h2o, np.where(fluid == "D2O", B_d2o,
        np.where(fluid == "N2", B_n2, np.where(fluid == "O2", B_o2, np.where(fluid == "H2", B_h2,
        np.where(fluid == "CH4", B_ch4, np.where(fluid == "Ar", B_ar, np.where(fluid == "CO", B_co,
        np.nan)))))))))
    del (absent, RT, inverse_P, B_co2, B_h2o, B_d2o, B_n2, B_o2, B_h2, B_ch4, B_ar, B_co)
    B12_CO2 = _co2_water_virial(T)
    B12_N2 = _n2_water_virial(T)
    B12_H2 = _h2_water_virial(T)
    B12_CH4 = _ch4_water_virial(T)
    B_with_water1 = np.where(fluid == "CO2", B12_CO2, np.where(fluid == "H2O", 0.0, np.where(fluid == "D2O",
        0.0, np.where(fluid == "N2", B12_N2, np.where(fluid == "O2", 0.0, np.where(fluid == "H2", B12_H2,
        np.where(fluid == "CH4", B12_CH4, np.where(fluid == "Ar", 0.0, np.where(fluid == "CO", 0.0,
        np.nan)))))))))
    B_hat_row1 = (1.0 - 2.0*has_cross1*is_water1)*B_pure1 + 2.0*B_with_water1*is_water1
    C_pure1 = np.where(fluid == "CO2", C_co2, np.where(fluid == "H2O", C_h2o, np.where(fluid == "D2O", C_d2o,
        np.where(fluid == "N2", C_n2, np.where(fluid == "O2", C_o2, np.where(fluid == "H2", C_h2,
        np.where(fluid == "CH4", C_ch4, np.where(fluid == "Ar", C_ar, np.where(fluid == "CO", C_co,
        np.nan)))))))))
    cbrt_C1 = np.cbrt(C_pure1)
    cbrt_C1_pow3 = cbrt_C1*cbrt_C1*cbrt_C1
    Z_root = _compressibility_factor_for_density(V_ideal, B_hat_row1, cbrt_C1_pow3)
    inverse_Z_root = 1.0/Z_root
    rho_r_RT = 1000.0*R*T
    inverse_rho_r_RT = 1.0/rho_r_RT
    return (1000.0*M*existence*inverse_Z_root*inverse_rho_r_RT*P,)


def properties(fluid, T, density):
    """The properties at a temperature and density. Heat capacities are molar.

        pressure = 1000*R*T*Z*delta
        Z = 1 + B_hat_row1*density/M + C_hat*density**2/M**2
        molar_volume = 1/(1000*delta)
        fugacity = 1000*R*T*delta*exp(Z - 1 + 1000*B_hat_row1*delta + 500000*C_hat*delta**2)
        expansivity = dpressure_dT/(delta*dpressure_ddelta)
        compressibility = 1/(delta*dpressure_ddelta)
        cv = R*(-2*T*dalpha_ideal_dT - T**2*d2alpha_ideal_dT2 - 2*T*(1000*delta*dB_hat_row1_dT +
            500000*delta**2*dC_hat_dT) - T**2*(1000*delta*d2B_hat_row1_dT2 + 500000*delta**2*d2C_hat_dT2))
        cp = dmolar_enthalpy_dT - dmolar_enthalpy_ddelta*dpressure_dT/dpressure_ddelta
        speed_of_sound = sqrt(cp*molar_volume/(M*compressibility*cv))
        internal_pressure = 1000*R*T**2*delta*dZ_dT
        hildebrand = 0.001*sqrt(internal_pressure)
        R = 8.314462618
        delta = density/(1000*M)
        dpressure_ddelta = R*T*(1000*Z + 1000*delta*dZ_ddelta)

    Arguments:
        fluid [a species, such as 'CO2']: the fluid
        T [K]: temperature
        density [kg/m3]: density
    Returns:
        pressure [Pa]
        Z [1]
        molar_volume [m3/mol]
        fugacity [Pa]
        expansivity [1/K]
        compressibility [1/Pa]
        cv [J/(mol K)]
        cp [J/(mol K)]
        speed_of_sound [m/s]
        internal_pressure [Pa]
        hildebrand [MPa^0.5]
    Range: gases, while Z has stayed above 0.5, up to 1.5 times the critical density
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Appendix I

    >>> print(format(properties('CO2', 589.1233, 1.866533)[0], ".6g"))
    207613
    """
    return _pointwise(_properties, [fluid, _floats(T), _floats(density)])


def _properties(fluid, T, density):
    has_cross1 = HAS_CROSS_OF[fluid]
    is_water1 = IS_WATER_OF[fluid]
    B_hat_row1_sum = 1.0 - 2.0*has_cross1*is_water1
    (B_co2, dB_dT_co2, d2B_dT2_co2, C_co2, dC_dT_co2, d2C_dT2_co2) = _co2_virial_dT2(T)
    (B_h2o, dB_dT_h2o, d2B_dT2_h2o, C_h2o, dC_dT_h2o, d2C_dT2_h2o) = _h2o_virial_dT2(T)
    (B_d2o, dB_dT_d2o, d2B_dT2_d2o, C_d2o, dC_dT_d2o, d2C_dT2_d2o) = _d2o_virial_dT2(T)
    (B_n2, dB_dT_n2, d2B_dT2_n2, C_n2, dC_dT_n2, d2C_dT2_n2) = _n2_virial_dT2(T)
    (B_o2, dB_dT_o2, d2B_dT2_o2, C_o2, dC_dT_o2, d2C_dT2_o2) = _o2_virial_dT2(T)
    (B_h2, dB_dT_h2, d2B_dT2_h2, C_h2, dC_dT_h2, d2C_dT2_h2) = _h2_virial_dT2(T)
    (B_ch4, dB_dT_ch4, d2B_dT2_ch4, C_ch4, dC_dT_ch4, d2C_dT2_ch4) = _ch4_virial_dT2(T)
    (B_ar, dB_dT_ar, d2B_dT2_ar, C_ar, dC_dT_ar, d2C_dT2_ar) = _ar_virial_dT2(T)
    (B_co, dB_dT_co, d2B_dT2_co, C_co, dC_dT_co, d2C_dT2_co) = _co_virial_dT2(T)
    B_pure1 = np.where(fluid == "CO2", B_co2, np.where(fluid == "H2O", B_h2o, np.where(fluid == "D2O", B_d2o,
        np.where(fluid == "N2", B_n2, np.where(fluid == "O2", B_o2, np.where(fluid == "H2", B_h2,
        np.where(fluid == "CH4", B_ch4, np.where(fluid == "Ar", B_ar, np.where(fluid == "CO", B_co,
        np.nan)))))))))
    (B12_CO2, dB12_CO2_dT, d2B12_CO2_dT2) = _co2_water_virial_dT2(T)
    (B12_N2, dB12_N2_dT, d2B12_N2_dT2) = _n2_water_virial_dT2(T)
    (B12_H2, dB12_H2_dT, d2B12_H2_dT2) = _h2_water_virial_dT2(T)
    (B12_CH4, dB12_CH4_dT, d2B12_CH4_dT2) = _ch4_water_virial_dT2(T)
    B_with_water1 = np.where(fluid == "CO2", B12_CO2, np.where(fluid == "H2O", 0.0, np.where(fluid == "D2O",
        0.0, np.where(fluid == "N2", B12_N2, np.where(fluid == "O2", 0.0, np.where(fluid == "H2", B12_H2,
        np.where(fluid == "CH4", B12_CH4, np.where(fluid == "Ar", 0.0, np.where(fluid == "CO", 0.0,
        np.nan)))))))))
    del (B_co2, B_h2o, B_d2o, B_n2, B_o2, B_h2, B_ch4, B_ar, B_co, B12_CO2, B12_N2, B12_H2, B12_CH4)
    B_hat_row1 = B_hat_row1_sum*B_pure1 + 2.0*B_with_water1*is_water1
    C_pure1 = np.where(fluid == "CO2", C_co2, np.where(fluid == "H2O", C_h2o, np.where(fluid == "D2O", C_d2o,
        np.where(fluid == "N2", C_n2, np.where(fluid == "O2", C_o2, np.where(fluid == "H2", C_h2,
        np.where(fluid == "CH4", C_ch4, np.where(fluid == "Ar", C_ar, np.where(fluid == "CO", C_co,
        np.nan)))))))))
    cbrt_C1 = np.cbrt(C_pure1)
    del (B_pure1, B_with_water1, C_co2, C_h2o, C_d2o, C_n2, C_o2, C_h2, C_ch4, C_ar, C_co, C_pure1)
    cbrt_C1_pow2 = cbrt_C1*cbrt_C1
    cbrt_C1_pow3 = cbrt_C1*cbrt_C1_pow2
    M = M_OF[fluid]
    inverse_M = 1.0/M
    delta = 0.001*inverse_M*density
    dF_ddelta = 1000.0*B_hat_row1 + 1000000.0*cbrt_C1_pow3*delta
    Z = 1.0 + dF_ddelta*delta
    R = 8.31446261815324
    rho_r_RT = 1000.0*R*T
    pressure = Z*delta*rho_r_RT
    inverse_delta = 1.0/delta
    molar_volume = 0.001*inverse_delta
    delta_pow2 = delta*delta
    F = 1000.0*B_hat_row1*delta + 500000.0*cbrt_C1_pow3*delta_pow2
    ln_fugacity = F - 1.0 + Z + np.log(delta*rho_r_RT)
    fugacity = np.exp(ln_fugacity)
    dB_pure1_dT = np.where(fluid == "CO2", dB_dT_co2, np.where(fluid == "H2O", dB_dT_h2o, np.where(fluid ==
        "D2O", dB_dT_d2o, np.where(fluid == "N2", dB_dT_n2, np.where(fluid == "O2", dB_dT_o2, np.where(fluid
        == "H2", dB_dT_h2, np.where(fluid == "CH4", dB_dT_ch4, np.where(fluid == "Ar", dB_dT_ar,
        np.where(fluid == "CO", dB_dT_co, 0.0)))))))))
    del (B_hat_row1, F, ln_fugacity, dB_dT_co2, dB_dT_h2o, dB_dT_d2o, dB_dT_n2, dB_dT_o2, dB_dT_h2,
        dB_dT_ch4, dB_dT_ar, dB_dT_co)
    dB_with_water1_dT = np.where(fluid == "CO2", dB12_CO2_dT, np.where(fluid == "H2O", 0.0, np.where(fluid ==
        "D2O", 0.0, np.where(fluid == "N2", dB12_N2_dT, np.where(fluid == "O2", 0.0, np.where(fluid == "H2",
        dB12_H2_dT, np.where(fluid == "CH4", dB12_CH4_dT, 0.0)))))))
    dB_hat_row1_dT = B_hat_row1_sum*dB_pure1_dT + 2.0*dB_with_water1_dT*is_water1
    inverse_cbrt_C1 = 1.0/cbrt_C1
    cbrt_C1_powm2 = inverse_cbrt_C1*inverse_cbrt_C1
    dC_pure1_dT = np.where(fluid == "CO2", dC_dT_co2, np.where(fluid == "H2O", dC_dT_h2o, np.where(fluid ==
        "D2O", dC_dT_d2o, np.where(fluid == "N2", dC_dT_n2, np.where(fluid == "O2", dC_dT_o2, np.where(fluid
        == "H2", dC_dT_h2, np.where(fluid == "CH4", dC_dT_ch4, np.where(fluid == "Ar", dC_dT_ar,
        np.where(fluid == "CO", dC_dT_co, 0.0)))))))))
    del (dB12_CO2_dT, dB12_N2_dT, dB12_H2_dT, dB12_CH4_dT, dB_pure1_dT, dB_with_water1_dT, dC_dT_co2,
        dC_dT_h2o, dC_dT_d2o, dC_dT_n2, dC_dT_o2, dC_dT_h2, dC_dT_ch4, dC_dT_ar, dC_dT_co)
    dcbrt_C1_dT = 0.3333333333333333*cbrt_C1_powm2*dC_pure1_dT
    dC_hat_dT = 3.0*cbrt_C1_pow2*dcbrt_C1_dT
    d2F_ddelta_dT = 1000.0*dB_hat_row1_dT + 1000000.0*dC_hat_dT*delta
    dZ_dT = d2F_ddelta_dT*delta
    dZ_ddelta = 1000000.0*cbrt_C1_pow3*delta + dF_ddelta
    inverse_dpressure_ddelta = 1.0/(Z*rho_r_RT + dZ_ddelta*delta*rho_r_RT)
    ddelta_dT = -(1000.0*R*Z*delta + dZ_dT*delta*rho_r_RT)*inverse_dpressure_ddelta
    expansivity = -ddelta_dT*inverse_delta
    compressibility = inverse_delta*inverse_dpressure_ddelta
    T_pow2 = T*T
    d2B_pure1_dT2 = np.where(fluid == "CO2", d2B_dT2_co2, np.where(fluid == "H2O", d2B_dT2_h2o,
        np.where(fluid == "D2O", d2B_dT2_d2o, np.where(fluid == "N2", d2B_dT2_n2, np.where(fluid == "O2",
        d2B_dT2_o2, np.where(fluid == "H2", d2B_dT2_h2, np.where(fluid == "CH4", d2B_dT2_ch4, np.where(fluid
        == "Ar", d2B_dT2_ar, np.where(fluid == "CO", d2B_dT2_co, 0.0)))))))))
    d2B_with_water1_dT2 = np.where(fluid == "CO2", d2B12_CO2_dT2, np.where(fluid == "H2O", 0.0,
        np.where(fluid == "D2O", 0.0, np.where(fluid == "N2", d2B12_N2_dT2, np.where(fluid == "O2", 0.0,
        np.where(fluid == "H2", d2B12_H2_dT2, np.where(fluid == "CH4", d2B12_CH4_dT2, 0.0)))))))
    d2C_pure1_dT2 = np.where(fluid == "CO2", d2C_dT2_co2, np.where(fluid == "H2O", d2C_dT2_h2o,
        np.where(fluid == "D2O", d2C_dT2_d2o, np.where(fluid == "N2", d2C_dT2_n2, np.where(fluid == "O2",
        d2C_dT2_o2, np.where(fluid == "H2", d2C_dT2_h2, np.where(fluid == "CH4", d2C_dT2_ch4, np.where(fluid
        == "Ar", d2C_dT2_ar, np.where(fluid == "CO", d2C_dT2_co, 0.0)))))))))
    d2cbrt_C1_dT2 = (0.3333333333333333*cbrt_C1_powm2*d2C_pure1_dT2 - 0.2222222222222222*dC_pure1_dT*
        dC_pure1_dT*cbrt_C1_powm2*cbrt_C1_powm2*inverse_cbrt_C1)
    d2F_dT2 = (1000.0*(B_hat_row1_sum*d2B_pure1_dT2 + 2.0*d2B_with_water1_dT2*is_water1)*delta +
        500000.0*(3.0*cbrt_C1_pow2*d2cbrt_C1_dT2 + 6.0*dcbrt_C1_dT*dcbrt_C1_dT*cbrt_C1)*delta_pow2)
    (_, dalpha_ideal_dT, d2alpha_ideal_dT2) = _ideal_gas(fluid, T)
    dmolar_energy_dT = ((-T_pow2*d2F_dT2 - T_pow2*d2alpha_ideal_dT2 - 2.0*(1000.0*dB_hat_row1_dT*delta +
        500000.0*dC_hat_dT*delta_pow2)*T - 2.0*dalpha_ideal_dT*T)*R)
    cp = (R*dZ_ddelta*T + (-R*T_pow2*d2F_ddelta_dT))*ddelta_dT + (R*Z + R*dZ_dT*T + dmolar_energy_dT)
    inverse_compressibility = 1.0/compressibility
    speed_of_sound = np.sqrt(cp*inverse_M*inverse_compressibility*molar_volume/dmolar_energy_dT)
    internal_pressure = dZ_dT*delta*rho_r_RT*T
    hildebrand = 0.001*np.sqrt(internal_pressure)
    return (pressure, Z, molar_volume, fugacity, expansivity, compressibility, dmolar_energy_dT, cp,
        speed_of_sound, internal_pressure, hildebrand)


def caloric(fluid, T, density):
    """The molar enthalpy and entropy and the Joule-Thomson coefficient, at a temperature and density.

        molar_enthalpy = R*T*Z + molar_energy
        molar_entropy = (molar_energy - molar_helmholtz)/T
        joule_thomson = dmolar_enthalpy_ddelta/(dmolar_enthalpy_ddelta*dpressure_dT -
            dmolar_enthalpy_dT*dpressure_ddelta)
        pressure = 1000*R*T*Z*delta
        Z = 1 + B_hat_row1*density/M + C_hat*density**2/M**2
        compressibility = 1/(delta*dpressure_ddelta)
        R = 8.314462618
        molar_energy = R*(a2_zero - T**2*dalpha_ideal_dT - T**2*(1000*delta*dB_hat_row1_dT +
            500000*delta**2*dC_hat_dT))
        molar_helmholtz = R*T*(a1_zero + a2_zero/T + alpha_ideal + 1000*B_hat_row1*delta +
            log(1000*delta/rho_zero) + 500000*C_hat*delta**2)
        dmolar_enthalpy_ddelta = R*T*dZ_ddelta + dmolar_energy_ddelta
        dpressure_dT = R*density*(Z + T*dZ_dT)/M
        dmolar_enthalpy_dT = R*Z + R*T*dZ_dT + dmolar_energy_dT
        dpressure_ddelta = R*T*(1000*Z + 1000*delta*dZ_ddelta)
        delta = density/(1000*M)

    Arguments:
        fluid [a species, such as 'CO2']: the fluid
        T [K]: temperature
        density [kg/m3]: density
    Returns:
        enthalpy [J/mol]
        entropy [J/(mol K)]
        joule_thomson [K/Pa]
        pressure [Pa]
        Z [1]
        compressibility [1/Pa]
    Range: gases, while Z has stayed above 0.5, up to 1.5 times the critical density
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Appendix I

    >>> print(format(caloric('CO2', 589.1233, 1.866533)[0], ".6g"))
    34680
    """
    return _pointwise(_caloric, [fluid, _floats(T), _floats(density)])


def _caloric(fluid, T, density):
    R = 8.31446261815324
    has_cross1 = HAS_CROSS_OF[fluid]
    is_water1 = IS_WATER_OF[fluid]
    B_hat_row1_sum = 1.0 - 2.0*has_cross1*is_water1
    (B_co2, dB_dT_co2, d2B_dT2_co2, C_co2, dC_dT_co2, d2C_dT2_co2) = _co2_virial_dT2(T)
    (B_h2o, dB_dT_h2o, d2B_dT2_h2o, C_h2o, dC_dT_h2o, d2C_dT2_h2o) = _h2o_virial_dT2(T)
    (B_d2o, dB_dT_d2o, d2B_dT2_d2o, C_d2o, dC_dT_d2o, d2C_dT2_d2o) = _d2o_virial_dT2(T)
    (B_n2, dB_dT_n2, d2B_dT2_n2, C_n2, dC_dT_n2, d2C_dT2_n2) = _n2_virial_dT2(T)
    (B_o2, dB_dT_o2, d2B_dT2_o2, C_o2, dC_dT_o2, d2C_dT2_o2) = _o2_virial_dT2(T)
    (B_h2, dB_dT_h2, d2B_dT2_h2, C_h2, dC_dT_h2, d2C_dT2_h2) = _h2_virial_dT2(T)
    (B_ch4, dB_dT_ch4, d2B_dT2_ch4, C_ch4, dC_dT_ch4, d2C_dT2_ch4) = _ch4_virial_dT2(T)
    (B_ar, dB_dT_ar, d2B_dT2_ar, C_ar, dC_dT_ar, d2C_dT2_ar) = _ar_virial_dT2(T)
    (B_co, dB_dT_co, d2B_dT2_co, C_co, dC_dT_co, d2C_dT2_co) = _co_virial_dT2(T)
    B_pure1 = np.where(fluid == "CO2", B_co2, np.where(fluid == "H2O", B_h2o, np.where(fluid == "D2O", B_d2o,
        np.where(fluid == "N2", B_n2, np.where(fluid == "O2", B_o2, np.where(fluid == "H2", B_h2,
        np.where(fluid == "CH4", B_ch4, np.where(fluid == "Ar", B_ar, np.where(fluid == "CO", B_co,
        np.nan)))))))))
    (B12_CO2, dB12_CO2_dT, d2B12_CO2_dT2) = _co2_water_virial_dT2(T)
    (B12_N2, dB12_N2_dT, d2B12_N2_dT2) = _n2_water_virial_dT2(T)
    (B12_H2, dB12_H2_dT, d2B12_H2_dT2) = _h2_water_virial_dT2(T)
    (B12_CH4, dB12_CH4_dT, d2B12_CH4_dT2) = _ch4_water_virial_dT2(T)
    B_with_water1 = np.where(fluid == "CO2", B12_CO2, np.where(fluid == "H2O", 0.0, np.where(fluid == "D2O",
        0.0, np.where(fluid == "N2", B12_N2, np.where(fluid == "O2", 0.0, np.where(fluid == "H2", B12_H2,
        np.where(fluid == "CH4", B12_CH4, np.where(fluid == "Ar", 0.0, np.where(fluid == "CO", 0.0,
        np.nan)))))))))
    del (B_co2, B_h2o, B_d2o, B_n2, B_o2, B_h2, B_ch4, B_ar, B_co, B12_CO2, B12_N2, B12_H2, B12_CH4)
    B_hat_row1 = B_hat_row1_sum*B_pure1 + 2.0*B_with_water1*is_water1
    C_pure1 = np.where(fluid == "CO2", C_co2, np.where(fluid == "H2O", C_h2o, np.where(fluid == "D2O", C_d2o,
        np.where(fluid == "N2", C_n2, np.where(fluid == "O2", C_o2, np.where(fluid == "H2", C_h2,
        np.where(fluid == "CH4", C_ch4, np.where(fluid == "Ar", C_ar, np.where(fluid == "CO", C_co,
        np.nan)))))))))
    cbrt_C1 = np.cbrt(C_pure1)
    del (B_pure1, B_with_water1, C_co2, C_h2o, C_d2o, C_n2, C_o2, C_h2, C_ch4, C_ar, C_co, C_pure1)
    cbrt_C1_pow2 = cbrt_C1*cbrt_C1
    cbrt_C1_pow3 = cbrt_C1*cbrt_C1_pow2
    M = M_OF[fluid]
    inverse_M = 1.0/M
    delta = 0.001*inverse_M*density
    dF_ddelta = 1000.0*B_hat_row1 + 1000000.0*cbrt_C1_pow3*delta
    Z = 1.0 + dF_ddelta*delta
    T_pow2 = T*T
    dB_pure1_dT = np.where(fluid == "CO2", dB_dT_co2, np.where(fluid == "H2O", dB_dT_h2o, np.where(fluid ==
        "D2O", dB_dT_d2o, np.where(fluid == "N2", dB_dT_n2, np.where(fluid == "O2", dB_dT_o2, np.where(fluid
        == "H2", dB_dT_h2, np.where(fluid == "CH4", dB_dT_ch4, np.where(fluid == "Ar", dB_dT_ar,
        np.where(fluid == "CO", dB_dT_co, 0.0)))))))))
    dB_with_water1_dT = np.where(fluid == "CO2", dB12_CO2_dT, np.where(fluid == "H2O", 0.0, np.where(fluid ==
        "D2O", 0.0, np.where(fluid == "N2", dB12_N2_dT, np.where(fluid == "O2", 0.0, np.where(fluid == "H2",
        dB12_H2_dT, np.where(fluid == "CH4", dB12_CH4_dT, 0.0)))))))
    del (dB_dT_co2, dB_dT_h2o, dB_dT_d2o, dB_dT_n2, dB_dT_o2, dB_dT_h2, dB_dT_ch4, dB_dT_ar, dB_dT_co,
        dB12_CO2_dT, dB12_N2_dT, dB12_H2_dT, dB12_CH4_dT)
    dB_hat_row1_dT = B_hat_row1_sum*dB_pure1_dT + 2.0*dB_with_water1_dT*is_water1
    inverse_cbrt_C1 = 1.0/cbrt_C1
    cbrt_C1_powm2 = inverse_cbrt_C1*inverse_cbrt_C1
    dC_pure1_dT = np.where(fluid == "CO2", dC_dT_co2, np.where(fluid == "H2O", dC_dT_h2o, np.where(fluid ==
        "D2O", dC_dT_d2o, np.where(fluid == "N2", dC_dT_n2, np.where(fluid == "O2", dC_dT_o2, np.where(fluid
        == "H2", dC_dT_h2, np.where(fluid == "CH4", dC_dT_ch4, np.where(fluid == "Ar", dC_dT_ar,
        np.where(fluid == "CO", dC_dT_co, 0.0)))))))))
    dcbrt_C1_dT = 0.3333333333333333*cbrt_C1_powm2*dC_pure1_dT
    dC_hat_dT = 3.0*cbrt_C1_pow2*dcbrt_C1_dT
    delta_pow2 = delta*delta
    dF_dT = 1000.0*dB_hat_row1_dT*delta + 500000.0*dC_hat_dT*delta_pow2
    (alpha_ideal, dalpha_ideal_dT, d2alpha_ideal_dT2) = _ideal_gas(fluid, T)
    a2_zero = A2_ZERO_OF[fluid]
    molar_energy = (a2_zero - T_pow2*dF_dT - T_pow2*dalpha_ideal_dT)*R
    molar_enthalpy = R*Z*T + molar_energy
    inverse_T = 1.0/T
    F = 1000.0*B_hat_row1*delta + 500000.0*cbrt_C1_pow3*delta_pow2
    del (dB_pure1_dT, dB_with_water1_dT, dC_dT_co2, dC_dT_h2o, dC_dT_d2o, dC_dT_n2, dC_dT_o2, dC_dT_h2,
        dC_dT_ch4, dC_dT_ar, dC_dT_co, B_hat_row1)
    a1_zero = A1_ZERO_OF[fluid]
    rho_zero = 1.0
    molar_helmholtz = (a2_zero*inverse_T + F + a1_zero + alpha_ideal + np.log(1000.0*delta/rho_zero))*R*T
    molar_entropy = (molar_energy - molar_helmholtz)*inverse_T
    d2F_dT_ddelta = 1000.0*dB_hat_row1_dT + 1000000.0*dC_hat_dT*delta
    dZ_dT = d2F_dT_ddelta*delta
    rho_r_RT = 1000.0*R*T
    dZ_ddelta = 1000000.0*cbrt_C1_pow3*delta + dF_ddelta
    dmolar_enthalpy_ddelta = R*dZ_ddelta*T + (-R*T_pow2*d2F_dT_ddelta)
    d2B_pure1_dT2 = np.where(fluid == "CO2", d2B_dT2_co2, np.where(fluid == "H2O", d2B_dT2_h2o,
        np.where(fluid == "D2O", d2B_dT2_d2o, np.where(fluid == "N2", d2B_dT2_n2, np.where(fluid == "O2",
        d2B_dT2_o2, np.where(fluid == "H2", d2B_dT2_h2, np.where(fluid == "CH4", d2B_dT2_ch4, np.where(fluid
        == "Ar", d2B_dT2_ar, np.where(fluid == "CO", d2B_dT2_co, 0.0)))))))))
    d2B_with_water1_dT2 = np.where(fluid == "CO2", d2B12_CO2_dT2, np.where(fluid == "H2O", 0.0,
        np.where(fluid == "D2O", 0.0, np.where(fluid == "N2", d2B12_N2_dT2, np.where(fluid == "O2", 0.0,
        np.where(fluid == "H2", d2B12_H2_dT2, np.where(fluid == "CH4", d2B12_CH4_dT2, 0.0)))))))
    d2C_pure1_dT2 = np.where(fluid == "CO2", d2C_dT2_co2, np.where(fluid == "H2O", d2C_dT2_h2o,
        np.where(fluid == "D2O", d2C_dT2_d2o, np.where(fluid == "N2", d2C_dT2_n2, np.where(fluid == "O2",
        d2C_dT2_o2, np.where(fluid == "H2", d2C_dT2_h2, np.where(fluid == "CH4", d2C_dT2_ch4, np.where(fluid
        == "Ar", d2C_dT2_ar, np.where(fluid == "CO", d2C_dT2_co, 0.0)))))))))
    d2cbrt_C1_dT2 = (0.3333333333333333*cbrt_C1_powm2*d2C_pure1_dT2 - 0.2222222222222222*dC_pure1_dT*
        dC_pure1_dT*cbrt_C1_powm2*cbrt_C1_powm2*inverse_cbrt_C1)
    d2F_dT2 = (1000.0*(B_hat_row1_sum*d2B_pure1_dT2 + 2.0*d2B_with_water1_dT2*is_water1)*delta +
        500000.0*(3.0*cbrt_C1_pow2*d2cbrt_C1_dT2 + 6.0*dcbrt_C1_dT*dcbrt_C1_dT*cbrt_C1)*delta_pow2)
    dmolar_energy_dT = (-T_pow2*d2F_dT2 - T_pow2*d2alpha_ideal_dT2 - 2.0*dF_dT*T - 2.0*dalpha_ideal_dT*T)*R
    dpressure_ddelta = Z*rho_r_RT + dZ_ddelta*delta*rho_r_RT
    joule_thomson = (dmolar_enthalpy_ddelta/((1000.0*R*Z*delta + dZ_dT*delta*rho_r_RT)*dmolar_enthalpy_ddelta
        - (R*Z + R*dZ_dT*T + dmolar_energy_dT)*dpressure_ddelta))
    pressure = Z*delta*rho_r_RT
    compressibility = 1.0/(delta*dpressure_ddelta)
    return (molar_enthalpy, molar_entropy, joule_thomson, pressure, Z, compressibility)


def virial_coefficients(fluid, T):
    """B and C from the fluid's reference equation.


    Arguments:
        fluid [a species, such as 'CO2']: the fluid
        T [K]: temperature
    Returns:
        B [m3/mol]
        C [m6/mol2]
    Range: gases, while Z has stayed above 0.5, up to 1.5 times the critical density
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Appendix I

    >>> print(format(virial_coefficients('CO2', 350.0)[0], ".6g"))
    -8.44014e-05
    """
    return _pointwise(_virial_coefficients, [fluid, _floats(T)])


def _virial_coefficients(fluid, T):
    if fluid == "CO2":
        (B, C) = _co2_virial(T)
    elif fluid == "H2O":
        (B, C) = _h2o_virial(T)
    elif fluid == "D2O":
        (B, C) = _d2o_virial(T)
    elif fluid == "N2":
        (B, C) = _n2_virial(T)
    elif fluid == "O2":
        (B, C) = _o2_virial(T)
    elif fluid == "H2":
        (B, C) = _h2_virial(T)
    elif fluid == "CH4":
        (B, C) = _ch4_virial(T)
    elif fluid == "Ar":
        (B, C) = _ar_virial(T)
    elif fluid == "CO":
        (B, C) = _co_virial(T)
    else:
        B = C = np.nan
    return (B, C)


def cross_coefficient(fluid, T):
    """The second virial coefficient of a gas with water.

        T_hundreds = 0.01*T

    Arguments:
        fluid [a species, such as 'CO2']: the fluid
        T [K]: temperature
    Returns:
        B12 [m3/mol]
    Range: not stated by the source at hand
    Source: Hellmann 2019 (CO2) and Plyasunov 2021, as pyResToolbox attributes them; not checked against the
        originals

    >>> print(format(cross_coefficient('CO2', 350.0), ".6g"))
    -0.000116764
    """
    return _pointwise(_cross_coefficient, [fluid, _floats(T)])[0]


def _cross_coefficient(fluid, T):
    if fluid == "CO2":
        B12 = _co2_water_virial(T)
    elif fluid == "H2":
        B12 = _h2_water_virial(T)
    elif fluid == "N2":
        B12 = _n2_water_virial(T)
    elif fluid == "CH4":
        B12 = _ch4_water_virial(T)
    else:
        B12 = np.nan
    return (B12,)


def _guard_y(gases, y):
    """Whether it is broken, then what its message shows. The mole fraction of {gases} is negative: {y:g}."""
    n = len(gases)
    return ([y[i] < 0.0 for i in range(n)],)


def _guard_y_2(y):
    """Whether it is broken, then what its message shows. The mole fractions add up to {whole:.6g}, not 1.
       Give every component, as a fraction."""
    n = len(y)
    y_sum = sum(y[i] for i in range(n))
    return (abs(y_sum - 1.0) > 0.001, y_sum)


def _guard_phase(phase):
    """Whether it is broken, then what its message shows. phase is {phase}. Choose from: -1, 0, 1."""
    return ((phase != -1.0) & (phase != 0.0) & (phase != 1.0),)


def _guard_phase_2(phase):
    """Whether it is broken, then what its message shows. virial describes gases only. Leave phase out, or
       choose a cubic equation."""
    return (phase > 0.0,)


def _guard_y_T(gases, y, T, P, phase):
    """Whether it is broken, then what its message shows. At T = {T} K and P = {P} Pa the mixture is too dense
       for virial, which describes gas, not liquid."""
    n = len(gases)
    N = sum(y[i] for i in range(n))
    R = 8.31446261815324
    RT = R*T
    sqrt_a_c = [SQRT_A_C_OF[gases[i]] for i in range(n)]
    inverse_sqrt_Tc = [INVERSE_SQRT_TC_OF[gases[i]] for i in range(n)]
    sqrt_Tr = [np.sqrt(T)*inverse_sqrt_Tc[i] for i in range(n)]
    kappa_pr = [KAPPA_PR_OF[gases[i]] for i in range(n)]
    sqrt_alpha = [abs((sqrt_Tr[i] - 1.0)*kappa_pr[i] - 1.0) for i in range(n)]
    sqrt_a = [sqrt_a_c[i]*sqrt_alpha[i] for i in range(n)]
    a_mix_row = [sum(sqrt_a[j]*y[j] for j in range(n)) for i in range(n)]
    a_mix = sum(a_mix_row[i]*sqrt_a[i]*y[i] for i in range(n))
    a_over_RT = a_mix/RT
    V_ideal = 1.1*N*RT/P
    inverse_V_ideal = 1.0/V_ideal
    A_star = a_over_RT*inverse_V_ideal/N
    covolume = [COVOLUME_OF[gases[i]] for i in range(n)]
    b_mix = sum(covolume[i]*y[i] for i in range(n))
    B_star = b_mix*inverse_V_ideal
    inverse_B_star = 1.0/B_star

    def if_condenses(V_ideal, N, b_mix, a_over_RT, inverse_B_star):
        Z_root = _compressibility_factor_for_fugacity_coefficients(V_ideal, N, b_mix, a_over_RT)
        return (np.where(Z_root*inverse_B_star < 3.9513730355914416, 1.0, 0.0),)

    def else_condenses():
        return (0.0,)

    (condenses,) = _branch((phase == 0.0) & (5.87735994861028 < A_star*inverse_B_star), if_condenses,
        (V_ideal, N, b_mix, a_over_RT, inverse_B_star), else_condenses, ())
    return (np.where(condenses > 0.0, 1.0, 0.0),)


def _guard(T, P):
    """Whether it is broken, then what its message shows. At T = {T} K and P = {P} Pa the mixture is too dense
       for virial: its gas branch ends where Z falls to 0.5."""
    return (True,)


def _guard_y_T_2(gases, y, T, P, Z):
    """Whether it is broken, then what its message shows. At T = {T} K the mixture has {reduced:.3g} times its
       critical density. The range of virial ends at 1.5: choose another eos."""
    n = len(gases)
    R = 8.31446261815324
    V_critical = [V_CRITICAL_OF[gases[i]] for i in range(n)]
    critical_volume = sum(V_critical[i]*y[i] for i in range(n))
    result_product = critical_volume*P/(R*T*Z)
    return (np.where(result_product > 1.5, 1.0, 0.0), result_product)


def _guard_T(fluid, T):
    """Whether it is broken, then what its message shows. T = {T} K is outside the range of fluid {fluid},
       from {low} K.{hint}"""
    T_fluid = T_FLUID_OF[fluid]
    return ((T_fluid > 0.0) & (T < T_fluid), T_fluid)


def _guard_P(fluid, T, P):
    """Whether it is broken, then what its message shows. At T = {T} K, P = {P} Pa is past the melting line of
       {fluid}: the fluid range there is {low:.6g} to {high:.6g} Pa."""
    if fluid == "D2O":
        T_over_T_III = 0.003930585853821512*T
        T_over_T_III_pow2 = T_over_T_III*T_over_T_III
        T_over_T_III_pow4 = T_over_T_III_pow2*T_over_T_III_pow2
        T_over_T_III_pow8 = T_over_T_III_pow4*T_over_T_III_pow4
        T_over_T_III_pow16 = T_over_T_III_pow8*T_over_T_III_pow8
        P_ice_III = 43843460.89 + 178566539.11*T_over_T_III_pow16*T_over_T_III_pow16*T_over_T_III
        T_over_T_V = 0.003866064076145998*T
        T_over_T_V_pow3 = T_over_T_V*T_over_T_V*T_over_T_V
        P_ice_V = (450939849.72*T_over_T_V_pow3*T_over_T_V_pow3*T_over_T_V*np.exp(0.6*np.log(T_over_T_V)) -
            98749849.72)
        T_over_T_VI = 0.0036264995575670538*T
        T_over_T_VI_pow2 = T_over_T_VI*T_over_T_VI
        P_ice_VI = 809676777.78*T_over_T_VI_pow2*T_over_T_VI_pow2 - 175146777.78
        P_high = np.minimum(np.where(258.661 > T, P_ice_III, np.where(275.748 > T, P_ice_V, P_ice_VI)),
            1200000000.0)
        T_over_T_Ih = 0.003610512367810116*T
        T_over_T_Ih_pow2 = T_over_T_Ih*T_over_T_Ih
        T_over_T_Ih_pow4 = T_over_T_Ih_pow2*T_over_T_Ih_pow2
        P_ice_Ih = (438204798.09 - 458153059.77*T_over_T_Ih_pow4*T_over_T_Ih_pow4*np.exp(0.2*
            np.log(T_over_T_Ih)) + 19948923.27*np.sqrt(T_over_T_Ih)*T_over_T_Ih*T_over_T_Ih_pow4)
        P_thawing = np.where(276.969 > T, P_ice_Ih, 0.0)
        P_freezing = np.where(P_high < 1200000000.0, P_high, P)
    elif fluid == "H2O":
        T_over_T_III = 0.0039814464594987355*T
        T_over_T_III_pow3 = T_over_T_III*T_over_T_III*T_over_T_III
        T_over_T_III_pow7 = T_over_T_III_pow3*T_over_T_III_pow3*T_over_T_III
        T_over_T_III_pow15 = T_over_T_III_pow7*T_over_T_III_pow7*T_over_T_III
        T_over_T_III_pow30 = T_over_T_III_pow15*T_over_T_III_pow15
        P_ice_III = 146007045.432 + 62558954.568*T_over_T_III_pow30*T_over_T_III_pow30
        T_over_T_V = 0.0039037491606939306*T
        T_over_T_V_pow2 = T_over_T_V*T_over_T_V
        T_over_T_V_pow4 = T_over_T_V_pow2*T_over_T_V_pow2
        P_ice_V = 415642221.0*T_over_T_V_pow4*T_over_T_V_pow4 - 65542221.0
        T_over_T_VI = 0.0036588489261278404*T
        T_over_T_VI_pow2 = T_over_T_VI*T_over_T_VI
        P_ice_VI = 679678224.0*T_over_T_VI_pow2*T_over_T_VI_pow2*np.exp(0.6*np.log(T_over_T_VI)) - 47278224.0
        P_high = np.minimum(np.where(256.164 > T, P_ice_III, np.where(273.31 > T, P_ice_V, P_ice_VI)),
            1000000000.0)
        T_over_T_Ih = 0.0036608581051398447*T
        sqrt_T_over_T_Ih = np.sqrt(T_over_T_Ih)
        T_over_T_Ih_pow0p75 = np.sqrt(sqrt_T_over_T_Ih)*sqrt_T_over_T_Ih
        T_over_T_Ih_pow3 = T_over_T_Ih*T_over_T_Ih*T_over_T_Ih
        T_over_T_Ih_pow6 = T_over_T_Ih_pow3*T_over_T_Ih_pow3
        T_over_T_Ih_pow12 = T_over_T_Ih_pow6*T_over_T_Ih_pow6
        T_over_T_Ih_pow25 = T_over_T_Ih_pow12*T_over_T_Ih_pow12*T_over_T_Ih
        T_over_T_Ih_pow51 = T_over_T_Ih_pow25*T_over_T_Ih_pow25*T_over_T_Ih
        P_ice_Ih = (782646298.1766065 - 49433088.6484463*T_over_T_Ih_pow0p75*T_over_T_Ih_pow25 -
            731170722.51409*T_over_T_Ih_pow3 - 2041875.3570702*T_over_T_Ih_pow51*T_over_T_Ih_pow51*
            T_over_T_Ih*T_over_T_Ih_pow0p75)
        P_thawing = np.where(273.15 > T, P_ice_Ih, 0.0)
        P_freezing = np.where(P_high < 1000000000.0, P_high, P)
    elif fluid == "CO2":
        above_triple = 0.004616975696239935*T - 1.0
        P_melting = 517950.0 + 1012871425.05*above_triple + 1064625144.435*above_triple*above_triple
        P_high = np.minimum(P_melting, 800000000.0)
        P_freezing = np.where(P_high < 800000000.0, P_high, P)
        P_thawing = 0.0
    else:
        P_freezing = P_thawing = P
    return (np.where((P > P_freezing) | (P < P_thawing), 1.0, 0.0), P_thawing, P_freezing)


def _guard_phase_3(phase):
    """Whether it is broken, then what its message shows. virial describes gases only. Leave phase out, or
       choose a cubic equation."""
    return (phase > 0.0,)


def _guard_T_P(fluid, T, P, phase):
    """Whether it is broken, then what its message shows. At T = {T} K and P = {P} Pa {fluid} is too dense for
       virial, which describes gas, not liquid."""
    R = 8.31446261815324
    RT = R*T
    sqrt_a_c1 = SQRT_A_C_OF[fluid]
    inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF[fluid]
    sqrt_Tr1 = np.sqrt(T)*inverse_sqrt_Tc1
    kappa_pr1 = KAPPA_PR_OF[fluid]
    sqrt_alpha1 = abs((sqrt_Tr1 - 1.0)*kappa_pr1 - 1.0)
    sqrt_a1 = sqrt_a_c1*sqrt_alpha1
    a_over_RT = sqrt_a1*sqrt_a1/RT
    V_ideal = 1.1*RT/P
    inverse_V_ideal = 1.0/V_ideal
    A_star = a_over_RT*inverse_V_ideal
    covolume1 = COVOLUME_OF[fluid]
    B_star = covolume1*inverse_V_ideal
    inverse_B_star = 1.0/B_star

    def if_condenses(V_ideal, covolume1, a_over_RT, inverse_B_star):
        Z_root = _compressibility_factor_for_density_2(V_ideal, covolume1, a_over_RT)
        return (np.where(Z_root*inverse_B_star < 3.9513730355914416, 1.0, 0.0),)

    def else_condenses():
        return (0.0,)

    (condenses,) = _branch((phase == 0.0) & (5.87735994861028 < A_star*inverse_B_star), if_condenses,
        (V_ideal, covolume1, a_over_RT, inverse_B_star), else_condenses, ())
    return (np.where(condenses > 0.0, 1.0, 0.0),)


def _guard_2(fluid, T, P):
    """Whether it is broken, then what its message shows. At T = {T} K and P = {P} Pa {fluid} is too dense for
       virial: its gas branch ends where Z falls to 0.5."""
    return (True,)


def _guard_density(fluid, T, density):
    """Whether it is broken, then what its message shows. At T = {T} K {fluid} has {reduced:.3g} times its
       critical density. The range of virial ends at 1.5: choose another eos."""
    M = M_OF[fluid]
    V_critical1 = V_CRITICAL_OF[fluid]
    result_product = V_critical1*density/M
    return (result_product > 1.5, result_product)


def _guard_Z(fluid, density, Z):
    """Whether it is broken, then what its message shows. {fluid} of {density} kg/m3 is too dense for virial:
       Z is {Z:.3g}."""
    return (0.5 > Z,)


def _guard_T_density(fluid, T, density, compressibility):
    """Whether it is broken, then what its message shows. At T = {T} K, {fluid} of {density} kg/m3 is inside
       the two-phase region, where no one phase exists."""
    R = 8.31446261815324
    M = M_OF[fluid]
    isotherm_slope = M/(R*compressibility*T*density)
    return (np.where(isotherm_slope < -1e-06, 1.0, 0.0),)


def _guard_pressure(fluid, T, density, pressure):
    """Whether it is broken, then what its message shows. At T = {T} K, {fluid} of {density} kg/m3 is under
       tension: P = {pressure:.6g} Pa."""
    return (pressure <= 0.0,)


def _guard_pressure_2(fluid, T, pressure):
    """Whether it is broken, then what its message shows. At T = {T} K, P = {pressure} Pa is past the melting
       line of {fluid}: the fluid range there is {low:.6g} to {high:.6g} Pa."""
    if fluid == "D2O":
        T_over_T_III = 0.003930585853821512*T
        T_over_T_III_pow2 = T_over_T_III*T_over_T_III
        T_over_T_III_pow4 = T_over_T_III_pow2*T_over_T_III_pow2
        T_over_T_III_pow8 = T_over_T_III_pow4*T_over_T_III_pow4
        T_over_T_III_pow16 = T_over_T_III_pow8*T_over_T_III_pow8
        P_ice_III = 43843460.89 + 178566539.11*T_over_T_III_pow16*T_over_T_III_pow16*T_over_T_III
        T_over_T_V = 0.003866064076145998*T
        T_over_T_V_pow3 = T_over_T_V*T_over_T_V*T_over_T_V
        P_ice_V = (450939849.72*T_over_T_V_pow3*T_over_T_V_pow3*T_over_T_V*np.exp(0.6*np.log(T_over_T_V)) -
            98749849.72)
        T_over_T_VI = 0.0036264995575670538*T
        T_over_T_VI_pow2 = T_over_T_VI*T_over_T_VI
        P_ice_VI = 809676777.78*T_over_T_VI_pow2*T_over_T_VI_pow2 - 175146777.78
        P_high = np.minimum(np.where(258.661 > T, P_ice_III, np.where(275.748 > T, P_ice_V, P_ice_VI)),
            1200000000.0)
        T_over_T_Ih = 0.003610512367810116*T
        T_over_T_Ih_pow2 = T_over_T_Ih*T_over_T_Ih
        T_over_T_Ih_pow4 = T_over_T_Ih_pow2*T_over_T_Ih_pow2
        P_ice_Ih = (438204798.09 - 458153059.77*T_over_T_Ih_pow4*T_over_T_Ih_pow4*np.exp(0.2*
            np.log(T_over_T_Ih)) + 19948923.27*np.sqrt(T_over_T_Ih)*T_over_T_Ih*T_over_T_Ih_pow4)
        P_low = np.where(276.969 > T, P_ice_Ih, 0.0)
        P_freezing = np.where(P_high < 1200000000.0, 1.0001*P_high, pressure)
        P_thawing = 0.9999000099990001*P_low
    elif fluid == "H2O":
        T_over_T_III = 0.0039814464594987355*T
        T_over_T_III_pow3 = T_over_T_III*T_over_T_III*T_over_T_III
        T_over_T_III_pow7 = T_over_T_III_pow3*T_over_T_III_pow3*T_over_T_III
        T_over_T_III_pow15 = T_over_T_III_pow7*T_over_T_III_pow7*T_over_T_III
        T_over_T_III_pow30 = T_over_T_III_pow15*T_over_T_III_pow15
        P_ice_III = 146007045.432 + 62558954.568*T_over_T_III_pow30*T_over_T_III_pow30
        T_over_T_V = 0.0039037491606939306*T
        T_over_T_V_pow2 = T_over_T_V*T_over_T_V
        T_over_T_V_pow4 = T_over_T_V_pow2*T_over_T_V_pow2
        P_ice_V = 415642221.0*T_over_T_V_pow4*T_over_T_V_pow4 - 65542221.0
        T_over_T_VI = 0.0036588489261278404*T
        T_over_T_VI_pow2 = T_over_T_VI*T_over_T_VI
        P_ice_VI = 679678224.0*T_over_T_VI_pow2*T_over_T_VI_pow2*np.exp(0.6*np.log(T_over_T_VI)) - 47278224.0
        P_high = np.minimum(np.where(256.164 > T, P_ice_III, np.where(273.31 > T, P_ice_V, P_ice_VI)),
            1000000000.0)
        T_over_T_Ih = 0.0036608581051398447*T
        sqrt_T_over_T_Ih = np.sqrt(T_over_T_Ih)
        T_over_T_Ih_pow0p75 = np.sqrt(sqrt_T_over_T_Ih)*sqrt_T_over_T_Ih
        T_over_T_Ih_pow3 = T_over_T_Ih*T_over_T_Ih*T_over_T_Ih
        T_over_T_Ih_pow6 = T_over_T_Ih_pow3*T_over_T_Ih_pow3
        T_over_T_Ih_pow12 = T_over_T_Ih_pow6*T_over_T_Ih_pow6
        T_over_T_Ih_pow25 = T_over_T_Ih_pow12*T_over_T_Ih_pow12*T_over_T_Ih
        T_over_T_Ih_pow51 = T_over_T_Ih_pow25*T_over_T_Ih_pow25*T_over_T_Ih
        P_ice_Ih = (782646298.1766065 - 49433088.6484463*T_over_T_Ih_pow0p75*T_over_T_Ih_pow25 -
            731170722.51409*T_over_T_Ih_pow3 - 2041875.3570702*T_over_T_Ih_pow51*T_over_T_Ih_pow51*
            T_over_T_Ih*T_over_T_Ih_pow0p75)
        P_low = np.where(273.15 > T, P_ice_Ih, 0.0)
        P_freezing = np.where(P_high < 1000000000.0, 1.0001*P_high, pressure)
        P_thawing = 0.9999000099990001*P_low
    elif fluid == "CO2":
        above_triple = 0.004616975696239935*T - 1.0
        P_melting = 517950.0 + 1012871425.05*above_triple + 1064625144.435*above_triple*above_triple
        P_high = np.minimum(P_melting, 800000000.0)
        P_freezing = np.where(P_high < 800000000.0, 1.0001*P_high, pressure)
        P_thawing = 0.0
    else:
        P_freezing = P_thawing = pressure
    return (np.where((pressure > P_freezing) | (pressure < P_thawing), 1.0, 0.0), P_thawing, P_freezing)


def _compressibility_factor_for_density_2(V_ideal, b_mix, a_over_RT):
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
        ln_phi_mixture_at_Z_smallest = _mixture_ln_phi_for_compressibility_factor(Z_smallest, V_ideal, b_mix,
            a_over_RT)
        ln_phi_mixture_at_Z_largest = _mixture_ln_phi_for_compressibility_factor(Z_largest, V_ideal, b_mix,
            a_over_RT)
        return (np.where((Z_smallest > B_star) & (Z_smallest < Z_largest) & (ln_phi_mixture_at_Z_largest -
            ln_phi_mixture_at_Z_smallest > 0.0), Z_smallest, Z_largest),)

    def else_Z_root(Z_largest):
        return (Z_largest,)

    (Z_root,) = _branch((root_mean > 0.0) & (root_spread > 0.0), if_Z_root, (root_spread, root_mean,
        root_product, V_ideal, b_mix, a_over_RT, Z_largest, B_star), else_Z_root, (Z_largest,))
    return Z_root


def _mixture_ln_phi_for_compressibility_factor(Z, V_ideal, b_mix, a_over_RT):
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


def _compressibility_factor_for_fugacity_coefficients(V_ideal, N, b_mix, a_over_RT):
    """The root Z of the equation of state, for the phase asked for."""
    inverse_V_ideal = 1.0/V_ideal
    A_star = inverse_V_ideal*a_over_RT/N
    B_star = inverse_V_ideal*b_mix
    c0 = ((1.0 + B_star)*B_star - A_star)*B_star
    c2 = B_star - 1.0
    c1 = (-2.0 - 3.0*B_star)*B_star + A_star
    Z_largest = _largest_cubic_root(c2, c1, c0)
    inverse_Z_largest = 1.0/Z_largest
    root_product = -c0*inverse_Z_largest
    root_mean = 0.5*(c1 - root_product)*inverse_Z_largest
    root_spread = root_mean*root_mean - root_product

    def if_Z_root(root_spread, root_mean, root_product, V_ideal, N, b_mix, a_over_RT, Z_largest, B_star):
        Z_smallest = root_product/(np.sqrt(root_spread) + root_mean)
        ln_phi_mixture_at_Z_smallest = _mixture_ln_phi(Z_smallest, V_ideal, N, b_mix, a_over_RT)
        ln_phi_mixture_at_Z_largest = _mixture_ln_phi(Z_largest, V_ideal, N, b_mix, a_over_RT)
        return (np.where((Z_smallest > B_star) & (Z_smallest < Z_largest) & (ln_phi_mixture_at_Z_largest -
            ln_phi_mixture_at_Z_smallest > 0.0), Z_smallest, Z_largest),)

    def else_Z_root(Z_largest):
        return (Z_largest,)

    (Z_root,) = _branch((root_mean > 0.0) & (root_spread > 0.0), if_Z_root, (root_spread, root_mean,
        root_product, V_ideal, N, b_mix, a_over_RT, Z_largest, B_star), else_Z_root, (Z_largest,))
    return Z_root


def _mixture_ln_phi(Z, V_ideal, N, b_mix, a_over_RT):
    """ln phi of the mixture as a whole, at a given Z."""
    ln_Z = np.log(Z)
    V = V_ideal*Z
    packing_fraction = b_mix/V
    repulsion_term = -np.log(1.0 - packing_fraction)
    attraction_term = (0.3535533905932738*np.log((1.0 + 2.414213562373095*packing_fraction)/(1.0 -
        0.41421356237309503*packing_fraction)))
    F = repulsion_term*N - attraction_term*a_over_RT/b_mix
    ln_phi_mixture = F/N - 1.0 - ln_Z + Z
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


def _ideal_gas(fluid, T):
    """The ideal-gas Helmholtz energy over RT, less its zeros and its term in density. With derivatives by T."""
    n_log = N_LOG_OF[fluid]
    T_ideal = T_IDEAL_OF[fluid]
    inverse_T = 1.0/T
    tau_ideal = T_ideal*inverse_T
    ideal_einstein_first = IDEAL_EINSTEIN_FIRST_OF[fluid]
    ideal_einstein_end = IDEAL_EINSTEIN_END_OF[fluid]
    T_powm2 = inverse_T*inverse_T
    T_powm3 = T_powm2*inverse_T
    einstein_terms = 0.0
    deinstein_terms_dT = 0.0
    d2einstein_terms_dT2 = 0.0
    for ideal_einstein_row in range(int(ideal_einstein_first), int(ideal_einstein_end)):
        n_value = IDEAL_EINSTEIN_N_OF[ideal_einstein_row]
        t = IDEAL_EINSTEIN_T_OF[ideal_einstein_row]
        Tc = IDEAL_EINSTEIN_TC_OF[ideal_einstein_row]
        tau_ideal_2 = Tc*inverse_T
        vibration_exp = np.exp(-t*tau_ideal_2)
        vibration_sum = 1.0 - vibration_exp
        vibration = np.log(vibration_sum)
        dtau_ideal_dT = -Tc*T_powm2
        inverse_vibration_sum = 1.0/vibration_sum
        dvibration_dT = t*dtau_ideal_dT*inverse_vibration_sum*vibration_exp
        dtau_ideal_dT_pow2 = dtau_ideal_dT*dtau_ideal_dT
        t_pow2 = t*t
        d2vibration_dT2 = (2.0*Tc*t*T_powm3*inverse_vibration_sum*vibration_exp - t_pow2*
            inverse_vibration_sum*inverse_vibration_sum*dtau_ideal_dT_pow2*np.exp(-2.0*t*tau_ideal_2) -
            t_pow2*dtau_ideal_dT_pow2*inverse_vibration_sum*vibration_exp)
        einstein_terms += n_value*vibration
        deinstein_terms_dT += n_value*dvibration_dT
        d2einstein_terms_dT2 += n_value*d2vibration_dT2
    ideal_power_first = IDEAL_POWER_FIRST_OF[fluid]
    ideal_power_end = IDEAL_POWER_END_OF[fluid]
    power_terms = 0.0
    dpower_terms_dT = 0.0
    d2power_terms_dT2 = 0.0
    for ideal_power_row in range(int(ideal_power_first), int(ideal_power_end)):
        Tc = IDEAL_POWER_TC_OF[ideal_power_row]
        tau_ideal_2 = Tc*inverse_T
        t = IDEAL_POWER_T_OF[ideal_power_row]
        n_value = IDEAL_POWER_N_OF[ideal_power_row]
        dtau_ideal_dT = -Tc*T_powm2
        t_minus_one = t - 1.0
        power_terms_power = np.power(tau_ideal_2, t_minus_one)
        d2tau_ideal_dT2 = 2.0*Tc*T_powm3
        dtau_ideal_dT_pow2 = dtau_ideal_dT*dtau_ideal_dT
        power_terms += n_value*np.power(tau_ideal_2, t)
        dpower_terms_dT += n_value*t*dtau_ideal_dT*power_terms_power
        d2power_terms_dT2 += (n_value*t*d2tau_ideal_dT2*power_terms_power +
            n_value*t*t_minus_one*np.power(tau_ideal_2, t - 2.0)*dtau_ideal_dT_pow2)
    alpha_ideal = n_log*np.log(tau_ideal) + einstein_terms + power_terms
    dtau_ideal_dT = -T_ideal*T_powm2
    inverse_tau_ideal = 1.0/tau_ideal
    dalpha_ideal_dT = dtau_ideal_dT*inverse_tau_ideal*n_log + deinstein_terms_dT + dpower_terms_dT
    d2alpha_ideal_dT2 = (2.0*T_ideal*T_powm3*inverse_tau_ideal*n_log - dtau_ideal_dT*dtau_ideal_dT*
        inverse_tau_ideal*inverse_tau_ideal*n_log + d2einstein_terms_dT2 + d2power_terms_dT2)
    return (alpha_ideal, dalpha_ideal_dT, d2alpha_ideal_dT2)


def _ch4_water_virial_dT2(T):
    """The second virial coefficient of CH4 with water. With derivatives by T."""
    T_hundreds = 0.01*T
    inverse_T_hundreds = 1.0/T_hundreds
    T_hundreds_powm2 = inverse_T_hundreds*inverse_T_hundreds
    T_hundreds_powm3 = T_hundreds_powm2*inverse_T_hundreds
    ln_T_hundreds = np.log(T_hundreds)
    T_hundreds_pow0p4 = np.exp(0.4*ln_T_hundreds)
    T_hundreds_pow0p8 = np.exp(0.8*ln_T_hundreds)
    B12_CH4 = (0.00010922*T_hundreds_pow0p8*inverse_T_hundreds - 0.00029763*T_hundreds_powm3 -
        0.00023586*T_hundreds_powm2 - 0.00020252*T_hundreds_pow0p4*inverse_T_hundreds)
    T_hundreds_powm4 = T_hundreds_powm2*T_hundreds_powm2
    dB12_CH4_dT = (4.7172e-06*T_hundreds_powm3 - 2.1844e-07*T_hundreds_pow0p8*T_hundreds_powm2 +
        1.21512e-06*T_hundreds_pow0p4*T_hundreds_powm2 + 8.9289e-06*T_hundreds_powm4)
    d2B12_CH4_dT2 = (2.62128e-09*T_hundreds_pow0p8*T_hundreds_powm3 -
        3.57156e-07*T_hundreds_powm4*inverse_T_hundreds - 1.41516e-07*T_hundreds_powm4 -
        1.944192e-08*T_hundreds_pow0p4*T_hundreds_powm3)
    return (B12_CH4, dB12_CH4_dT, d2B12_CH4_dT2)


def _h2_water_virial_dT2(T):
    """The second virial coefficient of H2 with water. With derivatives by T."""
    T_hundreds = 0.01*T
    inverse_T_hundreds = 1.0/T_hundreds
    T_hundreds_powm2 = inverse_T_hundreds*inverse_T_hundreds
    sqrt_T_hundreds = np.sqrt(T_hundreds)
    ln_T_hundreds = np.log(T_hundreds)
    T_hundreds_pow0p79 = np.exp(0.79*ln_T_hundreds)
    T_hundreds_powm4 = T_hundreds_powm2*T_hundreds_powm2
    T_hundreds_pow0p74 = np.exp(0.74*ln_T_hundreds)
    T_hundreds_powm3 = T_hundreds_powm2*inverse_T_hundreds
    B12_H2 = (0.00028542*T_hundreds_pow0p74*T_hundreds_powm3 - 0.00025041*T_hundreds_powm2*sqrt_T_hundreds -
        0.00018678*T_hundreds_pow0p79*T_hundreds_powm4 + 3.3047e-05*T_hundreds_pow0p79*inverse_T_hundreds)
    T_hundreds_powm5 = T_hundreds_powm4*inverse_T_hundreds
    dB12_H2_dT = (3.75615e-06*T_hundreds_powm3*sqrt_T_hundreds -
        6.450492e-06*T_hundreds_pow0p74*T_hundreds_powm4 - 6.93987e-08*T_hundreds_pow0p79*T_hundreds_powm2 +
        5.995638e-06*T_hundreds_pow0p79*T_hundreds_powm5)
    d2B12_H2_dT2 = (8.3972427e-10*T_hundreds_pow0p79*T_hundreds_powm3 - 2.524163598e-07*T_hundreds_powm3*
        T_hundreds_powm3*T_hundreds_pow0p79 - 9.390375e-08*T_hundreds_powm4*sqrt_T_hundreds +
        2.102860392e-07*T_hundreds_pow0p74*T_hundreds_powm5)
    return (B12_H2, dB12_H2_dT, d2B12_H2_dT2)


def _n2_water_virial_dT2(T):
    """The second virial coefficient of N2 with water. With derivatives by T."""
    T_hundreds = 0.01*T
    ln_T_hundreds = np.log(T_hundreds)
    T_hundreds_pow0p43 = np.exp(0.43*ln_T_hundreds)
    inverse_T_hundreds = 1.0/T_hundreds
    T_hundreds_pow0p34 = np.exp(0.34*ln_T_hundreds)
    T_hundreds_powm2 = inverse_T_hundreds*inverse_T_hundreds
    T_hundreds_powm4 = T_hundreds_powm2*T_hundreds_powm2
    T_hundreds_pow0p53 = np.exp(0.53*ln_T_hundreds)
    T_hundreds_pow0p67 = np.exp(0.67*ln_T_hundreds)
    B12_N2 = (0.000156679*T_hundreds_pow0p67*inverse_T_hundreds -
        0.000183541*T_hundreds_pow0p43*inverse_T_hundreds - 0.000154815*T_hundreds_pow0p34*T_hundreds_powm4 -
        0.00019433*T_hundreds_pow0p53*T_hundreds_powm2)
    T_hundreds_powm3 = T_hundreds_powm2*inverse_T_hundreds
    dB12_N2_dT = (2.856651e-06*T_hundreds_pow0p53*T_hundreds_powm3 -
        5.170407e-07*T_hundreds_pow0p67*T_hundreds_powm2 + 5.666229e-06*T_hundreds_powm4*inverse_T_hundreds*
        T_hundreds_pow0p34 + 1.0461837e-06*T_hundreds_pow0p43*T_hundreds_powm2)
    d2B12_N2_dT2 = (6.87664131e-09*T_hundreds_pow0p67*T_hundreds_powm3 -
        1.642508409e-08*T_hundreds_pow0p43*T_hundreds_powm3 - 2.640462714e-07*T_hundreds_powm3*
        T_hundreds_powm3*T_hundreds_pow0p34 - 7.05592797e-08*T_hundreds_pow0p53*T_hundreds_powm4)
    return (B12_N2, dB12_N2_dT, d2B12_N2_dT2)


def _co2_water_virial_dT2(T):
    """The second virial coefficient of CO2 with water. With derivatives by T."""
    T_hundreds = 0.01*T
    inverse_T_hundreds = 1.0/T_hundreds
    T_hundreds_powm2 = inverse_T_hundreds*inverse_T_hundreds
    T_hundreds_powm4 = T_hundreds_powm2*T_hundreds_powm2
    T_hundreds_powm5 = T_hundreds_powm4*inverse_T_hundreds
    sqrt_T_hundreds = np.sqrt(T_hundreds)
    T_hundreds_powm3 = T_hundreds_powm2*inverse_T_hundreds
    T_hundreds_powm6 = T_hundreds_powm3*T_hundreds_powm3
    B12_CO2 = (1.521e-05 - 0.00053454*inverse_T_hundreds - 0.039482*T_hundreds_powm5*T_hundreds_powm5*
        inverse_T_hundreds*sqrt_T_hundreds - 0.013017*T_hundreds_powm6 - 0.0022346*T_hundreds_powm3 +
        0.00014972*inverse_T_hundreds*sqrt_T_hundreds)
    T_hundreds_powm12 = T_hundreds_powm6*T_hundreds_powm6
    dB12_CO2_dT = (5.3454e-06*T_hundreds_powm2 - 7.486e-07*T_hundreds_powm2*sqrt_T_hundreds +
        6.7038e-05*T_hundreds_powm4 + 0.00078102*T_hundreds_powm6*inverse_T_hundreds +
        0.00414561*T_hundreds_powm12*sqrt_T_hundreds)
    d2B12_CO2_dT2 = (1.1229e-08*T_hundreds_powm3*sqrt_T_hundreds - 0.00047674515*T_hundreds_powm12*
        inverse_T_hundreds*sqrt_T_hundreds - 5.46714e-05*T_hundreds_powm4*T_hundreds_powm4 -
        2.68152e-06*T_hundreds_powm5 - 1.06908e-07*T_hundreds_powm3)
    return (B12_CO2, dB12_CO2_dT, d2B12_CO2_dT2)


def _co_virial_dT2(T):
    """B and C of CO, from its reference equation. With derivatives by T."""
    Tc = 132.86
    inverse_T = 1.0/T
    tau = Tc*inverse_T
    (dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, d3alpha_r_dtau2_ddelta,
        d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2) = _co_residual_at_zero_delta(tau)
    rho_c = 10850.0
    inverse_rho_c = 1.0/rho_c
    B = dalpha_r_ddelta*inverse_rho_c
    T_powm2 = inverse_T*inverse_T
    dtau_dT = -T_powm2*Tc
    dB_dT = d2alpha_r_dtau_ddelta*dtau_dT*inverse_rho_c
    d2tau_dT2 = 2.0*T_powm2*inverse_T*Tc
    d2B_dT2 = (d3alpha_r_dtau2_ddelta*dtau_dT*dtau_dT + d2alpha_r_dtau_ddelta*d2tau_dT2)*inverse_rho_c
    rho_c_powm2 = inverse_rho_c*inverse_rho_c
    C = d2alpha_r_ddelta2*rho_c_powm2
    dC_dT = d3alpha_r_dtau_ddelta2*dtau_dT*rho_c_powm2
    d2C_dT2 = (d4alpha_r_dtau2_ddelta2*dtau_dT*dtau_dT + d2tau_dT2*d3alpha_r_dtau_ddelta2)*rho_c_powm2
    return (B, dB_dT, d2B_dT2, C, dC_dT, d2C_dT2)


def _co_residual_at_zero_delta(tau):
    """The residual Helmholtz energy of CO over RT. With derivatives by delta and tau."""
    sqrt_tau = np.sqrt(tau)
    tau_pow0p25 = np.sqrt(sqrt_tau)
    tau_pow0p125 = np.sqrt(tau_pow0p25)
    tau_factor_l0_d1 = 0.90554*tau_pow0p25 - 2.4515*tau_pow0p125*tau + 0.53149*sqrt_tau*tau
    tau_pow2 = tau*tau
    tau_pow0p625 = sqrt_tau*tau_pow0p125
    tau_factor_l2_d1 = -0.12778*tau_pow2*tau*tau_pow0p625
    dalpha_r_ddelta = tau_factor_l0_d1 + tau_factor_l2_d1
    tau_pow0p375 = tau_pow0p125*tau_pow0p25
    tau_factor_l0_d2 = 0.024173*tau_pow0p375*tau
    tau_factor_l1_d2 = 0.19405*tau_pow0p625
    d2alpha_r_ddelta2 = 2.0*tau_factor_l0_d2 + 2.0*tau_factor_l1_d2
    inverse_tau = 1.0/tau
    d2alpha_r_dtau_ddelta = ((-0.4632025*tau_pow0p625*tau_pow2) + (0.226385*inverse_tau*tau_pow0p25 -
        2.7579375*tau_pow0p125 + 0.797235*sqrt_tau))
    tau_powm2 = inverse_tau*inverse_tau
    d2tau_factor_l0_d1_dtau2 = (0.3986175*inverse_tau*sqrt_tau - 0.16978875*tau_pow0p25*tau_powm2 -
        0.3447421875*inverse_tau*tau_pow0p125)
    d3alpha_r_dtau2_ddelta = (-1.2159065625*tau_pow0p625*tau) + d2tau_factor_l0_d1_dtau2
    d3alpha_r_dtau_ddelta2 = 0.2425625*inverse_tau*tau_pow0p625 + 0.06647575*tau_pow0p375
    d4alpha_r_dtau2_ddelta2 = (-0.0909609375*tau_pow0p625*tau_powm2) + 0.02492840625*inverse_tau*tau_pow0p375
    return (dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, d3alpha_r_dtau2_ddelta,
        d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2)


def _ar_virial_dT2(T):
    """B and C of Ar, from its reference equation. With derivatives by T."""
    Tc = 150.687
    inverse_T = 1.0/T
    tau = Tc*inverse_T
    (dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, d3alpha_r_dtau2_ddelta,
        d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2) = _ar_residual_at_zero_delta(tau)
    rho_c = 13407.429658556
    inverse_rho_c = 1.0/rho_c
    B = dalpha_r_ddelta*inverse_rho_c
    T_powm2 = inverse_T*inverse_T
    dtau_dT = -T_powm2*Tc
    dB_dT = d2alpha_r_dtau_ddelta*dtau_dT*inverse_rho_c
    d2tau_dT2 = 2.0*T_powm2*inverse_T*Tc
    d2B_dT2 = (d3alpha_r_dtau2_ddelta*dtau_dT*dtau_dT + d2alpha_r_dtau_ddelta*d2tau_dT2)*inverse_rho_c
    rho_c_powm2 = inverse_rho_c*inverse_rho_c
    C = d2alpha_r_ddelta2*rho_c_powm2
    dC_dT = d3alpha_r_dtau_ddelta2*dtau_dT*rho_c_powm2
    d2C_dT2 = (d4alpha_r_dtau2_ddelta2*dtau_dT*dtau_dT + d2tau_dT2*d3alpha_r_dtau_ddelta2)*rho_c_powm2
    return (B, dB_dT, d2B_dT2, C, dC_dT, d2C_dT2)


def _ar_residual_at_zero_delta(tau):
    """The residual Helmholtz energy of Ar over RT. With derivatives by delta and tau."""
    (dgaussian_terms_ddelta, d2gaussian_terms_ddelta2, d2gaussian_terms_dtau_ddelta,
        d3gaussian_terms_dtau2_ddelta, d3gaussian_terms_dtau_ddelta2,
        d4gaussian_terms_dtau2_ddelta2) = _ar_gaussian_terms_at_zero_delta_ddelta2_dtau2(tau)
    sqrt_tau = np.sqrt(tau)
    tau_pow0p25 = np.sqrt(sqrt_tau)
    tau_pow0p75 = sqrt_tau*tau_pow0p25
    tau_pow2 = tau*tau
    tau_pow2p75 = tau_pow0p75*tau_pow2
    tau_pow4 = tau_pow2*tau_pow2
    tau_factor_l0_d1 = (0.088722304990011 - 0.14909014431486*tau_pow2p75 - 1.682011565409*tau -
        0.1202480460094*tau_pow4 + 0.70514805167298*tau_pow0p25)
    tau_pow3 = tau_pow2*tau
    tau_factor_l1_d1 = 0.33230017695794*sqrt_tau*tau_pow3 - 0.32181391750702*tau_pow3
    dalpha_r_ddelta = dgaussian_terms_ddelta + tau_factor_l0_d1 + tau_factor_l1_d1
    tau_factor_l0_d2 = (0.40035933626752*tau_pow0p25 - 0.12164978798599 - 0.27136062699129*tau_pow0p75 +
        0.24211924579645*tau_pow2p75)
    tau_pow6 = tau_pow3*tau_pow3
    tau_factor_l2_d2 = -0.024455169960535*tau_pow6*tau - 0.011397840001996*tau
    d2alpha_r_ddelta2 = (2.0*tau_factor_l0_d2 - 2.0*tau_factor_l1_d1 + 2.0*tau_factor_l2_d2 +
        d2gaussian_terms_ddelta2)
    tau_pow1p75 = tau_pow0p75*tau
    inverse_tau = 1.0/tau
    tau_powm0p75 = inverse_tau*tau_pow0p25
    dtau_factor_l1_d1_dtau = 1.16305061935279*sqrt_tau*tau_pow2 - 0.96544175252106*tau_pow2
    d2alpha_r_dtau_ddelta = ((0.176287012918245*tau_powm0p75 - 1.682011565409 - 0.409997896865865*tau_pow1p75
        - 0.4809921840376*tau_pow3) + d2gaussian_terms_dtau_ddelta + dtau_factor_l1_d1_dtau)
    tau_powm2 = inverse_tau*inverse_tau
    tau_powm1p75 = tau_pow0p25*tau_powm2
    d2tau_factor_l1_d1_dtau2 = 2.907626548381975*sqrt_tau*tau - 1.93088350504212*tau
    d3alpha_r_dtau2_ddelta = ((-0.7174963195152637*tau_pow0p75 - 0.13221525968868375*tau_powm1p75 -
        1.4429765521128*tau_pow2) + d2tau_factor_l1_d1_dtau2 + d3gaussian_terms_dtau2_ddelta)
    d3polynomial_l0_dtau_ddelta2 = (2.0*(0.10008983406688*tau_powm0p75 -
        0.2035204702434675*inverse_tau*tau_pow0p75 + 0.6658279259402375*tau_pow1p75))
    d3alpha_r_dtau_ddelta2 = (2.0*(-0.011397840001996 - 0.171186189723745*tau_pow6) -
        2.0*dtau_factor_l1_d1_dtau + d3gaussian_terms_dtau_ddelta2 + d3polynomial_l0_dtau_ddelta2)
    d4polynomial_l0_dtau2_ddelta2 = (2.0*(0.050880117560866876*tau_pow0p75*tau_powm2 -
        0.07506737555016*tau_powm1p75 + 1.1651988703954157*tau_pow0p75))
    d4alpha_r_dtau2_ddelta2 = ((-2.05423427668494*tau_pow4*tau) - 2.0*d2tau_factor_l1_d1_dtau2 +
        d4gaussian_terms_dtau2_ddelta2 + d4polynomial_l0_dtau2_ddelta2)
    return (dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, d3alpha_r_dtau2_ddelta,
        d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2)


def _ar_gaussian_terms_at_zero_delta_ddelta2_dtau2(tau):
    """The bell-shaped terms of Ar. With derivatives by delta and tau."""
    decay_gauss1 = 2.061153622438558e-09
    tau_offset_1p14 = tau - 1.14
    tau_offset_1p14_pow2 = tau_offset_1p14*tau_offset_1p14
    bell2 = np.exp(-375.0*tau_offset_1p14_pow2)
    tau_factor_gauss1_d1 = -0.69251908270028*bell2*tau
    dgaussian_terms_ddelta = decay_gauss1*tau_factor_gauss1_d1
    tau_offset_1p17 = tau - 1.17
    tau_offset_1p17_pow2 = tau_offset_1p17*tau_offset_1p17
    bell3 = np.exp(-300.0*tau_offset_1p17_pow2)
    tau_offset_1p11 = tau - 1.11
    tau_offset_1p11_pow2 = tau_offset_1p11*tau_offset_1p11
    bell1 = np.exp(-250.0*tau_offset_1p11_pow2)
    tau_pow2 = tau*tau
    tau_pow3 = tau_pow2*tau
    tau_factor_gauss1_d2 = 1.5315490030516*bell3 + 0.0058552454482774*bell1*tau_pow3
    ddecay_gauss1_ddelta = 8.244614489754232e-08
    d2gaussian_terms_ddelta2 = (2.0*tau_factor_gauss1_d2*decay_gauss1 +
        2.0*ddecay_gauss1_ddelta*tau_factor_gauss1_d1)
    dbell2_dtau = -750.0*bell2*tau_offset_1p14
    dtau_factor_gauss1_d1_dtau = -0.69251908270028*bell2 - 0.69251908270028*dbell2_dtau*tau
    d2gaussian_terms_dtau_ddelta = decay_gauss1*dtau_factor_gauss1_d1_dtau
    d2tau_factor_gauss1_d1_dtau2 = (-1.38503816540056*dbell2_dtau -
        0.69251908270028*(562500.0*bell2*tau_offset_1p14_pow2 - 750.0*bell2)*tau)
    d3gaussian_terms_dtau2_ddelta = d2tau_factor_gauss1_d1_dtau2*decay_gauss1
    dbell1_dtau = -500.0*bell1*tau_offset_1p11
    dtau_factor_gauss1_d2_dtau = (0.0058552454482774*dbell1_dtau*tau_pow3 -
        918.92940183096*bell3*tau_offset_1p17 + 0.0175657363448322*bell1*tau_pow2)
    d3gaussian_terms_dtau_ddelta2 = (2.0*dtau_factor_gauss1_d2_dtau*decay_gauss1 +
        2.0*ddecay_gauss1_ddelta*dtau_factor_gauss1_d1_dtau)
    d2tau_factor_gauss1_d2_dtau2 = (1.5315490030516*(360000.0*bell3*tau_offset_1p17_pow2 - 600.0*bell3) +
        0.0058552454482774*(250000.0*bell1*tau_offset_1p11_pow2 - 500.0*bell1)*tau_pow3 +
        0.0351314726896644*bell1*tau + 0.0351314726896644*dbell1_dtau*tau_pow2)
    d4gaussian_terms_dtau2_ddelta2 = (2.0*d2tau_factor_gauss1_d2_dtau2*decay_gauss1 +
        2.0*d2tau_factor_gauss1_d1_dtau2*ddecay_gauss1_ddelta)
    return (dgaussian_terms_ddelta, d2gaussian_terms_ddelta2, d2gaussian_terms_dtau_ddelta,
        d3gaussian_terms_dtau2_ddelta, d3gaussian_terms_dtau_ddelta2, d4gaussian_terms_dtau2_ddelta2)


def _ch4_virial_dT2(T):
    """B and C of CH4, from its reference equation. With derivatives by T."""
    Tc = 190.564
    inverse_T = 1.0/T
    tau = Tc*inverse_T
    (dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, d3alpha_r_dtau2_ddelta,
        d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2) = _ch4_residual_at_zero_delta(tau)
    rho_c = 10139.128
    inverse_rho_c = 1.0/rho_c
    B = dalpha_r_ddelta*inverse_rho_c
    T_powm2 = inverse_T*inverse_T
    dtau_dT = -T_powm2*Tc
    dB_dT = d2alpha_r_dtau_ddelta*dtau_dT*inverse_rho_c
    d2tau_dT2 = 2.0*T_powm2*inverse_T*Tc
    d2B_dT2 = (d3alpha_r_dtau2_ddelta*dtau_dT*dtau_dT + d2alpha_r_dtau_ddelta*d2tau_dT2)*inverse_rho_c
    rho_c_powm2 = inverse_rho_c*inverse_rho_c
    C = d2alpha_r_ddelta2*rho_c_powm2
    dC_dT = d3alpha_r_dtau_ddelta2*dtau_dT*rho_c_powm2
    d2C_dT2 = (d4alpha_r_dtau2_ddelta2*dtau_dT*dtau_dT + d2tau_dT2*d3alpha_r_dtau_ddelta2)*rho_c_powm2
    return (B, dB_dT, d2B_dT2, C, dC_dT, d2C_dT2)


def _ch4_residual_at_zero_delta(tau):
    """The residual Helmholtz energy of CH4 over RT. With derivatives by delta and tau."""
    (dgaussian_terms_ddelta, d2gaussian_terms_ddelta2, d2gaussian_terms_dtau_ddelta,
        d3gaussian_terms_dtau2_ddelta, d3gaussian_terms_dtau_ddelta2,
        d4gaussian_terms_dtau2_ddelta2) = _ch4_gaussian_terms_at_zero_delta_ddelta2_dtau2(tau)
    inverse_tau = 1.0/tau
    sqrt_tau = np.sqrt(tau)
    tau_powm0p5 = inverse_tau*sqrt_tau
    tau_factor_l0_d1 = 0.04367901028*tau_powm0p5 - 1.765577859*tau + 0.6709236199*sqrt_tau
    tau_pow2 = tau*tau
    tau_factor_l1_d1 = 0.1830487909 - 0.4289363877*tau_pow2 + 0.1511883679*tau
    tau_pow4 = tau_pow2*tau_pow2
    tau_pow5 = tau_pow4*tau
    tau_factor_l2_d1 = -0.01932040831*tau_pow5
    dalpha_r_ddelta = dgaussian_terms_ddelta + tau_factor_l0_d1 + tau_factor_l1_d1 + tau_factor_l2_d1
    tau_factor_l0_d2 = (0.512046722*sqrt_tau*tau - 0.0004000010791*sqrt_tau*tau_pow4 - 1.206513052*tau +
        0.8582330241*sqrt_tau)
    tau_factor_l2_d2 = -0.1105739959*tau_pow5
    tau_factor_l4_d2 = -0.01159094939*tau_pow5*tau_pow5
    d2alpha_r_ddelta2 = (0.13788004892 - 2.0*tau_factor_l1_d1 + 2.0*tau_factor_l0_d2 + 2.0*tau_factor_l2_d2 +
        2.0*tau_factor_l4_d2 + d2gaussian_terms_ddelta2)
    tau_powm2 = inverse_tau*inverse_tau
    tau_powm1p5 = sqrt_tau*tau_powm2
    dtau_factor_l1_d1_dtau = 0.1511883679 - 0.8578727754*tau
    d2alpha_r_dtau_ddelta = ((-0.09660204155*tau_pow4) + (0.33546180995*tau_powm0p5 - 1.765577859 -
        0.02183950514*tau_powm1p5) + d2gaussian_terms_dtau_ddelta + dtau_factor_l1_d1_dtau)
    tau_pow3 = tau_pow2*tau
    d3alpha_r_dtau2_ddelta = ((-0.3864081662*tau_pow3) - 0.8578727754 +
        (0.03275925771*inverse_tau*tau_powm2*sqrt_tau - 0.167730904975*tau_powm1p5) +
        d3gaussian_terms_dtau2_ddelta)
    tau_pow8 = tau_pow4*tau_pow4
    dtau_factor_l0_d2_dtau = (0.768070083*sqrt_tau - 1.206513052 - 0.00180000485595*sqrt_tau*tau_pow3 +
        0.42911651205*tau_powm0p5)
    d3alpha_r_dtau_ddelta2 = ((-0.2318189878*tau_pow8*tau) - 2.0*dtau_factor_l1_d1_dtau +
        (-1.105739959*tau_pow4) + 2.0*dtau_factor_l0_d2_dtau + d3gaussian_terms_dtau_ddelta2)
    d4polynomial_l0_dtau2_ddelta2 = (2.0*(0.3840350415*tau_powm0p5 - 0.006300016995825*sqrt_tau*tau_pow2 -
        0.214558256025*tau_powm1p5))
    d4alpha_r_dtau2_ddelta2 = (1.7157455508 + (-2.0863708902*tau_pow8) + (-4.422959836*tau_pow3) +
        d4gaussian_terms_dtau2_ddelta2 + d4polynomial_l0_dtau2_ddelta2)
    return (dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, d3alpha_r_dtau2_ddelta,
        d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2)


def _ch4_gaussian_terms_at_zero_delta_ddelta2_dtau2(tau):
    """The bell-shaped terms of CH4. With derivatives by delta and tau."""
    ddecay_gauss2_ddelta = 3.398683404233271e-16
    tau_offset_1p11 = tau - 1.11
    tau_offset_1p11_pow2 = tau_offset_1p11*tau_offset_1p11
    bell2 = np.exp(-250.0*tau_offset_1p11_pow2)
    tau_pow2 = tau*tau
    tau_factor_gauss2_d0 = 12.71069467*bell2*tau - 6.287171518*bell2 - 6.423953466*bell2*tau_pow2
    dgaussian_terms_ddelta = ddecay_gauss2_ddelta*tau_factor_gauss2_d0
    tau_offset_1p07 = tau - 1.07
    tau_offset_1p07_pow2 = tau_offset_1p07*tau_offset_1p07
    bell1 = np.exp(-200.0*tau_offset_1p07_pow2)
    tau_factor_gauss1_d2 = 9.324799946e-05*bell1*tau_pow2
    decay_gauss1 = 2.061153622438558e-09
    d2decay_gauss2_ddelta2 = 2.6849598893442843e-14
    d2gaussian_terms_ddelta2 = (2.0*tau_factor_gauss1_d2*decay_gauss1 +
        d2decay_gauss2_ddelta2*tau_factor_gauss2_d0)
    dbell2_dtau = -500.0*bell2*tau_offset_1p11
    dtau_factor_gauss2_d0_dtau = (12.71069467*bell2 - 6.287171518*dbell2_dtau - 12.847906932*bell2*tau -
        6.423953466*dbell2_dtau*tau_pow2 + 12.71069467*dbell2_dtau*tau)
    d2gaussian_terms_dtau_ddelta = ddecay_gauss2_ddelta*dtau_factor_gauss2_d0_dtau
    d2bell2_dtau2 = 250000.0*bell2*tau_offset_1p11_pow2 - 500.0*bell2
    d2tau_factor_gauss2_d0_dtau2 = (25.42138934*dbell2_dtau - 12.847906932*bell2 - 6.287171518*d2bell2_dtau2
        - 25.695813864*dbell2_dtau*tau - 6.423953466*d2bell2_dtau2*tau_pow2 + 12.71069467*d2bell2_dtau2*tau)
    d3gaussian_terms_dtau2_ddelta = d2tau_factor_gauss2_d0_dtau2*ddecay_gauss2_ddelta
    dbell1_dtau = -400.0*bell1*tau_offset_1p07
    d3gaussian_terms_dtau_ddelta2 = (2.0*(0.00018649599892*bell1*tau +
        9.324799946e-05*dbell1_dtau*tau_pow2)*decay_gauss1 +
        d2decay_gauss2_ddelta2*dtau_factor_gauss2_d0_dtau)
    d2tau_factor_gauss1_d2_dtau2 = (0.00018649599892*bell1 + 0.00037299199784*dbell1_dtau*tau +
        9.324799946e-05*(160000.0*bell1*tau_offset_1p07_pow2 - 400.0*bell1)*tau_pow2)
    d4gaussian_terms_dtau2_ddelta2 = (2.0*d2tau_factor_gauss1_d2_dtau2*decay_gauss1 +
        d2decay_gauss2_ddelta2*d2tau_factor_gauss2_d0_dtau2)
    return (dgaussian_terms_ddelta, d2gaussian_terms_ddelta2, d2gaussian_terms_dtau_ddelta,
        d3gaussian_terms_dtau2_ddelta, d3gaussian_terms_dtau_ddelta2, d4gaussian_terms_dtau2_ddelta2)


def _h2_virial_dT2(T):
    """B and C of H2, from its reference equation. With derivatives by T."""
    Tc = 33.145
    inverse_T = 1.0/T
    tau = Tc*inverse_T
    (dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, d3alpha_r_dtau2_ddelta,
        d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2) = _h2_residual_at_zero_delta(tau)
    rho_c = 15508.0
    inverse_rho_c = 1.0/rho_c
    B = dalpha_r_ddelta*inverse_rho_c
    T_powm2 = inverse_T*inverse_T
    dtau_dT = -T_powm2*Tc
    dB_dT = d2alpha_r_dtau_ddelta*dtau_dT*inverse_rho_c
    d2tau_dT2 = 2.0*T_powm2*inverse_T*Tc
    d2B_dT2 = (d3alpha_r_dtau2_ddelta*dtau_dT*dtau_dT + d2alpha_r_dtau_ddelta*d2tau_dT2)*inverse_rho_c
    rho_c_powm2 = inverse_rho_c*inverse_rho_c
    C = d2alpha_r_ddelta2*rho_c_powm2
    dC_dT = d3alpha_r_dtau_ddelta2*dtau_dT*rho_c_powm2
    d2C_dT2 = (d4alpha_r_dtau2_ddelta2*dtau_dT*dtau_dT + d2tau_dT2*d3alpha_r_dtau_ddelta2)*rho_c_powm2
    return (B, dB_dT, d2B_dT2, C, dC_dT, d2C_dT2)


def _h2_residual_at_zero_delta(tau):
    """The residual Helmholtz energy of H2 over RT. With derivatives by delta and tau."""
    (dgaussian_terms_ddelta, d2gaussian_terms_ddelta2, d2gaussian_terms_dtau_ddelta,
        d3gaussian_terms_dtau2_ddelta, d3gaussian_terms_dtau_ddelta2,
        d4gaussian_terms_dtau2_ddelta2) = _h2_gaussian_terms_at_zero_delta_ddelta2_dtau2(tau)
    ln_tau = np.log(tau)
    tau_pow0p6844 = np.exp(0.6844*ln_tau)
    tau_pow0p989 = np.exp(0.989*ln_tau)
    tau_pow0p489 = np.exp(0.489*ln_tau)
    tau_factor_l0_d1 = 2.1101*tau_pow0p989 - 6.93643*tau_pow0p6844 + 4.52059*tau_pow0p489
    tau_pow0p754 = np.exp(0.754*ln_tau)
    tau_factor_l1_d1 = -0.777414*tau_pow0p754*tau
    dalpha_r_ddelta = dgaussian_terms_ddelta + tau_factor_l0_d1 + tau_factor_l1_d1
    tau_pow0p1444 = np.exp(0.1444*ln_tau)
    tau_pow0p803 = np.exp(0.803*ln_tau)
    tau_factor_l0_d2 = 0.732564*tau_pow0p803 - 1.34086*tau_pow0p1444*tau
    d2alpha_r_ddelta2 = 2.0*tau_factor_l0_d2 - 2.0*tau_factor_l1_d1 + d2gaussian_terms_ddelta2
    inverse_tau = 1.0/tau
    dtau_factor_l0_d1_dtau = (2.0868889*inverse_tau*tau_pow0p989 - 4.747292692*inverse_tau*tau_pow0p6844 +
        2.21056851*inverse_tau*tau_pow0p489)
    dtau_factor_l1_d1_dtau = -1.363584156*tau_pow0p754
    d2alpha_r_dtau_ddelta = d2gaussian_terms_dtau_ddelta + dtau_factor_l0_d1_dtau + dtau_factor_l1_d1_dtau
    tau_powm2 = inverse_tau*inverse_tau
    d2tau_factor_l0_d1_dtau2 = (1.4982455735952*tau_pow0p6844*tau_powm2 -
        1.12960050861*tau_pow0p489*tau_powm2 - 0.0229557779*tau_pow0p989*tau_powm2)
    d2tau_factor_l1_d1_dtau2 = -1.028142453624*inverse_tau*tau_pow0p754
    d3alpha_r_dtau2_ddelta = (d2tau_factor_l0_d1_dtau2 + d2tau_factor_l1_d1_dtau2 +
        d3gaussian_terms_dtau2_ddelta)
    d3alpha_r_dtau_ddelta2 = (2.0*(0.588248892*inverse_tau*tau_pow0p803 - 1.534480184*tau_pow0p1444) -
        2.0*dtau_factor_l1_d1_dtau + d3gaussian_terms_dtau_ddelta2)
    d4alpha_r_dtau2_ddelta2 = (2.0*(-0.2215789385696*inverse_tau*tau_pow0p1444 -
        0.115885031724*tau_pow0p803*tau_powm2) - 2.0*d2tau_factor_l1_d1_dtau2 +
        d4gaussian_terms_dtau2_ddelta2)
    return (dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, d3alpha_r_dtau2_ddelta,
        d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2)


def _h2_gaussian_terms_at_zero_delta_ddelta2_dtau2(tau):
    """The bell-shaped terms of H2. With derivatives by delta and tau."""
    decay_gauss2 = 0.9881702245699461
    tau_offset_1p3444 = tau - 1.3444
    tau_offset_1p3444_pow2 = tau_offset_1p3444*tau_offset_1p3444
    bell2 = np.exp(-0.2245*tau_offset_1p3444_pow2)
    ln_tau = np.log(tau)
    tau_pow0p646 = np.exp(0.646*ln_tau)
    tau_pow2 = tau*tau
    tau_pow4 = tau_pow2*tau_pow2
    tau_pow5 = tau_pow4*tau
    tau_pow5p646 = tau_pow0p646*tau_pow5
    tau_factor_gauss2_d1 = 0.0226312*bell2*tau_pow5p646
    decay_gauss4 = 0.32467084320803385
    tau_offset_0p7204 = tau - 0.7204
    tau_offset_0p7204_pow2 = tau_offset_0p7204*tau_offset_0p7204
    bell4 = np.exp(-0.2785*tau_offset_0p7204_pow2)
    tau_pow3 = tau_pow2*tau
    tau_pow6 = tau_pow3*tau_pow3
    tau_pow0p249 = np.exp(0.249*ln_tau)
    tau_pow7p249 = tau_pow6*tau*tau_pow0p249
    tau_factor_gauss4_d1 = -0.0231752*bell4*tau_pow7p249
    decay_gauss5 = 0.011808612887993696
    tau_offset_1p5445 = tau - 1.5445
    tau_offset_1p5445_pow2 = tau_offset_1p5445*tau_offset_1p5445
    bell5 = np.exp(-0.3967*tau_offset_1p5445_pow2)
    tau_pow0p986 = np.exp(0.986*ln_tau)
    tau_pow2p986 = tau_pow0p986*tau_pow2
    tau_factor_gauss5_d1 = 0.0557346*bell5*tau_pow2p986
    dgaussian_terms_ddelta = (decay_gauss2*tau_factor_gauss2_d1 + decay_gauss4*tau_factor_gauss4_d1 +
        decay_gauss5*tau_factor_gauss5_d1)
    tau_offset_0p7164 = tau - 0.7164
    tau_offset_0p7164_pow2 = tau_offset_0p7164*tau_offset_0p7164
    bell1 = np.exp(-0.171*tau_offset_0p7164_pow2)
    tau_pow0p187 = np.exp(0.187*ln_tau)
    tau_pow4p187 = tau_pow0p187*tau_pow4
    tau_factor_gauss1_d2 = -0.0211716*bell1*tau_pow4p187
    decay_gauss1 = 0.02189185432455927
    ddecay_gauss2_ddelta = 0.15076315482218752
    ddecay_gauss4_ddelta = 1.090257678326306
    ddecay_gauss5_ddelta = 0.06307768958818351
    d2gaussian_terms_ddelta2 = (2.0*tau_factor_gauss1_d2*decay_gauss1 +
        2.0*ddecay_gauss2_ddelta*tau_factor_gauss2_d1 + 2.0*ddecay_gauss4_ddelta*tau_factor_gauss4_d1 +
        2.0*ddecay_gauss5_ddelta*tau_factor_gauss5_d1)
    dbell2_dtau = -0.449*bell2*tau_offset_1p3444
    tau_pow4p646 = tau_pow0p646*tau_pow4
    dtau_factor_gauss2_d1_dtau = 0.0226312*dbell2_dtau*tau_pow5p646 + 0.1277757552*bell2*tau_pow4p646
    tau_pow6p249 = tau_pow0p249*tau_pow6
    dbell4_dtau = -0.557*bell4*tau_offset_0p7204
    dtau_factor_gauss4_d1_dtau = -0.1679970248*bell4*tau_pow6p249 - 0.0231752*dbell4_dtau*tau_pow7p249
    dbell5_dtau = -0.7934*bell5*tau_offset_1p5445
    tau_pow1p986 = tau_pow0p986*tau
    dtau_factor_gauss5_d1_dtau = 0.0557346*dbell5_dtau*tau_pow2p986 + 0.1664235156*bell5*tau_pow1p986
    d2gaussian_terms_dtau_ddelta = (decay_gauss2*dtau_factor_gauss2_d1_dtau +
        decay_gauss4*dtau_factor_gauss4_d1_dtau + decay_gauss5*dtau_factor_gauss5_d1_dtau)
    d2tau_factor_gauss2_d1_dtau2 = (0.0226312*(0.201601*bell2*tau_offset_1p3444_pow2 -
        0.449*bell2)*tau_pow5p646 + 0.2555515104*dbell2_dtau*tau_pow4p646 +
        0.5936461586592*tau_pow0p646*tau_pow3*bell2)
    d2tau_factor_gauss4_d1_dtau2 = (-1.0498134079752*tau_pow0p249*tau_pow5*bell4 -
        0.3359940496*dbell4_dtau*tau_pow6p249 - 0.0231752*(0.310249*bell4*tau_offset_0p7204_pow2 -
        0.557*bell4)*tau_pow7p249)
    d2tau_factor_gauss5_d1_dtau2 = (0.0557346*(0.62948356*bell5*tau_offset_1p5445_pow2 -
        0.7934*bell5)*tau_pow2p986 + 0.3328470312*dbell5_dtau*tau_pow1p986 +
        0.3305171019816*bell5*tau_pow0p986)
    d3gaussian_terms_dtau2_ddelta = (d2tau_factor_gauss2_d1_dtau2*decay_gauss2 +
        d2tau_factor_gauss4_d1_dtau2*decay_gauss4 + d2tau_factor_gauss5_d1_dtau2*decay_gauss5)
    tau_pow3p187 = tau_pow0p187*tau_pow3
    dbell1_dtau = -0.342*bell1*tau_offset_0p7164
    d3gaussian_terms_dtau_ddelta2 = (2.0*(-0.0886454892*bell1*tau_pow3p187 -
        0.0211716*dbell1_dtau*tau_pow4p187)*decay_gauss1 +
        2.0*ddecay_gauss2_ddelta*dtau_factor_gauss2_d1_dtau +
        2.0*ddecay_gauss4_ddelta*dtau_factor_gauss4_d1_dtau +
        2.0*ddecay_gauss5_ddelta*dtau_factor_gauss5_d1_dtau)
    d2tau_factor_gauss1_d2_dtau2 = (-0.2825131740804*tau_pow0p187*tau_pow2*bell1 -
        0.1772909784*dbell1_dtau*tau_pow3p187 - 0.0211716*(0.116964*bell1*tau_offset_0p7164_pow2 -
        0.342*bell1)*tau_pow4p187)
    d4gaussian_terms_dtau2_ddelta2 = (2.0*d2tau_factor_gauss1_d2_dtau2*decay_gauss1 +
        2.0*d2tau_factor_gauss2_d1_dtau2*ddecay_gauss2_ddelta +
        2.0*d2tau_factor_gauss4_d1_dtau2*ddecay_gauss4_ddelta +
        2.0*d2tau_factor_gauss5_d1_dtau2*ddecay_gauss5_ddelta)
    return (dgaussian_terms_ddelta, d2gaussian_terms_ddelta2, d2gaussian_terms_dtau_ddelta,
        d3gaussian_terms_dtau2_ddelta, d3gaussian_terms_dtau_ddelta2, d4gaussian_terms_dtau2_ddelta2)


def _o2_virial_dT2(T):
    """B and C of O2, from its reference equation. With derivatives by T."""
    Tc = 154.581
    inverse_T = 1.0/T
    tau = Tc*inverse_T
    (dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, d3alpha_r_dtau2_ddelta,
        d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2) = _o2_residual_at_zero_delta(tau)
    rho_c = 13630.0
    inverse_rho_c = 1.0/rho_c
    B = dalpha_r_ddelta*inverse_rho_c
    T_powm2 = inverse_T*inverse_T
    dtau_dT = -T_powm2*Tc
    dB_dT = d2alpha_r_dtau_ddelta*dtau_dT*inverse_rho_c
    d2tau_dT2 = 2.0*T_powm2*inverse_T*Tc
    d2B_dT2 = (d3alpha_r_dtau2_ddelta*dtau_dT*dtau_dT + d2alpha_r_dtau_ddelta*d2tau_dT2)*inverse_rho_c
    rho_c_powm2 = inverse_rho_c*inverse_rho_c
    C = d2alpha_r_ddelta2*rho_c_powm2
    dC_dT = d3alpha_r_dtau_ddelta2*dtau_dT*rho_c_powm2
    d2C_dT2 = (d4alpha_r_dtau2_ddelta2*dtau_dT*dtau_dT + d2tau_dT2*d3alpha_r_dtau_ddelta2)*rho_c_powm2
    return (B, dB_dT, d2B_dT2, C, dC_dT, d2C_dT2)


def _o2_residual_at_zero_delta(tau):
    """The residual Helmholtz energy of O2 over RT. With derivatives by delta and tau."""
    sqrt_tau = np.sqrt(tau)
    tau_pow1p5 = sqrt_tau*tau
    tau_pow2 = tau*tau
    tau_pow2p5 = sqrt_tau*tau_pow2
    tau_factor_l0_d1 = 0.3983768749 - 1.846157454*tau_pow1p5 + 0.4183473197*tau_pow2p5
    tau_pow4 = tau_pow2*tau_pow2
    tau_pow5 = tau_pow4*tau
    tau_pow3 = tau_pow2*tau
    tau_factor_l2_d1 = 0.08735941958*tau_pow3*tau_pow3 - 0.2127082589*tau_pow5
    dalpha_r_ddelta = tau_factor_l0_d1 + tau_factor_l2_d1
    inverse_tau = 1.0/tau
    tau_powm0p5 = inverse_tau*sqrt_tau
    tau_factor_l0_d2 = 0.03017891294*tau_pow2 + 0.02370620711*tau_powm0p5 + 0.09771730573*tau_pow1p5
    tau_pow3p5 = sqrt_tau*tau_pow3
    tau_factor_l2_d2 = 0.127550919*tau_pow3p5 - 0.09067701064*sqrt_tau*tau_pow5
    tau_pow10 = tau_pow5*tau_pow5
    tau_pow11 = tau_pow10*tau
    tau_factor_l4_d2 = -2.626173276e-05*tau_pow11*tau_pow11
    d2alpha_r_ddelta2 = 2.0*tau_factor_l0_d2 + 2.0*tau_factor_l2_d2 + 2.0*tau_factor_l4_d2
    d2alpha_r_dtau_ddelta = ((1.04586829925*tau_pow1p5 - 2.769236181*sqrt_tau) + (0.52415651748*tau_pow5 -
        1.0635412945*tau_pow4))
    d3alpha_r_dtau2_ddelta = ((1.568802448875*sqrt_tau - 1.3846180905*tau_powm0p5) + (2.6207825874*tau_pow4 -
        4.254165178*tau_pow3))
    tau_pow20 = tau_pow10*tau_pow10
    tau_powm2 = inverse_tau*inverse_tau
    d3polynomial_l0_dtau_ddelta2 = (2.0*(0.06035782588*tau - 0.011853103555*sqrt_tau*tau_powm2 +
        0.146575958595*sqrt_tau))
    d3alpha_r_dtau_ddelta2 = ((-0.00115551624144*tau_pow20*tau) + 2.0*(0.4464282165*tau_pow2p5 -
        0.49872355852*sqrt_tau*tau_pow4) + d3polynomial_l0_dtau_ddelta2)
    d4polynomial_l0_dtau2_ddelta2 = (2.0*(0.06035782588 + 0.0177796553325*inverse_tau*tau_powm2*sqrt_tau +
        0.0732879792975*tau_powm0p5))
    d4alpha_r_dtau2_ddelta2 = ((-0.02426584107024*tau_pow20) + 2.0*(1.11607054125*tau_pow1p5 -
        2.24425601334*tau_pow3p5) + d4polynomial_l0_dtau2_ddelta2)
    return (dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, d3alpha_r_dtau2_ddelta,
        d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2)


def _n2_virial_dT2(T):
    """B and C of N2, from its reference equation. With derivatives by T."""
    Tc = 126.192
    inverse_T = 1.0/T
    tau = Tc*inverse_T
    (dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, d3alpha_r_dtau2_ddelta,
        d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2) = _n2_residual_at_zero_delta(tau)
    rho_c = 11183.9
    inverse_rho_c = 1.0/rho_c
    B = dalpha_r_ddelta*inverse_rho_c
    T_powm2 = inverse_T*inverse_T
    dtau_dT = -T_powm2*Tc
    dB_dT = d2alpha_r_dtau_ddelta*dtau_dT*inverse_rho_c
    d2tau_dT2 = 2.0*T_powm2*inverse_T*Tc
    d2B_dT2 = (d3alpha_r_dtau2_ddelta*dtau_dT*dtau_dT + d2alpha_r_dtau_ddelta*d2tau_dT2)*inverse_rho_c
    rho_c_powm2 = inverse_rho_c*inverse_rho_c
    C = d2alpha_r_ddelta2*rho_c_powm2
    dC_dT = d3alpha_r_dtau_ddelta2*dtau_dT*rho_c_powm2
    d2C_dT2 = (d4alpha_r_dtau2_ddelta2*dtau_dT*dtau_dT + d2tau_dT2*d3alpha_r_dtau_ddelta2)*rho_c_powm2
    return (B, dB_dT, d2B_dT2, C, dC_dT, d2C_dT2)


def _n2_residual_at_zero_delta(tau):
    """The residual Helmholtz energy of N2 over RT. With derivatives by delta and tau."""
    (dgaussian_terms_ddelta, d2gaussian_terms_ddelta2, d2gaussian_terms_dtau_ddelta,
        d3gaussian_terms_dtau2_ddelta, d3gaussian_terms_dtau_ddelta2,
        d4gaussian_terms_dtau2_ddelta2) = _n2_gaussian_terms_at_zero_delta_ddelta2_dtau2(tau)
    sqrt_tau = np.sqrt(tau)
    tau_pow0p25 = np.sqrt(sqrt_tau)
    tau_pow0p75 = sqrt_tau*tau_pow0p25
    tau_pow0p875 = np.sqrt(tau_pow0p25)*tau_pow0p75
    tau_factor_l0_d1 = 0.924803575275*tau_pow0p25 - 0.492448489428*tau_pow0p875
    tau_pow2 = tau*tau
    tau_factor_l1_d1 = 0.564857472498*sqrt_tau - 0.481395031883*tau_pow2 - 1.61720005987*tau_pow0p75
    tau_pow4 = tau_pow2*tau_pow2
    tau_factor_l2_d1 = -0.0435762336045*tau_pow4
    dalpha_r_ddelta = dgaussian_terms_ddelta + tau_factor_l0_d1 + tau_factor_l1_d1 + tau_factor_l2_d1
    tau_factor_l0_d2 = 0.661883336938*sqrt_tau - 1.92902649201*tau_pow0p875
    tau_pow3 = tau_pow2*tau
    tau_factor_l2_d2 = -0.0723174889316*tau_pow3*tau_pow3
    d2alpha_r_ddelta2 = (2.0*tau_factor_l0_d2 - 2.0*tau_factor_l1_d1 + 2.0*tau_factor_l2_d2 +
        d2gaussian_terms_ddelta2)
    inverse_tau = 1.0/tau
    tau_powm0p125 = inverse_tau*tau_pow0p875
    tau_powm0p5 = inverse_tau*sqrt_tau
    dtau_factor_l1_d1_dtau = (0.282428736249*tau_powm0p5 - 1.2129000449025*inverse_tau*tau_pow0p75 -
        0.962790063766*tau)
    d2alpha_r_dtau_ddelta = ((-0.174304934418*tau_pow3) + (0.23120089381875*inverse_tau*tau_pow0p25 -
        0.4308924282495*tau_powm0p125) + d2gaussian_terms_dtau_ddelta + dtau_factor_l1_d1_dtau)
    tau_powm2 = inverse_tau*inverse_tau
    tau_powm1p125 = tau_pow0p875*tau_powm2
    tau_powm1p5 = sqrt_tau*tau_powm2
    d2tau_factor_l1_d1_dtau2 = (0.303225011225625*tau_pow0p75*tau_powm2 - 0.962790063766 -
        0.1412143681245*tau_powm1p5)
    d3alpha_r_dtau2_ddelta = ((-0.522914803254*tau_pow2) + (0.0538615535311875*tau_powm1p125 -
        0.1734006703640625*tau_pow0p25*tau_powm2) + d2tau_factor_l1_d1_dtau2 + d3gaussian_terms_dtau2_ddelta)
    d3alpha_r_dtau_ddelta2 = ((-0.8678098671792*tau_pow4*tau) - 2.0*dtau_factor_l1_d1_dtau +
        2.0*(0.330941668469*tau_powm0p5 - 1.68789818050875*tau_powm0p125) + d3gaussian_terms_dtau_ddelta2)
    d4alpha_r_dtau2_ddelta2 = ((-4.339049335896*tau_pow4) - 2.0*d2tau_factor_l1_d1_dtau2 +
        2.0*(0.21098727256359376*tau_powm1p125 - 0.1654708342345*tau_powm1p5) +
        d4gaussian_terms_dtau2_ddelta2)
    return (dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, d3alpha_r_dtau2_ddelta,
        d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2)


def _n2_gaussian_terms_at_zero_delta_ddelta2_dtau2(tau):
    """The bell-shaped terms of N2. With derivatives by delta and tau."""
    decay_gauss1 = 2.061153622438558e-09
    tau_offset_1p16 = tau - 1.16
    tau_offset_1p16_pow2 = tau_offset_1p16*tau_offset_1p16
    bell1 = np.exp(-325.0*tau_offset_1p16_pow2)
    tau_factor_gauss1_d1 = 19.6688194015*bell1 - 20.911560073*bell1*tau
    dgaussian_terms_ddelta = decay_gauss1*tau_factor_gauss1_d1
    tau_offset_1p25 = tau - 1.25
    tau_offset_1p25_pow2 = tau_offset_1p25*tau_offset_1p25
    bell4 = np.exp(-275.0*tau_offset_1p25_pow2)
    tau_pow2 = tau*tau
    tau_pow3 = tau_pow2*tau
    tau_factor_gauss4_d2 = 2627.67566274*bell4*tau_pow3
    decay_gauss4 = 1.3887943864964021e-11
    ddecay_gauss1_ddelta = 8.244614489754232e-08
    d2gaussian_terms_ddelta2 = (2.0*tau_factor_gauss4_d2*decay_gauss4 +
        2.0*ddecay_gauss1_ddelta*tau_factor_gauss1_d1)
    dbell1_dtau = -650.0*bell1*tau_offset_1p16
    dtau_factor_gauss1_d1_dtau = 19.6688194015*dbell1_dtau - 20.911560073*bell1 - 20.911560073*dbell1_dtau*tau
    d2gaussian_terms_dtau_ddelta = decay_gauss1*dtau_factor_gauss1_d1_dtau
    d2bell1_dtau2 = 422500.0*bell1*tau_offset_1p16_pow2 - 650.0*bell1
    d2tau_factor_gauss1_d1_dtau2 = (19.6688194015*d2bell1_dtau2 - 41.823120146*dbell1_dtau -
        20.911560073*d2bell1_dtau2*tau)
    d3gaussian_terms_dtau2_ddelta = d2tau_factor_gauss1_d1_dtau2*decay_gauss1
    dbell4_dtau = -550.0*bell4*tau_offset_1p25
    d3gaussian_terms_dtau_ddelta2 = (2.0*(2627.67566274*dbell4_dtau*tau_pow3 +
        7883.02698822*bell4*tau_pow2)*decay_gauss4 + 2.0*ddecay_gauss1_ddelta*dtau_factor_gauss1_d1_dtau)
    d2tau_factor_gauss4_d2_dtau2 = (2627.67566274*(302500.0*bell4*tau_offset_1p25_pow2 -
        550.0*bell4)*tau_pow3 + 15766.05397644*bell4*tau + 15766.05397644*dbell4_dtau*tau_pow2)
    d4gaussian_terms_dtau2_ddelta2 = (2.0*d2tau_factor_gauss4_d2_dtau2*decay_gauss4 +
        2.0*d2tau_factor_gauss1_d1_dtau2*ddecay_gauss1_ddelta)
    return (dgaussian_terms_ddelta, d2gaussian_terms_ddelta2, d2gaussian_terms_dtau_ddelta,
        d3gaussian_terms_dtau2_ddelta, d3gaussian_terms_dtau_ddelta2, d4gaussian_terms_dtau2_ddelta2)


def _d2o_virial_dT2(T):
    """B and C of D2O, from its reference equation. With derivatives by T."""
    Tc = 643.847
    inverse_T = 1.0/T
    tau = Tc*inverse_T
    (dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, d3alpha_r_dtau2_ddelta,
        d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2) = _d2o_residual_at_zero_delta(tau)
    rho_c = 17775.55
    inverse_rho_c = 1.0/rho_c
    B = dalpha_r_ddelta*inverse_rho_c
    T_powm2 = inverse_T*inverse_T
    dtau_dT = -T_powm2*Tc
    dB_dT = d2alpha_r_dtau_ddelta*dtau_dT*inverse_rho_c
    d2tau_dT2 = 2.0*T_powm2*inverse_T*Tc
    d2B_dT2 = (d3alpha_r_dtau2_ddelta*dtau_dT*dtau_dT + d2alpha_r_dtau_ddelta*d2tau_dT2)*inverse_rho_c
    rho_c_powm2 = inverse_rho_c*inverse_rho_c
    C = d2alpha_r_ddelta2*rho_c_powm2
    dC_dT = d3alpha_r_dtau_ddelta2*dtau_dT*rho_c_powm2
    d2C_dT2 = (d4alpha_r_dtau2_ddelta2*dtau_dT*dtau_dT + d2tau_dT2*d3alpha_r_dtau_ddelta2)*rho_c_powm2
    return (B, dB_dT, d2B_dT2, C, dC_dT, d2C_dT2)


def _d2o_residual_at_zero_delta(tau):
    """The residual Helmholtz energy of D2O over RT. With derivatives by delta and tau."""
    (dgaussian_terms_ddelta, d2gaussian_terms_ddelta2, d2gaussian_terms_dtau_ddelta,
        d3gaussian_terms_dtau2_ddelta, d3gaussian_terms_dtau_ddelta2,
        d4gaussian_terms_dtau2_ddelta2) = _d2o_gaussian_terms_at_zero_delta_ddelta2_dtau2(tau)
    ln_tau = np.log(tau)
    tau_pow0p9369 = np.exp(0.9369*ln_tau)
    tau_pow0p6555 = np.exp(0.6555*ln_tau)
    tau_factor_l0_d1 = 2.9695687*tau_pow0p6555 - 3.7900454*tau_pow0p9369
    tau_pow0p9515 = np.exp(0.9515*ln_tau)
    tau_pow2 = tau*tau
    tau_pow3 = tau_pow2*tau
    tau_factor_l1_d1 = -0.12520357*tau_pow0p9515*tau_pow3
    tau_pow0p366 = np.exp(0.366*ln_tau)
    tau_pow0p6 = np.exp(0.6*ln_tau)
    tau_pow4 = tau_pow2*tau_pow2
    tau_factor_l2_d1 = -0.69183515*tau_pow0p366*tau_pow2 - 5.553915*tau_pow0p6*tau_pow4
    dalpha_r_ddelta = dgaussian_terms_ddelta + tau_factor_l0_d1 + tau_factor_l1_d1 + tau_factor_l2_d1
    tau_pow0p7017 = np.exp(0.7017*ln_tau)
    tau_pow0p561 = np.exp(0.561*ln_tau)
    tau_factor_l0_d2 = 0.9410896*tau_pow0p561 - 0.92246625*tau_pow0p7017
    tau_pow0p2 = np.exp(0.2*ln_tau)
    tau_factor_l1_d2 = -0.035947024*tau_pow0p2
    tau_pow0p4644 = np.exp(0.4644*ln_tau)
    tau_factor_l2_d2 = -9.3617287*tau_pow4*tau*tau_pow0p4644
    d2alpha_r_ddelta2 = (2.0*tau_factor_l0_d2 - 2.0*tau_factor_l1_d1 + 2.0*tau_factor_l1_d2 +
        2.0*tau_factor_l2_d2 + d2gaussian_terms_ddelta2)
    inverse_tau = 1.0/tau
    dtau_factor_l1_d1_dtau = -0.494741906855*tau_pow0p9515*tau_pow2
    d2alpha_r_dtau_ddelta = ((1.94655228285*inverse_tau*tau_pow0p6555 -
        3.55089353526*inverse_tau*tau_pow0p9369) + (-1.6368819649*tau_pow0p366*tau -
        25.548009*tau_pow0p6*tau_pow3) + d2gaussian_terms_dtau_ddelta + dtau_factor_l1_d1_dtau)
    tau_powm2 = inverse_tau*inverse_tau
    d2tau_factor_l1_d1_dtau2 = -1.4602307380825326*tau_pow0p9515*tau
    d3alpha_r_dtau2_ddelta = ((0.224061382074906*tau_pow0p9369*tau_powm2 -
        0.670587261441825*tau_pow0p6555*tau_powm2) + (-2.2359807640534*tau_pow0p366 -
        91.9728324*tau_pow0p6*tau_pow2) + d2tau_factor_l1_d1_dtau2 + d3gaussian_terms_dtau2_ddelta)
    d3alpha_r_dtau_ddelta2 = ((-102.31246061656*tau_pow0p4644*tau_pow4) - 2.0*dtau_factor_l1_d1_dtau +
        (-0.0143788096*inverse_tau*tau_pow0p2) + 2.0*(0.5279512656*inverse_tau*tau_pow0p561 -
        0.647294567625*inverse_tau*tau_pow0p7017) + d3gaussian_terms_dtau_ddelta2)
    d4alpha_r_dtau2_ddelta2 = ((-456.76374917657046*tau_pow0p4644*tau_pow3) - 2.0*d2tau_factor_l1_d1_dtau2 +
        0.01150304768*tau_pow0p2*tau_powm2 + 2.0*(0.1930879695225375*tau_pow0p7017*tau_powm2 -
        0.2317706055984*tau_pow0p561*tau_powm2) + d4gaussian_terms_dtau2_ddelta2)
    return (dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, d3alpha_r_dtau2_ddelta,
        d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2)


def _d2o_gaussian_terms_at_zero_delta_ddelta2_dtau2(tau):
    """The bell-shaped terms of D2O. With derivatives by delta and tau."""
    decay_gauss1 = 0.12310449641126434
    tau_offset_1p5414 = tau - 1.5414
    tau_offset_1p5414_pow2 = tau_offset_1p5414*tau_offset_1p5414
    bell1 = np.exp(-0.42*tau_offset_1p5414_pow2)
    ln_tau = np.log(tau)
    tau_pow0p4553 = np.exp(0.4553*ln_tau)
    tau_pow2 = tau*tau
    tau_pow3 = tau_pow2*tau
    tau_pow3p455 = tau_pow0p4553*tau_pow3
    tau_factor_gauss1_d1 = -0.04561106*bell1*tau_pow3p455
    decay_gauss10 = 0.32013822594641167
    tau_offset_2p5617 = tau - 2.5617
    tau_offset_2p5617_pow2 = tau_offset_2p5617*tau_offset_2p5617
    bell10 = np.exp(-0.9465*tau_offset_2p5617_pow2)
    tau_pow0p62 = np.exp(0.62*ln_tau)
    tau_pow2p62 = tau_pow0p62*tau_pow2
    tau_factor_gauss10_d1 = 5.19652*bell10*tau_pow2p62
    decay_gauss11 = 4.722467324374456e-08
    tau_offset_1p0491 = tau - 1.0491
    tau_offset_1p0491_pow2 = tau_offset_1p0491*tau_offset_1p0491
    bell11 = np.exp(-1177.0*tau_offset_1p0491_pow2)
    tau_pow0p9 = np.exp(0.9*ln_tau)
    tau_pow1p9 = tau_pow0p9*tau
    tau_factor_gauss11_d1 = 0.4210974*bell11*tau_pow1p9
    decay_gauss12 = 5.0067593517113596e-08
    tau_offset_1p0486 = tau - 1.0486
    tau_offset_1p0486_pow2 = tau_offset_1p0486*tau_offset_1p0486
    bell12 = np.exp(-1167.0*tau_offset_1p0486_pow2)
    tau_pow0p32 = np.exp(0.32*ln_tau)
    tau_pow4 = tau_pow2*tau_pow2
    tau_pow4p32 = tau_pow0p32*tau_pow4
    tau_factor_gauss12_d1 = -0.3919211*bell12*tau_pow4p32
    decay_gauss3 = 0.5972658518412562
    tau_offset_1p7385 = tau - 1.7385
    tau_offset_1p7385_pow2 = tau_offset_1p7385*tau_offset_1p7385
    bell3 = np.exp(-1.2888*tau_offset_1p7385_pow2)
    tau_pow0p5745 = np.exp(0.5745*ln_tau)
    tau_pow1p575 = tau_pow0p5745*tau
    tau_factor_gauss3_d1 = 8.6000607*bell3*tau_pow1p575
    decay_gauss5 = 0.5445643682014434
    tau_offset_2p7242 = tau - 2.7242
    tau_offset_2p7242_pow2 = tau_offset_2p7242*tau_offset_2p7242
    bell5 = np.exp(-0.3673*tau_offset_2p7242_pow2)
    tau_pow0p8106 = np.exp(0.8106*ln_tau)
    tau_pow3p811 = tau_pow0p8106*tau_pow3
    tau_factor_gauss5_d1 = 16.44769*bell5*tau_pow3p811
    decay_gauss6 = 0.2953432091040552
    tau_offset_3p5321 = tau - 3.5321
    tau_offset_3p5321_pow2 = tau_offset_3p5321*tau_offset_3p5321
    bell6 = np.exp(-0.9504*tau_offset_3p5321_pow2)
    tau_pow0p895 = np.exp(0.895*ln_tau)
    tau_pow4p895 = tau_pow0p895*tau_pow4
    tau_factor_gauss6_d1 = 2.7039336*bell6*tau_pow4p895
    dgaussian_terms_ddelta = (decay_gauss1*tau_factor_gauss1_d1 + decay_gauss10*tau_factor_gauss10_d1 +
        decay_gauss11*tau_factor_gauss11_d1 + decay_gauss12*tau_factor_gauss12_d1 +
        decay_gauss3*tau_factor_gauss3_d1 + decay_gauss5*tau_factor_gauss5_d1 +
        decay_gauss6*tau_factor_gauss6_d1)
    tau_offset_2p4552 = tau - 2.4552
    tau_offset_2p4552_pow2 = tau_offset_2p4552*tau_offset_2p4552
    bell7 = np.exp(-7.8318*tau_offset_2p4552_pow2)
    tau_pow0p43 = np.exp(0.43*ln_tau)
    tau_pow1p43 = tau_pow0p43*tau
    tau_factor_gauss7_d2 = 37.563747*bell7*tau_pow1p43
    decay_gauss7 = 0.01370759506324127
    tau_offset_0p8319 = tau - 0.8319
    tau_offset_0p8319_pow2 = tau_offset_0p8319*tau_offset_0p8319
    bell8 = np.exp(-3.3281*tau_offset_0p8319_pow2)
    tau_pow0p587 = np.exp(0.587*ln_tau)
    tau_pow1p587 = tau_pow0p587*tau
    tau_factor_gauss8_d2 = -1.7760776*bell8*tau_pow1p587
    decay_gauss8 = 0.9678723525463385
    tau_offset_1p35 = tau - 1.35
    tau_offset_1p35_pow2 = tau_offset_1p35*tau_offset_1p35
    bell9 = np.exp(-7.1753*tau_offset_1p35_pow2)
    tau_pow0p79 = np.exp(0.79*ln_tau)
    tau_pow3p79 = tau_pow0p79*tau_pow3
    tau_factor_gauss9_d2 = 2.2092464*bell9*tau_pow3p79
    decay_gauss9 = 0.644866547566124
    ddecay_gauss10_ddelta = 0.7531513254292288
    ddecay_gauss11_ddelta = 1.6791785115330635e-06
    ddecay_gauss12_ddelta = 1.7742823514716385e-06
    ddecay_gauss1_ddelta = 0.27634320576343774
    ddecay_gauss3_ddelta = 1.0609223172736753
    ddecay_gauss5_ddelta = 0.9712968786273213
    ddecay_gauss6_ddelta = 0.7587270169310593
    d2gaussian_terms_ddelta2 = (2.0*tau_factor_gauss7_d2*decay_gauss7 + 2.0*tau_factor_gauss8_d2*decay_gauss8
        + 2.0*tau_factor_gauss9_d2*decay_gauss9 + 2.0*ddecay_gauss10_ddelta*tau_factor_gauss10_d1 +
        2.0*ddecay_gauss11_ddelta*tau_factor_gauss11_d1 + 2.0*ddecay_gauss12_ddelta*tau_factor_gauss12_d1 +
        2.0*ddecay_gauss1_ddelta*tau_factor_gauss1_d1 + 2.0*ddecay_gauss3_ddelta*tau_factor_gauss3_d1 +
        2.0*ddecay_gauss5_ddelta*tau_factor_gauss5_d1 + 2.0*ddecay_gauss6_ddelta*tau_factor_gauss6_d1)
    del (tau_pow4, ln_tau, tau_factor_gauss1_d1, tau_factor_gauss10_d1, tau_factor_gauss11_d1,
        tau_factor_gauss12_d1, tau_factor_gauss3_d1, tau_factor_gauss5_d1, tau_factor_gauss6_d1,
        tau_factor_gauss7_d2, tau_factor_gauss8_d2, tau_factor_gauss9_d2)
    tau_pow2p455 = tau_pow0p4553*tau_pow2
    dbell1_dtau = -0.84*bell1*tau_offset_1p5414
    dtau_factor_gauss1_d1_dtau = -0.157599895618*bell1*tau_pow2p455 - 0.04561106*dbell1_dtau*tau_pow3p455
    dbell10_dtau = -1.893*bell10*tau_offset_2p5617
    tau_pow1p62 = tau_pow0p62*tau
    dtau_factor_gauss10_d1_dtau = 5.19652*dbell10_dtau*tau_pow2p62 + 13.6148824*bell10*tau_pow1p62
    dbell11_dtau = -2354.0*bell11*tau_offset_1p0491
    dtau_factor_gauss11_d1_dtau = 0.4210974*dbell11_dtau*tau_pow1p9 + 0.80008506*bell11*tau_pow0p9
    tau_pow3p32 = tau_pow0p32*tau_pow3
    dbell12_dtau = -2334.0*bell12*tau_offset_1p0486
    dtau_factor_gauss12_d1_dtau = -1.693099152*bell12*tau_pow3p32 - 0.3919211*dbell12_dtau*tau_pow4p32
    dbell3_dtau = -2.5776*bell3*tau_offset_1p7385
    dtau_factor_gauss3_d1_dtau = 8.6000607*dbell3_dtau*tau_pow1p575 + 13.54079557215*bell3*tau_pow0p5745
    dbell5_dtau = -0.7346*bell5*tau_offset_2p7242
    tau_pow2p811 = tau_pow0p8106*tau_pow2
    dtau_factor_gauss5_d1_dtau = 16.44769*dbell5_dtau*tau_pow3p811 + 62.675567514*bell5*tau_pow2p811
    dbell6_dtau = -1.9008*bell6*tau_offset_3p5321
    tau_pow3p895 = tau_pow0p895*tau_pow3
    dtau_factor_gauss6_d1_dtau = 2.7039336*dbell6_dtau*tau_pow4p895 + 13.235754972*bell6*tau_pow3p895
    d2gaussian_terms_dtau_ddelta = (decay_gauss1*dtau_factor_gauss1_d1_dtau +
        decay_gauss10*dtau_factor_gauss10_d1_dtau + decay_gauss11*dtau_factor_gauss11_d1_dtau +
        decay_gauss12*dtau_factor_gauss12_d1_dtau + decay_gauss3*dtau_factor_gauss3_d1_dtau +
        decay_gauss5*dtau_factor_gauss5_d1_dtau + decay_gauss6*dtau_factor_gauss6_d1_dtau)
    d2tau_factor_gauss10_d1_dtau2 = (5.19652*(3.583449*bell10*tau_offset_2p5617_pow2 -
        1.893*bell10)*tau_pow2p62 + 27.2297648*dbell10_dtau*tau_pow1p62 + 22.056109488*bell10*tau_pow0p62)
    del (tau_offset_1p5414, tau_offset_2p5617, tau_offset_1p0491, tau_offset_1p0486, tau_offset_1p7385,
        tau_offset_2p7242, tau_offset_3p5321, tau_pow3, tau_offset_2p5617_pow2, bell10, tau_pow0p62,
        tau_pow2p62, dbell10_dtau, tau_pow1p62)
    inverse_tau = 1.0/tau
    d2tau_factor_gauss11_d1_dtau2 = (0.4210974*(5541316.0*bell11*tau_offset_1p0491_pow2 -
        2354.0*bell11)*tau_pow1p9 + 1.60017012*dbell11_dtau*tau_pow0p9 +
        0.720076554*inverse_tau*tau_pow0p9*bell11)
    d2tau_factor_gauss12_d1_dtau2 = (-5.62108918464*tau_pow0p32*tau_pow2*bell12 -
        3.386198304*dbell12_dtau*tau_pow3p32 - 0.3919211*(5447556.0*bell12*tau_offset_1p0486_pow2 -
        2334.0*bell12)*tau_pow4p32)
    d2tau_factor_gauss1_d1_dtau2 = (-0.3869550237108754*tau_pow0p4553*tau*bell1 -
        0.315199791236*dbell1_dtau*tau_pow2p455 - 0.04561106*(0.7056*bell1*tau_offset_1p5414_pow2 -
        0.84*bell1)*tau_pow3p455)
    del (tau_offset_1p0491_pow2, bell11, tau_pow0p9, tau_pow1p9, dbell11_dtau, tau_offset_1p0486_pow2,
        bell12, tau_pow0p32, tau_pow4p32, tau_pow3p32, dbell12_dtau, tau_offset_1p5414_pow2, bell1,
        tau_pow0p4553, tau_pow3p455, tau_pow2p455, dbell1_dtau)
    d2tau_factor_gauss3_d1_dtau2 = (8.6000607*(6.64402176*bell3*tau_offset_1p7385_pow2 -
        2.5776*bell3)*tau_pow1p575 + 27.0815911443*dbell3_dtau*tau_pow0p5745 +
        7.779187056200175*inverse_tau*tau_pow0p5745*bell3)
    d2tau_factor_gauss5_d1_dtau2 = (16.44769*(0.53963716*bell5*tau_offset_2p7242_pow2 -
        0.7346*bell5)*tau_pow3p811 + 125.351135028*dbell5_dtau*tau_pow2p811 +
        176.1559500548484*tau_pow0p8106*tau*bell5)
    d2tau_factor_gauss6_d1_dtau2 = (2.7039336*(3.61304064*bell6*tau_offset_3p5321_pow2 -
        1.9008*bell6)*tau_pow4p895 + 26.471509944*dbell6_dtau*tau_pow3p895 +
        51.55326561594*tau_pow0p895*tau_pow2*bell6)
    d3gaussian_terms_dtau2_ddelta = (d2tau_factor_gauss10_d1_dtau2*decay_gauss10 +
        d2tau_factor_gauss11_d1_dtau2*decay_gauss11 + d2tau_factor_gauss12_d1_dtau2*decay_gauss12 +
        d2tau_factor_gauss1_d1_dtau2*decay_gauss1 + d2tau_factor_gauss3_d1_dtau2*decay_gauss3 +
        d2tau_factor_gauss5_d1_dtau2*decay_gauss5 + d2tau_factor_gauss6_d1_dtau2*decay_gauss6)
    dbell8_dtau = -6.6562*bell8*tau_offset_0p8319
    dbell9_dtau = -14.3506*bell9*tau_offset_1p35
    tau_pow2p79 = tau_pow0p79*tau_pow2
    dbell7_dtau = -15.6636*bell7*tau_offset_2p4552
    d3gaussian_terms_dtau_ddelta2 = (2.0*(-2.8186351512*bell8*tau_pow0p587 -
        1.7760776*dbell8_dtau*tau_pow1p587)*decay_gauss8 + 2.0*(2.2092464*dbell9_dtau*tau_pow3p79 +
        8.373043856*bell9*tau_pow2p79)*decay_gauss9 + 2.0*(37.563747*dbell7_dtau*tau_pow1p43 +
        53.71615821*bell7*tau_pow0p43)*decay_gauss7 + 2.0*ddecay_gauss10_ddelta*dtau_factor_gauss10_d1_dtau +
        2.0*ddecay_gauss11_ddelta*dtau_factor_gauss11_d1_dtau +
        2.0*ddecay_gauss12_ddelta*dtau_factor_gauss12_d1_dtau +
        2.0*ddecay_gauss1_ddelta*dtau_factor_gauss1_d1_dtau +
        2.0*ddecay_gauss3_ddelta*dtau_factor_gauss3_d1_dtau +
        2.0*ddecay_gauss5_ddelta*dtau_factor_gauss5_d1_dtau +
        2.0*ddecay_gauss6_ddelta*dtau_factor_gauss6_d1_dtau)
    d2tau_factor_gauss7_d2_dtau2 = (37.563747*(245.34836496*bell7*tau_offset_2p4552_pow2 -
        15.6636*bell7)*tau_pow1p43 + 107.43231642*dbell7_dtau*tau_pow0p43 +
        23.0979480303*inverse_tau*tau_pow0p43*bell7)
    d2tau_factor_gauss8_d2_dtau2 = (-1.6545388337544*inverse_tau*tau_pow0p587*bell8 -
        5.6372703024*dbell8_dtau*tau_pow0p587 - 1.7760776*(44.30499844*bell8*tau_offset_0p8319_pow2 -
        6.6562*bell8)*tau_pow1p587)
    d2tau_factor_gauss9_d2_dtau2 = (2.2092464*(205.93972036*bell9*tau_offset_1p35_pow2 -
        14.3506*bell9)*tau_pow3p79 + 16.746087712*dbell9_dtau*tau_pow2p79 +
        23.36079235824*tau_pow0p79*tau*bell9)
    d4gaussian_terms_dtau2_ddelta2 = (2.0*d2tau_factor_gauss7_d2_dtau2*decay_gauss7 +
        2.0*d2tau_factor_gauss8_d2_dtau2*decay_gauss8 + 2.0*d2tau_factor_gauss9_d2_dtau2*decay_gauss9 +
        2.0*d2tau_factor_gauss10_d1_dtau2*ddecay_gauss10_ddelta +
        2.0*d2tau_factor_gauss11_d1_dtau2*ddecay_gauss11_ddelta +
        2.0*d2tau_factor_gauss12_d1_dtau2*ddecay_gauss12_ddelta +
        2.0*d2tau_factor_gauss1_d1_dtau2*ddecay_gauss1_ddelta +
        2.0*d2tau_factor_gauss3_d1_dtau2*ddecay_gauss3_ddelta +
        2.0*d2tau_factor_gauss5_d1_dtau2*ddecay_gauss5_ddelta +
        2.0*d2tau_factor_gauss6_d1_dtau2*ddecay_gauss6_ddelta)
    return (dgaussian_terms_ddelta, d2gaussian_terms_ddelta2, d2gaussian_terms_dtau_ddelta,
        d3gaussian_terms_dtau2_ddelta, d3gaussian_terms_dtau_ddelta2, d4gaussian_terms_dtau2_ddelta2)


def _h2o_virial_dT2(T):
    """B and C of H2O, from its reference equation. With derivatives by T."""
    Tc = 647.096
    inverse_T = 1.0/T
    tau = Tc*inverse_T
    (dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, d3alpha_r_dtau2_ddelta,
        d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2) = _h2o_residual_at_zero_delta(tau)
    rho_c = 17873.727995609
    inverse_rho_c = 1.0/rho_c
    B = dalpha_r_ddelta*inverse_rho_c
    T_powm2 = inverse_T*inverse_T
    dtau_dT = -T_powm2*Tc
    dB_dT = d2alpha_r_dtau_ddelta*dtau_dT*inverse_rho_c
    d2tau_dT2 = 2.0*T_powm2*inverse_T*Tc
    d2B_dT2 = (d3alpha_r_dtau2_ddelta*dtau_dT*dtau_dT + d2alpha_r_dtau_ddelta*d2tau_dT2)*inverse_rho_c
    rho_c_powm2 = inverse_rho_c*inverse_rho_c
    C = d2alpha_r_ddelta2*rho_c_powm2
    dC_dT = d3alpha_r_dtau_ddelta2*dtau_dT*rho_c_powm2
    d2C_dT2 = (d4alpha_r_dtau2_ddelta2*dtau_dT*dtau_dT + d2tau_dT2*d3alpha_r_dtau_ddelta2)*rho_c_powm2
    return (B, dB_dT, d2B_dT2, C, dC_dT, d2C_dT2)


def _h2o_residual_at_zero_delta(tau):
    """The residual Helmholtz energy of H2O over RT. With derivatives by delta and tau."""
    (dcritical_terms_ddelta, d2critical_terms_ddelta2, d2critical_terms_dtau_ddelta,
        d3critical_terms_dtau2_ddelta, d3critical_terms_dtau_ddelta2,
        d4critical_terms_dtau2_ddelta2) = _h2o_critical_terms_at_zero_delta_ddelta2_dtau2(tau)
    inverse_tau = 1.0/tau
    sqrt_tau = np.sqrt(tau)
    tau_powm0p5 = inverse_tau*sqrt_tau
    tau_pow0p25 = np.sqrt(sqrt_tau)
    tau_pow0p75 = sqrt_tau*tau_pow0p25
    tau_pow0p875 = np.sqrt(tau_pow0p25)*tau_pow0p75
    tau_factor_l0_d1 = 0.012533547935523*tau_powm0p5 - 8.7803203303561*tau + 7.8957634722828*tau_pow0p875
    tau_pow2 = tau*tau
    tau_pow3 = tau_pow2*tau
    tau_pow6 = tau_pow3*tau_pow3
    tau_pow4 = tau_pow2*tau_pow2
    tau_factor_l1_d1 = (0.20433810950965*tau_pow6 - 6.6212605039687e-05*tau_pow6*tau_pow6 -
        0.66856572307965*tau_pow4)
    tau_pow7 = tau_pow6*tau
    tau_factor_l2_d1 = -0.10793600908932*tau_pow7
    dalpha_r_ddelta = dcritical_terms_ddelta + tau_factor_l0_d1 + tau_factor_l1_d1 + tau_factor_l2_d1
    tau_factor_l0_d2 = 0.31802509345418*sqrt_tau - 0.26145533859358*tau_pow0p75
    tau_pow5 = tau_pow4*tau
    tau_factor_l1_d2 = -0.25709043003438*tau_pow5 - 0.19232721156002*tau
    tau_pow10 = tau_pow5*tau_pow5
    tau_pow8 = tau_pow4*tau_pow4
    tau_pow9 = tau_pow8*tau
    tau_factor_l2_d2 = 0.017611491008752*tau - 0.40247669763528*tau_pow10 + 0.22132295167546*tau_pow9
    d2alpha_r_ddelta2 = (2.0*tau_factor_l0_d2 - 2.0*tau_factor_l1_d1 + 2.0*tau_factor_l1_d2 +
        2.0*tau_factor_l2_d2 + d2critical_terms_ddelta2)
    tau_powm2 = inverse_tau*inverse_tau
    tau_powm1p5 = sqrt_tau*tau_powm2
    dtau_factor_l1_d1_dtau = (1.2260286570579*tau_pow5 - 0.000794551260476244*tau_pow10*tau -
        2.6742628923186*tau_pow3)
    d2alpha_r_dtau_ddelta = ((-0.75555206362524*tau_pow6) + (6.90879303824745*inverse_tau*tau_pow0p875 -
        8.7803203303561 - 0.0062667739677615*tau_powm1p5) + d2critical_terms_dtau_ddelta +
        dtau_factor_l1_d1_dtau)
    d2tau_factor_l1_d1_dtau2 = (6.1301432852895*tau_pow4 - 0.008740063865238684*tau_pow10 -
        8.0227886769558*tau_pow2)
    d3alpha_r_dtau2_ddelta = ((-4.53331238175144*tau_pow5) +
        (0.00940016095164225*inverse_tau*tau_powm2*sqrt_tau - 0.8635991297809312*tau_pow0p875*tau_powm2) +
        d2tau_factor_l1_d1_dtau2 + d3critical_terms_dtau2_ddelta)
    d3alpha_r_dtau_ddelta2 = (2.0*(-0.19232721156002 - 1.2854521501719*tau_pow4) - 2.0*dtau_factor_l1_d1_dtau
        + 2.0*(0.15901254672709*tau_powm0p5 - 0.196091503945185*inverse_tau*tau_pow0p75) +
        2.0*(0.017611491008752 - 4.0247669763528*tau_pow9 + 1.99190656507914*tau_pow8) +
        d3critical_terms_dtau_ddelta2)
    d4alpha_r_dtau2_ddelta2 = ((-10.2836172013752*tau_pow3) - 2.0*d2tau_factor_l1_d1_dtau2 +
        2.0*(15.93525252063312*tau_pow7 - 36.2229027871752*tau_pow8) +
        2.0*(0.04902287598629625*tau_pow0p75*tau_powm2 - 0.079506273363545*tau_powm1p5) +
        d4critical_terms_dtau2_ddelta2)
    return (dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, d3alpha_r_dtau2_ddelta,
        d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2)


def _h2o_critical_terms_at_zero_delta_ddelta2_dtau2(tau):
    """The non-analytic terms of H2O, for the critical region. With derivatives by delta and tau."""
    tau_offset = tau - 1.0
    tau_offset_pow2 = tau_offset*tau_offset

    def if_dcritical_terms_ddelta(tau, tau_offset_pow2, tau_offset):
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
        d2psi_delta1_ddelta2 = 7.744128119773028e-11
        inverse_Delta1 = 1.0/Delta1
        Delta1_powm0p15 = Delta1_pow0p85*inverse_Delta1
        dtheta1_ddelta = -1.0666666666666667
        dDelta1_ddelta = 2.0*dtheta1_ddelta*theta1 - 1.4
        d2critical_term1_ddelta2 = (Delta1_pow0p85*d2psi_delta1_ddelta2 +
            1.7*Delta1_powm0p15*dDelta1_ddelta*decay1)
        d2psi_delta2_ddelta2 = 1.6210131902840545e-12
        Delta1_powm0p05 = Delta1_pow0p95*inverse_Delta1
        d2critical_term2_ddelta2 = (Delta1_pow0p95*d2psi_delta2_ddelta2 +
            1.9*Delta1_powm0p05*dDelta1_ddelta*decay2)
        dDelta1_dtau = -2.0*theta1
        dDelta_b1_dtau = 0.85*Delta1_powm0p15*dDelta1_dtau
        d2critical_term1_dtau_ddelta = dDelta_b1_dtau*decay1
        dpsi_tau1_dtau = -1400.0*psi_tau1*tau_offset
        dDelta_b2_dtau = 0.95*Delta1_powm0p05*dDelta1_dtau
        d2critical_term2_dtau_ddelta = dDelta_b2_dtau*decay2
        dpsi_tau2_dtau = -1600.0*psi_tau2*tau_offset
        d2psi_tau1_dtau2 = 1960000.0*psi_tau1*tau_offset_pow2 - 1400.0*psi_tau1
        Delta1_powm2 = inverse_Delta1*inverse_Delta1
        Delta1_powm1p15 = Delta1_pow0p85*Delta1_powm2
        dDelta1_dtau_pow2 = dDelta1_dtau*dDelta1_dtau
        d2Delta_b1_dtau2 = 1.7*Delta1_powm0p15 - 0.1275*Delta1_powm1p15*dDelta1_dtau_pow2
        d3critical_term1_dtau2_ddelta = d2Delta_b1_dtau2*decay1
        d2psi_tau2_dtau2 = 2560000.0*psi_tau2*tau_offset_pow2 - 1600.0*psi_tau2
        Delta1_powm1p05 = Delta1_pow0p95*Delta1_powm2
        d2Delta_b2_dtau2 = 1.9*Delta1_powm0p05 - 0.0475*Delta1_powm1p05*dDelta1_dtau_pow2
        d3critical_term2_dtau2_ddelta = d2Delta_b2_dtau2*decay2
        d2Delta1_dtau_ddelta = -2.0*dtheta1_ddelta
        d3critical_term1_dtau_ddelta2 = (d2psi_delta1_ddelta2*dDelta_b1_dtau +
            2.0*(0.85*Delta1_powm0p15*d2Delta1_dtau_ddelta -
            0.1275*Delta1_powm1p15*dDelta1_ddelta*dDelta1_dtau)*decay1)
        d3critical_term2_dtau_ddelta2 = (d2psi_delta2_ddelta2*dDelta_b2_dtau +
            2.0*(0.95*Delta1_powm0p05*d2Delta1_dtau_ddelta -
            0.0475*Delta1_powm1p05*dDelta1_ddelta*dDelta1_dtau)*decay2)
        Delta1_powm3 = Delta1_powm2*inverse_Delta1
        d3Delta_b1_dtau2_ddelta = (0.146625*Delta1_pow0p85*Delta1_powm3*dDelta1_ddelta*dDelta1_dtau_pow2 -
            0.255*Delta1_powm1p15*dDelta1_ddelta - 0.255*Delta1_powm1p15*d2Delta1_dtau_ddelta*dDelta1_dtau)
        d4critical_term1_dtau2_ddelta2 = (d2Delta_b1_dtau2*d2psi_delta1_ddelta2 +
            2.0*d3Delta_b1_dtau2_ddelta*decay1)
        d3Delta_b2_dtau2_ddelta = (0.049875*Delta1_pow0p95*Delta1_powm3*dDelta1_ddelta*dDelta1_dtau_pow2 -
            0.095*Delta1_powm1p05*dDelta1_ddelta - 0.095*Delta1_powm1p05*d2Delta1_dtau_ddelta*dDelta1_dtau)
        d4critical_term2_dtau2_ddelta2 = (d2Delta_b2_dtau2*d2psi_delta2_ddelta2 +
            2.0*d3Delta_b2_dtau2_ddelta*decay2)
        return (0.31806110878444*dcritical_term2_ddelta*psi_tau2 -
            0.14874640856724*dcritical_term1_ddelta*psi_tau1,
            0.31806110878444*d2critical_term2_ddelta2*psi_tau2 -
            0.14874640856724*d2critical_term1_ddelta2*psi_tau1,
            0.31806110878444*d2critical_term2_dtau_ddelta*psi_tau2 -
            0.14874640856724*d2critical_term1_dtau_ddelta*psi_tau1 -
            0.14874640856724*dcritical_term1_ddelta*dpsi_tau1_dtau +
            0.31806110878444*dcritical_term2_ddelta*dpsi_tau2_dtau, 0.63612221756888*
            d2critical_term2_dtau_ddelta*dpsi_tau2_dtau - 0.29749281713448*d2critical_term1_dtau_ddelta*
            dpsi_tau1_dtau - 0.14874640856724*d2psi_tau1_dtau2*dcritical_term1_ddelta -
            0.14874640856724*d3critical_term1_dtau2_ddelta*psi_tau1 +
            0.31806110878444*d2psi_tau2_dtau2*dcritical_term2_ddelta +
            0.31806110878444*d3critical_term2_dtau2_ddelta*psi_tau2,
            0.31806110878444*d2critical_term2_ddelta2*dpsi_tau2_dtau -
            0.14874640856724*d2critical_term1_ddelta2*dpsi_tau1_dtau -
            0.14874640856724*d3critical_term1_dtau_ddelta2*psi_tau1 +
            0.31806110878444*d3critical_term2_dtau_ddelta2*psi_tau2, 0.63612221756888*
            d3critical_term2_dtau_ddelta2*dpsi_tau2_dtau - 0.29749281713448*d3critical_term1_dtau_ddelta2*
            dpsi_tau1_dtau - 0.14874640856724*d2critical_term1_ddelta2*d2psi_tau1_dtau2 -
            0.14874640856724*d4critical_term1_dtau2_ddelta2*psi_tau1 +
            0.31806110878444*d2critical_term2_ddelta2*d2psi_tau2_dtau2 +
            0.31806110878444*d4critical_term2_dtau2_ddelta2*psi_tau2)

    def else_dcritical_terms_ddelta():
        return (0.0, 0.0, 0.0, 0.0, 0.0, 0.0)

    (dcritical_terms_ddelta, d2critical_terms_ddelta2, d2critical_terms_dtau_ddelta,
        d3critical_terms_dtau2_ddelta, d3critical_terms_dtau_ddelta2,
        d4critical_terms_dtau2_ddelta2) = _branch(700.0*tau_offset_pow2 < 70.0, if_dcritical_terms_ddelta,
        (tau, tau_offset_pow2, tau_offset), else_dcritical_terms_ddelta, ())
    return (dcritical_terms_ddelta, d2critical_terms_ddelta2, d2critical_terms_dtau_ddelta,
        d3critical_terms_dtau2_ddelta, d3critical_terms_dtau_ddelta2, d4critical_terms_dtau2_ddelta2)


def _co2_virial_dT2(T):
    """B and C of CO2, from its reference equation. With derivatives by T."""
    Tc = 304.1282
    inverse_T = 1.0/T
    tau = Tc*inverse_T
    (dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, d3alpha_r_dtau2_ddelta,
        d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2) = _co2_residual_at_zero_delta(tau)
    rho_c = 10624.9063
    inverse_rho_c = 1.0/rho_c
    B = dalpha_r_ddelta*inverse_rho_c
    T_powm2 = inverse_T*inverse_T
    dtau_dT = -T_powm2*Tc
    dB_dT = d2alpha_r_dtau_ddelta*dtau_dT*inverse_rho_c
    d2tau_dT2 = 2.0*T_powm2*inverse_T*Tc
    d2B_dT2 = (d3alpha_r_dtau2_ddelta*dtau_dT*dtau_dT + d2alpha_r_dtau_ddelta*d2tau_dT2)*inverse_rho_c
    rho_c_powm2 = inverse_rho_c*inverse_rho_c
    C = d2alpha_r_ddelta2*rho_c_powm2
    dC_dT = d3alpha_r_dtau_ddelta2*dtau_dT*rho_c_powm2
    d2C_dT2 = (d4alpha_r_dtau2_ddelta2*dtau_dT*dtau_dT + d2tau_dT2*d3alpha_r_dtau_ddelta2)*rho_c_powm2
    return (B, dB_dT, d2B_dT2, C, dC_dT, d2C_dT2)


def _co2_residual_at_zero_delta(tau):
    """The residual Helmholtz energy of CO2 over RT. With derivatives by delta and tau."""
    (dcritical_terms_ddelta, d2critical_terms_ddelta2, d2critical_terms_dtau_ddelta,
        d3critical_terms_dtau2_ddelta, d3critical_terms_dtau_ddelta2,
        d4critical_terms_dtau2_ddelta2) = _co2_critical_terms_at_zero_delta_ddelta2_dtau2(tau)
    tau_pow2 = tau*tau
    sqrt_tau = np.sqrt(tau)
    tau_pow0p75 = np.sqrt(sqrt_tau)*sqrt_tau
    tau_factor_l0_d1 = 0.388568232032 - 0.767531995925*tau_pow2 - 5.5867188535*tau + 2.93854759427*tau_pow0p75
    tau_pow1p5 = sqrt_tau*tau
    tau_factor_l1_d1 = 2.16589615432*tau_pow1p5
    tau_pow3 = tau_pow2*tau
    tau_pow6 = tau_pow3*tau_pow3
    tau_factor_l2_d1 = -0.370556852701*tau_pow3 - 0.0167758797004*tau_pow6
    dalpha_r_ddelta = dcritical_terms_ddelta + tau_factor_l0_d1 + tau_factor_l1_d1 + tau_factor_l2_d1
    tau_factor_l0_d2 = 0.317290055804*tau_pow0p75 + 0.548033158978*tau_pow2
    tau_factor_l1_d2 = 1.58417351097*tau_pow1p5
    tau_factor_l3_d2 = -0.0218101212895*tau_pow6*tau
    (d2gaussian_terms_ddelta2, d3gaussian_terms_dtau_ddelta2,
        d4gaussian_terms_dtau2_ddelta2) = _co2_gaussian_terms_at_zero_delta_ddelta2_dtau2(tau)
    d2alpha_r_ddelta2 = (2.0*tau_factor_l0_d2 - 2.0*tau_factor_l1_d1 + 2.0*tau_factor_l1_d2 +
        2.0*tau_factor_l3_d2 + d2critical_terms_ddelta2 + d2gaussian_terms_ddelta2)
    tau_pow4 = tau_pow2*tau_pow2
    tau_pow5 = tau_pow4*tau
    inverse_tau = 1.0/tau
    tau_powm0p25 = inverse_tau*tau_pow0p75
    dtau_factor_l1_d1_dtau = 3.24884423148*sqrt_tau
    d2alpha_r_dtau_ddelta = ((-1.111670558103*tau_pow2 - 0.1006552782024*tau_pow5) +
        (2.2039106957025*tau_powm0p25 - 5.5867188535 - 1.53506399185*tau) + d2critical_terms_dtau_ddelta +
        dtau_factor_l1_d1_dtau)
    tau_powm1p25 = inverse_tau*inverse_tau*tau_pow0p75
    tau_powm0p5 = inverse_tau*sqrt_tau
    d2tau_factor_l1_d1_dtau2 = 1.62442211574*tau_powm0p5
    d3alpha_r_dtau2_ddelta = ((-1.53506399185 - 0.550977673925625*tau_powm1p25) + (-2.223341116206*tau -
        0.503276391012*tau_pow4) + d2tau_factor_l1_d1_dtau2 + d3critical_terms_dtau2_ddelta)
    d3alpha_r_dtau_ddelta2 = ((-0.305341698053*tau_pow6) - 2.0*dtau_factor_l1_d1_dtau +
        4.75252053291*sqrt_tau + 2.0*(0.237967541853*tau_powm0p25 + 1.096066317956*tau) +
        d3critical_terms_dtau_ddelta2 + d3gaussian_terms_dtau_ddelta2)
    d4alpha_r_dtau2_ddelta2 = ((-1.832050188318*tau_pow5) - 2.0*d2tau_factor_l1_d1_dtau2 +
        2.376260266455*tau_powm0p5 + 2.0*(1.096066317956 - 0.05949188546325*tau_powm1p25) +
        d4critical_terms_dtau2_ddelta2 + d4gaussian_terms_dtau2_ddelta2)
    return (dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, d3alpha_r_dtau2_ddelta,
        d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2)


def _co2_gaussian_terms_at_zero_delta_ddelta2_dtau2(tau):
    """The bell-shaped terms of CO2. With derivatives by delta and tau."""
    tau_offset_1p19 = tau - 1.19
    tau_offset_1p19_pow2 = tau_offset_1p19*tau_offset_1p19
    bell2 = np.exp(-300.0*tau_offset_1p19_pow2)
    tau_offset_1p16 = tau - 1.16
    tau_offset_1p16_pow2 = tau_offset_1p16*tau_offset_1p16
    bell1 = np.exp(-325.0*tau_offset_1p16_pow2)
    tau_factor_gauss1_d2 = 26641.5691493*bell2 - 213.654886883*bell1*tau - 24027.2122046*bell2*tau
    decay_gauss1 = 1.3887943864964021e-11
    d2gaussian_terms_ddelta2 = 2.0*tau_factor_gauss1_d2*decay_gauss1
    dbell2_dtau = -600.0*bell2*tau_offset_1p19
    dbell1_dtau = -650.0*bell1*tau_offset_1p16
    dtau_factor_gauss1_d2_dtau = (26641.5691493*dbell2_dtau - 213.654886883*bell1 - 24027.2122046*bell2 -
        213.654886883*dbell1_dtau*tau - 24027.2122046*dbell2_dtau*tau)
    d3gaussian_terms_dtau_ddelta2 = 2.0*dtau_factor_gauss1_d2_dtau*decay_gauss1
    d2bell2_dtau2 = 360000.0*bell2*tau_offset_1p19_pow2 - 600.0*bell2
    d2tau_factor_gauss1_d2_dtau2 = (26641.5691493*d2bell2_dtau2 - 427.309773766*dbell1_dtau -
        48054.4244092*dbell2_dtau - 213.654886883*(422500.0*bell1*tau_offset_1p16_pow2 - 650.0*bell1)*tau -
        24027.2122046*d2bell2_dtau2*tau)
    d4gaussian_terms_dtau2_ddelta2 = 2.0*d2tau_factor_gauss1_d2_dtau2*decay_gauss1
    return (d2gaussian_terms_ddelta2, d3gaussian_terms_dtau_ddelta2, d4gaussian_terms_dtau2_ddelta2)


def _co2_critical_terms_at_zero_delta_ddelta2_dtau2(tau):
    """The non-analytic terms of CO2, for the critical region. With derivatives by delta and tau."""
    tau_offset = tau - 1.0
    tau_offset_pow2 = tau_offset*tau_offset

    def if_dcritical_terms_ddelta(tau, tau_offset_pow2, tau_offset):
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
        Delta1_powm0p125 = Delta1_pow0p875*inverse_Delta1
        dtheta1_ddelta = -2.3333333333333335
        Delta1_product = 2.0*dtheta1_ddelta*theta1
        dDelta1_ddelta = Delta1_product - 2.1
        d2critical_term1_ddelta2 = (Delta1_pow0p875*d2psi_delta1_ddelta2 +
            1.75*Delta1_powm0p125*dDelta1_ddelta*decay1)
        d2psi_delta3_ddelta2 = 0.00018633265860393356
        inverse_Delta3 = 1.0/Delta3
        Delta3_powm0p125 = Delta3_pow0p875*inverse_Delta3
        dDelta3_ddelta = Delta1_product - 6.0
        d2critical_term3_ddelta2 = (Delta3_pow0p875*d2psi_delta3_ddelta2 +
            1.75*Delta3_powm0p125*dDelta3_ddelta*decay3)
        Delta1_powm0p075 = Delta1_pow0p925*inverse_Delta1
        d2critical_term2_ddelta2 = (Delta1_pow0p925*d2psi_delta1_ddelta2 +
            1.85*Delta1_powm0p075*dDelta1_ddelta*decay1)
        dDelta1_dtau = -2.0*theta1
        dDelta_b1_dtau = 0.875*Delta1_powm0p125*dDelta1_dtau
        d2critical_term1_dtau_ddelta = dDelta_b1_dtau*decay1
        dpsi_tau1_dtau = -550.0*psi_tau1*tau_offset
        dDelta_b3_dtau = 0.875*Delta3_powm0p125*dDelta1_dtau
        d2critical_term3_dtau_ddelta = dDelta_b3_dtau*decay3
        dDelta_b2_dtau = 0.925*Delta1_powm0p075*dDelta1_dtau
        d2critical_term2_dtau_ddelta = dDelta_b2_dtau*decay1
        d2psi_tau1_dtau2 = 302500.0*psi_tau1*tau_offset_pow2 - 550.0*psi_tau1
        Delta1_powm2 = inverse_Delta1*inverse_Delta1
        Delta1_powm1p125 = Delta1_pow0p875*Delta1_powm2
        dDelta1_dtau_pow2 = dDelta1_dtau*dDelta1_dtau
        d2Delta_b1_dtau2 = 1.75*Delta1_powm0p125 - 0.109375*Delta1_powm1p125*dDelta1_dtau_pow2
        d3critical_term1_dtau2_ddelta = d2Delta_b1_dtau2*decay1
        Delta3_powm2 = inverse_Delta3*inverse_Delta3
        Delta3_powm1p125 = Delta3_pow0p875*Delta3_powm2
        dDelta3_dtau_pow2 = dDelta1_dtau*dDelta1_dtau
        d2Delta_b3_dtau2 = 1.75*Delta3_powm0p125 - 0.109375*Delta3_powm1p125*dDelta3_dtau_pow2
        d3critical_term3_dtau2_ddelta = d2Delta_b3_dtau2*decay3
        Delta1_powm1p075 = Delta1_pow0p925*Delta1_powm2
        d2Delta_b2_dtau2 = 1.85*Delta1_powm0p075 - 0.069375*Delta1_powm1p075*dDelta1_dtau_pow2
        d3critical_term2_dtau2_ddelta = d2Delta_b2_dtau2*decay1
        d2Delta1_dtau_ddelta = -2.0*dtheta1_ddelta
        d3critical_term1_dtau_ddelta2 = (d2psi_delta1_ddelta2*dDelta_b1_dtau +
            2.0*(0.875*Delta1_powm0p125*d2Delta1_dtau_ddelta - 0.109375*Delta1_powm1p125*dDelta1_ddelta*
            dDelta1_dtau)*decay1)
        d3critical_term3_dtau_ddelta2 = (d2psi_delta3_ddelta2*dDelta_b3_dtau +
            2.0*(0.875*Delta3_powm0p125*d2Delta1_dtau_ddelta - 0.109375*Delta3_powm1p125*dDelta1_dtau*
            dDelta3_ddelta)*decay3)
        d3critical_term2_dtau_ddelta2 = (d2psi_delta1_ddelta2*dDelta_b2_dtau +
            2.0*(0.925*Delta1_powm0p075*d2Delta1_dtau_ddelta - 0.069375*Delta1_powm1p075*dDelta1_ddelta*
            dDelta1_dtau)*decay1)
        Delta1_powm3 = Delta1_powm2*inverse_Delta1
        d3Delta_b1_dtau2_ddelta = (0.123046875*Delta1_pow0p875*Delta1_powm3*dDelta1_ddelta*dDelta1_dtau_pow2
            - 0.21875*Delta1_powm1p125*dDelta1_ddelta -
            0.21875*Delta1_powm1p125*d2Delta1_dtau_ddelta*dDelta1_dtau)
        d4critical_term1_dtau2_ddelta2 = (d2Delta_b1_dtau2*d2psi_delta1_ddelta2 +
            2.0*d3Delta_b1_dtau2_ddelta*decay1)
        d3Delta_b3_dtau2_ddelta = (0.123046875*Delta3_powm2*inverse_Delta3*Delta3_pow0p875*dDelta3_ddelta*
            dDelta3_dtau_pow2 - 0.21875*Delta3_powm1p125*dDelta3_ddelta -
            0.21875*Delta3_powm1p125*d2Delta1_dtau_ddelta*dDelta1_dtau)
        d4critical_term3_dtau2_ddelta2 = (d2Delta_b3_dtau2*d2psi_delta3_ddelta2 +
            2.0*d3Delta_b3_dtau2_ddelta*decay3)
        d3Delta_b2_dtau2_ddelta = (0.074578125*Delta1_pow0p925*Delta1_powm3*dDelta1_ddelta*dDelta1_dtau_pow2
            - 0.13875*Delta1_powm1p075*dDelta1_ddelta -
            0.13875*Delta1_powm1p075*d2Delta1_dtau_ddelta*dDelta1_dtau)
        d4critical_term2_dtau2_ddelta2 = (d2Delta_b2_dtau2*d2psi_delta1_ddelta2 +
            2.0*d3Delta_b2_dtau2_ddelta*decay1)
        return (0.0550686686128*dcritical_term3_ddelta*psi_tau1 -
            0.666422765408*dcritical_term1_ddelta*psi_tau1 + 0.726086323499*dcritical_term2_ddelta*psi_tau1,
            0.0550686686128*d2critical_term3_ddelta2*psi_tau1 -
            0.666422765408*d2critical_term1_ddelta2*psi_tau1 +
            0.726086323499*d2critical_term2_ddelta2*psi_tau1,
            0.0550686686128*d2critical_term3_dtau_ddelta*psi_tau1 -
            0.666422765408*d2critical_term1_dtau_ddelta*psi_tau1 -
            0.666422765408*dcritical_term1_ddelta*dpsi_tau1_dtau +
            0.0550686686128*dcritical_term3_ddelta*dpsi_tau1_dtau +
            0.726086323499*d2critical_term2_dtau_ddelta*psi_tau1 +
            0.726086323499*dcritical_term2_ddelta*dpsi_tau1_dtau,
            0.1101373372256*d2critical_term3_dtau_ddelta*dpsi_tau1_dtau -
            1.332845530816*d2critical_term1_dtau_ddelta*dpsi_tau1_dtau -
            0.666422765408*d2psi_tau1_dtau2*dcritical_term1_ddelta -
            0.666422765408*d3critical_term1_dtau2_ddelta*psi_tau1 +
            0.0550686686128*d2psi_tau1_dtau2*dcritical_term3_ddelta +
            0.0550686686128*d3critical_term3_dtau2_ddelta*psi_tau1 +
            1.452172646998*d2critical_term2_dtau_ddelta*dpsi_tau1_dtau +
            0.726086323499*d2psi_tau1_dtau2*dcritical_term2_ddelta +
            0.726086323499*d3critical_term2_dtau2_ddelta*psi_tau1,
            0.0550686686128*d2critical_term3_ddelta2*dpsi_tau1_dtau -
            0.666422765408*d2critical_term1_ddelta2*dpsi_tau1_dtau -
            0.666422765408*d3critical_term1_dtau_ddelta2*psi_tau1 +
            0.0550686686128*d3critical_term3_dtau_ddelta2*psi_tau1 +
            0.726086323499*d2critical_term2_ddelta2*dpsi_tau1_dtau +
            0.726086323499*d3critical_term2_dtau_ddelta2*psi_tau1, 0.1101373372256*
            d3critical_term3_dtau_ddelta2*dpsi_tau1_dtau -
            1.332845530816*d3critical_term1_dtau_ddelta2*dpsi_tau1_dtau -
            0.666422765408*d2critical_term1_ddelta2*d2psi_tau1_dtau2 -
            0.666422765408*d4critical_term1_dtau2_ddelta2*psi_tau1 +
            0.0550686686128*d2critical_term3_ddelta2*d2psi_tau1_dtau2 +
            0.0550686686128*d4critical_term3_dtau2_ddelta2*psi_tau1 +
            1.452172646998*d3critical_term2_dtau_ddelta2*dpsi_tau1_dtau +
            0.726086323499*d2critical_term2_ddelta2*d2psi_tau1_dtau2 +
            0.726086323499*d4critical_term2_dtau2_ddelta2*psi_tau1)

    def else_dcritical_terms_ddelta():
        return (0.0, 0.0, 0.0, 0.0, 0.0, 0.0)

    (dcritical_terms_ddelta, d2critical_terms_ddelta2, d2critical_terms_dtau_ddelta,
        d3critical_terms_dtau2_ddelta, d3critical_terms_dtau_ddelta2,
        d4critical_terms_dtau2_ddelta2) = _branch(275.0*tau_offset_pow2 < 70.0, if_dcritical_terms_ddelta,
        (tau, tau_offset_pow2, tau_offset), else_dcritical_terms_ddelta, ())
    return (dcritical_terms_ddelta, d2critical_terms_ddelta2, d2critical_terms_dtau_ddelta,
        d3critical_terms_dtau2_ddelta, d3critical_terms_dtau_ddelta2, d4critical_terms_dtau2_ddelta2)


def _compressibility_factor_for_density(V_ideal, B_hat, C_hat):
    """The root Z of the equation of state, for the phase asked for."""
    inverse_V_ideal = 1.0/V_ideal
    c1 = -inverse_V_ideal*B_hat
    V_ideal_powm2 = inverse_V_ideal*inverse_V_ideal
    c0 = -V_ideal_powm2*C_hat
    Z_largest = _largest_cubic_root_for_compressibility_factor(c1, c0)
    B_scaled = inverse_V_ideal*B_hat
    C_scaled = V_ideal_powm2*C_hat
    two_times_C_scaled = 2.0*C_scaled
    Z_root = np.where((Z_largest >= 0.5) & (np.logical_not((B_scaled < 0.0) & (B_scaled*B_scaled >
        two_times_C_scaled) & (-B_scaled*Z_largest < two_times_C_scaled))), Z_largest, np.nan)
    return Z_root


def _component_ln_phi(Z, V_ideal, B_hat_row, C_root, cbrt_C):
    """ln phi of the components, at a given Z."""
    n = len(B_hat_row)
    ln_Z = np.log(Z)
    dB_hat_dy = [2.0*B_hat_row[i] for i in range(n)]
    V = V_ideal*Z
    dF_dB_hat = 1.0/V
    dF_dC_root = 1.5*dF_dB_hat*dF_dB_hat*C_root*C_root
    ln_phi = [dB_hat_dy[i]*dF_dB_hat - ln_Z + dF_dC_root*cbrt_C[i] for i in range(n)]
    return ln_phi


def _compressibility_factor(V_ideal, N, B_hat, C_hat):
    """The root Z of the equation of state, for the phase asked for."""
    inverse_N = 1.0/N
    inverse_V_ideal = 1.0/V_ideal
    c1 = -inverse_N*inverse_V_ideal*B_hat
    V_ideal_powm2 = inverse_V_ideal*inverse_V_ideal
    c0 = -V_ideal_powm2*inverse_N*C_hat
    Z_largest = _largest_cubic_root_for_compressibility_factor(c1, c0)
    B_scaled = inverse_N*inverse_V_ideal*B_hat
    C_scaled = V_ideal_powm2*inverse_N*C_hat
    two_times_C_scaled = 2.0*C_scaled
    Z_root = np.where((Z_largest >= 0.5) & (np.logical_not((B_scaled < 0.0) & (B_scaled*B_scaled >
        two_times_C_scaled) & (-B_scaled*Z_largest < two_times_C_scaled))), Z_largest, np.nan)
    return Z_root


def _largest_cubic_root_for_compressibility_factor(c1, c0):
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
    (dgaussian_terms_ddelta, d2gaussian_terms_ddelta2) = _ar_gaussian_terms_at_zero_delta_ddelta2(tau)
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


def _ar_gaussian_terms_at_zero_delta_ddelta2(tau):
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
    (dgaussian_terms_ddelta, d2gaussian_terms_ddelta2) = _ch4_gaussian_terms_at_zero_delta_ddelta2(tau)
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


def _ch4_gaussian_terms_at_zero_delta_ddelta2(tau):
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
    (dgaussian_terms_ddelta, d2gaussian_terms_ddelta2) = _h2_gaussian_terms_at_zero_delta_ddelta2(tau)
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


def _h2_gaussian_terms_at_zero_delta_ddelta2(tau):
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
    (dgaussian_terms_ddelta, d2gaussian_terms_ddelta2) = _n2_gaussian_terms_at_zero_delta_ddelta2(tau)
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


def _n2_gaussian_terms_at_zero_delta_ddelta2(tau):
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


def _d2o_virial(T):
    """B and C of D2O, from its reference equation."""
    Tc = 643.847
    tau = Tc/T
    (dgaussian_terms_ddelta, d2gaussian_terms_ddelta2) = _d2o_gaussian_terms_at_zero_delta_ddelta2(tau)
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


def _d2o_gaussian_terms_at_zero_delta_ddelta2(tau):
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
    (dcritical_terms_ddelta, d2critical_terms_ddelta2) = _h2o_critical_terms_at_zero_delta_ddelta2(tau)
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


def _h2o_critical_terms_at_zero_delta_ddelta2(tau):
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


def _co2_virial(T):
    """B and C of CO2, from its reference equation."""
    Tc = 304.1282
    tau = Tc/T
    (dcritical_terms_ddelta, d2critical_terms_ddelta2) = _co2_critical_terms_at_zero_delta_ddelta2(tau)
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
    d2gaussian_terms_ddelta2 = _co2_gaussian_terms_at_zero_delta_ddelta2(tau)
    d2alpha_r_ddelta2 = (2.0*tau_factor_l0_d2 - 2.0*tau_factor_l1_d1 + 2.0*tau_factor_l1_d2 +
        2.0*tau_factor_l3_d2 + d2critical_terms_ddelta2 + d2gaussian_terms_ddelta2)
    C = inverse_rho_c*inverse_rho_c*d2alpha_r_ddelta2
    return (B, C)


def _co2_gaussian_terms_at_zero_delta_ddelta2(tau):
    """The bell-shaped terms of CO2. With derivatives by delta."""
    tau_offset_1p19 = tau - 1.19
    bell2 = np.exp(-300.0*tau_offset_1p19*tau_offset_1p19)
    tau_offset_1p16 = tau - 1.16
    bell1 = np.exp(-325.0*tau_offset_1p16*tau_offset_1p16)
    tau_factor_gauss1_d2 = 26641.5691493*bell2 - 213.654886883*bell1*tau - 24027.2122046*bell2*tau
    decay_gauss1 = 1.3887943864964021e-11
    d2gaussian_terms_ddelta2 = 2.0*tau_factor_gauss1_d2*decay_gauss1
    return d2gaussian_terms_ddelta2


def _co2_critical_terms_at_zero_delta_ddelta2(tau):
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
