! Two definitions of one SEQUENCE or BIND(C) type need the same units wherever they meet.
module in_metres
  type :: point
    sequence
    real :: x != unit m
    real :: t != unit s
  end type
  type :: track
    sequence
    type(point) :: ends(2)
    type(track), pointer :: next
  end type
  type, bind(c) :: sample
    real :: warmth != unit K
  end type
contains
  subroutine take(p)
    type(point) :: p
  end subroutine
  type(point) function origin()
    origin = point(0., 0.)
  end function
  subroutine apply(action)
    procedure(take) :: action
  end subroutine
end module

module in_kilometres
  type :: point
    sequence
    real :: x != unit km
    real :: t != unit s
  end type
  type :: track
    sequence
    type(point) :: ends(2)
    type(track), pointer :: next
  end type
  type, bind(c) :: sample
    real :: warmth != unit degC
  end type
contains
  subroutine take_far(p)
    type(point) :: p
  end subroutine
end module

subroutine meetings
  use in_metres
  use in_kilometres, far_point => point, far_track => track, mild_sample => sample
  type(point) :: near, pair(2)
  type(point), pointer :: link
  type(point), allocatable :: kept
  type(far_point), target :: far
  type(far_point), allocatable :: moved
  type(track) :: path
  type(far_track) :: far_path
  type(sample) :: absolute
  type(mild_sample) :: mild
  procedure(take), pointer :: action

  near = far                             ! { dg-warning "cannot give km to the component 'x', which is m" }
  near = (far)                           ! { dg-warning "component 'x'" }
  link => far                            ! { dg-warning "component 'x'" }
  allocate (kept, source=far)            ! { dg-warning "component 'x'" }
  call take(far)                         ! { dg-warning "component 'x'" }
  call take(far_point(1., 2.))           ! { dg-warning "component 'x'" }
  far = origin()                         ! { dg-warning "cannot give m to the component 'x', which is km" }
  pair = [far, far]                     ! { dg-warning "component 'x'" }
  near = merge(far, far, .true.)         ! { dg-warning "component 'x'" }
  call move_alloc(moved, kept)           ! { dg-warning "component 'x'" }
  path = far_path                        ! { dg-warning "component 'x'" }
  path = track(far_path%ends, null())    ! { dg-warning "component 'x'" }
  absolute = mild                        ! { dg-warning "component 'warmth'.*273.15" }
  call apply(take_far)                   ! { dg-warning "component 'x'" }
  action => take_far                     ! { dg-warning "component 'x'" }
  near = far                             != unchecked
  near = origin()
  call take(near)
  call take_far(far)
end subroutine

! The same units under other names, and a definition that states none.
subroutine agreeing
  use in_metres, only: take
  type :: point
    sequence
    real :: x != unit J/N
    real :: t
  end type
  type(point) :: p
  call take(p)
end subroutine

! What the call would imply is not held against a later statement.
subroutine nothing_inferred
  use in_metres, only: take
  type :: point
    sequence
    real :: x, t
  end type
  type(point) :: p
  real :: mass != unit kg
  call take(p)                           ! { dg-warning "cannot give kg to the component 't', which is s" }
  mass = p%t
end subroutine

function far_away(p)
  use in_kilometres
  type(point) :: far_away, p
  far_away = p
end function

subroutine without_interface
  use in_metres
  type(point) :: near
  type(point), external :: far_away
  near = far_away(near)                  ! { dg-warning "component 'x', which is km" }
end subroutine

subroutine with_interface
  interface
    function far_away(p)                 ! { dg-warning "component 'x', which is km" }
      use in_metres
      type(point) :: far_away, p
    end function
  end interface
end subroutine

subroutine first_user
  use in_metres
  type(point) :: here
  common /place/ here
end subroutine

subroutine second_user
  use in_kilometres
  type(point) :: there
  common /place/ there                   ! { dg-warning "component 'x'" }
end subroutine
