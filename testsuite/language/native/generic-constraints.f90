! N2113 5.14, C1215a, C1215b: what units cannot tell apart.
module ambiguous
  implicit none
  unit :: m, s, kg, area = m**2, square = m*m
  unit, abstract :: u, v
  interface same_units                   ! { dg-error "'of_area' and 'of_square'.*ambiguous" }
    module procedure of_area
    module procedure of_square
  end interface
  interface both_abstract                ! { dg-error "neither types nor units" }
    module procedure of_u
    module procedure of_v
  end interface
  interface half_abstract                ! { dg-error "can have no abstract" }
    module procedure of_u_u
    module procedure of_m_u
  end interface
  interface by_keyword                   ! { dg-error "ambiguous" }
    module procedure of_m_s
    module procedure of_s_m
  end interface
  interface sound
    module procedure of_m_s, of_s_s
  end interface
  interface kg                           ! { dg-error "ambiguous with the unit function 'kg'" }
    module procedure to_kg
  end interface
  type :: box
  contains
    procedure, nopass :: of_area, of_square
    generic :: put => of_area, of_square ! { dg-error "ambiguous" }
  end type
contains
  subroutine of_area(x)
    real, unit(area) :: x
  end subroutine
  subroutine of_square(x)
    real, unit(square) :: x
  end subroutine
  subroutine of_u(x)
    real, unit(u) :: x
  end subroutine
  subroutine of_v(x)
    real, unit(v) :: x
  end subroutine
  subroutine of_u_u(x, y)
    real, unit(u) :: x, y
  end subroutine
  subroutine of_m_u(x, y)
    real :: x*m, y*u
  end subroutine
  subroutine of_m_s(x, y)
    real :: x*m, y*s
  end subroutine
  subroutine of_s_m(y, x)
    real :: x*m, y*s
  end subroutine
  subroutine of_s_s(x, y)
    real :: x*s, y*s
  end subroutine
  real function to_kg(x)
    real :: x
    to_kg = x
    call sound(kg(x), s(x))              ! { dg-error "kg" }
  end function
end module
