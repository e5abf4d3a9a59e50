# Generated from derivations/waters/aqueous.py by templates/python/module.py.j2. Do not edit; run: python build.py aqueous
"""Properties of water or brine with gases dissolved in it.

Numbers and arrays broadcast. Ranges are stated, not checked.
"""

import numpy as np

M_OF = {"He": 0.004002602, "Ne": 0.020179, "Ar": 0.039948, "Kr": 0.083798, "Xe": 0.131293, "H2": 0.00201588,
    "D2": 0.0040282, "N2": 0.02801348, "O2": 0.0319988, "CO": 0.0280101, "CO2": 0.0440098, "H2S": 0.03408088,
    "CH4": 0.0160428, "C2H6": 0.03006904, "SF6": 0.1460554192, "H2O": 0.018015268, "D2O": 0.020027508}
M_OF_2 = {"He": 0.004002602, "Ne": 0.020179, "Ar": 0.039948, "Kr": 0.083798, "Xe": 0.131293, "H2":
    0.00201588, "D2": 0.0040282, "N2": 0.02801348, "O2": 0.0319988, "CO": 0.0280101, "CO2": 0.0440098, "H2S":
    0.03408088, "CH4": 0.0160428, "C2H6": 0.03006904, "SF6": 0.1460554192, "H2O": 0.018015268, "D2O":
    0.020027508}
ATTRACTION_A_RHO_OF = {"He": 0.0, "Ne": 0.0, "Ar": 0.0, "Kr": 0.0, "Xe": 0.0, "H2": 0.0, "D2": 0.0, "N2":
    0.0, "O2": 0.0, "CO": 0.0, "CO2": 19.5151, "H2S": 0.0, "CH4": 0.0, "C2H6": 0.0, "SF6": 0.0}
TAIT_B5_OF = {"H2O": -0.0055858, "D2O": 0.0217101}
TAIT_B4_OF = {"H2O": -0.219681, "D2O": -0.218741}
TAIT_B3_OF = {"H2O": 0.0013848, "D2O": -0.0181925}
TAIT_B2_OF = {"H2O": -0.466791, "D2O": -0.491361}
TAIT_B1_OF = {"H2O": -1.08082, "D2O": -1.10302}
TAIT_B0_OF = {"H2O": 5.25769, "D2O": 5.23555}
PC_OF = {"H2O": 22064000.0, "D2O": 21671000.0, "CO2": 7377300.0}
TC_OF = {"H2O": 647.096, "D2O": 643.847, "CO2": 304.1282}
TAIT_C3_OF = {"H2O": 0.0025288, "D2O": 0.00354632}
TAIT_C2_OF = {"H2O": 0.0037398, "D2O": 0.00574442}
TAIT_C1_OF = {"H2O": -0.0244637, "D2O": -0.0266231}
TAIT_C0_OF = {"H2O": 0.118965, "D2O": 0.117772}
RHO_C_OF = {"H2O": 17873.727995609, "D2O": 17775.55, "CO2": 10624.906270876032}
SIZE_OF = {"He": -0.97606, "Ne": -0.68752, "Ar": -0.24691, "Kr": -0.17672, "H2": -0.705792, "O2": -0.29838,
    "CH4": 0.0, "C2H6": 0.51343, "Xe": 0.19735738751744084, "CO": -0.08353763183420657, "SF6":
    1.0506066764945163, "CO2": 0.0, "H2S": 0.0, "N2": -0.126588, "D2": -0.705792}
VOLUME_XI_OF = {"He": -0.0898621, "Ne": -0.0898621, "Ar": -0.0898621, "Kr": -0.0898621, "H2": -0.0898621,
    "O2": -0.0898621, "CH4": -0.0898621, "C2H6": -0.0898621, "Xe": -0.0898621, "CO": -0.0898621, "SF6":
    -0.0898621, "CO2": -0.924657, "H2S": -1.12167, "N2": -0.0898621, "D2": -0.0898621}
VOLUME_B_OF = {"He": 99.1059, "Ne": 99.1059, "Ar": 99.1059, "Kr": 99.1059, "H2": 99.1059, "O2": 99.1059,
    "CH4": 99.1059, "C2H6": 99.1059, "Xe": 99.1059, "CO": 99.1059, "SF6": 99.1059, "CO2": 12.6303, "H2S":
    6.20035, "N2": 99.1059, "D2": 99.1059}
VOLUME_C_OF = {"He": -26.9812, "Ne": -26.9812, "Ar": -26.9812, "Kr": -26.9812, "H2": -26.9812, "O2":
    -26.9812, "CH4": -26.9812, "C2H6": -26.9812, "Xe": -26.9812, "CO": -26.9812, "SF6": -26.9812, "CO2":
    -7.37456, "H2S": -5.8832, "N2": -26.9812, "D2": -26.9812}
VOLUME_A_OF = {"He": -74.5171, "Ne": -74.5171, "Ar": -74.5171, "Kr": -74.5171, "H2": -74.5171, "O2":
    -74.5171, "CH4": -74.5171, "C2H6": -74.5171, "Xe": -74.5171, "CO": -74.5171, "SF6": -74.5171, "CO2":
    1.92897, "H2S": 6.48143, "N2": -74.5171, "D2": -74.5171}
M_OF_3 = {"He": 0.004002602, "Ne": 0.020179, "Ar": 0.039948, "Kr": 0.083798, "Xe": 0.131293, "H2":
    0.00201588, "D2": 0.0040282, "N2": 0.02801348, "O2": 0.0319988, "CO": 0.0280101, "CO2": 0.0440098, "H2S":
    0.03408088, "CH4": 0.0160428, "C2H6": 0.03006904, "SF6": 0.1460554192, "H2O": 0.018015268, "D2O":
    0.020027508}
M_OF_4 = {"He": 0.004002602, "Ne": 0.020179, "Ar": 0.039948, "Kr": 0.083798, "Xe": 0.131293, "H2":
    0.00201588, "D2": 0.0040282, "N2": 0.02801348, "O2": 0.0319988, "CO": 0.0280101, "CO2": 0.0440098, "H2S":
    0.03408088, "CH4": 0.0160428, "C2H6": 0.03006904, "SF6": 0.1460554192, "H2O": 0.018015268, "D2O":
    0.020027508}
M_OF_5 = {"He": 0.004002602, "Ne": 0.020179, "Ar": 0.039948, "Kr": 0.083798, "Xe": 0.131293, "H2":
    0.00201588, "D2": 0.0040282, "N2": 0.02801348, "O2": 0.0319988, "CO": 0.0280101, "CO2": 0.0440098, "H2S":
    0.03408088, "CH4": 0.0160428, "C2H6": 0.03006904, "SF6": 0.1460554192, "H2O": 0.018015268, "D2O":
    0.020027508}
C_OF = {"He": 4.4777, "Ne": 5.43774, "Ar": 10.52779, "Kr": 11.29963, "Xe": 15.60999, "H2": 6.06066, "N2":
    11.70585, "O2": 11.42005, "CO": 12.01421, "CO2": 9.52345, "H2S": 4.42126, "CH4": 12.12986, "C2H6":
    20.62567, "SF6": 20.3544}
B_OF = {"He": 7.12983, "Ne": 5.31448, "Ar": 4.29587, "Kr": 3.61508, "Xe": 4.00041, "H2": 6.08954, "N2":
    4.72162, "O2": 4.43822, "CO": 5.13259, "CO2": 4.01195, "H2S": 5.23538, "CH4": 4.66491, "C2H6": 4.51222,
    "SF6": 2.15289}
A_OF = {"He": -3.52839, "Ne": -3.18301, "Ar": -8.40954, "Kr": -8.97358, "Xe": -14.21635, "H2": -4.73284,
    "N2": -9.67578, "O2": -9.44833, "CO": -10.52862, "CO2": -8.55445, "H2S": -4.51499, "CH4": -10.44708,
    "C2H6": -19.67563, "SF6": -16.56118}
C_OF_2 = {"He": 2.04433, "Ne": 3.17247, "Ar": 9.31509, "Kr": 10.69433, "Xe": 15.60919, "D2": 6.53046, "CH4":
    11.75711}
B_OF_2 = {"He": 7.02134, "Ne": 5.65327, "Ar": 4.48177, "Kr": 3.9158, "Xe": 4.4233, "D2": 6.15723, "CH4":
    4.73368}
A_OF_2 = {"He": -0.72643, "Ne": -0.91999, "Ar": -7.17725, "Kr": -8.47059, "Xe": -14.46485, "D2": -5.33843,
    "CH4": -10.01915}
ATTRACTION_A1_OF = {"He": 10.9903, "Ne": 10.9903, "Ar": 10.9903, "Kr": 10.9903, "Xe": 10.9903, "H2": 10.9903,
    "D2": 10.9903, "N2": 10.9903, "O2": 10.9903, "CO": 10.9903, "CO2": 10.9903, "H2S": 12.025, "CH4":
    10.9903, "C2H6": 10.9903, "SF6": 10.9903}
ATTRACTION_A0_OF = {"He": -0.141042, "Ne": -0.141042, "Ar": -0.141042, "Kr": -0.141042, "Xe": -0.141042,
    "H2": -0.141042, "D2": -0.141042, "N2": -0.141042, "O2": -0.141042, "CO": -0.141042, "CO2": -0.141042,
    "H2S": 0.962598, "CH4": -0.141042, "C2H6": -0.141042, "SF6": -0.141042}
