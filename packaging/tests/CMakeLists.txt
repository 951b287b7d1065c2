cmake_minimum_required(VERSION 3.19)
project(consumer C CXX Fortran)

foreach(refused "0.0.1...<0.1" "9" "COMPONENTS;python")
  find_package(geodarc ${refused} QUIET)
  if(geodarc_FOUND)
    message(FATAL_ERROR "geodarc was found with ${refused}")
  endif()
endforeach()
find_package(geodarc 0.1...<9 REQUIRED COMPONENTS fortran geod)
find_package(geodarc REQUIRED)

add_executable(from_c consumer.c)
target_link_libraries(from_c geodarc::geodarc)

configure_file(consumer.c consumer.cpp COPYONLY)
add_executable(from_cpp "${CMAKE_CURRENT_BINARY_DIR}/consumer.cpp")
target_link_libraries(from_cpp geodarc::static)

add_executable(from_proj proj_client.c)
target_link_libraries(from_proj geodarc::geod)

add_executable(from_classes classes.cpp)
target_link_libraries(from_classes geodarc::geographiclib)

add_executable(from_fortran consumer.f90)
target_link_libraries(from_fortran geodarc::fortran)

add_executable(from_ngs ngs_client.f)
geodarc_add_relink(from_ngs ngs STATIC)

add_library(own own_modules.f90)
set_target_properties(own PROPERTIES Fortran_MODULE_DIRECTORY own_modules)
target_include_directories(own INTERFACE "$<BUILD_INTERFACE:${CMAKE_CURRENT_BINARY_DIR}/own_modules>")
geodarc_add_fortran(own STATIC)
add_executable(from_own own_program.f90)
target_link_libraries(from_own PRIVATE own)

# Its flags come late and through another target, and the installed module does not suit them.
add_executable(from_promoted promoted.f90)
set_target_properties(from_promoted PROPERTIES Fortran_MODULE_DIRECTORY promoted_modules)
geodarc_add_fortran(from_promoted)
add_library(promotion INTERFACE)
target_compile_options(promotion INTERFACE $<$<COMPILE_LANGUAGE:Fortran>:-fdefault-integer-8>)
target_link_libraries(from_promoted PRIVATE promotion)

add_executable(from_exact ngs_client.f)
geodarc_add_relink(from_exact ngs_exact)

foreach(routines classic geographiclib)
  add_library(with_${routines})
  geodarc_add_relink(with_${routines} ${routines})
endforeach()

add_library(wrapper EXCLUDE_FROM_ALL ngs_client.f)
target_link_libraries(wrapper PUBLIC geodarc::fortran)
install(TARGETS own wrapper EXPORT consumer)
install(EXPORT consumer DESTINATION cmake)
