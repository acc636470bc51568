! Under the strict rules a number that comes out of a CLASS(*) is UNITLESS.
subroutine strict(item, items, x, t, ratio)
  use gfunits_si, only: meter, second
  class(*) :: item, items(..)
  real, unit(meter) :: x
  real, unit(second) :: t
  real :: ratio
  select type (item)
  type is (real)
    x = item                             ! { dg-warning "cannot assign unitless to 'x'" }
    t = item                             ! { dg-warning "cannot assign unitless to 't'" }
    item = x                             ! { dg-warning "cannot assign meter to 'item'" }
    ratio = item
    x = meter(item) + item*x
    t = item + x                         ! { dg-error "cannot add unitless and meter" }
    associate (area => item*x*x)
      x = sqrt(area)
      x = area                           ! { dg-warning "cannot assign meter\*\*2 to 'x'" }
    end associate
    x = t                                ! { dg-error "cannot assign second" }
  type is (integer)
    x = item                             ! { dg-warning "cannot assign unitless to 'x'" }
  end select
  select rank (items)
  rank (1)
    select type (values => items)
    type is (real)
      t = sum(values)                    ! { dg-warning "cannot assign unitless to 't'" }
    end select
  end select
end subroutine

! Under the inferred rules it has the one unit that its uses imply.
subroutine inferred(item, x, t)
  class(*) :: item
  real :: x != unit m
  real :: t != unit s
  select type (item)
  type is (real)
    x = item
    t = item                             ! { dg-error "cannot assign m to 't'" }
  end select
end subroutine
