!> Its kinds are the default ones, whatever the flags make of those.
program promoted
  use geodarc
  implicit none
  real :: s
  integer :: stat
  call geodesic_inverse(wgs84, 29.97, -95.35, 40.77, -73.98, s, degrees=.true., stat=stat)
  if (stat == geodarc_ok) print '(i0)', nint(s)
end program
