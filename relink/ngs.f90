! The U.S. National Geodetic Survey's geodesic routines, on geodarc.
! Compile this file with your program, in place of the routines of these
! names, and link -lgeodarc. It is both free and fixed form. Run
! geodarc-check-ngs first, to see that your routines are the usual ones.
!
! Angles are radians. A variable may be both an input and an output.
! The routines are recursive so that threads never share a variable.
! SPDX-License-Identifier: MIT OR Apache-2.0

! Vincenty's inverse solution. rf is the reciprocal flattening. The
! outputs are the azimuths, the distance, the iterations, the arc and
! longitude on the auxiliary sphere, and the kind of solution.
      recursive subroutine invers(a,rf,b1,l1,b2,l2,fz,bz,s,it,sg,lm,k)
      use, intrinsic :: iso_c_binding, only: wp => c_double
      implicit none
      real(wp) a, rf, b1, l1, b2, l2, fz, bz, s, sg, lm, x(7)
      integer it, k
      call geodarc_ngs_run('INVERS', a, rf, b1, l1, b2, l2, x)
      fz = x(1)
      bz = x(2)
      s = x(3)
      it = nint(x(4))
      sg = x(5)
      lm = x(6)
      k = nint(x(7))
      end

! Vincenty's direct solution. lon2 is not wrapped.
      recursive subroutine dirct1(lat1, lon1, lat2, lon2, faz, baz, s)
      use, intrinsic :: iso_c_binding, only: wp => c_double
      implicit none
      real(wp) lat1, lon1, lat2, lon2, faz, baz, s, a, f, x(7)
      common /elipsoid/ a, f
      call geodarc_ngs_check('/ELIPSOID/ A, F', a, f)
      call geodarc_ngs_run('DIRCT1', a, f, lat1, lon1, faz, s, x)
      lat2 = x(1)
      lon2 = x(2)
      baz = x(3)
      end

! The same, with the block of FORWRD3D.
      recursive subroutine dirct2(lat1, lon1, lat2, lon2, faz, baz, s)
      use, intrinsic :: iso_c_binding, only: wp => c_double
      implicit none
      real(wp) lat1, lon1, lat2, lon2, faz, baz, s, x(7)
      real(wp) a, b, f, e2, ep2
      common /ellips/ a, b, f, e2, ep2
      call geodarc_ngs_check('/ELLIPS/ A, B, F, E2, EP2', a, f)
      call geodarc_ngs_run('DIRCT1', a, f, lat1, lon1, faz, s, x)
      lat2 = x(1)
      lon2 = x(2)
      baz = x(3)
      end

! The inverse solution, with faz in [-pi, pi].
      recursive subroutine inver1(lat1, lon1, lat2, lon2, faz, baz, s)
      use, intrinsic :: iso_c_binding, only: wp => c_double
      implicit none
      real(wp) lat1, lon1, lat2, lon2, faz, baz, s, a, f, x(7)
      common /elipsoid/ a, f
      call geodarc_ngs_check('/ELIPSOID/ A, F', a, f)
      call geodarc_ngs_run('INVER1', a, f, lat1, lon1, lat2, lon2, x)
      faz = x(1)
      baz = x(2)
      s = x(3)
      end

! The inverse solution, with longitude east and azimuths from north.
      recursive subroutine gpnhri(a,f,esq,pi,b1,l1,b2,l2,az1,az2,s)
      use, intrinsic :: iso_c_binding, only: wp => c_double
      implicit none
      real(wp) a, f, esq, pi, b1, l1, b2, l2, az1, az2, s, x(7)
      if (.false.) x(:2) = [esq, pi] ! which are not needed
      call geodarc_ngs_run('GPNHRI', a, f, b1, l1, b2, l2, x)
      az1 = x(1)
      az2 = x(2)
      s = x(3)
      end

! The arc of a meridian, negative southward.
      recursive subroutine gpnarc(a, f, esq, pi, lat1, lat2, arc)
      use, intrinsic :: iso_c_binding, only: wp => c_double
      implicit none
      real(wp) a, f, esq, pi, lat1, lat2, arc, x(7)
      call geodarc_ngs_run('GPNARC', a, f, lat1, lat2, esq, pi, x)
      arc = x(1)
      end

! Stops the program if a block holds no ellipsoid.
      recursive subroutine geodarc_ngs_check(block, a, f)
      use, intrinsic :: iso_c_binding, only: wp => c_double
      use, intrinsic :: iso_fortran_env, only: err => error_unit
      implicit none
      character(*) block
      real(wp) a, f
      if (a > 0 .and. abs(f) < 1) return
      write (err,*) 'geodarc: no ellipsoid in COMMON ', block
      write (err,*) 'The radius and flattening are', a, f
      write (err,*) 'Set it before the call, or keep your own routine.'
      write (err,*) 'Compare that routine with geodarc''s: where its'
      write (err,*) 'ellipsoid comes from, its arguments, the sign of'
      write (err,*) 'its longitudes, and the unit of its angles.'
      error stop 1
      end

! The one call to the library.
      recursive subroutine geodarc_ngs_run(name, a, f, p, q, r, s, x)
      use, intrinsic :: iso_c_binding, only: wp => c_double
      implicit none
      character(6) name
      real(wp) given(6)
      real(wp) a, f, p, q, r, s, x(7)
      interface
        subroutine geodarc_ngs(name, given, found) bind(C)
        use, intrinsic :: iso_c_binding, only: c_char, c_double
        character(kind=c_char), intent(in) :: name(6)
        real(c_double), intent(in) :: given(6)
        real(c_double), intent(out) :: found(7)
        end subroutine
      end interface
      given = [a, f, p, q, r, s]
      call geodarc_ngs(name, given, x)
      end
