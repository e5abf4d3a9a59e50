# Generated from derivations/waters/compressed_water.py by templates/python/module.py.j2. Do not edit; run: python build.py compressed_water
"""The molar density and compressibility of H2O and D2O.

Numbers and arrays broadcast. Ranges are stated, not checked: the guards are for gassol_runtime to call.
"""

import numpy as np

M_OF = {"H2O": 0.018015268, "D2O": 0.020027508}
RHO_C_OF = {"H2O": 17873.727995609, "D2O": 17775.55}
R_OF = {"H2O": 8.314371357587, "D2O": 8.3144598}
TC_OF = {"H2O": 647.096, "D2O": 643.847}
T_LOWEST_OF = {"H2O": 273.15, "D2O": 276.969}
RHO_C_OF_2 = {"H2O": 17873.727995609, "D2O": 17775.55}
_BLOCK = 16_000  # points at a time: the temporaries stay in the cache, and memory stays bounded


def compressibility(solvent, T, density):
    """The molar density and the isothermal compressibility, by the solvent's reference equation.

        rho = density/M
        compressibility = 1/(delta*dpressure_ddelta)
        delta = rho/rho_c
        dpressure_ddelta = R*rho_c*T*(Z + delta*dZ_ddelta)
        dZ_ddelta = delta*d2alpha_r_ddelta2 + dalpha_r_ddelta
        Z = 1 + delta*dalpha_r_ddelta

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        T [K]: temperature
        density [kg/m3]: density
    Returns:
        rho [mol/m3]
        kappa [1/Pa]
    Range: the liquid, down to 0.9 of its saturated density
    Source: IAPWS-95; Wagner and Pruss, J. Phys. Chem. Ref. Data 31, 387 (2002), and IAPWS 2017 for D2O

    >>> print(format(compressibility('H2O', 454.1066, 1086.24)[0], ".6g"))
    60295.5
    """
    return _pointwise(_compressibility, [solvent, _floats(T), _floats(density)])


def _compressibility(solvent, T, density):
    M = M_OF[solvent]
    rho = density/M
    rho_c = RHO_C_OF[solvent]
    delta = rho/rho_c
    if solvent == "H2O":
        Tc = 647.096
        inverse_T = 1.0/T
        tau = Tc*inverse_T
        (dalpha_r_ddelta, d2alpha_r_ddelta2) = _h2o_residual(tau, delta)
    elif solvent == "D2O":
        Tc = 643.847
        inverse_T = 1.0/T
        tau = Tc*inverse_T
        (dalpha_r_ddelta, d2alpha_r_ddelta2) = _d2o_residual(tau, delta)
    else:
        dalpha_r_ddelta = d2alpha_r_ddelta2 = 0.0
    Z = 1.0 + dalpha_r_ddelta*delta
    R = R_OF[solvent]
    rho_r_RT = R*rho_c*T
    compressibility = 1.0/((Z*rho_r_RT + (d2alpha_r_ddelta2*delta + dalpha_r_ddelta)*delta*rho_r_RT)*delta)
    return (rho, compressibility)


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


def _guard_T_density(solvent, T, density):
    """Whether it is broken, then what its message shows. At T = {T} K, {solvent} of {density} kg/m3 is not a
       liquid."""
    rho_c = RHO_C_OF[solvent]
    M = M_OF[solvent]
    rho = density/M
    delta = rho/rho_c
    if solvent == "H2O":
        Tc = 647.096
        inverse_T = 1.0/T
        tau = Tc*inverse_T
        (dalpha_r_ddelta, d2alpha_r_ddelta2) = _h2o_residual(tau, delta)
    elif solvent == "D2O":
        Tc = 643.847
        inverse_T = 1.0/T
        tau = Tc*inverse_T
        (dalpha_r_ddelta, d2alpha_r_ddelta2) = _d2o_residual(tau, delta)
    else:
        dalpha_r_ddelta = d2alpha_r_ddelta2 = 0.0
    Z = 1.0 + dalpha_r_ddelta*delta
    R = R_OF[solvent]
    rho_r_RT = R*rho_c*T
    compressibility = 1.0/((Z*rho_r_RT + (d2alpha_r_ddelta2*delta + dalpha_r_ddelta)*delta*rho_r_RT)*delta)
    return (np.where(compressibility <= 0.0, 1.0, 0.0),)


def _guard_T_density_2(solvent, T, density):
    """Whether it is broken, then what its message shows. At T = {T} K, {solvent} of {density} kg/m3 is not a
       liquid."""
    M = M_OF[solvent]
    rho = density/M
    rho_liquid = _saturated_liquid(solvent, T)
    return (np.where(10.0*rho < 9.0*rho_liquid, 1.0, 0.0),)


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
    rho_c = RHO_C_OF_2[solvent]
    rho_liquid = (1.0 + density_excess)*rho_c
    return rho_liquid


