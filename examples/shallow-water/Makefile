FC = gfortran
UNITS = ../../build/units.so
FFLAGS = -O2 -Wall -fplugin=$(UNITS)

OBJECTS = grid.o operators.o dynamics.o diagnostics.o basin.o

basin: $(OBJECTS)
	$(FC) $(FFLAGS) $(OBJECTS) -o $@

%.o: %.f90
	$(FC) $(FFLAGS) -c $<

operators.o: grid.o
dynamics.o: operators.o
diagnostics.o: dynamics.o
basin.o: diagnostics.o

.PHONY: clean
clean:
	rm -f basin *.o *.mod
