! N2113 5.7 to 5.18, N4 and N5: the strict rules in expressions, calls and intrinsics.
module un
  implicit none
  unit :: meter, sec, kg
  unit :: mps = meter/sec, area = meter**2, km = meter/1000, hz = 1/sec, vol = meter**3
  unit :: kelvin
  unit :: celsius = kelvin - 273.15
  unit, exclude_arithmetic :: db
  type t
    real, unit(meter) :: x = 1.0
    real :: plain
  end type
contains
  function sq(x) result(y)
    unit, abstract :: u, u2 = u*u
    real, unit(u), intent(in) :: x
    real, unit(u2) :: y
    y = x*x
    y = x                  ! { dg-error "assign u to 'y'" }
  end function
  subroutine same(a, b)
    unit, abstract :: u
    real, unit(u) :: a, b
    real :: tmp
    tmp = a                ! { dg-error "assign u to 'tmp'" }
    a = b + 1.0            ! { dg-error "add u and unitless" }
  end subroutine
  real function plainf(x)
    real :: x
    plainf = x
  end function
  subroutine apply(f, x)
    interface
      function f(y)
        import
        real, unit(meter) :: y
        real, unit(area) :: f
      end function
    end interface
    real, unit(meter) :: x
    real, unit(area) :: a
    a = f(x)
  end subroutine
  function ar(y)
    real, unit(meter) :: y
    real, unit(area) :: ar
    ar = y*y
  end function
  function bad(y)
    real, unit(sec) :: y
    real, unit(area) :: bad
    bad = 0
  end function
end module
program p
  use un
  implicit none
  real, unit(meter) :: x, xs(3)
  real, unit(km) :: k = meter(5.0)
  real, unit(sec) :: s
  real, unit(area) :: a
  real, unit(vol) :: v
  real, unit(radian) :: th
  real, unit(db) :: l1, l2
  real, unit(kelvin) :: tk
  real, unit(celsius) :: c1, c2
  real :: r
  integer :: i
  complex :: z
  type(t) :: o
  real, external :: ext
  procedure(), pointer :: pp
  procedure(ar), pointer :: pa
  a = sq(x)
  a = sq(s)                ! { dg-error "assign sec\*\*2 to 'a'" }
  r = sq(2.0)
  a = sq(2.0)              ! { dg-error "assign unitless to 'a'" }
  call same(x, x)
  call same(x, s)          ! { dg-error "pass sec to the argument 'b' of 'same'" }
  call same(x, 0.0)
  r = plainf(x)            ! { dg-error "pass meter to the argument 'x' of 'plainf'" }
  r = ext(x)               ! { dg-error "'ext' needs an explicit interface" }
  r = ext(r)
  x = ext(r)               ! { dg-error "assign unitless to 'x'" }
  call apply(ar, x)
  call apply(bad, x)       ! { dg-error "use 'bad' here: its 'y' is sec" }
  pp => same               ! { dg-error "'pp' needs an explicit interface" }
  pa => ar
  pa => bad                ! { dg-error "use 'bad' here: its 'y' is sec" }
  i = x                    ! { dg-error "assign meter to 'i'" }
  x = i                    ! { dg-error "assign unitless to 'x'" }
  x = i*x
  i = int(x)               ! { dg-error "pass meter to 'int'" }
  i = size(xs) + kind(x)
  r = sin(th) + cos(r)
  r = th                   ! { dg-error "assign radian to 'r'" }
  th = asin(r)             ! { dg-error "assign unitless to 'th'" }
  th = radian(asin(r))
  x = x*th                 ! { dg-error "assign meter radian to 'x'" }
  z = z*x                  ! { dg-error "assign meter to 'z'" }
  z = x                    ! { dg-error "assign meter to 'z'" }
  x = a**0.5               ! { dg-error "raise area to a power other than a constant integer" }
  x = x**i                 ! { dg-error "raise meter to a power other than a constant integer" }
  x = rational_power(v, 1, 3)
  x = mod(x, s)
  x = sign(x, s)
  x = max(x, 0.0)
  x = max(x, 1.0)          ! { dg-error "pass meter and unitless to 'max'" }
  if (x > 0) x = huge(x)
  if (x > 1) x = 0         ! { dg-error "compare meter with unitless" }
  x = epsilon(x)           ! { dg-error "assign unitless to 'x'" }
  x = x*epsilon(x)
  r = tiny(x)              ! { dg-error "assign meter to 'r'" }
  xs = [x, 0.0, x]
  xs = [x, 1.0, x]         ! { dg-error "put meter and unitless in one array" }
  xs = meter([1.0, 2.0, 3.0])
  o = t(x, r)
  o = t(1.0, r)            ! { dg-error "give unitless to the component 'x'" }
  l1 = l2
  l1 = 2*l2                ! { dg-error "scale db by a unitless value" }
  l1 = -l2
  if (l1 > l2) r = l1/l2
  x = 1000*k               ! { dg-error "assign km to 'x'" }
  x = meter(k)
  tk = kelvin(c1 - c2)     ! { dg-warning "converting a difference in celsius to kelvin" }
  tk = c1                  ! { dg-error "assign celsius to 'tk'" }
  tk = tk + c1             ! { dg-error "add kelvin and celsius" }
  tk = c1*2                ! { dg-error "assign celsius to 'tk'" }
  r = k/x                  ! { dg-error "assign km/meter to 'r'" }
  r = atan2(x, x)
  r = atan2(x, k)          ! { dg-error "pass meter and km to 'atan2'" }
  r = fraction(x)          ! { dg-error "pass meter to 'fraction'" }
  call random_number(x)
  call cpu_time(s)
  associate (y => x*x)
    a = y
    x = y                  ! { dg-error "assign meter\*\*2 to 'x'" }
  end associate
  associate (y => 2.0)
    x = y                  ! { dg-error "assign unitless to 'x'" }
  end associate
  x = 0*s                  ! { dg-error "assign sec to 'x'" }
  x = real(x, kind(x)) + dble(x)
  x = real(i)              ! { dg-error "assign unitless to 'x'" }
  x = sqrt(sum(xs**2))
  do i = 1, 3
  end do
end program
