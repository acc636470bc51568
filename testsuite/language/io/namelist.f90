! O1, O3, O4: namelists.
! { dg-do run }
program namelists
  use gfunits_si, only: meter, second
  implicit none
  unit :: mps = meter/second
  type :: place
    real, unit(meter) :: at(2)
    integer :: id
  end type
  type, extends(place) :: event
    real(8), unit(second) :: time
  end type
  real, unit(meter) :: depth, row(7), m
  real, unit(mps) :: wind
  type(place) :: places(2)
  type(event) :: start
  real :: ratio
  logical :: flag
  character(12) :: title
  character(60) :: records(30)
  character(1000) :: line
  character(200) :: message
  integer :: status, unit, i
  namelist /site/ title, depth, wind, ratio, flag, row, places, start, m

  call reads("&site depth = 3 km wind=36 km/h, ratio = 2 title = '1 m / ! &' flag=T/")
  if (depth /= meter(3e3) .or. wind /= mps(10.) .or. ratio /= 2) error stop 1
  if (title /= '1 m / ! &' .or. .not. flag) error stop 2
  call reads('&other depth = 1 / &sites / $SITE DEPTH = 2 M m = 4 m $END')
  if (depth /= meter(2.) .or. m /= meter(4.)) error stop 3
  call reads('&site row = 1 km, 2 2*3 , , 6 m row(7) = 1 cm/')
  if (any(unitless(row) /= [1e3, 2e3, 3e3, 3e3, -1., 6., .01])) error stop 4
  call reads('&site row(2:6:2) = 1 km 2 3 m, wind = 2 "km s-1" /')
  if (any(unitless(row(2:6:2)) /= [1e3, 2e3, 3.]) .or. wind /= mps(2e3)) error stop 5
  call reads('&site places(2)%at(2) = 1 km, start%time = 1 min, start%at = 1 km 2 m /')
  if (places(2)%at(2) /= meter(1e3) .or. start%time /= second(60d0)) error stop 6
  if (any(unitless(start%at) /= [1e3, 2.])) error stop 7
  call reads('&site places = , 2 km, 7, 1 cm 3 m 8 /')
  if (any(unitless([places(1)%at(2), places(2)%at]) /= [2e3, .01, 3.])) error stop 8
  if (any(places%id /= [7, 8])) error stop 8
  call reads('&site wind = 7.2 km / h, depth = , /')
  if (abs(unitless(wind) - 2) > 1e-6 .or. depth /= meter(-1.)) error stop 9

  call refuses('&site depth = 3 /', 'depth')
  call refuses('&site depth = 3 m = 4 m /', 'meter')
  call refuses('&site depth = 3 m/s /', 'm/s')
  call refuses('&site depth = 3 m / s /', 'm / s')
  call refuses('&site depth = 3 goats /', 'goats')
  call refuses('&site depth = 1e38 km /', 'overflow')
  call refuses('&site depth = 3.x.5 km /', 'x.5')
  call refuses('&site ratio = 3 km /', 'km')
  call refuses('&site row( /', 'row')
  call reads('&site row('//achar(10)//'2 ) = 1 km /')
  if (row(2) /= meter(1e3)) error stop 'a subscript on the next line'
  call refuses('&site de,pth = 3 /', 'Cannot match')
  call refuses('&site ratio = 1depth=3 /', 'depth')
  call refuses('&site deep = 3 km /', 'deep')
  call refuses('&site row = 1 m, 2 depth = 1 m /', 'row')
  if (row(1) /= meter(1.) .or. row(2) /= meter(-1.)) error stop 10

  call refuses('&site row(1:) = 1 m, 2 depth = 1 m /', 'row')
  if (row(1) /= meter(1.) .or. row(2) /= meter(-1.)) error stop 10
  call refuses('&site row = 7*1 m, 2 m /', 'more values')
  call reads('&site row(2) = 5 m row = 1 m, 1d0 km, 1+1 m /')
  if (any(unitless(row(:3)) /= [1., 1e3, 10.])) error stop 10

  line = '&site depth = 1,5 km; row = 1,5 m; 2,5 m /'
  read (line, nml=site, decimal='comma')
  if (depth /= meter(1500.) .or. row(2) /= meter(2.5)) error stop 11

  records = ''
  records(1:5) = [character(40) :: '! &site depth = 9 m /', "&site  ! it's 1 m/s", &
                  ' row = 1 km, ! first', '   2, 3 m depth', ' = 5 m /']
  read (records, site)
  if (any(unitless(row(:3)) /= [1e3, 2e3, 3.]) .or. depth /= meter(5.)) error stop 12

  row = meter([(i/3., i=1, 7)])
  start = event(meter([1., 2.]), 1, second(.1d0))
  write (line, nml=site)
  write (records, nml=site)
  if (index(line, ' 5.00000000 meter,') == 0 .or. index(line, 'mps') == 0) error stop line
  open (newunit=unit, status='scratch')
  write (unit, nml=site)
  write (unit, '(A)') 'next'
  rewind (unit)
  do i = 1, 3
    row = meter(0.)
    places(2)%at = meter(0.)
    start = event(meter(0.), 0, second(0d0))
    if (i == 1) read (line, nml=site)
    if (i == 2) read (records, nml=site)
    if (i == 3) read (unit, nml=site)
    if (row(1) /= meter(1/3.) .or. row(7) /= meter(7/3.) .or. start%time /= second(.1d0) .or. &
        start%at(2) /= meter(2.) .or. places(2)%at(2) /= meter(3.)) error stop 13
  end do
  read (unit, '(A)') line
  if (line /= 'next') error stop 14
  read (unit, nml=site, iostat=status)
  if (status >= 0) error stop 15
  rewind (unit)
  read (unit, nml=site)

contains

  subroutine reads(text)
    character(*), intent(in) :: text
    depth = meter(-1.0)
    row = meter(-1.0)
    read (text, nml=site)
  end subroutine

  subroutine refuses(text, word)
    character(*), intent(in) :: text, word
    depth = meter(-1.0)
    row = meter(-1.0)
    read (text, nml=site, iostat=status, iomsg=message)
    if (status <= 0 .or. depth /= meter(-1.0)) error stop text
    if (index(message, word) == 0) error stop message
  end subroutine

end program
