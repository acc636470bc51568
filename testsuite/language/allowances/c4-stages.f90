! C4: a documented variable may hold other units on the way to its own.
! { dg-options "-fplugin-arg-units-comments" }
subroutine in_steps(force, mass, span, speed)
  real :: force ! [N]
  real :: mass  ! [kg]
  real :: span  ! [s]
  real :: speed ! [m/s]
  speed = mass
  speed = force/max(speed, 1.e-6)
  speed = speed*span
end subroutine

subroutine summed_and_scaled(n, drag, layer, gravity, stress)
  integer :: n, i, k
  real :: drag(n, 9)  ! [m/s2]
  real :: layer(n, 9) ! [Pa]
  real :: gravity     ! [m/s2]
  real :: stress(n)   ! [Pa]
  do k = 1, 9
    do i = 1, n
      stress(i) = stress(i) + drag(i, k)*layer(i, k)
    end do
  end do
  do i = 1, n
    stress(i) = stress(i)/gravity
  end do
end subroutine

subroutine never_arrives(force, mass, span, speed)
  real :: force ! [N]
  real :: mass  ! [kg]
  real :: span  ! [s]
  real :: speed ! [m/s]
  speed = force/mass
  speed = speed/span ! { dg-warning "cannot assign m/s\*\*3 to 'speed'" }
end subroutine

subroutine leaves_too_soon(force, mass, span, speed, copy)
  real :: force       ! [N]
  real :: mass        ! [kg]
  real :: span        ! [s]
  real :: speed, copy ! [m/s]
  speed = force/mass
  copy = speed ! { dg-warning "to 'copy'" }
  speed = speed*span
end subroutine

subroutine comes_in_as_documented(span, speed)
  real :: span  ! [s]
  real :: speed ! [m/s]
  speed = speed*span ! { dg-warning "cannot assign m to 'speed'" }
end subroutine

subroutine borrowed(length, span, speed, share)
  real :: length ! [m]
  real :: span   ! [s]
  real :: speed  ! [m/s]
  real :: share  ! [-]
  real :: gap    ! [m]
  gap = 2*length
  speed = gap/span
  gap = speed*speed
  share = gap/speed**2
  gap = span ! { dg-warning "cannot assign s to 'gap'" }
end subroutine
