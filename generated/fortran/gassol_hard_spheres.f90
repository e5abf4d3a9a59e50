! Generated from derivations/reduction/hard_spheres.py by templates/fortran/module.f90.j2. Do not edit; run: python build.py hard_spheres
! The partial molar volume of a gas in water, by a hard-sphere perturbation.
! Results are optional arguments. A subroutine that is not for a mixture is elemental.
module gassol_hard_spheres
  use gassol_internal
  implicit none
  private
  public :: hard_spheres_volume

  real(dp), parameter :: STRENGTH_OF(0:16) = [1590.8916883790005_dp, 3316.3821203080333_dp, &
      8118.011738507915_dp, 11868.89921212253_dp, 16166.123671041825_dp, 4491.4213268662115_dp, &
      4491.4213268662115_dp, 8020.75950756448_dp, 8369.324530312138_dp, 8639.979698150482_dp, &
      14165.263386676626_dp, 15164.27803297526_dp, 11356.82278049944_dp, 18564.012137617046_dp, &
      24847.388888190406_dp, nan, nan]
  real(dp), parameter :: C_OF(0:16) = [4.4777_dp, 5.43774_dp, 10.52779_dp, 11.29963_dp, 15.60999_dp, &
      6.06066_dp, 6.06066_dp, 11.70585_dp, 11.42005_dp, 12.01421_dp, 9.52345_dp, 4.42126_dp, 12.12986_dp, &
      20.62567_dp, 20.3544_dp, nan, nan]
  real(dp), parameter :: B_OF(0:16) = [7.12983_dp, 5.31448_dp, 4.29587_dp, 3.61508_dp, 4.00041_dp, &
      6.08954_dp, 6.08954_dp, 4.72162_dp, 4.43822_dp, 5.13259_dp, 4.01195_dp, 5.23538_dp, 4.66491_dp, &
      4.51222_dp, 2.15289_dp, nan, nan]
  real(dp), parameter :: A_OF(0:16) = [-3.52839_dp, -3.18301_dp, -8.40954_dp, -8.97358_dp, -14.21635_dp, &
      -4.73284_dp, -4.73284_dp, -9.67578_dp, -9.44833_dp, -10.52862_dp, -8.55445_dp, -4.51499_dp, &
      -10.44708_dp, -19.67563_dp, -16.56118_dp, nan, nan]