def _d2o_residual(tau, delta):
    """The residual Helmholtz energy of D2O over RT. With derivatives by delta."""
    exponent_l1 = -delta
    decay_l1 = np.exp(exponent_l1)
    ddecay_l1_ddelta = -decay_l1
    delta_pow2 = delta*delta
    ln_tau = np.log(tau)
    tau_factor_l1_d2 = -0.035947024*np.exp(0.2*ln_tau)
    tau_pow2 = tau*tau
    tau_factor_l1_d1 = -0.12520357*tau_pow2*tau*np.exp(0.9515*ln_tau)
    polynomial_l1 = delta_pow2*tau_factor_l1_d2 + tau_factor_l1_d1*delta
    exponent_l2 = -delta_pow2
    decay_l2 = np.exp(exponent_l2)
    dexponent_l2_ddelta = -2.0*delta
    ddecay_l2_ddelta = decay_l2*dexponent_l2_ddelta
    tau_pow4 = tau_pow2*tau_pow2
    tau_pow5 = tau_pow4*tau
    tau_factor_l2_d2 = -9.3617287*np.exp(0.4644*ln_tau)*tau_pow5
    delta_pow3 = delta_pow2*delta
    tau_factor_l2_d3 = -4.9300974*np.exp(0.159*ln_tau)*tau_pow5
    tau_factor_l2_d1 = -0.69183515*np.exp(0.366*ln_tau)*tau_pow2 - 5.553915*np.exp(0.6*ln_tau)*tau_pow4
    polynomial_l2 = delta_pow2*tau_factor_l2_d2 + delta_pow3*tau_factor_l2_d3 + tau_factor_l2_d1*delta
    dpolynomial_l1_ddelta = 2.0*tau_factor_l1_d2*delta + tau_factor_l1_d1
    dpolynomial_l2_ddelta = 2.0*tau_factor_l2_d2*delta + 3.0*delta_pow2*tau_factor_l2_d3 + tau_factor_l2_d1
    (dgaussian_terms_ddelta, d2gaussian_terms_ddelta2) = _d2o_gaussian_terms(tau, delta)
    tau_factor_l0_d2 = 0.9410896*np.exp(0.561*ln_tau) - 0.92246625*np.exp(0.7017*ln_tau)
    tau_factor_l0_d3 = -0.013960419*np.exp(0.0672*ln_tau)*tau
    tau_factor_l0_d4 = 0.012208206*tau
    tau_factor_l0_d1 = 2.9695687*np.exp(0.6555*ln_tau) - 3.7900454*np.exp(0.9369*ln_tau)
    dpolynomial_l0_ddelta = (2.0*tau_factor_l0_d2*delta + 3.0*delta_pow2*tau_factor_l0_d3 +
        4.0*delta_pow3*tau_factor_l0_d4 + tau_factor_l0_d1)
    dalpha_r_ddelta = (ddecay_l1_ddelta*polynomial_l1 + ddecay_l2_ddelta*polynomial_l2 +
        decay_l1*dpolynomial_l1_ddelta + decay_l2*dpolynomial_l2_ddelta + dgaussian_terms_ddelta +
        dpolynomial_l0_ddelta)
    d2polynomial_l0_ddelta2 = (2.0*tau_factor_l0_d2 + 6.0*tau_factor_l0_d3*delta +
        12.0*delta_pow2*tau_factor_l0_d4)
    d2alpha_r_ddelta2 = (2.0*tau_factor_l1_d2*decay_l1 + (dexponent_l2_ddelta*dexponent_l2_ddelta*decay_l2 -
        2.0*decay_l2)*polynomial_l2 + (2.0*tau_factor_l2_d2 + 6.0*tau_factor_l2_d3*delta)*decay_l2 +
        decay_l1*polynomial_l1 + 2.0*ddecay_l1_ddelta*dpolynomial_l1_ddelta +
        2.0*ddecay_l2_ddelta*dpolynomial_l2_ddelta + d2gaussian_terms_ddelta2 + d2polynomial_l0_ddelta2)
    return (dalpha_r_ddelta, d2alpha_r_ddelta2)


