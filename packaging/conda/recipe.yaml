# `make conda` builds this with rattler-build, from the source archive, so that Cargo needs no network.
context:
  version: 0.1.0

package:
  name: geodarc
  version: ${{ version }}

source:
  path: ${{ env.get("GEODARC_SOURCE", default="../..") }}

build:
  number: 0
  skip: not linux
  script:
    # The Makefile has its own variable for cross-compiling, and looks for Cargo's output by that.
    - unset CARGO_BUILD_TARGET
    - make install PREFIX="$PREFIX" RELOCATABLE=1

requirements:
  build:
    - ${{ compiler('c') }}
    - ${{ compiler('fortran') }}
    - ${{ compiler('rust') }}
    - ${{ stdlib('c') }}
    - make
  run_constraints:
    # An older gfortran could not use the ready module.
    - gfortran >=${{ fortran_compiler_version }}
  run_exports:
    # Every release keeps the interface of those before it.
    - geodarc >=${{ version }}

tests:
  - package_contents:
      include:
        - geodarc.h
      files:
        - lib/libgeodarc.so.0
        - lib/geodarc/gfortran-*/geodarc.mod
        - lib/pkgconfig/geodarc-fortran.pc

about:
  summary: Fast, accurate geodesics and great circles for Fortran, C and C++
  license: MIT OR Apache-2.0
  license_file:
    - LICENSE-MIT
    - LICENSE-APACHE
