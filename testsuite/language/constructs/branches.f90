! Every way to choose: the mistake is caught in the condition and in each block.
program branches
  implicit none
  real :: x, y, a(3)  != unit m
  real :: t, b(3)     != unit s
  integer :: steps    != unit m
  integer, parameter :: one_metre = 1  != unit m
  integer, parameter :: one_hour = 3600  != unit s

  if (x > y) x = y
  if (x > t) x = y                       ! { dg-error "" }
  if (x > y) x = t                       ! { dg-error "" }
  if (x > y .and. .not. (t < x)) stop    ! { dg-error "" }
  named: if (x == y) then
    x = t                                ! { dg-error "" }
    exit named
  else if (x /= t) then named            ! { dg-error "" }
    y = t                                ! { dg-error "" }
  else named
    t = y                                ! { dg-error "" }
  end if named

  select case (steps)
  case (one_metre)
    x = t                                ! { dg-error "" }
  case (2:9, 11)
  case (one_hour:)                       ! { dg-error "" }
  case default
    t = x                                ! { dg-error "" }
  end select
  select case (nint(x + t))              ! { dg-error "" }
  end select

  where (a > x) a = y
  where (a > t) a = y                    ! { dg-error "" }
  where (a > x) a = b                    ! { dg-error "" }
  if (x > y) where (a > x) a = b         ! { dg-error "" }
  where (b > t)
    a = b                                ! { dg-error "" }
  elsewhere (b > x)                      ! { dg-error "" }
    where (a > y) b = a                  ! { dg-error "" }
  elsewhere
    b = x                                ! { dg-error "" }
  end where
  x = y; t = y; y = x                    ! { dg-error "" }
end program
