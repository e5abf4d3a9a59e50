# Generated from derivations/reduction/solubility_reduction.py by templates/python/module.py.j2. Do not edit; run: python build.py solubility_reduction
"""Henry's constant, y and KD from a solubility in H2O or D2O.

Numbers and arrays broadcast. Ranges are stated, not checked.
"""

import numpy as np

M_OF = {"He": 0.004002602, "Ne": 0.020179, "Ar": 0.039948, "Kr": 0.083798, "Xe": 0.131293, "H2": 0.00201588,
    "D2": 0.0040282, "N2": 0.02801348, "O2": 0.0319988, "CO": 0.0280101, "CO2": 0.0440098, "H2S": 0.03408088,
    "CH4": 0.0160428, "C2H6": 0.03006904, "SF6": 0.1460554192, "H2O": 0.018015268, "D2O": 0.020027508}
TC_OF = {"H2O": 647.096, "D2O": 643.847, "CO2": 304.1282}
RHO_C_OF = {"H2O": 17873.727995609, "D2O": 17775.55, "CO2": 10624.906270876032}
PC_OF = {"H2O": 22064000.0, "D2O": 21671000.0, "CO2": 7377300.0}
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
B_OF = {"He": 1.4718136754730619e-05, "Ne": 1.079014180975408e-05, "Ar": 2.0043030270951288e-05, "Kr":
    2.4522656786454822e-05, "Xe": 3.2080000545599235e-05, "H2": 1.653769942843769e-05, "D2":
    1.4765597869857503e-05, "N2": 2.403707313054655e-05, "O2": 1.98160521776185e-05, "CO":
    2.4566449416871585e-05, "CO2": 2.666558478302845e-05, "H2S": 2.6818234503316704e-05, "CH4":
    2.680096489317975e-05, "C2H6": 4.053450336932224e-05, "SF6": 5.490323241734005e-05, "H2O":
    1.8970393160040243e-05, "D2O": 1.9225604323447688e-05}
SQRT_A_C_OF_2 = {"He": 0.05910551471866609, "Ne": 0.1479453544584088, "Ar": 0.371463251548622, "Kr":
    0.48445216303688554, "Xe": 0.6516466046771093, "H2": 0.15824800520869814, "D2": 0.16082288326328306,
    "N2": 0.3722656594691154, "O2": 0.37411811891006364, "CO": 0.386157459201252, "CO2": 0.6086956152946519,
    "H2S": 0.6761211348446902, "CH4": 0.48304981092148347, "C2H6": 0.7519478966869634, "SF6":
    0.8941328832153078, "H2O": 0.7488913164711749, "D2O": 0.7520169157022772}
INVERSE_TC_OF = {"He": 0.19248166612130194, "Ne": 0.02252252252252252, "Ar": 0.006636272538440608, "Kr":
    0.004773734530713253, "Xe": 0.003451458344694384, "H2": 0.0301711003098572, "D2": 0.02608242044861763,
    "N2": 0.007924432610625079, "O2": 0.006468330407491879, "CO": 0.007526725520642421, "CO2":
    0.0032880870632844964, "H2S": 0.002680240117351633, "CH4": 0.005247580865221133, "C2H6":
    0.0032752307400056332, "SF6": 0.0031375186996114497, "H2O": 0.0015453657571674064, "D2O":
    0.0015531640280998435}
X_OF = {"He": -0.81997, "Ne": -0.38796, "Ar": -0.10268, "Kr": -0.14185, "Xe": -0.10213, "H2": -0.79118, "D2":
    -0.78442, "N2": 0.07816, "O2": 0.08825, "CO": 0.17348, "CO2": 0.25056, "H2S": 0.2471, "CH4": -0.08322,
    "C2H6": 0.24498, "SF6": -0.0401, "H2O": 0.14371, "D2O": 0.35829}
Y_OF = {"He": 1.81081, "Ne": -0.16845, "Ar": -0.80636, "Kr": -0.73947, "Xe": -0.8277, "H2": 1.19832, "D2":
    0.90155, "N2": -1.27174, "O2": -1.23336, "CO": -1.49202, "CO2": -2.21009, "H2S": -1.7978, "CH4":
    -0.88652, "C2H6": -1.78424, "SF6": -1.65774, "H2O": -2.42908, "D2O": -2.88973}
B_OF_2 = {"He": 1.6391373693708095e-05, "Ne": 1.2016823159014054e-05, "Ar": 2.2321629741609162e-05, "Kr":
    2.731052429038833e-05, "Xe": 3.572702753072774e-05, "H2": 1.841779403759225e-05, "D2":
    1.6444230443643836e-05, "N2": 2.6769736873055006e-05, "O2": 2.2068847557960318e-05, "CO":
    2.7359295502543354e-05, "CO2": 2.9697071866069587e-05, "H2S": 2.9867075627495474e-05, "CH4":
    2.9847842715203877e-05, "C2H6": 4.5142683702940714e-05, "SF6": 6.114492714275643e-05, "H2O":
    2.1127049475392295e-05, "D2O": 2.141127441635657e-05}
HAS_CROSS_OF = {"CO2": 1.0, "H2O": 0.0, "D2O": 0.0, "N2": 1.0, "O2": 0.0, "H2": 1.0, "CH4": 1.0, "Ar": 0.0,
    "CO": 0.0}
IS_WATER_OF = {"CO2": 0.0, "H2O": 1.0, "D2O": 1.0, "N2": 0.0, "O2": 0.0, "H2": 0.0, "CH4": 0.0, "Ar": 0.0,
    "CO": 0.0}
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
    Range: the solvent's triple point to its critical point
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
    Range: the solvent's triple point to its critical point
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
    Range: the solvent's triple point to its critical point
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

    def if_density_excess(solvent, T):
        Tc = TC_OF[solvent]
        t = (Tc - T)/Tc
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
        del (Tc, ln_t, t_pow5, t_pow2, t_pow3, t_pow6, t_pow7, t_pow14, t_pow4, t, t_pow8, t_pow9)
        t_pow36 = t_pow18*t_pow18
        t_pow36p67 = t_pow0p6667*t_pow36
        return (1.99274064*t_pow0p3333 - 0.510839303*t_pow1p667 - 1.75493479*t_pow5p333 -
            45.5170352*t_pow14p33 - 674694.45*t_pow36p67 + 1.09965342*t_pow0p6667,)

    def else_density_excess(solvent, T):

        def if_density_excess_2(solvent, T):
            Tc = TC_OF[solvent]
            t = (Tc - T)/Tc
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
            return (2.7072*t_pow0p374 - 45.663*t_pow12p3 - 1.3069*t_pow2p6 + 0.58662*t_pow1p45,)

        def else_density_excess_2(solvent, T):

            def if_density_excess_3(solvent, T):
                Tc = TC_OF[solvent]
                t = (Tc - T)/Tc
                ln_t = np.log(t)
                t_pow0p3333 = np.exp(0.3333333333333333*ln_t)
                t_pow0p6667 = t_pow0p3333*t_pow0p3333
                t_pow1p667 = t*t_pow0p6667
                t_pow0p34 = np.exp(0.34*ln_t)
                t_pow0p1667 = np.sqrt(t_pow0p3333)
                t_pow0p8333 = t_pow0p1667*t_pow0p6667
                t_pow1p833 = t*t_pow0p8333
                return (np.exp(1.9245108*t_pow0p34 - 0.32731127*t_pow1p667 - 0.62385555*np.sqrt(t) +
                    0.39245142*t_pow1p833) - 1.0,)

            def else_density_excess_3():
                return (np.nan,)

            (density_excess,) = (_branch(solvent == "CO2", if_density_excess_3, (solvent, T),
                else_density_excess_3, ()))
            return (density_excess,)

        (density_excess_2,) = (_branch(solvent == "D2O", if_density_excess_2, (solvent, T),
            else_density_excess_2, (solvent, T)))
        return (density_excess_2,)

    (density_excess_3,) = (_branch(solvent == "H2O", if_density_excess, (solvent, T), else_density_excess,
        (solvent, T)))
    rho_c = RHO_C_OF[solvent]
    rho_liquid = (1.0 + density_excess_3)*rho_c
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
    Range: the solvent's triple point to its critical point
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

    def if_density_excess(solvent, T):
        Tc = TC_OF[solvent]
        t = (Tc - T)/Tc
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
        del (Tc, ln_t, t_pow5, t_pow2, t_pow3, t_pow6, t_pow7, t_pow14, t_pow4, t, t_pow8, t_pow9)
        t_pow36 = t_pow18*t_pow18
        t_pow36p67 = t_pow0p6667*t_pow36
        return (1.99274064*t_pow0p3333 - 0.510839303*t_pow1p667 - 1.75493479*t_pow5p333 -
            45.5170352*t_pow14p33 - 674694.45*t_pow36p67 + 1.09965342*t_pow0p6667,)

    def else_density_excess(solvent, T):

        def if_density_excess_2(solvent, T):
            Tc = TC_OF[solvent]
            t = (Tc - T)/Tc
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
            return (2.7072*t_pow0p374 - 45.663*t_pow12p3 - 1.3069*t_pow2p6 + 0.58662*t_pow1p45,)

        def else_density_excess_2(solvent, T):

            def if_density_excess_3(solvent, T):
                Tc = TC_OF[solvent]
                t = (Tc - T)/Tc
                ln_t = np.log(t)
                t_pow0p3333 = np.exp(0.3333333333333333*ln_t)
                t_pow0p6667 = t_pow0p3333*t_pow0p3333
                t_pow1p667 = t*t_pow0p6667
                t_pow0p34 = np.exp(0.34*ln_t)
                t_pow0p1667 = np.sqrt(t_pow0p3333)
                t_pow0p8333 = t_pow0p1667*t_pow0p6667
                t_pow1p833 = t*t_pow0p8333
                return (np.exp(1.9245108*t_pow0p34 - 0.32731127*t_pow1p667 - 0.62385555*np.sqrt(t) +
                    0.39245142*t_pow1p833) - 1.0,)

            def else_density_excess_3():
                return (np.nan,)

            (density_excess,) = (_branch(solvent == "CO2", if_density_excess_3, (solvent, T),
                else_density_excess_3, ()))
            return (density_excess,)

        (density_excess_2,) = (_branch(solvent == "D2O", if_density_excess_2, (solvent, T),
            else_density_excess_2, (solvent, T)))
        return (density_excess_2,)

    (density_excess_3,) = (_branch(solvent == "H2O", if_density_excess, (solvent, T), else_density_excess,
        (solvent, T)))
    rho_c = RHO_C_OF[solvent]
    rho_liquid = (1.0 + density_excess_3)*rho_c
    per_density = value/rho_liquid
    return (per_density,)


