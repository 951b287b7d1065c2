!> The toolkit's procedures, by the toolkit's argument names and in its order.
program test_toolkit
  use, intrinsic :: ieee_arithmetic, only: ieee_is_nan
  use checks
  use geodesy_module
  implicit none

  real(wp), parameter :: a = 6378137, f = 1/298.257223563_wp, b = a*(1 - f), middle = 6e6_wp
  real(wp), parameter :: p1 = 29.97_wp*degree, l1 = -95.35_wp*degree, tol = 1e-12_wp, &
    height = 400e3_wp
  real(wp), parameter :: p2 = 40.77_wp*degree, l2 = -73.98_wp*degree
  real(wp) :: v(5), r(3), normal(3), n
  integer :: it, kind

  call direct(a, f, p1, l1, 20*degree, 50e3_wp, v(1), v(2), v(3))
  call near('direct', v(:2)/degree, [30.393716_wp, -95.172057_wp], 5e-7_wp)
  call inverse(a, 1/f, p1, l1, p2, l2, v(1), v(2), v(3), it, v(4), v(5), kind)
  call near('inverse', [v(1)/degree, v(3)/1e6_wp], [52.400056_wp, 2.272497_wp], 5e-7_wp)
  call near('sphere', [great_circle_distance(a, l1, p1, l2, p2)], [2272779.305723629_wp], 1e-9_wp)
  call near('radius', [geocentric_radius(a=a, b=b, lat=p1), geocentric_radius(0*a, 0*b, p1)], &
    [hypot(a*a*cos(p1), b*b*sin(p1))/hypot(a*cos(p1), b*sin(p1)), 0.0_wp], 4e-9_wp)
  call check('no radius', all(ieee_is_nan([geocentric_radius(-a, b, p1), geocentric_radius(a, 0*b, p1)])))

  ! The textbook formula holds past a pole too.
  do it = -3, 0
    normal = [cos(p1 + 2*it)*cos(l1), cos(p1 + 2*it)*sin(l1), sin(p1 + 2*it)]
    n = a/sqrt(1 - f*(2 - f)*normal(3)**2)
    call geodetic_to_cartesian(a=a, b=b, glat=p1 + 2*it, lon=l1, h=height, r=r)
    call near('to Cartesian', r, ([n, n, n*(1 - f)**2] + height)*normal, 4e-9_wp)
  end do
  call heikkinen(rvec=r, a=a, b=b, h=v(3), lon=v(2), lat=v(1))
  call came_back('heikkinen')
  call olson(r, a, b, v(3), long=v(2), lat=v(1))
  call came_back('olson')

  call geodetic_to_cartesian_triaxial(ax=a, ay=middle, b=5e6_wp, phi=p1, lambda=l1, h=height, r=r)
  call near('on the surface', [norm2((r - height*normal)/[a, middle, 5e6_wp])], [1.0_wp], 5e-16_wp)
  call geodetic_to_cartesian_triaxial_2(a=a, b=middle, c=5e6_wp, lat=p1, long=l1, h=height, r=v(:3))
  call check('both triaxial forms', all(same(v(:3), r)))
  call cartesian_to_geodetic_triaxial(a, middle, 5e6_wp, r, tol=tol, phi=v(1), lambda=v(2), h=v(3))
  call came_back('triaxial')
  call cartesian_to_geodetic_triaxial_2(a, middle, 5e6_wp, r, eps=tol, phi=v(1), lambda=v(2), &
    h=v(3))
  call came_back('triaxial_2')
  call CartesianIntoGeodeticI(a, middle, 5e6_wp, r, v(1), v(2), v(3), tol)
  call came_back('I')
  call CartesianIntoGeodeticII(ax=a, ay=middle, az=5e6_wp, r=r, latitude=v(1), longitude=v(2), &
    altitude=v(3), error=tol)
  call came_back('II')

  call direct_inverse_test()
  call heikkinen(r, -a, b, v(3), v(2), v(1))
  call check('a bad body gives NaN', all(is_nan(v(:3))))

contains

  subroutine came_back(what)
    character(*), intent(in) :: what
    call near(what, [v(:2), v(3)/a], [p1, l1, height/a], 1e-15_wp)
    v = 0
  end subroutine
end program
