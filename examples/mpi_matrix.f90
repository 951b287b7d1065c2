!> Spreads a distance matrix over MPI ranks. Each computes a block of columns, and the whole has the
!> bits that one process gets, even if the ranks run on different kinds of processor.
!>
!>     mpifort geodarc.f90 mpi_matrix.f90 -lgeodarc && mpirun -n 2 ./a.out
program mpi_matrix
  use, intrinsic :: iso_fortran_env, only: int64, wp => real64
  use mpi_f08
  use geodarc, only: geodesic_matrix, wgs84
  implicit none

  integer, parameter :: n = 1001
  real(wp) :: lat(n), lon(n)
  real(wp), allocatable :: mine(:, :), gathered(:, :), alone(:, :)
  integer, allocatable :: before(:) !! the number of columns that come before each rank's
  integer :: rank, ranks, first, last, i

  call MPI_Init()
  call MPI_Comm_rank(MPI_COMM_WORLD, rank)
  call MPI_Comm_size(MPI_COMM_WORLD, ranks)

  ! A spiral from pole to pole.
  lat = [(180*(i - 1.0_wp)/(n - 1) - 90, i = 1, n)]
  lon = [(137.5_wp*i, i = 1, n)]

  allocate (before(0:ranks), source=[(i*n/ranks, i = 0, ranks)])
  first = before(rank) + 1
  last = before(rank + 1)
  allocate (mine(n, first:last), gathered(n, merge(n, 0, rank == 0)))
  call geodesic_matrix(wgs84, lat, lon, lat(first:last), lon(first:last), mine, degrees=.true.)
  call MPI_Gatherv(mine, size(mine), MPI_DOUBLE_PRECISION, gathered, &
    n*(before(1:) - before(:ranks - 1)), n*before, MPI_DOUBLE_PRECISION, 0, MPI_COMM_WORLD)

  if (rank == 0) then
    allocate (alone(n, n))
    call geodesic_matrix(wgs84, lat, lon, lat, lon, alone, degrees=.true.)
    if (any(transfer(gathered, [0_int64]) /= transfer(alone, [0_int64]))) error stop 'bits differ'
    print '(i0, a)', ranks, ' ranks got the bits of one process'
  end if
  call MPI_Finalize()
end program
