!> Replaces geodesy_module of the Fortran Astrodynamics Toolkit. Compile it after geodarc.f90.
!>
!> Angles are radians, and lengths are in the unit of the semiaxes. Bad input gives NaN. One solver,
!> which always reaches round-off, stands behind every conversion, so tolerances are not used.
!>
!> Procedures are recursive so that their variables stay on the stack under any compiler flags. The
!> directives keep Intel's compiler from sharing a `value` argument among the lanes of a vectorised loop.
!>
!> SPDX-License-Identifier: MIT OR Apache-2.0
module geodesy_module
  use, intrinsic :: iso_c_binding, only: wp => c_double
  use geodarc, only: geodarc_triaxial, inverse, to_cartesian, to_geodetic
  implicit none
  private

  public :: direct, inverse, direct_inverse_test, great_circle_distance, geocentric_radius
  public :: geodetic_to_cartesian, heikkinen, olson
  public :: geodetic_to_cartesian_triaxial, geodetic_to_cartesian_triaxial_2
  public :: cartesian_to_geodetic_triaxial, cartesian_to_geodetic_triaxial_2
  public :: CartesianIntoGeodeticI, CartesianIntoGeodeticII

  real(wp), parameter :: pi = acos(-1.0_wp)

  ! The module geodarc has these two, but as elemental procedures, which cannot be recursive.
  interface
    pure subroutine vincenty_direct(a, f, glat1, glon1, glat2, glon2, faz, baz, s) bind(C, name='geodarc_direct')
      import :: wp
      real(wp), value :: a, f, glat1, glon1, faz, s
      real(wp), intent(out) :: glat2, glon2, baz
    end subroutine

    pure real(wp) function vincenty_distance(r, lat1, long1, lat2, long2) bind(C, name='geodarc_gcdist_vincenty')
      import :: wp
      real(wp), value :: r, lat1, long1, lat2, long2
    end function
  end interface

