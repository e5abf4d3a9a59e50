# Generated from derivations/fluids/peng_robinson.py by templates/python/module.py.j2. Do not edit; run: python build.py peng_robinson
"""The Peng-Robinson equation of state.

Numbers and arrays broadcast. Ranges are stated, not checked: the guards are for gassol_runtime to call.
"""

import numpy as np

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
M_OF = {"He": 0.004002602, "Ne": 0.020179, "Ar": 0.039948, "Kr": 0.083798, "Xe": 0.131293, "H2": 0.00201588,
    "D2": 0.0040282, "N2": 0.02801348, "O2": 0.0319988, "CO": 0.0280101, "CO2": 0.0440098, "H2S": 0.03408088,
    "CH4": 0.0160428, "C2H6": 0.03006904, "SF6": 0.1460554192, "H2O": 0.018015268, "D2O": 0.020027508}
T_IDEAL_OF = {"He": 5.1953, "Ne": 44.4, "Ar": 150.687, "Kr": 209.48, "Xe": 289.733, "H2": 33.145,
    "D2": 38.34, "N2": 126.192, "O2": 154.581, "CO": 132.86, "CO2": 304.1282, "H2S": 373.1, "CH4": 190.564,
    "C2H6": 305.322, "SF6": 318.7232, "H2O": 647.096, "D2O": 643.847}
N_LOG_OF = {"He": 1.5, "Ne": 1.5, "Ar": 1.5, "Kr": 1.5, "Xe": 1.5, "H2": 1.5, "D2": 1.5, "N2": 2.5,
    "O2": 2.51808732, "CO": 2.5, "CO2": 2.5, "H2S": 3.0, "CH4": 3.0016, "C2H6": 3.003039265, "SF6": 3.0,
    "H2O": 3.00632, "D2O": 3.0}
IDEAL_EINSTEIN_T_OF = (16.020515914919, 22.658017800573, 60.009051138935, 74.943430381656, 206.93920651682,
    187.11789254043, 225.22170057381, 23.544600938967, 4.7235263432447, 11.437141366719, 131.30412102243,
    7.0396452790819, 5.9963484611372, 17.381324986959, 11.810119979134, 5.0078247261346, 30.975482524778,
    26.657878470901, 14.531697944767, 72.841916535667, 7.7710849975094, 0.44642578648087, 34.467718865837,
    23.250037633599, 3.15163, 6.1119, 6.77708, 11.32384, 27.08792, 4.8860895202359, 10.627177700348,
    3.4004324006633, 10.269515753238, 20.439327470036, 29.937448836087, 79.133519447535, 1.409105233,
    4.009917071, 6.596709834, 13.97981027, 1.617282065, 2.747115139, 4.232907175, 1.28728967, 3.53734222,
    7.74073708, 9.24437796, 27.5075105, 0.47837452065475, 2.6326130276292, 6.1334447469663, 16.023993277906)
IDEAL_EINSTEIN_TC_OF = (33.145, 33.145, 33.145, 33.145, 33.145, 38.34, 38.34, 38.34, 38.34, 38.34, 38.34,
    38.34, 38.34, 38.34, 38.34, 38.34, 38.34, 126.192, 154.581, 154.581, 154.581, 154.581, 154.581, 132.86,
    304.1282, 304.1282, 304.1282, 304.1282, 304.1282, 373.1, 373.1, 190.564, 190.564, 190.564, 190.564,
    190.564, 305.322, 305.322, 305.322, 305.322, 318.7232, 318.7232, 318.7232, 647.096, 647.096, 647.096,
    647.096, 647.096, 643.847, 643.847, 643.847, 643.847)
IDEAL_EINSTEIN_N_OF = (1.616, -0.4117, -0.792, 0.758, 1.217, -3.54145, 3.0326, -3.52422, -1.73421, -3.57135,
    2.14858, 6.23107, -3.30425, 6.23098, -3.57137, 3.32901, 0.97782, 1.012941, 1.02323928, 0.784357918,
    0.00337183363, -0.0170864084, 0.0463751562, 1.0128, 1.99427042, 0.62105248, 0.41195293, 1.04028922,
    0.08327678, 1.1364, 1.9721, 0.008449, 4.6942, 3.4865, 1.6572, 1.4115, 1.117433359, 3.467773215,
    6.94194464, 5.970850948, 3.66118232, 7.87885103, 3.45981679, 0.012436, 0.97315, 1.2795, 0.96956, 0.24873,
    0.010633, 0.99787, 2.1483, 0.3549)
IDEAL_EINSTEIN_FIRST_OF = {"He": 0.0, "Ne": 0.0, "Ar": 0.0, "Kr": 0.0, "Xe": 0.0, "H2": 0.0, "D2": 5.0,
    "N2": 17.0, "O2": 18.0, "CO": 23.0, "CO2": 24.0, "H2S": 29.0, "CH4": 31.0, "C2H6": 36.0, "SF6": 40.0,
    "H2O": 43.0, "D2O": 48.0}
IDEAL_EINSTEIN_END_OF = {"He": 0.0, "Ne": 0.0, "Ar": 0.0, "Kr": 0.0, "Xe": 0.0, "H2": 5.0, "D2": 17.0,
    "N2": 18.0, "O2": 23.0, "CO": 24.0, "CO2": 29.0, "H2S": 31.0, "CH4": 36.0, "C2H6": 40.0, "SF6": 43.0,
    "H2O": 48.0, "D2O": 52.0}
IDEAL_POWER_TC_OF = (126.192, 126.192, 126.192, 132.86, 373.1)
IDEAL_POWER_T_OF = (-1.0, -2.0, -3.0, -1.5, -1.5)
IDEAL_POWER_N_OF = (-0.0001934819, -1.247742e-05, 6.678326e-08, -9.1112747012352e-05, -0.0027533528226758)
IDEAL_POWER_FIRST_OF = {"He": 0.0, "Ne": 0.0, "Ar": 0.0, "Kr": 0.0, "Xe": 0.0, "H2": 0.0, "D2": 0.0,
    "N2": 0.0, "O2": 3.0, "CO": 3.0, "CO2": 4.0, "H2S": 4.0, "CH4": 5.0, "C2H6": 5.0, "SF6": 5.0, "H2O": 5.0,
    "D2O": 5.0}
IDEAL_POWER_END_OF = {"He": 0.0, "Ne": 0.0, "Ar": 0.0, "Kr": 0.0, "Xe": 0.0, "H2": 0.0, "D2": 0.0, "N2": 3.0,
    "O2": 3.0, "CO": 4.0, "CO2": 4.0, "H2S": 5.0, "CH4": 5.0, "C2H6": 5.0, "SF6": 5.0, "H2O": 5.0, "D2O": 5.0}
A2_ZERO_OF = {"He": 2.4285545193715934, "Ne": 144.46385730558052, "Ar": -0.0514631624297455,
    "Kr": 791.7928901763787, "Xe": 1113.0497474231297, "H2": 62.580304939385464, "D2": 92.92523885867345,
    "N2": -0.9895509729611612, "O2": -1.7133735516383004, "CO": 447.51845007815365,
    "CO2": 1555.7971001243855, "H2S": 1404.05504419271, "CH4": 550.8720031867168, "C2H6": 992.3887404573794,
    "SF6": 3447.0375390721215, "H2O": 4324.678799563457, "D2O": 4481.391313899502}
