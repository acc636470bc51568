! N8: a result that units choose may be the operand or argument of another generic, to any depth.
! { dg-do run }
module stepping
  implicit none
  unit :: tick, yard
  type :: place
    real :: x = 0
  end type
  type :: slope
    real :: x = 1
  contains
    procedure :: times_weight, times_step
    generic :: times => times_weight, times_step
    generic :: operator(.by.) => times_weight, times_step
    procedure :: add_place, add_slope
    generic :: add => add_place, add_slope
  end type
  interface operator(*)
    module procedure weighted, stepped, counted
  end interface
  interface operator(+)
    module procedure moved, summed
  end interface
  interface operator(/)
    module procedure shared
  end interface
  interface assignment(=)
    module procedure take_place
  end interface
  interface flip
    module procedure to_yards, to_ticks, to_row, from_row
  end interface
  interface abs
    module procedure ticks_of
  end interface
  interface kind_of
    module procedure is_count, is_number, is_length
  end interface
contains
  pure type(slope) function weighted(c, k)
    real, intent(in) :: c
    type(slope), intent(in) :: k
    weighted%x = c*k%x
  end function
  pure type(slope) function counted(n, k)
    integer, intent(in) :: n
    type(slope), intent(in) :: k
    counted%x = n*k%x
  end function
  pure type(place) function stepped(dt, k)
    real, unit(tick), intent(in) :: dt
    type(slope), intent(in) :: k
    stepped%x = unitless(dt)*k%x
  end function
  type(slope) function times_weight(k, c)
    class(slope), intent(in) :: k
    real, intent(in) :: c
    times_weight%x = c*k%x
  end function
  type(place) function times_step(k, dt)
    class(slope), intent(in) :: k
    real, unit(tick), intent(in) :: dt
    times_step%x = unitless(dt)*k%x
  end function
  subroutine add_place(k, y)
    class(slope), intent(inout) :: k
    type(place), intent(in) :: y
    k%x = -y%x
  end subroutine
  subroutine add_slope(k, other)
    class(slope), intent(inout) :: k
    type(slope), intent(in) :: other
    k%x = other%x
  end subroutine
  pure type(place) function moved(a, b)
    type(place), intent(in) :: a, b
    moved%x = a%x + b%x
  end function
  pure type(slope) function summed(a, b)
    type(slope), intent(in) :: a, b
    summed%x = a%x + b%x
  end function
  pure type(place) function shared(a, n)
    type(place), intent(in) :: a
    integer, intent(in) :: n
    shared%x = a%x/n
  end function
  subroutine take_place(n, y)
    integer, intent(out) :: n
    type(place), intent(in) :: y
    n = nint(y%x)
  end subroutine
  ! Each call changes the kind or the rank, and adds one.
  real(8) unit(yard) function to_yards(x)
    real, unit(tick), intent(in) :: x
    to_yards = yard(unitless(x) + 1)
  end function
  function to_row(x)
    real(8), unit(yard), intent(in) :: x
    real, unit(yard) :: to_row(2)
    to_row = x + yard(1.0)
  end function
  real unit(tick) function from_row(x)
    real, unit(yard), intent(in) :: x(:)
    from_row = tick(unitless(x(1)) + 1)
  end function
  integer function to_ticks(x)
    real, unit(yard), intent(in) :: x
    to_ticks = -1
  end function
  integer function ticks_of(x)
    real, unit(tick), intent(in) :: x
    ticks_of = 1
  end function
  integer function is_count(x)
    integer, intent(in) :: x
    is_count = 1
  end function
  integer function is_number(x)
    real, intent(in) :: x
    is_number = 2
  end function
  integer function is_length(x)
    real, unit(yard), intent(in) :: x
    is_length = 3
  end function
  subroutine advance(y, dt, k)
    type(place), intent(inout) :: y
    real, unit(tick), intent(in) :: dt
    type(slope), intent(in) :: k
    y = y + dt*k
  end subroutine
end module

program nesting
  use stepping
  implicit none
  type(place) :: y
  type(slope) :: k1, k2
  real, unit(tick) :: dt = 2, t
  real, unit(yard) :: d = -3
  integer :: n
  call advance(y, dt, k1)
  y = y + dt*(k1 + 2*k2 + 3.0*k1)/6
  if (y%x /= 4) stop 1
  y = (y + dt*k1) + (y + dt*(0.5*k2))
  if (y%x /= 11) stop 2
  n = y + dt*k1 + dt*k2
  if (n /= 15) stop 3
  n = k1%times(dt) + (k1%times(2.0) .by. dt)
  if (n /= 6) stop 4
  call k2%add(dt*k1)
  if (k2%x /= -2) stop 5
  associate (step => dt)
    n = step*k1 + dt*k1
  end associate
  if (n /= 4) stop 6
  block
    integer :: m
    if (n > 0) m = dt*k1 + y
    if (m /= 13) stop 7
  end block
  t = flip(flip(flip(flip(flip(flip(flip(flip(flip(flip(flip(flip(flip(flip(flip(flip(flip(flip( &
      flip(flip(flip(flip(flip(flip(flip(flip(flip(flip(flip(flip(dt))))))))))))))))))))))))))))))
  if (t /= tick(32.0) .or. size(flip(flip(dt))) /= 2 .or. flip(d) /= -1) stop 8
  if (kind_of(abs(d)) /= 3 .or. kind_of(abs(dt)) /= 1 .or. kind_of(abs(-1.0)) /= 2) stop 9
  d = abs(abs(abs(abs(abs(abs(abs(abs(abs(abs(abs(abs(abs(abs(abs(abs(abs(abs(abs(abs(abs(abs( &
      abs(abs(abs(abs(abs(abs(abs(abs(d))))))))))))))))))))))))))))))
  if (d /= yard(3.0)) stop 10
end program