contains

  !> Vincenty's direct solution.
  pure recursive subroutine direct(a, f, glat1, glon1, faz, s, glat2, glon2, baz)
    real(wp), value :: a, f, glat1, glon1, faz, s
    !DEC$ ATTRIBUTES VALUE :: a, f, glat1, glon1, faz, s
    real(wp), intent(inout) :: glat2, glon2, baz !! so that a track can be stepped in place
    call vincenty_direct(a, f, glat1, glon1, glat2, glon2, faz, baz, s)
  end subroutine

  !> Goes from Houston to New York by `inverse` and then by `direct`, and prints how far apart those end.
  recursive subroutine direct_inverse_test()
    real(wp), parameter :: a = 6378137, rf = 298.257223563_wp, degree = pi/180
    real(wp), parameter :: lat(2) = [29.97_wp, 40.77_wp]*degree, lon(2) = [-95.35_wp, -73.98_wp]*degree
    real(wp) :: faz, baz, s, sig, lam, lat2, lon2, baz2
    integer :: it, kind
    call inverse(a, rf, lat(1), lon(1), lat(2), lon(2), faz, baz, s, it, sig, lam, kind)
    call direct(a, 1/rf, lat(1), lon(1), faz, s, lat2, lon2, baz2)
    print '(a, f0.4, a, 2f13.8)', 'direct_inverse_test: ', s, ' m, with azimuths', faz/degree, baz/degree
    print '(a, 3es11.2)', 'errors of latitude, longitude and back azimuth:', lat2 - lat(2), lon2 - lon(2), baz2 - baz
  end subroutine

  !> The distance on the sphere of radius r. Longitude comes first.
  pure recursive function great_circle_distance(r, long1, lat1, long2, lat2) result(d)
    real(wp), intent(in) :: r, long1, lat1, long2, lat2
    real(wp) :: d
    d = vincenty_distance(r, lat1, long1, lat2, long2)
  end function

  !> The distance from the centre to the surface at the geodetic latitude lat; 0 for a point mass.
  pure recursive function geocentric_radius(a, b, lat) result(r)
    real(wp), intent(in) :: a, b, lat
    real(wp) :: r, position(3), c, q
    if (a > 0 .and. a <= huge(a) .and. abs(a - b) <= a/5 .and. abs(lat) <= 1e9_wp) then
      ! One cosine is quicker than any call to the library.
      c = cos(lat)**2
      q = (b/a)**2
      r = a*sqrt((c + q*q*(1 - c))/(c + q*(1 - c)))
    else if (abs(a) + abs(b) <= 0) then
      r = 0
    else
      call geodetic_to_cartesian(a, b, lat, 0.0_wp, 0.0_wp, position)
      r = hypot(position(1), position(3))
    end if
  end function

  ! Geodetic to Cartesian

  pure recursive subroutine geodetic_to_cartesian(a, b, glat, lon, h, r)
    real(wp), intent(in) :: a, b, glat, lon, h
    real(wp), intent(out) :: r(3)
    call geodetic_to_cartesian_triaxial_2(a, a, b, glat, lon, h, r)
  end subroutine

  pure recursive subroutine geodetic_to_cartesian_triaxial(ax, ay, b, phi, lambda, h, r)
    real(wp), intent(in) :: ax, ay, b, phi, lambda, h
    real(wp), intent(out) :: r(3)
    call geodetic_to_cartesian_triaxial_2(ax, ay, b, phi, lambda, h, r)
  end subroutine

  pure recursive subroutine geodetic_to_cartesian_triaxial_2(a, b, c, lat, long, h, r)
    real(wp), intent(in) :: a, b, c, lat, long, h
    real(wp), intent(out) :: r(3)
    real(wp) :: folded
    integer :: stat
    ! The toolkit takes any latitude, and carries on over the pole.
    folded = lat
    if (abs(lat) > pi/2) folded = atan2(sin(lat), abs(cos(lat)))
    call to_cartesian(body_of(a, b, c), folded, long, h, r(1), r(2), r(3), stat=stat)
    if (abs(lat) <= pi/2) return
    if (cos(lat) < 0) r(:2) = -r(:2)
  end subroutine

  ! Cartesian to geodetic

  pure recursive subroutine heikkinen(rvec, a, b, h, lon, lat)
    real(wp), intent(in) :: rvec(3), a, b
    real(wp), intent(out) :: h, lon, lat
    call geodetic_of(body_of(a, a, b), rvec, lat, lon, h)
  end subroutine

  pure recursive subroutine olson(rvec, a, b, h, long, lat)
    real(wp), intent(in) :: rvec(3), a, b
    real(wp), intent(out) :: h, long, lat
    call geodetic_of(body_of(a, a, b), rvec, lat, long, h)
  end subroutine

  pure recursive subroutine cartesian_to_geodetic_triaxial(ax, ay, b, r, tol, phi, lambda, h)
    real(wp), intent(in) :: ax, ay, b, r(3), tol
    real(wp), intent(out) :: phi, lambda, h
    call geodetic_of(body_of(ax, ay, b), r, phi, lambda, h, tol)
  end subroutine

  pure recursive subroutine cartesian_to_geodetic_triaxial_2(a, b, c, r, eps, phi, lambda, h)
    real(wp), intent(in) :: a, b, c, r(3), eps
    real(wp), intent(out) :: phi, lambda, h
    call geodetic_of(body_of(a, b, c), r, phi, lambda, h, eps)
  end subroutine

  pure recursive subroutine CartesianIntoGeodeticI(ax, ay, az, r, latitude, longitude, altitude, error)
    real(wp), intent(in) :: ax, ay, az, r(3), error
    real(wp), intent(out) :: latitude, longitude, altitude
    call geodetic_of(body_of(ax, ay, az), r, latitude, longitude, altitude, error)
  end subroutine

  pure recursive subroutine CartesianIntoGeodeticII(ax, ay, az, r, latitude, longitude, altitude, error)
    real(wp), intent(in) :: ax, ay, az, r(3), error
    real(wp), intent(out) :: latitude, longitude, altitude
    call geodetic_of(body_of(ax, ay, az), r, latitude, longitude, altitude, error)
  end subroutine

  !> ifx keeps a structure constructor in static memory, where threads would share it.
  pure recursive type(geodarc_triaxial) function body_of(a, b, c) result(body)
    real(wp), intent(in) :: a, b, c
    body%a = a
    body%b = b
    body%c = c
  end function

  pure recursive subroutine geodetic_of(body, r, lat, lon, h, tolerance)
    type(geodarc_triaxial), intent(in) :: body
    real(wp), intent(in) :: r(3)
    real(wp), intent(out) :: lat, lon, h
    real(wp), intent(in), optional :: tolerance
    integer :: stat
    if (present(tolerance)) continue ! round-off meets every tolerance
    call to_geodetic(body, r(1), r(2), r(3), lat, lon, h, stat=stat)
  end subroutine
end module