A1_ZERO_OF = {"He": -9.590039471255684, "Ne": -13.128439034593496, "Ar": -19.797379085266666,
    "Kr": -13.042561639568557, "Xe": -12.858704797731377, "H2": -11.107096946290794,
    "D2": -11.822142504822006, "N2": -22.091757603088865, "O2": -24.236865191152067,
    "CO": -12.664752215368646, "CO2": -15.395827237362115, "H2S": -13.303239221916783,
    "CH4": -12.194706944186848, "C2H6": -11.926829750834772, "SF6": -23.942482578786304,
    "H2O": -18.111533687695015, "D2O": -18.456573219173503}
LIQUID_OF = np.array([2.501, 2.501, 2.501, 2.5, 2.495, 2.488, 2.48, 2.471, 2.46, 2.449, 2.435, 2.421, 2.405,
    2.389, 2.371, 2.352, 2.332, 2.311, 2.289, 2.266, 2.242, 2.218, 2.193, 2.167, 2.14, 2.113, 2.086, 2.057,
    2.028, 1.999, 1.97, 1.94, 1.909, 1.879, 1.848, 1.817, 1.786, 1.755, 1.724, 1.692, 1.661, 1.63, 1.599,
    1.568, 1.537, 1.507, 1.477, 1.447, 1.418])
VAPOR_OF = np.array([-2.512, -2.512, -2.512, -2.513, -2.518, -2.524, -2.533, -2.542, -2.554, -2.566, -2.581,
    -2.597, -2.615, -2.635, -2.657, -2.681, -2.707, -2.735, -2.766, -2.799, -2.835, -2.874, -2.917, -2.963,
    -3.013, -3.067, -3.126, -3.19, -3.261, -3.338, -3.424, -3.518, -3.624, -3.742, -3.876, -4.028, -4.204,
    -4.408, -4.648, -4.936, -5.287, -5.726, -6.291, -7.045, -8.098, -9.661, -12.19, -16.82, -27.71])
T_FLUID_OF = {"He": 0.0, "Ne": 0.0, "Ar": 0.0, "Kr": 0.0, "Xe": 0.0, "H2": 0.0, "D2": 0.0, "N2": 0.0,
    "O2": 0.0, "CO": 0.0, "CO2": 216.592, "H2S": 0.0, "CH4": 0.0, "C2H6": 0.0, "SF6": 0.0, "H2O": 251.165,
    "D2O": 254.415}
TC_FLUID_OF = {"He": 5.1953, "Ne": 44.4, "Ar": 150.687, "Kr": 209.4796, "Xe": 289.7326, "H2": 33.1443,
    "D2": 38.34, "N2": 126.192, "O2": 154.5994, "CO": 132.8599, "CO2": 304.1282, "H2S": 373.1009,
    "CH4": 190.564, "C2H6": 305.322, "SF6": 318.7232, "H2O": 647.096, "D2O": 643.847}
T_SATURATION_MIN_OF = {"He": 1.55859, "Ne": 13.32, "Ar": 45.2061, "Kr": 62.84388, "Xe": 86.91978,
    "H2": 9.94329, "D2": 11.502, "N2": 37.8576, "O2": 46.37982, "CO": 39.85797, "CO2": 91.23846,
    "H2S": 111.93027, "CH4": 57.1692, "C2H6": 91.5966, "SF6": 95.61696, "H2O": 194.1288, "D2O": 193.1541}
_BLOCK = 16_000  # points at a time: the temporaries stay in the cache, and memory stays bounded


def fugacity_coefficients(gases, y, kij, T, P, phase):
    """The fugacity coefficient of each component, and the compressibility factor.

        phi[i] = exp(ln_phi[i])
        Z: the root of pressure - P = 0
        pressure = R*N*T/(V_ideal*Z - b_mix) - a_mix/(2*V_ideal*Z*b_mix - b_mix**2 + V_ideal**2*Z**2)
        V_ideal = R*N*T/P
        b_mix = sum_i(covolume[i]*y[i])
        N = sum_i(y[i])
        R = 8.314462618
        a_mix = sum_i(sqrt_a[i]*y[i]*sum_j((1 - kij[i, j])*sqrt_a[j]*y[j]))
        sqrt_a[i] = sqrt_a_c[i]*sqrt_alpha[i]
        sqrt_alpha[i] = Abs(kappa_pr[i]*(sqrt_Tr[i] - 1) - 1)
        sqrt_Tr[i] = inverse_sqrt_Tc[i]*sqrt(T)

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
    Range: any positive T and P
    Source: Peng and Robinson, Ind. Eng. Chem. Fundam. 15, 59 (1976)

    >>> print(format(fugacity_coefficients(['CO2', 'H2O'], [0.99, 0.01], [[0.0, 0.285], [0.285, 0.0]], 397.7856, 20642040.0, 0.0)[0][0], ".6g"))
    0.67942
    """
    return _pointwise(_fugacity_coefficients, [list(gases), _floats(y, 1), _floats(kij, 2), _floats(T),
        _floats(P), _floats(phase)])


def _fugacity_coefficients(gases, y, kij, T, P, phase):
    n = len(gases)
    N = sum(y[i] for i in range(n))
    R = 8.31446261815324
    RT = R*T
    V_ideal = N*RT/P
    covolume = [COVOLUME_OF[gases[i]] for i in range(n)]
    b_mix = sum(covolume[i]*y[i] for i in range(n))
    sqrt_a_c = [SQRT_A_C_OF[gases[i]] for i in range(n)]
    inverse_sqrt_Tc = [INVERSE_SQRT_TC_OF[gases[i]] for i in range(n)]
    sqrt_Tr = [np.sqrt(T)*inverse_sqrt_Tc[i] for i in range(n)]
    kappa_pr = [KAPPA_PR_OF[gases[i]] for i in range(n)]
    sqrt_alpha = [abs((sqrt_Tr[i] - 1.0)*kappa_pr[i] - 1.0) for i in range(n)]
    sqrt_a = [sqrt_a_c[i]*sqrt_alpha[i] for i in range(n)]
    a_mix_row = [sum((1.0 - kij[i][j])*sqrt_a[j]*y[j] for j in range(n)) for i in range(n)]
    a_mix = sum(a_mix_row[i]*sqrt_a[i]*y[i] for i in range(n))
    a_over_RT = a_mix/RT
    Z_root = _compressibility_factor(phase, V_ideal, N, b_mix, a_over_RT)

    def if_absent(V_ideal, N, a_over_RT, b_mix, Z_root, phase):
        inverse_V_ideal = 1.0/V_ideal
        A_star = a_over_RT*inverse_V_ideal/N
        B_star = b_mix*inverse_V_ideal
        inverse_B_star = 1.0/B_star
        Z_root_times_inverse_B_star = Z_root*inverse_B_star
        return (np.where((5.87735994861028 < A_star*inverse_B_star) & (((Z_root_times_inverse_B_star >=
            3.9513730355914416) & (phase > 0.0)) | ((Z_root_times_inverse_B_star < 3.9513730355914416) &
            (phase < 0.0))), 1.0, 0.0),)

    def else_absent():
        return (0.0,)

    (absent,) = _branch(phase != 0.0, if_absent, (V_ideal, N, a_over_RT, b_mix, Z_root, phase), else_absent,
        ())
    existence = np.where(absent > 0.0, np.nan, 1.0)
    ln_phi = _component_ln_phi(Z_root, gases, T, V_ideal, N, b_mix, a_over_RT, a_mix_row, sqrt_a)
    return ([existence*np.exp(ln_phi[i]) for i in range(n)], Z_root*existence)


