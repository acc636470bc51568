FC = gfortran
UNITS = ../../build/units.so
FFLAGS = -O2 -Wall -fplugin=$(UNITS)

quench: quench.f slab.inc
	$(FC) $(FFLAGS) quench.f -o $@

.PHONY: clean
clean:
	rm -f quench