def equilibrium_peng_robinson(solvent, gas, k12, T, pressure, partial, amount, per_pressure, per_density):
    """The total pressure, both compositions and the gas's fugacity coefficient; vapour: peng_robinson.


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
    terms = 1.0 - partial
    R = 8.31446261815324
    RT = R*T
    dA_over_RT_dA = 1.0/RT
    rho_c = RHO_C_OF[solvent]
    rho_liquid = (1.0 + density_excess_3)*rho_c
    inverse_rho_liquid = 1.0/rho_liquid
    ceiling = np.log(1000.0*P_sat*partial + pressure)
    start = (np.minimum((pressure - P_sat*terms)*dA_over_RT_dA*inverse_rho_liquid + np.log(P_sat/(1.0 +
        amount)), ceiling))
    phase = np.where(pressure > 2.0*P_sat, 0.0, -1.0)
    sqrt_a_c1 = SQRT_A_C_OF[solvent]
    inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF[solvent]
    sqrt_T = np.sqrt(T)
    sqrt_Tr1 = inverse_sqrt_Tc1*sqrt_T
    kappa1 = KAPPA_OF[solvent]
    sqrt_alpha1 = abs((sqrt_Tr1 - 1.0)*kappa1 - 1.0)
    del (Tc, inverse_Tc, Tr, wagner_sum_3, Pc, ln_Pr_sat, density_excess_3, rho_c, rho_liquid,
        inverse_sqrt_Tc1, sqrt_Tr1, kappa1)
    sqrt_a1 = sqrt_a_c1*sqrt_alpha1
    sqrt_a_c2 = SQRT_A_C_OF[gas]
    inverse_sqrt_Tc2 = INVERSE_SQRT_TC_OF[gas]
    sqrt_Tr2 = inverse_sqrt_Tc2*sqrt_T
    kappa2 = KAPPA_OF[gas]
    sqrt_alpha2 = abs((sqrt_Tr2 - 1.0)*kappa2 - 1.0)
    sqrt_a2 = sqrt_a_c2*sqrt_alpha2
    terms_2 = 1.0 - k12
    b1 = B_OF[solvent]
    b2 = B_OF[gas]
    V_ideal = RT/P_sat
    inverse_V_ideal = 1.0/V_ideal
    B_star = b1*inverse_V_ideal
    c2 = B_star - 1.0
    c2_pow2 = c2*c2
    sqrt_a1_pow2 = sqrt_a1*sqrt_a1
    A_over_RT = dA_over_RT_dA*sqrt_a1_pow2
    A_star = A_over_RT*inverse_V_ideal
    c1 = (-2.0 - 3.0*B_star)*B_star + A_star
    p = 0.3333333333333333*c1 - 0.1111111111111111*c2_pow2
    p_pow2 = p*p
    p_pow3 = p*p_pow2
    c0 = ((1.0 + B_star)*B_star - A_star)*B_star
    del (sqrt_a_c1, sqrt_alpha1, sqrt_T, inverse_sqrt_Tc2, sqrt_Tr2, kappa2, sqrt_a_c2, sqrt_alpha2,
        inverse_V_ideal, p_pow2, B_star, A_star)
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
    factors = (Z_rough + c2)*Z_rough
    dcubic_dZ = (2.0*Z_rough + c2)*Z_rough + c1 + factors
    cubic = (c1 + factors)*Z_rough + c0
    del (c2_pow2, c2_pow3, p_pow3, q_pow2, p, q, discriminant, depressed_root, c2, c1, c0, factors)
    Z_largest = Z_rough - np.where(dcubic_dZ > 1e-08, cubic/dcubic_dZ, 0.0)
    ln_Z = np.log(Z_largest)
    V = V_ideal*Z_largest
    dpacking_dB = 1.0/V
    packing = b1*dpacking_dB
    base = 1.0 - 0.41421356237309503*packing
    inverse = 1.0/base
    terms_3 = 1.0 + 2.414213562373095*packing
    attraction = 0.3535533905932738*np.log(inverse*terms_3)
    inverse_b1 = 1.0/b1
    b1_powm2 = inverse_b1*inverse_b1
    inverse_base = 1.0/base
    base_powm2 = inverse_base*inverse_base
    dattraction_dB = (0.3535533905932738*(2.414213562373095*dpacking_dB*inverse + 0.41421356237309503*
        base_powm2*dpacking_dB*terms_3)*base/terms_3)
    terms_4 = 1.0 - packing
    del (Z_rough, dcubic_dZ, cubic, V_ideal, Z_largest, V, inverse_base, base, inverse, terms_3, base_powm2,
        packing)
    drepulsion_dB = dpacking_dB/terms_4
    dF_dB = A_over_RT*attraction*b1_powm2 - A_over_RT*dattraction_dB*inverse_b1 + drepulsion_dB
    dA_dy1 = 2.0*sqrt_a1_pow2
    dF_dA = -attraction*dA_over_RT_dA*inverse_b1
    repulsion = -np.log(terms_4)
    ln_phi1 = b1*dF_dB - ln_Z + dA_dy1*dF_dA + repulsion
    del (dpacking_dB, A_over_RT, b1_powm2, dattraction_dB, drepulsion_dB, sqrt_a1_pow2, attraction,
        inverse_b1, terms_4, ln_Z, dF_dB, dA_dy1, dF_dA, repulsion)
    ln_f_saturated = ln_phi1 + np.log(P_sat)

    def step_ln_p1(ln_p1, partial, dA_over_RT_dA, inverse_rho_liquid, terms, pressure, sqrt_a1, sqrt_a2,
        terms_2, RT, b1, b2, phase, per_density, per_pressure, amount, P_sat, ln_f_saturated, ceiling):
        dp1_dln_p1 = np.exp(ln_p1)
        dP_dln_p1 = dp1_dln_p1*partial
        dcompression_dln_p1 = dA_over_RT_dA*dP_dln_p1*inverse_rho_liquid
        p2 = pressure - dp1_dln_p1*terms
        P = dp1_dln_p1*partial + pressure
        inverse_P = 1.0/P
        w = dp1_dln_p1*inverse_P
        terms_5 = 1.0 - w
        A_row1 = sqrt_a1*w + sqrt_a2*terms_5*terms_2
        A_row2 = sqrt_a2*terms_5 + sqrt_a1*terms_2*w
        A = A_row1*sqrt_a1*w + A_row2*sqrt_a2*terms_5
        A_over_RT_2 = A*dA_over_RT_dA
        V_ideal_2 = RT*inverse_P
        inverse_V_ideal_2 = 1.0/V_ideal_2
        A_star_2 = A_over_RT_2*inverse_V_ideal_2
        B = b1*w + b2*terms_5
        B_star_2 = B*inverse_V_ideal_2
        c0_2 = ((1.0 + B_star_2)*B_star_2 - A_star_2)*B_star_2
        c2_2 = B_star_2 - 1.0
        c2_pow2_2 = c2_2*c2_2
        c1_2 = (-2.0 - 3.0*B_star_2)*B_star_2 + A_star_2
        p_2 = 0.3333333333333333*c1_2 - 0.1111111111111111*c2_pow2_2
        p_pow2_2 = p_2*p_2
        p_pow3_2 = p_2*p_pow2_2
        c2_pow3_2 = c2_2*c2_pow2_2
        q_2 = 0.16666666666666666*c1_2*c2_2 - 0.5*c0_2 - 0.037037037037037035*c2_pow3_2
        q_pow2_2 = q_2*q_2
        discriminant_2 = p_pow3_2 + q_pow2_2

        def if_depressed_root_2(p_2, q_2):
            radius_2 = np.sqrt(-p_2)
            return (2.0*radius_2*np.cos(0.3333333333333333*np.arccos(np.maximum(np.minimum(-q_2/(p_2*
                radius_2), 1.0), -1.0))),)

        def else_depressed_root_2(discriminant_2, q_2, p_2):
            u_2 = np.cbrt(np.sqrt(discriminant_2)*np.where(q_2 < 0.0, -1.0, 1.0) + q_2)
            return (np.where(u_2 == 0.0, 0.0, u_2 - p_2/u_2),)

        (depressed_root_2,) = (_branch(discriminant_2 < 0.0, if_depressed_root_2, (p_2, q_2),
            else_depressed_root_2, (discriminant_2, q_2, p_2)))
        Z_rough_2 = depressed_root_2 - 0.3333333333333333*c2_2
        factors_2 = (Z_rough_2 + c2_2)*Z_rough_2
        dcubic_dZ_2 = (2.0*Z_rough_2 + c2_2)*Z_rough_2 + c1_2 + factors_2
        del (A, A_star_2, p_pow2_2, c2_pow2_2, c2_pow3_2, p_pow3_2, q_pow2_2, p_2, q_2, discriminant_2,
            depressed_root_2, c2_2)
        cubic_2 = (c1_2 + factors_2)*Z_rough_2 + c0_2
        Z_largest_2 = Z_rough_2 - np.where(dcubic_dZ_2 > 1e-08, cubic_2/dcubic_dZ_2, 0.0)
        inverse_Z_largest = 1.0/Z_largest_2
        root_product = -c0_2*inverse_Z_largest
        root_mean = 0.5*(c1_2 - root_product)*inverse_Z_largest
        root_mean_pow2 = root_mean*root_mean
        root_spread = root_mean_pow2 - root_product
        inverse_B = 1.0/B

        def if_Z_root(root_spread, root_mean, root_product, V_ideal_2, B, A_over_RT_2, inverse_B,
            Z_largest_2, B_star_2, phase):
            Z_smallest = root_product/(np.sqrt(root_spread) + root_mean)
            ln_Z_2 = np.log(Z_smallest)
            V_2 = V_ideal_2*Z_smallest
            packing_2 = B/V_2
            attraction_2 = (0.3535533905932738*np.log((1.0 + 2.414213562373095*packing_2)/(1.0 -
                0.41421356237309503*packing_2)))
            repulsion_2 = -np.log(1.0 - packing_2)
            F = repulsion_2 - A_over_RT_2*attraction_2*inverse_B
            ln_phi_mixture = F - 1.0 - ln_Z_2 + Z_smallest
            ln_Z_3 = np.log(Z_largest_2)
            V_3 = V_ideal_2*Z_largest_2
            packing_3 = B/V_3
            attraction_3 = (0.3535533905932738*np.log((1.0 + 2.414213562373095*packing_3)/(1.0 -
                0.41421356237309503*packing_3)))
            repulsion_3 = -np.log(1.0 - packing_3)
            F_2 = repulsion_3 - A_over_RT_2*attraction_3*inverse_B
            ln_phi_mixture_2 = F_2 - 1.0 - ln_Z_3 + Z_largest_2
            return (np.where((Z_smallest > B_star_2) & (Z_smallest < Z_largest_2) & ((phase > 0.0) |
                (ln_phi_mixture_2 - ln_phi_mixture > 0.0)), Z_smallest, Z_largest_2),)

        def else_Z_root(Z_largest_2):
            return (Z_largest_2,)

        (Z_root,) = (_branch((phase >= 0.0) & (root_mean > 0.0) & (root_spread > 0.0), if_Z_root,
            (root_spread, root_mean, root_product, V_ideal_2, B, A_over_RT_2, inverse_B, Z_largest_2,
            B_star_2, phase), else_Z_root, (Z_largest_2,)))
        del (factors_2, Z_rough_2, dcubic_dZ_2, cubic_2, c0_2, c1_2, inverse_Z_largest, root_mean_pow2,
            B_star_2, Z_largest_2, root_product, root_mean, root_spread)
        inverse_Z_root = 1.0/Z_root
        terms_6 = dA_over_RT_dA*inverse_Z_root*per_density + per_pressure
        moles = p2*terms_6 + amount
        terms_7 = 1.0 + moles
        dp2_dln_p1 = -dp1_dln_p1*terms
        Z_root_powm2 = inverse_Z_root*inverse_Z_root
        V_ideal_powm2 = inverse_V_ideal_2*inverse_V_ideal_2
        Z_root_powm3 = Z_root_powm2*inverse_Z_root
        ddpacking_dV_dZ = 2.0*B*V_ideal_powm2*Z_root_powm3
        packing_4 = B*inverse_V_ideal_2*inverse_Z_root
        base_2 = 1.0 - 0.41421356237309503*packing_4
        inverse_2 = 1.0/base_2
        base_3 = 1.0 + 2.414213562373095*packing_4
        inverse_base_2 = 1.0/base_2
        base_powm2_2 = inverse_base_2*inverse_base_2
        dpacking_dV = -B*V_ideal_powm2*Z_root_powm2
        dpacking_dZ = -B*Z_root_powm2*inverse_V_ideal_2
        base_powm3 = base_powm2_2*inverse_base_2
        inverse_3 = 1.0/base_3
        terms_8 = (2.414213562373095*dpacking_dV*inverse_2 +
            0.41421356237309503*base_3*base_powm2_2*dpacking_dV)
        inverse_base_3 = 1.0/base_3
        base_powm2_3 = inverse_base_3*inverse_base_3
        ddattraction_dV_dZ = (0.3535533905932738*(2.414213562373095*ddpacking_dV_dZ*inverse_2 +
            0.41421356237309503*base_3*base_powm2_2*ddpacking_dV_dZ +
            2.0*base_powm2_2*dpacking_dV*dpacking_dZ + 0.3431457505076198*base_3*base_powm3*dpacking_dV*
            dpacking_dZ)*base_2*inverse_3 - 0.14644660940672624*dpacking_dZ*inverse_3*terms_8 -
            0.8535533905932737*base_2*base_powm2_3*dpacking_dZ*terms_8)
        base_4 = 1.0 - packing_4
        inverse_4 = 1.0/base_4
        inverse_base_4 = 1.0/base_4
        base_powm2_4 = inverse_base_4*inverse_base_4
        ddrepulsion_dV_dZ = ddpacking_dV_dZ*inverse_4 + base_powm2_4*dpacking_dV*dpacking_dZ
        ddF_dV_dZ = ddrepulsion_dV_dZ - A_over_RT_2*ddattraction_dV_dZ*inverse_B
        dpressure_dZ = (-ddF_dV_dZ - Z_root_powm2*inverse_V_ideal_2)*RT
        del (moles, Z_root_powm3, inverse_base_2, inverse_base_3, packing_4, base_4, inverse_base_4,
            ddpacking_dV_dZ, dpacking_dZ, ddattraction_dV_dZ, ddrepulsion_dV_dZ, ddF_dV_dZ)
        P_powm2 = inverse_P*inverse_P
        dw_dln_p1 = dp1_dln_p1*inverse_P - P_powm2*dP_dln_p1*dp1_dln_p1
        dB_dln_p1 = b1*dw_dln_p1 - b2*dw_dln_p1
        V_ideal_powm3 = V_ideal_powm2*inverse_V_ideal_2
        dV_ideal_dln_p1 = -P_powm2*RT*dP_dln_p1
        ddpacking_dV_dln_p1 = (2.0*B*V_ideal_powm3*Z_root_powm2*dV_ideal_dln_p1 -
            V_ideal_powm2*Z_root_powm2*dB_dln_p1)
        dpacking_dln_p1 = (dB_dln_p1*inverse_V_ideal_2*inverse_Z_root -
            B*V_ideal_powm2*dV_ideal_dln_p1*inverse_Z_root)
        ddattraction_dV_dln_p1 = (0.3535533905932738*(2.414213562373095*ddpacking_dV_dln_p1*inverse_2 +
            0.41421356237309503*base_3*base_powm2_2*ddpacking_dV_dln_p1 +
            2.0*base_powm2_2*dpacking_dV*dpacking_dln_p1 + 0.3431457505076198*base_3*base_powm3*dpacking_dV*
            dpacking_dln_p1)*base_2*inverse_3 - 0.14644660940672624*dpacking_dln_p1*inverse_3*terms_8 -
            0.8535533905932737*base_2*base_powm2_3*dpacking_dln_p1*terms_8)
        dA_row1_dln_p1 = dw_dln_p1*sqrt_a1 - dw_dln_p1*sqrt_a2*terms_2
        dA_row2_dln_p1 = dw_dln_p1*sqrt_a1*terms_2 - dw_dln_p1*sqrt_a2
        dA_dln_p1 = (A_row1*dw_dln_p1*sqrt_a1 + dA_row1_dln_p1*sqrt_a1*w + dA_row2_dln_p1*sqrt_a2*terms_5 -
            A_row2*dw_dln_p1*sqrt_a2)
        del (dp1_dln_p1, P_powm2, V_ideal_powm3, inverse_V_ideal_2, inverse_2, base_3, base_powm2_2,
            base_powm3, base_powm2_3, w, terms_5, A_row2, dw_dln_p1, dA_row2_dln_p1)
        dA_over_RT_dln_p1 = dA_dln_p1*dA_over_RT_dA
        dattraction_dV = 0.3535533905932738*base_2*inverse_3*terms_8
        B_powm2 = inverse_B*inverse_B
        ddrepulsion_dV_dln_p1 = ddpacking_dV_dln_p1*inverse_4 + base_powm2_4*dpacking_dV*dpacking_dln_p1
        ddF_dV_dln_p1 = (A_over_RT_2*B_powm2*dB_dln_p1*dattraction_dV -
            A_over_RT_2*ddattraction_dV_dln_p1*inverse_B - dA_over_RT_dln_p1*dattraction_dV*inverse_B +
            ddrepulsion_dV_dln_p1)
        del (dA_dln_p1, base_2, inverse_3, terms_8, dpacking_dV, inverse_4, base_powm2_4,
            ddpacking_dV_dln_p1, dpacking_dln_p1, ddattraction_dV_dln_p1, dattraction_dV,
            ddrepulsion_dV_dln_p1)
        dpressure_dln_p1 = (-ddF_dV_dln_p1 - V_ideal_powm2*dV_ideal_dln_p1*inverse_Z_root)*RT
        dZ_dln_p1 = (dP_dln_p1 - dpressure_dln_p1)/dpressure_dZ
        dmoles_dln_p1 = dp2_dln_p1*terms_6 - Z_root_powm2*dA_over_RT_dA*dZ_dln_p1*p2*per_density
        dln_Z_dln_p1 = dZ_dln_p1*inverse_Z_root
        V_4 = V_ideal_2*Z_root
        inverse_V = 1.0/V_4
        V_powm2 = inverse_V*inverse_V
        dV_dln_p1 = V_ideal_2*dZ_dln_p1 + Z_root*dV_ideal_dln_p1
        del (V_ideal_powm2, ddF_dV_dln_p1, dP_dln_p1, dpressure_dZ, dpressure_dln_p1, terms_6, dp2_dln_p1,
            Z_root_powm2, inverse_Z_root, V_4, V_ideal_2, dV_ideal_dln_p1, dZ_dln_p1)
        dpacking_dln_p1_2 = dB_dln_p1*inverse_V - B*V_powm2*dV_dln_p1
        packing_5 = B*inverse_V
        base_5 = 1.0 - 0.41421356237309503*packing_5
        inverse_5 = 1.0/base_5
        base_6 = 1.0 + 2.414213562373095*packing_5
        inverse_base_5 = 1.0/base_5
        base_powm2_5 = inverse_base_5*inverse_base_5
        inverse_6 = 1.0/base_6
        dattraction_dln_p1 = (0.3535533905932738*(2.414213562373095*dpacking_dln_p1_2*inverse_5 +
            0.41421356237309503*base_6*base_powm2_5*dpacking_dln_p1_2)*base_5*inverse_6)
        attraction_4 = 0.3535533905932738*np.log(base_6*inverse_5)
        ddpacking_dB_dln_p1 = -V_powm2*dV_dln_p1
        base_powm3_2 = base_powm2_5*inverse_base_5
        terms_9 = 2.414213562373095*inverse_5*inverse_V + 0.41421356237309503*base_6*base_powm2_5*inverse_V
        inverse_base_6 = 1.0/base_6
        base_powm2_6 = inverse_base_6*inverse_base_6
        ddattraction_dB_dln_p1 = (0.3535533905932738*(2.414213562373095*ddpacking_dB_dln_p1*inverse_5 +
            0.41421356237309503*base_6*base_powm2_5*ddpacking_dB_dln_p1 +
            2.0*base_powm2_5*dpacking_dln_p1_2*inverse_V + 0.3431457505076198*base_6*base_powm3_2*
            dpacking_dln_p1_2*inverse_V)*base_5*inverse_6 -
            0.14644660940672624*dpacking_dln_p1_2*inverse_6*terms_9 - 0.8535533905932737*base_5*base_powm2_6*
            dpacking_dln_p1_2*terms_9)
        dattraction_dB_2 = 0.3535533905932738*base_5*inverse_6*terms_9
        del (B, V_powm2, dV_dln_p1, inverse_base_5, inverse_base_6, inverse_5, base_6, base_powm2_5,
            base_powm3_2, base_powm2_6, base_5, inverse_6, terms_9)
        B_powm3 = B_powm2*inverse_B
        base_7 = 1.0 - packing_5
        inverse_7 = 1.0/base_7
        inverse_base_7 = 1.0/base_7
        base_powm2_7 = inverse_base_7*inverse_base_7
        ddrepulsion_dB_dln_p1 = ddpacking_dB_dln_p1*inverse_7 + base_powm2_7*dpacking_dln_p1_2*inverse_V
        ddF_dB_dln_p1 = (A_over_RT_2*B_powm2*dattraction_dln_p1 + B_powm2*attraction_4*dA_over_RT_dln_p1 -
            A_over_RT_2*ddattraction_dB_dln_p1*inverse_B - dA_over_RT_dln_p1*dattraction_dB_2*inverse_B +
            A_over_RT_2*B_powm2*dB_dln_p1*dattraction_dB_2 - 2.0*A_over_RT_2*B_powm3*attraction_4*dB_dln_p1 +
            ddrepulsion_dB_dln_p1)
        dA_dy1_2 = 2.0*A_row1*sqrt_a1
        ddF_dA_dln_p1 = (B_powm2*attraction_4*dA_over_RT_dA*dB_dln_p1 -
            dA_over_RT_dA*dattraction_dln_p1*inverse_B)
        dF_dA_2 = -attraction_4*dA_over_RT_dA*inverse_B
        ddA_dy1_dln_p1 = 2.0*dA_row1_dln_p1*sqrt_a1
        del (packing_5, inverse_base_7, ddpacking_dB_dln_p1, base_powm2_7, dA_over_RT_dln_p1,
            ddattraction_dB_dln_p1, B_powm3, ddrepulsion_dB_dln_p1, A_row1, dB_dln_p1, dattraction_dln_p1,
            dA_row1_dln_p1)
        drepulsion_dln_p1 = dpacking_dln_p1_2*inverse_7
        dln_phi1_dln_p1 = (b1*ddF_dB_dln_p1 - dln_Z_dln_p1 + dA_dy1_2*ddF_dA_dln_p1 + dF_dA_2*ddA_dy1_dln_p1
            + drepulsion_dln_p1)
        dresidual_dln_p1 = 1.0 - dcompression_dln_p1 + dmoles_dln_p1/terms_7 + dln_phi1_dln_p1
        compression = (P - P_sat)*dA_over_RT_dA*inverse_rho_liquid
        ln_Z_4 = np.log(Z_root)
        drepulsion_dB_2 = inverse_7*inverse_V
        del (dpacking_dln_p1_2, dln_Z_dln_p1, ddF_dB_dln_p1, ddF_dA_dln_p1, ddA_dy1_dln_p1,
            drepulsion_dln_p1, dcompression_dln_p1, dmoles_dln_p1, dln_phi1_dln_p1, P, Z_root, inverse_V,
            inverse_7)
        dF_dB_2 = A_over_RT_2*B_powm2*attraction_4 - A_over_RT_2*dattraction_dB_2*inverse_B + drepulsion_dB_2
        repulsion_4 = -np.log(base_7)
        ln_phi1_2 = b1*dF_dB_2 - ln_Z_4 + dA_dy1_2*dF_dA_2 + repulsion_4
        del (A_over_RT_2, inverse_B, B_powm2, attraction_4, dattraction_dB_2, drepulsion_dB_2, base_7,
            dA_dy1_2, dF_dA_2, ln_Z_4, dF_dB_2, repulsion_4)
        residual = ln_phi1_2 - compression - ln_f_saturated + ln_p1 + np.log(terms_7)
        step = residual/np.where(dresidual_dln_p1 > 0.01, dresidual_dln_p1, 0.01)
        step_pow2 = step*step
        return (np.minimum(ln_p1 - np.where(step < -1.0, -1.0, step), ceiling), step_pow2 > 1e-16 +
            1e-09*inverse_P*p2)

    (ln_p1_last,) = (_iterate(step_ln_p1, (start,), (partial, dA_over_RT_dA, inverse_rho_liquid, terms,
        pressure, sqrt_a1, sqrt_a2, terms_2, RT, b1, b2, phase, per_density, per_pressure, amount, P_sat,
        ln_f_saturated, ceiling), 60))
    p1 = np.exp(ln_p1_last)
    P_2 = p1*partial + pressure
    inverse_P_2 = 1.0/P_2
    w_2 = inverse_P_2*p1
    terms_10 = 1.0 - w_2
    A_row1_2 = sqrt_a1*w_2 + sqrt_a2*terms_2*terms_10
    A_row2_2 = sqrt_a2*terms_10 + sqrt_a1*terms_2*w_2
    A_2 = A_row1_2*sqrt_a1*w_2 + A_row2_2*sqrt_a2*terms_10
    A_over_RT_3 = A_2*dA_over_RT_dA
    V_ideal_3 = RT*inverse_P_2
    del (ln_phi1, P_sat, inverse_rho_liquid, ceiling, start, ln_f_saturated, ln_p1_last, terms_2, sqrt_a1,
        A_row1_2, A_2, RT)
    inverse_V_ideal_3 = 1.0/V_ideal_3
    A_star_3 = A_over_RT_3*inverse_V_ideal_3
    B_2 = b1*w_2 + b2*terms_10
    B_star_3 = B_2*inverse_V_ideal_3
    c0_3 = ((1.0 + B_star_3)*B_star_3 - A_star_3)*B_star_3
    c2_3 = B_star_3 - 1.0
    c2_pow2_3 = c2_3*c2_3
    c1_3 = (-2.0 - 3.0*B_star_3)*B_star_3 + A_star_3
    p_3 = 0.3333333333333333*c1_3 - 0.1111111111111111*c2_pow2_3
    p_pow2_3 = p_3*p_3
    p_pow3_3 = p_3*p_pow2_3
    c2_pow3_3 = c2_3*c2_pow2_3
    q_3 = 0.16666666666666666*c1_3*c2_3 - 0.5*c0_3 - 0.037037037037037035*c2_pow3_3
    q_pow2_3 = q_3*q_3
    discriminant_3 = p_pow3_3 + q_pow2_3

    def if_depressed_root_3(p_3, q_3):
        radius_3 = np.sqrt(-p_3)
        return (2.0*radius_3*np.cos(0.3333333333333333*np.arccos(np.maximum(np.minimum(-q_3/(p_3*radius_3),
            1.0), -1.0))),)

    def else_depressed_root_3(discriminant_3, q_3, p_3):
        u_3 = np.cbrt(np.sqrt(discriminant_3)*np.where(q_3 < 0.0, -1.0, 1.0) + q_3)
        return (np.where(u_3 == 0.0, 0.0, u_3 - p_3/u_3),)

    (depressed_root_3,) = (_branch(discriminant_3 < 0.0, if_depressed_root_3, (p_3, q_3),
        else_depressed_root_3, (discriminant_3, q_3, p_3)))
    del (b1, w_2, terms_10, inverse_V_ideal_3, A_star_3, p_pow2_3, c2_pow2_3, c2_pow3_3, p_pow3_3, q_pow2_3,
        p_3, q_3, discriminant_3)
    Z_rough_3 = depressed_root_3 - 0.3333333333333333*c2_3
    factors_3 = (Z_rough_3 + c2_3)*Z_rough_3
    dcubic_dZ_3 = (2.0*Z_rough_3 + c2_3)*Z_rough_3 + c1_3 + factors_3
    cubic_3 = (c1_3 + factors_3)*Z_rough_3 + c0_3
    Z_largest_3 = Z_rough_3 - np.where(dcubic_dZ_3 > 1e-08, cubic_3/dcubic_dZ_3, 0.0)
    inverse_Z_largest_2 = 1.0/Z_largest_3
    root_product_2 = -c0_3*inverse_Z_largest_2
    root_mean_2 = 0.5*(c1_3 - root_product_2)*inverse_Z_largest_2
    root_mean_pow2_2 = root_mean_2*root_mean_2
    root_spread_2 = root_mean_pow2_2 - root_product_2
    inverse_B_2 = 1.0/B_2

    def if_Z_root_2(root_spread_2, root_mean_2, root_product_2, V_ideal_3, B_2, A_over_RT_3, inverse_B_2,
        Z_largest_3, B_star_3, phase):
        Z_smallest_2 = root_product_2/(np.sqrt(root_spread_2) + root_mean_2)
        ln_Z_5 = np.log(Z_smallest_2)
        V_5 = V_ideal_3*Z_smallest_2
        packing_6 = B_2/V_5
        attraction_5 = (0.3535533905932738*np.log((1.0 + 2.414213562373095*packing_6)/(1.0 -
            0.41421356237309503*packing_6)))
        repulsion_5 = -np.log(1.0 - packing_6)
        F_3 = repulsion_5 - A_over_RT_3*attraction_5*inverse_B_2
        ln_phi_mixture_3 = F_3 - 1.0 - ln_Z_5 + Z_smallest_2
        ln_Z_6 = np.log(Z_largest_3)
        V_6 = V_ideal_3*Z_largest_3
        packing_7 = B_2/V_6
        attraction_6 = (0.3535533905932738*np.log((1.0 + 2.414213562373095*packing_7)/(1.0 -
            0.41421356237309503*packing_7)))
        repulsion_6 = -np.log(1.0 - packing_7)
        F_4 = repulsion_6 - A_over_RT_3*attraction_6*inverse_B_2
        ln_phi_mixture_4 = F_4 - 1.0 - ln_Z_6 + Z_largest_3
        return (np.where((Z_smallest_2 > B_star_3) & (Z_smallest_2 < Z_largest_3) & ((phase > 0.0) |
            (ln_phi_mixture_4 - ln_phi_mixture_3 > 0.0)), Z_smallest_2, Z_largest_3),)

    def else_Z_root_2(Z_largest_3):
        return (Z_largest_3,)

    (Z_root_2,) = (_branch((phase >= 0.0) & (root_mean_2 > 0.0) & (root_spread_2 > 0.0), if_Z_root_2,
        (root_spread_2, root_mean_2, root_product_2, V_ideal_3, B_2, A_over_RT_3, inverse_B_2, Z_largest_3,
        B_star_3, phase), else_Z_root_2, (Z_largest_3,)))
    del (depressed_root_3, c2_3, factors_3, Z_rough_3, dcubic_dZ_3, cubic_3, c0_3, c1_3, inverse_Z_largest_2,
        root_mean_pow2_2, phase, B_star_3, Z_largest_3, root_product_2, root_mean_2, root_spread_2)
    p2_2 = pressure - p1*terms
    moles_2 = (dA_over_RT_dA*per_density/Z_root_2 + per_pressure)*p2_2 + amount
    x = moles_2/(1.0 + moles_2)
    y = inverse_P_2*p2_2
    ln_Z_7 = np.log(Z_root_2)
    B_powm2_2 = inverse_B_2*inverse_B_2
    V_7 = V_ideal_3*Z_root_2
    dpacking_dB_2 = 1.0/V_7
    packing_8 = B_2*dpacking_dB_2
    base_8 = 1.0 - 0.41421356237309503*packing_8
    inverse_8 = 1.0/base_8
    terms_11 = 1.0 + 2.414213562373095*packing_8
    attraction_7 = 0.3535533905932738*np.log(inverse_8*terms_11)
    inverse_base_8 = 1.0/base_8
    base_powm2_8 = inverse_base_8*inverse_base_8
    dattraction_dB_3 = (0.3535533905932738*(2.414213562373095*dpacking_dB_2*inverse_8 + 0.41421356237309503*
        base_powm2_8*dpacking_dB_2*terms_11)*base_8/terms_11)
    del (terms, p1, moles_2, inverse_P_2, p2_2, V_ideal_3, Z_root_2, V_7, B_2, inverse_base_8, base_8,
        inverse_8, terms_11, base_powm2_8)
    terms_12 = 1.0 - packing_8
    drepulsion_dB_3 = dpacking_dB_2/terms_12
    dF_dB_3 = A_over_RT_3*B_powm2_2*attraction_7 - A_over_RT_3*dattraction_dB_3*inverse_B_2 + drepulsion_dB_3
    dA_dy2 = 2.0*A_row2_2*sqrt_a2
    dF_dA_3 = -attraction_7*dA_over_RT_dA*inverse_B_2
    repulsion_7 = -np.log(terms_12)
    del (packing_8, dpacking_dB_2, A_over_RT_3, B_powm2_2, dattraction_dB_3, drepulsion_dB_3, sqrt_a2,
        A_row2_2, dA_over_RT_dA, inverse_B_2, attraction_7, terms_12)
    ln_phi2 = b2*dF_dB_3 - ln_Z_7 + dA_dy2*dF_dA_3 + repulsion_7
    phi = np.exp(ln_phi2)
    return (P_2, x, y, phi)


def dilute_peng_robinson(solvent, gas, k12, T):
    """The gas's fugacity coefficient at infinite dilution in the saturated vapour; vapour: peng_robinson.

        phi = exp(b2*dF_dB - sqrt(2)*sqrt_a_c1*sqrt_a_c2*(1 - k12)*Abs(kappa1*(inverse_sqrt_Tc1*sqrt(T) - 1) -
            1)*Abs(kappa2*(inverse_sqrt_Tc2*sqrt(T) - 1) - 1)*log((1 + b1*P_sat*(sqrt(2) + 1)/(R*T*Z))/(1 +
            b1*P_sat*(1 - sqrt(2))/(R*T*Z)))/(2*b1*R*T))/(Z*(1 - b1*P_sat/(R*T*Z)))
        R = 8.314462618
        Z: the root of -P_sat + P_sat/Z + b1*P_sat**2/(Z*(R*T*Z - b1*P_sat)) -
            sqrt_a_c1**2*P_sat**2*(kappa1*(inverse_sqrt_Tc1*sqrt(T) - 1) - 1)**2/(R**2*T**2*Z**2 +
            2*b1*R*P_sat*T*Z - b1**2*P_sat**2) = 0
        P_sat = Pc*exp(ln_Pr_sat)
        dF_dB = P_sat/(R*T*Z - b1*P_sat) + sqrt_a_c1**2*(kappa1*(inverse_sqrt_Tc1*sqrt(T) - 1) -
            1)**2*(sqrt(2)*log((1 + b1*P_sat*(sqrt(2) + 1)/(R*T*Z))/(1 + b1*P_sat*(1 -
            sqrt(2))/(R*T*Z)))/(4*b1**2*R*T) - P_sat*Z/(b1*(R**2*T**2*Z**2 + 2*b1*R*P_sat*T*Z -
            b1**2*P_sat**2)))
        ln_Pr_sat = wagner_sum/Tr
        Tr = T/Tc
        t = 1 - T/Tc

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
    b1 = B_OF[solvent]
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
        return (1.80122502*t_pow7p5 - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3 +
            1.84408259*t_pow1p5 + 22.6807411*t_pow3p5,)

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
            return (24.73308*t_pow1p89 - 9.220083*t_pow3p6 - 7.896657*t - 27.81128*t_pow2 + 9.355913*t_pow3,)

        def else_wagner_sum_2(solvent, T, Tc, inverse_Tc):

            def if_wagner_sum_3(T, Tc, inverse_Tc):
                t = (Tc - T)*inverse_Tc
                t_pow2 = t*t
                t_pow4 = t_pow2*t_pow2
                sqrt_t = np.sqrt(t)
                t_pow1p5 = sqrt_t*t
                return (1.9391218*t_pow1p5 - 7.0602087*t - 3.2995634*t_pow4 - 1.6463597*t_pow2,)

            def else_wagner_sum_3():
                return (np.nan,)

            (wagner_sum,) = (_branch(solvent == "CO2", if_wagner_sum_3, (T, Tc, inverse_Tc),
                else_wagner_sum_3, ()))
            return (wagner_sum,)

        (wagner_sum_2,) = (_branch(solvent == "D2O", if_wagner_sum_2, (T, Tc, inverse_Tc), else_wagner_sum_2,
            (solvent, T, Tc, inverse_Tc)))
        return (wagner_sum_2,)

    (wagner_sum_3,) = (_branch(solvent == "H2O", if_wagner_sum, (T, Tc, inverse_Tc), else_wagner_sum,
        (solvent, T, Tc, inverse_Tc)))
    ln_Pr_sat = wagner_sum_3/Tr
    P_sat = Pc*np.exp(ln_Pr_sat)
    R = 8.31446261815324
    RT = R*T
    V_ideal = RT/P_sat
    inverse_V_ideal = 1.0/V_ideal
    B_star = b1*inverse_V_ideal
    c2 = B_star - 1.0
    c2_pow2 = c2*c2
    dA_over_RT_dA = 1.0/RT
    sqrt_a_c1 = SQRT_A_C_OF[solvent]
    inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF[solvent]
    sqrt_T = np.sqrt(T)
    sqrt_Tr1 = inverse_sqrt_Tc1*sqrt_T
    kappa1 = KAPPA_OF[solvent]
    sqrt_alpha1 = abs((sqrt_Tr1 - 1.0)*kappa1 - 1.0)
    sqrt_a1 = sqrt_a_c1*sqrt_alpha1
    del (Tc, inverse_Tc, Tr, wagner_sum_3, Pc, ln_Pr_sat, P_sat, RT, inverse_sqrt_Tc1, sqrt_Tr1, kappa1,
        sqrt_a_c1, sqrt_alpha1)
    sqrt_a1_pow2 = sqrt_a1*sqrt_a1
    A_over_RT = dA_over_RT_dA*sqrt_a1_pow2
    A_star = A_over_RT*inverse_V_ideal
    c1 = (-2.0 - 3.0*B_star)*B_star + A_star
    p = 0.3333333333333333*c1 - 0.1111111111111111*c2_pow2
    p_pow2 = p*p
    p_pow3 = p*p_pow2
    c0 = ((1.0 + B_star)*B_star - A_star)*B_star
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
    del (sqrt_a1_pow2, inverse_V_ideal, p_pow2, B_star, A_star, c2_pow2, c2_pow3, p_pow3, q_pow2, p, q,
        discriminant)
    Z_rough = depressed_root - 0.3333333333333333*c2
    factors = (Z_rough + c2)*Z_rough
    dcubic_dZ = (2.0*Z_rough + c2)*Z_rough + c1 + factors
    cubic = (c1 + factors)*Z_rough + c0
    Z_largest = Z_rough - np.where(dcubic_dZ > 1e-08, cubic/dcubic_dZ, 0.0)
    ln_Z = np.log(Z_largest)
    b2 = B_OF[gas]
    V = V_ideal*Z_largest
    dpacking_dB = 1.0/V
    packing = b1*dpacking_dB
    base = 1.0 - 0.41421356237309503*packing
    inverse = 1.0/base
    terms = 1.0 + 2.414213562373095*packing
    attraction = 0.3535533905932738*np.log(inverse*terms)
    inverse_b1 = 1.0/b1
    del (depressed_root, c2, c1, c0, factors, Z_rough, dcubic_dZ, cubic, V_ideal, Z_largest, V, b1)
    b1_powm2 = inverse_b1*inverse_b1
    inverse_base = 1.0/base
    base_powm2 = inverse_base*inverse_base
    dattraction_dB = (0.3535533905932738*(2.414213562373095*dpacking_dB*inverse + 0.41421356237309503*
        base_powm2*dpacking_dB*terms)*base/terms)
    terms_2 = 1.0 - packing
    drepulsion_dB = dpacking_dB/terms_2
    dF_dB = A_over_RT*attraction*b1_powm2 - A_over_RT*dattraction_dB*inverse_b1 + drepulsion_dB
    A_row2 = (1.0 - k12)*sqrt_a1
    del (inverse_base, base, inverse, terms, base_powm2, packing, dpacking_dB, A_over_RT, b1_powm2,
        dattraction_dB, drepulsion_dB, sqrt_a1)
    sqrt_a_c2 = SQRT_A_C_OF[gas]
    inverse_sqrt_Tc2 = INVERSE_SQRT_TC_OF[gas]
    sqrt_Tr2 = inverse_sqrt_Tc2*sqrt_T
    kappa2 = KAPPA_OF[gas]
    sqrt_alpha2 = abs((sqrt_Tr2 - 1.0)*kappa2 - 1.0)
    sqrt_a2 = sqrt_a_c2*sqrt_alpha2
    dA_dy2 = 2.0*A_row2*sqrt_a2
    dF_dA = -attraction*dA_over_RT_dA*inverse_b1
    repulsion = -np.log(terms_2)
    del (sqrt_T, inverse_sqrt_Tc2, sqrt_Tr2, kappa2, sqrt_a_c2, sqrt_alpha2, A_row2, sqrt_a2, dA_over_RT_dA,
        attraction, inverse_b1, terms_2)
    ln_phi2 = b2*dF_dB - ln_Z + dA_dy2*dF_dA + repulsion
    phi = np.exp(ln_phi2)
    return (phi,)


