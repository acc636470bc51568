! gfortran folds all of these before its trees exist. Their units must survive.
module constants
  implicit none
  integer, parameter :: dp = kind(1d0)
  real(dp), parameter :: g = 9.81_dp             != unit m/s**2
  real(dp), parameter :: day = 86400             != unit s
  real(dp), parameter :: drop = 0.5_dp*g*day**2  != unit m
  != unit m :: slip
  real(dp), parameter :: slip = g*day            ! { dg-error "" }
  real(dp), parameter :: depths(2) = [drop, 2*drop]
  real(dp), parameter :: mixed(2) = [drop, day]  ! { dg-error "" }
  real, parameter :: powers(2) = [2., 0.5]
  type :: probe
    != unit m :: depth
    real(dp) :: depth = day                      ! { dg-error "" }
    real(dp) :: age = day                        != unit s
  end type
  type(probe), parameter :: first = probe(drop, age=day)
  type(probe), parameter :: second = probe(day)  ! { dg-error "" }
end module

program uses_constants
  use constants, gravity => g
  implicit none
  != unit m :: x, start, limit, z
  real(dp) :: x, limit
  real(dp) :: start = day                        ! { dg-error "" }
  real(dp) :: t                                  != unit s
  complex(dp) :: z
  parameter (limit = gravity)                    ! { dg-error "" }

  t = sqrt(2*drop/gravity)
  t = sqrt(drop)                                 ! { dg-error "" }
  x = max(drop, day)                             ! { dg-error "" }
  x = depths(2) + sum(depths) + first%depth
  t = depths(1)                                  ! { dg-error "" }
  x = first%age                                  ! { dg-error "" }
  x = (x**3)**(1./3.) + (x*x)**powers(2)
  x = x**(3/2)
  x = x**powers(1)                               ! { dg-error "" }
  x = merge(drop, day, .true.)                   ! { dg-error "" }
  z = (drop, 0)
  z = (drop, day)                                ! { dg-error "" }
  if (drop > day) x = 0                          ! { dg-error "" }
  t = size(depths)*t + real(day, kind(t))
end program
