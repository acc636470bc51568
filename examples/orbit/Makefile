FC = gfortran
UNITS = ../../build/units.so
FFLAGS = -O2 -Wall -fplugin=$(UNITS)

OBJECTS = earth.o elements.o forces.o integrator.o orbit.o

orbit: $(OBJECTS)
	$(FC) $(FFLAGS) $(OBJECTS) -o $@

%.o: %.f90
	$(FC) $(FFLAGS) -c $<

elements.o forces.o: earth.o
integrator.o: elements.o forces.o
orbit.o: integrator.o

.PHONY: clean
clean:
	rm -f orbit *.o *.mod
