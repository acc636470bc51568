! C6: an undocumented variable has the unit that its uses agree on, and a lone dissenter is reported.
! { dg-options "-fplugin-arg-units-comments" }
module canal
  real :: stored
  real :: marker
  real :: mixed
  real :: anything != unit any
contains
  subroutine against_two_uses(delivery, capacity, leak)
    real :: delivery, capacity ! [m3]
    real :: leak               ! [m3/s]
    stored = stored + delivery ! { dg-note "'stored' is m\*\*3 as it is used here" }
    stored = min(stored, capacity)
    stored = stored - leak ! { dg-warning "cannot subtract m3/s from m\*\*3" }
  end subroutine

  subroutine against_its_definition(n, width, depth, speed, flow)
    integer :: n
    real :: width(n), depth(n) ! [m]
    real :: speed(n)           ! [m/s]
    real :: flow(n)            ! [m3/s]
    real :: section(n), wetted(n)
    wetted = 0
    section(1) = width(1)*depth(1)
    section(2:n) = width(2:n)*depth(2:n) ! { dg-note "'section' is m\*\*2 as it is set here" }
    flow = section/speed ! { dg-warning "cannot assign" }
  end subroutine

  subroutine relax(state, goal)
    real :: state(:), goal(:)
    state = 0.5*(state + goal)
  end subroutine

  subroutine through_a_callee(level, target, flood, rise)
    real :: level(4), target(4), flood(4) ! [m]
    real :: rise(4)                       ! [m/s]
    call relax(level, target)
    call relax(level, flood)
    call relax(level, rise) ! { dg-warning "cannot pass m/s to the argument 'goal'" }
  end subroutine

  subroutine smooth(rough, smoothed)
    real :: rough(:), smoothed(:)
    smoothed = 0.5*(rough + cshift(rough, 1))
  end subroutine

  subroutine callee_serves_many_units(u, v, t, u2, v2, t2)
    real :: u(4), v(4), u2(4), v2(4) ! [m/s]
    real :: t(4), t2(4)              ! [K]
    call smooth(u, u2)
    call smooth(v, v2)
    call smooth(t, t2)
  end subroutine

  subroutine no_majority(length, span, mass)
    real :: length ! [m]
    real :: span   ! [s]
    real :: mass   ! [kg]
    if (2*mixed > length .or. 2*mixed > length) return
    if (2*mixed > span) return
    if (2*mixed > mass) return
  end subroutine

  subroutine fill_value_and_any(length, width, span)
    real :: length, width ! [m]
    real :: span          ! [s]
    length = marker
    width = marker
    span = marker
    anything = length
    width = 2*anything
    span = 2*anything
  end subroutine

  subroutine work_array_and_slots(n, length, span, longest, latest)
    integer :: n
    real :: length(n), longest ! [m]
    real :: span(n), latest    ! [s]
    real :: work(n), record(3)
    work = length
    longest = maxval(work)
    longest = longest + sum(work)
    work = span
    print *, work
    record(1) = longest
    record(2) = longest
    record(3) = latest
  end subroutine
end module
