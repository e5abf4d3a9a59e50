# Generated from derivations/fluids/gibbons_laughton.py by templates/python/module.py.j2. Do not edit; run: python build.py gibbons_laughton
"""The Gibbons-Laughton equation of state.

Numbers and arrays broadcast. Ranges are stated, not checked.
"""

import numpy as np

SQRT_A_C_OF = {"He": 0.05910551471866609, "Ne": 0.1479453544584088, "Ar": 0.371463251548622, "Kr":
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
INVERSE_SQRT_TC_OF = {"He": 0.43872732547825416, "Ne": 0.15007505629691606, "Ar": 0.08146332020265691, "Kr":
    0.06909221758427829, "Xe": 0.05874911356517972, "H2": 0.17369830255318328, "D2": 0.1615005277038364,
    "N2": 0.08901928224056337, "O2": 0.08042593118821739, "CO": 0.08675670303003925, "CO2":
    0.057341843912491135, "H2S": 0.05177103550588527, "CH4": 0.07244018819150826, "C2H6":
    0.05722963166057976, "SF6": 0.05601355817667228, "H2O": 0.03931114036971462, "D2O": 0.039410202081438805}
Y_OF = {"He": 1.81081, "Ne": -0.16845, "Ar": -0.80636, "Kr": -0.73947, "Xe": -0.8277, "H2": 1.19832, "D2":
    0.90155, "N2": -1.27174, "O2": -1.23336, "CO": -1.49202, "CO2": -2.21009, "H2S": -1.7978, "CH4":
    -0.88652, "C2H6": -1.78424, "SF6": -1.65774, "H2O": -2.42908, "D2O": -2.88973}
B_OF = {"He": 1.6391373693708095e-05, "Ne": 1.2016823159014054e-05, "Ar": 2.2321629741609162e-05, "Kr":
    2.731052429038833e-05, "Xe": 3.572702753072774e-05, "H2": 1.841779403759225e-05, "D2":
    1.6444230443643836e-05, "N2": 2.6769736873055006e-05, "O2": 2.2068847557960318e-05, "CO":
    2.7359295502543354e-05, "CO2": 2.9697071866069587e-05, "H2S": 2.9867075627495474e-05, "CH4":
    2.9847842715203877e-05, "C2H6": 4.5142683702940714e-05, "SF6": 6.114492714275643e-05, "H2O":
    2.1127049475392295e-05, "D2O": 2.141127441635657e-05}
RHO_C_OF = {"He": 15857.18529464343, "Ne": 21629.7640778629, "Ar": 11644.358091396936, "Kr":
    9517.248630278029, "Xe": 7275.193819897916, "H2": 14112.496282907317, "D2": 15806.215486072811, "N2":
    9709.510822891049, "O2": 11777.735525710252, "CO": 9500.282997810034, "CO2": 8752.413405169624, "H2S":
    8702.59456053311, "CH4": 8708.202209953175, "C2H6": 5757.766897627781, "SF6": 4250.901293708793, "H2O":
    12302.761452687271, "D2O": 12139.447883415733}
M_OF = {"He": 0.004002602, "Ne": 0.020179, "Ar": 0.039948, "Kr": 0.083798, "Xe": 0.131293, "H2": 0.00201588,
    "D2": 0.0040282, "N2": 0.02801348, "O2": 0.0319988, "CO": 0.0280101, "CO2": 0.0440098, "H2S": 0.03408088,
    "CH4": 0.0160428, "C2H6": 0.03006904, "SF6": 0.1460554192, "H2O": 0.018015268, "D2O": 0.020027508}
LIQUID_OF = np.array([2.255, 2.255, 2.255, 2.254, 2.25, 2.244, 2.237, 2.229, 2.22, 2.209, 2.198, 2.186,
    2.172, 2.158, 2.142, 2.126, 2.109, 2.091, 2.073, 2.053, 2.034, 2.013, 1.992, 1.971, 1.949, 1.927, 1.905,
    1.882, 1.859, 1.835, 1.812, 1.788, 1.764, 1.74, 1.716, 1.692, 1.668, 1.643, 1.619, 1.595, 1.57, 1.546,
    1.522, 1.498, 1.474, 1.451, 1.427, 1.404, 1.382])
VAPOR_OF = np.array([-2.265, -2.265, -2.265, -2.266, -2.27, -2.276, -2.283, -2.292, -2.302, -2.313, -2.326,
    -2.341, -2.357, -2.375, -2.394, -2.416, -2.439, -2.465, -2.493, -2.524, -2.557, -2.593, -2.632, -2.675,
    -2.721, -2.772, -2.827, -2.888, -2.955, -3.028, -3.11, -3.2, -3.301, -3.414, -3.541, -3.687, -3.854,
    -4.049, -4.277, -4.551, -4.883, -5.298, -5.828, -6.533, -7.515, -8.968, -11.31, -15.63, -25.76])
_BLOCK = 16_000  # points at a time: the temporaries stay in the cache, and memory stays bounded


def fugacity_coefficients(gases, y, kij, T, P, phase):
    """The fugacity coefficient of each component, and the compressibility factor.

        phi = exp(b*dF_dB - dA_dy*log(1 + P*Total(b*y)/(R*T*Z*Total(y)))/(R*T*Total(b*y)))/(Z*(1 -
            P*Total(b*y)/(R*T*Z*Total(y))))
        Z: the root of -P + P/Z + P**2*Total(b*y)/(R*T*Z**2*(1 - P*Total(b*y)/(R*T*Z*Total(y)))*Total(y)) -
            A_over_RT*P**2/(R*T*Z**2*(1 + P*Total(b*y)/(R*T*Z*Total(y)))*Total(y)**2) = 0
        R = 8.314462618
        dF_dB = P/(R*T*Z*(1 - P*Total(b*y)/(R*T*Z*Total(y)))) + A_over_RT*(log(1 +
            P*Total(b*y)/(R*T*Z*Total(y)))/Total(b*y)**2 - P/(R*T*Z*(1 +
            P*Total(b*y)/(R*T*Z*Total(y)))*Total(b*y)*Total(y)))
        dA_dy = 2*sqrt_a_c*PairSum(sqrt_a_c*(1 - kij)*Other(y)*sqrt(Maximum(1 + X*(inverse_Tc*T - 1) +
            Y*(inverse_sqrt_Tc*sqrt(T) - 1), 1e-30)))*sqrt(Maximum(1 + X*(inverse_Tc*T - 1) +
            Y*(inverse_sqrt_Tc*sqrt(T) - 1), 1e-30))
        A_over_RT = Total(sqrt_a_c*y*PairSum(sqrt_a_c*(1 - kij)*Other(y)*sqrt(Maximum(1 + X*(inverse_Tc*T - 1)
            + Y*(inverse_sqrt_Tc*sqrt(T) - 1), 1e-30)))*sqrt(Maximum(1 + X*(inverse_Tc*T - 1) +
            Y*(inverse_sqrt_Tc*sqrt(T) - 1), 1e-30)))/(R*T)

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
    Source: Gibbons and Laughton, J. Chem. Soc. Faraday Trans. 2 80, 1019 (1984)

    >>> print(format(fugacity_coefficients(['CO2', 'H2O'], [0.98, 0.02], [[0.0, -0.06], [-0.06, 0.0]], 367.7015, 29861280.0, 0.0)[0][0], ".6g"))
    0.557054
    """
    return _pointwise(_fugacity_coefficients, [list(gases), _floats(y, 1), _floats(kij, 2), _floats(T),
        _floats(P), _floats(phase)])


def _fugacity_coefficients(gases, y, kij, T, P, phase):
    n = len(gases)
    sqrt_a_c = [SQRT_A_C_OF[gases[i]] for i in range(n)]
    inverse_Tc = [INVERSE_TC_OF[gases[i]] for i in range(n)]
    Tr = [inverse_Tc[i]*T for i in range(n)]
    X = [X_OF[gases[i]] for i in range(n)]
    inverse_sqrt_Tc = [INVERSE_SQRT_TC_OF[gases[i]] for i in range(n)]
    sqrt_Tr = [np.sqrt(T)*inverse_sqrt_Tc[i] for i in range(n)]
    Y = [Y_OF[gases[i]] for i in range(n)]
    alpha = [1.0 + (Tr[i] - 1.0)*X[i] + (sqrt_Tr[i] - 1.0)*Y[i] for i in range(n)]
    sqrt_alpha = [np.sqrt(np.maximum(alpha[i], 1e-30)) for i in range(n)]
    sqrt_a = [sqrt_a_c[i]*sqrt_alpha[i] for i in range(n)]
    A_row = [sum((1.0 - kij[i][j])*sqrt_a[j]*y[j] for j in range(n)) for i in range(n)]
    A = sum(A_row[i]*sqrt_a[i]*y[i] for i in range(n))
    R = 8.31446261815324
    RT = R*T
    dA_over_RT_dA = 1.0/RT
    A_over_RT = A*dA_over_RT_dA
    N = sum(y[i] for i in range(n))
    inverse_N = 1.0/N
    V_ideal = N*RT/P
    inverse_V_ideal = 1.0/V_ideal
    A_star = A_over_RT*inverse_N*inverse_V_ideal
    b = [B_OF[gases[i]] for i in range(n)]
    B = sum(b[i]*y[i] for i in range(n))
    B_star = B*inverse_V_ideal
    del (inverse_Tc, inverse_sqrt_Tc, Tr, X, sqrt_Tr, Y, alpha, sqrt_a_c, sqrt_alpha, A, RT, inverse_V_ideal)
    c0 = -A_star*B_star
    c1 = (-1.0 - B_star)*B_star + A_star
    p = 0.3333333333333333*c1 - 0.1111111111111111
    p_pow2 = p*p
    p_pow3 = p*p_pow2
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
    Z_largest = Z_rough - np.where(dcubic_dZ > 1e-08, cubic/dcubic_dZ, 0.0)
    del (A_star, p_pow2, p_pow3, q_pow2, p, q, discriminant, depressed_root, factors, Z_rough, dcubic_dZ,
        cubic)
    inverse_Z_largest = 1.0/Z_largest
    root_product = -c0*inverse_Z_largest
    root_mean = 0.5*(c1 - root_product)*inverse_Z_largest
    root_mean_pow2 = root_mean*root_mean
    root_spread = root_mean_pow2 - root_product
    inverse_B = 1.0/B

    def if_Z_root(root_spread, root_mean, root_product, V_ideal, B, N, A_over_RT, inverse_B, inverse_N,
        Z_largest, B_star, phase):
        Z_smallest = root_product/(np.sqrt(root_spread) + root_mean)
        ln_Z = np.log(Z_smallest)
        V = V_ideal*Z_smallest
        packing = B/V
        repulsion = -np.log(1.0 - packing)
        attraction = np.log(1.0 + packing)
        F = N*repulsion - A_over_RT*attraction*inverse_B
        ln_phi_mixture = F*inverse_N - 1.0 - ln_Z + Z_smallest
        ln_Z_2 = np.log(Z_largest)
        V_2 = V_ideal*Z_largest
        packing_2 = B/V_2
        repulsion_2 = -np.log(1.0 - packing_2)
        attraction_2 = np.log(1.0 + packing_2)
        F_2 = N*repulsion_2 - A_over_RT*attraction_2*inverse_B
        ln_phi_mixture_2 = F_2*inverse_N - 1.0 - ln_Z_2 + Z_largest
        return (np.where((Z_smallest > B_star) & (Z_smallest < Z_largest) & ((phase > 0.0) |
            (ln_phi_mixture_2 - ln_phi_mixture > 0.0)), Z_smallest, Z_largest),)

    def else_Z_root(Z_largest):
        return (Z_largest,)

    (Z_root,) = (_branch((phase >= 0.0) & (root_mean > 0.0) & (root_spread > 0.0), if_Z_root, (root_spread,
        root_mean, root_product, V_ideal, B, N, A_over_RT, inverse_B, inverse_N, Z_largest, B_star, phase),
        else_Z_root, (Z_largest,)))
    ln_Z_3 = np.log(Z_root)
    V_3 = V_ideal*Z_root
    dpacking_dB = 1.0/V_3
    del (c0, c1, inverse_Z_largest, root_mean_pow2, inverse_N, B_star, Z_largest, root_product, root_mean,
        root_spread, V_ideal, V_3)
    packing_3 = B*dpacking_dB
    terms = 1.0 - packing_3
    drepulsion_dB = dpacking_dB/terms
    B_powm2 = inverse_B*inverse_B
    terms_2 = 1.0 + packing_3
    attraction_3 = np.log(terms_2)
    dattraction_dB = dpacking_dB/terms_2
    dF_dB = N*drepulsion_dB + A_over_RT*B_powm2*attraction_3 - A_over_RT*dattraction_dB*inverse_B
    dA_dy = [2.0*A_row[i]*sqrt_a[i] for i in range(n)]
    dF_dA = -attraction_3*dA_over_RT_dA*inverse_B
    del (B, packing_3, dpacking_dB, terms_2, A_over_RT, N, drepulsion_dB, B_powm2, dattraction_dB, sqrt_a,
        A_row, dA_over_RT_dA, inverse_B, attraction_3)
    repulsion_3 = -np.log(terms)
    ln_phi = [b[i]*dF_dB - ln_Z_3 + dA_dy[i]*dF_dA + repulsion_3 for i in range(n)]
    phi = [np.exp(ln_phi[i]) for i in range(n)]
    return (phi, Z_root)


def density(fluid, T, P, phase):
    """The density at a temperature and pressure; NaN if the phase asked for does not exist there.

        density = M*P/(R*T*Z)
        R = 8.314462618
        Z: the root of -P + P/Z + b1*P**2/(Z*(R*T*Z - b1*P)) - sqrt_a_c1**2*P**2*Maximum(1 + X1*(inverse_Tc1*T
            - 1) + Y1*(inverse_sqrt_Tc1*sqrt(T) - 1), 1e-30)/(R*T*Z*(R*T*Z + b1*P)) = 0

    Arguments:
        fluid [a species, such as 'CO2']: the fluid
        T [K]: temperature
        P [Pa]: pressure
        phase [1]: 0 for the stable phase, 1 for the liquid, -1 for the vapour
    Returns:
        density [kg/m3]
    Range: any positive T and P
    Source: Gibbons and Laughton, J. Chem. Soc. Faraday Trans. 2 80, 1019 (1984)

    >>> print(format(density('CO2', 318.2012, 23943620.0, 0.0), ".6g"))
    763.477
    """
    return _pointwise(_density, [fluid, _floats(T), _floats(P), _floats(phase)])[0]


def _density(fluid, T, P, phase):
    R = 8.31446261815324
    RT = R*T
    sqrt_a_c1 = SQRT_A_C_OF[fluid]
    inverse_Tc1 = INVERSE_TC_OF[fluid]
    Tr1 = inverse_Tc1*T
    X1 = X_OF[fluid]
    inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF[fluid]
    sqrt_Tr1 = np.sqrt(T)*inverse_sqrt_Tc1
    Y1 = Y_OF[fluid]
    alpha1 = 1.0 + (Tr1 - 1.0)*X1 + (sqrt_Tr1 - 1.0)*Y1
    sqrt_alpha1 = np.sqrt(np.maximum(alpha1, 1e-30))
    sqrt_a1 = sqrt_a_c1*sqrt_alpha1
    sqrt_a1_pow2 = sqrt_a1*sqrt_a1
    A_over_RT = sqrt_a1_pow2/RT
    V_ideal = RT/P
    del (inverse_Tc1, inverse_sqrt_Tc1, Tr1, X1, sqrt_Tr1, Y1, alpha1, sqrt_a_c1, sqrt_alpha1, sqrt_a1,
        sqrt_a1_pow2, RT)
    inverse_V_ideal = 1.0/V_ideal
    A_star = A_over_RT*inverse_V_ideal
    b1 = B_OF[fluid]
    B_star = b1*inverse_V_ideal
    c0 = -A_star*B_star
    c1 = (-1.0 - B_star)*B_star + A_star
    p = 0.3333333333333333*c1 - 0.1111111111111111
    p_pow2 = p*p
    p_pow3 = p*p_pow2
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
    Z_largest = Z_rough - np.where(dcubic_dZ > 1e-08, cubic/dcubic_dZ, 0.0)
    del (inverse_V_ideal, A_star, p_pow2, p_pow3, q_pow2, p, q, discriminant, depressed_root, factors,
        Z_rough, dcubic_dZ, cubic)
    inverse_Z_largest = 1.0/Z_largest
    root_product = -c0*inverse_Z_largest
    root_mean = 0.5*(c1 - root_product)*inverse_Z_largest
    root_mean_pow2 = root_mean*root_mean
    root_spread = root_mean_pow2 - root_product

    def if_Z_root(root_spread, root_mean, root_product, V_ideal, b1, A_over_RT, Z_largest, B_star, phase):
        Z_smallest = root_product/(np.sqrt(root_spread) + root_mean)
        ln_Z = np.log(Z_smallest)
        V = V_ideal*Z_smallest
        packing = b1/V
        attraction = np.log(1.0 + packing)
        inverse_b1 = 1.0/b1
        repulsion = -np.log(1.0 - packing)
        F = repulsion - A_over_RT*attraction*inverse_b1
        ln_phi_mixture = F - 1.0 - ln_Z + Z_smallest
        ln_Z_2 = np.log(Z_largest)
        V_2 = V_ideal*Z_largest
        packing_2 = b1/V_2
        attraction_2 = np.log(1.0 + packing_2)
        repulsion_2 = -np.log(1.0 - packing_2)
        F_2 = repulsion_2 - A_over_RT*attraction_2*inverse_b1
        ln_phi_mixture_2 = F_2 - 1.0 - ln_Z_2 + Z_largest
        return (np.where((Z_smallest > B_star) & (Z_smallest < Z_largest) & ((phase > 0.0) |
            (ln_phi_mixture_2 - ln_phi_mixture > 0.0)), Z_smallest, Z_largest),)

    def else_Z_root(Z_largest):
        return (Z_largest,)

    (Z_root,) = (_branch((phase >= 0.0) & (root_mean > 0.0) & (root_spread > 0.0), if_Z_root, (root_spread,
        root_mean, root_product, V_ideal, b1, A_over_RT, Z_largest, B_star, phase), else_Z_root,
        (Z_largest,)))
    del (c0, c1, inverse_Z_largest, root_mean_pow2, A_over_RT, V_ideal, b1, B_star, Z_largest, root_product,
        root_mean, root_spread)
    rho_c = RHO_C_OF[fluid]
    rho_r_RT = R*rho_c*T
    M = M_OF[fluid]
    density = M*rho_c*P/(Z_root*rho_r_RT)
    return (density,)


def properties(fluid, T, density):
    """The properties at a temperature and density. Heat capacities are molar.

        pressure = R*T*Z*density/M
        Z = M/(M - b1*density) - sqrt_a_c1**2*density*Maximum(1 + X1*(inverse_Tc1*T - 1) +
            Y1*(inverse_sqrt_Tc1*sqrt(T) - 1), 1e-30)/(R*T*(M + b1*density))
        molar_volume = M/density
        fugacity = R*T*density*exp(Z - 1 - sqrt_a_c1**2*Maximum(1 + X1*(inverse_Tc1*T - 1) +
            Y1*(inverse_sqrt_Tc1*sqrt(T) - 1), 1e-30)*log(1 + b1*density/M)/(b1*R*T))/(M - b1*density)
        expansivity = rho_c*(R*Z + sqrt_a_c1**2*density*(Maximum(1 + X1*(inverse_Tc1*T - 1) +
            Y1*(inverse_sqrt_Tc1*sqrt(T) - 1), 1e-30)/T - (X1*inverse_Tc1 + Y1*inverse_sqrt_Tc1/(2*sqrt(T)) if
            1 + X1*(inverse_Tc1*T - 1) + Y1*(inverse_sqrt_Tc1*sqrt(T) - 1) >= 1e-30 else 0))/(M +
            b1*density))/dpressure_ddelta
        compressibility = M*rho_c/(density*dpressure_ddelta)
        cv = sqrt_a_c1**2*T*(-Y1*inverse_sqrt_Tc1/(4*T**(3/2)) if 1 + X1*(inverse_Tc1*T - 1) +
            Y1*(inverse_sqrt_Tc1*sqrt(T) - 1) >= 1e-30 else 0)*log(1 + b1*density/M)/b1 - 2*R*T*dalpha_o_dT -
            R*T**2*d2alpha_o_dT2
        cp = R*Z + cv + ddelta_dT*dH_ddelta + sqrt_a_c1**2*density*(Maximum(1 + X1*(inverse_Tc1*T - 1) +
            Y1*(inverse_sqrt_Tc1*sqrt(T) - 1), 1e-30)/T - (X1*inverse_Tc1 + Y1*inverse_sqrt_Tc1/(2*sqrt(T)) if
            1 + X1*(inverse_Tc1*T - 1) + Y1*(inverse_sqrt_Tc1*sqrt(T) - 1) >= 1e-30 else 0))/(M + b1*density)
        speed_of_sound = sqrt(cp/(M*rho_c*compressibility*cv))/(sqrt(density)*sqrt(1/(M*rho_c)))
        internal_pressure = sqrt_a_c1**2*density**2*(Maximum(1 + X1*(inverse_Tc1*T - 1) +
            Y1*(inverse_sqrt_Tc1*sqrt(T) - 1), 1e-30) - T*(X1*inverse_Tc1 + Y1*inverse_sqrt_Tc1/(2*sqrt(T)) if
            1 + X1*(inverse_Tc1*T - 1) + Y1*(inverse_sqrt_Tc1*sqrt(T) - 1) >= 1e-30 else 0))/(M*(M +
            b1*density))
        hildebrand = 0.001*sqrt(internal_pressure)
        R = 8.314462618
        dpressure_ddelta = rho_c*(R*T*Z + b1*M*R*T*density/(M - b1*density)**2 -
            M*sqrt_a_c1**2*density*Maximum(1 + X1*(inverse_Tc1*T - 1) + Y1*(inverse_sqrt_Tc1*sqrt(T) - 1),
            1e-30)/(M + b1*density)**2)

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
    Range: any positive T and P
    Source: Gibbons and Laughton, J. Chem. Soc. Faraday Trans. 2 80, 1019 (1984)

    >>> print(format(properties('CO2', 318.2012, 590.6394)[0], ".6g"))
    1.31781e+07
    """
    return _pointwise(_properties, [fluid, _floats(T), _floats(density)])


def _properties(fluid, T, density):
    R = 8.31446261815324
    RT = R*T
    inverse_RT = 1.0/RT
    sqrt_a_c1 = SQRT_A_C_OF[fluid]
    inverse_Tc1 = INVERSE_TC_OF[fluid]
    Tr1 = inverse_Tc1*T
    X1 = X_OF[fluid]
    inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF[fluid]
    sqrt_T = np.sqrt(T)
    sqrt_Tr1 = inverse_sqrt_Tc1*sqrt_T
    Y1 = Y_OF[fluid]
    alpha1 = 1.0 + (Tr1 - 1.0)*X1 + (sqrt_Tr1 - 1.0)*Y1
    base = np.maximum(alpha1, 1e-30)
    sqrt_alpha1 = np.sqrt(base)
    sqrt_a1 = sqrt_a_c1*sqrt_alpha1
    sqrt_a1_pow2 = sqrt_a1*sqrt_a1
    A_over_RT = inverse_RT*sqrt_a1_pow2
    b1 = B_OF[fluid]
    M = M_OF[fluid]
    inverse_M = 1.0/M
    rho_c = RHO_C_OF[fluid]
    inverse_rho_c = 1.0/rho_c
    delta = inverse_M*inverse_rho_c*density
    packing = b1*delta*rho_c
    base_2 = 1.0 + packing
    dpacking_ddelta = b1*rho_c
    dattraction_ddelta = dpacking_ddelta/base_2
    inverse_b1 = 1.0/b1
    base_3 = 1.0 - packing
    drepulsion_ddelta = dpacking_ddelta/base_3
    dF_ddelta = drepulsion_ddelta - A_over_RT*dattraction_ddelta*inverse_b1
    Z = 1.0 + dF_ddelta*delta
    rho_r_RT = R*rho_c*T
    pressure = Z*delta*rho_r_RT
    inverse_delta = 1.0/delta
    molar_volume = inverse_delta*inverse_rho_c
    attraction = np.log(base_2)
    repulsion = -np.log(base_3)
    F = repulsion - A_over_RT*attraction*inverse_b1
    ln_fugacity = F - 1.0 + Z + np.log(delta*rho_r_RT)
    fugacity = np.exp(ln_fugacity)
    drho_r_RT_dT = R*rho_c
    del (RT, Tr1, sqrt_Tr1, sqrt_alpha1, M, b1, packing, drepulsion_ddelta, repulsion, F, ln_fugacity, rho_c)
    inverse_T = 1.0/T
    T_powm0p5 = inverse_T*sqrt_T
    dsqrt_Tr1_dT = 0.5*T_powm0p5*inverse_sqrt_Tc1
    dalpha1_dT = X1*inverse_Tc1 + Y1*dsqrt_Tr1_dT
    base_4 = np.where(alpha1 >= 1e-30, dalpha1_dT, 0.0)
    inverse_base = 1.0/base
    sqrt_base = np.sqrt(base)
    base_powm0p5 = inverse_base*sqrt_base
    dsqrt_alpha1_dT = 0.5*base_4*base_powm0p5
    dsqrt_a1_dT = dsqrt_alpha1_dT*sqrt_a_c1
    dA_dT = 2.0*dsqrt_a1_dT*sqrt_a1
    RT_powm2 = inverse_RT*inverse_RT
    dA_over_RT_dT = dA_dT*inverse_RT - R*RT_powm2*sqrt_a1_pow2
    d2F_ddelta_dT = -dA_over_RT_dT*dattraction_ddelta*inverse_b1
    dZ_dT = d2F_ddelta_dT*delta
    dpressure_dT = Z*delta*drho_r_RT_dT + dZ_dT*delta*rho_r_RT
    inverse_base_2 = 1.0/base_2
    base_powm2 = inverse_base_2*inverse_base_2
    dpacking_ddelta_pow2 = dpacking_ddelta*dpacking_ddelta
    del (T_powm0p5, inverse_Tc1, X1, dsqrt_Tr1_dT, dalpha1_dT, base, dsqrt_alpha1_dT, dattraction_ddelta,
        drho_r_RT_dT, base_2, inverse_base_2, dpacking_ddelta)
    d2attraction_ddelta2 = -base_powm2*dpacking_ddelta_pow2
    inverse_base_3 = 1.0/base_3
    base_powm2_2 = inverse_base_3*inverse_base_3
    d2repulsion_ddelta2 = base_powm2_2*dpacking_ddelta_pow2
    d2F_ddelta2 = d2repulsion_ddelta2 - A_over_RT*d2attraction_ddelta2*inverse_b1
    dZ_ddelta = d2F_ddelta2*delta + dF_ddelta
    dpressure_ddelta = Z*rho_r_RT + dZ_ddelta*delta*rho_r_RT
    inverse_dpressure_ddelta = 1.0/dpressure_ddelta
    ddelta_dT = -dpressure_dT*inverse_dpressure_ddelta
    del (base_powm2, base_3, inverse_base_3, dpacking_ddelta_pow2, base_powm2_2, A_over_RT,
        d2attraction_ddelta2, d2repulsion_ddelta2, dF_ddelta, d2F_ddelta2, dpressure_ddelta, dpressure_dT)
    expansivity = -ddelta_dT*inverse_delta
    compressibility = inverse_delta*inverse_dpressure_ddelta
    dsqrt_a1_dT_pow2 = dsqrt_a1_dT*dsqrt_a1_dT
    T_powm2 = inverse_T*inverse_T
    T_powm1p5 = T_powm2*sqrt_T
    d2sqrt_Tr1_dT2 = -0.25*T_powm1p5*inverse_sqrt_Tc1
    d2alpha1_dT2 = Y1*d2sqrt_Tr1_dT2
    base_pow2 = base_4*base_4
    base_powm2_3 = inverse_base*inverse_base
    base_powm1p5 = base_powm2_3*sqrt_base
    d2sqrt_alpha1_dT2 = (0.5*base_powm0p5*np.where(alpha1 >= 1e-30, d2alpha1_dT2, 0.0) -
        0.25*base_pow2*base_powm1p5)
    del (inverse_dpressure_ddelta, dsqrt_a1_dT, sqrt_T, inverse_sqrt_Tc1, T_powm1p5, Y1, d2sqrt_Tr1_dT2,
        base_4, inverse_base, sqrt_base, base_powm2_3, alpha1, base_powm0p5, d2alpha1_dT2, base_pow2,
        base_powm1p5)
    d2sqrt_a1_dT2 = d2sqrt_alpha1_dT2*sqrt_a_c1
    d2A_dT2 = 2.0*dsqrt_a1_dT_pow2 + 2.0*d2sqrt_a1_dT2*sqrt_a1
    RT_powm3 = RT_powm2*inverse_RT
    R_pow2 = R*R
    d2A_over_RT_dT2 = d2A_dT2*inverse_RT - 2.0*R*RT_powm2*dA_dT + 2.0*RT_powm3*R_pow2*sqrt_a1_pow2
    d2F_dT2 = -attraction*d2A_over_RT_dT2*inverse_b1
    del (sqrt_a_c1, d2sqrt_alpha1_dT2, sqrt_a1, dsqrt_a1_dT_pow2, d2sqrt_a1_dT2, inverse_RT, sqrt_a1_pow2,
        dA_dT, RT_powm2, d2A_dT2, RT_powm3, d2A_over_RT_dT2)

    def if_d2alpha_o_dT2(T_powm2, inverse_T):
        factors = 1.5*T_powm2
        factors_2 = -1.5*inverse_T
        return (factors, factors_2)

    def else_d2alpha_o_dT2(fluid, T_powm2, inverse_T):

        def if_d2alpha_o_dT2_2(T_powm2, inverse_T):
            factors = 1.5*T_powm2
            factors_2 = -1.5*inverse_T
            return (factors, factors_2)

        def else_d2alpha_o_dT2_2(fluid, T_powm2, inverse_T):

            def if_d2alpha_o_dT2_3(T_powm2, inverse_T):
                Tc = 150.687
                dtau_dT = -T_powm2*Tc
                dtau_dT_pow2 = dtau_dT*dtau_dT
                tau = Tc*inverse_T
                inverse_tau = 1.0/tau
                tau_powm2 = inverse_tau*inverse_tau
                T_powm3 = T_powm2*inverse_T
                d2tau_dT2 = 2.0*T_powm3*Tc
                d2alpha_o_dT2 = 1.5*d2tau_dT2*inverse_tau - 1.5*dtau_dT_pow2*tau_powm2
                dalpha_o_dT = 1.5*dtau_dT*inverse_tau
                return (d2alpha_o_dT2, dalpha_o_dT)

            def else_d2alpha_o_dT2_3(fluid, T_powm2, inverse_T):

                def if_d2alpha_o_dT2_4(T_powm2, inverse_T):
                    factors = 1.5*T_powm2
                    factors_2 = -1.5*inverse_T
                    return (factors, factors_2)

                def else_d2alpha_o_dT2_4(fluid, T_powm2, inverse_T):

                    def if_d2alpha_o_dT2_5(T_powm2, inverse_T):
                        factors = 1.5*T_powm2
                        factors_2 = -1.5*inverse_T
                        return (factors, factors_2)

                    def else_d2alpha_o_dT2_5(fluid, inverse_T, T_powm2):

                        def if_d2alpha_o_dT2_6(inverse_T, T_powm2):
                            Tc_2 = 33.145
                            tau_2 = Tc_2*inverse_T
                            exp_2 = np.exp(-22.658017800573*tau_2)
                            base_5 = 1.0 - exp_2
                            inverse_base_4 = 1.0/base_5
                            base_powm2_4 = inverse_base_4*inverse_base_4
                            dtau_dT_2 = -T_powm2*Tc_2
                            dtau_dT_pow2_2 = dtau_dT_2*dtau_dT_2
                            inverse = 1.0/base_5
                            T_powm3 = T_powm2*inverse_T
                            d2tau_dT2_2 = 2.0*T_powm3*Tc_2
                            d2vibration_dT2 = (22.658017800573*d2tau_dT2_2*exp_2*inverse - 513.3857706510829*
                                base_powm2_4*dtau_dT_pow2_2*np.exp(-45.316035601146*tau_2) -
                                513.3857706510829*dtau_dT_pow2_2*exp_2*inverse)
                            exp_3 = np.exp(-60.009051138935*tau_2)
                            base_6 = 1.0 - exp_3
                            inverse_base_5 = 1.0/base_6
                            base_powm2_5 = inverse_base_5*inverse_base_5
                            inverse_2 = 1.0/base_6
                            d2vibration_dT2_2 = (60.009051138935*d2tau_dT2_2*exp_3*inverse_2 -
                                3601.086218595316*base_powm2_5*dtau_dT_pow2_2*np.exp(-120.01810227787*tau_2)
                                - 3601.086218595316*dtau_dT_pow2_2*exp_3*inverse_2)
                            exp_4 = np.exp(-16.020515914919*tau_2)
                            base_7 = 1.0 - exp_4
                            inverse_base_6 = 1.0/base_7
                            base_powm2_6 = inverse_base_6*inverse_base_6
                            inverse_3 = 1.0/base_7
                            d2vibration_dT2_3 = (16.020515914919*d2tau_dT2_2*exp_4*inverse_3 -
                                256.65693018017294*base_powm2_6*dtau_dT_pow2_2*np.exp(-32.041031829838*tau_2)
                                - 256.65693018017294*dtau_dT_pow2_2*exp_4*inverse_3)
                            exp_5 = np.exp(-74.943430381656*tau_2)
                            base_8 = 1.0 - exp_5
                            inverse_base_7 = 1.0/base_8
                            base_powm2_7 = inverse_base_7*inverse_base_7
                            inverse_4 = 1.0/base_8
                            del (inverse_base_4, base_5, T_powm3, base_powm2_4, inverse_base_5, base_6,
                                base_powm2_5, inverse_base_6, base_7, base_powm2_6, inverse_base_7, base_8)
                            d2vibration_dT2_4 = (74.943430381656*d2tau_dT2_2*exp_5*inverse_4 -
                                5616.517757370119*base_powm2_7*dtau_dT_pow2_2*np.exp(-149.886860763312*tau_2)
                                - 5616.517757370119*dtau_dT_pow2_2*exp_5*inverse_4)
                            exp_6 = np.exp(-206.93920651682*tau_2)
                            base_9 = 1.0 - exp_6
                            inverse_base_8 = 1.0/base_9
                            base_powm2_8 = inverse_base_8*inverse_base_8
                            inverse_5 = 1.0/base_9
                            d2vibration_dT2_5 = (206.93920651682*d2tau_dT2_2*exp_6*inverse_5 -
                                42823.83519381108*base_powm2_8*dtau_dT_pow2_2*np.exp(-413.87841303364*tau_2)
                                - 42823.83519381108*dtau_dT_pow2_2*exp_6*inverse_5)
                            inverse_tau_2 = 1.0/tau_2
                            tau_powm2_2 = inverse_tau_2*inverse_tau_2
                            d2alpha_o_dT2_2 = (1.616*d2vibration_dT2_3 - 0.4117*d2vibration_dT2 -
                                0.792*d2vibration_dT2_2 + 0.758*d2vibration_dT2_4 + 1.217*d2vibration_dT2_5 -
                                1.5*dtau_dT_pow2_2*tau_powm2_2 + 1.5*d2tau_dT2_2*inverse_tau_2)
                            del (base_powm2_7, inverse_base_8, base_9, base_powm2_8, tau_2, dtau_dT_pow2_2,
                                d2tau_dT2_2, d2vibration_dT2, d2vibration_dT2_2, d2vibration_dT2_3,
                                d2vibration_dT2_4, d2vibration_dT2_5, tau_powm2_2)
                            dvibration_dT = 22.658017800573*dtau_dT_2*exp_2*inverse
                            dvibration_dT_2 = 60.009051138935*dtau_dT_2*exp_3*inverse_2
                            dvibration_dT_3 = 16.020515914919*dtau_dT_2*exp_4*inverse_3
                            dvibration_dT_4 = 74.943430381656*dtau_dT_2*exp_5*inverse_4
                            dvibration_dT_5 = 206.93920651682*dtau_dT_2*exp_6*inverse_5
                            dalpha_o_dT_2 = (1.616*dvibration_dT_3 - 0.4117*dvibration_dT -
                                0.792*dvibration_dT_2 + 0.758*dvibration_dT_4 + 1.217*dvibration_dT_5 +
                                1.5*dtau_dT_2*inverse_tau_2)
                            return (d2alpha_o_dT2_2, dalpha_o_dT_2)

                        def else_d2alpha_o_dT2_6(fluid, inverse_T, T_powm2):

                            def if_d2alpha_o_dT2_7(inverse_T, T_powm2):
                                Tc_3 = 38.34
                                tau_3 = Tc_3*inverse_T
                                exp_7 = np.exp(-11.810119979134*tau_3)
                                base_10 = 1.0 - exp_7
                                inverse_base_9 = 1.0/base_10
                                base_powm2_9 = inverse_base_9*inverse_base_9
                                dtau_dT_3 = -T_powm2*Tc_3
                                dtau_dT_pow2_3 = dtau_dT_3*dtau_dT_3
                                inverse_6 = 1.0/base_10
                                T_powm3 = T_powm2*inverse_T
                                d2tau_dT2_3 = 2.0*T_powm3*Tc_3
                                d2vibration_dT2_6 = (11.810119979134*d2tau_dT2_3*exp_7*inverse_6 -
                                    139.47893392154006*base_powm2_9*dtau_dT_pow2_3*np.exp(-23.620239958268*
                                    tau_3) - 139.47893392154006*dtau_dT_pow2_3*exp_7*inverse_6)
                                exp_8 = np.exp(-23.544600938967*tau_3)
                                base_11 = 1.0 - exp_8
                                inverse_base_10 = 1.0/base_11
                                base_powm2_10 = inverse_base_10*inverse_base_10
                                inverse_7 = 1.0/base_11
                                d2vibration_dT2_7 = (23.544600938967*d2tau_dT2_3*exp_8*inverse_7 -
                                    554.3482333752057*base_powm2_10*dtau_dT_pow2_3*np.exp(-47.089201877934*
                                    tau_3) - 554.3482333752057*dtau_dT_pow2_3*exp_8*inverse_7)
                                exp_9 = np.exp(-4.7235263432447*tau_3)
                                base_12 = 1.0 - exp_9
                                inverse_base_11 = 1.0/base_12
                                base_powm2_11 = inverse_base_11*inverse_base_11
                                inverse_8 = 1.0/base_12
                                d2vibration_dT2_8 = (4.7235263432447*d2tau_dT2_3*exp_9*inverse_8 -
                                    22.31170111532665*base_powm2_11*dtau_dT_pow2_3*np.exp(-9.4470526864894*
                                    tau_3) - 22.31170111532665*dtau_dT_pow2_3*exp_9*inverse_8)
                                exp_10 = np.exp(-11.437141366719*tau_3)
                                base_13 = 1.0 - exp_10
                                inverse_base_12 = 1.0/base_13
                                base_powm2_12 = inverse_base_12*inverse_base_12
                                inverse_9 = 1.0/base_13
                                del (inverse_base_9, base_10, T_powm3, base_powm2_9, inverse_base_10,
                                    base_11, base_powm2_10, inverse_base_11, base_12, base_powm2_11,
                                    inverse_base_12, base_13)
                                d2vibration_dT2_9 = (11.437141366719*d2tau_dT2_3*exp_10*inverse_9 -
                                    130.80820264231497*base_powm2_12*dtau_dT_pow2_3*np.exp(-22.874282733438*
                                    tau_3) - 130.80820264231497*dtau_dT_pow2_3*exp_10*inverse_9)
                                exp_11 = np.exp(-187.11789254043*tau_3)
                                base_14 = 1.0 - exp_11
                                inverse_base_13 = 1.0/base_14
                                base_powm2_13 = inverse_base_13*inverse_base_13
                                inverse_10 = 1.0/base_14
                                d2vibration_dT2_10 = (187.11789254043*d2tau_dT2_3*exp_11*inverse_10 -
                                    35013.10570877191*base_powm2_13*dtau_dT_pow2_3*np.exp(-374.23578508086*
                                    tau_3) - 35013.10570877191*dtau_dT_pow2_3*exp_11*inverse_10)
                                exp_12 = np.exp(-5.9963484611372*tau_3)
                                base_15 = 1.0 - exp_12
                                inverse_base_14 = 1.0/base_15
                                base_powm2_14 = inverse_base_14*inverse_base_14
                                inverse_11 = 1.0/base_15
                                d2vibration_dT2_11 = (5.9963484611372*d2tau_dT2_3*exp_12*inverse_11 -
                                    35.956194867382465*base_powm2_14*dtau_dT_pow2_3*np.exp(-11.9926969222744*
                                    tau_3) - 35.956194867382465*dtau_dT_pow2_3*exp_12*inverse_11)
                                exp_13 = np.exp(-225.22170057381*tau_3)
                                base_16 = 1.0 - exp_13
                                inverse_base_15 = 1.0/base_16
                                base_powm2_15 = inverse_base_15*inverse_base_15
                                inverse_12 = 1.0/base_16
                                d2vibration_dT2_12 = (225.22170057381*d2tau_dT2_3*exp_13*inverse_12 -
                                    50724.81440935893*base_powm2_15*dtau_dT_pow2_3*np.exp(-450.44340114762*
                                    tau_3) - 50724.81440935893*dtau_dT_pow2_3*exp_13*inverse_12)
                                exp_14 = np.exp(-30.975482524778*tau_3)
                                base_17 = 1.0 - exp_14
                                inverse_base_16 = 1.0/base_17
                                base_powm2_16 = inverse_base_16*inverse_base_16
                                inverse_13 = 1.0/base_17
                                del (base_powm2_12, inverse_base_13, base_14, base_powm2_13, inverse_base_14,
                                    base_15, base_powm2_14, inverse_base_15, base_16, base_powm2_15,
                                    inverse_base_16, base_17)
                                d2vibration_dT2_13 = (30.975482524778*d2tau_dT2_3*exp_14*inverse_13 -
                                    959.4805176428273*base_powm2_16*dtau_dT_pow2_3*np.exp(-61.950965049556*
                                    tau_3) - 959.4805176428273*dtau_dT_pow2_3*exp_14*inverse_13)
                                exp_15 = np.exp(-131.30412102243*tau_3)
                                base_18 = 1.0 - exp_15
                                inverse_base_17 = 1.0/base_18
                                base_powm2_17 = inverse_base_17*inverse_base_17
                                inverse_14 = 1.0/base_18
                                d2vibration_dT2_14 = (131.30412102243*d2tau_dT2_3*exp_15*inverse_14 -
                                    17240.772197472943*base_powm2_17*dtau_dT_pow2_3*np.exp(-262.60824204486*
                                    tau_3) - 17240.772197472943*dtau_dT_pow2_3*exp_15*inverse_14)
                                exp_16 = np.exp(-17.381324986959*tau_3)
                                base_19 = 1.0 - exp_16
                                inverse_base_18 = 1.0/base_19
                                base_powm2_18 = inverse_base_18*inverse_base_18
                                inverse_15 = 1.0/base_19
                                d2vibration_dT2_15 = (17.381324986959*d2tau_dT2_3*exp_16*inverse_15 -
                                    302.1104583022853*base_powm2_18*dtau_dT_pow2_3*np.exp(-34.762649973918*
                                    tau_3) - 302.1104583022853*dtau_dT_pow2_3*exp_16*inverse_15)
                                exp_17 = np.exp(-5.0078247261346*tau_3)
                                base_20 = 1.0 - exp_17
                                inverse_base_19 = 1.0/base_20
                                base_powm2_19 = inverse_base_19*inverse_base_19
                                inverse_16 = 1.0/base_20
                                d2vibration_dT2_16 = (5.0078247261346*d2tau_dT2_3*exp_17*inverse_16 -
                                    25.07830848768508*base_powm2_19*dtau_dT_pow2_3*np.exp(-10.0156494522692*
                                    tau_3) - 25.07830848768508*dtau_dT_pow2_3*exp_17*inverse_16)
                                exp_18 = np.exp(-7.0396452790819*tau_3)
                                base_21 = 1.0 - exp_18
                                inverse_base_20 = 1.0/base_21
                                base_powm2_20 = inverse_base_20*inverse_base_20
                                inverse_17 = 1.0/base_21
                                del (base_powm2_16, inverse_base_17, base_18, base_powm2_17, inverse_base_18,
                                    base_19, base_powm2_18, inverse_base_19, base_20, base_powm2_19,
                                    inverse_base_20, base_21)
                                d2vibration_dT2_17 = (7.0396452790819*d2tau_dT2_3*exp_18*inverse_17 -
                                    49.55660565530008*base_powm2_20*dtau_dT_pow2_3*np.exp(-14.0792905581638*
                                    tau_3) - 49.55660565530008*dtau_dT_pow2_3*exp_18*inverse_17)
                                inverse_tau_3 = 1.0/tau_3
                                tau_powm2_3 = inverse_tau_3*inverse_tau_3
                                d2alpha_o_dT2_3 = (3.0326*d2vibration_dT2_12 - 3.57137*d2vibration_dT2_6 -
                                    3.52422*d2vibration_dT2_7 - 1.73421*d2vibration_dT2_8 -
                                    3.57135*d2vibration_dT2_9 - 3.54145*d2vibration_dT2_10 -
                                    3.30425*d2vibration_dT2_11 + 0.97782*d2vibration_dT2_13 +
                                    2.14858*d2vibration_dT2_14 + 6.23098*d2vibration_dT2_15 +
                                    3.32901*d2vibration_dT2_16 + 6.23107*d2vibration_dT2_17 -
                                    1.5*dtau_dT_pow2_3*tau_powm2_3 + 1.5*d2tau_dT2_3*inverse_tau_3)
                                del (base_powm2_20, tau_3, dtau_dT_pow2_3, d2tau_dT2_3, d2vibration_dT2_6,
                                    d2vibration_dT2_7, d2vibration_dT2_8, d2vibration_dT2_9,
                                    d2vibration_dT2_10, d2vibration_dT2_11, d2vibration_dT2_12,
                                    d2vibration_dT2_13, d2vibration_dT2_14, d2vibration_dT2_15,
                                    d2vibration_dT2_16, d2vibration_dT2_17, tau_powm2_3)
                                dvibration_dT_6 = 11.810119979134*dtau_dT_3*exp_7*inverse_6
                                dvibration_dT_7 = 23.544600938967*dtau_dT_3*exp_8*inverse_7
                                dvibration_dT_8 = 4.7235263432447*dtau_dT_3*exp_9*inverse_8
                                dvibration_dT_9 = 11.437141366719*dtau_dT_3*exp_10*inverse_9
                                dvibration_dT_10 = 187.11789254043*dtau_dT_3*exp_11*inverse_10
                                dvibration_dT_11 = 5.9963484611372*dtau_dT_3*exp_12*inverse_11
                                del (exp_7, inverse_6, exp_8, inverse_7, exp_9, inverse_8, exp_10, inverse_9,
                                    exp_11, inverse_10, exp_12, inverse_11)
                                dvibration_dT_12 = 225.22170057381*dtau_dT_3*exp_13*inverse_12
                                dvibration_dT_13 = 30.975482524778*dtau_dT_3*exp_14*inverse_13
                                dvibration_dT_14 = 131.30412102243*dtau_dT_3*exp_15*inverse_14
                                dvibration_dT_15 = 17.381324986959*dtau_dT_3*exp_16*inverse_15
                                dvibration_dT_16 = 5.0078247261346*dtau_dT_3*exp_17*inverse_16
                                dvibration_dT_17 = 7.0396452790819*dtau_dT_3*exp_18*inverse_17
                                del (exp_13, inverse_12, exp_14, inverse_13, exp_15, inverse_14, exp_16,
                                    inverse_15, exp_17, inverse_16, exp_18, inverse_17)
                                dalpha_o_dT_3 = (3.0326*dvibration_dT_12 - 3.57137*dvibration_dT_6 -
                                    3.52422*dvibration_dT_7 - 1.73421*dvibration_dT_8 -
                                    3.57135*dvibration_dT_9 - 3.54145*dvibration_dT_10 -
                                    3.30425*dvibration_dT_11 + 0.97782*dvibration_dT_13 +
                                    2.14858*dvibration_dT_14 + 6.23098*dvibration_dT_15 +
                                    3.32901*dvibration_dT_16 + 6.23107*dvibration_dT_17 +
                                    1.5*dtau_dT_3*inverse_tau_3)
                                return (d2alpha_o_dT2_3, dalpha_o_dT_3)

                            def else_d2alpha_o_dT2_7(fluid, inverse_T, T_powm2):

                                def if_d2alpha_o_dT2_8(inverse_T, T_powm2):
                                    Tc_4 = 126.192
                                    tau_4 = Tc_4*inverse_T
                                    exp_19 = np.exp(-26.657878470901*tau_4)
                                    base_22 = 1.0 - exp_19
                                    inverse_base_21 = 1.0/base_22
                                    base_powm2_21 = inverse_base_21*inverse_base_21
                                    dtau_dT_4 = -T_powm2*Tc_4
                                    dtau_dT_pow2_4 = dtau_dT_4*dtau_dT_4
                                    inverse_18 = 1.0/base_22
                                    T_powm3 = T_powm2*inverse_T
                                    d2tau_dT2_4 = 2.0*T_powm3*Tc_4
                                    d2vibration_dT2_18 = (26.657878470901*d2tau_dT2_4*exp_19*inverse_18 -
                                        710.642484569327*base_powm2_21*dtau_dT_pow2_4*np.exp(-53.315756941802*
                                        tau_4) - 710.642484569327*dtau_dT_pow2_4*exp_19*inverse_18)
                                    inverse_tau_4 = 1.0/tau_4
                                    tau_powm2_4 = inverse_tau_4*inverse_tau_4
                                    tau_powm4 = tau_powm2_4*tau_powm2_4
                                    tau_powm3 = inverse_tau_4*tau_powm2_4
                                    tau_powm5 = inverse_tau_4*tau_powm4
                                    d2alpha_o_dT2_4 = (1.012941*d2vibration_dT2_18 -
                                        2.0034978e-07*d2tau_dT2_4*tau_powm4 -
                                        0.0003869638*dtau_dT_pow2_4*tau_powm3 -
                                        7.486452e-05*dtau_dT_pow2_4*tau_powm4 -
                                        2.5*dtau_dT_pow2_4*tau_powm2_4 + 2.5*d2tau_dT2_4*inverse_tau_4 +
                                        2.495484e-05*d2tau_dT2_4*tau_powm3 +
                                        0.0001934819*d2tau_dT2_4*tau_powm2_4 +
                                        8.0139912e-07*dtau_dT_pow2_4*tau_powm5)
                                    dvibration_dT_18 = 26.657878470901*dtau_dT_4*exp_19*inverse_18
                                    dalpha_o_dT_4 = (1.012941*dvibration_dT_18 -
                                        2.0034978e-07*dtau_dT_4*tau_powm4 + 2.5*dtau_dT_4*inverse_tau_4 +
                                        2.495484e-05*dtau_dT_4*tau_powm3 + 0.0001934819*dtau_dT_4*tau_powm2_4)
                                    return (d2alpha_o_dT2_4, dalpha_o_dT_4)

                                def else_d2alpha_o_dT2_8(fluid, inverse_T, T_powm2):

                                    def if_d2alpha_o_dT2_9(inverse_T, T_powm2):
                                        Tc_5 = 154.581
                                        tau_5 = Tc_5*inverse_T
                                        exp_20 = np.exp(-0.44642578648087*tau_5)
                                        base_23 = 1.0 - exp_20
                                        inverse_base_22 = 1.0/base_23
                                        base_powm2_22 = inverse_base_22*inverse_base_22
                                        dtau_dT_5 = -T_powm2*Tc_5
                                        dtau_dT_pow2_5 = dtau_dT_5*dtau_dT_5
                                        inverse_19 = 1.0/base_23
                                        T_powm3 = T_powm2*inverse_T
                                        d2tau_dT2_5 = 2.0*T_powm3*Tc_5
                                        d2vibration_dT2_19 = (0.44642578648087*d2tau_dT2_5*exp_20*inverse_19
                                            - 0.19929598283506333*base_powm2_22*dtau_dT_pow2_5*
                                            np.exp(-0.89285157296174*tau_5) -
                                            0.19929598283506333*dtau_dT_pow2_5*exp_20*inverse_19)
                                        exp_21 = np.exp(-14.531697944767*tau_5)
                                        base_24 = 1.0 - exp_21
                                        inverse_base_23 = 1.0/base_24
                                        base_powm2_23 = inverse_base_23*inverse_base_23
                                        inverse_20 = 1.0/base_24
                                        d2vibration_dT2_20 = (14.531697944767*d2tau_dT2_5*exp_21*inverse_20 -
                                            211.17024515794546*base_powm2_23*dtau_dT_pow2_5*
                                            np.exp(-29.063395889534*tau_5) -
                                            211.17024515794546*dtau_dT_pow2_5*exp_21*inverse_20)
                                        exp_22 = np.exp(-34.467718865837*tau_5)
                                        base_25 = 1.0 - exp_22
                                        inverse_base_24 = 1.0/base_25
                                        base_powm2_24 = inverse_base_24*inverse_base_24
                                        inverse_21 = 1.0/base_25
                                        d2vibration_dT2_21 = (34.467718865837*d2tau_dT2_5*exp_22*inverse_21 -
                                            1188.0236438143759*base_powm2_24*dtau_dT_pow2_5*
                                            np.exp(-68.935437731674*tau_5) -
                                            1188.0236438143759*dtau_dT_pow2_5*exp_22*inverse_21)
                                        exp_23 = np.exp(-7.7710849975094*tau_5)
                                        base_26 = 1.0 - exp_23
                                        inverse_base_25 = 1.0/base_26
                                        base_powm2_25 = inverse_base_25*inverse_base_25
                                        inverse_22 = 1.0/base_26
                                        del (inverse_base_22, base_23, T_powm3, base_powm2_22,
                                            inverse_base_23, base_24, base_powm2_23, inverse_base_24,
                                            base_25, base_powm2_24, inverse_base_25, base_26)
                                        d2vibration_dT2_22 = (7.7710849975094*d2tau_dT2_5*exp_23*inverse_22 -
                                            60.38976203851567*base_powm2_25*dtau_dT_pow2_5*
                                            np.exp(-15.5421699950188*tau_5) -
                                            60.38976203851567*dtau_dT_pow2_5*exp_23*inverse_22)
                                        exp_24 = np.exp(-72.841916535667*tau_5)
                                        base_27 = 1.0 - exp_24
                                        inverse_base_26 = 1.0/base_27
                                        base_powm2_26 = inverse_base_26*inverse_base_26
                                        inverse_23 = 1.0/base_27
                                        d2vibration_dT2_23 = (72.841916535667*d2tau_dT2_5*exp_24*inverse_23 -
                                            5305.944804589078*base_powm2_26*dtau_dT_pow2_5*
                                            np.exp(-145.683833071334*tau_5) -
                                            5305.944804589078*dtau_dT_pow2_5*exp_24*inverse_23)
                                        inverse_tau_5 = 1.0/tau_5
                                        tau_powm2_5 = inverse_tau_5*inverse_tau_5
                                        d2alpha_o_dT2_5 = (1.02323928*d2vibration_dT2_20 -
                                            0.0170864084*d2vibration_dT2_19 + 0.0463751562*d2vibration_dT2_21
                                            + 0.00337183363*d2vibration_dT2_22 +
                                            0.784357918*d2vibration_dT2_23 -
                                            2.51808732*dtau_dT_pow2_5*tau_powm2_5 +
                                            2.51808732*d2tau_dT2_5*inverse_tau_5)
                                        del (base_powm2_25, inverse_base_26, base_27, base_powm2_26, tau_5,
                                            dtau_dT_pow2_5, d2tau_dT2_5, d2vibration_dT2_19,
                                            d2vibration_dT2_20, d2vibration_dT2_21, d2vibration_dT2_22,
                                            d2vibration_dT2_23, tau_powm2_5)
                                        dvibration_dT_19 = 0.44642578648087*dtau_dT_5*exp_20*inverse_19
                                        dvibration_dT_20 = 14.531697944767*dtau_dT_5*exp_21*inverse_20
                                        dvibration_dT_21 = 34.467718865837*dtau_dT_5*exp_22*inverse_21
                                        dvibration_dT_22 = 7.7710849975094*dtau_dT_5*exp_23*inverse_22
                                        dvibration_dT_23 = 72.841916535667*dtau_dT_5*exp_24*inverse_23
                                        dalpha_o_dT_5 = (1.02323928*dvibration_dT_20 -
                                            0.0170864084*dvibration_dT_19 + 0.0463751562*dvibration_dT_21 +
                                            0.00337183363*dvibration_dT_22 + 0.784357918*dvibration_dT_23 +
                                            2.51808732*dtau_dT_5*inverse_tau_5)
                                        return (d2alpha_o_dT2_5, dalpha_o_dT_5)

                                    def else_d2alpha_o_dT2_9(fluid, inverse_T, T_powm2):

                                        def if_d2alpha_o_dT2_10(inverse_T, T_powm2):
                                            Tc_6 = 132.86
                                            tau_6 = Tc_6*inverse_T
                                            exp_25 = np.exp(-23.250037633599*tau_6)
                                            base_28 = 1.0 - exp_25
                                            inverse_base_27 = 1.0/base_28
                                            base_powm2_27 = inverse_base_27*inverse_base_27
                                            dtau_dT_6 = -T_powm2*Tc_6
                                            dtau_dT_pow2_6 = dtau_dT_6*dtau_dT_6
                                            inverse_24 = 1.0/base_28
                                            T_powm3 = T_powm2*inverse_T
                                            d2tau_dT2_6 = 2.0*T_powm3*Tc_6
                                            d2vibration_dT2_24 = (23.250037633599*d2tau_dT2_6*exp_25*
                                                inverse_24 - 540.5642499637698*base_powm2_27*dtau_dT_pow2_6*
                                                np.exp(-46.500075267198*tau_6) -
                                                540.5642499637698*dtau_dT_pow2_6*exp_25*inverse_24)
                                            sqrt_tau = np.sqrt(tau_6)
                                            inverse_tau_6 = 1.0/tau_6
                                            tau_powm2_6 = inverse_tau_6*inverse_tau_6
                                            tau_powm4_2 = tau_powm2_6*tau_powm2_6
                                            tau_powm3p5 = sqrt_tau*tau_powm4_2
                                            tau_powm3_2 = inverse_tau_6*tau_powm2_6
                                            tau_powm2p5 = sqrt_tau*tau_powm3_2
                                            d2alpha_o_dT2_6 = (1.0128*d2vibration_dT2_24 -
                                                0.00034167280129632*dtau_dT_pow2_6*tau_powm3p5 -
                                                2.5*dtau_dT_pow2_6*tau_powm2_6 +
                                                2.5*d2tau_dT2_6*inverse_tau_6 +
                                                0.000136669120518528*d2tau_dT2_6*tau_powm2p5)
                                            del (inverse_base_27, base_28, T_powm3, base_powm2_27, tau_6,
                                                tau_powm4_2, sqrt_tau, tau_powm3_2, dtau_dT_pow2_6,
                                                d2tau_dT2_6, d2vibration_dT2_24, tau_powm2_6, tau_powm3p5)
                                            dvibration_dT_24 = 23.250037633599*dtau_dT_6*exp_25*inverse_24
                                            dalpha_o_dT_6 = (1.0128*dvibration_dT_24 +
                                                2.5*dtau_dT_6*inverse_tau_6 +
                                                0.000136669120518528*dtau_dT_6*tau_powm2p5)
                                            return (d2alpha_o_dT2_6, dalpha_o_dT_6)

                                        def else_d2alpha_o_dT2_10(fluid, inverse_T, T_powm2):

                                            def if_d2alpha_o_dT2_11(inverse_T, T_powm2):
                                                Tc_7 = 304.1282
                                                tau_7 = Tc_7*inverse_T
                                                exp_26 = np.exp(-6.1119*tau_7)
                                                base_29 = 1.0 - exp_26
                                                inverse_base_28 = 1.0/base_29
                                                base_powm2_28 = inverse_base_28*inverse_base_28
                                                dtau_dT_7 = -T_powm2*Tc_7
                                                dtau_dT_pow2_7 = dtau_dT_7*dtau_dT_7
                                                inverse_25 = 1.0/base_29
                                                T_powm3 = T_powm2*inverse_T
                                                d2tau_dT2_7 = 2.0*T_powm3*Tc_7
                                                d2vibration_dT2_25 = (6.1119*d2tau_dT2_7*exp_26*inverse_25 -
                                                    37.35532161*base_powm2_28*dtau_dT_pow2_7*np.exp(-12.2238*
                                                    tau_7) - 37.35532161*dtau_dT_pow2_7*exp_26*inverse_25)
                                                exp_27 = np.exp(-27.08792*tau_7)
                                                base_30 = 1.0 - exp_27
                                                inverse_base_29 = 1.0/base_30
                                                base_powm2_29 = inverse_base_29*inverse_base_29
                                                inverse_26 = 1.0/base_30
                                                d2vibration_dT2_26 = (27.08792*d2tau_dT2_7*exp_27*inverse_26
                                                    - 733.7554099264*base_powm2_29*dtau_dT_pow2_7*
                                                    np.exp(-54.17584*tau_7) -
                                                    733.7554099264*dtau_dT_pow2_7*exp_27*inverse_26)
                                                exp_28 = np.exp(-6.77708*tau_7)
                                                base_31 = 1.0 - exp_28
                                                inverse_base_30 = 1.0/base_31
                                                base_powm2_30 = inverse_base_30*inverse_base_30
                                                inverse_27 = 1.0/base_31
                                                d2vibration_dT2_27 = (6.77708*d2tau_dT2_7*exp_28*inverse_27 -
                                                    45.9288133264*base_powm2_30*dtau_dT_pow2_7*
                                                    np.exp(-13.55416*tau_7) -
                                                    45.9288133264*dtau_dT_pow2_7*exp_28*inverse_27)
                                                exp_29 = np.exp(-11.32384*tau_7)
                                                base_32 = 1.0 - exp_29
                                                inverse_base_31 = 1.0/base_32
                                                base_powm2_31 = inverse_base_31*inverse_base_31
                                                inverse_28 = 1.0/base_32
                                                del (inverse_base_28, base_29, T_powm3, base_powm2_28,
                                                    inverse_base_29, base_30, base_powm2_29, inverse_base_30,
                                                    base_31, base_powm2_30, inverse_base_31, base_32)
                                                d2vibration_dT2_28 = (11.32384*d2tau_dT2_7*exp_29*inverse_28
                                                    - 128.2293523456*base_powm2_31*dtau_dT_pow2_7*
                                                    np.exp(-22.64768*tau_7) -
                                                    128.2293523456*dtau_dT_pow2_7*exp_29*inverse_28)
                                                exp_30 = np.exp(-3.15163*tau_7)
                                                base_33 = 1.0 - exp_30
                                                inverse_base_32 = 1.0/base_33
                                                base_powm2_32 = inverse_base_32*inverse_base_32
                                                inverse_29 = 1.0/base_33
                                                d2vibration_dT2_29 = (3.15163*d2tau_dT2_7*exp_30*inverse_29 -
                                                    9.9327716569*base_powm2_32*dtau_dT_pow2_7*np.exp(-6.30326*
                                                    tau_7) - 9.9327716569*dtau_dT_pow2_7*exp_30*inverse_29)
                                                inverse_tau_7 = 1.0/tau_7
                                                tau_powm2_7 = inverse_tau_7*inverse_tau_7
                                                d2alpha_o_dT2_7 = (0.62105248*d2vibration_dT2_25 +
                                                    0.08327678*d2vibration_dT2_26 +
                                                    0.41195293*d2vibration_dT2_27 +
                                                    1.04028922*d2vibration_dT2_28 +
                                                    1.99427042*d2vibration_dT2_29 -
                                                    2.5*dtau_dT_pow2_7*tau_powm2_7 +
                                                    2.5*d2tau_dT2_7*inverse_tau_7)
                                                del (base_powm2_31, inverse_base_32, base_33, base_powm2_32,
                                                    tau_7, dtau_dT_pow2_7, d2tau_dT2_7, d2vibration_dT2_25,
                                                    d2vibration_dT2_26, d2vibration_dT2_27,
                                                    d2vibration_dT2_28, d2vibration_dT2_29, tau_powm2_7)
                                                dvibration_dT_25 = 6.1119*dtau_dT_7*exp_26*inverse_25
                                                dvibration_dT_26 = 27.08792*dtau_dT_7*exp_27*inverse_26
                                                dvibration_dT_27 = 6.77708*dtau_dT_7*exp_28*inverse_27
                                                dvibration_dT_28 = 11.32384*dtau_dT_7*exp_29*inverse_28
                                                dvibration_dT_29 = 3.15163*dtau_dT_7*exp_30*inverse_29
                                                dalpha_o_dT_7 = (0.62105248*dvibration_dT_25 +
                                                    0.08327678*dvibration_dT_26 + 0.41195293*dvibration_dT_27
                                                    + 1.04028922*dvibration_dT_28 +
                                                    1.99427042*dvibration_dT_29 + 2.5*dtau_dT_7*inverse_tau_7)
                                                return (d2alpha_o_dT2_7, dalpha_o_dT_7)

                                            def else_d2alpha_o_dT2_11(fluid, inverse_T, T_powm2):

                                                def if_d2alpha_o_dT2_12(inverse_T, T_powm2):
                                                    Tc_8 = 373.1
                                                    tau_8 = Tc_8*inverse_T
                                                    exp_31 = np.exp(-4.8860895202359*tau_8)
                                                    base_34 = 1.0 - exp_31
                                                    inverse_base_33 = 1.0/base_34
                                                    base_powm2_33 = inverse_base_33*inverse_base_33
                                                    dtau_dT_8 = -T_powm2*Tc_8
                                                    dtau_dT_pow2_8 = dtau_dT_8*dtau_dT_8
                                                    inverse_30 = 1.0/base_34
                                                    T_powm3 = T_powm2*inverse_T
                                                    d2tau_dT2_8 = 2.0*T_powm3*Tc_8
                                                    d2vibration_dT2_30 = (4.8860895202359*d2tau_dT2_8*exp_31*
                                                        inverse_30 - 23.873870799759086*base_powm2_33*
                                                        dtau_dT_pow2_8*np.exp(-9.7721790404718*tau_8) -
                                                        23.873870799759086*dtau_dT_pow2_8*exp_31*inverse_30)
                                                    exp_32 = np.exp(-10.627177700348*tau_8)
                                                    base_35 = 1.0 - exp_32
                                                    inverse_base_34 = 1.0/base_35
                                                    base_powm2_34 = inverse_base_34*inverse_base_34
                                                    inverse_31 = 1.0/base_35
                                                    d2vibration_dT2_31 = (10.627177700348*d2tau_dT2_8*exp_32*
                                                        inverse_31 - 112.9369058747738*base_powm2_34*
                                                        dtau_dT_pow2_8*np.exp(-21.254355400696*tau_8) -
                                                        112.9369058747738*dtau_dT_pow2_8*exp_32*inverse_31)
                                                    inverse_tau_8 = 1.0/tau_8
                                                    tau_powm2_8 = inverse_tau_8*inverse_tau_8
                                                    sqrt_tau_2 = np.sqrt(tau_8)
                                                    tau_powm4_3 = tau_powm2_8*tau_powm2_8
                                                    tau_powm3p5_2 = sqrt_tau_2*tau_powm4_3
                                                    tau_powm3_3 = inverse_tau_8*tau_powm2_8
                                                    tau_powm2p5_2 = sqrt_tau_2*tau_powm3_3
                                                    d2alpha_o_dT2_8 = (1.1364*d2vibration_dT2_30 +
                                                        1.9721*d2vibration_dT2_31 -
                                                        3.0*dtau_dT_pow2_8*tau_powm2_8 +
                                                        3.0*d2tau_dT2_8*inverse_tau_8 -
                                                        0.01032507308503425*dtau_dT_pow2_8*tau_powm3p5_2 +
                                                        0.0041300292340137*d2tau_dT2_8*tau_powm2p5_2)
                                                    del (inverse_base_33, base_34, T_powm3, base_powm2_33,
                                                        inverse_base_34, base_35, base_powm2_34, tau_8,
                                                        tau_powm4_3, sqrt_tau_2, tau_powm3_3, dtau_dT_pow2_8,
                                                        d2tau_dT2_8, d2vibration_dT2_30, d2vibration_dT2_31,
                                                        tau_powm2_8, tau_powm3p5_2)
                                                    dvibration_dT_30 = (4.8860895202359*dtau_dT_8*exp_31*
                                                        inverse_30)
                                                    dvibration_dT_31 = (10.627177700348*dtau_dT_8*exp_32*
                                                        inverse_31)
                                                    dalpha_o_dT_8 = (1.1364*dvibration_dT_30 +
                                                        1.9721*dvibration_dT_31 + 3.0*dtau_dT_8*inverse_tau_8
                                                        + 0.0041300292340137*dtau_dT_8*tau_powm2p5_2)
                                                    return (d2alpha_o_dT2_8, dalpha_o_dT_8)

                                                def else_d2alpha_o_dT2_12(fluid, inverse_T, T_powm2):

                                                    def if_d2alpha_o_dT2_13(inverse_T, T_powm2):
                                                        Tc_9 = 190.564
                                                        tau_9 = Tc_9*inverse_T
                                                        exp_33 = np.exp(-79.133519447535*tau_9)
                                                        base_36 = 1.0 - exp_33
                                                        inverse_base_35 = 1.0/base_36
                                                        base_powm2_35 = inverse_base_35*inverse_base_35
                                                        dtau_dT_9 = -T_powm2*Tc_9
                                                        dtau_dT_pow2_9 = dtau_dT_9*dtau_dT_9
                                                        inverse_32 = 1.0/base_36
                                                        T_powm3 = T_powm2*inverse_T
                                                        d2tau_dT2_9 = 2.0*T_powm3*Tc_9
                                                        d2vibration_dT2_32 = (79.133519447535*d2tau_dT2_9*
                                                            exp_33*inverse_32 - 6262.1139001534*base_powm2_35*
                                                            dtau_dT_pow2_9*np.exp(-158.26703889507*tau_9) -
                                                            6262.1139001534*dtau_dT_pow2_9*exp_33*inverse_32)
                                                        exp_34 = np.exp(-29.937448836087*tau_9)
                                                        base_37 = 1.0 - exp_34
                                                        inverse_base_36 = 1.0/base_37
                                                        base_powm2_36 = inverse_base_36*inverse_base_36
                                                        inverse_33 = 1.0/base_37
                                                        d2vibration_dT2_33 = (29.937448836087*d2tau_dT2_9*
                                                            exp_34*inverse_33 - 896.2508428133269*
                                                            base_powm2_36*dtau_dT_pow2_9*
                                                            np.exp(-59.874897672174*tau_9) -
                                                            896.2508428133269*dtau_dT_pow2_9*exp_34*inverse_33)
                                                        exp_35 = np.exp(-20.439327470036*tau_9)
                                                        base_38 = 1.0 - exp_35
                                                        inverse_base_37 = 1.0/base_38
                                                        base_powm2_37 = inverse_base_37*inverse_base_37
                                                        inverse_34 = 1.0/base_38
                                                        d2vibration_dT2_34 = (20.439327470036*d2tau_dT2_9*
                                                            exp_35*inverse_34 - 417.76610742736824*
                                                            base_powm2_37*dtau_dT_pow2_9*
                                                            np.exp(-40.878654940072*tau_9) -
                                                            417.76610742736824*dtau_dT_pow2_9*exp_35*inverse_34)
                                                        exp_36 = np.exp(-3.4004324006633*tau_9)
                                                        base_39 = 1.0 - exp_36
                                                        inverse_base_38 = 1.0/base_39
                                                        base_powm2_38 = inverse_base_38*inverse_base_38
                                                        inverse_35 = 1.0/base_39
                                                        del (inverse_base_35, base_36, T_powm3,
                                                            base_powm2_35, inverse_base_36, base_37,
                                                            base_powm2_36, inverse_base_37, base_38,
                                                            base_powm2_37, inverse_base_38, base_39)
                                                        d2vibration_dT2_35 = (3.4004324006633*d2tau_dT2_9*
                                                            exp_36*inverse_35 - 11.562940511480774*
                                                            base_powm2_38*dtau_dT_pow2_9*
                                                            np.exp(-6.8008648013266*tau_9) -
                                                            11.562940511480774*dtau_dT_pow2_9*exp_36*inverse_35)
                                                        exp_37 = np.exp(-10.269515753238*tau_9)
                                                        base_40 = 1.0 - exp_37
                                                        inverse_base_39 = 1.0/base_40
                                                        base_powm2_39 = inverse_base_39*inverse_base_39
                                                        inverse_36 = 1.0/base_40
                                                        d2vibration_dT2_36 = (10.269515753238*d2tau_dT2_9*
                                                            exp_37*inverse_36 - 105.46295380600344*
                                                            base_powm2_39*dtau_dT_pow2_9*
                                                            np.exp(-20.539031506476*tau_9) -
                                                            105.46295380600344*dtau_dT_pow2_9*exp_37*inverse_36)
                                                        inverse_tau_9 = 1.0/tau_9
                                                        tau_powm2_9 = inverse_tau_9*inverse_tau_9
                                                        d2alpha_o_dT2_9 = (1.4115*d2vibration_dT2_32 +
                                                            1.6572*d2vibration_dT2_33 +
                                                            3.4865*d2vibration_dT2_34 +
                                                            0.008449*d2vibration_dT2_35 +
                                                            4.6942*d2vibration_dT2_36 -
                                                            3.0016*dtau_dT_pow2_9*tau_powm2_9 +
                                                            3.0016*d2tau_dT2_9*inverse_tau_9)
                                                        del (base_powm2_38, inverse_base_39, base_40,
                                                            base_powm2_39, tau_9, dtau_dT_pow2_9,
                                                            d2tau_dT2_9, d2vibration_dT2_32,
                                                            d2vibration_dT2_33, d2vibration_dT2_34,
                                                            d2vibration_dT2_35, d2vibration_dT2_36,
                                                            tau_powm2_9)
                                                        dvibration_dT_32 = (79.133519447535*dtau_dT_9*exp_33*
                                                            inverse_32)
                                                        dvibration_dT_33 = (29.937448836087*dtau_dT_9*exp_34*
                                                            inverse_33)
                                                        dvibration_dT_34 = (20.439327470036*dtau_dT_9*exp_35*
                                                            inverse_34)
                                                        dvibration_dT_35 = (3.4004324006633*dtau_dT_9*exp_36*
                                                            inverse_35)
                                                        dvibration_dT_36 = (10.269515753238*dtau_dT_9*exp_37*
                                                            inverse_36)
                                                        dalpha_o_dT_9 = (1.4115*dvibration_dT_32 +
                                                            1.6572*dvibration_dT_33 + 3.4865*dvibration_dT_34
                                                            + 0.008449*dvibration_dT_35 +
                                                            4.6942*dvibration_dT_36 +
                                                            3.0016*dtau_dT_9*inverse_tau_9)
                                                        return (d2alpha_o_dT2_9, dalpha_o_dT_9)

                                                    def else_d2alpha_o_dT2_13(fluid, inverse_T, T_powm2):

                                                        def if_d2alpha_o_dT2_14(inverse_T, T_powm2):
                                                            Tc_10 = 305.322
                                                            tau_10 = Tc_10*inverse_T
                                                            exp_38 = np.exp(-6.596709834*tau_10)
                                                            base_41 = 1.0 - exp_38
                                                            inverse_base_40 = 1.0/base_41
                                                            base_powm2_40 = inverse_base_40*inverse_base_40
                                                            dtau_dT_10 = -T_powm2*Tc_10
                                                            dtau_dT_pow2_10 = dtau_dT_10*dtau_dT_10
                                                            inverse_37 = 1.0/base_41
                                                            T_powm3 = T_powm2*inverse_T
                                                            d2tau_dT2_10 = 2.0*T_powm3*Tc_10
                                                            d2vibration_dT2_37 = (6.596709834*d2tau_dT2_10*
                                                                exp_38*inverse_37 - 43.516580633992305*
                                                                base_powm2_40*dtau_dT_pow2_10*
                                                                np.exp(-13.193419668*tau_10) -
                                                                43.516580633992305*dtau_dT_pow2_10*exp_38*inverse_37)
                                                            exp_39 = np.exp(-4.009917071*tau_10)
                                                            base_42 = 1.0 - exp_39
                                                            inverse_base_41 = 1.0/base_42
                                                            base_powm2_41 = inverse_base_41*inverse_base_41
                                                            inverse_38 = 1.0/base_42
                                                            d2vibration_dT2_38 = (4.009917071*d2tau_dT2_10*
                                                                exp_39*inverse_38 - 16.07943491629722*
                                                                base_powm2_41*dtau_dT_pow2_10*
                                                                np.exp(-8.019834142*tau_10) -
                                                                16.07943491629722*dtau_dT_pow2_10*exp_39*inverse_38)
                                                            exp_40 = np.exp(-1.409105233*tau_10)
                                                            base_43 = 1.0 - exp_40
                                                            inverse_base_42 = 1.0/base_43
                                                            base_powm2_42 = inverse_base_42*inverse_base_42
                                                            inverse_39 = 1.0/base_43
                                                            d2vibration_dT2_39 = (1.409105233*d2tau_dT2_10*
                                                                exp_40*inverse_39 - 1.9855775576679844*
                                                                base_powm2_42*dtau_dT_pow2_10*
                                                                np.exp(-2.818210466*tau_10) -
                                                                1.9855775576679844*dtau_dT_pow2_10*exp_40*inverse_39)
                                                            exp_41 = np.exp(-13.97981027*tau_10)
                                                            base_44 = 1.0 - exp_41
                                                            inverse_base_43 = 1.0/base_44
                                                            base_powm2_43 = inverse_base_43*inverse_base_43
                                                            inverse_40 = 1.0/base_44
                                                            del (inverse_base_40, base_41, T_powm3,
                                                                base_powm2_40, inverse_base_41, base_42,
                                                                base_powm2_41, inverse_base_42, base_43,
                                                                base_powm2_42, inverse_base_43, base_44)
                                                            d2vibration_dT2_40 = (13.97981027*d2tau_dT2_10*
                                                                exp_41*inverse_40 - 195.43509518519747*
                                                                base_powm2_43*dtau_dT_pow2_10*
                                                                np.exp(-27.95962054*tau_10) -
                                                                195.43509518519747*dtau_dT_pow2_10*exp_41*inverse_40)
                                                            inverse_tau_10 = 1.0/tau_10
                                                            tau_powm2_10 = inverse_tau_10*inverse_tau_10
                                                            d2alpha_o_dT2_10 = (6.94194464*d2vibration_dT2_37
                                                                + 3.467773215*d2vibration_dT2_38 +
                                                                1.117433359*d2vibration_dT2_39 +
                                                                5.970850948*d2vibration_dT2_40 -
                                                                3.003039265*dtau_dT_pow2_10*tau_powm2_10 +
                                                                3.003039265*d2tau_dT2_10*inverse_tau_10)
                                                            dvibration_dT_37 = (6.596709834*dtau_dT_10*exp_38*
                                                                inverse_37)
                                                            dvibration_dT_38 = (4.009917071*dtau_dT_10*exp_39*
                                                                inverse_38)
                                                            del (base_powm2_43, tau_10, dtau_dT_pow2_10,
                                                                d2tau_dT2_10, d2vibration_dT2_37,
                                                                d2vibration_dT2_38, d2vibration_dT2_39,
                                                                d2vibration_dT2_40, tau_powm2_10, exp_38,
                                                                inverse_37, exp_39, inverse_38)
                                                            dvibration_dT_39 = (1.409105233*dtau_dT_10*exp_40*
                                                                inverse_39)
                                                            dvibration_dT_40 = (13.97981027*dtau_dT_10*exp_41*
                                                                inverse_40)
                                                            dalpha_o_dT_10 = (6.94194464*dvibration_dT_37 +
                                                                3.467773215*dvibration_dT_38 +
                                                                1.117433359*dvibration_dT_39 +
                                                                5.970850948*dvibration_dT_40 +
                                                                3.003039265*dtau_dT_10*inverse_tau_10)
                                                            return (d2alpha_o_dT2_10, dalpha_o_dT_10)

                                                        def else_d2alpha_o_dT2_14(fluid, inverse_T, T_powm2):

                                                            def if_d2alpha_o_dT2_15(inverse_T, T_powm2):
                                                                Tc_11 = 318.7232
                                                                tau_11 = Tc_11*inverse_T
                                                                exp_42 = np.exp(-1.617282065*tau_11)
                                                                base_45 = 1.0 - exp_42
                                                                inverse_base_44 = 1.0/base_45
                                                                base_powm2_44 = (inverse_base_44*inverse_base_44)
                                                                dtau_dT_11 = -T_powm2*Tc_11
                                                                dtau_dT_pow2_11 = dtau_dT_11*dtau_dT_11
                                                                inverse_41 = 1.0/base_45
                                                                T_powm3 = T_powm2*inverse_T
                                                                d2tau_dT2_11 = 2.0*T_powm3*Tc_11
                                                                d2vibration_dT2_41 = (1.617282065*
                                                                    d2tau_dT2_11*exp_42*inverse_41 -
                                                                    2.615601277770664*base_powm2_44*
                                                                    dtau_dT_pow2_11*np.exp(-3.23456413*
                                                                    tau_11) -
                                                                    2.615601277770664*dtau_dT_pow2_11*exp_42*inverse_41)
                                                                exp_43 = np.exp(-4.232907175*tau_11)
                                                                base_46 = 1.0 - exp_43
                                                                inverse_base_45 = 1.0/base_46
                                                                base_powm2_45 = (inverse_base_45*inverse_base_45)
                                                                inverse_42 = 1.0/base_46
                                                                d2vibration_dT2_42 = (4.232907175*
                                                                    d2tau_dT2_11*exp_43*inverse_42 -
                                                                    17.917503152166482*base_powm2_45*
                                                                    dtau_dT_pow2_11*np.exp(-8.46581435*
                                                                    tau_11) -
                                                                    17.917503152166482*dtau_dT_pow2_11*exp_43*inverse_42)
                                                                exp_44 = np.exp(-2.747115139*tau_11)
                                                                base_47 = 1.0 - exp_44
                                                                inverse_base_46 = 1.0/base_47
                                                                base_powm2_46 = (inverse_base_46*inverse_base_46)
                                                                inverse_43 = 1.0/base_47
                                                                d2vibration_dT2_43 = (2.747115139*
                                                                    d2tau_dT2_11*exp_44*inverse_43 -
                                                                    7.5466415869229895*base_powm2_46*
                                                                    dtau_dT_pow2_11*np.exp(-5.494230278*
                                                                    tau_11) -
                                                                    7.5466415869229895*dtau_dT_pow2_11*exp_44*inverse_43)
                                                                inverse_tau_11 = 1.0/tau_11
                                                                tau_powm2_11 = inverse_tau_11*inverse_tau_11
                                                                d2alpha_o_dT2_11 = (3.66118232*d2vibration_dT2_41
                                                                    + 3.45981679*d2vibration_dT2_42 +
                                                                    7.87885103*d2vibration_dT2_43 -
                                                                    3.0*dtau_dT_pow2_11*tau_powm2_11 +
                                                                    3.0*d2tau_dT2_11*inverse_tau_11)
                                                                del (inverse_base_44, base_45, T_powm3,
                                                                    base_powm2_44, inverse_base_45, base_46,
                                                                    base_powm2_45, inverse_base_46, base_47,
                                                                    base_powm2_46, tau_11, dtau_dT_pow2_11,
                                                                    d2tau_dT2_11, d2vibration_dT2_41,
                                                                    d2vibration_dT2_42, d2vibration_dT2_43,
                                                                    tau_powm2_11)
                                                                dvibration_dT_41 = (1.617282065*dtau_dT_11*
                                                                    exp_42*inverse_41)
                                                                dvibration_dT_42 = (4.232907175*dtau_dT_11*
                                                                    exp_43*inverse_42)
                                                                dvibration_dT_43 = (2.747115139*dtau_dT_11*
                                                                    exp_44*inverse_43)
                                                                dalpha_o_dT_11 = (3.66118232*dvibration_dT_41
                                                                    + 3.45981679*dvibration_dT_42 +
                                                                    7.87885103*dvibration_dT_43 +
                                                                    3.0*dtau_dT_11*inverse_tau_11)
                                                                return (d2alpha_o_dT2_11, dalpha_o_dT_11)

                                                            def else_d2alpha_o_dT2_15(fluid, inverse_T,
                                                                T_powm2):

                                                                def if_d2alpha_o_dT2_16(inverse_T, T_powm2):
                                                                    Tc_12 = 647.096
                                                                    tau_12 = Tc_12*inverse_T
                                                                    exp_45 = np.exp(-7.74073708*tau_12)
                                                                    base_48 = 1.0 - exp_45
                                                                    inverse_base_47 = 1.0/base_48
                                                                    base_powm2_47 = (inverse_base_47*inverse_base_47)
                                                                    dtau_dT_12 = -T_powm2*Tc_12
                                                                    dtau_dT_pow2_12 = dtau_dT_12*dtau_dT_12
                                                                    inverse_44 = 1.0/base_48
                                                                    T_powm3 = T_powm2*inverse_T
                                                                    d2tau_dT2_12 = 2.0*T_powm3*Tc_12
                                                                    d2vibration_dT2_44 = (7.74073708*
                                                                        d2tau_dT2_12*exp_45*inverse_44 -
                                                                        59.91901054168692*base_powm2_47*
                                                                        dtau_dT_pow2_12*np.exp(-15.48147416*
                                                                        tau_12) -
                                                                        59.91901054168692*dtau_dT_pow2_12*exp_45*inverse_44)
                                                                    exp_46 = np.exp(-1.28728967*tau_12)
                                                                    base_49 = 1.0 - exp_46
                                                                    inverse_base_48 = 1.0/base_49
                                                                    base_powm2_48 = (inverse_base_48*inverse_base_48)
                                                                    inverse_45 = 1.0/base_49
                                                                    d2vibration_dT2_45 = (1.28728967*
                                                                        d2tau_dT2_12*exp_46*inverse_45 -
                                                                        1.657114694488709*base_powm2_48*
                                                                        dtau_dT_pow2_12*np.exp(-2.57457934*
                                                                        tau_12) -
                                                                        1.657114694488709*dtau_dT_pow2_12*exp_46*inverse_45)
                                                                    exp_47 = np.exp(-3.53734222*tau_12)
                                                                    base_50 = 1.0 - exp_47
                                                                    inverse_base_49 = 1.0/base_50
                                                                    base_powm2_49 = (inverse_base_49*inverse_base_49)
                                                                    inverse_46 = 1.0/base_50
                                                                    d2vibration_dT2_46 = (3.53734222*
                                                                        d2tau_dT2_12*exp_47*inverse_46 -
                                                                        12.512789981394528*base_powm2_49*
                                                                        dtau_dT_pow2_12*np.exp(-7.07468444*
                                                                        tau_12) -
                                                                        12.512789981394528*dtau_dT_pow2_12*exp_47*inverse_46)
                                                                    exp_48 = np.exp(-9.24437796*tau_12)
                                                                    base_51 = 1.0 - exp_48
                                                                    inverse_base_50 = 1.0/base_51
                                                                    base_powm2_50 = (inverse_base_50*inverse_base_50)
                                                                    inverse_47 = 1.0/base_51
                                                                    del (inverse_base_47, base_48, T_powm3,
                                                                        base_powm2_47, inverse_base_48,
                                                                        base_49, base_powm2_48,
                                                                        inverse_base_49, base_50,
                                                                        base_powm2_49, inverse_base_50,
                                                                        base_51)
                                                                    d2vibration_dT2_47 = (9.24437796*
                                                                        d2tau_dT2_12*exp_48*inverse_47 -
                                                                        85.45852386733377*base_powm2_50*
                                                                        dtau_dT_pow2_12*np.exp(-18.48875592*
                                                                        tau_12) -
                                                                        85.45852386733377*dtau_dT_pow2_12*exp_48*inverse_47)
                                                                    exp_49 = np.exp(-27.5075105*tau_12)
                                                                    base_52 = 1.0 - exp_49
                                                                    inverse_base_51 = 1.0/base_52
                                                                    base_powm2_51 = (inverse_base_51*inverse_base_51)
                                                                    inverse_48 = 1.0/base_52
                                                                    d2vibration_dT2_48 = (27.5075105*
                                                                        d2tau_dT2_12*exp_49*inverse_48 -
                                                                        756.6631339076102*base_powm2_51*
                                                                        dtau_dT_pow2_12*np.exp(-55.015021*
                                                                        tau_12) -
                                                                        756.6631339076102*dtau_dT_pow2_12*exp_49*inverse_48)
                                                                    inverse_tau_12 = 1.0/tau_12
                                                                    tau_powm2_12 = (inverse_tau_12*inverse_tau_12)
                                                                    d2alpha_o_dT2_12 = (1.2795*d2vibration_dT2_44
                                                                        + 0.012436*d2vibration_dT2_45 +
                                                                        0.97315*d2vibration_dT2_46 +
                                                                        0.96956*d2vibration_dT2_47 +
                                                                        0.24873*d2vibration_dT2_48 -
                                                                        3.00632*dtau_dT_pow2_12*tau_powm2_12
                                                                        + 3.00632*d2tau_dT2_12*inverse_tau_12)
                                                                    del (base_powm2_50, inverse_base_51,
                                                                        base_52, base_powm2_51, tau_12,
                                                                        dtau_dT_pow2_12, d2tau_dT2_12,
                                                                        d2vibration_dT2_44,
                                                                        d2vibration_dT2_45,
                                                                        d2vibration_dT2_46,
                                                                        d2vibration_dT2_47,
                                                                        d2vibration_dT2_48, tau_powm2_12)
                                                                    dvibration_dT_44 = (7.74073708*dtau_dT_12*exp_45*inverse_44)
                                                                    dvibration_dT_45 = (1.28728967*dtau_dT_12*exp_46*inverse_45)
                                                                    dvibration_dT_46 = (3.53734222*dtau_dT_12*exp_47*inverse_46)
                                                                    dvibration_dT_47 = (9.24437796*dtau_dT_12*exp_48*inverse_47)
                                                                    dvibration_dT_48 = (27.5075105*dtau_dT_12*exp_49*inverse_48)
                                                                    dalpha_o_dT_12 = (1.2795*dvibration_dT_44
                                                                        + 0.012436*dvibration_dT_45 +
                                                                        0.97315*dvibration_dT_46 +
                                                                        0.96956*dvibration_dT_47 +
                                                                        0.24873*dvibration_dT_48 +
                                                                        3.00632*dtau_dT_12*inverse_tau_12)
                                                                    return (d2alpha_o_dT2_12, dalpha_o_dT_12)

                                                                def else_d2alpha_o_dT2_16(fluid, inverse_T,
                                                                    T_powm2):

                                                                    def if_d2alpha_o_dT2_17(inverse_T,
                                                                        T_powm2):
                                                                        Tc_13 = 643.847
                                                                        tau_13 = Tc_13*inverse_T
                                                                        exp_50 = (np.exp(-16.023993277906*tau_13))
                                                                        base_53 = 1.0 - exp_50
                                                                        inverse_base_52 = 1.0/base_53
                                                                        base_powm2_52 = (inverse_base_52*inverse_base_52)
                                                                        dtau_dT_13 = -T_powm2*Tc_13
                                                                        dtau_dT_pow2_13 = (dtau_dT_13*dtau_dT_13)
                                                                        inverse_49 = 1.0/base_53
                                                                        T_powm3 = T_powm2*inverse_T
                                                                        d2tau_dT2_13 = 2.0*T_powm3*Tc_13
                                                                        d2vibration_dT2_49 = (16.023993277906*
                                                                            d2tau_dT2_13*exp_50*inverse_49 -
                                                                            256.7683605703767*base_powm2_52*
                                                                            dtau_dT_pow2_13*
                                                                            np.exp(-32.047986555812*tau_13) -
                                                                            256.7683605703767*dtau_dT_pow2_13*exp_50*inverse_49)
                                                                        exp_51 = (np.exp(-0.47837452065475*tau_13))
                                                                        base_54 = 1.0 - exp_51
                                                                        inverse_base_53 = 1.0/base_54
                                                                        base_powm2_53 = (inverse_base_53*inverse_base_53)
                                                                        inverse_50 = 1.0/base_54
                                                                        d2vibration_dT2_50 = (0.47837452065475*
                                                                            d2tau_dT2_13*exp_51*inverse_50 -
                                                                            0.22884218201166184*base_powm2_53*
                                                                            dtau_dT_pow2_13*
                                                                            np.exp(-0.9567490413095*tau_13) -
                                                                            0.22884218201166184*dtau_dT_pow2_13*exp_51*inverse_50)
                                                                        exp_52 = (np.exp(-6.1334447469663*tau_13))
                                                                        base_55 = 1.0 - exp_52
                                                                        inverse_base_54 = 1.0/base_55
                                                                        base_powm2_54 = (inverse_base_54*inverse_base_54)
                                                                        inverse_51 = 1.0/base_55
                                                                        d2vibration_dT2_51 = (6.1334447469663*
                                                                            d2tau_dT2_13*exp_52*inverse_51 -
                                                                            37.6191444640885*base_powm2_54*
                                                                            dtau_dT_pow2_13*
                                                                            np.exp(-12.2668894939326*tau_13)
                                                                            -
                                                                            37.6191444640885*dtau_dT_pow2_13*exp_52*inverse_51)
                                                                        exp_53 = (np.exp(-2.6326130276292*tau_13))
                                                                        base_56 = 1.0 - exp_53
                                                                        inverse_base_55 = 1.0/base_56
                                                                        base_powm2_55 = (inverse_base_55*inverse_base_55)
                                                                        inverse_52 = 1.0/base_56
                                                                        del (inverse_base_52, base_53,
                                                                            T_powm3, base_powm2_52,
                                                                            inverse_base_53, base_54,
                                                                            base_powm2_53, inverse_base_54,
                                                                            base_55, base_powm2_54,
                                                                            inverse_base_55, base_56)
                                                                        d2vibration_dT2_52 = (2.6326130276292*
                                                                            d2tau_dT2_13*exp_53*inverse_52 -
                                                                            6.9306513532429825*base_powm2_55*
                                                                            dtau_dT_pow2_13*
                                                                            np.exp(-5.2652260552584*tau_13) -
                                                                            6.9306513532429825*dtau_dT_pow2_13*exp_53*inverse_52)
                                                                        inverse_tau_13 = 1.0/tau_13
                                                                        tau_powm2_13 = (inverse_tau_13*inverse_tau_13)
                                                                        d2alpha_o_dT2_13 = (0.3549*d2vibration_dT2_49
                                                                            + 0.010633*d2vibration_dT2_50 +
                                                                            2.1483*d2vibration_dT2_51 +
                                                                            0.99787*d2vibration_dT2_52 -
                                                                            3.0*dtau_dT_pow2_13*tau_powm2_13
                                                                            + 3.0*d2tau_dT2_13*inverse_tau_13)
                                                                        dvibration_dT_49 = (16.023993277906*
                                                                            dtau_dT_13*exp_50*inverse_49)
                                                                        dvibration_dT_50 = (0.47837452065475*
                                                                            dtau_dT_13*exp_51*inverse_50)
                                                                        del (base_powm2_55, tau_13,
                                                                            dtau_dT_pow2_13, d2tau_dT2_13,
                                                                            d2vibration_dT2_49,
                                                                            d2vibration_dT2_50,
                                                                            d2vibration_dT2_51,
                                                                            d2vibration_dT2_52, tau_powm2_13,
                                                                            exp_50, inverse_49, exp_51,
                                                                            inverse_50)
                                                                        dvibration_dT_51 = (6.1334447469663*
                                                                            dtau_dT_13*exp_52*inverse_51)
                                                                        dvibration_dT_52 = (2.6326130276292*
                                                                            dtau_dT_13*exp_53*inverse_52)
                                                                        dalpha_o_dT_13 = (0.3549*dvibration_dT_49
                                                                            + 0.010633*dvibration_dT_50 +
                                                                            2.1483*dvibration_dT_51 +
                                                                            0.99787*dvibration_dT_52 +
                                                                            3.0*dtau_dT_13*inverse_tau_13)
                                                                        return (d2alpha_o_dT2_13,
                                                                            dalpha_o_dT_13)

                                                                    def else_d2alpha_o_dT2_17():
                                                                        return (0.0, 0.0)

                                                                    (d2alpha_o_dT2_14,
                                                                        dalpha_o_dT_14) = (_branch(fluid ==
                                                                        "D2O", if_d2alpha_o_dT2_17,
                                                                        (inverse_T, T_powm2),
                                                                        else_d2alpha_o_dT2_17, ()))
                                                                    return (d2alpha_o_dT2_14, dalpha_o_dT_14)

                                                                (d2alpha_o_dT2_15,
                                                                    dalpha_o_dT_15) = (_branch(fluid ==
                                                                    "H2O", if_d2alpha_o_dT2_16, (inverse_T,
                                                                    T_powm2), else_d2alpha_o_dT2_16, (fluid,
                                                                    inverse_T, T_powm2)))
                                                                return (d2alpha_o_dT2_15, dalpha_o_dT_15)

                                                            (d2alpha_o_dT2_16,
                                                                dalpha_o_dT_16) = (_branch(fluid == "SF6",
                                                                if_d2alpha_o_dT2_15, (inverse_T, T_powm2),
                                                                else_d2alpha_o_dT2_15, (fluid, inverse_T,
                                                                T_powm2)))
                                                            return (d2alpha_o_dT2_16, dalpha_o_dT_16)

                                                        (d2alpha_o_dT2_17, dalpha_o_dT_17) = (_branch(fluid
                                                            == "C2H6", if_d2alpha_o_dT2_14, (inverse_T,
                                                            T_powm2), else_d2alpha_o_dT2_14, (fluid,
                                                            inverse_T, T_powm2)))
                                                        return (d2alpha_o_dT2_17, dalpha_o_dT_17)

                                                    (d2alpha_o_dT2_18, dalpha_o_dT_18) = (_branch(fluid ==
                                                        "CH4", if_d2alpha_o_dT2_13, (inverse_T, T_powm2),
                                                        else_d2alpha_o_dT2_13, (fluid, inverse_T, T_powm2)))
                                                    return (d2alpha_o_dT2_18, dalpha_o_dT_18)

                                                (d2alpha_o_dT2_19, dalpha_o_dT_19) = (_branch(fluid == "H2S",
                                                    if_d2alpha_o_dT2_12, (inverse_T, T_powm2),
                                                    else_d2alpha_o_dT2_12, (fluid, inverse_T, T_powm2)))
                                                return (d2alpha_o_dT2_19, dalpha_o_dT_19)

                                            (d2alpha_o_dT2_20, dalpha_o_dT_20) = (_branch(fluid == "CO2",
                                                if_d2alpha_o_dT2_11, (inverse_T, T_powm2),
                                                else_d2alpha_o_dT2_11, (fluid, inverse_T, T_powm2)))
                                            return (d2alpha_o_dT2_20, dalpha_o_dT_20)

                                        (d2alpha_o_dT2_21, dalpha_o_dT_21) = (_branch(fluid == "CO",
                                            if_d2alpha_o_dT2_10, (inverse_T, T_powm2), else_d2alpha_o_dT2_10,
                                            (fluid, inverse_T, T_powm2)))
                                        return (d2alpha_o_dT2_21, dalpha_o_dT_21)

                                    (d2alpha_o_dT2_22, dalpha_o_dT_22) = (_branch(fluid == "O2",
                                        if_d2alpha_o_dT2_9, (inverse_T, T_powm2), else_d2alpha_o_dT2_9,
                                        (fluid, inverse_T, T_powm2)))
                                    return (d2alpha_o_dT2_22, dalpha_o_dT_22)

                                (d2alpha_o_dT2_23, dalpha_o_dT_23) = (_branch(fluid == "N2",
                                    if_d2alpha_o_dT2_8, (inverse_T, T_powm2), else_d2alpha_o_dT2_8, (fluid,
                                    inverse_T, T_powm2)))
                                return (d2alpha_o_dT2_23, dalpha_o_dT_23)

                            (d2alpha_o_dT2_24, dalpha_o_dT_24) = (_branch(fluid == "D2", if_d2alpha_o_dT2_7,
                                (inverse_T, T_powm2), else_d2alpha_o_dT2_7, (fluid, inverse_T, T_powm2)))
                            return (d2alpha_o_dT2_24, dalpha_o_dT_24)

                        (d2alpha_o_dT2_25, dalpha_o_dT_25) = (_branch(fluid == "H2", if_d2alpha_o_dT2_6,
                            (inverse_T, T_powm2), else_d2alpha_o_dT2_6, (fluid, inverse_T, T_powm2)))
                        return (d2alpha_o_dT2_25, dalpha_o_dT_25)

                    (d2alpha_o_dT2_26, dalpha_o_dT_26) = (_branch(fluid == "Xe", if_d2alpha_o_dT2_5,
                        (T_powm2, inverse_T), else_d2alpha_o_dT2_5, (fluid, inverse_T, T_powm2)))
                    return (d2alpha_o_dT2_26, dalpha_o_dT_26)

                (d2alpha_o_dT2_27, dalpha_o_dT_27) = (_branch(fluid == "Kr", if_d2alpha_o_dT2_4, (T_powm2,
                    inverse_T), else_d2alpha_o_dT2_4, (fluid, T_powm2, inverse_T)))
                return (d2alpha_o_dT2_27, dalpha_o_dT_27)

            (d2alpha_o_dT2_28, dalpha_o_dT_28) = (_branch(fluid == "Ar", if_d2alpha_o_dT2_3, (T_powm2,
                inverse_T), else_d2alpha_o_dT2_3, (fluid, T_powm2, inverse_T)))
            return (d2alpha_o_dT2_28, dalpha_o_dT_28)

        (d2alpha_o_dT2_29, dalpha_o_dT_29) = (_branch(fluid == "Ne", if_d2alpha_o_dT2_2, (T_powm2,
            inverse_T), else_d2alpha_o_dT2_2, (fluid, T_powm2, inverse_T)))
        return (d2alpha_o_dT2_29, dalpha_o_dT_29)

    (d2alpha_o_dT2_30, dalpha_o_dT_30) = (_branch(fluid == "He", if_d2alpha_o_dT2, (T_powm2, inverse_T),
        else_d2alpha_o_dT2, (fluid, T_powm2, inverse_T)))
    T_pow2 = T*T
    dF_dT = -attraction*dA_over_RT_dT*inverse_b1
    dU_dT = -(d2F_dT2 + d2alpha_o_dT2_30)*R*T_pow2 - 2.0*(dF_dT + dalpha_o_dT_30)*R*T
    dU_ddelta = -R*T_pow2*d2F_ddelta_dT
    dH_ddelta = R*dZ_ddelta*T + dU_ddelta
    del (inverse_T, T_powm2, inverse_b1, attraction, dA_over_RT_dT, d2F_dT2, d2alpha_o_dT2_30,
        dalpha_o_dT_30, dF_dT, d2F_ddelta_dT, T_pow2, dZ_ddelta, dU_ddelta)
    dH_dT = R*Z + R*dZ_dT*T + dU_dT
    cp = dH_ddelta*ddelta_dT + dH_dT
    sqrt_delta = np.sqrt(delta)
    delta_powm0p5 = inverse_delta*sqrt_delta
    speed_of_sound = np.sqrt(cp*inverse_M*inverse_rho_c/(compressibility*dU_dT))*delta_powm0p5
    internal_pressure = dZ_dT*delta*rho_r_RT*T
    hildebrand = 0.001*np.sqrt(internal_pressure)
    return (pressure, Z, molar_volume, fugacity, expansivity, compressibility, dU_dT, cp, speed_of_sound,
        internal_pressure, hildebrand)


def virial_coefficients(fluid, T):
    """The second and third virial coefficients.

        B = b1 - sqrt_a_c1**2*Maximum(1 + X1*(inverse_Tc1*T - 1) + Y1*(inverse_sqrt_Tc1*sqrt(T) - 1),
            1e-30)/(R*T)
        C = b1**2 + b1*sqrt_a_c1**2*Maximum(1 + X1*(inverse_Tc1*T - 1) + Y1*(inverse_sqrt_Tc1*sqrt(T) - 1),
            1e-30)/(R*T)
        R = 8.314462618

    Arguments:
        fluid [a species, such as 'CO2']: the fluid
        T [K]: temperature
    Returns:
        B [m3/mol]
        C [m6/mol2]
    Range: any positive T and P
    Source: Gibbons and Laughton, J. Chem. Soc. Faraday Trans. 2 80, 1019 (1984)

    >>> print(format(virial_coefficients('CO2', 318.2012)[0], ".6g"))
    -0.000104891
    """
    return _pointwise(_virial_coefficients, [fluid, _floats(T)])


def _virial_coefficients(fluid, T):
    R = 8.31446261815324
    RT = R*T
    sqrt_a_c1 = SQRT_A_C_OF[fluid]
    inverse_Tc1 = INVERSE_TC_OF[fluid]
    Tr1 = inverse_Tc1*T
    X1 = X_OF[fluid]
    inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF[fluid]
    sqrt_Tr1 = np.sqrt(T)*inverse_sqrt_Tc1
    Y1 = Y_OF[fluid]
    alpha1 = 1.0 + (Tr1 - 1.0)*X1 + (sqrt_Tr1 - 1.0)*Y1
    sqrt_alpha1 = np.sqrt(np.maximum(alpha1, 1e-30))
    sqrt_a1 = sqrt_a_c1*sqrt_alpha1
    sqrt_a1_pow2 = sqrt_a1*sqrt_a1
    A_over_RT = sqrt_a1_pow2/RT
    del (inverse_Tc1, inverse_sqrt_Tc1, Tr1, X1, sqrt_Tr1, Y1, alpha1, sqrt_a_c1, sqrt_alpha1, sqrt_a1, RT,
        sqrt_a1_pow2)
    b1 = B_OF[fluid]
    rho_c = RHO_C_OF[fluid]
    dpacking_ddelta = b1*rho_c
    inverse_b1 = 1.0/b1
    dF_ddelta = dpacking_ddelta - A_over_RT*dpacking_ddelta*inverse_b1
    inverse_rho_c = 1.0/rho_c
    B = dF_ddelta*inverse_rho_c
    dpacking_ddelta_pow2 = dpacking_ddelta*dpacking_ddelta
    d2attraction_ddelta2 = -dpacking_ddelta_pow2
    d2F_ddelta2 = dpacking_ddelta_pow2 - A_over_RT*d2attraction_ddelta2*inverse_b1
    d2Z_ddelta2 = 2.0*d2F_ddelta2
    rho_c_powm2 = inverse_rho_c*inverse_rho_c
    C = 0.5*d2Z_ddelta2*rho_c_powm2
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
    Source: Gibbons and Laughton, J. Chem. Soc. Faraday Trans. 2 80, 1019 (1984)

    >>> print(format(saturation('CO2', 255.5804)[0], ".6g"))
    2.118e+06
    """
    return _pointwise(_saturation, [fluid, _floats(T)])


def _saturation(fluid, T):
    R = 8.31446261815324
    RT = R*T
    sqrt_a_c1 = SQRT_A_C_OF[fluid]
    inverse_Tc1 = INVERSE_TC_OF[fluid]
    Tr1 = inverse_Tc1*T
    X1 = X_OF[fluid]
    inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF[fluid]
    sqrt_Tr1 = np.sqrt(T)*inverse_sqrt_Tc1
    Y1 = Y_OF[fluid]
    alpha1 = 1.0 + (Tr1 - 1.0)*X1 + (sqrt_Tr1 - 1.0)*Y1
    sqrt_alpha1 = np.sqrt(np.maximum(alpha1, 1e-30))
    sqrt_a1 = sqrt_a_c1*sqrt_alpha1
    sqrt_a1_pow2 = sqrt_a1*sqrt_a1
    A_over_RT = sqrt_a1_pow2/RT
    b1 = B_OF[fluid]
    rho_c = RHO_C_OF[fluid]
    inverse_sqrt_alpha1 = 1.0/sqrt_alpha1
    sqrt_alpha1_powm2 = inverse_sqrt_alpha1*inverse_sqrt_alpha1
    del (inverse_Tc1, inverse_sqrt_Tc1, X1, sqrt_Tr1, Y1, alpha1, sqrt_a_c1, sqrt_a1, RT, sqrt_a1_pow2,
        sqrt_alpha1, inverse_sqrt_alpha1)
    Tr_effective = Tr1*sqrt_alpha1_powm2
    gap = abs(Tr_effective - 1.0)/np.maximum(Tr_effective, 1.0)
    root_share = np.sqrt(gap*np.where(Tr_effective < 1.0, 1.1363636363636365, 2.0))
    curve_position = 48.0*np.sqrt(root_share)
    curve_node = np.where(curve_position > 1.0, np.minimum(np.floor(curve_position - 0.5), 46.0), 0.0)
    curve_offset = curve_position - 1.0 - curve_node
    factors = 0.5*curve_offset
    curve_weight = (factors - 0.5)*curve_offset
    terms = 1.0 + curve_node
    curve_offset_pow2 = curve_offset*curve_offset
    curve_weight_2 = 1.0 - curve_offset_pow2
    terms_2 = 2.0 + curve_node
    curve_weight_3 = (0.5 + factors)*curve_offset
    base = 1.0/np.maximum(gap, 1e-20)
    sqrt_base = np.sqrt(base)
    base_pow0p25 = np.sqrt(sqrt_base)
    minimum_2 = np.minimum(np.maximum(0.05623413251903491*base_pow0p25, 1.0), 3.0)
    sqrt_gap = np.sqrt(gap)
    liquid_estimate = (np.exp((_entry(LIQUID_OF, curve_node)*curve_weight + _entry(LIQUID_OF,
        terms)*curve_weight_2 + _entry(LIQUID_OF, terms_2)*curve_weight_3)*minimum_2*sqrt_gap))
    vapor_estimate = (np.exp((_entry(VAPOR_OF, curve_node)*curve_weight + _entry(VAPOR_OF,
        terms)*curve_weight_2 + _entry(VAPOR_OF, terms_2)*curve_weight_3)*minimum_2*sqrt_gap))
    del (Tr1, sqrt_alpha1_powm2, root_share, curve_position, curve_offset_pow2, curve_offset, factors, base,
        sqrt_base, base_pow0p25, gap, curve_node, curve_weight, terms, curve_weight_2, terms_2,
        curve_weight_3, minimum_2, sqrt_gap)
    dpacking_ddelta = b1*rho_c
    inverse_b1 = 1.0/b1
    dpacking_ddelta_pow2 = dpacking_ddelta*dpacking_ddelta

    def step_liquid(liquid, vapor, noise, b1, rho_c, dpacking_ddelta, A_over_RT, inverse_b1,
        dpacking_ddelta_pow2):
        packing = b1*rho_c*vapor
        base_2 = 1.0 + packing
        dattraction_ddelta = dpacking_ddelta/base_2
        base_3 = 1.0 - packing
        drepulsion_ddelta = dpacking_ddelta/base_3
        dF_ddelta = drepulsion_ddelta - A_over_RT*dattraction_ddelta*inverse_b1
        Z = 1.0 + dF_ddelta*vapor
        reduced_pressure = Z*vapor
        packing_2 = b1*rho_c*liquid
        base_4 = 1.0 + packing_2
        dattraction_ddelta_2 = dpacking_ddelta/base_4
        base_5 = 1.0 - packing_2
        drepulsion_ddelta_2 = dpacking_ddelta/base_5
        dF_ddelta_2 = drepulsion_ddelta_2 - A_over_RT*dattraction_ddelta_2*inverse_b1
        Z_2 = 1.0 + dF_ddelta_2*liquid
        reduced_pressure_2 = Z_2*liquid
        imbalance = reduced_pressure_2 - reduced_pressure
        attraction = np.log(base_2)
        repulsion = -np.log(base_3)
        F = repulsion - A_over_RT*attraction*inverse_b1
        potential = F + Z + np.log(vapor)
        attraction_2 = np.log(base_4)
        repulsion_2 = -np.log(base_5)
        F_2 = repulsion_2 - A_over_RT*attraction_2*inverse_b1
        del (packing, dattraction_ddelta, drepulsion_ddelta, packing_2, dattraction_ddelta_2,
            drepulsion_ddelta_2, reduced_pressure, reduced_pressure_2, attraction, repulsion, F,
            attraction_2, repulsion_2)
        potential_2 = F_2 + Z_2 + np.log(liquid)
        imbalance_2 = potential_2 - potential
        inverse_base = 1.0/base_2
        base_powm2 = inverse_base*inverse_base
        d2attraction_ddelta2 = -base_powm2*dpacking_ddelta_pow2
        inverse_base_2 = 1.0/base_3
        base_powm2_2 = inverse_base_2*inverse_base_2
        d2repulsion_ddelta2 = base_powm2_2*dpacking_ddelta_pow2
        d2F_ddelta2 = d2repulsion_ddelta2 - A_over_RT*d2attraction_ddelta2*inverse_b1
        dZ_ddelta = d2F_ddelta2*vapor + dF_ddelta
        del (F_2, potential, potential_2, base_2, inverse_base, base_powm2, base_3, inverse_base_2,
            base_powm2_2, d2attraction_ddelta2, d2repulsion_ddelta2, d2F_ddelta2)
        dpotential_ddelta = 1.0/vapor + dF_ddelta + dZ_ddelta
        dreduced_pressure_ddelta = dZ_ddelta*vapor + Z
        inverse_base_3 = 1.0/base_4
        base_powm2_3 = inverse_base_3*inverse_base_3
        d2attraction_ddelta2_2 = -base_powm2_3*dpacking_ddelta_pow2
        inverse_base_4 = 1.0/base_5
        base_powm2_4 = inverse_base_4*inverse_base_4
        d2repulsion_ddelta2_2 = base_powm2_4*dpacking_ddelta_pow2
        d2F_ddelta2_2 = d2repulsion_ddelta2_2 - A_over_RT*d2attraction_ddelta2_2*inverse_b1
        dZ_ddelta_2 = d2F_ddelta2_2*liquid + dF_ddelta_2
        del (dF_ddelta, Z, dZ_ddelta, base_4, inverse_base_3, base_powm2_3, base_5, inverse_base_4,
            base_powm2_4, d2attraction_ddelta2_2, d2repulsion_ddelta2_2, d2F_ddelta2_2)
        dpotential_ddelta_2 = 1.0/liquid + dF_ddelta_2 + dZ_ddelta_2
        dreduced_pressure_ddelta_2 = dZ_ddelta_2*liquid + Z_2
        determinant = (dpotential_ddelta_2*dreduced_pressure_ddelta -
            dpotential_ddelta*dreduced_pressure_ddelta_2)
        inverse_determinant = 1.0/determinant
        step = (dpotential_ddelta*imbalance - dreduced_pressure_ddelta*imbalance_2)*inverse_determinant
        step_2 = (dpotential_ddelta_2*imbalance - dreduced_pressure_ddelta_2*imbalance_2)*inverse_determinant
        vapor_pow2 = vapor*vapor
        return (np.where((abs(imbalance) > noise) | (abs(imbalance_2) > noise), np.minimum(np.maximum(step +
            liquid, 0.5 + 0.5*liquid), 2.0*liquid - 1.0), liquid), np.where((abs(imbalance) > noise) |
            (abs(imbalance_2) > noise), np.maximum(np.minimum(step_2 + vapor, 0.5 + 0.5*vapor), vapor_pow2),
            vapor), 1.2*noise, ((abs(imbalance) > noise) | (abs(imbalance_2) > noise)) & ((abs(step) >
            1e-09*liquid) | (abs(step_2) > 1e-09*vapor)))

    (liquid_last, vapor_last, _) = (_iterate(step_liquid, (liquid_estimate, vapor_estimate, 1e-13), (b1,
        rho_c, dpacking_ddelta, A_over_RT, inverse_b1, dpacking_ddelta_pow2), 45))
    packing_3 = b1*rho_c*vapor_last
    terms_3 = 1.0 + packing_3
    dattraction_ddelta_3 = dpacking_ddelta/terms_3
    terms_4 = 1.0 - packing_3
    drepulsion_ddelta_3 = dpacking_ddelta/terms_4
    dF_ddelta_3 = drepulsion_ddelta_3 - A_over_RT*dattraction_ddelta_3*inverse_b1
    Z_3 = 1.0 + dF_ddelta_3*vapor_last
    rho_r_RT = R*rho_c*T
    pressure = Z_3*rho_r_RT*vapor_last
    where = np.where(Tr_effective <= 1.0, 1.0, np.nan)
    P_sat = pressure*where
    M = M_OF[fluid]
    liquid_density = M*liquid_last*rho_c*where
    vapor_density = M*rho_c*vapor_last*where
    packing_4 = b1*liquid_last*rho_c
    del (liquid_estimate, vapor_estimate, dpacking_ddelta_pow2, packing_3, dattraction_ddelta_3,
        drepulsion_ddelta_3, dF_ddelta_3, Tr_effective, pressure, M, b1, rho_c)
    terms_5 = 1.0 + packing_4
    attraction_3 = np.log(terms_5)
    terms_6 = 1.0 - packing_4
    repulsion_3 = -np.log(terms_6)
    F_3 = repulsion_3 - A_over_RT*attraction_3*inverse_b1
    dattraction_ddelta_4 = dpacking_ddelta/terms_5
    drepulsion_ddelta_4 = dpacking_ddelta/terms_6
    dF_ddelta_4 = drepulsion_ddelta_4 - A_over_RT*dattraction_ddelta_4*inverse_b1
    Z_4 = 1.0 + dF_ddelta_4*liquid_last
    ln_fugacity = F_3 - 1.0 + Z_4 + np.log(liquid_last*rho_r_RT)
    del (packing_4, attraction_3, repulsion_3, terms_5, dpacking_ddelta, terms_6, dattraction_ddelta_4,
        drepulsion_ddelta_4, dF_ddelta_4, liquid_last, F_3, Z_4)
    liquid_fugacity = where*np.exp(ln_fugacity)
    attraction_4 = np.log(terms_3)
    repulsion_4 = -np.log(terms_4)
    F_4 = repulsion_4 - A_over_RT*attraction_4*inverse_b1
    ln_fugacity_2 = F_4 - 1.0 + Z_3 + np.log(rho_r_RT*vapor_last)
    vapor_fugacity = where*np.exp(ln_fugacity_2)
    return (P_sat, liquid_density, vapor_density, liquid_fugacity, vapor_fugacity)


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
