! C2: comments may use aliases, and the base units that the file's directives use.
! { dg-options "-fplugin-arg-units-comments -fplugin-arg-units-show" }
subroutine taught(melt, rate, steps, herd, count)
  != unit :: Sv = sverdrup
  != unit step :: steps
  != unit cow :: count
  real :: melt   ! ice that melts [m/step]   { dg-note "'melt' has unit m/step" }
  real :: rate   ! transport [Sv]            { dg-note "'rate' has unit Sv" }
  real :: herd   ! size [cow]
  real :: steps, count
  herd = count
  herd = steps   ! { dg-warning "cow" }
end subroutine
