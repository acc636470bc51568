! keeps_quantity.mod was made from this by gfortran 12 with the modules of gfunits 0.1.0.
module keeps_quantity
  use gfunits
end module
