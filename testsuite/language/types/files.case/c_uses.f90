! T1, T2: parameters, bindings and signatures come from module files.
subroutine move(swarm, dt, spin, far)
  use relay
  implicit none
  type(particle), allocatable, target :: swarm(:)
  real :: dt         != unit s
  type(vec3) :: spin != unit m**2/s
  real :: far        != unit m
  type(vec3), pointer :: at
  type(vec3), allocatable :: copies(:), moved(:)
  integer :: i
  swarm%r = swarm%r + swarm%v*dt
  do i = 1, size(swarm)
    swarm(i)%v = (swarm(i)%v + down*dt)
    spin = spin + (swarm(i)%r .cross. swarm(i)%v)
  end do
  swarm(1) = particle(origin, origin, 1.0)
  far = maxval(swarm%r%length())
  at => swarm(1)%r
  allocate(copies(2), source=at)
  call move_alloc(copies, moved)
  at = merge(at, moved(1), far > 0)
  associate (speed => swarm(2)%v)
    far = speed%x*dt
    far = speed%x                          ! { dg-error "cannot assign m/s to 'far'" }
  end associate
  at = at + swarm(1)%v*0.5                 ! { dg-error "cannot pass m/s" }
  at => swarm(1)%v                         ! { dg-error "cannot point 'at', which is m, at m/s" }
  swarm(1)%r = swarm(1)%r + down*dt        ! { dg-error "cannot pass m/s" }
  spin = swarm(1)%r .cross. swarm(1)%r     ! { dg-error "cannot assign m\*\*2 to 'spin'" }
  far = swarm(1)%v%length()                ! { dg-error "cannot assign m/s" }
  swarm(1) = particle(at, at, 1.0)         ! { dg-error "component 'v'" }
  moved = [swarm(1)%r, swarm(1)%v]         ! { dg-error "cannot put m and m/s in one array" }
  moved(1) = (spin)                        ! { dg-error "cannot assign m\*\*2/s" }
  at = vec3(far, far, dt)                  ! { dg-error "component 'z'" }
end subroutine

subroutine several(depth, dt, w, any_vector)
  use relay
  implicit none
  type(sample) :: depth     != unit 'y = m, 't = s
  type(sample) :: heat      != unit 'y = K
  real :: dt                != unit s
  type(weighted) :: w       != unit 'a = m, 'w = kg
  class(vec3) :: any_vector != unit m/s
  type(track) :: path       != unit km
  real :: x                 != unit m
  x = ahead(depth, dt) + w%length() + w%vec3%x
  heat%time = dt
  x = 1000*path%rate%x*dt
  w%vec3 = path%place*1000.
  w%vec3 = path%place*100.       ! { dg-error "factor of" }
  select type (any_vector)
  type is (weighted)
    x = any_vector%x*dt
    x = any_vector%x             ! { dg-error "cannot assign m/s" }
  end select
  x = ahead(heat, dt)            ! { dg-error "cannot assign K" }
  heat = depth                   ! { dg-error "for the unit parameter 'y" }
  x = w%weight                   ! { dg-error "cannot assign kg" }
  w%vec3 = any_vector            ! { dg-error "cannot assign m/s" }
  x = path%place%y               ! { dg-error "factor of 1000" }
end subroutine
