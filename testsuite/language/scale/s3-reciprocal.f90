! S3: a conversion constant that is upside down.
module conversions
  implicit none
  real, parameter :: to_inch = 2.54        != unit inch/cm ! { dg-warning "0.3937" }
  real, parameter :: to_cm = 2.54          != unit cm/inch
  real :: to_km = 1000                     != unit km/m    ! { dg-warning "0.001" }
  real, parameter :: to_rad = 180/3.14159  != unit rad/degree ! { dg-warning "0.01745" }
  real, parameter :: slope = 7             != unit m/km
  real, parameter :: trace = 0.01          != unit percent
  real, parameter :: same = 1              != unit hPa/mbar
end module
