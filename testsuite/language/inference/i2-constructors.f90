! I2: constructors, initial values, pointers, loops and components.
program constructors
  implicit none
  type :: particle
    real :: mass  != unit kg
    real :: place
  end type
  real, parameter :: step = 0.1 != unit s
  real, target :: x, xs(2)
  != unit m :: x, xs, first
  real :: first = step                    ! { dg-error "initialise 'first'" }
  real, target :: t != unit s
  real :: m != unit kg
  real :: state(2) != unit any
  real, pointer :: p
  real, allocatable :: copy(:)
  type(particle) :: a, b
  integer :: i
  integer :: seconds != unit s
  integer :: metres != unit m
  data x /step/                           ! { dg-error "initialise 'x'" }
  xs = [x, 0.]
  xs = [1., x]
  xs = [x, t]                             ! { dg-error "m and s in one array" }
  xs = [(t, i=1, 2)]                      ! { dg-error "cannot assign s" }
  state = [x, t]
  a = particle(m, x)
  a = particle(place=x, mass=t)           ! { dg-error "component 'mass'" }
  b%place = t                             ! { dg-error "'place', which is m" }
  p => x
  p => t                                  ! { dg-error "cannot point 'p'" }
  allocate (copy, source=xs)
  t = copy(seconds)                       ! { dg-error "cannot assign m" }
  do i = 1, seconds, metres               ! { dg-error "loop variable 'i'" }
  end do
  associate (anything => state)
    x = anything(1)
    t = anything(2)
  end associate
end program
