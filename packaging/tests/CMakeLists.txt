cmake_minimum_required(VERSION 3.16)
project(consumer C CXX Fortran)
find_package(geodarc 0.1 REQUIRED)
find_package(geodarc REQUIRED)

add_executable(from_c consumer.c)
target_link_libraries(from_c geodarc::geodarc)

configure_file(consumer.c consumer.cpp COPYONLY)
add_executable(from_cpp "${CMAKE_CURRENT_BINARY_DIR}/consumer.cpp")
target_link_libraries(from_cpp geodarc::static)

add_executable(from_fortran consumer.f90)
target_link_libraries(from_fortran geodarc::fortran)
