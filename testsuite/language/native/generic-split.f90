! N8: several specifics by unit in a type, and another in an interface, are refused at the call.
module split
  implicit none
  unit :: yard, tick
  type :: box
  contains
    procedure :: with_anything, with_yards
    generic :: operator(.with.) => with_anything, with_yards
  end type
  interface operator(.with.)
    module procedure with_ticks
  end interface
contains
  integer function with_anything(b, x)
    unit, abstract :: u
    class(box), intent(in) :: b
    real, unit(u), intent(in) :: x
    with_anything = 0
  end function
  integer function with_yards(b, x)
    class(box), intent(in) :: b
    real, unit(yard), intent(in) :: x
    with_yards = 1
  end function
  integer function with_ticks(b, x)
    type(box), intent(in) :: b
    real, unit(tick), intent(in) :: x
    with_ticks = b .with. yard(1.0)  ! { dg-error "bind them all to the type" }
  end function
end module