def density(fluid, T, P, phase):
    """The density at a temperature and pressure; NaN if the phase asked for does not exist there.

        density = M*P/(R*T*Z)
        R = 8.314462618
        Z: the root of pressure - P = 0
        pressure = R*T/(V_ideal*Z - covolume1) - a_mix/(2*covolume1*V_ideal*Z - covolume1**2 +
            V_ideal**2*Z**2)
        V_ideal = R*T/P
        a_mix = sqrt_a1**2
        sqrt_a1 = sqrt_a_c1*sqrt_alpha1
        sqrt_alpha1 = Abs(kappa_pr1*(sqrt_Tr1 - 1) - 1)
        sqrt_Tr1 = inverse_sqrt_Tc1*sqrt(T)

    Arguments:
        fluid [a species, such as 'CO2']: the fluid
        T [K]: temperature
        P [Pa]: pressure
        phase [1]: 0 for the stable phase, 1 for the liquid, -1 for the vapour
    Returns:
        density [kg/m3]
    Range: any state in which CO2, H2O or D2O is not frozen
    Source: Peng and Robinson, Ind. Eng. Chem. Fundam. 15, 59 (1976)

    >>> print(format(density('CO2', 318.2012, 23943620.0, 0.0), ".6g"))
    846.304
    """
    return _pointwise(_density, [fluid, _floats(T), _floats(P), _floats(phase)])[0]


def _density(fluid, T, P, phase):
    R = 8.31446261815324
    RT = R*T
    V_ideal = RT/P
    covolume1 = COVOLUME_OF[fluid]
    sqrt_a_c1 = SQRT_A_C_OF[fluid]
    inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF[fluid]
    sqrt_Tr1 = np.sqrt(T)*inverse_sqrt_Tc1
    kappa_pr1 = KAPPA_PR_OF[fluid]
    sqrt_alpha1 = abs((sqrt_Tr1 - 1.0)*kappa_pr1 - 1.0)
    sqrt_a1 = sqrt_a_c1*sqrt_alpha1
    a_over_RT = sqrt_a1*sqrt_a1/RT
    Z_root = _compressibility_factor_for_density(phase, V_ideal, covolume1, a_over_RT)
    rho_c = 0.2530765865415995/covolume1
    rho_r_RT = R*rho_c*T
    M = M_OF[fluid]

    def if_absent(V_ideal, a_over_RT, covolume1, Z_root, phase):
        inverse_V_ideal = 1.0/V_ideal
        A_star = a_over_RT*inverse_V_ideal
        B_star = covolume1*inverse_V_ideal
        inverse_B_star = 1.0/B_star
        Z_root_times_inverse_B_star = Z_root*inverse_B_star
        return (np.where((5.87735994861028 < A_star*inverse_B_star) & (((Z_root_times_inverse_B_star >=
            3.9513730355914416) & (phase > 0.0)) | ((Z_root_times_inverse_B_star < 3.9513730355914416) &
            (phase < 0.0))), 1.0, 0.0),)

    def else_absent():
        return (0.0,)

    (absent,) = _branch(phase != 0.0, if_absent, (V_ideal, a_over_RT, covolume1, Z_root, phase), else_absent,
        ())
    existence = np.where(absent > 0.0, np.nan, 1.0)
    return (M*existence*rho_c*P/(Z_root*rho_r_RT),)


def properties(fluid, T, density):
    """The properties at a temperature and density. Heat capacities are molar.

        pressure = R*T*Z*delta*rho_c
        Z = 1/(1 - covolume1*delta*rho_c) - a_mix*delta*rho_c/(R*T*(1 + 2*covolume1*delta*rho_c -
            covolume1**2*delta**2*rho_c**2))
        molar_volume = 1/(delta*rho_c)
        fugacity = R*T*delta*rho_c*exp(Z - 1 - sqrt(2)*a_mix*log((1 + covolume1*delta*rho_c*(sqrt(2) + 1))/(1
            + covolume1*delta*rho_c*(1 - sqrt(2))))/(4*R*covolume1*T))/(1 - covolume1*delta*rho_c)
        expansivity = dpressure_dT/(delta*dpressure_ddelta)
        compressibility = 1/(delta*dpressure_ddelta)
        cv = sqrt(2)*T*log((1 + covolume1*delta*rho_c*(sqrt(2) + 1))/(1 + covolume1*delta*rho_c*(1 -
            sqrt(2))))*d2a_mix_dT2/(4*covolume1) - 2*R*T*dalpha_ideal_dT - R*T**2*d2alpha_ideal_dT2
        cp = dmolar_enthalpy_dT - dmolar_enthalpy_ddelta*dpressure_dT/dpressure_ddelta
        speed_of_sound = sqrt(cp*molar_volume/(M*compressibility*cv))
        internal_pressure = R*T**2*delta*rho_c*dZ_dT
        hildebrand = 0.001*sqrt(internal_pressure)
        R = 8.314462618
        delta = density/(M*rho_c)
        rho_c = 0.2530765865/covolume1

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
    Range: any state in which CO2, H2O or D2O is not frozen
    Source: Peng and Robinson, Ind. Eng. Chem. Fundam. 15, 59 (1976)

    >>> print(format(properties('CO2', 318.2012, 590.6394)[0], ".6g"))
    1.17779e+07
    """
    return _pointwise(_properties, [fluid, _floats(T), _floats(density)])


