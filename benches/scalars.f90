!> The contenders that call from Fortran, one point at a time. Each takes the Job of job.h.
module scalars
  use, intrinsic :: iso_c_binding
  use geodarc
  use geodesy_module, only: heikkinen, olson
  implicit none

  type, bind(C) :: job
    type(geodarc_ellipsoid) :: e
    integer(c_size_t) :: n
    type(c_ptr) :: arrays(7)
  end type

  real(c_double), pointer, contiguous :: w(:), x(:), y(:), z(:), p(:), q(:), r(:)

contains

  subroutine open_job(j)
    type(job), intent(in) :: j
    call c_f_pointer(j%arrays(1), w, [j%n])
    call c_f_pointer(j%arrays(2), x, [j%n])
    call c_f_pointer(j%arrays(3), y, [j%n])
    call c_f_pointer(j%arrays(4), z, [j%n])
    call c_f_pointer(j%arrays(5), p, [j%n])
    call c_f_pointer(j%arrays(6), q, [j%n])
    call c_f_pointer(j%arrays(7), r, [j%n])
  end subroutine

  subroutine fortran_inverse(j) bind(C)
    type(job), intent(in) :: j
    integer :: i
    call open_job(j)
    do i = 1, size(w)
      call geodesic_inverse(j%e, w(i), x(i), y(i), z(i), p(i), q(i), r(i), degrees=.true.)
    end do
  end subroutine

  subroutine fortran_direct(j) bind(C)
    type(job), intent(in) :: j
    integer :: i
    call open_job(j)
    do i = 1, size(w)
      call geodesic_direct(j%e, w(i), x(i), y(i), z(i), p(i), q(i), r(i), degrees=.true.)
    end do
  end subroutine

  subroutine fortran_cartesian(j) bind(C)
    type(job), intent(in) :: j
    integer :: i
    call open_job(j)
    do i = 1, size(w)
      call to_cartesian(j%e, w(i), x(i), y(i), p(i), q(i), r(i))
    end do
  end subroutine

  subroutine fortran_geodetic(j) bind(C)
    type(job), intent(in) :: j
    integer :: i
    call open_job(j)
    do i = 1, size(w)
      call to_geodetic(j%e, w(i), x(i), y(i), p(i), q(i), r(i))
    end do
  end subroutine

  subroutine fortran_heikkinen(j) bind(C)
    type(job), intent(in) :: j
    integer :: i
    call open_job(j)
    do i = 1, size(w)
      call heikkinen([w(i), x(i), y(i)], j%e%a, j%e%a*(1 - j%e%f), r(i), q(i), p(i))
    end do
  end subroutine

  subroutine fortran_olson(j) bind(C)
    type(job), intent(in) :: j
    integer :: i
    call open_job(j)
    do i = 1, size(w)
      call olson([w(i), x(i), y(i)], j%e%a, j%e%a*(1 - j%e%f), r(i), q(i), p(i))
    end do
  end subroutine
end module
