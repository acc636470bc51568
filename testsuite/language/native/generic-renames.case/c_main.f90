! { dg-do run }
program renames
  use base, only: m, s, kg, degree
  implicit none
  call once()
  call twice()
contains
  subroutine once()
    use first
    if (any([pick(m(1.0)), pick(s(1.0)), pick(kg(1.0))] /= [1, 2, 0])) stop 1
    if (.mark. m(1.0) /= 1 .or. .mark. s(1.0) /= 2) stop 2
    if (abs(sine(degree(30.0)) - 0.5) > 1e-6) stop 3
  end subroutine
  subroutine twice()
    use second, only: take => choose
    if (any([take(m(1.0)), take(s(1.0)), take(kg(1.0)), take(1.0)] /= [1, 2, 3, 0])) stop 4
  end subroutine
end program