SALTING_S2_OF = {"He": 6.12899, "Ne": 6.12899, "Ar": 6.12899, "Kr": 6.12899, "Xe": 6.12899, "H2": 5.53762,
    "D2": 6.12899, "N2": 6.35856, "O2": 6.12899, "CO": 6.12899, "CO2": 5.16948, "H2S": 4.70836, "CH4":
    6.49079, "C2H6": 6.12899, "SF6": 6.12899}
SALTING_S1_OF = {"He": -2.093366666666667, "Ne": -2.093366666666667, "Ar": -2.093366666666667, "Kr":
    -2.093366666666667, "Xe": -2.093366666666667, "H2": -2.68724, "D2": -2.093366666666667, "N2": -1.8236,
    "O2": -2.093366666666667, "CO": -2.093366666666667, "CO2": -2.23684, "H2S": -1.53694, "CH4": -1.76926,
    "C2H6": -2.093366666666667, "SF6": -2.093366666666667}
SALTING_S0_OF = {"He": 0.18438622360968993, "Ne": 0.2595500345079075, "Ar": 0.31122515450043203, "Kr":
    0.3675980126740952, "Xe": 0.37699348903637236, "H2": 0.224133, "D2": 0.0, "N2": 0.334003, "O2":
    0.3535047981306794, "CO": 0.0, "CO2": 0.255937, "H2S": 0.209734, "CH4": 0.346845, "C2H6":
    0.405179918123204, "SF6": 0.0}
SALTING_SIGMA_OF = {"He": -0.040291, "Ne": -0.040291, "Ar": -0.040291, "Kr": -0.040291, "Xe": -0.040291,
    "H2": -0.0489993, "D2": -0.040291, "N2": -0.0312215, "O2": -0.040291, "CO": -0.040291, "CO2": -0.0533072,
    "H2S": -0.0532739, "CH4": -0.0406522, "C2H6": -0.040291, "SF6": -0.040291}
B_OF_3 = {"He": 1.4718136754730619e-05, "Ne": 1.079014180975408e-05, "Ar": 2.0043030270951288e-05, "Kr":
    2.4522656786454822e-05, "Xe": 3.2080000545599235e-05, "H2": 1.653769942843769e-05, "D2":
    1.4765597869857503e-05, "N2": 2.403707313054655e-05, "O2": 1.98160521776185e-05, "CO":
    2.4566449416871585e-05, "CO2": 2.666558478302845e-05, "H2S": 2.6818234503316704e-05, "CH4":
    2.680096489317975e-05, "C2H6": 4.053450336932224e-05, "SF6": 5.490323241734005e-05, "H2O":
    1.8970393160040243e-05, "D2O": 1.9225604323447688e-05}
SQRT_A_C_OF = {"He": 0.0611279694195051, "Ne": 0.1530077040380701, "Ar": 0.3841738692102629, "Kr":
    0.5010290012410566, "Xe": 0.6739444519285569, "H2": 0.16366288778870983, "D2": 0.16632587224504708, "N2":
    0.38500373368330504, "O2": 0.3869195800234672, "CO": 0.3993708788346484, "CO2": 0.6295237785276842,
    "H2S": 0.6992564441980051, "CH4": 0.4995786638633397, "C2H6": 0.7776778233389731, "SF6":
    0.924728052912095, "H2O": 0.7745166539819625, "D2O": 0.7777492040261654}
INVERSE_SQRT_TC_OF = {"He": 0.43872732547825416, "Ne": 0.15007505629691606, "Ar": 0.08146332020265691, "Kr":
    0.06909221758427829, "Xe": 0.05874911356517972, "H2": 0.17369830255318328, "D2": 0.1615005277038364,
    "N2": 0.08901928224056337, "O2": 0.08042593118821739, "CO": 0.08675670303003925, "CO2":
    0.057341843912491135, "H2S": 0.05177103550588527, "CH4": 0.07244018819150826, "C2H6":
    0.05722963166057976, "SF6": 0.05601355817667228, "H2O": 0.03931114036971462, "D2O": 0.039410202081438805}
KAPPA_OF = {"He": -0.256584423697472, "Ne": 0.319565217536208, "Ar": 0.371261156036688, "Kr":
    0.373267174796368, "Xe": 0.380234847091152, "H2": 0.02393942688, "D2": 0.159431630290128, "N2":
    0.4316385459072, "O2": 0.4087451446272, "CO": 0.4506235953072, "CO2": 0.706477452957888, "H2S":
    0.52691087052, "CH4": 0.392217407205312, "C2H6": 0.52467825408, "SF6": 0.686611128, "H2O":
    0.873629565141328, "D2O": 0.900555373428672}
_BLOCK = 16_000  # points at a time: the temporaries stay in the cache, and memory stays bounded


def amounts(solvent, x):
    """The dissolved amounts for a kilogram of water: in moles, and as ideal gas at 273.15 K and 1 atm.

        molality = x/(M*(1 - Total(x)))
        standard_volume = 0.002695780903*R*molality
        R = 8.314462618

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        x [1]: mole fraction in the liquid, salt-free; one a component
    Returns:
        molality [mol/kg]
        standard_volume [m3/kg]
    Range: that of solubility.equilibrium
    Source: gassol, the solubility model

    >>> print(format(amounts('H2O', [0.015, 0.002, 0.0005])[0][0], ".6g"))
    0.847458
    """
    return _pointwise(_amounts, [solvent, _floats(x, 1)])


def _amounts(solvent, x):
    n = len(x)
    M = M_OF[solvent]
    x_total = sum(x[i] for i in range(n))
    n_2 = [x[i]/(1.0 - x_total) for i in range(n)]
    gas_molality = [n_2[i]/M for i in range(n)]
    R = 8.31446261815324
    return (gas_molality, [0.002695780903034789*R*gas_molality[i] for i in range(n)])


def mole_fractions(solvent, molality):
    """Salt-free mole fractions from molalities.

        x = molality/(1/M + Total(molality))

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        molality [mol/kg]: moles of the gas for a kilogram of water; one a component
    Returns:
        x [1]
    Range: that of solubility.equilibrium
    Source: gassol, the solubility model

    >>> print(format(mole_fractions('H2O', [1.2, 0.03])[0], ".6g"))
    0.0211497
    """
    return _pointwise(_mole_fractions, [solvent, _floats(molality, 1)])[0]


def _mole_fractions(solvent, molality):
    n = len(molality)
    M = M_OF_2[solvent]
    molality_total = sum(molality[i] for i in range(n))
    x = [molality[i]/(1.0/M + molality_total) for i in range(n)]
    return (x,)


def density(solvent, gases, x, T, P, nacl):
    """The liquid's density, and the mass of each gas in a cubic metre of it.


    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        gases [a species, such as 'CO2']: the components; one a component
        x [1]: mole fraction in the liquid, salt-free; one a component
        T [K]: temperature
        P [Pa]: pressure
        nacl [mol/kg]: molality of NaCl
    Returns:
        density [kg/m3]
        concentration [kg/m3]
    Range: that of solubility.equilibrium
    Source: gassol, the solubility model

    >>> print(format(density('H2O', ['CO2', 'CH4', 'O2'], [0.015, 0.002, 0.0005], 282.441, 73893730.0, 3.585595)[0], ".6g"))
    1159.72
    """
    return _pointwise(_density, [solvent, list(gases), _floats(x, 1), _floats(T), _floats(P), _floats(nacl)])


