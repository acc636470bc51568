! { dg-options "-fcray-pointer -fdec-structure" }
subroutine as_array
  real :: position(3)  != unit m
  real :: state(2)     != unit any
  real :: plain(2)
  common /where/ position
  common /mixed/ state
  common /plain/ plain
end subroutine

subroutine as_scalars
  real :: x, y  != unit m
  real :: t     != unit s ! { dg-note "the unit s went unchecked here: 't' shares storage with 'position'" }
  real :: speed != unit m/s
  common /where/ x, y, t
  common /mixed/ speed, rest
  common /plain/ one, other
end subroutine

subroutine equivalences
  real :: work(9), spare(9), plain
  real :: row(3), x, y  != unit m
  real :: t             != unit s
  equivalence (work(1), x, t)  ! { dg-note "unit m went unchecked" } { dg-warning "cannot overlay 'x', which is m, with 't'" }
  equivalence (row(2), y)
  equivalence (spare(1), plain)
end subroutine

function length(x)
  real :: length, x, width  != unit m
  real :: duration          != unit s ! { dg-warning "cannot overlay 'length', which is m, with 'duration'" }
  real :: unstated          ! { dg-note "unit m went unchecked here: 'unstated' is never set" }
  entry width(x)
  entry duration(x)
  entry unstated(x)
  length = x
end function

function distance(x, t)
  real :: distance, x  != unit m
  real :: time, t      != unit s
  distance = x
  return
  entry time(x, t)
  time = t
end function

subroutine cray(x, t)
  real :: x, view  != unit m
  real :: t        != unit s
  real :: pool(9)
  pointer (address, view)
  address = loc(x)
  address = loc(t)        ! { dg-warning "cannot point 'view', which is m, at s" }
  address = loc(pool(2))  ! { dg-note "unit m went unchecked here: 'view' shares storage with 'pool'" }
end subroutine

subroutine unions
  structure /reading/
    union                 ! { dg-note "unit m went unchecked here: the maps of a UNION" }
      map
        real :: x != unit m
      end map
      map
        real :: t != unit s
      end map
    end union
  end structure
end subroutine