def _d2o_gaussian_terms(tau, delta):
    """The bell-shaped terms of D2O. With derivatives by delta."""
    delta_offset_0p9683 = delta - 0.9683
    exponent_gauss10 = -1.2148*delta_offset_0p9683*delta_offset_0p9683
    decay_gauss10 = np.exp(exponent_gauss10)
    dexponent_gauss10_ddelta = -2.4296*delta_offset_0p9683
    ddecay_gauss10_ddelta = decay_gauss10*dexponent_gauss10_ddelta
    ln_tau = np.log(tau)
    tau_pow2 = tau*tau
    tau_offset_2p5617 = tau - 2.5617
    bell10 = np.exp(-0.9465*tau_offset_2p5617*tau_offset_2p5617)
    tau_factor_gauss10_d1 = 5.19652*np.exp(0.62*ln_tau)*tau_pow2*bell10
    polynomial_gauss10 = tau_factor_gauss10_d1*delta
    delta_offset_0p9488 = delta - 0.9488
    exponent_gauss11 = -18.738*delta_offset_0p9488*delta_offset_0p9488
    decay_gauss11 = np.exp(exponent_gauss11)
    dexponent_gauss11_ddelta = -37.476*delta_offset_0p9488
    ddecay_gauss11_ddelta = decay_gauss11*dexponent_gauss11_ddelta
    tau_offset_1p0491 = tau - 1.0491
    bell11 = np.exp(-1177.0*tau_offset_1p0491*tau_offset_1p0491)
    tau_factor_gauss11_d1 = 0.4210974*np.exp(0.9*ln_tau)*tau*bell11
    polynomial_gauss11 = tau_factor_gauss11_d1*delta
    delta_offset_0p9487 = delta - 0.9487
    exponent_gauss12 = -18.677*delta_offset_0p9487*delta_offset_0p9487
    decay_gauss12 = np.exp(exponent_gauss12)
    dexponent_gauss12_ddelta = -37.354*delta_offset_0p9487
    ddecay_gauss12_ddelta = decay_gauss12*dexponent_gauss12_ddelta
    tau_pow4 = tau_pow2*tau_pow2
    tau_offset_1p0486 = tau - 1.0486
    bell12 = np.exp(-1167.0*tau_offset_1p0486*tau_offset_1p0486)
    tau_factor_gauss12_d1 = -0.3919211*np.exp(0.32*ln_tau)*tau_pow4*bell12
    del (exponent_gauss10, delta_offset_0p9683, tau_offset_2p5617, bell10, exponent_gauss11,
        delta_offset_0p9488, tau_offset_1p0491, bell11, exponent_gauss12, delta_offset_0p9487,
        tau_offset_1p0486, bell12)
    polynomial_gauss12 = tau_factor_gauss12_d1*delta
    delta_offset_1p8663 = delta - 1.8663
    exponent_gauss1 = -0.6014*delta_offset_1p8663*delta_offset_1p8663
    decay_gauss1 = np.exp(exponent_gauss1)
    dexponent_gauss1_ddelta = -1.2028*delta_offset_1p8663
    ddecay_gauss1_ddelta = decay_gauss1*dexponent_gauss1_ddelta
    tau_pow3 = tau_pow2*tau
    tau_offset_1p5414 = tau - 1.5414
    bell1 = np.exp(-0.42*tau_offset_1p5414*tau_offset_1p5414)
    tau_factor_gauss1_d1 = -0.04561106*np.exp(0.4553*ln_tau)*tau_pow3*bell1
    polynomial_gauss1 = tau_factor_gauss1_d1*delta
    delta_offset_0p2895 = delta - 0.2895
    exponent_gauss2 = -1.4723*delta_offset_0p2895*delta_offset_0p2895
    decay_gauss2 = np.exp(exponent_gauss2)
    dexponent_gauss2_ddelta = -2.9446*delta_offset_0p2895
    ddecay_gauss2_ddelta = decay_gauss2*dexponent_gauss2_ddelta
    delta_pow2 = delta*delta
    delta_pow3 = delta_pow2*delta
    tau_offset_1p3794 = tau - 1.3794
    bell2 = np.exp(-2.4318*tau_offset_1p3794*tau_offset_1p3794)
    tau_factor_gauss2_d3 = -2.245133*np.exp(0.415*ln_tau)*tau*bell2
    polynomial_gauss2 = delta_pow3*tau_factor_gauss2_d3
    delta_offset_0p5803 = delta - 0.5803
    exponent_gauss3 = -1.5305*delta_offset_0p5803*delta_offset_0p5803
    decay_gauss3 = np.exp(exponent_gauss3)
    dexponent_gauss3_ddelta = -3.061*delta_offset_0p5803
    ddecay_gauss3_ddelta = decay_gauss3*dexponent_gauss3_ddelta
    tau_offset_1p7385 = tau - 1.7385
    bell3 = np.exp(-1.2888*tau_offset_1p7385*tau_offset_1p7385)
    del (exponent_gauss1, delta_offset_1p8663, tau_pow2, tau_offset_1p5414, bell1, exponent_gauss2,
        delta_offset_0p2895, tau_offset_1p3794, bell2, exponent_gauss3, delta_offset_0p5803,
        tau_offset_1p7385)
    tau_factor_gauss3_d1 = 8.6000607*np.exp(0.5745*ln_tau)*tau*bell3
    polynomial_gauss3 = tau_factor_gauss3_d1*delta
    delta_offset_0p2236 = delta - 0.2236
    exponent_gauss4 = -2.4297*delta_offset_0p2236*delta_offset_0p2236
    decay_gauss4 = np.exp(exponent_gauss4)
    dexponent_gauss4_ddelta = -4.8594*delta_offset_0p2236
    ddecay_gauss4_ddelta = decay_gauss4*dexponent_gauss4_ddelta
    tau_offset_1p3045 = tau - 1.3045
    bell4 = np.exp(-8.271*tau_offset_1p3045*tau_offset_1p3045)
    tau_factor_gauss4_d3 = -2.4841042*np.exp(0.454*ln_tau)*tau_pow3*bell4
    polynomial_gauss4 = delta_pow3*tau_factor_gauss4_d3
    delta_offset_0p6815 = delta - 0.6815
    exponent_gauss5 = -1.3086*delta_offset_0p6815*delta_offset_0p6815
    decay_gauss5 = np.exp(exponent_gauss5)
    dexponent_gauss5_ddelta = -2.6172*delta_offset_0p6815
    ddecay_gauss5_ddelta = decay_gauss5*dexponent_gauss5_ddelta
    tau_offset_2p7242 = tau - 2.7242
    bell5 = np.exp(-0.3673*tau_offset_2p7242*tau_offset_2p7242)
    tau_factor_gauss5_d1 = 16.44769*np.exp(0.8106*ln_tau)*tau_pow3*bell5
    polynomial_gauss5 = tau_factor_gauss5_d1*delta
    delta_offset_0p9495 = delta - 0.9495
    exponent_gauss6 = -1.3528*delta_offset_0p9495*delta_offset_0p9495
    decay_gauss6 = np.exp(exponent_gauss6)
    dexponent_gauss6_ddelta = -2.7056*delta_offset_0p9495
    del (bell3, exponent_gauss4, delta_offset_0p2236, tau_offset_1p3045, bell4, delta_pow3, exponent_gauss5,
        delta_offset_0p6815, tau_offset_2p7242, bell5, exponent_gauss6, delta_offset_0p9495)
    ddecay_gauss6_ddelta = decay_gauss6*dexponent_gauss6_ddelta
    tau_offset_3p5321 = tau - 3.5321
    bell6 = np.exp(-0.9504*tau_offset_3p5321*tau_offset_3p5321)
    tau_factor_gauss6_d1 = 2.7039336*np.exp(0.895*ln_tau)*tau_pow4*bell6
    polynomial_gauss6 = tau_factor_gauss6_d1*delta
    delta_offset_1p1158 = delta - 1.1158
    exponent_gauss7 = -3.4456*delta_offset_1p1158*delta_offset_1p1158
    decay_gauss7 = np.exp(exponent_gauss7)
    dexponent_gauss7_ddelta = -6.8912*delta_offset_1p1158
    ddecay_gauss7_ddelta = decay_gauss7*dexponent_gauss7_ddelta
    tau_offset_2p4552 = tau - 2.4552
    bell7 = np.exp(-7.8318*tau_offset_2p4552*tau_offset_2p4552)
    tau_factor_gauss7_d2 = 37.563747*np.exp(0.43*ln_tau)*tau*bell7
    polynomial_gauss7 = delta_pow2*tau_factor_gauss7_d2
    delta_offset_0p1607 = delta - 0.1607
    exponent_gauss8 = -1.2645*delta_offset_0p1607*delta_offset_0p1607
    decay_gauss8 = np.exp(exponent_gauss8)
    dexponent_gauss8_ddelta = -2.529*delta_offset_0p1607
    ddecay_gauss8_ddelta = decay_gauss8*dexponent_gauss8_ddelta
    tau_offset_0p8319 = tau - 0.8319
    bell8 = np.exp(-3.3281*tau_offset_0p8319*tau_offset_0p8319)
    tau_factor_gauss8_d2 = -1.7760776*np.exp(0.587*ln_tau)*tau*bell8
    polynomial_gauss8 = delta_pow2*tau_factor_gauss8_d2
    delta_offset_0p4144 = delta - 0.4144
    exponent_gauss9 = -2.5547*delta_offset_0p4144*delta_offset_0p4144
    decay_gauss9 = np.exp(exponent_gauss9)
    del (tau_offset_3p5321, tau_pow4, bell6, exponent_gauss7, delta_offset_1p1158, tau_offset_2p4552, bell7,
        exponent_gauss8, delta_offset_0p1607, tau_offset_0p8319, bell8, exponent_gauss9)
    dexponent_gauss9_ddelta = -5.1094*delta_offset_0p4144
    ddecay_gauss9_ddelta = decay_gauss9*dexponent_gauss9_ddelta
    tau_offset_1p35 = tau - 1.35
    bell9 = np.exp(-7.1753*tau_offset_1p35*tau_offset_1p35)
    tau_factor_gauss9_d2 = 2.2092464*np.exp(0.79*ln_tau)*tau_pow3*bell9
    polynomial_gauss9 = delta_pow2*tau_factor_gauss9_d2
    dpolynomial_gauss2_ddelta = 3.0*delta_pow2*tau_factor_gauss2_d3
    dpolynomial_gauss4_ddelta = 3.0*delta_pow2*tau_factor_gauss4_d3
    dpolynomial_gauss7_ddelta = 2.0*tau_factor_gauss7_d2*delta
    dpolynomial_gauss8_ddelta = 2.0*tau_factor_gauss8_d2*delta
    dpolynomial_gauss9_ddelta = 2.0*tau_factor_gauss9_d2*delta
    dgaussian_terms_ddelta = (ddecay_gauss10_ddelta*polynomial_gauss10 +
        ddecay_gauss11_ddelta*polynomial_gauss11 + ddecay_gauss12_ddelta*polynomial_gauss12 +
        ddecay_gauss1_ddelta*polynomial_gauss1 + ddecay_gauss2_ddelta*polynomial_gauss2 +
        ddecay_gauss3_ddelta*polynomial_gauss3 + ddecay_gauss4_ddelta*polynomial_gauss4 +
        ddecay_gauss5_ddelta*polynomial_gauss5 + ddecay_gauss6_ddelta*polynomial_gauss6 +
        ddecay_gauss7_ddelta*polynomial_gauss7 + ddecay_gauss8_ddelta*polynomial_gauss8 +
        ddecay_gauss9_ddelta*polynomial_gauss9 + decay_gauss1*tau_factor_gauss1_d1 +
        decay_gauss10*tau_factor_gauss10_d1 + decay_gauss11*tau_factor_gauss11_d1 +
        decay_gauss12*tau_factor_gauss12_d1 + decay_gauss2*dpolynomial_gauss2_ddelta +
        decay_gauss3*tau_factor_gauss3_d1 + decay_gauss4*dpolynomial_gauss4_ddelta +
        decay_gauss5*tau_factor_gauss5_d1 + decay_gauss6*tau_factor_gauss6_d1 +
        decay_gauss7*dpolynomial_gauss7_ddelta + decay_gauss8*dpolynomial_gauss8_ddelta +
        decay_gauss9*dpolynomial_gauss9_ddelta)
    d2gaussian_terms_ddelta2 = (2.0*tau_factor_gauss7_d2*decay_gauss7 + 2.0*tau_factor_gauss8_d2*decay_gauss8
        + 2.0*tau_factor_gauss9_d2*decay_gauss9 + 6.0*tau_factor_gauss2_d3*delta*decay_gauss2 +
        6.0*tau_factor_gauss4_d3*delta*decay_gauss4 + (dexponent_gauss9_ddelta*dexponent_gauss9_ddelta*
        decay_gauss9 - 5.1094*decay_gauss9)*polynomial_gauss9 + (dexponent_gauss4_ddelta*
        dexponent_gauss4_ddelta*decay_gauss4 - 4.8594*decay_gauss4)*polynomial_gauss4 +
        (dexponent_gauss12_ddelta*dexponent_gauss12_ddelta*decay_gauss12 -
        37.354*decay_gauss12)*polynomial_gauss12 + (dexponent_gauss2_ddelta*dexponent_gauss2_ddelta*
        decay_gauss2 - 2.9446*decay_gauss2)*polynomial_gauss2 + (dexponent_gauss11_ddelta*
        dexponent_gauss11_ddelta*decay_gauss11 - 37.476*decay_gauss11)*polynomial_gauss11 +
        (dexponent_gauss5_ddelta*dexponent_gauss5_ddelta*decay_gauss5 -
        2.6172*decay_gauss5)*polynomial_gauss5 + (dexponent_gauss7_ddelta*dexponent_gauss7_ddelta*
        decay_gauss7 - 6.8912*decay_gauss7)*polynomial_gauss7 + (dexponent_gauss3_ddelta*
        dexponent_gauss3_ddelta*decay_gauss3 - 3.061*decay_gauss3)*polynomial_gauss3 +
        (dexponent_gauss10_ddelta*dexponent_gauss10_ddelta*decay_gauss10 -
        2.4296*decay_gauss10)*polynomial_gauss10 + (dexponent_gauss1_ddelta*dexponent_gauss1_ddelta*
        decay_gauss1 - 1.2028*decay_gauss1)*polynomial_gauss1 + (dexponent_gauss8_ddelta*
        dexponent_gauss8_ddelta*decay_gauss8 - 2.529*decay_gauss8)*polynomial_gauss8 +
        (dexponent_gauss6_ddelta*dexponent_gauss6_ddelta*decay_gauss6 -
        2.7056*decay_gauss6)*polynomial_gauss6 + 2.0*ddecay_gauss10_ddelta*tau_factor_gauss10_d1 +
        2.0*ddecay_gauss11_ddelta*tau_factor_gauss11_d1 + 2.0*ddecay_gauss12_ddelta*tau_factor_gauss12_d1 +
        2.0*ddecay_gauss1_ddelta*tau_factor_gauss1_d1 + 2.0*ddecay_gauss2_ddelta*dpolynomial_gauss2_ddelta +
        2.0*ddecay_gauss3_ddelta*tau_factor_gauss3_d1 + 2.0*ddecay_gauss4_ddelta*dpolynomial_gauss4_ddelta +
        2.0*ddecay_gauss5_ddelta*tau_factor_gauss5_d1 + 2.0*ddecay_gauss6_ddelta*tau_factor_gauss6_d1 +
        2.0*ddecay_gauss7_ddelta*dpolynomial_gauss7_ddelta +
        2.0*ddecay_gauss8_ddelta*dpolynomial_gauss8_ddelta +
        2.0*ddecay_gauss9_ddelta*dpolynomial_gauss9_ddelta)
    return (dgaussian_terms_ddelta, d2gaussian_terms_ddelta2)


