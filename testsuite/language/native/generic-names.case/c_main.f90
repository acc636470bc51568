! { dg-do run }
program main
  use extended
  use weights, only: code => tag
  implicit none
  interface sin
    procedure sin_of_yards
  end interface
  type(gauge) :: g
  if (any([code(1.0), code(yard(1.0)), code(stone(1.0)), code(amp(1.0)), code(tick(1.0))] &
          /= [0, 1, 3, 4, 5])) stop 1
  if (.one. yard(1.0) /= 1 .or. .one. tick(1.0) /= 0) stop 2
  if (.two. yard(1.0) /= 0 .or. .two. tick(1.0) /= 2) stop 3
  if (inside() /= 1540) stop 4
  if (pair(a=yard(1.0), b=tick(1.0)) /= 1 .or. pair(tick(1.0), yard(1.0)) /= 1) stop 5
  if (pair(a=tick(1.0), b=yard(1.0)) /= 0) stop 6
  if (g%read(tick(1.0)) /= 1 .or. g%read(yard(1.0)) /= 0) stop 7
  if (sin(yard(1.0)) /= 7) stop 8
end program
