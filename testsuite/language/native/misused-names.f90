! Each of these is one error, in our words, and hides no mismatch.
module one
  unit :: m, s
end module

module two
  unit :: m
end module

subroutine both
  use one
  use two
  real, unit(m) :: x                     ! { dg-error "'m' is ambiguous" }
  unit :: speed = m/s                    ! { dg-error "'m' is ambiguous" }
end subroutine

subroutine arguments(x)
  use one
  type :: label
    character(3) :: text
  end type
  type(label) :: l
  real, unit(m) :: x
  x = m(x > 0)                           ! { dg-error "one real argument" }
  x = m(x > m(1.0))                      ! { dg-error "one real argument" }
  x = m('a'//'b')                        ! { dg-error "one real argument" }
  x = m(l%text)                          ! { dg-error "one real argument" }
  x = m(l%text(1:2))                     ! { dg-error "one real argument" }
  x = m(trim(l%text))                    ! { dg-error "one real argument" }
  x = m(1:2)                             ! { dg-error "one real argument" }
  x = rational_power(.true., 1, 2)       ! { dg-error "must be a number" }
  call m(x)                              ! { dg-error "not a subroutine" }
  x = s(1.0)                             ! { dg-error "cannot assign s" }
  unit :: late                           ! { dg-error "specification part" }
end subroutine

module results
  use one
  interface get                          ! { dg-error "ambiguous" }
    module procedure get_m, get_s
  end interface
contains
  real unit(m) function get_m(i)
    get_m = 0
  end function
  real unit(s) function get_s(i)
    get_s = 0
  end function
end module

subroutine lists
  use one
  real, unit(m) :: x, y, z
  parameter (z = m(real(a=1)))
  equivalence (m, x)                     ! { dg-error "'m' is a unit" }
  data m /1.0/                           ! { dg-error "'m' is a unit" }
  data y /m(1.0)/                        ! { dg-error "'m' is a unit" }
  parameter (s = 1.0)                    ! { dg-error "'s' is a unit" }
  intrinsic :: s                         ! { dg-error "'s' is a unit" }
end subroutine

subroutine namesakes(x)
  use one, first => m
  use two
  real, unit(first) :: x
  block
    unit :: first
    x = first(1.0)                       ! { dg-error "first of 'block' to 'x', which is first of 'one'" }
  end block
end subroutine
