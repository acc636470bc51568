FC = gfortran
UNITS = ../../build/units.so
FFLAGS = -O2 -Wall -fplugin=$(UNITS)
LDLIBS = -llapack -lblas

OBJECTS = network.o filter.o

filter: $(OBJECTS)
	$(FC) $(FFLAGS) $(OBJECTS) $(LDLIBS) -o $@

%.o: %.f90
	$(FC) $(FFLAGS) -c $<

filter.o: network.o

.PHONY: clean
clean:
	rm -f filter *.o *.mod
