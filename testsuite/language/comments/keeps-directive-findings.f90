! C4: no allowance excuses what directives alone prove.
! { dg-options "-fplugin-arg-units-comments" }
subroutine reuse(length, time)
  real :: length != unit m
  real :: time   != unit s
  real :: work
  work = length
  work = time ! { dg-warning "cannot assign s to 'work'" } { dg-note "rests on no comment" }
  time = length ! { dg-error "cannot assign m to 'time'" }
end subroutine
