- id: gfunits
  name: gfunits
  description: Check the units of measure of a Fortran project.
  entry: gfunits check
  # The plugin has to fit the machine's gfortran, so the installed command is used.
  language: system
  files: (?i)(\.(f|for|ftn|fpp|f77|f90|f95|f03|f08|f18|h|inc|fh|fi)|(^|/)gfunits\.toml)$
  # A change to one file can make a mistake of a line in another, so the whole project is checked.
  pass_filenames: false
  require_serial: true
