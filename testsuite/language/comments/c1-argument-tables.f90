! C1: a row in a table above or inside the head of a procedure documents that name.
! { dg-options "-fplugin-arg-units-comments -fplugin-arg-units-show" }
module tables
contains
  ! Input:  rise     - climb of the balloon (m)
  !         lat, lon : position in degrees
  subroutine above(rise, lat, lon)
    real :: rise ! { dg-note "'rise' has unit m$" }
    real :: lat  ! { dg-note "'lat' has unit degrees" }
    real :: lon  ! { dg-note "'lon' has unit degrees" }
  end subroutine

  subroutine inside(m, load, flux, warmth, gain, depth, kept)
    ! ------------------------------------------------- !
    !   load (m)  - real, snow on the roof              !
    !   *flux*      melt water that leaves    kg/(m2*s) !
    !   warmth    = mean temperature of the             !
    !               slab (k)                            !
    !   gain      - a setting                           !
    !      gone   - no longer an argument (Pa)          !
    !   kept      - an old remark (s)                   !
    ! ------------------------------------------------- !
    ! depth = gain*load (cm)
    integer :: m
    real :: load(m) ! { dg-bogus "has unit" }
    real :: flux    ! { dg-note "'flux' has unit kg/.m\*\*2 s." }
    real :: warmth  ! { dg-note "'warmth' has unit K" }
    real :: gain    ! { dg-bogus "has unit" }
    real :: depth   ! { dg-bogus "has unit" }
    real :: kept    ! [Pa] { dg-note "'kept' has unit Pa" }
  end subroutine

  subroutine prose(step, x)
    ! step through the layers (m)
    real :: step ! { dg-bogus "has unit" }
    real :: x    ! { dg-bogus "has unit" }
    print *, step
    ! x - below the head, this is no row (m)
    print *, x
  end subroutine

  subroutine block_inside(rows, columns)
    !> Weighs the snow (kg) on each roof.
    integer :: rows, columns ! { dg-bogus "has unit" }
  end subroutine
end module
