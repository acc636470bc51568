# The orbit example, built against an installed gfunits.
FC = gfortran
FFLAGS = -O2 $(shell pkg-config --cflags gfunits)
LDLIBS = $(shell pkg-config --libs gfunits)
VPATH = ../orbit

orbit: earth.o elements.o forces.o integrator.o orbit.o
	$(FC) $(FFLAGS) $^ $(LDLIBS) -o $@

%.o: %.f90
	$(FC) $(FFLAGS) -c $<

elements.o forces.o: earth.o
integrator.o: elements.o forces.o
orbit.o: integrator.o
