! Every way to repeat.
program loops
  implicit none
  real :: x, a(9)     != unit m
  real :: t, b(9)     != unit s
  integer :: i, far   != unit m
  integer :: late     != unit s
  integer :: j, k

  do i = 1, far, far/2
    x = t                                ! { dg-error "" }
  end do
  do i = 1, late                         ! { dg-error "" }
  end do
  do i = far, 1, -late                   ! { dg-error "" }
  end do
  outer: do while (x < t)                ! { dg-error "" }
    do
      if (x > a(late)) exit outer
      if (t > a(far)) cycle outer        ! { dg-error "" }
    end do
    t = x                                ! { dg-error "" }
  end do outer
  do concurrent (j = 1:3, k = 1:3, a(j) > b(k))  ! { dg-error "" }
    a(j) = b(k)                          ! { dg-error "" }
  end do
  do concurrent (i = 1:late)             ! { dg-error "" }
  end do

  forall (j = 1:9) a(j) = b(j)           ! { dg-error "" }
  forall (j = 1:9) a(j) = x
  if (x > 0) forall (j = 1:9) b(j) = x   ! { dg-error "" }
  forall (j = 1:9, a(j) > t)             ! { dg-error "" }
    b(j) = a(j)                          ! { dg-error "" }
  end forall

  a = [(x*j, j = 1, 9)]
  a = [(t*j**0, j = 1, 9)]               ! { dg-error "" }
  a(1:2) = (/ x, t /)                    ! { dg-error "" }
  print *, (a(j) + b(j), j = 1, 9)       ! { dg-error "" }
end program
