! Where a value leaves a stated unit behind, a note says so. Other values get none.
subroutine losses(x, t, plain, bits)
  use iso_c_binding
  type :: body
    real :: mass != unit kg
  end type
  real, target :: x            != unit m
  real :: t                    != unit s
  real, pointer :: view        != unit s
  real, allocatable :: heap    != unit m
  real, target :: plain
  integer :: bits
  class(*), allocatable :: anything
  class(*), pointer :: link
  type(body) :: rock
  type(c_ptr) :: address

  anything = x                       ! { dg-note "the unit m went unchecked here: 'anything' has no numeric type" }
  allocate (anything, source=x/t)    ! { dg-note "the unit m/s went unchecked" }
  link => x                          ! { dg-note "the unit m went unchecked" }
  call move_alloc(heap, anything)    ! { dg-note "the unit m went unchecked" }
  call keep(x)                       ! { dg-note "the unit m went unchecked here: 'item'" }
  call send(t)                       ! { dg-note "the unit s went unchecked here: 'buffer'" }
  t = transfer(x, t)                 ! { dg-note "the unit m went unchecked here: TRANSFER" }
  t = transfer(bits, 1.0)            ! { dg-note "the unit s went unchecked here: TRANSFER" }
  bits = transfer(rock, bits)        ! { dg-note "the unit kg went unchecked here: TRANSFER" }
  address = c_loc(x)                 ! { dg-note "the unit m went unchecked here: an address" }
  call c_f_pointer(address, view)    ! { dg-note "the unit s went unchecked here: an address" }

  anything = x                       != unchecked
  anything = plain
  anything = x/x
  anything = rock
  call keep(2.0)
  bits = transfer(plain, bits)
  x = transfer(-1, x)
  address = c_loc(plain)
contains
  subroutine keep(item)
    class(*) :: item
  end subroutine
  subroutine send(buffer)
    type(*) :: buffer
  end subroutine
end subroutine

subroutine unknown_procedures
  abstract interface
    real function profile(z)
      real :: z != unit m
    end function
  end interface
  procedure(profile), pointer :: chosen
  real, external :: elsewhere
  call integrate(elsewhere)          ! { dg-note "the unit m went unchecked here: nothing is known" }
  chosen => elsewhere                ! { dg-note "the unit m went unchecked here: nothing is known" }
  call integrate(chosen)
  chosen => null()
contains
  subroutine integrate(f)
    procedure(profile) :: f
  end subroutine
end subroutine
