! I9: where physics needs the absolute temperature.
subroutine radiation(t, t2, tk, tf, glow, h, eps, rho)
  implicit none
  real :: t, t2 != unit degC
  real :: tk    != unit K
  real :: tf    != unit degF
  real :: glow  != unit W/m**2
  real :: h     != unit W/m**2/K
  real :: eps   != unit 1
  real :: rho   != unit kg/m**3
  real, parameter :: sigma = 5.67e-8     != unit W/m**2/K**4
  real, parameter :: sigma_us = 5.40e-9  != unit W/m**2/degR**4
  real, parameter :: t0 = 273.15         != unit K
  real, parameter :: a2 = -9e-3          != unit kg/m**3/K**2
  real, parameter :: a3 = 1e-4           != unit kg/m**3/K**3
  real, parameter :: b3 = 1e-4           != unit kg/m**3/degC**3
  real :: fourth, stefan_boltzmann
  glow = sigma*t**4                           ! { dg-warning "'t' is in degC, but under this power" }
  glow = t**4.0*eps*sigma + h*(t - t2)        ! { dg-warning "absolute" }
  glow = sigma*t*t*t*t                        ! { dg-warning "absolute" }
  glow = sigma*(t**2)**2                      ! { dg-warning "absolute" }
  glow = eps*sigma*(tk**4 - t2**4)            ! { dg-warning "'t2'" }
  glow = sigma*((t + t2)/2)**4                ! { dg-warning "absolute" }
  glow = sigma*(t - 273.15)**4                ! { dg-warning "absolute" }
  glow = sigma*(tk - t0)**4                   ! { dg-warning "absolute" }
  glow = sigma_us*tf**4                       ! { dg-warning "absolute" } { dg-note "add 459.67" }
  h = 4*sigma*t**3                            ! { dg-warning "absolute" }
  h = sigma*(t**2 + t2**2)*(t + t2)           ! { dg-warning "absolute" }
  eps = (t/t0)**3                             ! { dg-warning "absolute" }
  glow = stefan_boltzmann*t**4                ! { dg-warning "absolute" }
  fourth = t**4
  glow = sigma*fourth                         ! { dg-warning "absolute" }
  glow = sigma*(t + 273.15)**4 + sigma*(t0 + t)**4 + sigma*tk**4 + sigma_us*(tf + 459.67)**4
  glow = 4*sigma*tk**3*(t - t2)
  glow = sigma*(tk + t)**4
  rho = a3*(t - t2)**3 + a3*(t - 4)**3
  rho = a3*t**3 + a2*t**2
  rho = b3*t**3
end subroutine

subroutine gases(t, t2, dt, rise, p, rho, e, c, q, rd, cp_gas, y)
  implicit none
  real :: t, t2, dt != unit degC
  real :: rise      != unit delta_degC
  real :: p         != unit Pa
  real :: rho       != unit kg/m**3
  real :: e         != unit J/mol
  real :: c         != unit m/s
  real :: q         != unit J/kg
  real :: rd, cp_gas != unit J/kg/K
  real :: y         != unit 1
  real, parameter :: vapour = 0.4615  != unit kJ/kg/K
  real, parameter :: molar = 8.314    != unit J/mol/K
  real, parameter :: water = 4186     != unit J/kg/K
  real, parameter :: unstated = 287.04
  real :: gap       != unit degC
  p = rho*rd*t                                ! { dg-warning "beside a gas constant" }
  rho = p/rd/t                                ! { dg-warning "gas constant" }
  rho = p/(1000*vapour*t)                     ! { dg-warning "gas constant" }
  rho = p/(unstated*t)                        ! { dg-warning "gas constant" }
  y = exp(-e/(molar*t))                       ! { dg-warning "gas constant" }
  y = exp(e/molar*(1/t2 - 1/t))               ! { dg-warning "gas constant" }
  c = sqrt(1.4*rd*t)                          ! { dg-warning "gas constant" }
  q = rd*0.5*(t + t2)                         ! { dg-warning "gas constant" }
  gap = t - t2
  q = rd*(t - t2) + rd*gap + rd*dt + rd*rise + rd*(t + 273.15) + water*t + cp_gas*t
  p = rho*rd*t != unchecked
end subroutine
