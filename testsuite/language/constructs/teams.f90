! The associate names of CHANGE TEAM, and those with new bounds, have the units of their selectors.
! { dg-require-gfortran 16 }
! { dg-options "-fcoarray=single -std=f202y" }
subroutine teams(cells, t, anything)
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  real :: cells(2)[*]                     != unit m
  real :: t                               != unit s
  real, contiguous, target :: anything(..) != unit m
  type(team_type) :: team
  integer :: status
  form team (1, team)
  inner: change team (team, cell[*] => cells(2), stat=status)
    cells(1) = cell[1]
    t = cell                              ! { dg-error "cannot assign m" }
    if (t > 0) exit inner
  end team inner
  t = cells(1)                            ! { dg-error "cannot assign m" }
  associate (flat(1:size(anything)) => anything)
    t = flat(1)                           ! { dg-error "cannot assign m" }
  end associate
end subroutine
