! D3: entities that are declared in less usual ways.
! { dg-options "-fopenmp" }
!= unit :: length = m
real :: east != unit length
east = 0
end

module unusual
  implicit none
  real, private :: unused != unit kg
  real :: shared
  !$omp threadprivate(shared)
  != unit length :: shared
  enum, bind(c)
    enumerator :: minute = 60 != unit s
  end enum
  != unit s :: after_enum
  real :: after_enum
  type :: holder
    real, pointer :: p(:) => null() != unit m
    real*8 wide != unit s
  contains
    procedure, nopass :: separate
    != unit kg :: last
  end type
  real :: last
  interface
    module function separate(t) result(x)
      real :: t != unit s
      real :: x != unit m
    end function
  end interface
contains
  module procedure separate
    real :: v != unit m/s
    read *, v
    x = v*t
    x = v  ! { dg-error "" }
  end procedure

  subroutine user(h, callback)
    type(holder) :: h
    interface
      real function callback(t) != unit m
        real :: t != unit s
      end function
    end interface
    real old /1./, style /2./ != unit m
    complex :: z != unit m
    type :: local
      != unit s :: t
      real :: t
    end type
    type(local) :: l
10  format(f8.3)
    != unit s :: late
    real :: late
    shared = callback(late) + old + style + abs(z) + h%p(1)
    late = minute + after_enum + l%t
    shared = minute         ! { dg-error "" }
    shared = h%wide         ! { dg-error "" }
    late = style            ! { dg-error "" }
    late = last             ! { dg-error "" }
    late = callback(l%t)    ! { dg-error "" }
    associate (twice => 2*late) != unit m  ! { dg-error "" }
    end associate
  end subroutine
end module

function two_ways(x)
  != unit m :: x, two_ways
  != unit s :: other_way, t
  two_ways = x
  return
  entry other_way(t)
  other_way = t
  other_way = t*t  ! { dg-error "" }
end function

subroutine never_used(x)
  != unit length :: x
  != unit km :: y
  common /block/ y
  y = x  ! { dg-error "length" }
end subroutine
