! Generated from derivations/waters/compressed_water.py by templates/fortran/module.f90.j2. Do not edit; run: python build.py compressed_water
! The molar density and compressibility of H2O and D2O.
! Results are optional arguments. A subroutine that is not for a mixture is elemental.
module gassol_compressed_water
  use gassol_internal
  implicit none
  private
  public :: compressed_water_compressibility

  real(dp), parameter :: M_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, &
      nan, 0.018015268_dp, 0.020027508_dp]
  real(dp), parameter :: RHO_C_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, &
      nan, nan, 17873.727995609_dp, 17775.55_dp]
  real(dp), parameter :: R_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, &
      nan, 8.314371357587_dp, 8.3144598_dp]
  real(dp), parameter :: TC_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, &
      nan, 647.096_dp, 643.847_dp]
  real(dp), parameter :: T_LOWEST_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, &
      nan, nan, nan, 273.15_dp, 276.969_dp]
  real(dp), parameter :: RHO_C_OF_2(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, &
      nan, nan, 17873.727995609_dp, 17775.55_dp]

contains

  ! The molar density and the isothermal compressibility, by the solvent's reference equation.
  ! Range: the liquid, down to 0.9 of its saturated density
  ! Source: IAPWS-95; Wagner and Pruss, J. Phys. Chem. Ref. Data 31, 387 (2002), and IAPWS 2017 for D2O
  elemental subroutine compressed_water_compressibility(solvent, T, density, rho_out, kappa_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! density [kg/m3]: density
    real(dp), intent(in) :: density
    real(dp), intent(out), optional :: rho_out  ! mol/m3
    real(dp), intent(out), optional :: kappa_out  ! 1/Pa
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: M, rho, rho_c, delta, Tc, inverse_T, tau, dalpha_r_ddelta, d2alpha_r_ddelta2, Z, R, rho_r_RT, &
        kappa, T_lowest, rho_liquid, outside, refused
    status = GASSOL_OK
    if (.not. (known(solvent, 98304_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. density <= 0.0_dp .or. infinite(density)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(rho_out)) rho_out = nan
      if (present(kappa_out)) kappa_out = nan
      return
    end if
    M = M_OF(solvent)
    rho = density/M
    rho_c = RHO_C_OF(solvent)
    delta = rho/rho_c
    if (solvent == GASSOL_H2O) then
      Tc = 647.096_dp
      inverse_T = 1.0_dp/T
      tau = Tc*inverse_T
      call h2o_residual(tau, delta, dalpha_r_ddelta, d2alpha_r_ddelta2)
    else if (solvent == GASSOL_D2O) then
      Tc = 643.847_dp
      inverse_T = 1.0_dp/T
      tau = Tc*inverse_T
      call d2o_residual(tau, delta, dalpha_r_ddelta, d2alpha_r_ddelta2)
    else
      dalpha_r_ddelta = 0.0_dp
      d2alpha_r_ddelta2 = 0.0_dp
    end if
    Z = 1.0_dp + dalpha_r_ddelta*delta
    R = R_OF(solvent)
    rho_r_RT = R*rho_c*T
    kappa = 1.0_dp/((Z*rho_r_RT + (d2alpha_r_ddelta2*delta + dalpha_r_ddelta)*delta*rho_r_RT)*delta)
    Tc = TC_OF(solvent)
    T_lowest = T_LOWEST_OF(solvent)
    rho_liquid = saturated_liquid(solvent, T)
    outside = merge(1.0_dp, 0.0_dp, (T > Tc) .or. (T < T_lowest) .or. (10.0_dp*rho < 9.0_dp*rho_liquid))
    refused = merge(1.0_dp, 0.0_dp, (kappa <= 0.0_dp) .or. (T > Tc))
    if (missing(rho)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. missing(density) .or. infinite(rho)) &
        status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(rho_out)) rho_out = kept*rho
    if (present(kappa_out)) kappa_out = kept*kappa
  end subroutine compressed_water_compressibility

  ! The saturated liquid's molar density.
  pure function saturated_liquid(solvent, T) result(rho_liquid)
    integer, intent(in) :: solvent
    real(dp), intent(in) :: T
    real(dp) :: rho_liquid
    real(dp) :: Tc, t_2, ln_t, t_pow0p3333, t_pow0p6667, t_pow1p667, t_pow2, t_pow4, t_pow5p333, t_pow3, &
        t_pow6, t_pow7, t_pow14p33, t_pow9, t_pow18, t_pow36p67, density_excess, t_pow12p3, t_pow2p6, &
        t_pow0p374, t_pow1p45, t_pow0p34, t_pow1p833, rho_c

    if (solvent == GASSOL_H2O) then
      Tc = TC_OF(solvent)
      t_2 = (Tc - T)/Tc
      ln_t = log(t_2)
      t_pow0p3333 = exp(0.3333333333333333_dp*ln_t)
      t_pow0p6667 = t_pow0p3333*t_pow0p3333
      t_pow1p667 = t_2*t_pow0p6667
      t_pow2 = t_2*t_2
      t_pow4 = t_pow2*t_pow2
      t_pow5p333 = t_2*t_pow4*t_pow0p3333
      t_pow3 = t_2*t_pow2
      t_pow6 = t_pow3*t_pow3
      t_pow7 = t_2*t_pow6
      t_pow14p33 = t_pow7*t_pow7*t_pow0p3333
      t_pow9 = t_pow4*t_pow4*t_2
      t_pow18 = t_pow9*t_pow9
      t_pow36p67 = t_pow18*t_pow18*t_pow0p6667
      density_excess = 1.99274064_dp*t_pow0p3333 - 0.510839303_dp*t_pow1p667 - 1.75493479_dp*t_pow5p333 - &
          45.5170352_dp*t_pow14p33 - 674694.45_dp*t_pow36p67 + 1.09965342_dp*t_pow0p6667
    else if (solvent == GASSOL_D2O) then
      Tc = TC_OF(solvent)
      t_2 = (Tc - T)/Tc
      t_pow2 = t_2*t_2
      t_pow3 = t_2*t_pow2
      t_pow6 = t_pow3*t_pow3
      ln_t = log(t_2)
      t_pow12p3 = t_pow6*t_pow6*exp(0.3_dp*ln_t)
      t_pow2p6 = exp(0.6_dp*ln_t)*t_pow2
      t_pow0p374 = exp(0.374_dp*ln_t)
      t_pow1p45 = exp(0.45_dp*ln_t)*t_2
      density_excess = 2.7072_dp*t_pow0p374 - 45.663_dp*t_pow12p3 - 1.3069_dp*t_pow2p6 + 0.58662_dp*t_pow1p45
    else if (solvent == GASSOL_CO2) then
      Tc = TC_OF(solvent)
      t_2 = (Tc - T)/Tc
      ln_t = log(t_2)
      t_pow0p3333 = exp(0.3333333333333333_dp*ln_t)
      t_pow0p6667 = t_pow0p3333*t_pow0p3333
      t_pow1p667 = t_2*t_pow0p6667
      t_pow0p34 = exp(0.34_dp*ln_t)
      t_pow1p833 = sqrt(t_pow0p3333)*t_pow0p6667*t_2
      density_excess = exp(1.9245108_dp*t_pow0p34 - 0.32731127_dp*t_pow1p667 - 0.62385555_dp*sqrt(t_2) + &
          0.39245142_dp*t_pow1p833) - 1.0_dp
    else
      density_excess = nan
    end if
    rho_c = RHO_C_OF_2(solvent)
    rho_liquid = (1.0_dp + density_excess)*rho_c
  end function saturated_liquid

  ! The residual Helmholtz energy of D2O over RT. With derivatives by delta.
  pure subroutine d2o_residual(tau, delta, dalpha_r_ddelta, d2alpha_r_ddelta2)
    real(dp), intent(in) :: tau, delta
    real(dp), intent(out) :: dalpha_r_ddelta, d2alpha_r_ddelta2
    real(dp) :: exponent_l1, decay_l1, ddecay_l1_ddelta, delta_pow2, ln_tau, tau_factor_l1_d2, tau_pow2, &
        tau_factor_l1_d1, polynomial_l1, exponent_l2, decay_l2, dexponent_l2_ddelta, ddecay_l2_ddelta, &
        tau_pow4, tau_pow5, tau_factor_l2_d2, delta_pow3, tau_factor_l2_d3, tau_factor_l2_d1, polynomial_l2, &
        dpolynomial_l1_ddelta, dpolynomial_l2_ddelta, dgaussian_terms_ddelta, d2gaussian_terms_ddelta2, &
        tau_factor_l0_d2, tau_factor_l0_d3, tau_factor_l0_d4, tau_factor_l0_d1, dpolynomial_l0_ddelta, &
        d2polynomial_l0_ddelta2

    exponent_l1 = -delta
    decay_l1 = exp(exponent_l1)
    ddecay_l1_ddelta = -decay_l1
    delta_pow2 = delta*delta
    ln_tau = log(tau)
    tau_factor_l1_d2 = -0.035947024_dp*exp(0.2_dp*ln_tau)
    tau_pow2 = tau*tau
    tau_factor_l1_d1 = -0.12520357_dp*tau_pow2*tau*exp(0.9515_dp*ln_tau)
    polynomial_l1 = delta_pow2*tau_factor_l1_d2 + tau_factor_l1_d1*delta
    exponent_l2 = -delta_pow2
    decay_l2 = exp(exponent_l2)
    dexponent_l2_ddelta = -2.0_dp*delta
    ddecay_l2_ddelta = decay_l2*dexponent_l2_ddelta
    tau_pow4 = tau_pow2*tau_pow2
    tau_pow5 = tau_pow4*tau
    tau_factor_l2_d2 = -9.3617287_dp*exp(0.4644_dp*ln_tau)*tau_pow5
    delta_pow3 = delta_pow2*delta
    tau_factor_l2_d3 = -4.9300974_dp*exp(0.159_dp*ln_tau)*tau_pow5
    tau_factor_l2_d1 = -0.69183515_dp*exp(0.366_dp*ln_tau)*tau_pow2 - 5.553915_dp*exp(0.6_dp*ln_tau)*tau_pow4
    polynomial_l2 = delta_pow2*tau_factor_l2_d2 + delta_pow3*tau_factor_l2_d3 + tau_factor_l2_d1*delta
    dpolynomial_l1_ddelta = 2.0_dp*tau_factor_l1_d2*delta + tau_factor_l1_d1
    dpolynomial_l2_ddelta = 2.0_dp*tau_factor_l2_d2*delta + 3.0_dp*delta_pow2*tau_factor_l2_d3 + &
        tau_factor_l2_d1
    call d2o_gaussian_terms(tau, delta, dgaussian_terms_ddelta, d2gaussian_terms_ddelta2)
    tau_factor_l0_d2 = 0.9410896_dp*exp(0.561_dp*ln_tau) - 0.92246625_dp*exp(0.7017_dp*ln_tau)
    tau_factor_l0_d3 = -0.013960419_dp*exp(0.0672_dp*ln_tau)*tau
    tau_factor_l0_d4 = 0.012208206_dp*tau
    tau_factor_l0_d1 = 2.9695687_dp*exp(0.6555_dp*ln_tau) - 3.7900454_dp*exp(0.9369_dp*ln_tau)
    dpolynomial_l0_ddelta = 2.0_dp*tau_factor_l0_d2*delta + 3.0_dp*delta_pow2*tau_factor_l0_d3 + &
        4.0_dp*delta_pow3*tau_factor_l0_d4 + tau_factor_l0_d1
    dalpha_r_ddelta = ddecay_l1_ddelta*polynomial_l1 + ddecay_l2_ddelta*polynomial_l2 + &
        decay_l1*dpolynomial_l1_ddelta + decay_l2*dpolynomial_l2_ddelta + dgaussian_terms_ddelta + &
        dpolynomial_l0_ddelta
    d2polynomial_l0_ddelta2 = 2.0_dp*tau_factor_l0_d2 + 6.0_dp*tau_factor_l0_d3*delta + &
        12.0_dp*delta_pow2*tau_factor_l0_d4
    d2alpha_r_ddelta2 = 2.0_dp*tau_factor_l1_d2*decay_l1 + (dexponent_l2_ddelta*dexponent_l2_ddelta*decay_l2 &
        - 2.0_dp*decay_l2)*polynomial_l2 + (2.0_dp*tau_factor_l2_d2 + 6.0_dp*tau_factor_l2_d3*delta)*decay_l2 &
        + decay_l1*polynomial_l1 + 2.0_dp*ddecay_l1_ddelta*dpolynomial_l1_ddelta + &
        2.0_dp*ddecay_l2_ddelta*dpolynomial_l2_ddelta + d2gaussian_terms_ddelta2 + d2polynomial_l0_ddelta2
  end subroutine d2o_residual

  ! The bell-shaped terms of D2O. With derivatives by delta.
  pure subroutine d2o_gaussian_terms(tau, delta, dgaussian_terms_ddelta, d2gaussian_terms_ddelta2)
    real(dp), intent(in) :: tau, delta
    real(dp), intent(out) :: dgaussian_terms_ddelta, d2gaussian_terms_ddelta2
    real(dp) :: delta_offset_0p9683, exponent_gauss10, decay_gauss10, dexponent_gauss10_ddelta, &
        ddecay_gauss10_ddelta, ln_tau, tau_pow2, tau_offset_2p5617, bell10, tau_factor_gauss10_d1, &
        polynomial_gauss10, delta_offset_0p9488, exponent_gauss11, decay_gauss11, dexponent_gauss11_ddelta, &
        ddecay_gauss11_ddelta, tau_offset_1p0491, bell11, tau_factor_gauss11_d1, polynomial_gauss11, &
        delta_offset_0p9487, exponent_gauss12, decay_gauss12, dexponent_gauss12_ddelta, &
        ddecay_gauss12_ddelta, tau_pow4, tau_offset_1p0486, bell12, tau_factor_gauss12_d1, &
        polynomial_gauss12, delta_offset_1p8663, exponent_gauss1, decay_gauss1, dexponent_gauss1_ddelta, &
        ddecay_gauss1_ddelta, tau_pow3, tau_offset_1p5414, bell1, tau_factor_gauss1_d1, polynomial_gauss1, &
        delta_offset_0p2895, exponent_gauss2, decay_gauss2, dexponent_gauss2_ddelta, ddecay_gauss2_ddelta, &
        delta_pow2, delta_pow3, tau_offset_1p3794, bell2, tau_factor_gauss2_d3, polynomial_gauss2, &
        delta_offset_0p5803, exponent_gauss3, decay_gauss3, dexponent_gauss3_ddelta, ddecay_gauss3_ddelta, &
        tau_offset_1p7385, bell3, tau_factor_gauss3_d1, polynomial_gauss3, delta_offset_0p2236, &
        exponent_gauss4, decay_gauss4, dexponent_gauss4_ddelta, ddecay_gauss4_ddelta, tau_offset_1p3045, &
        bell4, tau_factor_gauss4_d3, polynomial_gauss4, delta_offset_0p6815, exponent_gauss5, decay_gauss5, &
        dexponent_gauss5_ddelta, ddecay_gauss5_ddelta, tau_offset_2p7242, bell5, tau_factor_gauss5_d1, &
        polynomial_gauss5, delta_offset_0p9495, exponent_gauss6, decay_gauss6, dexponent_gauss6_ddelta, &
        ddecay_gauss6_ddelta, tau_offset_3p5321, bell6, tau_factor_gauss6_d1, polynomial_gauss6, &
        delta_offset_1p1158, exponent_gauss7, decay_gauss7, dexponent_gauss7_ddelta, ddecay_gauss7_ddelta, &
        tau_offset_2p4552, bell7, tau_factor_gauss7_d2, polynomial_gauss7, delta_offset_0p1607, &
        exponent_gauss8, decay_gauss8, dexponent_gauss8_ddelta, ddecay_gauss8_ddelta, tau_offset_0p8319, &
        bell8, tau_factor_gauss8_d2, polynomial_gauss8, delta_offset_0p4144, exponent_gauss9, decay_gauss9, &
        dexponent_gauss9_ddelta, ddecay_gauss9_ddelta, tau_offset_1p35, bell9, tau_factor_gauss9_d2, &
        polynomial_gauss9, dpolynomial_gauss2_ddelta, dpolynomial_gauss4_ddelta, dpolynomial_gauss7_ddelta, &
        dpolynomial_gauss8_ddelta, dpolynomial_gauss9_ddelta

    delta_offset_0p9683 = delta - 0.9683_dp
    exponent_gauss10 = -1.2148_dp*delta_offset_0p9683*delta_offset_0p9683
    decay_gauss10 = exp(exponent_gauss10)
    dexponent_gauss10_ddelta = -2.4296_dp*delta_offset_0p9683
    ddecay_gauss10_ddelta = decay_gauss10*dexponent_gauss10_ddelta
    ln_tau = log(tau)
    tau_pow2 = tau*tau
    tau_offset_2p5617 = tau - 2.5617_dp
    bell10 = exp(-0.9465_dp*tau_offset_2p5617*tau_offset_2p5617)
    tau_factor_gauss10_d1 = 5.19652_dp*exp(0.62_dp*ln_tau)*tau_pow2*bell10
    polynomial_gauss10 = tau_factor_gauss10_d1*delta
    delta_offset_0p9488 = delta - 0.9488_dp
    exponent_gauss11 = -18.738_dp*delta_offset_0p9488*delta_offset_0p9488
    decay_gauss11 = exp(exponent_gauss11)
    dexponent_gauss11_ddelta = -37.476_dp*delta_offset_0p9488
    ddecay_gauss11_ddelta = decay_gauss11*dexponent_gauss11_ddelta
    tau_offset_1p0491 = tau - 1.0491_dp
    bell11 = exp(-1177.0_dp*tau_offset_1p0491*tau_offset_1p0491)
    tau_factor_gauss11_d1 = 0.4210974_dp*exp(0.9_dp*ln_tau)*tau*bell11
    polynomial_gauss11 = tau_factor_gauss11_d1*delta
    delta_offset_0p9487 = delta - 0.9487_dp
    exponent_gauss12 = -18.677_dp*delta_offset_0p9487*delta_offset_0p9487
    decay_gauss12 = exp(exponent_gauss12)
    dexponent_gauss12_ddelta = -37.354_dp*delta_offset_0p9487
    ddecay_gauss12_ddelta = decay_gauss12*dexponent_gauss12_ddelta
    tau_pow4 = tau_pow2*tau_pow2
    tau_offset_1p0486 = tau - 1.0486_dp
    bell12 = exp(-1167.0_dp*tau_offset_1p0486*tau_offset_1p0486)
    tau_factor_gauss12_d1 = -0.3919211_dp*exp(0.32_dp*ln_tau)*tau_pow4*bell12
    polynomial_gauss12 = tau_factor_gauss12_d1*delta
    delta_offset_1p8663 = delta - 1.8663_dp
    exponent_gauss1 = -0.6014_dp*delta_offset_1p8663*delta_offset_1p8663
    decay_gauss1 = exp(exponent_gauss1)
    dexponent_gauss1_ddelta = -1.2028_dp*delta_offset_1p8663
    ddecay_gauss1_ddelta = decay_gauss1*dexponent_gauss1_ddelta
    tau_pow3 = tau_pow2*tau
    tau_offset_1p5414 = tau - 1.5414_dp
    bell1 = exp(-0.42_dp*tau_offset_1p5414*tau_offset_1p5414)
    tau_factor_gauss1_d1 = -0.04561106_dp*exp(0.4553_dp*ln_tau)*tau_pow3*bell1
    polynomial_gauss1 = tau_factor_gauss1_d1*delta
    delta_offset_0p2895 = delta - 0.2895_dp
    exponent_gauss2 = -1.4723_dp*delta_offset_0p2895*delta_offset_0p2895
    decay_gauss2 = exp(exponent_gauss2)
    dexponent_gauss2_ddelta = -2.9446_dp*delta_offset_0p2895
    ddecay_gauss2_ddelta = decay_gauss2*dexponent_gauss2_ddelta
    delta_pow2 = delta*delta
    delta_pow3 = delta_pow2*delta
    tau_offset_1p3794 = tau - 1.3794_dp
    bell2 = exp(-2.4318_dp*tau_offset_1p3794*tau_offset_1p3794)
    tau_factor_gauss2_d3 = -2.245133_dp*exp(0.415_dp*ln_tau)*tau*bell2
    polynomial_gauss2 = delta_pow3*tau_factor_gauss2_d3
    delta_offset_0p5803 = delta - 0.5803_dp
    exponent_gauss3 = -1.5305_dp*delta_offset_0p5803*delta_offset_0p5803
    decay_gauss3 = exp(exponent_gauss3)
    dexponent_gauss3_ddelta = -3.061_dp*delta_offset_0p5803
    ddecay_gauss3_ddelta = decay_gauss3*dexponent_gauss3_ddelta
    tau_offset_1p7385 = tau - 1.7385_dp
    bell3 = exp(-1.2888_dp*tau_offset_1p7385*tau_offset_1p7385)
    tau_factor_gauss3_d1 = 8.6000607_dp*exp(0.5745_dp*ln_tau)*tau*bell3
    polynomial_gauss3 = tau_factor_gauss3_d1*delta
    delta_offset_0p2236 = delta - 0.2236_dp
    exponent_gauss4 = -2.4297_dp*delta_offset_0p2236*delta_offset_0p2236
    decay_gauss4 = exp(exponent_gauss4)
    dexponent_gauss4_ddelta = -4.8594_dp*delta_offset_0p2236
    ddecay_gauss4_ddelta = decay_gauss4*dexponent_gauss4_ddelta
    tau_offset_1p3045 = tau - 1.3045_dp
    bell4 = exp(-8.271_dp*tau_offset_1p3045*tau_offset_1p3045)
    tau_factor_gauss4_d3 = -2.4841042_dp*exp(0.454_dp*ln_tau)*tau_pow3*bell4
    polynomial_gauss4 = delta_pow3*tau_factor_gauss4_d3
    delta_offset_0p6815 = delta - 0.6815_dp
    exponent_gauss5 = -1.3086_dp*delta_offset_0p6815*delta_offset_0p6815
    decay_gauss5 = exp(exponent_gauss5)
    dexponent_gauss5_ddelta = -2.6172_dp*delta_offset_0p6815
    ddecay_gauss5_ddelta = decay_gauss5*dexponent_gauss5_ddelta
    tau_offset_2p7242 = tau - 2.7242_dp
    bell5 = exp(-0.3673_dp*tau_offset_2p7242*tau_offset_2p7242)
    tau_factor_gauss5_d1 = 16.44769_dp*exp(0.8106_dp*ln_tau)*tau_pow3*bell5
    polynomial_gauss5 = tau_factor_gauss5_d1*delta
    delta_offset_0p9495 = delta - 0.9495_dp
    exponent_gauss6 = -1.3528_dp*delta_offset_0p9495*delta_offset_0p9495
    decay_gauss6 = exp(exponent_gauss6)
    dexponent_gauss6_ddelta = -2.7056_dp*delta_offset_0p9495
    ddecay_gauss6_ddelta = decay_gauss6*dexponent_gauss6_ddelta
    tau_offset_3p5321 = tau - 3.5321_dp
    bell6 = exp(-0.9504_dp*tau_offset_3p5321*tau_offset_3p5321)
    tau_factor_gauss6_d1 = 2.7039336_dp*exp(0.895_dp*ln_tau)*tau_pow4*bell6
    polynomial_gauss6 = tau_factor_gauss6_d1*delta
    delta_offset_1p1158 = delta - 1.1158_dp
    exponent_gauss7 = -3.4456_dp*delta_offset_1p1158*delta_offset_1p1158
    decay_gauss7 = exp(exponent_gauss7)
    dexponent_gauss7_ddelta = -6.8912_dp*delta_offset_1p1158
    ddecay_gauss7_ddelta = decay_gauss7*dexponent_gauss7_ddelta
    tau_offset_2p4552 = tau - 2.4552_dp
    bell7 = exp(-7.8318_dp*tau_offset_2p4552*tau_offset_2p4552)
    tau_factor_gauss7_d2 = 37.563747_dp*exp(0.43_dp*ln_tau)*tau*bell7
    polynomial_gauss7 = delta_pow2*tau_factor_gauss7_d2
    delta_offset_0p1607 = delta - 0.1607_dp
    exponent_gauss8 = -1.2645_dp*delta_offset_0p1607*delta_offset_0p1607
    decay_gauss8 = exp(exponent_gauss8)
    dexponent_gauss8_ddelta = -2.529_dp*delta_offset_0p1607
    ddecay_gauss8_ddelta = decay_gauss8*dexponent_gauss8_ddelta
    tau_offset_0p8319 = tau - 0.8319_dp
    bell8 = exp(-3.3281_dp*tau_offset_0p8319*tau_offset_0p8319)
    tau_factor_gauss8_d2 = -1.7760776_dp*exp(0.587_dp*ln_tau)*tau*bell8
    polynomial_gauss8 = delta_pow2*tau_factor_gauss8_d2
    delta_offset_0p4144 = delta - 0.4144_dp
    exponent_gauss9 = -2.5547_dp*delta_offset_0p4144*delta_offset_0p4144
    decay_gauss9 = exp(exponent_gauss9)
    dexponent_gauss9_ddelta = -5.1094_dp*delta_offset_0p4144
    ddecay_gauss9_ddelta = decay_gauss9*dexponent_gauss9_ddelta
    tau_offset_1p35 = tau - 1.35_dp
    bell9 = exp(-7.1753_dp*tau_offset_1p35*tau_offset_1p35)
    tau_factor_gauss9_d2 = 2.2092464_dp*exp(0.79_dp*ln_tau)*tau_pow3*bell9
    polynomial_gauss9 = delta_pow2*tau_factor_gauss9_d2
    dpolynomial_gauss2_ddelta = 3.0_dp*delta_pow2*tau_factor_gauss2_d3
    dpolynomial_gauss4_ddelta = 3.0_dp*delta_pow2*tau_factor_gauss4_d3
    dpolynomial_gauss7_ddelta = 2.0_dp*tau_factor_gauss7_d2*delta
    dpolynomial_gauss8_ddelta = 2.0_dp*tau_factor_gauss8_d2*delta
    dpolynomial_gauss9_ddelta = 2.0_dp*tau_factor_gauss9_d2*delta
    dgaussian_terms_ddelta = ddecay_gauss10_ddelta*polynomial_gauss10 + &
        ddecay_gauss11_ddelta*polynomial_gauss11 + ddecay_gauss12_ddelta*polynomial_gauss12 + &
        ddecay_gauss1_ddelta*polynomial_gauss1 + ddecay_gauss2_ddelta*polynomial_gauss2 + &
        ddecay_gauss3_ddelta*polynomial_gauss3 + ddecay_gauss4_ddelta*polynomial_gauss4 + &
        ddecay_gauss5_ddelta*polynomial_gauss5 + ddecay_gauss6_ddelta*polynomial_gauss6 + &
        ddecay_gauss7_ddelta*polynomial_gauss7 + ddecay_gauss8_ddelta*polynomial_gauss8 + &
        ddecay_gauss9_ddelta*polynomial_gauss9 + decay_gauss1*tau_factor_gauss1_d1 + &
        decay_gauss10*tau_factor_gauss10_d1 + decay_gauss11*tau_factor_gauss11_d1 + &
        decay_gauss12*tau_factor_gauss12_d1 + decay_gauss2*dpolynomial_gauss2_ddelta + &
        decay_gauss3*tau_factor_gauss3_d1 + decay_gauss4*dpolynomial_gauss4_ddelta + &
        decay_gauss5*tau_factor_gauss5_d1 + decay_gauss6*tau_factor_gauss6_d1 + &
        decay_gauss7*dpolynomial_gauss7_ddelta + decay_gauss8*dpolynomial_gauss8_ddelta + &
        decay_gauss9*dpolynomial_gauss9_ddelta
    d2gaussian_terms_ddelta2 = 2.0_dp*tau_factor_gauss7_d2*decay_gauss7 + &
        2.0_dp*tau_factor_gauss8_d2*decay_gauss8 + 2.0_dp*tau_factor_gauss9_d2*decay_gauss9 + &
        6.0_dp*tau_factor_gauss2_d3*delta*decay_gauss2 + 6.0_dp*tau_factor_gauss4_d3*delta*decay_gauss4 + &
        (dexponent_gauss9_ddelta*dexponent_gauss9_ddelta*decay_gauss9 - &
        5.1094_dp*decay_gauss9)*polynomial_gauss9 + (dexponent_gauss4_ddelta*dexponent_gauss4_ddelta* &
        decay_gauss4 - 4.8594_dp*decay_gauss4)*polynomial_gauss4 + (dexponent_gauss12_ddelta* &
        dexponent_gauss12_ddelta*decay_gauss12 - 37.354_dp*decay_gauss12)*polynomial_gauss12 + &
        (dexponent_gauss2_ddelta*dexponent_gauss2_ddelta*decay_gauss2 - &
        2.9446_dp*decay_gauss2)*polynomial_gauss2 + (dexponent_gauss11_ddelta*dexponent_gauss11_ddelta* &
        decay_gauss11 - 37.476_dp*decay_gauss11)*polynomial_gauss11 + (dexponent_gauss5_ddelta* &
        dexponent_gauss5_ddelta*decay_gauss5 - 2.6172_dp*decay_gauss5)*polynomial_gauss5 + &
        (dexponent_gauss7_ddelta*dexponent_gauss7_ddelta*decay_gauss7 - &
        6.8912_dp*decay_gauss7)*polynomial_gauss7 + (dexponent_gauss3_ddelta*dexponent_gauss3_ddelta* &
        decay_gauss3 - 3.061_dp*decay_gauss3)*polynomial_gauss3 + (dexponent_gauss10_ddelta* &
        dexponent_gauss10_ddelta*decay_gauss10 - 2.4296_dp*decay_gauss10)*polynomial_gauss10 + &
        (dexponent_gauss1_ddelta*dexponent_gauss1_ddelta*decay_gauss1 - &
        1.2028_dp*decay_gauss1)*polynomial_gauss1 + (dexponent_gauss8_ddelta*dexponent_gauss8_ddelta* &
        decay_gauss8 - 2.529_dp*decay_gauss8)*polynomial_gauss8 + (dexponent_gauss6_ddelta* &
        dexponent_gauss6_ddelta*decay_gauss6 - 2.7056_dp*decay_gauss6)*polynomial_gauss6 + &
        2.0_dp*ddecay_gauss10_ddelta*tau_factor_gauss10_d1 + &
        2.0_dp*ddecay_gauss11_ddelta*tau_factor_gauss11_d1 + &
        2.0_dp*ddecay_gauss12_ddelta*tau_factor_gauss12_d1 + 2.0_dp*ddecay_gauss1_ddelta*tau_factor_gauss1_d1 &
        + 2.0_dp*ddecay_gauss2_ddelta*dpolynomial_gauss2_ddelta + &
        2.0_dp*ddecay_gauss3_ddelta*tau_factor_gauss3_d1 + &
        2.0_dp*ddecay_gauss4_ddelta*dpolynomial_gauss4_ddelta + &
        2.0_dp*ddecay_gauss5_ddelta*tau_factor_gauss5_d1 + 2.0_dp*ddecay_gauss6_ddelta*tau_factor_gauss6_d1 + &
        2.0_dp*ddecay_gauss7_ddelta*dpolynomial_gauss7_ddelta + &
        2.0_dp*ddecay_gauss8_ddelta*dpolynomial_gauss8_ddelta + &
        2.0_dp*ddecay_gauss9_ddelta*dpolynomial_gauss9_ddelta
  end subroutine d2o_gaussian_terms

  ! The residual Helmholtz energy of H2O over RT. With derivatives by delta.
  pure subroutine h2o_residual(tau, delta, dalpha_r_ddelta, d2alpha_r_ddelta2)
    real(dp), intent(in) :: tau, delta
    real(dp), intent(out) :: dalpha_r_ddelta, d2alpha_r_ddelta2
    real(dp) :: exponent_l1, decay_l1, ddecay_l1_ddelta, delta_pow2, delta_pow3, delta_pow6, delta_pow7, &
        delta_pow14, tau_factor_l1_d15, delta_pow4, delta_pow5, delta_pow10, tau_pow2, tau_pow4, tau_pow5, &
        tau_pow10, tau_pow11, tau_factor_l1_d10, delta_pow11, tau_factor_l1_d11, delta_pow12, delta_pow13, &
        tau_pow3, tau_pow6, tau_pow12, tau_pow13, tau_factor_l1_d13, tau_factor_l1_d2, tau_factor_l1_d3, &
        tau_factor_l1_d4, tau_pow8, tau_pow9, tau_factor_l1_d5, tau_factor_l1_d7, delta_pow8, delta_pow9, &
        tau_factor_l1_d9, tau_factor_l1_d1, polynomial_l1, exponent_l2, decay_l2, dexponent_l2_ddelta, &
        ddecay_l2_ddelta, tau_factor_l2_d10, tau_factor_l2_d12, tau_factor_l2_d2, tau_factor_l2_d3, tau_pow7, &
        tau_factor_l2_d4, tau_factor_l2_d5, tau_factor_l2_d6, tau_factor_l2_d7, tau_factor_l2_d9, &
        tau_factor_l2_d1, polynomial_l2, exponent_l3, decay_l3, dexponent_l3_ddelta, ddecay_l3_ddelta, &
        tau_factor_l3_d3, tau_pow22, tau_pow23, tau_factor_l3_d4, tau_factor_l3_d5, polynomial_l3, &
        exponent_l4, decay_l4, dexponent_l4_ddelta, ddecay_l4_ddelta, tau_factor_l4_d14, polynomial_l4, &
        exponent_l6, decay_l6, dexponent_l6_ddelta, ddecay_l6_ddelta, tau_pow25, tau_pow50, tau_factor_l6_d3, &
        tau_factor_l6_d6, polynomial_l6, dpolynomial_l1_ddelta, dpolynomial_l2_ddelta, dpolynomial_l3_ddelta, &
        dpolynomial_l4_ddelta, dpolynomial_l6_ddelta, dcritical_terms_ddelta, d2critical_terms_ddelta2, &
        dgaussian_terms_ddelta, d2gaussian_terms_ddelta2, sqrt_tau, tau_pow0p25, tau_pow0p75, &
        tau_factor_l0_d2, tau_pow0p125, tau_factor_l0_d3, tau_factor_l0_d4, tau_factor_l0_d1, &
        dpolynomial_l0_ddelta, d2polynomial_l1_ddelta2, d2polynomial_l2_ddelta2, d2polynomial_l3_ddelta2, &
        d2polynomial_l0_ddelta2

    exponent_l1 = -delta
    decay_l1 = exp(exponent_l1)
    ddecay_l1_ddelta = -decay_l1
    delta_pow2 = delta*delta
    delta_pow3 = delta_pow2*delta
    delta_pow6 = delta_pow3*delta_pow3
    delta_pow7 = delta_pow6*delta
    delta_pow14 = delta_pow7*delta_pow7
    tau_factor_l1_d15 = -6.2639586912454e-10_dp*tau
    delta_pow4 = delta_pow2*delta_pow2
    delta_pow5 = delta_pow4*delta
    delta_pow10 = delta_pow5*delta_pow5
    tau_pow2 = tau*tau
    tau_pow4 = tau_pow2*tau_pow2
    tau_pow5 = tau_pow4*tau
    tau_pow10 = tau_pow5*tau_pow5
    tau_pow11 = tau_pow10*tau
    tau_factor_l1_d10 = 1.1537996422951e-09_dp*tau_pow11
    delta_pow11 = delta_pow10*delta
    tau_factor_l1_d11 = 3.6582165144204e-07_dp*tau_pow4
    delta_pow12 = delta_pow6*delta_pow6
    delta_pow13 = delta_pow12*delta
    tau_pow3 = tau_pow2*tau
    tau_pow6 = tau_pow3*tau_pow3
    tau_pow12 = tau_pow6*tau_pow6
    tau_pow13 = tau_pow12*tau
    tau_factor_l1_d13 = -1.3251180074668e-12_dp*tau_pow13
    tau_factor_l1_d2 = -0.25709043003438_dp*tau_pow5 - 0.19232721156002_dp*tau
    tau_factor_l1_d3 = 0.16074868486251_dp*tau_pow4
    tau_factor_l1_d4 = 3.9343422603254e-07_dp*tau_pow13 - 0.040092828925807_dp*tau_pow2
    tau_pow8 = tau_pow4*tau_pow4
    tau_pow9 = tau_pow8*tau
    tau_factor_l1_d5 = -7.5941377088144e-06_dp*tau_pow9
    tau_factor_l1_d7 = 0.00056250979351888_dp*tau_pow3
    delta_pow8 = delta_pow4*delta_pow4
    delta_pow9 = delta_pow8*delta
    tau_factor_l1_d9 = -1.5608652257135e-05_dp*tau_pow4
    tau_factor_l1_d1 = 0.20433810950965_dp*tau_pow6 - 6.6212605039687e-05_dp*tau_pow12 - &
        0.66856572307965_dp*tau_pow4
    polynomial_l1 = delta_pow14*delta*tau_factor_l1_d15 + delta_pow10*tau_factor_l1_d10 + &
        delta_pow11*tau_factor_l1_d11 + delta_pow13*tau_factor_l1_d13 + delta_pow2*tau_factor_l1_d2 + &
        delta_pow3*tau_factor_l1_d3 + delta_pow4*tau_factor_l1_d4 + delta_pow5*tau_factor_l1_d5 + &
        delta_pow7*tau_factor_l1_d7 + delta_pow9*tau_factor_l1_d9 + tau_factor_l1_d1*delta
    exponent_l2 = -delta_pow2
    decay_l2 = exp(exponent_l2)
    dexponent_l2_ddelta = -2.0_dp*delta
    ddecay_l2_ddelta = decay_l2*dexponent_l2_ddelta
    tau_factor_l2_d10 = 0.00015870308324157_dp*tau_pow9 + 0.0019955571979541_dp*tau_pow6
    tau_factor_l2_d12 = -1.638856834253e-05_dp*tau_pow8
    tau_factor_l2_d2 = 0.017611491008752_dp*tau - 0.40247669763528_dp*tau_pow10 + 0.22132295167546_dp*tau_pow9
    tau_factor_l2_d3 = 0.58083399985759_dp*tau_pow10
    tau_pow7 = tau_pow6*tau
    tau_factor_l2_d4 = 0.0049969146990806_dp*tau_pow3 - 0.74315929710341_dp*tau_pow10 - &
        0.031358700712549_dp*tau_pow7
    tau_factor_l2_d5 = 0.4780732991548_dp*tau_pow10
    tau_factor_l2_d6 = 0.020527940895948_dp*tau_pow6 - 0.13636435110343_dp*tau_pow10
    tau_factor_l2_d7 = 0.014180634400617_dp*tau_pow10
    tau_factor_l2_d9 = 0.038615085574206_dp*tau_pow3 - 0.0016554050063734_dp*tau_pow8 - &
        0.029052336009585_dp*tau_pow2 - 0.020393486513704_dp*tau_pow4 + 0.0083326504880713_dp*tau
    tau_factor_l2_d1 = -0.10793600908932_dp*tau_pow7
    polynomial_l2 = delta_pow10*tau_factor_l2_d10 + delta_pow12*tau_factor_l2_d12 + &
        delta_pow2*tau_factor_l2_d2 + delta_pow3*tau_factor_l2_d3 + delta_pow4*tau_factor_l2_d4 + &
        delta_pow5*tau_factor_l2_d5 + delta_pow6*tau_factor_l2_d6 + delta_pow7*tau_factor_l2_d7 + &
        delta_pow9*tau_factor_l2_d9 + tau_factor_l2_d1*delta
    exponent_l3 = -delta_pow3
    decay_l3 = exp(exponent_l3)
    dexponent_l3_ddelta = -3.0_dp*delta_pow2
    ddecay_l3_ddelta = decay_l3*dexponent_l3_ddelta
    tau_factor_l3_d3 = 0.043613615723811_dp*tau_pow8*tau_pow8
    tau_pow22 = tau_pow11*tau_pow11
    tau_pow23 = tau_pow22*tau
    tau_factor_l3_d4 = 0.034994005463765_dp*tau_pow22 - 0.076788197844621_dp*tau_pow23
    tau_factor_l3_d5 = 0.022446277332006_dp*tau_pow23
    polynomial_l3 = delta_pow3*tau_factor_l3_d3 + delta_pow4*tau_factor_l3_d4 + delta_pow5*tau_factor_l3_d5
    exponent_l4 = -delta_pow4
    decay_l4 = exp(exponent_l4)
    dexponent_l4_ddelta = -4.0_dp*delta_pow3
    ddecay_l4_ddelta = decay_l4*dexponent_l4_ddelta
    tau_factor_l4_d14 = -6.2689710414685e-05_dp*tau_pow10
    polynomial_l4 = delta_pow14*tau_factor_l4_d14
    exponent_l6 = -delta_pow6
    decay_l6 = exp(exponent_l6)
    dexponent_l6_ddelta = -6.0_dp*delta_pow5
    ddecay_l6_ddelta = decay_l6*dexponent_l6_ddelta
    tau_pow25 = tau_pow12*tau_pow12*tau
    tau_pow50 = tau_pow25*tau_pow25
    tau_factor_l6_d3 = -5.5711118565645e-10_dp*tau_pow50
    tau_factor_l6_d6 = 0.31777497330738_dp*tau_pow23*tau_pow23 - 0.11841182425981_dp*tau_pow50 - &
        0.19905718354408_dp*tau_pow22*tau_pow22
    polynomial_l6 = delta_pow3*tau_factor_l6_d3 + delta_pow6*tau_factor_l6_d6
    dpolynomial_l1_ddelta = 2.0_dp*tau_factor_l1_d2*delta + 3.0_dp*delta_pow2*tau_factor_l1_d3 + &
        4.0_dp*delta_pow3*tau_factor_l1_d4 + 5.0_dp*delta_pow4*tau_factor_l1_d5 + &
        7.0_dp*delta_pow6*tau_factor_l1_d7 + 9.0_dp*delta_pow8*tau_factor_l1_d9 + &
        10.0_dp*delta_pow9*tau_factor_l1_d10 + 11.0_dp*delta_pow10*tau_factor_l1_d11 + &
        13.0_dp*delta_pow12*tau_factor_l1_d13 + 15.0_dp*delta_pow14*tau_factor_l1_d15 + tau_factor_l1_d1
    dpolynomial_l2_ddelta = 2.0_dp*tau_factor_l2_d2*delta + 3.0_dp*delta_pow2*tau_factor_l2_d3 + &
        4.0_dp*delta_pow3*tau_factor_l2_d4 + 5.0_dp*delta_pow4*tau_factor_l2_d5 + &
        6.0_dp*delta_pow5*tau_factor_l2_d6 + 7.0_dp*delta_pow6*tau_factor_l2_d7 + &
        9.0_dp*delta_pow8*tau_factor_l2_d9 + 10.0_dp*delta_pow9*tau_factor_l2_d10 + &
        12.0_dp*delta_pow11*tau_factor_l2_d12 + tau_factor_l2_d1
    dpolynomial_l3_ddelta = 3.0_dp*delta_pow2*tau_factor_l3_d3 + 4.0_dp*delta_pow3*tau_factor_l3_d4 + &
        5.0_dp*delta_pow4*tau_factor_l3_d5
    dpolynomial_l4_ddelta = 14.0_dp*delta_pow13*tau_factor_l4_d14
    dpolynomial_l6_ddelta = 3.0_dp*delta_pow2*tau_factor_l6_d3 + 6.0_dp*delta_pow5*tau_factor_l6_d6
    call h2o_critical_terms(tau, delta, dcritical_terms_ddelta, d2critical_terms_ddelta2)
    call h2o_gaussian_terms(tau, delta, dgaussian_terms_ddelta, d2gaussian_terms_ddelta2)
    sqrt_tau = sqrt(tau)
    tau_pow0p25 = sqrt(sqrt_tau)
    tau_pow0p75 = sqrt_tau*tau_pow0p25
    tau_factor_l0_d2 = 0.31802509345418_dp*sqrt_tau - 0.26145533859358_dp*tau_pow0p75
    tau_pow0p125 = sqrt(tau_pow0p25)
    tau_factor_l0_d3 = -0.0078199751687981_dp*tau_pow0p125*tau_pow0p25
    tau_factor_l0_d4 = 0.0088089493102134_dp*tau
    tau_factor_l0_d1 = 0.012533547935523_dp*sqrt_tau/tau - 8.7803203303561_dp*tau + &
        7.8957634722828_dp*tau_pow0p125*tau_pow0p75
    dpolynomial_l0_ddelta = 2.0_dp*tau_factor_l0_d2*delta + 3.0_dp*delta_pow2*tau_factor_l0_d3 + &
        4.0_dp*delta_pow3*tau_factor_l0_d4 + tau_factor_l0_d1
    dalpha_r_ddelta = ddecay_l1_ddelta*polynomial_l1 + ddecay_l2_ddelta*polynomial_l2 + &
        ddecay_l3_ddelta*polynomial_l3 + ddecay_l4_ddelta*polynomial_l4 + ddecay_l6_ddelta*polynomial_l6 + &
        decay_l1*dpolynomial_l1_ddelta + decay_l2*dpolynomial_l2_ddelta + decay_l3*dpolynomial_l3_ddelta + &
        decay_l4*dpolynomial_l4_ddelta + decay_l6*dpolynomial_l6_ddelta + dcritical_terms_ddelta + &
        dgaussian_terms_ddelta + dpolynomial_l0_ddelta
    d2polynomial_l1_ddelta2 = 2.0_dp*tau_factor_l1_d2 + 6.0_dp*tau_factor_l1_d3*delta + &
        12.0_dp*delta_pow2*tau_factor_l1_d4 + 20.0_dp*delta_pow3*tau_factor_l1_d5 + &
        42.0_dp*delta_pow5*tau_factor_l1_d7 + 72.0_dp*delta_pow7*tau_factor_l1_d9 + &
        90.0_dp*delta_pow8*tau_factor_l1_d10 + 110.0_dp*delta_pow9*tau_factor_l1_d11 + &
        156.0_dp*delta_pow11*tau_factor_l1_d13 + 210.0_dp*delta_pow13*tau_factor_l1_d15
    d2polynomial_l2_ddelta2 = 2.0_dp*tau_factor_l2_d2 + 6.0_dp*tau_factor_l2_d3*delta + &
        12.0_dp*delta_pow2*tau_factor_l2_d4 + 20.0_dp*delta_pow3*tau_factor_l2_d5 + &
        30.0_dp*delta_pow4*tau_factor_l2_d6 + 42.0_dp*delta_pow5*tau_factor_l2_d7 + &
        72.0_dp*delta_pow7*tau_factor_l2_d9 + 90.0_dp*delta_pow8*tau_factor_l2_d10 + &
        132.0_dp*delta_pow10*tau_factor_l2_d12
    d2polynomial_l3_ddelta2 = 6.0_dp*tau_factor_l3_d3*delta + 12.0_dp*delta_pow2*tau_factor_l3_d4 + &
        20.0_dp*delta_pow3*tau_factor_l3_d5
    d2polynomial_l0_ddelta2 = 2.0_dp*tau_factor_l0_d2 + 6.0_dp*tau_factor_l0_d3*delta + &
        12.0_dp*delta_pow2*tau_factor_l0_d4
    d2alpha_r_ddelta2 = 182.0_dp*delta_pow12*tau_factor_l4_d14*decay_l4 + &
        (dexponent_l2_ddelta*dexponent_l2_ddelta*decay_l2 - 2.0_dp*decay_l2)*polynomial_l2 + &
        (dexponent_l3_ddelta*dexponent_l3_ddelta*decay_l3 - 6.0_dp*delta*decay_l3)*polynomial_l3 + &
        (dexponent_l4_ddelta*dexponent_l4_ddelta*decay_l4 - 12.0_dp*delta_pow2*decay_l4)*polynomial_l4 + &
        (dexponent_l6_ddelta*dexponent_l6_ddelta*decay_l6 - 30.0_dp*delta_pow4*decay_l6)*polynomial_l6 + &
        (6.0_dp*tau_factor_l6_d3*delta + 30.0_dp*delta_pow4*tau_factor_l6_d6)*decay_l6 + &
        d2polynomial_l1_ddelta2*decay_l1 + d2polynomial_l2_ddelta2*decay_l2 + &
        d2polynomial_l3_ddelta2*decay_l3 + decay_l1*polynomial_l1 + &
        2.0_dp*ddecay_l1_ddelta*dpolynomial_l1_ddelta + 2.0_dp*ddecay_l2_ddelta*dpolynomial_l2_ddelta + &
        2.0_dp*ddecay_l3_ddelta*dpolynomial_l3_ddelta + 2.0_dp*ddecay_l4_ddelta*dpolynomial_l4_ddelta + &
        2.0_dp*ddecay_l6_ddelta*dpolynomial_l6_ddelta + d2critical_terms_ddelta2 + d2gaussian_terms_ddelta2 + &
        d2polynomial_l0_ddelta2
  end subroutine h2o_residual

  ! The bell-shaped terms of H2O. With derivatives by delta.
  pure subroutine h2o_gaussian_terms(tau, delta, dgaussian_terms_ddelta, d2gaussian_terms_ddelta2)
    real(dp), intent(in) :: tau, delta
    real(dp), intent(out) :: dgaussian_terms_ddelta, d2gaussian_terms_ddelta2
    real(dp) :: delta_offset, exponent_gauss1, decay_gauss1, dexponent_gauss1_ddelta, ddecay_gauss1_ddelta, &
        delta_pow2, tau_offset_1p21, bell1, tau_pow2, tau_offset_1p25, bell3, tau_factor_gauss1_d3, &
        polynomial_gauss1, dpolynomial_gauss1_ddelta

    delta_offset = delta - 1.0_dp
    exponent_gauss1 = -20.0_dp*delta_offset*delta_offset
    decay_gauss1 = exp(exponent_gauss1)
    dexponent_gauss1_ddelta = -40.0_dp*delta_offset
    ddecay_gauss1_ddelta = decay_gauss1*dexponent_gauss1_ddelta
    delta_pow2 = delta*delta
    tau_offset_1p21 = tau - 1.21_dp
    bell1 = exp(-150.0_dp*tau_offset_1p21*tau_offset_1p21)
    tau_pow2 = tau*tau
    tau_offset_1p25 = tau - 1.25_dp
    bell3 = exp(-250.0_dp*tau_offset_1p25*tau_offset_1p25)
    tau_factor_gauss1_d3 = 31.546140237781_dp*bell1*tau - 31.306260323435_dp*bell1 - &
        2521.3154341695_dp*tau_pow2*tau_pow2*bell3
    polynomial_gauss1 = delta_pow2*delta*tau_factor_gauss1_d3
    dpolynomial_gauss1_ddelta = 3.0_dp*delta_pow2*tau_factor_gauss1_d3
    dgaussian_terms_ddelta = ddecay_gauss1_ddelta*polynomial_gauss1 + decay_gauss1*dpolynomial_gauss1_ddelta
    d2gaussian_terms_ddelta2 = 6.0_dp*tau_factor_gauss1_d3*delta*decay_gauss1 + (dexponent_gauss1_ddelta* &
        dexponent_gauss1_ddelta*decay_gauss1 - 40.0_dp*decay_gauss1)*polynomial_gauss1 + &
        2.0_dp*ddecay_gauss1_ddelta*dpolynomial_gauss1_ddelta
  end subroutine h2o_gaussian_terms

  ! The non-analytic terms of H2O, for the critical region. With derivatives by delta.
  pure subroutine h2o_critical_terms(tau, delta, dcritical_terms_ddelta, d2critical_terms_ddelta2)
    real(dp), intent(in) :: tau, delta
    real(dp), intent(out) :: dcritical_terms_ddelta, d2critical_terms_ddelta2
    real(dp) :: tau_offset, tau_offset_pow2, delta_offset, square, square_pow2, sqrt_square, &
        square_pow0p3333, square_pow0p6667, theta1, Delta1, ln_Delta1, Delta1_pow0p85, decay1, &
        dsquare_ddelta, ddecay1_ddelta, dpsi_delta1_ddelta, inverse_Delta1, Delta1_powm0p15, dtheta1_ddelta, &
        square_pow2p5, dDelta1_ddelta, dDelta_b1_ddelta, psi_delta1, dcritical_term1_ddelta, psi_tau1, &
        Delta1_pow0p95, decay2, ddecay2_ddelta, dpsi_delta2_ddelta, Delta1_powm0p05, dDelta_b2_ddelta, &
        psi_delta2, dcritical_term2_ddelta, psi_tau2, Delta1_powm2, dDelta1_ddelta_pow2, dsquare_ddelta_pow2, &
        d2Delta1_ddelta2, d2psi_delta1_ddelta2, d2critical_term1_ddelta2, d2psi_delta2_ddelta2, &
        d2critical_term2_ddelta2

    tau_offset = tau - 1.0_dp
    tau_offset_pow2 = tau_offset*tau_offset
    if (700.0_dp*tau_offset_pow2 < 70.0_dp) then
      delta_offset = delta - 1.0_dp
      square = 1e-26_dp + delta_offset*delta_offset
      square_pow2 = square*square
      sqrt_square = sqrt(square)
      square_pow0p3333 = exp(0.3333333333333333_dp*log(square))
      square_pow0p6667 = square_pow0p3333*square_pow0p3333
      theta1 = 1.0_dp - tau + 0.32_dp*square*square_pow0p6667
      Delta1 = 0.2_dp*square*square_pow2*sqrt_square + theta1*theta1
      ln_Delta1 = log(Delta1)
      Delta1_pow0p85 = exp(0.85_dp*ln_Delta1)
      decay1 = exp(-28.0_dp*square)
      dsquare_ddelta = 2.0_dp*delta_offset
      ddecay1_ddelta = -28.0_dp*decay1*dsquare_ddelta
      dpsi_delta1_ddelta = ddecay1_ddelta*delta + decay1
      inverse_Delta1 = 1.0_dp/Delta1
      Delta1_powm0p15 = Delta1_pow0p85*inverse_Delta1
      dtheta1_ddelta = 0.5333333333333333_dp*dsquare_ddelta*square_pow0p6667
      square_pow2p5 = sqrt_square*square_pow2
      dDelta1_ddelta = 2.0_dp*dtheta1_ddelta*theta1 + 0.7_dp*dsquare_ddelta*square_pow2p5
      dDelta_b1_ddelta = 0.85_dp*Delta1_powm0p15*dDelta1_ddelta
      psi_delta1 = decay1*delta
      dcritical_term1_ddelta = Delta1_pow0p85*dpsi_delta1_ddelta + dDelta_b1_ddelta*psi_delta1
      psi_tau1 = exp(-700.0_dp*tau_offset_pow2)
      Delta1_pow0p95 = exp(0.95_dp*ln_Delta1)
      decay2 = exp(-32.0_dp*square)
      ddecay2_ddelta = -32.0_dp*decay2*dsquare_ddelta
      dpsi_delta2_ddelta = ddecay2_ddelta*delta + decay2
      Delta1_powm0p05 = Delta1_pow0p95*inverse_Delta1
      dDelta_b2_ddelta = 0.95_dp*Delta1_powm0p05*dDelta1_ddelta
      psi_delta2 = decay2*delta
      dcritical_term2_ddelta = Delta1_pow0p95*dpsi_delta2_ddelta + dDelta_b2_ddelta*psi_delta2
      psi_tau2 = exp(-800.0_dp*tau_offset_pow2)
      Delta1_powm2 = inverse_Delta1*inverse_Delta1
      dDelta1_ddelta_pow2 = dDelta1_ddelta*dDelta1_ddelta
      dsquare_ddelta_pow2 = dsquare_ddelta*dsquare_ddelta
      d2Delta1_ddelta2 = 2.0_dp*dtheta1_ddelta*dtheta1_ddelta + 1.4_dp*square_pow2p5 + &
          2.0_dp*(1.0666666666666667_dp*square_pow0p6667 + 0.35555555555555557_dp*square_pow0p6667* &
          dsquare_ddelta_pow2/square)*theta1 + 1.75_dp*sqrt_square*square*dsquare_ddelta_pow2
      d2psi_delta1_ddelta2 = 2.0_dp*ddecay1_ddelta + (784.0_dp*decay1*dsquare_ddelta_pow2 - &
          56.0_dp*decay1)*delta
      d2critical_term1_ddelta2 = (0.85_dp*Delta1_powm0p15*d2Delta1_ddelta2 - 0.1275_dp*Delta1_pow0p85* &
          Delta1_powm2*dDelta1_ddelta_pow2)*psi_delta1 + Delta1_pow0p85*d2psi_delta1_ddelta2 + &
          2.0_dp*dDelta_b1_ddelta*dpsi_delta1_ddelta
      d2psi_delta2_ddelta2 = 2.0_dp*ddecay2_ddelta + (1024.0_dp*decay2*dsquare_ddelta_pow2 - &
          64.0_dp*decay2)*delta
      d2critical_term2_ddelta2 = (0.95_dp*Delta1_powm0p05*d2Delta1_ddelta2 - 0.0475_dp*Delta1_pow0p95* &
          Delta1_powm2*dDelta1_ddelta_pow2)*psi_delta2 + Delta1_pow0p95*d2psi_delta2_ddelta2 + &
          2.0_dp*dDelta_b2_ddelta*dpsi_delta2_ddelta
      dcritical_terms_ddelta = 0.31806110878444_dp*dcritical_term2_ddelta*psi_tau2 - &
          0.14874640856724_dp*dcritical_term1_ddelta*psi_tau1
      d2critical_terms_ddelta2 = 0.31806110878444_dp*d2critical_term2_ddelta2*psi_tau2 - &
          0.14874640856724_dp*d2critical_term1_ddelta2*psi_tau1
    else
      dcritical_terms_ddelta = 0.0_dp
      d2critical_terms_ddelta2 = 0.0_dp
    end if
  end subroutine h2o_critical_terms
end module gassol_compressed_water
