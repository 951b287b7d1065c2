! Generated from htdp.f90 by `make generate`: the same routines on
! the geodesic solver, which is faster and good to nanometres.
!
! The geodesic routines of the U.S. National Geodetic Survey's HTDP.
! Compile this file with your program, in place of the routines of these
! names, and link -lgeodarc. It is both free and fixed form. Run
! geodarc-check-ngs first, to see that your routines are the usual ones.
!
! Angles are radians. A variable may be both an input and an output.
! The routines are recursive so that threads never share a variable.
! SPDX-License-Identifier: MIT OR Apache-2.0

! The direct solution, with longitude east. lon2 and baz are
! wrapped once into [0, 2 pi).
      recursive subroutine dirct1(lat1, lon1, lat2, lon2, faz, baz, s)
      use, intrinsic :: iso_c_binding, only: wp => c_double
      implicit none
      real(wp) lat1, lon1, lat2, lon2, faz, baz, s, x(7)
      call geodarc_htdp_run('DIRCTH', lat1, lon1, faz, s, x)
      lat2 = x(1)
      lon2 = x(2)
      baz = x(3)
      end

! The inverse solution, with longitude positive WEST.
      recursive subroutine helinv(lat1, lon1, lat2, lon2, faz, baz, s)
      use, intrinsic :: iso_c_binding, only: wp => c_double
      implicit none
      real(wp) lat1, lon1, lat2, lon2, faz, baz, s, x(7)
      call geodarc_htdp_run('HELINV', lat1, lon1, lat2, lon2, x)
      faz = x(1)
      baz = x(2)
      s = x(3)
      end

! The one call to the library. Other programs keep pi in a /CONST/ of
! their own, so the block must start like an ellipsoid in metres or km.
      recursive subroutine geodarc_htdp_run(name, p, q, r, s, x)
      use, intrinsic :: iso_c_binding, only: wp => c_double
      use, intrinsic :: iso_fortran_env, only: err => error_unit
      implicit none
      character(6) name
      real(wp) given(6)
      real(wp) p, q, r, s, x(7), a, f, e2, eps, af, pi, twopi, rhosec
      common /const/ a, f, e2, eps, af, pi, twopi, rhosec
      interface
        subroutine geodarc_ngs_exact(name, given, found) bind(C)
        use, intrinsic :: iso_c_binding, only: c_char, c_double
        character(kind=c_char), intent(in) :: name(6)
        real(c_double), intent(in) :: given(6)
        real(c_double), intent(out) :: found(7)
        end subroutine
      end interface
      given = [a, f, p, q, r, s]
      call geodarc_ngs_exact(name, given, x)
      if (a >= 100 .and. abs(f) <= 0.2_wp) then
        if (abs(f) >= 1e-6_wp .or. abs(f) <= 0) return
      end if
      write (err,*) 'geodarc: no ellipsoid in COMMON /CONST/ A, F, ...'
      write (err,*) 'The radius and flattening are', a, f
      write (err,*) 'Set it before the call, or keep your own routine.'
      write (err,*) 'Compare that routine with geodarc''s: where its'
      write (err,*) 'ellipsoid comes from, its arguments, the sign of'
      write (err,*) 'its longitudes, and the unit of its angles.'
      error stop 1
      end
