# The orbit example, built against an installed gfunits.
project('orbit', 'fortran')

sources = []
foreach name : ['earth', 'elements', 'forces', 'integrator', 'orbit']
  sources += files('../orbit/' + name + '.f90')
endforeach
executable('orbit', sources, dependencies: dependency('gfunits'))