def _h2o_residual(tau, delta):
    """The residual Helmholtz energy of H2O over RT. With derivatives by delta."""
    exponent_l1 = -delta
    decay_l1 = np.exp(exponent_l1)
    ddecay_l1_ddelta = -decay_l1
    delta_pow2 = delta*delta
    delta_pow3 = delta_pow2*delta
    delta_pow6 = delta_pow3*delta_pow3
    delta_pow7 = delta_pow6*delta
    delta_pow14 = delta_pow7*delta_pow7
    tau_factor_l1_d15 = -6.2639586912454e-10*tau
    delta_pow4 = delta_pow2*delta_pow2
    delta_pow5 = delta_pow4*delta
    delta_pow10 = delta_pow5*delta_pow5
    tau_pow2 = tau*tau
    tau_pow4 = tau_pow2*tau_pow2
    tau_pow5 = tau_pow4*tau
    tau_pow10 = tau_pow5*tau_pow5
    tau_pow11 = tau_pow10*tau
    tau_factor_l1_d10 = 1.1537996422951e-09*tau_pow11
    delta_pow11 = delta_pow10*delta
    tau_factor_l1_d11 = 3.6582165144204e-07*tau_pow4
    delta_pow12 = delta_pow6*delta_pow6
    delta_pow13 = delta_pow12*delta
    tau_pow3 = tau_pow2*tau
    tau_pow6 = tau_pow3*tau_pow3
    tau_pow12 = tau_pow6*tau_pow6
    tau_pow13 = tau_pow12*tau
    tau_factor_l1_d13 = -1.3251180074668e-12*tau_pow13
    tau_factor_l1_d2 = -0.25709043003438*tau_pow5 - 0.19232721156002*tau
    tau_factor_l1_d3 = 0.16074868486251*tau_pow4
    tau_factor_l1_d4 = 3.9343422603254e-07*tau_pow13 - 0.040092828925807*tau_pow2
    tau_pow8 = tau_pow4*tau_pow4
    tau_pow9 = tau_pow8*tau
    tau_factor_l1_d5 = -7.5941377088144e-06*tau_pow9
    tau_factor_l1_d7 = 0.00056250979351888*tau_pow3
    delta_pow8 = delta_pow4*delta_pow4
    delta_pow9 = delta_pow8*delta
    tau_factor_l1_d9 = -1.5608652257135e-05*tau_pow4
    tau_factor_l1_d1 = 0.20433810950965*tau_pow6 - 6.6212605039687e-05*tau_pow12 - 0.66856572307965*tau_pow4
    polynomial_l1 = (delta_pow14*delta*tau_factor_l1_d15 + delta_pow10*tau_factor_l1_d10 +
        delta_pow11*tau_factor_l1_d11 + delta_pow13*tau_factor_l1_d13 + delta_pow2*tau_factor_l1_d2 +
        delta_pow3*tau_factor_l1_d3 + delta_pow4*tau_factor_l1_d4 + delta_pow5*tau_factor_l1_d5 +
        delta_pow7*tau_factor_l1_d7 + delta_pow9*tau_factor_l1_d9 + tau_factor_l1_d1*delta)
    exponent_l2 = -delta_pow2
    decay_l2 = np.exp(exponent_l2)
    dexponent_l2_ddelta = -2.0*delta
    ddecay_l2_ddelta = decay_l2*dexponent_l2_ddelta
    tau_factor_l2_d10 = 0.00015870308324157*tau_pow9 + 0.0019955571979541*tau_pow6
    tau_factor_l2_d12 = -1.638856834253e-05*tau_pow8
    tau_factor_l2_d2 = 0.017611491008752*tau - 0.40247669763528*tau_pow10 + 0.22132295167546*tau_pow9
    tau_factor_l2_d3 = 0.58083399985759*tau_pow10
    tau_pow7 = tau_pow6*tau
    tau_factor_l2_d4 = 0.0049969146990806*tau_pow3 - 0.74315929710341*tau_pow10 - 0.031358700712549*tau_pow7
    tau_factor_l2_d5 = 0.4780732991548*tau_pow10
    tau_factor_l2_d6 = 0.020527940895948*tau_pow6 - 0.13636435110343*tau_pow10
    tau_factor_l2_d7 = 0.014180634400617*tau_pow10
    tau_factor_l2_d9 = (0.038615085574206*tau_pow3 - 0.0016554050063734*tau_pow8 - 0.029052336009585*tau_pow2
        - 0.020393486513704*tau_pow4 + 0.0083326504880713*tau)
    tau_factor_l2_d1 = -0.10793600908932*tau_pow7
    polynomial_l2 = (delta_pow10*tau_factor_l2_d10 + delta_pow12*tau_factor_l2_d12 +
        delta_pow2*tau_factor_l2_d2 + delta_pow3*tau_factor_l2_d3 + delta_pow4*tau_factor_l2_d4 +
        delta_pow5*tau_factor_l2_d5 + delta_pow6*tau_factor_l2_d6 + delta_pow7*tau_factor_l2_d7 +
        delta_pow9*tau_factor_l2_d9 + tau_factor_l2_d1*delta)
    exponent_l3 = -delta_pow3
    decay_l3 = np.exp(exponent_l3)
    dexponent_l3_ddelta = -3.0*delta_pow2
    ddecay_l3_ddelta = decay_l3*dexponent_l3_ddelta
    tau_factor_l3_d3 = 0.043613615723811*tau_pow8*tau_pow8
    del (exponent_l1, tau_pow5, tau_pow13, exponent_l2, tau_pow9, tau_pow6, tau_pow2, tau_pow4, tau_pow3,
        tau_pow7, exponent_l3, tau_pow8)
    tau_pow22 = tau_pow11*tau_pow11
    tau_pow23 = tau_pow22*tau
    tau_factor_l3_d4 = 0.034994005463765*tau_pow22 - 0.076788197844621*tau_pow23
    tau_factor_l3_d5 = 0.022446277332006*tau_pow23
    polynomial_l3 = delta_pow3*tau_factor_l3_d3 + delta_pow4*tau_factor_l3_d4 + delta_pow5*tau_factor_l3_d5
    exponent_l4 = -delta_pow4
    decay_l4 = np.exp(exponent_l4)
    dexponent_l4_ddelta = -4.0*delta_pow3
    ddecay_l4_ddelta = decay_l4*dexponent_l4_ddelta
    tau_factor_l4_d14 = -6.2689710414685e-05*tau_pow10
    polynomial_l4 = delta_pow14*tau_factor_l4_d14
    exponent_l6 = -delta_pow6
    decay_l6 = np.exp(exponent_l6)
    dexponent_l6_ddelta = -6.0*delta_pow5
    ddecay_l6_ddelta = decay_l6*dexponent_l6_ddelta
    tau_pow25 = tau_pow12*tau_pow12*tau
    tau_pow50 = tau_pow25*tau_pow25
    tau_factor_l6_d3 = -5.5711118565645e-10*tau_pow50
    tau_factor_l6_d6 = (0.31777497330738*tau_pow23*tau_pow23 - 0.11841182425981*tau_pow50 -
        0.19905718354408*tau_pow22*tau_pow22)
    polynomial_l6 = delta_pow3*tau_factor_l6_d3 + delta_pow6*tau_factor_l6_d6
    dpolynomial_l1_ddelta = (2.0*tau_factor_l1_d2*delta + 3.0*delta_pow2*tau_factor_l1_d3 +
        4.0*delta_pow3*tau_factor_l1_d4 + 5.0*delta_pow4*tau_factor_l1_d5 + 7.0*delta_pow6*tau_factor_l1_d7 +
        9.0*delta_pow8*tau_factor_l1_d9 + 10.0*delta_pow9*tau_factor_l1_d10 +
        11.0*delta_pow10*tau_factor_l1_d11 + 13.0*delta_pow12*tau_factor_l1_d13 +
        15.0*delta_pow14*tau_factor_l1_d15 + tau_factor_l1_d1)
    dpolynomial_l2_ddelta = (2.0*tau_factor_l2_d2*delta + 3.0*delta_pow2*tau_factor_l2_d3 +
        4.0*delta_pow3*tau_factor_l2_d4 + 5.0*delta_pow4*tau_factor_l2_d5 + 6.0*delta_pow5*tau_factor_l2_d6 +
        7.0*delta_pow6*tau_factor_l2_d7 + 9.0*delta_pow8*tau_factor_l2_d9 + 10.0*delta_pow9*tau_factor_l2_d10
        + 12.0*delta_pow11*tau_factor_l2_d12 + tau_factor_l2_d1)
    del (tau_pow11, exponent_l4, tau_pow10, exponent_l6, tau_pow12, tau_pow25, tau_pow22, tau_pow23,
        tau_pow50, delta_pow14, tau_factor_l1_d1, delta_pow6, tau_factor_l2_d1)
    dpolynomial_l3_ddelta = (3.0*delta_pow2*tau_factor_l3_d3 + 4.0*delta_pow3*tau_factor_l3_d4 +
        5.0*delta_pow4*tau_factor_l3_d5)
    dpolynomial_l4_ddelta = 14.0*delta_pow13*tau_factor_l4_d14
    dpolynomial_l6_ddelta = 3.0*delta_pow2*tau_factor_l6_d3 + 6.0*delta_pow5*tau_factor_l6_d6
    (dcritical_terms_ddelta, d2critical_terms_ddelta2) = _h2o_critical_terms(tau, delta)
    (dgaussian_terms_ddelta, d2gaussian_terms_ddelta2) = _h2o_gaussian_terms(tau, delta)
    sqrt_tau = np.sqrt(tau)
    tau_pow0p25 = np.sqrt(sqrt_tau)
    tau_pow0p75 = sqrt_tau*tau_pow0p25
    tau_factor_l0_d2 = 0.31802509345418*sqrt_tau - 0.26145533859358*tau_pow0p75
    tau_pow0p125 = np.sqrt(tau_pow0p25)
    tau_factor_l0_d3 = -0.0078199751687981*tau_pow0p125*tau_pow0p25
    tau_factor_l0_d4 = 0.0088089493102134*tau
    tau_factor_l0_d1 = (0.012533547935523*sqrt_tau/tau - 8.7803203303561*tau +
        7.8957634722828*tau_pow0p125*tau_pow0p75)
    dpolynomial_l0_ddelta = (2.0*tau_factor_l0_d2*delta + 3.0*delta_pow2*tau_factor_l0_d3 +
        4.0*delta_pow3*tau_factor_l0_d4 + tau_factor_l0_d1)
    dalpha_r_ddelta = (ddecay_l1_ddelta*polynomial_l1 + ddecay_l2_ddelta*polynomial_l2 +
        ddecay_l3_ddelta*polynomial_l3 + ddecay_l4_ddelta*polynomial_l4 + ddecay_l6_ddelta*polynomial_l6 +
        decay_l1*dpolynomial_l1_ddelta + decay_l2*dpolynomial_l2_ddelta + decay_l3*dpolynomial_l3_ddelta +
        decay_l4*dpolynomial_l4_ddelta + decay_l6*dpolynomial_l6_ddelta + dcritical_terms_ddelta +
        dgaussian_terms_ddelta + dpolynomial_l0_ddelta)
    d2polynomial_l1_ddelta2 = (2.0*tau_factor_l1_d2 + 6.0*tau_factor_l1_d3*delta +
        12.0*delta_pow2*tau_factor_l1_d4 + 20.0*delta_pow3*tau_factor_l1_d5 +
        42.0*delta_pow5*tau_factor_l1_d7 + 72.0*delta_pow7*tau_factor_l1_d9 +
        90.0*delta_pow8*tau_factor_l1_d10 + 110.0*delta_pow9*tau_factor_l1_d11 +
        156.0*delta_pow11*tau_factor_l1_d13 + 210.0*delta_pow13*tau_factor_l1_d15)
    d2polynomial_l2_ddelta2 = (2.0*tau_factor_l2_d2 + 6.0*tau_factor_l2_d3*delta +
        12.0*delta_pow2*tau_factor_l2_d4 + 20.0*delta_pow3*tau_factor_l2_d5 +
        30.0*delta_pow4*tau_factor_l2_d6 + 42.0*delta_pow5*tau_factor_l2_d7 +
        72.0*delta_pow7*tau_factor_l2_d9 + 90.0*delta_pow8*tau_factor_l2_d10 +
        132.0*delta_pow10*tau_factor_l2_d12)
    d2polynomial_l3_ddelta2 = (6.0*tau_factor_l3_d3*delta + 12.0*delta_pow2*tau_factor_l3_d4 +
        20.0*delta_pow3*tau_factor_l3_d5)
    d2polynomial_l0_ddelta2 = (2.0*tau_factor_l0_d2 + 6.0*tau_factor_l0_d3*delta +
        12.0*delta_pow2*tau_factor_l0_d4)
    d2alpha_r_ddelta2 = (182.0*delta_pow12*tau_factor_l4_d14*decay_l4 +
        (dexponent_l2_ddelta*dexponent_l2_ddelta*decay_l2 - 2.0*decay_l2)*polynomial_l2 +
        (dexponent_l3_ddelta*dexponent_l3_ddelta*decay_l3 - 6.0*delta*decay_l3)*polynomial_l3 +
        (dexponent_l4_ddelta*dexponent_l4_ddelta*decay_l4 - 12.0*delta_pow2*decay_l4)*polynomial_l4 +
        (dexponent_l6_ddelta*dexponent_l6_ddelta*decay_l6 - 30.0*delta_pow4*decay_l6)*polynomial_l6 +
        (6.0*tau_factor_l6_d3*delta + 30.0*delta_pow4*tau_factor_l6_d6)*decay_l6 +
        d2polynomial_l1_ddelta2*decay_l1 + d2polynomial_l2_ddelta2*decay_l2 +
        d2polynomial_l3_ddelta2*decay_l3 + decay_l1*polynomial_l1 +
        2.0*ddecay_l1_ddelta*dpolynomial_l1_ddelta + 2.0*ddecay_l2_ddelta*dpolynomial_l2_ddelta +
        2.0*ddecay_l3_ddelta*dpolynomial_l3_ddelta + 2.0*ddecay_l4_ddelta*dpolynomial_l4_ddelta +
        2.0*ddecay_l6_ddelta*dpolynomial_l6_ddelta + d2critical_terms_ddelta2 + d2gaussian_terms_ddelta2 +
        d2polynomial_l0_ddelta2)
    return (dalpha_r_ddelta, d2alpha_r_ddelta2)


