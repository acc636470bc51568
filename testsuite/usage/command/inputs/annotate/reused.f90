program reused
  != unit degC :: reading
  != unit s :: dt
  real :: reading, dt
  real :: temperature, half_step
  temperature = reading
  temperature = temperature + 273.15
  half_step = dt/2
end program
