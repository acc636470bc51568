FC = gfortran
UNITS = ../../build/units.so
FFLAGS = -O2 -Wall -fplugin=$(UNITS)

OBJECTS = vectors.o adaptive.o dynamics.o propagator.o

propagator: $(OBJECTS)
	$(FC) $(FFLAGS) $(OBJECTS) -o $@

%.o: %.f90
	$(FC) $(FFLAGS) -c $<

adaptive.o dynamics.o: vectors.o
propagator.o: adaptive.o dynamics.o

.PHONY: clean
clean:
	rm -f propagator *.o *.mod
