!> The relinked routines that are not the classic ones themselves. Each takes the Job of job.h, in radians.
module relinked
  use, intrinsic :: iso_c_binding
  use geodesy_module, only: geocentric_radius
  use scalars
  implicit none

  real(c_double) :: const(8)
  common /const/ const
  external :: dirct1, helinv

contains

  subroutine classic_helinv(j) bind(C)
    type(job), intent(in) :: j
    integer :: i
    call open_job(j)
    const(:2) = [j%e%a, j%e%f]
    do i = 1, size(w)
      call helinv(w(i), -x(i), y(i), -z(i), q(i), r(i), p(i))
    end do
  end subroutine

  subroutine classic_dirct1_direct(j) bind(C)
    type(job), intent(in) :: j
    integer :: i
    call open_job(j)
    const(:2) = [j%e%a, j%e%f]
    do i = 1, size(w)
      call dirct1(w(i), x(i), p(i), q(i), y(i), r(i), z(i))
    end do
  end subroutine

  subroutine classic_radius(j) bind(C)
    type(job), intent(in) :: j
    integer :: i
    call open_job(j)
    do i = 1, size(w)
      p(i) = geocentric_radius(j%e%a, j%e%a*(1 - j%e%f), w(i))
    end do
  end subroutine

  subroutine classic_formula_radius(j) bind(C)
    type(job), intent(in) :: j
    real(c_double) :: a, b
    integer :: i
    call open_job(j)
    a = j%e%a
    b = a*(1 - j%e%f)
    do i = 1, size(w)
      p(i) = sqrt(((a*a*cos(w(i)))**2 + (b*b*sin(w(i)))**2)/((a*cos(w(i)))**2 + (b*sin(w(i)))**2))
    end do
  end subroutine
end module
