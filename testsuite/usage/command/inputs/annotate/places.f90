! unit :: pace = s/m
module track
  type runner
    ! unit m :: stride
    real :: stride
    real :: reach
  end type
contains
  real function lap_time(who, rate)
    type(runner) :: who
    ! unit pace :: rate
    real :: rate
    who%reach = 2*who%stride
    lap_time = who%stride*rate
  end function

  subroutine measure(Width, height)
    ! unit 1 * m :: height
    real :: Width, area, height, &
            other_area, unused
    integer :: i; real :: volume
    width = height
    area = width*height
    other_area = area
    volume = area*height
    side = width
    block
      real :: half
      half = side/2
    end block
  end subroutine
end module
