! Generated from derivations/henry/iapws_2004.py by templates/fortran/module.f90.j2. Do not edit; run: python build.py iapws_2004
! Henry's constant and KD of 14 gases in H2O and 7 in D2O, by IAPWS G7-04.
! Results are optional arguments. A subroutine that is not for a mixture is elemental.
module gassol_iapws_2004
  use gassol_internal
  implicit none
  private
  public :: iapws_2004_henry_h2o
  public :: iapws_2004_dissolution_h2o
  public :: iapws_2004_distribution_h2o
  public :: iapws_2004_henry_d2o
  public :: iapws_2004_dissolution_d2o
  public :: iapws_2004_distribution_d2o

  real(dp), parameter :: C_OF(0:16) = [4.4777_dp, 5.43774_dp, 10.52779_dp, 11.29963_dp, 15.60999_dp, &
      6.06066_dp, nan, 11.70585_dp, 11.42005_dp, 12.01421_dp, 9.52345_dp, 4.42126_dp, 12.12986_dp, &
      20.62567_dp, 20.3544_dp, nan, nan]
  real(dp), parameter :: B_OF(0:16) = [7.12983_dp, 5.31448_dp, 4.29587_dp, 3.61508_dp, 4.00041_dp, &
      6.08954_dp, nan, 4.72162_dp, 4.43822_dp, 5.13259_dp, 4.01195_dp, 5.23538_dp, 4.66491_dp, 4.51222_dp, &
      2.15289_dp, nan, nan]
  real(dp), parameter :: A_OF(0:16) = [-3.52839_dp, -3.18301_dp, -8.40954_dp, -8.97358_dp, -14.21635_dp, &
      -4.73284_dp, nan, -9.67578_dp, -9.44833_dp, -10.52862_dp, -8.55445_dp, -4.51499_dp, -10.44708_dp, &
      -19.67563_dp, -16.56118_dp, nan, nan]
  real(dp), parameter :: T_MAX_OF(0:16) = [553.18_dp, 543.36_dp, 568.36_dp, 525.56_dp, 574.85_dp, 636.09_dp, &
      nan, 636.46_dp, 616.52_dp, 588.67_dp, 642.66_dp, 533.09_dp, 633.11_dp, 473.46_dp, 505.55_dp, nan, nan]
  real(dp), parameter :: T_MIN_OF(0:16) = [273.21_dp, 273.2_dp, 273.19_dp, 273.19_dp, 273.22_dp, 273.15_dp, &
      nan, 278.12_dp, 274.15_dp, 278.15_dp, 274.19_dp, 273.15_dp, 275.46_dp, 275.44_dp, 283.14_dp, nan, nan]
  real(dp), parameter :: G_OF(0:16) = [-3.2604_dp, 110.3992_dp, 160.4066_dp, 214.0117_dp, -61.2401_dp, &
      -70.7279_dp, nan, 42.0179_dp, 25.3224_dp, 204.5324_dp, -112.4619_dp, -46.8361_dp, -6.624_dp, &
      -12.6084_dp, 229.7191_dp, nan, nan]
  real(dp), parameter :: H_OF(0:16) = [7.8819_dp, -71.9096_dp, -118.3043_dp, -159.0407_dp, 41.9236_dp, &
      63.0631_dp, nan, -29.4396_dp, -15.6449_dp, -152.6377_dp, 85.3807_dp, 33.2266_dp, 4.6789_dp, 0.0_dp, &
      -172.74_dp, nan, nan]
  real(dp), parameter :: F_OF(0:16) = [-2.9616_dp, -38.6955_dp, -46.7034_dp, -61.1494_dp, 16.7913_dp, &
      11.3397_dp, nan, -14.9593_dp, -11.324_dp, -57.6317_dp, 28.1751_dp, 14.1571_dp, -0.1089_dp, 6.8859_dp, &
      -66.7556_dp, nan, nan]
  real(dp), parameter :: E_OF(0:16) = [2267.4082_dp, 2507.3022_dp, 2310.5463_dp, 2276.9722_dp, 2022.8375_dp, &
      2286.4159_dp, nan, 2388.8777_dp, 2305.0674_dp, 2346.2291_dp, 1672.9376_dp, 1319.1205_dp, 2215.6977_dp, &
      2143.8121_dp, 2871.7265_dp, nan, nan]
  real(dp), parameter :: C_OF_2(0:16) = [2.04433_dp, 3.17247_dp, 9.31509_dp, 10.69433_dp, 15.60919_dp, nan, &
      6.53046_dp, nan, nan, nan, nan, nan, 11.75711_dp, nan, nan, nan, nan]
  real(dp), parameter :: B_OF_2(0:16) = [7.02134_dp, 5.65327_dp, 4.48177_dp, 3.9158_dp, 4.4233_dp, nan, &
      6.15723_dp, nan, nan, nan, nan, nan, 4.73368_dp, nan, nan, nan, nan]
  real(dp), parameter :: A_OF_2(0:16) = [-0.72643_dp, -0.91999_dp, -7.17725_dp, -8.47059_dp, -14.46485_dp, &
      nan, -5.33843_dp, nan, nan, nan, nan, nan, -10.01915_dp, nan, nan, nan, nan]
  real(dp), parameter :: T_MAX_OF_2(0:16) = [553.18_dp, 549.96_dp, 583.76_dp, 523.06_dp, 574.85_dp, nan, &
      581.0_dp, nan, nan, nan, nan, nan, 517.46_dp, nan, nan, nan, nan]
  real(dp), parameter :: T_MIN_OF_2(0:16) = [288.15_dp, 288.18_dp, 288.3_dp, 288.19_dp, 295.39_dp, nan, &
      288.17_dp, nan, nan, nan, nan, nan, 288.16_dp, nan, nan, nan, nan]
  real(dp), parameter :: G_OF_2(0:16) = [194.2924_dp, 330.7783_dp, 191.8421_dp, 140.7656_dp, -271.339_dp, &
      nan, 1.6136_dp, nan, nan, nan, nan, nan, 152.5778_dp, nan, nan, nan, nan]
  real(dp), parameter :: H_OF_2(0:16) = [-142.1257_dp, -243.01_dp, -143.7659_dp, -102.7592_dp, 207.7984_dp, &
      nan, 0.0_dp, nan, nan, nan, nan, nan, -117.743_dp, nan, nan, nan, nan]
  real(dp), parameter :: F_OF_2(0:16) = [-54.7707_dp, -93.4934_dp, -53.6321_dp, -42.0835_dp, 68.1228_dp, nan, &
      -1.9696_dp, nan, nan, nan, nan, nan, -40.7666_dp, nan, nan, nan, nan]
  real(dp), parameter :: E_OF_2(0:16) = [2293.2474_dp, 2439.6677_dp, 2269.2352_dp, 2250.3857_dp, &
      2038.3656_dp, nan, 2141.3214_dp, nan, nan, nan, nan, nan, 2216.0181_dp, nan, nan, nan, nan]

