! Generated from model.py by templates/fortran/module.f90.j2. Do not edit; run: gassol derive model.py --out DIR
! The correlation mine for Henry's constant.
! Results are optional arguments. A subroutine that is not for a mixture is elemental.
module gassol_mine
  use gassol_internal
  implicit none
  private
  public :: mine_form
  public :: mine_form_jacobian
  public :: mine_henry
  public :: mine_dissolution

  real(dp), parameter :: TC_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, 304.1282_dp, nan, &
      nan, nan, nan, 647.096_dp, 643.847_dp]
  real(dp), parameter :: PC_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, 7377300.0_dp, nan, &
      nan, nan, nan, 22064000.0_dp, 21671000.0_dp]

contains

  ! The correlation mine for Henry's constant.
  ! Range: that of the data it is fitted to
  ! Source: the user's own
  elemental subroutine mine_form(solvent, gas, T, A, B, ln_k_out, dlnk_dT_out, d2lnk_dT2_out, gibbs_out, &
      enthalpy_out, entropy_out, heat_capacity_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! A [1]: a coefficient
    real(dp), intent(in) :: A
    ! B [1]: a coefficient
    real(dp), intent(in) :: B
    real(dp), intent(out), optional :: ln_k_out  ! ln(Pa)
    real(dp), intent(out), optional :: dlnk_dT_out  ! 1/K
    real(dp), intent(out), optional :: d2lnk_dT2_out  ! 1/K2
    real(dp), intent(out), optional :: gibbs_out  ! J/mol
    real(dp), intent(out), optional :: enthalpy_out  ! J/mol
    real(dp), intent(out), optional :: entropy_out  ! J/(mol K)
    real(dp), intent(out), optional :: heat_capacity_out  ! J/(mol K)
    integer, intent(out) :: status
    real(dp) :: Tc, dTr_dT, Tr, base, ln_base, base_pow0p355, inverse_Tr, Pc, t_2, t_pow2, t_pow4, t_pow3, &
        sqrt_t, t_pow6, t_pow7, t_pow7p5, t_pow1p5, t_pow3p5, dt_dT, t_pow6p5, t_pow2p5, dt_dT_pow2, &
        inverse_t, t_powm0p5, t_pow5, t_pow5p5, wagner_sum, dwagner_sum_dT, d2wagner_sum_dT2, ln_t, t_pow0p6, &
        t_pow3p6, t_pow0p89, t_pow1p89, t_pow2p6, t_pow1p6, t_powm0p11, wagner_sum_2, dwagner_sum_dT_2, &
        d2wagner_sum_dT2_2, wagner_sum_3, dwagner_sum_dT_3, d2wagner_sum_dT2_3, ln_Pr_sat, exp_ln_Pr_sat, &
        P_sat, ln_k_2, Tr_powm2, dln_Pr_sat_dT, dP_sat_dT, inverse_P_sat, inverse_base, base_powm0p645, &
        dln_k_dT, Tr_powm3, dTr_dT_pow2, d2ln_Pr_sat_dT2, dln_Pr_sat_dT_pow2, d2P_sat_dT2, P_sat_powm2, &
        dP_sat_dT_pow2, base_powm2, base_powm1p645, d2ln_k_dT2, R, P_standard, terms, gibbs_2, T_pow2_2, &
        enthalpy_2, entropy_2, heat_capacity_2, ln_k, dlnk_dT, d2lnk_dT2, gibbs, enthalpy, entropy, &
        heat_capacity, in_range

    if (.not. known(solvent, 99328_int64) .or. .not. known(gas, 131071_int64)) then
      if (present(ln_k_out)) ln_k_out = nan
      if (present(dlnk_dT_out)) dlnk_dT_out = nan
      if (present(d2lnk_dT2_out)) d2lnk_dT2_out = nan
      if (present(gibbs_out)) gibbs_out = nan
      if (present(enthalpy_out)) enthalpy_out = nan
      if (present(entropy_out)) entropy_out = nan
      if (present(heat_capacity_out)) heat_capacity_out = nan
      status = GASSOL_BAD_SPECIES
      return
    end if
    Tc = TC_OF(solvent)
    dTr_dT = 1.0_dp/Tc
    Tr = dTr_dT*T
    base = 1.0_dp - Tr
    ln_base = log(base)
    base_pow0p355 = exp(0.355_dp*ln_base)
    inverse_Tr = 1.0_dp/Tr
    Pc = PC_OF(solvent)
    if (solvent == GASSOL_H2O) then
      t_2 = (Tc - T)*dTr_dT
      t_pow2 = t_2*t_2
      t_pow4 = t_pow2*t_pow2
      t_pow3 = t_2*t_pow2
      sqrt_t = sqrt(t_2)
      t_pow6 = t_pow3*t_pow3
      t_pow7 = t_2*t_pow6
      t_pow7p5 = sqrt_t*t_pow7
      t_pow1p5 = sqrt_t*t_2
      t_pow3p5 = sqrt_t*t_pow3
      dt_dT = -dTr_dT
      t_pow6p5 = sqrt_t*t_pow6
      t_pow2p5 = sqrt_t*t_pow2
      dt_dT_pow2 = dt_dT*dt_dT
      inverse_t = 1.0_dp/t_2
      t_powm0p5 = inverse_t*sqrt_t
      t_pow5 = t_2*t_pow4
      t_pow5p5 = sqrt_t*t_pow5
      wagner_sum = 1.80122502_dp*t_pow7p5 - 7.85951783_dp*t_2 - 15.9618719_dp*t_pow4 - 11.7866497_dp*t_pow3 + &
          1.84408259_dp*t_pow1p5 + 22.6807411_dp*t_pow3p5
      dwagner_sum_dT = 13.50918765_dp*dt_dT*t_pow6p5 - 7.85951783_dp*dt_dT - 35.3599491_dp*dt_dT*t_pow2 - &
          63.8474876_dp*dt_dT*t_pow3 + 2.766123885_dp*dt_dT*sqrt_t + 79.38259385_dp*dt_dT*t_pow2p5
      d2wagner_sum_dT2 = 1.3830619425_dp*dt_dT_pow2*t_powm0p5 - 191.5424628_dp*dt_dT_pow2*t_pow2 - &
          70.7198982_dp*dt_dT_pow2*t_2 + 198.456484625_dp*dt_dT_pow2*t_pow1p5 + &
          87.809719725_dp*dt_dT_pow2*t_pow5p5
    else
      if (solvent == GASSOL_D2O) then
        t_2 = (Tc - T)*dTr_dT
        ln_t = log(t_2)
        t_pow0p6 = exp(0.6_dp*ln_t)
        t_pow2 = t_2*t_2
        t_pow3 = t_2*t_pow2
        t_pow3p6 = t_pow0p6*t_pow3
        t_pow0p89 = exp(0.89_dp*ln_t)
        t_pow1p89 = t_2*t_pow0p89
        dt_dT = -dTr_dT
        t_pow2p6 = t_pow0p6*t_pow2
        dt_dT_pow2 = dt_dT*dt_dT
        t_pow1p6 = t_2*t_pow0p6
        inverse_t = 1.0_dp/t_2
        t_powm0p11 = inverse_t*t_pow0p89
        wagner_sum_2 = 24.73308_dp*t_pow1p89 - 9.220083_dp*t_pow3p6 - 7.896657_dp*t_2 - 27.81128_dp*t_pow2 + &
            9.355913_dp*t_pow3
        dwagner_sum_dT_2 = 28.067739_dp*dt_dT*t_pow2 - 7.896657_dp*dt_dT - 33.1922988_dp*dt_dT*t_pow2p6 - &
            55.62256_dp*dt_dT*t_2 + 46.7455212_dp*dt_dT*t_pow0p89
        d2wagner_sum_dT2_2 = 56.135478_dp*dt_dT_pow2*t_2 - 55.62256_dp*dt_dT_pow2 - &
            86.29997688_dp*dt_dT_pow2*t_pow1p6 + 41.603513868_dp*dt_dT_pow2*t_powm0p11
      else
        if (solvent == GASSOL_CO2) then
          t_2 = (Tc - T)*dTr_dT
          t_pow2 = t_2*t_2
          t_pow4 = t_pow2*t_pow2
          sqrt_t = sqrt(t_2)
          t_pow1p5 = sqrt_t*t_2
          dt_dT = -dTr_dT
          t_pow3 = t_2*t_pow2
          dt_dT_pow2 = dt_dT*dt_dT
          inverse_t = 1.0_dp/t_2
          t_powm0p5 = inverse_t*sqrt_t
          wagner_sum_3 = 1.9391218_dp*t_pow1p5 - 7.0602087_dp*t_2 - 3.2995634_dp*t_pow4 - 1.6463597_dp*t_pow2
          dwagner_sum_dT_3 = 2.9086827_dp*dt_dT*sqrt_t - 7.0602087_dp*dt_dT - 13.1982536_dp*dt_dT*t_pow3 - &
              3.2927194_dp*dt_dT*t_2
          d2wagner_sum_dT2_3 = 1.45434135_dp*dt_dT_pow2*t_powm0p5 - 3.2927194_dp*dt_dT_pow2 - &
              39.5947608_dp*dt_dT_pow2*t_pow2
        else
          wagner_sum_3 = nan
          dwagner_sum_dT_3 = 0.0_dp
          d2wagner_sum_dT2_3 = 0.0_dp
        end if
        wagner_sum_2 = wagner_sum_3
        dwagner_sum_dT_2 = dwagner_sum_dT_3
        d2wagner_sum_dT2_2 = d2wagner_sum_dT2_3
      end if
      wagner_sum = wagner_sum_2
      dwagner_sum_dT = dwagner_sum_dT_2
      d2wagner_sum_dT2 = d2wagner_sum_dT2_2
    end if
    ln_Pr_sat = inverse_Tr*wagner_sum
    exp_ln_Pr_sat = exp(ln_Pr_sat)
    P_sat = Pc*exp_ln_Pr_sat
    ln_k_2 = 13.815510557964274_dp + base_pow0p355*inverse_Tr*B + A + log(P_sat/Pc)
    Tr_powm2 = inverse_Tr*inverse_Tr
    dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - Tr_powm2*dTr_dT*wagner_sum
    dP_sat_dT = Pc*dln_Pr_sat_dT*exp_ln_Pr_sat
    inverse_P_sat = 1.0_dp/P_sat
    inverse_base = 1.0_dp/base
    base_powm0p645 = base_pow0p355*inverse_base
    dln_k_dT = dP_sat_dT*inverse_P_sat - Tr_powm2*base_pow0p355*dTr_dT*B - &
        0.355_dp*base_powm0p645*dTr_dT*inverse_Tr*B
    Tr_powm3 = Tr_powm2*inverse_Tr
    dTr_dT_pow2 = dTr_dT*dTr_dT
    d2ln_Pr_sat_dT2 = d2wagner_sum_dT2*inverse_Tr - 2.0_dp*Tr_powm2*dTr_dT*dwagner_sum_dT + &
        2.0_dp*Tr_powm3*dTr_dT_pow2*wagner_sum
    dln_Pr_sat_dT_pow2 = dln_Pr_sat_dT*dln_Pr_sat_dT
    d2P_sat_dT2 = Pc*d2ln_Pr_sat_dT2*exp_ln_Pr_sat + Pc*dln_Pr_sat_dT_pow2*exp_ln_Pr_sat
    P_sat_powm2 = inverse_P_sat*inverse_P_sat
    dP_sat_dT_pow2 = dP_sat_dT*dP_sat_dT
    base_powm2 = inverse_base*inverse_base
    base_powm1p645 = base_pow0p355*base_powm2
    d2ln_k_dT2 = d2P_sat_dT2*inverse_P_sat - P_sat_powm2*dP_sat_dT_pow2 + &
        2.0_dp*Tr_powm3*base_pow0p355*dTr_dT_pow2*B - 0.228975_dp*base_powm1p645*dTr_dT_pow2*inverse_Tr*B + &
        0.71_dp*Tr_powm2*base_powm0p645*dTr_dT_pow2*B
    R = 8.31446261815324_dp
    P_standard = 100000.0_dp
    terms = ln_k_2 - log(P_standard)
    gibbs_2 = R*terms*T
    T_pow2_2 = T*T
    enthalpy_2 = -R*T_pow2_2*dln_k_dT
    entropy_2 = -R*terms - R*dln_k_dT*T
    heat_capacity_2 = -R*T_pow2_2*d2ln_k_dT2 - 2.0_dp*R*dln_k_dT*T
    ln_k = ln_k_2
    dlnk_dT = dln_k_dT
    d2lnk_dT2 = d2ln_k_dT2
    gibbs = gibbs_2
    enthalpy = enthalpy_2
    entropy = entropy_2
    heat_capacity = heat_capacity_2
    in_range = 1.0_dp

    if (present(ln_k_out)) ln_k_out = ln_k
    if (present(dlnk_dT_out)) dlnk_dT_out = dlnk_dT
    if (present(d2lnk_dT2_out)) d2lnk_dT2_out = d2lnk_dT2
    if (present(gibbs_out)) gibbs_out = gibbs
    if (present(enthalpy_out)) enthalpy_out = enthalpy
    if (present(entropy_out)) entropy_out = entropy
    if (present(heat_capacity_out)) heat_capacity_out = heat_capacity
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(ln_k))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp .or. missing(A) .or. missing(B)) status = GASSOL_OUT_OF_RANGE
  end subroutine mine_form

  ! The derivative of each result of form by each parameter.
  ! Range: that of the data it is fitted to
  ! Source: the user's own
  elemental subroutine mine_form_jacobian(solvent, gas, T, A, B, d_ln_k_d_A_out, d_ln_k_d_B_out, &
      d_dlnk_dT_d_A_out, d_dlnk_dT_d_B_out, d_d2lnk_dT2_d_A_out, d_d2lnk_dT2_d_B_out, d_gibbs_d_A_out, &
      d_gibbs_d_B_out, d_enthalpy_d_A_out, d_enthalpy_d_B_out, d_entropy_d_A_out, d_entropy_d_B_out, &
      d_heat_capacity_d_A_out, d_heat_capacity_d_B_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! A [1]: a coefficient
    real(dp), intent(in) :: A
    ! B [1]: a coefficient
    real(dp), intent(in) :: B
    real(dp), intent(out), optional :: d_ln_k_d_A_out  ! ln(Pa) per 1
    real(dp), intent(out), optional :: d_ln_k_d_B_out  ! ln(Pa) per 1
    real(dp), intent(out), optional :: d_dlnk_dT_d_A_out  ! 1/K per 1
    real(dp), intent(out), optional :: d_dlnk_dT_d_B_out  ! 1/K per 1
    real(dp), intent(out), optional :: d_d2lnk_dT2_d_A_out  ! 1/K2 per 1
    real(dp), intent(out), optional :: d_d2lnk_dT2_d_B_out  ! 1/K2 per 1
    real(dp), intent(out), optional :: d_gibbs_d_A_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_gibbs_d_B_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_enthalpy_d_A_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_enthalpy_d_B_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_entropy_d_A_out  ! J/(mol K) per 1
    real(dp), intent(out), optional :: d_entropy_d_B_out  ! J/(mol K) per 1
    real(dp), intent(out), optional :: d_heat_capacity_d_A_out  ! J/(mol K) per 1
    real(dp), intent(out), optional :: d_heat_capacity_d_B_out  ! J/(mol K) per 1
    integer, intent(out) :: status
    real(dp) :: Tc, dTr_dT, Tr, base, ln_base, base_pow0p355, inverse_Tr, dln_k_dB, Tr_powm2, inverse_base, &
        base_powm0p645, d2ln_k_dT_dB, Tr_powm3, dTr_dT_pow2, base_powm2, base_powm1p645, d3ln_k_dT2_dB, R, &
        dgibbs_dA, dgibbs_dB, T_pow2, denthalpy_dB, dentropy_dA, dentropy_dB, dheat_capacity_dB, d_ln_k_d_A, &
        d_ln_k_d_B, d_dlnk_dT_d_A, d_dlnk_dT_d_B, d_d2lnk_dT2_d_A, d_d2lnk_dT2_d_B, d_gibbs_d_A, d_gibbs_d_B, &
        d_enthalpy_d_A, d_enthalpy_d_B, d_entropy_d_A, d_entropy_d_B, d_heat_capacity_d_A, &
        d_heat_capacity_d_B, in_range

    if (.not. known(solvent, 99328_int64) .or. .not. known(gas, 131071_int64)) then
      if (present(d_ln_k_d_A_out)) d_ln_k_d_A_out = nan
      if (present(d_ln_k_d_B_out)) d_ln_k_d_B_out = nan
      if (present(d_dlnk_dT_d_A_out)) d_dlnk_dT_d_A_out = nan
      if (present(d_dlnk_dT_d_B_out)) d_dlnk_dT_d_B_out = nan
      if (present(d_d2lnk_dT2_d_A_out)) d_d2lnk_dT2_d_A_out = nan
      if (present(d_d2lnk_dT2_d_B_out)) d_d2lnk_dT2_d_B_out = nan
      if (present(d_gibbs_d_A_out)) d_gibbs_d_A_out = nan
      if (present(d_gibbs_d_B_out)) d_gibbs_d_B_out = nan
      if (present(d_enthalpy_d_A_out)) d_enthalpy_d_A_out = nan
      if (present(d_enthalpy_d_B_out)) d_enthalpy_d_B_out = nan
      if (present(d_entropy_d_A_out)) d_entropy_d_A_out = nan
      if (present(d_entropy_d_B_out)) d_entropy_d_B_out = nan
      if (present(d_heat_capacity_d_A_out)) d_heat_capacity_d_A_out = nan
      if (present(d_heat_capacity_d_B_out)) d_heat_capacity_d_B_out = nan
      status = GASSOL_BAD_SPECIES
      return
    end if
    Tc = TC_OF(solvent)
    dTr_dT = 1.0_dp/Tc
    Tr = dTr_dT*T
    base = 1.0_dp - Tr
    ln_base = log(base)
    base_pow0p355 = exp(0.355_dp*ln_base)
    inverse_Tr = 1.0_dp/Tr
    dln_k_dB = base_pow0p355*inverse_Tr
    Tr_powm2 = inverse_Tr*inverse_Tr
    inverse_base = 1.0_dp/base
    base_powm0p645 = base_pow0p355*inverse_base
    d2ln_k_dT_dB = -Tr_powm2*base_pow0p355*dTr_dT - 0.355_dp*base_powm0p645*dTr_dT*inverse_Tr
    Tr_powm3 = Tr_powm2*inverse_Tr
    dTr_dT_pow2 = dTr_dT*dTr_dT
    base_powm2 = inverse_base*inverse_base
    base_powm1p645 = base_pow0p355*base_powm2
    d3ln_k_dT2_dB = 2.0_dp*Tr_powm3*base_pow0p355*dTr_dT_pow2 - &
        0.228975_dp*base_powm1p645*dTr_dT_pow2*inverse_Tr + 0.71_dp*Tr_powm2*base_powm0p645*dTr_dT_pow2
    R = 8.31446261815324_dp
    dgibbs_dA = R*T
    dgibbs_dB = R*dln_k_dB*T
    T_pow2 = T*T
    denthalpy_dB = -R*T_pow2*d2ln_k_dT_dB
    dentropy_dA = -R
    dentropy_dB = -R*dln_k_dB - R*d2ln_k_dT_dB*T
    dheat_capacity_dB = -R*T_pow2*d3ln_k_dT2_dB - 2.0_dp*R*d2ln_k_dT_dB*T
    d_ln_k_d_A = 1.0_dp
    d_ln_k_d_B = dln_k_dB
    d_dlnk_dT_d_A = 0.0_dp
    d_dlnk_dT_d_B = d2ln_k_dT_dB
    d_d2lnk_dT2_d_A = 0.0_dp
    d_d2lnk_dT2_d_B = d3ln_k_dT2_dB
    d_gibbs_d_A = dgibbs_dA
    d_gibbs_d_B = dgibbs_dB
    d_enthalpy_d_A = 0.0_dp
    d_enthalpy_d_B = denthalpy_dB
    d_entropy_d_A = dentropy_dA
    d_entropy_d_B = dentropy_dB
    d_heat_capacity_d_A = 0.0_dp
    d_heat_capacity_d_B = dheat_capacity_dB
    in_range = 1.0_dp

    if (present(d_ln_k_d_A_out)) d_ln_k_d_A_out = d_ln_k_d_A
    if (present(d_ln_k_d_B_out)) d_ln_k_d_B_out = d_ln_k_d_B
    if (present(d_dlnk_dT_d_A_out)) d_dlnk_dT_d_A_out = d_dlnk_dT_d_A
    if (present(d_dlnk_dT_d_B_out)) d_dlnk_dT_d_B_out = d_dlnk_dT_d_B
    if (present(d_d2lnk_dT2_d_A_out)) d_d2lnk_dT2_d_A_out = d_d2lnk_dT2_d_A
    if (present(d_d2lnk_dT2_d_B_out)) d_d2lnk_dT2_d_B_out = d_d2lnk_dT2_d_B
    if (present(d_gibbs_d_A_out)) d_gibbs_d_A_out = d_gibbs_d_A
    if (present(d_gibbs_d_B_out)) d_gibbs_d_B_out = d_gibbs_d_B
    if (present(d_enthalpy_d_A_out)) d_enthalpy_d_A_out = d_enthalpy_d_A
    if (present(d_enthalpy_d_B_out)) d_enthalpy_d_B_out = d_enthalpy_d_B
    if (present(d_entropy_d_A_out)) d_entropy_d_A_out = d_entropy_d_A
    if (present(d_entropy_d_B_out)) d_entropy_d_B_out = d_entropy_d_B
    if (present(d_heat_capacity_d_A_out)) d_heat_capacity_d_A_out = d_heat_capacity_d_A
    if (present(d_heat_capacity_d_B_out)) d_heat_capacity_d_B_out = d_heat_capacity_d_B
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(d_ln_k_d_A))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp .or. missing(A) .or. missing(B)) status = GASSOL_OUT_OF_RANGE
  end subroutine mine_form_jacobian

  ! Henry's constant in H2O, by mine.
  ! Range: from 275 to 370 K
  ! Source: the user's own
  elemental subroutine mine_henry(T, henry_out, status)
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: henry_out  ! Pa
    integer, intent(out) :: status
    real(dp) :: B, Tc, inverse_Tc, Tr, base, ln_base, base_pow0p355, inverse_Tr, A, Pc, t_2, t_pow2, t_pow4, &
        t_pow3, sqrt_t, t_pow6, t_pow7, t_pow7p5, t_pow1p5, t_pow3p5, wagner_sum, ln_Pr_sat, P_sat, ln_k, k, &
        henry, in_range

    B = 7.0_dp
    Tc = 647.096_dp
    inverse_Tc = 1.0_dp/Tc
    Tr = inverse_Tc*T
    base = 1.0_dp - Tr
    ln_base = log(base)
    base_pow0p355 = exp(0.355_dp*ln_base)
    inverse_Tr = 1.0_dp/Tr
    A = 2.0_dp
    Pc = 22064000.0_dp
    t_2 = (Tc - T)*inverse_Tc
    t_pow2 = t_2*t_2
    t_pow4 = t_pow2*t_pow2
    t_pow3 = t_2*t_pow2
    sqrt_t = sqrt(t_2)
    t_pow6 = t_pow3*t_pow3
    t_pow7 = t_2*t_pow6
    t_pow7p5 = sqrt_t*t_pow7
    t_pow1p5 = sqrt_t*t_2
    t_pow3p5 = sqrt_t*t_pow3
    wagner_sum = 1.80122502_dp*t_pow7p5 - 7.85951783_dp*t_2 - 15.9618719_dp*t_pow4 - 11.7866497_dp*t_pow3 + &
        1.84408259_dp*t_pow1p5 + 22.6807411_dp*t_pow3p5
    ln_Pr_sat = inverse_Tr*wagner_sum
    P_sat = Pc*exp(ln_Pr_sat)
    ln_k = 13.815510557964274_dp + B*base_pow0p355*inverse_Tr + A + log(P_sat/Pc)
    k = exp(ln_k)
    henry = k
    in_range = merge(1.0_dp, 0.0_dp, (370.0_dp >= T) .and. (275.0_dp <= T))

    if (present(henry_out)) henry_out = henry
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(henry))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp) status = GASSOL_OUT_OF_RANGE
  end subroutine mine_henry

  ! ln k in H2O, by mine, its derivatives along the saturation curve, and the energies of dissolution.
  ! Range: from 275 to 370 K
  ! Source: the user's own
  elemental subroutine mine_dissolution(T, ln_k_out, dlnk_dT_out, d2lnk_dT2_out, gibbs_out, enthalpy_out, &
      entropy_out, heat_capacity_out, status)
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: ln_k_out  ! ln(Pa)
    real(dp), intent(out), optional :: dlnk_dT_out  ! 1/K
    real(dp), intent(out), optional :: d2lnk_dT2_out  ! 1/K2
    real(dp), intent(out), optional :: gibbs_out  ! J/mol
    real(dp), intent(out), optional :: enthalpy_out  ! J/mol
    real(dp), intent(out), optional :: entropy_out  ! J/(mol K)
    real(dp), intent(out), optional :: heat_capacity_out  ! J/(mol K)
    integer, intent(out) :: status
    real(dp) :: B, Tc, dTr_dT, Tr, base, ln_base, base_pow0p355, inverse_Tr, A, Pc, t_2, t_pow2, t_pow4, &
        t_pow3, sqrt_t, t_pow6, t_pow7, t_pow7p5, t_pow1p5, t_pow3p5, wagner_sum, ln_Pr_sat, exp_ln_Pr_sat, &
        P_sat, ln_k_2, dt_dT, t_pow6p5, t_pow2p5, dwagner_sum_dT, Tr_powm2, dln_Pr_sat_dT, dP_sat_dT, &
        inverse_P_sat, inverse_base, base_powm0p645, dln_k_dT, dt_dT_pow2, inverse_t, t_powm0p5, t_pow5, &
        t_pow5p5, d2wagner_sum_dT2, Tr_powm3, dTr_dT_pow2, d2ln_Pr_sat_dT2, dln_Pr_sat_dT_pow2, d2P_sat_dT2, &
        P_sat_powm2, dP_sat_dT_pow2, base_powm2, base_powm1p645, d2ln_k_dT2, R, P_standard, terms, gibbs_2, &
        T_pow2_2, enthalpy_2, entropy_2, heat_capacity_2, ln_k, dlnk_dT, d2lnk_dT2, gibbs, enthalpy, entropy, &
        heat_capacity, in_range

    B = 7.0_dp
    Tc = 647.096_dp
    dTr_dT = 1.0_dp/Tc
    Tr = dTr_dT*T
    base = 1.0_dp - Tr
    ln_base = log(base)
    base_pow0p355 = exp(0.355_dp*ln_base)
    inverse_Tr = 1.0_dp/Tr
    A = 2.0_dp
    Pc = 22064000.0_dp
    t_2 = (Tc - T)*dTr_dT
    t_pow2 = t_2*t_2
    t_pow4 = t_pow2*t_pow2
    t_pow3 = t_2*t_pow2
    sqrt_t = sqrt(t_2)
    t_pow6 = t_pow3*t_pow3
    t_pow7 = t_2*t_pow6
    t_pow7p5 = sqrt_t*t_pow7
    t_pow1p5 = sqrt_t*t_2
    t_pow3p5 = sqrt_t*t_pow3
    wagner_sum = 1.80122502_dp*t_pow7p5 - 7.85951783_dp*t_2 - 15.9618719_dp*t_pow4 - 11.7866497_dp*t_pow3 + &
        1.84408259_dp*t_pow1p5 + 22.6807411_dp*t_pow3p5
    ln_Pr_sat = inverse_Tr*wagner_sum
    exp_ln_Pr_sat = exp(ln_Pr_sat)
    P_sat = Pc*exp_ln_Pr_sat
    ln_k_2 = 13.815510557964274_dp + B*base_pow0p355*inverse_Tr + A + log(P_sat/Pc)
    dt_dT = -dTr_dT
    t_pow6p5 = sqrt_t*t_pow6
    t_pow2p5 = sqrt_t*t_pow2
    dwagner_sum_dT = 13.50918765_dp*dt_dT*t_pow6p5 - 7.85951783_dp*dt_dT - 35.3599491_dp*dt_dT*t_pow2 - &
        63.8474876_dp*dt_dT*t_pow3 + 2.766123885_dp*dt_dT*sqrt_t + 79.38259385_dp*dt_dT*t_pow2p5
    Tr_powm2 = inverse_Tr*inverse_Tr
    dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - Tr_powm2*dTr_dT*wagner_sum
    dP_sat_dT = Pc*dln_Pr_sat_dT*exp_ln_Pr_sat
    inverse_P_sat = 1.0_dp/P_sat
    inverse_base = 1.0_dp/base
    base_powm0p645 = base_pow0p355*inverse_base
    dln_k_dT = dP_sat_dT*inverse_P_sat - B*Tr_powm2*base_pow0p355*dTr_dT - &
        0.355_dp*B*base_powm0p645*dTr_dT*inverse_Tr
    dt_dT_pow2 = dt_dT*dt_dT
    inverse_t = 1.0_dp/t_2
    t_powm0p5 = inverse_t*sqrt_t
    t_pow5 = t_2*t_pow4
    t_pow5p5 = sqrt_t*t_pow5
    d2wagner_sum_dT2 = 1.3830619425_dp*dt_dT_pow2*t_powm0p5 - 191.5424628_dp*dt_dT_pow2*t_pow2 - &
        70.7198982_dp*dt_dT_pow2*t_2 + 198.456484625_dp*dt_dT_pow2*t_pow1p5 + &
        87.809719725_dp*dt_dT_pow2*t_pow5p5
    Tr_powm3 = Tr_powm2*inverse_Tr
    dTr_dT_pow2 = dTr_dT*dTr_dT
    d2ln_Pr_sat_dT2 = d2wagner_sum_dT2*inverse_Tr - 2.0_dp*Tr_powm2*dTr_dT*dwagner_sum_dT + &
        2.0_dp*Tr_powm3*dTr_dT_pow2*wagner_sum
    dln_Pr_sat_dT_pow2 = dln_Pr_sat_dT*dln_Pr_sat_dT
    d2P_sat_dT2 = Pc*d2ln_Pr_sat_dT2*exp_ln_Pr_sat + Pc*dln_Pr_sat_dT_pow2*exp_ln_Pr_sat
    P_sat_powm2 = inverse_P_sat*inverse_P_sat
    dP_sat_dT_pow2 = dP_sat_dT*dP_sat_dT
    base_powm2 = inverse_base*inverse_base
    base_powm1p645 = base_pow0p355*base_powm2
    d2ln_k_dT2 = d2P_sat_dT2*inverse_P_sat - P_sat_powm2*dP_sat_dT_pow2 + &
        2.0_dp*B*Tr_powm3*base_pow0p355*dTr_dT_pow2 - 0.228975_dp*B*base_powm1p645*dTr_dT_pow2*inverse_Tr + &
        0.71_dp*B*Tr_powm2*base_powm0p645*dTr_dT_pow2
    R = 8.31446261815324_dp
    P_standard = 100000.0_dp
    terms = ln_k_2 - log(P_standard)
    gibbs_2 = R*terms*T
    T_pow2_2 = T*T
    enthalpy_2 = -R*T_pow2_2*dln_k_dT
    entropy_2 = -R*terms - R*dln_k_dT*T
    heat_capacity_2 = -R*T_pow2_2*d2ln_k_dT2 - 2.0_dp*R*dln_k_dT*T
    ln_k = ln_k_2
    dlnk_dT = dln_k_dT
    d2lnk_dT2 = d2ln_k_dT2
    gibbs = gibbs_2
    enthalpy = enthalpy_2
    entropy = entropy_2
    heat_capacity = heat_capacity_2
    in_range = merge(1.0_dp, 0.0_dp, (370.0_dp >= T) .and. (275.0_dp <= T))

    if (present(ln_k_out)) ln_k_out = ln_k
    if (present(dlnk_dT_out)) dlnk_dT_out = dlnk_dT
    if (present(d2lnk_dT2_out)) d2lnk_dT2_out = d2lnk_dT2
    if (present(gibbs_out)) gibbs_out = gibbs
    if (present(enthalpy_out)) enthalpy_out = enthalpy
    if (present(entropy_out)) entropy_out = entropy
    if (present(heat_capacity_out)) heat_capacity_out = heat_capacity
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(ln_k))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp) status = GASSOL_OUT_OF_RANGE
  end subroutine mine_dissolution
end module gassol_mine
