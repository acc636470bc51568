# The orbit example, built against an installed gfunits.
cmake_minimum_required(VERSION 3.15)
project(orbit Fortran)

find_package(gfunits REQUIRED)

set(sources earth.f90 elements.f90 forces.f90 integrator.f90 orbit.f90)
list(TRANSFORM sources PREPEND ../orbit/)
add_executable(orbit ${sources})
target_link_libraries(orbit PRIVATE gfunits::gfunits)