def equilibrium_gibbons_laughton(solvent, gas, k12, T, pressure, partial, amount, per_pressure, per_density):
    """The total pressure, both compositions and the gas's fugacity coefficient; vapour: gibbons_laughton.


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
    terms = 1.0 - partial
    R = 8.31446261815324
    RT = R*T
    dA_over_RT_dA = 1.0/RT
    rho_c = RHO_C_OF[solvent]
    rho_liquid = (1.0 + density_excess_3)*rho_c
    inverse_rho_liquid = 1.0/rho_liquid
    ceiling = np.log(1000.0*P_sat*partial + pressure)
    start = (np.minimum((pressure - P_sat*terms)*dA_over_RT_dA*inverse_rho_liquid + np.log(P_sat/(1.0 +
        amount)), ceiling))
    phase = np.where(pressure > 2.0*P_sat, 0.0, -1.0)
    sqrt_a_c1 = SQRT_A_C_OF_2[solvent]
    inverse_Tc1 = INVERSE_TC_OF[solvent]
    Tr1 = inverse_Tc1*T
    X1 = X_OF[solvent]
    inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF[solvent]
    sqrt_T = np.sqrt(T)
    sqrt_Tr1 = inverse_sqrt_Tc1*sqrt_T
    Y1 = Y_OF[solvent]
    alpha1 = 1.0 + (Tr1 - 1.0)*X1 + (sqrt_Tr1 - 1.0)*Y1
    del (Tc, inverse_Tc, Tr, wagner_sum_3, Pc, ln_Pr_sat, density_excess_3, rho_c, rho_liquid, inverse_Tc1,
        inverse_sqrt_Tc1, Tr1, X1, sqrt_Tr1, Y1)
    sqrt_alpha1 = np.sqrt(np.maximum(alpha1, 1e-30))
    sqrt_a1 = sqrt_a_c1*sqrt_alpha1
    sqrt_a_c2 = SQRT_A_C_OF_2[gas]
    inverse_Tc2 = INVERSE_TC_OF[gas]
    Tr2 = inverse_Tc2*T
    X2 = X_OF[gas]
    inverse_sqrt_Tc2 = INVERSE_SQRT_TC_OF[gas]
    sqrt_Tr2 = inverse_sqrt_Tc2*sqrt_T
    Y2 = Y_OF[gas]
    alpha2 = 1.0 + (Tr2 - 1.0)*X2 + (sqrt_Tr2 - 1.0)*Y2
    sqrt_alpha2 = np.sqrt(np.maximum(alpha2, 1e-30))
    sqrt_a2 = sqrt_a_c2*sqrt_alpha2
    del (alpha1, sqrt_a_c1, sqrt_alpha1, inverse_Tc2, sqrt_T, inverse_sqrt_Tc2, Tr2, X2, sqrt_Tr2, Y2,
        alpha2, sqrt_a_c2, sqrt_alpha2)
    terms_2 = 1.0 - k12
    b1 = B_OF_2[solvent]
    b2 = B_OF_2[gas]
    V_ideal = RT/P_sat
    inverse_V_ideal = 1.0/V_ideal
    B_star = b1*inverse_V_ideal
    sqrt_a1_pow2 = sqrt_a1*sqrt_a1
    A_over_RT = dA_over_RT_dA*sqrt_a1_pow2
    A_star = A_over_RT*inverse_V_ideal
    c1 = (-1.0 - B_star)*B_star + A_star
    p = 0.3333333333333333*c1 - 0.1111111111111111
    p_pow2 = p*p
    p_pow3 = p*p_pow2
    c0 = -A_star*B_star
    q = 0.037037037037037035 - 0.5*c0 - 0.16666666666666666*c1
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
    Z_rough = 0.3333333333333333 + depressed_root
    factors = (Z_rough - 1.0)*Z_rough
    dcubic_dZ = (2.0*Z_rough - 1.0)*Z_rough + c1 + factors
    cubic = (c1 + factors)*Z_rough + c0
    del (inverse_V_ideal, p_pow2, B_star, A_star, p_pow3, q_pow2, p, q, discriminant, depressed_root, c1, c0,
        factors)
    Z_largest = Z_rough - np.where(dcubic_dZ > 1e-08, cubic/dcubic_dZ, 0.0)
    ln_Z = np.log(Z_largest)
    V = V_ideal*Z_largest
    dpacking_dB = 1.0/V
    packing = b1*dpacking_dB
    terms_3 = 1.0 + packing
    attraction = np.log(terms_3)
    inverse_b1 = 1.0/b1
    b1_powm2 = inverse_b1*inverse_b1
    dattraction_dB = dpacking_dB/terms_3
    terms_4 = 1.0 - packing
    drepulsion_dB = dpacking_dB/terms_4
    dF_dB = A_over_RT*attraction*b1_powm2 - A_over_RT*dattraction_dB*inverse_b1 + drepulsion_dB
    del (Z_rough, dcubic_dZ, cubic, V_ideal, Z_largest, V, terms_3, packing, dpacking_dB, A_over_RT,
        b1_powm2, dattraction_dB, drepulsion_dB)
    dA_dy1 = 2.0*sqrt_a1_pow2
    dF_dA = -attraction*dA_over_RT_dA*inverse_b1
    repulsion = -np.log(terms_4)
    ln_phi1 = b1*dF_dB - ln_Z + dA_dy1*dF_dA + repulsion
    ln_f_saturated = ln_phi1 + np.log(P_sat)

    def step_ln_p1(ln_p1, partial, dA_over_RT_dA, inverse_rho_liquid, terms, pressure, sqrt_a1, sqrt_a2,
        terms_2, RT, b1, b2, phase, per_density, per_pressure, amount, P_sat, ln_f_saturated, ceiling):
        dp1_dln_p1 = np.exp(ln_p1)
        dP_dln_p1 = dp1_dln_p1*partial
        dcompression_dln_p1 = dA_over_RT_dA*dP_dln_p1*inverse_rho_liquid
        p2 = pressure - dp1_dln_p1*terms
        P = dp1_dln_p1*partial + pressure
        inverse_P = 1.0/P
        w = dp1_dln_p1*inverse_P
        terms_5 = 1.0 - w
        A_row1 = sqrt_a1*w + sqrt_a2*terms_5*terms_2
        A_row2 = sqrt_a2*terms_5 + sqrt_a1*terms_2*w
        A = A_row1*sqrt_a1*w + A_row2*sqrt_a2*terms_5
        A_over_RT_2 = A*dA_over_RT_dA
        V_ideal_2 = RT*inverse_P
        inverse_V_ideal_2 = 1.0/V_ideal_2
        A_star_2 = A_over_RT_2*inverse_V_ideal_2
        B = b1*w + b2*terms_5
        B_star_2 = B*inverse_V_ideal_2
        c0_2 = -A_star_2*B_star_2
        c1_2 = (-1.0 - B_star_2)*B_star_2 + A_star_2
        p_2 = 0.3333333333333333*c1_2 - 0.1111111111111111
        p_pow2_2 = p_2*p_2
        p_pow3_2 = p_2*p_pow2_2
        q_2 = 0.037037037037037035 - 0.5*c0_2 - 0.16666666666666666*c1_2
        q_pow2_2 = q_2*q_2
        discriminant_2 = p_pow3_2 + q_pow2_2

        def if_depressed_root_2(p_2, q_2):
            radius_2 = np.sqrt(-p_2)
            return (2.0*radius_2*np.cos(0.3333333333333333*np.arccos(np.maximum(np.minimum(-q_2/(p_2*
                radius_2), 1.0), -1.0))),)

        def else_depressed_root_2(discriminant_2, q_2, p_2):
            u_2 = np.cbrt(np.sqrt(discriminant_2)*np.where(q_2 < 0.0, -1.0, 1.0) + q_2)
            return (np.where(u_2 == 0.0, 0.0, u_2 - p_2/u_2),)

        (depressed_root_2,) = (_branch(discriminant_2 < 0.0, if_depressed_root_2, (p_2, q_2),
            else_depressed_root_2, (discriminant_2, q_2, p_2)))
        Z_rough_2 = 0.3333333333333333 + depressed_root_2
        factors_2 = (Z_rough_2 - 1.0)*Z_rough_2
        dcubic_dZ_2 = (2.0*Z_rough_2 - 1.0)*Z_rough_2 + c1_2 + factors_2
        cubic_2 = (c1_2 + factors_2)*Z_rough_2 + c0_2
        Z_largest_2 = Z_rough_2 - np.where(dcubic_dZ_2 > 1e-08, cubic_2/dcubic_dZ_2, 0.0)
        del (A, A_star_2, p_pow2_2, p_pow3_2, q_pow2_2, p_2, q_2, discriminant_2, depressed_root_2,
            factors_2, Z_rough_2, dcubic_dZ_2, cubic_2)
        inverse_Z_largest = 1.0/Z_largest_2
        root_product = -c0_2*inverse_Z_largest
        root_mean = 0.5*(c1_2 - root_product)*inverse_Z_largest
        root_mean_pow2 = root_mean*root_mean
        root_spread = root_mean_pow2 - root_product
        inverse_B = 1.0/B

        def if_Z_root(root_spread, root_mean, root_product, V_ideal_2, B, A_over_RT_2, inverse_B,
            Z_largest_2, B_star_2, phase):
            Z_smallest = root_product/(np.sqrt(root_spread) + root_mean)
            ln_Z_2 = np.log(Z_smallest)
            V_2 = V_ideal_2*Z_smallest
            packing_2 = B/V_2
            attraction_2 = np.log(1.0 + packing_2)
            repulsion_2 = -np.log(1.0 - packing_2)
            F = repulsion_2 - A_over_RT_2*attraction_2*inverse_B
            ln_phi_mixture = F - 1.0 - ln_Z_2 + Z_smallest
            ln_Z_3 = np.log(Z_largest_2)
            V_3 = V_ideal_2*Z_largest_2
            packing_3 = B/V_3
            attraction_3 = np.log(1.0 + packing_3)
            repulsion_3 = -np.log(1.0 - packing_3)
            F_2 = repulsion_3 - A_over_RT_2*attraction_3*inverse_B
            ln_phi_mixture_2 = F_2 - 1.0 - ln_Z_3 + Z_largest_2
            return (np.where((Z_smallest > B_star_2) & (Z_smallest < Z_largest_2) & ((phase > 0.0) |
                (ln_phi_mixture_2 - ln_phi_mixture > 0.0)), Z_smallest, Z_largest_2),)

        def else_Z_root(Z_largest_2):
            return (Z_largest_2,)

        (Z_root,) = (_branch((phase >= 0.0) & (root_mean > 0.0) & (root_spread > 0.0), if_Z_root,
            (root_spread, root_mean, root_product, V_ideal_2, B, A_over_RT_2, inverse_B, Z_largest_2,
            B_star_2, phase), else_Z_root, (Z_largest_2,)))
        inverse_Z_root = 1.0/Z_root
        terms_6 = dA_over_RT_dA*inverse_Z_root*per_density + per_pressure
        moles = p2*terms_6 + amount
        terms_7 = 1.0 + moles
        dp2_dln_p1 = -dp1_dln_p1*terms
        Z_root_powm2 = inverse_Z_root*inverse_Z_root
        V_ideal_powm2 = inverse_V_ideal_2*inverse_V_ideal_2
        Z_root_powm3 = Z_root_powm2*inverse_Z_root
        ddpacking_dV_dZ = 2.0*B*V_ideal_powm2*Z_root_powm3
        packing_4 = B*inverse_V_ideal_2*inverse_Z_root
        base = 1.0 + packing_4
        inverse = 1.0/base
        inverse_base = 1.0/base
        del (c0_2, c1_2, inverse_Z_largest, root_mean_pow2, B_star_2, Z_largest_2, root_product, root_mean,
            root_spread, moles, Z_root_powm3, base)
        base_powm2 = inverse_base*inverse_base
        dpacking_dV = -B*V_ideal_powm2*Z_root_powm2
        dpacking_dZ = -B*Z_root_powm2*inverse_V_ideal_2
        ddattraction_dV_dZ = ddpacking_dV_dZ*inverse - base_powm2*dpacking_dV*dpacking_dZ
        base_2 = 1.0 - packing_4
        inverse_2 = 1.0/base_2
        inverse_base_2 = 1.0/base_2
        base_powm2_2 = inverse_base_2*inverse_base_2
        ddrepulsion_dV_dZ = ddpacking_dV_dZ*inverse_2 + base_powm2_2*dpacking_dV*dpacking_dZ
        ddF_dV_dZ = ddrepulsion_dV_dZ - A_over_RT_2*ddattraction_dV_dZ*inverse_B
        dpressure_dZ = (-ddF_dV_dZ - Z_root_powm2*inverse_V_ideal_2)*RT
        P_powm2 = inverse_P*inverse_P
        dw_dln_p1 = dp1_dln_p1*inverse_P - P_powm2*dP_dln_p1*dp1_dln_p1
        dB_dln_p1 = b1*dw_dln_p1 - b2*dw_dln_p1
        V_ideal_powm3 = V_ideal_powm2*inverse_V_ideal_2
        dV_ideal_dln_p1 = -P_powm2*RT*dP_dln_p1
        ddpacking_dV_dln_p1 = (2.0*B*V_ideal_powm3*Z_root_powm2*dV_ideal_dln_p1 -
            V_ideal_powm2*Z_root_powm2*dB_dln_p1)
        del (inverse_base, packing_4, base_2, inverse_base_2, ddpacking_dV_dZ, dpacking_dZ,
            ddattraction_dV_dZ, ddrepulsion_dV_dZ, ddF_dV_dZ, dp1_dln_p1, P_powm2, V_ideal_powm3)
        dpacking_dln_p1 = (dB_dln_p1*inverse_V_ideal_2*inverse_Z_root -
            B*V_ideal_powm2*dV_ideal_dln_p1*inverse_Z_root)
        ddattraction_dV_dln_p1 = ddpacking_dV_dln_p1*inverse - base_powm2*dpacking_dV*dpacking_dln_p1
        dA_row1_dln_p1 = dw_dln_p1*sqrt_a1 - dw_dln_p1*sqrt_a2*terms_2
        dA_row2_dln_p1 = dw_dln_p1*sqrt_a1*terms_2 - dw_dln_p1*sqrt_a2
        dA_dln_p1 = (A_row1*dw_dln_p1*sqrt_a1 + dA_row1_dln_p1*sqrt_a1*w + dA_row2_dln_p1*sqrt_a2*terms_5 -
            A_row2*dw_dln_p1*sqrt_a2)
        dA_over_RT_dln_p1 = dA_dln_p1*dA_over_RT_dA
        dattraction_dV = dpacking_dV*inverse
        B_powm2 = inverse_B*inverse_B
        ddrepulsion_dV_dln_p1 = ddpacking_dV_dln_p1*inverse_2 + base_powm2_2*dpacking_dV*dpacking_dln_p1
        del (inverse_V_ideal_2, base_powm2, w, terms_5, A_row2, dw_dln_p1, dA_row2_dln_p1, dA_dln_p1,
            inverse, dpacking_dV, inverse_2, base_powm2_2, ddpacking_dV_dln_p1, dpacking_dln_p1)
        ddF_dV_dln_p1 = (A_over_RT_2*B_powm2*dB_dln_p1*dattraction_dV -
            A_over_RT_2*ddattraction_dV_dln_p1*inverse_B - dA_over_RT_dln_p1*dattraction_dV*inverse_B +
            ddrepulsion_dV_dln_p1)
        dpressure_dln_p1 = (-ddF_dV_dln_p1 - V_ideal_powm2*dV_ideal_dln_p1*inverse_Z_root)*RT
        dZ_dln_p1 = (dP_dln_p1 - dpressure_dln_p1)/dpressure_dZ
        dmoles_dln_p1 = dp2_dln_p1*terms_6 - Z_root_powm2*dA_over_RT_dA*dZ_dln_p1*p2*per_density
        dln_Z_dln_p1 = dZ_dln_p1*inverse_Z_root
        del (ddattraction_dV_dln_p1, dattraction_dV, ddrepulsion_dV_dln_p1, V_ideal_powm2, ddF_dV_dln_p1,
            dP_dln_p1, dpressure_dZ, dpressure_dln_p1, terms_6, dp2_dln_p1, Z_root_powm2, inverse_Z_root)
        V_4 = V_ideal_2*Z_root
        inverse_V = 1.0/V_4
        V_powm2 = inverse_V*inverse_V
        dV_dln_p1 = V_ideal_2*dZ_dln_p1 + Z_root*dV_ideal_dln_p1
        dpacking_dln_p1_2 = dB_dln_p1*inverse_V - B*V_powm2*dV_dln_p1
        packing_5 = B*inverse_V
        base_3 = 1.0 + packing_5
        inverse_3 = 1.0/base_3
        dattraction_dln_p1 = dpacking_dln_p1_2*inverse_3
        attraction_4 = np.log(base_3)
        ddpacking_dB_dln_p1 = -V_powm2*dV_dln_p1
        inverse_base_3 = 1.0/base_3
        base_powm2_3 = inverse_base_3*inverse_base_3
        ddattraction_dB_dln_p1 = ddpacking_dB_dln_p1*inverse_3 - base_powm2_3*dpacking_dln_p1_2*inverse_V
        dattraction_dB_2 = inverse_3*inverse_V
        B_powm3 = B_powm2*inverse_B
        base_4 = 1.0 - packing_5
        del (V_4, V_ideal_2, dV_ideal_dln_p1, dZ_dln_p1, B, V_powm2, dV_dln_p1, base_3, inverse_base_3,
            base_powm2_3, inverse_3, packing_5)
        inverse_4 = 1.0/base_4
        inverse_base_4 = 1.0/base_4
        base_powm2_4 = inverse_base_4*inverse_base_4
        ddrepulsion_dB_dln_p1 = ddpacking_dB_dln_p1*inverse_4 + base_powm2_4*dpacking_dln_p1_2*inverse_V
        ddF_dB_dln_p1 = (A_over_RT_2*B_powm2*dattraction_dln_p1 + B_powm2*attraction_4*dA_over_RT_dln_p1 -
            A_over_RT_2*ddattraction_dB_dln_p1*inverse_B - dA_over_RT_dln_p1*dattraction_dB_2*inverse_B +
            A_over_RT_2*B_powm2*dB_dln_p1*dattraction_dB_2 - 2.0*A_over_RT_2*B_powm3*attraction_4*dB_dln_p1 +
            ddrepulsion_dB_dln_p1)
        dA_dy1_2 = 2.0*A_row1*sqrt_a1
        ddF_dA_dln_p1 = (B_powm2*attraction_4*dA_over_RT_dA*dB_dln_p1 -
            dA_over_RT_dA*dattraction_dln_p1*inverse_B)
        dF_dA_2 = -attraction_4*dA_over_RT_dA*inverse_B
        ddA_dy1_dln_p1 = 2.0*dA_row1_dln_p1*sqrt_a1
        drepulsion_dln_p1 = dpacking_dln_p1_2*inverse_4
        del (inverse_base_4, ddpacking_dB_dln_p1, base_powm2_4, dA_over_RT_dln_p1, ddattraction_dB_dln_p1,
            B_powm3, ddrepulsion_dB_dln_p1, A_row1, dB_dln_p1, dattraction_dln_p1, dA_row1_dln_p1,
            dpacking_dln_p1_2)
        dln_phi1_dln_p1 = (b1*ddF_dB_dln_p1 - dln_Z_dln_p1 + dA_dy1_2*ddF_dA_dln_p1 + dF_dA_2*ddA_dy1_dln_p1
            + drepulsion_dln_p1)
        dresidual_dln_p1 = 1.0 - dcompression_dln_p1 + dmoles_dln_p1/terms_7 + dln_phi1_dln_p1
        compression = (P - P_sat)*dA_over_RT_dA*inverse_rho_liquid
        ln_Z_4 = np.log(Z_root)
        drepulsion_dB_2 = inverse_4*inverse_V
        del (dln_Z_dln_p1, ddF_dB_dln_p1, ddF_dA_dln_p1, ddA_dy1_dln_p1, drepulsion_dln_p1,
            dcompression_dln_p1, dmoles_dln_p1, dln_phi1_dln_p1, P, Z_root, inverse_V, inverse_4)
        dF_dB_2 = A_over_RT_2*B_powm2*attraction_4 - A_over_RT_2*dattraction_dB_2*inverse_B + drepulsion_dB_2
        repulsion_4 = -np.log(base_4)
        ln_phi1_2 = b1*dF_dB_2 - ln_Z_4 + dA_dy1_2*dF_dA_2 + repulsion_4
        del (A_over_RT_2, inverse_B, B_powm2, attraction_4, dattraction_dB_2, drepulsion_dB_2, base_4,
            dA_dy1_2, dF_dA_2, ln_Z_4, dF_dB_2, repulsion_4)
        residual = ln_phi1_2 - compression - ln_f_saturated + ln_p1 + np.log(terms_7)
        step = residual/np.where(dresidual_dln_p1 > 0.01, dresidual_dln_p1, 0.01)
        step_pow2 = step*step
        return (np.minimum(ln_p1 - np.where(step < -1.0, -1.0, step), ceiling), step_pow2 > 1e-16 +
            1e-09*inverse_P*p2)

    (ln_p1_last,) = (_iterate(step_ln_p1, (start,), (partial, dA_over_RT_dA, inverse_rho_liquid, terms,
        pressure, sqrt_a1, sqrt_a2, terms_2, RT, b1, b2, phase, per_density, per_pressure, amount, P_sat,
        ln_f_saturated, ceiling), 60))
    del (sqrt_a1_pow2, attraction, inverse_b1, terms_4, ln_Z, dF_dB, dA_dy1, dF_dA, repulsion, ln_phi1,
        P_sat, inverse_rho_liquid, ceiling, start, ln_f_saturated)
    p1 = np.exp(ln_p1_last)
    P_2 = p1*partial + pressure
    inverse_P_2 = 1.0/P_2
    w_2 = inverse_P_2*p1
    terms_8 = 1.0 - w_2
    A_row1_2 = sqrt_a1*w_2 + sqrt_a2*terms_2*terms_8
    A_row2_2 = sqrt_a2*terms_8 + sqrt_a1*terms_2*w_2
    A_2 = A_row1_2*sqrt_a1*w_2 + A_row2_2*sqrt_a2*terms_8
    A_over_RT_3 = A_2*dA_over_RT_dA
    V_ideal_3 = RT*inverse_P_2
    inverse_V_ideal_3 = 1.0/V_ideal_3
    A_star_3 = A_over_RT_3*inverse_V_ideal_3
    B_2 = b1*w_2 + b2*terms_8
    B_star_3 = B_2*inverse_V_ideal_3
    c0_3 = -A_star_3*B_star_3
    c1_3 = (-1.0 - B_star_3)*B_star_3 + A_star_3
    p_3 = 0.3333333333333333*c1_3 - 0.1111111111111111
    p_pow2_3 = p_3*p_3
    p_pow3_3 = p_3*p_pow2_3
    del (ln_p1_last, terms_2, sqrt_a1, A_row1_2, A_2, RT, b1, w_2, terms_8, inverse_V_ideal_3, A_star_3,
        p_pow2_3)
    q_3 = 0.037037037037037035 - 0.5*c0_3 - 0.16666666666666666*c1_3
    q_pow2_3 = q_3*q_3
    discriminant_3 = p_pow3_3 + q_pow2_3

    def if_depressed_root_3(p_3, q_3):
        radius_3 = np.sqrt(-p_3)
        return (2.0*radius_3*np.cos(0.3333333333333333*np.arccos(np.maximum(np.minimum(-q_3/(p_3*radius_3),
            1.0), -1.0))),)

    def else_depressed_root_3(discriminant_3, q_3, p_3):
        u_3 = np.cbrt(np.sqrt(discriminant_3)*np.where(q_3 < 0.0, -1.0, 1.0) + q_3)
        return (np.where(u_3 == 0.0, 0.0, u_3 - p_3/u_3),)

    (depressed_root_3,) = (_branch(discriminant_3 < 0.0, if_depressed_root_3, (p_3, q_3),
        else_depressed_root_3, (discriminant_3, q_3, p_3)))
    Z_rough_3 = 0.3333333333333333 + depressed_root_3
    factors_3 = (Z_rough_3 - 1.0)*Z_rough_3
    dcubic_dZ_3 = (2.0*Z_rough_3 - 1.0)*Z_rough_3 + c1_3 + factors_3
    cubic_3 = (c1_3 + factors_3)*Z_rough_3 + c0_3
    Z_largest_3 = Z_rough_3 - np.where(dcubic_dZ_3 > 1e-08, cubic_3/dcubic_dZ_3, 0.0)
    inverse_Z_largest_2 = 1.0/Z_largest_3
    root_product_2 = -c0_3*inverse_Z_largest_2
    root_mean_2 = 0.5*(c1_3 - root_product_2)*inverse_Z_largest_2
    del (p_pow3_3, q_pow2_3, p_3, q_3, discriminant_3, depressed_root_3, factors_3, Z_rough_3, dcubic_dZ_3,
        cubic_3, c0_3, c1_3, inverse_Z_largest_2)
    root_mean_pow2_2 = root_mean_2*root_mean_2
    root_spread_2 = root_mean_pow2_2 - root_product_2
    inverse_B_2 = 1.0/B_2

    def if_Z_root_2(root_spread_2, root_mean_2, root_product_2, V_ideal_3, B_2, A_over_RT_3, inverse_B_2,
        Z_largest_3, B_star_3, phase):
        Z_smallest_2 = root_product_2/(np.sqrt(root_spread_2) + root_mean_2)
        ln_Z_5 = np.log(Z_smallest_2)
        V_5 = V_ideal_3*Z_smallest_2
        packing_6 = B_2/V_5
        attraction_5 = np.log(1.0 + packing_6)
        repulsion_5 = -np.log(1.0 - packing_6)
        F_3 = repulsion_5 - A_over_RT_3*attraction_5*inverse_B_2
        ln_phi_mixture_3 = F_3 - 1.0 - ln_Z_5 + Z_smallest_2
        ln_Z_6 = np.log(Z_largest_3)
        V_6 = V_ideal_3*Z_largest_3
        packing_7 = B_2/V_6
        attraction_6 = np.log(1.0 + packing_7)
        repulsion_6 = -np.log(1.0 - packing_7)
        F_4 = repulsion_6 - A_over_RT_3*attraction_6*inverse_B_2
        ln_phi_mixture_4 = F_4 - 1.0 - ln_Z_6 + Z_largest_3
        return (np.where((Z_smallest_2 > B_star_3) & (Z_smallest_2 < Z_largest_3) & ((phase > 0.0) |
            (ln_phi_mixture_4 - ln_phi_mixture_3 > 0.0)), Z_smallest_2, Z_largest_3),)

    def else_Z_root_2(Z_largest_3):
        return (Z_largest_3,)

    (Z_root_2,) = (_branch((phase >= 0.0) & (root_mean_2 > 0.0) & (root_spread_2 > 0.0), if_Z_root_2,
        (root_spread_2, root_mean_2, root_product_2, V_ideal_3, B_2, A_over_RT_3, inverse_B_2, Z_largest_3,
        B_star_3, phase), else_Z_root_2, (Z_largest_3,)))
    p2_2 = pressure - p1*terms
    moles_2 = (dA_over_RT_dA*per_density/Z_root_2 + per_pressure)*p2_2 + amount
    x = moles_2/(1.0 + moles_2)
    y = inverse_P_2*p2_2
    del (root_mean_pow2_2, phase, B_star_3, Z_largest_3, root_product_2, root_mean_2, root_spread_2, terms,
        p1, moles_2, inverse_P_2, p2_2)
    ln_Z_7 = np.log(Z_root_2)
    B_powm2_2 = inverse_B_2*inverse_B_2
    V_7 = V_ideal_3*Z_root_2
    dpacking_dB_2 = 1.0/V_7
    packing_8 = B_2*dpacking_dB_2
    terms_9 = 1.0 + packing_8
    attraction_7 = np.log(terms_9)
    dattraction_dB_3 = dpacking_dB_2/terms_9
    terms_10 = 1.0 - packing_8
    drepulsion_dB_3 = dpacking_dB_2/terms_10
    dF_dB_3 = A_over_RT_3*B_powm2_2*attraction_7 - A_over_RT_3*dattraction_dB_3*inverse_B_2 + drepulsion_dB_3
    dA_dy2 = 2.0*A_row2_2*sqrt_a2
    del (V_ideal_3, Z_root_2, V_7, B_2, terms_9, packing_8, dpacking_dB_2, A_over_RT_3, B_powm2_2,
        dattraction_dB_3, drepulsion_dB_3, sqrt_a2, A_row2_2)
    dF_dA_3 = -attraction_7*dA_over_RT_dA*inverse_B_2
    repulsion_7 = -np.log(terms_10)
    ln_phi2 = b2*dF_dB_3 - ln_Z_7 + dA_dy2*dF_dA_3 + repulsion_7
    phi = np.exp(ln_phi2)
    return (P_2, x, y, phi)


def dilute_gibbons_laughton(solvent, gas, k12, T):
    """The gas's fugacity coefficient at infinite dilution in the saturated vapour; vapour: gibbons_laughton.

        phi = exp(b2*dF_dB - 2*sqrt_a_c1*sqrt_a_c2*(1 - k12)*log(1 + b1*P_sat/(R*T*Z))*sqrt(Maximum(1 +
            X1*(inverse_Tc1*T - 1) + Y1*(inverse_sqrt_Tc1*sqrt(T) - 1), 1e-30))*sqrt(Maximum(1 +
            X2*(inverse_Tc2*T - 1) + Y2*(inverse_sqrt_Tc2*sqrt(T) - 1), 1e-30))/(b1*R*T))/(Z*(1 -
            b1*P_sat/(R*T*Z)))
        R = 8.314462618
        Z: the root of -P_sat + P_sat/Z + b1*P_sat**2/(Z*(R*T*Z - b1*P_sat)) - sqrt_a_c1**2*P_sat**2*Maximum(1
            + X1*(inverse_Tc1*T - 1) + Y1*(inverse_sqrt_Tc1*sqrt(T) - 1), 1e-30)/(R*T*Z*(R*T*Z + b1*P_sat)) =
            0
        P_sat = Pc*exp(ln_Pr_sat)
        dF_dB = P_sat/(R*T*Z - b1*P_sat) + sqrt_a_c1**2*(log(1 + b1*P_sat/(R*T*Z))/b1**2 - P_sat/(b1*(R*T*Z +
            b1*P_sat)))*Maximum(1 + X1*(inverse_Tc1*T - 1) + Y1*(inverse_sqrt_Tc1*sqrt(T) - 1), 1e-30)/(R*T)
        ln_Pr_sat = wagner_sum/Tr
        Tr = T/Tc
        t = 1 - T/Tc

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
    b1 = B_OF_2[solvent]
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
        return (1.80122502*t_pow7p5 - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3 +
            1.84408259*t_pow1p5 + 22.6807411*t_pow3p5,)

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
            return (24.73308*t_pow1p89 - 9.220083*t_pow3p6 - 7.896657*t - 27.81128*t_pow2 + 9.355913*t_pow3,)

        def else_wagner_sum_2(solvent, T, Tc, inverse_Tc):

            def if_wagner_sum_3(T, Tc, inverse_Tc):
                t = (Tc - T)*inverse_Tc
                t_pow2 = t*t
                t_pow4 = t_pow2*t_pow2
                sqrt_t = np.sqrt(t)
                t_pow1p5 = sqrt_t*t
                return (1.9391218*t_pow1p5 - 7.0602087*t - 3.2995634*t_pow4 - 1.6463597*t_pow2,)

            def else_wagner_sum_3():
                return (np.nan,)

            (wagner_sum,) = (_branch(solvent == "CO2", if_wagner_sum_3, (T, Tc, inverse_Tc),
                else_wagner_sum_3, ()))
            return (wagner_sum,)

        (wagner_sum_2,) = (_branch(solvent == "D2O", if_wagner_sum_2, (T, Tc, inverse_Tc), else_wagner_sum_2,
            (solvent, T, Tc, inverse_Tc)))
        return (wagner_sum_2,)

    (wagner_sum_3,) = (_branch(solvent == "H2O", if_wagner_sum, (T, Tc, inverse_Tc), else_wagner_sum,
        (solvent, T, Tc, inverse_Tc)))
    ln_Pr_sat = wagner_sum_3/Tr
    P_sat = Pc*np.exp(ln_Pr_sat)
    R = 8.31446261815324
    RT = R*T
    V_ideal = RT/P_sat
    inverse_V_ideal = 1.0/V_ideal
    B_star = b1*inverse_V_ideal
    dA_over_RT_dA = 1.0/RT
    sqrt_a_c1 = SQRT_A_C_OF_2[solvent]
    inverse_Tc1 = INVERSE_TC_OF[solvent]
    Tr1 = inverse_Tc1*T
    X1 = X_OF[solvent]
    inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF[solvent]
    sqrt_T = np.sqrt(T)
    sqrt_Tr1 = inverse_sqrt_Tc1*sqrt_T
    Y1 = Y_OF[solvent]
    alpha1 = 1.0 + (Tr1 - 1.0)*X1 + (sqrt_Tr1 - 1.0)*Y1
    del (Tc, inverse_Tc, Tr, wagner_sum_3, Pc, ln_Pr_sat, P_sat, RT, inverse_Tc1, inverse_sqrt_Tc1, Tr1, X1,
        sqrt_Tr1, Y1)
    sqrt_alpha1 = np.sqrt(np.maximum(alpha1, 1e-30))
    sqrt_a1 = sqrt_a_c1*sqrt_alpha1
    sqrt_a1_pow2 = sqrt_a1*sqrt_a1
    A_over_RT = dA_over_RT_dA*sqrt_a1_pow2
    A_star = A_over_RT*inverse_V_ideal
    c1 = (-1.0 - B_star)*B_star + A_star
    p = 0.3333333333333333*c1 - 0.1111111111111111
    p_pow2 = p*p
    p_pow3 = p*p_pow2
    c0 = -A_star*B_star
    q = 0.037037037037037035 - 0.5*c0 - 0.16666666666666666*c1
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
    del (alpha1, sqrt_a_c1, sqrt_alpha1, sqrt_a1_pow2, inverse_V_ideal, p_pow2, B_star, A_star, p_pow3,
        q_pow2, p, q, discriminant)
    Z_rough = 0.3333333333333333 + depressed_root
    factors = (Z_rough - 1.0)*Z_rough
    dcubic_dZ = (2.0*Z_rough - 1.0)*Z_rough + c1 + factors
    cubic = (c1 + factors)*Z_rough + c0
    Z_largest = Z_rough - np.where(dcubic_dZ > 1e-08, cubic/dcubic_dZ, 0.0)
    ln_Z = np.log(Z_largest)
    b2 = B_OF_2[gas]
    V = V_ideal*Z_largest
    dpacking_dB = 1.0/V
    packing = b1*dpacking_dB
    terms = 1.0 + packing
    attraction = np.log(terms)
    inverse_b1 = 1.0/b1
    b1_powm2 = inverse_b1*inverse_b1
    dattraction_dB = dpacking_dB/terms
    del (depressed_root, c1, c0, factors, Z_rough, dcubic_dZ, cubic, V_ideal, Z_largest, V, b1, terms)
    terms_2 = 1.0 - packing
    drepulsion_dB = dpacking_dB/terms_2
    dF_dB = A_over_RT*attraction*b1_powm2 - A_over_RT*dattraction_dB*inverse_b1 + drepulsion_dB
    A_row2 = (1.0 - k12)*sqrt_a1
    sqrt_a_c2 = SQRT_A_C_OF_2[gas]
    inverse_Tc2 = INVERSE_TC_OF[gas]
    Tr2 = inverse_Tc2*T
    X2 = X_OF[gas]
    inverse_sqrt_Tc2 = INVERSE_SQRT_TC_OF[gas]
    sqrt_Tr2 = inverse_sqrt_Tc2*sqrt_T
    Y2 = Y_OF[gas]
    alpha2 = 1.0 + (Tr2 - 1.0)*X2 + (sqrt_Tr2 - 1.0)*Y2
    del (packing, dpacking_dB, A_over_RT, b1_powm2, dattraction_dB, drepulsion_dB, sqrt_a1, inverse_Tc2,
        sqrt_T, inverse_sqrt_Tc2, Tr2, X2, sqrt_Tr2, Y2)
    sqrt_alpha2 = np.sqrt(np.maximum(alpha2, 1e-30))
    sqrt_a2 = sqrt_a_c2*sqrt_alpha2
    dA_dy2 = 2.0*A_row2*sqrt_a2
    dF_dA = -attraction*dA_over_RT_dA*inverse_b1
    repulsion = -np.log(terms_2)
    ln_phi2 = b2*dF_dB - ln_Z + dA_dy2*dF_dA + repulsion
    del (alpha2, sqrt_a_c2, sqrt_alpha2, A_row2, sqrt_a2, dA_over_RT_dA, attraction, inverse_b1, terms_2,
        ln_Z, b2, dF_dB, dA_dy2, dF_dA, repulsion)
    phi = np.exp(ln_phi2)
    return (phi,)


