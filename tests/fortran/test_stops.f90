!> Without stat, the mistake that the argument names must stop the program.
program test_stops
  use checks
  use geodarc
  implicit none

  character(9) :: mistake
  real(wp) :: x(3) = 0, s(2)

  call get_command_argument(1, mistake)
  select case (mistake)
  case ('shape')
    call geodesic_inverse(wgs84, x, x, x, x, s)
  case ('radius')
    call gcdist_array(-1.0_wp, x(:2), x(:2), x(:2), x(:2), s)
  case ('1/f')
    print *, geodesic_distance(geodarc_ellipsoid(1, 298), x(1), x(1), x(1), x(1))
  end select
end program