contains

  ! V2 as the pressure derivative of the perturbed hard spheres' chemical potential.
  ! Range: the liquid solvent
  ! Source: After Fernández Prini and Crovetto, J. Phys. Chem. Ref. Data 18, 1231 (1989), Appendix I; with
  !   Boublík 1970 and Mansoori, Carnahan, Starling and Leland 1971, in the form that FeOs has it; Poling,
  !   Prausnitz and O'Connell, The Properties of Gases and Liquids (2001), as the chemicals package has it;
  !   Graziano, Cavity contact correlation function of water from scaled particle theory, Chem. Phys. Lett.
  !   (2006)
  elemental subroutine hard_spheres_volume(gas, T, rho, kappa, V2_out, status)
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! rho [mol/m3]: molar density of the pure solvent
    real(dp), intent(in) :: rho
    ! kappa [1/Pa]: isothermal compressibility of the pure solvent
    real(dp), intent(in) :: kappa
    real(dp), intent(out), optional :: V2_out  ! m3/mol
    integer, intent(out) :: status
    integer :: step
    real(dp) :: R, inverse_T, strength, dattraction_dP, dpacking_dP, packing, terms, inverse, packing_pow2, &
        log_2, packing_pow3, base, inverse_base, base_powm2, base_powm3, Tc, inverse_Tc, t_2, ln_t, &
        t_pow0p3333, t_pow0p6667, t_pow1p667, t_pow2, t_pow4, t_pow5, t_pow5p333, t_pow3, t_pow6, t_pow7, &
        t_pow14, t_pow14p33, t_pow8, t_pow9, t_pow18, t_pow36, t_pow36p67, density_excess, rho_c, rho_liquid, &
        packing_2, base_2, inverse_2, inverse_base_2, base_powm2_2, base_powm3_2, packing_pow2_2, &
        packing_pow3_2, log_3, terms_2, terms_3, C, Tr, ln_Tr, Tr_pow0p59, inverse_Tr, Tr_powm0p41, B, &
        t_pow0p355, A, sqrt_t, t_pow7p5, t_pow1p5, t_pow3p5, wagner_sum, ln_Pr_sat, Pc, ln_P_sat, &
        near_critical, ln_k, attraction, ratio, ratio_last, ratio_pow2, dcavity_dratio, ratio_pow3, cavity, &
        ln_k_spheres, misfit, step_2, ratio_next, ratio_last_pow2, ratio_last_pow3, base_powm4, dcavity_dP, &
        dln_k_spheres_dP, V2_2, V2, in_range

    if (.not. known(gas, 32767_int64)) then
      if (present(V2_out)) V2_out = nan
      status = GASSOL_BAD_SPECIES
      return
    end if
    R = 8.31446261815324_dp
    inverse_T = 1.0_dp/T
    strength = STRENGTH_OF(gas)
    dattraction_dP = -6.726795793955433e-06_dp*inverse_T*strength*kappa*rho
    dpacking_dP = 6.92187287198014e-06_dp*kappa*rho
    packing = 6.92187287198014e-06_dp*rho
    terms = 1.0_dp - packing
    inverse = 1.0_dp/terms
    packing_pow2 = packing*packing
    log_2 = log(terms)
    packing_pow3 = packing*packing_pow2
    base = packing - 1.0_dp
    inverse_base = 1.0_dp/base
    base_powm2 = inverse_base*inverse_base
    base_powm3 = base_powm2*inverse_base
    Tc = 647.096_dp
    inverse_Tc = 1.0_dp/Tc
    t_2 = (Tc - T)*inverse_Tc
    ln_t = log(t_2)
    t_pow0p3333 = exp(0.3333333333333333_dp*ln_t)
    t_pow0p6667 = t_pow0p3333*t_pow0p3333
    t_pow1p667 = t_2*t_pow0p6667
    t_pow2 = t_2*t_2
    t_pow4 = t_pow2*t_pow2
    t_pow5 = t_2*t_pow4
    t_pow5p333 = t_pow0p3333*t_pow5
    t_pow3 = t_2*t_pow2
    t_pow6 = t_pow3*t_pow3
    t_pow7 = t_2*t_pow6
    t_pow14 = t_pow7*t_pow7
    t_pow14p33 = t_pow0p3333*t_pow14
    t_pow8 = t_pow4*t_pow4
    t_pow9 = t_2*t_pow8
    t_pow18 = t_pow9*t_pow9
    t_pow36 = t_pow18*t_pow18
    t_pow36p67 = t_pow0p6667*t_pow36
    density_excess = 1.99274064_dp*t_pow0p3333 - 0.510839303_dp*t_pow1p667 - 1.75493479_dp*t_pow5p333 - &
        45.5170352_dp*t_pow14p33 - 674694.45_dp*t_pow36p67 + 1.09965342_dp*t_pow0p6667
    rho_c = 17873.727995609_dp
    rho_liquid = (1.0_dp + density_excess)*rho_c
    packing_2 = 6.92187287198014e-06_dp*rho_liquid
    base_2 = packing_2 - 1.0_dp
    inverse_2 = 1.0_dp/base_2
    inverse_base_2 = 1.0_dp/base_2
    base_powm2_2 = inverse_base_2*inverse_base_2
    base_powm3_2 = base_powm2_2*inverse_base_2
    packing_pow2_2 = packing_2*packing_2
    packing_pow3_2 = packing_2*packing_pow2_2
    log_3 = log(1.0_dp - packing_2)
    terms_2 = 6.0_dp*packing_pow2_2 - packing_2 - 3.0_dp*packing_pow3_2 - 2.0_dp*log_3 - &
        6.0_dp*log_3*packing_pow2_2 + 2.0_dp*log_3*packing_pow3_2 + 6.0_dp*log_3*packing_2
    terms_3 = 2.0_dp*packing_2 - packing_pow2_2 + log_3*packing_pow2_2 - 2.0_dp*log_3*packing_2 + log_3
    C = C_OF(gas)
    Tr = inverse_Tc*T
    ln_Tr = log(Tr)
    Tr_pow0p59 = exp(0.59_dp*ln_Tr)
    inverse_Tr = 1.0_dp/Tr
    Tr_powm0p41 = Tr_pow0p59*inverse_Tr
    B = B_OF(gas)
    t_pow0p355 = exp(0.355_dp*ln_t)
    A = A_OF(gas)
    sqrt_t = sqrt(t_2)
    t_pow7p5 = sqrt_t*t_pow7
    t_pow1p5 = sqrt_t*t_2
    t_pow3p5 = sqrt_t*t_pow3
    wagner_sum = 1.80122502_dp*t_pow7p5 - 7.85951783_dp*t_2 - 15.9618719_dp*t_pow4 - 11.7866497_dp*t_pow3 + &
        1.84408259_dp*t_pow1p5 + 22.6807411_dp*t_pow3p5
    ln_Pr_sat = inverse_Tr*wagner_sum
    Pc = 22064000.0_dp
    ln_P_sat = ln_Pr_sat + log(Pc)
    near_critical = (B*t_pow0p355 + A)*inverse_Tr + ln_P_sat
    ln_k = C*Tr_powm0p41*exp(t_2) + near_critical
    attraction = -6.726795793955433e-06_dp*inverse_T*rho_liquid*strength
    ratio = 2.0_dp
    ratio_last = nan
    do step = 1, 30
      ratio_pow2 = ratio*ratio
      dcavity_dratio = 6.0_dp*base_powm2_2*terms_3*ratio - 3.0_dp*inverse_2*packing_2 - &
          3.0_dp*base_powm3_2*ratio_pow2*terms_2
      ratio_pow3 = ratio_pow2*ratio
      cavity = 3.0_dp*base_powm2_2*ratio_pow2*terms_3 - log_3 - base_powm3_2*ratio_pow3*terms_2 - &
          3.0_dp*inverse_2*packing_2*ratio
      ln_k_spheres = attraction + cavity + log(R*rho_liquid*T)
      misfit = ln_k_spheres - ln_k
      step_2 = misfit/dcavity_dratio
      ratio_next = ratio - step_2
      if ((.not. (abs(step_2) > 1e-14_dp))) then
        ratio_last = ratio_next
        exit
      end if
      ratio = ratio_next
    end do
    ratio_last_pow2 = ratio_last*ratio_last
    ratio_last_pow3 = ratio_last*ratio_last_pow2
    base_powm4 = base_powm2*base_powm2
    dcavity_dP = dpacking_dP*inverse - (2.0_dp*dpacking_dP*inverse - dpacking_dP - &
        9.0_dp*dpacking_dP*packing_pow2 + 6.0_dp*dpacking_dP*log_2 + 12.0_dp*dpacking_dP*packing - &
        12.0_dp*dpacking_dP*log_2*packing - 6.0_dp*dpacking_dP*inverse*packing - &
        2.0_dp*dpacking_dP*inverse*packing_pow3 + 6.0_dp*dpacking_dP*inverse*packing_pow2 + 6.0_dp* &
        dpacking_dP*log_2*packing_pow2)*base_powm3*ratio_last_pow3 - 3.0_dp*dpacking_dP*ratio_last/base + &
        3.0_dp*(2.0_dp*dpacking_dP - dpacking_dP*inverse - 2.0_dp*dpacking_dP*log_2 - &
        2.0_dp*dpacking_dP*packing - dpacking_dP*inverse*packing_pow2 + 2.0_dp*dpacking_dP*inverse*packing + &
        2.0_dp*dpacking_dP*log_2*packing)*base_powm2*ratio_last_pow2 - 6.0_dp*(2.0_dp*packing - packing_pow2 &
        + log_2*packing_pow2 - 2.0_dp*log_2*packing + log_2)*base_powm3*dpacking_dP*ratio_last_pow2 + &
        3.0_dp*(6.0_dp*packing_pow2 - packing - 3.0_dp*packing_pow3 - 2.0_dp*log_2 - &
        6.0_dp*log_2*packing_pow2 + 2.0_dp*log_2*packing_pow3 + 6.0_dp*log_2*packing)*base_powm4*dpacking_dP* &
        ratio_last_pow3 + 3.0_dp*base_powm2*dpacking_dP*packing*ratio_last
    dln_k_spheres_dP = dattraction_dP + dcavity_dP + kappa
    V2_2 = R*dln_k_spheres_dP*T
    V2 = V2_2
    in_range = 1.0_dp

    if (present(V2_out)) V2_out = V2
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(V2))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp .or. .not. rho > 0.0_dp .or. missing(kappa)) status = &
        GASSOL_OUT_OF_RANGE
  end subroutine hard_spheres_volume
end module gassol_hard_spheres