def _properties(fluid, T, density):
    R = 8.31446261815324
    RT = R*T
    inverse_RT = 1.0/RT
    sqrt_a_c1 = SQRT_A_C_OF[fluid]
    inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF[fluid]
    sqrt_T = np.sqrt(T)
    sqrt_Tr1 = inverse_sqrt_Tc1*sqrt_T
    kappa_pr1 = KAPPA_PR_OF[fluid]
    sqrt_alpha1_sum = (sqrt_Tr1 - 1.0)*kappa_pr1 - 1.0
    sqrt_alpha1 = abs(sqrt_alpha1_sum)
    sqrt_a1 = sqrt_a_c1*sqrt_alpha1
    sqrt_a1_pow2 = sqrt_a1*sqrt_a1
    a_over_RT = inverse_RT*sqrt_a1_pow2
    covolume1 = COVOLUME_OF[fluid]
    M = M_OF[fluid]
    inverse_M = 1.0/M
    inverse_covolume1 = 1.0/covolume1
    rho_c = 0.2530765865415995*inverse_covolume1
    inverse_rho_c = 1.0/rho_c
    delta = inverse_M*inverse_rho_c*density
    packing_fraction = covolume1*delta*rho_c
    attraction_term_sum = 1.0 - 0.41421356237309503*packing_fraction
    dpacking_fraction_ddelta = covolume1*rho_c
    inverse_attraction_term_sum = 1.0/attraction_term_sum
    attraction_term_sum_2 = 1.0 + 2.414213562373095*packing_fraction
    attraction_term_sum_powm2 = inverse_attraction_term_sum*inverse_attraction_term_sum
    attraction_term_sum_3 = (2.414213562373095*dpacking_fraction_ddelta*inverse_attraction_term_sum +
        0.41421356237309503*attraction_term_sum_2*attraction_term_sum_powm2*dpacking_fraction_ddelta)
    inverse_attraction_term_sum_2 = 1.0/attraction_term_sum_2
    dattraction_term_ddelta = (0.3535533905932738*attraction_term_sum*attraction_term_sum_3*
        inverse_attraction_term_sum_2)
    one_minus_packing_fraction = 1.0 - packing_fraction
    dF_ddelta = (dpacking_fraction_ddelta/one_minus_packing_fraction -
        a_over_RT*dattraction_term_ddelta*inverse_covolume1)
    Z = 1.0 + dF_ddelta*delta
    rho_r_RT = R*rho_c*T
    pressure = Z*delta*rho_r_RT
    inverse_delta = 1.0/delta
    molar_volume = inverse_delta*inverse_rho_c
    attraction_term = 0.3535533905932738*np.log(attraction_term_sum_2*inverse_attraction_term_sum)
    repulsion_term = -np.log(one_minus_packing_fraction)
    F = repulsion_term - a_over_RT*attraction_term*inverse_covolume1
    ln_fugacity = F - 1.0 + Z + np.log(delta*rho_r_RT)
    fugacity = np.exp(ln_fugacity)
    inverse_T = 1.0/T
    sign_sqrt_alpha1_sum = np.sign(sqrt_alpha1_sum)
    dsqrt_a1_dT = 0.5*inverse_T*sqrt_T*inverse_sqrt_Tc1*kappa_pr1*sign_sqrt_alpha1_sum*sqrt_a_c1
    da_mix_dT = 2.0*dsqrt_a1_dT*sqrt_a1
    RT_powm2 = inverse_RT*inverse_RT
    da_over_RT_dT = da_mix_dT*inverse_RT - R*RT_powm2*sqrt_a1_pow2
    d2F_ddelta_dT = -da_over_RT_dT*dattraction_term_ddelta*inverse_covolume1
    dZ_dT = d2F_ddelta_dT*delta
    dpacking_fraction_ddelta_pow2 = dpacking_fraction_ddelta*dpacking_fraction_ddelta
    d2attraction_term_ddelta2 = (0.3535533905932738*(2.0*attraction_term_sum_powm2*
        dpacking_fraction_ddelta_pow2 + 0.3431457505076198*attraction_term_sum_powm2*
        inverse_attraction_term_sum*attraction_term_sum_2*dpacking_fraction_ddelta_pow2)*attraction_term_sum*
        inverse_attraction_term_sum_2 - 0.14644660940672624*attraction_term_sum_3*dpacking_fraction_ddelta*
        inverse_attraction_term_sum_2 - 0.8535533905932737*inverse_attraction_term_sum_2*
        inverse_attraction_term_sum_2*attraction_term_sum*attraction_term_sum_3*dpacking_fraction_ddelta)
    del (RT, sqrt_Tr1, sqrt_alpha1, packing_fraction, repulsion_term, F, ln_fugacity, sqrt_alpha1_sum,
        dattraction_term_ddelta, attraction_term_sum, inverse_attraction_term_sum, attraction_term_sum_2,
        attraction_term_sum_powm2, attraction_term_sum_3, inverse_attraction_term_sum_2)
    inverse_one_minus_packing_fraction = 1.0/one_minus_packing_fraction
    dZ_ddelta = ((inverse_one_minus_packing_fraction*inverse_one_minus_packing_fraction*
        dpacking_fraction_ddelta_pow2 - a_over_RT*d2attraction_term_ddelta2*inverse_covolume1)*delta +
        dF_ddelta)
    inverse_dpressure_ddelta = 1.0/(Z*rho_r_RT + dZ_ddelta*delta*rho_r_RT)
    ddelta_dT = -(R*rho_c*Z*delta + dZ_dT*delta*rho_r_RT)*inverse_dpressure_ddelta
    expansivity = -ddelta_dT*inverse_delta
    compressibility = inverse_delta*inverse_dpressure_ddelta
    d2sqrt_a1_dT2 = -0.25*inverse_T*inverse_T*sqrt_T*inverse_sqrt_Tc1*kappa_pr1*sign_sqrt_alpha1_sum*sqrt_a_c1
    d2a_over_RT_dT2 = ((2.0*dsqrt_a1_dT*dsqrt_a1_dT + 2.0*d2sqrt_a1_dT2*sqrt_a1)*inverse_RT -
        2.0*R*RT_powm2*da_mix_dT + 2.0*R*R*RT_powm2*inverse_RT*sqrt_a1_pow2)
    T_pow2 = T*T
    (_, dalpha_ideal_dT, d2alpha_ideal_dT2) = _ideal_gas(fluid, T)
    dmolar_energy_dT = ((attraction_term*d2a_over_RT_dT2*inverse_covolume1*T_pow2 - T_pow2*d2alpha_ideal_dT2
        + 2.0*attraction_term*da_over_RT_dT*inverse_covolume1*T - 2.0*dalpha_ideal_dT*T)*R)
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
        pressure = R*T*Z*delta*rho_c
        Z = 1/(1 - covolume1*delta*rho_c) - a_mix*delta*rho_c/(R*T*(1 + 2*covolume1*delta*rho_c -
            covolume1**2*delta**2*rho_c**2))
        compressibility = 1/(delta*dpressure_ddelta)
        R = 8.314462618
        molar_energy = R*(a2_zero - T**2*dalpha_ideal_dT + sqrt(2)*T**2*(da_mix_dT/(R*T) -
            a_mix/(R*T**2))*log((1 + covolume1*delta*rho_c*(sqrt(2) + 1))/(1 + covolume1*delta*rho_c*(1 -
            sqrt(2))))/(4*covolume1))
        molar_helmholtz = R*T*(a1_zero + a2_zero/T + alpha_ideal - log(1 - covolume1*delta*rho_c) +
            log(delta*rho_c/rho_zero) - sqrt(2)*a_mix*log((1 + covolume1*delta*rho_c*(sqrt(2) + 1))/(1 +
            covolume1*delta*rho_c*(1 - sqrt(2))))/(4*R*covolume1*T))
        dmolar_enthalpy_ddelta = R*T*dZ_ddelta + dmolar_energy_ddelta
        dpressure_dT = R*delta*rho_c*(Z + T*dZ_dT)
        dmolar_enthalpy_dT = R*Z + R*T*dZ_dT + dmolar_energy_dT
        dpressure_ddelta = R*T*rho_c*(Z + delta*dZ_ddelta)
        delta = density/(M*rho_c)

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
    Range: any state in which CO2, H2O or D2O is not frozen
    Source: Peng and Robinson, Ind. Eng. Chem. Fundam. 15, 59 (1976)

    >>> print(format(caloric('CO2', 318.2012, 590.6394)[0], ".6g"))
    14380.1
    """
    return _pointwise(_caloric, [fluid, _floats(T), _floats(density)])


def _caloric(fluid, T, density):
    R = 8.31446261815324
    RT = R*T
    inverse_RT = 1.0/RT
    sqrt_a_c1 = SQRT_A_C_OF[fluid]
    inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF[fluid]
    sqrt_T = np.sqrt(T)
    sqrt_Tr1 = inverse_sqrt_Tc1*sqrt_T
    kappa_pr1 = KAPPA_PR_OF[fluid]
    sqrt_alpha1_sum = (sqrt_Tr1 - 1.0)*kappa_pr1 - 1.0
    sqrt_alpha1 = abs(sqrt_alpha1_sum)
    sqrt_a1 = sqrt_a_c1*sqrt_alpha1
    sqrt_a1_pow2 = sqrt_a1*sqrt_a1
    a_over_RT = inverse_RT*sqrt_a1_pow2
    covolume1 = COVOLUME_OF[fluid]
    M = M_OF[fluid]
    inverse_covolume1 = 1.0/covolume1
    rho_c = 0.2530765865415995*inverse_covolume1
    delta = density/(M*rho_c)
    packing_fraction = covolume1*delta*rho_c
    attraction_term_sum = 1.0 - 0.41421356237309503*packing_fraction
    dpacking_fraction_ddelta = covolume1*rho_c
    inverse_attraction_term_sum = 1.0/attraction_term_sum
    attraction_term_sum_2 = 1.0 + 2.414213562373095*packing_fraction
    attraction_term_sum_powm2 = inverse_attraction_term_sum*inverse_attraction_term_sum
    attraction_term_sum_3 = (2.414213562373095*dpacking_fraction_ddelta*inverse_attraction_term_sum +
        0.41421356237309503*attraction_term_sum_2*attraction_term_sum_powm2*dpacking_fraction_ddelta)
    inverse_attraction_term_sum_2 = 1.0/attraction_term_sum_2
    dattraction_term_ddelta = (0.3535533905932738*attraction_term_sum*attraction_term_sum_3*
        inverse_attraction_term_sum_2)
    one_minus_packing_fraction = 1.0 - packing_fraction
    dF_ddelta = (dpacking_fraction_ddelta/one_minus_packing_fraction -
        a_over_RT*dattraction_term_ddelta*inverse_covolume1)
    Z = 1.0 + dF_ddelta*delta
    T_pow2 = T*T
    attraction_term = 0.3535533905932738*np.log(attraction_term_sum_2*inverse_attraction_term_sum)
    inverse_T = 1.0/T
    sign_sqrt_alpha1_sum = np.sign(sqrt_alpha1_sum)
    dsqrt_a1_dT = 0.5*inverse_T*sqrt_T*inverse_sqrt_Tc1*kappa_pr1*sign_sqrt_alpha1_sum*sqrt_a_c1
    da_mix_dT = 2.0*dsqrt_a1_dT*sqrt_a1
    RT_powm2 = inverse_RT*inverse_RT
    da_over_RT_dT = da_mix_dT*inverse_RT - R*RT_powm2*sqrt_a1_pow2
    dF_dT = -attraction_term*da_over_RT_dT*inverse_covolume1
    (alpha_ideal, dalpha_ideal_dT, d2alpha_ideal_dT2) = _ideal_gas(fluid, T)
    a2_zero = A2_ZERO_OF[fluid]
    molar_energy = (a2_zero - T_pow2*dF_dT - T_pow2*dalpha_ideal_dT)*R
    molar_enthalpy = R*Z*T + molar_energy
    repulsion_term = -np.log(one_minus_packing_fraction)
    F = repulsion_term - a_over_RT*attraction_term*inverse_covolume1
    a1_zero = A1_ZERO_OF[fluid]
    rho_zero = 1.0
    molar_helmholtz = (a2_zero*inverse_T + F + a1_zero + alpha_ideal + np.log(delta*rho_c/rho_zero))*R*T
    molar_entropy = (molar_energy - molar_helmholtz)*inverse_T
    d2F_dT_ddelta = -da_over_RT_dT*dattraction_term_ddelta*inverse_covolume1
    del (RT, sqrt_Tr1, sqrt_alpha1, packing_fraction, sqrt_alpha1_sum, repulsion_term, alpha_ideal, F,
        molar_energy, molar_helmholtz, dattraction_term_ddelta, da_over_RT_dT)
    dZ_dT = d2F_dT_ddelta*delta
    rho_r_RT = R*rho_c*T
    dpacking_fraction_ddelta_pow2 = dpacking_fraction_ddelta*dpacking_fraction_ddelta
    d2attraction_term_ddelta2 = (0.3535533905932738*(2.0*attraction_term_sum_powm2*
        dpacking_fraction_ddelta_pow2 + 0.3431457505076198*attraction_term_sum_powm2*
        inverse_attraction_term_sum*attraction_term_sum_2*dpacking_fraction_ddelta_pow2)*attraction_term_sum*
        inverse_attraction_term_sum_2 - 0.14644660940672624*attraction_term_sum_3*dpacking_fraction_ddelta*
        inverse_attraction_term_sum_2 - 0.8535533905932737*inverse_attraction_term_sum_2*
        inverse_attraction_term_sum_2*attraction_term_sum*attraction_term_sum_3*dpacking_fraction_ddelta)
    inverse_one_minus_packing_fraction = 1.0/one_minus_packing_fraction
    dZ_ddelta = ((inverse_one_minus_packing_fraction*inverse_one_minus_packing_fraction*
        dpacking_fraction_ddelta_pow2 - a_over_RT*d2attraction_term_ddelta2*inverse_covolume1)*delta +
        dF_ddelta)
    dmolar_enthalpy_ddelta = R*dZ_ddelta*T + (-R*T_pow2*d2F_dT_ddelta)
    d2sqrt_a1_dT2 = -0.25*inverse_T*inverse_T*sqrt_T*inverse_sqrt_Tc1*kappa_pr1*sign_sqrt_alpha1_sum*sqrt_a_c1
    d2a_over_RT_dT2 = ((2.0*dsqrt_a1_dT*dsqrt_a1_dT + 2.0*d2sqrt_a1_dT2*sqrt_a1)*inverse_RT -
        2.0*R*RT_powm2*da_mix_dT + 2.0*R*R*RT_powm2*inverse_RT*sqrt_a1_pow2)
    dmolar_energy_dT = ((attraction_term*d2a_over_RT_dT2*inverse_covolume1*T_pow2 - T_pow2*d2alpha_ideal_dT2
        - 2.0*dF_dT*T - 2.0*dalpha_ideal_dT*T)*R)
    dpressure_ddelta = Z*rho_r_RT + dZ_ddelta*delta*rho_r_RT
    joule_thomson = (dmolar_enthalpy_ddelta/((R*rho_c*Z*delta + dZ_dT*delta*rho_r_RT)*dmolar_enthalpy_ddelta
        - (R*Z + R*dZ_dT*T + dmolar_energy_dT)*dpressure_ddelta))
    pressure = Z*delta*rho_r_RT
    compressibility = 1.0/(delta*dpressure_ddelta)
    return (molar_enthalpy, molar_entropy, joule_thomson, pressure, Z, compressibility)


def virial_coefficients(fluid, T):
    """The second and third virial coefficients.

        B = covolume1 - a_mix/(R*T)
        C = covolume1**2 + 2*covolume1*a_mix/(R*T)
        R = 8.314462618
        a_mix = sqrt_a1**2
        sqrt_a1 = sqrt_a_c1*sqrt_alpha1
        sqrt_alpha1 = Abs(kappa_pr1*(sqrt_Tr1 - 1) - 1)
        sqrt_Tr1 = inverse_sqrt_Tc1*sqrt(T)

    Arguments:
        fluid [a species, such as 'CO2']: the fluid
        T [K]: temperature
    Returns:
        B [m3/mol]
        C [m6/mol2]
    Range: any state in which CO2, H2O or D2O is not frozen
    Source: Peng and Robinson, Ind. Eng. Chem. Fundam. 15, 59 (1976)

    >>> print(format(virial_coefficients('CO2', 318.2012)[0], ".6g"))
    -0.000118324
    """
    return _pointwise(_virial_coefficients, [fluid, _floats(T)])


def _virial_coefficients(fluid, T):
    covolume1 = COVOLUME_OF[fluid]
    inverse_covolume1 = 1.0/covolume1
    rho_c = 0.2530765865415995*inverse_covolume1
    dpacking_fraction_ddelta = covolume1*rho_c
    attraction_term_sum = (2.414213562373095*dpacking_fraction_ddelta +
        0.41421356237309503*dpacking_fraction_ddelta)
    R = 8.31446261815324
    RT = R*T
    sqrt_a_c1 = SQRT_A_C_OF[fluid]
    inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF[fluid]
    sqrt_Tr1 = np.sqrt(T)*inverse_sqrt_Tc1
    kappa_pr1 = KAPPA_PR_OF[fluid]
    sqrt_alpha1 = abs((sqrt_Tr1 - 1.0)*kappa_pr1 - 1.0)
    sqrt_a1 = sqrt_a_c1*sqrt_alpha1
    a_over_RT = sqrt_a1*sqrt_a1/RT
    inverse_rho_c = 1.0/rho_c
    B = ((dpacking_fraction_ddelta - 0.3535533905932738*attraction_term_sum*a_over_RT*inverse_covolume1)*
        inverse_rho_c)
    dpacking_fraction_ddelta_pow2 = dpacking_fraction_ddelta*dpacking_fraction_ddelta
    d2attraction_term_ddelta2 = (0.3535533905932738*(0.3431457505076198*dpacking_fraction_ddelta_pow2 +
        2.0*dpacking_fraction_ddelta_pow2) - 0.8535533905932737*attraction_term_sum*dpacking_fraction_ddelta
        - 0.14644660940672624*attraction_term_sum*dpacking_fraction_ddelta)
    C = (inverse_rho_c*inverse_rho_c*(dpacking_fraction_ddelta_pow2 -
        a_over_RT*d2attraction_term_ddelta2*inverse_covolume1))
    return (B, C)


def saturation(fluid, T):
    """The vapour pressure, and the density and fugacity of each saturated phase.


    Arguments:
        fluid [a species, such as 'CO2']: the fluid
        T [K]: temperature
    Returns:
        pressure [Pa]
        liquid_density [kg/m3]
        vapor_density [kg/m3]
        liquid_fugacity [Pa]
        vapor_fugacity [Pa]
    Range: 0.3 Tc to Tc
    Source: Peng and Robinson, Ind. Eng. Chem. Fundam. 15, 59 (1976)

    >>> print(format(saturation('CO2', 255.5804)[0], ".6g"))
    2.10648e+06
    """
    return _pointwise(_saturation, [fluid, _floats(T)])


def _saturation(fluid, T):
    sqrt_a_c1 = SQRT_A_C_OF[fluid]
    inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF[fluid]
    sqrt_Tr1 = np.sqrt(T)*inverse_sqrt_Tc1
    kappa_pr1 = KAPPA_PR_OF[fluid]
    sqrt_alpha1 = abs((sqrt_Tr1 - 1.0)*kappa_pr1 - 1.0)
    sqrt_a1 = sqrt_a_c1*sqrt_alpha1
    inverse_sqrt_a1 = 1.0/sqrt_a1
    R = 8.31446261815324
    covolume1 = COVOLUME_OF[fluid]
    RTb_over_a = 5.877359948604403*inverse_sqrt_a1*inverse_sqrt_a1*R*covolume1*T
    Tr_effective = np.where(RTb_over_a < 1.00000000000001, np.minimum(RTb_over_a, 1.0), RTb_over_a)
    P_sat_choice = np.where(Tr_effective <= 1.0, 1.0, np.nan)
    RT = R*T
    a_over_RT = sqrt_a1*sqrt_a1/RT
    inverse_covolume1 = 1.0/covolume1
    rho_c = 0.2530765865415995*inverse_covolume1
    (liquid_last, vapor_last) = _saturated_deltas(fluid, Tr_effective, a_over_RT)
    packing_fraction_at_vapor = covolume1*rho_c*vapor_last
    attraction_term_sum = 1.0 + 2.414213562373095*packing_fraction_at_vapor
    dpacking_fraction_ddelta = covolume1*rho_c
    attraction_term_sum_2 = 1.0 - 0.41421356237309503*packing_fraction_at_vapor
    inverse_attraction_term_sum = 1.0/attraction_term_sum_2
    dattraction_term_ddelta = (0.3535533905932738*(2.414213562373095*dpacking_fraction_ddelta*
        inverse_attraction_term_sum + 0.41421356237309503*inverse_attraction_term_sum*
        inverse_attraction_term_sum*attraction_term_sum*dpacking_fraction_ddelta)*attraction_term_sum_2/
        attraction_term_sum)
    one_minus_packing_fraction_at_vapor = 1.0 - packing_fraction_at_vapor
    Z_at_vapor = (1.0 + (dpacking_fraction_ddelta/one_minus_packing_fraction_at_vapor - a_over_RT*
        dattraction_term_ddelta*inverse_covolume1)*vapor_last)
    rho_r_RT = R*rho_c*T
    pressure = Z_at_vapor*rho_r_RT*vapor_last
    P_sat = P_sat_choice*pressure
    M = M_OF[fluid]
    liquid_density = M*P_sat_choice*liquid_last*rho_c
    vapor_density = M*P_sat_choice*rho_c*vapor_last
    packing_fraction_at_liquid = covolume1*liquid_last*rho_c
    attraction_term_sum_3 = 1.0 + 2.414213562373095*packing_fraction_at_liquid
    attraction_term_sum_4 = 1.0 - 0.41421356237309503*packing_fraction_at_liquid
    inverse_attraction_term_sum_2 = 1.0/attraction_term_sum_4
    attraction_term = 0.3535533905932738*np.log(attraction_term_sum_3*inverse_attraction_term_sum_2)
    one_minus_packing_fraction_at_liquid = 1.0 - packing_fraction_at_liquid
    repulsion_term_at_liquid = -np.log(one_minus_packing_fraction_at_liquid)
    F_at_liquid = repulsion_term_at_liquid - a_over_RT*attraction_term*inverse_covolume1
    dattraction_term_ddelta_2 = (0.3535533905932738*(2.414213562373095*dpacking_fraction_ddelta*
        inverse_attraction_term_sum_2 + 0.41421356237309503*inverse_attraction_term_sum_2*
        inverse_attraction_term_sum_2*attraction_term_sum_3*dpacking_fraction_ddelta)*attraction_term_sum_4/
        attraction_term_sum_3)
    Z_at_liquid = (1.0 + (dpacking_fraction_ddelta/one_minus_packing_fraction_at_liquid - a_over_RT*
        dattraction_term_ddelta_2*inverse_covolume1)*liquid_last)
    ln_fugacity_at_liquid = F_at_liquid - 1.0 + Z_at_liquid + np.log(liquid_last*rho_r_RT)
    liquid_fugacity = P_sat_choice*np.exp(ln_fugacity_at_liquid)
    attraction_term_2 = 0.3535533905932738*np.log(attraction_term_sum*inverse_attraction_term_sum)
    repulsion_term_at_vapor = -np.log(one_minus_packing_fraction_at_vapor)
    F_at_vapor = repulsion_term_at_vapor - a_over_RT*attraction_term_2*inverse_covolume1
    ln_fugacity_at_vapor = F_at_vapor - 1.0 + Z_at_vapor + np.log(rho_r_RT*vapor_last)
    vapor_fugacity = P_sat_choice*np.exp(ln_fugacity_at_vapor)
    return (P_sat, liquid_density, vapor_density, liquid_fugacity, vapor_fugacity)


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


def _guard_phase_2(T, P, phase):
    """Whether it is broken, then what its message shows. By peng_robinson, the mixture has no {asked} state
       at T = {T} K and P = {P} Pa."""
    return (phase != 0.0, np.where(phase > 0.0, 1.0, 0.0))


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


def _guard_phase_3(fluid, T, P, phase):
    """Whether it is broken, then what its message shows. By peng_robinson, {fluid} has no {asked} state at T
       = {T} K and P = {P} Pa."""
    return (phase != 0.0, np.where(phase > 0.0, 1.0, 0.0))


def _guard_density(fluid, density):
    """Whether it is broken, then what its message shows. {fluid} of {density} kg/m3 leaves its molecules no
       room: they alone make {full:.6g} kg/m3."""
    covolume1 = COVOLUME_OF[fluid]
    M = M_OF[fluid]
    M_over_covolume1 = M/covolume1
    return (density >= M_over_covolume1, M_over_covolume1)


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


def _guard_T_2(fluid, T):
    """Whether it is broken, then what its message shows. T = {T} K is above the critical point of {fluid},
       {high} K, where there is no liquid."""
    Tc_fluid = TC_FLUID_OF[fluid]
    return (T > Tc_fluid, Tc_fluid)


def _guard_T_3(fluid, T):
    """Whether it is broken, then what its message shows. T = {T} K is outside the range of saturation by
       peng_robinson, {low} to {high} K.{hint}"""
    Tc_fluid = TC_FLUID_OF[fluid]
    T_saturation_min = T_SATURATION_MIN_OF[fluid]
    return ((T > Tc_fluid) | (T < T_saturation_min), T_saturation_min, Tc_fluid)


def _saturated_deltas(fluid, Tr_effective, a_over_RT):
    """The reduced densities of the saturated phases, by Newton's method."""
    gap = abs(Tr_effective - 1.0)/np.maximum(Tr_effective, 1.0)
    root_share = np.sqrt(gap*np.where(Tr_effective < 1.0, 1.1363636363636365, 2.0))
    curve_position = 48.0*np.sqrt(root_share)
    curve_node = np.where(curve_position > 1.0, np.minimum(np.floor(curve_position - 0.5), 46.0), 0.0)
    curve_offset = curve_position - 1.0 - curve_node
    curve_weight2_product = 0.5*curve_offset
    curve_weight0 = (curve_weight2_product - 0.5)*curve_offset
    one_plus_curve_node = 1.0 + curve_node
    curve_weight1 = 1.0 - curve_offset*curve_offset
    two_plus_curve_node = 2.0 + curve_node
    curve_weight2 = (0.5 + curve_weight2_product)*curve_offset
    liquid_estimate_minimum = np.minimum(np.maximum(0.05623413251903491*np.sqrt(np.sqrt(1.0/np.maximum(gap,
        1e-20))), 1.0), 3.0)
    sqrt_gap = np.sqrt(gap)
    liquid_estimate = np.exp((_entry(LIQUID_OF, curve_node)*curve_weight0 + _entry(LIQUID_OF,
        one_plus_curve_node)*curve_weight1 + _entry(LIQUID_OF, two_plus_curve_node)*curve_weight2)*
        liquid_estimate_minimum*sqrt_gap)
    vapor_estimate = np.exp((_entry(VAPOR_OF, curve_node)*curve_weight0 + _entry(VAPOR_OF,
        one_plus_curve_node)*curve_weight1 + _entry(VAPOR_OF, two_plus_curve_node)*curve_weight2)*
        liquid_estimate_minimum*sqrt_gap)
    covolume1 = COVOLUME_OF[fluid]
    inverse_covolume1 = 1.0/covolume1
    rho_c = 0.2530765865415995*inverse_covolume1
    dpacking_fraction_ddelta = covolume1*rho_c
    dpacking_fraction_ddelta_pow2 = dpacking_fraction_ddelta*dpacking_fraction_ddelta

    def step_liquid(liquid, vapor, noise, covolume1, rho_c, inverse_covolume1, a_over_RT,
        dpacking_fraction_ddelta, dpacking_fraction_ddelta_pow2):
        packing_fraction_at_vapor = covolume1*rho_c*vapor
        attraction_term_sum = 1.0 + 2.414213562373095*packing_fraction_at_vapor
        attraction_term_sum_2 = 1.0 - 0.41421356237309503*packing_fraction_at_vapor
        inverse_attraction_term_sum = 1.0/attraction_term_sum_2
        attraction_term = 0.3535533905932738*np.log(attraction_term_sum*inverse_attraction_term_sum)
        one_minus_packing_fraction_at_vapor = 1.0 - packing_fraction_at_vapor
        repulsion_term_at_vapor = -np.log(one_minus_packing_fraction_at_vapor)
        F_at_vapor = repulsion_term_at_vapor - attraction_term*inverse_covolume1*a_over_RT
        attraction_term_sum_powm2 = inverse_attraction_term_sum*inverse_attraction_term_sum
        attraction_term_sum_3 = (2.414213562373095*dpacking_fraction_ddelta*inverse_attraction_term_sum +
            0.41421356237309503*attraction_term_sum*attraction_term_sum_powm2*dpacking_fraction_ddelta)
        inverse_attraction_term_sum_2 = 1.0/attraction_term_sum
        dF_ddelta_at_vapor = (dpacking_fraction_ddelta/one_minus_packing_fraction_at_vapor -
            0.3535533905932738*attraction_term_sum_2*attraction_term_sum_3*inverse_attraction_term_sum_2*
            inverse_covolume1*a_over_RT)
        Z_at_vapor = 1.0 + dF_ddelta_at_vapor*vapor
        potential_at_vapor = F_at_vapor + Z_at_vapor + np.log(vapor)
        packing_fraction_at_liquid = covolume1*rho_c*liquid
        attraction_term_sum_4 = 1.0 + 2.414213562373095*packing_fraction_at_liquid
        attraction_term_sum_5 = 1.0 - 0.41421356237309503*packing_fraction_at_liquid
        inverse_attraction_term_sum_3 = 1.0/attraction_term_sum_5
        attraction_term_2 = 0.3535533905932738*np.log(attraction_term_sum_4*inverse_attraction_term_sum_3)
        one_minus_packing_fraction_at_liquid = 1.0 - packing_fraction_at_liquid
        repulsion_term_at_liquid = -np.log(one_minus_packing_fraction_at_liquid)
        F_at_liquid = repulsion_term_at_liquid - attraction_term_2*inverse_covolume1*a_over_RT
        attraction_term_sum_powm2_2 = inverse_attraction_term_sum_3*inverse_attraction_term_sum_3
        attraction_term_sum_6 = (2.414213562373095*dpacking_fraction_ddelta*inverse_attraction_term_sum_3 +
            0.41421356237309503*attraction_term_sum_4*attraction_term_sum_powm2_2*dpacking_fraction_ddelta)
        inverse_attraction_term_sum_4 = 1.0/attraction_term_sum_4
        dF_ddelta_at_liquid = (dpacking_fraction_ddelta/one_minus_packing_fraction_at_liquid -
            0.3535533905932738*attraction_term_sum_5*attraction_term_sum_6*inverse_attraction_term_sum_4*
            inverse_covolume1*a_over_RT)
        Z_at_liquid = 1.0 + dF_ddelta_at_liquid*liquid
        potential_at_liquid = F_at_liquid + Z_at_liquid + np.log(liquid)
        potential_imbalance = potential_at_liquid - potential_at_vapor
        reduced_pressure_at_vapor = Z_at_vapor*vapor
        reduced_pressure_at_liquid = Z_at_liquid*liquid
        reduced_pressure_imbalance = reduced_pressure_at_liquid - reduced_pressure_at_vapor
        del (packing_fraction_at_vapor, attraction_term, repulsion_term_at_vapor, F_at_vapor,
            packing_fraction_at_liquid, attraction_term_2, repulsion_term_at_liquid, F_at_liquid,
            potential_at_vapor, potential_at_liquid, reduced_pressure_at_vapor, reduced_pressure_at_liquid)
        d2attraction_term_ddelta2 = (0.3535533905932738*(2.0*attraction_term_sum_powm2*
            dpacking_fraction_ddelta_pow2 + 0.3431457505076198*attraction_term_sum_powm2*
            inverse_attraction_term_sum*attraction_term_sum*dpacking_fraction_ddelta_pow2)*
            attraction_term_sum_2*inverse_attraction_term_sum_2 - 0.14644660940672624*attraction_term_sum_3*
            dpacking_fraction_ddelta*inverse_attraction_term_sum_2 - 0.8535533905932737*
            inverse_attraction_term_sum_2*inverse_attraction_term_sum_2*attraction_term_sum_2*
            attraction_term_sum_3*dpacking_fraction_ddelta)
        inverse_one_minus_packing_fraction_at_vapor = 1.0/one_minus_packing_fraction_at_vapor
        dZ_ddelta_at_vapor = ((inverse_one_minus_packing_fraction_at_vapor*
            inverse_one_minus_packing_fraction_at_vapor*dpacking_fraction_ddelta_pow2 -
            d2attraction_term_ddelta2*inverse_covolume1*a_over_RT)*vapor + dF_ddelta_at_vapor)
        dpotential_ddelta_at_vapor = 1.0/vapor + dF_ddelta_at_vapor + dZ_ddelta_at_vapor
        dreduced_pressure_ddelta_at_vapor = dZ_ddelta_at_vapor*vapor + Z_at_vapor
        d2attraction_term_ddelta2_2 = (0.3535533905932738*(2.0*attraction_term_sum_powm2_2*
            dpacking_fraction_ddelta_pow2 + 0.3431457505076198*attraction_term_sum_powm2_2*
            inverse_attraction_term_sum_3*attraction_term_sum_4*dpacking_fraction_ddelta_pow2)*
            attraction_term_sum_5*inverse_attraction_term_sum_4 - 0.14644660940672624*attraction_term_sum_6*
            dpacking_fraction_ddelta*inverse_attraction_term_sum_4 - 0.8535533905932737*
            inverse_attraction_term_sum_4*inverse_attraction_term_sum_4*attraction_term_sum_5*
            attraction_term_sum_6*dpacking_fraction_ddelta)
        inverse_one_minus_packing_fraction_at_liquid = 1.0/one_minus_packing_fraction_at_liquid
        dZ_ddelta_at_liquid = ((inverse_one_minus_packing_fraction_at_liquid*
            inverse_one_minus_packing_fraction_at_liquid*dpacking_fraction_ddelta_pow2 -
            d2attraction_term_ddelta2_2*inverse_covolume1*a_over_RT)*liquid + dF_ddelta_at_liquid)
        dpotential_ddelta_at_liquid = 1.0/liquid + dF_ddelta_at_liquid + dZ_ddelta_at_liquid
        dreduced_pressure_ddelta_at_liquid = dZ_ddelta_at_liquid*liquid + Z_at_liquid
        determinant = (dpotential_ddelta_at_liquid*dreduced_pressure_ddelta_at_vapor -
            dpotential_ddelta_at_vapor*dreduced_pressure_ddelta_at_liquid)
        inverse_determinant = 1.0/determinant
        liquid_step = ((dpotential_ddelta_at_vapor*reduced_pressure_imbalance -
            dreduced_pressure_ddelta_at_vapor*potential_imbalance)*inverse_determinant)
        vapor_step = ((dpotential_ddelta_at_liquid*reduced_pressure_imbalance -
            dreduced_pressure_ddelta_at_liquid*potential_imbalance)*inverse_determinant)
        vapor_pow2 = vapor*vapor
        return (np.where((abs(potential_imbalance) > noise) | (abs(reduced_pressure_imbalance) > noise),
            np.minimum(np.maximum(liquid_step + liquid, 0.5 + 0.5*liquid), 2.0*liquid - 1.0), liquid),
            np.where((abs(potential_imbalance) > noise) | (abs(reduced_pressure_imbalance) > noise),
            np.maximum(np.minimum(vapor_step + vapor, 0.5 + 0.5*vapor), vapor_pow2), vapor), 1.3*noise,
            ((abs(potential_imbalance) > noise) | (abs(reduced_pressure_imbalance) > noise)) &
            ((abs(liquid_step) > 1e-09*liquid) | (abs(vapor_step) > 1e-09*vapor)))

    (liquid_last, vapor_last, _) = _iterate(step_liquid, (liquid_estimate, vapor_estimate, 1e-14),
        (covolume1, rho_c, inverse_covolume1, a_over_RT, dpacking_fraction_ddelta,
        dpacking_fraction_ddelta_pow2), 45)
    return (liquid_last, vapor_last)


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


