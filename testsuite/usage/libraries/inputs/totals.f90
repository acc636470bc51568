subroutine totals(mass, all_mass, heat, all_heat, volume)
  BINDING
  real :: mass, all_mass != unit kg
  real :: heat, all_heat != unit J
  real :: volume         != unit kg**3
  integer :: e
  call mpi_allreduce(mass, all_mass, 1, mpi_real, mpi_sum, mpi_comm_world, e)
  call mpi_allreduce(mass, all_heat, 1, mpi_real, mpi_max, mpi_comm_world, e) ! wrong
  call mpi_allreduce(mass, volume, 1, mpi_real, mpi_prod, mpi_comm_world, e)
  call mpi_gather(heat, 1, mpi_real, all_mass, 1, mpi_real, 0, mpi_comm_world, e) ! wrong
  call mpi_bcast(heat, 1, mpi_real, 0, mpi_comm_world, e)
end subroutine

subroutine in_place(mass, heat)
  BINDING
  real :: mass != unit kg
  real :: heat != unit J
  integer :: e
  call mpi_scan(mpi_in_place, mass, 1, mpi_real, mpi_sum, mpi_comm_world, e)
  call mpi_scan(mpi_in_place, heat, 1, mpi_real, mpi_sum, mpi_comm_world, e)
end subroutine