def _density(solvent, gases, x, T, P, nacl):
    n = len(gases)
    R = 8.31446261815324
    RT = R*T
    x_total = sum(x[i] for i in range(n))
    n_2 = [x[i]/(1.0 - x_total) for i in range(n)]
    dissolved = sum(n_2[i] for i in range(n))
    room = 1.0 + 3.0*dissolved
    attraction_A_rho = [ATTRACTION_A_RHO_OF[gases[i]] for i in range(n)]
    T_scaled = 0.006666666666666667*T - 2.821
    tait_B5 = TAIT_B5_OF[solvent]
    tait_B4 = TAIT_B4_OF[solvent]
    tait_B3 = TAIT_B3_OF[solvent]
    tait_B2 = TAIT_B2_OF[solvent]
    tait_B1 = TAIT_B1_OF[solvent]
    tait_B0 = TAIT_B0_OF[solvent]
    tait_B = (1000000.0*np.exp(((((T_scaled*tait_B5 + tait_B4)*T_scaled + tait_B3)*T_scaled +
        tait_B2)*T_scaled + tait_B1)*T_scaled + tait_B0))
    inverse_tait_B = 1.0/tait_B
    Pc = PC_OF[solvent]
    Tc = TC_OF[solvent]
    inverse_Tc = 1.0/Tc
    Tr = inverse_Tc*T

    def if_wagner_sum(T, Tc, inverse_Tc):
        t = (Tc - T)*inverse_Tc
        t_pow2 = t*t
        t_pow4 = t_pow2*t_pow2
        t_pow3 = t*t_pow2
        sqrt_t = np.sqrt(t)
        t_pow6 = t_pow3*t_pow3
        t_pow7 = t*t_pow6
        t_pow7p5 = sqrt_t*t_pow7
        t_pow1p5 = sqrt_t*t
        t_pow3p5 = sqrt_t*t_pow3
        ln_t = np.log(t)
        t_pow0p3333 = np.exp(0.3333333333333333*ln_t)
        t_pow0p6667 = t_pow0p3333*t_pow0p3333
        t_pow1p667 = t*t_pow0p6667
        t_pow5 = t*t_pow4
        t_pow5p333 = t_pow0p3333*t_pow5
        t_pow14 = t_pow7*t_pow7
        t_pow14p33 = t_pow0p3333*t_pow14
        t_pow8 = t_pow4*t_pow4
        t_pow9 = t*t_pow8
        t_pow18 = t_pow9*t_pow9
        t_pow36 = t_pow18*t_pow18
        t_pow36p67 = t_pow0p6667*t_pow36
        return (1.80122502*t_pow7p5 - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3 +
            1.84408259*t_pow1p5 + 22.6807411*t_pow3p5, 1.99274064*t_pow0p3333 - 0.510839303*t_pow1p667 -
            1.75493479*t_pow5p333 - 45.5170352*t_pow14p33 - 674694.45*t_pow36p67 + 1.09965342*t_pow0p6667)

    def else_wagner_sum(solvent, T, Tc, inverse_Tc):

        def if_wagner_sum_2(T, Tc, inverse_Tc):
            t = (Tc - T)*inverse_Tc
            ln_t = np.log(t)
            t_pow0p6 = np.exp(0.6*ln_t)
            t_pow2 = t*t
            t_pow3 = t*t_pow2
            t_pow3p6 = t_pow0p6*t_pow3
            t_pow0p89 = np.exp(0.89*ln_t)
            t_pow1p89 = t*t_pow0p89
            t_pow0p3 = np.exp(0.3*ln_t)
            t_pow6 = t_pow3*t_pow3
            t_pow12 = t_pow6*t_pow6
            t_pow12p3 = t_pow0p3*t_pow12
            t_pow2p6 = t_pow0p6*t_pow2
            t_pow0p374 = np.exp(0.374*ln_t)
            t_pow0p45 = np.exp(0.45*ln_t)
            t_pow1p45 = t*t_pow0p45
            return (24.73308*t_pow1p89 - 9.220083*t_pow3p6 - 7.896657*t - 27.81128*t_pow2 + 9.355913*t_pow3,
                2.7072*t_pow0p374 - 45.663*t_pow12p3 - 1.3069*t_pow2p6 + 0.58662*t_pow1p45)

        def else_wagner_sum_2(solvent, T, Tc, inverse_Tc):

            def if_wagner_sum_3(T, Tc, inverse_Tc):
                t = (Tc - T)*inverse_Tc
                t_pow2 = t*t
                t_pow4 = t_pow2*t_pow2
                sqrt_t = np.sqrt(t)
                t_pow1p5 = sqrt_t*t
                ln_t = np.log(t)
                t_pow0p3333 = np.exp(0.3333333333333333*ln_t)
                t_pow0p6667 = t_pow0p3333*t_pow0p3333
                t_pow1p667 = t*t_pow0p6667
                t_pow0p34 = np.exp(0.34*ln_t)
                t_pow0p1667 = np.sqrt(t_pow0p3333)
                t_pow0p8333 = t_pow0p1667*t_pow0p6667
                t_pow1p833 = t*t_pow0p8333
                return (1.9391218*t_pow1p5 - 7.0602087*t - 3.2995634*t_pow4 - 1.6463597*t_pow2,
                    np.exp(1.9245108*t_pow0p34 - 0.32731127*t_pow1p667 - 0.62385555*sqrt_t +
                    0.39245142*t_pow1p833) - 1.0)

            def else_wagner_sum_3():
                return (np.nan, np.nan)

            (wagner_sum, density_excess) = (_branch(solvent == "CO2", if_wagner_sum_3, (T, Tc, inverse_Tc),
                else_wagner_sum_3, ()))
            return (wagner_sum, density_excess)

        (wagner_sum_2, density_excess_2) = (_branch(solvent == "D2O", if_wagner_sum_2, (T, Tc, inverse_Tc),
            else_wagner_sum_2, (solvent, T, Tc, inverse_Tc)))
        return (wagner_sum_2, density_excess_2)

    (wagner_sum_3, density_excess_3) = (_branch(solvent == "H2O", if_wagner_sum, (T, Tc, inverse_Tc),
        else_wagner_sum, (solvent, T, Tc, inverse_Tc)))
    ln_Pr_sat = wagner_sum_3/Tr
    P_sat = Pc*np.exp(ln_Pr_sat)
    del (x_total, tait_B5, tait_B4, tait_B3, tait_B2, tait_B1, tait_B0, Tc, inverse_Tc, Tr, wagner_sum_3, Pc,
        ln_Pr_sat)
    overpressure = P - P_sat
    terms = 1.0 + inverse_tait_B*overpressure
    squeeze = np.log(terms)
    tait_C3 = TAIT_C3_OF[solvent]
    tait_C2 = TAIT_C2_OF[solvent]
    tait_C1 = TAIT_C1_OF[solvent]
    tait_C0 = TAIT_C0_OF[solvent]
    tait_C = ((T_scaled*tait_C3 + tait_C2)*T_scaled + tait_C1)*T_scaled + tait_C0
    factors = -squeeze*tait_C
    compression = 1.0 + factors
    inverse_compression = 1.0/compression
    compression_powm2 = inverse_compression*inverse_compression
    dsqueeze_dP = inverse_tait_B/terms
    dcompression_dP = -dsqueeze_dP*tait_C
    rho_c = RHO_C_OF[solvent]
    rho_liquid = (1.0 + density_excess_3)*rho_c
    del (P_sat, T_scaled, tait_C3, tait_C2, tait_C1, tait_C0, squeeze, compression, inverse_tait_B, terms,
        density_excess_3, rho_c)
    drho_water_dP = -compression_powm2*dcompression_dP*rho_liquid
    ddensified_dP = 1.8015268e-05*drho_water_dP
    dA_liquid_dP = [attraction_A_rho[i]*ddensified_dP for i in range(n)]
    dattracted_dP = sum(dA_liquid_dP[i]*n_2[i] for i in range(n))
    inverse = 1.0/(680.0 - T)
    inverse_2 = 1.0/(T - 227.0)
    factors_2 = 1e-05*P
    gauge = factors_2 - 1.01325
    dgauge_span_dP = 1e-05*gauge
    gauge_pow2 = gauge*gauge
    dgauge_span_dP_2 = 1e-05*gauge_pow2
    dintegral_B_dP = (5.3699517e-10 - 2.682931e-07*inverse + 2.2020163e-08*inverse_2 + (3.066994e-05*inverse
        - 1.1173488e-07 - 2.6249802e-07*inverse_2 + (3.49265e-10 - 8.3571924e-13*T)*T)*dgauge_span_dP +
        (1.9767979e-11 - 9.6461948e-09*inverse - 1.9144105e-10*inverse_2 + 3.1387857e-14*T)*dgauge_span_dP_2
        + 1e-05*(8.6255554e-10*T - 2.6538013e-07)*T)
    dintegral_two_C_dP = (2.2902837e-10 - 4.3314252e-09*inverse_2 + 5.1904777e-09*inverse +
        1e-05*(8.69266e-11*T - 9.0550901e-08)*T)
    inverse_RT = 1.0/RT
    terms_2 = 3115.9/(T - 182.89) - 2.0525
    inverse_T = 1.0/T
    permittivity_shift = 4214200.0*inverse_T - 8032.5 + 2.1417*T
    terms_3 = factors_2 + permittivity_shift
    permittivity = (342.79*np.exp((9.469e-07*T - 0.0050866)*T) + terms_2*np.log(terms_3/(1000.0 +
        permittivity_shift)))
    inverse_permittivity = 1.0/permittivity
    del (compression_powm2, dcompression_dP, attraction_A_rho, ddensified_dP, dA_liquid_dP, gauge,
        gauge_pow2, inverse, inverse_2, factors_2, permittivity_shift, permittivity)
    bjerrum_length = 0.00013893545764438202*inverse_RT*inverse_permittivity
    rho_water = inverse_compression*rho_liquid
    base = bjerrum_length*rho_water
    dpermittivity_dP = 1e-05*terms_2/terms_3
    permittivity_powm2 = inverse_permittivity*inverse_permittivity
    dbjerrum_length_dP = -0.00013893545764438202*dpermittivity_dP*inverse_RT*permittivity_powm2
    inverse_base = 1.0/base
    sqrt_base = np.sqrt(base)
    base_powm0p5 = inverse_base*sqrt_base
    dA_phi_dP = (87029100380.77058*np.sqrt(base)*dbjerrum_length_dP +
        43514550190.38529*(bjerrum_length*drho_water_dP +
        dbjerrum_length_dP*rho_water)*base_powm0p5*bjerrum_length)
    del (inverse_compression, terms_2, terms_3, inverse_permittivity, dpermittivity_dP, permittivity_powm2,
        inverse_base, sqrt_base, bjerrum_length, base, dbjerrum_length_dP, base_powm0p5)
    sqrt_m = np.sqrt(1e-60 + nacl)
    dpitzer_dP = ((2.0*dintegral_B_dP + dintegral_two_C_dP*nacl)*nacl -
        3.3333333333333335*dA_phi_dP*np.log(1.0 + 1.2*sqrt_m))
    sqrt_m_2 = 2.356023599967814
    dpitzer_dP_2 = (11.101694407210594*dintegral_B_dP + 30.811904677772752*dintegral_two_C_dP -
        3.3333333333333335*dA_phi_dP*np.log(1.0 + 1.2*sqrt_m_2))
    dpoynting_dP = (1.0 - (overpressure + tait_B)*dsqueeze_dP*tait_C + factors + tait_C)*inverse_RT/rho_liquid
    dintegral_V_dP = (0.010249125 + ((0.0003145313 - 5.9795994e-07*T)*T - 0.072002329)*dgauge_span_dP +
        (3.0407621e-08*T - 6.659601e-06)*dgauge_span_dP_2 + 1e-05*(0.27796679 + (1.4977178e-06*T -
        0.00030203919)*T)*T)
    del (sqrt_m, dintegral_B_dP, dintegral_two_C_dP, dA_phi_dP, tait_B, overpressure, tait_C, factors,
        dsqueeze_dP, rho_liquid, dgauge_span_dP, dgauge_span_dP_2)
    dstandard_salt_dP = 0.018015268*dintegral_V_dP*inverse_RT - dpitzer_dP_2 - 10.0*dpoynting_dP
    dper_salt_dP = dpitzer_dP + dstandard_salt_dP
    salt = 0.018015268*nacl
    dG_salt_dP = dper_salt_dP*salt
    size_2 = [SIZE_OF[gases[i]] for i in range(n)]
    volume_xi = [VOLUME_XI_OF[gases[i]] for i in range(n)]
    xi = [volume_xi[i] - 0.9181*size_2[i] for i in range(n)]
    theta = 1000.0*inverse_T
    volume_b = [VOLUME_B_OF[gases[i]] for i in range(n)]
    b = [9.2327*size_2[i] + volume_b[i] for i in range(n)]
    volume_c = [VOLUME_C_OF[gases[i]] for i in range(n)]
    volume_a = [VOLUME_A_OF[gases[i]] for i in range(n)]
    a = [volume_a[i] - 7.8886*size_2[i] for i in range(n)]
    del (inverse_RT, dpitzer_dP_2, dintegral_V_dP, dpitzer_dP, dstandard_salt_dP, dper_salt_dP, salt,
        volume_xi, inverse_T, volume_b, size_2, volume_a)
    density_slope = [np.sqrt(theta)*b[i] + theta*volume_c[i] + a[i] for i in range(n)]
    dln_k_density_dP = ([(1.0 - xi[i])*dpoynting_dP + 1.8015268e-05*density_slope[i]*drho_water_dP +
        drho_water_dP*xi[i]/rho_water for i in range(n)])
    dstandard_dP = sum(dln_k_density_dP[i]*n_2[i] for i in range(n))
    dG_liquid_dP = dG_salt_dP - dattracted_dP*dissolved/room + dpoynting_dP + dstandard_dP
    del (theta, b, volume_c, a, drho_water_dP, rho_water, xi, density_slope, dln_k_density_dP, dissolved,
        room, dattracted_dP, dpoynting_dP, dG_salt_dP, dstandard_dP)
    volume = RT*dG_liquid_dP
    inverse_volume = 1.0/volume
    M = M_OF_3[solvent]
    M_2 = [M_OF_4[gases[i]] for i in range(n)]
    gas_mass = sum(M_2[i]*n_2[i] for i in range(n))
    mass = (1.0 + 0.0584428*nacl)*M + gas_mass
    density = inverse_volume*mass
    M_3 = [M_OF_5[gases[i]] for i in range(n)]
    concentration = [M_3[i]*inverse_volume*n_2[i] for i in range(n)]
    return (density, concentration)


