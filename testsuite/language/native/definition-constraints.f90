! N2113 C501 to C516, each on its definition. A faulty unit causes no further error.
module constraints
  implicit none
  unit :: m, s
  unit :: km = m/1000
  unit, abstract :: u
  unit, exclude_arithmetic :: db
  real :: variable
  real, parameter, unit(m) :: length = 2.0
  real, parameter :: zero = 0, converted = unitless(m(km(1.0)))
  unit c501 = m*s                        ! { dg-error "needs '::'" }
  unit, abstract, abstract :: c502a      ! { dg-error "ABSTRACT is specified more than once" }
  unit, exclude_arithmetic :: c502b
  exclude_arithmetic c502b               ! { dg-error "EXCLUDE_ARITHMETIC is specified more than" }
  unit, public :: c502c
  private :: c502c                       ! { dg-error "accessibility is specified more than once" }
  unit :: c503a = 2*u                    ! { dg-error "abstract unit 'u' cannot be converted" }
  unit :: c503b = 100*unitless           ! { dg-error "UNITLESS cannot be converted" }
  unit :: c503c = 2.0                    ! { dg-error "from another unit" }
  unit :: c504a = variable*m             ! { dg-error "unitless constant.*'variable'" }
  unit :: c504b = length*s               ! { dg-error "'length' has the unit m" }
  unit :: c504c = (1.0, 2.0)*m           ! { dg-error "real or integer" }
  unit :: c504d = m/zero                 ! { dg-error "no finite value" }
  unit :: c504e = m*converted            ! { dg-error "rests on a conversion" }
  unit :: c505 = 2*db                    ! { dg-error "EXCLUDE_ARITHMETIC and cannot be converted" }
  unit :: c506a = (5/9)*m                ! { dg-error "is zero" }
  unit :: c506b = m + s                  ! { dg-error "cannot be added" }
  unit :: c506c = 2/s                    ! { dg-error "only 1 can be divided" }
  unit :: c507 = m                       ! { dg-error "c507 = 1\*m" }
  unit :: c508a = m/later, later         ! { dg-error "'later' is neither a unit" }
  unit :: c508b = c508b*m                ! { dg-error "'c508b' is neither a unit" }
  unit :: c509a = u*u                    ! { dg-error "must be ABSTRACT" }
  unit, abstract :: c509b = m*m          ! { dg-error "'m', which is not abstract" }
  unit :: c510 = db/s                    ! { dg-error "must have EXCLUDE_ARITHMETIC" }
  unit :: c511a = m**0                   ! { dg-error "zero cannot be" }
  unit :: c511b = rational_power(m,1,0)  ! { dg-error "zero cannot be" }
  unit :: c512 = m*s/(s*m)               ! { dg-error "everything cancels" }
  unit :: partly_cancels = m*s/s
  unit :: c513 = km*s/m                  ! { dg-error "of one family" }
  abstract :: length                     ! { dg-error "ABSTRACT needs a unit that is defined" }
  exclude_arithmetic :: radian           ! { dg-error "EXCLUDE_ARITHMETIC needs a unit" }
  unit :: mixed = 1000*m/s               ! { dg-error "either converts one unit or composes" }
  unit :: real_power = m**0.5            ! { dg-error "integer literal" }
  unit :: unfinished = m*                ! { dg-error "expected a unit or a number" }
  unit, save :: wrong_attribute          ! { dg-error "no attribute of a unit" }
  unit :: m                              ! { dg-error "already the name of a unit" }
  unit :: variable                       ! { dg-error "already the name of something else" }
  integer :: km                          ! { dg-error "already the name of a unit" }
  save :: s                              ! { dg-error "already the name of a unit" }
  type :: holder
    unit :: inside                       ! { dg-error "inside a type definition" }
  end type
contains
  subroutine no_more_errors(x)
    unit, public :: local                ! { dg-error "only in the specification part of a module" }
    abstract :: m                        ! { dg-error "defined in the same scope" }
    real, unit(c513) :: x
    x = s(1.0) + c513(2.0)
  end subroutine
end module
