!> Prints the module's constants as C assertions, which the header and the library must satisfy.
program test_constants
  use geodarc
  implicit none

  character(*), parameter :: bodies(*) = [character(17) :: 'WGS84', 'GRS80', 'WGS72', &
    'CLARKE1866', 'CLARKE1880', 'INTERNATIONAL1924', 'BESSEL1841', 'AIRY1830', 'KRASSOVSKY1940', &
    'MOON', 'MERCURY', 'VENUS', 'MARS', 'JUPITER', 'SATURN', 'URANUS', 'NEPTUNE', 'WGS84_KM']
  type(geodarc_ellipsoid), parameter :: shapes(*) = [wgs84, grs80, wgs72, clarke1866, clarke1880, &
    international1924, bessel1841, airy1830, krassovsky1940, geodarc_moon, geodarc_mercury, &
    geodarc_venus, geodarc_mars, geodarc_jupiter, geodarc_saturn, geodarc_uranus, geodarc_neptune, &
    geodarc_wgs84_km]
  character(*), parameter :: names(*) = [character(14) :: 'OK', 'BAD_RADIUS', 'BAD_FLATTENING', &
    'BAD_FLAGS', 'NULL_POINTER', 'OVERLAP', 'TOO_LARGE', 'BAD_SHAPE', 'NOT_FINITE', &
    'BAD_LATITUDE', 'BAD_LONGITUDE', 'BAD_AZIMUTH', 'BAD_DISTANCE', 'BAD_COORDINATE', 'BAD_AXES', &
    'NO_LINE', 'INTERNAL', 'MISS', 'CROSS', 'TOUCH', 'COINCIDE', 'TOO_DEEP', 'BAD_ELEVATION']
  integer, parameter :: values(*) = [geodarc_ok, geodarc_bad_radius, geodarc_bad_flattening, &
    geodarc_bad_flags, geodarc_null_pointer, geodarc_overlap, geodarc_too_large, &
    geodarc_bad_shape, geodarc_not_finite, geodarc_bad_latitude, geodarc_bad_longitude, &
    geodarc_bad_azimuth, geodarc_bad_distance, geodarc_bad_coordinate, geodarc_bad_axes, &
    geodarc_no_line, geodarc_internal, geodarc_miss, geodarc_cross, geodarc_touch, geodarc_coincide, &
    geodarc_too_deep, geodarc_bad_elevation]
  character(*), parameter :: real_line = '("EQUAL(GEODARC_", 2a, ",", es25.17, ");")'
  integer :: i

  print '(a)', '#include "check.h"', 'int main(void) {'
  do i = 1, size(bodies)
    print real_line, trim(bodies(i)), '.a', shapes(i)%a
    print real_line, trim(bodies(i)), '.f', shapes(i)%f
  end do
  print '("EQUAL(GEODARC_", a, ", ", i0, ");")', (trim(names(i)), values(i), i = 1, size(names))
  print '(3a)', 'EQUAL(strcmp(geodarc_version(), "', geodarc_version(), '"), 0);'
  print '(3a)', 'EQUAL(strcmp(geodarc_backend(), "', geodarc_backend(), '"), 0); }'
end program
