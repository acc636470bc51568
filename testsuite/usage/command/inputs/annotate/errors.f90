program errors
  != unit kg :: load
  != unit A :: current
  real :: load, current, total
  load = current
  total = load*2 + current
end program
