! I3, I4: zero fits anything, a lone literal takes one fixed unit, and a factor is unitless.
module literals
  implicit none
  real, parameter :: nothing = 0, half = 0.5
  real, parameter :: g = 9.81 != unit m/s**2
  real, parameter :: lunar = g/6
contains
  real function at_least_one(x)
    real, intent(in) :: x
    at_least_one = max(x, 1.0)
  end function

  real function positive_part(x)
    real, intent(in) :: x
    positive_part = max(x, 0.0)
  end function

  subroutine for_every_unit(x, n)
    real :: x != unit 'a
    integer :: n(:)
    x = 0
    x = 2*x + 0*x*x
    x = x + 1                            ! { dg-error "'a and a literal" }
    if (x > 1.e-3*4) x = -x              ! { dg-error "literal" }
    if (x < tiny(x) .or. x < 10*epsilon(x)) x = huge(x)/2
    x = x/size(n)
  end subroutine

  subroutine uses(x, t)
    real :: x != unit m
    real :: t != unit s
    x = 4*atan(1.0) + 2.0**3
    x = x + (1 + 2)/3.
    x = 0*t + nothing
    t = nothing*x
    x = 2*t                              ! { dg-error "cannot assign s" }
    x = t/2 + 1                          ! { dg-error "cannot assign s" }
    x = 1/t                              ! { dg-error "cannot assign 1/s" }
    x = half*lunar*t**2
    x = half*lunar*t                     ! { dg-error "cannot assign m/s" }
    x = positive_part(x)
    t = positive_part(t)
    x = at_least_one(x)
    t = at_least_one(t)                  ! { dg-error "cannot pass s" }
    x = positive_part(3.0)
  end subroutine
end module
