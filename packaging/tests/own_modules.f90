! A user's modules, with names that geodarc has used too, and a threadprivate /CONST/.
module checks
  implicit none
  integer, parameter :: own = 1
end module

module geodesy_module
  use checks, only: own
  use geodarc, only: geodesic_distance, wgs84
  implicit none
contains
  integer function houston_to_new_york()
    double precision :: lat
    common /const/ lat
    !$omp threadprivate(/const/)
    lat = 29.97d0
    houston_to_new_york = own*nint(geodesic_distance(wgs84, lat, -95.35d0, 40.77d0, -73.98d0, degrees=.true.))
  end function
end module
