! { dg-options "-fcoarray=lib" }
program coarrays
  use, intrinsic :: iso_fortran_env, only: event_type, lock_type, team_type
  implicit none
  real :: x[*], a(3)[*]  != unit m
  real :: t[*]           != unit s
  type(lock_type) :: door[*]
  type(event_type) :: bell[*]
  type(team_type) :: team

  x[1] = a(2)[this_image()]
  x[1] = t[2]                            ! { dg-error "" }
  x = a(1)[nint(x + t)]                  ! { dg-error "" }
  critical
    x = t                                ! { dg-error "" }
  end critical
  sync all
  sync images (*)
  sync images (nint(x + t))              ! { dg-error "" }
  sync memory
  lock (door[nint(x + t)])               ! { dg-error "" }
  unlock (door[1])
  event post (bell[1])
  event wait (bell, until_count=nint(x + t))  ! { dg-error "" }
  form team (nint(x + t), team)          ! { dg-error "" }
  change team (team)
    t = x                                ! { dg-error "" }
  end team
  call co_sum(x)
  if (x > t) fail image                  ! { dg-error "" }
end program
