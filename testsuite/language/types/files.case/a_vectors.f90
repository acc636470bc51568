module vectors
  implicit none
  type :: vec3
    real :: x = 0, y = 0, z = 0 != unit 'a
  contains
    procedure :: length, scaled
    generic :: operator(*) => scaled
  end type
  type(vec3), parameter :: origin = vec3(0, 0, 0)
  type(vec3), parameter :: down = vec3(0., 0., -9.81) != unit m/s**2
  type :: particle
    type(vec3) :: r != unit m
    type(vec3) :: v != unit m/s
    real :: mass    != unit kg
  end type
  type :: sample
    real :: value != unit 'y
    real :: time  != unit 't
    real :: slope != unit 'y/'t
  end type
  type :: track
    type(vec3) :: place != unit 'l
    type(vec3) :: rate  != unit 'l/s
  end type
  interface operator(+)
    module procedure plus
  end interface
  interface operator(.cross.)
    module procedure cross
  end interface
contains
  elemental type(vec3) function plus(a, b)
    type(vec3), intent(in) :: a, b
    plus = vec3(a%x + b%x, a%y + b%y, a%z + b%z)
  end function
  elemental function scaled(a, c) result(b)
    class(vec3), intent(in) :: a
    real, intent(in) :: c
    type(vec3) :: b
    b%x = c*a%x
    b%y = c*a%y
    b%z = c*a%z
  end function
  type(vec3) function cross(a, b)
    type(vec3), intent(in) :: a, b
    cross = vec3(x=a%y*b%z - a%z*b%y, y=a%z*b%x - a%x*b%z, z=a%x*b%y - a%y*b%x)
  end function
  elemental real function length(a)
    class(vec3), intent(in) :: a
    length = sqrt(a%x**2 + a%y**2 + a%z**2)
  end function
  real function ahead(s, span)
    type(sample), intent(in) :: s
    real, intent(in) :: span
    ahead = s%value + span*s%slope
  end function
end module