def equilibrium_virial(solvent, gas, k12, T, pressure, partial, amount, per_pressure, per_density):
    """The total pressure, both compositions and the gas's fugacity coefficient; vapour: virial.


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
        Tc_2 = 647.096
        inverse_T = 1.0/T
        tau = Tc_2*inverse_T
        del (t_pow2, t_pow6, sqrt_t, ln_t, t_pow5, t_pow7, t_pow14, t_pow8, t_pow9, t_pow18, t_pow36,
            inverse_T)
        tau_offset = tau - 1.0
        tau_offset_pow2 = tau_offset*tau_offset

        def if_dcritical_terms_ddelta(tau, tau_offset_pow2):
            theta = 1.0 - tau + 0.32
            theta_pow2 = theta*theta
            Delta = 0.2 + theta_pow2
            ln_Delta = np.log(Delta)
            Delta_pow0p85 = np.exp(0.85*ln_Delta)
            decay = 6.914400106940203e-13
            dcritical_term_ddelta = Delta_pow0p85*decay
            psi_tau = np.exp(-700.0*tau_offset_pow2)
            Delta_pow0p95 = np.exp(0.95*ln_Delta)
            decay_2 = 1.2664165549094176e-14
            dcritical_term_ddelta_2 = Delta_pow0p95*decay_2
            psi_tau_2 = np.exp(-800.0*tau_offset_pow2)
            ddecay_ddelta = 3.872064059886514e-11
            d2psi_delta_ddelta2 = 2.0*ddecay_ddelta
            inverse_Delta = 1.0/Delta
            Delta_powm0p15 = Delta_pow0p85*inverse_Delta
            dtheta_ddelta = -1.0666666666666667
            dDelta_ddelta = 2.0*dtheta_ddelta*theta - 1.4
            dDelta_b_ddelta = 0.85*Delta_powm0p15*dDelta_ddelta
            d2critical_term_ddelta2 = Delta_pow0p85*d2psi_delta_ddelta2 + 2.0*dDelta_b_ddelta*decay
            ddecay_ddelta_2 = 8.105065951420272e-13
            d2psi_delta_ddelta2_2 = 2.0*ddecay_ddelta_2
            Delta_powm0p05 = Delta_pow0p95*inverse_Delta
            dDelta_b_ddelta_2 = 0.95*Delta_powm0p05*dDelta_ddelta
            d2critical_term_ddelta2_2 = Delta_pow0p95*d2psi_delta_ddelta2_2 + 2.0*dDelta_b_ddelta_2*decay_2
            return (0.31806110878444*dcritical_term_ddelta_2*psi_tau_2 -
                0.14874640856724*dcritical_term_ddelta*psi_tau,
                0.31806110878444*d2critical_term_ddelta2_2*psi_tau_2 -
                0.14874640856724*d2critical_term_ddelta2*psi_tau)

        def else_dcritical_terms_ddelta():
            return (0.0, 0.0)

        (dcritical_terms_ddelta, d2critical_terms_ddelta2) = (_branch(700.0*tau_offset_pow2 < 70.0,
            if_dcritical_terms_ddelta, (tau, tau_offset_pow2), else_dcritical_terms_ddelta, ()))
        inverse_tau = 1.0/tau
        sqrt_tau = np.sqrt(tau)
        tau_powm0p5 = inverse_tau*sqrt_tau
        tau_pow0p25 = np.sqrt(sqrt_tau)
        tau_pow0p125 = np.sqrt(tau_pow0p25)
        tau_pow0p75 = sqrt_tau*tau_pow0p25
        tau_pow0p875 = tau_pow0p125*tau_pow0p75
        tau_factor1 = 0.012533547935523*tau_powm0p5 - 8.7803203303561*tau + 7.8957634722828*tau_pow0p875
        tau_pow2 = tau*tau
        tau_pow3 = tau*tau_pow2
        tau_pow6 = tau_pow3*tau_pow3
        tau_pow12 = tau_pow6*tau_pow6
        tau_pow4 = tau_pow2*tau_pow2
        tau_factor1_2 = 0.20433810950965*tau_pow6 - 6.6212605039687e-05*tau_pow12 - 0.66856572307965*tau_pow4
        tau_pow7 = tau*tau_pow6
        tau_factor1_3 = -0.10793600908932*tau_pow7
        del (tau_offset, tau_offset_pow2, inverse_tau, tau_pow0p25, tau_pow0p125, tau_powm0p5, tau_pow0p875,
            tau_pow3, tau_pow2, tau_pow12, tau_pow6, tau_pow7)
        dalpha_r_ddelta = dcritical_terms_ddelta + tau_factor1 + tau_factor1_2 + tau_factor1_3
        rho_c = 17873.727995609
        inverse_rho_c = 1.0/rho_c
        B = dalpha_r_ddelta*inverse_rho_c
        tau_pow5 = tau*tau_pow4
        tau_factor2 = -0.25709043003438*tau_pow5 - 0.19232721156002*tau
        d2polynomial_ddelta2 = 2.0*tau_factor2
        tau_pow10 = tau_pow5*tau_pow5
        tau_pow8 = tau_pow4*tau_pow4
        tau_pow9 = tau*tau_pow8
        tau_factor2_2 = 0.017611491008752*tau - 0.40247669763528*tau_pow10 + 0.22132295167546*tau_pow9
        d2polynomial_ddelta2_2 = 2.0*tau_factor2_2
        del (dcritical_terms_ddelta, tau_factor1, tau_factor1_3, dalpha_r_ddelta, tau_factor2, tau_pow5,
            tau_pow4, tau_pow8, tau, tau_pow10, tau_pow9, tau_factor2_2)
        tau_factor2_3 = 0.31802509345418*sqrt_tau - 0.26145533859358*tau_pow0p75
        d2polynomial_ddelta2_3 = 2.0*tau_factor2_3
        d2alpha_r_ddelta2 = (d2critical_terms_ddelta2 - 2.0*tau_factor1_2 + d2polynomial_ddelta2 +
            d2polynomial_ddelta2_2 + d2polynomial_ddelta2_3)
        d2Z_ddelta2 = 2.0*d2alpha_r_ddelta2
        rho_c_powm2 = inverse_rho_c*inverse_rho_c
        C = 0.5*d2Z_ddelta2*rho_c_powm2
        return (1.80122502*t_pow7p5 - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3 +
            1.84408259*t_pow1p5 + 22.6807411*t_pow3p5, 1.99274064*t_pow0p3333 - 0.510839303*t_pow1p667 -
            1.75493479*t_pow5p333 - 45.5170352*t_pow14p33 - 674694.45*t_pow36p67 + 1.09965342*t_pow0p6667, B,
            C)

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
            decay_3 = 0.12310449641126434
            Tc_3 = 643.847
            inverse_T = 1.0/T
            tau_2 = Tc_3*inverse_T
            tau_offset_2 = tau_2 - 1.5414
            tau_offset_pow2_2 = tau_offset_2*tau_offset_2
            bell = np.exp(-0.42*tau_offset_pow2_2)
            ln_tau = np.log(tau_2)
            tau_pow0p4553 = np.exp(0.4553*ln_tau)
            tau_pow2_2 = tau_2*tau_2
            tau_pow3_2 = tau_2*tau_pow2_2
            tau_pow3p455 = tau_pow0p4553*tau_pow3_2
            tau_factor1_4 = -0.04561106*bell*tau_pow3p455
            del (t_pow0p89, t_pow6, t_pow0p3, t_pow12, t_pow0p6, ln_t, t_pow0p45, inverse_T, tau_offset_2,
                tau_offset_pow2_2, tau_pow0p4553, bell, tau_pow3p455)
            decay_4 = 0.5972658518412562
            tau_offset_3 = tau_2 - 1.7385
            tau_offset_pow2_3 = tau_offset_3*tau_offset_3
            bell_2 = np.exp(-1.2888*tau_offset_pow2_3)
            tau_pow0p5745 = np.exp(0.5745*ln_tau)
            tau_pow1p575 = tau_2*tau_pow0p5745
            tau_factor1_5 = 8.6000607*bell_2*tau_pow1p575
            decay_5 = 0.5445643682014434
            tau_offset_4 = tau_2 - 2.7242
            tau_offset_pow2_4 = tau_offset_4*tau_offset_4
            bell_3 = np.exp(-0.3673*tau_offset_pow2_4)
            tau_pow0p8106 = np.exp(0.8106*ln_tau)
            tau_pow3p811 = tau_pow0p8106*tau_pow3_2
            tau_factor1_6 = 16.44769*bell_3*tau_pow3p811
            decay_6 = 0.2953432091040552
            tau_offset_5 = tau_2 - 3.5321
            tau_offset_pow2_5 = tau_offset_5*tau_offset_5
            bell_4 = np.exp(-0.9504*tau_offset_pow2_5)
            del (tau_offset_3, tau_offset_pow2_3, tau_pow0p5745, bell_2, tau_pow1p575, tau_offset_4,
                tau_offset_pow2_4, tau_pow0p8106, bell_3, tau_pow3p811, tau_offset_5, tau_offset_pow2_5)
            tau_pow0p895 = np.exp(0.895*ln_tau)
            tau_pow4_2 = tau_pow2_2*tau_pow2_2
            tau_pow4p895 = tau_pow0p895*tau_pow4_2
            tau_factor1_7 = 2.7039336*bell_4*tau_pow4p895
            decay_7 = 0.32013822594641167
            tau_offset_6 = tau_2 - 2.5617
            tau_offset_pow2_6 = tau_offset_6*tau_offset_6
            bell_5 = np.exp(-0.9465*tau_offset_pow2_6)
            tau_pow0p62 = np.exp(0.62*ln_tau)
            tau_pow2p62 = tau_pow0p62*tau_pow2_2
            tau_factor1_8 = 5.19652*bell_5*tau_pow2p62
            decay_8 = 4.722467324374456e-08
            tau_offset_7 = tau_2 - 1.0491
            tau_offset_pow2_7 = tau_offset_7*tau_offset_7
            bell_6 = np.exp(-1177.0*tau_offset_pow2_7)
            tau_pow0p9 = np.exp(0.9*ln_tau)
            tau_pow1p9 = tau_2*tau_pow0p9
            tau_factor1_9 = 0.4210974*bell_6*tau_pow1p9
            del (tau_pow0p895, bell_4, tau_pow4p895, tau_offset_6, tau_offset_pow2_6, tau_pow0p62, bell_5,
                tau_pow2p62, tau_offset_7, tau_offset_pow2_7, tau_pow0p9, bell_6, tau_pow1p9)
            decay_9 = 5.0067593517113596e-08
            tau_offset_8 = tau_2 - 1.0486
            tau_offset_pow2_8 = tau_offset_8*tau_offset_8
            bell_7 = np.exp(-1167.0*tau_offset_pow2_8)
            tau_pow0p32 = np.exp(0.32*ln_tau)
            tau_pow4p32 = tau_pow0p32*tau_pow4_2
            tau_factor1_10 = -0.3919211*bell_7*tau_pow4p32
            tau_pow0p9369 = np.exp(0.9369*ln_tau)
            tau_pow0p6555 = np.exp(0.6555*ln_tau)
            tau_factor1_11 = 2.9695687*tau_pow0p6555 - 3.7900454*tau_pow0p9369
            tau_pow0p9515 = np.exp(0.9515*ln_tau)
            tau_pow3p951 = tau_pow0p9515*tau_pow3_2
            tau_factor1_12 = -0.12520357*tau_pow3p951
            tau_pow0p366 = np.exp(0.366*ln_tau)
            tau_pow2p366 = tau_pow0p366*tau_pow2_2
            tau_pow0p6 = np.exp(0.6*ln_tau)
            tau_pow4p6 = tau_pow0p6*tau_pow4_2
            del (tau_offset_8, tau_offset_pow2_8, tau_pow0p32, bell_7, tau_pow4p32, tau_pow0p9369,
                tau_pow0p6555, tau_pow0p9515, tau_pow3p951, tau_pow2_2, tau_pow0p366, tau_pow0p6)
            tau_factor1_13 = -0.69183515*tau_pow2p366 - 5.553915*tau_pow4p6
            dalpha_r_ddelta_2 = (decay_3*tau_factor1_4 + decay_4*tau_factor1_5 + decay_5*tau_factor1_6 +
                decay_6*tau_factor1_7 + decay_7*tau_factor1_8 + decay_8*tau_factor1_9 +
                decay_9*tau_factor1_10 + tau_factor1_11 + tau_factor1_12 + tau_factor1_13)
            rho_c_2 = 17775.55
            inverse_rho_c_2 = 1.0/rho_c_2
            B_2 = dalpha_r_ddelta_2*inverse_rho_c_2
            tau_offset_9 = tau_2 - 2.4552
            tau_offset_pow2_9 = tau_offset_9*tau_offset_9
            bell_8 = np.exp(-7.8318*tau_offset_pow2_9)
            tau_pow0p43 = np.exp(0.43*ln_tau)
            tau_pow1p43 = tau_2*tau_pow0p43
            tau_factor2_4 = 37.563747*bell_8*tau_pow1p43
            d2polynomial_ddelta2_4 = 2.0*tau_factor2_4
            decay_10 = 0.01370759506324127
            tau_offset_10 = tau_2 - 0.8319
            tau_offset_pow2_10 = tau_offset_10*tau_offset_10
            del (tau_pow2p366, tau_pow4p6, tau_factor1_11, tau_factor1_13, dalpha_r_ddelta_2, tau_offset_9,
                tau_offset_pow2_9, tau_pow0p43, bell_8, tau_pow1p43, tau_factor2_4, tau_offset_10)
            bell_9 = np.exp(-3.3281*tau_offset_pow2_10)
            tau_pow0p587 = np.exp(0.587*ln_tau)
            tau_pow1p587 = tau_2*tau_pow0p587
            tau_factor2_5 = -1.7760776*bell_9*tau_pow1p587
            d2polynomial_ddelta2_5 = 2.0*tau_factor2_5
            decay_11 = 0.9678723525463385
            tau_offset_11 = tau_2 - 1.35
            tau_offset_pow2_11 = tau_offset_11*tau_offset_11
            bell_10 = np.exp(-7.1753*tau_offset_pow2_11)
            tau_pow0p79 = np.exp(0.79*ln_tau)
            tau_pow3p79 = tau_pow0p79*tau_pow3_2
            tau_factor2_6 = 2.2092464*bell_10*tau_pow3p79
            d2polynomial_ddelta2_6 = 2.0*tau_factor2_6
            del (tau_offset_pow2_10, tau_pow0p587, bell_9, tau_pow1p587, tau_factor2_5, tau_offset_11,
                tau_offset_pow2_11, tau_pow3_2, tau_pow0p79, bell_10, tau_pow3p79, tau_factor2_6)
            decay_12 = 0.644866547566124
            ddecay_ddelta_3 = 0.27634320576343774
            ddecay_ddelta_4 = 1.0609223172736753
            ddecay_ddelta_5 = 0.9712968786273213
            ddecay_ddelta_6 = 0.7587270169310593
            ddecay_ddelta_7 = 0.7531513254292288
            ddecay_ddelta_8 = 1.6791785115330635e-06
            ddecay_ddelta_9 = 1.7742823514716385e-06
            tau_pow0p2 = np.exp(0.2*ln_tau)
            tau_factor2_7 = -0.035947024*tau_pow0p2
            d2polynomial_ddelta2_7 = 2.0*tau_factor2_7
            tau_pow0p4644 = np.exp(0.4644*ln_tau)
            tau_pow5_2 = tau_2*tau_pow4_2
            tau_pow5p464 = tau_pow0p4644*tau_pow5_2
            tau_factor2_8 = -9.3617287*tau_pow5p464
            d2polynomial_ddelta2_8 = 2.0*tau_factor2_8
            tau_pow0p7017 = np.exp(0.7017*ln_tau)
            tau_pow0p561 = np.exp(0.561*ln_tau)
            tau_factor2_9 = 0.9410896*tau_pow0p561 - 0.92246625*tau_pow0p7017
            d2polynomial_ddelta2_9 = 2.0*tau_factor2_9
            del (tau_pow0p2, tau_factor2_7, tau_2, tau_pow4_2, tau_pow0p4644, tau_pow5_2, tau_pow5p464,
                tau_factor2_8, ln_tau, tau_pow0p7017, tau_pow0p561, tau_factor2_9)
            d2alpha_r_ddelta2_2 = (d2polynomial_ddelta2_4*decay_10 - 2.0*tau_factor1_12 +
                d2polynomial_ddelta2_5*decay_11 + d2polynomial_ddelta2_6*decay_12 +
                2.0*ddecay_ddelta_3*tau_factor1_4 + 2.0*ddecay_ddelta_4*tau_factor1_5 +
                2.0*ddecay_ddelta_5*tau_factor1_6 + 2.0*ddecay_ddelta_6*tau_factor1_7 +
                2.0*ddecay_ddelta_7*tau_factor1_8 + 2.0*ddecay_ddelta_8*tau_factor1_9 +
                2.0*ddecay_ddelta_9*tau_factor1_10 + d2polynomial_ddelta2_7 + d2polynomial_ddelta2_8 +
                d2polynomial_ddelta2_9)
            del (tau_factor1_4, tau_factor1_5, tau_factor1_6, tau_factor1_7, tau_factor1_8, tau_factor1_9,
                tau_factor1_10, tau_factor1_12, d2polynomial_ddelta2_4, d2polynomial_ddelta2_5,
                d2polynomial_ddelta2_6, d2polynomial_ddelta2_7, d2polynomial_ddelta2_8,
                d2polynomial_ddelta2_9)
            d2Z_ddelta2_2 = 2.0*d2alpha_r_ddelta2_2
            rho_c_powm2_2 = inverse_rho_c_2*inverse_rho_c_2
            C_2 = 0.5*d2Z_ddelta2_2*rho_c_powm2_2
            return (24.73308*t_pow1p89 - 9.220083*t_pow3p6 - 7.896657*t - 27.81128*t_pow2 + 9.355913*t_pow3,
                2.7072*t_pow0p374 - 45.663*t_pow12p3 - 1.3069*t_pow2p6 + 0.58662*t_pow1p45, B_2, C_2)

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
            return (wagner_sum, density_excess, np.nan, np.nan)

        (wagner_sum_2, density_excess_2, B_3, C_3) = (_branch(solvent == "D2O", if_wagner_sum_2, (T, Tc,
            inverse_Tc), else_wagner_sum_2, (solvent, T, Tc, inverse_Tc)))
        return (wagner_sum_2, density_excess_2, B_3, C_3)

    (wagner_sum_3, density_excess_3, B_4, C_4) = (_branch(solvent == "H2O", if_wagner_sum, (T, Tc,
        inverse_Tc), else_wagner_sum, (solvent, T, Tc, inverse_Tc)))
    ln_Pr_sat = wagner_sum_3/Tr
    P_sat = Pc*np.exp(ln_Pr_sat)
    terms = 1.0 - partial
    R = 8.31446261815324
    RT = R*T
    inverse_RT = 1.0/RT
    rho_c_3 = RHO_C_OF[solvent]
    rho_liquid = (1.0 + density_excess_3)*rho_c_3
    inverse_rho_liquid = 1.0/rho_liquid
    ceiling = np.log(1000.0*P_sat*partial + pressure)
    start = (np.minimum((pressure - P_sat*terms)*inverse_RT*inverse_rho_liquid + np.log(P_sat/(1.0 +
        amount)), ceiling))
    has_cross1 = HAS_CROSS_OF[solvent]
    is_water1 = IS_WATER_OF[solvent]
    terms_2 = 1.0 - 2.0*has_cross1*is_water1
    terms_3 = 1.0 - k12

    def if_B12(T):
        inverse_T = 1.0/T
        T_powm2 = inverse_T*inverse_T
        T_powm4 = T_powm2*T_powm2
        T_powm5 = T_powm4*inverse_T
        T_powm10 = T_powm5*T_powm5
        T_powm11 = T_powm10*inverse_T
        sqrt_T = np.sqrt(T)
        T_powm10p5 = T_powm11*sqrt_T
        T_powm3 = T_powm2*inverse_T
        T_powm6 = T_powm3*T_powm3
        T_powm0p5 = inverse_T*sqrt_T
        B_cross = (1.521e-05 - 3.9482e+19*T_powm10p5 - 13017000000.0*T_powm6 - 0.053454*inverse_T -
            2234.6*T_powm3 + 0.0014972*T_powm0p5)
        Tc_4 = 304.1282
        tau_3 = Tc_4*inverse_T
        tau_offset_12 = tau_3 - 1.0
        tau_offset_pow2_12 = tau_offset_12*tau_offset_12
        del (T_powm4, T_powm5, T_powm10, T_powm11, T_powm2, sqrt_T, T_powm10p5, T_powm3, T_powm6, T_powm0p5,
            inverse_T, tau_offset_12)

        def if_dcritical_terms_ddelta_2(tau_3, tau_offset_pow2_12):
            theta_2 = 1.0 - tau_3 + 0.7
            theta_pow2_2 = theta_2*theta_2
            Delta_2 = 0.3 + theta_pow2_2
            sqrt_Delta = np.sqrt(Delta_2)
            Delta_pow0p25 = np.sqrt(sqrt_Delta)
            Delta_pow0p125 = np.sqrt(Delta_pow0p25)
            Delta_pow0p75 = Delta_pow0p25*sqrt_Delta
            Delta_pow0p875 = Delta_pow0p125*Delta_pow0p75
            decay_13 = 4.5399929762484854e-05
            dcritical_term_ddelta_3 = Delta_pow0p875*decay_13
            psi_tau_3 = np.exp(-275.0*tau_offset_pow2_12)
            Delta_3 = 1.0 + theta_pow2_2
            sqrt_Delta_2 = np.sqrt(Delta_3)
            Delta_pow0p25_2 = np.sqrt(sqrt_Delta_2)
            Delta_pow0p125_2 = np.sqrt(Delta_pow0p25_2)
            Delta_pow0p75_2 = Delta_pow0p25_2*sqrt_Delta_2
            Delta_pow0p875_2 = Delta_pow0p125_2*Delta_pow0p75_2
            decay_14 = 3.726653172078671e-06
            dcritical_term_ddelta_4 = Delta_pow0p875_2*decay_14
            ln_Delta_2 = np.log(Delta_2)
            Delta_pow0p925 = np.exp(0.925*ln_Delta_2)
            dcritical_term_ddelta_5 = Delta_pow0p925*decay_13
            ddecay_ddelta_10 = 0.000907998595249697
            d2psi_delta_ddelta2_3 = 2.0*ddecay_ddelta_10
            inverse_Delta_2 = 1.0/Delta_2
            Delta_powm0p125 = Delta_pow0p875*inverse_Delta_2
            dtheta_ddelta_2 = -2.3333333333333335
            factors = 2.0*dtheta_ddelta_2*theta_2
            del (sqrt_Delta, Delta_pow0p25, Delta_pow0p125, Delta_pow0p75, theta_pow2_2, sqrt_Delta_2,
                Delta_pow0p25_2, Delta_pow0p125_2, Delta_pow0p75_2, ln_Delta_2, Delta_2, theta_2)
            dDelta_ddelta_2 = factors - 2.1
            dDelta_b_ddelta_3 = 0.875*Delta_powm0p125*dDelta_ddelta_2
            d2critical_term_ddelta2_3 = Delta_pow0p875*d2psi_delta_ddelta2_3 + 2.0*dDelta_b_ddelta_3*decay_13
            ddecay_ddelta_11 = 9.316632930196678e-05
            d2psi_delta_ddelta2_4 = 2.0*ddecay_ddelta_11
            inverse_Delta_3 = 1.0/Delta_3
            Delta_powm0p125_2 = Delta_pow0p875_2*inverse_Delta_3
            dDelta_ddelta_3 = factors - 6.0
            dDelta_b_ddelta_4 = 0.875*Delta_powm0p125_2*dDelta_ddelta_3
            d2critical_term_ddelta2_4 = (Delta_pow0p875_2*d2psi_delta_ddelta2_4 +
                2.0*dDelta_b_ddelta_4*decay_14)
            Delta_powm0p075 = Delta_pow0p925*inverse_Delta_2
            dDelta_b_ddelta_5 = 0.925*Delta_powm0p075*dDelta_ddelta_2
            del (Delta_powm0p125, Delta_pow0p875, dDelta_b_ddelta_3, Delta_3, inverse_Delta_3, factors,
                Delta_powm0p125_2, dDelta_ddelta_3, Delta_pow0p875_2, dDelta_b_ddelta_4, inverse_Delta_2,
                dDelta_ddelta_2, Delta_powm0p075)
            d2critical_term_ddelta2_5 = Delta_pow0p925*d2psi_delta_ddelta2_3 + 2.0*dDelta_b_ddelta_5*decay_13
            return (0.0550686686128*dcritical_term_ddelta_4*psi_tau_3 -
                0.666422765408*dcritical_term_ddelta_3*psi_tau_3 +
                0.726086323499*dcritical_term_ddelta_5*psi_tau_3,
                0.0550686686128*d2critical_term_ddelta2_4*psi_tau_3 -
                0.666422765408*d2critical_term_ddelta2_3*psi_tau_3 +
                0.726086323499*d2critical_term_ddelta2_5*psi_tau_3)

        def else_dcritical_terms_ddelta_2():
            return (0.0, 0.0)

        (dcritical_terms_ddelta_2, d2critical_terms_ddelta2_2) = (_branch(275.0*tau_offset_pow2_12 < 70.0,
            if_dcritical_terms_ddelta_2, (tau_3, tau_offset_pow2_12), else_dcritical_terms_ddelta_2, ()))
        tau_pow2_3 = tau_3*tau_3
        sqrt_tau_2 = np.sqrt(tau_3)
        tau_pow0p25_2 = np.sqrt(sqrt_tau_2)
        tau_pow0p75_2 = sqrt_tau_2*tau_pow0p25_2
        tau_factor1_14 = (0.388568232032 - 0.767531995925*tau_pow2_3 - 5.5867188535*tau_3 +
            2.93854759427*tau_pow0p75_2)
        tau_pow1p5 = sqrt_tau_2*tau_3
        tau_factor1_15 = 2.16589615432*tau_pow1p5
        tau_pow3_3 = tau_3*tau_pow2_3
        tau_pow6_2 = tau_pow3_3*tau_pow3_3
        tau_factor1_16 = -0.370556852701*tau_pow3_3 - 0.0167758797004*tau_pow6_2
        dalpha_r_ddelta_3 = dcritical_terms_ddelta_2 + tau_factor1_14 + tau_factor1_15 + tau_factor1_16
        rho_c_4 = 10624.9063
        inverse_rho_c_3 = 1.0/rho_c_4
        B_5 = dalpha_r_ddelta_3*inverse_rho_c_3
        tau_offset_13 = tau_3 - 1.19
        tau_offset_pow2_13 = tau_offset_13*tau_offset_13
        bell_11 = np.exp(-300.0*tau_offset_pow2_13)
        tau_offset_14 = tau_3 - 1.16
        tau_offset_pow2_14 = tau_offset_14*tau_offset_14
        bell_12 = np.exp(-325.0*tau_offset_pow2_14)
        del (tau_offset_pow2_12, tau_pow0p25_2, sqrt_tau_2, tau_pow3_3, dcritical_terms_ddelta_2,
            tau_factor1_14, tau_factor1_16, dalpha_r_ddelta_3, tau_offset_13, tau_offset_pow2_13,
            tau_offset_14, tau_offset_pow2_14)
        tau_factor2_10 = 26641.5691493*bell_11 - 213.654886883*bell_12*tau_3 - 24027.2122046*bell_11*tau_3
        d2polynomial_ddelta2_10 = 2.0*tau_factor2_10
        decay_15 = 1.3887943864964021e-11
        tau_factor2_11 = 1.58417351097*tau_pow1p5
        d2polynomial_ddelta2_11 = 2.0*tau_factor2_11
        tau_pow7_2 = tau_3*tau_pow6_2
        tau_factor2_12 = -0.0218101212895*tau_pow7_2
        d2polynomial_ddelta2_12 = 2.0*tau_factor2_12
        tau_factor2_13 = 0.317290055804*tau_pow0p75_2 + 0.548033158978*tau_pow2_3
        d2polynomial_ddelta2_13 = 2.0*tau_factor2_13
        del (bell_11, bell_12, tau_factor2_10, tau_pow1p5, tau_factor2_11, tau_3, tau_pow6_2, tau_pow7_2,
            tau_factor2_12, tau_pow2_3, tau_pow0p75_2, tau_factor2_13)
        d2alpha_r_ddelta2_3 = (d2polynomial_ddelta2_10*decay_15 - 2.0*tau_factor1_15 +
            d2critical_terms_ddelta2_2 + d2polynomial_ddelta2_11 + d2polynomial_ddelta2_12 +
            d2polynomial_ddelta2_13)
        d2Z_ddelta2_3 = 2.0*d2alpha_r_ddelta2_3
        rho_c_powm2_3 = inverse_rho_c_3*inverse_rho_c_3
        C_5 = 0.5*d2Z_ddelta2_3*rho_c_powm2_3
        return (B_cross, B_5, C_5)

    def else_B12(gas, T):

        def if_B12_2(T):
            ln_T = np.log(T)
            T_pow0p43 = np.exp(0.43*ln_T)
            inverse_T = 1.0/T
            T_powm0p57 = T_pow0p43*inverse_T
            T_pow0p34 = np.exp(0.34*ln_T)
            T_powm2 = inverse_T*inverse_T
            T_powm4 = T_powm2*T_powm2
            T_powm3p66 = T_pow0p34*T_powm4
            T_pow0p53 = np.exp(0.53*ln_T)
            T_powm1p47 = T_pow0p53*T_powm2
            T_pow0p67 = np.exp(0.67*ln_T)
            T_powm0p33 = T_pow0p67*inverse_T
            B_cross_2 = (0.0007161612046066901*T_powm0p33 - 0.0025335710830947807*T_powm0p57 -
                3234.543804981681*T_powm3p66 - 0.16925435443616516*T_powm1p47)
            decay_16 = 2.061153622438558e-09
            Tc_5 = 126.192
            tau_4 = Tc_5*inverse_T
            del (T_pow0p43, T_pow0p34, T_powm4, T_powm2, T_pow0p53, ln_T, T_pow0p67, T_powm0p57, T_powm3p66,
                T_powm1p47, T_powm0p33, inverse_T)
            tau_offset_15 = tau_4 - 1.16
            tau_offset_pow2_15 = tau_offset_15*tau_offset_15
            bell_13 = np.exp(-325.0*tau_offset_pow2_15)
            tau_factor1_17 = 19.6688194015*bell_13 - 20.911560073*bell_13*tau_4
            sqrt_tau_3 = np.sqrt(tau_4)
            tau_pow0p25_3 = np.sqrt(sqrt_tau_3)
            tau_pow0p125_2 = np.sqrt(tau_pow0p25_3)
            tau_pow0p75_3 = sqrt_tau_3*tau_pow0p25_3
            tau_pow0p875_2 = tau_pow0p125_2*tau_pow0p75_3
            tau_factor1_18 = 0.924803575275*tau_pow0p25_3 - 0.492448489428*tau_pow0p875_2
            tau_pow2_4 = tau_4*tau_4
            tau_factor1_19 = (0.564857472498*sqrt_tau_3 - 0.481395031883*tau_pow2_4 -
                1.61720005987*tau_pow0p75_3)
            tau_pow4_3 = tau_pow2_4*tau_pow2_4
            tau_factor1_20 = -0.0435762336045*tau_pow4_3
            dalpha_r_ddelta_4 = decay_16*tau_factor1_17 + tau_factor1_18 + tau_factor1_19 + tau_factor1_20
            rho_c_5 = 11183.9
            inverse_rho_c_4 = 1.0/rho_c_5
            B_6 = dalpha_r_ddelta_4*inverse_rho_c_4
            tau_offset_16 = tau_4 - 1.25
            tau_offset_pow2_16 = tau_offset_16*tau_offset_16
            bell_14 = np.exp(-275.0*tau_offset_pow2_16)
            del (tau_offset_15, tau_offset_pow2_15, bell_13, tau_pow0p125_2, tau_pow0p25_3, tau_pow0p75_3,
                tau_pow4_3, tau_factor1_18, tau_factor1_20, dalpha_r_ddelta_4, tau_offset_16,
                tau_offset_pow2_16)
            tau_pow3_4 = tau_4*tau_pow2_4
            tau_factor2_14 = 2627.67566274*bell_14*tau_pow3_4
            d2polynomial_ddelta2_14 = 2.0*tau_factor2_14
            decay_15 = 1.3887943864964021e-11
            ddecay_ddelta_12 = 8.244614489754232e-08
            tau_pow6_3 = tau_pow3_4*tau_pow3_4
            tau_factor2_15 = -0.0723174889316*tau_pow6_3
            d2polynomial_ddelta2_15 = 2.0*tau_factor2_15
            tau_factor2_16 = 0.661883336938*sqrt_tau_3 - 1.92902649201*tau_pow0p875_2
            d2polynomial_ddelta2_16 = 2.0*tau_factor2_16
            d2alpha_r_ddelta2_4 = (d2polynomial_ddelta2_14*decay_15 - 2.0*tau_factor1_19 +
                2.0*ddecay_ddelta_12*tau_factor1_17 + d2polynomial_ddelta2_15 + d2polynomial_ddelta2_16)
            del (tau_4, tau_pow2_4, bell_14, tau_factor2_14, tau_pow3_4, tau_pow6_3, tau_factor2_15,
                sqrt_tau_3, tau_pow0p875_2, tau_factor2_16, tau_factor1_17, tau_factor1_19,
                d2polynomial_ddelta2_14, d2polynomial_ddelta2_15, d2polynomial_ddelta2_16)
            d2Z_ddelta2_4 = 2.0*d2alpha_r_ddelta2_4
            rho_c_powm2_4 = inverse_rho_c_4*inverse_rho_c_4
            C_6 = 0.5*d2Z_ddelta2_4*rho_c_powm2_4
            return (B_cross_2, B_6, C_6)

        def else_B12_2(gas, T):

            def if_B12_3(T):
                Tc_6 = 154.581
                inverse_T = 1.0/T
                tau_5 = Tc_6*inverse_T
                sqrt_tau_4 = np.sqrt(tau_5)
                tau_pow1p5_2 = sqrt_tau_4*tau_5
                tau_pow2_5 = tau_5*tau_5
                tau_pow2p5 = sqrt_tau_4*tau_pow2_5
                tau_factor1_21 = 0.3983768749 - 1.846157454*tau_pow1p5_2 + 0.4183473197*tau_pow2p5
                tau_pow4_4 = tau_pow2_5*tau_pow2_5
                tau_pow5_3 = tau_5*tau_pow4_4
                tau_pow3_5 = tau_5*tau_pow2_5
                tau_pow6_4 = tau_pow3_5*tau_pow3_5
                tau_factor1_22 = 0.08735941958*tau_pow6_4 - 0.2127082589*tau_pow5_3
                dalpha_r_ddelta_5 = tau_factor1_21 + tau_factor1_22
                rho_c_6 = 13630.0
                inverse_rho_c_5 = 1.0/rho_c_6
                B_7 = dalpha_r_ddelta_5*inverse_rho_c_5
                tau_pow5p5 = sqrt_tau_4*tau_pow5_3
                tau_pow3p5 = sqrt_tau_4*tau_pow3_5
                tau_factor2_17 = 0.127550919*tau_pow3p5 - 0.09067701064*tau_pow5p5
                d2polynomial_ddelta2_17 = 2.0*tau_factor2_17
                tau_pow10_2 = tau_pow5_3*tau_pow5_3
                del (inverse_T, tau_pow2p5, tau_pow4_4, tau_pow6_4, tau_factor1_21, tau_factor1_22,
                    dalpha_r_ddelta_5, tau_pow3_5, tau_pow5p5, tau_pow3p5, tau_factor2_17, tau_pow5_3)
                tau_pow11 = tau_5*tau_pow10_2
                tau_pow22 = tau_pow11*tau_pow11
                tau_factor2_18 = -2.626173276e-05*tau_pow22
                d2polynomial_ddelta2_18 = 2.0*tau_factor2_18
                inverse_tau_2 = 1.0/tau_5
                tau_powm0p5_2 = inverse_tau_2*sqrt_tau_4
                tau_factor2_19 = (0.03017891294*tau_pow2_5 + 0.02370620711*tau_powm0p5_2 +
                    0.09771730573*tau_pow1p5_2)
                d2polynomial_ddelta2_19 = 2.0*tau_factor2_19
                d2alpha_r_ddelta2_5 = (d2polynomial_ddelta2_17 + d2polynomial_ddelta2_18 +
                    d2polynomial_ddelta2_19)
                del (tau_pow10_2, tau_pow11, tau_pow22, tau_factor2_18, tau_5, sqrt_tau_4, inverse_tau_2,
                    tau_pow1p5_2, tau_pow2_5, tau_powm0p5_2, tau_factor2_19, d2polynomial_ddelta2_17,
                    d2polynomial_ddelta2_18, d2polynomial_ddelta2_19)
                d2Z_ddelta2_5 = 2.0*d2alpha_r_ddelta2_5
                rho_c_powm2_5 = inverse_rho_c_5*inverse_rho_c_5
                C_7 = 0.5*d2Z_ddelta2_5*rho_c_powm2_5
                return (0.0, B_7, C_7)

            def else_B12_3(gas, T):

                def if_B12_4(T):
                    inverse_T = 1.0/T
                    T_powm2 = inverse_T*inverse_T
                    sqrt_T = np.sqrt(T)
                    T_powm1p5 = T_powm2*sqrt_T
                    ln_T = np.log(T)
                    T_pow0p79 = np.exp(0.79*ln_T)
                    T_powm4 = T_powm2*T_powm2
                    T_powm3p21 = T_pow0p79*T_powm4
                    T_pow0p74 = np.exp(0.74*ln_T)
                    T_powm3 = T_powm2*inverse_T
                    T_powm2p26 = T_pow0p74*T_powm3
                    T_powm0p21 = T_pow0p79*inverse_T
                    B_cross_3 = (9.451144469356114*T_powm2p26 - 0.25041*T_powm1p5 -
                        491.2814555262194*T_powm3p21 + 8.692246632816668e-05*T_powm0p21)
                    decay_17 = 0.9881702245699461
                    Tc_7 = 33.145
                    tau_6 = Tc_7*inverse_T
                    del (sqrt_T, T_powm4, ln_T, T_powm2, T_pow0p74, T_powm3, T_pow0p79, T_powm1p5,
                        T_powm3p21, T_powm2p26, T_powm0p21, inverse_T)
                    tau_offset_17 = tau_6 - 1.3444
                    tau_offset_pow2_17 = tau_offset_17*tau_offset_17
                    bell_15 = np.exp(-0.2245*tau_offset_pow2_17)
                    ln_tau_2 = np.log(tau_6)
                    tau_pow0p646 = np.exp(0.646*ln_tau_2)
                    tau_pow2_6 = tau_6*tau_6
                    tau_pow4_5 = tau_pow2_6*tau_pow2_6
                    tau_pow5_4 = tau_6*tau_pow4_5
                    tau_pow5p646 = tau_pow0p646*tau_pow5_4
                    tau_factor1_23 = 0.0226312*bell_15*tau_pow5p646
                    decay_18 = 0.32467084320803385
                    tau_offset_18 = tau_6 - 0.7204
                    tau_offset_pow2_18 = tau_offset_18*tau_offset_18
                    bell_16 = np.exp(-0.2785*tau_offset_pow2_18)
                    tau_pow0p249 = np.exp(0.249*ln_tau_2)
                    tau_pow3_6 = tau_6*tau_pow2_6
                    tau_pow6_5 = tau_pow3_6*tau_pow3_6
                    tau_pow7_3 = tau_6*tau_pow6_5
                    tau_pow7p249 = tau_pow0p249*tau_pow7_3
                    del (tau_offset_17, tau_offset_pow2_17, tau_pow0p646, tau_pow5_4, bell_15, tau_pow5p646,
                        tau_offset_18, tau_offset_pow2_18, tau_pow3_6, tau_pow6_5, tau_pow0p249, tau_pow7_3)
                    tau_factor1_24 = -0.0231752*bell_16*tau_pow7p249
                    decay_19 = 0.011808612887993696
                    tau_offset_19 = tau_6 - 1.5445
                    tau_offset_pow2_19 = tau_offset_19*tau_offset_19
                    bell_17 = np.exp(-0.3967*tau_offset_pow2_19)
                    tau_pow0p986 = np.exp(0.986*ln_tau_2)
                    tau_pow2p986 = tau_pow0p986*tau_pow2_6
                    tau_factor1_25 = 0.0557346*bell_17*tau_pow2p986
                    tau_pow0p6844 = np.exp(0.6844*ln_tau_2)
                    tau_pow0p989 = np.exp(0.989*ln_tau_2)
                    tau_pow0p489 = np.exp(0.489*ln_tau_2)
                    tau_factor1_26 = 2.1101*tau_pow0p989 - 6.93643*tau_pow0p6844 + 4.52059*tau_pow0p489
                    tau_pow0p754 = np.exp(0.754*ln_tau_2)
                    tau_pow1p754 = tau_6*tau_pow0p754
                    del (bell_16, tau_pow7p249, tau_offset_19, tau_offset_pow2_19, tau_pow2_6, tau_pow0p986,
                        bell_17, tau_pow2p986, tau_pow0p6844, tau_pow0p989, tau_pow0p489, tau_pow0p754)
                    tau_factor1_27 = -0.777414*tau_pow1p754
                    dalpha_r_ddelta_6 = (decay_17*tau_factor1_23 + decay_18*tau_factor1_24 +
                        decay_19*tau_factor1_25 + tau_factor1_26 + tau_factor1_27)
                    rho_c_7 = 15508.0
                    inverse_rho_c_6 = 1.0/rho_c_7
                    B_8 = dalpha_r_ddelta_6*inverse_rho_c_6
                    tau_offset_20 = tau_6 - 0.7164
                    tau_offset_pow2_20 = tau_offset_20*tau_offset_20
                    bell_18 = np.exp(-0.171*tau_offset_pow2_20)
                    tau_pow0p187 = np.exp(0.187*ln_tau_2)
                    tau_pow4p187 = tau_pow0p187*tau_pow4_5
                    tau_factor2_20 = -0.0211716*bell_18*tau_pow4p187
                    d2polynomial_ddelta2_20 = 2.0*tau_factor2_20
                    decay_20 = 0.02189185432455927
                    ddecay_ddelta_13 = 0.15076315482218752
                    ddecay_ddelta_14 = 1.090257678326306
                    ddecay_ddelta_15 = 0.06307768958818351
                    tau_pow0p1444 = np.exp(0.1444*ln_tau_2)
                    tau_pow1p144 = tau_6*tau_pow0p1444
                    del (tau_pow1p754, tau_factor1_26, dalpha_r_ddelta_6, tau_offset_20, tau_offset_pow2_20,
                        tau_pow4_5, tau_pow0p187, bell_18, tau_pow4p187, tau_factor2_20, tau_6, tau_pow0p1444)
                    tau_pow0p803 = np.exp(0.803*ln_tau_2)
                    tau_factor2_21 = 0.732564*tau_pow0p803 - 1.34086*tau_pow1p144
                    d2polynomial_ddelta2_21 = 2.0*tau_factor2_21
                    d2alpha_r_ddelta2_6 = (d2polynomial_ddelta2_20*decay_20 - 2.0*tau_factor1_27 +
                        2.0*ddecay_ddelta_13*tau_factor1_23 + 2.0*ddecay_ddelta_14*tau_factor1_24 +
                        2.0*ddecay_ddelta_15*tau_factor1_25 + d2polynomial_ddelta2_21)
                    d2Z_ddelta2_6 = 2.0*d2alpha_r_ddelta2_6
                    rho_c_powm2_6 = inverse_rho_c_6*inverse_rho_c_6
                    C_8 = 0.5*d2Z_ddelta2_6*rho_c_powm2_6
                    return (B_cross_3, B_8, C_8)

                def else_B12_4(gas, T):

                    def if_B12_5(T):
                        inverse_T = 1.0/T
                        T_powm2 = inverse_T*inverse_T
                        T_powm3 = T_powm2*inverse_T
                        ln_T = np.log(T)
                        T_pow0p4 = np.exp(0.4*ln_T)
                        T_powm0p6 = T_pow0p4*inverse_T
                        T_pow0p8 = np.exp(0.8*ln_T)
                        T_powm0p2 = T_pow0p8*inverse_T
                        B_cross_4 = (0.00027434823604947635*T_powm0p2 - 297.63*T_powm3 - 2.3586*T_powm2 -
                            0.003209725693372247*T_powm0p6)
                        ddecay_ddelta_16 = 3.398683404233271e-16
                        Tc_8 = 190.564
                        tau_7 = Tc_8*inverse_T
                        tau_offset_21 = tau_7 - 1.11
                        tau_offset_pow2_21 = tau_offset_21*tau_offset_21
                        bell_19 = np.exp(-250.0*tau_offset_pow2_21)
                        tau_pow2_7 = tau_7*tau_7
                        tau_factor0 = (12.71069467*bell_19*tau_7 - 6.287171518*bell_19 -
                            6.423953466*bell_19*tau_pow2_7)
                        inverse_tau_3 = 1.0/tau_7
                        sqrt_tau_5 = np.sqrt(tau_7)
                        tau_powm0p5_3 = inverse_tau_3*sqrt_tau_5
                        del (T_pow0p4, ln_T, T_pow0p8, T_powm2, T_powm3, T_powm0p6, T_powm0p2, inverse_T,
                            tau_offset_21, tau_offset_pow2_21, bell_19, inverse_tau_3)
                        tau_factor1_28 = (0.04367901028*tau_powm0p5_3 - 1.765577859*tau_7 +
                            0.6709236199*sqrt_tau_5)
                        tau_factor1_29 = 0.1830487909 - 0.4289363877*tau_pow2_7 + 0.1511883679*tau_7
                        tau_pow4_6 = tau_pow2_7*tau_pow2_7
                        tau_pow5_5 = tau_7*tau_pow4_6
                        tau_factor1_30 = -0.01932040831*tau_pow5_5
                        dalpha_r_ddelta_7 = (ddecay_ddelta_16*tau_factor0 + tau_factor1_28 + tau_factor1_29 +
                            tau_factor1_30)
                        rho_c_8 = 10139.128
                        inverse_rho_c_7 = 1.0/rho_c_8
                        B_9 = dalpha_r_ddelta_7*inverse_rho_c_7
                        d2decay_ddelta2 = 2.6849598893442843e-14
                        tau_offset_22 = tau_7 - 1.07
                        tau_offset_pow2_22 = tau_offset_22*tau_offset_22
                        bell_20 = np.exp(-200.0*tau_offset_pow2_22)
                        tau_factor2_22 = 9.324799946e-05*bell_20*tau_pow2_7
                        d2polynomial_ddelta2_22 = 2.0*tau_factor2_22
                        decay_16 = 2.061153622438558e-09
                        tau_factor2_23 = -0.1105739959*tau_pow5_5
                        d2polynomial_ddelta2_23 = 2.0*tau_factor2_23
                        tau_pow10_3 = tau_pow5_5*tau_pow5_5
                        tau_factor2_24 = -0.01159094939*tau_pow10_3
                        del (tau_powm0p5_3, tau_factor1_28, tau_factor1_30, dalpha_r_ddelta_7, tau_offset_22,
                            tau_offset_pow2_22, tau_pow2_7, bell_20, tau_factor2_22, tau_factor2_23,
                            tau_pow5_5, tau_pow10_3)
                        d2polynomial_ddelta2_24 = 2.0*tau_factor2_24
                        tau_pow4p5 = sqrt_tau_5*tau_pow4_6
                        tau_pow1p5_3 = sqrt_tau_5*tau_7
                        tau_factor2_25 = (0.512046722*tau_pow1p5_3 - 0.0004000010791*tau_pow4p5 -
                            1.206513052*tau_7 + 0.8582330241*sqrt_tau_5)
                        d2polynomial_ddelta2_25 = 2.0*tau_factor2_25
                        d2alpha_r_ddelta2_7 = (0.13788004892 - 2.0*tau_factor1_29 +
                            d2decay_ddelta2*tau_factor0 + d2polynomial_ddelta2_22*decay_16 +
                            d2polynomial_ddelta2_23 + d2polynomial_ddelta2_24 + d2polynomial_ddelta2_25)
                        del (tau_factor2_24, tau_pow4_6, tau_7, sqrt_tau_5, tau_pow4p5, tau_pow1p5_3,
                            tau_factor2_25, tau_factor0, tau_factor1_29, d2polynomial_ddelta2_22,
                            d2polynomial_ddelta2_23, d2polynomial_ddelta2_24, d2polynomial_ddelta2_25)
                        d2Z_ddelta2_7 = 2.0*d2alpha_r_ddelta2_7
                        rho_c_powm2_7 = inverse_rho_c_7*inverse_rho_c_7
                        C_9 = 0.5*d2Z_ddelta2_7*rho_c_powm2_7
                        return (B_cross_4, B_9, C_9)

                    def else_B12_5(gas, T):

                        def if_B12_6(T):
                            decay_16 = 2.061153622438558e-09
                            Tc_9 = 150.687
                            inverse_T = 1.0/T
                            tau_8 = Tc_9*inverse_T
                            tau_offset_23 = tau_8 - 1.14
                            tau_offset_pow2_23 = tau_offset_23*tau_offset_23
                            bell_21 = np.exp(-375.0*tau_offset_pow2_23)
                            tau_factor1_31 = -0.69251908270028*bell_21*tau_8
                            sqrt_tau_6 = np.sqrt(tau_8)
                            tau_pow0p25_4 = np.sqrt(sqrt_tau_6)
                            tau_pow0p75_4 = sqrt_tau_6*tau_pow0p25_4
                            tau_pow2_8 = tau_8*tau_8
                            tau_pow2p75 = tau_pow0p75_4*tau_pow2_8
                            tau_pow4_7 = tau_pow2_8*tau_pow2_8
                            tau_factor1_32 = (0.088722304990011 - 0.14909014431486*tau_pow2p75 -
                                1.682011565409*tau_8 - 0.1202480460094*tau_pow4_7 +
                                0.70514805167298*tau_pow0p25_4)
                            tau_pow3_7 = tau_8*tau_pow2_8
                            tau_pow3p5_2 = sqrt_tau_6*tau_pow3_7
                            tau_factor1_33 = 0.33230017695794*tau_pow3p5_2 - 0.32181391750702*tau_pow3_7
                            dalpha_r_ddelta_8 = decay_16*tau_factor1_31 + tau_factor1_32 + tau_factor1_33
                            rho_c_9 = 13407.429658556
                            inverse_rho_c_8 = 1.0/rho_c_9
                            B_10 = dalpha_r_ddelta_8*inverse_rho_c_8
                            tau_offset_24 = tau_8 - 1.17
                            tau_offset_pow2_24 = tau_offset_24*tau_offset_24
                            bell_22 = np.exp(-300.0*tau_offset_pow2_24)
                            del (inverse_T, tau_offset_23, tau_offset_pow2_23, bell_21, tau_pow4_7,
                                tau_pow2_8, sqrt_tau_6, tau_pow3p5_2, tau_factor1_32, dalpha_r_ddelta_8,
                                tau_offset_24, tau_offset_pow2_24)
                            tau_offset_25 = tau_8 - 1.11
                            tau_offset_pow2_25 = tau_offset_25*tau_offset_25
                            bell_23 = np.exp(-250.0*tau_offset_pow2_25)
                            tau_factor2_26 = 1.5315490030516*bell_22 + 0.0058552454482774*bell_23*tau_pow3_7
                            d2polynomial_ddelta2_26 = 2.0*tau_factor2_26
                            ddecay_ddelta_12 = 8.244614489754232e-08
                            tau_pow6_6 = tau_pow3_7*tau_pow3_7
                            tau_pow7_4 = tau_8*tau_pow6_6
                            tau_factor2_27 = -0.024455169960535*tau_pow7_4 - 0.011397840001996*tau_8
                            d2polynomial_ddelta2_27 = 2.0*tau_factor2_27
                            tau_factor2_28 = (0.40035933626752*tau_pow0p25_4 - 0.12164978798599 -
                                0.27136062699129*tau_pow0p75_4 + 0.24211924579645*tau_pow2p75)
                            del (tau_offset_25, tau_offset_pow2_25, bell_22, bell_23, tau_factor2_26,
                                tau_pow3_7, tau_pow6_6, tau_8, tau_pow7_4, tau_factor2_27, tau_pow0p25_4,
                                tau_pow0p75_4, tau_pow2p75)
                            d2polynomial_ddelta2_28 = 2.0*tau_factor2_28
                            d2alpha_r_ddelta2_8 = (d2polynomial_ddelta2_26*decay_16 - 2.0*tau_factor1_33 +
                                2.0*ddecay_ddelta_12*tau_factor1_31 + d2polynomial_ddelta2_27 +
                                d2polynomial_ddelta2_28)
                            d2Z_ddelta2_8 = 2.0*d2alpha_r_ddelta2_8
                            rho_c_powm2_8 = inverse_rho_c_8*inverse_rho_c_8
                            C_10 = 0.5*d2Z_ddelta2_8*rho_c_powm2_8
                            return (0.0, B_10, C_10)

                        def else_B12_6(gas, T):

                            def if_B12_7(T):
                                Tc_10 = 132.86
                                inverse_T = 1.0/T
                                tau_9 = Tc_10*inverse_T
                                sqrt_tau_7 = np.sqrt(tau_9)
                                tau_pow0p25_5 = np.sqrt(sqrt_tau_7)
                                tau_pow0p125_3 = np.sqrt(tau_pow0p25_5)
                                tau_pow1p125 = tau_9*tau_pow0p125_3
                                tau_pow1p5_4 = sqrt_tau_7*tau_9
                                tau_factor1_34 = (0.90554*tau_pow0p25_5 - 2.4515*tau_pow1p125 +
                                    0.53149*tau_pow1p5_4)
                                tau_pow0p625 = sqrt_tau_7*tau_pow0p125_3
                                tau_pow2_9 = tau_9*tau_9
                                tau_pow3_8 = tau_9*tau_pow2_9
                                tau_pow3p625 = tau_pow0p625*tau_pow3_8
                                tau_factor1_35 = -0.12778*tau_pow3p625
                                dalpha_r_ddelta_9 = tau_factor1_34 + tau_factor1_35
                                rho_c_10 = 10850.0
                                inverse_rho_c_9 = 1.0/rho_c_10
                                B_11 = dalpha_r_ddelta_9*inverse_rho_c_9
                                tau_factor2_29 = 0.19405*tau_pow0p625
                                d2polynomial_ddelta2_29 = 2.0*tau_factor2_29
                                del (inverse_T, tau_pow1p125, tau_pow1p5_4, sqrt_tau_7, tau_pow2_9,
                                    tau_pow3_8, tau_pow3p625, tau_factor1_34, tau_factor1_35,
                                    dalpha_r_ddelta_9, tau_pow0p625, tau_factor2_29)
                                tau_pow0p375 = tau_pow0p125_3*tau_pow0p25_5
                                tau_pow1p375 = tau_9*tau_pow0p375
                                tau_factor2_30 = 0.024173*tau_pow1p375
                                d2polynomial_ddelta2_30 = 2.0*tau_factor2_30
                                d2alpha_r_ddelta2_9 = d2polynomial_ddelta2_29 + d2polynomial_ddelta2_30
                                d2Z_ddelta2_9 = 2.0*d2alpha_r_ddelta2_9
                                rho_c_powm2_9 = inverse_rho_c_9*inverse_rho_c_9
                                C_11 = 0.5*d2Z_ddelta2_9*rho_c_powm2_9
                                return (0.0, B_11, C_11)

                            def else_B12_7():
                                return (np.nan, np.nan, np.nan)

                            (B12, B_12, C_12) = _branch(gas == "CO", if_B12_7, (T,), else_B12_7, ())
                            return (B12, B_12, C_12)

                        (B12_2, B_13, C_13) = _branch(gas == "Ar", if_B12_6, (T,), else_B12_6, (gas, T))
                        return (B12_2, B_13, C_13)

                    (B12_3, B_14, C_14) = _branch(gas == "CH4", if_B12_5, (T,), else_B12_5, (gas, T))
                    return (B12_3, B_14, C_14)

                (B12_4, B_15, C_15) = _branch(gas == "H2", if_B12_4, (T,), else_B12_4, (gas, T))
                return (B12_4, B_15, C_15)

            (B12_5, B_16, C_16) = _branch(gas == "O2", if_B12_3, (T,), else_B12_3, (gas, T))
            return (B12_5, B_16, C_16)

        (B12_6, B_17, C_17) = _branch(gas == "N2", if_B12_2, (T,), else_B12_2, (gas, T))
        return (B12_6, B_17, C_17)

    (B12_7, B_18, C_18) = _branch(gas == "CO2", if_B12, (T,), else_B12, (gas, T))
    is_water2 = IS_WATER_OF[gas]
    has_cross2 = HAS_CROSS_OF[gas]
    terms_4 = B12_7*is_water1 + 0.5*(B_18 + B_4)*(1.0 - has_cross1*is_water2 - has_cross2*is_water1)
    terms_5 = (1.0 - 2.0*has_cross2*is_water2)*B_18 + 2.0*B12_7*is_water2
    del (Tc, inverse_Tc, Tr, wagner_sum_3, Pc, ln_Pr_sat, density_excess_3, rho_c_3, rho_liquid, has_cross1,
        is_water1, B12_7, B_18, is_water2, has_cross2)
    cbrt_C1 = np.cbrt(C_4)
    cbrt_C2 = np.cbrt(C_18)
    B_hat_row1 = B_4*terms_2
    V_ideal = RT/P_sat
    inverse_V_ideal = 1.0/V_ideal
    c1 = -B_hat_row1*inverse_V_ideal
    p = 0.3333333333333333*c1 - 0.1111111111111111
    p_pow2 = p*p
    p_pow3 = p*p_pow2
    V_ideal_powm2 = inverse_V_ideal*inverse_V_ideal
    cbrt_C1_pow2 = cbrt_C1*cbrt_C1
    cbrt_C1_pow3 = cbrt_C1*cbrt_C1_pow2
    c0 = -V_ideal_powm2*cbrt_C1_pow3
    q = 0.037037037037037035 - 0.5*c0 - 0.16666666666666666*c1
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
    Z_rough = 0.3333333333333333 + depressed_root
    del (C_4, C_18, p_pow2, inverse_V_ideal, V_ideal_powm2, cbrt_C1_pow3, p_pow3, q_pow2, p, q, discriminant,
        depressed_root)
    factors_2 = (Z_rough - 1.0)*Z_rough
    dcubic_dZ = (2.0*Z_rough - 1.0)*Z_rough + c1 + factors_2
    cubic = (c1 + factors_2)*Z_rough + c0
    Z_largest = Z_rough - np.where(dcubic_dZ > 1e-08, cubic/dcubic_dZ, 0.0)
    Z = np.where(Z_largest >= 0.5, Z_largest, np.nan)
    ln_Z = np.log(Z)
    V = V_ideal*Z
    inverse_V = 1.0/V
    V_powm2 = inverse_V*inverse_V
    dC_hat_dC_root = 3.0*cbrt_C1_pow2
    dF_dC_root = 0.5*V_powm2*dC_hat_dC_root
    del (c1, c0, factors_2, Z_rough, dcubic_dZ, cubic, Z_largest, V_ideal, Z, V, cbrt_C1_pow2, V_powm2,
        dC_hat_dC_root)
    dB_hat_dy1 = 2.0*B_hat_row1
    ln_phi1 = cbrt_C1*dF_dC_root - ln_Z + dB_hat_dy1*inverse_V
    ln_f_saturated = ln_phi1 + np.log(P_sat)

    def step_ln_p1(ln_p1, partial, inverse_RT, inverse_rho_liquid, terms, pressure, B_4, terms_2, terms_3,
        terms_4, terms_5, RT, cbrt_C1, cbrt_C2, per_density, per_pressure, amount, P_sat, ln_f_saturated,
        ceiling):
        dp1_dln_p1 = np.exp(ln_p1)
        dP_dln_p1 = dp1_dln_p1*partial
        dcompression_dln_p1 = dP_dln_p1*inverse_RT*inverse_rho_liquid
        p2 = pressure - dp1_dln_p1*terms
        P = dp1_dln_p1*partial + pressure
        inverse_P = 1.0/P
        w = dp1_dln_p1*inverse_P
        terms_6 = 1.0 - w
        B_hat_row1_2 = B_4*terms_2*w + terms_6*terms_3*terms_4
        B_hat_row2 = terms_6*terms_5 + terms_3*terms_4*w
        B_hat = B_hat_row1_2*w + B_hat_row2*terms_6
        V_ideal_2 = RT*inverse_P
        inverse_V_ideal_2 = 1.0/V_ideal_2
        c1_2 = -B_hat*inverse_V_ideal_2
        p_2 = 0.3333333333333333*c1_2 - 0.1111111111111111
        p_pow2_2 = p_2*p_2
        p_pow3_2 = p_2*p_pow2_2
        C_root = cbrt_C1*w + cbrt_C2*terms_6
        C_root_pow2 = C_root*C_root
        C_root_pow3 = C_root*C_root_pow2
        V_ideal_powm2_2 = inverse_V_ideal_2*inverse_V_ideal_2
        c0_2 = -C_root_pow3*V_ideal_powm2_2
        q_2 = 0.037037037037037035 - 0.5*c0_2 - 0.16666666666666666*c1_2
        q_pow2_2 = q_2*q_2
        discriminant_2 = p_pow3_2 + q_pow2_2

        def if_depressed_root_2(p_2, q_2):
            radius_2 = np.sqrt(-p_2)
            return (2.0*radius_2*np.cos(0.3333333333333333*np.arccos(np.maximum(np.minimum(-q_2/(p_2*
                radius_2), 1.0), -1.0))),)

        def else_depressed_root_2(discriminant_2, q_2, p_2):
            u_2 = np.cbrt(np.sqrt(discriminant_2)*np.where(q_2 < 0.0, -1.0, 1.0) + q_2)
            return (np.where(u_2 == 0.0, 0.0, u_2 - p_2/u_2),)

        (depressed_root_2,) = (_branch(discriminant_2 < 0.0, if_depressed_root_2, (p_2, q_2),
            else_depressed_root_2, (discriminant_2, q_2, p_2)))
        Z_rough_2 = 0.3333333333333333 + depressed_root_2
        factors_3 = (Z_rough_2 - 1.0)*Z_rough_2
        dcubic_dZ_2 = (2.0*Z_rough_2 - 1.0)*Z_rough_2 + c1_2 + factors_3
        cubic_2 = (c1_2 + factors_3)*Z_rough_2 + c0_2
        Z_largest_2 = Z_rough_2 - np.where(dcubic_dZ_2 > 1e-08, cubic_2/dcubic_dZ_2, 0.0)
        del (p_pow2_2, p_pow3_2, q_pow2_2, p_2, q_2, discriminant_2, depressed_root_2, c1_2, c0_2, factors_3,
            Z_rough_2, dcubic_dZ_2, cubic_2)
        Z_2 = np.where(Z_largest_2 >= 0.5, Z_largest_2, np.nan)
        inverse_Z = 1.0/Z_2
        terms_7 = inverse_RT*inverse_Z*per_density + per_pressure
        moles = p2*terms_7 + amount
        terms_8 = 1.0 + moles
        dp2_dln_p1 = -dp1_dln_p1*terms
        Z_powm2 = inverse_Z*inverse_Z
        Z_powm3 = Z_powm2*inverse_Z
        V_ideal_powm3 = V_ideal_powm2_2*inverse_V_ideal_2
        Z_powm4 = Z_powm2*Z_powm2
        ddF_dV_dZ = 2.0*B_hat*V_ideal_powm2_2*Z_powm3 + 3.0*C_root_pow3*V_ideal_powm3*Z_powm4
        dpressure_dZ = (-ddF_dV_dZ - Z_powm2*inverse_V_ideal_2)*RT
        P_powm2 = inverse_P*inverse_P
        dw_dln_p1 = dp1_dln_p1*inverse_P - P_powm2*dP_dln_p1*dp1_dln_p1
        dB_hat_row1_dln_p1 = B_4*dw_dln_p1*terms_2 - dw_dln_p1*terms_3*terms_4
        dB_hat_row2_dln_p1 = dw_dln_p1*terms_3*terms_4 - dw_dln_p1*terms_5
        dB_hat_dln_p1 = (B_hat_row1_2*dw_dln_p1 + dB_hat_row1_dln_p1*w + dB_hat_row2_dln_p1*terms_6 -
            B_hat_row2*dw_dln_p1)
        dC_root_dln_p1 = cbrt_C1*dw_dln_p1 - cbrt_C2*dw_dln_p1
        dC_hat_dln_p1 = 3.0*C_root_pow2*dC_root_dln_p1
        dV_ideal_dln_p1 = -P_powm2*RT*dP_dln_p1
        del (Z_largest_2, moles, Z_powm4, inverse_V_ideal_2, ddF_dV_dZ, dp1_dln_p1, w, terms_6, B_hat_row2,
            dB_hat_row2_dln_p1, dw_dln_p1, P_powm2)
        V_ideal_powm4 = V_ideal_powm2_2*V_ideal_powm2_2
        ddF_dV_dln_p1 = (2.0*B_hat*V_ideal_powm3*Z_powm2*dV_ideal_dln_p1 -
            V_ideal_powm2_2*Z_powm2*dB_hat_dln_p1 - V_ideal_powm3*Z_powm3*dC_hat_dln_p1 +
            3.0*C_root_pow3*V_ideal_powm4*Z_powm3*dV_ideal_dln_p1)
        dpressure_dln_p1 = (-ddF_dV_dln_p1 - V_ideal_powm2_2*dV_ideal_dln_p1*inverse_Z)*RT
        dZ_dln_p1 = (dP_dln_p1 - dpressure_dln_p1)/dpressure_dZ
        del (B_hat, C_root_pow3, Z_powm3, V_ideal_powm3, dB_hat_dln_p1, dC_hat_dln_p1, V_ideal_powm4,
            V_ideal_powm2_2, ddF_dV_dln_p1, dP_dln_p1, dpressure_dZ, dpressure_dln_p1)
        dmoles_dln_p1 = dp2_dln_p1*terms_7 - Z_powm2*dZ_dln_p1*inverse_RT*p2*per_density
        dln_Z_dln_p1 = dZ_dln_p1*inverse_Z
        V_2 = V_ideal_2*Z_2
        inverse_V_2 = 1.0/V_2
        V_powm2_2 = inverse_V_2*inverse_V_2
        ddC_hat_dC_root_dln_p1 = 6.0*C_root*dC_root_dln_p1
        V_powm3 = V_powm2_2*inverse_V_2
        dC_hat_dC_root_2 = 3.0*C_root_pow2
        dV_dln_p1 = V_ideal_2*dZ_dln_p1 + Z_2*dV_ideal_dln_p1
        ddF_dC_root_dln_p1 = 0.5*V_powm2_2*ddC_hat_dC_root_dln_p1 - V_powm3*dC_hat_dC_root_2*dV_dln_p1
        del (terms_7, dp2_dln_p1, Z_powm2, inverse_Z, V_2, C_root, dC_root_dln_p1, C_root_pow2, V_ideal_2,
            dV_ideal_dln_p1, dZ_dln_p1, ddC_hat_dC_root_dln_p1, V_powm3)
        dB_hat_dy1_2 = 2.0*B_hat_row1_2
        ddF_dB_hat_dln_p1 = -V_powm2_2*dV_dln_p1
        ddB_hat_dy1_dln_p1 = 2.0*dB_hat_row1_dln_p1
        dln_phi1_dln_p1 = (cbrt_C1*ddF_dC_root_dln_p1 - dln_Z_dln_p1 + dB_hat_dy1_2*ddF_dB_hat_dln_p1 +
            ddB_hat_dy1_dln_p1*inverse_V_2)
        dresidual_dln_p1 = 1.0 - dcompression_dln_p1 + dmoles_dln_p1/terms_8 + dln_phi1_dln_p1
        compression = (P - P_sat)*inverse_RT*inverse_rho_liquid
        ln_Z_2 = np.log(Z_2)
        del (B_hat_row1_2, dV_dln_p1, dB_hat_row1_dln_p1, dln_Z_dln_p1, ddF_dC_root_dln_p1,
            ddF_dB_hat_dln_p1, ddB_hat_dy1_dln_p1, dcompression_dln_p1, dmoles_dln_p1, dln_phi1_dln_p1, P,
            Z_2)
        dF_dC_root_2 = 0.5*V_powm2_2*dC_hat_dC_root_2
        ln_phi1_2 = cbrt_C1*dF_dC_root_2 - ln_Z_2 + dB_hat_dy1_2*inverse_V_2
        residual = ln_phi1_2 - compression - ln_f_saturated + ln_p1 + np.log(terms_8)
        step = residual/np.where(dresidual_dln_p1 > 0.01, dresidual_dln_p1, 0.01)
        step_pow2 = step*step
        return (np.minimum(ln_p1 - np.where(step < -1.0, -1.0, step), ceiling), step_pow2 > 1e-16 +
            1e-09*inverse_P*p2)

    (ln_p1_last,) = (_iterate(step_ln_p1, (start,), (partial, inverse_RT, inverse_rho_liquid, terms,
        pressure, B_4, terms_2, terms_3, terms_4, terms_5, RT, cbrt_C1, cbrt_C2, per_density, per_pressure,
        amount, P_sat, ln_f_saturated, ceiling), 60))
    p1 = np.exp(ln_p1_last)
    del (B_hat_row1, ln_Z, inverse_V, dF_dC_root, dB_hat_dy1, ln_phi1, P_sat, inverse_rho_liquid, ceiling,
        start, ln_f_saturated, ln_p1_last)
    P_2 = p1*partial + pressure
    inverse_P_2 = 1.0/P_2
    w_2 = inverse_P_2*p1
    terms_9 = 1.0 - w_2
    B_hat_row1_3 = B_4*terms_2*w_2 + terms_3*terms_4*terms_9
    B_hat_row2_2 = terms_5*terms_9 + terms_3*terms_4*w_2
    B_hat_2 = B_hat_row1_3*w_2 + B_hat_row2_2*terms_9
    V_ideal_3 = RT*inverse_P_2
    inverse_V_ideal_3 = 1.0/V_ideal_3
    c1_3 = -B_hat_2*inverse_V_ideal_3
    p_3 = 0.3333333333333333*c1_3 - 0.1111111111111111
    p_pow2_3 = p_3*p_3
    p_pow3_3 = p_3*p_pow2_3
    C_root_2 = cbrt_C1*w_2 + cbrt_C2*terms_9
    del (B_4, terms_2, terms_3, terms_4, terms_5, B_hat_row1_3, RT, B_hat_2, p_pow2_3, cbrt_C1, w_2, terms_9)
    C_root_pow2_2 = C_root_2*C_root_2
    C_root_pow3_2 = C_root_2*C_root_pow2_2
    V_ideal_powm2_3 = inverse_V_ideal_3*inverse_V_ideal_3
    c0_3 = -C_root_pow3_2*V_ideal_powm2_3
    q_3 = 0.037037037037037035 - 0.5*c0_3 - 0.16666666666666666*c1_3
    q_pow2_3 = q_3*q_3
    discriminant_3 = p_pow3_3 + q_pow2_3

    def if_depressed_root_3(p_3, q_3):
        radius_3 = np.sqrt(-p_3)
        return (2.0*radius_3*np.cos(0.3333333333333333*np.arccos(np.maximum(np.minimum(-q_3/(p_3*radius_3),
            1.0), -1.0))),)

    def else_depressed_root_3(discriminant_3, q_3, p_3):
        u_3 = np.cbrt(np.sqrt(discriminant_3)*np.where(q_3 < 0.0, -1.0, 1.0) + q_3)
        return (np.where(u_3 == 0.0, 0.0, u_3 - p_3/u_3),)

    (depressed_root_3,) = (_branch(discriminant_3 < 0.0, if_depressed_root_3, (p_3, q_3),
        else_depressed_root_3, (discriminant_3, q_3, p_3)))
    Z_rough_3 = 0.3333333333333333 + depressed_root_3
    factors_4 = (Z_rough_3 - 1.0)*Z_rough_3
    dcubic_dZ_3 = (2.0*Z_rough_3 - 1.0)*Z_rough_3 + c1_3 + factors_4
    cubic_3 = (c1_3 + factors_4)*Z_rough_3 + c0_3
    del (C_root_2, inverse_V_ideal_3, C_root_pow3_2, V_ideal_powm2_3, p_pow3_3, q_pow2_3, p_3, q_3,
        discriminant_3, depressed_root_3, c1_3, c0_3, factors_4)
    Z_largest_3 = Z_rough_3 - np.where(dcubic_dZ_3 > 1e-08, cubic_3/dcubic_dZ_3, 0.0)
    Z_3 = np.where(Z_largest_3 >= 0.5, Z_largest_3, np.nan)
    p2_2 = pressure - p1*terms
    moles_2 = (inverse_RT*per_density/Z_3 + per_pressure)*p2_2 + amount
    x = moles_2/(1.0 + moles_2)
    y = inverse_P_2*p2_2
    ln_Z_3 = np.log(Z_3)
    V_3 = V_ideal_3*Z_3
    del (Z_rough_3, dcubic_dZ_3, cubic_3, Z_largest_3, terms, p1, inverse_RT, moles_2, inverse_P_2, p2_2,
        V_ideal_3, Z_3)
    inverse_V_3 = 1.0/V_3
    V_powm2_3 = inverse_V_3*inverse_V_3
    dC_hat_dC_root_3 = 3.0*C_root_pow2_2
    dF_dC_root_3 = 0.5*V_powm2_3*dC_hat_dC_root_3
    dB_hat_dy2 = 2.0*B_hat_row2_2
    ln_phi2 = cbrt_C2*dF_dC_root_3 - ln_Z_3 + dB_hat_dy2*inverse_V_3
    phi = np.exp(ln_phi2)
    return (P_2, x, y, phi)


def dilute_virial(solvent, gas, k12, T):
    """The gas's fugacity coefficient at infinite dilution in the saturated vapour; vapour: virial.

        phi = exp(3*P_sat**2*CubeRoot(C)*CubeRoot(C_2)**2/(2*R**2*T**2*Z**2) + 2*P_sat*(1 -
            k12)*(is_water1*B12 + (1 - has_cross1*is_water2 - has_cross2*is_water1)*(B + B_2)/2)/(R*T*Z))/Z
        Z: the root of P_sat*(1/Z - 1) + P_sat**3*CubeRoot(C_2)**3/(R**2*T**2*Z**3) + B*P_sat**2*(1 -
            2*has_cross1*is_water1)/(R*T*Z**2) = 0
        R = 8.314462618
        P_sat = Pc*exp(ln_Pr_sat)
        B_cross = 1.521e-05 - 0.053454/T + 0.0014972/sqrt(T) - 2234.6/T**3 - 13017000000/T**6 -
            3.9482e+19/T**(21/2)
        B_3 = (dcritical_terms_ddelta - 0.6685657231*Tc_8**4/T**4 - 0.1079360091*Tc_8**7/T**7 -
            6.621260504e-05*Tc_8**12/T**12 - 8.78032033*Tc_8/T + 0.01253354794*sqrt(T)/sqrt(Tc_8) +
            7.895763472*Tc_8**(7/8)/T**(7/8) + 0.2043381095*Tc_8**6/T**6)/rho_c_8
        rho_c = 17775.55
        Tc = 643.847
        decay_2 = exp(-16.80989187)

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
    has_cross1 = HAS_CROSS_OF[solvent]
    is_water1 = IS_WATER_OF[solvent]
    Tc = TC_OF[solvent]
    inverse_Tc = 1.0/Tc

    def if_B(T, Tc, inverse_Tc):
        Tc_2 = 647.096
        inverse_T = 1.0/T
        tau = Tc_2*inverse_T
        tau_offset = tau - 1.0
        tau_offset_pow2 = tau_offset*tau_offset

        def if_dcritical_terms_ddelta(tau, tau_offset_pow2):
            theta = 1.0 - tau + 0.32
            theta_pow2 = theta*theta
            Delta = 0.2 + theta_pow2
            ln_Delta = np.log(Delta)
            Delta_pow0p85 = np.exp(0.85*ln_Delta)
            decay = 6.914400106940203e-13
            dcritical_term_ddelta = Delta_pow0p85*decay
            psi_tau = np.exp(-700.0*tau_offset_pow2)
            Delta_pow0p95 = np.exp(0.95*ln_Delta)
            decay_2 = 1.2664165549094176e-14
            dcritical_term_ddelta_2 = Delta_pow0p95*decay_2
            psi_tau_2 = np.exp(-800.0*tau_offset_pow2)
            ddecay_ddelta = 3.872064059886514e-11
            d2psi_delta_ddelta2 = 2.0*ddecay_ddelta
            inverse_Delta = 1.0/Delta
            Delta_powm0p15 = Delta_pow0p85*inverse_Delta
            dtheta_ddelta = -1.0666666666666667
            dDelta_ddelta = 2.0*dtheta_ddelta*theta - 1.4
            dDelta_b_ddelta = 0.85*Delta_powm0p15*dDelta_ddelta
            d2critical_term_ddelta2 = Delta_pow0p85*d2psi_delta_ddelta2 + 2.0*dDelta_b_ddelta*decay
            ddecay_ddelta_2 = 8.105065951420272e-13
            d2psi_delta_ddelta2_2 = 2.0*ddecay_ddelta_2
            Delta_powm0p05 = Delta_pow0p95*inverse_Delta
            dDelta_b_ddelta_2 = 0.95*Delta_powm0p05*dDelta_ddelta
            d2critical_term_ddelta2_2 = Delta_pow0p95*d2psi_delta_ddelta2_2 + 2.0*dDelta_b_ddelta_2*decay_2
            return (0.31806110878444*dcritical_term_ddelta_2*psi_tau_2 -
                0.14874640856724*dcritical_term_ddelta*psi_tau,
                0.31806110878444*d2critical_term_ddelta2_2*psi_tau_2 -
                0.14874640856724*d2critical_term_ddelta2*psi_tau)

        def else_dcritical_terms_ddelta():
            return (0.0, 0.0)

        (dcritical_terms_ddelta, d2critical_terms_ddelta2) = (_branch(700.0*tau_offset_pow2 < 70.0,
            if_dcritical_terms_ddelta, (tau, tau_offset_pow2), else_dcritical_terms_ddelta, ()))
        inverse_tau = 1.0/tau
        sqrt_tau = np.sqrt(tau)
        tau_powm0p5 = inverse_tau*sqrt_tau
        tau_pow0p25 = np.sqrt(sqrt_tau)
        tau_pow0p125 = np.sqrt(tau_pow0p25)
        tau_pow0p75 = sqrt_tau*tau_pow0p25
        tau_pow0p875 = tau_pow0p125*tau_pow0p75
        tau_factor1 = 0.012533547935523*tau_powm0p5 - 8.7803203303561*tau + 7.8957634722828*tau_pow0p875
        tau_pow2 = tau*tau
        tau_pow3 = tau*tau_pow2
        tau_pow6 = tau_pow3*tau_pow3
        tau_pow12 = tau_pow6*tau_pow6
        tau_pow4 = tau_pow2*tau_pow2
        tau_factor1_2 = 0.20433810950965*tau_pow6 - 6.6212605039687e-05*tau_pow12 - 0.66856572307965*tau_pow4
        tau_pow7 = tau*tau_pow6
        del (inverse_T, tau_offset, tau_offset_pow2, inverse_tau, tau_pow0p25, tau_pow0p125, tau_powm0p5,
            tau_pow0p875, tau_pow3, tau_pow2, tau_pow12, tau_pow6)
        tau_factor1_3 = -0.10793600908932*tau_pow7
        dalpha_r_ddelta = dcritical_terms_ddelta + tau_factor1 + tau_factor1_2 + tau_factor1_3
        rho_c = 17873.727995609
        inverse_rho_c = 1.0/rho_c
        B = dalpha_r_ddelta*inverse_rho_c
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
        tau_pow5 = tau*tau_pow4
        tau_factor2 = -0.25709043003438*tau_pow5 - 0.19232721156002*tau
        d2polynomial_ddelta2 = 2.0*tau_factor2
        tau_pow10 = tau_pow5*tau_pow5
        tau_pow8 = tau_pow4*tau_pow4
        del (tau_pow7, dcritical_terms_ddelta, tau_factor1, tau_factor1_3, dalpha_r_ddelta, t_pow2, t_pow6,
            t_pow7, sqrt_t, tau_factor2, tau_pow5, tau_pow4)
        tau_pow9 = tau*tau_pow8
        tau_factor2_2 = 0.017611491008752*tau - 0.40247669763528*tau_pow10 + 0.22132295167546*tau_pow9
        d2polynomial_ddelta2_2 = 2.0*tau_factor2_2
        tau_factor2_3 = 0.31802509345418*sqrt_tau - 0.26145533859358*tau_pow0p75
        d2polynomial_ddelta2_3 = 2.0*tau_factor2_3
        d2alpha_r_ddelta2 = (d2critical_terms_ddelta2 - 2.0*tau_factor1_2 + d2polynomial_ddelta2 +
            d2polynomial_ddelta2_2 + d2polynomial_ddelta2_3)
        del (tau_pow8, tau, tau_pow10, tau_pow9, tau_factor2_2, sqrt_tau, tau_pow0p75, tau_factor2_3,
            d2critical_terms_ddelta2, tau_factor1_2, d2polynomial_ddelta2, d2polynomial_ddelta2_2,
            d2polynomial_ddelta2_3)
        d2Z_ddelta2 = 2.0*d2alpha_r_ddelta2
        rho_c_powm2 = inverse_rho_c*inverse_rho_c
        C = 0.5*d2Z_ddelta2*rho_c_powm2
        return (B, 1.80122502*t_pow7p5 - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3 +
            1.84408259*t_pow1p5 + 22.6807411*t_pow3p5, C)

    def else_B(solvent, T, Tc, inverse_Tc):

        def if_B_2(T, Tc, inverse_Tc):
            decay_3 = 0.12310449641126434
            Tc_3 = 643.847
            inverse_T = 1.0/T
            tau_2 = Tc_3*inverse_T
            tau_offset_2 = tau_2 - 1.5414
            tau_offset_pow2_2 = tau_offset_2*tau_offset_2
            bell = np.exp(-0.42*tau_offset_pow2_2)
            ln_tau = np.log(tau_2)
            tau_pow0p4553 = np.exp(0.4553*ln_tau)
            tau_pow2_2 = tau_2*tau_2
            tau_pow3_2 = tau_2*tau_pow2_2
            tau_pow3p455 = tau_pow0p4553*tau_pow3_2
            tau_factor1_4 = -0.04561106*bell*tau_pow3p455
            decay_4 = 0.5972658518412562
            tau_offset_3 = tau_2 - 1.7385
            tau_offset_pow2_3 = tau_offset_3*tau_offset_3
            bell_2 = np.exp(-1.2888*tau_offset_pow2_3)
            tau_pow0p5745 = np.exp(0.5745*ln_tau)
            tau_pow1p575 = tau_2*tau_pow0p5745
            tau_factor1_5 = 8.6000607*bell_2*tau_pow1p575
            decay_5 = 0.5445643682014434
            tau_offset_4 = tau_2 - 2.7242
            tau_offset_pow2_4 = tau_offset_4*tau_offset_4
            del (inverse_T, tau_offset_2, tau_offset_pow2_2, tau_pow0p4553, bell, tau_pow3p455, tau_offset_3,
                tau_offset_pow2_3, tau_pow0p5745, bell_2, tau_pow1p575, tau_offset_4)
            bell_3 = np.exp(-0.3673*tau_offset_pow2_4)
            tau_pow0p8106 = np.exp(0.8106*ln_tau)
            tau_pow3p811 = tau_pow0p8106*tau_pow3_2
            tau_factor1_6 = 16.44769*bell_3*tau_pow3p811
            decay_6 = 0.2953432091040552
            tau_offset_5 = tau_2 - 3.5321
            tau_offset_pow2_5 = tau_offset_5*tau_offset_5
            bell_4 = np.exp(-0.9504*tau_offset_pow2_5)
            tau_pow0p895 = np.exp(0.895*ln_tau)
            tau_pow4_2 = tau_pow2_2*tau_pow2_2
            tau_pow4p895 = tau_pow0p895*tau_pow4_2
            tau_factor1_7 = 2.7039336*bell_4*tau_pow4p895
            decay_7 = 0.32013822594641167
            tau_offset_6 = tau_2 - 2.5617
            tau_offset_pow2_6 = tau_offset_6*tau_offset_6
            bell_5 = np.exp(-0.9465*tau_offset_pow2_6)
            tau_pow0p62 = np.exp(0.62*ln_tau)
            tau_pow2p62 = tau_pow0p62*tau_pow2_2
            del (tau_offset_pow2_4, tau_pow0p8106, bell_3, tau_pow3p811, tau_offset_5, tau_offset_pow2_5,
                tau_pow0p895, bell_4, tau_pow4p895, tau_offset_6, tau_offset_pow2_6, tau_pow0p62)
            tau_factor1_8 = 5.19652*bell_5*tau_pow2p62
            decay_8 = 4.722467324374456e-08
            tau_offset_7 = tau_2 - 1.0491
            tau_offset_pow2_7 = tau_offset_7*tau_offset_7
            bell_6 = np.exp(-1177.0*tau_offset_pow2_7)
            tau_pow0p9 = np.exp(0.9*ln_tau)
            tau_pow1p9 = tau_2*tau_pow0p9
            tau_factor1_9 = 0.4210974*bell_6*tau_pow1p9
            decay_9 = 5.0067593517113596e-08
            tau_offset_8 = tau_2 - 1.0486
            tau_offset_pow2_8 = tau_offset_8*tau_offset_8
            bell_7 = np.exp(-1167.0*tau_offset_pow2_8)
            tau_pow0p32 = np.exp(0.32*ln_tau)
            tau_pow4p32 = tau_pow0p32*tau_pow4_2
            tau_factor1_10 = -0.3919211*bell_7*tau_pow4p32
            del (bell_5, tau_pow2p62, tau_offset_7, tau_offset_pow2_7, tau_pow0p9, bell_6, tau_pow1p9,
                tau_offset_8, tau_offset_pow2_8, tau_pow0p32, bell_7, tau_pow4p32)
            tau_pow0p9369 = np.exp(0.9369*ln_tau)
            tau_pow0p6555 = np.exp(0.6555*ln_tau)
            tau_factor1_11 = 2.9695687*tau_pow0p6555 - 3.7900454*tau_pow0p9369
            tau_pow0p9515 = np.exp(0.9515*ln_tau)
            tau_pow3p951 = tau_pow0p9515*tau_pow3_2
            tau_factor1_12 = -0.12520357*tau_pow3p951
            tau_pow0p366 = np.exp(0.366*ln_tau)
            tau_pow2p366 = tau_pow0p366*tau_pow2_2
            tau_pow0p6 = np.exp(0.6*ln_tau)
            tau_pow4p6 = tau_pow0p6*tau_pow4_2
            tau_factor1_13 = -0.69183515*tau_pow2p366 - 5.553915*tau_pow4p6
            dalpha_r_ddelta_2 = (decay_3*tau_factor1_4 + decay_4*tau_factor1_5 + decay_5*tau_factor1_6 +
                decay_6*tau_factor1_7 + decay_7*tau_factor1_8 + decay_8*tau_factor1_9 +
                decay_9*tau_factor1_10 + tau_factor1_11 + tau_factor1_12 + tau_factor1_13)
            rho_c_2 = 17775.55
            inverse_rho_c_2 = 1.0/rho_c_2
            B_2 = dalpha_r_ddelta_2*inverse_rho_c_2
            del (tau_pow0p9369, tau_pow0p6555, tau_pow0p9515, tau_pow3p951, tau_pow2_2, tau_pow0p366,
                tau_pow0p6, tau_pow2p366, tau_pow4p6, tau_factor1_11, tau_factor1_13, dalpha_r_ddelta_2)
            t = (Tc - T)*inverse_Tc
            ln_t = np.log(t)
            t_pow0p6 = np.exp(0.6*ln_t)
            t_pow2 = t*t
            t_pow3 = t*t_pow2
            t_pow3p6 = t_pow0p6*t_pow3
            t_pow0p89 = np.exp(0.89*ln_t)
            t_pow1p89 = t*t_pow0p89
            tau_offset_9 = tau_2 - 2.4552
            tau_offset_pow2_9 = tau_offset_9*tau_offset_9
            bell_8 = np.exp(-7.8318*tau_offset_pow2_9)
            tau_pow0p43 = np.exp(0.43*ln_tau)
            tau_pow1p43 = tau_2*tau_pow0p43
            tau_factor2_4 = 37.563747*bell_8*tau_pow1p43
            d2polynomial_ddelta2_4 = 2.0*tau_factor2_4
            decay_10 = 0.01370759506324127
            tau_offset_10 = tau_2 - 0.8319
            tau_offset_pow2_10 = tau_offset_10*tau_offset_10
            bell_9 = np.exp(-3.3281*tau_offset_pow2_10)
            tau_pow0p587 = np.exp(0.587*ln_tau)
            tau_pow1p587 = tau_2*tau_pow0p587
            del (t_pow0p6, ln_t, t_pow0p89, tau_offset_9, tau_offset_pow2_9, tau_pow0p43, bell_8,
                tau_pow1p43, tau_factor2_4, tau_offset_10, tau_offset_pow2_10, tau_pow0p587)
            tau_factor2_5 = -1.7760776*bell_9*tau_pow1p587
            d2polynomial_ddelta2_5 = 2.0*tau_factor2_5
            decay_11 = 0.9678723525463385
            tau_offset_11 = tau_2 - 1.35
            tau_offset_pow2_11 = tau_offset_11*tau_offset_11
            bell_10 = np.exp(-7.1753*tau_offset_pow2_11)
            tau_pow0p79 = np.exp(0.79*ln_tau)
            tau_pow3p79 = tau_pow0p79*tau_pow3_2
            tau_factor2_6 = 2.2092464*bell_10*tau_pow3p79
            d2polynomial_ddelta2_6 = 2.0*tau_factor2_6
            decay_12 = 0.644866547566124
            ddecay_ddelta_3 = 0.27634320576343774
            ddecay_ddelta_4 = 1.0609223172736753
            ddecay_ddelta_5 = 0.9712968786273213
            ddecay_ddelta_6 = 0.7587270169310593
            ddecay_ddelta_7 = 0.7531513254292288
            ddecay_ddelta_8 = 1.6791785115330635e-06
            ddecay_ddelta_9 = 1.7742823514716385e-06
            tau_pow0p2 = np.exp(0.2*ln_tau)
            tau_factor2_7 = -0.035947024*tau_pow0p2
            d2polynomial_ddelta2_7 = 2.0*tau_factor2_7
            del (bell_9, tau_pow1p587, tau_factor2_5, tau_offset_11, tau_offset_pow2_11, tau_pow3_2,
                tau_pow0p79, bell_10, tau_pow3p79, tau_factor2_6, tau_pow0p2, tau_factor2_7)
            tau_pow0p4644 = np.exp(0.4644*ln_tau)
            tau_pow5_2 = tau_2*tau_pow4_2
            tau_pow5p464 = tau_pow0p4644*tau_pow5_2
            tau_factor2_8 = -9.3617287*tau_pow5p464
            d2polynomial_ddelta2_8 = 2.0*tau_factor2_8
            tau_pow0p7017 = np.exp(0.7017*ln_tau)
            tau_pow0p561 = np.exp(0.561*ln_tau)
            tau_factor2_9 = 0.9410896*tau_pow0p561 - 0.92246625*tau_pow0p7017
            d2polynomial_ddelta2_9 = 2.0*tau_factor2_9
            d2alpha_r_ddelta2_2 = (d2polynomial_ddelta2_4*decay_10 - 2.0*tau_factor1_12 +
                d2polynomial_ddelta2_5*decay_11 + d2polynomial_ddelta2_6*decay_12 +
                2.0*ddecay_ddelta_3*tau_factor1_4 + 2.0*ddecay_ddelta_4*tau_factor1_5 +
                2.0*ddecay_ddelta_5*tau_factor1_6 + 2.0*ddecay_ddelta_6*tau_factor1_7 +
                2.0*ddecay_ddelta_7*tau_factor1_8 + 2.0*ddecay_ddelta_8*tau_factor1_9 +
                2.0*ddecay_ddelta_9*tau_factor1_10 + d2polynomial_ddelta2_7 + d2polynomial_ddelta2_8 +
                d2polynomial_ddelta2_9)
            del (tau_2, tau_pow4_2, tau_pow0p4644, tau_pow5_2, tau_pow5p464, tau_factor2_8, ln_tau,
                tau_pow0p7017, tau_pow0p561, tau_factor2_9, tau_factor1_4, tau_factor1_5, tau_factor1_6,
                tau_factor1_7, tau_factor1_8, tau_factor1_9, tau_factor1_10, tau_factor1_12,
                d2polynomial_ddelta2_4, d2polynomial_ddelta2_5, d2polynomial_ddelta2_6,
                d2polynomial_ddelta2_7, d2polynomial_ddelta2_8, d2polynomial_ddelta2_9)
            d2Z_ddelta2_2 = 2.0*d2alpha_r_ddelta2_2
            rho_c_powm2_2 = inverse_rho_c_2*inverse_rho_c_2
            C_2 = 0.5*d2Z_ddelta2_2*rho_c_powm2_2
            return (B_2, 24.73308*t_pow1p89 - 9.220083*t_pow3p6 - 7.896657*t - 27.81128*t_pow2 +
                9.355913*t_pow3, C_2)

        def else_B_2(solvent, T, Tc, inverse_Tc):

            def if_wagner_sum(T, Tc, inverse_Tc):
                t = (Tc - T)*inverse_Tc
                t_pow2 = t*t
                t_pow4 = t_pow2*t_pow2
                sqrt_t = np.sqrt(t)
                t_pow1p5 = sqrt_t*t
                return (1.9391218*t_pow1p5 - 7.0602087*t - 3.2995634*t_pow4 - 1.6463597*t_pow2,)

            def else_wagner_sum():
                return (np.nan,)

            (wagner_sum,) = _branch(solvent == "CO2", if_wagner_sum, (T, Tc, inverse_Tc), else_wagner_sum, ())
            return (np.nan, wagner_sum, np.nan)

        (B_3, wagner_sum_2, C_3) = (_branch(solvent == "D2O", if_B_2, (T, Tc, inverse_Tc), else_B_2,
            (solvent, T, Tc, inverse_Tc)))
        return (B_3, wagner_sum_2, C_3)

    (B_4, wagner_sum_3, C_4) = (_branch(solvent == "H2O", if_B, (T, Tc, inverse_Tc), else_B, (solvent, T, Tc,
        inverse_Tc)))
    B_hat_row1 = (1.0 - 2.0*has_cross1*is_water1)*B_4
    Pc = PC_OF[solvent]
    Tr = inverse_Tc*T
    ln_Pr_sat = wagner_sum_3/Tr
    P_sat = Pc*np.exp(ln_Pr_sat)
    R = 8.31446261815324
    RT = R*T
    V_ideal = RT/P_sat
    inverse_V_ideal = 1.0/V_ideal
    c1 = -B_hat_row1*inverse_V_ideal
    p = 0.3333333333333333*c1 - 0.1111111111111111
    p_pow2 = p*p
    p_pow3 = p*p_pow2
    V_ideal_powm2 = inverse_V_ideal*inverse_V_ideal
    cbrt_C1 = np.cbrt(C_4)
    del (Tc, inverse_Tc, wagner_sum_3, Tr, Pc, ln_Pr_sat, P_sat, RT, B_hat_row1, p_pow2, inverse_V_ideal, C_4)
    cbrt_C1_pow2 = cbrt_C1*cbrt_C1
    cbrt_C1_pow3 = cbrt_C1*cbrt_C1_pow2
    c0 = -V_ideal_powm2*cbrt_C1_pow3
    q = 0.037037037037037035 - 0.5*c0 - 0.16666666666666666*c1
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
    Z_rough = 0.3333333333333333 + depressed_root
    factors = (Z_rough - 1.0)*Z_rough
    dcubic_dZ = (2.0*Z_rough - 1.0)*Z_rough + c1 + factors
    cubic = (c1 + factors)*Z_rough + c0
    del (cbrt_C1, V_ideal_powm2, cbrt_C1_pow3, p_pow3, q_pow2, p, q, discriminant, depressed_root, c1, c0,
        factors)
    Z_largest = Z_rough - np.where(dcubic_dZ > 1e-08, cubic/dcubic_dZ, 0.0)
    Z = np.where(Z_largest >= 0.5, Z_largest, np.nan)
    ln_Z = np.log(Z)

    def if_C(T):
        Tc_4 = 304.1282
        inverse_T = 1.0/T
        tau_3 = Tc_4*inverse_T
        sqrt_tau_2 = np.sqrt(tau_3)
        tau_pow1p5 = sqrt_tau_2*tau_3
        tau_factor1_14 = 2.16589615432*tau_pow1p5
        tau_offset_12 = tau_3 - 1.19
        tau_offset_pow2_12 = tau_offset_12*tau_offset_12
        bell_11 = np.exp(-300.0*tau_offset_pow2_12)
        tau_offset_13 = tau_3 - 1.16
        tau_offset_pow2_13 = tau_offset_13*tau_offset_13
        bell_12 = np.exp(-325.0*tau_offset_pow2_13)
        tau_factor2_10 = 26641.5691493*bell_11 - 213.654886883*bell_12*tau_3 - 24027.2122046*bell_11*tau_3
        d2polynomial_ddelta2_10 = 2.0*tau_factor2_10
        decay_13 = 1.3887943864964021e-11
        tau_offset_14 = tau_3 - 1.0
        tau_offset_pow2_14 = tau_offset_14*tau_offset_14

        def if_d2critical_terms_ddelta2(tau_3, tau_offset_pow2_14):
            theta_2 = 1.0 - tau_3 + 0.7
            theta_pow2_2 = theta_2*theta_2
            Delta_2 = 0.3 + theta_pow2_2
            sqrt_Delta = np.sqrt(Delta_2)
            Delta_pow0p25 = np.sqrt(sqrt_Delta)
            Delta_pow0p125 = np.sqrt(Delta_pow0p25)
            Delta_pow0p75 = Delta_pow0p25*sqrt_Delta
            Delta_pow0p875 = Delta_pow0p125*Delta_pow0p75
            ddecay_ddelta_10 = 0.000907998595249697
            d2psi_delta_ddelta2_3 = 2.0*ddecay_ddelta_10
            inverse_Delta_2 = 1.0/Delta_2
            Delta_powm0p125 = Delta_pow0p875*inverse_Delta_2
            dtheta_ddelta_2 = -2.3333333333333335
            factors_2 = 2.0*dtheta_ddelta_2*theta_2
            dDelta_ddelta_2 = factors_2 - 2.1
            dDelta_b_ddelta_3 = 0.875*Delta_powm0p125*dDelta_ddelta_2
            decay_14 = 4.5399929762484854e-05
            d2critical_term_ddelta2_3 = Delta_pow0p875*d2psi_delta_ddelta2_3 + 2.0*dDelta_b_ddelta_3*decay_14
            psi_tau_3 = np.exp(-275.0*tau_offset_pow2_14)
            Delta_3 = 1.0 + theta_pow2_2
            sqrt_Delta_2 = np.sqrt(Delta_3)
            Delta_pow0p25_2 = np.sqrt(sqrt_Delta_2)
            Delta_pow0p125_2 = np.sqrt(Delta_pow0p25_2)
            Delta_pow0p75_2 = Delta_pow0p25_2*sqrt_Delta_2
            Delta_pow0p875_2 = Delta_pow0p125_2*Delta_pow0p75_2
            del (sqrt_Delta, Delta_pow0p25, Delta_pow0p125, Delta_pow0p75, theta_2, Delta_powm0p125,
                dDelta_b_ddelta_3, theta_pow2_2, sqrt_Delta_2, Delta_pow0p25_2, Delta_pow0p125_2,
                Delta_pow0p75_2)
            ddecay_ddelta_11 = 9.316632930196678e-05
            d2psi_delta_ddelta2_4 = 2.0*ddecay_ddelta_11
            inverse_Delta_3 = 1.0/Delta_3
            Delta_powm0p125_2 = Delta_pow0p875_2*inverse_Delta_3
            dDelta_ddelta_3 = factors_2 - 6.0
            dDelta_b_ddelta_4 = 0.875*Delta_powm0p125_2*dDelta_ddelta_3
            decay_15 = 3.726653172078671e-06
            d2critical_term_ddelta2_4 = (Delta_pow0p875_2*d2psi_delta_ddelta2_4 +
                2.0*dDelta_b_ddelta_4*decay_15)
            ln_Delta_2 = np.log(Delta_2)
            Delta_pow0p925 = np.exp(0.925*ln_Delta_2)
            Delta_powm0p075 = Delta_pow0p925*inverse_Delta_2
            dDelta_b_ddelta_5 = 0.925*Delta_powm0p075*dDelta_ddelta_2
            d2critical_term_ddelta2_5 = Delta_pow0p925*d2psi_delta_ddelta2_3 + 2.0*dDelta_b_ddelta_5*decay_14
            del (Delta_3, inverse_Delta_3, factors_2, Delta_powm0p125_2, dDelta_ddelta_3, dDelta_b_ddelta_4,
                Delta_2, ln_Delta_2, inverse_Delta_2, dDelta_ddelta_2, Delta_powm0p075, dDelta_b_ddelta_5)
            dcritical_term_ddelta_3 = Delta_pow0p875*decay_14
            dcritical_term_ddelta_4 = Delta_pow0p875_2*decay_15
            dcritical_term_ddelta_5 = Delta_pow0p925*decay_14
            return (0.0550686686128*d2critical_term_ddelta2_4*psi_tau_3 -
                0.666422765408*d2critical_term_ddelta2_3*psi_tau_3 +
                0.726086323499*d2critical_term_ddelta2_5*psi_tau_3,
                0.0550686686128*dcritical_term_ddelta_4*psi_tau_3 -
                0.666422765408*dcritical_term_ddelta_3*psi_tau_3 +
                0.726086323499*dcritical_term_ddelta_5*psi_tau_3)

        def else_d2critical_terms_ddelta2():
            return (0.0, 0.0)

        (d2critical_terms_ddelta2_2, dcritical_terms_ddelta_2) = (_branch(275.0*tau_offset_pow2_14 < 70.0,
            if_d2critical_terms_ddelta2, (tau_3, tau_offset_pow2_14), else_d2critical_terms_ddelta2, ()))
        tau_factor2_11 = 1.58417351097*tau_pow1p5
        d2polynomial_ddelta2_11 = 2.0*tau_factor2_11
        tau_pow2_3 = tau_3*tau_3
        tau_pow3_3 = tau_3*tau_pow2_3
        tau_pow6_2 = tau_pow3_3*tau_pow3_3
        tau_pow7_2 = tau_3*tau_pow6_2
        tau_factor2_12 = -0.0218101212895*tau_pow7_2
        del (tau_offset_12, tau_offset_pow2_12, tau_offset_13, tau_offset_pow2_13, bell_11, bell_12,
            tau_factor2_10, tau_offset_14, tau_offset_pow2_14, tau_pow1p5, tau_factor2_11, tau_pow7_2)
        d2polynomial_ddelta2_12 = 2.0*tau_factor2_12
        tau_pow0p25_2 = np.sqrt(sqrt_tau_2)
        tau_pow0p75_2 = sqrt_tau_2*tau_pow0p25_2
        tau_factor2_13 = 0.317290055804*tau_pow0p75_2 + 0.548033158978*tau_pow2_3
        d2polynomial_ddelta2_13 = 2.0*tau_factor2_13
        d2alpha_r_ddelta2_3 = (d2polynomial_ddelta2_10*decay_13 - 2.0*tau_factor1_14 +
            d2critical_terms_ddelta2_2 + d2polynomial_ddelta2_11 + d2polynomial_ddelta2_12 +
            d2polynomial_ddelta2_13)
        d2Z_ddelta2_3 = 2.0*d2alpha_r_ddelta2_3
        rho_c_3 = 10624.9063
        inverse_rho_c_3 = 1.0/rho_c_3
        rho_c_powm2_3 = inverse_rho_c_3*inverse_rho_c_3
        C_5 = 0.5*d2Z_ddelta2_3*rho_c_powm2_3
        T_powm2 = inverse_T*inverse_T
        T_powm4 = T_powm2*T_powm2
        T_powm5 = T_powm4*inverse_T
        del (tau_factor2_12, sqrt_tau_2, tau_pow0p25_2, tau_factor2_13, d2polynomial_ddelta2_10,
            d2critical_terms_ddelta2_2, d2polynomial_ddelta2_11, d2polynomial_ddelta2_12,
            d2polynomial_ddelta2_13, d2alpha_r_ddelta2_3, d2Z_ddelta2_3, T_powm4)
        T_powm10 = T_powm5*T_powm5
        T_powm11 = T_powm10*inverse_T
        sqrt_T = np.sqrt(T)
        T_powm10p5 = T_powm11*sqrt_T
        T_powm3 = T_powm2*inverse_T
        T_powm6 = T_powm3*T_powm3
        T_powm0p5 = inverse_T*sqrt_T
        B_cross = (1.521e-05 - 3.9482e+19*T_powm10p5 - 13017000000.0*T_powm6 - 0.053454*inverse_T -
            2234.6*T_powm3 + 0.0014972*T_powm0p5)
        tau_factor1_15 = (0.388568232032 - 0.767531995925*tau_pow2_3 - 5.5867188535*tau_3 +
            2.93854759427*tau_pow0p75_2)
        del (T_powm5, T_powm10, T_powm11, T_powm2, sqrt_T, inverse_T, T_powm10p5, T_powm3, T_powm6,
            T_powm0p5, tau_3, tau_pow2_3, tau_pow0p75_2)
        tau_factor1_16 = -0.370556852701*tau_pow3_3 - 0.0167758797004*tau_pow6_2
        dalpha_r_ddelta_3 = dcritical_terms_ddelta_2 + tau_factor1_15 + tau_factor1_14 + tau_factor1_16
        B_5 = dalpha_r_ddelta_3*inverse_rho_c_3
        return (C_5, B_cross, B_5)

    def else_C(gas, T):

        def if_C_2(T):
            Tc_5 = 126.192
            inverse_T = 1.0/T
            tau_4 = Tc_5*inverse_T
            tau_pow2_4 = tau_4*tau_4
            sqrt_tau_3 = np.sqrt(tau_4)
            tau_pow0p25_3 = np.sqrt(sqrt_tau_3)
            tau_pow0p75_3 = sqrt_tau_3*tau_pow0p25_3
            tau_factor1_17 = (0.564857472498*sqrt_tau_3 - 0.481395031883*tau_pow2_4 -
                1.61720005987*tau_pow0p75_3)
            tau_offset_15 = tau_4 - 1.25
            tau_offset_pow2_15 = tau_offset_15*tau_offset_15
            bell_13 = np.exp(-275.0*tau_offset_pow2_15)
            tau_pow3_4 = tau_4*tau_pow2_4
            tau_factor2_14 = 2627.67566274*bell_13*tau_pow3_4
            d2polynomial_ddelta2_14 = 2.0*tau_factor2_14
            decay_13 = 1.3887943864964021e-11
            ddecay_ddelta_12 = 8.244614489754232e-08
            tau_offset_16 = tau_4 - 1.16
            tau_offset_pow2_16 = tau_offset_16*tau_offset_16
            bell_14 = np.exp(-325.0*tau_offset_pow2_16)
            tau_factor1_18 = 19.6688194015*bell_14 - 20.911560073*bell_14*tau_4
            tau_pow6_3 = tau_pow3_4*tau_pow3_4
            tau_factor2_15 = -0.0723174889316*tau_pow6_3
            d2polynomial_ddelta2_15 = 2.0*tau_factor2_15
            tau_pow0p125_2 = np.sqrt(tau_pow0p25_3)
            tau_pow0p875_2 = tau_pow0p125_2*tau_pow0p75_3
            del (tau_offset_15, tau_offset_pow2_15, bell_13, tau_factor2_14, tau_offset_16,
                tau_offset_pow2_16, tau_4, bell_14, tau_pow3_4, tau_pow6_3, tau_factor2_15, tau_pow0p75_3,
                tau_pow0p125_2)
            tau_factor2_16 = 0.661883336938*sqrt_tau_3 - 1.92902649201*tau_pow0p875_2
            d2polynomial_ddelta2_16 = 2.0*tau_factor2_16
            d2alpha_r_ddelta2_4 = (d2polynomial_ddelta2_14*decay_13 - 2.0*tau_factor1_17 +
                2.0*ddecay_ddelta_12*tau_factor1_18 + d2polynomial_ddelta2_15 + d2polynomial_ddelta2_16)
            d2Z_ddelta2_4 = 2.0*d2alpha_r_ddelta2_4
            rho_c_4 = 11183.9
            inverse_rho_c_4 = 1.0/rho_c_4
            rho_c_powm2_4 = inverse_rho_c_4*inverse_rho_c_4
            C_6 = 0.5*d2Z_ddelta2_4*rho_c_powm2_4
            ln_T = np.log(T)
            T_pow0p43 = np.exp(0.43*ln_T)
            T_powm0p57 = T_pow0p43*inverse_T
            T_pow0p34 = np.exp(0.34*ln_T)
            T_powm2 = inverse_T*inverse_T
            T_powm4 = T_powm2*T_powm2
            T_powm3p66 = T_pow0p34*T_powm4
            T_pow0p53 = np.exp(0.53*ln_T)
            T_powm1p47 = T_pow0p53*T_powm2
            del (sqrt_tau_3, tau_factor2_16, d2polynomial_ddelta2_14, d2polynomial_ddelta2_15,
                d2polynomial_ddelta2_16, d2alpha_r_ddelta2_4, d2Z_ddelta2_4, T_pow0p43, T_pow0p34, T_powm4,
                T_powm2, T_pow0p53)
            T_pow0p67 = np.exp(0.67*ln_T)
            T_powm0p33 = T_pow0p67*inverse_T
            B_cross_2 = (0.0007161612046066901*T_powm0p33 - 0.0025335710830947807*T_powm0p57 -
                3234.543804981681*T_powm3p66 - 0.16925435443616516*T_powm1p47)
            decay_16 = 2.061153622438558e-09
            tau_factor1_19 = 0.924803575275*tau_pow0p25_3 - 0.492448489428*tau_pow0p875_2
            tau_pow4_3 = tau_pow2_4*tau_pow2_4
            tau_factor1_20 = -0.0435762336045*tau_pow4_3
            dalpha_r_ddelta_4 = decay_16*tau_factor1_18 + tau_factor1_19 + tau_factor1_17 + tau_factor1_20
            del (ln_T, inverse_T, T_pow0p67, T_powm0p57, T_powm3p66, T_powm1p47, T_powm0p33, tau_pow0p25_3,
                tau_pow0p875_2, tau_pow2_4, tau_pow4_3, tau_factor1_17, tau_factor1_18, tau_factor1_19,
                tau_factor1_20)
            B_6 = dalpha_r_ddelta_4*inverse_rho_c_4
            return (C_6, B_cross_2, B_6)

        def else_C_2(gas, T):

            def if_C_3(T):
                Tc_6 = 154.581
                inverse_T = 1.0/T
                tau_5 = Tc_6*inverse_T
                sqrt_tau_4 = np.sqrt(tau_5)
                tau_pow2_5 = tau_5*tau_5
                tau_pow4_4 = tau_pow2_5*tau_pow2_5
                tau_pow5_3 = tau_5*tau_pow4_4
                tau_pow5p5 = sqrt_tau_4*tau_pow5_3
                tau_pow3_5 = tau_5*tau_pow2_5
                tau_pow3p5 = sqrt_tau_4*tau_pow3_5
                tau_factor2_17 = 0.127550919*tau_pow3p5 - 0.09067701064*tau_pow5p5
                d2polynomial_ddelta2_17 = 2.0*tau_factor2_17
                tau_pow10_2 = tau_pow5_3*tau_pow5_3
                tau_pow11 = tau_5*tau_pow10_2
                tau_pow22 = tau_pow11*tau_pow11
                tau_factor2_18 = -2.626173276e-05*tau_pow22
                d2polynomial_ddelta2_18 = 2.0*tau_factor2_18
                inverse_tau_2 = 1.0/tau_5
                tau_powm0p5_2 = inverse_tau_2*sqrt_tau_4
                tau_pow1p5_2 = sqrt_tau_4*tau_5
                tau_factor2_19 = (0.03017891294*tau_pow2_5 + 0.02370620711*tau_powm0p5_2 +
                    0.09771730573*tau_pow1p5_2)
                del (inverse_T, tau_pow4_4, tau_pow5p5, tau_pow3p5, tau_factor2_17, tau_pow10_2, tau_pow11,
                    tau_pow22, tau_factor2_18, inverse_tau_2, tau_5, tau_powm0p5_2)
                d2polynomial_ddelta2_19 = 2.0*tau_factor2_19
                d2alpha_r_ddelta2_5 = (d2polynomial_ddelta2_17 + d2polynomial_ddelta2_18 +
                    d2polynomial_ddelta2_19)
                d2Z_ddelta2_5 = 2.0*d2alpha_r_ddelta2_5
                rho_c_5 = 13630.0
                inverse_rho_c_5 = 1.0/rho_c_5
                rho_c_powm2_5 = inverse_rho_c_5*inverse_rho_c_5
                C_7 = 0.5*d2Z_ddelta2_5*rho_c_powm2_5
                tau_pow2p5 = sqrt_tau_4*tau_pow2_5
                tau_factor1_21 = 0.3983768749 - 1.846157454*tau_pow1p5_2 + 0.4183473197*tau_pow2p5
                tau_pow6_4 = tau_pow3_5*tau_pow3_5
                tau_factor1_22 = 0.08735941958*tau_pow6_4 - 0.2127082589*tau_pow5_3
                del (tau_factor2_19, d2polynomial_ddelta2_17, d2polynomial_ddelta2_18,
                    d2polynomial_ddelta2_19, d2alpha_r_ddelta2_5, d2Z_ddelta2_5, sqrt_tau_4, tau_pow2_5,
                    tau_pow1p5_2, tau_pow2p5, tau_pow3_5, tau_pow5_3, tau_pow6_4)
                dalpha_r_ddelta_5 = tau_factor1_21 + tau_factor1_22
                B_7 = dalpha_r_ddelta_5*inverse_rho_c_5
                return (C_7, 0.0, B_7)

            def else_C_3(gas, T):

                def if_C_4(T):
                    Tc_7 = 33.145
                    inverse_T = 1.0/T
                    tau_6 = Tc_7*inverse_T
                    ln_tau_2 = np.log(tau_6)
                    tau_pow0p754 = np.exp(0.754*ln_tau_2)
                    tau_pow1p754 = tau_6*tau_pow0p754
                    tau_factor1_23 = -0.777414*tau_pow1p754
                    tau_offset_17 = tau_6 - 0.7164
                    tau_offset_pow2_17 = tau_offset_17*tau_offset_17
                    bell_15 = np.exp(-0.171*tau_offset_pow2_17)
                    tau_pow0p187 = np.exp(0.187*ln_tau_2)
                    tau_pow2_6 = tau_6*tau_6
                    tau_pow4_5 = tau_pow2_6*tau_pow2_6
                    tau_pow4p187 = tau_pow0p187*tau_pow4_5
                    tau_factor2_20 = -0.0211716*bell_15*tau_pow4p187
                    d2polynomial_ddelta2_20 = 2.0*tau_factor2_20
                    decay_17 = 0.02189185432455927
                    ddecay_ddelta_13 = 0.15076315482218752
                    tau_offset_18 = tau_6 - 1.3444
                    tau_offset_pow2_18 = tau_offset_18*tau_offset_18
                    bell_16 = np.exp(-0.2245*tau_offset_pow2_18)
                    tau_pow0p646 = np.exp(0.646*ln_tau_2)
                    tau_pow5_4 = tau_6*tau_pow4_5
                    tau_pow5p646 = tau_pow0p646*tau_pow5_4
                    del (tau_pow0p754, tau_pow1p754, tau_offset_17, tau_offset_pow2_17, tau_pow0p187,
                        bell_15, tau_pow4p187, tau_factor2_20, tau_offset_18, tau_offset_pow2_18, tau_pow4_5,
                        tau_pow0p646, tau_pow5_4)
                    tau_factor1_24 = 0.0226312*bell_16*tau_pow5p646
                    ddecay_ddelta_14 = 1.090257678326306
                    tau_offset_19 = tau_6 - 0.7204
                    tau_offset_pow2_19 = tau_offset_19*tau_offset_19
                    bell_17 = np.exp(-0.2785*tau_offset_pow2_19)
                    tau_pow0p249 = np.exp(0.249*ln_tau_2)
                    tau_pow3_6 = tau_6*tau_pow2_6
                    tau_pow6_5 = tau_pow3_6*tau_pow3_6
                    tau_pow7_3 = tau_6*tau_pow6_5
                    tau_pow7p249 = tau_pow0p249*tau_pow7_3
                    tau_factor1_25 = -0.0231752*bell_17*tau_pow7p249
                    ddecay_ddelta_15 = 0.06307768958818351
                    tau_offset_20 = tau_6 - 1.5445
                    tau_offset_pow2_20 = tau_offset_20*tau_offset_20
                    bell_18 = np.exp(-0.3967*tau_offset_pow2_20)
                    del (bell_16, tau_pow5p646, tau_offset_19, tau_offset_pow2_19, tau_pow3_6, tau_pow6_5,
                        tau_pow0p249, tau_pow7_3, bell_17, tau_pow7p249, tau_offset_20, tau_offset_pow2_20)
                    tau_pow0p986 = np.exp(0.986*ln_tau_2)
                    tau_pow2p986 = tau_pow0p986*tau_pow2_6
                    tau_factor1_26 = 0.0557346*bell_18*tau_pow2p986
                    tau_pow0p1444 = np.exp(0.1444*ln_tau_2)
                    tau_pow1p144 = tau_6*tau_pow0p1444
                    tau_pow0p803 = np.exp(0.803*ln_tau_2)
                    tau_factor2_21 = 0.732564*tau_pow0p803 - 1.34086*tau_pow1p144
                    d2polynomial_ddelta2_21 = 2.0*tau_factor2_21
                    d2alpha_r_ddelta2_6 = (d2polynomial_ddelta2_20*decay_17 - 2.0*tau_factor1_23 +
                        2.0*ddecay_ddelta_13*tau_factor1_24 + 2.0*ddecay_ddelta_14*tau_factor1_25 +
                        2.0*ddecay_ddelta_15*tau_factor1_26 + d2polynomial_ddelta2_21)
                    d2Z_ddelta2_6 = 2.0*d2alpha_r_ddelta2_6
                    del (tau_pow2_6, tau_pow0p986, bell_18, tau_pow2p986, tau_6, tau_pow0p1444, tau_pow1p144,
                        tau_pow0p803, tau_factor2_21, d2polynomial_ddelta2_20, d2polynomial_ddelta2_21,
                        d2alpha_r_ddelta2_6)
                    rho_c_6 = 15508.0
                    inverse_rho_c_6 = 1.0/rho_c_6
                    rho_c_powm2_6 = inverse_rho_c_6*inverse_rho_c_6
                    C_8 = 0.5*d2Z_ddelta2_6*rho_c_powm2_6
                    T_powm2 = inverse_T*inverse_T
                    sqrt_T = np.sqrt(T)
                    T_powm1p5 = T_powm2*sqrt_T
                    ln_T = np.log(T)
                    T_pow0p79 = np.exp(0.79*ln_T)
                    T_powm4 = T_powm2*T_powm2
                    T_powm3p21 = T_pow0p79*T_powm4
                    T_pow0p74 = np.exp(0.74*ln_T)
                    T_powm3 = T_powm2*inverse_T
                    T_powm2p26 = T_pow0p74*T_powm3
                    T_powm0p21 = T_pow0p79*inverse_T
                    B_cross_3 = (9.451144469356114*T_powm2p26 - 0.25041*T_powm1p5 -
                        491.2814555262194*T_powm3p21 + 8.692246632816668e-05*T_powm0p21)
                    del (d2Z_ddelta2_6, sqrt_T, T_powm4, ln_T, T_powm2, T_pow0p74, T_powm3, inverse_T,
                        T_pow0p79, T_powm1p5, T_powm3p21, T_powm2p26, T_powm0p21)
                    decay_18 = 0.9881702245699461
                    decay_19 = 0.32467084320803385
                    decay_20 = 0.011808612887993696
                    tau_pow0p6844 = np.exp(0.6844*ln_tau_2)
                    tau_pow0p989 = np.exp(0.989*ln_tau_2)
                    tau_pow0p489 = np.exp(0.489*ln_tau_2)
                    tau_factor1_27 = 2.1101*tau_pow0p989 - 6.93643*tau_pow0p6844 + 4.52059*tau_pow0p489
                    dalpha_r_ddelta_6 = (decay_18*tau_factor1_24 + decay_19*tau_factor1_25 +
                        decay_20*tau_factor1_26 + tau_factor1_27 + tau_factor1_23)
                    B_8 = dalpha_r_ddelta_6*inverse_rho_c_6
                    return (C_8, B_cross_3, B_8)

                def else_C_4(gas, T):

                    def if_C_5(T):
                        Tc_8 = 190.564
                        inverse_T = 1.0/T
                        tau_7 = Tc_8*inverse_T
                        tau_pow2_7 = tau_7*tau_7
                        tau_factor1_28 = 0.1830487909 - 0.4289363877*tau_pow2_7 + 0.1511883679*tau_7
                        d2decay_ddelta2 = 2.6849598893442843e-14
                        tau_offset_21 = tau_7 - 1.11
                        tau_offset_pow2_21 = tau_offset_21*tau_offset_21
                        bell_19 = np.exp(-250.0*tau_offset_pow2_21)
                        tau_factor0 = (12.71069467*bell_19*tau_7 - 6.287171518*bell_19 -
                            6.423953466*bell_19*tau_pow2_7)
                        tau_offset_22 = tau_7 - 1.07
                        tau_offset_pow2_22 = tau_offset_22*tau_offset_22
                        bell_20 = np.exp(-200.0*tau_offset_pow2_22)
                        tau_factor2_22 = 9.324799946e-05*bell_20*tau_pow2_7
                        d2polynomial_ddelta2_22 = 2.0*tau_factor2_22
                        decay_16 = 2.061153622438558e-09
                        tau_pow4_6 = tau_pow2_7*tau_pow2_7
                        tau_pow5_5 = tau_7*tau_pow4_6
                        tau_factor2_23 = -0.1105739959*tau_pow5_5
                        d2polynomial_ddelta2_23 = 2.0*tau_factor2_23
                        tau_pow10_3 = tau_pow5_5*tau_pow5_5
                        tau_factor2_24 = -0.01159094939*tau_pow10_3
                        d2polynomial_ddelta2_24 = 2.0*tau_factor2_24
                        sqrt_tau_5 = np.sqrt(tau_7)
                        tau_pow4p5 = sqrt_tau_5*tau_pow4_6
                        del (tau_offset_21, tau_offset_pow2_21, bell_19, tau_offset_22, tau_offset_pow2_22,
                            bell_20, tau_factor2_22, tau_pow2_7, tau_factor2_23, tau_pow10_3, tau_factor2_24,
                            tau_pow4_6)
                        tau_pow1p5_3 = sqrt_tau_5*tau_7
                        tau_factor2_25 = (0.512046722*tau_pow1p5_3 - 0.0004000010791*tau_pow4p5 -
                            1.206513052*tau_7 + 0.8582330241*sqrt_tau_5)
                        d2polynomial_ddelta2_25 = 2.0*tau_factor2_25
                        d2alpha_r_ddelta2_7 = (0.13788004892 - 2.0*tau_factor1_28 +
                            d2decay_ddelta2*tau_factor0 + d2polynomial_ddelta2_22*decay_16 +
                            d2polynomial_ddelta2_23 + d2polynomial_ddelta2_24 + d2polynomial_ddelta2_25)
                        d2Z_ddelta2_7 = 2.0*d2alpha_r_ddelta2_7
                        rho_c_7 = 10139.128
                        inverse_rho_c_7 = 1.0/rho_c_7
                        rho_c_powm2_7 = inverse_rho_c_7*inverse_rho_c_7
                        C_9 = 0.5*d2Z_ddelta2_7*rho_c_powm2_7
                        T_powm2 = inverse_T*inverse_T
                        T_powm3 = T_powm2*inverse_T
                        ln_T = np.log(T)
                        T_pow0p4 = np.exp(0.4*ln_T)
                        T_powm0p6 = T_pow0p4*inverse_T
                        T_pow0p8 = np.exp(0.8*ln_T)
                        T_powm0p2 = T_pow0p8*inverse_T
                        del (tau_pow4p5, tau_pow1p5_3, tau_factor2_25, d2polynomial_ddelta2_22,
                            d2polynomial_ddelta2_23, d2polynomial_ddelta2_24, d2polynomial_ddelta2_25,
                            d2alpha_r_ddelta2_7, d2Z_ddelta2_7, T_pow0p4, ln_T, inverse_T, T_pow0p8)
                        B_cross_4 = (0.00027434823604947635*T_powm0p2 - 297.63*T_powm3 - 2.3586*T_powm2 -
                            0.003209725693372247*T_powm0p6)
                        ddecay_ddelta_16 = 3.398683404233271e-16
                        inverse_tau_3 = 1.0/tau_7
                        tau_powm0p5_3 = inverse_tau_3*sqrt_tau_5
                        tau_factor1_29 = (0.04367901028*tau_powm0p5_3 - 1.765577859*tau_7 +
                            0.6709236199*sqrt_tau_5)
                        tau_factor1_30 = -0.01932040831*tau_pow5_5
                        dalpha_r_ddelta_7 = (ddecay_ddelta_16*tau_factor0 + tau_factor1_29 + tau_factor1_28 +
                            tau_factor1_30)
                        del (T_powm2, T_powm3, T_powm0p6, T_powm0p2, inverse_tau_3, tau_7, sqrt_tau_5,
                            tau_powm0p5_3, tau_pow5_5, tau_factor1_28, tau_factor0, tau_factor1_29,
                            tau_factor1_30)
                        B_9 = dalpha_r_ddelta_7*inverse_rho_c_7
                        return (C_9, B_cross_4, B_9)

                    def else_C_5(gas, T):

                        def if_C_6(T):
                            Tc_9 = 150.687
                            inverse_T = 1.0/T
                            tau_8 = Tc_9*inverse_T
                            tau_pow2_8 = tau_8*tau_8
                            tau_pow3_7 = tau_8*tau_pow2_8
                            sqrt_tau_6 = np.sqrt(tau_8)
                            tau_pow3p5_2 = sqrt_tau_6*tau_pow3_7
                            tau_factor1_31 = 0.33230017695794*tau_pow3p5_2 - 0.32181391750702*tau_pow3_7
                            tau_offset_23 = tau_8 - 1.17
                            tau_offset_pow2_23 = tau_offset_23*tau_offset_23
                            bell_21 = np.exp(-300.0*tau_offset_pow2_23)
                            tau_offset_24 = tau_8 - 1.11
                            tau_offset_pow2_24 = tau_offset_24*tau_offset_24
                            bell_22 = np.exp(-250.0*tau_offset_pow2_24)
                            tau_factor2_26 = 1.5315490030516*bell_21 + 0.0058552454482774*bell_22*tau_pow3_7
                            d2polynomial_ddelta2_26 = 2.0*tau_factor2_26
                            decay_16 = 2.061153622438558e-09
                            ddecay_ddelta_12 = 8.244614489754232e-08
                            tau_offset_25 = tau_8 - 1.14
                            tau_offset_pow2_25 = tau_offset_25*tau_offset_25
                            bell_23 = np.exp(-375.0*tau_offset_pow2_25)
                            tau_factor1_32 = -0.69251908270028*bell_23*tau_8
                            del (inverse_T, tau_pow3p5_2, tau_offset_23, tau_offset_pow2_23, tau_offset_24,
                                tau_offset_pow2_24, bell_21, bell_22, tau_factor2_26, tau_offset_25,
                                tau_offset_pow2_25, bell_23)
                            tau_pow6_6 = tau_pow3_7*tau_pow3_7
                            tau_pow7_4 = tau_8*tau_pow6_6
                            tau_factor2_27 = -0.024455169960535*tau_pow7_4 - 0.011397840001996*tau_8
                            d2polynomial_ddelta2_27 = 2.0*tau_factor2_27
                            tau_pow0p25_4 = np.sqrt(sqrt_tau_6)
                            tau_pow0p75_4 = sqrt_tau_6*tau_pow0p25_4
                            tau_pow2p75 = tau_pow0p75_4*tau_pow2_8
                            tau_factor2_28 = (0.40035933626752*tau_pow0p25_4 - 0.12164978798599 -
                                0.27136062699129*tau_pow0p75_4 + 0.24211924579645*tau_pow2p75)
                            d2polynomial_ddelta2_28 = 2.0*tau_factor2_28
                            d2alpha_r_ddelta2_8 = (d2polynomial_ddelta2_26*decay_16 - 2.0*tau_factor1_31 +
                                2.0*ddecay_ddelta_12*tau_factor1_32 + d2polynomial_ddelta2_27 +
                                d2polynomial_ddelta2_28)
                            d2Z_ddelta2_8 = 2.0*d2alpha_r_ddelta2_8
                            rho_c_8 = 13407.429658556
                            inverse_rho_c_8 = 1.0/rho_c_8
                            rho_c_powm2_8 = inverse_rho_c_8*inverse_rho_c_8
                            C_10 = 0.5*d2Z_ddelta2_8*rho_c_powm2_8
                            del (tau_pow3_7, tau_pow6_6, tau_pow7_4, tau_factor2_27, sqrt_tau_6,
                                tau_pow0p75_4, tau_factor2_28, d2polynomial_ddelta2_26,
                                d2polynomial_ddelta2_27, d2polynomial_ddelta2_28, d2alpha_r_ddelta2_8,
                                d2Z_ddelta2_8)
                            tau_pow4_7 = tau_pow2_8*tau_pow2_8
                            tau_factor1_33 = (0.088722304990011 - 0.14909014431486*tau_pow2p75 -
                                1.682011565409*tau_8 - 0.1202480460094*tau_pow4_7 +
                                0.70514805167298*tau_pow0p25_4)
                            dalpha_r_ddelta_8 = decay_16*tau_factor1_32 + tau_factor1_33 + tau_factor1_31
                            B_10 = dalpha_r_ddelta_8*inverse_rho_c_8
                            return (C_10, 0.0, B_10)

                        def else_C_6(gas, T):

                            def if_C_7(T):
                                Tc_10 = 132.86
                                inverse_T = 1.0/T
                                tau_9 = Tc_10*inverse_T
                                sqrt_tau_7 = np.sqrt(tau_9)
                                tau_pow0p25_5 = np.sqrt(sqrt_tau_7)
                                tau_pow0p125_3 = np.sqrt(tau_pow0p25_5)
                                tau_pow0p625 = sqrt_tau_7*tau_pow0p125_3
                                tau_factor2_29 = 0.19405*tau_pow0p625
                                d2polynomial_ddelta2_29 = 2.0*tau_factor2_29
                                tau_pow0p375 = tau_pow0p125_3*tau_pow0p25_5
                                tau_pow1p375 = tau_9*tau_pow0p375
                                tau_factor2_30 = 0.024173*tau_pow1p375
                                d2polynomial_ddelta2_30 = 2.0*tau_factor2_30
                                d2alpha_r_ddelta2_9 = d2polynomial_ddelta2_29 + d2polynomial_ddelta2_30
                                d2Z_ddelta2_9 = 2.0*d2alpha_r_ddelta2_9
                                rho_c_9 = 10850.0
                                inverse_rho_c_9 = 1.0/rho_c_9
                                rho_c_powm2_9 = inverse_rho_c_9*inverse_rho_c_9
                                C_11 = 0.5*d2Z_ddelta2_9*rho_c_powm2_9
                                tau_pow1p125 = tau_9*tau_pow0p125_3
                                tau_pow1p5_4 = sqrt_tau_7*tau_9
                                tau_factor1_34 = (0.90554*tau_pow0p25_5 - 2.4515*tau_pow1p125 +
                                    0.53149*tau_pow1p5_4)
                                del (inverse_T, tau_factor2_29, tau_pow0p375, tau_pow1p375, tau_factor2_30,
                                    d2polynomial_ddelta2_29, d2polynomial_ddelta2_30, d2alpha_r_ddelta2_9,
                                    d2Z_ddelta2_9, tau_pow0p125_3, sqrt_tau_7, tau_pow0p25_5, tau_pow1p125,
                                    tau_pow1p5_4)
                                tau_pow2_9 = tau_9*tau_9
                                tau_pow3_8 = tau_9*tau_pow2_9
                                tau_pow3p625 = tau_pow0p625*tau_pow3_8
                                tau_factor1_35 = -0.12778*tau_pow3p625
                                dalpha_r_ddelta_9 = tau_factor1_34 + tau_factor1_35
                                B_11 = dalpha_r_ddelta_9*inverse_rho_c_9
                                return (C_11, 0.0, B_11)

                            def else_C_7():
                                return (np.nan, np.nan, np.nan)

                            (C_12, B12, B_12) = _branch(gas == "CO", if_C_7, (T,), else_C_7, ())
                            return (C_12, B12, B_12)

                        (C_13, B12_2, B_13) = _branch(gas == "Ar", if_C_6, (T,), else_C_6, (gas, T))
                        return (C_13, B12_2, B_13)

                    (C_14, B12_3, B_14) = _branch(gas == "CH4", if_C_5, (T,), else_C_5, (gas, T))
                    return (C_14, B12_3, B_14)

                (C_15, B12_4, B_15) = _branch(gas == "H2", if_C_4, (T,), else_C_4, (gas, T))
                return (C_15, B12_4, B_15)

            (C_16, B12_5, B_16) = _branch(gas == "O2", if_C_3, (T,), else_C_3, (gas, T))
            return (C_16, B12_5, B_16)

        (C_17, B12_6, B_17) = _branch(gas == "N2", if_C_2, (T,), else_C_2, (gas, T))
        return (C_17, B12_6, B_17)

    (C_18, B12_7, B_18) = _branch(gas == "CO2", if_C, (T,), else_C, (gas, T))
    cbrt_C2 = np.cbrt(C_18)
    V = V_ideal*Z
    inverse_V = 1.0/V
    V_powm2 = inverse_V*inverse_V
    dC_hat_dC_root = 3.0*cbrt_C1_pow2
    dF_dC_root = 0.5*V_powm2*dC_hat_dC_root
    is_water2 = IS_WATER_OF[gas]
    has_cross2 = HAS_CROSS_OF[gas]
    B_hat_row2 = ((1.0 - k12)*(B12_7*is_water1 + 0.5*(B_18 + B_4)*(1.0 - has_cross1*is_water2 -
        has_cross2*is_water1)))
    del (Z_rough, dcubic_dZ, cubic, Z_largest, C_18, V_ideal, Z, V, cbrt_C1_pow2, V_powm2, dC_hat_dC_root,
        has_cross1, is_water1, B_4, B12_7, B_18, is_water2, has_cross2)
    dB_hat_dy2 = 2.0*B_hat_row2
    ln_phi2 = cbrt_C2*dF_dC_root - ln_Z + dB_hat_dy2*inverse_V
    phi = np.exp(ln_phi2)
    return (phi,)