def activities(solvent, gases, x, T, P, nacl):
    """Activity coefficients on Henry's scale at T and P, the water's activity, heats of solution and volumes.

        activity_coefficient = (1 + Total(x/(1 - Total(x))))*exp(dG_liquid_ddissolved - A_liquid*Total(x/(1 -
            Total(x)))/(1 + 3*Total(x/(1 - Total(x)))) + salting_s0*nacl*(1 + (1 - 298.15/T)*(salting_s1 +
            salting_s2*(1 - 298.15/T)))*(1 + salting_sigma*nacl))
        dG_liquid_ddissolved = 3*Total(A_liquid*x/(1 - Total(x)))*Total(x/(1 - Total(x)))/(1 + 3*Total(x/(1 -
            Total(x))))**2 - log(1 + Total(x/(1 - Total(x)))) - Total(A_liquid*x/(1 - Total(x)))/(1 +
            3*Total(x/(1 - Total(x))))
        rho_liquid = rho_c*(1 + density_excess)
        ln_henry = (ln_P_sat + A/Tr + B*t**0.355/Tr + C*exp(t)/Tr**0.41 if solvent == H2O else (ln_P_sat_2 +
            A_2/Tr_2 + B_2*t_2**0.355/Tr_2 + C_2*exp(t_2)/Tr_2**0.41 if solvent == D2O else nan))
        ln_k_density = (volume_xi - 0.9181*size)*log(rho_water) + poynting*(1 - volume_xi + 0.9181*size) +
            1.8015268e-05*rho_water*(-7.8886*size + volume_a + 1000*volume_c/T + 10*sqrt(10)*(9.2327*size +
            volume_b)/sqrt(T))
        P_sat = Pc*exp(ln_Pr_sat)
        Tr = T/Tc
        t = 1 - T/Tc

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        gases [a species, such as 'CO2']: the components; one a component
        x [1]: mole fraction in the liquid, salt-free; one a component
        T [K]: temperature
        P [Pa]: pressure
        nacl [mol/kg]: molality of NaCl
    Returns:
        activity_coefficient [1]
        water_activity [1]
        fugacity [Pa]
        enthalpy [J/mol]
        partial_volume [m3/mol]
    Range: that of solubility.equilibrium
    Source: gassol, the solubility model

    >>> print(format(activities('H2O', ['CO2', 'CH4', 'O2'], [0.015, 0.002, 0.0005], 282.441, 73893730.0, 3.585595)[0][0], ".6g"))
    2.3435
    """
    return _pointwise(_activities, [solvent, list(gases), _floats(x, 1), _floats(T), _floats(P),
        _floats(nacl)])


