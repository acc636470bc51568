! For each line of samples.txt, the number of an item and a value with a unit, prints the status and
! the item after each way to read it: list-directed, with U, from a namelist, and as an array's end.
program reader
  use gfunits_si, only: meter, kilogram, second, kelvin, joule, pascal, degree
  implicit none
  unit :: speed = meter/second, flux = kilogram/meter**2/second, area = meter**2
  character(200) :: text, line
  integer :: item, way, status

  open (10, file='samples.txt', action='read')
  open (11, status='scratch')
  do
    read (10, '(I2,1X,A)', end=9) item, text
    do way = 1, 4
      line = text
      if (way == 3) line = '&group x(2)='//trim(text)//' /'
      if (way == 4) line = ','//text(:199)
      rewind (11)
      write (11, '(A)') trim(line)
      rewind (11)
      if (item == 1) call read_meter
      if (item == 2) call read_kilogram
      if (item == 3) call read_second
      if (item == 4) call read_kelvin
      if (item == 5) call read_joule
      if (item == 6) call read_pascal
      if (item == 7) call read_degree
      if (item == 8) call read_speed
      if (item == 9) call read_flux
      if (item == 10) call read_area
    end do
  end do
9 continue

contains

  subroutine read_meter
    real(8), unit(meter) :: x(2)
    include 'read_item.inc'
  end subroutine

  subroutine read_kilogram
    real(8), unit(kilogram) :: x(2)
    include 'read_item.inc'
  end subroutine

  subroutine read_second
    real(8), unit(second) :: x(2)
    include 'read_item.inc'
  end subroutine

  subroutine read_kelvin
    real(8), unit(kelvin) :: x(2)
    include 'read_item.inc'
  end subroutine

  subroutine read_joule
    real(8), unit(joule) :: x(2)
    include 'read_item.inc'
  end subroutine

  subroutine read_pascal
    real(8), unit(pascal) :: x(2)
    include 'read_item.inc'
  end subroutine

  subroutine read_degree
    real(8), unit(degree) :: x(2)
    include 'read_item.inc'
  end subroutine

  subroutine read_speed
    real(8), unit(speed) :: x(2)
    include 'read_item.inc'
  end subroutine

  subroutine read_flux
    real(8), unit(flux) :: x(2)
    include 'read_item.inc'
  end subroutine

  subroutine read_area
    real(8), unit(area) :: x(2)
    include 'read_item.inc'
  end subroutine

end program
