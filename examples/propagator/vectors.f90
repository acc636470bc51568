! One vector type for every quantity. Each object binds 'a to a unit of its own.
module vectors
  implicit none
  integer, parameter :: dp = kind(1.0d0)

  type :: vec3
    real(dp) :: x, y, z  != unit 'a
  contains
    procedure :: length
  end type

  interface operator(+)
    module procedure plus
  end interface
  interface operator(*)
    module procedure times
  end interface
contains
  pure type(vec3) function plus(a, b)
    type(vec3), intent(in) :: a, b  != unit 'a
    plus = vec3(a%x + b%x, a%y + b%y, a%z + b%z)
  end function

  pure type(vec3) function times(c, a)
    real(dp), intent(in) :: c    != unit 'c
    type(vec3), intent(in) :: a  != unit 'a
    times = vec3(c*a%x, c*a%y, c*a%z)
  end function

  pure real(dp) function dot(a, b)
    type(vec3), intent(in) :: a  != unit 'a
    type(vec3), intent(in) :: b  != unit 'b
    != unit 'a 'b :: dot
    dot = a%x*b%x + a%y*b%y + a%z*b%z
  end function

  pure type(vec3) function cross(a, b)
    type(vec3), intent(in) :: a  != unit 'a
    type(vec3), intent(in) :: b  != unit 'b
    != unit 'a 'b :: cross
    cross = vec3(a%y*b%z - a%z*b%y, a%z*b%x - a%x*b%z, a%x*b%y - a%y*b%x)
  end function

  pure real(dp) function length(a)
    class(vec3), intent(in) :: a
    length = sqrt(a%x**2 + a%y**2 + a%z**2)
  end function
end module
