! N2113 C517 to C521, C1256a; N7.
module declarations
  implicit none
  real, unit(m) :: too_early             ! { dg-error "'m' is not a unit" }
  unit :: m, s
  unit, abstract :: a, b, ab = a*b, a3 = a**3
  real, unit(too_early) :: x1            ! { dg-error "'too_early' is not a unit" }
  real, unit(m,s) :: x2                  ! { dg-error "name of one unit" }
  real, unit(m), unit(m) :: x3           ! { dg-error "more than once" }
  real, unit(m) x5                       ! { dg-error "needs '::'" }
  real, unit(m) :: x4
  unit(s) :: x4                          ! { dg-error "already has the unit m" }
  integer, unit(m) :: i                  ! { dg-error "not of type REAL" }
  integer :: z*m                         ! { dg-error "not of type REAL" }
  logical :: flag
  unit(m) :: flag                        ! { dg-error "not of type REAL" }
  unit(m) :: nothing                     ! { dg-error "no type declaration" }
  real, unit(a) :: global                ! { dg-error "outside a procedure" }
  type :: holder
    real, unit(a) :: part                ! { dg-error "component 'part'" }
  end type
  unit(m) :: holder                      ! { dg-error "no data object|procedure" }
  interface
    subroutine closed(x)
      real, unit(m) :: x                 ! { dg-error "'m' is not a unit" }
    end subroutine
    subroutine imports(x)
      import :: m
      real, unit(m) :: x
    end subroutine
  end interface
contains
  function c519(x, y)
    real, unit(a) :: x
    real, unit(b), optional :: y
    real, unit(ab) :: c519               ! { dg-error "do not determine the abstract unit ab" }
    real, unit(ab) :: local              ! { dg-error "do not determine the abstract unit ab" }
    c519 = x
  end function
  function c520(x) result(y)
    real, unit(ab) :: x
    real, unit(b) :: y                   ! { dg-error "do not determine the abstract unit b" }
    y = x
  end function
  function n7(x) result(y)
    real, unit(a3) :: x
    real, unit(a) :: y
    y = rational_power(x, 1, 3)
  end function
  subroutine misuse(x)
    real, unit(m) :: x
    unit(s) :: x1                        ! { dg-error "not declared in this scope" }
    x = 2*m                              ! { dg-error "'m' is a unit, not a value" }
    x = m(1.0, 2.0)                      ! { dg-error "takes one real argument" }
    x = m((1.0, 2.0))
    x = rational_power(x, 1, 0)          ! { dg-error "must not be zero" }
    x = rational_power(x, 1.0, 1)        ! { dg-error "must be integers" }
  end subroutine
end module
