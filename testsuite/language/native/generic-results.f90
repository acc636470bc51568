! N8: the specifics that units choose among may have results of any type, kind and shape.
! { dg-do run }
module results
  implicit none
  unit :: m, s, kg, amp, mol, minute = s/60
  type :: pair
    integer :: a, b
  end type
  interface f
    module procedure text, precise, couple, flags, whole
  end interface
  interface operator(.of.)
    module procedure text, precise, couple, flags, whole
  end interface
contains
  pure character(4) function text(x)
    real, unit(m), intent(in) :: x
    text = 'long'
  end function
  pure real(8) unit(s) function precise(x)
    real, unit(s), intent(in) :: x
    precise = x
  end function
  pure type(pair) function couple(x)
    real, unit(kg), intent(in) :: x
    couple = pair(1, 2)
  end function
  pure function flags(x)
    real, unit(amp), intent(in) :: x
    logical :: flags(2)
    flags = [.true., .false.]
  end function
  pure integer function whole(x)
    real, unit(mol), intent(in) :: x
    whole = 3
  end function
  subroutine sized(n)
    real, unit(mol), intent(in) :: n
    character(len=f(n)) :: a, b*(f(n) + 1)
    if (len(a) /= 3 .or. len(b) /= 4) stop 6
  end subroutine
  subroutine take(p)
    type(pair), intent(in) :: p
    if (p%b /= 2) stop 7
  end subroutine
end module

program generic_results
  use results
  implicit none
  type(pair) :: p
  real(8), unit(minute) :: t
  if (f(m(1.0)) /= 'long' .or. .of. m(1.0) // 'er' /= 'longer') stop 1
  t = minute(f(s(1.0)))
  if (unitless(t) /= 1/60d0 .or. minute(2*(.of. s(1.0))) /= 2*t) stop 2
  p = f(kg(1.0))
  call take(.of. kg(1.0))
  if (p%a /= 1) stop 3
  if (count(f(amp(1.0))) /= 1 .or. .not. any(.of. amp(1.0))) stop 4
  if (f(mol(1.0)) + 1 /= 4) stop 5
  call sized(mol(1.0))
end program
