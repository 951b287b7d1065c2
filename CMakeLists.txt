# geodarc for FetchContent and add_subdirectory. This runs `make install` into the build folder, and then reads
# the package that it installs. So a project gets the targets and functions that find_package would give it.
cmake_minimum_required(VERSION 3.19)
project(geodarc LANGUAGES C)

option(GEODARC_INSTALL "Install geodarc with the project" ON)
set(GEODARC_MAKE_ARGUMENTS "" CACHE STRING "A list of further arguments for geodarc's make, such as TARGET=<triple>")

if(CMAKE_CROSSCOMPILING AND NOT GEODARC_MAKE_ARGUMENTS MATCHES "TARGET=")
  message(FATAL_ERROR "geodarc: to cross-compile, set GEODARC_MAKE_ARGUMENTS to the TARGET, LD, AR and OBJCOPY")
elseif(CMAKE_CURRENT_BINARY_DIR MATCHES " ")
  message(FATAL_ERROR "geodarc: make cannot build in a folder whose path has a blank")
endif()

set(prefix "${CMAKE_CURRENT_BINARY_DIR}/prefix")
set(libdir lib)
if(CMAKE_INSTALL_LIBDIR AND NOT IS_ABSOLUTE "${CMAKE_INSTALL_LIBDIR}")
  set(libdir "${CMAKE_INSTALL_LIBDIR}")
endif()
set(fortran none)
if(CMAKE_Fortran_COMPILER_LOADED AND NOT GEODARC_FROM_SOURCE)
  set(fortran "${CMAKE_Fortran_COMPILER}")
endif()

# It runs now, and not with the rest of the build, because the choice of a Fortran module is made now.
find_program(GEODARC_MAKE NAMES gmake make REQUIRED)
execute_process(
  COMMAND "${CMAKE_COMMAND}" -E env --unset=MAKEFLAGS --unset=MAKELEVEL --unset=TARGET "${GEODARC_MAKE}" install
    "CARGO_TARGET_DIR=${CMAKE_CURRENT_BINARY_DIR}/target" "PREFIX=${prefix}" "LIBDIR=${libdir}" DESTDIR= RELOCATABLE=1
    "CC=${CMAKE_C_COMPILER}" "FC=${fortran}" ${GEODARC_MAKE_ARGUMENTS}
  WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}"
  COMMAND_ERROR_IS_FATAL ANY)
file(GLOB_RECURSE sources src/* fortran/*.f90 relink/* include/*)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS Cargo.lock ${sources})

set(_geodarc_scope GLOBAL)
include("${prefix}/${libdir}/cmake/geodarc/geodarcConfig.cmake")
foreach(folder FORTRAN RELINK)
  set(geodarc_${folder}_DIR "${geodarc_${folder}_DIR}" CACHE INTERNAL "")
endforeach()

if(GEODARC_INSTALL)
  install(DIRECTORY "${prefix}/" DESTINATION . USE_SOURCE_PERMISSIONS)
endif()
