! I5: constant ratios scale the exponents, and any other exponent needs a unitless base.
subroutine powers(x, area, volume, ratio, n)
  implicit none
  real :: x      != unit m
  real :: area   != unit m**2
  real :: volume != unit m**3
  real :: ratio  != unit 1
  integer :: n
  integer, parameter :: three = 3
  real(8), parameter :: third = 1d0/3
  volume = x**three
  x = volume**third
  x = volume**0.33333334
  x = area**0.5
  area = volume**(2./3.)
  x = (x**12)**(1./12)
  ratio = x**0
  ratio = x*x**(-1)
  x = x**(3/2)
  ratio = ratio**n + 2**n + ratio**0.37 + 10.**ratio
  x = volume**0.33                       ! { dg-error "cannot raise m\*\*3" }
  x = (x**13)**(1./13)                   ! { dg-error "cannot raise" }
  x = x**n                               ! { dg-error "cannot raise m" }
  x = ratio**n                           ! { dg-error "cannot assign 1" }
  ratio = ratio**x                       ! { dg-error "m as an exponent" }
  ratio = 2.**x                          ! { dg-error "m as an exponent" }
end subroutine
