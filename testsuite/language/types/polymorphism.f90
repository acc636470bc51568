! T2: stated unit variables hold for every binding, and unstated bindings are inferred.
! { dg-options "-fplugin-arg-units-show" }
module chain
  type :: node
    real :: value != unit 'a
    type(node), pointer :: next => null()
  end type
contains
  real function total(head)
    type(node), target :: head
    type(node), pointer :: at
    total = 0
    at => head
    do while (associated(at))
      total = total + at%value
      at => at%next
    end do
  end function
  subroutine square(one, other)
    type(node) :: one   != unit 'a
    type(node) :: other != unit 'a**2
    other%value = one%value**2
    other = one ! { dg-error "cannot assign 'a to 'other'" }
  end subroutine
  subroutine both(lengths, times, speed)
    type(node) :: lengths != unit m
    type(node) :: times   != unit s
    type(node) :: areas   ! { dg-note "'areas' has unit m\*\*2" }
    real :: speed         ! { dg-note "'speed' has unit m/s" }
    speed = total(lengths)/total(times)
    call square(lengths, areas)
    speed = times%next%value ! { dg-error "cannot assign s" }
  end subroutine
end module
