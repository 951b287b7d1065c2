!> Replaces geodesic_module of geodesic-fortran. Compile it after geodarc.f90 and geodesy_module.f90.
!>
!> direct, inverse and area take degrees, and have GeographicLib's conventions. Outputs that outmask
!> does not ask for are left alone. The other procedures are those of geodesy_module.
!>
!> Procedures are recursive so that their variables stay on the stack under any compiler flags. The
!> directives keep Intel's compiler from sharing a `value` argument among the lanes of a vectorised loop.
!>
!> SPDX-License-Identifier: MIT OR Apache-2.0
module geodesic_module
  use, intrinsic :: iso_c_binding, only: wp => c_double, c_int32_t
  use geodesy_module, direct_vincenty => direct, inverse_vincenty => inverse
  implicit none
  private

  integer, parameter, public :: geodesic_wp = wp

  public :: direct, inverse, area, direct_vincenty, inverse_vincenty
  public :: great_circle_distance, geocentric_radius, geodetic_to_cartesian, heikkinen, olson
  public :: geodetic_to_cartesian_triaxial, geodetic_to_cartesian_triaxial_2
  public :: cartesian_to_geodetic_triaxial, cartesian_to_geodetic_triaxial_2
  public :: CartesianIntoGeodeticI, CartesianIntoGeodeticII

  interface
    pure subroutine c_direct(a, f, lat1, lon1, azi1, s, mode, detail, found) bind(C, name='geodarc_geod_direct')
      import :: c_int32_t, wp
      real(wp), value :: a, f, lat1, lon1, azi1, s
      integer(c_int32_t), value :: mode, detail
      real(wp), intent(out) :: found(9)
    end subroutine

    pure subroutine c_inverse(a, f, lat1, lon1, lat2, lon2, detail, found) bind(C, name='geodarc_geod_inverse')
      import :: c_int32_t, wp
      real(wp), value :: a, f, lat1, lon1, lat2, lon2
      integer(c_int32_t), value :: detail
      real(wp), intent(out) :: found(8)
    end subroutine

    pure subroutine c_area(a, f, n, lats, lons, found) bind(C, name='geodarc_geod_area')
      import :: c_int32_t, wp
      real(wp), value :: a, f
      integer(c_int32_t), value :: n
      real(wp), intent(in) :: lats(*), lons(*)
      real(wp), intent(out) :: found(2)
    end subroutine
  end interface

contains

  !> flags adds 1 for s12a12 to be an arc and a12s12 the length, and 2 to unroll the longitude.
  !> outmask adds 1 for a12s12, 2 for m12, 4 for MM12 and MM21, and 8 for SS12.
  pure recursive subroutine direct(a, f, lat1, lon1, azi1, s12a12, flags, lat2, lon2, azi2, outmask, &
      a12s12, m12, MM12, MM21, SS12)
    real(wp), value :: a, f, lat1, lon1, azi1, s12a12
    !DEC$ ATTRIBUTES VALUE :: a, f, lat1, lon1, azi1, s12a12
    integer, intent(in) :: flags, outmask
    real(wp), intent(inout) :: lat2, lon2, azi2, a12s12, m12, MM12, MM21, SS12
    real(wp) :: found(9)
    call c_direct(a, f, lat1, lon1, azi1, s12a12, int(flags, c_int32_t), detail(outmask), found)
    lat2 = found(1)
    lon2 = found(2)
    azi2 = found(3)
    call give([found(merge(4, 5, btest(flags, 0))), found(6:)], outmask, a12s12, m12, MM12, MM21, SS12)
  end subroutine

  pure recursive subroutine inverse(a, f, lat1, lon1, lat2, lon2, s12, azi1, azi2, outmask, a12, m12, MM12, MM21, SS12)
    real(wp), value :: a, f, lat1, lon1, lat2, lon2
    !DEC$ ATTRIBUTES VALUE :: a, f, lat1, lon1, lat2, lon2
    integer, intent(in) :: outmask
    real(wp), intent(inout) :: s12, azi1, azi2, a12, m12, MM12, MM21, SS12
    real(wp) :: found(8)
    call c_inverse(a, f, lat1, lon1, lat2, lon2, detail(outmask), found)
    s12 = found(1)
    azi1 = found(2)
    azi2 = found(3)
    call give(found(4:), outmask, a12, m12, MM12, MM21, SS12)
  end subroutine

  !> The area AA, positive counter-clockwise, and the perimeter PP of a ring of n vertices.
  pure recursive subroutine area(a, f, lats, lons, n, AA, PP)
    integer, intent(in) :: n
    real(wp), intent(in) :: a, f, lats(n), lons(n)
    real(wp), intent(out) :: AA, PP
    real(wp) :: found(2)
    call c_area(a, f, int(n, c_int32_t), lats, lons, found)
    AA = found(1)
    PP = found(2)
  end subroutine

  !> How much the library has to compute.
  pure recursive integer(c_int32_t) function detail(outmask)
    integer, intent(in) :: outmask
    detail = int(merge(2, min(iand(outmask, 7), 1), btest(outmask, 3)), c_int32_t)
  end function

  pure recursive subroutine give(found, outmask, arc, m12, MM12, MM21, SS12)
    real(wp), intent(in) :: found(5)
    integer, intent(in) :: outmask
    real(wp), intent(inout) :: arc, m12, MM12, MM21, SS12
    if (btest(outmask, 0)) arc = found(1)
    if (btest(outmask, 1)) m12 = found(2)
    if (btest(outmask, 2)) MM12 = found(3)
    if (btest(outmask, 2)) MM21 = found(4)
    if (btest(outmask, 3)) SS12 = found(5)
  end subroutine
end module