def equilibrium_ideal(solvent, gas, k12, T, pressure, partial, amount, per_pressure, per_density):
    """The total pressure, both compositions and the gas's fugacity coefficient; vapour: ideal.

        phi = 1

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
    terms = 1.0 - partial
    R = 8.31446261815324
    RT = R*T
    inverse_RT = 1.0/RT
    rho_c = RHO_C_OF[solvent]
    rho_liquid = (1.0 + density_excess_3)*rho_c
    inverse_rho_liquid = 1.0/rho_liquid
    ceiling = np.log(1000.0*P_sat*partial + pressure)
    start = (np.minimum((pressure - P_sat*terms)*inverse_RT*inverse_rho_liquid + np.log(P_sat/(1.0 +
        amount)), ceiling))
    terms_2 = inverse_RT*per_density + per_pressure
    ln_f_saturated = np.log(P_sat)

    def step_ln_p1(ln_p1, partial, inverse_RT, inverse_rho_liquid, terms, pressure, terms_2, amount, P_sat,
        ln_f_saturated, ceiling):
        dp1_dln_p1 = np.exp(ln_p1)
        dP_dln_p1 = dp1_dln_p1*partial
        dcompression_dln_p1 = dP_dln_p1*inverse_RT*inverse_rho_liquid
        p2 = pressure - dp1_dln_p1*terms
        moles = p2*terms_2 + amount
        terms_3 = 1.0 + moles
        dp2_dln_p1 = -dp1_dln_p1*terms
        dmoles_dln_p1 = dp2_dln_p1*terms_2
        dresidual_dln_p1 = 1.0 - dcompression_dln_p1 + dmoles_dln_p1/terms_3
        P = dp1_dln_p1*partial + pressure
        compression = (P - P_sat)*inverse_RT*inverse_rho_liquid
        residual = ln_p1 - compression - ln_f_saturated + np.log(terms_3)
        step = residual/np.where(dresidual_dln_p1 > 0.01, dresidual_dln_p1, 0.01)
        step_pow2 = step*step
        return (np.minimum(ln_p1 - np.where(step < -1.0, -1.0, step), ceiling), step_pow2 > 1e-16 +
            1e-09*p2/P)

    (ln_p1_last,) = (_iterate(step_ln_p1, (start,), (partial, inverse_RT, inverse_rho_liquid, terms,
        pressure, terms_2, amount, P_sat, ln_f_saturated, ceiling), 60))
    del (Tc, inverse_Tc, Tr, wagner_sum_3, Pc, ln_Pr_sat, RT, density_excess_3, rho_c, rho_liquid, P_sat,
        inverse_RT, inverse_rho_liquid, ceiling, start, ln_f_saturated)
    p1 = np.exp(ln_p1_last)
    P_2 = p1*partial + pressure
    p2_2 = pressure - p1*terms
    moles_2 = p2_2*terms_2 + amount
    x = moles_2/(1.0 + moles_2)
    y = p2_2/P_2
    return (P_2, x, y, 1.0)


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
        return (1.80122502*t_pow7p5 - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3 +
            1.84408259*t_pow1p5 + 22.6807411*t_pow3p5,)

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
            return (24.73308*t_pow1p89 - 9.220083*t_pow3p6 - 7.896657*t - 27.81128*t_pow2 + 9.355913*t_pow3,)

        def else_wagner_sum_2(solvent, T, Tc, inverse_Tc):

            def if_wagner_sum_3(T, Tc, inverse_Tc):
                t = (Tc - T)*inverse_Tc
                t_pow2 = t*t
                t_pow4 = t_pow2*t_pow2
                sqrt_t = np.sqrt(t)
                t_pow1p5 = sqrt_t*t
                return (1.9391218*t_pow1p5 - 7.0602087*t - 3.2995634*t_pow4 - 1.6463597*t_pow2,)

            def else_wagner_sum_3():
                return (np.nan,)

            (wagner_sum,) = (_branch(solvent == "CO2", if_wagner_sum_3, (T, Tc, inverse_Tc),
                else_wagner_sum_3, ()))
            return (wagner_sum,)

        (wagner_sum_2,) = (_branch(solvent == "D2O", if_wagner_sum_2, (T, Tc, inverse_Tc), else_wagner_sum_2,
            (solvent, T, Tc, inverse_Tc)))
        return (wagner_sum_2,)

    (wagner_sum_3,) = (_branch(solvent == "H2O", if_wagner_sum, (T, Tc, inverse_Tc), else_wagner_sum,
        (solvent, T, Tc, inverse_Tc)))
    ln_Pr_sat = wagner_sum_3/Tr
    P_sat = Pc*np.exp(ln_Pr_sat)
    poynting = np.exp((P - P_sat)*V2/RT)
    apparent = phi*y*P/x
    k = apparent/poynting
    return (k, poynting)


def apparent_volume(T, slope):
    """V2 from the slope of an isotherm.

        V2 = 8.314462618*T*slope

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
    V2 = 8.31446261815324*slope*T
    return (V2,)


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
