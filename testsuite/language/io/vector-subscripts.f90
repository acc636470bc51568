! O3, O4: an array that gfortran reads into a copy, or element by element, is read like any other.
! { dg-do run }
! { dg-options "-O2 -Wall -Wno-compare-reals -fopenmp -fcheck=bounds" }
program vector_subscripts
  use gfunits_si, only: meter, second
  implicit none
  unit :: mps = meter/second
  type :: track
    real, unit(meter) :: legs(2)
  end type
  real, unit(meter), target :: row(4), grid(2, 2)
  real, unit(meter), pointer :: view(:, :)
  real(8), unit(mps), allocatable :: winds(:)
  type(track) :: tracks(2)
  character(60) :: line
  integer :: order(3) = [4, 1, 3], status, j

  call read_row('1 km 2 3 km', .false., [2000, 9, 3000, 1000])
  call read_row('1 km,,3 m', .false., [9, 9, 3, 1000])
  call read_row('1 km /', .false., [9, 9, 9, 1000])
  call read_row('1 km 2 s 3 m', .true., [9, 9, 9, 1000])
  call read_row('1 km 2 km 3', .true., [2000, 9, 9, 1000])
  call read_row('1 km 2 km 3 m s-1', .true., [2000, 9, 9, 1000])
  call read_row('1 km 2 km 3 m 80 cm', .true., [2000, 9, 9, 1000])

  row = meter(9.0)
  line = '1.0 km 2.0 s'
  read (line, '(F3.1U,1X,F3.1U)', iostat=status) row(order(:2) + [-2, 0])
  if (status <= 0 .or. any(unitless(row) /= [9, 1000, 9, 9])) error stop 1

  allocate (winds(2))
  line = '36 km/h 2 N s kg-1'
  read (line, *) winds([2, 1])
  if (any(unitless(winds) /= [2, 10])) error stop 2

  line = '1 km 2 km'
  !$omp parallel do num_threads(2) firstprivate(line)
  do j = 1, 2
    read (line, *) grid([2, 1], j)
  end do
  if (any(unitless(grid(1, :)) /= 2000)) error stop 3

  view => grid
  call read_twice('1 km 2 km 3 m 4 m', .false.)
  call read_twice('1 km 2 3 m 4 m', .true.)
  call read_twice('1 km 2 km 3 4 m', .true.)
  line = '1 km 2 3 4 km'
  read (line, *) view
  if (any(unitless(grid(1, :)) /= [1000, 3000])) error stop 4
  deallocate (winds)
contains
  subroutine read_row(text, is_refused, expected)
    character(*), intent(in) :: text
    logical, intent(in) :: is_refused
    integer, intent(in) :: expected(4)
    row = meter(9.0)
    read (text, *, iostat=status) row(order)
    if (is_refused .neqv. status /= 0) error stop 'status: '//text
    if (any(unitless(row) /= expected)) error stop 'values: '//text
  end subroutine

  ! Each array needs its names, even where the same item follows itself.
  subroutine read_twice(text, is_refused)
    character(*), intent(in) :: text
    logical, intent(in) :: is_refused
    integer :: column, statuses(4)
    read (text, *, iostat=statuses(1)) (grid([2, 1], column), column=1, 2)
    read (text, *, iostat=statuses(2)) (view(:, column), column=1, 2)
    read (text, *, iostat=statuses(3)) (tracks%legs(column), column=1, 2)
    read (text, *, iostat=statuses(4)) tracks
    if (any(is_refused .neqv. statuses /= 0)) error stop 'twice: '//text
  end subroutine
end program