def _h2o_gaussian_terms(tau, delta):
    """The bell-shaped terms of H2O. With derivatives by delta."""
    delta_offset = delta - 1.0
    exponent_gauss1 = -20.0*delta_offset*delta_offset
    decay_gauss1 = np.exp(exponent_gauss1)
    dexponent_gauss1_ddelta = -40.0*delta_offset
    ddecay_gauss1_ddelta = decay_gauss1*dexponent_gauss1_ddelta
    delta_pow2 = delta*delta
    tau_offset_1p21 = tau - 1.21
    bell1 = np.exp(-150.0*tau_offset_1p21*tau_offset_1p21)
    tau_pow2 = tau*tau
    tau_offset_1p25 = tau - 1.25
    bell3 = np.exp(-250.0*tau_offset_1p25*tau_offset_1p25)
    tau_factor_gauss1_d3 = (31.546140237781*bell1*tau - 31.306260323435*bell1 -
        2521.3154341695*tau_pow2*tau_pow2*bell3)
    polynomial_gauss1 = delta_pow2*delta*tau_factor_gauss1_d3
    dpolynomial_gauss1_ddelta = 3.0*delta_pow2*tau_factor_gauss1_d3
    dgaussian_terms_ddelta = ddecay_gauss1_ddelta*polynomial_gauss1 + decay_gauss1*dpolynomial_gauss1_ddelta
    d2gaussian_terms_ddelta2 = (6.0*tau_factor_gauss1_d3*delta*decay_gauss1 + (dexponent_gauss1_ddelta*
        dexponent_gauss1_ddelta*decay_gauss1 - 40.0*decay_gauss1)*polynomial_gauss1 +
        2.0*ddecay_gauss1_ddelta*dpolynomial_gauss1_ddelta)
    return (dgaussian_terms_ddelta, d2gaussian_terms_ddelta2)


