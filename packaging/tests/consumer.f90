program consumer
  use, intrinsic :: iso_fortran_env, only: wp => real64
  use geodarc, only: geodesic_distance, wgs84
  use geodesy_module, only: geocentric_radius
  implicit none
  if (nint(geocentric_radius(7.0_wp, 5.0_wp, 0.0_wp)) /= 7) error stop
  print '(i0)', nint(geodesic_distance(wgs84, 29.97_wp, -95.35_wp, 40.77_wp, -73.98_wp, degrees=.true.))
end program
