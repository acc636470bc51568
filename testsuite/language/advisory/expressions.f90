! A mistake is found wherever an expression can stand.
! { dg-options "-fcoarray=single -fcray-pointer" }
module sizes
  integer, parameter :: cells = 2  != unit cell
  integer, parameter :: steps = 2  != unit step
  type :: matrix(k, n)
    integer, kind :: k
    integer, len :: n
    real(k) :: values(n)
  end type
  type :: tool
    procedure(act), pointer, nopass :: action
  contains
    procedure, nopass :: act
  end type
contains
  subroutine act()
  end subroutine
  pure real function add(a, b)
    real, intent(in) :: a, b  != unit m
    add = a + b
  end function
  real(cells + steps) function prefixed()             ! { dg-warning "cannot add cell and step" }
    prefixed = 0
  end function
  subroutine labelled() bind(c, name=repeat('a', cells + steps))  ! { dg-warning "cannot add" }
  end subroutine
end module

subroutine declarations
  use sizes
  implicit real(cells + steps) (a-h)                  ! { dg-warning "cannot add" }
  implicit real(2*cells) (o-z)
  real(kind=cells + steps) :: x                       ! { dg-warning "cannot add" }
  real(kind(cells + steps)) :: y                      ! { dg-warning "cannot add" }
  type(real(cells + steps)) :: z                      ! { dg-warning "cannot add" }
  character(cells + steps) :: word                    ! { dg-warning "cannot add" }
  character(len=1, kind=cells + steps) :: wide        ! { dg-warning "cannot add" }
  character :: text*(cells + steps)                   ! { dg-warning "cannot add" }
  type(matrix(4, cells + steps)) :: grid              ! { dg-warning "cannot add" }
  procedure(real(cells + steps)) :: outside           ! { dg-warning "cannot add" }
  real, save :: shared[cells + steps, *]              ! { dg-warning "cannot add" }
  real, save, codimension[cells + steps, *] :: spread ! { dg-warning "cannot add" }
  real, save :: late
  codimension late[cells + steps, *]                  ! { dg-warning "cannot add" }
  pointer (address, view(cells + steps))              ! { dg-warning "cannot add" }
  real :: table(4, 2)
  data ((table(i, j), i=1, cells + steps), j=1, 2)/8*0./  ! { dg-warning "cannot add" }
  real :: long(9), short(4)
  equivalence (long(cells + steps), short)            ! { dg-warning "cannot add" }
  real(cells + steps) :: excused                      != unchecked
  real(2*cells) :: right
end subroutine

subroutine actions(item, any_rank, x, t)
  use sizes
  class(*) :: item
  real :: any_rank(..), row(2)
  real :: x  != unit m
  real :: t  != unit s
  character(:), allocatable :: text
  type(tool) :: tools(4)
  allocate (character(cells + steps) :: text)         ! { dg-warning "cannot add" }
  row = [real(cells + steps) :: 1, 2]                 ! { dg-warning "cannot add" }
  call tools(cells + steps)%act()                     ! { dg-warning "cannot add" }
  call tools(cells + steps)%action()                  ! { dg-warning "cannot add" }
  call outside(%loc(row(cells + steps - 3)))          ! { dg-warning "cannot add" }
  select type (item)
  type is (real(cells + steps))                       ! { dg-warning "cannot add" }
  end select
  select rank (any_rank)
  rank (cells + steps)                                ! { dg-warning "cannot add" }
  end select
  call co_reduce(x, add)
  call co_reduce(t, add)                              ! { dg-warning "cannot use 'add' here" }
end subroutine

! What a selector would imply is not held against a later statement.
subroutine nothing_inferred(n, x)
  use sizes
  integer :: n
  real :: x  != unit m
  character(n + cells) :: word                        ! { dg-warning "cannot add m and cell" }
  x = n
end subroutine
