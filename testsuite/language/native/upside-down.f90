! N1: a conversion relates values. N2: a difference across an offset.
module upside_down
  unit :: m, s, Hz = s**(-1), kelvin, foo
  unit :: km = 1000*m                    ! { dg-warning "km = m/1000" }
  unit :: dm = m/10                      ! { dg-warning "dm = m.10" }
  unit :: INCH = 0.0254*m                ! { dg-warning "INCH = m/0.0254" }
  unit :: MHz = 1.0e6*Hz                 ! { dg-warning "MHz = Hz/1000000" }
  unit :: celsius = kelvin + 273.15      ! { dg-warning "celsius = kelvin - 273.15" }
  unit :: hour = s/3600, mile = 7*m, bar = 1000*foo
  unit :: MM = m/1000                    ! Milli or mega: there is a doubt.
  unit :: huge = m/1d300
contains
  subroutine warm(a, b, rise)
    real, unit(celsius) :: a, b
    real, unit(kelvin) :: rise
    rise = kelvin(a - b)                 ! { dg-warning "difference" }
    rise = kelvin(a) - kelvin(b)
    print *, unitless(m(huge(1.0)))      ! { dg-error "outside the range of REAL\(4\)" }
  end subroutine
end module