contains

  ! Henry's constant in H2O, by iapws_2004.
  ! Range: He 273.21 to 553.18 K; Ne 273.2 to 543.36 K; Ar 273.19 to 568.36 K; Kr 273.19 to 525.56 K; Xe
  !   273.22 to 574.85 K; H2 273.15 to 636.09 K; N2 278.12 to 636.46 K; O2 274.15 to 616.52 K; CO 278.15 to
  !   588.67 K; CO2 274.19 to 642.66 K; H2S 273.15 to 533.09 K; CH4 275.46 to 633.11 K; C2H6 275.44 to 473.46
  !   K; SF6 283.14 to 505.55 K
  ! Source: IAPWS G7-04; Fernández-Prini, Alvarez and Harvey, J. Phys. Chem. Ref. Data 32, 903 (2003)
  elemental subroutine iapws_2004_henry_h2o(gas, T, henry_out, status)
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: henry_out  ! Pa
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: Tc, inverse_Tc, Tr, inverse_Tr, C, t_2, B, A, ln_P_sat, near_critical, ln_k, henry, T_max, &
        T_min, outside, refused
    status = GASSOL_OK
    if (.not. (known(gas, 32703_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(henry_out)) henry_out = nan
      return
    end if
    Tc = 647.096_dp
    inverse_Tc = 1.0_dp/Tc
    Tr = inverse_Tc*T
    inverse_Tr = 1.0_dp/Tr
    C = C_OF(gas)
    t_2 = (Tc - T)*inverse_Tc
    B = B_OF(gas)
    A = A_OF(gas)
    ln_P_sat = saturation_pressure_h2o(T)
    near_critical = (exp(0.355_dp*log(t_2))*B + A)*inverse_Tr + ln_P_sat
    ln_k = exp(0.59_dp*log(Tr))*inverse_Tr*C*exp(t_2) + near_critical
    henry = exp(ln_k)
    T_max = T_MAX_OF(gas)
    T_min = T_MIN_OF(gas)
    outside = merge(1.0_dp, 0.0_dp, (T > T_max) .or. (T < T_min))
    refused = merge(1.0_dp, 0.0_dp, T > 647.096_dp)
    if (missing(henry)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. infinite(henry)) status = &
        GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(henry_out)) henry_out = kept*henry
  end subroutine iapws_2004_henry_h2o

  ! ln k in H2O, by iapws_2004, its derivatives along the saturation curve, and the energies of dissolution.
  ! Range: He 273.21 to 553.18 K; Ne 273.2 to 543.36 K; Ar 273.19 to 568.36 K; Kr 273.19 to 525.56 K; Xe
  !   273.22 to 574.85 K; H2 273.15 to 636.09 K; N2 278.12 to 636.46 K; O2 274.15 to 616.52 K; CO 278.15 to
  !   588.67 K; CO2 274.19 to 642.66 K; H2S 273.15 to 533.09 K; CH4 275.46 to 633.11 K; C2H6 275.44 to 473.46
  !   K; SF6 283.14 to 505.55 K
  ! Source: IAPWS G7-04; Fernández-Prini, Alvarez and Harvey, J. Phys. Chem. Ref. Data 32, 903 (2003)
  elemental subroutine iapws_2004_dissolution_h2o(gas, T, ln_k_out, dlnk_dT_out, d2lnk_dT2_out, gibbs_out, &
      enthalpy_out, entropy_out, heat_capacity_out, status)
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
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
    real(dp) :: kept
    real(dp) :: C, Tc, dTr_dT, Tr, Tr_pow0p59, inverse_Tr, Tr_powm0p41, t_2, exp_t, B, t_pow0p355, A, &
        near_critical_sum, ln_P_sat, dln_Pr_sat_dT, d2ln_Pr_sat_dT2, near_critical, ln_k, dt_dT, Tr_powm2, &
        Tr_powm1p41, inverse_t, t_powm0p645, dnear_critical_dT, dlnk_dT, dt_dT_pow2, Tr_powm3, dTr_dT_pow2, &
        d2near_critical_dT2, d2lnk_dT2, R, P_standard, gibbs_sum, gibbs, T_pow2, enthalpy, entropy, &
        heat_capacity, T_max, T_min, outside, refused
    status = GASSOL_OK
    if (.not. (known(gas, 32703_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(ln_k_out)) ln_k_out = nan
      if (present(dlnk_dT_out)) dlnk_dT_out = nan
      if (present(d2lnk_dT2_out)) d2lnk_dT2_out = nan
      if (present(gibbs_out)) gibbs_out = nan
      if (present(enthalpy_out)) enthalpy_out = nan
      if (present(entropy_out)) entropy_out = nan
      if (present(heat_capacity_out)) heat_capacity_out = nan
      return
    end if
    C = C_OF(gas)
    Tc = 647.096_dp
    dTr_dT = 1.0_dp/Tc
    Tr = dTr_dT*T
    Tr_pow0p59 = exp(0.59_dp*log(Tr))
    inverse_Tr = 1.0_dp/Tr
    Tr_powm0p41 = Tr_pow0p59*inverse_Tr
    t_2 = (Tc - T)*dTr_dT
    exp_t = exp(t_2)
    B = B_OF(gas)
    t_pow0p355 = exp(0.355_dp*log(t_2))
    A = A_OF(gas)
    near_critical_sum = B*t_pow0p355 + A
    call saturation_pressure_h2o_dT2(T, ln_P_sat, dln_Pr_sat_dT, d2ln_Pr_sat_dT2)
    near_critical = inverse_Tr*near_critical_sum + ln_P_sat
    ln_k = C*Tr_powm0p41*exp_t + near_critical
    dt_dT = -dTr_dT
    Tr_powm2 = inverse_Tr*inverse_Tr
    Tr_powm1p41 = Tr_pow0p59*Tr_powm2
    inverse_t = 1.0_dp/t_2
    t_powm0p645 = inverse_t*t_pow0p355
    dnear_critical_dT = 0.355_dp*B*dt_dT*inverse_Tr*t_powm0p645 - Tr_powm2*dTr_dT*near_critical_sum + &
        dln_Pr_sat_dT
    dlnk_dT = C*Tr_powm0p41*dt_dT*exp_t - 0.41_dp*C*Tr_powm1p41*dTr_dT*exp_t + dnear_critical_dT
    dt_dT_pow2 = dt_dT*dt_dT
    Tr_powm3 = Tr_powm2*inverse_Tr
    dTr_dT_pow2 = dTr_dT*dTr_dT
    d2near_critical_dT2 = 2.0_dp*Tr_powm3*dTr_dT_pow2*near_critical_sum - 0.228975_dp*inverse_t*inverse_t* &
        t_pow0p355*B*dt_dT_pow2*inverse_Tr - 0.71_dp*B*Tr_powm2*dTr_dT*dt_dT*t_powm0p645 + d2ln_Pr_sat_dT2
    d2lnk_dT2 = C*Tr_powm0p41*dt_dT_pow2*exp_t + 0.5781_dp*Tr_pow0p59*Tr_powm3*C*dTr_dT_pow2*exp_t - &
        0.82_dp*C*Tr_powm1p41*dTr_dT*dt_dT*exp_t + d2near_critical_dT2
    R = 8.31446261815324_dp
    P_standard = 100000.0_dp
    gibbs_sum = ln_k - log(P_standard)
    gibbs = R*gibbs_sum*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dlnk_dT
    entropy = -R*gibbs_sum - R*dlnk_dT*T
    heat_capacity = -R*T_pow2*d2lnk_dT2 - 2.0_dp*R*dlnk_dT*T
    T_max = T_MAX_OF(gas)
    T_min = T_MIN_OF(gas)
    outside = merge(1.0_dp, 0.0_dp, (T > T_max) .or. (T < T_min))
    refused = merge(1.0_dp, 0.0_dp, (same(T, 647.096_dp)) .or. (T > 647.096_dp))
    if (missing(ln_k)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. infinite(ln_k)) status = &
        GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(ln_k_out)) ln_k_out = kept*ln_k
    if (present(dlnk_dT_out)) dlnk_dT_out = kept*dlnk_dT
    if (present(d2lnk_dT2_out)) d2lnk_dT2_out = kept*d2lnk_dT2
    if (present(gibbs_out)) gibbs_out = kept*gibbs
    if (present(enthalpy_out)) enthalpy_out = kept*enthalpy
    if (present(entropy_out)) entropy_out = kept*entropy
    if (present(heat_capacity_out)) heat_capacity_out = kept*heat_capacity
  end subroutine iapws_2004_dissolution_h2o

  ! The distribution coefficient y/x in H2O, by iapws_2004.
  ! Range: He 273.21 to 553.18 K; Ne 273.2 to 543.36 K; Ar 273.19 to 568.36 K; Kr 273.19 to 525.56 K; Xe
  !   273.22 to 574.85 K; H2 273.15 to 636.09 K; N2 278.12 to 636.46 K; O2 274.15 to 616.52 K; CO 278.15 to
  !   588.67 K; CO2 274.19 to 642.66 K; H2S 273.15 to 533.09 K; CH4 275.46 to 633.11 K; C2H6 275.44 to 473.46
  !   K; SF6 283.14 to 505.55 K
  ! Source: IAPWS G7-04; Fernández-Prini, Alvarez and Harvey, J. Phys. Chem. Ref. Data 32, 903 (2003)
  elemental subroutine iapws_2004_distribution_h2o(gas, T, distribution_out, status)
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: distribution_out  ! 1
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: Tc, t_2, t_pow0p3333, G, H, F, T_ice, cold_exponent, q, E, density_excess, ln_K_D, &
        distribution, T_max, T_min, outside, refused
    status = GASSOL_OK
    if (.not. (known(gas, 32703_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(distribution_out)) distribution_out = nan
      return
    end if
    Tc = 647.096_dp
    t_2 = (Tc - T)/Tc
    t_pow0p3333 = exp(0.3333333333333333_dp*log(t_2))
    G = G_OF(gas)
    H = H_OF(gas)
    F = F_OF(gas)
    T_ice = 273.15_dp
    cold_exponent = 0.01_dp*T_ice - 0.01_dp*T
    q = -0.023767_dp
    E = E_OF(gas)
    density_excess = saturated_liquid_h2o(T)
    ln_K_D = (t_pow0p3333*t_pow0p3333*G + H*t_2 + F)*exp(cold_exponent) + F*q + E*density_excess/T
    distribution = exp(ln_K_D)
    T_max = T_MAX_OF(gas)
    T_min = T_MIN_OF(gas)
    outside = merge(1.0_dp, 0.0_dp, (T > T_max) .or. (T < T_min))
    refused = merge(1.0_dp, 0.0_dp, T > 647.096_dp)
    if (missing(distribution)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. infinite(distribution)) status = &
        GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(distribution_out)) distribution_out = kept*distribution
  end subroutine iapws_2004_distribution_h2o

  ! Henry's constant in D2O, by iapws_2004.
  ! Range: He 288.15 to 553.18 K; Ne 288.18 to 549.96 K; Ar 288.3 to 583.76 K; Kr 288.19 to 523.06 K; Xe
  !   295.39 to 574.85 K; D2 288.17 to 581 K; CH4 288.16 to 517.46 K
  ! Source: IAPWS G7-04; Fernández-Prini, Alvarez and Harvey, J. Phys. Chem. Ref. Data 32, 903 (2003)
  elemental subroutine iapws_2004_henry_d2o(gas, T, henry_out, status)
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: henry_out  ! Pa
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: Tc, inverse_Tc, Tr, inverse_Tr, C, t_2, B, A, ln_P_sat, near_critical, ln_k, henry, T_max, &
        T_min, outside, refused
    status = GASSOL_OK
    if (.not. (known(gas, 4191_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(henry_out)) henry_out = nan
      return
    end if
    Tc = 643.847_dp
    inverse_Tc = 1.0_dp/Tc
    Tr = inverse_Tc*T
    inverse_Tr = 1.0_dp/Tr
    C = C_OF_2(gas)
    t_2 = (Tc - T)*inverse_Tc
    B = B_OF_2(gas)
    A = A_OF_2(gas)
    ln_P_sat = saturation_pressure_d2o(T)
    near_critical = (exp(0.355_dp*log(t_2))*B + A)*inverse_Tr + ln_P_sat
    ln_k = exp(0.59_dp*log(Tr))*inverse_Tr*C*exp(t_2) + near_critical
    henry = exp(ln_k)
    T_max = T_MAX_OF_2(gas)
    T_min = T_MIN_OF_2(gas)
    outside = merge(1.0_dp, 0.0_dp, (T > T_max) .or. (T < T_min))
    refused = merge(1.0_dp, 0.0_dp, T > 643.847_dp)
    if (missing(henry)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. infinite(henry)) status = &
        GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(henry_out)) henry_out = kept*henry
  end subroutine iapws_2004_henry_d2o

  ! ln k in D2O, by iapws_2004, its derivatives along the saturation curve, and the energies of dissolution.
  ! Range: He 288.15 to 553.18 K; Ne 288.18 to 549.96 K; Ar 288.3 to 583.76 K; Kr 288.19 to 523.06 K; Xe
  !   295.39 to 574.85 K; D2 288.17 to 581 K; CH4 288.16 to 517.46 K
  ! Source: IAPWS G7-04; Fernández-Prini, Alvarez and Harvey, J. Phys. Chem. Ref. Data 32, 903 (2003)
  elemental subroutine iapws_2004_dissolution_d2o(gas, T, ln_k_out, dlnk_dT_out, d2lnk_dT2_out, gibbs_out, &
      enthalpy_out, entropy_out, heat_capacity_out, status)
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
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
    real(dp) :: kept
    real(dp) :: C, Tc, dTr_dT, Tr, Tr_pow0p59, inverse_Tr, Tr_powm0p41, t_2, exp_t, B, t_pow0p355, A, &
        near_critical_sum, ln_P_sat, dln_Pr_sat_dT, d2ln_Pr_sat_dT2, near_critical, ln_k, dt_dT, Tr_powm2, &
        Tr_powm1p41, inverse_t, t_powm0p645, dnear_critical_dT, dlnk_dT, dt_dT_pow2, Tr_powm3, dTr_dT_pow2, &
        d2near_critical_dT2, d2lnk_dT2, R, P_standard, gibbs_sum, gibbs, T_pow2, enthalpy, entropy, &
        heat_capacity, T_max, T_min, outside, refused
    status = GASSOL_OK
    if (.not. (known(gas, 4191_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(ln_k_out)) ln_k_out = nan
      if (present(dlnk_dT_out)) dlnk_dT_out = nan
      if (present(d2lnk_dT2_out)) d2lnk_dT2_out = nan
      if (present(gibbs_out)) gibbs_out = nan
      if (present(enthalpy_out)) enthalpy_out = nan
      if (present(entropy_out)) entropy_out = nan
      if (present(heat_capacity_out)) heat_capacity_out = nan
      return
    end if
    C = C_OF_2(gas)
    Tc = 643.847_dp
    dTr_dT = 1.0_dp/Tc
    Tr = dTr_dT*T
    Tr_pow0p59 = exp(0.59_dp*log(Tr))
    inverse_Tr = 1.0_dp/Tr
    Tr_powm0p41 = Tr_pow0p59*inverse_Tr
    t_2 = (Tc - T)*dTr_dT
    exp_t = exp(t_2)
    B = B_OF_2(gas)
    t_pow0p355 = exp(0.355_dp*log(t_2))
    A = A_OF_2(gas)
    near_critical_sum = B*t_pow0p355 + A
    call saturation_pressure_d2o_dT2(T, ln_P_sat, dln_Pr_sat_dT, d2ln_Pr_sat_dT2)
    near_critical = inverse_Tr*near_critical_sum + ln_P_sat
    ln_k = C*Tr_powm0p41*exp_t + near_critical
    dt_dT = -dTr_dT
    Tr_powm2 = inverse_Tr*inverse_Tr
    Tr_powm1p41 = Tr_pow0p59*Tr_powm2
    inverse_t = 1.0_dp/t_2
    t_powm0p645 = inverse_t*t_pow0p355
    dnear_critical_dT = 0.355_dp*B*dt_dT*inverse_Tr*t_powm0p645 - Tr_powm2*dTr_dT*near_critical_sum + &
        dln_Pr_sat_dT
    dlnk_dT = C*Tr_powm0p41*dt_dT*exp_t - 0.41_dp*C*Tr_powm1p41*dTr_dT*exp_t + dnear_critical_dT
    dt_dT_pow2 = dt_dT*dt_dT
    Tr_powm3 = Tr_powm2*inverse_Tr
    dTr_dT_pow2 = dTr_dT*dTr_dT
    d2near_critical_dT2 = 2.0_dp*Tr_powm3*dTr_dT_pow2*near_critical_sum - 0.228975_dp*inverse_t*inverse_t* &
        t_pow0p355*B*dt_dT_pow2*inverse_Tr - 0.71_dp*B*Tr_powm2*dTr_dT*dt_dT*t_powm0p645 + d2ln_Pr_sat_dT2
    d2lnk_dT2 = C*Tr_powm0p41*dt_dT_pow2*exp_t + 0.5781_dp*Tr_pow0p59*Tr_powm3*C*dTr_dT_pow2*exp_t - &
        0.82_dp*C*Tr_powm1p41*dTr_dT*dt_dT*exp_t + d2near_critical_dT2
    R = 8.31446261815324_dp
    P_standard = 100000.0_dp
    gibbs_sum = ln_k - log(P_standard)
    gibbs = R*gibbs_sum*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dlnk_dT
    entropy = -R*gibbs_sum - R*dlnk_dT*T
    heat_capacity = -R*T_pow2*d2lnk_dT2 - 2.0_dp*R*dlnk_dT*T
    T_max = T_MAX_OF_2(gas)
    T_min = T_MIN_OF_2(gas)
    outside = merge(1.0_dp, 0.0_dp, (T > T_max) .or. (T < T_min))
    refused = merge(1.0_dp, 0.0_dp, (same(T, 643.847_dp)) .or. (T > 643.847_dp))
    if (missing(ln_k)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. infinite(ln_k)) status = &
        GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(ln_k_out)) ln_k_out = kept*ln_k
    if (present(dlnk_dT_out)) dlnk_dT_out = kept*dlnk_dT
    if (present(d2lnk_dT2_out)) d2lnk_dT2_out = kept*d2lnk_dT2
    if (present(gibbs_out)) gibbs_out = kept*gibbs
    if (present(enthalpy_out)) enthalpy_out = kept*enthalpy
    if (present(entropy_out)) entropy_out = kept*entropy
    if (present(heat_capacity_out)) heat_capacity_out = kept*heat_capacity
  end subroutine iapws_2004_dissolution_d2o

  ! The distribution coefficient y/x in D2O, by iapws_2004.
  ! Range: He 288.15 to 553.18 K; Ne 288.18 to 549.96 K; Ar 288.3 to 583.76 K; Kr 288.19 to 523.06 K; Xe
  !   295.39 to 574.85 K; D2 288.17 to 581 K; CH4 288.16 to 517.46 K
  ! Source: IAPWS G7-04; Fernández-Prini, Alvarez and Harvey, J. Phys. Chem. Ref. Data 32, 903 (2003)
  elemental subroutine iapws_2004_distribution_d2o(gas, T, distribution_out, status)
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: distribution_out  ! 1
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: Tc, t_2, t_pow0p3333, G, H, F, T_ice, cold_exponent, q, E, density_excess, ln_K_D, &
        distribution, T_max, T_min, outside, refused
    status = GASSOL_OK
    if (.not. (known(gas, 4191_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(distribution_out)) distribution_out = nan
      return
    end if
    Tc = 643.847_dp
    t_2 = (Tc - T)/Tc
    t_pow0p3333 = exp(0.3333333333333333_dp*log(t_2))
    G = G_OF_2(gas)
    H = H_OF_2(gas)
    F = F_OF_2(gas)
    T_ice = 273.15_dp
    cold_exponent = 0.01_dp*T_ice - 0.01_dp*T
    q = -0.024552_dp
    E = E_OF_2(gas)
    density_excess = saturated_liquid_d2o(T)
    ln_K_D = (t_pow0p3333*t_pow0p3333*G + H*t_2 + F)*exp(cold_exponent) + F*q + E*density_excess/T
    distribution = exp(ln_K_D)
    T_max = T_MAX_OF_2(gas)
    T_min = T_MIN_OF_2(gas)
    outside = merge(1.0_dp, 0.0_dp, (T > T_max) .or. (T < T_min))
    refused = merge(1.0_dp, 0.0_dp, T > 643.847_dp)
    if (missing(distribution)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. infinite(distribution)) status = &
        GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(distribution_out)) distribution_out = kept*distribution
  end subroutine iapws_2004_distribution_d2o

  ! The saturated liquid's molar density.
  pure function saturated_liquid_d2o(T) result(density_excess)
    real(dp), intent(in) :: T
    real(dp) :: density_excess
    real(dp) :: Tc, t_2, t_pow2, t_pow3, t_pow6, ln_t

    Tc = 643.847_dp
    t_2 = (Tc - T)/Tc
    t_pow2 = t_2*t_2
    t_pow3 = t_2*t_pow2
    t_pow6 = t_pow3*t_pow3
    ln_t = log(t_2)
    density_excess = 2.7072_dp*exp(0.374_dp*ln_t) - 45.663_dp*t_pow6*t_pow6*exp(0.3_dp*ln_t) - &
        1.3069_dp*exp(0.6_dp*ln_t)*t_pow2 + 0.58662_dp*exp(0.45_dp*ln_t)*t_2
  end function saturated_liquid_d2o

  ! The solvent's vapour pressure in Pa. With derivatives by T.
  pure subroutine saturation_pressure_d2o_dT2(T, ln_P_sat, dln_Pr_sat_dT, d2ln_Pr_sat_dT2)
    real(dp), intent(in) :: T
    real(dp), intent(out) :: ln_P_sat, dln_Pr_sat_dT, d2ln_Pr_sat_dT2
    real(dp) :: Tc, dTr_dT, Tr, inverse_Tr, t_2, ln_t, t_pow0p6, t_pow2, t_pow3, t_pow0p89, wagner_sum, &
        ln_Pr_sat, Pc, dt_dT, dwagner_sum_dT, Tr_powm2, dt_dT_pow2, d2wagner_sum_dT2

    Tc = 643.847_dp
    dTr_dT = 1.0_dp/Tc
    Tr = dTr_dT*T
    inverse_Tr = 1.0_dp/Tr
    t_2 = (Tc - T)*dTr_dT
    ln_t = log(t_2)
    t_pow0p6 = exp(0.6_dp*ln_t)
    t_pow2 = t_2*t_2
    t_pow3 = t_2*t_pow2
    t_pow0p89 = exp(0.89_dp*ln_t)
    wagner_sum = 24.73308_dp*t_2*t_pow0p89 - 9.220083_dp*t_pow0p6*t_pow3 - 7.896657_dp*t_2 - &
        27.81128_dp*t_pow2 + 9.355913_dp*t_pow3
    ln_Pr_sat = inverse_Tr*wagner_sum
    Pc = 21671000.0_dp
    ln_P_sat = ln_Pr_sat + log(Pc)
    dt_dT = -dTr_dT
    dwagner_sum_dT = 28.067739_dp*dt_dT*t_pow2 - 7.896657_dp*dt_dT - 33.1922988_dp*t_pow0p6*t_pow2*dt_dT - &
        55.62256_dp*dt_dT*t_2 + 46.7455212_dp*dt_dT*t_pow0p89
    Tr_powm2 = inverse_Tr*inverse_Tr
    dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - Tr_powm2*dTr_dT*wagner_sum
    dt_dT_pow2 = dt_dT*dt_dT
    d2wagner_sum_dT2 = 56.135478_dp*dt_dT_pow2*t_2 - 55.62256_dp*dt_dT_pow2 - &
        86.29997688_dp*t_2*t_pow0p6*dt_dT_pow2 + 41.603513868_dp*t_pow0p89*dt_dT_pow2/t_2
    d2ln_Pr_sat_dT2 = d2wagner_sum_dT2*inverse_Tr - 2.0_dp*Tr_powm2*dTr_dT*dwagner_sum_dT + &
        2.0_dp*dTr_dT*dTr_dT*Tr_powm2*inverse_Tr*wagner_sum
  end subroutine saturation_pressure_d2o_dT2

  ! The solvent's vapour pressure in Pa.
  pure function saturation_pressure_d2o(T) result(ln_P_sat)
    real(dp), intent(in) :: T
    real(dp) :: ln_P_sat
    real(dp) :: Tc, inverse_Tc, Tr, t_2, ln_t, t_pow2, t_pow3, wagner_sum, ln_Pr_sat, Pc

    Tc = 643.847_dp
    inverse_Tc = 1.0_dp/Tc
    Tr = inverse_Tc*T
    t_2 = (Tc - T)*inverse_Tc
    ln_t = log(t_2)
    t_pow2 = t_2*t_2
    t_pow3 = t_2*t_pow2
    wagner_sum = 24.73308_dp*exp(0.89_dp*ln_t)*t_2 - 9.220083_dp*exp(0.6_dp*ln_t)*t_pow3 - 7.896657_dp*t_2 - &
        27.81128_dp*t_pow2 + 9.355913_dp*t_pow3
    ln_Pr_sat = wagner_sum/Tr
    Pc = 21671000.0_dp
    ln_P_sat = ln_Pr_sat + log(Pc)
  end function saturation_pressure_d2o

  ! The saturated liquid's molar density.
  pure function saturated_liquid_h2o(T) result(density_excess)
    real(dp), intent(in) :: T
    real(dp) :: density_excess
    real(dp) :: Tc, t_2, t_pow0p3333, t_pow0p6667, t_pow2, t_pow4, t_pow3, t_pow7, t_pow9, t_pow18

    Tc = 647.096_dp
    t_2 = (Tc - T)/Tc
    t_pow0p3333 = exp(0.3333333333333333_dp*log(t_2))
    t_pow0p6667 = t_pow0p3333*t_pow0p3333
    t_pow2 = t_2*t_2
    t_pow4 = t_pow2*t_pow2
    t_pow3 = t_2*t_pow2
    t_pow7 = t_pow3*t_pow3*t_2
    t_pow9 = t_pow4*t_pow4*t_2
    t_pow18 = t_pow9*t_pow9
    density_excess = 1.99274064_dp*t_pow0p3333 - 0.510839303_dp*t_2*t_pow0p6667 - &
        1.75493479_dp*t_2*t_pow4*t_pow0p3333 - 45.5170352_dp*t_pow7*t_pow7*t_pow0p3333 - &
        674694.45_dp*t_pow18*t_pow18*t_pow0p6667 + 1.09965342_dp*t_pow0p6667
  end function saturated_liquid_h2o

  ! The solvent's vapour pressure in Pa. With derivatives by T.
  pure subroutine saturation_pressure_h2o_dT2(T, ln_P_sat, dln_Pr_sat_dT, d2ln_Pr_sat_dT2)
    real(dp), intent(in) :: T
    real(dp), intent(out) :: ln_P_sat, dln_Pr_sat_dT, d2ln_Pr_sat_dT2
    real(dp) :: Tc, dTr_dT, Tr, inverse_Tr, t_2, t_pow2, t_pow4, t_pow3, t_pow6, sqrt_t, t_pow1p5, &
        wagner_sum, ln_Pr_sat, Pc, dt_dT, dwagner_sum_dT, Tr_powm2, dt_dT_pow2, d2wagner_sum_dT2

    Tc = 647.096_dp
    dTr_dT = 1.0_dp/Tc
    Tr = dTr_dT*T
    inverse_Tr = 1.0_dp/Tr
    t_2 = (Tc - T)*dTr_dT
    t_pow2 = t_2*t_2
    t_pow4 = t_pow2*t_pow2
    t_pow3 = t_2*t_pow2
    t_pow6 = t_pow3*t_pow3
    sqrt_t = sqrt(t_2)
    t_pow1p5 = sqrt_t*t_2
    wagner_sum = 1.80122502_dp*t_2*t_pow6*sqrt_t - 7.85951783_dp*t_2 - 15.9618719_dp*t_pow4 - &
        11.7866497_dp*t_pow3 + 1.84408259_dp*t_pow1p5 + 22.6807411_dp*sqrt_t*t_pow3
    ln_Pr_sat = inverse_Tr*wagner_sum
    Pc = 22064000.0_dp
    ln_P_sat = ln_Pr_sat + log(Pc)
    dt_dT = -dTr_dT
    dwagner_sum_dT = 13.50918765_dp*sqrt_t*t_pow6*dt_dT - 7.85951783_dp*dt_dT - 35.3599491_dp*dt_dT*t_pow2 - &
        63.8474876_dp*dt_dT*t_pow3 + 2.766123885_dp*dt_dT*sqrt_t + 79.38259385_dp*sqrt_t*t_pow2*dt_dT
    Tr_powm2 = inverse_Tr*inverse_Tr
    dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - Tr_powm2*dTr_dT*wagner_sum
    dt_dT_pow2 = dt_dT*dt_dT
    d2wagner_sum_dT2 = 1.3830619425_dp*sqrt_t*dt_dT_pow2/t_2 - 191.5424628_dp*dt_dT_pow2*t_pow2 - &
        70.7198982_dp*dt_dT_pow2*t_2 + 198.456484625_dp*dt_dT_pow2*t_pow1p5 + &
        87.809719725_dp*t_2*t_pow4*sqrt_t*dt_dT_pow2
    d2ln_Pr_sat_dT2 = d2wagner_sum_dT2*inverse_Tr - 2.0_dp*Tr_powm2*dTr_dT*dwagner_sum_dT + &
        2.0_dp*dTr_dT*dTr_dT*Tr_powm2*inverse_Tr*wagner_sum
  end subroutine saturation_pressure_h2o_dT2

  ! The solvent's vapour pressure in Pa.
  pure function saturation_pressure_h2o(T) result(ln_P_sat)
    real(dp), intent(in) :: T
    real(dp) :: ln_P_sat
    real(dp) :: Tc, inverse_Tc, Tr, t_2, t_pow2, t_pow3, sqrt_t, wagner_sum, ln_Pr_sat, Pc

    Tc = 647.096_dp
    inverse_Tc = 1.0_dp/Tc
    Tr = inverse_Tc*T
    t_2 = (Tc - T)*inverse_Tc
    t_pow2 = t_2*t_2
    t_pow3 = t_2*t_pow2
    sqrt_t = sqrt(t_2)
    wagner_sum = 1.80122502_dp*t_pow3*t_pow3*t_2*sqrt_t - 7.85951783_dp*t_2 - 15.9618719_dp*t_pow2*t_pow2 - &
        11.7866497_dp*t_pow3 + 1.84408259_dp*sqrt_t*t_2 + 22.6807411_dp*sqrt_t*t_pow3
    ln_Pr_sat = wagner_sum/Tr
    Pc = 22064000.0_dp
    ln_P_sat = ln_Pr_sat + log(Pc)
  end function saturation_pressure_h2o
end module gassol_iapws_2004