def _h2o_critical_terms(tau, delta):
    """The non-analytic terms of H2O, for the critical region. With derivatives by delta."""
    tau_offset = tau - 1.0
    tau_offset_pow2 = tau_offset*tau_offset

    def if_dcritical_terms_ddelta(delta, tau, tau_offset_pow2):
        delta_offset = delta - 1.0
        square = 1e-26 + delta_offset*delta_offset
        square_pow2 = square*square
        sqrt_square = np.sqrt(square)
        square_pow0p3333 = np.exp(0.3333333333333333*np.log(square))
        square_pow0p6667 = square_pow0p3333*square_pow0p3333
        theta1 = 1.0 - tau + 0.32*square*square_pow0p6667
        Delta1 = 0.2*square*square_pow2*sqrt_square + theta1*theta1
        ln_Delta1 = np.log(Delta1)
        Delta1_pow0p85 = np.exp(0.85*ln_Delta1)
        decay1 = np.exp(-28.0*square)
        dsquare_ddelta = 2.0*delta_offset
        ddecay1_ddelta = -28.0*decay1*dsquare_ddelta
        dpsi_delta1_ddelta = ddecay1_ddelta*delta + decay1
        inverse_Delta1 = 1.0/Delta1
        Delta1_powm0p15 = Delta1_pow0p85*inverse_Delta1
        dtheta1_ddelta = 0.5333333333333333*dsquare_ddelta*square_pow0p6667
        square_pow2p5 = sqrt_square*square_pow2
        dDelta1_ddelta = 2.0*dtheta1_ddelta*theta1 + 0.7*dsquare_ddelta*square_pow2p5
        dDelta_b1_ddelta = 0.85*Delta1_powm0p15*dDelta1_ddelta
        psi_delta1 = decay1*delta
        dcritical_term1_ddelta = Delta1_pow0p85*dpsi_delta1_ddelta + dDelta_b1_ddelta*psi_delta1
        psi_tau1 = np.exp(-700.0*tau_offset_pow2)
        Delta1_pow0p95 = np.exp(0.95*ln_Delta1)
        decay2 = np.exp(-32.0*square)
        ddecay2_ddelta = -32.0*decay2*dsquare_ddelta
        dpsi_delta2_ddelta = ddecay2_ddelta*delta + decay2
        Delta1_powm0p05 = Delta1_pow0p95*inverse_Delta1
        dDelta_b2_ddelta = 0.95*Delta1_powm0p05*dDelta1_ddelta
        psi_delta2 = decay2*delta
        dcritical_term2_ddelta = Delta1_pow0p95*dpsi_delta2_ddelta + dDelta_b2_ddelta*psi_delta2
        psi_tau2 = np.exp(-800.0*tau_offset_pow2)
        Delta1_powm2 = inverse_Delta1*inverse_Delta1
        dDelta1_ddelta_pow2 = dDelta1_ddelta*dDelta1_ddelta
        dsquare_ddelta_pow2 = dsquare_ddelta*dsquare_ddelta
        d2Delta1_ddelta2 = (2.0*dtheta1_ddelta*dtheta1_ddelta + 1.4*square_pow2p5 +
            2.0*(1.0666666666666667*square_pow0p6667 + 0.35555555555555557*square_pow0p6667*
            dsquare_ddelta_pow2/square)*theta1 + 1.75*sqrt_square*square*dsquare_ddelta_pow2)
        d2psi_delta1_ddelta2 = 2.0*ddecay1_ddelta + (784.0*decay1*dsquare_ddelta_pow2 - 56.0*decay1)*delta
        d2critical_term1_ddelta2 = ((0.85*Delta1_powm0p15*d2Delta1_ddelta2 - 0.1275*Delta1_pow0p85*
            Delta1_powm2*dDelta1_ddelta_pow2)*psi_delta1 + Delta1_pow0p85*d2psi_delta1_ddelta2 +
            2.0*dDelta_b1_ddelta*dpsi_delta1_ddelta)
        d2psi_delta2_ddelta2 = 2.0*ddecay2_ddelta + (1024.0*decay2*dsquare_ddelta_pow2 - 64.0*decay2)*delta
        d2critical_term2_ddelta2 = ((0.95*Delta1_powm0p05*d2Delta1_ddelta2 - 0.0475*Delta1_pow0p95*
            Delta1_powm2*dDelta1_ddelta_pow2)*psi_delta2 + Delta1_pow0p95*d2psi_delta2_ddelta2 +
            2.0*dDelta_b2_ddelta*dpsi_delta2_ddelta)
        return (0.31806110878444*dcritical_term2_ddelta*psi_tau2 -
            0.14874640856724*dcritical_term1_ddelta*psi_tau1,
            0.31806110878444*d2critical_term2_ddelta2*psi_tau2 -
            0.14874640856724*d2critical_term1_ddelta2*psi_tau1)

    def else_dcritical_terms_ddelta():
        return (0.0, 0.0)

    (dcritical_terms_ddelta, d2critical_terms_ddelta2) = _branch(700.0*tau_offset_pow2 < 70.0,
        if_dcritical_terms_ddelta, (delta, tau, tau_offset_pow2), else_dcritical_terms_ddelta, ())
    return (dcritical_terms_ddelta, d2critical_terms_ddelta2)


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