def _compressibility_factor_for_density(phase, V_ideal, b_mix, a_over_RT):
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
    attraction_term = (0.3535533905932738*np.log((1.0 + 2.414213562373095*packing_fraction)/(1.0 -
        0.41421356237309503*packing_fraction)))
    repulsion_term = -np.log(1.0 - packing_fraction)
    F = repulsion_term - attraction_term*a_over_RT/b_mix
    ln_phi_mixture = F - 1.0 - ln_Z + Z
    return ln_phi_mixture


def _component_ln_phi(Z, gases, T, V_ideal, N, b_mix, a_over_RT, a_mix_row, sqrt_a):
    """ln phi of the components, at a given Z."""
    n = len(gases)
    ln_Z = np.log(Z)
    covolume = [COVOLUME_OF[gases[i]] for i in range(n)]
    V = V_ideal*Z
    dpacking_fraction_db_mix = 1.0/V
    packing_fraction = dpacking_fraction_db_mix*b_mix
    one_minus_packing_fraction = 1.0 - packing_fraction
    inverse_b_mix = 1.0/b_mix
    attraction_term_sum = 1.0 + 2.414213562373095*packing_fraction
    attraction_term_sum_2 = 1.0 - 0.41421356237309503*packing_fraction
    inverse_attraction_term_sum = 1.0/attraction_term_sum_2
    attraction_term = 0.3535533905932738*np.log(attraction_term_sum*inverse_attraction_term_sum)
    dattraction_term_db_mix = (0.3535533905932738*(2.414213562373095*dpacking_fraction_db_mix*
        inverse_attraction_term_sum + 0.41421356237309503*inverse_attraction_term_sum*
        inverse_attraction_term_sum*attraction_term_sum*dpacking_fraction_db_mix)*attraction_term_sum_2/
        attraction_term_sum)
    dF_db_mix = (dpacking_fraction_db_mix*N/one_minus_packing_fraction +
        inverse_b_mix*inverse_b_mix*attraction_term*a_over_RT -
        dattraction_term_db_mix*inverse_b_mix*a_over_RT)
    R = 8.31446261815324
    RT = R*T
    dF_da_mix = -attraction_term*inverse_b_mix/RT
    da_mix_dy = [2.0*a_mix_row[i]*sqrt_a[i] for i in range(n)]
    repulsion_term = -np.log(one_minus_packing_fraction)
    ln_phi = [covolume[i]*dF_db_mix - ln_Z + dF_da_mix*da_mix_dy[i] + repulsion_term for i in range(n)]
    return ln_phi


