!> geodesic-fortran's procedures, on the worked examples of Karney's "Algorithms for geodesics".
program test_geodesic_module
  use checks, only: check, degree, near
  use geodesic_module, wp => geodesic_wp
  implicit none

  real(wp), parameter :: a = 6378137, f = 1/298.257223563_wp
  real(wp) :: v(8), w(8)

  v = 7
  call direct(a, f, 40.0_wp, 720.0_wp, 30.0_wp, 1e7_wp, 2, v(1), v(2), v(3), 9, v(4), v(5), v(6), v(7), v(8))
  call near('direct', v(:3), [41.79331020506_wp, 857.84490004377_wp, 149.09016931807_wp], 1e-11_wp)
  call near('only what is asked for', v(5:), [7.0_wp, 7.0_wp, 7.0_wp, 84275623422354.0_wp], 1.0_wp)
  call direct(a, f, 40.0_wp, 0.0_wp, 30.0_wp, v(4), 1, w(1), w(2), w(3), 7, w(4), v(5), v(6), v(7), w(8))
  call near('by arc', w(4:4), [1e7_wp], 1e-8_wp)
  call inverse(a, f, 40.0_wp, 0.0_wp, v(1), v(2), w(1), w(2), w(3), 15, w(4), w(5), w(6), w(7), w(8))
  call near('inverse', w(:7), [1e7_wp, 30.0_wp, v(3:7)], 2e-7_wp)
  call area(a, f, [0.0_wp, 90.0_wp, 0.0_wp], [0.0_wp, 0.0_wp, 90.0_wp], 3, v(1), v(2))
  call near('a clockwise octant', v(:2), [-510065621724088.4_wp/8, 30022685.63_wp], 0.1_wp)
  call direct_vincenty(a, f, 29.97_wp*degree, -95.35_wp*degree, 20*degree, 50e3_wp, v(1), v(2), v(3))
  call check("the toolkit's direct", abs(v(1)/degree - 30.393716_wp) < 5e-7_wp)
end program
