# All that building gfunits needs, without root: conda env create -f environment.yml
# For another compiler, put its version after both `gfortran` and `gxx`.
name: gfunits
channels:
  - conda-forge
  - nodefaults
dependencies:
  - gfortran>=11,<17
  - gxx
  - binutils
  - make
  - gmp
  - mpfr
  - mpc
  - zlib
  - cli11
  - nlohmann_json
  - tomlplusplus
  - xxhash
  # To download and unpack the headers of gfortran's front end.
  - curl
  - xz
