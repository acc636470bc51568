! N8: units choose between an operator that is bound to a type and one of an interface.
! { dg-do run }
module mixed
  implicit none
  unit :: yard, tick
  type :: box
  contains
    procedure :: with_anything
    generic :: operator(.with.) => with_anything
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
  integer function with_ticks(b, x)
    type(box), intent(in) :: b
    real, unit(tick), intent(in) :: x
    with_ticks = 1
  end function
end module

use mixed
type(box) :: b
if ((b .with. yard(1.0)) /= 0 .or. (b .with. tick(1.0)) /= 1) stop 1
end
