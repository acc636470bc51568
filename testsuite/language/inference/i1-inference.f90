! I1: a unit follows from the uses, forwards and backwards, and nothing is guessed.
subroutine forwards_and_backwards(x, t, a)
  implicit none
  real :: x != unit m
  real :: t != unit s
  real :: a != unit m/s**2
  real :: v, w
  integer :: steps
  complex :: z
  v = x/t
  a = v/t
  a = v                      ! { dg-error "cannot assign m/s to 'a', which is m/s\*\*2" }
  x = w*t
  w = a                      ! { dg-error "m/s\*\*2 to 'w', which is m/s" }
  steps = t
  x = steps                  ! { dg-error "cannot assign s" }
  z = x
  t = z                      ! { dg-error "cannot assign m" }
end subroutine

subroutine only_the_ratio_is_fixed(e, w, span, age)
  implicit none
  real :: e    != unit J
  real :: w    != unit kg
  real :: span != unit m**2
  real :: age  != unit m s
  real :: x, t
  e = 0.5*w*x**2/t**2
  x = span
  t = age
end subroutine

subroutine no_stated_unit_reaches_this(a, b)
  implicit none
  real :: a, b, start
  b = sind(a) + sin(a)
  call cpu_time(start)
  b = exp(start) + start*start
end subroutine

subroutine a_wrong_statement_teaches_nothing(x, t)
  implicit none
  real :: x != unit m
  real :: t != unit s
  real :: y
  y = (y + x) + t + x*t      ! { dg-error "cannot add m and s" }
  y = t
end subroutine