def _activities(solvent, gases, x, T, P, nacl):
    n = len(gases)
    x_total = sum(x[i] for i in range(n))
    n_2 = [x[i]/(1.0 - x_total) for i in range(n)]
    dissolved = sum(n_2[i] for i in range(n))
    N_liquid = 1.0 + dissolved
    size_2 = [SIZE_OF[gases[i]] for i in range(n)]
    volume_xi = [VOLUME_XI_OF[gases[i]] for i in range(n)]
    xi = [volume_xi[i] - 0.9181*size_2[i] for i in range(n)]
    Tc = TC_OF[solvent]
    dTr_dT = 1.0/Tc

    def if_density_excess(T, Tc, dTr_dT, gases):
        t = (Tc - T)*dTr_dT
        ln_t = np.log(t)
        t_pow0p3333 = np.exp(0.3333333333333333*ln_t)
        t_pow0p6667 = t_pow0p3333*t_pow0p3333
        t_pow1p667 = t*t_pow0p6667
        t_pow2 = t*t
        t_pow4 = t_pow2*t_pow2
        t_pow5 = t*t_pow4
        t_pow5p333 = t_pow0p3333*t_pow5
        t_pow3 = t*t_pow2
        t_pow6 = t_pow3*t_pow3
        t_pow7 = t*t_pow6
        t_pow14 = t_pow7*t_pow7
        t_pow14p33 = t_pow0p3333*t_pow14
        t_pow8 = t_pow4*t_pow4
        t_pow9 = t*t_pow8
        t_pow18 = t_pow9*t_pow9
        t_pow36 = t_pow18*t_pow18
        t_pow36p67 = t_pow0p6667*t_pow36
        C = [C_OF[gases[i]] for i in range(n)]
        Tc_2 = 647.096
        dTr_dT_2 = 1.0/Tc_2
        Tr = dTr_dT_2*T
        ln_Tr = np.log(Tr)
        Tr_pow0p59 = np.exp(0.59*ln_Tr)
        inverse_Tr = 1.0/Tr
        Tr_powm0p41 = Tr_pow0p59*inverse_Tr
        t_2 = (Tc_2 - T)*dTr_dT_2
        exp_t = np.exp(t_2)
        B = [B_OF[gases[i]] for i in range(n)]
        ln_t_2 = np.log(t_2)
        t_pow0p355 = np.exp(0.355*ln_t_2)
        A = [A_OF[gases[i]] for i in range(n)]
        terms = [B[i]*t_pow0p355 + A[i] for i in range(n)]
        t_pow2_2 = t_2*t_2
        t_pow4_2 = t_pow2_2*t_pow2_2
        t_pow3_2 = t_2*t_pow2_2
        sqrt_t = np.sqrt(t_2)
        t_pow6_2 = t_pow3_2*t_pow3_2
        t_pow7_2 = t_2*t_pow6_2
        t_pow7p5 = sqrt_t*t_pow7_2
        t_pow1p5 = sqrt_t*t_2
        t_pow3p5 = sqrt_t*t_pow3_2
        wagner_sum = (1.80122502*t_pow7p5 - 7.85951783*t_2 - 15.9618719*t_pow4_2 - 11.7866497*t_pow3_2 +
            1.84408259*t_pow1p5 + 22.6807411*t_pow3p5)
        del (ln_t, t_pow5, t_pow14, t_pow9, t_pow18, t_pow36, ln_Tr, Tr, ln_t_2, A, t_pow7_2, t_pow4_2,
            t_pow7p5, t_pow1p5, t_pow3p5)
        ln_Pr_sat = inverse_Tr*wagner_sum
        Pc = 22064000.0
        ln_P_sat = ln_Pr_sat + np.log(Pc)
        near_critical = [inverse_Tr*terms[i] + ln_P_sat for i in range(n)]
        ln_k = [C[i]*Tr_powm0p41*exp_t + near_critical[i] for i in range(n)]
        sqrt_t_2 = np.sqrt(t)
        t_pow7p5_2 = sqrt_t_2*t_pow7
        t_pow1p5_2 = sqrt_t_2*t
        t_pow3p5_2 = sqrt_t_2*t_pow3
        dt_dT = -dTr_dT
        t_pow12 = t_pow6*t_pow6
        t_pow13 = t*t_pow12
        t_pow13p33 = t_pow0p3333*t_pow13
        t_pow4p333 = t_pow0p3333*t_pow4
        t_pow16 = t_pow8*t_pow8
        t_pow17 = t*t_pow16
        t_pow34 = t_pow17*t_pow17
        t_pow35 = t*t_pow34
        t_pow35p67 = t_pow0p6667*t_pow35
        inverse_t = 1.0/t
        t_powm0p6667 = inverse_t*t_pow0p3333
        t_powm0p3333 = inverse_t*t_pow0p6667
        del (ln_Pr_sat, ln_P_sat, near_critical, t_pow7, t_pow12, t_pow13, t_pow8, t_pow16, t_pow17, t_pow34,
            t_pow35, inverse_t)
        t_pow6p5 = sqrt_t_2*t_pow6
        t_pow2p5 = sqrt_t_2*t_pow2
        dt_dT_2 = -dTr_dT_2
        Tr_powm2 = inverse_Tr*inverse_Tr
        Tr_powm1p41 = Tr_pow0p59*Tr_powm2
        inverse_t_2 = 1.0/t_2
        t_powm0p645 = inverse_t_2*t_pow0p355
        t_pow6p5_2 = sqrt_t*t_pow6_2
        t_pow2p5_2 = sqrt_t*t_pow2_2
        dwagner_sum_dT = (13.50918765*dt_dT_2*t_pow6p5_2 - 7.85951783*dt_dT_2 - 35.3599491*dt_dT_2*t_pow2_2 -
            63.8474876*dt_dT_2*t_pow3_2 + 2.766123885*dt_dT_2*sqrt_t + 79.38259385*dt_dT_2*t_pow2p5_2)
        dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - Tr_powm2*dTr_dT_2*wagner_sum
        del (t_pow6, Tr_pow0p59, t_2, t_pow0p355, inverse_t_2, t_pow6_2, t_pow2_2, t_pow3_2, sqrt_t,
            t_pow6p5_2, t_pow2p5_2, wagner_sum, dwagner_sum_dT)
        dnear_critical_dT = ([0.355*B[i]*dt_dT_2*inverse_Tr*t_powm0p645 - Tr_powm2*dTr_dT_2*terms[i] +
            dln_Pr_sat_dT for i in range(n)])
        dln_k_dT = ([C[i]*Tr_powm0p41*dt_dT_2*exp_t - 0.41*C[i]*Tr_powm1p41*dTr_dT_2*exp_t +
            dnear_critical_dT[i] for i in range(n)])
        return (1.99274064*t_pow0p3333 - 0.510839303*t_pow1p667 - 1.75493479*t_pow5p333 -
            45.5170352*t_pow14p33 - 674694.45*t_pow36p67 + 1.09965342*t_pow0p6667, ln_k,
            1.80122502*t_pow7p5_2 - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3 +
            1.84408259*t_pow1p5_2 + 22.6807411*t_pow3p5_2, 0.66424688*dt_dT*t_powm0p6667 -
            652.4108378666666*dt_dT*t_pow13p33 - 0.8513988383333333*dt_dT*t_pow0p6667 -
            9.359652213333334*dt_dT*t_pow4p333 - 24738796.5*dt_dT*t_pow35p67 + 0.73310228*dt_dT*t_powm0p3333,
            13.50918765*dt_dT*t_pow6p5 - 7.85951783*dt_dT - 35.3599491*dt_dT*t_pow2 - 63.8474876*dt_dT*t_pow3
            + 2.766123885*dt_dT*sqrt_t_2 + 79.38259385*dt_dT*t_pow2p5, dln_k_dT)

    def else_density_excess(solvent, T, Tc, dTr_dT, gases):

        def if_density_excess_2(T, Tc, dTr_dT, gases):
            t = (Tc - T)*dTr_dT
            ln_t = np.log(t)
            t_pow0p3 = np.exp(0.3*ln_t)
            t_pow2 = t*t
            t_pow3 = t*t_pow2
            t_pow6 = t_pow3*t_pow3
            t_pow12 = t_pow6*t_pow6
            t_pow12p3 = t_pow0p3*t_pow12
            t_pow0p6 = np.exp(0.6*ln_t)
            t_pow2p6 = t_pow0p6*t_pow2
            t_pow0p374 = np.exp(0.374*ln_t)
            t_pow0p45 = np.exp(0.45*ln_t)
            t_pow1p45 = t*t_pow0p45
            C_2 = [C_OF_2[gases[i]] for i in range(n)]
            Tc_3 = 643.847
            dTr_dT_3 = 1.0/Tc_3
            Tr_2 = dTr_dT_3*T
            ln_Tr_2 = np.log(Tr_2)
            Tr_pow0p59_2 = np.exp(0.59*ln_Tr_2)
            inverse_Tr_2 = 1.0/Tr_2
            Tr_powm0p41_2 = Tr_pow0p59_2*inverse_Tr_2
            t_3 = (Tc_3 - T)*dTr_dT_3
            exp_t_2 = np.exp(t_3)
            B_2 = [B_OF_2[gases[i]] for i in range(n)]
            ln_t_3 = np.log(t_3)
            t_pow0p355_2 = np.exp(0.355*ln_t_3)
            A_2 = [A_OF_2[gases[i]] for i in range(n)]
            terms_2 = [B_2[i]*t_pow0p355_2 + A_2[i] for i in range(n)]
            t_pow0p6_2 = np.exp(0.6*ln_t_3)
            t_pow2_3 = t_3*t_3
            t_pow3_3 = t_3*t_pow2_3
            t_pow3p6 = t_pow0p6_2*t_pow3_3
            t_pow0p89 = np.exp(0.89*ln_t_3)
            t_pow1p89 = t_3*t_pow0p89
            wagner_sum_2 = (24.73308*t_pow1p89 - 9.220083*t_pow3p6 - 7.896657*t_3 - 27.81128*t_pow2_3 +
                9.355913*t_pow3_3)
            ln_Pr_sat_2 = inverse_Tr_2*wagner_sum_2
            Pc_2 = 21671000.0
            ln_P_sat_2 = ln_Pr_sat_2 + np.log(Pc_2)
            near_critical_2 = [inverse_Tr_2*terms_2[i] + ln_P_sat_2 for i in range(n)]
            ln_k_2 = [C_2[i]*Tr_powm0p41_2*exp_t_2 + near_critical_2[i] for i in range(n)]
            del (t_pow6, t_pow12, ln_Tr_2, Tr_2, A_2, ln_t_3, t_pow3_3, t_pow3p6, t_pow1p89, ln_Pr_sat_2,
                ln_P_sat_2, near_critical_2)
            t_pow3p6_2 = t_pow0p6*t_pow3
            t_pow0p89_2 = np.exp(0.89*ln_t)
            t_pow1p89_2 = t*t_pow0p89_2
            dt_dT = -dTr_dT
            t_pow4 = t_pow2*t_pow2
            t_pow5 = t*t_pow4
            t_pow10 = t_pow5*t_pow5
            t_pow11 = t*t_pow10
            t_pow11p3 = t_pow0p3*t_pow11
            t_pow1p6 = t*t_pow0p6
            inverse_t = 1.0/t
            t_powm0p626 = inverse_t*t_pow0p374
            dt_dT_3 = -dTr_dT_3
            Tr_powm2_2 = inverse_Tr_2*inverse_Tr_2
            Tr_powm1p41_2 = Tr_pow0p59_2*Tr_powm2_2
            inverse_t_3 = 1.0/t_3
            t_powm0p645_2 = inverse_t_3*t_pow0p355_2
            t_pow2p6_2 = t_pow0p6_2*t_pow2_3
            del (ln_t, t_pow4, t_pow5, t_pow10, t_pow0p3, t_pow11, t_pow0p6, inverse_t, Tr_pow0p59_2,
                t_pow0p355_2, inverse_t_3, t_pow0p6_2)
            dwagner_sum_dT_2 = (28.067739*dt_dT_3*t_pow2_3 - 7.896657*dt_dT_3 - 33.1922988*dt_dT_3*t_pow2p6_2
                - 55.62256*dt_dT_3*t_3 + 46.7455212*dt_dT_3*t_pow0p89)
            dln_Pr_sat_dT_2 = dwagner_sum_dT_2*inverse_Tr_2 - Tr_powm2_2*dTr_dT_3*wagner_sum_2
            dnear_critical_dT_2 = ([0.355*B_2[i]*dt_dT_3*inverse_Tr_2*t_powm0p645_2 -
                Tr_powm2_2*dTr_dT_3*terms_2[i] + dln_Pr_sat_dT_2 for i in range(n)])
            del (t_3, t_pow2_3, t_pow0p89, t_pow2p6_2, wagner_sum_2, dwagner_sum_dT_2, inverse_Tr_2, B_2,
                terms_2, Tr_powm2_2, t_powm0p645_2, dln_Pr_sat_dT_2)
            dln_k_dT_2 = ([C_2[i]*Tr_powm0p41_2*dt_dT_3*exp_t_2 - 0.41*C_2[i]*Tr_powm1p41_2*dTr_dT_3*exp_t_2
                + dnear_critical_dT_2[i] for i in range(n)])
            return (2.7072*t_pow0p374 - 45.663*t_pow12p3 - 1.3069*t_pow2p6 + 0.58662*t_pow1p45, ln_k_2,
                24.73308*t_pow1p89_2 - 9.220083*t_pow3p6_2 - 7.896657*t - 27.81128*t_pow2 + 9.355913*t_pow3,
                1.0124928*dt_dT*t_powm0p626 - 561.6549*dt_dT*t_pow11p3 - 3.39794*dt_dT*t_pow1p6 +
                0.850599*dt_dT*t_pow0p45, 28.067739*dt_dT*t_pow2 - 7.896657*dt_dT - 33.1922988*dt_dT*t_pow2p6
                - 55.62256*dt_dT*t + 46.7455212*dt_dT*t_pow0p89_2, dln_k_dT_2)

        def else_density_excess_2(solvent, T, Tc, dTr_dT):

            def if_density_excess_3(T, Tc, dTr_dT):
                t = (Tc - T)*dTr_dT
                ln_t = np.log(t)
                t_pow0p3333 = np.exp(0.3333333333333333*ln_t)
                t_pow0p6667 = t_pow0p3333*t_pow0p3333
                t_pow1p667 = t*t_pow0p6667
                sqrt_t_2 = np.sqrt(t)
                t_pow0p34 = np.exp(0.34*ln_t)
                t_pow0p1667 = np.sqrt(t_pow0p3333)
                t_pow0p8333 = t_pow0p1667*t_pow0p6667
                t_pow1p833 = t*t_pow0p8333
                exp_2 = (np.exp(1.9245108*t_pow0p34 - 0.32731127*t_pow1p667 - 0.62385555*sqrt_t_2 +
                    0.39245142*t_pow1p833))
                t_pow2 = t*t
                t_pow4 = t_pow2*t_pow2
                t_pow1p5_2 = sqrt_t_2*t
                dt_dT = -dTr_dT
                inverse_t = 1.0/t
                t_powm0p5 = inverse_t*sqrt_t_2
                t_powm0p66 = inverse_t*t_pow0p34
                t_pow3 = t*t_pow2
                return (exp_2 - 1.0, 1.9391218*t_pow1p5_2 - 7.0602087*t - 3.2995634*t_pow4 -
                    1.6463597*t_pow2, (0.71949427*dt_dT*t_pow0p8333 - 0.5455187833333334*dt_dT*t_pow0p6667 -
                    0.311927775*dt_dT*t_powm0p5 + 0.654333672*dt_dT*t_powm0p66)*exp_2,
                    2.9086827*dt_dT*sqrt_t_2 - 7.0602087*dt_dT - 13.1982536*dt_dT*t_pow3 - 3.2927194*dt_dT*t)

            def else_density_excess_3():
                return (np.nan, np.nan, 0.0, 0.0)

            (density_excess, wagner_sum_3, ddensity_excess_dT, dwagner_sum_dT_3) = (_branch(solvent == "CO2",
                if_density_excess_3, (T, Tc, dTr_dT), else_density_excess_3, ()))
            return (density_excess, [np.nan for i in range(n)], wagner_sum_3, ddensity_excess_dT,
                dwagner_sum_dT_3, [0.0 for i in range(n)])

        (density_excess_2, ln_henry, wagner_sum_4, ddensity_excess_dT_2, dwagner_sum_dT_4,
            dln_henry_dT) = (_branch(solvent == "D2O", if_density_excess_2, (T, Tc, dTr_dT, gases),
            else_density_excess_2, (solvent, T, Tc, dTr_dT)))
        return (density_excess_2, ln_henry, wagner_sum_4, ddensity_excess_dT_2, dwagner_sum_dT_4,
            dln_henry_dT)

    (density_excess_3, ln_henry_2, wagner_sum_5, ddensity_excess_dT_3, dwagner_sum_dT_5,
        dln_henry_dT_2) = (_branch(solvent == "H2O", if_density_excess, (T, Tc, dTr_dT, gases),
        else_density_excess, (solvent, T, Tc, dTr_dT, gases)))
    rho_c = RHO_C_OF[solvent]
    rho_liquid = (1.0 + density_excess_3)*rho_c
    volume_b = [VOLUME_B_OF[gases[i]] for i in range(n)]
    b = [9.2327*size_2[i] + volume_b[i] for i in range(n)]
    inverse_T = 1.0/T
    theta = 1000.0*inverse_T
    sqrt_theta = np.sqrt(theta)
    volume_c = [VOLUME_C_OF[gases[i]] for i in range(n)]
    volume_a = [VOLUME_A_OF[gases[i]] for i in range(n)]
    a = [volume_a[i] - 7.8886*size_2[i] for i in range(n)]
    density_slope = [b[i]*sqrt_theta + theta*volume_c[i] + a[i] for i in range(n)]
    ln_k_density = [xi[i]*np.log(rho_liquid) + 1.8015268e-05*density_slope[i]*rho_liquid for i in range(n)]
    R = 8.31446261815324
    RT = R*T
    inverse_RT = 1.0/RT
    inverse_rho_liquid = 1.0/rho_liquid
    Pc_3 = PC_OF[solvent]
    Tr_3 = dTr_dT*T
    inverse_Tr_3 = 1.0/Tr_3
    ln_Pr_sat_3 = inverse_Tr_3*wagner_sum_5
    exp_ln_Pr_sat = np.exp(ln_Pr_sat_3)
    P_sat = Pc_3*exp_ln_Pr_sat
    overpressure = P - P_sat
    T_scaled = 0.006666666666666667*T - 2.821
    tait_C3 = TAIT_C3_OF[solvent]
    tait_C2 = TAIT_C2_OF[solvent]
    terms_3 = T_scaled*tait_C3 + tait_C2
    tait_C1 = TAIT_C1_OF[solvent]
    tait_C0 = TAIT_C0_OF[solvent]
    tait_C = (T_scaled*terms_3 + tait_C1)*T_scaled + tait_C0
    terms_4 = 1.0 + tait_C
    tait_B5 = TAIT_B5_OF[solvent]
    tait_B4 = TAIT_B4_OF[solvent]
    terms_5 = T_scaled*tait_B5 + tait_B4
    tait_B3 = TAIT_B3_OF[solvent]
    terms_6 = T_scaled*terms_5 + tait_B3
    tait_B2 = TAIT_B2_OF[solvent]
    terms_7 = T_scaled*terms_6 + tait_B2
    tait_B1 = TAIT_B1_OF[solvent]
    tait_B0 = TAIT_B0_OF[solvent]
    exp_3 = np.exp((T_scaled*terms_7 + tait_B1)*T_scaled + tait_B0)
    del (x_total, volume_xi, Tc, density_excess_3, volume_b, size_2, volume_a, a, Tr_3, ln_Pr_sat_3, tait_C0,
        tait_B0)
    tait_B = 1000000.0*exp_3
    inverse_tait_B = 1.0/tait_B
    terms_8 = 1.0 + inverse_tait_B*overpressure
    squeeze = np.log(terms_8)
    terms_9 = overpressure + tait_B
    terms_10 = overpressure*terms_4 - squeeze*tait_C*terms_9
    poynting = inverse_RT*inverse_rho_liquid*terms_10
    terms_11 = [1.0 - xi[i] for i in range(n)]
    factors = -squeeze*tait_C
    compression = 1.0 + factors
    inverse_compression = 1.0/compression
    rho_water = inverse_compression*rho_liquid
    ln_k_density_2 = ([poynting*terms_11[i] + xi[i]*np.log(rho_water) +
        1.8015268e-05*density_slope[i]*rho_water for i in range(n)])
    ln_k_3 = [ln_henry_2[i] - ln_k_density[i] + ln_k_density_2[i] for i in range(n)]
    attraction_A1 = [ATTRACTION_A1_OF[gases[i]] for i in range(n)]
    theta_2 = 1.0 - 298.15*inverse_T
    attraction_A_rho = [ATTRACTION_A_RHO_OF[gases[i]] for i in range(n)]
    densified = 1.8015268e-05*rho_water - 1.8015268e-05*rho_liquid
    attraction_A0 = [ATTRACTION_A0_OF[gases[i]] for i in range(n)]
    A_liquid = [attraction_A1[i]*theta_2 + attraction_A_rho[i]*densified + attraction_A0[i] for i in range(n)]
    room = 1.0 + 3.0*dissolved
    inverse_room = 1.0/room
    dG_liquid_dattracted = -dissolved*inverse_room
    attracted = sum(A_liquid[i]*n_2[i] for i in range(n))
    room_powm2 = inverse_room*inverse_room
    dG_liquid_ddissolved = 3.0*attracted*dissolved*room_powm2 - np.log(N_liquid) - attracted*inverse_room
    salting_s2 = [SALTING_S2_OF[gases[i]] for i in range(n)]
    salting_s1 = [SALTING_S1_OF[gases[i]] for i in range(n)]
    terms_12 = [salting_s2[i]*theta_2 + salting_s1[i] for i in range(n)]
    salting_s0 = [SALTING_S0_OF[gases[i]] for i in range(n)]
    s = [(1.0 + terms_12[i]*theta_2)*salting_s0[i] for i in range(n)]
    salting_sigma = [SALTING_SIGMA_OF[gases[i]] for i in range(n)]
    terms_13 = [1.0 + salting_sigma[i]*nacl for i in range(n)]
    salting = [s[i]*terms_13[i]*nacl for i in range(n)]
    ln_k_brine = [ln_k_3[i] + salting[i] for i in range(n)]
    ln_f_over_n = [A_liquid[i]*dG_liquid_dattracted + dG_liquid_ddissolved + ln_k_brine[i] for i in range(n)]
    del (tait_B, compression, ln_henry_2, ln_k_density, ln_k_density_2, densified, attraction_A0, room,
        salting_s1, salting, A_liquid, dG_liquid_ddissolved, ln_k_brine)
    activity_coefficient = [N_liquid*np.exp(ln_f_over_n[i] - ln_k_3[i]) for i in range(n)]
    b_2 = B_OF_3[solvent]
    ideal_density = P_sat*inverse_RT
    B_each = b_2*ideal_density
    c2 = B_each - 1.0
    c2_pow2 = c2*c2
    root_scale = np.sqrt(P_sat)*inverse_RT
    sqrt_a_c = SQRT_A_C_OF[solvent]
    inverse_sqrt_Tc = INVERSE_SQRT_TC_OF[solvent]
    sqrt_Tr = np.sqrt(T)*inverse_sqrt_Tc
    kappa = KAPPA_OF[solvent]
    sqrt_alpha = abs((sqrt_Tr - 1.0)*kappa - 1.0)
    sqrt_a = sqrt_a_c*sqrt_alpha
    sqrt_A = root_scale*sqrt_a
    sqrt_A_pow2 = sqrt_A*sqrt_A
    c1 = (-2.0 - 3.0*B_each)*B_each + sqrt_A_pow2
    p = 0.3333333333333333*c1 - 0.1111111111111111*c2_pow2
    p_pow2 = p*p
    p_pow3 = p*p_pow2
    del (ln_k_3, b_2, ideal_density, inverse_sqrt_Tc, sqrt_Tr, kappa, sqrt_a_c, sqrt_alpha, root_scale,
        sqrt_a, sqrt_A, p_pow2)
    c0 = ((1.0 + B_each)*B_each - sqrt_A_pow2)*B_each
    c2_pow3 = c2*c2_pow2
    q = 0.16666666666666666*c1*c2 - 0.5*c0 - 0.037037037037037035*c2_pow3
    q_pow2 = q*q
    discriminant = p_pow3 + q_pow2

    def if_depressed_root(p, q):
        radius = np.sqrt(-p)
        return (2.0*radius*np.cos(0.3333333333333333*np.arccos(np.maximum(np.minimum(-q/(p*radius), 1.0),
            -1.0))),)

    def else_depressed_root(discriminant, q, p):
        u = np.cbrt(np.sqrt(discriminant)*np.where(q < 0.0, -1.0, 1.0) + q)
        return (np.where(u == 0.0, 0.0, u - p/u),)

    (depressed_root,) = (_branch(discriminant < 0.0, if_depressed_root, (p, q), else_depressed_root,
        (discriminant, q, p)))
    Z_rough = depressed_root - 0.3333333333333333*c2
    factors_2 = (Z_rough + c2)*Z_rough
    dcubic_dZ = (2.0*Z_rough + c2)*Z_rough + c1 + factors_2
    cubic = (c1 + factors_2)*Z_rough + c0
    del (c2_pow2, c2_pow3, p_pow3, q_pow2, p, q, discriminant, depressed_root, c2, c1, c0, factors_2)
    Z_largest = Z_rough - np.where(dcubic_dZ > 1e-08, cubic/dcubic_dZ, 0.0)
    packing = B_each/Z_largest
    base = 1.0 - 0.41421356237309503*packing
    inverse = 1.0/base
    terms_14 = 1.0 + 2.414213562373095*packing
    attraction = 0.3535533905932738*np.log(inverse*terms_14)
    inverse_B_each = 1.0/B_each
    dA_dy_water = 2.0*sqrt_A_pow2
    inverse_base = 1.0/base
    base_powm2 = inverse_base*inverse_base
    dattraction_dy_water = (0.3535533905932738*(2.414213562373095*inverse*packing + 0.41421356237309503*
        base_powm2*packing*terms_14)*base/terms_14)
    terms_15 = 1.0 - packing
    drepulsion_dy_water = packing/terms_15
    repulsion = -np.log(terms_15)
    dF_dy_water = (attraction*inverse_B_each*sqrt_A_pow2 - attraction*dA_dy_water*inverse_B_each -
        dattraction_dy_water*inverse_B_each*sqrt_A_pow2 + drepulsion_dy_water + repulsion)
    del (Z_rough, dcubic_dZ, cubic, B_each, inverse_base, base, inverse, terms_14, base_powm2, packing,
        terms_15, sqrt_A_pow2, attraction, inverse_B_each, dA_dy_water, dattraction_dy_water,
        drepulsion_dy_water, repulsion)
    ln_phi_water = dF_dy_water - np.log(Z_largest)
    ln_f_steam = ln_phi_water + np.log(P_sat)
    ln_f_pure = ln_f_steam + poynting
    log_T = np.log(T)
    inverse_2 = 1.0/(T - 227.0)
    inverse_3 = 1.0/(680.0 - T)
    factors_3 = 1e-05*P
    gauge = factors_3 - 1.01325
    gauge_pow2 = gauge*gauge
    gauge_2 = 1e-05*P_sat - 1.01325
    gauge_pow2_2 = gauge_2*gauge_2
    gauge_span = 0.5*gauge_pow2 - 0.5*gauge_pow2_2
    gauge_pow3 = gauge_2*gauge_pow2_2
    gauge_pow3_2 = gauge*gauge_pow2
    gauge_span_2 = 0.3333333333333333*gauge_pow3_2 - 0.3333333333333333*gauge_pow3
    gauge_span_3 = gauge - gauge_2
    del (Z_largest, dF_dy_water, ln_phi_water, poynting, ln_f_steam, P_sat, gauge_pow2_2, gauge_pow2,
        gauge_pow3, gauge_pow3_2, gauge, gauge_2)
    integral_B = ((3.066994e-05*inverse_3 - 1.1173488e-07 - 2.6249802e-07*inverse_2 + (3.49265e-10 -
        8.3571924e-13*T)*T)*gauge_span + (1.9767979e-11 - 9.6461948e-09*inverse_3 - 1.9144105e-10*inverse_2 +
        3.1387857e-14*T)*gauge_span_2 + (5.3699517e-05 - 0.02682931*inverse_3 + 0.0022020163*inverse_2 +
        (8.6255554e-10*T - 2.6538013e-07)*T)*gauge_span_3)
    beta0 = (14.3783204 - 2.51226677*log_T - 1.70502337*inverse_2 - 422.185236*inverse_T +
        4.43854508*inverse_3 + (0.00560767406 - 2.61718135e-06*T)*T + integral_B)
    integral_two_C = ((2.2902837e-05 - 0.00043314252*inverse_2 + 0.00051904777*inverse_3 + (8.69266e-11*T -
        9.0550901e-08)*T)*gauge_span_3)
    C_phi = (0.0124880954*log_T - 0.100588714 + 0.0683040995*inverse_3 + 0.293922611*inverse_2 +
        8.61185543*inverse_T + (3.41172108e-08*T - 1.80529413e-05)*T + integral_two_C)
    salt = 0.018015268*nacl
    dmolality_dwater = -55.50847203605297*salt
    base_2 = 1e-60 + nacl
    inverse_base_2 = 1.0/base_2
    sqrt_base = np.sqrt(base_2)
    base_powm0p5 = inverse_base_2*sqrt_base
    dsqrt_m_dwater = 0.5*base_powm0p5*dmolality_dwater
    sqrt_m = np.sqrt(base_2)
    exp_4 = np.exp(-2.0*sqrt_m)
    beta1 = 119.311989*inverse_T - 0.483060685 - 4.23433299*inverse_2 + 0.00140677479*T
    del (gauge_span, gauge_span_2, integral_B, gauge_span_3, log_T, inverse_3, integral_two_C,
        inverse_base_2, sqrt_base, base_powm0p5, base_2, inverse_2)
    permittivity_shift = 4214200.0*inverse_T - 8032.5 + 2.1417*T
    permittivity = (342.79*np.exp((9.469e-07*T - 0.0050866)*T) + (3115.9/(T - 182.89) -
        2.0525)*np.log((factors_3 + permittivity_shift)/(1000.0 + permittivity_shift)))
    bjerrum_length = 0.00013893545764438202*inverse_RT/permittivity
    A_phi = 87029100380.77058*np.sqrt(bjerrum_length*rho_water)*bjerrum_length
    dpitzer_dwater = ((2.0*beta0 + C_phi*nacl)*dmolality_dwater + (2.0*(1.0 +
        2.0*sqrt_m)*dsqrt_m_dwater*exp_4 - 2.0*dsqrt_m_dwater*exp_4)*beta1 + C_phi*dmolality_dwater*nacl -
        4.0*A_phi*dsqrt_m_dwater/(1.0 + 1.2*sqrt_m))
    dper_salt_dwater = dpitzer_dwater - 2.0
    del (factors_3, permittivity_shift, permittivity, bjerrum_length, beta0, C_phi, dsqrt_m_dwater, sqrt_m,
        exp_4, beta1, A_phi, dpitzer_dwater)
    dG_salt_dwater = dper_salt_dwater*salt
    dsalting_dwater = ([dmolality_dwater*s[i]*terms_13[i] + dmolality_dwater*s[i]*salting_sigma[i]*nacl for i
        in range(n)])
    dstandard_dwater = sum(dsalting_dwater[i]*n_2[i] for i in range(n))
    dG_liquid_dwater = (attracted*dissolved*room_powm2 - np.log(N_liquid) + dG_salt_dwater + dstandard_dwater
        + ln_f_pure)
    water_activity = np.exp(dG_liquid_dwater - ln_f_pure)
    del (salt, dper_salt_dwater, s, salting_sigma, dmolality_dwater, dsalting_dwater, N_liquid, attracted,
        dG_salt_dwater, dstandard_dwater, ln_f_pure, dG_liquid_dwater)
    fugacity = [n_2[i]*np.exp(ln_f_over_n[i]) for i in range(n)]
    T_powm2 = inverse_T*inverse_T
    dtheta_dT = 298.15*T_powm2
    drho_liquid_dT = ddensity_excess_dT_3*rho_c
    compression_powm2 = inverse_compression*inverse_compression
    Tr_powm2_3 = inverse_Tr_3*inverse_Tr_3
    dln_Pr_sat_dT_3 = dwagner_sum_dT_5*inverse_Tr_3 - Tr_powm2_3*dTr_dT*wagner_sum_5
    dP_sat_dT = Pc_3*dln_Pr_sat_dT_3*exp_ln_Pr_sat
    del (ln_f_over_n, inverse_T, ddensity_excess_dT_3, rho_c, dTr_dT, wagner_sum_5, dwagner_sum_dT_5,
        inverse_Tr_3, Tr_powm2_3, Pc_3, exp_ln_Pr_sat, dln_Pr_sat_dT_3)
    doverpressure_dT = -dP_sat_dT
    dtait_B_dT = (1000000.0*(0.006666666666666667*tait_B1 + (0.006666666666666667*tait_B2 +
        (0.006666666666666667*tait_B3 + (0.006666666666666667*tait_B4 +
        0.013333333333333334*T_scaled*tait_B5)*T_scaled + 0.006666666666666667*T_scaled*terms_5)*T_scaled +
        0.006666666666666667*T_scaled*terms_6)*T_scaled + 0.006666666666666667*T_scaled*terms_7)*exp_3)
    tait_B_powm2 = inverse_tait_B*inverse_tait_B
    inverse_4 = 1.0/terms_8
    dsqueeze_dT = (doverpressure_dT*inverse_tait_B - dtait_B_dT*overpressure*tait_B_powm2)*inverse_4
    del (dP_sat_dT, tait_B5, tait_B4, terms_5, tait_B3, terms_6, tait_B2, terms_7, tait_B1, exp_3, terms_8,
        tait_B_powm2)
    dtait_C_dT = (0.006666666666666667*tait_C1 + (0.006666666666666667*tait_C2 +
        0.013333333333333334*T_scaled*tait_C3)*T_scaled + 0.006666666666666667*T_scaled*terms_3)
    dcompression_dT = -dsqueeze_dT*tait_C - dtait_C_dT*squeeze
    drho_water_dT = drho_liquid_dT*inverse_compression - compression_powm2*dcompression_dT*rho_liquid
    ddensified_dT = 1.8015268e-05*drho_water_dT - 1.8015268e-05*drho_liquid_dT
    dA_liquid_dT = [attraction_A1[i]*dtheta_dT + attraction_A_rho[i]*ddensified_dT for i in range(n)]
    dattracted_dT = sum(dA_liquid_dT[i]*n_2[i] for i in range(n))
    d2G_liquid_ddissolved_dT = 3.0*dattracted_dT*dissolved*room_powm2 - dattracted_dT*inverse_room
    dtheta_dT_2 = -1000.0*T_powm2
    inverse_theta = 1.0/theta
    del (T_scaled, tait_C3, tait_C2, terms_3, tait_C1, inverse_compression, dcompression_dT, attraction_A1,
        ddensified_dT, dattracted_dT, T_powm2, theta)
    theta_powm0p5 = inverse_theta*sqrt_theta
    ddensity_slope_dT = [dtheta_dT_2*volume_c[i] + 0.5*b[i]*dtheta_dT_2*theta_powm0p5 for i in range(n)]
    dln_k_density_dT = ([1.8015268e-05*ddensity_slope_dT[i]*rho_liquid +
        1.8015268e-05*density_slope[i]*drho_liquid_dT + drho_liquid_dT*inverse_rho_liquid*xi[i] for i in
        range(n)])
    RT_powm2 = inverse_RT*inverse_RT
    rho_liquid_powm2 = inverse_rho_liquid*inverse_rho_liquid
    dpoynting_dT = ((doverpressure_dT*terms_4 + dtait_C_dT*overpressure - (doverpressure_dT +
        dtait_B_dT)*squeeze*tait_C - dsqueeze_dT*tait_C*terms_9 -
        dtait_C_dT*squeeze*terms_9)*inverse_RT*inverse_rho_liquid - R*RT_powm2*inverse_rho_liquid*terms_10 -
        drho_liquid_dT*inverse_RT*rho_liquid_powm2*terms_10)
    del (sqrt_theta, inverse_theta, b, volume_c, dtheta_dT_2, theta_powm0p5, overpressure, terms_4, squeeze,
        terms_10, drho_liquid_dT, doverpressure_dT, dtait_B_dT, dsqueeze_dT, dtait_C_dT, RT_powm2,
        rho_liquid_powm2)
    inverse_rho_water = 1.0/rho_water
    dln_k_density_dT_2 = ([dpoynting_dT*terms_11[i] + 1.8015268e-05*ddensity_slope_dT[i]*rho_water +
        1.8015268e-05*density_slope[i]*drho_water_dT + drho_water_dT*inverse_rho_water*xi[i] for i in
        range(n)])
    dln_k_dT_3 = [dln_henry_dT_2[i] - dln_k_density_dT[i] + dln_k_density_dT_2[i] for i in range(n)]
    ds_dT = [(dtheta_dT*terms_12[i] + dtheta_dT*salting_s2[i]*theta_2)*salting_s0[i] for i in range(n)]
    del (rho_water, drho_water_dT, ddensity_slope_dT, dpoynting_dT, dln_henry_dT_2, dln_k_density_dT,
        dln_k_density_dT_2, theta_2, salting_s2, terms_12, salting_s0, dtheta_dT)
    dsalting_dT = [ds_dT[i]*terms_13[i]*nacl for i in range(n)]
    dln_k_brine_dT = [dln_k_dT_3[i] + dsalting_dT[i] for i in range(n)]
    dln_f_over_n_dT = ([dA_liquid_dT[i]*dG_liquid_dattracted + d2G_liquid_ddissolved_dT + dln_k_brine_dT[i]
        for i in range(n)])
    enthalpy = [-RT*dln_f_over_n_dT[i]*T for i in range(n)]
    dsqueeze_dP = inverse_4*inverse_tait_B
    dcompression_dP = -dsqueeze_dP*tait_C
    drho_water_dP = -compression_powm2*dcompression_dP*rho_liquid
    del (terms_13, ds_dT, dln_k_dT_3, dsalting_dT, dA_liquid_dT, d2G_liquid_ddissolved_dT, dln_k_brine_dT,
        dln_f_over_n_dT, inverse_tait_B, inverse_4, rho_liquid, compression_powm2, dcompression_dP)
    ddensified_dP = 1.8015268e-05*drho_water_dP
    dA_liquid_dP = [attraction_A_rho[i]*ddensified_dP for i in range(n)]
    dattracted_dP = sum(dA_liquid_dP[i]*n_2[i] for i in range(n))
    d2G_liquid_ddissolved_dP = 3.0*dattracted_dP*dissolved*room_powm2 - dattracted_dP*inverse_room
    dpoynting_dP = (1.0 - dsqueeze_dP*tait_C*terms_9 + factors + tait_C)*inverse_RT*inverse_rho_liquid
    del (attraction_A_rho, ddensified_dP, n_2, dissolved, inverse_room, room_powm2, dattracted_dP,
        inverse_RT, inverse_rho_liquid, tait_C, terms_9, factors, dsqueeze_dP)
    dln_k_density_dP = ([dpoynting_dP*terms_11[i] + 1.8015268e-05*density_slope[i]*drho_water_dP +
        drho_water_dP*inverse_rho_water*xi[i] for i in range(n)])
    dln_f_over_n_dP = ([dA_liquid_dP[i]*dG_liquid_dattracted + d2G_liquid_ddissolved_dP + dln_k_density_dP[i]
        for i in range(n)])
    partial_volume = [RT*dln_f_over_n_dP[i] for i in range(n)]
    return (activity_coefficient, water_activity, fugacity, enthalpy, partial_volume)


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
