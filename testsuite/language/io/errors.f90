! O2, O4, O5, O6: what is refused at compile time.
program errors
  use gfunits, only: unit_name
  implicit none
  unit :: m
  character(*), parameter :: bare = '(F5.1)'
  real, unit(m) :: x, row(3)
  real :: plain
  character(40) :: line
  integer :: n
  read (line, '(F5.1)') x ! { dg-error "value in m with an edit descriptor that has no U" }
  read (line, bare) row ! { dg-error "no U" }
  read (line, 10) plain, x ! { dg-error "no U" }
10 format(F5.1U, F5.1)
  read (line, '(F5.1U,F5.1)') x, (row(n), n=1, 2) ! { dg-error "no U" }
  read (5, '(F5.1)', units='yes') x ! { dg-error "no U" }
  read (5, '(F5.1)') x
  read (line, '(F5.1)', units='no') x
  read (line, '(3F5.1U,F5.1)') row, plain
  write (line, '(F5.1)') x
  write (line, '(G5.1U)') n ! { dg-error "not real" }
  write (line, '(U,F5.1)') x ! { dg-error "no value comes before" }
  write (*, '(I5U)') n ! { dg-error "U can follow only" }
  write (*, '(F5.1U0)') x ! { dg-error "must not be zero" }
20 format(F5.1U3.) ! { dg-error "number of blanks" }
  write (*, *, units='maybe') x ! { dg-error "'yes' or 'no'" }
contains
  subroutine any_unit(y)
    unit, abstract :: a
    real, unit(a) :: y
    read (*, *) y ! { dg-error "abstract" }
    read (*, *, units='no') y
    line = unit_name(y) ! { dg-error "one known unit" }
  end subroutine
end program
