subroutine in_metres
  use relay
  type :: record
    sequence
    real, unit(meter) :: x
    real, unit(tick) :: t
  end type
  type(record) :: r
  call receive(r)          ! { dg-warning "cannot give meter to the component 'x', which is kilometer" }
end subroutine

subroutine in_kilometres
  use relay
  type :: record
    sequence
    real, unit(kilometer) :: x
    real, unit(tick) :: t
  end type
  type(record) :: r
  call receive(r)
end subroutine

subroutine unitless_time
  use relay
  type :: record
    sequence
    real, unit(kilometer) :: x
    real :: t
  end type
  type(record) :: r
  call receive(r)          ! { dg-warning "cannot give unitless to the component 't', which is tick" }
end subroutine
