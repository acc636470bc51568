! C5: a well-known constant is told by its value together with its name or comment.
! { dg-options "-fplugin-arg-units-comments" }
module constants
  real, parameter :: grav = 9.81 ! { dg-note "'grav' is taken as m/s\*\*2, as its value is the standard gravity" }
  real, parameter :: g_cgs = 980.665, mu_earth = 398600.4
  real, parameter :: xk = 8314.5 ! universal gas constant
  real, parameter :: gravel = 9.81, grav_moon = 1.62
  real, parameter :: g = 9.81 ! [N/kg]
  real :: rgas
  parameter (rgas = 287.04)
contains
  subroutine use_them(span)
    real :: span ! [s]
    span = grav     ! { dg-warning "m/s\*\*2 to 'span'" }
    span = g_cgs    ! { dg-warning "cm/s\*\*2 to 'span'" }
    span = mu_earth ! { dg-warning "km\*\*3/s\*\*2 to 'span'" }
    if (span > 0) span = xk ! { dg-warning "J/.kmol K. to 'span'" }
    span = rgas     ! { dg-warning "J/.kg K. to 'span'" }
    span = g        ! { dg-warning "N/kg to 'span'" }
    span = gravel
    span = grav_moon
  end subroutine
end module
