! The three routines of GeographicLib's Fortran library, on geodarc. Compile this file with your program,
! in place of that library, and link -lgeodarc.
!
! Angles are degrees, and azimuths point onward. omask adds 1 for a12, 2 for m12, 4 for MM12 and MM21, and 8 for
! SS12. An output that it does not ask for is left alone, so one variable may stand for all of those.
! The routines are recursive so that threads never share a variable.
! SPDX-License-Identifier: MIT OR Apache-2.0

! flags adds 1 for s12a12 to be an arc and a12s12 the length, and 2 to unroll the longitude. It may also be a
! LOGICAL, which is true for an arc.
recursive subroutine direct(a, f, lat1, lon1, azi1, s12a12, flags, lat2, lon2, azi2, omask, a12s12, m12, MM12, MM21, SS12)
  use, intrinsic :: iso_c_binding, only: wp => c_double, c_int32_t
  implicit none
  real(wp) :: a, f, lat1, lon1, azi1, s12a12, lat2, lon2, azi2, a12s12, m12, MM12, MM21, SS12, found(9)
  integer :: flags, omask
  integer(c_int32_t) :: mode, detail
  interface
    subroutine geodarc_geod_direct(a, f, lat1, lon1, azi1, s, mode, detail, found) bind(C)
      import :: c_int32_t, wp
      real(wp), value :: a, f, lat1, lon1, azi1, s
      integer(c_int32_t), value :: mode, detail
      real(wp), intent(out) :: found(9)
    end subroutine
  end interface
  ! Intel's .true. is -1.
  mode = int(merge(1, flags, flags < 0), c_int32_t)
  detail = int(merge(2, min(iand(omask, 7), 1), btest(omask, 3)), c_int32_t)
  call geodarc_geod_direct(a, f, lat1, lon1, azi1, s12a12, mode, detail, found)
  lat2 = found(1)
  lon2 = found(2)
  azi2 = found(3)
  if (btest(mode, 0)) found(5) = found(4)
  if (detail > 0) call geodarc_give_wanted(found(5:), omask, a12s12, m12, MM12, MM21, SS12)
end subroutine

recursive subroutine invers(a, f, lat1, lon1, lat2, lon2, s12, azi1, azi2, omask, a12, m12, MM12, MM21, SS12)
  use, intrinsic :: iso_c_binding, only: wp => c_double, c_int32_t
  implicit none
  real(wp) :: a, f, lat1, lon1, lat2, lon2, s12, azi1, azi2, a12, m12, MM12, MM21, SS12, found(8)
  integer :: omask
  integer(c_int32_t) :: detail
  interface
    subroutine geodarc_geod_inverse(a, f, lat1, lon1, lat2, lon2, detail, found) bind(C)
      import :: c_int32_t, wp
      real(wp), value :: a, f, lat1, lon1, lat2, lon2
      integer(c_int32_t), value :: detail
      real(wp), intent(out) :: found(8)
    end subroutine
  end interface
  detail = int(merge(2, min(iand(omask, 7), 1), btest(omask, 3)), c_int32_t)
  call geodarc_geod_inverse(a, f, lat1, lon1, lat2, lon2, detail, found)
  s12 = found(1)
  azi1 = found(2)
  azi2 = found(3)
  if (detail > 0) call geodarc_give_wanted(found(4:), omask, a12, m12, MM12, MM21, SS12)
end subroutine

! The area AA, positive counter-clockwise, and the perimeter PP of a ring of n vertices.
recursive subroutine area(a, f, lats, lons, n, AA, PP)
  use, intrinsic :: iso_c_binding, only: wp => c_double, c_int32_t
  implicit none
  integer :: n
  real(wp) :: a, f, lats(n), lons(n), AA, PP, found(2)
  interface
    subroutine geodarc_geod_area(a, f, n, lats, lons, found) bind(C)
      import :: c_int32_t, wp
      real(wp), value :: a, f
      integer(c_int32_t), value :: n
      real(wp), intent(in) :: lats(*), lons(*)
      real(wp), intent(out) :: found(2)
    end subroutine
  end interface
  call geodarc_geod_area(a, f, int(n, c_int32_t), lats, lons, found)
  AA = found(1)
  PP = found(2)
end subroutine

recursive subroutine geodarc_give_wanted(found, omask, arc, m12, MM12, MM21, SS12)
  use, intrinsic :: iso_c_binding, only: wp => c_double
  implicit none
  real(wp) :: found(5), arc, m12, MM12, MM21, SS12
  integer :: omask
  if (btest(omask, 0)) arc = found(1)
  if (btest(omask, 1)) m12 = found(2)
  if (btest(omask, 2)) MM12 = found(3)
  if (btest(omask, 2)) MM21 = found(4)
  if (btest(omask, 3)) SS12 = found(5)
end subroutine