def _compressibility_factor(phase, V_ideal, N, b_mix, a_over_RT):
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

    def if_Z_root(root_spread, root_mean, root_product, V_ideal, N, b_mix, a_over_RT, Z_largest, B_star,
        phase):
        Z_smallest = root_product/(np.sqrt(root_spread) + root_mean)
        ln_phi_mixture_at_Z_smallest = _mixture_ln_phi(Z_smallest, V_ideal, N, b_mix, a_over_RT)
        ln_phi_mixture_at_Z_largest = _mixture_ln_phi(Z_largest, V_ideal, N, b_mix, a_over_RT)
        return (np.where((Z_smallest > B_star) & (Z_smallest < Z_largest) & ((phase > 0.0) |
            (ln_phi_mixture_at_Z_largest - ln_phi_mixture_at_Z_smallest > 0.0)), Z_smallest, Z_largest),)

    def else_Z_root(Z_largest):
        return (Z_largest,)

    (Z_root,) = _branch((phase >= 0.0) & (root_mean > 0.0) & (root_spread > 0.0), if_Z_root, (root_spread,
        root_mean, root_product, V_ideal, N, b_mix, a_over_RT, Z_largest, B_star, phase), else_Z_root,
        (Z_largest,))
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


def _entry(table, position):
    return table.take(np.intp(position))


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
